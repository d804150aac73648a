import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import globals from "globals";
import ts from "typescript-eslint";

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
  ["render"],
  ["client"],
  ["change"],
  ["read", "intake"],
  ["model"],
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

export default ts.config(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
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
      "import-x/no-restricted-paths": [
        "error",
        { basePath: import.meta.dirname, zones: [...downward(LAYERS, "src"), ...downward(REPO_ROOMS, "src/repo")] },
      ],
    },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/action/**"],
    rules: { "no-restricted-imports": ["error", { name: "@actions/core", message: "Report through the Reporter." }] },
  },
);
