// What a cross build needs of this machine. A runner gets it installed. Anywhere else, only a build that turns out to need
// it fails, and its failure names the package.
import { UserError } from "../../../base/errors";
import { attempt, hasTool } from "../../../base/process";
import type { Reporter } from "../../../base/reporter";
import { toolPrefix } from "../../../distro/architectures";
import { isRunner, needPackage } from "../../../distro/host";
import { processorOf } from "../../../distro/processors";
import { type Execution, executionOf, hasOwnEmulator } from "../../../roots/emulator";
import type { BuildJob } from "../job";
import { compilerPackage } from "./packages";

/** Many builds never run what they have made. */
export async function executionIfAny(target: string, reporter: Reporter): Promise<Execution> {
  try {
    return await executionOf(target, reporter);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { isEmulated: true, personality: [] };
  }
}

/** Rust's standard library comes from rustup, for each target on its own. */
export async function addRustTarget({ command, folder }: BuildJob, target: string, reporter: Reporter): Promise<void> {
  const usesRust = /\b(cargo|rustc) /.test(command) || folder.isFile("Cargo.toml");
  if (!usesRust || !isRunner() || !hasTool("rustup")) return;
  const onLine = (line: string) => reporter.info(line);
  await attempt("rustup", ["target", "add", processorOf(target).rust], { cwd: folder.path, onLine });
}

export async function addCompiler({ command }: BuildJob, target: string, reporter: Reporter): Promise<void> {
  if (isRunner() && !command.includes("CGO_ENABLED=0"))
    await needPackage(compilerPackage(target), hasTool(`${toolPrefix(target)}-g++`), reporter);
}

/**
 * The words to put before a command of this machine, so that it can run the target's programs. It becomes root of a user
 * namespace to register the emulator there, and then its own user again.
 */
export async function withEmulator(target: string, reporter: Reporter): Promise<string[]> {
  const { registration } = await executionIfAny(target, reporter);
  if (!registration || hasOwnEmulator(target) || !hasTool("unshare")) return [];
  const back = `unshare --map-user=${process.getuid?.() ?? 0} --map-group=${process.getgid?.() ?? 0}`;
  const script = `${registration}\n[ -e /proc/sys/fs/binfmt_misc/register ] && exec ${back} "$@"`;
  const words = ["--map-root-user", "--mount", "sh", "-c", script, "sh"];
  return (await attempt("unshare", [...words, "true"])).ok ? ["unshare", ...words] : [];
}
