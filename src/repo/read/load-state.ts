// Reads the signed state, and checks that it belongs to the suites beside it.
import { isDefined } from "../../base/collections";
import { UserError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import type { Reader } from "../../store/store";
import { ALIASES_FIELD } from "../model/aliases";
import { fromInRelease, type Judge, LaterFormatError, type ReleaseFile } from "../model/release-file";
import { LISTING_FIELD, NAMED_FIELD, SITE_TABLES, STAMP_FIELD } from "../model/site-records";
import { revisionOf, State, tableOf } from "../model/state";
import { partProblem, STATE_FOLDER, STATE_PATH } from "../model/table";

async function parseState(bytes: Buffer, judge: Judge): Promise<ReleaseFile | undefined> {
  try {
    const file = await fromInRelease(STATE_FOLDER, STATE_PATH, bytes, judge);
    // A suite's InRelease file has a good signature too.
    return revisionOf(file) && file.fields.get("Debship-Suite") === undefined ? file : undefined;
  } catch (error) {
    if (error instanceof UserError && !(error instanceof LaterFormatError)) return undefined;
    throw error;
  }
}

function mismatch(file: ReleaseFile, suites: ReleaseFile[]): string | undefined {
  const own = revisionOf(file);
  for (const suite of suites) {
    const named = revisionOf(suite);
    if (!named || !own) continue;
    if (named.id !== own.id) return `${suite.path} was signed for a different repository than ${STATE_PATH}.`;
    if (named.serial > own.serial) return `${STATE_PATH} is older than ${suite.path}.`;
  }
  return undefined;
}

/** `bytes` is the state's file, and `suites` are the suites' Release files. With no keys, its signature is not checked. */
export async function loadState(
  reader: Reader,
  bytes: Buffer | undefined,
  suites: ReleaseFile[],
  judge: Judge,
): Promise<State> {
  const file = bytes && (await parseState(bytes, judge));
  const serials = suites.map(revisionOf).filter(isDefined);
  const state = new State(reader, file, Math.max(0, ...serials.map(({ serial }) => serial)));
  if (file?.doubt && judge.keys.length) state.problem = `${STATE_PATH} ${file.doubt}.`;
  else if (file) state.problem = mismatch(file, suites);
  else if (bytes) state.problem = `${STATE_PATH} is damaged.`;
  else if (serials.length) state.problem = `${STATE_PATH} is missing.`;
  return state;
}

/** A sentence for each of the tables' files that is not as it was signed, by its listed path. */
export async function damagedParts(reader: Reader, { listed }: State): Promise<Map<string, string>> {
  const damaged = new Map<string, string>();
  const found = await reader.read(
    listed.map(({ path }) => `${STATE_FOLDER}/${path}`),
    LIMITS.index,
  );
  for (const file of listed) {
    const problem = partProblem(file, found.get(`${STATE_FOLDER}/${file.path}`));
    if (problem) damaged.set(file.path, problem);
  }
  return damaged;
}

/** For `adopt`: leaves out what is damaged, so that the run makes it again as far as it can. */
export async function salvage(reader: Reader, state: State): Promise<void> {
  const damaged = await damagedParts(reader, state);
  const { doubt, verdict } = state.published ?? {};
  const isOtherKey = verdict?.signedBy.length === 0 && verdict.issuers.length > 0 && !verdict.forged;
  const isEdited = doubt !== undefined && !isOtherKey;
  const siteTables = [SITE_TABLES.root, SITE_TABLES.files, SITE_TABLES.found];
  const siteParts = state.listed.filter((file) => siteTables.includes(tableOf(file)));
  const isSiteLost = isEdited || siteParts.some(({ path }) => damaged.has(path));
  state.listed = state.listed.filter((file) => !damaged.has(file.path) && !(isEdited && siteParts.includes(file)));
  if (isSiteLost) state.fields.set(STAMP_FIELD, undefined).set(LISTING_FIELD, undefined);
  if (isEdited) state.fields.set(NAMED_FIELD, undefined).set(ALIASES_FIELD, undefined);
  state.problem ??= [...damaged.values()][0];
}
