// What the gate finds, in either of its halves, and what becomes of it.
import { UserError } from "./errors";
import type { Block, Reporter } from "./reporter";
import { count } from "./text";

export type GateMode = "warn" | "fail" | "off";

export interface GateFinding {
  /** It is certain to go wrong for some user, and this change brings it. Anything less is only a warning. */
  isFault: boolean;
  /** The package, such as `hello 1.1-1`. */
  subject: string;
  /** Who is affected, such as `users who upgrade from 1.0-1 on arm64`. */
  who: string;
  /** What they would see, in whole sentences. Further lines may quote a tool. */
  problem: string;
  /** What to do, with the line to add if there is one. */
  fix: string;
}

export function describeFinding({ subject, who, problem, fix }: GateFinding): string {
  return `${subject}, for ${who}: ${problem}\n${fix}`;
}

export function findingsTable(findings: GateFinding[]): Block {
  const rows = findings.map(({ isFault, subject, who, problem, fix }) => [
    isFault ? "fault" : "warning",
    subject,
    who,
    problem.replace(/\n[^]*/, ""),
    fix.replaceAll("\n", " "),
  ]);
  return { columns: ["Found", "Package", "Who is affected", "What happens", "Fix"], rows };
}

/** Warns of each finding, except that with `fail` the faults together are an error. */
export function applyGate(findings: GateFinding[], mode: GateMode, reporter: Pick<Reporter, "warn">): void {
  if (mode === "off") return;
  const stopping = mode === "fail" ? findings.filter(({ isFault }) => isFault) : [];
  for (const finding of findings.filter((each) => !stopping.includes(each)))
    reporter.warn(`gate: ${describeFinding(finding)}`);
  if (stopping.length === 0) return;
  throw new UserError(
    `The gate found ${count(stopping.length, "fault")}.\n${stopping.map(describeFinding).join("\n\n")}`,
    'To continue anyway, set "gate: warn".',
  );
}
