// dists/SUITE/Details: what debship learnt of each package file when it arrived, so that none is opened twice.
// A line is the start of the file's SHA-256, a time in seconds, and JSON if there is more. It is signed like an index.
import { TransientError, UserError } from "../../base/errors";
import type { Reader } from "../../store/store";
import { type Entry, filesOf } from "./entry";
import { readIndexTexts } from "./indexes";
import { isOurs, type ReleaseFile } from "./release-file";

export const DETAILS_PATH = "Details";

const KEY_LENGTH = 24;
const PROMOTED = '"promoted":';

export interface CachedIcon {
  name: string;
  width: number;
  height: number;
}

/** A document of an AppStream catalogue, with the field names of DEP-11. */
export interface App extends Record<string, unknown> {
  ID: string;
  Package: string;
  Icon?: { stock?: string; cached?: CachedIcon[] };
}

export interface Facts {
  licence?: string;
  apps?: App[];
  /** The version of 32-bit ARM that its programs need. */
  armLevel?: number;
  /** Where it has passed the gate's trial, as `CODENAME/ARCHITECTURE`. */
  triedOn?: string[];
  /** When it came into a suite that everybody follows, if it was only in others before. In seconds since 1970. */
  promoted?: number;
}

export const hashOf = (entry: Entry): string => entry.stanza.get("SHA256") ?? filesOf(entry)[0].hash;
const keyOf = (entry: Entry) => hashOf(entry).slice(0, KEY_LENGTH);

/** The lines of all suites together. They stay text until asked for, since most never are. */
export class Details {
  private readonly lines = new Map<string, string>();
  hasApps = false;

  /** Tells whether the file could be read, if there is one. A known line stays, unless it is from before a promotion. */
  async read(reader: Reader, releaseFile: ReleaseFile): Promise<boolean> {
    if (!isOurs(releaseFile) || !releaseFile.files.has(DETAILS_PATH)) return true;
    try {
      const text = (await readIndexTexts(reader, releaseFile, [DETAILS_PATH])).get(DETAILS_PATH) ?? "";
      for (const line of text.split("\n")) {
        const key = line.slice(0, KEY_LENGTH);
        const known = this.lines.get(key);
        const isLater = known !== undefined && line.includes(PROMOTED) && !known.includes(PROMOTED);
        if (line && (known === undefined || isLater)) this.lines.set(key, line);
      }
      this.hasApps ||= text.includes('"apps":');
      return true;
    } catch (error) {
      if (!(error instanceof UserError) || error instanceof TransientError) throw error;
      return false;
    }
  }

  has(entry: Entry): boolean {
    return this.lines.has(keyOf(entry));
  }

  /** Other facts stay, also those that a later debship has added. */
  set(entry: Entry, time: number, facts: Facts = {}): void {
    const known = Object.entries(facts).filter(([, value]) => value !== undefined);
    const json = JSON.stringify({ ...this.factsOf(entry), ...Object.fromEntries(known) });
    if (keyOf(entry).length === KEY_LENGTH)
      this.lines.set(keyOf(entry), `${keyOf(entry)} ${time}${json === "{}" ? "" : ` ${json}`}`);
    this.hasApps ||= Boolean(facts.apps);
  }

  /** When it was released; 0 if that is not known. */
  timeOf(entry: Entry): number {
    return parseInt(this.lines.get(keyOf(entry))?.slice(KEY_LENGTH, KEY_LENGTH + 16) ?? "0");
  }

  factsOf(entry: Entry): Facts {
    const line = this.lines.get(keyOf(entry)) ?? "";
    return line.endsWith("}") ? (JSON.parse(line.slice(line.indexOf("{"))) as Facts) : {};
  }

  format(entries: Entry[]): string {
    const wanted = new Set(entries.map(keyOf));
    let text = "";
    for (const [key, line] of this.lines) if (wanted.has(key)) text += `${line}\n`;
    return text;
  }
}
