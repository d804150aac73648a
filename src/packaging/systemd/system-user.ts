import { oneOf, shellWord } from "../../base/text";
import { folderItem } from "../../debian/deb-writer";
import type { Draft } from "../draft/draft";
import { declaredAccounts } from "./sysusers";

const ALWAYS_THERE = oneOf(String.raw`
  \d+ root daemon bin sys adm games man lp mail news proxy www-data backup nobody
  nogroup staff users audio video dialout disk plugdev shadow utmp tty sudo`);

/** Whether every system has the account, or the package's helpers make it. */
export function isAccountThere(draft: Draft, name: string): boolean {
  const named = draft.description["system-user"].map((account) => account.name);
  return ALWAYS_THERE.test(name) || [...named, ...declaredAccounts(draft)].includes(name);
}

/** The account is made before unpacking, so that files can belong to it. It outlives a purge: files elsewhere may too. */
export async function addSystemUsers(draft: Draft): Promise<void> {
  await draft.each("system-user", ({ name, home, groups }) => {
    const joining = groups.map(
      (group) => `\n\tif getent group ${group} >/dev/null; then usermod --append --groups ${group} ${name}; fi`,
    );
    draft.fragments.preinst.push(`if [ "$1" = install ] || [ "$1" = upgrade ]; then
	getent group ${name} >/dev/null || groupadd --system ${name}
	getent passwd ${name} >/dev/null ||
		useradd --system --gid ${name} --no-create-home --home-dir ${shellWord(`/${home ?? "nonexistent"}`)} --shell /usr/sbin/nologin ${name}${joining.join("")}
fi`);
    draft.need("passwd", "pre-depends");
    const folder = home && home !== "nonexistent" && (draft.find(home) ?? folderItem(home));
    if (folder && folder.owner === "root" && folder.group === "root")
      draft.add({ ...folder, owner: name, group: name });
  });
  if (draft.controlFiles.has("preinst")) return;
  const accounts = new Set([...draft.items.values()].flatMap(({ owner, group }) => [owner, group]));
  for (const account of [...accounts].filter((name) => !isAccountThere(draft, name))) {
    draft.warnings.push(
      `Files belong to ${account}, which the package does not create. Where that account is missing, they belong to root. Add "system-user: ${account}".`,
    );
  }
}
