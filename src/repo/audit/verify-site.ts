// The part of an audit that is about the signed state, and the files for people that it lists.
import { sha256 } from "../../base/bytes";
import { TransientError, UserError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import type { Key } from "../../pgp/keys";
import { readOne, type View } from "../../store/store";
import { linksIn, signedAliases } from "../model/aliases";
import { isOurs, type ReleaseFile, suiteNameOf } from "../model/release-file";
import { siteRecords } from "../model/site-records";
import type { State } from "../model/state";
import { setbacks } from "../model/suite-list";
import { STATE_PATH } from "../model/table";
import { damagedParts, loadState } from "../read/load-state";
import { findDamage } from "../read/site-damage";
import type { Finding } from "./verify";

export interface SiteAudit {
  view: View;
  keys: Key[];
  deep: boolean;
  /** The Release files of the suites that were checked. */
  suites: ReleaseFile[];
  /** Whether those are all that there are. */
  isComplete: boolean;
  /** What an export for another address would hold, since its pages are not the signed ones. */
  exported?: () => Promise<Map<string, Buffer>[]>;
}

const finding = (kind: Finding["kind"], message: string, severity: Finding["severity"] = "fault"): Finding => ({
  suite: "site",
  kind,
  severity,
  message,
});

async function checkLinks({ view, suites }: SiteAudit, state: State): Promise<Finding[]> {
  if (view.isUnlistable) return [];
  const signed = signedAliases(state);
  const links = linksIn(await view.list("dists"), [...suites.map(suiteNameOf), ...signed.values()]);
  return [...links]
    .filter(([name, suite]) => signed.get(name) !== suite)
    .map(([name, suite]) => {
      const severity = signed.has(name) ? "fault" : "warning";
      return finding("link", `dists/${name} is a link to ${suite}, but the link is not signed.`, severity);
    });
}

async function checkFiles({ view, deep, exported }: SiteAudit, state: State): Promise<Finding[]> {
  const { damage } = await findDamage(view, state, deep);
  if (damage.size === 0) return [];
  const records = await siteRecords(state);
  const exports = (await exported?.()) ?? [];
  const holds = async (path: string, original: string) => {
    const bytes = await readOne(view, path, LIMITS.index);
    if (!bytes) return false;
    return (
      sha256(bytes) === records.get(original)?.sha256 || exports.some((files) => files.get(original)?.equals(bytes))
    );
  };
  const findings: Finding[] = [];
  for (const [path, kind] of damage) {
    if (kind === "deleted") findings.push(finding("missing", `${path} is listed in ${STATE_PATH}, but missing.`));
    else if (await holds(path, path)) continue;
    // An export into a site moves the front page aside.
    else if (path === "index.html" && !records.get("apt.html") && (await holds("apt.html", path)))
      findings.push(
        finding("changed", `${path} was not written by debship. If it is yours, add it to "own-files".`, "warning"),
      );
    else findings.push(finding("changed", `${path} does not match its hash in ${STATE_PATH}.`));
  }
  return findings;
}

/** A repository that has no signed state, and whose suites name none, has nothing to check. */
export async function verifySite(audit: SiteAudit): Promise<Finding[]> {
  const { view, keys, deep, suites } = audit;
  try {
    // Some web servers answer every address with a page, so the file is asked for only where a suite is debship's.
    if (!suites.some(isOurs)) return [];
    const bytes = await readOne(view, STATE_PATH, LIMITS.releaseFile);
    const state = await loadState(view, bytes, suites, { keys, trust: "ever" });
    if (state.problem) return [finding("state", state.problem)];
    if (!state.published) return [];
    const damaged = deep ? [...(await damagedParts(view, state)).values()] : [];
    if (damaged.length) return damaged.map((problem) => finding("state", problem));
    // A cache in front of a web server may still hold a suite as it was.
    const severity = view.isUnlistable ? "warning" : "fault";
    const lost = setbacks(state, suites, audit.isComplete).map((sentence) => finding("state", sentence, severity));
    return [...lost, ...(await checkFiles(audit, state)), ...(await checkLinks(audit, state))];
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof TransientError) throw error;
    return [finding("state", error.message.split("\n", 1).join(""))];
  }
}
