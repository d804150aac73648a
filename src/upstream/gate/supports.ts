// `supports` for an import.
import { applyGate, type GateFinding, type GateMode } from "../../base/gate";
import type { Reporter } from "../../base/reporter";
import { namesIn, suitesFollowed } from "../../check/published";
import type { Built } from "../../check/supports/judge";
import { readNeeds } from "../../check/supports/read-needs";
import { checkImportedSupport } from "../../check/supports/supports";
import { isForUsers } from "../../check/trial/case";
import type { Arriving, ReleaseCheck } from "../round";
import { oncePer } from "./once";

/** `found` gains the findings, for the summary. */
export function supportCheck(gate: GateMode, found: GateFinding[], reporter: Reporter): ReleaseCheck {
  async function check({ upstream, debs, readyMade, suite, repo }: Arriving): Promise<void> {
    const built: Built[] = [];
    for (const deb of debs.filter(isForUsers))
      built.push({ deb, needs: await readNeeds(deb), isUpstreams: readyMade.includes(deb) });
    const published = repo ? namesIn(repo, [suite, ...suitesFollowed(repo, [], debs)]) : [];
    const { findings } = await checkImportedSupport(built, { ...upstream.distros, gate }, reporter, published);
    found.push(...findings);
    applyGate(findings, gate, reporter);
  }
  function keyOf({ upstream, debs }: Arriving): string | undefined {
    const distros = upstream.distros.supports.map(({ codename }) => codename);
    return gate === "off" || distros.length === 0 ? undefined : [...distros, ...debs.map(({ path }) => path)].join();
  }
  return oncePer(keyOf, check);
}
