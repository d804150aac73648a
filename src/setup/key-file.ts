import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { quote, UserError } from "../base/errors";
import { shellWord } from "../base/text";
import { armoredPublicKeyring, generateKey, type KeyRequest, readKeys } from "../pgp/keys";

export const SECRET_NAME = "APT_SIGNING_KEY";

/** Where `debship init` keeps a project's key. */
export function projectKeyFile(name: string): string {
  return join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "debship", `${name}.asc`);
}

export function secretCommand(file: string, repository?: string): string {
  return `gh secret set ${SECRET_NAME}${repository ? ` --repo ${repository}` : ""} < ${shellWord(file)}`;
}

export async function createKeyFile(secretFile: string, request: KeyRequest) {
  const publicFile = `${secretFile.replace(/\.asc$/, "")}.pub.asc`;
  const taken = [secretFile, publicFile].find(existsSync);
  if (taken)
    throw new UserError(
      `${quote(taken)} exists, and a key is never overwritten.`,
      "Choose another file with --output.",
    );
  const { fingerprint, secret } = await generateKey(request);
  mkdirSync(dirname(secretFile), { recursive: true, mode: 0o700 });
  writeFileSync(secretFile, secret, { mode: 0o600, flag: "wx" });
  writeFileSync(publicFile, armoredPublicKeyring(await readKeys([Buffer.from(secret)])), { flag: "wx" });
  return { fingerprint, secretFile, publicFile };
}
