// What a repository shows its users.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { XMLParser } from "fast-xml-parser";
import { PNG } from "pngjs";
import { parseAllDocuments } from "yaml";
import { MAINTAINER, makeDeb } from "./packages.js";
import { read } from "./system.js";

/** A line in which apt reports an error, a warning or a notice. */
export const COMPLAINT = /^(W|E|N|Warning|Error|Notice|Err)(:\d+|:) (?!Can not write log)/m;

/** The text of each block of commands on a page. */
export const snippets = (path, page = "index.html") =>
  [...read(path, page).matchAll(/<pre[^>]*>([^]*?)<\/pre>/g)].map(([, text]) =>
    text.replace(/<[^>]*>/g, "").replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
  );

/** A package with a Debian changelog, whose top entry is `change`. */
export function debWithChanges(name, version, change, { files, ...options } = {}) {
  const changelog = `${name} (${version}) stable; urgency=medium\n\n  * ${change}\n\n -- ${MAINTAINER}  Mon, 21 Dec 2026 10:00:00 +0000\n`;
  const docs = { [`usr/share/doc/${name}/changelog.Debian.gz`]: gzipSync(changelog) };
  return makeDeb(name, version, { ...options, files: { ...docs, ...files } });
}

/** A PNG file of one colour. */
export function picture(side, colour = [200, 30, 60, 255]) {
  const image = new PNG({ width: side, height: side });
  image.data.fill(Buffer.from(colour));
  return PNG.sync.write(image);
}

/** The files of a program with a desktop file and an icon. `more` are further lines of the desktop file. */
export const desktopFiles = (name, title, more = "") => ({
  [`usr/share/applications/${name}.desktop`]: `[Desktop Entry]\nType=Application\nName=${title}\nExec=${name}\nIcon=${name}\n${more}`,
  [`usr/share/icons/hicolor/256x256/apps/${name}.png`]: picture(256),
});

/** The documents of a suite's AppStream catalogue, the header first. */
export function catalogue(path, suite = "stable", architecture = "amd64") {
  const file = join(path, `dists/${suite}/main/dep11/Components-${architecture}.yml.gz`);
  return existsSync(file) ? parseAllDocuments(String(gunzipSync(readFileSync(file)))).map((each) => each.toJS()) : [];
}

/** The feed's entries. It fails on XML that is not well-formed. */
export function feedEntries(path) {
  const parser = new XMLParser({ ignoreAttributes: false, htmlEntities: true, isArray: (tag) => tag === "entry" });
  return parser.parse(read(path, "feed.xml"), true).feed.entry ?? [];
}

/** The block of commands that a page has under this label. */
export function snippetOf(path, label, page = "index.html") {
  const labels = [...read(path, page).matchAll(/data-label="([^"]*)"/g)].map(([, text]) => text);
  if (!labels.includes(label)) throw new Error(`${page} has no "${label}", but: ${labels.join("; ")}`);
  return snippets(path, page)[labels.indexOf(label)];
}
