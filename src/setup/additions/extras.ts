// What goes with a program: manual pages, completions, menu entries and icons. This file chooses the ones that belong to
// the package; what each of them looks like is known in packaging/recognise/.
import { basename, extname } from "node:path";
import { isDefined, uniqueBy } from "../../base/collections";
import { oneOf } from "../../base/text";
import { completedCommands, mayBeCompletion, type Shell, SHELLS } from "../../packaging/recognise/completion";
import { iconNameIn, isDesktopFile } from "../../packaging/recognise/desktop-file";
import { fitsTheme, hasIconEnding, readImage } from "../../packaging/recognise/icon";
import { isManPage } from "../../packaging/recognise/man-page";
import { alsoGuess } from "../proposal/parts";
import { WORK } from "../proposal/places";
import { combine, type Proposal, type ProposalPart, valueOf } from "../proposal/proposal";
import { escapeRegExp, isPlain, type ProjectFiles } from "../survey/files";
import { conversionOf, MARKUP } from "../survey/man-sources";
import { findPrinter, type Printable, printing, SHELL_NAMES } from "../survey/printed";
import { converting } from "./missing-files";
import { type PackagedPrograms, packagedPrograms } from "./packaged-programs";

const BY_NAME = "the files' names";

/** Code and docs may quote a completion too, so a file with any other ending is none. */
const COMPLETION_ENDING = oneOf(String.raw`(\.(bash|zsh|fish|sh))? \..*complet\w+`, "i");

function proposePrinted(files: ProjectFiles, { name, programs }: PackagedPrograms, what: Printable): ProposalPart {
  const program = programs.find((each) => each.name === name) ?? programs[0];
  const printer = program?.path && findPrinter(files, program, what);
  if (!printer || !program.path) return undefined;
  const target = `${WORK}/${program.name}.${what === "man" ? "1" : what}`;
  const option = what === "man" ? "man-pages" : "completions";
  return combine({ steps: printing(program.path, printer, target) }, alsoGuess(option, target, printer.file));
}

function proposeManPages(files: ProjectFiles, packaged: PackagedPrograms): ProposalPart {
  const { names, installer } = packaged;
  if (/\/man[1-9/]|man(dir|prefix)|install_man|_MANS\b/i.test(installer)) return undefined;
  const found = files
    .matching(new RegExp(`(^|/)((${names})[\\w.-]*|man/[^/]+|man[1-9]/[^/]+)\\.[1-9]$`))
    .filter((path) => isManPage(path, () => files.read(path)));
  // A translation has the same name, further down.
  if (found.length) return alsoGuess("man-pages", uniqueBy(found, basename), BY_NAME);
  // NAME-1.2.md is the notes of a release.
  const sources = files.matching(new RegExp(`(^|/)(${names})[\\w-]*(?<![-_v]\\d+)\\.[1-9]${MARKUP}$`));
  if (sources.length === 0) return proposePrinted(files, packaged, "man");
  const pageOf = (source: string) => `${WORK}/${basename(source, extname(source))}`;
  const converted = uniqueBy(sources, pageOf).map((source) =>
    combine(converting(conversionOf(files, source), pageOf(source)), alsoGuess("man-pages", pageOf(source), BY_NAME)),
  );
  return combine(...converted);
}

function proposeCompletions(files: ProjectFiles, packaged: PackagedPrograms, shell: Shell): ProposalPart {
  if (new RegExp(`${shell.name}.*(complet|site-functions)`, "i").test(packaged.installer)) return undefined;
  const isTemplate = (path: string) => /\{\{|\{%/.test(files.read(path));
  const candidates = files.own.filter(
    (path) => mayBeCompletion(path) && COMPLETION_ENDING.test(extname(path)) && !isTemplate(path),
  );
  const commands = packaged.programs.length ? packaged.programs.map(({ name }) => name) : [packaged.name];
  const lines = commands
    .map((command) => candidates.find((path) => completedCommands(shell, files.read(path)).includes(command)))
    .filter(isDefined)
    .map((path) => `${path} -> ${shell.name}`);
  return lines.length
    ? alsoGuess("completions", lines, "the files' contents")
    : proposePrinted(files, packaged, shell.name);
}

function isUsableIcon(files: ProjectFiles, path: string): boolean {
  if (path.endsWith(".svg")) return true;
  const image = readImage(files.bytes(path));
  return image !== undefined && fitsTheme(image);
}

/** The best SVG and the best PNG, as far as the project has them. */
function findIcons(files: ProjectFiles, icon: string): string[] {
  const named = (stem: string) =>
    files
      .matching(new RegExp(`(^|/)(${stem})([-_.]?\\d+(x\\d+)?)?\\.\\w+$`, "i"))
      .filter((path) => hasIconEnding(path) && isUsableIcon(files, path));
  const stems = [escapeRegExp(icon), "icon", "logo", `${escapeRegExp(icon)}[-_][a-z]+`];
  const images = stems.map(named).find((some) => some.length) ?? [];
  return [images.find((path) => path.endsWith(".svg")), images.findLast((path) => path.endsWith(".png"))].filter(
    isDefined,
  );
}

function proposeDesktopFile(files: ProjectFiles, { names, installer }: PackagedPrograms): ProposalPart {
  if (/applications|\.desktop/.test(installer)) return undefined;
  const starts = new RegExp(`^Exec *= *(/usr/bin/)?(${names})( |$)`, "m");
  const launcher = files.own.find((path) => isDesktopFile(path) && starts.test(files.read(path)));
  if (!launcher) return undefined;
  // An AppImage must have one, even for a command-line tool. The install target would install a real one.
  if (installer && /^Terminal *= *true/m.test(files.read(launcher))) return undefined;
  const icon = iconNameIn(files.read(launcher)) ?? "";
  const icons = isPlain(icon) ? findIcons(files, icon).map((path) => `${path} -> ${icon}`) : [];
  return combine(alsoGuess("desktop-files", launcher, "its Exec line"), alsoGuess("icons", icons, launcher));
}

const proposeAllCompletions = (files: ProjectFiles, packaged: PackagedPrograms): ProposalPart[] =>
  SHELLS.toSorted((a, b) => SHELL_NAMES.indexOf(a.name) - SHELL_NAMES.indexOf(b.name)).map((shell) =>
    proposeCompletions(files, packaged, shell),
  );

/** Where a build gives several packages, each gets only the files that name its own program. */
export function withExtrasOfPackages(files: ProjectFiles, build: Proposal): Proposal {
  const packages = build.packages.map((entry) => {
    const name = valueOf(entry, "name");
    if (!name) return entry;
    const packaged = packagedPrograms(entry, name);
    const pages = files
      .matching(new RegExp(`(^|/)${packaged.names}\\.[1-9]$`))
      .filter((path) => isManPage(path, () => files.read(path)));
    return combine(
      entry,
      alsoGuess("man-pages", uniqueBy(pages, basename), BY_NAME),
      ...proposeAllCompletions(files, packaged),
      proposeDesktopFile(files, packaged),
    );
  });
  return { ...build, packages };
}

export function proposeExtras(files: ProjectFiles, build: Proposal, name: string): Proposal {
  const packaged = packagedPrograms(build, name);
  return combine(
    proposeManPages(files, packaged),
    ...proposeAllCompletions(files, packaged),
    proposeDesktopFile(files, packaged),
    name.startsWith("git-") && alsoGuess("depends", "git", "its name"),
  );
}
