// Runs steps: one from the command line, or the lines of the manage action, all in one transaction.
import { about } from "../base/errors";
import { displayUrl } from "../base/http";
import type { Block } from "../base/reporter";
import { type CommandLine } from "../options/arguments";
import { type Values } from "../options/option";
import { WRITE_OPTIONS } from "../options/repository";
import { resolve } from "../options/resolve";
import type { Repository } from "../repo/model/repository";
import { deploy } from "../repo/transaction/deploy";
import { Session } from "../repo/transaction/session";
import { inspect, transact } from "../repo/transaction/transaction";
import { type Command, type Invocation, JSON_OPTION } from "./command";
import { describeOutcome, setOutputs } from "./outcome";
import { KEY_OPTION, keysToCheckWith } from "./public-keys";
import { targetToRead } from "./reading";
import { locationOf, writeSettingsOf } from "./settings";
import { type Shown, SOME_SUITES, type Step, type StepCommand } from "./step";

export const STEP_OPTIONS = { ...WRITE_OPTIONS, ...KEY_OPTION, ...JSON_OPTION };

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

async function prepare(
  { name, command, given, operands }: Line,
  { reporter, given: shared }: Invocation,
): Promise<Prepared> {
  const config = shared.get("config");
  const values = await resolve(
    { ...command.options, ...JSON_OPTION, config: WRITE_OPTIONS.config },
    new Map([...given, ...(config ? [["config", config] as const] : [])]),
  );
  const flags = [...given]
    .filter(([option]) => option in command.options && option !== "key")
    .map(([option, pieces]) => `--${option}${pieces.join() === "true" ? "" : ` ${pieces.join()}`}`);
  const title = [name, ...operands.map((word) => (word.includes("://") ? displayUrl(word) : word)), ...flags]
    .join(" ")
    .replace(/\s+/g, " ");
  const suites = name === "diff" ? operands : SOME_SUITES.suite.read(given.get("suite") ?? []);
  return { step: await command.prepare(values, operands, reporter), title, wantsJson: values.json, suites };
}

function present({ reporter, output }: Invocation, steps: Prepared[], shown: (Shown | undefined)[]): void {
  for (const [at, result] of shown.entries()) {
    if (!result) continue;
    output("result", JSON.stringify(result.json));
    if (steps[at]?.wantsJson) reporter.json(result.json);
    else reporter.report(result.blocks);
  }
}

export async function runSteps(
  invocation: Invocation,
  values: Values<typeof STEP_OPTIONS>,
  commandLines: Line[],
): Promise<void> {
  const steps: Prepared[] = [];
  for (const line of commandLines) steps.push(await prepare(line, invocation));
  const changes = steps.filter(({ step }) => "change" in step);
  const session = changes.length ? await Session.start(writeSettingsOf(values), invocation.reporter) : undefined;
  const applyAll = async (repo: Repository) => {
    const shown: (Shown | undefined)[] = [];
    for (const { step, title } of steps) {
      const apply = async () => {
        if ("look" in step) return step.look(repo);
        if (session) await step.change(repo, session.signing);
        return undefined;
      };
      shown.push(await (steps.length > 1 ? about(title, apply) : apply()));
    }
    return shown;
  };
  if (!session) {
    const target = await targetToRead(
      locationOf(values),
      steps.flatMap(({ suites }) => suites),
    );
    invocation.output("changed", "false");
    const shown = await inspect(target, await keysToCheckWith(values), (repo) => {
      if (repo.suites.size === 0) invocation.reporter.warn(`No suite is found in ${target.store.name}.`);
      return applyAll(repo);
    });
    return present(invocation, steps, shown);
  }
  const outcome = await transact(session, changes.map(({ title }) => title).join("; "), applyAll);
  present(invocation, steps, outcome.result);
  const facts = setOutputs(invocation, session, outcome);
  const advice: Block[] = changes.flatMap(({ step }) => ("advise" in step ? (step.advise?.(outcome.repo) ?? []) : []));
  if (changes.every(({ wantsJson }) => wantsJson)) invocation.reporter.json(facts);
  else invocation.reporter.report([...describeOutcome(session, outcome), ...advice]);
  await deploy(session, outcome);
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
