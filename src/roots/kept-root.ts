// Clean roots as tar files, made by mmdebstrap and kept between runs. No code of a project ever writes one.
import { randomUUID } from "node:crypto";
import { readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { sha256 } from "../base/bytes";
import { cacheFolder } from "../base/cache";
import { DAY } from "../base/duration";
import { UserError } from "../base/errors";
import { attempt, lastLines } from "../base/process";
import type { Reporter } from "../base/reporter";
import { removeAtExit, scratchFolder } from "../base/scratch";
import { statsIfAny } from "../base/stats";
import { shellWord } from "../base/text";
import { distroTitle, OLDEST_SUPPORTED } from "../distro/distros";
import { type ArchiveAddress, chosenMirror, listsAmong, mirrorsOf } from "../distro/indexes/mirrors";
import { mmdebstrapArguments } from "../distro/indexes/sources";
import { needArchitecture } from "../distro/ports";
import { adviceOnEmulator, type Execution, executionOf } from "./emulator";
import { guarded } from "./guarded";
import { ISOLATE, USE_PRIVATE_FOLDER } from "./isolation";

export type RootKind = ArchiveAddress;

/** This machine cannot make or enter the root. It says nothing about a package. */
export class NoRoot extends UserError {}

/** The archives change daily, and users get their updates. */
const USED_FOR = DAY;
const DELETED_AFTER = 14 * DAY;

/** In seconds; `Infinity` where there is no such file. */
export const ageOf = (path: string): number => (Date.now() - (statsIfAny(path)?.mtimeMs ?? -Infinity)) / 1000;

function deleteUnused(folder: string): void {
  for (const path of readdirSync(folder).map((name) => join(folder, name))) {
    if (ageOf(path) > (path.endsWith(".part") ? USED_FOR : DELETED_AFTER)) rmSync(path, { force: true });
  }
}

/** Runs side by side each write their own file, and the last one stays. Root can fill it, and it is still ours. */
export async function keep(path: string, fill: (partial: string) => Promise<void>): Promise<void> {
  deleteUnused(dirname(path));
  const partial = `${path}.${randomUUID()}.part`;
  writeFileSync(partial, "");
  removeAtExit(partial);
  await fill(partial);
  renameSync(partial, path);
}

/** A root has no certificates, so it asks the same mirrors without TLS. What they send is signed. */
const copyingList = (list: string) =>
  `--customize-hook=mkdir -p "$1"${shellWord(dirname(list))} && sed s/^https:/http:/ ${shellWord(list)} >"$1"${shellWord(list)}`;

/** A command that runs `mmdebstrap`, which writes to its standard output, where its programs can run. */
function filling(file: string, mmdebstrap: string[], { personality, registration }: Execution): string[] {
  const command = `${[...personality, ...mmdebstrap].map(shellWord).join(" ")} >&4`;
  const start = registration
    ? ["sh", "-c", ISOLATE, `${USE_PRIVATE_FOLDER}\n[ "$0" != isolated ] || ${registration}\n${command}`]
    : ["sh", "-c", command];
  // The file is opened first, since the isolated account cannot reach it.
  return ["sh", "-c", 'exec "$@" 4>"$0"', file, ...start];
}

function adviceOnMaking({ distro }: RootKind, output: string): string {
  if (distro.hasEnded)
    return `${distroTitle(distro)} is no longer supported. Use ${OLDEST_SUPPORTED.debian}, or name an archive that still has it in "mirror", as ${distro.codename}=ADDRESS.`;
  if (output.includes("unable to pick chroot mode"))
    return 'Making a clean root needs root, sudo without a password, or user namespaces. For user namespaces, install "uidmap" and check that your account is in /etc/subuid.';
  return (
    adviceOnEmulator(output) ??
    'Check the network and "mirror". Making a clean root also needs root, sudo without a password, or user namespaces.'
  );
}

async function make(kind: RootKind, path: string, execution: Execution, reporter: Reporter): Promise<void> {
  const { distro, architecture } = kind;
  const mmdebstrap = [
    "mmdebstrap",
    "--variant=apt",
    "--format=tar",
    "--verbose",
    "--skip=cleanup/apt",
    "--dpkgopt=force-unsafe-io",
    // That cache would be written again after every package.
    '--aptopt=Acquire::Languages "none"; Dir::Cache::pkgcache "";',
    ...listsAmong(await mirrorsOf(kind)).map(copyingList),
    // man-db's index takes seconds after each package.
    `--customize-hook=echo man-db man-db/auto-update boolean false | chroot "$1" debconf-set-selections`,
    '--customize-hook=chroot "$1" env -u APT_CONFIG apt-cache gencaches',
    ...(await mmdebstrapArguments(kind, "-", reporter)),
  ];
  const { tool, args } = await guarded(filling(path, mmdebstrap, execution));
  const how = execution.isEmulated ? ", under an emulator" : "";
  reporter.info(`Making a clean root of ${distroTitle(distro)} for ${architecture}${how}.`);
  const { ok, stdout, stderr } = await attempt(tool, args, {
    cwd: scratchFolder(),
    env: { SOURCE_DATE_EPOCH: undefined },
  });
  const output = stdout + stderr;
  if (!ok)
    throw new UserError(
      `A clean root of ${distroTitle(distro)} cannot be made:\n${lastLines(output, 10)}`,
      adviceOnMaking(kind, output),
    );
}

export interface KeptRoot {
  /** The path of its tar file. */
  archive: string;
  execution: Execution;
}

/** The root is made first if there is none, or it is old. */
export async function keptRoot(kind: RootKind, reporter: Reporter): Promise<KeptRoot> {
  const { distro, architecture } = kind;
  const folder = cacheFolder("roots");
  const mirrors = sha256((await mirrorsOf(kind)).join("\n")).slice(0, 12);
  const archive = join(folder, `${distro.codename}-${architecture}-${mirrors}.tar`);
  try {
    // A mirror may have more, as Debian's ports do.
    if (!chosenMirror(kind)) needArchitecture(distro, architecture);
    const execution = await executionOf(architecture, reporter);
    // A file with a date in the future is made again too.
    if (Math.abs(ageOf(archive)) >= USED_FOR)
      await keep(archive, (partial) => make(kind, partial, execution, reporter));
    return { archive, execution };
  } catch (error) {
    throw error instanceof UserError ? new NoRoot(error.message) : error;
  }
}
