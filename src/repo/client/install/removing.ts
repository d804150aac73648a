// Removing the repository. These steps ask nothing of the server.
import { BECOME_ROOT } from "./joining";
import type { Part } from "./part";

const REMOVE_PACKAGES: Part = {
  name: "remove_packages",
  purpose: "Remove the packages with their add-ons and what only they need, but nothing that came from elsewhere.",
  body: `for package in \${packages:-$MAIN_PACKAGES}; do
  name=\${package%%[=/]*}
  [ -n "$(installed_version "$name")" ] || continue
  going=$(removed_with --no-auto-remove "$name")
  unneeded=$(removed_with --auto-remove "$name")
  foreign=
  for each in \${going:-$name}; do
    is_ours "$each" || foreign=$each
  done
  if [ -n "$foreign" ]; then
    [ "$foreign" = "$name" ] || echo "$foreign needs $name."
    echo "$name stays, since $foreign is not known to have come from here. To remove it: sudo apt remove $name"
    continue
  fi
  $sudo dpkg --remove --force-hold \${going:-$name} </dev/null
  for each in $unneeded; do
    if ! is_in "$each" "$going" && is_ours "$each"; then
      $sudo dpkg --remove "$each" </dev/null || echo "$each stays."
    fi
  done
done`,
};

const REMOVE_SOURCES: Part = {
  name: "remove_sources",
  purpose: "Remove the sources and the settings, and the key unless another source names it.",
  body: `our_sources | xargs $sudo rm -f "$PINS" "$UPGRADES"
if dpkg -s "$KEYRING" >/dev/null 2>&1; then
  $sudo dpkg --purge "$KEYRING" </dev/null
fi
grep -qs "^[^#]*$KEY" /etc/apt/sources.list /etc/apt/sources.list.d/*.list /etc/apt/sources.list.d/*.sources ||
  $sudo rm -f "$KEY"
echo "The $NAME repository is removed."
other_sources | sed 's/^/Its address is still in a file that was added in another way: /'`,
};

export const REMOVING_STEPS = [BECOME_ROOT, REMOVE_PACKAGES, REMOVE_SOURCES];
