// Other names of a suite, which other tools make as links below dists/. A link counts only once it is signed.
import { posix } from "node:path";
import { words } from "../../base/text";
import { ALL_DISTROS } from "../../distro/distros";
import type { Listed } from "../../store/store";
import { isOurs } from "./release-file";
import type { State } from "./state";
import type { Suite } from "./suite";

export const ALIASES_FIELD = "Aliases";

/** The suite that each name stands for. */
export type Aliases = Map<string, string>;

/** Builds that nobody has reviewed go to these, so none is ever another name of a suite. */
export function isForBuilds(name: string): boolean {
  const distro = ALL_DISTROS.find(({ codename }) => name.startsWith(`${codename}-`));
  return /^(pr-\d+|branch-.*|nightly)$/.test(distro ? name.slice(distro.codename.length + 1) : name);
}

/** The links directly below dists/ that lead to one of `suites`. */
export function linksIn(listing: Listed[], suites: string[]): Aliases {
  const links: Aliases = new Map();
  for (const { path, target } of listing) {
    if (target === undefined || !/^dists\/[^/\s=]+$/.test(path)) continue;
    const candidates = [posix.relative("dists", posix.join("dists", target)), posix.basename(target)];
    const suite = candidates.find((name) => suites.includes(name));
    if (suite) links.set(posix.basename(path), suite);
  }
  return links;
}

export function signedAliases({ fields }: State): Aliases {
  return new Map(words(fields.get(ALIASES_FIELD)).map((pair) => pair.split(/=(.*)/, 2) as [string, string]));
}

export function signAliases({ fields }: State, aliases: Aliases): void {
  fields.set(ALIASES_FIELD, [...aliases].map(([name, suite]) => `${name}=${suite}`).join(" ") || undefined);
}

/** debship makes no links, and gives a suite of its own the folder's name in both fields. */
function isFromAnotherTool({ name, fields, published }: Suite): boolean {
  const isForeign = published !== undefined && !isOurs(published.releaseFile);
  return isForeign || fields.get("Suite") !== name || fields.get("Codename") !== name;
}

/** Those that are signed, and those that the next change signs: when a tree is taken over, or with `adopt`. */
export function trustedAliases(state: State, suites: Suite[], listing: Listed[], adopt: boolean): Aliases {
  if (state.problem && !adopt) return new Map();
  const aliases = signedAliases(state);
  const names = suites.map(({ name }) => name);
  const isFirstLook = !state.published && !state.problem;
  const takenOver = suites.filter(isFromAnotherTool).map(({ name }) => name);
  for (const [name, suite] of linksIn(listing, names))
    if (!isForBuilds(name) && (adopt || (isFirstLook && takenOver.includes(suite)))) aliases.set(name, suite);
  return aliases;
}
