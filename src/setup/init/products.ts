// Everything in a repository that could be packaged. Every kind is asked, at the top and in the folders below it.
import { posix } from "node:path";
import { unique } from "../../base/collections";
import { UserError } from "../../base/errors";
import { oneOf } from "../../base/text";
import { KINDS } from "../kinds/all";
import type { Survey } from "../kinds/kind";
import { warn } from "../proposal/parts";
import { combine, hasContent, type Product, type Proposal, type ProposalPart, valueOf } from "../proposal/proposal";
import type { ProjectFiles } from "../survey/files";
import { fromSubfolder } from "./subfolder";

const DEEPEST = 2;

/** A folder with one of these may be a project of its own. */
const MANIFEST = oneOf(String.raw`go\.mod Cargo\.toml package\.json pyproject\.toml setup\.py pubspec\.yaml pom\.xml
  build\.gradle(\.kts)? build\.zig deno\.jsonc? .*\.[cf]sproj configure\.ac`);
/** These are in the folders of one project too, where they do not start with `project(`. */
const NESTING_MANIFEST = oneOf(String.raw`CMakeLists\.txt meson\.build`);

/** What is in these serves the developers, another system, or another way of installing the same product. */
const NO_PRODUCTS = oneOf(
  String.raw`\..* _?tool(s|ing)? utils? scripts? hack contrib ci dev\w* docs?\w* site www misc extras? build\w* dist
  packaging pkg npm pypi bindings? wrappers? editors? plugins? templates? integrations?\w* \w*[-_]tests?
  android ios macos windows linux wasm`,
  "i",
);

/** The build systems of these kinds know their own subprojects. */
const knowsItsFolders = ({ kind = "" }: Proposal) => !["Go", "GoReleaser", "Node", "Python"].includes(kind);

/** A file that cannot be read gives a warning and nothing else: another may still tell how the project is built. */
export async function tolerating<T>(work: () => T | Promise<T>): Promise<{ found?: T; problem?: Proposal }> {
  try {
    return { found: await work() };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { problem: warn(`A file is skipped. ${error.message.replaceAll("\n", " ")}`) };
  }
}

/** The proposal of each kind that fits, after the remarks of the kinds before it. The last may be only remarks. */
async function askKinds(survey: Survey): Promise<Proposal[]> {
  const proposals: Proposal[] = [];
  const remarks: ProposalPart[] = [];
  for (const propose of KINDS) {
    const { found, problem } = await tolerating(() => propose(survey));
    if (found?.kind) proposals.push(combine(...remarks, found));
    else remarks.push(problem, found);
  }
  return [...proposals, combine(...remarks)];
}

function projectFolders(files: ProjectFiles, withMakefiles: boolean): string[] {
  const isManifest = (path: string) => {
    const name = posix.basename(path);
    if (NESTING_MANIFEST.test(name)) return /^\s*project\s*\(/im.test(files.read(path));
    return MANIFEST.test(name) || (withMakefiles && name === "Makefile");
  };
  const mayHoldProduct = (folder: string) => {
    const parts = folder.split("/");
    return folder !== "." && parts.length <= DEEPEST && !parts.some((part) => NO_PRODUCTS.test(part));
  };
  const manifests = files.own.filter((path) => mayHoldProduct(posix.dirname(path)) && isManifest(path));
  return unique(manifests.map((path) => posix.dirname(path)));
}

async function askFolder(survey: Survey, folder: string): Promise<Proposal[]> {
  const files = survey.files.below(folder);
  const chosen = survey.chosen && posix.relative(folder, survey.chosen);
  const proposals = await askKinds({ ...survey, files, chosen });
  return proposals.filter(hasContent).map((proposal) => fromSubfolder(proposal, folder, files));
}

const folderOf = ({ manifest = "" }: Proposal) => posix.dirname(manifest);

function namesOf(proposal: Proposal): string[] {
  const programs = proposal.programs.map(({ name }) => name.toLowerCase());
  return programs.length ? programs : [valueOf(proposal, "name") ?? []].flat();
}

/** Whether `later` is a part of `earlier`, or another way to build or install it. */
function belongsTo(earlier: Proposal, later: Proposal): boolean {
  if (earlier.includes.includes(later.manifest ?? "") || valueOf(earlier, "source")) return true;
  if (later.includes.includes(earlier.manifest ?? "") && folderOf(earlier) === folderOf(later)) return true;
  if (namesOf(later).some((name) => namesOf(earlier).includes(name))) return true;
  if (folderOf(earlier) !== folderOf(later)) {
    const isInside = folderOf(earlier) === "." || folderOf(later).startsWith(`${folderOf(earlier)}/`);
    const areNative = earlier.installer !== undefined && later.installer !== undefined;
    return isInside && (areNative || (earlier.kind === later.kind && knowsItsFolders(earlier)));
  }
  // A Makefile that compiles nothing, or a script, is there to call the others.
  const isWrapper = later.kind === "script" || (later.kind === "Make" && valueOf(later, "build-in") === undefined);
  const areNative = [earlier, later].every(({ toolchains }) => toolchains.length === 0) && earlier.kind !== "Python";
  return isWrapper || areNative || earlier.programs.length === 0 || later.programs.length === 0;
}

function productOf(proposal: Proposal): Product {
  const { kind = "", manifest = "" } = proposal;
  return { name: valueOf(proposal, "name") ?? namesOf(proposal)[0] ?? folderOf(proposal), kind, manifest };
}

/** Of the products in folders, the one that is named for the repository comes first. */
function byLikelihood(proposals: Proposal[], name: string): Proposal[] {
  const isNamed = (each: Proposal) => [productOf(each).name, ...namesOf(each)].includes(name);
  return proposals.toSorted((a, b) => Number(isNamed(b)) - Number(isNamed(a)));
}

async function proposeChosen(survey: Survey, chosen: string): Promise<Proposal> {
  const { files } = survey;
  const folder = files.folder.isFolder(chosen) ? chosen : posix.dirname(chosen);
  const isChosen = (each: Proposal) => hasContent(each) && [each.manifest, folderOf(each)].includes(chosen);
  // A workspace builds its members from the top.
  const found = (await askKinds(survey)).find(isChosen) ?? (await askFolder(survey, folder)).find(isChosen);
  if (found) return { ...found, otherProducts: [] };
  throw new UserError(
    `No product was found at ${chosen}.`,
    "Name the folder of a product, or the file that says how it is built, such as its Cargo.toml.",
  );
}

/** The likeliest product, with the others as its `otherProducts`. */
export async function proposeProduct(survey: Survey): Promise<Proposal> {
  if (survey.chosen !== undefined) return proposeChosen(survey, survey.chosen);
  const atTop = await askKinds(survey);
  const [first = combine()] = atTop;
  const built = atTop.filter(hasContent);
  const below: Proposal[] = [];
  for (const folder of projectFolders(survey.files, built.length === 0))
    below.push(...(await askFolder(survey, folder)));
  // A Makefile at the top that only calls a project in a folder does not say which toolchain that needs.
  const callsOthers = (each: Proposal) =>
    each.kind === "Make" && valueOf(each, "build-in") === undefined && below.some((other) => belongsTo(each, other));
  const candidates = [...built.filter((each) => !callsOthers(each)), ...byLikelihood(below, survey.checkout.name)];
  const products: Proposal[] = [];
  for (const candidate of candidates) {
    const isPart = candidates.some(
      (other) => folderOf(other) !== folderOf(candidate) && other.includes.includes(candidate.manifest ?? ""),
    );
    if (!isPart && !products.some((earlier) => belongsTo(earlier, candidate))) products.push(candidate);
  }
  const [main, ...others] = products;
  if (!main) return first;
  // What a kind at the top has seen, and could not build, must not be lost.
  const unbuilt = first !== main && first.unsettled.length > 0 && first.kind ? [productOf(first)] : [];
  const otherProducts = [...unbuilt, ...others.flatMap((other) => [productOf(other), ...other.otherProducts])];
  return combine(main, { otherProducts });
}
