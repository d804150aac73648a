// What Node tools and Electron apps have in common.
import { about, messageOf, UserError } from "../../base/errors";
import { readText } from "../../base/text";
import { Section, yamlValueOf } from "../../project/section";
import { type Plan, WORK } from "../plan";
import type { Files } from "../survey/files";
import { asDescription, readAuthor, readHomepage } from "../survey/identity";

export const PACKAGE_JSON = "package.json";

export function readJson(path: string, parse: (text: string) => unknown = JSON.parse): Section {
  const text = readText(path);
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

export function readIdentity(plan: Plan, manifest: Section): void {
  const text = (...keys: string[]) => textAt(manifest, ...keys);
  plan.version = text("version");
  plan.read("description", asDescription(text("description")), PACKAGE_JSON);
  readAuthor(plan, text("author") ?? text("author", "name"), text("author", "email"), PACKAGE_JSON);
  readHomepage(plan, text("homepage") ?? text("repository", "url") ?? text("repository"), PACKAGE_JSON);
}

export interface Manager {
  /** Comes before the name of a script. */
  run: string;
  /** Comes before a program that a dependency brings. */
  exec: string;
}

/** Adds the steps that install the dependencies. Runners have npm, so that fetches any other package manager. */
export function installDependencies(files: Files, plan: Plan, manifest: Section): Manager {
  plan.workflow.setup = "node";
  const pinned = /^v?(\d[\d.]*)\s*$/.exec(files.read(files.first(".nvmrc", ".node-version")))?.[1];
  if (pinned) plan.workflow["setup-version"] = pinned;
  const [, named, version] = /^(pnpm|yarn)@(\d[\w.-]*)/.exec(textAt(manifest, "packageManager") ?? "") ?? [];
  const lock = files.first("pnpm-lock.yaml", "yarn.lock", "package-lock.json", "npm-shrinkwrap.json");
  const tool = named ?? /^(pnpm|yarn)/.exec(lock ?? "")?.[1];
  if (!tool) {
    plan.steps.push(lock ? "npm ci" : "npm install --no-package-lock");
    return { run: "npm run", exec: "npx" };
  }
  const isNewYarn = tool === "yarn" && (version ? !version.startsWith("1.") : files.read(lock).includes("__metadata"));
  const byLock = { "5": "7", "6": "8" }[/^lockfileVersion: '?(\d)/.exec(files.read(lock))?.[1] ?? ""] ?? "10";
  const wanted = version ?? (tool === "pnpm" ? byLock : isNewYarn ? "4" : "1");
  plan.steps.push(
    `npm install --global --prefix "$PWD/${WORK}/tools" ${isNewYarn ? "@yarnpkg/cli-dist" : tool}@${wanted}`,
    `export PATH="$PWD/${WORK}/tools/bin:$PATH"`,
    `${tool} install${lock ? (isNewYarn ? " --immutable" : " --frozen-lockfile") : ""}`,
  );
  return { run: `${tool} run`, exec: tool === "pnpm" ? "pnpm exec" : "yarn run" };
}
