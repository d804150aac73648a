// Writing and deleting files beside those of others. Ours carry a mark, and only they are touched.
import { groupBy } from "../../base/collections";
import { LIMITS } from "../../base/limits";
import { sha256 } from "../../base/bytes";
import type { View, Write } from "../../store/store";

/** To ask for more files than this one by one costs more than to list their folder. */
const MOST_GUESSES = 200;

export class MarkedFiles {
  readonly writes: Write[] = [];
  readonly deletions: string[] = [];
  /** All that was put, changed or not. */
  readonly ours = new Map<string, () => Buffer>();
  /** Those that we would have written. */
  readonly foreign: string[] = [];

  constructor(
    private readonly view: View,
    private readonly contents: Map<string, Buffer>,
  ) {}

  /** Must have seen every path that the other methods are given. */
  async load(paths: string[]): Promise<void> {
    const likely: string[][] = [];
    for (const [folder, group] of groupBy(new Set(paths), (path) => path.slice(0, path.indexOf("/")))) {
      const listed = group.length > MOST_GUESSES && new Set((await this.view.list(folder)).map(({ path }) => path));
      likely.push(listed ? group.filter((path) => listed.has(path)) : group);
    }
    for (const file of await this.view.read(likely.flat(), LIMITS.index)) this.contents.set(...file);
  }

  /** As it will be after the change. */
  textOf(path: string): string | undefined {
    return this.contents.get(path)?.toString();
  }

  put(path: string, text: string, mark: string): void {
    const bytes = Buffer.from(text);
    if (this.offer(path, () => bytes, mark)) this.contents.set(path, bytes);
  }

  /** For files that `textOf` is never asked for, and that would fill memory: each is made whenever it is needed. */
  putMade(path: string, make: () => string, mark: string): void {
    this.offer(path, () => Buffer.from(make()), mark);
  }

  /** Tells whether the path is ours. */
  private offer(path: string, bytes: () => Buffer, mark: string): boolean {
    const before = this.contents.get(path);
    if (before && !before.includes(mark)) {
      this.foreign.push(path);
      return false;
    }
    this.ours.set(path, bytes);
    if (!before?.equals(bytes())) this.writes.push({ path, payload: new LazyPayload(bytes), phase: "follow" });
    return true;
  }

  delete(path: string, mark: string): void {
    if (this.contents.get(path)?.includes(mark)) this.deletions.push(path);
  }
}

/** A folder asks for neither size nor hash, which counts over thousands of pages. */
class LazyPayload {
  private length?: number;
  private hash?: string;

  constructor(private readonly bytes: () => Buffer) {}

  get size(): number {
    return (this.length ??= this.bytes().length);
  }

  get sha256(): string {
    return (this.hash ??= sha256(this.bytes()));
  }

  chunks(): Buffer[] {
    return [this.bytes()];
  }
}
