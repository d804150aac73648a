// dpkg never replaces a folder with a link, nor a link to a folder with a folder: Policy 6.6.
import { groupBy, unique } from "../../../base/collections";
import { formatTransition, type Transition } from "../../../debian/transitions";
import { realPath } from "../../../distro/file-system";
import type { Held, Version } from "../known/history";
import { resolveLink } from "../known/places";
import { isHandled } from "./handled";
import { addOptions, type Problem, type Scene, someOf, type Upgrade, upgradesIn, versionsOf } from "./scene";

interface Case {
  old: Version;
  transition: Transition;
  isNew: boolean;
}

const MOST_LINKS_FOLLOWED = 8;

/** A link that leads out of its package is taken for one to a folder, since a folder is now in its place. */
function leadsToFolder(version: Version, link: Held): boolean {
  let item: Held | undefined = link;
  for (let step = 0; item?.type === "link" && step < MOST_LINKS_FOLLOWED; step++)
    item = version.shipped(resolveLink(item.path, item.detail ?? ""));
  return !item || item.type === "folder";
}

/** The transition that an upgrade needs at a real path, and does not have. */
function missingTransition(from: Version, to: Version, path: string): Transition | undefined {
  const old = from.shipped(path);
  const now = to.shipped(path);
  if (old?.type === "folder" && now?.type === "link") {
    if (isHandled(to, from, path, ({ verb }) => verb === "dir_to_symlink")) return undefined;
    return { verb: "dir_to_symlink", path: `/${now.path}`, target: now.detail };
  }
  if (old?.type !== "link" || now?.type !== "folder" || !leadsToFolder(from, old)) return undefined;
  const isRight = ({ verb, target = "" }: Transition) =>
    verb === "symlink_to_dir" && resolveLink(path, target) === resolveLink(path, old.detail ?? "");
  return isHandled(to, from, path, isRight)
    ? undefined
    : { verb: "symlink_to_dir", path: `/${now.path}`, target: old.detail };
}

function problemsOf({ to, from, previous }: Upgrade): Problem[] {
  const hasChanged = ({ type, path }: Held) =>
    to.history.at(realPath(path)).some((other) => other.type === (type === "link" ? "folder" : "link"));
  const paths = to.items().filter((item) => (item.type === "link" || item.type === "folder") && hasChanged(item));
  const cases: Case[] = [];
  for (const path of paths.map((item) => realPath(item.path))) {
    for (const old of from) {
      const transition = missingTransition(old, to, path);
      if (transition) cases.push({ old, transition, isNew: !previous || !missingTransition(old, previous, path) });
    }
  }
  return [...groupBy(cases, ({ transition }) => transition.verb)].map(([verb, group]) => {
    const named = someOf(group.map(({ transition }) => transition.path));
    const holdsConffiles = ({ old, transition }: Case) =>
      old.items().some(({ type, path }) => type === "conffile" && `/${path}`.startsWith(`${transition.path}/`));
    const isToLink = verb === "dir_to_symlink";
    return {
      isFault: group.some(({ isNew }) => isNew),
      subject: to,
      who: `users who upgrade from ${versionsOf(group.map(({ old }) => old))}`,
      problem: isToLink
        ? `${named} was a folder and is now a link. dpkg keeps the folder and empties it, so the files are missing there.`
        : `${named} was a link and is now a folder. dpkg keeps the link, so the files are installed in the link's target.`,
      fix:
        isToLink && group.some(holdsConffiles)
          ? "A folder that contained conffiles cannot become a link. Keep the folder, and give the link another name."
          : addOptions(to.name, { transitions: unique(group.map(({ transition }) => formatTransition(transition))) }),
    };
  });
}

export const changedPathTypes = (scene: Scene): Problem[] => upgradesIn(scene).flatMap(problemsOf);
