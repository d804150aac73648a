// Starting, restarting and stopping.
import { unique } from "../../base/collections";
import type { Draft } from "../draft/draft";
import { CONFIGURING, tryDuring, wordsFor } from "../draft/shell";
import { withManager } from "./managers";
import { isInstallable, isTemplate, patternOf, type Scope, type Unit, valuesIn } from "./units";

const isSocket = ({ name }: Unit) => name.endsWith(".socket");
const servesEachConnection = ({ text }: Unit) => /^(1|yes|true|on)$/i.test(valuesIn(text, "Accept").at(-1) ?? "");

function serviceOf(socket: Unit): string {
  if (servesEachConnection(socket)) return socket.name.replace(/(@.*)?\.socket$/, "@.service");
  return valuesIn(socket.text, "Service").at(-1)?.replace(/%i/i, "") ?? socket.name.replace(/socket$/, "service");
}

/** What an upgrade does to each unit. */
interface UpgradeActions {
  /** Stopped before unpacking. */
  stopped: string[];
  /** Sockets and their services: stopped together after unpacking, so that the socket can be started first. */
  paired: string[];
  restarted: Unit[];
}

function upgradeActions(units: Unit[]): UpgradeActions {
  const sockets = units.filter(isSocket);
  // Each instance of those is somebody's connection.
  const connections = sockets.filter(servesEachConnection).map(serviceOf);
  const left = new Set([...connections, ...units.filter((unit) => unit.restart === "false").map(({ name }) => name)]);
  const stopped = new Set(units.filter((unit) => unit.restart === "stop-first").map(({ name }) => name));
  const paired: string[] = [];
  for (const socket of sockets.filter((unit) => !servesEachConnection(unit))) {
    const pair = [socket.name, serviceOf(socket)] as const;
    if (left.has(pair[1])) left.add(socket.name);
    else if (pair.some((name) => stopped.has(name))) for (const name of pair) stopped.add(name);
    else paired.push(...pair);
  }
  const touched = (names: Iterable<string>) => unique(names).filter((name) => !left.has(name));
  return {
    stopped: touched(stopped),
    paired: touched(paired),
    restarted: units.filter(({ name }) => !left.has(name) && !stopped.has(name) && !paired.includes(name)),
  };
}

const patterns = (names: string[]) => wordsFor(names.map(patternOf));
const namesOf = (units: Unit[]) => units.map(({ name }) => name);
const invoking = (action: string, units: Unit[]) => units.length > 0 && `invoke ${action} ${patterns(namesOf(units))}`;
const restartingIfRunning = (units: Unit[]) =>
  units.length > 0 && `invoke restart $(running ${patterns(namesOf(units))})`;

/** preinst leaves this file for postinst during an upgrade. It lists the units that it stopped. */
const noteOf = ({ name }: Draft, scope: Scope) => `/run/${name}.paused-units${scope === "user" ? '."$user"' : ""}`;

/** Removal stopped the instances that the administrator had enabled. */
function startingInstances(templates: Unit[], note: string, scope: Scope) {
  const tests = templates.map(({ name }) => `-name ${patterns([name])}`).join(" -o ");
  const found = `$(find /etc/systemd/${scope} -mindepth 2 -type l \\( ${tests} \\) -printf '%f\\n' | sort -u)`;
  return templates.length > 0 && `[ -e ${note} ] || invoke start ${found}`;
}

function starting(units: Unit[], { stopped, paired, restarted }: UpgradeActions, note: string, scope: Scope) {
  const isPausing = stopped.length + paired.length > 0;
  const templates = units.filter((unit) => unit.start && isTemplate(unit));
  const wanted = units.filter((unit) => unit.start && isInstallable(unit));
  const others = wanted.filter((unit) => !restarted.includes(unit));
  const plain = restarted.filter((unit) => unit.start && !isTemplate(unit));
  return [
    "manager daemon-reload",
    isPausing &&
      `was_running=$(${[stopped.length > 0 && `cat ${note} 2>/dev/null`, paired.length > 0 && `pause ${patterns(paired)}`].filter(Boolean).join("; ")})`,
    isPausing && "kind='*.socket' resume $was_running",
    invoking("start", others.filter(isSocket)),
    startingInstances(templates.filter(isSocket), note, scope),
    isPausing && "kind='*' resume $was_running",
    restartingIfRunning(restarted.filter((unit) => !plain.includes(unit))),
    plain.length > 0 &&
      [
        'if [ -n "${2:-}" ]; then',
        invoking("restart", plain),
        "else",
        "# A package that this one replaces may have left its process.",
        restartingIfRunning(plain),
        invoking("start", plain.filter(isInstallable)),
        "fi",
      ]
        .filter((line) => line !== false)
        .map((line) => line.replace(/^(?=invoke|#)/, "\t"))
        .join("\n"),
    invoking(
      "start",
      others.filter((unit) => !isSocket(unit)),
    ),
    startingInstances(
      templates.filter((unit) => !isSocket(unit)),
      note,
      scope,
    ),
  ];
}

export function addRunning(draft: Draft, units: Unit[], scope: Scope): void {
  const { preinst, postinst, prerm, postrm } = draft.fragments;
  const upgrade = upgradeActions(units);
  const note = noteOf(draft, scope);
  const needsNote = upgrade.stopped.length > 0 || units.some((unit) => unit.start && isTemplate(unit));
  const step = (actions: string, steps: (string | false)[]) => tryDuring(actions, withManager(scope, steps));
  if (needsNote) {
    preinst.push(
      step("upgrade", [upgrade.stopped.length ? `(pause ${patterns(upgrade.stopped)}) >>${note}` : `touch ${note}`]),
    );
    const resuming = ["'*.socket'", "'*'"].map((kind) => `kind=${kind} resume $(cat ${note} 2>/dev/null)`);
    // The version that stays may be one that knows nothing of the note.
    postrm.push(step("abort-upgrade", [...(upgrade.stopped.length ? resuming : []), `rm -f ${note}`]));
  }
  postinst.push(step(CONFIGURING, [...starting(units, upgrade, note, scope), needsNote && `rm -f ${note}`]));
  // What starts a service goes first, so that it cannot start it again.
  const names = unique([...namesOf(units), ...units.filter(isSocket).map(serviceOf)]).sort(
    (a, b) => Number(a.endsWith(".service")) - Number(b.endsWith(".service")),
  );
  const isNamed = (name: string) => !name.includes("@.") && namesOf(units).includes(name);
  const named = names.filter(isNamed);
  const found = names.filter((name) => !isNamed(name));
  prerm.push(
    step("remove", [
      named.length > 0 && `invoke stop ${patterns(named)}`,
      found.length > 0 && `invoke stop $(states=active,activating,reloading running ${patterns(found)})`,
    ]),
  );
  postrm.push(step("remove|abort-upgrade", ["manager daemon-reload"]));
}
