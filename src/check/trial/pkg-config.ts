// A library is tried as a developer would use it: a program includes its header, is linked as pkg-config says, and runs.
import { posix } from "node:path";
import type { GateFinding } from "../../base/gate";
import { lastLines } from "../../base/process";
import { shellWord } from "../../base/text";
import type { Deb } from "../../debian/deb";
import type { CleanRoot } from "../../roots/clean-root";
import { installRelation, PATIENCE } from "./apt";
import { allUsers, titleOf, type Trial } from "./case";
import type { Installation } from "./installation";

const DESCRIPTION = /^usr\/(lib|lib\/\w+-linux-\w+|share)\/pkgconfig\/[^/]+\.pc$/;
const STEP = "compile and link through pkg-config";
const BOUNDED = { ...PATIENCE, isOffline: true };

type Problem = Pick<GateFinding, "isFault" | "problem" | "fix">;

/** Many headers work only after another one, so only one that is clearly the way in is tried. */
function mainHeader(module: string, paths: string[]): string | undefined {
  const headers = paths.filter((path) => /^usr\/include\/.*\.(h|hh|hpp)$/.test(path));
  const stemOf = (name: string) => name.toLowerCase().replace(/^lib|(-[\d.]+)?(\.\w+)?$/g, "");
  const named = headers.filter((path) => stemOf(posix.basename(path)) === stemOf(module));
  const isOnlyModule = paths.filter((path) => DESCRIPTION.test(path)).length === 1;
  return headers.length === 1 && isOnlyModule ? headers[0] : named.sort((a, b) => a.length - b.length)[0];
}

async function askPkgConfig(root: CleanRoot, module: string): Promise<Problem | undefined> {
  const { ok, output } = await root.run(`pkg-config --print-errors --cflags --libs ${shellWord(module)}`, BOUNDED);
  if (!ok)
    return {
      isFault: true,
      problem: `"pkg-config --cflags --libs ${module}" fails.\n${lastLines(output, 6)}`,
      fix: 'If it requires another library, add that library\'s -dev package to "depends".',
    };
  const folders = [...output.matchAll(/(?<!\S)-[IL](\/\S+)/g)].map(([, folder = ""]) => shellWord(folder));
  const missing = await root.ask(`for folder in ${folders.join(" ")}; do [ -d "$folder" ] || echo "$folder"; done`);
  if (!missing.trim()) return undefined;
  return {
    isFault: false,
    problem: `pkg-config names folders for ${module} that do not exist: ${missing.trim().replaceAll("\n", ", ")}.`,
    fix: `Build it with the prefix /usr, so that ${module}.pc has the installed paths.`,
  };
}

async function link(root: CleanRoot, module: string): Promise<Problem | undefined> {
  // Without the flag, the linker would drop a library that the program does not call.
  const script = `echo 'int main(void) { return 0; }' >use.c
cc -o use use.c -Wl,--no-as-needed $(pkg-config --cflags --libs ${shellWord(module)})
./use`;
  const { ok, output } = await root.run(script, BOUNDED);
  if (ok) return undefined;
  return {
    // A library may leave it to the program to define a symbol.
    isFault: !output.includes("undefined reference"),
    problem: `A program cannot be linked against ${module} and started.\n${lastLines(output, 6)}`,
    fix: `Check that "Libs" in ${module}.pc is right, that the library's .so link is installed, and that "depends" has the -dev package of any other library that it names.`,
  };
}

async function compile(root: CleanRoot, trial: Trial, module: string, header: string): Promise<Problem | undefined> {
  const withCompiler = (compiler: string, language: string) =>
    root.run(
      `${compiler} -fsyntax-only $(pkg-config --cflags ${shellWord(module)}) -include ${shellWord(`/${header}`)} -x ${language} /dev/null`,
      BOUNDED,
    );
  if ((await withCompiler("cc", "c")).ok || !(await installRelation(root, trial, "g++"))) return undefined;
  const { ok, output } = await withCompiler("c++", "c++");
  if (ok) return undefined;
  return {
    // Any other error may come from the order of headers, or from the version of the language.
    isFault: output.includes("No such file or directory"),
    problem: `/${header} does not compile as C or as C++.\n${lastLines(output, 6)}`,
    fix: 'Install each header that it includes. If a header belongs to another library, add that library\'s -dev package to "depends".',
  };
}

async function tryModule(root: CleanRoot, trial: Trial, path: string, paths: string[]): Promise<Problem[]> {
  const module = posix.basename(path, ".pc");
  const answer = await askPkgConfig(root, module);
  if (answer?.isFault) return [answer];
  const header = mainHeader(module, paths);
  const problems = [answer, header ? await compile(root, trial, module, header) : undefined, await link(root, module)];
  return problems.filter((problem) => problem !== undefined);
}

/** A program that only tells its plug-ins where to go may have a .pc file too, but no headers. */
function descriptionsAmong(shipped: Map<string, Deb>): [string, Deb][] {
  const withHeaders = new Set([...shipped].filter(([path]) => path.startsWith("usr/include/")).map(([, deb]) => deb));
  return [...shipped].filter(([path, deb]) => DESCRIPTION.test(path) && withHeaders.has(deb));
}

export async function tryLinking({ root: installed, shipped }: Installation, trial: Trial): Promise<void> {
  const descriptions = descriptionsAmong(shipped);
  if (descriptions.length === 0) return;
  // The compiler must not stay for the other steps, where it could hide a missing dependency.
  const root = await installed.copy();
  if (!(await installRelation(root, trial, "gcc, libc6-dev, pkg-config")))
    return trial.record(STEP, [], "not tried: no compiler could be installed");
  const findings: GateFinding[] = [];
  for (const [path, deb] of descriptions) {
    const paths = [...shipped].filter(([, owner]) => owner === deb).map(([each]) => each);
    for (const problem of await tryModule(root, trial, path, paths))
      findings.push({ ...problem, subject: titleOf([deb]), who: allUsers(trial) });
  }
  trial.record(STEP, findings);
}
