// What Debian's archive says of a project's needs: which package has each, and which distros can build and run it.
import { existsSync } from "node:fs";
import { groupBy, isDefined, unique, uniqueBy } from "../../base/collections";
import { UserError } from "../../base/errors";
import { hasTool } from "../../base/process";
import type { Reporter } from "../../base/reporter";
import { words } from "../../base/text";
import { compareVersions, splitVersion } from "../../debian/version";
import { Archive } from "../../distro/archive";
import { distroTitle, findDistro, NEWEST_DEBIAN, OLDEST_SUPPORTED } from "../../distro/distros";
import { keyringOf } from "../../distro/indexes/sources";
import { alsoGuess, buildInEach, guess, newestDistros, unsettled, warn } from "../proposal/parts";
import { combine, type Need, type Proposal, valueOf, without } from "../proposal/proposal";

const OLDEST = findDistro(OLDEST_SUPPORTED.debian);
const NEWEST = findDistro(NEWEST_DEBIAN);
const BASIS = `the files of ${distroTitle(OLDEST)}'s packages`;

interface Archives {
  oldest: Archive;
  newest: Archive;
  reporter: Reporter;
}

type MetNeed = Need & { package: string };

/** Nothing where the archive cannot be asked. `init` installs no tool for that. */
async function asking<T>({ reporter }: Archives, question: () => Promise<T>): Promise<T | undefined> {
  if (!hasTool("mmdebstrap") || !existsSync(keyringOf(OLDEST))) return undefined;
  try {
    return await question();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    reporter.info(`Debian's packages could not be searched: ${error.message}`);
    return undefined;
  }
}

/** Of several, only the one that is called like the need is a safe choice. */
function ownerOf({ name, paths }: Need, owners: Map<string, string[]> | undefined): string | undefined {
  const found = paths.map((path) => owners?.get(path)).find(isDefined) ?? [];
  const stem = name.toLowerCase().replace(/^lib/, "");
  return found.length === 1 ? found[0] : found.find((each) => [stem, `lib${stem}-dev`].includes(each));
}

function askForPackages(needs: Need[]): Proposal {
  const parts = [...groupBy(needs, ({ option }) => option)].map(([option, group]) => {
    const names = unique(group.map(({ name }) => name)).join(", ");
    return option === "build-depends"
      ? unsettled(
          "build-depends",
          `The build asks for ${names}, for which no Debian package was found. Add the packages that it needs on Linux.`,
        )
      : unsettled(
          "depends",
          `The program runs ${names}, for which no Debian package was found. Add the packages that it needs.`,
        );
  });
  return combine(...parts);
}

/** Whether the newest Debian does not have a library that a program gets linked against through this package. */
async function isTied({ oldest, newest }: Archives, name: string): Promise<boolean> {
  const [stanza] = await oldest.versionsOf(name);
  const libraries = [...(stanza?.get("Depends") ?? "").matchAll(/\b(lib[\w.+-]+) \(= /g)].map(([, each = ""]) => each);
  for (const library of libraries.filter((each) => !/-(dev|bin|common|data)$/.test(each))) {
    const successors = [...(await newest.versionsOf(library)), ...(await newest.versionsOf(`${library}t64`))];
    if (successors.length === 0) return true;
  }
  return false;
}

/** A package may be numbered in another way than its library. Where the first numbers differ, nothing is claimed. */
async function isTooOldIn(archive: Archive, { package: name, least }: MetNeed): Promise<boolean> {
  if (least === undefined) return false;
  const [stanza] = await archive.versionsOf(name);
  const { upstream } = splitVersion(stanza?.get("Version") ?? "0");
  return parseInt(upstream) === parseInt(least) && compareVersions(`${upstream}.0`, least) < 0;
}

async function keep<T>(items: T[], test: (item: T) => Promise<boolean>): Promise<T[]> {
  const kept = [];
  for (const item of items) if (await test(item)) kept.push(item);
  return kept;
}

/** Where the build must go, if the oldest Debian cannot serve all distros. */
async function moveBuild(archives: Archives, proposal: Proposal, needs: MetNeed[]): Promise<Proposal> {
  const distros = words(valueOf(proposal, "build-in"));
  if (!distros.includes(OLDEST.codename)) return proposal;
  const lookedUp = unique(needs.filter(({ paths }) => paths.length > 0).map((need) => need.package));
  const tied = await keep(lookedUp, async (name) => name.endsWith("-dev") && isTied(archives, name));
  const tooOld = await keep(needs, (need) => isTooOldIn(archives.oldest, need));
  const anywhere = without(proposal, (option) => option === "build-in" || option === "supports");
  if (tooOld.length === 0)
    return tied.length ? combine(anywhere, buildInEach(`${tied.join(", ")}, which differs between distros`)) : proposal;
  const wanted = (some: Need[]) => unique(some.map(({ name, least = "" }) => `${name} ${least}`)).join(", ");
  const basis = `the versions that it needs (${wanted(tooOld)})`;
  const nowhere = await keep(tooOld, (need) => isTooOldIn(archives.newest, need));
  return combine(
    anywhere,
    tied.length > 0 || distros.length > 1
      ? buildInEach(basis, newestDistros())
      : combine(guess("build-in", NEWEST.codename, basis), guess("supports", NEWEST.codename, basis)),
    nowhere.length > 0
      ? unsettled(
          "build-in",
          `The project needs ${wanted(nowhere)}, which is too new for ${distroTitle(NEWEST)}. Name a distro that has that version.`,
        )
      : warn(`The project needs ${wanted(tooOld)}, so it cannot be built for ${distroTitle(OLDEST)} or older distros.`),
  );
}

/** Each need becomes a dependency, or is left for the maintainer. */
export async function withNeedsMet(proposal: Proposal, reporter: Reporter): Promise<Proposal> {
  if (proposal.needs.length === 0) return proposal;
  // The paths of needs are those of amd64.
  const archives = {
    oldest: new Archive({ distro: OLDEST, architecture: "amd64" }, reporter),
    newest: new Archive({ distro: NEWEST, architecture: "amd64" }, reporter),
    reporter,
  };
  const asked = uniqueBy([...proposal.needs], ({ option, name, least = "" }) => `${option} ${name} ${least}`);
  const owners = await asking(archives, () => archives.oldest.ownersOf(asked.flatMap(({ paths }) => paths)));
  const needs = asked.map((need) => ({ ...need, package: need.package ?? ownerOf(need, owners) }));
  const met = needs.filter((need): need is MetNeed => need.package !== undefined);
  const completed = combine(
    proposal,
    ...met.map((need) => need.paths.length > 0 && alsoGuess(need.option, need.package, BASIS)),
    askForPackages(needs.filter((need) => need.isRequired && need.package === undefined)),
  );
  return (await asking(archives, () => moveBuild(archives, completed, met))) ?? completed;
}
