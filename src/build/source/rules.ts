// The debian/rules of a project that has none.
import { relative } from "node:path";
import { UserError } from "../../base/errors";
import { linesOf, shellWord } from "../../base/text";
import { installedPath, namesFolder } from "../../distro/file-system";
import type { FileEntry } from "../../options/description";
import { conffilesOf } from "../../packaging/content/conffiles";
import type { Draft } from "../../packaging/draft/draft";
import { STRIP_SCRIPT_PATH } from "./strip-script";

/** Holds the files that exist before the build. */
export const EXTRA = "debian/debship-files";

/** Something that exists only once the build has run. */
export interface Product {
  pattern: string;
  destination: string;
  mode?: number;
}

function checkLaterFile({ source, owner, group }: FileEntry): void {
  if (owner ?? group)
    throw new UserError(
      `files: ${source} is made by the build, so it cannot be given an owner here.`,
      'Set its owner with chown in "postinst".',
    );
  if (/\*\*|[{[]/.test(source))
    throw new UserError(
      `files: ${source} matches no file before the build. For files that the build makes, only the wildcards * and ? work.`,
    );
}

/** Gives `binaries`, and the `files` that are not there yet, which it takes out of the description. */
export async function takeProducts({ description, folder }: Draft, sourceFolder: string): Promise<Product[]> {
  const inTree = (path: string) => {
    const below = relative(folder.at(sourceFolder), folder.at(path));
    return below.startsWith("..") ? path : below;
  };
  const products: Product[] = description.binaries.map(({ source, name = "" }) => ({
    pattern: inTree(source),
    destination: `usr/bin/${name}`,
    mode: 0o755,
  }));
  const present: FileEntry[] = [];
  for (const entry of description.files) {
    const { source, destination, mode } = entry;
    if (await folder.matching(source).then(Boolean, () => false)) {
      present.push(entry);
      continue;
    }
    checkLaterFile(entry);
    const place = installedPath(destination) + (namesFolder(destination) ? "/" : "");
    products.push({ pattern: inTree(source), destination: place, mode });
  }
  description.files = present;
  return products;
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

export function rulesFor(draft: Draft, system: string | undefined, products: Product[]): string {
  const root = `debian/${draft.name}`;
  const setMode = (product: Product) =>
    forEachFile(
      product,
      root,
      (target) => `find ${target} -type f -exec chmod ${product.mode?.toString(8) ?? ""} {} +`,
    );
  const copy = (target: string) => `mkdir -p "$(dirname ${target})" && cp -RT "$file" ${target}`;
  const chosenModes = [
    ...[...draft.items.values()]
      .filter((item) => item.isModeChosen)
      .map(({ mode, path }) => `chmod ${mode.toString(8)} ${shellWord(`${root}/${path}`)}`),
    ...products.filter(({ mode }) => mode !== undefined).map(setMode),
  ];
  const prefix = system === "makefile" ? " -- PREFIX=/usr prefix=/usr" : "";
  // With several packages, debhelper would install into debian/tmp.
  const destination = draft.description["renamed-from"].length ? ` --destdir=${root}` : "";
  const targets: Record<string, string[] | undefined> = {
    override_dh_auto_build: prefix ? [`dh_auto_build${prefix}`] : undefined,
    override_dh_auto_install: [
      `dh_auto_install${destination}${prefix}`,
      ...(draft.items.size ? [`cp -RT ${EXTRA} ${root}`] : []),
      ...products.map((product) => forEachFile(product, root, copy)),
    ],
    execute_after_dh_fixperms: chosenModes.length ? chosenModes : undefined,
    // Our fragments handle these units already.
    override_dh_installsystemd: draft.description.services.length ? [] : undefined,
    override_dh_installsystemduser: draft.description.services.length ? [] : undefined,
    execute_after_dh_installdeb: unmarkConffiles(draft, root),
    override_dh_strip: [`perl ${STRIP_SCRIPT_PATH} ${root}`],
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
