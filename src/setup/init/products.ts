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

/** A file that cannot be read gives a warning and nothing else: another may still show how the project is built. */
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

function namesOf(proposal: Proposal): string[] {
  const programs = proposal.programs.map(({ name }) => name.toLowerCase());
  return programs.length ? programs : [valueOf(proposal, "name") ?? []].flat();
}

const shareName = (a: Proposal, b: Proposal) => namesOf(a).some((name) => namesOf(b).includes(name));
const includes = (whole: Proposal, part: Proposal) => whole.includes.includes(part.manifest ?? "");

/** A Makefile that compiles nothing, or a script, is mostly there to call another tool. */
const mayBeWrapper = (proposal: Proposal) =>
  proposal.kind === "script" || (proposal.kind === "Make" && valueOf(proposal, "build-in") === undefined);

const isForC = ({ kind = "" }: Proposal) => ["Meson", "CMake", "Autotools", "qmake", "SCons", "Make"].includes(kind);

/** Of two kinds that fit one folder: whether the later is only another way to build the same. */
function isSameProduct(earlier: Proposal, later: Proposal): boolean {
  const areBothC = isForC(earlier) && isForC(later);
  const hasUnknownPrograms = earlier.programs.length === 0 || later.programs.length === 0;
  const areRelated = shareName(earlier, later) || includes(earlier, later) || includes(later, earlier);
  return (
    mayBeWrapper(later) || areBothC || valueOf(earlier, "source") !== undefined || hasUnknownPrograms || areRelated
  );
}

function productsAmong(proposals: Proposal[]): Proposal[] {
  const all = proposals.filter(hasContent);
  // Of two build systems for C, one that installs nothing is more likely for another system, or for an editor.
  const installsC = all.some((each) => isForC(each) && Boolean(each.installer) && each.kind !== "Make");
  const built = all.filter((each) => !(installsC && isForC(each) && each.installer === undefined));
  return built.filter((later, at) => !built.slice(0, at).some((earlier) => isSameProduct(earlier, later)));
}

interface Candidate {
  folder: string;
  proposal: Proposal;
}

/** Whether `inner` is built with `outer`, or only installs it in another way. */
function isPartOf(outer: Candidate, inner: Candidate): boolean {
  const whole = outer.proposal;
  const part = inner.proposal;
  if (outer.folder === inner.folder) return false;
  if (includes(whole, part)) return true;
  if (outer.folder !== "." && !inner.folder.startsWith(`${outer.folder}/`)) return false;
  const areInstalledTogether = whole.installer !== undefined && part.installer !== undefined;
  const isSubproject = whole.kind === part.kind && knowsItsFolders(whole);
  return valueOf(whole, "source") !== undefined || areInstalledTogether || isSubproject || shareName(whole, part);
}

function productOf(proposal: Proposal): Product {
  const { kind = "", manifest = "" } = proposal;
  return { name: valueOf(proposal, "name") ?? namesOf(proposal)[0] ?? posix.dirname(manifest), kind, manifest };
}

/** Of the products in folders, the one that is named for the repository comes first. */
function byLikelihood(candidates: Candidate[], name: string): Candidate[] {
  const isNamed = ({ proposal }: Candidate) => [productOf(proposal).name, ...namesOf(proposal)].includes(name);
  return candidates.toSorted((a, b) => Number(isNamed(b)) - Number(isNamed(a)));
}

async function proposeChosen(survey: Survey, chosen: string): Promise<Proposal> {
  const { files } = survey;
  const folder = files.folder.isFolder(chosen) ? chosen : posix.dirname(chosen);
  const isChosen = (each: Proposal) =>
    hasContent(each) && [each.manifest, posix.dirname(each.manifest ?? "")].includes(chosen);
  // A workspace builds its members from the top.
  const found =
    (await askKinds(survey)).find(isChosen) ??
    (await askFolder(survey, folder)).find((each) => isChosen(each) || folder === chosen);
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
  const top = productsAmong(atTop).map((proposal) => ({ folder: ".", proposal }));
  const below: Candidate[] = [];
  for (const folder of projectFolders(survey.files, top.length === 0)) {
    const products = productsAmong(await askFolder(survey, folder));
    below.push(
      ...products.filter((each) => top.length === 0 || !mayBeWrapper(each)).map((proposal) => ({ folder, proposal })),
    );
  }
  // What a Makefile at the top only calls is built by its own kind, which knows the toolchain.
  const callsOthers = (outer: Candidate) => mayBeWrapper(outer.proposal) && below.some((each) => isPartOf(outer, each));
  const candidates = [...top.filter((each) => !callsOthers(each)), ...byLikelihood(below, survey.checkout.name)];
  const [main, ...others] = candidates
    .filter((inner) => !candidates.some((outer) => isPartOf(outer, inner)))
    .map(({ proposal }) => proposal);
  if (!main) return first;
  // What a kind at the top has seen, and could not build, must not be lost.
  const unbuilt = !hasContent(first) && first.unsettled.length > 0 && first.kind ? [productOf(first)] : [];
  const otherProducts = [...unbuilt, ...others.flatMap((other) => [productOf(other), ...other.otherProducts])];
  return combine(main, { otherProducts });
}
