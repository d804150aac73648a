// What a kind of project is to `init`.
import type { Checkout } from "../checkout";
import type { Proposal } from "../proposal/proposal";
import type { ProjectFiles } from "../survey/files";

/** What a kind may look at. */
export interface Survey {
  readonly files: ProjectFiles;
  readonly checkout: Checkout;
  /** The programs that the project's own package description expects. */
  readonly wanted: readonly string[];
  /** The manifest or the folder of the product that the user asked for. */
  readonly chosen?: string;
}

export interface ProjectKind<Detected> {
  /** Only reads, and gives plain data; nothing if the project is of another kind. Its errors name their file. */
  detect: (survey: Survey) => Detected | undefined | Promise<Detected | undefined>;
  /** Reads nothing. A proposal without a `kind` is only a remark, which counts for the kinds after it. */
  plan: (finding: Detected) => Proposal;
}

/** Changes the proposal of whichever kind was taken, or gives it back as it is. */
export type Revision = (survey: Survey, build: Proposal) => Proposal;

export type Proposer = (survey: Survey) => Promise<Proposal | undefined>;

/** Both steps as one, so that kinds with different findings fit in one list. */
export function proposer<Detected>({ detect, plan }: ProjectKind<Detected>): Proposer {
  return async (survey) => {
    const finding = await detect(survey);
    return finding === undefined ? undefined : plan(finding);
  };
}
