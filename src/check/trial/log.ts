import type { GateFinding } from "../../base/gate";
import type { Block } from "../../base/reporter";
import { count } from "../../base/text";
import { distroTitle } from "../../distro/distros";
import { namesOf, type TrialCase } from "./case";

/** What was tried and found. It is filled as the trials go, so that it can be shown after a failure too. */
export class TrialLog {
  readonly findings: GateFinding[] = [];
  private readonly rows: string[][] = [];

  record({ distro, architecture, debs }: TrialCase, step: string, findings: GateFinding[], result?: string): void {
    const faults = findings.filter(({ isFault }) => isFault).length;
    const amounts = [
      faults && count(faults, "fault"),
      findings.length > faults && count(findings.length - faults, "warning"),
    ];
    const outcome = amounts.filter(Boolean).join(", ") || (result ?? "ok");
    this.rows.push([namesOf(debs).join(", "), distroTitle(distro), architecture, step, outcome]);
    this.findings.push(...findings);
  }

  /** For the job's summary, and the terminal. */
  get tables(): Block[] {
    const tried = { columns: ["Packages", "Distro", "Architecture", "Tried", "Result"], rows: this.rows };
    return this.rows.length ? [{ heading: "The trial" }, tried] : [];
  }
}

/** Shows what was tried and found. It is called also where the checks then fail. */
export type ShowTables = (log: TrialLog, findings: GateFinding[]) => void;
