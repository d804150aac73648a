// Units that the version before had, and this one has no longer or has elsewhere.
import type { Draft } from "../draft/draft";
import { during, indented, ROOT, tryDuring } from "../draft/shell";
import { forgetting, unlessInstalled } from "./enabling";
import { withManager } from "./managers";
import type { Scope } from "./units";

/** dpkg leaves a conffile that the package no longer has, and there it would hide the unit in /usr. */
const removingCopies = (scope: Scope) => [
  `dpkg-query --show --showformat='\${Conffiles}\\n' "$DPKG_MAINTSCRIPT_PACKAGE" | while read -r file sum state; do`,
  `\t[ "$state" = obsolete ] && [ "\${file%/*}" = /etc/systemd/${scope} ] && [ -e ${ROOT}/usr/lib/systemd/${scope}/"\${file##*/}" ] || continue`,
  `\t[ -f ${ROOT}"$file" ] && [ "$(md5sum <${ROOT}"$file")" = "$sum  -" ] && rm ${ROOT}"$file"`,
  "done",
];

/** Only before unpacking can the old units be listed, and only afterwards is it certain that they are gone. */
export function addEarlierUnits({ name, fragments }: Draft, scope: Scope): void {
  const list = `${ROOT}/run/${name}.earlier-${scope}-units`;
  const units = `\\(/usr\\)\\?/\\(lib\\|etc\\)/systemd/${scope}/\\([^/]*\\.\\(service\\|socket\\|timer\\|path\\)\\)`;
  fragments.preinst.push(
    tryDuring("install|upgrade", [
      `[ -n "\${2:-}" ] && [ -d ${ROOT}/run ] && dpkg-query --listfiles "$DPKG_MAINTSCRIPT_PACKAGE" | sed -n 's,^${units}$,\\3,p' >${list}`,
    ]),
  );
  const stopping = withManager(scope, [`invoke stop $(running "$(printf %s "$unit" | sed 's/@\\./@*./')")`]);
  fragments.postinst.push(
    tryDuring("configure", [
      `[ -e ${list} ] || exit`,
      ...removingCopies(scope),
      `for unit in $(sort -r ${list}); do`,
      indented([
        unlessInstalled(scope),
        `[ -e ${ROOT}/etc/systemd/${scope}/"$unit" ] && continue`,
        `(\n${indented(stopping)}\n)`,
        ...forgetting(scope),
      ]),
      "done",
      `rm ${list}`,
    ]),
  );
  fragments.postrm.push(during("abort-install|abort-upgrade|remove", [`rm -f ${list}`]));
}
