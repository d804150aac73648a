// What `suite: by-branch` means in this run.
import { UsageError } from "../base/errors";
import { attempt } from "../base/process";
import { currentEvent } from "../github/context";
import { suiteOfBranch, suiteOfPullRequest } from "../repo/change/branches";

function suiteOfRef(ref: string): string | undefined {
  const [, kind, name = ""] = /^refs\/(heads|pull|tags)\/(.+)$/.exec(ref) ?? [];
  if (kind)
    return kind === "heads" ? suiteOfBranch(name) : kind === "pull" ? suiteOfPullRequest(parseInt(name)) : undefined;
  throw new UsageError(
    'suite: "by-branch" needs a branch, but none was found.',
    "Check out a branch, or set GITHUB_REF to refs/heads/BRANCH.",
  );
}

/** `undefined` for a tag. */
export async function branchSuite(): Promise<string | undefined> {
  const { GITHUB_EVENT_NAME: name, GITHUB_REF: ref } = process.env;
  // For these events, GITHUB_REF is the default branch or the base of a pull request.
  const event = currentEvent();
  if (event.pull_request) return suiteOfPullRequest(event.pull_request.number);
  if (name === "delete") return event.ref_type === "branch" && event.ref ? suiteOfBranch(event.ref) : undefined;
  if (name === "workflow_run" || name === "issue_comment")
    throw new UsageError(`suite: "by-branch" cannot detect the branch from a ${name} event.`, "Name the suite.");
  return suiteOfRef(ref || (await attempt("git", ["symbolic-ref", "--quiet", "HEAD"])).stdout.trim());
}
