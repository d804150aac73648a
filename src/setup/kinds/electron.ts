// An Electron app. Its packager lays out the runtime, the sandbox and the menu entry, so that is run and not imitated.
import { posix } from "node:path";
import JSON5 from "json5";
import { Folder } from "../../base/folder";
import { shellWord } from "../../base/text";
import { webUrl } from "../../github/context";
import { Section } from "../../project/section";
import type { Checkout } from "../checkout";
import type { Plan } from "../plan";
import type { Files } from "../survey/files";
import { findMaintainer } from "../survey/identity";
import { installDependencies, PACKAGE_JSON, readIdentity, readJson, textAt, usesPackage } from "./package-json";

function builderSettings(files: Files, manifest: Section): { file: string; settings: Section } {
  const [file] = files.matching(/^electron-builder\.(ya?ml|json5?|toml)$/);
  if (!file) return { file: PACKAGE_JSON, settings: manifest.section("build") };
  return { file, settings: file.includes(".json") ? readJson(file, JSON5.parse) : Section.read(file, new Folder()) };
}

function buildsForArm(settings: Section): boolean {
  const targets = [settings.at("linux", "target")]
    .flat()
    .filter((target) => target instanceof Map)
    .map((target) => new Section(target));
  return targets.some((target) => target.text("target") === "deb" && target.list("arch").includes("arm64"));
}

/** electron-builder refuses to make a .deb without these. */
async function requiredSettings(
  plan: Plan,
  manifest: Section,
  settings: Section,
  checkout: Checkout,
): Promise<string[]> {
  const hasMaintainer = plan.has("maintainer") || ["deb", "linux"].some((key) => settings.at(key, "maintainer"));
  await findMaintainer(plan, checkout);
  const homepage =
    manifest.has("homepage") || manifest.has("repository")
      ? undefined
      : checkout.repository && webUrl(checkout.repository);
  const added = {
    "linux.maintainer": hasMaintainer ? undefined : plan.value("maintainer"),
    "extraMetadata.homepage": homepage,
  };
  return Object.entries(added)
    .filter(([, value]) => value)
    .map(([key, value = ""]) => `-c.${key}=${shellWord(value)}`);
}

export async function electron(files: Files, plan: Plan, checkout: Checkout): Promise<boolean> {
  const manifest = files.first(PACKAGE_JSON) && readJson(PACKAGE_JSON);
  if (!manifest || !usesPackage(manifest, "electron")) return false;
  const usesForge = usesPackage(manifest, "@electron-forge/maker-deb");
  if (!usesForge && !usesPackage(manifest, "electron-builder") && manifest.has("bin")) return false;
  readIdentity(plan, manifest);
  const { run, exec } = installDependencies(files, plan, manifest);
  const { file, settings } = builderSettings(files, manifest);
  if (usesForge) {
    plan.add("build-depends", "fakeroot", PACKAGE_JSON, false);
    plan.steps.push(`${exec} electron-forge make --targets @electron-forge/maker-deb`);
    plan.read("debs", "out/make/deb/*/*.deb", PACKAGE_JSON);
  } else {
    const build = textAt(manifest, "scripts", "build");
    // A script that ends in the packager would build for every target that the settings list.
    const compile = build?.includes("electron-builder")
      ? build
          .split("&&")
          .filter((part) => !part.includes("electron-builder"))
          .map((part) => `PATH="$PWD/node_modules/.bin:$PATH" ${part.trim()}`)
      : build
        ? [`${run} build`]
        : [];
    const builder = usesPackage(manifest, "electron-builder")
      ? `${exec} electron-builder`
      : "npx --yes electron-builder";
    const flags = [
      '--linux deb "--${ARCHITECTURE/amd64/x64}" --publish never -c.extraMetadata.version="$VERSION"',
      ...(await requiredSettings(plan, manifest, settings, checkout)),
    ];
    const output = (textAt(settings, "directories", "output") ?? "dist").replace(/\$\{.*?\}/g, "*");
    plan.steps.push(...compile, [builder, ...flags].join(" "));
    plan.read("debs", posix.join(output, "*.deb"), file);
    // It builds for arm64 on amd64, and some of its own tools run nowhere else.
    Object.assign(
      plan.workflow,
      buildsForArm(settings) ? { runners: "arm64=ubuntu-24.04" } : { architectures: "amd64" },
    );
  }
  plan.supportOldest();
  plan.handOver(textAt(settings, "deb", "packageName") ?? textAt(manifest, "name"));
  return plan.recognise("Electron", usesForge ? PACKAGE_JSON : file);
}
