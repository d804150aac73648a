// The pieces that the helpers' script fragments are made of.
import { shellWord } from "../../base/text";

/** When postinst must leave the package working: also after dpkg has given up an upgrade or a removal. */
export const CONFIGURING = "configure|abort-upgrade|abort-deconfigure|abort-remove";

/** dpkg sets it where it runs the scripts outside the system that it installs into. */
export const ROOT = '"${DPKG_ROOT:-}"';

export const inRoot = (path: string): string => ROOT + shellWord(`/${path}`);

export const wordsFor = (texts: string[]): string => texts.map(shellWord).join(" ");

type Lines = (string | false)[];

/** The lines that are given, one level further in. */
export const indented = (lines: Lines): string =>
  lines
    .filter(Boolean)
    .join("\n")
    .replace(/^(?=.)/gm, "\t");

/** A fragment for some of dpkg's actions, such as `remove|purge`. */
export const during = (actions: string, lines: Lines): string => `case "$1" in ${actions})\n${indented(lines)}\nesac`;

/** The same, for steps that must not fail the action. Its names and options stay out of the user's script. */
export const tryDuring = (actions: string, lines: Lines): string =>
  `case "$1" in ${actions}) (\n${indented(["set +e", ...lines])}\n) || true\nesac`;
