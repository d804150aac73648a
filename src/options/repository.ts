import { parseDuration } from "../base/duration";
import { quote, UsageError } from "../base/errors";
import { isContained, wildcard } from "../base/paths";
import { checkName, checkPackageName } from "../debian/names";
import { toArchitecture } from "../distro/architectures";
import { CONFIG_OPTION } from "./config-option";
import { GATE_OPTION } from "./gate";
import {
  actionOnly,
  choice,
  flag,
  line,
  lines,
  mapped,
  off,
  type Option,
  parsed,
  secret,
  secretFiles,
  text,
  type Values,
  withDefault,
  wordList,
} from "./option";

function checkUrl(url: string): string {
  if (/^(https?:\/\/[^\s/@]+|file:\/*)(\/[^\s?#"'<>\\]*)?$/.test(url) && URL.canParse(url))
    return new URL(url).href.replace(/\/+$/, "");
  throw new UsageError(
    "this is not a plain public address.",
    "Write it like https://example.org/apt, with no credentials or query.",
  );
}

function checkDirectory(value: string): string {
  const path = value.replace(/^\.?\/|^\.$|\/+$/g, "");
  if (path === "" || isContained(path)) return path;
  throw new UsageError(`${quote(value)} does not stay inside the repository.`);
}

/** Blanks are allowed inside one, since gpg prints it so. */
function toFingerprints(words: string[]): string[] {
  const digits = words.map((word) => word.replace(/^0x|!$/gi, "")).join("");
  if (/^([0-9a-f]{40})*$/i.test(digits)) return [...new Set(digits.toUpperCase().match(/.{40}/g))];
  // What stands here may be a secret key, so it is not repeated.
  throw new UsageError("it takes whole fingerprints, of 40 digits each.", 'See "gpg --list-secret-keys".');
}

/** `undefined` keeps the list that the repository remembers. */
function toOwnFiles(names: string[]): string[] | undefined {
  if (names.length === 0) return undefined;
  if (names.join() === "none") return [];
  return names.map((name) => {
    const path = name.replace(/^\.?\/|\/+$/g, "");
    if (!isContained(path)) throw new UsageError(`${quote(name)} does not stay inside the repository.`);
    if (["dists", "pool", "conf"].includes(path.split("/", 1).join("")))
      throw new UsageError(
        `${quote(name)} is not a file of the site.`,
        "dists/, pool/ and conf/ are always debship's.",
      );
    return path;
  });
}

/** How many versions of a package to keep. The first line that matches its name decides. */
export function keepOption(
  help: string,
): Option<((name: string) => { versions: number; revisions?: number }) | undefined> {
  return mapped(wordList(help), (items) => {
    const rules = items.map((item) => {
      const [, glob, ...amounts] = /^(?:(.+)=)?(all|[1-9]\d*)(?:\/(all|[1-9]\d*))?$/i.exec(item) ?? [];
      const [versions, revisions] = amounts.filter(Boolean).map((amount) => Number(amount) || Infinity);
      if (!versions)
        throw new UsageError(
          `${quote(item)} is not "all", a number from 1 up, or GLOB=NUMBER.`,
          "To count upstream versions and their revisions apart, write it like 3/1.",
        );
      return { isGeneral: !glob, matches: wildcard(glob ?? "*"), amount: { versions, revisions } };
    });
    rules.sort((a, b) => Number(a.isGeneral) - Number(b.isGeneral));
    return rules.length
      ? (name) => rules.find((rule) => rule.matches(name))?.amount ?? { versions: Infinity }
      : undefined;
  });
}

export const LOCATION_OPTIONS = {
  repository: line(
    "`owner/name` on GitHub, a git URL, a folder (`./x`, `/x`) or `s3://bucket/prefix`. Default: the current GitHub repository.",
  ),
  branch: withDefault(
    "gh-pages",
    parsed("Branch that holds the repository.", (name) => {
      if (/^\w[\w./+-]*$/.test(name) && !/\.\.|\/[./]|[./]$|\.lock$/.test(name)) return name;
      throw new UsageError(`${quote(name)} is not a branch name.`);
    }),
  ),
  directory: parsed("Folder of the branch that holds the repository. Default: its root.", checkDirectory),
  token: secret("Token that may write to `repository`. Default: the workflow's, or `GITHUB_TOKEN`."),
  "ssh-key": secretFiles("Deploy key for `repository`, in place of a token."),
  url: parsed("The repository's public address. Default: the last one given, else from GitHub Pages.", checkUrl),
  ...CONFIG_OPTION,
};

export const WRITE_OPTIONS = {
  ...LOCATION_OPTIONS,
  "signing-key": secretFiles("One or several OpenPGP secret keys."),
  "gpg-key": {
    ...wordList(
      "Fingerprints of keys that `gpg` can sign with (agent, card, HSM or KMS), beside or in place of `signing-key`.",
    ),
    read: (pieces: string[]) => toFingerprints(pieces.join(" ").split(/[\s,]+/)),
  },
  passphrase: secret("Passphrase of the signing key; one a line if the keys have different ones."),
  "sign-packages": choice(
    "Role in which each package is signed, as debsigs would. Default: `origin`, but `false` for `mirror`.",
    ["origin", "maint", "archive", "true", "false"],
  ),
  history: withDefault("keep", choice("`squash` leaves the branch with a single commit.", ["keep", "squash"])),
  pool: choice("Where new packages go: the `branch`, or GitHub `releases`. Remembered; at first `branch`.", [
    "branch",
    "releases",
  ]),
  "keyring-package": flag("Publish `NAME-archive-keyring`. Remembered; at first `true` whenever `url` is known."),
  "keyring-name": parsed(
    "The `NAME` of the keyring package and of its files. Remembered; at first `OWNER-REPOSITORY`.",
    checkPackageName,
  ),
  "own-files": mapped(
    wordList(
      "Paths or globs of the site that are yours, such as `index.html`, and that debship never writes. Remembered; a new list replaces the old one, and `none` gives every file back. Files that were there first are yours too.",
    ),
    toOwnFiles,
  ),
  "single-publisher": off("Accept a bucket that ignores conditional writes. Two runs at once then lose packages."),
  adopt: off("Take over and sign a tree that the signing key cannot verify."),
  ...GATE_OPTION,
  "check-command": text(
    "Bash lines that see each package that comes into a suite, and refuse it by failing. They get `$FILE`, `$PACKAGE`, `$VERSION`, `$ARCHITECTURE` and `$SUITE`, and no secret.",
  ),
  "dry-run": off("Show the change without making it."),
  "pages-workflow": parsed(
    "Where a workflow deploys GitHub Pages: its file, such as `docs.yml`, to start after a change. Needs `actions: write`.",
    (path) => {
      const name = path.replace(/^(\.\/)?\.github\/workflows\//, "");
      if (/^[^/]+\.ya?ml$/.test(name)) return name;
      throw new UsageError(`${quote(path)} is not the file of a workflow.`, "Write it like docs.yml.");
    },
  ),
  wait: off("Wait until the public address serves the change."),
};

/** What a suite remembers from the run that gave it. */
export const SUITE_OPTIONS = {
  architectures: mapped(
    wordList("Architectures to index. Default: `amd64 arm64`; whatever is published is added."),
    (names) => names.map(toArchitecture).filter((name) => name !== "all"),
  ),
  origin: line("The suite's Origin. Remembered; at first the repository's name."),
  label: line("The suite's Label. Remembered; at first its Origin."),
  "valid-for": parsed(
    "How long apt trusts an index, such as `30d`, or `never` to expire. Remembered; needs `refresh` on a schedule.",
    parseDuration,
  ),
  "not-automatic": flag(
    "apt installs from the suite only when asked to, then keeps those packages up to date. Remembered.",
  ),
  contents: flag("Write Contents indexes for apt-file. Remembered."),
  overrides: lines(
    "`QUERY: Field: value` lines that change the index and not the package, such as `hello: Section: utils`. Remembered; a new list replaces the old one, and `none` lifts it.",
  ),
  "allow-release-change": off(
    "Allow a change of `origin`, `label` or `not-automatic`, which every client must confirm.",
  ),
};

export const IMPORT_OPTIONS = {
  "if-exists": withDefault(
    "fail",
    choice("What to do with other content under a published version.", ["fail", "skip"]),
  ),
  keep: keepOption(
    "Versions kept for each package and architecture: `all`, a number, or `GLOB=N` lines; `3/1` is three upstream versions with the last revision of each. Default: `all`.",
  ),
};

export const PUBLISH_OPTIONS = {
  packages: lines(
    "Files, folders or globs of `.deb`, `.ddeb`, `.udeb`, `.dsc` and `.changes`. Default in the action: this run's build artifacts.",
  ),
  artifacts: actionOnly(
    wordList(
      "Globs of the build artifacts to publish, such as `debship-hello_*`. Default: all of this run's; in `release.yml`, those that the call built.",
    ),
  ),
  nightly: off(
    "These are not releases: unless told otherwise, publish to `nightly`, keep 5 builds, and skip a version that is there.",
  ),
  suite: mapped(
    wordList(
      "Suites to publish to; `by-release` is the release that a package was built in, and `by-branch` a suite of the branch or pull request. Default: a `.changes` file's, else `stable`, and `testing` for prereleases. Where `build-in` names several distros, each has its own: `bookworm` for `stable`, and `bookworm-NAME` for any other.",
    ),
    (names) => names.map(checkName),
  ),
  component: parsed("Component to publish to. Default: `main`.", checkName),
  ...IMPORT_OPTIONS,
  uploaders: lines(
    "Public keys, as files or armored text. Only uploads that one of them signed are accepted. `packages=GLOB,...` and `suites=GLOB,...` after a file or fingerprint limit that key.",
  ),
  ...WRITE_OPTIONS,
  ...SUITE_OPTIONS,
  "release-assets": actionOnly(off("Also attach the packages to the tag's GitHub release.")),
};

export type LocationValues = Values<typeof LOCATION_OPTIONS>;
export type WriteValues = Values<typeof WRITE_OPTIONS>;
export type SuiteValues = Values<typeof SUITE_OPTIONS>;
export type PublishValues = Values<typeof PUBLISH_OPTIONS>;
