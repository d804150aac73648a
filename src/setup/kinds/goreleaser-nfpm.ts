// An entry of GoReleaser's `nfpms`, as debship's options.
import { isFolder } from "../../base/paths";
import { readMode } from "../../project/nfpm/contents";
import { SCRIPTS } from "../../project/nfpm/nfpm";
import type { Section } from "../../project/section";
import type { OptionName, Plan } from "../plan";
import { readAuthor, readHomepage } from "../survey/identity";
import { Untranslatable } from "./goreleaser-template";

const RELATIONS = {
  dependencies: "depends",
  recommends: "recommends",
  suggests: "suggests",
  conflicts: "conflicts",
  replaces: "replaces",
  provides: "provides",
} as const;
const TRANSLATED = `package_name description maintainer homepage license section priority epoch release bindir contents scripts deb ${Object.keys(RELATIONS).join(" ")}`;
/** These say nothing of what is in a .deb. */
const WITHOUT_EFFECT =
  "id ids builds formats vendor file_name_template replacements mtime overrides rpm apk archlinux ipk";

function refuseOthers(section: Section, known: string): void {
  const other = section.keys.find((key) => !known.split(" ").includes(key));
  if (other) throw new Untranslatable(section.place + other);
}

function contentLines(entry: Section, fill: (text: string) => string): [OptionName, string][] {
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
  const isMany = isGlob || type === "tree" || isFolder(source);
  // nfpm flattens folders, and matches across them, in ways that "files" does not.
  const isFlattened = type !== "tree" && isFolder(source) && destination.endsWith("/");
  if (
    !/^(file|tree|config(\|\w+)?)$/.test(type) ||
    isFlattened ||
    /[*?[].*\/|\*\*/.test(source) ||
    (isMany && type.startsWith("config") && !destination.startsWith("/etc/"))
  )
    throw new Untranslatable(entry.place.slice(0, -1));
  const lines: [OptionName, string][] = [
    ["files", `${source} -> ${isGlob ? destination.replace(/\/?$/, "/") : destination}${settings}`],
  ];
  const installed = isMany
    ? `${destination.replace(/\/$/, "")}/*`
    : destination.replace(/\/$/, `/${source.replace(/.*\//, "")}`);
  if (type.startsWith("config") !== destination.startsWith("/etc/"))
    lines.push(["conffiles", type.startsWith("config") ? installed : `!${installed}`]);
  return lines;
}

export function translateNfpms(plan: Plan, nfpm: Section, file: string, fill: (text: string) => string): void {
  const deb = nfpm.section("deb");
  const text = (key: string) => fill(nfpm.text(key) ?? "");
  refuseOthers(nfpm, `${TRANSLATED} ${WITHOUT_EFFECT}`);
  refuseOthers(deb, "breaks predepends signature compression lintian_overrides");
  plan.readName(text("package_name"), file);
  for (const key of ["description", "license", "section", "priority", "epoch"] as const)
    plan.read(key, text(key), file);
  plan.read("revision", text("release"), file);
  readAuthor(plan, text("maintainer"), undefined, file);
  readHomepage(plan, text("homepage"), file);
  for (const [key, option] of Object.entries(RELATIONS)) plan.read(option, nfpm.list(key).map(fill), file);
  plan.read("breaks", deb.list("breaks"), file);
  plan.read("pre-depends", deb.list("predepends"), file);
  for (const [key, option] of Object.entries(SCRIPTS))
    plan.read(option, fill(nfpm.section("scripts").text(key) ?? ""), file);
  for (const [option, line] of nfpm.sections("contents").flatMap((entry) => contentLines(entry, fill)))
    plan.add(option, line, file, false);
  if (deb.has("signature"))
    plan.warnings.push(`${file}: deb.signature is left out. Packages are signed when they are published.`);
  if (deb.has("lintian_overrides")) plan.warnings.push(`${file}: deb.lintian_overrides is left out.`);
  plan.isComplete = true;
}
