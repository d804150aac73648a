// Which suites an upload goes to.
import { groupBy, isDefined, unique } from "../../base/collections";
import { UserError } from "../../base/errors";
import { distroOfVersion, isPrerelease } from "../../distro/distros";
import type { Upload } from "../intake/upload";
import type { Repository } from "../model/repository";
import { mainComponent } from "../model/suite";
import type { Addition } from "./add";

function suitesFor(upload: Upload, given: string[]): string[] {
  const { version, fileName } = upload;
  if (given.length === 0 && upload.suites?.includes("UNRELEASED")) {
    throw new UserError(`${fileName} is marked UNRELEASED.`, 'Give "suite", or name one in debian/changelog.');
  }
  const usual = isPrerelease(version) ? "testing" : "stable";
  const named = [given, upload.suites].find((names) => names?.length) ?? [usual];
  return named.map((name) => {
    if (name !== "by-release") return name;
    const distro = distroOfVersion(version);
    if (!distro)
      throw new UserError(
        `${fileName} was not built for one release, so "suite: by-release" has no place for it.`,
        'Build it with "build-in".',
      );
    return distro.codename + (isPrerelease(version) ? "-testing" : "");
  });
}

export function routeUploads(
  repo: Repository,
  uploads: Upload[],
  given: { suites: string[]; component?: string },
): Addition[] {
  const additions = uploads.flatMap((upload) =>
    unique(suitesFor(upload, given.suites).map((name) => repo.ensureSuite(name))).map((suite) => ({
      upload,
      suite,
      component: given.component ?? mainComponent(suite),
    })),
  );
  const others = repo.stored.suites.map(({ name }) => name);
  for (const [name, group] of groupBy(additions, ({ suite }) => suite.name)) {
    if (unique(group.map(({ upload }) => distroOfVersion(upload.version)).filter(isDefined)).length > 1) {
      repo.warnings.push(
        `${name} gets builds for several releases, and apt will pick the highest on all of them. Set "suite: by-release".`,
      );
    }
    if (!repo.stored.profile && others.length > 0 && !others.includes(name) && given.suites.length === 0) {
      repo.warnings.push(
        `${name} is a new suite, which the clients of ${others.join(", ")} do not see. Give "suite" to publish there.`,
      );
    }
  }
  return additions;
}
