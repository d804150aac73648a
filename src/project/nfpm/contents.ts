// The `contents` of an nfpm.yaml.
import { lstatSync, readdirSync, readlinkSync, statSync } from "node:fs";
import { basename, dirname, join, posix, relative } from "node:path";
import { globSync } from "tinyglobby";
import { quote, UserError } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { compareText, oneOf } from "../../base/text";
import { installedPath } from "../../distro/file-system";
import type { Access } from "../../options/mapping";
import type { Section } from "../section";
import type { Translation } from "../translation";

export interface ContentRules {
  project: Folder;
  umask: number;
  takesGlobs: boolean;
  expand: (text: string) => string;
}

/** A tree's owner and mode are for its folders too, unless they are the system's. */
const SYSTEM_FOLDER = oneOf(String.raw`
  bin boot dev home lib lib64 media mnt opt root run sbin srv tmp
  (lib|etc|usr/lib)/(systemd|systemd/system|systemd/user|udev|udev/rules\.d|tmpfiles\.d|sysusers\.d)
  etc etc/(default|opt|xdg|xdg/autostart|skel|cron\.\w+)
  etc/(bash_completion|init|logrotate|profile|sudoers|sysctl|pam)\.d
  var var/(cache|lib|local|log|opt|run|spool|tmp)
  usr usr/local usr(/local)?/(bin|sbin|etc|games|include|lib|lib64|libexec|src|share)
  usr(/local)?/share/(applications|doc|fonts|icons|info|licenses|locale|man|man/man\d|metainfo|pixmaps)
  usr(/local)?/share/(bash-completion|bash-completion/completions|zsh|zsh/[^/]+|fish|fish/[^/]+)`);

/** As YAML reads a number: `0644` and `0o644` are octal, `420` is not. */
export function readMode(section: Section, key: string): number | undefined {
  const text = section.text(key);
  const mode = text === undefined ? 0 : Number(text.replace(/^0(?=\d)/, "0o"));
  if (!Number.isInteger(mode) || mode < 0 || mode > 0o7777)
    throw new UserError(`${section.place}${key}: ${quote(text ?? "")} is not a mode such as 0644.`);
  return mode || undefined;
}

function* walk(path: string, project: Folder): Generator<string> {
  yield path;
  if (!lstatSync(project.at(path)).isDirectory()) return;
  for (const name of readdirSync(project.at(path)).sort(compareText)) yield* walk(join(path, name), project);
}

function commonStart([first = "", ...rest]: string[]): string {
  let start = first;
  for (const path of rest) while (!path.startsWith(start)) start = start.slice(0, -1);
  return start;
}

/** To nfpm, `**` is any text, slashes too: between two slashes it matches at least one folder. */
const asGlob = (pattern: string) =>
  pattern
    .split("/")
    .map((part, at, all) => (part !== "**" ? part.replace("**", "{*,*/**/*}") : at < all.length - 1 ? "*/**" : part))
    .join("/");

/** Each file that `source` names, with its place. A destination that ends in a slash takes them all side by side. */
function matches(source: string, destination: string, { takesGlobs, project }: ContentRules): [string, string][] {
  const isGlob = takesGlobs && /[*?[{]/.test(source);
  const options = {
    cwd: project.path,
    dot: true,
    onlyFiles: false,
    expandDirectories: false,
    absolute: source.startsWith("/"),
  };
  const tops = isGlob ? globSync(asGlob(source), options) : [source].filter((path) => project.has(path));
  const below = (top: string) => [
    ...walk(!isGlob && project.isFolder(top) ? `${top}/` : top.replace(/\/$/, ""), project),
  ];
  const files = [...new Set(tops.flatMap(below))].filter((path) => !project.isFolder(path)).sort(compareText);
  if (files.length === 0) throw new UserError(`${quote(source)} matches no file.`, project.hint);
  const base = isGlob ? dirname(`${commonStart(files)}x`) : source;
  return files.map((file) => [
    file,
    posix.join(destination, destination.endsWith("/") ? basename(file) : relative(base, file)),
  ]);
}

class Contents {
  private readonly folders = new Map<string, Access>();
  private readonly taken = new Set<string>();

  constructor(
    private readonly out: Translation,
    private readonly rules: ContentRules,
  ) {}

  private claim(path: string): void {
    const place = installedPath(path);
    if (this.taken.has(place)) throw new UserError(`/${place} is named twice.`);
    this.taken.add(place);
  }

  private modeOf(source: string, { mode }: Access): number {
    return mode ?? statSync(this.rules.project.at(source)).mode & 0o7777 & ~this.rules.umask;
  }

  private file(source: string, path: string, access: Access, isConfig: boolean): void {
    this.claim(path);
    const onDisk = this.rules.project.at(source);
    if (lstatSync(onDisk).isSymbolicLink()) return this.out.addLink(path, readlinkSync(onDisk));
    this.out.addFile(source, path, { ...access, mode: this.modeOf(source, access) });
    if (isConfig) this.out.add("conffiles", `/${installedPath(path)}`);
  }

  private tree(source: string, destination: string, access: Access, isConfig: boolean): void {
    const { project } = this.rules;
    if (!project.isFolder(source)) throw new UserError(`${quote(source)} is not a folder.`);
    for (const path of walk(`${source}/`, project)) {
      const place = installedPath(posix.join(destination, relative(source, path)));
      if (!lstatSync(project.at(path)).isDirectory()) this.file(path, place, access, isConfig);
      else if (place && !SYSTEM_FOLDER.test(place))
        this.folders.set(place, { ...access, mode: this.modeOf(path, access) });
    }
  }

  add(entry: Section): void {
    entry.only("src dst type packager file_info expand disown_subtree");
    const info = entry.section("file_info").only("owner group mode mtime lang");
    const type = entry.text("type") || "file";
    // Such entries are for other formats, and nfpm leaves them out of a .deb too.
    if ((entry.text("packager") || "deb") !== "deb" || /^(ghost|doc|licen[sc]e|readme)$/.test(type)) return;
    const [source = "", destination] = [entry.text("src"), entry.text("dst")].map((text) =>
      text && entry.flag("expand") ? this.rules.expand(text).trim() : text,
    );
    if (!destination || (!source && type !== "dir"))
      throw new UserError(`${entry.place}${destination ? "src" : "dst"} is required.`);
    if (info.has("mtime"))
      this.out.leaveOut(`${info.place}mtime`, "all times come from the commit or SOURCE_DATE_EPOCH");
    const access = { mode: readMode(info, "mode"), owner: info.text("owner"), group: info.text("group") };
    const written = info.text("mode") ?? "";
    if (/^[5-7][0-7]{2}$/.test(written) && Number(written) > 0o777)
      this.out.warnings.push(
        `${info.place}mode: ${written} is a decimal number for nfpm, and gives the mode ${Number(written).toString(8)}. Did you mean 0${written}?`,
      );
    const [, config, tree] = /^(?:(config(?:\|noreplace|\|missingok)?)\|?)?(tree)?$/.exec(type) ?? [];
    if (type === "dir") {
      this.claim(destination);
      this.folders.set(installedPath(destination), access);
    } else if (type === "symlink") {
      this.claim(destination);
      this.out.addLink(destination, posix.normalize(source).replace(/(?<=.)\/$/, ""));
    } else if (tree) {
      this.tree(source, destination, access, Boolean(config));
    } else if (config ?? type === "file") {
      for (const [file, path] of matches(source, destination, this.rules))
        this.file(file, path, access, Boolean(config));
    } else throw new UserError(`${entry.place}type: ${quote(type)} is not a type that nfpm knows.`);
  }

  finish(): void {
    for (const [path, access] of this.folders) this.out.addFolder(path, access);
    // To nfpm, only what it is told is configuration.
    this.out.add("conffiles", "!/etc/*");
  }
}

export function addContents(out: Translation, entries: Section[], rules: ContentRules): void {
  const contents = new Contents(out, rules);
  for (const entry of entries) contents.add(entry);
  contents.finish();
}
