// What to tell a maintainer whose packages have just been published: what their users will type and see.
import { groupBy } from "../base/collections";
import type { Block } from "../base/reporter";
import { mainNames } from "../repo/client/following";
import { mainEntries, namesOf } from "../repo/client/main-packages";
import { badgeMarkdown } from "../repo/client/site/badge";
import { argumentsFor, oneLine } from "../repo/client/site/install-script";
import { pagePath, type Site } from "../repo/client/site/site";
import type { Entry } from "../repo/model/entry";
import type { Suite } from "../repo/model/suite";
import type { Session } from "../repo/transaction/session";
import type { Outcome } from "../repo/transaction/transaction";

type Published = { suite: Suite; entry: Entry }[];

const entriesOf = (published: Published) => published.map(({ entry }) => entry);

/** `usual` is what the line installs where it names nothing. */
function scriptLine(site: Site, suite: Suite, packages: Entry[], usual: string[]): string {
  const names = namesOf(packages);
  return oneLine(site, ...argumentsFor(site, suite), ...(String(names) === String(usual) ? [] : names));
}

export function installAdvice(
  { target }: Session,
  { plan: { site } }: Outcome<unknown>,
  published: Published,
): Block[] {
  if (!site?.profile.url) {
    const trial = target.localUrl ? ' To try it now, run "debship serve".' : "";
    const text = `Set "url" when the repository has a public URL: the sources files and the keyring package need it.${trial}`;
    return [{ text }];
  }
  const { profile, url } = site;
  const publishedIn = ({ name }: Suite) => entriesOf(published.filter(({ suite }) => suite.name === name));
  const offers = site.suites
    .filter((suite) => publishedIn(suite).length)
    .map((suite) => ({ suite, packages: mainEntries(profile, publishedIn(suite)) }));
  const names = namesOf(mainEntries(profile, entriesOf(published)));
  const usual = mainNames(site);
  const link = (path: string) => `${url}/${path}`;
  return [
    // The suites of different releases share one line.
    ...[...groupBy(offers, ({ suite, packages }) => scriptLine(site, suite, packages, usual))].flatMap(
      ([code, group]) => [{ text: `To install from ${group.map(({ suite }) => suite.name).join(", ")}:` }, { code }],
    ),
    { text: "The repository's page:", link: link(site.paths.page === "index.html" ? "" : site.paths.page) },
    ...names.map((name) => ({ text: `The page of ${name}:`, link: link(pagePath(site, name)) })),
    ...(names.length
      ? [{ text: "For your README:" }, { code: names.map((name) => badgeMarkdown(site, name)).join("\n") }]
      : []),
  ];
}
