// `build-command`.
import { writeFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { about, UserError } from "../base/errors";
import { attempt, hasTool, lastLines } from "../base/process";
import type { Reporter } from "../base/reporter";
import { scratchPath } from "../base/scratch";
import { forArchitecture, formatRelations, parseRelations } from "../debian/relations";
import { hostArchitecture } from "../distro/architectures";
import type { Distro } from "../distro/distros";
import { aptGet } from "../distro/host";
import { joinRelations } from "../packaging/control/fields";
import { diagnose } from "./runner/diagnose";
import { type BuildVariables, publicEnvironment, withRunnerFiles } from "./runner/environment";
import { BASH_FLAGS, type CommandJob, type Ran, runInRoot, type Workplace } from "./runner/in-root";

export interface CommandRequest {
  command: string;
  variables: BuildVariables;
  buildDepends: string[];
  distro?: Distro;
  mirror?: string;
  output: string;
}

async function satisfyOnHost(relations: string, reporter: Reporter): Promise<void> {
  if (!hasTool("apt-get")) return reporter.warn(`This machine has no apt, so it is taken to have: ${relations}.`);
  const plan = await attempt("apt-get", ["--simulate", "--no-install-recommends", "satisfy", relations]);
  if (!plan.ok || /^Inst /m.test(plan.stdout))
    await aptGet(["--no-remove", "satisfy", relations], "the build dependencies", reporter);
}

async function runOnHost({ command, variables, relations }: CommandJob, reporter: Reporter): Promise<Ran> {
  if (relations) await satisfyOnHost(relations, reporter);
  const script = scratchPath();
  writeFileSync(script, `${command}\n`);
  const cleared = Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined]));
  const lines: string[] = [];
  const onLine = (line: string) => {
    lines.push(line);
    reporter.info(line);
  };
  const { ok } = await withRunnerFiles(() =>
    attempt("bash", [...BASH_FLAGS, script], { env: { ...cleared, ...publicEnvironment(), ...variables }, onLine }),
  );
  return { ok, output: lines.join("\n"), folder: process.cwd() };
}

async function cureFor(output: string): Promise<string | undefined> {
  const tool = /\b(go|cargo|node|npm): command not found/.exec(output)?.[1];
  return tool ? `Install ${tool} on this machine; in a workflow, "setup" does that.` : diagnose(output, false);
}

/** Gives the place that holds the built project. */
export async function runBuildCommand(request: CommandRequest, reporter: Reporter): Promise<Workplace> {
  const { distro, variables, buildDepends } = request;
  const architecture = variables.ARCHITECTURE === "all" ? hostArchitecture() : variables.ARCHITECTURE;
  const relations = about("build-depends", () =>
    formatRelations(forArchitecture(parseRelations(joinRelations(buildDepends)), architecture)),
  );
  const job = { ...request, architecture, relations };
  const { ok, output, ...workplace } = distro
    ? await runInRoot(job, distro, reporter).catch((error: unknown) => {
        if (error instanceof UserError) error.message += '\nWith "build-in: host", no clean root is needed.';
        throw error;
      })
    : await runOnHost(job, reporter);
  if (ok) return workplace;
  // Some builds colour their messages even for a pipe.
  const plain = stripVTControlCharacters(output);
  throw new UserError(`build-command failed:\n${lastLines(plain, 12)}`.trim(), await cureFor(plain));
}
