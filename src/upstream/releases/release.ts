// A project's releases, as far as import needs them.
import { UserError } from "../../base/errors";

export interface Asset {
  id?: number;
  name: string;
  size: number;
  /** Older releases have none. */
  sha256?: string;
  isComplete: boolean;
  /** Takes no token, and is not rate limited. */
  publicUrl: string;
  apiUrl: string;
}

export interface Release {
  id: number;
  tag: string;
  isPrerelease: boolean;
  /** Seconds since 1970. */
  time: number;
  notes: string;
  assets: Asset[];
  /** Whether `assets` may be only the first of many. */
  mayHaveMoreAssets?: boolean;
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
  about(): Promise<About>;
  /** For an asset that brings no licence file. */
  licenceText(): Promise<Buffer | undefined>;
  /** Saves no more than the size that the release announces. */
  download(asset: Asset, isPrivate: boolean, file: string): Promise<void>;
}
