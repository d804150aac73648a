// A staged tree of its own for each package of a library.
import { chmodSync, copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { scratchFolder } from "../../base/scratch";
import { linkTarget } from "../../distro/file-system";
import type { Installed } from "./parts";

/** An install target that knows no DESTDIR writes the staging folder into links and into pkg-config's files. */
function withoutStaging(text: string, app: string): string {
  const staging = `/${posix.normalize(app).replace(/^\/|\/$/g, "")}/usr`;
  return text.replace(/\/[^\s=]*/g, (path) =>
    path.includes(staging) ? `/usr${path.slice(path.indexOf(staging) + staging.length)}` : path,
  );
}

/** `app` is the folder that the files were installed in, as the user wrote it. */
export function stage(files: Installed[], app: string): string {
  const root = scratchFolder();
  for (const { path, target, content, modeOnDisk } of files) {
    const place = join(root, path);
    mkdirSync(dirname(place), { recursive: true });
    if (target) {
      symlinkSync(linkTarget(path, withoutStaging(target, app)), place);
      continue;
    }
    if (typeof content !== "string") mkdirSync(place);
    else if (path.endsWith(".pc")) writeFileSync(place, withoutStaging(readFileSync(content, "utf8"), app));
    else copyFileSync(content, place);
    chmodSync(place, modeOnDisk);
  }
  return root;
}
