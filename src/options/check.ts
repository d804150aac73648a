// What is asked of finished packages.
import { checkName } from "../debian/names";
import { findDistro } from "../distro/distros";
import { checkMirrors } from "../distro/indexes/mirrors";
import { GATE_OPTION } from "./gate";
import { lines, mapped, text, type Values, wordList } from "./option";
import { LOCATION_OPTIONS } from "./repository";

const distroList = (help: string) =>
  mapped(wordList(`${help} Use \`none\` to ignore the value in the config file.`), (names) =>
    names.length === 1 && names[0]?.toLowerCase() === "none" ? [] : names.map(findDistro),
  );

/** For build, check and import. */
export const DISTRO_OPTIONS = {
  supports: distroList(
    "The distros that the packages must work on, such as `bookworm jammy`. debship compares the packages' dependencies, files and names with the archive of each distro.",
  ),
  "test-in": distroList(
    "The distros to test the packages in, such as `bookworm` or `ubuntu:24.04`. In a clean root of each distro, debship installs the packages, starts their programs, tests the upgrade from the published version, and purges them.",
  ),
  "test-command": text(
    "A shell command that tests the installed packages, such as `hello --version`. It must succeed in each `test-in` distro.",
  ),
  mirror: mapped(
    lines(
      "The URL of the Debian or Ubuntu mirror to use for `build-in`, `supports` and `test-in`. A line can apply to only some distros: `debian=URL`, `bookworm=URL`, `ubuntu/arm64=URL`. Default: the GitHub runner's mirrors, or else mmdebstrap's.",
    ),
    checkMirrors,
  ),
};

const { repository, branch, directory, url } = LOCATION_OPTIONS;

/** Where build and check find what users have now. */
export const PUBLISHED_OPTIONS = {
  repository: {
    ...repository,
    help: `${repository.help} The checks compare the new packages with the ones that are published there.`,
  },
  branch,
  directory,
  url: { ...url, help: "The public URL of that repository. It is used when `repository` cannot be read directly." },
  suite: mapped(
    wordList("The suites that users upgrade from. Default: `stable`, and also `testing` for a prerelease."),
    (names) => names.map(checkName),
  ),
  key: lines(
    "The public key of that repository, as a file or as ASCII-armored text. In the job that builds, `test-in` installs a published package only if this key verifies it.",
  ),
};

export const CHECK_OPTIONS = { ...DISTRO_OPTIONS, ...GATE_OPTION, ...PUBLISHED_OPTIONS };

export type DistroValues = Values<typeof DISTRO_OPTIONS>;
export type PublishedValues = Values<typeof PUBLISHED_OPTIONS>;
export type CheckValues = Values<typeof CHECK_OPTIONS>;
