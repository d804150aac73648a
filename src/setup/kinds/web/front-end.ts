// A package.json whose scripts build part of another program: the pages of a server, or of a Tauri app.
import { posix } from "node:path";
import { shellWord } from "../../../base/text";
import type { Section } from "../../../project/section";
import { combine, type Proposal } from "../../proposal/proposal";
import type { ProjectFiles } from "../../survey/files";
import { type NodePackage, PACKAGE_JSON, planNodePackage, readJson, readNodePackage } from "../package-json";
import { type BunSetup, planBunSetup, readBunSetup } from "./bun-setup";

const LOCKS = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb"];

export interface FrontEnd {
  folder: string;
  /** Where the dependencies are installed: its own folder, or the top of its workspace. */
  workspace: string;
  node: NodePackage;
  bun: BunSetup;
  tool: "npm" | "pnpm" | "yarn" | "bun";
}

/** The folder and those above it, up to the top. */
export const upFrom = (folder: string): string[] =>
  folder === "." ? ["."] : [folder, ...upFrom(posix.dirname(folder))];

export const inFolder = (folder: string, command: string): string =>
  folder === "." ? command : `(cd ${shellWord(folder)} && ${command})`;

export const manifestIn = (files: ProjectFiles, folder: string): Section =>
  readJson(posix.join(folder, PACKAGE_JSON), files.folder);

export function readFrontEnd(files: ProjectFiles, folder: string): FrontEnd {
  const has = (place: string, ...names: string[]) => files.first(...names.map((name) => posix.join(place, name)));
  const isWorkspace = (place: string) =>
    has(place, PACKAGE_JSON) && (has(place, "pnpm-workspace.yaml") ?? manifestIn(files, place).has("workspaces"));
  const workspace = has(folder, ...LOCKS) ? folder : (upFrom(folder).find(isWorkspace) ?? folder);
  const own = files.below(workspace);
  const manifest = manifestIn(files, workspace);
  const node = readNodePackage(own, manifest);
  const bun = readBunSetup(own, manifest);
  return { folder, workspace, node, bun, tool: bun.isManager ? "bun" : node.manager.tool };
}

/** Its toolchain, and the steps that install its dependencies. */
export function planFrontEnd({ folder, workspace, node, bun }: FrontEnd): Proposal {
  const includes = [folder, workspace].map((place) => posix.join(place, PACKAGE_JSON));
  if (bun.isManager) return combine(planBunSetup(bun), { includes, steps: [inFolder(workspace, bun.install)] });
  // Its name and description are not the package's.
  const { toolchains, steps } = planNodePackage(node);
  return combine({
    includes,
    toolchains,
    steps: steps.map((step) => (step === node.manager.install ? inFolder(workspace, step) : step)),
  });
}
