// The `assets` of [package.metadata.deb].
import { lstatSync, readlinkSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, posix, relative } from "node:path";
import { globSync } from "tinyglobby";
import { quote, UserError } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { scratchPath } from "../../base/scratch";
import { compareText } from "../../base/text";
import { gzip } from "../../debian/compression/gzip";
import { toArchitecture } from "../../distro/architectures";
import { installedPath } from "../../distro/file-system";
import type { YamlValue } from "../../options/yaml";
import { Section } from "../section";
import type { Translation } from "../translation";
import type { Crate } from "./manifest";

export interface Asset {
  source: string;
  destination: string;
  mode?: string;
  keepsLinks?: boolean;
  /** The target, if it is a link to make. */
  link?: string;
}

function readmeOf(crate: Crate): string | undefined {
  if (crate.text("readme") === "false") return undefined;
  return [crate.file("readme"), ...["README.md", "README.txt", "README"].map((name) => join(crate.folder, name))].find(
    (path) => path && crate.project.isFile(path),
  );
}

function readAsset(item: YamlValue, place: string, deb: Section): Asset {
  const keys = ["source", "dest", "mode"];
  const table = Array.isArray(item) ? new Map(item.map((value, at) => [keys[at] ?? "more", value])) : item;
  const entry = new Section(table, `${place}.`).only("source dest mode preserve_symlinks preserve-symlinks link_name");
  const source = entry.text("source");
  const destination = entry.text("dest");
  const link = entry.text("link_name");
  if (!destination || !(source ?? link)) throw new UserError(`${place} needs a source and a destination.`);
  // cargo-deb reads the first spelling, and its README gives the second.
  const keepsLinks =
    entry.flag("preserve_symlinks") ?? entry.flag("preserve-symlinks") ?? deb.flag("preserve-symlinks");
  return { source: source ?? "", destination, mode: entry.text("mode"), keepsLinks, link };
}

/** The assets as the file lists them, with `$auto` filled in. Sources start from the crate's folder. */
export function listAssets(crate: Crate, name: string): Asset[] {
  const listed = [crate.deb.at("assets") ?? "$auto"].flat();
  const named: Asset[] = [];
  for (const [at, item] of listed.entries()) {
    if (item !== "$auto") named.push(readAsset(item, `assets[${at + 1}]`, crate.deb));
  }
  if (!listed.includes("$auto")) return named;
  const readme = readmeOf(crate);
  const library = crate.sharedLibrary;
  const automatic = [
    ...crate.programs.map((program) => ({ source: `target/release/${program}`, destination: "usr/bin/", mode: "755" })),
    ...(library ? [{ source: `target/release/${library}`, destination: "usr/lib/", mode: "644" }] : []),
    ...(readme ? [{ source: relative(crate.folder, readme), destination: `usr/share/doc/${name}/`, mode: "644" }] : []),
  ];
  return [...automatic.filter(({ source }) => !named.some((asset) => asset.source === source)), ...named];
}

const BUILT = /^(?:\.{1,2}\/)*target\/(?:release|debug)\//;

function isFor(triple: string, architecture: string): boolean {
  try {
    return triple.includes("-linux-") && toArchitecture(triple) === architecture;
  } catch {
    return false;
  }
}

/** `target/release/` means wherever Cargo really built: by profile, workspace, variable and target. */
function locate(source: string, crate: Crate, architecture: string): string[] {
  if (!BUILT.test(source)) return [isAbsolute(source) ? source : join(crate.folder, source)];
  const target = process.env.CARGO_TARGET_DIR || join(crate.top, "target");
  const profile = (crate.deb.text("profile") ?? "release").replace(/^dev$/, "debug");
  const triples = crate.project.isFolder(target)
    ? globSync("*", { cwd: crate.project.at(target), onlyDirectories: true, expandDirectories: false })
    : [];
  const folders = [...triples.filter((triple) => isFor(triple, architecture)).sort(compareText), ""];
  return folders.map((folder) => join(target, folder, profile, source.replace(BUILT, "")));
}

function placed(pattern: string, destination: string, project: Folder): [string, string][] {
  if (project.isFile(pattern))
    return [[pattern, destination.endsWith("/") ? destination + basename(pattern) : destination]];
  const fixedPart = dirname(`${pattern.split(/[*?[]/, 1).join("")}x`);
  const options = { cwd: project.path, dot: true, expandDirectories: false, absolute: isAbsolute(pattern) };
  return globSync(pattern, options)
    .sort(compareText)
    .map((file) => [file, posix.join(destination, relative(fixedPart, file))]);
}

/** What cargo-deb compresses, as Policy asks. */
const COMPRESSED = /^usr\/share\/(man\/.*(?<!\.gz)|doc\/.*\/(NEWS|changelog)|info\/.*\.info)$/;

function gzipped(file: string, project: Folder): string {
  const path = scratchPath();
  writeFileSync(path, gzip(project.readBytes(file)));
  return path;
}

/** Each file that an asset names, with its place in the package. */
function filesOf({ source, destination }: Asset, crate: Crate, architecture: string): [string, string][] {
  const places = locate(source, crate, architecture);
  const files = places.map((pattern) => placed(pattern, destination, crate.project)).find((found) => found.length);
  if (files) return files;
  throw new UserError(
    `assets: ${quote(places.at(-1) ?? source)} matches no file.`,
    BUILT.test(source)
      ? 'debship does not run Cargo by itself. Give "build-command: cargo build --release".'
      : 'If it is generated, make it in "build-command".',
  );
}

function addFile(out: Translation, { mode, keepsLinks }: Asset, file: string, path: string, project: Folder): void {
  const onDisk = project.at(file);
  const access = { mode: mode ? parseInt(mode.replace("o", ""), 8) : statSync(onDisk).mode & 0o777 };
  if (keepsLinks && lstatSync(onDisk).isSymbolicLink()) out.addLink(path, readlinkSync(onDisk));
  else if (COMPRESSED.test(installedPath(path))) out.addFile(gzipped(file, project), `${path}.gz`, access);
  else out.addFile(file, path, access);
}

/** Gives the installed paths. */
export function addAssets(out: Translation, crate: Crate, name: string, architecture: string): string[] {
  const installed: string[] = [];
  for (const asset of listAssets(crate, name)) {
    const { destination, mode, link } = asset;
    if (link) {
      out.addLink(destination.endsWith("/") ? destination + basename(link) : destination, link);
      continue;
    }
    if (mode !== undefined && !/^(0o?)?[0-7]{3,4}$/.test(mode))
      throw new UserError(`assets: ${quote(mode)} is not a mode such as "644".`);
    for (const [file, path] of filesOf(asset, crate, architecture)) {
      addFile(out, asset, file, path, crate.project);
      installed.push(installedPath(path));
    }
  }
  return installed;
}
