// The proposal for a project in a folder, as the repository's top sees it.
import { posix } from "node:path";
import { shellWord } from "../../base/text";
import { WORK } from "../proposal/places";
import type { BuildOption, Proposal, ProposedToolchain, Suggestion } from "../proposal/proposal";
import type { ProjectFiles } from "../survey/files";

/** The options whose lines start with a path in the project. */
const WITH_PATHS: BuildOption[] = [
  ...(["binaries", "files", "root", "app", "source", "debs", "config", "docs", "services"] as const),
  ...(["man-pages", "completions", "desktop-files", "icons", "preinst", "postinst", "prerm", "postrm"] as const),
];

/** A workflow looks for these only at the top. */
const VERSION_FILES: Record<string, [file: string, sign: RegExp] | undefined> = {
  go: ["go.mod", /^go +(\d+\.\d+)/m],
  zig: ["build.zig.zon", /minimum_zig_version *= *"([^"]+)"/],
  dotnet: ["global.json", /"version": *"([^"]+)"/],
  node: [".nvmrc", /^v?(\S+)/],
};

function withVersion(toolchain: ProposedToolchain, files: ProjectFiles): ProposedToolchain {
  const [file, sign] = VERSION_FILES[toolchain.name] ?? [];
  return { ...toolchain, version: toolchain.version ?? sign?.exec(files.read(file))?.[1] };
}

/** `files` are those of `folder`. What the steps make still goes into the work folder at the top. */
export function fromSubfolder(proposal: Proposal, folder: string, files: ProjectFiles): Proposal {
  const up = posix.relative(folder, ".");
  const moved = (path: string) => (path.startsWith(WORK) || path.startsWith("/") ? path : `${folder}/${path}`);
  const sourceOf = (basis: string) => (files.first(basis) ? moved(basis) : basis);
  const moveSuggestion = (each: Suggestion): Suggestion => ({
    ...each,
    values: WITH_PATHS.includes(each.option) ? each.values.map(moved) : each.values,
    basis: sourceOf(each.basis),
  });
  const steps = proposal.steps.map((step) => step.replaceAll(WORK, `${up}/${WORK}`));
  return {
    ...proposal,
    manifest: proposal.manifest && moved(proposal.manifest),
    suggestions: proposal.suggestions.map(moveSuggestion),
    steps: steps.length ? [`cd ${shellWord(folder)}`, ...steps, `cd ${up}`] : [],
    programs: proposal.programs.map(({ name, path }) => ({ name, path: path && moved(path) })),
    toolchains: proposal.toolchains.map((each) => ({ ...withVersion(each, files), basis: sourceOf(each.basis) })),
    packages: proposal.packages.map((each) => ({ ...each, suggestions: each.suggestions.map(moveSuggestion) })),
    absentInputs: proposal.absentInputs.map((path) => posix.join(folder, path)),
    includes: proposal.includes.map((path) => posix.join(folder, path)),
    otherProducts: proposal.otherProducts.map((each) => ({ ...each, manifest: moved(each.manifest) })),
  };
}
