// Whether a package's name is taken in the distro, as far as this machine's apt knows.
import { attempt, hasTool } from "../../base/process";
import { parseStanzas, type Stanza } from "../../debian/control";
import type { Checkout } from "../checkout";
import { escapeRegExp, type ProjectFiles } from "./files";

export interface NameClaim {
  name: string;
  homepage?: string;
  description?: string;
}

export const NAME_CLASH_FIX =
  'Choose another "name". If both packages have a program with the same name, also add "conflicts".';

const placeOf = (address = "") => address.toLowerCase().replace(/^\w+:\/\/(www\.)?|\.git$|\/+$|#.*/g, "");
const synopsisOf = (stanza: Stanza) =>
  (stanza.get("Description") ?? stanza.get("Description-en") ?? "").replace(/\n[^]*/, "");

/** By its homepage, or by a description in much the same words. */
function isSameProject(
  theirs: Stanza,
  { name, homepage, description = "" }: NameClaim,
  { repository }: Checkout,
): boolean {
  const there = placeOf(theirs.get("Homepage"));
  const here = placeOf(homepage);
  if (there && here && (`${there}/`.startsWith(`${here}/`) || `${here}/`.startsWith(`${there}/`))) return true;
  const owner = repository?.owner.toLowerCase();
  if (owner && [`github.com/${owner}/`, `${owner}.github.`].some((start) => there.startsWith(start))) return true;
  const wordsOf = (text: string) => (text.toLowerCase().match(/\p{L}{4,}/gu) ?? []).filter((word) => word !== name);
  const said = wordsOf(synopsisOf(theirs));
  const ours = wordsOf(description);
  return said.length > 1 && said.filter((word) => ours.includes(word)).length > (said.length * 2) / 3;
}

/** A site of the package's own, under any ending. A forge's page may be linked to by a fork or a rival. */
function isLinkedTo(theirs: Stanza, readme: string): boolean {
  const site = /^([^/]+\.)\w+$/.exec(placeOf(theirs.get("Homepage")))?.[1];
  return site !== undefined && new RegExp(`//(www\\.)?${escapeRegExp(site)}\\w+(?![\\w-]|\\.\\w)`, "i").test(readme);
}

/** Gives a warning if another project's package has the name. */
export async function findNameClash(
  identity: NameClaim,
  files: ProjectFiles,
  checkout: Checkout,
): Promise<string | undefined> {
  const { name } = identity;
  // A project that sends its users to the distro's package is that package.
  const advice = new RegExp(`\\bapt(-get)? install (-y )?${escapeRegExp(name)}(?![\\w.+-])`);
  const readme = files.readAll(/^(readme|install)(\.\w+)?$/i);
  if (!hasTool("apt-cache") || advice.test(readme)) return undefined;
  const { stdout } = await attempt("apt-cache", ["show", "--", name], { env: { LC_ALL: "C" } });
  // Without a file name, it is only installed here, perhaps from an earlier build.
  const offered = parseStanzas(stdout).filter((stanza) => stanza.get("Package") === name && stanza.get("Filename"));
  const theirs = offered.find((stanza) => !isSameProject(stanza, identity, checkout) && !isLinkedTo(stanza, readme));
  if (!theirs) return undefined;
  const place = placeOf(theirs.get("Homepage"));
  return `Debian or Ubuntu already has a package called ${name}: "${synopsisOf(theirs)}"${place && ` (${place})`}. If that is another project, one of the two packages would replace the other on your users' machines.`;
}
