// The lines of `uploaders`: keys, and rules such as "keys/ci.asc packages=hello,hello-* suites=testing".
import { about, quote, UsageError } from "../base/errors";
import { words } from "../base/text";
import { fingerprintOf } from "../pgp/keys";
import type { Grant, Uploaders } from "../repo/intake/uploaders";
import { readPublicKeys, splitOffArmor } from "./public-keys";

const FINGERPRINT = /^(?:0x)?((?:[0-9a-f]{4}\s*){10})$/i;
const FORM = 'Write it like "keys/ci.asc packages=hello,hello-* suites=testing", with a file or a fingerprint first.';

/** Whatever looks like a rule must be one, since a typing mistake would leave a key without its limits. */
const looksLikeRule = (line: string) =>
  /(^|\s)([\w-]+\s*=|(packages?|suites?):)/i.test(line) ||
  (/^(0x)?([0-9a-f]{4}\s*){2,10}[\s:,]\s*\S/i.test(line) && !FINGERPRINT.test(line));

function parseRule(line: string): { subject: string; grant: Grant } {
  const [, subject, limits = ""] =
    /^([^=]+?)((?:\s+(?:packages|suites)=[^\s=]+)+)$/.exec(line.replace(/,\s+/g, ",")) ?? [];
  if (!subject) throw new UsageError(`${quote(line)} is not a rule.`, FORM);
  const globsOf = (name: string) => {
    const given = words(limits).filter((limit) => limit.startsWith(`${name}=`));
    return given.length ? given.flatMap((limit) => limit.slice(name.length + 1).split(",")) : ["*"];
  };
  return { subject, grant: { packages: globsOf("packages"), suites: globsOf("suites") } };
}

export async function readUploaders(lines: string[]): Promise<Uploaders> {
  const { armored, rest } = splitOffArmor(lines);
  const said = rest.map((line) => line.replace(/\s+#.*/, ""));
  const rules = said.filter(looksLikeRule).map((line) => about("uploaders", () => parseRule(line)));
  const keys = await readPublicKeys("uploaders", [...armored, ...said.filter((line) => !looksLikeRule(line))]);
  const inFiles = new Map<string, string[]>();
  for (const { subject } of rules.filter((rule) => !FINGERPRINT.test(rule.subject))) {
    const found = await readPublicKeys("uploaders", [subject]);
    keys.push(...found);
    inFiles.set(subject, found.map(fingerprintOf));
  }
  const grants = new Map<string, Grant[]>();
  for (const { subject, grant } of rules) {
    const named = FINGERPRINT.exec(subject)?.[1]?.replace(/\s/g, "").toUpperCase();
    if (named && !keys.some((key) => fingerprintOf(key) === named))
      throw new UsageError(
        `uploaders: no given key has the fingerprint ${named}.`,
        'Use the fingerprint of the primary key, and also add that key to "uploaders".',
      );
    for (const fingerprint of named ? [named] : (inFiles.get(subject) ?? []))
      grants.set(fingerprint, [...(grants.get(fingerprint) ?? []), grant]);
  }
  return { keys, grants };
}
