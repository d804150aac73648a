// GoReleaser's config file: where it is, and what it releases.
import { UserError } from "../../base/errors";
import type { Folder } from "../../base/folder";
import type { YamlValue } from "../../options/yaml";
import { Section } from "../section";

/** GoReleaser's own places, and the one that workflows often name with --config. */
const PLACES = [".goreleaser", "goreleaser", ".config/.goreleaser", ".config/goreleaser", ".github/goreleaser"];

export function findGoReleaserFile(folder: Folder): string | undefined {
  return PLACES.flatMap((place) => [`${place}.yml`, `${place}.yaml`]).find((path) => folder.isFile(path));
}

function isForLinux(entry: YamlValue): boolean {
  const build = new Section(entry);
  const systems = [build.at("targets") ?? build.at("goos") ?? "linux"].flat();
  return build.at("skip") !== "true" && systems.some((each) => typeof each === "string" && /linux|go_/.test(each));
}

/** Whether its releases carry builds for Linux. A file that cannot be read promises none. */
export function releasesForLinux(path: string, folder: Folder): boolean {
  try {
    const config = Section.read(path, folder);
    return config.at("release", "disable") !== "true" && [config.at("builds")].flat().some(isForLinux);
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}
