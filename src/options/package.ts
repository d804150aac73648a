import { UserError } from "../base/errors";
import { parseCompression } from "../debian/compression/compress";
import { checkPackageName } from "../debian/names";
import { toArchitecture } from "../distro/architectures";
import { choice, line, lines, mapped, parsed, text, type Values, withDefault, wordList } from "./option";

export const relation = (meaning: string) => lines(`${meaning} Commas or line breaks between them.`);
const script = (moment: string) => line(`Path of a script to run ${moment}.`);

export const RELATION_OPTIONS = {
  depends: relation("Packages that it needs, such as `curl` or `foo >= 1.2`."),
  "pre-depends": relation("Packages that must be set up before it is unpacked."),
  recommends: relation("Packages that apt installs with it by default."),
  suggests: relation("Packages that go well with it."),
  enhances: relation("Packages that it improves."),
  conflicts: relation("Packages that cannot be installed beside it."),
  breaks: relation("Packages that stop working beside it."),
  replaces: relation("Packages whose files it may overwrite."),
  provides: relation("Other names that it answers to."),
};

export const RELATION_NAMES = Object.keys(RELATION_OPTIONS) as (keyof typeof RELATION_OPTIONS)[];

/** What may differ between the entries of `packages:`. */
export const PACKAGE_OPTIONS = {
  name: parsed("Package name. Default: the GitHub repository's name, else the first binary's.", checkPackageName),
  version: line(
    "A tag or a Debian version. Default: the tag, else one made from git that sorts after the last release.",
  ),
  revision: parsed("Debian revision, after the hyphen; `none` for no revision. Default: `1`.", (value) => {
    if (/^[A-Za-z0-9+.~]+$/.test(value)) return value;
    throw new UserError(`${JSON.stringify(value)} may hold only letters, digits, "+", "." and "~".`);
  }),
  epoch: parsed("A number before the version, which lifts it above every version with a lower one.", (value) => {
    if (/^\d{1,9}$/.test(value)) return Number(value);
    throw new UserError(`${JSON.stringify(value)} is not a whole number.`);
  }),
  architecture: parsed(
    "Such as `amd64`, `x86_64`, `linux/arm64` or a Rust triple; `=NAME` is taken literally and not checked. Default: read from the ELF files, `all` if there are none.",
    (value) => ({ name: toArchitecture(value), forced: value.startsWith("=") }),
  ),
  "architecture-exempt": lines(
    "Globs of installed paths whose ELF files are left out of the architecture and library checks.",
  ),
  maintainer: line("`Name <address>`. Default: the GitHub repository's owner."),
  description: text("A one-line synopsis, then any paragraphs. Default: the GitHub repository's description."),
  homepage: line("The project's address. Default: from the GitHub repository."),
  license: line("SPDX name of the licence. Default: recognised from the project's licence file."),
  section: line("Debian section. Default: `utils`, or `libs` and `libdevel` for libraries."),
  priority: choice("Debian priority. Default: `optional`.", ["optional", "standard", "important", "required", "extra"]),
  fields: text("Further control fields, as `Name: value` lines."),
  ...RELATION_OPTIONS,
  "renamed-from": mapped(
    wordList(
      "Earlier names of the package. Adds the relations, and builds an empty package of each old name that brings its users over.",
    ),
    (names) => names.map(checkPackageName),
  ),
  app: line(
    "A folder, archive, AppImage or jar, whose programs, fonts and other files are recognised and placed. `binaries` and `files` add to it. In `import`, `.` is the asset.",
  ),
  binaries: lines("`PATH` or `PATH -> NAME`: programs for `/usr/bin`, made executable."),
  files: lines(
    "`SOURCE -> DESTINATION [mode=0640] [owner=x] [group=y]`: a file, folder or glob. A destination ending in `/` is a folder.",
  ),
  symlinks: lines("`LINK -> TARGET`."),
  directories: lines("`PATH [mode=0750] [owner=x] [group=y]`: folders to create."),
  root: line("A staged tree, taken whole, with its `DEBIAN/` if it has one. Other options override its control file."),
  preinst: script("before unpacking"),
  postinst: script("after unpacking"),
  prerm: script("before removal"),
  postrm: script("after removal"),
  triggers: line("Path of a dpkg triggers file."),
  conffiles: lines(
    "Installed paths whose edits survive upgrades, or a file that lists them. Files under `/etc` need no mention; `!GLOB` leaves some of those out.",
  ),
  transitions: lines(
    "What an upgrade must do, as dpkg-maintscript-helper means it: `rm_conffile PATH`, `mv_conffile OLD NEW`, `dir_to_symlink PATH TARGET` or `symlink_to_dir PATH OLD-TARGET`.",
  ),
  "debconf-templates": line("Path of a debconf templates file."),
  "debconf-config": script("to ask the debconf questions"),
  services: lines(
    "`PATH [enable=false] [start=false] [restart=false|stop-first] [user=true]`: systemd units, enabled and started on install, restarted on upgrade, stopped on removal.",
  ),
  "system-user": lines(
    "`NAME [home=/var/lib/NAME] [groups=a,b]`: an account and group, made before any file is unpacked.",
  ),
  "man-pages": lines("Manual pages such as `hello.1`: compressed and placed by section."),
  completions: lines("`PATH` or `PATH -> SHELL`: completions for bash, zsh or fish, told apart by name or content."),
  "desktop-files": lines("`.desktop` files: checked and placed in the menu."),
  icons: lines("`PATH` or `PATH -> NAME`: PNG or SVG icons, placed by their real size."),
  docs: lines("Files or folders for `/usr/share/doc/NAME`."),
  alternatives: lines(
    "`LINK -> PATH [priority=50] [name=x] [follows=NAME]`: choices for update-alternatives, and links that follow one.",
  ),
  capabilities: lines("`PROGRAM -> cap_net_bind_service,cap_net_raw`: file capabilities, set on installation."),
  dkms: line("Folder of a kernel module's source, with its `dkms.conf`."),
  changelog: line(
    "Path of a changelog. Default: an entry made from the tag's message or the commits since the last tag.",
  ),
  copyright: line("Path of a copyright file. Default: made from the project's licence file."),
  shlibdeps: withDefault(
    "auto",
    choice("Add dependencies on shared libraries: `auto` warns where it cannot, `true` fails there.", [
      "auto",
      "true",
      "false",
    ]),
  ),
  strip: withDefault(
    "false",
    choice("Take symbols out of programs and libraries; `dbgsym` keeps them in a package `NAME-dbgsym`.", [
      "false",
      "true",
      "dbgsym",
    ]),
  ),
  compression: withDefault(
    "auto",
    parsed("`auto`, `xz`, `gzip`, `zstd` or `none`, each with an optional `:level`.", parseCompression),
  ),
};

export type PackageValues = Values<typeof PACKAGE_OPTIONS>;
