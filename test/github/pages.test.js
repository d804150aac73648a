import { beforeAll, expect, test } from "vitest";
import { expectRefusal } from "../kit/debship.js";
import { editBranch, NO_PAGES_TOKEN, startGitHub } from "../kit/github/index.js";
import { makeDeb } from "../kit/packages.js";
import { repositoryAt } from "../kit/repository.js";
import { write } from "../kit/system.js";

let github, deb;
beforeAll(async () => ([github, deb] = await Promise.all([startGitHub(), makeDeb("tool")])));

async function open(pages) {
  const apt = await repositoryAt(await github.location());
  apt.repo.pages = pages && { ...apt.repo.pages, ...pages };
  return apt;
}

test("no build is requested where the push started one", async () => {
  const apt = await open({});
  expect((await apt.publish(deb)).stderr).toBe("");
  expect(apt.repo.pages.requests).toBe(0);
});

test("a build is requested where none starts, and wait returns once apt can install", async () => {
  const apt = await open({ isAutomatic: false, delay: 1500 });
  await apt.publish(deb, ["--wait"]);
  expect(apt.repo.pages.requests).toBe(1);
  await (await apt.client()).install("tool");
});

test("wait reports a build that failed", async () => {
  const apt = await open({ isAutomatic: false, error: "The site is too large." });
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
  ["set to a workflow", { settings: { build_type: "workflow" } }, /deployed by a workflow.*settings\/pages/],
])("where Pages is %s, a warning says what to click", async (_, pages, message) => {
  expect((await (await open(pages)).publish(deb)).stderr).toMatch(message);
});

test("a missing pages permission is a warning, and the address is derived", async () => {
  const apt = await open({});
  const { stdout, stderr } = await apt.publish(deb, ["--json"], { DEBSHIP_TOKEN: NO_PAGES_TOKEN });
  expect(stderr).toMatch(/^warning: .*pages: write/);
  expect(JSON.parse(stdout)).toMatchObject({
    changed: true,
    url: `https://example.github.io/${apt.repo.name.split("/")[1]}`,
  });
});

test("a custom domain is used, with HTTPS, whether Pages or the CNAME file tells it", async () => {
  const told = await open({ settings: { cname: "apt.example.org", html_url: "http://apt.example.org/" } });
  expect((await told.publish(deb)).stdout).toContain("https://apt.example.org/key.gpg");
  const untold = await open({});
  await editBranch(untold.repo, (cwd) => write(cwd, { CNAME: "apt.example.org\n" }));
  await untold.publish(deb, [], { DEBSHIP_TOKEN: NO_PAGES_TOKEN });
  expect(await untold.repo.git("show", "gh-pages:stable.sources")).toContain("URIs: https://apt.example.org\n");
});
