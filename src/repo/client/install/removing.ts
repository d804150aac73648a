// Removing the repository. These steps do not need the server.
import { BECOME_ROOT } from "./joining";
import type { Part } from "./part";

const REMOVE_PACKAGES: Part = {
  name: "remove_packages",
  purpose: "Remove the packages, their add-ons and their unused dependencies. Keep every package from another source.",
  body: `for package in \${packages:-$MAIN_PACKAGES}; do
  name=\${package%%[=/]*}
  [ -n "$(installed_version "$name")" ] || continue
  to_remove=$(removed_with --no-auto-remove "$name")
  unused=$(removed_with --auto-remove "$name")
  foreign=
  for each in \${to_remove:-$name}; do
    is_ours "$each" || foreign=$each
  done
  if [ -n "$foreign" ]; then
    [ "$foreign" = "$name" ] || echo "$foreign needs $name."
    echo "$name was not removed, because $foreign does not seem to come from this repository."
    echo "To remove it anyway, run: sudo apt remove $name"
    continue
  fi
  $sudo dpkg --remove --force-hold \${to_remove:-$name} </dev/null ||
    fail "dpkg could not remove $name, for the reason above. Run \\"sudo apt remove $name\\", then run this again."
  for each in $unused; do
    if ! is_in "$each" "$to_remove" && is_ours "$each"; then
      $sudo dpkg --remove "$each" </dev/null || echo "$each was not removed."
    fi
  done
done`,
};

const REMOVE_SOURCES: Part = {
  name: "remove_sources",
  purpose: "Remove the source files and the settings. Remove the key too, unless another source uses it.",
  body: `our_source_files | xargs $sudo rm -f "$PIN_FILE" "$UPGRADES_FILE"
if dpkg -s "$KEYRING_PACKAGE" >/dev/null 2>&1; then
  $sudo dpkg --purge "$KEYRING_PACKAGE" </dev/null
fi
grep -qs "^[^#]*$KEY_FILE" /etc/apt/sources.list /etc/apt/sources.list.d/*.list /etc/apt/sources.list.d/*.sources ||
  $sudo rm -f "$KEY_FILE"
echo "The $NAME repository is removed."
other_source_files | sed 's/^/This file was added in another way, and still has its address: /'`,
};

export const REMOVING_STEPS = [BECOME_ROOT, REMOVE_PACKAGES, REMOVE_SOURCES];
