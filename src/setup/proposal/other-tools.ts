// A proposal for a package that another tool describes, or makes.
import { toPackageName } from "../../debian/names";
import { read } from "./parts";
import { type BuildOption, combine, type Proposal, valueOf, without } from "./proposal";

const IDENTITY = ["name", "description", "maintainer", "homepage"] as const;
const LISTED_THERE: BuildOption[] = [
  "binaries",
  "root",
  "files",
  "symlinks",
  "depends",
  "recommends",
  "suggests",
  "license",
];

export type StatedIdentity = Partial<Record<(typeof IDENTITY)[number], string>>;

/** Another tool's file describes the package. What it says is not written again, and nothing is added to its files. */
export function describedBy(proposal: Proposal, file: string, stated: StatedIdentity): Proposal {
  const covered = Object.fromEntries(Object.entries(stated).filter(([, value]) => value));
  const rest = without(proposal, (option) => LISTED_THERE.includes(option));
  const needs = proposal.needs.filter(({ option }) => !LISTED_THERE.includes(option));
  return combine({ ...rest, needs }, read("config", file, file), { covered, isComplete: true });
}

/** Another tool makes the package, which may be called `name`. */
export function handedOver(proposal: Proposal, name: string | undefined): Proposal {
  const covered: StatedIdentity = {};
  for (const option of IDENTITY) covered[option] = valueOf(proposal, option) ?? "";
  if (name && /^[\w.+-]+$/.test(name)) covered.name = toPackageName(name);
  return combine(proposal, { covered, isComplete: true });
}
