// Keys whose secret half only gpg can reach: in its agent, on a card, in an HSM or behind a KMS shim.
import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import * as openpgp from "openpgp";
import { UserError } from "../base/errors";
import { isFile } from "../base/paths";
import { hasTool, lastLines } from "../base/process";
import { scratchPath } from "../base/scratch";
import { environmentWithoutSecrets } from "../base/secrets";
import { type Key, readKeys } from "./keys";

/** Seconds. Enough to touch a card, or for a KMS to answer. */
const PATIENCE = 60;

export interface SignatureRequest {
  isText: boolean;
  hash: string;
  date: Date;
  content: Iterable<Uint8Array>;
}

/** A key or subkey that gpg has the secret of. */
export interface GpgSecret {
  fingerprint: string;
  isOnCard: boolean;
  passphrase?: string;
}

/** Nobody is asked anything: a prompt would stop a job for ever. */
async function gpg(args: string[], input: Iterable<Uint8Array> = [], passphrase?: string) {
  if (!hasTool("gpg")) throw new UserError("gpg is not installed.", "Install it: sudo apt-get install gnupg");
  const unlocking = passphrase ? ["--pinentry-mode=loopback", "--passphrase-fd=3"] : ["--pinentry-mode=error"];
  // gpg may start the agent, and the agent a shim that needs them.
  const cloud = Object.entries(process.env).filter(([name]) => name.startsWith("AWS_"));
  const child = spawn("gpg", ["--batch", "--no-tty", "--status-fd=2", ...unlocking, ...args], {
    env: { ...environmentWithoutSecrets(), ...Object.fromEntries(cloud), LC_ALL: "C" },
    stdio: ["pipe", "pipe", "pipe", "pipe"],
  });
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      child.kill("SIGKILL");
      for (const stream of child.stdio) stream?.destroy();
      const fix = "Check the gpg agent. A card may be waiting for a touch, or a key service may be unreachable.";
      reject(new UserError(`gpg did not answer within ${PATIENCE} seconds.`, fix));
    }, PATIENCE * 1000);
  });
  child.stdin.on("drain", () => timer?.refresh());
  // gpg may leave without reading, and then says why itself.
  const fed = pipeline(input, child.stdin).then(
    () => true,
    () => false,
  );
  (child.stdio[3] as Writable).on("error", () => undefined).end(passphrase);
  const status = new Promise((resolve) => child.on("exit", resolve).on("error", resolve));
  try {
    const done = Promise.all([status, fed, buffer(child.stdout), buffer(child.stderr)]);
    const [code, isFed, output, log] = await Promise.race([timeout, done]);
    return { ok: code === 0 && isFed, output, log: log.toString() };
  } finally {
    clearTimeout(timer);
    child.stdio[3]?.destroy();
  }
}

const complaintIn = (log: string) => lastLines(log.replace(/^\[GNUPG:\].*\n?/gm, ""), 4);

/** The public key that has `fingerprint`, as its own or a subkey's. */
async function exportKey(fingerprint: string): Promise<Buffer> {
  const { ok, output, log } = await gpg(["--no-armor", "--export", fingerprint]);
  if (output.length) return output;
  throw new UserError(
    `gpg does not know the key ${fingerprint}.${ok ? "" : `\n${complaintIn(log)}`}`,
    'Check GNUPGHOME. For a card or an HSM, import the public key and run "gpg --card-status".',
  );
}

export async function readGpgKeys(fingerprints: string[]): Promise<Key[]> {
  return readKeys(await Promise.all(fingerprints.map(exportKey)));
}

/** The fingerprint of a subkey chooses that one alone; that of a key, all of it that is at hand. */
export async function findSecrets(fingerprint: string): Promise<GpgSecret[]> {
  const { output, log } = await gpg(["--with-colons", "--with-subkey-fingerprints", "--list-secret-keys", fingerprint]);
  const records = [...output.toString().matchAll(/^(sec|ssb):(.*)\nfpr:+(\w+)/gm)];
  const isPrimary = records[0]?.[3] === fingerprint;
  const secrets = records
    .map(([, , fields = "", own = ""]) => ({ own, holder: fields.split(":")[13] ?? "" }))
    // The holder is "+" if the agent has it, "#" if it is absent, and else the serial number of its card.
    .filter(({ own, holder }) => holder !== "#" && (isPrimary || own === fingerprint))
    .map(({ own, holder }) => ({ fingerprint: own, isOnCard: holder.length > 1 }));
  if (secrets.length) return secrets;
  throw new UserError(
    `gpg has no secret key for ${fingerprint}.\n${complaintIn(log)}`.trim(),
    'Check that the gpg agent is running. For a card or an HSM, connect it and run "gpg --card-status".',
  );
}

class LockedError extends UserError {}

let ownOptions: string[] | undefined;

/** A signer in gpg.conf would sign beside ours, and fail for both if it is locked. No flag takes it back. */
function withoutOtherSigners(): string[] {
  const path = join(process.env.GNUPGHOME || join(homedir(), ".gnupg"), "gpg.conf");
  const settings = isFile(path) ? readFileSync(path, "latin1") : "";
  const kept = settings.replace(/^[ \t]*(local-user|sign-with)\s.*/gm, "");
  if (kept === settings) return [];
  const copy = scratchPath();
  writeFileSync(copy, kept, "latin1");
  return ["--options", copy];
}

/** One binary signature packet. */
export async function signWithGpg(secret: GpgSecret, request: SignatureRequest): Promise<Buffer> {
  const { fingerprint, passphrase } = secret;
  const { ok, output, log } = await gpg(
    [
      ...(ownOptions ??= withoutOtherSigners()),
      `--local-user=${fingerprint}!`,
      `--digest-algo=${request.hash}`,
      `--faked-system-time=${Math.floor(Number(request.date) / 1000)}!`,
      "--ignore-time-conflict",
      // Whatever gpg.conf says.
      request.isText ? "--textmode" : "--no-textmode",
      "--no-armor",
      "--default-sig-expire=0",
      "--detach-sign",
    ],
    request.content,
    passphrase,
  );
  if (/No pinentry|Bad (passphrase|PIN)/i.test(ok ? "" : log))
    throw new LockedError(
      passphrase ? `The passphrase is wrong for key ${fingerprint}.` : `Key ${fingerprint} is locked.`,
      `Give "passphrase" (DEBSHIP_PASSPHRASE), or unlock it first: echo | gpg --clearsign -u ${fingerprint}`,
    );
  // The machine's own gpg.conf may still name further signers.
  const { packets = [] } = ok ? await openpgp.readSignature({ binarySignature: output }) : {};
  const own = [...packets].find(({ issuerKeyID }) => fingerprint.endsWith(issuerKeyID.toHex().toUpperCase()));
  if (!own) throw new UserError(`gpg cannot sign with ${fingerprint}:\n${complaintIn(log)}`);
  const list = new openpgp.PacketList<openpgp.SignaturePacket>();
  list.push(own);
  return Buffer.from(list.write());
}

/** Signs something, so that a key which is locked or out of reach shows before any work is done. */
export async function unlockInGpg(secret: GpgSecret, passphrases: string[]): Promise<void> {
  const candidates = [undefined, ...passphrases];
  for (const [at, passphrase] of candidates.entries()) {
    secret.passphrase = passphrase;
    try {
      await signWithGpg(secret, { isText: false, hash: "sha512", date: new Date(), content: [Buffer.from("debship")] });
      return;
    } catch (error) {
      if (!(error instanceof LockedError) || at === candidates.length - 1) throw error;
    }
  }
}
