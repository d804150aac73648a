// What the reusable workflows do with several calls, stored secrets, branches, attestations and containers.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { stringify } from "yaml";
import { commitAll, startGitHub } from "../kit/github/index.js";
import { MAINTAINER, makeDeb } from "../kit/packages.js";
import { repositoryAt, testKey } from "../kit/repository.js";
import { folder, read, sha256 } from "../kit/system.js";
import { drive } from "../kit/workflow-driver.js";

let github, key;
beforeAll(async () => ([github, key] = await Promise.all([startGitHub(), testKey()])));

const TODAY = { contents: "write", pages: "write" };
const PASSED = { secrets: { "signing-key": "${{ secrets.APT_SIGNING_KEY }}" } };
const PACKAGE = { architectures: "all", binaries: "tool", maintainer: MAINTAINER, description: "say hello" };
const call = (workflow, inputs, more) => ({
  uses: `example/debship/.github/workflows/${workflow}.yml@v1`,
  permissions: TODAY,
  with: inputs,
  ...more,
});
const release = (inputs, more) => call("release", { ...PACKAGE, name: "tool", ...inputs }, { ...PASSED, ...more });
const open = async () => repositoryAt(await github.location());

async function trigger({ repo }, jobs, { secrets = { APT_SIGNING_KEY: key.secret }, files, ...event } = {}) {
  const workflow = stringify({ on: "push", jobs }, { aliasDuplicateObjects: false });
  const project = folder({ tool: "#!/bin/sh\necho hello\n", "apt.yml": workflow, ...files });
  await commitAll(project);
  return drive("apt.yml", { project, github, repo, ref: "refs/tags/v1.0", ...event }, { secrets });
}

test("each call publishes only what it built", async () => {
  const everybody = await open();
  const few = await open();
  const { jobs, log } = await trigger(everybody, {
    secret: release({ name: "secret", repository: few.repository }),
    extra: call("build", { ...PACKAGE, name: "extra" }),
    tool: release({}, { needs: ["secret", "extra"] }),
    rest: call(
      "publish",
      { artifacts: "${{ needs.extra.outputs.artifacts }}", suite: "extras" },
      { needs: ["extra", "tool"], ...PASSED },
    ),
  });
  expect(jobs, log).toBeDefined();
  expect(await Promise.all([few.names(), everybody.names(), everybody.names("extras")])).toEqual([
    ["secret 1.0-1"],
    ["tool 1.0-1"],
    ["extra 1.0-1"],
  ]);
});

test.each([
  ["secrets: inherit", () => [release({}, { secrets: "inherit" })]],
  [
    "an environment",
    () => [release({ environment: "apt" }), { secrets: {}, environments: { apt: { APT_SIGNING_KEY: key.secret } } }],
  ],
])("the key can come from %s, and still reaches only the last job", async (_, arrange) => {
  const [job, event] = arrange();
  const { jobs, ran, log } = await trigger(await open(), { job }, event);
  expect(jobs?.job.outputs.changed, log).toBe("true");
  expect(ran.filter(({ given }) => JSON.stringify(given).includes("PRIVATE KEY")).map(({ id }) => id)).toEqual([
    "publish",
  ]);
});

test("publish-on: push sends a branch's builds to nightly and keeps five, and never a pull request's", async () => {
  const apt = await open();
  const earlier = await Promise.all([1, 2, 3, 4, 5].map((day) => makeDeb("tool", `0.0.0+git2026010${day}000000.abc`)));
  await apt.publish(earlier, ["--suite", "nightly"]);
  const jobs = { job: release({ "publish-on": "push" }) };
  const files = { "debship.yml": "suite: releases\n" };
  const push = (event) => trigger(apt, jobs, { ref: "refs/heads/main", files, ...event });
  for (const event of [{ name: "pull_request_target" }, { name: "pull_request", ref: "refs/pull/1/merge" }])
    expect((await push(event)).ran.map(({ id }) => id)).toEqual(["plan", "build"]);
  await push();
  const names = await apt.names("nightly");
  expect([names.length, names[0], names[4]]).toEqual([
    5,
    expect.stringContaining("+git20260304"),
    expect.stringContaining("+git20260102"),
  ]);
  await push({ ref: "refs/tags/v1.0" });
  expect(await apt.names("releases")).toEqual(["tool 1.0-1"]);
  expect((await trigger(apt, { job: release({ "publish-on": "always" }) })).log).toMatch(
    /^::error::publish-on: "always" is not one of/,
  );
});

test("nightly builds in a suite of releases push no release out", async () => {
  const apt = await open();
  const versions = ["0.9", "1.0", ...[1, 2, 3, 4, 5, 6].map((day) => `1.0+git2026010${day}000000.abc`)];
  await apt.publish(await Promise.all(versions.map((each) => makeDeb("tool", each))), ["--nightly", "--suite=stable"]);
  expect(await apt.names()).toEqual(
    versions
      .toSpliced(2, 1)
      .reverse()
      .map((version) => `tool ${version}`),
  );
});

test("attest covers the bytes that apt downloads, and without its permissions nothing is published", async () => {
  const apt = await open();
  const refused = await trigger(apt, { job: release({ attest: true }) });
  expect([refused.log, await apt.repo.tip()]).toEqual([expect.stringMatching(/::error::.*id-token: write/), ""]);
  const permissions = { ...TODAY, "id-token": "write", attestations: "write" };
  const { ran, jobs, log } = await trigger(apt, { job: release({ attest: true }, { permissions }) });
  expect(jobs, log).toBeDefined();
  const client = await apt.client();
  await client.apt("download", "tool");
  const hash = sha256(readFileSync(join(client.root, "tool_1.0-1_all.deb")));
  expect(ran.at(-1).attested.split("\n")).toContain(`${hash}  tool_1.0-1_all.deb`);
});

/** Builds in what looks like a container: `programs` stand before this machine's, and it has no toolchain folders. */
async function inContainer(inputs, programs) {
  const bin = folder({ "apt-get": "#!/bin/sh\nexit 100\n", ...programs });
  const HOME = folder();
  const job = call("build", { ...PACKAGE, name: "tool", container: "image", ...inputs });
  const runners = { "ubuntu-24.04": { PATH: `${bin}:/usr/bin:/bin`, HOME } };
  const result = await trigger(await open(), { job }, { runners });
  const { log, used } = result.ran.at(-1);
  return { jobs: result.jobs, log, used, HOME };
}

const glibc = (version) => ({ getconf: `#!/bin/sh\necho glibc ${version}\n` });

test("setup: python takes an older container's own Python, or says before the build which image to use", async () => {
  const inputs = { setup: "python", "build-command": 'python -m pip --version && echo "built"' };
  const old = await inContainer(inputs, glibc("2.36"));
  expect(old.log).toMatch(/pip .*\/python\/lib\/[^]*built/);
  expect(old.used).not.toContain("actions/setup-python");
  const other = await inContainer({ ...inputs, "setup-version": "3.99" }, glibc("2.36"));
  expect(other.log).toMatch(/^::error::setup: this container is too old.*container: python:3.99-bookworm[^\n]*\n$/);
  expect((await inContainer({ setup: "python" }, glibc("2.41"))).used).toContain("actions/setup-python");
});

test("setup: rust brings rustup into a container, or says before the build which image to use", async () => {
  const installer = `mkdir -p ~/.cargo/bin && cd ~/.cargo/bin
for name in rustup cargo; do printf '#!/bin/sh\\necho %s "$@" >>~/calls\\n' $name >$name && chmod +x $name; done`;
  const inputs = { setup: "rust", "setup-version": "1.85", "build-command": "cargo build" };
  const { HOME, jobs, log } = await inContainer(inputs, { curl: `#!/bin/sh\ncat <<'END'\n${installer}\nEND\n` });
  expect(jobs, log).toBeDefined();
  expect(read(HOME, "calls")).toMatch(/rustup override set -- 1.85\ncargo build\n$/);
  expect((await inContainer(inputs, { curl: "#!/bin/sh\nexit 6\n" })).log).toMatch(
    /^::error::setup: rust cannot be installed.*container: rust:/,
  );
});
