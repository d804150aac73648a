import { basename } from "node:path";
import { isDefined } from "../../base/collections";
import { quote, UserError } from "../../base/errors";
import { plainName } from "../../options/mapping";
import type { Draft } from "../draft/draft";
import { iconNameIn, isDesktopFile } from "../recognise/desktop-file";
import { fitsTheme, type Image, readImage } from "../recognise/icon";

function themeFolder(source: string, image: Image): string {
  if (image.format === "svg") return source.endsWith("-symbolic.svg") ? "symbolic" : "scalable";
  const size = `${image.width}x${image.height}`;
  if (image.width !== image.height) throw new UserError(`${quote(source)} is ${size}, and an icon must be square.`);
  return size;
}

/** `wanted` are the names that the package's menu entries look for. */
function iconName(draft: Draft, source: string, wanted: string[]): string {
  const full = basename(source).replace(/\.\w+$/, "");
  const stem = wanted.includes(full) ? full : full.replace(/(^|[-_.])\d+(x\d+)?(@\dx)?$/, "");
  return /^(icon|logo|)$/.test(stem) ? (wanted[0] ?? draft.name) : stem;
}

export async function addIcons(draft: Draft): Promise<void> {
  const launchers = [...draft.items.values()].filter(({ path }) => isDesktopFile(path));
  const wanted = launchers.map(({ content }) => iconNameIn(String(content))).filter(isDefined);
  await draft.each("icons", async (entry) => {
    for (const source of await draft.folder.filesMatching(entry.source)) {
      const bytes = draft.folder.readBytes(source);
      const image = readImage(bytes);
      if (!image) throw new UserError(`${quote(source)} is neither PNG nor SVG.`);
      const folder = themeFolder(source, image);
      const name = plainName(entry.name?.replace(/\.(png|svg)$/, "") ?? iconName(draft, source, wanted));
      draft.addOverStaged(`usr/share/icons/hicolor/${folder}/apps/${name}.${image.format}`, bytes);
      if (!fitsTheme(image))
        draft.warnings.push(
          `icons: desktops do not look for icons of ${folder}, like ${source}. Add one of 256x256, or an SVG.`,
        );
    }
  });
}
