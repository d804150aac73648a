import { EXPORT_OPTIONS } from "../../src/commands/export";
import { findCommand, STEPS } from "../../src/commands/index";
import { VERIFY_OPTIONS } from "../../src/commands/verify";
import { BUILD_OPTIONS } from "../../src/options/build";
import type { Options } from "../../src/options/option";
import { PUBLISH_OPTIONS, SUITE_OPTIONS, WRITE_OPTIONS } from "../../src/options/repository";
import { BUILD_JOB_OPTIONS, PUBLISH_JOB_OPTIONS, RELEASE_OPTIONS } from "../../src/options/workflow";
import { type ActionKey, ACTIONS, describe } from "./actions";
import { SECRETS } from "./secrets";

const without = (options: Options, ...others: Options[]): Options =>
  Object.fromEntries(
    Object.entries(options).filter(([name, option]) => !others.some((other) => other[name] === option)),
  );

function table(heading: string, rows: [string, string][]): string {
  return [
    `| ${heading} | Meaning |`,
    "|---|---|",
    ...rows.map(([name, text]) => `| \`${name}\` | ${text.replaceAll("|", "\\|")} |`),
  ].join("\n");
}

const optionTable = (options: Options) =>
  table(
    "Option",
    Object.entries(options).map(([name, option]) => [
      name,
      describe(option) + (option.only === "action" ? " Action only." : ""),
    ]),
  );
const outputTable = (action: ActionKey) => table("Output", Object.entries(ACTIONS[action].outputs));

type Documented = [name: string, [summary: string, load: () => Promise<{ operands: string; options: Options }>]];

async function commandSection([name, [summary, load]]: Documented): Promise<string> {
  const { operands, options } = await load();
  const own = without(options, SUITE_OPTIONS, BUILD_OPTIONS);
  const settings = options.origin ? " Takes the [suite settings](#suite-settings) too." : "";
  const recipe = options.binaries
    ? " For the packages that it makes, it takes the options of [build](#build) that describe a package, except `version` and `architecture`."
    : "";
  return `### \`${`${name} ${operands}`.trim()}\`\n\n${summary}.${settings}${recipe}${Object.keys(own).length ? `\n\n${optionTable(own)}` : ""}`;
}

export async function referenceFile(): Promise<string> {
  const reading = (name: string, operands: string, options: Options): Documented => [
    name,
    [findCommand(name)[0], () => Promise.resolve({ operands, options })],
  ];
  const readers = [reading("verify", "[URL]", VERIFY_OPTIONS), reading("export", "FOLDER", EXPORT_OPTIONS)];
  const commands = await Promise.all([...Object.entries(STEPS), ...readers].map(commandSection));
  return `<!-- Written by "npm run generate" from src/options/ and scripts/generate/. -->

# Options

An option has one name, whether it is an action input (\`signing-key\`), a flag (\`--signing-key\`), a variable
(\`DEBSHIP_SIGNING_KEY\`) or a key in \`debship.yml\`. An input or flag overrides a variable, and both override the file.
An empty
value means "not given". A list has one item on each line, or is a repeated flag or a YAML sequence.
A list of plain words can also use commas or spaces. Paths start from the current folder.

A secret cannot be in \`debship.yml\` or in an argument. \`--signing-key\` and \`--ssh-key\` take the path of a file, and \`passphrase\` and
\`token\` are variables. An option that says what a manage command acts on, such as \`--suite\`, is read only from that command's line.

The exit status is 0 for success, 1 for failure and 2 for wrong usage. On the command line, \`--json\` prints a result for
scripts. \`debship COMMAND --help\` also covers \`init\`, \`doctor\`, \`keygen\`, \`check\` and \`serve\`.

## build

${optionTable(BUILD_OPTIONS)}

${outputTable("build")}

## publish

Takes the [repository options](#repository-options) and [suite settings](#suite-settings) too.

${optionTable(without(PUBLISH_OPTIONS, WRITE_OPTIONS, SUITE_OPTIONS))}

${outputTable("publish")}

## Repository options

${optionTable(WRITE_OPTIONS)}

## Suite settings

${optionTable(SUITE_OPTIONS)}

## manage

The action takes \`run\`, \`key\` and the [repository options](#repository-options). Each command takes the same options, except \`run\`.

${outputTable("manage")}

${commands.join("\n\n")}

## Reusable workflows

\`build.yml\` takes the options of build, \`publish.yml\` those of publish, \`release.yml\` both, \`import.yml\` those of import,
and \`maintain.yml\` those of manage. They set \`architecture\`, \`primary-architecture\`, \`output\` and \`upload-artifact\` themselves. Only the workflows have these inputs:

${optionTable({ ...BUILD_JOB_OPTIONS, ...PUBLISH_JOB_OPTIONS, ...RELEASE_OPTIONS })}

${table("Secret", Object.entries(SECRETS))}
`;
}
