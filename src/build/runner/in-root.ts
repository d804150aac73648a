// `build-command` in a clean root. It works on a copy of the project, which is then packaged in its place.
import { copyFileSync, existsSync, lstatSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { withSource } from "../../base/bytes";
import { isFile } from "../../base/paths";
import { run } from "../../base/process";
import type { Reporter } from "../../base/reporter";
import { scratchFolder, scratchPath } from "../../base/scratch";
import { shellWord } from "../../base/text";
import type { Distro } from "../../distro/distros";
import { askGit } from "../../project/project";
import { inCleanRoot, quietApt } from "../../roots/clean-root";
import { EXPORT_LIBRARIES } from "../../roots/export-libraries";
import { type BuildVariables, publicEnvironment } from "./environment";
import { carryToolchains } from "./toolchains";

export interface CommandJob {
  command: string;
  variables: BuildVariables;
  architecture: string;
  /** The build dependencies, as apt takes them. */
  relations: string;
  mirror?: string;
  output: string;
}

export interface Workplace {
  /** Where paths start from. */
  folder: string;
  /** The libraries of the root that the programs were linked against. */
  libraries?: string;
}

export type Ran = Workplace & { ok: boolean; output: string };

/** As GitHub runs a step. */
export const BASH_FLAGS = ["--noprofile", "--norc", "-eo", "pipefail"];

const CERTIFICATES = "/etc/ssl/certs/ca-certificates.crt";
const ALWAYS_INSTALLED = "build-essential, ca-certificates, git";

const gitList = async (top: string, ...args: string[]) =>
  (await askGit(["ls-files", "-z", ...args], top))?.split("\0").filter(Boolean);

const isCompiled = (path: string) =>
  lstatSync(path).isFile() && withSource(path, (file) => file.read(0, 4)).toString("latin1") === "\x7fELF";

/**
 * What an earlier build on this machine left must not pass for up to date. So what git ignores stays behind, except on
 * a runner, where an earlier step put it there on purpose; and other compiled files that git does not know are `stale`.
 */
async function packProject(top: string, output: string): Promise<{ archive: string; stale: string[] }> {
  const ignored = process.env.GITHUB_ACTIONS
    ? []
    : await gitList(top, "--others", "--ignored", "--exclude-standard", "--directory");
  const skipped = [".debship", relative(top, output), ...(ignored ?? [])].map((path) => path.replace(/\/$/, ""));
  const archive = scratchPath();
  const list = scratchPath();
  writeFileSync(
    list,
    skipped
      .filter((path) => !/^\.{0,2}(\/|$)/.test(path))
      .map((path) => `./${path}\n`)
      .join(""),
  );
  const exclusions = ["--anchored", "--no-wildcards", `--exclude-from=${list}`];
  const names = await run("tar", ["-cvf", archive, "--quoting-style=literal", ...exclusions, "-C", top, "."]);
  const tracked = new Set(await gitList(top));
  const paths = names.split("\n").map((name) => name.slice(2));
  const isStale = (path: string) =>
    !tracked.has(path) && !path.startsWith(".git/") && existsSync(join(top, path)) && isCompiled(join(top, path));
  return { archive, stale: paths.filter(isStale) };
}

/** Variables that name this machine's paths or locale mean nothing in the root. */
function environmentScript(variables: BuildVariables): string {
  const travels = ([name, value]: [string, string]) =>
    /^[A-Za-z]\w*$/.test(name) &&
    !/^(LANG|LANGUAGE|LC_\w+|PATH|USER|LOGNAME|SHLVL|CC|CXX|NODE_OPTIONS|BASH\w*|SHELLOPTS)$/.test(name) &&
    !value.startsWith("/");
  const own = { ...variables, NODE_EXTRA_CA_CERTS: CERTIFICATES, SSL_CERT_FILE: CERTIFICATES, PIP_CERT: CERTIFICATES };
  return [...Object.entries(publicEnvironment()).filter(travels), ...Object.entries<string | undefined>(own)]
    .map(([name, value]) => (value === undefined ? `unset ${name}\n` : `export ${name}=${shellWord(value)}\n`))
    .join("");
}

export async function runInRoot(job: CommandJob, distro: Distro, reporter: Reporter): Promise<Ran> {
  const here = realpathSync(".");
  const top = (await askGit(["rev-parse", "--show-toplevel"])) ?? here;
  const { archive, stale } = await packProject(top, resolve(job.output));
  const toolchains = await carryToolchains(job.command);
  const folder = scratchFolder();
  const results = scratchFolder();
  writeFileSync(join(folder, "command"), `${job.command}\n`);
  writeFileSync(join(folder, "stale"), stale.map((path) => `./${path}\0`).join(""));
  writeFileSync(join(folder, "environment"), environmentScript(job.variables));
  // Behind a proxy that inspects traffic, registries are reached only with this machine's certificates.
  if (isFile(CERTIFICATES)) copyFileSync(CERTIFICATES, join(folder, "certificates"));
  const packages = [ALWAYS_INSTALLED, job.relations].filter(Boolean).join(", ");
  const script = `${quietApt(`satisfy ${shellWord(packages)}`)}
[ ! -f certificates ] || cat certificates >>${CERTIFICATES}
${toolchains.script}cd /results/project
chown -hR 0:0 .
xargs -0r touch -d @1 </work/stale
(. /work/environment; cd ./${shellWord(relative(top, here) || ".")}; exec bash ${BASH_FLAGS.join(" ")} /work/command)
rm -rf .git
${EXPORT_LIBRARIES}`;
  const { ok, output } = await inCleanRoot(
    {
      distro,
      architecture: job.architecture,
      mirror: job.mirror,
      folder,
      archives: { "/results/project": archive, ...toolchains.archives },
      script,
      results,
      onLine: (line) => reporter.info(line),
    },
    reporter,
  );
  const copy = join(results, "project");
  mkdirSync(copy, { recursive: true });
  // The changelog and the version come from the history.
  if (existsSync(join(top, ".git"))) symlinkSync(join(top, ".git"), join(copy, ".git"));
  return { ok, output, folder: join(copy, relative(top, here)), libraries: join(results, "libraries") };
}
