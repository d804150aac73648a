// What is certain of `build-command` without running it. That is its first command only: any command may make a file or
// install a tool for those after it. `debship build` tries the rest.
import { quote } from "../../base/errors";
import { words } from "../../base/text";
import type { ProjectFiles } from "../survey/files";
import { missing, type Result } from "./check";

export interface CommandJob {
  command: string;
  toolchains: string[];
  /** Whether `build-depends`, an image or a machine of the caller's may bring any tool. */
  mayHaveTools: boolean;
}

/** Whole commands, each with the files of which it needs one. */
const MANIFESTS: [command: RegExp, files: string[]][] = [
  [/^make$/, ["Makefile", "makefile", "GNUmakefile"]],
  [/^npm ci$/, ["package-lock.json", "npm-shrinkwrap.json"]],
  [/^cargo build( --(release|locked))*$/, ["Cargo.toml"]],
];

/** Not every runner has these. Each is called like its toolchain. */
const FROM_SETUP = ["go", "zig", "bun", "deno"];

/** Without the variables that are set before it. Empty where only a shell could know what is run. */
function firstCommand(script: string): string {
  const line = script.split("\n").find((each) => /^\s*[^\s#]/.test(each)) ?? "";
  const [first = ""] = line.split(/&&|;/);
  const command = first.trim().replace(/^((?!PATH=)\w+=[\w./-]* +)*/, "");
  return /\|\||^\w+=/.test(command) ? "" : command;
}

function missingFile(files: ProjectFiles, command: string): string | undefined {
  const [program = ""] = words(command);
  if (/^\.\/[\w./-]+$/.test(program) && !files.folder.has(program)) return program;
  const [, manifests] = MANIFESTS.find(([pattern]) => pattern.test(command)) ?? [];
  return manifests && !files.first(...manifests) ? manifests[0] : undefined;
}

export function checkCommand(files: ProjectFiles, job: CommandJob): Result[] {
  const command = firstCommand(job.command);
  const file = missingFile(files, command);
  if (file)
    return [missing(`build-command runs ${quote(command)}, but there is no ${file}.`, 'Correct "build-command".')];
  const [program = ""] = words(command);
  if (!FROM_SETUP.includes(program) || job.toolchains.includes(program) || job.mayHaveTools) return [];
  const setup = [...job.toolchains, program].join(" ");
  return [missing(`build-command runs ${program}, which is not in "setup".`, `In debship.yml, write: setup: ${setup}`)];
}
