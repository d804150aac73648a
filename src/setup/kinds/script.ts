// A project that is a script, with nothing to build.
import { basename, dirname, join, relative } from "node:path";
import { unique } from "../../base/collections";
import { shellWord } from "../../base/text";
import { toPackageName } from "../../debian/names";
import { BIN, type Plan, type Program } from "../plan";
import { captures, type Files, isPlain, mentions } from "../survey/files";

const INTERPRETERS: Record<string, string | undefined> = {
  python3: "python3",
  perl: "perl",
  ruby: "ruby",
  node: "nodejs",
  zsh: "zsh",
  fish: "fish",
};

const FINDS_ITSELF = /dirname|\$\{0%|BASH_SOURCE|__file__|__FILE__|__dir__|require_relative|FindBin|require\(["']\./;

/** The project's folders and files that a script loads from beside itself. */
function companionsOf(files: Files, path: string): string[] {
  const text = files.read(path).replace(/(^|\s)#.*/gm, "");
  const folder = dirname(path);
  const entriesOf = (top: string) =>
    files
      .matching(/./)
      .filter((each) => top === "." || each.startsWith(`${top}/`))
      .map((each) => join(top, relative(top, each).replace(/\/.*/, "")));
  const imported = captures(text, /^\s*(?:from|import) +(\w+)/gm);
  const isLoaded = (entry: string) =>
    /^#!.*python/.test(files.read(path)) && imported.includes(basename(entry, ".py"))
      ? dirname(entry) === folder
      : /^(lib|libexec|share|src|modules|include|data|.*\.(sh|bash|pm|rb|js))$/.test(basename(entry)) &&
        FINDS_ITSELF.test(text) &&
        mentions(text, basename(entry));
  return unique([".", folder].flatMap(entriesOf)).filter((entry) => entry !== path && isLoaded(entry));
}

/** A link in /usr/bin would do only for a script that follows links to find its folder. */
function shipTogether(plan: Plan, programs: Required<Program>[], companions: string[]): void {
  const home = `/usr/lib/${plan.checkoutName}`;
  const all = unique([...programs.map(({ path }) => path), ...companions]);
  const lines = all
    .filter((path) => !all.some((other) => path.startsWith(`${other}/`)))
    .map((path) => `${path} -> ${home}/${path}`);
  plan.add("files", lines, "what the scripts load");
  plan.steps.push(`mkdir -p ${BIN}`);
  for (const { name, path } of programs)
    plan.steps.push(`printf '%s\\n' '#!/bin/sh' ${shellWord(`exec ${home}/${path} "$@"`)} >${BIN}/${name}`);
  plan.ship(
    programs.map(({ name }) => ({ name, path: `${BIN}/${name}` })),
    "the files' first lines",
    true,
  );
}

export function script(files: Files, plan: Plan): boolean {
  const nameOf = (path: string) => basename(path).replace(/\.(sh|bash|py|pl|rb|js)$/, "");
  const all = files
    .search(/^((bin|src)\/)?[^/]+$/, /^#! *(?:\S*\/env +)?(?:\S*\/)?([\w.]+)/)
    .filter(({ path }) => isPlain(nameOf(path)));
  const named = all.filter(({ path }) => toPackageName(nameOf(path)) === plan.checkoutName || path.startsWith("bin/"));
  const tools = all.filter(
    ({ path }) =>
      !/^(install|uninstall|setup|build|release|test|configure|bootstrap|run|gradlew|mvnw)/.test(nameOf(path)),
  );
  // Beside other code, a script is more likely a helper.
  const hasOtherCode = files.matching(/\.(c|cpp|go|rs|java|kt|cs|ts|hs|zig|swift|nim|ex|dart)$/).length > 0;
  const chosen = hasOtherCode ? [] : named.length ? named : tools.length === 1 ? tools : [];
  if (!chosen[0]) return false;
  plan.recognise("script", chosen[0].path);
  plan.workflow.architectures = "all";
  const programs = chosen.map(({ path }) => ({ name: nameOf(path), path }));
  const companions = chosen.flatMap(({ path }) => companionsOf(files, path));
  if (companions.length) shipTogether(plan, programs, companions);
  else plan.ship(programs, "the files' first lines", true);
  for (const { path, found } of chosen) plan.add("depends", INTERPRETERS[found[1] ?? ""], path, false);
  plan.supportOldest();
  return true;
}
