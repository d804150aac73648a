// The same steps in two forms: as install.sh, and as commands to paste.
import { shellWord } from "../../../base/text";
import { HELPERS } from "./helpers";
import { joiningSteps } from "./joining";
import type { Part } from "./part";
import { REMOVING_STEPS } from "./removing";
import type { Setup } from "./settings";
import { UNATTENDED_STEPS } from "./unattended";

export const USAGE = "[--undo] [--suite SUITE] [PACKAGE[=VERSION]...]";

const READ_ARGUMENTS = `# Read the arguments, and start.
action=join_repository
suite=
packages=
while [ $# -gt 0 ]; do
  case $1 in
    --undo | --remove) action=remove_repository ;;
    --suite=*) suite=\${1#*=} ;;
    --suite)
      [ $# -gt 1 ] || fail "--suite needs one of: $SUITE_CHOICES."
      suite=$2
      shift
      ;;
    '' | [!a-z0-9]* | *[!a-zA-Z0-9.+:=~/-]*)
      fail "\\"$1\\" is not a package name. The arguments are: ${USAGE}"
      ;;
    *) packages="\${packages:+$packages }$1" ;;
  esac
  shift
done
$action`;

const comment = ({ purpose }: Part) => (purpose ? `# ${purpose}\n` : "");
const asFunction = (part: Part) => `${comment(part)}${part.name}() {\n${part.body.replace(/^/gm, "  ")}\n}`;
const asShortFunction = ({ name, body }: Part) =>
  body.includes("\n") ? asFunction({ name, body }) : `${name}() { ${body}; }`;

/** The functions that `text` calls, and those that they call. */
function functionsFor(text: string, { tables }: Setup): Part[] {
  const all = [...tables, ...HELPERS];
  const called = new Set<Part>();
  const visit = (body: string) => {
    for (const part of all) {
      if (called.has(part) || !new RegExp(`\\b${part.name}\\b`).test(body)) continue;
      called.add(part);
      visit(part.body);
    }
  };
  visit(text);
  return all.filter((part) => called.has(part));
}

/** The assignments of the settings that `text` reads, under the title of their group. */
function settingsFor(text: string, { settings }: Setup): string {
  const lines: string[] = [];
  for (const [title, group] of Object.entries(settings)) {
    const used = Object.entries(group).filter(([name]) => new RegExp(`\\$\\{?${name}\\b`).test(text));
    if (used.length) lines.push(`# ${title}`, ...used.map(([name, value]) => `${name}=${shellWord(value)}`));
  }
  return lines.join("\n");
}

/** install.sh, below its opening comment. */
export function scriptBody(setup: Setup): string {
  const joining = joiningSteps(setup.needs);
  const callsOf = (steps: Part[]) => steps.map(({ name }) => name).join("\n");
  const overview = [
    {
      name: "join_repository",
      purpose: "These steps add the repository and install from it, in this order.",
      body: callsOf(joining),
    },
    { name: "remove_repository", purpose: "These steps run instead with --undo.", body: callsOf(REMOVING_STEPS) },
  ];
  const steps = [...overview, ...new Set([...joining, ...REMOVING_STEPS])].map(asFunction);
  const helpers = functionsFor(steps.join("\n"), setup).map(asFunction);
  const program = [...steps, "# The functions below are helpers for the steps above.", ...helpers, READ_ARGUMENTS].join(
    "\n\n",
  );
  return `# The shell reads up to the last brace before it runs anything, so a download that is cut off does nothing.
# shellcheck disable=SC1091,SC2046,SC2086 # lists are split into words on purpose
{
set -eu
PATH=$PATH:/usr/sbin:/sbin

${settingsFor(program, setup)}

${program}
}
`;
}

/**
 * A separate shell runs the commands, so they work the same in zsh and bash, and a failure does not close the
 * terminal. The braces stop a program from reading later lines as its input.
 */
function pasted(setup: Setup, request: Record<string, string>, steps: Part[]): string {
  const isNeeded = ({ onlyFor }: Part) => !onlyFor || (onlyFor === "choice" && Boolean(request.suite));
  const shown = steps.filter(isNeeded).map((step) => comment(step) + step.body);
  const helpers = functionsFor(shown.join("\n"), setup).map(asShortFunction).join("\n");
  const program = [helpers, ...shown].join("\n\n");
  const asked = Object.entries(request).map(([name, value]) => `${name}=${shellWord(value)}\n`);
  return `sh -eu <<'END'
{
${asked.join("")}PATH=$PATH:/usr/sbin:/sbin
${settingsFor(program, setup)}

${program}
}
END`;
}

/** What the script does with `--suite SUITE`, or with no arguments. */
export const joiningCommands = (setup: Setup, suite = ""): string =>
  pasted(setup, { suite, packages: "" }, joiningSteps(setup.needs));

/** What the script does with `--undo`. */
export const removingCommands = (setup: Setup): string => pasted(setup, { packages: "" }, REMOVING_STEPS);

export const unattendedCommands = (setup: Setup): string => pasted(setup, {}, UNATTENDED_STEPS);
