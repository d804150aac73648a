// The `systemd-units` of [package.metadata.deb], and how cargo-deb finds units and scripts by their names.
import { basename, join } from "node:path";
import { quote } from "../../base/errors";
import type { ServiceEntry, Source } from "../../options/description";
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

/** Where cargo-deb looks if neither `unit-scripts` nor `maintainer-scripts` is given. */
const USUAL_FOLDER = "systemd";

/** cargo-deb writes no scripts at all without `maintainer-scripts`. */
function behaviourOf(entry: Section, hasScripts: boolean): Omit<ServiceEntry, "source"> {
  let restart: ServiceEntry["restart"] = "true";
  if (hasScripts && entry.flag("restart-after-upgrade") === false) restart = "stop-first";
  if (entry.flag("stop-on-upgrade") === false) restart = "false";
  return {
    enable: hasScripts && entry.flag("enable") !== false,
    start: hasScripts && entry.flag("start") !== false,
    restart,
  };
}

/** By their endings. Those with the crate's name count if there are none with the package's. */
function findFiles(crate: Crate, named: NamedFiles, endings: string[]): { name: string; files: Map<string, string> } {
  for (const name of [named.name, crate.text("name") ?? named.name]) {
    const files = new Map<string, string>();
    for (const ending of endings) {
      const file = findNamed(crate, { ...named, name }, ending);
      if (file) files.set(ending, file);
    }
    if (files.size) return { name, files };
  }
  return { name: named.name, files: new Map() };
}

/** Gives the units of one entry of `systemd-units`, and adds the files that go with them. */
function takeFiles(out: Translation, crate: Crate, named: NamedFiles): Source[] {
  for (const [ending, folder] of DECLARATION_FOLDERS) {
    const { name, files } = findFiles(crate, named, [ending]);
    for (const file of files.values())
      out.addFile(file, `/usr/lib/${folder}/${named.unit ?? name}.conf`, { mode: 0o644 });
  }
  const { name, files } = findFiles(crate, named, UNIT_ENDINGS);
  return [...files].map(([ending, source]) => ({ source, name: withEnding(named.unit ?? name, ending) }));
}

export function addUnits(out: Translation, crate: Crate, name: string, installed: string[]): void {
  const units = new Map<string, ServiceEntry>();
  const inAssets = installed.filter((path) => /^(usr\/)?lib\/systemd\/system\/[^/]+$/.test(path));
  const scripts = crate.deb.text("maintainer-scripts");
  for (const entry of crate.deb.sections("systemd-units")) {
    entry.only("unit-scripts unit-name enable start restart-after-upgrade stop-on-upgrade usr-merge");
    if (entry.flag("usr-merge") === false)
      out.leaveOut("systemd-units.usr-merge", "units go below /usr on every distro");
    const unit = entry.text("unit-name");
    const folder = entry.text("unit-scripts") ?? scripts ?? USUAL_FOLDER;
    const found: Source[] = [
      ...inAssets
        .map((path) => ({ source: basename(path) }))
        .filter(({ source }) => !unit || source.replace(/@?\.\w+$/, "") === unit),
      ...takeFiles(out, crate, { folder, name, unit }),
    ];
    const behaviour = behaviourOf(entry, scripts !== undefined);
    for (const each of found) units.set(each.name ?? each.source, { ...each, ...behaviour });
    if (found.length === 0)
      out.warnings.push(
        `systemd-units: there is no unit such as ${join(crate.folder, folder, `${unit ?? name}.service`)}.`,
      );
    else if (scripts === undefined && entry.flag("enable") !== false)
      out.warnings.push(
        `systemd-units: as with cargo-deb, no unit is enabled or started. To enable and start units, add this line to [package.metadata.deb]: maintainer-scripts = ${quote(folder)}`,
      );
  }
  out.contents.services.push(...units.values());
}
