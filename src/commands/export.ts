import { isDefined, sum } from "../base/collections";
import { UsageError, UserError } from "../base/errors";
import { formatSize } from "../base/limits";
import { bytesPayload } from "../base/payload";
import { count } from "../base/text";
import { type Command, JSON_OPTION, refuseOperands } from "../invocation/command";
import { KEY_OPTION, keysToCheckWith } from "../invocation/public-keys";
import { targetToRead } from "../invocation/reading";
import { keySettingsOf, locationOf } from "../invocation/settings";
import { explicit, line, off } from "../options/option";
import { WRITE_OPTIONS } from "../options/repository";
import { resolve } from "../options/resolve";
import type { Key } from "../pgp/keys";
import { UNKNOWN_URL } from "../repo/client/sources";
import { clientKeys } from "../repo/export/client-keys";
import { writeExport } from "../repo/export/destination";
import { flatTree } from "../repo/export/flat";
import { signedTree, type Tree } from "../repo/export/tree";
import { futureDate } from "../repo/model/release-file";
import type { Repository } from "../repo/model/repository";
import { expiry } from "../repo/read/as-client";
import { derivedFiles } from "../repo/render/derived-files";
import { loadSigning } from "../repo/transaction/signing";
import { inspect, unfinishedChange } from "../repo/transaction/transaction";

export const EXPORT_OPTIONS = {
  ...KEY_OPTION,
  flat: explicit(off("Export one `suite` as a flat repository, signed with the signing key.")),
  suite: explicit(line("The suite or snapshot to export with `flat`.")),
  ...JSON_OPTION,
};

const OPTIONS = { ...EXPORT_OPTIONS, ...WRITE_OPTIONS };

async function wholeTree(repo: Repository, keys: Key[], url = repo.profile.url): Promise<Tree> {
  const tree = await signedTree(repo, keys);
  if (!url) repo.warnings.push('The public URL is not known, so the install commands will not work. Set "url".');
  const releaseFiles = repo.stored.suites.map(({ published }) => published?.releaseFile).filter(isDefined);
  repo.warnings.push(...[...releaseFiles.map(expiry), ...releaseFiles.map(futureDate)].filter(isDefined));
  for (const [path, content] of await derivedFiles(repo, await clientKeys(repo, keys), url ?? UNKNOWN_URL))
    tree.set(path, bytesPayload(content));
  return tree;
}

export const exportCommand: Command = {
  operands: "FOLDER",
  options: OPTIONS,
  async run({ given, operands, reporter, output }) {
    refuseOperands(operands, 1);
    const [folder] = operands;
    const values = await resolve(OPTIONS, given);
    const { flat, suite } = values;
    if (!folder) throw new UsageError("No folder is given.", "Name the folder to copy to: debship export site/apt");
    if (flat !== (suite !== undefined))
      throw new UsageError(
        '"flat" and "suite" must be given together.',
        "Without them, all suites are exported as they are.",
      );
    const signers = flat ? (await loadSigning(keySettingsOf(values))).signers : [];
    const keys = await keysToCheckWith(values);
    if (keys.length === 0)
      throw new UsageError("export needs a key to verify the repository with.", 'Set "key" to the public key.');
    const target = await targetToRead(locationOf(values), suite ? [suite] : []);

    const { tree, warnings } = await inspect(target, keys, async (repo) => {
      if (repo.stored.view.isUnfinished?.()) throw unfinishedChange(target.store.name);
      const { warnings } = repo;
      if (suite) return { warnings, tree: await flatTree(repo, await repo.suiteOrSnapshot(suite), signers) };
      return { warnings, tree: repo.suites.size ? await wholeTree(repo, keys, values.url) : undefined };
    });
    for (const warning of warnings) reporter.warn(warning);
    if (!tree) {
      const problem = `Nothing is published in ${target.store.name}, so nothing is exported.`;
      // A site must be able to deploy before the first release.
      if (!target.onGitHub) throw new UserError(problem, 'Check "repository" and "directory".');
      reporter.warn(problem);
    } else if (!values["dry-run"]) await writeExport(folder, tree);

    const result = { folder, files: tree?.size ?? 0, size: sum([...(tree?.values() ?? [])].map(({ size }) => size)) };
    const what = `${count(result.files, "file")} (${formatSize(result.size)}) to ${folder}.`;
    output("result", JSON.stringify(result));
    if (values.json) reporter.json(result);
    else if (tree) reporter.report([{ text: `${values["dry-run"] ? "Dry run: would export" : "Exported"} ${what}` }]);
  },
};
