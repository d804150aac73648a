// Runs a script in a throw-away root of a Debian or Ubuntu release. mmdebstrap makes the root.
import { writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UserError } from "../base/errors";
import { attempt, hasTool, lastLines, run } from "../base/process";
import type { Reporter } from "../base/reporter";
import { scratchFolder, scratchPath } from "../base/scratch";
import { shellWord } from "../base/text";
import { hostArchitecture } from "../distro/architectures";
import { archiveFlags } from "../distro/archive";
import { type Distro, distroTitle } from "../distro/distros";
import { needPackage, rootPrefix } from "../distro/host";

export interface RootJob {
  distro: Distro;
  architecture: string;
  mirror?: string;
  /** Copied to /work, where the script starts. */
  folder: string;
  script: string;
  /** Tar files to unpack first, by the folder of the root that each goes into. */
  archives?: Record<string, string>;
  /** Receives what the script leaves in /results. */
  results?: string;
  onLine?: (line: string) => void;
}

const STARTED = "debship: the root is ready";
const ENDED = "debship: the script has ended";

/** Shell that runs `apt-get WORDS` in a root, silent unless it fails, and without making man-db's slow index. */
export const quietApt = (
  words: string,
): string => `echo man-db man-db/auto-update boolean false | debconf-set-selections
apt-get -qy --no-install-recommends -o Dpkg::Use-Pty=0 ${words} >/work/apt.log 2>&1 || { cat /work/apt.log; exit 1; }`;

// With its own process tree, nothing that a package starts outlives the root; with /proc read-only, no sysctl reaches
// the host. A container may allow neither, and then has walls of its own.
const ENTER = `
inside="env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root LC_ALL=C.UTF-8 DEBIAN_FRONTEND=noninteractive"
for name in http_proxy https_proxy no_proxy; do
  if value=$(printenv $name); then inside="$inside $name=$value"; fi
done
echo ${STARTED}
if unshare --mount --pid --fork --ipc --uts true 2>/dev/null; then
  exec unshare --mount --pid --fork --kill-child --ipc --uts sh -c \
    'mount -t proc -o ro proc "$0/proc" || true; chroot "$0" $1 sh /work/script' "$1" "$inside"
fi
exec chroot "$1" $inside sh /work/script
`;

// A stopped mmdebstrap leaves its root and its mounts behind. This outlives debship, whose process is $0, to end both.
const GUARDED = `
trap : INT TERM HUP
roots=$(mktemp -d -p "$1") && chmod 755 "$roots" && shift || exit
walls="unshare --mount --pid --fork --kill-child --mount-proc"
$walls true 2>/dev/null || walls=
TMPDIR=$roots setsid $walls "$@" 2>&1 &
job=$!
exec >/dev/null 2>&1
while kill -0 $job; do kill -0 "$0" || kill -KILL -$job; sleep 0.5; done
wait $job
status=$?
rm -rf --one-file-system "$roots" || mmdebstrap --unshare-helper rm -rf --one-file-system "$roots"
exit $status
`;

/** mmdebstrap asks arch-test even of an architecture that runs without an emulator, such as i386 on amd64. */
async function needToRun(architecture: string, reporter: Reporter): Promise<void> {
  if (architecture === hostArchitecture()) return;
  await needPackage("arch-test", hasTool("arch-test"), reporter);
  const runs = (await attempt("arch-test", [architecture])).ok;
  await needPackage("qemu-user-static", runs || hasTool("qemu-arm-static"), reporter);
}

/** Gives what the script printed, and whether it succeeded. A root that cannot be made is an error. */
export async function inCleanRoot(job: RootJob, reporter: Reporter): Promise<{ ok: boolean; output: string }> {
  const { distro, architecture, mirror, folder, results } = job;
  const archive = await archiveFlags(distro, architecture, reporter);
  await needToRun(architecture, reporter);
  writeFileSync(join(folder, "script"), `set -e\ntrap 'echo; echo ${ENDED}' EXIT\ncd /work\n${job.script}`);
  // Root fills a file that is already ours, and we unpack it, so that nothing of root's is ever outside the root.
  const handedBack = scratchPath();
  writeFileSync(handedBack, "");
  const hooks = [
    'mkdir "$1/work" "$1/results"',
    `sync-in ${shellWord(folder)} /work`,
    ...Object.entries(job.archives ?? {}).flatMap(([place, file]) => [
      `mkdir -p "$1"${shellWord(place)}`,
      `tar-in ${shellWord(file)} ${shellWord(place)}`,
    ]),
    ENTER,
    ...(results ? [`tar-out /results ${shellWord(handedBack)}`] : []),
  ];
  const [tool = "", ...args] = [
    ...((await rootPrefix()) ?? []),
    ...["sh", "-c", GUARDED, String(process.pid), tmpdir()],
    "mmdebstrap",
    "--variant=apt",
    "--format=null",
    "--verbose",
    ...archive,
    "--skip=cleanup",
    "--dpkgopt=force-unsafe-io",
    ...hooks.map((hook) => `--customize-hook=${hook}`),
    distro.codename,
    "-",
    ...(mirror ? [mirror] : []),
  ];
  reporter.info(`Making a clean root of ${distroTitle(distro)} for ${architecture}.`);
  const before: string[] = [];
  const after: string[] = [];
  let isOver = false;
  const onLine = (line: string) => {
    // What mmdebstrap says after the script is of no use: when that fails, it repeats the whole hook.
    if ((isOver ||= line === ENDED)) return;
    (after.length || line === STARTED ? after : before).push(line);
    if (after.length > 1) job.onLine?.(line);
  };
  const { ok } = await attempt(tool, args, {
    onLine,
    cwd: scratchFolder(),
    env: { SOURCE_DATE_EPOCH: undefined },
  });
  if (after.length === 0) {
    throw new UserError(
      `A root of ${distroTitle(distro)} cannot be made:\n${lastLines(before.join("\n"), 10)}`,
      'Check the network and "mirror". Another architecture needs qemu-user-static.',
    );
  }
  if (ok && results)
    await run("tar", ["--extract", "--no-same-owner", "--strip-components=1", "--file", handedBack, "-C", results]);
  return { ok, output: after.slice(1).join("\n") };
}
