// Reading binary packages: deb(5).
import { isUtf8 } from "node:buffer";
import { type ByteSource, fileChunks, withSource } from "../base/bytes";
import { about, quote, UserError } from "../base/errors";
import { checkSize, KiB, LIMITS } from "../base/limits";
import { type ArMember, readAr } from "./ar";
import { decompress, decompressStream } from "./compression/decompress";
import { parseStanza, type Stanza } from "./control";
import { checkPackageName, isArchitectureName } from "./names";
import { readTar } from "./tar-reader";
import { checkVersion } from "./version";

export interface Deb {
  path: string;
  members: ArMember[];
  /** `debian-binary`, the control archive and the data archive. */
  content: [ArMember, ArMember, ArMember];
  control: Stanza;
  /** Whether it lists its files, which most packages do. A short list is kept, to spare unpacking it again. */
  md5sums: string | boolean;
  /** The text of that list, which is empty if there is none. */
  conffiles: string;
  /** Its maintainer scripts, by name. */
  scripts: Map<string, Buffer>;
  name: string;
  version: string;
  architecture: string;
}

const SHORT_LIST = 4 * KiB;

const SCRIPT_NAMES = ["preinst", "postinst", "prerm", "postrm", "config"];
const CONTROL_NAMES = ["control.tar", "control.tar.gz", "control.tar.xz", "control.tar.zst", "control.tar.bz2"];
const DATA_NAMES = ["data.tar", "data.tar.gz", "data.tar.xz", "data.tar.zst", "data.tar.bz2", "data.tar.lzma"];

function contentMembers(members: ArMember[]): Deb["content"] {
  // dpkg ignores members that start with an underscore, and nothing else may hide beside what gets signed.
  const [format, control, data, extra] = members.filter((member) => !member.name.startsWith("_"));
  if (format?.name !== "debian-binary" || format !== members[0]) throw new UserError("it is not a Debian package.");
  if (!control || !data) throw new UserError("it is truncated: an archive is missing.", "Build or download it again.");
  const stray = [
    CONTROL_NAMES.includes(control.name) ? undefined : control,
    DATA_NAMES.includes(data.name) ? undefined : data,
    extra,
  ].find(Boolean);
  if (stray) throw new UserError(`it contains the unexpected member ${quote(stray.name)}.`);
  return [format, control, data];
}

function memberIn(source: ByteSource, member: ArMember, limit: number): Buffer {
  checkSize(member.name, member.size, limit);
  return source.read(member.offset, member.size);
}

export const readMember = (path: string, member: ArMember, limit: number): Buffer =>
  withSource(path, (source) => memberIn(source, member, limit));

interface ControlFiles extends Pick<Deb, "scripts"> {
  control?: Buffer;
  md5sums?: Buffer;
  conffiles?: Buffer;
}

/** As in dpkg, a later copy replaces an earlier one. */
async function controlFiles({ name }: ArMember, packed: Buffer): Promise<ControlFiles> {
  const archive = await decompress(name, packed, LIMITS.controlMember);
  const files: ControlFiles = { scripts: new Map() };
  for await (const entry of readTar([archive])) {
    if (entry.path === "control") files.control = await entry.content(LIMITS.controlFile);
    if (entry.path === "md5sums") files.md5sums = await entry.content(LIMITS.controlMember);
    if (entry.path === "conffiles") files.conffiles = await entry.content(LIMITS.controlMember);
    if (SCRIPT_NAMES.includes(entry.path)) files.scripts.set(entry.path, await entry.content(LIMITS.controlMember));
  }
  return files;
}

function parseControl(bytes?: Buffer): Stanza {
  if (!bytes) throw new UserError("it has no control file.");
  if (bytes.includes(0)) throw new UserError("its control file is not text.");
  const text = bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
  return about("control", () => parseStanza(text));
}

function outline(source: ByteSource) {
  const members = readAr(source);
  const content = contentMembers(members);
  if (!memberIn(source, content[0], 1024).toString().startsWith("2.")) throw new UserError("its format is not 2.x.");
  return { members, content, packed: memberIn(source, content[1], LIMITS.controlMember) };
}

export async function readDeb(path: string): Promise<Deb> {
  const { members, content, packed } = withSource(path, outline);
  const files = await controlFiles(content[1], packed);
  const control = parseControl(files.control);
  const md5sums = files.md5sums ? files.md5sums.length > SHORT_LIST || files.md5sums.toString() : false;
  const architecture = control.require("Architecture");
  if (!isArchitectureName(architecture) || architecture === "source" || architecture === "any") {
    throw new UserError(`${quote(architecture)} is not the architecture of a binary package.`);
  }
  const name = checkPackageName(control.require("Package"));
  const version = checkVersion(control.require("Version"));
  const conffiles = files.conffiles?.toString() ?? "";
  return { path, members, content, control, md5sums, conffiles, scripts: files.scripts, name, version, architecture };
}

/** The paths in its md5sums, if it has any. */
export async function summedPaths({ path, content: [, member], md5sums }: Deb): Promise<string[] | undefined> {
  const reread = () => controlFiles(member, readMember(path, member, LIMITS.controlMember));
  const text = md5sums === true ? (await reread()).md5sums?.toString() : md5sums;
  return text ? text.split("\n").map((line) => line.replace(/^\w+ [ *]?(\.?\/)?/, "")) : undefined;
}

/** The paths that a package installs, folders aside. */
export async function listFiles(deb: Deb): Promise<string[]> {
  const { name, offset, size } = deb.content[2];
  const paths: string[] = [];
  for await (const entry of readTar(decompressStream(name, fileChunks(deb.path, offset, size)))) {
    if (!entry.isDirectory) paths.push(entry.path);
  }
  return paths;
}
