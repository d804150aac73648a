import { join } from "node:path";
import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import globals from "globals";
import { require } from "tsx/cjs/api";
import ts from "typescript-eslint";

const { noCycleBelow } = require("./scripts/lint/no-cycle.ts", import.meta.url);

// Top to bottom. A folder may import only from the rows below its own.
const LAYERS = [
  ["action", "cli"],
  ["commands"],
  ["invocation"],
  ["setup"],
  ["upstream"],
  ["check"],
  ["build"],
  ["packaging"],
  ["project"],
  ["options", "repo"],
  ["store", "github", "pgp"],
  ["roots"],
  ["distro"],
  ["debian"],
  ["base"],
];

const REPO_ROOMS = [
  ["transaction", "audit", "export"],
  ["render", "review"],
  ["client"],
  ["change"],
  ["read", "intake"],
  ["model"],
];

const SETUP_ROOMS = [["init", "doctor"], ["import"], ["kinds"], ["additions"], ["survey"], ["proposal"]];

const UPSTREAM_ROOMS = [["github", "apt", "gate"], ["releases"]];

const BUILD_ROOMS = [["source"], ["runner"]];

const PACKAGING_ROOMS = [
  ["app"],
  ["dependencies", "copyright", "archive"],
  ["helpers"],
  ["systemd"],
  ["content"],
  ["control"],
  ["draft", "recognise"],
];

function downward(rows, parent) {
  return rows.flatMap((row, depth) =>
    row.map((folder) => ({
      target: `${parent}/${folder}`,
      from: rows
        .slice(0, depth + 1)
        .flat()
        .filter((other) => other !== folder)
        .map((other) => `${parent}/${other}`),
      message: "Imports run downward only; docs/architecture.md has the order.",
    })),
  );
}

const ZONES = [
  ...downward(LAYERS, "src"),
  ...downward(SETUP_ROOMS, "src/setup"),
  ...downward(UPSTREAM_ROOMS, "src/upstream"),
  ...downward(BUILD_ROOMS, "src/build"),
  ...downward(PACKAGING_ROOMS, "src/packaging"),
  ...downward(REPO_ROOMS, "src/repo"),
  // A folder that is alone in the top row has nothing above it, and the rule refuses an empty list.
].filter(({ from }) => from.length > 0);

// A list with a spread in it is a real list, which may well be taken apart.
const WRITTEN_LIST = "ArrayExpression:not(:has(> SpreadElement))";
const ONE_VALUE = "Give each value a statement of its own.";
const NO_CHDIR = "Pass the folder on. The working directory is shared by the whole process.";

const REFUSED_SYNTAX = [
  { selector: `VariableDeclarator[id.type="ArrayPattern"] > ${WRITTEN_LIST}`, message: ONE_VALUE },
  { selector: `VariableDeclarator[id.type="ArrayPattern"] > TSAsExpression > ${WRITTEN_LIST}`, message: ONE_VALUE },
  { selector: `AssignmentExpression[left.type="ArrayPattern"] > ${WRITTEN_LIST}`, message: ONE_VALUE },
  { selector: 'MemberExpression[object.name="process"][property.name="chdir"]', message: NO_CHDIR },
  { selector: 'ImportSpecifier[imported.name="chdir"]', message: NO_CHDIR },
];

export default ts.config(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { "no-restricted-syntax": ["error", ...REFUSED_SYNTAX] } },
  {
    files: ["**/*.ts"],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts"] })],
    },
    rules: {
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": "off",
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": ["error", { basePath: import.meta.dirname, zones: ZONES }],
    },
  },
  {
    files: ["src/**/*.ts"],
    plugins: { local: { rules: { "no-cycle": noCycleBelow(join(import.meta.dirname, "src")) } } },
    rules: { "local/no-cycle": "error" },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/action/**"],
    rules: { "no-restricted-imports": ["error", { name: "@actions/core", message: "Report through the Reporter." }] },
  },
);
