import { posix } from "node:path";
import { read, readName, useToolchain } from "../proposal/parts";
import { WORK } from "../proposal/places";
import { combine, type Proposal } from "../proposal/proposal";
import { captures } from "../survey/files";
import { forLinux, MESON } from "../survey/other-systems";
import type { ProjectKind, Survey } from "./kind";
import { DESTINATION, findNativeNeeds, type NativeBuild, needTool, planNative, products, shipBuilt } from "./native";

const FILE = "meson.build";
const BUILD = `${WORK}/meson`;
const ALL = /(^|\/)meson\.build$/;

interface MesonProject extends NativeBuild {
  name: string;
  version?: string;
  license?: string;
  leastMeson?: string;
  /** The options for completions, which are off until a packager asks. */
  completionOptions: string[];
}

/** The calls that its loops over names make. One that ends early tries names of one library, and the first will do. */
function callsInLoops(text: string): string {
  const calls: string[] = [];
  for (const [, variable = "", list = "", body = ""] of text.matchAll(
    /\bforeach +(\w+) *: *\[([^\]]*)\]([^]*?)endforeach/g,
  )) {
    if (!new RegExp(`\\bdependency\\(\\s*${variable}\\b`).test(body)) continue;
    const names = captures(list, /'([\w.+-]+)'/g).slice(0, /\bbreak\b|\.found\(\)/.test(body) ? 1 : undefined);
    calls.push(...names.map((name) => `dependency('${name}')`));
  }
  return calls.join("\n");
}

function detect({ files }: Survey): MesonProject | undefined {
  if (!files.first(FILE)) return undefined;
  const text = forLinux(files.readAll(ALL).replace(/^\s*#.*/gm, ""), MESON);
  const [project = "", name = ""] = /\bproject\(\s*'([^']+)'(?:'[^']*'|[^)'])*/.exec(text) ?? [];
  const setting = (key: string) => new RegExp(`\\b${key}\\s*:\\s*\\[?\\s*'([^']+)'`).exec(project)?.[1];
  const programs = files.matching(ALL).flatMap((path) =>
    products(
      captures(files.read(path).replaceAll("meson.project_name()", `'${name}'`), /\bexecutable\(\s*'([^']+)'/g),
    ).map((program) => ({
      name: program,
      path: posix.join(BUILD, posix.dirname(path), program),
    })),
  );
  const installs = /\binstall\s*:\s*(?!false)\w|\binstall_(data|subdir|headers)\(/.test(text);
  return {
    file: FILE,
    name,
    version: setting("version"),
    license: setting("license"),
    leastMeson: /\d+\.\d+/.exec(setting("meson_version") ?? "")?.[0],
    completionOptions: captures(
      files.readAll(/^meson(_options\.txt|\.options)$/),
      /option\(\s*'([\w-]*completions?)'\s*,\s*type *: *'boolean'\s*,\s*value *: *false/g,
    ),
    needs: findNativeNeeds(
      files,
      `${text}\n${callsInLoops(text)}`,
      project.includes("'vala'") ? ["meson", "valac"] : ["meson"],
    ),
    programs,
    installer: installs ? text : undefined,
  };
}

function plan(project: MesonProject): Proposal {
  const identity = combine(
    { kind: "Meson", manifest: FILE, version: project.version },
    readName(project.name, FILE),
    read("license", project.license, FILE),
  );
  const installs = project.installer !== undefined;
  if (!installs && project.programs.length === 0) return identity;
  const options = project.completionOptions.map((name) => ` -D${name}=true`).join("");
  const steps = [`meson setup ${BUILD} --prefix=/usr --buildtype=release${options}`, `meson compile -C ${BUILD}`];
  if (installs) steps.push(`meson install -C ${BUILD} --destdir ${DESTINATION}`);
  return combine(
    identity,
    planNative(project.needs),
    needTool("meson", project.leastMeson),
    { steps, canCross: true },
    shipBuilt(project),
  );
}

export const meson: ProjectKind<MesonProject> = { detect, plan };

/** A Meson project that calls Cargo is a desktop app, whose other files only Meson installs. */
export const mesonOverCargo: ProjectKind<MesonProject> = {
  detect: (survey) => (survey.files.first("Cargo.toml") ? detect(survey) : undefined),
  plan: (project) =>
    combine(plan(project), useToolchain("rust", "Cargo.toml"), { canCross: false, includes: ["Cargo.toml"] }),
};
