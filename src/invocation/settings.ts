// From options, as users name them, to the typed settings that src/repo/ works with.
import type { LocationValues, SuiteValues, WriteValues } from "../options/repository";
import type { SuiteSettings } from "../repo/change/settings";
import type { WriteSettings } from "../repo/transaction/session";
import type { KeySettings } from "../repo/transaction/signing";
import type { Location } from "../repo/transaction/target";
import { readOverrides } from "./overrides";

export function locationOf(values: LocationValues): Location {
  const { repository, branch, directory = "", token, url } = values;
  return { repository, branch, directory, token, url, sshKey: values["ssh-key"][0] };
}

export function keySettingsOf(values: WriteValues): KeySettings {
  const role = values["sign-packages"];
  return {
    secretKeys: values["signing-key"],
    gpgKeys: values["gpg-key"],
    passphrase: values.passphrase,
    role: role === "false" ? false : role === "true" ? "origin" : role,
  };
}

export function writeSettingsOf(values: WriteValues): WriteSettings {
  return {
    location: { ...locationOf(values), isSinglePublisher: values["single-publisher"] },
    keys: keySettingsOf(values),
    squash: values.history === "squash",
    pool: values.pool,
    hasKeyring: values["keyring-package"],
    keyringName: values["keyring-name"],
    adopt: values.adopt,
    dryRun: values["dry-run"],
    wait: values.wait,
    pagesWorkflow: values["pages-workflow"],
    checkCommand: values["check-command"],
    gate: values.gate,
    ownFiles: values["own-files"],
  };
}

export function suiteSettingsOf(values: SuiteValues): SuiteSettings {
  return {
    architectures: values.architectures,
    origin: values.origin,
    label: values.label,
    validFor: values["valid-for"],
    notAutomatic: values["not-automatic"],
    contents: values.contents,
    overrides: readOverrides(values.overrides),
    mayDisturbClients: values["allow-release-change"],
  };
}
