// What `dotnet publish` makes. The runtime opens ICU and OpenSSL itself, so no ELF header names them.
import { posix } from "node:path";
import { MiB } from "../../../base/limits";
import { type App, programsOf } from "../app";
import { textsIn } from "../binaries";
import type { Command } from "../commands";
import type { Layout } from "../layout";
import type { Kind } from "./kind";

/**
 * .NET takes any version, and each distro has one. The last is for distros that are newer than this list: it is in
 * all of them, and depends on theirs.
 */
const ICU = "libicu78 | libicu76 | libicu74 | libicu72 | libicu70 | libicu67 | libicu66 | libicu-dev";
const OPENSSL = "libssl3t64 | libssl3 | libssl1.1";

const CONFIG = ".runtimeconfig.json";
const WITHOUT_ICU = '"System.Globalization.Invariant": true';
/** In a program that has the runtime inside it: one published as a single file, or compiled ahead of time. */
const SIGNS = { runtime: "DOTNET_ICU_VERSION_OVERRIDE", oldRuntime: "CLR_ICU_VERSION_OVERRIDE", openssl: "libssl.so" };

/** Its maker's tool for tracing. The runtime goes on without it, and no distro has the library that it needs. */
const TRACING = "libcoreclrtraceptprovider.so";

function dependOnRuntime(layout: Layout, config: string): void {
  const frameworks = [...config.matchAll(/"name": *"Microsoft\.(\w+)\.App",\s*"version": *"(\d+\.\d+)/g)];
  const [, framework, version = ""] = frameworks.at(-1) ?? [];
  if (!framework) return;
  const name = `${framework === "AspNetCore" ? "aspnetcore" : "dotnet"}-runtime-${version}`;
  if (layout.draft.description.relations.depends?.flat().some((each) => each.name.includes("-runtime-"))) return;
  layout.draft.need(name);
  layout.warn(
    `the package depends on ${name}, which Debian does not have. A build with --self-contained needs no runtime.`,
  );
}

/** The native libraries beside the program are opened by name too. */
function dependOnLibraries(layout: Layout, usesIcu: boolean, usesOpenssl: boolean): void {
  const { binaries, plainPath } = layout.app;
  layout.dependOnLibrariesOf(binaries.filter(({ path }) => !plainPath(path).includes("/") && !path.endsWith(TRACING)));
  if (usesIcu) layout.dependOn(ICU, /^libicu/);
  if (usesOpenssl) layout.dependOn(OPENSSL, /^libssl/);
}

function ofFolder(app: App, configs: string[], found: Command[]): ReturnType<Kind> {
  const programs = programsOf(app);
  const stems = configs.map((path) => path.slice(0, -CONFIG.length));
  const hosts = stems.filter((stem) => programs.includes(stem));
  const has = (pattern: RegExp) => app.files.some((path) => pattern.test(path));
  const config = app.tree.text(`${hosts[0] ?? stems[0] ?? ""}${CONFIG}`, MiB);
  const byRuntime = stems.map((stem) => ({
    name: posix.basename(stem).toLowerCase(),
    path: `${stem}.dll`,
    runner: ["dotnet"],
  }));
  return {
    commands: found.length ? undefined : byRuntime.filter(({ path }) => app.tree.isFile(path)),
    keepsTree: true,
    complete(layout) {
      for (const path of app.files.filter((each) => each.endsWith(TRACING)))
        Object.assign(layout.itemOf(path) ?? {}, { isData: true });
      if (!config.includes('"includedFrameworks"') && !has(/libcoreclr\.so$/)) return dependOnRuntime(layout, config);
      const usesIcu = !config.includes(WITHOUT_ICU) && !has(/(^|\/)libicuuc\.so/);
      dependOnLibraries(layout, usesIcu, has(/Native\.OpenSsl\.so$/));
    },
  };
}

export const dotnet: Kind = (app, commands) => {
  const configs = app.files.filter((path) => path.endsWith(CONFIG) && app.plainPath(path).split("/").length <= 2);
  if (configs.length) return ofFolder(app, configs, commands);
  if (programsOf(app).length === 0) return undefined;
  return {
    complete(layout) {
      for (const { path } of layout.commands) {
        const signs = textsIn(app.tree, path, [SIGNS.runtime, SIGNS.oldRuntime]);
        if (signs.length === 0) continue;
        const more = textsIn(app.tree, path, [WITHOUT_ICU, SIGNS.openssl]);
        dependOnLibraries(layout, !more.includes(WITHOUT_ICU), more.includes(SIGNS.openssl));
      }
    },
  };
};
