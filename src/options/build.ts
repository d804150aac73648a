import { toArchitecture } from "../distro/architectures";
import { findDistro } from "../distro/distros";
import { CHECK_OPTIONS } from "./check";
import { CONFIG_OPTION } from "./config-option";
import { actionOnly, flag, line, lines, off, parsed, secret, text, type Values, withDefault } from "./option";
import { PACKAGE_OPTIONS, relation } from "./package";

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
