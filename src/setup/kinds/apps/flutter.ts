// A Flutter app for the desktop.
import { posix } from "node:path";
import { words } from "../../../base/text";
import { Section } from "../../../project/section";
import {
  alsoGuess,
  asDescription,
  asPackageName,
  buildInOldest,
  read,
  readHomepage,
  unsettled,
  useToolchain,
} from "../../proposal/parts";
import { combine, type Proposal } from "../../proposal/proposal";
import { isPlain, type ProjectFiles } from "../../survey/files";
import { findPinnedVersion } from "../../survey/pinned-version";
import type { ProjectKind, Survey } from "../kind";
import { textAt } from "../package-json";
import { placeOf, shipApps } from "./programs";

const PUBSPEC = "pubspec.yaml";
const RUNNER = "linux/CMakeLists.txt";
const ICONS = ["macos/Runner/Assets.xcassets/AppIcon.appiconset/app_icon_256.png", "web/icons/Icon-512.png"];
const EXACT = /^\d+\.\d+\.\d+$/;

/** For a project that names none. */
const USUAL_FLUTTER = "3.35.7";

const ALWAYS_NEEDED = words("clang cmake ninja-build pkg-config libgtk-3-dev liblzma-dev curl unzip xz-utils");

/** Plugins that link a library of the system. */
const PLUGIN_NEEDS: Record<string, string> = {
  audioplayers_linux: "libgstreamer-plugins-base1.0-dev",
  desktop_webview_window: "libwebkit2gtk-4.1-dev",
  flutter_secure_storage_linux: "libsecret-1-dev",
  hotkey_manager_linux: "libkeybinder-3.0-dev",
  local_notifier: "libnotify-dev",
  media_kit_libs_linux: "libmpv-dev",
  media_kit_video: "libmpv-dev",
  system_tray: "libayatana-appindicator3-dev",
  tray_manager: "libayatana-appindicator3-dev",
  volume_controller: "libasound2-dev",
};

/** Packages that load one by its name, which no file of the bundle shows. */
const LOADED: Record<string, string> = {
  just_audio_media_kit: "libmpv2 | libmpv1",
  media_kit: "libmpv2 | libmpv1",
  sqflite_common_ffi: "libsqlite3-0",
};

interface FlutterApp {
  name: string;
  version?: string;
  description?: string;
  homepage?: string;
  flutter?: string;
  hasRunner: boolean;
  needsGenerator: boolean;
  pluginNeeds: string[];
  loaded: string[];
  /** The crates that its plugins compile. */
  crates: string[];
  /** For the menu entry, unless it has one of its own. */
  icon?: string;
}

function flutterVersion(files: ProjectFiles, pubspec: Section): string | undefined {
  const managed = files.read(files.first(".fvmrc", ".fvm/fvm_config.json"));
  const stated = [
    /"flutter(?:SdkVersion)?": *"([\d.]+)/.exec(managed)?.[1],
    textAt(pubspec, "environment", "flutter"),
    findPinnedVersion(files, "flutter")?.version,
  ];
  return stated.find((version) => EXACT.test(version ?? ""));
}

function detect({ files, checkout }: Survey): FlutterApp | undefined {
  if (!files.first(PUBSPEC) || !files.first("lib/main.dart")) return undefined;
  const pubspec = Section.read(PUBSPEC, files.folder);
  if (!pubspec.at("dependencies", "flutter")) return undefined;
  const binary = /set\(BINARY_NAME "(.+)"\)/.exec(files.read(RUNNER))?.[1];
  const used = words(
    files.readAll(/^(pubspec\.(yaml|lock)|linux\/flutter\/generated_plugins\.cmake)$/).replaceAll(":", " "),
  );
  const neededOf = (table: Record<string, string>) =>
    Object.entries(table)
      .filter(([plugin]) => used.includes(plugin))
      .map(([, needed]) => needed);
  const generated = files.search(/^lib\/.*\.dart$/, /^part '(.+\.(?:g|freezed|mapper)\.dart)'/m);
  const usesRust = ["flutter_rust_bridge", "rinf"].some((name) => pubspec.at("dependencies", name));
  return {
    name: [binary, textAt(pubspec, "name")].find(isPlain) ?? checkout.name,
    version: textAt(pubspec, "version")?.replace(/\+.*/, ""),
    description: textAt(pubspec, "description")?.replace(/^A new Flutter .*/, ""),
    homepage: textAt(pubspec, "homepage"),
    flutter: flutterVersion(files, pubspec),
    hasRunner: files.first(RUNNER) !== undefined,
    needsGenerator: generated.some(({ path, found }) => !files.first(posix.join(posix.dirname(path), found[1] ?? ""))),
    pluginNeeds: neededOf(PLUGIN_NEEDS),
    loaded: neededOf(LOADED),
    crates: usesRust ? files.matching(/(^|\/)Cargo\.toml$/) : [],
    icon: files.matching(/\.desktop$/).length ? undefined : files.first(...ICONS),
  };
}

function plan(app: FlutterApp): Proposal {
  const { name, flutter, crates, icon } = app;
  const path = placeOf(name);
  const steps = [
    "sdk=$(mktemp -d)",
    `git clone --depth 1 --branch ${flutter ?? USUAL_FLUTTER} https://github.com/flutter/flutter "$sdk"`,
    'export PATH="$sdk/bin:$PATH"',
    "flutter pub get",
    ...(app.needsGenerator ? ["dart run build_runner build --delete-conflicting-outputs"] : []),
    "rm -rf build/linux",
    'flutter build linux --release ${VERSION:+--build-name="$VERSION"}',
    `mv build/linux/*/release/bundle ${path}`,
  ];
  return combine(
    { kind: "Flutter", manifest: PUBSPEC, version: app.version, includes: [RUNNER, ...crates], canCross: false },
    crates[0] !== undefined && useToolchain("rust", crates[0]),
    shipApps([{ name, manifest: PUBSPEC, path, steps }]),
    icon !== undefined && alsoGuess("icons", `${icon} -> ${asPackageName(name) ?? name}`, "its icon for other systems"),
    read("description", asDescription(app.description), PUBSPEC),
    readHomepage(app.homepage, PUBSPEC),
    buildInOldest(),
    alsoGuess("build-depends", [...ALWAYS_NEEDED, ...app.pluginNeeds], "what Flutter and the plugins need"),
    alsoGuess("depends", ["libegl1", "libgles2", ...app.loaded], "what Flutter and the plugins load"),
    !flutter &&
      unsettled(
        "build-command",
        `The project does not say which version of Flutter it uses. Replace ${USUAL_FLUTTER} with your version.`,
      ),
    !app.hasRunner &&
      unsettled(
        "build-command",
        'The app has no linux folder. Run "flutter create --platforms=linux ." and commit the new folder.',
      ),
  );
}

export const flutter: ProjectKind<FlutterApp> = { detect, plan };
