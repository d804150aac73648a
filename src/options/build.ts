import { toArchitecture } from "../distro/architectures";
import { findDistro } from "../distro/distros";
import { CONFIG_OPTION } from "./config-option";
import { GATE_OPTION } from "./gate";
import {
  actionOnly,
  flag,
  line,
  lines,
  mapped,
  off,
  parsed,
  secret,
  text,
  type Values,
  withDefault,
  wordList,
} from "./option";
import { PACKAGE_OPTIONS, relation } from "./package";

export const CHECK_OPTIONS = {
  supports: mapped(
    wordList(
      "Debian or Ubuntu releases that the result must install and run on. The build fails where it would not, naming the file and its need.",
    ),
    (names) => names.map(findDistro),
  ),
  "test-in": mapped(
    wordList(
      "Debian or Ubuntu releases, such as `bookworm` or `ubuntu:24.04`, in a clean root of which the result is installed, tested and purged.",
    ),
    (names) => names.map(findDistro),
  ),
  "test-command": text("Shell command that must succeed in each `test-in` root once the packages are installed."),
  ...GATE_OPTION,
  mirror: line(
    "Address of the Debian or Ubuntu archive for `build-in`, `supports` and `test-in`. Default: mmdebstrap's.",
  ),
};

const SOURCE_OPTIONS = {
  source: line("Folder or tarball to build with Debian's tools. A `debian/` folder is generated if it has none."),
  "build-depends": relation("Packages that `build-command` or a `source` build needs."),
  "build-in": parsed(
    "Debian or Ubuntu release in a clean root of which `source` is built, or else `build-command` is run, with this machine's Go, Rust or Node. `host` means no clean root.",
    (name) => (name.toLowerCase() === "host" ? undefined : findDistro(name)),
  ),
  "primary-architecture": parsed(
    "Only the job of this architecture builds the source package and the `all` packages of `source`. Default: the first job of a matrix (`amd64` with `build-in`).",
    toArchitecture,
  ),
};

export const RUN_OPTIONS = {
  "build-command": text(
    "Bash command that builds the program first. It sees `$ARCHITECTURE` and `$VERSION`, and no secret.",
  ),
  debs: lines("Paths or globs of packages that another tool made. Those of this architecture are handed on unchanged."),
  ...SOURCE_OPTIONS,
  lint: off("Run lintian on the result; its errors fail the build."),
  ...CHECK_OPTIONS,
  ...CONFIG_OPTION,
  output: withDefault("debs", line("Folder for the results.")),
  "upload-artifact": actionOnly(withDefault("true", flag("Upload the results for the publish job."))),
  "release-assets": actionOnly(off("Attach the packages to the tag's GitHub release.")),
  token: actionOnly(secret("Token for `release-assets`. Default: the workflow's.")),
};

export const BUILD_OPTIONS = { ...PACKAGE_OPTIONS, ...RUN_OPTIONS };

export type SourceValues = Values<typeof SOURCE_OPTIONS>;
export type CheckValues = Values<typeof CHECK_OPTIONS>;
