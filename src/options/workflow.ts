// The inputs that the reusable workflows have besides the actions' options.
import { quote, UsageError } from "../base/errors";
import { toArchitecture } from "../distro/architectures";
import { choice, line, lines, mapped, off, withDefault, wordList } from "./option";

export const DEFAULT_RUNNER = "ubuntu-24.04";

function checkArchitecture(name: string): string {
  if (!/^[\w-]+$/.test(name)) throw new UsageError(`${quote(name)} is not a name.`, "Write it like: amd64 arm64");
  toArchitecture(name);
  return name;
}

function readRunner(pair: string): [architecture: string, label: string] {
  const [, architecture, label] = /^([\w-]+)=([\w.-]+)$/.exec(pair) ?? [];
  if (architecture && label) return [toArchitecture(architecture), label];
  throw new UsageError(`${quote(pair)} is not "ARCHITECTURE=LABEL".`, `Write it like: arm64=${DEFAULT_RUNNER}-arm`);
}

export const BUILD_JOB_OPTIONS = {
  architectures: mapped(wordList("The same as `build-for`, which it overrides."), (names) =>
    names.map(checkArchitecture),
  ),
  runners: mapped(
    lines(
      `\`ARCHITECTURE=LABEL\` lines. Default: \`${DEFAULT_RUNNER}-arm\` for arm64, and for armhf without \`cross\`; \`${DEFAULT_RUNNER}\` for the rest.`,
    ),
    (given) =>
      new Map(
        given
          .join(" ")
          .match(/[^\s,]+/g)
          ?.map(readRunner),
      ),
  ),
  container: line("Image to build in, such as `debian:12`, for an older libc."),
  submodules: withDefault(
    "false",
    choice("Check out git submodules. Private ones need the secret `checkout-token`.", ["true", "recursive", "false"]),
  ),
  lfs: off("Fetch the files that are stored with Git LFS."),
  artifact: line("Name or glob of an earlier job's artifacts to download first. `${architecture}` is filled in."),
};

export const PUBLISH_JOB_OPTIONS = {
  environment: line(
    "GitHub environment of the job that holds the key, for approvals or a protected `APT_SIGNING_KEY`.",
  ),
  attest: off(
    "Attest the provenance of the published packages. The caller must grant `id-token: write` and `attestations: write`.",
  ),
  "aws-region": line("Region of a repository on S3."),
  "aws-endpoint-url": line("Endpoint of an S3-compatible store."),
};

export const RELEASE_OPTIONS = {
  "publish-on": withDefault(
    "tags",
    choice("`push` also publishes the builds of branches, as `nightly` ones. A pull request is never published.", [
      "tags",
      "push",
    ]),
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
