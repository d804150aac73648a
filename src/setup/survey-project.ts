// From a project's files to a plan for its package.
import { UserError } from "../base/errors";
import type { Checkout } from "./checkout";
import { autotools } from "./kinds/autotools";
import { cmake } from "./kinds/cmake";
import { debian } from "./kinds/debian";
import { findNfpm, useNfpm } from "./kinds/described";
import { electron } from "./kinds/electron";
import { go } from "./kinds/go";
import { goreleaser } from "./kinds/goreleaser";
import { make } from "./kinds/make";
import { meson } from "./kinds/meson";
import { node } from "./kinds/node";
import { python } from "./kinds/python";
import { qmake } from "./kinds/qmake";
import { rust } from "./kinds/rust";
import { scons } from "./kinds/scons";
import { script } from "./kinds/script";
import { Plan, WORK } from "./plan";
import { addExtras } from "./survey/extras";
import { Files } from "./survey/files";
import { completeIdentity } from "./survey/identity";
import { findNameClash, NAME_CLASH_CURE } from "./survey/name-clash";
import { addServices } from "./survey/services";

/** Says whether the project is of this kind, and if so fills the plan in. */
type Kind = (files: Files, plan: Plan, checkout: Checkout) => boolean | Promise<boolean>;

/** A Meson project that calls Cargo is a desktop app, whose other files only Meson installs. */
const mesonOverCargo: Kind = (files, plan) => Boolean(files.first("Cargo.toml")) && meson(files, plan);

/** The first that fits is taken, so the kinds that wrap or accompany others come last. */
const KINDS: Kind[] = [
  debian,
  electron,
  goreleaser,
  go,
  mesonOverCargo,
  rust,
  node,
  python,
  meson,
  cmake,
  autotools,
  qmake,
  scons,
  make,
  script,
];

/** A file that cannot be read is reported and passed over: another may still tell how the project is built. */
async function tolerating<T>(plan: Plan, work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const warning = `A file is passed over. ${error.message.replaceAll("\n", " ")}`;
    plan.warnings.push(warning);
    return undefined;
  }
}

function settleCommand(plan: Plan): void {
  const steps = plan.steps.filter((step, at) => !step.startsWith("mkdir -p") || plan.steps.indexOf(step) === at);
  const command = steps.join("\n");
  // A file that an earlier build left would end up in the package.
  plan.guess("build-command", command.includes(WORK) ? `rm -rf ${WORK}\n${command}` : command, plan.manifest ?? "");
}

export async function surveyProject(checkout: Checkout): Promise<Plan> {
  const files = await Files.open();
  const plan = new Plan(checkout.name);
  const nfpm = await tolerating(plan, () => findNfpm(files, plan));
  for (const kind of KINDS) if (await tolerating(plan, () => kind(files, plan, checkout))) break;
  if (nfpm && !plan.isComplete) useNfpm(files, plan, nfpm);
  await completeIdentity(files, plan, checkout);
  if (plan.hasContent && !plan.isComplete) {
    addExtras(files, plan);
    addServices(files, plan);
  }
  if (plan.hasContent) settleCommand(plan);
  if (/^\s*\[submodule/m.test(files.read(".gitmodules"))) plan.workflow.submodules = "recursive";
  const clash = await findNameClash(
    { name: plan.name, homepage: plan.value("homepage"), description: plan.value("description") },
    files,
    checkout,
  );
  if (clash) plan.warnings.push(`${clash} ${NAME_CLASH_CURE}`);
  return plan;
}
