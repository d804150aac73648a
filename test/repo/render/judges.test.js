// Debian's own tools judge what we publish.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { parseStanzas } from "../../../src/debian/control";
import { downloadDebs, gnupg, makeDeb, makeKey, unpack } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { contents, folder, read, run, sh, sha256 } from "../../kit/system.js";

async function bzip2Deb() {
  const cwd = folder();
  await sh(
    `ar x ${await makeDeb("with-bzip2", "1.0", { compression: "none" })} && bzip2 data.tar && gzip control.tar && ar rc bzip2.deb debian-binary control.tar.gz data.tar.bz2`,
    { cwd },
  );
  return join(cwd, "bzip2.deb");
}

let repo, inputs, hashes;
beforeAll(async () => {
  const made = ["gzip", "xz", "zstd", "none"].map((compression) =>
    makeDeb(`with-${compression}`, "1:1.0+a~b-1", { compression }),
  );
  inputs = [
    ...(await Promise.all([...made, bzip2Deb()])),
    ...(await downloadDebs(["hello", "zlib1g", "tree", "sensible-utils", "libgcc-s1"])),
  ];
  hashes = inputs.map((path) => sha256(readFileSync(path)));
  repo = await folderRepository({ key: await makeKey(["--algorithm", "rsa"]) });
  await repo.publish(inputs, ["--url", repo.url, "--suite", "stable"]);
});

test("the tree has the documented layout, and the input files are as they were", () => {
  const paths = Object.keys(contents(repo.path));
  const expected = [
    ".nojekyll",
    "index.html",
    "key.asc",
    "key.gpg",
    "stable.sources",
    "apt-archive-keyring.deb",
    "conf/distributions",
    "dists/stable/InRelease",
    "dists/stable/Release",
    "dists/stable/Release.gpg",
  ];
  expect(paths).toEqual(
    expect.arrayContaining([
      ...expected,
      "dists/stable/main/binary-arm64/Packages.gz",
      "pool/main/w/with-xz/with-xz_1.0+a~b-1_all.deb",
    ]),
  );
  expect(paths).toContain(
    `dists/stable/main/binary-amd64/by-hash/SHA256/${sha256(read(repo.path, "dists/stable/main/binary-amd64/Packages"))}`,
  );
  expect(paths.filter((path) => path.startsWith(".debship"))).toEqual([]);
  expect(inputs.map((path) => sha256(readFileSync(path)))).toEqual(hashes);
  expect(read(repo.path, "key.asc")).toMatch(/\n=[\w+/]{4}\n-----END PGP PUBLIC KEY BLOCK/);
});

test("apt installs packages of every compression, on every architecture, and then has nothing to upgrade", async () => {
  const client = await repo.client("stable", { architecture: "arm64" });
  await client.install("with-gzip", "with-xz", "with-zstd", "with-none", "with-bzip2");
  expect(client.installed("with-zstd")).toBe("1:1.0+a~b-1");
  expect(await client.apt("upgrade")).toMatch(/^0 upgraded/m);
});

test("debsig-verify accepts every package under the keyring package's policy, and rejects a tampered one", async () => {
  const keyring = await unpack(join(repo.path, "apt-archive-keyring.deb"));
  const { env } = await gnupg();
  const verify = (path) =>
    run(
      [
        "debsig-verify",
        "--policies-dir",
        `${keyring}/etc/debsig/policies`,
        "--keyrings-dir",
        `${keyring}/usr/share/debsig/keyrings`,
        path,
      ],
      { env },
    );
  const files = (await repo.json(["list"])).map(({ filename }) => join(repo.path, filename));
  expect(files).toHaveLength(inputs.length + 1);
  for (const file of files) expect((await verify(file)).code, file).toBe(0);
  const bytes = readFileSync(files.find((file) => file.includes("with-none")));
  bytes.write("9", bytes.lastIndexOf("1:1.0+a"));
  const tampered = join(folder(), "tampered.deb");
  writeFileSync(tampered, bytes);
  expect((await verify(tampered)).code).toBe(13);
});

test("gpgv and sqv accept the Release signatures", async () => {
  const cwd = join(repo.path, "dists/stable");
  const keyring = join(repo.path, "key.gpg");
  expect(await sh(["gpgv", "--keyring", keyring, "--output", "-", "InRelease"], { cwd })).toBe(
    read(cwd, "Release").trimEnd(),
  );
  await sh(["gpgv", "--keyring", keyring, "Release.gpg", "Release"], { cwd });
  const isRecent = (await sh(["sqv", "--help"])).includes("--signature-file");
  expect(
    await sh(["sqv", "--keyring", keyring, ...(isRecent ? ["--signature-file"] : []), "Release.gpg", "Release"], {
      cwd,
    }),
  ).toBe(repo.key.fingerprint);
});

test("reprepro reads our conf/distributions, and mirrors our tree", async () => {
  const { env } = await gnupg(repo.key);
  const base = folder({
    "conf/distributions": `${read(repo.path, "conf/distributions")}Update: ours\n`,
    "conf/updates": `Name: ours\nMethod: file:${repo.path}\nVerifyRelease: ${repo.key.fingerprint.slice(-16)}\n`,
  });
  await sh(["reprepro", "--basedir", base, "update"], { env });
  expect(await sh(["reprepro", "--basedir", base, "list", "stable"], { env })).toMatch(
    /amd64: hello [^]*amd64: with-zstd 1:1.0\+a~b-1/,
  );
});

test("our Packages entries agree with apt-ftparchive's", async () => {
  const byName = (text) =>
    Object.fromEntries(
      parseStanzas(text).map((stanza) => [
        stanza.get("Package"),
        Object.fromEntries(stanza.set("SHA512", undefined).entries()),
      ]),
    );
  const theirs = byName(await sh(["apt-ftparchive", "packages", "pool"], { cwd: repo.path }));
  expect(Object.keys(theirs)).toHaveLength(inputs.length + 1);
  expect(byName(read(repo.path, "dists/stable/main/binary-amd64/Packages"))).toEqual(theirs);
});
