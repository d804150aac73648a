const known = new Set<string>();

/** Files and folders that hold secrets. */
export const concealedPaths = new Set<string>();

/** Keeps `secret` out of everything we print from now on. */
export function conceal(secret: string): void {
  // Replacing a very short value would garble ordinary words, and so give it away.
  if (secret.length >= 8) known.add(secret);
}

/** Makes text safe to show: no known secret, and no control character that a terminal would obey. */
export function printable(text: string): string {
  for (const secret of known) text = text.replaceAll(secret, "***");
  return text.replace(/\r\n?/g, "\n").replace(/[^\P{Cc}\n\t]|[\u2028\u2029]/gu, "\ufffd");
}

const SECRET_VARIABLES = [
  "DEBSHIP_SIGNING_KEY",
  "DEBSHIP_PASSPHRASE",
  "DEBSHIP_TOKEN",
  "DEBSHIP_SSH_KEY",
  "GITHUB_TOKEN",
  "GH_TOKEN",
];
const SECRET_PREFIXES = ["INPUT_", "AWS_SECRET_", "AWS_SESSION_"];
const RUNNER_TOKEN = /^ACTIONS_\w*TOKEN$/;

const isSecretVariable = (name: string): boolean =>
  SECRET_VARIABLES.includes(name) ||
  SECRET_PREFIXES.some((prefix) => name.startsWith(prefix)) ||
  RUNNER_TOKEN.test(name);

/** Our environment as another program may see it. */
export function environmentWithoutSecrets(): Record<string, string> {
  const kept: Record<string, string> = {};
  for (const [name, value] of Object.entries(process.env)) {
    if (value !== undefined && !isSecretVariable(name)) kept[name] = value;
  }
  return kept;
}
