// [package.metadata.deb] in a Cargo.toml, with the meaning that cargo-deb gives each key.
import { join } from "node:path";
import { quote, UserError } from "../../base/errors";
import { isMaintainer, toPackageName } from "../../debian/names";
import { RELATION_NAMES } from "../../options/package";
import { Translation } from "../translation";
import { addAssets } from "./assets";
import type { Crate } from "./manifest";
import { addUnits, findNamed } from "./units";

const KEYS = `name maintainer copyright license-file changelog ${RELATION_NAMES.join(" ")} extended-description
  extended-description-file section priority revision conf-files assets merge-assets triggers-file maintainer-scripts
  features default-features profile separate-debug-symbols dbgsym compress-debug-symbols preserve-symlinks
  systemd-units variants`;
const SCRIPTS = {
  preinst: "preinst",
  postinst: "postinst",
  prerm: "prerm",
  postrm: "postrm",
  triggers: "triggers",
  config: "debconf-config",
  templates: "debconf-templates",
} as const;

/** The package's name, once the table is known to be sound. */
export function cargoDebName(crate: Crate): string {
  const name = crate.deb.only(KEYS).text("name") ?? crate.text("name");
  if (name) return toPackageName(name);
  throw new UserError("it has no [package].", "In a workspace, name the Cargo.toml of the member that is the program.");
}

function addDescription(out: Translation, crate: Crate): void {
  const { deb } = crate;
  const file = deb.text("extended-description-file");
  const body = deb.text("extended-description") ?? (file && crate.project.readText(join(crate.folder, file)));
  const synopsis = crate.text("description")?.replace(/\s+/g, " ").trim();
  out.add("description", [synopsis, body].filter(Boolean).join("\n"));
}

function addCopyright(out: Translation, crate: Crate): void {
  const [named, skipped = "0"] = crate.deb.list("license-file");
  const path = named ? join(crate.folder, named) : crate.file("license-file");
  const holder = crate.deb.text("copyright");
  if (!path && !holder) return;
  const text = path ? crate.project.readText(path).split("\n").slice(Number(skipped)).join("\n").trim() : "";
  if (/^Format: *http/.test(text)) return out.addText("copyright", `${text}\n`);
  const source = crate.text("repository") ?? crate.text("homepage");
  const holders = holder ?? crate.list("authors").join(", ");
  const lines = [
    "Format: https://www.debian.org/doc/packaging-manuals/copyright-format/1.0/",
    `Upstream-Name: ${crate.text("name") ?? ""}${source ? `\nSource: ${source}` : ""}`,
    `\nFiles: *\nCopyright: ${holders.replaceAll("\n", "\n ") || "not stated"}`,
    `License: ${crate.text("license")?.replace(/ (OR|AND) /g, (word) => word.toLowerCase()) ?? "other"}`,
    ...(text ? text.split("\n").map((line) => ` ${line.trimEnd() || "."}`) : []),
  ];
  out.addText("copyright", `${lines.join("\n")}\n`);
}

function addScripts(out: Translation, crate: Crate, name: string): void {
  const { deb } = crate;
  const folder = deb.text("maintainer-scripts");
  const triggers = deb.text("triggers-file");
  const unit = deb.sections("systemd-units")[0]?.text("unit-name");
  if (triggers) out.add("triggers", join(crate.folder, triggers));
  for (const [script, option] of Object.entries(SCRIPTS))
    if (!out.given.has(option)) out.add(option, findNamed(crate, { folder, name, unit }, script));
}

function stripping({ deb, workspace }: Crate): string {
  if (deb.flag("dbgsym") === true || deb.flag("separate-debug-symbols") === true) return "dbgsym";
  const debug = workspace.at("profile", deb.text("profile") ?? "release", "debug");
  return typeof debug === "string" && !/^(false|0|none)$/.test(debug) ? "false" : "true";
}

/** The flags of `cargo build` that the table asks for. */
export function cargoFlags({ deb }: Crate): string[] {
  const profile = deb.text("profile") ?? "release";
  const features = deb.list("features").join(",");
  return [
    profile === "release" ? "--release" : `--profile ${profile}`,
    ...(deb.flag("default-features") === false ? ["--no-default-features"] : []),
    ...(features ? [`--features ${features}`] : []),
  ];
}

function nameTheRest(out: Translation, crate: Crate, command: string): void {
  const { deb } = crate;
  const fix = `Cargo is run by "build-command", which should say: cargo build ${cargoFlags(crate).join(" ")}`;
  if (deb.list("features").some((feature) => !command.includes(feature))) out.leaveOut("features", fix);
  if (deb.flag("default-features") === false && !command.includes("--no-default-features"))
    out.leaveOut("default-features", fix);
  if (deb.has("variants"))
    out.leaveOut("variants", `only the main package is built, not ${deb.section("variants").keys.join(", ")}`);
  if (deb.has("merge-assets")) out.leaveOut("merge-assets", "it belongs to a variant");
  if (deb.flag("separate-debug-symbols"))
    out.leaveOut("separate-debug-symbols", "they go into a -dbgsym package of their own");
  if (deb.flag("compress-debug-symbols")) out.leaveOut("compress-debug-symbols", 'the option "strip" decides that');
}

/** `command` is the build's `build-command`. */
export function translateCargoDeb(crate: Crate, architecture: string, command = ""): Translation {
  const out = new Translation();
  const name = cargoDebName(crate);
  const { deb } = crate;
  out.add("name", name);
  out.add("version", crate.text("version"));
  const revision = deb.text("revision");
  out.add("revision", revision === "" || revision === "0" ? "none" : revision);
  const maintainer = deb.text("maintainer") ?? crate.text("authors");
  if (isMaintainer(maintainer)) out.add("maintainer", maintainer);
  else if (deb.has("maintainer")) out.leaveOut("maintainer", `${quote(maintainer ?? "")} is not a name and an address`);
  out.add("homepage", crate.text("homepage") ?? crate.text("documentation") ?? crate.text("repository"));
  out.add("license", crate.text("license")?.replace("/", " OR "));
  for (const key of ["section", "priority"] as const) out.add(key, deb.text(key));
  addDescription(out, crate);
  for (const key of RELATION_NAMES) out.add(key, ...deb.list(key).map((item) => item.replace(/\$auto\s*,?/g, "")));
  if (deb.has("depends") && !deb.list("depends").join().includes("$auto")) out.add("shlibdeps", "false");
  out.add("conffiles", ...deb.list("conf-files").map((path) => join("/", path)));
  out.add("strip", stripping(crate));
  const changelog = deb.text("changelog");
  if (changelog && crate.project.isFile(join(crate.folder, changelog)))
    out.add("changelog", join(crate.folder, changelog));
  else if (changelog) out.leaveOut("changelog", `${quote(changelog)} does not exist, so the entry is made from git`);
  addCopyright(out, crate);
  addScripts(out, crate, name);
  addUnits(out, crate, name, addAssets(out, crate, name, architecture));
  nameTheRest(out, crate, command);
  return out;
}
