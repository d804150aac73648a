// What the steps need to know of one repository: settings, and tables in the form of shell functions.
import { groupBy, unique } from "../../../base/collections";
import { shellWord } from "../../../base/text";
import { keyringName, sourcesPrefix } from "../../model/profile";
import type { Suite } from "../../model/suite";
import { choiceOf, distrosOf, mainNames, type Served } from "../following";
import { aptUri, keyringIn, keyringPath, pinPath, publishedName, sourcesStanza, upgradesPath } from "../sources";
import { armv7Table, type NeedsArmv7 } from "./armv7";
import type { Needs } from "./joining";
import type { Part } from "./part";

/** With more than these, the list would be most of the script. */
const MOST_MAINTAINERS = 20;

export interface Setup {
  /** Groups of shell variables, each under a title. */
  settings: Record<string, Record<string, string>>;
  tables: Part[];
  needs: Needs;
  /** What is installed for a user who names no package. */
  mainNames: string[];
}

/** A glob, in which "?" replaces each character that is special to the shell, apt or the matcher. */
const originPattern = (suite?: Suite) => suite?.fields.get("Origin")?.replace(/^\/|[^\w ./:@+-]/gu, "?");

function sourceTable({ profile, url, suites }: Served): Part {
  const assignments = (suite: Suite) => {
    const source = sourcesStanza(profile, suite, url);
    return ["Types", "Components", "Architectures"]
      .map((field) => `${field.toLowerCase()}=${shellWord(source.get(field) ?? "")}`)
      .join("\n    ");
  };
  const branches = [...groupBy(suites, assignments)].map(
    ([values, group]) => `  ${group.map(({ name }) => name).join(" | ")})\n    ${values}\n    ;;`,
  );
  return {
    name: "source_for",
    purpose: "Print the source file for a suite.",
    body: `case $1 in
${branches.join("\n")}
esac
printf '%s\\n' "Types: $types" "URIs: $URI" "Suites: $1" "Components: $components" \\
  \${architectures:+"Architectures: $architectures"} "Signed-By: $KEY_FILE"`,
  };
}

/** The email address of each maintainer, or else the name. Those of the main packages come first. */
function maintainersOf({ profile, suites }: Served, main: string[]): string[] {
  const keyring = keyringName(profile);
  const entries = suites.flatMap((suite) => suite.entries).filter(({ name }) => name !== keyring);
  const mainFirst = [...entries.filter(({ name }) => main.includes(name)), ...entries];
  const found = new Set<string>();
  for (const maintainer of unique(mainFirst.map(({ stanza }) => stanza.get("Maintainer") ?? ""))) {
    const mark = (/<[\w.+-]+@[\w.-]+>/.exec(maintainer) ?? /^\w[\w .@-]{2,}/.exec(maintainer))?.[0];
    if (mark && found.size < MOST_MAINTAINERS) found.add(mark);
  }
  // For grep, an empty pattern matches everything.
  return found.size ? [...found].sort() : ["<none>"];
}

/** Those that have a package. A suite may index more. */
export function architecturesOf({ profile, suites }: Served): string[] {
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
  const main = mainNames(served);
  const architectures = architecturesOf(served);
  const distros = distrosOf(suites).map(({ codename }) => codename);
  const armv7 = armv7Table(served, needsArmv7);
  const origin = originPattern(suites[0]);
  const host = URL.canParse(url) ? new URL(url).hostname : "";
  return {
    mainNames: main,
    settings: {
      "The repository and its signing key.": {
        NAME: profile.name,
        URI: aptUri(profile, url),
        // To apt, http and https are the same source.
        URI_PATTERN: `${url.replace(/^\w+/, "").replace(/[.*+?^${}()|[\]\\]/g, "\\$&")}(/|/mirrors.txt)?( |$)`,
        // apt does not copy a file from a "file:" address.
        KEY_URL: `${url.replace(/^file:/, "copy:")}/${publishedName(profile, "key.gpg")}`,
        FINGERPRINTS: fingerprints.join(" "),
      },
      "What the repository has.": {
        SUITES: names.join(" "),
        SUITE_CHOICES: unique([...suites.map(choiceOf), ...names]).join(" "),
        MAIN_SUITE: suites.find((suite) => suite === served.main)?.name ?? "",
        DISTROS: distros.join("|"),
        ARCHITECTURES: architectures.join(" "),
        MAIN_PACKAGES: main.join(" "),
        KEYRING_PACKAGE: keyringName(profile),
        MAINTAINERS: maintainersOf(served, main).join("\n"),
      },
      "Its files on this machine. The source files are in /etc/apt/sources.list.d.": {
        KEY_FILE: keyringPath(profile),
        SOURCE_PREFIX: sourcesPrefix(profile),
        PIN_FILE: pinPath(profile),
        UPGRADES_FILE: upgradesPath(profile),
      },
      "How apt and unattended-upgrades recognise the repository.": {
        PIN: origin ? `release o=${origin}` : `origin "${host}"`,
        UPGRADES_PATTERN: origin ? `origin=${origin}` : `site=${host}`,
      },
    },
    tables: [sourceTable(served), ...(armv7 ? [armv7] : [])],
    needs: {
      hasDistroSuites: distros.length > 0,
      servesAnyArchitecture: architectures.length === 0 || architectures.includes("all"),
      hasArmv7Packages: armv7 !== undefined,
      isHttps: url.startsWith("https:"),
      hasKeyring: suites.some((suite) => keyringIn(profile, suite).length > 0),
    },
  };
}
