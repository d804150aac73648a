// What a user of the repository needs: a key and a sources file.
import { linesOf } from "../../base/text";
import { Stanza } from "../../debian/control";
import { keyringName, type Profile } from "../model/profile";
import { listedComponents, type Suite } from "../model/suite";

export const UNKNOWN_URL = "https://example.org/apt";

export const keyringPath = (profile: Profile): string => `/usr/share/keyrings/${keyringName(profile)}.gpg`;

/** apt ignores a settings file with a "+" in its name. It ignores one with a dot too, unless the extension is right. */
const settingsName = ({ name }: Profile) => name.replaceAll("+", "_");

export const pinPath = (profile: Profile): string => `/etc/apt/preferences.d/${settingsName(profile)}.pref`;

export const upgradesPath = (profile: Profile): string =>
  `/etc/apt/apt.conf.d/51unattended-upgrades-${settingsName(profile)}.conf`;

export const sourcesName = (suite: string): string => `${suite.replaceAll("/", "-")}.sources`;

/** The name under which we publish a file: its usual name, unless the owner has a file of that name. */
export function publishedName(profile: Profile, usual: string): string {
  return profile.foreignFiles.includes(usual) ? `${profile.name}-${usual}` : usual;
}

export const aptUri = (profile: Profile, url: string): string =>
  profile.assetsUrl ? `mirror+${url}/${publishedName(profile, "mirrors.txt")}` : url;

export function sourcesStanza(profile: Profile, suite: Suite, url: string): Stanza {
  const hasSources = suite.entries.some((entry) => entry.kind === "source");
  return Stanza.of({
    Types: hasSources ? "deb deb-src" : "deb",
    URIs: aptUri(profile, url),
    Suites: suite.name,
    Components: listedComponents(suite).join(" "),
    // Without this, apt complains on every machine that also has an architecture that the suite does not have.
    Architectures: suite.architectures.filter((name) => name !== "all").join(" ") || undefined,
    "Signed-By": keyringPath(profile),
  });
}

export const sourcesFile = (profile: Profile, suite: Suite, url: string): string =>
  sourcesStanza(profile, suite, url).toString();

/** The keyring package, if `suite` has it. */
export const keyringIn = (profile: Profile, { entries }: Suite): string[] =>
  [keyringName(profile)].filter((keyring) => entries.some(({ name }) => name === keyring));

export function mirrorList(url: string, assetsUrl: string): string {
  return linesOf([`${url}/\tpriority:1`, `${assetsUrl}/\tpriority:2\ttype:deb`]);
}
