import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { ESLint } from "eslint";
import ts from "typescript-eslint";
import { expect, test } from "vitest";
import { groupBy } from "../src/base/collections";
import { PROJECT, read } from "./kit/system.js";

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
