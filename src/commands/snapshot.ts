import { parseDuration } from "../base/duration";
import { quote, UsageError } from "../base/errors";
import type { Block } from "../base/reporter";
import { unknownName } from "../base/suggest";
import { checkName } from "../debian/names";
import { refuseOperands } from "../invocation/command";
import { type Shown, type Step, stepCommand } from "../invocation/step";
import { explicit, line, parsed } from "../options/option";
import { createSnapshot, deleteSnapshot, replacePackages } from "../repo/change/operations";
import { createTimedSnapshot, type Lifetime } from "../repo/change/timed-snapshots";
import { sourcesFile } from "../repo/client/sources";
import { sourcesPath } from "../repo/model/profile";
import { timeOf } from "../repo/model/release-file";
import { type Repository, snapshotName } from "../repo/model/repository";
import { isTimed } from "../repo/model/suite";

async function listSnapshots(repo: Repository, only?: string): Promise<Shown> {
  if (repo.stored.view.isUnlistable)
    throw new UsageError(
      "A web server does not list its snapshots.",
      "Give the branch, folder or bucket as --repository.",
    );
  const prefix = only === undefined ? "" : snapshotName(repo.suite(only).name, "");
  const records = [];
  for (const path of repo.snapshotNames().filter((each) => each.startsWith(prefix))) {
    const [suite = "", name = ""] = path.split("/snapshots/");
    const releaseFile = repo.snapshots.get(path);
    const packages = (await (releaseFile ? repo.stateOf(releaseFile) : repo.suiteOrSnapshot(path))).entries.length;
    records.push({
      suite,
      name,
      path,
      date: new Date(releaseFile ? timeOf(releaseFile) : Date.now()).toISOString().replace(/\.\d+/, ""),
      packages,
      timed: releaseFile ? isTimed(releaseFile) : Boolean(repo.newSnapshots.get(path)?.isTimed),
    });
  }
  const rows = records.map(({ suite, name, date, packages }) => [suite, name, date, String(packages)]);
  return {
    blocks: [rows.length ? { columns: ["Suite", "Snapshot", "Date", "Packages"], rows } : { text: "No snapshots." }],
    json: records,
  };
}

function usage(repo: Repository, name: string): Block[] {
  const { profile } = repo;
  const snapshot = repo.newSnapshots.get(name);
  if (!snapshot || !profile.url) return [];
  return [
    { text: `To install from it, save this as ${sourcesPath(profile, snapshot)}:` },
    { code: sourcesFile(profile, snapshot, profile.url).trimEnd() },
  ];
}

const CHANGES: Record<string, (suite: string, label: string) => Step> = {
  create: (suite, label) => ({
    change: (repo) => void createSnapshot(repo, repo.suite(suite), label),
    advise: ({ repo }) => usage(repo, snapshotName(repo.findSuite(suite)?.name ?? suite, label)),
  }),
  restore: (name, label) => ({
    async change(repo) {
      const suite = repo.suite(name);
      suite.isRolledBack = true;
      replacePackages(repo, suite, (await repo.suiteOrSnapshot(snapshotName(suite.name, label))).entries);
    },
  }),
  delete: (suite, label) => ({ change: (repo) => deleteSnapshot(repo, repo.suite(suite), label) }),
};

function toLifetime(text: string): Lifetime {
  if (/^(all|[1-9]\d*)$/i.test(text)) return { count: Number(text) || Infinity };
  const seconds = /^\d+ ?[a-z]/i.test(text) && parseDuration(text);
  if (seconds) return { seconds };
  throw new UsageError(`${quote(text)} is not "all", a number from 1 up, or a length of time such as 30d.`);
}

function timed(suite: string, lifetime?: Lifetime): Step {
  let name = "";
  return {
    change: (repo) => void ({ name } = createTimedSnapshot(repo, repo.suite(suite), lifetime)),
    advise: ({ repo }) => usage(repo, name),
  };
}

export const snapshot = stepCommand({
  operands: "create [NAME] | restore|delete NAME | list",
  options: {
    suite: explicit(line("The suite whose snapshots you want to create, restore, delete or list.")),
    keep: explicit(
      parsed(
        "How many dated snapshots to keep, or for how long, such as `7` or `30d`. A dated snapshot is one that `create` makes when you give no name. Default: `all`.",
        toLifetime,
      ),
    ),
  },
  prepare({ suite, keep }, operands) {
    const [verb = "", label] = operands;
    refuseOperands(operands, verb === "list" ? 1 : 2);
    if (verb === "create" && label === undefined && suite) return timed(suite, keep);
    if (keep)
      throw new UsageError(
        '--keep is for "snapshot create" with a suite and no name. Snapshots that you name yourself never expire.',
        "For example: debship snapshot create --suite stable --keep 30d",
      );
    if (verb === "list") return { look: (repo) => listSnapshots(repo, suite) };
    const change = Object.hasOwn(CHANGES, verb) ? CHANGES[verb] : undefined;
    if (!change) throw unknownName("snapshot command", verb, [...Object.keys(CHANGES), "list"]);
    if (!label || !suite)
      throw new UsageError(
        `snapshot ${verb} needs ${verb === "create" && !suite ? "" : "a name and "}a suite.`,
        `For example: debship snapshot ${verb} before-2.0 --suite stable`,
      );
    return change(suite, checkName(label));
  },
});
