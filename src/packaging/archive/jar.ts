// What a jar says of itself: the JAR File Specification, and chapter 4 of the Java Virtual Machine Specification.
import { withSource } from "../../base/bytes";
import { MiB } from "../../base/limits";
import { words } from "../../base/text";
import { readZipDirectory, type ZipEntry } from "./zip-directory";

export interface Jar {
  mainClass?: string;
  /** The other jars that it loads, from its own folder. */
  classPath: string[];
}

const CLASS_MAGIC = 0xcafebabe;
/** A class file of version 52 is Java 8's. */
const CLASS_VERSION_OFFSET = 44;
/** An older Java never loads these. */
const OPTIONAL_CLASS = /(^|\/)META-INF\/versions\/|(^|\/)module-info\.class$/;
const TOOLKIT = /javax\/swing\/(JFrame|SwingUtilities)|java\/awt\/(Frame|EventQueue)|javafx\/application\//;
const MOST_CLASSES = 2000;

/** `undefined` for a file that is no zip. */
export function readJar(file: string): Jar | undefined {
  return withSource(file, (source) => {
    const entries = readZipDirectory(source);
    if (!entries) return undefined;
    const manifest = (entries.get("META-INF/MANIFEST.MF")?.read(MiB).toString() ?? "").replace(/\r?\n /g, "");
    return {
      mainClass: /^Main-Class: *(\S+)/im.exec(manifest)?.[1],
      classPath: words(/^Class-Path:(.*)/im.exec(manifest)?.[1]),
    };
  });
}

/** Whether the main class itself opens windows, or only another class of its package, or none. */
export function windowsIn(file: string, mainClass: string): "main" | "other" | undefined {
  const main = `${mainClass.replaceAll(".", "/")}.class`;
  const folder = main.replace(/[^/]*$/, "");
  return withSource(file, (source) => {
    const entries = readZipDirectory(source) ?? new Map<string, ZipEntry>();
    const opensWindows = (name: string) => TOOLKIT.test(entries.get(name)?.read(MiB).toString("latin1") ?? "");
    const others = [...entries.keys()].filter((name) => name.startsWith(folder) && name.endsWith(".class"));
    if (!entries.has(main)) return undefined;
    if (opensWindows(main)) return "main";
    return others.slice(0, MOST_CLASSES).some(opensWindows) ? "other" : undefined;
  });
}

function javaOfClass(entry: ZipEntry): number {
  const start = entry.read(8);
  const isClass = start.length >= 8 && start.readUInt32BE(0) === CLASS_MAGIC;
  return isClass ? start.readUInt16BE(6) - CLASS_VERSION_OFFSET : 0;
}

/** The oldest Java that can load all of its classes, such as 17. It is 0 where there are none. */
export function javaNeededBy(file: string): number {
  return withSource(file, (source) => {
    let highest = 0;
    for (const [name, entry] of readZipDirectory(source) ?? []) {
      if (name.endsWith(".class") && !OPTIONAL_CLASS.test(name)) highest = Math.max(highest, javaOfClass(entry));
    }
    return highest;
  });
}
