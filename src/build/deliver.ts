// Putting the results of all builds into the output folder.
import { copyFileSync, mkdirSync, renameSync } from "node:fs";
import { basename, join } from "node:path";
import { fileDigest } from "../base/bytes";
import { UserError } from "../base/errors";
import { removeAtExit } from "../base/scratch";

/** Builds for several architectures each make the packages for `all`, and those for several distros the same tarball. */
function withoutCopies(files: string[]): string[] {
  const byName = new Map<string, string>();
  for (const file of files) {
    const name = basename(file);
    const earlier = byName.get(name);
    if (!earlier) byName.set(name, file);
    else if (fileDigest("sha256", earlier) !== fileDigest("sha256", file)) {
      throw new UserError(
        `Two builds made different files called ${name}.`,
        'A package for "all" must have the same content in the build for each architecture.',
      );
    }
  }
  return [...byName.values()];
}

/** Each file appears whole or not at all. Gives their new paths. */
export function deliver(files: string[], output: string): string[] {
  const moves = withoutCopies(files).map((file) => ({
    file,
    partial: join(output, `.${basename(file)}.${process.pid}`),
    path: join(output, basename(file)),
  }));
  mkdirSync(output, { recursive: true });
  for (const { file, partial } of moves) {
    removeAtExit(partial);
    copyFileSync(file, partial);
  }
  for (const { partial, path } of moves) renameSync(partial, path);
  return moves.map(({ path }) => path);
}
