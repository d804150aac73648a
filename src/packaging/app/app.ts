// An application's files, as one architecture sees them.
import { unique } from "../../base/collections";
import { compareText, oneOf } from "../../base/text";
import type { FileTree } from "../archive/tree";
import { type Binary, findBinaries } from "./binaries";
import { divide, findBuilds } from "./platforms";

export interface Naming {
  /** What the product is called, in lower case. The package's name is the first. */
  names: [string, ...string[]];
  /** A program's own name, where its file is called like a download: `yq_linux_amd64` is `yq`. */
  withoutPlatform: (fileName: string) => string;
}

export interface App extends Naming {
  tree: FileTree;
  architecture: string;
  /** Its files, links and folders, without those of other platforms. */
  paths: string[];
  /** The regular files among them. */
  files: string[];
  /** Those of its architecture. */
  binaries: Binary[];
  /** A path without the folder of its platform. What a file is for is told from that. */
  plainPath: (path: string) => string;
}

const OF_SOURCE = oneOf(String.raw`
  Makefile(\.\w+)? configure(\.ac)? Cargo\.toml go\.mod CMakeLists\.txt meson\.build
  setup\.py pyproject\.toml pom\.xml build\.gradle(\.kts)? build\.zig`);

export const isSourceTree = ({ nodes }: FileTree): boolean => [...nodes.keys()].some((path) => OF_SOURCE.test(path));

/** `guess` if a program is built for it, since an archive may hold helpers for others; else what they are built for. */
function architectureOf(binaries: Binary[], guess: string): string {
  const programs = binaries.filter(({ isProgram }) => isProgram);
  const offered = unique((programs.length ? programs : binaries).map(({ architectures }) => architectures[0]));
  // Scripts and jars come with a library for each platform, and choose one when they run.
  if (programs.length === 0) return offered.length === 1 ? (offered[0] ?? "all") : "all";
  return programs.some(({ architectures }) => architectures.includes(guess)) ? guess : (offered[0] ?? "all");
}

/** One for each architecture that it has a build for. The one for `guess` is the first, if there is one. */
export function appsIn(tree: FileTree, guess: string, naming: Naming): [App, ...App[]] {
  const all = findBinaries(tree);
  const builds = findBuilds(tree, all);
  const appFor = (architecture: string): App => {
    const own = all.filter(({ architectures }) => architectures.includes(architecture));
    const { others, plainPath } = divide(tree, builds, own);
    const isOwn = (path: string) => !others.some((other) => `${path}/`.startsWith(`${other}/`));
    return {
      ...naming,
      tree,
      architecture,
      paths: [...tree.nodes.keys()].filter(isOwn).sort(compareText),
      files: tree.files.filter(isOwn),
      binaries: own.filter(({ path }) => isOwn(path)),
      plainPath,
    };
  };
  const first = architectureOf(all, guess);
  const built = all.filter(({ path }) => builds.some((paths) => paths.includes(path)));
  const further = unique(built.map(({ architectures: [name = first] }) => name)).filter((name) => name !== first);
  return [appFor(first), ...further.map(appFor)];
}

export const programsOf = ({ binaries }: App): string[] =>
  binaries.filter(({ isProgram }) => isProgram).map(({ path }) => path);

export const isCompiled = (app: App): boolean => programsOf(app).length > 0;
