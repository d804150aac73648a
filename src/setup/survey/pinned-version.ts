// The version of a tool that a project is developed with, by the files of version managers and by its workflows.
import type { ProjectFiles } from "./files";

export interface PinnedVersion {
  version: string;
  file: string;
}

const NUMBER = String.raw`["']?v?(\d+(?:\.\d+)*(?:-dev\.[\w+]+)?)`;

/** Nothing for `latest`, `stable` and the like. */
export function findPinnedVersion(files: ProjectFiles, tool: string): PinnedVersion | undefined {
  const workflows = /^\.github\/.*\.ya?ml$/;
  const places: [RegExp, string][] = [
    [new RegExp(`^\\.${tool}-?version$`), `^${NUMBER}`],
    [/^\.tool-versions$/, `^${tool} +${NUMBER}`],
    [/^(\.config\/)?\.?mise\.toml$/, `^${tool} *= *${NUMBER}`],
    [workflows, `^\\s*${tool}[-_]version: *${NUMBER}`],
    [workflows, `/setup-${tool}@.*\\n\\s*with:\\s*version: *${NUMBER}`],
  ];
  for (const [paths, sign] of places) {
    const [hit] = files.search(paths, new RegExp(sign, "im"));
    if (hit?.found[1]) return { version: hit.found[1], file: hit.path };
  }
  return undefined;
}
