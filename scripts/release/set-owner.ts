// Puts the name of a GitHub account in place of the placeholder, in the docs, the examples, the source and dist/.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { format, getFileInfo, resolveConfig } from "prettier";
import { PLACEHOLDER_OWNER } from "../../src/setup/workflows";

const PLACEHOLDER = `${PLACEHOLDER_OWNER}/debship`;
const ACCOUNT = /^[A-Za-z0-9][A-Za-z0-9-]{0,38}$/;

/** The docs explain the placeholder in paragraphs of their own, which start with it. */
const EXPLANATION = new RegExp(`^\`${PLACEHOLDER_OWNER}\` (.+\n)+\n`, "gm");

function withOwner(path: string, text: string, owner: string): string {
  const kept = path.endsWith(".md") ? text.replace(EXPLANATION, "").replaceAll(` --uses ${PLACEHOLDER}@v1`, "") : text;
  return kept.replaceAll(PLACEHOLDER, `${owner}/debship`);
}

/** A name of another length can change a table or a line break, and a release checks the formatting. */
async function formatted(path: string, text: string): Promise<string> {
  const { ignored, inferredParser } = await getFileInfo(path, { ignorePath: ".prettierignore" });
  if (ignored || !inferredParser) return text;
  return format(text, { ...(await resolveConfig(path)), filepath: path });
}

/** The tests keep the placeholder: they check what happens to a workflow that still has it. */
async function setOwner(owner: string): Promise<void> {
  const files = execFileSync("git", ["ls-files", "-z", "--", ".", ":!test", ":!*.png"], { encoding: "utf8" });
  let changed = 0;
  for (const path of files.split("\0").filter((each) => each !== "")) {
    const before = readFileSync(path, "utf8");
    const after = withOwner(path, before, owner);
    if (after === before) continue;
    writeFileSync(path, await formatted(path, after));
    changed++;
  }
  if (changed > 0) return console.log(`Changed ${changed} files. Look at them with "git diff", and commit them.`);
  console.error(`No file says ${PLACEHOLDER}: the owner is already set. To change it, revert that commit first.`);
  process.exitCode = 1;
}

const [owner = "", ...rest] = process.argv.slice(2);
if (ACCOUNT.test(owner) && owner !== PLACEHOLDER_OWNER && rest.length === 0) await setOwner(owner);
else {
  console.error("Usage: npm run set-owner ACCOUNT\nACCOUNT is the GitHub user or organisation that owns this copy.");
  process.exitCode = 2;
}
