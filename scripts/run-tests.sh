#!/bin/sh
# Runs vitest with the given arguments. GitHub's runners are an ordinary user with sudo, so started as root, the tests
# become one too (test/kit/file-setup.js). That account and its sudo rule exist only in this run's own mounts.
set -eu
cd "$(dirname "$0")/.."
[ "$(id -u)" = 0 ] || exec node_modules/.bin/vitest run "$@"

export TEST_USER=61234
private=$(mktemp -d)
trap 'rm -f "$private/passwd" "$private/group" "$private/sudoers"; rmdir "$private/project" "$private/tmp" "$private"' EXIT
trap 'exit 130' INT TERM
chmod 755 "$private"
mkdir "$private/project" "$private/tmp"
{ cat /etc/passwd; echo "debship-test:*:$TEST_USER:$TEST_USER::/nonexistent:/bin/sh"; } >"$private/passwd"
{ cat /etc/group; echo "debship-test:*:$TEST_USER:"; } >"$private/group"
printf '%s\n' 'Defaults secure_path=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin' \
  'root, debship-test ALL=(ALL:ALL) NOPASSWD: ALL' >"$private/sudoers"
chmod 644 "$private/passwd" "$private/group"
chmod 440 "$private/sudoers"

# The project is mounted again, since it may lie in a folder that only root can enter. The tests unpack and remove
# dozens of Debian roots, which is quicker in memory, where there is enough of it.
unshare --mount sh -ec '
  for file in passwd group sudoers; do [ ! -f /etc/$file ] || mount --bind "$0/$file" /etc/$file; done
  mount --rbind . "$0/project"
  if [ "$(sed -n "s/^MemAvailable: *\([0-9]*\).*/\1/p" /proc/meminfo)" -gt 12000000 ]; then
    mount -t tmpfs tmpfs "$0/tmp"
    export TMPDIR="$0/tmp"
  fi
  cd "$0/project"
  exec node_modules/.bin/vitest run "$@"
' "$private" "$@"
