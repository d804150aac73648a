// What an application is: the commands that its users start, and whether its files must stay together.
import { posix } from "node:path";
import { groupBy } from "../../base/collections";
import { isDesktopFile } from "../recognise/desktop-file";
import { type App, isCompiled } from "./app";
import { textsIn } from "./binaries";
import { type Command, findCommands, isProductName, isScript, withoutHelpers } from "./commands";
import { KINDS } from "./kinds/all";
import { type Data, findData } from "./kinds/data";
import type { Traits } from "./kinds/kind";
import { isPrivate, type Role, roleOf } from "./roles";

export interface Recognised {
  app: App;
  commands: Command[];
  /** Programs in the usual places that are not put on the PATH. */
  helpers: Command[];
  /** Only where there are no commands. */
  data?: Data;
  traits: Traits[];
  pathsOf: (role: Role) => string[];
  keepsTree: boolean;
}

const MOST_NAMES = 50;

/** Whether a program or a manifest names a file that would be moved or left out. */
function namesOtherFile({ app, commands, pathsOf }: Omit<Recognised, "keepsTree" | "helpers">): boolean {
  const nameOf = (path: string) => posix.basename(path);
  const examples = pathsOf("example").filter((path) => !app.plainPath(path).includes("/"));
  // A program that can print its completions knows their names, and one for several systems knows its own there.
  const dropped = pathsOf("useless").filter((path) => !/complet|(^|\/)[_.][^/]*$|\.(exe|sig|asc|sha256)$/i.test(path));
  const manifests = examples.filter((path) => /\.(ya?ml|toml|conf|cfg|ini)$/.test(path));
  const isNamedIn = (readers: string[], paths: string[]) =>
    paths.length > 0 &&
    readers.some((reader) => {
      const others = paths.filter((path) => path !== reader).slice(0, MOST_NAMES);
      return textsIn(app.tree, reader, others.map(nameOf)).length > 0;
    });
  const programs = commands.map(({ path }) => path);
  return isNamedIn(manifests, [...examples, ...pathsOf("useless")]) || isNamedIn(programs, [...examples, ...dropped]);
}

/** A program that was built for /usr looks in places such as /usr/share/NAME, wherever it is itself. */
function isInOwnFolderOfUsr(app: App, path: string): boolean {
  const folder = /^usr\/(?:share|lib|libexec)\/([^/]+)\//.exec(path)?.[1];
  return folder !== undefined && isProductName(app, folder);
}

/** Fonts and themes come with scripts that build or install them, under any name. */
function isChore(app: App, { path }: Command): boolean {
  const stem = posix.basename(path).replace(/\.\w+$/, "");
  return isScript(app, path) && /^[^/]+\.(sh|py)$/.test(path) && !isProductName(app, stem) && !isCompiled(app);
}

/** `named` are the commands that the user has added or renamed. */
export function recognise(app: App, named: Command[] = []): Recognised {
  const withNamed = (found: Command[]) => [
    ...found.filter((each) => !named.some(({ name, path }) => name === each.name || path === each.path)),
    ...named.map((each) => ({ ...found.find(({ path }) => path === each.path), ...each })),
  ];
  let commands = withNamed(findCommands(app));
  const traits: Traits[] = [];
  for (const kind of KINDS) {
    const found = kind(app, commands);
    if (found) traits.push(found);
    commands = withNamed(found?.commands ?? commands);
  }

  const data = named.length === 0 && commands.every((each) => isChore(app, each)) ? findData(app) : undefined;
  if (data) commands = [];

  const hasLauncher = app.files.some(isDesktopFile) || traits.some(({ window }) => window);
  const started = new Set(commands.map(({ path }) => app.tree.resolve(path)));
  const compiled = new Set(app.binaries.map(({ path }) => path));
  const byRole = groupBy(
    app.files.filter((path) => !started.has(path)),
    (path) => (compiled.has(path) ? "own" : roleOf(app, path, hasLauncher)),
  );
  const pathsOf = (role: Role) => byRole.get(role) ?? [];
  const found = { app, commands, traits, pathsOf };
  if (commands.length === 0) return { ...found, helpers: [], keepsTree: false, data };

  // A script finds a program beside it under the name, and in the folder, that it was released with.
  const hasLauncherScript = commands.some(({ path }) => isScript(app, path)) && started.size > 1;
  const isForUsr = pathsOf("own").length > 0 && pathsOf("own").every((path) => isInOwnFolderOfUsr(app, path));
  const hasOwnFiles = pathsOf("own").length > 0 || pathsOf("completions").some(isPrivate);
  const keepsTree =
    (!isForUsr && (hasOwnFiles || hasLauncherScript)) ||
    commands.some(({ runner }) => runner) ||
    traits.some((each) => each.keepsTree) ||
    namesOtherFile(found);
  const main = keepsTree ? withNamed(withoutHelpers(app, commands)) : commands;
  const helpers = commands.filter(({ name }) => !main.some((each) => each.name === name));
  return { ...found, commands: main, helpers, keepsTree };
}
