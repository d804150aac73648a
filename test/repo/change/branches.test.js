// `suite: by-branch`, and examples/branches.
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkName } from "../../../src/debian/names";
import { suiteOfBranch } from "../../../src/repo/change/branches";
import { aptClient, sourcesFor } from "../../kit/apt.js";
import { expectRefusal } from "../../kit/debship.js";
import { copyExample } from "../../kit/examples.js";
import { commitAll, startGitHub } from "../../kit/github/index.js";
import { makeDeb } from "../../kit/packages.js";
import { folderRepository, repositoryAt } from "../../kit/repository.js";
import { folder, sh, write } from "../../kit/system.js";
import { drive } from "../../kit/workflow-driver.js";

const BY_BRANCH = ["--suite", "by-branch"];
const suitesOf = async (apt) => [...new Set((await apt.json(["list"])).map(({ suite }) => suite))].sort();

test("every branch has a valid name of its own", () => {
  const long = "x".repeat(200);
  const branches = [
    "a/b",
    "a_b",
    "a__b",
    "a-b",
    "A/b",
    "a,b",
    "a+b",
    "ü",
    "ö",
    "$(id)",
    "a/snapshots/b",
    long,
    `${long}y`,
  ];
  expect(new Set(branches.map(suiteOfBranch).map(checkName)).size).toBe(branches.length);
  expect(["stable", "fix/JIRA-1.2"].map(suiteOfBranch)).toEqual(["branch-stable", "branch-fix_JIRA-1.2"]);
});

test("the example gives a branch a suite that apt takes over its base, and drops it with the branch", async () => {
  const github = await startGitHub();
  const apt = await repositoryAt(await github.location());
  const project = copyExample("branches");
  const run = async (event) => {
    const secrets = { APT_SIGNING_KEY: apt.key.secret };
    const { jobs, log } = await drive(
      ".github/workflows/apt.yml",
      { project, github, repo: apt.repo, ...event },
      { secrets },
    );
    expect(jobs, log).toBeDefined();
  };
  await commitAll(project, { tag: "v1.0" });
  await run({ ref: "refs/tags/v1.0" });
  await commitAll(write(project, { year: "#!/bin/sh\necho from the branch\n" }));
  await run({ ref: "refs/heads/feature/new" });
  expect(await suitesOf(apt)).toEqual(["branch-feature_new", "stable"]);

  const client = await aptClient(sourcesFor(apt.url, "stable branch-feature_new"), apt.key.keyring).update();
  await client.install("year");
  expect(await sh([join(client.root, "usr/bin/year")])).toBe("from the branch");
  await run({ name: "delete", ref: "refs/heads/main", payload: { ref: "feature/new", ref_type: "branch" } });
  expect([await suitesOf(apt), await apt.names()]).toEqual([["stable"], ["year 1.0-1"]]);
});

test("a pull request's suite holds only what it adds, and wins on request once its base has moved on", async () => {
  const [apt, same] = await Promise.all([folderRepository(), makeDeb("same")]);
  await apt.publish([same, await makeDeb("app", "2")]);
  await apt.publish([same, await makeDeb("app", "1+pr")], BY_BRANCH, { GITHUB_REF: "refs/pull/12/merge" });
  expect(await apt.names("pr-12")).toEqual(["app 1+pr"]);
  const client = await aptClient(sourcesFor(apt.url, "stable pr-12"), apt.key.keyring).update();
  await client.install("-t", "pr-12", "app", "same");
  expect(client.installed("app")).toBe("1+pr");

  const drop = async (GITHUB_EVENT_NAME, payload) => {
    const GITHUB_EVENT_PATH = join(folder({ event: JSON.stringify(payload) }), "event");
    const env = { GITHUB_EVENT_NAME, GITHUB_EVENT_PATH, GITHUB_REF: "refs/heads/main" };
    return (await apt.json(["drop", ...BY_BRANCH], env)).changes.map(({ suite, event }) => `${suite} ${event}`);
  };
  expect(await drop("delete", { ref: "never-published", ref_type: "branch" })).toEqual([]);
  expect(await drop("delete", { ref: "v1.0", ref_type: "tag" })).toEqual([]);
  expect(await drop("pull_request", { pull_request: { number: 12 } })).toEqual(["pr-12 dropped"]);
});

test("outside a workflow it is the branch that is checked out, and it is refused where there is none", async () => {
  const apt = await folderRepository();
  const deb = await makeDeb("app");
  const cwd = folder();
  await expectRefusal(
    apt.attempt(["publish", deb, ...BY_BRANCH], {}, { cwd }),
    /needs a branch, but none was found/,
    2,
  );
  await commitAll(cwd);
  await apt.attempt(["publish", deb, ...BY_BRANCH], {}, { cwd });
  expect(await suitesOf(apt)).toEqual(["branch-main"]);
  await expectRefusal(apt.attempt(["promote", "--from", "branch-main", "--to", "by-branch"]), /Name the suite/);
  const env = { GITHUB_EVENT_NAME: "workflow_run", GITHUB_REF: "refs/heads/main" };
  await expectRefusal(apt.attempt(["drop", ...BY_BRANCH], env), /cannot detect the branch/, 2);
});
