import { groupBy } from "../base/collections";
import type { Block } from "../base/reporter";
import { ambientToken, repositoryOfUrl } from "../github/context";
import { installAdvice } from "../invocation/advice";
import { importGate } from "../invocation/import-gate";
import { suiteSettingsOf } from "../invocation/settings";
import { stepCommand } from "../invocation/step";
import { upstreamsOf } from "../invocation/upstreams";
import { GITHUB_OPTIONS } from "../options/import";
import { type LocationValues, SUITE_OPTIONS } from "../options/repository";
import { applySettings } from "../repo/change/settings";
import { checkFileSize } from "../repo/render/git-limits";
import { Importer } from "../upstream/importer";
import type { AssetResult, Round } from "../upstream/round";

/** A token for another host's git is not shown to GitHub. */
function tokenFor({ token, repository = "" }: LocationValues): string | undefined {
  const isElsewhere = /^(?!s3:|file:)[\w+]+:\/\/|^[\w.-]+@/.test(repository) && !repositoryOfUrl(repository);
  return (isElsewhere ? undefined : token) ?? ambientToken();
}

const OUTCOMES = { imported: "", known: "imported before: ", left: "skipped: " };

function describeResults(results: AssetResult[]): Block[] {
  return [...groupBy(results, ({ upstream, tag = "" }) => `${upstream} ${tag}`.trim())].flatMap(([heading, group]) => [
    { heading },
    {
      columns: ["Asset", "Becomes"],
      rows: group.map(({ file, outcome, detail }) => [file, OUTCOMES[outcome] + detail]),
    },
  ]);
}

export const importCommand = stepCommand({
  operands: "[OWNER/REPOSITORY...]",
  options: { ...SUITE_OPTIONS, ...GITHUB_OPTIONS },
  async prepare(values, operands, { reporter, layers, shared, isAlone }) {
    const isDryRun = shared["dry-run"];
    const { checks, review, finish } = importGate(shared.gate, reporter);
    const settings = { token: tokenFor(shared), takesRounds: isAlone && !isDryRun, checks };
    const importer = new Importer(await upstreamsOf(operands, layers), settings, reporter);
    const facts = () => ({ assets: importer.results, failures: importer.failures });
    const failure = () => importer.error;
    if (isDryRun && isAlone && shared["signing-key"].length + shared["gpg-key"].length === 0) {
      await importer.preview();
      const text = "No signing key was given, so the result was not compared with the repository.";
      return { shown: { blocks: [...describeResults(importer.results), { text }], json: facts() }, finish, failure };
    }
    let published: Round["published"] = [];
    return {
      async change(repo, { signing, target, check }) {
        const isOnBranch = target.isGit && repo.profile.pool === "branch";
        published = await importer.importInto({
          repo,
          signing,
          check,
          gate: review,
          checkFits: isOnBranch ? checkFileSize : () => undefined,
        });
        for (const suite of importer.suitesIn(repo)) applySettings(suite, suiteSettingsOf(values));
      },
      hasMore: () => importer.nextRound(),
      advise: (outcome, session) =>
        isDryRun
          ? describeResults(importer.results)
          : published.length
            ? installAdvice(session, outcome, published)
            : [],
      facts,
      finish,
      failure,
    };
  },
});
