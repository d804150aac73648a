import { UserError } from "../base/errors";
import { Folder } from "../base/folder";
import { count } from "../base/text";
import { fullName } from "../github/context";
import { type Command, type Invocation, JSON_OPTION, refuseOperands } from "../invocation/command";
import { keySettingsOf, locationOf } from "../invocation/settings";
import type { Given } from "../options/option";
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

const NEXT_LINE = `\n${" ".repeat(21)}`;

const LOCATION_INPUTS = ["repository", "branch", "directory", "pages-workflow"];

/** Where the workflow publishes to, as far as it says so in plain words. */
function workflowLocation(top: Folder): Given {
  const location: Given = new Map();
  const uses = findWorkflows(top).flatMap((file) => readUses(file).uses);
  for (const [name, value] of uses.flatMap(({ inputs }) => [...inputs])) {
    if (LOCATION_INPUTS.includes(name) && typeof value === "string" && !value.includes("${{"))
      location.set(name, [value]);
  }
  return location;
}

async function audit({ given }: Invocation): Promise<{ checks: Check[]; json: boolean }> {
  const checkout = await findCheckout();
  const { top } = checkout;
  // Paths among the flags start from where the user stands, and those in the project's files from its top.
  const configFolder = given.has("config") ? new Folder() : top;
  const layers = await gatherLayers(JSON_OPTION, given);
  const { json } = valuesOf(JSON_OPTION, layers);
  const checks = [
    ...(await checking("config", () => checkConfig(configFolder, given.get("config")?.[0]))),
    ...(await checking("workflow", () => checkWorkflows(checkout))),
  ];
  const isConfigSound = checks[0]?.status === "ok";
  const { direct, config: fromFile } = await gatherLayers(
    isConfigSound ? OPTIONS : WITHOUT_CONFIG,
    given,
    configFolder,
  );
  const fromWorkflow = await Promise.resolve()
    .then(() => workflowLocation(top))
    .catch(() => []);
  const values = valuesOf(WRITE_OPTIONS, { direct: new Map([...fromWorkflow, ...direct]), config: fromFile });
  let keys: Key[] = [];
  const keyChecks = await checking("key", async () => {
    const loaded = await checkKey(keySettingsOf(values), checkout.keyFile);
    keys = loaded.keys;
    return loaded.results;
  });
  checks.push(...keyChecks);
  const named = values.repository;
  const isBelowTop = named !== undefined && !direct.has("repository") && /^\.{1,2}(\/|$)/.test(named);
  const address = (isBelowTop ? top.at(named) : named) ?? (checkout.repository && fullName(checkout.repository));
  const later: Check[] = [];
  const found = await checking("repository", async () => {
    if (!address) return noRepository();
    const target = await findTarget({ ...locationOf(values), repository: address });
    later.push(...(await checking("pages", () => checkPages(target, checkout, values["pages-workflow"]))));
    checks.push(...(await checking("key", () => checkSecret(target, checkout))));
    return checkRepository(target, keys, top);
  });
  return { checks: [...checks, ...found, ...later], json };
}

function statusOf(missing: number, isReady: boolean): string {
  if (missing) return "NOT READY";
  return isReady ? "READY" : "PARTIAL";
}

export const doctor: Command = {
  operands: "",
  options: OPTIONS,
  async run(invocation) {
    refuseOperands(invocation.operands);
    const { checks, json } = await audit(invocation);
    const missing = checks.filter(({ status }) => status === "missing").length;
    const isReady = checks.every((check) => check.status === "ok");
    const status = statusOf(missing, isReady);
    const lines = checks.map(
      ({ area, status: mark, message, cure }) =>
        `${mark.padEnd(8)} ${area.padEnd(11)} ${[...message.split("\n"), cure ?? []].flat().join(NEXT_LINE)}`,
    );
    if (json) invocation.reporter.json({ status, checks });
    else invocation.reporter.report([{ text: lines.join("\n") }, { heading: status }]);
    if (missing) throw new UserError(`${count(missing, "thing")} must be fixed before a release can work.`);
  },
};
