// Reading as much of a project's list of releases as the choice needs.
import type { ReleaseUpstream } from "../upstream";
import { productOf, type Selection, selectReleases } from "./choice/releases";
import type { Asset, Release, ReleaseSource } from "./release";

/** After so many versions in a row of which a vendor's server has nothing, it is not asked for older ones. */
const MOST_MISSES = 10;

class Search {
  private readonly seen = new Map<string, Release>();
  private readonly misses = new Map<string, number>();

  constructor(
    private readonly upstream: ReleaseUpstream,
    private readonly source: ReleaseSource,
    private readonly knownOf: (release: Release) => Asset[],
  ) {}

  private isGivenUp(release: Release): boolean {
    return Boolean(release.isUnconfirmed) && (this.misses.get(productOf(release)) ?? 0) >= MOST_MISSES;
  }

  private async confirm(release: Release): Promise<void> {
    if (this.isGivenUp(release)) return;
    const product = productOf(release);
    await this.source.confirm?.(release, this.knownOf(release));
    this.misses.set(product, release.assets.length ? 0 : (this.misses.get(product) ?? 0) + 1);
  }

  /** A version is often tagged before its files are on the server. Then the one before it is chosen. */
  private async select(): Promise<Selection> {
    for (;;) {
      const open = [...this.seen.values()].filter((release) => !this.isGivenUp(release));
      const selection = selectReleases(open, this.upstream);
      const unconfirmed = selection.chosen.filter(({ isUnconfirmed }) => isUnconfirmed);
      if (unconfirmed.length === 0) return { ...selection, isFull: selection.isFull || open.length < this.seen.size };
      for (const release of unconfirmed) await this.confirm(release);
    }
  }

  async run(): Promise<Selection> {
    let selection = await this.select();
    for await (const page of this.source.releases()) {
      // A release made between two requests moves the others down by one.
      for (const release of page) if (!this.seen.has(release.tag)) this.seen.set(release.tag, release);
      selection = await this.select();
      if (selection.isFull) break;
    }
    return selection;
  }
}

/** `knownOf` gives the files of a release that were imported before. */
export function findReleases(
  upstream: ReleaseUpstream,
  source: ReleaseSource,
  knownOf: (release: Release) => Asset[] = () => [],
): Promise<Selection> {
  return new Search(upstream, source, knownOf).run();
}
