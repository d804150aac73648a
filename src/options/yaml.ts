import {
  type Document,
  isScalar,
  Lexer,
  LineCounter,
  parseDocument,
  Scalar,
  visit,
  YAMLError,
  YAMLParseError,
} from "yaml";
import { messageOf, quote, UserError } from "../base/errors";
import { LIMITS } from "../base/limits";

/** YAML with every scalar left as it was typed, so that 1.10 and 0640 survive. */
export type YamlValue = string | undefined | YamlValue[] | Map<string, YamlValue>;

const tooDeep = () => new UserError(`it is nested deeper than the limit of ${LIMITS.nesting}.`);

/** The parser recurses, and searches the whole document for each alias, so these are counted before it starts. */
function checkTokens(text: string): void {
  let depth = 0;
  let tokens = 0;
  let aliases = 0;
  for (const token of new Lexer().lex(text)) {
    if (token === "]" || token === "}") depth--;
    else if ((token === "[" || token === "{") && ++depth > LIMITS.nesting) throw tooDeep();
    if (token.startsWith("*") && ++aliases > LIMITS.yamlAliases)
      throw new UserError(`it has more than the limit of ${LIMITS.yamlAliases} aliases.`);
    if (/^[^\s\p{Cc}]/u.test(token) && ++tokens > LIMITS.yamlTokens)
      throw new UserError(`it has more than the limit of ${LIMITS.yamlTokens} keys, values and punctuation marks.`);
  }
  // Each alias may stand for nearly all of the file.
  if (aliases * tokens > 10 * LIMITS.yamlTokens)
    throw new UserError(`it has ${aliases} aliases, which is too many for a file of its size.`);
}

/** No path, argument or variable can hold one, and YAML, TOML and JSON can all spell it. */
export function refuseNul(text: string): string {
  if (text.includes("\0")) throw new UserError(`${quote(text)} contains a NUL character.`);
  return text;
}

/** For any tree on its way to a `YamlValue`. */
export function checkDepth(depth: number): void {
  if (depth > LIMITS.nesting) throw tooDeep();
}

function toYamlValue(value: unknown, depth: number): YamlValue {
  checkDepth(depth);
  if (Array.isArray(value)) return value.map((item) => toYamlValue(item, depth + 1));
  if (value instanceof Map)
    return new Map([...value].map(([key, item]) => [refuseNul(String(key)), toYamlValue(item, depth + 1)]));
  return typeof value === "string" ? refuseNul(value) : undefined;
}

/** The parser's own check compares each key with all that came before it. */
function checkKeys(document: Document): void {
  visit(document, {
    Map(_key, { items }) {
      const seen = new Set<unknown>();
      for (const key of items.map((item) => item.key).filter(isScalar)) {
        const at = key.range?.[0] ?? 0;
        if (seen.has(key.value)) throw new YAMLParseError([at, at], "DUPLICATE_KEY", "Map keys must be unique");
        seen.add(key.value);
      }
    },
  });
}

export function parseYaml(text: string): YamlValue {
  checkTokens(text);
  const lineCounter = new LineCounter();
  try {
    const options = { schema: "failsafe", merge: true, uniqueKeys: false, prettyErrors: false, lineCounter };
    const document = parseDocument(text, options);
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) throw fault;
    checkKeys(document);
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
    if (cause.includes("call stack")) throw tooDeep();
    const place = error instanceof YAMLError ? lineCounter.linePos(error.pos[0]) : undefined;
    const where = place ? ` at line ${place.line}, column ${place.col}` : "";
    throw new UserError(
      `it is not valid YAML: ${cause.replace(/:$/, "")}${where}.`,
      text.includes("\u00a0")
        ? "The file contains a no-break space (U+00A0). Replace it with a normal space."
        : 'Indent with spaces, and put quotes around a value that starts with "*" or contains ": ".',
    );
  }
}
