import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";

// Top to bottom. A folder may import only from the rows below its own.
const LAYERS = [
  ["action", "cli"],
  ["commands"],
  ["setup"],
  ["build", "repo"],
  ["options"],
  ["store", "github", "pgp"],
  ["debian"],
  ["base"],
];

const importDirection = LAYERS.flatMap((row, depth) =>
  row.map((folder) => {
    const forbidden = LAYERS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== folder);
    const patterns = [{ regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: "Imports run downward only." }];
    if (folder !== "action") patterns.push({ regex: "^@actions/core$", message: "Report through the Reporter." });
    return { files: [`src/${folder}/**/*.ts`], rules: { "no-restricted-imports": ["error", { patterns }] } };
  }),
);

export default ts.config(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts"],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": "off",
    },
  },
  ...importDirection,
);
