// A command-line tool for Node, installed as `npm install --global` would.
import { posix } from "node:path";
import minVersion from "semver/ranges/min-version";
import validRange from "semver/ranges/valid";
import { about } from "../../base/errors";
import { shellWord, words } from "../../base/text";
import type { Relation } from "../../debian/relations";
import { type Distro, DISTROS, distroTitle, findDistro, NEWEST_DEBIAN, OLDEST_SUPPORTED } from "../../distro/distros";
import { lookUp } from "../../distro/known-packages";
import { Section } from "../../project/section";
import { alsoGuess, guess, read, readName, warn } from "../proposal/parts";
import { ROOT, WORK } from "../proposal/places";
import { combine, type Proposal } from "../proposal/proposal";
import { isPlain, type ProjectFiles } from "../survey/files";
import type { ProjectKind, Survey } from "./kind";
import { type NodePackage, PACKAGE_JSON, planNodePackage, readJson, readNodePackage, textAt } from "./package-json";

const ADDONS = words(
  "node-gyp-build node-addon-api prebuild-install bindings nan @mapbox/node-pre-gyp sharp better-sqlite3 node-pty",
);

interface NodeTool extends NodePackage {
  /** On npm, with any scope. */
  name: string;
  license?: string;
  programs: string[];
  /** The oldest version that `engines` allows. */
  leastNode?: string;
  hasBuildScript: boolean;
  listsFiles: boolean;
  hasAddons: boolean;
}

function leastVersion(range: string | undefined): string | undefined {
  const least = range && validRange(range) ? minVersion(range)?.version.replace(/(\.0)+$/, "") : undefined;
  return least === "0" ? undefined : least;
}

function hasAddons(files: ProjectFiles, manifest: Section): boolean {
  if (files.first("binding.gyp")) return true;
  const locked = files.read("package-lock.json").replace(/\{[^{}]*"dev": true[^]*?\n {4}\}/g, "");
  const direct = about(PACKAGE_JSON, () => manifest.section("dependencies").keys);
  return ADDONS.some((name) => direct.includes(name) || locked.includes(`"${name}"`));
}

function detect({ files }: Survey): NodeTool | undefined {
  if (!files.first(PACKAGE_JSON)) return undefined;
  const manifest = readJson(PACKAGE_JSON, files.folder);
  const name = textAt(manifest, "name");
  const bin = manifest.at("bin");
  // Many projects have a package.json only for their tools.
  if (!name || !bin) return undefined;
  return {
    ...readNodePackage(files, manifest),
    name,
    license: textAt(manifest, "license"),
    programs: (bin instanceof Map ? [...bin.keys()] : [posix.basename(name)]).filter(isPlain),
    leastNode: leastVersion(textAt(manifest, "engines", "node")),
    hasBuildScript: Boolean(manifest.at("scripts", "build")),
    listsFiles: manifest.has("files"),
    hasAddons: hasAddons(files, manifest),
  };
}

function needNode(version: string | undefined): Proposal {
  const relation: Relation = { name: "nodejs", constraint: version ? { operator: ">=", version } : undefined };
  const has = (distro: Distro) => lookUp(relation, distro, "all")?.isMet !== false;
  const oldest = DISTROS.filter(({ codename }) => Object.values(OLDEST_SUPPORTED).includes(codename));
  const supported = oldest.filter(has).map(({ codename }) => codename);
  const lacking = oldest.filter((distro) => !has(distro)).map(distroTitle);
  return combine(
    read("depends", version ? `nodejs (>= ${version})` : "nodejs", PACKAGE_JSON),
    guess("supports", supported.join(" "), "the oldest distros that have such a Node"),
    !has(findDistro(NEWEST_DEBIAN)) && guess("test-in", "none", "the Node that it needs, which no Debian has"),
    lacking.length > 0 &&
      warn(
        `It needs Node ${version ?? ""}, so on ${lacking.join(" and ")} apt installs it only for users who get a newer nodejs from elsewhere.`,
      ),
  );
}

function installSteps({ name, version = "", manager, hasBuildScript, listsFiles }: NodeTool): string[] {
  const home = shellWord(`${ROOT}/usr/lib/node_modules/${name}`);
  const steps = hasBuildScript ? [`${manager.tool} run build`] : [];
  steps.push(
    `mkdir -p ${WORK}`,
    `npm pack --pack-destination ${WORK}`,
    `npm install --global --prefix "$PWD/${ROOT}/usr" ./${WORK}/*.tgz`,
  );
  // Without a list, npm packs whatever lies in the folder.
  if (!listsFiles) steps.push(`rm -rf ${home}/{.debship,.github,debship.yml,debs,${WORK}}`);
  if (version.startsWith("0.0.0")) steps.push(`(cd ${home} && npm pkg set version="$VERSION")`);
  return steps;
}

function plan(tool: NodeTool): Proposal {
  const { name, programs } = tool;
  const forAddons = combine(
    guess("build-in", OLDEST_SUPPORTED.debian, "its native addons"),
    alsoGuess("build-depends", "python3", "its native addons"),
  );
  return combine(
    { kind: "Node", manifest: PACKAGE_JSON },
    // In @acme/cli, the scope is the product's name.
    readName(name.endsWith("/cli") ? programs[0] : posix.basename(name), PACKAGE_JSON),
    planNodePackage(tool),
    read("license", tool.license, PACKAGE_JSON),
    needNode(tool.leastNode),
    { steps: installSteps(tool) },
    tool.hasAddons ? forAddons : { workflow: { architectures: "all" } },
    read("root", ROOT, PACKAGE_JSON),
    { programs: programs.map((program) => ({ name: program, path: `${ROOT}/usr/bin/${program}` })) },
  );
}

export const node: ProjectKind<NodeTool> = { detect, plan };
