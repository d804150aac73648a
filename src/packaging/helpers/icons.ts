import { basename } from "node:path";
import { isDefined } from "../../base/collections";
import { quote, UserError } from "../../base/errors";
import { readSmallFile } from "../../base/text";
import { parseMapping, plainName } from "../../options/mapping";
import { filesMatching } from "../draft/disk";
import type { Draft } from "../draft/draft";

/** The sizes that the hicolor theme looks in. */
const THEME_SIZES = [16, 22, 24, 32, 36, 48, 64, 72, 96, 128, 192, 256, 512];

function placeOf(source: string, image: Buffer): { folder: string; extension: string; size?: number } {
  if (image.length > 24 && image.toString("latin1", 0, 4) === "\x89PNG") {
    const width = image.readUInt32BE(16);
    const height = image.readUInt32BE(20);
    if (width !== height) throw new UserError(`${quote(source)} is ${width}x${height}, and an icon must be square.`);
    return { folder: `${width}x${height}`, extension: "png", size: width };
  }
  if (image.includes("<svg"))
    return { folder: source.endsWith("-symbolic.svg") ? "symbolic" : "scalable", extension: "svg" };
  throw new UserError(`${quote(source)} is neither PNG nor SVG.`);
}

export async function addIcons(draft: Draft): Promise<void> {
  const launchers = [...draft.items.values()].filter(({ path }) => path.endsWith(".desktop"));
  const wanted = launchers.map(({ content }) => /^Icon *= *([^/\n]+)$/m.exec(String(content))?.[1]).filter(isDefined);
  await draft.each("icons", async (line) => {
    const { left, right } = parseMapping(line);
    for (const source of await filesMatching(left)) {
      const image = readSmallFile(source);
      const { folder, extension, size } = placeOf(source, image);
      const full = basename(source).replace(/\.\w+$/, "");
      const stem = wanted.includes(full) ? full : full.replace(/(^|[-_.])\d+(x\d+)?(@\dx)?$/, "");
      const name =
        right?.replace(/\.(png|svg)$/, "") ?? (/^(icon|logo|)$/.test(stem) ? (wanted[0] ?? draft.name) : stem);
      draft.addOverStaged(`usr/share/icons/hicolor/${folder}/apps/${plainName(name)}.${extension}`, image);
      if (size && !THEME_SIZES.includes(size))
        draft.warnings.push(
          `icons: desktops do not look for icons of ${folder}, like ${source}. Add one of 256x256, or an SVG.`,
        );
    }
  });
}
