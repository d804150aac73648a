// install.sh: the settings and tables of one repository, before the steps that all share.
import { groupBy, unique } from "../../../base/collections";
import { shellWord } from "../../../base/text";
import { keyringName, sourcesPath } from "../../model/profile";
import type { Suite } from "../../model/suite";
import { STEPS } from "../install-steps";
import { mainEntries, namesFor, namesOf } from "../main-packages";
import { originPattern, upgradesPath } from "../recipes";
import { aptUri, keyringIn, keyringPath, publishedName, sourcesStanza } from "../sources";
import { HOW_TO_KEEP, MARK, type Site } from "./site";

/** The line that users type, with `words` as the script's arguments. */
export function oneLine({ url, paths }: Site, ...words: string[]): string {
  const shell = words.length ? `sh -s -- ${words.map(shellWord).join(" ")}` : "sh";
  return `curl -fsSL ${shellWord(`${url}/${paths.script}`)} | ${shell}`;
}

function suiteBranch({ profile, url }: Site, suite: Suite): string {
  const source = sourcesStanza(profile, suite, url);
  const fields = ["Types", "Components", "Architectures"].map(
    (field) => `${field.toLowerCase()}=${shellWord(source.get(field) ?? "")}`,
  );
  return `    (${suite.name}) source=${sourcesPath(profile, suite)} ${fields.join(" ")} ;;`;
}

/** A machine is served if there is a main package for it, or, where there is none, any package at all. */
function packageBranches({ profile, main }: Site, suite: Suite): string[] {
  const entries = unique([suite, main ?? suite]).flatMap((each) => each.entries);
  const keyring = keyringName(profile);
  const chosen = mainEntries(profile, suite.entries);
  const machines = unique(
    entries.filter(({ kind, name }) => kind === "deb" && name !== keyring).map((entry) => entry.architecture),
  );
  const choiceFor = (machine: string) =>
    namesFor(chosen, machine).length ? namesFor(chosen, machine) : namesOf(chosen);
  const concrete = machines.filter((machine) => machine !== "all").sort();
  const patterns = machines.includes("all") || machines.length === 0 ? [...concrete, "all"] : concrete;
  return [...groupBy(patterns, (machine) => choiceFor(machine).join(" "))]
    .sort(([, a], [, b]) => Number(a.includes("all")) - Number(b.includes("all")))
    .map(([names, group]) => {
      const pattern = group.includes("all") ? ["*"] : group.map(shellWord);
      return `    (${pattern.map((machine) => `${suite.name}/${machine}`).join(" | ")}) echo${names && ` ${names}`} ;;`;
    });
}

export function installScript(site: Site, fingerprints: string[]): string {
  const { profile, url } = site;
  const suites = site.suites.filter(({ name }) => /^\w[\w.+/-]*$/.test(name));
  const origin = originPattern(suites[0]);
  const settings = {
    NAME: profile.name,
    URI: aptUri(profile, url),
    KEY_URL: `${url}/${publishedName(profile, "key.gpg")}`,
    FINGERPRINTS: fingerprints.join(" "),
    KEY: keyringPath(profile),
    KEYRING: suites.flatMap((suite) => keyringIn(profile, suite))[0] ?? "",
    SOURCES: sourcesPath(profile, { name: "" }).replace(/\.sources$/, ""),
    PINS: `/etc/apt/preferences.d/${profile.name.replaceAll("+", "_")}.pref`,
    PIN: origin ? `release o=${origin}` : `origin "${URL.canParse(url) ? new URL(url).hostname : ""}"`,
    UPGRADES: upgradesPath(profile),
    SUITES: suites.map(({ name }) => name).join(" "),
    MAIN_SUITE: suites.find((suite) => suite === site.main)?.name ?? "",
  };
  return `#!/bin/sh
# Adds the ${profile.name} repository to apt, and installs its main package or those named. --undo removes them again.
#
#   ${oneLine(site)} -s -- [--undo] [--suite SUITE] [PACKAGE...]
#
# ${MARK}
# ${HOW_TO_KEEP}
# The shell reads up to the last brace before it runs anything, so a download that is cut off does nothing.
# shellcheck disable=SC1091,SC2046,SC2086 # lists are split into words on purpose
{
set -eu
PATH=$PATH:/usr/sbin:/sbin

${Object.entries(settings)
  .map(([name, value]) => `${name}=${shellWord(value)}`)
  .join("\n")}

look_up_suite() {
  case $1 in
${suites.map((suite) => suiteBranch(site, suite)).join("\n")}
    (*) return 1 ;;
  esac
}

main_packages() {
  case $suite/$architecture in
${suites.flatMap((suite) => packageBranches(site, suite)).join("\n")}
    (*) return 1 ;;
  esac
}

${STEPS}
}
`;
}
