// A job of a reusable workflow, read from templates/.
//
// The templates are GitHub's own YAML, with one difference: `run` names a file of templates/shell/. Its text is put in
// its place, since a job has the caller's files and not debship's. A script gets its values through `env` alone.
import { readFileSync } from "node:fs";
import { isMap, isScalar, isSeq, Pair, parseDocument, Scalar, YAMLMap, type YAMLSeq } from "yaml";

type Fields = Record<string, string | string[] | Record<string, string>>;

const readTemplate = (path: string) => readFileSync(new URL(`templates/${path}`, import.meta.url), "utf8");

/** Without its `#!` line, and with each file that it sources written out. */
function scriptOf(name: string): string {
  if (!/^[\w-]+\.sh$/.test(name)) throw new Error(`"run" must name a file of templates/shell/, but is: ${name}`);
  return readTemplate(`shell/${name}`)
    .replace(/^#!.*\n/, "")
    .replace(/^source ([\w-]+\.sh)\n/gm, (_, other: string) => scriptOf(other));
}

function parseTemplate(path: string): unknown {
  const { contents, errors } = parseDocument(readTemplate(path));
  if (errors[0]) throw new Error(`templates/${path}: ${errors[0].message}`);
  return contents;
}

function withScripts(steps: unknown, path: string): YAMLSeq<YAMLMap> {
  if (!isSeq(steps) || !steps.items.every(isMap)) throw new Error(`templates/${path} has no list of steps.`);
  for (const step of steps.items) {
    const run = step.get("run", true);
    if (!isScalar(run)) continue;
    run.value = scriptOf(String(run.value));
    run.type = Scalar.BLOCK_LITERAL;
  }
  return steps as YAMLSeq<YAMLMap>;
}

/** A map such as `env` gains entries; anything else is replaced. New fields go before the long ones. */
function addFields(target: YAMLMap, fields: Fields): void {
  for (const [name, value] of Object.entries(fields)) {
    const present = target.get(name);
    if (isMap(present) && typeof value === "object") {
      for (const [key, entry] of Object.entries(value)) present.set(key, entry);
    } else if (present !== undefined) {
      target.set(name, value);
    } else {
      const long = target.items.findIndex(({ key }) => ["steps", "run"].includes(String(key)));
      target.items.splice(long < 0 ? target.items.length : long, 0, new Pair(name, nodeOf(value)));
    }
  }
}

function nodeOf(value: Fields[string]): unknown {
  if (typeof value === "string" || Array.isArray(value)) return value;
  const map = new YAMLMap();
  addFields(map, value);
  return map;
}

export class Job {
  readonly node: YAMLMap;
  private readonly steps: YAMLSeq<YAMLMap>;

  /** `template` is a file of templates/jobs/. */
  constructor(private readonly template: string) {
    const path = `jobs/${template}`;
    const node = parseTemplate(path);
    if (!isMap(node)) throw new Error(`templates/${path} is not a job.`);
    this.node = node;
    this.steps = withScripts(node.get("steps"), path);
  }

  add(fields: Fields): this {
    addFields(this.node, fields);
    return this;
  }

  addToStep(id: string, fields: Fields): this {
    addFields(this.step(id), fields);
    return this;
  }

  /** `template` is a file of templates/steps/. */
  insertBefore(id: string, template: string): this {
    const path = `steps/${template}`;
    const { items } = this.steps;
    items.splice(items.indexOf(this.step(id)), 0, ...withScripts(parseTemplate(path), path).items);
    return this;
  }

  private step(id: string): YAMLMap {
    const found = this.steps.items.find((step) => step.get("id") === id);
    if (!found) throw new Error(`templates/jobs/${this.template} has no step with the id ${id}.`);
    return found;
  }
}
