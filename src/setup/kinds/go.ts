import { posix } from "node:path";
import { unique } from "../../base/collections";
import { oneOf, shellWord, words } from "../../base/text";
import { specificName } from "../checkout";
import {
  alsoGuess,
  buildInOldest,
  readName,
  ship,
  supportOldest,
  unsettled,
  useToolchain,
  warn,
  warnOfHelpers,
} from "../proposal/parts";
import { BIN } from "../proposal/places";
import { type BuiltProgram, combine, type Proposal } from "../proposal/proposal";
import { captures, either, escapeRegExp, isPlain, mentions, type ProjectFiles } from "../survey/files";
import { findBuildDependencies, SOURCES, withoutComments } from "../survey/libraries";
import { Makefile } from "../survey/makefile";
import type { ProjectKind, Survey } from "./kind";

const CODE = /(?<!_test|_windows|_darwin)\.go$/;
/** A part of the path of a program that only the developers use. */
const HELPER =
  oneOf(String.raw`gen\w* (?!keygen)\w+gen tools? scripts? hack contrib internal dev\w* docs? release\w* mock\w*
  lint\w* \w*test\w* bench\w* debug ci build magefiles playground`);
const NEEDS_CGO = words(`github.com/mattn/go-sqlite3 github.com/go-gl/ github.com/gotk3/ github.com/google/gopacket
  gorm.io/driver/sqlite github.com/karalabe/hid fyne.io/fyne`);
/** Go reads the system's certificates, and no linked library shows that. */
const SPEAKS_HTTPS = /^\s*(import +)?(\w+ +)?"(net\/(http|smtp)|crypto\/tls)"/m;
const HTTPS_MODULES = /golang\.org\/x\/(net|oauth2)|google\.golang\.org\/(grpc|api)|aws-sdk-go|resty|http/;
/** The files in which a project builds itself. */
const BUILD_FILES = either(
  [
    /^(Makefile|Taskfile|justfile|Dockerfile|magefile)/,
    /^\.github\/workflows\//,
    /^scripts?\//,
    /^\.?goreleaser/,
    /^\.promu/,
    /\.(sh|mk)$/,
  ],
  "i",
);
/** Not those that only say who built the program, when, or from what. */
const FIXED_SETTING = /-X[ =]+['"]?((?![^\s=]*(?:version|commit|date|time|by)=)[\w./-]+\.\w+=[\w.-]+)(?=[\s'"]|$)/gi;
/** Build tags that change how a program is linked or tested, and not what it can do. */
const HARMLESS_TAG = oneOf(String.raw`netgo osusergo static\w* tools debug dev\w* integration e2e \w*test\w*`);

/** A word that is also in the module's name says nothing about a program. */
const isHelper = (folder: string, module: string) =>
  folder.split(/[-_/]/).some((part) => HELPER.test(part) && !module.split(/[-_]/).includes(part));

const modulePath = (files: ProjectFiles): string => /^module +"?([^\s"]+)/m.exec(files.read("go.mod"))?.[1] ?? "";

function moduleName(files: ProjectFiles): string {
  const [name = "", owner, host] = modulePath(files)
    .replace(/\/v\d+$/, "")
    .split("/")
    .reverse();
  return specificName(host && owner, name);
}

/** What any build of a module needs. */
export interface GoModule {
  usesCgo: boolean;
  /** The packages that its #cgo lines ask for. */
  cgoPackages: string[];
  /** What it embeds and does not hold: a web interface, say, that another tool must build first. */
  absentEmbeds: string[];
  speaksHttps: boolean;
  /** The fixed values, such as `main.Mode=prod`, that the project's own build gives the linker. */
  linkerSettings: string[];
}

interface MainPackage {
  name: string;
  folder: string;
}

export interface GoProgram extends MainPackage {
  versionVariable?: string;
  tags?: string[];
  /** Default: that of its module. */
  usesCgo?: boolean;
}

interface GoProject {
  module: GoModule;
  moduleName: string;
  programs: GoProgram[];
  /** The other main packages. */
  leftOut: MainPackage[];
  /** Whether the project's own package description names programs. */
  isDescribed: boolean;
  ownTags: string[];
}

export function readGoModule(files: ProjectFiles): GoModule {
  const required = files.read("go.mod").replace(/.*\/\/ indirect/g, "");
  const importsC = files.search(CODE, /^import "C"/m).some(({ path }) => !files.read(path).includes("//go:build"));
  const cgoLines = captures(files.readAll(CODE), /(#cgo (?!darwin|windows).*)/g);
  const absent = files
    .matching(CODE)
    .flatMap((path) =>
      captures(files.read(path), /^\s*\/\/go:embed +(?:all:)?([\w./-]+)/gm).map((name) =>
        posix.join(posix.dirname(path), name),
      ),
    )
    .filter((embedded) => !files.paths.some((path) => path.startsWith(embedded)));
  return {
    usesCgo: importsC || NEEDS_CGO.some((name) => required.includes(name)),
    cgoPackages: findBuildDependencies(files, cgoLines.join("\n")),
    absentEmbeds: absent,
    linkerSettings: unique(captures(files.readAll(BUILD_FILES), FIXED_SETTING)),
    speaksHttps:
      files.search(CODE, SPEAKS_HTTPS).length > 0 ||
      HTTPS_MODULES.test(files.read("go.mod").replace(/(^|\s)\/\/.*/g, "")),
  };
}

/** A static program runs anywhere; one that uses C is built in an old distro. */
export function planGoToolchain({ cgoPackages, absentEmbeds }: GoModule, withCgo: boolean): Proposal {
  return combine(
    useToolchain("go", "go.mod"),
    { canCross: true },
    supportOldest(),
    { absentInputs: absentEmbeds },
    withCgo && buildInOldest(),
    withCgo && alsoGuess("build-depends", cgoPackages, "its #cgo lines"),
  );
}

/** The variable that the project's own builds put the version in, or else one that waits for it. */
export function versionVariable(files: ProjectFiles, main: string): string | undefined {
  const [stated] = files.search(
    BUILD_FILES,
    /-X[ =]+\\?['"]?((?:main|\w[\w.-]*\/[\w./-]+)\.\w*(?:[vV]ersion|VERSION))=/,
  );
  // A library may hold it too. Any other package is that of a tool which the project builds for itself.
  const isLinked = (name = "") =>
    name.startsWith("main.") ||
    name.startsWith(modulePath(files)) ||
    files.readAll(CODE).includes(`"${name.replace(/\.\w+$/, "")}"`);
  if (stated && isLinked(stated.found[1])) return stated.found[1];
  const declared =
    /^\s*((?:app|build|App|Build)?[vV]ersion)(?: +string| *(?:string *)?= *["`][^"`]*["`]) *(?:\/\/.*)?$/m;
  const candidates = files
    .matching(CODE)
    .filter((path) => posix.dirname(path) === main || /^[^/]+$|version|build|(^|\/)cmd\/[^/]+$/.test(path));
  for (const path of candidates.toSorted(
    (a, b) => Number(posix.dirname(b) === main) - Number(posix.dirname(a) === main),
  )) {
    const text = files.read(path);
    const folder = posix.dirname(path);
    const name = declared.exec(captures(text, /^var \(([^]*?)^\)|^var (.*)/gm).join("\n"))?.[1];
    const isMain = /^package main\b/m.test(text);
    if (name && (!isMain || folder === main))
      return `${isMain ? "main" : posix.join(modulePath(files), folder)}.${name}`;
  }
  return undefined;
}

/** The product is what is named after the project, and what a manual page, its README or its own package description names. */
function chooseProducts({ files, checkout, wanted }: Survey, all: MainPackage[]): MainPackage[] {
  const listed = all.filter(({ name }) => wanted.includes(name));
  if (listed.length) return listed;
  const named = all.filter(({ name, folder }) => folder === "." || [moduleName(files), checkout.name].includes(name));
  const others = all.filter((main) => !named.includes(main) && !isHelper(main.folder, moduleName(files)));
  const readme = files.readAll(/^readme/i);
  const isRelative = (name: string) => named.some((main) => [`${main.name}d`, `${main.name}ctl`].includes(name));
  const isInReadme = (name: string) => {
    // A name alone may be that of another project's program, such as one that this project can replace.
    const end = name.includes(checkout.name) ? "[ `]" : " ";
    return new RegExp(`(^|\`|\\$ )${escapeRegExp(name)}${end}`, "m").test(readme);
  };
  const documented = others.filter(
    ({ name, folder }) => isRelative(name) || mentions(readme, `${folder}@latest`) || isInReadme(name),
  );
  const pages = files.matching(/\.[18](\.(md|in|ronn|scd|adoc))?$/).map((path) => posix.basename(path));
  const withPages = all.filter(({ name }) => pages.some((page) => page.startsWith(`${name}.`)));
  const chosen = [...new Set([...named, ...withPages, ...documented])];
  if (chosen.length) return chosen;
  // A project in C may have a go.mod for its tests and tools.
  const isAlone = all.length === 1 && files.matching(SOURCES).length === 0;
  return isAlone ? all : others;
}

function findMainPackages(files: ProjectFiles): MainPackage[] {
  const nested = files.matching(/\/go\.mod$/).map((path) => `${posix.dirname(path)}/`);
  const folders = files
    .search(CODE, /^package main\b[^]*^func main\(\)/m)
    .filter(
      ({ path }) =>
        !/^\/\/ ?(go:|\+)build (ignore|tools|mage)/m.test(files.read(path)) &&
        !nested.some((folder) => path.startsWith(folder)),
    )
    .map(({ path }) => posix.dirname(path));
  return unique(folders)
    .map((folder) => ({
      folder,
      name: /^(\.|cmd|src|main|cmd\/main)$/.test(folder) ? moduleName(files) : posix.basename(folder),
    }))
    .filter(({ name }) => isPlain(name));
}

/** The build tags that the Makefile uses, where they are written out or are in a plain variable. */
function findOwnTags(files: ProjectFiles): string[] {
  const makefile = new Makefile(withoutComments(files.read("Makefile")));
  const building = makefile.text.split("\n").filter((line) => !/test|vet|lint/i.test(line));
  const lists = captures(building.join("\n"), /(?<!-)-tags[ =]+("[^"\n]*"|'[^'\n]*'|\S+)/g);
  // As in make, a variable that is not set is empty.
  const filled = lists.map((list) => makefile.expand(list).replace(/\$[({]\w+[)}]/g, ""));
  const tags = filled.filter((list) => !list.includes("$")).flatMap((list) => list.match(/[\w.]+/g) ?? []);
  return unique(tags).filter((tag) => !HARMLESS_TAG.test(tag));
}

function detect(survey: Survey): GoProject | undefined {
  const { files, wanted } = survey;
  if (!files.first("go.mod")) return undefined;
  const all = findMainPackages(files);
  const chosen = chooseProducts(survey, all);
  if (chosen.length === 0) return undefined;
  return {
    module: readGoModule(files),
    moduleName: moduleName(files),
    programs: chosen.map((main) => ({ ...main, versionVariable: versionVariable(files, main.folder) })),
    leftOut: all.filter((main) => !chosen.includes(main)),
    isDescribed: wanted.length > 0,
    ownTags: findOwnTags(files),
  };
}

export const builtProgram = ({ name }: MainPackage): BuiltProgram => ({ name, path: `${BIN}/${name}` });

function buildCommand({ name, folder, versionVariable: variable, tags = [] }: GoProgram, withCgo: boolean): string {
  return [
    `CGO_ENABLED=${Number(withCgo)} go build -trimpath`,
    ...(tags.length ? [`-tags ${tags.join(",")}`] : []),
    `-ldflags "-s -w${variable ? ` -X ${variable}=$VERSION` : ""}"`,
    `-o ${BIN}/${name}`,
    folder === "." ? "." : shellWord(`./${folder}`),
  ].join(" ");
}

export function planGoBuild(module: GoModule, programs: GoProgram[]): Proposal {
  const usesCgo = (program: GoProgram) => program.usesCgo ?? module.usesCgo;
  return combine(
    { steps: programs.map((program) => buildCommand(program, usesCgo(program))) },
    planGoToolchain(module, programs.some(usesCgo)),
    module.linkerSettings.length > 0 &&
      warn(
        `The project's own build also sets ${module.linkerSettings.join(", ")} with -X. If a release needs that, add it to -ldflags in "build-command".`,
      ),
    module.speaksHttps && alsoGuess("recommends", "ca-certificates", "its use of HTTPS"),
  );
}

/** A program in cmd/, or in a folder at the top, may be a product unless it is named like a helper. */
function reportLeftOut({ leftOut, module, moduleName: project }: GoProject): Proposal {
  const doubtful = leftOut.filter(({ folder }) => /^(cmd\/)?[^/]+$/.test(folder) && !isHelper(folder, project));
  const helpers = leftOut.filter((main) => !doubtful.includes(main)).map(({ folder }) => folder);
  const problem = [
    `These programs are left out: ${doubtful.map(({ name }) => name).join(", ")}.`,
    `To include one, add ${BIN}/NAME here, and add its line from this list to "build-command":`,
    ...doubtful.map((main) => buildCommand(main, module.usesCgo)),
  ];
  return combine(doubtful.length > 0 && unsettled("binaries", problem.join("\n")), warnOfHelpers(helpers));
}

function plan(project: GoProject): Proposal {
  const { module, programs, leftOut, ownTags } = project;
  return combine(
    { kind: "Go", manifest: "go.mod" },
    planGoBuild(module, programs),
    programs.some(({ name }) => name === project.moduleName) && readName(project.moduleName, "go.mod"),
    ship(programs.map(builtProgram), "its main packages", { isGuess: programs.length + leftOut.length > 1 }),
    !project.isDescribed && reportLeftOut(project),
    ownTags.length > 0 &&
      unsettled(
        "build-command",
        `The Makefile builds with -tags ${ownTags.join(",")}. Add the tags that a release needs to "go build".`,
      ),
  );
}

export const go: ProjectKind<GoProject> = { detect, plan };
