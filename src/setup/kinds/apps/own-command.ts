// The command with which a Bun or Deno project already compiles or installs its program. Its flags are part of the program.
import { posix } from "node:path";
import { uniqueBy } from "../../../base/collections";
import { shellWord } from "../../../base/text";
import type { Section } from "../../../project/section";
import { unsettled } from "../../proposal/parts";
import { combine, type Proposal } from "../../proposal/proposal";
import { isPlain, type ProjectFiles } from "../../survey/files";
import type { AppProgram } from "./programs";

const SOURCE = /^[\w./-]+\.[cm]?[jt]sx?$/;
const SHELL_WORD = /(?:[^\s"']|"[^"]*"|'[^']*')+/g;
const ELSEWHERE = /^(Makefile|[Jj]ustfile|Dockerfile|\.github\/workflows\/.*|(scripts\/)?[^/]+\.sh)$/;

/** What `compile` is told. The words are written for a shell. */
export interface CompiledProgram extends AppProgram {
  /** The commands that come before it in the same script. */
  before: string[];
  flags: string[];
  entry: string;
  /** What follows the entry: more sources for Bun, the program's first arguments for Deno. */
  rest: string[];
  /** Flags that are left out, since they hold a variable. */
  dropped: string[];
}

export interface CommandForm {
  /** The start of such a command. */
  start: RegExp;
  /** Flags that say where the result goes or what it is for, each with a value. The first group is the result's name. */
  replaced: RegExp;
}

export interface CommandText {
  file: string;
  text: string;
}

/** The commands in a manifest's table of scripts or tasks. One of Deno's may be a table. */
export function scriptsOf(manifest: Section, key: string, file: string): CommandText[] {
  const table = manifest.at(key);
  const scripts = table instanceof Map ? [...table.values()] : [];
  return scripts
    .map((script) => (script instanceof Map ? script.get("command") : script))
    .filter((text) => typeof text === "string")
    .map((text) => ({ file, text }));
}

/** The lines of build scripts and workflows. */
export function commandsElsewhere(files: ProjectFiles): CommandText[] {
  return files.matching(ELSEWHERE).flatMap((file) => {
    const lines = files.read(file).replace(/\\\n/g, " ").split("\n");
    const commands = lines.filter((line) => !/^\s*#/.test(line)).flatMap((line) => line.split("&&"));
    return commands.map((text) => ({ file, text: text.replace(/\$\{\{.*?\}\}/g, "$X") }));
  });
}

export const plainProgram = (name: string, entry: string, manifest: string): CompiledProgram => ({
  name,
  manifest,
  before: [],
  flags: [],
  entry: shellWord(posix.normalize(entry)),
  rest: [],
  dropped: [],
});

/** `app-linux-x64` and `app.exe` are `app`. */
function withoutPlatform(path: string): string {
  return posix.basename(path.replace(/["']/g, "")).replace(/([-_.](linux|darwin|mac|win|x86|x64|arm|\$)|\.exe).*/i, "");
}

/** `fallback` names a program whose command does not. Nothing if the command is another, or its entry is not in the project. */
export function readCommand(
  files: ProjectFiles,
  { file, text }: CommandText,
  { start, replaced }: CommandForm,
  fallback: string,
): CompiledProgram | undefined {
  const parts = text.split("&&").map((part) => part.trim());
  const at = parts.findIndex((part) => start.test(part));
  const after = parts[at]?.split(start).at(-1) ?? "";
  const output = [...after.matchAll(replaced)].find((match) => match[1])?.[1] ?? "";
  const words =
    after
      .replace(replaced, "")
      .replace(/[;|>].*/, "")
      .match(SHELL_WORD)
      ?.slice() ?? [];
  const isValue = (index: number) => /^(--include|--preload|--external)$/.test(words[index - 1] ?? "");
  const entryAt = words.findIndex((word, index) => SOURCE.test(word) && !isValue(index) && files.first(word));
  if (entryAt < 0) return undefined;
  // A flag's value may be the next word.
  const isOpen = (index: number) => {
    const next = words[index + 1] ?? "";
    return /[$`]/.test(`${words[index] ?? ""} ${next.startsWith("-") || index === entryAt ? "" : next}`);
  };
  const kept = (isWanted: (index: number) => boolean) => words.filter((_, index) => isWanted(index) && !isOpen(index));
  return {
    ...plainProgram([withoutPlatform(output)].find(isPlain) ?? fallback, words[entryAt] ?? "", file),
    before: parts.slice(0, at),
    flags: kept((index) => index < entryAt),
    rest: kept((index) => index > entryAt),
    dropped: words.filter((_, index) => isOpen(index)),
  };
}

/** A project has a command for each platform, and they all give the same program. */
export function distinct(programs: CompiledProgram[]): CompiledProgram[] {
  const sources = uniqueBy(programs, ({ entry }) => entry);
  return uniqueBy(sources, ({ name }) => name);
}

export function reportDropped({ manifest, dropped }: CompiledProgram): Proposal {
  const problem = `${manifest} also gives the compiler "${dropped.join(" ")}". Add those arguments here, with values in place of their variables.`;
  return combine(dropped.length > 0 && unsettled("build-command", problem));
}
