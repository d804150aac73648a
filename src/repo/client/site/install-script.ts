// install.sh, and the lines that run it.
import { shellWord } from "../../../base/text";
import type { Suite } from "../../model/suite";
import { choiceOf, isDefault } from "../following";
import { scriptBody, USAGE } from "../install/program";
import type { Setup } from "../install/settings";
import { HOW_TO_KEEP, MARK, type Site } from "./site";

export const scriptAddress = ({ url, paths }: Site): string => `${url}/${paths.script}`;

/** The line that users type, with `words` as the script's arguments. */
export function oneLine(site: Site, ...words: string[]): string {
  const shell = words.length ? `sh -s -- ${words.map(shellWord).join(" ")}` : "sh";
  return `curl -fsSL ${shellWord(scriptAddress(site))} | ${shell}`;
}

/** The same line for Ubuntu Desktop, which has wget and no curl. */
export const withWget = (line: string): string => line.replace("curl -fsSL", "wget -nv -O-");

/** The arguments that make the script follow `suite`, or the same kind of suite for the machine's distro. */
export const argumentsFor = (site: Site, suite: Suite): string[] =>
  isDefault(site, suite) ? [] : ["--suite", choiceOf(suite)];

export function installScript(site: Site, setup: Setup): string {
  return `#!/bin/sh
# Adds the ${site.profile.name} repository to apt, and installs its main package or the packages that you name.
# With --undo, it removes them again.
#
#   ${oneLine(site)} -s -- ${USAGE}
#
# ${MARK}
# ${HOW_TO_KEEP}
${scriptBody(setup)}`;
}
