// After the commit: seeing to it that users get it.
import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../base/errors";
import { LIMITS } from "../base/limits";
import { ensureBuild, latestBuild, siteProblem } from "../github/pages";
import { readerAt } from "../store/site";
import { type Reader, readOne } from "../store/store";
import { fromInRelease, generationOf, type Release } from "./release";
import type { Session } from "./session";
import type { Outcome } from "./transaction";

/** A Pages deployment may take ten minutes, and its cache as long again. */
const PATIENCE = 20 * 60_000;

async function serves(site: Reader, release: Release): Promise<boolean> {
  try {
    const bytes = await readOne(site, release.path, LIMITS.releaseFile);
    if (!bytes || bytes.equals(release.bytes)) return Boolean(bytes);
    const served = await fromInRelease(release.folder, release.path, bytes, {
      keys: release.verdict.signedBy,
      trust: "ever",
    });
    return !served.doubt && generationOf(served) > generationOf(release);
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

async function waitUntilServed({ target, reporter }: Session, { repo, plan, commit }: Outcome<unknown>): Promise<void> {
  const url = repo.site.url ?? target.localUrl;
  if (!url) throw new UserError('The change is made, but "wait" needs the public address.', 'Give "url".');
  const [site, deadline, api] = [await readerAt(url), Date.now() + PATIENCE, target.onGitHub?.api];
  for (const release of plan.releases) {
    for (let pause = 500; !(await serves(site, release)); pause = Math.min(pause * 1.5, 10_000)) {
      const build = api && (await latestBuild(api).catch(() => undefined));
      if (build?.status === "errored" && build.commit === commit) {
        throw new UserError(
          `The change is pushed, but GitHub Pages failed to build it: ${build.error.message ?? "no reason given"}`,
        );
      }
      if (Date.now() > deadline)
        throw new UserError(
          `The change is made, but after 20 minutes ${url} still does not serve the new ${release.path}.`,
          'Check "url".',
        );
      await sleep(pause);
    }
  }
  reporter.info(`${url} serves the current state.`);
}

export async function deploy(session: Session, outcome: Outcome<unknown>): Promise<void> {
  const { values, target, pages, reporter } = session;
  if (values["dry-run"]) return;
  const { api, source } = target.onGitHub ?? {};
  // With an address of the user's own, the branch may well be served by something other than Pages.
  const isServedElsewhere =
    outcome.repo.site.isUrlGiven && pages.state === "off" && !outcome.repo.site.url?.includes(".github.io");
  const problem = source && siteProblem(pages, source);
  if (problem) reporter[isServedElsewhere ? "notice" : "warn"](problem);
  if (api && pages.state === "serving" && outcome.changed && outcome.commit)
    await ensureBuild(api, outcome.commit, reporter);
  if (!values.wait) return;
  if (source && !isServedElsewhere && (pages.state === "off" || pages.state === "elsewhere")) {
    throw new UserError("The change is pushed, but there is nothing to wait for until GitHub Pages serves the branch.");
  }
  await waitUntilServed(session, outcome);
}
