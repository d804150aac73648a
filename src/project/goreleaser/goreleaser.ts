// GoReleaser's config file as plain data: translated where that is faithful, else with the cause.
import { posix } from "node:path";
import { about } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { Section } from "../section";
import { buildsFor, type GoInvocation, hookCommands, readInvocation } from "./builds";
import { type NfpmsEntry, translateNfpmsEntry } from "./nfpms";
import { IN_OPTION, IN_SHELL, render, Untranslatable } from "./template";

export interface GoReleaserBuild extends GoInvocation {
  name: string;
  /** The program's path in the package, if that is not in /usr/bin. */
  elsewhere?: string;
  /** As `NAME=value`. */
  environment: string[];
}

export interface TranslatedFile {
  form: "translated";
  projectName: string;
  nfpm?: NfpmsEntry;
  hooks: string[];
  builds: GoReleaserBuild[];
  /** That of its Homebrew formula. */
  description?: string;
}

export interface UntranslatedFile {
  form: "untranslatable";
  /** Completes "The file has ...". */
  cause: string;
  makesDebs: boolean;
  isVersion2: boolean;
  outputFolder: string;
  packageName?: string;
}

/** The paid edition's shared files cannot be had, but the variables that fill them in are here. */
export interface IncludingFile {
  form: "including";
  description?: string;
  maintainer?: string;
}

export type GoReleaserFile = TranslatedFile | UntranslatedFile | IncludingFile;

function translate(config: Section, nfpms: Section[], folder: Folder, defaultName: string): TranslatedFile {
  if (nfpms.length > 1) throw new Untranslatable("more than one entry in nfpms");
  const nfpm = nfpms[0]?.under(nfpms[0].section("overrides", "deb"));
  const ProjectName = config.text("project_name") ?? defaultName;
  const inShell = (text: string) => render(text, { ...IN_SHELL, ProjectName });
  const PackageName = render(nfpm?.text("package_name") ?? ProjectName, { ProjectName });
  const inOption = (text: string) => render(text, { ...IN_OPTION, ProjectName, PackageName });
  const entry = nfpm && translateNfpmsEntry(nfpm, inOption, folder);
  const hooks = hookCommands(config.section("before"), "hooks", inShell);
  const builds: GoReleaserBuild[] = [];
  for (const build of buildsFor(config, nfpm, ProjectName)) {
    const installed = posix.join(nfpm?.text("bindir") ?? "/usr/bin", inOption(build.text("binary") ?? ProjectName));
    const name = posix.basename(installed);
    if (builds.some((other) => other.name === name && !other.elsewhere))
      throw new Untranslatable(`two builds of ${name}`);
    const environment = [...config.list("env"), ...build.list("env")].map(inShell).filter(Boolean);
    if (environment.some((setting) => /^(CC|CXX)=/.test(setting))) throw new Untranslatable("a C compiler of its own");
    const elsewhere = nfpm && posix.dirname(installed) !== "/usr/bin" ? installed : undefined;
    builds.push({ name, elsewhere, environment, ...readInvocation(build, inShell) });
  }
  if (builds.length === 0) throw new Untranslatable("no build for Linux");
  const [formula] = [...config.sections("brews"), ...config.sections("homebrew_casks")];
  const said = formula?.text("description");
  const description = said?.includes("{{") ? undefined : said;
  return { form: "translated", projectName: ProjectName, nfpm: entry, hooks, builds, description };
}

function readSections(config: Section, folder: Folder, defaultName: string): GoReleaserFile {
  if (config.has("includes")) {
    const variable = (key: string) => [config.at("variables", key)].find((value) => typeof value === "string");
    return { form: "including", description: variable("description"), maintainer: variable("maintainer") };
  }
  const nfpms = config.sections("nfpms").filter((nfpm) => nfpm.list("formats").includes("deb"));
  try {
    return translate(config, nfpms, folder, defaultName);
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    return {
      form: "untranslatable",
      cause: error.message,
      makesDebs: nfpms.length > 0,
      isVersion2: config.text("version") === "2",
      outputFolder: config.text("dist") ?? "dist",
      packageName: config.sections("nfpms")[0]?.text("package_name") ?? config.text("project_name"),
    };
  }
}

/** `defaultName` is the project's, for a file that gives none. */
export function readGoReleaserFile(path: string, folder: Folder, defaultName: string): GoReleaserFile {
  const config = Section.read(path, folder);
  return about(path, () => readSections(config, folder, defaultName));
}
