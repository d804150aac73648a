// Which units start at boot. deb-systemd-helper keeps the record that tells an administrator's choice from ours.
import { shellWord } from "../../base/text";
import { replacedPackages } from "../control/fields";
import type { Draft } from "../draft/draft";
import { CONFIGURING, indented, ROOT, tryDuring, wordsFor } from "../draft/shell";
import { isInstallable, type Scope, type Unit } from "./units";

const helperOf = (scope: Scope) => `deb-systemd-helper${scope === "user" ? " --user" : ""}`;
const recordsOf = (scope: Scope) =>
  `${ROOT}/var/lib/systemd/deb-systemd-${scope === "user" ? "user-" : ""}helper-enabled`;

const eachUnit = (units: Unit[], lines: string[]) =>
  units.length > 0 && `for unit in ${wordsFor(units.map(({ name }) => name))}; do\n${indented(lines)}\ndone`;

/** Packages from other tools call systemctl themselves and keep no record, which would read as a first installation. */
function keepingDisabled(units: Unit[], scope: Scope) {
  const helper = helperOf(scope);
  return eachUnit(units, [
    `${helper} debian-installed "$unit" && continue`,
    `case $(systemctl \${DPKG_ROOT:+--root="$DPKG_ROOT"} --${scope === "user" ? "global" : scope} is-enabled "$unit" 2>/dev/null) in disabled | masked) ;; *) continue ;; esac`,
    "# It is the administrator's choice, unless the old package never enabled it or its prerm has just disabled it.",
    `dpkg-query --control-show "$DPKG_MAINTSCRIPT_PACKAGE" postinst 2>/dev/null | grep -qE 'enable|preset' || continue`,
    `[ -z "$(find ${ROOT}/etc/systemd/${scope} -maxdepth 1 -type d -newercc "$0")" ] || continue`,
    `${helper} update-state "$unit"`,
  ]);
}

function enabling(units: Unit[], scope: Scope) {
  const helper = helperOf(scope);
  const enable = (condition: string) => [
    "# Packages from older tools mask their units when they are removed.",
    `${helper} unmask "$unit" >/dev/null`,
    `if ${condition}${helper} --quiet was-enabled "$unit"; then`,
    `\t${helper} enable "$unit" >/dev/null`,
    "else",
    `\t${helper} update-state "$unit" >/dev/null`,
    "fi",
  ];
  return [
    eachUnit(
      units.filter((unit) => unit.enable),
      enable(""),
    ),
    eachUnit(
      units.filter((unit) => !unit.enable),
      enable(`${helper} debian-installed "$unit" && `),
    ),
  ];
}

/**
 * A package that this one replaces may be purged later, and debhelper's script then removes the recorded links, though
 * they are ours now. An empty record protects them, and leaves enabled and disabled units as they are.
 */
function shielding(draft: Draft, units: Unit[], scope: Scope) {
  const others = wordsFor(replacedPackages(draft));
  return (
    others !== "" &&
    eachUnit(units, [
      `for package in ${others}; do`,
      `\tdpkg-query --control-show "$package" postrm 2>/dev/null | grep -qF "$unit" && true >${recordsOf(scope)}/"$unit".dsh-also`,
      "done",
    ])
  );
}

/** Removes all that enables `$unit`, also the administrator's links to it and to its instances. */
export function forgetting(scope: Scope): string[] {
  return [
    `command -v deb-systemd-helper >/dev/null && ${helperOf(scope)} purge "$unit" >/dev/null`,
    `name=$(printf %s "$unit" | sed 's/\\\\/\\\\\\\\/g; s/@\\./@*./')`,
    `find ${ROOT}/etc/systemd/${scope} -type l \\( -path "*.wants/$name" -o -path "*.requires/$name" -o -lname "*/lib/systemd/${scope}/$name" \\) -delete 2>/dev/null`,
    `rm -f ${recordsOf(scope)}/*/"$unit"${scope === "system" ? ` ${ROOT}/var/lib/systemd/timers/stamp-$name` : ""}`,
    `rmdir ${ROOT}/etc/systemd/${scope}/*.wants ${ROOT}/etc/systemd/${scope}/*.requires 2>/dev/null`,
  ];
}

/** Skips a `$unit` that some package has installed. */
export const unlessInstalled = (scope: Scope): string =>
  `[ -e ${ROOT}/usr/lib/systemd/${scope}/"$unit" ] || [ -e ${ROOT}/lib/systemd/${scope}/"$unit" ] && continue`;

export function addEnabling(draft: Draft, units: Unit[], scope: Scope): void {
  const { preinst, postinst, postrm } = draft.fragments;
  const installable = units.filter(isInstallable);
  const enabledByUs = installable.filter((unit) => unit.enable);
  if (enabledByUs.length) preinst.push(tryDuring("upgrade", [keepingDisabled(enabledByUs, scope)]));
  if (installable.length)
    postinst.push(tryDuring(CONFIGURING, [...enabling(installable, scope), shielding(draft, installable, scope)]));
  const comment = `# A package that took the place of ${shellWord(draft.name)} may have the unit now.`;
  postrm.push(tryDuring("purge", [eachUnit(units, [comment, unlessInstalled(scope), ...forgetting(scope)])]));
}
