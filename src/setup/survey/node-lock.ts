// What a lock file of npm, pnpm or Yarn says about the modules that a program needs when it runs.
import { posix } from "node:path";
import { parse } from "yaml";
import type { ProjectFiles } from "./files";

/** All versions of one name together. */
export interface LockedModule {
  dependencies: Set<string>;
  /** Ranges of Node's versions. Yarn records none. */
  engines: string[];
  /** Only npm records it. */
  hasInstallScript: boolean;
}

interface Entry {
  dependencies?: object;
  optionalDependencies?: object;
  /** In the first version of npm's format. */
  requires?: object;
  engines?: { node?: unknown };
  hasInstallScript?: boolean;
  dev?: boolean;
  link?: boolean;
  resolved?: string;
}

type Entries = Record<string, Entry | null | undefined>;
type Named = [name: string, entry: Entry];

const LOCK_FILES = ["pnpm-lock.yaml", "yarn.lock", "npm-shrinkwrap.json", "package-lock.json"];

/** `top` leads to the folder of the workspace. */
export const findLockFile = (files: ProjectFiles, top: string): string | undefined =>
  files.first(...LOCK_FILES.map((name) => posix.join(top, name)));

const entriesOf = (table: Entries | undefined): Named[] =>
  Object.entries(table ?? {}).map(([key, entry]) => [key, entry ?? {}]);

/** From `@scope/name@1.0.0(peer@2)`, or from `/name/1.0.0` of an old pnpm. */
const nameIn = (key: string) => /^\/?((?:@[^/]+\/)?[^@/]+)/.exec(key)?.[1] ?? key;

function ofNpm(text: string): Named[] {
  const { packages, dependencies } = JSON.parse(text) as Record<string, Entries | undefined>;
  if (!packages) return entriesOf(dependencies).map(([name, entry]) => [name, { dependencies: entry.requires }]);
  return entriesOf(packages).map(([path, entry]) => [
    path.replace(/.*node_modules\//, ""),
    (entry.link && packages[entry.resolved ?? ""]) || entry,
  ]);
}

function ofPnpm(text: string): Named[] {
  // A first document, if there are two, locks pnpm itself.
  const last = text.split(/^---$/m).at(-1) ?? "";
  const { packages, snapshots } = parse(last) as Record<string, Entries | undefined>;
  return [...entriesOf(packages), ...entriesOf(snapshots)].map(([key, entry]) => [nameIn(key), entry]);
}

/** Yarn 1 has a format of its own. In it, as in the YAML of later ones, a dependency is indented by four. */
function ofYarn(text: string): Named[] {
  return text.split(/\n(?=[^\s#])/).map((block) => {
    const lists = block.match(/^ {2}(optionalD|d)ependencies:\n( {4}.*\n?)*/gm) ?? [];
    const names = lists.join("\n").match(/(?<=^ {4}"?)[^\s":]+/gm) ?? [];
    return [nameIn(block.replace(/^"/, "")), { dependencies: Object.fromEntries(names.map((name) => [name, ""])) }];
  });
}

function readLock(files: ProjectFiles, lock: string): Named[] {
  const text = files.read(lock);
  try {
    if (lock.endsWith("yarn.lock")) return ofYarn(text);
    return lock.endsWith(".yaml") ? ofPnpm(text) : ofNpm(text);
  } catch {
    // The package manager will say what is wrong with it.
    return [];
  }
}

/** `direct` and all that they need. Without a lock file, only those are known. */
export function findRuntimeModules(files: ProjectFiles, top: string, direct: string[]): Map<string, LockedModule> {
  const lock = findLockFile(files, top);
  const locked = lock ? readLock(files, lock).filter(([, { dev }]) => dev !== true) : [];
  const modules = new Map<string, LockedModule>();
  const names = new Set(direct);
  for (const name of names) {
    const entries = locked.filter(([each]) => each === name).map(([, entry]) => entry);
    const dependencies = new Set(
      entries.flatMap((entry) => Object.keys({ ...entry.dependencies, ...entry.optionalDependencies })),
    );
    // What Yarn adds to every module with an addon is a tool to build it.
    for (const dependency of dependencies) if (dependency !== "node-gyp") names.add(dependency);
    modules.set(name, {
      dependencies,
      engines: entries.map(({ engines }) => engines?.node).filter((range) => typeof range === "string"),
      hasInstallScript: entries.some(({ hasInstallScript }) => hasInstallScript),
    });
  }
  return modules;
}
