// Copies of what also belongs elsewhere: manual pages, completions, units and documentation. Nobody asked for them, so
// one that cannot be used gives a warning, where a user's own would fail the build.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import { UserError } from "../../base/errors";
import { Folder } from "../../base/folder";
import { LIMITS } from "../../base/limits";
import { wildcard } from "../../base/paths";
import { problemOf } from "../../base/retry";
import { scratchFolder } from "../../base/scratch";
import { gzip } from "../../debian/compression/gzip";
import type { Source } from "../../options/description";
import { emptyDescription } from "../../options/recipe";
import { itemOnDisk } from "../draft/disk";
import { Draft } from "../draft/draft";
import { addCompletions } from "../helpers/completions";
import { addIcons } from "../helpers/icons";
import { addManPages } from "../helpers/man-pages";
import type { Layout } from "./layout";
import type { Recognised } from "./recognise";
import { isPrivate } from "./roles";

const HELPERS = { "man-pages": addManPages, completions: addCompletions, icons: addIcons };

/** No real manual page or completion has blanks or such marks in its path. */
const PLAIN_PATH = /^[\w@+.][\w@+./-]*$/;

const MIME_PACKAGE = /^(usr\/(local\/)?)?share\/mime\/packages\/[^/]+\.xml$/;

/** Runs `work`, and turns what is wrong with `source` into a warning. */
export async function attempt(layout: Layout, source: string, work: () => void | Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const outcome = layout.used.has(source) ? `stays in /${layout.home} only` : "is left out";
    layout.warn(`${source} ${outcome}. ${problemOf(error)}`);
  }
}

/** Places files as the option of that name would. A list that the user has given replaces them. */
export async function addAsOption(layout: Layout, option: keyof typeof HELPERS, sources: string[]): Promise<void> {
  const { draft, app } = layout;
  // The helpers name a completion after a command, and an icon after a menu entry.
  const known = [...draft.items.values()].filter(({ path }) => /^usr\/(bin|share\/applications)\//.test(path));
  for (const source of draft.description[option].length ? [] : sources) {
    await attempt(layout, source, async () => {
      if (option !== "icons" && !PLAIN_PATH.test(source))
        throw new UserError("its path contains a space or another unusual character.");
      const description = { ...emptyDescription(draft.name, draft.version), [option]: [{ source }] };
      const trial = new Draft(description, new Folder(app.tree.top));
      for (const item of known) trial.items.set(item.path, item);
      await HELPERS[option](trial);
      for (const item of trial.items.values()) if (layout.add(item)) layout.used.add(source);
    });
  }
}

/** Units and menu entries name the place where the project's own instructions put the program. */
export function pointAtCommands({ commands }: Layout, text: string): string {
  return text.replace(
    /^((?:Try)?Exec\w* *= *[-@+!:]*)(?:"([^"\n]+)"|([^\s"]+))/gm,
    (line, key: string, quoted: string | undefined, bare: string) => {
      const fileName = posix.basename(quoted ?? bare);
      const command = commands.find(({ name, path }) => [name, posix.basename(path)].includes(fileName));
      return command && command.name !== (quoted ?? bare) ? `${key}/usr/bin/${command.name}` : line;
    },
  );
}

/**
 * Writes copies that point at the commands, and gives their folder. Where `entries` of an option name the originals,
 * they name the copies from then on.
 */
export function rewrite(layout: Layout, paths: string[], entries: Source[]): string {
  const { tree } = layout.app;
  const folder = scratchFolder();
  for (const path of paths) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), pointAtCommands(layout, tree.text(path, LIMITS.textFile)), "latin1");
  }
  for (const entry of entries) {
    const pattern = relative(tree.top, layout.draft.folder.at(entry.source));
    const named = paths.filter(wildcard(pattern));
    if (named.length) entry.source = join(folder, pattern);
    for (const path of named) layout.used.add(path);
  }
  return folder;
}

function addUnits(layout: Layout, paths: string[]): void {
  const folder = rewrite(layout, paths, layout.draft.description.services);
  for (const path of paths) {
    const place = `usr/lib/systemd/${/(^|\/)user\//.test(path) ? "user" : "system"}/${posix.basename(path)}`;
    if (layout.add(itemOnDisk(join(folder, path), place))) layout.used.add(path);
  }
}

export function addDocs(layout: Layout, paths: string[], areInTree = false): void {
  const { app, draft } = layout;
  const docPath = (path: string) =>
    app.plainPath(path).replace(/^(usr\/(local\/)?)?share\/(doc|licenses)\/[^/]+\/|^(docs?|s?bin)\//i, "");
  const changelog = paths.find((path) => /^change.?log(\.(md|txt|rst))?$/i.test(docPath(path)));
  const text = changelog === undefined ? undefined : app.tree.read(changelog, LIMITS.textFile + 1);
  for (const path of paths) {
    const place = `${draft.docFolder}/${docPath(path)}`;
    if (path === changelog && text && text.length <= LIMITS.textFile) {
      // Policy 12.7.
      layout.write(`${draft.docFolder}/changelog.gz`, gzip(text));
      layout.used.add(path);
    } else if (place === `${draft.docFolder}/copyright`) {
      // The package's own is made from it.
      layout.copy(path, `${place}.upstream`, 0o644);
    } else if (areInTree && app.plainPath(path).includes("/")) layout.link(place, path);
    else layout.copy(path, place, 0o644);
  }
}

/** The file types that its menu entry opens. A bundle may carry the system's own list, and those of other projects. */
function addFileTypes(layout: Layout, isBundle: boolean): void {
  const { files, names, plainPath } = layout.app;
  for (const path of files.filter((each) => MIME_PACKAGE.test(plainPath(each)))) {
    const fileName = posix.basename(path);
    const isNamedAfterIt = names.some((name) => fileName.toLowerCase().includes(name));
    const isOwn = isNamedAfterIt || (!isBundle && fileName !== "freedesktop.org.xml");
    if (isOwn) layout.copy(path, `usr/share/mime/packages/${fileName}`, 0o644);
  }
}

export async function addExtras(layout: Layout, { pathsOf, keepsTree }: Recognised, isBundle: boolean): Promise<void> {
  const { app, draft, commands } = layout;
  // A tree may carry other projects whole, and their pages would clash with the system's.
  const isAboutIt = (path: string) =>
    !keepsTree ||
    (!isBundle && /^((usr\/(local\/)?)?share\/)?(man|docs?)\//.test(app.plainPath(path))) ||
    [draft.name, ...commands.map(({ name }) => name)].some((name) => posix.basename(path).includes(name));
  await addAsOption(layout, "man-pages", pathsOf("man-pages").filter(isAboutIt));
  const completions = pathsOf("completions").filter((path) => isAboutIt(path) || !(isBundle || isPrivate(path)));
  await addAsOption(layout, "completions", completions);
  for (const path of pathsOf("metainfo")) layout.copy(path, `usr/share/metainfo/${posix.basename(path)}`, 0o644);
  addFileTypes(layout, isBundle);
  if (isBundle) return;
  addUnits(layout, pathsOf("unit"));
  addDocs(layout, pathsOf("doc"), keepsTree);
}
