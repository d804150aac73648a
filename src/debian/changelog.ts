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

export function formatChangelogEntry({
  name,
  version,
  distribution,
  changes,
  maintainer,
  time,
}: ChangelogEntry): string {
  const bullets = changes.map((change) => `  * ${wrap(change, 75).join("\n    ")}\n`).join("");
  const date = new Date(time * 1000).toUTCString().replace("GMT", "+0000");
  return `${name} (${version}) ${distribution}; urgency=medium\n\n${bullets}\n -- ${maintainer}  ${date}\n`;
}

const HEADING = /^(\S+) \((\S+)\) +[^;\n]+;/;

export function isDebianChangelog(text: string): boolean {
  return HEADING.test(text.trimStart());
}

export function newestEntry(text: string): { name: string; version: string; time: number } {
  const [, name, version] = HEADING.exec(text.trimStart()) ?? [];
  if (!name || !version) {
    const first = text.trimStart().split("\n", 1).join("");
    throw new UserError(`${quote(first)} is not "name (version) suite; urgency=medium".`);
  }
  return { name, version, time: Date.parse(/^ -- .*> +(.*)$/m.exec(text)?.[1] ?? "") / 1000 || 0 };
}
