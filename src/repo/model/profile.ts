// Settings of the repository as a whole. Each suite's Release file carries them, so they are signed like the rest.
import { words } from "../../base/text";
import { Stanza } from "../../debian/control";

export interface Profile {
  /** Names the keyring package and the files that clients install. */
  name: string;
  url?: string;
  /** A given address is kept until another is given; one that was looked up is looked up again. */
  isUrlGiven: boolean;
  hasKeyring: boolean;
  pool: "branch" | "releases";
  /** Where release assets are downloaded from, once there have been any. */
  assetsUrl?: string;
  /** The suite whose source the keyring package installs. */
  mainSuite?: string;
  /** Files that were there before debship, under names that it would use. */
  foreignFiles: string[];
}

export function profileFields(profile: Profile): Stanza {
  return Stanza.of({
    "Debship-Name": profile.name,
    [profile.isUrlGiven ? "Debship-Url" : "Debship-Found-Url"]: profile.url,
    "Debship-Keyring": profile.hasKeyring ? undefined : "no",
    "Debship-Pool": profile.pool,
    "Debship-Assets": profile.assetsUrl,
    "Debship-Main": profile.mainSuite,
    "Debship-Foreign": profile.foreignFiles.join(" ") || undefined,
  });
}

export function profileFrom(fields: Stanza): Profile {
  return {
    name: fields.require("Debship-Name"),
    url: fields.get("Debship-Url") ?? fields.get("Debship-Found-Url"),
    isUrlGiven: fields.get("Debship-Url") !== undefined,
    hasKeyring: fields.get("Debship-Keyring") !== "no",
    pool: fields.get("Debship-Pool") === "releases" ? "releases" : "branch",
    assetsUrl: fields.get("Debship-Assets"),
    mainSuite: fields.get("Debship-Main"),
    foreignFiles: words(fields.get("Debship-Foreign")),
  };
}

export const publishesKeyring = (profile?: Profile): boolean => profile?.url !== undefined && profile.hasKeyring;
export const keyringName = (profile: Profile): string => `${profile.name}-archive-keyring`;

export const SOURCES_FOLDER = "/etc/apt/sources.list.d";

/** apt reads only files whose names hold letters, digits, "_", "-" and ".". */
const readable = (name: string) => name.replace(/[^\w.-]/g, "_");

/** What the names of the repository's sources files start with on a user's machine. */
export const sourcesPrefix = (profile: Profile): string => readable(`${profile.name}-`);

export const sourcesPath = (profile: Profile, suite: { name: string }): string =>
  `${SOURCES_FOLDER}/${sourcesPrefix(profile)}${readable(suite.name)}.sources`;
