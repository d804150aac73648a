// Reading what a program said when it was started. Most end with an error when they get no real work, so only the
// messages of loaders, shells and language runtimes count.

export interface Start {
  /** What followed the program's name; empty for nothing. */
  argument: string;
  /** As a shell has it: 128 and the number of a signal that ended it. */
  status: number;
  output: string;
}

export type SymptomKind =
  "library" | "glibc" | "command" | "python" | "perl" | "module" | "file" | "runtime" | "sandbox" | "mode" | "crash";

export interface Symptom {
  kind: SymptomKind;
  /** What is missing, where the message names it. */
  name?: string;
  /** The line that shows it. */
  evidence: string;
  isCertain: boolean;
}

/** The first group of a sign, if it has one, names what is missing. */
type Signs = [SymptomKind, RegExp][];

/** Nobody prints these for a thing that is optional, so they count even where the program goes on. */
const ALWAYS: Signs = [
  ["library", /error while loading shared libraries: ([^\s:]+):/],
  ["glibc", /version `GLIBC_([\d.]+)' not found/],
  ["runtime", /version `([^']+)' not found \(required by/],
  ["runtime", /symbol lookup error: .*undefined symbol: (\S+)/],
  ["command", /^\S*env: ['‘"]?([^\s'’"]+?)(?:\\r)?['’"]?: No such file or directory$/m],
  ["command", /: (\S+?): bad interpreter/],
  ["command", /^\S+: (?:\d+|line \d+): (?:exec: )?([^\s:]+): (?:command )?not found$/m],
  ["runtime", /Exec format error/],
];

/** These count where the program then fails, or says no more. */
const WHEN_FAILING: Signs = [
  ["library", /([\w.+-]+\.so[\d.]*): cannot open shared object file/],
  ["library", /error loading (lib[\w.+-]+\.so[\d.]*)/],
  ["library", /Couldn't find a valid ICU package/],
  ["runtime", /NODE_MODULE_VERSION|UnsupportedClassVersionError|wrong ELF class|invalid ELF header/],
  ["runtime", /You must install (?:or update )?\.NET/],
  ["runtime", /^ImportError: .*undefined symbol/m],
  ["runtime", /^\S+: (?:\d+|line \d+): [Ss]yntax error/m],
  ["python", /^(?:ModuleNotFoundError|ImportError): No module named '?([\w.]+)/m],
  ["module", /^ImportError: cannot import name '?(\w+)/m],
  ["module", /PackageNotFoundError: (?:No package metadata was found for )?(\S+)/],
  ["perl", /^Can't locate (\S+\.pm) in @INC/m],
  ["module", /Cannot find (?:module|package) '([^']+)'/],
  ["module", /cannot load such file -- (\S+)/],
  ["module", /(?:ClassNotFoundException|NoClassDefFoundError): (\S+)/],
  ["module", /module '([\w.]+)' not found:/],
  ["command", /"([^"]+)": executable file not found in \$PATH/],
  ["command", /spawn(?:Sync)? (\S+) ENOENT/],
  ["command", /in _execute_child[^]*FileNotFoundError: .*: '([^']+)'/],
  ["command", /^Can't exec "([^"]+)": No such file or directory/m],
  ["command", /^\S+: line \d+: (\/\S+): No such file or directory$/m],
  ["file", /Unable to access jarfile (\S+)/],
  ["file", /can't open file '(\/(?:usr|opt)\/[^']+)'/],
  ["file", /Failed opening required '([^']+)'/],
  ["file", /^\S+: \d+: \.: (?:cannot open|Can't open) (\/(?:usr|opt)\/[^\s:]+)/m],
  ["sandbox", /The SUID sandbox helper binary was found, but is not configured correctly/],
];

/** These may also come from input that is empty, so they count only where every start shows them. */
const WHEN_ALWAYS_FAILING: Signs = [
  ["runtime", /^ {2}File "\/[^"]+", line \d+\n.*\n.*\^.*\n(?=SyntaxError)/m],
  ["runtime", /^(?:file:\/\/)?\/\S+\.[cm]?js:\d+\n.*\n.*\^.*\n\s*(?=SyntaxError: (?!.*JSON))/m],
  ["crash", /^panic: runtime error/m],
];

/** A file of the program's own that it cannot find. It may have others to try, so this is never certain. */
const OWN_FILE = /(\/(?:usr|opt)\/[\w./+-]+)['"`:]*.{0,3}(?:No such file or directory|no such file or directory)/;

const SIGNALS = new Map([
  [132, "an illegal instruction"],
  [135, "a bus error"],
  [136, "a floating-point error"],
  [139, "a segmentation fault"],
]);
/** A program may end so on purpose, when it does not like its arguments. */
const ABORTS = [133, 134];
const STILL_RUNNING = 137;

/** The trial has no screen, terminal, session or network, and many programs do not survive that. */
const SURROUNDINGS =
  /display|X server|wayland|xcb|OpenGL|terminal|\btty\b|d-?bus|network|permission denied|not permitted/i;

const hasFailed = ({ status }: Start) => status !== 0 && status !== STILL_RUNNING;

function lineAt(text: string, index: number): string {
  const start = text.lastIndexOf("\n", index - 1) + 1;
  return (text.slice(start).split("\n", 1)[0] ?? "").trim().slice(0, 300);
}

function firstSign(signs: Signs, { output, argument }: Start): Omit<Symptom, "isCertain"> | undefined {
  for (const [kind, sign] of signs) {
    const match = sign.exec(output);
    if (!match) continue;
    const evidence = lineAt(output, match.index + match[0].length);
    // An interpreter or a wrapper takes our argument for a file or a command.
    if (!argument || !match[1]?.includes(argument)) return { kind, name: match[1], evidence };
  }
  return undefined;
}

const endsWithLine = ({ output }: Start, line: string) => output.trimEnd().endsWith(line);

/** The program said that line, went on and succeeded. So where it fails after that line, the cause may be another. */
const survives = (start: Start, line: string) =>
  start.status === 0 && start.output.includes(line) && !endsWithLine(start, line);

function missingPartIn(start: Start, starts: Start[]): Symptom | undefined {
  const always = firstSign(ALWAYS, start);
  if (always) return { ...always, isCertain: true };
  const sign = firstSign(WHEN_FAILING, start);
  if (!sign) return undefined;
  const isLastWord = endsWithLine(start, sign.evidence);
  const isSurvived = starts.some((other) => survives(other, sign.evidence));
  return { ...sign, isCertain: isLastWord || (hasFailed(start) && !isSurvived) };
}

function crashIn(starts: Start[]): Symptom | undefined {
  const isExcused = starts.some(({ output }) => SURROUNDINGS.test(output));
  const signal = starts.map(({ status }) => SIGNALS.get(status)).find(Boolean);
  if (signal) return { kind: "crash", evidence: `It ends with ${signal}.`, isCertain: !isExcused };
  if (isExcused || !starts.every(({ status }) => ABORTS.includes(status))) return undefined;
  const said = starts[0]?.output.replace(/^(Aborted|Trace\/breakpoint trap).*/m, "").trim() ?? "";
  return { kind: "crash", evidence: `It aborts. ${lineAt(said, said.length)}`.trim(), isCertain: true };
}

/** What is wrong with a program, judged by all of its starts. */
export function symptomOf(starts: Start[]): Symptom | undefined {
  const found = [...starts.map((start) => missingPartIn(start, starts)), crashIn(starts)];
  const failures = starts.filter(hasFailed);
  if (failures.length === starts.length) {
    const [sign, ...others] = failures.map((start) => firstSign(WHEN_ALWAYS_FAILING, start));
    if (sign && others.every(Boolean)) found.push({ ...sign, isCertain: true });
    const [file, ...alike] = failures.map((start) => firstSign([["file", OWN_FILE]], start));
    if (file && alike.every((each) => each?.name === file.name)) found.push({ ...file, isCertain: false });
  }
  return found.find((symptom) => symptom?.isCertain) ?? found.find(Boolean);
}
