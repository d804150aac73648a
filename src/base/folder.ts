// The folder that a user's paths start from. It need not be the working directory, which debship never changes.
import { resolve } from "node:path";
import { quote, UserError } from "./errors";
import { isLfsPointerFile, lfsPointerError } from "./lfs";
import { expandGlob, isFile, isFolder } from "./paths";
import { pathFrom, statsIfAny, wherePathsStart } from "./stats";
import { readSmallFile, readText } from "./text";

/** Its methods take paths as the user wrote them, and their errors repeat them so. */
export class Folder {
  /** Absolute. */
  readonly path: string;

  constructor(path = ".") {
    this.path = resolve(path);
  }

  /** The absolute path. */
  at(path: string): string {
    return pathFrom(this.path, path);
  }

  /** The reverse of `at`, for a message. */
  shown(absolutePath: string): string {
    return absolutePath.startsWith(`${this.path}/`) ? absolutePath.slice(this.path.length + 1) : absolutePath;
  }

  /** The next step to give with a path that leads nowhere. */
  get hint(): string {
    return wherePathsStart(this.path);
  }

  has(path: string): boolean {
    return statsIfAny(this.at(path)) !== undefined;
  }

  isFile(path: string): boolean {
    return isFile(this.at(path));
  }

  isFolder(path: string): boolean {
    return isFolder(this.at(path));
  }

  /** Whatever would be said of a pointer's content, such as that it is no PNG, would mislead. */
  refuseLfsPointer(path: string): void {
    if (this.isFile(path) && isLfsPointerFile(this.at(path))) throw lfsPointerError(quote(path));
  }

  readBytes(path: string, limit?: number): Buffer {
    this.refuseLfsPointer(path);
    return readSmallFile(path, limit, this.path);
  }

  readText(path: string, limit?: number): string {
    this.refuseLfsPointer(path);
    return readText(path, limit, this.path);
  }

  /** The files and folders that a path or glob names. Finding none is an error. */
  async matching(pattern: string): Promise<string[]> {
    const paths = await expandGlob(pattern, this.path);
    for (const path of paths) this.refuseLfsPointer(path);
    return paths;
  }

  async filesMatching(pattern: string): Promise<string[]> {
    const files = (await this.matching(pattern)).filter((path) => this.isFile(path));
    if (files.length === 0)
      throw new UserError(`${quote(pattern)} is a folder, but a file is needed.`, `Try ${quote(`${pattern}/*`)}.`);
    return files;
  }
}
