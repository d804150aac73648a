// The part of install.sh that is the same for every repository.
import { SUITE_DISTROS } from "../../distro/distros";
import { complaintsOfApt } from "./keyring-scripts";

const DEBIAN_BRANCHES = SUITE_DISTROS.filter(({ vendor }) => vendor === "Debian")
  .map(({ number, codename }) => `(${number}.*) echo ${codename} ;;`)
  .join(" ");

export const STEPS = `fail() { printf 'install.sh: %s\\n' "$@" >&2; exit 1; }
as_root() { $sudo env DEBIAN_FRONTEND=noninteractive "$@" </dev/null; }
apt_get() { as_root apt-get -y -o DPkg::Lock::Timeout=300 "$@"; }
# Runs an apt command that sees this repository alone.
alone() {
  "$@" -o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts="$work/sources" \\
    -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache=
}
put() { [ -e "$2" ] || added="$added $2"; as_root install -D -m 644 "$1" "$2"; }
give_up() { as_root rm -f $added; fail "$@" "Nothing was added to this machine."; }

# The names of this machine's release, then of the releases that it is derived from.
releases() (
  [ ! -f /etc/os-release ] || . /etc/os-release
  echo "\${VERSION_CODENAME-} \${UBUNTU_CODENAME-} \${DEBIAN_CODENAME-}"
  case $(cat /etc/debian_version 2>/dev/null) in ${DEBIAN_BRANCHES} esac
)

# The fingerprint of each key in a file. gpg may be missing, so this walks the packets (RFC 4880, 4.2.2 and 12.2).
fingerprints() (
  file=$1 at=0
  while [ "$at" -lt "$(wc -c <"$file")" ]; do
    set -- $(od -An -tu1 -j "$at" -N 6 "$file") 0 0 0 0 0
    if [ "$2" -lt 192 ]; then size=$2 at=$((at + 2))
    elif [ "$2" -lt 224 ]; then size=$((($2 - 192) * 256 + $3 + 192)) at=$((at + 3))
    else size=$(($3 << 24 | $4 << 16 | $5 << 8 | $6)) at=$((at + 6)); fi
    case $1/$2 in
      (*/22[4-9] | */2[34]? | */25[0-4]) echo damaged; exit ;;
      (198/*) { printf '\\231%b' "$(printf '\\\\0%o' $((size / 256)) $((size % 256)))"
        tail -c "+$((at + 1))" "$file" | head -c "$size"; } | sha1sum | cut -c 1-40 | tr a-f A-F ;;
      (194/* | 205/* | 206/* | 209/*) ;; # signatures, names, subkeys and pictures
      (*) echo damaged; exit ;;
    esac
    at=$((at + size))
  done
)

fetch_key() {
  if command -v curl >/dev/null; then curl -fsSL "$KEY_URL" -o "$work/key"
  else /usr/lib/apt/apt-helper -qq -o APT::Sandbox::User=root download-file "$KEY_URL" "$work/key"
  fi || fail "Cannot download $KEY_URL."
  found=$(fingerprints "$work/key" | xargs)
  [ "$found" = "$FINGERPRINTS" ] || fail "The key's fingerprint is \\"$found\\", not $FINGERPRINTS. Nothing was changed."
}

add_source() {
  look_up_suite "$1"
  printf '%s\\n' "Types: $types" "URIs: $URI" "Suites: $1" "Components: $components" \\
    \${architectures:+"Architectures: $architectures"} "Signed-By: $KEY" >"$work/sources/\${source##*/}"
  put "$work/sources/\${source##*/}" "$source"
  ! ${complaintsOfApt('"$URI"', '"$source"')} >&2 ||
    give_up "apt already has this repository from another file. Remove it there, and run this again."
}

# apt takes the highest version from any source, so a name that the distribution has too may need a pin.
prefer_ours() {
  ! apt-cache madison "$1" | grep -m 1 ' Packages$' | grep -qF " $URI" || return 0
  grep -qsxF "Package: $1" "$PINS" ||
    { cat "$PINS" 2>/dev/null || true; printf 'Package: %s\\nPin: %s\\nPin-Priority: 990\\n\\n' "$1" "$PIN"; } >"$work/pins"
  [ ! -f "$work/pins" ] || put "$work/pins" "$PINS"
  version=$(LC_ALL=C apt-cache policy "$1" | sed -n 's/^ *Candidate: //p')
  apt-cache madison "$1" | grep -qF " $version | $URI" ||
    give_up "This machine has, or prefers, $1 $version from another source. Remove that, and run this again."
}

set_up() {
  [ -n "$suite" ] || fail "This repository does not serve this release ($(releases | xargs -n 1 | uniq | xargs))." \\
    "It has: $SUITES. Choose one with --suite."
  look_up_suite "$suite" || fail "There is no suite \\"$suite\\". There are: $SUITES."
  main_packages >/dev/null || fail "This repository has no packages for the $architecture architecture in $suite."
  work=$(mktemp -d) added=
  trap 'rm -rf "$work"' EXIT
  mkdir "$work/sources"
  fetch_key
  put "$work/key" "$KEY"
  for each in $suite $MAIN_SUITE; do add_source "$each"; done
  apt_get update || alone apt_get update --no-list-cleanup || give_up "apt cannot read the repository."
  for package in $packages; do
    alone apt-cache madison "\${package%%[=/]*}" | grep -q "^ *\${package%%[=/]*} | .* Packages$" ||
      give_up "This repository has no package \\"$package\\" for the $architecture architecture in $suite."
    prefer_ours "\${package%%[=/]*}"
  done
  [ -z "$KEYRING" ] || apt_get install -o Dpkg::Options::=--force-confnew "$KEYRING"
  [ -z "$packages" ] || apt_get install -o Dpkg::Options::=--force-confdef -o Dpkg::Options::=--force-confold $packages ||
    fail "apt could not install $packages. If a dependency is unmet, the package does not serve this release."
  echo "The $NAME repository is set up\${packages:+, and $packages installed}. \\"sudo apt upgrade\\" brings new releases."
}

undo() {
  sources=$(grep -lsxF "Signed-By: $KEY" "$SOURCES"*.sources || true)
  # dpkg, unlike apt, takes nothing else away with a package.
  for package in \${sources:+$packages}; do set -- "$@" "\${package%%[=/]*}"; done
  [ $# = 0 ] || as_root dpkg --remove "$@"
  ! dpkg -s "$NAME-archive-keyring" >/dev/null 2>&1 || as_root dpkg --purge "$NAME-archive-keyring"
  as_root rm -f $sources "$UPGRADES" "$PINS"
  grep -qs "^[^#]*$KEY" /etc/apt/sources.list /etc/apt/sources.list.d/*.list /etc/apt/sources.list.d/*.sources ||
    as_root rm -f "$KEY"
  echo "The $NAME repository is removed."
}

action=set_up suite='' packages='' sudo=''
while [ $# -gt 0 ]; do
  case $1 in
    (--undo) action=undo ;;
    (--suite) [ $# -gt 1 ] || fail "--suite needs one of: $SUITES."; suite=$2; shift ;;
    (--suite=*) suite=\${1#*=} ;;
    ('' | -* | *[!a-zA-Z0-9.+:=~/-]*) fail "\\"$1\\" is not a package. Arguments: [--undo] [--suite SUITE] [PACKAGE...]" ;;
    (*) packages="\${packages:+$packages }$1" ;;
  esac
  shift
done
command -v apt-get >/dev/null || fail "This machine has no apt. The repository serves Debian, Ubuntu and their derivatives."
[ "$(id -u)" = 0 ] || sudo=$(command -v sudo) || fail "Run this as root, or install sudo."
for each in $(releases) $MAIN_SUITE; do [ -n "$suite" ] || ! look_up_suite "$each" || suite=$each; done
architecture=$(dpkg --print-architecture)
[ -n "$packages" ] || packages=$(main_packages) || true
if [ $action = undo ]; then undo; else set_up; fi`;
