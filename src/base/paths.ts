import { quote, UserError } from "./errors";
import { pathFrom, statsIfAny, wherePathsStart } from "./stats";
import { compareText } from "./text";

/** Whether `path` names something below a root, and nothing of git's own. */
export function isContained(path: string): boolean {
  return !/[\p{Cc}\\]/u.test(path) && !/(^|\/)(\.{0,2}|\.git)(\/|$)/i.test(path);
}

export function assertContained(path: string): string {
  if (!isContained(path)) throw new UserError(`the path ${quote(path)} is not inside the repository.`);
  return path;
}

export function urlPath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

export function isFile(path: string): boolean {
  return statsIfAny(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return statsIfAny(path)?.isDirectory() ?? false;
}

/** What a path or glob names, in a fixed order. A path that exists is never read as a glob. */
export async function expandGlob(pattern: string, from = "."): Promise<string[]> {
  if (statsIfAny(pathFrom(from, pattern))) return [pattern];
  const where = wherePathsStart(from);
  if (!/[*?[{]/.test(pattern)) throw new UserError(`${quote(pattern)} does not exist.`, where);
  const { globSync } = await import("tinyglobby");
  const options = { cwd: from, onlyFiles: false, expandDirectories: false, absolute: pattern.startsWith("/") };
  const matches = globSync(pattern, options);
  if (matches.length === 0) throw new UserError(`${quote(pattern)} matches nothing.`, where);
  return matches.map((match) => match.replace(/\/$/, "")).sort(compareText);
}

/** Matches a whole word against `*`, `?` and `[a-z]`, in time bounded by the product of their lengths. */
export function wildcard(pattern: string): (text: string) => boolean {
  const atoms = (pattern.match(/\[[^\]]+\]|[^]/g) ?? []).map((atom) => {
    if (atom === "*") return undefined;
    if (atom.length === 1) return (character: string) => atom === "?" || atom === character;
    const negated = atom[1] === "!" || atom[1] === "^";
    const ranges = atom.slice(negated ? 2 : 1, -1).match(/[^]-[^]|[^]/g) ?? [];
    return (character: string) =>
      ranges.some((range) => range.charAt(0) <= character && character <= range.slice(-1)) !== negated;
  });
  return (text) => {
    let atom = 0;
    let at = 0;
    let star = -1;
    let resume = 0;
    while (at < text.length) {
      if (atom < atoms.length && !atoms[atom]) {
        star = atom++;
        resume = at;
      } else if (atoms[atom]?.(text.charAt(at))) {
        atom = atom + 1;
        at = at + 1;
      } else if (star >= 0) {
        atom = star + 1;
        at = ++resume;
      } else return false;
    }
    return atoms.slice(atom).every((rest) => !rest);
  };
}
