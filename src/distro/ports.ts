// Which architectures each distro has. It is a table, so that a plan needs no network.
import { UserError } from "../base/errors";
import { type Distro, DISTROS, distroTitle, findDistro, OLDEST_SUPPORTED } from "./distros";

/** Ubuntu's i386 is only a few libraries, of which no root can be made. */
const EVERYWHERE = ["amd64", "arm64", "armhf", "ppc64el", "s390x"];

function othersIn({ vendor, year }: Distro): string[] {
  if (vendor === "Ubuntu") return ["riscv64"];
  if (year < findDistro("trixie").year) return ["i386", "armel", "mips64el", "mipsel"];
  if (year < findDistro("forky").year) return ["i386", "armel", "riscv64"];
  return ["i386", "loong64", "riscv64"];
}

export function hasArchitecture(distro: Distro, architecture: string): boolean {
  return architecture === "all" || [...EVERYWHERE, ...othersIn(distro)].includes(architecture);
}

/** The oldest distro with regular updates that has an architecture. One of `vendor` is preferred. */
export function oldestWith(architecture: string, vendor: Distro["vendor"] = "Debian"): Distro | undefined {
  const isSupported = (distro: Distro) =>
    distro.year >= findDistro(OLDEST_SUPPORTED[distro.vendor === "Debian" ? "debian" : "ubuntu"]).year;
  const candidates = DISTROS.filter((distro) => isSupported(distro) && hasArchitecture(distro, architecture));
  return candidates.find((distro) => distro.vendor === vendor) ?? candidates[0];
}

export function needArchitecture(distro: Distro, architecture: string): void {
  if (hasArchitecture(distro, architecture)) return;
  const other = oldestWith(architecture, distro.vendor);
  throw new UserError(
    `${distroTitle(distro)} has no ${architecture}.`,
    other && `The oldest distro that has it is ${other.codename}.`,
  );
}
