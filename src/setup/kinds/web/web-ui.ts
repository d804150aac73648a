// A Go or Rust server with a web interface, which has to be built before the server is.
import { posix } from "node:path";
import { isDefined } from "../../../base/collections";
import { UserError } from "../../../base/errors";
import { oneOf, shellWord } from "../../../base/text";
import { unsettled } from "../../proposal/parts";
import { combine, type Proposal, type ProposalPart } from "../../proposal/proposal";
import { escapeRegExp, type ProjectFiles } from "../../survey/files";
import type { Revision } from "../kind";
import { PACKAGE_JSON } from "../package-json";
import { type Embedded, findUnbuilt } from "./embedded";
import { type FrontEnd, inFolder, manifestIn, planFrontEnd, readFrontEnd } from "./front-end";

const USUAL_FOLDER = oneOf("web([-_]?(ui|app|client))? ui front[-_]?end client dashboard console www", "i");
const NOT_THE_INTERFACE = /(^|\/)(docs?|documentation|site|sdks?|editors?)(\/|$)/;
/** Where bundlers put their result unless they are told otherwise. */
const USUAL_RESULT = /^(dist|build|out|\.output|public)(\/|$)/;
const RUNS_MANAGER = /\b(npm|pnpm|yarn|bun)\b/;

interface WebUi extends FrontEnd {
  /** By name, each that builds it. */
  scripts: Map<string, string>;
  /** The text of its bundler's settings. */
  settings: string;
}

function readUi(files: ProjectFiles, path: string): WebUi | undefined {
  const folder = posix.dirname(path);
  try {
    const all = manifestIn(files, folder).section("scripts");
    const names = [
      "build",
      ...all.keys.filter((name) => /^(build:.*|release|generate|export|package|dist)$/.test(name)),
    ];
    const scripts = new Map(names.filter((name) => all.has(name)).map((name) => [name, all.text(name) ?? ""]));
    if (scripts.size === 0) return undefined;
    const prefix = folder === "." ? "" : `${escapeRegExp(folder)}/`;
    const settings = files.readAll(new RegExp(`^${prefix}([^/]*(config|build)[^/]*\\.[cm]?[jt]s|angular\\.json)$`));
    return { ...readFrontEnd(files, folder), scripts, settings };
  } catch (error) {
    // What it should have made is then reported as missing.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** The script that leaves its result at `path`, if the project's files show that one does. */
function scriptFor({ folder, scripts, settings }: WebUi, { path }: Embedded): string | undefined {
  const fromUi = posix.relative(folder, path);
  const naming = new RegExp(`(?<![\\w-])${escapeRegExp(fromUi.replace(/\/[^/]+\.\w+$/, ""))}(?![\\w-])`);
  const stated = [...scripts].find(([, command]) => naming.test(command));
  if (stated) return stated[0];
  return USUAL_RESULT.test(fromUi) || naming.test(settings) ? [...scripts.keys()][0] : undefined;
}

function planUi(ui: WebUi, script: string | undefined): Proposal {
  return combine(
    planFrontEnd(ui),
    script !== undefined && { steps: [inFolder(ui.folder, `${ui.tool} run ${shellWord(script)}`)] },
  );
}

function reportTag({ path, source, tag }: Embedded, build: Proposal): ProposalPart {
  if (!tag || build.steps.some((step) => new RegExp(`-tags.*\\b${tag}\\b`).test(step))) return undefined;
  return unsettled(
    "build-command",
    `${source} embeds ${path} only with the tag "${tag}". Add "-tags ${tag}" to the Go build.`,
  );
}

/** An interface that nothing was seen to embed: its result is copied somewhere first, or is served from the disk. */
function planUnmatched(ui: WebUi, unbuilt: Embedded[]): Proposal {
  const manifest = posix.join(ui.folder, PACKAGE_JSON);
  const problem = unbuilt.length
    ? `Make sure that the result of ${manifest} gets to ${unbuilt.map(({ path }) => path).join(" or ")} before the program is compiled.`
    : `${manifest} builds a web interface that the program does not seem to embed. Add its result to "files", or delete its steps.`;
  return combine(planUi(ui, [...ui.scripts.keys()][0]), unsettled("build-command", problem));
}

export const withWebUi: Revision = ({ files }, build) => {
  const isServer = build.toolchains.some(({ name }) => name === "go" || name === "rust");
  const hasFrontEnd = build.toolchains.some(({ name }) => name === "node" || name === "bun");
  if (!isServer || hasFrontEnd || build.kind === "Flutter" || build.kind === "Tauri") return build;
  const uis = files
    .matching(/(^|\/)package\.json$/)
    .map((path) => readUi(files, path))
    .filter(isDefined);
  const { unbuilt, committed } = findUnbuilt(files);
  // GoReleaser's hooks and Cargo's build scripts may run the package manager themselves.
  const buildsItself =
    RUNS_MANAGER.test(build.steps.join("\n")) || RUNS_MANAGER.test(files.readAll(/(^|\/)build\.rs$/));
  const parts: ProposalPart[] = [];
  const made: Embedded[] = [];
  for (const ui of uis) {
    const own = unbuilt.filter((embedded) => scriptFor(ui, embedded));
    if (!own[0]) continue;
    parts.push(planUi(ui, buildsItself ? undefined : scriptFor(ui, own[0])));
    made.push(...own);
  }
  const likely = uis.find(({ folder }) => USUAL_FOLDER.test(posix.basename(folder)) && !NOT_THE_INTERFACE.test(folder));
  if (made.length === 0 && likely && !committed.some((embedded) => scriptFor(likely, embedded))) {
    parts.push(buildsItself ? planUi(likely, undefined) : planUnmatched(likely, unbuilt));
    made.push(...unbuilt);
  }
  const isMade = (path: string) => made.some((embedded) => `${path}/`.startsWith(`${embedded.path}/`));
  const before = combine(...parts);
  const absentInputs = build.absentInputs.filter((path) => !isMade(path));
  return combine(
    { steps: before.steps },
    { ...build, absentInputs },
    { ...before, steps: [] },
    ...made.map((embedded) => reportTag(embedded, build)),
  );
};
