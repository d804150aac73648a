// How a project makes its GitHub releases, as far as its files tell.
import { readdirSync } from "node:fs";
import { UserError } from "../../base/errors";
import { isFile, isFolder } from "../../base/paths";
import { readText } from "../../base/text";
import { parseYaml, type YamlValue } from "../../options/yaml";
import { child } from "../workflows";

export interface Workflow {
  path: string;
  /** As `workflow_run` knows it. */
  name: string;
  events: string[];
  /** Without its comments. */
  text: string;
}

const FOLDER = ".github/workflows";

const RELEASES =
  /goreleaser(-action@| release|\.ya?ml@)|action-gh-release|gh release (create|upload)|(upload-release-asset|create-release|release-action|upload-release-action|upload-rust-binary-action|go-release-action|tauri-action|action-electron-builder|action-automatic-releases)@|\bdist host\b|electron-builder.*--publish|semantic-release|release-please|release-plz|slsa-github-generator/;
const BUILDS_FOR_LINUX =
  /-linux-(gnu|musl)|GOOS\W+linux|goos:.*linux|linux[-_/](amd64|x64|x86_64|arm64|aarch64)|\.deb\b|--linux\b|tauri-action@/i;

/** What cannot be read is somebody else's to report. */
function leniently<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

const textOf = (path: string) => (isFile(path) ? leniently(() => readText(path)) : undefined);

export const eventsOf = (triggers: YamlValue): string[] =>
  (triggers instanceof Map ? [...triggers.keys()] : [triggers].flat()).filter((each) => typeof each === "string");

export function allWorkflows(): Workflow[] {
  const names = isFolder(FOLDER) ? readdirSync(FOLDER).filter((name) => /\.ya?ml$/.test(name)) : [];
  return names.sort().map((file) => {
    const path = `${FOLDER}/${file}`;
    const text = textOf(path) ?? "";
    const tree = leniently(() => parseYaml(text));
    const name = child(tree, "name");
    return {
      path,
      name: typeof name === "string" && name ? name : path,
      events: eventsOf(child(tree, "on")),
      text: text.replace(/^\s*#.*/gm, ""),
    };
  });
}

/** Those that make a release or attach files to one. A called workflow runs under its caller's name. */
export function releasingWorkflows(all: Workflow[]): Workflow[] {
  const direct = all.filter(({ text }) => RELEASES.test(text));
  const callers = all.filter(({ text }) => direct.some(({ path }) => text.includes(`./${path}`)));
  const startsRelease = (event: string) =>
    !["workflow_call", "pull_request", "pull_request_target", "merge_group"].includes(event);
  return all.filter((each) => [...direct, ...callers].includes(each) && each.events.some(startsRelease));
}

function goReleaserBuildsForLinux(text: string): boolean {
  const tree = leniently(() => parseYaml(text));
  const builds = [child(tree, "builds") ?? new Map<string, YamlValue>()].flat();
  const isForLinux = (build: YamlValue) => {
    const systems = child(build, "targets") ?? child(build, "goos") ?? "linux";
    return (
      child(build, "skip") !== "true" &&
      [systems].flat().some((each) => typeof each === "string" && /linux|go_/.test(each))
    );
  };
  return child(child(tree, "release"), "disable") !== "true" && builds.some(isForLinux);
}

/** The file that says that the project's releases will carry builds for Linux. */
export function linuxReleaseConfiguration(releasing: Workflow[]): string | undefined {
  const goReleaser = ["", ".config/"].flatMap((folder) =>
    [".goreleaser", "goreleaser"].flatMap((stem) => [`${folder}${stem}.yml`, `${folder}${stem}.yaml`]),
  );
  const hasDistTargets = (text: string) =>
    /^\[(\w+\.metadata\.)?dist\]/m.test(text) && /^targets *= *\[[^\]]*-linux-/m.test(text);
  const says = (test: (text: string) => boolean) => (path: string) => [textOf(path) ?? []].flat().some(test);
  return (
    goReleaser.find(says(goReleaserBuildsForLinux)) ??
    ["dist-workspace.toml", "dist.toml", "Cargo.toml"].find(says(hasDistTargets)) ??
    releasing.find(({ text }) => BUILDS_FOR_LINUX.test(text))?.path
  );
}
