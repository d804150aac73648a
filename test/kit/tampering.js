// What somebody with write access can do to a repository in a folder, and the checks that it is sound again.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { read, sha256 } from "./system.js";

export const edit = (root, path, change) => writeFileSync(join(root, path), change(read(root, path)));

export const withoutMark = (text) => text.replace(/.*Written by debship.*\n/, "");

/** A file that a Release file lists, and its copy by hash. */
export function bothCopies(root, path) {
  const file = join(root, path);
  return [file, join(dirname(file), "by-hash/SHA256", sha256(readFileSync(file)))];
}

export async function expectSound(apt) {
  expect(await apt.json(["verify", "--deep"])).toMatchObject({ ok: true, findings: [] });
}

/** The messages of `verify`, which has to fail. */
export async function faultsOf(running) {
  const { stdout, code } = await running;
  expect(code).toBe(1);
  return JSON.parse(stdout)
    .findings.filter(({ severity }) => severity === "fault")
    .map(({ message }) => message);
}
