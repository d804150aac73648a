// Debian 13 and Ubuntu 24.04 renamed libraries, such as libssl3 to libssl3t64, which on most architectures did not change.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isFile } from "../../base/paths";
import { attempt } from "../../base/process";
import { type Alternatives, parseRelations } from "../../debian/relations";
import { keepsOldLibraryNames } from "../../distro/architectures";

async function providesOf(name: string, architecture: string, libraries?: string): Promise<string> {
  const saved = libraries && join(libraries, name, "provides");
  if (saved) return isFile(saved) ? readFileSync(saved, "utf8") : "";
  return (await attempt("dpkg-query", ["--show", "--showformat=${Provides}", `${name}:${architecture}`])).stdout;
}

/** The old name follows no rule (libqt5core5t64 was libqt5core5a), but the new package provides it. */
function oldName(name: string, provides: string): string | undefined {
  const stem = name.slice(0, name.indexOf("t64")).replace(/[-.\d]+$/, "");
  const names = parseRelations(provides).flatMap((item) => item.map((relation) => relation.name));
  return names.find((old) => old === name.replace("t64", "")) ?? names.find((old) => old.startsWith(stem));
}

/** Adds each old name as an alternative. `libraries` is what a clean root handed back. */
export async function withOldNames(
  relations: Alternatives[],
  architecture: string,
  libraries?: string,
): Promise<Alternatives[]> {
  if (!keepsOldLibraryNames(architecture)) return relations;
  const widened: Alternatives[] = [];
  for (const item of relations) {
    const alternatives = [...item];
    for (const relation of item.filter(({ name }) => name.includes("t64"))) {
      const name = oldName(relation.name, await providesOf(relation.name, architecture, libraries));
      if (name && !alternatives.some((other) => other.name === name)) alternatives.push({ ...relation, name });
    }
    widened.push(alternatives);
  }
  return widened;
}
