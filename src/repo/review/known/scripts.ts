// What can be told of maintainer scripts without running them.
import { spawnSync } from "node:child_process";
import { posix } from "node:path";
import { isDefined, unique } from "../../../base/collections";
import { KiB } from "../../../base/limits";
import { hasTool } from "../../../base/process";
import { quotedWords, toTransition } from "../../../debian/transitions";
import type { Item } from "./item";

export interface ScriptError {
  script: string;
  /** The shell's message. */
  message: string;
  /** A first line with which the script has no error. */
  betterStart?: string;
}

const LONGEST_READ = 256 * KiB;
const CHECK_TIME = 10_000;

/** Without comments, and with each command on one line. */
const linesIn = (script: Buffer = Buffer.alloc(0)) =>
  script
    .toString("utf8", 0, LONGEST_READ)
    .replaceAll("\\\n", " ")
    .split("\n")
    .filter((line) => !/^\s*#/.test(line));

/** `undefined` also for a call that has variables, where only the shell can tell what it does. */
function transitionIn(line: string): Item | undefined {
  const call = /^\s*dpkg-maintscript-helper\s+([^$`]*?)\s--\s/.exec(line)?.[1];
  const transition = call === undefined ? undefined : toTransition(quotedWords(call));
  return transition && { type: "transition", path: transition.path.replace(/^\/|\/$/g, ""), detail: call };
}

/** The full paths in a line, as far as no variable is part of them. One that goes on with a variable ends in a slash. */
function pathsIn(line: string): string[] {
  const inQuotes = [...line.matchAll(/["'](\/[^"'$]+ [^"'$]+)["']/g)].map(([, path = ""]) => path);
  const plain = line
    .replace(/\$\{[^}]*\}|\$\w+|["']/g, (found) => (found.startsWith("$") ? " " : ""))
    .match(/\/[^\s;|&<>()`:=,]+/g);
  return [...inQuotes, ...(plain ?? [])].map((path) => path.slice(1));
}

/** A package diverts a path in order to ship it. With variables in the call, the file's name has to do as a sign. */
function divertedAmong(shipped: Item[], preinst: string[]): Item[] {
  const calls = preinst.filter((line) => line.includes("dpkg-divert") && !line.includes("usr-is-merged"));
  if (calls.length === 0) return [];
  const paths = new Set(calls.flatMap(pathsIn));
  const hasVariables = calls.some((line) => /\$(?!\{?DPKG_)/.test(line));
  const names = new Set(hasVariables ? preinst.join(" ").split(/[^\w+-]+/) : []);
  return shipped
    .filter(({ path }) => paths.has(path) || names.has(posix.basename(path).replace(/\..*/, "")))
    .map(({ path }) => ({ type: "diversion", path }));
}

/** What an upgrade to this package does to paths. Only preinst and postinst run in one. */
export function itemsFromScripts(scripts: Map<string, Buffer>, shipped: Item[]): Item[] {
  const preinst = linesIn(scripts.get("preinst"));
  const postinst = linesIn(scripts.get("postinst"));
  const others = [...preinst, ...postinst].filter((line) => !transitionIn(line));
  return [
    ...[...preinst, ...postinst].map(transitionIn).filter(isDefined),
    ...unique(others.flatMap(pathsIn)).map((path): Item => ({ type: "mention", path })),
    ...divertedAmong(shipped, preinst),
  ];
}

/** `-n` reads a script and runs none of it. Gives the complaint, and nothing where the machine has no such shell. */
function complaintOf(shell: "dash" | "bash", text: string): string | undefined {
  if (!hasTool(shell)) return undefined;
  // Such patterns are a syntax error until the script has switched them on.
  const flags = shell === "bash" && text.includes("extglob") ? ["-O", "extglob", "-n"] : ["-n"];
  const options = { input: text, env: { PATH: process.env.PATH }, encoding: "utf8", timeout: CHECK_TIME } as const;
  const { status, stderr } = spawnSync(shell, flags, options);
  return status ? /^\w+: (?:line )?(\d+: (?!warning).*)/m.exec(stderr)?.[1]?.replace(/^/, "line ") : undefined;
}

function syntaxErrorIn(whole: string): Omit<ScriptError, "script"> | undefined {
  const start = /^#!.*\r?/.exec(whole)?.[0] ?? "#!/bin/sh";
  if (/^#!\s*\S+( \S+)?\r$/.test(start)) return { message: "its lines end in CR LF, so its interpreter is not found" };
  const name = /^#!\s*(?:\S*\/env\s+|\S*\/)(sh|dash|bash)(\s|$)/.exec(start)?.[1];
  if (!name || whole.startsWith("\x7fELF")) return undefined;
  const shell = name === "bash" ? "bash" : "dash";
  const message = complaintOf(shell, whole);
  if (!message) return undefined;
  // The shell never reads what follows its last command, such as an archive or another language.
  const end = /^(exit\b|exec +[\w/]).*$/m.exec(whole);
  if (end && !complaintOf(shell, whole.slice(0, end.index + end[0].length))) return undefined;
  const suitsBash = shell === "dash" && hasTool("bash") && !complaintOf("bash", whole);
  return { message, betterStart: suitsBash ? "#!/bin/bash" : undefined };
}

/** The packages of one build have many scripts in common. */
const checked = new Map<string, ReturnType<typeof syntaxErrorIn>>();

export function syntaxErrorsIn(scripts: Map<string, Buffer>): ScriptError[] {
  const errors: ScriptError[] = [];
  for (const [script, bytes] of scripts) {
    const text = bytes.toString();
    if (!checked.has(text)) checked.set(text, syntaxErrorIn(text));
    const error = checked.get(text);
    if (error) errors.push({ script, ...error });
  }
  return errors;
}
