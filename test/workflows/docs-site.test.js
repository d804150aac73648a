// A Pages site that a workflow deploys: examples/docs-site, and what doctor says of it and of its like.
import { beforeAll, expect, test } from "vitest";
import { tryDebship } from "../kit/debship.js";
import { copyExample } from "../kit/examples.js";
import { ACTIONS_TOKEN, commitAll, startGitHub, TOKEN } from "../kit/github/index.js";
import { repositoryAt, testKey } from "../kit/repository.js";
import { read, write } from "../kit/system.js";
import { drive } from "../kit/workflow-driver.js";

const APT = ".github/workflows/apt.yml";
const DOCS = ".github/workflows/docs.yml";

let github, key;
beforeAll(async () => ([github, key] = await Promise.all([startGitHub(), testKey()])));

async function example(build_type, edits = {}) {
  const project = copyExample("docs-site");
  const location = await github.location();
  location.repo.pages.settings = { build_type };
  for (const [path, edit] of Object.entries(edits)) write(project, { [path]: edit(read(project, path)) });
  await commitAll(write(project, { "apt-key.asc": read(key.public) }));
  return { ...location, project };
}

test("a release starts the site's workflow, and a re-run does so only while the site is stale", async () => {
  const { project, repo, ...location } = await example("workflow");
  const deployDocs = () => drive(DOCS, { project, github, repo, ref: "refs/heads/main", name: "workflow_dispatch" });
  const release = () =>
    drive(APT, { project, github, repo, ref: "refs/tags/v1.0" }, { secrets: { APT_SIGNING_KEY: key.secret } });
  const early = await deployDocs();
  expect([early.jobs?.deploy.result, early.log]).toEqual(["success", expect.stringMatching(/Nothing is published/)]);

  let starts = 0;
  repo.workflows = { "docs.yml": () => starts++ };
  const { log } = await release();
  expect([starts, log]).toEqual([1, expect.not.stringMatching(/::(warning|error)::.*Pages/)]);
  const apt = await repositoryAt({ ...location, url: `${repo.pagesUrl}/apt` });
  const refresh = (DEBSHIP_TOKEN) =>
    apt.attempt(["refresh", "--directory=apt", "--pages-workflow=docs.yml"], { DEBSHIP_TOKEN });
  expect((await refresh(TOKEN)).output).toMatch(
    /error: The branch is up to date, but the site is not.*\n.*actions: write/,
  );
  await refresh(ACTIONS_TOKEN);
  expect(starts).toBe(2);

  await deployDocs();
  await (await apt.client()).install("week");
  expect(await (await fetch(`${repo.pagesUrl}/`)).text()).toContain("Install it with apt");
  expect([(await refresh(ACTIONS_TOKEN)).code, starts]).toEqual([0, 2]);
});

async function diagnosis(build_type, edits) {
  const { project, repo, env } = await example(build_type, edits);
  const { stdout } = await tryDebship(["doctor", "--json"], {
    cwd: project,
    env: { ...env, GITHUB_REPOSITORY: repo.name },
  });
  return JSON.parse(stdout).checks.flatMap(({ area, status, message }) =>
    area === "pages" ? `${status} ${message}` : [],
  );
}

const without = (pattern) => (text) => text.replace(pattern, "");

test.each([
  [{}, /^ok GitHub Pages serves .*\/apt\.$/],
  [{ "debship.yml": without(/pages-workflow.*/) }, /^missing .*nothing starts that workflow after a release/],
  [{ [DOCS]: without(/workflow_dispatch.*/) }, /^missing docs.yml cannot be started/],
  [{ [DOCS]: (text) => text.replace("export site/apt", "list") }, /^missing docs.yml deploys the site without/],
  [{ [APT]: without(/actions: write.*/) }, /^missing apt.yml does not let the job start docs.yml/],
])("doctor on a site that a workflow deploys: %$", async (edits, verdict) =>
  expect(await diagnosis("workflow", edits)).toEqual([expect.stringMatching(verdict)]),
);

test.each([
  ["run: mkdocs gh-deploy --force", true],
  ["run: mkdocs gh-deploy --remote-branch docs", false],
  ["{ uses: peaceiris/actions-gh-pages@v4, with: { publish_dir: site } }", true],
  ["{ uses: peaceiris/actions-gh-pages@v4, with: { keep_files: true } }", false],
  ["{ uses: peaceiris/actions-gh-pages@v4, with: { destination_dir: docs } }", false],
  ["{ uses: JamesIves/github-pages-deploy-action@v4, with: { folder: site } }", true],
  ["{ uses: JamesIves/github-pages-deploy-action@v4, with: { clean-exclude: apt/ } }", false],
])("doctor on whether %s wipes the branch: %s", async (step, wipes) => {
  const edits = {
    "debship.yml": without(/pages-workflow.*/),
    [DOCS]: () => `on: push\njobs:\n  docs:\n    steps:\n      - ${step}\n`,
  };
  expect(await diagnosis("legacy", edits)).toEqual([
    expect.stringMatching(wipes ? /^missing docs.yml replaces/ : /^ok/),
  ]);
});
