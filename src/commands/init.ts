import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { stringify } from "yaml";
import { quote, UsageError, UserError } from "../base/errors";
import type { Block } from "../base/reporter";
import { isPackageName } from "../debian/names";
import { fullName } from "../github/context";
import { enablePagesCommand } from "../github/pages";
import { type Command, refuseOperands } from "../invocation/command";
import { defaultConfigFile, readConfig } from "../options/config";
import { explicit, line, parsed, withDefault } from "../options/option";
import { resolve } from "../options/resolve";
import { askGit } from "../packaging/project";
import { type Checkout, findCheckout } from "../setup/checkout";
import { detectProject, type Guess } from "../setup/detect";
import { createKeyFile, SECRET_NAME, secretCommand } from "../setup/key-file";
import { findWorkflows, PLACEHOLDER_OWNER } from "../setup/workflows";

const WORKFLOW = ".github/workflows/apt.yml";

function splitUses(text: string): { repository: string; ref: string } {
  const [, repository, ref = "v1"] = /^([\w-]+\/[\w.-]+)(?:@([\w./-]+))?$/.exec(text) ?? [];
  if (!repository) throw new UsageError(`${quote(text)} is not owner/debship@ref.`);
  return { repository, ref };
}

const OPTIONS = {
  uses: withDefault(
    `${PLACEHOLDER_OWNER}/debship@v1`,
    parsed("The repository and version of debship that the workflow calls.", splitUses),
  ),
  "key-file": explicit(line("Where to keep the secret key. Default: in `~/.config/debship/`.")),
};

async function packageInputs(guess: Guess | undefined, { name }: Checkout): Promise<Record<string, string>> {
  if (guess?.inputs.source) return guess.inputs;
  const [user, email] = [await askGit(["config", "user.name"]), await askGit(["config", "user.email"])];
  const packageName = guess?.name && isPackageName(guess.name) ? guess.name : name;
  const inputs = {
    ...(guess?.inputs ?? { "build-command": "make", binaries: name }),
    name: packageName,
    description: guess?.description ?? `the ${packageName} program`,
    ...(user && email?.includes("@") && { maintainer: `${user} <${email}>` }),
  };
  // An input would override what the config file says.
  const { shared, packages } = await readConfig(defaultConfigFile());
  const hasContent =
    packages.length > 0 || ["binaries", "files", "root", "source"].some((option) => shared.has(option));
  const isSaid = (option: string) =>
    shared.has(option) ||
    (hasContent && ["binaries", "root"].includes(option)) ||
    (packages.length > 0 && ["name", "description"].includes(option));
  return Object.fromEntries(Object.entries(inputs).filter(([option]) => !isSaid(option)));
}

function workflowText(uses: string, inputs: Record<string, string>): string {
  // Text from the project's files must not become an expression.
  const block = stringify(inputs, { lineWidth: 0, version: "1.1" })
    .replaceAll("${{", "$ {{")
    .replace(/^(?=.)/gm, "      ");
  return `name: APT
on:
  push:
    tags: ["v*"]
  pull_request:
jobs:
  release:
    uses: ${uses}
    permissions:
      contents: write
      pages: write
    with:
${block}    secrets:
      signing-key: \${{ secrets.${SECRET_NAME} }}
`;
}

async function writeWorkflow(
  checkout: Checkout,
  { repository, ref }: { repository: string; ref: string },
): Promise<string> {
  const existing = findWorkflows()[0]?.path ?? [WORKFLOW].find(existsSync);
  if (existing) return `${existing} exists, and is left as it is.`;
  const guess = detectProject(checkout.name);
  const text = workflowText(`${repository}/.github/workflows/release.yml@${ref}`, await packageInputs(guess, checkout));
  mkdirSync(dirname(WORKFLOW), { recursive: true });
  writeFileSync(WORKFLOW, text, { flag: "wx" });
  const advice = guess
    ? `for this ${guess.kind} project. Read it once: it is a guess`
    : 'but cannot tell how this project is built. Fill in "build-command" and "binaries"';
  const owner = repository.startsWith(`${PLACEHOLDER_OWNER}/`)
    ? `\nIn it, replace ${PLACEHOLDER_OWNER} with the GitHub account that debship comes from.`
    : "";
  return `Wrote ${WORKFLOW} ${advice}.${owner}`;
}

function nextSteps({ repository }: Checkout, keyFile: string): Block[] {
  return [
    { text: "1. Store the key as a secret, and keep a copy of the file somewhere safe:" },
    { code: secretCommand(keyFile, repository && fullName(repository)) },
    { text: "2. Commit the workflow, and push a tag:" },
    {
      code: "git add .github && git commit -m 'Publish APT packages' && git tag v0.1.0 && git push origin HEAD v0.1.0",
    },
    { text: "3. When that run has made the gh-pages branch, turn GitHub Pages on:" },
    // gh fills these two in from the current folder.
    {
      code: enablePagesCommand({ repository: repository ?? { owner: "{owner}", repo: "{repo}" }, branch: "gh-pages" }),
    },
    { text: '"debship doctor" tells what is still missing.' },
  ];
}

export const init: Command = {
  operands: "",
  options: OPTIONS,
  async run({ given, operands, reporter }) {
    refuseOperands(operands);
    const [values, checkout] = [await resolve(OPTIONS, given), await findCheckout()];
    const keyFile = values["key-file"]?.replace(/^(?!\/)/, () => join(process.cwd(), "/")) ?? checkout.keyFile;
    if (!relative(checkout.top, keyFile).startsWith("../")) {
      throw new UserError(
        `The key would go to ${keyFile}, inside the project, where it could be committed.`,
        "Name a place outside with --key-file.",
      );
    }
    process.chdir(checkout.top);
    const workflow = await writeWorkflow(checkout, values.uses);
    const made = existsSync(keyFile)
      ? undefined
      : await createKeyFile(keyFile, { name: `${checkout.name} APT repository`, algorithm: "ed25519", lifetime: 0 });
    const key = made
      ? `Made key ${made.fingerprint} in ${keyFile}.`
      : `The key ${keyFile} exists, and is left as it is.`;
    reporter.report([{ text: `${workflow}\n${key}` }, ...nextSteps(checkout, keyFile)]);
  },
};
