// What the kinds in this folder share: the project's own tool leaves a folder for each program, and `app` packages it.
import { posix } from "node:path";
import { oneOf } from "../../../base/text";
import { asPackageName, guess, shipApp, warn, warnOfHelpers } from "../../proposal/parts";
import { WORK } from "../../proposal/places";
import { combine, type Proposal } from "../../proposal/proposal";

/** A word in the path of a program that only the developers use. */
const HELPER = oneOf(
  String.raw`\w*tests? testing bench\w* perf jmh samples? examples? demos? playground sandbox docs? \w*generators? codegen
  build buildsrc scripts? tools devtools fuzz\w*`,
  "i",
);

/** Names that are usual for a module, and too general for a command. */
const GENERIC = oneOf("app application main cli console core src index mod", "i");

export interface AppProgram {
  name: string;
  /** The file that declares it. */
  manifest: string;
}

/** How one program is built. */
export interface AppBuild extends AppProgram {
  steps: string[];
  /** The folder or jar that the steps leave. */
  path: string;
}

/** `Tool.Cli` gives `tool-cli`. */
const packageName = (name: string) => asPackageName(name.replace(/\.(?=[A-Z])/g, "-"));

/** Where a program's steps leave it. */
export const placeOf = (name: string): string => `${WORK}/${packageName(name) ?? "app"}`;

/** A module called `app`, `cli` or `PROJECT-cli` gives the command of the project's name. */
export const commandName = (name: string, project: string): string =>
  GENERIC.test(name) || name === `${project}-cli` ? project : name;

export interface Chosen<Program> {
  programs: Program[];
  helpers: Program[];
}

/** Words that are also in the project's name, as in `api-docs`, say nothing about a program. */
export function separateHelpers<Program extends AppProgram>(all: Program[], project: string): Chosen<Program> {
  const wordsOf = (text: string) => text.toLowerCase().split(/[-_./]/);
  const isHelper = ({ manifest }: Program) =>
    wordsOf(manifest.replace(/[^/]*$/, "")).some((word) => HELPER.test(word) && !wordsOf(project).includes(word));
  const programs: Program[] = [];
  for (const program of all.filter((each) => !isHelper(each))) {
    // The modules `app` and `cli` would both be called after the project.
    const isTaken = programs.some(({ name }) => placeOf(name) === placeOf(program.name));
    const module = posix.basename(posix.dirname(program.manifest)).replace(`${program.name}-`, "");
    programs.push(isTaken ? { ...program, name: `${program.name}-${module}` } : program);
  }
  return { programs, helpers: all.filter(isHelper) };
}

export const reportHelpers = (helpers: AppProgram[]): Proposal =>
  warnOfHelpers(helpers.map(({ manifest }) => manifest));

function planPackage({ name, manifest, path }: AppBuild): Proposal {
  return combine(guess("name", packageName(name), manifest), shipApp(path, manifest));
}

/** Each program gets a package, since each has a folder of its own. */
export function shipApps(builds: AppBuild[]): Proposal {
  const own = builds.flatMap((build) => build.steps);
  const steps = builds.some(({ path }) => path.startsWith(WORK)) ? [`mkdir -p ${WORK}`, ...own] : own;
  const programs = builds.map(({ name }) => ({ name }));
  const [first, second] = builds;
  if (first && !second) return combine({ steps, programs }, planPackage(first));
  const names = builds.map(({ name }) => name).join(", ");
  return combine(
    { steps, programs, packages: builds.map(planPackage) },
    warn(
      `The project has several programs, and each gets a package: ${names}. Remove from "packages" any that you do not want to publish.`,
    ),
  );
}

/** The lines that set `$target` to what a tool calls the architecture that is being built. */
export function chooseTarget(tool: string, targets: Record<string, string>): string[] {
  return [
    "case $ARCHITECTURE in",
    ...Object.entries(targets).map(([architecture, target]) => `  ${architecture}) target=${target} ;;`),
    `  *) echo "This command has no ${tool} target for $ARCHITECTURE." >&2; exit 1 ;;`,
    "esac",
  ];
}
