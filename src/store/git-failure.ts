// What git's complaints mean, and what to do about them.
import { TransientError, UserError } from "../base/errors";
import { lastLines } from "../base/process";

export function isLostRace(output: string): boolean {
  return /\((fetch first|non-fast-forward|stale info|failed to update ref|incorrect old value provided|reference already exists)\)|cannot lock ref/.test(
    output,
  );
}

const PERMANENT: [RegExp, problem: string, fix: string][] = [
  [/No space left on device|Out of diskspace/i, "The disk is full", "Free some space and run again."],
  [
    /GH006|GH013|protected branch|rule violations/i,
    "A protection rule forbids this push",
    'Exempt the branch under Settings > Rules or Settings > Branches, or choose another "branch".',
  ],
  // GH001 also comes as a mere warning, beside another cause.
  [/error: GH001|exceeds GitHub's file size limit/, "A file is too large for git", 'Set "pool: releases".'],
  [
    /error: 40[13]|Write access to repository not granted|Permission to .* denied|Authentication failed|could not read Username|Permission denied \(publickey|marked as read only/,
    "Access is denied",
    'Give the job "permissions: contents: write". For another repository, give a "token" or "ssh-key" that may write to it.',
  ],
  [
    /not found|error: 404|does not appear to be a git repository/i,
    "There is no such repository",
    'Check "repository", and that the token may see it. Write a folder as ./name. You cannot write to the public URL of a repository.',
  ],
];

const PASSING =
  /error: (5\d\d|429|408)|HTTP (5\d\d|429)|Internal Server Error|RPC failed|early EOF|hung up|unexpected disconnect|Connection (reset|refused|timed out|closed)|Empty reply|Failed to connect|Could not resolve|Recv failure|Send failure|TLS|not our ref|fatal error in commit_refs|shallow update not allowed|missing necessary objects/i;

export function gitFailure(remote: string, output: string): UserError {
  const said = lastLines(output.replace(/^(hint:|To |Done$).*\n?/gm, ""), 8).replace(/^/gm, "  ");
  const known = PERMANENT.find(([pattern]) => pattern.test(output));
  if (known) return new UserError(`${known[1]} (${remote}):\n${said}`, known[2]);
  return new (PASSING.test(output) ? TransientError : UserError)(`git failed on ${remote}:\n${said}`);
}
