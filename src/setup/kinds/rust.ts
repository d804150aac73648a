import { posix } from "node:path";
import { globSync } from "tinyglobby";
import { groupBy, isDefined, unique } from "../../base/collections";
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
  warnOfHelpers,
} from "../proposal/parts";
import { type BuiltProgram, combine, type Product, type Proposal } from "../proposal/proposal";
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
  absentEmbeds: string[];
  /** Whether it asks the system which certificates to trust. */
  readsCertificates: boolean;
  /** Only where `[package.metadata.deb]` describes the package. */
  cargoDeb?: { missing: MissingFile[] };
}

interface RustProject {
  crate: RustProgram;
  others: Product[];
  /** The folders of the remaining crates that have programs. */
  helpers: string[];
}

/** The crates that have programs, the likeliest product first. */
function findCrates({ files, checkout, chosen }: Survey): Crate[] {
  const top = new Crate(FILE, files.folder);
  const membersIn = (key: string) => {
    const members = about(FILE, () => top.manifest.section("workspace").list(key));
    const manifests = members.map((member) => posix.join(member, FILE));
    return globSync(manifests, { cwd: files.folder.path }).sort();
  };
  const members = membersIn("members").filter((path) => path !== FILE && (files.own.includes(path) || path === chosen));
  const crates = [top, ...members.map((path) => new Crate(path, files.folder))].filter((crate) =>
    about(crate.path, () => crate.programs.some((name) => !HELPER.test(name))),
  );
  const byDefault = membersIn("default-members");
  const signs = [
    (crate: Crate) => crate.path === chosen || crate.folder === chosen,
    (crate: Crate) => [crate.text("name"), ...crate.programs].includes(checkout.name),
    (crate: Crate) => crate === top,
    (crate: Crate) => crate.deb.keys.length > 0,
    (crate: Crate) => byDefault.includes(crate.path),
  ];
  return unique([...signs.flatMap((sign) => crates.filter(sign)), ...crates]);
}

/** A crate that is kept from crates.io, beside one that is not, is for the developers. */
function isOtherProduct(crate: Crate, main: Crate): boolean {
  const isPrivate = (each: Crate) => each.text("publish") === "false";
  return crate.deb.keys.length > 0 || isPrivate(main) || !isPrivate(crate);
}

/** The folders that rust-embed and include_dir put into a program, where the project does not hold them. */
function absentEmbeds(files: ProjectFiles, crate: Crate): string[] {
  const start = crate.folder === "." ? "" : `${crate.folder}/`;
  const code = files.matching(/\.rs$/).filter((path) => path.startsWith(`${start}src/`));
  const named = code.flatMap((path) =>
    captures(files.read(path), /(?:#\[folder *= *|include_dir!\(\s*)"(?:\$CARGO_MANIFEST_DIR\/)?([^"$]+)"/g),
  );
  const folders = named.map((name) => posix.join(crate.folder, name).replace(/\/$/, ""));
  return unique(folders).filter((folder) => !files.paths.some((path) => path.startsWith(`${folder}/`)));
}

/** The entries of the lock file that a crate is built from. A workspace's other members have theirs in it too. */
function lockedFor(files: ProjectFiles, crate: Crate): string {
  const entries = groupBy(
    files.read("Cargo.lock").split("[[package]]"),
    (text) => /^name = "(.*)"/m.exec(text)?.[1] ?? "",
  );
  const reached = new Set([crate.text("name") ?? ""]);
  if (!entries.has(crate.text("name") ?? "")) return files.read("Cargo.lock");
  const textOf = (name: string) => entries.get(name)?.join("") ?? "";
  for (const name of reached) for (const used of captures(textOf(name), /^ "([\w-]+)/gm)) reached.add(used);
  return [...reached].sort().map(textOf).join("");
}

/** `text` is that of the lock file, or else of the manifest. */
export function buildDependencies(files: ProjectFiles, text = files.read("Cargo.lock") || files.read(FILE)): string[] {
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
  const locked = lockedFor(files, crate);
  const common = {
    file: crate.path,
    version: crate.text("version"),
    description: crate.text("description"),
    homepage: crate.text("homepage") ?? crate.text("repository"),
    maintainer: crate.deb.text("maintainer") ?? crate.text("authors"),
    buildDepends: buildDependencies(files, locked || undefined),
    flags,
    absentEmbeds: absentEmbeds(files, crate),
    readsCertificates: /^name = "(rustls-native-certs|openssl-probe)"/m.test(locked),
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

function detect(survey: Survey): RustProject | undefined {
  const [main, ...rest] = survey.files.first(FILE) ? findCrates(survey) : [];
  if (!main) return undefined;
  const others = rest.filter((crate) => about(crate.path, () => isOtherProduct(crate, main)));
  return {
    crate: about(main.path, () => readCrate(survey, main)),
    others: others.map((crate) => ({ name: crate.programs.join(", "), kind: "Rust", manifest: crate.path })),
    helpers: rest.filter((crate) => !others.includes(crate)).map(({ folder }) => folder),
  };
}

function planCrate(crate: RustProgram): Proposal {
  const { file, name, description, homepage, maintainer, programs, cargoDeb } = crate;
  const build = combine(
    { kind: "Rust", manifest: file, version: crate.version, canCross: true, absentInputs: crate.absentEmbeds },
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
    crate.readsCertificates && alsoGuess("recommends", "ca-certificates", "its use of HTTPS"),
    guess("strip", "true", "what is usual in Debian"),
  );
}

function plan({ crate, others, helpers }: RustProject): Proposal {
  return combine(planCrate(crate), { otherProducts: others }, warnOfHelpers(helpers));
}

export const rust: ProjectKind<RustProject> = { detect, plan };
