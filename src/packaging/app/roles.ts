// What each file of an unpacked asset is for, by its name and its first lines.
import { posix } from "node:path";
import type { Unpacked } from "../archive/unpacked";
import { startOf } from "./programs";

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
/** Below these, a file is the program's whatever it looks like. */
const PRIVATE = /^(usr\/(local\/)?)?(lib(64|exec)?|runtime|resources|node_modules|_internal|jre|plugins|locales)\//;
const LICENCE = /^(un)?licen[cs]e|^copying|^copyright/i;
const DOC =
  /^(read.?me|change.?log|changes|news|history|release.?notes|notices?|authors|contribut|credits|thanks|third.?party|patents|security|code.of.conduct|install(ing|ation)?(\.txt)?$|usage|manual|faq|todo|maintainers)|[-_.]licen[cs]es?\b|\.(md|markdown|rst|adoc|org|pdf)$/i;
const DOC_FOLDER = /^(docs?|documentation|licen[cs]es?|third.?party.*|legal|man(ual|pages?)?|info)\//i;
const EXAMPLE =
  /(^|[-_.])(example|sample|dist|default)s?([-_.]|$)|\.(ya?ml|toml|conf|cfg|ini|env|sh|png|jpe?g|gif|svg)$|^config/i;
const EXAMPLE_FOLDER = /^(examples?|samples?|contrib|etc|extras?|init|systemd|packaging|misc)\//i;
const FOR_OTHERS = /\.(ps1|psm1|elv|nu|ts|bat|cmd|exe|dll|dylib|ico|icns|plist|sig|asc|sha256)$|sbom|^\.git/i;
const COMPLETION_PATH = /complet|(^|\/)_[^/]+$|(^|[./])(bash|zsh|fish)([./]|$)|site-functions/i;
const COMPLETION_TEXT = /^#compdef |^\s*(complete|compdef) /m;

/** The project's own licence file, as opposed to that of something which it bundles. */
export const isLicence = (path: string): boolean =>
  /^((usr\/)?share\/(doc|licenses)\/[^/]+\/|docs?\/)?[^/]+$/.test(path) &&
  /^(licen[cs]e|copying|unlicense)([-._][\w.-]+)?$/i.test(posix.basename(path));

function specialRole(tree: Unpacked, path: string, hasLauncher: boolean): Role | undefined {
  const name = posix.basename(path);
  const text = (length?: number) => startOf(tree, path, length).toString("latin1");
  if (/\.[1-9][a-z]{0,3}\.gz$/.test(name) && !/\d\.\d+\.gz$/.test(name)) return "man-pages";
  if (/\.([1-9][a-z]{0,3}|man)$/.test(name) && /^[.'] ?(TH|Dt|SH|so) /m.test(text(65_536))) return "man-pages";
  if (name.endsWith(".desktop")) return "desktop-files";
  if (/\.(metainfo|appdata)\.xml$/.test(name)) return "metainfo";
  if (/\.(service|socket|timer|path|target)$/.test(name) && /^\[(Unit|Service|Socket|Timer)\]/m.test(text()))
    return "unit";
  if (hasLauncher && /\.(png|svg)$/.test(name) && /^[^/]+$|icon|logo|pixmaps/i.test(path)) return "icons";
  if (!COMPLETION_PATH.test(path)) return undefined;
  if (FOR_OTHERS.test(name)) return "useless";
  if (COMPLETION_TEXT.test(text(4_194_304)) || (/^_|\.zsh$/.test(name) && /_arguments/.test(text())))
    return "completions";
  return /complet/i.test(path) ? "useless" : undefined;
}

export function roleOf(tree: Unpacked, path: string, hasLauncher: boolean): Role {
  const below = path.replace(SHARE, "");
  const isUsual =
    below === path || /^(man|doc|licenses|info|bash[-_]|zsh|fish|elvish|applications|icons|pixmaps|meta)/.test(below);
  if (PRIVATE.test(path) || !isUsual) return "own";
  const special = specialRole(tree, path, hasLauncher);
  if (special) return special;
  const isAtTop = /^(s?bin\/)?[^/]+$/.test(path);
  const name = posix.basename(path);
  if (isAtTop && FOR_OTHERS.test(name) && !name.endsWith(".dll")) return "useless";
  if ((isAtTop && (LICENCE.test(name) || DOC.test(name))) || DOC_FOLDER.test(below)) return "doc";
  return (isAtTop && EXAMPLE.test(name)) || EXAMPLE_FOLDER.test(path) ? "example" : "own";
}
