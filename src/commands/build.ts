import { copyFileSync, mkdirSync, renameSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileDigest } from "../base/bytes";
import type { Folder } from "../base/folder";
import { formatSize } from "../base/limits";
import type { Block } from "../base/reporter";
import { removeAtExit } from "../base/scratch";
import { produce, type Produced } from "../build/produce";
import { runChecks } from "../check/run-checks";
import { type Deb, readDeb } from "../debian/deb";
import { isDebFile } from "../debian/names";
import { isPrerelease } from "../distro/distros";
import { refuseIdleTestCommand, showTables } from "../invocation/checking";
import { type Command, type Invocation, JSON_OPTION, refuseOperands } from "../invocation/command";
import { publishedOf } from "../invocation/published";
import { hasTrialJob, NO_TRIAL, orderForBuild } from "../invocation/trial-order";
import { BUILD_OPTIONS, RUN_OPTIONS } from "../options/build";
import { gatherLayers, valuesOf } from "../options/resolve";

/** Each file appears whole or not at all. */
function deliver(files: string[], output: string): string[] {
  mkdirSync(output, { recursive: true });
  const moves = files.map((file) => ({
    file,
    partial: join(output, `.${basename(file)}.${process.pid}`),
    path: join(output, basename(file)),
  }));
  for (const { file, partial } of moves) {
    removeAtExit(partial);
    copyFileSync(file, partial);
  }
  for (const { partial, path } of moves) renameSync(partial, path);
  return moves.map(({ path }) => path);
}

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
  { files, layers, needs }: Produced,
  invocation: Invocation,
  isJson: boolean,
): Promise<string[]> {
  const { reporter, output } = invocation;
  const values = valuesOf({ ...RUN_OPTIONS, binaries: BUILD_OPTIONS.binaries }, layers);
  refuseIdleTestCommand(values, layers);
  if (hasTrialJob()) output("trial", values["test-in"].length ? orderForBuild(layers) : NO_TRIAL);
  if (files.length === 0) return [];
  const here = hasTrialJob() ? { ...values, "test-in": [] } : values;
  const published = publishedOf(values, reporter);
  return runChecks({ files, values: here, published, needs, show: showTables(invocation, isJson) }, reporter);
}

export const build: Command = {
  operands: "",
  options: { ...BUILD_OPTIONS, ...JSON_OPTION },
  async run(invocation) {
    const { reporter, output, surface } = invocation;
    refuseOperands(invocation.operands);
    const readLayers = (folder: Folder) => gatherLayers(this.options, invocation.given, folder);
    const produced = await produce(readLayers, reporter);
    const values = valuesOf({ ...RUN_OPTIONS, ...JSON_OPTION }, produced.layers);
    const claims = await checkResults(produced, invocation, values.json);
    const files = deliver(produced.files, values.output);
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
