// Where each toolchain is on this machine, and what it consists of. Adding one is adding a record.
import { existsSync, realpathSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { isFile } from "../../base/paths";
import type { ToolchainName } from "../../options/toolchains";

type Command = [string, ...string[]];

/** Gives what a command prints, in the project's folder, where version managers look for their files. */
export type Ask = (...command: Command) => Promise<string>;

export interface Installation {
  program: string;
  /** The files and folders that it consists of. Those that do not exist are skipped. */
  parts: string[];
}

export interface Toolchain {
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

export const TOOLCHAINS: Toolchain[] = [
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
