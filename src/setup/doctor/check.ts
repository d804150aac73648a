// What the checks behind `debship doctor` have in common. None of them writes anything.
import { messageOf, UserError } from "../../base/errors";

export interface Check {
  area: "config" | "workflow" | "key" | "repository" | "pages";
  /** `missing` stops a release; `partial` does not, or could not be checked from here. */
  status: "ok" | "partial" | "missing";
  message: string;
  cure?: string;
}

export type Result = Omit<Check, "area">;

export const ok = (message: string): Result => ({ status: "ok", message });
export const partial = (message: string, cure: string): Result => ({ status: "partial", message, cure });
export const missing = (message: string, cure: string): Result => ({ status: "missing", message, cure });

/** An error of the user's is a finding here, with its next step as the cure. */
export async function checking(area: Check["area"], work: () => Result[] | Promise<Result[]>): Promise<Check[]> {
  try {
    return (await work()).map((result) => ({ area, ...result }));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const lines = messageOf(error).split("\n");
    const cure = lines.length > 1 ? lines.pop() : "Correct it, and run doctor again.";
    return [{ area, status: "missing", message: lines.join(" "), cure }];
  }
}
