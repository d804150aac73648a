// A debian/ folder for a project that has none, from the options of a binary build.
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { about, UserError } from "../../base/errors";
import { linesOf, oneOf, shellWord } from "../../base/text";
import { isDebianChangelog } from "../../debian/changelog";
import { Stanza } from "../../debian/control";
import { fileItem, type Item } from "../../debian/deb-writer";
import { formatRelations, parseRelationLines } from "../../debian/relations";
import { splitVersion } from "../../debian/version";
import { HELPERS } from "../../packaging/assemble";
import { conffilesOf } from "../../packaging/content/conffiles";
import { refuseLfsPointers } from "../../packaging/content/lfs-pointers";
import { addStagedRoot } from "../../packaging/content/staged-root";
import { controlFields } from "../../packaging/control/fields";
import { controlItems } from "../../packaging/control/scripts";
import { copyrightText } from "../../packaging/copyright/copyright";
import { type Draft, SCRIPTS } from "../../packaging/draft/draft";
import { changelogFor } from "../../packaging/helpers/changelog";
import { addLintianOverrides } from "../../packaging/helpers/lintian-overrides";
import { addTransitions } from "../../packaging/helpers/transitions";
import { oldNameDraft } from "../../packaging/renaming";
import type { Project } from "../../project/project";
import { writeItems } from "./copy";
import { EXTRA, rulesFor, takeProducts } from "./rules";
import { STRIP_SCRIPT, STRIP_SCRIPT_PATH } from "./strip-script";

const BUILD_SYSTEMS = [
  { files: ["CMakeLists.txt"], name: "cmake", needs: "cmake, pkg-config" },
  { files: ["meson.build"], name: "meson", needs: "meson, pkg-config" },
  { files: ["configure", "configure.ac"], name: "autoconf", needs: "pkg-config" },
  { files: ["Makefile", "makefile", "GNUmakefile"], name: "makefile", needs: "" },
];

/** dpkg passes any other field on to the package only if it is marked so. */
const KNOWN_TO_DPKG = oneOf(`Package Architecture Description Multi-Arch Essential Built-Using Section Priority
  Depends Pre-Depends Recommends Suggests Enhances Conflicts Breaks Replaces Provides`);

const OF_THE_SOURCE = ["Section", "Priority", "Maintainer", "Homepage"];

function binaryParagraph(draft: Draft, architecture: string, source: Stanza): Stanza {
  const binary = controlFields(draft, architecture);
  for (const field of OF_THE_SOURCE) if (binary.get(field) === source.get(field)) binary.set(field, undefined);
  const automatic = draft.description.shlibdeps === "false" ? [] : ["${shlibs:Depends}"];
  binary.set("Version", undefined).set("Architecture", architecture === "all" ? "all" : "any");
  binary.set("Depends", [...automatic, "${misc:Depends}", binary.get("Depends") ?? []].flat().join(", "));
  return new Stanza(binary.entries().map(([name, value]) => [KNOWN_TO_DPKG.test(name) ? name : `XB-${name}`, value]));
}

function controlFor(draft: Draft, oldNames: Draft[], architecture: string, buildDepends: string[]): string {
  const binary = controlFields(draft, architecture);
  const source = Stanza.of({ Source: draft.name });
  for (const field of OF_THE_SOURCE) source.set(field, binary.get(field));
  source.set(
    "Build-Depends",
    about("build-depends", () => formatRelations(parseRelationLines(["debhelper-compat (= 13)", ...buildDepends]))),
  );
  source.set("Standards-Version", "4.6.2").set("Rules-Requires-Root", "no");
  return [source, ...[draft, ...oldNames].map((each) => binaryParagraph(each, architecture, source))].join("\n");
}

/** The accounts do not exist where the package is built, so ownership is settled where it is installed. */
function addOwnership(draft: Draft): void {
  const owned = [...draft.items.values()].filter(({ owner, group }) => owner !== "root" || group !== "root");
  const commands = owned.map(
    ({ owner, group, path }) =>
      `\n\tdpkg-statoverride --list ${shellWord(`/${path}`)} >/dev/null || chown -h ${owner}:${group} ${shellWord(`/${path}`)}`,
  );
  if (owned.length) draft.fragments.postinst.unshift(`if [ "$1" = configure ]; then${commands.join("")}\nfi`);
}

function leaveRoomForDebhelper({ fragments, controlFiles }: Draft): void {
  for (const name of SCRIPTS) if (fragments[name].length || controlFiles.has(name)) fragments[name].push("#DEBHELPER#");
}

/** In debian/, a file for any package but the first starts with that package's name. */
async function oldNameFiles(draft: Draft, main: Draft): Promise<Item[]> {
  await addTransitions(draft);
  leaveRoomForDebhelper(draft);
  // It has the changelog and the copyright file of the source.
  for (const tag of main.overrides) if (/^(copyright|initial-upload)-/.test(tag)) draft.overrides.add(tag);
  addLintianOverrides(draft);
  const overrides = [...draft.items.values()].map((item) => ({ ...item, path: "lintian-overrides" }));
  return [...controlItems(draft), ...overrides].map((item) => ({ ...item, path: `${draft.name}.${item.path}` }));
}

export interface Generation {
  source: string;
  tree: string;
  architecture: string;
  buildDepends: string[];
}

export async function generateDebian(
  draft: Draft,
  project: Project,
  { source, tree, architecture, buildDepends }: Generation,
): Promise<void> {
  const system = BUILD_SYSTEMS.find(({ files }) => files.some((file) => existsSync(join(tree, file))));
  const products = await takeProducts(draft, draft.folder.isFolder(source) ? source : ".");
  if (!system && products.length + draft.description.files.length === 0) {
    throw new UserError(
      `source: ${basename(source)} has no debian/ folder, and no build file for CMake, Meson, Autotools or Make.`,
      'Remove "source". Build the project with "build-command", and list its programs in "binaries".',
    );
  }
  await addStagedRoot(draft);
  for (const helper of HELPERS) await helper(draft);
  if (draft.description.compression !== "auto")
    draft.warnings.push(
      'compression: this option is ignored with "source", because dpkg compresses the package with xz.',
    );
  addOwnership(draft);
  if (draft.version.endsWith("-1")) draft.overrides.add("initial-upload-closes-no-bugs");
  const { changelog, copyright } = draft.description;
  const notice = copyright ? about("copyright", () => draft.folder.readText(copyright)) : copyrightText(draft, tree);
  addLintianOverrides(draft);
  draft.assertTree();
  refuseLfsPointers(draft);
  leaveRoomForDebhelper(draft);
  const oldNames = draft.description["renamed-from"].map((oldName) => oldNameDraft(draft, oldName, architecture));
  const givenChangelog = changelog && about("changelog", () => draft.folder.readText(changelog));
  const earlier = givenChangelog && isDebianChangelog(givenChangelog) ? givenChangelog : undefined;
  const maintainer = controlFields(draft, architecture).require("Maintainer");
  const isNative = splitVersion(draft.version).revision === "";
  const files = {
    control: controlFor(draft, oldNames, architecture, [system?.needs ?? "", ...buildDepends]),
    rules: rulesFor(draft, system?.name, products),
    [basename(STRIP_SCRIPT_PATH)]: STRIP_SCRIPT,
    changelog: await changelogFor({ name: draft.name, version: draft.version, maintainer }, project, earlier),
    copyright: notice,
    conffiles: linesOf(conffilesOf(draft).filter((path) => !path.startsWith("/etc/"))),
    "source/format": `3.0 (${isNative ? "native" : "quilt"})\n`,
    // Everything in debian/ is meant to be there, compressed pages and libraries too.
    "source/options": isNative ? "" : "include-binaries\n",
  };
  const own: Item[] = Object.entries(files)
    .filter(([, text]) => text)
    .map(([path, text]) => fileItem(path, Buffer.from(text), path === "rules" ? 0o755 : 0o644));
  for (const each of oldNames) own.push(...(await oldNameFiles(each, draft)));
  writeItems([...own, ...controlItems(draft)], join(tree, "debian"), project.time);
  writeItems(draft.items.values(), join(tree, EXTRA), project.time);
}
