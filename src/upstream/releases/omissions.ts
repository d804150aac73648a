// "binaries" and "files" without "app" are all that an imported package holds. That is seldom meant for an application.
import { count } from "../../base/text";
import type { App } from "../../packaging/app/app";
import { recognise } from "../../packaging/app/recognise";
import type { Draft } from "../../packaging/draft/draft";

const MOST_NAMED = 5;

function listOf(paths: string[]): string {
  const rest = paths.length - MOST_NAMED;
  return paths.slice(0, MOST_NAMED).join(", ") + (rest > 0 ? ` and ${count(rest, "other file")}` : "");
}

/** Warns of the programs that the package goes without, and of the files that its programs may need. */
export function warnOfOmissions(app: App, draft: Draft): void {
  const { tree } = app;
  const { commands, pathsOf } = recognise(app);
  const packaged = new Set([...draft.items.values()].map(({ content }) => content));
  const isMissing = (path: string) => ![path, tree.resolve(path) ?? path].some((each) => packaged.has(tree.at(each)));
  const missing = [...commands.map(({ path }) => path), ...(commands.length ? pathsOf("own") : [])].filter(isMissing);
  if (missing.length === 0) return;
  draft.warnings.push(
    `The package contains only the files that the options name, and not ${listOf(missing)}. To package the whole application too, add this line: app: .`,
  );
}
