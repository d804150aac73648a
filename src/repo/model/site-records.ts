// What the signed state knows of the files that are served to people, and which paths are the owner's own.
import { sha256 } from "../../base/bytes";
import { wildcard } from "../../base/paths";
import { words } from "../../base/text";
import type { State } from "./state";
import type { Table } from "./table";

export const SITE_TABLES = { root: "root-files", files: "files", found: "own-files", changelogs: "changelogs" };

export const NAMED_FIELD = "Own-Files";

/** A digest of what all packages' pages have in common. A state without it knows nothing of the site yet. */
export const STAMP_FIELD = "Site-Stamp";

/** A digest of the store's listing, and the folders that it covers. While it fits, no page has been touched. */
export const LISTING_FIELD = "Site-Listing";

export const listingDigest = (checksums: Map<string, string>): string =>
  sha256(
    [...checksums]
      .map(([path, checksum]) => `${path} ${checksum}`)
      .sort()
      .join("\n"),
  );

export interface SiteRecord {
  sha256: string;
  /** As the store's listing gives it, where it does. */
  checksum?: string;
  /** The versions that a changelog is for. */
  versions?: string[];
  /** A changelog that was there before its hash was signed. It may hold notes that nothing else has. */
  isTaken?: true;
}

/** By path. Those at the root are few and always at hand; the others have to be loaded. */
export class SiteRecords {
  constructor(
    readonly atRoot: Table<SiteRecord>,
    readonly inFolders: Table<SiteRecord>,
  ) {}

  async load(paths: string[]): Promise<void> {
    await this.inFolders.load(paths.filter((path) => !isAtRoot(path)));
  }

  async allPaths(): Promise<string[]> {
    return [...this.atRoot.keys(), ...(await this.inFolders.load()).keys()];
  }

  get(path: string): SiteRecord | undefined {
    return (isAtRoot(path) ? this.atRoot : this.inFolders).get(path);
  }

  set(path: string, record: SiteRecord | undefined): void {
    (isAtRoot(path) ? this.atRoot : this.inFolders).set(path, record);
  }
}

export const siteRecords = async (state: State): Promise<SiteRecords> =>
  new SiteRecords(await state.table<SiteRecord>(SITE_TABLES.root).load(), state.table(SITE_TABLES.files));

/** The paths that were somebody else's when debship first looked. */
export const foundFiles = (state: State): Promise<Table<true>> => state.table<true>(SITE_TABLES.found).load();

/** The texts that cannot be made again from a package, by the package's SHA-256. */
export const savedChangelogs = (state: State): Table<string> => state.table(SITE_TABLES.changelogs);

export const namedFiles = (state: State): string[] => words(state.fields.get(NAMED_FIELD));

/** A name may be a glob, and a folder stands for all that is in it. */
export function matcherOf(names: string[]): (path: string) => boolean {
  const globs = names.map(wildcard);
  return (path) => globs.some((matches) => matches(path)) || names.some((name) => path.startsWith(`${name}/`));
}

export const isAtRoot = (path: string): boolean => !path.includes("/");
