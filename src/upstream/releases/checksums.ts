// Checksum files, in the forms that projects publish them.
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

function hashesIn(words: string[]): [algorithm: string, hash: string][] {
  const hashes: [string, string][] = [];
  for (const word of words) {
    const algorithm = /^[0-9a-f]+$/i.test(word) && ALGORITHMS.get(word.length);
    if (algorithm) hashes.push([algorithm, word.toLowerCase()]);
  }
  return hashes;
}

/** The hashes that `text`, the content of `file`, gives for `asset`, each with its algorithm. */
export function listedHashes(asset: Asset, file: Asset, text: string): [algorithm: string, hash: string][] {
  // GitHub has put a dot for each unusual character of the name that the list was made with.
  const plain = (name: string) => name.replace(/.*[/\\]/, "").replace(/[^\w.+-]/g, ".");
  const lines = text.split(/[\r\n]+/).map((line) => line.split(/[\s()*=:,]+/).filter(Boolean));
  const naming = lines.filter((words) => words.some((word) => plain(word) === plain(asset.name)));
  if (naming.length) return hashesIn(naming.flat());
  const isAlone = lines.flat().length === 1 && file.name.startsWith(`${asset.name}.`);
  return isAlone ? hashesIn(lines.flat()) : [];
}
