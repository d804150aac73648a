// An Electron app. Chromium's sandbox needs user namespaces, or else a helper that is set-uid root. Ubuntu 24.04 gives
// them only to programs with an AppArmor profile, so the package brings one and the helper stays an ordinary file.
import { posix } from "node:path";
import { withSource } from "../../../base/bytes";
import { LIMITS, MiB } from "../../../base/limits";
import { linesOf } from "../../../base/text";
import { CONFIGURING, during, inRoot, ROOT } from "../../draft/shell";
import { type App, programsOf } from "../app";
import { commandAt, isProductName, isScript, withoutHelpers } from "../commands";
import type { Layout } from "../layout";
import type { Kind, Traits } from "./kind";

const SIGN = /(^|\/)(chrome-sandbox|resources\/app\.asar)$/;
/** AppArmor 3 fails on a profile that mentions user namespaces, and has no such file. */
const APPARMOR_4 = "etc/apparmor.d/abi/4.0";

interface AsarEntry {
  files?: Record<string, AsarEntry>;
  size?: number;
  offset?: string;
}

/** An asar file is a JSON list of its files, followed by their content. */
function readFromAsar(file: string, paths: string[]): Buffer | undefined {
  return withSource(file, (source) => {
    try {
      const sizes = source.read(0, 16);
      const json = source.read(16, Math.min(sizes.readUInt32LE(12), LIMITS.textFile)).toString();
      const top = JSON.parse(json) as AsarEntry;
      const find = (path: string) => path.split("/").reduce<AsarEntry>((entry, name) => entry.files?.[name] ?? {}, top);
      const { size = 0, offset } = paths.map(find).find((entry) => entry.offset !== undefined) ?? {};
      return offset ? source.read(8 + sizes.readUInt32LE(4) + Number(offset), Math.min(size, 4 * MiB)) : undefined;
    } catch {
      // Only a title and an icon are lost.
      return undefined;
    }
  });
}

function windowOf({ tree }: App, folder: string, program: string): Traits["window"] {
  const asar = posix.join(folder, "resources/app.asar");
  const read = (paths: string[]) => {
    if (tree.isFile(asar)) return readFromAsar(tree.at(asar), paths);
    const found = paths.map((path) => posix.join(folder, "resources/app", path)).find((path) => tree.isFile(path));
    return found ? tree.read(found, 4 * MiB) : undefined;
  };
  const iconFolders = ["", "build/", "assets/", "resources/", "static/", "public/", "images/", "icons/", "dist/"];
  return {
    path: program,
    title: /"productName": *"([^"\\]+)"/.exec(read(["package.json"])?.toString() ?? "")?.[1],
    icon: read(iconFolders.flatMap((each) => [`${each}icon.png`, `${each}logo.png`])),
  };
}

function addProfile(layout: Layout, program: string): void {
  const { draft } = layout;
  const name = `usr.lib.${draft.name}`;
  const shipped = `usr/share/${draft.name}/apparmor-profile`;
  const active = inRoot(`etc/apparmor.d/${name}`);
  // The name comes from the upstream, and must not add to the profile or match other programs.
  const path = layout.installed(program).replace(/[^\w/.+ -]/g, "?");
  const profile = [
    `profile ${name} "${path}" flags=(unconfined) {`,
    "  userns,",
    `  include if exists <local/${name}>`,
  ];
  layout.write(shipped, linesOf(["abi <abi/4.0>,", "include <tunables/global>", "", ...profile, "}"]));
  const whileEnabled = (command: string) =>
    `if [ -z ${ROOT} ] && aa-enabled --quiet 2>/dev/null; then ${command} || true; fi`;
  // So that the profile arrives with an upgrade to a distro that needs it.
  draft.appendToControlFile("triggers", `interest-noawait /${APPARMOR_4}`);
  draft.fragments.postinst.push(
    during(`${CONFIGURING}|triggered`, [
      `if [ -e ${inRoot(APPARMOR_4)} ]; then`,
      `\t[ -e ${active} ] || ln -sf /${shipped} ${active}`,
      `\t${whileEnabled(`apparmor_parser --replace --skip-cache ${active}`)}`,
      "fi",
    ]),
  );
  draft.fragments.prerm.push(
    during("remove", [
      `if [ -L ${active} ]; then`,
      `\t${whileEnabled(`apparmor_parser --remove ${active} 2>/dev/null`)}`,
      "fi",
    ]),
  );
  draft.fragments.postrm.push(
    during("remove|purge|upgrade", [`if [ -L ${active} ] && [ ! -e ${inRoot(shipped)} ]; then rm -f ${active}; fi`]),
  );
}

export const electron: Kind = (app, found) => {
  const sign = app.files.filter((path) => SIGN.test(path)).sort((a, b) => a.length - b.length)[0];
  if (sign === undefined) return undefined;
  const folder = posix.join(".", sign.replace(SIGN, ""));
  const beside = programsOf(app).filter((path) => posix.dirname(path) === folder);
  const candidates = withoutHelpers(
    app,
    beside.map((path) => commandAt(app, path)),
  );
  const main = candidates.find(({ name }) => isProductName(app, name)) ?? candidates[0];
  if (!main) return undefined;
  // A browser that a tool carries deep in its tree is not the application.
  const isInFront = found.some(({ path }) => path === main.path) || app.tree.isFile("AppRun");
  const launcher = found.find(({ path, name }) => isScript(app, path) && name === main.name);
  const name = /^[a-z0-9][\w.+-]*$/.test(main.name) && main.name !== "electron" ? main.name : app.names[0];
  const inBin = found.filter(({ path }) => path.includes("bin/"));
  return {
    commands: isInFront && !launcher ? [{ ...main, name }, ...inBin] : undefined,
    window: isInFront || launcher ? windowOf(app, folder, (launcher ?? main).path) : undefined,
    keepsTree: true,
    complete(layout) {
      for (const path of app.files.filter((each) => posix.basename(each) === "chrome-sandbox"))
        Object.assign(layout.itemOf(path) ?? {}, { mode: 0o755, isModeChosen: true });
      // Two profiles for one program would cancel each other.
      const isGiven = layout.draft.description.files.some(({ destination }) => destination.includes("apparmor.d"));
      if (!isGiven) addProfile(layout, main.path);
    },
  };
};
