// A Python program that needs only the standard library, and so runs on the system's Python.
import { posix } from "node:path";
import { isDefined, unique } from "../../base/collections";
import { shellWord } from "../../base/text";
import { alsoRead, buildFor, read, supportOldest } from "../proposal/parts";
import { BIN, ROOT } from "../proposal/places";
import { combine, type Proposal } from "../proposal/proposal";
import { captures, either, type ProjectFiles } from "../survey/files";
import { neededExtras } from "./python-extras";
import { leastPython, needsNewPython, placeholderFile, type PythonProject, stamp, topModules } from "./python-project";

/** Code that has one of these works only once pip has installed it. */
const NEEDS_INSTALLING = [
  /importlib[._]metadata/,
  /from importlib import .*metadata/,
  /pkg_resources/,
  /_version import/,
];

export interface PlainPython {
  form: "plain";
  /** The folder for its modules in the package. */
  home: string;
  modules: string[];
  /** The file that waits for the version, from `home`. */
  placeholder?: string;
}

/** Where the project keeps a top-level package or module. */
function sourceOf(files: ProjectFiles, module: string): string | undefined {
  const places = ["", "src/"].flatMap((folder) => [`${folder}${module}/`, `${folder}${module}.py`]);
  return places.find((place) => files.paths.some((path) => path.startsWith(place)))?.replace(/\/$/, "");
}

export function findPlainPython(files: ProjectFiles, project: PythonProject, name: string): PlainPython | undefined {
  const sources = topModules(project)
    .map((module) => sourceOf(files, module))
    .filter(isDefined);
  const needsInstalling = either(NEEDS_INSTALLING).test(files.readAll(/\.py$/));
  const isCompiled = files.matching(/\.(c|cpp|pyx|rs)$/).length > 0;
  if (project.dependencies?.length !== 0 || needsNewPython(project) || needsInstalling || isCompiled) return undefined;
  if (neededExtras(files, project).length > 0) return undefined;
  if (sources.length === 0 || sources.length < topModules(project).length || project.scriptFiles?.length)
    return undefined;
  const folder = posix.dirname(sources[0] ?? "");
  const beside = files
    .matching(/\.py$/)
    .filter((path) => path.startsWith(folder === "." ? "" : `${folder}/`))
    .map((path) => posix.join(folder, posix.relative(folder, path).split("/")[0] ?? ""));
  const code = sources
    .map((source) =>
      files
        .matching(/\.py$/)
        .filter((path) => path.startsWith(source))
        .map((path) => files.read(path))
        .join("\n"),
    )
    .join("\n");
  const imported = captures(code, /^\s*(?:from|import) +(\w+)/gm);
  const copied = unique([...sources, ...beside.filter((path) => imported.includes(posix.basename(path, ".py")))]);
  const placeholder = placeholderFile(files) ?? "";
  const isCopied = copied.some((path) => placeholder.startsWith(path));
  return {
    form: "plain",
    home: `/usr/share/${name}`,
    modules: copied,
    placeholder: isCopied ? posix.relative(folder, placeholder) : undefined,
  };
}

function launcherStep(name: string, target: string, home: string): string {
  const [module = "", call = ""] = target.replace(/\s*\[.*/, "").split(":");
  const lines = [
    "#!/usr/bin/python3",
    "import sys",
    `sys.path.insert(0, "${home}")`,
    `from ${module} import ${call.replace(/\..*/, "")}`,
    `sys.exit(${call}())`,
  ];
  return `printf '%s\\n' ${lines.map(shellWord).join(" ")} >${BIN}/${name}`;
}

export function planPlainPython(project: PythonProject, { home, modules, placeholder }: PlainPython): Proposal {
  const steps = [
    `mkdir -p ${ROOT}${home} ${BIN}`,
    `cp -R ${modules.map(shellWord).join(" ")} ${ROOT}${home}`,
    `find ${ROOT} -name __pycache__ -prune -exec rm -r {} +`,
  ];
  if (placeholder) steps.push(stamp(posix.join(ROOT, home, placeholder)));
  for (const [name, target] of project.scripts) steps.push(launcherStep(name, target, home));
  const names = [...project.scripts.keys()];
  const least = leastPython(project);
  return combine(
    { steps, programs: names.map((name) => ({ name })) },
    buildFor("all", project.file),
    read("root", ROOT, project.file),
    alsoRead(
      "binaries",
      names.map((name) => `${BIN}/${name}`),
      project.file,
    ),
    read("depends", least ? `python3 (>= ${least})` : "python3", project.file),
    supportOldest(),
  );
}
