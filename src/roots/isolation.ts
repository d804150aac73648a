// The shell scripts that keep what runs in a root away from this machine.

/**
 * How well that can be done here.
 * - `isolated`: root inside is an account with no rights outside, and sees none of this machine's files or processes.
 * - `namespaces`: it has mounts and processes of its own, but is this machine's root.
 * - `chroot`: it is only a chroot, as in a container that allows no namespace.
 */
export type Isolation = "isolated" | "namespaces" | "chroot";

/** The ids inside start here, far above any real account's. */
const FIRST_ID = 2 ** 30;

/** Runs the script $0 with the best isolation, whose name it gets, in a folder that nobody else can reach. */
export const ISOLATE = `
mkdir -m 700 "$TMPDIR/private" && mkdir -m 777 "$TMPDIR/private/roots" && cd "$TMPDIR/private/roots" || exit
walls="unshare --mount --pid --fork --kill-child --mount-proc"
[ "$(id -u)" = 0 ] || exec mmdebstrap --unshare-helper $walls sh -c "$0" isolated
$walls true 2>/dev/null || exec sh -c "$0" chroot

# A user namespace gets its ids from outside, so one process makes it and another enters it.
unshare --user sleep 60 2>/dev/null &
holder=$!
while [ "$(readlink /proc/$holder/ns/user)" = "$(readlink /proc/self/ns/user)" ]; do sleep 0.01; done
map() { echo "0 ${FIRST_ID} ${FIRST_ID}" >/proc/$holder/$1; }
{ map uid_map && map gid_map && nsenter --user --target $holder $walls true; } 2>/dev/null ||
  exec $walls sh -c "$0" namespaces

# systemd needs a control group that it may write to.
top=$(findmnt --noheadings --types cgroup2 --output TARGET | head -n 1)
group=$top$(sed -n 's/^0:://p' /proc/self/cgroup)/debship-\${TMPDIR##*/}
{ [ -n "$top" ] && mkdir "$group" && chown -R ${FIRST_ID}:${FIRST_ID} "$group" && echo 0 >"$group/cgroup.procs"; } 2>/dev/null ||
  group=
exec nsenter --user --target $holder $walls sh -c "$0" isolated "$group"
`;

/** Starts a script of `ISOLATE`. The folders above its own are closed to it, and mount wants a whole path. */
export const USE_PRIVATE_FOLDER = `[ "$0" = chroot ] || { mount --no-canonicalize --bind . /tmp && cd /tmp && export TMPDIR=/tmp; } || exit`;

/** Makes the current folder the root, and lets go of the old one. After that, no program of this machine is in reach. */
const SWITCH_ROOT = `
require "syscall.ph";
my $here = ".";
syscall(&SYS_pivot_root, $here, $here) == 0 or die "pivot_root: $!";
syscall(&SYS_umount2, $here, 2) == 0 or die "umount: $!";
chdir "/";
$SIG{INT} = $SIG{QUIT} = "DEFAULT";
exec @ARGV or die "exec: $!";
`;

/** $0 is the root's folder, $1 the isolation, $2 `boot` or nothing, and the rest a command. */
export const ENTER = `
read -r pid rest </proc/self/stat
echo "$pid" >"$0.pid"
mount --bind "$0" "$0"
cd "$0"
mount -t tmpfs -o mode=755 tmpfs dev
for device in full null random tty urandom zero; do
  : >dev/$device
  mount --bind /dev/$device dev/$device
done
mkdir -m 1777 dev/pts dev/shm
mount -t devpts -o newinstance,ptmxmode=666 devpts dev/pts
ln -s pts/ptmx dev/ptmx
ln -s /proc/self/fd dev/fd
ln -s fd/0 dev/stdin
ln -s fd/1 dev/stdout
ln -s fd/2 dev/stderr
if [ "$1" = isolated ]; then
  mount -t proc proc proc
  mount -t sysfs -o ro sysfs sys 2>/dev/null || mount --rbind /sys sys
else
  # Read-only, so that no sysctl reaches this machine.
  mount -t proc -o ro proc proc
  mount -t sysfs -o ro sysfs sys
fi
[ "$2" != boot ] || mount -t cgroup2 cgroup2 sys/fs/cgroup
shift 2
exec perl -e '${SWITCH_ROOT}' "$@"
`;
