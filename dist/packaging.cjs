/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 3069:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.HELPERS = void 0;
exports.startDraft = startDraft;
exports.givenArchitecture = givenArchitecture;
exports.assemble = assemble;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const architecture_1 = (__nccwpck_require__(3657)["debian/architecture"])();
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const build_1 = (__nccwpck_require__(3657)["options/build"])();
const option_1 = (__nccwpck_require__(3657)["options/option"])();
const package_1 = (__nccwpck_require__(3657)["options/package"])();
const elf_files_1 = __nccwpck_require__(9892);
const files_1 = __nccwpck_require__(5044);
const hard_links_1 = __nccwpck_require__(8602);
const linkage_1 = __nccwpck_require__(1056);
const mapping_1 = __nccwpck_require__(6161);
const places_1 = __nccwpck_require__(8535);
const programs_1 = __nccwpck_require__(2750);
const staged_root_1 = __nccwpck_require__(4458);
const strip_1 = __nccwpck_require__(4809);
const debug_package_1 = __nccwpck_require__(8363);
const draft_1 = __nccwpck_require__(6446);
const alternatives_1 = __nccwpck_require__(5219);
const capabilities_1 = __nccwpck_require__(5045);
const changelog_1 = __nccwpck_require__(529);
const completions_1 = __nccwpck_require__(1848);
const copyright_1 = __nccwpck_require__(2130);
const desktop_files_1 = __nccwpck_require__(1701);
const dkms_1 = __nccwpck_require__(1230);
const docs_1 = __nccwpck_require__(7480);
const icons_1 = __nccwpck_require__(6037);
const leftovers_1 = __nccwpck_require__(4899);
const libraries_1 = __nccwpck_require__(4228);
const lintian_overrides_1 = __nccwpck_require__(2676);
const man_pages_1 = __nccwpck_require__(7782);
const replaced_files_1 = __nccwpck_require__(1241);
const staged_manuals_1 = __nccwpck_require__(9303);
const system_user_1 = __nccwpck_require__(4200);
const scripts_1 = __nccwpck_require__(4013);
const services_1 = __nccwpck_require__(9649);
const sysusers_1 = __nccwpck_require__(5478);
const tmpfiles_1 = __nccwpck_require__(5809);
const tag_version_1 = __nccwpck_require__(8072);
exports.HELPERS = [
    files_1.addFiles,
    scripts_1.addControlFiles,
    sysusers_1.addSysusers,
    system_user_1.addSystemUsers,
    places_1.checkPlaces,
    programs_1.checkPrograms,
    tmpfiles_1.addTmpfiles,
    man_pages_1.addManPages,
    staged_manuals_1.compressStagedManuals,
    completions_1.addCompletions,
    desktop_files_1.addDesktopFiles,
    icons_1.addIcons,
    docs_1.addDocs,
    dkms_1.addDkms,
    alternatives_1.addAlternatives,
    capabilities_1.addCapabilities,
    services_1.addServices,
    leftovers_1.addLeftovers,
    replaced_files_1.protectReplacedFiles,
];
function substitute(given, variables) {
    const fill = (text) => text.replace(/\$\{([\w:-]+)\}/g, (whole, name) => Object.hasOwn(variables, name) ? (variables[name] ?? whole) : whole);
    return new Map([...given].map(([option, pieces]) => [option, pieces.map(fill)]));
}
function architectureVariables(architecture) {
    return { architecture, arch: architecture, multiarch: (0, architecture_1.multiarchTuple)(architecture) ?? architecture };
}
function defaultName(binaries, fallback) {
    const first = binaries[0] === undefined ? undefined : (0, errors_1.about)("binaries", () => (0, mapping_1.parseMapping)(binaries[0] ?? ""));
    const name = (0, context_1.currentRepository)()?.repo ??
        (first && !/[*?[{$]/.test(first.right ?? (0, node_path_1.basename)(first.left)) ? (first.right ?? (0, node_path_1.basename)(first.left)) : fallback);
    if (!name)
        throw new errors_1.UserError("name: it is required.", 'Give "name", or a program in "binaries" to take it from.');
    return (0, errors_1.about)("name", () => (0, names_1.checkPackageName)((0, names_1.toPackageName)(name)));
}
async function startDraft(given, project, architecture, fallbackName) {
    const partly = substitute(given, architectureVariables(architecture));
    const { name, version, revision, epoch, root, binaries } = package_1.PACKAGE_OPTIONS;
    const early = (0, option_1.readValues)({ name, version, revision, epoch, root, binaries }, partly);
    const staged = (early.root === undefined ? undefined : (0, errors_1.about)("root", () => (0, staged_root_1.readStagedControl)(early.root ?? ""))) ?? new control_1.Stanza();
    const [stagedName, stagedVersion] = [staged.get("Package"), early.version ? undefined : staged.get("Version")];
    const packageName = early.name ??
        (stagedName ? (0, errors_1.about)("root", () => (0, names_1.checkPackageName)(stagedName)) : defaultName(early.binaries, fallbackName));
    const ownVersion = await (0, errors_1.about)("version", async () => {
        if (!stagedVersion)
            return (0, tag_version_1.toDebianVersion)(early.version ?? (await project.defaultVersion()), early.revision);
        return (0, version_1.checkVersion)(early.revision ? (0, tag_version_1.withRevision)(stagedVersion, early.revision) : stagedVersion);
    });
    const fullVersion = (0, tag_version_1.withEpoch)(ownVersion, early.epoch);
    const variables = {
        name: packageName,
        version: fullVersion,
        "binary:Version": fullVersion,
        "source:Version": fullVersion,
        "upstream-version": (0, version_1.splitVersion)(fullVersion).upstream,
    };
    return Object.assign(new draft_1.Draft((0, option_1.readValues)(package_1.PACKAGE_OPTIONS, substitute(partly, variables))), {
        name: packageName,
        version: fullVersion,
        time: project.timeOf(fullVersion),
        staged,
        output: (0, node_path_1.resolve)((0, option_1.readValues)({ output: build_1.RUN_OPTIONS.output }, given).output),
    });
}
function givenArchitecture(given) {
    return (0, option_1.readValues)({ architecture: package_1.PACKAGE_OPTIONS.architecture }, given).architecture?.name;
}
async function assemble(given, project, guess = givenArchitecture(given) ?? (0, architecture_1.hostArchitecture)(), isSecondTry = false) {
    const draft = await startDraft(given, project, guess);
    await (0, staged_root_1.addStagedRoot)(draft);
    await (0, files_1.addBinaries)(draft);
    for (const helper of exports.HELPERS)
        await helper(draft);
    const elfFiles = (0, elf_files_1.findElfFiles)(draft);
    const architecture = (0, elf_files_1.settleArchitecture)(draft, elfFiles);
    const usesVariable = [...given.values()].flat().some((piece) => /\$\{(arch|architecture|multiarch)\}/.test(piece));
    if (usesVariable && !draft.values.architecture && architecture !== guess) {
        if (isSecondTry)
            throw new errors_1.UserError(`architecture: the files chosen for ${guess} are for ${(0, errors_1.quote)(architecture)}.`, 'Give "architecture".');
        if (architecture === "all")
            return assemble(new Map([...given, ["architecture", [guess]]]), project);
        return assemble(given, project, architecture, true);
    }
    const isEmpty = draft.items.size === 0 &&
        draft.controlFiles.size === 0 &&
        draft.values.depends.length + draft.values.recommends.length + draft.values.provides.length === 0 &&
        draft.values.root === undefined;
    if (isEmpty)
        throw new errors_1.UserError(`There is nothing to put in ${draft.name}.`, 'Give "binaries", "files", "root" or "source".');
    (0, linkage_1.checkLinkage)(draft, elfFiles);
    const symbols = await (0, strip_1.stripFiles)(draft, elfFiles, architecture);
    (0, libraries_1.addLibraryData)(draft, elfFiles);
    (0, hard_links_1.keepHardLinks)(draft);
    await (0, changelog_1.addChangelog)(draft, project);
    await (0, copyright_1.addCopyright)(draft, elfFiles);
    (0, lintian_overrides_1.addLintianOverrides)(draft);
    draft.assertTree();
    const debug = symbols.length ? { draft: (0, debug_package_1.debugDraft)(draft, symbols), architecture, elfFiles: [] } : undefined;
    return { draft, architecture, elfFiles, debug };
}


/***/ }),

/***/ 1644:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.buildBinaries = buildBinaries;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const suggest_1 = (__nccwpck_require__(3657)["base/suggest"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const assemble_1 = __nccwpck_require__(3069);
const compression_1 = __nccwpck_require__(5191);
const conffiles_1 = __nccwpck_require__(6034);
const control_fields_1 = __nccwpck_require__(2036);
const scripts_1 = __nccwpck_require__(4013);
const shlibdeps_1 = __nccwpck_require__(1805);
function packageOptions({ direct, config }) {
    if (config.packages.length === 0)
        return [new Map([...config.shared, ...direct])];
    const nameOf = (given) => (given.get("name") ?? config.shared.get("name"))?.join("").trim();
    const wanted = direct.get("name")?.join("").trim();
    const chosen = config.packages.filter((entry) => !wanted || nameOf(entry) === wanted);
    if (wanted && chosen.length === 0)
        throw (0, suggest_1.unknownName)("package in the config file called", wanted, config.packages.flatMap((entry) => nameOf(entry) ?? []));
    return chosen.map((entry) => {
        const staysAll = (0, assemble_1.givenArchitecture)(entry) === "all" ? [["architecture", ["all"]]] : [];
        return new Map([...config.shared, ...entry, ...direct, ...staysAll]);
    });
}
async function write(built, all, path, linked) {
    const { draft, architecture } = built;
    const [conffiles, files] = [(0, conffiles_1.conffilesOf)(draft), (0, scripts_1.controlItems)(draft)];
    (0, control_fields_1.controlFields)(draft, architecture);
    const [libraries, data] = await Promise.all([
        (0, shlibdeps_1.sharedLibraryDependencies)(built, all, linked),
        (0, deb_writer_1.writeArchive)([...draft.items.values()], (0, compression_1.chooseCompression)(draft), draft.time),
    ]);
    draft.needs.Depends.push(libraries.relations);
    await (0, deb_writer_1.writeDeb)(path, data, { control: (0, control_fields_1.controlFields)(draft, architecture), conffiles, files });
    return libraries.needs;
}
async function buildBinaries(layers, project, reporter, linkage = {}) {
    const options = packageOptions(layers);
    const named = (subject, work) => (options.length > 1 ? (0, errors_1.about)(subject, work) : work());
    const all = [];
    for (const [at, given] of options.entries()) {
        const guess = (0, assemble_1.givenArchitecture)(given) ?? all.find(({ architecture }) => architecture !== "all")?.architecture;
        all.push(await named(given.get("name")?.[0] ?? `package ${at + 1}`, () => (0, assemble_1.assemble)(given, project, guess)));
    }
    const folder = (0, scratch_1.scratchFolder)();
    const paths = [];
    for (const built of all.flatMap((each) => [each, each.debug ?? []].flat())) {
        const { draft, architecture } = built;
        const path = (0, node_path_1.join)(folder, (0, names_1.packageFileName)(draft.name, draft.version, architecture));
        if (paths.includes(path))
            throw new errors_1.UserError(`packages: two of them are called ${draft.name}.`, 'Give each its own "name".');
        const needs = await named(draft.name, () => write(built, all.filter((other) => other.architecture === architecture), path, linkage.libraries));
        linkage.needs?.set((0, node_path_1.basename)(path), needs);
        for (const warning of draft.warnings)
            reporter.warn(warning);
        paths.push(path);
    }
    return paths;
}


/***/ }),

/***/ 9462:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.lint = lint;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const host_tools_1 = __nccwpck_require__(5355);
async function lint(files, reporter) {
    await (0, host_tools_1.needPackage)("lintian", (0, process_1.hasTool)("lintian"), reporter);
    const args = [
        "--no-cfg",
        "--allow-root",
        "--profile=debian",
        "--color=never",
        "--fail-on=error",
        "--",
        ...files.map((file) => (0, node_path_1.resolve)(file)),
    ];
    const result = await (0, process_1.attempt)("lintian", args, { env: { LC_ALL: "C.UTF-8" } });
    const all = [...result.stdout.matchAll(/^([EW]): ([^:]+): (\S+) ?(.*)$/gm)];
    const findings = all.filter(([line]) => !line.includes("misplaced-extra-member-in-deb _gpg"));
    if (!result.ok && all.length === 0)
        throw new errors_1.UserError(`lintian failed:\n${(0, process_1.lastLines)(result.stderr || result.stdout)}`);
    for (const [, level, subject = "", tag = "", detail = ""] of findings) {
        reporter[level === "E" ? "error" : "warn"](`${subject}: ${tag} ${detail}`.trim(), { title: `lintian: ${tag}` });
    }
    const errors = findings.flatMap(([, level, , tag]) => (level === "E" ? [tag] : []));
    if (errors.length) {
        const cure = errors.includes("unstripped-binary-or-object") ? 'Build with "strip: true" to take symbols out. ' : "";
        throw new errors_1.UserError(`lintian found ${(0, text_1.count)(errors.length, "error")}.`, `${cure}"lintian-explain-tags TAG" tells what each tag means.`);
    }
    reporter.info(`lintian found no error and ${(0, text_1.count)(findings.length, "warning")}.`);
}


/***/ }),

/***/ 5842:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

"use strict";

var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.runChecks = runChecks;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const deb_1 = (__nccwpck_require__(3657)["debian/deb"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const read_needs_1 = __nccwpck_require__(4433);
const supports_1 = __nccwpck_require__(2261);
async function runChecks(files, values, reporter, known) {
    if (values["test-command"] && values["test-in"].length === 0)
        throw new errors_1.UsageError('"test-command" needs "test-in".', 'Name a release, such as "test-in: bookworm".');
    const debs = await Promise.all(files.filter(names_1.isDebFile).map((file) => (0, errors_1.about)(file, () => (0, deb_1.readDeb)(file))));
    const built = [];
    const judged = known || values.supports.length ? debs : [];
    for (const deb of judged.filter(({ name, path }) => path.endsWith(".deb") && !name.endsWith("-dbgsym")))
        built.push({ deb, needs: known?.get((0, node_path_1.basename)(deb.path)) ?? (await (0, errors_1.about)(deb.path, () => (0, read_needs_1.readNeeds)(deb))) });
    const proven = await (0, supports_1.checkSupport)(built, values, reporter);
    const lintable = files.filter((file) => (0, names_1.isDebFile)(file) || file.endsWith(".dsc"));
    if (values.lint)
        await (await Promise.resolve().then(() => __importStar(__nccwpck_require__(9462)))).lint(lintable, reporter);
    if (values["test-in"].length)
        await (await Promise.resolve().then(() => __importStar(__nccwpck_require__(7799)))).testIn(debs, values, reporter);
    return built.flatMap((each) => (0, supports_1.describeReach)(each, built, proven.get(each)) ?? []);
}


/***/ }),

/***/ 7799:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.testIn = testIn;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const architecture_1 = (__nccwpck_require__(3657)["debian/architecture"])();
const distros_1 = (__nccwpck_require__(3657)["debian/distros"])();
const clean_root_1 = __nccwpck_require__(9219);
const NOT_THE_PACKAGES = "^/(work|results|tmp|run|var/(cache|backups|lib/(apt|dpkg|systemd|ucf)|log/(apt|dpkg.log|alternatives.log)))(/|$)|^/etc/([a-z]+-|[.]pwd[.]lock)$";
function script(names) {
    return `
step() { echo "debship step: $1"; }
survey() { find / -xdev | grep -Ev '${NOT_THE_PACKAGES}' | sort >"$1"; }
apt="apt-get -qqy --no-install-recommends -o Dpkg::Use-Pty=0"
ours="${names.join(" ")}"
step install
apt-get -s --no-install-recommends install ./*.deb >plan 2>&1 || { cat plan; exit 1; }
needed=$(awk -v ours=" $ours " '$1 == "Inst" && !index(ours, " " $2 " ") { print $2 }' plan)
$apt install $needed
survey before
$apt install ./*.deb
step test-command
survey untested
(cd / && sh -e /work/test-command)
survey tested
step reinstall
dpkg --install ./*.deb
step remove
$apt remove $ours
step purge
dpkg --purge $ours
survey after
comm -13 untested tested | sort -u - before | comm -13 - after | sed 's/^/debship left: /'
`;
}
function explain(output, distro) {
    const floor = /libc6 \(>= ([\d.]+)\)|GLIBC_([\d.]+)' not found/.exec(output)?.slice(1).find(Boolean);
    if (floor) {
        return `It was built against a newer libc: it needs ${floor}, and ${(0, distros_1.distroTitle)(distro)} has ${distro.glibc}. Build it with "build-in: ${distro.codename}".`;
    }
    const library = /error while loading shared libraries: (\S+):/.exec(output)?.[1];
    return library && `Add the package that holds ${library} to "depends".`;
}
async function testOnce(debs, distro, architecture, values, reporter) {
    const [folder, title] = [(0, scratch_1.scratchFolder)(), (0, distros_1.distroTitle)(distro)];
    for (const deb of debs)
        (0, node_fs_1.copyFileSync)(deb.path, (0, node_path_1.join)(folder, `${deb.name}.deb`));
    (0, node_fs_1.writeFileSync)((0, node_path_1.join)(folder, "test-command"), `${values["test-command"] ?? ""}\n`);
    const names = debs.map((deb) => deb.name);
    const { ok, output } = await (0, clean_root_1.inCleanRoot)({ distro, architecture, mirror: values.mirror, folder, script: script(names) }, reporter);
    if (!ok) {
        const [, step = "install", said = output] = /^[^]*debship step: (\S+)\n?([^]*)$/.exec(output) ?? [];
        throw new errors_1.UserError(`test-in: ${names.join(", ")} failed on ${title}, in the step "${step}":\n${(0, process_1.lastLines)(said)}`, explain(said, distro));
    }
    const left = [...output.matchAll(/^debship left: (.*)$/gm)].map(([, path = ""]) => path);
    if (left.length)
        reporter.warn(`test-in: left behind on ${title} after purging: ${left.slice(0, 30).join(", ")}${left.length > 30 ? ", ..." : ""}`);
    reporter.info(`${title}: installed, ${values["test-command"] ? "tested, " : ""}reinstalled, removed and purged ${names.join(", ")}.`);
}
async function testIn(packages, values, reporter) {
    const debs = packages.filter((deb) => deb.path.endsWith(".deb") && !deb.name.endsWith("-dbgsym"));
    const forAll = debs.filter((deb) => deb.architecture === "all");
    const byArchitecture = (0, collections_1.groupBy)(debs.filter((deb) => deb.architecture !== "all"), (deb) => deb.architecture);
    if (byArchitecture.size === 0 && forAll.length)
        byArchitecture.set((0, architecture_1.hostArchitecture)(), []);
    for (const distro of values["test-in"]) {
        for (const [architecture, own] of byArchitecture)
            await testOnce([...own, ...forAll], distro, architecture, values, reporter);
    }
}


/***/ }),

/***/ 6810:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.buildVariables = buildVariables;
exports.publicEnvironment = publicEnvironment;
exports.withRunnerFiles = withRunnerFiles;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const secrets_1 = (__nccwpck_require__(3657)["base/secrets"])();
const architecture_1 = (__nccwpck_require__(3657)["debian/architecture"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const option_1 = (__nccwpck_require__(3657)["options/option"])();
const package_1 = (__nccwpck_require__(3657)["options/package"])();
const assemble_1 = __nccwpck_require__(3069);
const tag_version_1 = __nccwpck_require__(8072);
async function programVersion(given, project) {
    const { version } = (0, option_1.readValues)({ version: package_1.PACKAGE_OPTIONS.version }, given);
    try {
        return (0, version_1.splitVersion)((0, tag_version_1.toDebianVersion)(version ?? (await project.defaultVersion()))).upstream.replace(/~+/, "-");
    }
    catch (error) {
        if (error instanceof errors_1.UserError)
            return undefined;
        throw error;
    }
}
async function buildVariables(given, project) {
    return {
        ARCHITECTURE: (0, assemble_1.givenArchitecture)(given) ?? (0, architecture_1.hostArchitecture)(),
        VERSION: await programVersion(given, project),
    };
}
const SECRET_NAME = /(^|_)(\w*TOKEN|SECRETS?|PASSWORD|PASSPHRASE|CREDENTIALS?)(_|$)|_KEY(_ID)?$|^SSH_AUTH_SOCK$/i;
function publicEnvironment() {
    const all = Object.entries((0, secrets_1.environmentWithoutSecrets)());
    return Object.fromEntries(all.filter(([name, value]) => !SECRET_NAME.test(name) && !value.includes("PRIVATE KEY")));
}
function watch(path = "") {
    const start = (0, paths_1.isFile)(path) ? (0, node_fs_1.statSync)(path).size : 0;
    return () => ((0, paths_1.isFile)(path) ? (0, node_fs_1.readFileSync)(path).subarray(start).toString() : "");
}
async function withRunnerFiles(work) {
    const [variables, folders] = [watch(process.env.GITHUB_ENV), watch(process.env.GITHUB_PATH)];
    const result = await work();
    for (const [, name = "", plain, , long] of variables().matchAll(/^(\w+)(?:=(.*)|<<(.+)\n([^]*?)\n\3)$/gm))
        process.env[name] = plain ?? long;
    process.env.PATH = [...folders().split("\n").reverse(), process.env.PATH].filter(Boolean).join(node_path_1.delimiter);
    return result;
}


/***/ }),

/***/ 685:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.chooseDebs = chooseDebs;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const deb_1 = (__nccwpck_require__(3657)["debian/deb"])();
const disk_1 = __nccwpck_require__(7838);
async function chooseDebs(patterns, architecture, isPrimary) {
    const paths = (0, collections_1.unique)((await Promise.all(patterns.map(disk_1.filesMatching))).flat());
    const debs = await Promise.all(paths.map((path) => (0, errors_1.about)(path, () => (0, deb_1.readDeb)(path))));
    if (!debs.some((deb) => [architecture, "all"].includes(deb.architecture)))
        throw new errors_1.UserError(`none is for ${architecture}, only for ${(0, collections_1.unique)(debs.map((deb) => deb.architecture)).join(", ")}.`, 'Have the tool build it, or correct "architectures".');
    const takesAll = isPrimary || architecture === "all";
    const chosen = debs.filter((deb) => deb.architecture === architecture || (deb.architecture === "all" && takesAll));
    const twin = chosen.find((deb, at) => chosen.findIndex(({ name }) => name === deb.name) !== at);
    if (twin)
        throw new errors_1.UserError(`${chosen.flatMap(({ name, path }) => (name === twin.name ? path : [])).join(" and ")} are all ${twin.name} for ${architecture}.`, "Name the one that is meant.");
    return chosen.map(({ path }) => path);
}


/***/ }),

/***/ 1301:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.BASH_FLAGS = void 0;
exports.runInRoot = runInRoot;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const clean_root_1 = __nccwpck_require__(9219);
const root_libraries_1 = __nccwpck_require__(9021);
const project_1 = __nccwpck_require__(2572);
const environment_1 = __nccwpck_require__(6810);
const toolchains_1 = __nccwpck_require__(2075);
exports.BASH_FLAGS = ["--noprofile", "--norc", "-eo", "pipefail"];
const CERTIFICATES = "/etc/ssl/certs/ca-certificates.crt";
const ALWAYS_INSTALLED = "build-essential, ca-certificates, git";
const gitList = async (top, ...args) => (await (0, project_1.askGit)(["ls-files", "-z", ...args], top))?.split("\0").filter(Boolean);
const isCompiled = (path) => (0, node_fs_1.lstatSync)(path).isFile() && (0, bytes_1.withSource)(path, (file) => file.read(0, 4)).toString("latin1") === "\x7fELF";
async function packProject(top, output) {
    const ignored = process.env.GITHUB_ACTIONS
        ? []
        : await gitList(top, "--others", "--ignored", "--exclude-standard", "--directory");
    const skipped = [".debship", (0, node_path_1.relative)(top, output), ...(ignored ?? [])].map((path) => path.replace(/\/$/, ""));
    const [archive, list] = [(0, scratch_1.scratchPath)(), (0, scratch_1.scratchPath)()];
    (0, node_fs_1.writeFileSync)(list, skipped.flatMap((path) => (/^\.{0,2}(\/|$)/.test(path) ? [] : `./${path}\n`)).join(""));
    const exclusions = ["--anchored", "--no-wildcards", `--exclude-from=${list}`];
    const names = await (0, process_1.run)("tar", ["-cvf", archive, "--quoting-style=literal", ...exclusions, "-C", top, "."]);
    const tracked = new Set(await gitList(top));
    const paths = names.split("\n").map((name) => name.slice(2));
    const isStale = (path) => !tracked.has(path) && !path.startsWith(".git/") && (0, node_fs_1.existsSync)((0, node_path_1.join)(top, path)) && isCompiled((0, node_path_1.join)(top, path));
    return { archive, stale: paths.filter(isStale) };
}
function environmentScript(variables) {
    const travels = ([name, value]) => /^[A-Za-z]\w*$/.test(name) &&
        !/^(LANG|LANGUAGE|LC_\w+|PATH|USER|LOGNAME|SHLVL|CC|CXX|NODE_OPTIONS|BASH\w*|SHELLOPTS)$/.test(name) &&
        !value.startsWith("/");
    const own = { ...variables, NODE_EXTRA_CA_CERTS: CERTIFICATES, SSL_CERT_FILE: CERTIFICATES, PIP_CERT: CERTIFICATES };
    return [...Object.entries((0, environment_1.publicEnvironment)()).filter(travels), ...Object.entries(own)]
        .map(([name, value]) => (value === undefined ? `unset ${name}\n` : `export ${name}=${(0, text_1.shellWord)(value)}\n`))
        .join("");
}
async function runInRoot(job, distro, reporter) {
    const here = (0, node_fs_1.realpathSync)(".");
    const top = (await (0, project_1.askGit)(["rev-parse", "--show-toplevel"])) ?? here;
    const { archive, stale } = await packProject(top, (0, node_path_1.resolve)(job.output));
    const toolchains = await (0, toolchains_1.carryToolchains)(job.command);
    const [folder, results] = [(0, scratch_1.scratchFolder)(), (0, scratch_1.scratchFolder)()];
    (0, node_fs_1.writeFileSync)((0, node_path_1.join)(folder, "command"), `${job.command}\n`);
    (0, node_fs_1.writeFileSync)((0, node_path_1.join)(folder, "stale"), stale.map((path) => `./${path}\0`).join(""));
    (0, node_fs_1.writeFileSync)((0, node_path_1.join)(folder, "environment"), environmentScript(job.variables));
    if ((0, paths_1.isFile)(CERTIFICATES))
        (0, node_fs_1.copyFileSync)(CERTIFICATES, (0, node_path_1.join)(folder, "certificates"));
    const packages = [ALWAYS_INSTALLED, job.relations].filter(Boolean).join(", ");
    const script = `${(0, clean_root_1.quietApt)(`satisfy ${(0, text_1.shellWord)(packages)}`)}
[ ! -f certificates ] || cat certificates >>${CERTIFICATES}
${toolchains.script}cd /results/project
chown -hR 0:0 .
xargs -0r touch -d @1 </work/stale
(. /work/environment; cd ./${(0, text_1.shellWord)((0, node_path_1.relative)(top, here) || ".")}; exec bash ${exports.BASH_FLAGS.join(" ")} /work/command)
rm -rf .git
${root_libraries_1.EXPORT_LIBRARIES}`;
    const { ok, output } = await (0, clean_root_1.inCleanRoot)({
        distro,
        architecture: job.architecture,
        mirror: job.mirror,
        folder,
        archives: { "/results/project": archive, ...toolchains.archives },
        script,
        results,
        onLine: (line) => reporter.info(line),
    }, reporter);
    const copy = (0, node_path_1.join)(results, "project");
    (0, node_fs_1.mkdirSync)(copy, { recursive: true });
    if ((0, node_fs_1.existsSync)((0, node_path_1.join)(top, ".git")))
        (0, node_fs_1.symlinkSync)((0, node_path_1.join)(top, ".git"), (0, node_path_1.join)(copy, ".git"));
    return { ok, output, folder: (0, node_path_1.join)(copy, (0, node_path_1.relative)(top, here)), libraries: (0, node_path_1.join)(results, "libraries") };
}


/***/ }),

/***/ 9262:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.runBuildCommand = runBuildCommand;
const node_fs_1 = __nccwpck_require__(3024);
const node_util_1 = __nccwpck_require__(7975);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const architecture_1 = (__nccwpck_require__(3657)["debian/architecture"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const control_fields_1 = __nccwpck_require__(2036);
const host_tools_1 = __nccwpck_require__(5355);
const diagnose_1 = __nccwpck_require__(8011);
const environment_1 = __nccwpck_require__(6810);
const in_root_1 = __nccwpck_require__(1301);
async function satisfyOnHost(relations, reporter) {
    if (!(0, process_1.hasTool)("apt-get"))
        return reporter.warn(`This machine has no apt, so it is taken to have: ${relations}.`);
    const plan = await (0, process_1.attempt)("apt-get", ["--simulate", "--no-install-recommends", "satisfy", relations]);
    if (!plan.ok || /^Inst /m.test(plan.stdout))
        await (0, host_tools_1.aptGet)(["--no-remove", "satisfy", relations], "the build dependencies", reporter);
}
async function runOnHost({ command, variables, relations }, reporter) {
    if (relations)
        await satisfyOnHost(relations, reporter);
    const script = (0, scratch_1.scratchPath)();
    (0, node_fs_1.writeFileSync)(script, `${command}\n`);
    const cleared = Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined]));
    const lines = [];
    const onLine = (line) => {
        lines.push(line);
        reporter.info(line);
    };
    const { ok } = await (0, environment_1.withRunnerFiles)(() => (0, process_1.attempt)("bash", [...in_root_1.BASH_FLAGS, script], { env: { ...cleared, ...(0, environment_1.publicEnvironment)(), ...variables }, onLine }));
    return { ok, output: lines.join("\n"), folder: process.cwd() };
}
async function cureFor(output) {
    const tool = /\b(go|cargo|node|npm): command not found/.exec(output)?.[1];
    return tool ? `Install ${tool} on this machine; in a workflow, "setup" does that.` : (0, diagnose_1.diagnose)(output, false);
}
async function runBuildCommand(request, reporter) {
    const { distro, variables, buildDepends } = request;
    const architecture = variables.ARCHITECTURE === "all" ? (0, architecture_1.hostArchitecture)() : variables.ARCHITECTURE;
    const relations = (0, errors_1.about)("build-depends", () => (0, relations_1.formatRelations)((0, relations_1.forArchitecture)((0, relations_1.parseRelations)((0, control_fields_1.joinRelations)(buildDepends)), architecture)));
    const job = { ...request, architecture, relations };
    const { ok, output, ...workplace } = distro
        ? await (0, in_root_1.runInRoot)(job, distro, reporter).catch((error) => {
            if (error instanceof errors_1.UserError)
                error.message += '\nWith "build-in: host", no clean root is needed.';
            throw error;
        })
        : await runOnHost(job, reporter);
    if (ok)
        return workplace;
    const plain = (0, node_util_1.stripVTControlCharacters)(output);
    throw new errors_1.UserError(`build-command failed:\n${(0, process_1.lastLines)(plain, 12)}`.trim(), await cureFor(plain));
}


/***/ }),

/***/ 2075:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.carryToolchains = carryToolchains;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const TOOLCHAINS = [
    {
        name: "go",
        words: /\b(go|goreleaser) /,
        manifest: "go.mod",
        locate: ["go", "env", "GOROOT"],
        parts: ["bin", "pkg", "src", "lib", "go.env", "VERSION"],
        probe: "go version",
    },
    {
        name: "rust",
        words: /\b(cargo|rustc) /,
        manifest: "Cargo.toml",
        locate: ["rustc", "--print", "sysroot"],
        parts: ["bin", "lib"],
        probe: "rustc --version",
    },
    {
        name: "node",
        words: /\b(node|np[mx]|pnpm|yarn|corepack) /,
        manifest: "package.json",
        locate: ["node", "--print", "path.join(process.execPath, '../..')"],
        parts: ["bin/node", "include/node", "lib/node_modules/npm", "lib/node_modules/corepack"],
        probe: "node --version",
    },
];
const NODE_PROGRAMS = ["npm/bin/npm-cli.js", "npm/bin/npx-cli.js", "corepack/dist/corepack.js"];
async function pack({ name, locate: [tool, ...args], parts }) {
    const home = (0, process_1.hasTool)(tool) ? (await (0, process_1.attempt)(tool, args)).stdout.trim() : "";
    if (!home || !(0, node_fs_1.existsSync)(home) || (name === "rust" && (0, node_fs_1.realpathSync)(home) === "/usr"))
        return undefined;
    const file = (0, scratch_1.scratchPath)();
    const present = parts.filter((part) => (0, node_fs_1.existsSync)((0, node_path_1.join)(home, part)));
    await (0, process_1.run)("tar", ["-chf", file, "--owner=0", "--group=0", "--ignore-failed-read", "-C", home, ...present]);
    return file;
}
function activation({ name, probe }, place) {
    const links = NODE_PROGRAMS.map((path) => {
        const target = `${place}/lib/node_modules/${path}`;
        return `[ ! -f ${target} ] || ln -s ${target} ${place}/bin/${(0, node_path_1.basename)(path).replace(/(-cli)?\.js$/, "")}\n`;
    });
    return `${name === "node" ? links.join("") : ""}if ${place}/bin/${probe} >/dev/null 2>&1; then PATH=${place}/bin:$PATH
else echo "This machine's ${name} does not run in the root, so it is left out."; fi
`;
}
async function carryToolchains(command) {
    const carried = { archives: {}, script: "" };
    for (const toolchain of TOOLCHAINS.filter(({ words, manifest }) => words.test(command) || (0, paths_1.isFile)(manifest))) {
        const [file, place] = [await pack(toolchain), `/opt/${toolchain.name}`];
        if (!file)
            continue;
        carried.archives[place] = file;
        carried.script += activation(toolchain, place);
    }
    return carried;
}


/***/ }),

/***/ 5191:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.chooseCompression = chooseCompression;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const deflate_1 = (__nccwpck_require__(3657)["debian/compression/deflate"])();
const entropy_1 = (__nccwpck_require__(3657)["debian/compression/entropy"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const [SAMPLE, STRIDE] = [32 * limits_1.KiB, 512 * limits_1.KiB];
const LEAST_SAVING = 0.04;
function savingIn(source, enough) {
    let saving = 0;
    for (let start = 0; start < source.size && saving < enough; start += STRIDE) {
        const bytes = source.read(start, SAMPLE);
        if ((0, entropy_1.looksCompressed)(bytes))
            continue;
        const share = 1 - (0, deflate_1.deflateSegment)({ bytes, level: 1, isLast: true }).length / bytes.length;
        saving += Math.max(0, share) * Math.min(STRIDE, source.size - start);
    }
    return saving;
}
function isIncompressible(items) {
    const total = (0, collections_1.sum)(items.map((item) => item.size));
    if (total < limits_1.MiB)
        return false;
    let allowance = total * LEAST_SAVING - (0, collections_1.sum)(items.map(({ size }) => (size < SAMPLE ? size : 0)));
    for (const item of items) {
        if (item.size >= SAMPLE && allowance > 0)
            allowance -= (0, deb_writer_1.withContent)(item, (source) => savingIn(source, allowance));
    }
    return allowance > 0;
}
function chooseCompression(draft) {
    const { compression } = draft.values;
    if (compression !== "auto") {
        if (compression.format === "zstd")
            draft.warnings.push("compression: dpkg on Debian 11 cannot read zstd.");
        return compression;
    }
    if (isIncompressible([...draft.items.values()]))
        return { format: "gzip" };
    if ((0, process_1.hasTool)("xz"))
        return { format: "xz" };
    draft.warnings.push("xz is not installed, so the package is compressed with gzip. Install xz-utils for a smaller one.");
    return { format: "gzip" };
}


/***/ }),

/***/ 6034:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.conffilesOf = conffilesOf;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const layout_1 = __nccwpck_require__(3641);
const itemsOf = (text = "") => text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith("#"));
function namedConffiles(draft) {
    const isPackaged = (path) => draft.find(path)?.type === "file";
    const isList = (item) => !isPackaged(item) && (0, paths_1.isFile)(item) && !item.startsWith("/etc/");
    return [
        ...itemsOf(draft.controlFiles.get("conffiles")?.toString()),
        ...draft.values.conffiles.flatMap((item) => (isList(item) ? itemsOf((0, text_1.readText)(item)) : item)),
    ].map((line) => {
        if (line.startsWith("remove-on-upgrade /") || line.startsWith("!"))
            return line;
        const item = draft.find(line);
        if (item?.type !== "file")
            throw new errors_1.UserError(`${(0, errors_1.quote)(line)} is not a file of the package.`, 'Install it with "files".');
        return `/${item.path}`;
    });
}
function conffilesOf(draft) {
    return (0, errors_1.about)("conffiles", () => {
        const lines = namedConffiles(draft);
        const inEtc = [...draft.items.values()].filter(({ type, path }) => type === "file" && path.startsWith("etc/"));
        const leftOut = lines
            .filter((line) => line.startsWith("!"))
            .flatMap((line) => {
            const matches = (0, layout_1.pathMatcher)(line.slice(1).trim());
            const found = inEtc.filter(({ path }) => matches(path));
            if (found.length === 0 && !/[*?[]/.test(line))
                throw new errors_1.UserError(`${(0, errors_1.quote)(line)} names no file of the package under /etc.`);
            return found;
        });
        const automatic = inEtc.filter((item) => !leftOut.includes(item)).map(({ path }) => `/${path}`);
        return (0, collections_1.unique)([...automatic, ...lines.filter((line) => !line.startsWith("!"))]).sort(text_1.compareText);
    });
}


/***/ }),

/***/ 7838:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.textOf = void 0;
exports.itemOnDisk = itemOnDisk;
exports.itemsInside = itemsInside;
exports.filesMatching = filesMatching;
const node_fs_1 = __nccwpck_require__(3024);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
function itemOnDisk(source, path, followLink = false) {
    const stats = followLink ? (0, node_fs_1.statSync)(source) : (0, node_fs_1.lstatSync)(source);
    const modeOnDisk = stats.mode & 0o7777;
    if (stats.isSymbolicLink())
        return { ...(0, deb_writer_1.linkItem)(path, (0, node_fs_1.readlinkSync)(source)), modeOnDisk };
    if (stats.isDirectory())
        return { ...(0, deb_writer_1.folderItem)(path), modeOnDisk };
    if (!stats.isFile())
        throw new errors_1.UserError(`${(0, errors_1.quote)(source)} is a device, pipe or socket, which a package cannot hold.`);
    const isProgram = stats.mode & 0o100 || /^\/*(usr\/(local\/)?)?(s?bin|games)\/[^/]+$/.test(path);
    return {
        path,
        type: "file",
        mode: isProgram ? 0o755 : 0o644,
        size: stats.size,
        content: source,
        owner: "root",
        group: "root",
        modeOnDisk,
        inode: stats.nlink > 1 ? inodeOf(source) : undefined,
    };
}
function inodeOf(source) {
    const { dev, ino } = (0, node_fs_1.statSync)(source, { bigint: true });
    return `${dev}:${ino}`;
}
function* itemsInside(source, path, skip = () => false) {
    for (const name of (0, node_fs_1.readdirSync)(source).sort(text_1.compareText)) {
        if (name === ".git" || name === ".debship" || skip(`${source}/${name}`))
            continue;
        if (name.includes("\ufffd"))
            throw new errors_1.UserError(`the name ${(0, errors_1.quote)(`${source}/${name}`)} is not UTF-8.`, "Rename it.");
        const item = itemOnDisk(`${source}/${name}`, path ? `${path}/${name}` : name);
        yield item;
        if (item.type === "directory")
            yield* itemsInside(`${source}/${name}`, item.path, skip);
    }
}
async function filesMatching(pattern) {
    const files = (await (0, paths_1.expandGlob)(pattern)).filter(paths_1.isFile);
    if (files.length === 0)
        throw new errors_1.UserError(`${(0, errors_1.quote)(pattern)} names a folder, where a file is needed.`, `Try ${(0, errors_1.quote)(`${pattern}/*`)}.`);
    return files;
}
const textOf = (item) => (0, deb_writer_1.bytesOf)(item).toString();
exports.textOf = textOf;


/***/ }),

/***/ 9892:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findElfFiles = findElfFiles;
exports.settleArchitecture = settleArchitecture;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const architecture_1 = (__nccwpck_require__(3657)["debian/architecture"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const elf_1 = (__nccwpck_require__(3657)["debian/elf"])();
const layout_1 = __nccwpck_require__(3641);
const ELF_HEADER_SIZE = 52;
const isObjectName = (path) => /\.(so(\.[\w.]+)?|a|o|ko|node|debug)$/.test(path);
function read(item) {
    return (0, errors_1.about)(`/${item.path}`, () => (0, deb_writer_1.withContent)(item, (source) => (0, elf_1.readElf)(source, item.path.endsWith(".a"))));
}
function findElfFiles(draft) {
    const exempt = draft.values["architecture-exempt"].map(layout_1.pathMatcher);
    const candidates = [...draft.items.values()].filter(({ type, size, path }) => type === "file" && size >= ELF_HEADER_SIZE && !exempt.some((matches) => matches(path)));
    const files = candidates
        .flatMap((item) => [read(item) ?? []].flat().map((elf) => ({ ...elf, item })))
        .filter((elf) => elf.architectures.length > 0);
    for (const { item, soname, needed } of files) {
        if (item.isModeChosen)
            continue;
        const isProgram = !isObjectName(item.path) && !soname;
        if (isProgram)
            item.mode = 0o755;
        else if (soname && isObjectName(item.path))
            item.mode = 0o644;
        if (isProgram && needed.length === 0)
            draft.overrides.add("statically-linked-binary");
    }
    return files;
}
function settleArchitecture(draft, files) {
    const staged = draft.staged.get("Architecture");
    const wanted = draft.values.architecture ??
        (staged && staged !== "any" ? { name: (0, errors_1.about)("root", () => (0, architecture_1.toArchitecture)(staged)), forced: false } : undefined);
    if (wanted?.forced)
        return wanted.name;
    const name = wanted?.name ?? files[0]?.architectures[0] ?? "all";
    const stray = files.find((file) => !file.architectures.includes(name));
    if (!stray)
        return name;
    const found = `/${stray.item.path} is built for ${stray.architectures[0] ?? ""}`;
    throw new errors_1.UserError(wanted
        ? `architecture: ${found}, not for ${name}.`
        : `architecture: ${found}, but /${files[0]?.item.path ?? ""} for ${name}.`, `Build it for ${name}, or correct "architecture". If the file is only data, list it in "architecture-exempt".`);
}


/***/ }),

/***/ 5044:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addBinaries = addBinaries;
exports.isNamedProgram = isNamedProgram;
exports.copyInto = copyInto;
exports.addFiles = addFiles;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const disk_1 = __nccwpck_require__(7838);
const layout_1 = __nccwpck_require__(3641);
const mapping_1 = __nccwpck_require__(6161);
const OTHER_SYSTEMS = [
    [/^(c[ef]faedfe|cafebabe)/, "macOS"],
    [/^4d5a(90|78)/, "Windows"],
];
async function addBinaries(draft) {
    await draft.each("binaries", async (line) => {
        const { left, right } = (0, mapping_1.parseMapping)(line);
        for (const source of await (0, disk_1.filesMatching)(left)) {
            const start = (0, bytes_1.withSource)(source, (file) => file.read(0, 256));
            const system = OTHER_SYSTEMS.find(([magic]) => magic.test(start.toString("hex")))?.[1];
            if (system)
                throw new errors_1.UserError(`${(0, errors_1.quote)(source)} is a program for ${system}.`, "Build it for Linux.");
            const path = `usr/bin/${(0, mapping_1.plainName)(right ?? (0, node_path_1.basename)(source))}`;
            if (/^(\ufeff#!|#!.*\r\n)/.test(start.toString()))
                draft.addFile(path, (0, text_1.readText)(source), 0o755);
            else
                draft.add((0, disk_1.itemOnDisk)(source, path, true));
        }
    });
}
function isNamedProgram({ values }, path) {
    const named = values.binaries.map((line) => (0, mapping_1.parseMapping)(line));
    return named.some(({ left, right }) => path === `usr/bin/${right ?? (0, node_path_1.basename)(left)}`);
}
function refuseSecretKey({ path, content }) {
    if (!path.endsWith(".asc") || typeof content !== "string")
        return;
    if ((0, bytes_1.withSource)(content, (file) => file.read(0, 64)).includes("PGP PRIVATE KEY"))
        throw new errors_1.UserError(`${(0, errors_1.quote)(content)} is a secret key.`, "Move it out of the folder. To ship it, name the file itself.");
}
async function copyInto(draft, pattern, destination, given = {}) {
    const isLiteral = (0, node_fs_1.existsSync)(pattern);
    const matches = await (0, paths_1.expandGlob)(pattern);
    const fixedPart = (0, node_path_1.dirname)(`${pattern.split(/[*?[{]/, 1).join("")}x`);
    const target = (0, mapping_1.installedPath)(destination);
    const { mode, ...accounts } = given;
    const isOutput = (path) => (0, node_path_1.resolve)(path) === draft.output;
    for (const source of matches.filter((match) => isLiteral || !isOutput(match))) {
        const below = isLiteral ? (0, node_path_1.basename)(source) : (0, node_path_1.relative)(fixedPart, source);
        const isRenamed = !(0, mapping_1.namesFolder)(destination) || (isLiteral && (0, disk_1.itemOnDisk)(source, "", true).type === "directory");
        const top = (0, disk_1.itemOnDisk)(source, isRenamed ? target : node_path_1.posix.join(target, below), isLiteral);
        for (const item of [top, ...(top.type === "directory" ? (0, disk_1.itemsInside)(source, top.path, isOutput) : [])]) {
            if (!(isLiteral && item === top))
                refuseSecretKey(item);
            draft.add({
                ...item,
                ...accounts,
                ...(mode !== undefined && item.type === "file" && { mode, isModeChosen: true }),
            });
        }
    }
}
async function addFiles(draft) {
    await draft.each("files", (line) => {
        const { left, right, settings } = (0, mapping_1.fileMapping)(line);
        return copyInto(draft, left, right, (0, mapping_1.ownership)(settings));
    });
    await draft.each("symlinks", (line) => {
        const { left, right } = (0, mapping_1.bothSides)(line, "LINK -> TARGET");
        if (!left.includes("/"))
            throw new errors_1.UserError(`${(0, errors_1.quote)(left)} is not a full path.`, `Write it like /usr/bin/${left}.`);
        const link = (0, mapping_1.installedPath)(left);
        draft.add((0, deb_writer_1.linkItem)(link, (0, layout_1.linkTarget)(link, right)));
    });
    await draft.each("directories", (line) => {
        const { left, right, settings } = (0, mapping_1.parseMapping)(line, mapping_1.OWNERSHIP);
        if (right)
            throw new errors_1.UserError(`${(0, errors_1.quote)(line)} is not "PATH".`, 'To copy a folder, use "files".');
        draft.add({ ...(0, deb_writer_1.folderItem)(left), ...(0, mapping_1.ownership)(settings), isModeChosen: settings.mode !== undefined });
    });
}


/***/ }),

/***/ 8602:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.keepHardLinks = keepHardLinks;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const conffiles_1 = __nccwpck_require__(6034);
const partitionOf = (path) => /^(usr\/local|usr|[^/]+\/[^/]+)/.exec(path)?.[0];
function keepHardLinks(draft) {
    const candidates = [...draft.items.values()].filter(({ inode }) => inode !== undefined);
    if (candidates.length < 2)
        return;
    const conffiles = new Set((0, conffiles_1.conffilesOf)(draft));
    const keyOf = ({ inode, mode, owner, group, path }) => [inode, mode, owner, group, partitionOf(path)].join();
    for (const names of (0, collections_1.groupBy)(candidates.filter(({ path }) => !conffiles.has(`/${path}`)), keyOf).values()) {
        const [first, ...others] = names.sort((a, b) => (0, text_1.compareText)(a.path, b.path));
        for (const item of others)
            item.sameAs = first?.path;
        if (others.length)
            draft.overrides.add("package-contains-hardlink");
    }
}


/***/ }),

/***/ 3641:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.realPath = realPath;
exports.linkTarget = linkTarget;
exports.pathMatcher = pathMatcher;
const node_path_1 = __nccwpck_require__(6760);
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const ALIASES = [
    [/^(s?bin|lib(?:32|64|x32)?)(?=\/|$)/, "usr/$1"],
    [/^var\/run(?=\/|$)/, "run"],
    [/^var\/lock(?=\/|$)/, "run/lock"],
    [/^var\/spool\/mail(?=\/|$)/, "var/mail"],
    [/^usr\/local\/man(?=\/|$)/, "usr/local/share/man"],
];
function realPath(path) {
    const found = ALIASES.find(([alias]) => alias.test(path));
    return found ? path.replace(...found) : path;
}
function linkTarget(link, target) {
    const [from, to] = [realPath(link), realPath(node_path_1.posix.resolve("/", node_path_1.posix.dirname(link), target).slice(1))];
    const isSameTop = to.split("/")[0] === from.split("/")[0];
    return isSameTop ? node_path_1.posix.relative(node_path_1.posix.dirname(`/${from}`), `/${to}`) || "." : `/${to}`;
}
function pathMatcher(glob) {
    return (0, paths_1.wildcard)(realPath(glob.replace(/^\/+/, "")).replace(/\/$/, "/*"));
}


/***/ }),

/***/ 1056:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkLinkage = checkLinkage;
const node_path_1 = __nccwpck_require__(6760);
const programs_1 = __nccwpck_require__(2750);
const GLIBC_LOADER = /^(\/usr)?\/lib[^/]*\/(\w+-linux-\w+\/)?ld(-linux[\w-]*|64)?\.so\.\d$/;
function faultOf(draft, { loader, searchPath = [] }) {
    if (loader && !GLIBC_LOADER.test(loader) && !draft.find(node_path_1.posix.resolve("/", loader))) {
        if (!loader.startsWith("/lib/ld-musl-"))
            return `cannot start: its loader is ${loader}, which Debian and Ubuntu lack. Build it with their compiler, or link it statically`;
        if (!/\bmusl\b/.test(draft.values.depends.join()))
            return 'cannot start without musl. Link it statically, or add "depends: musl"';
    }
    const unsafe = searchPath.find((folder) => folder.startsWith("/")
        ? (0, programs_1.isOnBuilder)(draft, `${folder}/`) && !/^\/(opt|__t)\//.test(folder)
        : !/^\$\{?ORIGIN/.test(folder));
    if (unsafe === undefined)
        return undefined;
    return `looks for libraries in "${unsafe}", where another user of the machine could put one. Package what the install target makes, or link with an rpath that starts with $ORIGIN`;
}
function checkLinkage(draft, files) {
    if (draft.values.architecture?.forced)
        return;
    const own = files.filter(({ item }) => !/\/(node_modules|(site|dist)-packages|_internal)\//.test(item.path));
    const [first, ...rest] = own.flatMap((file) => {
        const fault = faultOf(draft, file);
        return fault ? `${file.item.origin}: /${file.item.path} ${fault}.` : [];
    });
    if (first)
        draft.warnings.push(first + (rest.length ? ` ${rest.length} more may need the same.` : ""));
}


/***/ }),

/***/ 6161:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.fileMapping = exports.OWNERSHIP = exports.programPath = exports.namesFolder = exports.isSystemFolder = void 0;
exports.parseMapping = parseMapping;
exports.bothSides = bothSides;
exports.installedPath = installedPath;
exports.plainName = plainName;
exports.checkAccount = checkAccount;
exports.ownership = ownership;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const suggest_1 = (__nccwpck_require__(3657)["base/suggest"])();
const unquote = (text) => text.trim().replace(/^(["'])(.*)\1$/, "$2");
function parseMapping(line, known = []) {
    const settings = {};
    const words = line.split(/(\s+)/);
    for (let match; words.length > 1 && (match = /^\[?([a-z]+)=([^\]]*)\]?$/i.exec(words.at(-1) ?? "")); words.splice(-2)) {
        const [, name = "", value = ""] = match;
        if (!known.includes(name.toLowerCase()))
            throw new errors_1.UserError((0, suggest_1.unknownName)("setting", name, known).message);
        settings[name.toLowerCase()] = unquote(value);
    }
    const [left, right, extra] = words.join("").split("->").map(unquote);
    if (!left || right === "" || extra !== undefined)
        throw new errors_1.UserError(`${(0, errors_1.quote)(line)} is not "FROM -> TO".`);
    return { left, right, settings };
}
const SLIPS = [
    [/^[^"']*\s((mode|owner|group)(\s*:|\s+=|=\s)|0[0-7]{3}$)/i, "Write a setting like mode=0640, with no blanks."],
    [/^[^"']*\s#/, "Put a comment on a line of its own."],
    [/^[^"']*\$\{/, "The variables are ${name}, ${version}, ${upstream-version}, ${architecture} and ${multiarch}."],
    [/^(~|\$HOME)\//, "A package cannot install into a user's home. Use /etc or /usr/share."],
];
const SYSTEM_FOLDER = /^(etc(\/(default|cron\.\w+|(profile|logrotate|sudoers|udev\/rules)\.d))?|opt|srv|var(\/(lib|log|cache))?|usr(\/local)?|(usr\/(local\/)?)?(s?bin|games|include|libexec|lib(\/(\w+-linux-\w+|systemd\/(system|user)|udev\/rules\.d))?|share(\/(applications|doc|fonts|icons|man(\/man\d)?|metainfo|pixmaps))?))$/;
const isSystemFolder = (path) => SYSTEM_FOLDER.test(path) ||
    /^(boot|dev|home|media|mnt|proc|root|run(\/lock)?|sys|tmp|usr\/(lib64|src)|var\/(mail|opt|spool|tmp))$/.test(path);
exports.isSystemFolder = isSystemFolder;
const namesFolder = (destination) => destination.endsWith("/") || SYSTEM_FOLDER.test(installedPath(destination));
exports.namesFolder = namesFolder;
function bothSides(line, form, known) {
    const mapping = parseMapping(line, known);
    if (mapping.right === undefined)
        throw new errors_1.UserError(`${(0, errors_1.quote)(line)} is not "${form}".`);
    const cure = SLIPS.find(([slip]) => slip.test(line.slice(line.indexOf("->") + 2).trim()))?.[1];
    if (cure)
        throw new errors_1.UserError(`${(0, errors_1.quote)(mapping.right)} does not look like the path that was meant.`, cure);
    return { ...mapping, right: mapping.right };
}
function installedPath(text) {
    const parts = text.split("/").filter((part) => part !== "" && part !== ".");
    if (parts.includes(".."))
        throw new errors_1.UserError(`${(0, errors_1.quote)(text)} climbs out with "..".`, "Write the full path, such as /usr/share/name.");
    if (/\p{Cc}/u.test(text))
        throw new errors_1.UserError(`${(0, errors_1.quote)(text)} holds a control character, which dpkg cannot install.`);
    if (parts.some((part) => Buffer.byteLength(part) > 246))
        throw new errors_1.UserError(`${(0, errors_1.quote)(text)} has a name too long for dpkg to install.`);
    return parts.join("/");
}
const programPath = (text) => installedPath(text.includes("/") ? text : `usr/bin/${text}`);
exports.programPath = programPath;
function plainName(text) {
    if (text.includes("/") || /^\.*$/.test(text))
        throw new errors_1.UserError(`${(0, errors_1.quote)(text)} must be a name, not a path.`, 'To install elsewhere, use "files".');
    return text;
}
function checkAccount(name) {
    if (/^([a-z_][a-z0-9_-]{0,30}|\d{1,9})$/i.test(name))
        return name;
    throw new errors_1.UserError(`${(0, errors_1.quote)(name)} is not the name of a user or group.`);
}
exports.OWNERSHIP = ["mode", "owner", "group"];
const fileMapping = (line) => bothSides(line, "SOURCE -> DESTINATION", exports.OWNERSHIP);
exports.fileMapping = fileMapping;
function ownership({ mode, owner, group }) {
    const digits = /^(?:0o|0)?([0-7]{3,4})$/i.exec(mode ?? "")?.[1];
    if (mode !== undefined && !digits)
        throw new errors_1.UserError(`${(0, errors_1.quote)(mode)} is not a mode.`, "Write it in octal, like 0640 or 755.");
    return {
        ...(digits && { mode: parseInt(digits, 8) }),
        ...(owner !== undefined && { owner: checkAccount(owner) }),
        ...(group !== undefined && { group: checkAccount(group) }),
    };
}


/***/ }),

/***/ 8535:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkPlaces = checkPlaces;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const shell_1 = __nccwpck_require__(9839);
const mapping_1 = __nccwpck_require__(6161);
const system_files_1 = __nccwpck_require__(9128);
const INDEXES = [
    /^usr\/(local\/)?share\/info\/dir(\.old)?(\.gz)?$/,
    /^usr\/(local\/)?share\/(applications\/mimeinfo\.cache|glib-2\.0\/schemas\/gschemas\.compiled)$/,
    /^usr\/(local\/)?share\/icons\/hicolor\/(icon-theme\.cache|index\.theme)$/,
    /^usr\/(local\/)?share\/mime\/(?!packages(\/|$))/,
    /^usr\/lib\/modules\/[^/]+\/modules\.(alias|dep|devname|softdep|symbols)(\.bin)?$/,
    /^usr\/(.*\/)?perl.*\/perllocal\.pod$/,
    /^etc\/ld\.so\.cache$/,
];
const REFUSED = [
    [/^(proc|sys|dev)\//, "lies in a folder that the kernel fills", "Use a udev rule, or a file in /usr/lib/sysctl.d."],
    [
        /^(run|tmp|var\/tmp)\//,
        "would be gone after a restart or a clean-up",
        "Put it in /usr/share or /var/lib, or have a file in /usr/lib/tmpfiles.d make it.",
    ],
    [/^var\/lib\/(dpkg|apt)\//, "lies in the database of dpkg or apt", "Leave it out."],
    [/^etc\/alternatives\//, "lies in the folder that update-alternatives fills", 'Use "alternatives".'],
];
const DOUBTFUL = [
    [/^(home|root)\//, "lies in a user's home, which other machines may lack or share. Use /etc or /usr/share."],
    [/^usr\/(etc|var)\//, "is not where Debian looks. Configure with --sysconfdir=/etc --localstatedir=/var."],
    [/^usr\/(man|info|doc)\//, "is not where Debian looks. It belongs below /usr/share."],
    [
        /^usr\/(local\/)?lib64\/lib[^/]*\.so/,
        "is not where Debian's loader looks for libraries. Use /usr/lib/${multiarch}.",
    ],
    [
        /^usr\/(local\/)?lib(64)?\/python3[\d.]*\/site-packages\//,
        "is not where Debian's Python looks. Use /usr/lib/python3/dist-packages.",
    ],
    [
        /^etc\/(cron\.\w+|sudoers\.d)\/[^./][^/]*\.[^/]*$/,
        "will be ignored, because its name holds a dot. Give it a name without one.",
    ],
    [
        /^(etc|usr\/lib)\/(sysctl|modprobe|modules-load|tmpfiles|sysusers|ld\.so\.conf)\.d\/(?!README)[^/]+(?<!\.conf)$/,
        "will be ignored, because its name does not end in .conf.",
    ],
    [/^(etc|usr\/lib)\/udev\/rules\.d\/[^/]+(?<!\.rules)$/, "will be ignored, because its name does not end in .rules."],
    [/^etc\/profile\.d\/[^/]+(?<!\.c?sh)$/, "will be ignored, because its name does not end in .sh."],
    [
        /^etc\/apt\/sources\.list\.d\/[^/]+(?<!\.(list|sources))$/,
        "will be ignored, because its name ends in neither .sources nor .list.",
    ],
    [/^(snap|nix|mnt|media)\//, "lies in a folder that something else may be mounted on. Use /opt or /usr."],
    [
        /^usr\/lib\/python3\.\d+\/dist-packages\//,
        "is seen by one version of Python at most. Use /usr/lib/python3/dist-packages.",
    ],
    [
        /^etc\/systemd\/system\/[^/]+\.(service|socket|timer)$/,
        'lies in the administrator\'s folder, where it cannot be masked and outlives a removal. Name it in "services".',
    ],
    [
        /^etc\/apt\/trusted\.gpg\.d\//,
        "makes apt trust that key for every repository. Use /usr/share/keyrings, with Signed-By.",
    ],
];
function isStaleByteCode(item) {
    if (item.type !== "file" || !/\/__pycache__\/[^/]+\.pyc$/.test(item.path))
        return false;
    return (0, deb_writer_1.withContent)(item, (source) => source.read(4, 1))[0] === 0;
}
function dropGenerated({ items }) {
    const isCache = (item) => item.type === "directory" && item.path.endsWith("/__pycache__");
    for (const item of items.values())
        if (INDEXES.some((index) => index.test(item.path)) || isCache(item) || isStaleByteCode(item))
            items.delete(item.path);
}
function leaveSystemFolders(draft) {
    for (const item of draft.items.values()) {
        const { path, type, origin } = item;
        if (!(0, mapping_1.isSystemFolder)(path))
            continue;
        if (type !== "directory")
            throw new errors_1.UserError(`${origin}: /${path} is one of the system's folders, and cannot be a ${type}.`);
        if (origin === "directories" && (item.mode !== 0o755 || item.owner !== "root" || item.group !== "root"))
            draft.warnings.push(`directories: /${path} is one of the system's folders, so its owner and mode are left alone.`);
        if (/^(proc|sys|dev|run|tmp|var\/tmp)(\/|$)/.test(path))
            draft.items.delete(path);
        else
            draft.items.set(path, { ...(0, deb_writer_1.folderItem)(path), origin });
    }
}
function remakeRunFolders(draft) {
    const folders = [...draft.items.values()].filter(({ type, path }) => type === "directory" && /^run\/\S+$/.test(path));
    if (folders.length === 0)
        return;
    for (const { path } of folders)
        draft.items.delete(path);
    const modeOf = ({ mode }) => mode.toString(8).padStart(4, "0");
    const lines = folders.map((item) => `d /${item.path} ${modeOf(item)} ${item.owner} ${item.group}`);
    draft.addFile(`usr/lib/tmpfiles.d/${draft.name}-folders.conf`, (0, text_1.linesOf)(lines));
    const making = folders.map((item) => `[ -e ${(0, shell_1.inRoot)(item.path)} ] || install -d -m ${modeOf(item)} -o ${item.owner} -g ${(0, text_1.shellWord)(item.group)} ${(0, shell_1.inRoot)(item.path)} || true`);
    draft.fragments.postinst.push((0, shell_1.during)(shell_1.CONFIGURING, ["# For systems without systemd.", ...making]));
}
function fitTables({ items }) {
    for (const item of items.values()) {
        if (item.type !== "file" || !/^etc\/(cron|sudoers)\.d\//.test(item.path))
            continue;
        if (item.path.startsWith("etc/sudoers") && !item.isModeChosen)
            item.mode = 0o440;
        const bytes = (0, deb_writer_1.bytesOf)(item);
        if (bytes.length > 0 && bytes.at(-1) !== 0x0a)
            Object.assign(item, { content: Buffer.concat([bytes, Buffer.from("\n")]), size: bytes.length + 1 });
    }
}
function checkPlaces(draft) {
    dropGenerated(draft);
    (0, system_files_1.refuseSystemFiles)(draft);
    fitTables(draft);
    leaveSystemFolders(draft);
    remakeRunFolders(draft);
    const items = [...draft.items.values()].sort((a, b) => Number(a.type === "directory") - Number(b.type === "directory"));
    for (const { path, origin } of items) {
        const [, problem, cure] = REFUSED.find(([place]) => place.test(path)) ?? [];
        if (problem)
            throw new errors_1.UserError(`${origin}: /${path} ${problem}.`, cure);
    }
    const files = items.filter(({ type }) => type !== "directory");
    for (const [warning, [first, ...rest]] of (0, collections_1.groupBy)(files, ({ path }) => DOUBTFUL.find(([place]) => place.test(path))?.[1] ?? "")) {
        const others = rest.length ? `, like ${rest.length} more,` : "";
        if (warning && first)
            draft.warnings.push(`${first.origin}: /${first.path}${others} ${warning}`);
    }
}


/***/ }),

/***/ 2750:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isOnBuilder = isOnBuilder;
exports.checkPrograms = checkPrograms;
const node_path_1 = __nccwpck_require__(6760);
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const layout_1 = __nccwpck_require__(3641);
const NOT_RUN = /^usr\/share\/(doc|bash-completion|zsh|fish)\/|^etc\/(profile\.d|default|bash_completion\.d|skel)\//;
const COMMAND = /^(usr|opt)\/(.*\/)?(s?bin|games)\/[^/]+$|^etc\/cron\.[a-z]+ly\//;
function isOnBuilder(draft, path) {
    const places = ["/home", "/root", "/tmp", "/opt/hostedtoolcache", "/__w", "/__t", process.cwd()];
    return places.some((place) => path.startsWith(`${place}/`)) && !draft.items.has(node_path_1.posix.resolve(path).slice(1));
}
function faultOfScript(draft, firstLine) {
    const [interpreter = "", argument] = firstLine.slice(2).trim().split(/\s+/);
    if (firstLine.endsWith("\r"))
        return "has Windows line endings. Save it with LF";
    if (isOnBuilder(draft, interpreter))
        return `is run by ${interpreter}, which only this machine has. Name one in /usr/bin`;
    if (/^\/usr\/bin\/python2?$/.test(interpreter) || (interpreter.endsWith("/env") && argument === "python"))
        return 'is run by "python", which Debian and Ubuntu do not install. Write python3';
    return undefined;
}
function checkScript(draft, item) {
    const start = (0, deb_writer_1.withContent)(item, (source) => source.read(0, 256));
    const firstLine = start[0] === 0x23 ? /^#![ \t]*\/[^\n]*/.exec(start.toString())?.[0] : undefined;
    if (!firstLine || NOT_RUN.test(item.path))
        return;
    if (!item.isModeChosen)
        item.mode = 0o755;
    const fault = COMMAND.test(item.path) && !/\/node_modules\//.test(item.path) && faultOfScript(draft, firstLine);
    if (fault)
        draft.warnings.push(`${item.origin}: /${item.path} cannot start: it ${fault}.`);
}
function checkSpecialBits(draft, item) {
    const isSandbox = node_path_1.posix.basename(item.path) === "chrome-sandbox";
    const bits = ((item.modeOnDisk ?? 0) & 0o6000) | (isSandbox ? 0o4000 : 0);
    if (!bits || item.isModeChosen || typeof item.content !== "string")
        return;
    if (isSandbox && draft.controlFiles.get("postinst")?.includes("chrome-sandbox"))
        return;
    const kind = bits & 0o4000 ? "set-uid" : "set-gid";
    const problem = (item.modeOnDisk ?? 0) & bits
        ? `is ${kind} on disk, but not in the package. To keep that`
        : "is not set-uid, so the program cannot start on Ubuntu 24.04 and later. To mend that";
    const line = `${node_path_1.posix.normalize(item.content)} -> /${item.path} mode=${(bits | 0o755).toString(8)}`;
    draft.warnings.push(`${item.origin}: /${item.path} ${problem}, add this line to "files": ${line}`);
}
function checkLink(draft, item, target) {
    const staging = draft.values.root === undefined ? undefined : `${(0, node_path_1.resolve)(draft.values.root)}/`;
    if (staging && target.startsWith(staging))
        item.target = (0, layout_1.linkTarget)(item.path, target.slice(staging.length - 1));
    else if (item.origin !== "symlinks" && isOnBuilder(draft, target))
        draft.warnings.push(`${item.origin}: /${item.path} is a link to ${target}, which only this machine has.`);
}
function checkPrograms(draft) {
    for (const item of draft.items.values()) {
        if (item.target)
            checkLink(draft, item, item.target);
        if (item.type !== "file")
            continue;
        checkScript(draft, item);
        checkSpecialBits(draft, item);
    }
}


/***/ }),

/***/ 4458:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readStagedControl = readStagedControl;
exports.addStagedRoot = addStagedRoot;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const scripts_1 = __nccwpck_require__(4013);
const disk_1 = __nccwpck_require__(7838);
function readStagedControl(root) {
    const folder = (0, node_path_1.join)(root, "DEBIAN");
    if (!(0, paths_1.isFolder)(folder) || !(0, node_fs_1.readdirSync)(folder).includes("control"))
        return undefined;
    const path = (0, node_path_1.join)(folder, "control");
    const text = (0, text_1.readText)(path, limits_1.LIMITS.controlFile);
    return (0, errors_1.about)(path, () => (0, control_1.parseStanza)(text));
}
function chosenMode({ type, mode, modeOnDisk }, usual) {
    if (type === "symlink")
        return undefined;
    const special = modeOnDisk & (type === "file" ? 0o6000 : 0o1000);
    const isPrivate = usual & 0o004 && !(modeOnDisk & 0o004);
    if (special === 0o1000)
        return modeOnDisk & 0o1777;
    if (isPrivate)
        return special | (modeOnDisk & 0o770);
    return special ? special | mode : undefined;
}
async function addStagedRoot(draft) {
    const { root } = draft.values;
    if (root === undefined)
        return;
    await draft.on("root", () => {
        if (!(0, paths_1.isFolder)(root))
            throw new errors_1.UserError(`${(0, errors_1.quote)(root)} is not a folder.`, `Paths start from ${process.cwd()}.`);
        let usual = 0;
        for (const item of (0, disk_1.itemsInside)(root, "", (source) => source === `${root}/DEBIAN`)) {
            if (!item.path.includes("/"))
                usual = item.modeOnDisk;
            const mode = chosenMode(item, usual);
            draft.add(mode === undefined ? item : { ...item, mode, isModeChosen: true });
        }
        const folder = (0, node_path_1.join)(root, "DEBIAN");
        for (const name of (0, paths_1.isFolder)(folder) ? (0, node_fs_1.readdirSync)(folder) : []) {
            if (!/^(control|md5sums|\..*|.*~)$/.test(name))
                draft.controlFiles.set(name, (0, scripts_1.readControlFile)((0, node_path_1.join)(folder, name), name));
        }
    });
}


/***/ }),

/***/ 4809:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.stripFiles = stripFiles;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const architecture_1 = (__nccwpck_require__(3657)["debian/architecture"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const elf_sections_1 = (__nccwpck_require__(3657)["debian/elf-sections"])();
const disk_1 = __nccwpck_require__(7838);
const NEEDS_SYMBOLS = /\.(o|ko|debug|dbg)$|^usr\/lib\/debug\//;
function objcopyFor(architecture) {
    const tuple = ((0, architecture_1.multiarchTuple)(architecture) ?? architecture).replace("i386", "i686");
    const isNative = architecture === (0, architecture_1.hostArchitecture)();
    const tool = [isNative ? "objcopy" : `${tuple}-objcopy`, "llvm-objcopy"].find(process_1.hasTool);
    if (tool)
        return tool;
    throw new errors_1.UserError(`no objcopy for ${architecture} is installed.`, `Install it: sudo apt-get install ${isNative ? "binutils" : `binutils-${tuple.replace("_", "-")}`}`);
}
async function stripProgram(draft, file, copy, tool, buildId) {
    const strip = [file.soname ? "--strip-unneeded" : "--strip-all", "--remove-section=.comment"];
    if (draft.values.strip !== "dbgsym") {
        await (0, process_1.run)(tool, [...strip, copy]);
        return undefined;
    }
    const path = buildId ? `.build-id/${buildId.slice(0, 2)}/${buildId.slice(2)}` : file.item.path;
    const symbols = (0, node_path_1.join)((0, scratch_1.scratchFolder)(), `${node_path_1.posix.basename(path)}.debug`);
    await (0, process_1.run)(tool, ["--only-keep-debug", "--compress-debug-sections", copy, symbols]);
    await (0, process_1.run)(tool, [...strip, "--remove-section=.gnu_debuglink", copy]);
    await (0, process_1.run)(tool, [`--add-gnu-debuglink=${symbols}`, copy]);
    return { ...(0, disk_1.itemOnDisk)(symbols, `usr/lib/debug/${path}.debug`), mode: 0o644 };
}
async function stripFile(draft, file, source, architecture) {
    const { item } = file;
    const sections = item.path.endsWith(".a") ? undefined : (0, deb_writer_1.withContent)(item, elf_sections_1.readSections);
    if (sections && !sections.names.some((name) => /^\.(symtab$|z?debug_)/.test(name)))
        return undefined;
    if (sections?.hasPayload) {
        draft.warnings.push(`strip: /${item.path} is left as it is, since the data at its end would be lost.`);
        return undefined;
    }
    const [tool, copy] = [objcopyFor(architecture), (0, node_path_1.join)((0, scratch_1.scratchFolder)(), node_path_1.posix.basename(item.path))];
    (0, node_fs_1.copyFileSync)(source, copy);
    (0, node_fs_1.chmodSync)(copy, 0o644);
    if (sections)
        return { copy, symbols: await stripProgram(draft, file, copy, tool, sections.buildId) };
    await (0, process_1.run)(tool, ["--strip-debug", "--enable-deterministic-archives", copy]);
    return { copy };
}
async function stripFiles(draft, files, architecture) {
    if (draft.values.strip === "false")
        return [];
    if (files.length === 0 && draft.values.root !== undefined)
        draft.warnings.push(`strip: ${draft.name} holds no compiled program. See that the install target puts it into ${draft.values.root}.`);
    const candidates = files.filter(({ item }) => typeof item.content === "string" && !NEEDS_SYMBOLS.test(item.path));
    const symbols = new Map();
    for (const twins of (0, collections_1.groupBy)(candidates, ({ item }) => (0, bytes_1.fileDigest)("sha256", String(item.content))).values()) {
        const [file] = twins;
        const result = await (0, errors_1.about)(`strip: /${file.item.path}`, () => stripFile(draft, file, String(file.item.content), architecture));
        if (!result)
            continue;
        for (const { item } of twins)
            Object.assign(item, { content: result.copy, size: (0, node_fs_1.statSync)(result.copy).size });
        if (result.symbols)
            symbols.set(result.symbols.path, result.symbols);
    }
    if (draft.values.strip === "dbgsym" && files.length > 0 && symbols.size === 0)
        draft.warnings.push(`strip: no file of ${draft.name} has symbols to take out, so there is no debug package.`);
    return [...symbols.values()];
}


/***/ }),

/***/ 9128:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.refuseSystemFiles = refuseSystemFiles;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const IN_ETC = new Set((0, text_1.words)(`passwd group shadow gshadow subuid subgid fstab crypttab mtab hosts hostname machine-id environment profile
    shells localtime timezone crontab sudoers resolv.conf nsswitch.conf ld.so.conf ld.so.preload sysctl.conf rc.local
    apt/sources.list ssl/certs/ca-certificates.crt`));
const PROGRAMS = new Set((0, text_1.words)(`bash cat chgrp chmod chown cp dash date dd df dir dmesg echo egrep false fgrep findmnt grep gunzip gzip hostname
    ip journalctl kill less ln login ls lsblk mkdir mknod mktemp more mount mv nano nc ping pidof ps pwd readlink rm rmdir
    run-parts sed sh sleep ss stty su sync systemctl tar touch true umount uname vdir zcat
    sbin/agetty sbin/blkid sbin/fsck sbin/getty sbin/halt sbin/init sbin/ldconfig sbin/mkfs sbin/modprobe sbin/poweroff
    sbin/reboot sbin/runuser sbin/shutdown sbin/start-stop-daemon sbin/sysctl`).map((name) => name.includes("/") ? `usr/${name}` : `usr/bin/${name}`));
const LIBRARY = /^usr\/(lib64|lib\/\w+-linux-\w+)\/(ld-linux[\w-]*|lib(c|m|dl|rt|pthread|util|resolv|crypt|gcc_s|z|bz2|lzma|cap|pam|selinux|tinfo|gpg-error))\.so\.\d+$/;
function refuseSystemFiles(draft) {
    const isMeant = draft.values.replaces.length > 0 ||
        draft.staged.get("Replaces") !== undefined ||
        draft.controlFiles.get("preinst")?.includes("dpkg-divert");
    for (const { path, type, origin } of draft.items.values()) {
        if (type === "directory")
            continue;
        if (path.startsWith("etc/") && IN_ETC.has(path.slice("etc/".length)))
            throw new errors_1.UserError(`${origin}: /${path} is the machine's own file, which the package would replace, and delete when it is purged.`, 'Use a file of your own in a folder such as /etc/profile.d or /etc/cron.d; for accounts, "system-user".');
        if (!isMeant && !path.endsWith(`/${draft.name}`) && (PROGRAMS.has(path) || LIBRARY.test(path)))
            throw new errors_1.UserError(`${origin}: /${path} is a part of the system, which the package would overwrite, and delete when it is removed.`, `Give it another name, or put it in /usr/lib/${draft.name}. To take the system's place, name its package in "replaces".`);
    }
}


/***/ }),

/***/ 2036:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.maintainerOf = maintainerOf;
exports.homepageOf = homepageOf;
exports.joinRelations = joinRelations;
exports.replacedPackages = replacedPackages;
exports.controlFields = controlFields;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const changelog_1 = (__nccwpck_require__(3657)["debian/changelog"])();
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const package_1 = (__nccwpck_require__(3657)["options/package"])();
const RELATIONS = Object.keys(package_1.RELATION_OPTIONS);
const OWN_FIELDS = [
    "package",
    "version",
    "architecture",
    "maintainer",
    "description",
    "homepage",
    "section",
    "priority",
    "installed-size",
    ...RELATIONS,
];
const WIDTH = 79;
function fieldName(name) {
    const isOneCase = name === name.toLowerCase() || name === name.toUpperCase();
    return isOneCase ? name.toLowerCase().replace(/(^|-)[a-z]/g, (start) => start.toUpperCase()) : name;
}
function maintainerOf({ values, staged }) {
    const owner = (0, context_1.currentRepository)()?.owner;
    const maintainer = (values.maintainer ??
        staged.get("Maintainer") ??
        (owner && `${owner} <${owner}@users.noreply.github.com>`))
        ?.replace(/\s+/g, " ")
        .normalize();
    if (maintainer && /^[^<>]+ <[^<>@ ]+@[^<>@ ]+>$/.test(maintainer))
        return maintainer;
    throw new errors_1.UserError(`maintainer: ${maintainer ? `${(0, errors_1.quote)(maintainer)} is not a name and an address` : "it is required"}.`, 'Write it like "Example Team <team@example.org>".');
}
function homepageOf({ values, staged }) {
    const [repository, fromGitHub] = [(0, context_1.currentRepository)(), (0, context_1.currentEvent)().repository?.homepage ?? ""];
    const homepage = values.homepage ??
        staged.get("Homepage") ??
        (/^https?:\/\/\S+$/.test(fromGitHub) ? fromGitHub : repository && (0, context_1.webUrl)(repository));
    if (homepage && !/^[a-z]+:\/\/\S+$/.test(homepage))
        throw new errors_1.UserError(`homepage: ${(0, errors_1.quote)(homepage)} is not an address such as https://example.org.`);
    return homepage;
}
function descriptionOf(draft) {
    const staged = draft.staged.get("Description");
    const text = draft.values.description ??
        (staged && (0, control_1.unfold)(staged).join("\n").trim()) ??
        (0, context_1.currentEvent)().repository?.description?.trim();
    if (!text)
        throw new errors_1.UserError("description: it is required.", 'Say in one line what the package is for, such as "greet the world".');
    if (/[^\P{Cc}\n\t]/u.test(text))
        throw new errors_1.UserError(`description: ${(0, errors_1.quote)(text)} holds a control character.`);
    const [synopsis = "", ...rest] = text
        .normalize()
        .replaceAll("\t", " ")
        .split("\n")
        .map((line) => line.trimEnd());
    const body = rest
        .slice(rest.findIndex(Boolean))
        .flatMap((line) => (line.length > WIDTH && !line.startsWith(" ") ? (0, changelog_1.wrap)(line, WIDTH) : line));
    return (0, control_1.fold)([synopsis, ...(body.length ? body : (0, changelog_1.wrap)(`This package installs ${draft.name}.`, WIDTH))]);
}
function sectionOf({ name, values, staged }) {
    const usual = /^lib.*-dev$/.test(name)
        ? "libdevel"
        : /^lib.*\d$/.test(name)
            ? "libs"
            : name.endsWith("-doc")
                ? "doc"
                : name.endsWith("-dkms")
                    ? "kernel"
                    : "utils";
    const section = values.section ?? staged.get("Section") ?? usual;
    if (!/^[a-z0-9][\w+./-]*$/i.test(section))
        throw new errors_1.UserError(`section: ${(0, errors_1.quote)(section)} is not one word.`);
    return section;
}
function joinRelations(lines) {
    return lines.join(",").replace(/\|\s*,|,\s*\|/g, "|");
}
const withoutSubstitutions = (relations) => relations.replace(/\$\{(shlibs|misc):[\w-]+\}/g, "");
function relationField(draft, option, architecture) {
    const field = fieldName(option);
    const given = draft.values[option].length ? joinRelations(draft.values[option]) : (draft.staged.get(field) ?? "");
    const added = field === "Depends" || field === "Pre-Depends" ? draft.needs[field] : undefined;
    const text = [withoutSubstitutions(given), ...(added ?? [])].join(",");
    return (0, errors_1.about)(option, () => {
        const relations = (0, relations_1.forArchitecture)((0, relations_1.parseRelations)(text), architecture);
        const takesAlternatives = added !== undefined || ["recommends", "suggests", "enhances"].includes(option);
        if (!takesAlternatives && relations.some((item) => item.length > 1))
            throw new errors_1.UserError(`${(0, errors_1.quote)(given)} holds "|", which this field does not take.`);
        if (option === "provides" && relations.flat().some(({ constraint }) => constraint && constraint.operator !== "=")) {
            throw new errors_1.UserError(`${(0, errors_1.quote)(given)} may give a version only with "=".`);
        }
        return (0, relations_1.formatRelations)(added ? (0, relations_1.simplifyDependencies)(relations) : relations) || undefined;
    });
}
function replacedPackages(draft) {
    const given = draft.values.replaces.length ? joinRelations(draft.values.replaces) : draft.staged.get("Replaces");
    const relations = (0, errors_1.about)("replaces", () => (0, relations_1.parseRelations)(withoutSubstitutions(given ?? "")));
    return relations.flat().flatMap(({ name }) => (name === draft.name ? [] : name));
}
function checkField(name, value, architecture) {
    const yesOrNo = ["yes", "no"];
    const allowed = new Map([
        ["essential", yesOrNo],
        ["protected", yesOrNo],
        ["multi-arch", ["no", "foreign", "allowed", ...(architecture === "all" ? [] : ["same"])]],
    ]).get(name.toLowerCase());
    if (allowed && !allowed.includes(value.toLowerCase()))
        throw new errors_1.UserError(`${name}: ${(0, errors_1.quote)(value)} is not one of ${allowed.join(", ")}, in a package for ${architecture}.`);
    if (/^(Status|Conffiles|Config-Version|Triggers-(Pending|Awaited))$/i.test(name))
        throw new errors_1.UserError(`${name} is a field of dpkg's own database, which a package cannot have.`);
}
function furtherFields({ values, staged }) {
    const given = (0, errors_1.about)("fields", () => {
        const fields = values.fields ? (0, control_1.parseStanza)(values.fields).entries() : [];
        const [taken] = fields.find(([name]) => OWN_FIELDS.includes(name.toLowerCase())) ?? [];
        if (taken)
            throw new errors_1.UserError(`${taken} cannot be set here.`, "Use the option of that meaning.");
        return fields;
    });
    const inherited = staged.entries().filter(([name]) => !OWN_FIELDS.includes(name.toLowerCase()));
    return [...inherited, ...given]
        .filter(([, value]) => value !== "")
        .map(([name, value]) => [fieldName(name), value.replaceAll("\n\t", "\n ")]);
}
function controlFields(draft, architecture) {
    const further = new control_1.Stanza(furtherFields(draft)).entries();
    for (const [name, value] of further)
        checkField(name, value, architecture);
    return new control_1.Stanza([
        ["Package", draft.name],
        ["Version", draft.version],
        ["Architecture", architecture],
        ["Maintainer", maintainerOf(draft)],
        ...RELATIONS.map((option) => [fieldName(option), relationField(draft, option, architecture)]),
        ["Section", sectionOf(draft)],
        ["Priority", draft.values.priority ?? draft.staged.get("Priority") ?? "optional"],
        ["Homepage", homepageOf(draft)],
        ...further,
        ["Description", descriptionOf(draft)],
    ]);
}


/***/ }),

/***/ 9579:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.bundledComponents = bundledComponents;
exports.linkedModules = linkedModules;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const project_terms_1 = __nccwpck_require__(3576);
const recognise_1 = __nccwpck_require__(198);
const read = (item) => item?.type === "file" && item.size < limits_1.LIMITS.textFile ? (0, project_terms_1.lenientText)((0, deb_writer_1.bytesOf)(item)) : "";
const MODULE = /^(.*\/node_modules\/(?:@[^/]+\/)?[^/.@][^/]*)\/package\.json$/;
const WHEEL = /^(.*\.dist-info)\/METADATA$/;
const VENDORED = /\/(vendor|vendored|_vendor|third[-_]?party|3rdparty|external|deps|gems)\//;
function declaredIn(manifest) {
    const [, declared] = /^License-Expression: (.+)$/m.exec(manifest) ??
        /^License: (.+)$/m.exec(manifest) ??
        /"license": *"([^"]+)"/.exec(manifest) ??
        [];
    return /^(?!UNKNOWN|UNLICENSED)\(?[\w.+-]+( (OR|AND|WITH) \(?[\w.+-]+\)?)*\)?$/.test(declared ?? "")
        ? declared
        : undefined;
}
function filesOfWheel(draft, folder) {
    const tops = read(draft.items.get(`${folder}/RECORD`)).match(/^(?!\.\.|__pycache__)[^/,"\n]+\/?/gm) ?? [];
    return (0, collections_1.unique)([`${folder}/*`, ...tops.map((top) => `${node_path_1.posix.dirname(folder)}/${top.replace(/\/$/, "/*")}`)]);
}
function bundledComponents(draft, ownTexts) {
    const items = [...draft.items.values()].filter(({ type, path }) => type === "file" && !path.startsWith("usr/share/doc/"));
    const licenceFiles = (0, collections_1.groupBy)(items.filter(({ path }) => (0, project_terms_1.isLicenceFile)(node_path_1.posix.basename(path))), ({ path }) => /^.*\.dist-info(?=\/)/.exec(path)?.[0] ?? node_path_1.posix.dirname(path));
    const manifests = new Map(items.flatMap((item) => [MODULE, WHEEL].flatMap((form) => form.exec(item.path)?.[1] ?? []).map((folder) => [folder, item])));
    return (0, collections_1.unique)([...manifests.keys(), ...licenceFiles.keys()])
        .sort(text_1.compareText)
        .flatMap((folder) => {
        const files = licenceFiles.get(folder) ?? [];
        const texts = files.map(read);
        const isOwn = texts.length > 0 && texts.every((text) => ownTexts.includes(text));
        if (isOwn && !VENDORED.test(`${folder}/`) && !/node_modules\/.*node_modules\/|\.dist-info$/.test(folder))
            return [];
        const recognised = (0, collections_1.unique)(texts.map(recognise_1.recognise));
        const isModule = manifests.has(folder) || VENDORED.test(`${folder}/`);
        return {
            files: WHEEL.test(`${folder}/METADATA`) ? filesOfWheel(draft, folder) : isModule ? [`${folder}/*`] : [],
            holders: (0, collections_1.unique)(texts.flatMap(project_terms_1.holdersIn)),
            licence: declaredIn(read(manifests.get(folder))) ?? (recognised.length === 1 ? recognised[0] : undefined),
            licenceFiles: files.map(({ path }) => `/${path}`),
        };
    });
}
const TRACES = [
    ["\ndep\t", /^\ndep\t([\w./~-]+\tv[\w.+-]+)\t/],
    ["/registry/src/", /^\/registry\/src\/[\w.-]+\/([\w-]+?-\d+\.\d+\.\d+[\w.+-]*)\//],
];
const LONGEST_TRACE = 400;
function linkedModules(program) {
    const found = new Set();
    (0, deb_writer_1.withContent)(program, (source) => {
        for (let start = 0; start < source.size; start += 4 * limits_1.MiB) {
            const bytes = source.read(start, 4 * limits_1.MiB + LONGEST_TRACE);
            for (const [mark, form] of TRACES) {
                for (let at = bytes.indexOf(mark); at >= 0; at = bytes.indexOf(mark, at + 1)) {
                    const name = form.exec(bytes.toString("latin1", at, at + LONGEST_TRACE))?.[1];
                    if (name)
                        found.add(name.replace(/\t|-(?=\d+\.\d+\.\d)(?<!\t.*)/, " "));
                }
            }
        }
    });
    return [...found].sort(text_1.compareText);
}


/***/ }),

/***/ 1377:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.pointersFor = void 0;
exports.debianExpression = debianExpression;
exports.projectLicence = projectLicence;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const COMMON = ["Apache-2.0", "GPL-2", "GPL-3", "LGPL-2", "LGPL-2.1", "LGPL-3", "MPL-2.0", "CC0-1.0"];
const baseOf = (name) => name.replace(/\+?( with .*)?$/, "");
const withSpdxNames = (expression) => expression
    .replace(/(?<=\b(?:MIT|ISC|Apache)) Licen[cs]e\b(,? Version\b)?/gi, "")
    .replace(/(?:GNU )?\b([AL]?GPL|MPL)[ -]?v?(?=\d)/g, "$1-")
    .replace(/\b(Apache|MPL)[ -]?v?2(\.0)?\b/g, "$1-2.0")
    .replace(/(?<=\d) or later\b/gi, "+");
function debianExpression(expression) {
    return withSpdxNames(expression)
        .replace(/\s*\/\s*/g, " or ")
        .replace(/\s+(or|and)\s+/gi, (operator) => ` ${operator.trim().toLowerCase()} `)
        .replace(/^\(([^()]+)\)$/, "$1")
        .replace(/^([^()]+) and \(([^()]+)\)$/, "($2) and $1")
        .replace(/\) and /g, ", and ")
        .replace(/[()]/g, "")
        .replace(/(GPL-\d)\.0/g, "$1")
        .replace(/-only\b/g, "")
        .replace(/-or-later\b/g, "+")
        .replace(/ with (\S+?)(-exception\S*| exception)?(?=,| |$)/gi, " with $1 exception");
}
const namesIn = (expression) => (0, collections_1.unique)(expression.split(/,? (?:or|and) /));
const pointersFor = (expression) => (0, collections_1.unique)(namesIn(expression).map(baseOf))
    .filter((name) => COMMON.includes(name))
    .map((name) => `On Debian systems, the text of ${name} is in /usr/share/common-licenses/${name}.`);
exports.pointersFor = pointersFor;
function foundLicences({ licences }) {
    const names = (0, collections_1.unique)(licences.map(({ licence }) => licence ?? "custom"));
    return names.includes("LGPL-3") ? names.filter((name) => name !== "GPL-3") : names;
}
function expressionOf(draft, terms) {
    const found = foundLicences(terms);
    const known = found.filter((name) => name !== "custom");
    const basesIn = (expression) => namesIn(expression).map(baseOf);
    if (draft.values.license) {
        const expression = debianExpression(draft.values.license);
        const isNamed = (name) => basesIn(expression.toLowerCase()).includes(name.toLowerCase());
        if (known.length > 0 && !known.some(isNamed))
            draft.warnings.push(`license: it is ${draft.values.license}, but the project's licence file is ${known.join(" and ")}.`);
        return { expression };
    }
    const declared = debianExpression(terms.declared ?? "");
    const agrees = known.length > 0 && basesIn(declared).sort().join() === known.toSorted().join();
    if (declared && (agrees || found.length === 0))
        return { expression: declared };
    const remark = known.length > 1 ? "The project has several licence files, and may offer a choice between them." : undefined;
    return { expression: found.join(" and ") || "unspecified", remark };
}
function projectLicence(draft, terms) {
    const { expression, remark } = expressionOf(draft, terms);
    const names = namesIn(expression);
    const others = terms.licences.filter(({ licence }) => !licence);
    const quoted = others.flatMap(({ path, text }) => ["", `The project's file ${path} says:`, "", ...text.split("\n")]);
    const textsOf = (name) => {
        const texts = terms.licences.filter(({ licence }) => licence === baseOf(name)).map(({ text }) => text);
        return COMMON.includes(baseOf(name))
            ? (0, exports.pointersFor)(name)
            : (0, collections_1.unique)(texts)
                .join("\n\n")
                .split("\n")
                .filter((line, at) => line || at);
    };
    const keeper = names.find((name) => textsOf(name).length === 0) ?? names[0];
    const paragraphs = names.map((name) => {
        const lines = [...textsOf(name), ...(name === keeper ? quoted : [])].filter((line, at) => line || at);
        const lacking = others.length
            ? `See the text under ${keeper ?? ""}.`
            : "No text of these terms was found in the project.";
        return control_1.Stanza.of({ License: (0, control_1.fold)([name, ...(lines.length ? lines : [lacking])]) });
    });
    return { expression, remark, paragraphs };
}


/***/ }),

/***/ 3576:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isLicenceFile = void 0;
exports.lenientText = lenientText;
exports.holdersIn = holdersIn;
exports.readProjectTerms = readProjectTerms;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const recognise_1 = __nccwpck_require__(198);
const CODE = /\.(c|cc|cpp|cs|go|h|java|[cm]?[jt]sx?|json|php|pl|py|rb|rs|sh|toml|xml|ya?ml|rtf|pdf|docx?|tpl|tmpl)$/i;
const LICENCE_FILE = /^([\w.]+-)?(licen[cs]e|copying|unlicense)([-._][\w.-]+)?$/i;
const OF_OTHERS = /^(?=.*(licen[cs]e|notice|copying)).*(third|3rd|vendor|dependenc|\bdeps\b)/i;
const NOTICE_FILE = /^(notice|copyright)(\.(md|txt|rst))?$/i;
const isLicenceFile = (name) => LICENCE_FILE.test(name) && !CODE.test(name);
exports.isLicenceFile = isLicenceFile;
function lenientText(bytes) {
    try {
        return (0, text_1.decodeText)(bytes).replaceAll("\f", "").trim();
    }
    catch {
        return bytes
            .toString("latin1")
            .replace(/[\r\f\0]/g, "")
            .trim();
    }
}
function holdersIn(text) {
    const own = /Everyone is permitted to copy/.test(text) ? text.replace(/^.*Free Software Foundation.*$/m, "") : text;
    return (0, recognise_1.linesIn)(own)
        .filter((line) => (0, recognise_1.isNotice)(line) && !/[[{<](y{4}|year|name|fullname|owner)|\b(19yy|yyyy)\b/i.test(line))
        .map((line) => line.replace(/^[\s#*>_-]*(copyright:?)? *(\(c\)|©|&copy;)? *(by )?/i, "").trim())
        .filter(Boolean);
}
function declaredLicence(folder) {
    const read = (name) => ((0, paths_1.isFile)((0, node_path_1.join)(folder, name)) ? lenientText((0, text_1.readSmallFile)((0, node_path_1.join)(folder, name))) : "");
    const inToml = /^license *= *(?:\{ *text *= *)?"([\w.+ ()/-]+)"/m;
    const [, declared] = inToml.exec(read("Cargo.toml")) ??
        inToml.exec(read("pyproject.toml")) ??
        /"license": *"([\w.+ ()-]+)"/.exec(read("package.json")) ??
        [];
    return declared && !/^(UNLICENSED|SEE )/.test(declared) ? declared : undefined;
}
function readProjectTerms(folder) {
    const reuse = (0, paths_1.isFolder)((0, node_path_1.join)(folder, "LICENSES")) ? (0, node_fs_1.readdirSync)((0, node_path_1.join)(folder, "LICENSES")) : [];
    const names = (0, node_fs_1.readdirSync)(folder).filter((name) => !CODE.test(name));
    const read = (paths) => paths
        .filter((path) => (0, paths_1.isFile)((0, node_path_1.join)(folder, path)))
        .sort(text_1.compareText)
        .map((path) => ({ path, text: lenientText((0, text_1.readSmallFile)((0, node_path_1.join)(folder, path))) }))
        .filter(({ text }) => text !== "");
    const own = names.filter((name) => (0, exports.isLicenceFile)(name) && !OF_OTHERS.test(name));
    const licences = read(own.length ? own : reuse.map((name) => `LICENSES/${name}`)).map((file) => ({
        ...file,
        licence: (0, recognise_1.recognise)(file.text),
    }));
    const notices = read(names.filter((name) => NOTICE_FILE.test(name)));
    const holders = (0, collections_1.unique)([
        ...licences.flatMap(({ text }) => holdersIn(text)),
        ...notices.flatMap(({ text }) => holdersIn(text).slice(0, 1)),
    ]);
    return {
        licences,
        holders,
        notices: [...notices, ...read(names.filter((name) => OF_OTHERS.test(name)))],
        declared: declaredLicence(folder),
    };
}


/***/ }),

/***/ 198:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isNotice = exports.linesIn = void 0;
exports.spelling = spelling;
exports.recognise = recognise;
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const LICENCES = [
    ["MIT", "permission is hereby granted", "dealings in the software", "54db6e0bf04ee211"],
    ["ISC", "permission to use copy modify", "performance of this software", "195ff6168e3b940f"],
    ["0BSD", "permission to use copy modify", "performance of this software", "2f92ee99e07e5a17"],
    ["BSD-2-Clause", "redistribution and use", "possibility of such damage", "7622ff6d3b41115e"],
    ["BSD-3-Clause", "redistribution and use", "possibility of such damage", "f98ec9998145549d"],
    ["Zlib", "this software is provided", "from any source distribution", "9936e724bcf4b8df"],
    ["Unlicense", "this is free and unencumbered", "dealings in the software", "39649c1323136108"],
    ["Apache-2.0", "terms and conditions for use", "such warranty or additional liability", "365ec374456b6c16"],
    ["Apache-2.0", "licensed under the apache", "limitations under the license", "f14a4c8f80bc9c85"],
    ["MPL-2.0", "definitions contributor means", "as defined by the mozilla public license v", "66e246a0dd68db66"],
    ["CC0-1.0", "statement of purpose the laws", "or use of the work", "102363731e9b0bc4"],
    ["GPL-2", "everyone is permitted", "end of terms and conditions", "8ff23fdf9e00e879"],
    ["GPL-3", "everyone is permitted", "end of terms and conditions", "e83efed7564938ec"],
    ["LGPL-2.1", "everyone is permitted", "end of terms and conditions", "659e09f4db02f6e8"],
    ["LGPL-3", "everyone is permitted", "that version for the library", "48be380478a9b22c"],
    ["AGPL-3", "everyone is permitted", "end of terms and conditions", "76023b3fc2840303"],
];
const VARIANTS = [
    [/(neither )?the names? of .{1,160}? may (not )?be used to endorse/, "no name may endorse"],
    [/software is provided by .{1,120}? as is/, "software is provided as is"],
    [/in no event shall .{1,120}? be liable/, "in no event"],
    [/ including the next paragraph/, ""],
    [/the (authors?|copyright holders?) disclaims? all/, "the author disclaims all"],
    [/and or distribute/, "and distribute"],
    [/library general public/g, "lesser general public"],
];
const TITLE_WORDS = new Set((0, text_1.words)(`a affero all and apache are as ave boston bsd cambridge cc clause code commons creative expat february fifth floor
    follows foundation franklin free general gnu inc is isc january june legal lesser libpng licence license licensed ma mass
    mit modified mozilla new november place program project public released reserved revised rights simplified software st
    street suite temple terms the this under universal unlicense usa v version zero zlib`));
const APPENDIX = /^(end of terms and conditions)? ?(appendix how to apply .{0,650} third party archives)? ?(licensed under the apache .{0,420} limitations under the license)?$|^how to apply these terms .{0,3000} (instead of this license|but first please read|all there is to it|agpl see)$|^for more information please (refer to|see)$/;
const linesIn = (text) => text.replace(/^(.{0,30}Licen[cs]e)\W+?(?=Copyright|©)/, "$1\n").split("\n");
exports.linesIn = linesIn;
function spelling(text) {
    const plain = (0, exports.linesIn)(text)
        .filter((line) => !(0, exports.isNotice)(line))
        .join(" ")
        .toLowerCase()
        .replace(/https?:\/\/\S+/g, "")
        .replace(/\P{L}+/gu, " ")
        .replace(/ creative commons corporation is not a law firm .{0,600} provided hereunder/, "");
    return VARIANTS.reduce((result, [variant, usual]) => result.replace(variant, usual), plain).trim();
}
const isNotice = (line) => /^[\s#*>_-]*(?:(?:Copyright|COPYRIGHT)\b:? *(?:\([cC]\)|©|&copy;|[\d[{<]|(?:by |the )?(?!HOLDER|OWNER|NOTICE|AND |Holder|Owner|Notice|License|and )\p{Lu})|copyright (?:\(c\) *|© *)?\d{4}|(?:©|\([cC]\)) *\d{4}|© *\p{Lu})/u.test(line);
exports.isNotice = isNotice;
function recognise(text) {
    const all = spelling(text);
    return LICENCES.find(([, first, last, hash]) => {
        const start = all.indexOf(first);
        const end = all.indexOf(last, start) + last.length;
        if (start < 0 || end < last.length || !(0, bytes_1.sha256)(all.slice(start, end).replaceAll(" ", "")).startsWith(hash))
            return false;
        return (0, text_1.words)(all.slice(0, start)).every((word) => TITLE_WORDS.has(word)) && APPENDIX.test(all.slice(end).trim());
    })?.[0];
}


/***/ }),

/***/ 8363:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.debugDraft = debugDraft;
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const option_1 = (__nccwpck_require__(3657)["options/option"])();
const package_1 = (__nccwpck_require__(3657)["options/package"])();
const control_fields_1 = __nccwpck_require__(2036);
const draft_1 = __nccwpck_require__(6446);
function debugDraft(main, symbols) {
    const { name, version, time } = main;
    const buildIds = symbols.flatMap(({ path }) => /\.build-id\/(..)\/(\w+)/.exec(path)?.slice(1).join("") ?? []);
    const draft = new draft_1.Draft({
        ...(0, option_1.readValues)(package_1.PACKAGE_OPTIONS, new Map()),
        maintainer: (0, control_fields_1.maintainerOf)(main),
        homepage: (0, control_fields_1.homepageOf)(main),
        description: `debug symbols for ${name}`,
        section: "debug",
        depends: [`${name} (= ${version})`],
        fields: `Source: ${name}\nAuto-Built-Package: debug-symbols\nBuild-Ids: ${buildIds.sort().join(" ")}`,
        compression: main.values.compression,
    });
    Object.assign(draft, { name: `${name}-dbgsym`, version, time });
    for (const item of [...symbols, (0, deb_writer_1.linkItem)(draft.docFolder, name)])
        draft.add(item);
    return draft;
}


/***/ }),

/***/ 6446:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Draft = exports.SCRIPTS = void 0;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const layout_1 = __nccwpck_require__(3641);
const mapping_1 = __nccwpck_require__(6161);
exports.SCRIPTS = ["preinst", "postinst", "prerm", "postrm"];
const sourceOf = ({ content }) => (typeof content === "string" ? (0, node_path_1.resolve)(content) : content);
class Draft {
    values;
    name = "";
    version = "";
    time = 0;
    output = "";
    items = new Map();
    aliases = new Set();
    staged = new control_1.Stanza();
    controlFiles = new Map();
    fragments = { preinst: [], postinst: [], prerm: [], postrm: [] };
    needs = { Depends: [], "Pre-Depends": [] };
    overrides = new Set();
    warnings = [];
    origin = "debship";
    constructor(values) {
        this.values = values;
    }
    get docFolder() {
        return `usr/share/doc/${this.name}`;
    }
    async on(option, work) {
        this.origin = option;
        await (0, errors_1.about)(option, work);
        this.origin = "debship";
    }
    each(option, work) {
        return this.on(option, async () => {
            for (const line of this.values[option])
                await work(line);
        });
    }
    add(item) {
        const given = (0, mapping_1.installedPath)(item.path);
        const path = (0, layout_1.realPath)(given);
        if (path === "" && item.type === "directory")
            return;
        if (path === "")
            throw new errors_1.UserError("the destination / needs a file name.");
        if (path !== given && item.type !== "directory")
            this.aliases.add(given);
        const target = item.target && path !== given ? (0, layout_1.linkTarget)(given, item.target) : item.target;
        if (target && (0, layout_1.realPath)(node_path_1.posix.resolve("/", node_path_1.posix.dirname(path), target).slice(1)) === path)
            return;
        const other = this.items.get(path);
        const isSame = other?.type === item.type && other.target === target && sourceOf(other) === sourceOf(item);
        if (other && !isSame) {
            const source = ({ content, origin = this.origin }) => typeof content === "string" ? `${(0, errors_1.quote)(content)} (${origin})` : origin;
            throw new errors_1.UserError(`/${path} has two sources: ${source(other)} and ${source(item)}.`, item.type === "symlink"
                ? "A link comes first, then its target."
                : 'For several files, end the destination in "/".');
        }
        const isSpecific = item.isModeChosen === true || item.owner !== "root" || item.group !== "root";
        if (!other || isSpecific)
            this.items.set(path, { ...item, path, target, origin: this.origin });
    }
    find(path) {
        return this.items.get((0, layout_1.realPath)((0, mapping_1.installedPath)(path)));
    }
    addFile(path, content, mode) {
        this.add((0, deb_writer_1.fileItem)(path, Buffer.from(content), mode));
    }
    addOverStaged(path, content) {
        const staged = this.find(path);
        if (staged?.origin === "root" && staged.type !== "directory")
            this.items.delete(staged.path);
        this.addFile(path, content);
    }
    appendToControlFile(name, line) {
        const before = this.controlFiles.get(name)?.toString() ?? "";
        if (!before.split("\n").includes(line))
            this.controlFiles.set(name, Buffer.from(`${before}${line}\n`));
    }
    assertTree() {
        for (const { path, origin } of this.items.values()) {
            for (let folder = node_path_1.posix.dirname(path); folder !== "."; folder = node_path_1.posix.dirname(folder)) {
                const parent = this.items.get(folder);
                if (parent?.type === "directory")
                    break;
                if (parent)
                    throw new errors_1.UserError(`${origin}: /${path} lies below /${folder}, which ${parent.origin} makes a ${parent.type}.`);
            }
        }
    }
}
exports.Draft = Draft;


/***/ }),

/***/ 4702:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.listAssets = listAssets;
exports.addAssets = addAssets;
exports.findNamed = findNamed;
exports.addUnits = addUnits;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const tinyglobby_1 = __nccwpck_require__(1593);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const architecture_1 = (__nccwpck_require__(3657)["debian/architecture"])();
const gzip_1 = (__nccwpck_require__(3657)["debian/compression/gzip"])();
const mapping_1 = __nccwpck_require__(6161);
const section_1 = __nccwpck_require__(7689);
function readmeOf(crate) {
    if (crate.text("readme") === "false")
        return undefined;
    return [crate.file("readme"), ...["README.md", "README.txt", "README"].map((name) => (0, node_path_1.join)(crate.folder, name))].find((path) => path && (0, paths_1.isFile)(path));
}
function listAssets(crate, name) {
    const { deb } = crate;
    const listed = [deb.at("assets") ?? "$auto"].flat();
    const named = listed.flatMap((item, at) => {
        if (item === "$auto")
            return [];
        const keys = ["source", "dest", "mode"];
        const entry = new section_1.Section(Array.isArray(item) ? new Map(item.map((value, place) => [keys[place] ?? "more", value])) : item, `assets[${at + 1}].`);
        entry.only("source dest mode preserve-symlinks link_name");
        const [source, destination, link] = [entry.text("source"), entry.text("dest"), entry.text("link_name")];
        if (!destination || !(source ?? link))
            throw new errors_1.UserError(`assets[${at + 1}] needs a source and a destination.`);
        const keepsLinks = entry.flag("preserve-symlinks") ?? deb.flag("preserve-symlinks");
        return [{ source: source ?? "", destination, mode: entry.text("mode"), keepsLinks, link }];
    });
    if (!listed.includes("$auto"))
        return named;
    const readme = readmeOf(crate);
    const automatic = [
        ...crate.programs.map((program) => ({ source: `target/release/${program}`, destination: "usr/bin/", mode: "755" })),
        ...(readme ? [{ source: (0, node_path_1.relative)(crate.folder, readme), destination: `usr/share/doc/${name}/`, mode: "644" }] : []),
    ];
    return [...automatic.filter(({ source }) => !named.some((asset) => asset.source === source)), ...named];
}
const BUILT = /^(?:\.{1,2}\/)*target\/(?:release|debug)\//;
function isFor(triple, architecture) {
    try {
        return triple.includes("-linux-") && (0, architecture_1.toArchitecture)(triple) === architecture;
    }
    catch {
        return false;
    }
}
function locate(source, crate, architecture) {
    if (!BUILT.test(source))
        return [(0, node_path_1.isAbsolute)(source) ? source : (0, node_path_1.join)(crate.folder, source)];
    const target = process.env.CARGO_TARGET_DIR || (0, node_path_1.join)(crate.top, "target");
    const profile = (crate.deb.text("profile") ?? "release").replace(/^dev$/, "debug");
    const triples = (0, paths_1.isFolder)(target)
        ? (0, tinyglobby_1.globSync)("*", { cwd: target, onlyDirectories: true, expandDirectories: false })
        : [];
    const folders = [...triples.filter((triple) => isFor(triple, architecture)).sort(text_1.compareText), ""];
    return folders.map((folder) => (0, node_path_1.join)(target, folder, profile, source.replace(BUILT, "")));
}
function placed(pattern, destination) {
    if ((0, paths_1.isFile)(pattern))
        return [[pattern, destination.endsWith("/") ? destination + (0, node_path_1.basename)(pattern) : destination]];
    const fixedPart = (0, node_path_1.dirname)(`${pattern.split(/[*?[]/, 1).join("")}x`);
    const options = { dot: true, expandDirectories: false, absolute: (0, node_path_1.isAbsolute)(pattern) };
    return (0, tinyglobby_1.globSync)(pattern, options)
        .sort(text_1.compareText)
        .map((file) => [file, node_path_1.posix.join(destination, (0, node_path_1.relative)(fixedPart, file))]);
}
const COMPRESSED = /^usr\/share\/(man\/.*(?<!\.gz)|doc\/.*\/(NEWS|changelog)|info\/.*\.info)$/;
function gzipped(file) {
    const path = (0, scratch_1.scratchPath)();
    (0, node_fs_1.writeFileSync)(path, (0, gzip_1.gzip)((0, text_1.readSmallFile)(file)));
    return path;
}
function addAssets(out, crate, name, architecture) {
    return listAssets(crate, name).flatMap(({ source, destination, mode, keepsLinks, link }) => {
        if (link) {
            out.addLink(destination.endsWith("/") ? destination + (0, node_path_1.basename)(link) : destination, link);
            return [];
        }
        if (mode !== undefined && !/^(0o?)?[0-7]{3,4}$/.test(mode))
            throw new errors_1.UserError(`assets: ${(0, errors_1.quote)(mode)} is not a mode such as "644".`);
        const places = locate(source, crate, architecture);
        const files = places.map((pattern) => placed(pattern, destination)).find((found) => found.length);
        if (!files)
            throw new errors_1.UserError(`assets: ${(0, errors_1.quote)(places.at(-1) ?? source)} matches no file.`, BUILT.test(source)
                ? 'debship does not run Cargo by itself. Give "build-command: cargo build --release".'
                : 'If it is generated, make it in "build-command".');
        return files.map(([file, path]) => {
            const bits = mode ? parseInt(mode.replace("o", ""), 8) : (0, node_fs_1.statSync)(file).mode & 0o777;
            if (keepsLinks && (0, node_fs_1.lstatSync)(file).isSymbolicLink())
                out.addLink(path, (0, node_fs_1.readlinkSync)(file));
            else if (COMPRESSED.test((0, mapping_1.installedPath)(path)))
                out.addFile(gzipped(file), `${path}.gz`, { mode: bits });
            else
                out.addFile(file, path, { mode: bits });
            return (0, mapping_1.installedPath)(path);
        });
    });
}
function findNamed(folder, name, ending, unit) {
    const [at, bare] = ending.startsWith("@") ? ["@", ending.slice(2)] : ["", ending];
    const stems = [...(unit ? [`${name}.${unit}`, unit] : []), name].map((stem) => `${stem}${at}.${bare}`);
    return [...stems, ending].map((file) => (0, node_path_1.join)(folder, file)).find(paths_1.isFile);
}
const UNIT_ENDINGS = [
    "mount",
    ...["path", "service", "socket", "target", "timer"].flatMap((kind) => [kind, `@.${kind}`]),
];
function addUnits(out, crate, name, installed) {
    const units = new Map();
    for (const entry of crate.deb.sections("systemd-units")) {
        entry.only("unit-scripts unit-name enable start restart-after-upgrade stop-on-upgrade usr-merge");
        if (entry.flag("usr-merge") === false)
            out.leaveOut("systemd-units.usr-merge", "units go below /usr on every distro");
        const [unit, scripts] = [
            entry.text("unit-name"),
            entry.text("unit-scripts") ?? crate.deb.text("maintainer-scripts"),
        ];
        const find = (ending) => scripts && findNamed((0, node_path_1.join)(crate.folder, scripts), name, ending, unit);
        const settings = [
            entry.flag("enable") === false ? " enable=false" : "",
            entry.flag("start") === false ? " start=false" : "",
            entry.flag("stop-on-upgrade") === false
                ? " restart=false"
                : entry.flag("restart-after-upgrade") === false
                    ? " restart=stop-first"
                    : "",
        ].join("");
        for (const path of installed.filter((each) => /^(usr\/)?lib\/systemd\/system\/[^/]+$/.test(each)))
            if (!unit || (0, node_path_1.basename)(path).replace(/@?\.\w+$/, "") === unit)
                units.set((0, node_path_1.basename)(path), (0, node_path_1.basename)(path) + settings);
        for (const ending of UNIT_ENDINGS) {
            const [file, target] = [find(ending), `${unit ?? name}${ending.startsWith("@") ? "" : "."}${ending}`];
            if (file)
                units.set(target, `"${file}" -> ${target}${settings}`);
        }
        for (const [ending, folder] of [
            ["tmpfile", "tmpfiles.d"],
            ["sysusers", "sysusers.d"],
        ]) {
            const file = find(ending);
            if (file)
                out.addFile(file, `/usr/lib/${folder}/${unit ?? name}.conf`, { mode: 0o644 });
        }
    }
    out.add("services", ...units.values());
}


/***/ }),

/***/ 9996:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.cargoDebName = cargoDebName;
exports.cargoFlags = cargoFlags;
exports.translateCargoDeb = translateCargoDeb;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const package_1 = (__nccwpck_require__(3657)["options/package"])();
const cargo_assets_1 = __nccwpck_require__(4702);
const nfpm_1 = __nccwpck_require__(1563);
const translation_1 = __nccwpck_require__(4365);
const RELATIONS = Object.keys(package_1.RELATION_OPTIONS);
const KEYS = `name maintainer copyright license-file changelog ${RELATIONS.join(" ")} extended-description
  extended-description-file section priority revision conf-files assets merge-assets triggers-file maintainer-scripts
  features default-features profile separate-debug-symbols dbgsym compress-debug-symbols preserve-symlinks
  systemd-units variants`;
const SCRIPTS = {
    preinst: "preinst",
    postinst: "postinst",
    prerm: "prerm",
    postrm: "postrm",
    triggers: "triggers",
    config: "debconf-config",
    templates: "debconf-templates",
};
function cargoDebName(crate) {
    const name = crate.deb.only(KEYS).text("name") ?? crate.text("name");
    if (name)
        return (0, names_1.toPackageName)(name);
    throw new errors_1.UserError("it has no [package].", "In a workspace, name the Cargo.toml of the member that is the program.");
}
function addDescription(out, crate) {
    const { deb } = crate;
    const file = deb.text("extended-description-file");
    const body = deb.text("extended-description") ?? (file && (0, text_1.readText)((0, node_path_1.join)(crate.folder, file)));
    const synopsis = crate.text("description")?.replace(/\s+/g, " ").trim();
    out.add("description", [synopsis, body].filter(Boolean).join("\n"));
}
function addCopyright(out, crate) {
    const [named, skipped = "0"] = crate.deb.list("license-file");
    const [path, holder] = [named ? (0, node_path_1.join)(crate.folder, named) : crate.file("license-file"), crate.deb.text("copyright")];
    if (!path && !holder)
        return;
    const text = path ? (0, text_1.readText)(path).split("\n").slice(Number(skipped)).join("\n").trim() : "";
    if (/^Format: *http/.test(text))
        return out.addText("copyright", `${text}\n`);
    const source = crate.text("repository") ?? crate.text("homepage");
    const holders = holder ?? crate.list("authors").join(", ");
    const lines = [
        "Format: https://www.debian.org/doc/packaging-manuals/copyright-format/1.0/",
        `Upstream-Name: ${crate.text("name") ?? ""}${source ? `\nSource: ${source}` : ""}`,
        `\nFiles: *\nCopyright: ${holders.replaceAll("\n", "\n ") || "not stated"}`,
        `License: ${crate.text("license")?.replace(/ (OR|AND) /g, (word) => word.toLowerCase()) ?? "other"}`,
        ...(text ? text.split("\n").map((line) => ` ${line.trimEnd() || "."}`) : []),
    ];
    out.addText("copyright", `${lines.join("\n")}\n`);
}
function addScripts(out, crate, name) {
    const { deb } = crate;
    const [folder, triggers] = [deb.text("maintainer-scripts"), deb.text("triggers-file")];
    const unit = deb.sections("systemd-units")[0]?.text("unit-name");
    if (triggers)
        out.add("triggers", (0, node_path_1.join)(crate.folder, triggers));
    for (const [script, option] of Object.entries(SCRIPTS))
        if (folder && !out.given.has(option))
            out.add(option, (0, cargo_assets_1.findNamed)((0, node_path_1.join)(crate.folder, folder), name, script, unit));
}
function stripping({ deb, workspace }) {
    if (deb.flag("dbgsym") === true || deb.flag("separate-debug-symbols") === true)
        return "dbgsym";
    const debug = workspace.at("profile", deb.text("profile") ?? "release", "debug");
    return typeof debug === "string" && !/^(false|0|none)$/.test(debug) ? "false" : "true";
}
function cargoFlags({ deb }) {
    const [profile = "release", features] = [deb.text("profile"), deb.list("features").join(",")];
    return [
        profile === "release" ? "--release" : `--profile ${profile}`,
        ...(deb.flag("default-features") === false ? ["--no-default-features"] : []),
        ...(features ? [`--features ${features}`] : []),
    ];
}
function nameTheRest(out, crate, command) {
    const { deb } = crate;
    const cure = `Cargo is run by "build-command", which should say: cargo build ${cargoFlags(crate).join(" ")}`;
    if (deb.list("features").some((feature) => !command.includes(feature)))
        out.leaveOut("features", cure);
    if (deb.flag("default-features") === false && !command.includes("--no-default-features"))
        out.leaveOut("default-features", cure);
    if (deb.has("variants"))
        out.leaveOut("variants", `only the main package is built, not ${deb.section("variants").keys.join(", ")}`);
    if (deb.has("merge-assets"))
        out.leaveOut("merge-assets", "it belongs to a variant");
    if (deb.flag("separate-debug-symbols"))
        out.leaveOut("separate-debug-symbols", "they go into a -dbgsym package of their own");
    if (deb.flag("compress-debug-symbols"))
        out.leaveOut("compress-debug-symbols", 'that is up to "strip"');
}
function translateCargoDeb(crate, architecture, command = "") {
    const [out, name, { deb }] = [new translation_1.Translation(), cargoDebName(crate), crate];
    out.add("name", name);
    out.add("version", crate.text("version"));
    const revision = deb.text("revision");
    out.add("revision", revision === "" || revision === "0" ? "none" : revision);
    const maintainer = deb.text("maintainer") ?? crate.text("authors");
    if ((0, nfpm_1.isMaintainer)(maintainer))
        out.add("maintainer", maintainer);
    else if (deb.has("maintainer"))
        out.leaveOut("maintainer", `${(0, errors_1.quote)(maintainer ?? "")} is not a name and an address`);
    out.add("homepage", crate.text("homepage") ?? crate.text("documentation") ?? crate.text("repository"));
    out.add("license", crate.text("license")?.replace("/", " OR "));
    for (const key of ["section", "priority"])
        out.add(key, deb.text(key));
    addDescription(out, crate);
    for (const key of RELATIONS)
        out.add(key, ...deb.list(key).map((item) => item.replace(/\$auto\s*,?/g, "")));
    if (deb.has("depends") && !deb.list("depends").join().includes("$auto"))
        out.add("shlibdeps", "false");
    out.add("conffiles", ...deb.list("conf-files").map((path) => (0, node_path_1.join)("/", path)));
    out.add("strip", stripping(crate));
    const changelog = deb.text("changelog");
    if (changelog && (0, paths_1.isFile)((0, node_path_1.join)(crate.folder, changelog)))
        out.add("changelog", (0, node_path_1.join)(crate.folder, changelog));
    else if (changelog)
        out.leaveOut("changelog", `${(0, errors_1.quote)(changelog)} does not exist, so the entry is made from git`);
    addCopyright(out, crate);
    addScripts(out, crate, name);
    (0, cargo_assets_1.addUnits)(out, crate, name, (0, cargo_assets_1.addAssets)(out, crate, name, architecture));
    nameTheRest(out, crate, command);
    return out;
}


/***/ }),

/***/ 1554:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Crate = void 0;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const section_1 = __nccwpck_require__(7689);
function findWorkspace(folder) {
    for (let place = (0, node_path_1.resolve)(folder); place !== (0, node_path_1.dirname)(place); place = (0, node_path_1.dirname)(place)) {
        const path = (0, node_path_1.join)(place, "Cargo.toml");
        if ((0, paths_1.isFile)(path) && section_1.Section.read(path).has("workspace"))
            return (0, node_path_1.relative)(".", place) || ".";
    }
    return undefined;
}
class Crate {
    path;
    folder;
    manifest;
    top;
    workspace;
    constructor(path) {
        this.path = path;
        this.folder = (0, node_path_1.dirname)(path);
        this.manifest = section_1.Section.read(path);
        this.top = findWorkspace(this.folder) ?? this.folder;
        this.workspace = this.top === this.folder ? this.manifest : section_1.Section.read((0, node_path_1.join)(this.top, "Cargo.toml"));
    }
    isInherited(key) {
        return this.manifest.at("package", key, "workspace") === "true";
    }
    list(key) {
        return (this.isInherited(key) ? this.workspace.section("workspace", "package") : this.manifest.section("package")).list(key);
    }
    text(key) {
        return this.list(key)[0];
    }
    file(key) {
        const name = this.text(key);
        return name && (0, node_path_1.join)(this.isInherited(key) ? this.top : this.folder, name);
    }
    get deb() {
        return this.manifest.section("package", "metadata", "deb");
    }
    get programs() {
        const name = this.text("name");
        if (!name)
            return [];
        const [declared, bin] = [this.manifest.sections("bin"), (0, node_path_1.join)(this.folder, "src/bin")];
        const inBin = ((0, paths_1.isFolder)(bin) ? (0, node_fs_1.readdirSync)(bin).sort() : []).flatMap((file) => file.endsWith(".rs") ? [[file.slice(0, -3), `src/bin/${file}`]] : [[file, `src/bin/${file}/main.rs`]]);
        const isDeclared = (path) => declared.some((target) => (0, node_path_1.join)(target.text("path") ?? "") === path);
        const found = [[name, "src/main.rs"], ...inBin]
            .filter(([, path]) => this.text("autobins") !== "false" && (0, paths_1.isFile)((0, node_path_1.join)(this.folder, path)) && !isDeclared(path))
            .map(([program]) => program);
        const enabled = new Set([...this.manifest.section("features").list("default"), ...this.deb.list("features")]);
        for (const feature of enabled)
            for (const more of this.manifest.section("features").list(feature))
                enabled.add(more);
        const lacksFeature = (program) => declared.some((target) => target.text("name") === program && target.list("required-features").some((feature) => !enabled.has(feature)));
        return (0, collections_1.unique)([...found, ...declared.flatMap((target) => target.text("name") ?? [])]).filter((program) => !lacksFeature(program));
    }
}
exports.Crate = Crate;


/***/ }),

/***/ 3614:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readMode = readMode;
exports.addContents = addContents;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const tinyglobby_1 = __nccwpck_require__(1593);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const mapping_1 = __nccwpck_require__(6161);
const SYSTEM_FOLDER = /^(|bin|boot|dev|home|lib(64)?|media|mnt|opt|root|run|sbin|srv|tmp|(lib|etc|usr\/lib)\/(systemd(\/system|\/user)?|udev(\/rules\.d)?|tmpfiles\.d|sysusers\.d)|etc(\/(default|opt|xdg(\/autostart)?|skel|cron\.\w+|(bash_completion|init|logrotate|profile|sudoers|sysctl|pam)\.d))?|var(\/(cache|lib|local|log|opt|run|spool|tmp))?|usr(\/local)?(\/(s?bin|etc|games|include|lib(64|exec)?|src|share(\/(applications|bash-completion(\/completions)?|doc|fonts|icons|info|licenses|locale|man(\/man\d)?|metainfo|pixmaps|(zsh|fish)(\/[^/]+)?))?))?)$/;
function readMode(section, key) {
    const text = section.text(key);
    const mode = text === undefined ? 0 : Number(text.replace(/^0(?=\d)/, "0o"));
    if (!Number.isInteger(mode) || mode < 0 || mode > 0o7777)
        throw new errors_1.UserError(`${section.place}${key}: ${(0, errors_1.quote)(text ?? "")} is not a mode such as 0644.`);
    return mode || undefined;
}
function* walk(path) {
    yield path;
    if ((0, node_fs_1.lstatSync)(path).isDirectory())
        for (const name of (0, node_fs_1.readdirSync)(path).sort(text_1.compareText))
            yield* walk((0, node_path_1.join)(path, name));
}
function commonStart([first = "", ...rest]) {
    let start = first;
    for (const path of rest)
        while (!path.startsWith(start))
            start = start.slice(0, -1);
    return start;
}
const asGlob = (pattern) => pattern
    .split("/")
    .map((part, at, all) => (part !== "**" ? part.replace("**", "{*,*/**/*}") : at < all.length - 1 ? "*/**" : part))
    .join("/");
function matches(source, destination, takesGlobs) {
    const isGlob = takesGlobs && /[*?[{]/.test(source);
    const options = { dot: true, onlyFiles: false, expandDirectories: false, absolute: source.startsWith("/") };
    const tops = isGlob ? (0, tinyglobby_1.globSync)(asGlob(source), options) : [source].filter((path) => (0, node_fs_1.existsSync)(path));
    const below = (top) => [...walk(!isGlob && (0, paths_1.isFolder)(top) ? `${top}/` : top.replace(/\/$/, ""))];
    const files = [...new Set(tops.flatMap(below))].filter((path) => !(0, paths_1.isFolder)(path)).sort(text_1.compareText);
    if (files.length === 0)
        throw new errors_1.UserError(`${(0, errors_1.quote)(source)} matches no file.`, `Paths start from ${process.cwd()}.`);
    const base = isGlob ? (0, node_path_1.dirname)(`${commonStart(files)}x`) : source;
    return files.map((file) => [
        file,
        node_path_1.posix.join(destination, destination.endsWith("/") ? (0, node_path_1.basename)(file) : (0, node_path_1.relative)(base, file)),
    ]);
}
class Contents {
    out;
    rules;
    folders = new Map();
    taken = new Set();
    constructor(out, rules) {
        this.out = out;
        this.rules = rules;
    }
    claim(path) {
        const place = (0, mapping_1.installedPath)(path);
        if (this.taken.has(place))
            throw new errors_1.UserError(`/${place} is named twice.`);
        this.taken.add(place);
    }
    modeOf(source, { mode }) {
        return mode ?? (0, node_fs_1.statSync)(source).mode & 0o7777 & ~this.rules.umask;
    }
    file(source, path, access, isConfig) {
        this.claim(path);
        if ((0, node_fs_1.lstatSync)(source).isSymbolicLink())
            return this.out.addLink(path, (0, node_fs_1.readlinkSync)(source));
        this.out.addFile(source, path, { ...access, mode: this.modeOf(source, access) });
        if (isConfig)
            this.out.add("conffiles", `/${(0, mapping_1.installedPath)(path)}`);
    }
    tree(source, destination, access, isConfig) {
        if (!(0, paths_1.isFolder)(source))
            throw new errors_1.UserError(`${(0, errors_1.quote)(source)} is not a folder.`);
        for (const path of walk(`${source}/`)) {
            const place = (0, mapping_1.installedPath)(node_path_1.posix.join(destination, (0, node_path_1.relative)(source, path)));
            if (!(0, node_fs_1.lstatSync)(path).isDirectory())
                this.file(path, place, access, isConfig);
            else if (!SYSTEM_FOLDER.test(place))
                this.folders.set(place, { ...access, mode: this.modeOf(path, access) });
        }
    }
    add(entry) {
        entry.only("src dst type packager file_info expand disown_subtree");
        const info = entry.section("file_info").only("owner group mode mtime lang");
        const type = entry.text("type") || "file";
        if ((entry.text("packager") || "deb") !== "deb" || /^(ghost|doc|licen[sc]e|readme)$/.test(type))
            return;
        const [source = "", destination] = [entry.text("src"), entry.text("dst")].map((text) => text && entry.flag("expand") ? this.rules.expand(text).trim() : text);
        if (!destination || (!source && type !== "dir"))
            throw new errors_1.UserError(`${entry.place}${destination ? "src" : "dst"} is required.`);
        if (info.has("mtime"))
            this.out.leaveOut(`${info.place}mtime`, "all times come from the commit or SOURCE_DATE_EPOCH");
        const access = { mode: readMode(info, "mode"), owner: info.text("owner"), group: info.text("group") };
        const written = info.text("mode") ?? "";
        if (/^[5-7][0-7]{2}$/.test(written) && Number(written) > 0o777)
            this.out.unheeded.push(`${info.place}mode: ${written} is decimal to nfpm, and gives the mode ${Number(written).toString(8)}. Did you mean 0${written}?`);
        const [, config, tree] = /^(?:(config(?:\|noreplace|\|missingok)?)\|?)?(tree)?$/.exec(type) ?? [];
        if (type === "dir") {
            this.claim(destination);
            this.folders.set((0, mapping_1.installedPath)(destination), access);
        }
        else if (type === "symlink") {
            this.claim(destination);
            this.out.addLink(destination, node_path_1.posix.normalize(source).replace(/(?<=.)\/$/, ""));
        }
        else if (tree) {
            this.tree(source, destination, access, Boolean(config));
        }
        else if (config ?? type === "file") {
            for (const [file, path] of matches(source, destination, this.rules.takesGlobs))
                this.file(file, path, access, Boolean(config));
        }
        else
            throw new errors_1.UserError(`${entry.place}type: ${(0, errors_1.quote)(type)} is not one of nfpm's.`);
    }
    finish() {
        for (const [path, access] of this.folders)
            this.out.addFolder(path, access);
        this.out.add("conffiles", "!/etc/*");
    }
}
function addContents(out, entries, rules) {
    const contents = new Contents(out, rules);
    for (const entry of entries)
        contents.add(entry);
    contents.finish();
}


/***/ }),

/***/ 1563:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isMaintainer = exports.expander = exports.SCRIPTS = void 0;
exports.nfpmVersion = nfpmVersion;
exports.forDeb = forDeb;
exports.translateNfpm = translateNfpm;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const architecture_1 = (__nccwpck_require__(3657)["debian/architecture"])();
const nfpm_contents_1 = __nccwpck_require__(3614);
const translation_1 = __nccwpck_require__(4365);
const RELATIONS = ["depends", "recommends", "suggests", "conflicts", "replaces", "provides"];
const OVERRIDABLE = `${RELATIONS.join(" ")} contents umask scripts deb rpm apk archlinux ipk msix`;
const KEYS = `name arch platform epoch version version_schema release prerelease version_metadata section priority
  maintainer description vendor homepage license changelog disable_globbing mtime overrides ${OVERRIDABLE}`;
const DEB_KEYS = "arch arch_variant scripts triggers breaks signature compression fields predepends";
const TRIGGERS = "interest interest_await interest_noawait activate activate_await activate_noawait";
exports.SCRIPTS = {
    preinstall: "preinst",
    postinstall: "postinst",
    preremove: "prerm",
    postremove: "postrm",
};
const expander = (valueOf) => (text) => text.replace(/\$(?:\{([^}]+)\}|(\w+))/g, (_, braced, bare) => valueOf(braced ?? bare ?? "") ?? "");
exports.expander = expander;
const SEMVER = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:-([\w.-]+))?(?:\+([\w.-]+))?$/;
function nfpmVersion(file, expand, fallback) {
    const text = expand(file.text("version") ?? "") || fallback;
    if (!text)
        return undefined;
    const [whole, major, minor = 0, patch = 0, ...rest] = (file.text("version_schema") !== "none" && SEMVER.exec(text)) || [];
    const parts = [
        [whole ? [major, minor, patch].map(Number).join(".") : text, ""],
        [(expand(file.text("prerelease") ?? "") || rest[0])?.replaceAll("-", "."), "~"],
        [(file.text("version_metadata") || rest[1])?.replaceAll("-", "."), "+"],
    ];
    return parts.map(([value, mark = ""]) => (value ? mark + value : "")).join("");
}
const isMaintainer = (text = "") => /^[^<>]+ <[^<>@ ]+@[^<>@ ]+>$/.test(text.trim());
exports.isMaintainer = isMaintainer;
function addDebKeys(out, deb, expand) {
    out.add("breaks", ...deb.list("breaks"));
    out.add("pre-depends", ...deb.list("predepends").map(expand));
    const fields = deb.section("fields");
    const values = fields.keys.map((name) => [name, expand(fields.text(name) ?? "")]);
    values.push(["Architecture-Variant", deb.text("arch_variant")?.replace(/^v/, "amd64v") ?? ""]);
    out.add("fields", ...values.map(([name = "", value]) => value && `${name}: ${value}`));
    out.add("compression", deb.text("compression")?.replace(/:\D+$/, ""));
    const triggers = deb.section("triggers").only(TRIGGERS);
    const lines = TRIGGERS.split(" ").flatMap((key) => triggers.list(key).map((name) => `${key.replace("_", "-")} ${name}`));
    if (lines.length)
        out.addText("triggers", (0, text_1.linesOf)(lines));
    const scripts = deb.section("scripts").only("rules templates config");
    out.add("debconf-templates", scripts.text("templates"));
    out.add("debconf-config", scripts.text("config"));
    if (scripts.has("rules"))
        out.leaveOut("deb.scripts.rules", "dpkg never runs it");
    if (deb.has("signature"))
        out.leaveOut("deb.signature", 'packages are signed when they are published; see "sign-packages"');
}
function forDeb(file) {
    const merged = file.only(KEYS).under(file.section("overrides", "deb").only(OVERRIDABLE));
    merged.section("deb").only(DEB_KEYS);
    merged.section("scripts").only(Object.keys(exports.SCRIPTS).join(" "));
    return merged;
}
function translateNfpm(whole, expand, version) {
    const [out, file] = [new translation_1.Translation(), forDeb(whole)];
    const [deb, text] = [file.section("deb"), (key) => expand(file.text(key) ?? "").trim()];
    if (!/^(linux)?$/.test(text("platform")))
        throw new errors_1.UserError(`platform: ${(0, errors_1.quote)(text("platform"))} is not linux.`);
    const architecture = deb.text("arch") ||
        text("arch")
            .replace(/^arm(\d)$/, "armv$1")
            .replace(/^s390$/, "s390x");
    out.add("architecture", architecture && (0, architecture_1.toArchitecture)(architecture));
    const upstream = nfpmVersion(file, expand, version);
    out.add("version", upstream);
    out.add("revision", text("release") || (upstream?.includes("-") ? undefined : "none"));
    for (const key of ["name", "homepage"])
        out.add(key, text(key));
    for (const key of ["epoch", "section", "priority", "license"])
        out.add(key, file.text(key));
    out.add("description", text("description").replace(/^[ \t]+/gm, ""));
    if ((0, exports.isMaintainer)(text("maintainer")))
        out.add("maintainer", text("maintainer"));
    else if (text("maintainer"))
        out.leaveOut("maintainer", `${(0, errors_1.quote)(text("maintainer"))} is not a name and an address`);
    for (const key of RELATIONS)
        out.add(key, ...file.list(key).map(expand));
    for (const [key, option] of Object.entries(exports.SCRIPTS))
        out.add(option, file.section("scripts").text(key));
    addDebKeys(out, deb, expand);
    if (file.has("changelog"))
        out.leaveOut("changelog", "it is in chglog's format, so the entry is made from git");
    if (file.has("mtime"))
        out.leaveOut("mtime", "all times come from the commit or SOURCE_DATE_EPOCH");
    const rules = { umask: (0, nfpm_contents_1.readMode)(file, "umask") ?? 0o002, takesGlobs: !file.flag("disable_globbing"), expand };
    (0, nfpm_contents_1.addContents)(out, file.sections("contents"), rules);
    return out;
}


/***/ }),

/***/ 7689:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Section = void 0;
exports.treeOf = treeOf;
const smol_toml_1 = __nccwpck_require__(6874);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const suggest_1 = (__nccwpck_require__(3657)["base/suggest"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const yaml_1 = (__nccwpck_require__(3657)["options/yaml"])();
function treeOf(value) {
    if (Array.isArray(value))
        return value.map(treeOf);
    if (value instanceof Date)
        return value.toISOString();
    if (typeof value === "string")
        return value;
    if (typeof value === "number" || typeof value === "boolean" || typeof value === "bigint")
        return String(value);
    return value ? new Map(Object.entries(value).map(([key, item]) => [key, treeOf(item)])) : undefined;
}
function parseToml(text) {
    try {
        return treeOf((0, smol_toml_1.parse)(text, { integersAsBigInt: "asNeeded" }));
    }
    catch (error) {
        if (!(error instanceof smol_toml_1.TomlError))
            throw error;
        const cause = (error.message.split("\n", 1)[0] ?? "").replace(/^Invalid TOML document: /, "");
        throw new errors_1.UserError(`it is not valid TOML: ${cause}, in line ${error.line}.`);
    }
}
class Section {
    place;
    entries;
    constructor(tree, place = "") {
        this.place = place;
        if (tree !== undefined && !(tree instanceof Map))
            throw new errors_1.UserError(`${place.slice(0, -1) || "it"} must hold keys with values.`);
        this.entries = tree ?? new Map();
    }
    static read(path) {
        const text = (0, text_1.readText)(path, limits_1.LIMITS.configFile);
        return (0, errors_1.about)(path, () => new Section(path.endsWith(".toml") ? parseToml(text) : (0, yaml_1.parseYaml)(text)));
    }
    get keys() {
        return [...this.entries.keys()];
    }
    has(key) {
        return this.entries.get(key) !== undefined;
    }
    at(...keys) {
        return keys.reduce((tree, key) => (tree instanceof Map ? tree.get(key) : undefined), this.entries);
    }
    text(key) {
        const value = this.at(key);
        if (typeof value === "object")
            throw new errors_1.UserError(`${this.place}${key} takes one value.`);
        return value;
    }
    flag(key) {
        const value = this.text(key)?.toLowerCase();
        if (value !== undefined && !/^(true|yes|on|false|no|off)$/.test(value))
            throw new errors_1.UserError(`${this.place}${key}: ${(0, errors_1.quote)(value)} is neither true nor false.`);
        return value === undefined ? undefined : /^(true|yes|on)$/.test(value);
    }
    list(key) {
        return [this.at(key) ?? []].flat().flatMap((item) => {
            if (typeof item === "object")
                throw new errors_1.UserError(`${this.place}${key} takes a list of plain values.`);
            return item ?? [];
        });
    }
    section(...keys) {
        return new Section(this.at(...keys), `${this.place}${keys.join(".")}.`);
    }
    sections(key) {
        return [this.at(key) ?? []].flat().map((item, at) => new Section(item, `${this.place}${key}[${at + 1}].`));
    }
    only(known) {
        const names = known.split(/\s+/);
        const stranger = this.keys.find((key) => !names.includes(key));
        if (stranger !== undefined)
            throw (0, suggest_1.unknownName)("key", stranger, names, (name) => this.place + name);
        return this;
    }
    under(other) {
        const merge = (below, above) => {
            if (below instanceof Map && above instanceof Map)
                return new Map([...below, ...[...above].map(([key, item]) => [key, merge(below.get(key), item)])]);
            return !above || (Array.isArray(above) && above.length === 0) ? below : above;
        };
        return new Section(merge(this.entries, other.entries), this.place);
    }
}
exports.Section = Section;


/***/ }),

/***/ 8840:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.declaredVersion = declaredVersion;
exports.withForeign = withForeign;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const environment_1 = __nccwpck_require__(6810);
const tag_version_1 = __nccwpck_require__(8072);
const cargo_deb_1 = __nccwpck_require__(9996);
const cargo_manifest_1 = __nccwpck_require__(1554);
const nfpm_1 = __nccwpck_require__(1563);
const section_1 = __nccwpck_require__(7689);
const ADDED = ["files", "directories", "conffiles", "services"];
function declaredVersion({ tool, path }) {
    const file = section_1.Section.read(path);
    return (0, errors_1.about)(path, () => {
        if (tool === "nfpm")
            return (0, nfpm_1.forDeb)(file).text("version")?.includes("$")
                ? undefined
                : (0, nfpm_1.nfpmVersion)(file, (0, nfpm_1.expander)(() => ""));
        const crate = new cargo_manifest_1.Crate(path);
        (0, cargo_deb_1.cargoDebName)(crate);
        return crate.text("version");
    });
}
function fromNfpm(file, { VERSION, ARCHITECTURE }) {
    const [environment, unset] = [(0, environment_1.publicEnvironment)(), new Set()];
    const valueOf = (name) => {
        const usual = /(^|_)(VERSION|SEMVER|TAG)$/.test(name)
            ? VERSION
            : /ARCH(ITECTURE)?$/.test(name)
                ? ARCHITECTURE
                : undefined;
        const value = environment[name] ?? usual;
        if (value === undefined)
            unset.add(name);
        return value;
    };
    const translation = (0, nfpm_1.translateNfpm)(file, (0, nfpm_1.expander)(valueOf), VERSION);
    for (const name of unset)
        translation.unheeded.push(`\${${name}} is not set, so it is empty.`);
    return translation;
}
function checkTag({ path }, declared, reporter) {
    const tag = (0, context_1.currentTag)();
    const [tagged, stated] = [tag, declared].map((text) => text && (0, tag_version_1.versionInTag)(text));
    if (tagged && stated && tagged !== stated)
        reporter.warn(`${path} says version ${stated}, which the package gets, but the tag is ${tag ?? ""}. "version" overrides it.`);
}
async function withForeign(layers, project, reporter) {
    const { foreign, shared } = layers.config;
    if (!foreign)
        return layers;
    const own = new Map([...shared, ...layers.direct]);
    const declared = own.has("version") ? undefined : declaredVersion(foreign);
    const variables = await (0, environment_1.buildVariables)(declared ? new Map([...own, ["version", [declared]]]) : own, project);
    const file = section_1.Section.read(foreign.path);
    const { given, unheeded } = (0, errors_1.about)(foreign.path, () => foreign.tool === "nfpm"
        ? fromNfpm(file, variables)
        : (0, cargo_deb_1.translateCargoDeb)(new cargo_manifest_1.Crate(foreign.path), variables.ARCHITECTURE, own.get("build-command")?.join("\n")));
    if (layers.config.packages.length)
        throw new errors_1.UserError(`"packages" cannot go with ${foreign.path}, which describes one.`);
    for (const sentence of unheeded)
        reporter.warn(`${foreign.path}: ${sentence}`);
    checkTag(foreign, declared, reporter);
    if (given.get("architecture")?.[0] === "all")
        own.delete("architecture");
    if (/-\d[^-]*$/.test(own.get("version")?.join("") ?? ""))
        given.delete("revision");
    for (const [name, pieces] of own)
        given.set(name, ADDED.includes(name) ? [...(given.get(name) ?? []), ...pieces] : pieces);
    return { direct: new Map(), config: { ...layers.config, shared: given } };
}


/***/ }),

/***/ 4365:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Translation = void 0;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const mapping_1 = __nccwpck_require__(6161);
function settingsOf({ mode, owner, group }) {
    const settings = { mode: mode?.toString(8).padStart(4, "0"), owner, group };
    return Object.entries(settings)
        .map(([name, value]) => (value ? ` ${name}=${value}` : ""))
        .join("");
}
class Translation {
    given = new Map();
    unheeded = [];
    linkFolder;
    add(option, ...values) {
        const kept = values.flatMap((value) => (value?.trim() ? value : []));
        if (kept.length)
            this.given.set(option, (this.given.get(option) ?? []).concat(kept));
    }
    addText(option, text) {
        const path = (0, scratch_1.scratchPath)();
        (0, node_fs_1.writeFileSync)(path, text);
        this.add(option, path);
    }
    addFile(source, destination, access = {}) {
        this.add("files", `"${source}" -> "/${(0, mapping_1.installedPath)(destination)}"${settingsOf(access)}`);
    }
    addFolder(path, access = {}) {
        if ((0, mapping_1.installedPath)(path))
            this.add("directories", `"/${(0, mapping_1.installedPath)(path)}"${settingsOf(access)}`);
    }
    addLink(path, target) {
        if (!this.linkFolder)
            this.add("files", `"${(this.linkFolder = (0, scratch_1.scratchFolder)())}" -> /`);
        const link = (0, node_path_1.join)(this.linkFolder, (0, mapping_1.installedPath)(path));
        (0, node_fs_1.mkdirSync)((0, node_path_1.dirname)(link), { recursive: true });
        (0, node_fs_1.symlinkSync)(target, link);
    }
    leaveOut(key, reason) {
        this.unheeded.push(`${key} is not honoured: ${reason}.`);
    }
}
exports.Translation = Translation;


/***/ }),

/***/ 5219:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addAlternatives = addAlternatives;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const suggest_1 = (__nccwpck_require__(3657)["base/suggest"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const files_1 = __nccwpck_require__(5044);
const mapping_1 = __nccwpck_require__(6161);
const shell_1 = __nccwpck_require__(9839);
function readAlternative(draft, line) {
    const { left, right, settings } = (0, mapping_1.bothSides)(line, "LINK -> PATH", ["priority", "name", "follows"]);
    const [link, path] = [(0, mapping_1.programPath)(left), (0, mapping_1.programPath)(right)];
    const { priority = "50", name = node_path_1.posix.basename(link), follows } = settings;
    if (!/^-?\d{1,9}$/.test(priority))
        throw new errors_1.UserError(`the priority ${(0, errors_1.quote)(priority)} is not a whole number.`);
    if (follows !== undefined && settings.priority !== undefined)
        throw new errors_1.UserError(`/${link} follows another link, and so has no priority of its own.`);
    if (/\s/.test((0, mapping_1.plainName)(name)))
        throw new errors_1.UserError(`the name ${(0, errors_1.quote)(name)} holds a blank.`);
    const isPackaged = draft.find(path) ?? [...draft.items.keys()].some((other) => other.startsWith(`${path}/`));
    if (!isPackaged && !(0, files_1.isNamedProgram)(draft, path))
        throw new errors_1.UserError(`/${path} is not in the package.`, draft.find(`${path}.gz`) && "Add .gz to both paths.");
    if (draft.find(link))
        throw new errors_1.UserError(`/${link} is in the package, so it cannot also be an alternative's link.`);
    return { link: `/${link}`, name, path: `/${path}`, priority, follows };
}
function leaderOf(follower, all) {
    const leaders = all.filter(({ follows }) => follows === undefined);
    const named = leaders.filter(({ name, link }) => follower.follows === name || follower.follows === link);
    const leader = named.findLast((each) => all.indexOf(each) < all.indexOf(follower)) ?? named[0];
    if (!leader)
        throw (0, suggest_1.unknownName)("alternative", follower.follows ?? "", leaders.map(({ name }) => name));
    const twin = all.find((other) => (other.name === follower.name) !== (other.link === follower.link));
    if (twin)
        throw new errors_1.UserError(`${follower.link} and ${twin.link} clash over the name ${(0, errors_1.quote)(twin.name)}.`, "Give one a name= of its own.");
    return leader;
}
async function addAlternatives(draft) {
    await draft.on("alternatives", () => {
        const all = draft.values.alternatives.map((line) => readAlternative(draft, line));
        const followers = all
            .filter(({ follows }) => follows !== undefined)
            .map((each) => ({ ...each, leader: leaderOf(each, all) }));
        for (const leader of all.filter(({ follows }) => follows === undefined)) {
            const parts = [
                `update-alternatives --install ${(0, shell_1.wordsFor)([leader.link, leader.name, leader.path, leader.priority])}`,
                ...followers
                    .filter((each) => each.leader === leader)
                    .map(({ link, name, path }) => `--slave ${(0, shell_1.wordsFor)([link, name, path])}`),
            ];
            const links = [leader, ...followers.filter((each) => each.leader === leader)].map(({ link }) => node_path_1.posix.dirname(link));
            for (const folder of links)
                if (!draft.find(folder))
                    draft.add((0, deb_writer_1.folderItem)(folder));
            draft.fragments.postinst.push((0, shell_1.during)(shell_1.CONFIGURING, [parts.join(" \\\n\t")]));
            draft.fragments.prerm.push((0, shell_1.during)("remove", [`update-alternatives --remove ${(0, shell_1.wordsFor)([leader.name, leader.path])}`]));
        }
    });
}


/***/ }),

/***/ 5045:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addCapabilities = addCapabilities;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const suggest_1 = (__nccwpck_require__(3657)["base/suggest"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const files_1 = __nccwpck_require__(5044);
const mapping_1 = __nccwpck_require__(6161);
const shell_1 = __nccwpck_require__(9839);
const KNOWN = (0, text_1.words)(`audit_control audit_read audit_write block_suspend bpf checkpoint_restore chown dac_override
  dac_read_search fowner fsetid ipc_lock ipc_owner kill lease linux_immutable mac_admin mac_override mknod net_admin
  net_bind_service net_broadcast net_raw perfmon setfcap setgid setpcap setuid sys_admin sys_boot sys_chroot sys_module
  sys_nice sys_pacct sys_ptrace sys_rawio sys_resource sys_time sys_tty_config syslog wake_alarm`).map((name) => `cap_${name}`);
function readCapabilities(text) {
    const [, list = "", sets = "ep"] = /^(.*?)(?:[=+]+([eip]+))?$/.exec(text.toLowerCase()) ?? [];
    const names = (0, text_1.words)(list.replaceAll(",", " ")).map((name) => name.replace(/^(cap_)?/, "cap_"));
    const unknown = names.length ? names.find((name) => !KNOWN.includes(name)) : text;
    if (unknown)
        throw (0, suggest_1.unknownName)("capability", unknown, KNOWN);
    return `${names.join(",")}+${sets}`;
}
async function addCapabilities(draft) {
    const wanted = new Map();
    await draft.each("capabilities", (line) => {
        const { left, right } = (0, mapping_1.bothSides)(line, "PROGRAM -> CAPABILITIES");
        const path = (0, mapping_1.programPath)(left);
        const item = draft.find(path);
        if (item ? item.type !== "file" : !(0, files_1.isNamedProgram)(draft, path))
            throw new errors_1.UserError(`/${path} is not a file of the package.`);
        if (item && (0, deb_writer_1.withContent)(item, (source) => source.read(0, 2)).toString() === "#!")
            throw new errors_1.UserError(`${(0, errors_1.quote)(left)} is a script, whose capabilities Linux ignores.`, "For a service, use AmbientCapabilities= in its unit.");
        if (item)
            item.inode = undefined;
        wanted.set(path, [...(wanted.get(path) ?? []), readCapabilities(right)]);
    });
    if (wanted.size === 0)
        return;
    draft.needs.Depends.push("libcap2-bin");
    const steps = [...wanted].map(([path, clauses]) => `setcap ${(0, text_1.shellWord)(clauses.join(" "))} ${(0, shell_1.inRoot)(path)} ||\n\techo ${(0, text_1.shellWord)(`${draft.name}: /${path} could not be given ${clauses.join(" ")}.`)} >&2`);
    draft.fragments.postinst.push((0, shell_1.during)(shell_1.CONFIGURING, steps));
}


/***/ }),

/***/ 529:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.changelogFor = changelogFor;
exports.addChangelog = addChangelog;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const changelog_1 = (__nccwpck_require__(3657)["debian/changelog"])();
const gzip_1 = (__nccwpck_require__(3657)["debian/compression/gzip"])();
const distros_1 = (__nccwpck_require__(3657)["debian/distros"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const control_fields_1 = __nccwpck_require__(2036);
async function changelogFor(entry, project, earlier) {
    const history = earlier && `${earlier.trim().replace(/[ \t]+$/gm, "")}\n`;
    const last = history ? (0, changelog_1.newestEntry)(history) : undefined;
    if (history && last?.version === entry.version)
        return history;
    const changes = await project.changes();
    const top = (0, changelog_1.formatChangelogEntry)({
        ...entry,
        distribution: (0, distros_1.isPrerelease)(entry.version) ? "testing" : "stable",
        changes: changes.length ? changes : [`Release ${(0, version_1.splitVersion)(entry.version).upstream}.`],
        time: Math.max(project.timeOf(entry.version), (last?.time ?? 0) + 1),
    });
    return history ? `${top}\n${history}` : top;
}
async function addChangelog(draft, project) {
    const { name, version, docFolder, values } = draft;
    const maintainer = (0, control_fields_1.maintainerOf)(draft);
    const [ours, upstream] = (0, version_1.splitVersion)(version).revision
        ? ["changelog.Debian.gz", "changelog.gz"]
        : ["changelog.gz", "NEWS.gz"];
    await draft.on("changelog", async () => {
        const given = values.changelog && (0, text_1.readText)(values.changelog);
        const earlier = given && (0, changelog_1.isDebianChangelog)(given) ? given : undefined;
        if (given && !earlier)
            draft.addFile(`${docFolder}/${upstream}`, (0, gzip_1.gzip)(Buffer.from(given)));
        if (earlier)
            draft.items.delete(`${docFolder}/${ours}`);
        if (draft.items.has(`${docFolder}/${ours}`) || draft.items.get(docFolder)?.type === "symlink")
            return;
        draft.addFile(`${docFolder}/${ours}`, (0, gzip_1.gzip)(Buffer.from(await changelogFor({ name, version, maintainer }, project, earlier))));
        if (!earlier && version.endsWith("-1"))
            draft.overrides.add("initial-upload-closes-no-bugs");
    });
}


/***/ }),

/***/ 1848:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addCompletions = addCompletions;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const disk_1 = __nccwpck_require__(7838);
const mapping_1 = __nccwpck_require__(6161);
const ZSH_FOLDER = "usr/share/zsh/vendor-completions";
const SHELLS = [
    {
        shell: "zsh",
        byName: /(^|\/)_[^/]+$|[./]zsh(\/[^/]+)?$/,
        command: /^#compdef +([\w.+-]+)/m,
        path: `${ZSH_FOLDER}/_%`,
    },
    {
        shell: "fish",
        byName: /[./]fish(\/[^/]+)?$/,
        command: /^\s*complete +(?:-c|--command) +([\w.+-]+)/m,
        path: "usr/share/fish/vendor_completions.d/%.fish",
    },
    {
        shell: "bash",
        byName: /[./]bash([-_]completion)?(\/[^/]+)?$/,
        command: /^\s*complete .*-[FWC] .* ([\w.+-]+)$/m,
        path: "usr/share/bash-completion/completions/%",
    },
];
function linkSiteFunctions(draft) {
    for (const { path, type } of [...draft.items.values()]) {
        const name = /^usr\/share\/zsh\/site-functions\/(_[^/]+)$/.exec(path)?.[1];
        if (name && type !== "directory" && !draft.items.has(`${ZSH_FOLDER}/${name}`))
            draft.add((0, deb_writer_1.linkItem)(`${ZSH_FOLDER}/${name}`, `../site-functions/${name}`));
    }
}
async function addCompletions(draft) {
    await draft.each("completions", async (line) => {
        const { left, right } = (0, mapping_1.parseMapping)(line);
        for (const source of await (0, disk_1.filesMatching)(left)) {
            const text = (0, text_1.readText)(source);
            const kind = right
                ? SHELLS.find(({ shell }) => shell === right)
                : (SHELLS.find(({ byName }) => byName.test(source)) ?? SHELLS.find(({ command }) => command.test(text)));
            if (!kind)
                throw new errors_1.UserError(`it is not clear which shell ${(0, errors_1.quote)(source)} is for.`, 'Write "PATH -> bash", "-> zsh" or "-> fish".');
            const stem = (0, node_path_1.basename)(source).replace(/^_|\.(bash([-_]completion)?|zsh|fish|sh)$/g, "");
            const isGeneric = /^(bash|zsh|fish|completions?)$/.test(stem);
            const command = draft.items.has(`usr/bin/${stem}`)
                ? stem
                : (kind.command.exec(text)?.[1] ?? (isGeneric ? draft.name : stem));
            draft.addOverStaged(kind.path.replace("%", () => command), kind.shell === "bash" ? text.replace(/^#!.*\n/, "") : text);
        }
    });
    linkSiteFunctions(draft);
}


/***/ }),

/***/ 2130:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.copyrightText = copyrightText;
exports.addCopyright = addCopyright;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const control_fields_1 = __nccwpck_require__(2036);
const bundled_1 = __nccwpck_require__(9579);
const licence_field_1 = __nccwpck_require__(1377);
const project_terms_1 = __nccwpck_require__(3576);
const NO_HOLDER = "unknown; no notice was found";
const QUOTATION_TAGS = [
    [
        /GNU (Lesser |Library )?General Public License/i,
        [
            "copyright-not-using-common-license-for-gpl",
            "copyright-not-using-common-license-for-lgpl",
            "copyright-file-contains-full-gpl-license",
        ],
    ],
    [
        /Apache License/i,
        ["copyright-not-using-common-license-for-apache2", "copyright-file-contains-full-apache-2-license"],
    ],
];
function componentParagraph({ files, holders, licence, licenceFiles }) {
    const expression = licence ? (0, licence_field_1.debianExpression)(licence) : licenceFiles.length ? "custom" : "unspecified";
    const where = licenceFiles.map((path) => `See ${path}.`);
    return control_1.Stanza.of({
        Files: (0, control_1.fold)(files.map((glob) => glob.replace(/\s/g, "?"))),
        Copyright: (0, control_1.fold)(holders.length ? holders : [NO_HOLDER]),
        License: (0, control_1.fold)([
            expression,
            ...(where.length ? where : ["It comes without a licence file."]),
            ...(0, licence_field_1.pointersFor)(expression),
        ]),
    });
}
function remarksOnOthers(components, programs, notices) {
    const loose = components.filter(({ files }) => files.length === 0).flatMap(({ licenceFiles }) => licenceFiles);
    const linked = programs.flatMap(({ item }) => {
        const modules = (0, bundled_1.linkedModules)(item).map((module) => ` ${module}`);
        return modules.length
            ? ["", `/${item.path} holds at least these modules, each under its own terms:`, ...modules]
            : [];
    });
    return [
        "This file was made from the project's licence files and from what is installed.",
        "Code of others that is compiled or packed into a program keeps its own terms, which may not be listed here.",
        ...(loose.length ? ["", "The package holds further terms in:", ...loose.map((path) => ` ${path}`)] : []),
        ...linked,
        ...notices.flatMap(({ path, text }) => ["", `The project's file ${path} says:`, "", ...text.split("\n")]),
    ];
}
function copyrightText(draft, folder = ".", programs = []) {
    const terms = (0, project_terms_1.readProjectTerms)(folder);
    const { expression, remark, paragraphs } = (0, licence_field_1.projectLicence)(draft, terms);
    const components = (0, bundled_1.bundledComponents)(draft, terms.licences.map(({ text }) => text));
    const quoted = [...terms.notices, ...terms.licences.filter(({ licence }) => !licence)];
    for (const [sign, tags] of QUOTATION_TAGS)
        if (quoted.some(({ text }) => sign.test(text.replace(/\s+/g, " "))))
            for (const tag of tags)
                draft.overrides.add(tag);
    if (!terms.holders.some((holder) => /^\d{4}/.test(holder)))
        draft.overrides.add("copyright-without-copyright-notice");
    return [
        control_1.Stanza.of({
            Format: "https://www.debian.org/doc/packaging-manuals/copyright-format/1.0/",
            "Upstream-Name": draft.name,
            Source: (0, control_fields_1.homepageOf)(draft),
            Comment: (0, control_1.fold)(remarksOnOthers(components, programs, terms.notices)),
        }),
        control_1.Stanza.of({
            Files: "*",
            Copyright: (0, control_1.fold)(terms.holders.length ? terms.holders : [NO_HOLDER]),
            License: expression,
            Comment: remark,
        }),
        ...components.filter(({ files }) => files.length > 0).map(componentParagraph),
        ...paragraphs,
    ].join("\n");
}
async function addCopyright(draft, programs) {
    const [path, given] = [`${draft.docFolder}/copyright`, draft.values.copyright];
    if (given)
        draft.items.delete(path);
    if (draft.items.has(path) || draft.items.get(draft.docFolder)?.type === "symlink")
        return;
    await draft.on("copyright", () => draft.addFile(path, given ? (0, text_1.readText)(given) : copyrightText(draft, ".", programs)));
}


/***/ }),

/***/ 1701:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addDesktopFiles = addDesktopFiles;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const disk_1 = __nccwpck_require__(7838);
const mapping_1 = __nccwpck_require__(6161);
function mainGroup(text) {
    const lines = text.split("\n").filter((line) => line.trim() && !line.startsWith("#"));
    if (lines[0] !== "[Desktop Entry]")
        throw new errors_1.UserError('it does not start with "[Desktop Entry]".');
    const keys = new Map();
    let groups = 0;
    for (const line of lines) {
        const [, key, value = ""] = /^([A-Za-z0-9-]+(?:\[[\w@.-]+\])?) *= *(.*)$/.exec(line) ?? [];
        if (/^\[[^\]]+\]$/.test(line))
            groups++;
        else if (!key)
            throw new errors_1.UserError(`${(0, errors_1.quote)(line)} is not "Key=value".`);
        else if (groups === 1 && keys.has(key))
            throw new errors_1.UserError(`it gives ${key} twice.`);
        else if (groups === 1)
            keys.set(key, value);
    }
    return keys;
}
function check(keys) {
    const type = keys.get("Type");
    const launcher = type === "Link" ? ["URL"] : type === "Application" && keys.get("DBusActivatable") !== "true" ? ["Exec"] : [];
    const lacking = ["Type", "Name", ...launcher].find((key) => !keys.get(key));
    if (lacking)
        throw new errors_1.UserError(`it has no ${lacking}= line.`);
    if (!["Application", "Link", "Directory"].includes(type ?? ""))
        throw new errors_1.UserError("its Type must be Application, Link or Directory.");
    const odd = ["Terminal", "NoDisplay", "Hidden", "StartupNotify"].find((key) => !["true", "false", undefined].includes(keys.get(key)));
    if (odd)
        throw new errors_1.UserError(`its ${odd} must be true or false.`);
}
async function addDesktopFiles(draft) {
    await draft.each("desktop-files", async (line) => {
        const { left, right } = (0, mapping_1.parseMapping)(line);
        for (const source of await (0, disk_1.filesMatching)(left)) {
            const [name, text] = [(0, mapping_1.plainName)(right ?? (0, node_path_1.basename)(source)), (0, text_1.readText)(source).replace(/[ \t]+$/gm, "")];
            if (!name.endsWith(".desktop"))
                throw new errors_1.UserError(`${(0, errors_1.quote)(name)} must end in .desktop.`);
            (0, errors_1.about)(source, () => check(mainGroup(text)));
            draft.addOverStaged(`usr/share/applications/${name}`, text);
        }
    });
}


/***/ }),

/***/ 1230:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addDkms = addDkms;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const disk_1 = __nccwpck_require__(7838);
const shell_1 = __nccwpck_require__(9839);
async function addDkms(draft) {
    const folder = draft.values.dkms;
    if (folder === undefined)
        return;
    await draft.on("dkms", () => {
        const [file, version] = [`${folder}/dkms.conf`, (0, version_1.splitVersion)(draft.version).upstream];
        const given = (0, text_1.readText)(file);
        const module = /^\s*PACKAGE_NAME=["']?([\w.+-]+)["']?\s*(#.*)?$/m.exec(given)?.[1];
        if (!module)
            throw new errors_1.UserError(`${(0, errors_1.quote)(file)} has no plain PACKAGE_NAME= line.`);
        const [setting, pattern] = [`PACKAGE_VERSION="${version}"`, /^[ \t]*PACKAGE_VERSION=.*$/m];
        const tree = `usr/src/${module}-${version}`;
        draft.addFile(`${tree}/dkms.conf`, pattern.test(given) ? given.replace(pattern, setting) : `${setting}\n${given}`);
        for (const item of (0, disk_1.itemsInside)(folder, tree, (source) => source === file || /\.(k?o|cmd)$/.test(source)))
            draft.add(item);
        draft.needs.Depends.push("dkms");
        const [name, names] = [`${module} ${version}`, `-m ${module} -v ${version}`];
        draft.fragments.postinst.push((0, shell_1.during)(shell_1.CONFIGURING, [`/usr/lib/dkms/common.postinst ${name} /usr/share/${draft.name} "" "\${2:-}"`]));
        draft.fragments.prerm.push((0, shell_1.during)("remove|upgrade|deconfigure", [`[ -z "$(dkms status ${names})" ] || dkms remove ${names} --all`]));
    });
}


/***/ }),

/***/ 7480:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addDocs = addDocs;
const node_path_1 = __nccwpck_require__(6760);
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const files_1 = __nccwpck_require__(5044);
const mapping_1 = __nccwpck_require__(6161);
async function addDocs(draft) {
    await draft.each("docs", async (line) => {
        const { left, right } = (0, mapping_1.parseMapping)(line);
        for (const source of await (0, paths_1.expandGlob)(left))
            await (0, files_1.copyInto)(draft, source, `${draft.docFolder}/${right ?? (0, node_path_1.basename)(source)}`);
    });
}


/***/ }),

/***/ 6037:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addIcons = addIcons;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const disk_1 = __nccwpck_require__(7838);
const mapping_1 = __nccwpck_require__(6161);
const THEME_SIZES = [16, 22, 24, 32, 36, 48, 64, 72, 96, 128, 192, 256, 512];
function placeOf(source, image) {
    if (image.length > 24 && image.toString("latin1", 0, 4) === "\x89PNG") {
        const [width, height] = [image.readUInt32BE(16), image.readUInt32BE(20)];
        if (width !== height)
            throw new errors_1.UserError(`${(0, errors_1.quote)(source)} is ${width}x${height}, and an icon must be square.`);
        return { folder: `${width}x${height}`, extension: "png", size: width };
    }
    if (image.includes("<svg"))
        return { folder: source.endsWith("-symbolic.svg") ? "symbolic" : "scalable", extension: "svg" };
    throw new errors_1.UserError(`${(0, errors_1.quote)(source)} is neither PNG nor SVG.`);
}
async function addIcons(draft) {
    const launchers = [...draft.items.values()].filter(({ path }) => path.endsWith(".desktop"));
    const wanted = launchers.flatMap(({ content }) => /^Icon *= *([^/\n]+)$/m.exec(String(content))?.[1] ?? []);
    await draft.each("icons", async (line) => {
        const { left, right } = (0, mapping_1.parseMapping)(line);
        for (const source of await (0, disk_1.filesMatching)(left)) {
            const image = (0, text_1.readSmallFile)(source);
            const { folder, extension, size } = placeOf(source, image);
            const full = (0, node_path_1.basename)(source).replace(/\.\w+$/, "");
            const stem = wanted.includes(full) ? full : full.replace(/(^|[-_.])\d+(x\d+)?(@\dx)?$/, "");
            const name = right?.replace(/\.(png|svg)$/, "") ?? (/^(icon|logo|)$/.test(stem) ? (wanted[0] ?? draft.name) : stem);
            draft.addOverStaged(`usr/share/icons/hicolor/${folder}/apps/${(0, mapping_1.plainName)(name)}.${extension}`, image);
            if (size && !THEME_SIZES.includes(size))
                draft.warnings.push(`icons: desktops do not look for icons of ${folder}, like ${source}. Add one of 256x256, or an SVG.`);
        }
    });
}


/***/ }),

/***/ 4899:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addLeftovers = addLeftovers;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const disk_1 = __nccwpck_require__(7838);
const layout_1 = __nccwpck_require__(3641);
const shell_1 = __nccwpck_require__(9839);
const sysusers_1 = __nccwpck_require__(5478);
const units_1 = __nccwpck_require__(7670);
const REMOVING_BYTE_CODE = [
    `modules() { dpkg-query --listfiles "$DPKG_MAINTSCRIPT_PACKAGE" | sed -n "s,^\\(/.*\\)/\\([^/]*\\)\\.py$,\${DPKG_ROOT:-}\\1/__pycache__/\\2,p"; }`,
    `modules | while read -r module; do printf '%s\\0' "$module".*.pyc; done | xargs -0r rm -f`,
    `modules | sed 's,/[^/]*$,,' | uniq | xargs -rd '\\n' rmdir 2>/dev/null`,
];
const UNOWNED_FOLDER = /^(opt|srv|mnt|media|(etc|var)\/opt|usr\/local(\/(s?bin|etc|games|include|lib|libexec|src|share(\/man)?))?)$/;
const FOLDER_KEYS = { CacheDirectory: "var/cache", LogsDirectory: "var/log", RuntimeDirectory: "run" };
const unitsOf = ({ items }) => [...items.values()].filter(({ type, path }) => type === "file" && /^usr\/lib\/systemd\/system\/[^/]+$/.test(path));
function socketsOfUnits(draft) {
    return unitsOf(draft)
        .flatMap((unit) => (0, units_1.valuesIn)((0, disk_1.textOf)(unit), "Listen(?:Stream|Datagram|SequentialPacket|FIFO)"))
        .map((path) => (0, layout_1.realPath)(path.replace(/^%t/, "/run").slice(1)));
}
function foldersOfUnits(draft) {
    return unitsOf(draft).flatMap((unit) => Object.entries(FOLDER_KEYS).flatMap(([key, parent]) => (0, units_1.valuesIn)((0, disk_1.textOf)(unit), key)
        .map((value) => value.replace(/%[Np]/, node_path_1.posix.basename(unit.path).replace(/@?\.\w+$/, "")).replace(/[/:].*/, ""))
        .flatMap((name) => [`${parent}/${name}`, `${parent}/private/${name}`])));
}
function disposablePaths(draft) {
    const paths = [...draft.items.keys()];
    const ownNames = [
        draft.name,
        ...paths.flatMap((path) => /^usr\/(?:s?bin|lib\/systemd\/system)\/([^/@.]+)[^/]*$/.exec(path)?.[1] ?? []),
    ];
    const isOwn = (name) => ownNames.some((own) => name === own || name.startsWith(`${own}.`) || name.startsWith(`${own}-`));
    const temporary = (0, sysusers_1.declarationsIn)(draft, "tmpfiles.d")
        .flatMap(({ lines }) => lines)
        .flatMap(([type = "", path = ""]) => /^[dDvqQfFpLC]/.test(type) ? (0, layout_1.realPath)(path.replace(/^%([tCL])/, expand).slice(1)) : []);
    return (0, collections_1.unique)([...paths, ...foldersOfUnits(draft), ...socketsOfUnits(draft), ...temporary].flatMap((path) => {
        const [top, name] = /^(?:var\/(?:cache|log)(?:\/private)?|run(?:\/lock)?|(?:var\/)?tmp)\/([\w.+-]+)(?=\/|$)/.exec(path) ?? [];
        return top && name && isOwn(name) ? `/${top}` : [];
    }));
}
const expand = (specifier) => ({ "%t": "/run", "%C": "/var/cache" })[specifier] ?? "/var/log";
function purging({ name }, paths) {
    const heir = `^(installed|unpacked|half-|triggers-).*[ ,]${name.replace(/[.+]/g, "[$&]")}(,|$| [(]<)`;
    return [
        "# A package that took the place of this one goes on using them.",
        `dpkg-query --show --showformat='\${db:Status-Status} \${Replaces}\\n' | grep -qE '${heir}' && exit`,
        `for path in ${(0, shell_1.wordsFor)(paths)}; do`,
        (0, shell_1.indented)([
            `dpkg-query --search "$path" 2>/dev/null | grep -qvxF "$DPKG_MAINTSCRIPT_PACKAGE: $path" && continue`,
            `rm -rf --one-file-system ${shell_1.ROOT}"$path"`,
        ]),
        "done",
    ];
}
function addLeftovers(draft) {
    const { preinst, prerm, postrm } = draft.fragments;
    const paths = [...draft.items.keys()];
    if (paths.some((path) => path.endsWith(".py") && !/^usr\/(share\/doc|s?bin|src)\//.test(path))) {
        preinst.push((0, shell_1.tryDuring)("upgrade", REMOVING_BYTE_CODE));
        prerm.push((0, shell_1.tryDuring)("remove|upgrade", REMOVING_BYTE_CODE));
    }
    const disposable = disposablePaths(draft);
    if (disposable.length)
        postrm.push((0, shell_1.tryDuring)("purge", purging(draft, disposable)));
    const leading = (path) => [1, 2, 3, 4].map((depth) => path.split("/", depth).join("/"));
    const unowned = (0, collections_1.unique)(paths.flatMap(leading)).filter((path) => UNOWNED_FOLDER.test(path));
    if (unowned.length)
        postrm.push((0, shell_1.during)("remove|purge", [`mkdir -p ${unowned.sort().map(shell_1.inRoot).join(" ")} 2>/dev/null || true`]));
}


/***/ }),

/***/ 4228:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.libraryDependency = void 0;
exports.addLibraryData = addLibraryData;
const node_path_1 = __nccwpck_require__(6760);
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const LINKER_FOLDER = /^usr\/lib(32|64|\/\w+-linux-\w+)?$/;
const libraryDependency = (draft) => `${draft.name} (>= ${draft.version.replace(/-[^-]*$/, "")})`;
exports.libraryDependency = libraryDependency;
function addLibraryData(draft, files) {
    const needsCache = /^etc\/ld\.so\.conf\.d\/|^usr\/local\/lib(\/\w+-linux-\w+)?\/lib[^/]*\.so/;
    if ([...draft.items.keys()].some((path) => needsCache.test(path)))
        draft.appendToControlFile("triggers", "activate-noawait ldconfig");
    const hasOwnShlibs = draft.controlFiles.has("shlibs");
    for (const { item, soname } of files) {
        const folder = node_path_1.posix.dirname(item.path);
        if (!soname || soname.includes("/") || !LINKER_FOLDER.test(folder))
            continue;
        if (!draft.items.has(`${folder}/${soname}`))
            draft.add((0, deb_writer_1.linkItem)(`${folder}/${soname}`, node_path_1.posix.basename(item.path)));
        draft.appendToControlFile("triggers", "activate-noawait ldconfig");
        const [, library, version] = /^(.+)\.so\.(.+)$/.exec(soname) ?? /^(.+)-(\d.*)\.so$/.exec(soname) ?? [];
        if (library && version && !hasOwnShlibs)
            draft.appendToControlFile("shlibs", `${library} ${version} ${(0, exports.libraryDependency)(draft)}`);
    }
}


/***/ }),

/***/ 2676:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addLintianOverrides = addLintianOverrides;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const FROM_NPM = [
    [/\/node_modules\/.+\/\.eslintrc[^/]*$/, "package-contains-eslint-config-file"],
    [/\/node_modules\/.+\/\.npmignore$/, "package-contains-npm-ignore-file"],
];
function addLintianOverrides(draft) {
    const tags = new Set(draft.overrides);
    for (const { path, type, mode, isModeChosen } of draft.items.values()) {
        for (const [sign, tag] of FROM_NPM)
            if (sign.test(path))
                tags.add(tag);
        if (!isModeChosen || mode === 0o755 || (type === "file" && mode === 0o644))
            continue;
        tags.add(`non-standard-${type === "directory" ? "dir" : mode & 0o111 ? "executable" : "file"}-perm`);
    }
    const path = `usr/share/lintian/overrides/${draft.name}`;
    if (tags.size && !draft.items.has(path))
        draft.addFile(path, (0, text_1.linesOf)([...tags].sort().map((tag) => `${draft.name}: ${tag}`)));
}


/***/ }),

/***/ 7782:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addManPages = addManPages;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const decompress_1 = (__nccwpck_require__(3657)["debian/compression/decompress"])();
const gzip_1 = (__nccwpck_require__(3657)["debian/compression/gzip"])();
const disk_1 = __nccwpck_require__(7838);
const mapping_1 = __nccwpck_require__(6161);
async function addManPages(draft) {
    await draft.each("man-pages", async (line) => {
        const { left, right } = (0, mapping_1.parseMapping)(line);
        for (const source of await (0, disk_1.filesMatching)(left)) {
            const page = source.endsWith(".gz")
                ? await (0, decompress_1.decompress)(source, (0, text_1.readSmallFile)(source), limits_1.LIMITS.textFile)
                : Buffer.from((0, text_1.readText)(source));
            const name = (0, mapping_1.plainName)(right ?? (0, node_path_1.basename)(source)).replace(/\.gz$/, "");
            const [, stem = name.replace(/\.(man|roff)$/, ""), named] = /^(.+)\.([1-9][a-z]*)$/.exec(name) ?? [];
            const section = named ?? /^\.(?:TH|Dt)\s+(?:"[^"]*"|\S+)\s+"?([1-9][a-z]*)/m.exec(page.toString())?.[1];
            if (!section)
                throw new errors_1.UserError(`${(0, errors_1.quote)(source)} does not say which section it belongs in.`, "Give a page in roff, named like hello.1.");
            const [, title = stem, language = ""] = /^(.+)\.([a-z]{2}_[A-Z]{2}|de|es|fr|it|ja|ko|nl|pt|ru|sv|uk|zh)$/.exec(stem) ?? [];
            draft.addOverStaged(`usr/share/man/${language}/man${section.charAt(0)}/${title}.${section}.gz`, (0, gzip_1.gzip)(page));
        }
    });
}


/***/ }),

/***/ 1241:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.protectReplacedFiles = protectReplacedFiles;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const control_fields_1 = __nccwpck_require__(2036);
const shell_1 = __nccwpck_require__(9839);
const DIVERT = 'dpkg-divert --quiet --no-rename --package "$DPKG_MAINTSCRIPT_PACKAGE" --divert "$path.usr-is-merged"';
function protectReplacedFiles(draft) {
    const packages = (0, control_fields_1.replacedPackages)(draft);
    const usual = [...draft.items.values()]
        .filter(({ type, path }) => type !== "directory" && /^usr\/lib\/(systemd|udev|tmpfiles\.d|sysusers\.d)\//.test(path))
        .map(({ path }) => path.slice("usr/".length));
    const paths = (0, collections_1.unique)([...usual, ...draft.aliases]).filter((path) => draft.items.has(`usr/${path}`));
    if (packages.length === 0 || paths.length === 0)
        return;
    const each = (step) => [
        `for path in ${(0, shell_1.wordsFor)(paths.map((path) => `/${path}`))}; do`,
        (0, shell_1.indented)([step]),
        "done",
    ];
    const lifting = each(`[ "$(dpkg-divert --truename "$path")" = "$path" ] || ${DIVERT} --remove "$path"`);
    const { preinst, postinst, postrm } = draft.fragments;
    preinst.push((0, shell_1.tryDuring)("install|upgrade", [
        `theirs=$(dpkg-query --listfiles ${(0, shell_1.wordsFor)(packages)} 2>/dev/null)`,
        ...each(`printf '%s\\n' "$theirs" | grep -qxF "$path" && ${DIVERT} --add "$path"`),
    ]));
    postinst.push((0, shell_1.tryDuring)("configure", lifting));
    postrm.push((0, shell_1.tryDuring)("abort-install|abort-upgrade|remove", lifting));
}


/***/ }),

/***/ 9303:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.compressStagedManuals = compressStagedManuals;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const decompress_1 = (__nccwpck_require__(3657)["debian/compression/decompress"])();
const gzip_1 = (__nccwpck_require__(3657)["debian/compression/gzip"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const MANUAL = /^usr\/share\/(man\/([^/]+\/)?man\w+\/[^/]+\.\d[a-z]*|info\/[^/]+\.info(-\d+)?)$/;
const CHANGELOG = /^usr\/share\/doc\/[^/]+\/(changelog|NEWS)(\.Debian)?$/;
const stagedIn = ({ items }) => [...items.values()].filter(({ origin, type }) => origin === "root" && type !== "directory");
function compressPlain(draft) {
    for (const item of stagedIn(draft).filter(({ path }) => MANUAL.test(path))) {
        const path = `${item.path}.gz`;
        draft.items.delete(item.path);
        if (draft.items.has(path))
            continue;
        if (item.target)
            draft.add((0, deb_writer_1.linkItem)(path, item.target.replace(/(\.gz)?$/, ".gz")));
        else
            draft.addFile(path, (0, gzip_1.gzip)((0, deb_writer_1.bytesOf)(item)));
    }
    for (const item of draft.items.values()) {
        const target = item.target && node_path_1.posix.resolve("/", node_path_1.posix.dirname(item.path), item.target);
        if (!target || draft.find(target) || !MANUAL.test(target.slice(1)) || !draft.find(`${target}.gz`))
            continue;
        draft.items.delete(item.path);
        draft.add((0, deb_writer_1.linkItem)(`${item.path}.gz`, `${item.target ?? ""}.gz`));
    }
}
const isAsPolicyWants = (packed) => packed.toString("hex", 3, 9) === "000000000002";
async function compressAgain(draft) {
    for (const item of stagedIn(draft)) {
        const plainPath = /^(.+)\.gz$/.exec(item.path)?.[1] ?? "";
        if (item.target || !(MANUAL.test(plainPath) || CHANGELOG.test(plainPath)))
            continue;
        const packed = (0, deb_writer_1.bytesOf)(item);
        if (isAsPolicyWants(packed))
            continue;
        try {
            draft.addOverStaged(item.path, (0, gzip_1.gzip)(await (0, decompress_1.decompress)(item.path, packed, limits_1.LIMITS.textFile)));
        }
        catch (error) {
            if (!(error instanceof errors_1.UserError))
                throw error;
        }
    }
}
async function compressStagedManuals(draft) {
    compressPlain(draft);
    await compressAgain(draft);
}


/***/ }),

/***/ 4200:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isAccountThere = isAccountThere;
exports.addSystemUsers = addSystemUsers;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const mapping_1 = __nccwpck_require__(6161);
const sysusers_1 = __nccwpck_require__(5478);
const SETTINGS = ["home", "groups"];
const ALWAYS_THERE = /^(\d+|root|daemon|bin|sys|adm|games|man|lp|mail|news|proxy|www-data|backup|nobody|nogroup|staff|users|audio|video|dialout|disk|plugdev|shadow|utmp|tty|sudo)$/;
function isAccountThere(draft, name) {
    const named = draft.values["system-user"].map((line) => (0, mapping_1.parseMapping)(line, SETTINGS).left);
    return ALWAYS_THERE.test(name) || [...named, ...(0, sysusers_1.declaredAccounts)(draft)].includes(name);
}
async function addSystemUsers(draft) {
    await draft.each("system-user", (line) => {
        const { left: name, right, settings } = (0, mapping_1.parseMapping)(line, SETTINGS);
        if (right ?? !/^[a-z_][a-z0-9_-]{0,30}$/.test(name))
            throw new errors_1.UserError(`${(0, errors_1.quote)(line)} is not a user name in lower case.`);
        const home = settings.home && (0, mapping_1.installedPath)(settings.home);
        const joining = (settings.groups?.split(",") ?? [])
            .map(mapping_1.checkAccount)
            .map((group) => `\n\tif getent group ${group} >/dev/null; then usermod --append --groups ${group} ${name}; fi`);
        draft.fragments.preinst.push(`if [ "$1" = install ] || [ "$1" = upgrade ]; then
	getent group ${name} >/dev/null || groupadd --system ${name}
	getent passwd ${name} >/dev/null ||
		useradd --system --gid ${name} --no-create-home --home-dir ${(0, text_1.shellWord)(`/${home ?? "nonexistent"}`)} --shell /usr/sbin/nologin ${name}${joining.join("")}
fi`);
        draft.needs["Pre-Depends"].push("passwd");
        const folder = home && home !== "nonexistent" && (draft.find(home) ?? (0, deb_writer_1.folderItem)(home));
        if (folder && folder.owner === "root" && folder.group === "root")
            draft.add({ ...folder, owner: name, group: name });
    });
    if (draft.controlFiles.has("preinst"))
        return;
    const accounts = new Set([...draft.items.values()].flatMap(({ owner, group }) => [owner, group]));
    for (const account of [...accounts].filter((name) => !isAccountThere(draft, name))) {
        draft.warnings.push(`Files belong to ${account}, which the package does not create; where it is missing, they go to root. Add "system-user: ${account}".`);
    }
}


/***/ }),

/***/ 9219:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.quietApt = void 0;
exports.archiveFlags = archiveFlags;
exports.inCleanRoot = inCleanRoot;
const node_fs_1 = __nccwpck_require__(3024);
const node_os_1 = __nccwpck_require__(8161);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const architecture_1 = (__nccwpck_require__(3657)["debian/architecture"])();
const distros_1 = (__nccwpck_require__(3657)["debian/distros"])();
const host_tools_1 = __nccwpck_require__(5355);
const [STARTED, ENDED] = ["debship: the root is ready", "debship: the script has ended"];
const quietApt = (words) => `echo man-db man-db/auto-update boolean false | debconf-set-selections
apt-get -qy --no-install-recommends -o Dpkg::Use-Pty=0 ${words} >/work/apt.log 2>&1 || { cat /work/apt.log; exit 1; }`;
exports.quietApt = quietApt;
const ENTER = `
inside="env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root LC_ALL=C.UTF-8 DEBIAN_FRONTEND=noninteractive"
for name in http_proxy https_proxy no_proxy; do
  if value=$(printenv $name); then inside="$inside $name=$value"; fi
done
echo ${STARTED}
if unshare --mount --pid --fork --ipc --uts true 2>/dev/null; then
  exec unshare --mount --pid --fork --kill-child --ipc --uts sh -c \
    'mount -t proc -o ro proc "$0/proc" || true; chroot "$0" $1 sh /work/script' "$1" "$inside"
fi
exec chroot "$1" $inside sh /work/script
`;
const GUARDED = `
trap : INT TERM HUP
roots=$(mktemp -d -p "$1") && chmod 755 "$roots" && shift || exit
walls="unshare --mount --pid --fork --kill-child --mount-proc"
$walls true 2>/dev/null || walls=
TMPDIR=$roots setsid $walls "$@" 2>&1 &
job=$!
exec >/dev/null 2>&1
while kill -0 $job; do kill -0 "$0" || kill -KILL -$job; sleep 0.5; done
wait $job
status=$?
rm -rf --one-file-system "$roots" || mmdebstrap --unshare-helper rm -rf --one-file-system "$roots"
exit $status
`;
async function archiveFlags(distro, architecture, reporter) {
    const vendor = distro.vendor.toLowerCase();
    const keyring = `/usr/share/keyrings/${vendor}-archive-keyring.gpg`;
    await (0, host_tools_1.needPackage)("mmdebstrap", (0, process_1.hasTool)("mmdebstrap"), reporter);
    await (0, host_tools_1.needPackage)(vendor === "debian" ? "debian-archive-keyring" : "ubuntu-keyring", (0, node_fs_1.existsSync)(keyring), reporter);
    return [
        `--architectures=${architecture}`,
        `--components=${vendor === "debian" ? "main" : "main,universe"}`,
        `--keyring=${keyring}`,
    ];
}
async function needToRun(architecture, reporter) {
    if (architecture === (0, architecture_1.hostArchitecture)())
        return;
    await (0, host_tools_1.needPackage)("arch-test", (0, process_1.hasTool)("arch-test"), reporter);
    const runs = (await (0, process_1.attempt)("arch-test", [architecture])).ok;
    await (0, host_tools_1.needPackage)("qemu-user-static", runs || (0, process_1.hasTool)("qemu-arm-static"), reporter);
}
async function inCleanRoot(job, reporter) {
    const { distro, architecture, mirror, folder, results } = job;
    const archive = await archiveFlags(distro, architecture, reporter);
    await needToRun(architecture, reporter);
    (0, node_fs_1.writeFileSync)((0, node_path_1.join)(folder, "script"), `set -e\ntrap 'echo; echo ${ENDED}' EXIT\ncd /work\n${job.script}`);
    const handedBack = (0, scratch_1.scratchPath)();
    (0, node_fs_1.writeFileSync)(handedBack, "");
    const hooks = [
        'mkdir "$1/work" "$1/results"',
        `sync-in ${(0, text_1.shellWord)(folder)} /work`,
        ...Object.entries(job.archives ?? {}).flatMap(([place, file]) => [
            `mkdir -p "$1"${(0, text_1.shellWord)(place)}`,
            `tar-in ${(0, text_1.shellWord)(file)} ${(0, text_1.shellWord)(place)}`,
        ]),
        ENTER,
        ...(results ? [`tar-out /results ${(0, text_1.shellWord)(handedBack)}`] : []),
    ];
    const [tool = "", ...args] = [
        ...((await (0, host_tools_1.rootPrefix)()) ?? []),
        ...["sh", "-c", GUARDED, String(process.pid), (0, node_os_1.tmpdir)()],
        "mmdebstrap",
        "--variant=apt",
        "--format=null",
        "--verbose",
        ...archive,
        "--skip=cleanup",
        "--dpkgopt=force-unsafe-io",
        ...hooks.map((hook) => `--customize-hook=${hook}`),
        distro.codename,
        "-",
        ...(mirror ? [mirror] : []),
    ];
    reporter.info(`Making a clean root of ${(0, distros_1.distroTitle)(distro)} for ${architecture}.`);
    const [before, after] = [[], []];
    let isOver = false;
    const onLine = (line) => {
        if ((isOver ||= line === ENDED))
            return;
        (after.length || line === STARTED ? after : before).push(line);
        if (after.length > 1)
            job.onLine?.(line);
    };
    const { ok } = await (0, process_1.attempt)(tool, args, {
        onLine,
        cwd: (0, scratch_1.scratchFolder)(),
        env: { SOURCE_DATE_EPOCH: undefined },
    });
    if (after.length === 0) {
        throw new errors_1.UserError(`A root of ${(0, distros_1.distroTitle)(distro)} cannot be made:\n${(0, process_1.lastLines)(before.join("\n"), 10)}`, 'Check the network and "mirror". Another architecture needs qemu-user-static.');
    }
    if (ok && results)
        await (0, process_1.run)("tar", ["--extract", "--no-same-owner", "--strip-components=1", "--file", handedBack, "-C", results]);
    return { ok, output: after.slice(1).join("\n") };
}


/***/ }),

/***/ 5355:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.rootPrefix = rootPrefix;
exports.aptGet = aptGet;
exports.needPackage = needPackage;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
async function rootPrefix() {
    if (process.getuid?.() === 0)
        return [];
    if (!(0, process_1.hasTool)("sudo") || !(await (0, process_1.attempt)("sudo", ["-n", "true"])).ok)
        return undefined;
    const proxies = ["http_proxy", "https_proxy", "no_proxy"].filter((name) => process.env[name]);
    return ["sudo", "-n", ...(proxies.length ? [`--preserve-env=${proxies.join(",")}`] : [])];
}
async function aptGet(args, what, reporter, cwd) {
    const prefix = (0, process_1.hasTool)("apt-get") ? await rootPrefix() : undefined;
    if (!prefix)
        throw new errors_1.UserError(`This needs ${what}, which debship cannot install without root.`, `Run: sudo apt-get ${args.join(" ")}`);
    reporter.info(`Installing ${what}.`);
    const run = (words) => {
        const [tool = "", ...rest] = [
            ...prefix,
            "env",
            "DEBIAN_FRONTEND=noninteractive",
            "LC_ALL=C",
            "apt-get",
            "-qy",
            "-o",
            "DPkg::Lock::Timeout=300",
            ...words,
        ];
        return (0, process_1.attempt)(tool, rest, { cwd });
    };
    await run(["update"]);
    const result = await run(["--no-install-recommends", ...args]);
    if (!result.ok)
        throw new errors_1.UserError(`apt cannot install ${what}:\n${(0, process_1.lastLines)(result.stdout + result.stderr, 10)}`);
}
async function needPackage(name, isThere, reporter) {
    if (isThere)
        return;
    if (process.env.GITHUB_ACTIONS !== "true")
        throw new errors_1.UserError(`${name} is not installed.`, `Install it: sudo apt-get install ${name}`);
    await aptGet(["install", name], name, reporter);
}


/***/ }),

/***/ 9021:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.EXPORT_LIBRARIES = void 0;
exports.EXPORT_LIBRARIES = `
mkdir /results/libraries
find . -type f \\( -perm -u+x -o -name '*.so*' -o -name '*.node' \\) -exec readelf -d {} + 2>/dev/null |
  sed -n 's|.*(NEEDED).*\\[\\(.*\\)\\]|*/\\1|p' | sort -u | xargs -r -d '\\n' dpkg-query --search 2>/dev/null |
  while read -r owner path; do
    owner=\${owner%:}
    tree=/results/libraries/\${owner%:*}
    [ -f "$path" ] || continue
    mkdir -p "$tree/DEBIAN" "$tree/usr/lib"
    cp -L "$path" "$tree/usr/lib/"
    dpkg-query --show --showformat='\${Provides}' "$owner" >"$tree/provides"
    for file in shlibs symbols; do
      dpkg-query --control-show "$owner" $file >"$tree/DEBIAN/$file" 2>/dev/null || rm "$tree/DEBIAN/$file"
    done
  done
`;


/***/ }),

/***/ 6973:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

"use strict";

var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.produce = produce;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const build_1 = (__nccwpck_require__(3657)["options/build"])();
const resolve_1 = (__nccwpck_require__(3657)["options/resolve"])();
const binary_1 = __nccwpck_require__(1644);
const environment_1 = __nccwpck_require__(6810);
const project_1 = __nccwpck_require__(2572);
const givenOf = ({ config, direct }) => new Map([...config.shared, ...direct]);
const foreign = () => Promise.resolve().then(() => __importStar(__nccwpck_require__(8840)));
function checkWay(layers) {
    const { source, debs, output, "build-in": distro, "build-command": command } = (0, resolve_1.valuesOf)(build_1.RUN_OPTIONS, layers);
    if ((0, paths_1.isFile)(output))
        throw new errors_1.UserError(`output: ${(0, errors_1.quote)(output)} is a file, where a folder is needed.`);
    if (distro && !source && !command)
        throw new errors_1.UsageError('"build-in" needs "build-command" or "source".', "Without them there is nothing to build.");
    if (source && layers.config.packages.length)
        throw new errors_1.UsageError('"packages" cannot go with "source".', "Describe several packages in the project's debian/ folder.");
    const content = ["source", "binaries", "files", "root"].find((name) => givenOf(layers).has(name));
    if (debs.length && (content ?? layers.config.foreign ?? layers.config.packages.length))
        throw new errors_1.UsageError(`"debs" cannot go with "${content ?? (layers.config.foreign ? "config" : "packages")}".`, "Another tool's packages are handed on unchanged.");
}
async function runCommand(command, layers, project, reporter) {
    const values = (0, resolve_1.valuesOf)(build_1.RUN_OPTIONS, layers);
    const declared = layers.config.foreign && (await foreign()).declaredVersion(layers.config.foreign);
    const given = new Map([...(declared ? [["version", [declared]]] : []), ...givenOf(layers)]);
    const request = {
        command,
        variables: await (0, environment_1.buildVariables)(given, project),
        buildDepends: values.source ? [] : values["build-depends"],
        distro: values.source ? undefined : values["build-in"],
        mirror: values.mirror,
        output: values.output,
    };
    return (await Promise.resolve().then(() => __importStar(__nccwpck_require__(9262)))).runBuildCommand(request, reporter);
}
function withTrialDescription(layers, reporter) {
    const given = givenOf(layers);
    const isTrial = !process.env.GITHUB_ACTIONS && layers.config.shared.has("homepage") && layers.config.packages.length === 0;
    const isStaged = (0, paths_1.isFile)(`${given.get("root")?.[0] ?? ""}/DEBIAN/control`);
    if (!isTrial || given.has("description") || given.has("source") || isStaged)
        return layers;
    reporter.warn('There is no "description". On GitHub, the repository\'s is taken; here, the name stands in for it.');
    return { ...layers, direct: new Map([...layers.direct, ["description", ["${name}"]]]) };
}
async function makePackages(layers, project, reporter, linkage) {
    const values = (0, resolve_1.valuesOf)(build_1.RUN_OPTIONS, layers);
    const matrixIndex = Number(process.env["INPUT_JOB-TOTAL"]) > 1 ? Number(process.env["INPUT_JOB-INDEX"]) : undefined;
    if (values.debs.length) {
        const { ARCHITECTURE: architecture } = await (0, environment_1.buildVariables)(givenOf(layers), project);
        const primary = values["primary-architecture"];
        const { chooseDebs } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(685)));
        return (0, errors_1.about)("debs", () => chooseDebs(values.debs, architecture, primary ? primary === architecture : !matrixIndex));
    }
    const described = layers.config.foreign ? await (await foreign()).withForeign(layers, project, reporter) : layers;
    const { source } = values;
    if (!source)
        return (0, binary_1.buildBinaries)(withTrialDescription(described, reporter), project, reporter, linkage);
    const { buildFromSource } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(2739)));
    return buildFromSource({ ...values, source, matrixIndex }, givenOf(described), project, reporter);
}
async function produce(readLayers, reporter) {
    const [first, start] = [await readLayers(), process.cwd()];
    checkWay(first);
    const command = (0, resolve_1.valuesOf)(build_1.RUN_OPTIONS, first)["build-command"];
    const place = command ? await runCommand(command, first, await project_1.Project.open(reporter), reporter) : undefined;
    process.chdir(place?.folder ?? start);
    try {
        const [layers, needs] = [command ? await readLayers() : first, new Map()];
        checkWay(layers);
        const files = await makePackages(layers, await project_1.Project.open(reporter), reporter, { ...place, needs });
        return { files: files.map((file) => (0, node_path_1.resolve)(file)), layers, needs };
    }
    finally {
        process.chdir(start);
    }
}


/***/ }),

/***/ 2572:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Project = void 0;
exports.askGit = askGit;
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const duration_1 = (__nccwpck_require__(3657)["base/duration"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const tag_version_1 = __nccwpck_require__(8072);
const FALLBACK_TIME = Date.UTC(2026, 0, 1) / 1000;
const YEAR = 365 * 24 * 60 * 60;
const MOST_COMMITS = 100;
async function askGit(args, cwd) {
    if (!(0, process_1.hasTool)("git"))
        return undefined;
    const result = await (0, process_1.attempt)("git", ["-c", "safe.directory=*", "-c", "log.showSignature=false", "-c", "i18n.logOutputEncoding=UTF-8", ...args], { cwd });
    return result.ok ? result.stdout.trim() : undefined;
}
const USUAL_TAGS = ["*[0-9].[0-9]*", "*v[0-9]*", "[0-9]*"];
const RARE_TAGS = ["*[0-9]_[0-9]*", "*20[0-9][0-9]-[01][0-9]-*", "[Rr][Ee][Ll]*[-._][0-9]*", "[rb][0-9][0-9]*"];
const releaseTags = async () => ((await askGit(["tag", "--list", ...USUAL_TAGS])) ? USUAL_TAGS : RARE_TAGS);
const nearestTag = async (...args) => askGit(["describe", "--tags", "--abbrev=0", ...(await releaseTags()).map((glob) => `--match=${glob}`), ...args]);
async function highestTagAt(commit) {
    const tags = commit
        ? await askGit(["tag", "--points-at", `${commit}^{commit}`, "--list", ...(await releaseTags())])
        : "";
    return (0, text_1.words)(tags)
        .filter(tag_version_1.versionInTag)
        .sort((a, b) => (0, version_1.compareVersions)((0, tag_version_1.versionInTag)(b) ?? "", (0, tag_version_1.versionInTag)(a) ?? ""))[0];
}
class Project {
    knownTime;
    head;
    reporter;
    time;
    changeList;
    constructor(knownTime, head, reporter) {
        this.knownTime = knownTime;
        this.head = head;
        this.reporter = reporter;
        this.time = knownTime ?? FALLBACK_TIME;
    }
    static ofRelease(time, changes, reporter) {
        const project = new Project(time, undefined, reporter);
        project.changeList = Promise.resolve(changes);
        return project;
    }
    static async open(reporter) {
        const [time, id] = (await askGit(["log", "-1", "--format=%ct %H"]))?.split(" ") ?? [];
        const head = id ? { time: Number(time), id } : undefined;
        const epoch = process.env.SOURCE_DATE_EPOCH?.trim();
        if (epoch && !/^\d{1,10}$/.test(epoch))
            throw new errors_1.UserError(`SOURCE_DATE_EPOCH is ${(0, errors_1.quote)(epoch)}, not a number of seconds.`);
        const pushed = Date.parse((0, context_1.currentEvent)().head_commit?.timestamp ?? "") / 1000;
        return new Project(epoch ? Number(epoch) : (head?.time ?? (pushed || undefined)), head, reporter);
    }
    timeOf(version) {
        return this.knownTime ?? FALLBACK_TIME - (parseInt((0, bytes_1.sha256)(version).slice(0, 10), 16) % YEAR);
    }
    async tag() {
        return (0, context_1.currentTag)() ?? (await highestTagAt(this.head?.id));
    }
    async defaultVersion(lastKnown) {
        const tag = await this.tag();
        if (tag)
            return tag;
        const head = this.head ?? (process.env.GITHUB_SHA ? { time: this.time, id: process.env.GITHUB_SHA } : undefined);
        if (!head && lastKnown)
            return lastKnown;
        if (!head)
            throw new errors_1.UserError("No version is given, and there is no git commit to take one from.", 'Give "version", such as 1.0.0.');
        const tagged = (0, tag_version_1.versionInTag)((await highestTagAt(await nearestTag())) ?? "");
        const last = tagged && (0, version_1.isVersion)(tagged) ? tagged : lastKnown && (0, tag_version_1.withRevision)(lastKnown, "none");
        if (!last && (await askGit(["rev-parse", "--is-shallow-repository"])) !== "false") {
            this.reporter.warn('This checkout has no history, so the version starts from 0.0.0. Give actions/checkout "fetch-depth: 0".');
        }
        return `${last ?? "0.0.0"}+git${(0, duration_1.timestamp)(head.time * 1000)}.${head.id.slice(0, 7)}`;
    }
    async findChanges() {
        if (!this.head)
            return [];
        const tag = await this.tag();
        const format = "--format=%(if:equals=tag)%(objecttype)%(then)%(contents)%(end)";
        const signed = (tag && (await askGit(["for-each-ref", format, `refs/tags/${tag}`]))) ?? "";
        const message = signed.replace(/^-----BEGIN (\w+ SIGNATURE|SIGNED MESSAGE)-----$[^]*/m, "");
        const items = message.split(/\n\s*\n|\n(?=\s*[-*] )/).map((item) => item.replace(/^\s*[-*] /, "").trim());
        const telling = items.filter((item) => item && !/^((release|version) )?\S*\d\S*$/i.test(item));
        if (telling.length)
            return telling;
        const previous = await nearestTag(tag ? "HEAD^" : "HEAD");
        const subjects = await askGit([
            "log",
            "--no-merges",
            `--max-count=${MOST_COMMITS}`,
            "--format=%s",
            previous ? `refs/tags/${previous}..HEAD` : "HEAD",
        ]);
        return subjects?.split("\n").filter(Boolean) ?? [];
    }
    changes() {
        return (this.changeList ??= this.findChanges());
    }
}
exports.Project = Project;


/***/ }),

/***/ 8706:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.keepsOldLibraryNames = void 0;
exports.lookUp = lookUp;
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const COLUMNS = ["bullseye", "bookworm", "trixie", "focal", "jammy", "noble", "resolute"];
const GCC = "10.2.1 12.2.0 14.2.0 10.5.0 12.3.0 14.2.0 15.2.0";
const NCURSES = "6.2 6.4 6.5 6.2 6.3 6.4 6.5";
const VERSIONS = new Map([
    ["libgcc-s1", GCC],
    ["libstdc++6", GCC],
    ["libatomic1", GCC],
    ["libgomp1", GCC],
    ["libtinfo6", NCURSES],
    ["libncurses6", NCURSES],
    ["libncursesw6", NCURSES],
    ["zlib1g", "1:1.2.11 1:1.2.13 1:1.3.dfsg 1:1.2.11 1:1.2.11 1:1.3.dfsg 1:1.3.dfsg"],
    ["libssl1.1", "1.1.1 - - 1.1.1 - - -"],
    ["libssl3", "- 3.0.9 3.5.1 - 3.0.2 3.0.13 3.5.1"],
    ["libssl3t64", "- - 3.5.1 - - 3.0.13 3.5.1"],
    ["python3", "3.9.2 3.11.2 3.13.5 3.8.2 3.10.4 3.12.3 3.13.5"],
    ["nodejs", "12.22.5 18.19.0 20.19.2 10.19.0 12.22.9 18.19.1 22.0.0"],
]);
const EVERYWHERE = /^(adduser|bash|ca-certificates|curl|debconf|git|init-system-helpers|jq|libcap2-bin|passwd|perl|rsync|systemd|xdg-utils)$/;
const keepsOldLibraryNames = (architecture) => !/^(armhf|armel|mips|mipsel|powerpc)$/.test(architecture);
exports.keepsOldLibraryNames = keepsOldLibraryNames;
function lookUp({ name, constraint }, distro, architecture) {
    if (!constraint && EVERYWHERE.test(name))
        return { isMet: true };
    if (name === "debconf" && constraint?.version === "0.5")
        return { isMet: true };
    if (name === "libssl3" && !(0, exports.keepsOldLibraryNames)(architecture))
        return undefined;
    const version = name === "libc6" ? distro.glibc : VERSIONS.get(name)?.split(" ")[COLUMNS.indexOf(distro.codename)];
    if (version === undefined)
        return undefined;
    if (version === "-")
        return { isMet: false };
    const series = (text) => /^(\d+:)?\d+(\.\d+)?/.exec(text)?.[0];
    const isMet = (0, relations_1.satisfies)(version, constraint);
    const isClose = constraint && series(constraint.version) === series(version);
    return isClose && !(isMet && constraint.operator === ">=") ? undefined : { isMet, version };
}


/***/ }),

/***/ 860:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.mayCarry = exports.highest = exports.PART_OF_GLIBC = void 0;
exports.needsOfFile = needsOfFile;
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const carried_1 = (__nccwpck_require__(3657)["debian/carried"])();
const elf_1 = (__nccwpck_require__(3657)["debian/elf"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
exports.PART_OF_GLIBC = /^(lib(c|m|dl|rt|pthread|util|resolv|anl|mvec)\.so\.\d|ld(-linux[\w-]*|64)?\.so\.\d)$/;
const highest = (versions) => versions
    .flatMap((version) => version ?? [])
    .sort(version_1.compareVersions)
    .at(-1);
exports.highest = highest;
const glibcOf = ({ versions }) => (0, exports.highest)(versions.map((name) => (name === "GLIBC_ABI_DT_RELR" ? "2.36" : /^GLIBC_(\d[\d.]*)$/.exec(name)?.[1])));
function carriedNeeds(path, source, architectures) {
    const doubting = (doubt) => [{ file: path, sonames: [], doubt }];
    const packer = (0, carried_1.sealedBy)(source);
    if (packer)
        return doubting(`carries native code packed with ${packer}`);
    const needs = [];
    try {
        for (const { name, content } of (architectures.length ? (0, carried_1.pyInstallerMembers)(source) : undefined) ?? []) {
            const elf = (0, elf_1.readElf)((0, bytes_1.bufferSource)(content), false);
            if (elf?.architectures.some((each) => architectures.includes(each)))
                needs.push({ file: `${name} inside ${path}`, glibc: glibcOf(elf), sonames: [] });
        }
    }
    catch {
        return doubting("carries an archive of PyInstaller's that cannot be read");
    }
    return needs;
}
const mayCarry = (path) => /(^|\/)s?bin\/[^/]+$|\.(jar|war|pyz|pex|whl|run)$/.test(path);
exports.mayCarry = mayCarry;
function needsOfFile(path, source, elf) {
    const sonames = (0, collections_1.unique)(elf?.needed ?? []).filter((soname) => !exports.PART_OF_GLIBC.test(soname));
    return [
        ...(elf ? [{ file: `/${path}`, glibc: glibcOf(elf), sonames }] : []),
        ...carriedNeeds(`/${path}`, source, elf?.architectures ?? []),
    ];
}


/***/ }),

/***/ 6825:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.withOldNames = withOldNames;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const known_packages_1 = __nccwpck_require__(8706);
async function providesOf(name, architecture, libraries) {
    const saved = libraries && (0, node_path_1.join)(libraries, name, "provides");
    if (saved)
        return (0, paths_1.isFile)(saved) ? (0, node_fs_1.readFileSync)(saved, "utf8") : "";
    return (await (0, process_1.attempt)("dpkg-query", ["--show", "--showformat=${Provides}", `${name}:${architecture}`])).stdout;
}
function oldName(name, provides) {
    const stem = name.slice(0, name.indexOf("t64")).replace(/[-.\d]+$/, "");
    const names = (0, relations_1.parseRelations)(provides).flatMap((item) => item.map((relation) => relation.name));
    return names.find((old) => old === name.replace("t64", "")) ?? names.find((old) => old.startsWith(stem));
}
async function withOldNames(relations, architecture, libraries) {
    if (!relations.includes("t64") || !(0, known_packages_1.keepsOldLibraryNames)(architecture))
        return relations;
    const widened = [];
    for (const item of (0, relations_1.parseRelations)(relations)) {
        const alternatives = [...item];
        for (const relation of item.filter(({ name }) => name.includes("t64"))) {
            const name = oldName(relation.name, await providesOf(relation.name, architecture, libraries));
            if (name && !alternatives.some((other) => other.name === name))
                alternatives.push({ ...relation, name });
        }
        widened.push(alternatives);
    }
    return (0, relations_1.formatRelations)(widened);
}


/***/ }),

/***/ 4433:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readNeeds = readNeeds;
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const decompress_1 = (__nccwpck_require__(3657)["debian/compression/decompress"])();
const elf_1 = (__nccwpck_require__(3657)["debian/elf"])();
const tar_reader_1 = (__nccwpck_require__(3657)["debian/tar-reader"])();
const needs_1 = __nccwpck_require__(860);
function isDependedOn(soname, depends) {
    const stem = soname
        .toLowerCase()
        .replace(/\.so\b.*/, "")
        .replaceAll("_", "-");
    return depends.split(/[,|]\s*/).some((name) => name.startsWith(stem === "libz" ? "zlib" : stem));
}
async function readNeeds(deb) {
    const { name, offset, size } = deb.content[2];
    const [files, names] = [[], new Set()];
    for await (const entry of (0, tar_reader_1.readTar)((0, decompress_1.decompressStream)(name, (0, bytes_1.fileChunks)(deb.path, offset, size)))) {
        names.add(node_path_1.posix.basename(entry.path));
        try {
            const source = (0, bytes_1.bufferSource)(await entry.content(limits_1.GiB));
            const elf = (0, elf_1.readElf)(source, false);
            if (elf ? elf.architectures.includes(deb.architecture) : (0, needs_1.mayCarry)(entry.path))
                files.push(...(0, needs_1.needsOfFile)(entry.path, source, elf));
        }
        catch (error) {
            if (!(error instanceof errors_1.UserError))
                throw error;
            files.push({
                file: `/${entry.path}`,
                sonames: [],
                doubt: error instanceof errors_1.SizeError ? "is too large" : "is damaged",
            });
        }
    }
    const depends = deb.control.get("Depends") ?? "";
    const sonames = (0, collections_1.unique)(files.flatMap((file) => file.sonames));
    return { files, unaccounted: sonames.filter((soname) => !names.has(soname) && !isDependedOn(soname, depends)) };
}


/***/ }),

/***/ 2261:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkSupport = checkSupport;
exports.describeReach = describeReach;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const architecture_1 = (__nccwpck_require__(3657)["debian/architecture"])();
const distros_1 = (__nccwpck_require__(3657)["debian/distros"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const clean_root_1 = __nccwpck_require__(9219);
const needs_1 = __nccwpck_require__(860);
const verdict_1 = __nccwpck_require__(3748);
async function askArchive({ distro, architecture, mirror, items }, reporter) {
    const satisfy = (some) => `apt-get -qq --simulate --no-install-recommends satisfy ${(0, text_1.shellWord)((0, relations_1.formatRelations)(some))} >/dev/null 2>&1`;
    const hook = `export APT_CONFIG="$MMDEBSTRAP_APT_CONFIG"
apt-get -qq -o APT::Update::Error-Mode=any -o Acquire::Retries=1 update || exit
${satisfy(items)} || { ${items.map((item, at) => `${satisfy([item])} || echo lacks ${at};`).join(" ")} echo clash; }
echo answered; exit 1`;
    const flags = ["--mode=chrootless", "--variant=extract", "--format=null", "--skip=check/chrootless,check/qemu"];
    const archive = await (0, clean_root_1.archiveFlags)(distro, architecture, reporter);
    reporter.info(`Asking the archive of ${(0, distros_1.distroTitle)(distro)} for ${(0, relations_1.formatRelations)(items)}.`);
    const { stdout, stderr } = await (0, process_1.attempt)("mmdebstrap", [...flags, ...archive, `--setup-hook=${hook}`, distro.codename, "/dev/null", ...(mirror ? [mirror] : [])], { cwd: (0, scratch_1.scratchFolder)(), env: { LC_ALL: "C" } });
    const said = `${stdout}\n${stderr}`;
    if (!/^answered$/m.test(said))
        throw new errors_1.UserError(`its archive did not answer (${/^E: (.*)/m.exec(said)?.[1] ?? (0, process_1.lastLines)(said, 1)})`);
    const lacked = items.filter((_, at) => said.includes(`lacks ${at}\n`));
    return lacked.length === 0 && /^clash$/m.test(said) ? items : lacked;
}
async function examine(built, all, distro, mirror, reporter) {
    const { faults, open, doubts } = (0, verdict_1.judge)(built, all, distro);
    if (faults.length || open.length === 0)
        return { faults, doubts };
    const architecture = built.deb.architecture === "all" ? (0, architecture_1.hostArchitecture)() : built.deb.architecture;
    try {
        const lacked = await askArchive({ distro, architecture, mirror, items: open }, reporter);
        return { faults: lacked.map((item) => (0, verdict_1.lacking)(item, built, distro)), doubts };
    }
    catch (error) {
        if (!(error instanceof errors_1.UserError))
            throw error;
        const cause = error.message.replace(/\.?\n/g, ". ").replace(/\.$/, "");
        return { faults, doubts: [...doubts, `${(0, relations_1.formatRelations)(open)} cannot be looked up: ${cause}`] };
    }
}
async function checkSupport(all, { supports, mirror }, reporter) {
    const proven = new Map(all.map((built) => [built, []]));
    for (const distro of supports.toSorted((a, b) => (0, version_1.compareVersions)(a.glibc, b.glibc))) {
        for (const built of all) {
            const { faults, doubts } = await examine(built, all, distro, mirror, reporter);
            const subject = `supports: ${built.deb.name}`;
            if (faults.length)
                throw new errors_1.UserError(`${subject} would not work on ${(0, distros_1.distroTitle)(distro)}: ${faults.join("; ")}.`, faults.some((fault) => !fault.startsWith(`${built.deb.name} needs`) || fault.includes(" needs lib"))
                    ? `Build it with "build-in: ${distro.codename}", or take ${distro.codename} out of "supports".`
                    : `Correct "depends", or take ${distro.codename} out of "supports".`);
            if (doubts.length)
                reporter.warn(`${subject} is not known to work on ${(0, distros_1.distroTitle)(distro)}: ${doubts.join("; ")}. "test-in" tries it.`);
            else
                proven.get(built)?.push(distro);
        }
    }
    return proven;
}
function describeReach(built, all, proven = []) {
    const verdicts = distros_1.DISTROS.map((distro) => ({ distro, ...(0, verdict_1.judge)(built, all, distro) }));
    const isSure = ({ distro, faults, open, doubts }) => proven.includes(distro) || faults.length + open.length + doubts.length === 0;
    const [good, bad] = [verdicts.filter(isSure), verdicts.filter(({ faults }) => faults.length)];
    const unsure = verdicts.filter((verdict) => !good.includes(verdict) && !bad.includes(verdict));
    const declared = (0, verdict_1.dependenciesOf)(built.deb).flatMap(([first]) => (first?.name === "libc6" ? first : []));
    const floor = (0, needs_1.highest)([...built.needs.files.map(({ glibc }) => glibc), declared[0]?.constraint?.version]);
    const doubts = (0, collections_1.unique)(unsure.flatMap((verdict) => verdict.doubts));
    if (!floor && bad.length + doubts.length === 0)
        return undefined;
    const titles = (some) => some.map(({ distro }) => (0, distros_1.distroTitle)(distro)).join(", ");
    const open = (0, collections_1.unique)(unsure.flatMap((verdict) => verdict.open.map((item) => (0, relations_1.formatRelations)([item]))));
    const reason = doubts.length
        ? doubts.join("; ")
        : `that depends on ${open.slice(0, 4).join(", ")}${open.length > 4 ? " and more" : ""}, which "supports" looks up`;
    const subject = `${built.deb.name} (${built.deb.architecture})`;
    const need = floor && doubts.length === 0 ? ` needs libc6 ${floor}` : "";
    const claim = good.length
        ? `${need && `${need}, so it`} installs on ${titles(good)}${bad.length ? `; not on ${titles(bad)}` : ""}`
        : bad.length
            ? `${need && `${need}, and`} does not work on ${titles(bad)}`
            : need;
    const rest = unsure.length
        ? `Nothing is claimed for ${unsure.length < distros_1.DISTROS.length ? "the rest" : "any distro"}: ${reason}.`
        : "";
    return `${subject}${claim ? `${claim}.` : ":"} ${rest}`.trim();
}


/***/ }),

/***/ 3748:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.dependenciesOf = void 0;
exports.lacking = lacking;
exports.judge = judge;
const distros_1 = (__nccwpck_require__(3657)["debian/distros"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const known_packages_1 = __nccwpck_require__(8706);
const needs_1 = __nccwpck_require__(860);
const dependenciesOf = ({ control }) => (0, relations_1.parseRelations)(["Pre-Depends", "Depends"].map((field) => control.get(field) ?? "").join(","));
exports.dependenciesOf = dependenciesOf;
function withSiblings(built, all) {
    const found = new Set([built]);
    for (const { deb } of found) {
        const names = (0, exports.dependenciesOf)(deb).flatMap((item) => item.map(({ name }) => name));
        for (const other of all)
            if (names.includes(other.deb.name))
                found.add(other);
    }
    return [...found];
}
function lacking(item, { deb, needs }, distro, version) {
    const stemOf = (name) => name
        .toLowerCase()
        .replace(/^zlib.*/, "libz")
        .replace(/\.so\b.*|[-_.\d].*/, "");
    const user = needs.files.find(({ sonames }) => sonames.some((soname) => item.some(({ name }) => stemOf(name) === stemOf(soname))));
    const has = version ? `and ${(0, distros_1.distroTitle)(distro)} has ${version}` : `which ${(0, distros_1.distroTitle)(distro)} does not have`;
    return `${user?.file ?? deb.name} needs ${(0, relations_1.formatRelations)([item])}, ${has}`;
}
function judgeFiles({ needs }, distro) {
    const floor = (0, needs_1.highest)(needs.files.map(({ glibc }) => glibc));
    if (!floor || (0, version_1.compareVersions)(floor, distro.glibc) <= 0)
        return [];
    const worst = needs.files.filter(({ glibc }) => glibc === floor).map(({ file }) => file);
    const others = needs.files.filter(({ glibc }) => glibc && (0, version_1.compareVersions)(glibc, distro.glibc) > 0).length - 1;
    const more = others ? ` (too old for ${others} more)` : "";
    return [`${worst[0] ?? ""} needs glibc ${floor}, and ${(0, distros_1.distroTitle)(distro)} has ${distro.glibc}${more}`];
}
function judge(built, all, distro) {
    const verdict = { faults: [], open: [], doubts: [] };
    const provided = all.flatMap(({ deb }) => [
        deb.name,
        ...(0, relations_1.parseRelations)(deb.control.get("Provides") ?? "").flatMap((item) => item.map(({ name }) => name)),
    ]);
    for (const each of withSiblings(built, all)) {
        const { deb, needs } = each;
        const tooOld = judgeFiles(each, distro);
        verdict.faults.push(...tooOld);
        for (const item of (0, exports.dependenciesOf)(deb)) {
            if (item.some(({ name }) => provided.includes(name) || (name === "libc6" && tooOld.length)))
                continue;
            const answers = item.map((relation) => (0, known_packages_1.lookUp)(relation, distro, deb.architecture));
            if (answers.some((answer) => answer?.isMet))
                continue;
            if (answers.includes(undefined))
                verdict.open.push(item);
            else
                verdict.faults.push(lacking(item, each, distro, answers.find((answer) => answer?.version)?.version));
        }
        verdict.doubts.push(...needs.files.flatMap(({ file, doubt }) => (doubt ? `${file} ${doubt}` : [])));
        if (needs.unaccounted.length)
            verdict.doubts.push(`no package is known for ${needs.unaccounted.join(", ")}`);
    }
    return verdict;
}


/***/ }),

/***/ 4013:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readControlFile = readControlFile;
exports.addControlFiles = addControlFiles;
exports.controlItems = controlItems;
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const draft_1 = __nccwpck_require__(6446);
const EXECUTABLE = [...draft_1.SCRIPTS, "config"];
const MARK = /^[ \t]*#DEBHELPER#[ \t]*$/m;
const DEBCONF = ". /usr/share/debconf/confmodule";
const isCompiled = (content) => content.toString("latin1", 0, 4) === "\x7fELF";
function readControlFile(path, name) {
    const bytes = (0, text_1.readSmallFile)(path);
    if (isCompiled(bytes))
        return bytes;
    const text = `${(0, errors_1.about)(path, () => (0, text_1.decodeText)(bytes)).trimEnd()}\n`;
    if (!EXECUTABLE.includes(name))
        return Buffer.from(text.replace(/[ \t]+$/gm, ""));
    const script = text.trimStart();
    return Buffer.from(script.startsWith("#!")
        ? script.replace(/[ \t]+$/m, (blanks, at) => (at < script.indexOf("\n") ? "" : blanks))
        : `#!/bin/sh\nset -e\n${text}`);
}
async function addControlFiles(draft) {
    const options = [...draft_1.SCRIPTS, "triggers", "debconf-templates", "debconf-config"];
    for (const option of options) {
        const [path, name] = [draft.values[option], option.replace("debconf-", "")];
        if (path)
            await draft.on(option, () => void draft.controlFiles.set(name, readControlFile(path, name)));
    }
    const triggers = draft.controlFiles.get("triggers")?.toString().split("\n") ?? [];
    const odd = triggers.find((line) => !/^\s*((interest|activate)(-(no)?await)?\s+\S+\s*)?(#.*)?$/.test(line));
    if (odd)
        throw new errors_1.UserError(`triggers: ${JSON.stringify(odd)} is not a directive such as "interest-noawait /path".`);
    if (!draft.controlFiles.has("templates"))
        return;
    draft.needs[draft.controlFiles.get("preinst")?.includes("confmodule") ? "Pre-Depends" : "Depends"].push("debconf (>= 0.5) | debconf-2.0");
    if (!draft.controlFiles.get("postinst")?.includes("confmodule"))
        draft.fragments.postinst.push(DEBCONF);
    draft.fragments.postrm.push(`if [ "$1" = purge ] && [ -e /usr/share/debconf/confmodule ]; then\n\t${DEBCONF}\n\tdb_purge\nfi`);
}
function asStep(script, isShell) {
    const [shebang = "", ...body] = script.trimEnd().split("\n");
    if (isShell)
        return `(\n:\n${body.join("\n")}\n)\nstatus=$?\n[ "$status" = 0 ] || exit "$status"`;
    const interpreter = shebang
        .slice(2)
        .trim()
        .replace(/^\/usr\/bin\/env /, "env ");
    const end = `END_${(0, bytes_1.sha256)(script).slice(0, 12)}`;
    return [
        "script=$(mktemp)",
        `cat >"$script" <<'${end}'\n${script.trimEnd()}\n${end}`,
        `status=0\n${interpreter} "$script" "$@" || status=$?`,
        'rm -f "$script"\n[ "$status" = 0 ] || exit "$status"',
    ].join("\n");
}
function joinScript(name, own, fragments) {
    if (own && isCompiled(own)) {
        if (fragments.length)
            throw new errors_1.UserError(`${name} is a compiled program, which the helpers' steps cannot be added to.`, "Call it from a shell script.");
        return own;
    }
    const [script, steps] = [own?.toString(), fragments.join("\n\n")];
    if (script === undefined)
        return steps ? Buffer.from(`#!/bin/sh\nset -e\n\n${steps}\n`) : undefined;
    const [shebang = ""] = script.split("\n", 1);
    const isShell = /[/ ](ba|da|k|a)?sh(\s|$)/.test(shebang);
    if (!steps || (isShell && MARK.test(script)))
        return Buffer.from(script.replace(MARK, () => steps));
    const usesDebconf = steps.includes(`\n${DEBCONF}`) ||
        steps.startsWith(DEBCONF) ||
        (isShell && name !== "postrm" && script.includes("debconf/confmodule"));
    const [ownStep, ourStep] = [
        asStep(script.replace(MARK, ""), isShell),
        `set -e\n${steps}${/ -\w*e/.test(shebang) ? "" : "\nset +e"}`,
    ];
    const ordered = name === "preinst" || name === "prerm" ? [ourStep, ownStep] : [ownStep, ourStep];
    return Buffer.from(`${[isShell ? shebang : "#!/bin/sh", ...(usesDebconf ? [DEBCONF] : []), ...ordered].join("\n\n")}\n`);
}
function controlItems(draft) {
    const files = new Map(draft.controlFiles);
    for (const name of draft_1.SCRIPTS)
        files.set(name, joinScript(name, files.get(name), draft.fragments[name]));
    files.delete("conffiles");
    return [...files].flatMap(([name, content]) => content ? (0, deb_writer_1.fileItem)(name, content, EXECUTABLE.includes(name) ? 0o755 : 0o644) : []);
}


/***/ }),

/***/ 9839:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.tryDuring = exports.during = exports.indented = exports.wordsFor = exports.inRoot = exports.ROOT = exports.CONFIGURING = void 0;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
exports.CONFIGURING = "configure|abort-upgrade|abort-deconfigure|abort-remove";
exports.ROOT = '"${DPKG_ROOT:-}"';
const inRoot = (path) => exports.ROOT + (0, text_1.shellWord)(`/${path}`);
exports.inRoot = inRoot;
const wordsFor = (texts) => texts.map(text_1.shellWord).join(" ");
exports.wordsFor = wordsFor;
const indented = (lines) => lines
    .filter(Boolean)
    .join("\n")
    .replace(/^(?=.)/gm, "\t");
exports.indented = indented;
const during = (actions, lines) => `case "$1" in ${actions})\n${(0, exports.indented)(lines)}\nesac`;
exports.during = during;
const tryDuring = (actions, lines) => `case "$1" in ${actions}) (\n${(0, exports.indented)(["set +e", ...lines])}\n) || true\nesac`;
exports.tryDuring = tryDuring;


/***/ }),

/***/ 1805:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.sharedLibraryDependencies = sharedLibraryDependencies;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const architecture_1 = (__nccwpck_require__(3657)["debian/architecture"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const libraries_1 = __nccwpck_require__(4228);
const needs_1 = __nccwpck_require__(860);
const old_names_1 = __nccwpck_require__(6825);
function fileNeeds({ draft, elfFiles }) {
    const elfOf = new Map(elfFiles.map((file) => [file.item.path, file]));
    return [...draft.items.values()]
        .filter(({ type, path }) => type === "file" && (elfOf.has(path) || (0, needs_1.mayCarry)(path)))
        .flatMap((item) => (0, deb_writer_1.withContent)(item, (source) => (0, needs_1.needsOfFile)(item.path, source, elfOf.get(item.path))));
}
function offers({ draft, elfFiles }, soname) {
    return (elfFiles.some((file) => file.soname === soname) ||
        [...draft.items.keys()].some((path) => path.endsWith(`/${soname}`)));
}
function layOut(all, libraries) {
    const folder = (0, scratch_1.scratchFolder)();
    const prepare = (...parts) => {
        const path = (0, node_path_1.join)(folder, "debian", ...parts);
        (0, node_fs_1.mkdirSync)((0, node_path_1.dirname)(path), { recursive: true });
        return path;
    };
    (0, node_fs_1.writeFileSync)(prepare("control"), "Source: package\n\nPackage: package\nArchitecture: any\n");
    for (const name of libraries ? (0, node_fs_1.readdirSync)(libraries) : [])
        if (!all.some(({ draft }) => draft.name === name))
            (0, node_fs_1.cpSync)((0, node_path_1.join)(libraries ?? "", name), prepare(name), { recursive: true });
    for (const { draft, elfFiles } of all) {
        (0, node_fs_1.writeFileSync)(prepare(draft.name, "DEBIAN", "shlibs"), draft.controlFiles.get("shlibs") ?? "");
        for (const { item } of elfFiles)
            if (typeof item.content === "string")
                (0, node_fs_1.copyFileSync)(item.content, prepare(draft.name, item.path));
        for (const { path, target } of draft.items.values())
            if (target && path.includes(".so"))
                (0, node_fs_1.symlinkSync)(target, prepare(draft.name, path));
    }
    return folder;
}
function addStandIns({ elfFiles }, sonames) {
    const folder = (0, scratch_1.scratchFolder)();
    for (const soname of sonames) {
        const { content } = elfFiles.find(({ needed }) => needed.includes(soname))?.item ?? {};
        if (typeof content === "string" && !soname.includes("/"))
            (0, node_fs_1.copyFileSync)(content, (0, node_path_1.join)(folder, soname));
    }
    return folder;
}
async function askDpkg(built, all, libraries) {
    const { draft, elfFiles } = built;
    const cwd = layOut(all, libraries);
    const inTree = (path) => `debian/${draft.name}/${path}`;
    const ownFolders = (0, collections_1.unique)(elfFiles
        .filter((file) => file.soname ?? file.item.path.includes(".so"))
        .map(({ item }) => node_path_1.posix.dirname(item.path)));
    const programs = elfFiles.filter((file) => file.needed.length > 0).map(({ item }) => `-e${inTree(item.path)}`);
    const args = [
        "-O",
        "--warnings=0",
        `-x${draft.name}`,
        ...ownFolders.map((folder) => `-l${(0, node_path_1.join)(cwd, inTree(folder))}`),
        ...programs,
    ];
    const ask = (...more) => (0, process_1.attempt)("dpkg-shlibdeps", [...args, ...more], { cwd, env: { LC_ALL: "C" } });
    const named = (text, sign) => [...text.matchAll(sign)].map(([, path = ""]) => node_path_1.posix.basename(path));
    const WITHOUT_PACKAGE = /no dependency information found for (\S+)/g;
    const [missing, unknown] = [new Set(), new Set()];
    let result = await ask();
    while (!result.ok) {
        const before = missing.size + unknown.size;
        for (const soname of named(result.stderr, /cannot find library (\S+)/g))
            missing.add(soname);
        for (const soname of named(result.stderr, WITHOUT_PACKAGE))
            unknown.add(soname);
        if (missing.size + unknown.size === before)
            return undefined;
        const entries = [...missing, ...unknown].map((soname) => soname.replace(/\.so\.|-(?=\d[^-]*\.so$)/, " ").replace(/\.so$/, ""));
        (0, node_fs_1.writeFileSync)((0, node_path_1.join)(cwd, "debian/shlibs.local"), entries.map((entry) => `${entry} ${draft.name}\n`).join(""));
        result = await ask(`-l${addStandIns(built, [...missing])}`);
    }
    return {
        relations: /^shlibs:Depends=(.*)$/m.exec(result.stdout)?.[1] ?? "",
        unknown: (0, collections_1.unique)([...missing, ...unknown]),
    };
}
function giveUpOn({ draft, elfFiles }, libraries, cause) {
    const users = elfFiles.filter(({ needed }) => libraries.some((soname) => needed.includes(soname)));
    const files = users
        .slice(0, 3)
        .map(({ item }) => `/${item.path}`)
        .join(", ") + (users.length > 3 ? " and more" : "");
    const problem = `shlibdeps: ${draft.name} needs ${libraries.join(", ")}, but ${cause}.`;
    if (draft.values.shlibdeps === "true")
        throw new errors_1.UserError(`${problem} That is for ${files}.`, 'Name the packages in "depends", and set "shlibdeps: auto".');
    draft.warnings.push(`${problem} Make sure that "depends" names the packages, unless it can do without ${files}.`);
}
function siblingsOf(built, all, needed) {
    return all
        .filter((other) => other !== built && needed.some((soname) => other.elfFiles.some((file) => file.soname === soname)))
        .map(({ draft }) => (0, libraries_1.libraryDependency)(draft));
}
async function sharedLibraryDependencies(built, all, libraries) {
    const { draft, elfFiles, architecture } = built;
    const isForeign = draft.values.architecture?.forced === true && draft.values.shlibdeps !== "true";
    if (isForeign)
        return { relations: "", needs: { files: [], unaccounted: [] } };
    const [files, needed] = [fileNeeds(built), (0, collections_1.unique)(elfFiles.flatMap((file) => file.needed))];
    const others = needed.filter((soname) => !needs_1.PART_OF_GLIBC.test(soname) && !all.some((each) => offers(each, soname)));
    if (draft.values.shlibdeps === "false")
        return { relations: "", needs: { files, unaccounted: others } };
    const canAsk = architecture === (0, architecture_1.hostArchitecture)() || libraries !== undefined;
    const answer = needed.length && canAsk && (0, process_1.hasTool)("dpkg-shlibdeps") ? await askDpkg(built, all, libraries) : undefined;
    const unaccounted = answer?.unknown ?? others;
    const cause = answer
        ? "no installed package offers that"
        : !canAsk
            ? `the packages of ${architecture} cannot be looked up on this machine`
            : (0, process_1.hasTool)("dpkg-shlibdeps")
                ? "dpkg-shlibdeps failed"
                : "dpkg-dev is not installed";
    if (unaccounted.length)
        giveUpOn(built, unaccounted, cause);
    const floor = (0, needs_1.highest)(files.map(({ glibc }) => glibc));
    const libc = floor ? `libc6 (>= ${floor})` : needed.some((soname) => needs_1.PART_OF_GLIBC.test(soname)) ? "libc6" : "";
    const found = answer
        ? [await (0, old_names_1.withOldNames)(answer.relations, architecture, libraries), libc]
        : [libc, ...siblingsOf(built, all, needed)];
    return { relations: found.filter(Boolean).join(", "), needs: { files, unaccounted } };
}


/***/ }),

/***/ 2739:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.buildFromSource = buildFromSource;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const architecture_1 = (__nccwpck_require__(3657)["debian/architecture"])();
const deb_1 = (__nccwpck_require__(3657)["debian/deb"])();
const distros_1 = (__nccwpck_require__(3657)["debian/distros"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const option_1 = (__nccwpck_require__(3657)["options/option"])();
const package_1 = (__nccwpck_require__(3657)["options/package"])();
const assemble_1 = __nccwpck_require__(3069);
const clean_root_1 = __nccwpck_require__(9219);
const host_tools_1 = __nccwpck_require__(5355);
const diagnose_1 = __nccwpck_require__(8011);
const generate_debian_1 = __nccwpck_require__(5760);
const own_debian_1 = __nccwpck_require__(657);
const tree_1 = __nccwpck_require__(2427);
const ALWAYS_USED = ["version", "revision", "epoch", "architecture", "maintainer"];
function isPrimary(job, architecture) {
    if (job["primary-architecture"])
        return architecture === job["primary-architecture"];
    return job.matrixIndex === undefined || (job["build-in"] ? architecture === "amd64" : job.matrixIndex === 0);
}
async function buildOnHost(tree, args, architecture, reporter) {
    const cross = architecture === (0, architecture_1.hostArchitecture)() ? [] : [`-a${architecture}`];
    const scope = args.includes("--build=any") ? { check: ["-B"], install: ["--arch-only"] } : { check: [], install: [] };
    const isReady = (0, process_1.hasTool)("dpkg-checkbuilddeps") &&
        (await (0, process_1.attempt)("dpkg-checkbuilddeps", [...scope.check, ...cross], { cwd: tree })).ok;
    if (!isReady)
        await (0, host_tools_1.aptGet)(["build-dep", ...scope.install, ...cross, "./"], "the build dependencies", reporter, tree);
    if (process.getuid?.() !== 0 && !(0, process_1.hasTool)("fakeroot"))
        await (0, host_tools_1.aptGet)(["install", "fakeroot"], "fakeroot", reporter);
    const lines = [];
    const onLine = (line) => {
        lines.push(line);
        reporter.info(line);
    };
    const env = { DPKG_DEB_COMPRESSOR_TYPE: "xz", LC_ALL: "C.UTF-8" };
    const { ok } = await (0, process_1.attempt)("dpkg-buildpackage", [...args, ...cross], { cwd: tree, env, onLine });
    return { ok, output: lines.join("\n") };
}
async function assertNotEmpty(files) {
    const [path] = files.filter((file) => file.endsWith(".deb") && !file.includes("-dbgsym_"));
    if (!path || (await (0, deb_1.listFiles)(await (0, deb_1.readDeb)(path))).some((file) => !/^usr\/share\/(doc|lintian)\//.test(file)))
        return;
    throw new errors_1.UserError("source: the build installed nothing.", 'Give the project an install target that honours DESTDIR, or name its programs in "binaries".');
}
async function prepare(job, given, tree, architecture, project, reporter) {
    const suffix = job["build-in"] ? (0, distros_1.versionSuffix)(job["build-in"]) : "";
    if ((0, paths_1.isFile)((0, node_path_1.join)(tree, "debian/control"))) {
        const unused = [...given.keys()].filter((name) => (name in package_1.PACKAGE_OPTIONS && !ALWAYS_USED.includes(name)) || name === "build-depends");
        if (unused.length)
            reporter.warn(`The project's debian/ folder describes its packages, so these options are not used: ${unused.join(", ")}.`);
        return { ...(await (0, own_debian_1.updateDebian)(tree, (0, option_1.readValues)(package_1.PACKAGE_OPTIONS, given), suffix, project)), hasOwnDebian: true };
    }
    const draft = await (0, assemble_1.startDraft)(given, project, architecture, (0, node_path_1.basename)((0, node_path_1.resolve)(job.source)).replace(/([-_]v?\d.*)?(\.tar.*|\.tgz)$/, ""));
    draft.version += suffix;
    await (0, generate_debian_1.generateDebian)(draft, project, {
        source: job.source,
        tree,
        architecture: (0, assemble_1.givenArchitecture)(given) ?? architecture,
        buildDepends: job["build-depends"],
    });
    for (const warning of draft.warnings)
        reporter.warn(warning);
    return { name: draft.name, version: draft.version, hasOwnDebian: false };
}
async function buildFromSource(job, given, project, reporter) {
    const architecture = [(0, assemble_1.givenArchitecture)(given)].find((name) => name !== "all") ?? (0, architecture_1.hostArchitecture)();
    const folder = (0, scratch_1.scratchFolder)();
    const tree = (0, node_path_1.join)(folder, "source");
    await (0, errors_1.about)("source", () => (0, tree_1.copySource)(job.source, job.output, tree, project.time));
    const { name, version, hasOwnDebian } = await prepare(job, given, tree, architecture, project, reporter);
    const isFull = isPrimary(job, architecture);
    if (!isFull)
        reporter.notice(`The source package and any "all" packages are left to another job. "primary-architecture" chooses which.`);
    if (!isFull &&
        (0, own_debian_1.readControl)(tree)
            .slice(1)
            .every((stanza) => stanza.get("Architecture") === "all"))
        return [];
    const { upstream, revision } = (0, version_1.splitVersion)(version);
    if (isFull && revision)
        await (0, tree_1.writeUpstreamTarball)(job.source, tree, `${name}_${upstream}`, project.time);
    const args = ["--no-sign", ...(isFull ? ["--build=full", "-sa"] : ["--build=any"])];
    const distro = job["build-in"];
    const results = distro ? (0, scratch_1.scratchFolder)() : folder;
    const script = `cd source
${(0, clean_root_1.quietApt)(`build-dep ${isFull ? "" : "--arch-only"} ./`)}
dpkg-buildpackage ${args.join(" ")}
cp ../*_* /results
`;
    const { ok, output } = distro
        ? await (0, clean_root_1.inCleanRoot)({ distro, architecture, mirror: job.mirror, folder, script, results, onLine: (line) => reporter.info(line) }, reporter)
        : await buildOnHost(tree, args, architecture, reporter);
    if (!ok)
        throw new errors_1.UserError(`source: the build of ${name} failed:\n${(0, process_1.lastLines)(output, 12)}`, await (0, diagnose_1.diagnose)(output, hasOwnDebian));
    const files = (0, node_fs_1.readdirSync)(results)
        .sort(text_1.compareText)
        .map((file) => (0, node_path_1.join)(results, file))
        .filter(paths_1.isFile);
    if (!hasOwnDebian)
        await assertNotEmpty(files);
    return files;
}


/***/ }),

/***/ 8011:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.diagnose = diagnose;
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const LACKS = [
    {
        kind: "header",
        signs: [/fatal error: '?([\w./+-]+\.h\w*)'?:? (?:No such file|file not found)/],
        file: (name) => `/include/${name}`,
    },
    { kind: "library", signs: [/cannot find -l([\w.+-]+)/], file: (name) => `/lib${name}.so` },
    {
        kind: "library",
        signs: [
            /No package '([\w.+-]+)' found/,
            /Package '?([\w.+-]+)'?(?:, required by .*,| was) not found/,
            /Dependency "([\w.+-]+)" not found/,
            /Could NOT find (\w+)/,
            /provided by "(\w+)"/,
        ],
        file: (name) => `/pkgconfig/${name.toLowerCase()}.pc`,
    },
    {
        kind: "tool",
        signs: [
            /(?:^|\s)([\w.+-]+): (?:command )?not found$/m,
            /^make\S*: ([\w.+-]+): No such file or directory/m,
            /Program '([\w.+-]+)' not found/,
        ],
        file: (name) => `/bin/${name}`,
    },
];
async function ask(tool, args) {
    return (0, process_1.hasTool)(tool) ? (await (0, process_1.attempt)(tool, args)).stdout : "";
}
async function packageFor({ kind, file }, name) {
    const found = (await ask("dpkg-query", ["--search", `*${file(name)}`])) || (await ask("apt-file", ["search", file(name)]));
    const owners = found.split("\n").filter((line) => line.endsWith(file(name)));
    const owner = /^([a-z0-9][a-z0-9.+-]+)[:,]/m.exec(owners.join("\n"))?.[1];
    if (owner)
        return owner;
    const stem = name
        .toLowerCase()
        .replace(/\/.*|\.h\w*$/, "")
        .replace(/^lib/, "");
    for (const guess of kind === "tool" ? [name] : [`lib${stem}-dev`, `${stem}-dev`]) {
        if ((await ask("apt-cache", ["pkgnames", guess])).split("\n").includes(guess))
            return guess;
    }
    return undefined;
}
async function diagnose(log, hasOwnDebian) {
    const field = hasOwnDebian ? "Build-Depends in debian/control" : '"build-depends"';
    for (const lack of LACKS) {
        const name = lack.signs.map((sign) => sign.exec(log)?.[1]).find(Boolean);
        if (!name)
            continue;
        const owner = await packageFor(lack, name);
        const cure = owner
            ? `Add ${owner} to ${field}.`
            : `Add its package to ${field}; "apt-file search ${lack.file(name)}" finds it.`;
        return `The ${lack.kind} ${name} is missing. ${cure}`;
    }
    if (log.includes("dh_usrlocal:"))
        return "The project installs into /usr/local, where no package may. Make its install target honour PREFIX.";
    return /Unable to locate package|not installable|unmet dependencies/i.test(log)
        ? `Check the names and versions in ${field}.`
        : undefined;
}


/***/ }),

/***/ 5760:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.generateDebian = generateDebian;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const changelog_1 = (__nccwpck_require__(3657)["debian/changelog"])();
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const assemble_1 = __nccwpck_require__(3069);
const conffiles_1 = __nccwpck_require__(6034);
const mapping_1 = __nccwpck_require__(6161);
const staged_root_1 = __nccwpck_require__(4458);
const control_fields_1 = __nccwpck_require__(2036);
const draft_1 = __nccwpck_require__(6446);
const changelog_2 = __nccwpck_require__(529);
const copyright_1 = __nccwpck_require__(2130);
const lintian_overrides_1 = __nccwpck_require__(2676);
const scripts_1 = __nccwpck_require__(4013);
const tree_1 = __nccwpck_require__(2427);
const EXTRA = "debian/debship-files";
const BUILD_SYSTEMS = [
    { files: ["CMakeLists.txt"], name: "cmake", needs: "cmake, pkg-config" },
    { files: ["meson.build"], name: "meson", needs: "meson, pkg-config" },
    { files: ["configure", "configure.ac"], name: "autoconf", needs: "pkg-config" },
    { files: ["Makefile", "makefile", "GNUmakefile"], name: "makefile", needs: "" },
];
async function takeProducts({ values }, source) {
    const inTree = (path) => ((0, node_path_1.relative)(source, path).startsWith("..") ? path : (0, node_path_1.relative)(source, path));
    const binaries = (0, errors_1.about)("binaries", () => values.binaries.map((line) => (0, mapping_1.parseMapping)(line))).map(({ left, right }) => ({
        pattern: inTree(left),
        destination: `usr/bin/${right ? (0, mapping_1.plainName)(right) : ""}`,
        mode: 0o755,
    }));
    const files = (0, errors_1.about)("files", () => values.files.map((line) => ({ line, ...(0, mapping_1.fileMapping)(line) })));
    const isThere = await Promise.all(files.map(({ left }) => (0, paths_1.expandGlob)(left).then(Boolean, () => false)));
    const later = files.filter((_, at) => !isThere[at]);
    values.files = files.filter((file) => !later.includes(file)).map(({ line }) => line);
    const products = later.map(({ left, right, settings }) => {
        const { mode, owner, group } = (0, mapping_1.ownership)(settings);
        if (owner ?? group)
            throw new errors_1.UserError(`files: ${left} is made by the build, and so cannot be given an owner.`, 'Change it in "postinst".');
        if (/\*\*|[{[]/.test(left))
            throw new errors_1.UserError(`files: ${left} matches nothing yet, and only * and ? can name what the build makes.`);
        const destination = (0, mapping_1.installedPath)(right) + ((0, mapping_1.namesFolder)(right) ? "/" : "");
        return { pattern: inTree(left), destination, mode };
    });
    return [...binaries, ...products];
}
function forEachFile({ pattern, destination }, root, step) {
    const glob = pattern
        .split(/([*?])/)
        .map((part, at) => (at % 2 || !part ? part : (0, text_1.shellWord)(part)))
        .join("");
    const target = (0, text_1.shellWord)(`${root}/${destination}`) + (destination.endsWith("/") ? '"$(basename "$file")"' : "");
    const built = `obj-*/${glob.replace(/^_?build\//, "")}`;
    const missing = (0, text_1.shellWord)(`debship: the build did not make ${pattern}`);
    return `set -- ${built}; [ -e "$1" ] || set -- ${glob}; [ -e "$1" ] || { echo ${missing}; exit 1; }; for file; do ${step(target)} || exit 1; done`;
}
function unmarkConffiles(draft, root) {
    const [kept, list] = [(0, conffiles_1.conffilesOf)(draft), `${root}/DEBIAN/conffiles`];
    const patterns = [...draft.items.values()]
        .filter(({ type, path }) => type === "file" && path.startsWith("etc/") && !kept.includes(`/${path}`))
        .map(({ path }) => `-e ${(0, text_1.shellWord)(`/${path}`)}`);
    return patterns.length
        ? [`grep -vxF ${patterns.join(" ")} ${list} >debian/kept || true`, `mv debian/kept ${list}`]
        : undefined;
}
function rulesFor(draft, system, products) {
    const root = `debian/${draft.name}`;
    const setMode = (product) => {
        const mode = product.mode?.toString(8);
        return mode ? forEachFile(product, root, (target) => `find ${target} -type f -exec chmod ${mode} {} +`) : [];
    };
    const copy = (target) => `mkdir -p "$(dirname ${target})" && cp -RT "$file" ${target}`;
    const chosenModes = [
        ...[...draft.items.values()]
            .filter((item) => item.isModeChosen)
            .map(({ mode, path }) => `chmod ${mode.toString(8)} ${(0, text_1.shellWord)(`${root}/${path}`)}`),
        ...products.flatMap(setMode),
    ];
    const prefix = system === "makefile" ? " -- PREFIX=/usr prefix=/usr" : "";
    const targets = {
        override_dh_auto_build: prefix ? [`dh_auto_build${prefix}`] : undefined,
        override_dh_auto_install: [
            `dh_auto_install${prefix}`,
            ...(draft.items.size ? [`cp -RT ${EXTRA} ${root}`] : []),
            ...products.map((product) => forEachFile(product, root, copy)),
        ],
        execute_after_dh_fixperms: chosenModes.length ? chosenModes : undefined,
        override_dh_installsystemd: draft.values.services.length ? [] : undefined,
        override_dh_installsystemduser: draft.values.services.length ? [] : undefined,
        execute_after_dh_installdeb: unmarkConffiles(draft, root),
        override_dh_dwz: [],
    };
    const recipes = Object.entries(targets).flatMap(([name, commands]) => commands ? `\n${name}:\n${(0, text_1.linesOf)(commands.map((command) => `\t${command.replaceAll("$", "$$$$")}`))}` : []);
    return `#!/usr/bin/make -f\n\n%:\n\tdh $@${system ? ` --buildsystem=${system}` : ""}\n${recipes.join("")}`;
}
function controlFor(draft, architecture, buildDepends) {
    const binary = (0, control_fields_1.controlFields)(draft, architecture);
    const source = control_1.Stanza.of({ Source: draft.name });
    for (const field of ["Section", "Priority", "Maintainer", "Homepage"]) {
        source.set(field, binary.get(field));
        binary.set(field, undefined);
    }
    source.set("Build-Depends", (0, errors_1.about)("build-depends", () => (0, relations_1.formatRelations)((0, relations_1.parseRelations)(`debhelper-compat (= 13), ${buildDepends}`))));
    source.set("Standards-Version", "4.6.2").set("Rules-Requires-Root", "no");
    const automatic = draft.values.shlibdeps === "false" ? [] : ["${shlibs:Depends}"];
    binary.set("Version", undefined).set("Architecture", architecture === "all" ? "all" : "any");
    binary.set("Depends", [...automatic, "${misc:Depends}", binary.get("Depends") ?? []].flat().join(", "));
    const known = /^(Package|Architecture|Description|(Pre-)?Depends|Recommends|Suggests|Enhances|Conflicts|Breaks|Replaces|Provides|Multi-Arch|Essential|Built-Using)$/;
    return [
        source,
        new control_1.Stanza(binary.entries().map(([name, value]) => [known.test(name) ? name : `XB-${name}`, value])),
    ].join("\n");
}
function addOwnership(draft) {
    const owned = [...draft.items.values()].filter(({ owner, group }) => owner !== "root" || group !== "root");
    const commands = owned.map(({ owner, group, path }) => `\n\tdpkg-statoverride --list ${(0, text_1.shellWord)(`/${path}`)} >/dev/null || chown -h ${owner}:${group} ${(0, text_1.shellWord)(`/${path}`)}`);
    if (owned.length)
        draft.fragments.postinst.unshift(`if [ "$1" = configure ]; then${commands.join("")}\nfi`);
}
async function generateDebian(draft, project, { source, tree, architecture, buildDepends }) {
    const system = BUILD_SYSTEMS.find(({ files }) => files.some((file) => (0, node_fs_1.existsSync)((0, node_path_1.join)(tree, file))));
    const products = await takeProducts(draft, (0, paths_1.isFolder)(source) ? source : ".");
    if (!system && products.length + draft.values.files.length === 0) {
        throw new errors_1.UserError(`source: ${(0, node_path_1.basename)(source)} has no debian/ folder, and nothing for CMake, Meson, Autotools or Make.`, 'Build it yourself, and give "binaries" without "source".');
    }
    await (0, staged_root_1.addStagedRoot)(draft);
    for (const helper of assemble_1.HELPERS)
        await helper(draft);
    if (draft.values.compression !== "auto")
        draft.warnings.push("compression: a source build is compressed by dpkg, with xz.");
    addOwnership(draft);
    if (draft.version.endsWith("-1"))
        draft.overrides.add("initial-upload-closes-no-bugs");
    const { changelog, copyright } = draft.values;
    const notice = copyright ? (0, errors_1.about)("copyright", () => (0, text_1.readText)(copyright)) : (0, copyright_1.copyrightText)(draft, tree);
    (0, lintian_overrides_1.addLintianOverrides)(draft);
    draft.assertTree();
    for (const name of draft_1.SCRIPTS)
        if (draft.fragments[name].length || draft.controlFiles.has(name))
            draft.fragments[name].push("#DEBHELPER#");
    const givenChangelog = changelog && (0, errors_1.about)("changelog", () => (0, text_1.readText)(changelog));
    const earlier = givenChangelog && (0, changelog_1.isDebianChangelog)(givenChangelog) ? givenChangelog : undefined;
    const maintainer = (0, control_fields_1.controlFields)(draft, architecture).require("Maintainer");
    const isNative = (0, version_1.splitVersion)(draft.version).revision === "";
    const files = {
        control: controlFor(draft, architecture, (0, control_fields_1.joinRelations)([system?.needs ?? "", ...buildDepends])),
        rules: rulesFor(draft, system?.name, products),
        changelog: await (0, changelog_2.changelogFor)({ name: draft.name, version: draft.version, maintainer }, project, earlier),
        copyright: notice,
        conffiles: (0, text_1.linesOf)((0, conffiles_1.conffilesOf)(draft).filter((path) => !path.startsWith("/etc/"))),
        "source/format": `3.0 (${isNative ? "native" : "quilt"})\n`,
        "source/options": isNative ? "" : "include-binaries\n",
    };
    const own = Object.entries(files).flatMap(([path, text]) => text ? (0, deb_writer_1.fileItem)(path, Buffer.from(text), path === "rules" ? 0o755 : 0o644) : []);
    (0, tree_1.writeItems)([...own, ...(0, scripts_1.controlItems)(draft)], (0, node_path_1.join)(tree, "debian"), project.time);
    (0, tree_1.writeItems)(draft.items.values(), (0, node_path_1.join)(tree, EXTRA), project.time);
}


/***/ }),

/***/ 657:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readControl = readControl;
exports.updateDebian = updateDebian;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const changelog_1 = (__nccwpck_require__(3657)["debian/changelog"])();
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const changelog_2 = __nccwpck_require__(529);
const tag_version_1 = __nccwpck_require__(8072);
function readControl(tree) {
    return (0, errors_1.about)("debian/control", () => (0, control_1.parseStanzas)((0, text_1.readText)((0, node_path_1.join)(tree, "debian/control"))));
}
async function updateDebian(tree, values, suffix, project) {
    const [control = new control_1.Stanza()] = readControl(tree);
    const name = (0, errors_1.about)("debian/control", () => (0, names_1.checkPackageName)(control.require("Source")));
    const [changelogFile, formatFile] = [(0, node_path_1.join)(tree, "debian/changelog"), (0, node_path_1.join)(tree, "debian/source/format")];
    const earlier = (0, paths_1.isFile)(changelogFile) ? (0, text_1.readText)(changelogFile) : undefined;
    const last = earlier === undefined ? undefined : (0, errors_1.about)("debian/changelog", () => (0, changelog_1.newestEntry)(earlier).version);
    const format = (0, paths_1.isFile)(formatFile) ? (0, text_1.readText)(formatFile) : "";
    const isNative = format.includes("native") ||
        (!format.includes("quilt") && last !== undefined && (0, version_1.splitVersion)(last).revision === "");
    const tagged = await (0, errors_1.about)("version", async () => (0, tag_version_1.toDebianVersion)(values.version ?? (await project.defaultVersion(last)), isNative ? "none" : values.revision));
    const epoch = tagged.includes(":") ? "" : (/^\d+:/.exec(last ?? "")?.[0] ?? "");
    const version = (0, tag_version_1.withEpoch)(epoch + tagged, values.epoch) + suffix;
    const maintainer = values.maintainer ?? (0, errors_1.about)("debian/control", () => control.require("Maintainer"));
    (0, node_fs_1.writeFileSync)(changelogFile, await (0, changelog_2.changelogFor)({ name, version, maintainer }, project, earlier));
    (0, node_fs_1.mkdirSync)((0, node_path_1.join)(tree, "debian/source"), { recursive: true });
    (0, node_fs_1.writeFileSync)(formatFile, `3.0 (${isNative ? "native" : "quilt"})\n`);
    if ((0, paths_1.isFile)((0, node_path_1.join)(tree, "debian/rules")))
        (0, node_fs_1.chmodSync)((0, node_path_1.join)(tree, "debian/rules"), 0o755);
    if ((0, paths_1.isFile)((0, node_path_1.join)(tree, ".pc/applied-patches")))
        await (0, process_1.run)("dpkg-source", ["--unapply-patches", "--after-build", tree]);
    return { name, version };
}


/***/ }),

/***/ 2427:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.writeItems = writeItems;
exports.copySource = copySource;
exports.writeUpstreamTarball = writeUpstreamTarball;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const payload_1 = (__nccwpck_require__(3657)["base/payload"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const disk_1 = __nccwpck_require__(7838);
const project_1 = __nccwpck_require__(2572);
function writeItems(items, folder, time) {
    for (const item of items) {
        const path = (0, node_path_1.join)(folder, item.path);
        (0, node_fs_1.mkdirSync)(item.type === "directory" ? path : (0, node_path_1.dirname)(path), { recursive: true });
        if (item.target)
            (0, node_fs_1.symlinkSync)(item.target, path);
        if (item.type !== "file")
            continue;
        (0, payload_1.writeChunks)(path, (0, deb_writer_1.contentOf)(item));
        (0, node_fs_1.chmodSync)(path, item.mode & 0o100 ? 0o755 : 0o644);
        (0, node_fs_1.utimesSync)(path, time, time);
    }
}
async function unpack(tarball) {
    const folder = (0, scratch_1.scratchFolder)();
    await (0, process_1.run)("tar", [
        "--extract",
        "--no-same-owner",
        "--force-local",
        "--file",
        (0, node_path_1.resolve)(tarball),
        "--directory",
        folder,
    ]);
    const [only, another] = (0, node_fs_1.readdirSync)(folder);
    return only && !another && (0, paths_1.isFolder)((0, node_path_1.join)(folder, only)) ? (0, node_path_1.join)(folder, only) : folder;
}
async function copySource(source, output, destination, time) {
    if (!(0, paths_1.isFile)(source) && !(0, paths_1.isFolder)(source))
        throw new errors_1.UserError(`${(0, errors_1.quote)(source)} does not exist.`, `Paths start from ${process.cwd()}.`);
    const folder = (0, paths_1.isFile)(source) ? await unpack(source) : (0, node_path_1.resolve)(source);
    const ignored = (0, paths_1.isFile)(source)
        ? ""
        : ((await (0, project_1.askGit)(["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"], folder)) ?? "");
    const skipped = new Set([
        (0, node_path_1.resolve)(output),
        ...(ignored.startsWith("./") ? [] : ignored.split("\0").map((path) => (0, node_path_1.resolve)(folder, path))),
    ]);
    (0, node_fs_1.mkdirSync)(destination);
    writeItems((0, disk_1.itemsInside)(folder, "", (path) => skipped.has(path)), destination, time);
}
async function writeUpstreamTarball(source, tree, stem, time) {
    const ending = (0, paths_1.isFile)(source) ? /\.(?:tar\.|t)(gz|xz|bz2)$/.exec(source)?.[1] : undefined;
    if (ending)
        return (0, node_fs_1.copyFileSync)(source, (0, node_path_1.join)((0, node_path_1.dirname)(tree), `${stem}.orig.tar.${ending}`));
    const items = [...(0, disk_1.itemsInside)(tree, "", (path) => path === `${tree}/debian` || path === `${tree}/.pc`)];
    const { file } = await (0, deb_writer_1.writeArchive)(items, { format: "gzip" }, time, stem.replace("_", "-"));
    (0, node_fs_1.copyFileSync)(file, (0, node_path_1.join)((0, node_path_1.dirname)(tree), `${stem}.orig.tar.gz`));
}


/***/ }),

/***/ 883:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addEarlierUnits = addEarlierUnits;
const shell_1 = __nccwpck_require__(9839);
const enabling_1 = __nccwpck_require__(3645);
const managers_1 = __nccwpck_require__(4297);
const removingCopies = (scope) => [
    `dpkg-query --show --showformat='\${Conffiles}\\n' "$DPKG_MAINTSCRIPT_PACKAGE" | while read -r file sum state; do`,
    `\t[ "$state" = obsolete ] && [ "\${file%/*}" = /etc/systemd/${scope} ] && [ -e ${shell_1.ROOT}/usr/lib/systemd/${scope}/"\${file##*/}" ] || continue`,
    `\t[ -f ${shell_1.ROOT}"$file" ] && [ "$(md5sum <${shell_1.ROOT}"$file")" = "$sum  -" ] && rm ${shell_1.ROOT}"$file"`,
    "done",
];
function addEarlierUnits({ name, fragments }, scope) {
    const list = `${shell_1.ROOT}/run/${name}.earlier-${scope}-units`;
    const units = `\\(/usr\\)\\?/\\(lib\\|etc\\)/systemd/${scope}/\\([^/]*\\.\\(service\\|socket\\|timer\\|path\\)\\)`;
    fragments.preinst.push((0, shell_1.tryDuring)("install|upgrade", [
        `[ -n "\${2:-}" ] && [ -d ${shell_1.ROOT}/run ] && dpkg-query --listfiles "$DPKG_MAINTSCRIPT_PACKAGE" | sed -n 's,^${units}$,\\3,p' >${list}`,
    ]));
    const stopping = (0, managers_1.withManager)(scope, [`invoke stop $(running "$(printf %s "$unit" | sed 's/@\\./@*./')")`]);
    fragments.postinst.push((0, shell_1.tryDuring)("configure", [
        `[ -e ${list} ] || exit`,
        ...removingCopies(scope),
        `for unit in $(sort -r ${list}); do`,
        (0, shell_1.indented)([
            (0, enabling_1.unlessInstalled)(scope),
            `[ -e ${shell_1.ROOT}/etc/systemd/${scope}/"$unit" ] && continue`,
            `(\n${(0, shell_1.indented)(stopping)}\n)`,
            ...(0, enabling_1.forgetting)(scope),
        ]),
        "done",
        `rm ${list}`,
    ]));
    fragments.postrm.push((0, shell_1.during)("abort-install|abort-upgrade|remove", [`rm -f ${list}`]));
}


/***/ }),

/***/ 3645:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.unlessInstalled = void 0;
exports.forgetting = forgetting;
exports.addEnabling = addEnabling;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const control_fields_1 = __nccwpck_require__(2036);
const shell_1 = __nccwpck_require__(9839);
const units_1 = __nccwpck_require__(7670);
const helperOf = (scope) => `deb-systemd-helper${scope === "user" ? " --user" : ""}`;
const recordsOf = (scope) => `${shell_1.ROOT}/var/lib/systemd/deb-systemd-${scope === "user" ? "user-" : ""}helper-enabled`;
const eachUnit = (units, lines) => units.length > 0 && `for unit in ${(0, shell_1.wordsFor)(units.map(({ name }) => name))}; do\n${(0, shell_1.indented)(lines)}\ndone`;
function keepingDisabled(units, scope) {
    const helper = helperOf(scope);
    return eachUnit(units, [
        `${helper} debian-installed "$unit" && continue`,
        `case $(systemctl \${DPKG_ROOT:+--root="$DPKG_ROOT"} --${scope === "user" ? "global" : scope} is-enabled "$unit" 2>/dev/null) in disabled | masked) ;; *) continue ;; esac`,
        "# It is the administrator's choice, unless the old package never enabled it or its prerm has just disabled it.",
        `dpkg-query --control-show "$DPKG_MAINTSCRIPT_PACKAGE" postinst 2>/dev/null | grep -qE 'enable|preset' || continue`,
        `[ -z "$(find ${shell_1.ROOT}/etc/systemd/${scope} -maxdepth 1 -type d -newercc "$0")" ] || continue`,
        `${helper} update-state "$unit"`,
    ]);
}
function enabling(units, scope) {
    const helper = helperOf(scope);
    const enable = (condition) => [
        "# Packages from older tools mask their units when they are removed.",
        `${helper} unmask "$unit" >/dev/null`,
        `if ${condition}${helper} --quiet was-enabled "$unit"; then`,
        `\t${helper} enable "$unit" >/dev/null`,
        "else",
        `\t${helper} update-state "$unit" >/dev/null`,
        "fi",
    ];
    return [
        eachUnit(units.filter((unit) => unit.enable), enable("")),
        eachUnit(units.filter((unit) => !unit.enable), enable(`${helper} debian-installed "$unit" && `)),
    ];
}
function shielding(draft, units, scope) {
    const others = (0, shell_1.wordsFor)((0, control_fields_1.replacedPackages)(draft));
    return (others !== "" &&
        eachUnit(units, [
            `for package in ${others}; do`,
            `\tdpkg-query --control-show "$package" postrm 2>/dev/null | grep -qF "$unit" && true >${recordsOf(scope)}/"$unit".dsh-also`,
            "done",
        ]));
}
function forgetting(scope) {
    return [
        `command -v deb-systemd-helper >/dev/null && ${helperOf(scope)} purge "$unit" >/dev/null`,
        `name=$(printf %s "$unit" | sed 's/\\\\/\\\\\\\\/g; s/@\\./@*./')`,
        `find ${shell_1.ROOT}/etc/systemd/${scope} -type l \\( -path "*.wants/$name" -o -path "*.requires/$name" -o -lname "*/lib/systemd/${scope}/$name" \\) -delete 2>/dev/null`,
        `rm -f ${recordsOf(scope)}/*/"$unit"${scope === "system" ? ` ${shell_1.ROOT}/var/lib/systemd/timers/stamp-$name` : ""}`,
        `rmdir ${shell_1.ROOT}/etc/systemd/${scope}/*.wants ${shell_1.ROOT}/etc/systemd/${scope}/*.requires 2>/dev/null`,
    ];
}
const unlessInstalled = (scope) => `[ -e ${shell_1.ROOT}/usr/lib/systemd/${scope}/"$unit" ] || [ -e ${shell_1.ROOT}/lib/systemd/${scope}/"$unit" ] && continue`;
exports.unlessInstalled = unlessInstalled;
function addEnabling(draft, units, scope) {
    const { preinst, postinst, postrm } = draft.fragments;
    const installable = units.filter(units_1.isInstallable);
    const enabledByUs = installable.filter((unit) => unit.enable);
    if (enabledByUs.length)
        preinst.push((0, shell_1.tryDuring)("upgrade", [keepingDisabled(enabledByUs, scope)]));
    if (installable.length)
        postinst.push((0, shell_1.tryDuring)(shell_1.CONFIGURING, [...enabling(installable, scope), shielding(draft, installable, scope)]));
    const comment = `# A package that took the place of ${(0, text_1.shellWord)(draft.name)} may have the unit now.`;
    postrm.push((0, shell_1.tryDuring)("purge", [eachUnit(units, [comment, (0, exports.unlessInstalled)(scope), ...forgetting(scope)])]));
}


/***/ }),

/***/ 5236:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.warnOfFaults = warnOfFaults;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const files_1 = __nccwpck_require__(5044);
const programs_1 = __nccwpck_require__(2750);
const system_user_1 = __nccwpck_require__(4200);
const units_1 = __nccwpck_require__(7670);
function programFaults(draft, { text }) {
    const programs = [
        ...text.matchAll(/^[ \t]*Exec(?:Start|StartPre|StartPost)[ \t]*=[ \t]*[@:+!]*(\/[\w./+-]+)(?=\s|$)/gm),
    ];
    const isPackaged = (path) => draft.find(path) !== undefined || (0, files_1.isNamedProgram)(draft, path.slice(1));
    return (0, collections_1.unique)(programs.map(([, path = ""]) => node_path_1.posix.normalize(path))).flatMap((path) => {
        if (isPackaged(path))
            return [];
        const actual = ["/usr/bin", "/usr/sbin"].map((folder) => `${folder}/${node_path_1.posix.basename(path)}`).find(isPackaged);
        if (actual)
            return `runs ${path}, but the package has that program as ${actual}. Correct the unit`;
        return (0, programs_1.isOnBuilder)(draft, path) ? `runs ${path}, which is not in the package. Correct the unit` : [];
    });
}
function accountFaults(draft, { text, scope }) {
    const isDynamic = /^(1|yes|true|on)$/i.test((0, units_1.valuesIn)(text, "DynamicUser").at(-1) ?? "");
    const [user] = (0, units_1.valuesIn)(text, "User").slice(-1);
    if (scope === "user" || isDynamic || !user || user.includes("%") || (0, system_user_1.isAccountThere)(draft, user))
        return [];
    return [
        `runs as ${user}, an account that the package does not create. Unless a dependency does, add "system-user: ${user}"`,
    ];
}
function warnOfFaults(draft, units) {
    if (draft.controlFiles.has("preinst") || draft.controlFiles.has("postinst"))
        return;
    for (const unit of units)
        for (const fault of [...programFaults(draft, unit), ...accountFaults(draft, unit)])
            draft.warnings.push(`services: ${unit.name} ${fault}.`);
}


/***/ }),

/***/ 4297:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.withManager = withManager;
const shell_1 = __nccwpck_require__(9839);
const SYSTEMD_RUNS = '[ -z "${DPKG_ROOT:-}" ] && [ -d /run/systemd/system ]';
const COMMON = {
    pause: `# Stops those that run, and prints them with the running units that stop along with them.
pause() {
	for unit in $(running "$@"); do
		permitted restart "$unit" || continue
		echo "$unit"
		running $(manager show --value --property=RequiredBy,BoundBy,ConsistsOf -- "$unit")
		paused="\${paused:-} $unit"
	done
	invoke stop \${paused:-}
}`,
    resume: `# A socket cannot be started once its service runs.
resume() { for unit; do case $unit in $kind) manager start -- "$unit" ;; esac; done; }`,
    running: `running() { [ $# = 0 ] || manager list-units --plain --no-legend --full --state="\${states:-active,reloading}" -- "$@" | cut -d' ' -f1; }`,
};
const PERMITTED = `permitted() { [ ! -x /usr/sbin/policy-rc.d ] || { /usr/sbin/policy-rc.d "$2" "$1" >&2; [ $? != 101 ]; }; }`;
const FUNCTIONS = {
    system: {
        ...COMMON,
        invoke: `invoke() { [ $# = 1 ] || deb-systemd-invoke "$@" >/dev/null; }`,
        permitted: PERMITTED,
        manager: `manager() { systemctl --system "$@"; }`,
    },
    user: {
        ...COMMON,
        invoke: `invoke() {
	action=$1
	shift
	for unit; do
		manager is-enabled -- "$unit" 2>/dev/null | grep -q ^enabled || [ "$action" = stop ] || [ -n "$(running "$unit")" ] || continue
		permitted "$action" "$unit" && manager "$action" -- "$unit"
	done
}`,
        permitted: PERMITTED,
        manager: `manager() { systemctl --user --machine="$user@" "$@"; }`,
    },
};
const EACH_USER = `for user in $(systemctl list-units --plain --no-legend --state=active 'user@*.service' | sed 's/^user@\\([0-9]*\\).*/\\1/'); do`;
function withManager(scope, steps) {
    const body = steps.filter((step) => step !== false);
    const definitions = [];
    for (const [name, definition] of Object.entries(FUNCTIONS[scope])) {
        const call = new RegExp(`(^|[\\s(])${name} `, "m");
        if ([...body, ...definitions].some((text) => call.test(text.replace(/^#.*/gm, ""))))
            definitions.unshift(definition);
    }
    return [
        `${SYSTEMD_RUNS} || exit`,
        "set -f",
        ...definitions,
        ...(scope === "user" ? [EACH_USER, (0, shell_1.indented)(body), "done"] : body),
    ];
}


/***/ }),

/***/ 1978:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addRunning = addRunning;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const shell_1 = __nccwpck_require__(9839);
const managers_1 = __nccwpck_require__(4297);
const units_1 = __nccwpck_require__(7670);
const isSocket = ({ name }) => name.endsWith(".socket");
const servesEachConnection = ({ text }) => /^(1|yes|true|on)$/i.test((0, units_1.valuesIn)(text, "Accept").at(-1) ?? "");
function serviceOf(socket) {
    if (servesEachConnection(socket))
        return socket.name.replace(/(@.*)?\.socket$/, "@.service");
    return (0, units_1.valuesIn)(socket.text, "Service").at(-1)?.replace(/%i/i, "") ?? socket.name.replace(/socket$/, "service");
}
function planFor(units) {
    const sockets = units.filter(isSocket);
    const connections = sockets.filter(servesEachConnection).map(serviceOf);
    const left = new Set([...connections, ...units.filter((unit) => unit.restart === "false").map(({ name }) => name)]);
    const stopped = new Set(units.filter((unit) => unit.restart === "stop-first").map(({ name }) => name));
    const paired = [];
    for (const socket of sockets.filter((unit) => !servesEachConnection(unit))) {
        const pair = [socket.name, serviceOf(socket)];
        if (left.has(pair[1]))
            left.add(socket.name);
        else if (pair.some((name) => stopped.has(name)))
            for (const name of pair)
                stopped.add(name);
        else
            paired.push(...pair);
    }
    const touched = (names) => (0, collections_1.unique)(names).filter((name) => !left.has(name));
    return {
        stopped: touched(stopped),
        paired: touched(paired),
        restarted: units.filter(({ name }) => !left.has(name) && !stopped.has(name) && !paired.includes(name)),
    };
}
const patterns = (names) => (0, shell_1.wordsFor)(names.map(units_1.patternOf));
const namesOf = (units) => units.map(({ name }) => name);
const invoking = (action, units) => units.length > 0 && `invoke ${action} ${patterns(namesOf(units))}`;
const restartingIfRunning = (units) => units.length > 0 && `invoke restart $(running ${patterns(namesOf(units))})`;
const noteOf = ({ name }, scope) => `/run/${name}.paused-units${scope === "user" ? '."$user"' : ""}`;
function startingInstances(templates, note, scope) {
    const tests = templates.map(({ name }) => `-name ${patterns([name])}`).join(" -o ");
    const found = `$(find /etc/systemd/${scope} -mindepth 2 -type l \\( ${tests} \\) -printf '%f\\n' | sort -u)`;
    return templates.length > 0 && `[ -e ${note} ] || invoke start ${found}`;
}
function starting(units, { stopped, paired, restarted }, note, scope) {
    const isPausing = stopped.length + paired.length > 0;
    const templates = units.filter((unit) => unit.start && (0, units_1.isTemplate)(unit));
    const wanted = units.filter((unit) => unit.start && (0, units_1.isInstallable)(unit));
    const others = wanted.filter((unit) => !restarted.includes(unit));
    const plain = restarted.filter((unit) => unit.start && !(0, units_1.isTemplate)(unit));
    return [
        "manager daemon-reload",
        isPausing &&
            `was_running=$(${[stopped.length > 0 && `cat ${note} 2>/dev/null`, paired.length > 0 && `pause ${patterns(paired)}`].filter(Boolean).join("; ")})`,
        isPausing && "kind='*.socket' resume $was_running",
        invoking("start", others.filter(isSocket)),
        startingInstances(templates.filter(isSocket), note, scope),
        isPausing && "kind='*' resume $was_running",
        restartingIfRunning(restarted.filter((unit) => !plain.includes(unit))),
        plain.length > 0 &&
            [
                'if [ -n "${2:-}" ]; then',
                invoking("restart", plain),
                "else",
                "# A package that this one replaces may have left its process.",
                restartingIfRunning(plain),
                invoking("start", plain.filter(units_1.isInstallable)),
                "fi",
            ]
                .flatMap((line) => (line ? line.replace(/^(?=invoke|#)/, "\t") : []))
                .join("\n"),
        invoking("start", others.filter((unit) => !isSocket(unit))),
        startingInstances(templates.filter((unit) => !isSocket(unit)), note, scope),
    ];
}
function addRunning(draft, units, scope) {
    const { preinst, postinst, prerm, postrm } = draft.fragments;
    const [plan, note] = [planFor(units), noteOf(draft, scope)];
    const needsNote = plan.stopped.length > 0 || units.some((unit) => unit.start && (0, units_1.isTemplate)(unit));
    const step = (actions, steps) => (0, shell_1.tryDuring)(actions, (0, managers_1.withManager)(scope, steps));
    if (needsNote) {
        preinst.push(step("upgrade", [plan.stopped.length ? `(pause ${patterns(plan.stopped)}) >>${note}` : `touch ${note}`]));
        const resuming = ["'*.socket'", "'*'"].map((kind) => `kind=${kind} resume $(cat ${note} 2>/dev/null)`);
        postrm.push(step("abort-upgrade", [...(plan.stopped.length ? resuming : []), `rm -f ${note}`]));
    }
    postinst.push(step(shell_1.CONFIGURING, [...starting(units, plan, note, scope), needsNote && `rm -f ${note}`]));
    const names = (0, collections_1.unique)([...namesOf(units), ...units.filter(isSocket).map(serviceOf)]).sort((a, b) => Number(a.endsWith(".service")) - Number(b.endsWith(".service")));
    const isNamed = (name) => !name.includes("@.") && namesOf(units).includes(name);
    const [named, found] = [names.filter(isNamed), names.filter((name) => !isNamed(name))];
    prerm.push(step("remove", [
        named.length > 0 && `invoke stop ${patterns(named)}`,
        found.length > 0 && `invoke stop $(states=active,activating,reloading running ${patterns(found)})`,
    ]));
    postrm.push(step("remove|abort-upgrade", ["manager daemon-reload"]));
}


/***/ }),

/***/ 9649:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addServices = addServices;
const node_path_1 = __nccwpck_require__(6760);
const disk_1 = __nccwpck_require__(7838);
const earlier_units_1 = __nccwpck_require__(883);
const enabling_1 = __nccwpck_require__(3645);
const faults_1 = __nccwpck_require__(5236);
const running_1 = __nccwpck_require__(1978);
const units_1 = __nccwpck_require__(7670);
function warnOfUnnamedUnits(draft, units) {
    if (draft.controlFiles.has("postinst"))
        return;
    const named = units.map(units_1.unitPath);
    for (const item of draft.items.values()) {
        if (item.type !== "file" || !/^usr\/lib\/systemd\/system\/[^/@]+$/.test(item.path))
            continue;
        if (!named.includes(item.path) && (0, units_1.hasInstallSection)((0, disk_1.textOf)(item)))
            draft.warnings.push(`/${item.path} is only copied, so an upgrade leaves its old process running. Add "services: ${node_path_1.posix.basename(item.path)}", with enable=false if it should not start by itself.`);
    }
}
async function addServices(draft) {
    const units = await (0, units_1.readUnits)(draft);
    warnOfUnnamedUnits(draft, units);
    (0, faults_1.warnOfFaults)(draft, units);
    for (const scope of ["system", "user"]) {
        const own = units.filter((unit) => unit.scope === scope);
        if (own.length === 0)
            continue;
        (0, earlier_units_1.addEarlierUnits)(draft, scope);
        (0, enabling_1.addEnabling)(draft, own, scope);
        (0, running_1.addRunning)(draft, own, scope);
    }
}


/***/ }),

/***/ 5478:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.declarationsIn = declarationsIn;
exports.declaredAccounts = declaredAccounts;
exports.addSysusers = addSysusers;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const disk_1 = __nccwpck_require__(7838);
const shell_1 = __nccwpck_require__(9839);
function declarationsIn(draft, folder) {
    const place = new RegExp(`^(usr/lib|etc)/${folder}/[^/]+\\.conf$`);
    return [...draft.items.values()]
        .filter(({ type, path }) => type === "file" && place.test(path))
        .map((item) => ({
        item,
        name: node_path_1.posix.basename(item.path),
        lines: ((0, disk_1.textOf)(item).match(/^[ \t]*[^#\s].*/gm) ?? []).map((line) => line.trim().split(/\s+/)),
    }));
}
function declaredAccounts(draft) {
    return declarationsIn(draft, "sysusers.d")
        .flatMap(({ lines }) => lines)
        .flatMap(([type = "", name = "", group = ""]) => (type === "m" ? [name, group] : /^[ug]/.test(type) ? name : []));
}
function addSysusers(draft) {
    const files = declarationsIn(draft, "sysusers.d");
    if (files.length === 0)
        return;
    const accounts = declaredAccounts(draft);
    const ownsFiles = [...draft.items.values()].some((item) => [item.owner, item.group].some((name) => accounts.includes(name)));
    draft.needs[ownsFiles ? "Pre-Depends" : "Depends"].push("systemd | systemd-standalone-sysusers | systemd-sysusers");
    const early = files.map(({ item }) => {
        const lines = (0, disk_1.textOf)(item).match(/^[ \t]*[^#\s].*/gm) ?? [];
        return `printf '%s\\n' ${(0, shell_1.wordsFor)(lines)} | systemd-sysusers --replace=${(0, text_1.shellWord)(`/${item.path}`)} -`;
    });
    draft.fragments.preinst.push((0, shell_1.tryDuring)("install|upgrade", [
        '[ -z "${DPKG_ROOT:-}" ] && command -v systemd-sysusers >/dev/null || exit',
        ...early,
    ]));
    const names = (0, shell_1.wordsFor)(files.map(({ name }) => name));
    draft.fragments.postinst.push((0, shell_1.during)(shell_1.CONFIGURING, [`systemd-sysusers \${DPKG_ROOT:+--root="$DPKG_ROOT"} ${names}`]));
}


/***/ }),

/***/ 5809:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addTmpfiles = addTmpfiles;
const shell_1 = __nccwpck_require__(9839);
const sysusers_1 = __nccwpck_require__(5478);
function addTmpfiles(draft) {
    const names = (0, shell_1.wordsFor)((0, sysusers_1.declarationsIn)(draft, "tmpfiles.d").map(({ name }) => name));
    if (!names)
        return;
    draft.fragments.postinst.push((0, shell_1.tryDuring)(shell_1.CONFIGURING, [
        `command -v systemd-tmpfiles >/dev/null && systemd-tmpfiles \${DPKG_ROOT:+--root="$DPKG_ROOT"} --create ${names}`,
    ]));
}


/***/ }),

/***/ 7670:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.unitPath = exports.patternOf = exports.isInstallable = exports.isTemplate = exports.hasInstallSection = void 0;
exports.valuesIn = valuesIn;
exports.readUnits = readUnits;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const option_1 = (__nccwpck_require__(3657)["options/option"])();
const disk_1 = __nccwpck_require__(7838);
const mapping_1 = __nccwpck_require__(6161);
const UNIT_NAME = /^[\w:.\\-]+(@[\w:.\\-]*)?\.(service|socket|timer|path|target|mount|automount|swap|slice)$/;
function valuesIn(text, key) {
    return [...text.matchAll(new RegExp(`^[ \\t]*${key}[ \\t]*=(.*)$`, "gm"))].flatMap(([, value]) => (0, text_1.words)(value));
}
const hasInstallSection = (text) => /^\s*\[Install\]/m.test(text);
exports.hasInstallSection = hasInstallSection;
const isTemplate = ({ name }) => name.includes("@.");
exports.isTemplate = isTemplate;
const isInstallable = (unit) => (0, exports.hasInstallSection)(unit.text) && !(0, exports.isTemplate)(unit);
exports.isInstallable = isInstallable;
const patternOf = (name) => name.replace("@.", "@*.");
exports.patternOf = patternOf;
const unitPath = ({ scope, name }) => `usr/lib/systemd/${scope}/${name}`;
exports.unitPath = unitPath;
function readSettings(given) {
    const pieces = (name) => [given[name] ?? []].flat();
    const yesOrNo = (name) => (0, errors_1.about)(name, () => (0, option_1.flag)("").read(pieces(name)));
    return {
        isUser: yesOrNo("user"),
        enable: yesOrNo("enable") ?? true,
        start: yesOrNo("start") ?? true,
        restart: (0, errors_1.about)("restart", () => (0, option_1.choice)("", ["true", "false", "stop-first"]).read(pieces("restart"))) ?? "true",
    };
}
function packagedSource({ items }, scope, name) {
    const content = items.get((0, exports.unitPath)({ scope, name }))?.content;
    return typeof content === "string" ? content : undefined;
}
async function unitsOf(draft, line) {
    const { left, right, settings } = (0, mapping_1.parseMapping)(line, ["enable", "start", "restart", "user"]);
    const { isUser, ...behaviour } = readSettings(settings);
    const isPlaced = (scope) => packagedSource(draft, scope, (0, node_path_1.basename)(left)) !== undefined;
    const isPlacedForUsers = isPlaced("user") && (!isPlaced("system") || left.includes("systemd/user/"));
    const scope = (isUser ?? isPlacedForUsers) ? "user" : "system";
    const inPlace = (0, paths_1.isFile)(left) ? undefined : packagedSource(draft, scope, (0, node_path_1.basename)(left));
    return (inPlace ? [inPlace] : await (0, disk_1.filesMatching)(left)).map((source) => {
        const [name, text] = [right ?? (0, node_path_1.basename)(inPlace ? left : source), (0, text_1.readText)(source)];
        if (!UNIT_NAME.test(name))
            throw new errors_1.UserError(`${(0, errors_1.quote)(name)} is not the name of a systemd unit.`, 'Name it like hello.service, or write "PATH -> hello.service". Settings look like enable=false.');
        if (!/^\s*\[[A-Z]\w+\]/m.test(text))
            throw new errors_1.UserError(`${(0, errors_1.quote)(source)} has no section such as [Service].`);
        const unit = { name, text, scope, ...behaviour };
        const twin = draft.items.get((0, exports.unitPath)(unit));
        if (!twin || (typeof twin.content === "string" ? (0, text_1.readText)(twin.content) : (0, disk_1.textOf)(twin)) !== text)
            draft.addFile((0, exports.unitPath)(unit), text);
        return unit;
    });
}
async function readUnits(draft) {
    const units = new Map();
    await draft.each("services", async (line) => {
        for (const unit of await unitsOf(draft, line))
            units.set((0, exports.unitPath)(unit), unit);
    });
    return [...units.values()];
}


/***/ }),

/***/ 8072:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.versionInTag = versionInTag;
exports.withRevision = withRevision;
exports.withEpoch = withEpoch;
exports.toDebianVersion = toDebianVersion;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const VERSION_STARTS = [
    /^(\d+(?:[.:!+~_-].*)?)$/,
    /^\D*[-_@.](20\d\d-\d\d-\d\d.*)$/,
    /(?:^|[-_@])[vV]\.?(\d.*)$/,
    /[-_@](\d+\.\d.*)$/,
    /^[A-Za-z]+\.?(\d+\.\d.*)$/,
    /(?:^|[-_@])(\d.*)$/,
    /^[rb](\d+)$/,
];
const UNDOTTED = [
    /^20\d\d-\d\d-\d\d[T_]\d[\d_-]*Z?/,
    /^\d+(?:-\d+){2,}(?=$|[-._+])/,
    /^20\d\d-\d\d?-\d\d?(?=[a-z])/,
    /^20\d\d-(?:\d\d|[WwQq]\d\d?(?:[.-]\d+)*)$/,
    /^\d[\d.]*(?:_\d+)+/,
];
const BEFORE = "dev|alpha|beta|preview|pre|rc|cr|snapshot|nightly|canary";
const AFTER = "post|patch|hotfix|bugfix|fix|rev|sp";
const SUFFIX_RULES = [
    [/^[-.](final|ga|lts|release|stable)$/i, () => ""],
    [
        new RegExp(`^([-_.]?(${AFTER})|[-_][pr](?=\\d))[-_.]?\\d*(\\.dev\\d*)?$`, "i"),
        (suffix) => `+${pythonSteps(suffix)}`,
    ],
    [/^-[A-Za-z]/, (suffix) => `~${suffix.slice(1).replace(/[-_]/g, ".")}`],
    [/^[._]?dev\d*(\+.*)?$/i, (suffix) => `~~${pythonSteps(suffix)}`],
    [new RegExp(`^[._]?((${BEFORE})(?![a-z])|[abcm]\\d)[\\w.+]*$`, "i"), (suffix) => `~${pythonSteps(suffix)}`],
];
function pythonSteps(suffix) {
    return suffix
        .replace(/^[-_.]/, "")
        .replace(/^c(?=\d)/, "rc")
        .replace(/[-_]/g, ".")
        .replace(/\.(?=post\d)/, "+")
        .replace(/\.(?=dev\d)/, "~");
}
const NUMBERED_PRERELEASE = /(?:^|[-_@])v\d+\.\d+\.\d+-(0($|[.+-])|\d+(\.\d+)*\.[A-Za-z])|^\d+\.\d+\.\d+-0(\.\d+){2,}$/;
const COMMIT_ID = /^(-\d{8,14})?-(?=\d*[a-f])[\da-f]{7,40}$/;
function versionInTag(tag) {
    const [, epoch = "", path = ""] = /^(\d+[:!])?(.*)$/s.exec(tag) ?? [];
    const name = path.slice(path.lastIndexOf("/") + 1);
    const bare = VERSION_STARTS.map((start) => start.exec(name)?.[1]).find(Boolean);
    if (!bare)
        return undefined;
    const numbers = UNDOTTED.map((form) => form.exec(bare)?.[0]).find(Boolean) ?? "";
    const dotted = numbers.replace(/Z$/, "").replace(/[-_T]/g, ".") + bare.slice(numbers.length);
    const [, release = "", suffix = ""] = /^(\d+(?:\.\d+)*)(.*)$/s.exec(dotted) ?? [];
    const isNumberedPrerelease = NUMBERED_PRERELEASE.test(name) || COMMIT_ID.test(suffix);
    return epoch.replace("!", ":") + release + debianSuffix(suffix, isNumberedPrerelease, release);
}
function debianSuffix(suffix, isNumberedPrerelease, release) {
    if (isNumberedPrerelease)
        return `~${suffix.slice(1).replace(/[-_]/g, ".")}`;
    if (/^\d+\.\d+$/.test(release) && /^-dev[.\d]*$/i.test(suffix))
        return `~~${suffix.slice(1)}`;
    if (!release.includes(".") && /^[a-f\d]+$/.test(suffix))
        return suffix;
    const [, steps, revision = ""] = /^([^-]+)(-\d[^-]*)$/.exec(suffix) ?? [];
    if (steps)
        return debianSuffix(steps, false, release) + revision;
    const rule = SUFFIX_RULES.find(([pattern]) => pattern.test(suffix))?.[1];
    return rule
        ? rule(suffix)
        : suffix.replace(/^([^-]+)-([A-Za-z].*)$/, (_, a, b) => `${a}~${b.replace(/[-_]/g, ".")}`);
}
function withRevision(version, revision) {
    const own = (0, version_1.splitVersion)(version).revision;
    if (own && revision === undefined)
        return version;
    const base = own ? version.slice(0, -own.length - 1) + (/\+git\d{14}\..*/.exec(own)?.[0] ?? "") : version;
    return revision === "none" ? base : `${base}-${revision ?? "1"}`;
}
function withEpoch(version, epoch) {
    return epoch === undefined ? version : (epoch ? `${epoch}:` : "") + (0, version_1.withoutEpoch)(version);
}
function toDebianVersion(tag, revision) {
    const version = versionInTag(tag);
    if (!version)
        throw new errors_1.UserError(`${(0, errors_1.quote)(tag)} holds no version.`, 'Use a tag like v1.2.3, or give "version".');
    return withRevision((0, version_1.checkVersion)(version), revision);
}


/***/ }),

/***/ 3657:
/***/ ((module) => {

"use strict";
module.exports = require("./debship.cjs");

/***/ }),

/***/ 6874:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/smol-toml.cjs");

/***/ }),

/***/ 1593:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/tinyglobby.cjs");

/***/ }),

/***/ 3024:
/***/ ((module) => {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 8161:
/***/ ((module) => {

"use strict";
module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

"use strict";
module.exports = require("node:path");

/***/ }),

/***/ 7975:
/***/ ((module) => {

"use strict";
module.exports = require("node:util");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// This entry need to be wrapped in an IIFE because it uses a non-standard name for the exports (exports).
(() => {
var exports = __webpack_exports__;
exports["packaging/binary"] = () => __nccwpck_require__(1644);
exports["packaging/checks/run-checks"] = () => __nccwpck_require__(5842);
exports["packaging/content/layout"] = () => __nccwpck_require__(3641);
exports["packaging/content/mapping"] = () => __nccwpck_require__(6161);
exports["packaging/control-fields"] = () => __nccwpck_require__(2036);
exports["packaging/draft"] = () => __nccwpck_require__(6446);
exports["packaging/foreign/cargo-assets"] = () => __nccwpck_require__(4702);
exports["packaging/foreign/cargo-deb"] = () => __nccwpck_require__(9996);
exports["packaging/foreign/cargo-manifest"] = () => __nccwpck_require__(1554);
exports["packaging/foreign/nfpm"] = () => __nccwpck_require__(1563);
exports["packaging/foreign/nfpm-contents"] = () => __nccwpck_require__(3614);
exports["packaging/foreign/section"] = () => __nccwpck_require__(7689);
exports["packaging/foreign/translate"] = () => __nccwpck_require__(8840);
exports["packaging/helpers/completions"] = () => __nccwpck_require__(1848);
exports["packaging/helpers/desktop-files"] = () => __nccwpck_require__(1701);
exports["packaging/helpers/icons"] = () => __nccwpck_require__(6037);
exports["packaging/helpers/man-pages"] = () => __nccwpck_require__(7782);
exports["packaging/produce"] = () => __nccwpck_require__(6973);
exports["packaging/project"] = () => __nccwpck_require__(2572);
exports["packaging/reach/known-packages"] = () => __nccwpck_require__(8706);
exports["packaging/tag-version"] = () => __nccwpck_require__(8072);

})();

module.exports = __webpack_exports__;
/******/ })()
;