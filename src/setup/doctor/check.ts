// What the checks behind `debship doctor` have in common. None of them writes anything.
import { messageOf, UserError } from "../../base/errors";

export interface Check {
  area: "config" | "workflow" | "key" | "repository" | "pages";
  /** `missing` stops a release; `partial` does not, or could not be checked from here. */
  status: "ok" | "partial" | "missing";
  message: string;
  /** How to fix it. The name is a field of the JSON output. */
  cure?: string;
}

export type Result = Omit<Check, "area">;

export const ok = (message: string): Result => ({ status: "ok", message });
export const partial = (message: string, fix: string): Result => ({ status: "partial", message, cure: fix });
export const missing = (message: string, fix: string): Result => ({ status: "missing", message, cure: fix });

/** A UserError becomes a finding, with its next step as the fix. */
export async function checking(area: Check["area"], work: () => Result[] | Promise<Result[]>): Promise<Check[]> {
  try {
    return (await work()).map((result) => ({ area, ...result }));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const lines = messageOf(error).split("\n");
    const fix = lines.length > 1 ? lines.pop() : 'Fix this, and run "debship doctor" again.';
    return [{ area, status: "missing", message: lines.join(" "), cure: fix }];
  }
}
