// Runs steps: one from the command line, or the lines of the manage action, all in one transaction.
import { about, quote, UsageError } from "../base/errors";
import { displayUrl } from "../base/http";
import type { Block } from "../base/reporter";
import { unknownName } from "../base/suggest";
import { type CommandLine, parseArguments, splitWords } from "../options/arguments";
import { explicit, lines, type Options, type Values } from "../options/option";
import { WRITE_OPTIONS } from "../options/repository";
import { resolve } from "../options/resolve";
import { deploy } from "../repo/deploy";
import type { Repository } from "../repo/repository";
import { Session } from "../repo/session";
import { inspect, transact } from "../repo/transaction";
import { type Command, type Invocation, JSON_OPTION } from "./command";
import { STEPS } from "./index";
import { describeOutcome, setOutputs } from "./outcome";
import { KEY_OPTION, keysToCheckWith } from "./public-keys";
import { targetToRead } from "./reading";
import { type Shown, SOME_SUITES, type Step, type StepCommand } from "./step";
import { verify, VERIFY_OPTIONS } from "./verify";

const COMMON = { ...WRITE_OPTIONS, ...KEY_OPTION, ...JSON_OPTION };

interface Line extends CommandLine {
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

async function runSteps(invocation: Invocation, values: Values<typeof COMMON>, commandLines: Line[]): Promise<void> {
  const steps: Prepared[] = [];
  for (const line of commandLines) steps.push(await prepare(line, invocation));
  const changes = steps.filter(({ step }) => "change" in step);
  const session = changes.length ? await Session.start(values, invocation.reporter) : undefined;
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
      values,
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
    options: { ...command.options, ...COMMON, ...command.options },
    async run(invocation) {
      await runSteps(invocation, await resolve(COMMON, invocation.given), [{ ...invocation, name, command }]);
    },
  };
}

export const MANAGE_OPTIONS = {
  run: explicit(
    lines(
      "Commands, one to a line, such as `promote hello --from testing --to stable`. Together they make one commit, or none.",
    ),
  ),
  ...WRITE_OPTIONS,
  ...KEY_OPTION,
};

/** Options of the whole transaction that a line may still give. */
const FOR_ALL_LINES = ["dry-run", "adopt", "wait", "keyring-package"];

function parseLine(text: string, options: Options, words: string[]): CommandLine {
  return about(quote(text), () => {
    const line = parseArguments(words, { ...WRITE_OPTIONS, ...JSON_OPTION, ...options });
    const misplaced = [...line.given.keys()].find((name) => name in WRITE_OPTIONS && !FOR_ALL_LINES.includes(name));
    if (misplaced)
      throw new UsageError(`--${misplaced} applies to all lines.`, `Give it as the action's "${misplaced}" input.`);
    return line;
  });
}

export const manage: Command = {
  operands: "",
  options: MANAGE_OPTIONS,
  async run(invocation) {
    const { run } = await resolve({ run: MANAGE_OPTIONS.run }, invocation.given);
    if (run.length === 0) throw new UsageError('The "run" input holds no command.', MANAGE_OPTIONS.run.help);
    const [steps, audits, given]: [Line[], CommandLine[], CommandLine["given"]] = [[], [], new Map(invocation.given)];
    for (const text of run
      .join("\n")
      .replace(/\s*\\\n/g, " ")
      .split("\n")) {
      const [name = "", ...rest] = splitWords(text.replace(/^debship\s+/, ""));
      const load = Object.hasOwn(STEPS, name) ? STEPS[name]?.[1] : undefined;
      if (!load && name !== "verify") throw unknownName("manage command", name, [...Object.keys(STEPS), "verify"]);
      const command = await load?.();
      const line = parseLine(text, command?.options ?? VERIFY_OPTIONS, rest);
      for (const [option, pieces] of line.given) if (FOR_ALL_LINES.includes(option)) given.set(option, pieces);
      if (command) steps.push({ ...line, name, command });
      else audits.push(line);
    }
    if (steps.length) await runSteps(invocation, await resolve(COMMON, given), steps);
    // An audit reads what is published, so it comes after the commit wherever it stands.
    for (const audit of audits)
      await verify.run({ ...invocation, operands: audit.operands, given: new Map([...given, ...audit.given]) });
  },
};
