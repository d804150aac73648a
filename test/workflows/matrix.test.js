// A build for each distro, from what `init` wrote to the install line.
import { beforeAll, expect, test } from "vitest";
import { SSL_PROJECT } from "../kit/cross.js";
import { commitAll, READ_TOKEN, startGitHub, TOKEN } from "../kit/github/index.js";
import { initialised, WORKFLOW } from "../kit/init.js";
import { repositoryAt, testKey } from "../kit/repository.js";
import { cleanRoot } from "../kit/root.js";
import { snippets } from "../kit/site.js";
import { folder, read, sh, write } from "../kit/system.js";
import { drive } from "../kit/workflow-driver.js";

let apt, project, written, trigger, released;
const edit = (change) => write(project, { "debship.yml": change(read(project, "debship.yml")) });

beforeAll(async () => {
  const github = await startGitHub();
  apt = await repositoryAt(await github.location("example/ssl-greeter"));
  ({ cwd: project } = await initialised(SSL_PROJECT, { name: "ssl-greeter", remote: "example/ssl-greeter" }));
  written = read(project, WORKFLOW);
  edit(
    (text) =>
      `${text.replace(/^build-in: .*/m, "build-in: bookworm trixie").replace(/^build-for: .*\n/m, "")}
build-for: amd64
depends: tree [trixie], less [!trixie]
`,
  );
  const secrets = { APT_SIGNING_KEY: (await testKey()).secret };
  const payload = { repository: { description: "greets with its library's version" } };
  trigger = async (tag) => {
    await commitAll(project, { tag });
    return drive(
      WORKFLOW,
      { project, github, repo: apt.repo, ref: `refs/tags/${tag}`, name: "push", payload },
      { secrets },
    );
  };
  released = await trigger("v1.0");
});

test("each distro gets a build and a trial, and one job publishes them in one commit", async () => {
  const { ran, jobs, log } = released;
  const holdsKey = ({ given }) => JSON.stringify(given).includes("PRIVATE KEY");
  expect(
    ran.map((job) => [job.name, job.token, holdsKey(job)]),
    log,
  ).toEqual([
    ["plan", READ_TOKEN, false],
    ["build (bookworm, amd64)", READ_TOKEN, false],
    ["build (trixie, amd64)", READ_TOKEN, false],
    ["pin", READ_TOKEN, false],
    ["trial (bookworm, amd64)", READ_TOKEN, false],
    ["trial (trixie, amd64)", READ_TOKEN, false],
    ["publish", TOKEN, true],
  ]);
  const trials = ran.filter(({ id }) => id === "trial");
  expect(trials.map((job) => job.log.match(/^Debian \d+(?=: installed)/gm))).toEqual([["Debian 12"], ["Debian 13"]]);
  expect([jobs.release.outputs.version, await apt.repo.git("rev-list", "--count", "gh-pages")]).toEqual([
    "1.0-1~deb12",
    "1",
  ]);
  expect([await apt.names("bookworm"), await apt.names("trixie")]).toEqual([
    ["ssl-greeter 1.0-1~deb12"],
    ["ssl-greeter 1.0-1~deb13"],
  ]);
});

test("the workflow has no inputs, and so is no longer than one for a single distro", () => {
  expect([read(project, WORKFLOW), written.includes("with:")]).toEqual([written, false]);
});

test("the repository records where each build has passed", async () => {
  for (const suite of ["bookworm", "trixie"]) {
    const details = await apt.repo.git("show", `gh-pages:dists/${suite}/Details`);
    expect(details.match(/"triedOn":\[.*?\]/g)).toEqual([`"triedOn":["${suite}/amd64"]`]);
  }
});

test.each([
  ["bookworm", "3.0", "libc6 libssl3 zlib1g less"],
  ["trixie", "3.5", "libc6 libssl3t64 zlib1g tree"],
])("the install line gives %s its own build", async (distro, ssl, depends) => {
  const site = folder();
  await sh(["git", "clone", "-q", "-b", "gh-pages", apt.repo.gitDir, site]);
  const root = await cleanRoot(`${distro}-desktop`, { online: true });
  await root.sh(snippets(site)[0]);
  expect(await root.sh("ssl-greeter")).toBe(`built in ${distro} with OpenSSL ${ssl}, runs with ${ssl}`);
  const field = await root.sh("dpkg-query --show --showformat='${Depends}' ssl-greeter");
  expect(
    field
      .split(", ")
      .map((relation) => relation.split(" ")[0])
      .sort(),
  ).toEqual(depends.split(" ").sort());
});

test("a fault in one distro stops the release for all", async () => {
  const before = await apt.repo.tip();
  edit((text) => `${text}test-command: "! grep -q trixie /etc/os-release"\n`);
  const { ran, log } = await trigger("v1.1");
  expect(
    ran.filter(({ id }) => ["trial", "publish"].includes(id)).map(({ name, failed }) => [name, failed]),
    log,
  ).toEqual([
    ["trial (bookworm, amd64)", undefined],
    ["trial (trixie, amd64)", true],
  ]);
  expect(ran.find(({ id }) => id === "trial").log).toMatch(/upgrade from ssl-greeter 1\.0-1~deb12/);
  expect(await apt.repo.tip()).toBe(before);
});
