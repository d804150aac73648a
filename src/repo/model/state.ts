// conf/debship/state: what debship remembers of the repository as a whole. It is signed like an InRelease file, and
// lists its tables as that lists indexes. Fields and tables that this release does not know are passed on unchanged.
import { randomBytes } from "node:crypto";
import { UserError } from "../../base/errors";
import { compareText, words } from "../../base/text";
import { type ListedFile, Stanza } from "../../debian/control";
import type { Reader } from "../../store/store";
import type { ReleaseFile } from "./release-file";
import { type PartFile, Table } from "./table";

/** In the state and in each Release file: the repository's random id, and how often its state has been signed. */
export const STATE_FIELD = "Debship-State";

/** What a writer has to understand, and not only pass on. Format 2 began with none. */
const KNOWN_REQUIREMENTS: string[] = [];

export interface Revision {
  id: string;
  serial: number;
}

export function revisionOf({ fields }: ReleaseFile): Revision | undefined {
  const [id, serial] = words(fields.get(STATE_FIELD));
  return id === undefined ? undefined : { id, serial: Number(serial) || 0 };
}

export function refuseUnknownRequirements({ path, fields }: ReleaseFile): void {
  const unknown = words(fields.get("Debship-Requires")).filter((name) => !KNOWN_REQUIREMENTS.includes(name));
  if (unknown.length)
    throw new UserError(
      `${path} was written by a newer version of debship, and this version does not support: ${unknown.join(", ")}.`,
      "Nothing was changed. Upgrade debship.",
    );
}

export class State {
  readonly fields: Stanza;
  /** The tables' files, as they were read. */
  listed: ListedFile[];
  /** Why it cannot be built on, as a sentence. Only a run with `adopt` may then write. */
  problem?: string;
  /** What the run that changes it will sign. */
  readonly next: Revision;
  private readonly tables = new Map<string, Table<unknown>>();
  private readonly fieldsAtFirst: string;

  /** `published` is absent until format 2 arrives. `latestSerial` is the highest that a suite names. */
  constructor(
    private readonly reader: Reader,
    readonly published?: ReleaseFile,
    latestSerial = 0,
  ) {
    this.fields = (published?.fields.copy() ?? new Stanza()).set("SHA256", undefined);
    this.fieldsAtFirst = this.fields.toString();
    this.listed = [...(published?.files.values() ?? [])];
    const { id = randomBytes(8).toString("hex"), serial = 0 } = (published && revisionOf(published)) ?? {};
    this.next = { id, serial: Math.max(serial, latestSerial) + 1 };
  }

  /** One that does not exist yet is empty. Its name is lower-case letters and hyphens. */
  table<T>(name: string): Table<T> {
    const table = this.tables.get(name) ?? new Table<unknown>(name, this.reader, this.listed);
    this.tables.set(name, table);
    return table as Table<T>;
  }

  get isChanged(): boolean {
    const isTableChanged = [...this.tables.values()].some((table) => table.isChanged);
    return isTableChanged || this.fields.toString() !== this.fieldsAtFirst;
  }

  /** The files of all tables after the change. */
  files(): PartFile[] {
    const untouched = this.listed.filter((file) => !this.tables.has(tableOf(file)));
    const rendered = [...this.tables.values()].flatMap((table) => table.render());
    return [...untouched, ...rendered].sort((a, b) => compareText(a.path, b.path));
  }
}

export const tableOf = ({ path }: ListedFile): string => path.split(".", 1).join("");

export const formatRevision = ({ id, serial }: Revision): string => `${id} ${serial}`;
