import { unique } from "../../base/collections";
import { quote, UserError } from "../../base/errors";
import type { Suite } from "../model/suite";

export interface SuiteSettings {
  architectures: string[];
  origin?: string;
  label?: string;
  /** Seconds; 0 for never. */
  validFor?: number;
  notAutomatic?: boolean;
  contents?: boolean;
  /** The whole list, which may be empty. */
  overrides?: string[];
  /** Whether a change that every client must confirm is meant. */
  mayDisturbClients: boolean;
}

/** Applies what was given, and leaves the rest as the suite remembers it. */
export function applySettings(suite: Suite, settings: SuiteSettings): void {
  const { fields, published } = suite;
  if (settings.origin) fields.set("Origin", settings.origin);
  if (settings.label || (settings.origin && !published)) fields.set("Label", settings.label ?? settings.origin);
  if (settings.notAutomatic !== undefined) {
    for (const field of ["NotAutomatic", "ButAutomaticUpgrades"])
      fields.set(field, settings.notAutomatic ? "yes" : undefined);
  }
  suite.validFor = settings.validFor ?? suite.validFor;
  suite.contents = settings.contents ?? suite.contents;
  suite.overrides = settings.overrides ?? suite.overrides;
  if (settings.architectures.length)
    suite.architectures = unique([...(published?.state.architectures ?? []), ...settings.architectures]);
  // apt stops at any of these, until each user confirms it by hand.
  for (const field of ["Origin", "Label", "NotAutomatic", "ButAutomaticUpgrades"]) {
    const before = published?.state.fields.get(field);
    const after = fields.get(field);
    if (!published?.releaseFile.text || before === after || settings.mayDisturbClients) continue;
    throw new UserError(
      `The ${field} of ${suite.name} would change from ${quote(before ?? "")} to ${quote(after ?? "")}, and "apt update" would fail for every user.`,
      'Keep the old value, or set "allow-release-change: true" and have users run "apt update --allow-releaseinfo-change".',
    );
  }
}
