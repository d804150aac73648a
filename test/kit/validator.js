import { existsSync } from "node:fs";
import { join } from "node:path";
import { registerLogger, validate } from "@actions/languageservice";
import { TextDocument } from "vscode-languageserver-textdocument";
import { parse } from "yaml";
import { PROJECT, read } from "./system.js";

let documents = 0;
const crashes = [];
registerLogger({ error: (message) => crashes.push(message), warn() {}, info() {}, log() {} });

const actionAt = (path = "") =>
  existsSync(join(PROJECT, path, "action.yml")) ? parse(read(PROJECT, path, "action.yml")) : undefined;

/** What GitHub's own validator says of a workflow or action.yml, with debship's actions and workflows resolved. */
export async function diagnostics(text, name = ".github/workflows/test.yml") {
  // It looks up no action that is named by a path in the workspace.
  const resolvable = text.replace(
    /uses: \.\/(publish|manage)?$/gm,
    (_, path) => `uses: OWNER/debship${path ? `/${path}` : ""}@v1`,
  );
  const found = await validate(TextDocument.create(`file:///${documents++}/${name}`, "yaml", 1, resolvable), {
    fileProvider: { getFileContent: async ({ path }) => ({ name: path, content: read(PROJECT, path) }) },
    actionsMetadataProvider: {
      fetchActionMetadata: async ({ name: repository, path }) =>
        repository === "debship" ? actionAt(path) : { name: repository },
    },
  });
  return [...crashes.splice(0), ...found.map(({ message, range }) => `${range.start.line + 1}: ${message}`)];
}
