import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { expectRefusal } from "../kit/debship.js";
import { editBranch, startGitHub } from "../kit/github/index.js";
import { makeDeb } from "../kit/packages.js";
import { repositoryAt } from "../kit/repository.js";
import { debWithChanges } from "../kit/site.js";
import { folder, read, sh, write } from "../kit/system.js";

const MB = 1_000_000;
const large = (name, size) =>
  makeDeb(name, "1.0", { files: { [`opt/${name}`]: randomBytes(size) }, compression: "none" });

let github;
beforeAll(async () => (github = await startGitHub()));
const open = async (options) => repositoryAt(await github.location(), options);

test("the pool is never downloaded", async () => {
  const apt = await open();
  await apt.publish(await large("big", 5 * MB));
  github.traffic.sent = 0;
  await apt.publish(await makeDeb("small"));
  expect(github.traffic.sent).toBeLessThan(MB / 10);
});

test("a publish does not fetch more often as the history grows", async () => {
  const apt = await open();
  const fetchesFor = async (version) => {
    let fetches = 0;
    github.onFetch = () => fetches++;
    await apt.publish(await debWithChanges("tool", version, "A fix."));
    github.onFetch = undefined;
    return fetches;
  };
  const counts = [];
  for (const version of ["1", "2", "3", "4", "5"]) counts.push(await fetchesFor(version));
  expect(counts[2]).toBeGreaterThan(0);
  expect(counts[4]).toBe(counts[2]);
});

test("a docs site on the branch is untouched, also by squashing", async () => {
  const apt = await open();
  const site = {
    "index.html": "<h1>Mine</h1>",
    CNAME: "apt.example.org",
    "guide/a b.html": "Guide",
    "rpm/repodata/repomd.xml": "<x/>",
    "key.asc": "My own key",
  };
  await editBranch(apt.repo, (cwd) => write(cwd, site));
  await apt.publish(await makeDeb("one"));
  await apt.publish(await makeDeb("two"), ["--history", "squash"]);
  expect(await apt.repo.git("rev-list", "--count", "gh-pages")).toBe("1");
  for (const [path, content] of Object.entries(site))
    expect(await apt.repo.git("show", `gh-pages:${path}`)).toBe(content);
  expect(await apt.repo.git("show", "gh-pages:apt.html")).toContain("install.sh | sh");
  await (await apt.client()).install("one", "two");
});

test("a Jekyll site is not switched off, and the repository can live in a folder of the branch", async () => {
  const apt = await open({ args: ["--directory", "apt"] });
  await editBranch(apt.repo, (cwd) => write(cwd, { "_config.yml": "theme: x" }));
  expect((await apt.json(["publish", await makeDeb("one")])).url).toBe(`${apt.url}/apt`);
  expect(await apt.repo.git("ls-tree", "--name-only", "gh-pages")).toBe("_config.yml\napt");
});

test("a squash never goes over somebody else's commit", async () => {
  const apt = await open();
  await apt.publish(await makeDeb("one"));
  github.faults.pushes.push(() => editBranch(apt.repo, (cwd) => write(cwd, { "late.html": "Just in time" })));
  await apt.publish(await makeDeb("two"), ["--history", "squash"]);
  expect(await apt.repo.git("show", "gh-pages:late.html")).toBe("Just in time");
  expect(await apt.names()).toEqual(["one 1.0-1", "two 1.0-1"]);
});

test("a publisher that loses races does not upload its packages again", async () => {
  const apt = await open();
  await apt.publish(await makeDeb("first"));
  const rival = (name) => () => editBranch(apt.repo, (cwd) => write(cwd, { [name]: name }));
  github.faults.pushes.push(rival("a"), rival("b"));
  github.traffic.received = 0;
  await apt.publish(await large("big", 20 * MB));
  expect(github.faults.pushes).toEqual([]);
  expect(github.traffic.received).toBeLessThan(21 * MB);
  expect(await apt.repo.git("for-each-ref", "--format=%(refname)")).toBe("refs/heads/gh-pages");
  await apt.repo.git("fsck");
  expect(await apt.names()).toEqual(["big 1.0", "first 1.0-1"]);
});

test("a 5xx and a dropped connection are tried again", async () => {
  const apt = await open();
  github.faults.pushes.push(503, "drop", 500);
  await apt.publish(await makeDeb("one"));
  expect([github.faults.pushes, await apt.names()]).toEqual([[], ["one 1.0-1"]]);
});

test("a push that landed though its answer was lost is not made twice", async () => {
  const apt = await open();
  for (const version of ["1", "2"]) await apt.publish(await makeDeb("tool", version));
  github.faults.pushes.push("lose-reply");
  expect(await apt.json(["rollback", "--suite", "stable"])).toMatchObject({
    changed: true,
    commit: await apt.repo.tip(),
  });
  expect([await apt.names(), await apt.repo.git("rev-list", "--count", "gh-pages")]).toEqual([["tool 1"], "3"]);
});

function rejectPushes({ gitDir }, text, times = 99) {
  write(gitDir, {
    "hooks/pre-receive": `#!/bin/sh\necho >>pushes\n[ "$(wc -l <pushes)" -gt ${times} ] && exit 0\ncat <<'END'\n${text}\nEND\nexit 1\n`,
  });
}

test.each([
  [
    "error: GH006: Protected branch update failed for refs/heads/gh-pages.",
    /protection rule forbids this push[^]*Settings > Rules/,
  ],
  ["error: GH013: Repository rule violations found for refs/heads/gh-pages.", /protection rule forbids this push/],
  ["error: GH001: Large files detected.", /too large for git[^]*pool: releases/],
])("%s fails at once, with the cure", async (text, message) => {
  const apt = await open();
  rejectPushes(apt.repo, text);
  await expectRefusal(apt.attempt(["publish", await makeDeb("one")]), message);
  expect(read(apt.repo.gitDir, "pushes")).toBe("\n");
});

test("a size warning beside a lost race does not stop the retry", async () => {
  const apt = await open();
  rejectPushes(
    apt.repo,
    "warning: GH001: Large files detected.\nerror: cannot lock ref 'refs/heads/gh-pages': is at 1111 but expected 2222",
    1,
  );
  await apt.publish(await makeDeb("one"));
  expect(await apt.names()).toEqual(["one 1.0-1"]);
});

test("a package over 100 MiB is refused before the push", async () => {
  const apt = await open();
  await expectRefusal(
    apt.attempt([
      "publish",
      await makeDeb("huge", "1", { files: { zeros: Buffer.alloc(105 * MB) }, compression: "none" }),
    ]),
    /over 100 MiB[^]*pool: releases/,
  );
  expect(await apt.repo.tip()).toBe("");
});

test("near the Pages limit there is a warning, and past it a refusal that leaves a way back", async () => {
  const apt = await open();
  // The index is all that tells debship a pool's size.
  const entry = (version, size) =>
    `Package: old\nVersion: ${version}\nArchitecture: amd64\nFilename: pool/old_${version}.deb\nSize: ${size}\nSHA256: ${"0".repeat(64)}\n\n`;
  await editBranch(apt.repo, (cwd) =>
    write(cwd, { "dists/stable/main/binary-amd64/Packages": entry(1, 500 * MB) + entry(2, 499 * MB) }),
  );
  expect((await apt.publish(await makeDeb("small"), ["--adopt"])).stderr).toMatch(
    /warning: .* 999 MB, and the limit of GitHub Pages is 1 GB/,
  );
  await expectRefusal(apt.attempt(["publish", await large("big", 2 * MB)]), /error: .* 1001 MB.*\n.*"keep"/);
  await apt.run(["prune", "--keep", "1"]);
  expect(await apt.names()).toEqual(["old 2", "small 1.0-1"]);
});

test("a deploy key is used over ssh, and is gone from the disk afterwards", async () => {
  const { repo } = await github.location();
  const bin = folder();
  write(bin, {
    ssh: `#!/bin/sh\n[ "$1" = -i ] || exit 1\nssh-keygen -y -f "$2" >${bin}/offered\necho "$2" >${bin}/path\nfor last; do :; done\nexec sh -c "git \${last#git-}"\n`,
  });
  await sh("ssh-keygen -q -t ed25519 -N '' -C '' -f id", { cwd: bin });
  const env = { PATH: `${bin}:${process.env.PATH}`, DEBSHIP_SSH_KEY: read(bin, "id").trim().replaceAll("\n", "\r\n") };
  const apt = await repositoryAt({ repository: `git@git.example.org:${repo.gitDir}`, env });
  await apt.publish(await makeDeb("one"));
  expect([await apt.names(), read(bin, "offered").trim()]).toEqual([["one 1.0-1"], read(bin, "id.pub").trim()]);
  await sh(["test", "!", "-e", read(join(bin, "path")).trim()]);
});
