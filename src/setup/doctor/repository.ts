import { basename } from "node:path";
import { isDefined } from "../../base/collections";
import type { Folder } from "../../base/folder";
import { count } from "../../base/text";
import { type Key } from "../../pgp/keys";
import { verifySite } from "../../repo/audit/verify-site";
import { futureDate, type ReleaseFile } from "../../repo/model/release-file";
import { expiry } from "../../repo/read/as-client";
import { load } from "../../repo/read/load";
import type { Target } from "../../repo/transaction/target";
import type { View } from "../../store/store";
import { findTagScheme } from "../survey/tags";
import { findWorkflows } from "../workflows";
import { missing, ok, partial, type Result } from "./check";

async function firstStep(top: Folder): Promise<string> {
  const importing = findWorkflows(top).find(({ text }) => text.includes("/import.yml@"));
  return importing
    ? `Run: gh workflow run ${basename(importing.path)}`
    : `Push a tag such as ${(await findTagScheme(top, [])).next}.`;
}

/** Without a key, the signed list of the site's files says nothing. */
async function checkSite(view: View, keys: Key[], suites: ReleaseFile[]): Promise<Result[]> {
  const findings = keys.length ? await verifySite({ view, keys, deep: false, suites, isComplete: true }) : [];
  return findings.map(({ kind, severity, message }) => {
    if (kind === "link") return partial(message, 'Delete the link, or sign it with "debship refresh --adopt".');
    const fix = `Run "debship refresh${kind === "state" ? " --adopt" : ""}", which restores what was signed.`;
    return severity === "fault" ? missing(message, fix) : partial(message, fix);
  });
}

export async function checkRepository({ store }: Target, keys: Key[], top: Folder): Promise<Result[]> {
  const view = await store.open("read");
  if (view.isUnfinished?.())
    return [partial(`The last change to ${store.name} is not finished.`, 'Run "debship refresh".')];
  const { suites } = await load(view, { keys, adopt: false, thorough: true });
  if (suites.length === 0) return [partial(`Nothing is published in ${store.name} yet.`, await firstStep(top))];
  const results = suites.map(({ name, entries, published }) => {
    const expired = published && expiry(published.releaseFile);
    const early = published && futureDate(published.releaseFile);
    if (expired) return missing(expired, 'Run "debship refresh", and put it on a schedule.');
    if (early) return missing(early, "Check the clock of the machine that publishes.");
    return ok(`${name} has ${count(entries.length, "package")}${keys.length ? ", signed with this key" : ""}.`);
  });
  const releaseFiles = suites.map(({ published }) => published?.releaseFile).filter(isDefined);
  return [...results, ...(await checkSite(view, keys, releaseFiles))];
}

export const noRepository = (): Result[] => [
  partial(
    "The repository is not known, so it is not checked.",
    "Give --repository, or add a GitHub remote called origin.",
  ),
];
