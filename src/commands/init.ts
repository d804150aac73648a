import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { quote, UsageError, UserError } from "../base/errors";
import { Folder } from "../base/folder";
import type { Block } from "../base/reporter";
import { fullName } from "../github/context";
import { enablePagesCommand } from "../github/pages";
import { type Command, refuseOperands } from "../invocation/command";
import { choice, explicit, line, parsed, withDefault } from "../options/option";
import { resolve } from "../options/resolve";
import { type Checkout, findCheckout } from "../setup/checkout";
import { writeFiles } from "../setup/init/write-files";
import { createKeyFile, secretCommand } from "../setup/key-file";

function splitUses(text: string): { repository: string; ref: string } {
  const [, repository, ref = "v1"] = /^([\w-]+\/[\w.-]+)(?:@([\w./-]+))?$/.exec(text) ?? [];
  if (!repository) throw new UsageError(`${quote(text)} does not have the form owner/debship@ref.`);
  return { repository, ref };
}

const OPTIONS = {
  uses: withDefault(
    // In one piece, so that `npm run set-owner` finds it here and in dist/.
    "OWNER/debship@v1",
    parsed("The repository and version of debship that the workflow calls.", splitUses),
  ),
  route: withDefault(
    "auto",
    choice(
      "How to get the packages. `import` publishes the files of the project's GitHub releases, and `build` builds the project from source. `auto` imports if that is possible.",
      ["auto", "import", "build"],
    ),
  ),
  "key-file": explicit(line("The file to save the secret key in. Default: a file in `~/.config/debship/`.")),
};

/** The product's path from the top. The TODO comment gives it so, and a shell's completion from the current folder. */
function findChosen(operand: string | undefined, { top }: Checkout): string | undefined {
  if (operand === undefined) return undefined;
  const path = [new Folder().at(operand), top.at(operand)].find((each) => existsSync(each));
  const fromTop = path && (relative(top.path, path) || ".");
  if (fromTop && !/^\.\.(\/|$)/.test(fromTop)) return fromTop;
  throw new UsageError(`${quote(operand)} is not in the project.`, "Name the folder of the product to package.");
}

function nextSteps({ repository }: Checkout, keyFile: string, firstRun: Block[]): Block[] {
  return [
    { text: "1. Store the key as a secret, and keep a copy of the file somewhere safe:" },
    { code: secretCommand(keyFile, repository && fullName(repository)) },
    ...firstRun.map((block, at) => (at === 0 && "text" in block ? { text: `2. ${block.text}` } : block)),
    { text: "3. After that run has created the gh-pages branch, turn on GitHub Pages:" },
    // gh fills these two in from the current folder.
    {
      code: enablePagesCommand({ repository: repository ?? { owner: "{owner}", repo: "{repo}" }, branch: "gh-pages" }),
    },
    { text: 'Run "debship doctor" to see what is still missing.' },
  ];
}

export const init: Command = {
  operands: "[PRODUCT]",
  options: OPTIONS,
  async run({ given, operands, reporter }) {
    refuseOperands(operands, 1);
    const values = await resolve(OPTIONS, given);
    const checkout = await findCheckout();
    const keyFile = values["key-file"]?.replace(/^(?!\/)/, () => join(process.cwd(), "/")) ?? checkout.keyFile;
    if (!relative(checkout.top.path, keyFile).startsWith("../")) {
      throw new UserError(
        `The key would be saved as ${keyFile}, inside the project, where it could be committed.`,
        "Use --key-file to name a file outside the project.",
      );
    }
    const chosen = findChosen(operands[0], checkout);
    if (chosen && values.route === "import")
      throw new UsageError(
        "A product can be named only for a build.",
        "Remove the product's name, or add --route build.",
      );
    const route = chosen ? "build" : values.route;
    const { blocks, warnings, firstRun } = await writeFiles({ checkout, chosen, reporter }, values.uses, route);
    for (const warning of warnings) reporter.warn(warning);
    const made = existsSync(keyFile)
      ? undefined
      : await createKeyFile(keyFile, { name: `${checkout.name} APT repository`, algorithm: "ed25519", lifetime: 0 });
    const key = made
      ? `Made key ${made.fingerprint} in ${keyFile}.`
      : `The key ${keyFile} already exists, and was not changed.`;
    reporter.report([...blocks, { text: key }, ...nextSteps(checkout, keyFile, firstRun)]);
  },
};
