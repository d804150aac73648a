// zizmor, a security linter for workflows. What it is told to ignore has its reason beside it.
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { folder, PROJECT, read, run } from "../kit/system.js";

const below = (top) => readdirSync(`${PROJECT}/${top}`, { recursive: true }).map((name) => `${top}/${name}`);
const PATHS = [
  "action.yml",
  ...["publish", "manage", ".github", "examples"]
    .flatMap(below)
    .filter((path) => /(workflows\/.*|action)\.yml$/.test(path)),
];

/** This zizmor is older than `uses: $/PATH` and cannot read a file that has it, so it gets the nearest form it knows. */
async function findings(files) {
  const known = Object.entries(files).map(([path, text]) => [path, text.replaceAll("uses: $/", "uses: ./")]);
  const config = `${PROJECT}/.github/zizmor.yml`;
  const { code, output } = await run(
    ["zizmor", "--offline", "--strict-collection", "--format=plain", "--config", config, ...Object.keys(files)],
    { cwd: folder(Object.fromEntries(known)), env: { HOME: folder() } },
  );
  return code === 0 ? undefined : output;
}

test("zizmor finds nothing in the actions, workflows and examples", async () => {
  expect(await findings(Object.fromEntries(PATHS.map((path) => [path, read(PROJECT, path)])))).toBeUndefined();
});

test("zizmor does notice an input that is spliced into a script", async () => {
  const path = ".github/workflows/build.yml";
  const spliced = read(PROJECT, path).replace("rustup override set", () => "echo ${{ inputs.setup }}");
  expect(await findings({ [path]: spliced })).toContain("template-injection");
});
