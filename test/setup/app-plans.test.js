// What init writes for Flutter and Tauri, which cannot be built here, and for the other forms of the kinds that can.
import { describe, expect, test } from "vitest";
import { BUN, csproj, DENO, GO_SERVER, GRADLE, plugin, pom, webUi, ZIG } from "../kit/app-projects.js";
import { goMain, initialised } from "../kit/init.js";
import { read, sh } from "../kit/system.js";

const json = JSON.stringify;
const having = (text) => (typeof text === "string" ? expect.stringContaining(text) : expect.stringMatching(text));

async function proposed(files) {
  const { cwd, config, stderr } = await initialised(files);
  const command = config["build-command"] ?? "";
  await sh(["bash", "-n", "-c", command]);
  const todos = read(cwd, "debship.yml").match(/# TODO\(debship\):.*(\n\s*# {3}.*)*/g) ?? [];
  const setup = [config.setup ?? []].flat().join(" ");
  return { config: { ...config, setup }, command, stderr, todo: todos.join("\n").replace(/\n\s*# {3}/g, " ") };
}

const FLUTTER = {
  "pubspec.yaml": "name: notes_app\ndescription: Keeps notes.\ndependencies:\n  flutter:\n    sdk: flutter\n",
  ".fvmrc": json({ flutter: "3.24.5" }),
  "lib/main.dart": "",
  "linux/CMakeLists.txt":
    'project(runner LANGUAGES CXX)\nset(BINARY_NAME "notes")\nadd_executable(${BINARY_NAME} main.cc)\n',
  "android/build.gradle": "",
  "android/settings.gradle": "include ':app'\n",
  "android/app/build.gradle": "plugins { id 'com.android.application' }\n",
};

const tauri = (settings) => ({
  "package.json": json({ name: "ui", scripts: { build: "vite build" }, devDependencies: { "@tauri-apps/cli": "2" } }),
  "package-lock.json": "{}",
  "src-tauri/Cargo.toml": '[package]\nname = "app"\nversion = "0.1.0"\n',
  "src-tauri/src/main.rs": "fn main() {}",
  "src-tauri/tauri.conf.json": json(settings),
});

const without = (files, ...paths) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => !paths.includes(path)));

const APPLICATION = "plugins {\n  application\n}\n";
const SHADE = plugin(
  "shade",
  "3.4.1",
  "<executions><execution><goals><goal>shade</goal></goals></execution></executions><configuration><mainClass>${main}</mainClass></configuration>",
);
const GO = { "go.mod": "module example.org/tool\n", "main.go": goMain() };
const embedding = (path, first = "") => ({
  ...GO,
  "pages.go": `${first}package main\n\n//go:embed ${path}\nvar pages embed.FS\n`,
});

describe("it is sure of", () => {
  test.each([
    [
      "a Flutter app",
      {
        ...FLUTTER,
        "pubspec.lock": "packages:\n  tray_manager:\n    version: 1\n  media_kit:\n",
        "lib/note.dart": "part 'note.g.dart';\n",
      },
      {
        name: "notes",
        app: "deb-build/notes",
        depends: expect.arrayContaining(["libegl1", "libmpv2 | libmpv1"]),

        "build-in": "bookworm",
        "build-depends": having(/libgtk-3-dev.*libayatana-appindicator3-dev/),
        "build-command": having(/--branch 3\.24\.5 [^]*build_runner[^]*flutter build linux --release/),
      },
    ],
    [
      "a Tauri app",
      tauri({ productName: "Notes" }),
      {
        debs: "deb-build/target/release/bundle/deb/*.deb",
        setup: "rust node",
        "build-depends": having("libwebkit2gtk-4.1-dev"),
        "build-command": having(/npm ci\n[^]*npx tauri build --bundles deb/),
      },
    ],
    [
      "an app for Tauri 1, under Bun",
      { ...without(tauri({ tauri: {} }), "package-lock.json"), "bun.lock": "" },
      {
        setup: "rust bun",
        "build-depends": having("libwebkit2gtk-4.0-dev"),
        "build-command": having(/bun install --frozen-lockfile\n[^]*bun run tauri build/),
      },
    ],
    [
      "a Tauri app without Node",
      {
        ...without(tauri({}), "package.json", "package-lock.json"),
        "src-tauri/Cargo.lock": '[[package]]\nname = "tauri"\nversion = "2.4.1"\n[[package]]\nname = "alsa-sys"\n',
      },
      {
        setup: "rust",
        "build-depends": having("libasound2-dev"),
        "build-command": having(/tauri-cli --locked --version '~2\.4'[^]*cd src-tauri && cargo tauri build/),
      },
    ],
    [
      "Gradle's wrapper, and the Java that it can run on",
      {
        "build.gradle.kts": APPLICATION,
        gradlew: "#!/bin/sh\n",
        "gradle/wrapper/gradle-wrapper.jar": "",
        "gradle/wrapper/gradle-wrapper.properties": "distributionUrl=https\\://example.org/gradle-6.9-bin.zip\n",
      },
      { "setup-version": "11", "build-for": "all", "build-command": having("sh gradlew --no-daemon :installDist") },
    ],
    [
      "a Java that Debian 12 does not have",
      { "build.gradle.kts": `${APPLICATION}kotlin { jvmToolchain(21) }\n` },
      { "setup-version": "21", supports: "trixie noble", "test-in": "trixie" },
    ],
    [
      "the Java of a version catalog, and a module that is named for the project",
      {
        "settings.gradle.kts": "",
        "gradle/libs.versions.toml": '[versions]\njava-compilation = "25"\njava-target = "17"\n',
        "tool-cli/build.gradle.kts": `${APPLICATION}buildConfig {\n  packageName("org.example")\n}\n`,
      },
      { name: "tool", "setup-version": "25", supports: "bookworm jammy" },
    ],
    [
      "two modules that would both be named for the project",
      { "settings.gradle": "", "app/build.gradle.kts": APPLICATION, "cli/build.gradle.kts": APPLICATION },
      { packages: [{ name: "tool" }, { name: "tool-cli" }] },
    ],
    [
      "JavaFX, whose jars are for one architecture",
      { "build.gradle": "plugins {\n id 'application'\n id 'org.openjfx.javafxplugin'\n}\n" },
      { "build-for": "amd64 arm64" },
    ],
    [
      "Spring Boot under Gradle",
      { "build.gradle": "plugins { id 'org.springframework.boot' version '3.3.0' }\n" },
      { app: "build/libs/*.jar", "build-command": having(":bootJar") },
    ],
    [
      "a Gradle module that uses a library of Android's",
      { "build.gradle.kts": `${APPLICATION}dependencies { implementation("com.android.tools.build:apksig:8") }\n` },
      { app: "deb-build/tool" },
    ],
    [
      "a shaded jar whose main class is a property",
      {
        "pom.xml": pom(
          "tool",
          `<properties><main>a.Main</main></properties><build><plugins>${SHADE}</plugins></build>`,
        ),
      },
      { app: "deb-build/tool.jar", setup: "java", "setup-version": "17" },
    ],
    [
      "the one .NET program for Linux",
      {
        "Tool.sln": "",
        "Directory.Build.props": "<Project><TargetFrameworks>net48;net8.0;net9.0-windows</TargetFrameworks></Project>",
        "Cli/Cli.csproj": '<Project Sdk="Microsoft.NET.Sdk"><OutputType>Exe</OutputType></Project>',
        "Gui/Gui.csproj": csproj("<OutputType>WinExe</OutputType>", "net8.0-windows"),
        "Core/Core.csproj": csproj(""),
      },
      {
        name: "tool",
        "setup-version": "8.0",
        "build-command": having(/--framework net8\.0 [^]*tool\/Cli deb-build\/tool\/tool$/),
      },
    ],
    [
      ".NET compiled ahead of time",
      { "tool.csproj": csproj("<OutputType>Exe</OutputType><PublishAot>true</PublishAot>") },
      { "build-in": "bookworm", "build-depends": "clang, zlib1g-dev" },
    ],
    [
      "Zig with a library of the system",
      { ...ZIG, "build.zig": `${ZIG["build.zig"]}exe.linkSystemLibrary("ncurses");` },
      { "build-in": "bookworm", "build-depends": having("libncurses-dev"), "build-command": having(/-Dcpu=baseline$/) },
    ],
    [
      "a bin that only Bun can run",
      {
        "package.json": json({ name: "@x/cli", bin: { tool: "./cli.ts" }, packageManager: "bun@1.2.3" }),
        "cli.ts": "#!/usr/bin/env bun\n",
      },
      { setup: "bun", "setup-version": "1.2.3", "build-command": having("cli.ts --outfile deb-build/tool/tool") },
    ],
    [
      "a bin that is compiled from a source for Bun",
      { "package.json": json({ name: "tool", bin: "./dist/cli.js" }), "src/cli.tsx": "#!/usr/bin/env bun\n" },
      { setup: "bun", "build-command": having("src/cli.tsx --outfile") },
    ],
    [
      "the Zig that the README names",
      { ...without(ZIG, ".zigversion"), "README.md": "You need [zig](https://example.org/) 0.14" },
      { "setup-version": "0.14" },
    ],
    [
      "Quarkus",
      { "pom.xml": pom("tool", "<build><plugin><artifactId>quarkus-maven-plugin</artifactId></plugin></build>") },
      { "build-command": having("mv target/quarkus-app deb-build/tool") },
    ],
    [
      "pages in a folder called site",
      { ...embedding("internal/site/dist"), ...webUi("internal/site", "dist") },
      { "build-command": having("(cd internal/site && npm run build)") },
    ],
    [
      "a bin for Node, in a project that uses Bun",
      { "package.json": json({ name: "tool", bin: "cli.js" }), "cli.js": "#!/usr/bin/env node\n", "bunfig.toml": "" },
      { setup: "node" },
    ],
    [
      "the permissions and the steps of Deno's install task",
      {
        "deno.jsonc": `// Tasks\n${json({ tasks: { install: "deno task gen && deno install -g -f --allow-net -n notes ./main.ts" } })}`,
        "main.ts": "",
      },
      { name: "notes", "build-command": having(/deno task gen\n[^]*notes\/notes --allow-net main\.ts$/) },
    ],
    [
      "the permissions in a Deno script's first line",
      { "deno.json": "{}", "tool.ts": "#!/usr/bin/env -S deno run --allow-read --allow-net=example.org\n" },
      { "build-command": having(/tool --allow-read --allow-net=example\.org tool\.ts$/) },
    ],
    [
      "cursors whose finished theme is in dist",
      {
        "src/index.theme": "[Icon Theme]\nName=Plain Cursors\n",
        "dist/index.theme": "[Icon Theme]\nName=Plain Cursors\n",
        "dist/cursors/default": "",
      },
      { files: "dist -> /usr/share/icons/Plain-Cursors" },
    ],
    [
      "pages that a script puts outside its folder",
      {
        ...embedding("server/dist/*"),
        "server/dist/index.html": "",
        "web/package.json": json({ scripts: { build: "vite build", release: "vite build --outDir=../server/dist" } }),
        "web/pnpm-lock.yaml": "lockfileVersion: '9.0'\n",
      },
      {
        "build-command": having(
          /\(cd web && pnpm install --frozen-lockfile\)\n\(cd web && pnpm run release\)\n.*go build/,
        ),
      },
    ],
    [
      "pages of which git ignores a part",
      {
        ...embedding("static"),
        "static/logo.svg": "",
        ".gitignore": "/static/dist\n",
        "package.json": json({ scripts: { build: "node esbuild.config.mjs" } }),
        "esbuild.config.mjs": 'build({ outdir: "static/dist" })',
      },
      { "build-command": having(/npm run build\n.*go build/) },
    ],
    ["pages that are committed", { ...GO_SERVER, "web/dist/app.js": "" }, { setup: "go" }],
    ["a program that holds a font", { ...GO, "README.md": "Shows fonts.", "a.ttf": "" }, { name: "tool", setup: "go" }],
  ])("%s", async (_, files, expected) => {
    const { config, todo } = await proposed(files);
    expect({ config, todo }).toMatchObject({ config: expected, todo: "" });
  });
});

test.each([
  [{}, { version: "1.2.3", bundle: { active: true, createUpdaterArtifacts: false } }],
  [{ tauri: {} }, { package: { version: "1.2.3" }, tauri: { bundle: { active: true }, updater: { active: false } } }],
])("Tauri is given the version, and needs no key for its updater (%j)", async (settings, expected) => {
  const [, word] = /--config (.*)/.exec((await proposed(tauri(settings))).command);
  expect(JSON.parse(await sh(["bash", "-c", `VERSION=1.2.3; echo ${word}`]))).toEqual(expected);
});

describe("each of several programs gets a package, under", () => {
  const jar = plugin("jar", "3.3.0", "<configuration><mainClass>a.Main</mainClass></configuration>");
  const module = (name) => ({ [`${name}/pom.xml`]: pom(name, `<build><plugins>${jar}</plugins></build>`) });
  const modules = ["one", "two", "tool-benchmarks"];
  test.each([
    [
      "Gradle",
      {
        "settings.gradle": "",
        ...Object.fromEntries(modules.map((name) => [`${name}/build.gradle.kts`, APPLICATION])),
      },
    ],
    [
      "Maven",
      Object.assign(
        {
          "pom.xml": pom(
            "tool",
            `<packaging>pom</packaging><modules><module>${modules.join("</module><module>")}</module></modules>`,
          ),
        },
        ...modules.map(module),
      ),
    ],
    [".NET", { "a.sln": "", ...Object.fromEntries(modules.map((name) => [`${name}/${name}.csproj`, csproj()])) }],
    ["Bun", { "package.json": json({ bin: { one: "a.ts", two: "b.ts" } }), "a.ts": "", "b.ts": "" }],
    [
      "Deno",
      {
        "deno.json": json({ tasks: { a: "deno compile -o one a.ts", b: "deno compile -o two b.ts" } }),
        "a.ts": "",
        "b.ts": "",
      },
    ],
  ])("%s", async (_, files) => {
    const { config, stderr, todo } = await proposed(files);
    expect(config.packages).toMatchObject([
      { name: "one", app: having("deb-build/one") },
      { name: "two", app: having("deb-build/two") },
    ]);
    expect(todo).toBe("");
    expect(stderr).toContain("each gets a package: one, two.");
    expect(/left out: tool-benchmarks/.test(stderr)).toBe(json(files).includes("tool-benchmarks"));
  });
});

describe("it says in the file what it cannot write for", () => {
  test.each([
    ["Flutter of no version", without(FLUTTER, ".fvmrc"), "which version of Flutter"],
    ["Flutter for phones only", without(FLUTTER, "linux/CMakeLists.txt"), "flutter create --platforms=linux ."],
    ["Tauri with a sidecar", tauri({ bundle: { externalBin: ["bin/helper"] } }), "bundles bin/helper"],
    ["Tauri with pages in Rust", tauri({ build: { beforeBuildCommand: "trunk build" } }), "with trunk"],
    [
      "a jar without its libraries",
      {
        "build.gradle":
          "jar { manifest { attributes 'Main-Class': 'a.Main' } }\ndependencies {\n implementation 'a:b:1'\n}\n",
      },
      "does not contain the libraries",
    ],
    [
      "a Maven assembly of the project's own",
      { "pom.xml": pom("tool", "<build><mainClass>a.Main</mainClass><descriptor>dist.xml</descriptor></build>") },
      "its own archive",
    ],
    [
      "a jar that Maven signs",
      { "pom.xml": pom("tool", `<build><mainClass>a.Main</mainClass>${plugin("jarsigner", "3.0.0", "")}</build>`) },
      "signs the jar",
    ],
    ["a library that Gradle builds", without(GRADLE, "app/build.gradle"), "could not detect how"],
    [
      "a .NET framework in a variable",
      { "a.csproj": csproj(undefined, "$(Framework)") },
      ".NET version is set by a variable",
    ],
    [
      "Zig with an unknown library",
      { ...ZIG, "build.zig": `${ZIG["build.zig"]}const odd_name = "odd";\nlinkSystemLibrary(odd_name, .{})` },
      "asks for odd",
    ],
    [
      "Zig with another install step",
      { ...ZIG, "build.zig": `${ZIG["build.zig"]}b.step("installall", "")` },
      "installall",
    ],
    ["Zig without a target", { ...ZIG, "build.zig": ZIG["build.zig"].replace(/.*\.target.*/, "") }, "takes no target"],
    ["an unreleased Zig", { ...ZIG, ".zigversion": "0.16.0-dev.1+abc" }, "cannot install a development version"],
    [
      "Bun's compiler, called from a script",
      {
        ...BUN,
        "package.json": json({ name: "tool", bin: { tool: "start.cjs" } }),
        "scripts/build.ts": 'Bun.build({ entrypoints: ["src/cli.ts"], compile: {} })',
      },
      "scripts/build.ts compiles",
    ],
    [
      "a flag with a variable",
      { ...DENO, "deno.json": json({ tasks: { a: "deno compile --include $DATA -A main.ts" } }) },
      '"--include $DATA"',
    ],
    ["pages that are copied", { ...embedding("internal/pages"), ...webUi("web", "dist") }, "gets to internal/pages"],
    ["pages that are not embedded", { ...GO, ...webUi("web", "dist") }, "does not seem to embed"],
    ["pages behind a tag", { ...embedding("web/dist", "//go:build ui\n\n"), ...webUi("web", "dist") }, "-tags ui"],
    ["a font with only its sources", { "sources/Plain.glyphs": "" }, "compiles sources/Plain.glyphs"],
    [
      "a theme with only its sources",
      { "index.theme": "[X-GNOME-Metatheme]\n", "gtk-3.0/gtk.scss": "" },
      "not complete",
    ],
  ])("%s", async (_, files, problem) => {
    expect((await proposed(files)).todo).toContain(problem);
  });
});
