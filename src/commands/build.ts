import { copyFileSync, mkdirSync, renameSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileDigest } from "../base/bytes";
import { quote, UsageError, UserError } from "../base/errors";
import { formatSize } from "../base/limits";
import { isFile } from "../base/paths";
import type { Block } from "../base/reporter";
import { removeAtExit } from "../base/scratch";
import { type Deb, readDeb } from "../debian/deb";
import { DISTROS, distrosWithGlibc, distroTitle, isPrerelease } from "../debian/distros";
import { isDebFile } from "../debian/names";
import { type Command, type Invocation, JSON_OPTION, refuseOperands } from "../invocation/command";
import { BUILD_OPTIONS, RUN_OPTIONS } from "../options/build";
import type { Values } from "../options/option";
import { gatherLayers, type Layers, valuesOf } from "../options/resolve";
import { buildBinaries } from "../packaging/binary";
import { runChecks } from "../packaging/checks/run-checks";
import { Project } from "../packaging/project";

type RunValues = Values<typeof RUN_OPTIONS>;

async function produce(values: RunValues, layers: Layers, { reporter }: Invocation): Promise<string[]> {
  const { source } = values;
  if (!source && values["build-in"])
    throw new UsageError(
      '"build-in" needs "source".',
      "To run your own build command in another release, use a container.",
    );
  const project = await Project.open(reporter);
  if (!source) return buildBinaries(layers, project, reporter);
  if (layers.config.packages.length)
    throw new UsageError(
      '"packages" cannot go with "source".',
      "Describe several packages in the project's debian/ folder.",
    );
  const matrixIndex = Number(process.env["INPUT_JOB-TOTAL"]) > 1 ? Number(process.env["INPUT_JOB-INDEX"]) : undefined;
  const { buildFromSource } = await import("../packaging/source/build");
  return buildFromSource(
    { ...values, source, matrixIndex },
    new Map([...layers.config.shared, ...layers.direct]),
    project,
    reporter,
  );
}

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

function libcNote({ name, architecture, control }: Deb): Block[] {
  const floor = /(?:^|, )libc6 \(>= ([^)]+)\)/.exec(control.get("Depends") ?? "")?.[1];
  if (!floor) return [];
  const admitted = distrosWithGlibc(floor);
  const others = DISTROS.filter((distro) => !admitted.includes(distro)).map(distroTitle);
  const verdict = admitted.length
    ? `installs on ${admitted.map(distroTitle).join(", ")}`
    : "is newer than any release that debship knows";
  return [
    {
      text: `${name} (${architecture}) needs libc6 ${floor}, so it ${verdict}${others.length && admitted.length ? `; not on ${others.join(", ")}` : ""}.`,
    },
  ];
}

function summary(debs: Deb[]): Block[] {
  const rows = debs.map(({ name, version, architecture, path }) => [
    name,
    version,
    architecture,
    formatSize(statSync(path).size),
    path,
  ]);
  return [{ columns: ["Package", "Version", "Architecture", "Size", "File"], rows }, ...debs.flatMap(libcNote)];
}

export const build: Command = {
  operands: "",
  options: { ...BUILD_OPTIONS, ...JSON_OPTION },
  async run(invocation) {
    const { reporter, output, surface } = invocation;
    refuseOperands(invocation.operands);
    const layers = await gatherLayers(this.options, invocation.given);
    const values = valuesOf({ ...RUN_OPTIONS, ...JSON_OPTION }, layers);
    if (isFile(values.output))
      throw new UserError(`output: ${quote(values.output)} is a file, where a folder is needed.`);
    const built = await produce(values, layers, invocation);
    if (built.length) await runChecks(built, values, reporter);
    const files = deliver(built, values.output);
    const debs = await Promise.all(files.filter(isDebFile).map(readDeb));
    const main = debs.find(({ name }) => !name.endsWith("-dbgsym"));
    output("files", JSON.stringify(files));
    if (!main) return values.json ? reporter.json({ files }) : undefined;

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
    if (surface === "action" && values["release-assets"]) {
      const { attachToRelease } = await import("../github/attach");
      await attachToRelease(
        {
          files: debs.map((deb) => deb.path),
          prerelease: isPrerelease(version),
          token: values.token,
          isComplete: false,
        },
        reporter,
      );
    }
    if (values.json) reporter.json({ ...facts, files });
    else reporter.report(summary(debs));
  },
};
