// A release of each kind of application, made of real programs. Each gives the assets, and a command that tests them.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { csproj } from "./app-projects.js";
import { appImageOf, desktopEntry, pngOf, zipOf } from "./apps.js";
import { NO_NUGET, withRuntimePack } from "./dotnet.js";
import { folder, PROJECT, sh } from "./system.js";
import { script } from "./trial.js";
import { packedWith, program } from "./upstreams.js";

const RHINO = "/usr/share/java/js.jar";

/** A folder with `files`, and a copy of each of `copies`, by the place that it gets. */
function folderWith(copies, files = {}) {
  const top = folder(files);
  for (const [place, source] of Object.entries(copies))
    cpSync(source, join(top, place), { recursive: true, verbatimSymlinks: true });
  return top;
}

const tarOfFolder = (path) => packedWith(`tar -czf $OUT -C ${path} .`, {});

/** jq, with the libraries that it needs besides the C library, in the folder `place`. */
async function jqLibraries(place) {
  const paths = (await sh("ldd /usr/bin/jq")).match(/\/\S*lib(jq|onig)\.so\S*/g);
  return Object.fromEntries(paths.map((path) => [`${place}/${path.split("/").at(-1)}`, readFileSync(path)]));
}

export const REAL_APPS = {
  "a jar with a main class": () => ({
    assets: { "tool.jar": RHINO },
    command: `test "$(tool -e 'print(6 * 7)')" = 42`,
  }),

  "a launcher with jars": async () => ({
    assets: {
      "tool.zip": await zipOf({
        "tool/bin/tool": script(
          'exec java -cp "$(dirname "$0")/../lib/*" org.mozilla.javascript.tools.shell.Main "$@"',
        ),
        "tool/lib/js.jar": readFileSync(RHINO),
      }),
    },
    command: `test "$(tool -e 'print(6 * 7)')" = 42`,
  }),

  "a Node script with its tree": async () => ({
    assets: { "tool.tgz": await tarOfFolder(folderWith({ package: join(PROJECT, "node_modules/yaml/") })) },
    command: `test "$(echo 'a: 42' | yaml --json --single)" = '{"a":42}'`,
  }),

  "a bare Perl script": () => ({
    assets: { "tool.pl": "/usr/bin/shasum" },
    command: "tool /dev/null | grep -q ^da39a3ee",
  }),

  "a .pyz": async () => {
    const source = folderWith({ pip: "/usr/lib/python3/dist-packages/pip" });
    const file = join(folder(), "tool.pyz");
    await sh(`find . -name '*.pyc' -delete; /usr/bin/python3 -m zipapp . -m pip:main -o ${file}`, { cwd: source });
    return { assets: { "tool.pyz": file }, command: "tool --version | grep -q /usr/lib/tool/tool.pyz" };
  },

  "an AppImage": async () => {
    const appDir = folderWith(
      { "usr/bin/jq": "/usr/bin/jq" },
      {
        ...(await jqLibraries("usr/lib")),
        AppRun: script('LD_LIBRARY_PATH="$APPDIR/usr/lib" exec "$APPDIR/usr/bin/jq" "$@"'),
        "tool.desktop": desktopEntry("tool", "tool"),
        "tool.png": pngOf(64),
      },
    );
    return {
      assets: { "Tool-x86_64.AppImage": await appImageOf(appDir, { options: "-comp zstd" }) },
      command: `test "$(tool -n '6 * 7')" = 42 && test -f /usr/share/applications/tool.desktop`,
    };
  },

  // Electron itself is only on its makers' server, so this has its layout and a substitute program.
  "an Electron archive": async () => ({
    assets: {
      "Tool-linux-x64.zip": await zipOf({
        Tool: await program("42"),
        "chrome-sandbox": await program(),
        "resources/app/package.json": '{"productName": "Tool"}',
      }),
    },
    command: `test "$(tool)" = 42 && test ! -u /usr/lib/tool/chrome-sandbox`,
  }),

  "a self-contained .NET folder": async () => {
    const cwd = folder({
      ...NO_NUGET,
      "tool.csproj": csproj(),
      // A culture needs ICU.
      "Program.cs": 'System.Console.WriteLine(4.2.ToString(new System.Globalization.CultureInfo("de-DE")));\n',
    });
    const env = { ...(await withRuntimePack()), HOME: folder() };
    await sh("dotnet publish --self-contained -r linux-x64 -o out --disable-build-servers", { cwd, env });
    return {
      assets: { "tool-linux-x64.tar": await packedWith(`tar -cf $OUT -C ${cwd}/out .`, {}) },
      command: `test "$(tool)" = 4,2`,
    };
  },

  fonts: async () => ({
    assets: {
      "tool.zip": await zipOf({ "ttf/Mono.ttf": readFileSync("/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf") }),
    },
    command: [
      "apt-get -qq install fontconfig",
      "fc-list | grep -q '/tool/Mono.ttf: DejaVu Sans Mono'",
      "apt-get -qq purge --autoremove fontconfig",
    ].join(" && "),
  }),

  "a cursor theme": async () => ({
    assets: { "tool.tar.gz": await tarOfFolder(folderWith({ Snow: "/usr/share/icons/DMZ-White" })) },
    command: "cd /usr/share/icons/Snow && test -f index.theme && head -c4 cursors/left_ptr | grep -q Xcur",
  }),

  "one zip for all platforms": async () => ({
    assets: {
      "tool.zip": await zipOf({
        ...(await jqLibraries("linux-x64/lib")),
        "linux-x64/tool": script('LD_LIBRARY_PATH="$(dirname "$0")/lib" exec "$(dirname "$0")/tool.bin" "$@"'),
        "linux-x64/tool.bin": readFileSync("/usr/bin/jq"),
        "linux-arm64/tool": script("false"),
        "linux-arm64/tool.bin": await program("42", "arm64"),
      }),
    },
    command: `test "$(tool -n '6 * 7')" = 42 && test ! -e /usr/lib/tool/linux-arm64`,
  }),
};
