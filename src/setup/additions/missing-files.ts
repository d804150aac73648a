// The files that another tool's description lists, and that a build must make.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { shellWord } from "../../base/text";
import { alsoGuess, unsettled } from "../proposal/parts";
import { ROOT } from "../proposal/places";
import { combine, type Proposal, type ProposalPart, type ProposedProgram, valueOf } from "../proposal/proposal";
import type { ProjectFiles } from "../survey/files";
import { Makefile } from "../survey/makefile";
import { type Conversion, conversionOf, findMarkup } from "../survey/man-sources";
import { findPrinter, keepingOutput, printableAt, type Printer, printing } from "../survey/printed";

export interface ListedSource {
  source: string;
  destination: string;
}

export interface MissingFile extends ListedSource {
  /** For a manual page that the project keeps in another markup. */
  conversion?: Conversion;
  /** For a file that the first program prints. */
  printer?: Printer;
  hasMakeRule: boolean;
}

export const installedName = ({ source, destination }: ListedSource): string =>
  posix.basename(destination.endsWith("/") ? source : destination);

/** The listed files that are not part of the project, each with what could make it. */
export function findMissing(
  files: ProjectFiles,
  listed: ListedSource[],
  firstProgram: ProposedProgram | undefined,
): MissingFile[] {
  const isThere = (source: string) => {
    const fixed = posix.normalize(source).replace(/[*?[{].*/, "");
    return source.startsWith("/")
      ? existsSync(fixed)
      : !source.includes("$") && files.paths.some((path) => path.startsWith(fixed));
  };
  const makefile = Makefile.find(files)?.makefile;
  return listed
    .filter(({ source }) => !isThere(source))
    .map((file) => {
      const what = printableAt(file.destination);
      const markup = what === "man" ? findMarkup(files, installedName(file)) : undefined;
      return {
        ...file,
        conversion: markup ? conversionOf(files, markup) : undefined,
        printer: what && firstProgram && findPrinter(files, firstProgram, what),
        hasMakeRule: makefile?.rules.has(posix.normalize(file.source)) ?? false,
      };
    });
}

/** The steps and the tool that make the page `target`. */
export function converting({ tool, command }: Conversion, target: string): Proposal {
  return combine(alsoGuess("build-depends", tool, "its manual pages"), { steps: keepingOutput(command, target) });
}

/** A path with nfpm's variables, as a word for `build-command`. */
const inShell = (path: string) =>
  path.includes("$")
    ? `"${path.replace(/\$\{?\w*ARCH\w*\}?/g, "${ARCHITECTURE}").replace(/\$\{?\w*(VERSION|SEMVER|TAG)\}?/g, "${VERSION}")}"`
    : shellWord(path);

function making(file: MissingFile, { kind, programs, installer }: Proposal): ProposalPart {
  const source = posix.normalize(file.source);
  const isFixed = !/[*$]/.test(source);
  if (file.conversion && isFixed) return converting(file.conversion, source);
  const printingProgram = programs[0]?.path;
  if (file.printer && printingProgram) return isFixed && { steps: printing(printingProgram, file.printer, source) };
  const names = printableAt(file.destination) ? [] : [installedName(file), posix.basename(source)];
  const program = programs.find(({ name }) => names.includes(name));
  if (program?.path === source) return {};
  if (program?.path) return { steps: [`install -D ${shellWord(program.path)} ${inShell(source)}`] };
  if (file.hasMakeRule) return { steps: kind === "Make" ? [] : [`make ${shellWord(source)}`] };
  if (program && installer) return { steps: [`install -D ${ROOT}/usr/bin/${program.name} ${inShell(source)}`] };
  return undefined;
}

/** The steps that make them after `build`, as far as they are known. */
export function planMissing(missing: MissingFile[], build: Proposal): Proposal {
  const config = valueOf(build, "config") ?? "";
  const ask = ({ source }: MissingFile) =>
    unsettled(
      "build-command",
      `${config} lists ${source}, which is not in the project. If the build does not make that file, add a step here that does.`,
    );
  return combine(...missing.map((file) => making(file, build) || ask(file)));
}
