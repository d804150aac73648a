// The two actions that only the reusable workflows use: one notes what was built, and the other tries it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { runChecks } from "../check/run-checks";
import { readDeb } from "../debian/deb";
import { isDebFile } from "../debian/names";
import { toArchitecture } from "../distro/architectures";
import { matrixPlace } from "../github/context";
import { showTables } from "../invocation/checking";
import type { Command, Invocation } from "../invocation/command";
import { publishedOf } from "../invocation/published";
import { readOrder } from "../invocation/trial-order";
import { CHECK_OPTIONS } from "../options/check";
import { type Given, parsed, readValues, text, wordList } from "../options/option";

export const PIN_OPTIONS = { artifacts: wordList("Globs of the build artifacts.") };

export const TRIAL_JOB_OPTIONS = {
  order: text("The output `trial` of the job before."),
  ...PIN_OPTIONS,
  architecture: parsed("The architecture whose packages this job tries.", toArchitecture),
};

export const pin: Command = {
  operands: "",
  options: PIN_OPTIONS,
  async run({ given, output }) {
    const { pinArtifacts } = await import("../github/artifacts");
    output("artifacts", (await pinArtifacts(readValues(PIN_OPTIONS, given).artifacts)).join(" "));
  },
};

async function tryBuild(invocation: Invocation, options: Given): Promise<void> {
  const { reporter, given } = invocation;
  const { artifacts, architecture } = readValues(TRIAL_JOB_OPTIONS, given);
  const folder = await (await import("../github/artifacts")).collectArtifacts(artifacts);
  const paths = readdirSync(folder).map((name) => join(folder, name));
  const debs = await Promise.all(paths.filter(isDebFile).map(readDeb));
  const files = debs.filter((deb) => [architecture, "all"].includes(deb.architecture)).map(({ path }) => path);
  const values = { ...readValues(CHECK_OPTIONS, options), lint: false };
  // There is a job for each architecture, and the review is about all of them.
  const release = matrixPlace().index === 0 ? paths : undefined;
  const published = publishedOf(values, reporter);
  await runChecks({ files, values, published, release, show: showTables(invocation) }, reporter);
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
    await ("options" in order ? tryBuild(invocation, new Map(order.options)) : tryImport(invocation, order.artifact));
  },
};
