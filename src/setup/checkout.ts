// The project that holds the current folder.
import { basename } from "node:path";
import { Folder } from "../base/folder";
import { oneOf } from "../base/text";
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

const GENERAL_NAME = oneOf("server client agent daemon backend core app desktop cli", "i");

/** `acme/server` gives `acme-server`: such a name alone is too general for a package or a command. */
export const specificName = (owner: string | undefined, name: string): string =>
  owner && owner !== name && GENERAL_NAME.test(name) ? `${owner}-${name}` : name;

export async function findCheckout(): Promise<Checkout> {
  const top = new Folder(await askGit(["rev-parse", "--show-toplevel"]));
  const origin = (await askGit(["remote", "get-url", "origin"]))?.replace(/^(https?:\/\/)[^/]*@/, "$1");
  const repository = repositoryOfUrl(origin ?? "") ?? currentRepository();
  const name =
    [toPackageName(specificName(repository?.owner, repository?.repo ?? basename(top.path)))].find(isPackageName) ??
    "my-program";
  return { top, name, repository, keyFile: projectKeyFile(repository ? toPackageName(fullName(repository)) : name) };
}
