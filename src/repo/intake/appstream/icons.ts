// An application's icon, in the sizes that software centres ask for.
import { PNG } from "pngjs";
import { sha256 } from "../../../base/bytes";
import { messageOf, UserError } from "../../../base/errors";
import { KiB } from "../../../base/limits";

const SIZES = [48, 64, 128];
/** Software centres count on this one, so a smaller picture is enlarged for it. */
const NEEDED_SIZE = 64;
const LARGEST_SIDE = 2048;
const LARGEST_DRAWING = 256 * KiB;

function sideOf(image: Buffer): number {
  const isPng = image.length > 24 && image.toString("latin1", 0, 4) === "\x89PNG";
  return isPng ? Math.max(image.readUInt32BE(16), image.readUInt32BE(20)) : 0;
}

function decode(image: Buffer): PNG {
  try {
    return PNG.sync.read(image);
  } catch (error) {
    throw new UserError(`it is a damaged PNG file (${messageOf(error)}).`);
  }
}

/** Centred in a square. Each pixel is the mean of those that it covers, weighted by how opaque they are. */
function scaled({ width, height, data }: PNG, size: number): Buffer {
  const result = new PNG({ width: size, height: size });
  const side = Math.max(width, height);
  const covered = (at: number, length: number): [number, number] => {
    const start = Math.floor((at * side) / size - (side - length) / 2);
    return [start, Math.max(start + 1, Math.floor(((at + 1) * side) / size - (side - length) / 2))];
  };
  for (let at = 0; at < size * size; at++) {
    const [left, right] = covered(at % size, width);
    const [top, bottom] = covered(Math.floor(at / size), height);
    let red = 0;
    let green = 0;
    let blue = 0;
    let opacity = 0;
    for (let y = Math.max(0, top); y < Math.min(height, bottom); y++) {
      for (let x = Math.max(0, left); x < Math.min(width, right); x++) {
        const pixel = data.readUInt32BE(4 * (y * width + x));
        const alpha = pixel & 255;
        red += alpha * (pixel >>> 24);
        green += alpha * ((pixel >> 16) & 255);
        blue += alpha * ((pixel >> 8) & 255);
        opacity += alpha;
      }
    }
    const means = [red / opacity, green / opacity, blue / opacity, opacity / ((right - left) * (bottom - top))];
    result.data.set(opacity ? means.map(Math.round) : [0, 0, 0, 0], 4 * at);
  }
  return PNG.sync.write(result);
}

/** From the smallest picture that is large enough. Without one, a drawing is passed on as it is. */
export function cachedIcons(
  owner: string,
  files: [string, Buffer][],
): { name: string; size: number; content: Buffer }[] {
  const pictures = files
    .map(([, content]) => content)
    .filter((content) => sideOf(content) > 0 && sideOf(content) <= LARGEST_SIDE)
    .sort((a, b) => sideOf(a) - sideOf(b));
  const drawing = files.find(([path, { length }]) => path.endsWith(".svg") && length <= LARGEST_DRAWING)?.[1];
  const decoded = new Map<Buffer, PNG>();
  return SIZES.flatMap((size) => {
    const fallback = !drawing && size === NEEDED_SIZE ? pictures.at(-1) : undefined;
    const picture = pictures.find((content) => sideOf(content) >= size) ?? fallback;
    const pixels = picture && (decoded.get(picture) ?? decode(picture));
    if (pixels) decoded.set(picture, pixels);
    const content = pixels ? scaled(pixels, size) : drawing;
    // Named after the source, since zlib's output differs from one Node to the next.
    const name = `${owner}_${sha256(picture ?? drawing ?? "").slice(0, 12)}.${picture ? "png" : "svg"}`;
    return content ? { name, size, content } : [];
  });
}
