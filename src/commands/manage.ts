// The manage action: several commands, one to a line.
import { about, quote, UsageError } from "../base/errors";
import { unknownName } from "../base/suggest";
import { type Command, JSON_OPTION } from "../invocation/command";
import { KEY_OPTION } from "../invocation/public-keys";
import { type Line, runSteps, STEP_OPTIONS } from "../invocation/run-steps";
import { type CommandLine, parseArguments, splitWords } from "../options/arguments";
import { explicit, type Given, lines, type Options } from "../options/option";
import { WRITE_OPTIONS } from "../options/repository";
import { resolve } from "../options/resolve";
import { EXPORT_OPTIONS, exportCommand } from "./export";
import { STEPS } from "./index";
import { verify, VERIFY_OPTIONS } from "./verify";

export const MANAGE_OPTIONS = {
  run: explicit(
    lines(
      "The commands to run, one on each line, such as `promote hello --from testing --to stable`. All their changes go into one commit. If one command fails, nothing changes.",
    ),
  ),
  ...WRITE_OPTIONS,
  ...KEY_OPTION,
};

/** These read what is published, so they come after the commit wherever they stand. */
const READERS = new Map<string, [Command, Options]>([
  ["verify", [verify, VERIFY_OPTIONS]],
  ["export", [exportCommand, EXPORT_OPTIONS]],
]);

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
    if (run.length === 0) throw new UsageError('The "run" input contains no command.', MANAGE_OPTIONS.run.help);
    const steps: Line[] = [];
    const readings: [Command, CommandLine][] = [];
    const given: Given = new Map(invocation.given);
    for (const text of run
      .join("\n")
      .replace(/\s*\\\n/g, " ")
      .split("\n")) {
      const [name = "", ...rest] = splitWords(text.replace(/^debship\s+/, ""));
      const load = Object.hasOwn(STEPS, name) ? STEPS[name]?.[1] : undefined;
      const [reader, options] = READERS.get(name) ?? [];
      if (!load && !reader) throw unknownName("manage command", name, [...Object.keys(STEPS), ...READERS.keys()]);
      const command = await load?.();
      const line = parseLine(text, command?.options ?? options ?? {}, rest);
      for (const [option, pieces] of line.given) if (FOR_ALL_LINES.includes(option)) given.set(option, pieces);
      if (command) steps.push({ ...line, name, command });
      if (reader) readings.push([reader, line]);
    }
    if (steps.length) await runSteps(invocation, await resolve(STEP_OPTIONS, given), steps);
    for (const [reader, line] of readings)
      await reader.run({ ...invocation, operands: line.operands, given: new Map([...given, ...line.given]) });
  },
};
