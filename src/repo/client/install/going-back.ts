// The steps for `PACKAGE=VERSION`, and for leaving a suite of prereleases. Both are asked for by the script's arguments.
import type { Part } from "./part";

const CHOOSE_VERSIONS: Part = {
  name: "choose_versions",
  purpose: "Take the version that is named. Somebody who asks for the usual suite by name goes back to its newest.",
  isScriptOnly: true,
  body: `targets=
for package in $packages; do
  name=\${package%%[=/]*}
  versions=$(our_versions "$name" | uniq | xargs)
  if [ "$package" = "$name" ] && [ -n "$(in_both "$suite" "$STABLE_CHOICES")" ]; then
    is_in "$(candidate_version "$name")" "$versions" || package=$name=\${versions%% *}
  fi
  case $package in
    *=*)
      asked=\${package#*=}
      version=$(full_version "$name" "$asked") ||
        fail "There is no version $asked of $name in $suites. There are: $versions."
      package=$name=$version
      # A pin for this run only, so that what must have the same version comes along.
      printf 'Package: /./\\nPin: version %s\\nPin-Priority: 1002\\n\\n' "$version" >>"$work/preferences"
      ;;
  esac
  targets="$targets $package"
done`,
};

const TAKE_OTHERS_ALONG: Part = {
  name: "take_others_along",
  purpose: "apt takes back only what it is told to. Name what it would remove, or finds in the way, until nothing is.",
  isScriptOnly: true,
  body: `[ -f "$work/preferences" ] || return 0
printf 'Package: *\\nPin: %s\\nPin-Priority: 1001\\n\\n' "$PIN" >>"$work/preferences"
options="--allow-downgrades -o Dir::Etc::Preferences=$work/preferences"
before=
while [ "$targets" != "$before" ]; do
  before=$targets
  LC_ALL=C apt-get --simulate install $options $targets >"$work/plan" 2>/dev/null || true
  removed=$(awk '$1 == "Remv" { print $2 }' "$work/plan")
  in_the_way=$(sed -nE 's/.*Depends: ([^ ]+) .* is to be installed.*/\\1/p' "$work/plan")
  for name in $removed $in_the_way; do
    echo "$targets " | grep -qF -e " $name " -e " $name=" || targets="$targets $name"
  done
done`,
};

export const GO_BACK = [CHOOSE_VERSIONS, TAKE_OTHERS_ALONG];
