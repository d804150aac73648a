import { posix } from "node:path";
import { shellWord } from "../../base/text";
import { BIN, type Plan } from "../plan";
import { captures, type Files, isPlain, mentions } from "../survey/files";
import { findBuildDependencies, SOURCES } from "../survey/libraries";

const CODE = /(?<!_test|_windows|_darwin)\.go$/;
const HELPER =
  /(^|[-_/])(gen\w*|(?!keygen)\w+gen|tools?|scripts?|hack|contrib|internal|dev\w*|docs?|release\w*|mock\w*|lint\w*|\w*test\w*|bench\w*|debug|ci|build|magefiles|playground)([-_/]|$)/;
const NEEDS_CGO = /github\.com\/(mattn\/go-sqlite3|go-gl\/|gotk3\/|google\/gopacket|karalabe\/hid)|fyne\.io\/fyne/;

const modulePath = (files: Files): string => /^module +"?([^\s"]+)/m.exec(files.read("go.mod"))?.[1] ?? "";
const moduleName = (files: Files): string => posix.basename(modulePath(files).replace(/\/v\d+$/, ""));

export const usesCgo = (files: Files): boolean =>
  NEEDS_CGO.test(files.read("go.mod").replace(/.*\/\/ indirect/g, "")) ||
  files.search(CODE, /^import "C"/m).some(({ path }) => !files.read(path).includes("//go:build"));

/** A web interface, say, that another tool must build before Go can take it in. */
function warnOfEmbedded(files: Files, plan: Plan): void {
  const absent = files
    .matching(CODE)
    .flatMap((path) =>
      captures(files.read(path), /^\s*\/\/go:embed +(?:all:)?([\w./-]+)/gm).map((name) =>
        posix.join(posix.dirname(path), name),
      ),
    )
    .filter((embedded) => !files.paths.some((path) => path.startsWith(embedded)));
  if (absent.length)
    plan.warnings.push(
      `The program embeds ${absent.join(", ")}, which the project does not hold. Make sure that "build-command" makes that first.`,
    );
}

/** A static program runs anywhere; one that uses C is built in an old distro. */
export function prepareGo(files: Files, plan: Plan, withCgo: boolean): void {
  plan.workflow.setup = "go";
  plan.supportOldest();
  warnOfEmbedded(files, plan);
  if (!withCgo) return;
  plan.buildInOldest();
  plan.add(
    "build-depends",
    findBuildDependencies(files, captures(files.readAll(CODE), /(#cgo (?!darwin|windows).*)/g).join("\n")),
    "its #cgo lines",
  );
}

/** The variable that the project's own builds put the version in, or else one that waits for it. */
function versionVariable(files: Files, main: string): string | undefined {
  const [told] = files.search(
    /^(Makefile|Taskfile|justfile|Dockerfile|\.github\/workflows\/|scripts?\/|\.?goreleaser|\.promu|magefile)|\.(sh|mk)$/i,
    /-X[ =]+\\?['"]?((?:main|\w[\w.-]*\/[\w./-]+)\.\w*[vV]ersion)=/,
  );
  // A library may hold it too. Any other package is that of a tool which the project builds for itself.
  const isLinked = (name = "") =>
    name.startsWith("main.") ||
    name.startsWith(modulePath(files)) ||
    files.readAll(CODE).includes(`"${name.replace(/\.\w+$/, "")}"`);
  if (told && isLinked(told.found[1])) return told.found[1];
  const declared = /^\s*((?:app|build|App|Build)?[vV]ersion)(?: +string| *(?:string *)?= *"[^"]*") *(?:\/\/.*)?$/m;
  const candidates = files
    .matching(CODE)
    .filter((path) => posix.dirname(path) === main || /^[^/]+$|version|build|(^|\/)cmd\/[^/]+$/.test(path));
  for (const path of candidates.toSorted(
    (a, b) => Number(posix.dirname(b) === main) - Number(posix.dirname(a) === main),
  )) {
    const text = files.read(path);
    const folder = posix.dirname(path);
    const name = declared.exec(captures(text, /^var \(([^]*?)^\)|^var (.*)/gm).join("\n"))?.[1];
    const isMain = /^package main\b/m.test(text);
    if (name && (!isMain || folder === main))
      return `${isMain ? "main" : posix.join(modulePath(files), folder)}.${name}`;
  }
  return undefined;
}

interface Main {
  name: string;
  folder: string;
}

/** The product is what is named after the project, and what a manual page, its README or its own package tells of. */
function chooseProducts(files: Files, plan: Plan, all: Main[]): Main[] {
  const wanted = all.filter(({ name }) => plan.wanted.includes(name));
  if (wanted.length) return wanted;
  const named = all.filter(
    ({ name, folder }) => folder === "." || [moduleName(files), plan.checkoutName].includes(name),
  );
  const others = all.filter((main) => !named.includes(main) && !HELPER.test(main.folder));
  const readme = files.readAll(/^readme/i);
  const isRelative = (name: string) => named.some((main) => [`${main.name}d`, `${main.name}ctl`].includes(name));
  const told = others.filter(
    ({ name, folder }) =>
      isRelative(name) ||
      mentions(readme, `${folder}@latest`) ||
      new RegExp(`(^|\`|\\$ )${name.replace(/\W/g, "\\$&")}[ \`]`, "m").test(readme),
  );
  const pages = files.matching(/\.[18](\.(md|in|ronn|scd|adoc))?$/).map((path) => posix.basename(path));
  const withPages = all.filter(({ name }) => pages.some((page) => page.startsWith(`${name}.`)));
  const chosen = [...new Set([...named, ...withPages, ...told])];
  // A project in C may have a go.mod for its tests and tools.
  const isAlone = all.length === 1 && files.matching(SOURCES).length === 0;
  return chosen.length ? chosen : isAlone ? all : others;
}

export function go(files: Files, plan: Plan): boolean {
  if (!files.first("go.mod")) return false;
  const nested = files.matching(/\/go\.mod$/).map((path) => `${posix.dirname(path)}/`);
  const folders = files
    .search(CODE, /^package main\b[^]*^func main\(\)/m)
    .filter(
      ({ path }) =>
        !/^\/\/ ?(go:|\+)build (ignore|tools|mage)/m.test(files.read(path)) &&
        !nested.some((folder) => path.startsWith(folder)),
    )
    .map(({ path }) => posix.dirname(path));
  const all = [...new Set(folders)]
    .map((folder) => ({
      folder,
      name: /^(\.|cmd|src|main|cmd\/main)$/.test(folder) ? moduleName(files) : posix.basename(folder),
    }))
    .filter(({ name }) => isPlain(name));
  const chosen = chooseProducts(files, plan, all);
  if (chosen.length === 0) return false;

  const withCgo = usesCgo(files);
  prepareGo(files, plan, withCgo);
  if (chosen.some(({ name }) => name === moduleName(files))) plan.readName(moduleName(files), "go.mod");
  for (const { name, folder } of chosen) {
    const variable = versionVariable(files, folder);
    const flags = `-trimpath -ldflags "-s -w${variable ? ` -X ${variable}=$VERSION` : ""}"`;
    plan.steps.push(
      `CGO_ENABLED=${Number(withCgo)} go build ${flags} -o ${BIN}/${name} ${folder === "." ? "." : shellWord(`./${folder}`)}`,
    );
  }
  plan.ship(
    chosen.map(({ name }) => ({ name, path: `${BIN}/${name}` })),
    "its main packages",
    all.length > 1,
  );
  const left = all.filter((main) => !chosen.includes(main)).map(({ folder }) => folder);
  if (left.length && plan.wanted.length === 0)
    plan.warnings.push(`These look like developers' helpers, and are left out: ${left.join(", ")}.`);
  return plan.recognise("Go", "go.mod");
}
