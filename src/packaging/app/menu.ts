// The application's menu entries and their icons: its own, or else one that is made for it.
import { posix } from "node:path";
import { Folder } from "../../base/folder";
import { MiB } from "../../base/limits";
import { linesOf } from "../../base/text";
import { checkDesktopFile, iconNameIn } from "../recognise/desktop-file";
import { fitsTheme, hasIconEnding, readImage } from "../recognise/icon";
import { addAsOption, attempt, pointAtCommands } from "./extras";
import { isAppDir, launcherOfAppDir } from "./kinds/appdir";
import type { Traits } from "./kinds/kind";
import type { Layout } from "./layout";
import type { Recognised } from "./recognise";

const stemOf = (path: string) => posix.basename(path).replace(/\.(png|svg|xpm)$/, "");

/** Desktops look in pixmaps last, for an icon of any size. */
function addIcon(layout: Layout, name: string, bytes: Buffer): boolean {
  const image = readImage(bytes);
  if (!image) return false;
  const size = image.format === "svg" ? "scalable" : `${image.width}x${image.width}`;
  const folder = fitsTheme(image) ? `icons/hicolor/${size}/apps` : "pixmaps";
  return layout.write(`usr/share/${folder}/${name}.${image.format}`, bytes);
}

/** An AppImage's entry is started inside the image, where any name leads to AppRun. It cannot have a sandbox there. */
function startCommand(text: string, command: string): string {
  return text
    .replace(/^((?:Try)?Exec *= *)(?:env +(?:\w+=\S* +)*)?("[^"\n]*"|\S+)/gm, `$1/usr/bin/${command}`)
    .replace(/^(Exec *=.*?) --no-sandbox\b/gm, "$1");
}

/** Gives the name of the icon that it asks for. */
function addOwnEntry(layout: Layout, source: string): string | undefined {
  const { app, commands } = layout;
  const given = new Folder(app.tree.top).readText(source).replace(/[ \t]+$/gm, "");
  const started = isAppDir(app) ? startCommand(given, commands[0]?.name ?? "") : pointAtCommands(layout, given);
  // A path is where the project's own instructions put the icon.
  const text = started.replace(/^(Icon *= *)(.+)$/m, (_, key: string, icon: string) => key + stemOf(icon));
  checkDesktopFile(text);
  if (layout.write(`usr/share/applications/${posix.basename(source)}`, text)) layout.used.add(source);
  return iconNameIn(text);
}

/** The pictures that may be its icon, the likeliest first. */
function iconCandidates({ app, draft }: Layout): string[] {
  const isNamed = (path: string) => /icon|logo/i.test(stemOf(path)) || app.names.includes(stemOf(path).toLowerCase());
  const found = app.files.filter((path) => hasIconEnding(path) && isNamed(path) && !path.includes("node_modules/"));
  return draft.description.icons.length ? [] : found.sort((a, b) => a.length - b.length);
}

function addNewEntry(layout: Layout, window: NonNullable<Traits["window"]>): void {
  const { app, draft, commands } = layout;
  const { name, description } = draft;
  const [source] = iconCandidates(layout);
  const icon = window.icon ?? (source ? app.tree.read(source, 4 * MiB) : undefined);
  const hasIcon = description.icons.length > 0 || (icon !== undefined && addIcon(layout, name, icon));
  if (hasIcon && source && !window.icon) layout.used.add(source);
  const comment = description.description?.split("\n")[0];
  const program = `/usr/bin/${(commands.find(({ path }) => path === window.path) ?? commands[0])?.name ?? name}`;
  const lines = [
    "[Desktop Entry]",
    "Type=Application",
    `Name=${(window.title ?? name.charAt(0).toUpperCase() + name.slice(1)).replace(/\p{Cc}/gu, " ")}`,
    ...(comment ? [`Comment=${comment.replaceAll("\\", "\\\\")}`] : []),
    `Exec=${/^[\w/.+-]+$/.test(program) ? program : JSON.stringify(program)}`,
    `Icon=${hasIcon ? name : "application-x-executable"}`,
    "Categories=Utility;",
  ];
  layout.write(`usr/share/applications/${name}.desktop`, linesOf(lines));
}

/** Whether the user's options bring a menu entry. */
function isEntryGiven({ draft: { description } }: Layout): boolean {
  const isEntry = ({ source, destination }: { source: string; destination: string }) =>
    source.endsWith(".desktop") || destination.includes("share/applications");
  return description["desktop-files"].length > 0 || description.files.some(isEntry);
}

export async function addMenuEntries(layout: Layout, { pathsOf, traits, keepsTree }: Recognised): Promise<void> {
  const { app, draft } = layout;
  const sources = isAppDir(app) ? [launcherOfAppDir(app) ?? []].flat() : pathsOf("desktop-files");
  const wanted = new Set<string | undefined>();
  for (const source of draft.description["desktop-files"].length ? [] : sources)
    await attempt(layout, source, () => void wanted.add(addOwnEntry(layout, source)));
  const window = traits.find((each) => each.window)?.window;
  if (window && wanted.size === 0 && !isEntryGiven(layout)) return addNewEntry(layout, window);

  // A tree has many pictures that are no icons of the application.
  const pictures = app.paths.filter((path) => hasIconEnding(path) && app.tree.isFile(path));
  const asked = draft.description.icons.length ? [] : pictures.filter((path) => wanted.has(stemOf(path)));
  for (const path of asked) if (addIcon(layout, stemOf(path), app.tree.read(path, 4 * MiB))) layout.used.add(path);
  const isOwn = (path: string) => asked.length === 0 && !path.includes("/");
  const others = pathsOf("icons").filter((path) => !asked.includes(path) && (!keepsTree || isOwn(path)));
  await addAsOption(layout, "icons", others);
  const [name] = wanted;
  const [fallback] = iconCandidates(layout);
  if (name && fallback && asked.length + others.length === 0) addIcon(layout, name, app.tree.read(fallback, 4 * MiB));
}
