import { about } from "../base/errors";
import { formatSize, KiB } from "../base/limits";
import type { Block } from "../base/reporter";
import { count } from "../base/text";
import { refuseOperands } from "../invocation/command";
import { SOME_SUITES, stepCommand, suitesToChange } from "../invocation/step";
import { keepOption } from "../options/repository";
import { keyExpiry } from "../pgp/health";
import { fingerprintOf, readKeys } from "../pgp/keys";
import { type Status, statusOf } from "../repo/audit/status";
import { publishedName } from "../repo/client/sources";
import type { Repository } from "../repo/model/repository";
import { readOne } from "../store/store";

/** The published copy, since that is the one that clients have. */
async function keysOf({ profile, stored }: Repository) {
  const name = publishedName(profile, "key.asc");
  const bytes = await readOne(stored.view, name, 1024 * KiB);
  const keys = await about(name, () => readKeys(bytes ? [bytes] : []));
  return Promise.all(
    keys.map(async (key) => {
      const { expires, isSoon } = await keyExpiry(key);
      return {
        fingerprint: fingerprintOf(key),
        expires: expires?.toISOString().replace(/\.\d+/, "") ?? null,
        due: isSoon,
      };
    }),
  );
}

function when(date: string | null): string {
  if (!date) return "never";
  const days = (Date.parse(date) - Date.now()) / 86_400_000;
  return `${date.slice(0, 10)} (${days < 0 ? "EXPIRED" : `in ${count(Math.floor(days), "day")}`})`;
}

const table = (heading: string, columns: string[], rows: string[][]): Block[] =>
  rows.length ? [{ heading }, { columns, rows }] : [];

function sizes({ size, prunable, snapshots, room }: Status, rule: string): Block[] {
  const megabytes = (bytes: number) => `${Math.round(bytes / 1e6)} MB`;
  const sentences = [
    `The packages use ${formatSize(size)}. Pruning ${rule} would free ${formatSize(prunable)}.`,
    snapshots.count > 0 && `${formatSize(snapshots.size)} is used only by ${count(snapshots.count, "snapshot")}.`,
    room &&
      `On the branch, ${megabytes(room.left)} is left of the ${megabytes(room.limit)} that GitHub Pages serves. The largest file is ${formatSize(room.largestFile)}, and the limit is ${formatSize(room.fileLimit)}.`,
  ];
  return sentences.filter((text) => typeof text === "string").map((text) => ({ text }));
}

function findings({ suites }: Status): Block[] {
  const bare = suites.filter(({ hasSources, withoutSource }) => !hasSources && withoutSource.length);
  const early = suites.map(({ notValidYet }) => notValidYet).filter((text) => text !== null);
  return [
    ...early.map((text) => ({ text })),
    ...table(
      "Architectures with an older version",
      ["Suite", "Package", "Architecture", "Version", "Newest"],
      suites.flatMap(({ suite, lagging }) =>
        lagging.map(({ name, architecture, version, newest }) => [suite, name, architecture, version, newest]),
      ),
    ),
    ...table(
      "Binary packages without a source package",
      ["Suite", "Package", "Version", "Architecture", "Source"],
      suites
        .filter(({ hasSources }) => hasSources)
        .flatMap(({ suite, withoutSource }) =>
          withoutSource.map(({ name, version, architecture, source }) => [suite, name, version, architecture, source]),
        ),
    ),
    ...(bare.length ? [{ text: `There are no source packages in ${bare.map(({ suite }) => suite).join(", ")}.` }] : []),
    ...table(
      "Overrides",
      ["Suite", "Override"],
      suites.flatMap(({ suite, overrides }) => overrides.map((line) => [suite, line])),
    ),
  ];
}

export const status = stepCommand({
  operands: "",
  options: {
    keep: keepOption("The `keep` value to use when calculating how much space `prune` would free. Default: `1`."),
    ...SOME_SUITES,
  },
  prepare({ keep, suite: names }, operands) {
    refuseOperands(operands);
    return {
      async look(repo, { isGit }) {
        const found = await statusOf(repo, suitesToChange(repo, names), keep ?? (() => ({ versions: 1 })), isGit);
        const keys = await keysOf(repo);
        const rows = found.suites.map(({ suite, frozen, packages, size, prunable, expires }) => [
          suite + (frozen ? " (frozen)" : ""),
          String(packages),
          formatSize(size),
          formatSize(prunable),
          when(expires),
        ]);
        const keyRows = keys.map(({ fingerprint, expires, due }) => [
          fingerprint,
          when(expires) + (due ? ": renew it" : ""),
        ]);
        const blocks = [
          ...table("Suites", ["Suite", "Packages", "Size", "Prunable", "Expires"], rows),
          ...sizes(found, keep ? 'by "keep"' : "to the newest versions"),
          ...table("Keys", ["Fingerprint", "Expires"], keyRows),
          ...findings(found),
        ];
        return { blocks, json: { ...found, keys } };
      },
    };
  },
});
