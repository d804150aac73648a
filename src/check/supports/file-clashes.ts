// Files that one of a distro's packages has too.
import { posix } from "node:path";
import { unique } from "../../base/collections";
import type { Stanza } from "../../debian/control";
import { formatRelations } from "../../debian/relations";
import type { OwnedFile } from "../../distro/archive";
import type { Distro } from "../../distro/distros";
import type { Candidate, Comparison } from "./candidate";
import { withSiblings } from "./judge";
import { dependantsOf, mayShareFiles, relationsIn } from "./relations";

export interface FileClash {
  distro: Distro;
  /** The distro's package. */
  owner: Stanza;
  files: OwnedFile[];
  /** Why dpkg may take both all the same. */
  doubt?: string;
  /** Set where a conflict is no way out: every system has the owner, or the package itself needs it. */
  neededBy?: "system" | "package";
  dependants: string[];
}

/** debship's own diversions only guard a file that moves into /usr. */
function diversionsOf({ preinst }: Candidate): string {
  const lines = preinst.split("\n").filter((line) => !/^\s*#|\.usr-is-merged/.test(line));
  return lines.some((line) => line.includes("dpkg-divert")) ? lines.join("\n") : "";
}

function isDiverted(script: string, { path }: OwnedFile): boolean {
  return script.split(/[\s"';=/]+/).includes(posix.basename(path));
}

/** The control files of the package and of those built with it that it needs, as apt can judge them with the archive alone. */
function controlsOf({ own, siblings, published }: Comparison): Stanza[] {
  return withSiblings(own, siblings).map(({ deb }) => {
    const needed = relationsIn(deb.control, "Pre-Depends", "Depends").filter((item) =>
      item.every(({ name }) => !published.includes(name) || siblings.some((each) => each.deb.name === name)),
    );
    const control = deb.control.copy().set("Pre-Depends", undefined);
    return control.set("Depends", formatRelations(needed) || undefined);
  });
}

const isOnEverySystem = (owner: Stanza) =>
  owner.get("Priority") === "required" ||
  ["Essential", "Protected", "Important"].some((field) => owner.get(field) === "yes");

/** The indexes do not show diversions. But two of the distro's packages that share a path and say nothing use one. */
async function isSharedInDistro({ archive }: Comparison, owner: Stanza, { path }: OwnedFile, all: OwnedFile[]) {
  const others = all.filter((file) => file.path === path && file.owner !== owner.get("Package"));
  for (const other of others) {
    const [control] = await archive.versionsOf(other.owner);
    if (control && !mayShareFiles(owner, control)) return true;
  }
  return false;
}

async function clashWith(comparison: Comparison, name: string, all: OwnedFile[]): Promise<FileClash | undefined> {
  const { own, archive, distro } = comparison;
  const diversions = diversionsOf(own);
  // A script may work its paths out. Then trust it for those that the distro's package of our name has too.
  const mayDivertMore = /[$`]/.test(diversions);
  const trusted = new Set(all.filter(({ owner }) => mayDivertMore && owner === own.deb.name).map(({ path }) => path));
  const files = all.filter((file) => file.owner === name && !trusted.has(file.path) && !isDiverted(diversions, file));
  const [owner, ...older] = files.length ? await archive.versionsOf(name) : [];
  if (!owner || mayShareFiles(own.deb.control, owner)) return undefined;

  // What either depends on may keep them apart, which only apt can tell.
  const controls = controlsOf(comparison);
  const canBeTogether = await archive.canInstall(controls, [name]);
  if (!canBeTogether && (await archive.canInstall(controls, []))) return undefined;
  const conflicting = controls.map((control) =>
    control.copy().set("Conflicts", formatRelations([...relationsIn(control, "Conflicts"), [{ name }]])),
  );
  let neededBy: FileClash["neededBy"];
  if (isOnEverySystem(owner)) neededBy = "system";
  else if (canBeTogether && !(await archive.canInstall(conflicting, []))) neededBy = "package";

  let doubt: string | undefined;
  const shared: boolean[] = [];
  for (const file of files.slice(0, 20)) shared.push(await isSharedInDistro(comparison, owner, file, all));
  if (shared.every(Boolean)) doubt = `${name} diverts the file`;
  if (mayDivertMore) doubt = "the diversion in preinst covers it";
  // Security updates have no Contents index, so the list may be that of the older version.
  if (older.some((each) => mayShareFiles(own.deb.control, each))) doubt = `the newest ${name} no longer has the file`;
  const dependants = neededBy ? [] : await dependantsOf(archive, name);
  return { distro, owner, files, doubt, neededBy, dependants };
}

export async function findFileClashes(comparison: Comparison): Promise<FileClash[]> {
  const { own, siblings, archive } = comparison;
  const files = await archive.filesAt(own.paths);
  const clashes: FileClash[] = [];
  for (const name of unique(files.map(({ owner }) => owner)).sort()) {
    // A package of the same name is not installed beside ours, but in its place.
    if (siblings.some(({ deb }) => deb.name === name)) continue;
    const clash = await clashWith(comparison, name, files);
    if (clash) clashes.push(clash);
  }
  return clashes;
}
