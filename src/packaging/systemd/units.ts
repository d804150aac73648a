// The units that `services` names, and what their files say.
import { basename } from "node:path";
import { quote, UserError } from "../../base/errors";
import { readText, words } from "../../base/text";
import type { ServiceEntry } from "../../options/description";
import { textOf } from "../draft/disk";
import type { Draft } from "../draft/draft";
import { hasInstallSection } from "../recognise/unit";

const UNIT_NAME = /^[\w:.\\-]+(@[\w:.\\-]*)?\.(service|socket|timer|path|target|mount|automount|swap|slice)$/;

/** Whose manager runs a unit. */
export type Scope = "system" | "user";

export interface Unit extends Pick<ServiceEntry, "enable" | "start" | "restart"> {
  name: string;
  text: string;
  scope: Scope;
}

/** The words that a unit's lines give to a key. */
export function valuesIn(text: string, key: string): string[] {
  return [...text.matchAll(new RegExp(`^[ \\t]*${key}[ \\t]*=(.*)$`, "gm"))].flatMap(([, value]) => words(value));
}

/** A template is not a unit until it is given an instance. */
export const isTemplate = ({ name }: Unit): boolean => name.includes("@.");

export const isInstallable = (unit: Unit): boolean => hasInstallSection(unit.text) && !isTemplate(unit);

/** Matches the unit, or the instances of a template. */
export const patternOf = (name: string): string => name.replace("@.", "@*.");

export const unitPath = ({ scope, name }: Pick<Unit, "scope" | "name">): string => `usr/lib/systemd/${scope}/${name}`;

/** Where on disk the unit is that `root` or `files` has put in place already. */
function packagedSource({ items }: Draft, scope: Scope, name: string): string | undefined {
  const content = items.get(unitPath({ scope, name }))?.content;
  return typeof content === "string" ? content : undefined;
}

async function unitsOf(draft: Draft, entry: ServiceEntry): Promise<Unit[]> {
  const { folder } = draft;
  const { source: given, name: newName, isUser, ...behaviour } = entry;
  const isPlaced = (scope: Scope) => packagedSource(draft, scope, basename(given)) !== undefined;
  const isPlacedForUsers = isPlaced("user") && (!isPlaced("system") || given.includes("systemd/user/"));
  const scope = (isUser ?? isPlacedForUsers) ? "user" : "system";
  const inPlace = folder.isFile(given) ? undefined : packagedSource(draft, scope, basename(given));
  const sources = inPlace ? [folder.shown(inPlace)] : await folder.filesMatching(given);
  return sources.map((source) => {
    const name = newName ?? basename(inPlace ? given : source);
    const text = folder.readText(source);
    if (!UNIT_NAME.test(name))
      throw new UserError(
        `${quote(name)} is not the name of a systemd unit.`,
        'Name it like hello.service, or write "PATH -> hello.service". Settings look like enable=false.',
      );
    if (!/^\s*\[[A-Z]\w+\]/m.test(text)) throw new UserError(`${quote(source)} has no section such as [Service].`);
    const unit: Unit = { name, text, scope, ...behaviour };
    const twin = draft.items.get(unitPath(unit));
    if (!twin || (typeof twin.content === "string" ? readText(twin.content) : textOf(twin)) !== text)
      draft.addFile(unitPath(unit), text);
    return unit;
  });
}

/** Adds the units' files to the package. A later line may give one unit of a glob its own settings. */
export async function readUnits(draft: Draft): Promise<Unit[]> {
  const units = new Map<string, Unit>();
  await draft.each("services", async (entry) => {
    for (const unit of await unitsOf(draft, entry)) units.set(unitPath(unit), unit);
  });
  return [...units.values()];
}
