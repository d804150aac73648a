// The same steps add the repository, change the suite, go back a version and move to a new address.
// They read `suite` and `packages`, which are what the user asked for and may be empty.
import { complaintsOfApt } from "../keyring-scripts";
import { VERSION_STEPS } from "./going-back";
import type { Part } from "./part";

/** What decides which steps a repository needs. */
export interface Needs {
  hasDistroSuites: boolean;
  servesAnyArchitecture: boolean;
  hasArmv7Packages: boolean;
  isHttps: boolean;
  hasKeyring: boolean;
}

export const BECOME_ROOT: Part = {
  name: "become_root",
  purpose: "Use sudo unless the user is root. Keep the proxy settings, which sudo would drop.",
  body: `sudo=
[ "$(id -u)" = 0 ] || sudo='sudo --preserve-env=http_proxy,https_proxy,no_proxy'
$sudo true || fail "sudo is missing, or it refused. Run this as root, or install sudo."
[ -z "\${HTTPS_PROXY-}" ] || export https_proxy="\${https_proxy:-$HTTPS_PROXY}"
[ -z "\${NO_PROXY-}" ] || export no_proxy="\${no_proxy:-$NO_PROXY}"`,
};

const CHECK_REQUEST: Part = {
  name: "check_request",
  purpose: "Stop if this machine has no apt, or if the named suite does not exist.",
  onlyFor: "script",
  body: `command -v apt-get >/dev/null || fail "This machine has no apt. The repository is for Debian and Ubuntu."
[ -z "$suite" ] || is_in "$suite" "$SUITE_CHOICES" ||
  fail "There is no suite \\"$suite\\". There are: $SUITE_CHOICES."`,
};

const CHOOSE_SUITES: Part = {
  name: "choose_suites",
  purpose: "Use the main suite and the named suite. If none is named, keep the suites that this machine has.",
  body: `wanted="$MAIN_SUITE \${suite%-testing} \${suite:-$(source_values Suites)}"
suites=$(common_words "$SUITES" "$wanted")
[ -n "$suites" ] || fail "This repository has no default suite. Choose one of these with --suite: $SUITES."`,
};

const CHOOSE_SUITES_OF_DISTRO: Part = {
  name: "choose_suites",
  purpose: "Use the suite for this machine's distro, and the named suite. If none is named, keep the earlier choice.",
  body: `codenames=$(distro_names | uniq | xargs)
distro=$(printf '%s\\n' "\${suite%%-*}" $codenames | grep -m 1 -xE "$DISTROS" || true)
# From "bookworm-testing" only "testing" is kept, since the machine may have a newer distro by now.
earlier_choices=$(source_values Suites | sed -E "s/^($DISTROS)(-|$)//")
wanted="$MAIN_SUITE $distro"
for choice in \${suite:-$earlier_choices}; do
  wanted="$wanted $choice \${choice%-testing} $distro-$choice"
done
suites=$(common_words "$SUITES" "$wanted")
[ -n "$suites" ] ||
  fail "This repository has no packages for this distro ($codenames)." \\
    "Its suites are: $SUITES. To try one of them, name it with --suite."
is_in "\${suite:-stable}" "stable $suites" || is_in "$distro-$suite" "$suites" ||
  fail "This repository has no $suite suite for this distro ($codenames). Its suites are: $SUITES."`,
};

const CHECK_ARCHITECTURE: Part = {
  name: "check_architecture",
  purpose: "Stop if there is nothing for this machine's architecture.",
  body: `architecture=$(dpkg --print-architecture)
is_in "$architecture" "$ARCHITECTURES" ||
  fail "This repository has no packages for the $architecture architecture, only for: $ARCHITECTURES."`,
};

const CHECK_ARM_LEVEL: Part = {
  name: "check_arm_level",
  purpose: "Stop on a Raspberry Pi 1 or Zero if a package needs ARMv7.",
  body: `if uname -m | grep -q '^armv[56]'; then
  armv7_packages=$(needing_armv7 "\${suites##* }")
  for package in \${packages:-$MAIN_PACKAGES}; do
    request=$(echo "$package" | sed -E 's,(/.*|~deb[0-9]+|~ubuntu[0-9.]+)$,,')
    if is_in "$request" "$armv7_packages"; then
      fail "$package needs an ARMv7 processor, and would not run on this one ($(uname -m)). Nothing was changed."
    fi
  done
  armv7_packages=$(printf '%s\\n' $armv7_packages | grep -v = | xargs)
  [ -z "$armv7_packages" ] || echo "These packages need an ARMv7 processor, and would not run on this one: $armv7_packages."
fi`,
};

const ADD_CERTIFICATES: Part = {
  name: "add_certificates",
  purpose: "Install the certificates for https if they are missing, as in many container images.",
  body: `if [ ! -s /etc/ssl/certs/ca-certificates.crt ]; then
  apt_get update || true
  apt_get install ca-certificates
fi`,
};

// apt's own downloader is on every machine and uses apt's proxy. curl may be a snap, which cannot write to our /tmp.
const FETCH_KEY: Part = {
  name: "fetch_key",
  purpose: "Download the signing key, and check its fingerprint.",
  body: `temp=$(mktemp -d)
trap 'rm -rf "$temp"' EXIT
trap 'exit 1' HUP INT TERM
/usr/lib/apt/apt-helper -qq -o APT::Sandbox::User=root download-file "$KEY_URL" "$temp/key" ||
  fail "Cannot download $KEY_URL."
found=$(fingerprints_in "$temp/key" | xargs)
[ "$found" = "$FINGERPRINTS" ] ||
  fail "The key's fingerprint is \\"$found\\", not $FINGERPRINTS." \\
    "The repository was not added. If the key has changed, get these commands again from the repository's page."`,
};

const ADD_SOURCES: Part = {
  name: "add_sources",
  purpose: "Give apt the key, and a source file for each suite. If a later check fails, the old files are restored.",
  body: `mkdir "$temp/sources"
for name in $suites; do
  source_for "$name" >"$temp/sources/$SOURCE_PREFIX$(echo "$name" | tr /+ _).sources"
done
our_files | $sudo tar -cPf - -T - >"$temp/before.tar"
trap restore_files EXIT
our_source_files | xargs $sudo rm -f
$sudo install -D -m 644 "$temp/key" "$KEY_FILE"
$sudo install -D -m 644 -t /etc/apt/sources.list.d "$temp"/sources/*`,
};

const READ_SOURCES: Part = {
  name: "read_sources",
  purpose: "Stop if apt already has the repository from another file, or cannot read it. Other servers may be down.",
  body: `if ${complaintsOfApt('"${URI#*:}"', '"sources.list.d/$SOURCE_PREFIX"')} >&2; then
  fail "apt already has this repository from another file. Remove it from that file, and run this again:" \\
    $(other_source_files)
fi
$sudo apt-get indextargets --no-release-info >/dev/null ||
  fail "apt cannot read its list of sources. Fix the file that is named above, and run this again."
apt_get update -o APT::Update::Error-Mode=any ||
  with_our_sources apt_get update -o APT::Update::Error-Mode=any --no-list-cleanup ||
  fail "apt cannot read the repository, for the reason above."`,
};

const CHOOSE_PACKAGES: Part = {
  name: "choose_packages",
  purpose: "If no package is named, use the main packages that exist for this machine.",
  body: `if [ -z "$packages" ]; then
  for name in $MAIN_PACKAGES; do
    [ -z "$(our_versions "$name")" ] || packages="\${packages:+$packages }$name"
  done
fi
packages=\${packages:-$MAIN_PACKAGES}
targets=$packages
options=`,
};

const PREFER_OURS: Part = {
  name: "prefer_ours",
  purpose: "If another source has a package of the same name, pin ours. Stop if apt would still choose the other one.",
  body: `for package in $packages; do
  name=\${package%%[=/]*}
  versions=$(our_versions "$name")
  [ -n "$versions" ] ||
    fail "This repository has no package \\"$name\\" for the $(dpkg --print-architecture) architecture in $suites."
  for each in "$name" $(exact_dependencies "$name" | sort -u); do
    if is_in_other_source "$each" && ! grep -qsxF "Package: $each" "$PIN_FILE"; then
      pin_text "$each" "$PIN" 990 | $sudo tee -a "$PIN_FILE" >/dev/null
      $sudo chmod 644 "$PIN_FILE"
    fi
  done
  candidate=$(candidate_version "$name")
  is_in "$candidate" "$versions" || is_ours "$name" ||
    fail "apt would keep or install $name $candidate from another source." \\
      "If it is installed, run \\"sudo apt remove $name\\". If it is pinned, delete the pin. Then run this again."
done`,
};

const CHECK_DEPENDENCIES: Part = {
  name: "check_dependencies",
  purpose: "Stop if apt cannot meet the dependencies.",
  onlyFor: "script",
  body: `if ! apt_get --simulate install $options $targets >"$temp/plan"; then
  cat "$temp/plan" >&2
  held=$(apt-mark showhold | xargs)
  [ -z "$held" ] || echo "If a held package is the cause, run: sudo apt-mark unhold $held" >&2
  fail "apt cannot install $packages, for the reason above." \\
    "If a dependency is in none of this machine's sources, the package was not built for this distro."
fi`,
};

const DOWNLOAD: Part = {
  name: "download_packages",
  purpose: "Download the packages. This is the last check, so after it the new sources stay.",
  body: `apt_get -qq --download-only install $options $targets ||
  fail "apt could not download $packages, for the reason above."
trap 'rm -rf "$temp"' EXIT`,
};

const INSTALL_KEYRING: Part = {
  name: "install_keyring",
  purpose: "Install the keyring package, which keeps the key and the address up to date.",
  body: `[ -z "$(our_versions "$KEYRING_PACKAGE")" ] ||
  apt_get install -o Dpkg::Options::=--force-confnew "$KEYRING_PACKAGE"`,
};

const INSTALL: Part = {
  name: "install_packages",
  purpose: "Install the packages, and keep any configuration files that the user has edited.",
  body: `apt_get install -o Dpkg::Options::=--force-confdef -o Dpkg::Options::=--force-confold $options $targets ||
  fail "The repository is set up, but installing $packages failed, for the reason above."
echo "The $NAME repository is set up\${packages:+, and $packages installed}. Suites in use: $suites."`,
};

const REPORT: Part = {
  name: "report_versions",
  purpose: "Say what is installed now.",
  onlyFor: "script",
  body: `for package in $packages; do
  name=\${package%%[=/]*}
  echo "$name is at version $(installed_version "$name")."
  if [ "$(installed_version "$name")" != "$(candidate_version "$name")" ]; then
    echo "The next upgrade will replace this version. To keep it, run: sudo apt-mark hold $name"
  fi
done
echo 'To get new releases, run: sudo apt update && sudo apt upgrade'`,
};

export function joiningSteps(needs: Needs): Part[] {
  return [
    CHECK_REQUEST,
    BECOME_ROOT,
    needs.hasDistroSuites ? CHOOSE_SUITES_OF_DISTRO : CHOOSE_SUITES,
    ...(needs.servesAnyArchitecture ? [] : [CHECK_ARCHITECTURE]),
    ...(needs.hasArmv7Packages ? [CHECK_ARM_LEVEL] : []),
    ...(needs.isHttps ? [ADD_CERTIFICATES] : []),
    FETCH_KEY,
    ADD_SOURCES,
    READ_SOURCES,
    CHOOSE_PACKAGES,
    PREFER_OURS,
    ...VERSION_STEPS,
    CHECK_DEPENDENCIES,
    DOWNLOAD,
    ...(needs.hasKeyring ? [INSTALL_KEYRING] : []),
    INSTALL,
    REPORT,
  ];
}
