// What git and GitHub know of the project that is being packaged.
import { sha256 } from "../base/bytes";
import { timestamp } from "../base/duration";
import { quote, UserError } from "../base/errors";
import type { Folder } from "../base/folder";
import type { Reporter } from "../base/reporter";
import { isVersion } from "../debian/version";
import { currentEvent, currentTag } from "../github/context";
import { askGit } from "./git";
import { versionInTag, withRevision } from "./tag-version";
import { highestTagAt, nearestTag } from "./tags";

/** Without a commit there is no date that everybody agrees on, and the clock would change the bytes. */
const FALLBACK_TIME = Date.UTC(2026, 0, 1) / 1000;
const YEAR = 365 * 24 * 60 * 60;
const MOST_COMMITS = 100;

export class Project {
  /** Seconds since 1970. */
  readonly time: number;
  private changeList?: Promise<string[]>;

  private constructor(
    readonly folder: Folder,
    private readonly knownTime: number | undefined,
    private readonly head: { time: number; id: string } | undefined,
    readonly reporter: Reporter,
  ) {
    this.time = knownTime ?? FALLBACK_TIME;
  }

  /** A project of which there is no checkout, only a release's time and its list of changes. */
  static ofRelease(folder: Folder, time: number, changes: string[], reporter: Reporter): Project {
    const project = new Project(folder, time, undefined, reporter);
    project.changeList = Promise.resolve(changes);
    return project;
  }

  static async open(folder: Folder, reporter: Reporter): Promise<Project> {
    const [time, id] = (await askGit(["log", "-1", "--format=%ct %H"], folder))?.split(" ") ?? [];
    const head = id ? { time: Number(time), id } : undefined;
    const epoch = process.env.SOURCE_DATE_EPOCH?.trim();
    if (epoch && !/^\d{1,10}$/.test(epoch))
      throw new UserError(`SOURCE_DATE_EPOCH is ${quote(epoch)}, not a number of seconds.`);
    const pushed = Date.parse(currentEvent().head_commit?.timestamp ?? "") / 1000;
    return new Project(folder, epoch ? Number(epoch) : (head?.time ?? (pushed || undefined)), head, reporter);
  }

  /** For every date in a package. Caches such as Python's tell a changed file by its time, so versions must differ. */
  timeOf(version: string): number {
    return this.knownTime ?? FALLBACK_TIME - (parseInt(sha256(version).slice(0, 10), 16) % YEAR);
  }

  private async tag(): Promise<string | undefined> {
    return currentTag() ?? (await highestTagAt(this.folder, this.head?.id));
  }

  /** The tag; or else a version after the last release, which is `lastKnown` if no tag tells it. */
  async defaultVersion(lastKnown?: string): Promise<string> {
    const tag = await this.tag();
    if (tag) return tag;
    const head = this.head ?? (process.env.GITHUB_SHA ? { time: this.time, id: process.env.GITHUB_SHA } : undefined);
    if (!head && lastKnown) return lastKnown;
    if (!head)
      throw new UserError(
        "No version is given, and there is no git commit to take one from.",
        'Give "version", such as 1.0.0.',
      );
    const tagged = versionInTag((await highestTagAt(this.folder, await nearestTag(this.folder))) ?? "");
    // A tag's own revision stays, or the result would sort above the tag with the next one.
    const last = tagged && isVersion(tagged) ? tagged : lastKnown && withRevision(lastKnown, "none");
    if (!last && (await askGit(["rev-parse", "--is-shallow-repository"], this.folder)) !== "false") {
      this.reporter.warn(
        'This checkout has no history, so the version starts from 0.0.0. Give actions/checkout "fetch-depth: 0".',
      );
    }
    return `${last ?? "0.0.0"}+git${timestamp(head.time * 1000)}.${head.id.slice(0, 7)}`;
  }

  private async findChanges(): Promise<string[]> {
    if (!this.head) return [];
    const tag = await this.tag();
    // git's "subject" would join the lines of a list that the message starts with.
    const format = "--format=%(if:equals=tag)%(objecttype)%(then)%(contents)%(end)";
    const signed = (tag && (await askGit(["for-each-ref", format, `refs/tags/${tag}`], this.folder))) ?? "";
    const message = signed.replace(/^-----BEGIN (\w+ SIGNATURE|SIGNED MESSAGE)-----$[^]*/m, "");
    const items = message.split(/\n\s*\n|\n(?=\s*[-*] )/).map((item) => item.replace(/^\s*[-*] /, "").trim());
    const telling = items.filter((item) => item && !/^((release|version) )?\S*\d\S*$/i.test(item));
    if (telling.length) return telling;
    const previous = await nearestTag(this.folder, tag ? "HEAD^" : "HEAD");
    const subjects = await askGit(
      [
        "log",
        "--no-merges",
        `--max-count=${MOST_COMMITS}`,
        "--format=%s",
        previous ? `refs/tags/${previous}..HEAD` : "HEAD",
      ],
      this.folder,
    );
    return subjects?.split("\n").filter(Boolean) ?? [];
  }

  /** The tag's message, unless it only repeats the version; else the commits since the last tag. */
  changes(): Promise<string[]> {
    return (this.changeList ??= this.findChanges());
  }
}
