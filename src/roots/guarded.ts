// Starting a program that works as root, so that neither it nor its files outlive debship.
import { tmpdir } from "node:os";
import { rootPrefix } from "../distro/host";

// A killed program would leave its folders, mounts and control group behind. This outlives debship, whose process is
// $0, to end all of them. The program finds its own folder in $TMPDIR.
const GUARD = `
trap : INT TERM HUP
folder=$(mktemp -d -p "$1") && chmod 755 "$folder" && shift || exit
walls="unshare --mount --pid --fork --kill-child --mount-proc"
$walls true 2>/dev/null || walls=
exec 3<&0
TMPDIR=$folder setsid $walls "$@" <&3 3<&- 2>&1 &
job=$!
exec </dev/null >/dev/null 2>&1 3<&-
(
  trap '' TERM HUP
  while kill -0 $job; do kill -0 "$0" || kill -KILL -$job; sleep 0.5; done
) &
wait $job
status=$?
while kill -0 $job; do wait $job; done
if ! rm -rf --one-file-system "$folder"; then
  chmod 755 "$folder"/*
  mmdebstrap --unshare-helper rm -rf --one-file-system "$folder"
  rm -rf --one-file-system "$folder"
fi
find /sys/fs/cgroup -depth -type d -path "*/debship-\${folder##*/}*" -exec rmdir {} +
exit $status
`;

/** `command` as root where that can be had without asking, and else as this user. Its two outputs become one. */
export async function guarded(command: string[]): Promise<{ tool: string; args: string[] }> {
  const prefix = (await rootPrefix()) ?? [];
  const [tool = "", ...args] = [...prefix, "sh", "-c", GUARD, String(process.pid), tmpdir(), ...command];
  return { tool, args };
}
