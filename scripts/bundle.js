// Bundles src/ into dist/, or into the folder given.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ncc from "@vercel/ncc";

const folder = process.argv[2] ?? "dist";
const { code, assets } = await ncc(resolve("src/index.ts"), {
  cache: false,
  quiet: true,
  transpileOnly: true,
  license: "licenses.txt",
});

const files = { "index.js": code };
for (const [name, { source }] of Object.entries(assets)) files[name] = source;
files["cli.js"] = '#!/usr/bin/env node\nimport { runCli } from "./index.js";\n\nawait runCli(process.argv.slice(2));\n';
files["deflate-thread.js"] = 'import { runDeflateThread } from "./index.js";\n\nawait runDeflateThread();\n';
for (const action of ["build", "publish", "manage"]) {
  files[`${action}.js`] = `import { runAction } from "./index.js";\n\nawait runAction("${action}");\n`;
}

rmSync(folder, { recursive: true, force: true });
for (const [name, content] of Object.entries(files)) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content, { mode: name === "cli.js" ? 0o755 : 0o644 });
}
