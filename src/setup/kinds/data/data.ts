// What projects that are only data have in common.
import { buildFor, guess, supportOldest } from "../../proposal/parts";
import { combine, type Proposal } from "../../proposal/proposal";
import type { ProjectFiles } from "../../survey/files";

/** Scripts do not count: fonts and themes come with many. */
export const hasProgram = (files: ProjectFiles): boolean =>
  files.matching(/^(?!(scripts?|tools?|misc|docs?|extras?)\/).*\.(c|cc|cpp|go|rs|java|kt|cs|zig|swift|dart|vala)$/)
    .length > 0;

export function planData(section: string, basis: string): Proposal {
  return combine({ isComplete: true }, guess("section", section, basis), buildFor("all", basis), supportOldest());
}
