// A machine-readable copyright file, from the project's licence.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { unique } from "../../base/collections";
import { isFile } from "../../base/paths";
import { decodeText, readSmallFile, readText } from "../../base/text";
import { fold, Stanza } from "../../debian/control";
import { homepageOf, maintainerOf } from "../control-fields";
import type { Draft } from "../draft";

const SIGNS: [name: string, sign: RegExp][] = [
  ["AGPL-3", /^.{0,200}GNU AFFERO GENERAL PUBLIC LICENSE/i],
  ["LGPL-3", /^.{0,200}GNU LESSER GENERAL PUBLIC LICENSE Version 3/i],
  ["LGPL-2.1", /^.{0,200}GNU LESSER GENERAL PUBLIC LICENSE Version 2\.1/i],
  ["GPL-3", /^.{0,200}GNU GENERAL PUBLIC LICENSE Version 3/i],
  ["GPL-2", /^.{0,200}GNU GENERAL PUBLIC LICENSE Version 2/i],
  ["Apache-2.0", /Apache License,? Version 2\.0/i],
  ["MPL-2.0", /Mozilla Public License,? (Version|v\.) 2\.0/i],
  ["MIT", /Permission is hereby granted, free of charge, to any person obtaining a copy/i],
  ["ISC", /Permission to use, copy, modify, and(\/or)? distribute this software for any purpose/i],
  ["BSD-3-Clause", /Redistribution and use in source and binary forms.*Neither the name/i],
  ["BSD-2-Clause", /Redistribution and use in source and binary forms/i],
  ["Unlicense", /free and unencumbered software released into the public domain/i],
];

/** Every Debian system has these, and Policy 12.5 wants them referred to and not repeated. */
const COMMON = ["Apache-2.0", "GPL-2", "GPL-3", "LGPL-2.1", "LGPL-3", "MPL-2.0", "CC0-1.0"];

/** SPDX's `GPL-3.0-or-later` is Debian's `GPL-3+`. */
const debianName = (name: string) =>
  name
    .replace(/(GPL-\d)\.0/, "$1")
    .replace(/-only$/, "")
    .replace(/-or-later$/, "+");

function licenceFiles(folder: string): { name?: string; text: string }[] {
  const paths = readdirSync(folder)
    .filter((name) => /^(licen[cs]e|copying|unlicense)([-._][\w.-]+)?$/i.test(name))
    .sort()
    .map((name) => join(folder, name));
  return paths.filter(isFile).map((path) => {
    const bytes = readSmallFile(path);
    let text: string;
    try {
      text = decodeText(bytes);
    } catch {
      // Nobody asked for this file, so an old encoding must not stop the build.
      text = bytes.toString("latin1").replaceAll("\r", "");
    }
    return {
      name: SIGNS.find(([, sign]) => sign.test(text.replace(/\s+/g, " ")))?.[0],
      text: text.replace(/[\f\0]/g, "").trim(),
    };
  });
}

export function copyrightFor(draft: Draft, time: number, folder = "."): string {
  const files = licenceFiles(folder);
  // Those two side by side are the usual way to offer a choice.
  const found = unique(files.flatMap((file) => file.name ?? []))
    .join(" and ")
    .replace(/^Apache-2.0 and MIT$/, "Apache-2.0 or MIT");
  const expression = draft.values.license ?? (found || (files.length ? "custom" : "unspecified"));
  const parts = expression
    .replace(/[()]/g, "")
    .replaceAll("/", " or ")
    .split(/\s+(or|and)\s+/i)
    .map((part, at) => (at % 2 ? part.toLowerCase() : debianName(part.trim())));
  const names = unique(parts.filter((_, at) => at % 2 === 0));
  const paragraphs = names.map((name) => {
    const base = name.replace(/\+$/, "");
    const own =
      files.find((file) => file.name === base) ??
      files.find((file) => !file.name) ??
      (names.length === 1 ? files[0] : undefined);
    const common = `On Debian systems, the full text is in /usr/share/common-licenses/${base}.`;
    const text = COMMON.includes(base)
      ? common
      : (own?.text ?? "The project gives no text for its terms. Ask its maintainer.");
    return Stanza.of({ License: fold([name, ...text.split("\n")]) });
  });
  const notices = files.flatMap(({ text }) =>
    [...text.matchAll(/^[ \t]*copyright +(?:\(c\) *|© *)?(\d{4}.*)$/gim)].map((match) => match[1]?.trim() ?? ""),
  );
  const holders = unique(notices).filter((notice) => !notice.includes("Free Software Foundation"));
  const fallback = `${new Date(time * 1000).getUTCFullYear()} ${maintainerOf(draft)}`;
  return [
    Stanza.of({
      Format: "https://www.debian.org/doc/packaging-manuals/copyright-format/1.0/",
      "Upstream-Name": draft.name,
      Source: homepageOf(draft),
    }),
    Stanza.of({ Files: "*", Copyright: fold(holders.length ? holders : [fallback]), License: parts.join(" ") }),
    ...paragraphs,
  ].join("\n");
}

export async function addCopyright(draft: Draft, time: number): Promise<void> {
  const [path, given] = [`${draft.docFolder}/copyright`, draft.values.copyright];
  if (given) draft.items.delete(path);
  if (draft.items.has(path) || draft.items.get(draft.docFolder)?.type === "symlink") return;
  const text = given ? undefined : copyrightFor(draft, time);
  await draft.on("copyright", () => draft.addFile(path, text ?? readText(given ?? "")));
}
