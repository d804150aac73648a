// The shell functions that the steps share.
import { SUITE_DISTROS } from "../../../distro/distros";
import type { Part } from "./part";

const DEBIAN_NUMBERS = SUITE_DISTROS.filter(({ vendor }) => vendor === "Debian")
  .map(({ number, codename }) => `s/^${number}\\..*/${codename}/p`)
  .join("; ");

export const HELPERS: Part[] = [
  { name: "fail", purpose: "Print each argument as a line, and stop.", body: `printf '%s\\n' "$@" >&2\nexit 1` },
  {
    name: "is_in",
    purpose: "Check whether a word is in a list.",
    body: `printf '%s\\n' $2 | grep -qxF -e "$1"`,
  },
  {
    name: "common_words",
    purpose: "Print the words of the first list that are also in the second list.",
    body: `printf '%s\\n' $1 | grep -xF -e "$(printf '%s\\n' $2)" | xargs`,
  },
  {
    name: "apt_get",
    purpose: "Run apt-get as root, with no questions.",
    body: `$sudo env DEBIAN_FRONTEND=noninteractive apt-get -y -o DPkg::Lock::Timeout=300 "$@" </dev/null`,
  },
  {
    name: "distro_names",
    purpose: "Print the codename of this machine's distro, then the codenames of the distros that it is based on.",
    body: `[ ! -f /etc/os-release ] ||
  (. /etc/os-release && printf '%s\\n' \${VERSION_CODENAME-} \${UBUNTU_CODENAME-} \${DEBIAN_CODENAME-})
sed -n '${DEBIAN_NUMBERS}' /etc/debian_version 2>/dev/null`,
  },
  {
    name: "our_source_files",
    purpose: "List the files that add this repository to apt, also with an earlier address.",
    body: `$sudo grep -lsxF "Signed-By: $KEY_FILE" "/etc/apt/sources.list.d/$SOURCE_PREFIX"*.sources || true`,
  },
  {
    name: "source_values",
    purpose: "Print the values of a field in this repository's source files.",
    body: `our_source_files | xargs -r $sudo sed -n "s/^$1: //p"`,
  },
  {
    name: "our_files",
    purpose: "List this repository's source files, key and pins.",
    body: `our_source_files
find "$KEY_FILE" "$PIN_FILE" 2>/dev/null || true`,
  },
  {
    name: "other_source_files",
    purpose: "List any other source files that have this repository's address.",
    body: `grep -rlsE "^[^#]*$URI_PATTERN" /etc/apt/sources.list* |
  grep -E '\\.(list|sources)$' |
  grep -vxF "$(our_source_files)"`,
  },
  {
    name: "restore_files",
    purpose: "Undo the changes to apt's sources, key and pins.",
    body: `our_files | xargs $sudo rm -f
$sudo tar -xPf "$temp/before.tar"
rm -rf "$temp"
echo "The changes to apt's sources were undone." >&2`,
  },
  {
    name: "with_our_sources",
    purpose: "Run an apt command that sees only the chosen suites of this repository.",
    body: `"$@" -o Dir::Etc::SourceParts="$temp/sources" -o Dir::Etc::SourceList=/dev/null \\
  -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache=`,
  },
  {
    name: "is_in_other_source",
    purpose: "Check whether another source has a package of this name.",
    body: `[ "$(apt-cache madison "$1")" != "$(with_our_sources apt-cache madison "$1")" ]`,
  },
  {
    name: "our_versions",
    purpose: "List the versions of a package in the chosen suites, newest first.",
    body: `with_our_sources apt-cache madison "$1" | awk -v name="$1" '$1 == name && $NF == "Packages" { print $3 }'`,
  },
  {
    name: "exact_dependencies",
    purpose: "List the packages of this repository that a package needs in one exact version, directly or not.",
    body: `with_our_sources apt-cache depends --recurse --important "$1" \\
  -o APT::Cache::ShowVersion=true -o Dir::State::status=/dev/null |
  awk '$1 ~ /Depends:$/ && $3 == "(=" && $2 !~ /^</ { print $2 }'`,
  },
  {
    name: "pin_text",
    purpose: "Print a pin for apt's preferences, from a package name, a rule and a priority.",
    body: `printf 'Package: %s\\nPin: %s\\nPin-Priority: %s\\n\\n' "$1" "$2" "$3"`,
  },
  {
    name: "candidate_version",
    purpose: "Print the version that apt would install.",
    body: `LC_ALL=C apt-cache policy "$1" | sed -n 's/^ *Candidate: //p'`,
  },
  {
    name: "installed_version",
    purpose: "Print the installed version of a package, or nothing.",
    body: `dpkg-query -W -f '\${db:Status-Status} \${Version}\\n' "$1" 2>/dev/null |
  awk '$1 != "config-files" { print $2; exit }'`,
  },
  {
    name: "full_version",
    purpose: 'Print the full form of a version that may be given without the suffix for a distro, such as "~deb12".',
    body: `for offered in $(our_versions "$1"); do
  case $offered in
    "$2" | "$2"~deb* | "$2"~ubuntu*)
      echo "$offered"
      return
      ;;
  esac
done
return 1`,
  },
  {
    name: "is_ours",
    purpose:
      "Check whether an installed package came from this repository. If no source has its version, compare the maintainer.",
    body: `if offers=$(apt-cache madison "$1" 2>/dev/null | grep -F " $(installed_version "$1") | "); then
  [ -n "$(common_words "$offers" "$URI $(source_values URIs)")" ]
else
  dpkg-query -W -f '\${Maintainer}' "$1" 2>/dev/null | grep -qF -e "$MAINTAINERS"
fi`,
  },
  {
    name: "removed_with",
    purpose: "List what apt would remove together with a package.",
    body: `apt-get --simulate remove "$@" 2>/dev/null | awk '$1 == "Remv" { print $2 }'`,
  },
  {
    name: "fingerprints_in",
    purpose:
      "Print the fingerprint of each key in a file. gpg may be missing, so this reads the packets (RFC 4880, 4.2.2 and 12.2).",
    body: `file=$1
offset=0
while [ "$offset" -lt "$(wc -c <"$file")" ]; do
  # The next six bytes: the packet's type, then its size in one, two or five bytes.
  set -- $(od -An -tu1 -j "$offset" -N 6 "$file") 0 0 0 0 0
  case $2 in
    255) header=6 size=$(($3 << 24 | $4 << 16 | $5 << 8 | $6)) ;;
    22[4-9] | 2[3-5]?) echo damaged && return ;;
    19[2-9] | 2??) header=3 size=$((($2 - 192) * 256 + $3 + 192)) ;;
    *) header=2 size=$2 ;;
  esac
  case $1 in
    198) # a key
      prefix=$(printf '\\\\0%o' 153 $((size / 256)) $((size % 256)))
      {
        printf %b "$prefix"
        tail -c "+$((offset + header + 1))" "$file" | head -c "$size"
      } | sha1sum | cut -c 1-40 | tr a-f A-F
      ;;
    194 | 205 | 206 | 209) ;; # its signatures, names, subkeys and pictures
    *) echo damaged && return ;;
  esac
  offset=$((offset + header + size))
done`,
  },
];
