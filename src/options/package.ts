import { UserError } from "../base/errors";
import { parseCompression } from "../debian/compression/compress";
import { checkPackageName } from "../debian/names";
import { toArchitecture } from "../distro/architectures";
import { choice, line, lines, mapped, parsed, text, type Values, withDefault, wordList } from "./option";

export const relation = (meaning: string) => lines(`${meaning} Separate them with commas or line breaks.`);
const script = (moment: string) => line(`The path of a script to run ${moment}.`);

export const RELATION_OPTIONS = {
  depends: relation("Packages that this package needs, such as `curl` or `foo >= 1.2`."),
  "pre-depends": relation("Packages that must be installed and configured before this package is unpacked."),
  recommends: relation("Packages that apt installs together with this package by default."),
  suggests: relation("Packages that are useful with this package, but that apt does not install by default."),
  enhances: relation("Packages that this package adds features to."),
  conflicts: relation("Packages that cannot be installed at the same time as this package."),
  breaks: relation("Packages that stop working when this package is installed, such as `foo < 2.0`."),
  replaces: relation("Packages whose files this package is allowed to overwrite."),
  provides: relation("Other package names that this package provides. It satisfies dependencies on those names."),
};

export const RELATION_NAMES = Object.keys(RELATION_OPTIONS) as (keyof typeof RELATION_OPTIONS)[];

/** What may differ between the entries of `packages:`. */
export const PACKAGE_OPTIONS = {
  name: parsed(
    "The package name, such as `hello`. Default: the GitHub repository's name, or else the name of the first of `binaries`.",
    checkPackageName,
  ),
  version: line(
    "The version, as a tag such as `v1.2.3` or as a Debian version. Default: the current tag. Without a tag, debship makes a version from git that is higher than the last release.",
  ),
  revision: parsed(
    "The Debian revision, which is the part after the hyphen in `1.2.3-1`. Use `none` for no revision. Default: `1`.",
    (value) => {
      if (/^[A-Za-z0-9+.~]+$/.test(value)) return value;
      throw new UserError(`${JSON.stringify(value)} may contain only letters, digits, "+", "." and "~".`);
    },
  ),
  epoch: parsed(
    "The epoch, which is the number before the colon in `1:2.0-1`. A version with a higher epoch is always newer, so use it when your version numbers start again from a lower number.",
    (value) => {
      if (/^\d{1,9}$/.test(value)) return Number(value);
      throw new UserError(`${JSON.stringify(value)} is not a whole number.`);
    },
  ),
  architecture: parsed(
    "The package's architecture, such as `amd64`, `x86_64`, `linux/arm64` or a Rust target triple. Write `=NAME` to use a name exactly as given, without checks. Default: the architecture of the package's ELF files, or `all` if it has none.",
    (value) => ({ name: toArchitecture(value), forced: value.startsWith("=") }),
  ),
  "architecture-exempt": lines(
    "Globs of installed paths to skip in the architecture and library checks, such as `/usr/lib/hello/firmware/*`.",
  ),
  maintainer: line("The package's maintainer, as `Name <email address>`. Default: the owner of the GitHub repository."),
  description: text(
    "The package's description. The first line is a short summary, and more paragraphs can follow. Default: the GitHub repository's description.",
  ),
  homepage: line("The URL of the project's website. Default: taken from the GitHub repository."),
  license: line("The SPDX name of the licence, such as `MIT`. Default: detected from the project's licence file."),
  section: line("The Debian section, such as `net`. Default: `utils`, or `libs` and `libdevel` for libraries."),
  priority: choice("The Debian priority. Default: `optional`.", [
    "optional",
    "standard",
    "important",
    "required",
    "extra",
  ]),
  fields: text("More fields for the control file, as `Name: value` lines, such as `Multi-Arch: foreign`."),
  ...RELATION_OPTIONS,
  "renamed-from": mapped(
    wordList(
      "Earlier names of this package. debship adds the relations that a rename needs. For each old name it also builds an empty package, which moves users to the new name when they upgrade.",
    ),
    (names) => names.map(checkPackageName),
  ),
  app: line(
    "An application to package: a folder, archive, AppImage or jar. debship detects its programs, fonts and other files, and installs each in the right place. `binaries` and `files` can add more. In `import`, `.` means the downloaded asset.",
  ),
  binaries: lines(
    "Programs to install in `/usr/bin`, such as `build/hello`. Each line is `PATH`, or `PATH -> NAME` to rename the program. They are made executable.",
  ),
  files: lines(
    "Files, folders or globs to install, such as `hello.conf -> /etc/hello/`. Each line is `SOURCE -> DESTINATION [mode=0640] [owner=x] [group=y]`. A destination that ends in `/` is a folder.",
  ),
  symlinks: lines("Symbolic links to create, such as `/usr/bin/hi -> hello`. Each line is `LINK -> TARGET`."),
  directories: lines(
    "Folders to create, such as `/var/lib/hello`. Each line is `PATH [mode=0750] [owner=x] [group=y]`.",
  ),
  root: line(
    "A folder whose files are already laid out as they will be installed, such as the `DESTDIR` of `make install`. All of it goes into the package, including `DEBIAN/` if it exists. Other options override the control file in it.",
  ),
  preinst: script("before the package is unpacked"),
  postinst: script("after the package is unpacked"),
  prerm: script("before the package is removed"),
  postrm: script("after the package is removed"),
  triggers: line("The path of a dpkg triggers file."),
  conffiles: lines(
    "Configuration files: installed paths where an upgrade keeps the user's changes. You can also name a file that lists them. Files under `/etc` are included automatically, and `!GLOB` excludes some of those. The line `remove-on-upgrade /etc/old.conf` makes dpkg remove a configuration file that the package no longer has.",
  ),
  transitions: lines(
    "Steps for an upgrade that removes or moves a configuration file, or that changes a folder into a symbolic link or back. Each line is a command of dpkg-maintscript-helper: `rm_conffile PATH`, `mv_conffile OLD NEW`, `dir_to_symlink PATH TARGET` or `symlink_to_dir PATH OLD-TARGET`.",
  ),
  "debconf-templates": line("The path of a debconf templates file."),
  "debconf-config": script("to ask the debconf questions"),
  services: lines(
    "systemd units to install, such as `hello.service`. They are enabled and started on installation, restarted on upgrade, and stopped on removal. Each line is `PATH [enable=false] [start=false] [restart=false|stop-first] [user=true]`.",
  ),
  "system-user": lines(
    "System users to create, each with a group of the same name, before any file is unpacked. Each line is `NAME [home=/var/lib/NAME] [groups=a,b]`.",
  ),
  "man-pages": lines(
    "Manual pages to install, such as `hello.1`. Each is compressed and put in the folder for its section.",
  ),
  completions: lines(
    "Completion scripts for bash, zsh or fish. Each line is `PATH` or `PATH -> SHELL`. Without `SHELL`, debship detects the shell from the file's name or content.",
  ),
  "desktop-files": lines(
    "`.desktop` files, which add the program to the desktop's menu. debship checks and installs them.",
  ),
  icons: lines(
    "PNG or SVG icons. Each line is `PATH` or `PATH -> NAME`. Each icon is installed in the folder for its real size.",
  ),
  docs: lines("Files or folders to install in `/usr/share/doc/NAME`, such as `README.md`."),
  alternatives: lines(
    "Alternatives to register with update-alternatives, such as `editor -> hello`. Each line is `LINK -> PATH [priority=50] [name=x] [follows=NAME]`. With `follows`, the link changes together with the alternative `NAME`.",
  ),
  capabilities: lines(
    "Linux capabilities to give to programs on installation. Each line is like `PROGRAM -> cap_net_bind_service,cap_net_raw`.",
  ),
  dkms: line("The folder with a kernel module's source and its `dkms.conf`."),
  changelog: line(
    "The path of a changelog. Default: an entry made from the tag's message or from the commits since the last tag.",
  ),
  copyright: line("The path of a copyright file. Default: made from the project's licence file."),
  shlibdeps: withDefault(
    "auto",
    choice(
      "Add dependencies on the shared libraries that the programs use. If debship cannot work out a dependency, `auto` warns and `true` fails.",
      ["auto", "true", "false"],
    ),
  ),
  strip: withDefault(
    "false",
    choice(
      "Remove symbols from programs and libraries. `dbgsym` saves the symbols in a separate package, `NAME-dbgsym`.",
      ["false", "true", "dbgsym"],
    ),
  ),
  compression: withDefault(
    "auto",
    parsed(
      "How to compress the package: `auto`, `xz`, `gzip`, `zstd` or `none`. You can add a level, such as `xz:9`.",
      parseCompression,
    ),
  ),
};

export type PackageValues = Values<typeof PACKAGE_OPTIONS>;
