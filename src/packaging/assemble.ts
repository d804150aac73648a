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
import { addServices } from "./systemd/services";
import { addSystemUsers } from "./systemd/system-user";
import { addSysusers } from "./systemd/sysusers";
import { addTmpfiles } from "./systemd/tmpfiles";

export interface Assembled extends Linked {
  /** With `strip: dbgsym`, the package of what was taken out. */
  debug?: Assembled;
}

/** In this order: the later ones look at what the earlier ones added, and their script fragments run in it. */
export const HELPERS: ((draft: Draft) => void | Promise<void>)[] = [
  addFiles,
  addControlFiles,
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

/** The package's own files, which tell its architecture. */
export async function gatherFiles(description: Description, project: Project): Promise<Assembled> {
  const draft = new Draft(description, project.folder, project.timeOf(description.version));
  await addStagedRoot(draft);
  await addBinaries(draft);
  for (const helper of HELPERS) await helper(draft);
  const elfFiles = findElfFiles(draft);
  return { draft, elfFiles, architecture: settleArchitecture(draft, elfFiles) };
}

function refuseEmpty({ name, items, controlFiles, description }: Draft): void {
  const { depends, recommends, provides } = description.relations;
  const hasPurpose = items.size > 0 || controlFiles.size > 0 || (depends ?? recommends ?? provides ?? description.root);
  if (!hasPurpose)
    throw new UserError(`There is nothing to put in ${name}.`, 'Give "binaries", "files", "root" or "source".');
}

/** Adds what Debian wants of every package. */
export async function complete(gathered: Assembled, project: Project): Promise<Assembled> {
  const { draft, elfFiles, architecture } = gathered;
  refuseEmpty(draft);
  checkLinkage(draft, elfFiles);
  const symbols = await stripFiles(draft, elfFiles, architecture);
  addLibraryData(draft, elfFiles);
  keepHardLinks(draft);
  await addChangelog(draft, project);
  await addCopyright(draft, elfFiles);
  addLintianOverrides(draft);
  draft.assertTree();
  const debug = symbols.length ? { draft: debugDraft(draft, symbols), architecture, elfFiles: [] } : undefined;
  return { ...gathered, debug };
}
