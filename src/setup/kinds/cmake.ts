import { posix } from "node:path";
import { unique } from "../../base/collections";
import { asDescription, read, readAuthor, readHomepage, readName } from "../proposal/parts";
import { WORK } from "../proposal/places";
import { type BuildOption, combine, type Proposal } from "../proposal/proposal";
import { captures } from "../survey/files";
import { CMAKE, forLinux } from "../survey/other-systems";
import type { ProjectKind, Survey } from "./kind";
import {
  DESTINATION,
  findNativeNeeds,
  JOBS,
  type NativeBuild,
  needTool,
  planNative,
  products,
  shipBuilt,
} from "./native";

const FILE = "CMakeLists.txt";
const BUILD = `${WORK}/cmake`;
const CPACK_FIELDS = ["recommends", "suggests", "conflicts", "section"] as const;

interface CMakeProject extends NativeBuild {
  name?: string;
  version?: string;
  description?: string;
  homepage?: string;
  maintainer?: string;
  fields: { option: BuildOption; value?: string }[];
  leastCMake?: string;
  /** The options that turn its tests on. */
  testOptions: string[];
}

/** Without the branches that are taken only if one of `options` is on. */
function withOptionsOff(text: string, options: string[]): string {
  if (options.length === 0) return text;
  return forLinux(text, { ...CMAKE, isElsewhere: new RegExp(`^\\s*(${options.join("|")})\\s*\\)`) });
}

function detect({ files }: Survey): CMakeProject | undefined {
  if (!files.first(FILE)) return undefined;
  const textOf = (path: string) => forLinux(files.read(path).replace(/^\s*#.*/gm, ""), CMAKE);
  const text = files
    .matching(/(^|\/)CMakeLists\.txt$|(^|\/)(?!Find)[^/]+(?<!\.pc)\.cmake$/)
    .map(textOf)
    .join("\n");
  // A library that also has libtool, and gets the version of its SONAME only from that, is meant to be built with it.
  if (!/\bSOVERSION\b/.test(text) && /-version-(info|number)/.test(files.readAll(/(^|\/)Makefile\.am$/)))
    return undefined;
  const project = /^\s*project\s*\(((?:"[^"]*"|[^)"])*)\)/im.exec(text)?.[1] ?? "";
  const settings = [...text.matchAll(/^\s*set\s*\(\s*(\w+)\s+(?:"([^"]*)"|([^\s)]+))/gim)].reverse();
  const variables = new Map(settings.map(([, key = "", quoted, bare]) => [key, quoted ?? bare]));
  const fill = (value = "") => value.replace(/\$\{(\w+)\}/g, (whole, key: string) => variables.get(key) ?? whole);
  const known = (value?: string) => (value === undefined || fill(value).includes("$") ? undefined : fill(value));
  const name = known(/[^\s"]+/.exec(project)?.[0]);
  variables.set("PROJECT_NAME", name).set("CMAKE_PROJECT_NAME", name);
  const cpack = (...keys: string[]) => keys.map((key) => known(variables.get(`CPACK_${key}`))).find(Boolean);
  const programs = files.matching(/(^|\/)CMakeLists\.txt$/).flatMap((path) =>
    products(
      captures(
        textOf(path),
        /^\s*(?:qt\d?_)?add_executable\s*\(\s*"?([^\s")]+)(?=[\s")])(?![^)]*\b(?:tests?|examples?)\/)/gim,
      ).map(fill),
    ).map((program) => ({
      name: program,
      path: posix.join(BUILD, posix.dirname(path), program),
    })),
  );
  const testOptions = unique([
    ...(/include\s*\(\s*CTest/i.test(text) ? ["BUILD_TESTING"] : []),
    ...captures(text, /option\s*\(\s*(\w*TEST\w*)\s+"[^"]*"\s+ON/gi),
  ]);
  const installs = /^\s*install\s*\(/im.test(text);
  return {
    file: FILE,
    name: cpack("DEBIAN_PACKAGE_NAME") ?? name,
    version: /\bVERSION\s+"?([\d.]+)/.exec(project)?.[1],
    description: known(/\bDESCRIPTION\s+"([^"]*)"/.exec(project)?.[1]) ?? cpack("PACKAGE_DESCRIPTION_SUMMARY"),
    homepage: /\bHOMEPAGE_URL\s+"?([^\s"]+)/.exec(project)?.[1] ?? cpack("DEBIAN_PACKAGE_HOMEPAGE"),
    maintainer: cpack("DEBIAN_PACKAGE_MAINTAINER", "PACKAGE_CONTACT"),
    fields: CPACK_FIELDS.map((option) => ({ option, value: cpack(`DEBIAN_PACKAGE_${option.toUpperCase()}`) })),
    leastCMake: /cmake_minimum_required\s*\(\s*VERSION\s+(\d+\.\d+)/i.exec(text)?.[1],
    testOptions,
    needs: findNativeNeeds(files, withOptionsOff(text, testOptions), ["cmake"]),
    programs,
    installer: installs ? text : undefined,
  };
}

function plan(project: CMakeProject): Proposal {
  const identity = combine(
    { kind: "CMake", manifest: FILE, version: project.version },
    readName(project.name, FILE),
    read("description", asDescription(project.description), FILE),
    readHomepage(project.homepage, FILE),
    readAuthor(project.maintainer, undefined, FILE),
    ...project.fields.map(({ option, value }) => read(option, value, FILE)),
  );
  const installs = project.installer !== undefined;
  if (!installs && project.programs.length === 0) return identity;
  const withoutTests = project.testOptions.map((key) => ` -D${key}=OFF`).join("");
  const steps = [
    `cmake -B ${BUILD} -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX=/usr${withoutTests}`,
    `cmake --build ${BUILD} ${JOBS}`,
  ];
  if (installs) steps.push(`DESTDIR=${DESTINATION} cmake --install ${BUILD}`);
  return combine(
    identity,
    planNative(project.needs),
    needTool("cmake", project.leastCMake),
    { steps, canCross: true },
    shipBuilt(project),
  );
}

export const cmake: ProjectKind<CMakeProject> = { detect, plan };
