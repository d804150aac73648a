// A small project of each kind whose own tool makes the folder. Each program prints "tool works".
const JAVA =
  'package org.example;\npublic class Main { public static void main(String[] a) { System.out.println("tool works"); } }\n';

export const GRADLE = {
  "settings.gradle": "rootProject.name = 'tool'\ninclude 'app', 'words'\n",
  "app/build.gradle": `plugins { id 'application' }
dependencies { implementation project(':words') }
application { mainClass = 'org.example.Main' }
`,
  "app/src/main/java/org/example/Main.java": JAVA.replace('"tool works"', "Words.TEXT()"),
  "words/build.gradle": "plugins { id 'java-library' }\n",
  "words/src/main/java/org/example/Words.java":
    'package org.example;\npublic class Words { public static String TEXT() { return "tool works"; } }\n',
};

export const plugin = (name, version, more = "") =>
  `<plugin><artifactId>maven-${name}-plugin</artifactId><version>${version}</version>${more}</plugin>`;

export const pom = (name, more = "") => `<project><modelVersion>4.0.0</modelVersion>
<groupId>org.example</groupId><artifactId>${name}</artifactId><version>1</version>${more}</project>`;

/** The versions that Debian 12 has. */
const plugins = (jar = "") => `<build><plugins>${plugin("compiler", "3.10.1")}${plugin("resources", "3.3.0")}
${plugin("surefire", "2.22.3")}${plugin("jar", "3.3.0", jar)}</plugins></build>
<properties><maven.compiler.release>11</maven.compiler.release></properties>`;

const MAIN =
  "<configuration><archive><manifest><mainClass>org.example.Main</mainClass></manifest></archive></configuration>";

export const MAVEN = { "pom.xml": pom("tool", plugins(MAIN)), "src/main/java/org/example/Main.java": JAVA };

export const MAVEN_MODULES = {
  "pom.xml": pom("parent", "<packaging>pom</packaging><modules><module>cli</module><module>words</module></modules>"),
  "cli/pom.xml": pom(
    "cli",
    `${plugins(MAIN)}<dependencies><dependency>
<groupId>org.example</groupId><artifactId>words</artifactId><version>1</version></dependency></dependencies>`,
  ),
  "cli/src/main/java/org/example/Main.java": GRADLE["app/src/main/java/org/example/Main.java"],
  "words/pom.xml": pom("words", plugins()),
  "words/src/main/java/org/example/Words.java": GRADLE["words/src/main/java/org/example/Words.java"],
};

export const csproj = (properties = "<OutputType>Exe</OutputType>", framework = "net10.0") =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>${framework}</TargetFramework>${properties}</PropertyGroup></Project>`;

export const DOTNET = {
  "Tool.slnx": "<Solution />",
  "src/Tool.Cli/Tool.Cli.csproj": csproj("<OutputType>Exe</OutputType><ToolCommandName>tool</ToolCommandName>"),
  // A culture needs ICU, which the runtime loads by name.
  "src/Tool.Cli/Program.cs":
    'System.Console.WriteLine("TOOL works".ToLower(new System.Globalization.CultureInfo("de-DE")));\n',
};

export const ZIG = {
  ".zigversion": "0.15.2\n",
  "build.zig": `const std = @import("std");
pub fn build(b: *std.Build) void {
    const exe = b.addExecutable(.{ .name = "tool", .root_module = b.createModule(.{
        .root_source_file = b.path("main.zig"),
        .target = b.standardTargetOptions(.{}),
        .optimize = b.standardOptimizeOption(.{}),
        .strip = true,
    }) });
    b.installArtifact(exe);
}
`,
  "main.zig": 'pub fn main() !void {\n    try @import("std").fs.File.stdout().writeAll("tool works\\n");\n}\n',
};

export const BUN = {
  "package.json": JSON.stringify({
    name: "tool",
    scripts: { build: `bun build src/cli.ts --compile --define 'WORD="works"' --outfile dist/tool-linux-x64` },
  }),
  "src/cli.ts": "declare const WORD: string;\nconsole.log(`tool ${WORD}`);\n",
};

export const DENO = {
  "deno.json": JSON.stringify({ tasks: { compile: "deno compile --allow-env -o dist/tool main.ts" } }),
  "main.ts": 'console.log(Deno.env.get("NO_SUCH_VARIABLE") ?? "tool works");\n',
};

/** Builds its page with a script of its own, so that it needs nothing from a registry. */
export const webUi = (folder, result) => ({
  [`${folder}/package.json`]: JSON.stringify({ name: "ui", scripts: { build: `node make.js ${result}` } }),
  [`${folder}/make.js`]: `const fs = require("fs");
fs.mkdirSync(process.argv[2], { recursive: true });
fs.writeFileSync(process.argv[2] + "/page.html", "tool works");
`,
});

export const GO_SERVER = {
  "go.mod": "module example.org/tool\n\ngo 1.19\n",
  "main.go": `package main

import ("embed"; "fmt")

//go:embed all:web/dist
var pages embed.FS

func main() { page, _ := pages.ReadFile("web/dist/page.html"); fmt.Println(string(page)) }
`,
  // With this, the server compiles without its pages.
  "web/dist/.gitkeep": "",
  ...webUi("web", "dist"),
};

export const RUST_SERVER = {
  "Cargo.toml": '[package]\nname = "tool"\nversion = "2.5.0"\n',
  "src/main.rs": 'fn main() { println!("{}", include_str!("../assets/ui/page.html")); }\n',
  ...webUi("frontend", "../assets/ui"),
};
