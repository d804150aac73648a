// A change is staged beside the repository, then a journal commits it, then renames put it in place. Whoever finds a
// journal finishes the renames, so a crash leaves either nothing or something that the next run completes.
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { quote, UserError } from "../base/errors";
import { type Lock, lockFolder } from "../base/folder-lock";
import { checkSize } from "../base/limits";
import { assertContained, isFile, isFolder } from "../base/paths";
import { writeChunks } from "../base/payload";
import { isTextList, parseJournal } from "./journal";
import { type Change, inOrder, type Listed, type Store, type View } from "./store";

const WORK_FOLDER = ".debship";

interface Journal {
  /** Staged files are named by their place in this list. */
  writes: string[];
  deletions: string[];
}

const isJournal = ({ writes, deletions }: Journal) => isTextList(writes) && isTextList(deletions);

/** Either may be kept elsewhere in the repository. A link deeper down could pass one suite off as another. */
const MAY_BE_LINKS = ["dists", "pool"];

class FolderView implements View {
  private lock?: Lock;
  private readonly openedAt: number | undefined;
  private readonly safeFolders = new Set<string>();
  /** Nothing below these needs looking for. Only the holder of the lock can know. */
  private readonly missing = new Set<string>();

  constructor(private readonly root: string) {
    this.openedAt = this.lastActivity();
  }

  /** Every writer makes and removes the work folder, which moves the root's time. */
  private lastActivity(): number | undefined {
    return statSync(this.root, { throwIfNoEntry: false })?.mtimeMs;
  }

  private work(...names: string[]): string {
    return join(this.root, WORK_FOLDER, ...names);
  }

  private assertInside(absolute: string): void {
    if (absolute === this.root || this.safeFolders.has(absolute)) return;
    this.assertInside(dirname(absolute));
    const stats = this.missing.has(dirname(absolute)) ? undefined : lstatSync(absolute, { throwIfNoEntry: false });
    if (!stats && this.lock) this.missing.add(absolute);
    if (stats?.isSymbolicLink()) {
      const target = existsSync(absolute) ? realpathSync(absolute) : "";
      if (!(target + sep).startsWith(realpathSync(this.root) + sep)) {
        throw new UserError(
          `${absolute} is a link that leads out of the repository.`,
          "Replace it with a real file or folder.",
        );
      }
    }
    this.safeFolders.add(absolute);
  }

  private locate(path: string): string {
    const absolute = join(this.root, assertContained(path));
    this.assertInside(absolute);
    return absolute;
  }

  /** Deleting a link does not follow it, so only its folder has to be inside. */
  private locateToDelete(path: string): string {
    const absolute = join(this.root, assertContained(path));
    this.assertInside(dirname(absolute));
    return absolute;
  }

  private statOf(absolute: string): Stats | undefined {
    return this.missing.has(absolute) ? undefined : statSync(absolute, { throwIfNoEntry: false });
  }

  private find(path: string, limit: number): string | undefined {
    const absolute = this.locate(path);
    const stats = this.statOf(absolute);
    if (!stats?.isFile()) return undefined;
    checkSize(path, stats.size, limit);
    return absolute;
  }

  read(paths: string[], limit: number): Promise<Map<string, Buffer>> {
    const files = new Map<string, Buffer>();
    for (const path of paths) {
      const absolute = this.find(path, limit);
      if (absolute) files.set(path, readFileSync(absolute));
    }
    return Promise.resolve(files);
  }

  fetch(path: string, limit: number): Promise<string | undefined> {
    return new Promise((resolve) => resolve(this.find(path, limit)));
  }

  existing(paths: string[]): Promise<Set<string>> {
    return Promise.resolve(new Set(paths.filter((path) => this.find(path, Infinity))));
  }

  list(folder: string): Promise<Listed[]> {
    const walk = (path: string): Listed[] =>
      readdirSync(join(this.root, path), { withFileTypes: true }).flatMap((entry) => {
        const child = `${path}/${entry.name}`;
        if (entry.isDirectory()) return walk(child);
        return { path: child, ...(entry.isSymbolicLink() && { target: readlinkSync(join(this.root, child)) }) };
      });
    return Promise.resolve(isFolder(this.locate(folder)) ? walk(folder) : []);
  }

  isUnfinished(): boolean {
    return !this.lock && existsSync(this.work("journal"));
  }

  isDisturbed(): Promise<boolean> {
    return Promise.resolve(!this.lock && (existsSync(this.work("journal")) || this.lastActivity() !== this.openedAt));
  }

  async beginWriting(): Promise<void> {
    this.lock = await lockFolder(this.locate(WORK_FOLDER));
    this.rollForward();
  }

  private rollForward(): void {
    const journalFile = this.locate(`${WORK_FOLDER}/journal`);
    const staged = this.locate(`${WORK_FOLDER}/staged`);
    if (existsSync(journalFile)) {
      const journal = parseJournal(journalFile, readFileSync(journalFile), isJournal);
      const waiting = new Set(isFolder(staged) ? readdirSync(staged) : []);
      const moves = [...journal.writes.entries()]
        .filter(([at]) => waiting.has(String(at)))
        .map(([at, path]) => ({ from: `${staged}/${at}`, to: this.locate(path) }));
      for (const folder of new Set(moves.map(({ to }) => dirname(to)))) mkdirSync(folder, { recursive: true });
      for (const { from, to } of moves) renameSync(from, to);
      for (const path of journal.deletions) this.remove(this.locateToDelete(path));
      rmSync(journalFile);
    }
    rmSync(staged, { recursive: true, force: true });
    this.missing.clear();
  }

  private remove(absolute: string): void {
    rmSync(absolute, { force: true });
    const isEmpty = (folder: string) =>
      lstatSync(folder, { throwIfNoEntry: false })?.isDirectory() && readdirSync(folder).length === 0;
    for (let folder = dirname(absolute); folder !== this.root && isEmpty(folder); folder = dirname(folder))
      rmdirSync(folder);
  }

  /** As on a branch, nothing is written or deleted through a link. */
  private assertRealFolders(paths: string[]): void {
    const seen = new Set([".", ...MAY_BE_LINKS]);
    for (const path of paths) {
      for (let folder = dirname(path); !seen.has(folder); folder = dirname(folder)) {
        seen.add(folder);
        const absolute = this.locate(folder);
        const stats = this.missing.has(absolute) ? undefined : lstatSync(absolute, { throwIfNoEntry: false });
        if (stats && !stats.isDirectory())
          throw new UserError(`${quote(folder)} is a file or link, but it must be a folder.`, "Move or delete it.");
      }
    }
  }

  private stage(change: Change): void {
    this.assertRealFolders([...change.writes.map(({ path }) => path), ...change.deletions]);
    const writes = inOrder(change.writes);
    mkdirSync(this.work("staged"));
    for (const [at, { path, payload, phase }] of writes.entries()) {
      const staged = this.work("staged", String(at));
      const before = this.statOf(this.locate(path));
      if (before?.isDirectory()) throw new UserError(`${quote(path)} is a folder, but a file must be written there.`);
      writeChunks(staged, payload.chunks());
      // Servers and apt compare times in whole seconds, and would take two changes within one for none.
      const later = Math.floor((before?.mtimeMs ?? 0) / 1000) + 1;
      if (phase !== "immutable" && later > Date.now() / 1000) utimesSync(staged, later, later);
    }
    for (const path of change.deletions) this.locateToDelete(path);
    const journal: Journal = { writes: writes.map((write) => write.path), deletions: change.deletions };
    writeFileSync(this.work("staged", "journal"), JSON.stringify(journal));
  }

  commit(change: Change): Promise<{ landed: boolean }> {
    if (!this.lock?.isHeld()) return Promise.resolve({ landed: false });
    try {
      this.stage(change);
      renameSync(this.work("staged", "journal"), this.work("journal"));
    } finally {
      this.rollForward();
    }
    return Promise.resolve({ landed: true });
  }

  close(): void {
    this.lock?.release();
  }
}

export function folderStore(path: string): Store {
  const root = resolve(path);
  if (isFile(root)) throw new UserError(`${quote(path)} is a file, but the repository must be a folder.`);
  return {
    name: path,
    async open(purpose) {
      const view = new FolderView(root);
      if (purpose === "write") await view.beginWriting();
      return view;
    },
  };
}
