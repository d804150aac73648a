// A table of the signed state: JSON values by key. It is kept in parts, so that a run reads and writes only the parts
// that hold its keys. A key belongs to the part whose name is the longest start of the key's SHA-256.
import { sha256 } from "../../base/bytes";
import { groupBy, isDefined, sum, unique } from "../../base/collections";
import { UserError } from "../../base/errors";
import { KiB, LIMITS } from "../../base/limits";
import { bytesPayload, type Payload } from "../../base/payload";
import { compareText, linesOf } from "../../base/text";
import type { ListedFile } from "../../debian/control";
import type { Reader } from "../../store/store";
import { matches } from "./indexes";

export const STATE_FOLDER = "conf/debship";
export const STATE_PATH = `${STATE_FOLDER}/state`;
export const STATE_ADVICE =
  'Nothing was changed. Revert the edit, or rebuild what can be rebuilt with "debship refresh --adopt".';

/** A larger part is split into sixteen. */
const LARGEST_PART = 512 * KiB;

/** Values stay text until they are asked for, since most never are. */
type Rows = Map<string, string>;

interface Part {
  file?: ListedFile;
  rows?: Rows;
  isChanged?: boolean;
}

export type PartFile = ListedFile & { payload?: Payload };

export const partPath = (table: string, prefix = ""): string => `${table}${prefix && `.${prefix}`}.txt`;

export function partProblem(file: ListedFile, bytes: Buffer | undefined): string | undefined {
  const path = `${STATE_FOLDER}/${file.path}`;
  if (!bytes) return `${path} is listed in ${STATE_PATH}, but missing.`;
  return matches(file, bytes) ? undefined : `${path} does not match its hash in ${STATE_PATH}.`;
}

function parseRows(text: string): Rows {
  const rows: Rows = new Map();
  for (const line of text.split("\n")) {
    const tab = line.indexOf("\t");
    if (tab > 0) rows.set(line.slice(0, tab), line.slice(tab + 1));
  }
  return rows;
}

export class Table<T> {
  private readonly parts = new Map<string, Part>();

  /** `listed` are the files of all tables. */
  constructor(
    private readonly name: string,
    private readonly reader: Reader,
    listed: ListedFile[],
  ) {
    for (const file of listed) {
      const prefix = /^[^.]+\.([0-9a-f]+)\.txt$/.exec(file.path)?.[1] ?? "";
      if (file.path === partPath(name, prefix)) this.parts.set(prefix, { file });
    }
  }

  private partOf(key: string): Part {
    const isSplit = this.parts.size > Number(this.parts.has(""));
    const hash = isSplit ? sha256(key) : "";
    let found = this.parts.get("");
    // Sixteen to the eighth parts are more than any repository needs.
    for (let length = 1; isSplit && length <= 8; length++) found = this.parts.get(hash.slice(0, length)) ?? found;
    if (found) return found;
    const first: Part = { rows: new Map() };
    this.parts.set("", first);
    return first;
  }

  private rowsOf({ rows }: Part): Rows {
    if (!rows) throw new Error(`A part of the table ${this.name} is used before it is loaded.`);
    return rows;
  }

  /** Must come before any other use of `keys`. With none given, it loads the whole table. */
  async load(keys?: string[]): Promise<this> {
    await this.loadParts(keys ? unique(keys.map((key) => this.partOf(key))) : [...this.parts.values()]);
    return this;
  }

  get partCount(): number {
    return this.parts.size;
  }

  /** Loads one part alone, by its number, for work that goes through a table bit by bit. */
  async keysOfPart(at: number): Promise<string[]> {
    const wanted = [...this.parts.values()].slice(at, at + 1);
    await this.loadParts(wanted);
    return wanted.flatMap((part) => [...this.rowsOf(part).keys()]);
  }

  private async loadParts(wanted: Part[]): Promise<void> {
    const unread = wanted.filter(({ rows }) => !rows);
    const pathOf = ({ path }: ListedFile) => `${STATE_FOLDER}/${path}`;
    const files = unread.map(({ file }) => file).filter(isDefined);
    const found = await this.reader.read(files.map(pathOf), LIMITS.index);
    for (const part of unread) {
      const bytes = part.file && found.get(pathOf(part.file));
      const problem = part.file && partProblem(part.file, bytes);
      if (problem) throw new UserError(problem, STATE_ADVICE);
      part.rows ??= parseRows(bytes?.toString() ?? "");
    }
  }

  get isChanged(): boolean {
    return [...this.parts.values()].some((part) => part.isChanged);
  }

  /** Of the whole table, which must be loaded. */
  keys(): string[] {
    return [...this.parts.values()].flatMap((part) => [...this.rowsOf(part).keys()]);
  }

  /** Like `get` for each of `keys`, and quicker. */
  *entries(): Generator<[key: string, value: T]> {
    for (const part of this.parts.values())
      for (const [key, text] of this.rowsOf(part)) yield [key, JSON.parse(text) as T];
  }

  get(key: string): T | undefined {
    const text = this.rowsOf(this.partOf(key)).get(key);
    return text === undefined ? undefined : (JSON.parse(text) as T);
  }

  /** `undefined` deletes the row. */
  set(key: string, value: T | undefined): void {
    if (/[\t\n]/.test(key)) throw new Error(`A key of the table ${this.name} contains a tab or a line break.`);
    const part = this.partOf(key);
    const rows = this.rowsOf(part);
    const text = value === undefined ? undefined : JSON.stringify(value);
    if (rows.get(key) === text) return;
    if (text === undefined) rows.delete(key);
    else rows.set(key, text);
    part.isChanged = true;
  }

  /** The table's files after the change. Those that must be written have a payload. */
  render(): PartFile[] {
    const files: PartFile[] = [];
    const renderPart = (prefix: string, rows: [string, string][]) => {
      const size = sum(rows.map(([key, text]) => key.length + text.length));
      if (size > LARGEST_PART && rows.length > 1 && prefix.length < 8) {
        const children = groupBy(rows, ([key]) => sha256(key).slice(0, prefix.length + 1));
        for (const [child, group] of children) renderPart(child, group);
      } else if (rows.length > 0) {
        const lines = rows.sort(([a], [b]) => compareText(a, b)).map(([key, text]) => `${key}\t${text}`);
        const payload = bytesPayload(linesOf(lines));
        files.push({ path: partPath(this.name, prefix), size: payload.size, hash: payload.sha256, payload });
      }
    };
    for (const [prefix, part] of this.parts) {
      if (part.isChanged) renderPart(prefix, [...this.rowsOf(part)]);
      else if (part.file) files.push(part.file);
    }
    return files;
  }
}
