// A debian/ folder for a project that has none, from the options of a binary build.
import { existsSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { about, UserError } from "../../base/errors";
import { expandGlob, isFolder } from "../../base/paths";
import { linesOf, readText, shellWord } from "../../base/text";
import { isDebianChangelog } from "../../debian/changelog";
import { Stanza } from "../../debian/control";
import { fileItem, type Item } from "../../debian/deb-writer";
import { formatRelations, parseRelations } from "../../debian/relations";
import { splitVersion } from "../../debian/version";
import { fileMapping, installedPath, namesFolder, ownership, parseMapping, plainName } from "../../options/mapping";
import { HELPERS } from "../../packaging/assemble";
import { conffilesOf } from "../../packaging/content/conffiles";
import { addStagedRoot } from "../../packaging/content/staged-root";
import { controlFields, joinRelations } from "../../packaging/control/fields";
import { controlItems } from "../../packaging/control/scripts";
import { copyrightText } from "../../packaging/copyright/copyright";
import { type Draft, SCRIPTS } from "../../packaging/draft/draft";
import { changelogFor } from "../../packaging/helpers/changelog";
import { addLintianOverrides } from "../../packaging/helpers/lintian-overrides";
import type { Project } from "../../project/project";
import { writeItems } from "./copy";

const EXTRA = "debian/debship-files";

const BUILD_SYSTEMS = [
  { files: ["CMakeLists.txt"], name: "cmake", needs: "cmake, pkg-config" },
  { files: ["meson.build"], name: "meson", needs: "meson, pkg-config" },
  { files: ["configure", "configure.ac"], name: "autoconf", needs: "pkg-config" },
  { files: ["Makefile", "makefile", "GNUmakefile"], name: "makefile", needs: "" },
];

/** Something that exists only once the build has run. */
interface Product {
  pattern: string;
  destination: string;
  mode?: number;
}

/** Takes `binaries`, and the `files` that are not there yet, out of the draft's options. */
async function takeProducts({ values }: Draft, source: string): Promise<Product[]> {
  const inTree = (path: string) => (relative(source, path).startsWith("..") ? path : relative(source, path));
  const binaries = about("binaries", () => values.binaries.map((line) => parseMapping(line))).map(
    ({ left, right }) => ({
      pattern: inTree(left),
      destination: `usr/bin/${right ? plainName(right) : ""}`,
      mode: 0o755,
    }),
  );
  const files = about("files", () => values.files.map((line) => ({ line, ...fileMapping(line) })));
  const isThere = await Promise.all(files.map(({ left }) => expandGlob(left).then(Boolean, () => false)));
  const later = files.filter((_, at) => !isThere[at]);
  values.files = files.filter((file) => !later.includes(file)).map(({ line }) => line);
  const products = later.map(({ left, right, settings }) => {
    const { mode, owner, group } = ownership(settings);
    if (owner ?? group)
      throw new UserError(
        `files: ${left} is made by the build, and so cannot be given an owner.`,
        'Change it in "postinst".',
      );
    if (/\*\*|[{[]/.test(left))
      throw new UserError(`files: ${left} matches nothing yet, and only * and ? can name what the build makes.`);
    const destination = installedPath(right) + (namesFolder(right) ? "/" : "");
    return { pattern: inTree(left), destination, mode };
  });
  return [...binaries, ...products];
}

/** A command that runs `step` on each `$file` of a product, and on its place in the package. */
function forEachFile({ pattern, destination }: Product, root: string, step: (target: string) => string): string {
  const glob = pattern
    .split(/([*?])/)
    .map((part, at) => (at % 2 || !part ? part : shellWord(part)))
    .join("");
  const target = shellWord(`${root}/${destination}`) + (destination.endsWith("/") ? '"$(basename "$file")"' : "");
  // CMake and Meson build in obj-TRIPLET, whatever folder the project's own instructions name.
  const built = `obj-*/${glob.replace(/^_?build\//, "")}`;
  const missing = shellWord(`debship: the build did not make ${pattern}`);
  return `set -- ${built}; [ -e "$1" ] || set -- ${glob}; [ -e "$1" ] || { echo ${missing}; exit 1; }; for file; do ${step(target)} || exit 1; done`;
}

/** debhelper marks all of /etc as configuration, also what "conffiles" takes out. */
function unmarkConffiles(draft: Draft, root: string): string[] | undefined {
  const kept = conffilesOf(draft);
  const list = `${root}/DEBIAN/conffiles`;
  const patterns = [...draft.items.values()]
    .filter(({ type, path }) => type === "file" && path.startsWith("etc/") && !kept.includes(`/${path}`))
    .map(({ path }) => `-e ${shellWord(`/${path}`)}`);
  return patterns.length
    ? [`grep -vxF ${patterns.join(" ")} ${list} >debian/kept || true`, `mv debian/kept ${list}`]
    : undefined;
}

function rulesFor(draft: Draft, system: string | undefined, products: Product[]): string {
  const root = `debian/${draft.name}`;
  const setMode = (product: Product) => {
    const mode = product.mode?.toString(8);
    return mode ? forEachFile(product, root, (target) => `find ${target} -type f -exec chmod ${mode} {} +`) : [];
  };
  const copy = (target: string) => `mkdir -p "$(dirname ${target})" && cp -RT "$file" ${target}`;
  const chosenModes = [
    ...[...draft.items.values()]
      .filter((item) => item.isModeChosen)
      .map(({ mode, path }) => `chmod ${mode.toString(8)} ${shellWord(`${root}/${path}`)}`),
    ...products.flatMap(setMode),
  ];
  const prefix = system === "makefile" ? " -- PREFIX=/usr prefix=/usr" : "";
  const targets: Record<string, string[] | undefined> = {
    override_dh_auto_build: prefix ? [`dh_auto_build${prefix}`] : undefined,
    override_dh_auto_install: [
      `dh_auto_install${prefix}`,
      ...(draft.items.size ? [`cp -RT ${EXTRA} ${root}`] : []),
      ...products.map((product) => forEachFile(product, root, copy)),
    ],
    execute_after_dh_fixperms: chosenModes.length ? chosenModes : undefined,
    // Our fragments handle these units already.
    override_dh_installsystemd: draft.values.services.length ? [] : undefined,
    override_dh_installsystemduser: draft.values.services.length ? [] : undefined,
    execute_after_dh_installdeb: unmarkConffiles(draft, root),
    // dwz refuses the debug data of several compilers.
    override_dh_dwz: [],
  };
  const recipes = Object.entries(targets)
    .filter(([, commands]) => commands)
    .map(
      ([name, commands = []]) =>
        `\n${name}:\n${linesOf(commands.map((command) => `\t${command.replaceAll("$", "$$$$")}`))}`,
    );
  return `#!/usr/bin/make -f\n\n%:\n\tdh $@${system ? ` --buildsystem=${system}` : ""}\n${recipes.join("")}`;
}

function controlFor(draft: Draft, architecture: string, buildDepends: string): string {
  const binary = controlFields(draft, architecture);
  const source = Stanza.of({ Source: draft.name });
  for (const field of ["Section", "Priority", "Maintainer", "Homepage"]) {
    source.set(field, binary.get(field));
    binary.set(field, undefined);
  }
  source.set(
    "Build-Depends",
    about("build-depends", () => formatRelations(parseRelations(`debhelper-compat (= 13), ${buildDepends}`))),
  );
  source.set("Standards-Version", "4.6.2").set("Rules-Requires-Root", "no");
  const automatic = draft.values.shlibdeps === "false" ? [] : ["${shlibs:Depends}"];
  binary.set("Version", undefined).set("Architecture", architecture === "all" ? "all" : "any");
  binary.set("Depends", [...automatic, "${misc:Depends}", binary.get("Depends") ?? []].flat().join(", "));
  // dpkg passes a field that it does not know on to the package only if it is marked so.
  const known =
    /^(Package|Architecture|Description|(Pre-)?Depends|Recommends|Suggests|Enhances|Conflicts|Breaks|Replaces|Provides|Multi-Arch|Essential|Built-Using)$/;
  return [
    source,
    new Stanza(binary.entries().map(([name, value]) => [known.test(name) ? name : `XB-${name}`, value])),
  ].join("\n");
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
  const products = await takeProducts(draft, isFolder(source) ? source : ".");
  if (!system && products.length + draft.values.files.length === 0) {
    throw new UserError(
      `source: ${basename(source)} has no debian/ folder, and nothing for CMake, Meson, Autotools or Make.`,
      'Build it yourself, and give "binaries" without "source".',
    );
  }
  await addStagedRoot(draft);
  for (const helper of HELPERS) await helper(draft);
  if (draft.values.compression !== "auto")
    draft.warnings.push("compression: a source build is compressed by dpkg, with xz.");
  addOwnership(draft);
  if (draft.version.endsWith("-1")) draft.overrides.add("initial-upload-closes-no-bugs");
  const { changelog, copyright } = draft.values;
  const notice = copyright ? about("copyright", () => readText(copyright)) : copyrightText(draft, tree);
  addLintianOverrides(draft);
  draft.assertTree();
  for (const name of SCRIPTS)
    if (draft.fragments[name].length || draft.controlFiles.has(name)) draft.fragments[name].push("#DEBHELPER#");
  const givenChangelog = changelog && about("changelog", () => readText(changelog));
  const earlier = givenChangelog && isDebianChangelog(givenChangelog) ? givenChangelog : undefined;
  const maintainer = controlFields(draft, architecture).require("Maintainer");
  const isNative = splitVersion(draft.version).revision === "";
  const files = {
    control: controlFor(draft, architecture, joinRelations([system?.needs ?? "", ...buildDepends])),
    rules: rulesFor(draft, system?.name, products),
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
  writeItems([...own, ...controlItems(draft)], join(tree, "debian"), project.time);
  writeItems(draft.items.values(), join(tree, EXTRA), project.time);
}
