import { type ChangelogEntry, formatChangelogEntry, isDebianChangelog, newestEntry } from "../../debian/changelog";
import { gzip } from "../../debian/compression/gzip";
import { splitVersion } from "../../debian/version";
import { isPrerelease } from "../../distro/distros";
import type { Project } from "../../project/project";
import { maintainerOf } from "../control/fields";
import type { Draft } from "../draft/draft";

/** `earlier` with an entry for this version on top, unless it has one. */
export async function changelogFor(
  entry: Pick<ChangelogEntry, "name" | "version" | "maintainer">,
  project: Project,
  earlier?: string,
): Promise<string> {
  const history = earlier && `${earlier.trim().replace(/[ \t]+$/gm, "")}\n`;
  const last = history ? newestEntry(history) : undefined;
  if (history && last?.version === entry.version) return history;
  const changes = await project.changes();
  const top = formatChangelogEntry({
    ...entry,
    distribution: isPrerelease(entry.version) ? "testing" : "stable",
    changes: changes.length ? changes : [`Release ${splitVersion(entry.version).upstream}.`],
    time: Math.max(project.timeOf(entry.version), (last?.time ?? 0) + 1),
  });
  return history ? `${top}\n${history}` : top;
}

export async function addChangelog(draft: Draft, project: Project): Promise<void> {
  const { name, version, docFolder, description } = draft;
  const maintainer = maintainerOf(draft);
  // Policy 12.7: without a revision there is no upstream, and the Debian changelog takes its name.
  const [ours, upstream] = splitVersion(version).revision
    ? ["changelog.Debian.gz", "changelog.gz"]
    : ["changelog.gz", "NEWS.gz"];
  await draft.on("changelog", async () => {
    const given = description.changelog && draft.folder.readText(description.changelog);
    const earlier = given && isDebianChangelog(given) ? given : undefined;
    if (given && !earlier) draft.addFile(`${docFolder}/${upstream}`, gzip(Buffer.from(given)));
    if (earlier) draft.items.delete(`${docFolder}/${ours}`);
    if (draft.items.has(`${docFolder}/${ours}`) || draft.items.get(docFolder)?.type === "symlink") return;
    draft.addFile(
      `${docFolder}/${ours}`,
      gzip(Buffer.from(await changelogFor({ name, version, maintainer }, project, earlier))),
    );
    // That tag asks for a bug in Debian's own tracker.
    if (!earlier && version.endsWith("-1")) draft.overrides.add("initial-upload-closes-no-bugs");
  });
}
