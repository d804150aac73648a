// A project's own debian/ folder, brought to the version that is being built.
import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { about } from "../../base/errors";
import { isFile } from "../../base/paths";
import { run } from "../../base/process";
import { readText } from "../../base/text";
import { newestEntry } from "../../debian/changelog";
import { parseStanzas, Stanza } from "../../debian/control";
import { checkPackageName } from "../../debian/names";
import { splitVersion } from "../../debian/version";
import type { Recipe } from "../../options/recipe";
import { changelogFor } from "../../packaging/helpers/changelog";
import type { Project } from "../../project/project";
import { toDebianVersion, withEpoch } from "../../project/tag-version";

export function readControl(tree: string): Stanza[] {
  return about("debian/control", () => parseStanzas(readText(join(tree, "debian/control"))));
}

export async function updateDebian(
  tree: string,
  recipe: Recipe,
  suffix: string,
  project: Project,
): Promise<{ name: string; version: string }> {
  const [control = new Stanza()] = readControl(tree);
  const name = about("debian/control", () => checkPackageName(control.require("Source")));
  const changelogFile = join(tree, "debian/changelog");
  const formatFile = join(tree, "debian/source/format");
  const earlier = isFile(changelogFile) ? readText(changelogFile) : undefined;
  const last = earlier === undefined ? undefined : about("debian/changelog", () => newestEntry(earlier).version);
  const format = isFile(formatFile) ? readText(formatFile) : "";
  const isNative =
    format.includes("native") ||
    (!format.includes("quilt") && last !== undefined && splitVersion(last).revision === "");
  const tagged = await about("version", async () =>
    toDebianVersion(
      recipe.value("version") ?? (await project.defaultVersion(last)),
      isNative ? "none" : recipe.value("revision"),
    ),
  );
  // Without its epoch, the new version would sort below every earlier one.
  const epoch = tagged.includes(":") ? "" : (/^\d+:/.exec(last ?? "")?.[0] ?? "");
  const version = withEpoch(epoch + tagged, recipe.value("epoch")) + suffix;
  const maintainer = recipe.value("maintainer") ?? about("debian/control", () => control.require("Maintainer"));
  writeFileSync(changelogFile, await changelogFor({ name, version, maintainer }, project, earlier));
  mkdirSync(join(tree, "debian/source"), { recursive: true });
  writeFileSync(formatFile, `3.0 (${isNative ? "native" : "quilt"})\n`);
  if (isFile(join(tree, "debian/rules"))) chmodSync(join(tree, "debian/rules"), 0o755);
  // The upstream tarball is made from this tree, and must not have the patches in it.
  if (isFile(join(tree, ".pc/applied-patches"))) await run("dpkg-source", ["--unapply-patches", "--after-build", tree]);
  return { name, version };
}
