// An upgraded system beside a new installation of the same packages. They should have the same files.
import { posix } from "node:path";
import type { GateFinding } from "../../base/gate";
import type { Deb } from "../../debian/deb";
import { titleOf, type TrialCase, upgradingUsers } from "./case";
import { someOf, type Survey, type Surveyed } from "./survey";

export interface Comparison {
  /** Before the new installation. */
  empty: Survey;
  installed: Survey;
  upgraded: Survey;
  /** The files of the new packages. */
  shipped: Map<string, Deb>;
  /** The text of each conffile that the upgrade left, though no package has it any more. */
  obsolete: Map<string, string>;
  /** The files that the published packages had. */
  earlierFiles: Map<string, Deb>;
}

const TYPES: Record<string, string> = { f: "a file", d: "a folder", l: "a link" };

function typeAdvice(path: string, wanted: Surveyed, found: Surveyed): string {
  if (wanted.type === "l" && found.type === "d")
    return `Add this line: transitions: dir_to_symlink /${path} ${wanted.content}`;
  if (wanted.type === "d" && found.type === "l")
    return `Add this line: transitions: symlink_to_dir /${path} ${found.content}`;
  return "Check what the maintainer scripts do to this path during an upgrade.";
}

const isBelowAny = (path: string, folders: string[]) => folders.some((folder) => path.startsWith(`${folder}/`));

type Found = Pick<GateFinding, "isFault" | "problem" | "fix">;

function shippedDifferences({ installed, upgraded, shipped }: Comparison): Found[] {
  const found: Found[] = [];
  const ofOtherType: string[] = [];
  const missing: string[] = [];
  const changed: string[] = [];
  for (const path of [...shipped.keys()].sort()) {
    const wanted = installed.get(path);
    const present = upgraded.get(path);
    if (!wanted || isBelowAny(path, ofOtherType)) continue;
    if (!present) missing.push(path);
    else if (present.type !== wanted.type) {
      ofOtherType.push(path);
      const problem = `/${path} is ${TYPES[present.type] ?? "something else"} after the upgrade, but ${TYPES[wanted.type] ?? "something else"} in a new installation, so files are missing or in the wrong place.`;
      // A package's documentation may always be missing: Policy 12.3.
      found.push({ isFault: !path.startsWith("usr/share/doc/"), problem, fix: typeAdvice(path, wanted, present) });
    } else if (present.access !== wanted.access || present.content !== wanted.content) changed.push(path);
  }
  if (missing.length)
    found.push({
      isFault: true,
      problem: `A new installation has these files, but they are missing after the upgrade: ${someOf(missing, 10)}.`,
      fix: 'If a file came from another package, name that package in "replaces" and "breaks". Otherwise, check what the old postrm removes.',
    });
  if (changed.length)
    found.push({
      isFault: false,
      problem: `After the upgrade these files have a different mode, owner, size or target than in a new installation: ${someOf(changed, 10)}.`,
      fix: 'dpkg does not change a folder that exists. If it matters, correct it in "postinst".',
    });
  return found;
}

/** Other programs act on what is in these folders, whether or not a package still wants it. */
const ACTED_ON = /^etc\/(cron\.\w+|[^/]+\.d|[^/]+\/[^/]+\.d|systemd\/\w+|xdg\/autostart)\//;

function obsoleteConffiles({ obsolete, earlierFiles, upgraded }: Comparison): Found[] {
  const gone = [...earlierFiles.keys()].filter(
    (path) => !upgraded.has(path) && /\/(s?bin|libexec|lib|games)\//.test(path),
  );
  return [...obsolete].map(([path, text]) => {
    const words = new Set(text.replace(/^\s*#.*/gm, "").match(/[\w./+-]+/g));
    const called = gone.find((program) => words.has(`/${program}`) || words.has(posix.basename(program)));
    // Debian's habit is to test for the program first, so that such a file does no harm.
    const isGuarded = /(test|\[) +(! +)?-[xef] |command -v/.test(text);
    return {
      isFault: called !== undefined && ACTED_ON.test(path) && !isGuarded,
      problem: `/${path} stays after the upgrade, although the package no longer has it.${called ? ` It refers to /${called}, which no longer exists.` : ""}`,
      fix: `Add this line: transitions: rm_conffile /${path}`,
    };
  });
}

/** What the maintainer scripts make only on a first installation. */
function unmade({ empty, installed, upgraded, shipped }: Comparison): Found[] {
  const isUnmade = (path: string) =>
    installed.has(path) && !empty.has(path) && !shipped.has(path) && !upgraded.has(path);
  const tops = [...installed.keys()].filter((path) => isUnmade(path) && !isUnmade(posix.dirname(path))).sort();
  if (tops.length === 0) return [];
  const problem = `A new installation creates these files, but an upgrade does not: ${someOf(tops, 10)}.`;
  return [
    { isFault: false, problem, fix: 'If the program needs them, let "postinst" create them during an upgrade too.' },
  ];
}

export function compareFiles(comparison: Comparison, trial: TrialCase): GateFinding[] {
  const found = [...shippedDifferences(comparison), ...obsoleteConffiles(comparison), ...unmade(comparison)];
  return found.map((each) => ({ ...each, subject: titleOf(trial.debs), who: upgradingUsers(trial) }));
}
