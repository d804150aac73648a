// Shared libraries for other packages to use: Policy 8.
import { posix } from "node:path";
import { linkItem } from "../../debian/deb-writer";
import type { ElfFile } from "../content/elf-files";
import type { Draft } from "../draft/draft";

const LINKER_FOLDER = /^usr\/lib(32|64|\/\w+-linux-\w+)?$/;

export const libraryDependency = (draft: Draft): string => `${draft.name} (>= ${draft.version.replace(/-[^-]*$/, "")})`;

export function addLibraryData(draft: Draft, files: ElfFile[]): void {
  // The loader knows these folders only through its cache.
  const needsCache = /^etc\/ld\.so\.conf\.d\/|^usr\/local\/lib(\/\w+-linux-\w+)?\/lib[^/]*\.so/;
  if ([...draft.items.keys()].some((path) => needsCache.test(path)))
    draft.appendToControlFile("triggers", "activate-noawait ldconfig");
  const hasOwnShlibs = draft.controlFiles.has("shlibs");
  for (const { item, soname } of files) {
    const folder = posix.dirname(item.path);
    if (!soname || soname.includes("/") || !LINKER_FOLDER.test(folder)) continue;
    if (!draft.items.has(`${folder}/${soname}`)) draft.add(linkItem(`${folder}/${soname}`, posix.basename(item.path)));
    draft.appendToControlFile("triggers", "activate-noawait ldconfig");
    const [, library, version] = /^(.+)\.so\.(.+)$/.exec(soname) ?? /^(.+)-(\d.*)\.so$/.exec(soname) ?? [];
    if (library && version && !hasOwnShlibs)
      draft.appendToControlFile("shlibs", `${library} ${version} ${libraryDependency(draft)}`);
  }
}
