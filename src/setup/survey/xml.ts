// As much of XML as Maven's and MSBuild's files need. No element that is asked for holds one of its own name.
import { unescapeXml } from "../../base/text";

const elementPattern = (tag: string) => new RegExp(`<(${tag})(?:\\s[^>]*)?(?<!/)>([^]*?)</\\1>`, "g");

export const withoutComments = (xml: string): string => xml.replace(/<!--[^]*?-->/g, "");

/** What each such element holds. `tag` is a pattern. */
export const elements = (xml: string, tag: string): string[] =>
  [...xml.matchAll(elementPattern(tag))].map((match) => match[2] ?? "");

export const withoutElements = (xml: string, tag: string): string => xml.replace(elementPattern(tag), "");

/** The text of the first such element. */
export function elementText(xml: string, tag: string): string | undefined {
  return unescapeXml(elements(xml, tag)[0]?.trim() ?? "") || undefined;
}
