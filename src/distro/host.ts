// Debian's tools on this machine, for the options that need them.
import { UserError } from "../base/errors";
import { attempt, hasTool, lastLines } from "../base/process";
import type { Reporter } from "../base/reporter";

/** A runner is thrown away after its job, so debship may install on it what it needs. */
export const isRunner = (): boolean => process.env.GITHUB_ACTIONS === "true";

/** The words to put before a command that needs root, or `undefined` if that would need a password. */
export async function rootPrefix(): Promise<string[] | undefined> {
  if (process.getuid?.() === 0) return [];
  if (!hasTool("sudo") || !(await attempt("sudo", ["-n", "true"])).ok) return undefined;
  // sudo forgets the environment. They are named, not given, since an address may hold a password.
  const proxies = ["http_proxy", "https_proxy", "no_proxy"].filter((name) => process.env[name]);
  return ["sudo", "-n", ...(proxies.length ? [`--preserve-env=${proxies.join(",")}`] : [])];
}

/** A job may install several tools one after the other, and one update serves them all. */
let hasUpdated = false;

/** Runs `apt-get ARGS` as root, after an update. */
export async function aptGet(args: string[], what: string, reporter?: Reporter, cwd?: string): Promise<void> {
  const prefix = hasTool("apt-get") ? await rootPrefix() : undefined;
  if (!prefix)
    throw new UserError(
      `This needs ${what}, which debship cannot install without root.`,
      `Run: sudo apt-get ${args.join(" ")}`,
    );
  reporter?.info(`Installing ${what}.`);
  const run = (words: string[]) => {
    const [tool = "", ...rest] = [
      ...prefix,
      "env",
      "DEBIAN_FRONTEND=noninteractive",
      "LC_ALL=C",
      "apt-get",
      "-qy",
      "-o",
      "DPkg::Lock::Timeout=300",
      ...words,
    ];
    return attempt(tool, rest, { cwd });
  };
  hasUpdated ||= (await run(["update"])).ok;
  const result = await run(["--no-install-recommends", ...args]);
  if (!result.ok) throw new UserError(`apt cannot install ${what}:\n${lastLines(result.stdout + result.stderr, 10)}`);
}

/** Whether this machine's apt can install a package. `undefined` where apt has no package lists. */
export async function isOffered(name: string): Promise<boolean | undefined> {
  if (!hasTool("apt-cache")) return undefined;
  const isListed = async (wanted: string) => (await attempt("apt-cache", ["madison", wanted])).stdout.trim() !== "";
  if (await isListed(name)) return true;
  return (await isListed("dpkg")) ? false : undefined;
}

/** Installs a missing package on a runner, which is thrown away. On somebody's own machine it only says how. */
export async function needPackage(name: string, isThere: boolean, reporter: Reporter): Promise<void> {
  if (isThere) return;
  if (!isRunner()) throw new UserError(`${name} is not installed.`, `Install it: sudo apt-get install ${name}`);
  await aptGet(["install", name], name, reporter);
}
