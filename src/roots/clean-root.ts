// A throw-away copy of a clean root of Debian or Ubuntu. Nothing that happens in it reaches the kept root.
import { closeSync, openSync, writeFileSync } from "node:fs";
import { freemem, tmpdir } from "node:os";
import { UserError } from "../base/errors";
import { lastLines, lineCollector, run } from "../base/process";
import type { Reporter } from "../base/reporter";
import { discard, scratchPath } from "../base/scratch";
import { shellWord } from "../base/text";
import { adviceOnEmulator, type Execution } from "./emulator";
import { ENTER, type Isolation } from "./isolation";
import { type KeptRoot, keptRoot, NoRoot, type RootKind } from "./kept-root";
import { fileInput, type Input, type RootShell, withRootShell } from "./root-shell";

export interface Ran {
  ok: boolean;
  output: string;
}

export interface RunSettings {
  /** It gets no network. A `chroot` cannot keep that promise. */
  isOffline?: boolean;
  /** Seconds after which it is killed. */
  timeLimit?: number;
  onLine?: (line: string) => void;
}

const ENVIRONMENT =
  "env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root LC_ALL=C.UTF-8 DEBIAN_FRONTEND=noninteractive";
const PROXIES = ["http_proxy", "https_proxy", "no_proxy"].map((name) => `\${${name}:+${name}="$${name}"}`).join(" ");
const NAMESPACES = "--mount --pid --fork --kill-child --ipc --uts";

/** The name servers are today's, and no service is started. */
const PREPARE = `mkdir work results
rm -f etc/resolv.conf
cat /etc/resolv.conf >etc/resolv.conf
[ -e etc/hosts ] || echo '127.0.0.1 localhost' "$(uname -n)" >etc/hosts
printf '#!/bin/sh\\nexit 101\\n' >usr/sbin/policy-rc.d
chmod 755 usr/sbin/policy-rc.d`;

/** Mounts `folder` as the unpacked root with its own changes on top, so that a copy costs only as much as those. */
const overlay = (folder: string) => `mkdir -p ${folder} ${folder}.changes ${folder}.work &&
mount -t overlay -o lowerdir=unpacked,upperdir=${folder}.changes,workdir=${folder}.work,userxattr,volatile overlay ${folder}`;

/** Runs `apt-get WORDS`, silent unless it fails. The root's lists may be a day old, so it then tries with new ones. */
export const quietApt = (words: string): string =>
  `apt="apt-get -qy --no-install-recommends -o Dpkg::Use-Pty=0"
$apt ${words} >/work/apt.log 2>&1 || { $apt update >/dev/null 2>&1; $apt ${words} >/work/apt.log 2>&1; } ||
  { cat /work/apt.log; exit 1; }`;

export class CleanRoot {
  private isBooted = false;

  constructor(
    private readonly shell: RootShell,
    private readonly folder: string,
    private readonly execution: Execution,
  ) {}

  get isolation(): Isolation {
    return this.shell.isolation;
  }

  get canBoot(): boolean {
    return this.shell.canBoot;
  }

  get isEmulated(): boolean {
    return this.execution.isEmulated;
  }

  /** Lets the programs of a second architecture run here too. */
  async alsoRun(execution: Execution): Promise<void> {
    await this.shell.emulate(execution);
  }

  private entering(command: string, isOffline: boolean): string {
    const { folder, isolation } = this;
    const personality = this.execution.personality.join(" ");
    if (this.isBooted)
      return `${personality} nsenter --target "$(cat ${folder}.pid)" --mount --pid --net --ipc --uts --root --wd ${command}`;
    if (isolation === "chroot") return `${personality} chroot ${folder} ${command}`;
    return `${personality} unshare ${NAMESPACES} ${isOffline ? "--net" : ""} sh -ec ${shellWord(ENTER)} ${folder} ${isolation} '' ${command}`;
  }

  /** Runs a shell script as root, in /work. It stops at the first command that fails. */
  async run(script: string, { isOffline = false, timeLimit, onLine }: RunSettings = {}): Promise<Ran> {
    const inside = this.entering(`${ENVIRONMENT} ${PROXIES} sh -ec ${shellWord(`cd /work\n${script}`)}`, isOffline);
    const limited = timeLimit ? `timeout --signal=KILL ${timeLimit} ${inside}` : inside;
    // Through a pipe, since programs open /dev/stdout, which a socket of another account does not allow.
    const command = `{ ${limited} </dev/null 2>&1; echo $? >status; } | cat; exit "$(cat status)"`;
    const lines = lineCollector(onLine);
    const ok = await this.shell.run(command, lines.add);
    return { ok, output: lines.finish() };
  }

  /** For a script of debship's own that has no reason to fail. Gives its output. */
  async ask(script: string): Promise<string> {
    return checked(await this.run(script));
  }

  /** From inside, so that a link in the root cannot lead out of it. */
  private async receive(script: string, input: Input): Promise<void> {
    checked(await this.shell.collect(this.entering(`${ENVIRONMENT} sh -ec ${shellWord(script)}`, false), input));
  }

  async putFile(path: string, file: string): Promise<void> {
    await this.receive(writing(path), fileInput(file));
  }

  async putText(path: string, text: string | Buffer): Promise<void> {
    const bytes = Buffer.from(text);
    await this.receive(writing(path), { size: bytes.length, chunks: [bytes] });
  }

  /** Unpacks a tar file into a folder of the root, where all of it belongs to root. */
  async putArchive(place: string, file: string): Promise<void> {
    const script = `mkdir -p ${shellWord(place)}; tar --extract --no-same-owner --directory ${shellWord(place)}`;
    await this.receive(script, fileInput(file));
  }

  private async pack(tarWords: string, archive: string): Promise<void> {
    const file = openSync(archive, "w");
    const ok = await this.shell.run(`tar --create ${tarWords} . 2>/dev/null`, (chunk) => writeFileSync(file, chunk));
    closeSync(file);
    checked({ ok, output: "Its files cannot be read." });
  }

  /** Writes the root as it is now to a tar file, from which another can be unpacked. */
  async save(archive: string): Promise<void> {
    await this.pack(`--numeric-owner --exclude=./work --exclude=./results --directory ${this.folder}`, archive);
  }

  /** Copies what is in /results to a folder of this machine, where all of it belongs to this user. */
  async takeResults(destination: string): Promise<void> {
    const archive = scratchPath();
    await this.pack(`--directory ${this.folder}/results`, archive);
    await run("tar", ["--extract", "--no-same-owner", "--file", archive, "--directory", destination]);
    discard(archive);
  }

  /** Another root that starts as this one is now. */
  async copy(): Promise<CleanRoot> {
    const folder = this.shell.newFolder();
    const copying = `if [ -d ${this.folder}.changes ]; then cp -a ${this.folder}.changes ${folder}.changes && ${overlay(folder)}
else cp -a ${this.folder} ${folder}; fi`;
    checked(await this.shell.collect(copying));
    return new CleanRoot(this.shell, folder, this.execution);
  }

  /** Starts the root's systemd, with no network. From then on, scripts run in that system. Tells whether it came up. */
  async boot(): Promise<boolean> {
    const { folder, isolation } = this;
    await this.ask("rm -f /usr/sbin/policy-rc.d");
    const init = "env -i container=debship /lib/systemd/systemd --unit=multi-user.target";
    const { ok } = await this.shell.collect(`rm ${folder}.pid
mkdir "$group/${folder}"
(echo 0 >"$group/${folder}/cgroup.procs"
  exec ${this.execution.personality.join(" ")} unshare ${NAMESPACES} --net --cgroup sh -ec ${shellWord(ENTER)} ${folder} ${isolation} boot ${init}) </dev/null >/dev/null 2>&1 &
for _ in $(seq 300); do
  sleep 0.05
  process=/proc/$(cat ${folder}.pid)
  case $(readlink "$process/exe") in */systemd) [ ! -S "$process/root/run/systemd/private" ] || exit 0 ;; esac
done
exit 1`);
    this.isBooted = ok;
    if (!ok) return false;
    const { output } = await this.run("systemctl is-system-running --wait", { timeLimit: 60 });
    return /^(running|degraded)$/m.test(output);
  }

  async shutDown(): Promise<void> {
    if (this.isBooted) await this.shell.collect(`kill -KILL "$(cat ${this.folder}.pid)"`);
    this.isBooted = false;
  }
}

const writing = (path: string) => `mkdir -p "$(dirname ${shellWord(path)})"; cat >${shellWord(path)}`;

function checked({ ok, output }: Ran): string {
  if (!ok) throw new UserError(`A step in the clean root failed:\n${lastLines(output, 10)}`);
  return output;
}

/** A root is many small files, which a disk takes seconds to write and to delete. Its changes always go to the disk. */
function fitsInMemory({ size }: Input): boolean {
  return size * 8 < Math.min(freemem(), process.constrainedMemory() || Infinity);
}

export async function unpack(shell: RootShell, { archive, execution }: KeptRoot): Promise<CleanRoot> {
  const folder = shell.newFolder();
  // Only a real root can make devices, and only a chroot needs the archive's.
  const exclusion = shell.isolation === "chroot" ? "" : "--exclude='./dev/*'";
  const input = fileInput(archive);
  const isInMemory = shell.isolation === "isolated" && fitsInMemory(input);
  const command = `set -e
mkdir unpacked
${isInMemory ? "mount -t tmpfs tmpfs unpacked 2>/dev/null || true" : ""}
(cd unpacked; tar --extract --numeric-owner ${exclusion}\n${PREPARE})
if [ "$isolation" != isolated ] || ! { ${overlay(folder)}; } 2>/dev/null; then
  rm -rf ${folder} ${folder}.*
  ${isInMemory ? "cp -a" : "mv"} unpacked ${folder}
fi`;
  const { ok, output } = await shell.collect(command, input);
  if (!ok)
    throw new NoRoot(`The clean root cannot be unpacked:\n${lastLines(output, 5)}`, `Free some space in ${tmpdir()}.`);
  await shell.emulate(execution);
  const root = new CleanRoot(shell, folder, execution);
  const tried = execution.isEmulated ? await root.run(":") : undefined;
  if (tried?.ok === false)
    throw new NoRoot(
      `The programs in the clean root do not run:\n${lastLines(tried.output, 5)}`,
      adviceOnEmulator(tried.output),
    );
  return root;
}

/** The root, and every copy of it, is gone when `work` has ended. */
export async function withCleanRoot<T>(
  kind: RootKind,
  reporter: Reporter,
  work: (root: CleanRoot) => Promise<T>,
): Promise<T> {
  const kept = await keptRoot(kind, reporter);
  return withRootShell(async (shell) => work(await unpack(shell, kept)));
}
