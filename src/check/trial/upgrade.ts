// What users have now, upgraded with apt to the new packages.
import { unique } from "../../base/collections";
import type { GateFinding } from "../../base/gate";
import { lastLines } from "../../base/process";
import { shellWord } from "../../base/text";
import type { Deb } from "../../debian/deb";
import type { CleanRoot } from "../../roots/clean-root";
import { install, installedVersions, PATIENCE, shippedFiles, upgrade } from "./apt";
import { namesOf, titleOf, type Trial, upgradingUsers } from "./case";
import { compareFiles } from "./compare";
import { type Installation, removing } from "./installation";
import { brokenPrograms } from "./programs";
import { survey } from "./survey";

export interface Earlier {
  root: CleanRoot;
  files: Map<string, Deb>;
}

/** Nothing, where the published packages cannot be installed on this distro: then no user of it has them. */
export async function installEarlier(root: CleanRoot, trial: Trial): Promise<Earlier | undefined> {
  const { ok, output } = await install(root, trial, "earlier");
  if (ok) return { root, files: await shippedFiles(root, trial.earlier) };
  trial.reporter.warn(
    `test-in: no upgrade was tried, because ${titleOf(trial.earlier)} cannot be installed:\n${lastLines(output, 5)}`,
  );
  trial.record("upgrade", [], "not tried: the published version cannot be installed");
  return undefined;
}

function adviceFor(output: string): string {
  const overwrite =
    /archive \S*\/([^/\s_]+)_\S+\.deb .*\n\s*trying to overwrite '[^']+', which is also in package ([^\s:]+)/.exec(
      output,
    );
  if (overwrite)
    return `Add these lines to ${overwrite[1] ?? ""}: replaces: ${overwrite[2] ?? ""} (<< \${version})\nbreaks: ${overwrite[2] ?? ""} (<< \${version})`;
  if (output.includes("conffile prompt"))
    return "A script changes a file in /etc that the package also contains. Either put the file in the package, or create it in the script, but not both.";
  return "Correct the maintainer script that fails. The published version's scripts run too, and cannot be changed any more.";
}

const finding = (trial: Trial, isFault: boolean, problem: string, fix: string): GateFinding => ({
  isFault,
  subject: titleOf(trial.debs),
  who: upgradingUsers(trial),
  problem,
  fix,
});

async function keptBack(root: CleanRoot, { debs }: Trial): Promise<Deb[]> {
  const versions = await installedVersions(root, namesOf(debs));
  return debs.filter(({ name, version }) => (versions.get(name) ?? version) !== version);
}

/** As users do it. New packages that nothing brings in are installed afterwards, so that the files can be compared. */
async function upgradeWithApt(root: CleanRoot, trial: Trial, findings: GateFinding[]): Promise<boolean> {
  let result = await upgrade(root, trial, "upgrade");
  const waiting = result.ok ? await keptBack(root, trial) : [];
  if (waiting.length) {
    result = await upgrade(root, trial, "full-upgrade");
    const isStuck = result.ok && (await keptBack(root, trial)).length > 0;
    const problem = `apt upgrade keeps ${namesOf(waiting).join(", ")} back, and ${isStuck ? "so does apt full-upgrade" : "only apt full-upgrade installs it"}.`;
    findings.push(
      finding(trial, isStuck, problem, 'The upgrade has to remove a package. Check "conflicts" and "breaks".'),
    );
  }
  const isWhole = async () => (await installedVersions(root, namesOf(trial.debs))).size === trial.debs.length;
  if (result.ok && (waiting.length || !(await isWhole()))) result = await install(root, trial, "debs");
  if (!result.ok)
    findings.push(
      finding(trial, true, `The upgrade fails.\n${lastLines(result.output, 10)}`, adviceFor(result.output)),
    );
  return result.ok;
}

async function obsoleteConffiles(root: CleanRoot, names: string[]): Promise<Map<string, string>> {
  const listed = await root.ask(
    `dpkg-query --show --showformat='\${Conffiles}\\n' ${names.join(" ")} 2>/dev/null || true`,
  );
  const texts = new Map<string, string>();
  for (const [, path = ""] of listed.matchAll(/^ \/(.+) \S+ obsolete$/gm)) {
    const { ok, output } = await root.run(`head -c 65536 ${shellWord(`/${path}`)}`);
    if (ok) texts.set(path, output);
  }
  return texts;
}

/** `working` are the programs that work in the new installation. */
export async function tryUpgrade(
  { root, files }: Earlier,
  trial: Trial,
  installation: Installation,
  working: string[],
): Promise<void> {
  const findings: GateFinding[] = [];
  const step = `upgrade from ${titleOf(trial.earlier)}`;
  if (!(await upgradeWithApt(root, trial, findings))) return trial.record(step, findings);

  const names = unique(namesOf([...trial.debs, ...trial.earlier]));
  const obsolete = await obsoleteConffiles(root, names);
  for (const path of installation.shipped.keys()) obsolete.delete(path);
  findings.push(
    ...compareFiles({ ...installation, upgraded: await survey(root), obsolete, earlierFiles: files }, trial),
  );
  // With the same files, the programs would do the same again.
  for (const [path, symptom] of findings.length ? await brokenPrograms(root, trial, working) : []) {
    const problem = `/${path} works in a new installation, but not after the upgrade. ${symptom.evidence}`;
    findings.push(
      finding(
        trial,
        symptom.isCertain,
        problem,
        "Fix the differences between a new installation and an upgrade, which are listed above.",
      ),
    );
  }

  const { ok, output } = await root.run(`${removing(names)}\ndpkg --purge ${names.join(" ")}`, PATIENCE);
  if (!ok)
    findings.push(
      finding(
        trial,
        true,
        `After the upgrade the package cannot be purged.\n${lastLines(output, 10)}`,
        'Correct "prerm" or "postrm".',
      ),
    );
  trial.record(step, findings, "same files as a new installation");
}
