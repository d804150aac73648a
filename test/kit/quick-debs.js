// Small packages of any shape, written in this process, for tests that need hundreds.
import { join } from "node:path";
import { Stanza } from "../../src/debian/control";
import { fileItem, folderItem, linkItem, writeArchive, writeDeb } from "../../src/debian/deb-writer";
import { MAINTAINER } from "./packages.js";
import { folder } from "./system.js";

/** A content that starts with "-> " makes a link, and `null` a folder. Files in /etc are conffiles. */
export async function quickDeb(name, version, { architecture = "all", fields = {}, files = {}, scripts = {} } = {}) {
  const itemOf = ([path, content]) => {
    if (content === null) return folderItem(path);
    return content.startsWith("-> ") ? linkItem(path, content.slice(3)) : fileItem(path, Buffer.from(content));
  };
  const items = Object.entries({ [`usr/share/${name}/version`]: version, ...files }).map(itemOf);
  const path = join(folder(), `${name}_${version}_${architecture}.deb`);
  const identity = { Package: name, Version: version, Architecture: architecture, Maintainer: MAINTAINER };
  await writeDeb(path, await writeArchive(items, { format: "gzip" }, 1_700_000_000), {
    control: Stanza.of({ ...identity, ...fields, Description: "a sample" }),
    conffiles: items
      .filter((item) => item.type === "file" && item.path.startsWith("etc/"))
      .map((item) => `/${item.path}`),
    files: Object.entries(scripts).map(([script, text]) => fileItem(script, Buffer.from(text), 0o755)),
  });
  return path;
}

/** The scripts that debhelper makes of the lines of debian/maintscript. */
export function helperScripts(...lines) {
  const text = `#!/bin/sh\nset -e\n${lines.map((line) => `dpkg-maintscript-helper ${line} -- "$@"\n`).join("")}`;
  return lines.length ? { preinst: text, postinst: text, postrm: text } : {};
}
