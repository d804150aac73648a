import { about, UsageError, UserError } from "../base/errors";
import type { Block, Reporter } from "../base/reporter";
import { count, words } from "../base/text";
import { type Command, JSON_OPTION, refuseOperands } from "../invocation/command";
import { KEY_OPTION, keysToCheckWith } from "../invocation/public-keys";
import { targetToRead } from "../invocation/reading";
import { locationOf } from "../invocation/settings";
import { explicit, lines, off, wordList } from "../options/option";
import { WRITE_OPTIONS } from "../options/repository";
import { resolve } from "../options/resolve";
import { fingerprintOf, type Key, readKeys } from "../pgp/keys";
import { type Finding, verifySuite } from "../repo/audit/verify";
import { verifySite } from "../repo/audit/verify-site";
import { UNKNOWN_URL } from "../repo/client/sources";
import { clientKeys } from "../repo/export/client-keys";
import type { Entry } from "../repo/model/entry";
import { readEntries } from "../repo/model/indexes";
import { readReleaseFiles, type ReleaseFile } from "../repo/model/release-file";
import { folderOfSuite, offeredKey } from "../repo/read/as-client";
import { foldersIn } from "../repo/read/load";
import { renderedFiles } from "../repo/render/derived-files";
import type { Target } from "../repo/transaction/target";
import { inspect, unfinishedChange } from "../repo/transaction/transaction";
import { webTarget } from "../repo/transaction/web-target";
import type { Reader, View } from "../store/store";
import { readerAt } from "../store/web";

export const VERIFY_OPTIONS = {
  ...KEY_OPTION,
  suite: explicit(
    wordList("The suites to check. Use `./` for a flat repository. Default: all suites that can be found."),
  ),
  deep: explicit(off("Also download every package and page, and check hashes and embedded signatures.")),
  base: explicit(
    lines(
      "Other repositories that can satisfy dependencies, such as the distro's archive. Each line is `URL SUITE [COMPONENT...]`, or a suite of this repository. With this option, an unmet dependency is a fault.",
    ),
  ),
  ...JSON_OPTION,
};

const OPTIONS = { ...VERIFY_OPTIONS, ...WRITE_OPTIONS };

async function findSuites(view: View): Promise<string[]> {
  const suites = foldersIn(await view.list("dists")).map((folder) => folder.slice("dists/".length));
  return suites.length || (await view.existing(["InRelease", "Release"])).size === 0 ? suites : ["./"];
}

/** Nothing is signed on the strength of a base suite, so its own signature is not asked for. */
async function readBase(own: Reader, line: string, architectures: string[]): Promise<Entry[]> {
  const parts = words(line.replace(/^deb\s+(\[.*?\]\s+)?/, ""));
  const [url, suite = "", ...components] = parts.length === 1 ? [undefined, ...parts] : parts;
  const reader = url ? await readerAt(url) : own;
  const [releaseFile] = await readReleaseFiles(reader, folderOfSuite(suite), { keys: [], trust: "ever" });
  if (!releaseFile)
    throw new UserError(`there is no suite ${suite}.`, 'Write it like "https://example.org/debian bookworm main".');
  return readEntries(reader, releaseFile, ({ kind, component, architecture }) => {
    return (
      kind === "deb" &&
      (components.length === 0 || components.includes(component)) &&
      [...architectures, "all", undefined].includes(architecture)
    );
  });
}

async function ownKeys(view: View, reporter: Reporter): Promise<Key[]> {
  const offered = await offeredKey(view);
  if (!offered) throw new UsageError("verify needs the repository's public key.", "Give it with --key FILE.");
  const keys = await about("key.asc", () => readKeys([offered]));
  reporter.warn(
    `No --key is given, so the repository's own key is used (${keys.map(fingerprintOf).join(", ")}). This shows that the repository is not damaged, but not who signed it.`,
  );
  return keys;
}

/** The site as an export for `url` has it, and as one without an address does. Nothing where that is the signed one. */
async function exportedSites(target: Target, keys: Key[], url: string | undefined): Promise<Map<string, Buffer>[]> {
  const siteAt = (address: string) =>
    inspect(target, keys, async (repo) => {
      const isOther = address === UNKNOWN_URL ? !repo.profile.url : address !== repo.profile.url;
      return isOther ? renderedFiles(repo, await clientKeys(repo, keys), address) : new Map<string, Buffer>();
    });
  try {
    return [await siteAt(UNKNOWN_URL), ...(url ? [await siteAt(url.replace(/\/+$/, ""))] : [])];
  } catch (error) {
    // The suites' own findings say what is wrong.
    if (error instanceof UserError) return [];
    throw error;
  }
}

export const verify: Command = {
  operands: "[URL]",
  options: OPTIONS,
  async run({ given, operands, reporter, output }) {
    refuseOperands(operands, 1);
    const values = await resolve(OPTIONS, given);
    const target = operands[0]
      ? webTarget(operands[0], values.suite)
      : await targetToRead(locationOf(values), values.suite);
    const view = await target.store.open("read");
    const suites = values.suite.length ? values.suite : await findSuites(view);
    if (suites.length === 0)
      throw new UserError(
        `No suite was found in ${target.store.name}.`,
        "Check the URL, or name the suite with --suite.",
      );
    const givenKeys = await keysToCheckWith(values);
    const keys = givenKeys.length ? givenKeys : await ownKeys(view, reporter);
    const bases = new Map<string, Promise<Entry[][]>>();
    const base = async (architectures: string[]) => {
      const reading =
        bases.get(architectures.join()) ??
        Promise.all(values.base.map((line) => about("base", () => readBase(view, line, architectures))));
      bases.set(architectures.join(), reading);
      return (await reading).flat();
    };

    const findings: Finding[] = [];
    const seen: Set<string> = new Set();
    const rows: string[][] = [];
    const releaseFiles: ReleaseFile[] = [];
    for (const suite of suites) {
      const result = await verifySuite(
        { reader: view, keys, deep: values.deep, base: values.base.length ? base : undefined, reporter },
        suite,
        seen,
      );
      findings.push(...result.findings);
      if (result.releaseFile && !suite.includes("/snapshots/")) releaseFiles.push(result.releaseFile);
      rows.push([
        suite,
        String(result.packages),
        result.findings.some(({ severity }) => severity === "fault") ? "FAULT" : "ok",
      ]);
    }
    const address = values.url ?? (view.isUnlistable ? (operands[0] ?? values.repository) : undefined);
    const exported = () => exportedSites(target, keys, address);
    const isComplete = values.suite.length === 0 && !view.isUnlistable;
    findings.push(...(await verifySite({ view, keys, deep: values.deep, suites: releaseFiles, isComplete, exported })));
    const faults = findings.filter(({ severity }) => severity === "fault");
    if (faults.length && view.isUnfinished?.()) reporter.warn(unfinishedChange(target.store.name).message);
    const result = { ok: faults.length === 0, suites, findings };
    const blocks: Block[] = [
      { columns: ["Suite", "Packages", "Result"], rows },
      ...findings.map(({ severity, suite, message }) => ({ text: `${severity} in ${suite}: ${message}` })),
    ];
    output("result", JSON.stringify(result));
    if (values.json) reporter.json(result);
    else reporter.report(blocks);
    if (faults.length)
      throw new UserError(
        `${target.store.name} has ${count(faults.length, "fault")}. The first: ${faults[0]?.message.split("\n", 1).join("") ?? ""}`,
      );
  },
};
