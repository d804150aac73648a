// From a project's files to a proposal for its package.
import { unique } from "../../base/collections";
import type { Reporter } from "../../base/reporter";
import { shellWord } from "../../base/text";
import { proposeExtras, withExtrasOfPackages } from "../additions/extras";
import { withIdentity } from "../additions/identity";
import { withLibraryPackages } from "../additions/library";
import { detectNfpm, programsWantedBy, withNfpm } from "../additions/nfpm";
import { proposeServices } from "../additions/services";
import { proposeStartedCommands } from "../additions/started-commands";
import type { Checkout } from "../checkout";
import type { Revision } from "../kinds/kind";
import { withWebUi } from "../kinds/web/web-ui";
import { guess, unsettled, warn } from "../proposal/parts";
import { WORK } from "../proposal/places";
import { combine, hasContent, nameOf, type Proposal, type ProposalPart, valueOf } from "../proposal/proposal";
import { ProjectFiles } from "../survey/files";
import { findNameClash, NAME_CLASH_FIX } from "../survey/name-clash";
import { withNeedsMet } from "./needs";
import { proposeProduct, tolerating } from "./products";
import { proposeGate, proposeTargets } from "./targets";

export interface InitRequest {
  checkout: Checkout;
  /** The manifest or the folder of the product to package, from the top. */
  chosen?: string;
  reporter: Reporter;
}

const NOT_UNDERSTOOD = combine(
  unsettled("binaries", 'Name the programs that the build makes, or give its folder as "app".'),
  unsettled("build-command", "debship could not detect how this project is built. Write the command here."),
);

/** In this order, once the package has its name. */
const REVISIONS: readonly Revision[] = [withWebUi, withLibraryPackages];

function proposeCommand({ steps, manifest = "" }: Proposal): Proposal {
  const command = steps.filter((step, at) => !step.startsWith("mkdir -p") || steps.indexOf(step) === at).join("\n");
  // A file that an earlier build left would end up in the package.
  return guess("build-command", command.includes(WORK) ? `rm -rf ${WORK}\n${command}` : command, manifest);
}

function reportAbsentInputs({ absentInputs }: Proposal): ProposalPart {
  const paths = unique(absentInputs).join(", ");
  const problem = `The program embeds ${paths}, which is not in the repository. Add the step that makes it.`;
  return paths !== "" && unsettled("build-command", problem);
}

function askForChoice({ kind = "", manifest = "", otherProducts }: Proposal): ProposalPart {
  const problem = [
    `The repository has several products. This file is for the ${kind} one, from ${manifest}.`,
    "To package another one instead, delete this file and the workflow, and run one of these commands:",
    ...otherProducts.map((other) => `debship init ${shellWord(other.manifest)}  # ${other.name} (${other.kind})`),
  ];
  return otherProducts.length > 0 && unsettled("name", problem.join("\n"));
}

function proposeCheckout(files: ProjectFiles): Proposal {
  return combine(
    /^\s*\[submodule/m.test(files.read(".gitmodules")) && { workflow: { submodules: "recursive" } },
    /^[^#\n]*\bfilter=lfs\b/m.test(files.readAll(/(^|\/)\.gitattributes$/)) && { workflow: { lfs: "true" } },
  );
}

async function warnOfNameClash(files: ProjectFiles, proposal: Proposal, checkout: Checkout): Promise<ProposalPart> {
  const claim = {
    name: nameOf(proposal, checkout),
    homepage: valueOf(proposal, "homepage"),
    description: valueOf(proposal, "description"),
  };
  const clash = await findNameClash(claim, files, checkout);
  return clash !== undefined && warn(`${clash} ${NAME_CLASH_FIX}`);
}

function withAdditions(files: ProjectFiles, build: Proposal, name: string): Proposal {
  if (!hasContent(build) || build.isComplete) return build;
  const commands = proposeStartedCommands(files, build);
  if (build.packages.length > 0) return combine(withExtrasOfPackages(files, build), commands);
  return combine(build, commands, proposeExtras(files, build, name), proposeServices(files, build, name));
}

export async function proposePackage({ checkout, chosen, reporter }: InitRequest): Promise<Proposal> {
  const files = await ProjectFiles.open(checkout.top);
  const { found: nfpm, problem } = await tolerating(() => detectNfpm(files));
  const survey = { files, checkout, wanted: programsWantedBy(nfpm), chosen };
  const built = combine(problem, await proposeProduct(survey));
  const described = nfpm && !built.isComplete ? withNfpm(files, built, nfpm) : built;
  const identified = await withIdentity(files, await withNeedsMet(described, reporter), checkout);
  const named = REVISIONS.reduce((build, revise) => revise(survey, build), identified);
  const filled = withAdditions(files, named, nameOf(named, checkout));
  return combine(
    filled,
    hasContent(filled) ? proposeCommand(filled) : NOT_UNDERSTOOD,
    hasContent(filled) && proposeTargets(filled),
    askForChoice(filled),
    reportAbsentInputs(filled),
    proposeGate(filled),
    proposeCheckout(files),
    await warnOfNameClash(files, filled, checkout),
  );
}
