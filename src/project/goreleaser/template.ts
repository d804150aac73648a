// The few of GoReleaser's templates that have a plain meaning in a tag's build on Linux.

/** Something that only the other tool can do right. The message names it. */
export class Untranslatable extends Error {}

/** Fills in the templates in a text. */
export type FillTemplates = (text: string) => string;

const COMMIT_DATE = "$(git log -1 --format=%cI)";

/** For a shell command. Dates are the commit's, so that a build can be repeated. */
export const IN_SHELL = {
  Version: "${VERSION}",
  RawVersion: "${VERSION%%[-+]*}",
  Tag: "$(git describe --tags --always)",
  Summary: "$(git describe --tags --always)",
  Commit: "$(git rev-parse HEAD)",
  FullCommit: "$(git rev-parse HEAD)",
  ShortCommit: "$(git rev-parse --short HEAD)",
  Date: COMMIT_DATE,
  CommitDate: COMMIT_DATE,
  Timestamp: "$(git log -1 --format=%ct)",
  CommitTimestamp: "$(git log -1 --format=%ct)",
  Arch: "$(go env GOARCH)",
  Os: "linux",
  IsSnapshot: "false",
};

/** For one of debship's options. */
export const IN_OPTION = { Version: "${upstream-version}", Os: "linux", Format: "deb" };

function isTrue(condition: string): boolean {
  if (condition.startsWith("not ")) return !isTrue(condition.slice(4));
  if (/^\.Is(Nightly|Snapshot)$/.test(condition)) return false;
  const [, test, system] = /^(eq|ne) \.(?:Runtime\.Goos|Os) "(\w+)"$/.exec(condition) ?? [];
  if (!test) throw new Untranslatable(`the condition "${condition}"`);
  return (system === "linux") === (test === "eq");
}

export function render(template: string, values: Record<string, string>): string {
  return template
    .replace(/\s*\{\{- /g, "{{")
    .replace(/ -\}\}\s*/g, "}}")
    .replace(/\{\{\s*(.*?)\s*\}\}/g, "{{$1}}")
    .replace(
      /\{\{if ([^}]*)\}\}([^]*?)(?:\{\{else\}\}([^]*?))?\{\{end\}\}/g,
      (_, condition: string, yes: string, no?: string) => (isTrue(condition) ? yes : (no ?? "")),
    )
    .replace(/\{\{(.*?)\}\}/g, (whole, expression: string) => {
      if (expression === 'time "2006-01-02"' && values.Date) return "$(git log -1 --format=%cs)";
      const value = Object.hasOwn(values, expression.slice(1)) ? values[expression.slice(1)] : undefined;
      if (value === undefined) throw new Untranslatable(`the template ${whole}`);
      return value;
    })
    .trim();
}
