import { basename } from "node:path";
import type { Folder } from "../../base/folder";
import { count } from "../../base/text";
import { type Key } from "../../pgp/keys";
import { expiry } from "../../repo/read/as-client";
import { load } from "../../repo/read/load";
import type { Target } from "../../repo/transaction/target";
import { findTagScheme } from "../survey/tags";
import { findWorkflows } from "../workflows";
import { missing, ok, partial, type Result } from "./check";

async function firstStep(top: Folder): Promise<string> {
  const importing = findWorkflows(top).find(({ text }) => text.includes("/import.yml@"));
  return importing
    ? `Run: gh workflow run ${basename(importing.path)}`
    : `Push a tag such as ${(await findTagScheme(top, [])).next}.`;
}

export async function checkRepository({ store }: Target, keys: Key[], top: Folder): Promise<Result[]> {
  const { suites } = await load(await store.open("read"), { keys, adopt: false, thorough: true });
  if (suites.length === 0) return [partial(`Nothing is published in ${store.name} yet.`, await firstStep(top))];
  return suites.map(({ name, entries, published }) => {
    const expired = published && expiry(published.releaseFile);
    return expired
      ? missing(expired, 'Run "debship refresh", and put it on a schedule.')
      : ok(`${name} has ${count(entries.length, "package")}${keys.length ? ", signed with this key" : ""}.`);
  });
}

export const noRepository = (): Result[] => [
  partial(
    "The repository is not known, so it is not checked.",
    "Give --repository, or add a GitHub remote called origin.",
  ),
];
