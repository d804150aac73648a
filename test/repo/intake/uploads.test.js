// .changes files and `uploaders`.
import { appendFileSync, cpSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { expectRefusal } from "../../kit/debship.js";
import { build, gnupg, makeDeb, makeKey } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { makeProject } from "../../kit/sources.js";
import { contents, folder, read, sh, write } from "../../kit/system.js";

const CHANGES = "hello_1.0-1_amd64.changes";

let built, uploader, stranger, apt, before;
beforeAll(async () => {
  const cwd = makeProject();
  [, uploader, stranger, apt] = await Promise.all([
    build(cwd, { source: "." }),
    makeKey(),
    makeKey(),
    folderRepository(),
  ]);
  built = join(cwd, "debs");
  await apt.publish(await makeDeb("first"));
  before = contents(apt.path);
});

async function upload(key, edit = (text) => text.replace("Distribution: stable", "Distribution: incoming")) {
  const cwd = folder();
  cpSync(built, cwd, { recursive: true });
  const text = edit(read(cwd, CHANGES));
  return write(cwd, { [CHANGES]: key ? await (await gnupg(key)).gpg(["--clearsign"], { input: text }) : text });
}

async function signedDeb(key) {
  const deb = await makeDeb("lone");
  await sh(["debsigs", "--sign=maint", `--default-key=${key.fingerprint}`, deb], await gnupg(key));
  return deb;
}

const spoiled = (spoil) => async () => {
  const cwd = await upload(uploader);
  await spoil(cwd);
  return cwd;
};

test.each([
  [
    "a wrong hash",
    () => upload(uploader, (text) => text.replace(/^ \w{64}(?= \d+ hello_1.0-1_amd64.deb)/m, ` ${"0".repeat(64)}`)),
    /hello_1.0-1_amd64.deb does not match the hash/,
  ],
  [
    "a wrong size",
    spoiled((cwd) => appendFileSync(join(cwd, "hello_1.0.orig.tar.gz"), "x")),
    /orig.tar.gz has \d+ bytes, but the listed size/,
  ],
  [
    "a missing file",
    spoiled((cwd) => rmSync(join(cwd, "hello_1.0-1.debian.tar.xz"))),
    /lists hello_1.0-1.debian.tar.xz, which is missing/,
  ],
  ["an unknown signer", () => upload(stranger), /is signed by \w+, not by the given key/],
  ["no signature", () => upload(), /it is not signed/],
  [
    "text outside its signature",
    spoiled((cwd) => appendFileSync(join(cwd, CHANGES), "\nDistribution: stable\n")),
    /text outside its signature/,
  ],
  [
    "an edit to the signed text",
    spoiled((cwd) => write(cwd, { [CHANGES]: read(cwd, CHANGES).replace("incoming", "stable") })),
    /bad signature/,
  ],
  [
    "a path for a file name",
    () => upload(uploader, (text) => text.replaceAll(" hello_1.0-1.dsc", " ../hello_1.0-1.dsc")),
    /not a plain file name/,
  ],
  [
    "an unsigned package beside it",
    spoiled(async (cwd) => cpSync(await makeDeb("extra"), join(cwd, "extra.deb"))),
    /extra.deb: it is not signed/,
  ],
  ["a lone package that a stranger signed", () => signedDeb(stranger), /not by the given key/],
])("an upload with %s is refused, and the repository is unchanged", async (_, make, message) => {
  await expectRefusal(apt.attempt(["publish", await make(), "--uploaders", uploader.public]), message);
  expect(contents(apt.path)).toEqual(before);
});

test("a signed upload goes whole to the suite that it names, and a lone package signed with debsigs is accepted", async () => {
  const other = await folderRepository();
  await other.publish([join(await upload(uploader), CHANGES), await signedDeb(uploader)], [], {
    DEBSHIP_UPLOADERS: read(stranger.public) + read(uploader.public),
  });
  const listed = await other.json(["list"]);
  expect(listed.map(({ suite, filename }) => `${suite} ${basename(filename).replace("ddeb", "deb")}`)).toEqual([
    "incoming hello_1.0-1_amd64.deb",
    "incoming hello_1.0-1.dsc",
    "incoming hello-dbgsym_1.0-1_amd64.deb",
    "stable lone_1.0-1_all.deb",
  ]);
  expect(await sh(["ar", "t", join(other.path, listed.at(-1).filename)])).toMatch(/_gpgmaint\n_gpgorigin$/);

  const copy = await folderRepository();
  await copy.run([
    "mirror",
    other.url,
    "--from",
    "incoming",
    "--key",
    other.key.public,
    "--suite",
    "stable",
    "--with-sources",
  ]);
  await copy.run(["drop", "--suite", "stable", "--dry-run"]);
  expect(contents(join(other.path, "pool"))).toMatchObject(contents(join(copy.path, "pool")));
  const copied = Object.keys(contents(join(copy.path, "pool")));
  expect(copied.filter((path) => !path.endsWith(".changelog"))).toHaveLength(5);
});

test("a rule limits a key to package names and suites, and nothing in the repository widens it", async () => {
  const other = await folderRepository();
  const signed = join(await upload(uploader), CHANGES);
  const lone = await signedDeb(uploader);
  write(other.path, { "conf/uploaders": "allow * by any key\n", "debship.yml": `uploaders: ${uploader.public}\n` });
  const attempt = (args, ...lines) => other.attempt(["publish", ...args], { DEBSHIP_UPLOADERS: lines.join("\n") });
  const rules = [
    `${uploader.public} packages=hello, hello-* suites=incoming`,
    `${uploader.public} packages=lone suites=pr-* # previews`,
  ];
  const empty = contents(other.path);
  await expectRefusal(attempt([signed, "--suite=stable"], ...rules), /may not upload hello\S* 1.0-1 \(\w+\) to stable/);
  await expectRefusal(
    attempt([lone, "--suite=incoming"], ...rules),
    /may not upload lone[^]*packages=lone suites=pr-\*/,
  );
  await expectRefusal(
    attempt([signed], read(uploader.public), read(stranger.public), `${uploader.fingerprint} packages=hello`),
    /may not upload hello-dbgsym/,
  );
  expect(contents(other.path)).toEqual(empty);
  for (const args of [[signed], [lone, "--suite=pr-1"]]) expect((await attempt(args, ...rules)).code).toBe(0);
  expect((await attempt([lone], uploader.public, `${stranger.public} suites=none`)).code).toBe(0);
  expect(await other.names()).toEqual(["lone 1.0-1"]);
  const mixed = await attempt([lone], "The other key:", read(stranger.public), uploader.public);
  expect(mixed.code, mixed.output).toBe(0);
});

test.each([
  ["FINGERPRINT package=lone", /is not a rule/],
  ["FINGERPRINT packages=", /is not a rule/],
  ["FINGERPRINT suites: testing", /is not a rule/],
  ["FINGERPRINT testing", /is not a rule/],
  ["suites=testing", /is not a rule/],
  [`${"ABCD ".repeat(10)}testing`, /is not a rule/],
  ["0x0123456789ABCDEF: testing", /is not a rule/],
  [`${"A".repeat(40)} suites=testing`, /no given key has the fingerprint/],
])("the slip %j is refused, and does not leave the key unlimited", (rule, message) => {
  const DEBSHIP_UPLOADERS = read(uploader.public) + rule.replace("FINGERPRINT", uploader.fingerprint);
  return expectRefusal(apt.attempt(["publish", built], { DEBSHIP_UPLOADERS }), message, 2);
});
