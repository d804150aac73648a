// From a release's assets to those worth downloading, by their names alone.
import { isDefined, unique } from "../../../base/collections";
import { wildcard } from "../../../base/paths";
import { isPackageName, toPackageName } from "../../../debian/names";
import type { ReleaseUpstream } from "../../upstream";
import type { Asset, Release } from "../release";
import { type Context, type Form, readAssetName, type Traits } from "./asset-name";
import type { Candidate } from "./candidate";
import { bestFirst, NoDefault } from "./twins";

export interface Wishes {
  repo: string;
  assets: string[];
  names: string[];
  architectures: string[];
  /** The products whose files were published from earlier releases. */
  published?: string[];
}

export const wishesOf = ({ repository, assets, names, architectures }: ReleaseUpstream): Wishes => ({
  repo: repository.repo,
  assets,
  names,
  architectures,
});

export interface Candidates {
  debs: Candidate[];
  /** Archives and programs. */
  builds: Candidate[];
  /** AppImages, jars and scripts. They are in `left` too, until the release turns out to have nothing else. */
  otherKinds: Candidate[];
  /** Why each of the others is left out. */
  left: Map<Asset, string>;
}

export const UNWANTED = 'not among "architectures"';

/** Why each is left out of a release that has something else. */
const OTHER_KINDS = new Map<Form, string>([
  ["appimage", "another kind of package"],
  ["jar", "another kind of package"],
  ["script", "not a package, an archive or a program"],
]);

function globFilter(globs: string[]): (name: string) => boolean {
  const matchers = (some: string[]) => some.map((glob) => wildcard(glob.replace(/^!/, "").toLowerCase()));
  const wanted = matchers(globs.filter((glob) => !glob.startsWith("!")));
  const unwanted = matchers(globs.filter((glob) => glob.startsWith("!")));
  return (name) => {
    const hits = (matches: (text: string) => boolean) => matches(name.toLowerCase());
    return (wanted.length === 0 || wanted.some(hits)) && !unwanted.some(hits);
  };
}

export const isMarked = ({ saysLinux, architecture, form }: Traits): boolean =>
  saysLinux || architecture !== undefined || form === "deb";

export const isWantedFor = ({ architectures }: Wishes, architecture = "all"): boolean =>
  architectures.length === 0 || [...architectures, "all"].includes(architecture);

const productNamed = (stem: string, repo: string) => [stem, repo].map(toPackageName).find(isPackageName) ?? repo;

export function productOfFile(file: string, context: Context): string | undefined {
  const traits = readAssetName(file, context);
  return typeof traits === "string" ? undefined : productNamed(traits.stem, context.repo);
}

export function findCandidates({ tag, assets }: Release, wishes: Wishes): Candidates {
  const found: Candidates = { debs: [], builds: [], otherKinds: [], left: new Map() };
  const isChosen = globFilter(wishes.assets);
  const judge = (asset: Asset) => {
    const traits = readAssetName(asset.name, { repo: wishes.repo, tag });
    if (typeof traits === "string") return traits;
    if (!isChosen(asset.name)) return 'not among "assets"';
    if (!asset.isComplete) return "its upload is not finished";
    return traits;
  };
  const judged = assets.map((asset) => [asset, judge(asset)] as const);
  const named = judged.map(
    ([, traits]) => typeof traits !== "string" && !OTHER_KINDS.has(traits.form) && traits.architecture,
  );
  const mayBeWanted = ({ architecture, otherMeaning }: Traits) =>
    isWantedFor(wishes, architecture) ||
    (otherMeaning !== undefined && !named.includes(otherMeaning) && isWantedFor(wishes, otherMeaning));
  for (const [asset, traits] of judged) {
    if (typeof traits === "string") found.left.set(asset, traits);
    else if (!mayBeWanted(traits)) found.left.set(asset, UNWANTED);
    else {
      const product = productNamed(traits.stem, wishes.repo);
      const otherKind = OTHER_KINDS.get(traits.form);
      const list = otherKind ? found.otherKinds : traits.form === "deb" ? found.debs : found.builds;
      list.push({ ...traits, asset, product });
      if (otherKind) found.left.set(asset, otherKind);
    }
  }
  return found;
}

/** A jar that has its libraries inside is the one to run, beside one that does not. */
export function wholeJars(jars: Candidate[]): Candidate[] {
  const whole = jars.filter(({ hasLibraries }) => hasLibraries);
  return whole.length ? whole : jars;
}

const IS_PART = /^lib|-(lib|libs|dev|devel|sdk|headers|tests?|plugins?|examples?|installer|updater?|extras?)(-|$)/;

/** One release may hold several programs, each in its own assets. One of them is the package. */
function mainProduct(builds: Candidate[], { names, repo }: Wishes): string | undefined {
  const products = unique(builds.map(({ product }) => product));
  const whole = products.filter((product) => !IS_PART.test(product));
  const rivals = whole.length ? whole : products;
  const isPlain = (product: string) => rivals.every((other) => `${other}-`.startsWith(`${product}-`));
  const ofRepo = toPackageName(repo);
  const found =
    [...names, ofRepo].find((name) => products.includes(name)) ??
    rivals.find(isPlain) ??
    rivals.find((product) => ofRepo.split("-").includes(product));
  if (found !== undefined || products.length === 0) return found;
  const examples = rivals
    .map((product) => bestFirst(builds.filter((each) => each.product === product))[0])
    .filter(isDefined);
  throw new NoDefault(examples);
}

/**
 * `tool-x86_64.tar.xz` is the product of the repository `tool`, even where only `helper-linux-amd64` says Linux. An
 * upstream that has published the helper before keeps it.
 */
function tarOfProject(builds: Candidate[], { repo, names, published = [] }: Wishes): string | undefined {
  const isSettled = builds.some(
    ({ saysLinux, product }) => saysLinux && [...names, ...published, toPackageName(repo)].includes(product),
  );
  const isTar = ({ form, asset }: Candidate) => form === "archive" && !/\.zip$/i.test(asset.name);
  const own = builds.find((each) => each.product === toPackageName(repo) && each.architecture && isTar(each));
  return isSettled ? undefined : own?.product;
}

/** The main product's builds, best first. The others go to `left`. */
export function rankBuilds({ builds, left }: Candidates, wishes: Wishes): Candidate[] {
  const programs = builds.filter(({ form }) => form === "program");
  const surest = [builds.filter(({ saysLinux }) => saysLinux), builds.filter(isMarked), programs, builds];
  const product = tarOfProject(builds, wishes) ?? mainProduct(surest.find((some) => some.length) ?? [], wishes);
  for (const each of builds) if (each.product !== product) left.set(each.asset, `the main program is ${product ?? ""}`);
  return bestFirst(builds.filter((each) => each.product === product));
}

/** A name with no architecture is most often amd64's. */
export const guessOf = ({ architecture = "amd64" }: Candidate): string => architecture;
