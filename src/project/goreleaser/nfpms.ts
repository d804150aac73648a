// An entry of GoReleaser's `nfpms`, as debship's options.
import type { Folder } from "../../base/folder";
import { words } from "../../base/text";
import type { PACKAGE_OPTIONS } from "../../options/package";
import { readMode } from "../nfpm/contents";
import { SCRIPTS } from "../nfpm/nfpm";
import type { Section } from "../section";
import { type FillTemplates, Untranslatable } from "./template";

type PackageOption = keyof typeof PACKAGE_OPTIONS;
type OptionLine = [option: PackageOption, line: string];

export interface NfpmsEntry {
  name: string;
  maintainer: string;
  homepage: string;
  /** Those that have a text or a number as their value. */
  fields: OptionLine[];
  /** Relations and scripts. */
  lists: [option: PackageOption, values: string[]][];
  contents: OptionLine[];
  /** A sentence for each key that is not translated. */
  leftOut: string[];
}

const RELATIONS = {
  dependencies: "depends",
  recommends: "recommends",
  suggests: "suggests",
  conflicts: "conflicts",
  replaces: "replaces",
  provides: "provides",
} as const;
const TRANSLATED = words(
  "package_name description maintainer homepage license section priority epoch release bindir contents scripts deb",
);
/** These say nothing of what is in a .deb. */
const WITHOUT_EFFECT = words(
  "id ids builds formats vendor file_name_template replacements mtime overrides rpm apk archlinux ipk",
);

function refuseOthers(section: Section, known: string[]): void {
  const other = section.keys.find((key) => !known.includes(key));
  if (other) throw new Untranslatable(section.place + other);
}

function contentLines(entry: Section, fill: FillTemplates, folder: Folder): OptionLine[] {
  const type = entry.text("type") ?? "file";
  const info = entry.section("file_info");
  if ((entry.text("packager") ?? "deb") !== "deb" || /^(ghost|doc|licen[sc]e|readme)$/.test(type)) return [];
  const source = fill(entry.text("src") ?? "").replace(/^\.\//, "");
  const destination = fill(entry.text("dst") ?? "");
  const settings = Object.entries({
    mode: readMode(info, "mode")?.toString(8).padStart(4, "0"),
    owner: info.text("owner"),
    group: info.text("group"),
  })
    .map(([name, value]) => (value ? ` ${name}=${value}` : ""))
    .join("");
  if (type === "dir") return [["directories", destination + settings]];
  if (type === "symlink") return [["symlinks", `${destination} -> ${source}`]];
  const isGlob = /[*?[{]/.test(source.replace(/\$\{.*?\}/g, ""));
  const isMany = isGlob || type === "tree" || folder.isFolder(source);
  // nfpm flattens folders, and matches across them, in ways that "files" does not.
  const isFlattened = type !== "tree" && folder.isFolder(source) && destination.endsWith("/");
  if (
    !/^(file|tree|config(\|\w+)?)$/.test(type) ||
    isFlattened ||
    /[*?[].*\/|\*\*/.test(source) ||
    (isMany && type.startsWith("config") && !destination.startsWith("/etc/"))
  )
    throw new Untranslatable(entry.place.slice(0, -1));
  const lines: OptionLine[] = [
    ["files", `${source} -> ${isGlob ? destination.replace(/\/?$/, "/") : destination}${settings}`],
  ];
  const installed = isMany
    ? `${destination.replace(/\/$/, "")}/*`
    : destination.replace(/\/$/, `/${source.replace(/.*\//, "")}`);
  if (type.startsWith("config") !== destination.startsWith("/etc/"))
    lines.push(["conffiles", type.startsWith("config") ? installed : `!${installed}`]);
  return lines;
}

export function translateNfpmsEntry(nfpm: Section, fill: FillTemplates, folder: Folder): NfpmsEntry {
  const deb = nfpm.section("deb");
  const text = (key: string) => fill(nfpm.text(key) ?? "");
  refuseOthers(nfpm, [...TRANSLATED, ...Object.keys(RELATIONS), ...WITHOUT_EFFECT]);
  refuseOthers(deb, words("breaks predepends signature compression lintian_overrides"));
  const name = text("package_name");
  const fields: OptionLine[] = [];
  for (const key of ["description", "license", "section", "priority", "epoch"] as const) fields.push([key, text(key)]);
  fields.push(["revision", text("release")]);
  const maintainer = text("maintainer");
  const homepage = text("homepage");
  const lists: NfpmsEntry["lists"] = [];
  for (const [key, option] of Object.entries(RELATIONS)) lists.push([option, nfpm.list(key).map(fill)]);
  lists.push(["breaks", deb.list("breaks")], ["pre-depends", deb.list("predepends")]);
  for (const [key, option] of Object.entries(SCRIPTS))
    lists.push([option, [fill(nfpm.section("scripts").text(key) ?? "")]]);
  const contents = nfpm.sections("contents").flatMap((entry) => contentLines(entry, fill, folder));
  const leftOut = [];
  if (deb.has("signature")) leftOut.push("deb.signature is left out. Packages are signed when they are published.");
  if (deb.has("lintian_overrides")) leftOut.push("deb.lintian_overrides is left out.");
  return { name, maintainer, homepage, fields, lists, contents, leftOut };
}
