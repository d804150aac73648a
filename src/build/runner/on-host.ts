// A build on this machine, in place.
import { writeFileSync } from "node:fs";
import { attempt } from "../../base/process";
import type { Reporter } from "../../base/reporter";
import { scratchPath } from "../../base/scratch";
import { aptGet } from "../../distro/host";
import { publicEnvironment, withRunnerFiles } from "./environment";
import { BASH_FLAGS, type BuildJob, type Ran } from "./job";

export async function runOnHost(
  { command, folder, variables, dependencies }: BuildJob,
  reporter: Reporter,
): Promise<Ran> {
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
  const { ok } = await withRunnerFiles(() =>
    attempt("bash", [...BASH_FLAGS, script], { cwd: folder.path, env, onLine }),
  );
  return { ok, output: lines.join("\n"), folder };
}
