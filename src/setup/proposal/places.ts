/** Where the commands that `init` writes put what they make. Projects have a `build/` of their own too often. */
export const WORK = "deb-build";
export const BIN = `${WORK}/bin`;
export const ROOT = `${WORK}/root`;
