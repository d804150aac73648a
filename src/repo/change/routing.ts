// Which suites an upload goes to.
import { groupBy, isDefined, unique } from "../../base/collections";
import { UserError } from "../../base/errors";
import { ALL_DISTROS, distroOfVersion, isPrerelease } from "../../distro/distros";
import type { Upload } from "../intake/upload";
import { isForBuilds } from "../model/aliases";
import type { Repository } from "../model/repository";
import { mainComponent } from "../model/suite";
import type { Addition } from "./add";

export interface Routing {
  suites: string[];
  component?: string;
  /** `build-in` names several distros, even if only one's packages are here. */
  isByDistro?: boolean;
}

const usualSuite = (version: string) => (isPrerelease(version) ? "testing" : "stable");

export const hasSeveralDistros = (packages: { version: string }[]): boolean =>
  unique(packages.map(({ version }) => distroOfVersion(version)).filter(isDefined)).length > 1;

/**
 * A distro's own form of a suite: `bookworm` for `stable`, and `bookworm-testing` for `testing`. In a suite that they
 * shared, apt would give everybody the build with the highest suffix.
 */
export function suiteOfDistro(name: string, version: string): string {
  const distro = distroOfVersion(version);
  if (!distro || ALL_DISTROS.some(({ codename }) => codename === name.split("-")[0])) return name;
  const shared = name === "by-release" ? usualSuite(version) : name;
  return shared === "stable" ? distro.codename : `${distro.codename}-${shared}`;
}

function suitesFor(upload: Upload, given: Routing, areSeveral: boolean): string[] {
  const { version, fileName } = upload;
  if (given.suites.length === 0 && upload.suites?.includes("UNRELEASED")) {
    throw new UserError(`${fileName} is marked UNRELEASED.`, 'Set "suite", or name a suite in debian/changelog.');
  }
  const named = [given.suites, upload.suites].find((names) => names?.length) ?? [usualSuite(version)];
  if (named.includes("by-release") && !distroOfVersion(version)) {
    throw new UserError(
      `${fileName} was not built for one specific distro, so "suite: by-release" cannot choose a suite for it.`,
      'Name several distros in "build-in", such as "build-in: bookworm trixie", or remove "suite".',
    );
  }
  // Where only the versions show that there are several distros, a suite that the user has named stays as it is.
  const isOwn = (name: string) =>
    name === "by-release" ||
    given.isByDistro === true ||
    (areSeveral && (given.suites.length === 0 || isForBuilds(name)));
  return named.map((name) => (isOwn(name) ? suiteOfDistro(name, version) : name));
}

/** Those who set the repository up before it had a suite for their distro follow only the main one. */
function warnOfUsersLeftBehind(repo: Repository, additions: Addition[]): void {
  const main = repo.suites.get(repo.profile.mainSuite ?? "");
  const known = repo.stored.suites.map(({ name }) => name);
  if (!main || additions.some(({ suite }) => suite === main)) return;
  const moved = additions.find(
    ({ upload, suite }) =>
      suite.name === distroOfVersion(upload.version)?.codename &&
      !known.includes(suite.name) &&
      main.entries.some(({ name }) => name === upload.name),
  );
  if (moved) {
    repo.warnings.push(
      `${moved.upload.name} now goes to a suite for each distro. Users who installed it from ${main.name} get no more updates until they run the install command again.`,
    );
  }
}

export function routeUploads(repo: Repository, uploads: Upload[], given: Routing): Addition[] {
  const byName = groupBy(uploads, ({ name }) => name);
  const areSeveral = [...byName.values()].some(hasSeveralDistros);
  const additions = uploads.flatMap((upload) =>
    unique(suitesFor(upload, given, areSeveral).map((name) => repo.ensureSuite(name))).map((suite) => ({
      upload,
      suite,
      component: given.component ?? mainComponent(suite),
    })),
  );
  warnOfUsersLeftBehind(repo, additions);
  const others = repo.stored.suites.map(({ name }) => name);
  for (const [name, group] of groupBy(additions, ({ suite }) => suite.name)) {
    if (hasSeveralDistros(group.map(({ upload }) => upload))) {
      repo.warnings.push(
        `${name} gets builds for several distros, and apt will pick the highest version on every distro. Set "suite: by-release".`,
      );
    }
    if (!repo.stored.profile && others.length > 0 && !others.includes(name) && given.suites.length === 0) {
      repo.warnings.push(
        `${name} is a new suite, which the users of ${others.join(", ")} do not see. To publish to an existing suite, set "suite".`,
      );
    }
  }
  return additions;
}
