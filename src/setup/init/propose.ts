// From a project's files to a proposal for its package.
import { unique } from "../../base/collections";
import { UserError } from "../../base/errors";
import { proposeExtras } from "../additions/extras";
import { withIdentity } from "../additions/identity";
import { detectNfpm, programsWantedBy, withNfpm } from "../additions/nfpm";
import { proposeServices } from "../additions/services";
import type { Checkout } from "../checkout";
import { KINDS } from "../kinds/all";
import type { Revision, Survey } from "../kinds/kind";
import { guess, unsettled, warn } from "../proposal/parts";
import { WORK } from "../proposal/places";
import { combine, hasContent, nameOf, type Proposal, type ProposalPart, valueOf } from "../proposal/proposal";
import { ProjectFiles } from "../survey/files";
import { findNameClash, NAME_CLASH_CURE } from "../survey/name-clash";
import { proposeGate, proposeTargets } from "./targets";

/** A file that cannot be read gives a warning and nothing else: another may still tell how the project is built. */
async function tolerating<T>(work: () => T | Promise<T>): Promise<{ found?: T; problem?: Proposal }> {
  try {
    return { found: await work() };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { problem: warn(`A file is skipped. ${error.message.replaceAll("\n", " ")}`) };
  }
}

/** The proposal of the first kind that fits, after the remarks of those before it. */
async function proposeBuild(survey: Survey): Promise<Proposal> {
  const parts: ProposalPart[] = [];
  for (const propose of KINDS) {
    const { found, problem } = await tolerating(() => propose(survey));
    parts.push(problem, found);
    if (found?.kind) break;
  }
  return combine(...parts);
}

const NOT_UNDERSTOOD = combine(
  unsettled("binaries", 'Name the programs that the build makes, or give its folder as "app".'),
  unsettled("build-command", "How this project is built could not be told. Write the command here."),
);

/** In this order, once the package has its name. */
const REVISIONS: readonly Revision[] = [];

function proposeCommand({ steps, manifest = "" }: Proposal): Proposal {
  const command = steps.filter((step, at) => !step.startsWith("mkdir -p") || steps.indexOf(step) === at).join("\n");
  // A file that an earlier build left would end up in the package.
  return guess("build-command", command.includes(WORK) ? `rm -rf ${WORK}\n${command}` : command, manifest);
}

function reportAbsentInputs({ absentInputs }: Proposal): ProposalPart {
  const paths = unique(absentInputs).join(", ");
  const problem = `The program embeds ${paths}, which the project does not hold. Add the step that makes it.`;
  return paths !== "" && unsettled("build-command", problem);
}

function proposeSubmodules(files: ProjectFiles): ProposalPart {
  return /^\s*\[submodule/m.test(files.read(".gitmodules")) && { workflow: { submodules: "recursive" } };
}

async function warnOfNameClash(files: ProjectFiles, proposal: Proposal, checkout: Checkout): Promise<ProposalPart> {
  const claim = {
    name: nameOf(proposal, checkout),
    homepage: valueOf(proposal, "homepage"),
    description: valueOf(proposal, "description"),
  };
  const clash = await findNameClash(claim, files, checkout);
  return clash !== undefined && warn(`${clash} ${NAME_CLASH_CURE}`);
}

export async function proposePackage(checkout: Checkout): Promise<Proposal> {
  const files = await ProjectFiles.open(checkout.top);
  const { found: nfpm, problem } = await tolerating(() => detectNfpm(files));
  const survey = { files, checkout, wanted: programsWantedBy(nfpm) };
  const built = combine(problem, await proposeBuild(survey));
  const described = nfpm && !built.isComplete ? withNfpm(files, built, nfpm) : built;
  const identified = await withIdentity(files, described, checkout);
  const named = REVISIONS.reduce((build, revise) => revise(survey, build), identified);
  const name = nameOf(named, checkout);
  const isOpen = hasContent(named) && !named.isComplete && named.packages.length === 0;
  const filled = isOpen
    ? combine(named, proposeExtras(files, named, name), proposeServices(files, named, name))
    : named;
  return combine(
    filled,
    hasContent(filled) ? proposeCommand(filled) : NOT_UNDERSTOOD,
    hasContent(filled) && proposeTargets(filled),
    reportAbsentInputs(filled),
    proposeGate(filled),
    proposeSubmodules(files),
    await warnOfNameClash(files, filled, checkout),
  );
}
