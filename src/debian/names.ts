// Package names: Policy 5.6.1.
import { quote, UsageError, UserError } from "../base/errors";
import { withoutEpoch } from "./version";

export function isPackageName(text: string): boolean {
  return /^[a-z0-9][a-z0-9+.-]{1,199}$/.test(text);
}

/** The nearest valid name, as far as there is one. */
export function toPackageName(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z0-9+.]+/g, "-")
    .replace(/^[^a-z0-9]+|[-.]+$/g, "");
}

export function checkPackageName(text: string): string {
  if (isPackageName(text)) return text;
  const nearest = toPackageName(text);
  throw new UserError(
    `${quote(text)} is not a package name: it must have two or more of the characters a-z, 0-9, "+", "-" and ".", and start with a letter or digit.`,
    isPackageName(nearest) ? `Use ${quote(nearest)}.` : undefined,
  );
}

export function isArchitectureName(text: string): boolean {
  return /^[a-z0-9][a-z0-9_-]{0,39}$/.test(text);
}

export function packageFileName(name: string, version: string, architecture: string, extension = "deb"): string {
  return `${name}_${withoutEpoch(version)}_${architecture}.${extension}`;
}

export const isDebFile = (path: string): boolean => /\.[du]?deb$/.test(path);

/** Suites, components and snapshots become folder and file names, and words in sources files. */
export function checkName(name: string): string {
  if (/^[A-Za-z0-9][\w.+-]{0,99}$/.test(name)) return name;
  throw new UsageError(
    `${quote(name)} cannot be used as a name.`,
    'Use letters, digits, ".", "+", "_" and "-", and start with a letter or digit.',
  );
}

/** Policy 5.6.2: a name, then an address in angle brackets. */
export const isMaintainer = (text = ""): boolean => /^[^<>]+ <[^<>@ ]+@[^<>@ ]+>$/.test(text.trim());
