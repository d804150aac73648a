// Detecting whether a config file is another tool's package description.
import { basename } from "node:path";
import { UsageError } from "../base/errors";
import { words } from "../base/text";
import type { Options } from "./option";
import type { YamlValue } from "./yaml";

export interface ForeignFile {
  tool: "nfpm" | "cargo-deb";
  path: string;
}

const ONLY_NFPM = ["arch", "platform", "version_schema", "scripts", "deb", "rpm", "vendor", "umask"];

const SHARED_KEYS = words(`name version maintainer description homepage license section priority changelog
  depends recommends suggests conflicts replaces provides`);

/** nfpm's `overrides` are by kind of package, and debship's by query. */
const overridesAPackager = (overrides: YamlValue) =>
  overrides instanceof Map && ["deb", "rpm", "apk", "archlinux", "ipk"].some((packager) => overrides.has(packager));

/** `own` are the keys of debship's files, whose `contents` never holds mappings. */
export function foreignTool(path: string, tree: YamlValue, own: Options): ForeignFile["tool"] | undefined {
  if (path.endsWith(".toml")) return "cargo-deb";
  if (!(tree instanceof Map)) return undefined;
  if (tree.has("nfpms") || tree.has("builds"))
    throw new UsageError("this is a GoReleaser config file.", 'Run "debship init" to convert it.');
  const hasEntries = [tree.get("contents")].flat().some((item) => item instanceof Map);
  if (hasEntries || overridesAPackager(tree.get("overrides"))) return "nfpm";
  // One such key among debship's own is a mistake, which gets its "Did you mean".
  const given = [...tree].filter(([, value]) => [value].flat().some(Boolean)).map(([key]) => key);
  if (given.some((key) => Object.hasOwn(own, key) && !SHARED_KEYS.includes(key))) return undefined;
  return /nfpm/i.test(basename(path)) || ONLY_NFPM.filter((key) => tree.has(key)).length > 1 ? "nfpm" : undefined;
}
