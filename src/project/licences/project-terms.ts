// What a project's own files say of its licence and its holders.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { unique } from "../../base/collections";
import { isFile, isFolder } from "../../base/paths";
import { compareText, decodeText, oneOf, readSmallFile } from "../../base/text";
import { isNotice, linesIn, recognise } from "./recognise";

export interface LegalFile {
  /** Below the project's folder. */
  path: string;
  text: string;
  /** The licence that it is, if it is exactly one that we know. */
  licence?: string;
}

const CODE = oneOf(
  String.raw`.*\.(c|cc|cpp|cs|go|h|java|[cm]?[jt]sx?|php|pl|py|rb|rs|sh)
  .*\.(json|toml|xml|ya?ml|tpl|tmpl) .*\.(rtf|pdf|docx?)`,
  "i",
);
const LICENCE_FILE = /^([\w.]+-)?(licen[cs]e|copying|unlicense)([-._][\w.-]+)?$/i;
const OF_OTHERS = /^(?=.*(licen[cs]e|notice|copying)).*(third|3rd|vendor|dependenc|\bdeps\b)/i;
const NOTICE_FILE = /^(notice|copyright)(\.(md|txt|rst))?$/i;

export const isLicenceFile = (name: string): boolean => LICENCE_FILE.test(name) && !CODE.test(name);

/** Nobody asked for these files, so an old encoding must not stop the build. */
export function lenientText(bytes: Buffer): string {
  try {
    return decodeText(bytes).replaceAll("\f", "").trim();
  } catch {
    return bytes
      .toString("latin1")
      .replace(/[\r\f\0]/g, "")
      .trim();
  }
}

/** The holders that a text names, with their years; not a template's blank, nor the author of a GNU licence's text. */
export function holdersIn(text: string): string[] {
  const own = /Everyone is permitted to copy/.test(text) ? text.replace(/^.*Free Software Foundation.*$/m, "") : text;
  return linesIn(own)
    .filter((line) => isNotice(line) && !/[[{<](y{4}|year|name|fullname|owner)|\b(19yy|yyyy)\b/i.test(line))
    .map((line) => line.replace(/^[\s#*>_-]*(copyright:?)? *(\(c\)|©|&copy;)? *(by )?/i, "").trim())
    .filter(Boolean);
}

/** The licence that the project declares to its language's tools. */
function declaredLicence(folder: string): string | undefined {
  const read = (name: string) => (isFile(join(folder, name)) ? lenientText(readSmallFile(join(folder, name))) : "");
  const inToml = /^license *= *(?:\{ *text *= *)?"([\w.+ ()/-]+)"/m;
  const [, declared] =
    inToml.exec(read("Cargo.toml")) ??
    inToml.exec(read("pyproject.toml")) ??
    /"license": *"([\w.+ ()-]+)"/.exec(read("package.json")) ??
    [];
  return declared && !/^(UNLICENSED|SEE )/.test(declared) ? declared : undefined;
}

export function readProjectTerms(folder: string) {
  const reuse = isFolder(join(folder, "LICENSES")) ? readdirSync(join(folder, "LICENSES")) : [];
  const names = readdirSync(folder).filter((name) => !CODE.test(name));
  const read = (paths: string[]): LegalFile[] =>
    paths
      .filter((path) => isFile(join(folder, path)))
      .sort(compareText)
      .map((path) => ({ path, text: lenientText(readSmallFile(join(folder, path))) }))
      .filter(({ text }) => text !== "");
  const own = names.filter((name) => isLicenceFile(name) && !OF_OTHERS.test(name));
  const licences = read(own.length ? own : reuse.map((name) => `LICENSES/${name}`)).map((file) => ({
    ...file,
    licence: recognise(file.text),
  }));
  const notices = read(names.filter((name) => NOTICE_FILE.test(name)));
  // A notice file names the project's holders first, and then those of what it includes.
  const holders = unique([
    ...licences.flatMap(({ text }) => holdersIn(text)),
    ...notices.flatMap(({ text }) => holdersIn(text).slice(0, 1)),
  ]);
  return {
    licences,
    holders,
    notices: [...notices, ...read(names.filter((name) => OF_OTHERS.test(name)))],
    declared: declaredLicence(folder),
  };
}

export type ProjectTerms = ReturnType<typeof readProjectTerms>;
