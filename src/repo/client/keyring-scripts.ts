// The keyring package's maintainer scripts. They keep every source of the repository working, so that
// `apt update` still works after the package is installed, upgraded or removed.
import { shellWord } from "../../base/text";
import { fileItem, type Item } from "../../debian/deb-writer";
import { SOURCES_FOLDER, sourcesPath, sourcesPrefix } from "../model/profile";
import { baseOf, type Served } from "./following";
import { aptUri, keyringPath, sourcesFile } from "./sources";

/**
 * A pipeline that prints apt's errors and warnings about an address or a source file. Both are shell words. Give the
 * address without its scheme, because http and https are the same source to apt.
 */
export const complaintsOfApt = (uri: string, source: string): string =>
  `apt-get indextargets --no-release-info 2>&1 >/dev/null |
  grep -F -e ${uri} -e ${source}`;

const complaintsAboutSource = ({ profile, url }: Served) =>
  complaintsOfApt(shellWord(aptUri(profile, url).replace(/^[^:]*:/, "")), '"$source"');

/** dpkg replaces only the main suite's source. A source that points to the user's own mirror is not changed. */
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
function addBaseSuites(served: Served): string {
  const { profile, url, suites, main } = served;
  const blocks = suites.map((suite) => {
    const base = baseOf(suites, suite);
    if (!base || base === main) return "";
    return `
source="$DPKG_ROOT${sourcesPath(profile, base)}"
if [ -f "$DPKG_ROOT${sourcesPath(profile, suite)}" ] && [ ! -e "$source" ]; then
  printf %s ${shellWord(sourcesFile(profile, base, url))} >"$source"
  chmod 644 "$source"
  if ${complaintsAboutSource(served)} >/dev/null; then rm "$source"; fi
fi`;
  });
  return blocks.join("");
}

/** A second source for the same suite, such as extrepo's or one from before debship, would stop apt altogether. */
function disableDuplicateSource(served: Served): string {
  const { profile, main } = served;
  if (!main) return "";
  return `
source="$DPKG_ROOT${sourcesPath(profile, main)}"
if [ "$1" = configure ] && [ -f "$source" ] && ${complaintsAboutSource(served)} >&2; then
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
    postinst: `rm -f "$key.kept"${followMove(served, formerUris)}${disableDuplicateSource(served)}${addBaseSuites(served)}`,
    postrm: `[ "$1" = remove ] || [ "$1" = purge ] || exit 0
# apt fails on a source that has lost its key, so the key is kept while any source uses it.
[ ! -f "$key.kept" ] || mv "$key.kept" "$key"
apt="$DPKG_ROOT/etc/apt"
grep -qs '^[^#]*${keyringPath(profile)}' "$apt/sources.list" "$apt"/sources.list.d/*.list "$apt"/sources.list.d/*.sources ||
  rm -f "$key"${path ? `\n[ "$1" != purge ] || rm -f "$DPKG_ROOT${path}.disabled"` : ""}`,
  };
  return Object.entries(scripts).map(([name, body]) =>
    fileItem(name, Buffer.from(`#!/bin/sh\nset -e\nkey="$DPKG_ROOT${keyringPath(profile)}"\n${body}\n`), 0o755),
  );
}
