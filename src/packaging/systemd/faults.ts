// What would keep a unit from starting on another machine. Units are often written for an installation by hand.
import { posix } from "node:path";
import { unique } from "../../base/collections";
import { isNamedProgram } from "../content/files";
import { isOnBuilder } from "../content/programs";
import type { Draft } from "../draft/draft";
import { isAccountThere } from "./system-user";
import { type Unit, valuesIn } from "./units";

function programFaults(draft: Draft, { text }: Unit): string[] {
  const programs = [
    ...text.matchAll(/^[ \t]*Exec(?:Start|StartPre|StartPost)[ \t]*=[ \t]*[@:+!]*(\/[\w./+-]+)(?=\s|$)/gm),
  ];
  const isPackaged = (path: string) => draft.find(path) !== undefined || isNamedProgram(draft, path.slice(1));
  const faults: string[] = [];
  for (const path of unique(programs.map(([, path = ""]) => posix.normalize(path)))) {
    if (isPackaged(path)) continue;
    const actual = ["/usr/bin", "/usr/sbin"].map((folder) => `${folder}/${posix.basename(path)}`).find(isPackaged);
    if (actual) faults.push(`runs ${path}, but the package has that program as ${actual}. Correct the unit`);
    else if (isOnBuilder(draft, path)) faults.push(`runs ${path}, which is not in the package. Correct the unit`);
  }
  return faults;
}

function accountFaults(draft: Draft, { text, scope }: Unit): string[] {
  const isDynamic = /^(1|yes|true|on)$/i.test(valuesIn(text, "DynamicUser").at(-1) ?? "");
  const [user] = valuesIn(text, "User").slice(-1);
  if (scope === "user" || isDynamic || !user || user.includes("%") || isAccountThere(draft, user)) return [];
  return [
    `runs as ${user}, an account that the package does not create. Unless a dependency does, add "system-user: ${user}"`,
  ];
}

export function warnOfFaults(draft: Draft, units: Unit[]): void {
  // The user's own scripts may make links and accounts.
  if (draft.controlFiles.has("preinst") || draft.controlFiles.has("postinst")) return;
  for (const unit of units)
    for (const fault of [...programFaults(draft, unit), ...accountFaults(draft, unit)])
      draft.warnings.push(`services: ${unit.name} ${fault}.`);
}
