import { lookUpSite, siteProblem } from "../../github/pages";
import type { Target } from "../../repo/transaction/target";
import { ok, partial, type Result } from "./check";

export async function checkPages({ onGitHub }: Target): Promise<Result[]> {
  if (!onGitHub) return [];
  const { api, source } = onGitHub;
  if (!api)
    return [partial("GitHub Pages is not checked without a token.", 'Run: GH_TOKEN="$(gh auth token)" debship doctor')];
  const site = await lookUpSite(api, source);
  const [problem, ...cure] = siteProblem(site, source)?.split(/(?<=\.) /) ?? [];
  return [problem ? partial(problem, cure.join(" ")) : ok(`GitHub Pages serves ${site.url ?? ""}.`)];
}
