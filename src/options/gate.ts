import { choice, withDefault } from "./option";

export const GATE_OPTION = {
  gate: withDefault(
    "warn",
    choice(
      "What a fault does that the review, `supports` or `test-in` finds: warn, stop the release, or not be looked for.",
      ["warn", "fail", "off"],
    ),
  ),
};
