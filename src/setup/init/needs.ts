// From the libraries and commands that a project asks for, and that debship does not know, to Debian's packages.
import { existsSync } from "node:fs";
import { groupBy, isDefined, unique, uniqueBy } from "../../base/collections";
import { UserError } from "../../base/errors";
import { hasTool } from "../../base/process";
import type { Reporter } from "../../base/reporter";
import { Archive } from "../../distro/archive";
import { distroTitle, findDistro, NEWEST_DEBIAN, OLDEST_SUPPORTED } from "../../distro/distros";
import { keyringOf } from "../../distro/indexes/sources";
import { alsoGuess, buildInEach, unsettled } from "../proposal/parts";
import { combine, type Need, type Proposal, valueOf, without } from "../proposal/proposal";

const OLDEST = findDistro(OLDEST_SUPPORTED.debian);
const BASIS = `the files of ${distroTitle(OLDEST)}'s packages`;

/** The paths of needs are those of amd64. */
const archiveOf = (codename: string, reporter: Reporter) =>
  new Archive({ distro: findDistro(codename), architecture: "amd64" }, reporter);

/** Nothing where the archive cannot be asked. `init` installs no tool for that. */
async function asking<T>(reporter: Reporter, question: () => Promise<T>): Promise<T | undefined> {
  if (!hasTool("mmdebstrap") || !existsSync(keyringOf(OLDEST))) return undefined;
  try {
    return await question();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    reporter.info(`${distroTitle(OLDEST)}'s packages could not be searched: ${error.message}`);
    return undefined;
  }
}

/** Of several, only the one that is called like the need is a safe choice. */
function ownerOf({ name, paths }: Need, owners: Map<string, string[]>): string | undefined {
  const found = paths.map((path) => owners.get(path)).find(isDefined) ?? [];
  const stem = name.toLowerCase().replace(/^lib/, "");
  return found.length === 1 ? found[0] : found.find((each) => [stem, `lib${stem}-dev`].includes(each));
}

/** Whether the newest Debian still has the libraries that a program gets linked against through this package. */
async function servesNewest(name: string, oldest: Archive, newest: Archive): Promise<boolean> {
  const [stanza] = await oldest.versionsOf(name);
  const libraries = [...(stanza?.get("Depends") ?? "").matchAll(/\b(lib[\w.+-]+) \(= /g)].map(([, each = ""]) => each);
  for (const library of libraries.filter((each) => !/-(dev|bin|common|data)$/.test(each))) {
    const successors = [...(await newest.versionsOf(library)), ...(await newest.versionsOf(`${library}t64`))];
    if (successors.length === 0) return false;
  }
  return true;
}

async function findTied(names: string[], oldest: Archive, reporter: Reporter): Promise<string[]> {
  const newest = archiveOf(NEWEST_DEBIAN, reporter);
  const tied = [];
  for (const name of names) if (!(await servesNewest(name, oldest, newest))) tied.push(name);
  return tied;
}

function askForPackages(needs: Need[]): Proposal {
  const groups = groupBy(needs, ({ option }) => option);
  const parts = [...groups.values()].map((group) => {
    const names = group.map(({ name }) => name).join(", ");
    return group[0]?.option === "build-depends"
      ? unsettled("build-depends", `The build asks for ${names}. Add the package of each that it needs on Linux.`)
      : unsettled("depends", `The program runs ${names}. Add the package of each that it cannot do without.`);
  });
  return combine(...parts);
}

/** Each need becomes a dependency, or is left for the maintainer. */
export async function withNeedsMet(proposal: Proposal, reporter: Reporter): Promise<Proposal> {
  const needs = uniqueBy([...proposal.needs], ({ option, name }) => `${option} ${name}`);
  if (needs.length === 0) return proposal;
  const archive = archiveOf(OLDEST.codename, reporter);
  const paths = needs.flatMap((need) => need.paths);
  const owners = (await asking(reporter, () => archive.ownersOf(paths))) ?? new Map<string, string[]>();
  const open = needs.filter((need) => need.isRequired && !ownerOf(need, owners));
  const met = combine(
    proposal,
    ...needs.map((need) => alsoGuess(need.option, ownerOf(need, owners), BASIS)),
    askForPackages(open),
  );
  if (valueOf(proposal, "build-in") !== OLDEST.codename) return met;
  const libraries = unique(needs.map((need) => ownerOf(need, owners) ?? "")).filter((name) => name.endsWith("-dev"));
  const tied = (await asking(reporter, () => findTied(libraries, archive, reporter))) ?? [];
  if (tied.length === 0) return met;
  return combine(
    without(met, (option) => option === "build-in" || option === "supports"),
    buildInEach(`${tied.join(", ")}, which differs between distros`),
  );
}
