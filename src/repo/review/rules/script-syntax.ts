// A maintainer script that its own interpreter cannot read.
import type { Entry } from "../../model/entry";
import { isFor } from "../solve/offer";
import type { Problem, Scene } from "./scene";

const CONSEQUENCES = new Map([
  ["prerm", "dpkg then fails to remove the package, or to install it again."],
  ["postrm", "dpkg then fails to remove the package, or to install it again."],
]);

function problemsOf(entry: Entry, { records, before }: Scene): Problem[] {
  const errorsOf = (one?: Entry) => (one && records.versionOf(one)?.record.scriptErrors) ?? [];
  const earlier = errorsOf(before.candidate(entry.name));
  return errorsOf(entry).map(({ script, message, betterStart }) => ({
    isFault: !earlier.some((error) => error.script === script && error.message === message),
    subject: entry,
    who: "all users",
    problem: `Its ${script} has a syntax error: ${message}. ${CONSEQUENCES.get(script) ?? "dpkg then fails to install the package."}`,
    fix: betterStart
      ? `The script is written for bash. Make this its first line:\n  ${betterStart}`
      : `Correct the ${script} script.`,
  }));
}

export const brokenScripts = (scene: Scene): Problem[] =>
  [...scene.added]
    .filter((entry) => isFor(entry, scene.after.architecture))
    .flatMap((entry) => problemsOf(entry, scene));
