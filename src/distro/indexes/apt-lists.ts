// One kind of index of one archive, kept in the cache. The real apt fetches and verifies it, with no root.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { sha256 } from "../../base/bytes";
import { cacheFolder } from "../../base/cache";
import { DAY, HOUR } from "../../base/duration";
import { UserError } from "../../base/errors";
import { lockFolder } from "../../base/folder-lock";
import { attempt, type RunResult } from "../../base/process";
import type { Reporter } from "../../base/reporter";
import { distroTitle } from "../distros";
import { type ArchiveAddress, chosenMirror } from "./mirrors";
import { firstError, keyringOf, sourcesOf } from "./sources";

export type IndexKind = "Packages" | "Contents";

const APT_REFUSES = 100;
const FRESH_FOR = DAY * 1000;
/** A failure that took this long is not tried again for a while. One that came at once costs nothing to repeat. */
const SLOW_FAILURE = 10_000;
const REST_AFTER_FAILURE = (HOUR / 4) * 1000;

interface State {
  fetchedAt?: number;
  failure?: { at: number; message: string };
}

const contentsTarget = (name: string, path: string) => `Acquire::IndexTargets::deb::${name} {
  MetaKey "${path}"; ShortDescription "Contents"; Description "$(RELEASE) ${path}"; KeepCompressed "true";
};`;

/** Debian has a Contents index for each component, and Ubuntu one for them all. apt takes those that Release lists. */
const TARGETS: Record<IndexKind, string> = {
  Packages: "",
  Contents: `Acquire::IndexTargets::deb::Packages::DefaultEnabled "false";
${contentsTarget("Contents-deb", "$(COMPONENT)/Contents-$(ARCHITECTURE)")}
${contentsTarget("Contents-deb-legacy", "Contents-$(ARCHITECTURE)")}
Dir::Cache::pkgcache ""; Dir::Cache::srcpkgcache "";`,
};

function isWithin(time: number | undefined, span: number): boolean {
  return time !== undefined && Math.abs(Date.now() - time) < span;
}

export class AptLists {
  readonly folder: string;
  private readonly lists: string;
  /** A run asks the archive once, whatever the answer. */
  private refreshing?: Promise<void>;

  constructor(
    private readonly address: ArchiveAddress,
    private readonly kind: IndexKind,
    private readonly reporter: Reporter,
  ) {
    const { distro, architecture } = address;
    const mirror = chosenMirror(address);
    const name = [distro.codename, architecture, ...(mirror ? [sha256(mirror).slice(0, 12)] : [])].join("-");
    this.folder = join(cacheFolder("archives"), name, kind.toLowerCase());
    this.lists = join(this.folder, "lists");
  }

  /** Runs `work` on the indexes' files, which are fetched first if they are old. No other run changes them meanwhile. */
  async use<T>(work: (files: string[]) => T | Promise<T>): Promise<T> {
    const lock = await lockFolder(join(this.folder, "lock"));
    try {
      this.configure();
      await (this.refreshing ??= this.refresh());
      return await work(this.files());
    } finally {
      lock.release();
    }
  }

  /** Whether apt could do that. A yes is kept until the next refresh, since most builds ask what the last one did. */
  async simulate(args: string[], question = args.join(" ")): Promise<boolean> {
    return this.use(async () => {
      const answer = join(this.folder, "possible", sha256(question));
      if (existsSync(answer)) return true;
      const { ok, code, stderr } = await this.aptGet(["--simulate", ...args]);
      if (!ok && code !== APT_REFUSES) throw new UserError(`apt failed (${firstError(stderr)})`);
      if (!ok) return false;
      mkdirSync(dirname(answer), { recursive: true });
      writeFileSync(answer, "");
      return true;
    });
  }

  private aptGet(args: string[]): Promise<RunResult> {
    return attempt("apt-get", ["-qq", ...args], { env: { APT_CONFIG: join(this.folder, "apt.conf"), LC_ALL: "C" } });
  }

  private files(): string[] {
    const ending = this.kind === "Packages" ? /_Packages$/ : /_Contents-[\w-]+(\.\w+)?$/;
    const names = readdirSync(this.lists).filter((name) => ending.test(name));
    return names.sort().map((name) => join(this.lists, name));
  }

  /** Nothing of this machine's own apt is read, apart from the keys that a root would trust too. */
  private configure(): void {
    for (const name of ["lists/partial", "cache/archives/partial", "etc/apt/apt.conf.d", "etc/apt/preferences.d"])
      mkdirSync(join(this.folder, name), { recursive: true });
    const { distro, architecture } = this.address;
    const config = `Dir "${this.folder}";
Dir::State::Lists "${this.lists}"; Dir::State::status "/dev/null"; Dir::Cache "cache";
Dir::Etc::Trusted "${keyringOf(distro)}"; Dir::Etc::TrustedParts "/etc/apt/trusted.gpg.d";
APT::Architecture "${architecture}"; APT::Architectures "${architecture}";
APT::Install-Recommends "false"; APT::Update::Error-Mode "any";
Acquire::Languages "none"; Acquire::PDiffs "false"; Acquire::Retries "1"; Acquire::http::Timeout "15";
${TARGETS[this.kind]}
`;
    writeFileSync(join(this.folder, "apt.conf"), config);
  }

  private readState(): State {
    try {
      return JSON.parse(readFileSync(join(this.folder, "state.json"), "utf8")) as State;
    } catch {
      return {};
    }
  }

  private writeState(state: State): void {
    const path = join(this.folder, "state.json");
    writeFileSync(`${path}.new`, JSON.stringify(state));
    renameSync(`${path}.new`, path);
  }

  private async refresh(): Promise<void> {
    const state = this.readState();
    const fetchedAt = this.files().length ? state.fetchedAt : undefined;
    if (isWithin(fetchedAt, FRESH_FOR)) return;
    const started = Date.now();
    const isResting = isWithin(state.failure?.at, REST_AFTER_FAILURE);
    try {
      if (isResting) throw new UserError(`${state.failure?.message ?? ""}; debship tries again within 15 minutes`);
      await this.fetch();
      this.writeState({ fetchedAt: Date.now() });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      if (Date.now() - started > SLOW_FAILURE)
        this.writeState({ fetchedAt, failure: { at: Date.now(), message: error.message } });
      if (fetchedAt === undefined || this.files().length === 0) throw error;
      const day = new Date(fetchedAt).toISOString().slice(0, 10);
      this.reporter.info(`Using the ${this.title()} from ${day}: ${error.message}`);
    }
  }

  private title(): string {
    return `${this.kind} index of ${distroTitle(this.address.distro)} for ${this.address.architecture}`;
  }

  private async fetch(): Promise<void> {
    const sources = await sourcesOf(this.address, this.reporter);
    const parts = join(this.folder, "etc/apt/sources.list.d");
    rmSync(parts, { recursive: true, force: true });
    mkdirSync(parts);
    for (const [name, text] of sources) writeFileSync(join(parts, name), text);
    this.reporter.info(`Fetching the ${this.title()}.`);
    rmSync(join(this.folder, "possible"), { recursive: true, force: true });
    const { ok, stderr } = await this.aptGet(["update"]);
    if (!ok) throw new UserError(`its archive did not answer (${firstError(stderr)})`);
    // No Packages index is an answer: the distro does not have the architecture.
    if (this.kind === "Contents" && this.files().length === 0) throw new UserError("its archive has no Contents index");
  }
}
