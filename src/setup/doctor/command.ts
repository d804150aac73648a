// What can be told of `build-command` without running it. Only what is certain is a fault.
import { posix } from "node:path";
import { quote } from "../../base/errors";
import { oneOf, words } from "../../base/text";
import { PACKAGE_JSON, readJson } from "../kinds/package-json";
import { mentions, type ProjectFiles } from "../survey/files";
import { Makefile } from "../survey/makefile";
import { missing, type Result } from "./check";

export interface CommandJob {
  command: string;
  buildDepends: string;
  setup?: string;
  /** Whether it runs in a clean root, which has none of a runner's tools. */
  isInRoot: boolean;
  /** Whether it runs in an image or on a machine of the caller's, whose tools are not known. */
  isElsewhere: boolean;
}

/** The file that a tool reads from the current folder, unless one of its arguments names another place. */
const MANIFESTS: [tool: RegExp, files: string[], elsewhere?: RegExp][] = [
  [/^cargo (build|b|deb)\b/, ["Cargo.toml"], /--manifest-path/],
  [/^go build\b/, ["go.mod", "go.work"], / -C |\.go\b/],
  [/^npm ci\b/, ["package-lock.json", "npm-shrinkwrap.json"], /--prefix/],
  [/^(npm (run|pack)|pnpm install|yarn install)\b/, [PACKAGE_JSON], /--(prefix|cwd|dir)| -C /],
  [/^cmake (.* )?-B/, ["CMakeLists.txt"], / -S/],
  [/^meson setup\b/, ["meson.build"], /setup \S+ [^-]/],
  [/^scons\b/, ["SConstruct", "Sconstruct", "sconstruct"], / -[fC]/],
  [/^autoreconf\b/, ["configure.ac", "configure.in"], / [^-]/],
  [/^(pip3?|uv pip) install (.* )?\.( |$)/, ["pyproject.toml", "setup.py"]],
  [/^uv sync\b/, ["pyproject.toml"], /--(project|directory)/],
];

/** Tools that a runner lacks, and then those that only a clean root lacks, each with what brings it. */
const NOT_ON_RUNNERS = oneOf("meson scons qmake6? pnpm uv poetry pyinstaller goreleaser nfpm just task zig bun deno");
const NOT_IN_ROOTS = oneOf("cmake ninja autoreconf pkg-config python3? pip3? yarn clang clang[+][+] curl wget sudo");
const BROUGHT_BY: Record<string, string> = {
  autoreconf: "autoconf",
  qmake: "qt5-qmake",
  ninja: "ninja-build",
  pip: "python3",
  pip3: "python3",
  python: "python3",
};
const MAKES_A_MAKEFILE = /configure|cmake|qmake|Makefile|\.\/|\b((ba)?sh|perl|python3?) /;

/** The simple commands, without the variables that are set before them. */
function commandsOf(script: string): string[] {
  return script
    .replace(/\\\n/g, " ")
    .replace(/<<-? *["']?(\w+)[^]*?\n\s*\1$/gm, "")
    .replace(/"(?:\\.|[^"\\])*"|'[^']*'/g, (text) => (/^.[\w./-]+.$/.test(text) ? text.slice(1, -1) : "$QUOTED"))
    .replace(/(^|\s)#.*/g, "")
    .split(/\n|&&|;/)
    .map((line) => line.trim().replace(/^(\w+=\S* +)*/, ""))
    .filter(Boolean);
}

function pathsIn(line: string): string[] {
  const [tool = "", ...rest] = words(line);
  if (tool.startsWith("./")) return [tool];
  if (/^(ba)?sh$/.test(tool)) return rest.slice(0, 1).filter((word) => !word.startsWith("-"));
  if (/^go (build|install)\b/.test(line) && !rest.includes("-C"))
    return rest
      .filter((word, at) => word.startsWith("./") && rest[at - 1] !== "-o")
      .map((word) => word.replace(/\/\.\.\.$/, ""));
  if (/^(pip3?|uv)$/.test(tool)) return rest.filter((_, at) => rest[at - 1] === "-r");
  return /^(pyinstaller|python3?|node|g?cc|[cg]\+\+)$/.test(tool)
    ? rest.filter((word, at) => /^[\w./-]+\.(py|spec|[cm]?js|c|cc|cpp)$/.test(word) && rest[at - 1] !== "-o")
    : [];
}

function lackingFile(files: ProjectFiles, line: string, before: string): string | undefined {
  const [, manifests] = MANIFESTS.find(([tool, , elsewhere]) => tool.test(line) && !elsewhere?.test(line)) ?? [];
  if (manifests && !files.first(...manifests) && !/\binit\b/.test(before)) return manifests[0];
  const mayBeMade = (path: string) =>
    before.includes(posix.basename(path)) ||
    /\b(make|(ba)?sh|python3?|node|npm|auto\w+|bootstrap|build|tar|unzip|git|generate)\b|\.\//.test(before);
  const path = pathsIn(line).find((each) => !/[$*]/.test(each) && !files.folder.has(each) && !mayBeMade(each));
  if (path) return path;
  const script = /^(?:npm|pnpm|yarn) run (\w[\w:-]*)$/.exec(line)?.[1];
  if (script && line.startsWith("npm") && !readJson(PACKAGE_JSON, files.folder).at("scripts", script))
    return `script ${script} in ${PACKAGE_JSON}`;
  if (!/^make\b/.test(line) || / -[Cf]|--(file|directory)/.test(line) || MAKES_A_MAKEFILE.test(before))
    return undefined;
  const targets = words(line)
    .slice(1)
    .filter((word) => /^[A-Za-z][\w-]*$/.test(word));
  // make builds a program from a source of its name without being told how.
  const needRules = targets.filter((target) => !files.paths.some((each) => each.replace(/\.\w+$/, "") === target));
  const { makefile } = Makefile.find(files) ?? {};
  if (!makefile) return targets.length && needRules.length === 0 ? undefined : "Makefile";
  return needRules.filter((target) => makefile.lacks(target)).map((target) => `target ${target} in the Makefile`)[0];
}

function lackingTool(job: CommandJob, line: string, before: string): Result | undefined {
  const [tool = ""] = words(line);
  const bringer = Object.hasOwn(BROUGHT_BY, tool) ? (BROUGHT_BY[tool] ?? tool) : tool;
  const isBrought =
    job.buildDepends.includes(bringer) ||
    mentions(before, tool) ||
    /corepack|activate|install .*-r |PATH=/.test(before);
  if (job.isElsewhere || isBrought) return undefined;
  if (NOT_ON_RUNNERS.test(tool) || (job.isInRoot && NOT_IN_ROOTS.test(tool)))
    return missing(
      `build-command runs ${tool}, which ${job.isInRoot ? "a clean root" : "a runner"} does not have.`,
      tool === "sudo"
        ? "Leave it out: the command runs as root there."
        : 'Name its package in "build-depends", or install it earlier in the command.',
    );
  return tool === "go" && job.setup !== "go" && !job.buildDepends.includes("golang")
    ? missing("build-command runs go, and the workflow sets up no Go.", 'Under "with:", add: setup: go')
    : undefined;
}

export function checkCommand(files: ProjectFiles, job: CommandJob): Result[] {
  const results: Result[] = [];
  let before = "";
  for (const line of commandsOf(job.command)) {
    // Past this, paths start elsewhere, or a line may not be reached.
    const canTell = !/(^|\s|\()(cd|pushd|if|case|for|while) /.test(before) && !line.includes("||");
    const lack = canTell ? lackingFile(files, line, before) : undefined;
    if (lack)
      results.push(missing(`build-command runs ${quote(line)}, but there is no ${lack}.`, 'Correct "build-command".'));
    const noTool = lackingTool(job, line, before);
    if (noTool) results.push(noTool);
    before += `${line}\n`;
  }
  return results.filter(({ message }, at) => results.findIndex((other) => other.message === message) === at);
}
