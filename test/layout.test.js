import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { ESLint } from "eslint";
import ts from "typescript-eslint";
import { expect, test } from "vitest";
import { noCycleBelow } from "../scripts/lint/no-cycle";
import { groupBy } from "../src/base/collections";
import { folder, PROJECT, read } from "./kit/system.js";

test("no folder of src/ but commands/ holds more than 25 files", () => {
  const files = readdirSync(join(PROJECT, "src"), { recursive: true, withFileTypes: true }).filter((each) =>
    each.isFile(),
  );
  const crowded = [...groupBy(files, (file) => relative(PROJECT, file.parentPath))].filter(
    ([, own]) => own.length > 25,
  );
  expect(crowded.map(([name]) => name).filter((name) => name !== "src/commands")).toEqual([]);
});

// These rules need no types, which take long to load.
const linter = new ESLint({ cwd: PROJECT, overrideConfig: ts.configs.disableTypeChecked });

test.each([
  ["src/repo/model/entry.ts", "../render/plan", "import-x/no-restricted-paths"],
  ["src/repo/intake/upload.ts", "../read/load", "import-x/no-restricted-paths"],
  ["src/base/suggest.ts", "../debian/names", "import-x/no-restricted-paths"],
  ["src/base/errors.ts", "./limits", "import-x/no-cycle"],
])("the linter refuses that %s imports %s", async (path, other, rule) => {
  const text = `import * as other from "${other}";\n${read(PROJECT, path)}\nexport const used = other;\n`;
  const [{ messages }] = await linter.lintText(text, { filePath: join(PROJECT, path) });
  expect(messages.filter(({ line }) => line === 1).map(({ ruleId }) => ruleId)).toContain(rule);
});

async function rulesBrokenBy(path, text) {
  const [{ messages }] = await linter.lintText(text, { filePath: join(PROJECT, path) });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return messages.map(({ ruleId }) => ruleId);
}

/** Any file of a folder of src/, so that the cases outlast a renamed file. */
function moduleIn(name) {
  const paths = readdirSync(join(PROJECT, "src", name), { recursive: true }).filter((path) => path.endsWith(".ts"));
  return `../${name}/${paths[0].slice(0, -".ts".length)}`;
}

test.each([
  ["distro", "roots"],
  ["roots", "project"],
  ["project", "packaging"],
  ["packaging", "build"],
  ["build", "check"],
])("the linter lets %s be imported by %s, and not the other way", async (lower, upper) => {
  const importing = (from, to) => rulesBrokenBy(`src/${from}/new.ts`, `import "${moduleIn(to)}";`);
  expect(await importing(lower, upper)).toContain("import-x/no-restricted-paths");
  expect(await importing(upper, lower)).not.toContain("import-x/no-restricted-paths");
});

test.each([
  ["a cycle of types", "src/base/errors.ts", 'import type * as limits from "./limits";'],
  ["a cycle between folders", "src/base/new.ts", 'import "../debian/names";'],
])("the linter refuses %s", async (_, path, text) => {
  expect(await rulesBrokenBy(path, text)).toContain("local/no-cycle");
});

/** What the rule says of `text` as the file `path` of a source tree that holds `files`. */
async function cyclesIn(files, path, text) {
  const root = folder(files);
  const overrideConfig = {
    files: ["**/*.ts"],
    languageOptions: { parser: ts.parser },
    plugins: { local: { rules: { "no-cycle": noCycleBelow(root) } } },
    rules: { "local/no-cycle": "error" },
  };
  const own = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig });
  const [{ messages }] = await own.lintText(text, { filePath: join(root, path) });
  return messages.map(({ message }) => message);
}

test.each([
  'import { b } from "./b";',
  'import type { B } from "./b";',
  'export type { B } from "./b";',
  'export * from "./b";',
  'export const load = () => import("./b");',
  'export type B = import("./b").B;',
])("a cycle is found through %s", async (text) => {
  const files = { "a.ts": "", "b.ts": 'import type { A } from "./a";' };
  expect(await cyclesIn(files, "a.ts", text)).toEqual([
    "This import makes a cycle between a.ts and b.ts: b.ts imports a.ts.",
  ]);
});

test("a subfolder is one entry, so a cycle is found where no files form one", async () => {
  const files = {
    "top/a/deep/one.ts": "",
    "top/a/two.ts": "",
    "top/b/one.ts": "",
    "top/b/two.ts": 'import "../c";',
    "top/c.ts": 'import "./a/two";',
  };
  expect(await cyclesIn(files, "top/a/deep/one.ts", 'import "../../b/one";')).toEqual([
    "This import makes a cycle between top/a and top/b: top/b/two.ts imports top/c.ts, and top/c.ts imports top/a/two.ts.",
  ]);
  expect(await cyclesIn(files, "top/b/one.ts", 'import "../a/two";\nimport "./two";')).toEqual([]);
});

test.each([
  "const [a, b] = [1, 2];",
  "let [a, b] = [1, 2] as const;",
  "let a, b;\n[a, b] = [1, 2];",
  'process.chdir("/");',
  'import { chdir } from "node:process";',
])("the linter refuses %s", async (text) => {
  expect(await rulesBrokenBy("src/base/new.ts", text)).toContain("no-restricted-syntax");
});

test.each(['const [a, b] = "x y".split(" ");', "const [first] = [...new Set([1, 2])];"])(
  "the linter allows %s, which takes a real list apart",
  async (text) => expect(await rulesBrokenBy("src/base/new.ts", text)).not.toContain("no-restricted-syntax"),
);
