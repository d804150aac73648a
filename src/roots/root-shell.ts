// One shell that holds a run's roots, takes one command after another, and removes them all when it ends.
import { type ChildProcessByStdio, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createReadStream, fstatSync, openSync } from "node:fs";
import type { Readable, Writable } from "node:stream";
import { MiB } from "../base/limits";
import { lastLines } from "../base/process";
import type { Execution } from "./emulator";
import { guarded } from "./guarded";
import { ISOLATE, type Isolation, USE_PRIVATE_FOLDER } from "./isolation";
import { NoRoot } from "./kept-root";

/** Each command comes after its length, and its output ends with a mark that nothing in a root knows. */
const SERVE = `
isolation=$0
group=$1
export TMPDIR=/tmp
${USE_PRIVATE_FOLDER}
read -r mark
while read -r length; do
  command=$(head -c "$length")
  (eval "$command") 2>&1
  printf '\\0%s %s\\n' "$mark" $?
done
umount --lazy root* unpacked 2>/dev/null
rm -rf ./*
`;

const PASSED_ON = ["http_proxy", "https_proxy", "no_proxy"];

export interface Input {
  size: number;
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
}

/** It is opened once, so that size and bytes agree even if another run replaces the file. */
export function fileInput(path: string): Input {
  const file = openSync(path, "r");
  return { size: fstatSync(file).size, chunks: createReadStream("", { fd: file, highWaterMark: MiB }) };
}

export class RootShell {
  isolation: Isolation = "chroot";
  /** Whether it has a control group for systemd. */
  canBoot = false;
  private readonly mark = randomUUID();
  private readonly output: AsyncIterator<Buffer>;
  private readonly ended: Promise<unknown>;
  private roots = 0;

  private constructor(private readonly child: ChildProcessByStdio<Writable, Readable, Readable>) {
    this.output = child.stdout[Symbol.asyncIterator]();
    this.ended = once(child, "exit").catch(() => undefined);
    // A shell that has ended shows in its output.
    child.stdin.on("error", () => undefined);
    child.stderr.resume();
    child.stdin.write(`${this.mark}\n`);
  }

  static async start(): Promise<RootShell> {
    const { tool, args } = await guarded(["sh", "-c", ISOLATE, SERVE]);
    const env = Object.fromEntries(PASSED_ON.map((name) => [name, process.env[name]]));
    const PATH = `${process.env.PATH ?? ""}:/usr/sbin:/sbin`;
    const shell = new RootShell(spawn(tool, args, { env: { ...env, PATH, LC_ALL: "C" } }));
    const { output } = await shell.collect('echo; echo "$isolation $group"');
    const [isolation, group] = lastLines(output, 1).split(" ");
    shell.isolation = isolation as Isolation;
    shell.canBoot = Boolean(group);
    return shell;
  }

  /** From now on, the programs of that architecture run in every root of this shell, if this machine allows it. */
  async emulate({ registration }: Execution): Promise<void> {
    if (registration && this.isolation === "isolated") await this.collect(registration);
  }

  /** The name of a folder that is not yet in use. */
  newFolder(): string {
    return `root${++this.roots}`;
  }

  private async send(chunk: Uint8Array | string): Promise<void> {
    await new Promise((resolve) => this.child.stdin.write(chunk, resolve));
  }

  private async feed(command: string, input?: Input): Promise<void> {
    // Whatever the command leaves unread must not be taken for the next one.
    const whole = input
      ? `head -c ${input.size} | { (${command}); status=$?; cat >/dev/null; exit $status; }`
      : command;
    await this.send(`${Buffer.byteLength(whole)}\n${whole}`);
    for await (const chunk of input?.chunks ?? []) await this.send(chunk);
  }

  private async receive(onOutput: (chunk: Buffer) => void): Promise<boolean> {
    const ending = new RegExp(`\0${this.mark} (\\d+)\n$`);
    const longestEnding = this.mark.length + 6;
    let held: Buffer = Buffer.alloc(0);
    let last = "";
    for (let next = await this.output.next(); !next.done; next = await this.output.next()) {
      const bytes = Buffer.concat([held, next.value]);
      const zero = bytes.lastIndexOf(0);
      const cut = zero >= 0 && bytes.length - zero <= longestEnding ? zero : bytes.length;
      held = bytes.subarray(cut);
      onOutput(bytes.subarray(0, cut));
      const status = ending.exec(held.toString("latin1"))?.[1];
      if (status) return status === "0";
      last = (last + bytes.toString("utf8", Math.max(0, bytes.length - 1000))).slice(-1000);
    }
    throw new NoRoot(
      `A clean root cannot be entered:\n${lastLines(last, 5)}`,
      "debship needs root, sudo without a password, or user namespaces for this.",
    );
  }

  /** Tells whether the command succeeded. Without `input`, it must not read its standard input. */
  async run(command: string, onOutput: (chunk: Buffer) => void, input?: Input): Promise<boolean> {
    const [ok] = await Promise.all([this.receive(onOutput), this.feed(command, input)]);
    return ok;
  }

  async collect(command: string, input?: Input): Promise<{ ok: boolean; output: string }> {
    const chunks: Buffer[] = [];
    const ok = await this.run(command, (chunk) => chunks.push(chunk), input);
    return { ok, output: Buffer.concat(chunks).toString() };
  }

  async close(): Promise<void> {
    this.child.stdin.end();
    await this.ended;
    this.child.stdout.destroy();
  }
}

/** Every root of the shell is gone when `work` has ended. */
export async function withRootShell<T>(work: (shell: RootShell) => Promise<T>): Promise<T> {
  const shell = await RootShell.start();
  try {
    return await work(shell);
  } finally {
    await shell.close();
  }
}
