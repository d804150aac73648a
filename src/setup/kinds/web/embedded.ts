// The files and folders that a Go or Rust program takes in when it is compiled.
import { posix } from "node:path";
import { uniqueBy } from "../../../base/collections";
import { captures, either, type ProjectFiles } from "../../survey/files";
import { upFrom } from "./front-end";

export interface Embedded {
  path: string;
  /** The source file that asks for it. */
  source: string;
  /** What its `//go:build` line asks for. */
  tag?: string;
}

const RUST_FOLDER = either([/#\[folder *= *"([^"]+)"/, /\b(?:include_dir|load_assets)!\(\s*"([^"]+)"/], "g");

/** The part before any pattern. */
const withoutPattern = (path: string) => path.replace(/\/?[^/]*[*?[].*|\/$/, "");

function embeddedByGo(files: ProjectFiles): Embedded[] {
  return files.matching(/(?<!_test)\.go$/).flatMap((source) => {
    const text = files.read(source);
    const tag = /^\/\/go:build (?!linux|unix)(\w+)\s*$/m.exec(text)?.[1];
    return captures(text, /^\s*\/\/go:embed +(.+)/gm)
      .flatMap((line) => line.trim().split(/\s+/))
      .map((pattern) => withoutPattern(pattern.replace(/"/g, "").replace(/^all:/, "")))
      .filter(Boolean)
      .map((path) => ({ path: posix.join(posix.dirname(source), path), source, tag }));
  });
}

function embeddedByRust(files: ProjectFiles): Embedded[] {
  return files.matching(/\.rs$/).flatMap((source) => {
    const text = files.read(source).replace(/^\s*\/\/.*/gm, "");
    const here = posix.dirname(source);
    const crate = upFrom(here).find((folder) => files.first(posix.join(folder, "Cargo.toml"))) ?? ".";
    const paths = [
      ...captures(text, RUST_FOLDER).map((path) => posix.join(crate, path.replace(/^\$\{?CARGO_MANIFEST_DIR\}?/, "."))),
      ...captures(text, /\binclude_(?:str|bytes)!\(\s*"([^"]+)"/g).map((path) => posix.join(here, path)),
    ];
    return paths.filter((path) => !path.includes("$")).map((path) => ({ path: withoutPattern(path), source }));
  });
}

/** Whether a build has to make it: it is not there, holds only a placeholder, or git ignores a part of it. */
function isUnbuilt(files: ProjectFiles, path: string): boolean {
  if (files.first(path)) return false;
  const held = files.paths.filter((each) => each.startsWith(`${path}/`));
  if (held.every((each) => /\/(\.[^/]+|index\.html|readme[^/]*|[^/]+\.go)$/i.test(each))) return true;
  return files.matching(/(^|\/)\.gitignore$/).some((file) =>
    captures(files.read(file), /^\/?([\w./-]+)/gm)
      .map((line) => posix.join(posix.dirname(file), line))
      .some((ignored) => `${ignored}/`.startsWith(`${path}/`)),
  );
}

export function findUnbuilt(files: ProjectFiles): { unbuilt: Embedded[]; committed: Embedded[] } {
  const all = uniqueBy([...embeddedByGo(files), ...embeddedByRust(files)], ({ path }) => path);
  const unbuilt = all.filter(({ path }) => isUnbuilt(files, path));
  return { unbuilt, committed: all.filter((each) => !unbuilt.includes(each)) };
}
