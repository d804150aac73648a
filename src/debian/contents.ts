// Contents indexes, which apt-file reads: a path, spaces, and the `section/name` of each package that holds it.
import { compareText } from "../base/text";

/** The paths of each package, by its name. */
export function parseContents(text: string): Map<string, string[]> {
  const paths = new Map<string, string[]>();
  for (const line of text.split("\n")) {
    const gap = Math.max(line.lastIndexOf(" "), line.lastIndexOf("\t"));
    if (gap < 0) continue;
    const path = line.slice(0, gap).trimEnd();
    for (const owner of line.slice(gap + 1).split(",")) {
      const name = owner.slice(owner.lastIndexOf("/") + 1);
      const known = paths.get(name);
      if (known) known.push(path);
      else paths.set(name, [path]);
    }
  }
  return paths;
}

export function formatContents(packages: { name: string; section: string; paths: string[] }[]): string {
  const owners = new Map<string, string>();
  for (const { name, section, paths } of packages) {
    const owner = `${section.replace(/[\s,]/g, "-")}/${name}`;
    for (const path of paths) {
      const earlier = owners.get(path);
      if (!/[\r\n]/.test(path)) owners.set(path, earlier ? `${earlier},${owner}` : owner);
    }
  }
  return [...owners]
    .sort(([a], [b]) => compareText(a, b))
    .map(([path, names]) => `${path}\t${names}\n`)
    .join("");
}
