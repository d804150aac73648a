// Two actions that only the reusable workflows use: one notes what was built, and the other tries it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileDigest } from "../base/bytes";
import { unique } from "../base/collections";
import { checkedDistros, planTargets } from "../build/targets";
import { runChecks } from "../check/run-checks";
import { isForUsers } from "../check/trial/case";
import { type Deb, readDeb } from "../debian/deb";
import { isDebFile } from "../debian/names";
import { toArchitecture } from "../distro/architectures";
import { distroOfVersion, findDistro } from "../distro/distros";
import { matrixPlace } from "../github/context";
import { showTables } from "../invocation/checking";
import type { Command, Invocation } from "../invocation/command";
import { publishedOf } from "../invocation/published";
import { type BuildOrder, readOrder } from "../invocation/trial-order";
import { passedWord } from "../invocation/trial-passed";
import { CHECK_OPTIONS, type CheckValues } from "../options/check";
import { line, mapped, readValues, text, withDefault, wordList } from "../options/option";

/** An entry of the plan's matrix. `distro` is empty unless there are several. */
interface JobPlace {
  architecture: string;
  distro?: string;
}

const SHARED_OPTIONS = {
  order: text("The `trial` output of the previous job."),
  artifacts: wordList("Globs of the build artifacts."),
};

export const PIN_OPTIONS = {
  ...SHARED_OPTIONS,
  jobs: mapped(withDefault("[]", text("The plan's jobs, as JSON.")), (json) => JSON.parse(json) as JobPlace[]),
};

export const TRIAL_JOB_OPTIONS = {
  ...SHARED_OPTIONS,
  architecture: withDefault("all", line("The architecture whose packages this job tests.")),
  distro: line("The distro whose packages this job tests, if each distro has its own packages."),
};

async function collect(artifacts: string[]): Promise<{ paths: string[]; debs: Deb[] }> {
  const folder = await (await import("../github/artifacts")).collectArtifacts(artifacts);
  const paths = readdirSync(folder).map((name) => join(folder, name));
  return { paths, debs: await Promise.all(paths.filter(isDebFile).map(readDeb)) };
}

/** Which packages one trial job tries, and where. */
function trialsOf(job: JobPlace, order: BuildOrder, debs: Deb[]): { debs: Deb[]; values: CheckValues }[] {
  const values = readValues(CHECK_OPTIONS, new Map(order.options));
  const architecture = toArchitecture(job.architecture);
  const { targets } = planTargets({
    distros: order.codenames.map(findDistro),
    architectures: [architecture],
    chosen: job.distro ? [findDistro(job.distro)] : undefined,
  });
  return targets.map((target) => ({
    debs: debs
      .filter((deb) => [architecture, "all"].includes(deb.architecture))
      .filter((deb) => !target.isForOneDistro || distroOfVersion(deb.version) === target.distro),
    values: { ...values, ...checkedDistros(target, values) },
  }));
}

/** What will be known once every trial job has succeeded. Unless a fault fails the job, success shows too little. */
async function claimsOf(jobs: JobPlace[], order: BuildOrder, artifacts: string[]): Promise<string[]> {
  if (readValues(CHECK_OPTIONS, new Map(order.options)).gate !== "fail") return [];
  const built = (await collect(artifacts)).debs.filter(isForUsers);
  const claims: string[] = [];
  for (const { debs, values } of jobs.flatMap((job) => trialsOf(job, order, built))) {
    const architecture = debs.find((deb) => deb.architecture !== "all")?.architecture ?? "all";
    for (const deb of debs) {
      const sha256 = fileDigest("sha256", deb.path);
      claims.push(...values["test-in"].map((distro) => passedWord(sha256, { distro, architecture })));
    }
  }
  return unique(claims);
}

export const pin: Command = {
  operands: "",
  options: PIN_OPTIONS,
  async run({ given, output }) {
    const values = readValues(PIN_OPTIONS, given);
    const order = readOrder(values.order);
    const pins = await (await import("../github/artifacts")).pinArtifacts(values.artifacts);
    const claims = "options" in order ? await claimsOf(values.jobs, order, pins) : [];
    output("artifacts", pins.join(" "));
    output("if-passed", [...pins, ...claims].join(" "));
  },
};

async function tryBuild(invocation: Invocation, order: BuildOrder): Promise<void> {
  const { reporter, given } = invocation;
  const { artifacts, ...job } = readValues(TRIAL_JOB_OPTIONS, given);
  const built = await collect(artifacts);
  for (const [at, { debs, values }] of trialsOf(job, order, built.debs).entries()) {
    const request = {
      files: debs.map(({ path }) => path),
      values: { ...values, lint: false },
      published: publishedOf(values, reporter),
      // The review is about the packages of all jobs, so only the first asks for it.
      release: matrixPlace().index === 0 && at === 0 ? built.paths : undefined,
      show: showTables(invocation),
    };
    await runChecks(request, reporter);
  }
}

async function tryImport(invocation: Invocation, artifact: string): Promise<void> {
  const folder = await (await import("../github/artifacts")).downloadFolder(artifact);
  const { tryPostponed } = await import("../upstream/gate/postponed");
  invocation.output("results", await tryPostponed(folder, invocation.reporter, showTables(invocation)));
}

export const trialJob: Command = {
  operands: "",
  options: TRIAL_JOB_OPTIONS,
  async run(invocation) {
    const order = readOrder(readValues(TRIAL_JOB_OPTIONS, invocation.given).order);
    await ("options" in order ? tryBuild(invocation, order) : tryImport(invocation, order.artifact));
  },
};
