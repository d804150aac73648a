import type { Proposal, ProposedProgram } from "../proposal/proposal";
import { escapeRegExp } from "../survey/files";

/** What the search for extras and services needs to know of a build. */
export interface PackagedPrograms {
  /** The package's. */
  name: string;
  programs: readonly ProposedProgram[];
  /** A pattern for the names that the project's own files go by. */
  names: string;
  /** The text of the install target. What that installs is not added again. */
  installer: string;
}

export function packagedPrograms({ programs, installer = "" }: Proposal, name: string): PackagedPrograms {
  const names = [name, ...programs.map((program) => program.name)].map(escapeRegExp).join("|");
  return { name, programs, names, installer };
}
