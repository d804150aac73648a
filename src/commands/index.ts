// Every command, loaded only when it is run.
import { unknownName } from "../base/suggest";
import type { Command } from "../invocation/command";
import type { StepCommand } from "../invocation/step";

type Entry = [summary: string, load: () => Promise<Command>];

const step = (load: () => Promise<StepCommand>, name: string) => async () =>
  (await import("../invocation/run-steps")).standalone(name, await load());

/** What can be a line of the manage action's `run`, besides `verify` and `export`. */
export const STEPS: Record<string, [summary: string, load: () => Promise<StepCommand>]> = {
  list: ["List packages", async () => (await import("./list")).list],
  show: ["Show the index entries of packages", async () => (await import("./show")).show],
  diff: ["Compare two suites or snapshots", async () => (await import("./diff")).diff],
  log: ["Show recent changes", async () => (await import("./log")).log],
  status: ["Show sizes, limits, expiry dates and missing packages", async () => (await import("./status")).status],
  promote: ["Copy or move packages to another suite", async () => (await import("./promote")).promote],
  remove: ["Remove packages from a suite", async () => (await import("./remove")).remove],
  prune: ["Remove old versions, and files that are no longer used", async () => (await import("./prune")).prune],
  rollback: ["Restore the packages that a suite had before", async () => (await import("./rollback")).rollback],
  snapshot: ["Create, restore, delete or list snapshots", async () => (await import("./snapshot")).snapshot],
  drop: ["Delete a suite", async () => (await import("./drop")).drop],
  refresh: [
    "Renew signatures that expire soon, or change a suite's settings",
    async () => (await import("./refresh")).refresh,
  ],
  import: [
    "Import packages and programs from GitHub releases or other APT repositories",
    async () => (await import("./import")).importCommand,
  ],
  mirror: ["Copy packages from another APT repository, once", async () => (await import("./mirror")).mirror],
};

export const COMMANDS: Record<string, Entry> = {
  init: ["Set up a project: write its workflow and create a signing key", async () => (await import("./init")).init],
  doctor: ["Check a project's config, workflow, key and repository", async () => (await import("./doctor")).doctor],
  keygen: ["Create a signing key", async () => (await import("./keygen")).keygen],
  build: ["Build packages", async () => (await import("./build")).build],
  check: [
    "Check packages with lintian, or test them on the distros that you name",
    async () => (await import("./check")).check,
  ],
  publish: ["Sign packages and add them to a repository", async () => (await import("./publish")).publish],
  ...Object.fromEntries(
    Object.entries(STEPS).map(([name, [summary, load]]): [string, Entry] => [name, [summary, step(load, name)]]),
  ),
  verify: ["Check the signatures and files of any APT repository", async () => (await import("./verify")).verify],
  export: [
    "Verify a repository and copy it into a folder or a website",
    async () => (await import("./export")).exportCommand,
  ],
  serve: ["Serve a repository over HTTP, for testing", async () => (await import("./serve")).serve],
};

export function findCommand(name: string): Entry {
  const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!entry) throw unknownName("command", name, Object.keys(COMMANDS));
  return entry;
}
