// The trial, for each distro and architecture:
// 1. The packages are installed in a clean root. Their programs are started, `test-command` is run, and the distro's
//    checkers read the files that are meant for them. Node loads its addons, and a program is linked against a library.
// 2. In a second root, what users have now is upgraded, and compared with the first.
// 3. Where there are units, both are done again under a running systemd.
// 4. The packages are removed and purged.
import type { GateMode } from "../../base/gate";
import type { Reporter } from "../../base/reporter";
import { count } from "../../base/text";
import { distroTitle } from "../../distro/distros";
import { type CleanRoot, withCleanRoot } from "../../roots/clean-root";
import { NoRoot } from "../../roots/kept-root";
import { asKnownProblem, namesOf, type Trial, type TrialCase } from "./case";
import { type FileFinding, runCheckers } from "./checkers";
import { type Installation, installNew, prepare, removeAndPurge, runTestCommand } from "./installation";
import type { TrialLog } from "./log";
import { tryAddons } from "./node-addons";
import { tryLinking } from "./pkg-config";
import { brokenPrograms, isOnPath, type ProgramFinding, tryPrograms } from "./programs";
import { tryServices, unitsAmong } from "./services";
import { addedSince, someOf, survey } from "./survey";
import { type Earlier, installEarlier, tryUpgrade } from "./upgrade";

export interface TrialSettings {
  gate: GateMode;
  mirror?: string;
  testCommand?: string;
  /** The published packages are not verified, so they are installed only where they cannot reach this machine. */
  needsIsolation?: boolean;
  /** This process has a signing key, so nothing at all is run where it could reach this machine. */
  holdsSecrets?: boolean;
}

/** Also the links that a maintainer script makes, such as alternatives. */
function programsOf({ empty, installed, shipped }: Installation): string[] {
  const paths = new Set([...shipped.keys(), ...addedSince(empty, installed)]);
  return [...paths].filter((path) => isOnPath(path) && installed.has(path)).sort();
}

async function startPrograms(installation: Installation, trial: Trial, earlier?: Earlier): Promise<string[]> {
  const { root, shipped } = installation;
  const programs = programsOf(installation);
  if (programs.length === 0) return [];
  if (root.isolation === "chroot") {
    trial.reporter.warn(
      "test-in: no program was started, because this machine does not allow the namespaces that are needed to block its network access.",
    );
    trial.record("start programs", [], "not tried: no namespaces");
    return [];
  }
  const findings = await tryPrograms(root, trial, programs, shipped);
  const published = findings.filter(({ isFault, path }) => isFault && earlier?.files.has(path)).map(({ path }) => path);
  const before = earlier && (await brokenPrograms(earlier.root, trial, published));
  const isKnown = ({ path, symptom }: ProgramFinding) =>
    before?.get(path)?.kind === symptom.kind && before.get(path)?.name === symptom.name;
  trial.record(
    `start ${count(programs.length, "program")}`,
    findings.map((each) => (isKnown(each) ? asKnownProblem(each) : each)),
  );
  return programs.filter((path) => !findings.some((finding) => finding.path === path));
}

async function checkFiles({ root, shipped, installed }: Installation, trial: Trial, earlier?: Earlier): Promise<void> {
  const { readers, findings } = await runCheckers(root, trial, shipped, installed);
  if (readers.length === 0) return;
  const published = new Map(
    [...(earlier?.files ?? [])].filter(([path]) => findings.some((each) => each.isFault && each.path === path)),
  );
  const before =
    earlier && published.size
      ? await runCheckers(earlier.root, trial, published, await survey(earlier.root))
      : undefined;
  const isKnown = ({ problem }: FileFinding) => before?.findings.some((each) => each.problem === problem);
  trial.record(
    `files for ${readers.join(", ")}`,
    findings.map((each) => (isKnown(each) ? asKnownProblem(each) : each)),
  );
}

function withoutPublished(trial: Trial): Trial {
  const whyNoUpgrade = 'this machine cannot isolate packages that are not verified. Set "key"';
  return trial.earlier.length + trial.needed.length ? { ...trial, earlier: [], needed: [], whyNoUpgrade } : trial;
}

async function runSteps(base: CleanRoot, trial: Trial, { gate, testCommand }: TrialSettings): Promise<string[]> {
  const isGated = gate !== "off";
  await prepare(base, trial);
  const installation = await installNew(isGated ? await base.copy() : base, trial);
  if (testCommand) await runTestCommand(installation, trial, testCommand);
  if (!isGated) return removeAndPurge(installation, trial);

  const hasUnits = unitsAmong(installation.shipped.keys()).length > 0;
  const earlier = trial.earlier.length ? await installEarlier(await base.copy(), trial) : undefined;
  if (trial.earlier.length === 0)
    trial.record("upgrade", [], `not tried: ${trial.whyNoUpgrade ?? "nothing is published yet"}`);
  const working = await startPrograms(installation, trial, earlier);
  await checkFiles(installation, trial, earlier);
  await tryAddons(installation, trial);
  await tryLinking(installation, trial);
  if (earlier) await tryUpgrade(earlier, trial, installation, working);
  if (hasUnits || unitsAmong(earlier?.files.keys() ?? []).length) await tryServices(base, trial, installation.shipped);
  return removeAndPurge(installation, trial);
}

export async function runTrial(
  each: TrialCase,
  settings: TrialSettings,
  log: TrialLog,
  reporter: Reporter,
): Promise<void> {
  const trial: Trial = { ...each, mirror: settings.mirror, reporter, record: (...what) => log.record(each, ...what) };
  const left = await withCleanRoot(trial, reporter, (root) => {
    if (settings.holdsSecrets && root.isolation !== "isolated")
      throw new NoRoot("This machine does not allow user namespaces, so the packages could reach the signing key.");
    const isUnsafe = settings.needsIsolation && root.isolation !== "isolated";
    return runSteps(root, isUnsafe ? withoutPublished(trial) : trial, settings);
  });
  const title = distroTitle(each.distro);
  if (left.length) reporter.warn(`test-in: left behind on ${title} after purging: ${someOf(left)}`);
  const tested = settings.testCommand ? "tested, " : "";
  reporter.info(`${title}: installed, ${tested}reinstalled, removed and purged ${namesOf(each.debs).join(", ")}.`);
}
