import { posix } from "node:path";
import { quote, UserError } from "../../base/errors";
import { unknownName } from "../../base/suggest";
import { folderItem } from "../../debian/deb-writer";
import type { AlternativeEntry } from "../../options/description";
import { isNamedProgram } from "../content/files";
import type { Draft } from "../draft/draft";
import { CONFIGURING, during, wordsFor } from "../draft/shell";

function checkPaths(draft: Draft, { link, path }: AlternativeEntry): void {
  const isFolder = [...draft.items.keys()].some((other) => `/${other}`.startsWith(`${path}/`));
  if (!draft.find(path) && !isFolder && !isNamedProgram(draft, path.slice(1)))
    throw new UserError(`${path} is not in the package.`, draft.find(`${path}.gz`) && "Add .gz to both paths.");
  if (draft.find(link)) throw new UserError(`${link} is in the package, so it cannot also be an alternative's link.`);
}

/** A follower belongs to the nearest line of that name above it, or else to the first below. */
function leaderOf(follower: AlternativeEntry, all: AlternativeEntry[]): AlternativeEntry {
  const leaders = all.filter(({ follows }) => follows === undefined);
  const named = leaders.filter(({ name, link }) => follower.follows === name || follower.follows === link);
  const leader = named.findLast((each) => all.indexOf(each) < all.indexOf(follower)) ?? named[0];
  if (!leader)
    throw unknownName(
      "alternative",
      follower.follows ?? "",
      leaders.map(({ name }) => name),
    );
  const twin = all.find((other) => (other.name === follower.name) !== (other.link === follower.link));
  if (twin)
    throw new UserError(
      `${follower.link} and ${twin.link} both have the name ${quote(twin.name)}.`,
      "Give one of them a different name with name=.",
    );
  return leader;
}

export async function addAlternatives(draft: Draft): Promise<void> {
  await draft.on("alternatives", () => {
    const all = draft.description.alternatives;
    for (const alternative of all) checkPaths(draft, alternative);
    const followers = all
      .filter(({ follows }) => follows !== undefined)
      .map((each) => ({ ...each, leader: leaderOf(each, all) }));
    for (const leader of all.filter(({ follows }) => follows === undefined)) {
      const parts = [
        `update-alternatives --install ${wordsFor([leader.link, leader.name, leader.path, leader.priority])}`,
        ...followers
          .filter((each) => each.leader === leader)
          .map(({ link, name, path }) => `--slave ${wordsFor([link, name, path])}`),
      ];
      // update-alternatives makes no folders, and a follower's may be missing, such as that of a manual's section.
      const links = [leader, ...followers.filter((each) => each.leader === leader)].map(({ link }) =>
        posix.dirname(link),
      );
      for (const folder of links) if (!draft.find(folder)) draft.add(folderItem(folder));
      draft.fragments.postinst.push(during(CONFIGURING, [parts.join(" \\\n\t")]));
      draft.fragments.prerm.push(
        during("remove", [`update-alternatives --remove ${wordsFor([leader.name, leader.path])}`]),
      );
    }
  });
}
