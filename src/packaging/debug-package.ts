// NAME-dbgsym, in the form that debhelper gives it.
import { isDefined } from "../base/collections";
import { type Item, linkItem } from "../debian/deb-writer";
import { readValues } from "../options/option";
import { PACKAGE_OPTIONS } from "../options/package";
import { homepageOf, maintainerOf } from "./control/fields";
import { Draft } from "./draft/draft";

export function debugDraft(main: Draft, symbols: Item[]): Draft {
  const { name, version, time } = main;
  const buildIds = symbols.map(({ path }) => /\.build-id\/(..)\/(\w+)/.exec(path)?.slice(1).join("")).filter(isDefined);
  const draft = new Draft({
    ...readValues(PACKAGE_OPTIONS, new Map()),
    maintainer: maintainerOf(main),
    homepage: homepageOf(main),
    description: `debug symbols for ${name}`,
    section: "debug",
    depends: [`${name} (= ${version})`],
    fields: `Source: ${name}\nAuto-Built-Package: debug-symbols\nBuild-Ids: ${buildIds.sort().join(" ")}`,
    compression: main.values.compression,
  });
  Object.assign(draft, { name: `${name}-dbgsym`, version, time });
  for (const item of [...symbols, linkItem(draft.docFolder, name)]) draft.add(item);
  return draft;
}
