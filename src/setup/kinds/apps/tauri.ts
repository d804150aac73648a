// A Tauri app. Its own bundler makes the .deb, with the menu entry, the icons and the dependency on WebKit.
import { posix } from "node:path";
import JSON5 from "json5";
import { shellWord, words } from "../../../base/text";
import { Section } from "../../../project/section";
import { handedOver } from "../../proposal/other-tools";
import { alsoGuess, buildInOldest, guess, read, unsettled, useToolchain } from "../../proposal/parts";
import { WORK } from "../../proposal/places";
import { combine, type Proposal } from "../../proposal/proposal";
import type { ProjectFiles } from "../../survey/files";
import type { ProjectKind, Survey } from "../kind";
import { PACKAGE_JSON, readJson, textAt, usesPackage } from "../package-json";
import { buildDependencies } from "../rust";
import { type FrontEnd, inFolder, manifestIn, planFrontEnd, readFrontEnd, upFrom } from "../web/front-end";

const SETTINGS = /(^|\/)(tauri\.conf\.json5?|Tauri\.toml)$/;

/** What comes before a program that a dependency brings. */
const EXEC = { npm: "npx", pnpm: "pnpm exec", yarn: "yarn run", bun: "bun run" };

const ALWAYS_NEEDED = words("pkg-config file libssl-dev librsvg2-dev libayatana-appindicator3-dev");

interface TauriApp {
  file: string;
  name: string;
  isVersion1: boolean;
  /** Not there if its pages need no package manager. */
  frontEnd?: FrontEnd;
  hasNpmCli: boolean;
  /** Of the crate `tauri`, as far as the minor version. The command line has the same. */
  version: string;
  /** The tool that it builds its pages with, if that is not installed by the steps. */
  pageTool?: string;
  /** Programs that it bundles, and that the project does not hold. */
  missingSidecars: string[];
  /** The packages that its crates are built with. */
  libraries: string[];
}

interface TauriProject extends TauriApp {
  others: TauriApp[];
  crates: string[];
}

/** As Tauri names the package. */
const kebabCase = (name: string) =>
  name
    .replace(/([a-z\d])([A-Z])/g, "$1-$2")
    .replace(/[\s_]+/g, "-")
    .toLowerCase();

function readApp(files: ProjectFiles, file: string): TauriApp {
  const crate = posix.dirname(file);
  const settings = file.endsWith(".toml")
    ? Section.read(file, files.folder)
    : readJson(file, files.folder, JSON5.parse);
  const isVersion1 = settings.has("tauri");
  const above = upFrom(crate);
  const withManifest = above.filter((folder) => files.first(posix.join(folder, PACKAGE_JSON)));
  const withCli = withManifest.find((folder) => usesPackage(manifestIn(files, folder), "@tauri-apps/cli"));
  const pages = withCli ?? withManifest[0];
  const workspace = files.below(above.find((folder) => files.first(posix.join(folder, "Cargo.lock"))) ?? crate);
  const lock = workspace.read("Cargo.lock");
  const bundle = isVersion1 ? settings.section("tauri", "bundle") : settings.section("bundle");
  const product = textAt(settings, "productName") ?? textAt(settings, "package", "productName");
  const crateName = /^name *= *"(.+)"/m.exec(files.read(posix.join(crate, "Cargo.toml")))?.[1];
  const isHeld = (sidecar: string) =>
    files.paths.some((path) => path.startsWith(`${posix.join(crate, sidecar)}-`) && path.includes("linux"));
  return {
    file,
    name: kebabCase(product ?? crateName ?? posix.basename(crate)),
    isVersion1,
    frontEnd: pages === undefined ? undefined : readFrontEnd(files, pages),
    hasNpmCli: withCli !== undefined,
    version: /^name = "tauri"\nversion = "(2\.\d+)/m.exec(lock)?.[1] ?? (isVersion1 ? "1.6" : "2.9"),
    pageTool: /\b(trunk|dx|deno|wasm-pack)\b/.exec(textAt(settings, "build", "beforeBuildCommand") ?? "")?.[1],
    libraries: buildDependencies(workspace),
    missingSidecars: bundle.list("externalBin").filter((sidecar) => !isHeld(sidecar)),
  };
}

function detect({ files }: Survey): TauriProject | undefined {
  // One further down is found from its own folder.
  const found = files.matching(SETTINGS).filter((path) => path.split("/").length <= 2);
  const [app, ...others] = found.map((file) => readApp(files, file));
  return app && { ...app, others, crates: ["Cargo.toml", posix.join(posix.dirname(app.file), "Cargo.toml")] };
}

function buildSteps({ file, frontEnd, hasNpmCli, version, isVersion1 }: TauriApp): string[] {
  // The updater's files are signed with a secret that the build does not have, and apt does the updating.
  const settings = isVersion1
    ? `{"package":{"version":"'"$VERSION"'"},"tauri":{"bundle":{"active":true},"updater":{"active":false}}}`
    : `{"version":"'"$VERSION"'","bundle":{"active":true,"createUpdaterArtifacts":false}}`;
  const build = `tauri build --bundles deb --config '${settings}'`;
  const target = `export CARGO_TARGET_DIR="$PWD/${WORK}/target"`;
  if (frontEnd && hasNpmCli) return [target, inFolder(frontEnd.folder, `${EXEC[frontEnd.tool]} ${build}`)];
  return [
    `cargo install tauri-cli --locked --version ${shellWord(`~${version}`)} --root ${WORK}/tools`,
    `export PATH="$PWD/${WORK}/tools/bin:$PATH"`,
    target,
    inFolder(posix.dirname(file), `cargo ${build}`),
  ];
}

function plan(app: TauriProject): Proposal {
  const { file, frontEnd, isVersion1, pageTool, missingSidecars } = app;
  const webKit = `libwebkit2gtk-${isVersion1 ? "4.0" : "4.1"}-dev`;
  // The name of the crate does not show the version of WebKit.
  const libraries = app.libraries.filter((name) => !/webkit|javascriptcore|soup|appindicator/.test(name));
  const build = combine(
    { kind: "Tauri", manifest: file, includes: app.crates, canCross: false },
    { otherProducts: app.others.map(({ name, file: manifest }) => ({ name, kind: "Tauri", manifest })) },
    useToolchain("rust", file),
    frontEnd && planFrontEnd(frontEnd),
    { steps: buildSteps(app) },
    read("debs", `${WORK}/target/release/bundle/deb/*.deb`, file),
    alsoGuess("build-depends", [...ALWAYS_NEEDED, webKit, ...libraries], "what Tauri and the -sys crates need"),
    // Ubuntu's C library is the older one, and Tauri's package does not say which it needs.
    guess("build-in", "jammy", "the oldest distros that get updates"),
    buildInOldest(),
    pageTool !== undefined &&
      unsettled("build-command", `${file} builds the pages with ${pageTool}. Add a step that installs ${pageTool}.`),
    missingSidecars.length > 0 &&
      unsettled(
        "build-command",
        `${file} bundles ${missingSidecars.join(", ")}. Add the steps that build or download those programs.`,
      ),
  );
  return handedOver(build, app.name);
}

export const tauri: ProjectKind<TauriProject> = { detect, plan };
