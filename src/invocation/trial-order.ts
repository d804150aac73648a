// In the reusable workflows the trial has a job of its own, with no secret and no checkout. The job before it, which
// has read the options, tells it what to do through an output.
import { UserError } from "../base/errors";
import { distrosOf } from "../options/by-distro";
import { CHECK_OPTIONS } from "../options/check";
import { except } from "../options/option";
import { givenOf, type Layers } from "../options/resolve";

/** Try a build's artifacts with these options. Every job of a matrix gives the same. */
export interface BuildOrder {
  options: [string, string[]][];
  /** Those of `build-in`. */
  codenames: string[];
}

export type TrialOrder =
  | BuildOrder
  /** Try the releases that an import has put into this artifact. */
  | { artifact: string };

/** Not an empty output, which is also what GitHub leaves of one that it takes for a secret. */
export const NO_TRIAL = "none";

export const hasTrialJob = (): boolean => process.env.DEBSHIP_TRIAL_JOB === "follows";

/** The build job has done `supports`. The other job signs nothing, and so needs no `key`. */
const OPTIONS = except(CHECK_OPTIONS, "supports", "key");

export function orderForBuild(layers: Layers): string {
  const options = [...givenOf(layers)].filter(([name]) => name in OPTIONS);
  const codenames = distrosOf(layers).all.map(({ codename }) => codename);
  return JSON.stringify({ options, codenames } satisfies BuildOrder);
}

export function readOrder(text = ""): TrialOrder {
  if (text.startsWith("{")) return JSON.parse(text) as TrialOrder;
  throw new UserError(
    "The previous job did not say what to test.",
    'Check that "test-command" and "repository" contain no secret.',
  );
}
