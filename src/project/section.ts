// A table of another tool's file, read key by key.
import { parse, TomlError } from "smol-toml";
import { about, quote, UserError } from "../base/errors";
import type { Folder } from "../base/folder";
import { LIMITS } from "../base/limits";
import { unknownName } from "../base/suggest";
import { checkDepth, parseYaml, refuseNul, type YamlValue } from "../options/yaml";

/** JSON or TOML in the form in which YAML is read: every scalar as text. */
export function yamlValueOf(value: unknown, depth = 0): YamlValue {
  checkDepth(depth);
  if (Array.isArray(value)) return value.map((item) => yamlValueOf(item, depth + 1));
  if (value instanceof Date) return value.toISOString();
  if (typeof value === "string") return refuseNul(value);
  if (typeof value === "number" || typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (!value) return undefined;
  return new Map(Object.entries(value).map(([key, item]) => [refuseNul(key), yamlValueOf(item, depth + 1)]));
}

function parseToml(text: string): YamlValue {
  try {
    return yamlValueOf(parse(text, { integersAsBigInt: "asNeeded" }));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = (error.message.split("\n", 1)[0] ?? "").replace(/^Invalid TOML document: /, "");
    throw new UserError(`it is not valid TOML: ${cause}, in line ${error.line}.`);
  }
}

export class Section {
  private readonly entries: Map<string, YamlValue>;

  /** `place` is what comes before a key's name in a message, such as `deb.`. */
  constructor(
    tree: YamlValue,
    readonly place = "",
  ) {
    // A key with nothing after it is read as empty text.
    if (tree && !(tree instanceof Map))
      throw new UserError(`${place.slice(0, -1) || "it"} must contain keys with values.`);
    this.entries = tree instanceof Map ? tree : new Map<string, YamlValue>();
  }

  /** Reads a TOML or YAML file. */
  static read(path: string, folder: Folder): Section {
    const text = folder.readText(path, LIMITS.configFile);
    return about(path, () => new Section(path.endsWith(".toml") ? parseToml(text) : parseYaml(text)));
  }

  get keys(): string[] {
    return [...this.entries.keys()];
  }

  has(key: string): boolean {
    return this.entries.get(key) !== undefined;
  }

  /** The value at the end of `keys`, whatever its shape. */
  at(...keys: string[]): YamlValue {
    return keys.reduce<YamlValue>((tree, key) => (tree instanceof Map ? tree.get(key) : undefined), this.entries);
  }

  text(key: string): string | undefined {
    const value = this.at(key);
    if (typeof value === "object") throw new UserError(`${this.place}${key} takes one value.`);
    return value;
  }

  flag(key: string): boolean | undefined {
    const value = this.text(key)?.toLowerCase();
    if (value !== undefined && !/^(true|yes|on|false|no|off)$/.test(value))
      throw new UserError(`${this.place}${key}: ${quote(value)} must be true or false.`);
    return value === undefined ? undefined : /^(true|yes|on)$/.test(value);
  }

  /** A list, or a single value as a list of one. */
  list(key: string): string[] {
    return [this.at(key) ?? []].flat().flatMap((item) => {
      if (typeof item === "object") throw new UserError(`${this.place}${key} takes a list of plain values.`);
      return item ?? [];
    });
  }

  section(...keys: string[]): Section {
    return new Section(this.at(...keys), `${this.place}${keys.join(".")}.`);
  }

  sections(key: string): Section[] {
    const items = this.at(key) === "" ? [] : [this.at(key) ?? []].flat();
    return items.map((item, at) => new Section(item, `${this.place}${key}[${at + 1}].`));
  }

  /** The tools refuse a key that they do not know, and so does debship. */
  only(known: string): this {
    const names = known.split(/\s+/);
    const stranger = this.keys.find((key) => !names.includes(key));
    if (stranger !== undefined) throw unknownName("key", stranger, names, (name) => this.place + name);
    return this;
  }

  /** With the values of `other` on top. Tables are merged; an empty value changes nothing. */
  under(other: Section): Section {
    const merge = (below: YamlValue, above: YamlValue): YamlValue => {
      if (below instanceof Map && above instanceof Map)
        return new Map([...below, ...[...above].map(([key, item]) => [key, merge(below.get(key), item)] as const)]);
      return !above || (Array.isArray(above) && above.length === 0) ? below : above;
    };
    return new Section(merge(this.entries, other.entries), this.place);
  }
}
