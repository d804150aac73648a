// A jar with a main class, or a script that starts Java on the jars beside it.
import { posix } from "node:path";
import { unique } from "../../../base/collections";
import { about, UserError } from "../../../base/errors";
import { KiB } from "../../../base/limits";
import { type Jar, javaNeededBy, readJar, windowsIn } from "../../archive/jar";
import { type App, programsOf } from "../app";
import { type Command, isScript, startsWithProductName } from "../commands";
import type { Layout } from "../layout";
import type { Kind } from "./kind";

export const isJarName = (path: string): boolean => /\.[jw]ar$/i.test(path);

/** Such as org.example.Main, as a word of its own. */
const CLASS_NAME = /(?<=[\s="'])(?:[a-z]\w*\.)+[A-Z]\w*(?=[\s"'])/g;
const MOST_CLASS_NAMES = 4;

/** A line of a shell script that prints something, and is no comment. */
const MESSAGE = /^[^#\n]*\b(?:echo|printf|die) .*/gm;

/** No distro has an older one. */
const OLDEST_JAVA = 8;

interface JavaNeeds {
  isGraphical: boolean;
  needsJdk: boolean;
}

/** The distro's default if that is new enough, else any runtime that declares that it provides that version. */
function runtimeFor(version: number, { isGraphical, needsJdk }: JavaNeeds): string {
  const suffix = isGraphical ? "" : "-headless";
  const usual = needsJdk ? "default-jdk" : "default-jre";
  const virtual = needsJdk ? `java${version}-sdk` : `java${version}-runtime`;
  return `${usual}${suffix} (>= 2:1.${version}) | ${virtual}${suffix}`;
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

function dependOnJava(layout: Layout, jars: string[], needs: JavaNeeds): void {
  const versions = jars.map((path) => orNothing(layout.app, path, javaNeededBy) ?? 0);
  layout.dependOn(runtimeFor(Math.max(OLDEST_JAVA, ...versions), needs), /jre|jdk|^java\d*-(runtime|sdk)/);
}

/** Looks at the class that a launcher names, or else at the main class of the main jar. */
function windowsOf(app: App, { path }: Command, jars: string[], mainClass?: string): ReturnType<typeof windowsIn> {
  const text = isScript(app, path) ? app.tree.text(path, 64 * KiB).replace(/^\s*#.*|\0[^]*/gm, "") : "";
  const named = unique(text.match(CLASS_NAME) ?? []).slice(0, MOST_CLASS_NAMES);
  const found = (named.length || !mainClass ? named : [mainClass]).flatMap((name) =>
    jars.map((jar) => orNothing(app, jar, (file) => windowsIn(file, name))),
  );
  return found.includes("main") ? "main" : found.find(Boolean);
}

function warnOfMissingJars(layout: Layout, path: string, { classPath }: Jar): void {
  const isThere = (other: string) => layout.app.tree.resolve(posix.join(posix.dirname(path), other)) !== undefined;
  const missing = classPath.filter((other) => !other.startsWith("/") && !isThere(other));
  if (missing.length) layout.warn(`${path} loads ${missing.join(", ")}, which the application does not include.`);
}

/** A launcher may leave the work to another script, which it names. */
function scriptsOf(app: App, launcher: string): string[] {
  const textOf = (path: string) => app.tree.text(path, 64 * KiB);
  const words = new Set(textOf(launcher).split(/[^\w.+-]+/));
  const named = app.files.filter((path) => words.has(posix.basename(path)) && isScript(app, path));
  return [launcher, ...named].map(textOf);
}

const mentionsJava = (app: App, launcher: string) =>
  scriptsOf(app, launcher).some((text) => /\bjava\b|JAVA|\.jar\b/.test(text));

/** Whether it has a message such as "No JDK was found", which does not offer a JRE. */
function asksForJdk(app: App, launcher: string): boolean {
  const messages = scriptsOf(app, launcher).flatMap((text) => text.match(MESSAGE) ?? []);
  return messages.some((line) => /\bJDK\b/.test(line) && /\b(find|found)\b/i.test(line) && !/\bJRE\b/.test(line));
}

export const java: Kind = (app, found) => {
  const [name] = app.names;
  const scripts = found.filter(({ path }) => isScript(app, path));
  // A script may have its jar at its own end.
  const selfContained = scripts.map(({ path }) => path).filter((path) => orNothing(app, path, readJar)?.mainClass);
  const jars = [...app.files.filter(isJarName), ...selfContained];
  const [mainPath, mainJar] = findMainJar(app, jars) ?? [];
  const ownJava = programsOf(app).find((path) => /(^|\/)bin\/java$/.test(path));
  // With no launcher, what was found deep in the tree is the programs of the runtime that it carries.
  const hasLauncher = found.length > 0 && !found.some(({ path }) => path === ownJava && path.includes("/bin/"));
  const runner = [ownJava ? `/usr/lib/${name}/${ownJava}` : "java", "-jar"];
  const otherJars = found.filter(({ path }) => isJarName(path) && path !== mainPath);
  const started = !hasLauncher && mainPath ? [{ name, path: mainPath }, ...otherJars] : found;
  const commands = started.map((command) => (isJarName(command.path) ? { ...command, runner } : command));

  const hasJarsInLib = jars.some((path) => /^libs?\//.test(path));
  const startsJava = ({ path }: Command) =>
    isJarName(path) || jars.includes(path) || (isScript(app, path) && (hasJarsInLib || mentionsJava(app, path)));
  if (jars.length === 0 || !commands.some(startsJava)) return undefined;
  const windows = commands.map((command) => windowsOf(app, command, jars, mainJar?.mainClass));
  const graphical = commands.filter((_, at) => windows[at] === "main");
  const inMenu = graphical.find((command) => /gui$/i.test(command.name)) ?? graphical[0];
  return {
    commands,
    window: inMenu && { path: inMenu.path },
    complete(layout) {
      const needsJdk = scripts.some(({ path }) => asksForJdk(app, path));
      if (!ownJava) dependOnJava(layout, jars, { isGraphical: windows.some(Boolean), needsJdk });
      if (mainJar && mainPath && !hasLauncher) warnOfMissingJars(layout, mainPath, mainJar);
    },
  };
};
