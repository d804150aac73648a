// Of several builds for one architecture, the one that runs on the most machines.
import { UserError } from "../../../base/errors";
import { wildcard } from "../../../base/paths";
import { compareText } from "../../../base/text";
import type { Candidate } from "./candidate";

const LIBC_ORDER = ["static", "musl", undefined, "glibc"];

/** In the order of their weight; the lower score wins, for the reason given. */
const CRITERIA: [score: (candidate: Candidate) => number, reason: string][] = [
  [({ saysLinux, form }) => Number(!saysLinux && form !== "deb"), "is named for Linux"],
  [({ flavour }) => flavour.length, "is the plain flavour"],
  [({ product }) => product.split("-").length, "is the plain flavour"],
  [({ architecture }) => Number(!architecture), "is named for the architecture"],
  // With no platform in its name, a tar file is most often the source.
  [
    ({ saysLinux, architecture, asset }) => Number(!saysLinux && !architecture && /\.tar\b/.test(asset.name)),
    "is no source archive",
  ],
  [({ level }) => Math.max(0, level), "runs on older processors too"],
  [({ form }) => Number(form === "program"), "is an archive, which may hold more than the program"],
  [({ level }) => level, "runs on older processors too"],
  [({ distroYear }) => Number(distroYear === Infinity), "is not made for another distribution"],
  [({ libc }) => LIBC_ORDER.indexOf(libc), "depends less on the system's C library"],
  [({ distroYear = 0 }) => Math.min(distroYear, 9999), "runs on older distributions too"],
  [({ asset }) => Number(/\.zip$/i.test(asset.name)), "keeps the files' modes"],
];

const deciding = (a: Candidate, b: Candidate) => CRITERIA.find(([score]) => score(a) !== score(b));

export function bestFirst<T extends Candidate>(twins: T[]): T[] {
  return twins.toSorted((a, b) => {
    const [score] = deciding(a, b) ?? [];
    return score ? score(a) - score(b) : compareText(a.asset.name, b.asset.name);
  });
}

export function whyPreferred(winner: Candidate, loser: Candidate): string {
  return `${winner.asset.name} ${deciding(winner, loser)?.[1] ?? "is the same build"}`;
}

/** A glob that picks `wanted` from `others`, in this release and in the next. */
function globFor(wanted: Candidate, others: Candidate[]): string {
  const { flavour, stem, asset } = wanted;
  const start = asset.name.slice(0, stem.length + 1);
  const globs = [...flavour.map((word) => `*${word}*`), `${start}*`, `${start}*${flavour.join("*")}*`];
  const matches = (glob: string, each: Candidate) => wildcard(glob.toLowerCase())(each.asset.name.toLowerCase());
  const isExact = (glob: string) => matches(glob, wanted) && !others.some((other) => matches(glob, other));
  return globs.find(isExact) ?? asset.name.replace(/\d+(\.\d+)+/g, "*");
}

export class NoDefault extends UserError {
  constructor(rivals: Candidate[]) {
    const [first, ...others] = rivals;
    super(
      `debship cannot choose between ${rivals.map(({ asset }) => asset.name).join(", ")}.`,
      `Choose with a line such as: assets: "${first ? globFor(first, others) : "*"}"`,
    );
  }
}

/** Refuses flavours of which none is the plain one. */
export function assertHasPlainFlavour(ranked: Candidate[]): void {
  const [best] = ranked;
  if (!best) return;
  const wordsOf = ({ product, flavour }: Candidate) => [...product.split("-"), ...flavour];
  const peers = ranked.filter(({ form, saysLinux }) => form === "deb" || saysLinux === best.saysLinux);
  const rivals = peers.filter((each) => !wordsOf(best).every((word) => wordsOf(each).includes(word)));
  if (rivals.length) throw new NoDefault([best, ...rivals]);
}
