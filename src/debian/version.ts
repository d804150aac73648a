// Debian versions: Policy 5.6.12.
import { quote, UserError } from "../base/errors";

export interface Version {
  epoch: number;
  upstream: string;
  /** Empty for a native package. */
  revision: string;
}

export function splitVersion(text: string): Version {
  const epoch = /^(\d+):/.exec(text);
  const rest = text.slice(epoch?.[0].length ?? 0);
  const hyphen = rest.lastIndexOf("-");
  return {
    epoch: Number(epoch?.[1] ?? 0),
    upstream: hyphen < 0 ? rest : rest.slice(0, hyphen),
    revision: hyphen < 0 ? "" : rest.slice(hyphen + 1),
  };
}

function fault(text: string): string | undefined {
  const { epoch, upstream, revision } = splitVersion(text);
  if (text.length > 200) return "it is too long";
  if (epoch >= 2 ** 31) return "its epoch is too large";
  if (!/^\d/.test(upstream)) return "it must start with a digit";
  if (text.endsWith("-")) return "its revision is empty";
  const stray = /[^A-Za-z0-9.+~-]/.exec(upstream + revision);
  return stray ? `it cannot contain ${quote(stray[0])}` : undefined;
}

export function isVersion(text: string): boolean {
  return !fault(text);
}

export function checkVersion(text: string): string {
  const cause = fault(text);
  if (cause)
    throw new UserError(`${quote(text)} is not a Debian version: ${cause}.`, "Write it like 1.2.3 or 1.2.3-1.");
  return text;
}

export function withoutEpoch(version: string): string {
  return version.replace(/^\d+:/, "");
}

const isDigit = (code: number) => code >= 48 && code <= 57;

/** A tilde sorts before the end of the text, which sorts before letters, which sort before the rest. */
function weight(code: number): number {
  if (Number.isNaN(code) || isDigit(code)) return 0;
  if (code === 126) return -1;
  return (code | 32) >= 97 && (code | 32) <= 122 ? code : code + 256;
}

function numberAt(text: string, start: number): [digits: string, end: number] {
  while (text[start] === "0") start++;
  let end = start;
  while (isDigit(text.charCodeAt(end))) end++;
  return [text.slice(start, end), end];
}

function comparePart(a: string, b: string): number {
  let i = 0;
  let j = 0;
  while (i < a.length || j < b.length) {
    const left = weight(a.charCodeAt(i));
    const right = weight(b.charCodeAt(j));
    if (left !== right) return left - right;
    if (left !== 0) {
      i = i + 1;
      j = j + 1;
      continue;
    }
    const [x, endOfX] = numberAt(a, i);
    const [y, endOfY] = numberAt(b, j);
    if (x !== y) return x.length - y.length || (x < y ? -1 : 1);
    i = endOfX;
    j = endOfY;
  }
  return 0;
}

/** -1, 0 or 1, as `dpkg --compare-versions` orders them. */
export function compareVersions(a: string, b: string): number {
  const x = splitVersion(a);
  const y = splitVersion(b);
  return Math.sign(x.epoch - y.epoch || comparePart(x.upstream, y.upstream) || comparePart(x.revision, y.revision));
}

export function highestVersion(versions: (string | undefined)[]): string | undefined {
  return versions
    .filter((version) => version !== undefined)
    .sort(compareVersions)
    .at(-1);
}
