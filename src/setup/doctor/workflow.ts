import { unknownName } from "../../base/suggest";
import { BUILD_OPTIONS } from "../../options/build";
import { PUBLISH_OPTIONS } from "../../options/repository";
import { BUILD_JOB_OPTIONS, PUBLISH_JOB_OPTIONS } from "../../options/workflow";
import type { Tree } from "../../options/yaml";
import { SECRET_NAME } from "../key-file";
import { child, findWorkflows, PLACEHOLDER_OWNER, readUses, type Use } from "../workflows";
import { missing, ok, partial, type Result } from "./check";

const KNOWN_INPUTS = Object.keys({
  ...BUILD_OPTIONS,
  ...PUBLISH_OPTIONS,
  ...BUILD_JOB_OPTIONS,
  ...PUBLISH_JOB_OPTIONS,
  run: "",
  key: "",
});

function checkUse(path: string, { uses, part, isWorkflow, inputs, secrets, permissions }: Use): Result[] {
  const results: Result[] = [];
  if (uses.startsWith(`${PLACEHOLDER_OWNER}/`))
    results.push(
      missing(`${path} still says ${PLACEHOLDER_OWNER}/debship.`, "Put in the GitHub account that debship comes from."),
    );
  for (const name of [...inputs.keys()].filter((input) => !KNOWN_INPUTS.includes(input))) {
    const [problem = "", cure = ""] = unknownName("input", name, KNOWN_INPUTS).message.split("\n");
    results.push(missing(`${path}: ${problem}`, cure));
  }
  if (part !== "release" && part !== "publish") return results;
  if (!(isWorkflow ? child(secrets, "signing-key") : inputs.get("signing-key"))) {
    results.push(
      missing(
        `${path} passes no signing key.`,
        `Under "${isWorkflow ? "secrets" : "with"}:", add: signing-key: \${{ secrets.${SECRET_NAME} }}`,
      ),
    );
  }
  const grants = (scope: string) =>
    inputs.has("repository") || permissions === "write-all" || child(permissions, scope) === "write";
  if (!grants("contents"))
    results.push(missing(`${path} does not let the job push.`, 'Give it "permissions: contents: write".'));
  if (!grants("pages"))
    results.push(partial(`${path} does not let the job start a Pages build.`, 'Give it "permissions: pages: write".'));
  return results;
}

function runsOnTags(triggers: Tree): boolean {
  const names = triggers instanceof Map ? [...triggers.keys()] : [triggers].flat();
  const push = child(triggers, "push");
  const onlyBranches =
    (child(push, "branches") ?? child(push, "branches-ignore")) !== undefined &&
    (child(push, "tags") ?? child(push, "tags-ignore")) === undefined;
  return names.includes("release") || names.includes("workflow_call") || (names.includes("push") && !onlyBranches);
}

export function checkWorkflows(): Result[] {
  const workflows = findWorkflows().map((file) => ({ path: file.path, ...readUses(file) }));
  const publishing = workflows.filter(({ uses }) => uses.some(({ part }) => part === "release" || part === "publish"));
  const results = workflows.flatMap(({ path, uses }) => uses.flatMap((use) => checkUse(path, use)));
  const [first] = publishing;
  if (!first) return [...results, missing("No workflow publishes with debship.", 'Run "debship init".')];
  if (!publishing.some(({ triggers }) => runsOnTags(triggers)))
    results.push(partial(`${first.path} does not run when a tag is pushed.`, 'Add: on: push: tags: ["v*"]'));
  return results.length ? results : [ok(`${first.path} publishes with debship.`)];
}
