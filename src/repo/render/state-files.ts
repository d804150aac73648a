// From the state in memory to the files that publish it.
import { bytesPayload, hasPayload } from "../../base/payload";
import { formatFileList } from "../../debian/control";
import { clearsign } from "../../pgp/signatures";
import type { Signer } from "../../pgp/signers";
import type { Change, Write } from "../../store/store";
import { signAliases, signedAliases } from "../model/aliases";
import { FORMAT } from "../model/release-file";
import type { Repository } from "../model/repository";
import { OLD_RETIRED } from "../model/pool-names";
import { formatRevision, STATE_FIELD } from "../model/state";
import { STATE_FOLDER, STATE_PATH } from "../model/table";

export function updateAliases({ state, stored, suites, warnings }: Repository): void {
  const before = signedAliases(state);
  const aliases = new Map([...stored.aliases].filter(([, suite]) => suites.has(suite)));
  for (const [name, suite] of aliases)
    if (before.get(name) !== suite) warnings.push(`The link dists/${name} is now signed as another name of ${suite}.`);
  signAliases(state, aliases);
}

export async function renderState({ state, stored }: Repository, signers: Signer[]): Promise<Omit<Change, "message">> {
  const files = state.files();
  const fields = state.fields
    .copy()
    .set("Debship-Format", String(FORMAT))
    .set(STATE_FIELD, formatRevision(state.next))
    .set("SHA256", formatFileList(files));
  const writes: Write[] = [
    ...files.filter(hasPayload).map(({ path, payload }) => ({ path: `${STATE_FOLDER}/${path}`, payload })),
    { path: STATE_PATH, payload: bytesPayload(await clearsign(signers, fields.toString())) },
  ].map((file) => ({ ...file, phase: "switch" }));
  const wanted = new Set([STATE_PATH, ...files.map(({ path }) => `${STATE_FOLDER}/${path}`)]);
  const isRebuilt = !state.published || state.problem !== undefined;
  const before = isRebuilt
    ? [
        ...(await stored.view.list(STATE_FOLDER)).map(({ path }) => path),
        ...(await stored.view.existing([OLD_RETIRED])),
      ]
    : state.listed.map(({ path }) => `${STATE_FOLDER}/${path}`);
  return { writes, deletions: before.filter((path) => !wanted.has(path)) };
}
