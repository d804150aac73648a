// Where the site's files go. Where a name is the owner's, ours takes another.
import type { SitePaths } from "../client/site/site";
import type { SiteWriter } from "./site-writer";

export const USUAL_SITE_FILES = ["index.html", "apt.html", "install.sh", "feed.xml"];
export const SITE_FOLDERS = ["packages", "badges", "changelogs"] as const;

type Single = "page" | "script" | "feed";

export interface SitePlaces {
  paths: SitePaths;
  /** Where to write each. A name that we once took is kept up, since users may have it from then. */
  targets: Record<Single, string[]>;
}

/** The best name first. `name` is the repository's. */
export const singleNames = (name: string): Record<Single, string[]> => ({
  page: ["index.html", "apt.html", `${name}-index.html`],
  script: ["install.sh", `${name}-install.sh`],
  feed: ["feed.xml", `${name}-feed.xml`],
});

export function findSitePlaces(name: string, { isOwn, records }: SiteWriter): SitePlaces {
  const candidates = singleNames(name);
  // Jekyll makes these as it builds the site, unless they are there.
  const reserved = [isOwn("index.md") && "index.html", isOwn("_config.yml") && "feed.xml"];
  const isOurs = (path: string) => records.get(path) !== undefined;
  const targetsOf = (single: Single) => {
    const first = candidates[single].find((path) => isOurs(path) || !(isOwn(path) || reserved.includes(path)));
    return candidates[single].filter((path) => path === first || isOurs(path));
  };
  const targets = { page: targetsOf("page"), script: targetsOf("script"), feed: targetsOf("feed") };
  const folder = (usual: string) => (isOwn(usual) ? `${name}-${usual}` : usual);
  const paths = {
    page: targets.page[0] ?? `${name}-index.html`,
    script: targets.script[0] ?? `${name}-install.sh`,
    feed: targets.feed[0] ?? `${name}-feed.xml`,
    packages: folder("packages"),
    badges: folder("badges"),
    changelogs: folder("changelogs"),
  };
  return { paths, targets };
}
