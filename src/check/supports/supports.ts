// `supports`, and what the summary of a build says of distros.
import { unique } from "../../base/collections";
import { UserError } from "../../base/errors";
import { attempt, lastLines } from "../../base/process";
import type { Reporter } from "../../base/reporter";
import { scratchFolder } from "../../base/scratch";
import { shellWord } from "../../base/text";
import { type Alternatives, formatRelations } from "../../debian/relations";
import { compareVersions } from "../../debian/version";
import { hostArchitecture } from "../../distro/architectures";
import { type Distro, DISTROS, distroTitle } from "../../distro/distros";
import { highest } from "../../packaging/dependencies/needs";
import { archiveFlags } from "../../roots/clean-root";
import { type Built, dependenciesOf, judge, lacking } from "./judge";

interface Question {
  distro: Distro;
  architecture: string;
  mirror?: string;
  items: Alternatives[];
}

/** The items that apt cannot install there. mmdebstrap knows the archive's address; it is stopped before it unpacks. */
async function askArchive({ distro, architecture, mirror, items }: Question, reporter: Reporter) {
  const satisfy = (some: Alternatives[]) =>
    `apt-get -qq --simulate --no-install-recommends satisfy ${shellWord(formatRelations(some))} >/dev/null 2>&1`;
  const hook = `export APT_CONFIG="$MMDEBSTRAP_APT_CONFIG"
apt-get -qq -o APT::Update::Error-Mode=any -o Acquire::Retries=1 update || exit
${satisfy(items)} || { ${items.map((item, at) => `${satisfy([item])} || echo lacks ${at};`).join(" ")} echo clash; }
echo answered; exit 1`;
  const flags = ["--mode=chrootless", "--variant=extract", "--format=null", "--skip=check/chrootless,check/qemu"];
  const archive = await archiveFlags(distro, architecture, reporter);
  reporter.info(`Asking the archive of ${distroTitle(distro)} for ${formatRelations(items)}.`);
  const { stdout, stderr } = await attempt(
    "mmdebstrap",
    [...flags, ...archive, `--setup-hook=${hook}`, distro.codename, "/dev/null", ...(mirror ? [mirror] : [])],
    { cwd: scratchFolder(), env: { LC_ALL: "C" } },
  );
  const said = `${stdout}\n${stderr}`;
  if (!/^answered$/m.test(said))
    throw new UserError(`its archive did not answer (${/^E: (.*)/m.exec(said)?.[1] ?? lastLines(said, 1)})`);
  const lacked = items.filter((_, at) => said.includes(`lacks ${at}\n`));
  // Where each can be had but not all together, all are at fault.
  return lacked.length === 0 && /^clash$/m.test(said) ? items : lacked;
}

async function examine(built: Built, all: Built[], distro: Distro, mirror: string | undefined, reporter: Reporter) {
  const { faults, open, doubts } = judge(built, all, distro);
  if (faults.length || open.length === 0) return { faults, doubts };
  const architecture = built.deb.architecture === "all" ? hostArchitecture() : built.deb.architecture;
  try {
    const lacked = await askArchive({ distro, architecture, mirror, items: open }, reporter);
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
  for (const distro of supports.toSorted((a, b) => compareVersions(a.glibc, b.glibc))) {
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
  const answers = DISTROS.map((distro) => ({ distro, ...judge(built, all, distro) }));
  const isSure = ({ distro, faults, open, doubts }: (typeof answers)[number]) =>
    proven.includes(distro) || faults.length + open.length + doubts.length === 0;
  const good = answers.filter(isSure);
  const bad = answers.filter(({ faults }) => faults.length);
  const unsure = answers.filter((support) => !good.includes(support) && !bad.includes(support));
  const declared = dependenciesOf(built.deb)
    .filter(([first]) => first?.name === "libc6")
    .map(([first]) => first);
  const floor = highest([...built.needs.files.map(({ glibc }) => glibc), declared[0]?.constraint?.version]);
  const doubts = unique(unsure.flatMap((support) => support.doubts));
  if (!floor && bad.length + doubts.length === 0) return undefined;
  const titles = (some: typeof answers) => some.map(({ distro }) => distroTitle(distro)).join(", ");
  const open = unique(unsure.flatMap((support) => support.open.map((item) => formatRelations([item]))));
  const reason = doubts.length
    ? doubts.join("; ")
    : `that depends on ${open.slice(0, 4).join(", ")}${open.length > 4 ? " and more" : ""}, which "supports" looks up`;
  const subject = `${built.deb.name} (${built.deb.architecture})`;
  const need = floor && doubts.length === 0 ? ` needs libc6 ${floor}` : "";
  const claim = good.length
    ? `${need && `${need}, so it`} installs on ${titles(good)}${bad.length ? `; not on ${titles(bad)}` : ""}`
    : bad.length
      ? `${need && `${need}, and`} does not work on ${titles(bad)}`
      : need;
  const rest = unsure.length
    ? `Nothing is claimed for ${unsure.length < DISTROS.length ? "the rest" : "any distro"}: ${reason}.`
    : "";
  return `${subject}${claim ? `${claim}.` : ":"} ${rest}`.trim();
}
