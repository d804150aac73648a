// After the commit: seeing to it that users get it.
import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { ensureBuild, latestBuild, siteProblem } from "../../github/pages";
import { type Reader, readOne } from "../../store/store";
import { readerAt } from "../../store/web";
import { fromInRelease, generationOf, type ReleaseFile } from "../model/release-file";
import type { Session } from "./session";
import type { Outcome } from "./transaction";

/** A Pages deployment may take ten minutes, and its cache as long again. */
const PATIENCE = 20 * 60_000;

async function serves(reader: Reader, releaseFile: ReleaseFile): Promise<boolean> {
  try {
    const bytes = await readOne(reader, releaseFile.path, LIMITS.releaseFile);
    if (!bytes || bytes.equals(releaseFile.bytes)) return Boolean(bytes);
    const served = await fromInRelease(releaseFile.folder, releaseFile.path, bytes, {
      keys: releaseFile.verdict.signedBy,
      trust: "ever",
    });
    return !served.doubt && generationOf(served) > generationOf(releaseFile);
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

async function waitUntilServed({ target, reporter }: Session, { repo, plan, commit }: Outcome<unknown>): Promise<void> {
  const url = repo.profile.url ?? target.localUrl;
  if (!url) throw new UserError('The change is made, but "wait" needs the public address.', 'Give "url".');
  const [reader, deadline, api] = [await readerAt(url), Date.now() + PATIENCE, target.onGitHub?.api];
  for (const releaseFile of plan.releaseFiles) {
    for (let pause = 500; !(await serves(reader, releaseFile)); pause = Math.min(pause * 1.5, 10_000)) {
      const build = api && (await latestBuild(api).catch(() => undefined));
      if (build?.status === "errored" && build.commit === commit) {
        throw new UserError(
          `The change is pushed, but GitHub Pages failed to build it: ${build.error.message ?? "no reason given"}`,
        );
      }
      if (Date.now() > deadline)
        throw new UserError(
          `The change is made, but after 20 minutes ${url} still does not serve the new ${releaseFile.path}.`,
          'Check "url".',
        );
      await sleep(pause);
    }
  }
  reporter.info(`${url} serves the current state.`);
}

export async function deploy(session: Session, outcome: Outcome<unknown>): Promise<void> {
  const { settings, target, pages, reporter } = session;
  if (settings.dryRun) return;
  const { api, source } = target.onGitHub ?? {};
  // With an address of the user's own, the branch may well be served by something other than Pages.
  const isServedElsewhere =
    outcome.repo.profile.isUrlGiven && pages.state === "off" && !outcome.repo.profile.url?.includes(".github.io");
  const problem = source && siteProblem(pages, source);
  if (problem) reporter[isServedElsewhere ? "notice" : "warn"](problem);
  if (api && pages.state === "serving" && outcome.changed && outcome.commit)
    await ensureBuild(api, outcome.commit, reporter);
  if (!settings.wait) return;
  if (source && !isServedElsewhere && (pages.state === "off" || pages.state === "elsewhere")) {
    throw new UserError("The change is pushed, but there is nothing to wait for until GitHub Pages serves the branch.");
  }
  await waitUntilServed(session, outcome);
}
