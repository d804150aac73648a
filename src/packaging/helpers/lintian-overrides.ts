import { linesOf } from "../../base/text";
import type { Draft } from "../draft/draft";

/** Most of npm's packages hold these. They stay, since a module may read its own. */
const FROM_NPM: [RegExp, tag: string][] = [
  [/\/node_modules\/.+\/\.eslintrc[^/]*$/, "package-contains-eslint-config-file"],
  [/\/node_modules\/.+\/\.npmignore$/, "package-contains-npm-ignore-file"],
];

/** Tells lintian what the user chose on purpose, so that its findings are worth reading. */
export function addLintianOverrides(draft: Draft): void {
  const tags = new Set(draft.overrides);
  for (const { path, type, mode, isModeChosen } of draft.items.values()) {
    for (const [sign, tag] of FROM_NPM) if (sign.test(path)) tags.add(tag);
    if (!isModeChosen || mode === 0o755 || (type === "file" && mode === 0o644)) continue;
    tags.add(`non-standard-${type === "directory" ? "dir" : mode & 0o111 ? "executable" : "file"}-perm`);
  }
  const path = `usr/share/lintian/overrides/${draft.name}`;
  if (tags.size && !draft.items.has(path))
    draft.addFile(path, linesOf([...tags].sort().map((tag) => `${draft.name}: ${tag}`)));
}
