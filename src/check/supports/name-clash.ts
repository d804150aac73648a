// A name that the distro has too. apt takes the highest version from any source, unless install.sh has pinned ours.
import { posix } from "node:path";
import { quote } from "../../base/errors";
import type { GateFinding } from "../../base/gate";
import type { Stanza } from "../../debian/control";
import type { Deb } from "../../debian/deb";
import { compareVersions, splitVersion, withoutEpoch } from "../../debian/version";
import { distroTitle } from "../../distro/distros";
import { realPath } from "../../distro/file-system";
import { type Comparison, relationLine, someOf, subjectOf, UPSTREAMS_FIX, withLines } from "./candidate";
import { answersTo, dependantsOf } from "./relations";

const PROGRAM_FOLDERS = ["usr/bin", "usr/sbin", "usr/games"];
const UNIT_FOLDERS = ["usr/lib/systemd/system", "usr/lib/systemd/user"];

type Clash = Omit<GateFinding, "subject">;

const summaryOf = (control: Stanza) => control.get("Description")?.split("\n")[0] ?? "";
const homeOf = (control: Stanza) =>
  (control.get("Homepage") ?? "").toLowerCase().replace(/^https?:\/\/(www\.)?|(\.git)?\/*(#.*)?$/g, "");

function isSameProject(ours: Stanza, theirs: Stanza): boolean {
  const signs = [homeOf, summaryOf, (control: Stanza) => control.get("Maintainer")];
  return signs.some((sign) => sign(ours) && sign(ours) === sign(theirs));
}

/** Whose it is, such as `delta-dandavison`. An import may take a name with a suffix. */
function otherName({ name, control }: Deb): string {
  const owner = /^git(?:hub|lab)\.com\/([a-z0-9][a-z0-9-]*)\//.exec(homeOf(control))?.[1];
  return `${name}-${owner && owner !== name ? owner : "upstream"}`;
}

/** Under another name it is installed beside theirs, so the files that both have then clash. */
async function renamingLines({ own, archive }: Comparison): Promise<string[]> {
  const { name } = own.deb;
  const followsName = (path: string) =>
    [`usr/share/doc/${name}/`, `usr/share/lintian/`].some((start) => path.startsWith(start));
  const files = await archive.filesAt(own.paths.filter((path) => !followsName(path)));
  const sharesFiles = files.some(({ owner }) => owner === name);
  return [`name: ${otherName(own.deb)}`, ...(sharesFiles ? [relationLine(own.deb, "Conflicts", [name])] : [])];
}

/** The programs and units of theirs that none of our packages has. */
async function lostFiles({ own, siblings, archive }: Comparison) {
  const theirs = await archive.filesOf(own.deb.name, [...PROGRAM_FOLDERS, ...UNIT_FOLDERS]);
  const ours = siblings.flatMap(({ paths }) => paths.map(realPath));
  const namesIn = (paths: string[], folders: string[]) =>
    paths.filter((path) => folders.includes(posix.dirname(path))).map((path) => posix.basename(path));
  const ourPrograms = namesIn(ours, PROGRAM_FOLDERS);
  const ourUnits = namesIn(ours, [...UNIT_FOLDERS, "etc/systemd/system"]);
  return {
    programs: namesIn(theirs, PROGRAM_FOLDERS).filter((name) => !ourPrograms.includes(name)),
    units: namesIn(theirs, UNIT_FOLDERS).filter((name) => !ourUnits.includes(name)),
    hasUnits: ourUnits.length > 0,
  };
}

async function whenOursWins(comparison: Comparison, theirs: Stanza): Promise<Clash | undefined> {
  const { own, siblings, archive, distro } = comparison;
  const { name, control } = own.deb;
  const isSame = isSameProject(control, theirs);
  const { programs, units, hasUnits } = await lostFiles(comparison);
  const hit = await dependantsOf(archive, name, (relation) => !isSame || !answersTo(relation, control));
  const dependants = hit.filter((other) => !siblings.some(({ deb }) => deb.name === other));
  const lost = [...units, ...programs];
  if (isSame && lost.length + dependants.length === 0) return undefined;
  const effect = isSame
    ? "cannot use this version, so apt holds back your package or removes them"
    : "would get your package instead";
  const problem = [
    `${distroTitle(distro)} has ${name} ${theirs.require("Version")} (${quote(summaryOf(theirs))}).`,
    'Your package has the higher version, so "apt upgrade" replaces the distro\'s package, no matter how the repository was added.',
    ...(lost.length ? [`These users lose ${someOf(lost)}.`] : []),
    ...(dependants.length ? [`Packages that depend on it ${effect}: ${someOf(dependants)}.`] : []),
  ];
  const rename = "another name, so that only users who ask for it get it:";
  const fix = units.length
    ? `Add the unit with "services", or give the package ${rename}`
    : `Give the package ${rename}`;
  return {
    // A project may drop a program or rename a unit in a new version. A service that is just gone is never meant.
    isFault: isSame ? units.length > 0 && !hasUnits : lost.length > 0,
    who: `users of ${distroTitle(distro)} who have the distro's ${name}`,
    problem: problem.join(" "),
    fix: withLines(fix, await renamingLines(comparison)),
  };
}

async function whenTheirsWins(comparison: Comparison, theirs: Stanza): Promise<Clash> {
  const { own, distro } = comparison;
  const { name, version, control } = own.deb;
  const theirVersion = theirs.require("Version");
  const isSame = isSameProject(control, theirs);
  const found = {
    who: `users of ${distroTitle(distro)} who add the repository by hand`,
    problem:
      `"apt install ${name}" gives them the distro's ${name} ${theirVersion} (${quote(summaryOf(theirs))}), since your version is not higher. ` +
      "install.sh pins the name to your repository, but it stops if the distro's package is already installed.",
  };
  if (!isSame)
    return {
      ...found,
      isFault: true,
      fix: withLines("Give the package another name:", await renamingLines(comparison)),
    };
  const epoch = splitVersion(theirVersion).epoch;
  if (compareVersions(withoutEpoch(version), withoutEpoch(theirVersion)) > 0)
    return {
      ...found,
      isFault: true,
      fix: withLines("The distro's version is higher only because of its epoch. Use the same epoch:", [
        `epoch: ${epoch}`,
      ]),
    };
  return {
    ...found,
    isFault: false,
    fix: "It is the same project, so nothing needs to change. apt will prefer your package as soon as its version is higher.",
  };
}

export async function findNameClash(comparison: Comparison): Promise<GateFinding | undefined> {
  const { deb, isUpstreams } = comparison.own;
  const [theirs] = await comparison.archive.versionsOf(deb.name);
  if (!theirs) return undefined;
  const order = compareVersions(deb.version, theirs.require("Version"));
  if (order === 0 && isSameProject(deb.control, theirs)) return undefined;
  const clash = order > 0 ? await whenOursWins(comparison, theirs) : await whenTheirsWins(comparison, theirs);
  if (!clash) return undefined;
  const fix = isUpstreams && clash.fix.includes("\n") ? UPSTREAMS_FIX : clash.fix;
  return { ...clash, fix, subject: subjectOf(deb) };
}
