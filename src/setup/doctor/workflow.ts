import { unknownName } from "../../base/suggest";
import { BUILD_OPTIONS } from "../../options/build";
import { readConfig } from "../../options/config";
import { GITHUB_OPTIONS } from "../../options/import";
import { PUBLISH_OPTIONS } from "../../options/repository";
import { BUILD_JOB_OPTIONS, PUBLISH_JOB_OPTIONS, RELEASE_OPTIONS } from "../../options/workflow";
import type { Checkout } from "../checkout";
import { SECRET_NAME } from "../key-file";
import { child, findWorkflows, PLACEHOLDER_OWNER, readUses, type Use } from "../workflows";
import { checkBuild } from "./build";
import { missing, ok, type Result } from "./check";
import { checkImportTriggers } from "./import-triggers";
import { checkTodos } from "./todos";
import { checkTriggers } from "./triggers";

const KNOWN_INPUTS = Object.keys({
  ...BUILD_OPTIONS,
  ...GITHUB_OPTIONS,
  ...PUBLISH_OPTIONS,
  ...BUILD_JOB_OPTIONS,
  ...PUBLISH_JOB_OPTIONS,
  ...RELEASE_OPTIONS,
  run: "",
  key: "",
});

const publishesBuilds = ({ part }: Use) => part === "release" || part === "publish";
const imports = ({ part, inputs }: Use) =>
  part === "import" || [inputs.get("run")].some((run) => typeof run === "string" && /^\s*import\b/m.test(run));

function checkUse(path: string, use: Use): Result[] {
  const { uses, isWorkflow, inputs, secrets, permissions } = use;
  const results: Result[] = [];
  if (uses.startsWith(`${PLACEHOLDER_OWNER}/`))
    results.push(
      missing(
        `${path} still says ${PLACEHOLDER_OWNER}/debship.`,
        `Replace ${PLACEHOLDER_OWNER} with the GitHub account that debship comes from.`,
      ),
    );
  for (const name of [...inputs.keys()].filter((input) => !KNOWN_INPUTS.includes(input))) {
    const [problem = "", fix = ""] = unknownName("input", name, KNOWN_INPUTS).message.split("\n");
    results.push(missing(`${path}: ${problem}`, fix));
  }
  if (!publishesBuilds(use) && !imports(use)) return results;
  const hasKey = isWorkflow
    ? secrets === "inherit" ||
      inputs.has("environment") ||
      ["signing-key", SECRET_NAME].some((name) => child(secrets, name))
    : inputs.has("signing-key");
  if (!hasKey && !inputs.has("gpg-key")) {
    results.push(
      missing(
        `${path} passes no signing key.`,
        `Under "${isWorkflow ? "secrets" : "with"}:", add: signing-key: \${{ secrets.${SECRET_NAME} }}`,
      ),
    );
  }
  const needed = [
    ...(inputs.has("repository") ? [] : [["contents", "push"]]),
    ...(["repository", "pages-workflow", "url", "ssh-key"].some((name) => inputs.has(name) || child(secrets, name))
      ? []
      : [["pages", "start a Pages build"]]),
    ...(inputs.get("attest") === "true"
      ? [
          ["id-token", "sign an attestation"],
          ["attestations", "store an attestation"],
        ]
      : []),
  ];
  for (const [scope = "", act = ""] of permissions === "write-all" ? [] : needed)
    if (child(permissions, scope) !== "write")
      results.push(missing(`${path} does not let the job ${act}.`, `Give it "permissions: ${scope}: write".`));
  return results;
}

export async function checkWorkflows(checkout: Checkout): Promise<Result[]> {
  const workflows = findWorkflows(checkout.top).map((file) => ({ path: file.path, ...readUses(file) }));
  const results = workflows.flatMap(({ path, uses }) => uses.flatMap((use) => checkUse(path, use)));
  for (const { path, uses } of workflows) {
    results.push(...checkTodos(checkout.top, path));
    for (const use of uses.filter(({ part, isWorkflow }) => isWorkflow && (part === "release" || part === "build")))
      results.push(
        ...(await checkBuild(use, checkout)).map((result) => ({ ...result, message: `${path}: ${result.message}` })),
      );
  }
  const [first, ...others] = workflows.filter(({ uses }) => uses.some(publishesBuilds));
  if (first) results.push(...(await checkTriggers([first, ...others], checkout)));
  const importing = workflows.filter(({ uses }) => uses.some(imports));
  for (const { path, triggers, uses } of importing) {
    const named = uses.map(({ inputs }) => inputs.get("config")).find((config) => typeof config === "string");
    // A fault of the config file is reported on its own.
    const config = await readConfig(named, checkout.top).catch(() => undefined);
    results.push(...checkImportTriggers(checkout.top, path, triggers, config?.upstreams !== undefined));
  }
  const publisher = first ?? importing[0];
  if (!publisher) return [...results, missing("No workflow publishes with debship.", 'Run "debship init".')];
  return results.length ? results : [ok(`${publisher.path} publishes with debship.`)];
}
