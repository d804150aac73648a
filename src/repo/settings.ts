import { unique } from "../base/collections";
import { quote, UserError } from "../base/errors";
import type { SuiteValues } from "../options/repository";
import type { Suite } from "./suite";

/** Applies what was given, and leaves the rest as the suite remembers it. */
export function applySettings(suite: Suite, values: SuiteValues): void {
  const { fields, published } = suite;
  if (values.origin) fields.set("Origin", values.origin);
  if (values.label || (values.origin && !published)) fields.set("Label", values.label ?? values.origin);
  if (values["not-automatic"] !== undefined) {
    for (const field of ["NotAutomatic", "ButAutomaticUpgrades"])
      fields.set(field, values["not-automatic"] ? "yes" : undefined);
  }
  suite.validFor = values["valid-for"] ?? suite.validFor;
  suite.contents = values.contents ?? suite.contents;
  if (values.architectures.length)
    suite.architectures = unique([...(published?.state.architectures ?? []), ...values.architectures]);
  // apt stops at any of these, until each user confirms it by hand.
  for (const field of ["Origin", "Label", "NotAutomatic", "ButAutomaticUpgrades"]) {
    const [before, after] = [published?.state.fields.get(field), fields.get(field)];
    if (!published?.release.text || before === after || values["allow-release-change"]) continue;
    throw new UserError(
      `The ${field} of ${suite.name} would change from ${quote(before ?? "")} to ${quote(after ?? "")}, and "apt update" would fail for every user.`,
      'Leave it as it is, or set "allow-release-change: true" and have users run "apt update --allow-releaseinfo-change".',
    );
  }
}
