// A Cargo.toml, with what it inherits from its workspace: the Cargo Book, "The Manifest Format".
import { readdirSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { isDefined, unique } from "../../base/collections";
import type { Folder } from "../../base/folder";
import { Section } from "../section";

/** As in Cargo, these are folders and not globs, and a member that is named outright is never excluded. */
function excludes(workspace: Section, place: string, crate: string): boolean {
  const holdsCrate = (path: string) => `${crate}/`.startsWith(`${resolve(place, path)}/`);
  return workspace.list("exclude").some(holdsCrate) && !workspace.list("members").some(holdsCrate);
}

function findWorkspace(folder: string, project: Folder): string | undefined {
  const crate = resolve(project.path, folder);
  for (let place = crate; place !== dirname(place); place = dirname(place)) {
    const path = join(place, "Cargo.toml");
    const manifest = project.isFile(path) ? Section.read(path, project) : undefined;
    if (manifest?.has("workspace") && !excludes(manifest.section("workspace"), place, crate))
      return relative(project.path, place) || ".";
  }
  return undefined;
}

/** Its paths start from `project`. */
export class Crate {
  readonly folder: string;
  readonly manifest: Section;
  /** The folder of the workspace, which holds `target/`. */
  readonly top: string;
  readonly workspace: Section;

  constructor(
    readonly path: string,
    readonly project: Folder,
  ) {
    this.folder = dirname(path);
    this.manifest = Section.read(path, project);
    this.top = findWorkspace(this.folder, project) ?? this.folder;
    this.workspace = this.top === this.folder ? this.manifest : Section.read(join(this.top, "Cargo.toml"), project);
  }

  private isInherited(key: string): boolean {
    return this.manifest.at("package", key, "workspace") === "true";
  }

  /** A key of `[package]`, as a list. */
  list(key: string): string[] {
    return (
      this.isInherited(key) ? this.workspace.section("workspace", "package") : this.manifest.section("package")
    ).list(key);
  }

  text(key: string): string | undefined {
    return this.list(key)[0];
  }

  /** A key of `[package]` that names a file. */
  file(key: string): string | undefined {
    const name = this.text(key);
    return name && join(this.isInherited(key) ? this.top : this.folder, name);
  }

  get deb(): Section {
    return this.manifest.section("package", "metadata", "deb");
  }

  /** The file's name, if it builds a library for C programs. */
  get sharedLibrary(): string | undefined {
    const target = this.manifest.section("lib");
    const name = target.text("name") ?? this.text("name")?.replaceAll("-", "_");
    const types = [...target.list("crate-type"), ...target.list("crate_type")];
    return name && types.includes("cdylib") ? `lib${name}.so` : undefined;
  }

  /** The programs that Cargo builds from it when no feature is asked for. */
  get programs(): string[] {
    const name = this.text("name");
    if (!name) return [];
    const declared = this.manifest.sections("bin");
    const bin = join(this.folder, "src/bin");
    const inBin = (this.project.isFolder(bin) ? readdirSync(this.project.at(bin)).sort() : []).map(
      (file): [string, string] =>
        file.endsWith(".rs") ? [file.slice(0, -3), `src/bin/${file}`] : [file, `src/bin/${file}/main.rs`],
    );
    const isDeclared = (path: string) => declared.some((target) => join(target.text("path") ?? "") === path);
    const found = [[name, "src/main.rs"] as const, ...inBin]
      .filter(
        ([, path]) =>
          this.text("autobins") !== "false" && this.project.isFile(join(this.folder, path)) && !isDeclared(path),
      )
      .map(([program]) => program);
    const enabled = new Set([...this.manifest.section("features").list("default"), ...this.deb.list("features")]);
    for (const feature of enabled)
      for (const more of this.manifest.section("features").list(feature)) enabled.add(more);
    const isMissingFeature = (program: string) =>
      declared.some(
        (target) =>
          target.text("name") === program && target.list("required-features").some((feature) => !enabled.has(feature)),
      );
    return unique([...found, ...declared.map((target) => target.text("name")).filter(isDefined)]).filter(
      (program) => !isMissingFeature(program),
    );
  }
}
