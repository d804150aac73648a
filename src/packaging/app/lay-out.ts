// Laying an application out as it will be installed:
// 1. Programs that need no other file go to /usr/bin. Otherwise the whole tree goes to /usr/lib/NAME, and /usr/bin gets
//    a link or a launcher for each command. Fonts, icons and themes go where the desktop looks.
// 2. What also belongs elsewhere, such as a manual page, is copied there.
// 3. Each kind of application adds what it needs, such as a runtime.
// 4. Every file that is not in the package is listed.
import { posix } from "node:path";
import { groupBy } from "../../base/collections";
import { UserError } from "../../base/errors";
import { compareText } from "../../base/text";
import { linkItem } from "../../debian/deb-writer";
import type { Draft } from "../draft/draft";
import { addDocs, addExtras } from "./extras";
import { isAppDir } from "./kinds/appdir";
import type { Data } from "./kinds/data";
import { Layout } from "./layout";
import { addMenuEntries } from "./menu";
import type { Recognised } from "./recognise";

/** Such a file makes a program keep its settings in its own folder, which users cannot write to once it is installed. */
const PORTABLE_MARKER = /^(bin\/)?\.?portable([-_]mode)?(\.(txt|dat))?$/i;

function placeTree(layout: Layout): void {
  const { app, home } = layout;
  const isMarker = (path: string) =>
    PORTABLE_MARKER.test(path) && app.tree.isFile(path) && !layout.commands.some((command) => command.path === path);
  for (const path of app.paths.filter((each) => !isMarker(each))) {
    layout.copy(path, `${home}/${path}`);
    const node = app.tree.nodes.get(path);
    if (node?.type === "link" && !node.target.startsWith("/") && app.tree.resolve(path) === undefined)
      layout.warn(`${path} links to ${node.target}, which is not in the folder.`);
  }
  // Zip files and artifacts lose the executable bit.
  for (const { path, isProgram } of app.binaries)
    if (isProgram) Object.assign(layout.itemOf(path) ?? {}, { mode: 0o755 });
  for (const command of layout.commands) layout.addCommand(command);
}

function placePrograms(layout: Layout, { pathsOf }: Recognised): void {
  const { app, draft } = layout;
  for (const [real, namesakes] of groupBy(layout.commands, ({ path }) => app.tree.resolve(path) ?? path)) {
    const first = namesakes.find(({ path }) => path === real) ?? namesakes[0];
    for (const { name, path } of namesakes) {
      layout.used.add(path);
      if (name === first?.name) layout.copy(real, `usr/bin/${name}`, 0o755);
      else layout.add(linkItem(`usr/bin/${name}`, first?.name ?? ""));
    }
  }
  // There are some only in an archive that is laid out for /usr.
  for (const path of pathsOf("own")) layout.copy(path, path);
  for (const path of pathsOf("example"))
    layout.copy(path, `${draft.docFolder}/examples/${app.plainPath(path).replace(/^examples?\//i, "")}`);
}

function placeData(layout: Layout, { section, places }: Data, docs: string[]): void {
  for (const [source, place] of places) layout.copy(source, place);
  layout.draft.description.section ??= section;
  addDocs(
    layout,
    docs.filter((path) => !places.has(path)),
  );
}

/** A folder of which nothing is used is named in place of its files. */
function leftOut({ app, used }: Layout): string[] {
  const usedFolders = new Set<string>();
  for (const path of used) for (const { index } of path.matchAll(/\//g)) usedFolders.add(path.slice(0, index));
  const shown = (path: string): string => {
    const folder = posix.dirname(path);
    return folder === "." || usedFolders.has(folder) ? path : shown(folder);
  };
  const unused = [...app.tree.nodes]
    .filter(([path, { type }]) => type !== "folder" && !used.has(path))
    .map(([path]) => path)
    .sort(compareText);
  return [...groupBy(unused, shown)].map(([path, files]) =>
    files.length > 1 ? `${path}/ (${files.length} files)` : (files[0] ?? path),
  );
}

/** Adds it to the draft, and gives what the user should be told besides the draft's warnings. */
export async function layOut(recognised: Recognised, draft: Draft): Promise<string[]> {
  const { app, commands, helpers, data, traits, keepsTree, pathsOf } = recognised;
  const layout = new Layout(app, draft, commands);
  if (data) placeData(layout, data, pathsOf("doc"));
  else if (commands.length === 0)
    throw new UserError(
      "no program, font, icon or theme is recognised in it.",
      'Name the file that starts it in "binaries". A jar needs a Main-Class, and a script a first line with "#!".',
    );
  else {
    if (keepsTree) placeTree(layout);
    else placePrograms(layout, recognised);
    await addMenuEntries(layout, recognised);
    await addExtras(layout, recognised, isAppDir(app));
    for (const { complete } of traits) complete?.(layout);
  }
  const notes: string[] = [];
  const missing = leftOut(layout);
  if (missing.length) notes.push(`Left out of ${draft.name} for ${app.architecture}: ${missing.join(", ")}`);
  if (helpers.length)
    notes.push(
      `These helper programs are only in /${layout.home}, and not in /usr/bin: ${helpers.map(({ path }) => path).join(", ")}`,
    );
  return notes;
}
