// What to say of a package's file clashes. The lines that it gives hold for all distros at once.
import { posix } from "node:path";
import { groupBy, isDefined, unique } from "../../base/collections";
import type { GateFinding } from "../../base/gate";
import { splitVersion } from "../../debian/version";
import { distroTitle } from "../../distro/distros";
import { realPath } from "../../distro/file-system";
import { readNamedSource } from "../../options/entries";
import { type Candidate, relationLine, someOf, subjectOf, UPSTREAMS_FIX, withLines } from "./candidate";
import type { FileClash } from "./file-clashes";

const SHARED_LIBRARY = /^usr\/lib\/([^/]+-linux-[^/]+\/)?[^/]+\.so\.\d+$/;

const nameOf = ({ owner }: FileClash) => owner.require("Package");
const pathsOf = (clashes: FileClash[]) => unique(clashes.flatMap(({ files }) => files.map(({ path }) => path)));

function problemOf(clash: FileClash): string {
  const { files, doubt } = clash;
  const name = nameOf(clash);
  const paths = someOf(pathsOf([clash]).map((path) => `/${path}`));
  const hidden = files.every(({ path, shippedAs }) => path !== shippedAs) ? files[0] : undefined;
  const result = hidden
    ? `dpkg has recorded that file as /${hidden.shippedAs}, so it overwrites the file with no warning, and deletes it when either package is removed`
    : 'dpkg stops with "trying to overwrite"';
  return `${name} also has ${paths}. ${result}${doubt ? `, unless ${doubt}` : ""}.`;
}

/** `binaries` with new names for `commands`, if it names each of them. */
function renamingLine(binaries: string[], commands: string[], prefix: string): string | undefined {
  const entries = binaries.map((line) => {
    const { source, name = posix.basename(source) } = readNamedSource(line);
    return { name, line: commands.includes(name) ? `${source} -> ${prefix}-${name}` : line };
  });
  if (!commands.every((command) => entries.some(({ name }) => name === command))) return undefined;
  return `binaries: [${entries.map(({ line }) => JSON.stringify(line)).join(", ")}]`;
}

function moveAway(own: Candidate, clash: FileClash, all: FileClash[], binaries: string[]): string {
  const { name } = own.deb;
  const reason = `${clash.neededBy === "system" ? "Every system" : name} needs ${nameOf(clash)}, so it cannot be removed.`;
  const commandsOf = (clashes: FileClash[]) =>
    pathsOf(clashes)
      .filter((path) => posix.dirname(realPath(path)) === "usr/bin")
      .map((path) => posix.basename(path));
  const [command] = commandsOf([clash]);
  if (!command) return `${reason} Remove the file from your package, or move it to /usr/lib/${name}.`;
  const line = renamingLine(binaries, commandsOf(all.filter(({ neededBy }) => neededBy)), name);
  const others = pathsOf([clash]).length > commandsOf([clash]).length ? " Remove or rename the other files too." : "";
  if (line) return withLines(`${reason}${others} Give the program another name:`, [line]);
  return `${reason} Remove the program from your package, or give it another name in "binaries", such as "PATH -> ${name}-${command}" (in an import, together with "app: .").${others}`;
}

/** With this, what depends on a library's package can use ours. */
function providing(clash: FileClash): string | undefined {
  if (!clash.dependants.length || !pathsOf([clash]).some((path) => SHARED_LIBRARY.test(realPath(path))))
    return undefined;
  const version = clash.owner.require("Version");
  const { revision } = splitVersion(version);
  return `${nameOf(clash)} (= ${revision ? version.slice(0, -revision.length - 1) : version})`;
}

function keepApart({ deb }: Candidate, clash: FileClash, all: FileClash[]): string {
  const removable = all.filter(({ neededBy }) => !neededBy);
  const lines = [relationLine(deb, "Conflicts", unique(removable.map(nameOf)))];
  const { dependants } = clash;
  const start = `Remove the file from your package, or let apt remove ${nameOf(clash)} first`;
  if (!providing(clash))
    return withLines(`${start}${dependants.length ? `, and with it ${someOf(dependants)}` : ""}:`, lines);
  // Where distros differ, the newest is last, and meets the needs of all.
  const newest = [...groupBy(removable, nameOf).values()].map((same) => same.map(providing).findLast(isDefined));
  return withLines(
    `${start}. The second line keeps ${someOf(dependants)} installed. Add it only if your package has the same library, in the same or a newer version:`,
    [...lines, relationLine(deb, "Provides", newest.filter(isDefined))],
  );
}

/** One finding for each of the distros' packages. `binaries` are the lines of that option. */
export function fileFindings(own: Candidate, all: FileClash[], binaries: string[]): GateFinding[] {
  const findings: GateFinding[] = [];
  for (const [name, clashes] of groupBy(all, nameOf)) {
    const clash = clashes.find(({ doubt }) => !doubt) ?? clashes[0];
    if (!clash) continue;
    const distros = someOf(unique(clashes.map(({ distro }) => distroTitle(distro))));
    const fix = clash.neededBy ? moveAway(own, clash, all, binaries) : keepApart(own, clash, all);
    findings.push({
      isFault: !clash.doubt,
      subject: subjectOf(own.deb),
      who: clash.neededBy ? `all users of ${distros}` : `users of ${distros} who have ${name}`,
      problem: problemOf(clash),
      fix: own.isUpstreams ? UPSTREAMS_FIX : fix,
    });
  }
  return findings;
}
