// Processes and temporary folders.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

export const PROJECT = resolve(import.meta.dirname, "../..");
export const nodeOf = (major) => join(PROJECT, `.cache/node${major}/node_modules/node/bin/node`);
export const COMPILED = join(import.meta.dirname, "preload-compiled.cjs");

/** Holds all folders of one test file. */
let parent;
const cleanUps = [];
export const onCleanUp = (work) => cleanUps.unshift(work);

export async function cleanUp() {
  for (const work of cleanUps.splice(0)) await work();
  if (parent && (await run(["rm", "-rf", parent])).code !== 0) await run(asRoot(["rm", "-rf", parent]));
  parent = undefined;
}

export const asRoot = (command) => (process.getuid() === 0 ? command : ["sudo", "--preserve-env", ...command]);

function openFolder(inside) {
  const path = mkdtempSync(join(inside, "debship-test-"));
  chmodSync(path, 0o755);
  return path;
}

export function folder(files = {}) {
  return write(openFolder((parent ??= openFolder(tmpdir()))), files);
}

/** A file that starts with "#!" is made executable. */
export function write(root, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content, { mode: content.slice(0, 2).toString() === "#!" ? 0o755 : 0o644 });
  }
  return root;
}

export const read = (...parts) => readFileSync(join(...parts), "utf8");
export const sha256 = (content) => createHash("sha256").update(content).digest("hex");

/** Every file below `root` with its hash, to tell whether anything changed. */
export function contents(root) {
  const paths = existsSync(root)
    ? readdirSync(root, { recursive: true }).filter((path) => statSync(join(root, path)).isFile())
    : [];
  return Object.fromEntries(paths.sort().map((path) => [path, sha256(readFileSync(join(root, path)))]));
}

/** Nothing of the surrounding CI run or of the user's settings reaches a test. */
const PASSED_ON = /^(PATH|TMPDIR|(https?|no)_proxy)$/i;
const environment = (env) => ({
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => PASSED_ON.test(name))),
  HOME: "/nonexistent",
  LC_ALL: "C.UTF-8",
  GITHUB_API_URL: process.env.TEST_NO_GITHUB,
  ...env,
});

/** The promise also has the `child`. A string is run by the shell. */
export function run(command, { cwd = tmpdir(), env, input, detached } = {}) {
  const [tool, ...args] = typeof command === "string" ? ["sh", "-ec", command] : command;
  const child = spawn(tool, args, { cwd, env: environment(env), detached });
  const result = { stdout: "", stderr: "", output: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      result[stream] += text;
      result.output += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  const done = new Promise((resolve, reject) =>
    child.on("error", reject).on("close", (code, signal) => resolve({ ...result, code, signal })),
  );
  return Object.assign(done, { child });
}

export async function succeeding(running) {
  const result = await running;
  if (result.code !== 0) throw new Error(`Exit status ${result.code ?? result.signal}:\n${result.output.slice(-4000)}`);
  return result;
}

/** Runs what must succeed, and gives its output. */
export const sh = async (command, options) => (await succeeding(run(command, options))).stdout.trimEnd();

/** Starts `server` on loopback until the end of the test file, and gives its address. */
export async function listen(server) {
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onCleanUp(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
