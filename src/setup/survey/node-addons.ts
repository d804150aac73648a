// Which modules of a Node program have a native addon to build. This only has to be right most of the time: when the
// program is packaged, each addon is checked.
import { posix } from "node:path";
import { globSync } from "tinyglobby";
import { words } from "../../base/text";
import type { ProjectFiles } from "./files";
import type { LockedModule } from "./node-lock";

export interface Addon {
  name: string;
  /** It uses V8 itself and not Node-API, and so works with one major version of Node only. */
  isForOneNode: boolean;
}

const FOR_NODE_API = words("node-addon-api napi-macros node-gyp-build");
const FOR_ANY_ADDON = words("nan bindings prebuild-install node-pre-gyp @mapbox/node-pre-gyp node-gyp cmake-js");

/** For a project without a lock file. */
const COMMON_ADDONS = new Map([
  ["better-sqlite3", true],
  ["bcrypt", false],
  ["canvas", false],
  ["node-pty", false],
  ["sqlite3", false],
]);

/** From the sources in a folder of the project, or of its node_modules. */
export function addonIn(files: ProjectFiles, folder: string, name: string): Addon | undefined {
  if (!files.first(posix.join(folder, "binding.gyp"))) return undefined;
  const sources = globSync("**/*.{c,cc,cpp,h,hpp}", { cwd: files.folder.at(folder), deep: 3, ignore: "node_modules" });
  const usesNodeApi = sources.some((path) =>
    /#\s*include\s*[<"](napi|node_api)\.h/.test(files.read(posix.join(folder, path))),
  );
  return { name, isForOneNode: !usesNodeApi };
}

export function addonByLock(name: string, { dependencies }: LockedModule): Addon | undefined {
  const uses = (helpers: string[]) => helpers.some((helper) => dependencies.has(helper));
  if (uses(FOR_NODE_API)) return { name, isForOneNode: uses(["nan"]) };
  if (uses(FOR_ANY_ADDON)) return { name, isForOneNode: true };
  const isForOneNode = COMMON_ADDONS.get(name);
  return isForOneNode === undefined ? undefined : { name, isForOneNode };
}
