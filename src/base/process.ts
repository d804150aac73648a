import { spawn } from "node:child_process";
import { accessSync, constants, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { StringDecoder } from "node:string_decoder";
import { UserError } from "./errors";
import { scratchPath } from "./scratch";
import { environmentWithoutSecrets } from "./secrets";

export interface RunOptions {
  cwd?: string;
  /** Added to the environment; `undefined` takes a variable away. */
  env?: Record<string, string | undefined>;
  input?: string;
  /** Receives standard output in place of the result's `stdout`. */
  outputFile?: string;
  /** Sees every line of both streams as it comes. */
  onLine?: (line: string) => void;
}

export interface RunResult {
  ok: boolean;
  code: number;
  stdout: string;
  stderr: string;
}

const PACKAGE_OF: Record<string, string> = {
  xz: "xz-utils",
  "dpkg-shlibdeps": "dpkg-dev",
  "dpkg-buildpackage": "dpkg-dev",
  unshare: "util-linux",
};

export function hasTool(tool: string): boolean {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, tool), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

function requireTool(tool: string): void {
  if (hasTool(tool)) return;
  throw new UserError(`${tool} is not installed.`, `Install it: sudo apt-get install ${PACKAGE_OF[tool] ?? tool}`);
}

function environment(changes: RunOptions["env"]): Record<string, string> {
  const merged = Object.entries({ ...environmentWithoutSecrets(), ...changes });
  return Object.fromEntries(merged.filter((pair): pair is [string, string] => pair[1] !== undefined));
}

/** Gathers a program's output, and shows `onLine` each line as it comes. */
export function lineCollector(onLine?: (line: string) => void) {
  const decoder = new StringDecoder();
  let text = "";
  let unfinished = "";
  return {
    add: (chunk: Buffer) => {
      const piece = decoder.write(chunk);
      text += piece;
      if (!onLine) return;
      const lines = (unfinished + piece).split(/\r*\n|\r(?=[^\r])/);
      unfinished = lines.pop() ?? "";
      for (const line of lines) onLine(line);
    },
    finish: () => {
      if (unfinished) onLine?.(unfinished);
      return text;
    },
  };
}

/** Runs a program to its end. A non-zero status is the caller's to judge. */
export async function attempt(tool: string, args: string[], options: RunOptions = {}): Promise<RunResult> {
  requireTool(tool);
  const { exec } = await import("@actions/exec");
  const inputFile = options.input === undefined ? "/dev/null" : scratchPath();
  if (options.input !== undefined) writeFileSync(inputFile, options.input);
  // @actions/exec crashes on input that the program does not read, and cannot write to a file: let sh redirect.
  const redirect = `in=$1 out=$2; shift 2; exec "$@" <"$in"${options.outputFile ? ' >"$out"' : ""}`;
  const stdout = lineCollector(options.onLine);
  const stderr = lineCollector(options.onLine);
  const code = await exec("/bin/sh", ["-c", redirect, "sh", inputFile, options.outputFile ?? "", tool, ...args], {
    cwd: options.cwd,
    env: environment(options.env),
    silent: true,
    ignoreReturnCode: true,
    listeners: { stdout: stdout.add, stderr: stderr.add },
  });
  return { ok: code === 0, code, stdout: stdout.finish(), stderr: stderr.finish() };
}

export function lastLines(text: string, count = 15): string {
  return text.trim().split("\n").slice(-count).join("\n");
}

/** Runs a program that must succeed, and gives its output. */
export async function run(tool: string, args: string[], options: RunOptions = {}): Promise<string> {
  const result = await attempt(tool, args, options);
  if (!result.ok) throw new UserError(`${tool} failed:\n${lastLines(result.stderr || result.stdout)}`);
  return result.stdout;
}

/** Streams `input` through a program. */
export async function* filterThrough(
  tool: string,
  args: string[],
  input: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<Buffer> {
  requireTool(tool);
  // Only PATH: variables such as XZ_OPT and ZSTD_CLEVEL would change the bytes.
  const child = spawn(tool, args, { env: { PATH: process.env.PATH } });
  const stderr = lineCollector();
  child.stderr.on("data", stderr.add);
  const status = new Promise((resolve) => child.on("close", resolve).on("error", resolve));
  const fed = pipeline(input, child.stdin).catch((error: unknown) => error);
  try {
    yield* child.stdout as AsyncIterable<Buffer>;
    if ((await status) !== 0) throw new UserError(`${tool} failed: ${lastLines(stderr.finish())}`);
    const failure = await fed;
    if (failure instanceof Error) throw failure;
  } finally {
    child.kill();
  }
}
