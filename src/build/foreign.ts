// `config` as an nfpm.yaml or a Cargo.toml: the lowest layer of a build's options.
import { about, UserError } from "../base/errors";
import type { Reporter } from "../base/reporter";
import { currentTag } from "../github/context";
import type { ForeignFile } from "../options/config-foreign";
import type { Given } from "../options/option";
import type { Layers } from "../options/resolve";
import { cargoDebName, translateCargoDeb } from "../project/cargo/cargo-deb";
import { Crate } from "../project/cargo/manifest";
import { expander, forDeb, nfpmVersion, translateNfpm } from "../project/nfpm/nfpm";
import type { Project } from "../project/project";
import { Section } from "../project/section";
import { versionInTag } from "../project/tag-version";
import type { Translation } from "../project/translation";
import { buildVariables, type BuildVariables, publicEnvironment } from "./runner/environment";

/** Options that add to what the other tool's file lists. Any other replaces its value. */
const ADDED = ["files", "directories", "conffiles", "services"];

/** The version that the file states outright. It also refuses unknown keys, before a long build and not after it. */
export function declaredVersion({ tool, path }: ForeignFile): string | undefined {
  const file = Section.read(path);
  return about(path, () => {
    if (tool === "nfpm")
      return forDeb(file).text("version")?.includes("$")
        ? undefined
        : nfpmVersion(
            file,
            expander(() => ""),
          );
    const crate = new Crate(path);
    cargoDebName(crate);
    return crate.text("version");
  });
}

/** The names that such files commonly use for the build's version and architecture are filled in, if they are not set. */
function fromNfpm(file: Section, { VERSION, ARCHITECTURE }: BuildVariables): Translation {
  const environment = publicEnvironment();
  const unset = new Set<string>();
  const valueOf = (name: string) => {
    const usual = /(^|_)(VERSION|SEMVER|TAG)$/.test(name)
      ? VERSION
      : /ARCH(ITECTURE)?$/.test(name)
        ? ARCHITECTURE
        : undefined;
    const value = environment[name] ?? usual;
    if (value === undefined) unset.add(name);
    return value;
  };
  const translation = translateNfpm(file, expander(valueOf), VERSION);
  for (const name of unset) translation.unheeded.push(`\${${name}} is not set, so it is empty.`);
  return translation;
}

function checkTag({ path }: ForeignFile, declared: string | undefined, reporter: Reporter): void {
  const tag = currentTag();
  const [tagged, stated] = [tag, declared].map((text) => text && versionInTag(text));
  if (tagged && stated && tagged !== stated)
    reporter.warn(
      `${path} says version ${stated}, which the package gets, but the tag is ${tag ?? ""}. "version" overrides it.`,
    );
}

export async function withForeign(layers: Layers, project: Project, reporter: Reporter): Promise<Layers> {
  const { foreign, shared } = layers.config;
  if (!foreign) return layers;
  const own: Given = new Map([...shared, ...layers.direct]);
  const declared = own.has("version") ? undefined : declaredVersion(foreign);
  const variables = await buildVariables(declared ? new Map([...own, ["version", [declared]]]) : own, project);
  const file = Section.read(foreign.path);
  const { given, unheeded } = about(foreign.path, () =>
    foreign.tool === "nfpm"
      ? fromNfpm(file, variables)
      : translateCargoDeb(new Crate(foreign.path), variables.ARCHITECTURE, own.get("build-command")?.join("\n")),
  );
  if (layers.config.packages.length)
    throw new UserError(`"packages" cannot go with ${foreign.path}, which describes one.`);
  for (const sentence of unheeded) reporter.warn(`${foreign.path}: ${sentence}`);
  checkTag(foreign, declared, reporter);
  // A matrix gives every job its architecture, and a data package is for all of them still.
  if (given.get("architecture")?.[0] === "all") own.delete("architecture");
  // A version that is given with a revision keeps it.
  if (/-\d[^-]*$/.test(own.get("version")?.join("") ?? "")) given.delete("revision");
  for (const [name, pieces] of own)
    given.set(name, ADDED.includes(name) ? [...(given.get(name) ?? []), ...pieces] : pieces);
  return { direct: new Map(), config: { ...layers.config, shared: given } };
}
