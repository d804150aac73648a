// Paths inside an ELF file that lead to the machine that built it.
import { posix } from "node:path";
import { isGlibcLoader } from "../../distro/libraries";
import type { Draft } from "../draft/draft";
import type { ElfFile } from "./elf-files";
import { isOnBuilder } from "./programs";

const LOADER_FOLDER = /^(\/usr)?\/lib[^/]*(\/\w+-linux-\w+)?$/;

const isSystemLoader = (path: string) => LOADER_FOLDER.test(posix.dirname(path)) && isGlibcLoader(posix.basename(path));

function faultOf(draft: Draft, { loader, searchPath = [] }: ElfFile): string | undefined {
  if (loader && !isSystemLoader(loader) && !draft.find(posix.resolve("/", loader))) {
    if (!loader.startsWith("/lib/ld-musl-"))
      return `cannot start: its loader is ${loader}, which Debian and Ubuntu do not have. Build it with their compiler, or link it statically`;
    if (!draft.description.relations.depends?.flat().some(({ name }) => name === "musl"))
      return 'cannot start without musl. Link it statically, or add "depends: musl"';
  }
  // A folder of the runner's tools is root's on other machines, so it does no harm.
  const unsafe = searchPath.find((folder) =>
    folder.startsWith("/")
      ? isOnBuilder(draft, `${folder}/`) && !/^\/(opt|__t)\//.test(folder)
      : !/^\$\{?ORIGIN/.test(folder),
  );
  if (unsafe === undefined) return undefined;
  return `looks for libraries in "${unsafe}", where another user of the machine could put one. Package what the install target makes, or link with an rpath that starts with $ORIGIN`;
}

export function checkLinkage(draft: Draft, files: ElfFile[]): void {
  // A forced architecture belongs to some other system.
  if (draft.description.architecture?.forced) return;
  // Modules of others come with programs for several systems, and the maintainer cannot link them again.
  const own = files.filter(({ item }) => !/\/(node_modules|(site|dist)-packages|_internal)\//.test(item.path));
  const faults: string[] = [];
  for (const file of own) {
    const fault = faultOf(draft, file);
    if (fault) faults.push(`${file.item.origin}: /${file.item.path} ${fault}.`);
  }
  const [first, ...rest] = faults;
  if (first) draft.warnings.push(first + (rest.length ? ` ${rest.length} more may have the same problem.` : ""));
}
