// A Zig program. `zig build` installs as `make install` does, so its folder is the package's root.
import { isDefined, unique } from "../../../base/collections";
import { oneOf } from "../../../base/text";
import { buildPackageFor } from "../../../distro/libraries";
import { alsoGuess, buildInOldest, read, supportOldest, unsettled, useToolchain, warn } from "../../proposal/parts";
import { ROOT } from "../../proposal/places";
import { combine, type Need, type Proposal } from "../../proposal/proposal";
import { findBuildNeeds } from "../../survey/build-needs";
import { captures, isPlain, type ProjectFiles } from "../../survey/files";
import { findPinnedVersion, type PinnedVersion } from "../../survey/pinned-version";
import type { ProjectKind, Survey } from "../kind";
import { chooseTarget } from "./programs";

const SCRIPT = "build.zig";
const MANIFEST = "build.zig.zon";

/** For a project that names none. Each release of Zig breaks some build scripts. */
const USUAL_ZIG = "0.15.2";

const TARGETS = {
  amd64: "x86_64-linux-gnu",
  arm64: "aarch64-linux-gnu",
  armhf: "arm-linux-gnueabihf",
  i386: "x86-linux-gnu",
  riscv64: "riscv64-linux-gnu",
  ppc64el: "powerpc64le-linux-gnu",
};

/** Zig brings the first ones. The others are Windows', and a profiler that only an option turns on. */
const NEEDS_NO_PACKAGE = oneOf(
  String.raw`c m dl rt util pthread (std)?c\+\+ \w+32 ntdll winmm bcrypt dwmapi shlwapi iphlpapi psapi dbghelp tracy\w*`,
  "i",
);

interface ZigProject {
  /** Those whose names are written out. */
  programs: string[];
  hasProgram: boolean;
  version?: string;
  zig?: PinnedVersion;
  takesTarget: boolean;
  takesOptimize: boolean;
  libraries: string[];
  needs: Need[];
  /** Steps that install more than the default step does. */
  installSteps: string[];
  script: string;
}

function findZig(files: ProjectFiles, least: string | undefined): PinnedVersion | undefined {
  const pinned = findPinnedVersion(files, "zig");
  if (pinned) return pinned;
  if (least) return { version: least, file: MANIFEST };
  const [stated] = files.search(/^readme/i, /\bzig\b.{0,60}?(?<![\d.])(0\.\d+(?:\.\d+)?(?:-dev[\w.+]+)?)/i);
  return stated && { version: stated.found[1] ?? "", file: stated.path };
}

function findLibraries(script: string): string[] {
  const valueOf = (word: string) => new RegExp(`\\bconst ${word} = "([^"]+)"`).exec(script)?.[1];
  const linked = captures(script, /linkSystemLibrary2?\(("[^"]+"|\w+)[,)]/g);
  const names = linked.map((word) => (word.startsWith('"') ? word.slice(1, -1) : valueOf(word))).filter(isDefined);
  return unique(names).filter((name) => !NEEDS_NO_PACKAGE.test(name));
}

function detect({ files }: Survey): ZigProject | undefined {
  if (!files.first(SCRIPT)) return undefined;
  const script = files.readAll(/(^|\/)build(\/.*)?\.zig$/).replace(/^\s*\/\/.*/gm, "");
  const field = (name: string) => new RegExp(`^\\s*\\.${name} *= *"([^"]+)"`, "m").exec(files.read(MANIFEST))?.[1];

  const declared = [...script.matchAll(/(\w+) = b\.addExecutable\(\s*\.\{\s*\.name = "([^"]+)"/g)];
  const installed = declared.filter(([, variable]) =>
    new RegExp(`installArtifact\\(${variable ?? ""}\\)`).test(script),
  );
  const libraries = findLibraries(script);
  return {
    programs: unique(installed.map((match) => match[2] ?? "").filter(isPlain)),
    hasProgram: script.includes("addExecutable") && /installArtifact|getInstallStep|\.install\(\)/.test(script),
    version: field("version"),
    zig: findZig(files, field("minimum_zig_version")),
    takesTarget: script.includes("standardTargetOptions"),
    takesOptimize: /standardOptimizeOption\(\.\{\s*\}\)/.test(script),
    libraries,
    // Zig asks pkg-config for each.
    needs: findBuildNeeds(files, `pkg-config --libs ${libraries.join(" ")}`),
    installSteps: captures(script, /\.step\("(install[\w-]+)"/g),
    script,
  };
}

/** With a target, Zig does not look for the system's libraries. */
function planLibraries({ libraries, needs }: ZigProject): Proposal {
  const known = libraries.map(buildPackageFor).filter(isDefined);
  return combine(buildInOldest(), alsoGuess("build-depends", ["pkg-config", ...known], SCRIPT), { needs });
}

function plan(project: ZigProject): Proposal {
  const { programs, zig, libraries, takesTarget, installSteps } = project;
  if (!project.hasProgram) return warn(`${SCRIPT} installs no program.`);
  const canCross = takesTarget && libraries.length === 0;
  const command = [`DESTDIR="$PWD/${ROOT}" zig build --prefix /usr`];
  command.push(project.takesOptimize ? "-Doptimize=ReleaseSafe" : "--release=safe");
  // By default, Zig uses every instruction that the builder's processor has.
  if (takesTarget) command.push(canCross ? '-Dtarget="$target"' : "-Dcpu=baseline");
  return combine(
    { kind: "Zig", manifest: SCRIPT, version: project.version, installer: project.script, canCross },
    { steps: [...(canCross ? chooseTarget("Zig", TARGETS) : []), command.join(" ")] },
    { programs: programs.map((name) => ({ name })) },
    read("root", ROOT, SCRIPT),
    useToolchain("zig", zig?.file ?? SCRIPT, zig?.version ?? USUAL_ZIG),
    !zig &&
      warn(
        `The project does not say which version of Zig it uses, so ${USUAL_ZIG} is used. If you use another version, change "setup-version".`,
      ),
    libraries.length > 0 ? planLibraries(project) : supportOldest(),
    zig?.version.includes("-dev") === true &&
      unsettled(
        "setup-version",
        "The workflow cannot install a development version of Zig. Name a released version that builds the project.",
      ),
    installSteps.length > 0 &&
      unsettled(
        "build-command",
        `${SCRIPT} also has the steps ${installSteps.join(", ")}. Add any that the package needs.`,
      ),
    !takesTarget &&
      unsettled(
        "build-command",
        `${SCRIPT} takes no target, so the program may run only on processors like that of the build machine. Use standardTargetOptions there, and add -Dcpu=baseline here.`,
      ),
  );
}

export const zig: ProjectKind<ZigProject> = { detect, plan };
