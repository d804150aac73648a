// A package that an nfpm.yaml describes, and the files of such a description that a build must make.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { Folder } from "../../base/folder";
import { shellWord } from "../../base/text";
import { isMaintainer, toPackageName } from "../../debian/names";
import { forDeb } from "../../project/nfpm/nfpm";
import { Section } from "../../project/section";
import { type Plan, ROOT } from "../plan";
import type { Files } from "../survey/files";
import { readAuthor } from "../survey/identity";
import { Makefile } from "../survey/makefile";
import { converting, findMarkup } from "../survey/man-sources";
import { findPrinter, printableAt, printing } from "../survey/printed";

interface Wanted {
  source: string;
  destination: string;
}

const installedName = ({ source, destination }: Wanted) =>
  posix.basename(destination.endsWith("/") ? source : destination);

/** A path with nfpm's variables, as a word for `build-command`. */
const inShell = (path: string) =>
  path.includes("$")
    ? `"${path.replace(/\$\{?\w*ARCH\w*\}?/g, "${ARCHITECTURE}").replace(/\$\{?\w*(VERSION|SEMVER|TAG)\}?/g, "${VERSION}")}"`
    : shellWord(path);

function stepsFor(files: Files, plan: Plan, wanted: Wanted): string[] | undefined {
  const source = posix.normalize(wanted.source);
  const name = installedName(wanted);
  const what = printableAt(wanted.destination);
  const markup = findMarkup(files, name);
  if (what === "man" && markup && !/[*$]/.test(source)) return converting(files, plan, markup, source);
  const program = what
    ? plan.programs[0]
    : plan.programs.find((each) => [name, posix.basename(source)].includes(each.name));
  const printer = what && program && findPrinter(files, program, what);
  if (printer && program.path) return /[*$]/.test(source) ? undefined : printing(program.path, printer, source);
  if (!what && program?.path)
    return program.path === source ? [] : [`install -D ${shellWord(program.path)} ${inShell(source)}`];
  if (Makefile.find(files)?.makefile.rules.has(source))
    return plan.kind === "Make" ? [] : [`make ${shellWord(source)}`];
  if (!what && program && plan.installer) return [`install -D ${ROOT}/usr/bin/${program.name} ${inShell(source)}`];
  return undefined;
}

/** Adds the steps that make the listed files which are not part of the project. */
export function makeMissing(files: Files, plan: Plan, listed: Wanted[]): void {
  const isThere = (source: string) => {
    const fixed = posix.normalize(source).replace(/[*?[{].*/, "");
    return source.startsWith("/")
      ? existsSync(fixed)
      : !source.includes("$") && files.paths.some((path) => path.startsWith(fixed));
  };
  for (const wanted of listed.filter(({ source }) => !isThere(source))) {
    const steps = stepsFor(files, plan, wanted);
    if (steps) plan.steps.push(...steps);
    else
      plan.warnings.push(
        `${plan.value("config") ?? ""} lists ${wanted.source}, which is not in the project. Unless the build makes it, add the step to "build-command".`,
      );
  }
}

export interface NfpmFile {
  path: string;
  file: Section;
  listed: Wanted[];
}

export function readNfpm(path: string): NfpmFile {
  const file = forDeb(Section.read(path, new Folder()));
  const listed = file
    .sections("contents")
    .filter(
      (entry) =>
        (entry.text("packager") ?? "deb") === "deb" && /^(file|tree|config.*)$/.test(entry.text("type") ?? "file"),
    )
    .map((entry) => ({ source: entry.text("src") ?? "", destination: entry.text("dst") ?? "" }));
  return { path, file, listed };
}

/** Tells the plan which programs the project's nfpm.yaml expects, before the build is worked out. */
export function findNfpm(files: Files, plan: Plan): NfpmFile | undefined {
  const path = files
    .matching(/(^|\/)\.?nfpm[\w.-]*\.ya?ml$/)
    .find((each) => !each.startsWith(".github/workflows/") && !files.read(each).includes("{{"));
  if (!path) return undefined;
  const nfpm = readNfpm(path);
  plan.wanted.push(...nfpm.listed.flatMap((each) => [installedName(each), posix.basename(each.source)]));
  return nfpm;
}

export function useNfpm(files: Files, plan: Plan, { path, file, listed }: NfpmFile): void {
  const stated = (key: string) => [file.text(key)].find((text) => !text?.includes("$"));
  const name = stated("name");
  plan.describeBy(path, name && toPackageName(name), {
    maintainer: [stated("maintainer")].find(isMaintainer),
    description: stated("description"),
    homepage: stated("homepage"),
  });
  readAuthor(plan, stated("maintainer"), undefined, path);
  if (!plan.kind) plan.recognise("nfpm", path);
  if (stated("arch") === "all") plan.workflow.architectures = "all";
  if (stated("version"))
    plan.warnings.push(
      `${path} states its version, so every tag would give ${stated("version") ?? ""}. Keep it current, or write \${VERSION} there.`,
    );
  makeMissing(files, plan, listed);
}
