// A package's entries for software centres, from its metainfo and desktop files.
import { posix } from "node:path";
import { checkSize, LIMITS } from "../../../base/limits";
import { escapeHtml } from "../../../base/text";
import { unfold } from "../../../debian/control";
import type { Deb } from "../../../debian/deb";
import { readFiles } from "../../../debian/deb-files";
import type { App } from "../../model/details";
import { type Launcher, readDesktopEntry } from "./desktop-entry";
import { cachedIcons, type Icon, newAllowance } from "./icons";
import { readMetainfo } from "./metainfo";
import { type Fields, plain, withoutEmpty } from "./values";

const MOST_APPS = 50;

export interface Contents {
  deb: Deb;
  /** The metainfo and desktop files, by path. */
  texts: Map<string, string>;
  /** Among them the icons in the usual folders. */
  files: Map<string, Buffer>;
  tolerating: <T>(subject: string, work: () => T | Promise<T>) => Promise<T | undefined>;
}

/** What a desktop file alone does not say, the package does. */
function fromControl({ name, control }: Deb): Fields {
  const [synopsis = "", ...lines] = unfold(control.get("Description") ?? name);
  const paragraphs = lines
    .join("\n")
    .split(/\n{2,}/)
    .map(plain)
    .filter(Boolean);
  const homepage = control.get("Homepage") ?? "";
  return withoutEmpty({
    Name: { C: name },
    Summary: { C: plain(synopsis) || name },
    Description: {
      C: (paragraphs.length ? paragraphs : [plain(synopsis)]).map((text) => `<p>${escapeHtml(text)}</p>`).join(""),
    },
    Url: /^https?:\/\/\S+$/.test(homepage) ? { homepage: plain(homepage) } : undefined,
  });
}

/** `icon` is a name in the icon theme, or a path. */
async function iconFiles({ deb, files }: Contents, icon: string): Promise<[string, Buffer][]> {
  const name = icon.replace(/\.(png|svg|xpm)$/, "");
  const isIt = (path: string) =>
    icon.startsWith("/") ? `/${path}` === icon : [`${name}.png`, `${name}.svg`].includes(posix.basename(path));
  const atHand = [...files].filter(([path]) => isIt(path));
  return atHand.length || !icon.startsWith("/") ? atHand : [...(await readFiles(deb, isIt))];
}

/** Those of the metainfo and desktop files that fit into the limit, which is for all of them together. */
async function affordableTexts({ texts, tolerating }: Contents): Promise<Map<string, string>> {
  const affordable = new Map<string, string>();
  let total = 0;
  for (const [path, text] of texts) {
    await tolerating(path, () => {
      checkSize(
        "together with the package's other metainfo and desktop files, it",
        total + text.length,
        LIMITS.appFiles,
      );
      total += text.length;
      affordable.set(path, text);
    });
  }
  return affordable;
}

export async function findApps(contents: Contents): Promise<{ apps: App[]; icons: Map<string, Buffer> }> {
  const { deb, tolerating } = contents;
  const texts = await affordableTexts(contents);
  const launchers = new Map<string, Launcher>();
  for (const [path, text] of texts) {
    const launcher = path.endsWith(".desktop") && readDesktopEntry(posix.basename(path), text);
    if (launcher) launchers.set(launcher.id, launcher);
  }
  const described: { id: string; fields: Fields; icon?: string }[] = [];
  const covered = new Set<Launcher | undefined>();
  for (const [path, text] of texts) {
    const own = path.endsWith(".xml") && (await tolerating(path, () => readMetainfo(text)));
    if (!own) continue;
    const launcher = [...own.launchers, own.id, `${own.id}.desktop`].map((id) => launchers.get(id)).find(Boolean);
    covered.add(launcher);
    described.push({ id: own.id, fields: { ...launcher?.fields, ...own.fields }, icon: launcher?.icon ?? own.icon });
  }
  described.push(...[...launchers.values()].filter((launcher) => launcher.isShown && !covered.has(launcher)));

  const apps: App[] = [];
  const icons = new Map<string, Buffer>();
  const allowance = newAllowance();
  const madeByName = new Map<string, Icon[] | undefined>();
  for (const { id, fields, icon } of described.slice(0, MOST_APPS)) {
    if (icon && !madeByName.has(icon)) {
      const make = async () => cachedIcons(deb.name, await iconFiles(contents, icon), allowance);
      madeByName.set(icon, await tolerating(`the icon of ${id}`, make));
    }
    const made = madeByName.get(icon ?? "");
    for (const { name, size, content } of made ?? []) icons.set(`${size}/${name}`, content);
    const Icon = withoutEmpty({
      stock: icon?.includes("/") ? undefined : icon,
      cached: made?.map(({ name, size }) => ({ name, width: size, height: size })),
    });
    apps.push({
      Type: "generic",
      ID: id,
      Package: deb.name,
      ...fromControl(deb),
      ...fields,
      ...withoutEmpty({ Icon }),
    });
  }
  return { apps, icons };
}
