// A module's package.json, as far as packaging needs it. Those of other people hold any shape at any key.
import { posix } from "node:path";

type Table = Record<string, unknown>;

export interface Module {
  name?: string;
  /** The range of Node's versions that it asks for. */
  engine?: string;
  dependencies: string[];
  /** It uses these if they are installed. */
  optionalDependencies: string[];
  /** The path of each command's file. */
  commands: Map<string, string>;
  manuals: string[];
  /** What npm runs in place of `node-gyp rebuild`. */
  installScript?: string;
  /** `"gypfile": false` says that its binding.gyp is not to be built. */
  ignoresGypFile: boolean;
}

const isTable = (value: unknown): value is Table => typeof value === "object" && value !== null;
const tableOf = (value: unknown): Table => (isTable(value) && !Array.isArray(value) ? value : {});
const textOf = (value: unknown) => (typeof value === "string" ? value : undefined);
const textsOf = (value: unknown) => [value].flat().filter((item) => typeof item === "string");

/** It becomes part of a path. */
export const isModuleName = (name: string): boolean => /^(@[^/]+\/)?[^/.][^/]*$/.test(name);

const isInside = (path: string) => !/^(\/|\.\.(\/|$))/.test(path);

function commandsOf({ bin, name }: Table): Map<string, string> {
  const listed = typeof bin === "string" ? { [textOf(name) ?? ""]: bin } : tableOf(bin);
  const commands = new Map<string, string>();
  for (const [given, file] of Object.entries(listed)) {
    const command = posix.basename(given);
    const path = posix.normalize(textOf(file) ?? "..");
    if (isModuleName(command) && isInside(path)) commands.set(command, path);
  }
  return commands;
}

function parsed(text: string): Table {
  try {
    return tableOf(JSON.parse(text.replace(/^\ufeff/, "")));
  } catch {
    return {};
  }
}

/** Text that is not JSON gives a module that has nothing. */
export function parseModule(text: string): Module {
  const json = parsed(text);
  const namesIn = (key: string) => Object.keys(tableOf(json[key])).filter(isModuleName);
  const optional = namesIn("optionalDependencies");
  const isOptionalPeer = (name: string) => tableOf(tableOf(json.peerDependenciesMeta)[name]).optional === true;
  // An optional peer that is installed is most often a tool of the project's, such as TypeScript.
  const peers = namesIn("peerDependencies").filter((name) => !isOptionalPeer(name));
  const bundled = textsOf(json.bundleDependencies ?? json.bundledDependencies).filter(isModuleName);
  return {
    name: textOf(json.name),
    engine: textOf(tableOf(json.engines).node),
    dependencies: namesIn("dependencies").filter((name) => !optional.includes(name)),
    optionalDependencies: [...optional, ...peers, ...bundled],
    commands: commandsOf(json),
    manuals: textsOf(json.man)
      .map((path) => posix.normalize(path))
      .filter(isInside),
    installScript: textOf(tableOf(json.scripts).install),
    ignoresGypFile: json.gypfile === false,
  };
}
