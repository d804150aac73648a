// What to tell a maintainer whose packages have just been published.
import { groupBy } from "../base/collections";
import type { Block } from "../base/reporter";
import { mainEntries } from "../repo/client/main-packages";
import { installLines } from "../repo/client/recipes";
import type { Entry } from "../repo/model/entry";
import type { Suite } from "../repo/model/suite";
import type { Session } from "../repo/transaction/session";
import type { Outcome } from "../repo/transaction/transaction";

export function installAdvice(
  { target }: Session,
  { repo }: Outcome<unknown>,
  published: { suite: Suite; entry: Entry }[],
): Block[] {
  const { profile } = repo;
  const { url } = profile;
  if (!url) {
    const trial = target.localUrl ? ' To try it now, run "debship serve".' : "";
    const text = `Give "url" once the repository has a public address: the sources files and the keyring package need it.${trial}`;
    return [{ text }];
  }
  return [...groupBy(published, ({ suite }) => suite.name)].flatMap(([name, group]) => {
    const entries = group.map(({ entry }) => entry);
    const offer = { profile, url, suite: repo.suite(name), packages: mainEntries(profile, entries) };
    return [{ text: `To install from ${name}:` }, { code: installLines(offer) }];
  });
}
