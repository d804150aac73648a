import { PACKAGE_OPTIONS } from "../../src/options/build";
import { CONFIG_KEYS } from "../../src/options/config";
import { isSecret } from "../../src/options/option";
import { describe } from "./actions.js";

const SCALAR = ["string", "number", "boolean", "null"];
const MAY_BE_MAPPINGS = ["fields", "keep", "files", "symlinks"];

function valueSchema(name, { shape, choices }) {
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

function propertiesOf(options) {
  const open = Object.entries(options).filter(([, option]) => !isSecret(option));
  return Object.fromEntries(
    open.map(([name, option]) => [name, { description: describe(option), ...valueSchema(name, option) }]),
  );
}

export function schemaFile() {
  const entry = { type: "object", additionalProperties: false, properties: propertiesOf(PACKAGE_OPTIONS) };
  const packages = {
    description: "Packages to build, each a mapping of options; or files to publish.",
    type: ["string", "array", "null"],
    items: { anyOf: [{ type: "string" }, entry] },
  };
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "debship.yml",
    type: "object",
    additionalProperties: false,
    properties: { $schema: { type: "string" }, ...propertiesOf(CONFIG_KEYS), packages },
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}
