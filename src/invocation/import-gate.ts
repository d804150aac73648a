// The checks that each imported release has to pass, and where its trial runs.
import type { GateFinding, GateMode } from "../base/gate";
import type { Reporter } from "../base/reporter";
import { TrialLog } from "../check/trial/log";
import { Postponer, trialResults } from "../upstream/gate/postponed";
import { ReviewGate } from "../upstream/review-gate";
import { supportCheck } from "../upstream/gate/supports";
import { trialHere } from "../upstream/gate/trial";
import type { ReleaseCheck } from "../upstream/round";
import { showTables } from "./checking";
import type { Invocation } from "./command";
import { hasTrialJob, NO_TRIAL, type TrialOrder } from "./trial-order";

export interface ImportGate {
  /** The quickest first. */
  checks: ReleaseCheck[];
  /** Only with `gate: fail`. Otherwise the transaction's own review is enough. */
  review?: ReviewGate;
  /** After the commit: shows what was found, and hands any postponed trials on. */
  finish: (invocation: Invocation, isJson: boolean) => Promise<void>;
}

async function orderFor(postponer: Postponer): Promise<string> {
  if (postponer.isEmpty) return NO_TRIAL;
  const { uploadFolder } = await import("../github/artifacts");
  return JSON.stringify({ artifact: await uploadFolder("trial-of-import", postponer.folder) } satisfies TrialOrder);
}

export function importGate(gate: GateMode, reporter: Reporter): ImportGate {
  const log = new TrialLog();
  const ofDistros: GateFinding[] = [];
  const postponer = hasTrialJob() ? new Postponer(gate) : undefined;
  const results = process.env.DEBSHIP_TRIAL_RESULTS;
  const review = gate === "fail" ? new ReviewGate(reporter) : undefined;
  return {
    review,
    checks: [
      supportCheck(gate, ofDistros, reporter),
      async ({ repo, debs, suite }) => review?.admit(repo, debs, suite),
      postponer?.check ?? (results === undefined ? trialHere(gate, log, reporter) : trialResults(results)),
    ],
    async finish(invocation, isJson) {
      showTables(invocation, isJson)(log, [...ofDistros, ...log.findings]);
      if (postponer) invocation.output("trial", await orderFor(postponer));
    },
  };
}
