// Carrying packages from the build jobs to the publish job.
import { randomBytes } from "node:crypto";
import { readdirSync, renameSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Artifact, DefaultArtifactClient } from "@actions/artifact";
import { fileDigest } from "../base/bytes";
import { unique } from "../base/collections";
import { messageOf, quote, UserError } from "../base/errors";
import { wildcard } from "../base/paths";
import { scratchFolder } from "../base/scratch";

const NAME = /^debship-[\w.+~-]*-a(\d+)-[0-9a-f]{8}$/;

async function asking<T>(
  what: string,
  nextStep: string,
  request: (client: DefaultArtifactClient) => Promise<T>,
): Promise<T> {
  try {
    return await request(new DefaultArtifactClient());
  } catch (error) {
    throw new UserError(`Cannot ${what}: ${messageOf(error)}`, nextStep);
  }
}

/** `files` lie in one folder. The name is unique even where two jobs build the very same package. */
export async function uploadArtifact(label: string, files: string[]): Promise<string> {
  // The reusable workflows set this, to find what one call of them built.
  const group = process.env.DEBSHIP_ARTIFACT_GROUP;
  const name = `debship-${(group ? `${label}-${group}` : label).replace(/[^\w.+~-]/g, "-")}-a${process.env.GITHUB_RUN_ATTEMPT || "1"}-${randomBytes(4).toString("hex")}`;
  await asking(
    "upload the artifact",
    'If this is not a workflow on github.com, set "upload-artifact: false".',
    (client) => client.uploadArtifact(name, files, dirname(files[0] ?? "."), { compressionLevel: 0 }),
  );
  return name;
}

/** For the files of a job that are not to be published. Gives the artifact's name. */
export async function uploadFolder(prefix: string, folder: string): Promise<string> {
  const name = `${prefix}-${randomBytes(8).toString("hex")}`;
  const files = readdirSync(folder).map((file) => join(folder, file));
  await asking("upload the artifact", "Run the job again.", (client) =>
    client.uploadArtifact(name, files, folder, { compressionLevel: 0 }),
  );
  return name;
}

async function download({ id, name, digest }: Artifact): Promise<string> {
  const path = scratchFolder();
  const { digestMismatch } = await asking(`download ${name}`, "Run the job again.", (client) =>
    client.downloadArtifact(id, { path, expectedHash: digest }),
  );
  if (digestMismatch)
    throw new UserError(`The artifact ${name} was damaged during the download.`, "Run the job again.");
  return path;
}

export async function downloadFolder(name: string): Promise<string> {
  const { artifacts } = await asking("list this run's artifacts", "Run the job again.", (client) =>
    client.listArtifacts(),
  );
  const found = artifacts.find((artifact) => artifact.name === name);
  if (!found) throw new UserError(`The artifact ${name} no longer exists.`, "Run all jobs again.");
  return download(found);
}

/** `NAME@DIGEST` is that artifact as it was, and no other that has taken its name. */
function pinned<T extends Artifact>(artifacts: T[], pin: string): T[] {
  const found = artifacts.filter((artifact) => pinOf(artifact) === pin);
  if (found.length) return found;
  throw new UserError(
    `artifacts: ${pin.replace(/@.*/, "")} was changed or deleted after it was built.`,
    "Nothing was signed. Run all jobs again.",
  );
}

function pinOf({ name, digest = "" }: Artifact): string {
  return `${name}@${digest}`;
}

function matching<T extends Artifact>(artifacts: T[], globs: string[]): T[] {
  const chosen = globs.flatMap((glob) => {
    // Such a word says what passed the trial. No artifact's name has a colon.
    if (glob.startsWith("passed:")) return [];
    if (glob.includes("@")) return pinned(artifacts, glob);
    const matches = wildcard(glob);
    const found = artifacts.filter(({ name }) => matches(name) || matches(name.replace(/^debship-/, "")));
    if (found.length) return found;
    throw new UserError(
      `artifacts: ${quote(glob)} matches no artifact of debship's build action.`,
      `This run has: ${artifacts.map(({ name }) => name).join(", ")}`,
    );
  });
  return globs.length ? unique(chosen) : artifacts;
}

/** This run's build results, or those that `globs` match, the oldest first. */
async function listBuilt(globs: string[]): Promise<(Artifact & { attempt: number })[]> {
  const nextStep = 'Add the build jobs to this job\'s "needs", or set "packages".';
  const { artifacts } = await asking("list this run's artifacts", nextStep, (client) => client.listArtifacts());
  const ours = artifacts
    .filter((artifact) => NAME.test(artifact.name))
    .map((artifact) => ({ ...artifact, attempt: Number(NAME.exec(artifact.name)?.[1]) }));
  if (ours.length === 0)
    throw new UserError("No package is given, and this run has no artifact from debship's build action.", nextStep);
  return matching(ours, globs).sort((a, b) => a.attempt - b.attempt || a.id - b.id);
}

/** Any job of a run can add and replace artifacts. These words name them as they are now. */
export async function pinArtifacts(globs: string[]): Promise<string[]> {
  const artifacts = await listBuilt(globs);
  const unsure = artifacts.find(({ digest }) => !digest);
  if (unsure) throw new UserError(`GitHub gives no digest for the artifact ${unsure.name}.`, "Run all jobs again.");
  return artifacts.map(pinOf);
}

/** Downloads build results into one folder. Where a re-run built a file again, the later one counts. */
export async function collectArtifacts(globs: string[]): Promise<string> {
  const folder = scratchFolder();
  const attemptOf = new Map<string, number>();
  for (const artifact of await listBuilt(globs)) {
    const { attempt } = artifact;
    const path = await download(artifact);
    for (const file of readdirSync(path)) {
      if (
        attemptOf.get(file) === attempt &&
        fileDigest("sha256", join(folder, file)) !== fileDigest("sha256", join(path, file))
      ) {
        throw new UserError(
          `Two jobs of this run built different files called ${file}.`,
          'Give each job a different "revision", "name" or "architecture".',
        );
      }
      attemptOf.set(file, attempt);
      renameSync(join(path, file), join(folder, file));
    }
  }
  return folder;
}
