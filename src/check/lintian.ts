import { resolve } from "node:path";
import { UserError } from "../base/errors";
import { attempt, hasTool, lastLines } from "../base/process";
import type { Reporter } from "../base/reporter";
import { count } from "../base/text";
import { needPackage } from "../distro/host";

/** Reports lintian's findings as annotations. Its errors fail. */
export async function lint(files: string[], reporter: Reporter): Promise<void> {
  await needPackage("lintian", hasTool("lintian"), reporter);
  const args = [
    "--no-cfg",
    "--allow-root",
    "--profile=debian",
    "--color=never",
    "--fail-on=error",
    "--",
    ...files.map((file) => resolve(file)),
  ];
  const result = await attempt("lintian", args, { env: { LC_ALL: "C.UTF-8" } });
  const all = [...result.stdout.matchAll(/^([EW]): ([^:]+): (\S+) ?(.*)$/gm)];
  // Debian's own archive takes no embedded signature, but dpkg does.
  const findings = all.filter(([line]) => !line.includes("misplaced-extra-member-in-deb _gpg"));
  if (!result.ok && all.length === 0)
    throw new UserError(`lintian failed:\n${lastLines(result.stderr || result.stdout)}`);
  for (const [, level, subject = "", tag = "", detail = ""] of findings) {
    reporter[level === "E" ? "error" : "warn"](`${subject}: ${tag} ${detail}`.trim(), { title: `lintian: ${tag}` });
  }
  const errors = findings.filter(([, level]) => level === "E").map(([, , , tag]) => tag);
  if (errors.length) {
    const fix = errors.includes("unstripped-binary-or-object")
      ? 'Build with "strip: true" to remove the symbols. '
      : "";
    throw new UserError(
      `lintian found ${count(errors.length, "error")}.`,
      `${fix}Run "lintian-explain-tags TAG" to see what a tag means.`,
    );
  }
  reporter.info(`lintian found no error and ${count(findings.length, "warning")}.`);
}
