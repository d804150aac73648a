// A project's releases, as far as import needs them.
import { UserError } from "../../base/errors";

export interface Asset {
  id?: number;
  name: string;
  /** That of a file on a vendor's server is filled in by its download. */
  size: number;
  /** Older releases have none. */
  sha256?: string;
  isComplete: boolean;
  /** When it was last written to, in seconds since 1970. */
  time?: number;
  /** Takes no token, and is not rate limited. */
  publicUrl: string;
  apiUrl: string;
}

export interface Release {
  id: number;
  tag: string;
  isPrerelease: boolean;
  /** Seconds since 1970; 0 for a tag whose date has not been asked for. */
  time: number;
  notes: string;
  assets: Asset[];
  /** Whether `assets` may be only the first of many. */
  mayHaveMoreAssets?: boolean;
  /** Whether its files are on a vendor's server, which has not been asked for them yet. */
  isUnconfirmed?: boolean;
  /** The addresses at which that server has nothing. */
  missing?: MissingFile[];
}

export interface MissingFile {
  url: string;
  /** Whether the maintainer has named its architecture, and so expects it. */
  isExpected: boolean;
}

export interface Tag {
  name: string;
  commit: string;
}

export interface TagSource {
  /** All of them, in no useful order. */
  tags(): Promise<Tag[]>;
  /** Seconds since 1970. */
  timeOf(tag: Tag): Promise<number>;
}

/** What a package says of the project that it comes from. */
export interface About {
  /** Stays the same when the project is renamed. */
  id?: number;
  isPrivate: boolean;
  /** `Name <address>`. */
  maintainer: string;
  description: string;
  homepage: string;
  license?: string;
}

/** Nothing more is asked of the host in this run. */
export class RateLimit extends UserError {}

/** One project's releases, wherever they are. */
export interface ReleaseSource {
  /** A page at a time, newest first, without drafts. */
  releases(): AsyncGenerator<Release[]>;
  assets(release: Release): Promise<Asset[]>;
  /** Fills in an unconfirmed release. `known` are its files that were imported before, which are not asked for. */
  confirm?(release: Release, known: Asset[]): Promise<void>;
  about(): Promise<About>;
  /** For an asset that brings no licence file. */
  licenceText(): Promise<Buffer | undefined>;
  /** Saves no more than the size that the release announces. */
  download(asset: Asset, isPrivate: boolean, file: string): Promise<void>;
}
