// The package queries of aptly and reprepro. docs/managing.md has the grammar and where we differ.
import { UsageError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { wildcard } from "../../base/paths";
import { type Operator, satisfies, toOperator } from "../../debian/relations";
import { isVersion } from "../../debian/version";
import { type Entry, sourceOf } from "./entry";

export type Query = (entry: Entry) => boolean;

type Test = (value: string) => boolean;

const SPECIAL_FIELDS: Record<string, (entry: Entry) => string> = {
  name: (entry) => entry.name,
  $version: (entry) => entry.version,
  $source: (entry) => (entry.kind === "source" ? "" : sourceOf(entry).name),
  $sourceversion: (entry) => (entry.kind === "source" ? "" : sourceOf(entry).version),
  $architecture: (entry) => entry.architecture,
  $packagetype: (entry) => entry.kind,
  $component: (entry) => entry.component,
};

const VERSION_FIELDS = ["version", "$version", "$sourceversion"];

/** A package for all architectures is one for each of them. */
const forArchitecture =
  (name: string): Query =>
  (entry) =>
    entry.architecture === name || (entry.architecture === "all" && name !== "source");

class Parser {
  private at = 0;

  constructor(private readonly text: string) {}

  private fail(problem: string, at = this.at): never {
    const start = Math.max(0, at - 60);
    const excerpt = this.text.slice(start, at + 60).replace(/\s/g, " ");
    throw new UsageError(
      `The query is malformed at position ${at + 1}: ${problem}.`,
      `  ${excerpt}\n  ${" ".repeat(at - start)}^`,
    );
  }

  private skipBlanks(): number {
    while (/\s/.test(this.text.charAt(this.at))) this.at++;
    return this.at;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.skipBlanks();
    const [match] = pattern.exec(this.text) ?? [];
    this.at += match?.length ?? 0;
    return match;
  }

  private expect(pattern: RegExp, what: string): string {
    return this.take(pattern) ?? this.fail(`expected ${what}`);
  }

  whole(): Query {
    const query = this.either(0);
    if (this.skipBlanks() < this.text.length) this.fail('expected ",", "|" or the end');
    return query;
  }

  private either(depth: number): Query {
    const parts = [this.both(depth)];
    while (this.take(/\|/y)) parts.push(this.both(depth));
    return (entry) => parts.some((part) => part(entry));
  }

  private both(depth: number): Query {
    const parts = [this.term(depth)];
    while (this.take(/,/y)) parts.push(this.term(depth));
    return (entry) => parts.every((part) => part(entry));
  }

  private term(depth: number): Query {
    if (depth > LIMITS.nesting) this.fail(`it is nested deeper than the limit of ${LIMITS.nesting}`);
    if (this.take(/!/y)) {
      const inner = this.term(depth + 1);
      return (entry) => !inner(entry);
    }
    if (this.take(/\(/y)) {
      const inner = this.either(depth + 1);
      this.expect(/\)/y, '")"');
      return inner;
    }
    const start = this.skipBlanks();
    const word = this.expect(/\$?(?:[\w.+:~*?-]|\[[^\]]+\])+/y, "a package or field name");
    return /^[$A-Z]/.test(word) ? this.field(word.toLowerCase(), start) : this.package(word, start);
  }

  private comparison(operator: Operator, value: string, isVersionField: boolean, at: number): Test {
    if (isVersionField && !isVersion(value)) this.fail("expected a version", at);
    if (isVersionField) return (found) => found !== "" && satisfies(found, { operator, version: value });
    return (found) =>
      ({ "<<": found < value, "<=": found <= value, "=": found === value, ">=": found >= value, ">>": found > value })[
        operator
      ];
  }

  /** `(>= 1.2)`, `(% lib*)`, `(~ ^a)`, `(value)`, or the same without brackets where there is an operator. */
  private condition(isVersionField: boolean): { test: Test; equals?: string } | undefined {
    const isBracketed = this.take(/\(/y) !== undefined;
    const sign = this.take(/<<|<=|>=|>>|==|!=|[<>=%~]/y) ?? (isBracketed ? "=" : undefined);
    if (!sign) return undefined;
    const at = this.skipBlanks();
    const quoted = this.take(/"[^"]*"|'[^']*'/y)?.slice(1, -1);
    const value = quoted ?? this.expect(isBracketed ? /[^()"'<>=][^()]*/y : /[^\s(),|{}"'<>=]+/y, "a value").trimEnd();
    if (isBracketed) this.expect(/\)/y, '")"');
    if (sign === "%") return { test: wildcard(value) };
    if (sign === "~") {
      try {
        const pattern = new RegExp(value);
        return { test: (found) => pattern.test(found) };
      } catch {
        this.fail("expected a regular expression", at);
      }
    }
    // Here a lone < or > includes equality, as it does in dpkg and aptly.
    const operator = toOperator(sign.replace(/^[<>]$/, "$&=")) ?? "=";
    const test = this.comparison(operator, value, isVersionField, at);
    return sign === "!=" ? { test: (found) => !test(found) } : { test, equals: operator === "=" ? value : undefined };
  }

  private field(name: string, start: number): Query {
    const special = Object.hasOwn(SPECIAL_FIELDS, name) ? SPECIAL_FIELDS[name] : undefined;
    if (name.startsWith("$") && !special)
      this.fail("expected $Source, $SourceVersion, $Version, $Architecture, $Component or $PackageType", start);
    const { test, equals } = this.condition(VERSION_FIELDS.includes(name)) ?? { test: Boolean };
    if (name === "$architecture" && equals) return forArchitecture(equals);
    return (entry) => test(special ? special(entry) : (entry.stanza.get(name) ?? ""));
  }

  private package(word: string, start: number): Query {
    const [name = "", version, exactArchitecture] = word.split("_");
    if (version !== undefined && !/[*?]/.test(word)) {
      const isThatVersion = this.comparison("=", version, true, start + name.length + 1);
      return (entry) =>
        entry.name === name &&
        isThatVersion(entry.version) &&
        (exactArchitecture ?? entry.architecture) === entry.architecture;
    }
    const isNamed = wildcard(word);
    const condition = this.condition(true);
    const architecture = this.take(/\{/y) && forArchitecture(this.expect(/[a-z0-9_-]+/y, "an architecture"));
    if (architecture) this.expect(/\}/y, '"}"');
    return (entry) =>
      isNamed(entry.name) && (condition?.test(entry.version) ?? true) && (!architecture || architecture(entry));
  }
}

export function parseQuery(text: string): Query {
  return new Parser(text).whole();
}
