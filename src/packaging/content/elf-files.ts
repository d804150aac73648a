// What the ELF files in a package say about it.
import { about, UserError } from "../../base/errors";
import { withContent } from "../../debian/deb-writer";
import { hostArchitecture, toArchitecture } from "../../distro/architectures";
import { type Elf, readElf } from "../../distro/elf";
import { pathMatcher } from "../../distro/file-system";
import type { Draft, Planned } from "../draft/draft";

export interface ElfFile extends Elf {
  item: Planned;
}

/** A draft, with what its ELF files say. */
export interface Linked {
  draft: Draft;
  architecture: string;
  elfFiles: ElfFile[];
}

const ELF_HEADER_SIZE = 52;

const isObjectName = (path: string): boolean => /\.(so(\.[\w.]+)?|a|o|ko|node|debug)$/.test(path);

function read(item: Planned): Elf | undefined {
  // Other archives, such as a .deb, start like a static library.
  return about(`/${item.path}`, () => withContent(item, (source) => readElf(source, item.path.endsWith(".a"))));
}

export function findElfFiles(draft: Draft): ElfFile[] {
  const exempt = draft.description["architecture-exempt"].map(pathMatcher);
  const candidates = [...draft.items.values()].filter(
    ({ type, size, path, isData }) =>
      type === "file" && size >= ELF_HEADER_SIZE && !isData && !exempt.some((matches) => matches(path)),
  );
  const files: ElfFile[] = [];
  for (const item of candidates) {
    // Another project's static libraries are not ours to judge, and may be damaged on purpose, as test data.
    const elf = draft.description.architecture?.forced && item.path.endsWith(".a") ? undefined : read(item);
    if (elf?.architectures.length) files.push({ ...elf, item });
  }
  for (const { item, soname, needed } of files) {
    if (item.isModeChosen) continue;
    const isProgram = !isObjectName(item.path) && !soname;
    if (isProgram) item.mode = 0o755;
    else if (soname && isObjectName(item.path)) item.mode = 0o644;
    // Go and musl programs are static by design.
    if (isProgram && needed.length === 0) draft.overrides.add("statically-linked-binary");
  }
  return files;
}

export function settleArchitecture(draft: Draft, files: ElfFile[]): string {
  const staged = draft.staged.get("Architecture");
  const wanted =
    draft.description.architecture ??
    (staged && staged !== "any" ? { name: about("root", () => toArchitecture(staged)), forced: false } : undefined);
  if (wanted?.forced) return wanted.name;
  const name = wanted?.name ?? files[0]?.architectures[0] ?? "all";
  const stray = files.find((file) => !file.architectures.includes(name));
  if (!stray) return name;
  const found = `/${stray.item.path} is built for ${stray.architectures[0] ?? ""}`;
  const isOfThisMachine = wanted && stray.architectures.includes(hostArchitecture());
  const how = isOfThisMachine ? ' ("cross: true" makes "build-command" do that)' : "";
  const fix =
    name === "all"
      ? 'Build a package for each architecture: take "all" out of "build-for", "architectures" or "architecture".'
      : `Build it for ${name}${how}, or correct "architecture".`;
  throw new UserError(
    wanted
      ? `architecture: ${found}, not for ${name}.`
      : `architecture: ${found}, but /${files[0]?.item.path ?? ""} is built for ${name}.`,
    `${fix} If the file is only data, list it in "architecture-exempt".`,
  );
}
