// What each file of an installed C library is for: Policy 8.
import { posix } from "node:path";
import { toPackageName } from "../../debian/names";
import { withContent } from "../../debian/deb-writer";
import { type Elf, readElf } from "../../distro/elf";
import { type Found, itemsInside } from "../../packaging/draft/disk";

export interface Installed extends Found {
  elf?: Elf;
}

export interface SharedLibrary {
  soname: string;
  /** Such as `libanswer`. */
  stem: string;
  /** Such as `libanswer1`. */
  packageName: string;
  files: Installed[];
}

export interface Parts {
  libraries: SharedLibrary[];
  development: Installed[];
  programs: Installed[];
  /** Modules that a library may load. */
  plugins: Installed[];
  /** Whatever else a library may read when it runs. */
  data: Installed[];
}

export const IN_MULTIARCH_FOLDER = /^usr\/lib\/\w+-linux-\w+\//;
const SHARED_OBJECT = /^usr\/lib(64|\/\w+-linux-\w+)?\/lib[^/]+\.so(\.[\w.]+)?$/;

const FOR_DEVELOPERS = [
  /^usr\/include\/|\.(h|hh|hpp|a|pc|cmake)$/,
  /^usr\/share\/(aclocal|cmake|devhelp|doc|gir-1\.0|gtk-doc|info|licenses|vala)\//,
  // No program looks for its data in a folder such as /usr/cmake.
  /^usr\/(?!(s?bin|games|lib\w*|share)\/)/,
  /^usr\/share\/man\/man[237]\w*\//,
  /^usr\/(bin\/[^/]+-config|share\/man\/man1\/[^/]+-config\.1(\.gz)?)$/,
];
const FOR_PROGRAMS = [
  /^(usr\/)?(s?bin|games|lib\/systemd)\//,
  /^usr\/share\/(man|applications|icons|pixmaps|metainfo|bash-completion|zsh|fish)\//,
];

function listInstalled(folder: string): Installed[] {
  const items = [...itemsInside(folder, "")];
  const parents = new Set(items.map(({ path }) => posix.dirname(path)));
  // libtool's files name this machine's folders, and Policy 10.2 asks to leave them out.
  const isWanted = ({ type, path }: Found) =>
    type === "directory" ? !parents.has(path) && /^(etc|var)\/./.test(path) : !/^usr\/lib.*\.la$/.test(path);
  return items.filter(isWanted).map((item) => ({
    ...item,
    elf: item.type === "file" ? withContent(item, (source) => readElf(source, item.path.endsWith(".a"))) : undefined,
  }));
}

/** Policy 8.1: `libz.so.1` is in libz1, `libSDL2.so.0` in libsdl2-0, and `libdb-5.3.so` in libdb-5.3. */
function namesOf(soname: string): Pick<SharedLibrary, "stem" | "packageName"> {
  const [name = "", version = ""] = soname.split(/\.so(?:\.|$)/);
  const separator = version && /\d$/.test(name) ? "-" : "";
  const stem = version ? name : name.replace(/-\d[\d.]*$/, "");
  return { stem: toPackageName(stem), packageName: toPackageName(name + separator + version) };
}

function findLibraries(installed: Installed[]): SharedLibrary[] {
  const libraries = new Map<string, SharedLibrary>();
  for (const file of installed) {
    if (!file.elf || !SHARED_OBJECT.test(file.path)) continue;
    const name = posix.basename(file.path);
    const soname = file.elf.soname ?? name;
    // Some install targets copy the library to its linker's name, where others make a link.
    const isLinkerName = (each: Installed) => each.path.endsWith(".so") && posix.basename(each.path) !== soname;
    const isOwnLink = (each: Installed) =>
      each.type === "symlink" &&
      posix.dirname(each.path) === posix.dirname(file.path) &&
      (posix.basename(each.path) === soname || (!isLinkerName(each) && posix.basename(each.target ?? "") === name));
    const hasTwin = installed.some((each) => each !== file && each.elf?.soname === soname);
    if (isLinkerName(file) && hasTwin) continue;
    const earlier = libraries.get(soname)?.files ?? [];
    const files = [...new Set([...earlier, file, ...installed.filter(isOwnLink)])];
    libraries.set(soname, { soname, ...namesOf(soname), files });
  }
  return [...libraries.values()];
}

export function findParts(folder: string): Parts {
  const installed = listInstalled(folder);
  const libraries = findLibraries(installed);
  const taken = new Set(libraries.flatMap(({ files }) => files));
  const parts: Parts = { libraries, development: [], programs: [], plugins: [], data: [] };
  for (const file of installed.filter((each) => !taken.has(each))) {
    const matches = (pattern: RegExp) => pattern.test(file.path);
    const isCompiledProgram = file.elf !== undefined && file.path.startsWith("usr/bin/");
    if (!isCompiledProgram && [SHARED_OBJECT, ...FOR_DEVELOPERS].some(matches)) parts.development.push(file);
    else if (FOR_PROGRAMS.some(matches)) parts.programs.push(file);
    else if (file.elf ?? matches(IN_MULTIARCH_FOLDER)) parts.plugins.push(file);
    else parts.data.push(file);
  }
  return parts;
}
