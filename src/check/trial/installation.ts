// A new installation: install, use, install again, remove and purge. A failure of apt, dpkg or `test-command` here is
// an error whatever `gate` says.
import { UserError } from "../../base/errors";
import { lastLines } from "../../base/process";
import type { Deb } from "../../debian/deb";
import { type Distro, distroTitle } from "../../distro/distros";
import type { CleanRoot, Ran } from "../../roots/clean-root";
import { APT, filesOf, install, installDependencies, PATIENCE, putPackages, shippedFiles } from "./apt";
import { namesOf, type Trial } from "./case";
import { addedSince, type Survey, survey } from "./survey";

export interface Installation {
  root: CleanRoot;
  /** With only the dependencies. */
  empty: Survey;
  installed: Survey;
  shipped: Map<string, Deb>;
}

function explain(output: string, distro: Distro): string | undefined {
  const floor = /libc6 \(>= ([\d.]+)\)|GLIBC_([\d.]+)' not found/.exec(output)?.slice(1).find(Boolean);
  if (floor) {
    return `It was built against a newer libc: it needs ${floor}, and ${distroTitle(distro)} has ${distro.glibc ?? "an older one"}. Build it with "build-in: ${distro.codename}".`;
  }
  const library = /error while loading shared libraries: (\S+):/.exec(output)?.[1];
  if (library) return `Add the package that contains ${library} to "depends".`;
  const [, path, owner] = /trying to overwrite '([^']+)', which is also in package (\S+)/.exec(output) ?? [];
  return path && `Remove ${path} from your package or rename it, because ${owner ?? ""} also has this file.`;
}

async function step(trial: Trial, name: string, running: Promise<Ran>): Promise<void> {
  const { ok, output } = await running;
  if (ok) return;
  trial.record(name, [], "failed");
  throw new UserError(
    `test-in: ${namesOf(trial.debs).join(", ")} failed on ${distroTitle(trial.distro)}, in the step "${name}":\n${lastLines(output)}`,
    explain(output, trial.distro),
  );
}

/** Leaves `root` with all that the packages need, and not yet with them. */
export async function prepare(root: CleanRoot, trial: Trial): Promise<void> {
  await putPackages(root, trial);
  await step(trial, "install", installDependencies(root, trial, "debs"));
}

export async function installNew(root: CleanRoot, trial: Trial): Promise<Installation> {
  const empty = await survey(root);
  await step(trial, "install", install(root, trial, "debs"));
  trial.record("install", []);
  return { root, empty, installed: await survey(root), shipped: await shippedFiles(root, trial.debs) };
}

export async function runTestCommand({ root }: Installation, trial: Trial, command: string): Promise<void> {
  await root.putText("/work/test-command", `${command}\n`);
  await step(trial, "test-command", root.run("cd /; sh -e /work/test-command"));
  trial.record("test-command", []);
}

/** dpkg alone refuses where another package depends on these, which apt then removes too. */
export function removing(names: string[]): string {
  // Debian's sudo will not go while root has no password, and in a clean root it has none.
  return `export SUDO_FORCE_REMOVE=yes
if dpkg --no-act --remove ${names.join(" ")} >/dev/null 2>&1; then dpkg --remove ${names.join(" ")}
else ${APT} remove ${names.join(" ")}; fi`;
}

/** Gives the files that stay. What programs and tests have made since the installation is not the packages' doing. */
export async function removeAndPurge({ root, empty, installed }: Installation, trial: Trial): Promise<string[]> {
  const names = namesOf(trial.debs);
  const madeByUse = new Set(addedSince(installed, await survey(root)));
  await step(trial, "reinstall", root.run(`dpkg --install ${filesOf(trial, "debs")}`, PATIENCE));
  await step(trial, "remove", root.run(removing(names), PATIENCE));
  await step(trial, "purge", root.run(`dpkg --purge ${names.join(" ")}`, PATIENCE));
  const left = addedSince(empty, await survey(root)).filter((path) => !madeByUse.has(path));
  trial.record("reinstall, remove, purge", [], left.length ? `files are left behind: ${left.length}` : undefined);
  return left;
}
