// Running a user's command from a process that holds secrets, so that it finds none of them.
import { realpathSync } from "node:fs";
import { homedir } from "node:os";
import { join, sep } from "node:path";
import { isDefined } from "./collections";
import { attempt, hasTool, type RunResult } from "./process";
import { concealedPaths } from "./secrets";

const PASSED_ON = ["PATH", "LANG", "LANGUAGE", "TZ", "CI", "GITHUB_REPOSITORY", "GITHUB_REF", "GITHUB_SHA"];
const LOCALE_VARIABLE = /^LC_\w+$/;
const IN_HOME = [".gnupg", ".ssh", ".aws", ".config/debship", ".config/gh", ".git-credentials", ".netrc"];

/** Our environment and memory cannot be read from a process tree of its own. */
const WALLS = ["--mount", "--pid", "--fork", "--kill-child", "--mount-proc"];
const HIDE = `
while [ "$1" != -- ]; do
  if [ -d "$1" ]; then mount -t tmpfs none "$1"; elif [ -e "$1" ]; then mount --bind /dev/null "$1"; fi
  shift
done
shift
exec "$@"`;

/** `enter` gains the right to mount, and `leave` gives it up again, so that nothing can be uncovered. */
export interface Sandbox {
  enter: string[];
  leave: string[];
}

/** Nothing for what does not exist, or is a pipe. */
function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

function secretPlaces(needed: string[]): string[] {
  const { GNUPGHOME, RUNNER_TEMP, SSH_AUTH_SOCK, XDG_CONFIG_HOME } = process.env;
  const places = [
    ...IN_HOME.map((name) => join(homedir(), name)),
    ...(XDG_CONFIG_HOME ? ["debship", "gh"].map((name) => join(XDG_CONFIG_HOME, name)) : []),
    ...[GNUPGHOME, RUNNER_TEMP, SSH_AUTH_SOCK].filter(isDefined).filter((path) => path !== ""),
    // The agents' sockets, and the token that a checkout may have left.
    `/run/user/${process.getuid?.() ?? 0}`,
    ".git/config",
    ...concealedPaths,
  ];
  const isNeeded = (place: string) => needed.some((path) => (realpathSync(path) + sep).startsWith(place + sep));
  return places
    .map(realPathOf)
    .filter(isDefined)
    .filter((place) => !isNeeded(place));
}

/** `folder` serves as its home. With no `sandbox`, only the environment is kept from it. */
export function runInSandbox(
  script: string,
  variables: Record<string, string>,
  folder: string,
  sandbox?: Sandbox,
): Promise<RunResult> {
  const kept = Object.entries(process.env).filter(([name]) => PASSED_ON.includes(name) || LOCALE_VARIABLE.test(name));
  const all = [...kept, ...Object.entries({ ...variables, HOME: folder, TMPDIR: folder })];
  const command = [
    "env",
    "-i",
    ...all.map((pair) => pair.join("=")),
    "bash",
    "-eo",
    "pipefail",
    "-c",
    `exec 2>&1\n${script}`,
  ];
  const [tool = "", ...args] = sandbox
    ? [
        ...sandbox.enter,
        ...WALLS,
        "sh",
        "-ec",
        HIDE,
        "sh",
        ...secretPlaces([".", folder]),
        "--",
        ...sandbox.leave,
        ...command,
      ]
    : command;
  const cleared = Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined]));
  return attempt(tool, args, { env: { ...cleared, PATH: process.env.PATH } });
}

/** What this machine allows. Ubuntu 24.04 allows no user namespace, but on a runner, which is thrown away, sudo serves. */
export async function findSandbox(folder: string): Promise<Sandbox | undefined> {
  const user = process.getuid?.() ?? 0;
  const group = process.getgid?.() ?? 0;
  const inNamespace = {
    enter: ["unshare", "--map-root-user"],
    leave: ["unshare", `--map-user=${user}`, `--map-group=${group}`],
  };
  const withSudo = {
    enter: ["sudo", "-n", "unshare"],
    leave: ["setpriv", `--reuid=${user}`, `--regid=${group}`, "--clear-groups", "--no-new-privs"],
  };
  for (const way of process.env.GITHUB_ACTIONS === "true" && user !== 0 ? [inNamespace, withSudo] : [inNamespace])
    if (hasTool(way.enter[0] ?? "") && (await runInSandbox("true", {}, folder, way)).ok) return way;
  return undefined;
}
