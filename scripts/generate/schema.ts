import { CONFIG_KEYS } from "../../src/options/config";
import { UPSTREAM_OPTIONS } from "../../src/options/import";
import { isSecret, type Option, type Options } from "../../src/options/option";
import { PACKAGE_OPTIONS } from "../../src/options/package";
import { describe } from "./actions";

const SCALAR = ["string", "number", "boolean", "null"];
const MAY_BE_MAPPINGS: string[] = [
  "fields",
  "keep",
  "files",
  "symlinks",
  "overrides",
] satisfies (keyof typeof CONFIG_KEYS)[];

function valueSchema(name: string, { shape, choices }: Option) {
  if (choices)
    return {
      enum: [
        ...choices,
        ...choices.filter((choice) => /^(true|false)$/.test(choice)).map((choice) => choice === "true"),
        null,
      ],
    };
  if (shape === "line") return { type: SCALAR };
  const more = MAY_BE_MAPPINGS.includes(name) ? ["object"] : [];
  return { type: [...SCALAR, "array", ...more], items: { type: [...SCALAR, ...more] } };
}

function propertiesOf(options: Options) {
  const open = Object.entries(options).filter(([, option]) => !isSecret(option));
  return Object.fromEntries(
    open.map(([name, option]) => [name, { description: describe(option), ...valueSchema(name, option) }]),
  );
}

const entryOf = (options: Options) => ({
  type: "object",
  additionalProperties: false,
  properties: propertiesOf(options),
});

export function schemaFile(): string {
  const packages = {
    description: "The packages to build, each as a mapping of options, or the files to publish.",
    type: ["string", "array", "null"],
    items: { anyOf: [{ type: "string" }, entryOf(PACKAGE_OPTIONS)] },
  };
  const upstreams = {
    description: "What `import` follows: GitHub repositories and other APT repositories.",
    type: ["array", "null"],
    items: { anyOf: [{ type: "string" }, entryOf(UPSTREAM_OPTIONS)] },
  };
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "debship.yml",
    type: "object",
    additionalProperties: false,
    properties: { $schema: { type: "string" }, ...propertiesOf(CONFIG_KEYS), packages, upstreams },
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}
