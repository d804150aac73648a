import { statSync } from "node:fs";
import { fileDigest } from "../../base/bytes";
import { SizeError, UserError } from "../../base/errors";
import { type Payload, toScratchFile } from "../../base/payload";
import { unknownName } from "../../base/suggest";
import { type ListedFile, Stanza } from "../../debian/control";
import type { Deb } from "../../debian/deb";
import type { Distro } from "../../distro/distros";
import type { Listed, Reader, View } from "../../store/store";
import { webReader } from "../../store/web";
import { type Aliases, isForBuilds } from "./aliases";
import type { Distributions } from "./distributions";
import { type Entry, isAssetPath } from "./entry";
import { indexesOf, readEntries } from "./indexes";
import { keyringName, type Profile, publishesKeyring } from "./profile";
import { isOurs, type ReleaseFile, suiteNameOf } from "./release-file";
import type { State } from "./state";
import { type Suite, suiteFrom } from "./suite";

/** What was read from the store. Operations do not change it. */
export interface Stored {
  view: View;
  /** Everything below `dists/`. */
  listing: Listed[];
  suites: Suite[];
  snapshots: ReleaseFile[];
  /** Each suite's earlier InRelease files, newest first. */
  generations: Map<string, ReleaseFile[]>;
  distributions: Distributions;
  /** The one part that changes in the course of a run. */
  state: State;
  aliases: Aliases;
  /** Whether the run was told to trust what is not signed. */
  isAdopted: boolean;
  /** Absent until debship has written to it. */
  profile?: Profile;
}

export interface Arrival {
  deb: Deb;
  /** A release's notes, which become its changelog entry. `time` is in seconds since 1970. */
  notes?: { text: string; time: number };
  /** Where this very file has passed the gate's trial with no fault. Absent where that is not known. */
  triedOn?: { distro: Distro; architecture: string }[];
}

/** As a suite, it means the suite of the branch or pull request that a run is for. */
export const BY_BRANCH = "by-branch";

export const snapshotName = (suite: string, name: string): string => `${suite}/snapshots/${name}`;

export async function fetchChecked(reader: Reader, { path, size, hash }: ListedFile): Promise<string> {
  const fix = "Restore the file, or remove the package and publish it again.";
  const changed = () => new UserError(`${path} does not match its hash in the signed index.`, fix);
  const file = await reader.fetch(path, size).catch((error: unknown) => {
    throw error instanceof SizeError ? changed() : error;
  });
  if (!file) throw new UserError(`${path} is listed in the index, but missing.`, fix);
  if (statSync(file).size !== size || fileDigest("sha256", file) !== hash) throw changed();
  return file;
}

/** The state that one attempt at a transaction works on. */
export class Repository {
  readonly suites: Map<string, Suite>;
  /** Those that are published, and have not been deleted. */
  readonly snapshots: Map<string, ReleaseFile>;
  readonly newSnapshots = new Map<string, Suite>();
  /** Pool files to write, if anything still lists them in the end. */
  readonly newFiles = new Map<string, Payload>();
  /** The packages behind new entries, by the SHA-256 that they are listed with. */
  readonly arrivals = new Map<string, Arrival>();
  /** What operations have to say. It is shown once, for the attempt that counts. */
  readonly warnings: string[] = [];
  /** Whether to delete what nothing lists, even if nothing else changes. */
  wantsCleanUp = false;
  /** Whether to check every file of the site, whatever that costs. */
  wantsSiteChecked = false;
  /** Whether a date in the future is taken for a mistake, and set back. */
  trustsClock = false;
  readonly state: State;
  private readonly loaded = new Map<ReleaseFile, Suite>();

  constructor(
    readonly stored: Stored,
    readonly profile: Profile,
  ) {
    this.state = stored.state;
    this.suites = new Map(stored.suites.map((suite) => [suite.name, suite]));
    this.snapshots = new Map(stored.snapshots.map((releaseFile) => [suiteNameOf(releaseFile), releaseFile]));
  }

  /** By its folder, by a signed link to it, or by the Suite or Codename in its Release file. */
  findSuite(name: string): Suite | undefined {
    if (this.suites.has(name) || isForBuilds(name)) return this.suites.get(name);
    const isCalled = ({ fields }: Suite) => fields.get("Suite") === name || fields.get("Codename") === name;
    return this.suites.get(this.stored.aliases.get(name) ?? "") ?? [...this.suites.values()].find(isCalled);
  }

  private refuseLink(name: string): void {
    if (!this.stored.listing.some(({ path, target }) => path === `dists/${name}` && target !== undefined)) return;
    const signing = isForBuilds(name)
      ? ""
      : ' If it is another name that you gave a suite, sign it with "debship refresh --adopt".';
    throw new UserError(`dists/${name} is a link that is not signed.`, `Nothing was changed. Delete it.${signing}`);
  }

  /** Nobody signs conf/distributions, so it has a say only on the first run, or with `adopt`. */
  private seed(suite: Suite): void {
    const { distributions, profile, isAdopted } = this.stored;
    if (isAdopted || !(profile ?? this.state.published)) distributions.seed(suite);
    // This field would give the suite a second name.
    if (!isAdopted) suite.fields.set("Suite", suite.name);
    const ignored = distributions.edits(suite).filter((field) => distributions.gives(suite, field));
    if (ignored.length)
      this.warnings.push(
        `conf/distributions is not signed, so its ${ignored.join(", ")} for ${suite.name} is ignored. Use debship's options to change settings.`,
      );
  }

  suite(name: string): Suite {
    const suite = this.findSuite(name);
    if (suite) return suite;
    this.refuseLink(name);
    throw new UserError(unknownName("suite", name, [...this.suites.keys()]).message);
  }

  ensureSuite(name: string): Suite {
    const existing = this.findSuite(name);
    if (existing) return existing;
    if (name === BY_BRANCH)
      throw new UserError(`"${BY_BRANCH}" is for the "suite" option of publish and drop.`, "Name the suite.");
    this.refuseLink(name);
    const sibling = this.suites.get(this.profile.mainSuite ?? "") ?? [...this.suites.values()][0];
    const origin = sibling?.fields.get("Origin") ?? this.profile.name;
    const fields = Stanza.of({
      Origin: origin,
      Label: sibling?.fields.get("Label") ?? origin,
      Suite: name,
      Codename: name,
    });
    const architectures = sibling ? [...sibling.architectures] : ["amd64", "arm64"];
    const suite: Suite = {
      name,
      fields,
      components: [],
      architectures,
      validFor: 0,
      contents: false,
      isSplit: false,
      overrides: [],
      isFrozen: false,
      entries: [],
    };
    this.seed(suite);
    this.suites.set(name, suite);
    return suite;
  }

  /** The state that a snapshot or an earlier generation holds, whoever signed it. */
  async stateOf(releaseFile: ReleaseFile): Promise<Suite> {
    const known = this.loaded.get(releaseFile);
    if (known) return known;
    const stems = indexesOf(releaseFile).map((index) => index.stem);
    const suite = suiteFrom(
      suiteNameOf(releaseFile),
      releaseFile,
      stems,
      await readEntries(this.stored.view, releaseFile),
    );
    this.loaded.set(releaseFile, suite);
    return suite;
  }

  /** The snapshots and generations that operations have looked into, and so may have taken entries from. */
  consulted(): ReleaseFile[] {
    return [...this.loaded.keys()].filter(({ doubt }) => !doubt);
  }

  async trustedStateOf(releaseFile: ReleaseFile): Promise<Suite> {
    if (releaseFile.doubt)
      throw new UserError(
        `${releaseFile.path} ${releaseFile.doubt}.`,
        'If you trust what it lists, add "adopt: true".',
      );
    return this.stateOf(releaseFile);
  }

  snapshotNames(): string[] {
    return [...this.snapshots.keys(), ...this.newSnapshots.keys()].sort();
  }

  /** A suite, or a snapshot as `SUITE/snapshots/NAME`. */
  async suiteOrSnapshot(name: string): Promise<Suite> {
    const releaseFile = this.snapshots.get(name);
    const found = releaseFile ? await this.trustedStateOf(releaseFile) : this.newSnapshots.get(name);
    if (!found && name.includes("/snapshots/"))
      throw new UserError(unknownName("snapshot", name, this.snapshotNames()).message);
    return found ?? this.suite(name);
  }

  /** The keyring package is debship's to manage; operations skip it. */
  isKeyring(entry: Entry): boolean {
    return publishesKeyring(this.profile) && entry.name === keyringName(this.profile);
  }

  /** A local copy of a listed file, checked against its hash. */
  async fetchFile(file: ListedFile): Promise<string> {
    const fresh = this.newFiles.get(file.path);
    if (fresh) return toScratchFile(fresh);
    const { assetsUrl } = this.profile;
    return fetchChecked(assetsUrl && isAssetPath(file.path) ? webReader(assetsUrl) : this.stored.view, file);
  }
}

/** Whether debship has written this suite, or is about to for the first time. */
export function isManaged({ published }: Suite): boolean {
  return !published || isOurs(published.releaseFile);
}
