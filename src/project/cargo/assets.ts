// The `assets` and `systemd-units` of [package.metadata.deb].
import { lstatSync, readlinkSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, posix, relative } from "node:path";
import { globSync } from "tinyglobby";
import { quote, UserError } from "../../base/errors";
import { isFile, isFolder } from "../../base/paths";
import { scratchPath } from "../../base/scratch";
import { compareText, readSmallFile } from "../../base/text";
import { gzip } from "../../debian/compression/gzip";
import { toArchitecture } from "../../distro/architectures";
import { installedPath } from "../../options/mapping";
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
    (path) => path && isFile(path),
  );
}

/** The assets as the file lists them, with `$auto` filled in. Sources start from the crate's folder. */
export function listAssets(crate: Crate, name: string): Asset[] {
  const { deb } = crate;
  const listed = [deb.at("assets") ?? "$auto"].flat();
  const named = listed.flatMap((item, at): Asset[] => {
    if (item === "$auto") return [];
    const keys = ["source", "dest", "mode"];
    const entry = new Section(
      Array.isArray(item) ? new Map(item.map((value, place) => [keys[place] ?? "more", value])) : item,
      `assets[${at + 1}].`,
    );
    entry.only("source dest mode preserve-symlinks link_name");
    const source = entry.text("source");
    const destination = entry.text("dest");
    const link = entry.text("link_name");
    if (!destination || !(source ?? link)) throw new UserError(`assets[${at + 1}] needs a source and a destination.`);
    const keepsLinks = entry.flag("preserve-symlinks") ?? deb.flag("preserve-symlinks");
    return [{ source: source ?? "", destination, mode: entry.text("mode"), keepsLinks, link }];
  });
  if (!listed.includes("$auto")) return named;
  const readme = readmeOf(crate);
  const automatic = [
    ...crate.programs.map((program) => ({ source: `target/release/${program}`, destination: "usr/bin/", mode: "755" })),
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

/** `target/release/` stands for wherever Cargo really built: by profile, workspace, variable and target. */
function locate(source: string, crate: Crate, architecture: string): string[] {
  if (!BUILT.test(source)) return [isAbsolute(source) ? source : join(crate.folder, source)];
  const target = process.env.CARGO_TARGET_DIR || join(crate.top, "target");
  const profile = (crate.deb.text("profile") ?? "release").replace(/^dev$/, "debug");
  const triples = isFolder(target)
    ? globSync("*", { cwd: target, onlyDirectories: true, expandDirectories: false })
    : [];
  const folders = [...triples.filter((triple) => isFor(triple, architecture)).sort(compareText), ""];
  return folders.map((folder) => join(target, folder, profile, source.replace(BUILT, "")));
}

function placed(pattern: string, destination: string): [string, string][] {
  if (isFile(pattern)) return [[pattern, destination.endsWith("/") ? destination + basename(pattern) : destination]];
  const fixedPart = dirname(`${pattern.split(/[*?[]/, 1).join("")}x`);
  const options = { dot: true, expandDirectories: false, absolute: isAbsolute(pattern) };
  return globSync(pattern, options)
    .sort(compareText)
    .map((file) => [file, posix.join(destination, relative(fixedPart, file))]);
}

/** What cargo-deb compresses, as Policy asks. */
const COMPRESSED = /^usr\/share\/(man\/.*(?<!\.gz)|doc\/.*\/(NEWS|changelog)|info\/.*\.info)$/;

function gzipped(file: string): string {
  const path = scratchPath();
  writeFileSync(path, gzip(readSmallFile(file)));
  return path;
}

/** Gives the installed paths. */
export function addAssets(out: Translation, crate: Crate, name: string, architecture: string): string[] {
  return listAssets(crate, name).flatMap(({ source, destination, mode, keepsLinks, link }) => {
    if (link) {
      out.addLink(destination.endsWith("/") ? destination + basename(link) : destination, link);
      return [];
    }
    if (mode !== undefined && !/^(0o?)?[0-7]{3,4}$/.test(mode))
      throw new UserError(`assets: ${quote(mode)} is not a mode such as "644".`);
    const places = locate(source, crate, architecture);
    const files = places.map((pattern) => placed(pattern, destination)).find((found) => found.length);
    if (!files)
      throw new UserError(
        `assets: ${quote(places.at(-1) ?? source)} matches no file.`,
        BUILT.test(source)
          ? 'debship does not run Cargo by itself. Give "build-command: cargo build --release".'
          : 'If it is generated, make it in "build-command".',
      );
    return files.map(([file, path]) => {
      const bits = mode ? parseInt(mode.replace("o", ""), 8) : statSync(file).mode & 0o777;
      if (keepsLinks && lstatSync(file).isSymbolicLink()) out.addLink(path, readlinkSync(file));
      else if (COMPRESSED.test(installedPath(path))) out.addFile(gzipped(file), `${path}.gz`, { mode: bits });
      else out.addFile(file, path, { mode: bits });
      return installedPath(path);
    });
  });
}

/** The most specific of the names under which cargo-deb looks for a script or unit. */
export function findNamed(folder: string, name: string, ending: string, unit?: string): string | undefined {
  const [at, bare] = ending.startsWith("@") ? ["@", ending.slice(2)] : ["", ending];
  const stems = [...(unit ? [`${name}.${unit}`, unit] : []), name].map((stem) => `${stem}${at}.${bare}`);
  return [...stems, ending].map((file) => join(folder, file)).find(isFile);
}

const UNIT_ENDINGS = [
  "mount",
  ...["path", "service", "socket", "target", "timer"].flatMap((kind) => [kind, `@.${kind}`]),
];

export function addUnits(out: Translation, crate: Crate, name: string, installed: string[]): void {
  const units = new Map<string, string>();
  for (const entry of crate.deb.sections("systemd-units")) {
    entry.only("unit-scripts unit-name enable start restart-after-upgrade stop-on-upgrade usr-merge");
    if (entry.flag("usr-merge") === false)
      out.leaveOut("systemd-units.usr-merge", "units go below /usr on every distro");
    const unit = entry.text("unit-name");
    const scripts = entry.text("unit-scripts") ?? crate.deb.text("maintainer-scripts");
    const find = (ending: string) => scripts && findNamed(join(crate.folder, scripts), name, ending, unit);
    const settings = [
      entry.flag("enable") === false ? " enable=false" : "",
      entry.flag("start") === false ? " start=false" : "",
      entry.flag("stop-on-upgrade") === false
        ? " restart=false"
        : entry.flag("restart-after-upgrade") === false
          ? " restart=stop-first"
          : "",
    ].join("");
    for (const path of installed.filter((each) => /^(usr\/)?lib\/systemd\/system\/[^/]+$/.test(each)))
      if (!unit || basename(path).replace(/@?\.\w+$/, "") === unit)
        units.set(basename(path), basename(path) + settings);
    for (const ending of UNIT_ENDINGS) {
      const file = find(ending);
      const target = `${unit ?? name}${ending.startsWith("@") ? "" : "."}${ending}`;
      if (file) units.set(target, `"${file}" -> ${target}${settings}`);
    }
    for (const [ending, folder] of [
      ["tmpfile", "tmpfiles.d"],
      ["sysusers", "sysusers.d"],
    ] as const) {
      const file = find(ending);
      if (file) out.addFile(file, `/usr/lib/${folder}/${unit ?? name}.conf`, { mode: 0o644 });
    }
  }
  out.add("services", ...units.values());
}
