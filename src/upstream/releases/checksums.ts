// Checksum files, in the forms that projects publish them.
import { fileDigest } from "../../base/bytes";
import { unique } from "../../base/collections";
import type { Asset } from "./release";

const ALGORITHMS = new Map([
  [32, "md5"],
  [40, "sha1"],
  [64, "sha256"],
  [96, "sha384"],
  [128, "sha512"],
]);

const SIDE_FILE = /^\.(sha(1|256|384|512)(sums?)?|md5(sums?)?|sha|sum|checksums?|digest)(\.txt)?$/i;
const LIST = /(check|sha\d*|md5)[-_]?sums?\d*(?![a-z])|(^|[-_.])(sha(256|512)s?|hashes)(\.txt)?$/i;
/** Signatures of the list, and hashes that have the length of a SHA-2 and are none. */
const NOT_A_LIST = /\.(asc|sig|minisig|pem|crt|cert|gpg|p7s|bundle|jsonl?|sh|gz|zip)$|blake|(^|[-_.])b[23]|sha3(?!84)/i;

const withoutEnding = (name: string) => name.replace(/(\.tar)?\.[a-z][a-z0-9]{1,3}$/i, "");

/** The files of a release that may hold the hash of `asset`, likeliest first. */
export function checksumFilesFor(asset: Asset, assets: Asset[]): Asset[] {
  const isBeside = (stem: string, { name }: Asset) => name.startsWith(stem) && SIDE_FILE.test(name.slice(stem.length));
  const stemsOf = ({ name }: Asset) => [name, withoutEnding(name)];
  const files = assets.filter(({ isComplete, name }) => isComplete && !NOT_A_LIST.test(name));
  const own = stemsOf(asset).flatMap((stem) => files.filter((file) => isBeside(stem, file)));
  const lists = files.filter(
    (file) => LIST.test(file.name) && !assets.flatMap(stemsOf).some((stem) => isBeside(stem, file)),
  );
  return [...new Set([...own, ...lists])];
}

export type Hash = [algorithm: string, hash: string];

function hashesIn(words: string[]): Hash[] {
  const hashes: Hash[] = [];
  for (const word of words) {
    const algorithm = /^[0-9a-f]+$/i.test(word) && ALGORITHMS.get(word.length);
    if (algorithm) hashes.push([algorithm, word.toLowerCase()]);
  }
  return hashes;
}

/** PowerShell writes UTF-16, which for these characters is ASCII with a mark and zeros. */
export const checksumText = (bytes: Buffer): string => bytes.toString("latin1").replace(/[\0\x80-\xff]/g, "");

/** The hashes that `text` gives for the file `name`. If it `isBeside` that file, a hash alone counts too. */
export function hashesFor(name: string, text: string, isBeside: boolean): Hash[] {
  // GitHub has put a dot for each unusual character of the name that the list was made with.
  const plain = (path: string) => path.replace(/.*[/\\]/, "").replace(/[^\w.+-]/g, ".");
  const lines = text.split(/[\r\n]+/).map((line) => line.split(/[\s()*=:,]+/).filter(Boolean));
  const naming = lines.filter((words) => words.some((word) => plain(word) === plain(name)));
  if (naming.length) return hashesIn(naming.flat());
  // sha256sum calls its standard input "-".
  const words = lines.flat().filter((word) => word !== "-");
  return isBeside && words.length === 1 ? hashesIn(words) : [];
}

/** The hashes that `text`, the content of `file`, gives for `asset`. */
export const listedHashes = (asset: Asset, file: Asset, text: string): Hash[] =>
  hashesFor(asset.name, text, file.name.startsWith(`${asset.name}.`));

/** Some lists have columns of other algorithms, so one hash that matches is enough. */
export function matchesOneOf(hashes: Hash[], file: string): boolean {
  const actual = unique(hashes.map(([algorithm]) => algorithm)).map((algorithm) => fileDigest(algorithm, file));
  return hashes.some(([, hash]) => actual.includes(hash));
}
