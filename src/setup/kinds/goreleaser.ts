// A Go project that GoReleaser builds. Its file is translated; where that would not be faithful, GoReleaser is run.
import { unique } from "../../base/collections";
import { shellWord, words } from "../../base/text";
import { findGoReleaserFile } from "../../project/goreleaser/config-file";
import {
  type GoReleaserBuild,
  type GoReleaserFile,
  type IncludingFile,
  readGoReleaserFile,
  type TranslatedFile,
  type UntranslatedFile,
} from "../../project/goreleaser/goreleaser";
import type { NfpmsEntry } from "../../project/goreleaser/nfpms";
import { handedOver } from "../proposal/other-tools";
import { alsoRead, asDescription, read, readAuthor, readHomepage, readName, ship, warn } from "../proposal/parts";
import { BIN, WORK } from "../proposal/places";
import { combine, type Proposal } from "../proposal/proposal";
import { type GoModule, planGoToolchain, readGoModule } from "./go";
import type { ProjectKind, Survey } from "./kind";

const NOT_FOR_PACKAGES = words(
  "announce archive aur chocolatey docker homebrew ko nix notarize publish sbom scoop sign snapcraft validate winget",
);

interface GoReleaserProject {
  file: string;
  config: GoReleaserFile;
  module: GoModule;
}

function detect({ files, checkout }: Survey): GoReleaserProject | undefined {
  const file = findGoReleaserFile(files.folder);
  if (!file || !files.first("go.mod")) return undefined;
  return { file, config: readGoReleaserFile(file, files.folder, checkout.name), module: readGoModule(files) };
}

/** One word for the shell, in which `$` still counts. */
const quoted = (text: string) => (/^[\w./=,:@-]+$/.test(text) ? text : `"${text.replace(/["\\`]/g, "\\$&")}"`);

function buildCommand(
  { folder, main, flags, tags, ldflags }: GoReleaserBuild,
  path: string,
  environment: string[],
): string {
  return [
    ...environment.map((setting) => setting.replace(/=(.*)/, (_, value: string) => `=${value && quoted(value)}`)),
    folder === "." ? "go build" : `go build -C ${shellWord(folder)}`,
    ...flags.map(quoted),
    ...(tags.length ? [`-tags ${quoted(tags.join(","))}`] : []),
    `-ldflags ${quoted(ldflags.join(" ") || " ")}`,
    `-o ${folder === "." ? shellWord(path) : quoted(`$PWD/${path}`)} ${main}`,
  ].join(" ");
}

function planBuild(build: GoReleaserBuild, file: string, module: GoModule): Proposal {
  const { name, environment, elsewhere } = build;
  const withCgo = environment.includes("CGO_ENABLED=1") || (!environment.includes("CGO_ENABLED=0") && module.usesCgo);
  const path = `${BIN}/${name}`;
  const settings = unique([`CGO_ENABLED=${Number(withCgo)}`, ...environment]);
  return combine(
    planGoToolchain(module, withCgo),
    { steps: [...build.hooks, buildCommand(build, path, settings)] },
    elsewhere ? alsoRead("files", `${path} -> ${elsewhere}`, file) : ship([{ name, path }], file),
  );
}

function planPackage(nfpm: NfpmsEntry, file: string): Proposal {
  return combine(
    readName(nfpm.name, file),
    ...nfpm.fields.map(([option, value]) => read(option, value, file)),
    readAuthor(nfpm.maintainer, undefined, file),
    readHomepage(nfpm.homepage, file),
    ...nfpm.lists.map(([option, values]) => read(option, values, file)),
    ...nfpm.contents.map(([option, line]) => alsoRead(option, line, file)),
    { isComplete: true, warnings: nfpm.leftOut.map((sentence) => `${file}: ${sentence}`) },
  );
}

function planTranslated(config: TranslatedFile, file: string, module: GoModule): Proposal {
  return combine(
    { kind: "GoReleaser", manifest: file },
    config.nfpm && planPackage(config.nfpm, file),
    readName(config.projectName, file),
    { steps: config.hooks },
    ...config.builds.map((build) => planBuild(build, file, module)),
    read("description", asDescription(config.description), file),
  );
}

function planToRunIt(config: UntranslatedFile, file: string, module: GoModule): Proposal {
  const tool = config.isVersion2 ? "goreleaser/v2@latest" : "goreleaser@v1.26.2";
  const steps = [
    `export GOBIN="$PWD/${WORK}/tools" PATH="$PATH:$PWD/${WORK}/tools"`,
    `command -v goreleaser || GOTOOLCHAIN=auto go install github.com/goreleaser/${tool}`,
    `GORELEASER_CURRENT_TAG="v$VERSION" goreleaser release --clean --config ${file} --skip=${NOT_FOR_PACKAGES.join(",")}`,
  ];
  const build = combine(
    { kind: "GoReleaser", manifest: file, steps },
    planGoToolchain(module, module.usesCgo),
    { canCross: false },
    read("debs", `${config.outputFolder}/*.deb`, file),
    warn(
      `${file} has ${config.cause}, which cannot be translated. So GoReleaser is run, and its packages are published.`,
    ),
  );
  return handedOver(build, config.packageName);
}

function remarkOnIncludes({ description, maintainer }: IncludingFile, file: string): Proposal {
  return combine(
    read("description", asDescription(description), file),
    readAuthor(maintainer, undefined, file),
    warn(`${file} includes another file, which only GoReleaser Pro can fetch. The build is guessed without it.`),
  );
}

function plan({ file, config, module }: GoReleaserProject): Proposal {
  if (config.form === "translated") return planTranslated(config, file, module);
  if (config.form === "including") return remarkOnIncludes(config, file);
  if (config.makesDebs) return planToRunIt(config, file, module);
  return warn(`${file} has ${config.cause}, which cannot be translated. The build is guessed without it.`);
}

export const goreleaser: ProjectKind<GoReleaserProject> = { detect, plan };
