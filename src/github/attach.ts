// `release-assets`. An immutable release takes nothing once it is published, and its tag can never be used again. So a
// release that we make stays a draft until all of its files are in.
import { basename } from "node:path";
import { UserError } from "../base/errors";
import { bytesPayload, filePayload } from "../base/payload";
import { asUpload } from "../base/progress";
import type { Reporter } from "../base/reporter";
import { compareVersions, isVersion } from "../debian/version";
import { GitHub } from "./api";
import { ambientToken, currentRepository, currentTag, matrixPlace } from "./context";
import { deleteAsset, listAssets, uploadAsset } from "./assets";
import { createRelease, deleteRelease, findRelease, listReleases, type Release, updateRelease } from "./releases";

export interface Attachment {
  files: string[];
  prerelease: boolean;
  token?: string;
  /** Whether these are all of the run's files. Otherwise the other jobs of a matrix are waited for. */
  isComplete: boolean;
}

const OUR_DRAFT = "<!-- debship -->";
const JOB_MARK = /^debship-job-\d+-of-(\d+)\.txt$/;

/** Drafts can share a tag, so of those that jobs make at the same moment only the first stays. */
async function startDraft(github: GitHub, tag: string, prerelease: boolean): Promise<Release> {
  const made = await createRelease(github, { tag_name: tag, name: tag, body: OUR_DRAFT, draft: true, prerelease });
  const first = (await findRelease(github, tag)) ?? made;
  if (first.id !== made.id) await deleteRelease(github, made);
  return first;
}

/** Jobs can tell each other nothing but through the draft. Each leaves a mark there, and the last takes them away. */
async function isLastJob(github: GitHub, draft: Release, total: number): Promise<boolean> {
  if (total > 1) {
    const mark = `debship-job-${matrixPlace().index + 1}-of-${total}.txt`;
    await uploadAsset(github, draft, mark, bytesPayload("This job's packages are attached.\n"));
  }
  const marks = (await listAssets(github, draft)).filter(({ name }) => JOB_MARK.test(name));
  const done = marks.filter(({ name }) => Number(JOB_MARK.exec(name)?.[1]) === total);
  if (total > 1 && done.length < total) return false;
  for (const mark of marks) await deleteAsset(github, mark);
  return true;
}

/** `cli-v1.2` is version 1.2 of the product `cli-`. */
function splitTag(tag: string): { product: string; version: string } | undefined {
  const [, product, version = ""] = /^(|.*?[-_/@])[vV]?(\d+\.\d.*|\d+)$/.exec(tag) ?? /^(\D+)(\d.*)$/.exec(tag) ?? [];
  return product !== undefined && isVersion(version) ? { product, version } : undefined;
}

/** GitHub makes each new release the latest, a backport too. */
async function isBackport(github: GitHub, tag: string): Promise<boolean> {
  const ours = splitTag(tag);
  return (await listReleases(github)).some(({ tag_name, draft, prerelease }) => {
    const other = draft || prerelease ? undefined : splitTag(tag_name);
    return ours && other?.product === ours.product && compareVersions(other.version, ours.version) > 0;
  });
}

/** Attaches files to the release of the tag that started this run, making the release if there is none. */
export async function attachToRelease(
  { files, prerelease, token = ambientToken(), isComplete }: Attachment,
  reporter: Reporter,
): Promise<void> {
  const repository = currentRepository();
  const tag = currentTag();
  if (!repository || !tag) return reporter.notice("release-assets: this run is not for a tag, so nothing is attached.");
  if (!token) throw new UserError("release-assets needs a token.", 'Set the "token" input.');
  const github = new GitHub(repository, token);
  const release = (await findRelease(github, tag)) ?? (await startDraft(github, tag, prerelease));
  for (const { name, payload } of asUpload(files.map((file) => ({ name: basename(file), payload: filePayload(file) }))))
    reporter.info(`Attached ${await uploadAsset(github, release, name, payload)} to release ${tag}.`);
  if (!release.draft || release.body !== OUR_DRAFT) return;
  // A job that built nothing cannot tell a prerelease, and may have made the draft.
  if (prerelease && !release.prerelease) await updateRelease(github, release, { prerelease });
  const total = isComplete ? 1 : matrixPlace().total;
  if (!(await isLastJob(github, release, total)))
    return reporter.notice(
      `Release ${tag} stays a draft until all ${total} jobs of the matrix have attached their packages. If some of them never do, set "release-assets" on the publish action instead.`,
    );
  const make_latest = (await isBackport(github, tag)) ? "false" : undefined;
  await updateRelease(github, release, { draft: false, make_latest });
}
