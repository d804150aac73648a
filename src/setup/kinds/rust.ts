import { posix } from "node:path";
import { globSync } from "tinyglobby";
import { isDefined } from "../../base/collections";
import { about } from "../../base/errors";
import { oneOf, shellWord } from "../../base/text";
import { isMaintainer } from "../../debian/names";
import { buildPackageFor } from "../../distro/libraries";
import { listAssets } from "../../project/cargo/assets";
import { cargoDebName, cargoFlags } from "../../project/cargo/cargo-deb";
import { Crate } from "../../project/cargo/manifest";
import { findMissing, type ListedSource, type MissingFile, planMissing } from "../additions/missing-files";
import { describedBy } from "../proposal/other-tools";
import {
  alsoGuess,
  asDescription,
  buildInOldest,
  guess,
  read,
  readAuthor,
  readHomepage,
  readName,
  ship,
  useToolchain,
} from "../proposal/parts";
import { type BuiltProgram, combine, type Proposal } from "../proposal/proposal";
import { captures, isPlain, type ProjectFiles } from "../survey/files";
import { findMarkup } from "../survey/man-sources";
import type { ProjectKind, Survey } from "./kind";

const FILE = "Cargo.toml";
const HELPER = oneOf("xtask .*[-_](gen|codegen|tests?|bench|fuzz|dev) (gen|generate|test|bench|fuzz)([-_].*)?");
/** These crates bring their library's source with them. */
const SELF_CONTAINED = oneOf("zstd bzip2 lz4 lzma libz pcre2 curl");

interface RustProgram {
  file: string;
  name?: string;
  version?: string;
  description?: string;
  license?: string;
  homepage?: string;
  maintainer?: string;
  buildDepends: string[];
  /** For `cargo build`. */
  flags: string[];
  programs: BuiltProgram[];
  /** Only where `[package.metadata.deb]` describes the package. */
  cargoDeb?: { missing: MissingFile[] };
}

/** The crate that is the product: one that describes a package, the top one, or the member that is named for the project. */
function findCrate({ files, checkout }: Survey): Crate | undefined {
  const top = new Crate(FILE, files.folder);
  const members = about(FILE, () => top.manifest.section("workspace").list("members"));
  const paths = globSync(
    members.map((member) => posix.join(member, FILE)),
    { cwd: files.folder.path },
  );
  const crates = [top, ...paths.sort().map((path) => new Crate(path, files.folder))];
  const withPrograms = crates.filter((crate) =>
    about(crate.path, () => crate.programs.some((name) => !HELPER.test(name))),
  );
  return (
    withPrograms.find((crate) => crate.deb.keys.length) ??
    withPrograms.find((crate) => crate === top) ??
    withPrograms.find((crate) => [crate.text("name"), ...crate.programs].includes(checkout.name)) ??
    withPrograms[0]
  );
}

function buildDependencies(files: ProjectFiles): string[] {
  const text = files.read("Cargo.lock") || files.read(FILE);
  const crates = captures(text, /^(?:name = ")?([\w-]+)-sys\b/gm).filter((name) => !SELF_CONTAINED.test(name));
  const tools = [
    /^name = "cmake"/m.test(text) && "cmake",
    /^name = "(prost|tonic)-build"/m.test(text) && "protobuf-compiler",
  ];
  const libraries = [...crates, ...(/^openssl *=/m.test(text) ? ["openssl"] : [])]
    .map((name) => buildPackageFor(name) ?? buildPackageFor(name.replace(/^(yeslogic|servo)-/, "")))
    .filter(isDefined);
  return [...(libraries.length ? ["pkg-config"] : []), ...libraries, ...tools.filter((tool) => tool !== false)].map(
    (name) => (name === "libclang-dev" ? `${name}:native` : name),
  );
}

/** The assets that Cargo does not make. */
function otherAssets(files: ProjectFiles, crate: Crate, name: string): ListedSource[] {
  const assets: ListedSource[] = [];
  for (const { source, destination, link } of listAssets(crate, name)) {
    const inTarget = /^(?:\.{1,2}\/)*(target\/.*)/.exec(source)?.[1];
    const path = inTarget ? posix.join(crate.top, inTarget) : posix.join(crate.folder, source);
    // Cargo makes what is in a profile's folder, and a build script may make anything else below target/.
    const isCargos =
      /(^|\/)target\/(.*\/)?(release|debug)\//.test(path) ||
      (inTarget && files.first(posix.join(crate.folder, "build.rs")) && !findMarkup(files, path));
    if (!link && !isCargos) assets.push({ source: path, destination });
  }
  return assets;
}

function readCrate({ files, checkout }: Survey, crate: Crate): RustProgram {
  const flags = cargoFlags(crate);
  if (files.first("Cargo.lock")) flags.push("--locked");
  if (crate.path !== FILE) flags.push(`--package ${shellWord(crate.text("name") ?? "")}`);
  const built = `target/${crate.deb.text("profile") ?? "release"}`;
  const all = crate.programs.map((name) => ({ name, path: `${built}/${name}` }));
  const common = {
    file: crate.path,
    version: crate.text("version"),
    description: crate.text("description"),
    homepage: crate.text("homepage") ?? crate.text("repository"),
    maintainer: crate.deb.text("maintainer") ?? crate.text("authors"),
    buildDepends: buildDependencies(files),
    flags,
  };
  if (crate.manifest.at("package", "metadata", "deb")) {
    const name = cargoDebName(crate);
    const missing = findMissing(files, otherAssets(files, crate, name), all[0]);
    return { ...common, name, programs: all, cargoDeb: { missing } };
  }
  const programs = all.filter(({ name }) => isPlain(name) && !HELPER.test(name));
  // A crate is often called NAME-cli only because NAME was taken, or is its library.
  const name = programs.some((program) => program.name === checkout.name) ? checkout.name : crate.text("name");
  return { ...common, name, programs, license: crate.text("license")?.replace("/", " OR ") };
}

function detect(survey: Survey): RustProgram | undefined {
  const crate = survey.files.first(FILE) ? findCrate(survey) : undefined;
  return crate && about(crate.path, () => readCrate(survey, crate));
}

function plan(crate: RustProgram): Proposal {
  const { file, name, description, homepage, maintainer, programs, cargoDeb } = crate;
  const build = combine(
    { kind: "Rust", manifest: file, version: crate.version, canCross: true },
    useToolchain("rust", file),
    buildInOldest(),
    alsoGuess("build-depends", crate.buildDepends, "its -sys crates"),
    { steps: [`cargo build ${crate.flags.join(" ")}`] },
    readAuthor(maintainer, undefined, file),
  );
  if (cargoDeb) {
    const stated = { name, description, homepage, maintainer: isMaintainer(maintainer) ? maintainer : undefined };
    const described = describedBy(combine(build, { programs }), file, stated);
    return combine(described, planMissing(cargoDeb.missing, described));
  }
  return combine(
    build,
    readName(name, file),
    read("description", asDescription(description), file),
    read("license", crate.license, file),
    readHomepage(homepage, file),
    ship(programs, file),
    guess("strip", "true", "Debian's custom"),
  );
}

export const rust: ProjectKind<RustProgram> = { detect, plan };
