// The project's own files. What cannot be read counts as empty: init guesses from many files, and needs none of them.
import { lstatSync, readFileSync } from "node:fs";
import { isDefined } from "../../base/collections";
import { MiB } from "../../base/limits";
import { isFile } from "../../base/paths";
import { statsIfAny } from "../../base/stats";
import { compareText, decodeText } from "../../base/text";
import { askGit } from "../../project/git";
import { WORK } from "../plan";

const NOT_THE_PRODUCT = new RegExp(
  `(^|/)(\\.debship|debs|${WORK}|_?(tests?|testing|testdata|test[-_]\\w+|e2e|fixtures?|examples?|samples?|demos?|bench\\w*|fuzz)|vendor|third[-_]?party|3rd[-_]?party|extern(al)?|deps|subprojects|node_modules|website|\\.?venv)/`,
  "i",
);

export interface Hit {
  path: string;
  /** The match and its groups. */
  found: string[];
}

export class Files {
  private readonly texts = new Map<string, string>();

  private constructor(readonly paths: string[]) {}

  static async open(): Promise<Files> {
    const listed = await askGit(["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
    const { globSync } = await import("tinyglobby");
    const paths = listed?.split("\0") ?? globSync("**", { dot: true, deep: 8, ignore: ["**/{.git,node_modules}/**"] });
    const depth = (path: string) => path.split("/").length;
    const present = paths.filter((path) => path && statsIfAny(path, lstatSync)?.isDirectory() === false);
    return new Files(present.sort((a, b) => depth(a) - depth(b) || compareText(a, b)));
  }

  first(...paths: string[]): string | undefined {
    return paths.find(isFile);
  }

  read(path = ""): string {
    let text = this.texts.get(path);
    try {
      text ??= isFile(path) && lstatSync(path).size < 4 * MiB ? decode(readFileSync(path)) : "";
    } catch {
      text = "";
    }
    this.texts.set(path, text);
    return text;
  }

  /** The paths that match, nearest the top first, without tests, examples and other people's code. */
  matching(pattern: RegExp): string[] {
    return this.paths.filter((path) => pattern.test(path) && !NOT_THE_PRODUCT.test(path));
  }

  /** All such files as one text. */
  readAll(pattern: RegExp): string {
    return this.matching(pattern)
      .map((path) => this.read(path))
      .join("\n");
  }

  /** The first match of `sign` in each such file. */
  search(pattern: RegExp, sign: RegExp): Hit[] {
    return this.matching(pattern).flatMap((path) => {
      const found = sign.exec(this.read(path));
      return found ? { path, found } : [];
    });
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

export const escapeRegExp = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

/** Whether a name can stand in a path and a command as it is. */
export const isPlain = (name = ""): boolean => /^\w[\w.+-]*$/.test(name);

export const mentions = (text: string, word: string): boolean =>
  new RegExp(`(?<![\\w-])${escapeRegExp(word)}(?![\\w-])`).test(text);
