// Files that are one file on disk stay one in the package.
import { groupBy } from "../../base/collections";
import { compareText } from "../../base/text";
import type { Draft, Planned } from "../draft/draft";
import { conffilesOf } from "./conffiles";

/** A link cannot cross file systems, and any of these may be one of its own. */
const partitionOf = (path: string) => /^(usr\/local|usr|[^/]+\/[^/]+)/.exec(path)?.[0];

export function keepHardLinks(draft: Draft): void {
  const candidates = [...draft.items.values()].filter(({ inode }) => inode !== undefined);
  if (candidates.length < 2) return;
  // dpkg replaces a conffile by itself, which would break the link.
  const conffiles = new Set(conffilesOf(draft));
  const keyOf = ({ inode, mode, owner, group, path }: Planned) => [inode, mode, owner, group, partitionOf(path)].join();
  for (const names of groupBy(
    candidates.filter(({ path }) => !conffiles.has(`/${path}`)),
    keyOf,
  ).values()) {
    const [first, ...others] = names.sort((a, b) => compareText(a.path, b.path));
    for (const item of others) item.sameAs = first?.path;
    if (others.length) draft.overrides.add("package-contains-hardlink");
  }
}
