// Many modules bring a binary for every platform, and choose one when they run.
import { posix } from "node:path";
import type { ByteSource } from "../../base/bytes";
import { UserError } from "../../base/errors";
import { withContent } from "../../debian/deb-writer";
import { hostArchitecture } from "../../distro/architectures";
import { type Elf, readElf } from "../../distro/elf";
import { pathMatcher } from "../../distro/file-system";
import { isPartOfMusl } from "../../distro/libraries";
import type { Draft, Planned } from "../draft/draft";

/** A dependency of a program. The program's own files are the maintainer's choice. */
const IN_DEPENDENCY = /^(?!usr\/lib\/node_modules\/).*\/node_modules\/|\/node_modules\/.*\/node_modules\//;
const NEVER_BINARY = /\.([cm]?[jt]s|json|map|md)$/;

/** How prebuildify and its like name their folders. */
const PREBUILT_FOR_OTHERS = /\/prebuilds\/(win32|darwin|android|ios|\w+bsd|sunos|aix)-[^/]+(\/|$)/;
const IN_MAC_BUNDLE = /\.(app|dSYM)\/Contents(\/|$)/;
const NAMES_OTHER_UNIX = /(?<![a-z])(android|(free|open|net)bsd|sunos|solaris|openharmony|ohos)(?![a-z])/;

function isForWindows(source: ByteSource): boolean {
  const start = source.read(0, 64);
  if (start.toString("latin1").startsWith("Microsoft C/C++ MSF")) return true;
  if (start.length < 64 || start.toString("latin1", 0, 2) !== "MZ") return false;
  const header = source.read(start.readUInt32LE(60), 256);
  if (header.length < 256 || header.toString("latin1", 0, 4) !== "PE\0\0") return false;
  // A .NET assembly has the same format, and runs on Linux. The 15th entry of the directory is its header.
  const isWide = header.readUInt16LE(24) === 0x20b;
  return header.readUInt32LE(24 + (isWide ? 112 : 96) + 14 * 8) === 0;
}

function isForMac(source: ByteSource): boolean {
  // A universal binary starts like a Java class, whose version stands where the small number of its parts does.
  return /^(c[ef]faedfe|cafebabe0000000)/.test(source.read(0, 8).toString("hex"));
}

function elfIn(item: Planned): Elf | undefined {
  try {
    return withContent(item, (source) => readElf(source, false));
  } catch (error) {
    // What is damaged is reported with all other ELF files.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** A library of Android's, like one of musl's, needs `libc.so`. */
const needsOtherLibc = ({ needed }: Elf, path: string) =>
  needed.some(isPartOfMusl) || (NAMES_OTHER_UNIX.test(path) && needed.some((name) => /^libc\.so\.(?!6$)/.test(name)));

export function dropOtherSystems(draft: Draft): void {
  const { architecture: wanted, "architecture-exempt": exempt } = draft.description;
  if (wanted?.forced) return;
  const isKept = exempt.map(pathMatcher);
  const candidates = [...draft.items.values()].filter(
    ({ path }) => IN_DEPENDENCY.test(path) && !isKept.some((matches) => matches(path)),
  );
  const programs = new Map<Planned, Elf>();
  for (const item of candidates) {
    const { path, type } = item;
    if (PREBUILT_FOR_OTHERS.test(path) || IN_MAC_BUNDLE.test(path)) draft.items.delete(path);
    else if (type !== "file" || NEVER_BINARY.test(posix.basename(path))) continue;
    else if (withContent(item, (source) => isForWindows(source) || isForMac(source))) draft.items.delete(path);
    else {
      const elf = elfIn(item);
      if (elf && needsOtherLibc(elf, path)) draft.items.delete(path);
      else if (elf?.architectures.length) programs.set(item, elf);
    }
  }
  dropOtherArchitectures(draft, programs);
  dropEmptied(
    draft,
    candidates.filter(({ path }) => !draft.items.has(path)),
  );
}

/** A folder that has other files is made again for those. */
function dropEmptied({ items }: Draft, dropped: Planned[]): void {
  for (const { path } of dropped) {
    for (let folder = posix.dirname(path); IN_DEPENDENCY.test(folder); folder = posix.dirname(folder))
      items.delete(folder);
  }
}

/** The same for modules that differ only in their platform, such as @esbuild/linux-x64 and @esbuild/linux-arm64. */
function familyOf(path: string): string {
  const module = /.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? path;
  return module.replace(/[-_/]linux(musl)?[-_][^/]*$/, "");
}

function dropOtherArchitectures(draft: Draft, programs: Map<Planned, Elf>): void {
  const { architecture: wanted, app } = draft.description;
  const architecture = wanted?.name ?? hostArchitecture();
  if (architecture === "all") return;
  const fits = (elf: Elf) => elf.architectures.includes(architecture);
  const served = new Set([...programs].filter(([, elf]) => fits(elf)).map(([{ path }]) => familyOf(path)));
  // Otherwise the modules may have been installed for the wrong architecture, which is reported as that.
  const isInstalledForIt = architecture === hostArchitecture() && (wanted ?? app) !== undefined;
  for (const [{ path, origin }, elf] of programs) {
    const isOneOfMany = served.has(familyOf(path)) || path.includes("/prebuilds/");
    if (fits(elf) || !(isOneOfMany || isInstalledForIt)) continue;
    draft.items.delete(path);
    if (!isOneOfMany)
      draft.warnings.push(
        `${origin}: /${path} is left out, because it is for ${elf.architectures[0] ?? ""}. Its module has no such file for ${architecture}.`,
      );
  }
}
