// What is asked of finished packages.
import { checkName } from "../debian/names";
import { findDistro } from "../distro/distros";
import { checkMirrors } from "../distro/indexes/mirrors";
import { GATE_OPTION } from "./gate";
import { lines, mapped, text, type Values, wordList } from "./option";
import { LOCATION_OPTIONS } from "./repository";

const distroList = (help: string) =>
  mapped(wordList(`${help} \`none\` turns the config file's value off.`), (names) =>
    names.length === 1 && names[0]?.toLowerCase() === "none" ? [] : names.map(findDistro),
  );

/** For build, check and import. */
export const DISTRO_OPTIONS = {
  supports: distroList(
    "Debian or Ubuntu releases that the packages must work on. Their needs, files and names are compared with each one's archive.",
  ),
  "test-in": distroList(
    "Debian or Ubuntu releases, such as `bookworm` or `ubuntu:24.04`, to try the packages in. They are installed, started, upgraded to and purged in a clean root of each.",
  ),
  "test-command": text("Shell command that must succeed in each `test-in` root once the packages are installed."),
  mirror: mapped(
    lines(
      "Address of the Debian or Ubuntu archive for `build-in`, `supports` and `test-in`. A line may say what it is for: `debian=URL`, `bookworm=URL`, `ubuntu/arm64=URL`. Default: a runner's own mirrors, else mmdebstrap's.",
    ),
    checkMirrors,
  ),
};

const { repository, branch, directory, url } = LOCATION_OPTIONS;

/** Where build and check find what users have now. */
export const PUBLISHED_OPTIONS = {
  repository: { ...repository, help: `Where the packages that users upgrade from are: ${repository.help}` },
  branch,
  directory,
  url: { ...url, help: "The public address of that repository, for when it cannot be read directly." },
  suite: mapped(
    wordList("The suites that users upgrade from. Default: `stable`, and for a prerelease `testing` too."),
    (names) => names.map(checkName),
  ),
  key: lines(
    "Public key of that repository: a file, or armored text. In the job that builds, `test-in` installs only published packages that it verifies.",
  ),
};

export const CHECK_OPTIONS = { ...DISTRO_OPTIONS, ...GATE_OPTION, ...PUBLISHED_OPTIONS };

export type DistroValues = Values<typeof DISTRO_OPTIONS>;
export type PublishedValues = Values<typeof PUBLISHED_OPTIONS>;
export type CheckValues = Values<typeof CHECK_OPTIONS>;
