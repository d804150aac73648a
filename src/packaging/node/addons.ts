// Native addons: each must have been built, and for the Node that will run it.
import { posix } from "node:path";
import { groupBy, unique } from "../../base/collections";
import { UserError } from "../../base/errors";
import { shellWord } from "../../base/text";
import { pathMatcher } from "../../distro/file-system";
import type { ElfFile } from "../content/elf-files";
import { givenRelations } from "../control/fields";
import { textOf } from "../draft/disk";
import type { Draft } from "../draft/draft";
import { type Module, parseModule } from "./module";
import { CARRIED_NODE, nodeOfAddon, versionOfNode } from "./runtime";

/** An install script that has no other way out than to give an addon. */
const BUILDS_ADDON =
  /(^|\|\| *)(node-gyp (rebuild|configure)|node-gyp-build|node-pre-gyp install|prebuild-install)[^|;]*$/;

/** Ubuntu 24.04 has Node 18.19, under a NODE_MODULE_VERSION of its own. */
const firstVersionOf = (major: number) => (major === 18 ? "18.20" : String(major));

function moduleAt(draft: Draft, folder: string): Module | undefined {
  const manifest = draft.items.get(`${folder}/package.json`);
  return manifest?.type === "file" ? parseModule(textOf(manifest)) : undefined;
}

function folderOfModule(draft: Draft, path: string): string {
  for (let folder = posix.dirname(path); folder !== "."; folder = posix.dirname(folder))
    if (moduleAt(draft, folder)?.name) return folder;
  return posix.dirname(path);
}

const titleOf = (draft: Draft, folder: string) => moduleAt(draft, folder)?.name ?? `/${folder}`;

function howToBuild(name: string): string {
  return `npm 12, pnpm 10 and new versions of Yarn run a dependency's install script only where that is allowed. Run the line for your package manager, and commit the change:
  npm pkg set ${shellWord(`allowScripts[${name}]=true`)} --json
  pnpm approve-builds
  yarn config set enableScripts true`;
}

function checkBuilt(draft: Draft): void {
  const isExempt = draft.description["architecture-exempt"].map(pathMatcher);
  const paths = [...draft.items.keys()];
  const addons = paths.filter((path) => path.endsWith(".node"));
  const hasAddon = (folder: string) => addons.some((path) => `/${path}`.includes(`/${folder}/`));
  const recipes = paths
    .filter((path) => !isExempt.some((matches) => matches(path)))
    .filter((path) => /\/node_modules\/(@[^/]+\/)?[^/]+\/binding\.gyp$/.test(path));
  for (const folder of recipes.map((path) => posix.dirname(path))) {
    const module = moduleAt(draft, folder);
    if (!module || module.ignoresGypFile || hasAddon(folder)) continue;
    // Some keep the addon for each platform in a module of its own.
    if (module.optionalDependencies.some((name) => hasAddon(`node_modules/${name}`))) continue;
    const name = titleOf(draft, folder);
    const problem = `${name} has a binding.gyp, but its native addon was not built for this system.`;
    const isOwn = folder === `usr/lib/node_modules/${name}`;
    const fix = isOwn ? "Build it, and copy build/Release/*.node into what is packaged." : howToBuild(name);
    const isCertain = BUILDS_ADDON.test(module.installScript ?? "node-gyp rebuild") && !isOptional(draft, name);
    if (isCertain) throw new UserError(problem, fix);
    draft.warnings.push(`${problem} It may work without the addon. ${fix}`);
  }
}

function isOptional(draft: Draft, name: string): boolean {
  const modules = [...draft.items.keys()]
    .filter((path) => path.endsWith("/package.json"))
    .map((path) => moduleAt(draft, posix.dirname(path)));
  const isAskedFor = (list: "dependencies" | "optionalDependencies") =>
    modules.some((module) => module?.[list].includes(name));
  return isAskedFor("optionalDependencies") && !isAskedFor("dependencies");
}

/** Such as `nodejs (>= 20), nodejs (<< 21)`. `majors` are in order. */
function relationsFor(majors: number[]): string {
  const lower = majors.map((major, at) => {
    const before = majors[at - 1];
    return `${before === undefined ? "" : `nodejs (<< ${before + 1}) | `}nodejs (>= ${firstVersionOf(major)})`;
  });
  return [...lower, `nodejs (<< ${Math.max(...majors) + 1})`].join(", ");
}

function howToCarry({ description: { app } }: Draft): string {
  if (app === undefined)
    return 'To install on every distro, the package must include its own Node. "debship init" writes the settings for that.';
  return `To include that Node in the package instead, add this line to "build-command": install -D "$(node -p process.execPath)" ${shellWord(posix.join(app, CARRIED_NODE))}`;
}

function checkVersions(draft: Draft, addons: ElfFile[], carried: ElfFile | undefined): void {
  const version = carried && versionOfNode(carried.item);
  // A module may hold an addon for each version, and choose one when it is loaded.
  for (const [folder, files] of groupBy(addons, ({ item }) => folderOfModule(draft, item.path))) {
    const nodes = unique(files.map(({ item }) => nodeOfAddon(item)));
    if (nodes.includes("any")) continue;
    const majors = nodes.filter((node) => typeof node === "number").sort((a, b) => a - b);
    const addon = `The native addon of ${titleOf(draft, folder)}`;
    const problem = `${addon} works only with Node ${majors.join(" or ")}`;
    if (majors.length === 0) {
      if (!carried)
        draft.warnings.push(
          `${addon} works with only one version of Node, and debship cannot detect which one. ${howToCarry(draft)}`,
        );
    } else if (!carried) {
      draft.need(relationsFor(majors));
      draft.warnings.push(
        `${problem}, so the package installs only where nodejs has that version. ${howToCarry(draft)}`,
      );
    } else if (version && !majors.includes(parseInt(version)) && !nodes.includes("unknown")) {
      throw new UserError(
        `${problem}, but /${carried.item.path} is Node ${version}.`,
        "Install the dependencies again, with the Node that the package includes.",
      );
    }
  }
}

export function checkAddons(draft: Draft, elfFiles: ElfFile[]): void {
  const carried = elfFiles.find(({ item }) => item.path.endsWith("/bin/node"));
  const relations = [...givenRelations(draft, "depends"), ...draft.needs.depends].flat();
  const usesSystemNode =
    relations.some(({ name }) => name === "nodejs") ||
    [...draft.items.keys()].some((path) => path.startsWith("usr/lib/node_modules/"));
  // Electron and its like load addons with a runtime of their own.
  if (!carried && !usesSystemNode) return;
  const addons = elfFiles.filter(({ item }) => item.path.endsWith(".node"));
  checkBuilt(draft);
  checkVersions(draft, addons, carried);
}
