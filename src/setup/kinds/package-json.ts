// What Node tools and Electron apps have in common.
import { about, messageOf, UserError } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { Section, yamlValueOf } from "../../project/section";
import { asDescription, read, readAuthor, readHomepage, useToolchain } from "../proposal/parts";
import { WORK } from "../proposal/places";
import { combine, type Proposal } from "../proposal/proposal";
import type { ProjectFiles } from "../survey/files";
import { findLockFile } from "../survey/node-lock";

export const PACKAGE_JSON = "package.json";

/** The major version of pnpm that writes each version of its lock file, where that is not the newest. */
const PNPM_BY_LOCK: Record<string, string | undefined> = { "5": "7", "6": "8" };

export function readJson(path: string, folder: Folder, parse: (text: string) => unknown = JSON.parse): Section {
  const text = folder.readText(path);
  return about(path, () => {
    try {
      return new Section(yamlValueOf(parse(text)));
    } catch (error) {
      throw new UserError(`it is not valid JSON: ${messageOf(error)}`);
    }
  });
}

/** npm lets most keys have several shapes. */
export const textAt = (section: Section, ...keys: string[]): string | undefined =>
  [section.at(...keys)].find((value) => typeof value === "string");

export const usesPackage = (manifest: Section, name: string): boolean =>
  ["dependencies", "devDependencies"].some((group) => manifest.at(group, name) !== undefined);

export interface PackageManager {
  tool: "npm" | "pnpm" | "yarn";
  /** What npm installs to get any other. */
  package?: string;
  install: string;
}

export interface NodePackage {
  version?: string;
  description?: string;
  author?: string;
  email?: string;
  homepage?: string;
  /** The version of Node that the project is developed with. */
  pinnedNode?: string;
  manager: PackageManager;
}

function findManager(files: ProjectFiles, manifest: Section, top: string): PackageManager {
  const [, named, version] = /^(pnpm|yarn)@(\d[\w.-]*)/.exec(textAt(manifest, "packageManager") ?? "") ?? [];
  const lock = findLockFile(files, top);
  const tool = named ?? /(pnpm|yarn)[^/]*$/.exec(lock ?? "")?.[1];
  if (!tool) return { tool: "npm", install: lock ? "npm ci" : "npm install --no-package-lock" };
  const frozen = lock ? " --frozen-lockfile" : "";
  if (tool === "pnpm") {
    const byLock = PNPM_BY_LOCK[/^lockfileVersion: '?(\d)/.exec(files.read(lock))?.[1] ?? ""];
    return { tool, package: `pnpm@${version ?? byLock ?? "10"}`, install: `pnpm install${frozen}` };
  }
  const isNewYarn = version ? !version.startsWith("1.") : files.read(lock).includes("__metadata");
  if (!isNewYarn) return { tool: "yarn", package: `yarn@${version ?? "1"}`, install: `yarn install${frozen}` };
  return {
    tool: "yarn",
    package: `@yarnpkg/cli-dist@${version ?? "4"}`,
    install: `yarn install${lock ? " --immutable" : ""}`,
  };
}

/** `top` leads to the workspace that it is a member of. */
export function readNodePackage(files: ProjectFiles, manifest: Section, top = "."): NodePackage {
  const workspace = top === "." ? manifest : readJson(`${top}/${PACKAGE_JSON}`, files.folder);
  const versionFile = files.first(".nvmrc", ".node-version", `${top}/.nvmrc`, `${top}/.node-version`);
  const text = (...keys: string[]) => textAt(manifest, ...keys);
  return {
    version: text("version"),
    description: text("description"),
    author: text("author") ?? text("author", "name"),
    email: text("author", "email"),
    homepage: text("homepage") ?? text("repository", "url") ?? text("repository"),
    pinnedNode: /^v?(\d[\d.]*)\s*$/.exec(files.read(versionFile))?.[1],
    manager: findManager(files, workspace, top),
  };
}

/** The package's identity, and the steps that install its dependencies. Runners have npm, so that fetches any other manager. */
export function planNodePackage(found: NodePackage): Proposal {
  const { version, pinnedNode, manager } = found;
  const tools = `$PWD/${WORK}/tools`;
  return combine(
    { version },
    useToolchain("node", PACKAGE_JSON, pinnedNode),
    read("description", asDescription(found.description), PACKAGE_JSON),
    readAuthor(found.author, found.email, PACKAGE_JSON),
    readHomepage(found.homepage, PACKAGE_JSON),
    manager.package !== undefined && {
      steps: [`npm install --global --prefix "${tools}" ${manager.package}`, `export PATH="${tools}/bin:$PATH"`],
    },
    { steps: [manager.install] },
  );
}
