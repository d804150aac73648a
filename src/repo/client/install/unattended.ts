// Letting unattended-upgrades install the repository's releases.
import { BECOME_ROOT } from "./joining";
import type { Part } from "./part";

const ALLOW_UPGRADES: Part = {
  name: "allow_upgrades",
  purpose: "Add the repository to those that unattended-upgrades accepts.",
  body: `if ! command -v unattended-upgrade >/dev/null; then
  apt_get update || true
  apt_get install unattended-upgrades
fi
echo "Unattended-Upgrade::Origins-Pattern { \\"$PATTERN\\"; };" | $sudo tee "$UPGRADES"
$sudo chmod 644 "$UPGRADES"`,
};

export const UNATTENDED_STEPS = [BECOME_ROOT, ALLOW_UPGRADES];
