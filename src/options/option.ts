// An option is declared once. Inputs, flags, variables, config keys, the schema and the docs all follow from it.
import { about, quote, UsageError } from "../base/errors";

export type Surface = "action" | "cli";

export interface Option<T = unknown> {
  /**
   * `line` and `text` (which may have several lines) are single values; `lines` and `words` are lists. A `secret` is
   * never a flag or config key; a `secret-file` is the same, except that its flag names a file.
   */
  shape: "line" | "text" | "lines" | "words" | "flag" | "secret" | "secret-file";
  help: string;
  default?: string;
  choices?: readonly string[];
  only?: Surface;
  /** Taken from the command line alone: a stray variable or config key must not aim a removal. */
  explicit?: boolean;
  read(pieces: string[]): T;
}

export type Options = Record<string, Option>;
export type Values<O extends Options> = { [Name in keyof O]: ReturnType<O[Name]["read"]> };

/** What a user gave, unchecked: one piece for each input, repeated flag or item of a YAML sequence. */
export type Given = Map<string, string[]>;

function single(pieces: string[]): string | undefined {
  if (pieces.length > 1) throw new UsageError("this option takes one value, not several.");
  return pieces[0]?.trim() || undefined;
}

function singleLine(pieces: string[]): string | undefined {
  const value = single(pieces);
  if (value && /[^\P{Cc}\t]|[\u2028\u2029]/u.test(value)) {
    throw new UsageError(`${quote(value)} contains a line break or control character.`, "Give it on one line.");
  }
  return value;
}

export function line(help: string): Option<string | undefined> {
  return { shape: "line", help, read: singleLine };
}

export function text(help: string): Option<string | undefined> {
  return { shape: "text", help, read: (pieces) => pieces.join("\n").replace(/\r\n?/g, "\n").trim() || undefined };
}

export function lines(help: string): Option<string[]> {
  const read = (pieces: string[]) => pieces.flatMap((piece) => piece.split(/\r\n?|\n/)).map((item) => item.trim());
  return { shape: "lines", help, read: (pieces) => read(pieces).filter((item) => item && !item.startsWith("#")) };
}

export function wordList(help: string): Option<string[]> {
  return { shape: "words", help, read: (pieces) => [...new Set(pieces.join(" ").match(/[^\s,]+/g))] };
}

export function secret(help: string): Option<string | undefined> {
  return { shape: "secret", help, read: (pieces) => pieces[0] };
}

export function secretFiles(help: string): Option<string[]> {
  return { shape: "secret-file", help, read: (pieces) => pieces };
}

export function mapped<T, U>(option: Option<T>, convert: (value: T) => U): Option<U> {
  return { ...option, read: (pieces) => convert(option.read(pieces)) };
}

export function parsed<T>(help: string, parse: (value: string) => T): Option<T | undefined> {
  return mapped(line(help), (value) => (value === undefined ? undefined : parse(value)));
}

const BOOLEANS: Record<string, string> = {
  yes: "true",
  on: "true",
  "1": "true",
  no: "false",
  off: "false",
  "0": "false",
};

export function choice<const C extends string>(help: string, choices: readonly C[]): Option<C | undefined> {
  const option = parsed(help, (value) => {
    const found = choices.find((each) => each === value.toLowerCase() || each === BOOLEANS[value.toLowerCase()]);
    if (!found) throw new UsageError(`${quote(value)} is not one of: ${choices.join(", ")}.`);
    return found;
  });
  return { ...option, choices };
}

export function flag(help: string): Option<boolean | undefined> {
  return { ...mapped(choice(help, ["true", "false"]), (value) => value && value === "true"), shape: "flag" };
}

export function withDefault<T>(value: string, option: Option<T | undefined>): Option<T> {
  return { ...option, default: value, read: (pieces) => (option.read(pieces) ?? option.read([value])) as T };
}

export function off(help: string): Option<boolean> {
  return withDefault("false", flag(help));
}

export function explicit<T>(option: Option<T>): Option<T> {
  return { ...option, explicit: true };
}

export function actionOnly<T>(option: Option<T>): Option<T> {
  return { ...option, only: "action" };
}

export function required<T>(option: Option<T | undefined>): Option<T> {
  return mapped(explicit(option), (value) => {
    if (value === undefined) throw new UsageError("this option is required.", option.help);
    return value;
  });
}

export function isSecret(option: Option): boolean {
  return option.shape === "secret" || option.shape === "secret-file";
}

export function except<O extends object, Name extends keyof O>(options: O, ...names: Name[]): Omit<O, Name> {
  const kept = Object.entries(options).filter(([name]) => !names.includes(name as Name));
  return Object.fromEntries(kept) as Omit<O, Name>;
}

export function optionsOn(surface: Surface, options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, option]) => (option.only ?? surface) === surface));
}

export function readValues<O extends Options>(options: O, given: Given): Values<O> {
  const values = Object.entries(options).map(([name, option]) => [
    name,
    about(name, () => option.read(given.get(name) ?? [])),
  ]);
  return Object.fromEntries(values) as Values<O>;
}
