import { UserError } from "../base/errors";
import { count } from "../base/text";
import { fullName } from "../github/context";
import { type Command, type Invocation, JSON_OPTION, refuseOperands } from "../invocation/command";
import { keySettingsOf, locationOf } from "../invocation/settings";
import { WRITE_OPTIONS } from "../options/repository";
import { gatherLayers, valuesOf } from "../options/resolve";
import type { Key } from "../pgp/keys";
import { findTarget } from "../repo/transaction/target";
import { findCheckout } from "../setup/checkout";
import { type Check, checking } from "../setup/doctor/check";
import { checkConfig } from "../setup/doctor/config";
import { checkKey, checkSecret } from "../setup/doctor/key";
import { checkPages } from "../setup/doctor/pages";
import { checkRepository, noRepository } from "../setup/doctor/repository";
import { checkWorkflows } from "../setup/doctor/workflow";
import { findWorkflows, readUses } from "../setup/workflows";

const { repository, branch, directory, token, config, passphrase } = WRITE_OPTIONS;
const WITHOUT_CONFIG = {
  repository,
  branch,
  directory,
  token,
  "signing-key": WRITE_OPTIONS["signing-key"],
  "gpg-key": WRITE_OPTIONS["gpg-key"],
  passphrase,
  ...JSON_OPTION,
};
const OPTIONS = { ...WITHOUT_CONFIG, config };

/** Where the workflow publishes to, as far as it says so in plain words. */
function workflowLocation(): [string, string[]][] {
  const inputs = findWorkflows()
    .flatMap((file) => readUses(file).uses)
    .flatMap((use) => [...use.inputs]);
  return inputs.flatMap(([name, value]) =>
    ["repository", "branch", "directory", "pages-workflow"].includes(name) &&
    typeof value === "string" &&
    !value.includes("${{")
      ? [[name, [value]]]
      : [],
  );
}

async function audit({ given }: Invocation): Promise<{ checks: Check[]; json: boolean }> {
  const checkout = await findCheckout();
  // Paths among the flags start from where the user stands.
  if (!given.has("config") && !given.has("repository")) process.chdir(checkout.top);
  const layers = await gatherLayers(JSON_OPTION, given);
  const { json } = valuesOf(JSON_OPTION, layers);
  const checks = [
    ...(await checking("config", () => checkConfig(given.get("config")?.[0]))),
    ...(await checking("workflow", () => checkWorkflows(checkout))),
  ];
  const isConfigSound = checks[0]?.status === "ok";
  const { direct, config: fromFile } = await gatherLayers(isConfigSound ? OPTIONS : WITHOUT_CONFIG, given);
  const fromWorkflow = await Promise.resolve()
    .then(workflowLocation)
    .catch(() => []);
  const values = valuesOf(WRITE_OPTIONS, { direct: new Map([...fromWorkflow, ...direct]), config: fromFile });
  const keys: Key[] = [];
  checks.push(...(await checking("key", () => checkKey(keySettingsOf(values), checkout.keyFile, keys))));
  const address = values.repository ?? (checkout.repository && fullName(checkout.repository));
  const later: Check[] = [];
  const found = await checking("repository", async () => {
    if (!address) return noRepository();
    const target = await findTarget({ ...locationOf(values), repository: address });
    later.push(...(await checking("pages", () => checkPages(target, values["pages-workflow"]))));
    checks.push(...(await checking("key", () => checkSecret(target, checkout.keyFile))));
    return checkRepository(target, keys);
  });
  return { checks: [...checks, ...found, ...later], json };
}

export const doctor: Command = {
  operands: "",
  options: OPTIONS,
  async run(invocation) {
    refuseOperands(invocation.operands);
    const { checks, json } = await audit(invocation);
    const lacking = checks.filter(({ status }) => status === "missing").length;
    const status = lacking ? "NOT READY" : checks.every((check) => check.status === "ok") ? "READY" : "PARTIAL";
    const lines = checks.map(
      ({ area, status: mark, message, cure }) =>
        `${mark.padEnd(8)} ${area.padEnd(11)} ${message}${cure ? `\n${" ".repeat(21)}${cure}` : ""}`,
    );
    if (json) invocation.reporter.json({ status, checks });
    else invocation.reporter.report([{ text: lines.join("\n") }, { heading: status }]);
    if (lacking) throw new UserError(`${count(lacking, "thing")} must be put right before a release can work.`);
  },
};
