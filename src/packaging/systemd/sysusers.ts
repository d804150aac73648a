// Accounts from files in /usr/lib/sysusers.d: sysusers.d(5).
import { posix } from "node:path";
import { shellWord } from "../../base/text";
import { textOf } from "../draft/disk";
import type { Draft, Planned } from "../draft/draft";
import { CONFIGURING, during, tryDuring, wordsFor } from "../draft/shell";

/** The package's files in one of systemd's folders, such as `tmpfiles.d`, with the fields of their lines. */
export function declarationsIn(draft: Draft, folder: string): { item: Planned; name: string; lines: string[][] }[] {
  const place = new RegExp(`^(usr/lib|etc)/${folder}/[^/]+\\.conf$`);
  return [...draft.items.values()]
    .filter(({ type, path }) => type === "file" && place.test(path))
    .map((item) => ({
      item,
      name: posix.basename(item.path),
      lines: (textOf(item).match(/^[ \t]*[^#\s].*/gm) ?? []).map((line) => line.trim().split(/\s+/)),
    }));
}

export function declaredAccounts(draft: Draft): string[] {
  return declarationsIn(draft, "sysusers.d")
    .flatMap(({ lines }) => lines)
    .filter(([type = ""]) => /^(m$|[ug])/.test(type))
    .flatMap(([type, name = "", group = ""]) => (type === "m" ? [name, group] : [name]));
}

/** The accounts are made before unpacking where that can be done, so that files and the user's postinst can use them. */
export function addSysusers(draft: Draft): void {
  const files = declarationsIn(draft, "sysusers.d");
  if (files.length === 0) return;
  const accounts = declaredAccounts(draft);
  const ownsFiles = [...draft.items.values()].some((item) =>
    [item.owner, item.group].some((name) => accounts.includes(name)),
  );
  draft.need("systemd | systemd-standalone-sysusers | systemd-sysusers", ownsFiles ? "pre-depends" : "depends");
  const early = files.map(({ item }) => {
    const lines = textOf(item).match(/^[ \t]*[^#\s].*/gm) ?? [];
    return `printf '%s\\n' ${wordsFor(lines)} | systemd-sysusers --replace=${shellWord(`/${item.path}`)} -`;
  });
  draft.fragments.preinst.push(
    tryDuring("install|upgrade", [
      '[ -z "${DPKG_ROOT:-}" ] && command -v systemd-sysusers >/dev/null || exit',
      ...early,
    ]),
  );
  // By name alone, so that the administrator's file of that name in /etc counts.
  const names = wordsFor(files.map(({ name }) => name));
  draft.fragments.postinst.push(during(CONFIGURING, [`systemd-sysusers \${DPKG_ROOT:+--root="$DPKG_ROOT"} ${names}`]));
}
