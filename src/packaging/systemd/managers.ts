// Shell functions for talking to the system's manager, or to that of each user who is logged in.
import { indented } from "../draft/shell";
import type { Scope } from "./units";

const SYSTEMD_RUNS = '[ -z "${DPKG_ROOT:-}" ] && [ -d /run/systemd/system ]';

/** Each may call only those after it. */
const COMMON = {
  pause: `# Stops those that run, and prints them with the running units that stop along with them.
pause() {
	for unit in $(running "$@"); do
		permitted restart "$unit" || continue
		echo "$unit"
		running $(manager show --value --property=RequiredBy,BoundBy,ConsistsOf -- "$unit")
		paused="\${paused:-} $unit"
	done
	invoke stop \${paused:-}
}`,
  resume: `# A socket cannot be started once its service runs.
resume() { for unit; do case $unit in $kind) manager start -- "$unit" ;; esac; done; }`,
  running: `running() { [ $# = 0 ] || manager list-units --plain --no-legend --full --state="\${states:-active,reloading}" -- "$@" | cut -d' ' -f1; }`,
};

const PERMITTED = `permitted() { [ ! -x /usr/sbin/policy-rc.d ] || { /usr/sbin/policy-rc.d "$2" "$1" >&2; [ $? != 101 ]; }; }`;

const FUNCTIONS: Record<Scope, Record<string, string>> = {
  system: {
    ...COMMON,
    invoke: `invoke() { [ $# = 1 ] || deb-systemd-invoke "$@" >/dev/null; }`,
    permitted: PERMITTED,
    manager: `manager() { systemctl --system "$@"; }`,
  },
  user: {
    ...COMMON,
    // deb-systemd-invoke of Debian 11 and Ubuntu 20.04 knows no user units. This follows its rules.
    invoke: `invoke() {
	action=$1
	shift
	for unit; do
		manager is-enabled -- "$unit" 2>/dev/null | grep -q ^enabled || [ "$action" = stop ] || [ -n "$(running "$unit")" ] || continue
		permitted "$action" "$unit" && manager "$action" -- "$unit"
	done
}`,
    permitted: PERMITTED,
    manager: `manager() { systemctl --user --machine="$user@" "$@"; }`,
  },
};

const EACH_USER = `for user in $(systemctl list-units --plain --no-legend --state=active 'user@*.service' | sed 's/^user@\\([0-9]*\\).*/\\1/'); do`;

/** Runs `steps` for each running manager of the scope, with the functions that they call. */
export function withManager(scope: Scope, steps: (string | false)[]): string[] {
  const body = steps.filter((step) => step !== false);
  const definitions: string[] = [];
  for (const [name, definition] of Object.entries(FUNCTIONS[scope])) {
    const call = new RegExp(`(^|[\\s(])${name} `, "m");
    if ([...body, ...definitions].some((text) => call.test(text.replace(/^#.*/gm, ""))))
      definitions.unshift(definition);
  }
  return [
    `${SYSTEMD_RUNS} || exit`,
    "set -f",
    ...definitions,
    ...(scope === "user" ? [EACH_USER, indented(body), "done"] : body),
  ];
}
