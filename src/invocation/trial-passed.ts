// What the publish job is told of the trial. The job that pins the artifacts writes it before any package has run, and
// the workflow hands it on only if every trial job has succeeded. So nothing that a trial job writes is ever read.
import { quote, UserError } from "../base/errors";
import { type Distro, findDistro } from "../distro/distros";

export interface TrialPlace {
  distro: Distro;
  /** `all` where the release has only packages for all architectures. */
  architecture: string;
}

const PREFIX = "passed:";

/** A word for the `artifacts` input, which is all that passes from build.yml to publish.yml. */
export const passedWord = (sha256: string, { distro, architecture }: TrialPlace): string =>
  `${PREFIX}${sha256}:${distro.codename}:${architecture}`;

/** By the SHA-256 of a package as it was built, before any signature was added. */
export function passedTrials(artifacts: string[]): Map<string, TrialPlace[]> {
  const passed = new Map<string, TrialPlace[]>();
  for (const word of artifacts.filter((each) => each.startsWith(PREFIX))) {
    const [, sha256, codename, architecture] = /^passed:([0-9a-f]{64}):([a-z]+):([a-z0-9-]+)$/.exec(word) ?? [];
    if (!sha256 || !codename || !architecture)
      throw new UserError(
        `artifacts: ${quote(word)} is damaged.`,
        'Pass the "tried" output of build.yml without changing it.',
      );
    passed.set(sha256, [...(passed.get(sha256) ?? []), { distro: findDistro(codename), architecture }]);
  }
  return passed;
}
