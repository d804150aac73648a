import type { Payload } from "../base/payload";

/** Reads the files of a repository. Paths are relative to its root. */
export interface Reader {
  /** Those of `paths` that exist. One larger than `limit` is an error. */
  read(paths: string[], limit: number): Promise<Map<string, Buffer>>;
  /** A local file with the content, not to be changed; `undefined` if there is no such file. */
  fetch(path: string, limit: number): Promise<string | undefined>;
  /** Those of `paths` that exist. */
  existing(paths: string[]): Promise<Set<string>>;
}

export interface Listed {
  path: string;
  /** Where it points, if it is a symbolic link. */
  target?: string;
}

/** One state of a repository. */
export interface View extends Reader {
  /** The commit, where the store has such a thing. */
  revision?: string;
  /** Says what will be read soon, to a store for which one request is cheaper than several. */
  prefetch?(paths: string[]): Promise<void>;
  /** A file at the top of a branch, of which the repository may be only one folder. */
  readAtTop?(name: string, limit: number): Promise<Buffer | undefined>;
  /** Set where `list` can only try the usual names. */
  isUnlistable?: boolean;
  /** Everything below a folder. Links are not followed. */
  list(folder: string): Promise<Listed[]>;
  /** Where the store's listing tells what each file holds, so that it need not be read. */
  checksums?: {
    /** Of all files below `folders`, by path. */
    listed(folders: string[]): Promise<Map<string, string>>;
    /** What the listing will say of a file with this content. */
    of(bytes: Buffer): string;
  };
  /** Whether a change has been committed and not yet carried out. The next writer finishes it. */
  isUnfinished?(): boolean;
  /** Whether another writer may have been at work while we read, so that files need not agree with each other. */
  isDisturbed(): Promise<boolean>;
  /** Makes the change, unless somebody else moved first. */
  commit(change: Change): Promise<{ landed: boolean; commit?: string }>;
  close(): void;
}

/** A store that cannot change all files at once changes them in this order, so that apt always finds a whole suite. */
export const PHASES = ["immutable", "switch", "follow"] as const;

export interface Write {
  path: string;
  payload: Payload;
  phase: (typeof PHASES)[number];
}

export interface Change {
  message: string;
  writes: Write[];
  /** Made last. */
  deletions: string[];
}

export interface Store {
  /** For messages. */
  name: string;
  /** Opening to read changes nothing, anywhere. */
  open(purpose: "read" | "write"): Promise<View>;
  /** Called once when the last view is closed. */
  finish?(): Promise<void>;
}

export function inOrder(writes: Write[]): Write[] {
  return PHASES.flatMap((phase) => writes.filter((write) => write.phase === phase));
}

export async function readOne(reader: Reader, path: string, limit: number): Promise<Buffer | undefined> {
  return (await reader.read([path], limit)).get(path);
}
