// Settings of the repository as a whole. Each suite's Release file carries them, so they are signed like the rest.
import { words } from "../base/text";
import { Stanza } from "../debian/control";

export interface Site {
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

export function siteFields(site: Site): Stanza {
  return Stanza.of({
    "Debship-Name": site.name,
    [site.isUrlGiven ? "Debship-Url" : "Debship-Found-Url"]: site.url,
    "Debship-Keyring": site.hasKeyring ? undefined : "no",
    "Debship-Pool": site.pool,
    "Debship-Assets": site.assetsUrl,
    "Debship-Main": site.mainSuite,
    "Debship-Foreign": site.foreignFiles.join(" ") || undefined,
  });
}

export function siteFrom(fields: Stanza): Site {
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

export const publishesKeyring = (site?: Site): boolean => site?.url !== undefined && site.hasKeyring;
export const keyringName = (site: Site): string => `${site.name}-archive-keyring`;
