// `renamed-from`: apt upgrades a package only to one of the same name, so an empty one of the old name leads to the new.
import { UserError } from "../base/errors";
import type { Alternatives, Operator } from "../debian/relations";
import type { Description, RelationName } from "../options/description";
import { emptyDescription } from "../options/recipe";
import { givenRelations, homepageOf, maintainerOf } from "./control/fields";
import { Draft } from "./draft/draft";
import { addEarlierUnits } from "./systemd/earlier-units";

const relationTo = (name: string, operator: Operator, version: string): Alternatives => [
  { name, constraint: { operator, version } },
];

/** They take the place of any that the user gave for an old name: `conflicts` would shut the empty package out. */
export function addRenaming(draft: Draft): void {
  const { name, version, description } = draft;
  const oldNames = description["renamed-from"];
  if (oldNames.length === 0) return;
  if (oldNames.includes(name))
    throw new UserError(`renamed-from: ${name} is the name that the package has now.`, 'Give the new one in "name".');
  const others = (field: RelationName) =>
    givenRelations(draft, field).filter((choices) => !choices.some((each) => oldNames.includes(each.name)));
  const all = (operator: Operator) => oldNames.map((oldName) => relationTo(oldName, operator, version));
  description.relations = {
    ...description.relations,
    conflicts: others("conflicts"),
    breaks: [...others("breaks"), ...all("<<")],
    replaces: [...others("replaces"), ...all("<<")],
    provides: [...others("provides"), ...all("=")],
  };
}

/** It is for the architecture of `main`, so each job of a matrix makes its own, and it is never there without `main`. */
export function oldNameDraft(main: Draft, oldName: string, architecture: string): Draft {
  const { name, version } = main;
  const { license, copyright, compression, transitions, fields } = main.description;
  const description: Description = {
    ...emptyDescription(oldName, version),
    architecture: { name: architecture, forced: true },
    maintainer: maintainerOf(main),
    homepage: homepageOf(main),
    description: `transitional package for ${name}\n${oldName} is now called ${name}. This empty package installs that one, and can then be removed.`,
    section: "oldlibs",
    relations: { depends: [relationTo(name, ">=", version)] },
    fields: fields.filter(([field]) => /^(Multi-Arch|Source)$/i.test(field)),
    // The old name still owns the conffiles that the new package does not take over.
    transitions: transitions.filter(({ verb }) => verb.endsWith("_conffile")),
    shlibdeps: "false",
    license,
    copyright,
    compression,
  };
  const draft = new Draft(description, main.folder, main.time);
  // A unit may have been renamed with the package.
  for (const scope of ["system", "user"] as const) {
    const hasUnits = [...main.items.keys()].some((path) => path.startsWith(`usr/lib/systemd/${scope}/`));
    if (hasUnits) addEarlierUnits(draft, scope);
  }
  return draft;
}
