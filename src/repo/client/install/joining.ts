// Joining the repository, choosing another suite, going back a version and following a move are all these steps.
// They read `suite` and `packages`, which are what the user asked for and may be empty.
import { complaintsOfApt } from "../keyring-scripts";
import { GO_BACK } from "./going-back";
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
  purpose: "Use sudo unless this is root, and pass on the proxy settings that it would drop.",
  body: `sudo=
[ "$(id -u)" = 0 ] || sudo='sudo --preserve-env=http_proxy,https_proxy,no_proxy'
$sudo true || fail "Run this as root, or install sudo."
[ -z "\${HTTPS_PROXY-}" ] || export https_proxy="\${https_proxy:-$HTTPS_PROXY}"
[ -z "\${NO_PROXY-}" ] || export no_proxy="\${no_proxy:-$NO_PROXY}"`,
};

const CHECK_REQUEST: Part = {
  name: "check_request",
  purpose: "Stop at once where there is no apt, or no such suite.",
  isScriptOnly: true,
  body: `command -v apt-get >/dev/null || fail "This machine has no apt. The repository is for Debian and Ubuntu."
[ -z "$suite" ] || is_in "$suite" "$CHOICES" || fail "There is no suite \\"$suite\\". There are: $CHOICES."`,
};

const CHOOSE_SUITES: Part = {
  name: "choose_suites",
  purpose: "Follow the main suite and the chosen one. With no choice, keep those that this machine follows.",
  body: `wanted="$MAIN_SUITE \${suite%-testing} \${suite:-$(our_field Suites)}"
suites=$(in_both "$SUITES" "$wanted")
[ -n "$suites" ] || fail "Choose one of these with --suite: $SUITES."`,
};

const CHOOSE_SUITES_OF_DISTRO: Part = {
  name: "choose_suites",
  purpose: "Follow the suite of this machine's release, and the chosen one. With no choice, keep the last one.",
  body: `here=$(release_names | uniq | xargs)
release=$(printf '%s\\n' "\${suite%%-*}" $here | grep -m 1 -xE "$RELEASES" || true)
wanted="$MAIN_SUITE $release"
for choice in \${suite:-$(our_field Suites | sed -E "s/^($RELEASES)(-|$)//")}; do
  wanted="$wanted $choice \${choice%-testing} $release-$choice"
done
suites=$(in_both "$SUITES" "$wanted")
[ -n "$suites" ] || fail "This repository does not serve this release ($here)." "It has: $SUITES. Choose one with --suite."
is_in "\${suite:-stable}" "stable $suites" || is_in "$release-$suite" "$suites" ||
  fail "This repository has no $suite suite for this release ($here). It has: $SUITES."`,
};

const CHECK_ARCHITECTURE: Part = {
  name: "check_architecture",
  purpose: "Stop if there is nothing for this machine's architecture.",
  body: `is_in "$(dpkg --print-architecture)" "$ARCHITECTURES" ||
  fail "This repository has no packages for the $(dpkg --print-architecture) architecture. It has: $ARCHITECTURES."`,
};

const CHECK_ARM_LEVEL: Part = {
  name: "check_arm_level",
  purpose: "Stop on a Raspberry Pi 1 or Zero if a package needs ARMv7.",
  body: `if uname -m | grep -q '^armv[56]'; then
  too_new=$(needing_armv7 "\${suites##* }")
  for package in \${packages:-$MAIN_PACKAGES}; do
    request=$(echo "$package" | sed -E 's,(/.*|~deb[0-9]+|~ubuntu[0-9.]+)$,,')
    if is_in "$request" "$too_new"; then
      fail "$package needs an ARMv7 processor, and would not run on this one ($(uname -m)). Nothing was changed."
    fi
  done
  too_new=$(printf '%s\\n' $too_new | grep -v = | xargs)
  [ -z "$too_new" ] || echo "These packages need an ARMv7 processor, and would not run on this one: $too_new."
fi`,
};

const ADD_CERTIFICATES: Part = {
  name: "add_certificates",
  purpose: "Install the certificates for https, which container images leave out.",
  body: `if [ ! -s /etc/ssl/certs/ca-certificates.crt ]; then
  apt_get update || true
  apt_get install ca-certificates
fi`,
};

// apt's own downloader is on every machine, knows apt's proxy, and is no snap with a /tmp of its own.
const FETCH_KEY: Part = {
  name: "fetch_key",
  purpose: "Download the signing key, and check its fingerprint.",
  body: `work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM
/usr/lib/apt/apt-helper -qq -o APT::Sandbox::User=root download-file "$KEY_URL" "$work/key" ||
  fail "Cannot download $KEY_URL."
found=$(fingerprints_in "$work/key" | xargs)
[ "$found" = "$FINGERPRINTS" ] || fail "The key's fingerprint is \\"$found\\", not $FINGERPRINTS. Nothing was changed."`,
};

const ADD_SOURCES: Part = {
  name: "add_sources",
  purpose: "Give apt the key and a source for each suite. If a check fails from here on, put back what was there.",
  body: `mkdir "$work/sources"
for name in $suites; do
  source_for "$name" >"$work/sources/$PREFIX$(echo "$name" | tr /+ _).sources"
done
our_files | $sudo tar -cPf - -T - >"$work/before.tar"
trap put_back EXIT
our_sources | xargs $sudo rm -f
$sudo install -D -m 644 "$work/key" "$KEY"
$sudo install -D -m 644 -t /etc/apt/sources.list.d "$work"/sources/*`,
};

const READ_SOURCES: Part = {
  name: "read_sources",
  purpose: "Stop if apt has the repository from another file, or cannot read it. Other broken sources do not count.",
  body: `if ${complaintsOfApt('"$URI"', '"sources.list.d/$PREFIX"')} >&2; then
  fail "apt already has this repository from another file. Remove it there, and run this again:" $(other_sources)
fi
apt_get update -o APT::Update::Error-Mode=any ||
  only_ours apt_get update -o APT::Update::Error-Mode=any --no-list-cleanup ||
  fail "apt cannot read the repository."`,
};

const CHOOSE_PACKAGES: Part = {
  name: "choose_packages",
  purpose: "Unless packages are named, take the main ones that exist for this machine.",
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
  purpose: "Pin a name that another source has too, so that apt takes ours. Stop if it still would not.",
  body: `for package in $packages; do
  name=\${package%%[=/]*}
  versions=$(our_versions "$name")
  [ -n "$versions" ] ||
    fail "This repository has no package \\"$name\\" for the $(dpkg --print-architecture) architecture in $suites."
  if is_elsewhere_too "$name" && ! grep -qsxF "Package: $name" "$PINS"; then
    printf 'Package: %s\\nPin: %s\\nPin-Priority: 990\\n\\n' "$name" "$PIN" | $sudo tee -a "$PINS" >/dev/null
    $sudo chmod 644 "$PINS"
  fi
  candidate=$(candidate_version "$name")
  is_in "$candidate" "$versions" || is_ours "$name" ||
    fail "This machine has, or prefers, $name $candidate from another source. Remove that, and run this again."
done`,
};

const CHECK_DEPENDENCIES: Part = {
  name: "check_dependencies",
  purpose: "Tell a package that cannot be installed from one that cannot be downloaded.",
  isScriptOnly: true,
  body: `if ! apt_get --simulate install $options $targets >"$work/plan"; then
  cat "$work/plan" >&2
  held=$(apt-mark showhold | xargs)
  [ -z "$held" ] || echo "If a hold is in the way: sudo apt-mark unhold $held" >&2
  fail "apt cannot install $packages, for the reason above." \\
    "If it needs what this machine's sources do not have, the package does not serve this release."
fi`,
};

const DOWNLOAD: Part = {
  name: "download_packages",
  purpose: "Download the packages. That is the last check.",
  body: `apt_get -qq --download-only install $options $targets ||
  fail "apt could not download $packages, for the reason above."
trap 'rm -rf "$work"' EXIT`,
};

const INSTALL_KEYRING: Part = {
  name: "install_keyring",
  purpose: "Install the keyring package, which keeps the key and the address up to date.",
  body: `[ -z "$(our_versions "$KEYRING")" ] || apt_get install -o Dpkg::Options::=--force-confnew "$KEYRING"`,
};

const INSTALL: Part = {
  name: "install_packages",
  purpose: "Install the packages, and keep any of their settings that were changed.",
  body: `apt_get install -o Dpkg::Options::=--force-confdef -o Dpkg::Options::=--force-confold $options $targets ||
  fail "The repository is set up, but installing $packages failed, for the reason above."
echo "The $NAME repository is set up\${packages:+, and $packages installed}. This machine follows: $suites."`,
};

const REPORT: Part = {
  name: "report_versions",
  purpose: "Say what is installed now.",
  isScriptOnly: true,
  body: `for package in $packages; do
  name=\${package%%[=/]*}
  echo "$name is at version $(installed_version "$name")."
  if [ "$(installed_version "$name")" != "$(candidate_version "$name")" ]; then
    echo "To keep upgrades from replacing it: sudo apt-mark hold $name"
  fi
done
echo '"sudo apt upgrade" brings new releases.'`,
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
    ...GO_BACK,
    CHECK_DEPENDENCIES,
    DOWNLOAD,
    ...(needs.hasKeyring ? [INSTALL_KEYRING] : []),
    INSTALL,
    REPORT,
  ];
}
