// Fonts, icons and themes: no program, only files that the desktop looks for in fixed places.
import { posix } from "node:path";
import { unique } from "../../../base/collections";
import { hasIconEnding } from "../../recognise/icon";
import type { App } from "../app";

export interface Data {
  section: string;
  /** Where each file or link is installed. */
  places: Map<string, string>;
}

const FONT_FOLDERS: [ending: RegExp, folder: string][] = [
  [/\.tt[fc]$/i, "truetype"],
  [/\.ot[fc]$/i, "opentype"],
  [/\.(otb|pcf(\.gz)?)$/i, "misc"],
];

const OF_DESKTOP_THEME =
  /(^|\/)(gtk-[234]\.\d+\/gtk(rc|\.css)|gnome-shell\/gnome-shell\.css|(xfwm4|openbox-3)\/themerc)$/;
const OF_CURSOR_THEME = /(^|\/)cursors\/(left_ptr|default)$/;
const OF_HICOLOR = /(^|\/)hicolor\/(\d+x\d+(@\d)?|scalable|symbolic)\/.*/;
const BUILD_FOLDER = /^(dist|_?build|out(put)?|src|themes?|icons?|package)$/i;
const INDEX = /(^|\/)index\.theme$/;

function fontPlaces({ files, names }: App): [string, string][] {
  const places: [string, string][] = [];
  for (const path of files) {
    const folder = FONT_FOLDERS.find(([ending]) => ending.test(path))?.[1];
    const below = path.replace(/^(usr\/share\/)?(fonts?\/)?((ttf|otf|truetype|opentype)\/)?/i, "");
    if (folder) places.push([path, `usr/share/fonts/${folder}/${names[0]}/${below}`]);
  }
  return places;
}

/** Settings and other themes refer to a theme by the name of its folder. */
function themeName(app: App, root: string): string {
  const folder = root ? posix.basename(root) : app.withoutPlatform(app.tree.folderName ?? "");
  if (root || (folder && !BUILD_FOLDER.test(folder))) return folder;
  const declared = /^Name *= *(\w[\w .+-]*?) *$/m.exec(app.tree.text("index.theme"))?.[1];
  return declared?.replaceAll(" ", "-") ?? app.names[0];
}

function themePlaces(app: App): [string, string][] {
  const rootsBy = (sign: RegExp, paths = app.paths) =>
    unique(paths.filter((path) => sign.test(path)).map((path) => path.replace(sign, "")));
  const listsIcons = (path: string) => INDEX.test(path) && app.tree.text(path).includes("[Icon Theme]");
  const ofIcons = [...rootsBy(INDEX, app.files.filter(listsIcons)), ...rootsBy(OF_CURSOR_THEME)];
  const themes = [
    ...rootsBy(OF_DESKTOP_THEME).map((root) => ({ root, place: `usr/share/themes/${themeName(app, root)}` })),
    ...ofIcons.map((root) => ({ root, place: `usr/share/icons/${themeName(app, root)}` })),
  ].sort((a, b) => b.root.length - a.root.length);
  const places: [string, string][] = [];
  for (const path of app.paths) {
    const theme = themes.find(({ root }) => root === "" || path.startsWith(`${root}/`));
    if (theme) places.push([path, posix.join(theme.place, path.slice(theme.root.length))]);
  }
  return places;
}

/** Icons that are no theme: for the fallback theme, or a set that programs load by path. */
function iconPlaces({ files, names }: App): [string, string][] {
  const icons = files.filter(hasIconEnding);
  const inHicolor = icons.filter((path) => OF_HICOLOR.test(path));
  if (inHicolor.length)
    return inHicolor.map((path) => [path, `usr/share/icons/${path.slice(path.indexOf("hicolor/"))}`]);
  const isSet = names.some((name) => name.includes("icon")) || icons.every((path) => /icon/i.test(path));
  return isSet ? icons.map((path) => [path, `usr/share/icons/${names[0]}/${path.replace(/^icons\//, "")}`]) : [];
}

export function findData(app: App): Data | undefined {
  const themes = themePlaces(app);
  const fonts = fontPlaces(app);
  if (themes.length) return { section: "x11", places: new Map([...fonts, ...themes]) };
  if (fonts.length) return { section: "fonts", places: new Map(fonts) };
  const icons = iconPlaces(app);
  return icons.length ? { section: "x11", places: new Map(icons) } : undefined;
}
