import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const GITHUB_PARSERS = /@actions\/(languageservice|workflow-parser|expressions)/;
const GENERATED = "test/generated.test.js";

/** These need programs from conda-forge, and so have a command of their own. */
const CONDA = "test/conda/**/*.test.js";

/** What `npm run test:quick` runs: files that need neither root nor a clean root, and take seconds. */
const QUICK = [
  "test/cli/*.test.js",
  "test/debian/*.test.js",
  "test/distro/libraries.test.js",
  "test/docs.test.js",
  "test/layout.test.js",
  "test/libraries.test.js",
  "test/packaging/{input-forms,slips}.test.js",
  "test/pgp/signatures.test.js",
  "test/repo/change/{manage,retention,settings}.test.js",
  "test/repo/model/*.test.js",
  "test/upstream/names.test.js",
  "test/workflows/valid.test.js",
];

// Their source maps name files that are not shipped, which Vite would report one by one.
const withoutSourceMaps = {
  name: "without-source-maps",
  load: (path) =>
    GITHUB_PARSERS.test(path) && path.endsWith(".js")
      ? readFileSync(path, "utf8").replace(/^\/\/# source.*/m, "")
      : undefined,
};

// Started late, these would run on alone while a core stands idle.
const LONGEST = [
  "test/conda/cross.test.js",
  "test/conda/import-kinds.test.js",
  "test/conda/kinds.test.js",
  "test/roots/kept-roots.test.js",
  "test/setup/c-library.test.js",
  "test/setup/kinds.test.js",
  "test/setup/node.test.js",
  "test/store/contract.test.js",
].map((path) => resolve(path));

class LongestFirst extends BaseSequencer {
  async sort(files) {
    const sorted = await super.sort(files);
    return sorted.toSorted((a, b) => LONGEST.includes(b.moduleId) - LONGEST.includes(a.moduleId));
  }
}

const behaviour = (name, include, exclude, env) => ({
  plugins: [withoutSourceMaps],
  test: {
    name,
    include,
    exclude,
    env,
    setupFiles: "test/kit/file-setup.js",
    // A worker runs one file after another. What the kit remembers of a file's folders, it must forget in `onCleanUp`.
    isolate: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // They import JSON and folders in ways that only a bundler takes.
    server: { deps: { inline: [GITHUB_PARSERS] } },
  },
});

export default defineConfig({
  test: {
    maxWorkers: 3,
    globalSetup: "test/kit/global-setup.js",
    sequence: { sequencer: LongestFirst },
    projects: [
      { test: { name: "generated", include: [GENERATED], testTimeout: 600_000 } },
      behaviour("quick", QUICK, []),
      behaviour("slow", ["test/**/*.test.js"], [GENERATED, CONDA, ...QUICK]),
      behaviour("conda", [CONDA], [], { PATH: `${resolve(".cache/conda/bin")}:${process.env.PATH}` }),
    ],
  },
});
