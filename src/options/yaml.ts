import { Lexer, parseDocument, Scalar, visit } from "yaml";
import { messageOf, UserError } from "../base/errors";
import { LIMITS } from "../base/limits";

/** YAML with every scalar left as it was typed, so that 1.10 and 0640 survive. */
export type YamlValue = string | undefined | YamlValue[] | Map<string, YamlValue>;

const tooDeep = () => new UserError(`it nests deeper than the limit of ${LIMITS.nesting}.`);

/** The parser recurses, so brackets are counted before it starts. */
function checkBrackets(text: string): void {
  let depth = 0;
  for (const token of new Lexer().lex(text)) {
    if (token === "]" || token === "}") depth--;
    else if ((token === "[" || token === "{") && ++depth > LIMITS.nesting) throw tooDeep();
  }
}

function toYamlValue(value: unknown, depth: number): YamlValue {
  if (depth > LIMITS.nesting) throw tooDeep();
  if (Array.isArray(value)) return value.map((item) => toYamlValue(item, depth + 1));
  if (value instanceof Map)
    return new Map([...value].map(([key, item]) => [String(key), toYamlValue(item, depth + 1)]));
  return typeof value === "string" ? value : undefined;
}

export function parseYaml(text: string): YamlValue {
  checkBrackets(text);
  try {
    const document = parseDocument(text, { schema: "failsafe", merge: true });
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) throw fault;
    visit(document, {
      Scalar(_key, node) {
        if (node.type === Scalar.PLAIN && /^(~|null)$/i.test(node.source ?? "")) node.value = null;
      },
    });
    return toYamlValue(document.toJS({ mapAsMap: true }), 0);
  } catch (error) {
    if (error instanceof UserError) throw error;
    if (error instanceof RangeError) throw tooDeep();
    const [cause = ""] = messageOf(error).split("\n", 1);
    throw new UserError(
      `it is not valid YAML: ${cause.replace(/:$/, "")}.`,
      text.includes("\u00a0")
        ? "It holds a no-break space (U+00A0). Put a plain space in its place."
        : 'Indent with spaces, and put quotes around a value that starts with "*" or holds ": ".',
    );
  }
}
