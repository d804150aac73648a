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
    "this is not a plain public URL.",
    "Write it like https://example.org/apt, with no credentials or query.",
  );
}

function checkDirectory(value: string): string {
  const path = value.replace(/^\.?\/|^\.$|\/+$/g, "");
  if (path === "" || isContained(path)) return path;
  throw new UsageError(`${quote(value)} is not a path inside the repository.`);
}

/** A fingerprint may contain spaces, since gpg prints it that way. */
function toFingerprints(words: string[]): string[] {
  const digits = words.map((word) => word.replace(/^0x|!$/gi, "")).join("");
  if (/^([0-9a-f]{40})*$/i.test(digits)) return [...new Set(digits.toUpperCase().match(/.{40}/g))];
  // This value may be a secret key, so it is not repeated.
  throw new UsageError("this option takes full fingerprints, of 40 digits each.", 'See "gpg --list-secret-keys".');
}

/** `undefined` keeps the list that the repository remembers. */
function toOwnFiles(names: string[]): string[] | undefined {
  if (names.length === 0) return undefined;
  if (names.join() === "none") return [];
  return names.map((name) => {
    const path = name.replace(/^\.?\/|\/+$/g, "");
    if (!isContained(path)) throw new UsageError(`${quote(name)} is not a path inside the repository.`);
    if (["dists", "pool", "conf"].includes(path.split("/", 1).join("")))
      throw new UsageError(
        `${quote(name)} is not a file of the site.`,
        "debship always manages dists/, pool/ and conf/.",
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
          "To count upstream versions and their revisions separately, write it like 3/1.",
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
    "Where the APT repository is stored: `owner/name` on GitHub, a git URL, a folder (`./x`, `/x`) or `s3://bucket/prefix`. Default: the current GitHub repository.",
  ),
  branch: withDefault(
    "gh-pages",
    parsed("The git branch that contains the APT repository.", (name) => {
      if (/^\w[\w./+-]*$/.test(name) && !/\.\.|\/[./]|[./]$|\.lock$/.test(name)) return name;
      throw new UsageError(`${quote(name)} is not a branch name.`);
    }),
  ),
  directory: parsed(
    "The folder on that branch that contains the APT repository, such as `apt`. Default: the top folder.",
    checkDirectory,
  ),
  token: secret("A token with write access to `repository`. Default: the workflow's token, or `GITHUB_TOKEN`."),
  "ssh-key": secretFiles("An SSH deploy key for `repository`, to use in place of a token."),
  url: parsed(
    "The public URL that users install from, such as `https://example.org/apt`. Default: the URL that was last given, or else the one from GitHub Pages.",
    checkUrl,
  ),
  ...CONFIG_OPTION,
};

export const WRITE_OPTIONS = {
  ...LOCATION_OPTIONS,
  "signing-key": secretFiles("The OpenPGP secret key that signs the repository. You can give several keys."),
  "gpg-key": {
    ...wordList(
      "Fingerprints of keys that `gpg` can sign with (through an agent, card, HSM or KMS). Use them together with `signing-key`, or in place of it.",
    ),
    read: (pieces: string[]) => toFingerprints(pieces.join(" ").split(/[\s,]+/)),
  },
  passphrase: secret(
    "The passphrase of the signing key. If several keys have different passphrases, give one on each line.",
  ),
  "sign-packages": choice(
    "Add a signature to each package, as debsigs does. The value is the signature's role, or `false` for no signature. Default: `origin`, but `false` for `mirror`.",
    ["origin", "maint", "archive", "true", "false"],
  ),
  history: withDefault(
    "keep",
    choice(
      "What to do with the git history of the branch. `keep` adds a commit for each change. `squash` replaces the history with a single commit.",
      ["keep", "squash"],
    ),
  ),
  pool: choice(
    "Where to store new packages: on the `branch`, or as assets of GitHub `releases`. The repository remembers this setting. A new repository uses `branch`.",
    ["branch", "releases"],
  ),
  "keyring-package": flag(
    "Publish the package `NAME-archive-keyring`, which installs the repository's key and apt source for users. The repository remembers this setting. A new repository uses `true` if `url` is known.",
  ),
  "keyring-name": parsed(
    "The `NAME` in the name of the keyring package and of its files. The repository remembers this setting. A new repository uses `OWNER-REPOSITORY`.",
    checkPackageName,
  ),
  "own-files": mapped(
    wordList(
      "Paths or globs of website files that you maintain yourself, such as `index.html`. debship never writes these files, or files that existed before it first published. The repository remembers the list. A new list replaces the old one, and `none` lets debship write every file again.",
    ),
    toOwnFiles,
  ),
  "single-publisher": off(
    "Allow an S3 bucket that does not support conditional writes. Packages can then be lost if two runs publish at the same time.",
  ),
  adopt: off("Take over a repository that the signing key cannot verify, and sign its content."),
  ...GATE_OPTION,
  "check-command": text(
    "A Bash script that checks each package before it is added to a suite. If the script fails, the package is refused. It gets the variables `$FILE`, `$PACKAGE`, `$VERSION`, `$ARCHITECTURE` and `$SUITE`. It gets no secrets.",
  ),
  "dry-run": off("Show what would change, but change nothing."),
  "pages-workflow": parsed(
    "If a workflow deploys your GitHub Pages site: the file name of that workflow, such as `docs.yml`. debship starts it after each change. This needs the permission `actions: write`.",
    (path) => {
      const name = path.replace(/^(\.\/)?\.github\/workflows\//, "");
      if (/^[^/]+\.ya?ml$/.test(name)) return name;
      throw new UsageError(`${quote(path)} is not the name of a workflow file.`, "Write it like docs.yml.");
    },
  ),
  wait: off("Wait until the change is visible at the public URL."),
};

/** What a suite remembers from the run that gave it. */
export const SUITE_OPTIONS = {
  architectures: mapped(
    wordList(
      "The architectures that the suite has indexes for. The architecture of every published package is added automatically. Default: `amd64 arm64`.",
    ),
    (names) => names.map(toArchitecture).filter((name) => name !== "all"),
  ),
  origin: line("The suite's `Origin` field. The suite remembers this setting. A new suite uses the repository's name."),
  label: line("The suite's `Label` field. The suite remembers this setting. A new suite uses its `Origin`."),
  "valid-for": parsed(
    "How long apt accepts the suite's signed index, such as `30d`, or `never` for no expiry. With a time limit, run `refresh` on a schedule to sign the index again in time. The suite remembers this setting.",
    parseDuration,
  ),
  "not-automatic": flag(
    "Make apt install a package from this suite only when the user asks for it. apt then keeps that package up to date. The suite remembers this setting.",
  ),
  contents: flag(
    "Write `Contents` indexes, which apt-file uses to search for files. The suite remembers this setting.",
  ),
  overrides: lines(
    "Change fields in the index without changing the package, such as `hello: Section: utils`. Each line is `QUERY: Field: value`. The suite remembers the list. A new list replaces the old one, and `none` removes all overrides.",
  ),
  "allow-release-change": off(
    "Allow a change of `origin`, `label` or `not-automatic`. Every user must then confirm the change in `apt update`.",
  ),
};

export const IMPORT_OPTIONS = {
  "if-exists": withDefault(
    "fail",
    choice("What to do if this version is already published with different content: `fail`, or `skip` the package.", [
      "fail",
      "skip",
    ]),
  ),
  keep: keepOption(
    "How many versions of each package to keep, for each architecture: `all`, a number, or `GLOB=N` lines. `3/1` keeps three upstream versions, and the last revision of each. Default: `all`.",
  ),
};

export const PUBLISH_OPTIONS = {
  packages: lines(
    "The packages to publish: files, folders or globs of `.deb`, `.ddeb`, `.udeb`, `.dsc` and `.changes` files. Default in the action: the build artifacts of this workflow run.",
  ),
  artifacts: actionOnly(
    wordList(
      "Globs of the build artifacts to publish, such as `debship-hello_*`. Default: all build artifacts of this workflow run. In `release.yml`, only the artifacts that the same call built.",
    ),
  ),
  nightly: off(
    "Publish the packages as nightly builds. This changes three defaults: the suite is `nightly`, 5 builds are kept, and a version that is already published is skipped.",
  ),
  suite: mapped(
    wordList(
      "The suites to publish to, such as `stable`. `by-release` means the distro that a package was built in. `by-branch` means a suite for the current branch or pull request. Default: the suite in a `.changes` file, or else `stable`, or `testing` for a prerelease. If `build-in` names several distros, each distro has its own suites: `bookworm` in place of `stable`, and `bookworm-NAME` in place of any other suite.",
    ),
    (names) => names.map(checkName),
  ),
  component: parsed("The component to publish to. Default: `main`.", checkName),
  ...IMPORT_OPTIONS,
  uploaders: lines(
    "Accept only uploads that are signed by one of these public keys, given as files or as ASCII-armored text. To limit what a key can upload, add `packages=GLOB,...` or `suites=GLOB,...` after its file or fingerprint.",
  ),
  ...WRITE_OPTIONS,
  ...SUITE_OPTIONS,
  "release-assets": actionOnly(off("Also attach the packages to the tag's GitHub release.")),
};

export type LocationValues = Values<typeof LOCATION_OPTIONS>;
export type WriteValues = Values<typeof WRITE_OPTIONS>;
export type SuiteValues = Values<typeof SUITE_OPTIONS>;
export type PublishValues = Values<typeof PUBLISH_OPTIONS>;
