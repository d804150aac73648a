// This machine's toolchains: checked for a build here, and packed for a clean root, whose own would be too old.
import { existsSync, realpathSync } from "node:fs";
import { basename, delimiter, dirname, join, relative, resolve, sep } from "node:path";
import type { Folder } from "../../base/folder";
import { isFile } from "../../base/paths";
import { attempt, hasTool, run } from "../../base/process";
import type { Reporter } from "../../base/reporter";
import { scratchPath } from "../../base/scratch";
import { shellWord } from "../../base/text";
import type { ToolchainName, WantedToolchain } from "../../options/toolchains";

type Command = [string, ...string[]];

/** Gives what a command prints, in the project's folder, where version managers look for their files. */
type Ask = (...command: Command) => Promise<string>;

interface Installation {
  program: string;
  /** The files and folders that it consists of. Those that do not exist are skipped. */
  parts: string[];
}

interface Toolchain {
  name: string;
  /** The word of `setup` that brings it, where that is not its name. */
  partOf?: ToolchainName;
  /** Without `setup`, a command needs it if it has one of these words, or may call it through make if the project has `manifest`. */
  signs?: { words: RegExp; manifest: string };
  /** Succeeds where it works, and prints its version. */
  probe: Command;
  locate: (ask: Ask) => Promise<Installation | undefined>;
  /** Shell lines that it needs in the root, where its program is in the folder `bin`. */
  prepare?: (bin: string) => string[];
}

/** What is in `home`, if that is known. Without `parts`, all of it. */
function installedIn(home: string | undefined, program: string, parts = ["."]): Installation | undefined {
  if (!home || !existsSync(home)) return undefined;
  return { program: join(home, program), parts: parts.map((part) => join(home, part)) };
}

function onPath(program: string): string | undefined {
  const found = (process.env.PATH ?? "").split(delimiter).find((folder) => isFile(join(folder, program)));
  return found && realpathSync(join(found, program));
}

const singleFile = (program: string) =>
  installedIn(program && dirname(program), basename(program), [basename(program)]);

const NODE_PROGRAMS = ["npm/bin/npm-cli.js", "npm/bin/npx-cli.js", "corepack/dist/corepack.js"];

const TOOLCHAINS: Toolchain[] = [
  {
    name: "go",
    signs: { words: /\b(go|goreleaser) /, manifest: "go.mod" },
    probe: ["go", "version"],
    locate: async (ask) =>
      installedIn(await ask("go", "env", "GOROOT"), "bin/go", ["bin", "pkg", "src", "lib", "go.env", "VERSION"]),
  },
  {
    name: "rust",
    signs: { words: /\b(cargo|rustc) /, manifest: "Cargo.toml" },
    probe: ["rustc", "--version"],
    async locate(ask) {
      const home = await ask("rustc", "--print", "sysroot");
      // A distro's own Rust is spread over the system, and linked against that distro's libraries.
      return existsSync(home) && realpathSync(home) !== "/usr"
        ? installedIn(home, "bin/rustc", ["bin", "lib"])
        : undefined;
    },
  },
  {
    name: "node",
    signs: { words: /\b(node|np[mx]|pnpm|yarn|corepack) /, manifest: "package.json" },
    probe: ["node", "--version"],
    locate: async (ask) =>
      installedIn(await ask("node", "--print", "path.join(process.execPath, '../..')"), "bin/node", [
        "LICENSE",
        "bin/node",
        "include/node",
        "lib/node_modules/npm",
        "lib/node_modules/corepack",
      ]),
    prepare: (bin) =>
      NODE_PROGRAMS.map((path) => {
        const target = join(bin, "../lib/node_modules", path);
        return `[ ! -f ${target} ] || ln -s ${target} ${bin}/${basename(path).replace(/(-cli)?\.js$/, "")}`;
      }),
  },
  {
    name: "java",
    probe: ["java", "-version"],
    async locate(ask) {
      const home = /java\.home = (.*)/.exec(await ask("java", "-XshowSettings:properties", "-version"))?.[1];
      // Java 8 names the runtime inside the JDK.
      return installedIn(home?.replace(/\/jre$/, ""), "bin/java", [
        "bin",
        "conf",
        "include",
        "jmods",
        "jre",
        "lib",
        "release",
      ]);
    },
  },
  {
    name: "gradle",
    partOf: "java",
    probe: ["gradle", "--version"],
    locate: () =>
      Promise.resolve(installedIn(onPath("gradle")?.replace(/\/bin\/gradle$/, ""), "bin/gradle", ["bin", "lib"])),
  },
  {
    name: "maven",
    partOf: "java",
    probe: ["mvn", "--version"],
    locate: async (ask) => installedIn(/Maven home: (.*)/.exec(await ask("mvn", "--version"))?.[1], "bin/mvn"),
  },
  {
    name: "dotnet",
    probe: ["dotnet", "--version"],
    locate: async (ask) => installedIn(/\[(.*)\/sdk\]/.exec(await ask("dotnet", "--list-sdks"))?.[1], "dotnet"),
    // The SDK does not start without ICU otherwise. What it builds is not affected.
    prepare: (bin) => [`export DOTNET_ROOT=${bin} DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1`],
  },
  {
    name: "zig",
    probe: ["zig", "version"],
    async locate(ask) {
      const settings = await ask("zig", "env");
      const path = (key: string) => new RegExp(`${key}"? *[:=] *"(.*)"`).exec(settings)?.[1];
      const program = path("zig_exe");
      const library = path("lib_dir");
      return program && library ? { program, parts: [program, library] } : undefined;
    },
  },
  {
    name: "bun",
    probe: ["bun", "--version"],
    locate: async (ask) => singleFile(await ask("bun", "--print", "process.execPath")),
    prepare: (bin) => [`ln -sf bun ${bin}/bunx`],
  },
  {
    name: "deno",
    probe: ["deno", "--version"],
    locate: async (ask) => singleFile(await ask("deno", "eval", "console.log(Deno.execPath())")),
  },
];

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
    `else echo "This machine's ${name} does not run in the root, so it is left out."; fi`,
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

/** Only the workflows install what `setup` names. A build elsewhere should not differ from theirs in silence. */
export async function checkToolchains(
  setup: readonly WantedToolchain[],
  project: Folder,
  reporter: Reporter,
): Promise<void> {
  for (const { name, version: wanted = "" } of setup) {
    const probe = TOOLCHAINS.find((toolchain) => toolchain.name === name)?.probe ?? ["python3", "--version"];
    if (!hasTool(probe[0])) {
      reporter.warn(
        `"setup" names ${name}, but this machine has no ${probe[0]}. Only the reusable workflows install it.`,
      );
      continue;
    }
    // A range or a word, such as "stable", is not compared.
    if (!/^\d+(\.\d+)*$/.test(wanted)) continue;
    const printed = /\d+(\.\d+)+|(?<=version ")\d+/.exec(await asking(project)(...probe))?.[0];
    const found = name === "java" ? printed?.replace(/^1\./, "") : printed;
    if (found && !`${found}.`.startsWith(`${wanted}.`)) {
      reporter.warn(`"setup" asks for ${name} ${wanted}, but this build uses this machine's, which is ${found}.`);
    }
  }
}
