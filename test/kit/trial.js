// Running the trial, and reading what it says.
import { tryDebship } from "./debship.js";

export const script = (body, interpreter = "/bin/sh") => `#!${interpreter}\n${body}\n`;

/** `debship check` on Debian 12, with the gate closed. */
export const tryOut = (debs, args = [], options) =>
  tryDebship(["check", ...[debs].flat(), "--test-in=bookworm", "--gate=fail", ...args], options);

/** The text of each fault, and of each of the gate's warnings. */
export function findingsIn({ stderr }) {
  const faults = /^error: The gate found .*\n([^]*)\nTo continue anyway/m.exec(stderr)?.[1];
  const warnings = stderr.split(/^(?=warning: |error: )/m).filter((text) => text.startsWith("warning: gate: "));
  return { faults: faults?.split("\n\n") ?? [], warnings };
}

/** The values of an option that the findings advise. */
export const advised = (texts, option) =>
  texts.flatMap((text) => [...text.matchAll(new RegExp(`\\b${option}: (.+)`, "g"))].map(([, value]) => value));
