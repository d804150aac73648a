// dpkg keeps a conffile that a package no longer has, and never turns a folder into a link or a link into a folder.
import { posix } from "node:path";
import { UserError } from "../../base/errors";
import { shellWord } from "../../base/text";
import { formatTransition, type Transition } from "../../debian/transitions";
import { realPath } from "../../distro/file-system";
import type { Draft } from "../draft/draft";
import { inRoot, tryDuring } from "../draft/shell";

export async function addTransitions(draft: Draft): Promise<void> {
  const { fragments, overrides } = draft;
  await draft.each("transitions", (transition) => {
    const call = `dpkg-maintscript-helper ${formatTransition(transition)} -- "$@"`;
    for (const script of [fragments.preinst, fragments.postinst, fragments.postrm]) script.push(call);
    overrides.add("maintainer-script-should-not-use-dpkg-maintscript-helper");
  });
}

function foldersOf({ items }: Draft): Set<string> {
  const folders = new Set<string>();
  for (const { path, type } of items.values()) {
    let folder = type === "directory" ? path : posix.dirname(path);
    for (; folder !== "." && !folders.has(folder); folder = posix.dirname(folder)) folders.add(folder);
  }
  return folders;
}

const resolved = (link: string, target: string) => realPath(posix.resolve("/", posix.dirname(link), target).slice(1));

function contradiction(draft: Draft, { verb, path, target = "" }: Transition): string | undefined {
  const item = draft.find(path);
  if (verb === "symlink_to_dir")
    return foldersOf(draft).has(realPath(path.slice(1))) ? undefined : `${path} is not a folder of ${draft.name}`;
  if (verb === "dir_to_symlink") {
    if (item?.target === undefined) return `${path} is not a link of ${draft.name}`;
    return resolved(path, item.target) === resolved(path, target) ? undefined : `${path} points to ${item.target}`;
  }
  if (item?.type === "file") return `${path} is still in ${draft.name}`;
  const isMissing = verb === "mv_conffile" && !draft.find(target) && !draft.description.relations.depends;
  return isMissing ? `${target} is not in ${draft.name}` : undefined;
}

/** Such a line would delete a file that is in use, or stop the upgrade. It takes all files of the package to tell. */
export function checkTransitions(draft: Draft): void {
  for (const transition of draft.description.transitions) {
    const problem = contradiction(draft, transition);
    if (problem)
      throw new UserError(
        `transitions: "${formatTransition(transition)}" does not match the package: ${problem}.`,
        "Correct the line, or give it only to the package that it is for.",
      );
  }
}

/**
 * Where an earlier version had a folder in place of a link, dpkg empties it and leaves the link out. Only an empty
 * folder is replaced, so nothing can be lost. In /etc it would still hold conffiles.
 */
export function finishFolderLinks(draft: Draft): void {
  const named = draft.description.transitions.map(({ path }) => realPath(path.slice(1)));
  const links = [...draft.items.values()].filter(
    ({ type, path }) => type === "symlink" && !path.startsWith("etc/") && !named.includes(path),
  );
  const folders = links.length ? foldersOf(draft) : new Set();
  const steps = links
    .filter(({ path, target = "" }) => folders.has(resolved(path, target)))
    .map(({ path, target = "" }) => `rmdir ${inRoot(path)} 2>/dev/null && ln -s ${shellWord(target)} ${inRoot(path)}`);
  if (steps.length === 0) return;
  const comment = "# An earlier version may have left an empty folder in place of a link.";
  draft.fragments.postinst.push(tryDuring("configure", [comment, '[ -n "${2:-}" ] || exit', ...steps]));
}
