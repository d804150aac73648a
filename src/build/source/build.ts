// Packages from source, by dpkg-buildpackage.
import { readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { about, UserError } from "../../base/errors";
import { Folder } from "../../base/folder";
import { isFile } from "../../base/paths";
import { attempt, hasTool } from "../../base/process";
import type { Reporter } from "../../base/reporter";
import { scratchFolder } from "../../base/scratch";
import { compareText } from "../../base/text";
import { listFiles, readDeb } from "../../debian/deb";
import { type Alternatives, forArchitecture, parseRelations } from "../../debian/relations";
import { splitVersion } from "../../debian/version";
import { hostArchitecture } from "../../distro/architectures";
import { aptGet } from "../../distro/host";
import type { SourceValues } from "../../options/build";
import type { Recipe } from "../../options/recipe";
import { refuseLfsPointersIn } from "../../packaging/content/lfs-pointers";
import { Draft } from "../../packaging/draft/draft";
import type { Project } from "../../project/project";
import { describePackage } from "../describe";
import type { BuildJob } from "../runner/job";
import { runBuild } from "../runner/run";
import { copySource, writeUpstreamTarball } from "./copy";
import { generateDebian } from "./generate-debian";
import { readControl, updateDebian } from "./own-debian";

export interface SourceRequest extends SourceValues {
  source: string;
  recipe: Recipe;
  output: string;
  /** Such as `~deb12`, or empty. */
  versionSuffix: string;
  mirror?: string;
  /** The position of this job in its matrix, if it is in one. */
  matrixIndex?: number;
}

/** A private copy of the source, with its debian/ folder ready. */
interface Prepared {
  tree: string;
  name: string;
  version: string;
  architecture: string;
  hasOwnDebian: boolean;
}

/** The package options that still count when the project has a debian/ folder of its own. */
const ALWAYS_USED = ["version", "revision", "epoch", "architecture", "maintainer"];

function warnOfUnusedOptions(request: SourceRequest, reporter: Reporter): void {
  const unused = request.recipe.options.filter((name) => !ALWAYS_USED.includes(name));
  if (request["build-depends"].length) unused.push("build-depends");
  if (unused.length)
    reporter.warn(
      `The project's debian/ folder describes its packages, so these options are not used: ${unused.join(", ")}.`,
    );
}

async function prepare(request: SourceRequest, project: Project, reporter: Reporter): Promise<Prepared> {
  const { source, recipe, output, versionSuffix: suffix } = request;
  const wanted = recipe.value("architecture")?.name ?? hostArchitecture();
  const architecture = wanted === "all" ? hostArchitecture() : wanted;
  const tree = join(scratchFolder(), "source");
  await about("source", () => copySource(project, source, output, tree));
  if (isFile(join(tree, "debian/control"))) {
    warnOfUnusedOptions(request, reporter);
    return { ...(await updateDebian(tree, recipe, suffix, project)), tree, architecture, hasOwnDebian: true };
  }
  const fallbackName = basename(resolve(project.folder.path, source)).replace(/([-_]v?\d.*)?(\.tar.*|\.tgz)$/, "");
  const description = await describePackage(recipe, { project, architecture, output, fallbackName });
  const version = description.version + suffix;
  const draft = new Draft({ ...description, version }, project.folder, project.timeOf(description.version));
  await generateDebian(draft, project, { source, tree, architecture: wanted, buildDepends: request["build-depends"] });
  for (const warning of draft.warnings) reporter.warn(warning);
  return { tree, name: draft.name, version, architecture, hasOwnDebian: false };
}

/** Jobs of a matrix must not each bring their own copy of the source package and the `all` packages. */
function isPrimary(request: SourceRequest, architecture: string): boolean {
  if (request["primary-architecture"]) return architecture === request["primary-architecture"];
  if (request.matrixIndex === undefined) return true;
  return request["build-in"] ? architecture === "amd64" : request.matrixIndex === 0;
}

function hasOnlyAllPackages(tree: string): boolean {
  const [, ...binaries] = readControl(tree);
  return binaries.every((stanza) => stanza.get("Architecture") === "all");
}

/** Those of a generated debian/control are the user's `build-depends`, which know nothing of cross builds. */
function generatedRelations({ tree, architecture }: Prepared): Alternatives[] {
  const listed = readControl(tree)[0]?.get("Build-Depends") ?? "";
  return forArchitecture(parseRelations(`build-essential, ${listed}`), architecture);
}

function jobFor(request: SourceRequest, prepared: Prepared, isFull: boolean): BuildJob {
  const { tree, name, architecture, hasOwnDebian } = prepared;
  const { "build-in": distro, mirror } = request;
  // On this machine there is no other way to build another architecture.
  const isCross = architecture !== hostArchitecture() && (request.cross || !distro);
  const skipsTests = isCross && request.cross;
  const isSorted = isCross && distro && !hasOwnDebian;
  const crossFlags = [...(isCross ? [`-a${architecture}`] : []), ...(skipsTests ? ["-Pcross,nocheck"] : [])];
  const build = [
    "dpkg-buildpackage",
    "--no-sign",
    ...(isFull ? ["--build=full", "-sa"] : ["--build=any"]),
    ...crossFlags,
    // dpkg would want some of the tools for the other architecture.
    ...(isSorted ? ["--no-check-builddeps"] : []),
  ].join(" ");
  const checkFlags = isFull ? crossFlags : ["-B", ...crossFlags];
  return {
    title: `source: the build of ${name}`,
    // Only the results, which lie beside the tree, are worth copying out of a root.
    command: distro ? `${build}\nrm -rf "$PWD"` : build,
    folder: new Folder(tree),
    architecture,
    ...(isCross && distro && { cross: hasOwnDebian ? "debian" : "plain" }),
    variables: {
      // Ubuntu's dpkg would write zstd, which Debian 11 cannot read.
      ...(!distro && { DPKG_DEB_COMPRESSOR_TYPE: "xz", LC_ALL: "C.UTF-8" }),
      ...(skipsTests && { DEB_BUILD_OPTIONS: `${process.env.DEB_BUILD_OPTIONS ?? ""} nocheck`.trim() }),
    },
    dependencies: {
      aptWords: ["build-dep", ...(isFull ? [] : ["--arch-only"]), ...crossFlags, "./"],
      relations: isSorted ? generatedRelations(prepared) : undefined,
      areInstalled: async () =>
        hasTool("dpkg-checkbuilddeps") && (await attempt("dpkg-checkbuilddeps", checkFlags, { cwd: tree })).ok,
    },
    dependencyList: hasOwnDebian ? "Build-Depends in debian/control" : '"build-depends"',
    root: distro && { distro, mirror, top: new Folder(dirname(tree)) },
  };
}

async function assertNotEmpty(files: string[]): Promise<void> {
  const [path] = files.filter((file) => file.endsWith(".deb") && !file.includes("-dbgsym_"));
  if (!path || (await listFiles(await readDeb(path))).some((file) => !/^usr\/share\/(doc|lintian)\//.test(file)))
    return;
  throw new UserError(
    "source: the build installed nothing.",
    'Give the project an install target that uses $(DESTDIR), or name its programs in "binaries".',
  );
}

/** Gives every result, in a scratch folder. */
export async function buildFromSource(request: SourceRequest, project: Project, reporter: Reporter): Promise<string[]> {
  const prepared = await prepare(request, project, reporter);
  const { tree, name, version, architecture } = prepared;
  const isFull = isPrimary(request, architecture);
  if (!isFull) {
    reporter.notice(
      `Another job builds the source package and any "all" packages. "primary-architecture" chooses that job.`,
    );
    if (hasOnlyAllPackages(tree)) return [];
  }
  const { upstream, revision } = splitVersion(version);
  if (isFull && revision)
    await writeUpstreamTarball(project.folder.at(request.source), tree, `${name}_${upstream}`, project.time);
  const needsFakeroot = !request["build-in"] && process.getuid?.() !== 0;
  if (needsFakeroot && !hasTool("fakeroot")) await aptGet(["install", "fakeroot"], "fakeroot", reporter);

  const { folder } = await runBuild(jobFor(request, prepared, isFull), reporter);
  const results = dirname(folder.path);
  const files = readdirSync(results)
    .sort(compareText)
    .map((file) => join(results, file))
    .filter(isFile);
  for (const file of files.filter((each) => each.endsWith(".deb"))) await refuseLfsPointersIn(await readDeb(file));
  if (prepared.hasOwnDebian) return files;
  // The first package is the one that the outputs name.
  const isOldName = (file: string) =>
    request.recipe.value("renamed-from").some((old) => basename(file).startsWith(`${old}_`));
  const own = files.filter((file) => !isOldName(file));
  await assertNotEmpty(own);
  return [...own, ...files.filter(isOldName)];
}
