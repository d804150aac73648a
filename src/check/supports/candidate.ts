// A package as it is compared with a distro's, and the words that its findings share.
import { LIMITS } from "../../base/limits";
import { decompress } from "../../debian/compression/decompress";
import { type Deb, listFiles, readMember } from "../../debian/deb";
import { readTar } from "../../debian/tar-reader";
import type { Archive } from "../../distro/archive";
import type { Distro } from "../../distro/distros";
import type { Built } from "./judge";

export interface Candidate extends Built {
  /** Of its files and links. */
  paths: string[];
  preinst: string;
}

/** One package against one distro. */
export interface Comparison {
  own: Candidate;
  /** What is built with it for the same machines, itself included. */
  siblings: Candidate[];
  /** The names that the user's repository has already. */
  published: string[];
  distro: Distro;
  archive: Archive;
}

async function readPreinst({ path, content: [, member] }: Deb): Promise<string> {
  const packed = readMember(path, member, LIMITS.controlMember);
  let script = "";
  for await (const entry of readTar([await decompress(member.name, packed, LIMITS.controlMember)]))
    if (entry.path === "preinst") script = (await entry.content(LIMITS.controlMember)).toString();
  return script;
}

export async function readCandidate(built: Built): Promise<Candidate> {
  return { ...built, paths: await listFiles(built.deb), preinst: await readPreinst(built.deb) };
}

export const subjectOf = ({ name, version }: Deb): string => `${name} ${version}`;

/** The first few, as a part of a sentence. */
export function someOf(names: string[]): string {
  const shown = names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1) ?? ""}` : shown.join("");
}

/** Lines for debship.yml stand alone and indented, so that they can be copied. */
export const withLines = (sentence: string, lines: string[]): string =>
  [sentence, ...lines.map((line) => `  ${line}`)].join("\n");

/** An option's line that keeps what the package's field has. */
export function relationLine({ control }: Deb, field: string, added: string[]): string {
  const given = control.get(field)?.replace(/\s+/g, " ");
  return `${field.toLowerCase()}: ${[...(given ? [given] : []), ...added].join(", ")}`;
}

/** For a .deb that somebody else made, where the lines would do nothing. */
export const UPSTREAMS_FIX =
  'debship cannot change a .deb that the upstream project built. Ask that project to fix it. Or exclude it with assets: "!*.deb", so that debship builds a package from the project\'s archive.';
