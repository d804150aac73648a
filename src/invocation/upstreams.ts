// From operands, flags and the config file to the upstreams that an import follows.
import { dirname } from "node:path";
import { about, quote, UsageError } from "../base/errors";
import { Folder } from "../base/folder";
import { displayUrl } from "../base/http";
import { checkPackageName } from "../debian/names";
import { SUITE_DISTROS } from "../distro/distros";
import { fullName, type GitHubRepository, parseFullName, repositoryOfUrl } from "../github/context";
import { DISTRO_OPTIONS } from "../options/check";
import {
  ADDRESS_OPTIONS,
  APT_OPTIONS,
  type AptValues,
  CHOICE_OPTIONS,
  GITHUB_OPTIONS,
  PLACE_OPTIONS,
  RECIPE_OPTIONS,
} from "../options/import";
import { except, type Given, type Options, readValues, type Values } from "../options/option";
import { Recipe } from "../options/recipe";
import type { Layers } from "../options/resolve";
import { findCheckout } from "../setup/checkout";
import { aptAddress } from "../upstream/apt/offer";
import {
  type AptSource,
  type AptUpstream,
  BY_RELEASE,
  type ReleaseUpstream,
  type Upstream,
} from "../upstream/upstream";
import { readPublicKeys } from "./public-keys";
import { selector } from "./step";

/** What an entry of `upstreams` takes from the top of the file. */
const INHERITED_OPTIONS = except(
  { ...CHOICE_OPTIONS, ...DISTRO_OPTIONS, ...PLACE_OPTIONS },
  "name",
  "download",
  "download-checksums",
);

const only = (given: Given, options: Options): Given => new Map([...given].filter(([name]) => name in options));
const keyOf = (repository?: GitHubRepository) => repository && fullName(repository).toLowerCase();

function toRepository(text: string): GitHubRepository {
  const repository = parseFullName(text) ?? repositoryOfUrl(text.replace(/\/releases(\/latest)?\/?$/, ""));
  if (repository) return repository;
  throw new UsageError(
    `${quote(displayUrl(text))} is not a GitHub repository.`,
    'Write it as owner/name. For an APT repository, use "apt" in "upstreams".',
  );
}

function placeOf(given: Given) {
  const { name: names, suite, ...rest } = readValues(PLACE_OPTIONS, given);
  for (const name of names) if (!/[*?[]/.test(name)) about("name", () => checkPackageName(name));
  return { ...rest, names, suites: suite.length ? suite : ["stable"] };
}

/** Where debship runs. */
interface Here {
  self?: GitHubRepository;
  /** That of the config file. */
  ownFolder: Folder;
}

function gitHubUpstream(repository: GitHubRepository, given: Given, { self, ownFolder }: Here): ReleaseUpstream {
  const { "min-age": minAge, "download-checksums": checksums, ...choice } = readValues(CHOICE_OPTIONS, given);
  if (checksums.length && choice.download.length === 0)
    throw new UsageError(
      '"download-checksums" needs "download".',
      "The checksum files of a GitHub release are found automatically, so you can remove this option.",
    );
  const forPackages = new Map([...only(given, RECIPE_OPTIONS)].filter(([, pieces]) => pieces.length));
  // A wrong value is reported now, and not once for each asset.
  readValues(RECIPE_OPTIONS, forPackages);
  const recipe = new Recipe(forPackages);
  const distros = readValues(DISTRO_OPTIONS, given);
  const isSelf = keyOf(repository) === keyOf(self);
  const title = fullName(repository);
  return { ...placeOf(given), ...choice, title, repository, isSelf, minAge, checksums, ownFolder, recipe, distros };
}

export async function aptSource(
  address: string,
  values: AptValues & { from: string } & Pick<Values<typeof PLACE_OPTIONS>, "architectures" | "keep">,
): Promise<AptSource> {
  const select = selector(values.filter ? [values.filter] : []);
  return {
    url: aptAddress(address),
    from: values.from,
    keys: await readPublicKeys("key", values.key),
    select: (entries, place) => select.some(entries, place),
    withDependencies: values["with-deps"],
    withSources: values["with-sources"],
    components: values["from-components"],
    architectures: values.architectures,
    keep: values.keep,
  };
}

function distroSuiteOf(from: string): string {
  if (SUITE_DISTROS.some(({ codename }) => codename === from)) return from;
  throw new UsageError(
    `suite: ${quote(BY_RELEASE)} needs a distro's codename in "from", but ${quote(from)} is not one.`,
    'Set "suite" in this upstream\'s entry.',
  );
}

async function aptUpstream(address: string, given: Given): Promise<AptUpstream> {
  const place = placeOf(given);
  const { from, ...values } = readValues(APT_OPTIONS, given);
  if (!from || values.key.length === 0)
    throw new UsageError(
      `this upstream needs "${from ? "key" : "from"}".`,
      from ? APT_OPTIONS.key.help : `${APT_OPTIONS.from.help} For a PPA, give an Ubuntu codename such as noble.`,
    );
  const named =
    (values.filter ?? "").replace(/![^,|]*|\([^()]*\)|\{[^{}]*\}/g, "").match(/(?<=^|[\s,|])[a-z0-9][a-z0-9+.*-]+/g) ??
    [];
  const source = await aptSource(address, { ...values, ...place, from });
  const suites = place.suites.map((name) => (name === BY_RELEASE ? distroSuiteOf(from) : name));
  return { ...place, ...source, suites, title: displayUrl(address), filtered: named };
}

function refuseStrays(entry: Given, kind: string, options: Options): void {
  const stray = [...entry.keys()].find((name) => name !== kind && !(name in options));
  if (stray) throw new UsageError(`${quote(stray)} cannot be used with ${quote(kind)}.`);
}

async function toUpstream(entry: Given, { direct, config }: Layers, here: Here): Promise<Upstream> {
  const { github, apt } = readValues(ADDRESS_OPTIONS, entry);
  const given = new Map([...only(config.shared, INHERITED_OPTIONS), ...entry, ...direct]);
  if (github) refuseStrays(entry, "github", GITHUB_OPTIONS);
  else if (apt) refuseStrays(entry, "apt", { ...PLACE_OPTIONS, ...APT_OPTIONS });
  else throw new UsageError('this upstream needs "github" or "apt".', "Write it like: - github: owner/name");
  return github ? gitHubUpstream(toRepository(github), given, here) : aptUpstream(apt ?? "", given);
}

/** The operands, else `upstreams`, else the current project. An operand that is in `upstreams` keeps its settings. */
export async function upstreamsOf(operands: string[], layers: Layers): Promise<Upstream[]> {
  const { direct, config } = layers;
  const { repository: self } = await findCheckout();
  const here = { self, ownFolder: new Folder(dirname(direct.get("config")?.at(-1)?.trim() ?? "debship.yml")) };
  const listed = await Promise.all(
    (config.upstreams ?? []).map((entry, at) => about(`upstream ${at + 1}`, () => toUpstream(entry, layers, here))),
  );
  const onGitHub = listed.filter((each) => "repository" in each);
  const entriesFor = (repository: GitHubRepository) =>
    onGitHub.filter((each) => keyOf(each.repository) === keyOf(repository));
  for (const entry of onGitHub) entry.isOneOfSeveral = entriesFor(entry.repository).length > 1;
  if (operands.length === 0 && config.upstreams) return listed;
  const wanted = operands.length ? operands.map(toRepository) : [self ?? []].flat();
  if (wanted.length === 0)
    throw new UsageError(
      "There is nothing to import from.",
      'Name a GitHub repository, as in "debship import owner/name", or list "upstreams" in debship.yml.',
    );
  const upstreams = [...new Map(wanted.map((repository) => [keyOf(repository), repository])).values()].map(
    async (repository) => {
      const entries = entriesFor(repository);
      if (entries.length) return entries;
      if (!config.upstreams) return gitHubUpstream(repository, new Map([...config.shared, ...direct]), here);
      return toUpstream(new Map([["github", [fullName(repository)]]]), layers, here);
    },
  );
  return (await Promise.all(upstreams)).flat();
}
