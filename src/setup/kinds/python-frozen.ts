// A Python program that PyInstaller freezes.
import { posix } from "node:path";
import { shellWord } from "../../base/text";
import { OLDEST_SUPPORTED } from "../../distro/distros";
import { alsoGuess, buildInOldest, ship, unsettled, warn } from "../proposal/parts";
import { BIN, WORK } from "../proposal/places";
import { type BuiltProgram, combine, type Proposal } from "../proposal/proposal";
import type { ProjectFiles } from "../survey/files";
import { neededExtras, optionalExtras } from "./python-extras";
import {
  leastPython,
  needsNewPython,
  placeholderFile,
  programsOf,
  type PythonProject,
  stamp,
  topModules,
} from "./python-project";

const ENVIRONMENT = `${WORK}/venv`;
const PYINSTALLER = "pyinstaller==6.19.0";
const UV = "uv==0.12.21";

/** What a dependency needs of the system, and pip does not bring. */
const OF_THE_SYSTEM: [dependency: RegExp, option: "depends" | "build-depends", name: string][] = [
  [/^gitpython\b/i, "depends", "git"],
  [/^psycopg(?![\w-]|\[binary)/i, "depends", "libpq5"],
  [/^psycopg2(?!-binary)/i, "build-depends", "libpq-dev"],
  [/^python-magic(?![\w-])/i, "depends", "libmagic1"],
];

export interface FrozenPython {
  form: "frozen";
  /** The project's own description for PyInstaller, and the program that it makes. */
  spec?: BuiltProgram;
  /** The main script of a project that declares no program, and the program's name. */
  script?: BuiltProgram;
  packages: { folder: string; hasData: boolean }[];
  placeholder?: string;
  hasRequirements: boolean;
  hasUvLock: boolean;
  dependencies: string[];
  /** Those that the programs cannot start without. */
  extras: string[];
  /** Those that only some features need. */
  extrasLeftOut: string[];
  /** A file that starts Python through `sys.executable`, and does not check whether it is frozen. */
  startsPython?: string;
  /** A file that imports a module whose name is known only while the program runs. */
  importsByName?: string;
}

/** The script that starts a project which declares no program. */
export function mainScript(files: ProjectFiles, name: string): string | undefined {
  const [stated] = files.search(
    /^(\.github\/workflows\/|Makefile|scripts\/|readme)/i,
    /pyinstaller .*?([\w./-]+\.py)\b/i,
  );
  const guarded = files
    .search(/^((src\/)?\w+\/__main__|(src\/)?[\w-]+)\.py$/, /__name__ *== *["']__main__|^#!/m)
    .map(({ path }) => path)
    .filter((path) => !/^(setup|test|conftest|noxfile|manage)/.test(path));
  const usual = [name, name.replaceAll("-", "_"), "main", "app", "cli"].flatMap((stem) => [
    `${stem}.py`,
    `src/${stem}.py`,
    `${stem}/__main__.py`,
    `src/${stem}/__main__.py`,
  ]);
  return files.first(stated?.found[1] ?? "", ...usual) ?? (guarded.length === 1 ? guarded[0] : undefined);
}

const SHIPPED_CODE = /(?<!(^|\/)(setup|noxfile)|^(docs?|scripts?|extras|tools|dev)\/.*)\.py$/;
const IMPORT_BY_NAME = /\b(import_module|__import__)\(\s*[A-Za-z_][\w.]*\s*\)/;

function findPythonStart(files: ProjectFiles): string | undefined {
  const code = files.matching(SHIPPED_CODE);
  if (code.some((path) => /sys(\.|, *["'])(frozen|_MEIPASS)/.test(files.read(path)))) return undefined;
  return code.find((path) => /\bsys\.executable\b/.test(files.read(path)));
}

export function findFrozen(
  files: ProjectFiles,
  project: PythonProject,
  name: string,
  checkoutName: string,
): FrozenPython | undefined {
  const [spec] = files
    .search(/\.spec$/, /\bEXE\([^]*?\bname *= *["']([\w.+-]+)["']/)
    .filter(({ path }) => !files.read(path).includes("COLLECT("));
  const programs = programsOf(project);
  const script = programs.length ? undefined : mainScript(files, name);
  if (!spec && !script && programs.length === 0) return undefined;
  const packages = files.matching(/^(src\/)?(?!tests?\/|docs?\/)\w+\/__init__\.py$/).map((path) => posix.dirname(path));
  const hasData = (folder: string) =>
    files.paths.some((path) => path.startsWith(`${folder}/`) && !path.endsWith(".py"));
  // A name such as NAME-cli is often only what was still free on PyPI.
  const called = script === `${checkoutName}.py` ? checkoutName : name;
  const extras = neededExtras(files, project);
  return {
    form: "frozen",
    spec: spec && { name: spec.found[1] ?? "", path: spec.path },
    script: script ? { name: called, path: script } : undefined,
    packages: packages.map((folder) => ({ folder, hasData: hasData(folder) })),
    placeholder: placeholderFile(files),
    hasRequirements: files.first("requirements.txt") !== undefined,
    hasUvLock: files.first("uv.lock") !== undefined,
    dependencies: project.dependencies ?? files.read("requirements.txt").split("\n"),
    extras,
    extrasLeftOut: optionalExtras(files.readAll(SHIPPED_CODE), project, extras),
    startsPython: findPythonStart(files),
    importsByName: files.search(SHIPPED_CODE, IMPORT_BY_NAME)[0]?.path,
  };
}

function requirementsOf(project: PythonProject, { hasRequirements, extras }: FrozenPython): string {
  if (programsOf(project).length) return extras.length ? shellWord(`.[${extras.join(",")}]`) : ".";
  return hasRequirements ? "-r requirements.txt" : (project.dependencies ?? []).map(shellWord).join(" ");
}

function installSteps(project: PythonProject, frozen: FrozenPython): string[] {
  const { hasUvLock, extras } = frozen;
  const wanted = `${requirementsOf(project, frozen)} ${PYINSTALLER}`.trim();
  if (!hasUvLock && !needsNewPython(project))
    return [`python3 -m venv ${ENVIRONMENT}`, `. ${ENVIRONMENT}/bin/activate`, `pip install ${wanted}`];
  // uv fetches a Python that is new enough, and that runs on old systems.
  return [
    `python3 -m venv ${WORK}/tools`,
    `${WORK}/tools/bin/pip install ${UV}`,
    `export PATH="$PATH:$PWD/${WORK}/tools/bin" UV_PROJECT_ENVIRONMENT=${ENVIRONMENT}`,
    hasUvLock
      ? ["uv sync --frozen --no-dev --no-editable", ...extras.map((name) => `--extra ${name}`)].join(" ")
      : `uv venv --python ${leastPython(project) ?? "3"} ${ENVIRONMENT}`,
    `. ${ENVIRONMENT}/bin/activate`,
    `uv pip install ${hasUvLock ? PYINSTALLER : wanted}`,
  ];
}

/** PyInstaller follows imports, and so misses a package's data and the modules that it loads by name. */
function collectingFlags(project: PythonProject, { script, packages }: FrozenPython): string[] {
  if (script)
    return packages
      .filter(({ hasData }) => hasData)
      .map(({ folder }) => `--add-data "$PWD/${folder}:${posix.basename(folder)}"`);
  const modules = project.scripts.size ? topModules(project) : packages.map(({ folder }) => posix.basename(folder));
  const flags = modules.map((module) => `--collect-all ${module}`);
  return project.name ? [...flags, `--copy-metadata ${shellWord(project.name)}`] : flags;
}

function freezingCommands(project: PythonProject, frozen: FrozenPython): { name: string; command: string }[] {
  const { spec, script } = frozen;
  const freeze = `pyinstaller --distpath ${BIN} --workpath ${WORK}/work`;
  const oneFile = (name: string, start: string) => ({
    name,
    command: [freeze, `--specpath ${WORK} --onefile --name ${name}`, ...collectingFlags(project, frozen), start].join(
      " ",
    ),
  });
  if (spec) return [{ name: spec.name, command: `${freeze} ${shellWord(spec.path)}` }];
  if (script) return [oneFile(script.name, shellWord(script.path))];
  return programsOf(project).map((name) => oneFile(name, `${ENVIRONMENT}/bin/${name}`));
}

export function planFrozen(project: PythonProject, frozen: FrozenPython): Proposal {
  const { spec, script, placeholder, dependencies, startsPython, importsByName, extrasLeftOut } = frozen;
  const commands = freezingCommands(project, frozen);
  const programs = commands.map(({ name }) => ({ name, path: `${BIN}/${name}` }));
  const needed = OF_THE_SYSTEM.filter(([sign]) => dependencies.some((each) => sign.test(each.trim())));
  return combine(
    placeholder !== undefined && { steps: [stamp(placeholder)] },
    { steps: [...installSteps(project, frozen), ...commands.map(({ command }) => command)] },
    ship(programs, spec?.path ?? script?.path ?? project.file, { isGuess: script !== undefined }),
    alsoGuess("build-depends", ["python3-venv", "python3-dev"], "what PyInstaller needs"),
    extrasLeftOut.length > 0 &&
      unsettled(
        "build-command",
        `These extras are left out: ${extrasLeftOut.join(", ")}. The program imports their modules, and users cannot add modules to a frozen program. Install the extras that they need here.`,
      ),
    startsPython !== undefined &&
      warn(
        `${startsPython} uses sys.executable, but after PyInstaller has frozen the program, that is the program itself and not Python. Test the features that use it.`,
      ),
    importsByName !== undefined &&
      warn(
        `${importsByName} imports modules by name while it runs. PyInstaller does not see those, and users cannot add modules to a frozen program. If the program needs optional modules or plug-ins, install each in "build-command" and give PyInstaller "--collect-all NAME".`,
      ),
    // PyInstaller packs the builder's own libraries, and the oldest Ubuntu has an older glibc than the oldest Debian.
    buildInOldest(OLDEST_SUPPORTED.ubuntu),
    ...needed.map(([, option, name]) => alsoGuess(option, name, project.file)),
  );
}
