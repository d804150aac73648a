// Whether packages install on a distro that they were not made for.
import { UserError } from "../../../base/errors";
import type { Reporter } from "../../../base/reporter";
import { problemOf } from "../../../base/retry";
import { type Built, describeMissing, judge } from "../../../check/supports/judge";
import { readNeeds } from "../../../check/supports/read-needs";
import type { Deb } from "../../../debian/deb";
import { hostArchitecture } from "../../../distro/architectures";
import { Archive } from "../../../distro/archive";
import { type Distro, distroTitle } from "../../../distro/distros";
import type { DistroValues } from "../../../options/check";

export interface Obstacle {
  reason: string;
  /** Not where the distro's archive could not be asked. */
  isCertain: boolean;
}

/** Debian's dpkg reads zstd from this year's release on. */
const YEAR_OF_ZSTD = 2023;

const hasZstd = ({ content }: Deb) => content.some(({ name }) => name.endsWith(".zst"));

/** One for a whole run, so that each archive is opened, or given up, once. */
export class InstallCheck {
  private readonly archives = new Map<string, Archive | UserError>();
  private readonly built = new WeakMap<Deb, Built>();

  constructor(private readonly reporter: Reporter) {}

  private async read(deb: Deb): Promise<Built> {
    const built = this.built.get(deb) ?? { deb, needs: await readNeeds(deb) };
    this.built.set(deb, built);
    return built;
  }

  private async faultsOf(built: Built, all: Built[], { distro, mirror, published }: Place): Promise<string[]> {
    const { deb } = built;
    if (distro.vendor === "Debian" && distro.year < YEAR_OF_ZSTD && hasZstd(deb))
      return ["it is compressed with zstd, which dpkg cannot read there"];
    const { faults, open } = judge(built, all, distro, published);
    if (faults.length || open.length === 0) return faults;
    const architecture = deb.architecture === "all" ? hostArchitecture() : deb.architecture;
    const key = JSON.stringify([distro.codename, architecture, mirror]);
    const archive = this.archives.get(key) ?? new Archive({ distro, architecture, mirror }, this.reporter);
    this.archives.set(key, archive);
    if (archive instanceof UserError) throw archive;
    try {
      return (await archive.unmet(open)).map((item) => describeMissing(item, built, distro));
    } catch (error) {
      if (error instanceof UserError) this.archives.set(key, error);
      throw error;
    }
  }

  /** `others` arrive with it, and may be what it depends on. */
  async obstacleTo(deb: Deb, others: Deb[], place: Place): Promise<Obstacle | undefined> {
    const sharesMachines = ({ architecture }: Deb) =>
      architecture === deb.architecture || [architecture, deb.architecture].includes("all");
    const all: Built[] = [];
    for (const each of [deb, ...others.filter(sharesMachines)]) all.push(await this.read(each));
    const title = distroTitle(place.distro);
    try {
      const faults = await this.faultsOf(await this.read(deb), all, place);
      if (faults.length === 0) return undefined;
      return { reason: `it does not install on ${title}: ${faults.join("; ")}`, isCertain: true };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const cause = problemOf(error).replace(/\.$/, "");
      return { reason: `the next run checks again whether it installs on ${title}: ${cause}`, isCertain: false };
    }
  }
}

export interface Place {
  distro: Distro;
  mirror: DistroValues["mirror"];
  /** The names that users can have from the same repository. */
  published: string[];
}
