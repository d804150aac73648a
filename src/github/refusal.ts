// Apart from api.ts, so that a run which never asks GitHub does not load its client.
import { UserError } from "../base/errors";

/** GitHub said no, and would say so again. */
export class Refusal extends UserError {
  constructor(
    readonly status: number,
    problem: string,
    nextStep?: string,
  ) {
    super(problem, nextStep);
  }
}

export function isRefusal(error: unknown, ...statuses: number[]): error is Refusal {
  return error instanceof Refusal && statuses.includes(error.status);
}
