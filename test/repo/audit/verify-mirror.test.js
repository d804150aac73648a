import { appendFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI, expectRefusal, later, tryDebship } from "../../kit/debship.js";
import { withAptly, withFtparchive, withReprepro } from "../../kit/foreign.js";
import { makeDeb, makeKey } from "../../kit/packages.js";
import { folderLocation, folderRepository } from "../../kit/repository.js";
import { contents, folder, read, run, sh } from "../../kit/system.js";

const POOL_FILE = "pool/main/t/tool/tool_1.0-1_all.deb";

function flipByte(path, at) {
  const bytes = readFileSync(path);
  bytes[at ?? bytes.length - 300] ^= 1;
  writeFileSync(path, bytes);
}

describe("verify, by address and with only the public key", () => {
  async function audit(spoil, args = [], env = {}, deb = makeDeb("tool")) {
    const apt = await folderRepository();
    await apt.publish(await deb, ["--valid-for", "7d"]);
    await spoil(apt.path);
    const { code, stdout } = await tryDebship(["verify", apt.url, "--key", apt.key.public, "--json", ...args], { env });
    return {
      code,
      findings: JSON.parse(stdout).findings.map(({ kind, severity, message }) => `${severity} ${kind}: ${message}`),
    };
  }

  test("passes a sound repository", async () =>
    expect(await audit(() => {}, ["--deep"])).toEqual({ code: 0, findings: [] }));

  test.each([
    [
      "a bad signature",
      (root) =>
        writeFileSync(
          join(root, "dists/stable/InRelease"),
          read(root, "dists/stable/InRelease").replace("Label: ", "Label: x"),
        ),
      [],
      {},
      /^fault signature: .*InRelease has a bad signature/,
    ],
    [
      "an edited index",
      (root) => appendFileSync(join(root, "dists/stable/main/binary-arm64/Packages"), "X: y\n"),
      [],
      {},
      /^fault index: .*arm64\/Packages does not match its hash/,
    ],
    [
      "a missing file",
      (root) => rmSync(join(root, POOL_FILE)),
      [],
      {},
      /^fault missing: .*tool_1.0-1_all.deb is listed in the index, but missing/,
    ],
    [
      "a changed file",
      (root) => flipByte(join(root, POOL_FILE)),
      ["--deep"],
      {},
      /^fault changed: .*tool_1.0-1_all.deb does not match its hash/,
    ],
    ["an expired Release", () => {}, [], later(8 * 24), /^fault expired: .*InRelease expired on/],
  ])("names %s", async (_, spoil, args, env, finding) =>
    expect(await audit(spoil, args, env)).toEqual({ code: 1, findings: [expect.stringMatching(finding)] }),
  );

  test("names a bad embedded signature", async () => {
    const first = await folderRepository();
    const second = await folderRepository();
    await first.publish(await makeDeb("tool", "1.0-1", { compression: "none" }));
    flipByte(join(first.path, POOL_FILE), readFileSync(join(first.path, POOL_FILE)).lastIndexOf("1.0-1"));
    await second.publish(join(first.path, POOL_FILE), ["--sign-packages", "false"]);
    await expectRefusal(second.attempt(["verify", "--deep"]), /has a bad embedded signature/);
  });

  test("names a dependency that neither the suite nor its base satisfies", async () => {
    const base = await folderLocation();
    await withReprepro(base.path, await makeKey(), [
      await makeDeb("libbase", "1"),
      await makeDeb("mta", "1", { fields: { Provides: "mailer" } }),
    ]);
    const deb = makeDeb("tool", "1", {
      architecture: "amd64",
      fields: { Depends: "libbase (>= 2), mailer, absent | libbase" },
    });
    expect(await audit(() => {}, [], {}, deb)).toEqual({ code: 0, findings: [] });
    expect(await audit(() => {}, ["--base", `${base.url} stable main`], {}, deb)).toEqual({
      code: 1,
      findings: ["fault dependency: tool 1 (amd64) depends on libbase (>= 2), which nothing satisfies on amd64."],
    });
  });
});

describe("mirror", () => {
  async function upstreamBy(make, intercept) {
    const site = await folderLocation(intercept);
    const key = await makeKey();
    const debs = [
      makeDeb("app", "1", { architecture: "amd64", fields: { Depends: "libapp" } }),
      makeDeb("libapp", "1+b~c"),
      makeDeb("unrelated"),
    ];
    await make(site.path, key, await Promise.all(debs));
    return {
      ...site,
      key,
      args: (from = "stable") => ["mirror", site.url, "--from", from, "--key", key.public, "--suite", "stable"],
    };
  }

  test.each([
    ["reprepro", withReprepro, "stable"],
    ["aptly", withAptly, "stable"],
    ["apt-ftparchive, flat", (path, key, debs) => withFtparchive(path, key, debs, { flat: true }), "./"],
  ])("imports from %s with a filter and its dependencies, then only what is new", async (_, make, from) => {
    let failures = 2;
    const upstream = await upstreamBy(
      make,
      (path, response) => path.endsWith(".deb") && failures-- > 0 && response.writeHead(503).end(),
    );
    const apt = await folderRepository();
    await apt.run([...upstream.args(from), "--filter", "app", "--with-deps"]);
    expect(await apt.names()).toEqual(["app 1", "libapp 1+b~c"]);
    await (await apt.client()).install("app");
    upstream.requests.length = 0;
    await apt.run(upstream.args(from));
    expect(upstream.requests.filter((path) => path.endsWith(".deb"))).toEqual([expect.stringContaining("unrelated")]);
    expect((await apt.json(upstream.args(from))).changed).toBe(false);
    expect(Object.values(contents(upstream.path))).toEqual(
      expect.arrayContaining(Object.values(contents(join(apt.path, "pool")))),
    );
    expect(
      (await tryDebship(["verify", upstream.url, "--key", upstream.key.public, "--suite", from, "--deep"])).code,
    ).toBe(0);
  });

  test("shows progress on a terminal, and none in a log", async () => {
    const { args, key } = await upstreamBy(withReprepro);
    const command = () => [...CLI, ...args(), "--repository", folder(), "--signing-key", key.file];
    expect(await sh(["script", "--quiet", "--return", "--command", command().join(" "), "/dev/null"])).toContain(
      "Downloading: 1 of 3",
    );
    expect((await run(command())).stderr).toBe("");
  });

  test("refuses another key and a changed file, and imports nothing", async () => {
    const upstream = await upstreamBy(withReprepro);
    const apt = await folderRepository();
    await expectRefusal(apt.attempt(upstream.args().with(5, apt.key.public)), /not by the given key/);
    flipByte(join(upstream.path, "pool/main/u/unrelated/unrelated_1.0-1_all.deb"));
    await expectRefusal(apt.attempt(upstream.args()), /unrelated.* does not match its hash/);
    expect(contents(apt.path)).toEqual({});
  });
});
