import { basename } from "node:path";
import { shellWord } from "../../base/text";
import { type Plan, ROOT } from "../plan";
import { captures, type Files } from "../survey/files";
import { OTHER_SYSTEM, SOURCES } from "../survey/libraries";
import { Makefile } from "../survey/makefile";
import { DESTINATION, prepareNative, products, useInstallTarget } from "./native";

const CHORES =
  /^(all|default|build|release|debug|help|clean|distclean|(un)?install.*|check|lint|fmt|format|docs?|dist|run|man)$/;

/** Of a project that has a Makefile for each system. */
const FOR_LINUX = ["Makefile.linux", "Makefile.Linux", "Makefile.unix", "Makefile.posix"];

/** The settings that send each of the Makefile's folders to its place in a package. */
function folderSettings({ variables, text }: Makefile): string[] {
  const isUsed = (name: string) => new RegExp(`[({]${name}[)}]`).test(text);
  const prefixes = ["PREFIX", "prefix"].filter((name) => variables.has(name) || isUsed(name));
  const settings = new Map(prefixes.map((name) => [name, "/usr"]));
  // It may be set where that cannot be told from a recipe: after a tab, inside a condition.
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

export function make(files: Files, plan: Plan): boolean {
  const { path, makefile } = Makefile.find(files, ...FOR_LINUX) ?? {};
  if (!path || !makefile) return false;
  const program = FOR_LINUX.includes(path) ? `make -f ${path}` : "make";
  const targets = [...makefile.rules.keys()].filter((name) =>
    /^install([-_](desktop|man|(\w+[-_])?completions?|icons|systemd))?$/.test(name),
  );
  const goal = buildingGoal(makefile);
  const recipe = makefile.recipeOf(...targets);
  const programs = goal ? productsOf(makefile, goal) : [];
  const isStaged = recipe.includes("DESTDIR") || /\$[({]MAKE|\bmake -C/.test(recipe);
  const installs =
    targets.includes("install") && !/\bsudo\b/.test(recipe) && (isStaged || /\$[({]prefix/i.test(makefile.text));
  if (!installs && programs.length === 0) return false;
  plan.recognise("Make", path);
  const isCompiled = files.matching(SOURCES).length > 0 || /\$[({](CC|CXX)\b|\b(gcc|cc|g\+\+) /.test(makefile.text);
  const others = files.matching(/(^|\/)(GNUm|[Mm])akefile$|\.mk$/).filter((each) => !OTHER_SYSTEM.test(each));
  const text = [makefile.text, ...others.map((each) => files.read(each))].join("\n");
  const compiler = isCompiled ? prepareNative(files, plan, text, []) : undefined;
  if (!isCompiled && programs.every((each) => files.paths.includes(each))) plan.workflow.architectures = "all";
  plan.supportOldest();
  const settings = [...folderSettings(makefile), ...(compiler ? [`CXX=${shellWord(compiler)}`] : [])];
  // Hand-written Makefiles often cannot run in parallel.
  if (goal) plan.steps.push([program, ...(goal === makefile.defaultGoal ? [] : [goal]), ...settings].join(" "));
  if (!installs) {
    plan.ship(
      programs.map((each) => ({ name: basename(each), path: each })),
      path,
      true,
    );
    return true;
  }
  const staged = isStaged
    ? [...settings, `DESTDIR=${DESTINATION}`]
    : settings.map((setting) => setting.replace(/=(?=\/)/, `=${DESTINATION}`));
  const ordered = [
    "install",
    ...targets.filter((name) => name !== "install" && !makefile.rules.get("install")?.needs.includes(name)),
  ];
  if (!/mkdir|install .*-\w*[dD]|\$[({]MAKE/i.test(recipe)) plan.steps.push(`mkdir -p ${ROOT}/usr/bin`);
  plan.steps.push([program, ...ordered, ...staged].join(" "));
  if (/DESTDIR[)}]\/usr\/local/.test(makefile.text))
    plan.steps.push(`cp -a ${ROOT}/usr/local/. ${ROOT}/usr/`, `rm -r ${ROOT}/usr/local`);
  useInstallTarget(plan, recipe, [
    ...programs.map((each) => basename(each)),
    ...captures(recipe, /\/bin\/([\w.+-]+)/g).filter((name) => !/^(sh|env|bash)$/.test(name)),
  ]);
  return true;
}
