// A build on this machine, in place.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "../../base/bytes";
import { cacheFolder } from "../../base/cache";
import { attempt } from "../../base/process";
import type { Reporter } from "../../base/reporter";
import { scratchPath } from "../../base/scratch";
import { toolPrefix } from "../../distro/architectures";
import { aptGet } from "../../distro/host";
import { crossSettings } from "./cross/settings";
import { addCompiler, withEmulator } from "./cross/this-machine";
import { publicEnvironment, withRunnerFiles } from "./environment";
import { BASH_FLAGS, type BuildJob, type Ran } from "./job";

/** The settings stay in one place for each project, since CMake and Meson remember where the compiler was. */
async function prepareCross(job: BuildJob, reporter: Reporter): Promise<string[]> {
  const { architecture, folder } = job;
  await addCompiler(job, architecture, reporter);
  const place = join(cacheFolder("cross"), `${architecture}-${sha256(folder.path).slice(0, 12)}`);
  const settings = `export QEMU_LD_PREFIX=/usr/${toolPrefix(architecture)}\n${crossSettings(architecture, place)}`;
  return [...(await withEmulator(architecture, reporter)), "sh", "-ec", `${settings}exec "$@"`, "sh"];
}

export async function runOnHost(job: BuildJob, reporter: Reporter): Promise<Ran> {
  const { command, folder, variables, dependencies } = job;
  if (dependencies && !(await dependencies.areInstalled()))
    await aptGet(dependencies.aptWords, "the build dependencies", reporter, folder.path);
  const script = scratchPath();
  writeFileSync(script, `${command}\n`);
  const cleared = Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined]));
  const env = { ...cleared, ...publicEnvironment(), ...variables };
  const lines: string[] = [];
  const onLine = (line: string) => {
    lines.push(line);
    reporter.info(line);
  };
  const [tool, ...args] = [...(job.cross ? await prepareCross(job, reporter) : []), "bash", ...BASH_FLAGS, script];
  const { ok } = await withRunnerFiles(() => attempt(tool, args, { cwd: folder.path, env, onLine }));
  return { ok, output: lines.join("\n"), folder };
}
