// Installing a trial's packages with the root's own apt.
import { MINUTE } from "../../base/duration";
import { linesOf, shellWord } from "../../base/text";
import type { Deb } from "../../debian/deb";
import { realPath } from "../../distro/file-system";
import { type CleanRoot, quietApt, type Ran } from "../../roots/clean-root";
import { namesOf, type TrialCase } from "./case";

type Group = "debs" | "earlier" | "needed";

export const APT = "apt-get -qqy --no-install-recommends -o Dpkg::Use-Pty=0";

/** Reading the distro's lists takes most of apt's time, and is of no use once all dependencies are installed. */
const WITHOUT_LISTS =
  "-o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts=/dev/null -o Dir::Cache::srcpkgcache=";

/** A maintainer script that waits for an answer must not hold the job for hours. */
export const PATIENCE = { timeLimit: 20 * MINUTE };

const pathIn = (group: Group, deb: Deb) => `/work/${group}/${deb.name}_${deb.version.replace(/\W/g, "-")}.deb`;

export const filesOf = (trial: TrialCase, group: Group): string =>
  trial[group].map((deb) => pathIn(group, deb)).join(" ");

/** Flags that offer a group to apt as a repository would, without asking for it. */
const offering = (trial: TrialCase, group: Group): string =>
  trial[group].map((deb) => `--with-source=${pathIn(group, deb)}`).join(" ");

export async function putPackages(root: CleanRoot, trial: TrialCase): Promise<void> {
  for (const group of ["debs", "earlier", "needed"] as const) {
    for (const deb of trial[group]) await root.putFile(pathIn(group, deb), deb.path);
  }
}

/** Everything that the group needs and that is not in it. */
export function installDependencies(root: CleanRoot, trial: TrialCase, group: Group): Promise<Ran> {
  const offered = offering(trial, "needed");
  const asking = `--simulate --allow-downgrades ${offered} install ${filesOf(trial, group)}`;
  const script = `apt-get ${WITHOUT_LISTS} --no-install-recommends --no-remove ${asking} >/work/apt.log 2>&1 || {
${quietApt(asking)}
}
missing=$(awk -v own=" ${namesOf(trial[group]).join(" ")} " '$1 == "Inst" && !index(own, " " $2 " ") { print $2 }' /work/apt.log)
[ -n "$missing" ] || exit 0
${quietApt(`${offered} ${offering(trial, group)} install $missing`)}`;
  return root.run(script, PATIENCE);
}

export function install(root: CleanRoot, trial: TrialCase, group: Group): Promise<Ran> {
  const words = `--allow-downgrades ${offering(trial, "needed")} install ${filesOf(trial, group)}`;
  const script = `lists="${WITHOUT_LISTS}"
${APT} $lists --simulate --no-remove ${words} >/dev/null 2>&1 || lists=
${APT} $lists ${words}`;
  return root.run(script, PATIENCE);
}

/** `apt upgrade` or `apt full-upgrade`, with the new packages preferred to the distro's, as the install line arranges. */
export async function upgrade(root: CleanRoot, trial: TrialCase, kind: "upgrade" | "full-upgrade"): Promise<Ran> {
  const pins = trial.debs.map(({ name, version }) => `Package: ${name}\nPin: version ${version}\nPin-Priority: 990\n`);
  const flags = `-o Dir::Etc::Preferences=/work/pins ${offering(trial, "debs")} ${offering(trial, "needed")}`;
  const command = kind === "upgrade" ? `${WITHOUT_LISTS} --with-new-pkgs upgrade` : "dist-upgrade";
  return root.run(`printf %s ${shellWord(linesOf(pins))} >/work/pins\n${APT} ${flags} ${command}`, PATIENCE);
}

/** The version of each of these packages that is installed. */
export async function installedVersions(root: CleanRoot, names: string[]): Promise<Map<string, string>> {
  const format = "${db:Status-Status} ${Package} ${Version}\\n";
  const listed = await root.ask(`dpkg-query --show --showformat='${format}' ${names.join(" ")} 2>/dev/null || true`);
  return new Map(
    [...listed.matchAll(/^installed (\S+) (\S+)$/gm)].map(([, name = "", version = ""]) => [name, version]),
  );
}

/** The package of each path that these installed packages ship. The paths are real ones, with no leading slash. */
export async function shippedFiles(root: CleanRoot, debs: Deb[]): Promise<Map<string, Deb>> {
  const lists = await root.ask(
    `for name in ${namesOf(debs).join(" ")}; do echo "package $name"; dpkg-query --listfiles "$name" 2>/dev/null || true; done`,
  );
  const shipped = new Map<string, Deb>();
  let owner: Deb | undefined;
  for (const line of lists.split("\n")) {
    if (line.startsWith("package ")) owner = debs.find(({ name }) => line === `package ${name}`);
    else if (owner && line.startsWith("/") && line !== "/.") shipped.set(realPath(line.slice(1)), owner);
  }
  return shipped;
}

/** Such as `one | other (>= 2)`. Tells whether the distro, or the user's repository, has it. */
export async function installRelation(root: CleanRoot, trial: TrialCase, relation: string): Promise<boolean> {
  const words = `${offering(trial, "needed")} satisfy ${shellWord(relation.trim())}`;
  return (await root.run(quietApt(words), PATIENCE)).ok;
}
