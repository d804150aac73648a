// What the runner says about the current workflow run.
import { readFileSync } from "node:fs";
import { isFile } from "../base/paths";

export interface GitHubRepository {
  owner: string;
  repo: string;
}

interface Event {
  pull_request?: { number: number };
  /** What was deleted, in a `delete` event. */
  ref?: string;
  ref_type?: string;
  head_commit?: { timestamp?: string };
  repository?: { description?: string | null; homepage?: string | null };
}

export const serverUrl = (): string => process.env.GITHUB_SERVER_URL || "https://github.com";
export const apiUrl = (): string => process.env.GITHUB_API_URL || "https://api.github.com";
export const fullName = ({ owner, repo }: GitHubRepository): string => `${owner}/${repo}`;
export const webUrl = (repository: GitHubRepository): string => `${serverUrl()}/${fullName(repository)}`;

export function parseFullName(text = ""): GitHubRepository | undefined {
  const [, owner, repo] = /^([A-Za-z0-9][\w-]*)\/([\w.-]+?)(?:\.git)?\/?$/.exec(text) ?? [];
  return owner && repo && !/^\.+$/.test(repo) ? { owner, repo } : undefined;
}

/** The repository that a git URL names, if it is on GitHub. */
export function repositoryOfUrl(url: string): GitHubRepository | undefined {
  const { hostname } = new URL(serverUrl());
  const start = [`${serverUrl()}/`, `git@${hostname}:`, `ssh://git@${hostname}/`].find((prefix) =>
    url.startsWith(prefix),
  );
  return start ? parseFullName(url.slice(start.length)) : undefined;
}

export const currentRepository = (): GitHubRepository | undefined => parseFullName(process.env.GITHUB_REPOSITORY);
export const currentTag = (): string | undefined => /^refs\/tags\/(.+)/.exec(process.env.GITHUB_REF ?? "")?.[1];

/** The token that GitHub made for this run, or the user's for GitHub. It goes to no other host. */
export function ambientToken(): string | undefined {
  return process.env["INPUT_GITHUB-TOKEN"] || process.env.GITHUB_TOKEN || process.env.GH_TOKEN || undefined;
}

export function currentEvent(): Event {
  const path = process.env.GITHUB_EVENT_PATH;
  return path && isFile(path) ? (JSON.parse(readFileSync(path, "utf8")) as Event) : {};
}

/** The owner, with the address that GitHub gives every account. */
export const maintainerFor = ({ owner }: GitHubRepository): string => `${owner} <${owner}@users.noreply.github.com>`;

/** This job's position in its matrix. The actions get both as the defaults of inputs. With no matrix it is 0 of 1. */
export function matrixPlace(): { index: number; total: number } {
  return { index: Number(process.env["INPUT_JOB-INDEX"] ?? 0), total: Number(process.env["INPUT_JOB-TOTAL"]) || 1 };
}
