// The other libraries that somebody needs who compiles against this one.
import { posix } from "node:path";
import { isDefined, unique } from "../../base/collections";
import { words } from "../../base/text";
import { buildPackageFor, buildPackageOfHeader } from "../../distro/libraries";
import { textOf } from "../../packaging/draft/disk";
import type { Installed } from "./parts";

/** pkg-config fails without any of them, also without one that is only for static linking. */
function requiredModules(file: Installed): string[] {
  const lists = [...textOf(file).matchAll(/^Requires(?:\.private)?:(.*)/gm)].map(([, list = ""]) => list);
  return words(lists.join(" ").replace(/[<>=!]+\s*[^\s,]+|\$\{.*?\}|,/g, " "));
}

export interface Required {
  packages: string[];
  /** pkg-config's names for those whose package is not known. */
  unknown: string[];
}

/** `buildDepends` are names of packages. Each of the others is in one of those, since the library was built. */
export function findRequired(development: Installed[], buildDepends: string[]): Required {
  const files = development.filter(({ type }) => type === "file");
  const descriptions = files.filter(({ path }) => path.endsWith(".pc"));
  const own = descriptions.map(({ path }) => posix.basename(path, ".pc"));
  const modules = unique(descriptions.flatMap(requiredModules)).filter((name) => !own.includes(name));
  const headers = files.filter(({ path }) => /\.(h|hh|hpp)$/.test(path));
  const depthOf = ({ path }: Installed) => path.split("/").length;
  const top = Math.min(...headers.map(depthOf));
  // Those further down are often adapters for other libraries, which only their own users need.
  const included = headers
    .filter((file) => depthOf(file) === top)
    .flatMap((file) => textOf(file).match(/(?<=^#\s*include\s*<)[^>]+/gm) ?? [])
    .filter((header) => !files.some(({ path }) => path.endsWith(`/${header}`)));
  const packageOf = (name: string) =>
    buildPackageFor(name) ?? buildDepends.find((each) => each === `lib${name.toLowerCase().replace(/^lib/, "")}-dev`);
  // A header that it was built without is included only on other systems, or with other settings.
  const ofHeaders = included.map(buildPackageOfHeader).filter((name) => name && buildDepends.includes(name));
  return {
    packages: unique([...modules.map(packageOf), ...ofHeaders].filter(isDefined)),
    unknown: modules.filter((name) => !packageOf(name)),
  };
}
