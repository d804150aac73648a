// The packages that most programs depend on, so that most claims need no network.
import { type Relation, satisfies } from "../debian/relations";
import type { Distro } from "./distros";

const COLUMNS = ["bullseye", "bookworm", "trixie", "focal", "jammy", "noble", "resolute"];
const GCC = "10.2.1 12.2.0 14.2.0 10.5.0 12.3.0 14.2.0 15.2.0";
const NCURSES = "6.2 6.4 6.5 6.2 6.3 6.4 6.5";

/** Each distro has at least this upstream version; `-` where it has no such package. */
const VERSIONS = new Map([
  ["libgcc-s1", GCC],
  ["libstdc++6", GCC],
  ["libatomic1", GCC],
  ["libgomp1", GCC],
  ["libtinfo6", NCURSES],
  ["libncurses6", NCURSES],
  ["libncursesw6", NCURSES],
  ["zlib1g", "1:1.2.11 1:1.2.13 1:1.3.dfsg 1:1.2.11 1:1.2.11 1:1.3.dfsg 1:1.3.dfsg"],
  ["libssl1.1", "1.1.1 - - 1.1.1 - - -"],
  ["libssl3", "- 3.0.9 3.5.1 - 3.0.2 3.0.13 3.5.1"],
  ["libssl3t64", "- - 3.5.1 - - 3.0.13 3.5.1"],
  ["python3", "3.9.2 3.11.2 3.13.5 3.8.2 3.10.4 3.12.3 3.13.5"],
  ["nodejs", "12.22.5 18.19.0 20.19.2 10.19.0 12.22.9 18.19.1 22.0.0"],
]);

const EVERYWHERE =
  /^(adduser|bash|ca-certificates|curl|debconf|git|init-system-helpers|jq|libcap2-bin|passwd|perl|rsync|systemd|xdg-utils)$/;

/** Where time_t grew to 64 bits, a library that was renamed for it does not stand in for the old one. */
export const keepsOldLibraryNames = (architecture: string): boolean =>
  !/^(armhf|armel|mips|mipsel|powerpc)$/.test(architecture);

/** Whether `distro` meets a relation, and with which version; `undefined` where only its archive can tell. */
export function lookUp(
  { name, constraint }: Relation,
  distro: Distro,
  architecture: string,
): { isMet: boolean; version?: string } | undefined {
  if (!constraint && EVERYWHERE.test(name)) return { isMet: true };
  if (name === "debconf" && constraint?.version === "0.5") return { isMet: true };
  if (name === "libssl3" && !keepsOldLibraryNames(architecture)) return undefined;
  const version = name === "libc6" ? distro.glibc : VERSIONS.get(name)?.split(" ")[COLUMNS.indexOf(distro.codename)];
  if (version === undefined) return undefined;
  if (version === "-") return { isMet: false };
  // Updates move the last part of a version, which the table does not follow.
  const series = (text: string) => /^(\d+:)?\d+(\.\d+)?/.exec(text)?.[0];
  const isMet = satisfies(version, constraint);
  const isClose = constraint && series(constraint.version) === series(version);
  return isClose && !(isMet && constraint.operator === ">=") ? undefined : { isMet, version };
}
