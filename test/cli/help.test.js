import { expect, test } from "vitest";
import { EXAMPLES } from "../../src/cli/examples";
import { commandHelp } from "../../src/cli/help";
import { COMMANDS } from "../../src/commands/index";
import { parseArguments, splitWords } from "../../src/options/arguments";
import { optionsOn, readValues } from "../../src/options/option";
import { folder } from "../kit/system.js";

test.each(Object.keys(COMMANDS))("the help of %s starts with an example and its most used options", async (name) => {
  const [summary, load] = COMMANDS[name];
  const command = await load();
  const [, example, common] = /^Usage: .*\n\n.*\n\nExample:\n {2}(.*)\n\nCommon options:\n((?:.+\n?)+)/.exec(
    commandHelp(name, summary, command),
  );
  expect(common.match(/(?<=^ {2}--)[\w-]+/gm)).toEqual(EXAMPLES[name].common);
  expect(EXAMPLES[name].common.length).toBeLessThanOrEqual(10);

  const keyFile = `${folder({ "signing-key.asc": "key" })}/signing-key.asc`;
  const [program, given, ...words] = splitWords(example.replace("signing-key.asc", keyFile));
  const options = optionsOn("cli", command.options);
  expect([program, given]).toEqual(["debship", name]);
  expect(() => readValues(options, parseArguments(words, options).given)).not.toThrow();
});
