import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { fileDigest } from "../base/bytes";
import { unique } from "../base/collections";
import { about } from "../base/errors";
import type { Folder } from "../base/folder";
import { formatSize } from "../base/limits";
import type { Block } from "../base/reporter";
import { chooseBuilds, layersOfBuild } from "../build/chosen-targets";
import { deliver } from "../build/deliver";
import { filesToKeep, produce, type Produced } from "../build/produce";
import { checkedDistros, type Target } from "../build/targets";
import { runChecks } from "../check/run-checks";
import { type Deb, readDeb } from "../debian/deb";
import { isDebFile } from "../debian/names";
import { distroTitle, isPrerelease } from "../distro/distros";
import { refuseIdleTestCommand, showTables } from "../invocation/checking";
import { type Command, type Invocation, JSON_OPTION, refuseOperands } from "../invocation/command";
import { publishedOf } from "../invocation/published";
import { hasTrialJob, NO_TRIAL, orderForBuild } from "../invocation/trial-order";
import { warnOfWorkflowInputs } from "../invocation/workflow-inputs";
import { BUILD_OPTIONS, RUN_OPTIONS } from "../options/build";
import { gatherLayers, type Layers, valuesOf } from "../options/resolve";

const OPTIONS = { ...BUILD_OPTIONS, ...JSON_OPTION };

function summary(debs: Deb[], claims: string[]): Block[] {
  const rows = debs.map(({ name, version, architecture, path }) => [
    name,
    version,
    architecture,
    formatSize(statSync(path).size),
    path,
  ]);
  return [
    { columns: ["Package", "Version", "Architecture", "Size", "File"], rows },
    ...claims.map((text) => ({ text })),
  ];
}

/** Gives what is certain of where the packages work. */
async function checkResults(
  target: Target,
  { files, layers, needs }: Produced,
  invocation: Invocation,
): Promise<string[]> {
  const { reporter, output } = invocation;
  const values = valuesOf({ ...RUN_OPTIONS, ...JSON_OPTION, binaries: BUILD_OPTIONS.binaries }, layers);
  refuseIdleTestCommand(values, layers);
  if (hasTrialJob()) output("trial", values["test-in"].length ? orderForBuild(layers) : NO_TRIAL);
  if (files.length === 0) return [];
  const here = { ...values, ...checkedDistros(target, values), ...(hasTrialJob() && { "test-in": [] }) };
  const published = publishedOf(values, reporter);
  const request = { files, values: here, published, needs, show: showTables(invocation, values.json) };
  const claims = await runChecks(request, reporter);
  const { distro, isForOneDistro } = target;
  return distro && isForOneDistro ? claims.map((claim) => `Built for ${distroTitle(distro)}: ${claim}`) : claims;
}

const titleOf = ({ distro, architecture }: Target) =>
  distro ? `${distroTitle(distro)} (${architecture})` : architecture;

/** One after the other. Nothing is delivered unless all succeed. */
async function buildAll(invocation: Invocation): Promise<{ files: string[]; claims: string[]; layers: Layers }> {
  const { given, reporter } = invocation;
  let layers = await gatherLayers(OPTIONS, given);
  const builds = chooseBuilds(layers, reporter);
  if (invocation.surface === "cli") await warnOfWorkflowInputs(layers, reporter);
  const files: string[] = [];
  const claims: string[] = [];
  for (const each of builds) {
    const { target } = each;
    const readLayers = async (folder: Folder) => layersOfBuild(await gatherLayers(OPTIONS, given, folder), each);
    const buildOne = async () => {
      const produced = await produce(target, readLayers, reporter);
      claims.push(...(await checkResults(target, produced, invocation)));
      files.push(...filesToKeep(target, produced));
      layers = produced.layers;
    };
    if (builds.length > 1) reporter.info(`Building for ${titleOf(target)}.`);
    await (builds.length > 1 ? about(titleOf(target), buildOne) : buildOne());
  }
  return { files, claims: unique(claims), layers };
}

export const build: Command = {
  operands: "",
  options: OPTIONS,
  async run(invocation) {
    const { reporter, output, surface } = invocation;
    refuseOperands(invocation.operands);
    const { files: built, claims, layers } = await buildAll(invocation);
    const values = valuesOf({ ...RUN_OPTIONS, ...JSON_OPTION }, layers);
    const files = deliver(built, values.output);
    const debs = await Promise.all(files.filter(isDebFile).map(readDeb));
    const main = debs.find(({ name }) => !name.endsWith("-dbgsym"));
    output("files", JSON.stringify(files));
    // A release stays a draft until every job of a matrix has reported, also one that built nothing.
    const attach = async () => {
      if (surface !== "action" || !values["release-assets"]) return;
      const { attachToRelease } = await import("../github/attach");
      const prerelease = main !== undefined && isPrerelease(main.version);
      await attachToRelease(
        { files: debs.map((deb) => deb.path), prerelease, token: values.token, isComplete: false },
        reporter,
      );
    };
    if (!main) {
      await attach();
      return values.json ? reporter.json({ files }) : undefined;
    }

    const { name, version, architecture, path: file } = main;
    const facts = { file, name, version, architecture, sha256: fileDigest("sha256", file) };
    for (const [key, value] of Object.entries(facts)) output(key, value);
    if (surface === "action" && values["upload-artifact"]) {
      const { uploadArtifact } = await import("../github/artifacts");
      output(
        "artifact",
        await uploadArtifact(
          basename(file, ".deb"),
          files.map((each) => resolve(each)),
        ),
      );
    }
    await attach();
    if (values.json) reporter.json({ ...facts, files });
    else reporter.report(summary(debs, claims));
  },
};
