// What a step of somebody's workflow does to their Pages site.
import type { PagesSource } from "./pages";

export interface Step {
  uses: string;
  run: string;
  input: (name: string) => string;
}

export const deploysPages = ({ uses }: Step): boolean => uses === "actions/deploy-pages";

export const exportsRepository = ({ uses, run }: Step): boolean =>
  (uses.endsWith("/debship/manage") ? /^\s*(debship +)?export\b/m : /debship\S* +export\b/).test(run);

/** A tool that replaces what is in a `folder` of a `branch`, and how to make it spare the rest. */
interface Replacement {
  branch?: string;
  folder?: string;
  cure?: string;
}

function replacementBy({ uses, run, input }: Step): Replacement | undefined {
  const flag = (names: string) => new RegExp(`\\s(?:${names})[ =]["']?([^\\s"']+)`).exec(run)?.[1];
  switch (uses.toLowerCase()) {
    case "peaceiris/actions-gh-pages":
      if (input("external_repository")) return undefined;
      if (input("force_orphan") === "true")
        return { branch: input("publish_branch"), cure: 'Replace "force_orphan" with "keep_files: true".' };
      if (input("keep_files") === "true") return undefined;
      return { branch: input("publish_branch"), folder: input("destination_dir"), cure: 'Set "keep_files: true".' };
    case "jamesives/github-pages-deploy-action":
      if (input("repository-name") || input("clean") === "false") return undefined;
      return { branch: input("branch"), folder: input("target-folder"), cure: 'Set "clean: false".' };
    case "crazy-max/ghaction-github-pages":
      return input("repo") || input("keep_history") === "true" ? undefined : { branch: input("target_branch") };
    case "mhausenblas/mkdocs-deploy-gh-pages":
      return {};
  }
  if (/\bmkdocs\b.* gh-deploy\b/.test(run)) return { branch: flag("-b|--remote-branch") };
  if (/\bghp-import\s+[-\w]/.test(run.replace(/.*\binstall\b.*/g, "")))
    return { branch: flag("-b|--branch"), folder: flag("-x|--prefix") };
  if (/\bdocusaurus deploy\b/.test(run)) return {};
  if (/\bgh-pages .*(-d|--dist)\b/.test(run) && !/\s(-a|--add)\b/.test(run))
    return { branch: flag("-b|--branch"), folder: flag("-e|--dest"), cure: "Add --add to the command." };
  return undefined;
}

/** Set if `step` deletes the APT repository from its branch. */
export function wipeBy(step: Step, { branch, directory }: PagesSource): Replacement | undefined {
  const found = replacementBy(step);
  if (!found || (found.branch || "gh-pages") !== branch) return undefined;
  const folder = (found.folder ?? "").replace(/^\.?\/|^\.$|\/$/g, "");
  const isSpared =
    directory &&
    step
      .input("clean-exclude")
      .split("\n")
      .some((line) => line.trim().replace(/^\/|\/\**$/g, "") === directory);
  return !isSpared && (!folder || `${directory}/`.startsWith(`${folder}/`)) ? found : undefined;
}
