// A program for Bun, compiled into one file. A program for Node that Bun only bundles is not of this kind.
import { posix } from "node:path";
import { isDefined } from "../../../base/collections";
import { asDescription, read, readAuthor, readHomepage, supportOldest, unsettled } from "../../proposal/parts";
import { combine, type Proposal } from "../../proposal/proposal";
import type { Section } from "../../../project/section";
import { captures, isPlain, type ProjectFiles } from "../../survey/files";
import type { ProjectKind, Survey } from "../kind";
import { type NodePackage, PACKAGE_JSON, readJson, readNodePackage, textAt } from "../package-json";
import { type BunSetup, planBunSetup, readBunSetup } from "../web/bun-setup";
import {
  commandsElsewhere,
  type CompiledProgram,
  distinct,
  plainProgram,
  readCommand,
  reportDropped,
  scriptsOf,
} from "./own-command";
import { type AppBuild, chooseTarget, commandName, placeOf, shipApps } from "./programs";

/** Bun's usual build for amd64 dies on a processor without AVX2. */
const TARGETS = { amd64: "bun-linux-x64-baseline", arm64: "bun-linux-arm64" };

const COMPILE = {
  start: /\bbun build (?=.*--compile\b)/,
  replaced: /--outfile[= ]+(\S+)|--(?:target|outdir|windows-icon)[= ]+\S+|--compile(?!\S)|--windows-\S+/g,
};

interface BunProject extends NodePackage {
  setup: BunSetup;
  license?: string;
  programs: CompiledProgram[];
  /** A script of the project's that calls the compiler, with settings that cannot be read. */
  buildScript?: string;
}

/** A file that is not there is one that TypeScript's compiler makes. */
function sourceOf(files: ProjectFiles, path: string): string | undefined {
  const stem = path.replace(/^(\.\/)?(dist|build|lib|out)\//, "src/").replace(/\.m?js$/, "");
  return files.first(path, `${stem}.ts`, `${stem}.tsx`);
}

/** The entries of `bin` that only Bun can run. */
function programsOfBin(files: ProjectFiles, manifest: Section, name: string): CompiledProgram[] {
  const bin = manifest.at("bin");
  const programs: CompiledProgram[] = [];
  for (const [command, given] of bin instanceof Map ? bin : new Map([[name, bin]])) {
    const path = typeof given === "string" ? sourceOf(files, given) : undefined;
    if (!path || !isPlain(command)) continue;
    const interpreter = /^#!.*/.exec(files.read(path))?.[0];
    const needsBun = interpreter ? /\bbun\b/.test(interpreter) : path === given && /\.tsx?$/.test(path);
    if (needsBun) programs.push(plainProgram(command, path, PACKAGE_JSON));
  }
  return programs;
}

/** The first source that a build script names. Its `bin` then only starts the compiled program. */
function programsOfScript(files: ProjectFiles, script: string, manifest: Section, name: string): CompiledProgram[] {
  const entry = captures(files.read(script), /["' ]([\w./-]+\.tsx?)["' ]/g).find((path) => files.first(path));
  const bin = manifest.at("bin");
  const command = bin instanceof Map ? [...bin.keys()].find(isPlain) : undefined;
  return entry ? [plainProgram(command ?? name, entry, script)] : [];
}

function detect({ files, checkout }: Survey): BunProject | undefined {
  if (!files.first(PACKAGE_JSON)) return undefined;
  const manifest = readJson(PACKAGE_JSON, files.folder);
  const name = commandName([posix.basename(textAt(manifest, "name") ?? "")].find(isPlain) ?? "app", checkout.name);
  const ofBin = programsOfBin(files, manifest, name);
  const commands = [...scriptsOf(manifest, "scripts", PACKAGE_JSON), ...commandsElsewhere(files)];
  const compiled = commands.map((command) => readCommand(files, command, COMPILE, name)).filter(isDefined);
  const named = compiled.map((program) => ({
    ...program,
    name: ofBin.find(({ entry }) => entry === program.entry)?.name ?? commandName(program.name, name),
  }));
  const [script] = files.search(/^(scripts?\/)?[\w.-]+\.m?[jt]s$/, /\bbun\b.*--compile\b|Bun\.build\([^]*\bcompile:/);
  const found = [...named, ...ofBin];
  const programs = distinct(found.length || !script ? found : programsOfScript(files, script.path, manifest, name));
  if (programs.length === 0) return undefined;
  return {
    ...readNodePackage(files, manifest),
    setup: readBunSetup(files, manifest),
    license: textAt(manifest, "license"),
    programs,
    buildScript: compiled.length ? undefined : script?.path,
  };
}

function planProgram(program: CompiledProgram): AppBuild {
  const { name, before, flags, entry, rest } = program;
  const path = placeOf(name);
  const compile = ['bun build --compile --target="$target"', ...flags, entry, ...rest, `--outfile ${path}/${name}`];
  return { ...program, path, steps: [...before, compile.join(" ")] };
}

function plan(project: BunProject): Proposal {
  const { programs, buildScript } = project;
  return combine(
    { kind: "Bun", manifest: PACKAGE_JSON, version: project.version, canCross: true },
    { steps: chooseTarget("Bun", TARGETS) },
    planBunSetup(project.setup),
    { steps: [project.setup.install] },
    programs.some(({ before }) => before.length > 0) && { steps: ['PATH="$PWD/node_modules/.bin:$PATH"'] },
    shipApps(programs.map(planProgram)),
    read("description", asDescription(project.description), PACKAGE_JSON),
    read("license", project.license, PACKAGE_JSON),
    readAuthor(project.author, project.email, PACKAGE_JSON),
    readHomepage(project.homepage, PACKAGE_JSON),
    supportOldest(),
    ...programs.map(reportDropped),
    buildScript !== undefined &&
      unsettled(
        "build-command",
        `${buildScript} compiles the program with its own settings. Copy those settings into this command, or run that script here.`,
      ),
  );
}

export const bun: ProjectKind<BunProject> = { detect, plan };
