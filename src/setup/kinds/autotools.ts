import { words } from "../../base/text";
import type { Plan } from "../plan";
import { captures, type Files } from "../survey/files";
import { readAuthor, readHomepage } from "../survey/identity";
import { DESTINATION, JOBS, prepareNative, useInstallTarget } from "./native";

/** The arguments of AC_INIT: name, version, address for bugs, name of the tarball, homepage. */
function initArguments(text: string): string[] {
  const start = /^AC_INIT\(/m.exec(text);
  const found = [""];
  let depth = 0;
  for (const character of start ? text.slice(start.index + start[0].length, start.index + 2000) : "") {
    depth += Number("([".includes(character)) - Number(")]".includes(character));
    if (depth < 0) break;
    found.push(character === "," && depth === 0 ? "" : (found.pop() ?? "") + character);
  }
  return found.map((argument) => argument.trim().replace(/^\[|\]$/g, ""));
}

export function autotools(files: Files, plan: Plan): boolean {
  const file = files.first("configure.ac", "configure.in", "configure");
  if (!file || (file === "configure" && !files.read(file).includes("--prefix"))) return false;
  plan.recognise("Autotools", file);
  const makefiles = files.readAll(/(^|\/)Makefile(\.am|\.in)?$/);
  const [name, version, bugs = "", tarball, homepage] = initArguments(files.read(file));
  plan.readName(
    [tarball, name?.replace(/^GNU /, "")].find((text) => text && /^[\w+. -]+$/.test(text)),
    file,
  );
  plan.version = version;
  if (/^[^\s@]+@\S+$/.test(bugs)) readAuthor(plan, `The ${plan.name} developers`, bugs, file);
  readHomepage(plan, homepage, file);

  const isGenerated = file !== "configure" && !files.paths.includes("configure");
  prepareNative(files, plan, `${files.read(file)}\n${makefiles}`, file === "configure" ? [] : ["autoconf", "automake"]);
  const script = files.first("autogen.sh", "bootstrap.sh", "bootstrap");
  const folders = file === "configure" ? "" : " --sysconfdir=/etc --localstatedir=/var";
  plan.steps.push(
    ...(isGenerated ? [script ? `NOCONFIGURE=1 bash ./${script}` : "autoreconf --force --install"] : []),
    `./configure --prefix=/usr${folders}`,
    `make ${JOBS}`,
    `make install DESTDIR=${DESTINATION}`,
  );
  useInstallTarget(plan, makefiles, captures(makefiles, /^s?bin_(?:PROGRAMS|SCRIPTS) *\+?= *(.*)/gm).flatMap(words));
  return true;
}
