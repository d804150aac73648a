// A jar with a main class, or a script that starts Java on the jars beside it.
import { posix } from "node:path";
import { about, UserError } from "../../../base/errors";
import { KiB } from "../../../base/limits";
import { type Jar, javaNeededBy, readJar } from "../../archive/jar";
import { type App, programsOf } from "../app";
import { type Command, isScript, startsWithProductName } from "../commands";
import type { Layout } from "../layout";
import type { Kind } from "./kind";

export const isJarName = (path: string): boolean => /\.[jw]ar$/i.test(path);

/** No distro has an older one. */
const OLDEST_JAVA = 8;

/** The distro's default if that is new enough, else any runtime that says it can stand for that version. */
function runtimeFor(version: number, isGraphical: boolean): string {
  const suffix = isGraphical ? "" : "-headless";
  return `default-jre${suffix} (>= 2:1.${version}) | java${version}-runtime${suffix}`;
}

/** Beside other files, a jar that cannot be read may be test data. */
function orNothing<T>(app: App, path: string, read: (file: string) => T): T | undefined {
  try {
    return about(path, () => read(app.tree.at(path)));
  } catch (error) {
    if (error instanceof UserError && app.files.length > 1) return undefined;
    throw error;
  }
}

/** The jar at the front of the tree that can be started, if only one can, or else the one named like the product. */
function findMainJar(app: App, jars: string[]): [path: string, jar: Jar] | undefined {
  const startable: [string, Jar][] = [];
  for (const path of jars.filter((each) => /^((bin|lib)\/)?[^/]+$/.test(each))) {
    const jar = orNothing(app, path, readJar);
    if (jar?.mainClass) startable.push([path, jar]);
  }
  const named = startable.filter(([path]) => startsWithProductName(app, posix.basename(path)));
  const atTop = startable.filter(([path]) => !path.includes("/"));
  if (named.length) return named.sort(([a], [b]) => a.length - b.length)[0];
  return atTop.length === 1 ? atTop[0] : undefined;
}

function dependOnJava(layout: Layout, jars: string[], isGraphical: boolean): void {
  const versions = jars.map((path) => orNothing(layout.app, path, javaNeededBy) ?? 0);
  layout.dependOn(runtimeFor(Math.max(OLDEST_JAVA, ...versions), isGraphical), /jre|jdk|^java\d*-runtime/);
}

export const java: Kind = (app, found) => {
  const { tree } = app;
  const startsJava = ({ path }: Command) =>
    isJarName(path) || (isScript(app, path) && /java|\.jar\b/i.test(tree.text(path, 64 * KiB)));
  const launchers = found.filter(startsJava);
  // A script may have its jar at its own end.
  const selfContained = launchers.map(({ path }) => path).filter((path) => orNothing(app, path, readJar));
  const jars = [...app.files.filter(isJarName), ...selfContained];
  const ownJava = programsOf(app).find((path) => /(^|\/)bin\/java$/.test(path));
  // With no script, what was found deep in the tree is the runtime's own programs.
  const isRuntimeOnly = ownJava?.includes("/bin/") && found.some(({ path }) => path === ownJava);
  const [mainPath, mainJar] = (found.length === 0 || isRuntimeOnly ? findMainJar(app, jars) : undefined) ?? [];
  const isScripted = found.some(({ path }) => isScript(app, path)) && programsOf(app).length === 0;
  if (jars.length === 0 || !(mainPath ?? (launchers.length > 0 || isScripted))) return undefined;
  const [name] = app.names;
  const runner = [ownJava ? `/usr/lib/${name}/${ownJava}` : "java", "-jar"];
  return {
    commands: mainPath ? [{ name, path: mainPath, runner }] : undefined,
    window: mainJar?.isGraphical ? {} : undefined,
    complete(layout) {
      if (!ownJava) dependOnJava(layout, jars, mainJar?.isGraphical ?? false);
      const isThere = (path: string) => tree.resolve(posix.join(posix.dirname(mainPath ?? ""), path)) !== undefined;
      const missing = mainJar?.classPath.filter((path) => !path.startsWith("/") && !isThere(path)) ?? [];
      if (missing.length) layout.warn(`${mainPath ?? ""} loads ${missing.join(", ")}, which it does not come with.`);
    },
  };
};
