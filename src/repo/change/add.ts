// The operation behind publish and mirror.
import { fileDigest } from "../../base/bytes";
import { groupBy } from "../../base/collections";
import { UserError } from "../../base/errors";
import { parseFileList } from "../../debian/control";
import { readDeb } from "../../debian/deb";
import { contentDigest } from "../../pgp/debsigs";
import type { BinaryUpload, Upload } from "../intake/upload";
import {
  describe,
  type Entry,
  filesOf,
  type Identity,
  isSameVersion,
  lineageOf,
  namesakesIn,
  toEntry,
} from "../model/entry";
import type { Repository } from "../model/repository";
import type { Suite } from "../model/suite";
import { orderWarning } from "./ordering";
import { Pool, signedBefore, type Signing, usualPaths } from "./pool";

export interface Addition {
  upload: Upload;
  suite: Suite;
  component: string;
}

export interface AddRules {
  signing: Signing;
  ifExists: "fail" | "skip";
  /** Upstream repositories do reuse a version from suite to suite, for other content. */
  suitesMayDiffer?: boolean;
  onProgress?: (done: number) => void;
}

/** Signatures do not count: the same package is the same however it was signed. */
async function hasContentOf(repo: Repository, entry: Entry, upload: Upload): Promise<boolean> {
  const [file, ...parts] = filesOf(entry);
  if (upload.kind === "source") {
    const hashes = (files: { hash: string }[]) =>
      files
        .map(({ hash }) => hash)
        .sort()
        .join();
    return hashes(parts) === hashes(parseFileList(upload.control.get("Checksums-Sha256")));
  }
  if (file.hash === signedBefore(upload)?.sha256 || file.hash === fileDigest("sha256", upload.deb.path)) return true;
  return contentDigest(await readDeb(await repo.fetchFile(file))) === contentDigest(upload.deb);
}

export function conflict(identity: Identity, suite: Suite): string {
  return `${describe(identity)} is already in ${suite.name} with different content.`;
}

/** Gives, for each addition that was not skipped, the entry that its suite now has. */
export async function addPackages(
  repo: Repository,
  additions: Addition[],
  rules: AddRules,
): Promise<{ suite: Suite; entry: Entry }[]> {
  const uploads = additions.map(({ upload }) => upload);
  const held = [...repo.suites.values()].flatMap((suite) =>
    namesakesIn(suite.entries, uploads).map((entry) => ({ suite, entry })),
  );
  const byLineage = groupBy(held, ({ entry }) => lineageOf(entry));
  const wasThere = new Set(held.map(({ entry }) => entry));
  const present = await repo.stored.view.existing(
    additions.flatMap(({ upload, component }) => usualPaths(upload, component)),
  );
  const published = repo.stored.suites.flatMap((suite) => namesakesIn(suite.published?.state.entries ?? [], uploads));
  const listed = new Map(published.flatMap(filesOf).map(({ path, hash }) => [path, hash]));
  const pool = new Pool(repo, rules.signing, present, listed);
  const relativesOf = (upload: Upload) => byLineage.get(lineageOf(upload)) ?? [];
  const namesakesOf = (upload: Upload) => relativesOf(upload).filter(({ entry }) => isSameVersion(entry, upload));
  const isNew = ({ upload, component }: Addition) =>
    namesakesOf(upload).length === 0 && !usualPaths(upload, component).some((path) => present.has(path));
  const signedAhead = new Set(
    additions
      .filter(isNew)
      .map(({ upload }) => upload)
      .filter((upload): upload is BinaryUpload => upload.kind === "deb"),
  );
  let done = 0;
  const step = () => rules.onProgress?.(done++);
  await pool.signAhead([...signedAhead], step);
  const results = [];
  for (const { upload, suite, component } of additions) {
    // What was signed ahead has been counted, for its first suite.
    if (upload.kind === "source" || !signedAhead.delete(upload)) step();
    const relatives = relativesOf(upload);
    const namesakes = namesakesOf(upload);
    const namesake = namesakes.find((each) => each.suite === suite) ?? namesakes[0];
    const twin = namesake && (await hasContentOf(repo, namesake.entry, upload)) ? namesake.entry : undefined;
    if (namesake && !twin && (namesake.suite === suite || !rules.suitesMayDiffer)) {
      const problem = `${upload.fileName}: ${conflict(upload, namesake.suite)}`;
      if (rules.ifExists === "fail")
        throw new UserError(problem, 'Release it under a new version or "revision", or set "if-exists: skip".');
      repo.warnings.push(`${problem} It is skipped.`);
      continue;
    }
    const there = namesakes.find((each) => each.suite === suite && each.entry.component === component);
    const result = there ?? {
      suite,
      entry: toEntry(twin?.stanza ?? (await pool.place(upload, component)), upload.kind, component),
    };
    if (!there) {
      const earlier = relatives.filter((each) => each.suite === suite && wasThere.has(each.entry));
      const warning = rules.suitesMayDiffer
        ? undefined
        : orderWarning(
            upload,
            earlier.map(({ entry }) => entry),
            suite.name,
          );
      if (warning) repo.warnings.push(warning);
      suite.entries.push(result.entry);
      byLineage.set(lineageOf(upload), [...relatives, result]);
    }
    results.push(result);
  }
  rules.onProgress?.(additions.length);
  return results;
}
