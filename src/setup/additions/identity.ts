// The name, description, maintainer and homepage, where the project's manifest does not give them.
import { isMaintainer } from "../../debian/names";
import { webUrl } from "../../github/context";
import { askGit } from "../../project/git";
import type { Checkout } from "../checkout";
import { asDescription, guess, read } from "../proposal/parts";
import { combine, nameOf, type Proposal, type ProposedProgram } from "../proposal/proposal";
import { escapeRegExp, type ProjectFiles } from "../survey/files";
import { describeFromProse, describeFromTitle } from "./readme";

function proposeDescription(
  files: ProjectFiles,
  name: string,
  programs: readonly ProposedProgram[],
  { repository }: Checkout,
): Proposal {
  const manPages = [name, ...programs.map((program) => program.name)].map((title): [RegExp, RegExp] => [
    new RegExp(`(^|/)${escapeRegExp(title)}\\.[168](\\.in)?$`),
    /^\.S[Hh] "?NAME"?\n(?:\.Nm.*\n\.Nd |(?:\..*\n)?.*?\\?-\\? )(.+)/m,
  ]);
  const sources: [RegExp, RegExp][] = [
    [/\.(metainfo|appdata)\.xml(\.in)?$/, /<summary>([^<]+)</],
    ...manPages,
    [/(^|\/)snapcraft\.yaml$/, /^summary: *["']?(\w.*?)["']?$/m],
    [/\.desktop(\.in)?$/, /^Comment=(.+)/m],
  ];
  const stated = sources.map(([paths, sign]) => {
    const [hit] = files.search(paths, sign);
    return hit && read("description", asDescription(hit.found[1]?.replace(/\\f[BIRP]|\\/g, "")), hit.path);
  });
  const [readme] = files.matching(/^readme(\.(md|markdown|rst|txt|adoc))?$/i).sort((a, b) => b.length - a.length);
  const text = files.read(readme);
  const guessed = describeFromProse(text, Boolean(repository)) ?? describeFromTitle(text, name);
  return combine(...stated, readme !== undefined && guess("description", guessed, readme));
}

/** Debian's synopsis completes "NAME is a ...", and lintian fails one that starts with the name. */
function withoutNameInDescription(proposal: Proposal, names: string[]): Proposal {
  const opening = new RegExp(`^(?:${names.map(escapeRegExp).join("|")})(?: is (?:an?|the)| [-–—]|:) (?=\\S+ \\S)`, "i");
  const suggestions = proposal.suggestions.map((each) =>
    each.option === "description" ? { ...each, values: each.values.map((text) => text.replace(opening, "")) } : each,
  );
  return { ...proposal, suggestions };
}

/** Who might maintain the package, apart from those whom the project's files name. */
export interface KnownPeople {
  user?: string;
  email?: string;
  lastAuthor?: string;
  /** Of the GitHub repository. */
  owner?: string;
}

export async function findPeople({ top, repository }: Checkout): Promise<KnownPeople> {
  return {
    user: await askGit(["config", "user.name"], top),
    email: await askGit(["config", "user.email"], top),
    lastAuthor: await askGit(["log", "-1", "--format=%an <%ae>"], top),
    owner: repository?.owner,
  };
}

export function guessMaintainer(author: Proposal["author"], { user, email, lastAuthor, owner }: KnownPeople): Proposal {
  const ownersAddress = owner && `${owner}@users.noreply.github.com`;
  const authorsAddress = (user === author?.name ? email : undefined) ?? ownersAddress ?? email ?? "";
  const candidates = [
    { text: author && `${author.name} <${authorsAddress}>`, basis: `the name in ${author?.file ?? ""}` },
    { text: `${user ?? ""} <${email ?? ""}>`, basis: "your git settings" },
    { text: owner && `${owner} <${ownersAddress ?? ""}>`, basis: "the repository's owner" },
    { text: lastAuthor, basis: "the last commit" },
  ];
  const chosen = candidates.find(({ text }) => isMaintainer(text));
  return combine(chosen && guess("maintainer", chosen.text, chosen.basis));
}

function guessName({ programs }: Proposal, checkout: Checkout): Proposal {
  const [only, another] = programs;
  if (only && !another && /^[a-z0-9][a-z0-9+.-]+$/.test(only.name)) return guess("name", only.name, "its program");
  return guess("name", checkout.name, "the repository's name");
}

export async function withIdentity(files: ProjectFiles, build: Proposal, checkout: Checkout): Promise<Proposal> {
  const { repository } = checkout;
  const named = combine(build, guessName(build, checkout));
  const name = nameOf(named, checkout);
  const described = combine(named, proposeDescription(files, name, build.programs, checkout));
  return combine(
    withoutNameInDescription(described, [name, checkout.name]),
    // On GitHub, the repository's own description is taken.
    !repository && guess("description", `the ${name} program`, "its name, because no description was found"),
    guessMaintainer(build.author, await findPeople(checkout)),
    repository && read("homepage", webUrl(repository), "the remote"),
  );
}
