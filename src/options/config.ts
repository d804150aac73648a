// debship.yml
import { about, quote, UsageError, UserError } from "../base/errors";
import { Folder } from "../base/folder";
import { LIMITS } from "../base/limits";
import { unknownName } from "../base/suggest";
import { BUILD_OPTIONS } from "./build";
import { type ForeignFile, foreignTool } from "./config-foreign";
import { CONFIG_OPTION } from "./config-option";
import { CHOICE_OPTIONS, UPSTREAM_OPTIONS } from "./import";
import { type Given, isSecret, type Options, readValues } from "./option";
import { PACKAGE_OPTIONS } from "./package";
import { PUBLISH_OPTIONS } from "./repository";
import type { YamlValue } from "./yaml";

export interface Config {
  shared: Given;
  /** The entries of `packages:` that describe a package to build. */
  packages: Given[];
  upstreams?: Given[];
  /** Another tool's description of the package. It is translated once the files that it names are built. */
  foreign?: ForeignFile;
}

export const CONFIG_KEYS = { ...CHOICE_OPTIONS, ...BUILD_OPTIONS, ...PUBLISH_OPTIONS };

function toPieces(name: string, value: YamlValue): string[] {
  if (value === undefined) return [];
  if (typeof value === "string") return value.trim() ? [value] : [];
  if (Array.isArray(value)) return value.flatMap((item) => toPieces(name, item));
  if (name === "overrides")
    return [...value].flatMap(([key, item]) =>
      (item ? toPieces(name, item) : [""]).map((rest) => {
        if (/[\r\n]/.test(key + rest.trim())) throw new UsageError(`${quote(key)} contains a line break.`);
        return `${key}: ${rest}`;
      }),
    );
  const join = { fields: ": ", keep: "=", files: " -> ", symlinks: " -> " }[name];
  if (!join)
    throw new UsageError(
      "the value must be text or a list, not a mapping.",
      'Put quotes around a value that contains ": ".',
    );
  return [...value].map(([key, item]) => {
    const content = toPieces(name, item).join(", ").trim();
    if (/[\r\n]/.test(key + content)) throw new UsageError(`${quote(key)} contains a line break.`);
    return key + join + content;
  });
}

function toGiven(tree: Map<string, YamlValue>, known: Options): Given {
  const given: Given = new Map();
  for (const [name, value] of tree) {
    if (name === "$schema") continue;
    const option = Object.hasOwn(known, name) ? known[name] : undefined;
    if (!option && Object.hasOwn(CONFIG_KEYS, name))
      throw new UsageError(`${quote(name)} belongs at the top level of the file.`);
    if (!option) throw unknownName("option", name, Object.keys(known));
    if (isSecret(option))
      throw new UsageError(
        `${quote(name)} is a secret, and must not be in a file.`,
        "Give it as an input or an environment variable.",
      );
    const pieces = about(name, () => toPieces(name, value));
    // An empty list in an entry of `packages:` takes back what the top of the file gave.
    if (pieces.length || Array.isArray(value)) given.set(name, pieces);
  }
  return given;
}

function toUpstreams(list: YamlValue): Given[] | undefined {
  if (list === undefined) return undefined;
  if (!Array.isArray(list))
    throw new UsageError("upstreams: the value must be a list.", 'Start each entry with "- github: " or "- apt: ".');
  return list.map((entry, at) =>
    about(`upstream ${at + 1}`, () =>
      toGiven(entry instanceof Map ? entry : new Map([["github", entry]]), UPSTREAM_OPTIONS),
    ),
  );
}

function toConfig(tree: YamlValue = new Map()): Config {
  if (!(tree instanceof Map)) throw new UserError('the file must contain "name: value" lines.');
  const upstreams = toUpstreams(tree.get("upstreams"));
  tree.delete("upstreams");
  const list = tree.get("packages");
  const entries = Array.isArray(list) ? list.filter((item) => item instanceof Map) : [];
  // To publish, `packages` means files; to build, packages to make. Each takes the items of its own kind.
  if (Array.isArray(list))
    tree.set(
      "packages",
      list.filter((item) => !(item instanceof Map)),
    );
  const packages = entries.map((entry, at) => about(`package ${at + 1}`, () => toGiven(entry, PACKAGE_OPTIONS)));
  return { shared: toGiven(tree, CONFIG_KEYS), packages, upstreams };
}

export function defaultConfigFile(folder = new Folder()): string | undefined {
  return ["debship.yml", "debship.yaml"].find((name) => folder.isFile(name));
}

async function readFile(path: string, folder: Folder): Promise<Config> {
  const text = about("config", () => folder.readText(path, LIMITS.configFile));
  const { parseYaml } = await import("./yaml");
  return about(path, () => {
    const tree = path.endsWith(".toml") ? undefined : parseYaml(text);
    const tool = foreignTool(path, tree, CONFIG_KEYS);
    return tool ? { ...toConfig(), foreign: { tool, path } } : toConfig(tree);
  });
}

/** Without the other tool's file that it may name, which need not be there yet. */
export async function readOwnConfig(given?: string, folder = new Folder()): Promise<Config> {
  const path = given ?? defaultConfigFile(folder);
  return path === undefined ? toConfig() : readFile(path, folder);
}

export async function readConfig(given?: string, folder = new Folder()): Promise<Config> {
  const path = given ?? defaultConfigFile(folder);
  if (path === undefined) return toConfig();
  const config = await readFile(path, folder);
  const named = about(path, () => readValues(CONFIG_OPTION, config.shared).config);
  if (named === undefined) return config;
  const { foreign } = await about(path, () => readFile(named, folder));
  if (!foreign)
    throw new UsageError(
      `${path}: config: ${quote(named)} is neither an nfpm.yaml nor a Cargo.toml.`,
      "Keep debship's own options in one file.",
    );
  config.shared.delete("config");
  return { ...config, foreign };
}
