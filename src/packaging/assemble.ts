// From a description to everything that goes into its package.
import { UserError } from "../base/errors";
import type { Description } from "../options/description";
import type { Project } from "../project/project";
import { findElfFiles, type Linked, settleArchitecture } from "./content/elf-files";
import { addBinaries, addFiles } from "./content/files";
import { keepHardLinks } from "./content/hard-links";
import { checkLinkage } from "./content/linkage";
import { checkPlaces } from "./content/places";
import { checkPrograms } from "./content/programs";
import { addStagedRoot } from "./content/staged-root";
import { stripFiles } from "./content/strip";
import { addControlFiles } from "./control/scripts";
import { addCopyright } from "./copyright/copyright";
import { debugDraft } from "./debug-package";
import { Draft } from "./draft/draft";
import { addAlternatives } from "./helpers/alternatives";
import { addCapabilities } from "./helpers/capabilities";
import { addChangelog } from "./helpers/changelog";
import { addCompletions } from "./helpers/completions";
import { addDesktopFiles } from "./helpers/desktop-files";
import { addDkms } from "./helpers/dkms";
import { addDocs } from "./helpers/docs";
import { addIcons } from "./helpers/icons";
import { addLeftovers } from "./helpers/leftovers";
import { addLibraryData } from "./helpers/libraries";
import { addLintianOverrides } from "./helpers/lintian-overrides";
import { addManPages } from "./helpers/man-pages";
import { protectReplacedFiles } from "./helpers/replaced-files";
import { compressStagedManuals } from "./helpers/staged-manuals";
import { addTransitions, checkTransitions, finishFolderLinks } from "./helpers/transitions";
import { checkAddons } from "./node/addons";
import { dropOtherSystems } from "./node/other-systems";
import { addRenaming, oldNameDraft } from "./renaming";
import { addServices } from "./systemd/services";
import { addSystemUsers } from "./systemd/system-user";
import { addSysusers } from "./systemd/sysusers";
import { addTmpfiles } from "./systemd/tmpfiles";

export interface Assembled extends Linked {
  /** The packages that come with it: its debug symbols with `strip: dbgsym`, and an empty one for each old name. */
  companions: Assembled[];
}

/** In this order: the later ones look at what the earlier ones added, and their script fragments run in it. */
export const HELPERS: ((draft: Draft) => void | Promise<void>)[] = [
  addFiles,
  addControlFiles,
  addRenaming,
  addTransitions,
  finishFolderLinks,
  addSysusers,
  addSystemUsers,
  checkPlaces,
  checkPrograms,
  addTmpfiles,
  addManPages,
  compressStagedManuals,
  addCompletions,
  addDesktopFiles,
  addIcons,
  addDocs,
  addDkms,
  addAlternatives,
  addCapabilities,
  addServices,
  addLeftovers,
  protectReplacedFiles,
];

/** The package's own files, which tell its architecture. `addApp` comes first, so that the options can replace its files. */
export async function gatherFiles(
  description: Description,
  project: Project,
  addApp?: (draft: Draft) => Promise<void>,
): Promise<Assembled> {
  const draft = new Draft(description, project.folder, project.timeOf(description.version));
  if (addApp) await draft.on("app", () => addApp(draft));
  await addStagedRoot(draft);
  await addBinaries(draft);
  dropOtherSystems(draft);
  for (const helper of HELPERS) await helper(draft);
  const elfFiles = findElfFiles(draft);
  return { draft, elfFiles, architecture: settleArchitecture(draft, elfFiles), companions: [] };
}

function refuseEmpty({ name, items, controlFiles, description }: Draft): void {
  const { depends, recommends, provides } = description.relations;
  const hasPurpose = items.size > 0 || controlFiles.size > 0 || (depends ?? recommends ?? provides ?? description.root);
  if (!hasPurpose)
    throw new UserError(`There is nothing to put in ${name}.`, 'Give "binaries", "files", "root" or "source".');
}

async function completeOldName(draft: Draft, project: Project): Promise<Draft> {
  await addTransitions(draft);
  await addChangelog(draft, project);
  await addCopyright(draft, []);
  addLintianOverrides(draft);
  // The package of the new name has given the same warnings.
  draft.warnings.length = 0;
  return draft;
}

/** Adds what Debian wants of every package. */
export async function complete(gathered: Assembled, project: Project): Promise<Assembled> {
  const { draft, elfFiles, architecture } = gathered;
  refuseEmpty(draft);
  checkTransitions(draft);
  checkLinkage(draft, elfFiles);
  checkAddons(draft, elfFiles);
  const symbols = await stripFiles(draft, elfFiles, architecture);
  addLibraryData(draft, elfFiles);
  keepHardLinks(draft);
  await addChangelog(draft, project);
  await addCopyright(draft, elfFiles);
  addLintianOverrides(draft);
  draft.assertTree();
  const drafts = symbols.length ? [debugDraft(draft, symbols)] : [];
  for (const oldName of draft.description["renamed-from"])
    drafts.push(await completeOldName(oldNameDraft(draft, oldName, architecture), project));
  return {
    ...gathered,
    companions: drafts.map((each) => ({ draft: each, architecture, elfFiles: [], companions: [] })),
  };
}
