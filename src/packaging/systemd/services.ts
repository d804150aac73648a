// `services`: systemd units, through Debian's wrappers, which respect an administrator's choice and policy-rc.d.
import { posix } from "node:path";
import { textOf } from "../draft/disk";
import type { Draft } from "../draft/draft";
import { hasInstallSection } from "../recognise/unit";
import { addEarlierUnits } from "./earlier-units";
import { addEnabling } from "./enabling";
import { warnOfFaults } from "./faults";
import { addRunning } from "./running";
import { readUnits, type Unit, unitPath } from "./units";

function warnOfUnnamedUnits(draft: Draft, units: Unit[]): void {
  // The user's own script may be meant to do it.
  if (draft.controlFiles.has("postinst")) return;
  const named = units.map(unitPath);
  for (const item of draft.items.values()) {
    if (item.type !== "file" || !/^usr\/lib\/systemd\/system\/[^/@]+$/.test(item.path)) continue;
    if (!named.includes(item.path) && hasInstallSection(textOf(item)))
      draft.warnings.push(
        `/${item.path} is only copied, so an upgrade leaves its old process running. Add "services: ${posix.basename(item.path)}", with enable=false if it should not start by itself.`,
      );
  }
}

export async function addServices(draft: Draft): Promise<void> {
  const units = await readUnits(draft);
  warnOfUnnamedUnits(draft, units);
  warnOfFaults(draft, units);
  for (const scope of ["system", "user"] as const) {
    const own = units.filter((unit) => unit.scope === scope);
    if (own.length === 0) continue;
    addEarlierUnits(draft, scope);
    addEnabling(draft, own, scope);
    addRunning(draft, own, scope);
  }
}
