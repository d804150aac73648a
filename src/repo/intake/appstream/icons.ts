// An application's icon, in the sizes that software centres ask for.
import { inflateSync } from "node:zlib";
import { PNG } from "pngjs";
import { sha256 } from "../../../base/bytes";
import { isDefined } from "../../../base/collections";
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

/** The decoder obeys a second header, and inflates an interlaced picture without a bound. */
function checkPixelData(image: Buffer): void {
  const pieces: Buffer[] = [];
  for (let at = 8; at + 12 <= image.length; at += 12 + image.readUInt32BE(at)) {
    const type = image.toString("latin1", at + 4, at + 8);
    if ((type === "IHDR") !== (at === 8)) throw new Error("it must have one header, at its start");
    if (type === "IDAT") pieces.push(image.subarray(at + 8, at + 8 + image.readUInt32BE(at)));
  }
  // At most eight bytes for a pixel, and one for each row of each pass.
  const side = sideOf(image) + 8;
  try {
    inflateSync(Buffer.concat(pieces), { maxOutputLength: 8 * side * side });
  } catch (error) {
    throw error instanceof RangeError
      ? new Error("it contains more data than is possible for a picture of its size")
      : error;
  }
}

function decode(image: Buffer): PNG {
  try {
    checkPixelData(image);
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

export interface Icon {
  name: string;
  size: number;
  content: Buffer;
}

/** What a package's icons may still cost. */
export interface Allowance {
  pixels: number;
}

export const newAllowance = (): Allowance => ({ pixels: 4 * LARGEST_SIDE * LARGEST_SIDE });

/** From the smallest picture that is large enough. Without one, a drawing is passed on as it is. */
export function cachedIcons(owner: string, files: [string, Buffer][], allowance: Allowance): Icon[] {
  const pictures = files
    .map(([, content]) => content)
    .filter((content) => sideOf(content) > 0 && sideOf(content) <= LARGEST_SIDE)
    .sort((a, b) => sideOf(a) - sideOf(b));
  const drawing = files.find(([path, { length }]) => path.endsWith(".svg") && length <= LARGEST_DRAWING)?.[1];
  const decoded = new Map<Buffer, PNG>();
  const decodeOnce = (picture: Buffer) => {
    if (!decoded.has(picture) && (allowance.pixels -= sideOf(picture) ** 2) < 0)
      throw new UserError("the package's icons have too many pixels in total.");
    const pixels = decoded.get(picture) ?? decode(picture);
    decoded.set(picture, pixels);
    return pixels;
  };
  const icons = SIZES.map((size) => {
    const fallback = !drawing && size === NEEDED_SIZE ? pictures.at(-1) : undefined;
    const picture = pictures.find((content) => sideOf(content) >= size) ?? fallback;
    const content = picture ? scaled(decodeOnce(picture), size) : drawing;
    // Named after the source, since zlib's output differs from one Node to the next.
    const name = `${owner}_${sha256(picture ?? drawing ?? "").slice(0, 12)}.${picture ? "png" : "svg"}`;
    return content && { name, size, content };
  });
  return icons.filter(isDefined);
}
