// debian/changelog: Policy 4.4.
import { quote, UserError } from "../base/errors";

export interface ChangelogEntry {
  name: string;
  version: string;
  distribution: string;
  changes: string[];
  maintainer: string;
  /** Seconds since 1970. */
  time: number;
}

export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.trim().split(/\s+/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** An entry around `body`, whose lines are indented already. */
export function formatEntryAround(
  body: string,
  { name, version, distribution, maintainer, time }: Omit<ChangelogEntry, "changes">,
): string {
  const date = new Date(time * 1000).toUTCString().replace("GMT", "+0000");
  return `${name} (${version}) ${distribution}; urgency=medium\n\n${body}\n -- ${maintainer}  ${date}\n`;
}

export function formatChangelogEntry(entry: ChangelogEntry): string {
  return formatEntryAround(entry.changes.map((change) => `  * ${wrap(change, 75).join("\n    ")}\n`).join(""), entry);
}

const HEADING = /^(\S+) \((\S+)\) +[^;\n]+;/;

export function isDebianChangelog(text: string): boolean {
  return HEADING.test(text.trimStart());
}

export function newestEntry(text: string): { name: string; version: string; time: number } {
  const [, name, version] = HEADING.exec(text.trimStart()) ?? [];
  if (!name || !version) {
    const first = text.trimStart().split("\n", 1).join("");
    throw new UserError(`${quote(first)} does not have the form "name (version) suite; urgency=medium".`);
  }
  return { name, version, time: Date.parse(/^ -- .*> +(.*)$/m.exec(text)?.[1] ?? "") / 1000 || 0 };
}

/** The text of the newest entry, without its heading, signature and indent; and the entries after it. */
export function splitChangelog(text: string): { changes: string; earlier: string } {
  const [signature] = text.matchAll(/^ -- .*$/gm);
  const top = text.slice(0, signature?.index).trimStart();
  return {
    changes: top
      .slice(top.search(/\n|$/))
      .replace(/^ {1,2}/gm, "")
      .trim(),
    earlier: signature ? text.slice(signature.index + signature[0].length).trimStart() : "",
  };
}
