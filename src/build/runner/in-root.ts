// A build in a clean root. It works on a copy of the project, which is then packaged in its place.
import { existsSync, lstatSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { withSource } from "../../base/bytes";
import { Folder } from "../../base/folder";
import { isFile } from "../../base/paths";
import { run } from "../../base/process";
import type { Reporter } from "../../base/reporter";
import { scratchFolder, scratchPath } from "../../base/scratch";
import { linesOf, oneOf, shellWord } from "../../base/text";
import { formatRelations } from "../../debian/relations";
import { hostArchitecture } from "../../distro/architectures";
import { needArchitecture } from "../../distro/ports";
import { listGitFiles, listIgnored } from "../../project/git";
import { withBuildRoot } from "../../roots/build-root";
import { type CleanRoot, quietApt, withCleanRoot } from "../../roots/clean-root";
import { exportLibraries } from "../../roots/export-libraries";
import { addArchitecture, forTarget, toolchainFor } from "./cross/packages";
import { crossSettings, goSettings } from "./cross/settings";
import { executionIfAny } from "./cross/this-machine";
import { publicEnvironment } from "./environment";
import { BASH_FLAGS, type BuildJob, type Ran, type RootChoice } from "./job";
import { carryToolchains } from "./toolchains";

const CERTIFICATES = "/etc/ssl/certs/ca-certificates.crt";

/** These name this machine's paths, account or locale, and mean nothing in the root. */
const OF_THIS_MACHINE = oneOf(
  String.raw`LANG LANGUAGE LC_\w+ PATH USER LOGNAME SHLVL CC CXX NODE_OPTIONS BASH\w* SHELLOPTS`,
);

const isCompiled = (path: string) =>
  existsSync(path) &&
  lstatSync(path).isFile() &&
  withSource(path, (file) => file.read(0, 4)).toString("latin1") === "\x7fELF";

/** What git ignores stays behind, except on a runner, where an earlier step put it there on purpose. */
async function skippedIn(top: Folder, output: string): Promise<string[]> {
  const ignored = process.env.GITHUB_ACTIONS ? [] : ((await listIgnored(top)) ?? []);
  const paths = [".debship", relative(top.path, output), ...ignored].map((path) => path.replace(/\/$/, ""));
  return paths.filter((path) => !/^\.{0,2}(\/|$)/.test(path));
}

/** What an earlier build on this machine left must not look up to date: compiled files that git does not know. */
async function staleAmong(paths: string[], top: Folder): Promise<string[]> {
  const tracked = new Set(await listGitFiles(top));
  return paths.filter((path) => !tracked.has(path) && !path.startsWith(".git/") && isCompiled(top.at(path)));
}

async function pack(job: BuildJob, { top, checkout }: RootChoice): Promise<{ archive: string; stale: string[] }> {
  const archive = scratchPath();
  const list = scratchPath();
  const skipped = checkout ? await skippedIn(top, resolve(job.folder.path, checkout.output)) : [];
  writeFileSync(list, linesOf(skipped.map((path) => `./${path}`)));
  const exclusions = ["--anchored", "--no-wildcards", `--exclude-from=${list}`];
  const names = await run("tar", ["-cvf", archive, "--quoting-style=literal", ...exclusions, "-C", top.path, "."]);
  const paths = names.split("\n").map((name) => name.slice(2));
  return { archive, stale: checkout ? await staleAmong(paths, top) : [] };
}

function environmentScript(variables: BuildJob["variables"]): string {
  const travels = ([name, value]: [string, string]) =>
    /^[A-Za-z]\w*$/.test(name) && !OF_THIS_MACHINE.test(name) && !value.startsWith("/");
  const own = { ...variables, NODE_EXTRA_CA_CERTS: CERTIFICATES, SSL_CERT_FILE: CERTIFICATES, PIP_CERT: CERTIFICATES };
  return [...Object.entries(publicEnvironment()).filter(travels), ...Object.entries<string | undefined>(own)]
    .map(([name, value]) => (value === undefined ? `unset ${name}\n` : `export ${name}=${shellWord(value)}\n`))
    .join("");
}

/** Shell that installs what the build needs. */
async function installing(inside: CleanRoot, { dependencies, cross, architecture }: BuildJob): Promise<string> {
  const apt = (words: string[]) => quietApt(words.map(shellWord).join(" "));
  const asGiven = dependencies ? apt(dependencies.aptWords) : "";
  if (!cross) return asGiven;
  const sorted = await forTarget(inside, dependencies?.relations ?? [], architecture);
  const satisfying = apt(["--no-remove", "satisfy", formatRelations([...toolchainFor(architecture), ...sorted])]);
  return dependencies?.relations ? satisfying : `${satisfying}\n${asGiven}`;
}

/** Shell that tells the build's tools what to compile for. */
function targetSettings({ cross, architecture }: BuildJob): string {
  if (cross === "plain") return crossSettings(architecture, "/opt/cross");
  // This machine's Go runs in a root of any architecture.
  return cross || architecture === hostArchitecture() ? "" : `${goSettings(architecture)}\n`;
}

function scriptFor(job: BuildJob, below: string, installation: string, toolchains: string): string {
  return `cd /results/project
xargs -0r touch -d @1 </work/stale
cd ./${shellWord(below || ".")}
${installation}
[ ! -f /work/certificates ] || cat /work/certificates >>${CERTIFICATES}
${toolchains}(. /work/environment; exec bash ${BASH_FLAGS.join(" ")} /work/command)
cd /results/project
rm -rf .git
${exportLibraries(job.architecture)}`;
}

export async function runInRoot(job: BuildJob, root: RootChoice, reporter: Reporter): Promise<Ran> {
  const { top, checkout, distro, mirror } = root;
  const kind = { distro, mirror, architecture: job.cross ? hostArchitecture() : job.architecture };
  if (job.cross) needArchitecture(distro, job.architecture);
  const below = relative(top.path, job.folder.path);
  const { archive, stale } = await pack(job, root);
  // A source package has to build with the packages that it names, and nothing else.
  const toolchains = checkout
    ? await carryToolchains(job.command, job.folder, job.setup)
    : { archives: {}, script: "" };
  const results = scratchFolder();
  const withRoot = checkout ? withBuildRoot : withCleanRoot;
  const { ok, output } = await withRoot(kind, reporter, async (inside) => {
    if (job.cross) {
      await inside.alsoRun(await executionIfAny(job.architecture, reporter));
      await addArchitecture(inside, kind, job.architecture, reporter);
    }
    await inside.putText("/work/command", `${job.command}\n`);
    await inside.putText("/work/stale", stale.map((path) => `./${path}\0`).join(""));
    await inside.putText("/work/environment", environmentScript(job.variables) + targetSettings(job));
    // Behind a proxy that inspects traffic, registries are reached only with this machine's certificates.
    if (checkout && isFile(CERTIFICATES)) await inside.putFile("/work/certificates", CERTIFICATES);
    await inside.putArchive("/results/project", archive);
    for (const [place, file] of Object.entries<string>(toolchains.archives)) await inside.putArchive(place, file);
    const script = scriptFor(job, below, await installing(inside, job), toolchains.script);
    const ran = await inside.run(script, { onLine: (line) => reporter.info(line) });
    if (ran.ok) await inside.takeResults(results);
    return ran;
  });
  const copy = join(results, "project");
  mkdirSync(copy, { recursive: true });
  // The changelog and the version come from the history.
  if (top.has(".git")) symlinkSync(top.at(".git"), join(copy, ".git"));
  return { ok, output, folder: new Folder(join(copy, below)), libraries: join(results, "libraries") };
}
