// The distro that a file says it is made for.
import { ALL_DISTROS, type Distro } from "../../../distro/distros";
import type { Candidate } from "../choice/candidate";

/** As in `Debian12`, `1.0-1.deb12u1`, `ubuntu-22.04`, `ubuntu2204` and `tool_1.0_22.04_amd64.deb`. */
function patternOf({ vendor, number, codename }: Distro): RegExp {
  const spellings = [`(?<![a-z])${codename}(?![a-z])`];
  const [year = "", month = ""] = number.split(".");
  if (vendor === "Debian") spellings.push(`(?<![a-z])(?:debian|deb|raspbian|bpo)[-_.]?${number}(?!\\d)`);
  else spellings.push(`ubuntu[-_.]?${year}[-_.]?${month}(?!\\d)`, `\\d[-_]${year}\\.${month}(?=[-_]|\\.[a-z])`);
  if (month === "04") spellings.push(`ubuntu[-_.]?${year}(?![-_.]?\\d)`);
  return new RegExp(spellings.join("|"), "i");
}

const PATTERNS = ALL_DISTROS.map((distro) => ({ distro, pattern: patternOf(distro) }));

export function namedDistro({ asset, stem }: Candidate): Distro | undefined {
  const rest = asset.name.startsWith(stem) ? asset.name.slice(stem.length) : asset.name;
  return PATTERNS.find(({ pattern }) => pattern.test(rest))?.distro;
}

/** A revision such as `1+deb12u1` or `0ubuntu22.04` is no flavour of the program. */
export function withoutDistroWords(candidate: Candidate): Candidate {
  if (!namedDistro(candidate)) return candidate;
  return { ...candidate, flavour: candidate.flavour.filter((word) => !/(deb|bpo)\d|ubuntu|^\d+$/.test(word)) };
}
