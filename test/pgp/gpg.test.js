// `gpg-key`: the secret is in gpg-agent, and debship never sees it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { aptClient, sourcesFor } from "../kit/apt.js";
import { expectRefusal, later } from "../kit/debship.js";
import { gnupg, makeDeb, makeKey, unpack } from "../kit/packages.js";
import { folderRepository } from "../kit/repository.js";
import { contents, folder, sh, write } from "../kit/system.js";

const USER = "Example <key@example.org>";

/** Each step gives arguments for gpg, and is told the fingerprint once there is one. */
async function agentWith(...steps) {
  const { gpg, env } = await gnupg();
  const fingerprints = async () => (await gpg(["--list-keys", "--with-colons"])).match(/(?<=^fpr:+)\w+/gm) ?? [];
  for (const step of steps) await gpg(step((await fingerprints())[0]));
  const [fingerprint, ...subkeys] = await fingerprints();
  await sh(["gpgconf", "--reload", "gpg-agent"], { env });
  return {
    gpg,
    fingerprint,
    subkeys,
    home: env.GNUPGHOME,
    env: { ...env, DEBSHIP_SIGNING_KEY: "", DEBSHIP_GPG_KEY: fingerprint },
  };
}

const generating =
  (algorithm, usage = "sign", expiry = "never", ...more) =>
  () => [...more, "--quick-generate-key", USER, algorithm, usage, expiry];
const adding = (algorithm) => (fingerprint) => ["--quick-add-key", fingerprint, algorithm, "sign", "never"];
const clientOf = (apt, keyring = join(apt.path, "key.gpg")) => aptClient(sourcesFor(apt.url), keyring).update();

test("apt installs and debsig-verify accepts what the agent signs, and every command takes the key", async () => {
  const apt = await folderRepository();
  const deb = await makeDeb("tool");
  const { env, fingerprint, subkeys, home, gpg } = await agentWith(
    generating("ed25519", "cert"),
    adding("rsa2048"),
    adding("nistp384/ecdsa"),
  );
  await gpg(["--delete-secret-keys", `${fingerprint}!`]);
  write(home, { "gpg.conf": `armor\ntextmode\ndigest-algo SHA1\ndefault-sig-expire 1d\nlocal-user ${subkeys[1]}!\n` });
  expect((await apt.json(["publish", deb, "--url", apt.url], env)).fingerprint).toBe(fingerprint);
  await (await clientOf(apt)).install("tool");
  const tree = await unpack(join(apt.path, "apt-archive-keyring.deb"));
  const folders = [
    "--policies-dir",
    `${tree}/etc/debsig/policies`,
    "--keyrings-dir",
    `${tree}/usr/share/debsig/keyrings`,
  ];
  const published = join(apt.path, "pool/main/t/tool/tool_1.0-1_all.deb");
  expect(await sh(["debsig-verify", ...folders, published], await gnupg())).toMatch(/Verified package/);

  const spaced = { ...env, DEBSHIP_GPG_KEY: fingerprint.toLowerCase().replace(/.{4}/g, "$& ") };
  expect((await apt.json(["refresh"], spaced)).changed).toBe(false);
  expect(await apt.json(["verify", "--deep"], { ...env, ...later(72) })).toMatchObject({ ok: true, findings: [] });
  const site = folder();
  await apt.run(["export", site, "--flat", "--suite", "stable"], { ...env, DEBSHIP_GPG_KEY: subkeys[0] });
  await sh(["gpgv", "--keyring", join(apt.path, "key.gpg"), join(site, "Release.gpg"), join(site, "Release")]);
  expect((await apt.attempt(["doctor"], env, { cwd: folder() })).stdout).toContain(`${fingerprint} can sign for apt`);
});

test("a rotation from a signing-key to a gpg-key strands no client", async () => {
  const apt = await folderRepository();
  const { env } = await agentWith(generating("ed25519"));
  await apt.publish(await makeDeb("tool", "1"), ["--url", apt.url]);
  const client = await clientOf(apt, apt.key.keyring);
  await client.install("tool");
  for (const [version, DEBSHIP_SIGNING_KEY] of [
    ["2", apt.key.secret],
    ["3", ""],
    ["4", ""],
  ]) {
    await apt.publish(await makeDeb("tool", version), [], { ...env, DEBSHIP_SIGNING_KEY });
    await (await client.update()).install("tool");
    expect(client.installed("tool")).toBe(version);
    // The client trusts what the keyring package that it has just been offered holds, and nothing else.
    const cwd = folder();
    await client.attempt(["apt-get", "download", "apt-archive-keyring"], cwd);
    const tree = await unpack(join(cwd, Object.keys(contents(cwd))[0]));
    write(client.root, { "keyring.gpg": readFileSync(join(tree, "usr/share/keyrings/apt-archive-keyring.gpg")) });
  }
  await expectRefusal(apt.attempt(["refresh"]), /not by the given key/);
});

test("a key moves into gpg unnoticed, and signs from both places while a subkey there takes over", async () => {
  const key = await makeKey();
  const apt = await folderRepository({ key });
  const { env, gpg } = await agentWith(() => ["--import", key.file]);
  await apt.publish(await makeDeb("tool"), ["--url", apt.url]);
  expect((await apt.json(["refresh"], env)).changed).toBe(false);
  await gpg(adding("ed25519")(key.fingerprint));
  await gpg(["--delete-secret-keys", `${key.fingerprint}!`]);
  await apt.run(["refresh"], { ...env, DEBSHIP_SIGNING_KEY: key.secret });
  const keyring = join(folder({ "key.gpg": readFileSync(join(apt.path, "key.gpg")) }), "key.gpg");
  await clientOf(apt, key.keyring);
  await apt.run(["refresh"], env);
  await clientOf(apt, keyring);
});

test("a locked key is an error that asks nobody, and the passphrase opens it", async () => {
  const apt = await folderRepository();
  const deb = await makeDeb("tool");
  const { env, home } = await agentWith(generating("ed25519", "sign", "never", "--passphrase=open sesame"));
  const prompt = folder({ pinentry: "#!/bin/sh\nsleep 300\n" });
  write(home, { "gpg-agent.conf": `pinentry-program ${prompt}/pinentry\n` });
  await sh(["gpgconf", "--reload", "gpg-agent"], { env });
  await expectRefusal(apt.attempt(["publish", deb], env), /gpg-key: Key \w+ is locked[^]*DEBSHIP_PASSPHRASE/);
  await expectRefusal(
    apt.attempt(["publish", deb], { ...env, DEBSHIP_PASSPHRASE: "open barley" }),
    /passphrase is wrong/,
  );
  expect(contents(apt.path)).toEqual({});
  await apt.publish(deb, [], { ...env, DEBSHIP_PASSPHRASE: "another key's\nopen sesame\n" });
  await clientOf(apt);
});

const silentGpg = () => ({
  PATH: `${folder({ gpg: "#!/bin/sh\nexec sleep 300\n" })}:${process.env.PATH}`,
  // A minute passes at once.
  NODE_OPTIONS: `--require ${folder({ "hurry.cjs": "const real = setTimeout; globalThis.setTimeout = (work, time) => real(work, time / 1000);" })}/hurry.cjs`,
});

test.each([
  [
    "that gpg does not know",
    [generating("ed25519")],
    () => ({ DEBSHIP_GPG_KEY: "A".repeat(40) }),
    /does not know the key/,
  ],
  ["without its secret", [generating("ed25519"), (id) => ["--delete-secret-keys", id]], undefined, /has no secret key/],
  ["named by its short id", [], () => ({ DEBSHIP_GPG_KEY: "0x12345678" }), /full fingerprints/],
  ["that is too weak", [generating("rsa1024")], undefined, /1024-bit RSA/],
  [
    "that has expired",
    [generating("ed25519", "sign", "1y", "--faked-system-time=20200101T000000")],
    undefined,
    /expired on/,
  ],
  ["whose gpg never answers", [generating("ed25519")], silentGpg, /gpg did not answer within 60 seconds/],
])("a key %s is refused before anything is written", async (_, steps, more, message) => {
  const apt = await folderRepository();
  const { env } = await agentWith(...steps);
  await expectRefusal(apt.attempt(["publish", await makeDeb("tool")], { ...env, ...more?.() }), message);
  expect(contents(apt.path)).toEqual({});
});
