// The project's own files. What cannot be read counts as empty: init guesses from many files, and needs none of them.
import { lstatSync, readFileSync } from "node:fs";
import { isDefined } from "../../base/collections";
import { Folder } from "../../base/folder";
import { MiB } from "../../base/limits";
import { isFile } from "../../base/paths";
import { statsIfAny } from "../../base/stats";
import { compareText, decodeText, oneOf } from "../../base/text";
import { listGitFiles } from "../../project/git";
import { WORK } from "../proposal/places";

/** The folders of tests, examples, results and other people's code. */
const NOT_THE_PRODUCT = oneOf(
  String.raw`\.debship debs ${WORK} _?(tests?|testing|testdata|test[-_]\w+|e2e|fixtures?) _?(examples?|samples?|demos?)
  _?(bench\w*|fuzz) vendor third[-_]?party 3rd[-_]?party extern(al)? deps subprojects node_modules website \.?venv`,
  "i",
);

const isOwn = (path: string) =>
  !path
    .split("/")
    .slice(0, -1)
    .some((folder) => NOT_THE_PRODUCT.test(folder));

export interface Hit {
  path: string;
  /** The match and its groups. */
  found: string[];
}

export class ProjectFiles {
  private readonly texts = new Map<string, string>();

  /** The paths without tests, examples and other people's code, nearest the top first. */
  readonly own: readonly string[];

  /** All paths start from `folder`. */
  private constructor(
    readonly folder: Folder,
    readonly paths: readonly string[],
  ) {
    this.own = paths.filter(isOwn);
  }

  static async open(folder: Folder): Promise<ProjectFiles> {
    const listed = await listGitFiles(folder, "--cached", "--others", "--exclude-standard");
    const { globSync } = await import("tinyglobby");
    const paths =
      listed ?? globSync("**", { cwd: folder.path, dot: true, deep: 8, ignore: ["**/{.git,node_modules}/**"] });
    const depth = (path: string) => path.split("/").length;
    const present = paths.filter((path) => statsIfAny(folder.at(path), lstatSync)?.isDirectory() === false);
    return new ProjectFiles(
      folder,
      present.sort((a, b) => depth(a) - depth(b) || compareText(a, b)),
    );
  }

  /** Those in a folder, with paths that start there. */
  below(folder: string): ProjectFiles {
    const start = folder === "." ? "" : `${folder}/`;
    const paths = this.paths.filter((path) => path.startsWith(start)).map((path) => path.slice(start.length));
    return new ProjectFiles(new Folder(this.folder.at(folder)), paths);
  }

  first(...paths: string[]): string | undefined {
    return paths.find((path) => this.folder.isFile(path));
  }

  bytes(path: string): Buffer {
    try {
      const file = this.folder.at(path);
      return isFile(file) && lstatSync(file).size < 4 * MiB ? readFileSync(file) : Buffer.alloc(0);
    } catch {
      return Buffer.alloc(0);
    }
  }

  read(path = ""): string {
    const text = this.texts.get(path) ?? decode(this.bytes(path));
    this.texts.set(path, text);
    return text;
  }

  /** Those of `own` that match. */
  matching(pattern: RegExp): string[] {
    return this.own.filter((path) => pattern.test(path));
  }

  /** All such files as one text. */
  readAll(pattern: RegExp): string {
    return this.matching(pattern)
      .map((path) => this.read(path))
      .join("\n");
  }

  /** The first match of `sign` in each such file. */
  search(pattern: RegExp, sign: RegExp): Hit[] {
    const hits: Hit[] = [];
    for (const path of this.matching(pattern)) {
      const found = sign.exec(this.read(path));
      if (found) hits.push({ path, found });
    }
    return hits;
  }
}

/** Old sources are often Latin-1. */
function decode(bytes: Buffer): string {
  try {
    return decodeText(bytes);
  } catch {
    return bytes.toString("latin1");
  }
}

/** Every first group of `pattern` in `text`. */
export const captures = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map((match) => match.slice(1).find(Boolean)).filter(isDefined);

/** Matches where any of `patterns` does. */
export const either = (patterns: RegExp[], flags = ""): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"), flags);

export const escapeRegExp = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

/** Whether a name can be used in a path and a command as it is. */
export const isPlain = (name = ""): boolean => /^\w[\w.+-]*$/.test(name);

export const mentions = (text: string, word: string): boolean =>
  new RegExp(`(?<![\\w-])${escapeRegExp(word)}(?![\\w-])`).test(text);
