// The name, description, maintainer and homepage, where the project's manifest does not give them.
import { isMaintainer } from "../../debian/names";
import { webUrl } from "../../github/context";
import { askGit } from "../../project/git";
import type { Checkout } from "../checkout";
import type { Plan } from "../plan";
import { escapeRegExp, type Files } from "./files";

/** A long text gives its first sentence as the synopsis, and the rest as the body. */
export function asDescription(text = ""): string | undefined {
  // Only GitHub shows :rocket: as a picture.
  const flat = text
    .replace(/(?<!\S):[a-z][\w+-]*:(?!\S)/g, "")
    .replace(/\s+/g, " ")
    .trim();
  return (flat.length > 80 ? flat.replace(/(?<=\w{2}[.!]) (?=\S)/, "\n") : flat) || undefined;
}

/** A manifest's author, as in `Name <address> (homepage)`. One without an address is completed later. */
export function readAuthor(plan: Plan, name: string | undefined, email: string | undefined, file: string): void {
  const plain = name
    ?.replace(/\s*\([^)]*\)$/, "")
    .replace(/,.*(?<!>)$/, "")
    .trim();
  const whole =
    email && !plain?.includes("<") ? `${plain || email.replace(/@.*/, "")} <${email.replace(/,.*/, "")}>` : plain;
  if (isMaintainer(whole)) plan.read("maintainer", whole, file);
  else if (whole && !/[<>]/.test(whole)) plan.author ??= { name: whole, file };
}

export function readHomepage(plan: Plan, address: string | undefined, file: string): void {
  const web = address?.replace(/^git\+|\.git$|#readme$/g, "");
  if (web && /^https?:\/\/[^\s$]+$/.test(web)) plan.read("homepage", web, file);
}

/** A line of its own, or a sentence that says what the project is. Other prose may be about anything. */
const isDefinition = (paragraph: string) =>
  (paragraph.length <= 80 && !/[.!] \S|:$/.test(paragraph)) || /^(An? |(\S+ ){1,4}is (an?|the) )/.test(paragraph);

/** With `isStrict`, it gives nothing sooner than a doubtful text. */
function fromReadme(text: string, isStrict: boolean): string | undefined {
  const paragraphs = text
    .replace(
      /<!--[^]*?-->|```[^]*?```|!\[[^\]]*\](\([^)]*\)|\[[^\]]*\])|^.*\n[=~-]{3,}$|^#.*|<(h\d|a)\b[^]*?<\/\2>/gm,
      "",
    )
    .replace(/\[([^\]]*)\](\([^)]*\)|\[[^\]]*\])/g, "$1")
    .replace(/<[^>]+>|[*`]|\b_|_\b|^> /gm, "")
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.replace(/\s+/g, " ").trim());
  const prose = paragraphs
    .filter(Boolean)
    .slice(0, 4)
    .find((each) => /^\p{L}\S* .*\p{L}{2} \S/u.test(each) && !/\||:\/\//.test(each));
  return prose && (!isStrict || isDefinition(prose)) ? prose.replace(/(?<=\w{2}[.!]) .*/, "") : undefined;
}

/** What a heading such as "tool - does things" says after the name. */
function fromTitle(text: string, name: string): string | undefined {
  const title = new RegExp(`^(?:# +)?${escapeRegExp(name)}(?: [-–—]|:) +(\\p{L}[^[<#]* [^[<#]*)$`, "iu");
  return asDescription(title.exec(text.trimStart().split("\n", 1).join())?.[1]);
}

function findDescription(files: Files, plan: Plan, { repository }: Checkout): void {
  const manPages = [plan.name, ...plan.programs.map(({ name }) => name)].map((name): [RegExp, RegExp] => [
    new RegExp(`(^|/)${escapeRegExp(name)}\\.[168](\\.in)?$`),
    /^\.S[Hh] "?NAME"?\n(?:\.Nm.*\n\.Nd |(?:\..*\n)?.*?\\?- )(.+)/m,
  ]);
  const sources: [RegExp, RegExp][] = [
    [/\.(metainfo|appdata)\.xml(\.in)?$/, /<summary>([^<]+)</],
    ...manPages,
    [/(^|\/)snapcraft\.yaml$/, /^summary: *["']?(\w.*?)["']?$/m],
    [/\.desktop(\.in)?$/, /^Comment=(.+)/m],
  ];
  for (const [paths, sign] of sources) {
    const [hit] = files.search(paths, sign);
    if (hit) plan.read("description", asDescription(hit.found[1]?.replace(/\\f[BIRP]|\\/g, "")), hit.path);
  }
  const [readme] = files.matching(/^readme(\.(md|markdown|rst|txt|adoc))?$/i).sort((a, b) => b.length - a.length);
  const text = files.read(readme);
  if (readme) plan.guess("description", fromReadme(text, Boolean(repository)) ?? fromTitle(text, plan.name), readme);
}

/** Debian's synopsis completes "NAME is a ...", and lintian fails one that starts with the name. */
function dropNameFromDescription(plan: Plan): void {
  const entry = plan.entries.get("description");
  const names = [plan.name, plan.checkoutName].map(escapeRegExp).join("|");
  const opening = new RegExp(`^(?:${names})(?: is (?:an?|the)| [-–—]|:) (?=\\S+ \\S)`, "i");
  if (entry) entry.values = entry.values.map((text) => text.replace(opening, ""));
}

export async function findMaintainer(plan: Plan, { repository }: Checkout): Promise<void> {
  const user = await askGit(["config", "user.name"]);
  const email = await askGit(["config", "user.email"]);
  const owner = repository && `${repository.owner}@users.noreply.github.com`;
  const candidates = [
    [
      plan.author && `${plan.author.name} <${(user === plan.author.name ? email : undefined) ?? owner ?? email ?? ""}>`,
      `the name in ${plan.author?.file ?? ""}`,
    ],
    [`${user ?? ""} <${email ?? ""}>`, "your git settings"],
    [owner && `${repository.owner} <${owner}>`, "the repository's owner"],
    [await askGit(["log", "-1", "--format=%an <%ae>"]), "the last commit"],
  ];
  const [maintainer, basis = ""] = candidates.find(([text]) => isMaintainer(text)) ?? [];
  plan.guess("maintainer", maintainer, basis);
}

export async function completeIdentity(files: Files, plan: Plan, checkout: Checkout): Promise<void> {
  const [only, another] = plan.programs;
  if (only && !another && /^[a-z0-9][a-z0-9+.-]+$/.test(only.name)) plan.guess("name", only.name, "its program");
  plan.guess("name", checkout.name, "the repository's name");
  findDescription(files, plan, checkout);
  dropNameFromDescription(plan);
  // On GitHub, the repository's own description is taken.
  if (!checkout.repository)
    plan.guess("description", `the ${plan.name} program`, "nothing, as no description was found");
  await findMaintainer(plan, checkout);
  if (checkout.repository) plan.read("homepage", webUrl(checkout.repository), "the remote");
}
