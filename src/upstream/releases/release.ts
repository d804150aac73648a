// A GitHub release, as far as import needs it.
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
}
