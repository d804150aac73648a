// Runs steps: one from the command line, or the lines of the manage action, all in one transaction.
import { isDefined } from "../base/collections";
import { about, UserError } from "../base/errors";
import { displayUrl } from "../base/http";
import type { CommandLine } from "../options/arguments";
import type { Values } from "../options/option";
import { WRITE_OPTIONS } from "../options/repository";
import { gatherLayers, resolve, valuesOf } from "../options/resolve";
import type { Repository } from "../repo/model/repository";
import { checksumsOf } from "../repo/transaction/checksums";
import { deploy } from "../repo/transaction/deploy";
import { Session } from "../repo/transaction/session";
import type { Target } from "../repo/transaction/target";
import { inspect, type Outcome, transact } from "../repo/transaction/transaction";
import { type Command, type Invocation, JSON_OPTION } from "./command";
import { describeOutcome, setOutputs } from "./outcome";
import { KEY_OPTION, keysToCheckWith } from "./public-keys";
import { targetToRead } from "./reading";
import { locationOf, writeSettingsOf } from "./settings";
import { type Change, type Shown, SOME_SUITES, type Step, type StepCommand, type StepContext } from "./step";

export const STEP_OPTIONS = { ...WRITE_OPTIONS, ...KEY_OPTION, ...JSON_OPTION };

type StepValues = Values<typeof STEP_OPTIONS>;

export interface Line extends CommandLine {
  name: string;
  command: StepCommand;
}

interface Prepared {
  step: Step;
  title: string;
  wantsJson: boolean;
  suites: string[];
}

const isChange = (prepared: Prepared): prepared is Prepared & { step: Change } => "change" in prepared.step;

async function prepare(
  { name, command, given, operands }: Line,
  invocation: Invocation,
  context: Pick<StepContext, "shared" | "isAlone">,
): Promise<Prepared> {
  const config = invocation.given.get("config");
  const options = { ...command.options, ...JSON_OPTION, config: WRITE_OPTIONS.config };
  const layers = await gatherLayers(options, new Map([...given, ...(config ? [["config", config] as const] : [])]));
  const values = valuesOf(options, layers);
  const flags = [...given]
    .filter(([option]) => option in command.options && option !== "key")
    .map(([option, pieces]) => `--${option}${pieces.join() === "true" ? "" : ` ${pieces.join()}`}`);
  const title = [name, ...operands.map((word) => (word.includes("://") ? displayUrl(word) : word)), ...flags]
    .join(" ")
    .replace(/\s+/g, " ");
  const suites = name === "diff" ? operands : SOME_SUITES.suite.read(given.get("suite") ?? []);
  const step = await command.prepare(values, operands, { ...context, layers, reporter: invocation.reporter });
  return { step, title, wantsJson: values.json, suites };
}

function present({ reporter, output }: Invocation, steps: Prepared[], shown: (Shown | undefined)[]): void {
  for (const [at, result] of shown.entries()) {
    if (!result) continue;
    output("result", JSON.stringify(result.json));
    if (steps[at]?.wantsJson) reporter.json(result.json);
    else reporter.report(result.blocks);
  }
}

async function applyAll(
  steps: Prepared[],
  repo: Repository,
  target: Target,
  session?: Session,
): Promise<(Shown | undefined)[]> {
  const shown: (Shown | undefined)[] = [];
  for (const { step, title } of steps) {
    const apply = async () => {
      if ("shown" in step) return step.shown;
      if ("look" in step) return step.look(repo, target);
      if (session) await step.change(repo, session);
      return undefined;
    };
    shown.push(await (steps.length > 1 ? about(title, apply) : apply()));
  }
  await session?.check?.admitAll(repo);
  return shown;
}

async function look(invocation: Invocation, values: StepValues, steps: Prepared[]): Promise<void> {
  invocation.output("changed", "false");
  invocation.output("changes", "[]");
  const ready = steps
    .map(({ step }) => step)
    .filter((step) => "shown" in step)
    .map((step) => step.shown);
  if (ready.length === steps.length) return present(invocation, steps, ready);
  const target = await targetToRead(
    locationOf(values),
    steps.flatMap(({ suites }) => suites),
  );
  const shown = await inspect(target, await keysToCheckWith(values), (repo) => {
    if (repo.suites.size === 0) invocation.reporter.warn(`No suite is found in ${target.store.name}.`);
    return applyAll(steps, repo, target);
  });
  present(invocation, steps, shown);
}

/** The last commit, as if it held the changes of those before it too. */
function together<T>(earlier: Outcome<T>, last: Outcome<T>): Outcome<T> {
  const changes = [...earlier.plan.changes, ...last.plan.changes];
  return { ...last, changed: earlier.changed || last.changed, plan: { ...last.plan, changes } };
}

async function change(invocation: Invocation, values: StepValues, steps: Prepared[]): Promise<void> {
  const { reporter, output } = invocation;
  const changes = steps.filter(isChange);
  const session = await Session.start(writeSettingsOf(values), reporter);
  const commit = () =>
    transact(session, changes.map(({ title }) => title).join("; "), (repo) =>
      applyAll(steps, repo, session.target, session),
    );
  let outcome = await commit();
  while (changes.some(({ step }) => step.hasMore?.())) outcome = together(outcome, await commit());
  present(invocation, steps, outcome.result);
  const facts = setOutputs(invocation, session, outcome);
  output("checksums", checksumsOf(session, outcome));
  const more = changes.flatMap(({ step }) => Object.entries(step.facts?.() ?? {}));
  const advice = changes.flatMap(({ step }) => step.advise?.(outcome, session) ?? []);
  if (changes.every(({ wantsJson }) => wantsJson)) reporter.json({ ...facts, ...Object.fromEntries(more) });
  else reporter.report([...describeOutcome(session, outcome), ...advice]);
  await deploy(session, outcome);
}

export async function runSteps(invocation: Invocation, shared: StepValues, commandLines: Line[]): Promise<void> {
  const steps: Prepared[] = [];
  const context = { shared, isAlone: commandLines.length === 1 };
  for (const line of commandLines) steps.push(await prepare(line, invocation, context));
  await (steps.some(isChange) ? change : look)(invocation, shared, steps);
  for (const { step, wantsJson } of steps) await step.finish?.(invocation, wantsJson);
  const failures = steps.map(({ step }) => step.failure?.()?.message).filter(isDefined);
  if (failures.length) throw new UserError(failures.join("\n"));
}

export function standalone(name: string, command: StepCommand): Command {
  return {
    operands: command.operands,
    options: { ...command.options, ...STEP_OPTIONS, ...command.options },
    async run(invocation) {
      await runSteps(invocation, await resolve(STEP_OPTIONS, invocation.given), [{ ...invocation, name, command }]);
    },
  };
}
