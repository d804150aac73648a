// The control file: options, over the staged control file, over what GitHub knows.
import { about, quote, UserError } from "../../base/errors";
import { wrap } from "../../debian/changelog";
import { fold, Stanza, unfold } from "../../debian/control";
import { isMaintainer } from "../../debian/names";
import {
  type Alternatives,
  forArchitecture,
  formatRelations,
  parseRelationLines,
  simplifyDependencies,
} from "../../debian/relations";
import { currentEvent, currentRepository, maintainerFor, webUrl } from "../../github/context";
import type { RelationName } from "../../options/description";
import { RELATION_NAMES } from "../../options/package";
import type { Draft } from "../draft/draft";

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
  ...RELATION_NAMES,
];
const WIDTH = 79;

/** `pre-depends` as `Pre-Depends`. A name in mixed case is left as it is. */
function fieldName(name: string): string {
  const isOneCase = name === name.toLowerCase() || name === name.toUpperCase();
  return isOneCase ? name.toLowerCase().replace(/(^|-)[a-z]/g, (start) => start.toUpperCase()) : name;
}

export function maintainerOf({ description, staged }: Draft): string {
  const repository = currentRepository();
  const maintainer = (description.maintainer ?? staged.get("Maintainer") ?? (repository && maintainerFor(repository)))
    ?.replace(/\s+/g, " ")
    .normalize();
  if (maintainer && isMaintainer(maintainer)) return maintainer;
  throw new UserError(
    `maintainer: ${maintainer ? `${quote(maintainer)} is not a name and an address` : "it is required"}.`,
    'Write it like "Example Team <team@example.org>".',
  );
}

export function homepageOf({ description, staged }: Draft): string | undefined {
  const repository = currentRepository();
  const fromGitHub = currentEvent().repository?.homepage ?? "";
  const homepage =
    description.homepage ??
    staged.get("Homepage") ??
    (/^https?:\/\/\S+$/.test(fromGitHub) ? fromGitHub : repository && webUrl(repository));
  if (homepage && !/^[a-z]+:\/\/\S+$/.test(homepage))
    throw new UserError(`homepage: ${quote(homepage)} is not an address such as https://example.org.`);
  return homepage;
}

function descriptionOf(draft: Draft): string {
  const staged = draft.staged.get("Description");
  const text =
    draft.description.description ??
    (staged && unfold(staged).join("\n").trim()) ??
    currentEvent().repository?.description?.trim();
  if (!text)
    throw new UserError(
      "description: it is required.",
      'Say in one line what the package is for, such as "greet the world".',
    );
  if (/[^\P{Cc}\n\t]/u.test(text)) throw new UserError(`description: ${quote(text)} contains a control character.`);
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

function usualSection(name: string): string {
  if (/^lib.*-dev$/.test(name)) return "libdevel";
  if (/^lib.*\d$/.test(name)) return "libs";
  if (name.endsWith("-doc")) return "doc";
  return name.endsWith("-dkms") ? "kernel" : "utils";
}

function sectionOf({ name, description, staged }: Draft): string {
  const section = description.section ?? staged.get("Section") ?? usualSection(name);
  if (!/^[a-z0-9][\w+./-]*$/i.test(section)) throw new UserError(`section: ${quote(section)} is not one word.`);
  return section;
}

/** What the user gave, in an option or else in the staged control file. */
export function givenRelations({ description, staged }: Draft, option: RelationName): Alternatives[] {
  return (
    description.relations[option] ?? about(option, () => parseRelationLines([staged.get(fieldName(option)) ?? ""]))
  );
}

/** Those that the user has said nothing about. Their earlier versions may have had any file of this package. */
export function olderSiblings(draft: Draft): Alternatives[] {
  const named = [...givenRelations(draft, "replaces"), ...givenRelations(draft, "conflicts")].flat();
  return draft.description.siblings
    .filter(({ name }) => !named.some((relation) => relation.name === name))
    .map(({ name, version }) => [{ name, constraint: { operator: "<<", version } }]);
}

function relationField(draft: Draft, option: RelationName, architecture: string): string | undefined {
  const given = givenRelations(draft, option);
  const added = option === "depends" || option === "pre-depends" ? draft.needs[option] : undefined;
  const fromSiblings = option === "replaces" ? olderSiblings(draft) : [];
  const relations = forArchitecture([...given, ...(added ?? []), ...fromSiblings], architecture);
  const refuse = (problem: string) => new UserError(`${option}: ${quote(formatRelations(given))} ${problem}.`);
  const takesAlternatives = added !== undefined || ["recommends", "suggests", "enhances"].includes(option);
  if (!takesAlternatives && relations.some((item) => item.length > 1))
    throw refuse('contains "|", which is not allowed in this field');
  if (option === "provides" && relations.flat().some(({ constraint }) => constraint && constraint.operator !== "="))
    throw refuse('may give a version only with "="');
  return formatRelations(added ? simplifyDependencies(relations) : relations) || undefined;
}

/** The other packages whose files this one may take over. */
export function replacedPackages(draft: Draft): string[] {
  const names = givenRelations(draft, "replaces")
    .flat()
    .map(({ name }) => name);
  return names.filter((name) => name !== draft.name);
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

function furtherFields({ description, staged }: Draft): [string, string][] {
  const [taken] = description.fields.find(([name]) => OWN_FIELDS.includes(name.toLowerCase())) ?? [];
  if (taken) throw new UserError(`fields: ${taken} cannot be set here.`, "Use the option that sets this field.");
  const inherited = staged.entries().filter(([name]) => !OWN_FIELDS.includes(name.toLowerCase()));
  return [...inherited, ...description.fields]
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
    ...RELATION_NAMES.map((option) => [fieldName(option), relationField(draft, option, architecture)] as const),
    ["Section", sectionOf(draft)],
    ["Priority", draft.description.priority ?? draft.staged.get("Priority") ?? "optional"],
    ["Homepage", homepageOf(draft)],
    ...further,
    ["Description", descriptionOf(draft)],
  ]);
}
