import { join } from "node:path";
import * as openpgp from "openpgp";
import { beforeAll, describe, expect, test } from "vitest";
import { expectRefusal, later } from "../kit/debship.js";
import { gnupg, makeDeb, makeKey, unpack } from "../kit/packages.js";
import { folderRepository } from "../kit/repository.js";
import { cleanRoot, RELEASES, subscribe } from "../kit/root.js";
import { contents, read, run, sh, succeeding } from "../kit/system.js";

let deb;
beforeAll(async () => (deb = await makeDeb("tool")));

const USER = "Example <key@example.org>";
const keyringVersions = async (apt) => (await apt.json(["list", "*-archive-keyring"])).map(({ version }) => version);

/** `make` gets gpg and a way to ask for the fingerprint, and may return the secret in a form of its own. */
async function fromGnupg(make) {
  const { gpg, env } = await gnupg();
  const fingerprint = async () => /^fpr:+(\w+)/m.exec(await gpg(["--list-keys", "--with-colons"]))[1];
  return (await make(gpg, fingerprint, env)) || gpg(["--armor", "--export-secret-keys"]);
}

describe("a secret key is accepted", () => {
  let apt;
  beforeAll(async () => {
    apt = await folderRepository();
    await apt.publish(deb);
  });

  test.each([
    ["as base64", (text) => btoa(text)],
    ["on one line", (text) => text.replaceAll("\n", " ")],
    ["indented", (text) => text.replace(/^/gm, "    ")],
    ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["with literal \\n", (text) => text.replaceAll("\n", "\\n")],
  ])("%s", async (_, mangle) =>
    expect((await apt.json(["publish", deb], { DEBSHIP_SIGNING_KEY: mangle(apt.key.secret) })).fingerprint).toBe(
      apt.key.fingerprint,
    ),
  );

  test("with a passphrase that it does not have", async () => {
    expect((await apt.json(["publish", deb], { DEBSHIP_PASSPHRASE: "not needed" })).fingerprint).toBe(
      apt.key.fingerprint,
    );
  });

  test("as a signing subkey whose primary key stays offline, and apt and debsig-verify accept what it signs", async () => {
    const secret = await fromGnupg(async (gpg, fingerprint) => {
      await gpg(["--quick-generate-key", USER, "ed25519", "cert", "never"]);
      await gpg(["--quick-add-key", await fingerprint(), "rsa2048", "sign", "never"]);
      return gpg(["--armor", "--export-secret-subkeys"]);
    });
    const key = { secret };
    const other = await folderRepository({ key });
    await other.publish(deb, ["--url", other.url]);
    key.keyring = join(other.path, "key.gpg");
    await (await other.client()).install("tool");
    const tree = await unpack(join(other.path, "apt-archive-keyring.deb"));
    const folders = [
      "--policies-dir",
      `${tree}/etc/debsig/policies`,
      "--keyrings-dir",
      `${tree}/usr/share/debsig/keyrings`,
    ];
    expect(
      await sh(["debsig-verify", ...folders, join(other.path, "pool/main/t/tool/tool_1.0-1_all.deb")], await gnupg()),
    ).toMatch(/Verified package/);
  });
});

const fromLibrary = async (options) =>
  (await openpgp.generateKey({ userIDs: { name: "Example" }, ...options })).privateKey;

test.each([
  [
    "a new-format Ed25519 key",
    () => fromLibrary({ type: "curve25519" }),
    /new-format Ed25519 key, which apt rejects[^]*apt accepts/,
  ],
  ["a version 6 key", () => fromLibrary({ type: "curve25519", config: { v6Keys: true } }), /version 6[^]*apt accepts/],
  [
    "1024-bit RSA",
    () => fromGnupg((gpg) => gpg(["--quick-generate-key", USER, "rsa1024", "sign", "never"])),
    /1024-bit RSA[^]*2048 bits/,
  ],
  [
    "SHA-1 self-signatures",
    () =>
      fromGnupg((gpg) => gpg(["--cert-digest-algo", "SHA1", "--quick-generate-key", USER, "rsa2048", "sign", "never"])),
    /SHA-1, which Debian 13 rejects[^]*--fix/,
  ],
  [
    "an expired key",
    () =>
      fromGnupg((gpg) =>
        gpg(["--faked-system-time", "20200101T000000", "--quick-generate-key", USER, "ed25519", "sign", "1y"]),
      ),
    /expired on 2020-12-31[^]*--quick-set-expire/,
  ],
  [
    "a revoked key",
    async () =>
      (await openpgp.revokeKey({ key: await openpgp.readKey({ armoredKey: await fromLibrary() }) })).privateKey,
    /is revoked/,
  ],
  ["text that is no key", () => "hunter2", /not a complete OpenPGP key/],
])("%s is refused before anything is written", async (_, make, message) => {
  const apt = await folderRepository({ key: { secret: await make() } });
  await expectRefusal(apt.attempt(["publish", deb]), message);
  expect(contents(apt.path)).toEqual({});
});

test("a key warns from 180 days before it expires, and renewing it gives clients a new keyring package", async () => {
  const key = await makeKey(["--expires", "200d"]);
  const apt = await folderRepository({ key });
  expect((await apt.publish(deb, ["--url", apt.url])).stderr).toBe("");
  expect((await apt.run(["refresh"], later(30 * 24))).stderr).toMatch(/warning: Key \w+ expires on/);
  await apt.publish(await makeDeb("other"));
  expect(await keyringVersions(apt)).toHaveLength(1);

  const { gpg } = await gnupg(key);
  await gpg(["--quick-set-expire", key.fingerprint, "5y"]);
  const renewed = { DEBSHIP_SIGNING_KEY: await gpg(["--armor", "--export-secret-keys"]) };
  // Long after the published copy of the key has expired.
  expect(await apt.json(["refresh"], { ...renewed, ...later(400 * 24) })).toMatchObject({ changed: true });
  expect(await keyringVersions(apt)).toHaveLength(2);
  expect(read(apt.path, "index.html")).toContain(`expires ${new Date().getUTCFullYear() + 5}`.slice(0, -1));
});

test("gpg imports a key from keygen without a warning or a question", async () => {
  const key = await makeKey();
  const { env } = await gnupg();
  const { output } = await succeeding(run(["gpg", "--no-tty", "--import", key.file], { env }));
  expect(output).toMatch(/secret keys imported: 1/);
  expect(output).not.toMatch(/warning/i);
});

test("a client that does not have a new subkey yet still updates", async () => {
  const key = await makeKey();
  const apt = await folderRepository({ key });
  const { gpg } = await gnupg(key);
  await apt.publish(deb, ["--url", apt.url]);
  await gpg(["--quick-add-key", key.fingerprint, "ed25519", "sign", "never"]);
  const env = { DEBSHIP_SIGNING_KEY: await gpg(["--armor", "--export-secret-keys"]) };
  await apt.run(["refresh"], env);
  expect(await (await apt.client()).versions("apt-archive-keyring")).toHaveLength(2);
  expect((await apt.json(["refresh"], env)).changed).toBe(false);
});

test("a rollback reaches back past a rotation", async () => {
  const apt = await folderRepository();
  const next = await makeKey();
  for (const version of ["1", "2"]) await apt.publish(await makeDeb("tool", version));
  await apt.run(["refresh"], { DEBSHIP_SIGNING_KEY: apt.key.secret + next.secret });
  await apt.run(["rollback", "--suite", "stable"], { DEBSHIP_SIGNING_KEY: next.secret });
  expect(await apt.json(["list"], { DEBSHIP_SIGNING_KEY: next.secret })).toMatchObject([{ version: "1" }]);
});

test("the keyring package subscribes nobody to a pull request's suite, and keeps its name", async () => {
  const apt = await folderRepository();
  const sources = async () =>
    Object.keys(contents(await unpack(join(apt.path, "apt-archive-keyring.deb")))).filter((path) =>
      path.endsWith(".sources"),
    );
  await apt.publish(deb, ["--url", apt.url, "--suite", "pr-12,testing"]);
  expect(await sources()).toEqual(["etc/apt/sources.list.d/apt-testing.sources"]);
  await expectRefusal(apt.attempt(["refresh", "--keyring-name", "other"]), /under a second name/);
  expect((await apt.run(["drop", "--suite", "testing"])).stderr).toMatch(/gave every user the apt source for testing/);
  expect(await sources()).toEqual([]);
});

test("another key than last time is refused", async () => {
  const apt = await folderRepository();
  const other = await makeKey();
  await apt.publish(deb);
  const before = contents(apt.path);
  await expectRefusal(
    apt.attempt(["refresh"], { DEBSHIP_SIGNING_KEY: other.secret }),
    new RegExp(`signed by ${apt.key.fingerprint}, not by the given key[^]*old and the new key together`),
  );
  expect(contents(apt.path)).toEqual(before);
});

test.each(RELEASES)("on %s, a client follows a rotation through apt upgrade alone", async (_, release) => {
  const a = await makeKey();
  const b = await makeKey(["--algorithm", "rsa"]);
  const apt = await folderRepository({ key: a });
  const root = await cleanRoot(release);
  await apt.publish(await makeDeb("tool", "1"), ["--url", apt.url]);
  await apt.run(["snapshot", "create", "old", "--suite", "stable"]);
  await subscribe(root, apt.url, "apt");
  await root.sh(
    "apt-get install -y tool; sed 's|Suites: .*|Suites: stable/snapshots/old|' /etc/apt/sources.list.d/apt-stable.sources >/etc/apt/sources.list.d/old.sources",
  );
  for (const [version, keys] of [
    ["2", [a, b]],
    ["3", [b]],
    ["4", [b]],
  ]) {
    await apt.publish(await makeDeb("tool", version), [], {
      DEBSHIP_SIGNING_KEY: keys.map(({ secret }) => secret).join("\n"),
    });
    expect(await root.sh("apt-get update && apt-get upgrade -y")).not.toMatch(/^(W|E|Err):/m);
    expect(await root.sh("cat /usr/share/tool/version")).toBe(version);
  }
  const { gpg } = await gnupg();
  expect(
    (await gpg(["--show-keys", "--with-colons", join(root.path, "usr/share/keyrings/apt-archive-keyring.gpg")])).match(
      /(?<=^fpr:+)\w+/gm,
    ),
  ).toEqual([b.fingerprint]);
});
