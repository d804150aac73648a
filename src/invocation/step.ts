// A command that looks at or changes a repository. Several can share one transaction.
import { quote, UserError } from "../base/errors";
import type { Block, Reporter } from "../base/reporter";
import { explicit, line, type Options, required, type Values, wordList } from "../options/option";
import type { WriteValues } from "../options/repository";
import type { Layers } from "../options/resolve";
import type { Entry } from "../repo/model/entry";
import { parseQuery } from "../repo/model/query";
import type { Repository } from "../repo/model/repository";
import type { Suite } from "../repo/model/suite";
import type { Session } from "../repo/transaction/session";
import type { Target } from "../repo/transaction/target";
import type { Outcome } from "../repo/transaction/transaction";
import type { Invocation } from "./command";

export interface Shown {
  blocks: Block[];
  json?: unknown;
}

export interface Change {
  change(repo: Repository, session: Session): void | Promise<void>;
  /** Asked after each commit, where the step is the only one. */
  hasMore?(): boolean;
  advise?(outcome: Outcome<unknown>, session: Session): Block[];
  /** Further fields for `--json`. */
  facts?(): object;
}

export type Step = ({ look(repo: Repository, target: Target): Shown | Promise<Shown> } | Change | { shown: Shown }) & {
  /** Called once all else is shown. */
  finish?(invocation: Invocation, isJson: boolean): Promise<void>;
  /** A part of its work that failed, without holding back the rest. */
  failure?(): UserError | undefined;
};

export interface StepContext {
  reporter: Reporter;
  layers: Layers;
  /** The options of the whole transaction. */
  shared: WriteValues;
  isAlone: boolean;
}

export interface StepCommand<O extends Options = Options> {
  operands: string;
  options: O;
  /** Checks the command line, before the repository is opened. */
  prepare(values: Values<O>, operands: string[], context: StepContext): Step | Promise<Step>;
}

export function stepCommand<O extends Options>(command: StepCommand<O>): StepCommand {
  return command;
}

export const ONE_SUITE = { suite: required(line("The suite to change.")) };
export const SOME_SUITES = { suite: explicit(wordList("The suites to work on. Default: all of them.")) };

export async function suitesToShow(repo: Repository, names: string[]): Promise<Suite[]> {
  return names.length ? Promise.all(names.map((name) => repo.suiteOrSnapshot(name))) : [...repo.suites.values()];
}

export function suitesToChange(repo: Repository, names: string[]): Suite[] {
  return names.length ? names.map((name) => repo.suite(name)) : [...repo.suites.values()];
}

export interface Selector {
  (entries: Entry[]): Entry[];
  /** Like the selector itself, but finding nothing in `place` is an error. */
  some(entries: Entry[], place: string): Entry[];
}

/** The words of a query, quoted as one or not. With none, everything is selected. */
export function selector(words: string[]): Selector {
  const text = words.join(" ");
  const query = words.length ? parseQuery(text) : () => true;
  const select = (entries: Entry[]) => entries.filter(query);
  const some = (entries: Entry[], place: string) => {
    const found = select(entries);
    if (found.length === 0)
      throw new UserError(
        `${text ? `${quote(text)} matches nothing` : "There is no package"} in ${place}.`,
        'Run "debship list" to see the packages.',
      );
    return found;
  };
  return Object.assign(select, { some });
}
