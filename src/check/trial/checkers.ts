// Files that are meant for another program of the distro, read by that program's own checker.
import type { GateFinding } from "../../base/gate";
import { lastLines } from "../../base/process";
import { shellWord } from "../../base/text";
import type { Deb } from "../../debian/deb";
import type { CleanRoot } from "../../roots/clean-root";
import { installRelation } from "./apt";
import { allUsers, titleOf, type Trial } from "./case";
import type { Survey } from "./survey";

interface Checker {
  /** What reads the files. */
  reader: string;
  paths: RegExp;
  /** The package of `command`, unless every system has it. */
  package?: string;
  /** Shell that checks "$file". It is tried on an empty file first, since older distros do not have every checker. */
  command: string;
  /** The lines that mean that the file is refused. Without it, the exit status decides. */
  refusal?: RegExp;
  /** The lines that mean that a part of the file is ignored. */
  complaint?: RegExp;
  /** Whether a line of `refusal` is only a complaint, given the file's text. */
  isMinor?: (line: string, text: string) => boolean;
  /** What a refusal does to the user's machine. */
  harm: string;
}

const MISSING_COMMAND = /Command (\S+) is not executable/;

/** A unit starts without the commands that reload or stop it. The usual one, /bin/kill, is not in a minimal system. */
function isUnusedAtStart(line: string, unit: string): boolean {
  const command = MISSING_COMMAND.exec(line)?.[1];
  const starts = unit.split("\n").filter((each) => /^\s*Exec(Start|Condition)/.test(each));
  return command !== undefined && !starts.some((each) => each.includes(command));
}

const CHECKERS: Checker[] = [
  {
    reader: "sudo",
    paths: /^etc\/sudoers\.d\/[^/.]+$/,
    package: "sudo",
    command: 'visudo --check --file "$file"',
    harm: "sudo complains at every use, and older versions stop working",
  },
  {
    reader: "logrotate",
    paths: /^etc\/logrotate\.d\/[^/]+$/,
    package: "logrotate",
    command: 'logrotate --debug "$file"',
    refusal: /^error: (?!stat of|skipping|error opening state).*/gm,
    complaint: /^warning: \/etc\/logrotate\.d\/.*/gm,
    harm: "its logs are not rotated, and logrotate's daily run fails",
  },
  {
    reader: "systemd",
    paths: /^(usr\/lib|etc)\/systemd\/system\/[^/@]+\.(service|socket|timer|path|mount|target)$/,
    package: "systemd",
    command: '[ ! -s "$file" ] || systemd-analyze verify --man=no "$file"',
    refusal: /^.*(Refusing\.|bad unit file setting|has a fatal error|Command \S+ is not executable).*/gm,
    complaint: /^\/\S+:\d+: (Unknown|Failed to parse|Invalid).*/gm,
    isMinor: isUnusedAtStart,
    harm: "the unit cannot be started",
  },
  {
    reader: "AppArmor",
    paths: /^etc\/apparmor\.d\/[^/]+$/,
    package: "apparmor",
    command: 'apparmor_parser --skip-kernel-load --skip-cache --quiet "$file"',
    harm: "apparmor.service fails at every boot",
  },
  {
    reader: "cron",
    paths: /^etc\/cron\.d\/[^/.]+$/,
    package: "cron",
    command: 'crontab -n "$file"',
    harm: "cron ignores the whole file",
  },
  {
    reader: "udev",
    paths: /^(usr\/lib|etc)\/udev\/rules\.d\/[^/]+\.rules$/,
    package: "udev",
    command: 'udevadm verify --resolve-names=never --no-style "$file"',
    refusal: /^\/\S+:\d+ Invalid key.*/gm,
    harm: "udev ignores that rule",
  },
  {
    reader: "sshd",
    paths: /^etc\/ssh\/sshd_config\.d\/[^/]+\.conf$/,
    package: "openssh-server",
    command: 'mkdir -p /run/sshd; sshd -t -f "$file"',
    harm: "sshd does not start again, and nobody can log in",
  },
  {
    reader: "rsyslog",
    paths: /^etc\/rsyslog\.d\/[^/]+\.conf$/,
    package: "rsyslog",
    command: "rsyslogd -N1",
    refusal: /^.*error during parsing file.*/gm,
    harm: "rsyslog ignores that part",
  },
  {
    reader: "apt",
    paths: /^etc\/apt\/apt\.conf\.d\/[^/]+$/,
    command: 'apt-config --config-file="$file" dump >/dev/null',
    harm: "apt stops working",
  },
  {
    reader: "the login shell",
    paths: /^etc\/profile\.d\/[^/]+\.sh$/,
    command: 'bash -n "$file"',
    harm: "every login shows an error",
  },
];

async function check(root: CleanRoot, { command, refusal, complaint, isMinor }: Checker, file: string) {
  const { ok, output } = await root.run(`file=${shellWord(file)}\n${command}`, { isOffline: true, timeLimit: 60 });
  const name = file.replace(/.*\//, "");
  // A checker may read the files of others along with this one.
  const linesOf = (pattern?: RegExp) =>
    ((pattern && output.match(pattern)) ?? []).filter((line) => line.includes(name));
  const refused = refusal ? linesOf(refusal) : [lastLines(output, 3)].filter(() => !ok);
  const text = isMinor && refused.length ? await root.ask(`cat ${shellWord(file)}`) : "";
  const minor = refused.filter((line) => isMinor?.(line, text));
  return { ok, refused: refused.filter((line) => !minor.includes(line)), ignored: [...minor, ...linesOf(complaint)] };
}

async function isUsable(root: CleanRoot, trial: Trial, checker: Checker): Promise<boolean> {
  if (checker.package && !(await installRelation(root, trial, checker.package))) return false;
  await root.putText("/work/empty", "");
  return checker.refusal !== undefined || (await check(root, checker, "/work/empty")).ok;
}

function fixFor(reader: string, lines: string[]): string {
  const command = MISSING_COMMAND.exec(lines.join("\n"))?.[1];
  if (!command) return `Correct the file, so that this distro's ${reader} accepts it.`;
  if (command.endsWith("/bin/kill")) return "Add this dependency: depends: procps";
  return `Put ${command} into the package, or add the package that has it to "depends".`;
}

export interface FileFinding extends GateFinding {
  path: string;
}

export interface Checked {
  /** The programs that have read a file. */
  readers: string[];
  findings: FileFinding[];
}

/** The checkers are installed into a copy of `installed`, which stays as it is. */
export async function runCheckers(
  installed: CleanRoot,
  trial: Trial,
  shipped: Map<string, Deb>,
  files: Survey,
): Promise<Checked> {
  const checked: Checked = { readers: [], findings: [] };
  let root: CleanRoot | undefined;
  for (const checker of CHECKERS) {
    const { reader, paths, harm } = checker;
    const own = [...shipped].filter(([path]) => paths.test(path) && files.get(path)?.type === "f");
    if (own.length === 0) continue;
    root ??= await installed.copy();
    if (!(await isUsable(root, trial, checker))) continue;
    checked.readers.push(reader);
    for (const [path, owner] of own) {
      const { refused, ignored } = await check(root, checker, `/${path}`);
      const isFault = refused.length > 0;
      if (!isFault && ignored.length === 0) continue;
      const lines = isFault ? refused : ignored;
      const effect = isFault ? `refuses /${path}, so ${harm}` : `cannot use a part of /${path}`;
      checked.findings.push({
        path,
        isFault,
        subject: titleOf([owner]),
        who: allUsers(trial),
        problem: `${reader} ${effect}.\n${lines.slice(0, 5).join("\n")}`,
        fix: fixFor(reader, lines),
      });
    }
  }
  return checked;
}
