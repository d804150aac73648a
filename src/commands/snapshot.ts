import { UsageError } from "../base/errors";
import type { Block } from "../base/reporter";
import { unknownName } from "../base/suggest";
import { checkName } from "../debian/names";
import { refuseOperands } from "../invocation/command";
import { type Shown, type Step, stepCommand } from "../invocation/step";
import { explicit, line } from "../options/option";
import { createSnapshot, deleteSnapshot, replacePackages } from "../repo/change/operations";
import { sourcesFile } from "../repo/client/sources";
import { sourcesPath } from "../repo/model/profile";
import { timeOf } from "../repo/model/release-file";
import { type Repository, snapshotName } from "../repo/model/repository";

async function listSnapshots(repo: Repository, only?: string): Promise<Shown> {
  if (repo.stored.view.isUnlistable)
    throw new UsageError(
      "A web server does not list its snapshots.",
      "Give the branch, folder or bucket as --repository.",
    );
  const prefix = only === undefined ? "" : snapshotName(repo.suite(only).name, "");
  const records = [];
  for (const path of repo.snapshotNames().filter((each) => each.startsWith(prefix))) {
    const [[suite = "", name = ""], releaseFile] = [path.split("/snapshots/"), repo.snapshots.get(path)];
    const packages = (await (releaseFile ? repo.stateOf(releaseFile) : repo.suiteOrSnapshot(path))).entries.length;
    records.push({
      suite,
      name,
      path,
      date: new Date(releaseFile ? timeOf(releaseFile) : Date.now()).toISOString().replace(/\.\d+/, ""),
      packages,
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
      replacePackages(repo, suite, (await repo.suiteOrSnapshot(snapshotName(suite.name, label))).entries);
    },
  }),
  delete: (suite, label) => ({ change: (repo) => deleteSnapshot(repo, repo.suite(suite), label) }),
};

export const snapshot = stepCommand({
  operands: "create|restore|delete NAME | list",
  options: { suite: explicit(line("The suite that the snapshot is of.")) },
  prepare({ suite }, operands) {
    const [verb = "", label] = operands;
    refuseOperands(operands, verb === "list" ? 1 : 2);
    if (verb === "list") return { look: (repo) => listSnapshots(repo, suite) };
    const change = Object.hasOwn(CHANGES, verb) ? CHANGES[verb] : undefined;
    if (!change) throw unknownName("snapshot command", verb, [...Object.keys(CHANGES), "list"]);
    if (!label || !suite)
      throw new UsageError(
        `snapshot ${verb} needs a name and a suite.`,
        `For example: debship snapshot ${verb} before-2.0 --suite stable`,
      );
    return change(suite, checkName(label));
  },
});
