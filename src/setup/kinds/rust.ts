import { posix } from "node:path";
import { globSync } from "tinyglobby";
import { isDefined } from "../../base/collections";
import { Folder } from "../../base/folder";
import { isFile } from "../../base/paths";
import { shellWord } from "../../base/text";
import { isMaintainer } from "../../debian/names";
import { buildPackageFor } from "../../distro/libraries";
import { listAssets } from "../../project/cargo/assets";
import { cargoDebName, cargoFlags } from "../../project/cargo/cargo-deb";
import { Crate } from "../../project/cargo/manifest";
import type { Plan } from "../plan";
import { captures, type Files, isPlain } from "../survey/files";
import { asDescription, readAuthor, readHomepage } from "../survey/identity";
import { findMarkup } from "../survey/man-sources";
import { makeMissing } from "./described";

const FILE = "Cargo.toml";
const HELPER = /^(xtask|.*[-_](gen|codegen|tests?|bench|fuzz|dev)|(gen|generate|test|bench|fuzz)([-_].*)?)$/;
/** These crates bring their library's source with them. */
const SELF_CONTAINED = /^(zstd|bzip2|lz4|lzma|libz|pcre2|curl)$/;

/** The crate that is the product: one that describes a package, the top one, or the member that is named for the project. */
function findCrate(plan: Plan): Crate | undefined {
  const top = new Crate(FILE, new Folder());
  const members = top.manifest
    .section("workspace")
    .list("members")
    .map((member) => posix.join(member, FILE));
  const crates = [
    top,
    ...globSync(members)
      .sort()
      .map((path) => new Crate(path, new Folder())),
  ];
  const withPrograms = crates.filter((crate) => crate.programs.some((name) => !HELPER.test(name)));
  return (
    withPrograms.find((crate) => crate.deb.keys.length) ??
    withPrograms.find((crate) => crate === top) ??
    withPrograms.find((crate) => [crate.text("name"), ...crate.programs].includes(plan.checkoutName)) ??
    withPrograms[0]
  );
}

function buildDependencies(files: Files): string[] {
  const text = files.read("Cargo.lock") || files.read(FILE);
  const crates = captures(text, /^(?:name = ")?([\w-]+)-sys\b/gm).filter((name) => !SELF_CONTAINED.test(name));
  const tools = [
    /^name = "cmake"/m.test(text) && "cmake",
    /^name = "(prost|tonic)-build"/m.test(text) && "protobuf-compiler",
  ];
  const libraries = [...crates, ...(/^openssl *=/m.test(text) ? ["openssl"] : [])]
    .map((name) => buildPackageFor(name) ?? buildPackageFor(name.replace(/^(yeslogic|servo)-/, "")))
    .filter(isDefined);
  return [...(libraries.length ? ["pkg-config"] : []), ...libraries, ...tools.filter((tool) => tool !== false)];
}

function useCargoDeb(files: Files, plan: Plan, crate: Crate, built: string): void {
  const name = cargoDebName(crate);
  plan.describeBy(crate.path, name, {
    maintainer: [crate.deb.text("maintainer") ?? crate.text("authors")].find(isMaintainer),
    description: crate.text("description"),
    homepage: crate.text("homepage") ?? crate.text("repository"),
  });
  plan.programs.push(...crate.programs.map((program) => ({ name: program, path: `${built}/${program}` })));
  const assets = listAssets(crate, name).flatMap(({ source, destination, link }) => {
    const inTarget = /^(?:\.{1,2}\/)*(target\/.*)/.exec(source)?.[1];
    const path = inTarget ? posix.join(crate.top, inTarget) : posix.join(crate.folder, source);
    // Cargo makes what is in a profile's folder, and a build script may make anything else below target/.
    const isCargos =
      /(^|\/)target\/(.*\/)?(release|debug)\//.test(path) ||
      (inTarget && files.first(posix.join(crate.folder, "build.rs")) && !findMarkup(files, path));
    return link || isCargos ? [] : { source: path, destination };
  });
  makeMissing(files, plan, assets);
}

export function rust(files: Files, plan: Plan): boolean {
  const crate = files.first(FILE) && findCrate(plan);
  if (!crate) return false;
  plan.recognise("Rust", crate.path);
  plan.version = crate.text("version");
  plan.workflow.setup = "rust";
  plan.buildInOldest();
  plan.add("build-depends", buildDependencies(files), "its -sys crates");
  const member = crate.path === FILE ? [] : [`--package ${shellWord(crate.text("name") ?? "")}`];
  plan.steps.push(
    ["cargo build", ...cargoFlags(crate), ...(isFile("Cargo.lock") ? ["--locked"] : []), ...member].join(" "),
  );
  const built = `target/${crate.deb.text("profile") ?? "release"}`;
  readAuthor(plan, crate.deb.text("maintainer") ?? crate.text("authors"), undefined, crate.path);
  if (crate.manifest.at("package", "metadata", "deb")) {
    useCargoDeb(files, plan, crate, built);
    return true;
  }
  const programs = crate.programs.filter((name) => isPlain(name) && !HELPER.test(name));
  // A crate is often called NAME-cli only because NAME was taken, or is its library.
  plan.readName(programs.find((name) => name === plan.checkoutName) ?? crate.text("name"), crate.path);
  plan.read("description", asDescription(crate.text("description")), crate.path);
  plan.read("license", crate.text("license")?.replace("/", " OR "), crate.path);
  readHomepage(plan, crate.text("homepage") ?? crate.text("repository"), crate.path);
  plan.ship(
    programs.map((name) => ({ name, path: `${built}/${name}` })),
    crate.path,
  );
  plan.guess("strip", "true", "Debian's custom");
  return true;
}
