// The control file: options, over the staged control file, over what GitHub knows.
import { about, quote, UserError } from "../../base/errors";
import { wrap } from "../../debian/changelog";
import { fold, parseStanza, Stanza, unfold } from "../../debian/control";
import { forArchitecture, formatRelations, parseRelations, simplifyDependencies } from "../../debian/relations";
import { currentEvent, currentRepository, webUrl } from "../../github/context";
import { RELATION_OPTIONS } from "../../options/package";
import type { Draft } from "../draft/draft";

const RELATIONS = Object.keys(RELATION_OPTIONS) as (keyof typeof RELATION_OPTIONS)[];
const OWN_FIELDS = [
  "package",
  "version",
  "architecture",
  "maintainer",
  "description",
  "homepage",
  "section",
  "priority",
  "installed-size",
  ...RELATIONS,
];
const WIDTH = 79;

/** `pre-depends` as `Pre-Depends`. A name in mixed case is left as it is. */
function fieldName(name: string): string {
  const isOneCase = name === name.toLowerCase() || name === name.toUpperCase();
  return isOneCase ? name.toLowerCase().replace(/(^|-)[a-z]/g, (start) => start.toUpperCase()) : name;
}

export function maintainerOf({ values, staged }: Pick<Draft, "values" | "staged">): string {
  const owner = currentRepository()?.owner;
  const maintainer = (
    values.maintainer ??
    staged.get("Maintainer") ??
    (owner && `${owner} <${owner}@users.noreply.github.com>`)
  )
    ?.replace(/\s+/g, " ")
    .normalize();
  if (maintainer && /^[^<>]+ <[^<>@ ]+@[^<>@ ]+>$/.test(maintainer)) return maintainer;
  throw new UserError(
    `maintainer: ${maintainer ? `${quote(maintainer)} is not a name and an address` : "it is required"}.`,
    'Write it like "Example Team <team@example.org>".',
  );
}

export function homepageOf({ values, staged }: Draft): string | undefined {
  const repository = currentRepository();
  const fromGitHub = currentEvent().repository?.homepage ?? "";
  const homepage =
    values.homepage ??
    staged.get("Homepage") ??
    (/^https?:\/\/\S+$/.test(fromGitHub) ? fromGitHub : repository && webUrl(repository));
  if (homepage && !/^[a-z]+:\/\/\S+$/.test(homepage))
    throw new UserError(`homepage: ${quote(homepage)} is not an address such as https://example.org.`);
  return homepage;
}

function descriptionOf(draft: Draft): string {
  const staged = draft.staged.get("Description");
  const text =
    draft.values.description ??
    (staged && unfold(staged).join("\n").trim()) ??
    currentEvent().repository?.description?.trim();
  if (!text)
    throw new UserError(
      "description: it is required.",
      'Say in one line what the package is for, such as "greet the world".',
    );
  if (/[^\P{Cc}\n\t]/u.test(text)) throw new UserError(`description: ${quote(text)} holds a control character.`);
  const [synopsis = "", ...rest] = text
    .normalize()
    .replaceAll("\t", " ")
    .split("\n")
    .map((line) => line.trimEnd());
  const body = rest
    .slice(rest.findIndex(Boolean))
    .flatMap((line) => (line.length > WIDTH && !line.startsWith(" ") ? wrap(line, WIDTH) : line));
  // Policy 3.4 asks for more than the synopsis.
  return fold([synopsis, ...(body.length ? body : wrap(`This package installs ${draft.name}.`, WIDTH))]);
}

function sectionOf({ name, values, staged }: Draft): string {
  const usual = /^lib.*-dev$/.test(name)
    ? "libdevel"
    : /^lib.*\d$/.test(name)
      ? "libs"
      : name.endsWith("-doc")
        ? "doc"
        : name.endsWith("-dkms")
          ? "kernel"
          : "utils";
  const section = values.section ?? staged.get("Section") ?? usual;
  if (!/^[a-z0-9][\w+./-]*$/i.test(section)) throw new UserError(`section: ${quote(section)} is not one word.`);
  return section;
}

/** One relation to a line is as good as commas; a line that ends or starts in "|" goes on. */
export function joinRelations(lines: string[]): string {
  return lines.join(",").replace(/\|\s*,|,\s*\|/g, "|");
}

/** What these stand for in a debian/control file is added anyway. */
const withoutSubstitutions = (relations: string) => relations.replace(/\$\{(shlibs|misc):[\w-]+\}/g, "");

function relationField(draft: Draft, option: (typeof RELATIONS)[number], architecture: string): string | undefined {
  const field = fieldName(option);
  const given = draft.values[option].length ? joinRelations(draft.values[option]) : (draft.staged.get(field) ?? "");
  const added = field === "Depends" || field === "Pre-Depends" ? draft.needs[field] : undefined;
  const text = [withoutSubstitutions(given), ...(added ?? [])].join(",");
  return about(option, () => {
    const relations = forArchitecture(parseRelations(text), architecture);
    const takesAlternatives = added !== undefined || ["recommends", "suggests", "enhances"].includes(option);
    if (!takesAlternatives && relations.some((item) => item.length > 1))
      throw new UserError(`${quote(given)} holds "|", which this field does not take.`);
    if (option === "provides" && relations.flat().some(({ constraint }) => constraint && constraint.operator !== "=")) {
      throw new UserError(`${quote(given)} may give a version only with "=".`);
    }
    return formatRelations(added ? simplifyDependencies(relations) : relations) || undefined;
  });
}

/** The other packages whose files this one may take over. */
export function replacedPackages(draft: Draft): string[] {
  const given = draft.values.replaces.length ? joinRelations(draft.values.replaces) : draft.staged.get("Replaces");
  const relations = about("replaces", () => parseRelations(withoutSubstitutions(given ?? "")));
  return relations
    .flat()
    .filter(({ name }) => name !== draft.name)
    .map(({ name }) => name);
}

/** dpkg refuses a whole package for a value that it does not know in one of these. */
function checkField(name: string, value: string, architecture: string): void {
  const yesOrNo = ["yes", "no"];
  const allowed = new Map([
    ["essential", yesOrNo],
    ["protected", yesOrNo],
    ["multi-arch", ["no", "foreign", "allowed", ...(architecture === "all" ? [] : ["same"])]],
  ]).get(name.toLowerCase());
  if (allowed && !allowed.includes(value.toLowerCase()))
    throw new UserError(
      `${name}: ${quote(value)} is not one of ${allowed.join(", ")}, in a package for ${architecture}.`,
    );
  if (/^(Status|Conffiles|Config-Version|Triggers-(Pending|Awaited))$/i.test(name))
    throw new UserError(`${name} is a field of dpkg's own database, which a package cannot have.`);
}

function furtherFields({ values, staged }: Draft): [string, string][] {
  const given = about("fields", () => {
    const fields = values.fields ? parseStanza(values.fields).entries() : [];
    const [taken] = fields.find(([name]) => OWN_FIELDS.includes(name.toLowerCase())) ?? [];
    if (taken) throw new UserError(`${taken} cannot be set here.`, "Use the option of that meaning.");
    return fields;
  });
  const inherited = staged.entries().filter(([name]) => !OWN_FIELDS.includes(name.toLowerCase()));
  return [...inherited, ...given]
    .filter(([, value]) => value !== "")
    .map(([name, value]) => [fieldName(name), value.replaceAll("\n\t", "\n ")]);
}

export function controlFields(draft: Draft, architecture: string): Stanza {
  const further = new Stanza(furtherFields(draft)).entries();
  for (const [name, value] of further) checkField(name, value, architecture);
  return new Stanza([
    ["Package", draft.name],
    ["Version", draft.version],
    ["Architecture", architecture],
    ["Maintainer", maintainerOf(draft)],
    ...RELATIONS.map((option) => [fieldName(option), relationField(draft, option, architecture)] as const),
    ["Section", sectionOf(draft)],
    ["Priority", draft.values.priority ?? draft.staged.get("Priority") ?? "optional"],
    ["Homepage", homepageOf(draft)],
    ...further,
    ["Description", descriptionOf(draft)],
  ]);
}
