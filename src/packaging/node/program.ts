// `app` as a program for Node: a folder such as `npm pack` makes, with the dependencies that are installed around it.
import { basename, dirname, join, posix, resolve } from "node:path";
import { quote, UserError } from "../../base/errors";
import { gzip } from "../../debian/compression/gzip";
import { bytesOf, linkItem, withContent } from "../../debian/deb-writer";
import { compareVersions } from "../../debian/version";
import { linkTarget } from "../../distro/file-system";
import { leastNode } from "../../project/node-versions";
import { itemsInside } from "../draft/disk";
import type { Draft, Planned } from "../draft/draft";
import { placeOfManPage } from "../recognise/man-page";
import { layOut, type PlacedModule, readModule } from "./dependencies";
import { isModuleName } from "./module";
import { CARRIED_NODE, versionOfNode } from "./runtime";

/** What node-gyp needed to build an addon. Much of it names this machine's paths. */
const BUILD_LEFTOVERS =
  /^build\/(node_gyp_bins|(Release|Debug)\/\.deps|config\.gypi|.*Makefile|.*\.(mk|o|a|stamp)|.*\/obj\.target\/[^/]+\.node)$/;

export function isNodeProgram({ description: { app }, folder }: Draft): boolean {
  return app !== undefined && folder.isFile(join(app, "package.json")) && readModule(folder.at(app)).commands.size > 0;
}

function copyModule(draft: Draft, { source, place }: PlacedModule, program: string): void {
  const { folder, description } = draft;
  const output = description.output && resolve(folder.path, description.output);
  const hasAddon = folder.isFile(join(source, "binding.gyp"));
  // A workspace is not packed, so it still has its author's settings and secrets.
  const isWorkspace = source !== program && !source.includes("/node_modules/");
  const isSkipped = (path: string) => {
    const below = path.slice(source.length + 1);
    if (below === "node_modules" || path === output || path === program) return true;
    return (isWorkspace && below.startsWith(".")) || (hasAddon && BUILD_LEFTOVERS.test(below));
  };
  // pnpm's store makes hard links of all files that are alike.
  for (const item of itemsInside(source, place, isSkipped)) draft.add({ ...item, inode: undefined });
}

/** `env node` would take the first Node in the user's PATH, which is often not the one that the package was made for. */
function pointAtNode(item: Planned, node: string): void {
  const start = withContent(item, (source) => source.read(0, 256)).toString("latin1");
  const [firstLine = "", flags = ""] = /^(?:\xef\xbb\xbf)?#!.*?[ /]node(?:js)?\b[ \t]*(.*)\r?\n/.exec(start) ?? [];
  if (!firstLine && (start.startsWith("#!") || !/\.[cm]?js$/.test(item.path))) return;
  // The kernel passes on all that follows the program as one argument.
  const command = /\s/.test(flags.trim()) ? `/usr/bin/env -S ${node} ${flags}` : `${node} ${flags}`;
  item.content = Buffer.concat([Buffer.from(`#!${command.trim()}\n`), bytesOf(item).subarray(firstLine.length)]);
  item.size = item.content.length;
}

/** Tells whether the command's file exists. */
function addCommand(draft: Draft, link: string, path: string, node: string): boolean {
  const item = draft.items.get(path);
  if (!item) return false;
  if (item.type === "file") {
    item.mode = 0o755;
    pointAtNode(item, node);
  }
  if (!draft.items.has(link)) draft.add(linkItem(link, linkTarget(link, `/${path}`)));
  return true;
}

function addCommands(draft: Draft, program: PlacedModule, dependencies: PlacedModule[], node: string): void {
  for (const [command, file] of program.module.commands) {
    if (!addCommand(draft, `usr/bin/${command}`, `${program.place}/${file}`, node))
      throw new UserError(
        `"bin" in package.json names ${quote(file)}, which does not exist.`,
        'Create it in "build-command", and check that "files" in package.json includes it.',
      );
  }
  for (const { place, module } of dependencies) {
    const links = place.replace(/(?<=\/node_modules\/)(@[^/]+\/)?[^/]+$/, ".bin");
    for (const [command, file] of module.commands) addCommand(draft, `${links}/${command}`, `${place}/${file}`, node);
  }
}

function addManuals(draft: Draft, { place, module }: PlacedModule): void {
  for (const file of draft.description["man-pages"].length ? [] : module.manuals) {
    const item = draft.items.get(`${place}/${file}`);
    const page = item?.type === "file" && !file.endsWith(".gz") ? bytesOf(item) : undefined;
    const path = page && placeOfManPage(basename(file), page.toString());
    if (page && path) draft.addFile(path, gzip(page));
  }
}

/** Gives the path of the Node that will run it. */
function chooseNode(draft: Draft, { place, module }: PlacedModule): string {
  const least = leastNode(module.engine);
  const carried = draft.items.get(`${place}/${CARRIED_NODE}`);
  if (!carried) {
    draft.need(least ? `nodejs (>= ${least})` : "nodejs");
    return "/usr/bin/node";
  }
  const version = versionOfNode(carried);
  if (least && version && compareVersions(version, least) < 0)
    throw new UserError(
      `it includes Node ${version}, but its package.json asks for ${module.engine ?? least}.`,
      'Build with a newer Node. In a workflow, "setup-version" chooses it.',
    );
  return `/${carried.path}`;
}

/** npm's own `node` package has a package.json. A copy that a build has made need not. */
function copyCarriedNode(draft: Draft, { source, place }: PlacedModule): void {
  const folder = dirname(dirname(CARRIED_NODE));
  if (draft.items.has(`${place}/${CARRIED_NODE}`) || !draft.folder.isFile(join(source, CARRIED_NODE))) return;
  for (const item of itemsInside(join(source, folder), `${place}/${folder}`)) draft.add(item);
}

export function addNodeProgram(draft: Draft): void {
  const source = resolve(draft.folder.path, draft.description.app ?? ".");
  const { name = "" } = readModule(source);
  const home = posix.join("usr/lib/node_modules", isModuleName(name) ? name : draft.name);
  const { program, dependencies, links, warnings } = layOut(source, home);
  for (const module of [program, ...dependencies]) copyModule(draft, module, program.source);
  for (const [link, target] of links) draft.add(linkItem(link, linkTarget(link, `/${target}`)));
  copyCarriedNode(draft, program);
  addCommands(draft, program, dependencies, chooseNode(draft, program));
  addManuals(draft, program);
  draft.warnings.push(...warnings.map((warning) => `app: ${warning}`));
}
