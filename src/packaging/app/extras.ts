// Manual pages, completions, launchers and icons that were recognised. Nobody asked for them, so one that cannot be
// used is left out with a warning, where a user's own would fail the build.
import { UserError } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { problemOf } from "../../base/retry";
import type { Description } from "../../options/description";
import { emptyDescription } from "../../options/recipe";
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

/** No real manual page or completion has blanks or such marks in its path. */
const PLAIN_PATH = /^[\w@+.][\w@+./-]*$/;

/** Fills in each of these lists that the user has left empty, and gives the warnings. Paths start from `folder`. */
export async function addExtras(description: Description, staged: Staged, folder: Folder): Promise<string[]> {
  const warnings: string[] = [];
  const attempt = new Draft(emptyDescription(description.name, description.version), folder);
  for (const command of staged.commands) attempt.addFile(`usr/bin/${command}`, "");
  for (const [option, add] of HELPERS.filter(([each]) => description[each].length === 0)) {
    for (const source of staged.pathsOf(option)) {
      try {
        if (!PLAIN_PATH.test(source)) throw new UserError("its name is unusual.");
        attempt.description[option] = [{ source }];
        await add(attempt);
        description[option].push({ source });
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        warnings.push(`${source} is left out. ${problemOf(error)}`);
      }
    }
  }
  return warnings;
}
