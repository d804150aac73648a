import { posix } from "node:path";
import { quote, UserError } from "../../base/errors";
import { shellWord } from "../../base/text";
import { bothSides, installedPath, plainName } from "../content/mapping";
import type { Draft } from "../draft";

export async function addAlternatives(draft: Draft): Promise<void> {
  await draft.each("alternatives", (line) => {
    const { left, right, settings } = bothSides(line, "LINK -> PATH", ["priority", "name"]);
    const [link = "", path = ""] = [left, right].map((side) =>
      installedPath(side.includes("/") ? side : `usr/bin/${side}`),
    );
    const { priority = "50", name = posix.basename(link) } = settings;
    if (!/^-?\d{1,9}$/.test(priority)) throw new UserError(`the priority ${quote(priority)} is not a whole number.`);
    if (/\s/.test(plainName(name))) throw new UserError(`the name ${quote(name)} holds a blank.`);
    if (!draft.items.has(path)) throw new UserError(`/${path} is not in the package.`);
    if (draft.items.has(link))
      throw new UserError(`/${link} is in the package, so it cannot also be an alternative's link.`);
    const choice = `${shellWord(name)} ${shellWord(`/${path}`)}`;
    draft.fragments.postinst.push(
      `case "$1" in configure|abort-upgrade|abort-deconfigure|abort-remove)\n\tupdate-alternatives --install ${shellWord(`/${link}`)} ${choice} ${priority}\nesac`,
    );
    draft.fragments.prerm.push(`if [ "$1" = remove ]; then\n\tupdate-alternatives --remove ${choice}\nfi`);
  });
}
