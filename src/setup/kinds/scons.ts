import { posix } from "node:path";
import { type BuiltProgram, combine, type Proposal } from "../proposal/proposal";
import { captures, type ProjectFiles } from "../survey/files";
import type { ProjectKind, Survey } from "./kind";
import { DESTINATION, findNativeNeeds, JOBS, type NativeBuild, planNative, products, shipBuilt } from "./native";

const ALL = /(^|\/)SCons(truct|cript)$/i;

interface SConsProject extends NativeBuild {
  /** SCons has no convention for these two settings, so each is as the project spells it. */
  prefix?: string;
  destination?: string;
  readsDestdirVariable: boolean;
}

function programsIn(files: ProjectFiles, script: string): BuiltProgram[] {
  return captures(files.read(script), /\bProgram\(\s*(?:target\s*=\s*)?\[?["']([\w./#+-]+?)(?:\.c(?:c|pp)?)?["']/g)
    .map((target) =>
      target.startsWith("#") ? posix.join(".", target.slice(1)) : posix.join(posix.dirname(script), target),
    )
    .map((path) => ({ name: posix.basename(path), path }))
    .filter(({ name }) => products([name]).length > 0);
}

function detect({ files }: Survey): SConsProject | undefined {
  const file = files.first("SConstruct", "Sconstruct", "sconstruct");
  if (!file) return undefined;
  const text = files.readAll(ALL).replace(/^\s*#.*/gm, "");
  const spelling = (word: string) => new RegExp(`["']((?:--)?${word})["']`, "i").exec(text)?.[1];
  const prefix = spelling("prefix");
  const installs = /Alias\(\s*["']install["']/.test(text) && (prefix !== undefined || !text.includes("/usr/local"));
  return {
    file,
    prefix,
    destination: spelling("destdir"),
    readsDestdirVariable: /environ\W+(get\W+)?DESTDIR/.test(text),
    needs: findNativeNeeds(files, text, ["scons"]),
    programs: files.matching(ALL).flatMap((script) => programsIn(files, script)),
    installer: installs ? text : undefined,
  };
}

function commandFor({ prefix, destination, readsDestdirVariable, installer }: SConsProject): string {
  const command = `scons ${JOBS}${prefix ? ` ${prefix}=/usr` : ""}`;
  if (installer === undefined) return command;
  if (readsDestdirVariable) return `DESTDIR=${DESTINATION} ${command} install`;
  // SCons's own sandbox misses what a project installs in its own way, which would then go into the real /usr.
  if (prefix && !destination) return `scons ${JOBS} ${prefix}=${DESTINATION}/usr install`;
  return `${command} ${destination ?? "--install-sandbox"}=${DESTINATION} install`;
}

function plan(project: SConsProject): Proposal {
  const identity = combine({ kind: "SCons", manifest: project.file });
  if (project.installer === undefined && project.programs.length === 0) return identity;
  return combine(identity, planNative(project.needs), { steps: [commandFor(project)] }, shipBuilt(project));
}

export const scons: ProjectKind<SConsProject> = { detect, plan };
