// git in a private, bare folder, blind to the user's settings and working tree.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { attempt, type RunOptions, type RunResult } from "../base/process";
import { meter } from "../base/progress";
import { silenceAllowed } from "../base/retry";
import { scratchFolder, scratchPath } from "../base/scratch";
import { conceal } from "../base/secrets";
import { linesOf, shellWord } from "../base/text";
import { gitFailure } from "./git-failure";

const METERS = /^(remote: )?(\w+ (objects|deltas): |Delta compression |Total \d)[^\r\n]*[\r\n]*/gm;

export interface Remote {
  /** Without credentials. */
  url: string;
  /** `user:password`, for HTTP. */
  credentials?: string;
  sshKey?: string;
  /** Lines of a known_hosts file. Without any, the first key that the host shows is trusted. */
  knownHosts?: string[];
}

const SETTINGS = {
  "gc.auto": "0",
  "maintenance.auto": "false",
  "protocol.version": "2",
  "fetch.negotiationAlgorithm": "noop",
  "fetch.unpackLimit": "1",
  // Packages neither compress nor make deltas, and the bases of deltas are not here.
  "core.looseCompression": "0",
  "pack.compression": "1",
  "pack.window": "0",
  "core.fsync": "none",
  "http.lowSpeedLimit": "1",
  "user.name": "debship",
  "user.email": "debship@users.noreply.github.com",
  "remote.origin.promisor": "true",
  "remote.origin.partialCloneFilter": "blob:none",
};

const FILTERING_UPLOAD_PACK = "git -c uploadpack.allowFilter=true -c uploadpack.allowAnySHA1InWant=true upload-pack";

export class GitClient {
  private readonly folder = scratchFolder();
  /** In seconds. A remote may think for long over a large push. */
  private readonly silence = (2 * silenceAllowed()) / 1000;
  private readonly env: RunOptions["env"];

  constructor(private readonly remote: Remote) {
    for (const name of ["objects", "refs"]) mkdirSync(join(this.folder, name));
    writeFileSync(join(this.folder, "HEAD"), "ref: refs/heads/unused\n");
    writeFileSync(
      join(this.folder, "config"),
      "[core]\nrepositoryformatversion = 1\nbare = true\n[extensions]\npartialClone = origin\n",
    );
    const settings: Record<string, string> = { ...SETTINGS, "remote.origin.url": remote.url };
    settings["http.lowSpeedTime"] = String(this.silence);
    if (remote.url.startsWith("file:")) settings["remote.origin.uploadpack"] = FILTERING_UPLOAD_PACK;
    if (remote.credentials) {
      const encoded = Buffer.from(remote.credentials).toString("base64");
      conceal(encoded);
      settings[`http.${remote.url}.extraHeader`] = `Authorization: Basic ${encoded}`;
    }
    const inherited = Object.keys(process.env).filter((name) => /^GIT_(?!SSH|SSL_|EXEC_PATH)/.test(name));
    const quoted = (text: string) => `'${text.replaceAll("'", `'\\''`)}'`;
    this.env = {
      ...Object.fromEntries(inherited.map((name) => [name, undefined])),
      GIT_DIR: this.folder,
      // In the environment, the token reaches neither a file nor an argument list.
      GIT_CONFIG_PARAMETERS: Object.entries(settings)
        .map(([name, value]) => quoted(`${name}=${value}`))
        .join(" "),
      GIT_CONFIG_NOSYSTEM: "1",
      HOME: this.folder,
      XDG_CONFIG_HOME: this.folder,
      GIT_TERMINAL_PROMPT: "0",
      LC_ALL: "C",
    };
  }

  /** Runs a command that may reach the remote. A deploy key is on disk only while it runs. */
  async attempt(args: string[], options: RunOptions = {}): Promise<RunResult> {
    const { sshKey, knownHosts = [] } = this.remote;
    const run = (env = {}) => attempt("git", args, { ...options, cwd: this.folder, env: { ...this.env, ...env } });
    if (!sshKey || !["fetch", "push", "ls-remote"].includes(args[0] ?? "")) return run();
    const keyFile = scratchPath();
    const hostsFile = join(this.folder, "known_hosts");
    writeFileSync(
      keyFile,
      `${sshKey
        .replace(/\\n|\r\n/g, "\n")
        .replace(/^[ \t]+/gm, "")
        .trim()}\n`,
      { mode: 0o600 },
    );
    writeFileSync(hostsFile, linesOf(knownHosts), { flag: "a" });
    const checking = `StrictHostKeyChecking=${knownHosts.length ? "yes" : "accept-new"}`;
    const settings = ["IdentitiesOnly=yes", "BatchMode=yes", checking, `UserKnownHostsFile=${hostsFile}`];
    settings.push(`ConnectTimeout=${this.silence}`, `ServerAliveInterval=${this.silence}`, "ServerAliveCountMax=1");
    try {
      return await run({
        GIT_SSH_COMMAND: ["ssh", "-i", keyFile, ...settings.flatMap((each) => ["-o", each])].map(shellWord).join(" "),
      });
    } finally {
      rmSync(keyFile);
    }
  }

  /** Shows how far the upload is, and keeps git's own meters out of the result. */
  async push(args: string[]): Promise<RunResult> {
    const advance = meter("Pushing", 100, "percent");
    let shown = 0;
    const onLine = (line: string) => {
      const percent = Number(/^Writing objects: +(\d+)%/.exec(line)?.[1] ?? shown);
      if (percent > shown) advance(percent - shown);
      shown = percent;
    };
    const result = await this.attempt(["push", "--porcelain", "--progress", ...args], { onLine });
    advance(100);
    return { ...result, stderr: result.stderr.replace(METERS, "") };
  }

  failure(result: RunResult): Error {
    return gitFailure(this.remote.url, result.stderr + result.stdout);
  }

  async run(args: string[], options: RunOptions = {}): Promise<string> {
    const result = await this.attempt(args, options);
    if (!result.ok) throw this.failure(result);
    return result.stdout.trimEnd();
  }
}
