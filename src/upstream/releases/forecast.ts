// What a project's newest release would give, by the names of its assets alone.
import { DAY } from "../../base/duration";
import type { ReleaseUpstream } from "../upstream";
import type { Candidate } from "./choice/candidate";
import { findCandidates, guessOf, isMarked, wishesOf } from "./choice/candidates";
import { choose, type Finding, SOURCE_CODE } from "./choice/choose";
import { NO_BUILD, productOf } from "./choice/releases";
import { NoDefault } from "./choice/twins";
import { findReleases } from "./find";
import type { Release, ReleaseSource } from "./release";

export interface Forecast {
  /** Absent where no release has a build for Linux. */
  release?: Release;
  /** Whether a later release of the same product has none. */
  isOutdated: boolean;
  assets: { file: string; name: string; architecture: string; isOwn: boolean }[];
  /** Why "assets" is needed, if it is. */
  problem?: string;
}

export async function forecast(upstream: ReleaseUpstream, source: ReleaseSource): Promise<Forecast> {
  const { chosen, passed } = await findReleases(upstream, source);
  const wishes = wishesOf(upstream);
  const isSure = (each: Candidate) => isMarked(each) || each.form === "program";
  const candidates = chosen[0] && findCandidates(chosen[0], wishes);
  const release =
    candidates && [...candidates.debs, ...candidates.builds, ...candidates.otherKinds].some(isSure)
      ? chosen[0]
      : undefined;
  const result: Forecast = {
    release,
    isOutdated: passed.some(
      ([each, reason]) =>
        release && reason === NO_BUILD && productOf(each) === productOf(release) && each.time < Date.now() / 1000 - DAY,
    ),
    assets: [],
  };
  if (!candidates || !release) return result;
  const byName = (candidate: Candidate, name = candidate.product): Promise<Finding> =>
    Promise.resolve({ name, architecture: guessOf(candidate) });
  try {
    const { findings, left } = await choose(candidates, wishes, {
      isPublished: () => false,
      examineDeb: byName,
      examineBuild: (candidate, { name }) =>
        // Beside an AppImage, an archive that is named for no platform is the source.
        isSure(candidate) || !candidates.otherKinds.some(isSure)
          ? byName(candidate, name)
          : Promise.resolve({ left: SOURCE_CODE }),
    });
    const taken = [...findings].filter(([{ asset }, found]) => !left.has(asset) && !found.left);
    return {
      ...result,
      assets: taken.map(([{ asset, form }, { name = "", architecture = "" }]) => ({
        name,
        architecture,
        file: asset.name,
        isOwn: form === "deb",
      })),
    };
  } catch (error) {
    if (!(error instanceof NoDefault)) throw error;
    return { ...result, problem: error.message };
  }
}
