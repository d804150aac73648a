// What can be read from a Makefile without running it.
import { words } from "../../base/text";
import type { ProjectFiles } from "./files";

export class Makefile {
  readonly variables = new Map<string, string>();
  /** Each target's prerequisites and recipe. */
  readonly rules = new Map<string, { needs: string[]; recipe: string }>();

  constructor(readonly text: string) {
    const joined = text.replace(/\\\n\s*/g, " ");
    for (const [, name = "", value = ""] of joined.matchAll(
      /^ *(?:override |export )?(\.?\w+)[ \t]*[:?]{0,2}=[ \t]*([^#\n]*)/gm,
    ))
      if (!this.variables.has(name)) this.variables.set(name, value.trim());
    for (const [, targets = "", needs = "", recipe = ""] of joined.matchAll(
      /^([^\s#=:][^#=:\n]*)::?(?!:?=)([^\n]*)((?:\n(?:\t.*|#.*|if.*|else.*|endif.*|(?=\n)))*)/gm,
    )) {
      for (const target of words(this.expand(targets))) {
        const before = this.rules.get(target);
        const [listed, inline = ""] = needs.replace(/^([^;#]*)#.*/, "$1").split(";");
        this.rules.set(target, {
          needs: [...(before?.needs ?? []), ...words(this.expand(listed ?? ""))],
          recipe: (before?.recipe ?? "") + inline + recipe,
        });
      }
    }
  }

  /** The project's own, with the files that it includes. `others` are tried after the names that make knows. */
  static find(files: ProjectFiles, ...others: string[]): { path: string; makefile: Makefile } | undefined {
    const path = files.first("GNUmakefile", "makefile", "Makefile", ...others);
    const text = files.read(path).replace(/^-?include +(\S+)$/gm, (whole, name: string) => files.read(name) || whole);
    return path ? { path, makefile: new Makefile(text) } : undefined;
  }

  expand(text: string, depth = 0): string {
    return text.replace(/\$[({](\w+)[)}]/g, (whole, name: string) => {
      const value = name === "DESTDIR" || depth > 5 ? undefined : this.variables.get(name);
      return value === undefined || value.length > 2000 ? whole : this.expand(value, depth + 1);
    });
  }

  /** What a bare `make` makes. */
  get defaultGoal(): string {
    return this.expand(
      this.variables.get(".DEFAULT_GOAL") ?? [...this.rules.keys()].find((name) => /^\w/.test(name)) ?? "",
    );
  }

  /** `targets`, and all that they need. */
  reachedFrom(...targets: string[]): string[] {
    const reached = new Set(targets);
    for (const target of reached) for (const need of this.rules.get(target)?.needs ?? []) reached.add(need);
    return [...reached];
  }

  /** The recipes that making `targets` runs, with their variables filled in. */
  recipeOf(...targets: string[]): string {
    return this.expand(
      this.reachedFrom(...targets)
        .map(
          (target) =>
            this.rules.get(target)?.recipe.replace(/\$[<^]/g, this.rules.get(target)?.needs.join(" ") ?? "") ?? "",
        )
        .join("\n"),
    );
  }
}
