// What the summary of a build says of distros and processors.
import { isDefined, unique } from "../../base/collections";
import { ARMV6, highestArmLevel } from "../../debian/elf-arm-level";
import { formatRelations } from "../../debian/relations";
import { highestVersion } from "../../debian/version";
import { type Distro, DISTROS, distroTitle } from "../../distro/distros";
import { hasArchitecture } from "../../distro/ports";
import { allDoubts, type Built, dependenciesOf, judge } from "./judge";

function describeDistros(built: Built, all: Built[], proven: Distro[] = []): string | undefined {
  const possible = DISTROS.filter((distro) => hasArchitecture(distro, built.deb.architecture));
  const answers = unique([...possible, ...proven]).map((distro) => {
    const support = judge(built, all, distro);
    return { ...support, distro, doubts: allDoubts(support) };
  });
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
    : `the answer depends on ${open.slice(0, 4).join(", ")}${open.length > 4 ? " and more" : ""}. Use "supports" to check`;
  const subject = `${built.deb.name} (${built.deb.architecture})`;
  const need = floor && doubts.length === 0 ? ` needs libc6 ${floor}` : "";
  let claim = need;
  if (good.length) {
    claim = `${need && `${need}, so it`} installs on ${titles(good)}`;
    if (bad.length) claim += `, but not on ${titles(bad)}`;
  } else if (bad.length) claim = `${need && `${need}, and`} does not work on ${titles(bad)}`;
  const rest = unsure.length
    ? `It is not known whether it works on ${unsure.length < possible.length ? "the other distros" : "any distro"}: ${reason}.`
    : "";
  return `${subject}${claim ? `${claim}.` : ":"} ${rest}`.trim();
}

/** Raspberry Pi OS is called armhf on ARMv6 too, so apt installs what cannot run there. */
function describeArmLevel({ deb, needs }: Built): string | undefined {
  const level = highestArmLevel(needs.files.map(({ armLevel }) => armLevel));
  if (level === undefined || level <= ARMV6) return undefined;
  const file = needs.files.find(({ armLevel }) => armLevel === level)?.file ?? "";
  return `${deb.name} (${deb.architecture}) needs ARMv${level} for ${file}, so it does not run on a Raspberry Pi 1 or Zero.`;
}

/** What is certain of where a package works, and no more. */
export function describeSupport(built: Built, all: Built[], proven: Distro[] = []): string | undefined {
  return [describeDistros(built, all, proven), describeArmLevel(built)].filter(isDefined).join(" ") || undefined;
}
