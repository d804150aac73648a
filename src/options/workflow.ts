// The inputs that the reusable workflows have besides the actions' options.
import { quote, UsageError } from "../base/errors";
import { toArchitecture } from "../distro/architectures";
import { choice, line, lines, mapped, off, withDefault, wordList } from "./option";

export const DEFAULT_RUNNER = "ubuntu-24.04";

function checkArchitecture(name: string): string {
  if (!/^[\w-]+$/.test(name))
    throw new UsageError(`${quote(name)} is not the name of an architecture.`, "Write it like: amd64 arm64");
  toArchitecture(name);
  return name;
}

function readRunner(pair: string): [architecture: string, label: string] {
  const [, architecture, label] = /^([\w-]+)=([\w.-]+)$/.exec(pair) ?? [];
  if (architecture && label) return [toArchitecture(architecture), label];
  throw new UsageError(
    `${quote(pair)} does not have the form "ARCHITECTURE=LABEL".`,
    `Write it like: arm64=${DEFAULT_RUNNER}-arm`,
  );
}

export const BUILD_JOB_OPTIONS = {
  architectures: mapped(wordList("The same as `build-for`. If both are given, this input is used."), (names) =>
    names.map(checkArchitecture),
  ),
  runners: mapped(
    lines(
      `The GitHub runner for each architecture, as \`ARCHITECTURE=LABEL\` lines. Default: \`${DEFAULT_RUNNER}-arm\` for arm64, and for armhf without \`cross\`. \`${DEFAULT_RUNNER}\` for all others.`,
    ),
    (given) =>
      new Map(
        given
          .join(" ")
          .match(/[^\s,]+/g)
          ?.map(readRunner),
      ),
  ),
  container: line("A container image to build in, such as `debian:12`. Use it to build with an older libc."),
  submodules: withDefault(
    "false",
    choice("Check out git submodules. Private submodules need the secret `checkout-token`.", [
      "true",
      "recursive",
      "false",
    ]),
  ),
  lfs: off("Fetch the files that are stored with Git LFS."),
  artifact: line(
    "The name or glob of artifacts from an earlier job, to download before the build. It can use `${architecture}`.",
  ),
};

export const PUBLISH_JOB_OPTIONS = {
  environment: line(
    "The GitHub environment of the job that has the signing key. Use it to require an approval, or to protect `APT_SIGNING_KEY`.",
  ),
  attest: off(
    "Create GitHub attestations of where the published packages were built. The calling workflow must grant `id-token: write` and `attestations: write`.",
  ),
  "aws-region": line("The AWS region, for a repository on S3."),
  "aws-endpoint-url": line("The endpoint URL, for a repository on an S3-compatible service."),
};

export const RELEASE_OPTIONS = {
  "publish-on": withDefault(
    "tags",
    choice(
      "When to publish. `tags` publishes only the builds of tags. `push` also publishes the builds of branches, as `nightly` builds. A pull request is never published.",
      ["tags", "push"],
    ),
  ),
};

/** A stored secret's name cannot hold a hyphen, so each secret of the workflows has a second name that can be stored. */
export const STORED_SECRETS = {
  token: "APT_REPOSITORY_TOKEN",
  "ssh-key": "APT_SSH_KEY",
  "signing-key": "APT_SIGNING_KEY",
  passphrase: "APT_PASSPHRASE",
  "aws-access-key-id": "AWS_ACCESS_KEY_ID",
  "aws-secret-access-key": "AWS_SECRET_ACCESS_KEY",
  "aws-session-token": "AWS_SESSION_TOKEN",
  "checkout-token": "APT_CHECKOUT_TOKEN",
};
