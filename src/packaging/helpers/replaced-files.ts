// A package that this one replaces may have a file as /lib/x that this one has as /usr/lib/x. dpkg takes them for two
// files, and deletes the new one when it removes the old. A diversion of the old name protects it until then.
import { unique } from "../../base/collections";
import { replacedPackages } from "../control/fields";
import type { Draft } from "../draft/draft";
import { indented, tryDuring, wordsFor } from "../draft/shell";

const DIVERT = 'dpkg-divert --quiet --no-rename --package "$DPKG_MAINTSCRIPT_PACKAGE" --divert "$path.usr-is-merged"';

export function protectReplacedFiles(draft: Draft): void {
  const packages = replacedPackages(draft);
  // Other tools put these into /lib by themselves.
  const usual = [...draft.items.values()]
    .filter(
      ({ type, path }) => type !== "directory" && /^usr\/lib\/(systemd|udev|tmpfiles\.d|sysusers\.d)\//.test(path),
    )
    .map(({ path }) => path.slice("usr/".length));
  const paths = unique([...usual, ...draft.aliases]).filter((path) => draft.items.has(`usr/${path}`));
  if (packages.length === 0 || paths.length === 0) return;
  const each = (step: string) => [
    `for path in ${wordsFor(paths.map((path) => `/${path}`))}; do`,
    indented([step]),
    "done",
  ];
  const lifting = each(`[ "$(dpkg-divert --truename "$path")" = "$path" ] || ${DIVERT} --remove "$path"`);
  const { preinst, postinst, postrm } = draft.fragments;
  preinst.push(
    tryDuring("install|upgrade", [
      `theirs=$(dpkg-query --listfiles ${wordsFor(packages)} 2>/dev/null)`,
      ...each(`printf '%s\\n' "$theirs" | grep -qxF "$path" && ${DIVERT} --add "$path"`),
    ]),
  );
  postinst.push(tryDuring("configure", lifting));
  postrm.push(tryDuring("abort-install|abort-upgrade|remove", lifting));
}
