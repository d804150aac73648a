// Which licence a text is. It counts only if its terms are that licence's, word for word, and it adds none.
import { sha256 } from "../../base/bytes";
import { words } from "../../base/text";

/** Each licence's first and last words, and the start of the SHA-256 of its `spelling` from the one to the other. */
const LICENCES: [name: string, first: string, last: string, hash: string][] = [
  ["MIT", "permission is hereby granted", "dealings in the software", "54db6e0bf04ee211"],
  ["ISC", "permission to use copy modify", "performance of this software", "195ff6168e3b940f"],
  ["0BSD", "permission to use copy modify", "performance of this software", "2f92ee99e07e5a17"],
  ["BSD-2-Clause", "redistribution and use", "possibility of such damage", "7622ff6d3b41115e"],
  ["BSD-3-Clause", "redistribution and use", "possibility of such damage", "f98ec9998145549d"],
  ["Zlib", "this software is provided", "from any source distribution", "9936e724bcf4b8df"],
  ["Unlicense", "this is free and unencumbered", "dealings in the software", "39649c1323136108"],
  ["Apache-2.0", "terms and conditions for use", "such warranty or additional liability", "365ec374456b6c16"],
  ["Apache-2.0", "licensed under the apache", "limitations under the license", "f14a4c8f80bc9c85"],
  ["MPL-2.0", "definitions contributor means", "as defined by the mozilla public license v", "66e246a0dd68db66"],
  ["CC0-1.0", "statement of purpose the laws", "or use of the work", "102363731e9b0bc4"],
  ["GPL-2", "everyone is permitted", "end of terms and conditions", "8ff23fdf9e00e879"],
  ["GPL-3", "everyone is permitted", "end of terms and conditions", "e83efed7564938ec"],
  ["LGPL-2.1", "everyone is permitted", "end of terms and conditions", "659e09f4db02f6e8"],
  ["LGPL-3", "everyone is permitted", "that version for the library", "48be380478a9b22c"],
  ["AGPL-3", "everyone is permitted", "end of terms and conditions", "76023b3fc2840303"],
];

/** Where copies of one licence differ, mostly by the holder's name. */
const VARIANTS: [RegExp, string][] = [
  [/(neither )?the names? of .{1,160}? may (not )?be used to endorse/, "no name may endorse"],
  [/software is provided by .{1,120}? as is/, "software is provided as is"],
  [/in no event shall .{1,120}? be liable/, "in no event"],
  [/ including the next paragraph/, ""],
  [/the (authors?|copyright holders?) disclaims? all/, "the author disclaims all"],
  [/and or distribute/, "and distribute"],
  [/library general public/g, "lesser general public"],
];

/** What may stand before the terms: a title, and the address of the Free Software Foundation. */
const TITLE_WORDS = new Set(
  words(`a affero all and apache are as ave boston bsd cambridge cc clause code commons creative expat february fifth floor
    follows foundation franklin free general gnu inc is isc january june legal lesser libpng licence license licensed ma mass
    mit modified mozilla new november place program project public released reserved revised rights simplified software st
    street suite temple terms the this under universal unlicense usa v version zero zlib`),
);

/** What may follow them: the advice on how to apply the licence. */
const APPENDICES = [
  new RegExp(
    "^(end of terms and conditions)?" +
      " ?(appendix how to apply .{0,650} third party archives)?" +
      " ?(licensed under the apache .{0,420} limitations under the license)?$",
  ),
  /^how to apply these terms .{0,3000} (instead of this license|but first please read|all there is to it|agpl see)$/,
  /^for more information please (refer to|see)$/,
];

/** A notice on the title's line counts as a line of its own. */
export const linesIn = (text: string): string[] =>
  text.replace(/^(.{0,30}Licen[cs]e)\W+?(?=Copyright|©)/, "$1\n").split("\n");

/** Lower-case words, without addresses, numbers, marks and notices. */
export function spelling(text: string): string {
  const plain = linesIn(text)
    .filter((line) => !isNotice(line))
    .join(" ")
    .toLowerCase()
    .replace(/https?:\/\/\S+/g, "")
    .replace(/\P{L}+/gu, " ")
    .replace(/ creative commons corporation is not a law firm .{0,600} provided hereunder/, "");
  return VARIANTS.reduce((result, [variant, usual]) => result.replace(variant, usual), plain).trim();
}

const NOTICES = [
  /^(Copyright|COPYRIGHT)\b:? *(\([cC]\)|©|&copy;|[\d[{<])/,
  /^(Copyright|COPYRIGHT)\b:? *(by |the )?(?!HOLDER|OWNER|NOTICE|AND |Holder|Owner|Notice|License|and )\p{Lu}/u,
  /^copyright (\(c\) *|© *)?\d{4}/,
  /^(©|\([cC]\)) *\d{4}/,
  /^© *\p{Lu}/u,
];

/** A line such as "Copyright (c) 2024 Example Team", and not a sentence of a licence that starts a line so. */
export function isNotice(line: string): boolean {
  const text = line.replace(/^[\s#*>_-]*/, "");
  return NOTICES.some((notice) => notice.test(text));
}

export function recognise(text: string): string | undefined {
  const all = spelling(text);
  return LICENCES.find(([, first, last, hash]) => {
    const start = all.indexOf(first);
    const end = all.indexOf(last, start) + last.length;
    if (start < 0 || end < last.length || !sha256(all.slice(start, end).replaceAll(" ", "")).startsWith(hash))
      return false;
    const hasOnlyTitle = words(all.slice(0, start)).every((word) => TITLE_WORDS.has(word));
    return hasOnlyTitle && APPENDICES.some((appendix) => appendix.test(all.slice(end).trim()));
  })?.[0];
}
