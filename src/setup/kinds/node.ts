// A command-line tool for Node, installed as `npm install --global` would.
import { posix } from "node:path";
import minVersion from "semver/ranges/min-version";
import validRange from "semver/ranges/valid";
import { shellWord } from "../../base/text";
import type { Relation } from "../../debian/relations";
import { type Distro, DISTROS, distroTitle, OLDEST_SUPPORTED } from "../../distro/distros";
import { lookUp } from "../../distro/known-packages";
import { type Plan, ROOT, WORK } from "../plan";
import { type Files, isPlain } from "../survey/files";
import { installDependencies, PACKAGE_JSON, readIdentity, readJson, textAt } from "./package-json";

const ADDONS =
  /"(node-gyp-build|node-addon-api|prebuild-install|bindings|nan|@mapbox\/node-pre-gyp|sharp|better-sqlite3|node-pty)"/;

function needNode(plan: Plan, range: string | undefined): void {
  const least = range && validRange(range) ? minVersion(range)?.version.replace(/(\.0)+$/, "") : undefined;
  const version = least === "0" ? undefined : least;
  plan.read("depends", version ? `nodejs (>= ${version})` : "nodejs", PACKAGE_JSON);
  const relation: Relation = { name: "nodejs", constraint: version ? { operator: ">=", version } : undefined };
  const has = (distro: Distro) => lookUp(relation, distro, "amd64")?.isMet !== false;
  const oldest = DISTROS.filter(({ codename }) => Object.values(OLDEST_SUPPORTED).includes(codename));
  plan.guess(
    "supports",
    oldest
      .filter(has)
      .map(({ codename }) => codename)
      .join(" "),
    "the oldest distros that have such a Node",
  );
  const lacking = oldest.filter((distro) => !has(distro)).map(distroTitle);
  if (lacking.length)
    plan.warnings.push(
      `It needs Node ${version ?? ""}, so on ${lacking.join(" and ")} apt installs it only for users who get a newer nodejs from elsewhere.`,
    );
}

export function node(files: Files, plan: Plan): boolean {
  const manifest = files.first(PACKAGE_JSON) && readJson(PACKAGE_JSON);
  const [name, bin] = manifest ? [textAt(manifest, "name"), manifest.at("bin")] : [];
  // Many projects have a package.json only for their tools.
  if (!manifest || !name || !bin) return false;
  const programs = (bin instanceof Map ? [...bin.keys()] : [posix.basename(name)]).filter(isPlain);
  // In @acme/cli, the scope is the product's name.
  plan.readName(/\/cli$/.test(name) ? programs[0] : posix.basename(name), PACKAGE_JSON);
  readIdentity(plan, manifest);
  plan.read("license", textAt(manifest, "license"), PACKAGE_JSON);
  needNode(plan, textAt(manifest, "engines", "node"));

  const { run } = installDependencies(files, plan, manifest);
  const home = shellWord(`${ROOT}/usr/lib/node_modules/${name}`);
  plan.steps.push(
    ...(manifest.at("scripts", "build") ? [`${run} build`] : []),
    `mkdir -p ${WORK}`,
    `npm pack --pack-destination ${WORK}`,
    `npm install --global --prefix "$PWD/${ROOT}/usr" ./${WORK}/*.tgz`,
    // Without a list, npm packs whatever lies in the folder.
    ...(manifest.has("files") ? [] : [`rm -rf ${home}/{.debship,.github,debship.yml,debs,${WORK}}`]),
    ...(/^0\.0\.0/.test(plan.version ?? "") ? [`(cd ${home} && npm pkg set version="$VERSION")`] : []),
  );
  const installed =
    files.read("package-lock.json").replace(/\{[^{}]*"dev": true[^]*?\n {4}\}/g, "") +
    JSON.stringify([...manifest.section("dependencies").keys]);
  if (files.first("binding.gyp") ?? ADDONS.test(installed)) {
    plan.guess("build-in", OLDEST_SUPPORTED.debian, "its native addons");
    plan.add("build-depends", "python3", "its native addons");
  } else plan.workflow.architectures = "all";
  plan.read("root", ROOT, PACKAGE_JSON);
  plan.installer = "";
  plan.programs.push(...programs.map((program) => ({ name: program, path: `${ROOT}/usr/bin/${program}` })));
  return plan.recognise("Node", PACKAGE_JSON);
}
