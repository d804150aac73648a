// Which copy of a distro's archive is used: the one in `mirror`, else a runner's own, else mmdebstrap's.
import { quote, UsageError } from "../../base/errors";
import { attempt, hasTool } from "../../base/process";
import { ARCHITECTURES, hostArchitecture } from "../architectures";
import { ALL_DISTROS, type Distro } from "../distros";
import { isRunner } from "../host";

export interface ArchiveAddress {
  distro: Distro;
  architecture: string;
  /** The lines of the option. */
  mirror?: string;
}

/** Such as `ubuntu/arm64=ADDRESS`. An address alone has a colon before any `=`. */
const SCOPED = /^([\w-]+(?:\/[\w-]+)?) *= *(.*)$/;

function parseLine(line: string): { scope: string; address: string } {
  const [, scope = "", address = line] = SCOPED.exec(line) ?? [];
  return { scope: scope.toLowerCase(), address };
}

const vendorOf = (distro: Distro) => distro.vendor.toLowerCase();

/** The scopes that cover an archive, the narrowest first. */
function scopesOf(distro: Distro, architecture: string): string[] {
  const names = [distro.codename, vendorOf(distro)];
  return [...names.map((name) => `${name}/${architecture}`), ...names, architecture, ""];
}

/** Gives the lines as one value, or `undefined` if there are none. */
export function checkMirrors(lines: string[]): string | undefined {
  const known = new Set(ALL_DISTROS.flatMap((distro) => ARCHITECTURES.flatMap(({ name }) => scopesOf(distro, name))));
  const seen = new Set<string>();
  for (const line of lines) {
    const { scope, address } = parseLine(line);
    if (!known.has(scope) || !address)
      throw new UsageError(
        `${quote(line)} is not a mirror.`,
        "Write an address, alone or after debian=, ubuntu=, a codename such as bookworm=, or a pair such as ubuntu/arm64=.",
      );
    if (seen.has(scope))
      throw new UsageError(
        `it has two addresses for ${scope || "all distros"}.`,
        "Keep one, or say which distro or architecture each is for, as in ubuntu/arm64=ADDRESS.",
      );
    seen.add(scope);
  }
  return lines.join("\n") || undefined;
}

export function chosenMirror({ distro, architecture, mirror = "" }: ArchiveAddress): string | undefined {
  const addresses = new Map(
    mirror
      .split("\n")
      .map(parseLine)
      .map(({ scope, address }) => [scope, address]),
  );
  return scopesOf(distro, architecture)
    .map((scope) => addresses.get(scope))
    .find(Boolean);
}

export const componentsOf = ({ vendor }: Distro): string[] => (vendor === "Debian" ? ["main"] : ["main", "universe"]);

/** Ubuntu has one archive for x86, and another for the rest. */
function shareArchive({ vendor }: Distro, one: string, other: string): boolean {
  const isX86 = (architecture: string) => ["amd64", "i386"].includes(architecture);
  return vendor === "Debian" || isX86(one) === isX86(other);
}

/** apt would first read all of them, which takes a second and is not needed to list its sources. */
const WITHOUT_PACKAGE_LISTS = [
  "--option=Dir::State::Lists=/nonexistent",
  "--option=Dir::State::status=/dev/null",
  "--option=Dir::Cache::pkgcache=",
  "--option=Dir::Cache::srcpkgcache=",
];

/**
 * GitHub's runners take their packages from a list of mirrors, of which apt tries one after the other: see
 * apt-transport-mirror(1). Gives the sources of another distro of the runner's vendor that use the same lists.
 */
async function runnersSources({ distro, architecture }: ArchiveAddress): Promise<string[]> {
  if (!isRunner() || !hasTool("apt-get")) return [];
  if (!shareArchive(distro, architecture, hostArchitecture()) || distro.alias === "unstable") return [];
  const query = ["indextargets", "--no-release-info", "--format", "$(REPO_URI) $(RELEASE)"];
  const { stdout } = await attempt("apt-get", [...query, ...WITHOUT_PACKAGE_LISTS]);
  const listOf = new Map<string, string>();
  for (const [, list = "", codename, pocket = ""] of stdout.matchAll(
    /^mirror\+file:\/*(\/\S+?)\/? ([a-z]+)(-updates|-security)?$/gm,
  ))
    if (ALL_DISTROS.some((each) => each.codename === codename && each.vendor === distro.vendor))
      listOf.set(pocket, list);
  if (!listOf.has("")) return [];
  return [...listOf].map(
    ([pocket, list]) => `deb mirror+file:${list} ${distro.codename}${pocket} ${componentsOf(distro).join(" ")}`,
  );
}

/** What mmdebstrap is given as mirrors. With none, it takes its own. */
export async function mirrorsOf(address: ArchiveAddress): Promise<string[]> {
  const chosen = chosenMirror(address);
  return chosen ? [chosen] : runnersSources(address);
}

/** The files of this machine in which `mirrors` look up their addresses. */
export function listsAmong(mirrors: string[]): string[] {
  return [...new Set(mirrors.join(" ").match(/(?<=mirror\+file:)\S+/g))];
}
