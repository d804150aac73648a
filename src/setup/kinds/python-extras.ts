// The extras of a Python project that its programs need: to start, or only for some features.
import { posix } from "node:path";
import { words } from "../../base/text";
import { captures, type ProjectFiles } from "../survey/files";
import type { PythonProject } from "./python-project";

/** The modules that are not called like what is installed. */
const MODULES: Record<string, string | undefined> = { pillow: "pil", beautifulsoup4: "bs4", gitpython: "git" };
const FOR_DEVELOPERS = /^(dev|test|doc|lint|typ|check|build|bench)/;

/** The names under which a requirement such as `PyYAML>=6` may be imported, in lower case. */
function modulesOf(requirement: string): string[] {
  const name = (/[\w.-]+/.exec(requirement)?.[0] ?? "").toLowerCase().replaceAll("-", "_");
  return [name, name.replace(/^(python_|py)|_?(python|py|binary)$|\..*/g, ""), MODULES[name] ?? name];
}

function fileOf(files: ProjectFiles, module: string): string | undefined {
  const path = module.replaceAll(".", "/");
  return files.first(...["", "src/"].flatMap((top) => [`${top}${path}.py`, `${top}${path}/__init__.py`]));
}

/** The modules that a statement names, in full. `path` is that of the file which has it. */
function modulesIn(statement: string, path: string): string[] {
  const [, dots = "", from, names = ""] = /^(?:from +(\.*)([\w.]*) +)?import +\(?([\w., ]*)/.exec(statement) ?? [];
  if (from === undefined) return words(names.replace(/ as \w+|,/g, " "));
  const own = posix.dirname(path.replace(/^src\//, "")).split("/");
  const base = [...(dots ? own.slice(0, own.length + 1 - dots.length) : []), ...(from ? [from] : [])].join(".");
  return [base, ...words(names.replaceAll(",", " ")).map((name) => `${base}.${name}`)];
}

/** What starting the programs imports from outside the project. Below the entry, an indented import may be optional. */
function importedAtStart(files: ProjectFiles, entries: string[]): Set<string> {
  const withParents = (module: string) => module.split(".").map((_, at, parts) => parts.slice(0, at + 1).join("."));
  const reached = new Set(entries.flatMap(withParents));
  const foreign = new Set<string>();
  for (const module of reached) {
    const path = fileOf(files, module);
    if (!path) continue;
    const pattern = entries.includes(module)
      ? /^\s*((?:from|import) .*)/gm
      : /^((?:from|import) .*)|^try:\n +(from \..*)/gm;
    for (const imported of captures(files.read(path), pattern).flatMap((statement) => modulesIn(statement, path))) {
      const [top = ""] = imported.split(".");
      if (!fileOf(files, top) && !entries.some((entry) => entry.startsWith(`${top}.`))) foreign.add(top.toLowerCase());
      else for (const each of withParents(imported)) reached.add(each);
    }
  }
  return foreign;
}

/** Those that an entry names in brackets, and the smallest that brings each module which is imported at the start. */
export function neededExtras(files: ProjectFiles, { scripts, dependencies = [], extras }: PythonProject): string[] {
  if (!extras?.size) return [];
  const targets = [...scripts.values()];
  const needed = new Set(captures(targets.join("\n"), /\[(.*)\]/g).flatMap((list) => list.split(/ *, */)));
  const brings = (requirements: string[], module: string) => requirements.flatMap(modulesOf).includes(module);
  const bySize = [...extras].filter(([name]) => !FOR_DEVELOPERS.test(name)).sort(([, a], [, b]) => a.length - b.length);
  const entries = targets.map((target) => target.replace(/:.*/, ""));
  for (const module of importedAtStart(files, entries)) {
    const installed = [...dependencies, ...[...needed].flatMap((name) => extras.get(name) ?? [])];
    const [extra] = bySize.find(([, requirements]) => brings(requirements, module)) ?? [];
    if (extra !== undefined && !brings(installed, module)) needed.add(extra);
  }
  return [...needed].filter((name) => /^[\w.-]+$/.test(name));
}

/** The extras that are not in `taken`, but bring a module which `code` imports and nothing else installs. */
export function optionalExtras(code: string, { dependencies = [], extras }: PythonProject, taken: string[]): string[] {
  const installed = [...dependencies, ...taken.flatMap((name) => extras?.get(name) ?? [])].flatMap(modulesOf);
  const imported = captures(code, /^\s*(?:from|import) +(\w+)/gm).map((module) => module.toLowerCase());
  const isMissing = (module: string) => imported.includes(module) && !installed.includes(module);
  return [...(extras ?? [])]
    .filter(([name, requirements]) => !FOR_DEVELOPERS.test(name) && requirements.flatMap(modulesOf).some(isMissing))
    .map(([name]) => name);
}
