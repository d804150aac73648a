// NAME-dbgsym, in the form that debhelper gives it.
import { type Item, linkItem } from "../debian/deb-writer";
import type { Description } from "../options/description";
import { emptyDescription } from "../options/recipe";
import { homepageOf, maintainerOf } from "./control/fields";
import { Draft } from "./draft/draft";

const buildIdOf = ({ path }: Item) => /\.build-id\/(..)\/(\w+)/.exec(path)?.slice(1).join("");

export function debugDraft(main: Draft, symbols: Item[]): Draft {
  const { name, version } = main;
  const description: Description = {
    ...emptyDescription(`${name}-dbgsym`, version),
    maintainer: maintainerOf(main),
    homepage: homepageOf(main),
    description: `debug symbols for ${name}`,
    section: "debug",
    relations: { depends: [[{ name, constraint: { operator: "=", version } }]] },
    fields: [
      ["Source", name],
      ["Auto-Built-Package", "debug-symbols"],
      ["Build-Ids", symbols.map(buildIdOf).filter(Boolean).sort().join(" ")],
    ],
    compression: main.description.compression,
  };
  const draft = new Draft(description, main.folder, main.time);
  for (const item of [...symbols, linkItem(draft.docFolder, name)]) draft.add(item);
  return draft;
}
