// This machine's toolchains: checked for a build here, and packed for a clean root, whose own would be too old.
import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { Folder } from "../../base/folder";
import { attempt, hasTool, run } from "../../base/process";
import type { Reporter } from "../../base/reporter";
import { scratchPath } from "../../base/scratch";
import { shellWord } from "../../base/text";
import type { WantedToolchain } from "../../options/toolchains";
import { type Ask, type Installation, type Toolchain, TOOLCHAINS } from "./toolchain-list";

function asking(project: Folder): Ask {
  return async (tool, ...args) => {
    if (!hasTool(tool)) return "";
    const { ok, stdout, stderr } = await attempt(tool, args, { cwd: project.path });
    // Java answers on the standard error.
    return ok ? stdout.trim() || stderr.trim() : "";
  };
}

/** The libraries that a program finds outside the system's folders, as those of conda and Homebrew do. */
async function ownLibraries(program: string, ask: Ask): Promise<string[]> {
  const found = [...(await ask("ldd", program)).matchAll(/=> (\/\S+)/g)].map((match) => resolve(match[1] ?? ""));
  return found.filter((path) => !/^(\/usr)?\/lib(32|64)?\/([^/]+-linux-[^/]+\/)?[^/]+$/.test(path));
}

function commonFolder(program: string, paths: string[]): string {
  let folder = dirname(program);
  while (folder !== sep && paths.some((path) => relative(folder, path).startsWith(".."))) folder = dirname(folder);
  return folder;
}

/** The parts keep their places to each other, by which they find each other. */
async function pack(found: Installation, project: Folder): Promise<{ file: string; program: string }> {
  const { program } = found;
  const parts = found.parts.map((part) => resolve(project.path, part)).filter((part) => existsSync(part));
  const isInside = (path: string) => parts.some((part) => path.startsWith(`${part}${sep}`));
  const libraries = (await ownLibraries(program, asking(project))).filter((path) => !isInside(path));
  const all = [...parts, ...libraries];
  const top = commonFolder(program, all);
  const file = scratchPath();
  const names = all.map((path) => `./${relative(top, path)}`);
  // Debian's Go and Java are folders of links, some of which lead to packages that are not installed.
  await run("tar", ["-chf", file, "--owner=0", "--group=0", "--ignore-failed-read", "-C", top, ...names]);
  return { file, program: relative(top, program) };
}

function activation({ name, probe: [command, ...args], prepare }: Toolchain, program: string): string {
  const bin = shellWord(dirname(program));
  const lines = [
    ...(basename(program) === command ? [] : [`ln -s ${shellWord(program)} ${bin}/${command}`]),
    ...(prepare?.(bin) ?? []),
    `if ${bin}/${command} ${args.join(" ")} >/dev/null 2>&1; then PATH=${bin}:$PATH`,
    `else echo "This machine's ${name} does not run in the clean root, so it is not used."; fi`,
  ];
  return lines.map((line) => `${line}\n`).join("");
}

export interface Carried {
  /** Tar files, by the folder of the root that each goes into. */
  archives: Record<string, string>;
  /** Shell lines that put them to use. */
  script: string;
}

function isNeeded(toolchain: Toolchain, command: string, project: Folder, setup: readonly WantedToolchain[]): boolean {
  const { name, partOf, signs, probe } = toolchain;
  const isNamed = setup.some((wanted) => wanted.name === (partOf ?? name));
  if (partOf) return isNamed && new RegExp(`(?<![\\w./-])${probe[0]} `).test(command);
  return isNamed || (signs !== undefined && (signs.words.test(command) || project.isFile(signs.manifest)));
}

export async function carryToolchains(
  command: string,
  project: Folder,
  setup: readonly WantedToolchain[] = [],
): Promise<Carried> {
  const carried: Carried = { archives: {}, script: "" };
  for (const toolchain of TOOLCHAINS.filter((each) => isNeeded(each, command, project, setup))) {
    const found = await toolchain.locate(asking(project));
    if (!found) continue;
    const { file, program } = await pack(found, project);
    const place = `/opt/${toolchain.name}`;
    carried.archives[place] = file;
    carried.script += activation(toolchain, join(place, program));
  }
  return carried;
}

/** Only the workflows install what `setup` names. A build elsewhere gets a warning if it differs from theirs. */
export async function checkToolchains(
  setup: readonly WantedToolchain[],
  project: Folder,
  reporter: Reporter,
): Promise<void> {
  for (const { name, version: wanted = "" } of setup) {
    const probe = TOOLCHAINS.find((toolchain) => toolchain.name === name)?.probe ?? ["python3", "--version"];
    if (!hasTool(probe[0])) {
      reporter.warn(
        `"setup" names ${name}, but this machine has no ${probe[0]}. Install it yourself: only the reusable workflows do that for you.`,
      );
      continue;
    }
    // A range or a word, such as "stable", is not compared.
    if (!/^\d+(\.\d+)*$/.test(wanted)) continue;
    const printed = /\d+(\.\d+)+|(?<=version ")\d+/.exec(await asking(project)(...probe))?.[0];
    const found = name === "java" ? printed?.replace(/^1\./, "") : printed;
    if (found && !`${found}.`.startsWith(`${wanted}.`)) {
      reporter.warn(`"setup" asks for ${name} ${wanted}, but this build uses this machine's ${name} ${found}.`);
    }
  }
}
