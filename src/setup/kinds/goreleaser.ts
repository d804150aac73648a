// A Go project that GoReleaser builds. Where it makes a .deb, it is run. Otherwise its file only says what to build.
import { unique, uniqueBy } from "../../base/collections";
import { words } from "../../base/text";
import { findGoReleaserFile } from "../../project/goreleaser/config-file";
import { type GoReleaserFile, hasTemplate, readGoReleaserFile } from "../../project/goreleaser/goreleaser";
import { handedOver } from "../proposal/other-tools";
import { asDescription, buildFor, read, readAuthor, readName, ship, unsettled } from "../proposal/parts";
import { WORK } from "../proposal/places";
import { combine, type Proposal } from "../proposal/proposal";
import { isPlain } from "../survey/files";
import {
  builtProgram,
  type GoModule,
  type GoProgram,
  planGoBuild,
  planGoToolchain,
  readGoModule,
  versionVariable,
} from "./go";
import type { ProjectKind, Survey } from "./kind";

const NOT_FOR_PACKAGES = words(
  "announce archive aur chocolatey docker homebrew ko nix notarize publish sbom scoop sign snapcraft validate winget",
);
const VERSION_1 = "github.com/goreleaser/goreleaser@v1.26.2";
const VERSION_2 = "github.com/goreleaser/goreleaser/v2@v2.11.2";

interface GoReleaserProject {
  file: string;
  config: GoReleaserFile;
  module: GoModule;
  programs: GoProgram[];
}

function detect({ files, checkout }: Survey): GoReleaserProject | undefined {
  const file = findGoReleaserFile(files.folder);
  if (!file || !files.first("go.mod")) return undefined;
  const config = readGoReleaserFile(file, files.folder, checkout.name);
  const builds = config.builds.filter(({ name, folder }) => isPlain(name) && files.folder.isFolder(folder));
  const programs = uniqueBy(builds, ({ name }) => name).map((build) => ({
    ...build,
    versionVariable: versionVariable(files, build.folder),
  }));
  return { file, config, module: readGoModule(files), programs };
}

function planToRunIt({ file, config, module }: GoReleaserProject): Proposal {
  const steps = [
    `export GOBIN="$PWD/${WORK}/tools" PATH="$PATH:$PWD/${WORK}/tools"`,
    `command -v goreleaser || GOTOOLCHAIN=auto go install ${config.isVersion2 ? VERSION_2 : VERSION_1}`,
    `GORELEASER_CURRENT_TAG="v$VERSION" goreleaser release --clean --config ${file} --skip=${NOT_FOR_PACKAGES.join(",")}`,
  ];
  const withCgo = config.builds.some(({ usesCgo }) => usesCgo ?? module.usesCgo);
  const build = combine(
    // It chooses the architectures itself.
    { kind: "GoReleaser", manifest: file, steps, canCross: false, includes: ["go.mod"] },
    { programs: config.builds.map(({ name }) => ({ name })) },
    planGoToolchain(module, withCgo),
    !config.buildsForArm64 && buildFor("amd64", file),
    read("debs", `${config.outputFolder}/*.deb`, file),
  );
  return handedOver(build, config.name);
}

function planHooks(hooks: string[], file: string): Proposal {
  const ask = (hook: string) =>
    unsettled("build-command", `${file} first runs: ${hook}\nAdd that step if the programs need it.`);
  return combine({ steps: hooks.filter((hook) => !hasTemplate(hook)) }, ...hooks.filter(hasTemplate).map(ask));
}

function plan(project: GoReleaserProject): Proposal {
  const { file, config, module, programs } = project;
  if (config.makesDebs) return planToRunIt(project);
  const remarks = combine(
    read("description", asDescription(config.description), file),
    readAuthor(config.maintainer, undefined, file),
  );
  if (programs.length === 0) return remarks;
  return combine(
    { kind: "GoReleaser", manifest: file, includes: ["go.mod"] },
    readName(config.name, file),
    remarks,
    planHooks(unique(config.hooks), file),
    planGoBuild(module, programs),
    ship(programs.map(builtProgram), file),
  );
}

export const goreleaser: ProjectKind<GoReleaserProject> = { detect, plan };
