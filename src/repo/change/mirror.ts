// Importing from another APT repository.
import { copyFileSync } from "node:fs";
import { extname, join, posix } from "node:path";
import { mapConcurrently } from "../../base/collections";
import { about, UserError } from "../../base/errors";
import type { Reporter } from "../../base/reporter";
import { discard, scratchFolder } from "../../base/scratch";
import { readDeb } from "../../debian/deb";
import { checkName, isDebFile } from "../../debian/names";
import { PARALLEL_REQUESTS } from "../../store/remote-reader";
import type { Reader } from "../../store/store";
import { readSource } from "../intake/read-uploads";
import { binaryUpload, type Upload } from "../intake/upload";
import { describe, type Entry, filesOf, isSameVersion } from "../model/entry";
import { fetchChecked, type Repository } from "../model/repository";
import type { Suite } from "../model/suite";
import { addPackages, type AddRules } from "./add";
import { copyInto } from "./operations";

async function download(reader: Reader, entry: Entry): Promise<Upload> {
  const files = filesOf(entry);
  const name = posix.basename(files[0].path);
  if (!files.every(({ hash }) => hash.length === 64)) throw new UserError("the index gives no SHA-256 for it.");
  if (entry.kind !== "source") {
    const extension = isDebFile(name) ? extname(name).slice(1) : "deb";
    return binaryUpload(await readDeb(await fetchChecked(reader, files[0])), extension, name);
  }
  const folder = scratchFolder();
  for (const file of files) copyFileSync(await fetchChecked(reader, file), join(folder, posix.basename(file.path)));
  return readSource(join(folder, name));
}

export const entriesByHash = (repo: Repository): Map<string, Entry> =>
  new Map([...repo.suites.values()].flatMap((each) => each.entries).map((entry) => [filesOf(entry)[0].hash, entry]));

/** Outlives the attempts of a transaction, so that nothing is downloaded twice. */
export class Mirror {
  private readonly downloads = new Map<Entry, Upload>();

  constructor(
    private readonly reader: Reader,
    private readonly reporter: Reporter,
  ) {}

  private async fetchAll(entries: Entry[]): Promise<[Entry, Upload][]> {
    let done = 0;
    return mapConcurrently(entries, PARALLEL_REQUESTS, async (entry) => {
      const upload = this.downloads.get(entry) ?? (await about(describe(entry), () => download(this.reader, entry)));
      if (!isSameVersion(upload, entry))
        throw new UserError(`${upload.fileName} is listed as ${describe(entry)}, but contains ${describe(upload)}.`);
      this.downloads.set(entry, upload);
      this.reporter.progress("Downloading", ++done, entries.length);
      return [entry, upload];
    });
  }

  /** Downloads what `importInto` will need, so that a fault of the other repository shows before anything is changed. */
  async fetchAhead(repo: Repository, entries: Entry[]): Promise<[Entry, Upload][]> {
    const held = entriesByHash(repo);
    return this.fetchAll(entries.filter((entry) => !held.has(filesOf(entry)[0].hash)));
  }

  /** Frees the space of what is published by now. */
  forget(): void {
    for (const upload of this.downloads.values()) if (upload.kind !== "source") discard(upload.deb.path);
    this.downloads.clear();
  }

  async importInto(
    repo: Repository,
    suite: Suite,
    entries: Entry[],
    component: string | undefined,
    rules: AddRules,
  ): Promise<void> {
    const componentOf = (entry: Entry) => component ?? checkName(posix.basename(entry.component));
    const byHash = entriesByHash(repo);
    const versions = new Set(suite.entries.map(describe));
    const known: Entry[] = [];
    const fresh: Entry[] = [];
    for (const entry of entries) {
      const twin = byHash.get(filesOf(entry)[0].hash);
      if (twin && isSameVersion(twin, entry)) known.push({ ...twin, component: componentOf(entry) });
      // A copy that we signed no longer has upstream's hash.
      else if (!((rules.signing.role ?? rules.ifExists === "skip") && versions.has(describe(entry)))) fresh.push(entry);
    }
    copyInto(suite, known);
    const additions = (await this.fetchAll(fresh)).map(([entry, upload]) => ({
      upload,
      suite,
      component: componentOf(entry),
    }));
    await addPackages(repo, additions, { ...rules, suitesMayDiffer: true });
  }
}
