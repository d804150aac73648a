// nfpm.yaml, with the meaning that nfpm gives each key when it makes a .deb.
import { quote, UserError } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { scratchFolder } from "../../base/scratch";
import { linesOf } from "../../base/text";
import { isMaintainer } from "../../debian/names";
import { toArchitecture } from "../../distro/architectures";
import type { Section } from "../section";
import { Translation } from "../translation";
import { addContents, readMode } from "./contents";

const RELATIONS = ["depends", "recommends", "suggests", "conflicts", "replaces", "provides"] as const;
const OVERRIDABLE = `${RELATIONS.join(" ")} contents umask scripts deb rpm apk archlinux ipk msix`;
const KEYS = `name arch platform epoch version version_schema release prerelease version_metadata section priority
  maintainer description vendor homepage license changelog disable_globbing mtime overrides ${OVERRIDABLE}`;
const DEB_KEYS = "arch arch_variant scripts triggers breaks signature compression fields predepends";
const TRIGGERS = "interest interest_await interest_noawait activate activate_await activate_noawait";
export const SCRIPTS = {
  preinstall: "preinst",
  postinstall: "postinst",
  preremove: "prerm",
  postremove: "postrm",
} as const;

export type Expand = (text: string) => string;

/** Fills in `$NAME` and `${NAME}`; one that is not set is empty. */
export const expander =
  (valueOf: (name: string) => string | undefined): Expand =>
  (text) =>
    text.replace(
      /\$(?:\{([^}]+)\}|(\w+))/g,
      (_, braced?: string, bare?: string) => valueOf(braced ?? bare ?? "") ?? "",
    );

const SEMVER = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:-([\w.-]+))?(?:\+([\w.-]+))?$/;

/** `VERSION[~PRERELEASE][+METADATA]`, if the file gives a version. */
export function nfpmVersion(file: Section, expand: Expand, fallback?: string): string | undefined {
  const text = expand(file.text("version") ?? "") || fallback;
  if (!text) return undefined;
  const [whole, major, minor = 0, patch = 0, ...rest] =
    (file.text("version_schema") !== "none" && SEMVER.exec(text)) || [];
  const parts = [
    [whole ? [major, minor, patch].map(Number).join(".") : text, ""],
    // A hyphen would be taken for the start of a revision.
    [(expand(file.text("prerelease") ?? "") || rest[0])?.replaceAll("-", "."), "~"],
    [(file.text("version_metadata") || rest[1])?.replaceAll("-", "."), "+"],
  ];
  return parts.map(([value, mark = ""]) => (value ? mark + value : "")).join("");
}

function addDebKeys(out: Translation, deb: Section, expand: Expand): void {
  out.add("breaks", ...deb.list("breaks"));
  out.add("pre-depends", ...deb.list("predepends").map(expand));
  const fields = deb.section("fields");
  const values = fields.keys.map((name) => [name, expand(fields.text(name) ?? "")]);
  values.push(["Architecture-Variant", deb.text("arch_variant")?.replace(/^v/, "amd64v") ?? ""]);
  out.add("fields", ...values.map(([name = "", value]) => value && `${name}: ${value}`));
  out.add("compression", deb.text("compression")?.replace(/:\D+$/, ""));
  const triggers = deb.section("triggers").only(TRIGGERS);
  const lines = TRIGGERS.split(" ").flatMap((key) =>
    triggers.list(key).map((name) => `${key.replace("_", "-")} ${name}`),
  );
  if (lines.length) out.addText("triggers", linesOf(lines));
  const scripts = deb.section("scripts").only("rules templates config");
  out.add("debconf-templates", scripts.text("templates"));
  out.add("debconf-config", scripts.text("config"));
  if (scripts.has("rules")) out.leaveOut("deb.scripts.rules", "dpkg never runs it");
  if (deb.has("signature"))
    out.leaveOut("deb.signature", 'packages are signed when they are published; see "sign-packages"');
}

/** The file with its overrides for a .deb applied. */
export function forDeb(file: Section): Section {
  const merged = file.only(KEYS).under(file.section("overrides", "deb").only(OVERRIDABLE));
  merged.section("deb").only(DEB_KEYS);
  merged.section("scripts").only(Object.keys(SCRIPTS).join(" "));
  return merged;
}

/** `version` is the build's own, for a file that gives none. */
export function translateNfpm(whole: Section, expand: Expand, project: Folder, version?: string): Translation {
  const out = new Translation();
  const file = forDeb(whole);
  const deb = file.section("deb");
  const text = (key: string) => expand(file.text(key) ?? "").trim();
  if (!/^(linux)?$/.test(text("platform"))) throw new UserError(`platform: ${quote(text("platform"))} is not linux.`);
  const architecture =
    deb.text("arch") ||
    text("arch")
      .replace(/^arm(\d)$/, "armv$1")
      .replace(/^s390$/, "s390x");
  out.add("architecture", architecture && toArchitecture(architecture));
  const upstream = nfpmVersion(file, expand, version);
  out.add("version", upstream);
  out.add("revision", text("release") || (upstream?.includes("-") ? undefined : "none"));
  for (const key of ["name", "homepage"] as const) out.add(key, text(key));
  for (const key of ["epoch", "section", "priority", "license"] as const) out.add(key, file.text(key));
  out.add("description", text("description").replace(/^[ \t]+/gm, ""));
  if (isMaintainer(text("maintainer"))) out.add("maintainer", text("maintainer"));
  else if (text("maintainer")) out.leaveOut("maintainer", `${quote(text("maintainer"))} is not a name and an address`);
  for (const key of RELATIONS) out.add(key, ...file.list(key).map(expand));
  for (const [key, option] of Object.entries(SCRIPTS)) out.add(option, file.section("scripts").text(key));
  addDebKeys(out, deb, expand);
  if (file.has("changelog")) out.leaveOut("changelog", "it is in chglog's format, so the entry is made from git");
  if (file.has("mtime")) out.leaveOut("mtime", "all times come from the commit or SOURCE_DATE_EPOCH");
  const rules = {
    umask: readMode(file, "umask") ?? 0o002,
    takesGlobs: !file.flag("disable_globbing"),
    expand,
    project,
  };
  addContents(out, file.sections("contents"), rules);
  // nfpm makes a package of nothing. debship does so only for an empty staged tree.
  if (Object.values(out.contents).every((entries) => entries.length === 0)) out.add("root", scratchFolder());
  return out;
}
