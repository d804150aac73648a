// Command lines: from the shell, or from the manage action's `run` input.
import { isUtf8 } from "node:buffer";
import { existsSync } from "node:fs";
import { about, quote, UsageError } from "../base/errors";
import { concealedPaths } from "../base/secrets";
import { unknownName } from "../base/suggest";
import { readSmallFile } from "../base/text";
import type { Given, Option, Options } from "./option";
import { variableOf } from "./resolve";

export interface CommandLine {
  given: Given;
  operands: string[];
}

function readSecretFile(name: string, path: string): string {
  // This value may be the secret itself, so only something that looks like a path is repeated.
  if (path.length > 250 || /\n|-----/.test(path) || (path.length > 100 && !existsSync(path))) {
    throw new UsageError(`--${name} takes the name of a file.`, `Put the key itself in ${variableOf(name)}.`);
  }
  const bytes = about(name, () => readSmallFile(path));
  concealedPaths.add(path);
  return bytes.toString(isUtf8(bytes) ? "utf8" : "base64");
}

const isSwitch = (option: Option) => option.choices?.includes("true") ?? false;

export function parseArguments(words: string[], options: Options): CommandLine {
  const line: CommandLine = { given: new Map(), operands: [] };
  const find = (name: string) => (Object.hasOwn(options, name) ? options[name] : undefined);
  const queue = [...words];
  for (let word = queue.shift(); word !== undefined; word = queue.shift()) {
    if (word === "--") return { ...line, operands: [...line.operands, ...queue] };
    const [, spelling, attached] = /^--?([^=]+)(?:=([^]*))?$/.exec(word) ?? [];
    if (spelling === undefined) {
      line.operands.push(word);
      continue;
    }
    const negated =
      spelling.startsWith("no-") && attached === undefined && find(spelling.slice(3))?.choices?.includes("false");
    const name = negated ? spelling.slice(3) : spelling;
    const option = find(name);
    if (!option)
      throw unknownName("option", name.split(/\s/, 1).join(""), Object.keys(options), (other) => `--${other}`);
    if (option.shape === "secret") {
      throw new UsageError(
        `--${name} cannot be a flag, because every user of this machine could see the secret.`,
        `Put it in ${variableOf(name)}.`,
      );
    }
    let value = negated ? "false" : attached;
    const next = queue[0];
    if (value === undefined && next !== undefined) {
      const isValue = option.shape === "flag" ? /^(true|false)$/i.test(next) : !/^--[a-z]/.test(next);
      if (isValue) value = queue.shift();
    }
    if (value === undefined && !isSwitch(option)) throw new UsageError(`--${name} needs a value.`, option.help);
    if (option.shape === "secret-file" && value) value = readSecretFile(name, value);
    line.given.set(name, [...(line.given.get(name) ?? []), value ?? "true"]);
  }
  return line;
}

/** Splits at spaces, except inside quotes. Nothing is expanded, and no other character is special. */
export function splitWords(line: string): string[] {
  const words = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) =>
    word.replace(/"([^"]*)"|'([^']*)'|["']/g, (_, double?: string, single?: string) => {
      const inside = double ?? single;
      if (inside === undefined) throw new UsageError(`a quote is not closed in ${quote(line)}.`);
      return inside;
    }),
  );
}
