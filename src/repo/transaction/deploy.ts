// After the commit: seeing to it that users get it.
import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../../base/errors";
import { isPlainHttp } from "../../base/http";
import { LIMITS } from "../../base/limits";
import { ensureBuild, httpsAdvice, latestBuild, siteProblem, startWorkflow } from "../../github/pages";
import { type Reader, readOne } from "../../store/store";
import { readerAt } from "../../store/web";
import type { Profile } from "../model/profile";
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
  if (!url) throw new UserError('The change is made, but "wait" needs the public URL.', 'Set "url".');
  const reader = await readerAt(url);
  const deadline = Date.now() + PATIENCE;
  const api = target.onGitHub?.api;
  reporter.info(`Waiting for ${url}, at most 20 minutes.`);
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

/** Says what stands between the store and its users. Gives whether that is certain to keep them out. */
function reportObstacles({ settings, target, pages, reporter }: Session, { url, isUrlGiven }: Profile): boolean {
  if (url && isPlainHttp(url))
    reporter.warn(
      `Users fetch the key over plain HTTP, from ${url}, so an attacker on the network can replace it. Serve the repository over HTTPS, and set "url" to that URL.`,
    );
  const source = target.onGitHub?.source;
  if (!source) return false;
  const advice = url === pages.url && httpsAdvice(pages, source);
  if (advice) reporter.warn(advice);
  const problem = siteProblem(pages, source, settings.pagesWorkflow);
  if (!problem || (isUrlGiven && pages.state === "hidden")) return false;
  const isClosed = pages.url === undefined ? pages.state === "off" : pages.isPrivate;
  // With an address of the user's own, the branch may well be served by something other than Pages.
  const isServedElsewhere = isClosed && isUrlGiven && url !== pages.url && !url?.includes(".github.io");
  reporter[isServedElsewhere ? "notice" : "warn"](problem);
  return !isServedElsewhere && (isClosed || pages.state === "elsewhere");
}

async function isSiteCurrent({ repo, plan }: Outcome<unknown>): Promise<boolean> {
  if (!repo.profile.url) return false;
  const reader = await readerAt(repo.profile.url);
  for (const releaseFile of plan.releaseFiles) if (!(await serves(reader, releaseFile))) return false;
  return true;
}

/** Also when nothing changed, since an earlier run's deployment may have been missed or have failed. */
async function updateSite({ settings, target, pages, reporter }: Session, outcome: Outcome<unknown>): Promise<void> {
  const { api, isPushInert } = target.onGitHub ?? {};
  const workflow = settings.pagesWorkflow;
  if (!api || !outcome.commit) return;
  if (pages.state === "serving") await ensureBuild(api, outcome.commit, outcome.changed && !isPushInert, reporter);
  if (!workflow || (!outcome.changed && (await isSiteCurrent(outcome)))) return;
  await startWorkflow(api, workflow);
  reporter.info(`Started ${workflow}, which deploys the site.`);
}

export async function deploy(session: Session, outcome: Outcome<unknown>): Promise<void> {
  if (session.settings.dryRun) return;
  const isBlocked = reportObstacles(session, outcome.repo.profile);
  await updateSite(session, outcome);
  if (!session.settings.wait) return;
  if (isBlocked)
    throw new UserError(
      "The change is pushed, but debship cannot wait for it, because GitHub Pages does not serve this repository publicly.",
    );
  await waitUntilServed(session, outcome);
}
