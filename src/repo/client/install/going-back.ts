// The steps for a user who names a version or a suite. They get what they named, even if that is a downgrade.
import type { Part } from "./part";

const CHOOSE_VERSIONS: Part = {
  name: "choose_versions",
  purpose: "Use the version that was named. If only a suite was named, use the newest version in the chosen suites.",
  onlyFor: "choice",
  body: `targets=
for package in $packages; do
  name=\${package%%[=/]*}
  versions=$(our_versions "$name" | uniq | xargs)
  newest=\${versions%% *}
  if [ "$package" = "$name" ] && [ -n "$suite" ] && [ "$(candidate_version "$name")" != "$newest" ]; then
    package=$name=$newest
  fi
  case $package in
    *=*)
      asked=\${package#*=}
      version=$(full_version "$name" "$asked") ||
        fail "There is no version $asked of $name in $suites. There are: $versions."
      package=$name=$version
      # This pin is for this run only. It also brings the packages that must have the same version.
      pin_text /./ "version $version" 1002 >>"$temp/preferences"
      ;;
  esac
  targets="$targets $package"
done`,
};

const ALLOW_DOWNGRADES: Part = {
  name: "allow_downgrades",
  purpose:
    "apt downgrades only the packages that are named. So also name those that it would remove or complain about.",
  onlyFor: "choice",
  body: `if [ -f "$temp/preferences" ]; then
  pin_text '*' "$PIN" 1001 >>"$temp/preferences"
  if [ -f /etc/apt/preferences ]; then
    $sudo cat /etc/apt/preferences >>"$temp/preferences"
  fi
  options="--allow-downgrades -o Dir::Etc::Preferences=$temp/preferences"
  previous_targets=
  while [ "$targets" != "$previous_targets" ]; do
    previous_targets=$targets
    LC_ALL=C apt-get --simulate install $options $targets >"$temp/plan" 2>/dev/null || true
    removed=$(awk '$1 == "Remv" { print $2 }' "$temp/plan")
    unmet=$(sed -nE 's/.*Depends: ([^ ]+) .* is to be installed.*/\\1/p' "$temp/plan")
    for name in $removed $unmet; do
      echo "$targets " | grep -qF -e " $name " -e " $name=" || targets="$targets $name"
    done
  done
fi`,
};

export const VERSION_STEPS = [CHOOSE_VERSIONS, ALLOW_DOWNGRADES];
