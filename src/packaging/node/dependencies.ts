// The modules that a program needs, from where Node finds them on disk. Nothing is resolved or fetched again, so they
// are what the lock file installed, patched and built, whichever package manager read it.
import { readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import { unique } from "../../base/collections";
import { quote, UserError } from "../../base/errors";
import { isFile } from "../../base/paths";
import { compareText } from "../../base/text";
import { type Module, parseModule } from "./module";

export interface PlacedModule {
  /** Its real folder on disk. */
  source: string;
  /** Its folder in the package. */
  place: string;
  module: Module;
}

export interface Layout {
  program: PlacedModule;
  dependencies: PlacedModule[];
  /** Where a module is needed in two places, the second is a link to the first. */
  links: Map<string, string>;
  /** A sentence for each module that a dependency asks for in vain. */
  warnings: string[];
}

export const readModule = (folder: string): Module => parseModule(readFileSync(join(folder, "package.json"), "utf8"));

/** Where `require(name)` looks from `folder`, nearest first. */
function* candidates(folder: string, name: string): Generator<string> {
  for (let place = folder; ; place = dirname(place)) {
    if (basename(place) !== "node_modules") yield join(place, "node_modules", name);
    if (place === dirname(place)) return;
  }
}

function findOnDisk(folder: string, name: string): string | undefined {
  const found = [...candidates(folder, name)].find((path) => isFile(join(path, "package.json")));
  return found && realpathSync(found);
}

/** Each module is placed once: at the top if its name is free there, else inside the module that asks for it. */
export function layOut(source: string, home: string): Layout {
  const program = { source: realpathSync(source), place: home, module: readModule(source) };
  const layout: Layout = { program, dependencies: [], links: new Map(), warnings: [] };
  const queue = [program];
  const sourceAt = new Map<string, string>();
  const placeOf = new Map([[program.source, home]]);
  // The queue grows, so each module's dependencies are placed before theirs, and none hides what another has found.
  for (const asking of queue) {
    const { dependencies, optionalDependencies } = asking.module;
    for (const name of unique([...dependencies, ...optionalDependencies]).sort(compareText)) {
      const found = findOnDisk(asking.source, name);
      if (!found) {
        if (dependencies.includes(name)) reportMissing(layout, asking, name);
        continue;
      }
      const visible = [...candidates(asking.place, name)].find((place) => sourceAt.has(place));
      if (visible && sourceAt.get(visible) === found) continue;
      const place = posix.join(visible ? asking.place : home, "node_modules", name);
      const earlier = placeOf.get(found);
      sourceAt.set(place, found);
      if (earlier) layout.links.set(place, earlier);
      else {
        placeOf.set(found, place);
        queue.push({ source: found, place, module: readModule(found) });
      }
    }
  }
  return { ...layout, dependencies: queue.slice(1) };
}

function reportMissing({ program, warnings }: Layout, asking: PlacedModule, name: string): void {
  if (asking === program)
    throw new UserError(
      `its package.json depends on ${quote(name)}, which is not in node_modules, in its folder or in any parent folder.`,
      'Install the dependencies in "build-command", such as with "npm ci". With Yarn 2 or later, first run: export YARN_NODE_LINKER=node-modules',
    );
  // The project may have taken it out on purpose, with an override.
  warnings.push(`${asking.module.name ?? asking.place} depends on ${name}, which is not installed.`);
}
