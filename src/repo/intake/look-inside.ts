// What the site and AppStream want from inside a package. None of it is vital, so nothing here fails a publish.
import { isUtf8 } from "node:buffer";
import { bufferSource } from "../../base/bytes";
import { about, UserError } from "../../base/errors";
import { KiB, LIMITS } from "../../base/limits";
import { isDebianChangelog } from "../../debian/changelog";
import { decompress } from "../../debian/compression/decompress";
import type { Deb } from "../../debian/deb";
import { type Listed, readFiles } from "../../debian/deb-files";
import { highestArmLevel, readArmLevel } from "../../debian/elf-arm-level";
import type { Facts } from "../model/details";

export interface Inside extends Facts {
  /** In Debian's format if it has one such, else upstream's in any. */
  changelog?: string;
  /** By `SIZE/NAME`. */
  icons?: Map<string, Buffer>;
  /** All that it holds, if that was asked for and could be read. */
  listing?: Listed[];
  problems: string[];
}

const LONGEST_CHANGELOG = 256 * KiB;
const CHANGELOG = /^(changelog(\.Debian|\.md|\.txt)?|NEWS(\.md)?)(\.gz)?$/i;
const ARM_ARCHITECTURES = ["armhf", "armel"];
const NO_LICENCE = ["unspecified", "unknown", "custom", "other"];
const APP_FILE = /^usr\/share\/((metainfo|appdata)\/[^/]+\.xml|applications\/[^/]+\.desktop)$/;
const ICON_FILE = /^usr\/share\/(pixmaps|icons|icons\/hicolor\/[^/]+\/apps)\/[^/]+\.(png|svg)$/;

const asText = (bytes: Buffer) =>
  bytes
    .toString(isUtf8(bytes) ? "utf8" : "latin1")
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n");

async function changelogIn(docs: [name: string, content: Buffer][]): Promise<string | undefined> {
  const rank = (name: string) => {
    if (name.includes("Debian")) return 0;
    return /^changelog/i.test(name) ? 1 : 2;
  };
  const [best] = docs.filter(([name]) => CHANGELOG.test(name)).sort(([a], [b]) => rank(a) - rank(b));
  if (!best) return undefined;
  const text = asText(await decompress(best[0], best[1], LIMITS.textFile)).trim();
  if (text.length <= LONGEST_CHANGELOG) return text || undefined;
  const start = text.slice(0, LONGEST_CHANGELOG);
  const lastSignature = isDebianChangelog(start) ? start.lastIndexOf("\n -- ", start.lastIndexOf("\n") - 1) : -1;
  return lastSignature < 0 ? start : start.slice(0, start.indexOf("\n", lastSignature + 1));
}

/** That of `Files: *`, in a machine-readable copyright file. */
function licenceIn(copyright: Buffer = Buffer.alloc(0)): string | undefined {
  const paragraphs = asText(copyright).split(/\n[ \t]*\n/);
  const general = paragraphs.find((text) => /^Files:\s+\*(\s|$)/m.test(text)) ?? paragraphs[0] ?? "";
  const name = /^Format:/.test(paragraphs[0] ?? "") ? /^License: *(.{1,200})$/m.exec(general)?.[1]?.trim() : undefined;
  return name && !NO_LICENCE.includes(name.toLowerCase()) ? name : undefined;
}

async function look(deb: Deb, listing?: Listed[]): Promise<Inside> {
  const problems: string[] = [];
  const tolerating = async <T>(subject: string, work: () => T | Promise<T>): Promise<T | undefined> => {
    try {
      return await about(subject, work);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      problems.push(error.message);
      return undefined;
    }
  };
  const folder = `usr/share/doc/${deb.name}/`;
  const docName = (path: string) => (path.startsWith(folder) ? path.slice(folder.length) : "");
  const isWanted = (path: string) =>
    docName(path) === "copyright" || CHANGELOG.test(docName(path)) || APP_FILE.test(path) || ICON_FILE.test(path);
  const armLevels: (number | undefined)[] = [];
  const noteArmLevel = (content: Buffer) => void armLevels.push(readArmLevel(bufferSource(content)));
  const onOther = ARM_ARCHITECTURES.includes(deb.architecture) ? noteArmLevel : undefined;
  const files = await tolerating("its files cannot be read", () => readFiles(deb, isWanted, listing, onOther));
  const armLevel = highestArmLevel(armLevels);
  if (!files?.size) return { problems, armLevel, listing: files && listing };
  const docs = [...files].map(([path, content]): [string, Buffer] => [docName(path), content]);
  const appFiles = [...files].filter(([path]) => APP_FILE.test(path));
  const texts = new Map(appFiles.map(([path, content]) => [path, asText(content)]));
  const found = texts.size
    ? await (await import("./appstream/apps")).findApps({ deb, texts, files, tolerating })
    : undefined;
  const stated = found?.apps.map((app) => app.ProjectLicense).find((name) => typeof name === "string");
  return {
    problems,
    armLevel,
    listing,
    changelog: await tolerating("its changelog cannot be read", () => changelogIn(docs)),
    licence: licenceIn(files.get(`${folder}copyright`)) ?? stated,
    ...(found?.apps.length ? found : {}),
  };
}

/** Outlives an attempt, so that a publisher that lost a race unpacks nothing twice. */
const seen = new WeakMap<Deb, Inside>();

/** The review comes first and wants a listing, so that one pass serves both. */
export async function lookInside(deb: Deb, wantsListing = false): Promise<Inside> {
  const known = seen.get(deb);
  const inside = known && (known.listing ?? !wantsListing) ? known : await look(deb, wantsListing ? [] : undefined);
  seen.set(deb, inside);
  return inside;
}
