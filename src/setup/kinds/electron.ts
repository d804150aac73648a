// An Electron app. Its packager lays out the runtime, the sandbox and the menu entry, so that is run and not imitated.
import { posix } from "node:path";
import JSON5 from "json5";
import { about } from "../../base/errors";
import { shellWord } from "../../base/text";
import { webUrl } from "../../github/context";
import { Section } from "../../project/section";
import { findPeople, guessMaintainer, type KnownPeople } from "../additions/identity";
import { handedOver } from "../proposal/other-tools";
import { alsoRead, buildFor, read, supportOldest } from "../proposal/parts";
import { combine, type Proposal, says, valueOf } from "../proposal/proposal";
import type { ProjectFiles } from "../survey/files";
import type { ProjectKind, Survey } from "./kind";
import {
  type NodePackage,
  PACKAGE_JSON,
  planNodePackage,
  readJson,
  readNodePackage,
  textAt,
  usesPackage,
} from "./package-json";

/** What comes before a program that a dependency brings. */
const EXEC = { npm: "npx", pnpm: "pnpm exec", yarn: "yarn run" };

/** For a project that does not depend on it. */
const ELECTRON_BUILDER = "electron-builder@26.0.12";

/** What is known of a build with electron-builder. */
interface BuilderSettings {
  file: string;
  isDependency: boolean;
  buildScript?: string;
  output: string;
  buildsForArm: boolean;
  namesMaintainer: boolean;
  people: KnownPeople;
  /** The repository's, if package.json names none. */
  missingHomepage?: string;
}

interface ElectronApp extends NodePackage {
  name?: string;
  /** Not there for an app that Forge packages. */
  builder?: BuilderSettings;
}

function readSettings(files: ProjectFiles, manifest: Section): { file: string; settings: Section } {
  const [file] = files.matching(/^electron-builder\.(ya?ml|json5?|toml)$/);
  if (!file) return { file: PACKAGE_JSON, settings: about(PACKAGE_JSON, () => manifest.section("build")) };
  const settings = file.includes(".json")
    ? readJson(file, files.folder, JSON5.parse)
    : Section.read(file, files.folder);
  return { file, settings };
}

function buildsForArm(settings: Section): boolean {
  const targets = [settings.at("linux", "target")]
    .flat()
    .filter((target) => target instanceof Map)
    .map((target) => new Section(target));
  return targets.some((target) => target.text("target") === "deb" && target.list("arch").includes("arm64"));
}

async function detect({ files, checkout }: Survey): Promise<ElectronApp | undefined> {
  if (!files.first(PACKAGE_JSON)) return undefined;
  const manifest = readJson(PACKAGE_JSON, files.folder);
  if (!usesPackage(manifest, "electron")) return undefined;
  const usesForge = usesPackage(manifest, "@electron-forge/maker-deb");
  const usesBuilder = usesPackage(manifest, "electron-builder");
  if (!usesForge && !usesBuilder && manifest.has("bin")) return undefined;
  const { file, settings } = readSettings(files, manifest);
  const app = {
    ...readNodePackage(files, manifest),
    name: textAt(settings, "deb", "packageName") ?? textAt(manifest, "name"),
  };
  if (usesForge) return app;
  const namesHomepage = manifest.has("homepage") || manifest.has("repository");
  const builder = {
    file,
    isDependency: usesBuilder,
    buildScript: textAt(manifest, "scripts", "build"),
    output: (textAt(settings, "directories", "output") ?? "dist").replace(/\$\{.*?\}/g, "*"),
    buildsForArm: about(file, () => buildsForArm(settings)),
    namesMaintainer: ["deb", "linux"].some((key) => settings.at(key, "maintainer")),
    people: await findPeople(checkout),
    missingHomepage: namesHomepage ? undefined : checkout.repository && webUrl(checkout.repository),
  };
  return { ...app, builder };
}

function planForge({ manager }: ElectronApp): Proposal {
  return combine(
    {
      manifest: PACKAGE_JSON,
      steps: [`${EXEC[manager.tool]} electron-forge make --targets @electron-forge/maker-deb`],
    },
    alsoRead("build-depends", "fakeroot", PACKAGE_JSON),
    read("debs", "out/make/deb/*/*.deb", PACKAGE_JSON),
  );
}

function compileSteps({ manager }: ElectronApp, script: string | undefined): string[] {
  if (!script) return [];
  if (!script.includes("electron-builder")) return [`${manager.tool} run build`];
  // A script that ends in the packager would build for every target that the settings list.
  return script
    .split("&&")
    .filter((part) => !part.includes("electron-builder"))
    .map((part) => `PATH="$PWD/node_modules/.bin:$PATH" ${part.trim()}`);
}

function planBuilder(app: ElectronApp, builder: BuilderSettings, identity: Proposal): Proposal {
  const guessed = guessMaintainer(identity.author, builder.people);
  const maintainer =
    says(identity, "maintainer") || builder.namesMaintainer ? undefined : valueOf(guessed, "maintainer");
  const command = [
    builder.isDependency ? `${EXEC[app.manager.tool]} electron-builder` : `npx --yes ${ELECTRON_BUILDER}`,
    '--linux deb "--${ARCHITECTURE/amd64/x64}" --publish never -c.extraMetadata.version="$VERSION"',
  ];
  // electron-builder refuses to make a .deb without these two.
  if (maintainer) command.push(`-c.linux.maintainer=${shellWord(maintainer)}`);
  if (builder.missingHomepage) command.push(`-c.extraMetadata.homepage=${shellWord(builder.missingHomepage)}`);
  return combine(
    { manifest: builder.file, steps: [...compileSteps(app, builder.buildScript), command.join(" ")] },
    read("debs", posix.join(builder.output, "*.deb"), builder.file),
    // It builds for arm64 on amd64, and some of its own tools run nowhere else.
    builder.buildsForArm ? { workflow: { runners: "arm64=ubuntu-24.04" } } : buildFor("amd64", builder.file),
  );
}

function plan(app: ElectronApp): Proposal {
  const identity = planNodePackage(app);
  const packaging = app.builder ? planBuilder(app, app.builder, identity) : planForge(app);
  return handedOver(combine({ kind: "Electron" }, identity, packaging, supportOldest()), app.name);
}

export const electron: ProjectKind<ElectronApp> = { detect, plan };
