import { fileDigest } from "../base/bytes";
import { isDefined, unique } from "../base/collections";
import { about, UsageError } from "../base/errors";
import type { Reporter } from "../base/reporter";
import { isPrerelease } from "../distro/distros";
import { installAdvice } from "../invocation/advice";
import { branchSuite } from "../invocation/branch-suite";
import { type Command, type Invocation, JSON_OPTION } from "../invocation/command";
import { describeOutcome, setOutputs } from "../invocation/outcome";
import { suiteSettingsOf, writeSettingsOf } from "../invocation/settings";
import { passedTrials, type TrialPlace } from "../invocation/trial-passed";
import { readUploaders } from "../invocation/uploaders";
import { TARGET_OPTIONS } from "../options/build";
import { distrosOf } from "../options/by-distro";
import type { Values } from "../options/option";
import { PUBLISH_OPTIONS, type PublishValues } from "../options/repository";
import { gatherLayers, valuesOf } from "../options/resolve";
import { addPackages } from "../repo/change/add";
import { keepOnlyAdditions } from "../repo/change/branches";
import { NIGHTLY_SUITE, pruneNightlies } from "../repo/change/nightly";
import { prune } from "../repo/change/operations";
import type { Signing } from "../repo/change/pool";
import { routeUploads } from "../repo/change/routing";
import { applySettings } from "../repo/change/settings";
import { findPackageFiles, readUploads } from "../repo/intake/read-uploads";
import type { Upload } from "../repo/intake/upload";
import { checkGrants, type Uploaders } from "../repo/intake/uploaders";
import { describe, type Entry, toRecord } from "../repo/model/entry";
import { BY_BRANCH, type Repository } from "../repo/model/repository";
import type { Suite } from "../repo/model/suite";
import { checksumsOf } from "../repo/transaction/checksums";
import { deploy } from "../repo/transaction/deploy";
import { Session } from "../repo/transaction/session";
import { transact } from "../repo/transaction/transaction";

const OPTIONS = { ...PUBLISH_OPTIONS, ...JSON_OPTION };

type Published = { suite: Suite; entry: Entry }[];

/** `suiteOfBranch` is the suite that `by-branch` means, and `allowed` is what `uploaders` says. */
type Request = PublishValues & { suiteOfBranch?: string; allowed?: Uploaders; isByDistro: boolean };

async function readOptions({ given }: Invocation): Promise<Request & Values<typeof OPTIONS>> {
  const layers = await gatherLayers({ ...OPTIONS, "build-in": TARGET_OPTIONS["build-in"] }, given);
  const { nightly, suite: named } = valuesOf(OPTIONS, layers);
  const isByBranch = named.includes(BY_BRANCH);
  if (nightly) {
    // The config file's suite is where releases go.
    layers.config.shared.set("suite", [isByBranch ? BY_BRANCH : NIGHTLY_SUITE]);
    if (!layers.config.shared.has("if-exists")) layers.config.shared.set("if-exists", ["skip"]);
  }
  const values = valuesOf(OPTIONS, layers);
  // A tag has no suite of its own, so its packages go where they would without "by-branch".
  const suiteOfBranch = isByBranch ? await branchSuite() : undefined;
  const suite = values.suite.map((name) => (name === BY_BRANCH ? suiteOfBranch : name)).filter(isDefined);
  const allowed = values.uploaders.length ? await readUploaders(values.uploaders) : undefined;
  return { ...values, suite, suiteOfBranch, isByDistro: distrosOf(layers).all.length > 1, allowed };
}

/** A trial counts only for the very bytes that were tried. */
function noteTrials(uploads: Upload[], passed: Map<string, TrialPlace[]>): void {
  if (passed.size === 0) return;
  for (const upload of uploads)
    if (upload.kind === "deb") upload.triedOn = passed.get(fileDigest("sha256", upload.deb.path));
}

async function gatherUploads(values: Request, { operands, given, surface }: Invocation): Promise<Upload[]> {
  // Operands add to a --packages flag, and replace the variable or the config file's list.
  const patterns = operands.length && !given.has("packages") ? operands : [...values.packages, ...operands];
  if (patterns.length === 0 && surface === "cli")
    throw new UsageError("No package is given.", "Name files or a folder: debship publish debs/");
  if (surface === "action" && (patterns.length === 0 || values.artifacts.length > 0))
    patterns.push(await (await import("../github/artifacts")).collectArtifacts(values.artifacts));
  const uploads = await readUploads(await about("packages", () => findPackageFiles(patterns)), values.allowed?.keys);
  noteTrials(uploads, passedTrials(values.artifacts));
  return uploads;
}

async function addUploads(
  repo: Repository,
  uploads: Upload[],
  values: Request,
  signing: Signing,
  reporter: Reporter,
): Promise<Published> {
  const { component, isByDistro } = values;
  const additions = routeUploads(repo, uploads, { suites: values.suite, component, isByDistro });
  for (const { upload, suite } of additions) if (values.allowed) checkGrants(values.allowed, upload, suite.name);
  const suites = unique(additions.map(({ suite }) => suite));
  for (const suite of suites) applySettings(suite, suiteSettingsOf(values));
  const onProgress = (done: number) => reporter.progress(signing.role ? "Signing" : "Adding", done, additions.length);
  const added = await addPackages(repo, additions, { signing, ifExists: values["if-exists"], onProgress });
  const branch = suites.find(({ name }) => name === values.suiteOfBranch);
  if (branch) keepOnlyAdditions(repo, branch);
  const published = added.filter(({ suite, entry }) => suite !== branch || suite.entries.includes(entry));
  const { keep } = values;
  if (!keep && !values.nightly) return published;
  for (const suite of suites) {
    if (keep) prune(suite, keep);
    else pruneNightlies(suite);
  }
  const kept = new Map(suites.map((suite) => [suite, new Set(suite.entries)]));
  return published.filter(({ suite, entry }) => {
    const stays = kept.get(suite)?.has(entry);
    if (!stays)
      repo.warnings.push(
        `${describe(entry)} is older than the versions that "keep" keeps in ${suite.name}, so it is skipped.`,
      );
    return stays;
  });
}

async function attach(uploads: Upload[], reporter: Reporter): Promise<void> {
  const files = unique(uploads.filter((upload) => upload.kind !== "source").map((upload) => upload.deb.path));
  const { attachToRelease } = await import("../github/attach");
  await attachToRelease(
    { files, prerelease: uploads.every(({ version }) => isPrerelease(version)), isComplete: true },
    reporter,
  );
}

export const publish: Command = {
  operands: "[PACKAGES...]",
  options: OPTIONS,
  async run(invocation) {
    const { reporter, surface } = invocation;
    const values = await readOptions(invocation);
    const session = await Session.start(writeSettingsOf(values), reporter);
    const uploads = await gatherUploads(values, invocation);
    const names = unique(uploads.map(({ name, version }) => `${name} ${version}`));
    const title = `publish ${names.slice(0, 2).join(", ")}${names.length > 2 ? ` and ${names.length - 2} more` : ""}`;
    const outcome = await transact(session, title, async (repo) => {
      const published = await addUploads(repo, uploads, values, session.signing, reporter);
      await session.check?.admitAll(repo);
      return published;
    });

    const packages = outcome.result.map(({ suite, entry }) => toRecord(suite.name, entry));
    const facts = setOutputs(invocation, session, outcome);
    invocation.output("packages", JSON.stringify(packages));
    const entries = outcome.result.map(({ entry }) => entry);
    invocation.output("checksums", checksumsOf(session, outcome, entries));
    if (values.json) reporter.json({ ...facts, packages });
    else reporter.report([...describeOutcome(session, outcome), ...installAdvice(session, outcome, outcome.result)]);
    if (surface === "action" && values["release-assets"] && !values["dry-run"]) await attach(uploads, reporter);
    await deploy(session, outcome);
  },
};
