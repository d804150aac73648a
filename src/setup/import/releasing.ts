// How a project makes its GitHub releases, as far as its files show.
import { UserError } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { parseYaml } from "../../options/yaml";
import { findGoReleaserFile, releasesForLinux } from "../../project/goreleaser/config-file";
import { either } from "../survey/files";
import { child, eventsOf, workflowPaths } from "../workflows";

export interface Workflow {
  path: string;
  /** As `workflow_run` knows it. */
  name: string;
  events: string[];
  /** Without its comments. */
  text: string;
}

/** The actions and commands that make a release, or attach files to one. */
const RELEASES = either([
  /goreleaser(-action@| release|\.ya?ml@)/,
  /action-gh-release/,
  /gh release (create|upload)/,
  /upload-release-asset@/,
  /create-release@/,
  /release-action@/,
  /upload-rust-binary-action@/,
  /tauri-action@/,
  /action-electron-builder@/,
  /action-automatic-releases@/,
  /\bdist host\b/,
  /electron-builder.*--publish/,
  /semantic-release/,
  /release-please/,
  /release-plz/,
  /slsa-github-generator/,
]);
const BUILDS_FOR_LINUX = either(
  [
    /-linux-(gnu|musl)/,
    /GOOS\W+linux/,
    /goos:.*linux/,
    /linux[-_/](amd64|x64|x86_64|arm64|aarch64)/,
    /\.deb\b/,
    /--linux\b/,
    /tauri-action@/,
  ],
  "i",
);

/** Another check reports a file that cannot be read. */
function leniently<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

const textOf = (top: Folder, path: string) => leniently(() => top.readText(path)) ?? "";

export function allWorkflows(top: Folder): Workflow[] {
  return workflowPaths(top).map((path) => {
    const text = textOf(top, path);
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

/** The file that says that releases begin as drafts, which somebody then publishes by hand. */
export function draftConfiguration(top: Folder, releasing: Workflow[]): string | undefined {
  const goReleaser = findGoReleaserFile(top);
  const files = [...releasing, ...(goReleaser ? [{ path: goReleaser, text: textOf(top, goReleaser) }] : [])];
  const publishesDraft = files.some(({ text }) => /--draft[= ]false|\bdraft: *["']?false/.test(text));
  const makesDraft = /^\s*(draft|releaseDraft): *["']?true|--draft(=true)?(\s|$)/m;
  return publishesDraft ? undefined : files.find(({ text }) => makesDraft.test(text))?.path;
}

/** The file that says that the project's releases will carry builds for Linux. */
export function linuxReleaseConfiguration(top: Folder, releasing: Workflow[]): string | undefined {
  const goReleaser = findGoReleaserFile(top);
  if (goReleaser && releasesForLinux(goReleaser, top)) return goReleaser;
  const hasDistTargets = (text: string) =>
    /^\[(\w+\.metadata\.)?dist\]/m.test(text) && /^targets *= *\[[^\]]*-linux-/m.test(text);

  return (
    ["dist-workspace.toml", "dist.toml", "Cargo.toml"].find((path) => hasDistTargets(textOf(top, path))) ??
    releasing.find(({ text }) => BUILDS_FOR_LINUX.test(text))?.path
  );
}
