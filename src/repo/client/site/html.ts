// The template tag that all of the site's HTML and XML is written with. It escapes every value that it is given.

/** Text that is HTML or XML already. Only this file can make one. */
class Markup {
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  toString(): string {
    return this.#source;
  }
}

export type { Markup };

/** What a template takes. `undefined` gives nothing, and a list gives its items one after another. */
export type Content = Markup | string | number | undefined | readonly Content[];

/** What XML forbids even as a reference is replaced. */
function escaped(plain: string): string {
  return plain.replace(/[&<>"']|[^\t\n -~\xa0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, (character) =>
    "&<>\"'".includes(character) ? `&#${character.charCodeAt(0)};` : "\ufffd",
  );
}

/** The text that a template was given, read back from its result. */
export const unescaped = (source: string): string =>
  source.replace(/&#(\d\d);/g, (_, code: string) => String.fromCharCode(Number(code)));

function sourceOf(content: Content): string {
  if (content === undefined) return "";
  if (typeof content === "string") return escaped(content);
  if (typeof content === "number" || content instanceof Markup) return content.toString();
  // A sum of strings keeps all its small parts in memory, where `join` frees them.
  return content.map(sourceOf).join("");
}

/** Safe between tags and in a quoted attribute. An address from outside still needs its scheme checked. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  let source = "";
  for (const [at, part] of parts.entries()) source += part + sourceOf(values[at]);
  return new Markup(source);
}

export function joined(items: readonly Content[], separator: Content): Markup {
  const between = sourceOf(separator);
  // Unlike `join`, adding copies nothing, which counts for a list of many megabytes.
  let source = "";
  for (const [at, item] of items.entries()) source += (at > 0 ? between : "") + sourceOf(item);
  return new Markup(source);
}

/** For debship's own constants alone, such as the script and the style, in which a reference would not be read. */
export const trusted = (constant: string): Markup => new Markup(constant);
