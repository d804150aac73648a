// A C or C++ project that installs headers. Given as `app`, what it installs is split into a library's packages.
import { shellWord } from "../../base/text";
import type { Checkout } from "../checkout";
import { asPackageName, guess, shipApp } from "../proposal/parts";
import { ROOT } from "../proposal/places";
import { combine, nameOf, type Proposal, valueOf, without } from "../proposal/proposal";
import { captures, either, type ProjectFiles } from "../survey/files";
import { Makefile } from "../survey/makefile";

const MULTIARCH = '"$(dpkg-architecture -qDEB_HOST_MULTIARCH)"';

interface BuildSystem {
  installsHeaders: RegExp;
  /** Its group is the name of a library. */
  library: RegExp;
  /** Gives a step the settings for a shared library in the architecture's own folder. */
  revise: (step: string, installer: string, files: ProjectFiles, manifest: string) => string;
}

function reviseCMake(step: string, installer: string): string {
  if (!step.startsWith("cmake -B ")) return step;
  // Where one is declared as shared, the rest are its private parts, and would not be installed.
  const leavesChoice = /BUILD_SHARED_LIBS/.test(installer) || !/add_library\s*\([^)]*\bSHARED\b/i.test(installer);
  return leavesChoice ? `${step} -DBUILD_SHARED_LIBS=ON` : step;
}

function reviseMake(step: string, _installer: string, files: ProjectFiles, manifest: string): string {
  const variables = [...(Makefile.find(files, manifest)?.makefile.variables ?? [])];
  const [name, value] =
    variables.find(([key, text]) => /^lib_?dir$/i.test(key) && /(^|\/)lib(64)?\/?$/.test(text)) ?? [];
  if (!step.startsWith("make") || !name || !value) return step;
  // A folder that is written out has been given its place in the package already.
  const given = new RegExp(` ${name}=\\S*/usr/lib(?= |$)`);
  if (given.test(step)) return step.replace(given, (setting) => `${setting}/${MULTIARCH}`);
  return `${step} ${name}=${shellWord(value.replace(/lib(64)?\/?$/, "lib/"))}${MULTIARCH}`;
}

const SYSTEMS: Record<string, BuildSystem | undefined> = {
  Autotools: {
    installsHeaders: /^(?!noinst)\w*include\w*_HEADERS\b|^\w+dir *= *\$[({](pkg)?includedir|^\t.*\$[({]includedir/m,
    library: /^lib_(?:LT)?LIBRARIES *\+?= *(?:\S*\/)?lib([\w+-]+)\./gm,
    revise: (step) => (step.startsWith("./configure ") ? `${step} --libdir=/usr/lib/${MULTIARCH}` : step),
  },
  CMake: {
    installsHeaders: /\binstall\s*\([^)]*(PUBLIC_HEADER|FILE_SET|DESTINATION\s+\S*(include|inc_?dir))/i,
    library: /^\s*add_library\s*\(\s*([\w+-]+)\s/gim,
    revise: reviseCMake,
  },
  Make: {
    installsHeaders: either([/\/include\b/, /\$[({]\w*(include|inc_?dir)\w*[)}]/], "i"),
    library: /\blib([\w+-]+)\.(?:so|a)\b/g,
    revise: reviseMake,
  },
  Meson: {
    installsHeaders: /\binstall_headers\(|install_dir\s*:.*include/,
    library: /\b(?:shared_|both_)?librar(?:y|ies)\(\s*'([\w+-]+)'/g,
    revise: (step) => step,
  },
};

/** The package that somebody installs to use a library that has no programs. */
function developmentName(project: string, libraries: string[]): string {
  const stem = project.replace(/^lib/, "");
  const stems = libraries.map((name) => asPackageName(name.replace(/^lib/, "")));
  const [only, another] = new Set(stems);
  return `lib${only && !another ? only : stem}-dev`;
}

/** It only has to suspect a library: what is really installed decides. */
export function withLibraryPackages(
  { files, checkout }: { files: ProjectFiles; checkout: Checkout },
  build: Proposal,
): Proposal {
  const { kind = "", installer = "", manifest = "" } = build;
  const system = SYSTEMS[kind];
  if (!system?.installsHeaders.test(installer) || valueOf(build, "root") !== ROOT) return build;
  const basis = `the headers that ${manifest} installs`;
  const name = nameOf(build, checkout);
  const libraries = captures(kind === "Make" ? files.read(manifest) : installer, system.library);
  return combine(
    build.programs.length === 0 && guess("name", developmentName(name, libraries), basis),
    {
      ...without(build, (option) => option === "root"),
      steps: build.steps.map((step) => system.revise(step, installer, files, manifest)),
    },
    shipApp(ROOT, basis),
  );
}
