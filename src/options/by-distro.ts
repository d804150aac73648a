// Options in a build for one distro: which distros there are, and the relations that hold in only some of them.
import { about, quote, UsageError } from "../base/errors";
import { nearestName } from "../base/suggest";
import { words } from "../base/text";
import { ARCHITECTURES } from "../distro/architectures";
import { ALL_DISTROS, type Distro } from "../distro/distros";
import { TARGET_OPTIONS } from "./build";
import { type Given, lines, readValues } from "./option";
import { RELATION_NAMES } from "./package";
import { givenOf, type Layers } from "./resolve";

export interface BuildDistros {
  /** Those that the project is released for. */
  all: Distro[];
  /** Those that are built now. A flag or input may pick some of the config file's. */
  chosen: Distro[];
}

export function distrosOf(layers: Layers): BuildDistros {
  const read = (given: Given) => readValues({ "build-in": TARGET_OPTIONS["build-in"] }, given)["build-in"];
  const chosen = read(givenOf(layers));
  const listed = read(layers.config.shared);
  const isPicked = chosen.length > 0 && chosen.every((distro) => listed.includes(distro));
  return { all: isPicked ? listed : chosen, chosen };
}

const CODENAMES = ALL_DISTROS.map(({ codename }) => codename);

function namesOf({ vendor, number, codename }: Distro): string[] {
  const name = vendor.toLowerCase();
  return [codename, name, `${name}:${number}`, `${name}-${number}`, name + number];
}

const isNegative = (word: string) => word.startsWith("!");
const plain = (word: string) => word.replace(/^!/, "").toLowerCase();

function namesDistro(word: string): boolean {
  const name = plain(word);
  if (ALL_DISTROS.some((distro) => namesOf(distro).includes(name))) return true;
  // Any other word is taken for an architecture, so a misspelt distro would silently drop the relation.
  const mayBeMisspelt = name.length > 4 && !ARCHITECTURES.some((architecture) => architecture.name === name);
  const meant = mayBeMisspelt ? nearestName(name, [...CODENAMES, "debian", "ubuntu"]) : undefined;
  if (meant)
    throw new UsageError(`${quote(name)} is not a distro or an architecture.`, `Did you mean ${quote(meant)}?`);
  return false;
}

function holdsIn(distro: Distro, conditions: string[]): boolean {
  const matches = (word: string) => namesOf(distro).includes(plain(word));
  const wanted = conditions.filter((word) => !isNegative(word));
  return (wanted.length === 0 || wanted.some(matches)) && !conditions.filter(isNegative).some(matches);
}

const BRACKETS = /\[([^\]]*)\]/;

const distrosNamedBy = (text: string) => words(BRACKETS.exec(text)?.[1] ?? "").filter(namesDistro);

/** Gives nothing where the relation is for other distros. Its architectures stay in the brackets. */
function settle(relation: string, distro: Distro | undefined): string {
  const conditions = distrosNamedBy(relation);
  if (conditions.length === 0) return relation.trim();
  if (!distro) {
    throw new UsageError(
      `${quote(relation.trim())} names a distro, but this build does not run in a distro's clean root.`,
      'Name the distros in "build-in".',
    );
  }
  if (!holdsIn(distro, conditions)) return "";
  const settled = relation.replace(BRACKETS, (_, list: string) => {
    const architectures = words(list).filter((word) => !conditions.includes(word));
    return architectures.length ? `[${architectures.join(" ")}]` : "";
  });
  return settled.trim();
}

/** Settles `[bookworm !ubuntu]` in the text of a relation option. The text may still hold variables. */
export function forDistro(pieces: string[], distro: Distro | undefined): string[] {
  const text = lines("").read(pieces).join(",");
  const groups = text
    .replace(/\|\s*,|,\s*\|/g, "|")
    .split(",")
    .map((group) => group.split("|"));
  if (groups.flat().every((relation) => distrosNamedBy(relation).length === 0)) return pieces;
  const settled = groups.map((group) => group.map((relation) => settle(relation, distro)).filter(Boolean));
  return settled.filter((group) => group.length > 0).map((group) => group.join(" | "));
}

function settleAll(given: Given, distro: Distro | undefined): Given {
  const settled = new Map(given);
  for (const name of [...RELATION_NAMES, "build-depends"]) {
    const pieces = given.get(name);
    if (!pieces) continue;
    settled.set(
      name,
      about(name, () => forDistro(pieces, distro)),
    );
  }
  return settled;
}

/** With only the relations that hold in `distro`. */
export function layersForDistro({ direct, config }: Layers, distro: Distro | undefined): Layers {
  return {
    direct: settleAll(direct, distro),
    config: {
      ...config,
      shared: settleAll(config.shared, distro),
      packages: config.packages.map((entry) => settleAll(entry, distro)),
    },
  };
}
