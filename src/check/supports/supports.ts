// `supports`: each package against each distro. First whether its needs are met there, then, for the gate, whether it
// has a file or the name of one of the distro's packages.
import { UserError } from "../../base/errors";
import { describeFinding, type GateFinding, type GateMode } from "../../base/gate";
import type { Reporter } from "../../base/reporter";
import { formatRelations } from "../../debian/relations";
import { hostArchitecture } from "../../distro/architectures";
import { Archive } from "../../distro/archive";
import { type Distro, distroTitle } from "../../distro/distros";
import { type Candidate, readCandidate, subjectOf } from "./candidate";
import { type FileClash, findFileClashes } from "./file-clashes";
import { fileFindings } from "./file-findings";
import { allDoubts, type Built, judge, describeMissing, type Support, unknownLibraries } from "./judge";
import { doubtLibraries } from "./libraries";
import { findNameClash } from "./name-clash";

export interface SupportValues {
  supports: Distro[];
  mirror?: string;
  gate: GateMode;
  /** The lines of that option, from which a line that renames a program is made. */
  binaries?: string[];
}

export interface SupportResult {
  /** For each package, the distros in which its needs are known to be met. */
  proven: Map<Built, Distro[]>;
  findings: GateFinding[];
}

const sharesMachines = ({ deb: one }: Built, { deb: other }: Built) =>
  one.architecture === other.architecture || [one.architecture, other.architecture].includes("all");

function causeOf(error: unknown): string {
  if (!(error instanceof UserError)) throw error;
  return error.message.replace(/\.?\n/g, ". ").replace(/\.$/, "");
}

class Survey {
  readonly result: SupportResult;
  private readonly archives = new Map<string, Archive>();
  /** Those that could not be read, and of which a warning has told. */
  private readonly silent = new Set<Archive>();

  constructor(
    private readonly all: Built[],
    private readonly values: SupportValues,
    private readonly reporter: Reporter,
    private readonly published: string[],
  ) {
    this.result = { proven: new Map(all.map((built) => [built, []])), findings: [] };
  }

  /** The oldest first, since a build in that one is the fix for all. */
  get distros(): Distro[] {
    return this.values.supports.toSorted((a, b) => a.year - b.year);
  }

  private archiveFor({ deb }: Built, distro: Distro): Archive {
    const architecture = deb.architecture === "all" ? hostArchitecture() : deb.architecture;
    const key = `${distro.codename} ${architecture}`;
    const archive =
      this.archives.get(key) ?? new Archive({ distro, architecture, mirror: this.values.mirror }, this.reporter);
    this.archives.set(key, archive);
    return archive;
  }

  private async doubtsOf(support: Support, archive: Archive): Promise<string[]> {
    if (this.values.gate === "off" || this.silent.has(archive)) return allDoubts(support);
    const doubts = [...support.doubts];
    for (const [user, sonames] of support.libraries) {
      const doubt = await doubtLibraries(user, sonames, archive).catch((error: unknown) => {
        this.silent.add(archive);
        return `${unknownLibraries(sonames)}: ${causeOf(error)}`;
      });
      if (doubt) doubts.push(doubt);
    }
    return doubts;
  }

  /** Gives the reasons why the package would not work there. Warns where that is not known. */
  async checkNeeds(built: Built, distro: Distro): Promise<string[]> {
    const siblings = this.all.filter((other) => sharesMachines(built, other));
    const support = judge(built, siblings, distro, this.published);
    if (support.faults.length) return support.faults;
    const archive = this.archiveFor(built, distro);
    const unanswered: string[] = [];
    try {
      const unmet = support.open.length ? await archive.unmet(support.open) : [];
      if (unmet.length) return unmet.map((item) => describeMissing(item, built, distro));
    } catch (error) {
      unanswered.push(`${formatRelations(support.open)} cannot be looked up: ${causeOf(error)}`);
      this.silent.add(archive);
    }
    const doubts = [...(await this.doubtsOf(support, archive)), ...unanswered];
    if (doubts.length)
      this.reporter.warn(
        `supports: ${built.deb.name} is not known to work on ${distroTitle(distro)}: ${doubts.join("; ")}. Use "test-in" to test it there.`,
      );
    else this.result.proven.get(built)?.push(distro);
    return [];
  }

  async findClashes(): Promise<void> {
    if (this.values.gate === "off" || this.distros.length === 0) return;
    const candidates: Candidate[] = [];
    for (const built of this.all) candidates.push(await readCandidate(built));
    for (const own of candidates) {
      const siblings = candidates.filter((other) => sharesMachines(own, other));
      const clashes: FileClash[] = [];
      for (const distro of this.distros) clashes.push(...(await this.compare(own, siblings, distro)));
      this.result.findings.push(...fileFindings(own, clashes, this.values.binaries ?? []));
    }
    // The architectures of one release mostly have the same findings.
    this.result.findings = [...new Map(this.result.findings.map((each) => [describeFinding(each), each])).values()];
  }

  private async compare(own: Candidate, siblings: Candidate[], distro: Distro): Promise<FileClash[]> {
    const archive = this.archiveFor(own, distro);
    const comparison = { own, siblings, published: this.published, distro, archive };
    try {
      if (this.silent.has(archive) || !(await archive.hasPackages())) return [];
      const finding = await findNameClash(comparison);
      if (finding) this.result.findings.push(finding);
      return await findFileClashes(comparison);
    } catch (error) {
      this.reporter.warn(
        `supports: names and files were not compared with those of ${distroTitle(distro)}: ${causeOf(error)}.`,
      );
      this.silent.add(archive);
      return [];
    }
  }
}

function fixForNeeds({ deb }: Built, distro: Distro, faults: string[]): string {
  const { codename } = distro;
  const isOfBuild = faults.some((fault) => !fault.startsWith(`${deb.name} needs`) || fault.includes(" needs lib"));
  if (isOfBuild && distro.hasEnded)
    return `${distroTitle(distro)} has reached its end of life. Remove ${codename} from "supports".`;
  return `${isOfBuild ? `Build it with "build-in: ${codename}"` : 'Correct "depends"'}, or remove ${codename} from "supports".`;
}

/**
 * Fails where a package would not work, whatever `gate` says. The findings are the caller's to put through the gate.
 * `published` are the names that the user's repository has already: a dependency on one of them is not missing.
 */
export async function checkSupport(
  all: Built[],
  values: SupportValues,
  reporter: Reporter,
  published: string[] = [],
): Promise<SupportResult> {
  const survey = new Survey(all, values, reporter, published);
  for (const distro of survey.distros) {
    for (const built of all) {
      const faults = await survey.checkNeeds(built, distro);
      if (faults.length)
        throw new UserError(
          `supports: ${built.deb.name} would not work on ${distroTitle(distro)}: ${faults.join("; ")}.`,
          fixForNeeds(built, distro, faults),
        );
    }
  }
  await survey.findClashes();
  return survey.result;
}

/** As `checkSupport`, for packages that were not built here: one that would not work is a fault, not an error. */
export async function checkImportedSupport(
  all: Built[],
  values: SupportValues,
  reporter: Reporter,
  published: string[] = [],
): Promise<SupportResult> {
  const survey = new Survey(all, values, reporter, published);
  for (const distro of values.gate === "off" ? [] : survey.distros) {
    for (const built of all) {
      const { deb } = built;
      const faults = await survey.checkNeeds(built, distro);
      if (faults.length === 0) continue;
      survey.result.findings.push({
        isFault: true,
        subject: subjectOf(deb),
        who: `users of ${distroTitle(distro)}${deb.architecture === "all" ? "" : ` on ${deb.architecture}`}`,
        problem: `It does not install or run: ${faults.join("; ")}.`,
        fix: `Choose another build with "assets", correct "depends", or remove ${distro.codename} from "supports".`,
      });
    }
  }
  await survey.findClashes();
  return survey.result;
}
