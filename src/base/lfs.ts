// The pointer that git checks out in place of a file that Git LFS keeps, where that file was not fetched.
import { withSource } from "./bytes";
import { UserError } from "./errors";

const POINTER = /^version https:\/\/\S+\r?\n(ext-.*\r?\n)*oid sha256:[0-9a-f]{64}\r?\nsize \d+\s*$/;
const SHORTEST = 100;
export const LONGEST_POINTER = 1024;

const HOW_TO_FETCH = 'Run "git lfs pull" before the build. In a workflow, set "lfs: true".';

/** `read` is called only for a file of a pointer's size. */
export function isLfsPointer(size: number, read: () => Buffer): boolean {
  return size >= SHORTEST && size <= LONGEST_POINTER && POINTER.test(read().toString("latin1"));
}

export function isLfsPointerFile(path: string): boolean {
  return withSource(path, (file) => isLfsPointer(file.size, () => file.read(0, file.size)));
}

export function lfsPointerError(name: string): UserError {
  return new UserError(`${name} is a Git LFS pointer, not the file itself.`, HOW_TO_FETCH);
}
