// A program for Deno, compiled into one file.
import { posix } from "node:path";
import JSON5 from "json5";
import { isDefined } from "../../../base/collections";
import { Section } from "../../../project/section";
import { asDescription, read, supportOldest, useToolchain, warn } from "../../proposal/parts";
import { combine, type Proposal } from "../../proposal/proposal";
import { captures, isPlain, type ProjectFiles } from "../../survey/files";
import { findPinnedVersion, type PinnedVersion } from "../../survey/pinned-version";
import type { ProjectKind, Survey } from "../kind";
import { PACKAGE_JSON, readJson, textAt } from "../package-json";
import {
  type CommandForm,
  commandsElsewhere,
  type CommandText,
  type CompiledProgram,
  distinct,
  plainProgram,
  readCommand,
  reportDropped,
  scriptsOf,
} from "./own-command";
import { type AppBuild, chooseTarget, commandName, placeOf, shipApps } from "./programs";

const TARGETS = { amd64: "x86_64-unknown-linux-gnu", arm64: "aarch64-unknown-linux-gnu" };

const COMPILE = {
  start: /\bdeno compile /,
  replaced: /(?<!\S)(?:(?:--output|-o)[= ]+(\S+)|--(?:target|icon)[= ]+\S+)/g,
};
const INSTALL = {
  start: /\bdeno install /,
  replaced: /(?<!\S)(?:(?:--name|-n)[= ]+(\S+)|--root[= ]+\S+|(?:--global|--force|--reload|-[gfr]+)(?!\S))/g,
};
const RUN = { start: /\bdeno run /, replaced: /--watch\S*|--env-file\S*/g };

const USUAL_ENTRY = /^(src\/)?(main|cli|mod|index)\.[jt]s$/;
const PERMISSION = / (-A\b|--(?:allow|deny|unstable)-[\w=,./:-]+)/g;

interface DenoProject {
  manifest: string;
  deno?: PinnedVersion;
  version?: string;
  description?: string;
  license?: string;
  programs: CompiledProgram[];
  /** No command of the project's says what the program may do. */
  hasNoPermissions: boolean;
}

function findPrograms(files: ProjectFiles, tasks: CommandText[], name: string): CompiledProgram[] {
  const readAll = (commands: CommandText[], form: CommandForm) =>
    commands.map((command) => readCommand(files, command, form, name)).filter(isDefined);
  const everywhere = [...tasks, ...commandsElsewhere(files)];
  // Tasks run many scripts that are no product.
  const run = readAll(tasks, RUN).filter(({ entry }) => USUAL_ENTRY.test(entry));
  const choices = [
    readAll(everywhere, COMPILE),
    readAll(everywhere, INSTALL),
    run.slice(0, 1).map((program) => ({ ...program, rest: [] })),
  ];
  const programs = choices.find((some) => some.length > 0) ?? [];
  const named = programs.map((program) => ({ ...program, name: commandName(program.name, name) }));
  return distinct(named);
}

function findEntry(files: ProjectFiles, config: Section, name: string): string | undefined {
  const exported = posix.normalize(textAt(config, "exports", "./cli") ?? textAt(config, "exports") ?? ".");
  const starts = (path: string) => /^#!|import\.meta\.main|Deno\.(args|serve)/.test(files.read(path));
  return [exported, `${name}.ts`, ...files.matching(USUAL_ENTRY)].find(starts);
}

/** Those in the entry's first line, or else in the README's command that installs it. */
function findPermissions(files: ProjectFiles, entry: string | undefined): string[] {
  const lines = [/^#!.*/.exec(files.read(entry)), /\bdeno install .*/.exec(files.readAll(/^readme/i))];
  return lines.map((line) => captures(line?.[0] ?? "", PERMISSION)).find((found) => found.length > 0) ?? [];
}

/** Deno needs no settings file. A project without one is known by a main module that uses Deno's own functions. */
function findBareEntry(files: ProjectFiles, name: string): string | undefined {
  if (files.first(PACKAGE_JSON)) return undefined;
  return [`${name}.ts`, ...files.matching(USUAL_ENTRY)].find((path) => /\bDeno\.(args|serve)\b/.test(files.read(path)));
}

function detect({ files, checkout }: Survey): DenoProject | undefined {
  const settingsFile = files.first("deno.json", "deno.jsonc");
  const manifest = settingsFile ?? findBareEntry(files, checkout.name);
  if (!manifest) return undefined;
  const config = settingsFile ? readJson(settingsFile, files.folder, JSON5.parse) : new Section(undefined);
  const name = commandName([posix.basename(textAt(config, "name") ?? "")].find(isPlain) ?? "app", checkout.name);
  const declared = findPrograms(files, scriptsOf(config, "tasks", manifest), name);
  const entry = declared.length ? undefined : findEntry(files, config, name);
  const permissions = findPermissions(files, entry);
  const flags = permissions.length ? permissions : ["--allow-all"];
  const programs = entry ? [{ ...plainProgram(name, entry, manifest), flags }] : declared;
  if (programs.length === 0) return undefined;
  return {
    manifest,
    deno: findPinnedVersion(files, "deno"),
    version: textAt(config, "version"),
    description: textAt(config, "description"),
    license: textAt(config, "license"),
    programs,
    hasNoPermissions: entry !== undefined && permissions.length === 0,
  };
}

function planProgram(program: CompiledProgram): AppBuild {
  const { name, before, flags, entry, rest } = program;
  const path = placeOf(name);
  const compile = [`deno compile --target "$target" --output ${path}/${name}`, ...flags, entry, ...rest];
  return { ...program, path, steps: [...before, `mkdir -p ${path}`, compile.join(" ")] };
}

function plan(project: DenoProject): Proposal {
  const { manifest, deno, programs } = project;
  return combine(
    { kind: "Deno", manifest, version: project.version, includes: [PACKAGE_JSON], canCross: true },
    { steps: chooseTarget("Deno", TARGETS) },
    useToolchain("deno", deno?.file ?? manifest, deno?.version ?? "2"),
    shipApps(programs.map(planProgram)),
    read("description", asDescription(project.description), manifest),
    read("license", project.license, manifest),
    supportOldest(),
    ...programs.map(reportDropped),
    project.hasNoPermissions &&
      warn(
        'No task says which permissions the program needs, so it gets "--allow-all". Replace that in "build-command" if it needs fewer.',
      ),
  );
}

export const deno: ProjectKind<DenoProject> = { detect, plan };
