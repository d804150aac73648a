// What GoReleaser's config file says in plain words. Only GoReleaser can fill in its templates.
import { posix } from "node:path";
import { about } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { Section } from "../section";

export interface GoReleaserBuild {
  /** The program's name. */
  name: string;
  /** That of its main package. */
  folder: string;
  tags: string[];
  /** Only where the file says. */
  usesCgo?: boolean;
}

export interface GoReleaserFile {
  isVersion2: boolean;
  /** Whether the free edition can run it, and then makes a .deb. */
  makesDebs: boolean;
  buildsForArm64: boolean;
  outputFolder: string;
  name: string;
  description?: string;
  maintainer?: string;
  /** Those for Linux. */
  builds: GoReleaserBuild[];
  /** The commands that come before the builds, which may hold templates. */
  hooks: string[];
}

export const hasTemplate = (text: string): boolean => text.includes("{{");

const plain = (text: unknown) => (typeof text === "string" && !hasTemplate(text) ? text : undefined);

function buildsFor(build: Section, machine: string): boolean {
  const targets = build.list("targets");
  const allows = (key: string, value: string) => !build.has(key) || build.list(key).includes(value);
  if (build.text("skip") === "true") return false;
  if (targets.length)
    return targets.some((target) => target.startsWith(`linux_${machine}`) || target.startsWith("go_"));
  return allows("goos", "linux") && allows("goarch", machine);
}

function hooksAt(section: Section, key: string): string[] {
  const commands = [section.at(key) ?? []].flat().map((hook) => {
    if (typeof hook === "string") return hook;
    const details = new Section(hook, `${section.place}${key}.`);
    const command = [...details.list("env"), details.text("cmd") ?? ""].join(" ");
    return details.has("dir") ? `(cd ${details.text("dir") ?? ""} && ${command})` : command;
  });
  return commands.filter((command) => command && !/^go (mod (tidy|download|verify)|test|vet)\b/.test(command));
}

function readBuild(build: Section, config: Section, project: string): GoReleaserBuild {
  const main = posix.join(plain(build.text("dir")) ?? ".", plain(build.text("main")) ?? ".");
  const cgo = /^CGO_ENABLED=([01])$/m.exec([...build.list("env"), ...config.list("env")].join("\n"))?.[1];
  const inFlags = /-tags[= \n]+([\w,]+)/.exec(build.list("flags").join("\n"))?.[1]?.split(",") ?? [];
  return {
    name: posix.basename(plain(build.text("binary")) ?? project),
    folder: main.endsWith(".go") ? posix.dirname(main) : main.replace(/\/$/, ""),
    tags: [...build.list("tags"), ...inFlags].filter((tag) => /^[\w,]+$/.test(tag)),
    usesCgo: cgo === undefined ? undefined : cgo === "1",
  };
}

function readSections(config: Section, defaultName: string): GoReleaserFile {
  const project = plain(config.text("project_name")) ?? defaultName;
  const listed = [...config.sections("builds"), ...config.sections("build")];
  const forLinux = listed.filter((build) => buildsFor(build, "amd64"));
  const [nfpm] = config.sections("nfpms").filter((each) => each.list("formats").includes("deb"));
  const [formula] = [...config.sections("brews"), ...config.sections("homebrew_casks")];
  return {
    isVersion2: config.text("version") === "2",
    // The paid edition's shared files cannot be had, but the variables that fill them in are here.
    makesDebs: nfpm !== undefined && !config.has("includes") && config.text("pro") !== "true",
    buildsForArm64: listed.length === 0 || listed.some((build) => buildsFor(build, "arm64")),
    outputFolder: config.text("dist") ?? "dist",
    name: plain(nfpm?.text("package_name")) ?? project,
    description: plain(formula?.text("description") ?? config.at("variables", "description")),
    maintainer: plain(config.at("variables", "maintainer")),
    builds: forLinux.map((build) => readBuild(build, config, project)),
    hooks: [
      ...hooksAt(config.section("before"), "hooks"),
      ...forLinux.flatMap((build) => hooksAt(build.section("hooks"), "pre")),
    ],
  };
}

/** `defaultName` is the project's, for a file that gives none. */
export function readGoReleaserFile(path: string, folder: Folder, defaultName: string): GoReleaserFile {
  const config = Section.read(path, folder);
  return about(path, () => readSections(config, defaultName));
}
