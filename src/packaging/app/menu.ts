// The application's menu entries and their icons: its own, or else one that is made for it.
import { posix } from "node:path";
import { isDefined } from "../../base/collections";
import { Folder } from "../../base/folder";
import { MiB } from "../../base/limits";
import { linesOf } from "../../base/text";
import { checkDesktopFile } from "../recognise/desktop-file";
import { fitsTheme, hasIconEnding, readImage } from "../recognise/icon";
import { addAsOption, attempt, pointAtCommands, rewrite } from "./extras";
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

/** Icons share one set of names with all other packages. */
const installedIconName = ({ draft }: Layout, stem: string) => (/^(app|icon|logo)$/i.test(stem) ? draft.name : stem);

/** Gives the name of the icon's file that it asks for. */
function addOwnEntry(layout: Layout, source: string): string | undefined {
  const { app, commands } = layout;
  const given = new Folder(app.tree.top).readText(source).replace(/[ \t]+$/gm, "");
  const started = isAppDir(app) ? startCommand(given, commands[0]?.name ?? "") : pointAtCommands(layout, given);
  const icon = stemOf(/^Icon *= *(.+)$/m.exec(given)?.[1] ?? "");
  // A path is where the project's own instructions put things.
  const text = started
    .replace(/^Icon *=.+$/m, () => `Icon=${installedIconName(layout, icon)}`)
    .replace(/^Path *=.*\n/m, layout.itemOf(source) ? `Path=/${layout.home}\n` : "");
  checkDesktopFile(text);
  if (layout.write(`usr/share/applications/${posix.basename(source)}`, text)) layout.used.add(source);
  return icon || undefined;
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

/** `wanted` are the names that its menu entries ask for. A tree has many other pictures. */
async function addOwnIcons(layout: Layout, wanted: string[], { pathsOf, keepsTree }: Recognised): Promise<void> {
  const { app, draft } = layout;
  if (draft.description.icons.length) return;
  const add = (path: string, stem: string) => {
    if (addIcon(layout, installedIconName(layout, stem), app.tree.read(path, 4 * MiB))) layout.used.add(path);
  };
  const isAsked = (path: string) => hasIconEnding(path) && wanted.includes(stemOf(path)) && app.tree.isFile(path);
  const asked = app.paths.filter((path) => isAsked(path) && !path.includes("node_modules/"));
  for (const path of asked.sort((a, b) => a.length - b.length)) add(path, stemOf(path));
  const mayBeOwn = (path: string) => !keepsTree || (asked.length === 0 && !path.includes("/"));
  const others = pathsOf("icons").filter((path) => !asked.includes(path) && mayBeOwn(path));
  await addAsOption(layout, "icons", others);
  // Any other name is an icon of the desktop's own.
  const name = wanted.find((stem) => app.names.some((product) => stem.toLowerCase().includes(product)));
  const [likeliest] = iconCandidates(layout);
  if (name && likeliest && asked.length + others.length === 0) add(likeliest, name);
}

export async function addMenuEntries(layout: Layout, recognised: Recognised): Promise<void> {
  const { app, draft } = layout;
  const given = draft.description["desktop-files"];
  const sources = isAppDir(app) ? [launcherOfAppDir(app) ?? []].flat() : recognised.pathsOf("desktop-files");
  if (given.length) rewrite(layout, sources, given);
  const icons: (string | undefined)[] = [];
  for (const source of given.length ? [] : sources)
    await attempt(layout, source, () => void icons.push(addOwnEntry(layout, source)));
  const window = recognised.traits.find((each) => each.window)?.window;
  if (window && icons.length === 0 && !isEntryGiven(layout)) addNewEntry(layout, window);
  else await addOwnIcons(layout, icons.filter(isDefined), recognised);
}
