// The keyring package's maintainer scripts. They see to it that neither its coming nor its going breaks `apt update`.
import { shellWord } from "../../base/text";
import { fileItem, type Item } from "../../debian/deb-writer";
import { type Profile, sourcesPath } from "../model/profile";
import type { Suite } from "../model/suite";
import { aptUri, keyringPath } from "./sources";

/** A pipeline that prints what apt, reading its sources, has against those for an address. Both are shell words. */
export const complaintsOfApt = (uri: string, source: string): string =>
  `apt-get indextargets --no-release-info 2>&1 >/dev/null | grep -F -e ${uri} -e ${source}`;

/** A second source for the same suite, such as extrepo's or one from before debship, would stop apt altogether. */
const yieldToOtherSource = (uri: string, path: string) => `
source="$DPKG_ROOT${path}"
if [ "$1" = configure ] && [ -f "$source" ] && ${complaintsOfApt(shellWord(uri), '"$source"')} >&2; then
  mv "$source" "$source.disabled"
  echo "apt has this repository from another file, so $source is disabled." >&2
fi`;

export function keyringScripts(profile: Profile, url: string, main?: Suite): Item[] {
  const path = main && sourcesPath(profile, main);
  const scripts = {
    prerm: '[ "$1" != remove ] || [ ! -f "$key" ] || cp -p "$key" "$key.kept"',
    postinst: `rm -f "$key.kept"${path ? yieldToOtherSource(aptUri(profile, url), path) : ""}`,
    postrm: `[ "$1" = remove ] || [ "$1" = purge ] || exit 0
# apt fails on a source that has lost its key, so the key stays for as long as one names it.
[ ! -f "$key.kept" ] || mv "$key.kept" "$key"
apt="$DPKG_ROOT/etc/apt"
grep -qs '^[^#]*${keyringPath(profile)}' "$apt/sources.list" "$apt"/sources.list.d/*.list "$apt"/sources.list.d/*.sources ||
  rm -f "$key"${path ? `\n[ "$1" != purge ] || rm -f "$DPKG_ROOT${path}.disabled"` : ""}`,
  };
  return Object.entries(scripts).map(([name, body]) =>
    fileItem(name, Buffer.from(`#!/bin/sh\nset -e\nkey="$DPKG_ROOT${keyringPath(profile)}"\n${body}\n`), 0o755),
  );
}
