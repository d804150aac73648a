// A project that is a script, with nothing to build.
import { basename, dirname, extname, join, relative } from "node:path";
import { unique } from "../../base/collections";
import { shellWord, words } from "../../base/text";
import { toPackageName } from "../../debian/names";
import { findScriptCommands, planScriptNeeds, type ScriptCommands } from "../additions/script-needs";
import { alsoGuess, buildFor, ship, supportOldest } from "../proposal/parts";
import { BIN } from "../proposal/places";
import { type BuiltProgram, combine, type Proposal } from "../proposal/proposal";
import { captures, isPlain, mentions, type ProjectFiles } from "../survey/files";
import type { ProjectKind, Survey } from "./kind";

const FINDS_ITSELF = [
  /dirname/,
  /\$\{0%/,
  /BASH_SOURCE/,
  /__file__/,
  /__FILE__/,
  /__dir__/,
  /require_relative/,
  /FindBin/,
  /require\(["']\./,
];
const CHORES = words("install uninstall setup build release test configure bootstrap run gradlew mvnw");
const OTHER_CODE = words(".c .cpp .go .rs .java .kt .cs .ts .hs .zig .swift .nim .ex .dart");
const BASIS = "the files' first lines";

interface ScriptProject {
  scripts: BuiltProgram[];
  companions: string[];
  commands: ScriptCommands;
  checkoutName: string;
}

/** The project's folders and files that a script loads from beside itself. */
function companionsOf(files: ProjectFiles, path: string): string[] {
  const text = files.read(path).replace(/(^|\s)#.*/gm, "");
  const folder = dirname(path);
  const entriesOf = (top: string) =>
    files
      .matching(/./)
      .filter((each) => top === "." || each.startsWith(`${top}/`))
      .map((each) => join(top, relative(top, each).replace(/\/.*/, "")));
  const imported = captures(text, /^\s*(?:from|import) +(\w+)/gm);
  const isLoaded = (entry: string) =>
    /^#!.*python/.test(files.read(path)) && imported.includes(basename(entry, ".py"))
      ? dirname(entry) === folder
      : /^(lib|libexec|share|src|modules|include|data|.*\.(sh|bash|pm|rb|js))$/.test(basename(entry)) &&
        FINDS_ITSELF.some((sign) => sign.test(text)) &&
        mentions(text, basename(entry));
  return unique([".", folder].flatMap(entriesOf)).filter((entry) => entry !== path && isLoaded(entry));
}

function chooseScripts(all: BuiltProgram[], checkoutName: string): BuiltProgram[] {
  const named = all.filter(({ name, path }) => toPackageName(name) === checkoutName || path.startsWith("bin/"));
  if (named.length) return named;
  const tools = all.filter(({ name }) => !CHORES.some((chore) => name.startsWith(chore)));
  return tools.length === 1 ? tools : [];
}

function detect({ files, checkout }: Survey): ScriptProject | undefined {
  // Beside other code, a script is more likely a helper.
  if (files.own.some((path) => OTHER_CODE.includes(extname(path)))) return undefined;
  const all = files
    .search(/^((bin|src)\/)?[^/]+$/, /^#!/)
    .map(({ path }) => ({
      name: basename(path).replace(/\.(sh|bash|py|pl|rb|js)$/, ""),
      path,
    }))
    .filter(({ name }) => isPlain(name));
  const scripts = chooseScripts(all, checkout.name);
  if (scripts.length === 0) return undefined;
  const companions = scripts.flatMap(({ path }) => companionsOf(files, path));
  const commands = findScriptCommands(files, [...scripts.map(({ path }) => path), ...companions]);
  return { scripts, companions, commands, checkoutName: checkout.name };
}

/** A link in /usr/bin would do only for a script that follows links to find its folder. */
function shipTogether({ scripts, companions, checkoutName }: ScriptProject): Proposal {
  const home = `/usr/lib/${checkoutName}`;
  const all = unique([...scripts.map(({ path }) => path), ...companions]);
  const lines = all
    .filter((path) => !all.some((other) => path.startsWith(`${other}/`)))
    .map((path) => `${path} -> ${home}/${path}`);
  const launchers = scripts.map(
    ({ name, path }) => `printf '%s\\n' '#!/bin/sh' ${shellWord(`exec ${home}/${path} "$@"`)} >${BIN}/${name}`,
  );
  const programs = scripts.map(({ name }) => ({ name, path: `${BIN}/${name}` }));
  return combine(
    alsoGuess("files", lines, "what the scripts load"),
    { steps: [`mkdir -p ${BIN}`, ...launchers] },
    ship(programs, BASIS, { isGuess: true }),
  );
}

function plan(project: ScriptProject): Proposal {
  const { scripts, companions } = project;
  return combine(
    { kind: "script", manifest: scripts[0]?.path },
    buildFor("all", BASIS),
    companions.length ? shipTogether(project) : ship(scripts, BASIS, { isGuess: true }),
    planScriptNeeds(project.commands),
    supportOldest(),
  );
}

export const script: ProjectKind<ScriptProject> = { detect, plan };
