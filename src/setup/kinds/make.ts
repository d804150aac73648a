import { basename } from "node:path";
import { oneOf, shellWord } from "../../base/text";
import { findScriptCommands, planScriptNeeds, type ScriptCommands } from "../additions/script-needs";
import { buildFor, ship, supportOldest } from "../proposal/parts";
import { ROOT } from "../proposal/places";
import { combine, type Proposal } from "../proposal/proposal";
import { captures, mentions, type ProjectFiles } from "../survey/files";
import { OTHER_SYSTEM, SOURCES } from "../survey/libraries";
import { Makefile } from "../survey/makefile";
import type { ProjectKind, Survey } from "./kind";
import {
  DESTINATION,
  findNativeNeeds,
  type NativeNeeds,
  newCompilerFor,
  planNative,
  products,
  useInstallTarget,
} from "./native";

const CHORES = oneOf(
  "all default build release debug help clean distclean (un)?install.* check lint fmt format docs? dist run man",
);

/** Of a project that has a Makefile for each system. */
const FOR_LINUX = ["Makefile.linux", "Makefile.Linux", "Makefile.unix", "Makefile.posix"];

interface InstallTarget {
  /** `install`, and those beside it that it does not run itself. */
  targets: string[];
  recipe: string;
  takesDestdir: boolean;
  hasFixedUsrLocal: boolean;
}

interface MakeProject {
  file: string;
  /** The arguments that make it build: none for the default goal. Not there if nothing is to be built. */
  goals?: string[];
  folderSettings: string[];
  /** The paths of what it builds. */
  programs: string[];
  /** Only where something is compiled. */
  needs?: NativeNeeds;
  isForAll: boolean;
  install?: InstallTarget;
  /** Of the scripts that it installs, where nothing is compiled. */
  commands?: ScriptCommands;
}

/** The settings that send each of the Makefile's folders to its place in a package. */
function folderSettings({ variables, text }: Makefile): string[] {
  const isUsed = (name: string) => new RegExp(`[({]${name}[)}]`).test(text);
  const prefixes = ["PREFIX", "prefix"].filter((name) => variables.has(name) || isUsed(name));
  const settings = new Map(prefixes.map((name) => [name, "/usr"]));
  // It may be set in a line that looks like a recipe: after a tab, inside a condition.
  for (const name of ["SYSCONFDIR", "sysconfdir"].filter(isUsed)) settings.set(name, "/etc");
  for (const [name, value] of variables) {
    if (/^sysconfdir$/i.test(name)) settings.set(name, "/etc");
    else if (/systemd\/system\/?$/.test(value) && !value.includes("DESTDIR"))
      settings.set(name, "/usr/lib/systemd/system");
    else if (/^\$[({]prefix[)}]\/man$/i.test(value)) settings.set(name, "/usr/share/man");
    else if (/^\/usr\/local(?!\/(include|opt))[\w/-]*$/.test(value))
      settings.set(name, value.replace("/usr/local/man", "/usr/share/man").replace("/usr/local", "/usr"));
  }
  return [...settings].map(([name, value]) => `${name}=${value}`);
}

/** The target that only builds. Some Makefiles start with one that prints help, or that would install on this machine. */
function buildingGoal(makefile: Makefile): string | undefined {
  const installs = (goal: string) =>
    makefile.reachedFrom(goal).some((name) => name.startsWith("install")) ||
    /(\$[({]MAKE[)}]|^\t@?make) .*\binstall\b/m.test(makefile.recipeOf(goal));
  return [makefile.defaultGoal, "all", "build"].find(
    (goal) => makefile.rules.has(goal) && goal !== "help" && !installs(goal),
  );
}

/** The programs that `goal` makes. */
function productsOf(makefile: Makefile, goal: string): string[] {
  const reached = new Set([goal]);
  const isChore = (target: string) =>
    CHORES.test(target) || makefile.rules.get(".PHONY")?.needs.includes(target) === true;
  for (const target of reached)
    if (isChore(target)) for (const need of makefile.rules.get(target)?.needs ?? []) reached.add(need);
  const made = [...reached].filter((target) => !isChore(target));
  const paths = made.length ? made : captures(makefile.recipeOf(goal), /\s-o +(\S+)/g);
  return paths.filter(
    (path) => /^[\w./+-]+$/.test(path) && !basename(path).includes(".") && products([basename(path)]).length,
  );
}

function findInstallTarget(makefile: Makefile): InstallTarget | undefined {
  const targets = [...makefile.rules.keys()].filter((name) =>
    /^install([-_](desktop|man|(\w+[-_])?completions?|icons?|systemd))?$/.test(name),
  );
  const recipe = makefile.recipeOf(...targets);
  const takesDestdir = recipe.includes("DESTDIR") || /\$[({]MAKE|\bmake -C/.test(recipe);
  if (!targets.includes("install") || /\bsudo\b/.test(recipe)) return undefined;
  if (!takesDestdir && !/\$[({]prefix/i.test(makefile.text)) return undefined;
  const others = targets.filter((name) => name !== "install" && !makefile.rules.get("install")?.needs.includes(name));
  return {
    targets: ["install", ...others],
    recipe,
    takesDestdir,
    hasFixedUsrLocal: /DESTDIR[)}]\/usr\/local/.test(makefile.text),
  };
}

/** The scripts that the recipe names, and those in bin/ and lib/, which it more often copies in a loop. */
function installedScripts(files: ProjectFiles, recipe: string): string[] {
  // A script that the recipe runs is a tool of the build.
  const copying = recipe.replace(/(^\s*[@+-]*|&& *|; *)(\.\/|(ba)?sh +)\S+/gm, "");
  const isInstalled = (path: string) => mentions(copying, path) || /^(bin|lib|libexec)\//.test(path);
  return files.own.filter((path) => isInstalled(path) && (files.read(path).startsWith("#!") || path.endsWith(".sh")));
}

function detect({ files }: Survey): MakeProject | undefined {
  const { path, makefile } = Makefile.find(files, ...FOR_LINUX) ?? {};
  if (!path || !makefile) return undefined;
  const goal = buildingGoal(makefile);
  const programs = goal ? productsOf(makefile, goal) : [];
  const install = findInstallTarget(makefile);
  if (!install && programs.length === 0) return undefined;
  const isCompiled = files.matching(SOURCES).length > 0 || /\$[({](CC|CXX)\b|\b(gcc|cc|g\+\+) /.test(makefile.text);
  const others = files.matching(/(^|\/)(GNUm|[Mm])akefile$|\.mk$/).filter((each) => !OTHER_SYSTEM.test(each));
  const text = [makefile.text, ...others.map((each) => files.read(each))].join("\n");
  return {
    file: path,
    goals: goal ? [goal].filter((name) => name !== makefile.defaultGoal) : undefined,
    folderSettings: folderSettings(makefile),
    programs,
    needs: isCompiled ? findNativeNeeds(files, text, []) : undefined,
    isForAll: !isCompiled && programs.every((each) => files.paths.includes(each)),
    install,
    commands: install && !isCompiled ? findScriptCommands(files, installedScripts(files, install.recipe)) : undefined,
  };
}

function installSteps(command: string, install: InstallTarget, settings: string[]): string[] {
  const staged = install.takesDestdir
    ? [...settings, `DESTDIR=${DESTINATION}`]
    : settings.map((setting) => setting.replace(/=(?=\/)/, `=${DESTINATION}`));
  const steps = [];
  if (!/mkdir|install .*-\w*[dD]|\$[({]MAKE/i.test(install.recipe)) steps.push(`mkdir -p ${ROOT}/usr/bin`);
  steps.push([command, ...install.targets, ...staged].join(" "));
  if (install.hasFixedUsrLocal) steps.push(`cp -a ${ROOT}/usr/local/. ${ROOT}/usr/`, `rm -r ${ROOT}/usr/local`);
  return steps;
}

function plan(project: MakeProject): Proposal {
  const { file, goals, needs, install } = project;
  const command = FOR_LINUX.includes(file) ? `make -f ${file}` : "make";
  const compiler = needs && newCompilerFor(needs);
  const settings = [...project.folderSettings, ...(compiler ? [`CXX=${shellWord(compiler)}`] : [])];
  const programs = project.programs.map((path) => ({ name: basename(path), path }));
  const build = combine(
    { kind: "Make", manifest: file, canCross: needs !== undefined },
    needs && planNative(needs),
    project.isForAll && buildFor("all", file),
    project.commands && planScriptNeeds(project.commands),
    supportOldest(),
    // Hand-written Makefiles often cannot run in parallel.
    goals && { steps: [[command, ...goals, ...settings].join(" ")] },
  );
  if (!install) return combine(build, ship(programs, file, { isGuess: true }));
  // The first word of a line is a tool that the recipe runs, such as /usr/bin/install.
  const operands = install.recipe.replace(/^\s*\S+/gm, "");
  const installed = captures(operands, /\/bin\/([\w.+-]+)/g).filter((name) => !/^(sh|env|bash)$/.test(name));
  return combine(
    build,
    { steps: installSteps(command, install, settings) },
    useInstallTarget(file, install.recipe, [...programs.map(({ name }) => name), ...installed]),
  );
}

export const make: ProjectKind<MakeProject> = { detect, plan };
