// What the workflows know of GitHub's runners, which all run a long-term version of Ubuntu.
import { compareVersions } from "../../src/debian/version";
import { DISTROS, findDistro } from "../../src/distro/distros";
import { DEFAULT_RUNNER } from "../../src/options/workflow";

export const DEFAULT_GLIBC = findDistro(DEFAULT_RUNNER).glibc ?? "";

/** `PART=GLIBC` words, such as `24.04=2.39`. A runner has the glibc of the first part that its label holds. */
export function glibcByLabel(): string {
  const distros = DISTROS.filter(({ vendor }) => vendor === "Ubuntu").sort((a, b) =>
    compareVersions(a.number, b.number),
  );
  const pairs = distros.map(({ number, glibc }) => `${number}=${glibc}`);
  return [...pairs, `latest=${distros.at(-1)?.glibc ?? DEFAULT_GLIBC}`].join(" ");
}
