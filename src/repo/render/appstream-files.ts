// COMPONENT/dep11/: the catalogue that software centres read. What another tool put there stays, beside ours.
import { unique } from "../../base/collections";
import { TransientError, UserError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { compareText } from "../../base/text";
import { decompress } from "../../debian/compression/decompress";
import { readTar } from "../../debian/tar-reader";
import { TAR_END, tarHeader, tarPadding } from "../../debian/tar-writer";
import type { App } from "../model/details";
import { compareEntries, type Entry } from "../model/entry";
import { copiesOf, matches, stemOf } from "../model/indexes";
import type { ReleaseFile } from "../model/release-file";
import type { Repository } from "../model/repository";
import { listedComponents, type Suite } from "../model/suite";
import type { Findings } from "./findings";
import { componentOf, forms, type Index } from "./index-files";

const iconsPath = (component: string, size: number) => `${component}/dep11/icons-${size}x${size}.tar`;

/** The unpacked content of a listed file, from any copy that is what was signed. */
async function readListed(repo: Repository, releaseFile: ReleaseFile | undefined, stem: string) {
  for (const file of [...(releaseFile?.files.values() ?? [])].filter(({ path }) => stemOf(path) === stem)) {
    const copies = await repo.stored.view.read(releaseFile ? copiesOf(releaseFile, file) : [], LIMITS.index);
    const bytes = [...copies.values()].find((each) => matches(file, each));
    if (bytes) return decompress(file.path, bytes, LIMITS.index);
  }
  return undefined;
}

async function readIcons(repo: Repository, releaseFile: ReleaseFile | undefined, stem: string) {
  const archive = await readListed(repo, releaseFile, stem);
  const icons = new Map<string, Buffer>();
  for await (const entry of readTar(archive ? [archive] : []))
    if (!entry.isDirectory) icons.set(entry.path, await entry.content(LIMITS.index));
  return icons;
}

function tarOf(files: Map<string, Buffer>): Buffer {
  const common = { type: "file", mode: 0o644, time: 1e9, owner: "root", group: "root" } as const;
  const pieces = [...files]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([path, bytes]) => [
      ...tarHeader({ ...common, path, size: bytes.length }),
      bytes,
      tarPadding(bytes.length),
    ]);
  return Buffer.concat([...pieces, TAR_END]);
}

class Catalogue {
  constructor(
    private readonly repo: Repository,
    private readonly suite: Suite,
    private readonly findings: Findings,
    private readonly component: string,
  ) {}

  private appsOf(entry: Entry): App[] {
    return this.findings.details.factsOf(entry).apps ?? [];
  }

  private binariesOf(state: Suite | undefined): Entry[] {
    return state?.entries.filter((entry) => entry.kind === "deb" && componentOf(state, entry) === this.component) ?? [];
  }

  /** Those of the newest version of each package, which is the one that would be installed. */
  private offered(state: Suite | undefined, machine: string): App[] {
    const names = new Set(
      this.binariesOf(state)
        .filter((entry) => this.appsOf(entry).length)
        .map((entry) => entry.name),
    );
    const fitting = (state?.entries ?? []).filter(
      ({ kind, name, architecture }) => kind === "deb" && names.has(name) && [machine, "all"].includes(architecture),
    );
    const newest = fitting.sort(compareEntries).filter((entry, at) => entry.name !== fitting[at - 1]?.name);
    return this.binariesOf(state && { ...state, entries: newest }).flatMap((entry) => this.appsOf(entry));
  }

  /** `undefined` if we have no part in the file, and empty if it is to go. */
  private async components(path: string, machine: string): Promise<string | undefined> {
    const { repo, suite } = this;
    const apps = this.offered(suite, machine);
    const before = this.offered(suite.published?.state, machine);
    if (apps.length + before.length === 0) return undefined;
    const published = (await readListed(repo, suite.published?.releaseFile, path))?.toString() ?? "";
    const documents = published.split(/^---[ \t]*\n/m).filter((text) => /^[^\s#%]/m.test(text));
    const origin = `${repo.profile.name}-${suite.name}-${this.component}`.replace(/[^\w.]+/g, "-");
    const [header = `File: DEP-11\nVersion: '0.16'\nOrigin: ${origin}\n`, ...rest] = documents;
    const ours = new Set([...apps, ...before].map((app) => app.Package));
    const theirs = rest.filter((text) => !ours.has(/^Package: *["']?([^\s"']+)/m.exec(text)?.[1] ?? ""));
    const { stringify } = await import("yaml");
    // Under another tool's MediaBaseUrl, our addresses would be taken for paths below it.
    const fitted = /^MediaBaseUrl:/m.test(header) ? apps.map((app) => ({ ...app, Screenshots: undefined })) : apps;
    const all = [...theirs, ...fitted.map((app) => stringify(app, { version: "1.1", lineWidth: 0 }))];
    return all.length ? [header, ...all].map((text) => `---\n${text.trimEnd()}\n`).join("") : "";
  }

  /** Of every version, so that removing the newest needs no package opened. */
  private iconsOf(state: Suite | undefined) {
    return this.binariesOf(state).flatMap((entry) => this.appsOf(entry).flatMap((app) => app.Icon?.cached ?? []));
  }

  private async iconArchive(size: number, wanted: string[], outdated: string[]): Promise<Buffer> {
    const { repo, suite, findings } = this;
    const icons = await readIcons(repo, suite.published?.releaseFile, iconsPath(this.component, size));
    for (const name of outdated) if (!wanted.includes(name)) icons.delete(name);
    const takeFrom = (find: (name: string) => Buffer | undefined) => {
      for (const name of wanted) {
        const content = icons.get(name) ?? find(name);
        if (content) icons.set(name, content);
      }
    };
    for (const { icons: fresh } of findings.opened.values())
      if (fresh) takeFrom((name) => fresh.get(`${size}/${name}`));
    // A promoted package has them in the suite that it comes from.
    for (const { published } of repo.stored.suites) {
      for (const component of published ? listedComponents(published.state) : []) {
        if (wanted.every((name) => icons.has(name))) break;
        const others = await readIcons(repo, published?.releaseFile, iconsPath(component, size));
        takeFrom((name) => others.get(name));
      }
    }
    return icons.size ? tarOf(icons) : Buffer.alloc(0);
  }

  /** The files that we have a part in, by path. */
  async files(): Promise<Map<string, string | Buffer>> {
    const { suite, component } = this;
    const files = new Map<string, string | Buffer>();
    for (const machine of suite.architectures.filter((name) => name !== "all")) {
      const path = `${component}/dep11/Components-${machine}.yml`;
      const text = await this.components(path, machine);
      if (text !== undefined) files.set(path, text);
    }
    const icons = this.iconsOf(suite);
    const before = this.iconsOf(suite.published?.state);
    for (const size of unique([...icons, ...before].map(({ width }) => width)).sort((a, b) => a - b)) {
      const names = (list: typeof icons) => unique(list.filter(({ width }) => width === size).map(({ name }) => name));
      files.set(iconsPath(component, size), await this.iconArchive(size, names(icons), names(before)));
    }
    return files;
  }
}

/** `carried`, with our AppStream data worked in. */
export async function withAppStream(
  repo: Repository,
  suite: Suite,
  findings: Findings,
  carried: Index[],
): Promise<Index[]> {
  const files = new Map<string, string | Buffer>();
  for (const component of findings.details.hasApps ? listedComponents(suite) : []) {
    try {
      for (const file of await new Catalogue(repo, suite, findings, component).files()) files.set(...file);
    } catch (error) {
      if (!(error instanceof UserError) || error instanceof TransientError) throw error;
      repo.warnings.push(`The AppStream data of ${suite.name} cannot be read, and is not changed: ${error.message}`);
    }
  }
  return [
    ...carried.filter(({ path }) => !files.has(stemOf(path))),
    ...[...files]
      .filter(([, content]) => content.length)
      .flatMap(([path, content]) => forms(suite, path, content, [".gz"])),
  ];
}
