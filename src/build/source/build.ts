// Packages from source, by dpkg-buildpackage.
import { readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { about, UserError } from "../../base/errors";
import { isFile } from "../../base/paths";
import { attempt, hasTool, lastLines } from "../../base/process";
import type { Reporter } from "../../base/reporter";
import { scratchFolder } from "../../base/scratch";
import { compareText } from "../../base/text";
import { listFiles, readDeb } from "../../debian/deb";
import { splitVersion } from "../../debian/version";
import { hostArchitecture } from "../../distro/architectures";
import { versionSuffix } from "../../distro/distros";
import { aptGet } from "../../distro/host";
import { type SourceValues } from "../../options/build";
import { type Given, readValues } from "../../options/option";
import { PACKAGE_OPTIONS } from "../../options/package";
import { givenArchitecture, startDraft } from "../../packaging/assemble";
import type { Project } from "../../project/project";
import { inCleanRoot, quietApt } from "../../roots/clean-root";
import { diagnose } from "../runner/diagnose";
import { copySource, writeUpstreamTarball } from "./copy";
import { generateDebian } from "./generate-debian";
import { readControl, updateDebian } from "./own-debian";

export interface SourceJob extends SourceValues {
  source: string;
  output: string;
  mirror?: string;
  /** Where this job stands in its matrix, if it is in one. */
  matrixIndex?: number;
}

/** The package options that still count when the project has a debian/ folder of its own. */
const ALWAYS_USED = ["version", "revision", "epoch", "architecture", "maintainer"];

/** Jobs of a matrix must not each bring their own copy of the source package and the `all` packages. */
function isPrimary(job: SourceJob, architecture: string): boolean {
  if (job["primary-architecture"]) return architecture === job["primary-architecture"];
  return job.matrixIndex === undefined || (job["build-in"] ? architecture === "amd64" : job.matrixIndex === 0);
}

async function buildOnHost(tree: string, args: string[], architecture: string, reporter: Reporter) {
  const cross = architecture === hostArchitecture() ? [] : [`-a${architecture}`];
  const scope = args.includes("--build=any") ? { check: ["-B"], install: ["--arch-only"] } : { check: [], install: [] };
  const isReady =
    hasTool("dpkg-checkbuilddeps") &&
    (await attempt("dpkg-checkbuilddeps", [...scope.check, ...cross], { cwd: tree })).ok;
  if (!isReady) await aptGet(["build-dep", ...scope.install, ...cross, "./"], "the build dependencies", reporter, tree);
  if (process.getuid?.() !== 0 && !hasTool("fakeroot")) await aptGet(["install", "fakeroot"], "fakeroot", reporter);
  const lines: string[] = [];
  const onLine = (line: string) => {
    lines.push(line);
    reporter.info(line);
  };
  // Ubuntu's dpkg would write zstd, which Debian 11 cannot read.
  const env = { DPKG_DEB_COMPRESSOR_TYPE: "xz", LC_ALL: "C.UTF-8" };
  const { ok } = await attempt("dpkg-buildpackage", [...args, ...cross], { cwd: tree, env, onLine });
  return { ok, output: lines.join("\n") };
}

async function assertNotEmpty(files: string[]): Promise<void> {
  const [path] = files.filter((file) => file.endsWith(".deb") && !file.includes("-dbgsym_"));
  if (!path || (await listFiles(await readDeb(path))).some((file) => !/^usr\/share\/(doc|lintian)\//.test(file)))
    return;
  throw new UserError(
    "source: the build installed nothing.",
    'Give the project an install target that honours DESTDIR, or name its programs in "binaries".',
  );
}

async function prepare(
  job: SourceJob,
  given: Given,
  tree: string,
  architecture: string,
  project: Project,
  reporter: Reporter,
) {
  const suffix = job["build-in"] ? versionSuffix(job["build-in"]) : "";
  if (isFile(join(tree, "debian/control"))) {
    const unused = [...given.keys()].filter(
      (name) => (name in PACKAGE_OPTIONS && !ALWAYS_USED.includes(name)) || name === "build-depends",
    );
    if (unused.length)
      reporter.warn(
        `The project's debian/ folder describes its packages, so these options are not used: ${unused.join(", ")}.`,
      );
    return { ...(await updateDebian(tree, readValues(PACKAGE_OPTIONS, given), suffix, project)), hasOwnDebian: true };
  }
  const draft = await startDraft(
    given,
    project,
    architecture,
    basename(resolve(job.source)).replace(/([-_]v?\d.*)?(\.tar.*|\.tgz)$/, ""),
  );
  draft.version += suffix;
  await generateDebian(draft, project, {
    source: job.source,
    tree,
    architecture: givenArchitecture(given) ?? architecture,
    buildDepends: job["build-depends"],
  });
  for (const warning of draft.warnings) reporter.warn(warning);
  return { name: draft.name, version: draft.version, hasOwnDebian: false };
}

/** Gives every result, in a scratch folder. */
export async function buildFromSource(
  job: SourceJob,
  given: Given,
  project: Project,
  reporter: Reporter,
): Promise<string[]> {
  const architecture = [givenArchitecture(given)].find((name) => name !== "all") ?? hostArchitecture();
  const folder = scratchFolder();
  const tree = join(folder, "source");
  await about("source", () => copySource(job.source, job.output, tree, project.time));
  const { name, version, hasOwnDebian } = await prepare(job, given, tree, architecture, project, reporter);
  const isFull = isPrimary(job, architecture);
  if (!isFull)
    reporter.notice(
      `The source package and any "all" packages are left to another job. "primary-architecture" chooses which.`,
    );
  if (
    !isFull &&
    readControl(tree)
      .slice(1)
      .every((stanza) => stanza.get("Architecture") === "all")
  )
    return [];
  const { upstream, revision } = splitVersion(version);
  if (isFull && revision) await writeUpstreamTarball(job.source, tree, `${name}_${upstream}`, project.time);

  const args = ["--no-sign", ...(isFull ? ["--build=full", "-sa"] : ["--build=any"])];
  const distro = job["build-in"];
  const results = distro ? scratchFolder() : folder;
  const script = `cd source
${quietApt(`build-dep ${isFull ? "" : "--arch-only"} ./`)}
dpkg-buildpackage ${args.join(" ")}
cp ../*_* /results
`;
  const { ok, output } = distro
    ? await inCleanRoot(
        { distro, architecture, mirror: job.mirror, folder, script, results, onLine: (line) => reporter.info(line) },
        reporter,
      )
    : await buildOnHost(tree, args, architecture, reporter);
  if (!ok)
    throw new UserError(
      `source: the build of ${name} failed:\n${lastLines(output, 12)}`,
      await diagnose(output, hasOwnDebian),
    );
  const files = readdirSync(results)
    .sort(compareText)
    .map((file) => join(results, file))
    .filter(isFile);
  if (!hasOwnDebian) await assertNotEmpty(files);
  return files;
}
