// Control files: Policy 5.1.
import { quote, UserError } from "../base/errors";

const FIELD_NAME = /^[!"$-,.-9;-~][!-9;-~]*$/;

type Fields = Map<string, [name: string, value: string]>;

const searches = new Map<string, { exact: string; anyCase: RegExp }>();

/** Where a field's value starts in a tidy paragraph. */
function valueAt(text: string, name: string): number | undefined {
  let search = searches.get(name);
  if (!search) {
    const anyCase = new RegExp(`(?:^|\\n)${name.replace(/\W/g, "\\$&")}:`, "i");
    searches.set(name, (search = { exact: `\n${name}:`, anyCase }));
  }
  const at = text.indexOf(search.exact);
  if (at >= 0) return at + search.exact.length;
  const found = search.anyCase.exec(text);
  return found ? found.index + found[0].length : undefined;
}

function valueIn(text: string, name: string): string | undefined {
  const start = valueAt(text, name);
  if (start === undefined) return undefined;
  let end = text.indexOf("\n", start);
  while (end >= 0 && (text[end + 1] === " " || text[end + 1] === "\t")) end = text.indexOf("\n", end + 1);
  return text.slice(text[start] === " " ? start + 1 : start, end);
}

/** One paragraph. Names are matched in any letter case; a value keeps its continuation lines as they were written. */
export class Stanza {
  /** Most paragraphs of an index are only passed on, so they stay text until they are changed. */
  private content: Fields | string = "";

  constructor(fields?: Iterable<readonly [string, string | undefined]>) {
    if (fields) for (const [name, value] of fields) this.set(name, value);
  }

  /** `text` is not checked: it must be what `toString` once gave. */
  static restore(text: string): Stanza {
    const stanza = new Stanza();
    stanza.content = text;
    return stanza;
  }

  private get fields(): Fields {
    if (typeof this.content === "string")
      this.content = this.content ? parseStanza(this.content).fields : (new Map() as Fields);
    return this.content;
  }

  static of(fields: Record<string, string | undefined>): Stanza {
    return new Stanza(Object.entries(fields));
  }

  get(name: string): string | undefined {
    const { content } = this;
    return typeof content === "string" ? valueIn(content, name) : content.get(name.toLowerCase())?.[1];
  }

  require(name: string): string {
    const value = this.get(name);
    if (!value) throw new UserError(`the ${name} field is missing.`);
    return value;
  }

  /** Keeps the field's place if it has one; `undefined` removes it. */
  set(name: string, value: string | undefined): this {
    if (value === undefined) this.fields.delete(name.toLowerCase());
    else this.fields.set(name.toLowerCase(), [name, value]);
    return this;
  }

  entries(): [name: string, value: string][] {
    return [...this.fields.values()];
  }

  copy(): Stanza {
    return typeof this.content === "string" ? Stanza.restore(this.content) : new Stanza(this.content.values());
  }

  toString(): string {
    if (typeof this.content === "string") return this.content;
    let text = "";
    for (const [name, value] of this.content.values()) {
      text += value === "" || value.startsWith("\n") ? `${name}:${value}\n` : `${name}: ${value}\n`;
    }
    return text;
  }
}

export function parseStanzas(text: string): Stanza[] {
  const stanzas: Stanza[] = [];
  let stanza: Stanza | undefined;
  let name = "";
  let value = "";
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const line = text.slice(start, end).trimEnd();
    start = end + 1;
    if (line === "") {
      stanza = undefined;
    } else if (line[0] === " " || line[0] === "\t") {
      if (!stanza)
        throw new UserError(`line ${number} is indented, but there is no field for it to continue: ${quote(line)}.`);
      stanza.set(name, (value += `\n${line}`));
    } else if (line[0] !== "#") {
      const colon = line.indexOf(":");
      name = line.slice(0, colon).trimEnd();
      value = line.slice(colon + 1).trimStart();
      if (colon < 0 || !FIELD_NAME.test(name)) {
        throw new UserError(
          `line ${number} does not have the form "Name: value": ${quote(line)}.`,
          "Indent a line that continues a field.",
        );
      }
      if (!stanza) stanzas.push((stanza = new Stanza()));
      if (stanza.get(name) !== undefined) throw new UserError(`line ${number} gives the ${name} field a second time.`);
      stanza.set(name, value);
    }
  }
  return stanzas;
}

export function parseStanza(text: string): Stanza {
  const [stanza, another] = parseStanzas(text);
  if (!stanza) throw new UserError("it contains no fields.");
  if (another)
    throw new UserError("it contains more than one paragraph.", 'Write an empty line inside a field as " ."');
  return stanza;
}

/** Plain lines as the value of a multi-line field. */
export function fold([first = "", ...rest]: string[]): string {
  return [first, ...rest.map((line) => ` ${line.trimEnd() || "."}`)].join("\n");
}

export function unfold(value: string): string[] {
  return value.split("\n").map((line, at) => (at === 0 ? line : line.slice(1).replace(/^\.$/, "")));
}

export interface ListedFile {
  hash: string;
  size: number;
  path: string;
}

/** The `HASH SIZE ... NAME` lines of a Release, .dsc or .changes field. */
export function parseFileList(value = ""): ListedFile[] {
  return value
    .split("\n")
    .filter((line) => line.trim())
    .map((line) => {
      const [hash = "", size = "", ...rest] = line.trim().split(/\s+/);
      const path = rest.at(-1);
      if (!path || !/^[0-9a-f]+$/i.test(hash) || !/^\d+$/.test(size)) {
        throw new UserError(`${quote(line)} is not a checksum, a size and a name.`);
      }
      return { hash: hash.toLowerCase(), size: Number(size), path };
    });
}

export function formatFileList(files: ListedFile[]): string {
  return files.map(({ hash, size, path }) => `\n ${hash} ${size} ${path}`).join("");
}
