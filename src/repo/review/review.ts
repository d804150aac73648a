// The gate's review, from top to bottom:
// 1. The change is laid out as scenes: what the users of each suite are offered on each architecture, before and after.
// 2. The histories of the names in them are loaded, and packages that have no file list yet are read.
// 3. Each rule looks at each scene. A problem that several scenes have becomes one finding.
import { fileDigest } from "../../base/bytes";
import { groupBy, isDefined, unique } from "../../base/collections";
import type { GateFinding, GateMode } from "../../base/gate";
import { count } from "../../base/text";
import type { Deb } from "../../debian/deb";
import { type Entry, isSameVersion, namesakesIn, toEntry } from "../model/entry";
import type { Repository } from "../model/repository";
import { entryChanges, mainComponent } from "../model/suite";
import { catchUp, noteProgress } from "./known/catching-up";
import { Records } from "./known/records";
import { droppedConffiles } from "./rules/conffiles";
import { heldBackUpgrades } from "./rules/held-back";
import { uninstallables } from "./rules/installability";
import { overwrites } from "./rules/overwrites";
import { changedPathTypes } from "./rules/path-types";
import { replacedNames, strandedUsers } from "./rules/renames";
import { type Rule, type Scene, someOf, titleOf } from "./rules/scene";
import { brokenScripts } from "./rules/script-syntax";
import { type Outline, outlineScenes, type SuiteChange } from "./scenes";

const RULES: Rule[] = [
  brokenScripts,
  uninstallables,
  heldBackUpgrades,
  strandedUsers,
  overwrites,
  changedPathTypes,
  droppedConffiles,
];

/** Where more new names than this arrive at once, they are listed from their md5sums, which takes no unpacking. */
const MOST_UNPACKED = 100;

export interface ReviewFinding extends GateFinding {
  /** The names of the packages whose arrival may be what brings it. */
  causes: string[];
}

/** An import asks about each release before its transaction is reviewed, and all of that reads each package once. */
const recordsByState = new WeakMap<Repository, Records>();

function recordsOf(repo: Repository): Records {
  const records = recordsByState.get(repo) ?? new Records(repo);
  recordsByState.set(repo, records);
  return records;
}

function changesOf(repo: Repository): SuiteChange[] {
  return [...repo.suites.values()].map(({ name, architectures, entries, published }) => ({
    name,
    architectures,
    before: published?.state.entries ?? [],
    after: entries,
  }));
}

async function readPackages(records: Records, outlines: Outline[]): Promise<void> {
  const fresh = outlines.flatMap((outline) => outline.fresh);
  const former = outlines.flatMap((outline) => outline.former);
  const added = outlines.flatMap((outline) => [...outline.added]);
  const replaced = fresh.flatMap(replacedNames);
  await records.load([...[...fresh, ...former, ...added].map(({ name }) => name), ...replaced]);
  const arriving = new Set(fresh.map(({ name }) => name));
  const upgraded = new Set(former.map(({ name }) => name));
  const isBulk = [...arriving].filter((name) => !upgraded.has(name)).length > MOST_UNPACKED;
  // An older version that is only copied from suite to suite is not worth a download.
  const atHand = added.filter((entry) => records.debOf(entry));
  await records.read([...former, ...fresh, ...atHand], ({ name }) =>
    upgraded.has(name) ? !arriving.has(name) : isBulk,
  );
}

function findingsIn(scenes: Scene[], mayRefuse: (scene: Scene) => boolean): ReviewFinding[] {
  const problems = scenes.flatMap((scene) =>
    RULES.flatMap((rule) => rule(scene)).map((problem) => ({ ...problem, scene })),
  );
  const groups = groupBy(problems, ({ subject, who, problem, fix }) =>
    [titleOf(subject), who, problem, fix].join("\n"),
  );
  const findings: ReviewFinding[] = [];
  for (const group of groups.values()) {
    const faults = group.filter(({ isFault, scene }) => isFault && mayRefuse(scene));
    const hit = faults.length ? faults : group;
    const [first] = hit;
    if (!first) continue;
    const architectures = someOf(hit.map(({ scene }) => scene.after.architecture));
    const suites = someOf(hit.map(({ scene }) => scene.suites[0]).filter(isDefined));
    findings.push({
      isFault: faults.length > 0,
      subject: titleOf(first.subject),
      who: `${first.who} (${architectures}; ${suites})`,
      problem: first.problem,
      fix: first.fix,
      causes: unique(hit.flatMap(({ subject, causes }) => causes ?? subject.name)),
    });
  }
  return findings;
}

const notCompared = (unread: number): ReviewFinding => ({
  isFault: false,
  subject: count(unread, "published package"),
  who: "their users",
  problem: "Their files are not known yet, so the new packages were not compared with them.",
  fix: "You do not need to do anything. Each change to the repository reads more of these packages.",
  causes: [],
});

async function judge(
  repo: Repository,
  outlines: Outline[],
  arriving = new Set<Entry>(),
): Promise<{ findings: ReviewFinding[]; unread?: number }> {
  const records = recordsOf(repo);
  const names = unique(outlines.flatMap(({ fresh }) => fresh.map(({ name }) => name)));
  const unread = names.length ? await catchUp(repo, records) : undefined;
  const neighbours = await records.neighboursOf(names);
  const scenes = outlines.map((outline) => ({ ...outline, records, neighbours, arriving }));
  const isRecovery = ({ suites }: Scene) => suites.some((name) => repo.suites.get(name)?.isRolledBack);
  const findings = findingsIn(scenes, (scene) => !isRecovery(scene));
  return { findings: unread ? [...findings, notCompared(unread)] : findings, unread };
}

/** Reviews what operations have done to `repo`, and adds the new packages to its histories whatever the mode. */
export async function reviewChange(repo: Repository, mode: GateMode): Promise<GateFinding[]> {
  const outlines = outlineScenes(repo, changesOf(repo));
  if (outlines.length === 0) return [];
  const records = recordsOf(repo);
  await readPackages(records, outlines);
  const { findings, unread } = mode === "off" ? { findings: [], unread: undefined } : await judge(repo, outlines);
  for (const suite of repo.suites.values())
    for (const entry of entryChanges(suite).added)
      if (entry.kind === "deb" && !repo.isKeyring(entry)) records.noteSuite(entry, suite.name);
  await records.save();
  if (unread !== undefined) noteProgress(repo, unread);
  return findings;
}

/**
 * What the review would find if `debs`, which may also be entries of other suites, were added to a suite. That need not
 * exist. They take the place of any of the same version. `repo` is not changed, and what operations have done to it so
 * far counts as part of the change.
 */
export async function reviewArrivals(
  repo: Repository,
  debs: (Deb | Entry)[],
  suiteName: string,
): Promise<ReviewFinding[]> {
  const records = recordsOf(repo);
  const suite = repo.findSuite(suiteName);
  const entries = debs.map((deb): Entry => {
    if ("stanza" in deb) return { ...deb };
    const hash = fileDigest("sha256", deb.path);
    records.atHand.set(hash, deb);
    const stanza = deb.control.copy().set("Filename", deb.path).set("SHA256", hash);
    return toEntry(stanza, "deb", suite ? mainComponent(suite) : "main");
  });
  const changes = changesOf(repo);
  const name = suite?.name ?? suiteName;
  const { architectures = [], before = [], after = [] } = changes.find((change) => change.name === name) ?? {};
  const twins = new Set(
    namesakesIn(after, entries).filter((old) => entries.some((entry) => isSameVersion(entry, old))),
  );
  const change = { name, architectures, before, after: [...after.filter((old) => !twins.has(old)), ...entries] };
  const outlines = outlineScenes(repo, [...changes.filter((other) => other.name !== name), change]);
  await readPackages(records, outlines);
  return (await judge(repo, outlines, new Set(entries))).findings;
}
