import { basename, posix } from "node:path";
import { shellWord, words } from "../../base/text";
import { type Plan, WORK } from "../plan";
import { captures, type Files, isPlain } from "../survey/files";
import { qtPackages } from "../survey/libraries";
import { DESTINATION, JOBS, prepareNative, shipBuilt } from "./native";

const BUILD = `${WORK}/qmake`;

export function qmake(files: Files, plan: Plan): boolean {
  const [file] = files.search(/^(src\/)?[^/]+\.pro$/, /^\s*(SOURCES|TEMPLATE|SUBDIRS|QT)\b/m).map(({ path }) => path);
  if (!file) return false;
  plan.recognise("qmake", file);
  const text = files
    .readAll(/\.pr[oi]$/)
    .replace(/#.*/g, "")
    .replace(/\\\n/g, " ");
  const setting = (key: string) => new RegExp(`^\\s*${key}\\s*=\\s*"?([^\\s"]+)`, "m").exec(text)?.[1];
  const program = [setting("TARGET"), basename(file, ".pro")].find(isPlain) ?? plan.name;
  plan.readName(program, file);
  plan.version = setting("VERSION");

  const isQt6 = /lessThan\(\s*QT_MAJOR_VERSION\s*,\s*6\s*\)\s*[:{]\s*error|core5compat/.test(text);
  const modules = captures(text, /\bQT\s*[+*]?=(.*)/g).flatMap(words);
  const base = isQt6
    ? ["qmake6", "qt6-base-dev"]
    : ["qt5-qmake", ...(/CONFIG\s*-=.*\bqt\b/.test(text) ? [] : ["qtbase5-dev"])];
  const translations = text.includes("TRANSLATIONS") ? [isQt6 ? "qt6-l10n-tools" : "qttools5-dev-tools"] : [];
  prepareNative(files, plan, text, [...base, ...translations, ...qtPackages(modules, isQt6)]);
  // Qt Creator's template installs into /opt, where no shell looks.
  const installs = /INSTALLS\s*\+?=/.test(text) && !text.includes("/opt/$${TARGET}");
  plan.steps.push(
    `mkdir -p ${BUILD}`,
    `(cd ${BUILD} && ${isQt6 ? "qmake6" : "QT_SELECT=5 qmake"} PREFIX=/usr CONFIG+=release ${shellWord(`../../${file}`)})`,
    `make -C ${BUILD} ${JOBS}`,
    ...(installs ? [`make -C ${BUILD} install INSTALL_ROOT=${DESTINATION}`] : []),
  );
  const folder = setting("DESTDIR")?.replace(/^\$\$\{?OUT_PWD\}?/, ".");
  const place = folder?.startsWith("$$") ? folder.replace(/^\$\$\{?\w+\}?/, ".") : `${BUILD}/${folder ?? "."}`;
  shipBuilt(plan, [{ name: program, path: posix.join(place, program) }], installs ? text : undefined);
  return true;
}
