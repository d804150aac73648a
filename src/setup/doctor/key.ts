import { isDefined } from "../../base/collections";
import { isFile } from "../../base/paths";
import { readText } from "../../base/text";
import { fingerprintOf, type Key } from "../../pgp/keys";
import { type KeySettings, loadSigning } from "../../repo/transaction/signing";
import type { Target } from "../../repo/transaction/target";
import type { Checkout } from "../checkout";
import { SECRET_NAME, secretCommand } from "../key-file";
import { findWorkflows } from "../workflows";
import { ok, partial, type Result } from "./check";

/** `keys` are those that it could load, for the repository's check. */
export async function checkKey(settings: KeySettings, keyFile: string): Promise<{ results: Result[]; keys: Key[] }> {
  const isGiven = settings.secretKeys.length + settings.gpgKeys.length > 0;
  const given = !isGiven && isFile(keyFile) ? [readText(keyFile)] : settings.secretKeys;
  if (!isGiven && given.length === 0) {
    const fix = 'Give --signing-key FILE, or make one with "debship init".';
    return { results: [partial("No signing key was given or found, so the key is not checked.", fix)], keys: [] };
  }
  const { signers } = await loadSigning({ ...settings, secretKeys: given });
  const results = signers.map(({ key, warning }) =>
    warning
      ? partial(`Key ${fingerprintOf(key)} expires soon.`, warning)
      : ok(`Key ${fingerprintOf(key)} can sign for apt.`),
  );
  return { results, keys: signers.map(({ key }) => key) };
}

export async function checkSecret({ onGitHub }: Target, { top, keyFile }: Checkout): Promise<Result[]> {
  const wanted = findWorkflows(top)
    .map(({ text }) => /signing-key: *\$\{\{ *secrets\.(\w+)/.exec(text)?.[1])
    .find(isDefined);
  const api = onGitHub?.api;
  // Only an administrator's token may list secrets.
  const listed =
    wanted &&
    (await api
      ?.once("list the secrets", ({ rest }, repository) =>
        rest.actions.listRepoSecrets({ ...repository, per_page: 100 }),
      )
      .catch(() => undefined));
  if (!wanted || !listed) return [];
  const isSet = listed.data.secrets.some(({ name }) => name === wanted);
  return [
    isSet
      ? ok(`The secret ${wanted} is set.`)
      : partial(
          `The repository has no secret ${wanted} of its own.`,
          secretCommand(keyFile).replace(SECRET_NAME, wanted),
        ),
  ];
}
