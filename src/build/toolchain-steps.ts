// What the reusable workflows' steps are told to install for `setup`.
import type { Folder } from "../base/folder";
import type { ToolchainName, WantedToolchain } from "../options/toolchains";

/** One of the two. `file` is one of the project's that states the version, and that the step reads itself. */
export interface ToolchainStep {
  version?: string;
  file?: string;
}

/** Where `setup-version` gives no version: the first of `files` that the project has, or else `version`. */
const DEFAULTS: Record<ToolchainName, { files: string[]; version?: string }> = {
  go: { files: ["go.mod", "go.work"], version: "stable" },
  // rustup reads rust-toolchain.toml by itself.
  rust: { files: [] },
  node: { files: [".nvmrc", ".node-version"], version: "lts/*" },
  python: { files: [], version: "3.x" },
  java: { files: [".java-version"], version: "17" },
  dotnet: { files: ["global.json"], version: "10.0" },
  zig: { files: [], version: "0.15.2" },
  bun: { files: [], version: "1" },
  deno: { files: [], version: "2" },
};

/** A global.json may hold only other settings, and then setup-dotnet would install nothing. */
function statesVersion(file: string, project: Folder): boolean {
  return project.isFile(file) && (file !== "global.json" || /"version"\s*:/.test(project.readText(file)));
}

function versionInProject(name: ToolchainName, project: Folder): string | undefined {
  if (name === "zig" && project.isFile("build.zig.zon"))
    return /^\s*\.minimum_zig_version\s*=\s*"([\d.]+)"/m.exec(project.readText("build.zig.zon"))?.[1];
  if (name === "bun" && project.isFile(".bun-version")) return project.readText(".bun-version").trim() || undefined;
  return undefined;
}

function stepFor({ name, version }: WantedToolchain, project: Folder): ToolchainStep {
  const stated = version ?? versionInProject(name, project);
  if (stated) return { version: stated };
  const file = DEFAULTS[name].files.find((each) => statesVersion(each, project));
  return file ? { file } : { version: DEFAULTS[name].version };
}

export function toolchainSteps(wanted: WantedToolchain[], project: Folder): Record<string, ToolchainStep> {
  return Object.fromEntries(wanted.map((toolchain) => [toolchain.name, stepFor(toolchain, project)]));
}
