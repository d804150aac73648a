// `strip`: takes symbols out of copies of the programs and libraries, as dh_strip does.
import { chmodSync, copyFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { fileDigest } from "../../base/bytes";
import { groupBy } from "../../base/collections";
import { about } from "../../base/errors";
import { run } from "../../base/process";
import { scratchFolder } from "../../base/scratch";
import { type Item, withContent } from "../../debian/deb-writer";
import { readSections } from "../../debian/elf-sections";
import { objcopyFor } from "../../distro/binutils";
import { itemOnDisk } from "../draft/disk";
import type { Draft } from "../draft/draft";
import type { ElfFile } from "./elf-files";

/** Objects, kernel modules and debug files are of no use without their symbols. */
const NEEDS_SYMBOLS = /\.(o|ko|debug|dbg)$|^usr\/lib\/debug\//;

/** Strips the file at `copy`, and gives the file of its symbols if that is wanted. */
async function stripProgram(draft: Draft, file: ElfFile, copy: string, tool: string, buildId?: string) {
  const strip = [file.soname ? "--strip-unneeded" : "--strip-all", "--remove-section=.comment"];
  if (draft.description.strip !== "dbgsym") {
    await run(tool, [...strip, copy]);
    return undefined;
  }
  // The two places where gdb looks.
  const path = buildId ? `.build-id/${buildId.slice(0, 2)}/${buildId.slice(2)}` : file.item.path;
  const symbols = join(scratchFolder(), `${posix.basename(path)}.debug`);
  await run(tool, ["--only-keep-debug", "--compress-debug-sections", copy, symbols]);
  await run(tool, [...strip, "--remove-section=.gnu_debuglink", copy]);
  await run(tool, [`--add-gnu-debuglink=${symbols}`, copy]);
  return { ...itemOnDisk(symbols, `usr/lib/debug/${path}.debug`), mode: 0o644 };
}

async function stripFile(draft: Draft, file: ElfFile, source: string, architecture: string) {
  const { item } = file;
  const sections = item.path.endsWith(".a") ? undefined : withContent(item, readSections);
  if (sections && !sections.names.some((name) => /^\.(symtab$|z?debug_)/.test(name))) return undefined;
  if (sections?.hasPayload) {
    draft.warnings.push(`strip: /${item.path} is not stripped, because the data at its end would be lost.`);
    return undefined;
  }
  const tool = await objcopyFor(architecture);
  const copy = join(scratchFolder(), posix.basename(item.path));
  copyFileSync(source, copy);
  chmodSync(copy, 0o644);
  if (sections) return { copy, symbols: await stripProgram(draft, file, copy, tool, sections.buildId) };
  await run(tool, ["--strip-debug", "--enable-deterministic-archives", copy]);
  return { copy };
}

/** Gives the files of the debug package. */
export async function stripFiles(draft: Draft, files: ElfFile[], architecture: string): Promise<Item[]> {
  if (draft.description.strip === "false") return [];
  // An install target that ignores the staging folder still succeeds, and the package would go out without its program.
  if (files.length === 0 && draft.description.root !== undefined)
    draft.warnings.push(
      `strip: ${draft.name} contains no compiled program. Check that the install target puts the program into ${draft.description.root}.`,
    );
  const candidates = files.filter(({ item }) => typeof item.content === "string" && !NEEDS_SYMBOLS.test(item.path));
  const symbols = new Map<string, Item>();
  // Copies and hard links are stripped once, and stay alike.
  for (const twins of groupBy(candidates, ({ item }) => fileDigest("sha256", String(item.content))).values()) {
    const [file] = twins as [ElfFile];
    const result = await about(`strip: /${file.item.path}`, () =>
      stripFile(draft, file, String(file.item.content), architecture),
    );
    if (!result) continue;
    for (const { item } of twins) Object.assign(item, { content: result.copy, size: statSync(result.copy).size });
    if (result.symbols) symbols.set(result.symbols.path, result.symbols);
  }
  if (draft.description.strip === "dbgsym" && files.length > 0 && symbols.size === 0)
    draft.warnings.push(`strip: no file of ${draft.name} has debug symbols, so there is no debug package.`);
  return [...symbols.values()];
}
