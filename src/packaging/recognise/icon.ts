// Icons: the Icon Theme Specification.

/** The sizes that the hicolor theme looks in. */
const THEME_SIZES = [16, 22, 24, 32, 36, 48, 64, 72, 96, 128, 192, 256, 512];

export type Image = { format: "svg" } | { format: "png"; width: number; height: number };

export const hasIconEnding = (path: string): boolean => /\.(png|svg)$/.test(path);

export function readImage(bytes: Buffer): Image | undefined {
  if (bytes.length > 24 && bytes.toString("latin1", 0, 4) === "\x89PNG")
    return { format: "png", width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
  return bytes.includes("<svg") ? { format: "svg" } : undefined;
}

/** Whether desktops look for an icon of its shape. */
export function fitsTheme(image: Image): boolean {
  return image.format === "svg" || (image.width === image.height && THEME_SIZES.includes(image.width));
}
