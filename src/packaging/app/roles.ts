// What each file of an application is for, by its name and its first lines.
import { posix } from "node:path";
import { KiB, MiB } from "../../base/limits";
import { oneOf } from "../../base/text";
import { isCompletion, mayBeCompletion } from "../recognise/completion";
import { isDesktopFile } from "../recognise/desktop-file";
import { hasIconEnding } from "../recognise/icon";
import { isManPage } from "../recognise/man-page";
import { isUnitFile } from "../recognise/unit";
import type { App } from "./app";

export type Role =
  | "man-pages"
  | "completions"
  | "desktop-files"
  | "icons"
  | "metainfo"
  | "unit"
  | "doc"
  | "example"
  | "useless"
  /** What the program may look for beside itself. */
  | "own";

const SHARE = /^(usr\/(local\/)?)?share\//;
const USUAL_IN_SHARE = oneOf("(man|doc|licenses|info|bash[-_]|zsh|fish|elvish|applications|icons|pixmaps|meta).*");

/** Below these, a file is the program's whatever it looks like. */
const PRIVATE_FOLDER = oneOf("lib lib64 libexec runtime resources node_modules _internal jre plugins locales");
const PRIVATE_AT_ANY_DEPTH =
  /(^|\/)(node_modules|(site|dist)-packages|test[-_]?data|fixtures|templates?|vendor|jdk|jbr)\//;

/** For a shell that has no place for packages' completions. */
const OTHER_COMPLETION =
  /(^|\/)[^/]*complet[^/]*\/(.*\/)?(_?(powershell|pwsh|elvish|nushell|xonsh|tcsh|fig)[^/]*|[^/]*\.(t?csh|xsh))$/i;

const DOC = oneOf(
  String.raw`
  (licen[cs]e|unlicen[cs]e|copying|copyright|notice|patents|third.?party).* .*[-_.]licen[cs]es?\b.*
  (read.?me|usage|manual|faq|todo|security|code.of.conduct).* install(ing|ation)?(\.txt)?
  (change.?log|changes|news|history|release.?notes).*
  (authors|contribut|credits|thanks|maintainers).*
  .*\.(md|markdown|rst|adoc|org|pdf)`,
  "i",
);
const DOC_FOLDER = oneOf("docs? documentation licen[cs]es? third.?party.* legal man manual manpages? info", "i");

const EXAMPLE = oneOf(
  String.raw`
  (.*[-_.])?(example|sample|dist|default)s?([-_.].*)? config.*
  .*\.(ya?ml|toml|conf|cfg|ini|env|sh) .*\.(png|jpe?g|gif|svg)`,
  "i",
);
const EXAMPLE_FOLDER = oneOf("examples? samples? contrib etc extras? init systemd packaging misc", "i");

const FOR_OTHERS = oneOf(
  String.raw`
  .*\.(ps1|psm1|elv|nu|ts|bat|cmd) .*\.(exe|dll|dylib|ico|icns|plist) .*\.(sig|asc|sha256) .*sbom.* \.git.*`,
  "i",
);

/** Empty for a file at the top. */
const firstFolder = (path: string) => /^([^/]*)\//.exec(path)?.[1] ?? "";

/** The project's own licence file, as opposed to that of something which it bundles. */
export const isLicence = (path: string): boolean =>
  /^((usr\/)?share\/(doc|licenses)\/[^/]+\/|docs?\/)?[^/]+$/.test(path) &&
  /^(licen[cs]e|copying|unlicense)([-._][\w.-]+)?$/i.test(posix.basename(path));

export function isPrivate(path: string): boolean {
  const below = path.replace(SHARE, "");
  if (below !== path) return !USUAL_IN_SHARE.test(below);
  return PRIVATE_FOLDER.test(firstFolder(path.replace(/^usr\/(local\/)?/, "")));
}

/** `path` is without the folder of its platform; `text` reads the file. */
function specialRole(path: string, text: (length?: number) => string, hasLauncher: boolean): Role | undefined {
  if (isManPage(path, () => text(64 * KiB))) return "man-pages";
  if (isDesktopFile(path)) return "desktop-files";
  if (/\.(metainfo|appdata)\.xml$/.test(path)) return "metainfo";
  if (isUnitFile(path, text)) return "unit";
  if (hasLauncher && hasIconEnding(path) && /^[^/]+$|icon|logo|pixmaps/i.test(path)) return "icons";
  if (!mayBeCompletion(path)) return undefined;
  if (FOR_OTHERS.test(posix.basename(path)) || OTHER_COMPLETION.test(path)) return "useless";
  return isCompletion(path, () => text(4 * MiB)) ? "completions" : undefined;
}

export function roleOf({ tree, plainPath }: App, file: string, hasLauncher: boolean): Role {
  const path = plainPath(file);
  const below = path.replace(SHARE, "");
  const text = (length?: number) => tree.text(file, length);
  if (/^(usr\/)?lib\/systemd\/(system|user)\/[^/]+$/.test(path) && isUnitFile(path, text)) return "unit";
  if (PRIVATE_AT_ANY_DEPTH.test(path)) return "own";
  if (isPrivate(path))
    return /(^|\/)completions?\//.test(path) && isCompletion(path, () => text(4 * MiB)) ? "completions" : "own";
  const special = specialRole(path, text, hasLauncher);
  if (special) return special;
  const isAtTop = /^(s?bin\/)?[^/]+$/.test(path);
  const name = posix.basename(path);
  if (isAtTop && FOR_OTHERS.test(name) && !name.endsWith(".dll")) return "useless";
  if ((isAtTop && DOC.test(name)) || DOC_FOLDER.test(firstFolder(below))) return "doc";
  return (isAtTop && EXAMPLE.test(name)) || EXAMPLE_FOLDER.test(firstFolder(path)) ? "example" : "own";
}
