// A .NET program. Debian has no .NET runtime, so the package carries one.
import { posix } from "node:path";
import { isDefined } from "../../../base/collections";
import { shellWord } from "../../../base/text";
import {
  alsoGuess,
  asDescription,
  buildInOldest,
  read,
  readAuthor,
  supportOldest,
  unsettled,
  useToolchain,
  warn,
} from "../../proposal/parts";
import { combine, type Proposal } from "../../proposal/proposal";
import { isPlain, type ProjectFiles } from "../../survey/files";
import { elements, elementText, withoutComments } from "../../survey/xml";
import type { ProjectKind, Survey } from "../kind";
import {
  type AppBuild,
  type AppProgram,
  type Chosen,
  chooseTarget,
  commandName,
  placeOf,
  reportHelpers,
  separateHelpers,
  shipApps,
} from "./programs";

const PROJECT_FILE = /\.(cs|fs|vb)proj$/;
const AT_THE_TOP = /^(src\/)?[^/]+\.slnx?$|^[^/]+\.(cs|fs|vb)proj$|^Directory\.Build\.props$/;
const RUNTIMES = { amd64: "linux-x64", arm64: "linux-arm64", armhf: "linux-arm" };

const IS_TEST = /Microsoft\.NET\.Test\.Sdk|<IsTestProject>true|Include="(xunit|nunit|MSTest|TUnit|BenchmarkDotNet)/i;
const IS_FOR_OTHERS = /<Use(WPF|WindowsForms|WinUI|Maui)>true|Sdk\.(BlazorWebAssembly|WebAssembly)|Aspire\.AppHost/i;
/** Not `net48`, which is Windows' own, nor `net8.0-windows`. */
const PORTABLE_FRAMEWORK = /\bnet(?:coreapp)?(\d+\.\d+)(?![-\w.])/g;

interface DotnetProgram extends AppProgram {
  /** What `dotnet publish` calls the executable. */
  assembly: string;
  /** The newest that it is built for, such as `net8.0`. Not there if a variable holds it. */
  framework?: string;
  isNative: boolean;
  description?: string;
  author?: string;
}

interface DotnetProject extends Chosen<DotnetProgram> {
  manifest: string;
  projectFiles: string[];
  /** global.json tells the workflow which SDK to install. */
  pinsSdk: boolean;
}

/** With the properties that it inherits, after its own. */
function settingsOf(files: ProjectFiles, path: string): string {
  const inherited = files
    .matching(/(^|\/)Directory\.Build\.props$/)
    .filter((props) => path.startsWith(props.replace(/[^/]+$/, "")));
  return withoutComments([path, ...inherited.reverse()].map((each) => files.read(each)).join("\n"));
}

const numberOf = (framework = "") => Number(framework.replace(/^\D+/, ""));

function readProgram(files: ProjectFiles, manifest: string, project: string): DotnetProgram | undefined {
  const own = withoutComments(files.read(manifest));
  const xml = settingsOf(files, manifest);
  const text = (tag: string) => [elementText(xml, tag)].find((value) => !value?.includes("$("));
  const isProgram = /exe$/i.test(text("OutputType") ?? (/Sdk\.(Web|Worker)"/.test(own) ? "Exe" : ""));
  if (!isProgram || IS_TEST.test(own) || IS_FOR_OTHERS.test(own)) return undefined;
  const stated = elements(/<TargetFramework/.test(own) ? own : xml, "TargetFrameworks?|TargetFrameworkVersion").join();
  const [framework] = (stated.match(PORTABLE_FRAMEWORK) ?? []).toSorted((a, b) => numberOf(b) - numberOf(a));
  if (!framework && stated && !stated.includes("$(")) return undefined;
  const assembly = text("AssemblyName") ?? posix.basename(manifest).replace(PROJECT_FILE, "");
  return {
    name: [text("ToolCommandName"), commandName(assembly, project)].find(isPlain) ?? project,
    manifest,
    assembly,
    framework,
    isNative: /^true$/i.test(text("PublishAot") ?? ""),
    description: text("Description"),
    author: text("Authors"),
  };
}

function detect({ files, checkout }: Survey): DotnetProject | undefined {
  const [manifest] = files.matching(AT_THE_TOP);
  const projectFiles = files.matching(PROJECT_FILE);
  if (!manifest || projectFiles.length === 0) return undefined;
  const all = projectFiles.map((path) => readProgram(files, path, checkout.name)).filter(isDefined);
  return {
    ...separateHelpers(all, checkout.name),
    manifest,
    projectFiles: [...projectFiles, ...files.matching(/\.slnx?$|(^|\/)Directory\.Build\.props$/)],
    pinsSdk: /"version"/.test(files.read("global.json")),
  };
}

function planProgram(program: DotnetProgram): AppBuild {
  const { name, manifest, assembly, framework } = program;
  const path = placeOf(name);
  const command = [`dotnet publish ${shellWord(manifest)} --configuration Release`];
  if (framework) command.push(`--framework ${framework}`);
  command.push('--runtime "$target" --self-contained ${VERSION:+-p:Version="$VERSION"}');
  command.push(`--disable-build-servers --output ${path}`);
  const steps = [command.join(" ")];
  if (name !== assembly) steps.push(`mv ${shellWord(`${path}/${assembly}`)} ${path}/${name}`);
  return { ...program, path, steps };
}

function plan({ manifest, programs, helpers, projectFiles, pinsSdk }: DotnetProject): Proposal {
  const [first, second] = programs;
  if (!first) return warn(`No .NET program for Linux was found in the projects beside ${manifest}.`);
  const newest = Math.max(...programs.map(({ framework }) => numberOf(framework)));
  const isNative = programs.some((program) => program.isNative);
  return combine(
    { kind: ".NET", manifest, includes: projectFiles, steps: chooseTarget(".NET", RUNTIMES) },
    // An SDK builds for every earlier framework too.
    useToolchain("dotnet", first.manifest, pinsSdk || !newest ? undefined : Math.max(newest, 8).toFixed(1)),
    !pinsSdk &&
      !newest &&
      unsettled("setup", 'The .NET version is set by a variable. Write it in "setup-version", such as "8.0".'),
    shipApps(programs.map(planProgram)),
    !second && read("description", asDescription(first.description), first.manifest),
    readAuthor(first.author, undefined, first.manifest),
    // Only native code is linked on the builder.
    isNative ? buildInOldest() : supportOldest(),
    isNative && alsoGuess("build-depends", ["clang", "zlib1g-dev"], "PublishAot"),
    { canCross: !isNative },
    reportHelpers(helpers),
  );
}

export const dotnet: ProjectKind<DotnetProject> = { detect, plan };
