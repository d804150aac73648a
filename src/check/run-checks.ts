// All that is asked of finished packages outside a transaction: `supports`, lintian, a preview of the review and the
// trial. What they find goes through the gate together, so that one run shows everything.
import { isDefined } from "../base/collections";
import { about } from "../base/errors";
import { applyGate, type GateFinding } from "../base/gate";
import type { Reporter } from "../base/reporter";
import { type Deb, readDeb } from "../debian/deb";
import { isDebFile } from "../debian/names";
import type { CheckValues } from "../options/check";
import type { Needs } from "../packaging/dependencies/needs";
import type { Repository } from "../repo/model/repository";
import { namesIn, type Published, suitesFollowed } from "./published";
import { describeSupport } from "./supports/describe";
import type { Built } from "./supports/judge";
import { readNeeds } from "./supports/read-needs";
import { checkSupport } from "./supports/supports";
import { isForUsers } from "./trial/case";
import { type ShowTables, TrialLog } from "./trial/log";

export interface CheckRequest {
  files: string[];
  values: CheckValues & { lint: boolean; binaries?: string[] };
  published: Published;
  /** From a build: the needs of the packages that it has just put together, by path. */
  needs?: Map<string, Needs>;
  /** All packages of the release, if the review is to be asked about them. */
  release?: string[];
  show: ShowTables;
}

const readDebs = (files: string[]) =>
  Promise.all(files.filter(isDebFile).map((file) => about(file, () => readDeb(file))));

async function preview({ release, values, published }: CheckRequest): Promise<GateFinding[]> {
  if (!release || values.gate === "off") return [];
  return (await import("./preview")).previewReview((await readDebs(release)).filter(isForUsers), published);
}

async function checkDistros(debs: Deb[], { values, published, needs }: CheckRequest, reporter: Reporter) {
  const built: Built[] = [];
  for (const deb of needs || values.supports.length ? debs : [])
    built.push({ deb, needs: needs?.get(deb.path) ?? (await about(deb.path, () => readNeeds(deb))) });
  const followed = (repo: Repository) =>
    values.supports.flatMap((distro) => suitesFollowed(repo, published.suites, debs, distro));
  const names = values.supports.length
    ? await published.look((repo) => Promise.resolve(namesIn(repo, followed(repo))))
    : [];
  const { proven, findings } = await checkSupport(built, values, reporter, names);
  return { findings, claims: built.map((each) => describeSupport(each, built, proven.get(each))).filter(isDefined) };
}

/** Gives what is certain of where each package works. */
export async function runChecks(request: CheckRequest, reporter: Reporter): Promise<string[]> {
  const { files, values, published } = request;
  const debs = (await readDebs(files)).filter(isForUsers);
  const { findings: ofDistros, claims } = await checkDistros(debs, request, reporter);
  const lintable = files.filter((file) => isDebFile(file) || file.endsWith(".dsc"));
  if (values.lint) await (await import("./lintian")).lint(lintable, reporter);

  const ofReview = await preview(request);
  const log = new TrialLog();
  const findings = (): GateFinding[] => [...ofDistros, ...ofReview, ...log.findings];
  try {
    if (values["test-in"].length) {
      const { runTrials } = await import("./trial/run-trials");
      await runTrials({ debs, values, published, isInBuildJob: request.needs !== undefined }, log, reporter);
    }
  } catch (error) {
    applyGate(findings(), "warn", reporter);
    throw error;
  } finally {
    request.show(log, findings());
  }
  applyGate(findings(), values.gate, reporter);
  return claims;
}
