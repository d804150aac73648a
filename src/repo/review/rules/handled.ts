// Whether a package's scripts see to a path that dpkg leaves as it is.
import { posix } from "node:path";
import { isDefined } from "../../../base/collections";
import { wildcard } from "../../../base/paths";
import { quotedWords, toTransition, type Transition } from "../../../debian/transitions";
import { compareVersions, isVersion } from "../../../debian/version";
import { realPath } from "../../../distro/file-system";
import type { Version } from "../known/history";
import { isShared } from "../known/places";

/** What a script does with a path, only running it can tell. So one that names the path is trusted. */
function isMentioned(version: Version, path: string): boolean {
  const folder = posix.dirname(path);
  // Many scripts name /usr/share or /etc, but one that names /etc/cron.d is up to something there.
  const isTelling = !isShared(folder) || folder.startsWith("etc/");
  const forms = [path, `${path}/`, `${folder}/`, ...(isTelling && path.startsWith("etc/") ? [folder] : [])];
  if (forms.some((form) => version.find("mention", form).length > 0)) return true;
  // A bare /* comes from a pattern of "case", or follows a variable.
  const globs = version.history.items().filter((item) => item.type === "mention" && /^\w+\/.*\*/.test(item.path));
  return globs.some((glob) => glob.holders.has(version) && wildcard(realPath(glob.path))(path));
}

/** `isRight` picks the transitions that would do it. */
export function isHandled(
  to: Version,
  from: Version,
  path: string,
  isRight: (transition: Transition) => boolean,
): boolean {
  const reaches = ({ lastVersion }: Transition) =>
    !lastVersion || !isVersion(lastVersion) || compareVersions(from.version, lastVersion) <= 0;
  const transitions = to.find("transition", path).map(({ detail = "" }) => toTransition(quotedWords(detail)));
  return transitions.filter(isDefined).some((each) => isRight(each) && reaches(each)) || isMentioned(to, path);
}
