import { choice, withDefault } from "./option";

export const GATE_OPTION = {
  gate: withDefault(
    "warn",
    choice(
      "What to do when a check finds a fault: a problem that is certain to affect some users. The checks are the review of a change to the repository, `supports` and `test-in`. `warn` prints a warning, `fail` stops the release, and `off` does not look for faults.",
      ["warn", "fail", "off"],
    ),
  ),
};
