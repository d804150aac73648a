// Getting Bun, and a project's dependencies with it.
import type { Section } from "../../../project/section";
import { useToolchain } from "../../proposal/parts";
import type { Proposal } from "../../proposal/proposal";
import type { ProjectFiles } from "../../survey/files";
import { findPinnedVersion } from "../../survey/pinned-version";
import { PACKAGE_JSON, textAt } from "../package-json";

/** For a project that names none. */
const USUAL_BUN = "1.3";

export interface BunSetup {
  /** Whether the project installs its dependencies with Bun. */
  isManager: boolean;
  version: string;
  file: string;
  install: string;
}

export function readBunSetup(files: ProjectFiles, manifest: Section): BunSetup {
  const manager = textAt(manifest, "packageManager");
  const named = /^bun@(\d[\d.]*)/.exec(manager ?? "")?.[1];
  const pinned = named ? undefined : findPinnedVersion(files, "bun");
  const lock = files.first("bun.lock", "bun.lockb");
  return {
    isManager: manager ? named !== undefined : lock !== undefined,
    version: named ?? pinned?.version ?? USUAL_BUN,
    file: pinned?.file ?? PACKAGE_JSON,
    install: lock ? "bun install --frozen-lockfile" : "bun install --no-save",
  };
}

export const planBunSetup = ({ file, version }: BunSetup): Proposal => useToolchain("bun", file, version);
