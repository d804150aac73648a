// A project that is a font.
import { posix } from "node:path";
import { groupBy, uniqueBy } from "../../../base/collections";
import { toPackageName } from "../../../debian/names";
import { alsoGuess, guess, unsettled, warn } from "../../proposal/parts";
import { combine, type Proposal } from "../../proposal/proposal";
import type { ProjectKind, Survey } from "../kind";
import { hasProgram, planData } from "./data";

const FONT = /\.(ttf|otf|ttc)$/i;
const FONT_SOURCE = /\.(glyphs|sfd|designspace)$|\.(ufo|glyphspackage)\//;
const NOT_RELEASED = /(^|\/)(docs?|documentation|old|legacy|archives?|src|sources?|specimens?|web\w*)\//i;
const BASIS = "its font files";

interface FontProject {
  /** Without `fonts-`. */
  family: string;
  fonts: string[];
  /** Folders with the same fonts in another form. */
  leftOut: string[];
  source?: string;
  /** The files that go in, with a pattern for those that fill a folder. */
  patterns: string[];
}

const isVariable = (path: string) => /variable|\[.*\]|[-_ ]VF\b/i.test(path);

/** Each font once: a system that has two forms of one lists it twice. Every program can use a static TrueType font. */
function chooseFonts(all: string[]): string[] {
  const forms = [(path: string) => !isVariable(path), (path: string) => /\.tt[fc]$/i.test(path)];
  const byFamily = groupBy(all, (path) => posix.basename(path).replace(/[-[.].*|VF\b.*/, ""));
  const chosen = [...byFamily.values()].flatMap((fonts) =>
    forms.reduce((left, isWanted) => (left.some(isWanted) ? left.filter(isWanted) : left), fonts),
  );
  return uniqueBy(chosen, (path) => posix.basename(path));
}

function patternsOf(fonts: string[], all: readonly string[]): string[] {
  const patternOf = (path: string) => posix.join(posix.dirname(path), `*${posix.extname(path)}`);
  return [...groupBy(fonts, patternOf)].flatMap(([pattern, some]) =>
    all.filter((path) => patternOf(path) === pattern).length === some.length ? [pattern] : some,
  );
}

function detect({ files, checkout }: Survey): FontProject | undefined {
  const [source] = files.matching(FONT_SOURCE);
  const all = files.matching(FONT).filter((path) => !NOT_RELEASED.test(path));
  // Many programs and web sites hold a font.
  const saysSo = /\b(fonts?|typefaces?)\b/i.test(`${checkout.name} ${files.readAll(/^readme/i).slice(0, 1500)}`);
  const isFont = source !== undefined || saysSo || files.matching(/^OFL\.(txt|md)$/i).length > 0;
  if (!isFont || (all.length === 0 && !source) || hasProgram(files)) return undefined;
  const fonts = chooseFonts(all);
  const folders = fonts.map((path) => posix.dirname(path));
  return {
    family: toPackageName(checkout.name.replace(/^fonts?-|-(fonts?|typeface)$/, "")),
    fonts,
    leftOut: [...new Set(all.map((path) => posix.dirname(path)))].filter((folder) => !folders.includes(folder)),
    source,
    patterns: patternsOf(fonts, files.matching(FONT)),
  };
}

function plan({ family, fonts, patterns, leftOut, source = "" }: FontProject): Proposal {
  const homeOf = (path: string) => `/usr/share/fonts/${/\.otf$/i.test(path) ? "opentype" : "truetype"}/${family}/`;
  const lines = (fonts.length ? patterns : ["fonts/ttf/*.ttf"]).map((path) => `${path} -> ${homeOf(path)}`);
  return combine(
    { kind: "font", manifest: fonts[0] ?? source },
    guess("name", `fonts-${family}`, "what is usual in Debian"),
    planData("fonts", BASIS),
    alsoGuess("files", lines, BASIS),
    leftOut.length > 0 &&
      warn(`These folders have the same fonts in another format, and are left out: ${leftOut.join(", ")}.`),
    fonts.length === 0 &&
      unsettled(
        "files",
        `No built font is committed. Add a "build-command" that compiles ${source}, and name its result here.`,
      ),
  );
}

export const fonts: ProjectKind<FontProject> = { detect, plan };
