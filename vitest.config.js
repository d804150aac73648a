import { defineConfig } from "vitest/config";

const GENERATED = "test/generated.test.js";

export default defineConfig({
  test: {
    maxWorkers: 3,
    projects: [
      { test: { name: "generated", include: [GENERATED] } },
      {
        test: {
          name: "behaviour",
          include: ["test/**/*.test.js"],
          exclude: [GENERATED],
          globalSetup: "test/kit/global-setup.js",
          setupFiles: "test/kit/file-setup.js",
          testTimeout: 600_000,
          hookTimeout: 600_000,
          // They import JSON and folders in ways that only a bundler takes.
          server: { deps: { inline: [/@actions\/(languageservice|workflow-parser|expressions)/] } },
        },
      },
    ],
  },
});
