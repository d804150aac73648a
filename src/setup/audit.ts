// The checks behind `debship doctor`. None of them writes anything.
import { about, messageOf, UserError } from "../base/errors";
import { isFile } from "../base/paths";
import { unknownName } from "../base/suggest";
import { count, readText } from "../base/text";
import { controlFields } from "../build/control-fields";
import { Draft } from "../build/draft";
import { fileMapping, ownership } from "../build/mapping";
import { toDebianVersion } from "../build/tag-version";
import { lookUpSite, siteProblem } from "../github/pages";
import { BUILD_OPTIONS, PACKAGE_OPTIONS } from "../options/build";
import { CONFIG_KEYS, defaultConfigFile, readConfig } from "../options/config";
import { type Given, readValues } from "../options/option";
import { PUBLISH_OPTIONS, type WriteValues } from "../options/repository";
import { BUILD_JOB_OPTIONS, PUBLISH_JOB_OPTIONS } from "../options/workflow";
import type { Tree } from "../options/yaml";
import { fingerprintOf, type Key } from "../pgp/keys";
import { load } from "../repo/load";
import { loadSigning } from "../repo/session";
import type { Target } from "../repo/target";
import { expiry } from "../repo/upstream";
import { SECRET_NAME, secretCommand } from "./key-file";
import { child, findWorkflows, PLACEHOLDER_OWNER, readUses, type Use } from "./workflows";

export interface Check {
  area: "config" | "workflow" | "key" | "repository" | "pages";
  /** `missing` stops a release; `partial` does not, or could not be checked from here. */
  status: "ok" | "partial" | "missing";
  message: string;
  cure?: string;
}

type Result = Omit<Check, "area">;

const ok = (message: string): Result => ({ status: "ok", message });
const partial = (message: string, cure: string): Result => ({ status: "partial", message, cure });
const missing = (message: string, cure: string): Result => ({ status: "missing", message, cure });

/** An error of the user's is a finding here, with its next step as the cure. */
export async function checking(area: Check["area"], work: () => Result[] | Promise<Result[]>): Promise<Check[]> {
  try {
    return (await work()).map((result) => ({ area, ...result }));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const lines = messageOf(error).split("\n");
    const cure = lines.length > 1 ? lines.pop() : "Correct it, and run doctor again.";
    return [{ area, status: "missing", message: lines.join(" "), cure }];
  }
}

/** All that can be told before the project is built. */
function checkOptions(given: Given): void {
  readValues(CONFIG_KEYS, given);
  const draft = new Draft(readValues(PACKAGE_OPTIONS, given));
  const { version, files, maintainer, description } = draft.values;
  if (version) about("version", () => toDebianVersion(version));
  for (const line of files) about("files", () => ownership(fileMapping(line).settings));
  // The workflow may give these two.
  draft.values.maintainer = maintainer ?? "Name <name@example.org>";
  draft.values.description = description ?? "description";
  controlFields(draft, "amd64");
}

export async function checkConfig(given?: string): Promise<Result[]> {
  const path = given ?? defaultConfigFile();
  if (!path) return [ok("There is no debship.yml, and none is needed.")];
  const { shared, packages } = await readConfig(path);
  for (const options of [shared, ...packages])
    checkOptions(new Map([...options].filter(([, pieces]) => !pieces.join().includes("${"))));
  return [ok(`${path} is valid.`)];
}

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

/** Adds what it can load to `keys`, for the repository's check. */
export async function checkKey(values: WriteValues, keyFile: string, keys: Key[]): Promise<Result[]> {
  const given = values["signing-key"].length ? values["signing-key"] : isFile(keyFile) ? [readText(keyFile)] : [];
  if (given.length === 0)
    return [
      partial(
        "The signing key is not at hand, so it is not checked.",
        'Give --signing-key FILE, or make one with "debship init".',
      ),
    ];
  const { signers } = await loadSigning({ ...values, "signing-key": given });
  keys.push(...signers.map(({ key }) => key));
  return signers.map(({ key, warning }) =>
    warning
      ? partial(`Key ${fingerprintOf(key)} expires soon.`, warning)
      : ok(`Key ${fingerprintOf(key)} can sign for apt.`),
  );
}

export async function checkSecret({ onGitHub }: Target, keyFile: string): Promise<Result[]> {
  const wanted = findWorkflows().flatMap(({ text }) => /signing-key: *\$\{\{ *secrets\.(\w+)/.exec(text)?.[1] ?? [])[0];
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

export async function checkRepository({ store }: Target, keys: Key[]): Promise<Result[]> {
  const { suites } = await load(await store.open("read"), { keys, adopt: false, thorough: true });
  if (suites.length === 0) return [partial(`Nothing is published in ${store.name} yet.`, "Push a tag such as v0.1.0.")];
  return suites.map(({ name, entries, published }) => {
    const expired = published && expiry(published.release);
    return expired
      ? missing(expired, 'Run "debship refresh", and put it on a schedule.')
      : ok(`${name} has ${count(entries.length, "package")}${keys.length ? ", signed with this key" : ""}.`);
  });
}

export async function checkPages({ onGitHub }: Target): Promise<Result[]> {
  if (!onGitHub) return [];
  const { api, source } = onGitHub;
  if (!api)
    return [partial("GitHub Pages is not checked without a token.", 'Run: GH_TOKEN="$(gh auth token)" debship doctor')];
  const site = await lookUpSite(api, source);
  const [problem, ...cure] = siteProblem(site, source)?.split(/(?<=\.) /) ?? [];
  return [problem ? partial(problem, cure.join(" ")) : ok(`GitHub Pages serves ${site.url ?? ""}.`)];
}

export const noRepository = (): Result[] => [
  partial(
    "The repository is not known, so it is not checked.",
    "Give --repository, or add a GitHub remote called origin.",
  ),
];
