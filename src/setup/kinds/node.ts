// A command-line tool for Node. Its package manager installs what the lock file says and packs the project. `app` then
// takes that folder, with the dependencies that it finds installed.
import { dirname, posix, relative } from "node:path";
import { isDefined } from "../../base/collections";
import { about } from "../../base/errors";
import { shellWord } from "../../base/text";
import { highestVersion } from "../../debian/version";
import { DISTROS, findDistro, type Distro, OLDEST_SUPPORTED } from "../../distro/distros";
import { lookUp } from "../../distro/known-packages";
import { parseModule } from "../../packaging/node/module";
import { CARRIED_NODE } from "../../packaging/node/runtime";
import { allowsNode, leastNode } from "../../project/node-versions";
import type { Section } from "../../project/section";
import { alsoGuess, buildFor, buildInOldest, guess, read, readName, shipApp, supportOldest } from "../proposal/parts";
import { WORK } from "../proposal/places";
import { combine, type Proposal } from "../proposal/proposal";
import { isPlain, type ProjectFiles } from "../survey/files";
import { type Addon, addonByLock, addonIn } from "../survey/node-addons";
import { findLockFile, findRuntimeModules } from "../survey/node-lock";
import type { ProjectKind, Survey } from "./kind";
import { type NodePackage, PACKAGE_JSON, planNodePackage, readJson, readNodePackage, textAt } from "./package-json";

const APP = `${WORK}/package`;

/** Those with long-term support, in the order in which they are chosen. */
const NODES_TO_CARRY = ["24", "22", "26"];

const PACK = {
  npm: `npm pack --pack-destination ${WORK}`,
  pnpm: `pnpm pack --pack-destination ${WORK}`,
  yarn: `yarn pack --filename ${WORK}/package.tgz`,
};

/** The settings by which a project says itself whose install scripts may run. */
const SCRIPT_POLICY =
  /allow-?scripts|ignore-scripts|(only|never|ignored)-?built-?dependencies|allowBuilds|enableScripts/i;
const SETTINGS = [PACKAGE_JSON, ".npmrc", "pnpm-workspace.yaml", ".yarnrc.yml"];

/** `a?.b` and `a ?? b`, which Ubuntu 22.04's Node 12 cannot read. Many projects use them and state no `engines`. */
const NODE_14_SYNTAX = /[\w)\]]\?\.[A-Za-z_([]|[\w)\]] \?\? \S/;
const SHIPPED_SCRIPT = /^(?!scripts?\/|\.).*(?<![.-](test|spec|config))\.[cm]?js$/;

interface Dependencies {
  /** It has no dependency and no addon, so nothing in it can differ between architectures. */
  isPlainScript: boolean;
  addons: Addon[];
  ownAddon?: Addon;
  /** The modules whose install scripts have to run, unless the project has its own rule for that. */
  toBuild: string[];
  /** The ranges of Node's versions that it and its dependencies ask for. Its own is the first. */
  engines: (string | undefined)[];
}

interface NodeTool extends NodePackage, Dependencies {
  /** On npm, with any scope. */
  name: string;
  license?: string;
  programs: [command: string, file: string][];
  /** Leads to the workspace that it is a member of, or is ".". */
  top: string;
  /** The folder whose `build` script is run. The workspace's also builds the other members. */
  buildsIn?: string;
  listsFiles: boolean;
  /** Then the work folder is not in its own. */
  isInSubfolder: boolean;
}

function findWorkspace({ files, checkout }: Survey): string {
  if (findLockFile(files, ".")) return ".";
  const start = files.folder.path;
  for (let place = start; place.startsWith(`${checkout.top.path}/`); place = dirname(place)) {
    const top = relative(start, dirname(place));
    const hasMembers =
      files.first(`${top}/pnpm-workspace.yaml`) ?? files.read(`${top}/${PACKAGE_JSON}`).includes('"workspaces"');
    if (hasMembers && files.first(`${top}/${PACKAGE_JSON}`)) return top;
  }
  return ".";
}

function readDependencies(files: ProjectFiles, manifest: Section, top: string): Dependencies {
  const { dependencies, optionalDependencies, engine } = parseModule(files.read(PACKAGE_JSON));
  const modules = [...findRuntimeModules(files, top, [...dependencies, ...optionalDependencies])];
  const ranges = manifest.section("dependencies");
  const folderOf = (name: string) =>
    /^(?:file|link|portal):(.+)/.exec(textAt(ranges, name) ?? "")?.[1] ?? `node_modules/${name}`;
  const addons = modules
    .map(([name, module]) => addonByLock(name, module) ?? addonIn(files, folderOf(name), name))
    .filter(isDefined);
  const ownAddon = addonIn(files, ".", ".");
  const hasPolicy = SETTINGS.some((file) => SCRIPT_POLICY.test(files.read(`${top}/${file}`)));
  const withScripts = modules.filter(
    ([name, { hasInstallScript }]) => hasInstallScript || addons.some((addon) => addon.name === name),
  );
  const bySyntax = files.search(SHIPPED_SCRIPT, NODE_14_SYNTAX).length > 0 ? [">=14"] : [];
  return {
    isPlainScript: modules.length === 0 && !ownAddon,
    addons: ownAddon ? [ownAddon, ...addons] : addons,
    ownAddon,
    toBuild: hasPolicy ? [] : withScripts.map(([name]) => name),
    engines: [engine, ...bySyntax, ...modules.flatMap(([, { engines }]) => engines)],
  };
}

function detect(survey: Survey): NodeTool | undefined {
  const { files } = survey;
  if (!files.first(PACKAGE_JSON)) return undefined;
  const manifest = readJson(PACKAGE_JSON, files.folder);
  const name = textAt(manifest, "name");
  const { commands } = parseModule(files.read(PACKAGE_JSON));
  // Many projects have a package.json only for their tools.
  if (!name || commands.size === 0) return undefined;
  const top = findWorkspace(survey);
  const builds = (folder: string) => readJson(`${folder}/${PACKAGE_JSON}`, files.folder).at("scripts", "build");
  return {
    ...readNodePackage(files, manifest, top),
    ...about(PACKAGE_JSON, () => readDependencies(files, manifest, top)),
    name,
    license: textAt(manifest, "license"),
    programs: [...commands].filter(([command]) => isPlain(command)),
    top,
    buildsIn: [top, "."].find(builds),
    listsFiles: manifest.has("files"),
    isInSubfolder: files.folder.path !== survey.checkout.top.path,
  };
}

function hasNode(distro: Distro, version: string | undefined): boolean {
  const constraint = version ? ({ operator: ">=", version } as const) : undefined;
  return lookUp({ name: "nodejs", constraint }, distro, "all")?.isMet === true;
}

/** Why it needs a Node of its own, if it does. */
function reasonToCarry({ addons }: NodeTool, least: string | undefined): string | undefined {
  if (!hasNode(findDistro(OLDEST_SUPPORTED.debian), least)) return `it needs Node ${least ?? ""}`;
  return addons.some(({ isForOneNode }) => isForOneNode)
    ? "a native addon works with only one version of Node"
    : undefined;
}

function nodeToCarry({ engines, pinnedNode }: NodeTool, least: string | undefined): string | undefined {
  const allowed = NODES_TO_CARRY.find((major) => engines.every((range) => allowsNode(range, major)));
  return pinnedNode ?? allowed ?? least?.replace(/\..*/, "");
}

function useSystemNode({ engines }: NodeTool, least: string | undefined): Proposal {
  const oldest = DISTROS.filter(({ codename }) => Object.values(OLDEST_SUPPORTED).includes(codename));
  const supported = oldest.filter((distro) => hasNode(distro, least)).map(({ codename }) => codename);
  return combine(
    // What its own package.json asks for is added when it is packaged.
    least !== leastNode(engines[0]) && read("depends", `nodejs (>= ${least ?? ""})`, "the lock file and the sources"),
    guess("supports", supported.join(" "), "the oldest distros whose Node is new enough"),
  );
}

function carryNode(reason: string): Proposal {
  const folder = `${APP}/${posix.dirname(posix.dirname(CARRIED_NODE))}`;
  return combine(supportOldest(), {
    steps: [
      `# The package includes its own Node, because ${reason}.`,
      "node=$(node -p process.execPath)",
      `install -D "$node" ${APP}/${CARRIED_NODE}`,
      `[ ! -f "\${node%/bin/*}/LICENSE" ] || cp "\${node%/bin/*}/LICENSE" ${folder}/`,
    ],
  });
}

/** node-gyp would download them, if it knows where. */
const USE_OWN_HEADERS = [
  `prefix=$(node -p 'path.join(process.execPath, "../..")')`,
  '[ ! -d "$prefix/include/node" ] || export npm_config_nodedir="$prefix"',
];

const within = (folder: string, command: string) => (folder === "." ? command : `(cd ${folder} && ${command})`);

/** New package managers skip the scripts that build addons, and still succeed. */
function installCommand({ manager, toBuild, top, addons }: NodeTool): string {
  const { tool, install } = manager;
  const isNewYarn = manager.package?.startsWith("@yarnpkg/");
  const settings: string[] = [];
  // Plug'n'Play leaves no modules that Node can load by itself.
  if (isNewYarn) settings.push("YARN_NODE_LINKER=node-modules");
  if (isNewYarn && toBuild.length) settings.push("YARN_ENABLE_SCRIPTS=true");
  const commands = [install];
  if (tool === "pnpm" && toBuild.length) commands[0] = `${install} --config.dangerously-allow-all-builds=true`;
  if (tool === "npm" && toBuild.length)
    commands.push(`npm rebuild --dangerously-allow-all-scripts ${toBuild.map(shellWord).join(" ")}`);
  const headers = addons.length ? USE_OWN_HEADERS : [];
  return [
    ...headers,
    ...settings.map((setting) => `export ${setting}`),
    ...commands.map((each) => within(top, each)),
  ].join("\n");
}

function packSteps({ version, manager, buildsIn, listsFiles, isInSubfolder, ownAddon }: NodeTool): string[] {
  const steps = buildsIn ? [within(buildsIn, `${manager.tool} run build`)] : [];
  // Nothing is packed without a version.
  if (!version) steps.push('npm pkg set version="$VERSION"');
  steps.push(`mkdir -p ${WORK}`, PACK[manager.tool], `tar -xzf ${WORK}/*.tgz -C ${WORK}`);
  if (isInSubfolder) steps.push(`ln -sr node_modules ${WORK}/node_modules`);
  // Without a list, whatever lies in the folder is packed.
  if (!listsFiles && !isInSubfolder) steps.push(`rm -rf ${APP}/{.debship,.github,debship.yml,debs,${WORK}}`);
  if (version?.startsWith("0.0.0")) steps.push(`(cd ${APP} && npm pkg set version="$VERSION")`);
  if (ownAddon) steps.push(`cp --parents build/Release/*.node ${APP}/`);
  return steps;
}

function plan(tool: NodeTool): Proposal {
  const { name, programs, addons } = tool;
  const least = highestVersion(tool.engines.map(leastNode));
  const reason = reasonToCarry(tool, least);
  const manager = { ...tool.manager, install: installCommand(tool) };
  return combine(
    { kind: "Node", manifest: PACKAGE_JSON, canCross: false },
    // In @acme/cli, the scope is the product's name.
    readName(name.endsWith("/cli") ? programs[0]?.[0] : posix.basename(name), PACKAGE_JSON),
    planNodePackage({ ...tool, manager, pinnedNode: reason ? nodeToCarry(tool, least) : tool.pinnedNode }),
    read("license", tool.license, PACKAGE_JSON),
    { steps: packSteps(tool) },
    reason ? carryNode(reason) : useSystemNode(tool, least),
    addons.length > 0 && combine(buildInOldest(), alsoGuess("build-depends", "python3", "its native addons")),
    // Any dependency may bring a binary, and no lock file shows them all.
    tool.isPlainScript && !reason && buildFor("all", PACKAGE_JSON),
    shipApp(APP, PACKAGE_JSON),
    { programs: programs.map(([command, file]) => ({ name: command, path: `${APP}/${file}` })) },
  );
}

export const node: ProjectKind<NodeTool> = { detect, plan };
