// The project that holds the current folder.
import { basename } from "node:path";
import { Folder } from "../base/folder";
import { isPackageName, toPackageName } from "../debian/names";
import { currentRepository, fullName, type GitHubRepository, repositoryOfUrl } from "../github/context";
import { askGit } from "../project/git";
import { projectKeyFile } from "./key-file";

export interface Checkout {
  /** The project's paths start here, whichever of its folders is the current one. */
  top: Folder;
  name: string;
  repository?: GitHubRepository;
  keyFile: string;
}

export async function findCheckout(): Promise<Checkout> {
  const top = new Folder(await askGit(["rev-parse", "--show-toplevel"]));
  const origin = (await askGit(["remote", "get-url", "origin"]))?.replace(/^(https?:\/\/)[^/]*@/, "$1");
  const repository = repositoryOfUrl(origin ?? "") ?? currentRepository();
  const name = [toPackageName(repository?.repo ?? basename(top.path))].find(isPackageName) ?? "my-program";
  return { top, name, repository, keyFile: projectKeyFile(repository ? toPackageName(fullName(repository)) : name) };
}
