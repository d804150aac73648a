// This machine's Go, Rust and Node, packed for a clean root, whose own would be too old.
import { existsSync, realpathSync } from "node:fs";
import { basename, join } from "node:path";
import type { Folder } from "../../base/folder";
import { attempt, hasTool, run } from "../../base/process";
import { scratchPath } from "../../base/scratch";

interface Toolchain {
  name: string;
  /** A command needs it if it has one of these words, or may call it through make if the project has `manifest`. */
  words: RegExp;
  manifest: string;
  /** Prints the folder that holds `parts`. */
  locate: [string, ...string[]];
  parts: string[];
  /** Succeeds where it works. */
  probe: string;
}

const TOOLCHAINS: Toolchain[] = [
  {
    name: "go",
    words: /\b(go|goreleaser) /,
    manifest: "go.mod",
    locate: ["go", "env", "GOROOT"],
    parts: ["bin", "pkg", "src", "lib", "go.env", "VERSION"],
    probe: "go version",
  },
  {
    name: "rust",
    words: /\b(cargo|rustc) /,
    manifest: "Cargo.toml",
    locate: ["rustc", "--print", "sysroot"],
    parts: ["bin", "lib"],
    probe: "rustc --version",
  },
  {
    name: "node",
    words: /\b(node|np[mx]|pnpm|yarn|corepack) /,
    manifest: "package.json",
    locate: ["node", "--print", "path.join(process.execPath, '../..')"],
    parts: ["bin/node", "include/node", "lib/node_modules/npm", "lib/node_modules/corepack"],
    probe: "node --version",
  },
];

const NODE_PROGRAMS = ["npm/bin/npm-cli.js", "npm/bin/npx-cli.js", "corepack/dist/corepack.js"];

export interface Carried {
  /** Tar files, by the folder of the root that each goes into. */
  archives: Record<string, string>;
  /** Shell lines that put them to use. */
  script: string;
}

async function pack({ name, locate: [tool, ...args], parts }: Toolchain, project: Folder): Promise<string | undefined> {
  const home = hasTool(tool) ? (await attempt(tool, args, { cwd: project.path })).stdout.trim() : "";
  // A distro's own Rust is spread over the system, and linked against that distro's libraries.
  if (!home || !existsSync(home) || (name === "rust" && realpathSync(home) === "/usr")) return undefined;
  const file = scratchPath();
  const present = parts.filter((part) => existsSync(join(home, part)));
  // Debian's Go is a folder of links.
  await run("tar", ["-chf", file, "--owner=0", "--group=0", "--ignore-failed-read", "-C", home, ...present]);
  return file;
}

function activation({ name, probe }: Toolchain, place: string): string {
  const links = NODE_PROGRAMS.map((path) => {
    const target = `${place}/lib/node_modules/${path}`;
    return `[ ! -f ${target} ] || ln -s ${target} ${place}/bin/${basename(path).replace(/(-cli)?\.js$/, "")}\n`;
  });
  return `${name === "node" ? links.join("") : ""}if ${place}/bin/${probe} >/dev/null 2>&1; then PATH=${place}/bin:$PATH
else echo "This machine's ${name} does not run in the root, so it is left out."; fi
`;
}

export async function carryToolchains(command: string, project: Folder): Promise<Carried> {
  const carried: Carried = { archives: {}, script: "" };
  for (const toolchain of TOOLCHAINS.filter(({ words, manifest }) => words.test(command) || project.isFile(manifest))) {
    const file = await pack(toolchain, project);
    const place = `/opt/${toolchain.name}`;
    if (!file) continue;
    carried.archives[place] = file;
    carried.script += activation(toolchain, place);
  }
  return carried;
}
