// What a README says that the project is. No description is better than a wrong one.
import { asDescription } from "../proposal/parts";
import { either, escapeRegExp } from "../survey/files";

/** A line of its own, or a sentence that says what the project is. Other prose may be about anything. */
const isDefinition = (paragraph: string) =>
  (paragraph.length <= 80 && !/[.!] \S|:$/.test(paragraph)) || /^(An? |(\S+ ){1,4}is (an?|the) )/.test(paragraph);

/** Comments, code, pictures and headings. */
const NOT_PROSE = [
  /<!--[^]*?-->/,
  /```[^]*?```/,
  /!\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])/,
  /^.*\n[=~-]{3,}$/,
  /^#.*/,
  /<(?<tag>h\d)\b[^]*?<\/\k<tag>>/,
];

const LINK = /\[([^\]]*)\](?:\([^)]*\)|\[[^\]]*\])|<a\b[^>]*>([^]*?)<\/a>/g;

/** It speaks to the reader, or of the project's state. */
const NOTICE =
  /^(note|warning|important|notice|attention|update|news|please|see|read|check|join|click|visit|for (more|the)|if you|thanks?|special thanks|sponsored|copyright|table of contents|welcome|to (build|install|use|run|get)|this (readme|file|document|branch))\b|:$|\b(no longer|deprecated|has moved|work in progress)\b/i;

/** It goes on from an earlier sentence. */
const CONTINUATION = /^(It|They) (?!is (an?|the) )/;

const lettersIn = (text: string) => text.replace(/<[^>]+>|\P{L}/gu, "").length;

/** A row of links, with or without their addresses. */
function isMenu(paragraph: string): boolean {
  const plain = paragraph.replace(LINK, "$1$2");
  return lettersIn(paragraph.replace(LINK, "")) < lettersIn(plain) / 3 || /[|•·∙●｜]|&(bull|middot);/.test(plain);
}

function asPlainText(paragraph: string): string {
  return paragraph
    .replace(LINK, "$1$2")
    .replace(/<[^>]+>|[*`]|\b_|_\b|^> /gm, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** With `isStrict`, a doubtful text is not taken. */
export function describeFromProse(readme: string, isStrict: boolean): string | undefined {
  const paragraphs = readme
    .replace(either(NOT_PROSE, "gm"), "")
    .split(/\n\s*\n|<\/p>|(?:<br ?\/?>\s*)+/)
    .filter((paragraph) => !isMenu(paragraph))
    .map(asPlainText);
  const prose = paragraphs
    .filter(Boolean)
    .slice(0, 4)
    .find((each) => /^\p{L}\S* .*\p{L}{2} \S/u.test(each) && !each.includes("://") && !NOTICE.test(each));
  if (!prose || CONTINUATION.test(prose) || (isStrict && !isDefinition(prose))) return undefined;
  return asDescription(prose.replace(/(?<=\w{2}[.!]) .*/, ""));
}

/** What a heading such as "tool - does things" says after the name. */
export function describeFromTitle(readme: string, name: string): string | undefined {
  const title = new RegExp(`^(?:# +)?${escapeRegExp(name)}(?: [-–—]|:) +(\\p{L}[^[<#]* [^[<#]*)$`, "iu");
  return asDescription(title.exec(readme.trimStart().split("\n", 1).join())?.[1]);
}
