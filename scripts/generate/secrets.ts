import { WRITE_OPTIONS } from "../../src/options/repository";
import { STORED_SECRETS } from "../../src/options/workflow";

const MEANINGS: Record<keyof typeof STORED_SECRETS, string> = {
  token: WRITE_OPTIONS.token.help,
  "ssh-key": WRITE_OPTIONS["ssh-key"].help,
  "signing-key": WRITE_OPTIONS["signing-key"].help,
  passphrase: WRITE_OPTIONS.passphrase.help,
  "aws-access-key-id": "For a repository on S3.",
  "aws-secret-access-key": "For a repository on S3.",
  "aws-session-token": "For a repository on S3, with temporary credentials.",
  "checkout-token":
    "Token that can read the repository and its private submodules. Only the checkout gets it, and it is not stored on the disk.",
};

function storedMeaning(name: string): string {
  // Only the job that publishes has the environment.
  const orEnvironment = name === "checkout-token" ? "" : " or from an `environment`";
  return `The same as \`${name}\`, with \`secrets: inherit\`${orEnvironment}.`;
}

/** The secrets of the reusable workflows, each with its meaning. */
export const SECRETS: Record<string, string> = {
  ...MEANINGS,
  ...Object.fromEntries(Object.entries(STORED_SECRETS).map(([name, stored]) => [stored, storedMeaning(name)])),
};

export const CHECKOUT_SECRETS = ["checkout-token", STORED_SECRETS["checkout-token"]];

export const PUBLISH_SECRETS = Object.keys(SECRETS).filter((name) => !CHECKOUT_SECRETS.includes(name));
