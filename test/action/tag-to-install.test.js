import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { aptClient } from "../kit/apt.js";
import { action, expectRefusal, tryAction } from "../kit/debship.js";
import { READ_TOKEN, startGitHub, TOKEN } from "../kit/github/index.js";
import { compile, greeter, MAINTAINER, makeDeb, makeKey } from "../kit/packages.js";
import { contents, folder, read, run, sh, write } from "../kit/system.js";

const PASSPHRASE = "a passphrase of the tests";
const COMPILERS = { amd64: "gcc", arm64: "aarch64-linux-gnu-gcc" };
const IDENTITY = { maintainer: MAINTAINER, description: "greet the world" };

let github, key;
beforeAll(async () => {
  [github, key] = await Promise.all([startGitHub(), makeKey([], { DEBSHIP_PASSPHRASE: PASSPHRASE })]);
});

const secrets = () => ({ "signing-key": key.secret, passphrase: PASSPHRASE });

async function buildJob(repo, tag, architecture, { inputs, env, plain, text = `hello ${tag}` } = {}) {
  const cwd = folder();
  await compile(greeter(text), { compiler: COMPILERS[architecture], cwd });
  return action(
    "build",
    { binaries: "hello", ...IDENTITY, ...inputs },
    { cwd, plain, token: TOKEN, env: { ...github.runnerEnv(repo, `refs/tags/${tag}`, architecture), ...env } },
  );
}

const publishJob = (repo, tag, inputs, options) =>
  tryAction(
    "publish",
    { ...secrets(), ...inputs },
    { token: TOKEN, env: github.runnerEnv(repo, `refs/tags/${tag}`), ...options },
  );

describe("from a tag to apt install", () => {
  let repo, builds, published;
  const clients = {};
  const greeting = (architecture) => {
    const program = join(clients[architecture].root, "usr/bin/hello");
    return sh(architecture === "amd64" ? [program] : ["qemu-aarch64-static", "-L", "/usr/aarch64-linux-gnu", program]);
  };
  async function release(tag) {
    github.artifacts.length = 0;
    builds = await Promise.all(
      Object.keys(COMPILERS).map((architecture) => buildJob(repo, tag, architecture, { plain: true })),
    );
    published = await publishJob(repo, tag, {}, { plain: true });
    expect(published.code, published.output).toBe(0);
  }

  test("two build jobs and a publish job make one commit, and apt installs what runs", async () => {
    repo = await github.createRepo("example/hello");
    await release("v1.2.3");
    expect(builds[1].outputs).toMatchObject({
      name: "hello",
      version: "1.2.3-1",
      architecture: "arm64",
      file: "debs/hello_1.2.3-1_arm64.deb",
      files: '["debs/hello_1.2.3-1_arm64.deb"]',
    });
    expect(github.artifacts.map(({ name }) => name).sort()).toEqual(builds.map(({ outputs }) => outputs.artifact));
    expect(builds[0].summary).toMatch(/needs libc6 2\.34.*installs on Debian 12.*not on Debian 11/);
    expect(published.outputs).toMatchObject({
      url: repo.pagesUrl,
      changed: "true",
      commit: await repo.tip(),
      fingerprint: key.fingerprint,
    });
    expect(JSON.parse(published.outputs.packages).map(({ filename }) => filename)).toEqual([
      "pool/main/h/hello/hello_1.2.3-1_amd64.deb",
      "pool/main/h/hello/hello_1.2.3-1_arm64.deb",
    ]);
    expect(published.summary).toMatch(/added<\/td><td>hello[^]*\/example\/hello\/install\.sh \| sh\n/);
    expect(await repo.git("rev-list", "--count", "gh-pages")).toBe("1");
    for (const architecture of Object.keys(COMPILERS)) {
      clients[architecture] = await aptClient(
        await repo
          .git("show", "gh-pages:stable.sources")
          .then((text) => `${text.replace(/^Architectures.*\n/m, "")}\n`),
        key.keyring,
        { architecture },
      ).update();
      await clients[architecture].install("hello");
      expect(await greeting(architecture)).toBe("hello v1.2.3");
    }
  });

  test("running the publish job again changes nothing", async () => {
    const again = await publishJob(repo, "v1.2.3");
    expect(again.outputs).toMatchObject({ changed: "false", commit: published.outputs.commit });
    expect(await repo.tip()).toBe(published.outputs.commit);
  });

  test("a second tag upgrades it, and the first version can still be installed", async () => {
    await release("v1.3.0");
    for (const [architecture, client] of Object.entries(clients)) {
      await (await client.update()).apt("upgrade");
      expect(await greeting(architecture)).toBe("hello v1.3.0");
      await client.install("hello=1.2.3-1");
      expect(await greeting(architecture)).toBe("hello v1.2.3");
    }
  });

  test("of a job that was run again, the later build is published", async () => {
    github.artifacts.length = 0;
    await buildJob(repo, "v1.4.0", "amd64", { text: "first attempt" });
    await buildJob(repo, "v1.4.0", "amd64", { text: "second attempt", env: { GITHUB_RUN_ATTEMPT: "2" } });
    await publishJob(repo, "v1.4.0");
    await (await clients.amd64.update()).apt("upgrade");
    expect(await greeting("amd64")).toBe("second attempt");
  });

  test("two jobs that build different files under one name are refused", async () => {
    await buildJob(repo, "v1.4.0", "amd64", { text: "a rival", env: { GITHUB_RUN_ATTEMPT: "2" } });
    await expectRefusal(publishJob(repo, "v1.4.0"), /Two jobs of this run built different files/);
  });
});

test("a matrix attaches its packages to one release, and a re-run finds them there", async () => {
  const repo = await github.createRepo();
  const inputs = { "release-assets": "true", "upload-artifact": "false", name: "hello" };
  await Promise.all(["amd64", "arm64"].map((architecture) => buildJob(repo, "v2.0.0-rc.1", architecture, { inputs })));
  await buildJob(repo, "v2.0.0-rc.1", "amd64", { inputs });
  expect(repo.releases).toMatchObject([{ tag_name: "v2.0.0-rc.1", prerelease: true, draft: false }]);
  expect(repo.releases[0].assets.map(({ name }) => name).sort()).toEqual([
    "hello_2.0.0.rc.1-1_amd64.deb",
    "hello_2.0.0.rc.1-1_arm64.deb",
  ]);
});

test("no secret reaches a log, an argument list, a commit or a file left behind", async () => {
  const repo = await github.createRepo();
  const spy = folder();
  write(spy, {
    git: `#!/bin/sh\necho "$@" >>${spy}/arguments\nenv | grep -v ^GIT_CONFIG_PARAMETERS >>${spy}/arguments\nexec ${await sh("command -v git")} "$@"\n`,
  });
  const cwd = folder();
  const env = {
    ...github.runnerEnv(repo, "refs/tags/v1"),
    PATH: `${spy}:${process.env.PATH}`,
    RUNNER_DEBUG: "1",
    GIT_TRACE_CURL: "1",
  };
  const result = await publishJob(repo, "v1", { packages: await makeDeb("tool") }, { cwd, env });
  expect(result.outputs.changed).toBe("true");
  expect(read(spy, "arguments")).toContain("push");
  const everything = [
    result.output,
    result.summary,
    read(spy, "arguments"),
    await repo.git("log", "--patch", "--text", "gh-pages"),
  ].join();
  for (const secret of [TOKEN, btoa(`x-access-token:${TOKEN}`), PASSPHRASE, "PRIVATE KEY", key.secret.split("\n")[3]])
    expect(everything).not.toContain(secret);
  expect([...readdirSync(result.temp), ...readdirSync(cwd)]).toEqual([]);
});

test("the given token is used, not the one that checkout saved, and the work tree is left alone", async () => {
  const project = await github.createRepo();
  const central = await github.createRepo();
  const env = github.runnerEnv(project, "refs/tags/v1");
  const cwd = folder({ file: "text" });
  await sh(
    `git init -q && git config http.${env.GITHUB_SERVER_URL}/.extraheader "AUTHORIZATION: basic ${btoa(`x-access-token:${READ_TOKEN}`)}"`,
    { cwd },
  );
  const before = contents(cwd);
  const result = await publishJob(
    project,
    "v1",
    { packages: await makeDeb("tool"), repository: central.name, token: TOKEN },
    { cwd, token: READ_TOKEN },
  );
  expect([result.outputs.commit, await project.tip()]).toEqual([await central.tip(), ""]);
  expect(contents(cwd)).toEqual(before);
});

test("the workflow's own token is not sent to a host other than GitHub", async () => {
  const repo = await github.createRepo();
  const other = await startGitHub();
  const target = await other.createRepo();
  await expectRefusal(
    publishJob(repo, "v1", { packages: await makeDeb("tool"), repository: `${other.url}/${target.name}.git` }),
    /Access is denied/,
  );
});

test("text from a package is neither a workflow command nor markup", async () => {
  const repo = await github.createRepo();
  const description = "<img src=x> ##[error]one\n ::error::two\n ```\n <script>three</script>";
  await publishJob(repo, "v1", { packages: await makeDeb("tool", "1.0", { fields: { Description: description } }) });
  const shown = await action(
    "manage",
    { run: "show tool" },
    { token: TOKEN, env: github.runnerEnv(repo, "refs/heads/main") },
  );
  expect(shown.output).toContain("three");
  expect(shown.output).not.toMatch(/##\[|^\s*::/m);
  expect(shown.summary.replace(/^(`{4,})\n[^]*?\n\1$/gm, "")).not.toMatch(/<img|<script/);
  const refused = await tryAction("build", { binaries: "x" }, { env: github.runnerEnv(repo, "refs/tags/##[group]x") });
  expect(refused.output).toMatch(/^::error::.*contains no version[^\n]*\n$/);
  expect(refused.output).not.toContain("##[");
});

describe("bad input gives one clear error and changes nothing", () => {
  let cwd, repo, tip;
  beforeAll(async () => {
    cwd = folder();
    await compile(greeter("hi"), { cwd });
    await compile(greeter("hi"), { cwd, compiler: COMPILERS.arm64, name: "hello-arm64" });
    await sh(
      `cp ${await makeDeb("good", "2.0")} good.deb && head -c 500 good.deb >truncated.deb && cp ${await makeDeb("first", "1.0", { note: "other" })} other.deb`,
      { cwd },
    );
    repo = await github.createRepo();
    await publishJob(repo, "v1", { packages: await makeDeb("first", "1.0") });
    tip = await repo.tip();
  });

  test.each([
    [{ binaries: "absent" }, /binaries: "absent" does not exist/],
    [{ name: "Hello_World" }, /name: "Hello_World" is not a package name.*hello-world/],
    [{ version: "1.0 beta" }, /version: .* is not a Debian version/],
    [{ depends: "foo >>> 1" }, /depends: "foo >>> 1" is not a valid package relation/],
    [{ binaries: "hello-arm64", architecture: "amd64" }, /hello-arm64 is built for arm64, not for amd64/],
    [{ binarys: "hello" }, /no input "binarys".*Did you mean "binaries"/],
  ])("build with %o", async (inputs, message) => {
    await expectRefusal(
      tryAction(
        "build",
        { binaries: "hello", ...IDENTITY, ...inputs },
        { cwd, env: github.runnerEnv(repo, "refs/tags/v1") },
      ),
      message,
    );
    expect((await run("ls -A debs", { cwd })).stdout).toBe("");
  });

  test.each([
    ["a missing file", () => ({ packages: "absent.deb" }), /"absent.deb" does not exist/],
    ["a truncated package", () => ({ packages: "good.deb\ntruncated.deb" }), /truncated.deb: it is truncated/],
    [
      "other content under a published version",
      () => ({ packages: "good.deb\nother.deb" }),
      /first 1.0 \(all\) is already in stable with different content/,
    ],
    ["a public key", () => ({ "signing-key": read(key.public) }), /is a public key, but signing needs the secret key/],
    ["no key", () => ({ "signing-key": "" }), /No signing key is given/],
    ["a wrong passphrase", () => ({ passphrase: "not the passphrase" }), /passphrase is wrong/],
    ["a token without write access", () => ({ token: READ_TOKEN }), /Access is denied.*contents: write/],
  ])("publish with %s", async (_, inputs, message) => {
    await expectRefusal(publishJob(repo, "v2", { packages: "good.deb", ...inputs() }, { cwd }), message);
    expect(await repo.tip()).toBe(tip);
  });
});
