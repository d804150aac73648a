// The packages' units under a running systemd: on a new installation, and across the upgrade.
import { posix } from "node:path";
import type { GateFinding } from "../../base/gate";
import { lastLines } from "../../base/process";
import { shellWord } from "../../base/text";
import type { Deb } from "../../debian/deb";
import type { CleanRoot } from "../../roots/clean-root";
import { install, installDependencies, installRelation, shippedFiles, upgrade } from "./apt";
import { allUsers, titleOf, type Trial, upgradingUsers } from "./case";

const UNIT = /^(usr\/lib|etc)\/systemd\/system\/[^/@]+\.(service|socket|timer|path)$/;

/** With these exit statuses, systemd says that it could not set the service up, which may be the container's doing. */
const SET_UP_FAILURES = ["201", "205", "206", "214", "218", "219", "225", "226", "237"];

/** A service that dies at once looks well for a moment. */
const SETTLE = `for _ in $(seq 100); do [ -n "$(systemctl list-jobs --no-legend)" ] || break; sleep 0.2; done
sleep 2`;

const PROPERTIES = [
  "ActiveState",
  "Result",
  "NRestarts",
  "Type",
  "UnitFileState",
  "ConditionResult",
  "TriggeredBy",
  "ExecMainStatus",
] as const;
type UnitState = Record<(typeof PROPERTIES)[number], string | undefined>;

export function unitsAmong(paths: Iterable<string>): string[] {
  return [...paths].filter((path) => UNIT.test(path)).map((path) => posix.basename(path));
}

async function statesOf(root: CleanRoot, units: string[]): Promise<Map<string, UnitState>> {
  const asking = units.map(
    (unit) => `systemctl show --property=${PROPERTIES.join(",")} -- ${shellWord(unit)}; echo next`,
  );
  const answers = (await root.run(`${SETTLE}\n${asking.join("\n")}`, { timeLimit: 120 })).output.split(/^next$/m);
  const stateIn = (answer = "") =>
    Object.fromEntries(
      PROPERTIES.map((name) => [name, new RegExp(`^${name}=(.*)`, "m").exec(answer)?.[1]]),
    ) as UnitState;
  return new Map(units.map((unit, at) => [unit, stateIn(answers[at])]));
}

const isRunning = (state?: UnitState) => state?.ActiveState === "active" && !Number(state.NRestarts);

/** Whether it ended well, and is meant to end or to wait until something calls it. */
function isResting({ Result, ActiveState, Type, ConditionResult, TriggeredBy }: UnitState): boolean {
  if (Result !== "success" || ActiveState !== "inactive") return false;
  return Type === "oneshot" || Type === "dbus" || ConditionResult === "no" || Boolean(TriggeredBy);
}

/** As an administrator would, also where the package does not: every unit that can be enabled. */
async function startAll(root: CleanRoot, units: string[]): Promise<void> {
  const starting = `case $(systemctl is-enabled -- "$unit") in enabled | disabled) systemctl start --no-block -- "$unit" ;; esac`;
  await root.run(`set +e; for unit in ${units.map(shellWord).join(" ")}; do ${starting}; done`, { timeLimit: 60 });
}

async function journalOf(root: CleanRoot, unit: string): Promise<string> {
  const { output } = await root.run(`journalctl --quiet --no-pager --output=cat --lines=12 --unit=${shellWord(unit)}`, {
    timeLimit: 30,
  });
  return output.trim();
}

const FIX = "The journal above shows why. Correct the unit or the program, or add what it needs to the package.";

async function tryNewInstallation(root: CleanRoot, trial: Trial, units: Map<string, Deb>): Promise<GateFinding[]> {
  const who = allUsers(trial);
  const installed = await install(root, trial, "debs");
  if (!installed.ok) {
    const problem = `The installation fails under a running systemd that has no network.\n${lastLines(installed.output, 8)}`;
    return [
      {
        isFault: false,
        subject: titleOf(trial.debs),
        who,
        problem,
        fix: "Make sure that no maintainer script fails when a service cannot start.",
      },
    ];
  }
  await startAll(root, [...units.keys()]);
  const findings: GateFinding[] = [];
  for (const [unit, state] of await statesOf(root, [...units.keys()])) {
    const wasStarted = /^(en|dis)abled$/.test(state.UnitFileState ?? "") || state.Result !== "success";
    if (!wasStarted || isRunning(state) || isResting(state)) continue;
    const problem = `${unit} does not start, or does not keep running.\n${await journalOf(root, unit)}`;
    const subject = titleOf(trial.debs.filter((deb) => deb === units.get(unit)));
    findings.push({
      isFault: false,
      subject,
      who,
      problem,
      fix: `If the service needs configuration or a network before it can start, ignore this. ${FIX}`,
    });
  }
  return findings;
}

/** The units that ran before the upgrade. Nothing, where the published packages cannot be installed here. */
async function runEarlier(root: CleanRoot, trial: Trial): Promise<string[]> {
  if (!(await install(root, trial, "earlier")).ok) return [];
  const units = unitsAmong((await shippedFiles(root, trial.earlier)).keys());
  await startAll(root, units);
  return [...(await statesOf(root, units))].filter(([, state]) => isRunning(state)).map(([unit]) => unit);
}

async function tryUpgrade(root: CleanRoot, trial: Trial, units: Map<string, Deb>): Promise<Map<string, GateFinding>> {
  const findings = new Map<string, GateFinding>();
  const ranBefore = await runEarlier(root, trial);
  if (ranBefore.length === 0) return findings;
  const add = (unit: string, isFault: boolean, problem: string, fix: string) =>
    findings.set(unit, { isFault, subject: titleOf(trial.debs), who: upgradingUsers(trial), problem, fix });
  await upgrade(root, trial, "full-upgrade");
  const upgraded = await statesOf(root, [...new Set([...ranBefore, ...units.keys()])]);
  // The old process may still be running, so only a restart shows what the next boot will do.
  const kept = ranBefore.filter((unit) => units.has(unit));
  const restarting = kept
    .filter((unit) => unit.endsWith(".service"))
    .map(shellWord)
    .join(" ");
  await root.run(
    `for unit in ${restarting}; do systemctl reset-failed "$unit"; systemctl restart --no-block "$unit"; done`,
    { timeLimit: 60 },
  );
  for (const [unit, state] of await statesOf(root, kept)) {
    const afterUpgrade = upgraded.get(unit) ?? state;
    if (!isRunning(state)) {
      const when = isRunning(afterUpgrade) ? "fails at its next restart" : "does not run after the upgrade";
      const isCertain = !SET_UP_FAILURES.includes(state.ExecMainStatus ?? "") && !isResting(state);
      add(unit, isCertain, `${unit} ran before the upgrade, and ${when}.\n${await journalOf(root, unit)}`, FIX);
    } else if (!isRunning(afterUpgrade) && !isResting({ ...afterUpgrade, ConditionResult: undefined })) {
      add(
        unit,
        true,
        `${unit} ran before the upgrade. The upgrade stops it and does not start it again.`,
        'List the unit in "services", without start=false.',
      );
    }
  }
  const hasSuccessor = [...units.keys()].some((unit) => !ranBefore.includes(unit) && isRunning(upgraded.get(unit)));
  for (const unit of ranBefore.filter((each) => !units.has(each) && !hasSuccessor)) {
    const problem = `${unit} ran before the upgrade, and the new packages do not have it.`;
    // A service that others replace, such as a socket, may have gone on purpose.
    add(
      unit,
      !kept.length,
      problem,
      'List the unit in "services" again. If you removed it on purpose, release once with "gate: warn".',
    );
  }
  return findings;
}

async function inBootedCopy<T>(base: CleanRoot, work: (root: CleanRoot) => Promise<T>): Promise<T | undefined> {
  const root = await base.copy();
  try {
    return (await root.boot()) ? await work(root) : undefined;
  } finally {
    await root.shutDown();
  }
}

/** `base` has the new packages' dependencies, and gets systemd. `shipped` are the files of the new packages. */
export async function tryServices(base: CleanRoot, trial: Trial, shipped: Map<string, Deb>): Promise<void> {
  const skip = (reason: string) => {
    trial.reporter.warn(`test-in: the services of ${titleOf(trial.debs)} were not tried, because ${reason}.`);
    trial.record("services", [], `not tried: ${reason}`);
  };
  if (base.isEmulated) return skip("systemd does not boot under an emulator");
  if (!base.canBoot) return skip("booting systemd needs root or sudo, namespaces and cgroup v2");
  // A booted system has no network, so all is fetched first.
  if (trial.earlier.length) await installDependencies(base, trial, "earlier");
  if (!(await installRelation(base, trial, "systemd, dbus"))) return skip("systemd cannot be installed");
  const units = new Map(
    [...shipped].filter(([path]) => UNIT.test(path)).map(([path, deb]) => [posix.basename(path), deb]),
  );
  const upgraded = trial.earlier.length
    ? await inBootedCopy(base, (root) => tryUpgrade(root, trial, units))
    : undefined;
  const unreported = new Map([...units].filter(([unit]) => !upgraded?.has(unit)));
  const installed = unreported.size
    ? await inBootedCopy(base, (root) => tryNewInstallation(root, trial, unreported))
    : [];
  if (!installed) return skip("systemd did not boot");
  trial.record("services", [...(upgraded?.values() ?? []), ...installed], [...units.keys()].join(", "));
}
