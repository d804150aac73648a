import { basename, posix } from "node:path";
import { shellWord, words } from "../../base/text";
import { QT_BASE } from "../../distro/libraries";
import { readName } from "../proposal/parts";
import { WORK } from "../proposal/places";
import { combine, type Proposal } from "../proposal/proposal";
import { qtNeeds } from "../survey/build-needs";
import { captures, isPlain } from "../survey/files";
import { qtPackages } from "../survey/libraries";
import type { ProjectKind, Survey } from "./kind";
import { DESTINATION, findNativeNeeds, JOBS, type NativeBuild, planNative, shipBuilt } from "./native";

const BUILD = `${WORK}/qmake`;

interface QmakeProject extends NativeBuild {
  name: string;
  version?: string;
  isQt6: boolean;
  modules: string[];
}

const modulesIn = (text: string) =>
  captures(text, /\bQT\s*[+*]?=(.*)/g)
    .flatMap(words)
    .filter(isPlain);

function toolsFor(text: string, isQt6: boolean): string[] {
  const tools = isQt6 ? ["qmake6", QT_BASE.qt6] : ["qt5-qmake"];
  if (!isQt6 && !/CONFIG\s*-=.*\bqt\b/.test(text)) tools.push(QT_BASE.qt5);
  if (text.includes("TRANSLATIONS")) tools.push(isQt6 ? "qt6-l10n-tools" : "qttools5-dev-tools");
  return [...tools, ...qtPackages(modulesIn(text), isQt6)];
}

function detect({ files, checkout }: Survey): QmakeProject | undefined {
  const [file] = files.search(/^(src\/)?[^/]+\.pro$/, /^\s*(SOURCES|TEMPLATE|SUBDIRS|QT)\b/m).map(({ path }) => path);
  if (!file) return undefined;
  const text = files
    .readAll(/\.pr[oi]$/)
    .replace(/#.*/g, "")
    .replace(/\\\n/g, " ");
  const setting = (key: string) => new RegExp(`^\\s*${key}\\s*=\\s*"?([^\\s"]+)`, "m").exec(text)?.[1];
  const name = [setting("TARGET"), basename(file, ".pro")].find(isPlain) ?? checkout.name;
  const isQt6 = /lessThan\(\s*QT_MAJOR_VERSION\s*,\s*6\s*\)\s*[:{]\s*error|core5compat/.test(text);
  // Qt Creator's template installs into /opt, where no shell looks.
  const installs = /INSTALLS\s*\+?=/.test(text) && !text.includes("/opt/$${TARGET}");
  const folder = setting("DESTDIR")?.replace(/^\$\$\{?OUT_PWD\}?/, ".");
  const place = folder?.startsWith("$$") ? folder.replace(/^\$\$\{?\w+\}?/, ".") : `${BUILD}/${folder ?? "."}`;
  return {
    file,
    name,
    version: setting("VERSION"),
    isQt6,
    modules: modulesIn(text),
    needs: findNativeNeeds(files, text, toolsFor(text, isQt6)),
    programs: [{ name, path: posix.join(place, name) }],
    installer: installs ? text : undefined,
  };
}

function plan(project: QmakeProject): Proposal {
  const { file, name, version, isQt6 } = project;
  const steps = [
    `mkdir -p ${BUILD}`,
    `(cd ${BUILD} && ${isQt6 ? "qmake6" : "QT_SELECT=5 qmake"} PREFIX=/usr CONFIG+=release "$OLDPWD"/${shellWord(file)})`,
    `make -C ${BUILD} ${JOBS}`,
  ];
  if (project.installer !== undefined) steps.push(`make -C ${BUILD} install INSTALL_ROOT=${DESTINATION}`);
  return combine(
    { kind: "qmake", manifest: file, version },
    readName(name, file),
    planNative(project.needs),
    { steps, needs: qtNeeds(project.modules, isQt6) },
    shipBuilt(project),
  );
}

export const qmake: ProjectKind<QmakeProject> = { detect, plan };
