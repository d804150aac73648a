// What the steps need to know of one repository: settings, and tables in the form of shell functions.
import { groupBy, unique } from "../../../base/collections";
import { shellWord } from "../../../base/text";
import { keyringName, type Profile, sourcesPrefix } from "../../model/profile";
import type { Suite } from "../../model/suite";
import { choiceOf, distrosOf, isDefault, mainNames, type Served } from "../following";
import { aptUri, keyringIn, keyringPath, publishedName, sourcesStanza } from "../sources";
import { armv7Table, type NeedsArmv7 } from "./armv7";
import type { Needs } from "./joining";
import type { Part } from "./part";

/** With more than these, the list would be most of the script. */
const MOST_MAINTAINERS = 20;

export interface Setup {
  settings: Record<string, string>;
  tables: Part[];
  needs: Needs;
  /** What is installed for a user who names no package. */
  mainNames: string[];
}

/** apt reads a file with a dot in its name only if it has the right ending, and none with a "+". */
const fileName = ({ name }: Profile) => name.replaceAll("+", "_");

/** A glob, in which "?" stands for whatever would mean something to the shell, apt or the matcher. */
const originPattern = (suite?: Suite) => suite?.fields.get("Origin")?.replace(/^\/|[^\w ./:@+-]/gu, "?");

function sourceTable({ profile, url, suites }: Served): Part {
  const assignments = (suite: Suite) => {
    const source = sourcesStanza(profile, suite, url);
    return ["Types", "Components", "Architectures"]
      .map((field) => `${field.toLowerCase()}=${shellWord(source.get(field) ?? "")}`)
      .join(" ");
  };
  const branches = [...groupBy(suites, assignments)].map(
    ([values, group]) => `  ${group.map(({ name }) => name).join(" | ")}) ${values} ;;`,
  );
  return {
    name: "source_for",
    body: `case $1 in
${branches.join("\n")}
esac
printf '%s\\n' "Types: $types" "URIs: $URI" "Suites: $1" "Components: $components" \\
  \${architectures:+"Architectures: $architectures"} "Signed-By: $KEY"`,
  };
}

/** Their addresses, or else their names: those of the main packages first. */
function maintainersOf({ profile, suites }: Served, main: string[]): string[] {
  const keyring = keyringName(profile);
  const entries = suites.flatMap((suite) => suite.entries).filter(({ name }) => name !== keyring);
  const mainFirst = [...entries.filter(({ name }) => main.includes(name)), ...entries];
  const found = new Set<string>();
  for (const maintainer of unique(mainFirst.map(({ stanza }) => stanza.get("Maintainer") ?? ""))) {
    const mark = (/<[\w.+-]+@[\w.-]+>/.exec(maintainer) ?? /^\w[\w .@-]{2,}/.exec(maintainer))?.[0];
    if (mark && found.size < MOST_MAINTAINERS) found.add(mark);
  }
  // grep takes an empty pattern for one that everything matches.
  return found.size ? [...found].sort() : ["<none>"];
}

function architecturesOf({ profile, suites }: Served): string[] {
  const keyring = keyringName(profile);
  const found = new Set<string>();
  for (const { entries } of suites)
    for (const { kind, name, architecture } of entries) if (kind === "deb" && name !== keyring) found.add(architecture);
  return [...found].sort();
}

export function setupOf(all: Served, fingerprints: string[], needsArmv7: NeedsArmv7): Setup {
  // Another tool may have given a suite a name that means something to the shell.
  const served = { ...all, suites: all.suites.filter(({ name }) => /^\w[\w.+/-]*$/.test(name)) };
  const { profile, url, suites } = served;
  const names = suites.map(({ name }) => name);
  const usual = suites.filter((suite) => isDefault(served, suite));
  const main = mainNames(served);
  const architectures = architecturesOf(served);
  const releases = distrosOf(suites).map(({ codename }) => codename);
  const armv7 = armv7Table(served, needsArmv7);
  const origin = originPattern(suites[0]);
  const host = URL.canParse(url) ? new URL(url).hostname : "";
  return {
    mainNames: main,
    settings: {
      NAME: profile.name,
      URI: aptUri(profile, url),
      // To apt, http and https are the same source.
      URI_PATTERN: `${url.replace(/^\w+/, "").replace(/[.*+?^${}()|[\]\\]/g, "\\$&")}(/|/mirrors.txt)?( |$)`,
      // apt leaves a "file:" address where it is.
      KEY_URL: `${url.replace(/^file:/, "copy:")}/${publishedName(profile, "key.gpg")}`,
      FINGERPRINTS: fingerprints.join(" "),
      KEY: keyringPath(profile),
      KEYRING: keyringName(profile),
      PREFIX: sourcesPrefix(profile),
      PINS: `/etc/apt/preferences.d/${fileName(profile)}.pref`,
      PIN: origin ? `release o=${origin}` : `origin "${host}"`,
      UPGRADES: `/etc/apt/apt.conf.d/51unattended-upgrades-${fileName(profile)}.conf`,
      PATTERN: origin ? `origin=${origin}` : `site=${host}`,
      SUITES: names.join(" "),
      CHOICES: unique([...suites.map(choiceOf), ...names]).join(" "),
      STABLE_CHOICES: unique([...usual.map(choiceOf), ...usual.map(({ name }) => name)]).join(" "),
      MAIN_SUITE: suites.find((suite) => suite === served.main)?.name ?? "",
      RELEASES: releases.join("|"),
      ARCHITECTURES: architectures.join(" "),
      MAIN_PACKAGES: main.join(" "),
      MAINTAINERS: maintainersOf(served, main).join("\n"),
    },
    tables: [sourceTable(served), ...(armv7 ? [armv7] : [])],
    needs: {
      hasDistroSuites: releases.length > 0,
      servesAnyArchitecture: architectures.length === 0 || architectures.includes("all"),
      hasArmv7Packages: armv7 !== undefined,
      isHttps: url.startsWith("https:"),
      hasKeyring: suites.some((suite) => keyringIn(profile, suite).length > 0),
    },
  };
}
