// The line that gives a program what it is missing.
import { posix } from "node:path";
import { UserError } from "../../base/errors";
import { formatRelations } from "../../debian/relations";
import { multiarchTuple } from "../../distro/architectures";
import { Archive } from "../../distro/archive";
import { distroTitle } from "../../distro/distros";
import { dependenciesOn } from "../../distro/libraries";
import type { Trial } from "./case";
import type { Symptom } from "./symptoms";

/** No package has a file of these names: each is a link that update-alternatives makes. */
const ALTERNATIVES = new Map([
  ["java", "default-jre-headless"],
  ["php", "php-cli"],
  ["lua", "lua5.4"],
  ["nc", "netcat-openbsd"],
  ["cc", "gcc"],
]);

/** Where a package of the distro would have it. */
function placesOf({ kind, name = "" }: Symptom, { architecture }: Trial): string[] {
  const [module = ""] = name.split(".");
  if (kind === "library") return [`usr/lib/${multiarchTuple(architecture) ?? ""}/${name}`, `usr/lib/${name}`];
  if (kind === "command") return name.startsWith("/") ? [name.slice(1)] : [`usr/bin/${name}`, `usr/sbin/${name}`];
  if (kind === "python")
    return [`${module}/__init__.py`, `${module}.py`].map((file) => `usr/lib/python3/dist-packages/${file}`);
  if (kind === "perl") return [`usr/share/perl5/${name}`];
  return [];
}

async function packageWith(symptom: Symptom, trial: Trial): Promise<string | undefined> {
  const { kind, name = "" } = symptom;
  if (kind === "command" && ALTERNATIVES.has(posix.basename(name))) return ALTERNATIVES.get(posix.basename(name));
  const known = kind === "library" ? formatRelations(dependenciesOn([name], [], trial.architecture)) : "";
  const places = placesOf(symptom, trial);
  if (known || !name || places.length === 0) return known || undefined;
  try {
    const owners = await new Archive(trial, trial.reporter).ownersOf(places);
    // python3-minimal and similar packages contain the program, but not the modules that it needs.
    return [...owners.values()].flat()[0]?.replace(/-minimal$/, "");
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

export async function adviceFor(symptom: Symptom, trial: Trial): Promise<string> {
  const { kind, name = "it" } = symptom;
  const owner = await packageWith(symptom, trial);
  if (owner) return `Add this dependency: depends: ${owner}`;
  switch (kind) {
    case "glibc":
      return `Build it in ${distroTitle(trial.distro)}, with this line: build-in: ${trial.distro.codename}`;
    case "runtime":
      return `Build it for the versions that ${distroTitle(trial.distro)} has ("build-in: ${trial.distro.codename}"), or name the version that it needs in "depends".`;
    case "sandbox":
      return 'Set "mode=4755" for chrome-sandbox in "files". In an import, also add "app: .".';
    case "mode":
      return 'List the program in "binaries", or set "mode=0755" for it in "files". In an import, also add "app: .".';
    case "crash":
      return "Run the program by hand on that distro to find the cause.";
    default:
      return `Put ${name} into the package with "files" (in an import, together with "app: ."), or add the package that has it to "depends".`;
  }
}
