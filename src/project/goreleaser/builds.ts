// GoReleaser's `builds` and hooks, with their templates filled in for a shell.
import { words } from "../../base/text";
import { Section } from "../section";
import { type FillTemplates, Untranslatable } from "./template";

const DEFAULT_LDFLAGS =
  "-s -w -X main.version={{.Version}} -X main.commit={{.Commit}} -X main.date={{.Date}} -X main.builtBy=goreleaser";
const UNUSUAL_KEYS = words("builder tool gobinary command buildmode overrides asmflags gcflags");

/** What one entry of `builds` gives to `go build`. */
export interface GoInvocation {
  folder: string;
  main: string;
  flags: string[];
  tags: string[];
  ldflags: string[];
  /** The commands that come before it. */
  hooks: string[];
}

export function hookCommands(hooks: Section, key: string, fill: FillTemplates): string[] {
  const commands = [hooks.at(key) ?? []].flat().map((hook) => {
    if (typeof hook === "string") return fill(hook);
    const details = new Section(hook, `${hooks.place}${key}.`);
    if (details.has("dir") || details.has("env")) throw new Untranslatable(hooks.place + key);
    return fill(details.text("cmd") ?? "");
  });
  return commands.filter((command) => command && !/^go (mod (tidy|download|verify)|test|vet)\b/.test(command));
}

/** The entries for Linux that go into the package `nfpm`. */
export function buildsFor(config: Section, nfpm: Section | undefined, project: string): Section[] {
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

export function readInvocation(build: Section, fill: FillTemplates): GoInvocation {
  const odd = UNUSUAL_KEYS.find((key) => build.has(key) && build.text("builder") !== "go" && build.at(key) !== "go");
  if (odd ?? build.section("hooks").has("post")) throw new Untranslatable(build.place + (odd ?? "hooks.post"));
  const ldflags = build.has("ldflags") ? build.list("ldflags") : [DEFAULT_LDFLAGS];
  return {
    tags: build.list("tags").map(fill),
    folder: build.text("dir") ?? ".",
    main: fill(build.text("main") ?? ".").replace(/^(?!\.)/, "./"),
    flags: build.list("flags").map(fill).filter(Boolean),
    ldflags: ldflags.map(fill).filter(Boolean),
    hooks: hookCommands(build.section("hooks"), "pre", fill),
  };
}
