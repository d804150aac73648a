// Scripts, alone or with their tree. The package depends on what runs them.
import { posix } from "node:path";
import { KiB } from "../../../base/limits";
import { words } from "../../../base/text";
import { type App, programsOf } from "../app";
import type { Command } from "../commands";
import type { Layout } from "../layout";
import type { Kind } from "./kind";

/** Each interpreter's package. Every system has a shell. */
const PACKAGES = new Map([
  ...words("python3 perl ruby zsh fish ksh tcsh gawk expect luajit lua5.1 lua5.2 lua5.3 lua5.4").map(
    (name): [string, string] => [name, name],
  ),
  ...words("sh bash dash awk").map((name): [string, string] => [name, ""]),
  ["node", "nodejs"],
  ["nodejs", "nodejs"],
  ["php", "php-cli"],
  ["lua", "lua5.4 | lua"],
  ["tclsh", "tcl"],
  ["wish", "tk"],
  ["Rscript", "r-base-core"],
]);

const BY_ENDING = new Map(
  Object.entries({
    ".py": "python3",
    ".pyz": "python3",
    ".js": "node",
    ".mjs": "node",
    ".cjs": "node",
    ".sh": "bash",
    ".rb": "ruby",
    ".pl": "perl",
    ".php": "php",
    ".phar": "php",
  }),
);

/** A line of a shell script that hands over to one of them. */
const HANDS_OVER = /^[ \t]*(?:exec +)?(?:\/usr\/bin\/)?(?:env +)?(node|python3|ruby|php|perl) +[^\n]*\$/m;

/** The interpreter as the first line spells it, and its options. */
function interpreterOf(text: string): { written: string; name: string; options: string[] } | undefined {
  const line = words(/^#!(.*)/.exec(text)?.[1]);
  const viaEnv = line[0]?.endsWith("/env");
  const [written, ...options] = viaEnv ? line.slice(1).filter((word, at) => at > 0 || word !== "-S") : line;
  if (!written) return undefined;
  return { written, name: posix.basename(written).replace(/^python(3\.\d+)?$/, "python3"), options };
}

const bundledInterpreter = (app: App, name: string) =>
  app.paths.find((path) => posix.basename(path) === name && programsOf(app).includes(app.tree.resolve(path) ?? ""));

/** Where the first line is missing, or names what Debian does not have, the launcher names the interpreter. */
function withRunner(app: App, command: Command): Command {
  const text = app.tree.text(command.path);
  const interpreter = interpreterOf(text);
  if (command.runner) return command;
  if (!interpreter) {
    const name = BY_ENDING.get(posix.extname(command.path));
    return name && !programsOf(app).includes(command.path) ? { ...command, runner: [name] } : command;
  }
  const { written, name, options } = interpreter;
  const bundled = PACKAGES.get(name) === "" ? undefined : bundledInterpreter(app, name);
  if (bundled) return { ...command, runner: [`/usr/lib/${app.names[0]}/${bundled}`, ...options] };
  const isUsual = [name, `/usr/bin/${name}`, `/bin/${name}`].includes(written) && !/^[^\n]*\r\n/.test(text);
  return isUsual || !PACKAGES.has(name) ? command : { ...command, runner: [name, ...options] };
}

function dependOnInterpreter(layout: Layout, { path, runner }: Command): void {
  const { app, draft } = layout;
  const text = app.tree.text(path, 64 * KiB);
  const first = runner?.[0] ?? interpreterOf(text)?.name ?? "";
  const name = PACKAGES.get(first) === "" ? (HANDS_OVER.exec(text)?.[1] ?? first) : first;
  const relation = PACKAGES.get(name);
  const isBundled = name !== first && bundledInterpreter(app, name) !== undefined;
  if (relation && !isBundled) draft.need(relation);
  if (relation === undefined && name && !runner && !draft.description.relations.depends)
    layout.warn(`${path} is run by ${name}. Add the package that provides ${name} to "depends".`);
}

/** Python and PHP also run a packed program that has no first line. */
function findPackedProgram({ files, names }: App): Command[] {
  const [only, other] = files.filter((path) => /^(bin\/)?[^/]+\.(pyz|phar)$/.test(path));
  return only && !other ? [{ name: names[0], path: only }] : [];
}

export const script: Kind = (app, found) => ({
  commands: (found.length ? found : findPackedProgram(app)).map((command) => withRunner(app, command)),
  // Node and PHP detect the type of a file by its ending.
  keepsTree: found.some(({ path }) => /\.(mjs|phar)$/.test(path)),
  complete(layout) {
    for (const command of layout.commands) dependOnInterpreter(layout, command);
  },
});
