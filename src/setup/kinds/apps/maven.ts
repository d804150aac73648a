// A program for the JVM that Maven builds.
import { posix } from "node:path";
import { isDefined } from "../../../base/collections";
import { shellWord } from "../../../base/text";
import { asDescription, read, readAuthor, readHomepage, unsettled, warn } from "../../proposal/parts";
import { combine, type Proposal } from "../../proposal/proposal";
import { escapeRegExp, isPlain, type ProjectFiles } from "../../survey/files";
import { elements, elementText, withoutComments, withoutElements } from "../../survey/xml";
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

const POM = "pom.xml";
const COPY_DEPENDENCIES = "org.apache.maven.plugins:maven-dependency-plugin:3.5.0:copy-dependencies";

/** These have a `name`, `url` or `artifactId` of their own. */
const NESTED = `parent dependencies dependencyManagement build profiles reporting licenses developers contributors scm
  organization repositories pluginRepositories distributionManagement issueManagement ciManagement mailingLists properties`;

interface Module {
  path: string;
  xml: string;
}

interface MavenProgram extends AppProgram {
  /** Not there if `mvn package` makes a jar that needs nothing else. */
  mainClass?: string;
  /** Quarkus leaves a folder. */
  isQuarkus?: boolean;
}

interface MavenProject extends Chosen<MavenProgram> {
  poms: string[];
  wrapper?: string;
  java: JavaNeeds;
  /** It makes an archive by a descriptor of its own, which may hold more than jars. */
  ownAssembly?: string;
  /** The file that signs the jar in every build, and not only in a profile. */
  signer?: string;
  description?: string;
  homepage?: string;
  developer?: string;
  email?: string;
}

function readModules(files: ProjectFiles, path: string, found: Module[] = []): Module[] {
  if (!files.first(path) || found.some((module) => module.path === path)) return found;
  const xml = withoutComments(files.read(path));
  found.push({ path, xml });
  for (const name of elements(withoutElements(xml, "profiles"), "module")) {
    readModules(files, posix.join(posix.dirname(path), name.trim(), name.endsWith(".xml") ? "" : POM), found);
  }
  return found;
}

const ownText = (xml: string, tag: string) => elementText(withoutElements(xml, NESTED.replace(/\s+/g, "|")), tag);

/** Nothing if it names a property that is not in `scope`. */
function filledIn(text: string | undefined, scope: string): string | undefined {
  const properties = elements(scope, "properties").join("\n");
  const fill = (value?: string) =>
    value?.replace(/\$\{(.+?)\}/g, (whole, name: string) => elementText(properties, escapeRegExp(name)) ?? whole);
  const filled = fill(fill(text));
  return filled?.includes("${") ? undefined : filled;
}

function readProgram({ path, xml }: Module, top: string, project: string): MavenProgram | undefined {
  if ((ownText(xml, "packaging") ?? "jar") === "pom") return undefined;
  const plugins = elements(withoutElements(xml, "profiles|pluginManagement"), "plugin");
  const plugin = (name: string) => plugins.find((each) => each.includes(`<artifactId>${name}<`)) ?? "";
  const mainOf = (text: string) => filledIn(elementText(text, "mainClass|Main-Class|start-class"), xml + top);
  const name = [commandName(ownText(xml, "artifactId") ?? "", project)].find(isPlain) ?? project;
  const hasLibraries = elements(withoutElements(xml + top, "build|dependencyManagement"), "dependency").some(
    (dependency) => !/<scope>(test|provided)</.test(dependency),
  );
  const isBundled = ["maven-shade-plugin", "maven-assembly-plugin"].some(
    (each) => /<goal>shade<|jar-with-dependencies/.test(plugin(each)) && plugin(each).includes("<goal>"),
  );
  const namesMain = ["shade", "assembly", "jar"].some((each) => mainOf(plugin(`maven-${each}-plugin`)));
  const isWhole = isBundled ? namesMain : !hasLibraries && mainOf(plugin("maven-jar-plugin"));
  if (plugin("quarkus-maven-plugin")) return { name, manifest: path, isQuarkus: true };
  if (plugin("spring-boot-maven-plugin") || isWhole) return { name, manifest: path };
  // What a build runs with exec:java is mostly a generator.
  const mainClass = mainOf(withoutElements(xml, "execution")) ?? mainOf(plugin("maven-shade-plugin"));
  return mainClass && /^[\w./]+$/.test(mainClass)
    ? { name, manifest: path, mainClass: mainClass.replace(/.*\//, "") }
    : undefined;
}

function readJava(modules: Module[]): JavaNeeds {
  const all = modules.map(({ xml }) => withoutElements(xml, "profiles")).join("\n");
  const tags = String.raw`(?:maven\.compiler\.)?(?:release|target)|java\.version`;
  const target = newestJava(elements(all, tags).map((text) => filledIn(text.trim(), all)));
  const required = elements(all, "requireJavaVersion").map((rule) => /\d[\d.]*/.exec(filledIn(rule, all) ?? "")?.[0]);
  // Java 12 stopped compiling for Java 6.
  const jdk = target && target < 7 ? 8 : Math.max(USUAL_JAVA, target ?? 0, newestJava(required) ?? 0);
  return { jdk, runtime: target ?? jdk, isPortable: isPortable(all) };
}

const signsJar = ({ xml }: Module) =>
  withoutElements(xml, "profiles|pluginManagement").includes("<artifactId>maven-jarsigner-plugin<");

function detect({ files, checkout }: Survey): MavenProject | undefined {
  const modules = readModules(files, POM);
  const top = modules[0]?.xml;
  if (top === undefined) return undefined;
  const all = modules.map((module) => readProgram(module, top, checkout.name)).filter(isDefined);
  const developer = elements(top, "developer")[0] ?? "";
  const hasWrapper = files.first("mvnw") && files.first(".mvn/wrapper/maven-wrapper.properties");
  return {
    ...separateHelpers(all, checkout.name),
    poms: modules.map(({ path }) => path),
    wrapper: hasWrapper && wrapperCommand(files, "mvnw"),
    java: readJava(modules),
    ownAssembly: modules.find(({ xml }) => xml.includes("<descriptor>"))?.path,
    signer: modules.find(signsJar)?.path,
    description: filledIn(ownText(top, "description"), top),
    homepage: ownText(top, "url"),
    developer: elementText(developer, "name"),
    email: elementText(developer, "email"),
  };
}

const targetOf = ({ manifest }: MavenProgram) => shellWord(posix.join(posix.dirname(manifest), "target"));

/** The shell words for the largest jar in a folder, which is the one that holds the dependencies too. */
const largestJar = (folder: string) =>
  `"$(ls -S ${folder}/*.jar | grep -Ev -- '-(sources|javadoc|tests)\\.jar$' | sed -n 1p)"`;

function planProgram(program: MavenProgram): AppBuild {
  const { name, mainClass } = program;
  const place = placeOf(name);
  const jar = largestJar(targetOf(program));
  if (program.isQuarkus) return { ...program, path: place, steps: [`mv ${targetOf(program)}/quarkus-app ${place}`] };
  if (!mainClass) return { ...program, path: `${place}.jar`, steps: [`cp ${jar} ${place}.jar`] };
  const start = `exec java -cp "$(dirname "$(readlink -f "$0")")/../lib/*" ${mainClass} "$@"`;
  const steps = [
    `mkdir -p ${place}/bin ${targetOf(program)}/dependency`,
    `cp -r ${targetOf(program)}/dependency ${place}/lib`,
    `cp ${jar} ${place}/lib/`,
    `printf '%s\\n' '#!/bin/sh' ${shellWord(start)} >${place}/bin/${name}`,
    `chmod +x ${place}/bin/${name}`,
  ];
  return { ...program, path: place, steps };
}

function packageCommand({ programs, wrapper }: MavenProject): string {
  const folders = programs.map(({ manifest }) => posix.dirname(manifest));
  const command = [wrapper ?? "mvn", "--batch-mode -DskipTests"];
  if (!folders.includes(".")) command.push(`--projects ${shellWord(folders.join(","))} --also-make`);
  command.push("package");
  if (programs.some(({ mainClass }) => mainClass)) command.push(`${COPY_DEPENDENCIES} -DincludeScope=runtime`);
  return command.join(" ");
}

function plan(project: MavenProject): Proposal {
  const { programs, ownAssembly, signer } = project;
  if (programs.length === 0) return warn(`No program was found in ${POM} or its modules: none names a "mainClass".`);
  return combine(
    { kind: "Maven", manifest: POM, includes: project.poms },
    { steps: [`rm -rf ${programs.map(targetOf).join(" ")}`, packageCommand(project)] },
    planJava(project.java, POM),
    shipApps(programs.map(planProgram)),
    read("description", asDescription(project.description), POM),
    readHomepage(project.homepage, POM),
    readAuthor(project.developer, project.email, POM),
    reportHelpers(project.helpers),
    ownAssembly !== undefined &&
      unsettled(
        "app",
        `${ownAssembly} assembles its own archive. If the program needs more than its jars, name that archive here.`,
      ),
    signer !== undefined &&
      unsettled(
        "build-command",
        `${signer} signs the jar, and the build has no keystore. Give Maven the property that skips the signing, such as -Djarsigner.skip=true.`,
      ),
  );
}

export const maven: ProjectKind<MavenProject> = { detect, plan };
