// Which files of an application its users start, and under which names.
import { posix } from "node:path";
import { groupBy, isDefined } from "../../base/collections";
import { KiB } from "../../base/limits";
import { oneOf } from "../../base/text";
import { isCompletion } from "../recognise/completion";
import { type App, programsOf } from "./app";

export interface Command {
  /** What it is called in /usr/bin. */
  name: string;
  path: string;
  /** The words before its path, for a file that cannot start by itself. */
  runner?: string[];
  environment?: Record<string, string>;
}

const IN_PLACE = /^((usr\/(local\/)?)?s?bin\/)?[^/]+$/;
const SCRIPT_ENDING = /\.(sh|bash|py|pyz|pex|pl|rb|[cm]?js|php|phar|lua|tcl)$/;

/** Scripts that set the product up, or build it. */
const CHORES = oneOf(
  String.raw`
  ((un|post|pre)?[-_]?install|setup|update|upgrade|build|configure|autogen|bootstrap)(er)?([-_.].*)?
  .*[-_]((un)?install(er)?|setup)(\.sh)? gradlew mvnw`,
  "i",
);

/** Names that mean something only inside the product's own folder. */
const GENERIC = oneOf(
  "run start startup stop shutdown restart launch launcher main index cli app server console env setenv activate test version status daemon common AppRun",
);

/** Programs that only another one starts, even where they are named after the product. */
const INTERNAL = oneOf(
  "chrome[-_]sandbox createdump .*crash(pad|[-_]?(handler|reporter)).* .*updater (.*[-_])?uninstall(er)?",
  "i",
);
const HELPER = /(^|[-_])helper$/i;

/** Other projects' programs that are often bundled. The system may have them under the same name. */
const BUNDLED = oneOf(
  String.raw`node java python[\d.]* perl ruby php lua(jit)? ffmpeg ffprobe git rg 7z[az]? busybox curl openssl sqlite3 xdg-.*`,
);

export const isScript = ({ tree }: App, path: string): boolean => tree.text(path, 2) === "#!";

const lettersOf = (name: string) => name.toLowerCase().replace(/[^a-z0-9]/g, "");

export const isProductName = ({ names }: App, name: string): boolean => names.map(lettersOf).includes(lettersOf(name));

export const startsWithProductName = ({ names }: App, name: string): boolean =>
  names.some((product) => lettersOf(name).startsWith(lettersOf(product)));

export function commandAt(app: App, path: string): Command {
  const fileName = posix.basename(app.plainPath(path));
  return { path, name: app.withoutPlatform(fileName.replace(SCRIPT_ENDING, "")) };
}

/** A shell script with an archive at its end installs the product. With a jar there, it starts it. */
function isSelfExtracting({ tree }: App, path: string): boolean {
  const [script = "", payload] = tree.text(path, 256 * KiB).split("\0", 2);
  return payload !== undefined && /^#!.*\b(ba)?sh\b/.test(script) && !script.includes("PK\x03\x04");
}

/** Scripts count where users would look for a program. */
function findScripts(app: App, inPlace: string[], hasPrograms: boolean): Command[] {
  const scripts = inPlace
    .filter((path) => isScript(app, path) && !CHORES.test(posix.basename(path)) && !isSelfExtracting(app, path))
    .filter((path) => !isCompletion(path, () => app.tree.text(path, 256 * KiB)))
    .map((path) => commandAt(app, path));
  const isNamedLikeCommand = ({ path, name }: Command) => {
    if (isProductName(app, name)) return true;
    if (!posix.basename(path).includes(".")) return !GENERIC.test(name);
    return path.includes("bin/") && !name.includes(".") && startsWithProductName(app, name);
  };
  const named = scripts.filter(isNamedLikeCommand);
  if (named.length || hasPrograms) return named;
  const inBin = scripts.filter(({ path }) => path.includes("bin/"));
  // A set of tools, such as bin/admin.sh and bin/backup.sh, with their code in lib/.
  const isToolSet = inBin.length > 1 && app.paths.some((path) => /^lib(s|exec)?\//.test(path));
  if (isToolSet) return inBin.filter(({ name }) => !GENERIC.test(name));
  const [only, other] = inBin.length ? inBin : scripts;
  return only && !other ? [GENERIC.test(only.name) ? { ...only, name: app.names[0] } : only] : [];
}

/** A script beside `tool.bin` or `tool-real` prepares what that program needs. */
function isLauncherOf(app: App, script: Command, program: Command): boolean {
  const fileName = posix.basename(program.path).toLowerCase();
  const name = script.name.toLowerCase();
  const isItsTwin = fileName.startsWith(name) && /^([-_.](bin|real|exe|elf|x\w+))?$/.test(fileName.slice(name.length));
  return (
    isItsTwin &&
    app.tree
      .text(script.path, 64 * KiB)
      .toLowerCase()
      .includes(name)
  );
}

/** The launcher `Tool` of `bin/tool` gets the name `tool`, which menu entries and manual pages use. */
function namedAfterProgram(app: App, script: Command, programs: Command[]): Command {
  const program = programs.find((each) => each.name === script.name.toLowerCase() && isLauncherOf(app, script, each));
  return { ...script, name: program?.name ?? script.name };
}

const depthOf = (path: string) => path.split("/").length;

/** Of several files that would have one name, the one that has it already. */
function oneOfEachName(commands: Command[]): Command[] {
  const hasOwnName = ({ path, name }: Command) => posix.basename(path) === name;
  const namesakes = [...groupBy(commands, ({ name }) => name).values()];
  return namesakes.map((some) => some.find(hasOwnName) ?? some[0]).filter(isDefined);
}

export function findCommands(app: App): Command[] {
  const { tree, plainPath } = app;
  const programs = new Set(programsOf(app));
  const inPlace = app.paths.filter((path) => IN_PLACE.test(plainPath(path)) && tree.isFile(path));
  const compiled = inPlace.filter((path) => programs.has(tree.resolve(path) ?? "")).map((path) => commandAt(app, path));
  const scripts = findScripts(app, inPlace, programs.size > 0).map((each) => namedAfterProgram(app, each, compiled));
  const direct = compiled.filter((program) => !scripts.some((script) => isLauncherOf(app, script, program)));
  if (direct.length || scripts.length) return oneOfEachName([...direct, ...scripts]);
  const depth = Math.min(...[...programs].map(depthOf));
  return oneOfEachName([...programs].filter((path) => depthOf(path) === depth).map((path) => commandAt(app, path)));
}

/** In a tree that is kept, a helper is found in its place and need not be on the PATH. */
export function withoutHelpers(app: App, commands: Command[]): Command[] {
  // A runtime or a set of tools has no command of its own name, or is itself one of those that others bundle.
  const mayBundle =
    commands.some(({ name }) => startsWithProductName(app, name)) && !app.names.some((name) => BUNDLED.test(name));
  const isHelper = ({ name, path }: Command) => {
    if (INTERNAL.test(name)) return !isProductName(app, name);
    if (startsWithProductName(app, name)) return false;
    return HELPER.test(name) || (mayBundle && BUNDLED.test(name)) || (GENERIC.test(name) && !path.includes("bin/"));
  };
  const main = commands.filter((command) => !isHelper(command));
  return main.length ? main : commands;
}
