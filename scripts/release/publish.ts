// The last step of a release: the GitHub release with the packed tarball, and then the moving tag, such as v1.
import { execFileSync, spawnSync } from "node:child_process";
import { renameSync } from "node:fs";
import { join } from "node:path";
import semver from "semver";
import { describeFailure, UserError } from "../../src/base/errors";
import { scratchFolder } from "../../src/base/scratch";
import { terminalReporter } from "../../src/cli/reporter";
import { attachToRelease } from "../../src/github/attach";
import { ambientToken, currentRepository, currentTag, webUrl } from "../../src/github/context";

/** The name has no version, so that the install line can ask for the tarball of the latest release. */
const TARBALL = "debship.tgz";

const reporter = terminalReporter();

const outputOf = (tool: string, ...args: string[]) => execFileSync(tool, args, { encoding: "utf8" }).trim();

function pack(): string {
  const folder = scratchFolder();
  const packed = outputOf("npm", "pack", "--silent", "--pack-destination", folder);
  renameSync(join(folder, packed), join(folder, TARBALL));
  return join(folder, TARBALL);
}

/** A 1.2.1 that is released after 1.3.0 must not give users of v1 an older version. */
function isNewestOfItsMajor(version: semver.SemVer): boolean {
  const tags = outputOf("git", "tag", "--list", `v${version.major}.*`).split("\n");
  return semver.maxSatisfying(tags, `${version.major}.x`) === version.raw;
}

function moveMajorTag(version: semver.SemVer, remote: string, token: string): void {
  const major = `v${version.major}`;
  const refspec = `+${version.raw}^{commit}:refs/tags/${major}`;
  const env = {
    ...process.env,
    GIT_CONFIG_COUNT: "1",
    GIT_CONFIG_KEY_0: "http.extraHeader",
    GIT_CONFIG_VALUE_0: `Authorization: Basic ${btoa(`x-access-token:${token}`)}`,
  };
  // GitHub can refuse this to a workflow's token if a file in .github/workflows/ has changed, and allows it to a person.
  if (spawnSync("git", ["push", "--quiet", remote, refspec], { env, stdio: "inherit" }).status !== 0)
    throw new UserError(
      `${version.raw} is released, but ${major} could not be moved to it.`,
      `Run this in your own clone: git push origin '${refspec}'`,
    );
  reporter.info(`${major} now points at ${version.raw}.`);
}

async function publishRelease(): Promise<void> {
  const version = semver.parse(currentTag());
  const repository = currentRepository();
  const token = ambientToken();
  if (!version || !repository || !token)
    throw new UserError("This runs in the workflow of a version tag, with GH_TOKEN set.", "See docs/releasing.md.");
  const prerelease = version.prerelease.length > 0;
  await attachToRelease({ files: [pack()], prerelease, token, isComplete: true }, reporter);
  if (isNewestOfItsMajor(version)) moveMajorTag(version, `${webUrl(repository)}.git`, token);
  else reporter.info(`v${version.major} was not moved, because ${version.raw} is a prerelease or a higher tag exists.`);
}

try {
  await publishRelease();
} catch (error) {
  reporter.error(describeFailure(error));
  process.exitCode = 1;
}
