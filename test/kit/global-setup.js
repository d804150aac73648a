// Gives the tests what a user gets: the bundle of the current source, in a folder with no node_modules.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { chmodSync, cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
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

function bundle() {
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
  const product = mkdtempSync(join(tmpdir(), "debship-product-"));
  chmodSync(product, 0o755);
  for (const path of SHIPPED) cpSync(path, join(product, path), { recursive: true });
  cpSync(bundle(), join(product, "dist"), { recursive: true });
  process.env.TEST_PRODUCT = product;
  const code = readdirSync(join(product, "dist"), { recursive: true }).filter((name) => name.endsWith(".cjs"));
  execFileSync(nodeOf(24), [COMPILED, ...code.map((name) => join(product, "dist", name))], { env: {} });
  // In place of the real API, for a test that brings no stand-in of its own.
  const noGitHub = createServer((_, response) => response.writeHead(404).end("{}")).listen(0, "127.0.0.1");
  await once(noGitHub, "listening");
  process.env.TEST_NO_GITHUB = `http://127.0.0.1:${noGitHub.address().port}`;
  return () => {
    noGitHub.close().closeAllConnections();
    rmSync(product, { recursive: true });
  };
}
