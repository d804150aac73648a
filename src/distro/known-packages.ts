// The packages that most programs depend on, so that most claims need no network.
import { type Relation, satisfies } from "../debian/relations";
import { keepsOldLibraryNames } from "./architectures";
import type { Distro } from "./distros";

/** Each package's key in a distro's `versions`. A distro that has no value for the key has no such package. */
export const VERSION_KEYS = new Map([
  ["libgcc-s1", "gcc"],
  ["libstdc++6", "gcc"],
  ["libatomic1", "gcc"],
  ["libgomp1", "gcc"],
  ["libtinfo6", "ncurses"],
  ["libncurses6", "ncurses"],
  ["libncursesw6", "ncurses"],
  ["zlib1g", "zlib1g"],
  ["libssl1.1", "libssl1.1"],
  ["libssl3", "libssl3"],
  ["libssl3t64", "libssl3t64"],
  ["python3", "python3"],
  ["nodejs", "nodejs"],
]);

export const IN_EVERY_DISTRO = [
  "adduser",
  "bash",
  "ca-certificates",
  "curl",
  "debconf",
  "git",
  "init-system-helpers",
  "jq",
  "libcap2-bin",
  "passwd",
  "perl",
  "rsync",
  "systemd",
  "xdg-utils",
];

/** Whether `distro` meets a relation, and with which version; `undefined` where only its archive can tell. */
export function lookUp(
  { name, constraint }: Relation,
  distro: Distro,
  architecture: string,
): { isMet: boolean; version?: string } | undefined {
  if (!constraint && IN_EVERY_DISTRO.includes(name)) return { isMet: true };
  if (name === "debconf" && constraint?.version === "0.5") return { isMet: true };
  if (name === "libssl3" && !keepsOldLibraryNames(architecture)) return undefined;
  if (!distro.versions) return undefined;
  const key = VERSION_KEYS.get(name);
  if (!key && name !== "libc6") return undefined;
  const version = key ? distro.versions[key] : distro.glibc;
  if (version === undefined) return { isMet: false };
  // Updates move the last part of a version, which the table does not follow.
  const series = (text: string) => /^(\d+:)?\d+(\.\d+)?/.exec(text)?.[0];
  const isMet = satisfies(version, constraint);
  const isClose = constraint && series(constraint.version) === series(version);
  return isClose && !(isMet && constraint.operator === ">=") ? undefined : { isMet, version };
}
