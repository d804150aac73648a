// Starting each program that the packages put on the PATH, as an ordinary user, with no input and no network.
import { randomUUID } from "node:crypto";
import { posix } from "node:path";
import type { GateFinding } from "../../base/gate";
import { shellWord } from "../../base/text";
import type { Deb } from "../../debian/deb";
import type { CleanRoot } from "../../roots/clean-root";
import { adviceFor } from "./advice";
import { installRelation } from "./apt";
import { allUsers, titleOf, type Trial } from "./case";
import { type Start, type Symptom, symptomOf } from "./symptoms";

const PATH_FOLDERS = ["usr/local/sbin", "usr/local/bin", "usr/sbin", "usr/bin", "sbin", "bin", "usr/games"];

/** With nothing, most programs begin their work. `--version` reaches those that would only print their usage. */
const ARGUMENTS = ["", "--version"];

const ACCOUNT = 60999;
const AT_ONCE = 4;
const SECONDS = { native: 4, emulated: 20 };

export const isOnPath = (path: string): boolean => PATH_FOLDERS.includes(posix.dirname(path));

/** `start NUMBER PROGRAM [ARGUMENT]`. A daemon may keep the pipe open, so its reader has a time limit too. */
const starter = (seconds: number) => `
grep -q ^trial: /etc/passwd || echo trial:x:${ACCOUNT}:${ACCOUNT}::/tmp/trial:/bin/sh >>/etc/passwd
grep -q ^trial: /etc/group || echo trial:x:${ACCOUNT}: >>/etc/group
ulimit -c 0
set +e
start() {
  home=/tmp/trial/$1
  result=/work/started/$1
  shift
  install -d -o ${ACCOUNT} -g ${ACCOUNT} $home
  cd $home
  {
    timeout --signal=KILL ${seconds} setpriv --reuid=${ACCOUNT} --regid=${ACCOUNT} --clear-groups env -i HOME=$home \\
      USER=trial LOGNAME=trial LANG=C.UTF-8 TERM=dumb PATH=${PATH_FOLDERS.map((folder) => `/${folder}`).join(":")} "$@"
    echo $? >$result.status
  } 2>&1 | { chown ${ACCOUNT} /dev/stdin; timeout ${seconds + 1} dd bs=1k count=2000 status=none >$result; }
}
rm -rf /work/started /tmp/trial
mkdir /work/started
mkfifo /work/started/silence`;

/** An input that ends at once, or one on which nothing ever comes. */
const INPUTS = { empty: "</dev/null", silent: "<>/work/started/silence" };

async function startAll(
  root: CleanRoot,
  trial: Trial,
  programs: string[],
  input = INPUTS.empty,
): Promise<Map<string, Start[]>> {
  const runs = programs.flatMap((path) => ARGUMENTS.map((argument) => ({ path, argument })));
  const lines = runs.map(
    ({ path, argument }, at) =>
      `start ${at} ${shellWord(`/${path}`)} ${argument} ${input} &${at % AT_ONCE === AT_ONCE - 1 ? "\nwait" : ""}`,
  );
  const mark = randomUUID();
  const script = `${starter(root.isEmulated ? SECONDS.emulated : SECONDS.native)}
${lines.join("\n")}
wait
for result in $(seq -f /work/started/%g 0 ${runs.length - 1}); do
  echo "${mark} $(cat $result.status)"
  if [ "$(wc -c <$result)" -le 8000 ]; then cat $result; else head -c 4000 $result; echo; tail -c 4000 $result; fi
done`;
  // As a file, since a package may have more programs than a command line has room for.
  await root.putText("/work/start", script);
  const { output } = await root.run("sh /work/start", { isOffline: true });
  const results = output.split(`${mark} `).slice(1);
  const starts = new Map(programs.map((path): [string, Start[]] => [path, []]));
  for (const [at, { path, argument }] of runs.entries()) {
    const [, status = "0", said = ""] = /^(\d*)\n([^]*)$/.exec(results[at] ?? "") ?? [];
    starts.get(path)?.push({ argument, status: Number(status), output: said });
  }
  return starts;
}

/** The kernel only says that something is missing, or not allowed. The file itself tells what. */
async function whyNotStarted(root: CleanRoot, path: string, evidence: string): Promise<Symptom | undefined> {
  const file = shellWord(`/${path}`);
  const [mode = "", link = "", ...head] = (
    await root.ask(
      `stat -L -c '%a %F' ${file} 2>/dev/null || echo; readlink -m ${file}; head -c 2000 ${file} 2>/dev/null | tr '\\0' '\\n'`,
    )
  ).split("\n");
  if (mode.endsWith("directory")) return undefined;
  if (!mode)
    return { kind: "command", name: link, evidence: `It is a link to ${link}, which does not exist.`, isCertain: true };
  if (evidence.includes("Permission denied")) {
    // A program may be meant for root or for one group.
    const isForNobody = (parseInt(mode, 8) & 0o111) === 0;
    return {
      kind: "mode",
      evidence: `Its mode is ${parseInt(mode)}, so an ordinary user may not run it.`,
      isCertain: isForNobody,
    };
  }
  const start = head.join("\n");
  const name = /^#![ \t]*([^ \t\n]+)/.exec(start)?.[1] ?? /\/[\w./-]*\/ld[\w.-]*\.so[\w.]*/.exec(start)?.[0];
  return {
    kind: "command",
    name,
    evidence: `It is run by ${JSON.stringify(name ?? "a loader")}, which does not exist.`,
    isCertain: true,
  };
}

/** What is wrong with each of `programs` that does not work. */
export async function brokenPrograms(root: CleanRoot, trial: Trial, programs: string[]): Promise<Map<string, Symptom>> {
  const broken = new Map<string, Symptom>();
  for (const [path, starts] of programs.length ? await startAll(root, trial, programs) : []) {
    const said = starts[0]?.output ?? "";
    const isRefused = said.startsWith("env: ") && said.includes(`/${path}`);
    const symptom = isRefused ? await whyNotStarted(root, path, said) : symptomOf(starts);
    if (symptom) broken.set(path, symptom);
  }
  // A program that asks questions may crash only because its input has ended, which a user's does not.
  const crashed = [...broken].filter(([, { kind }]) => kind === "crash").map(([path]) => path);
  for (const [path, starts] of crashed.length ? await startAll(root, trial, crashed, INPUTS.silent) : []) {
    if (!symptomOf(starts)) broken.delete(path);
  }
  return broken;
}

const OPTIONAL = { Recommends: "recommended", Suggests: "suggested" };

/** The programs that work with what the packages name as optional, each with the kind of package that it needs. */
async function workingWithOptional(root: CleanRoot, trial: Trial, programs: string[]): Promise<Map<string, string>> {
  const working = new Map<string, string>();
  let copy: CleanRoot | undefined;
  for (const [field, kind] of Object.entries(OPTIONAL)) {
    const items = trial.debs.flatMap(({ control }) => control.get(field)?.split(",") ?? []);
    const open = programs.filter((path) => !working.has(path));
    if (open.length === 0 || items.length === 0) continue;
    copy ??= await root.copy();
    for (const item of items) await installRelation(copy, trial, item);
    const stillBroken = await brokenPrograms(copy, trial, open);
    for (const path of open.filter((each) => !stillBroken.has(each))) working.set(path, kind);
  }
  return working;
}

const isAppArmorProfile = (path: string) => path.startsWith("etc/apparmor.d/") || path.endsWith("/apparmor-profile");

export interface ProgramFinding extends GateFinding {
  path: string;
  symptom: Symptom;
}

/** `shipped` tells whose each program is; one that a maintainer script made is the first package's. */
export async function tryPrograms(
  root: CleanRoot,
  trial: Trial,
  programs: string[],
  shipped: Map<string, Deb>,
): Promise<ProgramFinding[]> {
  const broken = await brokenPrograms(root, trial, programs);
  if ([...shipped.keys()].some(isAppArmorProfile)) {
    // Where the host restricts user namespaces, Chromium's sandbox needs the profile, and a trial cannot load one.
    for (const [path, { kind }] of broken) if (kind === "sandbox") broken.delete(path);
  }
  const certain = [...broken].filter(([, { isCertain }]) => isCertain).map(([path]) => path);
  const excused = await workingWithOptional(root, trial, certain);
  const findings: ProgramFinding[] = [];
  for (const [path, symptom] of broken) {
    const owner = shipped.get(path);
    const who = allUsers(trial);
    const optional = excused.get(path);
    findings.push({
      path,
      symptom,
      isFault: symptom.isCertain && !optional,
      subject: titleOf(owner ? [owner] : trial.debs.slice(0, 1)),
      who: optional ? `${who} who install no ${optional} packages` : who,
      problem: `/${path} ${symptom.isCertain ? "does not work" : "may not work"}. ${symptom.evidence}`,
      fix: await adviceFor(symptom, trial),
    });
  }
  return findings;
}
