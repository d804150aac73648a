// Where the site's files go. One that debship did not write is never touched: ours then takes another name.
import { LIMITS } from "../../base/limits";
import { JEKYLL_SIGNS } from "../../store/git";
import { MARK, type SitePaths } from "../client/site/site";
import type { Repository } from "../model/repository";

export const USUAL_SITE_FILES = ["index.html", "apt.html", "install.sh", "feed.xml"];

type Single = "page" | "script" | "feed";

export interface SitePlaces {
  paths: SitePaths;
  /** Where to write each. A name that we once took is kept up, since users may have it from then. */
  targets: Record<Single, string[]>;
  /** What is there now. */
  before: Map<string, Buffer>;
}

export async function findSitePlaces({ profile: { name }, stored: { view } }: Repository): Promise<SitePlaces> {
  // Where a folder should be, only a file is in the way.
  const others = await view.existing([...JEKYLL_SIGNS, "packages", "badges", "changelogs"]);
  const ownName = (usual: string) => `${name}-${usual}`;
  const candidates = {
    page: ["index.html", "apt.html", ownName("index.html")],
    script: ["install.sh", ownName("install.sh")],
    feed: ["feed.xml", ownName("feed.xml")],
  };
  const before = await view.read(Object.values(candidates).flat(), LIMITS.index);
  // Jekyll makes these as it builds the site, unless they are there.
  const reserved = [others.has("index.md") && "index.html", others.has("_config.yml") && "feed.xml"];
  const isOurs = (path: string) => before.get(path)?.includes(MARK);
  const targetsOf = (single: Single) => {
    const first = candidates[single].find((path) => isOurs(path) ?? !reserved.includes(path));
    return candidates[single].filter((path) => path === first || isOurs(path));
  };
  const targets = { page: targetsOf("page"), script: targetsOf("script"), feed: targetsOf("feed") };
  const folder = (usual: string) => (others.has(usual) ? ownName(usual) : usual);
  const paths = {
    page: targets.page[0] ?? ownName("index.html"),
    script: targets.script[0] ?? ownName("install.sh"),
    feed: targets.feed[0] ?? ownName("feed.xml"),
    packages: folder("packages"),
    badges: folder("badges"),
    changelogs: folder("changelogs"),
  };
  return { paths, targets, before };
}
