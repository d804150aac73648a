// What the name of a release asset says of it. It is a guess, which the control file or ELF header must confirm.
import { toPackageName } from "../../../debian/names";
import { ALL_DISTROS } from "../../../distro/distros";
import { splitTag } from "../tags";
import * as WORDS from "./words";

export type Form = "deb" | "archive" | "program" | "appimage" | "jar" | "script";

export interface Traits {
  form: Form;
  /** The product, as the name spells it; empty if it names none. */
  stem: string;
  /** Words that are neither the product nor its platform, such as `cuda`. */
  flavour: string[];
  architecture?: string;
  /** What some projects mean by the same word. */
  otherMeaning?: string;
  /** Higher for a build that needs a newer processor. */
  level: number;
  libc?: "static" | "musl" | "glibc";
  /** The year of the distro that it was built for; `Infinity` for one outside Debian's family. */
  distroYear?: number;
  saysLinux: boolean;
  /** A jar that says it holds its libraries too. */
  hasLibraries?: boolean;
}

export interface Context {
  /** The repository's name, whose words are the product's whatever else they may mean. */
  repo: string;
  tag: string;
}

const FORMS: [RegExp, Form][] = [
  [/\.deb$/i, "deb"],
  [/\.appimage(\.tar\.gz|\.zip)?$/i, "appimage"],
  [/\.[jw]ar$/i, "jar"],
  [/\.(sh|py|pyz|pex|phar|pl|rb|[cm]?js)$/i, "script"],
  [/[._-]tar([._](gz|gzip|xz|bz2?|bzip2|zstd?))?$|\.(tgz|txz|tbz2?|tb2|tz2|tzstd?|zip)$/i, "archive"],
  [/\.(gz|xz|bz2|zstd?)$/i, "program"],
];

const ENDINGS: [RegExp, reason: string][] = [
  [/^(sha\d*(sums?)?|md5(sums?)?|b[23](sums?)?|sums?|checksums?|digests?|dgst)$/, "checksums"],
  [/^(asc|sig|minisig|pem|crt|cert|pub|gpg|p7s|bundle|sigstore|cosign)$/, "a signature or key"],
  [/^(exe|msi|msix|dmg|pkg|app|dll|dylib|nupkg|ipa)$/, "for another system"],
  [/^(rpm|apk|ipk|snap|flatpak|appimage|pacman|whl|jar|vsix)$/, "another kind of package"],
];

const GONE = "\0";

/** A name from which the words that are understood are taken out, one kind after another. */
class Words {
  /** As long as the name, with `GONE` in place of what was taken. */
  private rest: string;

  constructor(
    private readonly name: string,
    /** So many characters at the start are the product's. */
    shielded: number,
  ) {
    this.rest = "?".repeat(shielded) + name.slice(shielded).replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  }

  /** Takes each match from position `from` on, and gives the first. */
  take(pattern: string, { from = 0, before = "(?<![a-z0-9])", after = "(?![a-z0-9])" } = {}): string | undefined {
    let first: string | undefined;
    this.rest = this.rest.replace(new RegExp(`${before}(?:${pattern})${after}`, "g"), (match, at: number) => {
      if (at < from) return match;
      first ??= match;
      return GONE.repeat(match.length);
    });
    return first;
  }

  /** Where the first word that was taken began. */
  get firstTaken(): number {
    return this.rest.includes(GONE) ? this.rest.indexOf(GONE) : this.rest.length;
  }

  /** The stretches that are left, as the name spells them. */
  leftovers(): string[] {
    const stretches = [...this.rest.matchAll(/[^\0]+/g)].map(({ index, 0: { length } }) =>
      this.name.slice(index, index + length),
    );
    return stretches.map((text) => text.replace(/^[^a-z0-9]+|[^a-z0-9+]+$/gi, "")).filter(Boolean);
  }

  get endsUnread(): boolean {
    return /[a-z0-9]$/.test(this.rest);
  }
}

const loosely = (text: string) => text.toLowerCase().replace(/[^a-z0-9]+/g, "[-_.+~]?");

/** How much of the start of `name` repeats the repository's name, or the first words of it. */
function productLength(name: string, repo: string): number {
  const parts = repo.split(/[^a-z0-9]+/i).filter(Boolean);
  for (let count = parts.length; count > 0; count--) {
    const start = parts.slice(0, count).join("-");
    if (count < parts.length && /^linux$/i.test(start)) break;
    const match = new RegExp(`^${loosely(start)}(?:(?![a-z0-9])|(?=\\d+\\.\\d))`, "i").exec(name);
    if (match) return match[0].length;
  }
  return 0;
}

function takeVersion(words: Words, tag: string): void {
  const revision = "(?:[-_]\\d{1,2}(?<!32|64)(?![\\d.]*[a-z]|\\.\\d))?";
  const { prefix, version } = splitTag(tag);
  const after = "(?!\\.?\\d|[a-z])";
  if (version.length > 2) words.take(`[vrb]?${loosely(version)}${revision}`, { after });
  // In go1.26.2, no separator comes before it.
  if (/[a-z]{2}$/i.test(prefix) && version.includes(".")) words.take(loosely(version), { before: "(?<=[a-z])", after });
  words.take(loosely(tag), { from: 1 });
}

function takeOtherVersions(words: Words): void {
  const stage = "(?:[-_.~+]?(?:alpha|beta|rc|pre|dev)(?:[-_.]?\\d+)?)?";
  words.take(`v?\\d+(?:\\.\\d+)+${stage}(?:-\\d+)?|v\\d+|\\d{4}-\\d\\d-\\d\\d|\\d{5,}`, { from: 1 });
  words.take("v?\\d+(?:\\.\\d+)+");
}

function takeDistro(words: Words): number | undefined {
  const ubuntu = words.take("ubuntu[-_.]?[123]\\d(?:[-_.]?(?:04|10))?(?:[-_]?lts)?");
  const debian = words.take("(?:debian|deb|raspbian)[-_.]?(?:[89]|1\\d)");
  const codename = words.take(ALL_DISTROS.map((distro) => distro.codename).join("|"), { from: 1 });
  if (ubuntu) return 2000 + Number(/\d\d/.exec(ubuntu)?.[0]) + (ubuntu.endsWith("10") ? 0.8 : 0);
  if (debian) return 1999.5 + 2 * Number(/\d+/.exec(debian)?.[0]);
  if (codename) return ALL_DISTROS.find((distro) => distro.codename === codename)?.year;
  return words.take(WORDS.OTHER_DISTROS, { from: 1 }) ? Infinity : undefined;
}

function takeArchitecture(words: Words, rows: WORDS.ArchitectureWord[], from: number): Partial<Traits> | undefined {
  let first: Partial<Traits> | undefined;
  // Every row is tried, so that no second word for an architecture is left over.
  for (const { pattern, architecture, level } of rows) {
    const word = words.take(pattern, { from });
    if (word) first ??= { architecture, level, otherMeaning: WORDS.OTHER_MEANINGS.get(word) };
  }
  return first;
}

function takePlatform(words: Words, tag: string): Omit<Traits, "form" | "stem" | "flavour"> {
  takeVersion(words, tag);
  // Some write no separator: linux64, linuxarm64, amd64linux.
  const glued = words.take("linux", { after: "(?=(?:x|amdx?|arm|aarch|i)?(?:32|64|86|[36]86)|arm|static|musl)" });
  const linux = words.take(WORDS.LINUX, { before: "(?<![a-z])" }) ?? glued;
  const distroYear = takeDistro(words);
  const named = takeArchitecture(words, WORDS.ARCHITECTURE_WORDS, 0);
  const isStatic = words.take(WORDS.STATIC, { from: 1 });
  const musl = words.take(WORDS.MUSL, { from: 1 });
  const glibc = words.take(WORDS.GLIBC, { from: 1 });
  takeOtherVersions(words);
  const width = takeArchitecture(words, WORDS.WIDTHS, 1);
  const { architecture, otherMeaning, level = 0 } = named ?? width ?? {};
  words.take("g?(?=[a-f]*\\d)[0-9a-f]{7,40}|\\d+", { from: words.firstTaken });
  const from = words.firstTaken;
  const shift = words.take(WORDS.DEMANDING, { from }) ? 2 : words.take(WORDS.MODEST, { from }) ? -1 : 0;
  const isSoftFloat = architecture === "armhf" && (musl ?? glibc)?.endsWith("eabi");
  return {
    architecture: isSoftFloat ? "armel" : architecture,
    otherMeaning,
    level: level + shift,
    libc: isStatic ? "static" : musl || linux?.startsWith("musl") ? "musl" : glibc ? "glibc" : undefined,
    distroYear,
    saysLinux: Boolean(linux ?? musl ?? distroYear ?? words.take("debian|ubuntu", { from: 1 })),
  };
}

/** Gives the reason, where the name says that this is no build for Debian. */
function objection(words: Words, form: Form, { saysLinux, architecture }: Partial<Traits>): string | undefined {
  // In front, such a word may be the product's: wasm-pack, src-cli.
  const from = saysLinux ? 1 : 0;
  const system = saysLinux || form === "deb" ? words.firstTaken : 0;
  if (words.take(WORDS.OTHER_LINUXES, { from }) ?? words.take(WORDS.OTHER_SYSTEMS, { from: system }))
    return "for another system";
  if (architecture === "other") return "for an architecture that Debian does not have";
  const byProducts = form === "deb" ? WORDS.BY_PRODUCTS.filter(([, why]) => why.includes("debug")) : WORDS.BY_PRODUCTS;
  return byProducts.find(([pattern]) => words.take(pattern, { from: architecture ? 1 : from }))?.[1];
}

/** Gives what the name says of a build for Linux, or else why it is none. */
export function readAssetName(name: string, { repo, tag }: Context): Traits | string {
  const [ending, form] = FORMS.find(([pattern]) => pattern.test(name)) ?? [/$/, "program"];
  const bare = name.replace(ending, "");
  const base = form === "jar" ? bare.replace(WORDS.WHOLE_JAR, "") : bare;
  if (form === "jar" && WORDS.JAR_BY_PRODUCT.test(base)) return "another kind of package";
  if (/\.pkg$/i.test(base) && form === "archive") return "another kind of package";
  if (form === "script" && WORDS.INSTALLER.test(base)) return "not a package, an archive or a program";
  const words = new Words(base, productLength(base, repo));
  const platform = takePlatform(words, tag);
  const suffix = /\.([a-z][a-z0-9]*|7z)$/i.exec(base)?.[1]?.toLowerCase() ?? "";
  const extension = suffix === repo.toLowerCase() ? "" : suffix;
  const known = form === "deb" ? undefined : ENDINGS.find(([pattern]) => pattern.test(extension))?.[1];
  const reason = known ?? objection(words, form, platform);
  if (reason) return reason;
  words.take(WORDS.FILLERS, { from: words.firstTaken });
  words.take(WORDS.LEADING_FILLERS, { after: `(?=[-_.]?(?:${GONE}|$))` });
  if (form === "deb" && words.take("all|noarch", { from: 1 })) platform.architecture ??= "all";
  if (form === "program" && extension && words.endsUnread) return "not a package, an archive or a program";
  const [stem = "", ...others] = words.leftovers();
  const flavour = others.flatMap((text) => toPackageName(text).split(/[-.]/));
  if (form === "appimage") platform.saysLinux = true;
  return { form, stem, flavour, ...platform, ...(base !== bare && { hasLibraries: true }) };
}

/** A program's own name, where its file is called like an asset: `yq_linux_amd64` is `yq`. */
export function withoutPlatform(name: string, { repo, tag }: Context): string {
  const shielded = productLength(name, repo);
  const words = new Words(name, shielded);
  takeVersion(words, tag);
  const hasVersion = words.firstTaken < name.length;
  const { saysLinux } = takePlatform(words, tag);
  const { architecture = "other" } = takeArchitecture(new Words(name, shielded), WORDS.ARCHITECTURE_WORDS, 0) ?? {};
  // In front, or alone, such words are the name: arm-none-eabi-gcc, base-64, foo-static.
  if (!(hasVersion || saysLinux || architecture !== "other") || words.firstTaken === 0) return name;
  return words.leftovers()[0] ?? name;
}
