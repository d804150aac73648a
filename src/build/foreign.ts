// `config` as an nfpm.yaml or a Cargo.toml: the lowest layer of a build's options.
import { about } from "../base/errors";
import type { Folder } from "../base/folder";
import type { Reporter } from "../base/reporter";
import { currentTag } from "../github/context";
import type { ForeignFile } from "../options/config-foreign";
import type { Given } from "../options/option";
import { Recipe } from "../options/recipe";
import { cargoDebName, translateCargoDeb } from "../project/cargo/cargo-deb";
import { Crate } from "../project/cargo/manifest";
import { expander, forDeb, nfpmVersion, translateNfpm } from "../project/nfpm/nfpm";
import type { Project } from "../project/project";
import { Section } from "../project/section";
import { versionInTag } from "../project/tag-version";
import type { Translation } from "../project/translation";
import { publicEnvironment } from "./runner/environment";
import { buildVariables, type BuildVariables } from "./variables";

/** The version that the file states as plain text. It also refuses unknown keys, before a long build and not after it. */
export function declaredVersion({ tool, path }: ForeignFile, folder: Folder): string | undefined {
  const file = Section.read(path, folder);
  return about(path, () => {
    if (tool === "nfpm") {
      const withoutVariables = expander(() => "");
      return forDeb(file).text("version")?.includes("$") ? undefined : nfpmVersion(file, withoutVariables);
    }
    const crate = new Crate(path, folder);
    cargoDebName(crate);
    return crate.text("version");
  });
}

/** The names that such files commonly use for the build's version and architecture are filled in, if they are not set. */
function usualValue(name: string, { VERSION, ARCHITECTURE }: BuildVariables): string | undefined {
  if (/(^|_)(VERSION|SEMVER|TAG)$/.test(name)) return VERSION;
  return /ARCH(ITECTURE)?$/.test(name) ? ARCHITECTURE : undefined;
}

function fromNfpm(file: Section, folder: Folder, variables: BuildVariables): Translation {
  const environment = publicEnvironment();
  const unset = new Set<string>();
  const valueOf = (name: string) => {
    const value = environment[name] ?? usualValue(name, variables);
    if (value === undefined) unset.add(name);
    return value;
  };
  const translation = translateNfpm(file, expander(valueOf), folder, variables.VERSION);
  for (const name of unset) translation.warnings.push(`\${${name}} is not set, so it is empty.`);
  return translation;
}

function checkTag({ path }: ForeignFile, declared: string | undefined, reporter: Reporter): void {
  const tag = currentTag();
  const tagged = tag && versionInTag(tag);
  const stated = declared && versionInTag(declared);
  if (tagged && stated && tagged !== stated)
    reporter.warn(
      `${path} says version ${stated}, but the tag is ${tag}. The package gets version ${stated}. To use another one, set "version".`,
    );
}

/** The user's options replace the file's values, except that they add to its contents and `conffiles`. */
function overlay(own: Given, { given, contents }: Translation): Recipe {
  const merged = new Map([...given, ...own]);
  const conffiles = [...(given.get("conffiles") ?? []), ...(own.get("conffiles") ?? [])];
  if (conffiles.length) merged.set("conffiles", conffiles);
  // A matrix gives every job its architecture, and a data package is still for all of them.
  if (given.get("architecture")?.[0] === "all") merged.set("architecture", ["all"]);
  // A version that is given with a revision keeps it.
  if (/-\d[^-]*$/.test(own.get("version")?.join("") ?? "") && !own.has("revision")) merged.delete("revision");
  return new Recipe(merged, contents);
}

export async function foreignRecipe(
  foreign: ForeignFile,
  own: Given,
  project: Project,
  reporter: Reporter,
): Promise<Recipe> {
  const { path, tool } = foreign;
  const { folder } = project;
  const declared = own.has("version") ? undefined : declaredVersion(foreign, folder);
  const variables = await buildVariables(new Recipe(own), project, declared);
  const file = Section.read(path, folder);
  const translation = about(path, () =>
    tool === "nfpm"
      ? fromNfpm(file, folder, variables)
      : translateCargoDeb(new Crate(path, folder), variables.ARCHITECTURE, own.get("build-command")?.join("\n")),
  );
  for (const sentence of translation.warnings) reporter.warn(`${path}: ${sentence}`);
  checkTag(foreign, declared, reporter);
  return overlay(own, translation);
}
