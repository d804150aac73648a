// Gives the tests what a user gets: the bundle of the current source, in a folder with no node_modules.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { chmodSync, cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { COMPILED, nodeOf } from "./system.js";

const SHIPPED = [
  "action.yml",
  "publish",
  "manage",
  ".github",
  "package.json",
  "debship.schema.json",
  "LICENSE",
  "examples",
];

const BUNDLED_FROM = ["src", "scripts/bundle", "scripts/demo.ts", "package.json", "package-lock.json"];

/** Whether nothing has changed since the commit that made dist/. That this was made rightly is `npm run check`'s to say. */
function isDistCurrent() {
  const git = (...args) => spawnSync("git", args, { encoding: "utf8" }).stdout?.trim();
  if (git("rev-parse", "--is-shallow-repository") !== "false") return false;
  const made = git("log", "-1", "--format=%H", "--", "dist");
  const paths = ["--", "dist", ...BUNDLED_FROM];
  return git("diff", "--name-only", made, ...paths) + git("status", "--porcelain", ...paths) === "";
}

function bundle() {
  if (isDistCurrent()) return "dist";
  const sources = ["src", "scripts"]
    .flatMap((top) => readdirSync(top, { recursive: true }).map((name) => join(top, name)))
    .filter((path) => path.endsWith(".ts"))
    .sort();
  const hash = createHash("sha256");
  for (const path of [...sources, "package.json", "package-lock.json"]) hash.update(path).update(readFileSync(path));
  const folder = `.cache/bundle/${hash.digest("hex").slice(0, 16)}`;
  if (!existsSync(folder)) {
    rmSync(".cache/bundle", { recursive: true, force: true });
    execFileSync("node_modules/.bin/tsx", ["scripts/bundle/main.ts", folder], { stdio: "inherit" });
  }
  return folder;
}

export default async function setup({ vitest }) {
  if (vitest.projects.every(({ name }) => name === "generated")) return undefined;
  const shared = mkdtempSync(join(tmpdir(), "debship-shared-"));
  chmodSync(shared, 0o755);
  const product = join(shared, "product");
  for (const path of SHIPPED) cpSync(path, join(product, path), { recursive: true });
  cpSync(bundle(), join(product, "dist"), { recursive: true });
  process.env.TEST_PRODUCT = product;
  // The roots and indexes that debship keeps are shared by all tests, as they are by a user's runs.
  process.env.TEST_CACHE = join(shared, "cache");
  mkdirSync(process.env.TEST_CACHE);
  chmodSync(process.env.TEST_CACHE, 0o777);
  const code = readdirSync(join(product, "dist"), { recursive: true }).filter((name) => name.endsWith(".cjs"));
  for (const major of [20, 24])
    execFileSync(nodeOf(major), [COMPILED, ...code.map((name) => join(product, "dist", name))], { env: {} });
  // In place of the real API, for a test that brings no stand-in of its own.
  const noGitHub = createServer((_, response) => response.writeHead(404).end("{}")).listen(0, "127.0.0.1");
  await once(noGitHub, "listening");
  process.env.TEST_NO_GITHUB = `http://127.0.0.1:${noGitHub.address().port}`;
  return () => {
    noGitHub.close().closeAllConnections();
    rmSync(shared, { recursive: true });
  };
}
