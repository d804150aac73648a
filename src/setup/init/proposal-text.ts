// A proposal as the files that `init` writes, and as its report.
import { Document, isMap, isScalar, Scalar, stringify } from "yaml";
import { groupBy } from "../../base/collections";
import type { Block } from "../../base/reporter";
import { BUILD_OPTIONS } from "../../options/build";
import { SECRET_NAME } from "../key-file";
import { type BuildOption, entriesOf, hasContent, type Proposal, type ProposedOption } from "../proposal/proposal";

const FIRST = ["config", "name"];
const LAST = ["build-in", "supports", "test-in", "gate", "build-depends", "build-command"];

/** In the order of the options' reference, with the build at the end. */
function ordered(proposal: Proposal): [BuildOption, ProposedOption][] {
  const order = [
    ...FIRST,
    ...Object.keys(BUILD_OPTIONS).filter((name) => ![...FIRST, ...LAST].includes(name)),
    ...LAST,
  ];
  return [...entriesOf(proposal)].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
}

const basisOf = ({ bases }: ProposedOption) =>
  (bases.length > 3 ? [...bases.slice(0, 3), "and more"] : bases).join(", ");

const TO_FILL_IN = `
# How this project is built could not be told. Fill these in:
# build-command: make
# binaries: PATH-OF-THE-PROGRAM
`;

export function configText(proposal: Proposal): string {
  const written = (name: string, { values }: ProposedOption) =>
    values.length > 1 && name !== "build-depends" ? values : values.join(", ");
  const document = new Document(
    Object.fromEntries(ordered(proposal).map(([name, entry]) => [name, written(name, entry)])),
  );
  let previous = "";
  for (const [at, [, entry]] of ordered(proposal).entries()) {
    const pair = isMap(document.contents) ? document.contents.items[at] : undefined;
    const comment = ` ${entry.isGuess ? "Guessed" : "Read"} from ${basisOf(entry)}.`.replace(/\s/g, " ");
    if (isScalar(pair?.key) && comment !== previous)
      Object.assign(pair.key, { commentBefore: comment, spaceBefore: at > 0 });
    if (isScalar(pair?.value) && entry.values.join().includes("\n")) pair.value.type = Scalar.BLOCK_LITERAL;
    previous = comment;
  }
  const text = document.toString({ lineWidth: 0 }).replace(/^(strip): "true"$/m, "$1: true");
  return text + (hasContent(proposal) ? "" : TO_FILL_IN);
}

/** `uses` is the whole reference to release.yml. */
export function workflowText(uses: string, tags: string[], inputs: Record<string, string>): string {
  // Text from the project's files must not become an expression.
  const block = stringify({ with: inputs }, { lineWidth: 0, version: "1.1" })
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
${Object.keys(inputs).length ? block : ""}    secrets:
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
    if (lines.length) blocks.push({ text: [isGuess ? "Guessed, so read it once:" : "Read:", ...lines].join("\n") });
  }
  return blocks;
}
