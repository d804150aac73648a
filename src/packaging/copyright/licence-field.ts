// The project's License field and the paragraphs with its texts.
import { unique } from "../../base/collections";
import { fold, Stanza } from "../../debian/control";
import type { ProjectTerms } from "../../project/licences/project-terms";
import type { Draft } from "../draft/draft";

/** Every Debian system has these, and Policy 12.5 wants them referred to and not repeated. */
const COMMON = ["Apache-2.0", "GPL-2", "GPL-3", "LGPL-2", "LGPL-2.1", "LGPL-3", "MPL-2.0", "CC0-1.0"];

const baseOf = (name: string) => name.replace(/\+?( with .*)?$/, "");

/** As people and setup.py write them: `GPLv3`, `Apache 2.0`, `MIT License`. */
const withSpdxNames = (expression: string) =>
  expression
    .replace(/(?<=\b(?:MIT|ISC|Apache)) Licen[cs]e\b(,? Version\b)?/gi, "")
    .replace(/(?:GNU )?\b([AL]?GPL|MPL)[ -]?v?(?=\d)/g, "$1-")
    .replace(/\b(Apache|MPL)[ -]?v?2(\.0)?\b/g, "$1-2.0")
    .replace(/(?<=\d) or later\b/gi, "+");

/** An SPDX expression in Debian's words: `GPL-3.0-or-later` is `GPL-3+`, and a comma does the work of brackets. */
export function debianExpression(expression: string): string {
  return withSpdxNames(expression)
    .replace(/\s*\/\s*/g, " or ")
    .replace(/\s+(or|and)\s+/gi, (operator) => ` ${operator.trim().toLowerCase()} `)
    .replace(/^\(([^()]+)\)$/, "$1")
    .replace(/^([^()]+) and \(([^()]+)\)$/, "($2) and $1")
    .replace(/\) and /g, ", and ")
    .replace(/[()]/g, "")
    .replace(/(GPL-\d)\.0/g, "$1")
    .replace(/-only\b/g, "")
    .replace(/-or-later\b/g, "+")
    .replace(/ with (\S+?)(-exception\S*| exception)?(?=,| |$)/gi, " with $1 exception");
}

const namesIn = (expression: string) => unique(expression.split(/,? (?:or|and) /));

export const pointersFor = (expression: string): string[] =>
  unique(namesIn(expression).map(baseOf))
    .filter((name) => COMMON.includes(name))
    .map((name) => `On Debian systems, the text of ${name} is in /usr/share/common-licenses/${name}.`);

function foundLicences({ licences }: ProjectTerms): string[] {
  const names = unique(licences.map(({ licence }) => licence ?? "custom"));
  // The LGPL is written as an addition to the GPL, so it comes with that text.
  return names.includes("LGPL-3") ? names.filter((name) => name !== "GPL-3") : names;
}

function expressionOf(draft: Draft, terms: ProjectTerms): { expression: string; remark?: string } {
  const found = foundLicences(terms);
  const known = found.filter((name) => name !== "custom");
  const basesIn = (expression: string) => namesIn(expression).map(baseOf);
  if (draft.description.license) {
    const expression = debianExpression(draft.description.license);
    const isNamed = (name: string) => basesIn(expression.toLowerCase()).includes(name.toLowerCase());
    if (known.length > 0 && !known.some(isNamed))
      draft.warnings.push(
        `license: it is ${draft.description.license}, but the project's licence file is ${known.join(" and ")}.`,
      );
    return { expression };
  }
  const declared = debianExpression(terms.declared ?? "");
  // It tells what the texts cannot: whether they are a choice, and whether later versions count.
  const agrees = known.length > 0 && basesIn(declared).sort().join() === known.toSorted().join();
  if (declared && (agrees || found.length === 0)) return { expression: declared };
  const remark =
    known.length > 1 ? "The project has several licence files, and may offer a choice between them." : undefined;
  return { expression: found.join(" and ") || "unspecified", remark };
}

export function projectLicence(draft: Draft, terms: ProjectTerms) {
  const { expression, remark } = expressionOf(draft, terms);
  const names = namesIn(expression);
  const others = terms.licences.filter(({ licence }) => !licence);
  const quoted = others.flatMap(({ path, text }) => ["", `The project's file ${path} says:`, "", ...text.split("\n")]);
  const textsOf = (name: string) => {
    const texts = terms.licences.filter(({ licence }) => licence === baseOf(name)).map(({ text }) => text);
    return COMMON.includes(baseOf(name))
      ? pointersFor(name)
      : unique(texts)
          .join("\n\n")
          .split("\n")
          .filter((line, at) => line || at);
  };
  // Texts that we cannot name go whole to the licence that has no text.
  const keeper = names.find((name) => textsOf(name).length === 0) ?? names[0];
  const paragraphs = names.map((name) => {
    const lines = [...textsOf(name), ...(name === keeper ? quoted : [])].filter((line, at) => line || at);
    const missing = others.length
      ? `See the text under ${keeper ?? ""}.`
      : "No text of these terms was found in the project.";
    return Stanza.of({ License: fold([name, ...(lines.length ? lines : [missing])]) });
  });
  return { expression, remark, paragraphs };
}
