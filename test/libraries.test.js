// The packages that the project names, and those that end up in dist/.
import { readdirSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { LIBRARIES } from "../scripts/bundle/libraries";
import { importsIn } from "../scripts/lint/imports";
import { PRODUCT } from "./kit/debship.js";
import { folder, PROJECT, read, sh } from "./kit/system.js";

const manifest = JSON.parse(read(PROJECT, "package.json"));

const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
const isUnlisted = (specifier) =>
  !specifier.startsWith(".") && !isBuiltin(specifier) && !(packageOf(specifier) in manifest.devDependencies);

test.each(["src", "scripts", "bench"])("package.json lists every package that %s/ imports", (top) => {
  const paths = readdirSync(join(PROJECT, top), { recursive: true }).filter((path) => path.endsWith(".ts"));
  const specifiers = paths.flatMap((path) => importsIn(read(PROJECT, top, path))).map(({ specifier }) => specifier);
  expect(specifiers).toContain("node:fs");
  expect(specifiers.filter(isUnlisted)).toEqual([]);
});

test("package.json lists every package that is bundled by name", () => {
  expect(LIBRARIES.flat().filter(isUnlisted)).toEqual([]);
});

/** What npm finds in the lock file with the audit's own flags, on a machine that is set to leave out dev packages. */
async function auditedPackages() {
  const flags = manifest.scripts.audit.match(/--(include|omit)=\w+/g) ?? [];
  const cwd = folder({
    "package.json": read(PROJECT, "package.json"),
    "package-lock.json": read(PROJECT, "package-lock.json"),
  });
  const env = { HOME: folder(), NODE_ENV: "production", npm_config_update_notifier: "false" };
  const listing = await sh(["npm", "ls", "--package-lock-only", "--all", "--parseable", "--long", ...flags], {
    cwd,
    env,
  });
  return listing.split("\n").map((line) => line.split(":")[1]);
}

test("the audit that CI runs covers every package version in dist/", async () => {
  const { jobs } = parse(read(PROJECT, ".github/workflows/ci.yml"));
  expect(jobs.audit.steps.at(-1).run).toBe("npm run audit");
  expect(manifest.scripts.audit).toMatch(/^npm audit\b/);
  const shipped = read(PRODUCT, "dist/packages.txt").trim().split("\n");
  const names = shipped.map((line) => line.slice(0, line.lastIndexOf("@")));
  expect(names).toEqual(expect.arrayContaining([...LIBRARIES.map(([name]) => name), "aws4fetch", "@octokit/core"]));
  const audited = await auditedPackages();
  expect(shipped.filter((each) => !audited.includes(each))).toEqual([]);
});
