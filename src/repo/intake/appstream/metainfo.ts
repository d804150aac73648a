// A metainfo file, put into the fields of DEP-11: the AppStream specification.
import { XMLParser } from "fast-xml-parser";
import { groupBy, isDefined } from "../../../base/collections";
import { messageOf, UserError } from "../../../base/errors";
import { escapeHtml, unescapeXml } from "../../../base/text";
import { type Fields, isId, plain, translated, withoutEmpty } from "./values";

interface Element {
  tag: string;
  attributes: Record<string, string | undefined>;
  children: (Element | string)[];
}

const RELEASES_KEPT = 4;

function toNodes(parsed: Fields[]): Element["children"] {
  return parsed.map(({ ":@": attributes = {}, ...node }) => {
    const [tag = "", content] = Object.entries(node)[0] ?? [];
    if (!Array.isArray(content)) return unescapeXml(String(content));
    const pairs = Object.entries(attributes as Fields).map(([name, value]) => [
      name,
      plain(unescapeXml(String(value))),
    ]);
    return {
      tag,
      attributes: Object.fromEntries(pairs) as Element["attributes"],
      children: toNodes(content as Fields[]),
    };
  });
}

function parse(text: string): Element {
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    parseTagValue: false,
    processEntities: false,
    trimValues: false,
  });
  try {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- its successor would add several packages to the bundle
    return { tag: "", attributes: {}, children: toNodes(parser.parse(text, true) as Fields[]) };
  } catch (error) {
    throw new UserError(`it is not well-formed XML (${plain(messageOf(error)).slice(0, 200)}).`);
  }
}

const elementsOf = ({ children }: Element) => children.filter((child) => typeof child !== "string");

/** The elements at a path such as `categories/category`. */
const find = (top: Element, path: string): Element[] =>
  path.split("/").reduce((found, tag) => found.flatMap(elementsOf).filter((child) => child.tag === tag), [top]);

const rawText = (node: Element | string): string =>
  typeof node === "string" ? node : node.children.map(rawText).join("");
const textOf = (element: Element) => plain(rawText(element));
const textsAt = (top: Element, path: string) => find(top, path).map(textOf).filter(Boolean);
const languageOf = ({ attributes }: Element) => attributes["xml:lang"];
const translatedAt = (top: Element, path: string) =>
  translated(find(top, path).map((element) => [languageOf(element), textOf(element)]));
const isWebAddress = (text: string) => /^https?:\/\/\S+$/.test(text);

/** Paragraphs and list items are translated one by one in metainfo, and as a whole in a catalogue. */
function description(top: Element): Record<string, string> | undefined {
  const parts = find(top, "description").flatMap((whole) =>
    elementsOf(whole).flatMap((block) => {
      const isList = block.tag === "ul" || block.tag === "ol";
      const pieces = isList ? find(block, "li") : [block];
      const groups = groupBy(pieces, (piece) => languageOf(piece) ?? languageOf(block) ?? languageOf(whole) ?? "C");
      return [...groups].map(([language, group]) => {
        const texts = group.map((piece) => escapeHtml(textOf(piece)));
        const markup = isList
          ? `<${block.tag}><li>${texts.join("</li><li>")}</li></${block.tag}>`
          : `<p>${texts.join("")}</p>`;
        return { language, markup };
      });
    }),
  );
  const byLanguage = [...groupBy(parts, ({ language }) => language)];
  return translated(byLanguage.map(([language, group]) => [language, group.map(({ markup }) => markup).join("")]));
}

function keywords(top: Element): Record<string, string[]> | undefined {
  const words = find(top, "keywords").flatMap((list) =>
    find(list, "keyword").map((word) => ({
      language: languageOf(word) ?? languageOf(list) ?? "C",
      text: textOf(word),
    })),
  );
  const byLanguage = [...groupBy(words, ({ language }) => language)];
  return translated(byLanguage.map(([language, group]) => [language, group.map(({ text }) => text)]));
}

function screenshots(top: Element): Fields[] {
  const shots = find(top, "screenshots/screenshot").map((shot) => {
    const url = textsAt(shot, "image").find(isWebAddress);
    const isDefault = shot.attributes.type === "default";
    const caption = translatedAt(shot, "caption");
    return url ? withoutEmpty({ default: isDefault, caption, "source-image": { url } }) : undefined;
  });
  return shots.filter(isDefined);
}

function releases(top: Element): Fields[] {
  return find(top, "releases/release")
    .filter(({ attributes }) => attributes.version)
    .slice(0, RELEASES_KEPT)
    .map((release) => {
      const { version, type, date = "", timestamp } = release.attributes;
      const time = Math.floor(Number(timestamp) || Date.parse(date) / 1000);
      return withoutEmpty({ version, type, "unix-timestamp": time, description: description(release) });
    });
}

/** The text of each element, by one of its attributes. */
const textsBy = (attribute: string, elements: Element[]) =>
  Object.fromEntries(
    elements.map((each) => [each.attributes[attribute] ?? "", textOf(each)] as const).filter(([name]) => isId(name)),
  );

export function readMetainfo(text: string): { id: string; fields: Fields; launchers: string[]; icon?: string } {
  const top = elementsOf(parse(text)).find(({ tag }) => tag === "component" || tag === "application");
  const [id = ""] = top ? textsAt(top, "id") : [];
  if (!top || !isId(id)) throw new UserError("it describes no component with a valid <id>.");
  const type = top.tag === "application" ? "desktop" : top.attributes.type;
  const ofType = (tag: string, kind: string) => find(top, tag).filter(({ attributes }) => attributes.type === kind);
  const launchers = ofType("launchable", "desktop-id").map(textOf).filter(isId);
  const ratings = find(top, "content_rating").filter(({ attributes }) => isId(attributes.type ?? ""));
  const fields = withoutEmpty({
    Type: type === "desktop" ? "desktop-application" : type,
    Name: translatedAt(top, "name"),
    Summary: translatedAt(top, "summary"),
    Description: description(top),
    DeveloperName: translatedAt(top, "developer/name") ?? translatedAt(top, "developer_name"),
    ProjectLicense: textsAt(top, "project_license")[0],
    Url: textsBy(
      "type",
      find(top, "url").filter((url) => isWebAddress(textOf(url))),
    ),
    Categories: textsAt(top, "categories/category"),
    Keywords: keywords(top),
    Extends: textsAt(top, "extends"),
    Launchable: withoutEmpty({ "desktop-id": launchers }),
    Provides: withoutEmpty({
      binaries: textsAt(top, "provides/binary"),
      mediatypes: textsAt(top, "provides/mediatype"),
      ids: textsAt(top, "provides/id"),
    }),
    Screenshots: screenshots(top),
    Releases: releases(top),
    ContentRating: Object.fromEntries(
      ratings.map((rating) => [rating.attributes.type, textsBy("id", find(rating, "content_attribute"))]),
    ),
  });
  return { id, fields, launchers, icon: [...ofType("icon", "stock"), ...ofType("icon", "local")].map(textOf)[0] };
}
