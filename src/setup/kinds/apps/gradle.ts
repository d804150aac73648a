// A program for the JVM that Gradle builds. Its scripts are code, so they are only searched for the usual plugins.
import { posix } from "node:path";
import { isDefined } from "../../../base/collections";
import { shellWord } from "../../../base/text";
import { asDescription, read, unsettled, warn } from "../../proposal/parts";
import { combine, type Proposal } from "../../proposal/proposal";
import { captures, either, isPlain, type ProjectFiles } from "../../survey/files";
import type { ProjectKind, Survey } from "../kind";
import { isPortable, type JavaNeeds, newestJava, planJava, USUAL_JAVA, wrapperCommand } from "./java";
import {
  type AppBuild,
  type AppProgram,
  type Chosen,
  commandName,
  placeOf,
  reportHelpers,
  separateHelpers,
  shipApps,
} from "./programs";

/** A module's script may be named after the module. */
const SCRIPT = /(^|\/)(build|([\w.-]+)\/\3)\.gradle(\.kts)?$/;
const ANY_SCRIPT = /\.gradle(\.kts)?$/;
const SHARED_LOGIC = /^(buildSrc|build-logic)\//;

const APPLICATION = either([/^\s*application\s*(\{|$|\.mainClass)/, /\b(id|plugin)\W+application["']/], "m");
const MAIN_CLASS = /Main-Class|\bmainClass/;

type Task = "createDistributable" | "quarkusBuild" | "bootJar" | "installDist" | "shadowJar" | "jar";

interface GradleProgram extends AppProgram {
  task: Task;
  /** Its jar holds none of the libraries that it depends on. */
  missesLibraries: boolean;
}

interface GradleProject extends Chosen<GradleProgram> {
  manifest: string;
  scripts: string[];
  /** The command that runs the project's wrapper. */
  wrapper?: string;
  java: JavaNeeds;
  /** The environment variable from which the build takes its version. */
  versionVariable?: string;
  description?: string;
}

const codeOf = (files: ProjectFiles, path: string) => files.read(path).replace(/^\s*(\/\/.*|\/\*[^]*?\*\/)/gm, "");

const setting = (code: string, name: string) =>
  new RegExp(`^\\s*${name}\\s*(?:=|\\.set)?[\\s(]*["']([^"'$]+)["']`, "m").exec(code)?.[1];

function taskOf(script: string): Task | undefined {
  const code = script.replace(/.*\bapply\W+false.*/g, "");
  if (/\bnativeDistributions\b|compose\.desktop\s*(\{|\.)\s*application/.test(code)) return "createDistributable";
  if (/com\.android\.(application|library)|plugins\.android|^android\s*\{/m.test(code)) return undefined;
  if (/\b(id|plugin)\W+org\.springframework\.boot["']|plugins\.spring\.?boot\)/i.test(code)) return "bootJar";
  if (/\bid\W+io\.quarkus["']/.test(code)) return "quarkusBuild";
  if (APPLICATION.test(code)) return "installDist";
  if (!MAIN_CLASS.test(code)) return undefined;
  if (/\bshadow/i.test(code)) return "shadowJar";
  return code.includes("Main-Class") ? "jar" : undefined;
}

function readProgram(files: ProjectFiles, manifest: string, project: string): GradleProgram | undefined {
  const code = codeOf(files, manifest);
  const task = taskOf(code);
  if (!task) return undefined;
  const folder = posix.dirname(manifest);
  const stated = setting(code, task === "createDistributable" ? "packageName" : "(?:application\\.)?applicationName");
  const name = [stated, commandName(posix.basename(folder), project)].find(isPlain) ?? project;
  const hasLibraries = /^\s*(implementation|api|compile|runtimeOnly)\b|\bkotlin\W+jvm/m.test(code);
  return { name, manifest, task, missesLibraries: task === "jar" && hasLibraries && !code.includes("zipTree") };
}

/** Gradle runs only on the versions of Java that it knows. */
function javaForGradle(files: ProjectFiles): number {
  const properties = files.read("gradle/wrapper/gradle-wrapper.properties");
  const [, major = "9", minor = "0"] = /gradle-(\d+)\.(\d+)/.exec(properties) ?? [];
  if (Number(major) < 5) return 8;
  return Number(major) * 100 + Number(minor) < 703 ? 11 : USUAL_JAVA;
}

function readJava(files: ProjectFiles): JavaNeeds {
  const code = files
    .matching(ANY_SCRIPT)
    .map((path) => codeOf(files, path))
    .join("\n");
  // The scripts may take these from a catalog or a property.
  const named = files.readAll(/^(gradle\/.*\.versions\.toml|gradle\.properties)$/);
  const toolchain = newestJava([
    ...captures(code, /(?:JavaLanguageVersion\.of|jvmToolchain)\(["']?(\d+)/g),
    ...captures(named, /^(?:java|jdk|jvm)[-_.]?(?:version|toolchain|compilation)? *= *"?(\d+)"?$/gim),
  ]);
  const target = newestJava([
    ...captures(code, /(?:(?:source|target)Compatibility|options\.release|jvmTarget)[^\d\n]{1,30}([\d._]+)/g),
    ...captures(named, /^(?:java|jdk|jvm)[-_.]?(?:target|release) *= *"?([\d.]+)/gim),
  ]);
  const jdk = Math.max(toolchain ?? 0, javaForGradle(files), target ?? 0);
  return { jdk, runtime: target ?? toolchain ?? jdk, isPortable: isPortable(code) };
}

function findVersionVariable(code: string, project: string): string | undefined {
  const own = project.toUpperCase().replace(/\W/g, "_");
  const names = [own, "RELEASE", "APP", "BUILD"].map((start) => `${start}_VERSION`);
  return captures(code, /env(?:ironmentVariable)?(?:\(\))?[([]["']([A-Z]\w+)["']/gi).find((name) =>
    names.includes(name),
  );
}

function detect({ files, checkout }: Survey): GradleProject | undefined {
  const settings = files.first("settings.gradle.kts", "settings.gradle");
  const manifest = files.first("build.gradle.kts", "build.gradle") ?? settings;
  if (!manifest) return undefined;
  const project = [setting(files.read(settings), "rootProject\\.name")].find(isPlain) ?? checkout.name;
  const scripts = files.matching(SCRIPT).filter((path) => !SHARED_LOGIC.test(path) && (settings ?? path === manifest));
  const all = scripts.map((path) => readProgram(files, path, project)).filter(isDefined);
  const hasWrapper = files.first("gradlew") && files.first("gradle/wrapper/gradle-wrapper.jar");
  return {
    ...separateHelpers(all, project),
    manifest,
    scripts,
    wrapper: hasWrapper && wrapperCommand(files, "gradlew"),
    java: readJava(files),
    versionVariable: findVersionVariable(codeOf(files, manifest), project),
    description: /^description\s*=\s*["']([^"$\n]+)["']$/m.exec(files.read(manifest))?.[1],
  };
}

function planProgram(gradle: string, program: GradleProgram): AppBuild {
  const { name, manifest, task } = program;
  const folder = posix.dirname(manifest);
  const built = (path: string) => shellWord(posix.join(folder, "build", path));
  // At the top, a task without a colon would run in every module.
  const run = `${gradle} --no-daemon ${folder === "." ? `:${task}` : `--project-dir ${shellWord(folder)} ${task}`}`;
  const place = placeOf(name);
  if (task === "createDistributable") {
    const result = built("compose/binaries/main/app");
    return { ...program, path: place, steps: [`rm -rf ${result}`, run, `mv ${result}/* ${place}`] };
  }
  if (task === "quarkusBuild") return { ...program, path: posix.join(folder, "build/quarkus-app"), steps: [run] };
  if (task === "installDist") {
    const steps = [`rm -rf ${built("install")}`, run, `mv ${built("install")}/* ${place}`];
    // The start script is named after the module.
    const module = posix.basename(folder);
    if (folder !== "." && module !== name) {
      const script = `${place}/bin/${module}`;
      steps.push(`[ ! -f ${script} ] || mv ${script} ${place}/bin/${name}`);
    }
    return { ...program, path: place, steps };
  }
  return { ...program, path: posix.join(folder, "build/libs/*.jar"), steps: [`rm -rf ${built("libs")}`, run] };
}

function plan(project: GradleProject): Proposal {
  const { manifest, programs, wrapper, java, versionVariable } = project;
  if (programs.length === 0) {
    return warn(
      `No program was found in ${manifest} or its modules. To declare one, use Gradle's "application" plugin.`,
    );
  }
  const bringsRuntime = programs.some(({ task }) => task === "createDistributable");
  const incomplete = programs.filter(({ missesLibraries }) => missesLibraries);
  return combine(
    { kind: "Gradle", manifest, includes: project.scripts },
    planJava(bringsRuntime ? { ...java, runtime: USUAL_JAVA, isPortable: false } : java, manifest),
    versionVariable !== undefined && { steps: [`export ${versionVariable}="$VERSION"`] },
    shipApps(programs.map((program) => planProgram(wrapper ?? "gradle", program))),
    read("description", asDescription(project.description), manifest),
    reportHelpers(project.helpers),
    !wrapper &&
      warn(
        'The project has no Gradle wrapper, so the machine\'s own Gradle is run. To pin a version, run "gradle wrapper" and commit its files.',
      ),
    ...incomplete.map((program) =>
      unsettled(
        "build-command",
        `The jar of ${program.manifest} does not contain the libraries that it needs. Add Gradle's "application" plugin, and package what "installDist" makes.`,
      ),
    ),
  );
}

export const gradle: ProjectKind<GradleProject> = { detect, plan };
