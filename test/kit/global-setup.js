// Gives the tests what a user gets: the bundle of the current source, in a folder with no node_modules.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const SHIPPED = [
  "action.yml",
  "publish",
  "manage",
  ".github",
  "package.json",
  "debship.schema.json",
  "LICENSE",
  "examples",
  "scripts",
];

function bundle() {
  const sources = readdirSync("src", { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .sort()
    .map((name) => join("src", name));
  const hash = createHash("sha256");
  for (const path of [...sources, "package.json", "package-lock.json", "scripts/bundle.js"])
    hash.update(path).update(readFileSync(path));
  const folder = `.cache/bundle/${hash.digest("hex").slice(0, 16)}`;
  if (!existsSync(folder)) {
    rmSync(".cache/bundle", { recursive: true, force: true });
    execFileSync(process.execPath, ["scripts/bundle.js", folder], { stdio: "inherit" });
  }
  return folder;
}

export default function setup() {
  const product = mkdtempSync(join(tmpdir(), "debship-product-"));
  execFileSync("chmod", ["755", product]);
  for (const path of SHIPPED) cpSync(path, join(product, path), { recursive: true });
  cpSync(bundle(), join(product, "dist"), { recursive: true });
  process.env.TEST_PRODUCT = product;
  return () => rmSync(product, { recursive: true });
}
