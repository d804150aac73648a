// Files and folders from /usr/lib/tmpfiles.d: tmpfiles.d(5).
import type { Draft } from "../draft/draft";
import { CONFIGURING, tryDuring, wordsFor } from "../draft/shell";
import { declarationsIn } from "./sysusers";

export function addTmpfiles(draft: Draft): void {
  const names = wordsFor(declarationsIn(draft, "tmpfiles.d").map(({ name }) => name));
  if (!names) return;
  draft.fragments.postinst.push(
    tryDuring(CONFIGURING, [
      `command -v systemd-tmpfiles >/dev/null && systemd-tmpfiles \${DPKG_ROOT:+--root="$DPKG_ROOT"} --create ${names}`,
    ]),
  );
}
