import { posix } from "node:path";
import type { Plan } from "../plan";
import { captures, type Files } from "../survey/files";
import { DESTINATION, JOBS, prepareNative, products, shipBuilt } from "./native";

const ALL = /(^|\/)SCons(truct|cript)$/i;

export function scons(files: Files, plan: Plan): boolean {
  const file = files.first("SConstruct", "Sconstruct", "sconstruct");
  if (!file) return false;
  plan.recognise("SCons", file);
  const text = files.readAll(ALL).replace(/^\s*#.*/gm, "");
  const programs = files.matching(ALL).flatMap((path) =>
    captures(files.read(path), /\bProgram\(\s*(?:target\s*=\s*)?\[?["']([\w./#+-]+?)(?:\.c(?:c|pp)?)?["']/g)
      .map((target) =>
        target.startsWith("#") ? posix.join(".", target.slice(1)) : posix.join(posix.dirname(path), target),
      )
      .flatMap((target) => products([posix.basename(target)]).map((name) => ({ name, path: target }))),
  );
  // SCons has no convention for these two, so each is given as the project spells it.
  const spelling = (word: string) => new RegExp(`["']((?:--)?${word})["']`, "i").exec(text)?.[1];
  const prefix = spelling("prefix");
  const destination = spelling("destdir");
  const installs = /Alias\(\s*["']install["']/.test(text) && (prefix !== undefined || !text.includes("/usr/local"));
  if (!installs && programs.length === 0) return true;
  prepareNative(files, plan, text, ["scons"]);
  const command = `scons ${JOBS}${prefix ? ` ${prefix}=/usr` : ""}`;
  const fromEnvironment = /environ\W+(get\W+)?DESTDIR/.test(text);
  // SCons's own sandbox misses what a project installs in its own way, which would then go into the real /usr.
  const staging = fromEnvironment
    ? `DESTDIR=${DESTINATION} ${command}`
    : prefix && !destination
      ? `scons ${JOBS} ${prefix}=${DESTINATION}/usr`
      : `${command} ${destination ?? "--install-sandbox"}=${DESTINATION}`;
  plan.steps.push(installs ? `${staging} install` : command);
  shipBuilt(plan, programs, installs ? text : undefined);
  return true;
}
