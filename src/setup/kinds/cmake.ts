import { posix } from "node:path";
import { type Plan, WORK } from "../plan";
import { captures, type Files } from "../survey/files";
import { asDescription, readAuthor, readHomepage } from "../survey/identity";
import { DESTINATION, JOBS, needTool, prepareNative, products, shipBuilt } from "./native";

const FILE = "CMakeLists.txt";
const BUILD = `${WORK}/cmake`;

export function cmake(files: Files, plan: Plan): boolean {
  if (!files.first(FILE)) return false;
  plan.recognise("CMake", FILE);
  const text = files.readAll(/(^|\/)CMakeLists\.txt$|(^|\/)(?!Find)[^/]+\.cmake$/).replace(/^\s*#.*/gm, "");
  const project = /^\s*project\s*\(((?:"[^"]*"|[^)"])*)\)/im.exec(text)?.[1] ?? "";
  const settings = [...text.matchAll(/^\s*set\s*\(\s*(\w+)\s+(?:"([^"]*)"|([^\s)]+))/gim)].reverse();
  const variables = new Map(settings.map(([, key = "", quoted, bare]) => [key, quoted ?? bare]));
  const fill = (value = "") => value.replace(/\$\{(\w+)\}/g, (whole, key: string) => variables.get(key) ?? whole);
  const known = (value?: string) => (value === undefined || fill(value).includes("$") ? undefined : fill(value));
  const name = known(/[^\s"]+/.exec(project)?.[0]);
  variables.set("PROJECT_NAME", name).set("CMAKE_PROJECT_NAME", name);
  const cpack = (...keys: string[]) => keys.map((key) => known(variables.get(`CPACK_${key}`))).find(Boolean);

  plan.readName(cpack("DEBIAN_PACKAGE_NAME") ?? name, FILE);
  plan.version = /\bVERSION\s+"?([\d.]+)/.exec(project)?.[1];
  plan.read(
    "description",
    asDescription(known(/\bDESCRIPTION\s+"([^"]*)"/.exec(project)?.[1]) ?? cpack("PACKAGE_DESCRIPTION_SUMMARY")),
    FILE,
  );
  readHomepage(plan, /\bHOMEPAGE_URL\s+"?([^\s"]+)/.exec(project)?.[1] ?? cpack("DEBIAN_PACKAGE_HOMEPAGE"), FILE);
  readAuthor(plan, cpack("DEBIAN_PACKAGE_MAINTAINER", "PACKAGE_CONTACT"), undefined, FILE);
  for (const field of ["recommends", "suggests", "conflicts", "section"] as const)
    plan.read(field, cpack(`DEBIAN_PACKAGE_${field.toUpperCase()}`), FILE);

  const programs = files.matching(/(^|\/)CMakeLists\.txt$/).flatMap((path) =>
    products(captures(files.read(path), /^\s*(?:qt\d?_)?add_executable\s*\(\s*"?([^\s")]+)/gim).map(fill)).map(
      (program) => ({
        name: program,
        path: posix.join(BUILD, posix.dirname(path), program),
      }),
    ),
  );
  const installs = /^\s*install\s*\(/im.test(text);
  if (!installs && programs.length === 0) return true;
  prepareNative(files, plan, text, ["cmake"]);
  needTool(plan, "cmake", /cmake_minimum_required\s*\(\s*VERSION\s+(\d+\.\d+)/i.exec(text)?.[1], "3.25");
  const withoutTests = [
    ...(/include\s*\(\s*CTest/i.test(text) ? ["BUILD_TESTING"] : []),
    ...captures(text, /option\s*\(\s*(\w*TEST\w*)\s+"[^"]*"\s+ON/gi),
  ];
  plan.steps.push(
    `cmake -B ${BUILD} -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX=/usr${[...new Set(withoutTests)].map((key) => ` -D${key}=OFF`).join("")}`,
    `cmake --build ${BUILD} ${JOBS}`,
    ...(installs ? [`DESTDIR=${DESTINATION} cmake --install ${BUILD}`] : []),
  );
  shipBuilt(plan, programs, installs ? text : undefined);
  return true;
}
