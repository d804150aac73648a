// nfpm as a peer. It is run through GoReleaser, which holds it, and GoReleaser's own time is taken off.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { type Rival, WORK } from "./measure";

const places = [resolve(".cache/conda/bin"), ...(process.env.PATH ?? "").split(delimiter)];
const GORELEASER = places.map((folder) => join(folder, "goreleaser")).find((path) => existsSync(path));

export const NO_NFPM = "nfpm is not measured, since GoReleaser is not installed. scripts/conda-tools.sh installs it.";

/** Leaves an empty program, so that Go's time is not in the figures. */
const COMPILER = '#!/bin/sh\nwhile [ $# -gt 1 ]; do [ "$1" != -o ] || : >"$2"; shift; done\n';

function release(name: string, compression: string, contents: object[]): Rival {
  const nfpm = { package_name: "sample", meta: true, formats: ["deb"], deb: { compression }, contents };
  const config = {
    version: 2,
    project_name: "sample",
    // It makes no package without a build, though a meta package leaves the program out.
    builds: [{ goos: ["linux"], goarch: ["amd64"], tool: join(WORK, name, "compiler") }],
    archives: [{ formats: ["none"] }],
    checksum: { disable: true },
    nfpms: [nfpm],
  };
  mkdirSync(join(WORK, name), { recursive: true });
  writeFileSync(join(WORK, name, ".goreleaser.yml"), JSON.stringify(config));
  writeFileSync(join(WORK, name, "main.go"), "package main\nfunc main() {}\n");
  writeFileSync(join(WORK, name, "compiler"), COMPILER, { mode: 0o755 });
  return { before: `rm -rf ${name}/dist`, command: `cd ${name}; ${GORELEASER ?? ""} release --snapshot` };
}

/** A run that packs tree/usr into nfpm/dist/, and one that packs nothing. */
export function nfpmRuns(compression: string): [Rival, Rival] | undefined {
  if (!GORELEASER) return undefined;
  const tree = { src: join(WORK, "tree/usr"), dst: "/usr", type: "tree" };
  return [release("nfpm", compression, [tree]), release("nfpm-idle", "gzip", [])];
}
