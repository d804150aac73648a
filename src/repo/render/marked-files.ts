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
  readonly ours = new Map<string, Buffer>();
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
    const [before, bytes] = [this.contents.get(path), Buffer.from(text)];
    if (before && !before.includes(mark)) return void this.foreign.push(path);
    this.ours.set(path, bytes);
    if (before?.equals(bytes)) return;
    this.contents.set(path, bytes);
    this.writes.push({ path, payload: new LazyPayload(bytes), phase: "follow" });
  }

  delete(path: string, mark: string): void {
    if (this.contents.get(path)?.includes(mark)) this.deletions.push(path);
  }
}

/** A folder never asks for the hash, which counts over thousands of pages. */
class LazyPayload {
  readonly size: number;
  private hash?: string;

  constructor(private readonly bytes: Buffer) {
    this.size = bytes.length;
  }

  get sha256(): string {
    return (this.hash ??= sha256(this.bytes));
  }

  chunks(): Buffer[] {
    return [this.bytes];
  }
}
