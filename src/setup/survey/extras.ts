// What goes with a program: manual pages, completions, menu entries and icons.
import { basename, extname } from "node:path";
import { withSource } from "../../base/bytes";
import { isDefined } from "../../base/collections";
import { type Plan, WORK } from "../plan";
import { escapeRegExp, type Files } from "./files";
import { converting, MARKUP } from "./man-sources";
import { findPrinter, type Printable, printing, SHELLS } from "./printed";

/** The names that the project's own files go by. */
export const namesOf = (plan: Plan): string =>
  [plan.name, ...plan.programs.map(({ name }) => name)].map(escapeRegExp).join("|");

function addPrinted(files: Files, plan: Plan, what: Printable): void {
  const program = plan.programs.find(({ name }) => name === plan.name) ?? plan.programs[0];
  const printer = program?.path && findPrinter(files, program, what);
  if (!printer || !program.path) return;
  const target = `${WORK}/${program.name}.${what === "man" ? "1" : what}`;
  plan.steps.push(...printing(program.path, printer, target));
  plan.add(what === "man" ? "man-pages" : "completions", target, printer.file);
}

function addManPages(files: Files, plan: Plan): void {
  if (/\/man[1-9/]|man(dir|prefix)|install_man|_MANS\b/i.test(plan.installer ?? "")) return;
  const isRoff = (path: string) => /^\.(TH|Dt) /m.test(files.read(path));
  const found = files
    .matching(new RegExp(`(^|/)((${namesOf(plan)})[\\w.-]*|man/[^/]+|man[1-9]/[^/]+)\\.[1-9]$`))
    .filter(isRoff);
  // A translation has the same name, further down.
  const pages = found.filter((path, at) => found.findIndex((other) => basename(other) === basename(path)) === at);
  plan.add("man-pages", pages, "the files' names");
  if (pages.length) return;
  // NAME-1.2.md is the notes of a release.
  const sources = files.matching(new RegExp(`(^|/)(${namesOf(plan)})[\\w-]*(?<![-_v]\\d+)\\.[1-9]${MARKUP}$`));
  for (const source of sources) {
    const page = `${WORK}/${basename(source, extname(source))}`;
    if (plan.entries.get("man-pages")?.values.includes(page)) continue;
    plan.steps.push(...converting(files, plan, source, page));
    plan.add("man-pages", page, "the files' names");
  }
  if (sources.length === 0) addPrinted(files, plan, "man");
}

const COMPLETION_SIGNS = { bash: /^\s*complete .*-[FWC] /m, zsh: /^#compdef /, fish: /^\s*complete +(-c|--command) /m };

function addCompletions(files: Files, plan: Plan): void {
  const candidates = files.matching(
    /(complet.*(\/[^/.]+|\.(bash|zsh|fish|sh))|\.(bash([-_]completion)?|zsh|fish)|complet\w+|(^|\/)_[\w-]+)$/i,
  );
  for (const shell of SHELLS) {
    if (new RegExp(`${shell}.*(complet|site-functions)`, "i").test(plan.installer ?? "")) continue;
    const fitting = candidates.filter(
      (path) => COMPLETION_SIGNS[shell].test(files.read(path)) && !/\{\{|\{%/.test(files.read(path)),
    );
    const programs = plan.programs.length ? plan.programs.map(({ name }) => name) : [plan.name];
    const isFor = (name: string) => (path: string) =>
      new RegExp(
        `^\\s*${shell === "fish" ? "complete +(-c|--command)" : "(#compdef|complete)\\b.*"} ["']?${escapeRegExp(name)}["']?( |$)`,
        "m",
      ).test(files.read(path));
    const chosen = programs.map((name) => fitting.find(isFor(name))).filter(isDefined);
    plan.add(
      "completions",
      chosen.map((path) => `${path} -> ${shell}`),
      "the files' contents",
    );
    if (chosen.length === 0) addPrinted(files, plan, shell);
  }
}

function isUsableIcon(path: string): boolean {
  if (path.endsWith(".svg")) return true;
  const head = withSource(path, (file) => file.read(0, 24));
  const size = head.length === 24 && head.readUInt32BE(16) === head.readUInt32BE(20) ? head.readUInt32BE(16) : 0;
  return [16, 22, 24, 32, 48, 64, 128, 256, 512].includes(size);
}

function addDesktopFiles(files: Files, plan: Plan): void {
  if (/applications|\.desktop/.test(plan.installer ?? "")) return;
  const [launcher] = files.search(/\.desktop$/, new RegExp(`^Exec *= *(/usr/bin/)?(${namesOf(plan)})( |$)`, "m"));
  if (!launcher) return;
  plan.add("desktop-files", launcher.path, "its Exec line");
  const icon = /^Icon *= *([\w.-]+)$/m.exec(files.read(launcher.path))?.[1];
  if (!icon) return;
  const named = (stems: string) =>
    files.matching(new RegExp(`(^|/)(${stems})([-_.]?\\d+(x\\d+)?)?\\.(png|svg)$`, "i")).filter(isUsableIcon);
  const images =
    [escapeRegExp(icon), "icon", "logo", `${escapeRegExp(icon)}[-_][a-z]+`].map(named).find((some) => some.length) ??
    [];
  const best = [images.find((path) => path.endsWith(".svg")), images.findLast((path) => path.endsWith(".png"))];
  plan.add(
    "icons",
    best.map((path) => path && `${path} -> ${icon}`),
    launcher.path,
  );
}

export function addExtras(files: Files, plan: Plan): void {
  addManPages(files, plan);
  addCompletions(files, plan);
  addDesktopFiles(files, plan);
  if (/^git-/.test(plan.name)) plan.add("depends", "git", "its name");
}
