// The small parts that proposals are made of.
import { unescapeXml } from "../../base/text";
import { isMaintainer, toPackageName } from "../../debian/names";
import { DISTROS, findDistro, NEWEST_DEBIAN, OLDEST_SUPPORTED } from "../../distro/distros";
import { type BuildOption, type BuiltProgram, combine, type Proposal, type Suggestion } from "./proposal";

type Texts = string | undefined | readonly (string | undefined)[];

/** An empty value suggests nothing. */
function suggesting(manner: Pick<Suggestion, "isGuess" | "adds">) {
  return (option: BuildOption, given: Texts, basis: string): Proposal => {
    const values = [given]
      .flat()
      .map((value) => value?.trim() ?? "")
      .filter(Boolean);
    return combine(values.length > 0 && { suggestions: [{ option, values, basis, ...manner }] });
  };
}

/** These two count only where no earlier part gives the option. */
export const read = suggesting({ isGuess: false, adds: false });
export const guess = suggesting({ isGuess: true, adds: false });

/** These two add to a list. */
export const alsoRead = suggesting({ isGuess: false, adds: true });
export const alsoGuess = suggesting({ isGuess: true, adds: true });

export const warn = (warning: string): Proposal => combine({ warnings: [warning] });

export function warnOfHelpers(paths: string[]): Proposal {
  const warning = `These programs look like tools for developers, and are left out: ${paths.join(", ")}.`;
  return combine(paths.length > 0 && warn(warning));
}

/** For a step or a dependency that was seen and cannot be written. A doubt alone is a warning. */
export const unsettled = (option: BuildOption, problem: string): Proposal =>
  combine({ unsettled: [{ option, problem }] });

export const useToolchain = (name: string, basis: string, version?: string): Proposal =>
  combine({ toolchains: [{ name, version, basis }] });

/** For a build that serves only some architectures, or `all` of them with one package. */
export const buildFor = (architectures: string, basis: string): Proposal => guess("build-for", architectures, basis);

/** A folder, archive or jar that the build leaves. What is in it is recognised when it is packaged. */
export const shipApp = (path: string, basis: string): Proposal => guess("app", path, basis);

export function asPackageName(text: string | undefined): string | undefined {
  const name = toPackageName(text ?? "");
  return text && name.length > 1 ? name : undefined;
}

export const readName = (name: string | undefined, file: string): Proposal => read("name", asPackageName(name), file);

const HTML_ENTITIES = new Map(Object.entries({ nbsp: " ", ndash: "-", mdash: "-", rsquo: "'", hellip: "..." }));

/** A long text gives its first sentence as the synopsis, and the rest as the body. */
export function asDescription(text = ""): string | undefined {
  // Only GitHub shows :rocket: as a picture.
  const flat = unescapeXml(text.replace(/&(\w+);/g, (whole, name: string) => HTML_ENTITIES.get(name) ?? whole))
    .replace(/(?<!\S):[a-z][\w+-]*:(?!\S)/g, "")
    .replace(/\s+/g, " ")
    .trim();
  if (/&\w+;/.test(flat)) return undefined;
  return (flat.length > 80 ? flat.replace(/(?<=\w{2}[.!]) (?=\S)/, "\n") : flat) || undefined;
}

/** A manifest's author, as in `Name <address> (homepage)`. One without an address is completed later. */
export function readAuthor(name: string | undefined, email: string | undefined, file: string): Proposal {
  const plain = name
    ?.replace(/\s*\([^)]*\)$/, "")
    .replace(/,.*(?<!>)$/, "")
    .trim();
  const whole =
    email && !plain?.includes("<") ? `${plain || email.replace(/@.*/, "")} <${email.replace(/,.*/, "")}>` : plain;
  if (isMaintainer(whole)) return read("maintainer", whole, file);
  return whole && !/[<>]/.test(whole) ? combine({ author: { name: whole, file } }) : combine();
}

export function readHomepage(address: string | undefined, file: string): Proposal {
  const web = address?.replace(/^git\+|\.git$|#readme$/g, "") ?? "";
  return combine(/^https?:\/\/[^\s$]+$/.test(web) && read("homepage", web, file));
}

/** Programs that the build leaves at known paths, for /usr/bin. */
export function ship(programs: readonly BuiltProgram[], basis: string, { isGuess = false } = {}): Proposal {
  const lines = programs.map(({ name, path }) => (path.split("/").at(-1) === name ? path : `${path} -> ${name}`));
  return combine({ programs }, (isGuess ? alsoGuess : alsoRead)("binaries", lines, basis));
}

const OLDEST = "the oldest distros that get updates";

export const supportOldest = (): Proposal => guess("supports", Object.values(OLDEST_SUPPORTED).join(" "), OLDEST);

/** For a program that is linked against the system's libraries. */
export function buildInOldest(distro = OLDEST_SUPPORTED.debian): Proposal {
  return combine(guess("build-in", distro, OLDEST), supportOldest());
}

/** The long-term distros from the oldest that get updates on, Debian's first. */
function supportedDistros(): string[] {
  const oldest = Object.values(OLDEST_SUPPORTED).map(findDistro);
  const supported = DISTROS.filter((distro) =>
    oldest.some(({ vendor, year }) => vendor === distro.vendor && year <= distro.year),
  );
  return supported.map(({ codename }) => codename);
}

/** The newest Debian, and the long-term distros that came after it. */
export function newestDistros(): string[] {
  return DISTROS.filter(({ year }) => year >= findDistro(NEWEST_DEBIAN).year).map(({ codename }) => codename);
}

/** For a program that runs only in the distro which it was built in. Each build is then for that distro alone. */
export function buildInEach(basis: string, distros = supportedDistros()): Proposal {
  return combine(guess("build-in", distros.join(" "), basis), { covered: { supports: "" } });
}
