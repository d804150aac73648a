import { applyGate, findingsTable, type GateFinding, type GateMode } from "../../base/gate";
import type { Reporter } from "../../base/reporter";

export function summarizeReview(findings: GateFinding[], reporter: Reporter): void {
  if (findings.length) reporter.summarize?.([{ heading: "The gate's review" }, findingsTable(findings)]);
}

/** The table comes first, so that the job summary has it also when the gate refuses. */
export function reportReview(findings: GateFinding[], mode: GateMode, reporter: Reporter): void {
  summarizeReview(findings, reporter);
  applyGate(findings, mode, reporter);
}
