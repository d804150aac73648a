// Debian's cross compilers, and the other architecture's libraries, in a root of this machine's architecture.
import { unique } from "../../../base/collections";
import { UserError } from "../../../base/errors";
import { lastLines } from "../../../base/process";
import type { Reporter } from "../../../base/reporter";
import { parseStanzas, type Stanza } from "../../../debian/control";
import type { Alternatives, Relation } from "../../../debian/relations";
import { toolPrefix } from "../../../distro/architectures";
import { distroTitle } from "../../../distro/distros";
import { sourcesOf } from "../../../distro/indexes/sources";
import type { CleanRoot } from "../../../roots/clean-root";
import type { RootKind } from "../../../roots/kept-root";

/** The compilers link against copies of their own. Programs run with these, and dependencies are read from them. */
const RUNTIME = ["libc6-dev", "libstdc++6", "libatomic1", "libgomp1"];

export const compilerPackage = (architecture: string): string => `g++-${toolPrefix(architecture).replace("_", "-")}`;

/** Sources in either of apt's formats, for one architecture only. */
function restricted(sources: string, architecture: string): string {
  return sources
    .replace(/^deb +(?:\[(?![^\]]*arch=)([^\]]*)\] *|(?![[ ]))/gm, `deb [arch=${architecture} $1] `)
    .replace(/^Architectures:.*\n/gim, "")
    .replace(/^Types:.*/gim, `$&\nArchitectures: ${architecture}`);
}

/**
 * A library can be installed for two architectures only in the same version, and Debian's long-term support has security
 * updates for only some of them. Then the root goes back to the versions that both have.
 */
const withoutSecurityUpdates = (target: string) => `
if grep -qs '^Label: Debian-Security' /var/lib/apt/lists/*Release &&
  ! ls /var/lib/apt/lists/*-security_*_binary-${target}_Packages* >/dev/null 2>&1; then
  printf 'Package: *\\nPin: release l=Debian-Security\\nPin-Priority: -1\\n\\nPackage: *\\nPin: release l=Debian\\nPin-Priority: 1001\\n' >/etc/apt/preferences.d/cross
  apt-get -qqy --allow-downgrades dist-upgrade
fi`;

/** Each architecture gets its own sources, since it may have another archive. */
export async function addArchitecture(
  root: CleanRoot,
  kind: RootKind,
  target: string,
  reporter: Reporter,
): Promise<void> {
  await root.ask("rm -f /etc/apt/sources.list /etc/apt/sources.list.d/*");
  for (const architecture of [kind.architecture, target]) {
    for (const [name, text] of await sourcesOf({ ...kind, architecture }, reporter))
      await root.putText(`/etc/apt/sources.list.d/${architecture}-${name}`, restricted(text, architecture));
  }
  const { ok, output } = await root.run(`dpkg --add-architecture ${target}\napt-get -qq --error-on=any update`);
  if (!ok)
    throw new UserError(
      `The archive of ${distroTitle(kind.distro)} for ${target} cannot be read:\n${lastLines(output, 5)}`,
      'Check the network and "mirror".',
    );
  await root.ask(withoutSecurityUpdates(target));
}

/** Whether programs are linked against it, rather than built by running it. `known` is what apt says of it. */
function isLibrary(name: string, known: Stanza | undefined): boolean {
  if (known?.get("Multi-Arch") === "foreign" || known?.get("Architecture") === "all") return false;
  return known?.get("Multi-Arch") === "same" || name.endsWith("-dev");
}

/** `relations` with each library taken for the target, and each tool for this machine. `:native` decides for itself. */
export async function forTarget(root: CleanRoot, relations: Alternatives[], target: string): Promise<Alternatives[]> {
  if (relations.length === 0) return [];
  const names = unique(relations.flat().map(({ name }) => name));
  const shown = await root.ask(`apt-cache show --no-all-versions ${names.join(" ")} 2>/dev/null || true`);
  const known = new Map(parseStanzas(shown).map((stanza) => [stanza.get("Package"), stanza]));
  const qualified = (relation: Relation): Relation =>
    !relation.qualifier && isLibrary(relation.name, known.get(relation.name))
      ? { ...relation, qualifier: target }
      : relation;
  return relations.map((alternatives) => alternatives.map(qualified));
}

export const toolchainFor = (target: string): Alternatives[] => [
  [{ name: compilerPackage(target) }],
  ...RUNTIME.map((name) => [{ name, qualifier: target }]),
];
