// The reusable workflows, executed.
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { aptClient, sourcesFor } from "../kit/apt.js";
import { debship } from "../kit/debship.js";
import { copyExample } from "../kit/examples.js";
import { commitAll, READ_TOKEN, startGitHub, TOKEN } from "../kit/github/index.js";
import { compile, greeter } from "../kit/packages.js";
import { repositoryAt, testKey } from "../kit/repository.js";
import { folder, read, sh, write } from "../kit/system.js";
import { drive } from "../kit/workflow-driver.js";

const WORKFLOW = ".github/workflows/apt.yml";
// This machine plays the arm64 runner with a cross compiler.
const runners = { "ubuntu-24.04-arm": { CC: "aarch64-linux-gnu-gcc" } };

let github;
beforeAll(async () => (github = await startGitHub()));

describe("release.yml, from the file that debship init wrote", () => {
  let project, repo, secrets, keyFile;
  const event = { name: "push", payload: { repository: { description: "greets whoever runs it" } }, runners };
  const trigger = (ref, more) => drive(WORKFLOW, { ...event, project, github, repo, ref, ...more }, { secrets });
  const edit = (path, change) => write(project, { [path]: change(read(project, path)) });

  beforeAll(async () => {
    repo = await github.createRepo("example/sample-greeter");
    project = folder({
      "main.c": greeter("hello, apt"),
      Makefile: "sample-greeter: main.c\n\t$(CC) -s -o sample-greeter main.c\n",
    });
    await commitAll(project);
    await sh("git remote add origin git@github.com:example/sample-greeter.git", { cwd: project });
    const { stdout } = await debship(["init", "--uses", "example/debship@v1"], {
      cwd: project,
      env: { HOME: folder() },
    });
    [, keyFile] = /gh secret set APT_SIGNING_KEY --repo example\/sample-greeter < (\S+)/.exec(stdout);
    secrets = { APT_SIGNING_KEY: read(keyFile) };
    // The cross compiler is not in a clean root, and this machine cannot run what it makes.
    edit("debship.yml", (text) =>
      text.replace(/^(cross|supports|test-in): .*\n/gm, "").replace(/^build-in: .*/m, "build-in: host"),
    );
    expect(read(project, "debship.yml")).toContain("build-in: host");
    await commitAll(project);
  });

  test.each(["refs/pull/1/merge", "refs/heads/main"])("%s builds and does not publish", async (ref) => {
    const { ran, jobs, log } = await trigger(ref);
    expect(
      ran.map(({ id, runner }) => `${id} ${runner}`),
      log,
    ).toEqual(["plan ubuntu-24.04", "build ubuntu-24.04", "build ubuntu-24.04-arm"]);
    expect([jobs.release.outputs.version, await repo.tip()]).toEqual([expect.stringMatching(/^0\.0\.0\+git/), ""]);
  });

  test("a tag publishes both architectures in one commit, and apt installs the result", async () => {
    await commitAll(project, { tag: "v1.0.0" });
    const { ran, jobs, log } = await trigger("refs/tags/v1.0.0");
    expect(jobs?.release.outputs, log).toMatchObject({
      version: "1.0.0-1",
      changed: "true",
      url: repo.pagesUrl,
      commit: await repo.tip(),
    });
    expect(await repo.git("rev-list", "--count", "gh-pages")).toBe("1");
    const keyring = join(
      folder({ "key.gpg": Buffer.from(await (await fetch(`${repo.pagesUrl}/key.gpg`)).arrayBuffer()) }),
      "key.gpg",
    );
    for (const [architecture, emulator] of [
      ["amd64", []],
      ["arm64", ["qemu-aarch64-static", "-L", "/usr/aarch64-linux-gnu"]],
    ]) {
      const client = await aptClient(sourcesFor(repo.pagesUrl), keyring, { architecture }).update();
      await client.install("sample-greeter");
      expect(await sh([...emulator, join(client.root, "usr/bin/sample-greeter")])).toBe("hello, apt");
    }
    const holdsKey = ({ given }) => JSON.stringify(given).includes("PRIVATE KEY");
    expect(ran.map((job) => [job.id, job.token, holdsKey(job)])).toEqual([
      ["plan", READ_TOKEN, false],
      ["build", READ_TOKEN, false],
      ["build", READ_TOKEN, false],
      ["publish", TOKEN, true],
    ]);
  });

  test("doctor then finds the project ready", async () => {
    await sh(`git remote set-url origin ${github.url}/example/sample-greeter.git`, { cwd: project });
    const env = { GITHUB_SERVER_URL: github.url, GITHUB_API_URL: `${github.url}/api`, GH_TOKEN: TOKEN };
    expect((await debship(["doctor", "--signing-key", keyFile], { cwd: project, env })).stdout).toMatch(
      /ok +pages .*\n\nREADY\n$/,
    );
  });

  test("it fails clearly where an input is wrong", async () => {
    edit(WORKFLOW, (text) =>
      text.replace("    permissions:", "    with:\n      architectures: amd64; touch /tmp/x\n$&"),
    );
    expect((await trigger("refs/tags/v1.0.0")).log).toMatch(
      /^::error::architectures: "amd64;" is not the name of an architecture/,
    );
  });

  test("it takes an earlier job's binaries, attaches to an immutable release, and only warns without the pages permission", async () => {
    const artifacts = { "bin-arm64": folder() };
    const program = await compile(greeter("prebuilt"), { compiler: "aarch64-linux-gnu-gcc" });
    await sh(["cp", program, join(artifacts["bin-arm64"], "sample-greeter")]);
    const inputs =
      "architectures: arm64\n      runners: arm64=big-runner\n      artifact: bin-${architecture}\n      release-assets: true";
    edit(WORKFLOW, (text) => text.replace(/architectures: .*/, () => inputs).replace(/ +pages: write\n/, ""));
    edit("debship.yml", (text) => text.replace(/^build-(command|in): .*/gm, ""));
    await commitAll(project);
    repo.immutable = true;
    const { ran, log } = await trigger("refs/tags/v1.1.0", { artifacts });
    expect(
      ran.map(({ runner, failed }) => failed ?? runner),
      log,
    ).toEqual(["ubuntu-24.04", "big-runner", "ubuntu-24.04"]);
    expect(log).toMatch(/::warning::.*pages: write/);
    expect(repo.releases).toMatchObject([
      { tag_name: "v1.1.0", draft: false, assets: [{ name: "sample-greeter_1.1.0-1_arm64.deb" }] },
    ]);
  });
});

test("build.yml and publish.yml feed a central repository, which maintain.yml looks after", async () => {
  const apt = await repositoryAt(await github.location("example/apt"));
  const central = copyExample("central");
  const project = copyExample("c-tool");
  write(project, { [WORKFLOW]: read(central, "project", WORKFLOW) });
  await Promise.all([commitAll(project, { tag: "v2.0" }), commitAll(central)]);
  const secrets = { APT_SIGNING_KEY: (await testKey()).secret, APT_REPOSITORY_TOKEN: TOKEN };
  const event = { github, runners, project, repo: await github.createRepo("example/greet"), ref: "refs/tags/v2.0" };
  const fed = await drive(WORKFLOW, event, { secrets });
  expect(fed.jobs?.publish.outputs.changed, fed.log).toBe("true");

  const atCentral = { github, project: central, repo: apt.repo, ref: "refs/heads/main" };
  const button = (dryRun) =>
    drive(".github/workflows/manage.yml", atCentral, {
      secrets,
      inputs: { run: "promote --from testing --to stable", "dry-run": dryRun },
    });
  expect((await button(true)).jobs.manage.outputs.changed).toBe("false");
  await button(false);
  await (await apt.client()).install("greet");
  const weekly = await drive(".github/workflows/weekly.yml", atCentral, { secrets });
  expect(JSON.parse(weekly.jobs.maintain.outputs.result)).toMatchObject({ ok: true, suites: ["stable", "testing"] });
});
