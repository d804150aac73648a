// A Go project that GoReleaser builds. Its file is translated; where that would not be faithful, GoReleaser is run.
import { posix } from "node:path";
import { Folder } from "../../base/folder";
import { shellWord } from "../../base/text";
import { Section } from "../../project/section";
import { BIN, Plan, WORK } from "../plan";
import type { Files } from "../survey/files";
import { asDescription, readAuthor } from "../survey/identity";
import { prepareGo, usesCgo } from "./go";
import { translateNfpms } from "./goreleaser-nfpm";
import { IN_OPTION, IN_SHELL, render, Untranslatable } from "./goreleaser-template";

const DEFAULT_LDFLAGS =
  "-s -w -X main.version={{.Version}} -X main.commit={{.Commit}} -X main.date={{.Date}} -X main.builtBy=goreleaser";
const NOT_FOR_PACKAGES =
  "announce,archive,aur,chocolatey,docker,homebrew,ko,nix,notarize,publish,sbom,scoop,sign,snapcraft,validate,winget";

type Fill = (text: string) => string;

/** One word for the shell, in which `$` still counts. */
const quoted = (text: string) => (/^[\w./=,:@-]+$/.test(text) ? text : `"${text.replace(/["\\`]/g, "\\$&")}"`);

function hookCommands(hooks: Section, key: string, fill: Fill): string[] {
  const commands = [hooks.at(key) ?? []].flat().map((hook) => {
    if (typeof hook === "string") return fill(hook);
    const details = new Section(hook, `${hooks.place}${key}.`);
    if (details.has("dir") || details.has("env")) throw new Untranslatable(hooks.place + key);
    return fill(details.text("cmd") ?? "");
  });
  return commands.filter((command) => command && !/^go (mod (tidy|download|verify)|test|vet)\b/.test(command));
}

function buildsFor(config: Section, nfpm: Section | undefined, project: string): Section[] {
  const listed = [...config.sections("builds"), ...config.sections("build")];
  const ids = [...(nfpm?.list("ids") ?? []), ...(nfpm?.list("builds") ?? [])];
  const fits = (build: Section) => {
    const targets = build.list("targets");
    const systems = build.list("goos");
    const machines = build.list("goarch");
    if (build.text("skip") === "true" || (ids.length && !ids.includes(build.text("id") ?? project))) return false;
    if (targets.length) return targets.some((target) => /^(linux_amd64|go_)/.test(target));
    return (systems.length === 0 || systems.includes("linux")) && (machines.length === 0 || machines.includes("amd64"));
  };
  return (listed.length ? listed : [new Section(undefined)]).filter(fits);
}

function buildCommands(build: Section, path: string, environment: string[], fill: Fill): string[] {
  const odd = ["builder", "tool", "gobinary", "command", "buildmode", "overrides", "asmflags", "gcflags"].find(
    (key) => build.has(key) && build.text("builder") !== "go" && build.at(key) !== "go",
  );
  if (odd ?? build.section("hooks").has("post")) throw new Untranslatable(build.place + (odd ?? "hooks.post"));
  const ldflags = build.has("ldflags") ? build.list("ldflags") : [DEFAULT_LDFLAGS];
  const tags = build.list("tags").map(fill);
  const folder = build.text("dir") ?? ".";
  const main = fill(build.text("main") ?? ".").replace(/^(?!\.)/, "./");
  const words = [
    ...environment.map((setting) => setting.replace(/=(.*)/, (_, value: string) => `=${value && quoted(value)}`)),
    ...(folder === "." ? ["go build"] : [`go build -C ${shellWord(folder)}`]),
    ...build.list("flags").map(fill).filter(Boolean).map(quoted),
    ...(tags.length ? [`-tags ${quoted(tags.join(","))}`] : []),
    `-ldflags ${quoted(ldflags.map(fill).filter(Boolean).join(" ") || " ")}`,
    `-o ${folder === "." ? shellWord(path) : quoted(`$PWD/${path}`)} ${main}`,
  ];
  return [...hookCommands(build.section("hooks"), "pre", fill), words.join(" ")];
}

function translate(files: Files, plan: Plan, config: Section, file: string, nfpms: Section[]): void {
  if (nfpms.length > 1) throw new Untranslatable("more than one entry in nfpms");
  const nfpm = nfpms[0]?.under(nfpms[0].section("overrides", "deb"));
  const ProjectName = config.text("project_name") ?? plan.checkoutName;
  const inShell = (text: string) => render(text, { ...IN_SHELL, ProjectName });
  const PackageName = render(nfpm?.text("package_name") ?? ProjectName, { ProjectName });
  const inOption = (text: string) => render(text, { ...IN_OPTION, ProjectName, PackageName });
  if (nfpm) translateNfpms(plan, nfpm, file, inOption);
  plan.readName(ProjectName, file);
  plan.steps.push(...hookCommands(config.section("before"), "hooks", inShell));
  const builds = buildsFor(config, nfpm, ProjectName);
  if (builds.length === 0) throw new Untranslatable("no build for Linux");
  for (const build of builds) {
    const installed = posix.join(nfpm?.text("bindir") ?? "/usr/bin", inOption(build.text("binary") ?? ProjectName));
    const name = posix.basename(installed);
    if (plan.programs.some((program) => program.name === name)) throw new Untranslatable(`two builds of ${name}`);
    const environment = [...config.list("env"), ...build.list("env")].map(inShell).filter(Boolean);
    const withCgo = environment.includes("CGO_ENABLED=1") || (!environment.includes("CGO_ENABLED=0") && usesCgo(files));
    if (environment.some((setting) => /^(CC|CXX)=/.test(setting))) throw new Untranslatable("a C compiler of its own");
    prepareGo(files, plan, withCgo);
    const path = `${BIN}/${name}`;
    const settings = [...new Set([`CGO_ENABLED=${Number(withCgo)}`, ...environment])];
    plan.steps.push(...buildCommands(build, path, settings, inShell));
    if (!nfpm || posix.dirname(installed) === "/usr/bin") plan.ship([{ name, path }], file);
    else plan.add("files", `${path} -> ${installed}`, file, false);
  }
}

function runIt(files: Files, plan: Plan, config: Section, file: string, cause: string): void {
  prepareGo(files, plan, usesCgo(files));
  const module = config.text("version") === "2" ? "goreleaser/v2@latest" : "goreleaser@v1.26.2";
  plan.steps.push(
    `export GOBIN="$PWD/${WORK}/tools" PATH="$PATH:$PWD/${WORK}/tools"`,
    `command -v goreleaser || GOTOOLCHAIN=auto go install github.com/goreleaser/${module}`,
    `GORELEASER_CURRENT_TAG="v$VERSION" goreleaser release --clean --config ${file} --skip=${NOT_FOR_PACKAGES}`,
  );
  plan.read("debs", `${config.text("dist") ?? "dist"}/*.deb`, file);
  plan.handOver(config.sections("nfpms")[0]?.text("package_name") ?? config.text("project_name"));
  plan.warnings.push(
    `${file} has ${cause}, which cannot be translated. So GoReleaser is run, and its packages are published.`,
  );
}

/** The paid edition's shared files cannot be had, but the variables that fill them in are here. */
function readVariables(plan: Plan, config: Section, file: string): void {
  const variable = (key: string) => [config.at("variables", key)].find((value) => typeof value === "string");
  plan.read("description", asDescription(variable("description")), file);
  readAuthor(plan, variable("maintainer"), undefined, file);
  plan.warnings.push(
    `${file} includes another file, which only GoReleaser Pro can fetch. The build is guessed without it.`,
  );
}

export function goreleaser(files: Files, plan: Plan): boolean {
  const file = files.first(
    ...[".goreleaser", "goreleaser", ".config/goreleaser", ".github/goreleaser"].flatMap((stem) => [
      `${stem}.yml`,
      `${stem}.yaml`,
    ]),
  );
  if (!file || !files.first("go.mod")) return false;
  const config = Section.read(file, new Folder());
  if (config.has("includes")) {
    readVariables(plan, config, file);
    return false;
  }
  const nfpms = config.sections("nfpms").filter((nfpm) => nfpm.list("formats").includes("deb"));
  try {
    // On a plan of its own first, so that half a translation leaves nothing behind.
    translate(files, new Plan(plan.checkoutName), config, file, nfpms);
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    if (nfpms.length) runIt(files, plan, config, file, error.message);
    else
      plan.warnings.push(`${file} has ${error.message}, which cannot be translated. The build is guessed without it.`);
    return nfpms.length > 0 && plan.recognise("GoReleaser", file);
  }
  translate(files, plan, config, file, nfpms);
  const [formula] = [...config.sections("brews"), ...config.sections("homebrew_casks")];
  if (!formula?.text("description")?.includes("{{"))
    plan.read("description", asDescription(formula?.text("description")), file);
  return plan.recognise("GoReleaser", file);
}
