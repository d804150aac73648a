// What the `repository` option means.
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { quote, UsageError } from "../../base/errors";
import { isFile, isFolder } from "../../base/paths";
import { conceal } from "../../base/secrets";
import { isPackageName, toPackageName } from "../../debian/names";
import type { GitHub } from "../../github/api";
import {
  ambientToken,
  currentRepository,
  fullName,
  type GitHubRepository,
  parseFullName,
  repositoryOfUrl,
  serverUrl,
  webUrl,
} from "../../github/context";
import type { PagesSource } from "../../github/pages";
import { folderStore } from "../../store/folder";
import { GitStore } from "../../store/git";
import type { Remote } from "../../store/git-client";
import type { Store } from "../../store/store";

/** Where a repository is, and what opens it. */
export interface Location {
  repository?: string;
  branch: string;
  directory: string;
  token?: string;
  sshKey?: string;
  /** The public address, if one is given. */
  url?: string;
  /** Whether a bucket is accepted without conditional writes. */
  isSinglePublisher?: boolean;
}

export interface Target {
  store: Store;
  isGit: boolean;
  /** The repository's name unless one is given or remembered. */
  defaultName: string;
  /** The public address, where the place itself tells it. */
  url?: string;
  /** An address that works on this machine only. */
  localUrl?: string;
  onGitHub?: {
    source: PagesSource;
    store: GitStore;
    api?: GitHub;
    /** A push with a workflow's token starts no Pages build. */
    isPushInert: boolean;
  };
}

function nameFrom(text: string): string {
  const name = toPackageName(text).slice(0, 100);
  return isPackageName(name) ? name : "debship";
}

async function connect(repository: GitHubRepository, token?: string): Promise<GitHub | undefined> {
  return token ? new (await import("../../github/api")).GitHub(repository, token) : undefined;
}

/** Moves credentials out of a URL, where they would show in argument lists and messages. */
function splitCredentials(address: string): Pick<Remote, "url" | "credentials"> {
  const [, scheme, userInfo, rest] = /^(https?:\/\/)([^/]*)@(.*)$/.exec(address) ?? [];
  if (!scheme || !userInfo || !rest) return { url: address };
  const credentials = decodeURIComponent(userInfo.includes(":") ? userInfo : `${userInfo}:`);
  for (const part of [userInfo, ...credentials.split(":").slice(credentials.endsWith(":") ? 0 : 1)]) conceal(part);
  return { url: scheme + rest, credentials };
}

async function gitTarget(address: string, location: Location, squash: boolean): Promise<Target> {
  const remote: Remote = { ...splitCredentials(address), sshKey: location.sshKey };
  const repository = repositoryOfUrl(remote.url);
  // The action's `token` input defaults to the workflow's own, which must not be sent to any other host.
  const isAmbient = location.token === process.env["INPUT_GITHUB-TOKEN"];
  const token = repository ? (location.token ?? ambientToken()) : isAmbient ? undefined : location.token;
  if (token) conceal(token);
  if (token && /^https?:/.test(remote.url)) remote.credentials ??= `x-access-token:${token}`;
  const api = repository && (await connect(repository, token));
  if (repository && remote.sshKey) {
    const { hostname } = new URL(serverUrl());
    remote.url = `git@${hostname}:${fullName(repository)}.git`;
    const meta = await api?.once("read the host keys", ({ rest }) => rest.meta.get()).catch(() => undefined);
    remote.knownHosts = meta?.data.ssh_keys?.map((key) => `${hostname} ${key}`);
  }
  const branch = { name: location.branch, directory: location.directory, squash };
  const store = new GitStore(remote, branch);
  if (!repository) return { store, isGit: true, defaultName: nameFrom(basename(remote.url, ".git")) };
  const source = { repository, branch: branch.name, directory: branch.directory };
  const isPushInert = !remote.sshKey && Boolean(token?.startsWith("ghs_"));
  return {
    store,
    isGit: true,
    defaultName: nameFrom(fullName(repository)),
    onGitHub: { source, store, api, isPushInert },
  };
}

export async function findTarget(location: Location, squash = false): Promise<Target> {
  const here = currentRepository();
  const address = location.repository ?? (here && fullName(here));
  if (!address)
    throw new UsageError(
      "No repository is given.",
      "Use --repository with owner/name, a git URL, a folder (./name) or s3://bucket/prefix.",
    );
  const below = location.directory;
  if (address.startsWith("s3://")) {
    const store = new (await import("../../store/s3")).S3Store(
      below ? `${address.replace(/\/+$/, "")}/${below}` : address,
      location.isSinglePublisher,
    );
    return { store, isGit: false, defaultName: nameFrom(address.slice("s3://".length)), url: store.publicUrl };
  }
  if (/^(\.{0,2}\/|\.{1,2}$)/.test(address)) {
    const isBareGit = isFile(join(address, "HEAD")) && isFolder(join(address, "objects"));
    if (isBareGit) return gitTarget(pathToFileURL(address).href, location, squash);
    const folder = below ? join(address, below) : address;
    return {
      store: folderStore(folder),
      isGit: false,
      defaultName: nameFrom(basename(resolve(address))),
      localUrl: pathToFileURL(resolve(folder)).href,
    };
  }
  const named = parseFullName(address);
  if (named) return gitTarget(`${webUrl(named)}.git`, location, squash);
  if (/^((https?|ssh|git|file):\/\/|\w[\w.-]*@[\w.-]+:)\S+$/.test(address)) return gitTarget(address, location, squash);
  throw new UsageError(
    `repository: ${quote(address)} is not owner/name, a git URL, a folder or s3://bucket/prefix.`,
    `Write a folder as ./${address}.`,
  );
}
