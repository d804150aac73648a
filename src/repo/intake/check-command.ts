// `check-command`: the publisher's own word on each package that comes into a suite.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { fileDigest } from "../../base/bytes";
import { UserError } from "../../base/errors";
import { hasPayload, toScratchFile } from "../../base/payload";
import { lastLines } from "../../base/process";
import type { Reporter } from "../../base/reporter";
import { findSandbox, runInSandbox, type Sandbox } from "../../base/sandbox";
import { removeAtExit } from "../../base/scratch";
import { packageFileName } from "../../debian/names";
import { describe, type Entry, filesOf, type Identity } from "../model/entry";
import type { Repository } from "../model/repository";
import { entryChanges } from "../model/suite";
import type { Upload } from "./upload";

/** The package's own file comes first. */
type Files = { name: string; hash: string; fetch: () => string | Promise<string> }[];

const received = (identity: Identity, path: string): Files => {
  const name = packageFileName(identity.name, identity.version, identity.architecture, identity.kind);
  return [{ name, hash: fileDigest("sha256", path), fetch: () => path }];
};

/** A new package is shown as it came, without our signature. */
function filesFor(repo: Repository, subject: Upload | Entry): Files {
  if ("deb" in subject) return received(subject, subject.deb.path);
  if ("files" in subject)
    return subject.files
      .filter(hasPayload)
      .map(({ path, hash, payload }) => ({ name: path, hash, fetch: () => toScratchFile(payload) }));
  const arrival = repo.arrivals.get(filesOf(subject)[0].hash);
  if (arrival) return received(subject, arrival.deb.path);
  return filesOf(subject).map((file) => ({
    ...file,
    name: posix.basename(file.path),
    fetch: () => repo.fetchFile(file),
  }));
}

/** Outlives the attempts of a transaction, so that no package is judged twice for one suite. */
export class CheckCommand {
  private readonly verdicts = new Map<string, Promise<void>>();
  private place?: Promise<{ folder: string; sandbox?: Sandbox }>;

  constructor(
    private readonly command: string,
    private readonly reporter: Reporter,
  ) {}

  private async preparePlace() {
    // Not a scratch folder, since those are hidden from the command.
    const folder = mkdtempSync(join(tmpdir(), "debship-check-"));
    removeAtExit(folder);
    const sandbox = await findSandbox(folder);
    if (!sandbox)
      this.reporter.warn(
        "check-command is not given any secret, but it could search this machine for them, because this machine does not allow the user namespace that would isolate it.",
      );
    return { folder, sandbox };
  }

  /** It gets copies, so that what it does to them is not published. */
  private async run(subject: Identity, files: Files, suite: string): Promise<void> {
    const { folder, sandbox } = await (this.place ??= this.preparePlace());
    const home = join(folder, String(this.verdicts.size));
    mkdirSync(home);
    for (const { name, fetch } of files) copyFileSync(await fetch(), join(home, name));
    const { name: PACKAGE, version: VERSION, architecture: ARCHITECTURE } = subject;
    const variables = { FILE: join(home, files[0]?.name ?? ""), PACKAGE, VERSION, ARCHITECTURE, SUITE: suite };
    const { ok, code, stdout, stderr } = await runInSandbox(this.command, variables, home, sandbox);
    rmSync(home, { recursive: true, force: true });
    const output = (stdout + stderr).trim();
    if (!ok)
      throw new UserError(
        `check-command refuses ${describe(subject)} for ${suite}, with status ${code}.`,
        lastLines(output),
      );
    if (output) this.reporter.info(output);
  }

  admit(repo: Repository, subject: Upload | Entry, suite: string): Promise<void> {
    const files = filesFor(repo, subject);
    const name = repo.findSuite(suite)?.name ?? suite;
    const key = `${name} ${files[0]?.hash ?? ""}`;
    const verdict = this.verdicts.get(key) ?? this.run(subject, files, name);
    this.verdicts.set(key, verdict);
    return verdict;
  }

  /** After the operations, so that it does not matter by which of them a package came. */
  async admitAll(repo: Repository): Promise<void> {
    for (const suite of repo.suites.values()) {
      const added = entryChanges(suite).added.filter((entry) => !repo.isKeyring(entry));
      for (const [done, entry] of added.entries()) {
        await this.admit(repo, entry, suite.name);
        this.reporter.progress("Checking", done + 1, added.length);
      }
    }
  }
}
