// A package that an nfpm.yaml describes.
import { posix } from "node:path";
import { about } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { isMaintainer, toPackageName } from "../../debian/names";
import { forDeb } from "../../project/nfpm/nfpm";
import { Section } from "../../project/section";
import { describedBy } from "../proposal/other-tools";
import { buildFor, readAuthor, warn } from "../proposal/parts";
import { combine, type Proposal } from "../proposal/proposal";
import type { ProjectFiles } from "../survey/files";
import { findMissing, installedName, type ListedSource, planMissing } from "./missing-files";

/** A value that holds a variable is left out. */
export interface NfpmFile {
  path: string;
  name?: string;
  version?: string;
  architecture?: string;
  maintainer?: string;
  description?: string;
  homepage?: string;
  listed: ListedSource[];
}

function readKeys(path: string, file: Section): NfpmFile {
  const stated = (key: string) => (file.text(key)?.includes("$") ? undefined : file.text(key));
  const listed = file
    .sections("contents")
    .filter(
      (entry) =>
        (entry.text("packager") ?? "deb") === "deb" && /^(file|tree|config.*)$/.test(entry.text("type") ?? "file"),
    )
    .map((entry) => ({ source: entry.text("src") ?? "", destination: entry.text("dst") ?? "" }));
  return {
    path,
    name: stated("name"),
    version: stated("version"),
    architecture: stated("arch"),
    maintainer: stated("maintainer"),
    description: stated("description"),
    homepage: stated("homepage"),
    listed,
  };
}

export function readNfpm(path: string, folder: Folder): NfpmFile {
  const whole = Section.read(path, folder);
  return about(path, () => readKeys(path, forDeb(whole)));
}

export function detectNfpm(files: ProjectFiles): NfpmFile | undefined {
  const path = files
    .matching(/(^|\/)\.?nfpm[\w.-]*\.ya?ml$/)
    .find((each) => !each.startsWith(".github/workflows/") && !files.read(each).includes("{{"));
  return path ? readNfpm(path, files.folder) : undefined;
}

/** The names that a program may have, if the file is to package it. */
export function programsWantedBy(nfpm: NfpmFile | undefined): string[] {
  return (nfpm?.listed ?? []).flatMap((each) => [installedName(each), posix.basename(each.source)]);
}

export function withNfpm(files: ProjectFiles, build: Proposal, nfpm: NfpmFile): Proposal {
  const { path, name, version, maintainer, description, homepage } = nfpm;
  const described = describedBy(build, path, {
    name: name && toPackageName(name),
    maintainer: isMaintainer(maintainer) ? maintainer : undefined,
    description,
    homepage,
  });
  return combine(
    described,
    { kind: "nfpm", manifest: path },
    readAuthor(maintainer, undefined, path),
    nfpm.architecture === "all" && buildFor("all", path),
    version
      ? warn(
          `${path} has a fixed version, so every tag would give ${version}. Change it for each release, or write \${VERSION} there.`,
        )
      : undefined,
    planMissing(findMissing(files, nfpm.listed, build.programs[0]), described),
  );
}
