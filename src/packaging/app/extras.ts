// Manual pages, completions, launchers and icons that were recognised. Nobody asked for them, so one that cannot be
// used is left out with a warning, where a user's own would fail the build.
import { UserError } from "../../base/errors";
import { problemOf } from "../../base/retry";
import { type Given, readValues } from "../../options/option";
import { PACKAGE_OPTIONS } from "../../options/package";
import { Draft } from "../draft/draft";
import { addCompletions } from "../helpers/completions";
import { addDesktopFiles } from "../helpers/desktop-files";
import { addIcons } from "../helpers/icons";
import { addManPages } from "../helpers/man-pages";
import type { Staged } from "./stage";

const HELPERS = [
  ["man-pages", addManPages],
  ["completions", addCompletions],
  ["desktop-files", addDesktopFiles],
  ["icons", addIcons],
] as const;

/** Means nothing but itself on a line of an option. */
const PLAIN_PATH = /^[\w@+.][\w@+./-]*$/;

/** Gives the options that install them, apart from those that the user gave. Paths start from the current folder. */
export async function extrasOf(staged: Staged, name: string, given: Given, warnings: string[]): Promise<Given> {
  const trial = Object.assign(new Draft(readValues(PACKAGE_OPTIONS, new Map())), { name });
  for (const command of staged.commands) trial.addFile(`usr/bin/${command}`, "");
  const extras: Given = new Map();
  for (const [option, add] of HELPERS.filter(([each]) => !given.has(each))) {
    const usable: string[] = [];
    for (const path of staged.pathsOf(option)) {
      try {
        if (!PLAIN_PATH.test(path)) throw new UserError("its name is unusual.");
        trial.values[option] = [path];
        await add(trial);
        usable.push(path);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        warnings.push(`${path} is left out. ${problemOf(error)}`);
      }
    }
    extras.set(option, usable);
  }
  return extras;
}
