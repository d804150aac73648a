// What `init` could not decide, and left for the maintainer.
import type { Folder } from "../../base/folder";
import { LIMITS } from "../../base/limits";
import { findTodos } from "../proposal/todo";
import { missing, type Result } from "./check";

export function checkTodos(folder: Folder, path: string): Result[] {
  return findTodos(folder.readText(path, LIMITS.configFile)).map(({ line, problem }) =>
    missing(`${path}:${line}: ${problem}`, "When that is done, or is not needed, delete the TODO comment."),
  );
}
