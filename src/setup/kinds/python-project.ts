// What pyproject.toml, setup.cfg and setup.py say, in one shape.
import { posix } from "node:path";
import { unique } from "../../base/collections";
import { about } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { shellWord } from "../../base/text";
import { compareVersions } from "../../debian/version";
import { findDistro, OLDEST_SUPPORTED } from "../../distro/distros";
import { Section } from "../../project/section";
import { captures, isPlain, type ProjectFiles } from "../survey/files";
import { textAt } from "./package-json";

export interface PythonProject {
  file: string;
  name?: string;
  version?: string;
  description?: string;
  license?: string;
  homepage?: string;
  author?: string;
  email?: string;
  /** Such as `>=3.9`. */
  python?: string;
  /** Each program's `module:function`. */
  scripts: Map<string, string>;
  /** Programs that are installed from a file, as they are. */
  scriptFiles?: string[];
  /** `undefined` where only running the build would show. */
  dependencies?: string[];
  /** The requirements of each extra. */
  extras?: Map<string, string[]>;
}

const entryPoints = (text = "") =>
  new Map(
    [...text.matchAll(/([\w.-]+) *= *([\w.]+:[\w.]+(?: *\[[\w, -]+\])?)/g)].map(([, name = "", target = ""]) => [
      name,
      target,
    ]),
  );

function dependenciesIn(project: Section, isPoetry: boolean): string[] | undefined {
  const table = isPoetry ? project.section("dependencies") : undefined;
  if (table) return table.keys.filter((name) => name !== "python" && table.at(name, "optional") !== "true");
  return project.list("dynamic").includes("dependencies") ? undefined : project.list("dependencies");
}

function readPyproject(file: string, folder: Folder): PythonProject | undefined {
  const whole = Section.read(file, folder);
  return about(file, () => fromPyproject(file, whole));
}

function fromPyproject(file: string, whole: Section): PythonProject | undefined {
  const isPoetry = !whole.has("project");
  const project = isPoetry ? whole.section("tool", "poetry") : whole.section("project");
  if (!project.has("name")) return undefined;
  const text = (...keys: string[]) => textAt(project, ...keys);
  const [person] = [project.at("maintainers"), project.at("authors")].flat().filter(Boolean);
  const details = new Section(person instanceof Map ? person : undefined);
  const tables = [
    whole.section("tool", "poetry", "scripts"),
    project.section("scripts"),
    project.section("gui-scripts"),
  ];
  const extras = project.section(isPoetry ? "extras" : "optional-dependencies");
  const urls = project.section("urls");
  const address = ["homepage", "repository", "source"]
    .map((wanted) => urls.keys.find((key) => key.toLowerCase() === wanted))
    .find(Boolean);
  return {
    file,
    name: text("name"),
    version: text("version"),
    description: text("description"),
    license: text("license") ?? text("license", "text"),
    homepage: text("homepage") ?? (address && urls.text(address)) ?? text("repository"),
    author: typeof person === "string" ? person : textAt(details, "name"),
    email: textAt(details, "email"),
    python: text("requires-python") ?? text("dependencies", "python"),
    scripts: new Map(tables.flatMap((table) => table.keys.map((name) => [name, textAt(table, name) ?? ""] as const))),
    scriptFiles: whole.section("tool", "setuptools").list("script-files"),
    dependencies: dependenciesIn(project, isPoetry),
    extras: new Map(extras.keys.map((name) => [name, extras.list(name)])),
  };
}

function fromSetupCfg(file: string, text: string): PythonProject | undefined {
  const value = (section: string, key: string) => {
    const body = text.split(/^(?=\[)/m).find((part) => part.startsWith(`[${section}]`)) ?? "";
    const found = new RegExp(`^${key.replace("_", "[-_]")} *[=:](.*(?:\\n[ \\t].*)*)`, "m").exec(body)?.[1]?.trim();
    return found && !/^(attr|file):/.test(found) ? found : undefined;
  };
  const meta = (key: string) => value("metadata", key);
  if (!meta("name")) return undefined;
  const extras = captures(
    /^\[options\.extras_require\]([^]*?)(?=^\[|(?![^]))/m.exec(text)?.[1] ?? "",
    /^([\w-]+) *=/gm,
  );
  return {
    file,
    name: meta("name"),
    version: meta("version"),
    description: meta("description") ?? meta("summary"),
    license: meta("license"),
    homepage: meta("url"),
    author: meta("maintainer") ?? meta("author"),
    email: meta("maintainer_email") ?? meta("author_email"),
    python: value("options", "python_requires"),
    scripts: entryPoints(
      ["console_scripts", "gui_scripts"].map((key) => value("options.entry_points", key) ?? "").join("\n"),
    ),
    scriptFiles: value("options", "scripts")?.split(/[\s,]+/),
    dependencies: /^install_requires/m.test(text) ? value("options", "install_requires")?.split("\n") : [],
    extras: new Map(extras.map((name) => [name, value("options.extras_require", name)?.split("\n") ?? []])),
  };
}

function extrasInSetupPy(text: string): Map<string, string[]> {
  const table = /extras_require\s*=\s*\{([^}]*)/i.exec(text)?.[1] ?? "";
  const entries = [...table.matchAll(/["']([\w.-]+)["']\s*:\s*\[([^\]]*)/g)];
  return new Map(entries.map(([, name = "", list = ""]) => [name, captures(list, /["']([^"']+)["']/g)]));
}

function fromSetupPy(file: string, text: string): PythonProject {
  const value = (key: string) =>
    captures(
      text.slice(text.lastIndexOf("setup(")),
      new RegExp(`\\b${key}\\s*=\\s*(?:"([^"\\n]+)"|'([^'\\n]+)')`, "g"),
    )[0];
  return {
    file,
    name: value("name"),
    version: value("version"),
    description: value("description"),
    license: value("license"),
    homepage: value("url"),
    author: value("maintainer") ?? value("author"),
    email: value("maintainer_email") ?? value("author_email"),
    python: value("python_requires"),
    scripts: entryPoints(/console_scripts[^]*?[\]}]\s*[,})]|console_scripts[^]*/.exec(text)?.[0]),
    scriptFiles: captures(/\bscripts\s*=\s*[[(]([^\])]*)/.exec(text)?.[1] ?? "", /["']([^"']+)["']/g),
    dependencies: /install_requires|ext_modules/.test(text) ? undefined : [],
    extras: extrasInSetupPy(text),
  };
}

export function readPythonProject(files: ProjectFiles): PythonProject | undefined {
  const project: PythonProject | undefined =
    (files.first("pyproject.toml") ? readPyproject("pyproject.toml", files.folder) : undefined) ??
    fromSetupCfg("setup.cfg", files.read("setup.cfg")) ??
    (files.first("setup.py") ? fromSetupPy("setup.py", files.read("setup.py")) : undefined) ??
    (files.first("requirements.txt") ? { file: "requirements.txt", scripts: new Map<string, string>() } : undefined);
  for (const [name, target] of project?.scripts ?? [])
    if (!isPlain(name) || !/^[\w.]+:[\w.]+/.test(target)) project?.scripts.delete(name);
  const isProgram = (path: string) => /^#!.*python/.test(files.read(path)) && isPlain(posix.basename(path));
  return project && { ...project, scriptFiles: project.scriptFiles?.filter(isProgram) };
}

/** The programs that installing the project gives. */
export const programsOf = ({ scripts, scriptFiles = [] }: PythonProject): string[] => [
  ...new Set([...scripts.keys(), ...scriptFiles.map((path) => posix.basename(path))]),
];

/** Such as 3.10: that of the distro which programs are frozen in. */
const OLDEST_PYTHON = findDistro(OLDEST_SUPPORTED.ubuntu).versions?.python3?.split(".", 2).join(".") ?? "3";

export const leastPython = ({ python = "" }: PythonProject) => /(?:>=?|~=|==|\^|~) *(3\.\d+)/.exec(python)?.[1];
export const needsNewPython = (project: PythonProject) =>
  compareVersions(leastPython(project) ?? "3", OLDEST_PYTHON) > 0;
export const topModules = ({ scripts }: PythonProject) =>
  unique([...scripts.values()].map((target) => target.replace(/[.:].*/, "")));

/** A file that holds a placeholder for the version, which the project's own release fills in. */
export function placeholderFile(files: ProjectFiles): string | undefined {
  return files.search(/\.py$/, /^__version__\s*(: *str *)?= *["'](v?0\.0\.0[^"']*|dev\w*|unknown)["']/m)[0]?.path;
}

export const stamp = (path: string) => `sed -i "s/^__version__.*/__version__ = \\"$VERSION\\"/" ${shellWord(path)}`;
