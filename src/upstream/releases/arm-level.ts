// Raspberry Pi 1 and Zero install armhf packages, and run only what is built for ARMv6. A project's own .deb is taken
// before its archives, and is often built for ARMv7 alone.
import { join } from "node:path";
import { withSource } from "../../base/bytes";
import { UserError } from "../../base/errors";
import { discard } from "../../base/scratch";
import { readNeeds } from "../../check/supports/read-needs";
import { ARMV6, highestArmLevel, readArmLevel } from "../../debian/elf-arm-level";
import type { Candidate } from "./choice/candidate";
import type { Candidates } from "./choice/candidates";
import type { Choice } from "./choice/choose";
import { bestFirst } from "./choice/twins";
import type { Examined } from "./examine";
import type { Asset, Release } from "./release";
import { splitTag } from "./tags";

/** Gives the file that it has saved. */
type Fetch = (asset: Asset) => Promise<string>;

/** A name such as `arm` does not say which. One that cannot be had is no better choice. */
async function isForArmv6({ asset, stem }: Candidate, fetch: Fetch): Promise<boolean> {
  const { unpack } = await import("../../packaging/archive/unpack");
  try {
    const file = await fetch(asset);
    const { nodes, top, folder } = await unpack(file, stem.replace(/\W/g, "") || "program");
    const paths = [...nodes].filter(([, { type }]) => type === "file").map(([path]) => join(top, path));
    const level = highestArmLevel(paths.map((path) => withSource(path, readArmLevel)));
    discard(folder);
    discard(file);
    return level === undefined ? /arm[-_]?v?6/i.test(asset.name) : level <= ARMV6;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

/** For `assets`, in this release and in the next. */
function exclusionOf({ asset }: Candidate, { tag }: Release): string {
  const { version } = splitTag(tag);
  const numbers = /^\d+(\.\d+)*/.exec(version)?.[0];
  const [start = "", ...rest] = numbers && numbers.length > 2 ? asset.name.split(numbers) : [asset.name];
  // A revision follows the version, and changes too.
  const end = rest.at(-1)?.replace(/^[-+.]\d+(?=[-_.])/, "");
  return end === undefined ? `!${start}` : `!${start}*${end}`;
}

/** The warning for a .deb that was fetched in this run and needs ARMv7, where another asset does not. */
export async function armv7Warning(
  { findings, left }: Choice<Examined>,
  { debs, builds }: Candidates,
  { release, assets, fetch }: { release: Release; assets: string[]; fetch: Fetch },
): Promise<string | undefined> {
  const others = bestFirst(builds.filter(({ architecture, level }) => architecture === "armhf" && level <= ARMV6));
  for (const [taken, { uploads: [upload] = [], architecture }] of others.length ? findings : []) {
    if (taken.form !== "deb" || architecture !== "armhf" || !upload || left.has(taken.asset)) continue;
    const { files } = await readNeeds(upload.deb);
    const level = highestArmLevel(files.map(({ armLevel }) => armLevel)) ?? taken.level;
    const other = others.find(({ product }) => product === taken.product) ?? others[0];
    if (level <= ARMV6 || !other || !(await isForArmv6(other, fetch))) continue;
    const forArm = debs.filter((each) => each === taken || each.architecture === "armhf");
    const globs = [...assets, ...forArm.map((each) => exclusionOf(each, release))];
    return `${taken.asset.name} needs ARMv7, so it does not run on a Raspberry Pi 1 or Zero. ${other.asset.name} runs there.
To package that one instead, use: assets: ${JSON.stringify(globs)}`;
  }
  return undefined;
}
