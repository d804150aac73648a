import { quote, UsageError } from "../base/errors";
import type { Reporter } from "../base/reporter";
import type { CommandLine } from "../options/arguments";
import { explicit, off, type Option, type Options, type Surface } from "../options/option";

export interface Invocation extends CommandLine {
  reporter: Reporter;
  surface: Surface;
  /** Sets an output of the action. It counts even if the command fails afterwards. */
  output: (name: string, value: string) => void;
}

export interface Command {
  /** What follows the command's name in its usage line. */
  operands: string;
  options: Options;
  run(invocation: Invocation): Promise<void>;
}

export const JSON_OPTION = {
  json: { ...explicit(off("Print the result as JSON.")), only: "cli" } satisfies Option<boolean>,
};

export function refuseOperands(operands: string[], allowed = 0): void {
  const extra = operands[allowed];
  if (extra !== undefined)
    throw new UsageError(
      `${quote(extra)} is not expected here.`,
      "Options start with --. Put quotes around a value that contains spaces.",
    );
}
