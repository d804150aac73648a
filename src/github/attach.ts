import { basename } from "node:path";
import { UserError } from "../base/errors";
import { filePayload } from "../base/payload";
import type { Reporter } from "../base/reporter";
import { GitHub } from "./api";
import { ambientToken, currentRepository, currentTag } from "./context";
import { createRelease, findRelease, publishDraft, uploadAsset } from "./releases";

export interface Attachment {
  files: string[];
  prerelease: boolean;
  token?: string;
  /** Whether these are all of the run's files. Only then can a new release stay a draft until they are in. */
  isComplete: boolean;
}

const OUR_DRAFT = "<!-- debship -->";

/** Attaches files to the release of the tag that started this run, making the release if there is none. */
export async function attachToRelease(
  { files, prerelease, token = ambientToken(), isComplete }: Attachment,
  reporter: Reporter,
): Promise<void> {
  const [repository, tag] = [currentRepository(), currentTag()];
  if (!repository || !tag) return reporter.notice("release-assets: this run is not for a tag, so nothing is attached.");
  if (!token) throw new UserError("release-assets needs a token.", 'Give the "token" input.');
  const github = new GitHub(repository, token);
  const release =
    (await findRelease(github, tag)) ??
    (await createRelease(github, { tag_name: tag, name: tag, body: OUR_DRAFT, draft: isComplete, prerelease }));
  for (const file of files) {
    reporter.info(
      `Attached ${await uploadAsset(github, release, basename(file), filePayload(file))} to release ${tag}.`,
    );
  }
  if (release.draft && release.body === OUR_DRAFT) await publishDraft(github, release);
}
