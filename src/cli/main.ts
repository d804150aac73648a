import { describeFailure, errorCode, UsageError } from "../base/errors";
import { announceTo } from "../base/progress";
import type { Reporter } from "../base/reporter";
import { nearestName } from "../base/suggest";
import { findCommand } from "../commands/index";
import { parseArguments } from "../options/arguments";
import { CONFIG_KEYS } from "../options/config";
import { type Options, optionsOn } from "../options/option";
import { variableOf } from "../options/resolve";
import { commandHelp, generalHelp } from "./help";
import { terminalReporter } from "./reporter";

const isHelp = (word?: string) => word === "--help" || word === "-h";

/** A variable may be meant for another command, so only a name that is close to an option's gets a warning. */
function warnOfMisspeltVariables(options: Options, reporter: Reporter): void {
  for (const variable of Object.keys(process.env).filter((name) => name.startsWith("DEBSHIP_"))) {
    const name = variable.slice("DEBSHIP_".length).toLowerCase().replaceAll("_", "-");
    const nearest = name in options || name in CONFIG_KEYS ? undefined : nearestName(name, Object.keys(options));
    if (nearest) reporter.warn(`${variable} is not an option. Did you mean ${variableOf(nearest)}?`);
  }
}

async function dispatch(words: string[], reporter: Reporter): Promise<void> {
  const [name, ...rest] = words[0] === "help" ? [words[1] ?? "--help", "--help"] : words;
  if (name === undefined) throw new UsageError("No command is given.", `\n${generalHelp()}`);
  if (isHelp(name)) return reporter.report([{ text: generalHelp() }]);
  const [summary, load] = findCommand(name);
  const command = await load();
  if (rest.some(isHelp)) return reporter.report([{ text: commandHelp(name, summary, command) }]);
  const options = optionsOn("cli", command.options);
  warnOfMisspeltVariables(options, reporter);
  await command.run({ ...parseArguments(rest, options), reporter, surface: "cli", output: () => undefined });
}

export async function main(words: string[]): Promise<void> {
  const reporter = terminalReporter();
  announceTo(reporter);
  // A reader such as `head` may leave early; the work itself goes on.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error) => {
      if (errorCode(error) !== "EPIPE") throw error;
    });
  }
  try {
    await dispatch(words, reporter);
  } catch (error) {
    reporter.error(describeFailure(error));
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
