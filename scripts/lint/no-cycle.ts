// An ESLint rule: the entries of a folder must not import each other in a cycle.
//
// An entry is a file, or a subfolder with all that it holds. `import-x/no-cycle` sees neither folders nor types.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import type { Rule } from "eslint";
import { importsIn } from "./imports";

/** One import, seen from the lowest folder that holds both files. All paths start below the root. */
interface Edge {
  fromEntry: string;
  toEntry: string;
  fromFile: string;
  toFile: string;
}

const parsed = new Map<string, { changed: number; specifiers: string[] }>();

/** An editor keeps the rule loaded while files change. */
function specifiersOf(path: string): string[] {
  const changed = statSync(path).mtimeMs;
  let known = parsed.get(path);
  if (known?.changed !== changed) {
    known = { changed, specifiers: importsIn(readFileSync(path, "utf8")).map(({ specifier }) => specifier) };
    parsed.set(path, known);
  }
  return known.specifiers;
}

function edgeOf(files: Set<string>, fromFile: string, specifier: string): Edge | undefined {
  if (!specifier.startsWith(".")) return undefined;
  const stem = posix.join(dirname(fromFile), specifier).replace(/\.[jt]s$/, "");
  const toFile = [`${stem}.ts`, posix.join(stem, "index.ts")].find((path) => files.has(path));
  if (!toFile || toFile === fromFile) return undefined;
  const from = fromFile.split("/");
  const to = toFile.split("/");
  const depth = from.findIndex((part, at) => part !== to[at]) + 1;
  return { fromEntry: from.slice(0, depth).join("/"), toEntry: to.slice(0, depth).join("/"), fromFile, toFile };
}

function edgesByEntry(root: string, files: Set<string>): Map<string, Edge[]> {
  const edges = new Map<string, Edge[]>();
  for (const file of files) {
    for (const specifier of specifiersOf(join(root, file))) {
      const edge = edgeOf(files, file, specifier);
      if (!edge) continue;
      const own = edges.get(edge.fromEntry) ?? [];
      own.push(edge);
      edges.set(edge.fromEntry, own);
    }
  }
  return edges;
}

function shortestWay(edges: Map<string, Edge[]>, start: string, goal: string): Edge[] | undefined {
  const ways = new Map<string, Edge[]>([[start, []]]);
  // The loop also visits what it adds, so the search goes breadth first.
  for (const [entry, way] of ways) {
    if (entry === goal) return way;
    for (const edge of edges.get(entry) ?? []) if (!ways.has(edge.toEntry)) ways.set(edge.toEntry, [...way, edge]);
  }
  return undefined;
}

/** Covers the TypeScript files below `root`. The linted file is taken from ESLint, and all others from the disk. */
export function noCycleBelow(root: string): Rule.RuleModule {
  return {
    meta: {
      type: "problem",
      schema: [],
      messages: { cycle: "This import makes a cycle between {{from}} and {{to}}: {{wayBack}}." },
    },
    create: (context) => ({
      Program() {
        const names = readdirSync(root, { recursive: true, encoding: "utf8" });
        const files = new Set(names.filter((name) => name.endsWith(".ts")).sort());
        const edges = edgesByEntry(root, files);
        for (const { specifier, offset } of importsIn(context.sourceCode.text)) {
          const edge = edgeOf(files, relative(root, context.filename), specifier);
          const way = edge && shortestWay(edges, edge.toEntry, edge.fromEntry);
          if (!way) continue;
          const wayBack = way.map(({ fromFile, toFile }) => `${fromFile} imports ${toFile}`).join(", and ");
          context.report({
            loc: context.sourceCode.getLocFromIndex(offset),
            messageId: "cycle",
            data: { from: edge.fromEntry, to: edge.toEntry, wayBack },
          });
        }
      },
    }),
  };
}
