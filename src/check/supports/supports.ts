// `supports`, and what the summary of a build says of distros.
import { unique } from "../../base/collections";
import { UserError } from "../../base/errors";
import type { Reporter } from "../../base/reporter";
import { formatRelations } from "../../debian/relations";
import { highestVersion } from "../../debian/version";
import { hostArchitecture } from "../../distro/architectures";
import { openArchive } from "../../distro/archive";
import { type Distro, DISTROS, distroTitle } from "../../distro/distros";
import { type Built, dependenciesOf, judge, lacking } from "./judge";

async function examine(built: Built, all: Built[], distro: Distro, mirror: string | undefined, reporter: Reporter) {
  const { faults, open, doubts } = judge(built, all, distro);
  if (faults.length || open.length === 0) return { faults, doubts };
  const architecture = built.deb.architecture === "all" ? hostArchitecture() : built.deb.architecture;
  try {
    const archive = await openArchive({ distro, architecture, mirror }, reporter);
    const lacked = await archive.unmet(open);
    return { faults: lacked.map((item) => lacking(item, built, distro)), doubts };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const cause = error.message.replace(/\.?\n/g, ". ").replace(/\.$/, "");
    return { faults, doubts: [...doubts, `${formatRelations(open)} cannot be looked up: ${cause}`] };
  }
}

/** Fails where a package would not work. Gives, for each, the distros on which it is then known to. */
export async function checkSupport(
  all: Built[],
  { supports, mirror }: { supports: Distro[]; mirror?: string },
  reporter: Reporter,
): Promise<Map<Built, Distro[]>> {
  const proven = new Map(all.map((built): [Built, Distro[]] => [built, []]));
  // The oldest first, since a build in that one is the cure for all.
  for (const distro of supports.toSorted((a, b) => a.year - b.year)) {
    for (const built of all) {
      const { faults, doubts } = await examine(built, all, distro, mirror, reporter);
      const subject = `supports: ${built.deb.name}`;
      if (faults.length)
        throw new UserError(
          `${subject} would not work on ${distroTitle(distro)}: ${faults.join("; ")}.`,
          faults.some((fault) => !fault.startsWith(`${built.deb.name} needs`) || fault.includes(" needs lib"))
            ? `Build it with "build-in: ${distro.codename}", or take ${distro.codename} out of "supports".`
            : `Correct "depends", or take ${distro.codename} out of "supports".`,
        );
      if (doubts.length)
        reporter.warn(
          `${subject} is not known to work on ${distroTitle(distro)}: ${doubts.join("; ")}. "test-in" tries it.`,
        );
      else proven.get(built)?.push(distro);
    }
  }
  return proven;
}

/** What is certain of where a package works, and no more. */
export function describeSupport(built: Built, all: Built[], proven: Distro[] = []): string | undefined {
  const answers = unique([...DISTROS, ...proven]).map((distro) => ({ distro, ...judge(built, all, distro) }));
  const isSure = ({ distro, faults, open, doubts }: (typeof answers)[number]) =>
    proven.includes(distro) || faults.length + open.length + doubts.length === 0;
  const good = answers.filter(isSure);
  const bad = answers.filter(({ faults }) => faults.length);
  const unsure = answers.filter((support) => !good.includes(support) && !bad.includes(support));
  const declared = dependenciesOf(built.deb)
    .filter(([first]) => first?.name === "libc6")
    .map(([first]) => first);
  const floor = highestVersion([...built.needs.files.map(({ glibc }) => glibc), declared[0]?.constraint?.version]);
  const doubts = unique(unsure.flatMap((support) => support.doubts));
  if (!floor && bad.length + doubts.length === 0) return undefined;
  const titles = (some: typeof answers) => some.map(({ distro }) => distroTitle(distro)).join(", ");
  const open = unique(unsure.flatMap((support) => support.open.map((item) => formatRelations([item]))));
  const reason = doubts.length
    ? doubts.join("; ")
    : `that depends on ${open.slice(0, 4).join(", ")}${open.length > 4 ? " and more" : ""}, which "supports" looks up`;
  const subject = `${built.deb.name} (${built.deb.architecture})`;
  const need = floor && doubts.length === 0 ? ` needs libc6 ${floor}` : "";
  let claim = need;
  if (good.length) {
    claim = `${need && `${need}, so it`} installs on ${titles(good)}`;
    if (bad.length) claim += `; not on ${titles(bad)}`;
  } else if (bad.length) claim = `${need && `${need}, and`} does not work on ${titles(bad)}`;
  const rest = unsure.length
    ? `Nothing is claimed for ${unsure.length < DISTROS.length ? "the rest" : "any distro"}: ${reason}.`
    : "";
  return `${subject}${claim ? `${claim}.` : ":"} ${rest}`.trim();
}
