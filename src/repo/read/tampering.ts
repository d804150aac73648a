// Finding copies of an index that differ from what was signed, and saying how.
import { fileDigest } from "../../base/bytes";
import { UserError } from "../../base/errors";
import { LIMITS, MiB } from "../../base/limits";
import { decompress } from "../../debian/compression/decompress";
import type { ListedFile } from "../../debian/control";
import { type Reader, readOne } from "../../store/store";
import { copiesOf, matches, readIndexTexts, stemOf } from "../model/indexes";
import { isOurs, isRecordFile, type ReleaseFile } from "../model/release-file";

const LINES_SHOWN = 6;

/** The first lines that only one of two texts has. */
export function showDifference(signed: string, found: string): string {
  const linesOnlyIn = (text: string, other: string, mark: string) => {
    const known = new Set(other.split("\n"));
    return text
      .split("\n")
      .filter((line) => !known.has(line))
      .slice(0, LINES_SHOWN)
      .map((line) => `\n  ${mark} ${line.slice(0, 160)}`);
  };
  return [...linesOnlyIn(signed, found, "-"), ...linesOnlyIn(found, signed, "+")].join("");
}

async function explain(reader: Reader, releaseFile: ReleaseFile, listedPath: string, bytes: Buffer): Promise<string> {
  try {
    const [signed = ""] = (await readIndexTexts(reader, releaseFile, [stemOf(listedPath)])).values();
    return showDifference(signed, (await decompress(listedPath, bytes, LIMITS.index)).toString());
  } catch (error) {
    if (error instanceof UserError) return "";
    throw error;
  }
}

export interface Audit {
  /** A sentence for each copy that differs. */
  altered: string[];
  /** The paths of those copies. */
  alteredPaths: string[];
  /** Copies that apt or debship may ask for, and would not get. */
  missing: string[];
  /** The content of files that are as signed, by their listed path. */
  checked: Map<string, Buffer>;
}

/** A second copy of a file of this size is hashed piece by piece, so that memory need not hold both. */
const LARGE = 8 * MiB;

async function isSoundCopy(reader: Reader, file: ListedFile, path: string): Promise<boolean> {
  const local = await reader.fetch(path, LIMITS.index);
  return local !== undefined && fileDigest("sha256", local) === file.hash;
}

export async function auditIndexes(
  reader: Reader,
  releaseFile: ReleaseFile,
  wanted: (path: string) => boolean = () => true,
): Promise<Audit> {
  // A Release file may list an earlier copy of itself: apt-ftparchive does.
  const files = [...releaseFile.files.values()].filter(
    ({ path }) => !/^(In)?Release(\.gpg)?$/.test(path) && wanted(path),
  );
  const wantedCopies = (file: ListedFile) => copiesOf(releaseFile, file).slice(0, file.size < LARGE ? undefined : 1);
  const found = await reader.read(files.flatMap(wantedCopies), LIMITS.index);
  const audit: Audit = { altered: [], alteredPaths: [], missing: [], checked: new Map() };
  for (const file of files) {
    for (const path of copiesOf(releaseFile, file)) {
      const isPutOff = !wantedCopies(file).includes(path);
      if (isPutOff && (await isSoundCopy(reader, file, path))) continue;
      const bytes = isPutOff ? await readOne(reader, path, LIMITS.index) : found.get(path);
      if (bytes && (audit.checked.get(file.path)?.equals(bytes) ?? matches(file, bytes))) {
        audit.checked.set(file.path, bytes);
      } else if (bytes) {
        audit.alteredPaths.push(path);
        audit.altered.push(
          `${path} does not match its hash in ${releaseFile.path}.${await explain(reader, releaseFile, file.path, bytes)}`,
        );
      }
      // An uncompressed form is often listed only so that apt can check what it unpacked.
      const isStored = stemOf(file.path) !== file.path || (isOurs(releaseFile) && isRecordFile(file.path));
      if (!bytes && isStored) audit.missing.push(path);
    }
  }
  return audit;
}
