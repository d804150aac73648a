// The inputs that the reusable workflows have besides the actions' options.
import { choice, line, lines, off, withDefault } from "./option";

export const BUILD_JOB_OPTIONS = {
  architectures: withDefault(
    "amd64 arm64",
    line("Architectures to build, a job for each; `all` for a script or data."),
  ),
  runners: lines(
    "`ARCHITECTURE=LABEL` lines. Default: `ubuntu-24.04-arm` for arm64 and armhf, `ubuntu-24.04` for the rest.",
  ),
  container: line("Image to build in, such as `debian:12`, for an older libc."),
  submodules: line("`true` or `recursive` to check out git submodules."),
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
};
