import { words } from "../../base/text";
import { asPackageName, readAuthor, readHomepage, readName } from "../proposal/parts";
import { combine, type Proposal } from "../proposal/proposal";
import { captures } from "../survey/files";
import type { ProjectKind, Survey } from "./kind";
import { DESTINATION, findNativeNeeds, JOBS, type NativeNeeds, planNative, useInstallTarget } from "./native";

interface AutotoolsProject {
  file: string;
  name?: string;
  version?: string;
  homepage?: string;
  /** The address for bugs, with a name for it. */
  contact?: { name: string; email: string };
  needs: NativeNeeds;
  hasConfigure: boolean;
  /** The project's own script that makes `configure`. */
  bootstrap?: string;
  makefiles: string;
  programs: string[];
}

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

function detect({ files, checkout }: Survey): AutotoolsProject | undefined {
  const file = files.first("configure.ac", "configure.in", "configure");
  if (!file || (file === "configure" && !files.read(file).includes("--prefix"))) return undefined;
  const makefiles = files.readAll(/(^|\/)Makefile(\.am|\.in)?$/);
  const [title, version, bugs = "", tarball, homepage] = initArguments(files.read(file));
  const name = [tarball, title?.replace(/^GNU /, "")].find((text) => text && /^[\w+. -]+$/.test(text));
  const contact = { name: `The ${asPackageName(name) ?? checkout.name} developers`, email: bugs };
  const tools = file === "configure" ? [] : ["autoconf", "automake"];
  return {
    file,
    name,
    version,
    homepage,
    contact: /^[^\s@]+@\S+$/.test(bugs) ? contact : undefined,
    needs: findNativeNeeds(files, `${files.read(file)}\n${makefiles}`, tools),
    hasConfigure: file === "configure" || files.paths.includes("configure"),
    bootstrap: files.first("autogen.sh", "bootstrap.sh", "bootstrap"),
    makefiles,
    programs: captures(makefiles, /^s?bin_(?:PROGRAMS|SCRIPTS) *\+?= *(.*)/gm).flatMap(words),
  };
}

function plan(project: AutotoolsProject): Proposal {
  const { file, version, contact, bootstrap } = project;
  const folders = file === "configure" ? "" : " --sysconfdir=/etc --localstatedir=/var";
  const generate = bootstrap ? `NOCONFIGURE=1 bash ./${bootstrap}` : "autoreconf --force --install";
  return combine(
    { kind: "Autotools", manifest: file, version },
    readName(project.name, file),
    contact && readAuthor(contact.name, contact.email, file),
    readHomepage(project.homepage, file),
    planNative(project.needs),
    !project.hasConfigure && { steps: [generate] },
    { steps: [`./configure --prefix=/usr${folders}`, `make ${JOBS}`, `make install DESTDIR=${DESTINATION}`] },
    useInstallTarget(file, project.makefiles, project.programs),
  );
}

export const autotools: ProjectKind<AutotoolsProject> = { detect, plan };
