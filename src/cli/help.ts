import { isDefined } from "../base/collections";
import { COMMANDS } from "../commands/index";
import { wrap } from "../debian/changelog";
import type { Command } from "../invocation/command";
import { type Option, optionsOn } from "../options/option";
import { variableOf } from "../options/resolve";
import { EXAMPLES } from "./examples";

const INDENT = 30;

function row(left: string, text: string): string {
  const lines = wrap(text.replaceAll("`", ""), 100 - INDENT).join(`\n${" ".repeat(INDENT)}`);
  return `  ${left.length > INDENT - 4 ? `${left}\n${" ".repeat(INDENT)}` : left.padEnd(INDENT - 2)}${lines}`;
}

function optionRow([name, { shape, help, choices, default: fallback }]: [string, Option]): string {
  if (shape === "secret") return row(variableOf(name), help);
  const value = {
    flag: "",
    "secret-file": " FILE",
    line: ` ${choices?.join("|") ?? "VALUE"}`,
    text: " TEXT",
    lines: " VALUE...",
    words: " VALUE...",
  }[shape];
  const variable =
    shape === "secret-file" ? ` You can also put the text itself in the variable ${variableOf(name)}.` : "";
  return row(`--${name}${value}`, help + variable + (fallback && fallback !== "false" ? ` Default: ${fallback}.` : ""));
}

export function generalHelp(): string {
  const commands = Object.entries(COMMANDS).map(([name, [summary]]) => `  ${name.padEnd(10)}${summary}`);
  return `Usage: debship COMMAND [OPTIONS]\n\n${commands.join("\n")}\n\n"debship COMMAND --help" lists a command's options.\nMost options can also be set as DEBSHIP_* variables, or as keys in debship.yml.`;
}

function section(title: string, options: [string, Option][]): string | undefined {
  return options.length ? `${title}:\n${options.map(optionRow).join("\n")}` : undefined;
}

export function commandHelp(name: string, summary: string, { operands, options }: Command): string {
  const { example = "", common = [] } = EXAMPLES[name] ?? {};
  const all = Object.entries(optionsOn("cli", options));
  const mostUsed = common.map((wanted) => all.find(([option]) => option === wanted)).filter(isDefined);
  const others = all.filter((option) => !mostUsed.includes(option));
  const hasList = all.some(([, { shape }]) => shape === "lines" || shape === "words");
  return [
    `Usage: debship ${`${name} ${operands}`.trim()} [OPTIONS]`,
    `${summary}.`,
    `Example:\n  debship ${name} ${example}`,
    section("Common options", mostUsed),
    section("Other options", others),
    hasList ? 'Repeat an option marked "..." to give several values.' : undefined,
  ]
    .filter(isDefined)
    .join("\n\n");
}
