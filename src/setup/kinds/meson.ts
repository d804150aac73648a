import { posix } from "node:path";
import { type Plan, WORK } from "../plan";
import { captures, type Files } from "../survey/files";
import { DESTINATION, needTool, prepareNative, products, shipBuilt } from "./native";

const FILE = "meson.build";
const BUILD = `${WORK}/meson`;
const ALL = /(^|\/)meson\.build$/;

export function meson(files: Files, plan: Plan): boolean {
  if (!files.first(FILE)) return false;
  plan.recognise("Meson", FILE);
  const text = files.readAll(ALL).replace(/^\s*#.*/gm, "");
  const [project = "", name = ""] = /\bproject\(\s*'([^']+)'(?:'[^']*'|[^)'])*/.exec(text) ?? [];
  const setting = (key: string) => new RegExp(`\\b${key}\\s*:\\s*\\[?\\s*'([^']+)'`).exec(project)?.[1];
  plan.readName(name, FILE);
  plan.version = setting("version");
  plan.read("license", setting("license"), FILE);

  const programs = files.matching(ALL).flatMap((path) =>
    products(
      captures(files.read(path).replaceAll("meson.project_name()", `'${name}'`), /\bexecutable\(\s*'([^']+)'/g),
    ).map((program) => ({
      name: program,
      path: posix.join(BUILD, posix.dirname(path), program),
    })),
  );
  const installs = /\binstall\s*:\s*true|\binstall_(data|subdir)\(/.test(text);
  if (!installs && programs.length === 0) return true;
  prepareNative(files, plan, text, ["meson", ...(project.includes("'vala'") ? ["valac"] : [])]);
  needTool(plan, "meson", /\d+\.\d+/.exec(setting("meson_version") ?? "")?.[0], "1.0");
  plan.steps.push(
    `meson setup ${BUILD} --prefix=/usr --buildtype=release`,
    `meson compile -C ${BUILD}`,
    ...(installs ? [`meson install -C ${BUILD} --destdir ${DESTINATION}`] : []),
  );
  shipBuilt(plan, programs, installs ? text : undefined);
  return true;
}
