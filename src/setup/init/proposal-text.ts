// A proposal as the files that `init` writes, and as its report.
import { stringify } from "yaml";
import { groupBy, unique } from "../../base/collections";
import type { Block } from "../../base/reporter";
import { BUILD_OPTIONS } from "../../options/build";
import { SECRET_NAME } from "../key-file";
import { type BuildOption, entriesOf, type Proposal, type ProposedOption, type Unsettled } from "../proposal/proposal";
import { todoComment } from "../proposal/todo";

const FIRST = ["config", "name"];
const LAST = [
  "setup",
  "setup-version",
  "build-in",
  "cross",
  "build-for",
  "supports",
  "test-in",
  "gate",
  "build-depends",
  "build-command",
];
/** That of the options' reference, with the build at the end. */
const ORDER = unique([...FIRST, ...Object.keys(BUILD_OPTIONS).filter((name) => !LAST.includes(name)), ...LAST]);
const FLAGS = ["strip", "cross"];
/** Of the lists that are written on one line. */
const SEPARATORS: Record<string, string | undefined> = { "build-depends": ", ", setup: " " };

const inOrder = (a: string, b: string) => ORDER.indexOf(a) - ORDER.indexOf(b);

function ordered(proposal: Proposal): [BuildOption, ProposedOption][] {
  return [...entriesOf(proposal)].sort(([a], [b]) => inOrder(a, b));
}

const basisOf = ({ bases }: ProposedOption) =>
  (bases.length > 3 ? [...bases.slice(0, 3), "and more"] : bases).join(", ");

/** As a workflow's input, where a list is lines. */
export const inputText = (name: string, { values }: ProposedOption): string => values.join(SEPARATORS[name] ?? "\n");

function optionText(name: string, entry: ProposedOption): string {
  const text = inputText(name, entry);
  if (FLAGS.includes(name)) return `${name}: ${text}\n`;
  const value = entry.values.length > 1 && !SEPARATORS[name] ? entry.values : text;
  return stringify({ [name]: value }, { lineWidth: 0, blockQuote: "literal" });
}

function todoText(unsettled: readonly Unsettled[]): string {
  const lines = unique(unsettled.map(({ problem }) => problem)).flatMap(todoComment);
  return lines.map((line) => `#${line}\n`).join("");
}

/** Each group of options below the comment that says where it comes from, and what is unsettled about it. */
function optionsText(proposal: Proposal): string {
  const entries = entriesOf(proposal);
  const names = unique([...entries.keys(), ...proposal.unsettled.map(({ option }) => option)]).sort(inOrder);
  let text = "";
  let previous = "";
  for (const name of names) {
    const entry = entries.get(name);
    const origin = entry && `${entry.isGuess ? "Guessed" : "Read"} from ${basisOf(entry)}.`.replace(/\s/g, " ");
    const todos = todoText(proposal.unsettled.filter(({ option }) => option === name));
    const comment = (origin ? `# ${origin}\n` : "") + todos;
    if (comment !== previous) text += (text ? "\n" : "") + comment;
    text += entry ? optionText(name, entry) : `# ${name}:\n`;
    previous = comment;
  }
  return text;
}

function packageText(entry: Proposal): string {
  const options = ordered(entry).map(([name, option]) => optionText(name, option));
  const item = options.join("").replace(/^(?=.)/gm, "    ");
  return todoText(entry.unsettled).replace(/^(?=.)/gm, "  ") + item.replace(/^ {4}/, "  - ");
}

export function configText(proposal: Proposal): string {
  const packages = proposal.packages.map(packageText).join("");
  return optionsText(proposal) + (packages && `\npackages:\n${packages}`);
}

/** `uses` is the whole reference to release.yml. */
export function workflowText(
  uses: string,
  tags: string[],
  inputs: Record<string, string>,
  unsettled: readonly Unsettled[],
): string {
  // Text from the project's files must not become an expression.
  const block = stringify({ with: inputs }, { lineWidth: 0, version: "1.1" })
    .replace(/^( {2}(?:strip|cross|lfs)): "true"$/gm, "$1: true")
    .replaceAll("${{", "$ {{")
    .replace(/^(?=.)/gm, "    ");
  return `name: APT
on:
  push:
    tags: [${tags.map((tag) => JSON.stringify(tag)).join(", ")}]
  pull_request:
jobs:
  release:
    uses: ${uses}
    permissions:
      contents: write
      pages: write
${todoText(unsettled).replace(/^(?=.)/gm, "    ")}${Object.keys(inputs).length ? block : ""}    secrets:
      signing-key: \${{ secrets.${SECRET_NAME} }}
`;
}

/** What was read and what only guessed, a line for each source. */
export function provenance(proposal: Proposal): Block[] {
  const blocks: Block[] = [];
  for (const isGuess of [false, true]) {
    const entries = ordered(proposal).filter(([, entry]) => entry.isGuess === isGuess);
    const bySource = groupBy(entries, ([, entry]) => basisOf(entry));
    const lines = [...bySource].map(([source, group]) => `  ${group.map(([name]) => name).join(", ")}: from ${source}`);
    if (lines.length)
      blocks.push({
        text: [isGuess ? "Guessed, so please check these:" : "Read from the project:", ...lines].join("\n"),
      });
  }
  return blocks;
}
