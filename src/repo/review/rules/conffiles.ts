// A conffile that a package drops stays on the machines that had it: Policy 10.7.3.
import { posix } from "node:path";
import { groupBy, unique } from "../../../base/collections";
import { oneOf } from "../../../base/text";
import { formatTransition, type Transition } from "../../../debian/transitions";
import type { Held, Version } from "../known/history";
import { isHandled } from "./handled";
import { addOptions, type Problem, type Scene, someOf, type Upgrade, upgradesIn, versionsOf } from "./scene";

/** The system acts on every file in these folders of /etc. Any other file is only read by a program that asks for it. */
const ACTED_ON = oneOf(String.raw`
  cron\.\w+ logrotate\.d init\.d systemd/.* tmpfiles\.d sysusers\.d profile\.d bash_completion\.d update-motd\.d
  xdg/autostart X11/Xsession\.d sudoers\.d apt/\w+(\.\w+)?\.d udev/rules\.d modprobe\.d modules-load\.d sysctl\.d
  ld\.so\.conf\.d kernel/\w+\.d grub\.d network/if-[\w-]+\.d NetworkManager/dispatcher\.d`);

const isActedOn = (path: string) => ACTED_ON.test(posix.dirname(path).replace(/^etc\//, ""));

function isLeftBehind(from: Version, to: Version, path: string): boolean {
  if (from.shipped(path)?.type !== "conffile" || to.shipped(path)) return false;
  return !isHandled(to, from, path, ({ verb }) => verb.endsWith("_conffile"));
}

/** One new conffile of the same name is taken for the old one in another place, which should get the user's edits. */
function transitionFor(path: string, { to, from }: Upgrade): Transition {
  const isSuccessor = ({ type, path: other }: Held) =>
    type === "conffile" &&
    posix.basename(other) === posix.basename(path) &&
    !from.some((old) => old.shipped(path) && old.shipped(other));
  const [successor, another] = isActedOn(path) ? [] : to.items().filter(isSuccessor);
  if (!successor || another || isActedOn(successor.path)) return { verb: "rm_conffile", path: `/${path}` };
  return { verb: "mv_conffile", path: `/${path}`, target: `/${successor.path}` };
}

function problemsOf(upgrade: Upgrade, { after, neighbours }: Scene): Problem[] {
  const { to, from, previous } = upgrade;
  const hasNewOwner = (path: string) =>
    neighbours.get(to.name)?.some((history) => {
      const candidate = after.candidate(history.name);
      return candidate && history.find(candidate)?.shipped(path);
    });
  const conffiles = unique(
    to.history
      .items()
      .filter(({ type }) => type === "conffile")
      .map(({ path }) => path),
  );
  const cases = conffiles
    .filter((path) => !to.shipped(path) && !hasNewOwner(path))
    .map((path) => ({ path, versions: from.filter((old) => isLeftBehind(old, to, path)) }))
    .filter(({ versions }) => versions.length > 0);
  return [...groupBy(cases, ({ path }) => String(isActedOn(path))).values()].map((group) => {
    const paths = group.map(({ path }) => path);
    const isActive = paths.some(isActedOn);
    const isNew = group.some(({ path, versions }) =>
      versions.some((old) => !previous || !isLeftBehind(old, previous, path)),
    );
    const harm = isActive
      ? "The system continues to use it, even if it calls a program that is gone."
      : "A program may continue to read it.";
    return {
      isFault: isActive && isNew,
      subject: to,
      who: `users who upgrade from ${versionsOf(group.flatMap(({ versions }) => versions))}`,
      problem: `The package no longer has ${someOf(paths.map((path) => `/${path}`))}, but dpkg does not remove configuration files (conffiles) on an upgrade. ${harm}`,
      fix: addOptions(to.name, { transitions: paths.map((path) => formatTransition(transitionFor(path, upgrade))) }),
    };
  });
}

export const droppedConffiles = (scene: Scene): Problem[] =>
  upgradesIn(scene).flatMap((upgrade) => problemsOf(upgrade, scene));
