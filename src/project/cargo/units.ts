// The `systemd-units` of [package.metadata.deb], and how cargo-deb finds units and scripts by their names.
import { basename, join } from "node:path";
import type { ServiceEntry } from "../../options/description";
import type { Section } from "../section";
import type { Translation } from "../translation";
import type { Crate } from "./manifest";

export interface NamedFiles {
  /** From the crate's folder. */
  folder: string | undefined;
  name: string;
  unit: string | undefined;
}

/** The most specific of the names under which cargo-deb looks for a script or unit. */
export function findNamed(crate: Crate, { folder, name, unit }: NamedFiles, ending: string): string | undefined {
  if (!folder) return undefined;
  const stems = unit ? [`${name}.${unit}`, unit, name] : [name];
  const files = [...stems.map((stem) => withEnding(stem, ending)), ending];
  return files.map((file) => join(crate.folder, folder, file)).find((path) => crate.project.isFile(path));
}

const withEnding = (stem: string, ending: string) => (ending.startsWith("@") ? stem + ending : `${stem}.${ending}`);

const UNIT_ENDINGS = [
  "mount",
  ...["path", "service", "socket", "target", "timer"].flatMap((kind) => [kind, `@.${kind}`]),
];

const DECLARATION_FOLDERS = new Map([
  ["tmpfile", "tmpfiles.d"],
  ["sysusers", "sysusers.d"],
]);

function behaviourOf(entry: Section): Omit<ServiceEntry, "source"> {
  let restart: ServiceEntry["restart"] = "true";
  if (entry.flag("restart-after-upgrade") === false) restart = "stop-first";
  if (entry.flag("stop-on-upgrade") === false) restart = "false";
  return { enable: entry.flag("enable") ?? true, start: entry.flag("start") ?? true, restart };
}

export function addUnits(out: Translation, crate: Crate, name: string, installed: string[]): void {
  const units = new Map<string, ServiceEntry>();
  const inAssets = installed.filter((path) => /^(usr\/)?lib\/systemd\/system\/[^/]+$/.test(path));
  for (const entry of crate.deb.sections("systemd-units")) {
    entry.only("unit-scripts unit-name enable start restart-after-upgrade stop-on-upgrade usr-merge");
    if (entry.flag("usr-merge") === false)
      out.leaveOut("systemd-units.usr-merge", "units go below /usr on every distro");
    const unit = entry.text("unit-name");
    const named = { folder: entry.text("unit-scripts") ?? crate.deb.text("maintainer-scripts"), name, unit };
    const behaviour = behaviourOf(entry);
    for (const source of inAssets.map((path) => basename(path))) {
      if (!unit || source.replace(/@?\.\w+$/, "") === unit) units.set(source, { source, ...behaviour });
    }
    for (const ending of UNIT_ENDINGS) {
      const source = findNamed(crate, named, ending);
      const target = withEnding(unit ?? name, ending);
      if (source) units.set(target, { source, name: target, ...behaviour });
    }
    for (const [ending, folder] of DECLARATION_FOLDERS) {
      const file = findNamed(crate, named, ending);
      if (file) out.addFile(file, `/usr/lib/${folder}/${unit ?? name}.conf`, { mode: 0o644 });
    }
  }
  out.contents.services.push(...units.values());
}
