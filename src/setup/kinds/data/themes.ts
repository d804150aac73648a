// A project that is a theme: of icons, cursors or sounds, or of GTK and the desktops around it.
import { posix } from "node:path";
import { isDefined, unique, uniqueBy } from "../../../base/collections";
import { oneOf } from "../../../base/text";
import { toPackageName } from "../../../debian/names";
import { alsoGuess, asDescription, guess, read, unsettled, warn } from "../../proposal/parts";
import { combine, type Proposal } from "../../proposal/proposal";
import type { ProjectFiles } from "../../survey/files";
import type { ProjectKind, Survey } from "../kind";
import { hasProgram, planData } from "./data";

/** The folders of a desktop theme that something reads. The rest are its sources and pictures. */
const DESKTOP_PART = oneOf(
  String.raw`gtk-[\d.]+ gnome-shell cinnamon metacity-1 xfwm4 xfce-notify-[\d.]+ openbox-3 unity plank assets index\.theme`,
);
const NOT_A_PART = /^\.|^(debship\.yml|debs|deb-build|src|docs?|scripts?|tools|previews?|screenshots?)$/i;

/** A folder that is named for being the result, and not for its theme. */
const RESULT = /^(dist|build|out|theme)\b/i;

/** Such a repository has the theme's name in that of its owner. */
const SAYS_NOTHING = /^((gtk|icons?|cursors?|themes?)(-|$))+$/;

const HOMES = { icons: "/usr/share/icons", sounds: "/usr/share/sounds", desktop: "/usr/share/themes" };

interface Theme {
  index: string;
  sort: keyof typeof HOMES;
  /** Of its installed folder, by which settings and other themes name it. */
  name: string;
  description?: string;
  /** What goes in, by the names in its folder. All of the folder if there are none. */
  parts: string[];
  inherits: string[];
  /** It has only sources, or its folders are put together when it is installed. */
  isUnbuilt: boolean;
}

interface ThemeProject {
  themes: Theme[];
  checkoutName: string;
  installer?: string;
}

function sortOf(text: string): Theme["sort"] | undefined {
  if (/^\[(X-GNOME-Metatheme|Desktop Entry)\]/m.test(text)) return "desktop";
  if (/^\[Sound Theme\]/m.test(text)) return "sounds";
  return /^\[Icon Theme\]/m.test(text) ? "icons" : undefined;
}

/** GTK loads a theme's resource file, which is compiled from the list beside it. */
const hasUncompiledStyles = (paths: readonly string[]) =>
  paths.some((path) => path.endsWith(".gresource.xml") && !paths.includes(path.replace(/\.xml$/, "")));

function readTheme(files: ProjectFiles, index: string, checkoutName: string): Theme | undefined {
  const text = files.read(index);
  const sort = sortOf(text);
  if (!sort) return undefined;
  const field = (key: string) => new RegExp(`^${key} *= *(.*\\S)`, "m").exec(text)?.[1];
  const list = (key: string) => (field(key) ?? "").split(/\s*,\s*/).filter(Boolean);
  const folder = posix.dirname(index);
  const held = files.below(folder).paths;
  const entries = unique(held.map((path) => path.replace(/\/.*/, "")));
  const listed = [...list("Directories"), ...list("ScaledDirectories"), "cursors"].map((path) =>
    path.replace(/\/.*/, ""),
  );
  const isPart = (entry: string) =>
    sort === "desktop" ? DESKTOP_PART.test(entry) : listed.includes(entry) || entry.endsWith(".theme");
  const isOwnFolder = folder !== "." && !NOT_A_PART.test(posix.basename(folder));
  const stated = (field("GtkTheme") ?? field("Name") ?? "").replace(/[^\w.+]+/g, "-");
  return {
    index,
    sort,
    name: isOwnFolder && !RESULT.test(posix.basename(folder)) ? posix.basename(folder) : stated || checkoutName,
    description: field("Comment"),
    parts: isOwnFolder ? [] : entries.filter(isPart),
    inherits: list("Inherits"),
    isUnbuilt:
      sort === "desktop"
        ? !held.some((path) => /\.css$|rc$/.test(path)) || hasUncompiledStyles(held)
        : !entries.some((entry) => listed.includes(entry)),
  };
}

function detect({ files, checkout }: Survey): ThemeProject | undefined {
  const all = files
    .matching(/(^|\/)index\.theme$/)
    .map((index) => readTheme(files, index, checkout.name))
    .filter(isDefined);
  // A theme's sources may lie beside the finished theme.
  const themes = uniqueBy(
    all.toSorted((a, b) => Number(a.isUnbuilt) - Number(b.isUnbuilt)),
    ({ sort, name }) => `${sort}/${name}`,
  );
  // Meson and the like fill in templates and compile styles, and their kinds come first. A Makefile may only copy.
  if (themes.length === 0 || hasProgram(files)) return undefined;
  return { themes, checkoutName: checkout.name, installer: files.first("install.sh", "install", "build.sh") };
}

function linesOf({ index, sort, name, parts }: Theme): string[] {
  const folder = posix.dirname(index);
  const home = `${HOMES[sort]}/${name}`;
  return parts.length
    ? parts.map((part) => `${posix.join(folder, part)} -> ${home}/${part}`)
    : [`${folder} -> ${home}`];
}

function plan({ themes, checkoutName, installer }: ThemeProject): Proposal {
  // A variant, such as NAME-Dark, has a longer name than the main theme.
  const [first] = themes.filter(({ sort }) => sort === themes[0]?.sort).sort((a, b) => a.name.length - b.name.length);
  const basis = first?.index ?? "";
  const ending = { icons: "-icon-theme", sounds: "-sound-theme", desktop: "-theme" }[first?.sort ?? "desktop"];
  const stem = SAYS_NOTHING.test(checkoutName) ? toPackageName(first?.name ?? "") : checkoutName;
  const name = /theme|cursor/.test(stem) ? stem : stem.replace(/(-icons?)?$/, ending);
  const unbuilt = themes.filter(({ isUnbuilt }) => isUnbuilt).map(({ index }) => index);
  const inherited = themes.flatMap(({ inherits }) => inherits);
  const isKnown = (parent: string) => parent === "hicolor" || themes.some((theme) => theme.name === parent);
  const parents = unique(themes.flatMap(({ inherits }) => inherits.slice(0, 1))).filter((parent) => !isKnown(parent));
  const how = installer ? `runs ${installer}` : "builds it";
  return combine(
    { kind: "theme", manifest: basis, includes: ["package.json", "Makefile", installer].filter(isDefined) },
    guess("name", name, "what is usual in Debian"),
    read("description", asDescription(first?.description), basis),
    planData(first?.sort === "sounds" ? "sound" : "x11", basis),
    alsoGuess("files", themes.flatMap(linesOf), basis),
    inherited.includes("hicolor") && alsoGuess("depends", "hicolor-icon-theme", basis),
    parents.length > 0 &&
      warn(`The theme inherits from ${parents.join(", ")}. Add the package of that theme to "recommends".`),
    themes.length > 1 && warn(`The package has all of these themes: ${themes.map((theme) => theme.name).join(", ")}.`),
    unbuilt.length > 0 &&
      unsettled(
        "files",
        `The theme of ${unbuilt.join(", ")} is not complete until it is built. Add a "build-command" that ${how}, and name its result here.`,
      ),
  );
}

export const themes: ProjectKind<ThemeProject> = { detect, plan };
