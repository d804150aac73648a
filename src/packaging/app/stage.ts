// Laying an unpacked asset out as it will be installed.
import { chmodSync, linkSync, mkdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { groupBy } from "../../base/collections";
import { checkSize, LIMITS } from "../../base/limits";
import { scratchFolder } from "../../base/scratch";
import { compareText } from "../../base/text";
import { gzip } from "../../debian/compression/gzip";
import { linkTarget } from "../../distro/file-system";
import type { Unpacked } from "../archive/unpacked";
import { isDesktopFile } from "../recognise/desktop-file";
import type { Binary, Program } from "./programs";
import { type Role, roleOf } from "./roles";

export interface Staged {
  root: string;
  /** The files of each role, from the top of the tree. */
  pathsOf: (role: Role) => string[];
  commands: string[];
  keepsTree: boolean;
}

class Root {
  readonly folder = scratchFolder();
  private readonly taken = new Set<string>();

  constructor(private readonly tree: Unpacked) {}

  /** The first file that asks for a place gets it. */
  private prepare(path: string, make: (place: string) => void): void {
    const parents = path.split("/").map((_, at, parts) => parts.slice(0, at + 1).join("/"));
    if (parents.some((each) => this.taken.has(each)) || this.taken.has(`${path}/`)) return;
    for (const parent of parents) this.taken.add(parent === path ? path : `${parent}/`);
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    make(join(this.folder, path));
  }

  put(source: string, path: string, mode?: number): void {
    this.prepare(path, (place) => {
      linkSync(join(this.tree.top, this.tree.resolve(source) ?? source), place);
      if (mode) chmodSync(place, mode);
    });
  }

  write(path: string, content: Buffer): void {
    this.prepare(path, (place) => writeFileSync(place, content));
  }

  link(path: string, target: string): void {
    this.prepare(path, (place) => symlinkSync(target, place));
  }
}

/** Units and launchers name the place where the project's own instructions put the program. */
function pointAtCommands(tree: Unpacked, path: string, programs: Program[]): void {
  const file = join(tree.top, path);
  const text = contentOf(tree, path)
    .toString("latin1")
    .replace(
      /^((?:Try)?Exec\w* *= *[-@+!:]*)"?([^\s"]*\/)([^\s"/]+)"?/gm,
      (line, key: string, _folder, name: string) => {
        const program = programs.find((each) => [each.command, posix.basename(each.path)].includes(name));
        return program ? `${key}/usr/bin/${program.command}` : line;
      },
    );
  rmSync(file);
  writeFileSync(file, text, "latin1");
}

/** Among a program's own files, others of its folder are its helpers, unless they are named after it. */
function commandsOfTree(programs: Program[], names: string[]): Program[] {
  const isNamed = ({ command }: Program) => names.some((name) => command.toLowerCase().startsWith(name));
  const inBin = programs.filter(({ path }) => path.includes("bin/"));
  return inBin.length || !programs.some(isNamed) ? programs : programs.filter(isNamed);
}

const docPath = (path: string) =>
  path.replace(/^(usr\/(local\/)?)?share\/(doc|licenses)\/[^/]+\/|^(docs?|s?bin)\//i, "");

function contentOf(tree: Unpacked, path: string): Buffer {
  const file = join(tree.top, path);
  checkSize(path, statSync(file).size, LIMITS.textFile);
  return readFileSync(file);
}

function stageDocs(root: Root, tree: Unpacked, paths: string[], folder: string): void {
  const changelog = paths.find((path) => /^change.?log(\.(md|txt|rst))?$/i.test(docPath(path)));
  // Policy 12.7.
  if (changelog) root.write(`${folder}/changelog.gz`, gzip(contentOf(tree, changelog)));
  for (const path of paths) if (path !== changelog) root.put(path, `${folder}/${docPath(path)}`, 0o644);
}

function stageTree(root: Root, tree: Unpacked, paths: string[], programs: Program[], home: string): void {
  for (const path of paths) root.put(path, `${home}/${path}`);
  for (const [path, node] of tree.nodes) if (node.type === "link") root.link(`${home}/${path}`, node.target);
  for (const { path, command } of programs) {
    chmodSync(join(tree.top, path), 0o755);
    root.link(`usr/bin/${command}`, linkTarget(`usr/bin/${command}`, `/${home}/${path}`));
  }
}

function stagePrograms(root: Root, tree: Unpacked, programs: Program[]): void {
  for (const [real, namesakes] of groupBy(programs, ({ path }) => tree.resolve(path) ?? path)) {
    const first = namesakes.find(({ path }) => path === real) ?? namesakes[0];
    for (const { command } of namesakes) {
      if (command === first?.command) root.put(real, `usr/bin/${command}`, 0o755);
      else root.link(`usr/bin/${command}`, first?.command ?? "");
    }
  }
}

/** `names` start with the package's. */
export function stage(tree: Unpacked, binaries: Binary[], programs: Program[], names: [string, ...string[]]): Staged {
  const root = new Root(tree);
  const [name] = names;
  const files = [...tree.nodes]
    .filter(([, { type }]) => type === "file")
    .map(([path]) => path)
    .sort(compareText);
  const hasLauncher = files.some(isDesktopFile);
  const ofPrograms = new Set(programs.map(({ path }) => tree.resolve(path)));
  const native = new Set(binaries.map(({ path }) => path));
  const byRole = groupBy(files, (path) =>
    ofPrograms.has(path) ? "program" : native.has(path) ? "own" : roleOf(tree, path, hasLauncher),
  );
  const pathsOf = (role: Role | "program") => byRole.get(role) ?? [];
  const keepsTree = pathsOf("own").length > 0;
  const commands = keepsTree ? commandsOfTree(programs, names) : programs;
  for (const path of [...pathsOf("unit"), ...pathsOf("desktop-files")]) pointAtCommands(tree, path, commands);
  if (keepsTree) {
    const staying = (["program", "own", "example", "icons"] as const).flatMap(pathsOf);
    stageTree(root, tree, staying, commands, `usr/lib/${name}`);
  } else {
    stagePrograms(root, tree, commands);
    for (const path of pathsOf("example"))
      root.put(path, `usr/share/doc/${name}/examples/${path.replace(/^examples?\//i, "")}`);
  }
  stageDocs(root, tree, pathsOf("doc"), `usr/share/doc/${name}`);
  for (const path of pathsOf("metainfo")) root.put(path, `usr/share/metainfo/${posix.basename(path)}`, 0o644);
  for (const path of pathsOf("unit")) {
    const scope = /(^|\/)user\//.test(path) ? "user" : "system";
    root.put(path, `usr/lib/systemd/${scope}/${posix.basename(path)}`, 0o644);
  }
  return { root: root.folder, pathsOf, commands: commands.map(({ command }) => command), keepsTree };
}
