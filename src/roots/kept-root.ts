// Clean roots as tar files, made by mmdebstrap and kept between runs. Nothing but mmdebstrap ever writes one.
import { randomUUID } from "node:crypto";
import { readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "../base/bytes";
import { cacheFolder } from "../base/cache";
import { DAY } from "../base/duration";
import { UserError } from "../base/errors";
import { attempt, hasTool, lastLines } from "../base/process";
import type { Reporter } from "../base/reporter";
import { removeAtExit, scratchFolder } from "../base/scratch";
import { statsIfAny } from "../base/stats";
import { hostArchitecture } from "../distro/architectures";
import { archiveFlags } from "../distro/archive";
import { type Distro, distroTitle } from "../distro/distros";
import { needPackage } from "../distro/host";
import { guarded } from "./guarded";

export interface RootKind {
  distro: Distro;
  architecture: string;
  mirror?: string;
}

/** This machine cannot make or enter the root. It says nothing about a package. */
export class NoRoot extends UserError {}

/** The archives change daily, and users get their updates. */
const USED_FOR = DAY;
const DELETED_AFTER = 14 * DAY;

/** In seconds; `Infinity` where there is no such file. */
const ageOf = (path: string) => (Date.now() - (statsIfAny(path)?.mtimeMs ?? -Infinity)) / 1000;

/** mmdebstrap asks arch-test even of an architecture that runs without an emulator, such as i386 on amd64. */
async function needToRun(architecture: string, reporter: Reporter): Promise<void> {
  if (architecture === hostArchitecture()) return;
  await needPackage("arch-test", hasTool("arch-test"), reporter);
  const runs = (await attempt("arch-test", [architecture])).ok;
  await needPackage("qemu-user-static", runs || hasTool("qemu-arm-static"), reporter);
}

function deleteUnused(folder: string): void {
  for (const path of readdirSync(folder).map((name) => join(folder, name))) {
    if (ageOf(path) > (path.endsWith(".part") ? USED_FOR : DELETED_AFTER)) rmSync(path, { force: true });
  }
}

async function make({ distro, architecture, mirror }: RootKind, path: string, reporter: Reporter): Promise<void> {
  const archive = await archiveFlags(distro, architecture, reporter);
  // Runs side by side each make their own, and the last one stays. Root fills a file that is already ours.
  const partial = `${path}.${randomUUID()}.part`;
  writeFileSync(partial, "");
  removeAtExit(partial);
  const { tool, args } = await guarded([
    "mmdebstrap",
    "--variant=apt",
    "--format=tar",
    "--verbose",
    ...archive,
    "--skip=cleanup/apt",
    "--dpkgopt=force-unsafe-io",
    // That cache would be written again after every package.
    '--aptopt=Acquire::Languages "none"; Dir::Cache::pkgcache "";',
    // man-db's index takes seconds after each package.
    `--customize-hook=echo man-db man-db/auto-update boolean false | chroot "$1" debconf-set-selections`,
    '--customize-hook=chroot "$1" env -u APT_CONFIG apt-cache gencaches',
    distro.codename,
    partial,
    ...(mirror ? [mirror] : []),
  ]);
  reporter.info(`Making a clean root of ${distroTitle(distro)} for ${architecture}.`);
  const { ok, stdout, stderr } = await attempt(tool, args, {
    cwd: scratchFolder(),
    env: { SOURCE_DATE_EPOCH: undefined },
  });
  if (!ok)
    throw new UserError(
      `A root of ${distroTitle(distro)} cannot be made:\n${lastLines(stdout + stderr, 10)}`,
      'Check the network and "mirror". It takes root, sudo without a password, or user namespaces.',
    );
  renameSync(partial, path);
}

/** Gives the path of the root's tar file, which is made first if there is none or it is old. */
export async function keptRoot(kind: RootKind, reporter: Reporter): Promise<string> {
  const { distro, architecture, mirror = "" } = kind;
  const folder = cacheFolder("roots");
  const path = join(folder, `${distro.codename}-${architecture}-${sha256(mirror).slice(0, 12)}.tar`);
  try {
    await needToRun(architecture, reporter);
    // A file from the future is as doubtful as an old one.
    if (Math.abs(ageOf(path)) < USED_FOR) return path;
    deleteUnused(folder);
    await make(kind, path, reporter);
    return path;
  } catch (error) {
    throw error instanceof UserError ? new NoRoot(error.message) : error;
  }
}
