// Applications as projects release them, and what their packages hold.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { listing } from "./packages.js";
import { folder, sh } from "./system.js";
import { packedWith, program } from "./upstreams.js";

/** The files and links of a package, without those that every package has. */
export async function filesOf(deb) {
  const entries = Object.entries(await listing(deb)).filter(
    ([path]) => !path.endsWith("/") && !/lintian|\/copyright$|changelog.Debian/.test(path),
  );
  return entries.map(([path, kind]) => (kind.startsWith("->") ? `${path} ${kind}` : path));
}

export const commandsOf = async (deb) =>
  (await filesOf(deb))
    .filter((path) => path.startsWith("/usr/bin/"))
    .map((path) => path.split(/[/ ]/)[3])
    .sort();

export const pngOf = (size) => PNG.sync.write(new PNG({ width: size, height: size }));

export const zipOf = (files) => packedWith("zip -qry $OUT .", files);

/** The start of a class file, which is all that says which Java it needs. */
export const classFor = (java, rest = "") =>
  Buffer.concat([Buffer.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 44 + java]), Buffer.from(rest)]);

export async function jarOf(files, manifest = "Main-Class: app.Main\r\n") {
  return readFileSync(await zipOf({ "META-INF/MANIFEST.MF": `Manifest-Version: 1.0\r\n${manifest}\r\n`, ...files }));
}

/** As appimagetool joins them: a program with its mark, and a file system that mksquashfs makes of the folder. */
export async function appImageOf(appDir, { options = "-comp gzip", runtime } = {}) {
  const image = join(folder(), "image");
  await sh(`mksquashfs . ${image} -root-owned -quiet -no-progress -processors 1 ${options}`, { cwd: appDir });
  const start = Buffer.from(runtime ?? (await program("mounting")));
  start.write("AI\x02", 8, "latin1");
  writeFileSync(image, Buffer.concat([start, readFileSync(image)]));
  return image;
}

export const desktopEntry = (exec, icon) =>
  `[Desktop Entry]\nType=Application\nName=Example\nExec=${exec}\nIcon=${icon}\nCategories=Utility;\n`;
