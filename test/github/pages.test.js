import { beforeAll, expect, test } from "vitest";
import { expectRefusal } from "../kit/debship.js";
import { editBranch, NO_PAGES_TOKEN, startGitHub } from "../kit/github/index.js";
import { makeDeb } from "../kit/packages.js";
import { repositoryAt } from "../kit/repository.js";
import { folder, write } from "../kit/system.js";

let github, deb;
beforeAll(async () => ([github, deb] = await Promise.all([startGitHub(), makeDeb("tool")])));

async function open(pages) {
  const apt = await repositoryAt(await github.location());
  apt.repo.pages = pages && { ...apt.repo.pages, ...pages };
  return apt;
}

test("no build is requested where the push started one", async () => {
  const apt = await open({ isAutomatic: true });
  expect((await apt.publish(deb)).stderr).toBe("");
  expect(apt.repo.pages.requests).toBe(0);
});

test("a build is requested where none starts, and wait returns once apt can install", async () => {
  const apt = await open({ delay: 1500 });
  await apt.publish(deb, ["--wait"]);
  expect(apt.repo.pages.requests).toBe(1);
  await (await apt.client()).install("tool");
});

test("wait reports a build that failed", async () => {
  const apt = await open({ error: "The site is too large." });
  await expectRefusal(apt.attempt(["publish", deb, "--wait"]), /Pages failed to build it: The site is too large/);
});

test.each([
  [
    "off",
    undefined,
    /Pages is off.*settings\/pages, choose "Deploy from a branch".*"gh-pages" and "\/ \(root\)".*gh api -X POST/,
  ],
  [
    "set to another branch",
    { settings: { source: { branch: "main", path: "/docs" } } },
    /serves another branch.*settings\/pages/,
  ],
  [
    "set to a workflow",
    { settings: { build_type: "workflow" } },
    /deployed by a workflow.*debship export.*pages-workflow/,
  ],
])("where Pages is %s, a warning says what to click", async (_, pages, message) => {
  expect((await (await open(pages)).publish(deb)).stderr).toMatch(message);
});

test("a missing pages permission is a warning, and the address is derived", async () => {
  const apt = await open({});
  const { stdout, stderr } = await apt.publish(deb, ["--json"], { DEBSHIP_TOKEN: NO_PAGES_TOKEN });
  expect(stderr).toMatch(/^warning: .*users do not get.*pages: write/);
  expect(JSON.parse(stdout)).toMatchObject({
    changed: true,
    url: `https://example.github.io/${apt.repo.name.split("/")[1]}`,
  });
});

test("a custom domain is used, with HTTPS, whether Pages or the CNAME file tells it", async () => {
  const told = await open({ settings: { cname: "apt.example.org", html_url: "http://apt.example.org/" } });
  expect((await told.publish(deb)).stdout).toContain("https://apt.example.org/install.sh");
  const untold = await open({});
  await editBranch(untold.repo, (cwd) => write(cwd, { CNAME: "apt.example.org\n" }));
  await untold.publish(deb, [], { DEBSHIP_TOKEN: NO_PAGES_TOKEN });
  expect(await untold.repo.git("show", "gh-pages:stable.sources")).toContain("URIs: https://apt.example.org\n");
});

test("a run that changes nothing still mends a missed or a failed build", async () => {
  const apt = await open({ error: "Page build failed." });
  await apt.publish(deb, ["--url", apt.url], { DEBSHIP_TOKEN: NO_PAGES_TOKEN });
  expect((await apt.publish(deb)).stdout).toMatch(/Nothing to change/);
  apt.repo.pages.error = undefined;
  expect((await apt.run(["refresh"])).stderr).toMatch(/Page build failed/);
  await (await apt.client()).install("tool");
  await apt.publish(deb);
  expect(apt.repo.pages.requests).toBe(2);
});

test("under its owner's domain a site is given with HTTPS, and plain HTTP is never handed out in silence", async () => {
  const apt = await open({ settings: { html_url: "http://www.example.org/app/", https_enforced: false } });
  const { stdout, stderr } = await apt.publish(deb);
  expect(stdout).toContain("https://www.example.org/app/");
  expect([stdout.includes("http://www"), stderr]).toEqual([false, expect.stringMatching(/Enforce HTTPS/)]);
  const given = await apt.publish(deb, ["--url", "http://www.example.org/app"]);
  expect(given.stderr).toMatch(/warning: .*key over plain HTTP/);
});

test("a private site is warned of, and not waited for", async () => {
  const apt = await open({ settings: { public: false } });
  const { output } = await expectRefusal(apt.attempt(["publish", deb, "--wait"]), /debship cannot wait for/);
  expect(output).toMatch(/warning: .*site is private, and apt cannot sign in/);
});

test.each([true, false])(
  "with a deploy key for another repository (private: %s), Pages is not said to be off",
  async (hidden) => {
    const apt = await open({});
    Object.assign(apt.repo, { private: hidden, isForeign: true });
    const ssh = `#!/bin/sh\n[ "$1" = -i ] || exit 1\nfor last; do :; done\ncd ${github.root} && exec sh -c "git \${last#git-}"\n`;
    const env = { PATH: `${folder({ ssh })}:${process.env.PATH}`, DEBSHIP_SSH_KEY: "the deploy key" };
    const { stderr } = await apt.publish(deb, [], env);
    expect(stderr).toMatch(/token cannot see the Pages settings of example.*"url"/);
    expect(stderr).not.toMatch(/is off/);
  },
);
