// A project that is a script, with nothing to build.
import { basename } from "node:path";
import { toPackageName } from "../../debian/names";
import type { Plan } from "../plan";
import { type Files, isPlain } from "../survey/files";

const INTERPRETERS: Record<string, string | undefined> = {
  python3: "python3",
  perl: "perl",
  ruby: "ruby",
  node: "nodejs",
  zsh: "zsh",
  fish: "fish",
};

export function script(files: Files, plan: Plan): boolean {
  const nameOf = (path: string) => basename(path).replace(/\.(sh|bash|py|pl|rb|js)$/, "");
  const all = files
    .search(/^((bin|src)\/)?[^/]+$/, /^#! *(?:\S*\/env +)?(?:\S*\/)?([\w.]+)/)
    .filter(({ path }) => isPlain(nameOf(path)));
  const named = all.filter(({ path }) => toPackageName(nameOf(path)) === plan.checkoutName || path.startsWith("bin/"));
  const tools = all.filter(
    ({ path }) =>
      !/^(install|uninstall|setup|build|release|test|configure|bootstrap|run|gradlew|mvnw)/.test(nameOf(path)),
  );
  // Beside other code, a script is more likely a helper.
  const hasOtherCode = files.matching(/\.(c|cpp|go|rs|java|kt|cs|ts|hs|zig|swift|nim|ex|dart)$/).length > 0;
  const chosen = hasOtherCode ? [] : named.length ? named : tools.length === 1 ? tools : [];
  if (!chosen[0]) return false;
  plan.recognise("script", chosen[0].path);
  plan.workflow.architectures = "all";
  plan.ship(
    chosen.map(({ path }) => ({ name: nameOf(path), path })),
    "the files' first lines",
    true,
  );
  for (const { path, found } of chosen) plan.add("depends", INTERPRETERS[found[1] ?? ""], path, false);
  plan.supportOldest();
  return true;
}
