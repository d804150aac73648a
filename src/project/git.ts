import type { Folder } from "../base/folder";
import { attempt, hasTool } from "../base/process";

/** Gives `undefined` where git is missing or has no answer. */
export async function askGit(args: string[], folder?: Folder): Promise<string | undefined> {
  if (!hasTool("git")) return undefined;
  // In a container, the checkout often belongs to another user.
  const result = await attempt(
    "git",
    ["-c", "safe.directory=*", "-c", "log.showSignature=false", "-c", "i18n.logOutputEncoding=UTF-8", ...args],
    { cwd: folder?.path },
  );
  return result.ok ? result.stdout.trim() : undefined;
}

/** The paths that `git ls-files` lists with these flags, if `folder` is in a checkout. */
export async function listGitFiles(folder: Folder, ...flags: string[]): Promise<string[] | undefined> {
  return (await askGit(["ls-files", "-z", ...flags], folder))?.split("\0").filter(Boolean);
}

/** A folder that is ignored as a whole is listed once, with a final slash. */
export const listIgnored = (folder: Folder): Promise<string[] | undefined> =>
  listGitFiles(folder, "--others", "--ignored", "--exclude-standard", "--directory");
