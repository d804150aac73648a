// A Python program. One that needs only the standard library runs on the system's Python; any other is frozen with
// PyInstaller, since a virtual environment works only with the Python that made it.
import { posix } from "node:path";
import { isDefined, unique } from "../../base/collections";
import { shellWord } from "../../base/text";
import { toPackageName } from "../../debian/names";
import { compareVersions } from "../../debian/version";
import { OLDEST_SUPPORTED } from "../../distro/distros";
import { BIN, type Plan, ROOT, WORK } from "../plan";
import { captures, type Files, isPlain } from "../survey/files";
import { asDescription, readAuthor, readHomepage } from "../survey/identity";
import { programsOf, type PythonProject, readPythonProject } from "./python-project";

/** That of Ubuntu 22.04. */
const OLDEST_PYTHON = "3.10";
const ENVIRONMENT = `${WORK}/venv`;

/** What a dependency needs of the system, and pip does not bring. */
const OF_THE_SYSTEM: [dependency: RegExp, option: "depends" | "build-depends", name: string][] = [
  [/^gitpython\b/i, "depends", "git"],
  [/^psycopg(?![\w-]|\[binary)/i, "depends", "libpq5"],
  [/^psycopg2(?!-binary)/i, "build-depends", "libpq-dev"],
  [/^python-magic(?![\w-])/i, "depends", "libmagic1"],
];

const leastPython = ({ python = "" }: PythonProject) => /(?:>=?|~=|==|\^|~) *(3\.\d+)/.exec(python)?.[1];
const needsNewPython = (project: PythonProject) => compareVersions(leastPython(project) ?? "3", OLDEST_PYTHON) > 0;
const topModules = ({ scripts }: PythonProject) =>
  unique([...scripts.values()].map((target) => target.replace(/[.:].*/, "")));

/** Where the project keeps a top-level package or module. */
function sourceOf(files: Files, module: string): string | undefined {
  const places = ["", "src/"].flatMap((folder) => [`${folder}${module}/`, `${folder}${module}.py`]);
  return places.find((place) => files.paths.some((path) => path.startsWith(place)))?.replace(/\/$/, "");
}

/** A file that holds a placeholder for the version, which the project's own release fills in. */
function placeholderFile(files: Files): string | undefined {
  return files.search(/\.py$/, /^__version__\s*(: *str *)?= *["'](v?0\.0\.0[^"']*|dev\w*|unknown)["']/m)[0]?.path;
}

const stamp = (path: string) => `sed -i "s/^__version__.*/__version__ = \\"$VERSION\\"/" ${shellWord(path)}`;

function onSystemPython(files: Files, plan: Plan, project: PythonProject): boolean {
  const sources = topModules(project)
    .map((module) => sourceOf(files, module))
    .filter(isDefined);
  const needsInstalling = /importlib[._]metadata|from importlib import .*metadata|pkg_resources|_version import/.test(
    files.readAll(/\.py$/),
  );
  const isCompiled = files.matching(/\.(c|cpp|pyx|rs)$/).length > 0;
  if (project.dependencies?.length !== 0 || needsNewPython(project) || needsInstalling || isCompiled) return false;
  if (sources.length === 0 || sources.length < topModules(project).length || project.scriptFiles?.length) return false;
  const home = `/usr/share/${plan.name}`;
  const placeholder = placeholderFile(files);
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
  plan.steps.push(
    `mkdir -p ${ROOT}${home} ${BIN}`,
    `cp -R ${copied.map(shellWord).join(" ")} ${ROOT}${home}`,
    `find ${ROOT} -name __pycache__ -prune -exec rm -r {} +`,
  );
  if (placeholder && copied.some((path) => placeholder.startsWith(path)))
    plan.steps.push(stamp(posix.join(ROOT, home, posix.relative(folder, placeholder))));
  for (const [name, target] of project.scripts) {
    const [module = "", call = ""] = target.replace(/\s*\[.*/, "").split(":");
    const lines = [
      "#!/usr/bin/python3",
      "import sys",
      `sys.path.insert(0, "${home}")`,
      `from ${module} import ${call.replace(/\..*/, "")}`,
      `sys.exit(${call}())`,
    ];
    plan.steps.push(`printf '%s\\n' ${lines.map(shellWord).join(" ")} >${BIN}/${name}`);
  }
  plan.read("root", ROOT, project.file);
  plan.add(
    "binaries",
    [...project.scripts.keys()].map((name) => `${BIN}/${name}`),
    project.file,
    false,
  );
  plan.programs.push(...[...project.scripts.keys()].map((name) => ({ name })));
  const least = leastPython(project);
  plan.read("depends", least ? `python3 (>= ${least})` : "python3", project.file);
  plan.workflow.architectures = "all";
  plan.supportOldest();
  return true;
}

function installSteps(files: Files, project: PythonProject): string[] {
  const isPackage = programsOf(project).length > 0;
  const requirements = isPackage
    ? "."
    : files.first("requirements.txt")
      ? "-r requirements.txt"
      : (project.dependencies ?? []).map(shellWord).join(" ");
  const wanted = `${requirements} pyinstaller`.trim();
  if (!files.first("uv.lock") && !needsNewPython(project))
    return [`python3 -m venv ${ENVIRONMENT}`, `. ${ENVIRONMENT}/bin/activate`, `pip install ${wanted}`];
  // uv fetches a Python that is new enough, and that runs on old systems.
  return [
    `python3 -m venv ${WORK}/tools`,
    `${WORK}/tools/bin/pip install uv`,
    `export PATH="$PATH:$PWD/${WORK}/tools/bin" UV_PROJECT_ENVIRONMENT=${ENVIRONMENT}`,
    files.first("uv.lock")
      ? "uv sync --frozen --no-dev --no-editable"
      : `uv venv --python ${leastPython(project) ?? "3"} ${ENVIRONMENT}`,
    `. ${ENVIRONMENT}/bin/activate`,
    `uv pip install ${files.first("uv.lock") ? "pyinstaller" : wanted}`,
  ];
}

/** The script that starts a project which declares no program. */
function mainScript(files: Files, plan: Plan): string | undefined {
  const [told] = files.search(
    /^(\.github\/workflows\/|Makefile|scripts\/|readme)/i,
    /pyinstaller .*?([\w./-]+\.py)\b/i,
  );
  const guarded = files
    .search(/^((src\/)?\w+\/__main__|(src\/)?[\w-]+)\.py$/, /__name__ *== *["']__main__|^#!/m)
    .map(({ path }) => path)
    .filter((path) => !/^(setup|test|conftest|noxfile|manage)/.test(path));
  const usual = [plan.name, plan.name.replaceAll("-", "_"), "main", "app", "cli"].flatMap((stem) => [
    `${stem}.py`,
    `src/${stem}.py`,
    `${stem}/__main__.py`,
    `src/${stem}/__main__.py`,
  ]);
  return files.first(told?.found[1] ?? "", ...usual) ?? (guarded.length === 1 ? guarded[0] : undefined);
}

function frozen(files: Files, plan: Plan, project: PythonProject): boolean {
  const [spec] = files
    .search(/\.spec$/, /\bEXE\([^]*?\bname *= *["']([\w.+-]+)["']/)
    .filter(({ path }) => !files.read(path).includes("COLLECT("));
  const programs = programsOf(project);
  const script = programs.length ? undefined : mainScript(files, plan);
  if (!spec && !script && programs.length === 0) return false;
  const freeze = `pyinstaller --distpath ${BIN} --workpath ${WORK}/work`;
  // PyInstaller follows imports, and so misses a package's data and the modules that it loads by name.
  const packages = files.matching(/^(src\/)?(?!tests?\/|docs?\/)\w+\/__init__\.py$/).map((path) => posix.dirname(path));
  const hasData = (folder: string) =>
    files.paths.some((path) => path.startsWith(`${folder}/`) && !path.endsWith(".py"));
  const modules = project.scripts.size ? topModules(project) : packages.map((folder) => posix.basename(folder));
  const collected = script
    ? packages.filter(hasData).map((folder) => `--add-data "$PWD/${folder}:${posix.basename(folder)}"`)
    : [
        ...modules.map((module) => `--collect-all ${module}`),
        ...(project.name ? [`--copy-metadata ${shellWord(project.name)}`] : []),
      ];
  // A name such as NAME-cli is often only what was still free on PyPI.
  const called = script === `${plan.checkoutName}.py` ? plan.checkoutName : plan.name;
  const oneFile = (name: string, start: string) =>
    [freeze, `--specpath ${WORK} --onefile --name ${name}`, ...collected, start].join(" ");
  const commands: [string, string][] = spec
    ? [[spec.found[1] ?? "", `${freeze} ${shellWord(spec.path)}`]]
    : script
      ? [[called, oneFile(called, shellWord(script))]]
      : programs.map((name) => [name, oneFile(name, `${ENVIRONMENT}/bin/${name}`)]);
  const placeholder = placeholderFile(files);
  plan.steps.push(
    ...(placeholder ? [stamp(placeholder)] : []),
    ...installSteps(files, project),
    ...commands.map(([, command]) => command),
  );
  plan.ship(
    commands.map(([name]) => ({ name, path: `${BIN}/${name}` })),
    spec?.path ?? script ?? project.file,
    Boolean(script),
  );
  plan.add("build-depends", ["python3-venv", "python3-dev"], "what PyInstaller needs");
  const code = files.matching(/(?<!(^|\/)(setup|noxfile)|^(docs?|scripts?|extras|tools)\/.*)\.py$/);
  const starting = code.find((path) => /\bsys\.executable\b/.test(files.read(path)));
  if (starting && !code.some((path) => /sys(\.|, *["'])(frozen|_MEIPASS)/.test(files.read(path))))
    plan.warnings.push(
      `${starting} uses sys.executable, which in a frozen program is the program and not Python. Try what needs it.`,
    );
  // PyInstaller packs the builder's own libraries, and Debian 12's need a newer glibc than Ubuntu 22.04 has.
  plan.buildInOldest(OLDEST_SUPPORTED.ubuntu);
  const dependencies = project.dependencies ?? files.read("requirements.txt").split("\n");
  for (const [sign, option, name] of OF_THE_SYSTEM)
    if (dependencies.some((each) => sign.test(each.trim()))) plan.add(option, name, project.file);
  return true;
}

export function python(files: Files, plan: Plan): boolean {
  const project = readPythonProject(files);
  const hasOtherBuild =
    files.first("CMakeLists.txt", "meson.build", "configure.ac", "SConstruct") ?? files.matching(/\.(c|cpp)$/)[0];
  if (!project || (programsOf(project).length === 0 && (hasOtherBuild ?? !mainScript(files, plan)))) return false;
  const name = project.name && isPlain(project.name) ? toPackageName(project.name) : undefined;
  plan.readName(name, project.file);
  plan.version = project.version;
  plan.read("description", asDescription(project.description), project.file);
  if (/^[\w.+ -]{2,60}$/.test(project.license ?? "")) plan.read("license", project.license, project.file);
  readAuthor(plan, project.author, project.email, project.file);
  readHomepage(plan, project.homepage, project.file);
  return (
    (onSystemPython(files, plan, project) || frozen(files, plan, project)) && plan.recognise("Python", project.file)
  );
}
