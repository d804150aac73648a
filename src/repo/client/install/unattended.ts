// Letting unattended-upgrades install the repository's releases.
import { BECOME_ROOT } from "./joining";
import type { Part } from "./part";

const ALLOW_UPGRADES: Part = {
  name: "allow_upgrades",
  purpose: "Install unattended-upgrades if it is missing, and allow it to upgrade from this repository.",
  body: `if ! command -v unattended-upgrade >/dev/null; then
  apt_get update || true
  apt_get install unattended-upgrades
fi
echo "Unattended-Upgrade::Origins-Pattern { \\"$UPGRADES_PATTERN\\"; };" | $sudo tee "$UPGRADES_FILE"
$sudo chmod 644 "$UPGRADES_FILE"`,
};

export const UNATTENDED_STEPS = [BECOME_ROOT, ALLOW_UPGRADES];
