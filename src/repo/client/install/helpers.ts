// The shell functions that the steps share.
import { SUITE_DISTROS } from "../../../distro/distros";
import type { Part } from "./part";

const DEBIAN_NUMBERS = SUITE_DISTROS.filter(({ vendor }) => vendor === "Debian")
  .map(({ number, codename }) => `s/^${number}\\..*/${codename}/p`)
  .join("; ");

export const HELPERS: Part[] = [
  { name: "fail", body: `printf '%s\\n' "$@" >&2\nexit 1` },
  {
    name: "is_in",
    purpose: "Whether a word is in a list.",
    body: `printf '%s\\n' $2 | grep -qxF -e "$1"`,
  },
  {
    name: "in_both",
    purpose: "The words of the first list that are in the second.",
    body: `printf '%s\\n' $1 | grep -xF -e "$(printf '%s\\n' $2)" | xargs`,
  },
  {
    name: "apt_get",
    body: `$sudo env DEBIAN_FRONTEND=noninteractive apt-get -y -o DPkg::Lock::Timeout=300 "$@" </dev/null`,
  },
  {
    name: "release_names",
    purpose: "The name of this machine's release, then of those that it is derived from.",
    body: `[ ! -f /etc/os-release ] ||
  (. /etc/os-release && printf '%s\\n' \${VERSION_CODENAME-} \${UBUNTU_CODENAME-} \${DEBIAN_CODENAME-})
sed -n '${DEBIAN_NUMBERS}' /etc/debian_version 2>/dev/null`,
  },
  {
    name: "our_sources",
    purpose: "The files that add this repository to apt, whatever its address was then.",
    body: `$sudo grep -lsxF "Signed-By: $KEY" "/etc/apt/sources.list.d/$PREFIX"*.sources || true`,
  },
  {
    name: "our_field",
    purpose: "The values of a field in those files.",
    body: `our_sources | xargs -r $sudo sed -n "s/^$1: //p"`,
  },
  { name: "our_files", body: `our_sources && find "$KEY" "$PINS" 2>/dev/null` },
  {
    name: "other_sources",
    purpose: "Any other files that name it.",
    body: `grep -rlsE "^[^#]*$URI_PATTERN" /etc/apt/sources.list* | grep -E '\\.(list|sources)$' | grep -vxF "$(our_sources)"`,
  },
  {
    name: "put_back",
    body: `our_files | xargs $sudo rm -f
$sudo tar -xPf "$work/before.tar"
rm -rf "$work"
echo "apt's sources are as they were." >&2`,
  },
  {
    name: "only_ours",
    purpose: "Runs an apt command that sees no other source.",
    body: `"$@" -o Dir::Etc::SourceParts="$work/sources" -o Dir::Etc::SourceList=/dev/null \\
  -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache=`,
  },
  {
    name: "is_elsewhere_too",
    purpose: "Whether another source has a package of this name.",
    body: `[ "$(apt-cache madison "$1")" != "$(only_ours apt-cache madison "$1")" ]`,
  },
  {
    name: "our_versions",
    purpose: "The versions of a package in the chosen suites, newest first.",
    body: `only_ours apt-cache madison "$1" | awk -v name="$1" '$1 == name && $NF == "Packages" { print $3 }'`,
  },
  {
    name: "candidate_version",
    purpose: "The version that apt would choose.",
    body: `LC_ALL=C apt-cache policy "$1" | sed -n 's/^ *Candidate: //p'`,
  },
  {
    name: "installed_version",
    body: `dpkg-query -W -f '\${db:Status-Status} \${Version}\\n' "$1" 2>/dev/null |
  awk '$1 != "config-files" { print $2; exit }'`,
  },
  {
    name: "full_version",
    purpose: 'A version may be given without its ending for one release, such as "~deb12".',
    body: `for offered in $(our_versions "$1"); do
  case $offered in
    "$2" | "$2"~deb* | "$2"~ubuntu*) echo "$offered" && return ;;
  esac
done
return 1`,
  },
  {
    name: "is_ours",
    purpose:
      "Whether an installed package came from here. If no source has its version any more, its maintainer tells.",
    body: `if offers=$(apt-cache madison "$1" 2>/dev/null | grep -F " $(installed_version "$1") | "); then
  [ -n "$(in_both "$offers" "$URI $(our_field URIs)")" ]
else
  dpkg-query -W -f '\${Maintainer}' "$1" 2>/dev/null | grep -qF -e "$MAINTAINERS"
fi`,
  },
  {
    name: "removed_with",
    purpose: "What apt would remove with a package.",
    body: `apt-get --simulate remove "$@" 2>/dev/null | awk '$1 == "Remv" { print $2 }'`,
  },
  {
    name: "fingerprints_in",
    purpose:
      "The fingerprint of each key in a file. gpg may be missing, so this reads its packets (RFC 4880, 4.2.2 and 12.2).",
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
