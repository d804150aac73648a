// The keyring package's maintainer scripts. They keep every source of the repository working, and see to it that
// neither the package's coming nor its going breaks `apt update`.
import { shellWord } from "../../base/text";
import { fileItem, type Item } from "../../debian/deb-writer";
import { SOURCES_FOLDER, sourcesPath, sourcesPrefix } from "../model/profile";
import { baseOf, type Served } from "./following";
import { aptUri, keyringPath, sourcesFile } from "./sources";

/** A pipeline that prints what apt, reading its sources, has against those for an address. Both are shell words. */
export const complaintsOfApt = (uri: string, source: string): string =>
  `apt-get indextargets --no-release-info 2>&1 >/dev/null | grep -F -e ${uri} -e ${source}`;

/** dpkg replaces only the main suite's source. One that a user has pointed to a mirror of their own stays. */
function followMove({ profile, url }: Served, formerUris: string[]): string {
  if (formerUris.length === 0) return "";
  const patterns = formerUris.map((uri) => `-e ${shellWord(`URIs: ${uri}`)}`).join(" ");
  const replacement = `URIs: ${aptUri(profile, url)}`.replace(/[\\&|]/g, "\\$&");
  return `
for source in "$DPKG_ROOT${SOURCES_FOLDER}/${sourcesPrefix(profile)}"*.sources; do
  if grep -qsxF 'Signed-By: ${keyringPath(profile)}' "$source" && grep -qxF ${patterns} "$source"; then
    sed -i ${shellWord(`s|^URIs: .*|${replacement}|`)} "$source"
  fi
done`;
}

/** Somebody who follows `bookworm-testing` needs `bookworm` for the final release, also if that comes later. */
function addBaseSuites({ profile, url, suites, main }: Served): string {
  const blocks = suites.map((suite) => {
    const base = baseOf(suites, suite);
    if (!base || base === main) return "";
    return `
source="$DPKG_ROOT${sourcesPath(profile, base)}"
if [ -f "$DPKG_ROOT${sourcesPath(profile, suite)}" ] && [ ! -e "$source" ]; then
  printf %s ${shellWord(sourcesFile(profile, base, url))} >"$source"
  chmod 644 "$source"
  if ${complaintsOfApt(shellWord(aptUri(profile, url)), '"$source"')} >/dev/null; then rm "$source"; fi
fi`;
  });
  return blocks.join("");
}

/** A second source for the same suite, such as extrepo's or one from before debship, would stop apt altogether. */
function yieldToOtherSource({ profile, url, main }: Served): string {
  if (!main) return "";
  return `
source="$DPKG_ROOT${sourcesPath(profile, main)}"
if [ "$1" = configure ] && [ -f "$source" ] && ${complaintsOfApt(shellWord(aptUri(profile, url)), '"$source"')} >&2; then
  mv "$source" "$source.disabled"
  echo "apt has this repository from another file, so $source is disabled." >&2
fi`;
}

/** `formerUris` are the addresses that the repository has had. */
export function keyringScripts(served: Served, formerUris: string[]): Item[] {
  const { profile, main } = served;
  const path = main && sourcesPath(profile, main);
  const scripts = {
    prerm: '[ "$1" != remove ] || [ ! -f "$key" ] || cp -p "$key" "$key.kept"',
    postinst: `rm -f "$key.kept"${followMove(served, formerUris)}${yieldToOtherSource(served)}${addBaseSuites(served)}`,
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
