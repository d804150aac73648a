// The shell scripts that the generator puts into the reusable workflows.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { DISTROS } from "../../src/distro/distros";
import { folder, PROJECT, read, run } from "../kit/system.js";
import { runScript } from "../kit/workflow-steps.js";

const SHELL = join(PROJECT, "scripts/generate/templates/shell");
const stepsOf = (name) =>
  Object.values(parse(read(PROJECT, `.github/workflows/${name}.yml`)).jobs).flatMap(({ steps }) => steps);
const steps = ["release", "build", "publish", "maintain", "import"].flatMap(stepsOf);

test("shellcheck finds nothing in the scripts", async () => {
  const { code, output } = await run(["shellcheck", "--external-sources", ...readdirSync(SHELL)], { cwd: SHELL });
  expect([code, output]).toEqual([0, ""]);
});

test("each variable that a script reads is its own, the runner's, or in its step's env", async () => {
  const fromRunner = ["ACTIONS_ID_TOKEN_REQUEST_URL", "GITHUB_OUTPUT", "GITHUB_PATH", "RUNNER_TEMP"];
  const scripts = steps
    .filter((step) => step.run)
    .map((step, at) => {
      const given = [...fromRunner, ...Object.keys(step.env ?? {})].map((name) => `${name}=given`);
      return [`${at}.sh`, `#!/bin/bash\nexport ${given.join(" ")}\n${step.run}`];
    });
  const files = Object.fromEntries(scripts);
  const command = ["shellcheck", "--enable=check-unassigned-uppercase", ...Object.keys(files)];
  const { code, output } = await run(command, { cwd: folder(files) });
  expect([code, output]).toEqual([0, ""]);
});

test("all templates pin an action to the same commit", () => {
  const pins = new Set(steps.map(({ uses }) => uses).filter((uses) => uses?.includes("@")));
  const names = [...pins].map((pin) => pin.split("@")[0]);
  expect(names).toEqual([...new Set(names)]);
});

/** Whether a container with this glibc is left to setup-python. It has no Python, so the step fails if it is not. */
async function takesGitHubPython(label, glibc) {
  const step = steps.find(({ id }) => id === "container-python");
  const missing = "#!/bin/sh\nexit 1\n";
  const bin = folder({ getconf: `#!/bin/sh\necho glibc ${glibc}\n`, python3: missing, "apt-get": missing });
  const job = { cwd: bin, env: { PATH: `${bin}:/usr/bin:/bin` }, record: {} };
  const { code } = await runScript(step.run, { ...step.env, LABEL: label, WANTED: "" }, job);
  return code === 0;
}

const UBUNTU = DISTROS.filter(({ vendor }) => vendor === "Ubuntu");
const glibcOf = (wanted) => UBUNTU.find(({ number }) => number === wanted).glibc;

test.each([
  ...UBUNTU.map(({ number, glibc }) => [`ubuntu-${number}`, glibc]),
  ["ubuntu-26.04-arm", glibcOf("26.04")],
  ["ubuntu-latest", UBUNTU.at(-1).glibc],
  ["big-runner", glibcOf("24.04")],
])("on %s, GitHub's Python is for containers with glibc %s or later", async (label, glibc) => {
  const older = glibc.replace(/\d+$/, (minor) => minor - 1);
  expect([await takesGitHubPython(label, glibc), await takesGitHubPython(label, older)]).toEqual([true, false]);
});
