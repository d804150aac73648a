/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 9261:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.assembleAll = assembleAll;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const app_1 = __nccwpck_require__(4854);
const lay_out_1 = __nccwpck_require__(4550);
const open_1 = __nccwpck_require__(9897);
const platforms_1 = __nccwpck_require__(4133);
const recognise_1 = __nccwpck_require__(7116);
const assemble_1 = __nccwpck_require__(3069);
const program_1 = __nccwpck_require__(5642);
const describe_1 = __nccwpck_require__(5237);
async function addApp(draft, pattern, guess, reporter) {
    if ((0, program_1.isNodeProgram)(draft))
        return (0, program_1.addNodeProgram)(draft);
    const { description, folder, name } = draft;
    const tree = await (0, open_1.openApp)(pattern, folder, description.output);
    if ((0, open_1.isStagedRoot)(tree) && description.root === undefined) {
        description.root = tree.top;
        return;
    }
    const [app] = (0, app_1.appsIn)(tree, guess, { names: [name], withoutPlatform: (file) => (0, platforms_1.withoutPlatformWords)(file, name) });
    const notes = await (0, lay_out_1.layOut)((0, recognise_1.recognise)(app, await (0, open_1.takeCommands)(description, folder, tree)), draft);
    draft.warnings.push(...tree.warnings.map((warning) => `app: ${warning}`));
    for (const note of notes)
        reporter.info(note);
}
async function gather(recipe, circumstances) {
    const { project, architecture } = circumstances;
    const description = await (0, describe_1.describePackage)(recipe, circumstances);
    const { app } = description;
    return (0, assemble_1.gatherFiles)(description, project, app ? (draft) => addApp(draft, app, architecture, project.reporter) : undefined);
}
async function gatherFromGuess(recipe, guessed) {
    const guess = guessed.architecture;
    const first = await gather(recipe, guessed);
    const { architecture } = first;
    if (architecture === guess || !recipe.usesArchitectureVariable || recipe.value("architecture"))
        return first;
    if (architecture === "all")
        return gather(recipe.with("architecture", guess), guessed);
    const second = await gather(recipe, { ...guessed, architecture });
    if (second.architecture === architecture)
        return second;
    throw new errors_1.UserError(`architecture: the files that were chosen for ${architecture} are built for ${(0, errors_1.quote)(second.architecture)}.`, 'Set "architecture" to the architecture that you want to package.');
}
const aboutRecipe = (recipes, recipe, work) => recipes.length > 1 ? (0, errors_1.about)(recipe.title ?? `package ${recipes.indexOf(recipe) + 1}`, work) : work();
async function identifyAll(recipes, project, output) {
    const identities = [];
    for (const recipe of recipes.length > 1 ? recipes : []) {
        if (!recipe.title || recipe.title.includes("${"))
            continue;
        const architecture = recipe.value("architecture")?.name ?? (0, architectures_1.hostArchitecture)();
        identities.push(await aboutRecipe(recipes, recipe, () => (0, describe_1.identify)(recipe, { project, architecture, output })));
    }
    return identities;
}
async function assembleAll(recipes, project, output) {
    const all = [];
    const siblings = await identifyAll(recipes, project, output);
    for (const recipe of recipes) {
        const shown = all.find(({ architecture }) => architecture !== "all")?.architecture;
        const architecture = recipe.value("architecture")?.name ?? shown ?? (0, architectures_1.hostArchitecture)();
        const assemble = async () => (0, assemble_1.complete)(await gatherFromGuess(recipe, { project, architecture, output, siblings }), project);
        all.push(await aboutRecipe(recipes, recipe, assemble));
    }
    return all;
}


/***/ }),

/***/ 137:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.chooseBuilds = chooseBuilds;
exports.layersOfBuild = layersOfBuild;
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const build_1 = (__nccwpck_require__(3657)["options/build"])();
const by_distro_1 = (__nccwpck_require__(3657)["options/by-distro"])();
const recipe_1 = (__nccwpck_require__(3657)["options/recipe"])();
const resolve_1 = (__nccwpck_require__(3657)["options/resolve"])();
const targets_1 = __nccwpck_require__(8856);
function distroOfJob(distros) {
    const codename = process.env.DEBSHIP_JOB_DISTRO;
    const found = distros.filter((distro) => distro.codename === codename);
    return found.length ? found : distros;
}
function architecturesOf(layers, reporter) {
    const { "build-for": listed, "build-in": distros, cross } = (0, resolve_1.valuesOf)(build_1.RUN_OPTIONS, layers);
    const [first] = listed;
    if (!first || layers.direct.has("architecture"))
        return [];
    if (layers.direct.has("build-for"))
        return listed;
    const usual = new recipe_1.Recipe(layers.config.shared).value("architecture")?.name ?? (0, architectures_1.hostArchitecture)();
    if (listed.includes(usual))
        return [usual];
    if (first === "all" || cross || distros.length)
        return [first];
    reporter.warn(`"build-for" does not list ${usual}, so a tag builds no ${usual} package. This build is only a test of your options.`);
    return [];
}
function chooseBuilds(layers, reporter) {
    const values = (0, resolve_1.valuesOf)(build_1.RUN_OPTIONS, layers);
    const { all: distros, chosen } = (0, by_distro_1.distrosOf)(layers);
    const named = architecturesOf(layers, reporter);
    const fallback = new recipe_1.Recipe((0, resolve_1.givenOf)(layers)).value("architecture")?.name ?? (0, architectures_1.hostArchitecture)();
    const architectures = named.length ? named : [fallback];
    const { targets, notes } = (0, targets_1.planTargets)({ distros, architectures, chosen: distroOfJob(chosen) });
    if (!process.env.DEBSHIP_ARTIFACT_GROUP) {
        if (values["build-for"].length)
            (0, targets_1.planTargets)({ distros, architectures: values["build-for"] });
        for (const note of [...notes, ...(0, targets_1.uncheckedNotes)(distros, targets, values)])
            reporter.notice(note);
    }
    return targets.map((target) => {
        const options = new Map();
        if (named.length)
            options.set("architecture", [target.architecture]);
        if (named.length > 1 && !values["primary-architecture"])
            options.set("primary-architecture", [(0, targets_1.primaryArchitecture)(target, targets)]);
        return { target, options };
    });
}
function distroInPlaceOf({ config }) {
    const [listed] = (0, by_distro_1.distrosOf)({ direct: new Map(), config }).all;
    if (!listed || !(0, paths_1.isFile)("/etc/os-release"))
        return listed;
    const codename = /^VERSION_CODENAME="?(\w+)/m.exec((0, text_1.readText)("/etc/os-release"))?.[1];
    return distros_1.ALL_DISTROS.find((distro) => distro.codename === codename) ?? listed;
}
function layersOfBuild({ direct, config }, { target, options }) {
    const defaults = new Map();
    if (target.isForOneDistro) {
        defaults.set("test-in", (0, by_distro_1.distrosOf)({ direct, config }).all.map(({ codename }) => codename));
        defaults.set("suite", ["by-release"]);
    }
    const layers = {
        direct: new Map([...direct, ...options]),
        config: { ...config, shared: new Map([...defaults, ...config.shared]) },
    };
    return (0, by_distro_1.layersForDistro)(layers, target.distro ?? distroInPlaceOf(layers));
}


/***/ }),

/***/ 3211:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.runBuildCommand = runBuildCommand;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const folder_1 = (__nccwpck_require__(3657)["base/folder"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const git_1 = __nccwpck_require__(1235);
const run_1 = __nccwpck_require__(3908);
const toolchains_1 = __nccwpck_require__(6273);
function dependenciesFor(wanted, reporter) {
    const relations = (0, relations_1.formatRelations)(wanted);
    return {
        relations: wanted,
        aptWords: ["--no-remove", "satisfy", relations],
        async areInstalled() {
            if (!(0, process_1.hasTool)("apt-get")) {
                reporter.warn(`This machine has no apt, so debship cannot check that these build dependencies are installed: ${relations}.`);
                return true;
            }
            const { ok, stdout } = await (0, process_1.attempt)("apt-get", ["--simulate", "--no-install-recommends", "satisfy", relations]);
            return ok && !/^Inst /m.test(stdout);
        },
    };
}
function goArmLevel(architecture) {
    const level = { armhf: "6", armel: "5" }[architecture];
    return level && !process.env.GOARM ? { GOARM: level } : {};
}
async function topOfCheckout(folder) {
    return new folder_1.Folder((await (0, git_1.askGit)(["rev-parse", "--show-toplevel"], folder)) ?? folder.path);
}
async function runBuildCommand(request, reporter) {
    const { command, folder, variables, distro, mirror, output } = request;
    const architecture = variables.ARCHITECTURE === "all" ? (0, architectures_1.hostArchitecture)() : variables.ARCHITECTURE;
    const relations = (0, errors_1.about)("build-depends", () => (0, relations_1.forArchitecture)((0, relations_1.parseRelationLines)(request.buildDepends), architecture));
    await (0, toolchains_1.checkToolchains)(request.setup, folder, reporter);
    return (0, run_1.runBuild)({
        title: "build-command",
        command,
        folder,
        architecture,
        setup: request.setup,
        cross: request.cross && architecture !== (0, architectures_1.hostArchitecture)() ? "plain" : undefined,
        variables: { ...variables, ...goArmLevel(architecture) },
        dependencies: relations.length ? dependenciesFor(relations, reporter) : undefined,
        dependencyList: '"build-depends"',
        root: distro && { distro, mirror, top: await topOfCheckout(folder), checkout: { output } },
    }, reporter);
}


/***/ }),

/***/ 2984:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.chooseDebs = chooseDebs;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const deb_1 = (__nccwpck_require__(3657)["debian/deb"])();
const lfs_pointers_1 = __nccwpck_require__(9931);
async function chooseDebs(patterns, folder, { architecture, isPrimary, suffix }) {
    const paths = (0, collections_1.unique)((await Promise.all(patterns.map((pattern) => folder.filesMatching(pattern)))).flat());
    const debs = await Promise.all(paths.map((path) => (0, errors_1.about)(path, () => (0, deb_1.readDeb)(folder.at(path)))));
    if (!debs.some((deb) => [architecture, "all"].includes(deb.architecture)))
        throw new errors_1.UserError(`none of the packages is for ${architecture}. They are for: ${(0, collections_1.unique)(debs.map((deb) => deb.architecture)).join(", ")}.`, `Make your tool build for ${architecture}, or remove ${architecture} from "build-for".`);
    const takesAll = isPrimary || architecture === "all";
    const chosen = debs.filter((deb) => deb.architecture === architecture || (deb.architecture === "all" && takesAll));
    const twin = chosen.find((deb, at) => chosen.findIndex(({ name }) => name === deb.name) !== at);
    if (twin) {
        const twins = chosen.filter(({ name }) => name === twin.name).map(({ path }) => folder.shown(path));
        throw new errors_1.UserError(`there is more than one file of the package ${twin.name} for ${architecture}: ${twins.join(", ")}.`, 'Change "debs" so that it matches only one of them.');
    }
    const unmarked = chosen.find(({ version }) => !version.endsWith(suffix));
    if (unmarked) {
        throw new errors_1.UserError(`${unmarked.name} has the version ${unmarked.version}, which does not say which distro it is for.`, `Make your tool end the version with $DISTRO_SUFFIX, which is ${suffix} here, or list only one distro in "build-in".`);
    }
    for (const deb of chosen)
        await (0, lfs_pointers_1.refuseLfsPointersIn)(deb);
    return chosen.map(({ path }) => path);
}


/***/ }),

/***/ 7611:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.deliver = deliver;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
function withoutCopies(files) {
    const byName = new Map();
    for (const file of files) {
        const name = (0, node_path_1.basename)(file);
        const earlier = byName.get(name);
        if (!earlier)
            byName.set(name, file);
        else if ((0, bytes_1.fileDigest)("sha256", earlier) !== (0, bytes_1.fileDigest)("sha256", file)) {
            throw new errors_1.UserError(`Two builds made different files called ${name}.`, 'A package for "all" must have the same content in the build for each architecture.');
        }
    }
    return [...byName.values()];
}
function deliver(files, output) {
    const moves = withoutCopies(files).map((file) => ({
        file,
        partial: (0, node_path_1.join)(output, `.${(0, node_path_1.basename)(file)}.${process.pid}`),
        path: (0, node_path_1.join)(output, (0, node_path_1.basename)(file)),
    }));
    (0, node_fs_1.mkdirSync)(output, { recursive: true });
    for (const { file, partial } of moves) {
        (0, scratch_1.removeAtExit)(partial);
        (0, node_fs_1.copyFileSync)(file, partial);
    }
    for (const { partial, path } of moves)
        (0, node_fs_1.renameSync)(partial, path);
    return moves.map(({ path }) => path);
}


/***/ }),

/***/ 5237:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.identify = identify;
exports.describePackage = describePackage;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const staged_root_1 = __nccwpck_require__(4458);
const tag_version_1 = __nccwpck_require__(9558);
function nameOf(recipe, staged, { architecture, fallbackName }) {
    const given = recipe.value("name", architecture);
    if (given)
        return given;
    const stagedName = staged.get("Package");
    if (stagedName)
        return (0, errors_1.about)("root", () => (0, names_1.checkPackageName)(stagedName));
    const name = (0, context_1.currentRepository)()?.repo ?? recipe.firstProgram(architecture) ?? fallbackName;
    if (!name)
        throw new errors_1.UserError("name: it is required.", 'Set "name", or list a program in "binaries". The package then gets that program\'s name.');
    return (0, errors_1.about)("name", () => (0, names_1.checkPackageName)((0, names_1.toPackageName)(name)));
}
async function versionOf(recipe, staged, { project, architecture }) {
    const given = recipe.value("version", architecture);
    const revision = recipe.value("revision", architecture);
    const stagedVersion = given ? undefined : staged.get("Version");
    const version = await (0, errors_1.about)("version", async () => {
        if (!stagedVersion)
            return (0, tag_version_1.toDebianVersion)(given ?? (await project.defaultVersion()), revision);
        return (0, version_1.checkVersion)(revision ? (0, tag_version_1.withRevision)(stagedVersion, revision) : stagedVersion);
    });
    return (0, tag_version_1.withEpoch)(version, recipe.value("epoch")) + recipe.versionSuffix;
}
async function identify(recipe, circumstances) {
    const { project, architecture } = circumstances;
    const root = recipe.value("root", architecture);
    const staged = (0, errors_1.about)("root", () => (0, staged_root_1.readStagedControl)(project.folder, root));
    const name = nameOf(recipe, staged, circumstances);
    const version = await versionOf(recipe, staged, circumstances);
    return { name, version, architecture };
}
async function describePackage(recipe, circumstances) {
    const { output, siblings = [] } = circumstances;
    const identity = await identify(recipe, circumstances);
    return { ...recipe.describe(identity), output, siblings: siblings.filter(({ name }) => name !== identity.name) };
}


/***/ }),

/***/ 3190:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.declaredVersion = declaredVersion;
exports.foreignRecipe = foreignRecipe;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const recipe_1 = (__nccwpck_require__(3657)["options/recipe"])();
const cargo_deb_1 = __nccwpck_require__(3842);
const manifest_1 = __nccwpck_require__(3539);
const nfpm_1 = __nccwpck_require__(7056);
const section_1 = __nccwpck_require__(72);
const tag_version_1 = __nccwpck_require__(9558);
const environment_1 = __nccwpck_require__(6232);
const variables_1 = __nccwpck_require__(4615);
function declaredVersion({ tool, path }, folder) {
    const file = section_1.Section.read(path, folder);
    return (0, errors_1.about)(path, () => {
        if (tool === "nfpm") {
            const withoutVariables = (0, nfpm_1.expander)(() => "");
            return (0, nfpm_1.forDeb)(file).text("version")?.includes("$") ? undefined : (0, nfpm_1.nfpmVersion)(file, withoutVariables);
        }
        const crate = new manifest_1.Crate(path, folder);
        (0, cargo_deb_1.cargoDebName)(crate);
        return crate.text("version");
    });
}
function usualValue(name, { VERSION, ARCHITECTURE }) {
    if (/(^|_)(VERSION|SEMVER|TAG)$/.test(name))
        return VERSION;
    return /ARCH(ITECTURE)?$/.test(name) ? ARCHITECTURE : undefined;
}
function fromNfpm(file, folder, variables) {
    const environment = (0, environment_1.publicEnvironment)();
    const unset = new Set();
    const valueOf = (name) => {
        const value = environment[name] ?? usualValue(name, variables);
        if (value === undefined)
            unset.add(name);
        return value;
    };
    const translation = (0, nfpm_1.translateNfpm)(file, (0, nfpm_1.expander)(valueOf), folder, variables.VERSION);
    for (const name of unset)
        translation.warnings.push(`\${${name}} is not set, so it is empty.`);
    return translation;
}
function checkTag({ path }, declared, reporter) {
    const tag = (0, context_1.currentTag)();
    const tagged = tag && (0, tag_version_1.versionInTag)(tag);
    const stated = declared && (0, tag_version_1.versionInTag)(declared);
    if (tagged && stated && tagged !== stated)
        reporter.warn(`${path} says version ${stated}, but the tag is ${tag}. The package gets version ${stated}. To use another one, set "version".`);
}
function overlay(own, { given, contents }) {
    const merged = new Map([...given, ...own]);
    const conffiles = [...(given.get("conffiles") ?? []), ...(own.get("conffiles") ?? [])];
    if (conffiles.length)
        merged.set("conffiles", conffiles);
    if (given.get("architecture")?.[0] === "all")
        merged.set("architecture", ["all"]);
    if (/-\d[^-]*$/.test(own.get("version")?.join("") ?? "") && !own.has("revision"))
        merged.delete("revision");
    return new recipe_1.Recipe(merged, contents);
}
async function foreignRecipe(foreign, own, project, reporter) {
    const { path, tool } = foreign;
    const { folder } = project;
    const declared = own.has("version") ? undefined : declaredVersion(foreign, folder);
    const variables = await (0, variables_1.buildVariables)(new recipe_1.Recipe(own), project, declared);
    const file = section_1.Section.read(path, folder);
    const translation = (0, errors_1.about)(path, () => tool === "nfpm"
        ? fromNfpm(file, folder, variables)
        : (0, cargo_deb_1.translateCargoDeb)(new manifest_1.Crate(path, folder), variables.ARCHITECTURE, own.get("build-command")?.join("\n")));
    for (const sentence of translation.warnings)
        reporter.warn(`${path}: ${sentence}`);
    checkTag(foreign, declared, reporter);
    return overlay(own, translation);
}


/***/ }),

/***/ 7515:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.IN_MULTIARCH_FOLDER = void 0;
exports.findParts = findParts;
const node_path_1 = __nccwpck_require__(6760);
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const elf_1 = (__nccwpck_require__(3657)["distro/elf"])();
const disk_1 = __nccwpck_require__(3600);
exports.IN_MULTIARCH_FOLDER = /^usr\/lib\/\w+-linux-\w+\//;
const SHARED_OBJECT = /^usr\/lib(64|\/\w+-linux-\w+)?\/lib[^/]+\.so(\.[\w.]+)?$/;
const FOR_DEVELOPERS = [
    /^usr\/include\/|\.(h|hh|hpp|a|pc|cmake)$/,
    /^usr\/share\/(aclocal|cmake|devhelp|doc|gir-1\.0|gtk-doc|info|licenses|vala)\//,
    /^usr\/(?!(s?bin|games|lib\w*|share)\/)/,
    /^usr\/share\/man\/man[237]\w*\//,
    /^usr\/(bin\/[^/]+-config|share\/man\/man1\/[^/]+-config\.1(\.gz)?)$/,
];
const FOR_PROGRAMS = [
    /^(usr\/)?(s?bin|games|lib\/systemd)\//,
    /^usr\/share\/(man|applications|icons|pixmaps|metainfo|bash-completion|zsh|fish)\//,
];
function listInstalled(folder) {
    const items = [...(0, disk_1.itemsInside)(folder, "")];
    const parents = new Set(items.map(({ path }) => node_path_1.posix.dirname(path)));
    const isWanted = ({ type, path }) => type === "directory" ? !parents.has(path) && /^(etc|var)\/./.test(path) : !/^usr\/lib.*\.la$/.test(path);
    return items.filter(isWanted).map((item) => ({
        ...item,
        elf: item.type === "file" ? (0, deb_writer_1.withContent)(item, (source) => (0, elf_1.readElf)(source, item.path.endsWith(".a"))) : undefined,
    }));
}
function namesOf(soname) {
    const [name = "", version = ""] = soname.split(/\.so(?:\.|$)/);
    const separator = version && /\d$/.test(name) ? "-" : "";
    const stem = version ? name : name.replace(/-\d[\d.]*$/, "");
    return { stem: (0, names_1.toPackageName)(stem), packageName: (0, names_1.toPackageName)(name + separator + version) };
}
function findLibraries(installed) {
    const libraries = new Map();
    for (const file of installed) {
        if (!file.elf || !SHARED_OBJECT.test(file.path))
            continue;
        const name = node_path_1.posix.basename(file.path);
        const soname = file.elf.soname ?? name;
        const isLinkerName = (each) => each.path.endsWith(".so") && node_path_1.posix.basename(each.path) !== soname;
        const isOwnLink = (each) => each.type === "symlink" &&
            node_path_1.posix.dirname(each.path) === node_path_1.posix.dirname(file.path) &&
            (node_path_1.posix.basename(each.path) === soname || (!isLinkerName(each) && node_path_1.posix.basename(each.target ?? "") === name));
        const hasTwin = installed.some((each) => each !== file && each.elf?.soname === soname);
        if (isLinkerName(file) && hasTwin)
            continue;
        const earlier = libraries.get(soname)?.files ?? [];
        const files = [...new Set([...earlier, file, ...installed.filter(isOwnLink)])];
        libraries.set(soname, { soname, ...namesOf(soname), files });
    }
    return [...libraries.values()];
}
function findParts(folder) {
    const installed = listInstalled(folder);
    const libraries = findLibraries(installed);
    const taken = new Set(libraries.flatMap(({ files }) => files));
    const parts = { libraries, development: [], programs: [], plugins: [], data: [] };
    for (const file of installed.filter((each) => !taken.has(each))) {
        const matches = (pattern) => pattern.test(file.path);
        const isCompiledProgram = file.elf !== undefined && file.path.startsWith("usr/bin/");
        if (!isCompiledProgram && [SHARED_OBJECT, ...FOR_DEVELOPERS].some(matches))
            parts.development.push(file);
        else if (FOR_PROGRAMS.some(matches))
            parts.programs.push(file);
        else if (file.elf ?? matches(exports.IN_MULTIARCH_FOLDER))
            parts.plugins.push(file);
        else
            parts.data.push(file);
    }
    return parts;
}


/***/ }),

/***/ 7896:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findRequired = findRequired;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const libraries_1 = (__nccwpck_require__(3657)["distro/libraries"])();
const disk_1 = __nccwpck_require__(3600);
function requiredModules(file) {
    const lists = [...(0, disk_1.textOf)(file).matchAll(/^Requires(?:\.private)?:(.*)/gm)].map(([, list = ""]) => list);
    return (0, text_1.words)(lists.join(" ").replace(/[<>=!]+\s*[^\s,]+|\$\{.*?\}|,/g, " "));
}
function findRequired(development, buildDepends) {
    const files = development.filter(({ type }) => type === "file");
    const descriptions = files.filter(({ path }) => path.endsWith(".pc"));
    const own = descriptions.map(({ path }) => node_path_1.posix.basename(path, ".pc"));
    const modules = (0, collections_1.unique)(descriptions.flatMap(requiredModules)).filter((name) => !own.includes(name));
    const headers = files.filter(({ path }) => /\.(h|hh|hpp)$/.test(path));
    const depthOf = ({ path }) => path.split("/").length;
    const top = Math.min(...headers.map(depthOf));
    const included = headers
        .filter((file) => depthOf(file) === top)
        .flatMap((file) => (0, disk_1.textOf)(file).match(/(?<=^#\s*include\s*<)[^>]+/gm) ?? [])
        .filter((header) => !files.some(({ path }) => path.endsWith(`/${header}`)));
    const packageOf = (name) => (0, libraries_1.buildPackageFor)(name) ?? buildDepends.find((each) => each === `lib${name.toLowerCase().replace(/^lib/, "")}-dev`);
    const ofHeaders = included.map(libraries_1.buildPackageOfHeader).filter((name) => name && buildDepends.includes(name));
    return {
        packages: (0, collections_1.unique)([...modules.map(packageOf), ...ofHeaders].filter(collections_1.isDefined)),
        unknown: modules.filter((name) => !packageOf(name)),
    };
}


/***/ }),

/***/ 3590:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.splitLibrary = splitLibrary;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const recipe_1 = (__nccwpck_require__(3657)["options/recipe"])();
const parts_1 = __nccwpck_require__(7515);
const requires_1 = __nccwpck_require__(7896);
const stage_1 = __nccwpck_require__(7104);
const FOR_EACH = (0, text_1.words)(`version revision epoch architecture architecture-exempt maintainer homepage license priority
  changelog copyright shlibdeps strip compression`);
const exactly = (name) => `${name} (= \${version})`;
const itemsOf = (given, option) => (given.get(option) ?? [])
    .join(",")
    .split(/[,\n]/)
    .map((item) => item.trim())
    .filter(Boolean);
const isForDevelopers = (relation) => /^\S+-dev\b/.test(relation);
function sameIfPossible(files) {
    const mayDiffer = ({ elf, path }) => elf !== undefined || /^usr\/(bin|lib|lib64|libexec)\//.test(path);
    return files.filter(mayDiffer).every(({ path }) => parts_1.IN_MULTIARCH_FOLDER.test(path)) ? "same" : undefined;
}
function mainLibrary(libraries, stem) {
    return libraries.find((each) => each.stem === stem) ?? libraries.toSorted((a, b) => a.stem.length - b.stem.length)[0];
}
function piecesOf(parts, name, required, hasPrograms) {
    const named = `lib${name.replace(/^lib|-dev$/g, "")}`;
    const main = mainLibrary(parts.libraries, named);
    const stem = name.startsWith("lib") ? named : (main?.stem ?? named);
    const data = main && parts.data.length ? `${stem}-common` : undefined;
    const runtime = parts.libraries.map((library) => {
        const files = library === main ? [...library.files, ...parts.plugins] : library.files;
        const depends = data ? [`${data} (>= \${version})`] : [];
        const multiArch = sameIfPossible(files);
        return { name: library.packageName, files, section: "libs", role: "shared library", multiArch, depends };
    });
    const onRuntime = runtime.map((piece) => exactly(piece.name));
    const rest = main ? [] : [...parts.plugins, ...parts.data];
    const forDevelopers = hasPrograms ? parts.development : [...parts.development, ...parts.programs, ...rest];
    const isCompiled = main !== undefined || forDevelopers.some(({ elf, path }) => elf ?? parts_1.IN_MULTIARCH_FOLDER.test(path));
    const pieces = [];
    if (hasPrograms) {
        const files = [...parts.programs, ...rest];
        const own = name.startsWith("lib") && name !== `${stem}-bin` ? `${stem}-bin` : name;
        const role = own === name ? undefined : "programs";
        pieces.push({ name: own, files, section: "utils", role, multiArch: "foreign", depends: onRuntime });
    }
    pieces.push({
        name: `${stem}-dev`,
        files: forDevelopers,
        section: "libdevel",
        role: "development files",
        multiArch: isCompiled ? sameIfPossible(forDevelopers) : "foreign",
        depends: [...onRuntime, ...required],
    }, ...runtime);
    if (data)
        pieces.push({ name: data, files: parts.data, section: "libs", role: "data", multiArch: "foreign", depends: [] });
    return pieces;
}
function optionsOf(piece, given, isFirst, app) {
    const options = new Map([...given].filter(([name]) => name !== "app" && (isFirst || FOR_EACH.includes(name))));
    const set = (name, ...values) => values.length && options.set(name, values);
    const description = given.get("description")?.join("\n") ?? (0, context_1.currentEvent)().repository?.description;
    const fields = options.get("fields") ?? [];
    const own = isFirst ? itemsOf(given, "depends").filter((item) => !isForDevelopers(item)) : [];
    set("name", piece.name);
    set("root", (0, stage_1.stage)(piece.files, app));
    if (description)
        set("description", description.trim().replace(/\.?$/m, piece.role ? ` (${piece.role})` : ""));
    if (piece.section !== "utils" || !options.has("section"))
        set("section", piece.section);
    if (piece.multiArch && !/^multi-arch:/im.test(fields.join("\n")))
        set("fields", ...fields, `Multi-Arch: ${piece.multiArch}`);
    options.delete("depends");
    set("depends", ...piece.depends, ...own);
    if (!piece.files.some(({ elf }) => elf) && !options.has("binaries"))
        options.delete("strip");
    return options;
}
function warnOfMissingVersions({ libraries }, reporter) {
    for (const { soname } of libraries.filter((library) => !/\.so\.|-\d[\d.]*\.so$/.test(library.soname)))
        reporter.warn(`app: ${soname} has no version in its SONAME, so a release that changes its interface will break the programs that use it. Link it with -Wl,-soname,${soname}.1`);
}
function splitLibrary(given, folder, reporter) {
    const recipe = new recipe_1.Recipe(given);
    const wanted = recipe.value("architecture")?.name;
    const app = recipe.value("app", wanted ?? (0, architectures_1.hostArchitecture)());
    if (app === undefined || recipe.has("root") || !folder.isFolder((0, node_path_1.join)(app, "usr/include")))
        return undefined;
    const parts = (0, errors_1.about)("app", () => (0, parts_1.findParts)(folder.at(app)));
    const all = [...parts.libraries.flatMap(({ files }) => files), ...parts.development, ...parts.programs];
    const architecture = wanted ?? all.find(({ elf }) => elf)?.elf?.architectures[0];
    const name = recipe.value("name", architecture) ?? (0, context_1.currentRepository)()?.repo ?? parts.libraries[0]?.stem;
    if (!name || !parts.development.some(({ path }) => path.startsWith("usr/include/")))
        return undefined;
    const buildDepends = itemsOf(given, "build-depends").flatMap(text_1.words);
    const { packages, unknown } = (0, requires_1.findRequired)(parts.development, buildDepends);
    const stated = itemsOf(given, "depends").filter(isForDevelopers);
    if (unknown.length && stated.length === 0)
        reporter.warn(`app: its pkg-config file requires ${unknown.join(", ")}. Add the -dev package of each to "depends". debship makes them dependencies of the library's own -dev package.`);
    warnOfMissingVersions(parts, reporter);
    const hasPrograms = recipe.has("binaries") || parts.programs.some(({ path }) => /(^|\/)(s?bin|games)\//.test(path));
    const pieces = piecesOf(parts, (0, names_1.toPackageName)(name), [...stated, ...packages], hasPrograms);
    const needsArchitecture = architecture ?? all.some(({ path }) => parts_1.IN_MULTIARCH_FOLDER.test(path));
    const shared = needsArchitecture
        ? new Map([["architecture", [architecture ?? (0, architectures_1.hostArchitecture)()]], ...given])
        : given;
    return pieces.map((piece, at) => optionsOf(piece, shared, at === 0, app));
}


/***/ }),

/***/ 7104:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.stage = stage;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
function withoutStaging(text, app) {
    const staging = `/${node_path_1.posix.normalize(app).replace(/^\/|\/$/g, "")}/usr`;
    return text.replace(/\/[^\s=]*/g, (path) => path.includes(staging) ? `/usr${path.slice(path.indexOf(staging) + staging.length)}` : path);
}
function stage(files, app) {
    const root = (0, scratch_1.scratchFolder)();
    for (const { path, target, content, modeOnDisk } of files) {
        const place = (0, node_path_1.join)(root, path);
        (0, node_fs_1.mkdirSync)((0, node_path_1.dirname)(place), { recursive: true });
        if (target) {
            (0, node_fs_1.symlinkSync)((0, file_system_1.linkTarget)(path, withoutStaging(target, app)), place);
            continue;
        }
        if (typeof content !== "string")
            (0, node_fs_1.mkdirSync)(place);
        else if (path.endsWith(".pc"))
            (0, node_fs_1.writeFileSync)(place, withoutStaging((0, node_fs_1.readFileSync)(content, "utf8"), app));
        else
            (0, node_fs_1.copyFileSync)(content, place);
        (0, node_fs_1.chmodSync)(place, modeOnDisk);
    }
    return root;
}


/***/ }),

/***/ 1290:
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
exports.filesToKeep = filesToKeep;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const folder_1 = (__nccwpck_require__(3657)["base/folder"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const build_1 = (__nccwpck_require__(3657)["options/build"])();
const recipe_1 = (__nccwpck_require__(3657)["options/recipe"])();
const resolve_1 = (__nccwpck_require__(3657)["options/resolve"])();
const toolchains_1 = (__nccwpck_require__(3657)["options/toolchains"])();
const write_1 = __nccwpck_require__(4658);
const project_1 = __nccwpck_require__(9946);
const binaries_1 = __nccwpck_require__(9261);
const recipes_1 = __nccwpck_require__(2889);
const variables_1 = __nccwpck_require__(4615);
function checkCombination(layers, folder) {
    const { source, debs, output, "build-in": distros, "build-command": command } = (0, resolve_1.valuesOf)(build_1.RUN_OPTIONS, layers);
    const { foreign, packages } = layers.config;
    if (folder.isFile(output))
        throw new errors_1.UserError(`output: ${(0, errors_1.quote)(output)} is a file, but it must be a folder.`);
    if (distros.length && !source && !command)
        throw new errors_1.UsageError('"build-in" needs "build-command" or "source".', "Without them there is nothing to build.");
    if (source && (0, resolve_1.givenOf)(layers).has("app"))
        throw new errors_1.UsageError('"app" cannot be used with "source".', 'Remove "source", and build the app with "build-command".');
    if (source && packages.length)
        throw new errors_1.UsageError('"packages" cannot be used with "source".', "Describe several packages in the project's debian/ folder.");
    if (foreign && packages.length)
        throw new errors_1.UserError(`"packages" cannot be used with ${foreign.path}, which describes a single package.`);
    const content = ["source", "app", "binaries", "files", "root"].find((name) => (0, resolve_1.givenOf)(layers).has(name));
    if (debs.length && (content ?? foreign ?? packages.length))
        throw new errors_1.UsageError(`"debs" cannot be used with "${content ?? (foreign ? "config" : "packages")}".`, "debship does not change the packages that another tool has made. Remove one of the two options.");
}
const suffixOf = ({ distro, isForOneDistro }) => (distro && isForOneDistro ? (0, distros_1.versionSuffix)(distro) : "");
async function runCommand(command, target, layers, folder, reporter) {
    const values = (0, resolve_1.valuesOf)(build_1.RUN_OPTIONS, layers);
    const { foreign } = layers.config;
    const declared = foreign && (await Promise.resolve().then(() => __importStar(__nccwpck_require__(3190)))).declaredVersion(foreign, folder);
    const variables = await (0, variables_1.buildVariables)(new recipe_1.Recipe((0, resolve_1.givenOf)(layers)), await project_1.Project.open(folder, reporter), declared);
    const ofDistro = target.distro && { DISTRO: target.distro.codename, DISTRO_SUFFIX: suffixOf(target) };
    const request = {
        command,
        folder,
        variables: { ...variables, ...ofDistro },
        buildDepends: values.source ? [] : values["build-depends"],
        distro: values.source ? undefined : target.distro,
        cross: values.cross && !values.source,
        setup: (0, toolchains_1.wantedToolchains)(values),
        mirror: values.mirror,
        output: values.output,
    };
    return (await Promise.resolve().then(() => __importStar(__nccwpck_require__(3211)))).runBuildCommand(request, reporter);
}
function matrixIndex() {
    const { index, total } = (0, context_1.matrixPlace)();
    return total > 1 ? index : undefined;
}
function isPrimary(architecture, layers) {
    const primary = (0, resolve_1.valuesOf)(build_1.RUN_OPTIONS, layers)["primary-architecture"];
    return primary ? primary === architecture : !matrixIndex();
}
async function handOn(target, layers, folder) {
    const architecture = new recipe_1.Recipe((0, resolve_1.givenOf)(layers)).value("architecture")?.name ?? (0, architectures_1.hostArchitecture)();
    const job = { architecture, isPrimary: isPrimary(architecture, layers), suffix: suffixOf(target) };
    const { chooseDebs } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(2984)));
    return (0, errors_1.about)("debs", () => chooseDebs((0, resolve_1.valuesOf)(build_1.RUN_OPTIONS, layers).debs, folder, job));
}
async function makePackages(target, layers, place, reporter) {
    const values = (0, resolve_1.valuesOf)(build_1.RUN_OPTIONS, layers);
    const { source, debs, output } = values;
    if (debs.length)
        return { files: await handOn(target, layers, place.folder), needs: new Map(), layers };
    const project = await project_1.Project.open(place.folder, reporter);
    const recipes = await (0, recipes_1.recipesOf)(layers, project, reporter);
    if (source) {
        const { buildFromSource } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(8774)));
        const distro = target.distro ?? values["build-in"][0];
        const request = {
            ...values,
            "build-in": distro,
            versionSuffix: distro ? (0, distros_1.versionSuffix)(target.insteadOf ?? distro) : "",
            setup: (0, toolchains_1.wantedToolchains)(values),
            source,
            matrixIndex: matrixIndex(),
            recipe: recipes[0] ?? new recipe_1.Recipe(),
        };
        return { files: await buildFromSource(request, project, reporter), needs: new Map(), layers };
    }
    const marked = recipes.map((recipe) => recipe.withSuffix(suffixOf(target)));
    const written = await (0, write_1.writePackages)(await (0, binaries_1.assembleAll)(marked, project, output), reporter, place.libraries);
    return {
        files: written.map(({ path }) => path),
        needs: new Map(written.map(({ path, needs }) => [path, needs])),
        layers,
    };
}
async function produce(target, readLayers, reporter) {
    const folder = new folder_1.Folder();
    const layers = await readLayers(folder);
    checkCombination(layers, folder);
    const command = (0, resolve_1.valuesOf)(build_1.RUN_OPTIONS, layers)["build-command"];
    if (!command)
        return makePackages(target, layers, { folder }, reporter);
    const place = await runCommand(command, target, layers, folder, reporter);
    const afterwards = await readLayers(place.folder);
    checkCombination(afterwards, place.folder);
    return makePackages(target, afterwards, place, reporter);
}
function filesToKeep(target, { files, layers }) {
    if (!target.insteadOf || isPrimary(target.architecture, layers))
        return files;
    return files.filter((file) => !(0, node_path_1.basename)(file).endsWith("_all.deb"));
}


/***/ }),

/***/ 2889:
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
exports.recipesOf = recipesOf;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const suggest_1 = (__nccwpck_require__(3657)["base/suggest"])();
const recipe_1 = (__nccwpck_require__(3657)["options/recipe"])();
const resolve_1 = (__nccwpck_require__(3657)["options/resolve"])();
const split_1 = __nccwpck_require__(3590);
function listedRecipes({ direct, config }) {
    const nameOf = (given) => (given.get("name") ?? config.shared.get("name"))?.join("").trim();
    const wanted = direct.get("name")?.join("").trim();
    const chosen = config.packages.filter((entry) => !wanted || nameOf(entry) === wanted);
    if (wanted && chosen.length === 0)
        throw (0, suggest_1.unknownName)("package in the config file called", wanted, config.packages.map(nameOf).filter(collections_1.isDefined));
    return chosen.map((entry) => {
        const given = new Map([...config.shared, ...entry, ...direct]);
        if (new recipe_1.Recipe(entry).value("architecture")?.name === "all")
            given.set("architecture", ["all"]);
        return new recipe_1.Recipe(given);
    });
}
function needsNameAsDescription(layers, recipe, folder) {
    if (process.env.GITHUB_ACTIONS || recipe.has("description") || (0, resolve_1.givenOf)(layers).has("source"))
        return false;
    const hasHomepage = layers.config.shared.has("homepage") || (layers.config.foreign && recipe.has("homepage"));
    return Boolean(hasHomepage) && !folder.isFile(`${recipe.value("root") ?? ""}/DEBIAN/control`);
}
async function recipesOf(layers, project, reporter) {
    const { foreign, packages } = layers.config;
    if (packages.length)
        return listedRecipes(layers);
    const given = (0, resolve_1.givenOf)(layers);
    const recipe = foreign
        ? await (await Promise.resolve().then(() => __importStar(__nccwpck_require__(3190)))).foreignRecipe(foreign, given, project, reporter)
        : new recipe_1.Recipe(given);
    const isUndescribed = needsNameAsDescription(layers, recipe, project.folder);
    if (isUndescribed)
        reporter.warn("There is no \"description\". On GitHub, the repository's description is used. This build uses the package's name instead.");
    const ofLibrary = foreign || given.has("source") ? undefined : (0, split_1.splitLibrary)(given, project.folder, reporter);
    const recipes = ofLibrary?.map((each) => new recipe_1.Recipe(each)) ?? [recipe];
    return isUndescribed ? recipes.map((each) => each.with("description", "${name}")) : recipes;
}


/***/ }),

/***/ 292:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.adviceOnArchitecture = adviceOnArchitecture;
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const ports_1 = (__nccwpck_require__(3657)["distro/ports"])();
const processors_1 = (__nccwpck_require__(3657)["distro/processors"])();
const emulator_1 = __nccwpck_require__(7628);
const UNMET = /not installable|unmet dependencies|Packages need to be removed/i;
const MISSING_LIBRARY = /cannot find -l|skipping incompatible|fatal error: \S+\.h\w*: No such file|Package .* not found/;
const MISSING_RUST_TARGET = /can't find crate for `(std|core)`/;
function adviceOnArchitecture(log, job) {
    const { architecture, cross, root } = job;
    if (architecture === (0, architectures_1.hostArchitecture)())
        return undefined;
    if (!cross) {
        const hasLostRust = root && /This machine's rust does not run/.test(log) && /cargo: .*not found/.test(log);
        return hasLostRust
            ? `To build for ${architecture} with this machine's Rust, add this line: cross: true`
            : undefined;
    }
    if (MISSING_RUST_TARGET.test(log))
        return `Rust needs its standard library for ${architecture}. Run: rustup target add ${(0, processors_1.processorOf)(architecture).rust}\nWith the distro's own Rust, add libstd-rust-dev to ${job.dependencyList}.`;
    if (!root && MISSING_LIBRARY.test(log))
        return `The libraries of ${architecture} are installed only in a clean root. Add this line: build-in: ${(0, ports_1.oldestWith)(architecture)?.codename ?? "sid"}`;
    if (root && UNMET.test(log))
        return `Check the names in ${job.dependencyList}. If a build tool needs a library on this machine, write it as NAME:native. If a package cannot be installed for two architectures at once, set "cross: false".`;
    return (0, emulator_1.adviceOnEmulator)(log);
}


/***/ }),

/***/ 3385:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.toolchainFor = exports.compilerPackage = void 0;
exports.addArchitecture = addArchitecture;
exports.forTarget = forTarget;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const sources_1 = (__nccwpck_require__(3657)["distro/indexes/sources"])();
const RUNTIME = ["libc6-dev", "libstdc++6", "libatomic1", "libgomp1"];
const compilerPackage = (architecture) => `g++-${(0, architectures_1.toolPrefix)(architecture).replace("_", "-")}`;
exports.compilerPackage = compilerPackage;
function restricted(sources, architecture) {
    return sources
        .replace(/^deb +(?:\[(?![^\]]*arch=)([^\]]*)\] *|(?![[ ]))/gm, `deb [arch=${architecture} $1] `)
        .replace(/^Architectures:.*\n/gim, "")
        .replace(/^Types:.*/gim, `$&\nArchitectures: ${architecture}`);
}
const withoutSecurityUpdates = (target) => `
if grep -qs '^Label: Debian-Security' /var/lib/apt/lists/*Release &&
  ! ls /var/lib/apt/lists/*-security_*_binary-${target}_Packages* >/dev/null 2>&1; then
  printf 'Package: *\\nPin: release l=Debian-Security\\nPin-Priority: -1\\n\\nPackage: *\\nPin: release l=Debian\\nPin-Priority: 1001\\n' >/etc/apt/preferences.d/cross
  apt-get -qqy --allow-downgrades dist-upgrade
fi`;
async function addArchitecture(root, kind, target, reporter) {
    await root.ask("rm -f /etc/apt/sources.list /etc/apt/sources.list.d/*");
    for (const architecture of [kind.architecture, target]) {
        for (const [name, text] of await (0, sources_1.sourcesOf)({ ...kind, architecture }, reporter))
            await root.putText(`/etc/apt/sources.list.d/${architecture}-${name}`, restricted(text, architecture));
    }
    const { ok, output } = await root.run(`dpkg --add-architecture ${target}\napt-get -qq --error-on=any update`);
    if (!ok)
        throw new errors_1.UserError(`The archive of ${(0, distros_1.distroTitle)(kind.distro)} for ${target} cannot be read:\n${(0, process_1.lastLines)(output, 5)}`, 'Check the network and "mirror".');
    await root.ask(withoutSecurityUpdates(target));
}
function isLibrary(name, known) {
    if (known?.get("Multi-Arch") === "foreign" || known?.get("Architecture") === "all")
        return false;
    return known?.get("Multi-Arch") === "same" || name.endsWith("-dev");
}
async function forTarget(root, relations, target) {
    if (relations.length === 0)
        return [];
    const names = (0, collections_1.unique)(relations.flat().map(({ name }) => name));
    const shown = await root.ask(`apt-cache show --no-all-versions ${names.join(" ")} 2>/dev/null || true`);
    const known = new Map((0, control_1.parseStanzas)(shown).map((stanza) => [stanza.get("Package"), stanza]));
    const qualified = (relation) => !relation.qualifier && isLibrary(relation.name, known.get(relation.name))
        ? { ...relation, qualifier: target }
        : relation;
    return relations.map((alternatives) => alternatives.map(qualified));
}
const toolchainFor = (target) => [
    [{ name: (0, exports.compilerPackage)(target) }],
    ...RUNTIME.map((name) => [{ name, qualifier: target }]),
];
exports.toolchainFor = toolchainFor;


/***/ }),

/***/ 1513:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.goSettings = void 0;
exports.crossSettings = crossSettings;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const processors_1 = (__nccwpck_require__(3657)["distro/processors"])();
const exporting = (variables) => Object.entries(variables)
    .map(([name, value]) => `export ${name}="${value}"`)
    .join("\n");
const WRAP = String.raw `wrap() { printf '#!/bin/sh\n%s\n' "$2" >"$cross/bin/$1" && chmod 755 "$cross/bin/$1"; }`;
function compilers(architecture) {
    const target = (0, architectures_1.toolPrefix)(architecture);
    const own = (0, architectures_1.toolPrefix)((0, architectures_1.hostArchitecture)());
    const missing = `No C compiler for ${architecture} is installed. Install it: sudo apt-get install g++-${target.replace("_", "-")}`;
    return String.raw `for name in gcc g++; do wrap $name "echo '${missing}' >&2; exit 1"; done
for tool in /usr/bin/${target}-*; do
  [ ! -x "$tool" ] || wrap "${"${tool#/usr/bin/" + target + "-}"}" "exec $tool \"\$@\""
done
cp "$cross/bin/gcc" "$cross/bin/cc"
cp "$cross/bin/g++" "$cross/bin/c++"
for tool in /usr/bin/clang /usr/bin/clang++ /usr/bin/clang-[0-9]* /usr/bin/clang++-[0-9]*; do
  [ ! -x "$tool" ] || wrap "$(basename "$tool")" "exec $tool --target=${target} \"\$@\""
done
# This machine's compilers must still find its own assembler and linker.
for name in gcc g++; do wrap ${own}-$name "PATH=/usr/bin:/bin exec $name \"\$@\""; done
wrap uname 'PATH=/usr/bin:/bin uname "$@" | sed s/${(0, processors_1.processorOf)((0, architectures_1.hostArchitecture)()).uname}/${(0, processors_1.processorOf)(architecture).uname}/g'
${exporting({ CC: "$cross/bin/gcc", CXX: "$cross/bin/g++", CC_FOR_BUILD: `$cross/bin/${own}-gcc`, CXX_FOR_BUILD: `$cross/bin/${own}-g++` })}
# Without the target's own pkg-config, this machine's must at least not offer its own libraries.
[ -e "$cross/bin/pkg-config" ] || [ ! -x /usr/bin/pkg-config ] ||
  wrap pkg-config 'PKG_CONFIG_LIBDIR=/usr/lib/${(0, architectures_1.multiarchTuple)(architecture) ?? ""}/pkgconfig:/usr/share/pkgconfig exec /usr/bin/pkg-config "$@"'
${exporting({ PKG_CONFIG: "pkg-config", PKG_CONFIG_FOR_BUILD: "/usr/bin/pkg-config", AR: "ar", STRIP: "strip" })}
if echo 'int main(void) { return 0; }' | "$CC" -x c -o "$cross/probe" - 2>/dev/null && "$cross/probe" 2>/dev/null
then cannot_run=false; else cannot_run=true; fi`;
}
const autotools = (architecture) => `echo 'cross_compiling=maybe' >"$cross/config.site"
${exporting({ host_alias: (0, architectures_1.toolPrefix)(architecture), CONFIG_SITE: "$cross/config.site" })}`;
const cmake = (architecture) => `cat >"$cross/toolchain.cmake" <<END
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR ${(0, processors_1.processorOf)(architecture).uname})
set(CMAKE_CROSSCOMPILING $cannot_run)
END
export CMAKE_TOOLCHAIN_FILE="$cross/toolchain.cmake"`;
function meson(architecture) {
    const { meson: family, uname, isBigEndian } = (0, processors_1.processorOf)(architecture);
    return String.raw `cat >"$cross/meson.ini" <<END
[host_machine]
system = 'linux'
cpu_family = '${family}'
cpu = '${uname}'
endian = '${isBigEndian ? "big" : "little"}'
[binaries]
cmake = 'cmake'
[properties]
needs_exe_wrapper = $cannot_run
[built-in options]
libdir = 'lib/${(0, architectures_1.multiarchTuple)(architecture) ?? ""}'
END
if real=$(command -v meson); then
  wrap meson "case \$1 in
  ${MESON_COMMANDS.join(" | ")}) exec '$real' \"\$@\" ;;
  *) exec '$real' \"\$@\" --cross-file '$cross/meson.ini' ;;
esac"
fi`;
}
const MESON_COMMANDS = "compile configure devenv dist env2mfile format help init install introspect reprotest rewrite subprojects test wrap -v --version --internal".split(" ");
const goSettings = (architecture) => exporting({ GOARCH: (0, processors_1.processorOf)(architecture).go, CGO_ENABLED: "${CGO_ENABLED:-1}" });
exports.goSettings = goSettings;
function rust(architecture) {
    const target = (0, processors_1.processorOf)(architecture).rust;
    const linkerFor = (triple) => `CARGO_TARGET_${triple.toUpperCase().replaceAll("-", "_")}_LINKER`;
    const variables = {
        CARGO_BUILD_TARGET: target,
        [linkerFor(target)]: "$CC",
        [linkerFor((0, processors_1.processorOf)((0, architectures_1.hostArchitecture)()).rust)]: "$CC_FOR_BUILD",
        HOST_CC: "$CC_FOR_BUILD",
        HOST_CXX: "$CXX_FOR_BUILD",
        HOST_AR: "/usr/bin/ar",
        HOST_PKG_CONFIG: "$PKG_CONFIG_FOR_BUILD",
    };
    return String.raw `${exporting(variables)}
cat >"$cross/link-results" <<'END'
find "$1" ${'${CARGO_TARGET_DIR:+"$CARGO_TARGET_DIR"}'} -path '*/${target}/*/.fingerprint' -prune 2>/dev/null | while read -r mark; do
  profile=$(dirname "$mark")
  native=$(dirname "$(dirname "$profile")")/$(basename "$profile")
  mkdir -p "$native"
  find "$profile" -mindepth 1 -maxdepth 1 ! -name '.*' ! -name deps ! -name incremental -exec cp -alf -t "$native" {} +
done
END
if real=$(command -v cargo); then
  wrap cargo "'$real' \"\$@\" && sh '$cross/link-results' '$(git rev-parse --show-toplevel 2>/dev/null || pwd)'"
fi`;
}
function crossSettings(architecture, folder) {
    return [
        `cross=${(0, text_1.shellWord)(folder)}\nmkdir -p "$cross/bin"`,
        WRAP,
        compilers(architecture),
        autotools(architecture),
        cmake(architecture),
        meson(architecture),
        (0, exports.goSettings)(architecture),
        rust(architecture),
        'export PATH="$cross/bin:$PATH"\n',
    ].join("\n");
}


/***/ }),

/***/ 6880:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.executionIfAny = executionIfAny;
exports.addRustTarget = addRustTarget;
exports.addCompiler = addCompiler;
exports.withEmulator = withEmulator;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const host_1 = (__nccwpck_require__(3657)["distro/host"])();
const processors_1 = (__nccwpck_require__(3657)["distro/processors"])();
const emulator_1 = __nccwpck_require__(7628);
const packages_1 = __nccwpck_require__(3385);
async function executionIfAny(target, reporter) {
    try {
        return await (0, emulator_1.executionOf)(target, reporter);
    }
    catch (error) {
        if (!(error instanceof errors_1.UserError))
            throw error;
        return { isEmulated: true, personality: [] };
    }
}
async function addRustTarget({ command, folder }, target, reporter) {
    const usesRust = /\b(cargo|rustc) /.test(command) || folder.isFile("Cargo.toml");
    if (!usesRust || !(0, host_1.isRunner)() || !(0, process_1.hasTool)("rustup"))
        return;
    const onLine = (line) => reporter.info(line);
    await (0, process_1.attempt)("rustup", ["target", "add", (0, processors_1.processorOf)(target).rust], { cwd: folder.path, onLine });
}
async function addCompiler({ command }, target, reporter) {
    if ((0, host_1.isRunner)() && !command.includes("CGO_ENABLED=0"))
        await (0, host_1.needPackage)((0, packages_1.compilerPackage)(target), (0, process_1.hasTool)(`${(0, architectures_1.toolPrefix)(target)}-g++`), reporter);
}
async function withEmulator(target, reporter) {
    const { registration } = await executionIfAny(target, reporter);
    if (!registration || (0, emulator_1.hasOwnEmulator)(target) || !(0, process_1.hasTool)("unshare"))
        return [];
    const back = `unshare --map-user=${process.getuid?.() ?? 0} --map-group=${process.getgid?.() ?? 0}`;
    const script = `${registration}\n[ -e /proc/sys/fs/binfmt_misc/register ] && exec ${back} "$@"`;
    const words = ["--map-root-user", "--mount", "sh", "-c", script, "sh"];
    return (await (0, process_1.attempt)("unshare", [...words, "true"])).ok ? ["unshare", ...words] : [];
}


/***/ }),

/***/ 9865:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.diagnose = diagnose;
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const MISSING_FILES = [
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
async function diagnose(log, { dependencyList: field, root }) {
    const toolchain = /\b(go|cargo|node|npm|dotnet|zig|bun|deno): command not found/.exec(log)?.[1];
    if (toolchain && (!root || root.checkout))
        return `Install ${toolchain} on this machine. In a workflow, the option "setup" installs it.`;
    for (const missing of MISSING_FILES) {
        const name = missing.signs.map((sign) => sign.exec(log)?.[1]).find(Boolean);
        if (!name)
            continue;
        const owner = await packageFor(missing, name);
        const fix = owner
            ? `Add ${owner} to ${field}.`
            : `Add its package to ${field}. To find the package, run: apt-file search ${missing.file(name)}`;
        return `The ${missing.kind} ${name} is missing. ${fix}`;
    }
    if (log.includes("dh_usrlocal:"))
        return "The project installs into /usr/local, which a Debian package must not do. Make its install target use $(PREFIX).";
    return /Unable to locate package|not installable|unmet dependencies/i.test(log)
        ? `Check the names and versions in ${field}.`
        : undefined;
}


/***/ }),

/***/ 6232:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.publicEnvironment = publicEnvironment;
exports.withRunnerFiles = withRunnerFiles;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const secrets_1 = (__nccwpck_require__(3657)["base/secrets"])();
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
    const variables = watch(process.env.GITHUB_ENV);
    const folders = watch(process.env.GITHUB_PATH);
    const result = await work();
    for (const [, name = "", plain, , long] of variables().matchAll(/^(\w+)(?:=(.*)|<<(.+)\n([^]*?)\n\3)$/gm))
        process.env[name] = plain ?? long;
    process.env.PATH = [...folders().split("\n").reverse(), process.env.PATH].filter(Boolean).join(node_path_1.delimiter);
    return result;
}


/***/ }),

/***/ 3395:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.runInRoot = runInRoot;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const folder_1 = (__nccwpck_require__(3657)["base/folder"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const ports_1 = (__nccwpck_require__(3657)["distro/ports"])();
const git_1 = __nccwpck_require__(1235);
const build_root_1 = __nccwpck_require__(7936);
const clean_root_1 = __nccwpck_require__(1443);
const export_libraries_1 = __nccwpck_require__(2927);
const packages_1 = __nccwpck_require__(3385);
const settings_1 = __nccwpck_require__(1513);
const this_machine_1 = __nccwpck_require__(6880);
const environment_1 = __nccwpck_require__(6232);
const job_1 = __nccwpck_require__(6386);
const toolchains_1 = __nccwpck_require__(6273);
const CERTIFICATES = "/etc/ssl/certs/ca-certificates.crt";
const OF_THIS_MACHINE = (0, text_1.oneOf)(String.raw `LANG LANGUAGE LC_\w+ PATH USER LOGNAME SHLVL CC CXX NODE_OPTIONS BASH\w* SHELLOPTS`);
const isCompiled = (path) => (0, node_fs_1.existsSync)(path) &&
    (0, node_fs_1.lstatSync)(path).isFile() &&
    (0, bytes_1.withSource)(path, (file) => file.read(0, 4)).toString("latin1") === "\x7fELF";
async function skippedIn(top, output) {
    const ignored = process.env.GITHUB_ACTIONS ? [] : ((await (0, git_1.listIgnored)(top)) ?? []);
    const paths = [".debship", (0, node_path_1.relative)(top.path, output), ...ignored].map((path) => path.replace(/\/$/, ""));
    return paths.filter((path) => !/^\.{0,2}(\/|$)/.test(path));
}
async function staleAmong(paths, top) {
    const tracked = new Set(await (0, git_1.listGitFiles)(top));
    return paths.filter((path) => !tracked.has(path) && !path.startsWith(".git/") && isCompiled(top.at(path)));
}
async function pack(job, { top, checkout }) {
    const archive = (0, scratch_1.scratchPath)();
    const list = (0, scratch_1.scratchPath)();
    const skipped = checkout ? await skippedIn(top, (0, node_path_1.resolve)(job.folder.path, checkout.output)) : [];
    (0, node_fs_1.writeFileSync)(list, (0, text_1.linesOf)(skipped.map((path) => `./${path}`)));
    const exclusions = ["--anchored", "--no-wildcards", `--exclude-from=${list}`];
    const names = await (0, process_1.run)("tar", ["-cvf", archive, "--quoting-style=literal", ...exclusions, "-C", top.path, "."]);
    const paths = names.split("\n").map((name) => name.slice(2));
    return { archive, stale: checkout ? await staleAmong(paths, top) : [] };
}
function environmentScript(variables) {
    const travels = ([name, value]) => /^[A-Za-z]\w*$/.test(name) && !OF_THIS_MACHINE.test(name) && !value.startsWith("/");
    const own = { ...variables, NODE_EXTRA_CA_CERTS: CERTIFICATES, SSL_CERT_FILE: CERTIFICATES, PIP_CERT: CERTIFICATES };
    return [...Object.entries((0, environment_1.publicEnvironment)()).filter(travels), ...Object.entries(own)]
        .map(([name, value]) => (value === undefined ? `unset ${name}\n` : `export ${name}=${(0, text_1.shellWord)(value)}\n`))
        .join("");
}
async function installing(inside, { dependencies, cross, architecture }) {
    const apt = (words) => (0, clean_root_1.quietApt)(words.map(text_1.shellWord).join(" "));
    const asGiven = dependencies ? apt(dependencies.aptWords) : "";
    if (!cross)
        return asGiven;
    const sorted = await (0, packages_1.forTarget)(inside, dependencies?.relations ?? [], architecture);
    const satisfying = apt(["--no-remove", "satisfy", (0, relations_1.formatRelations)([...(0, packages_1.toolchainFor)(architecture), ...sorted])]);
    return dependencies?.relations ? satisfying : `${satisfying}\n${asGiven}`;
}
function targetSettings({ cross, architecture }) {
    if (cross === "plain")
        return (0, settings_1.crossSettings)(architecture, "/opt/cross");
    return cross || architecture === (0, architectures_1.hostArchitecture)() ? "" : `${(0, settings_1.goSettings)(architecture)}\n`;
}
function scriptFor(job, below, installation, toolchains) {
    return `cd /results/project
xargs -0r touch -d @1 </work/stale
cd ./${(0, text_1.shellWord)(below || ".")}
${installation}
[ ! -f /work/certificates ] || cat /work/certificates >>${CERTIFICATES}
${toolchains}(. /work/environment; exec bash ${job_1.BASH_FLAGS.join(" ")} /work/command)
cd /results/project
rm -rf .git
${(0, export_libraries_1.exportLibraries)(job.architecture)}`;
}
async function runInRoot(job, root, reporter) {
    const { top, checkout, distro, mirror } = root;
    const kind = { distro, mirror, architecture: job.cross ? (0, architectures_1.hostArchitecture)() : job.architecture };
    if (job.cross)
        (0, ports_1.needArchitecture)(distro, job.architecture);
    const below = (0, node_path_1.relative)(top.path, job.folder.path);
    const { archive, stale } = await pack(job, root);
    const toolchains = checkout
        ? await (0, toolchains_1.carryToolchains)(job.command, job.folder, job.setup)
        : { archives: {}, script: "" };
    const results = (0, scratch_1.scratchFolder)();
    const withRoot = checkout ? build_root_1.withBuildRoot : clean_root_1.withCleanRoot;
    const { ok, output } = await withRoot(kind, reporter, async (inside) => {
        if (job.cross) {
            await inside.alsoRun(await (0, this_machine_1.executionIfAny)(job.architecture, reporter));
            await (0, packages_1.addArchitecture)(inside, kind, job.architecture, reporter);
        }
        await inside.putText("/work/command", `${job.command}\n`);
        await inside.putText("/work/stale", stale.map((path) => `./${path}\0`).join(""));
        await inside.putText("/work/environment", environmentScript(job.variables) + targetSettings(job));
        if (checkout && (0, paths_1.isFile)(CERTIFICATES))
            await inside.putFile("/work/certificates", CERTIFICATES);
        await inside.putArchive("/results/project", archive);
        for (const [place, file] of Object.entries(toolchains.archives))
            await inside.putArchive(place, file);
        const script = scriptFor(job, below, await installing(inside, job), toolchains.script);
        const ran = await inside.run(script, { onLine: (line) => reporter.info(line) });
        if (ran.ok)
            await inside.takeResults(results);
        return ran;
    });
    const copy = (0, node_path_1.join)(results, "project");
    (0, node_fs_1.mkdirSync)(copy, { recursive: true });
    if (top.has(".git"))
        (0, node_fs_1.symlinkSync)(top.at(".git"), (0, node_path_1.join)(copy, ".git"));
    return { ok, output, folder: new folder_1.Folder((0, node_path_1.join)(copy, below)), libraries: (0, node_path_1.join)(results, "libraries") };
}


/***/ }),

/***/ 6386:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.BASH_FLAGS = void 0;
exports.BASH_FLAGS = ["--noprofile", "--norc", "-eo", "pipefail"];


/***/ }),

/***/ 9807:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.runOnHost = runOnHost;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const cache_1 = (__nccwpck_require__(3657)["base/cache"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const host_1 = (__nccwpck_require__(3657)["distro/host"])();
const settings_1 = __nccwpck_require__(1513);
const this_machine_1 = __nccwpck_require__(6880);
const environment_1 = __nccwpck_require__(6232);
const job_1 = __nccwpck_require__(6386);
async function prepareCross(job, reporter) {
    const { architecture, folder } = job;
    await (0, this_machine_1.addCompiler)(job, architecture, reporter);
    const place = (0, node_path_1.join)((0, cache_1.cacheFolder)("cross"), `${architecture}-${(0, bytes_1.sha256)(folder.path).slice(0, 12)}`);
    const settings = `export QEMU_LD_PREFIX=/usr/${(0, architectures_1.toolPrefix)(architecture)}\n${(0, settings_1.crossSettings)(architecture, place)}`;
    return [...(await (0, this_machine_1.withEmulator)(architecture, reporter)), "sh", "-ec", `${settings}exec "$@"`, "sh"];
}
async function runOnHost(job, reporter) {
    const { command, folder, variables, dependencies } = job;
    if (dependencies && !(await dependencies.areInstalled()))
        await (0, host_1.aptGet)(dependencies.aptWords, "the build dependencies", reporter, folder.path);
    const script = (0, scratch_1.scratchPath)();
    (0, node_fs_1.writeFileSync)(script, `${command}\n`);
    const cleared = Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined]));
    const env = { ...cleared, ...(0, environment_1.publicEnvironment)(), ...variables };
    const lines = [];
    const onLine = (line) => {
        lines.push(line);
        reporter.info(line);
    };
    const [tool, ...args] = [...(job.cross ? await prepareCross(job, reporter) : []), "bash", ...job_1.BASH_FLAGS, script];
    const { ok } = await (0, environment_1.withRunnerFiles)(() => (0, process_1.attempt)(tool, args, { cwd: folder.path, env, onLine }));
    return { ok, output: lines.join("\n"), folder };
}


/***/ }),

/***/ 3908:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.runBuild = runBuild;
const node_util_1 = __nccwpck_require__(7975);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const advice_1 = __nccwpck_require__(292);
const this_machine_1 = __nccwpck_require__(6880);
const diagnose_1 = __nccwpck_require__(9865);
const in_root_1 = __nccwpck_require__(3395);
const on_host_1 = __nccwpck_require__(9807);
async function runWhereAsked(job, reporter) {
    if (job.cross === "plain")
        await (0, this_machine_1.addRustTarget)(job, job.architecture, reporter);
    if (!job.root)
        return (0, on_host_1.runOnHost)(job, reporter);
    try {
        return await (0, in_root_1.runInRoot)(job, job.root, reporter);
    }
    catch (error) {
        if (error instanceof errors_1.UserError)
            error.message += '\nTo build without a clean root, set "build-in: host".';
        throw error;
    }
}
async function runBuild(job, reporter) {
    const { ok, output, ...workplace } = await runWhereAsked(job, reporter);
    if (ok)
        return workplace;
    const log = (0, node_util_1.stripVTControlCharacters)(output);
    throw new errors_1.UserError(`${job.title} failed:\n${(0, process_1.lastLines)(log, 12)}`.trim(), (0, advice_1.adviceOnArchitecture)(log, job) ?? (await (0, diagnose_1.diagnose)(log, job)));
}


/***/ }),

/***/ 7835:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.TOOLCHAINS = void 0;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
function installedIn(home, program, parts = ["."]) {
    if (!home || !(0, node_fs_1.existsSync)(home))
        return undefined;
    return { program: (0, node_path_1.join)(home, program), parts: parts.map((part) => (0, node_path_1.join)(home, part)) };
}
function onPath(program) {
    const found = (process.env.PATH ?? "").split(node_path_1.delimiter).find((folder) => (0, paths_1.isFile)((0, node_path_1.join)(folder, program)));
    return found && (0, node_fs_1.realpathSync)((0, node_path_1.join)(found, program));
}
const singleFile = (program) => installedIn(program && (0, node_path_1.dirname)(program), (0, node_path_1.basename)(program), [(0, node_path_1.basename)(program)]);
const NODE_PROGRAMS = ["npm/bin/npm-cli.js", "npm/bin/npx-cli.js", "corepack/dist/corepack.js"];
exports.TOOLCHAINS = [
    {
        name: "go",
        signs: { words: /\b(go|goreleaser) /, manifest: "go.mod" },
        probe: ["go", "version"],
        locate: async (ask) => installedIn(await ask("go", "env", "GOROOT"), "bin/go", ["bin", "pkg", "src", "lib", "go.env", "VERSION"]),
    },
    {
        name: "rust",
        signs: { words: /\b(cargo|rustc) /, manifest: "Cargo.toml" },
        probe: ["rustc", "--version"],
        async locate(ask) {
            const home = await ask("rustc", "--print", "sysroot");
            return (0, node_fs_1.existsSync)(home) && (0, node_fs_1.realpathSync)(home) !== "/usr"
                ? installedIn(home, "bin/rustc", ["bin", "lib"])
                : undefined;
        },
    },
    {
        name: "node",
        signs: { words: /\b(node|np[mx]|pnpm|yarn|corepack) /, manifest: "package.json" },
        probe: ["node", "--version"],
        locate: async (ask) => installedIn(await ask("node", "--print", "path.join(process.execPath, '../..')"), "bin/node", [
            "LICENSE",
            "bin/node",
            "include/node",
            "lib/node_modules/npm",
            "lib/node_modules/corepack",
        ]),
        prepare: (bin) => NODE_PROGRAMS.map((path) => {
            const target = (0, node_path_1.join)(bin, "../lib/node_modules", path);
            return `[ ! -f ${target} ] || ln -s ${target} ${bin}/${(0, node_path_1.basename)(path).replace(/(-cli)?\.js$/, "")}`;
        }),
    },
    {
        name: "java",
        probe: ["java", "-version"],
        async locate(ask) {
            const home = /java\.home = (.*)/.exec(await ask("java", "-XshowSettings:properties", "-version"))?.[1];
            return installedIn(home?.replace(/\/jre$/, ""), "bin/java", [
                "bin",
                "conf",
                "include",
                "jmods",
                "jre",
                "lib",
                "release",
            ]);
        },
    },
    {
        name: "gradle",
        partOf: "java",
        probe: ["gradle", "--version"],
        locate: () => Promise.resolve(installedIn(onPath("gradle")?.replace(/\/bin\/gradle$/, ""), "bin/gradle", ["bin", "lib"])),
    },
    {
        name: "maven",
        partOf: "java",
        probe: ["mvn", "--version"],
        locate: async (ask) => installedIn(/Maven home: (.*)/.exec(await ask("mvn", "--version"))?.[1], "bin/mvn"),
    },
    {
        name: "dotnet",
        probe: ["dotnet", "--version"],
        locate: async (ask) => installedIn(/\[(.*)\/sdk\]/.exec(await ask("dotnet", "--list-sdks"))?.[1], "dotnet"),
        prepare: (bin) => [`export DOTNET_ROOT=${bin} DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1`],
    },
    {
        name: "zig",
        probe: ["zig", "version"],
        async locate(ask) {
            const settings = await ask("zig", "env");
            const path = (key) => new RegExp(`${key}"? *[:=] *"(.*)"`).exec(settings)?.[1];
            const program = path("zig_exe");
            const library = path("lib_dir");
            return program && library ? { program, parts: [program, library] } : undefined;
        },
    },
    {
        name: "bun",
        probe: ["bun", "--version"],
        locate: async (ask) => singleFile(await ask("bun", "--print", "process.execPath")),
        prepare: (bin) => [`ln -sf bun ${bin}/bunx`],
    },
    {
        name: "deno",
        probe: ["deno", "--version"],
        locate: async (ask) => singleFile(await ask("deno", "eval", "console.log(Deno.execPath())")),
    },
];


/***/ }),

/***/ 6273:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.carryToolchains = carryToolchains;
exports.checkToolchains = checkToolchains;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const toolchain_list_1 = __nccwpck_require__(7835);
function asking(project) {
    return async (tool, ...args) => {
        if (!(0, process_1.hasTool)(tool))
            return "";
        const { ok, stdout, stderr } = await (0, process_1.attempt)(tool, args, { cwd: project.path });
        return ok ? stdout.trim() || stderr.trim() : "";
    };
}
async function ownLibraries(program, ask) {
    const found = [...(await ask("ldd", program)).matchAll(/=> (\/\S+)/g)].map((match) => (0, node_path_1.resolve)(match[1] ?? ""));
    return found.filter((path) => !/^(\/usr)?\/lib(32|64)?\/([^/]+-linux-[^/]+\/)?[^/]+$/.test(path));
}
function commonFolder(program, paths) {
    let folder = (0, node_path_1.dirname)(program);
    while (folder !== node_path_1.sep && paths.some((path) => (0, node_path_1.relative)(folder, path).startsWith("..")))
        folder = (0, node_path_1.dirname)(folder);
    return folder;
}
async function pack(found, project) {
    const { program } = found;
    const parts = found.parts.map((part) => (0, node_path_1.resolve)(project.path, part)).filter((part) => (0, node_fs_1.existsSync)(part));
    const isInside = (path) => parts.some((part) => path.startsWith(`${part}${node_path_1.sep}`));
    const libraries = (await ownLibraries(program, asking(project))).filter((path) => !isInside(path));
    const all = [...parts, ...libraries];
    const top = commonFolder(program, all);
    const file = (0, scratch_1.scratchPath)();
    const names = all.map((path) => `./${(0, node_path_1.relative)(top, path)}`);
    await (0, process_1.run)("tar", ["-chf", file, "--owner=0", "--group=0", "--ignore-failed-read", "-C", top, ...names]);
    return { file, program: (0, node_path_1.relative)(top, program) };
}
function activation({ name, probe: [command, ...args], prepare }, program) {
    const bin = (0, text_1.shellWord)((0, node_path_1.dirname)(program));
    const lines = [
        ...((0, node_path_1.basename)(program) === command ? [] : [`ln -s ${(0, text_1.shellWord)(program)} ${bin}/${command}`]),
        ...(prepare?.(bin) ?? []),
        `if ${bin}/${command} ${args.join(" ")} >/dev/null 2>&1; then PATH=${bin}:$PATH`,
        `else echo "This machine's ${name} does not run in the clean root, so it is not used."; fi`,
    ];
    return lines.map((line) => `${line}\n`).join("");
}
function isNeeded(toolchain, command, project, setup) {
    const { name, partOf, signs, probe } = toolchain;
    const isNamed = setup.some((wanted) => wanted.name === (partOf ?? name));
    if (partOf)
        return isNamed && new RegExp(`(?<![\\w./-])${probe[0]} `).test(command);
    return isNamed || (signs !== undefined && (signs.words.test(command) || project.isFile(signs.manifest)));
}
async function carryToolchains(command, project, setup = []) {
    const carried = { archives: {}, script: "" };
    for (const toolchain of toolchain_list_1.TOOLCHAINS.filter((each) => isNeeded(each, command, project, setup))) {
        const found = await toolchain.locate(asking(project));
        if (!found)
            continue;
        const { file, program } = await pack(found, project);
        const place = `/opt/${toolchain.name}`;
        carried.archives[place] = file;
        carried.script += activation(toolchain, (0, node_path_1.join)(place, program));
    }
    return carried;
}
async function checkToolchains(setup, project, reporter) {
    for (const { name, version: wanted = "" } of setup) {
        const probe = toolchain_list_1.TOOLCHAINS.find((toolchain) => toolchain.name === name)?.probe ?? ["python3", "--version"];
        if (!(0, process_1.hasTool)(probe[0])) {
            reporter.warn(`"setup" names ${name}, but this machine has no ${probe[0]}. Install it yourself: only the reusable workflows do that for you.`);
            continue;
        }
        if (!/^\d+(\.\d+)*$/.test(wanted))
            continue;
        const printed = /\d+(\.\d+)+|(?<=version ")\d+/.exec(await asking(project)(...probe))?.[0];
        const found = name === "java" ? printed?.replace(/^1\./, "") : printed;
        if (found && !`${found}.`.startsWith(`${wanted}.`)) {
            reporter.warn(`"setup" asks for ${name} ${wanted}, but this build uses this machine's ${name} ${found}.`);
        }
    }
}


/***/ }),

/***/ 8774:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.buildFromSource = buildFromSource;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const folder_1 = (__nccwpck_require__(3657)["base/folder"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const deb_1 = (__nccwpck_require__(3657)["debian/deb"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const host_1 = (__nccwpck_require__(3657)["distro/host"])();
const lfs_pointers_1 = __nccwpck_require__(9931);
const draft_1 = __nccwpck_require__(8742);
const describe_1 = __nccwpck_require__(5237);
const run_1 = __nccwpck_require__(3908);
const copy_1 = __nccwpck_require__(9409);
const generate_debian_1 = __nccwpck_require__(4669);
const own_debian_1 = __nccwpck_require__(8166);
const ALWAYS_USED = ["version", "revision", "epoch", "architecture", "maintainer"];
function warnOfUnusedOptions(request, reporter) {
    const unused = request.recipe.options.filter((name) => !ALWAYS_USED.includes(name));
    if (request["build-depends"].length)
        unused.push("build-depends");
    if (unused.length)
        reporter.warn(`The project's debian/ folder describes its packages, so these options are not used: ${unused.join(", ")}.`);
}
async function prepare(request, project, reporter) {
    const { source, recipe, output, versionSuffix: suffix } = request;
    const wanted = recipe.value("architecture")?.name ?? (0, architectures_1.hostArchitecture)();
    const architecture = wanted === "all" ? (0, architectures_1.hostArchitecture)() : wanted;
    const tree = (0, node_path_1.join)((0, scratch_1.scratchFolder)(), "source");
    await (0, errors_1.about)("source", () => (0, copy_1.copySource)(project, source, output, tree));
    if ((0, paths_1.isFile)((0, node_path_1.join)(tree, "debian/control"))) {
        warnOfUnusedOptions(request, reporter);
        return { ...(await (0, own_debian_1.updateDebian)(tree, recipe, suffix, project)), tree, architecture, hasOwnDebian: true };
    }
    const fallbackName = (0, node_path_1.basename)((0, node_path_1.resolve)(project.folder.path, source)).replace(/([-_]v?\d.*)?(\.tar.*|\.tgz)$/, "");
    const description = await (0, describe_1.describePackage)(recipe, { project, architecture, output, fallbackName });
    const version = description.version + suffix;
    const draft = new draft_1.Draft({ ...description, version }, project.folder, project.timeOf(description.version));
    await (0, generate_debian_1.generateDebian)(draft, project, { source, tree, architecture: wanted, buildDepends: request["build-depends"] });
    for (const warning of draft.warnings)
        reporter.warn(warning);
    return { tree, name: draft.name, version, architecture, hasOwnDebian: false };
}
function isPrimary(request, architecture) {
    if (request["primary-architecture"])
        return architecture === request["primary-architecture"];
    if (request.matrixIndex === undefined)
        return true;
    return request["build-in"] ? architecture === "amd64" : request.matrixIndex === 0;
}
function hasOnlyAllPackages(tree) {
    const [, ...binaries] = (0, own_debian_1.readControl)(tree);
    return binaries.every((stanza) => stanza.get("Architecture") === "all");
}
function generatedRelations({ tree, architecture }) {
    const listed = (0, own_debian_1.readControl)(tree)[0]?.get("Build-Depends") ?? "";
    return (0, relations_1.forArchitecture)((0, relations_1.parseRelations)(`build-essential, ${listed}`), architecture);
}
function jobFor(request, prepared, isFull) {
    const { tree, name, architecture, hasOwnDebian } = prepared;
    const { "build-in": distro, mirror } = request;
    const isCross = architecture !== (0, architectures_1.hostArchitecture)() && (request.cross || !distro);
    const skipsTests = isCross && request.cross;
    const isSorted = isCross && distro && !hasOwnDebian;
    const crossFlags = [...(isCross ? [`-a${architecture}`] : []), ...(skipsTests ? ["-Pcross,nocheck"] : [])];
    const build = [
        "dpkg-buildpackage",
        "--no-sign",
        ...(isFull ? ["--build=full", "-sa"] : ["--build=any"]),
        ...crossFlags,
        ...(isSorted ? ["--no-check-builddeps"] : []),
    ].join(" ");
    const checkFlags = isFull ? crossFlags : ["-B", ...crossFlags];
    return {
        title: `source: the build of ${name}`,
        command: distro ? `${build}\nrm -rf "$PWD"` : build,
        folder: new folder_1.Folder(tree),
        architecture,
        ...(isCross && distro && { cross: hasOwnDebian ? "debian" : "plain" }),
        variables: {
            ...(!distro && { DPKG_DEB_COMPRESSOR_TYPE: "xz", LC_ALL: "C.UTF-8" }),
            ...(skipsTests && { DEB_BUILD_OPTIONS: `${process.env.DEB_BUILD_OPTIONS ?? ""} nocheck`.trim() }),
        },
        dependencies: {
            aptWords: ["build-dep", ...(isFull ? [] : ["--arch-only"]), ...crossFlags, "./"],
            relations: isSorted ? generatedRelations(prepared) : undefined,
            areInstalled: async () => (0, process_1.hasTool)("dpkg-checkbuilddeps") && (await (0, process_1.attempt)("dpkg-checkbuilddeps", checkFlags, { cwd: tree })).ok,
        },
        dependencyList: hasOwnDebian ? "Build-Depends in debian/control" : '"build-depends"',
        root: distro && { distro, mirror, top: new folder_1.Folder((0, node_path_1.dirname)(tree)) },
    };
}
async function assertNotEmpty(files) {
    const [path] = files.filter((file) => file.endsWith(".deb") && !file.includes("-dbgsym_"));
    if (!path || (await (0, deb_1.listFiles)(await (0, deb_1.readDeb)(path))).some((file) => !/^usr\/share\/(doc|lintian)\//.test(file)))
        return;
    throw new errors_1.UserError("source: the build installed nothing.", 'Give the project an install target that uses $(DESTDIR), or name its programs in "binaries".');
}
async function buildFromSource(request, project, reporter) {
    const prepared = await prepare(request, project, reporter);
    const { tree, name, version, architecture } = prepared;
    const isFull = isPrimary(request, architecture);
    if (!isFull) {
        reporter.notice(`Another job builds the source package and any "all" packages. "primary-architecture" chooses that job.`);
        if (hasOnlyAllPackages(tree))
            return [];
    }
    const { upstream, revision } = (0, version_1.splitVersion)(version);
    if (isFull && revision)
        await (0, copy_1.writeUpstreamTarball)(project.folder.at(request.source), tree, `${name}_${upstream}`, project.time);
    const needsFakeroot = !request["build-in"] && process.getuid?.() !== 0;
    if (needsFakeroot && !(0, process_1.hasTool)("fakeroot"))
        await (0, host_1.aptGet)(["install", "fakeroot"], "fakeroot", reporter);
    const { folder } = await (0, run_1.runBuild)(jobFor(request, prepared, isFull), reporter);
    const results = (0, node_path_1.dirname)(folder.path);
    const files = (0, node_fs_1.readdirSync)(results)
        .sort(text_1.compareText)
        .map((file) => (0, node_path_1.join)(results, file))
        .filter(paths_1.isFile);
    for (const file of files.filter((each) => each.endsWith(".deb")))
        await (0, lfs_pointers_1.refuseLfsPointersIn)(await (0, deb_1.readDeb)(file));
    if (prepared.hasOwnDebian)
        return files;
    const isOldName = (file) => request.recipe.value("renamed-from").some((old) => (0, node_path_1.basename)(file).startsWith(`${old}_`));
    const own = files.filter((file) => !isOldName(file));
    await assertNotEmpty(own);
    return [...own, ...files.filter(isOldName)];
}


/***/ }),

/***/ 9409:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.writeItems = writeItems;
exports.copySource = copySource;
exports.writeUpstreamTarball = writeUpstreamTarball;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const folder_1 = (__nccwpck_require__(3657)["base/folder"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const payload_1 = (__nccwpck_require__(3657)["base/payload"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const disk_1 = __nccwpck_require__(3600);
const git_1 = __nccwpck_require__(1235);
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
async function copySource(project, source, output, destination) {
    if (!project.folder.has(source))
        throw new errors_1.UserError(`${(0, errors_1.quote)(source)} does not exist.`, project.folder.hint);
    project.folder.refuseLfsPointer(source);
    const given = (0, node_path_1.resolve)(project.folder.path, source);
    const folder = (0, paths_1.isFile)(given) ? await unpack(given) : given;
    const ignored = (0, paths_1.isFile)(given) ? [] : ((await (0, git_1.listIgnored)(new folder_1.Folder(given))) ?? []);
    const unwanted = ignored[0]?.startsWith("./") ? [] : ignored;
    const skipped = new Set([(0, node_path_1.resolve)(project.folder.path, output), ...unwanted.map((path) => (0, node_path_1.resolve)(folder, path))]);
    (0, node_fs_1.mkdirSync)(destination);
    writeItems((0, disk_1.itemsInside)(folder, "", (path) => skipped.has(path)), destination, project.time);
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

/***/ 4669:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.generateDebian = generateDebian;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const changelog_1 = (__nccwpck_require__(3657)["debian/changelog"])();
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const assemble_1 = __nccwpck_require__(3069);
const conffiles_1 = __nccwpck_require__(6034);
const lfs_pointers_1 = __nccwpck_require__(9931);
const staged_root_1 = __nccwpck_require__(4458);
const fields_1 = __nccwpck_require__(3226);
const scripts_1 = __nccwpck_require__(7659);
const copyright_1 = __nccwpck_require__(5462);
const draft_1 = __nccwpck_require__(8742);
const changelog_2 = __nccwpck_require__(529);
const lintian_overrides_1 = __nccwpck_require__(2676);
const transitions_1 = __nccwpck_require__(8147);
const renaming_1 = __nccwpck_require__(9792);
const copy_1 = __nccwpck_require__(9409);
const rules_1 = __nccwpck_require__(1169);
const strip_script_1 = __nccwpck_require__(3606);
const BUILD_SYSTEMS = [
    { files: ["CMakeLists.txt"], name: "cmake", needs: "cmake, pkg-config" },
    { files: ["meson.build"], name: "meson", needs: "meson, pkg-config" },
    { files: ["configure", "configure.ac"], name: "autoconf", needs: "pkg-config" },
    { files: ["Makefile", "makefile", "GNUmakefile"], name: "makefile", needs: "" },
];
const KNOWN_TO_DPKG = (0, text_1.oneOf)(`Package Architecture Description Multi-Arch Essential Built-Using Section Priority
  Depends Pre-Depends Recommends Suggests Enhances Conflicts Breaks Replaces Provides`);
const OF_THE_SOURCE = ["Section", "Priority", "Maintainer", "Homepage"];
function binaryParagraph(draft, architecture, source) {
    const binary = (0, fields_1.controlFields)(draft, architecture);
    for (const field of OF_THE_SOURCE)
        if (binary.get(field) === source.get(field))
            binary.set(field, undefined);
    const automatic = draft.description.shlibdeps === "false" ? [] : ["${shlibs:Depends}"];
    binary.set("Version", undefined).set("Architecture", architecture === "all" ? "all" : "any");
    binary.set("Depends", [...automatic, "${misc:Depends}", binary.get("Depends") ?? []].flat().join(", "));
    return new control_1.Stanza(binary.entries().map(([name, value]) => [KNOWN_TO_DPKG.test(name) ? name : `XB-${name}`, value]));
}
function controlFor(draft, oldNames, architecture, buildDepends) {
    const binary = (0, fields_1.controlFields)(draft, architecture);
    const source = control_1.Stanza.of({ Source: draft.name });
    for (const field of OF_THE_SOURCE)
        source.set(field, binary.get(field));
    source.set("Build-Depends", (0, errors_1.about)("build-depends", () => (0, relations_1.formatRelations)((0, relations_1.parseRelationLines)(["debhelper-compat (= 13)", ...buildDepends]))));
    source.set("Standards-Version", "4.6.2").set("Rules-Requires-Root", "no");
    return [source, ...[draft, ...oldNames].map((each) => binaryParagraph(each, architecture, source))].join("\n");
}
function addOwnership(draft) {
    const owned = [...draft.items.values()].filter(({ owner, group }) => owner !== "root" || group !== "root");
    const commands = owned.map(({ owner, group, path }) => `\n\tdpkg-statoverride --list ${(0, text_1.shellWord)(`/${path}`)} >/dev/null || chown -h ${owner}:${group} ${(0, text_1.shellWord)(`/${path}`)}`);
    if (owned.length)
        draft.fragments.postinst.unshift(`if [ "$1" = configure ]; then${commands.join("")}\nfi`);
}
function leaveRoomForDebhelper({ fragments, controlFiles }) {
    for (const name of draft_1.SCRIPTS)
        if (fragments[name].length || controlFiles.has(name))
            fragments[name].push("#DEBHELPER#");
}
async function oldNameFiles(draft, main) {
    await (0, transitions_1.addTransitions)(draft);
    leaveRoomForDebhelper(draft);
    for (const tag of main.overrides)
        if (/^(copyright|initial-upload)-/.test(tag))
            draft.overrides.add(tag);
    (0, lintian_overrides_1.addLintianOverrides)(draft);
    const overrides = [...draft.items.values()].map((item) => ({ ...item, path: "lintian-overrides" }));
    return [...(0, scripts_1.controlItems)(draft), ...overrides].map((item) => ({ ...item, path: `${draft.name}.${item.path}` }));
}
async function generateDebian(draft, project, { source, tree, architecture, buildDepends }) {
    const system = BUILD_SYSTEMS.find(({ files }) => files.some((file) => (0, node_fs_1.existsSync)((0, node_path_1.join)(tree, file))));
    const products = await (0, rules_1.takeProducts)(draft, draft.folder.isFolder(source) ? source : ".");
    if (!system && products.length + draft.description.files.length === 0) {
        throw new errors_1.UserError(`source: ${(0, node_path_1.basename)(source)} has no debian/ folder, and no build file for CMake, Meson, Autotools or Make.`, 'Remove "source". Build the project with "build-command", and list its programs in "binaries".');
    }
    await (0, staged_root_1.addStagedRoot)(draft);
    for (const helper of assemble_1.HELPERS)
        await helper(draft);
    if (draft.description.compression !== "auto")
        draft.warnings.push('compression: this option is ignored with "source", because dpkg compresses the package with xz.');
    addOwnership(draft);
    if (draft.version.endsWith("-1"))
        draft.overrides.add("initial-upload-closes-no-bugs");
    const { changelog, copyright } = draft.description;
    const notice = copyright ? (0, errors_1.about)("copyright", () => draft.folder.readText(copyright)) : (0, copyright_1.copyrightText)(draft, tree);
    (0, lintian_overrides_1.addLintianOverrides)(draft);
    draft.assertTree();
    (0, lfs_pointers_1.refuseLfsPointers)(draft);
    leaveRoomForDebhelper(draft);
    const oldNames = draft.description["renamed-from"].map((oldName) => (0, renaming_1.oldNameDraft)(draft, oldName, architecture));
    const givenChangelog = changelog && (0, errors_1.about)("changelog", () => draft.folder.readText(changelog));
    const earlier = givenChangelog && (0, changelog_1.isDebianChangelog)(givenChangelog) ? givenChangelog : undefined;
    const maintainer = (0, fields_1.controlFields)(draft, architecture).require("Maintainer");
    const isNative = (0, version_1.splitVersion)(draft.version).revision === "";
    const files = {
        control: controlFor(draft, oldNames, architecture, [system?.needs ?? "", ...buildDepends]),
        rules: (0, rules_1.rulesFor)(draft, system?.name, products),
        [(0, node_path_1.basename)(strip_script_1.STRIP_SCRIPT_PATH)]: strip_script_1.STRIP_SCRIPT,
        changelog: await (0, changelog_2.changelogFor)({ name: draft.name, version: draft.version, maintainer }, project, earlier),
        copyright: notice,
        conffiles: (0, text_1.linesOf)((0, conffiles_1.conffilesOf)(draft).filter((path) => !path.startsWith("/etc/"))),
        "source/format": `3.0 (${isNative ? "native" : "quilt"})\n`,
        "source/options": isNative ? "" : "include-binaries\n",
    };
    const own = Object.entries(files)
        .filter(([, text]) => text)
        .map(([path, text]) => (0, deb_writer_1.fileItem)(path, Buffer.from(text), path === "rules" ? 0o755 : 0o644));
    for (const each of oldNames)
        own.push(...(await oldNameFiles(each, draft)));
    (0, copy_1.writeItems)([...own, ...(0, scripts_1.controlItems)(draft)], (0, node_path_1.join)(tree, "debian"), project.time);
    (0, copy_1.writeItems)(draft.items.values(), (0, node_path_1.join)(tree, rules_1.EXTRA), project.time);
}


/***/ }),

/***/ 8166:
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
const tag_version_1 = __nccwpck_require__(9558);
function readControl(tree) {
    return (0, errors_1.about)("debian/control", () => (0, control_1.parseStanzas)((0, text_1.readText)((0, node_path_1.join)(tree, "debian/control"))));
}
async function updateDebian(tree, recipe, suffix, project) {
    const [control = new control_1.Stanza()] = readControl(tree);
    const name = (0, errors_1.about)("debian/control", () => (0, names_1.checkPackageName)(control.require("Source")));
    const changelogFile = (0, node_path_1.join)(tree, "debian/changelog");
    const formatFile = (0, node_path_1.join)(tree, "debian/source/format");
    const earlier = (0, paths_1.isFile)(changelogFile) ? (0, text_1.readText)(changelogFile) : undefined;
    const last = earlier === undefined ? undefined : (0, errors_1.about)("debian/changelog", () => (0, changelog_1.newestEntry)(earlier).version);
    const format = (0, paths_1.isFile)(formatFile) ? (0, text_1.readText)(formatFile) : "";
    const isNative = format.includes("native") ||
        (!format.includes("quilt") && last !== undefined && (0, version_1.splitVersion)(last).revision === "");
    const tagged = await (0, errors_1.about)("version", async () => (0, tag_version_1.toDebianVersion)(recipe.value("version") ?? (await project.defaultVersion(last)), isNative ? "none" : recipe.value("revision")));
    const epoch = tagged.includes(":") ? "" : (/^\d+:/.exec(last ?? "")?.[0] ?? "");
    const version = (0, tag_version_1.withEpoch)(epoch + tagged, recipe.value("epoch")) + suffix;
    const maintainer = recipe.value("maintainer") ?? (0, errors_1.about)("debian/control", () => control.require("Maintainer"));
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

/***/ 1169:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.EXTRA = void 0;
exports.takeProducts = takeProducts;
exports.rulesFor = rulesFor;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const conffiles_1 = __nccwpck_require__(6034);
const strip_script_1 = __nccwpck_require__(3606);
exports.EXTRA = "debian/debship-files";
function checkLaterFile({ source, owner, group }) {
    if (owner ?? group)
        throw new errors_1.UserError(`files: ${source} is made by the build, so it cannot be given an owner here.`, 'Set its owner with chown in "postinst".');
    if (/\*\*|[{[]/.test(source))
        throw new errors_1.UserError(`files: ${source} matches no file before the build. For files that the build makes, only the wildcards * and ? work.`);
}
async function takeProducts({ description, folder }, sourceFolder) {
    const inTree = (path) => {
        const below = (0, node_path_1.relative)(folder.at(sourceFolder), folder.at(path));
        return below.startsWith("..") ? path : below;
    };
    const products = description.binaries.map(({ source, name = "" }) => ({
        pattern: inTree(source),
        destination: `usr/bin/${name}`,
        mode: 0o755,
    }));
    const present = [];
    for (const entry of description.files) {
        const { source, destination, mode } = entry;
        if (await folder.matching(source).then(Boolean, () => false)) {
            present.push(entry);
            continue;
        }
        checkLaterFile(entry);
        const place = (0, file_system_1.installedPath)(destination) + ((0, file_system_1.namesFolder)(destination) ? "/" : "");
        products.push({ pattern: inTree(source), destination: place, mode });
    }
    description.files = present;
    return products;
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
    const kept = (0, conffiles_1.conffilesOf)(draft);
    const list = `${root}/DEBIAN/conffiles`;
    const patterns = [...draft.items.values()]
        .filter(({ type, path }) => type === "file" && path.startsWith("etc/") && !kept.includes(`/${path}`))
        .map(({ path }) => `-e ${(0, text_1.shellWord)(`/${path}`)}`);
    return patterns.length
        ? [`grep -vxF ${patterns.join(" ")} ${list} >debian/kept || true`, `mv debian/kept ${list}`]
        : undefined;
}
function rulesFor(draft, system, products) {
    const root = `debian/${draft.name}`;
    const setMode = (product) => forEachFile(product, root, (target) => `find ${target} -type f -exec chmod ${product.mode?.toString(8) ?? ""} {} +`);
    const copy = (target) => `mkdir -p "$(dirname ${target})" && cp -RT "$file" ${target}`;
    const chosenModes = [
        ...[...draft.items.values()]
            .filter((item) => item.isModeChosen)
            .map(({ mode, path }) => `chmod ${mode.toString(8)} ${(0, text_1.shellWord)(`${root}/${path}`)}`),
        ...products.filter(({ mode }) => mode !== undefined).map(setMode),
    ];
    const prefix = system === "makefile" ? " -- PREFIX=/usr prefix=/usr" : "";
    const destination = draft.description["renamed-from"].length ? ` --destdir=${root}` : "";
    const targets = {
        override_dh_auto_build: prefix ? [`dh_auto_build${prefix}`] : undefined,
        override_dh_auto_install: [
            `dh_auto_install${destination}${prefix}`,
            ...(draft.items.size ? [`cp -RT ${exports.EXTRA} ${root}`] : []),
            ...products.map((product) => forEachFile(product, root, copy)),
        ],
        execute_after_dh_fixperms: chosenModes.length ? chosenModes : undefined,
        override_dh_installsystemd: draft.description.services.length ? [] : undefined,
        override_dh_installsystemduser: draft.description.services.length ? [] : undefined,
        execute_after_dh_installdeb: unmarkConffiles(draft, root),
        override_dh_strip: [`perl ${strip_script_1.STRIP_SCRIPT_PATH} ${root}`],
        override_dh_dwz: [],
    };
    const recipes = Object.entries(targets)
        .filter(([, commands]) => commands)
        .map(([name, commands = []]) => `\n${name}:\n${(0, text_1.linesOf)(commands.map((command) => `\t${command.replaceAll("$", "$$$$")}`))}`);
    return `#!/usr/bin/make -f\n\n%:\n\tdh $@${system ? ` --buildsystem=${system}` : ""}\n${recipes.join("")}`;
}


/***/ }),

/***/ 3606:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.STRIP_SCRIPT = exports.STRIP_SCRIPT_PATH = void 0;
exports.STRIP_SCRIPT_PATH = "debian/strip-programs";
exports.STRIP_SCRIPT = String.raw `# Runs dh_strip, but not on a program that carries data at its end, which would be lost.
use strict;
use warnings;
use File::Find;

sub carries_data {
	my ($path) = @_;
	open(my $file, '<:raw', $path) or return 0;
	my $bytes = sub {
		my ($offset, $length) = @_;
		seek($file, $offset, 0);
		read($file, my $data, $length);
		return $data // '';
	};
	my $header = $bytes->(0, 64);
	return 0 if length($header) < 64 || $header !~ /^\x7fELF/;
	my ($width, $byte_order) = unpack('x4 C C', $header);
	my $word = $width == 2 ? 'Q' : 'L';
	my $order = $byte_order == 2 ? '>' : '<';
	my ($table, $entry_size, $entries, $names_index) = unpack("x24 (x[$word] x[$word] $word x10 S3)$order", $header);
	my $end = $table + $entries * $entry_size;
	return 0 if !$table || $end > -s $path;
	my $names = '';
	for my $index (0 .. $entries - 1) {
		my $entry = $bytes->($table + $index * $entry_size, $entry_size);
		my ($type, $offset, $size) = unpack("x4 (L x[$word] x[$word] $word $word)$order", $entry);
		my $takes_no_room = $type == 8;
		$end = $offset + $size if $size && !$takes_no_room && $offset + $size > $end;
		$names = $bytes->($offset, $size) if $index == $names_index;
	}
	# Linkers may pad the end. PyInstaller and Bun keep the program in a section.
	my $rest = $bytes->($end, 4096);
	return length($rest) == 4096 || $rest =~ /[^\0]/ || $names =~ /\0(pydata|\.bun)\0/;
}

my @kept;
find({ no_chdir => 1, wanted => sub { push(@kept, $_) if !-l && -f && carries_data($_) } }, @ARGV);
print "$_ is not stripped, since the data at its end would be lost.\n" for @kept;
exec('dh_strip', map { "-X$_" } @kept) or die "dh_strip: $!";
`;


/***/ }),

/***/ 8856:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.planTargets = planTargets;
exports.primaryArchitecture = primaryArchitecture;
exports.checkedDistros = checkedDistros;
exports.uncheckedNotes = uncheckedNotes;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const ports_1 = (__nccwpck_require__(3657)["distro/ports"])();
const titles = (distros) => distros.map(distros_1.distroTitle).join(", ");
function inOneDistro(distro, architectures) {
    const notes = [];
    const targets = architectures.map((architecture) => {
        if ((0, ports_1.hasArchitecture)(distro, architecture))
            return { architecture, distro, isForOneDistro: false };
        const other = (0, ports_1.oldestWith)(architecture, distro.vendor);
        if (!other) {
            throw new errors_1.UserError(`No supported version of Debian or Ubuntu has ${architecture}, so there is no clean root to build it in.`, `Remove ${architecture} from "build-for", or build with "build-in: host".`);
        }
        notes.push(`${(0, distros_1.distroTitle)(distro)} has no ${architecture}, so that is built in ${(0, distros_1.distroTitle)(other)}.`);
        return { architecture, distro: other, insteadOf: distro, isForOneDistro: false };
    });
    return { targets, notes };
}
function inSeveralDistros(distros, architectures) {
    const targets = distros.flatMap((distro) => architectures
        .filter((architecture) => (0, ports_1.hasArchitecture)(distro, architecture))
        .map((architecture) => ({ architecture, distro, isForOneDistro: true })));
    if (targets.length === 0) {
        const other = architectures.map((architecture) => (0, ports_1.oldestWith)(architecture)).find(collections_1.isDefined);
        throw new errors_1.UserError(`There is no ${architectures.join(" or ")} in ${titles(distros)}, so nothing would be built.`, other ? `Add ${other.codename} to "build-in".` : 'Name another architecture in "build-for".');
    }
    const notes = [];
    for (const architecture of architectures) {
        const without = distros.filter((distro) => !(0, ports_1.hasArchitecture)(distro, architecture));
        if (without.length)
            notes.push(`There is no ${architecture} in ${titles(without)}, so it is left out there.`);
    }
    return { targets, notes };
}
function planTargets({ distros, architectures, chosen = distros }) {
    const [first, second] = distros;
    if (second)
        return inSeveralDistros(chosen, architectures);
    if (first)
        return inOneDistro(first, architectures);
    return { targets: architectures.map((architecture) => ({ architecture, isForOneDistro: false })), notes: [] };
}
function primaryArchitecture(target, targets) {
    const siblings = targets.filter(({ distro }) => !target.isForOneDistro || distro === target.distro);
    return (siblings.find(({ insteadOf }) => !insteadOf) ?? siblings[0] ?? target).architecture;
}
function checkedDistros(target, named) {
    const { distro: home, insteadOf, isForOneDistro } = target;
    const architecture = target.architecture === "all" ? (0, architectures_1.hostArchitecture)() : target.architecture;
    const choose = (distros) => {
        const [first] = distros;
        if (!first)
            return [];
        if (home && isForOneDistro)
            return [home];
        const possible = distros.filter((distro) => (0, ports_1.hasArchitecture)(distro, architecture));
        if (home && insteadOf)
            return (0, collections_1.unique)([home, ...possible.filter(({ year }) => year >= home.year)]);
        return possible.length ? possible : [home ?? (0, ports_1.oldestWith)(architecture, first.vendor)].filter(collections_1.isDefined);
    };
    return { supports: choose(named.supports), "test-in": choose(named["test-in"]) };
}
function uncheckedNotes(distros, targets, named) {
    const wanted = (0, collections_1.unique)([...named.supports, ...named["test-in"]]);
    if (distros.length > 1) {
        return wanted
            .filter((distro) => !distros.includes(distro))
            .map((distro) => `${(0, distros_1.distroTitle)(distro)} gets no packages, because each package is only for the distro that it is built in. Add ${distro.codename} to "build-in".`);
    }
    const notes = [];
    for (const target of targets) {
        const checked = checkedDistros(target, named);
        const kept = (0, collections_1.unique)([...checked.supports, ...checked["test-in"]]);
        const skipped = wanted.filter((distro) => !kept.includes(distro));
        const instead = kept.length ? ` It is checked in ${titles(kept)}.` : "";
        if (skipped.length)
            notes.push(`${target.architecture} is not checked in ${titles(skipped)}.${instead}`);
    }
    return notes;
}


/***/ }),

/***/ 3291:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.toolchainSteps = toolchainSteps;
const DEFAULTS = {
    go: { files: ["go.mod", "go.work"], version: "stable" },
    rust: { files: [] },
    node: { files: [".nvmrc", ".node-version"], version: "lts/*" },
    python: { files: [], version: "3.x" },
    java: { files: [".java-version"], version: "17" },
    dotnet: { files: ["global.json"], version: "10.0" },
    zig: { files: [], version: "0.15.2" },
    bun: { files: [], version: "1" },
    deno: { files: [], version: "2" },
};
function statesVersion(file, project) {
    return project.isFile(file) && (file !== "global.json" || /"version"\s*:/.test(project.readText(file)));
}
function versionInProject(name, project) {
    if (name === "zig" && project.isFile("build.zig.zon"))
        return /^\s*\.minimum_zig_version\s*=\s*"([\d.]+)"/m.exec(project.readText("build.zig.zon"))?.[1];
    if (name === "bun" && project.isFile(".bun-version"))
        return project.readText(".bun-version").trim() || undefined;
    return undefined;
}
function stepFor({ name, version }, project) {
    const stated = version ?? versionInProject(name, project);
    if (stated)
        return { version: stated };
    const file = DEFAULTS[name].files.find((each) => statesVersion(each, project));
    return file ? { file } : { version: DEFAULTS[name].version };
}
function toolchainSteps(wanted, project) {
    return Object.fromEntries(wanted.map((toolchain) => [toolchain.name, stepFor(toolchain, project)]));
}


/***/ }),

/***/ 4615:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.buildVariables = buildVariables;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const tag_version_1 = __nccwpck_require__(9558);
async function programVersion(given, project) {
    try {
        return (0, version_1.splitVersion)((0, tag_version_1.toDebianVersion)(given ?? (await project.defaultVersion()))).upstream.replace(/~+/, "-");
    }
    catch (error) {
        if (error instanceof errors_1.UserError)
            return undefined;
        throw error;
    }
}
async function buildVariables(recipe, project, declaredVersion) {
    return {
        ARCHITECTURE: recipe.value("architecture")?.name ?? (0, architectures_1.hostArchitecture)(),
        VERSION: await programVersion(recipe.value("version") ?? declaredVersion, project),
    };
}


/***/ }),

/***/ 5133:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.lint = lint;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const host_1 = (__nccwpck_require__(3657)["distro/host"])();
async function lint(files, reporter) {
    await (0, host_1.needPackage)("lintian", (0, process_1.hasTool)("lintian"), reporter);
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
    const errors = findings.filter(([, level]) => level === "E").map(([, , , tag]) => tag);
    if (errors.length) {
        const fix = errors.includes("unstripped-binary-or-object")
            ? 'Build with "strip: true" to remove the symbols. '
            : "";
        throw new errors_1.UserError(`lintian found ${(0, text_1.count)(errors.length, "error")}.`, `${fix}Run "lintian-explain-tags TAG" to see what a tag means.`);
    }
    reporter.info(`lintian found no error and ${(0, text_1.count)(findings.length, "warning")}.`);
}


/***/ }),

/***/ 8506:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.previewReview = previewReview;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const routing_1 = (__nccwpck_require__(3657)["repo/change/routing"])();
const repository_1 = (__nccwpck_require__(3657)["repo/model/repository"])();
const review_1 = (__nccwpck_require__(3657)["repo/review/review"])();
const published_1 = __nccwpck_require__(4908);
function arrivalsBySuite(repo, given, debs) {
    if (!(0, routing_1.hasSeveralDistros)(debs))
        return (0, published_1.suitesPublishedTo)(repo, given, debs).map((suite) => [suite, debs]);
    const names = (0, collections_1.unique)((given.length ? given : [repository_1.BY_BRANCH]).map((name) => (name === repository_1.BY_BRANCH ? "by-release" : name)));
    return names.flatMap((name) => [...(0, collections_1.groupBy)(debs, ({ version }) => (0, routing_1.suiteOfDistro)(name, version))]);
}
async function previewReview(debs, published) {
    const found = await published.look(async (repo) => {
        const findings = [];
        for (const [suite, arrivals] of arrivalsBySuite(repo, published.suites, debs))
            findings.push(...(await (0, review_1.reviewArrivals)(repo, arrivals, suite)));
        return findings;
    });
    return found ?? [];
}


/***/ }),

/***/ 4908:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.suitesFollowed = suitesFollowed;
exports.suitesPublishedTo = suitesPublishedTo;
exports.namesIn = namesIn;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const routing_1 = (__nccwpck_require__(3657)["repo/change/routing"])();
const repository_1 = (__nccwpck_require__(3657)["repo/model/repository"])();
function suitesFollowed(repo, given, debs, distro) {
    const hasPrerelease = debs.some(({ version }) => (0, distros_1.isPrerelease)(version));
    const main = repo.profile.mainSuite ?? "stable";
    const usual = hasPrerelease ? [main, "testing"] : [main];
    const ofDistro = distro ? [distro.codename, ...(hasPrerelease ? [`${distro.codename}-testing`] : [])] : [];
    const named = given.flatMap((name) => {
        if (name === repository_1.BY_BRANCH)
            return [...usual, ...ofDistro];
        if (name === "by-release")
            return ofDistro;
        return [name, ...debs.map(({ version }) => (0, routing_1.suiteOfDistro)(name, version)).filter((own) => repo.findSuite(own))];
    });
    return (0, collections_1.unique)(named.some((name) => repo.findSuite(name)) || given.includes("by-release") ? named : usual);
}
function suitesPublishedTo(repo, given, debs) {
    const usual = debs.some(({ version }) => (0, distros_1.isPrerelease)(version)) ? "testing" : (repo.profile.mainSuite ?? "stable");
    const names = given.length ? given.filter((name) => name !== "by-release") : [usual];
    return (0, collections_1.unique)(names.map((name) => (name === repository_1.BY_BRANCH ? usual : name)));
}
function namesIn(repo, suites) {
    return (0, collections_1.unique)(suites.flatMap((name) => repo.findSuite(name)?.entries ?? []).map(({ name }) => name));
}


/***/ }),

/***/ 9009:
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
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const gate_1 = (__nccwpck_require__(3657)["base/gate"])();
const deb_1 = (__nccwpck_require__(3657)["debian/deb"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const published_1 = __nccwpck_require__(4908);
const describe_1 = __nccwpck_require__(4366);
const read_needs_1 = __nccwpck_require__(5447);
const supports_1 = __nccwpck_require__(1247);
const case_1 = __nccwpck_require__(1373);
const log_1 = __nccwpck_require__(6683);
const readDebs = (files) => Promise.all(files.filter(names_1.isDebFile).map((file) => (0, errors_1.about)(file, () => (0, deb_1.readDeb)(file))));
async function preview({ release, values, published }) {
    if (!release || values.gate === "off")
        return [];
    return (await Promise.resolve().then(() => __importStar(__nccwpck_require__(8506)))).previewReview((await readDebs(release)).filter(case_1.isForUsers), published);
}
async function checkDistros(debs, { values, published, needs }, reporter) {
    const built = [];
    for (const deb of needs || values.supports.length ? debs : [])
        built.push({ deb, needs: needs?.get(deb.path) ?? (await (0, errors_1.about)(deb.path, () => (0, read_needs_1.readNeeds)(deb))) });
    const followed = (repo) => values.supports.flatMap((distro) => (0, published_1.suitesFollowed)(repo, published.suites, debs, distro));
    const names = values.supports.length
        ? await published.look((repo) => Promise.resolve((0, published_1.namesIn)(repo, followed(repo))))
        : [];
    const { proven, findings } = await (0, supports_1.checkSupport)(built, values, reporter, names);
    return { findings, claims: built.map((each) => (0, describe_1.describeSupport)(each, built, proven.get(each))).filter(collections_1.isDefined) };
}
async function runChecks(request, reporter) {
    const { files, values, published } = request;
    const debs = (await readDebs(files)).filter(case_1.isForUsers);
    const { findings: ofDistros, claims } = await checkDistros(debs, request, reporter);
    const lintable = files.filter((file) => (0, names_1.isDebFile)(file) || file.endsWith(".dsc"));
    if (values.lint)
        await (await Promise.resolve().then(() => __importStar(__nccwpck_require__(5133)))).lint(lintable, reporter);
    const ofReview = await preview(request);
    const log = new log_1.TrialLog();
    const findings = () => [...ofDistros, ...ofReview, ...log.findings];
    try {
        if (values["test-in"].length) {
            const { runTrials } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(3960)));
            await runTrials({ debs, values, published, isInBuildJob: request.needs !== undefined }, log, reporter);
        }
    }
    catch (error) {
        (0, gate_1.applyGate)(findings(), "warn", reporter);
        throw error;
    }
    finally {
        request.show(log, findings());
    }
    (0, gate_1.applyGate)(findings(), values.gate, reporter);
    return claims;
}


/***/ }),

/***/ 7498:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.UPSTREAMS_FIX = exports.withLines = exports.subjectOf = void 0;
exports.readCandidate = readCandidate;
exports.someOf = someOf;
exports.relationLine = relationLine;
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const decompress_1 = (__nccwpck_require__(3657)["debian/compression/decompress"])();
const deb_1 = (__nccwpck_require__(3657)["debian/deb"])();
const tar_reader_1 = (__nccwpck_require__(3657)["debian/tar-reader"])();
async function readPreinst({ path, content: [, member] }) {
    const packed = (0, deb_1.readMember)(path, member, limits_1.LIMITS.controlMember);
    let script = "";
    for await (const entry of (0, tar_reader_1.readTar)([await (0, decompress_1.decompress)(member.name, packed, limits_1.LIMITS.controlMember)]))
        if (entry.path === "preinst")
            script = (await entry.content(limits_1.LIMITS.controlMember)).toString();
    return script;
}
async function readCandidate(built) {
    return { ...built, paths: await (0, deb_1.listFiles)(built.deb), preinst: await readPreinst(built.deb) };
}
const subjectOf = ({ name, version }) => `${name} ${version}`;
exports.subjectOf = subjectOf;
function someOf(names) {
    const shown = names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} more`] : names;
    return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1) ?? ""}` : shown.join("");
}
const withLines = (sentence, lines) => [sentence, ...lines.map((line) => `  ${line}`)].join("\n");
exports.withLines = withLines;
function relationLine({ control }, field, added) {
    const given = control.get(field)?.replace(/\s+/g, " ");
    return `${field.toLowerCase()}: ${[...(given ? [given] : []), ...added].join(", ")}`;
}
exports.UPSTREAMS_FIX = 'debship cannot change a .deb that the upstream project built. Ask that project to fix it. Or exclude it with assets: "!*.deb", so that debship builds a package from the project\'s archive.';


/***/ }),

/***/ 4366:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.describeSupport = describeSupport;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const elf_arm_level_1 = (__nccwpck_require__(3657)["debian/elf-arm-level"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const ports_1 = (__nccwpck_require__(3657)["distro/ports"])();
const judge_1 = __nccwpck_require__(3984);
function describeDistros(built, all, proven = []) {
    const possible = distros_1.DISTROS.filter((distro) => (0, ports_1.hasArchitecture)(distro, built.deb.architecture));
    const answers = (0, collections_1.unique)([...possible, ...proven]).map((distro) => {
        const support = (0, judge_1.judge)(built, all, distro);
        return { ...support, distro, doubts: (0, judge_1.allDoubts)(support) };
    });
    const isSure = ({ distro, faults, open, doubts }) => proven.includes(distro) || faults.length + open.length + doubts.length === 0;
    const good = answers.filter(isSure);
    const bad = answers.filter(({ faults }) => faults.length);
    const unsure = answers.filter((support) => !good.includes(support) && !bad.includes(support));
    const declared = (0, judge_1.dependenciesOf)(built.deb)
        .filter(([first]) => first?.name === "libc6")
        .map(([first]) => first);
    const floor = (0, version_1.highestVersion)([...built.needs.files.map(({ glibc }) => glibc), declared[0]?.constraint?.version]);
    const doubts = (0, collections_1.unique)(unsure.flatMap((support) => support.doubts));
    if (!floor && bad.length + doubts.length === 0)
        return undefined;
    const titles = (some) => some.map(({ distro }) => (0, distros_1.distroTitle)(distro)).join(", ");
    const open = (0, collections_1.unique)(unsure.flatMap((support) => support.open.map((item) => (0, relations_1.formatRelations)([item]))));
    const reason = doubts.length
        ? doubts.join("; ")
        : `the answer depends on ${open.slice(0, 4).join(", ")}${open.length > 4 ? " and more" : ""}. Use "supports" to check`;
    const subject = `${built.deb.name} (${built.deb.architecture})`;
    const need = floor && doubts.length === 0 ? ` needs libc6 ${floor}` : "";
    let claim = need;
    if (good.length) {
        claim = `${need && `${need}, so it`} installs on ${titles(good)}`;
        if (bad.length)
            claim += `, but not on ${titles(bad)}`;
    }
    else if (bad.length)
        claim = `${need && `${need}, and`} does not work on ${titles(bad)}`;
    const rest = unsure.length
        ? `It is not known whether it works on ${unsure.length < possible.length ? "the other distros" : "any distro"}: ${reason}.`
        : "";
    return `${subject}${claim ? `${claim}.` : ":"} ${rest}`.trim();
}
function describeArmLevel({ deb, needs }) {
    const level = (0, elf_arm_level_1.highestArmLevel)(needs.files.map(({ armLevel }) => armLevel));
    if (level === undefined || level <= elf_arm_level_1.ARMV6)
        return undefined;
    const file = needs.files.find(({ armLevel }) => armLevel === level)?.file ?? "";
    return `${deb.name} (${deb.architecture}) needs ARMv${level} for ${file}, so it does not run on a Raspberry Pi 1 or Zero.`;
}
function describeSupport(built, all, proven = []) {
    return [describeDistros(built, all, proven), describeArmLevel(built)].filter(collections_1.isDefined).join(" ") || undefined;
}


/***/ }),

/***/ 7221:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findFileClashes = findFileClashes;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const judge_1 = __nccwpck_require__(3984);
const relations_2 = __nccwpck_require__(1442);
function diversionsOf({ preinst }) {
    const lines = preinst.split("\n").filter((line) => !/^\s*#|\.usr-is-merged/.test(line));
    return lines.some((line) => line.includes("dpkg-divert")) ? lines.join("\n") : "";
}
function isDiverted(script, { path }) {
    return script.split(/[\s"';=/]+/).includes(node_path_1.posix.basename(path));
}
function controlsOf({ own, siblings, published }) {
    return (0, judge_1.withSiblings)(own, siblings).map(({ deb }) => {
        const needed = (0, relations_2.relationsIn)(deb.control, "Pre-Depends", "Depends").filter((item) => item.every(({ name }) => !published.includes(name) || siblings.some((each) => each.deb.name === name)));
        const control = deb.control.copy().set("Pre-Depends", undefined);
        return control.set("Depends", (0, relations_1.formatRelations)(needed) || undefined);
    });
}
const isOnEverySystem = (owner) => owner.get("Priority") === "required" ||
    ["Essential", "Protected", "Important"].some((field) => owner.get(field) === "yes");
async function isSharedInDistro({ archive }, owner, { path }, all) {
    const others = all.filter((file) => file.path === path && file.owner !== owner.get("Package"));
    for (const other of others) {
        const [control] = await archive.versionsOf(other.owner);
        if (control && !(0, relations_2.mayShareFiles)(owner, control))
            return true;
    }
    return false;
}
async function clashWith(comparison, name, all) {
    const { own, archive, distro } = comparison;
    const diversions = diversionsOf(own);
    const mayDivertMore = /[$`]/.test(diversions);
    const trusted = new Set(all.filter(({ owner }) => mayDivertMore && owner === own.deb.name).map(({ path }) => path));
    const files = all.filter((file) => file.owner === name && !trusted.has(file.path) && !isDiverted(diversions, file));
    const [owner, ...older] = files.length ? await archive.versionsOf(name) : [];
    if (!owner || (0, relations_2.mayShareFiles)(own.deb.control, owner))
        return undefined;
    const controls = controlsOf(comparison);
    const canBeTogether = await archive.canInstall(controls, [name]);
    if (!canBeTogether && (await archive.canInstall(controls, [])))
        return undefined;
    const conflicting = controls.map((control) => control.copy().set("Conflicts", (0, relations_1.formatRelations)([...(0, relations_2.relationsIn)(control, "Conflicts"), [{ name }]])));
    let neededBy;
    if (isOnEverySystem(owner))
        neededBy = "system";
    else if (canBeTogether && !(await archive.canInstall(conflicting, [])))
        neededBy = "package";
    let doubt;
    const shared = [];
    for (const file of files.slice(0, 20))
        shared.push(await isSharedInDistro(comparison, owner, file, all));
    if (shared.every(Boolean))
        doubt = `${name} diverts the file`;
    if (mayDivertMore)
        doubt = "the diversion in preinst covers it";
    if (older.some((each) => (0, relations_2.mayShareFiles)(own.deb.control, each)))
        doubt = `the newest ${name} no longer has the file`;
    const dependants = neededBy ? [] : await (0, relations_2.dependantsOf)(archive, name);
    return { distro, owner, files, doubt, neededBy, dependants };
}
async function findFileClashes(comparison) {
    const { own, siblings, archive } = comparison;
    const files = await archive.filesAt(own.paths);
    const clashes = [];
    for (const name of (0, collections_1.unique)(files.map(({ owner }) => owner)).sort()) {
        if (siblings.some(({ deb }) => deb.name === name))
            continue;
        const clash = await clashWith(comparison, name, files);
        if (clash)
            clashes.push(clash);
    }
    return clashes;
}


/***/ }),

/***/ 5380:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.fileFindings = fileFindings;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const entries_1 = (__nccwpck_require__(3657)["options/entries"])();
const candidate_1 = __nccwpck_require__(7498);
const SHARED_LIBRARY = /^usr\/lib\/([^/]+-linux-[^/]+\/)?[^/]+\.so\.\d+$/;
const nameOf = ({ owner }) => owner.require("Package");
const pathsOf = (clashes) => (0, collections_1.unique)(clashes.flatMap(({ files }) => files.map(({ path }) => path)));
function problemOf(clash) {
    const { files, doubt } = clash;
    const name = nameOf(clash);
    const paths = (0, candidate_1.someOf)(pathsOf([clash]).map((path) => `/${path}`));
    const hidden = files.every(({ path, shippedAs }) => path !== shippedAs) ? files[0] : undefined;
    const result = hidden
        ? `dpkg has recorded that file as /${hidden.shippedAs}, so it overwrites the file with no warning, and deletes it when either package is removed`
        : 'dpkg stops with "trying to overwrite"';
    return `${name} also has ${paths}. ${result}${doubt ? `, unless ${doubt}` : ""}.`;
}
function renamingLine(binaries, commands, prefix) {
    const entries = binaries.map((line) => {
        const { source, name = node_path_1.posix.basename(source) } = (0, entries_1.readNamedSource)(line);
        return { name, line: commands.includes(name) ? `${source} -> ${prefix}-${name}` : line };
    });
    if (!commands.every((command) => entries.some(({ name }) => name === command)))
        return undefined;
    return `binaries: [${entries.map(({ line }) => JSON.stringify(line)).join(", ")}]`;
}
function moveAway(own, clash, all, binaries) {
    const { name } = own.deb;
    const reason = `${clash.neededBy === "system" ? "Every system" : name} needs ${nameOf(clash)}, so it cannot be removed.`;
    const commandsOf = (clashes) => pathsOf(clashes)
        .filter((path) => node_path_1.posix.dirname((0, file_system_1.realPath)(path)) === "usr/bin")
        .map((path) => node_path_1.posix.basename(path));
    const [command] = commandsOf([clash]);
    if (!command)
        return `${reason} Remove the file from your package, or move it to /usr/lib/${name}.`;
    const line = renamingLine(binaries, commandsOf(all.filter(({ neededBy }) => neededBy)), name);
    const others = pathsOf([clash]).length > commandsOf([clash]).length ? " Remove or rename the other files too." : "";
    if (line)
        return (0, candidate_1.withLines)(`${reason}${others} Give the program another name:`, [line]);
    return `${reason} Remove the program from your package, or give it another name in "binaries", such as "PATH -> ${name}-${command}" (in an import, together with "app: .").${others}`;
}
function providing(clash) {
    if (!clash.dependants.length || !pathsOf([clash]).some((path) => SHARED_LIBRARY.test((0, file_system_1.realPath)(path))))
        return undefined;
    const version = clash.owner.require("Version");
    const { revision } = (0, version_1.splitVersion)(version);
    return `${nameOf(clash)} (= ${revision ? version.slice(0, -revision.length - 1) : version})`;
}
function keepApart({ deb }, clash, all) {
    const removable = all.filter(({ neededBy }) => !neededBy);
    const lines = [(0, candidate_1.relationLine)(deb, "Conflicts", (0, collections_1.unique)(removable.map(nameOf)))];
    const { dependants } = clash;
    const start = `Remove the file from your package, or let apt remove ${nameOf(clash)} first`;
    if (!providing(clash))
        return (0, candidate_1.withLines)(`${start}${dependants.length ? `, and with it ${(0, candidate_1.someOf)(dependants)}` : ""}:`, lines);
    const newest = [...(0, collections_1.groupBy)(removable, nameOf).values()].map((same) => same.map(providing).findLast(collections_1.isDefined));
    return (0, candidate_1.withLines)(`${start}. The second line keeps ${(0, candidate_1.someOf)(dependants)} installed. Add it only if your package has the same library, in the same or a newer version:`, [...lines, (0, candidate_1.relationLine)(deb, "Provides", newest.filter(collections_1.isDefined))]);
}
function fileFindings(own, all, binaries) {
    const findings = [];
    for (const [name, clashes] of (0, collections_1.groupBy)(all, nameOf)) {
        const clash = clashes.find(({ doubt }) => !doubt) ?? clashes[0];
        if (!clash)
            continue;
        const distros = (0, candidate_1.someOf)((0, collections_1.unique)(clashes.map(({ distro }) => (0, distros_1.distroTitle)(distro))));
        const fix = clash.neededBy ? moveAway(own, clash, all, binaries) : keepApart(own, clash, all);
        findings.push({
            isFault: !clash.doubt,
            subject: (0, candidate_1.subjectOf)(own.deb),
            who: clash.neededBy ? `all users of ${distros}` : `users of ${distros} who have ${name}`,
            problem: problemOf(clash),
            fix: own.isUpstreams ? candidate_1.UPSTREAMS_FIX : fix,
        });
    }
    return findings;
}


/***/ }),

/***/ 3984:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.allDoubts = exports.unknownLibraries = exports.dependenciesOf = void 0;
exports.withSiblings = withSiblings;
exports.describeMissing = describeMissing;
exports.judge = judge;
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const known_packages_1 = (__nccwpck_require__(3657)["distro/known-packages"])();
const libraries_1 = (__nccwpck_require__(3657)["distro/libraries"])();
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
function describeMissing(item, { deb, needs }, distro, version) {
    const isInItem = (soname) => item.some(({ name }) => (0, libraries_1.holdsLibrary)(name, soname));
    const user = needs.files.find(({ sonames }) => sonames.some(isInItem));
    const has = version ? `and ${(0, distros_1.distroTitle)(distro)} has ${version}` : `which ${(0, distros_1.distroTitle)(distro)} does not have`;
    return `${user?.file ?? deb.name} needs ${(0, relations_1.formatRelations)([item])}, ${has}`;
}
function unaccountedLibraries({ deb, needs }) {
    const names = (0, exports.dependenciesOf)(deb)
        .flat()
        .map(({ name }) => name);
    return needs.outside.filter((soname) => !names.some((name) => (0, libraries_1.holdsLibrary)(name, soname)));
}
function judgeFiles({ needs }, distro) {
    const floor = (0, version_1.highestVersion)(needs.files.map(({ glibc }) => glibc));
    const has = distro.glibc;
    if (floor && !has)
        return { faults: [], open: (0, relations_1.parseRelations)(`libc6 (>= ${floor})`) };
    if (!floor || !has || (0, version_1.compareVersions)(floor, has) <= 0)
        return { faults: [], open: [] };
    const worst = needs.files.find(({ glibc }) => glibc === floor)?.file ?? "";
    const others = needs.files.filter(({ glibc }) => glibc && (0, version_1.compareVersions)(glibc, has) > 0).length - 1;
    const more = others ? ` (too old for ${others} more)` : "";
    return { faults: [`${worst} needs glibc ${floor}, and ${(0, distros_1.distroTitle)(distro)} has ${has}${more}`], open: [] };
}
function judge(built, all, distro, published = []) {
    const support = { faults: [], open: [], doubts: [], libraries: new Map() };
    const provided = all.flatMap(({ deb }) => [
        deb.name,
        ...(0, relations_1.parseRelations)(deb.control.get("Provides") ?? "").flatMap((item) => item.map(({ name }) => name)),
    ]);
    provided.push(...published);
    for (const each of withSiblings(built, all)) {
        const { deb, needs } = each;
        const { faults: tooOld, open } = judgeFiles(each, distro);
        support.faults.push(...tooOld);
        support.open.push(...open);
        for (const item of (0, exports.dependenciesOf)(deb)) {
            if (item.some(({ name }) => provided.includes(name) || (name === "libc6" && tooOld.length)))
                continue;
            const answers = item.map((relation) => (0, known_packages_1.lookUp)(relation, distro, deb.architecture));
            if (answers.some((answer) => answer?.isMet))
                continue;
            if (answers.includes(undefined))
                support.open.push(item);
            else
                support.faults.push(describeMissing(item, each, distro, answers.find((answer) => answer?.version)?.version));
        }
        support.doubts.push(...needs.files.filter(({ doubt }) => doubt).map(({ file, doubt }) => `${file} ${doubt}`));
        const unaccounted = unaccountedLibraries(each);
        if (unaccounted.length)
            support.libraries.set(each, unaccounted);
    }
    return { ...support, open: (0, relations_1.simplifyDependencies)(support.open) };
}
const unknownLibraries = (sonames) => `no package is known for ${sonames.join(", ")}`;
exports.unknownLibraries = unknownLibraries;
const allDoubts = ({ doubts, libraries }) => [
    ...doubts,
    ...[...libraries.values()].map(exports.unknownLibraries),
];
exports.allDoubts = allDoubts;


/***/ }),

/***/ 8364:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.doubtLibraries = doubtLibraries;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const judge_1 = __nccwpck_require__(3984);
const relations_1 = __nccwpck_require__(1442);
async function isDependency({ deb }, owners, archive) {
    const relations = (0, judge_1.dependenciesOf)(deb).flat();
    for (const owner of owners) {
        const versions = await archive.versionsOf(owner);
        if (versions.some((control) => relations.some(({ name }) => (0, relations_1.answersTo)({ name }, control))))
            return true;
    }
    return false;
}
async function doubtLibraries(built, sonames, archive) {
    const tuple = (0, architectures_1.multiarchTuple)(built.deb.architecture);
    const folders = ["usr/lib", ...(tuple ? [`usr/lib/${tuple}`] : [])];
    const files = await archive.filesAt(folders.flatMap((folder) => sonames.map((soname) => `${folder}/${soname}`)));
    const bySoname = (0, collections_1.groupBy)(files, ({ path }) => node_path_1.posix.basename(path));
    const unknown = [];
    const missing = new Set();
    for (const soname of sonames) {
        const owners = (bySoname.get(soname) ?? []).map(({ owner }) => owner);
        if (await isDependency(built, owners, archive))
            continue;
        unknown.push(soname);
        if (owners.length)
            missing.add([...new Set(owners)].join(" | "));
    }
    if (unknown.length === 0)
        return undefined;
    return ((0, judge_1.unknownLibraries)(unknown) +
        (missing.size ? ` among its dependencies (add to "depends": ${[...missing].join(", ")})` : ""));
}


/***/ }),

/***/ 4632:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findNameClash = findNameClash;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const candidate_1 = __nccwpck_require__(7498);
const relations_1 = __nccwpck_require__(1442);
const PROGRAM_FOLDERS = ["usr/bin", "usr/sbin", "usr/games"];
const UNIT_FOLDERS = ["usr/lib/systemd/system", "usr/lib/systemd/user"];
const summaryOf = (control) => control.get("Description")?.split("\n")[0] ?? "";
const homeOf = (control) => (control.get("Homepage") ?? "").toLowerCase().replace(/^https?:\/\/(www\.)?|(\.git)?\/*(#.*)?$/g, "");
function isSameProject(ours, theirs) {
    const signs = [homeOf, summaryOf, (control) => control.get("Maintainer")];
    return signs.some((sign) => sign(ours) && sign(ours) === sign(theirs));
}
function otherName({ name, control }) {
    const owner = /^git(?:hub|lab)\.com\/([a-z0-9][a-z0-9-]*)\//.exec(homeOf(control))?.[1];
    return `${name}-${owner && owner !== name ? owner : "upstream"}`;
}
async function renamingLines({ own, archive }) {
    const { name } = own.deb;
    const followsName = (path) => [`usr/share/doc/${name}/`, `usr/share/lintian/`].some((start) => path.startsWith(start));
    const files = await archive.filesAt(own.paths.filter((path) => !followsName(path)));
    const sharesFiles = files.some(({ owner }) => owner === name);
    return [`name: ${otherName(own.deb)}`, ...(sharesFiles ? [(0, candidate_1.relationLine)(own.deb, "Conflicts", [name])] : [])];
}
async function lostFiles({ own, siblings, archive }) {
    const theirs = await archive.filesOf(own.deb.name, [...PROGRAM_FOLDERS, ...UNIT_FOLDERS]);
    const ours = siblings.flatMap(({ paths }) => paths.map(file_system_1.realPath));
    const namesIn = (paths, folders) => paths.filter((path) => folders.includes(node_path_1.posix.dirname(path))).map((path) => node_path_1.posix.basename(path));
    const ourPrograms = namesIn(ours, PROGRAM_FOLDERS);
    const ourUnits = namesIn(ours, [...UNIT_FOLDERS, "etc/systemd/system"]);
    return {
        programs: namesIn(theirs, PROGRAM_FOLDERS).filter((name) => !ourPrograms.includes(name)),
        units: namesIn(theirs, UNIT_FOLDERS).filter((name) => !ourUnits.includes(name)),
        hasUnits: ourUnits.length > 0,
    };
}
async function whenOursWins(comparison, theirs) {
    const { own, siblings, archive, distro } = comparison;
    const { name, control } = own.deb;
    const isSame = isSameProject(control, theirs);
    const { programs, units, hasUnits } = await lostFiles(comparison);
    const hit = await (0, relations_1.dependantsOf)(archive, name, (relation) => !isSame || !(0, relations_1.answersTo)(relation, control));
    const dependants = hit.filter((other) => !siblings.some(({ deb }) => deb.name === other));
    const lost = [...units, ...programs];
    if (isSame && lost.length + dependants.length === 0)
        return undefined;
    const effect = isSame
        ? "cannot use this version, so apt holds back your package or removes them"
        : "would get your package instead";
    const problem = [
        `${(0, distros_1.distroTitle)(distro)} has ${name} ${theirs.require("Version")} (${(0, errors_1.quote)(summaryOf(theirs))}).`,
        'Your package has the higher version, so "apt upgrade" replaces the distro\'s package, no matter how the repository was added.',
        ...(lost.length ? [`These users lose ${(0, candidate_1.someOf)(lost)}.`] : []),
        ...(dependants.length ? [`Packages that depend on it ${effect}: ${(0, candidate_1.someOf)(dependants)}.`] : []),
    ];
    const rename = "another name, so that only users who ask for it get it:";
    const fix = units.length
        ? `Add the unit with "services", or give the package ${rename}`
        : `Give the package ${rename}`;
    return {
        isFault: isSame ? units.length > 0 && !hasUnits : lost.length > 0,
        who: `users of ${(0, distros_1.distroTitle)(distro)} who have the distro's ${name}`,
        problem: problem.join(" "),
        fix: (0, candidate_1.withLines)(fix, await renamingLines(comparison)),
    };
}
async function whenTheirsWins(comparison, theirs) {
    const { own, distro } = comparison;
    const { name, version, control } = own.deb;
    const theirVersion = theirs.require("Version");
    const isSame = isSameProject(control, theirs);
    const found = {
        who: `users of ${(0, distros_1.distroTitle)(distro)} who add the repository by hand`,
        problem: `"apt install ${name}" gives them the distro's ${name} ${theirVersion} (${(0, errors_1.quote)(summaryOf(theirs))}), since your version is not higher. ` +
            "install.sh pins the name to your repository, but it stops if the distro's package is already installed.",
    };
    if (!isSame)
        return {
            ...found,
            isFault: true,
            fix: (0, candidate_1.withLines)("Give the package another name:", await renamingLines(comparison)),
        };
    const epoch = (0, version_1.splitVersion)(theirVersion).epoch;
    if ((0, version_1.compareVersions)((0, version_1.withoutEpoch)(version), (0, version_1.withoutEpoch)(theirVersion)) > 0)
        return {
            ...found,
            isFault: true,
            fix: (0, candidate_1.withLines)("The distro's version is higher only because of its epoch. Use the same epoch:", [
                `epoch: ${epoch}`,
            ]),
        };
    return {
        ...found,
        isFault: false,
        fix: "It is the same project, so nothing needs to change. apt will prefer your package as soon as its version is higher.",
    };
}
async function findNameClash(comparison) {
    const { deb, isUpstreams } = comparison.own;
    const [theirs] = await comparison.archive.versionsOf(deb.name);
    if (!theirs)
        return undefined;
    const order = (0, version_1.compareVersions)(deb.version, theirs.require("Version"));
    if (order === 0 && isSameProject(deb.control, theirs))
        return undefined;
    const clash = order > 0 ? await whenOursWins(comparison, theirs) : await whenTheirsWins(comparison, theirs);
    if (!clash)
        return undefined;
    const fix = isUpstreams && clash.fix.includes("\n") ? candidate_1.UPSTREAMS_FIX : clash.fix;
    return { ...clash, fix, subject: (0, candidate_1.subjectOf)(deb) };
}


/***/ }),

/***/ 5447:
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
const tar_reader_1 = (__nccwpck_require__(3657)["debian/tar-reader"])();
const elf_1 = (__nccwpck_require__(3657)["distro/elf"])();
const needs_1 = __nccwpck_require__(5434);
async function readNeeds(deb) {
    const { name, offset, size } = deb.content[2];
    const files = [];
    const names = new Set();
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
    const sonames = (0, collections_1.unique)(files.flatMap((file) => file.sonames));
    return { files, outside: sonames.filter((soname) => !names.has(soname)) };
}


/***/ }),

/***/ 1442:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.relationsIn = relationsIn;
exports.answersTo = answersTo;
exports.mayShareFiles = mayShareFiles;
exports.dependantsOf = dependantsOf;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
function relationsIn(control, ...fields) {
    const items = fields.flatMap((field) => (control.get(field) ?? "").split(","));
    return items.flatMap((item) => {
        try {
            return (0, relations_1.parseRelations)(item);
        }
        catch (error) {
            if (error instanceof errors_1.UserError)
                return [];
            throw error;
        }
    });
}
function isNamedBy({ name, constraint }, control) {
    return control.get("Package") === name && (0, relations_1.satisfies)(control.require("Version"), constraint);
}
function answersTo(relation, control) {
    const isProvided = ({ name, constraint }) => name === relation.name && (constraint ? (0, relations_1.satisfies)(constraint.version, relation.constraint) : !relation.constraint);
    return isNamedBy(relation, control) || relationsIn(control, "Provides").flat().some(isProvided);
}
function mayShareFiles(one, other) {
    const settles = (from, to) => relationsIn(from, "Conflicts", "Breaks")
        .flat()
        .some((relation) => answersTo(relation, to)) ||
        relationsIn(from, "Replaces")
            .flat()
            .some((relation) => isNamedBy(relation, to));
    return settles(one, other) || settles(other, one);
}
async function dependantsOf(archive, name, isHit = () => true) {
    const needsIt = (item) => item.every((relation) => relation.name === name && isHit(relation));
    const found = (await archive.mentioning(` ${name}`)).filter((each) => relationsIn(each, "Pre-Depends", "Depends").some(needsIt));
    return (0, collections_1.unique)(found.map((each) => each.require("Package"))).sort();
}


/***/ }),

/***/ 1247:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkSupport = checkSupport;
exports.checkImportedSupport = checkImportedSupport;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const gate_1 = (__nccwpck_require__(3657)["base/gate"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const archive_1 = (__nccwpck_require__(3657)["distro/archive"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const candidate_1 = __nccwpck_require__(7498);
const file_clashes_1 = __nccwpck_require__(7221);
const file_findings_1 = __nccwpck_require__(5380);
const judge_1 = __nccwpck_require__(3984);
const libraries_1 = __nccwpck_require__(8364);
const name_clash_1 = __nccwpck_require__(4632);
const sharesMachines = ({ deb: one }, { deb: other }) => one.architecture === other.architecture || [one.architecture, other.architecture].includes("all");
function causeOf(error) {
    if (!(error instanceof errors_1.UserError))
        throw error;
    return error.message.replace(/\.?\n/g, ". ").replace(/\.$/, "");
}
class Survey {
    all;
    values;
    reporter;
    published;
    result;
    archives = new Map();
    silent = new Set();
    constructor(all, values, reporter, published) {
        this.all = all;
        this.values = values;
        this.reporter = reporter;
        this.published = published;
        this.result = { proven: new Map(all.map((built) => [built, []])), findings: [] };
    }
    get distros() {
        return this.values.supports.toSorted((a, b) => a.year - b.year);
    }
    archiveFor({ deb }, distro) {
        const architecture = deb.architecture === "all" ? (0, architectures_1.hostArchitecture)() : deb.architecture;
        const key = `${distro.codename} ${architecture}`;
        const archive = this.archives.get(key) ?? new archive_1.Archive({ distro, architecture, mirror: this.values.mirror }, this.reporter);
        this.archives.set(key, archive);
        return archive;
    }
    async doubtsOf(support, archive) {
        if (this.values.gate === "off" || this.silent.has(archive))
            return (0, judge_1.allDoubts)(support);
        const doubts = [...support.doubts];
        for (const [user, sonames] of support.libraries) {
            const doubt = await (0, libraries_1.doubtLibraries)(user, sonames, archive).catch((error) => {
                this.silent.add(archive);
                return `${(0, judge_1.unknownLibraries)(sonames)}: ${causeOf(error)}`;
            });
            if (doubt)
                doubts.push(doubt);
        }
        return doubts;
    }
    async checkNeeds(built, distro) {
        const siblings = this.all.filter((other) => sharesMachines(built, other));
        const support = (0, judge_1.judge)(built, siblings, distro, this.published);
        if (support.faults.length)
            return support.faults;
        const archive = this.archiveFor(built, distro);
        const unanswered = [];
        try {
            const unmet = support.open.length ? await archive.unmet(support.open) : [];
            if (unmet.length)
                return unmet.map((item) => (0, judge_1.describeMissing)(item, built, distro));
        }
        catch (error) {
            unanswered.push(`${(0, relations_1.formatRelations)(support.open)} cannot be looked up: ${causeOf(error)}`);
            this.silent.add(archive);
        }
        const doubts = [...(await this.doubtsOf(support, archive)), ...unanswered];
        if (doubts.length)
            this.reporter.warn(`supports: ${built.deb.name} is not known to work on ${(0, distros_1.distroTitle)(distro)}: ${doubts.join("; ")}. Use "test-in" to test it there.`);
        else
            this.result.proven.get(built)?.push(distro);
        return [];
    }
    async findClashes() {
        if (this.values.gate === "off" || this.distros.length === 0)
            return;
        const candidates = [];
        for (const built of this.all)
            candidates.push(await (0, candidate_1.readCandidate)(built));
        for (const own of candidates) {
            const siblings = candidates.filter((other) => sharesMachines(own, other));
            const clashes = [];
            for (const distro of this.distros)
                clashes.push(...(await this.compare(own, siblings, distro)));
            this.result.findings.push(...(0, file_findings_1.fileFindings)(own, clashes, this.values.binaries ?? []));
        }
        this.result.findings = [...new Map(this.result.findings.map((each) => [(0, gate_1.describeFinding)(each), each])).values()];
    }
    async compare(own, siblings, distro) {
        const archive = this.archiveFor(own, distro);
        const comparison = { own, siblings, published: this.published, distro, archive };
        try {
            if (this.silent.has(archive) || !(await archive.hasPackages()))
                return [];
            const finding = await (0, name_clash_1.findNameClash)(comparison);
            if (finding)
                this.result.findings.push(finding);
            return await (0, file_clashes_1.findFileClashes)(comparison);
        }
        catch (error) {
            this.reporter.warn(`supports: names and files were not compared with those of ${(0, distros_1.distroTitle)(distro)}: ${causeOf(error)}.`);
            this.silent.add(archive);
            return [];
        }
    }
}
function fixForNeeds({ deb }, distro, faults) {
    const { codename } = distro;
    const isOfBuild = faults.some((fault) => !fault.startsWith(`${deb.name} needs`) || fault.includes(" needs lib"));
    if (isOfBuild && distro.hasEnded)
        return `${(0, distros_1.distroTitle)(distro)} has reached its end of life. Remove ${codename} from "supports".`;
    return `${isOfBuild ? `Build it with "build-in: ${codename}"` : 'Correct "depends"'}, or remove ${codename} from "supports".`;
}
async function checkSupport(all, values, reporter, published = []) {
    const survey = new Survey(all, values, reporter, published);
    for (const distro of survey.distros) {
        for (const built of all) {
            const faults = await survey.checkNeeds(built, distro);
            if (faults.length)
                throw new errors_1.UserError(`supports: ${built.deb.name} would not work on ${(0, distros_1.distroTitle)(distro)}: ${faults.join("; ")}.`, fixForNeeds(built, distro, faults));
        }
    }
    await survey.findClashes();
    return survey.result;
}
async function checkImportedSupport(all, values, reporter, published = []) {
    const survey = new Survey(all, values, reporter, published);
    for (const distro of values.gate === "off" ? [] : survey.distros) {
        for (const built of all) {
            const { deb } = built;
            const faults = await survey.checkNeeds(built, distro);
            if (faults.length === 0)
                continue;
            survey.result.findings.push({
                isFault: true,
                subject: (0, candidate_1.subjectOf)(deb),
                who: `users of ${(0, distros_1.distroTitle)(distro)}${deb.architecture === "all" ? "" : ` on ${deb.architecture}`}`,
                problem: `It does not install or run: ${faults.join("; ")}.`,
                fix: `Choose another build with "assets", correct "depends", or remove ${distro.codename} from "supports".`,
            });
        }
    }
    await survey.findClashes();
    return survey.result;
}


/***/ }),

/***/ 1189:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.adviceFor = adviceFor;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const archive_1 = (__nccwpck_require__(3657)["distro/archive"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const libraries_1 = (__nccwpck_require__(3657)["distro/libraries"])();
const ALTERNATIVES = new Map([
    ["java", "default-jre-headless"],
    ["php", "php-cli"],
    ["lua", "lua5.4"],
    ["nc", "netcat-openbsd"],
    ["cc", "gcc"],
]);
function placesOf({ kind, name = "" }, { architecture }) {
    const [module = ""] = name.split(".");
    if (kind === "library")
        return [`usr/lib/${(0, architectures_1.multiarchTuple)(architecture) ?? ""}/${name}`, `usr/lib/${name}`];
    if (kind === "command")
        return name.startsWith("/") ? [name.slice(1)] : [`usr/bin/${name}`, `usr/sbin/${name}`];
    if (kind === "python")
        return [`${module}/__init__.py`, `${module}.py`].map((file) => `usr/lib/python3/dist-packages/${file}`);
    if (kind === "perl")
        return [`usr/share/perl5/${name}`];
    return [];
}
async function packageWith(symptom, trial) {
    const { kind, name = "" } = symptom;
    if (kind === "command" && ALTERNATIVES.has(node_path_1.posix.basename(name)))
        return ALTERNATIVES.get(node_path_1.posix.basename(name));
    const known = kind === "library" ? (0, relations_1.formatRelations)((0, libraries_1.dependenciesOn)([name], [], trial.architecture)) : "";
    const places = placesOf(symptom, trial);
    if (known || !name || places.length === 0)
        return known || undefined;
    try {
        const owners = await new archive_1.Archive(trial, trial.reporter).ownersOf(places);
        return [...owners.values()].flat()[0]?.replace(/-minimal$/, "");
    }
    catch (error) {
        if (error instanceof errors_1.UserError)
            return undefined;
        throw error;
    }
}
async function adviceFor(symptom, trial) {
    const { kind, name = "it" } = symptom;
    const owner = await packageWith(symptom, trial);
    if (owner)
        return `Add this dependency: depends: ${owner}`;
    switch (kind) {
        case "glibc":
            return `Build it in ${(0, distros_1.distroTitle)(trial.distro)}, with this line: build-in: ${trial.distro.codename}`;
        case "runtime":
            return `Build it for the versions that ${(0, distros_1.distroTitle)(trial.distro)} has ("build-in: ${trial.distro.codename}"), or name the version that it needs in "depends".`;
        case "sandbox":
            return 'Set "mode=4755" for chrome-sandbox in "files". In an import, also add "app: .".';
        case "mode":
            return 'List the program in "binaries", or set "mode=0755" for it in "files". In an import, also add "app: .".';
        case "crash":
            return "Run the program by hand on that distro to find the cause.";
        default:
            return `Put ${name} into the package with "files" (in an import, together with "app: ."), or add the package that has it to "depends".`;
    }
}


/***/ }),

/***/ 4210:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.filesOf = exports.PATIENCE = exports.APT = void 0;
exports.putPackages = putPackages;
exports.installDependencies = installDependencies;
exports.install = install;
exports.upgrade = upgrade;
exports.installedVersions = installedVersions;
exports.shippedFiles = shippedFiles;
exports.installRelation = installRelation;
const duration_1 = (__nccwpck_require__(3657)["base/duration"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const clean_root_1 = __nccwpck_require__(1443);
const case_1 = __nccwpck_require__(1373);
exports.APT = "apt-get -qqy --no-install-recommends -o Dpkg::Use-Pty=0";
const WITHOUT_LISTS = "-o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts=/dev/null -o Dir::Cache::srcpkgcache=";
exports.PATIENCE = { timeLimit: 20 * duration_1.MINUTE };
const pathIn = (group, deb) => `/work/${group}/${deb.name}_${deb.version.replace(/\W/g, "-")}.deb`;
const filesOf = (trial, group) => trial[group].map((deb) => pathIn(group, deb)).join(" ");
exports.filesOf = filesOf;
const offering = (trial, group) => trial[group].map((deb) => `--with-source=${pathIn(group, deb)}`).join(" ");
async function putPackages(root, trial) {
    for (const group of ["debs", "earlier", "needed"]) {
        for (const deb of trial[group])
            await root.putFile(pathIn(group, deb), deb.path);
    }
}
function installDependencies(root, trial, group) {
    const offered = offering(trial, "needed");
    const asking = `--simulate --allow-downgrades ${offered} install ${(0, exports.filesOf)(trial, group)}`;
    const script = `apt-get ${WITHOUT_LISTS} --no-install-recommends --no-remove ${asking} >/work/apt.log 2>&1 || {
${(0, clean_root_1.quietApt)(asking)}
}
missing=$(awk -v own=" ${(0, case_1.namesOf)(trial[group]).join(" ")} " '$1 == "Inst" && !index(own, " " $2 " ") { print $2 }' /work/apt.log)
[ -n "$missing" ] || exit 0
${(0, clean_root_1.quietApt)(`${offered} ${offering(trial, group)} install $missing`)}`;
    return root.run(script, exports.PATIENCE);
}
function install(root, trial, group) {
    const words = `--allow-downgrades ${offering(trial, "needed")} install ${(0, exports.filesOf)(trial, group)}`;
    const script = `lists="${WITHOUT_LISTS}"
${exports.APT} $lists --simulate --no-remove ${words} >/dev/null 2>&1 || lists=
${exports.APT} $lists ${words}`;
    return root.run(script, exports.PATIENCE);
}
async function upgrade(root, trial, kind) {
    const pins = trial.debs.map(({ name, version }) => `Package: ${name}\nPin: version ${version}\nPin-Priority: 990\n`);
    const flags = `-o Dir::Etc::Preferences=/work/pins ${offering(trial, "debs")} ${offering(trial, "needed")}`;
    const command = kind === "upgrade" ? `${WITHOUT_LISTS} --with-new-pkgs upgrade` : "dist-upgrade";
    return root.run(`printf %s ${(0, text_1.shellWord)((0, text_1.linesOf)(pins))} >/work/pins\n${exports.APT} ${flags} ${command}`, exports.PATIENCE);
}
async function installedVersions(root, names) {
    const format = "${db:Status-Status} ${Package} ${Version}\\n";
    const listed = await root.ask(`dpkg-query --show --showformat='${format}' ${names.join(" ")} 2>/dev/null || true`);
    return new Map([...listed.matchAll(/^installed (\S+) (\S+)$/gm)].map(([, name = "", version = ""]) => [name, version]));
}
async function shippedFiles(root, debs) {
    const lists = await root.ask(`for name in ${(0, case_1.namesOf)(debs).join(" ")}; do echo "package $name"; dpkg-query --listfiles "$name" 2>/dev/null || true; done`);
    const shipped = new Map();
    let owner;
    for (const line of lists.split("\n")) {
        if (line.startsWith("package "))
            owner = debs.find(({ name }) => line === `package ${name}`);
        else if (owner && line.startsWith("/") && line !== "/.")
            shipped.set((0, file_system_1.realPath)(line.slice(1)), owner);
    }
    return shipped;
}
async function installRelation(root, trial, relation) {
    const words = `${offering(trial, "needed")} satisfy ${(0, text_1.shellWord)(relation.trim())}`;
    return (await root.run((0, clean_root_1.quietApt)(words), exports.PATIENCE)).ok;
}


/***/ }),

/***/ 1373:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.upgradingUsers = exports.allUsers = exports.titleOf = exports.namesOf = exports.isForUsers = void 0;
exports.casesFor = casesFor;
exports.asKnownProblem = asKnownProblem;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const isForUsers = ({ path, name }) => !/\.[du]deb$/.test(path) && !name.endsWith("-dbgsym");
exports.isForUsers = isForUsers;
function casesFor(packages, distros) {
    const debs = packages.filter(exports.isForUsers);
    const forAll = debs.filter((deb) => deb.architecture === "all");
    const specific = debs.filter((deb) => deb.architecture !== "all");
    const byArchitecture = (0, collections_1.groupBy)(specific, (deb) => deb.architecture);
    if (byArchitecture.size === 0 && forAll.length)
        byArchitecture.set((0, architectures_1.hostArchitecture)(), []);
    return distros.flatMap((distro) => [...byArchitecture].map(([architecture, own]) => ({
        distro,
        architecture,
        debs: [...own, ...forAll],
        earlier: [],
        needed: [],
    })));
}
const namesOf = (debs) => debs.map(({ name }) => name);
exports.namesOf = namesOf;
const titleOf = (debs) => debs.map(({ name, version }) => `${name} ${version}`).join(", ");
exports.titleOf = titleOf;
const placeOf = ({ distro, architecture }) => `${(0, distros_1.distroTitle)(distro)} (${architecture})`;
const allUsers = (trial) => `users of ${placeOf(trial)}`;
exports.allUsers = allUsers;
const upgradingUsers = (trial) => `users who upgrade from ${(0, exports.titleOf)(trial.earlier)} on ${placeOf(trial)}`;
exports.upgradingUsers = upgradingUsers;
function asKnownProblem(finding) {
    return { ...finding, isFault: false, fix: `The published version has this problem too. ${finding.fix}` };
}


/***/ }),

/***/ 841:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.runCheckers = runCheckers;
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const apt_1 = __nccwpck_require__(4210);
const case_1 = __nccwpck_require__(1373);
const MISSING_COMMAND = /Command (\S+) is not executable/;
function isUnusedAtStart(line, unit) {
    const command = MISSING_COMMAND.exec(line)?.[1];
    const starts = unit.split("\n").filter((each) => /^\s*Exec(Start|Condition)/.test(each));
    return command !== undefined && !starts.some((each) => each.includes(command));
}
const CHECKERS = [
    {
        reader: "sudo",
        paths: /^etc\/sudoers\.d\/[^/.]+$/,
        package: "sudo",
        command: 'visudo --check --file "$file"',
        harm: "sudo complains at every use, and older versions stop working",
    },
    {
        reader: "logrotate",
        paths: /^etc\/logrotate\.d\/[^/]+$/,
        package: "logrotate",
        command: 'logrotate --debug "$file"',
        refusal: /^error: (?!stat of|skipping|error opening state).*/gm,
        complaint: /^warning: \/etc\/logrotate\.d\/.*/gm,
        harm: "its logs are not rotated, and logrotate's daily run fails",
    },
    {
        reader: "systemd",
        paths: /^(usr\/lib|etc)\/systemd\/system\/[^/@]+\.(service|socket|timer|path|mount|target)$/,
        package: "systemd",
        command: '[ ! -s "$file" ] || systemd-analyze verify --man=no "$file"',
        refusal: /^.*(Refusing\.|bad unit file setting|has a fatal error|Command \S+ is not executable).*/gm,
        complaint: /^\/\S+:\d+: (Unknown|Failed to parse|Invalid).*/gm,
        isMinor: isUnusedAtStart,
        harm: "the unit cannot be started",
    },
    {
        reader: "AppArmor",
        paths: /^etc\/apparmor\.d\/[^/]+$/,
        package: "apparmor",
        command: 'apparmor_parser --skip-kernel-load --skip-cache --quiet "$file"',
        harm: "apparmor.service fails at every boot",
    },
    {
        reader: "cron",
        paths: /^etc\/cron\.d\/[^/.]+$/,
        package: "cron",
        command: 'crontab -n "$file"',
        harm: "cron ignores the whole file",
    },
    {
        reader: "udev",
        paths: /^(usr\/lib|etc)\/udev\/rules\.d\/[^/]+\.rules$/,
        package: "udev",
        command: 'udevadm verify --resolve-names=never --no-style "$file"',
        refusal: /^\/\S+:\d+ Invalid key.*/gm,
        harm: "udev ignores that rule",
    },
    {
        reader: "sshd",
        paths: /^etc\/ssh\/sshd_config\.d\/[^/]+\.conf$/,
        package: "openssh-server",
        command: 'mkdir -p /run/sshd; sshd -t -f "$file"',
        harm: "sshd does not start again, and nobody can log in",
    },
    {
        reader: "rsyslog",
        paths: /^etc\/rsyslog\.d\/[^/]+\.conf$/,
        package: "rsyslog",
        command: "rsyslogd -N1",
        refusal: /^.*error during parsing file.*/gm,
        harm: "rsyslog ignores that part",
    },
    {
        reader: "apt",
        paths: /^etc\/apt\/apt\.conf\.d\/[^/]+$/,
        command: 'apt-config --config-file="$file" dump >/dev/null',
        harm: "apt stops working",
    },
    {
        reader: "the login shell",
        paths: /^etc\/profile\.d\/[^/]+\.sh$/,
        command: 'bash -n "$file"',
        harm: "every login shows an error",
    },
];
async function check(root, { command, refusal, complaint, isMinor }, file) {
    const { ok, output } = await root.run(`file=${(0, text_1.shellWord)(file)}\n${command}`, { isOffline: true, timeLimit: 60 });
    const name = file.replace(/.*\//, "");
    const linesOf = (pattern) => ((pattern && output.match(pattern)) ?? []).filter((line) => line.includes(name));
    const refused = refusal ? linesOf(refusal) : [(0, process_1.lastLines)(output, 3)].filter(() => !ok);
    const text = isMinor && refused.length ? await root.ask(`cat ${(0, text_1.shellWord)(file)}`) : "";
    const minor = refused.filter((line) => isMinor?.(line, text));
    return { ok, refused: refused.filter((line) => !minor.includes(line)), ignored: [...minor, ...linesOf(complaint)] };
}
async function isUsable(root, trial, checker) {
    if (checker.package && !(await (0, apt_1.installRelation)(root, trial, checker.package)))
        return false;
    await root.putText("/work/empty", "");
    return checker.refusal !== undefined || (await check(root, checker, "/work/empty")).ok;
}
function fixFor(reader, lines) {
    const command = MISSING_COMMAND.exec(lines.join("\n"))?.[1];
    if (!command)
        return `Correct the file, so that this distro's ${reader} accepts it.`;
    if (command.endsWith("/bin/kill"))
        return "Add this dependency: depends: procps";
    return `Put ${command} into the package, or add the package that has it to "depends".`;
}
async function runCheckers(installed, trial, shipped, files) {
    const checked = { readers: [], findings: [] };
    let root;
    for (const checker of CHECKERS) {
        const { reader, paths, harm } = checker;
        const own = [...shipped].filter(([path]) => paths.test(path) && files.get(path)?.type === "f");
        if (own.length === 0)
            continue;
        root ??= await installed.copy();
        if (!(await isUsable(root, trial, checker)))
            continue;
        checked.readers.push(reader);
        for (const [path, owner] of own) {
            const { refused, ignored } = await check(root, checker, `/${path}`);
            const isFault = refused.length > 0;
            if (!isFault && ignored.length === 0)
                continue;
            const lines = isFault ? refused : ignored;
            const effect = isFault ? `refuses /${path}, so ${harm}` : `cannot use a part of /${path}`;
            checked.findings.push({
                path,
                isFault,
                subject: (0, case_1.titleOf)([owner]),
                who: (0, case_1.allUsers)(trial),
                problem: `${reader} ${effect}.\n${lines.slice(0, 5).join("\n")}`,
                fix: fixFor(reader, lines),
            });
        }
    }
    return checked;
}


/***/ }),

/***/ 2774:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.compareFiles = compareFiles;
const node_path_1 = __nccwpck_require__(6760);
const case_1 = __nccwpck_require__(1373);
const survey_1 = __nccwpck_require__(1983);
const TYPES = { f: "a file", d: "a folder", l: "a link" };
function typeAdvice(path, wanted, found) {
    if (wanted.type === "l" && found.type === "d")
        return `Add this line: transitions: dir_to_symlink /${path} ${wanted.content}`;
    if (wanted.type === "d" && found.type === "l")
        return `Add this line: transitions: symlink_to_dir /${path} ${found.content}`;
    return "Check what the maintainer scripts do to this path during an upgrade.";
}
const isBelowAny = (path, folders) => folders.some((folder) => path.startsWith(`${folder}/`));
function shippedDifferences({ installed, upgraded, shipped }) {
    const found = [];
    const ofOtherType = [];
    const missing = [];
    const changed = [];
    for (const path of [...shipped.keys()].sort()) {
        const wanted = installed.get(path);
        const present = upgraded.get(path);
        if (!wanted || isBelowAny(path, ofOtherType))
            continue;
        if (!present)
            missing.push(path);
        else if (present.type !== wanted.type) {
            ofOtherType.push(path);
            const problem = `/${path} is ${TYPES[present.type] ?? "something else"} after the upgrade, but ${TYPES[wanted.type] ?? "something else"} in a new installation, so files are missing or in the wrong place.`;
            found.push({ isFault: !path.startsWith("usr/share/doc/"), problem, fix: typeAdvice(path, wanted, present) });
        }
        else if (present.access !== wanted.access || present.content !== wanted.content)
            changed.push(path);
    }
    if (missing.length)
        found.push({
            isFault: true,
            problem: `A new installation has these files, but they are missing after the upgrade: ${(0, survey_1.someOf)(missing, 10)}.`,
            fix: 'If a file came from another package, name that package in "replaces" and "breaks". Otherwise, check what the old postrm removes.',
        });
    if (changed.length)
        found.push({
            isFault: false,
            problem: `After the upgrade these files have a different mode, owner, size or target than in a new installation: ${(0, survey_1.someOf)(changed, 10)}.`,
            fix: 'dpkg does not change a folder that exists. If it matters, correct it in "postinst".',
        });
    return found;
}
const ACTED_ON = /^etc\/(cron\.\w+|[^/]+\.d|[^/]+\/[^/]+\.d|systemd\/\w+|xdg\/autostart)\//;
function obsoleteConffiles({ obsolete, earlierFiles, upgraded }) {
    const gone = [...earlierFiles.keys()].filter((path) => !upgraded.has(path) && /\/(s?bin|libexec|lib|games)\//.test(path));
    return [...obsolete].map(([path, text]) => {
        const words = new Set(text.replace(/^\s*#.*/gm, "").match(/[\w./+-]+/g));
        const called = gone.find((program) => words.has(`/${program}`) || words.has(node_path_1.posix.basename(program)));
        const isGuarded = /(test|\[) +(! +)?-[xef] |command -v/.test(text);
        return {
            isFault: called !== undefined && ACTED_ON.test(path) && !isGuarded,
            problem: `/${path} stays after the upgrade, although the package no longer has it.${called ? ` It refers to /${called}, which no longer exists.` : ""}`,
            fix: `Add this line: transitions: rm_conffile /${path}`,
        };
    });
}
function unmade({ empty, installed, upgraded, shipped }) {
    const isUnmade = (path) => installed.has(path) && !empty.has(path) && !shipped.has(path) && !upgraded.has(path);
    const tops = [...installed.keys()].filter((path) => isUnmade(path) && !isUnmade(node_path_1.posix.dirname(path))).sort();
    if (tops.length === 0)
        return [];
    const problem = `A new installation creates these files, but an upgrade does not: ${(0, survey_1.someOf)(tops, 10)}.`;
    return [
        { isFault: false, problem, fix: 'If the program needs them, let "postinst" create them during an upgrade too.' },
    ];
}
function compareFiles(comparison, trial) {
    const found = [...shippedDifferences(comparison), ...obsoleteConffiles(comparison), ...unmade(comparison)];
    return found.map((each) => ({ ...each, subject: (0, case_1.titleOf)(trial.debs), who: (0, case_1.upgradingUsers)(trial) }));
}


/***/ }),

/***/ 4465:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.prepare = prepare;
exports.installNew = installNew;
exports.runTestCommand = runTestCommand;
exports.removing = removing;
exports.removeAndPurge = removeAndPurge;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const apt_1 = __nccwpck_require__(4210);
const case_1 = __nccwpck_require__(1373);
const survey_1 = __nccwpck_require__(1983);
function explain(output, distro) {
    const floor = /libc6 \(>= ([\d.]+)\)|GLIBC_([\d.]+)' not found/.exec(output)?.slice(1).find(Boolean);
    if (floor) {
        return `It was built against a newer libc: it needs ${floor}, and ${(0, distros_1.distroTitle)(distro)} has ${distro.glibc ?? "an older one"}. Build it with "build-in: ${distro.codename}".`;
    }
    const library = /error while loading shared libraries: (\S+):/.exec(output)?.[1];
    if (library)
        return `Add the package that contains ${library} to "depends".`;
    const [, path, owner] = /trying to overwrite '([^']+)', which is also in package (\S+)/.exec(output) ?? [];
    return path && `Remove ${path} from your package or rename it, because ${owner ?? ""} also has this file.`;
}
async function step(trial, name, running) {
    const { ok, output } = await running;
    if (ok)
        return;
    trial.record(name, [], "failed");
    throw new errors_1.UserError(`test-in: ${(0, case_1.namesOf)(trial.debs).join(", ")} failed on ${(0, distros_1.distroTitle)(trial.distro)}, in the step "${name}":\n${(0, process_1.lastLines)(output)}`, explain(output, trial.distro));
}
async function prepare(root, trial) {
    await (0, apt_1.putPackages)(root, trial);
    await step(trial, "install", (0, apt_1.installDependencies)(root, trial, "debs"));
}
async function installNew(root, trial) {
    const empty = await (0, survey_1.survey)(root);
    await step(trial, "install", (0, apt_1.install)(root, trial, "debs"));
    trial.record("install", []);
    return { root, empty, installed: await (0, survey_1.survey)(root), shipped: await (0, apt_1.shippedFiles)(root, trial.debs) };
}
async function runTestCommand({ root }, trial, command) {
    await root.putText("/work/test-command", `${command}\n`);
    await step(trial, "test-command", root.run("cd /; sh -e /work/test-command"));
    trial.record("test-command", []);
}
function removing(names) {
    return `export SUDO_FORCE_REMOVE=yes
if dpkg --no-act --remove ${names.join(" ")} >/dev/null 2>&1; then dpkg --remove ${names.join(" ")}
else ${apt_1.APT} remove ${names.join(" ")}; fi`;
}
async function removeAndPurge({ root, empty, installed }, trial) {
    const names = (0, case_1.namesOf)(trial.debs);
    const madeByUse = new Set((0, survey_1.addedSince)(installed, await (0, survey_1.survey)(root)));
    await step(trial, "reinstall", root.run(`dpkg --install ${(0, apt_1.filesOf)(trial, "debs")}`, apt_1.PATIENCE));
    await step(trial, "remove", root.run(removing(names), apt_1.PATIENCE));
    await step(trial, "purge", root.run(`dpkg --purge ${names.join(" ")}`, apt_1.PATIENCE));
    const left = (0, survey_1.addedSince)(empty, await (0, survey_1.survey)(root)).filter((path) => !madeByUse.has(path));
    trial.record("reinstall, remove, purge", [], left.length ? `files are left behind: ${left.length}` : undefined);
    return left;
}


/***/ }),

/***/ 6683:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.TrialLog = void 0;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const case_1 = __nccwpck_require__(1373);
class TrialLog {
    findings = [];
    rows = [];
    record({ distro, architecture, debs }, step, findings, result) {
        const faults = findings.filter(({ isFault }) => isFault).length;
        const amounts = [
            faults && (0, text_1.count)(faults, "fault"),
            findings.length > faults && (0, text_1.count)(findings.length - faults, "warning"),
        ];
        const outcome = amounts.filter(Boolean).join(", ") || (result ?? "ok");
        this.rows.push([(0, case_1.namesOf)(debs).join(", "), (0, distros_1.distroTitle)(distro), architecture, step, outcome]);
        this.findings.push(...findings);
    }
    get tables() {
        const tried = { columns: ["Packages", "Distro", "Architecture", "Tried", "Result"], rows: this.rows };
        return this.rows.length ? [{ heading: "The trial" }, tried] : [];
    }
}
exports.TrialLog = TrialLog;


/***/ }),

/***/ 7549:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.tryAddons = tryAddons;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const duration_1 = (__nccwpck_require__(3657)["base/duration"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const case_1 = __nccwpck_require__(1373);
const LOAD = `try { process.dlopen({ exports: {} }, process.argv[1], os.constants.dlopen.RTLD_NOW); process.exit(0); }
catch (error) { console.error(error.message); process.exit(1); }`;
const MISFITS = /NODE_MODULE_VERSION|did not self-register|undefined symbol: (_ZNK?(2v8|4node)|napi_|node_api_)|Node-API version/;
async function whyNoneLoads(root, node, addons) {
    let reason;
    for (const path of addons) {
        const command = [`/${node}`, "--eval", LOAD, `/${path}`].map(text_1.shellWord).join(" ");
        const { ok, output } = await root.run(command, { isOffline: true, timeLimit: duration_1.MINUTE });
        if (ok)
            return undefined;
        reason ??= output;
    }
    return reason;
}
async function tryAddons({ root, shipped, installed }, trial) {
    const isFile = (path) => installed.get(path)?.type === "f";
    const paths = [...shipped.keys()].filter(isFile);
    const node = [...paths.filter((path) => path.endsWith("/bin/node")), "usr/bin/node"].find(isFile);
    const isElectron = paths.some((path) => path.endsWith("/chrome-sandbox") || path.endsWith(".asar"));
    const addons = paths.filter((path) => path.endsWith(".node"));
    if (!node || isElectron || addons.length === 0 || root.isolation === "chroot")
        return;
    const moduleOf = (path) => /.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? node_path_1.posix.dirname(path);
    const findings = [];
    for (const [module, files] of (0, collections_1.groupBy)(addons, moduleOf)) {
        const reason = await whyNoneLoads(root, node, files);
        if (reason === undefined)
            continue;
        const isFault = MISFITS.test(reason);
        findings.push({
            isFault,
            subject: (0, case_1.titleOf)(trial.debs.filter((deb) => files.some((path) => shipped.get(path) === deb))),
            who: (0, case_1.allUsers)(trial),
            problem: `/${node} cannot load the native addon of /${module}.\n${(0, process_1.lastLines)(reason, 6)}`,
            fix: isFault
                ? 'Include the Node that built the addon in the package, as the config from "debship init" does. Or build with this version of Node.'
                : 'If the program uses this addon, add the packages that the addon needs to "depends".',
        });
    }
    trial.record(`load ${(0, text_1.count)(addons.length, "native addon")}`, findings);
}


/***/ }),

/***/ 5066:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.tryLinking = tryLinking;
const node_path_1 = __nccwpck_require__(6760);
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const apt_1 = __nccwpck_require__(4210);
const case_1 = __nccwpck_require__(1373);
const DESCRIPTION = /^usr\/(lib|lib\/\w+-linux-\w+|share)\/pkgconfig\/[^/]+\.pc$/;
const STEP = "compile and link through pkg-config";
const BOUNDED = { ...apt_1.PATIENCE, isOffline: true };
function mainHeader(module, paths) {
    const headers = paths.filter((path) => /^usr\/include\/.*\.(h|hh|hpp)$/.test(path));
    const stemOf = (name) => name.toLowerCase().replace(/^lib|(-[\d.]+)?(\.\w+)?$/g, "");
    const named = headers.filter((path) => stemOf(node_path_1.posix.basename(path)) === stemOf(module));
    const isOnlyModule = paths.filter((path) => DESCRIPTION.test(path)).length === 1;
    return headers.length === 1 && isOnlyModule ? headers[0] : named.sort((a, b) => a.length - b.length)[0];
}
async function askPkgConfig(root, module) {
    const { ok, output } = await root.run(`pkg-config --print-errors --cflags --libs ${(0, text_1.shellWord)(module)}`, BOUNDED);
    if (!ok)
        return {
            isFault: true,
            problem: `"pkg-config --cflags --libs ${module}" fails.\n${(0, process_1.lastLines)(output, 6)}`,
            fix: 'If it requires another library, add that library\'s -dev package to "depends".',
        };
    const folders = [...output.matchAll(/(?<!\S)-[IL](\/\S+)/g)].map(([, folder = ""]) => (0, text_1.shellWord)(folder));
    const missing = await root.ask(`for folder in ${folders.join(" ")}; do [ -d "$folder" ] || echo "$folder"; done`);
    if (!missing.trim())
        return undefined;
    return {
        isFault: false,
        problem: `pkg-config names folders for ${module} that do not exist: ${missing.trim().replaceAll("\n", ", ")}.`,
        fix: `Build it with the prefix /usr, so that ${module}.pc has the installed paths.`,
    };
}
async function link(root, module) {
    const script = `echo 'int main(void) { return 0; }' >use.c
cc -o use use.c -Wl,--no-as-needed $(pkg-config --cflags --libs ${(0, text_1.shellWord)(module)})
./use`;
    const { ok, output } = await root.run(script, BOUNDED);
    if (ok)
        return undefined;
    return {
        isFault: !output.includes("undefined reference"),
        problem: `A program cannot be linked against ${module} and started.\n${(0, process_1.lastLines)(output, 6)}`,
        fix: `Check that "Libs" in ${module}.pc is right, that the library's .so link is installed, and that "depends" has the -dev package of any other library that it names.`,
    };
}
async function compile(root, trial, module, header) {
    const withCompiler = (compiler, language) => root.run(`${compiler} -fsyntax-only $(pkg-config --cflags ${(0, text_1.shellWord)(module)}) -include ${(0, text_1.shellWord)(`/${header}`)} -x ${language} /dev/null`, BOUNDED);
    if ((await withCompiler("cc", "c")).ok || !(await (0, apt_1.installRelation)(root, trial, "g++")))
        return undefined;
    const { ok, output } = await withCompiler("c++", "c++");
    if (ok)
        return undefined;
    return {
        isFault: output.includes("No such file or directory"),
        problem: `/${header} does not compile as C or as C++.\n${(0, process_1.lastLines)(output, 6)}`,
        fix: 'Install each header that it includes. If a header belongs to another library, add that library\'s -dev package to "depends".',
    };
}
async function tryModule(root, trial, path, paths) {
    const module = node_path_1.posix.basename(path, ".pc");
    const answer = await askPkgConfig(root, module);
    if (answer?.isFault)
        return [answer];
    const header = mainHeader(module, paths);
    const problems = [answer, header ? await compile(root, trial, module, header) : undefined, await link(root, module)];
    return problems.filter((problem) => problem !== undefined);
}
function descriptionsAmong(shipped) {
    const withHeaders = new Set([...shipped].filter(([path]) => path.startsWith("usr/include/")).map(([, deb]) => deb));
    return [...shipped].filter(([path, deb]) => DESCRIPTION.test(path) && withHeaders.has(deb));
}
async function tryLinking({ root: installed, shipped }, trial) {
    const descriptions = descriptionsAmong(shipped);
    if (descriptions.length === 0)
        return;
    const root = await installed.copy();
    if (!(await (0, apt_1.installRelation)(root, trial, "gcc, libc6-dev, pkg-config")))
        return trial.record(STEP, [], "not tried: no compiler could be installed");
    const findings = [];
    for (const [path, deb] of descriptions) {
        const paths = [...shipped].filter(([, owner]) => owner === deb).map(([each]) => each);
        for (const problem of await tryModule(root, trial, path, paths))
            findings.push({ ...problem, subject: (0, case_1.titleOf)([deb]), who: (0, case_1.allUsers)(trial) });
    }
    trial.record(STEP, findings);
}


/***/ }),

/***/ 604:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isOnPath = void 0;
exports.brokenPrograms = brokenPrograms;
exports.tryPrograms = tryPrograms;
const node_crypto_1 = __nccwpck_require__(7598);
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const advice_1 = __nccwpck_require__(1189);
const apt_1 = __nccwpck_require__(4210);
const case_1 = __nccwpck_require__(1373);
const symptoms_1 = __nccwpck_require__(9413);
const PATH_FOLDERS = ["usr/local/sbin", "usr/local/bin", "usr/sbin", "usr/bin", "sbin", "bin", "usr/games"];
const ARGUMENTS = ["", "--version"];
const ACCOUNT = 60999;
const AT_ONCE = 4;
const SECONDS = { native: 4, emulated: 20 };
const isOnPath = (path) => PATH_FOLDERS.includes(node_path_1.posix.dirname(path));
exports.isOnPath = isOnPath;
const starter = (seconds) => `
grep -q ^trial: /etc/passwd || echo trial:x:${ACCOUNT}:${ACCOUNT}::/tmp/trial:/bin/sh >>/etc/passwd
grep -q ^trial: /etc/group || echo trial:x:${ACCOUNT}: >>/etc/group
ulimit -c 0
set +e
start() {
  home=/tmp/trial/$1
  result=/work/started/$1
  shift
  install -d -o ${ACCOUNT} -g ${ACCOUNT} $home
  cd $home
  {
    timeout --signal=KILL ${seconds} setpriv --reuid=${ACCOUNT} --regid=${ACCOUNT} --clear-groups env -i HOME=$home \\
      USER=trial LOGNAME=trial LANG=C.UTF-8 TERM=dumb PATH=${PATH_FOLDERS.map((folder) => `/${folder}`).join(":")} "$@"
    echo $? >$result.status
  } 2>&1 | { chown ${ACCOUNT} /dev/stdin; timeout ${seconds + 1} dd bs=1k count=2000 status=none >$result; }
}
rm -rf /work/started /tmp/trial
mkdir /work/started
mkfifo /work/started/silence`;
const INPUTS = { empty: "</dev/null", silent: "<>/work/started/silence" };
async function startAll(root, trial, programs, input = INPUTS.empty) {
    const runs = programs.flatMap((path) => ARGUMENTS.map((argument) => ({ path, argument })));
    const lines = runs.map(({ path, argument }, at) => `start ${at} ${(0, text_1.shellWord)(`/${path}`)} ${argument} ${input} &${at % AT_ONCE === AT_ONCE - 1 ? "\nwait" : ""}`);
    const mark = (0, node_crypto_1.randomUUID)();
    const script = `${starter(root.isEmulated ? SECONDS.emulated : SECONDS.native)}
${lines.join("\n")}
wait
for result in $(seq -f /work/started/%g 0 ${runs.length - 1}); do
  echo "${mark} $(cat $result.status)"
  if [ "$(wc -c <$result)" -le 8000 ]; then cat $result; else head -c 4000 $result; echo; tail -c 4000 $result; fi
done`;
    await root.putText("/work/start", script);
    const { output } = await root.run("sh /work/start", { isOffline: true });
    const results = output.split(`${mark} `).slice(1);
    const starts = new Map(programs.map((path) => [path, []]));
    for (const [at, { path, argument }] of runs.entries()) {
        const [, status = "0", said = ""] = /^(\d*)\n([^]*)$/.exec(results[at] ?? "") ?? [];
        starts.get(path)?.push({ argument, status: Number(status), output: said });
    }
    return starts;
}
async function whyNotStarted(root, path, evidence) {
    const file = (0, text_1.shellWord)(`/${path}`);
    const [mode = "", link = "", ...head] = (await root.ask(`stat -L -c '%a %F' ${file} 2>/dev/null || echo; readlink -m ${file}; head -c 2000 ${file} 2>/dev/null | tr '\\0' '\\n'`)).split("\n");
    if (mode.endsWith("directory"))
        return undefined;
    if (!mode)
        return { kind: "command", name: link, evidence: `It is a link to ${link}, which does not exist.`, isCertain: true };
    if (evidence.includes("Permission denied")) {
        const isForNobody = (parseInt(mode, 8) & 0o111) === 0;
        return {
            kind: "mode",
            evidence: `Its mode is ${parseInt(mode)}, so an ordinary user may not run it.`,
            isCertain: isForNobody,
        };
    }
    const start = head.join("\n");
    const name = /^#![ \t]*([^ \t\n]+)/.exec(start)?.[1] ?? /\/[\w./-]*\/ld[\w.-]*\.so[\w.]*/.exec(start)?.[0];
    return {
        kind: "command",
        name,
        evidence: `It is run by ${JSON.stringify(name ?? "a loader")}, which does not exist.`,
        isCertain: true,
    };
}
async function brokenPrograms(root, trial, programs) {
    const broken = new Map();
    for (const [path, starts] of programs.length ? await startAll(root, trial, programs) : []) {
        const said = starts[0]?.output ?? "";
        const isRefused = said.startsWith("env: ") && said.includes(`/${path}`);
        const symptom = isRefused ? await whyNotStarted(root, path, said) : (0, symptoms_1.symptomOf)(starts);
        if (symptom)
            broken.set(path, symptom);
    }
    const crashed = [...broken].filter(([, { kind }]) => kind === "crash").map(([path]) => path);
    for (const [path, starts] of crashed.length ? await startAll(root, trial, crashed, INPUTS.silent) : []) {
        if (!(0, symptoms_1.symptomOf)(starts))
            broken.delete(path);
    }
    return broken;
}
const OPTIONAL = { Recommends: "recommended", Suggests: "suggested" };
async function workingWithOptional(root, trial, programs) {
    const working = new Map();
    let copy;
    for (const [field, kind] of Object.entries(OPTIONAL)) {
        const items = trial.debs.flatMap(({ control }) => control.get(field)?.split(",") ?? []);
        const open = programs.filter((path) => !working.has(path));
        if (open.length === 0 || items.length === 0)
            continue;
        copy ??= await root.copy();
        for (const item of items)
            await (0, apt_1.installRelation)(copy, trial, item);
        const stillBroken = await brokenPrograms(copy, trial, open);
        for (const path of open.filter((each) => !stillBroken.has(each)))
            working.set(path, kind);
    }
    return working;
}
const isAppArmorProfile = (path) => path.startsWith("etc/apparmor.d/") || path.endsWith("/apparmor-profile");
async function tryPrograms(root, trial, programs, shipped) {
    const broken = await brokenPrograms(root, trial, programs);
    if ([...shipped.keys()].some(isAppArmorProfile)) {
        for (const [path, { kind }] of broken)
            if (kind === "sandbox")
                broken.delete(path);
    }
    const certain = [...broken].filter(([, { isCertain }]) => isCertain).map(([path]) => path);
    const excused = await workingWithOptional(root, trial, certain);
    const findings = [];
    for (const [path, symptom] of broken) {
        const owner = shipped.get(path);
        const who = (0, case_1.allUsers)(trial);
        const optional = excused.get(path);
        findings.push({
            path,
            symptom,
            isFault: symptom.isCertain && !optional,
            subject: (0, case_1.titleOf)(owner ? [owner] : trial.debs.slice(0, 1)),
            who: optional ? `${who} who install no ${optional} packages` : who,
            problem: `/${path} ${symptom.isCertain ? "does not work" : "may not work"}. ${symptom.evidence}`,
            fix: await (0, advice_1.adviceFor)(symptom, trial),
        });
    }
    return findings;
}


/***/ }),

/***/ 3731:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.withPublished = withPublished;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const deb_1 = (__nccwpck_require__(3657)["debian/deb"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const dependencies_1 = (__nccwpck_require__(3657)["repo/model/dependencies"])();
const entry_1 = (__nccwpck_require__(3657)["repo/model/entry"])();
const case_1 = __nccwpck_require__(1373);
function newestOf(entries) {
    const byName = (0, collections_1.groupBy)(entries.toSorted(entry_1.compareEntries), ({ name }) => name);
    return [...byName.values()].map(([first]) => first).filter(collections_1.isDefined);
}
function earlierAmong(available, debs) {
    const replaced = debs.flatMap(({ control }) => (0, relations_1.parseRelations)(control.get("Replaces") ?? "").flat());
    const isEarlier = ({ name, version }) => {
        const successor = debs.find((deb) => deb.name === name);
        return successor ? (0, version_1.compareVersions)(version, successor.version) < 0 : replaced.some((each) => each.name === name);
    };
    return newestOf(available.filter(isEarlier));
}
async function withPublished(trial, repo, suites) {
    const { debs, architecture } = trial;
    const found = (0, collections_1.unique)(suites.map((name) => repo.findSuite(name))).filter(collections_1.isDefined);
    const usable = (entry) => entry.kind === "deb" && [architecture, "all"].includes(entry.architecture);
    const published = found.flatMap((suite) => suite.published?.state.entries ?? []).filter(usable);
    const earlier = earlierAmong(published, debs);
    const arriving = debs.map(({ control }) => (0, entry_1.toEntry)(control, "deb", "main"));
    const ownNames = [...(0, case_1.namesOf)(debs), ...earlier.map(({ name }) => name)];
    const others = found
        .flatMap(({ entries }) => entries)
        .filter((entry) => usable(entry) && !ownNames.includes(entry.name));
    const needed = (0, dependencies_1.withDependencies)([...arriving, ...earlier], others, [], [architecture]).filter(({ name }) => !ownNames.includes(name));
    const fetchAll = async (entries) => {
        const fetched = [];
        for (const entry of entries)
            fetched.push(await (0, deb_1.readDeb)(await repo.fetchFile((0, entry_1.filesOf)(entry)[0])));
        return fetched;
    };
    return { ...trial, earlier: await fetchAll(earlier), needed: await fetchAll((0, collections_1.unique)(needed)) };
}


/***/ }),

/***/ 3960:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.runTrials = runTrials;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const kept_root_1 = __nccwpck_require__(6928);
const published_1 = __nccwpck_require__(4908);
const case_1 = __nccwpck_require__(1373);
const published_2 = __nccwpck_require__(3731);
const trial_1 = __nccwpck_require__(5573);
async function casesOf({ debs, values, published, isInBuildJob }) {
    const cases = (0, case_1.casesFor)(debs, values["test-in"]);
    if (values.gate === "off")
        return cases;
    const without = (whyNoUpgrade) => cases.map((each) => ({ ...each, whyNoUpgrade }));
    if (isInBuildJob && !published.isVerified)
        return without('a build needs "key" to verify the published packages');
    const found = await published.look(async (repo) => {
        const all = [];
        for (const each of cases)
            all.push(await (0, published_2.withPublished)(each, repo, (0, published_1.suitesFollowed)(repo, published.suites, each.debs, each.distro)));
        return all;
    });
    return found ?? without('no repository was read; see "repository" and "url"');
}
async function runTrials(request, log, reporter) {
    const { gate, mirror, "test-command": testCommand } = request.values;
    const settings = { gate, mirror, testCommand, needsIsolation: !request.published.isVerified };
    try {
        for (const each of await casesOf(request))
            await (0, trial_1.runTrial)(each, settings, log, reporter);
    }
    catch (error) {
        if (!(error instanceof kept_root_1.NoRoot))
            throw error;
        throw new errors_1.UserError(`test-in: ${error.message}`, 'To go on without a trial, use "--test-in none".');
    }
}


/***/ }),

/***/ 717:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.unitsAmong = unitsAmong;
exports.tryServices = tryServices;
const node_path_1 = __nccwpck_require__(6760);
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const apt_1 = __nccwpck_require__(4210);
const case_1 = __nccwpck_require__(1373);
const UNIT = /^(usr\/lib|etc)\/systemd\/system\/[^/@]+\.(service|socket|timer|path)$/;
const SET_UP_FAILURES = ["201", "205", "206", "214", "218", "219", "225", "226", "237"];
const SETTLE = `for _ in $(seq 100); do [ -n "$(systemctl list-jobs --no-legend)" ] || break; sleep 0.2; done
sleep 2`;
const PROPERTIES = [
    "ActiveState",
    "Result",
    "NRestarts",
    "Type",
    "UnitFileState",
    "ConditionResult",
    "TriggeredBy",
    "ExecMainStatus",
];
function unitsAmong(paths) {
    return [...paths].filter((path) => UNIT.test(path)).map((path) => node_path_1.posix.basename(path));
}
async function statesOf(root, units) {
    const asking = units.map((unit) => `systemctl show --property=${PROPERTIES.join(",")} -- ${(0, text_1.shellWord)(unit)}; echo next`);
    const answers = (await root.run(`${SETTLE}\n${asking.join("\n")}`, { timeLimit: 120 })).output.split(/^next$/m);
    const stateIn = (answer = "") => Object.fromEntries(PROPERTIES.map((name) => [name, new RegExp(`^${name}=(.*)`, "m").exec(answer)?.[1]]));
    return new Map(units.map((unit, at) => [unit, stateIn(answers[at])]));
}
const isRunning = (state) => state?.ActiveState === "active" && !Number(state.NRestarts);
function isResting({ Result, ActiveState, Type, ConditionResult, TriggeredBy }) {
    if (Result !== "success" || ActiveState !== "inactive")
        return false;
    return Type === "oneshot" || Type === "dbus" || ConditionResult === "no" || Boolean(TriggeredBy);
}
async function startAll(root, units) {
    const starting = `case $(systemctl is-enabled -- "$unit") in enabled | disabled) systemctl start --no-block -- "$unit" ;; esac`;
    await root.run(`set +e; for unit in ${units.map(text_1.shellWord).join(" ")}; do ${starting}; done`, { timeLimit: 60 });
}
async function journalOf(root, unit) {
    const { output } = await root.run(`journalctl --quiet --no-pager --output=cat --lines=12 --unit=${(0, text_1.shellWord)(unit)}`, {
        timeLimit: 30,
    });
    return output.trim();
}
const FIX = "The journal above shows why. Correct the unit or the program, or add what it needs to the package.";
async function tryNewInstallation(root, trial, units) {
    const who = (0, case_1.allUsers)(trial);
    const installed = await (0, apt_1.install)(root, trial, "debs");
    if (!installed.ok) {
        const problem = `The installation fails under a running systemd that has no network.\n${(0, process_1.lastLines)(installed.output, 8)}`;
        return [
            {
                isFault: false,
                subject: (0, case_1.titleOf)(trial.debs),
                who,
                problem,
                fix: "Make sure that no maintainer script fails when a service cannot start.",
            },
        ];
    }
    await startAll(root, [...units.keys()]);
    const findings = [];
    for (const [unit, state] of await statesOf(root, [...units.keys()])) {
        const wasStarted = /^(en|dis)abled$/.test(state.UnitFileState ?? "") || state.Result !== "success";
        if (!wasStarted || isRunning(state) || isResting(state))
            continue;
        const problem = `${unit} does not start, or does not keep running.\n${await journalOf(root, unit)}`;
        const subject = (0, case_1.titleOf)(trial.debs.filter((deb) => deb === units.get(unit)));
        findings.push({
            isFault: false,
            subject,
            who,
            problem,
            fix: `If the service needs configuration or a network before it can start, ignore this. ${FIX}`,
        });
    }
    return findings;
}
async function runEarlier(root, trial) {
    if (!(await (0, apt_1.install)(root, trial, "earlier")).ok)
        return [];
    const units = unitsAmong((await (0, apt_1.shippedFiles)(root, trial.earlier)).keys());
    await startAll(root, units);
    return [...(await statesOf(root, units))].filter(([, state]) => isRunning(state)).map(([unit]) => unit);
}
async function tryUpgrade(root, trial, units) {
    const findings = new Map();
    const ranBefore = await runEarlier(root, trial);
    if (ranBefore.length === 0)
        return findings;
    const add = (unit, isFault, problem, fix) => findings.set(unit, { isFault, subject: (0, case_1.titleOf)(trial.debs), who: (0, case_1.upgradingUsers)(trial), problem, fix });
    await (0, apt_1.upgrade)(root, trial, "full-upgrade");
    const upgraded = await statesOf(root, [...new Set([...ranBefore, ...units.keys()])]);
    const kept = ranBefore.filter((unit) => units.has(unit));
    const restarting = kept
        .filter((unit) => unit.endsWith(".service"))
        .map(text_1.shellWord)
        .join(" ");
    await root.run(`for unit in ${restarting}; do systemctl reset-failed "$unit"; systemctl restart --no-block "$unit"; done`, { timeLimit: 60 });
    for (const [unit, state] of await statesOf(root, kept)) {
        const afterUpgrade = upgraded.get(unit) ?? state;
        if (!isRunning(state)) {
            const when = isRunning(afterUpgrade) ? "fails at its next restart" : "does not run after the upgrade";
            const isCertain = !SET_UP_FAILURES.includes(state.ExecMainStatus ?? "") && !isResting(state);
            add(unit, isCertain, `${unit} ran before the upgrade, and ${when}.\n${await journalOf(root, unit)}`, FIX);
        }
        else if (!isRunning(afterUpgrade) && !isResting({ ...afterUpgrade, ConditionResult: undefined })) {
            add(unit, true, `${unit} ran before the upgrade. The upgrade stops it and does not start it again.`, 'List the unit in "services", without start=false.');
        }
    }
    const hasSuccessor = [...units.keys()].some((unit) => !ranBefore.includes(unit) && isRunning(upgraded.get(unit)));
    for (const unit of ranBefore.filter((each) => !units.has(each) && !hasSuccessor)) {
        const problem = `${unit} ran before the upgrade, and the new packages do not have it.`;
        add(unit, !kept.length, problem, 'List the unit in "services" again. If you removed it on purpose, release once with "gate: warn".');
    }
    return findings;
}
async function inBootedCopy(base, work) {
    const root = await base.copy();
    try {
        return (await root.boot()) ? await work(root) : undefined;
    }
    finally {
        await root.shutDown();
    }
}
async function tryServices(base, trial, shipped) {
    const skip = (reason) => {
        trial.reporter.warn(`test-in: the services of ${(0, case_1.titleOf)(trial.debs)} were not tried, because ${reason}.`);
        trial.record("services", [], `not tried: ${reason}`);
    };
    if (base.isEmulated)
        return skip("systemd does not boot under an emulator");
    if (!base.canBoot)
        return skip("booting systemd needs root or sudo, namespaces and cgroup v2");
    if (trial.earlier.length)
        await (0, apt_1.installDependencies)(base, trial, "earlier");
    if (!(await (0, apt_1.installRelation)(base, trial, "systemd, dbus")))
        return skip("systemd cannot be installed");
    const units = new Map([...shipped].filter(([path]) => UNIT.test(path)).map(([path, deb]) => [node_path_1.posix.basename(path), deb]));
    const upgraded = trial.earlier.length
        ? await inBootedCopy(base, (root) => tryUpgrade(root, trial, units))
        : undefined;
    const unreported = new Map([...units].filter(([unit]) => !upgraded?.has(unit)));
    const installed = unreported.size
        ? await inBootedCopy(base, (root) => tryNewInstallation(root, trial, unreported))
        : [];
    if (!installed)
        return skip("systemd did not boot");
    trial.record("services", [...(upgraded?.values() ?? []), ...installed], [...units.keys()].join(", "));
}


/***/ }),

/***/ 1983:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addedSince = void 0;
exports.survey = survey;
exports.someOf = someOf;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const SKIPPED_FOLDERS = [
    "work",
    "results",
    "tmp",
    "run",
    "dev",
    "proc",
    "sys",
    "var/cache",
    "var/backups",
    "var/lib/apt",
    "var/lib/dpkg",
    "var/lib/systemd",
    "var/lib/ucf",
    "var/log/apt",
];
const SKIPPED_FILES = (0, text_1.oneOf)(String.raw `var/log/dpkg\.log var/log/alternatives\.log etc/[a-z]+- etc/\.pwd\.lock`);
async function survey(root) {
    const skipped = SKIPPED_FOLDERS.map((folder) => `-path /${folder}`).join(" -o ");
    const listed = await root.ask(`find / -xdev \\( ${skipped} \\) -prune -o -printf '%P\\0%y\\0%m %u:%g\\0%l\\0%s\\0\\0\\0'`);
    const files = new Map();
    for (const record of listed.split("\0\0\0")) {
        const [path = "", type = "", access = "", target = "", size = ""] = record.split("\0");
        if (path && !SKIPPED_FILES.test(path))
            files.set(path, { type, access, content: type === "f" ? size : target });
    }
    return files;
}
const addedSince = (before, after) => [...after.keys()].filter((path) => !before.has(path)).sort();
exports.addedSince = addedSince;
function someOf(paths, most = 30) {
    const shown = paths.slice(0, most).map((path) => `/${path}`);
    return shown.join(", ") + (paths.length > most ? `, and ${paths.length - most} more` : "");
}


/***/ }),

/***/ 9413:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.symptomOf = symptomOf;
const ALWAYS = [
    ["library", /error while loading shared libraries: ([^\s:]+):/],
    ["glibc", /version `GLIBC_([\d.]+)' not found/],
    ["runtime", /version `([^']+)' not found \(required by/],
    ["runtime", /symbol lookup error: .*undefined symbol: (\S+)/],
    ["command", /^\S*env: ['‘"]?([^\s'’"]+?)(?:\\r)?['’"]?: No such file or directory$/m],
    ["command", /: (\S+?): bad interpreter/],
    ["command", /^\S+: (?:\d+|line \d+): (?:exec: )?([^\s:]+): (?:command )?not found$/m],
    ["runtime", /Exec format error/],
];
const WHEN_FAILING = [
    ["library", /([\w.+-]+\.so[\d.]*): cannot open shared object file/],
    ["library", /error loading (lib[\w.+-]+\.so[\d.]*)/],
    ["library", /Couldn't find a valid ICU package/],
    ["runtime", /NODE_MODULE_VERSION|UnsupportedClassVersionError|wrong ELF class|invalid ELF header/],
    ["runtime", /You must install (?:or update )?\.NET/],
    ["runtime", /^ImportError: .*undefined symbol/m],
    ["runtime", /^\S+: (?:\d+|line \d+): [Ss]yntax error/m],
    ["python", /^(?:ModuleNotFoundError|ImportError): No module named '?([\w.]+)/m],
    ["module", /^ImportError: cannot import name '?(\w+)/m],
    ["module", /PackageNotFoundError: (?:No package metadata was found for )?(\S+)/],
    ["perl", /^Can't locate (\S+\.pm) in @INC/m],
    ["module", /Cannot find (?:module|package) '([^']+)'/],
    ["module", /cannot load such file -- (\S+)/],
    ["module", /(?:ClassNotFoundException|NoClassDefFoundError): (\S+)/],
    ["module", /module '([\w.]+)' not found:/],
    ["command", /"([^"]+)": executable file not found in \$PATH/],
    ["command", /spawn(?:Sync)? (\S+) ENOENT/],
    ["command", /in _execute_child[^]*FileNotFoundError: .*: '([^']+)'/],
    ["command", /^Can't exec "([^"]+)": No such file or directory/m],
    ["command", /^\S+: line \d+: (\/\S+): No such file or directory$/m],
    ["file", /Unable to access jarfile (\S+)/],
    ["file", /can't open file '(\/(?:usr|opt)\/[^']+)'/],
    ["file", /Failed opening required '([^']+)'/],
    ["file", /^\S+: \d+: \.: (?:cannot open|Can't open) (\/(?:usr|opt)\/[^\s:]+)/m],
    ["sandbox", /The SUID sandbox helper binary was found, but is not configured correctly/],
];
const WHEN_ALWAYS_FAILING = [
    ["runtime", /^ {2}File "\/[^"]+", line \d+\n.*\n.*\^.*\n(?=SyntaxError)/m],
    ["runtime", /^(?:file:\/\/)?\/\S+\.[cm]?js:\d+\n.*\n.*\^.*\n\s*(?=SyntaxError: (?!.*JSON))/m],
    ["crash", /^panic: runtime error/m],
];
const OWN_FILE = /(\/(?:usr|opt)\/[\w./+-]+)['"`:]*.{0,3}(?:No such file or directory|no such file or directory)/;
const SIGNALS = new Map([
    [132, "an illegal instruction"],
    [135, "a bus error"],
    [136, "a floating-point error"],
    [139, "a segmentation fault"],
]);
const ABORTS = [133, 134];
const STILL_RUNNING = 137;
const SURROUNDINGS = /display|X server|wayland|xcb|OpenGL|terminal|\btty\b|d-?bus|network|permission denied|not permitted/i;
const hasFailed = ({ status }) => status !== 0 && status !== STILL_RUNNING;
function lineAt(text, index) {
    const start = text.lastIndexOf("\n", index - 1) + 1;
    return (text.slice(start).split("\n", 1)[0] ?? "").trim().slice(0, 300);
}
function firstSign(signs, { output, argument }) {
    for (const [kind, sign] of signs) {
        const match = sign.exec(output);
        if (!match)
            continue;
        const evidence = lineAt(output, match.index + match[0].length);
        if (!argument || !match[1]?.includes(argument))
            return { kind, name: match[1], evidence };
    }
    return undefined;
}
const endsWithLine = ({ output }, line) => output.trimEnd().endsWith(line);
const survives = (start, line) => start.status === 0 && start.output.includes(line) && !endsWithLine(start, line);
function missingPartIn(start, starts) {
    const always = firstSign(ALWAYS, start);
    if (always)
        return { ...always, isCertain: true };
    const sign = firstSign(WHEN_FAILING, start);
    if (!sign)
        return undefined;
    const isLastWord = endsWithLine(start, sign.evidence);
    const isSurvived = starts.some((other) => survives(other, sign.evidence));
    return { ...sign, isCertain: isLastWord || (hasFailed(start) && !isSurvived) };
}
function crashIn(starts) {
    const isExcused = starts.some(({ output }) => SURROUNDINGS.test(output));
    const signal = starts.map(({ status }) => SIGNALS.get(status)).find(Boolean);
    if (signal)
        return { kind: "crash", evidence: `It ends with ${signal}.`, isCertain: !isExcused };
    if (isExcused || !starts.every(({ status }) => ABORTS.includes(status)))
        return undefined;
    const said = starts[0]?.output.replace(/^(Aborted|Trace\/breakpoint trap).*/m, "").trim() ?? "";
    return { kind: "crash", evidence: `It aborts. ${lineAt(said, said.length)}`.trim(), isCertain: true };
}
function symptomOf(starts) {
    const found = [...starts.map((start) => missingPartIn(start, starts)), crashIn(starts)];
    const failures = starts.filter(hasFailed);
    if (failures.length === starts.length) {
        const [sign, ...others] = failures.map((start) => firstSign(WHEN_ALWAYS_FAILING, start));
        if (sign && others.every(Boolean))
            found.push({ ...sign, isCertain: true });
        const [file, ...alike] = failures.map((start) => firstSign([["file", OWN_FILE]], start));
        if (file && alike.every((each) => each?.name === file.name))
            found.push({ ...file, isCertain: false });
    }
    return found.find((symptom) => symptom?.isCertain) ?? found.find(Boolean);
}


/***/ }),

/***/ 5573:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.runTrial = runTrial;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const clean_root_1 = __nccwpck_require__(1443);
const kept_root_1 = __nccwpck_require__(6928);
const case_1 = __nccwpck_require__(1373);
const checkers_1 = __nccwpck_require__(841);
const installation_1 = __nccwpck_require__(4465);
const node_addons_1 = __nccwpck_require__(7549);
const pkg_config_1 = __nccwpck_require__(5066);
const programs_1 = __nccwpck_require__(604);
const services_1 = __nccwpck_require__(717);
const survey_1 = __nccwpck_require__(1983);
const upgrade_1 = __nccwpck_require__(4513);
function programsOf({ empty, installed, shipped }) {
    const paths = new Set([...shipped.keys(), ...(0, survey_1.addedSince)(empty, installed)]);
    return [...paths].filter((path) => (0, programs_1.isOnPath)(path) && installed.has(path)).sort();
}
async function startPrograms(installation, trial, earlier) {
    const { root, shipped } = installation;
    const programs = programsOf(installation);
    if (programs.length === 0)
        return [];
    if (root.isolation === "chroot") {
        trial.reporter.warn("test-in: no program was started, because this machine does not allow the namespaces that are needed to block its network access.");
        trial.record("start programs", [], "not tried: no namespaces");
        return [];
    }
    const findings = await (0, programs_1.tryPrograms)(root, trial, programs, shipped);
    const published = findings.filter(({ isFault, path }) => isFault && earlier?.files.has(path)).map(({ path }) => path);
    const before = earlier && (await (0, programs_1.brokenPrograms)(earlier.root, trial, published));
    const isKnown = ({ path, symptom }) => before?.get(path)?.kind === symptom.kind && before.get(path)?.name === symptom.name;
    trial.record(`start ${(0, text_1.count)(programs.length, "program")}`, findings.map((each) => (isKnown(each) ? (0, case_1.asKnownProblem)(each) : each)));
    return programs.filter((path) => !findings.some((finding) => finding.path === path));
}
async function checkFiles({ root, shipped, installed }, trial, earlier) {
    const { readers, findings } = await (0, checkers_1.runCheckers)(root, trial, shipped, installed);
    if (readers.length === 0)
        return;
    const published = new Map([...(earlier?.files ?? [])].filter(([path]) => findings.some((each) => each.isFault && each.path === path)));
    const before = earlier && published.size
        ? await (0, checkers_1.runCheckers)(earlier.root, trial, published, await (0, survey_1.survey)(earlier.root))
        : undefined;
    const isKnown = ({ problem }) => before?.findings.some((each) => each.problem === problem);
    trial.record(`files for ${readers.join(", ")}`, findings.map((each) => (isKnown(each) ? (0, case_1.asKnownProblem)(each) : each)));
}
function withoutPublished(trial) {
    const whyNoUpgrade = 'this machine cannot isolate packages that are not verified. Set "key"';
    return trial.earlier.length + trial.needed.length ? { ...trial, earlier: [], needed: [], whyNoUpgrade } : trial;
}
async function runSteps(base, trial, { gate, testCommand }) {
    const isGated = gate !== "off";
    await (0, installation_1.prepare)(base, trial);
    const installation = await (0, installation_1.installNew)(isGated ? await base.copy() : base, trial);
    if (testCommand)
        await (0, installation_1.runTestCommand)(installation, trial, testCommand);
    if (!isGated)
        return (0, installation_1.removeAndPurge)(installation, trial);
    const hasUnits = (0, services_1.unitsAmong)(installation.shipped.keys()).length > 0;
    const earlier = trial.earlier.length ? await (0, upgrade_1.installEarlier)(await base.copy(), trial) : undefined;
    if (trial.earlier.length === 0)
        trial.record("upgrade", [], `not tried: ${trial.whyNoUpgrade ?? "nothing is published yet"}`);
    const working = await startPrograms(installation, trial, earlier);
    await checkFiles(installation, trial, earlier);
    await (0, node_addons_1.tryAddons)(installation, trial);
    await (0, pkg_config_1.tryLinking)(installation, trial);
    if (earlier)
        await (0, upgrade_1.tryUpgrade)(earlier, trial, installation, working);
    if (hasUnits || (0, services_1.unitsAmong)(earlier?.files.keys() ?? []).length)
        await (0, services_1.tryServices)(base, trial, installation.shipped);
    return (0, installation_1.removeAndPurge)(installation, trial);
}
async function runTrial(each, settings, log, reporter) {
    const trial = { ...each, mirror: settings.mirror, reporter, record: (...what) => log.record(each, ...what) };
    const left = await (0, clean_root_1.withCleanRoot)(trial, reporter, (root) => {
        if (settings.holdsSecrets && root.isolation !== "isolated")
            throw new kept_root_1.NoRoot("This machine does not allow user namespaces, so the packages could reach the signing key.");
        const isUnsafe = settings.needsIsolation && root.isolation !== "isolated";
        return runSteps(root, isUnsafe ? withoutPublished(trial) : trial, settings);
    });
    const title = (0, distros_1.distroTitle)(each.distro);
    if (left.length)
        reporter.warn(`test-in: left behind on ${title} after purging: ${(0, survey_1.someOf)(left)}`);
    const tested = settings.testCommand ? "tested, " : "";
    reporter.info(`${title}: installed, ${tested}reinstalled, removed and purged ${(0, case_1.namesOf)(each.debs).join(", ")}.`);
}


/***/ }),

/***/ 4513:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.installEarlier = installEarlier;
exports.tryUpgrade = tryUpgrade;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const apt_1 = __nccwpck_require__(4210);
const case_1 = __nccwpck_require__(1373);
const compare_1 = __nccwpck_require__(2774);
const installation_1 = __nccwpck_require__(4465);
const programs_1 = __nccwpck_require__(604);
const survey_1 = __nccwpck_require__(1983);
async function installEarlier(root, trial) {
    const { ok, output } = await (0, apt_1.install)(root, trial, "earlier");
    if (ok)
        return { root, files: await (0, apt_1.shippedFiles)(root, trial.earlier) };
    trial.reporter.warn(`test-in: no upgrade was tried, because ${(0, case_1.titleOf)(trial.earlier)} cannot be installed:\n${(0, process_1.lastLines)(output, 5)}`);
    trial.record("upgrade", [], "not tried: the published version cannot be installed");
    return undefined;
}
function adviceFor(output) {
    const overwrite = /archive \S*\/([^/\s_]+)_\S+\.deb .*\n\s*trying to overwrite '[^']+', which is also in package ([^\s:]+)/.exec(output);
    if (overwrite)
        return `Add these lines to ${overwrite[1] ?? ""}: replaces: ${overwrite[2] ?? ""} (<< \${version})\nbreaks: ${overwrite[2] ?? ""} (<< \${version})`;
    if (output.includes("conffile prompt"))
        return "A script changes a file in /etc that the package also contains. Either put the file in the package, or create it in the script, but not both.";
    return "Correct the maintainer script that fails. The published version's scripts run too, and cannot be changed any more.";
}
const finding = (trial, isFault, problem, fix) => ({
    isFault,
    subject: (0, case_1.titleOf)(trial.debs),
    who: (0, case_1.upgradingUsers)(trial),
    problem,
    fix,
});
async function keptBack(root, { debs }) {
    const versions = await (0, apt_1.installedVersions)(root, (0, case_1.namesOf)(debs));
    return debs.filter(({ name, version }) => (versions.get(name) ?? version) !== version);
}
async function upgradeWithApt(root, trial, findings) {
    let result = await (0, apt_1.upgrade)(root, trial, "upgrade");
    const waiting = result.ok ? await keptBack(root, trial) : [];
    if (waiting.length) {
        result = await (0, apt_1.upgrade)(root, trial, "full-upgrade");
        const isStuck = result.ok && (await keptBack(root, trial)).length > 0;
        const problem = `apt upgrade keeps ${(0, case_1.namesOf)(waiting).join(", ")} back, and ${isStuck ? "so does apt full-upgrade" : "only apt full-upgrade installs it"}.`;
        findings.push(finding(trial, isStuck, problem, 'The upgrade has to remove a package. Check "conflicts" and "breaks".'));
    }
    const isWhole = async () => (await (0, apt_1.installedVersions)(root, (0, case_1.namesOf)(trial.debs))).size === trial.debs.length;
    if (result.ok && (waiting.length || !(await isWhole())))
        result = await (0, apt_1.install)(root, trial, "debs");
    if (!result.ok)
        findings.push(finding(trial, true, `The upgrade fails.\n${(0, process_1.lastLines)(result.output, 10)}`, adviceFor(result.output)));
    return result.ok;
}
async function obsoleteConffiles(root, names) {
    const listed = await root.ask(`dpkg-query --show --showformat='\${Conffiles}\\n' ${names.join(" ")} 2>/dev/null || true`);
    const texts = new Map();
    for (const [, path = ""] of listed.matchAll(/^ \/(.+) \S+ obsolete$/gm)) {
        const { ok, output } = await root.run(`head -c 65536 ${(0, text_1.shellWord)(`/${path}`)}`);
        if (ok)
            texts.set(path, output);
    }
    return texts;
}
async function tryUpgrade({ root, files }, trial, installation, working) {
    const findings = [];
    const step = `upgrade from ${(0, case_1.titleOf)(trial.earlier)}`;
    if (!(await upgradeWithApt(root, trial, findings)))
        return trial.record(step, findings);
    const names = (0, collections_1.unique)((0, case_1.namesOf)([...trial.debs, ...trial.earlier]));
    const obsolete = await obsoleteConffiles(root, names);
    for (const path of installation.shipped.keys())
        obsolete.delete(path);
    findings.push(...(0, compare_1.compareFiles)({ ...installation, upgraded: await (0, survey_1.survey)(root), obsolete, earlierFiles: files }, trial));
    for (const [path, symptom] of findings.length ? await (0, programs_1.brokenPrograms)(root, trial, working) : []) {
        const problem = `/${path} works in a new installation, but not after the upgrade. ${symptom.evidence}`;
        findings.push(finding(trial, symptom.isCertain, problem, "Fix the differences between a new installation and an upgrade, which are listed above."));
    }
    const { ok, output } = await root.run(`${(0, installation_1.removing)(names)}\ndpkg --purge ${names.join(" ")}`, apt_1.PATIENCE);
    if (!ok)
        findings.push(finding(trial, true, `After the upgrade the package cannot be purged.\n${(0, process_1.lastLines)(output, 10)}`, 'Correct "prerm" or "postrm".'));
    trial.record(step, findings, "same files as a new installation");
}


/***/ }),

/***/ 4854:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isCompiled = exports.programsOf = exports.isSourceTree = void 0;
exports.appsIn = appsIn;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const binaries_1 = __nccwpck_require__(3524);
const platforms_1 = __nccwpck_require__(4133);
const OF_SOURCE = (0, text_1.oneOf)(String.raw `
  Makefile(\.\w+)? configure(\.ac)? Cargo\.toml go\.mod CMakeLists\.txt meson\.build
  setup\.py pyproject\.toml pom\.xml build\.gradle(\.kts)? build\.zig`);
const isSourceTree = ({ nodes }) => [...nodes.keys()].some((path) => OF_SOURCE.test(path));
exports.isSourceTree = isSourceTree;
function architectureOf(binaries, guess) {
    const programs = binaries.filter(({ isProgram }) => isProgram);
    const offered = (0, collections_1.unique)((programs.length ? programs : binaries).map(({ architectures }) => architectures[0]));
    if (programs.length === 0)
        return offered.length === 1 ? (offered[0] ?? "all") : "all";
    return programs.some(({ architectures }) => architectures.includes(guess)) ? guess : (offered[0] ?? "all");
}
function appsIn(tree, guess, naming) {
    const all = (0, binaries_1.findBinaries)(tree);
    const builds = (0, platforms_1.findBuilds)(tree, all);
    const appFor = (architecture) => {
        const own = all.filter(({ architectures }) => architectures.includes(architecture));
        const { others, plainPath } = (0, platforms_1.divide)(tree, builds, own);
        const isOwn = (path) => !others.some((other) => `${path}/`.startsWith(`${other}/`));
        return {
            ...naming,
            tree,
            architecture,
            paths: [...tree.nodes.keys()].filter(isOwn).sort(text_1.compareText),
            files: tree.files.filter(isOwn),
            binaries: own.filter(({ path }) => isOwn(path)),
            plainPath,
        };
    };
    const first = architectureOf(all, guess);
    const built = all.filter(({ path }) => builds.some((paths) => paths.includes(path)));
    const further = (0, collections_1.unique)(built.map(({ architectures: [name = first] }) => name)).filter((name) => name !== first);
    return [appFor(first), ...further.map(appFor)];
}
const programsOf = ({ binaries }) => binaries.filter(({ isProgram }) => isProgram).map(({ path }) => path);
exports.programsOf = programsOf;
const isCompiled = (app) => (0, exports.programsOf)(app).length > 0;
exports.isCompiled = isCompiled;


/***/ }),

/***/ 3524:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isElf = void 0;
exports.findBinaries = findBinaries;
exports.textsIn = textsIn;
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const elf_1 = (__nccwpck_require__(3657)["distro/elf"])();
const LIBRARY = /\.(so(\.[\w.]+)?|node|o|ko|syso|debug|dbg|dylib|dll)$/;
const TEST_DATA = /(^|\/)(test[-_]?data|fixtures?|__fixtures__)\//i;
const IN_FRONT = /^((usr\/(local\/)?)?s?bin\/)?[^/.]+$/;
const LINUX_ABIS = [0, 3];
const ET_EXEC = 2;
const ET_DYN = 3;
const isElf = (start) => start.length >= 52 && start.toString("latin1", 0, 4) === "\x7fELF";
exports.isElf = isElf;
function isForLinux(start) {
    const others = /\/system\/bin\/linker|ld\.elf_so|(Net|Open)BSD\0|DragonFly\0/;
    return LINUX_ABIS.includes(start.readUInt8(7)) && !others.test(start.toString("latin1"));
}
function isProgram(path, start, { soname, loader, needed }) {
    const type = start[5] === 1 ? start.readUInt16LE(16) : start.readUInt16BE(16);
    if (LIBRARY.test(path) || ![ET_EXEC, ET_DYN].includes(type))
        return false;
    const isStatic = needed.length === 0 && start.readUInt32LE(24) !== 0;
    return !soname || type === ET_EXEC || loader !== undefined || isStatic;
}
function readBinary(tree, path) {
    const start = tree.read(path, 1024);
    if (!(0, exports.isElf)(start) || !isForLinux(start))
        return undefined;
    try {
        const elf = (0, errors_1.about)(path, () => (0, bytes_1.withSource)(tree.at(path), (source) => (0, elf_1.readElf)(source, false)));
        return elf?.architectures.length ? { ...elf, path, isProgram: isProgram(path, start, elf) } : undefined;
    }
    catch (error) {
        if (error instanceof errors_1.UserError && !IN_FRONT.test(path))
            return undefined;
        throw error;
    }
}
function findBinaries(tree) {
    const binaries = [];
    for (const path of tree.files) {
        const binary = TEST_DATA.test(path) ? undefined : readBinary(tree, path);
        if (binary)
            binaries.push(binary);
    }
    return binaries;
}
function textsIn(tree, path, texts) {
    const piece = 1 << 23;
    const overlap = 1024;
    const found = new Set();
    (0, bytes_1.withSource)(tree.at(path), (source) => {
        for (let at = 0; at < source.size && found.size < texts.length; at += piece) {
            const bytes = source.read(at, piece + overlap);
            for (const text of texts)
                if (!found.has(text) && bytes.includes(text))
                    found.add(text);
        }
    });
    return [...found];
}


/***/ }),

/***/ 6523:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.startsWithProductName = exports.isProductName = exports.isScript = void 0;
exports.commandAt = commandAt;
exports.findCommands = findCommands;
exports.withoutHelpers = withoutHelpers;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const completion_1 = __nccwpck_require__(3129);
const app_1 = __nccwpck_require__(4854);
const IN_PLACE = /^((usr\/(local\/)?)?s?bin\/)?[^/]+$/;
const SCRIPT_ENDING = /\.(sh|bash|py|pyz|pex|pl|rb|[cm]?js|php|phar|lua|tcl)$/;
const CHORES = (0, text_1.oneOf)(String.raw `
  ((un|post|pre)?[-_]?install|setup|update|upgrade|build|configure|autogen|bootstrap)(er)?([-_.].*)?
  .*[-_]((un)?install(er)?|setup)(\.sh)? gradlew mvnw`, "i");
const GENERIC = (0, text_1.oneOf)("run start startup stop shutdown restart launch launcher main index cli app server console env setenv activate test version status daemon common AppRun");
const INTERNAL = (0, text_1.oneOf)("chrome[-_]sandbox createdump .*crash(pad|[-_]?(handler|reporter)).* .*updater (.*[-_])?uninstall(er)?", "i");
const HELPER = /(^|[-_])helper$/i;
const BUNDLED = (0, text_1.oneOf)(String.raw `node java python[\d.]* perl ruby php lua(jit)? ffmpeg ffprobe git rg 7z[az]? busybox curl openssl sqlite3 xdg-.*`);
const isScript = ({ tree }, path) => tree.text(path, 2) === "#!";
exports.isScript = isScript;
const lettersOf = (name) => name.toLowerCase().replace(/[^a-z0-9]/g, "");
const isProductName = ({ names }, name) => names.map(lettersOf).includes(lettersOf(name));
exports.isProductName = isProductName;
const startsWithProductName = ({ names }, name) => names.some((product) => lettersOf(name).startsWith(lettersOf(product)));
exports.startsWithProductName = startsWithProductName;
function commandAt(app, path) {
    const fileName = node_path_1.posix.basename(app.plainPath(path));
    return { path, name: app.withoutPlatform(fileName.replace(SCRIPT_ENDING, "")) };
}
function isSelfExtracting({ tree }, path) {
    const [script = "", payload] = tree.text(path, 256 * limits_1.KiB).split("\0", 2);
    return payload !== undefined && /^#!.*\b(ba)?sh\b/.test(script) && !script.includes("PK\x03\x04");
}
function findScripts(app, inPlace, hasPrograms) {
    const scripts = inPlace
        .filter((path) => (0, exports.isScript)(app, path) && !CHORES.test(node_path_1.posix.basename(path)) && !isSelfExtracting(app, path))
        .filter((path) => !(0, completion_1.isCompletion)(path, () => app.tree.text(path, 256 * limits_1.KiB)))
        .map((path) => commandAt(app, path));
    const isNamedLikeCommand = ({ path, name }) => {
        if ((0, exports.isProductName)(app, name))
            return true;
        if (!node_path_1.posix.basename(path).includes("."))
            return !GENERIC.test(name);
        return path.includes("bin/") && !name.includes(".") && (0, exports.startsWithProductName)(app, name);
    };
    const named = scripts.filter(isNamedLikeCommand);
    if (named.length || hasPrograms)
        return named;
    const inBin = scripts.filter(({ path }) => path.includes("bin/"));
    const isToolSet = inBin.length > 1 && app.paths.some((path) => /^lib(s|exec)?\//.test(path));
    if (isToolSet)
        return inBin.filter(({ name }) => !GENERIC.test(name));
    const [only, other] = inBin.length ? inBin : scripts;
    return only && !other ? [GENERIC.test(only.name) ? { ...only, name: app.names[0] } : only] : [];
}
function isLauncherOf(app, script, program) {
    const fileName = node_path_1.posix.basename(program.path).toLowerCase();
    const name = script.name.toLowerCase();
    const isItsTwin = fileName.startsWith(name) && /^([-_.](bin|real|exe|elf|x\w+))?$/.test(fileName.slice(name.length));
    return (isItsTwin &&
        app.tree
            .text(script.path, 64 * limits_1.KiB)
            .toLowerCase()
            .includes(name));
}
function namedAfterProgram(app, script, programs) {
    const program = programs.find((each) => each.name === script.name.toLowerCase() && isLauncherOf(app, script, each));
    return { ...script, name: program?.name ?? script.name };
}
const depthOf = (path) => path.split("/").length;
function oneOfEachName(commands) {
    const hasOwnName = ({ path, name }) => node_path_1.posix.basename(path) === name;
    const namesakes = [...(0, collections_1.groupBy)(commands, ({ name }) => name).values()];
    return namesakes.map((some) => some.find(hasOwnName) ?? some[0]).filter(collections_1.isDefined);
}
function findCommands(app) {
    const { tree, plainPath } = app;
    const programs = new Set((0, app_1.programsOf)(app));
    const inPlace = app.paths.filter((path) => IN_PLACE.test(plainPath(path)) && tree.isFile(path));
    const compiled = inPlace.filter((path) => programs.has(tree.resolve(path) ?? "")).map((path) => commandAt(app, path));
    const scripts = findScripts(app, inPlace, programs.size > 0).map((each) => namedAfterProgram(app, each, compiled));
    const direct = compiled.filter((program) => !scripts.some((script) => isLauncherOf(app, script, program)));
    if (direct.length || scripts.length)
        return oneOfEachName([...direct, ...scripts]);
    const depth = Math.min(...[...programs].map(depthOf));
    return oneOfEachName([...programs].filter((path) => depthOf(path) === depth).map((path) => commandAt(app, path)));
}
function withoutHelpers(app, commands) {
    const mayBundle = commands.some(({ name }) => (0, exports.startsWithProductName)(app, name)) && !app.names.some((name) => BUNDLED.test(name));
    const isHelper = ({ name, path }) => {
        if (INTERNAL.test(name))
            return !(0, exports.isProductName)(app, name);
        if ((0, exports.startsWithProductName)(app, name))
            return false;
        return HELPER.test(name) || (mayBundle && BUNDLED.test(name)) || (GENERIC.test(name) && !path.includes("bin/"));
    };
    const main = commands.filter((command) => !isHelper(command));
    return main.length ? main : commands;
}


/***/ }),

/***/ 2878:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.attempt = attempt;
exports.addAsOption = addAsOption;
exports.pointAtCommands = pointAtCommands;
exports.rewrite = rewrite;
exports.addDocs = addDocs;
exports.addExtras = addExtras;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const folder_1 = (__nccwpck_require__(3657)["base/folder"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const retry_1 = (__nccwpck_require__(3657)["base/retry"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const gzip_1 = (__nccwpck_require__(3657)["debian/compression/gzip"])();
const recipe_1 = (__nccwpck_require__(3657)["options/recipe"])();
const disk_1 = __nccwpck_require__(3600);
const draft_1 = __nccwpck_require__(8742);
const completions_1 = __nccwpck_require__(1848);
const icons_1 = __nccwpck_require__(6037);
const man_pages_1 = __nccwpck_require__(7782);
const roles_1 = __nccwpck_require__(7812);
const HELPERS = { "man-pages": man_pages_1.addManPages, completions: completions_1.addCompletions, icons: icons_1.addIcons };
const PLAIN_PATH = /^[\w@+.][\w@+./-]*$/;
const MIME_PACKAGE = /^(usr\/(local\/)?)?share\/mime\/packages\/[^/]+\.xml$/;
async function attempt(layout, source, work) {
    try {
        await work();
    }
    catch (error) {
        if (!(error instanceof errors_1.UserError))
            throw error;
        const outcome = layout.used.has(source) ? `stays in /${layout.home} only` : "is left out";
        layout.warn(`${source} ${outcome}. ${(0, retry_1.problemOf)(error)}`);
    }
}
async function addAsOption(layout, option, sources) {
    const { draft, app } = layout;
    const known = [...draft.items.values()].filter(({ path }) => /^usr\/(bin|share\/applications)\//.test(path));
    for (const source of draft.description[option].length ? [] : sources) {
        await attempt(layout, source, async () => {
            if (option !== "icons" && !PLAIN_PATH.test(source))
                throw new errors_1.UserError("its path contains a space or another unusual character.");
            const description = { ...(0, recipe_1.emptyDescription)(draft.name, draft.version), [option]: [{ source }] };
            const trial = new draft_1.Draft(description, new folder_1.Folder(app.tree.top));
            for (const item of known)
                trial.items.set(item.path, item);
            await HELPERS[option](trial);
            for (const item of trial.items.values())
                if (layout.add(item))
                    layout.used.add(source);
        });
    }
}
function pointAtCommands({ commands }, text) {
    return text.replace(/^((?:Try)?Exec\w* *= *[-@+!:]*)(?:"([^"\n]+)"|([^\s"]+))/gm, (line, key, quoted, bare) => {
        const fileName = node_path_1.posix.basename(quoted ?? bare);
        const command = commands.find(({ name, path }) => [name, node_path_1.posix.basename(path)].includes(fileName));
        return command && command.name !== (quoted ?? bare) ? `${key}/usr/bin/${command.name}` : line;
    });
}
function rewrite(layout, paths, entries) {
    const { tree } = layout.app;
    const folder = (0, scratch_1.scratchFolder)();
    for (const path of paths) {
        (0, node_fs_1.mkdirSync)((0, node_path_1.dirname)((0, node_path_1.join)(folder, path)), { recursive: true });
        (0, node_fs_1.writeFileSync)((0, node_path_1.join)(folder, path), pointAtCommands(layout, tree.text(path, limits_1.LIMITS.textFile)), "latin1");
    }
    for (const entry of entries) {
        const pattern = (0, node_path_1.relative)(tree.top, layout.draft.folder.at(entry.source));
        const named = paths.filter((0, paths_1.wildcard)(pattern));
        if (named.length)
            entry.source = (0, node_path_1.join)(folder, pattern);
        for (const path of named)
            layout.used.add(path);
    }
    return folder;
}
function addUnits(layout, paths) {
    const folder = rewrite(layout, paths, layout.draft.description.services);
    for (const path of paths) {
        const place = `usr/lib/systemd/${/(^|\/)user\//.test(path) ? "user" : "system"}/${node_path_1.posix.basename(path)}`;
        if (layout.add((0, disk_1.itemOnDisk)((0, node_path_1.join)(folder, path), place)))
            layout.used.add(path);
    }
}
function addDocs(layout, paths, areInTree = false) {
    const { app, draft } = layout;
    const docPath = (path) => app.plainPath(path).replace(/^(usr\/(local\/)?)?share\/(doc|licenses)\/[^/]+\/|^(docs?|s?bin)\//i, "");
    const changelog = paths.find((path) => /^change.?log(\.(md|txt|rst))?$/i.test(docPath(path)));
    const text = changelog === undefined ? undefined : app.tree.read(changelog, limits_1.LIMITS.textFile + 1);
    for (const path of paths) {
        const place = `${draft.docFolder}/${docPath(path)}`;
        if (path === changelog && text && text.length <= limits_1.LIMITS.textFile) {
            layout.write(`${draft.docFolder}/changelog.gz`, (0, gzip_1.gzip)(text));
            layout.used.add(path);
        }
        else if (place === `${draft.docFolder}/copyright`) {
            layout.copy(path, `${place}.upstream`, 0o644);
        }
        else if (areInTree && app.plainPath(path).includes("/"))
            layout.link(place, path);
        else
            layout.copy(path, place, 0o644);
    }
}
function addFileTypes(layout, isBundle) {
    const { files, names, plainPath } = layout.app;
    for (const path of files.filter((each) => MIME_PACKAGE.test(plainPath(each)))) {
        const fileName = node_path_1.posix.basename(path);
        const isNamedAfterIt = names.some((name) => fileName.toLowerCase().includes(name));
        const isOwn = isNamedAfterIt || (!isBundle && fileName !== "freedesktop.org.xml");
        if (isOwn)
            layout.copy(path, `usr/share/mime/packages/${fileName}`, 0o644);
    }
}
async function addExtras(layout, { pathsOf, keepsTree }, isBundle) {
    const { app, draft, commands } = layout;
    const isAboutIt = (path) => !keepsTree ||
        (!isBundle && /^((usr\/(local\/)?)?share\/)?(man|docs?)\//.test(app.plainPath(path))) ||
        [draft.name, ...commands.map(({ name }) => name)].some((name) => node_path_1.posix.basename(path).includes(name));
    await addAsOption(layout, "man-pages", pathsOf("man-pages").filter(isAboutIt));
    const completions = pathsOf("completions").filter((path) => isAboutIt(path) || !(isBundle || (0, roles_1.isPrivate)(path)));
    await addAsOption(layout, "completions", completions);
    for (const path of pathsOf("metainfo"))
        layout.copy(path, `usr/share/metainfo/${node_path_1.posix.basename(path)}`, 0o644);
    addFileTypes(layout, isBundle);
    if (isBundle)
        return;
    addUnits(layout, pathsOf("unit"));
    addDocs(layout, pathsOf("doc"), keepsTree);
}


/***/ }),

/***/ 6298:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.KINDS = void 0;
const appdir_1 = __nccwpck_require__(6471);
const dotnet_1 = __nccwpck_require__(6451);
const electron_1 = __nccwpck_require__(8311);
const java_1 = __nccwpck_require__(1517);
const node_1 = __nccwpck_require__(521);
const script_1 = __nccwpck_require__(5178);
const tauri_flutter_1 = __nccwpck_require__(7885);
exports.KINDS = [electron_1.electron, dotnet_1.dotnet, tauri_flutter_1.tauriOrFlutter, node_1.nodePackage, appdir_1.appDir, java_1.java, script_1.script];


/***/ }),

/***/ 6471:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.appDir = exports.isAppDir = exports.launcherOfAppDir = void 0;
const node_path_1 = __nccwpck_require__(6760);
const launcherOfAppDir = ({ paths, tree }) => paths.find((path) => /^[^/]+\.desktop$/.test(path) && tree.isFile(path));
exports.launcherOfAppDir = launcherOfAppDir;
const isAppDir = (app) => app.tree.isFile("AppRun") && (app.tree.isAppImage || (0, exports.launcherOfAppDir)(app) !== undefined);
exports.isAppDir = isAppDir;
function commandName(app) {
    const [, program = ""] = /^Exec *= *"?([^\s"]+)/m.exec(app.tree.text((0, exports.launcherOfAppDir)(app) ?? "", 1 << 16)) ?? [];
    const name = node_path_1.posix.basename(program);
    return /^[a-z0-9][a-z0-9_+-]*$/.test(name) && !/^(env|sh|bash|python3?|java|node)$/.test(name) ? name : app.names[0];
}
const appDir = (app) => {
    if (!(0, exports.isAppDir)(app))
        return undefined;
    return {
        commands: [{ name: commandName(app), path: "AppRun", environment: { APPDIR: `/usr/lib/${app.names[0]}` } }],
        keepsTree: true,
        complete: (layout) => layout.dependOnLibrariesOf(app.binaries),
    };
};
exports.appDir = appDir;


/***/ }),

/***/ 8325:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findData = findData;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const icon_1 = __nccwpck_require__(6706);
const FONT_FOLDERS = [
    [/\.tt[fc]$/i, "truetype"],
    [/\.ot[fc]$/i, "opentype"],
    [/\.(otb|pcf(\.gz)?)$/i, "misc"],
];
const OF_DESKTOP_THEME = /(^|\/)(gtk-[234]\.\d+\/gtk(rc|\.css)|gnome-shell\/gnome-shell\.css|(xfwm4|openbox-3)\/themerc)$/;
const OF_CURSOR_THEME = /(^|\/)cursors\/(left_ptr|default)$/;
const OF_HICOLOR = /(^|\/)hicolor\/(\d+x\d+(@\d)?|scalable|symbolic)\/.*/;
const BUILD_FOLDER = /^(dist|_?build|out(put)?|src|themes?|icons?|package)$/i;
const INDEX = /(^|\/)index\.theme$/;
function fontPlaces({ files, names }) {
    const places = [];
    for (const path of files) {
        const folder = FONT_FOLDERS.find(([ending]) => ending.test(path))?.[1];
        const below = path.replace(/^(usr\/share\/)?(fonts?\/)?((ttf|otf|truetype|opentype)\/)?/i, "");
        if (folder)
            places.push([path, `usr/share/fonts/${folder}/${names[0]}/${below}`]);
    }
    return places;
}
function themeName(app, root) {
    const folder = root ? node_path_1.posix.basename(root) : app.withoutPlatform(app.tree.folderName ?? "");
    if (root || (folder && !BUILD_FOLDER.test(folder)))
        return folder;
    const declared = /^Name *= *(\w[\w .+-]*?) *$/m.exec(app.tree.text("index.theme"))?.[1];
    return declared?.replaceAll(" ", "-") ?? app.names[0];
}
function themePlaces(app) {
    const rootsBy = (sign, paths = app.paths) => (0, collections_1.unique)(paths.filter((path) => sign.test(path)).map((path) => path.replace(sign, "")));
    const listsIcons = (path) => INDEX.test(path) && app.tree.text(path).includes("[Icon Theme]");
    const ofIcons = [...rootsBy(INDEX, app.files.filter(listsIcons)), ...rootsBy(OF_CURSOR_THEME)];
    const themes = [
        ...rootsBy(OF_DESKTOP_THEME).map((root) => ({ root, place: `usr/share/themes/${themeName(app, root)}` })),
        ...ofIcons.map((root) => ({ root, place: `usr/share/icons/${themeName(app, root)}` })),
    ].sort((a, b) => b.root.length - a.root.length);
    const places = [];
    for (const path of app.paths) {
        const theme = themes.find(({ root }) => root === "" || path.startsWith(`${root}/`));
        if (theme)
            places.push([path, node_path_1.posix.join(theme.place, path.slice(theme.root.length))]);
    }
    return places;
}
function iconPlaces({ files, names }) {
    const icons = files.filter(icon_1.hasIconEnding);
    const inHicolor = icons.filter((path) => OF_HICOLOR.test(path));
    if (inHicolor.length)
        return inHicolor.map((path) => [path, `usr/share/icons/${path.slice(path.indexOf("hicolor/"))}`]);
    const isSet = names.some((name) => name.includes("icon")) || icons.every((path) => /icon/i.test(path));
    return isSet ? icons.map((path) => [path, `usr/share/icons/${names[0]}/${path.replace(/^icons\//, "")}`]) : [];
}
function findData(app) {
    const themes = themePlaces(app);
    const fonts = fontPlaces(app);
    if (themes.length)
        return { section: "x11", places: new Map([...fonts, ...themes]) };
    if (fonts.length)
        return { section: "fonts", places: new Map(fonts) };
    const icons = iconPlaces(app);
    return icons.length ? { section: "x11", places: new Map(icons) } : undefined;
}


/***/ }),

/***/ 6451:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.dotnet = void 0;
const node_path_1 = __nccwpck_require__(6760);
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const app_1 = __nccwpck_require__(4854);
const binaries_1 = __nccwpck_require__(3524);
const ICU = "libicu78 | libicu76 | libicu74 | libicu72 | libicu70 | libicu67 | libicu66 | libicu-dev";
const OPENSSL = "libssl3t64 | libssl3 | libssl1.1";
const CONFIG = ".runtimeconfig.json";
const WITHOUT_ICU = '"System.Globalization.Invariant": true';
const SIGNS = { runtime: "DOTNET_ICU_VERSION_OVERRIDE", oldRuntime: "CLR_ICU_VERSION_OVERRIDE", openssl: "libssl.so" };
const TRACING = "libcoreclrtraceptprovider.so";
function dependOnRuntime(layout, config) {
    const frameworks = [...config.matchAll(/"name": *"Microsoft\.(\w+)\.App",\s*"version": *"(\d+\.\d+)/g)];
    const [, framework, version = ""] = frameworks.at(-1) ?? [];
    if (!framework)
        return;
    const name = `${framework === "AspNetCore" ? "aspnetcore" : "dotnet"}-runtime-${version}`;
    if (layout.draft.description.relations.depends?.flat().some((each) => each.name.includes("-runtime-")))
        return;
    layout.draft.need(name);
    layout.warn(`the package depends on ${name}, which Debian does not have. A build with --self-contained needs no runtime.`);
}
function dependOnLibraries(layout, usesIcu, usesOpenssl) {
    const { binaries, plainPath } = layout.app;
    layout.dependOnLibrariesOf(binaries.filter(({ path }) => !plainPath(path).includes("/") && !path.endsWith(TRACING)));
    if (usesIcu)
        layout.dependOn(ICU, /^libicu/);
    if (usesOpenssl)
        layout.dependOn(OPENSSL, /^libssl/);
}
function ofFolder(app, configs, found) {
    const programs = (0, app_1.programsOf)(app);
    const stems = configs.map((path) => path.slice(0, -CONFIG.length));
    const hosts = stems.filter((stem) => programs.includes(stem));
    const has = (pattern) => app.files.some((path) => pattern.test(path));
    const config = app.tree.text(`${hosts[0] ?? stems[0] ?? ""}${CONFIG}`, limits_1.MiB);
    const byRuntime = stems.map((stem) => ({
        name: node_path_1.posix.basename(stem).toLowerCase(),
        path: `${stem}.dll`,
        runner: ["dotnet"],
    }));
    return {
        commands: found.length ? undefined : byRuntime.filter(({ path }) => app.tree.isFile(path)),
        keepsTree: true,
        complete(layout) {
            for (const path of app.files.filter((each) => each.endsWith(TRACING)))
                Object.assign(layout.itemOf(path) ?? {}, { isData: true });
            if (!config.includes('"includedFrameworks"') && !has(/libcoreclr\.so$/))
                return dependOnRuntime(layout, config);
            const usesIcu = !config.includes(WITHOUT_ICU) && !has(/(^|\/)libicuuc\.so/);
            dependOnLibraries(layout, usesIcu, has(/Native\.OpenSsl\.so$/));
        },
    };
}
const dotnet = (app, commands) => {
    const configs = app.files.filter((path) => path.endsWith(CONFIG) && app.plainPath(path).split("/").length <= 2);
    if (configs.length)
        return ofFolder(app, configs, commands);
    if ((0, app_1.programsOf)(app).length === 0)
        return undefined;
    return {
        complete(layout) {
            for (const { path } of layout.commands) {
                const signs = (0, binaries_1.textsIn)(app.tree, path, [SIGNS.runtime, SIGNS.oldRuntime]);
                if (signs.length === 0)
                    continue;
                const more = (0, binaries_1.textsIn)(app.tree, path, [WITHOUT_ICU, SIGNS.openssl]);
                dependOnLibraries(layout, !more.includes(WITHOUT_ICU), more.includes(SIGNS.openssl));
            }
        },
    };
};
exports.dotnet = dotnet;


/***/ }),

/***/ 8311:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.electron = void 0;
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const shell_1 = __nccwpck_require__(6407);
const app_1 = __nccwpck_require__(4854);
const commands_1 = __nccwpck_require__(6523);
const SIGN = /(^|\/)(chrome-sandbox|resources\/app\.asar)$/;
const APPARMOR_4 = "etc/apparmor.d/abi/4.0";
function readFromAsar(file, paths) {
    return (0, bytes_1.withSource)(file, (source) => {
        try {
            const sizes = source.read(0, 16);
            const json = source.read(16, Math.min(sizes.readUInt32LE(12), limits_1.LIMITS.textFile)).toString();
            const top = JSON.parse(json);
            const find = (path) => path.split("/").reduce((entry, name) => entry.files?.[name] ?? {}, top);
            const { size = 0, offset } = paths.map(find).find((entry) => entry.offset !== undefined) ?? {};
            return offset ? source.read(8 + sizes.readUInt32LE(4) + Number(offset), Math.min(size, 4 * limits_1.MiB)) : undefined;
        }
        catch {
            return undefined;
        }
    });
}
function windowOf({ tree }, folder, program) {
    const asar = node_path_1.posix.join(folder, "resources/app.asar");
    const read = (paths) => {
        if (tree.isFile(asar))
            return readFromAsar(tree.at(asar), paths);
        const found = paths.map((path) => node_path_1.posix.join(folder, "resources/app", path)).find((path) => tree.isFile(path));
        return found ? tree.read(found, 4 * limits_1.MiB) : undefined;
    };
    const iconFolders = ["", "build/", "assets/", "resources/", "static/", "public/", "images/", "icons/", "dist/"];
    return {
        path: program,
        title: /"productName": *"([^"\\]+)"/.exec(read(["package.json"])?.toString() ?? "")?.[1],
        icon: read(iconFolders.flatMap((each) => [`${each}icon.png`, `${each}logo.png`])),
    };
}
function addProfile(layout, program) {
    const { draft } = layout;
    const name = `usr.lib.${draft.name}`;
    const shipped = `usr/share/${draft.name}/apparmor-profile`;
    const active = (0, shell_1.inRoot)(`etc/apparmor.d/${name}`);
    const path = layout.installed(program).replace(/[^\w/.+ -]/g, "?");
    const profile = [
        `profile ${name} "${path}" flags=(unconfined) {`,
        "  userns,",
        `  include if exists <local/${name}>`,
    ];
    layout.write(shipped, (0, text_1.linesOf)(["abi <abi/4.0>,", "include <tunables/global>", "", ...profile, "}"]));
    const whileEnabled = (command) => `if [ -z ${shell_1.ROOT} ] && aa-enabled --quiet 2>/dev/null; then ${command} || true; fi`;
    draft.appendToControlFile("triggers", `interest-noawait /${APPARMOR_4}`);
    draft.fragments.postinst.push((0, shell_1.during)(`${shell_1.CONFIGURING}|triggered`, [
        `if [ -e ${(0, shell_1.inRoot)(APPARMOR_4)} ]; then`,
        `\t[ -e ${active} ] || ln -sf /${shipped} ${active}`,
        `\t${whileEnabled(`apparmor_parser --replace --skip-cache ${active}`)}`,
        "fi",
    ]));
    draft.fragments.prerm.push((0, shell_1.during)("remove", [
        `if [ -L ${active} ]; then`,
        `\t${whileEnabled(`apparmor_parser --remove ${active} 2>/dev/null`)}`,
        "fi",
    ]));
    draft.fragments.postrm.push((0, shell_1.during)("remove|purge|upgrade", [`if [ -L ${active} ] && [ ! -e ${(0, shell_1.inRoot)(shipped)} ]; then rm -f ${active}; fi`]));
}
const electron = (app, found) => {
    const sign = app.files.filter((path) => SIGN.test(path)).sort((a, b) => a.length - b.length)[0];
    if (sign === undefined)
        return undefined;
    const folder = node_path_1.posix.join(".", sign.replace(SIGN, ""));
    const beside = (0, app_1.programsOf)(app).filter((path) => node_path_1.posix.dirname(path) === folder);
    const candidates = (0, commands_1.withoutHelpers)(app, beside.map((path) => (0, commands_1.commandAt)(app, path)));
    const main = candidates.find(({ name }) => (0, commands_1.isProductName)(app, name)) ?? candidates[0];
    if (!main)
        return undefined;
    const isInFront = found.some(({ path }) => path === main.path) || app.tree.isFile("AppRun");
    const launcher = found.find(({ path, name }) => (0, commands_1.isScript)(app, path) && name === main.name);
    const name = /^[a-z0-9][\w.+-]*$/.test(main.name) && main.name !== "electron" ? main.name : app.names[0];
    const inBin = found.filter(({ path }) => path.includes("bin/"));
    return {
        commands: isInFront && !launcher ? [{ ...main, name }, ...inBin] : undefined,
        window: isInFront || launcher ? windowOf(app, folder, (launcher ?? main).path) : undefined,
        keepsTree: true,
        complete(layout) {
            for (const path of app.files.filter((each) => node_path_1.posix.basename(each) === "chrome-sandbox"))
                Object.assign(layout.itemOf(path) ?? {}, { mode: 0o755, isModeChosen: true });
            const isGiven = layout.draft.description.files.some(({ destination }) => destination.includes("apparmor.d"));
            if (!isGiven)
                addProfile(layout, main.path);
        },
    };
};
exports.electron = electron;


/***/ }),

/***/ 1517:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.java = exports.isJarName = void 0;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const jar_1 = __nccwpck_require__(9433);
const app_1 = __nccwpck_require__(4854);
const commands_1 = __nccwpck_require__(6523);
const isJarName = (path) => /\.[jw]ar$/i.test(path);
exports.isJarName = isJarName;
const CLASS_NAME = /(?<=[\s="'])(?:[a-z]\w*\.)+[A-Z]\w*(?=[\s"'])/g;
const MOST_CLASS_NAMES = 4;
const MESSAGE = /^[^#\n]*\b(?:echo|printf|die) .*/gm;
const OLDEST_JAVA = 8;
function runtimeFor(version, { isGraphical, needsJdk }) {
    const suffix = isGraphical ? "" : "-headless";
    const usual = needsJdk ? "default-jdk" : "default-jre";
    const virtual = needsJdk ? `java${version}-sdk` : `java${version}-runtime`;
    return `${usual}${suffix} (>= 2:1.${version}) | ${virtual}${suffix}`;
}
function orNothing(app, path, read) {
    try {
        return (0, errors_1.about)(path, () => read(app.tree.at(path)));
    }
    catch (error) {
        if (error instanceof errors_1.UserError && app.files.length > 1)
            return undefined;
        throw error;
    }
}
function findMainJar(app, jars) {
    const startable = [];
    for (const path of jars.filter((each) => /^((bin|lib)\/)?[^/]+$/.test(each))) {
        const jar = orNothing(app, path, jar_1.readJar);
        if (jar?.mainClass)
            startable.push([path, jar]);
    }
    const named = startable.filter(([path]) => (0, commands_1.startsWithProductName)(app, node_path_1.posix.basename(path)));
    const atTop = startable.filter(([path]) => !path.includes("/"));
    if (named.length)
        return named.sort(([a], [b]) => a.length - b.length)[0];
    return atTop.length === 1 ? atTop[0] : undefined;
}
function dependOnJava(layout, jars, needs) {
    const versions = jars.map((path) => orNothing(layout.app, path, jar_1.javaNeededBy) ?? 0);
    layout.dependOn(runtimeFor(Math.max(OLDEST_JAVA, ...versions), needs), /jre|jdk|^java\d*-(runtime|sdk)/);
}
function windowsOf(app, { path }, jars, mainClass) {
    const text = (0, commands_1.isScript)(app, path) ? app.tree.text(path, 64 * limits_1.KiB).replace(/^\s*#.*|\0[^]*/gm, "") : "";
    const named = (0, collections_1.unique)(text.match(CLASS_NAME) ?? []).slice(0, MOST_CLASS_NAMES);
    const found = (named.length || !mainClass ? named : [mainClass]).flatMap((name) => jars.map((jar) => orNothing(app, jar, (file) => (0, jar_1.windowsIn)(file, name))));
    return found.includes("main") ? "main" : found.find(Boolean);
}
function warnOfMissingJars(layout, path, { classPath }) {
    const isThere = (other) => layout.app.tree.resolve(node_path_1.posix.join(node_path_1.posix.dirname(path), other)) !== undefined;
    const missing = classPath.filter((other) => !other.startsWith("/") && !isThere(other));
    if (missing.length)
        layout.warn(`${path} loads ${missing.join(", ")}, which the application does not include.`);
}
function scriptsOf(app, launcher) {
    const textOf = (path) => app.tree.text(path, 64 * limits_1.KiB);
    const words = new Set(textOf(launcher).split(/[^\w.+-]+/));
    const named = app.files.filter((path) => words.has(node_path_1.posix.basename(path)) && (0, commands_1.isScript)(app, path));
    return [launcher, ...named].map(textOf);
}
const mentionsJava = (app, launcher) => scriptsOf(app, launcher).some((text) => /\bjava\b|JAVA|\.jar\b/.test(text));
function asksForJdk(app, launcher) {
    const messages = scriptsOf(app, launcher).flatMap((text) => text.match(MESSAGE) ?? []);
    return messages.some((line) => /\bJDK\b/.test(line) && /\b(find|found)\b/i.test(line) && !/\bJRE\b/.test(line));
}
const java = (app, found) => {
    const [name] = app.names;
    const scripts = found.filter(({ path }) => (0, commands_1.isScript)(app, path));
    const selfContained = scripts.map(({ path }) => path).filter((path) => orNothing(app, path, jar_1.readJar)?.mainClass);
    const jars = [...app.files.filter(exports.isJarName), ...selfContained];
    const [mainPath, mainJar] = findMainJar(app, jars) ?? [];
    const ownJava = (0, app_1.programsOf)(app).find((path) => /(^|\/)bin\/java$/.test(path));
    const hasLauncher = found.length > 0 && !found.some(({ path }) => path === ownJava && path.includes("/bin/"));
    const runner = [ownJava ? `/usr/lib/${name}/${ownJava}` : "java", "-jar"];
    const otherJars = found.filter(({ path }) => (0, exports.isJarName)(path) && path !== mainPath);
    const started = !hasLauncher && mainPath ? [{ name, path: mainPath }, ...otherJars] : found;
    const commands = started.map((command) => ((0, exports.isJarName)(command.path) ? { ...command, runner } : command));
    const hasJarsInLib = jars.some((path) => /^libs?\//.test(path));
    const startsJava = ({ path }) => (0, exports.isJarName)(path) || jars.includes(path) || ((0, commands_1.isScript)(app, path) && (hasJarsInLib || mentionsJava(app, path)));
    if (jars.length === 0 || !commands.some(startsJava))
        return undefined;
    const windows = commands.map((command) => windowsOf(app, command, jars, mainJar?.mainClass));
    const graphical = commands.filter((_, at) => windows[at] === "main");
    const inMenu = graphical.find((command) => /gui$/i.test(command.name)) ?? graphical[0];
    return {
        commands,
        window: inMenu && { path: inMenu.path },
        complete(layout) {
            const needsJdk = scripts.some(({ path }) => asksForJdk(app, path));
            if (!ownJava)
                dependOnJava(layout, jars, { isGraphical: windows.some(Boolean), needsJdk });
            if (mainJar && mainPath && !hasLauncher)
                warnOfMissingJars(layout, mainPath, mainJar);
        },
    };
};
exports.java = java;


/***/ }),

/***/ 521:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.nodePackage = void 0;
const node_path_1 = __nccwpck_require__(6760);
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const app_1 = __nccwpck_require__(4854);
const commands_1 = __nccwpck_require__(6523);
function readManifest({ tree }) {
    try {
        return JSON.parse(tree.read("package.json", limits_1.MiB).toString()) ?? undefined;
    }
    catch {
        return undefined;
    }
}
function declaredCommands(app, { name, bin }) {
    const declared = typeof bin === "string" ? { [typeof name === "string" ? name : app.names[0]]: bin } : (bin ?? {});
    const commands = [];
    for (const [key, value] of Object.entries(declared)) {
        const path = node_path_1.posix.normalize(String(value));
        const command = node_path_1.posix.basename(key);
        if (app.tree.isFile(path) && /^\w[\w.+-]*$/.test(command))
            commands.push({ name: command, path, runner: (0, commands_1.isScript)(app, path) ? undefined : ["node"] });
    }
    return commands;
}
const nodePackage = (app, found) => {
    const manifest = readManifest(app);
    const hasOwnNode = (0, app_1.programsOf)(app).some((path) => node_path_1.posix.basename(path) === "node");
    if (!manifest || hasOwnNode)
        return undefined;
    const declared = declaredCommands(app, manifest);
    if (declared.length === 0)
        return undefined;
    const isOther = ({ name, path }) => !path.includes("node_modules/") && !declared.some((each) => each.name === name || each.path === path);
    return {
        commands: [...declared, ...found.filter(isOther)],
        keepsTree: true,
        complete(layout) {
            const oldest = /^\s*(?:>=|\^)\s*v?(\d+(?:\.\d+)*)/.exec(String(manifest.engines?.node))?.[1];
            if (oldest)
                layout.dependOn(`nodejs (>= ${oldest.replace(/(\.0)+$/, "")})`, /^nodejs$/);
            const modules = Object.keys(manifest.dependencies ?? {});
            if (modules.length && !app.tree.nodes.has("node_modules"))
                layout.warn(`package.json names ${modules.slice(0, 3).join(", ")} as dependencies, but there is no node_modules.`);
        },
    };
};
exports.nodePackage = nodePackage;


/***/ }),

/***/ 5178:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.script = void 0;
const node_path_1 = __nccwpck_require__(6760);
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const app_1 = __nccwpck_require__(4854);
const PACKAGES = new Map([
    ...(0, text_1.words)("python3 perl ruby zsh fish ksh tcsh gawk expect luajit lua5.1 lua5.2 lua5.3 lua5.4").map((name) => [name, name]),
    ...(0, text_1.words)("sh bash dash awk").map((name) => [name, ""]),
    ["node", "nodejs"],
    ["nodejs", "nodejs"],
    ["php", "php-cli"],
    ["lua", "lua5.4 | lua"],
    ["tclsh", "tcl"],
    ["wish", "tk"],
    ["Rscript", "r-base-core"],
]);
const BY_ENDING = new Map(Object.entries({
    ".py": "python3",
    ".pyz": "python3",
    ".js": "node",
    ".mjs": "node",
    ".cjs": "node",
    ".sh": "bash",
    ".rb": "ruby",
    ".pl": "perl",
    ".php": "php",
    ".phar": "php",
}));
const HANDS_OVER = /^[ \t]*(?:exec +)?(?:\/usr\/bin\/)?(?:env +)?(node|python3|ruby|php|perl) +[^\n]*\$/m;
function interpreterOf(text) {
    const line = (0, text_1.words)(/^#!(.*)/.exec(text)?.[1]);
    const viaEnv = line[0]?.endsWith("/env");
    const [written, ...options] = viaEnv ? line.slice(1).filter((word, at) => at > 0 || word !== "-S") : line;
    if (!written)
        return undefined;
    return { written, name: node_path_1.posix.basename(written).replace(/^python(3\.\d+)?$/, "python3"), options };
}
const bundledInterpreter = (app, name) => app.paths.find((path) => node_path_1.posix.basename(path) === name && (0, app_1.programsOf)(app).includes(app.tree.resolve(path) ?? ""));
function withRunner(app, command) {
    const text = app.tree.text(command.path);
    const interpreter = interpreterOf(text);
    if (command.runner)
        return command;
    if (!interpreter) {
        const name = BY_ENDING.get(node_path_1.posix.extname(command.path));
        return name && !(0, app_1.programsOf)(app).includes(command.path) ? { ...command, runner: [name] } : command;
    }
    const { written, name, options } = interpreter;
    const bundled = PACKAGES.get(name) === "" ? undefined : bundledInterpreter(app, name);
    if (bundled)
        return { ...command, runner: [`/usr/lib/${app.names[0]}/${bundled}`, ...options] };
    const isUsual = [name, `/usr/bin/${name}`, `/bin/${name}`].includes(written) && !/^[^\n]*\r\n/.test(text);
    return isUsual || !PACKAGES.has(name) ? command : { ...command, runner: [name, ...options] };
}
function dependOnInterpreter(layout, { path, runner }) {
    const { app, draft } = layout;
    const text = app.tree.text(path, 64 * limits_1.KiB);
    const first = runner?.[0] ?? interpreterOf(text)?.name ?? "";
    const name = PACKAGES.get(first) === "" ? (HANDS_OVER.exec(text)?.[1] ?? first) : first;
    const relation = PACKAGES.get(name);
    const isBundled = name !== first && bundledInterpreter(app, name) !== undefined;
    if (relation && !isBundled)
        draft.need(relation);
    if (relation === undefined && name && !runner && !draft.description.relations.depends)
        layout.warn(`${path} is run by ${name}. Add the package that provides ${name} to "depends".`);
}
function findPackedProgram({ files, names }) {
    const [only, other] = files.filter((path) => /^(bin\/)?[^/]+\.(pyz|phar)$/.test(path));
    return only && !other ? [{ name: names[0], path: only }] : [];
}
const script = (app, found) => ({
    commands: (found.length ? found : findPackedProgram(app)).map((command) => withRunner(app, command)),
    keepsTree: found.some(({ path }) => /\.(mjs|phar)$/.test(path)),
    complete(layout) {
        for (const command of layout.commands)
            dependOnInterpreter(layout, command);
    },
});
exports.script = script;


/***/ }),

/***/ 7885:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.tauriOrFlutter = void 0;
const TOOLKIT = /^lib(webkit2gtk-|webkitgtk-|flutter_linux_gtk\.so)/;
const tauriOrFlutter = ({ binaries, tree }, commands) => {
    const opensWindow = (path) => binaries.some((each) => each.path === tree.resolve(path) && each.needed.some((soname) => TOOLKIT.test(soname)));
    const main = commands.find(({ path }) => opensWindow(path));
    return main && { window: { path: main.path } };
};
exports.tauriOrFlutter = tauriOrFlutter;


/***/ }),

/***/ 4550:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.layOut = layOut;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const extras_1 = __nccwpck_require__(2878);
const appdir_1 = __nccwpck_require__(6471);
const layout_1 = __nccwpck_require__(7503);
const menu_1 = __nccwpck_require__(1410);
const PORTABLE_MARKER = /^(bin\/)?\.?portable([-_]mode)?(\.(txt|dat))?$/i;
function placeTree(layout) {
    const { app, home } = layout;
    const isMarker = (path) => PORTABLE_MARKER.test(path) && app.tree.isFile(path) && !layout.commands.some((command) => command.path === path);
    for (const path of app.paths.filter((each) => !isMarker(each))) {
        layout.copy(path, `${home}/${path}`);
        const node = app.tree.nodes.get(path);
        if (node?.type === "link" && !node.target.startsWith("/") && app.tree.resolve(path) === undefined)
            layout.warn(`${path} links to ${node.target}, which is not in the folder.`);
    }
    for (const { path, isProgram } of app.binaries)
        if (isProgram)
            Object.assign(layout.itemOf(path) ?? {}, { mode: 0o755 });
    for (const command of layout.commands)
        layout.addCommand(command);
}
function placePrograms(layout, { pathsOf }) {
    const { app, draft } = layout;
    for (const [real, namesakes] of (0, collections_1.groupBy)(layout.commands, ({ path }) => app.tree.resolve(path) ?? path)) {
        const first = namesakes.find(({ path }) => path === real) ?? namesakes[0];
        for (const { name, path } of namesakes) {
            layout.used.add(path);
            if (name === first?.name)
                layout.copy(real, `usr/bin/${name}`, 0o755);
            else
                layout.add((0, deb_writer_1.linkItem)(`usr/bin/${name}`, first?.name ?? ""));
        }
    }
    for (const path of pathsOf("own"))
        layout.copy(path, path);
    for (const path of pathsOf("example"))
        layout.copy(path, `${draft.docFolder}/examples/${app.plainPath(path).replace(/^examples?\//i, "")}`);
}
function placeData(layout, { section, places }, docs) {
    for (const [source, place] of places)
        layout.copy(source, place);
    layout.draft.description.section ??= section;
    (0, extras_1.addDocs)(layout, docs.filter((path) => !places.has(path)));
}
function leftOut({ app, used }) {
    const usedFolders = new Set();
    for (const path of used)
        for (const { index } of path.matchAll(/\//g))
            usedFolders.add(path.slice(0, index));
    const shown = (path) => {
        const folder = node_path_1.posix.dirname(path);
        return folder === "." || usedFolders.has(folder) ? path : shown(folder);
    };
    const unused = [...app.tree.nodes]
        .filter(([path, { type }]) => type !== "folder" && !used.has(path))
        .map(([path]) => path)
        .sort(text_1.compareText);
    return [...(0, collections_1.groupBy)(unused, shown)].map(([path, files]) => files.length > 1 ? `${path}/ (${files.length} files)` : (files[0] ?? path));
}
async function layOut(recognised, draft) {
    const { app, commands, helpers, data, traits, keepsTree, pathsOf } = recognised;
    const layout = new layout_1.Layout(app, draft, commands);
    if (data)
        placeData(layout, data, pathsOf("doc"));
    else if (commands.length === 0)
        throw new errors_1.UserError("no program, font, icon or theme is recognised in it.", 'Name the file that starts it in "binaries". A jar needs a Main-Class, and a script a first line with "#!".');
    else {
        if (keepsTree)
            placeTree(layout);
        else
            placePrograms(layout, recognised);
        await (0, menu_1.addMenuEntries)(layout, recognised);
        await (0, extras_1.addExtras)(layout, recognised, (0, appdir_1.isAppDir)(app));
        for (const { complete } of traits)
            complete?.(layout);
    }
    const notes = [];
    const missing = leftOut(layout);
    if (missing.length)
        notes.push(`Left out of ${draft.name} for ${app.architecture}: ${missing.join(", ")}`);
    if (helpers.length)
        notes.push(`These helper programs are only in /${layout.home}, and not in /usr/bin: ${helpers.map(({ path }) => path).join(", ")}`);
    return notes;
}


/***/ }),

/***/ 7503:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Layout = void 0;
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const elf_1 = (__nccwpck_require__(3657)["distro/elf"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const files_1 = __nccwpck_require__(5044);
const disk_1 = __nccwpck_require__(3600);
const libraries_1 = __nccwpck_require__(8030);
class Layout {
    app;
    draft;
    commands;
    home;
    used = new Set();
    folders = new Set();
    binaries;
    constructor(app, draft, commands) {
        this.app = app;
        this.draft = draft;
        this.commands = commands;
        this.home = `usr/lib/${draft.name}`;
        this.binaries = new Set(app.binaries.map(({ path }) => path));
    }
    installed(path) {
        return `/${this.home}/${path}`;
    }
    add(item) {
        const { items } = this.draft;
        const parents = [...item.path.matchAll(/\//g)].map(({ index }) => item.path.slice(0, index));
        const isBelowFile = parents.some((parent) => (items.get(parent)?.type ?? "directory") !== "directory");
        if (items.has(item.path) || isBelowFile || (this.folders.has(item.path) && item.type !== "directory"))
            return false;
        for (const parent of parents)
            this.folders.add(parent);
        this.draft.add(item);
        return true;
    }
    isCompiledForPackage(path) {
        if (!path.endsWith(".a"))
            return this.binaries.has(path);
        try {
            return (0, bytes_1.withSource)(this.app.tree.at(path), elf_1.readElf)?.architectures.includes(this.app.architecture) ?? false;
        }
        catch (error) {
            if (error instanceof errors_1.UserError)
                return false;
            throw error;
        }
    }
    copy(source, path, mode) {
        const { tree } = this.app;
        const node = tree.nodes.get(source);
        if (node?.type === "folder")
            this.add((0, deb_writer_1.folderItem)(path));
        else if (node?.type === "link" && mode === undefined) {
            if (this.add((0, deb_writer_1.linkItem)(path, node.target)))
                this.used.add(source);
        }
        else {
            const real = tree.resolve(source) ?? source;
            const item = (0, disk_1.itemOnDisk)(tree.at(real), path, true);
            (0, files_1.refuseSecretKey)(this.draft, item);
            if (this.add({ ...item, mode: mode ?? item.mode, isData: !this.isCompiledForPackage(real) }))
                this.used.add(real);
        }
    }
    write(path, content, mode) {
        return this.add((0, deb_writer_1.fileItem)(path, Buffer.from(content), mode));
    }
    link(path, source) {
        this.add((0, deb_writer_1.linkItem)(path, (0, file_system_1.linkTarget)(path, this.installed(source))));
    }
    itemOf(source) {
        return this.draft.items.get(node_path_1.posix.join(this.home, this.app.tree.resolve(source) ?? source));
    }
    addCommand({ name, path, runner = [], environment = {} }) {
        const item = this.itemOf(path);
        if (item && runner.length === 0)
            item.mode = 0o755;
        const exports = Object.entries(environment).map(([key, value]) => `export ${key}=${(0, text_1.shellWord)(value)}`);
        const isCompiled = this.binaries.has(this.app.tree.resolve(path) ?? path);
        if (isCompiled && exports.length === 0)
            return this.link(`usr/bin/${name}`, path);
        const line = [...runner, this.installed(path)].map(text_1.shellWord).join(" ");
        this.write(`usr/bin/${name}`, (0, text_1.linesOf)(["#!/bin/sh", ...exports, `exec ${line} "$@"`]), 0o755);
    }
    dependOn(relation, same) {
        const given = this.draft.description.relations.depends?.flat() ?? [];
        if (!given.some(({ name }) => same.test(name)))
            this.draft.need(relation);
    }
    dependOnLibrariesOf(binaries) {
        const { depends } = (0, libraries_1.librariesOf)(this.app, binaries);
        if (this.draft.description.shlibdeps === "auto")
            this.draft.needs.depends.push(...depends);
    }
    warn(message) {
        this.draft.warnings.push(`app: ${message}`);
    }
}
exports.Layout = Layout;


/***/ }),

/***/ 8030:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.librariesOf = librariesOf;
const node_path_1 = __nccwpck_require__(6760);
const libraries_1 = (__nccwpck_require__(3657)["distro/libraries"])();
function loadedWith(programs, all) {
    const loaded = new Set(programs);
    const missing = new Set();
    for (const { needed } of loaded) {
        for (const soname of needed) {
            const own = all.find((each) => each.soname === soname || node_path_1.posix.basename(each.path) === node_path_1.posix.basename(soname));
            if (own)
                loaded.add(own);
            else
                missing.add(soname);
        }
    }
    return { loaded: [...loaded], missing: [...missing].sort() };
}
function librariesOf({ binaries, architecture }, started) {
    const programs = binaries.filter(({ isProgram }) => isProgram);
    const first = started ?? (programs.length ? programs : binaries);
    const ofGlibc = first.filter(({ needed }) => !needed.some(libraries_1.isPartOfMusl));
    const { loaded, missing } = loadedWith(ofGlibc.some(({ needed }) => needed.length > 0) ? ofGlibc : first, binaries);
    const needsMusl = missing.some(libraries_1.isPartOfMusl);
    const known = missing.filter(needsMusl ? libraries_1.isPartOfMusl : libraries_1.isKnownLibrary);
    const symbolVersions = loaded.flatMap((each) => each.versions);
    const ofPlugIns = loadedWith(binaries.filter(({ needed }) => !needed.some(libraries_1.isPartOfMusl)), binaries).missing;
    const optional = ofPlugIns.filter((soname) => !missing.includes(soname) && !(0, libraries_1.isPartOfGlibc)(soname));
    return {
        depends: (0, libraries_1.dependenciesOn)(known, symbolVersions, architecture),
        recommends: (0, libraries_1.dependenciesOn)(optional, [], architecture),
        unknown: missing.filter((soname) => !known.includes(soname)),
        needsMusl,
    };
}


/***/ }),

/***/ 1410:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addMenuEntries = addMenuEntries;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const folder_1 = (__nccwpck_require__(3657)["base/folder"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const desktop_file_1 = __nccwpck_require__(7922);
const icon_1 = __nccwpck_require__(6706);
const extras_1 = __nccwpck_require__(2878);
const appdir_1 = __nccwpck_require__(6471);
const stemOf = (path) => node_path_1.posix.basename(path).replace(/\.(png|svg|xpm)$/, "");
function addIcon(layout, name, bytes) {
    const image = (0, icon_1.readImage)(bytes);
    if (!image)
        return false;
    const size = image.format === "svg" ? "scalable" : `${image.width}x${image.width}`;
    const folder = (0, icon_1.fitsTheme)(image) ? `icons/hicolor/${size}/apps` : "pixmaps";
    return layout.write(`usr/share/${folder}/${name}.${image.format}`, bytes);
}
function startCommand(text, command) {
    return text
        .replace(/^((?:Try)?Exec *= *)(?:env +(?:\w+=\S* +)*)?("[^"\n]*"|\S+)/gm, `$1/usr/bin/${command}`)
        .replace(/^(Exec *=.*?) --no-sandbox\b/gm, "$1");
}
const installedIconName = ({ draft }, stem) => (/^(app|icon|logo)$/i.test(stem) ? draft.name : stem);
function addOwnEntry(layout, source) {
    const { app, commands } = layout;
    const given = new folder_1.Folder(app.tree.top).readText(source).replace(/[ \t]+$/gm, "");
    const started = (0, appdir_1.isAppDir)(app) ? startCommand(given, commands[0]?.name ?? "") : (0, extras_1.pointAtCommands)(layout, given);
    const icon = stemOf(/^Icon *= *(.+)$/m.exec(given)?.[1] ?? "");
    const text = started
        .replace(/^Icon *=.+$/m, () => `Icon=${installedIconName(layout, icon)}`)
        .replace(/^Path *=.*\n/m, layout.itemOf(source) ? `Path=/${layout.home}\n` : "");
    (0, desktop_file_1.checkDesktopFile)(text);
    if (layout.write(`usr/share/applications/${node_path_1.posix.basename(source)}`, text))
        layout.used.add(source);
    return icon || undefined;
}
function iconCandidates({ app, draft }) {
    const isNamed = (path) => /icon|logo/i.test(stemOf(path)) || app.names.includes(stemOf(path).toLowerCase());
    const found = app.files.filter((path) => (0, icon_1.hasIconEnding)(path) && isNamed(path) && !path.includes("node_modules/"));
    return draft.description.icons.length ? [] : found.sort((a, b) => a.length - b.length);
}
function addNewEntry(layout, window) {
    const { app, draft, commands } = layout;
    const { name, description } = draft;
    const [source] = iconCandidates(layout);
    const icon = window.icon ?? (source ? app.tree.read(source, 4 * limits_1.MiB) : undefined);
    const hasIcon = description.icons.length > 0 || (icon !== undefined && addIcon(layout, name, icon));
    if (hasIcon && source && !window.icon)
        layout.used.add(source);
    const comment = description.description?.split("\n")[0];
    const program = `/usr/bin/${(commands.find(({ path }) => path === window.path) ?? commands[0])?.name ?? name}`;
    const lines = [
        "[Desktop Entry]",
        "Type=Application",
        `Name=${(window.title ?? name.charAt(0).toUpperCase() + name.slice(1)).replace(/\p{Cc}/gu, " ")}`,
        ...(comment ? [`Comment=${comment.replaceAll("\\", "\\\\")}`] : []),
        `Exec=${/^[\w/.+-]+$/.test(program) ? program : JSON.stringify(program)}`,
        `Icon=${hasIcon ? name : "application-x-executable"}`,
        "Categories=Utility;",
    ];
    layout.write(`usr/share/applications/${name}.desktop`, (0, text_1.linesOf)(lines));
}
function isEntryGiven({ draft: { description } }) {
    const isEntry = ({ source, destination }) => source.endsWith(".desktop") || destination.includes("share/applications");
    return description["desktop-files"].length > 0 || description.files.some(isEntry);
}
async function addOwnIcons(layout, wanted, { pathsOf, keepsTree }) {
    const { app, draft } = layout;
    if (draft.description.icons.length)
        return;
    const add = (path, stem) => {
        if (addIcon(layout, installedIconName(layout, stem), app.tree.read(path, 4 * limits_1.MiB)))
            layout.used.add(path);
    };
    const isAsked = (path) => (0, icon_1.hasIconEnding)(path) && wanted.includes(stemOf(path)) && app.tree.isFile(path);
    const asked = app.paths.filter((path) => isAsked(path) && !path.includes("node_modules/"));
    for (const path of asked.sort((a, b) => a.length - b.length))
        add(path, stemOf(path));
    const mayBeOwn = (path) => !keepsTree || (asked.length === 0 && !path.includes("/"));
    const others = pathsOf("icons").filter((path) => !asked.includes(path) && mayBeOwn(path));
    await (0, extras_1.addAsOption)(layout, "icons", others);
    const name = wanted.find((stem) => app.names.some((product) => stem.toLowerCase().includes(product)));
    const [likeliest] = iconCandidates(layout);
    if (name && likeliest && asked.length + others.length === 0)
        add(likeliest, name);
}
async function addMenuEntries(layout, recognised) {
    const { app, draft } = layout;
    const given = draft.description["desktop-files"];
    const sources = (0, appdir_1.isAppDir)(app) ? [(0, appdir_1.launcherOfAppDir)(app) ?? []].flat() : recognised.pathsOf("desktop-files");
    if (given.length)
        (0, extras_1.rewrite)(layout, sources, given);
    const icons = [];
    for (const source of given.length ? [] : sources)
        await (0, extras_1.attempt)(layout, source, () => void icons.push(addOwnEntry(layout, source)));
    const window = recognised.traits.find((each) => each.window)?.window;
    if (window && icons.length === 0 && !isEntryGiven(layout))
        addNewEntry(layout, window);
    else
        await addOwnIcons(layout, icons.filter(collections_1.isDefined), recognised);
}


/***/ }),

/***/ 9897:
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
exports.openApp = openApp;
exports.isStagedRoot = isStagedRoot;
exports.takeCommands = takeCommands;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const folder_1 = (__nccwpck_require__(3657)["base/folder"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const jar_1 = __nccwpck_require__(9433);
const tree_1 = __nccwpck_require__(378);
const java_1 = __nccwpck_require__(1517);
const OF_CHECKOUT = [".github", "debship.yml", "debship.yaml"];
async function findOne(pattern, folder) {
    const matches = await folder.matching(pattern);
    const isStartable = (path) => (0, java_1.isJarName)(path) && !(0, node_path_1.basename)(path).startsWith("original-") && (0, jar_1.readJar)(folder.at(path))?.mainClass !== undefined;
    const startable = matches.length > 1 ? matches.filter(isStartable) : [];
    const [only, other] = startable.length ? startable : matches;
    if (only !== undefined && other === undefined)
        return only;
    throw new errors_1.UserError(`${(0, errors_1.quote)(pattern)} matches ${matches.join(", ")}.`, "Name one of them.");
}
function readWithClassPath(jar) {
    const folder = (0, node_path_1.dirname)(jar);
    const named = (0, jar_1.readJar)(jar)?.classPath.map((path) => node_path_1.posix.normalize(path)) ?? [];
    return (0, tree_1.readFiles)(folder, [(0, node_path_1.basename)(jar), ...named.filter((path) => (0, paths_1.isContained)(path) && (0, paths_1.isFile)((0, node_path_1.join)(folder, path)))]);
}
async function openApp(pattern, folder, output) {
    const path = await findOne(pattern, folder);
    const place = (0, node_path_1.resolve)(folder.at(path));
    const skipped = [...OF_CHECKOUT, ...(output ? [output] : [])].map((each) => (0, node_path_1.resolve)(folder.path, each));
    if (folder.isFolder(path)) {
        const tree = (0, tree_1.readFolder)(place, (each) => skipped.includes(each));
        if (place !== folder.path)
            tree.folderName ??= (0, node_path_1.basename)(place);
        return tree;
    }
    if ((0, java_1.isJarName)(path))
        return (0, errors_1.about)(path, () => readWithClassPath(place));
    const { unpack } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(4732)));
    return (0, errors_1.about)(path, () => unpack(place, (0, node_path_1.basename)(path)));
}
function isStagedRoot({ nodes }) {
    const tops = [...nodes.keys()].filter((path) => !path.includes("/"));
    return tops.includes("usr") && tops.every((name) => ["usr", "etc", "var", "opt", "lib"].includes(name));
}
async function matchesIn(folder, pattern) {
    try {
        return (await folder.matching(pattern)).map((path) => (0, node_path_1.resolve)(folder.at(path)));
    }
    catch (error) {
        if (error instanceof errors_1.UserError)
            return [];
        throw error;
    }
}
async function locate(entry, folder, tree) {
    const isOnlyInside = (await matchesIn(folder, entry.source)).length === 0 &&
        (await matchesIn(new folder_1.Folder(tree.top), entry.source)).length > 0;
    return isOnlyInside ? { ...entry, source: tree.at(entry.source) } : entry;
}
async function takeCommands(description, folder, tree) {
    description.files = await Promise.all(description.files.map((entry) => locate(entry, folder, tree)));
    const commands = [];
    const others = [];
    for (const entry of description.binaries) {
        const matches = await matchesIn(folder, (await locate(entry, folder, tree)).source);
        const inside = matches.map((path) => (0, node_path_1.relative)(tree.top, path)).filter((path) => tree.isFile(path));
        if (inside.length === 0)
            others.push(entry);
        for (const path of inside) {
            commands.push({ name: entry.name ?? (0, node_path_1.basename)(path).replace(/\.[jw]ar$/, ""), path });
        }
    }
    description.binaries = others;
    return commands;
}


/***/ }),

/***/ 4133:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.withoutPlatformWords = withoutPlatformWords;
exports.findBuilds = findBuilds;
exports.divide = divide;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const binaries_1 = __nccwpck_require__(3524);
const ARCHITECTURE = architectures_1.ARCHITECTURES.flatMap(({ spellings }) => spellings.map(({ pattern }) => pattern)).join("|");
const OTHER_SYSTEM = "(?:win(?:dows)?|darwin|mac(?:[-_ ]?osx?)?|osx|(?:free|net|open)bsd|solaris|sunos|android)(?:32|64)?";
const DETAIL = "unknown|pc|apple|msvc|mingw|universal2?|intel|static|alpine|(?:gnu|musl)(?:eabi(?:hf)?)?";
const WIDTH = "(?:linux)?(?:32|64)(?:[-_]?bit)?";
const asWord = (...patterns) => `[-_. ]?(?<![a-z0-9])(?:${patterns.join("|")})(?![a-z0-9])`;
const PLATFORM = new RegExp(asWord(ARCHITECTURE, OTHER_SYSTEM, "linux", DETAIL, WIDTH), "gi");
const ONE_PLATFORM = new RegExp(asWord(ARCHITECTURE, OTHER_SYSTEM, "linux(?:32|64)"), "i");
const OTHER_PROGRAM = /^(4d5a|c[ef]faedfe|cafebabe)/;
function shapeOf(path) {
    const plain = path.replace(/\.exe$/i, "").replace(PLATFORM, "");
    return plain.replace(/(^|\/)\/+/g, "$1");
}
function withoutPlatformWords(fileName, product) {
    const rest = fileName.slice(product.length);
    const isOnlyPlatform = /linux|\d\.\d/.test(rest) && shapeOf(rest).replace(/^[-_]v?\d[\d.]*/, "") === "";
    return fileName.toLowerCase().startsWith(product) && isOnlyPlatform ? fileName.slice(0, product.length) : fileName;
}
const depthOf = (path) => shapeOf(path).split("/").length;
function isProgramOfAnySystem(tree, path) {
    const start = tree.read(path, 64);
    return (0, binaries_1.isElf)(start) || OTHER_PROGRAM.test(start.toString("hex"));
}
function findBuilds(tree, binaries) {
    const programs = binaries.filter(({ isProgram }) => isProgram).map(({ path }) => path);
    const front = Math.min(...programs.map(depthOf));
    const shapes = new Set(programs.filter((path) => depthOf(path) === front).map(shapeOf));
    const alike = tree.files.filter((path) => shapes.has(shapeOf(path)) && isProgramOfAnySystem(tree, path));
    const differ = (paths) => {
        const kinds = paths.map((path) => binaries.find((each) => each.path === path)?.architectures[0]);
        return new Set(kinds).size > 1;
    };
    const groups = [...(0, collections_1.groupBy)(alike, shapeOf).values()];
    const isForOnePlatform = groups.some((paths) => !differ(paths) && paths.some((path) => shapeOf(path) === path));
    return isForOnePlatform ? [] : groups.filter(differ);
}
function branchOf(path, other) {
    const parts = path.split("/");
    const otherParts = other.split("/");
    return parts.slice(0, parts.findIndex((part, at) => part !== otherParts[at]) + 1).join("/");
}
function siblingFolders(tree, chosen) {
    const ownNames = new Set(chosen.flatMap((path) => path.split("/").slice(0, -1)).filter((name) => shapeOf(name) !== name));
    const folders = [...tree.nodes].filter(([, { type }]) => type === "folder").map(([path]) => path);
    const placeOf = (path) => `${node_path_1.posix.dirname(path)}/${shapeOf(node_path_1.posix.basename(path))}`;
    const ownPlaces = new Set(folders.filter((path) => ownNames.has(node_path_1.posix.basename(path))).map(placeOf));
    return folders.filter((path) => {
        const name = node_path_1.posix.basename(path);
        return (path.split("/").length <= 3 && !ownNames.has(name) && ONE_PLATFORM.test(name) && ownPlaces.has(placeOf(path)));
    });
}
const loadsMusl = ({ loader }) => Number(loader?.includes("musl") ?? false);
function divide(tree, builds, own) {
    const chosen = [];
    const others = new Set();
    for (const paths of builds) {
        const [best] = own.filter(({ path }) => paths.includes(path)).sort((a, b) => loadsMusl(a) - loadsMusl(b));
        if (!best)
            continue;
        chosen.push(best.path);
        for (const path of paths)
            if (path !== best.path)
                others.add(branchOf(path, best.path));
    }
    const isOwnFolder = (parts, at) => shapeOf(parts[at] ?? "") !== parts[at] &&
        chosen.some((path) => path.startsWith(`${parts.slice(0, at + 1).join("/")}/`));
    const plainPath = (path) => {
        if (chosen.includes(path) && !path.includes("/"))
            return shapeOf(path) || path;
        return path
            .split("/")
            .filter((_, at, parts) => !isOwnFolder(parts, at))
            .join("/");
    };
    return { others: [...others, ...siblingFolders(tree, chosen)], plainPath };
}


/***/ }),

/***/ 7116:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.recognise = recognise;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const desktop_file_1 = __nccwpck_require__(7922);
const app_1 = __nccwpck_require__(4854);
const binaries_1 = __nccwpck_require__(3524);
const commands_1 = __nccwpck_require__(6523);
const all_1 = __nccwpck_require__(6298);
const data_1 = __nccwpck_require__(8325);
const roles_1 = __nccwpck_require__(7812);
const MOST_NAMES = 50;
function namesOtherFile({ app, commands, pathsOf }) {
    const nameOf = (path) => node_path_1.posix.basename(path);
    const examples = pathsOf("example").filter((path) => !app.plainPath(path).includes("/"));
    const dropped = pathsOf("useless").filter((path) => !/complet|(^|\/)[_.][^/]*$|\.(exe|sig|asc|sha256)$/i.test(path));
    const manifests = examples.filter((path) => /\.(ya?ml|toml|conf|cfg|ini)$/.test(path));
    const isNamedIn = (readers, paths) => paths.length > 0 &&
        readers.some((reader) => {
            const others = paths.filter((path) => path !== reader).slice(0, MOST_NAMES);
            return (0, binaries_1.textsIn)(app.tree, reader, others.map(nameOf)).length > 0;
        });
    const programs = commands.map(({ path }) => path);
    return isNamedIn(manifests, [...examples, ...pathsOf("useless")]) || isNamedIn(programs, [...examples, ...dropped]);
}
function isInOwnFolderOfUsr(app, path) {
    const folder = /^usr\/(?:share|lib|libexec)\/([^/]+)\//.exec(path)?.[1];
    return folder !== undefined && (0, commands_1.isProductName)(app, folder);
}
function isChore(app, { path }) {
    const stem = node_path_1.posix.basename(path).replace(/\.\w+$/, "");
    return (0, commands_1.isScript)(app, path) && /^[^/]+\.(sh|py)$/.test(path) && !(0, commands_1.isProductName)(app, stem) && !(0, app_1.isCompiled)(app);
}
function recognise(app, named = []) {
    const withNamed = (found) => [
        ...found.filter((each) => !named.some(({ name, path }) => name === each.name || path === each.path)),
        ...named.map((each) => ({ ...found.find(({ path }) => path === each.path), ...each })),
    ];
    let commands = withNamed((0, commands_1.findCommands)(app));
    const traits = [];
    for (const kind of all_1.KINDS) {
        const found = kind(app, commands);
        if (found)
            traits.push(found);
        commands = withNamed(found?.commands ?? commands);
    }
    const data = named.length === 0 && commands.every((each) => isChore(app, each)) ? (0, data_1.findData)(app) : undefined;
    if (data)
        commands = [];
    const hasLauncher = app.files.some(desktop_file_1.isDesktopFile) || traits.some(({ window }) => window);
    const started = new Set(commands.map(({ path }) => app.tree.resolve(path)));
    const compiled = new Set(app.binaries.map(({ path }) => path));
    const byRole = (0, collections_1.groupBy)(app.files.filter((path) => !started.has(path)), (path) => (compiled.has(path) ? "own" : (0, roles_1.roleOf)(app, path, hasLauncher)));
    const pathsOf = (role) => byRole.get(role) ?? [];
    const found = { app, commands, traits, pathsOf };
    if (commands.length === 0)
        return { ...found, helpers: [], keepsTree: false, data };
    const hasLauncherScript = commands.some(({ path }) => (0, commands_1.isScript)(app, path)) && started.size > 1;
    const isForUsr = pathsOf("own").length > 0 && pathsOf("own").every((path) => isInOwnFolderOfUsr(app, path));
    const hasOwnFiles = pathsOf("own").length > 0 || pathsOf("completions").some(roles_1.isPrivate);
    const keepsTree = (!isForUsr && (hasOwnFiles || hasLauncherScript)) ||
        commands.some(({ runner }) => runner) ||
        traits.some((each) => each.keepsTree) ||
        namesOtherFile(found);
    const main = keepsTree ? withNamed((0, commands_1.withoutHelpers)(app, commands)) : commands;
    const helpers = commands.filter(({ name }) => !main.some((each) => each.name === name));
    return { ...found, commands: main, helpers, keepsTree };
}


/***/ }),

/***/ 7812:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isLicence = void 0;
exports.isPrivate = isPrivate;
exports.roleOf = roleOf;
const node_path_1 = __nccwpck_require__(6760);
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const completion_1 = __nccwpck_require__(3129);
const desktop_file_1 = __nccwpck_require__(7922);
const icon_1 = __nccwpck_require__(6706);
const man_page_1 = __nccwpck_require__(463);
const unit_1 = __nccwpck_require__(8073);
const SHARE = /^(usr\/(local\/)?)?share\//;
const USUAL_IN_SHARE = (0, text_1.oneOf)("(man|doc|licenses|info|bash[-_]|zsh|fish|elvish|applications|icons|pixmaps|meta).*");
const PRIVATE_FOLDER = (0, text_1.oneOf)("lib lib64 libexec runtime resources node_modules _internal jre plugins locales");
const PRIVATE_AT_ANY_DEPTH = /(^|\/)(node_modules|(site|dist)-packages|test[-_]?data|fixtures|templates?|vendor|jdk|jbr)\//;
const OTHER_COMPLETION = /(^|\/)[^/]*complet[^/]*\/(.*\/)?(_?(powershell|pwsh|elvish|nushell|xonsh|tcsh|fig)[^/]*|[^/]*\.(t?csh|xsh))$/i;
const DOC = (0, text_1.oneOf)(String.raw `
  (licen[cs]e|unlicen[cs]e|copying|copyright|notice|patents|third.?party).* .*[-_.]licen[cs]es?\b.*
  (read.?me|usage|manual|faq|todo|security|code.of.conduct).* install(ing|ation)?(\.txt)?
  (change.?log|changes|news|history|release.?notes).*
  (authors|contribut|credits|thanks|maintainers).*
  .*\.(md|markdown|rst|adoc|org|pdf)`, "i");
const DOC_FOLDER = (0, text_1.oneOf)("docs? documentation licen[cs]es? third.?party.* legal man manual manpages? info", "i");
const EXAMPLE = (0, text_1.oneOf)(String.raw `
  (.*[-_.])?(example|sample|dist|default)s?([-_.].*)? config.*
  .*\.(ya?ml|toml|conf|cfg|ini|env|sh) .*\.(png|jpe?g|gif|svg)`, "i");
const EXAMPLE_FOLDER = (0, text_1.oneOf)("examples? samples? contrib etc extras? init systemd packaging misc", "i");
const FOR_OTHERS = (0, text_1.oneOf)(String.raw `
  .*\.(ps1|psm1|elv|nu|ts|bat|cmd) .*\.(exe|dll|dylib|ico|icns|plist) .*\.(sig|asc|sha256) .*sbom.* \.git.*`, "i");
const firstFolder = (path) => /^([^/]*)\//.exec(path)?.[1] ?? "";
const isLicence = (path) => /^((usr\/)?share\/(doc|licenses)\/[^/]+\/|docs?\/)?[^/]+$/.test(path) &&
    /^(licen[cs]e|copying|unlicense)([-._][\w.-]+)?$/i.test(node_path_1.posix.basename(path));
exports.isLicence = isLicence;
function isPrivate(path) {
    const below = path.replace(SHARE, "");
    if (below !== path)
        return !USUAL_IN_SHARE.test(below);
    return PRIVATE_FOLDER.test(firstFolder(path.replace(/^usr\/(local\/)?/, "")));
}
function specialRole(path, text, hasLauncher) {
    if ((0, man_page_1.isManPage)(path, () => text(64 * limits_1.KiB)))
        return "man-pages";
    if ((0, desktop_file_1.isDesktopFile)(path))
        return "desktop-files";
    if (/\.(metainfo|appdata)\.xml$/.test(path))
        return "metainfo";
    if ((0, unit_1.isUnitFile)(path, text))
        return "unit";
    if (hasLauncher && (0, icon_1.hasIconEnding)(path) && /^[^/]+$|icon|logo|pixmaps/i.test(path))
        return "icons";
    if (!(0, completion_1.mayBeCompletion)(path))
        return undefined;
    if (FOR_OTHERS.test(node_path_1.posix.basename(path)) || OTHER_COMPLETION.test(path))
        return "useless";
    return (0, completion_1.isCompletion)(path, () => text(4 * limits_1.MiB)) ? "completions" : undefined;
}
function roleOf({ tree, plainPath }, file, hasLauncher) {
    const path = plainPath(file);
    const below = path.replace(SHARE, "");
    const text = (length) => tree.text(file, length);
    if (/^(usr\/)?lib\/systemd\/(system|user)\/[^/]+$/.test(path) && (0, unit_1.isUnitFile)(path, text))
        return "unit";
    if (PRIVATE_AT_ANY_DEPTH.test(path))
        return "own";
    if (isPrivate(path))
        return /(^|\/)completions?\//.test(path) && (0, completion_1.isCompletion)(path, () => text(4 * limits_1.MiB)) ? "completions" : "own";
    const special = specialRole(path, text, hasLauncher);
    if (special)
        return special;
    const isAtTop = /^(s?bin\/)?[^/]+$/.test(path);
    const name = node_path_1.posix.basename(path);
    if (isAtTop && FOR_OTHERS.test(name) && !name.endsWith(".dll"))
        return "useless";
    if ((isAtTop && DOC.test(name)) || DOC_FOLDER.test(firstFolder(below)))
        return "doc";
    return (isAtTop && EXAMPLE.test(name)) || EXAMPLE_FOLDER.test(firstFolder(path)) ? "example" : "own";
}


/***/ }),

/***/ 4742:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.squashfsOffset = squashfsOffset;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const ELF_HEADER_SIZE = 64;
function endOfProgram(header) {
    const isWide = header[4] === 2;
    const table = isWide ? Number(header.readBigUInt64LE(40)) : header.readUInt32LE(32);
    return table + header.readUInt16LE(isWide ? 58 : 46) * header.readUInt16LE(isWide ? 60 : 48);
}
function squashfsOffset(source) {
    const header = source.read(0, ELF_HEADER_SIZE);
    if (header.length < ELF_HEADER_SIZE || header.toString("latin1", 0, 4) !== "\x7fELF")
        return undefined;
    const offset = endOfProgram(header);
    if (source.read(offset, 4).toString("latin1") === "hsqs")
        return offset;
    if (header.toString("latin1", 8, 10) !== "AI")
        return undefined;
    throw new errors_1.UserError("it is an AppImage that contains no SquashFS file system. debship cannot read other kinds of AppImage.");
}


/***/ }),

/***/ 9433:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readJar = readJar;
exports.windowsIn = windowsIn;
exports.javaNeededBy = javaNeededBy;
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const zip_directory_1 = __nccwpck_require__(4257);
const CLASS_MAGIC = 0xcafebabe;
const CLASS_VERSION_OFFSET = 44;
const OPTIONAL_CLASS = /(^|\/)META-INF\/versions\/|(^|\/)module-info\.class$/;
const TOOLKIT = /javax\/swing\/(JFrame|SwingUtilities)|java\/awt\/(Frame|EventQueue)|javafx\/application\//;
const MOST_CLASSES = 2000;
function readJar(file) {
    return (0, bytes_1.withSource)(file, (source) => {
        const entries = (0, zip_directory_1.readZipDirectory)(source);
        if (!entries)
            return undefined;
        const manifest = (entries.get("META-INF/MANIFEST.MF")?.read(limits_1.MiB).toString() ?? "").replace(/\r?\n /g, "");
        return {
            mainClass: /^Main-Class: *(\S+)/im.exec(manifest)?.[1],
            classPath: (0, text_1.words)(/^Class-Path:(.*)/im.exec(manifest)?.[1]),
        };
    });
}
function windowsIn(file, mainClass) {
    const main = `${mainClass.replaceAll(".", "/")}.class`;
    const folder = main.replace(/[^/]*$/, "");
    return (0, bytes_1.withSource)(file, (source) => {
        const entries = (0, zip_directory_1.readZipDirectory)(source) ?? new Map();
        const opensWindows = (name) => TOOLKIT.test(entries.get(name)?.read(limits_1.MiB).toString("latin1") ?? "");
        const others = [...entries.keys()].filter((name) => name.startsWith(folder) && name.endsWith(".class"));
        if (!entries.has(main))
            return undefined;
        if (opensWindows(main))
            return "main";
        return others.slice(0, MOST_CLASSES).some(opensWindows) ? "other" : undefined;
    });
}
function javaOfClass(entry) {
    const start = entry.read(8);
    const isClass = start.length >= 8 && start.readUInt32BE(0) === CLASS_MAGIC;
    return isClass ? start.readUInt16BE(6) - CLASS_VERSION_OFFSET : 0;
}
function javaNeededBy(file) {
    return (0, bytes_1.withSource)(file, (source) => {
        let highest = 0;
        for (const [name, entry] of (0, zip_directory_1.readZipDirectory)(source) ?? []) {
            if (name.endsWith(".class") && !OPTIONAL_CLASS.test(name))
                highest = Math.max(highest, javaOfClass(entry));
        }
        return highest;
    });
}


/***/ }),

/***/ 2832:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.unsquash = unsquash;
const node_zlib_1 = __nccwpck_require__(8522);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const decompress_1 = (__nccwpck_require__(3657)["debian/compression/decompress"])();
const DECOMPRESSORS = new Map([
    [1, (bytes, limit) => (0, node_zlib_1.inflateSync)(bytes, { maxOutputLength: limit })],
    [4, (bytes, limit) => (0, decompress_1.decompress)("a block.xz", bytes, limit)],
    [6, (bytes, limit) => (0, decompress_1.decompress)("a block.zst", bytes, limit)],
]);
const SUPERBLOCK_SIZE = 96;
const METADATA_BLOCK_SIZE = 8 * limits_1.KiB;
const METADATA_IS_STORED = 0x8000;
const DATA_IS_STORED = 1 << 24;
const NO_FRAGMENT = 0xffffffff;
const FRAGMENT_ENTRY_SIZE = 16;
const KEPT_BLOCKS = 64;
const FOLDER = 1;
const FILE = 2;
const LINK = 3;
const EXTENDED = 7;
const damaged = () => new errors_1.UserError("its file system is damaged.");
const wideNumber = (bytes, at) => Number(bytes.readBigUInt64LE(at));
class Image {
    file;
    start;
    blockSize;
    rootInode;
    inodeTable;
    folderTable;
    fragmentTable;
    decompressor;
    kept = new Map();
    constructor(file, start) {
        this.file = file;
        this.start = start;
        const superblock = this.bytes(0, SUPERBLOCK_SIZE);
        const decompressor = DECOMPRESSORS.get(superblock.readUInt16LE(20));
        if (!decompressor)
            throw new errors_1.UserError("its file system is not compressed with gzip, xz or zstd, so debship cannot read it.");
        this.decompressor = decompressor;
        this.blockSize = superblock.readUInt32LE(12);
        this.rootInode = { block: superblock.readUInt32LE(34), offset: superblock.readUInt16LE(32) };
        this.inodeTable = wideNumber(superblock, 64);
        this.folderTable = wideNumber(superblock, 72);
        this.fragmentTable = wideNumber(superblock, 80);
        if (superblock.readUInt16LE(28) !== 4 || this.blockSize < 4 * limits_1.KiB || this.blockSize > limits_1.MiB)
            throw damaged();
    }
    bytes(at, length) {
        const bytes = (0, bytes_1.withSource)(this.file, (source) => source.read(this.start + at, length));
        if (bytes.length < length)
            throw damaged();
        return bytes;
    }
    async block(at, length, isStored, limit) {
        if (length === 0 || length > limit)
            throw damaged();
        const known = this.kept.get(at);
        if (known)
            return known;
        const bytes = this.bytes(at, length);
        const content = isStored ? bytes : await this.decompressor(bytes, limit);
        if (content.length === 0)
            throw damaged();
        if (this.kept.size === KEPT_BLOCKS)
            this.kept.clear();
        this.kept.set(at, content);
        return content;
    }
    dataBlock(at, word) {
        return this.block(at, word % DATA_IS_STORED, word >= DATA_IS_STORED, this.blockSize);
    }
    async metadataBlock(at) {
        const word = this.bytes(at, 2).readUInt16LE();
        const length = word % METADATA_IS_STORED;
        const content = await this.block(at + 2, length, word >= METADATA_IS_STORED, METADATA_BLOCK_SIZE);
        return { content, next: at + 2 + length };
    }
}
class Cursor {
    image;
    nextBlock;
    skipped;
    rest = Buffer.alloc(0);
    constructor(image, nextBlock, skipped) {
        this.image = image;
        this.nextBlock = nextBlock;
        this.skipped = skipped;
    }
    async read(length) {
        while (this.rest.length < length) {
            const { content, next } = await this.image.metadataBlock(this.nextBlock);
            this.rest = Buffer.concat([this.rest, content.subarray(this.skipped)]);
            this.nextBlock = next;
            this.skipped = 0;
        }
        const record = this.rest.subarray(0, length);
        this.rest = this.rest.subarray(length);
        return record;
    }
}
async function readFileInode(cursor, isExtended) {
    const fields = await cursor.read(isExtended ? 40 : 16);
    return {
        start: isExtended ? wideNumber(fields, 0) : fields.readUInt32LE(0),
        size: isExtended ? wideNumber(fields, 8) : fields.readUInt32LE(12),
        fragment: fields.readUInt32LE(isExtended ? 28 : 4),
        offsetInFragment: fields.readUInt32LE(isExtended ? 32 : 8),
    };
}
async function fragmentBlock(image, index) {
    const place = index * FRAGMENT_ENTRY_SIZE;
    const pointer = image.bytes(image.fragmentTable + 8 * Math.floor(place / METADATA_BLOCK_SIZE), 8);
    const entry = await new Cursor(image, wideNumber(pointer, 0), place % METADATA_BLOCK_SIZE).read(FRAGMENT_ENTRY_SIZE);
    return image.dataBlock(wideNumber(entry, 0), entry.readUInt32LE(8));
}
async function* contentOf(image, cursor, inode) {
    let at = inode.start;
    for (let done = 0; done < inode.size; done += image.blockSize) {
        const length = Math.min(image.blockSize, inode.size - done);
        let piece;
        if (length < image.blockSize && inode.fragment !== NO_FRAGMENT) {
            piece = (await fragmentBlock(image, inode.fragment)).subarray(inode.offsetInFragment);
        }
        else {
            const word = (await cursor.read(4)).readUInt32LE();
            piece = word === 0 ? Buffer.alloc(length) : await image.dataBlock(at, word);
            at += word % DATA_IS_STORED;
        }
        if (piece.length < length)
            throw damaged();
        yield piece.subarray(0, length);
    }
}
async function* entriesOf(image, inode, isExtended) {
    const fields = await inode.read(isExtended ? 24 : 16);
    const block = image.folderTable + fields.readUInt32LE(isExtended ? 8 : 0);
    const listing = new Cursor(image, block, fields.readUInt16LE(isExtended ? 18 : 10));
    let left = (isExtended ? fields.readUInt32LE(4) : fields.readUInt16LE(8)) - 3;
    while (left > 0) {
        const header = await listing.read(12);
        left -= header.length;
        for (let count = header.readUInt32LE(0) + 1; count > 0; count--) {
            const entry = await listing.read(8);
            const name = await listing.read(entry.readUInt16LE(6) + 1);
            left -= entry.length + name.length;
            if (left < 0)
                throw damaged();
            yield [name.toString(), new Cursor(image, image.inodeTable + header.readUInt32LE(4), entry.readUInt16LE(0))];
        }
    }
}
async function extract(image, inode, path, tree) {
    const header = await inode.read(16);
    const isExtended = header.readUInt16LE(0) > EXTENDED;
    const type = header.readUInt16LE(0) - (isExtended ? EXTENDED : 0);
    if (type === FOLDER) {
        tree.addFolder(path);
        for await (const [name, child] of entriesOf(image, inode, isExtended))
            await extract(image, child, path ? `${path}/${name}` : name, tree);
    }
    else if (type === FILE) {
        const file = await readFileInode(inode, isExtended);
        await tree.addFile(path, header.readUInt16LE(2), file.size, contentOf(image, inode, file));
    }
    else if (type === LINK) {
        const length = (await inode.read(8)).readUInt32LE(4);
        if (length > limits_1.LIMITS.tarName)
            throw damaged();
        tree.addLink(path, (await inode.read(length)).toString());
    }
    else {
        tree.skip(0, `${path} is a device or pipe, and is left out.`);
    }
}
async function unsquash(file, offset, tree) {
    const image = new Image(file, offset);
    const { block, offset: offsetInBlock } = image.rootInode;
    await extract(image, new Cursor(image, image.inodeTable + block, offsetInBlock), "", tree);
}


/***/ }),

/***/ 378:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.FileTree = void 0;
exports.readFolder = readFolder;
exports.readFiles = readFiles;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const disk_1 = __nccwpck_require__(3600);
const MOST_HOPS = 40;
const MEANINGFUL_FOLDER = /^(s?bin|usr)$/;
class FileTree {
    top;
    nodes = new Map();
    warnings = [];
    folderName;
    isAppImage = false;
    constructor(top) {
        this.top = top;
    }
    get files() {
        const files = [...this.nodes].filter(([, { type }]) => type === "file");
        return files.map(([path]) => path).sort(text_1.compareText);
    }
    resolve(path) {
        const reached = [];
        const ahead = path.split("/");
        for (let hops = 0, part = ahead.shift(); part !== undefined; part = ahead.shift()) {
            if (part === ".." && reached.pop() === undefined)
                return undefined;
            if (["", ".", ".."].includes(part))
                continue;
            const node = this.nodes.get([...reached, part].join("/"));
            if (!node)
                return undefined;
            if (node.type !== "link")
                reached.push(part);
            else if (/^(\/|$)|\p{Cc}/u.test(node.target) || ++hops > MOST_HOPS)
                return undefined;
            else
                ahead.unshift(...node.target.split("/"));
        }
        return reached.join("/");
    }
    isFile(path) {
        return this.nodes.get(this.resolve(path) ?? "")?.type === "file";
    }
    at(path) {
        return (0, node_path_1.join)(this.top, path);
    }
    read(path, length = 4 * limits_1.KiB) {
        return this.isFile(path) ? (0, bytes_1.withSource)(this.at(path), (source) => source.read(0, length)) : Buffer.alloc(0);
    }
    text(path, length) {
        return this.read(path, length).toString("latin1");
    }
    unwrap() {
        for (;;) {
            const [only, other] = [...this.nodes.keys()].filter((path) => !path.includes("/"));
            if (!only || other || this.nodes.get(only)?.type !== "folder" || MEANINGFUL_FOLDER.test(only))
                return;
            const below = [...this.nodes].filter(([path]) => path !== only);
            this.nodes.clear();
            for (const [path, node] of below)
                this.nodes.set(path.slice(only.length + 1), node);
            this.top = (0, node_path_1.join)(this.top, only);
            this.folderName = only;
        }
    }
}
exports.FileTree = FileTree;
function readFolder(folder, skip) {
    const tree = new FileTree(folder);
    for (const { path, type, size, target } of (0, disk_1.itemsInside)(folder, "", skip)) {
        if (target !== undefined)
            tree.nodes.set(path, { type: "link", target });
        else
            tree.nodes.set(path, type === "directory" ? { type: "folder" } : { type: "file", size });
    }
    tree.unwrap();
    return tree;
}
function readFiles(folder, paths) {
    const tree = new FileTree(folder);
    for (const path of paths) {
        for (const { index } of path.matchAll(/\//g))
            tree.nodes.set(path.slice(0, index), { type: "folder" });
        tree.nodes.set(path, { type: "file", size: (0, node_fs_1.statSync)(tree.at(path)).size });
    }
    return tree;
}


/***/ }),

/***/ 4732:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.unpack = unpack;
const node_fs_1 = __nccwpck_require__(3024);
const node_stream_1 = __nccwpck_require__(7075);
const promises_1 = __nccwpck_require__(6466);
const tar_stream_1 = __nccwpck_require__(4282);
const yauzl_1 = __nccwpck_require__(663);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const decompress_1 = (__nccwpck_require__(3657)["debian/compression/decompress"])();
const tar_writer_1 = (__nccwpck_require__(3657)["debian/tar-writer"])();
const appimage_1 = __nccwpck_require__(4742);
const squashfs_1 = __nccwpck_require__(2832);
const unpacked_1 = __nccwpck_require__(3849);
const COMPRESSIONS = [
    [/^1f8b/, ".gz"],
    [/^fd377a585a00/, ".xz"],
    [/^425a68/, ".bz2"],
    [/^(28b52ffd|5.2a4d18)/, ".zst"],
];
const FILE_TYPE = 0o170000;
const LINK = 0o120000;
const REGULAR = 0o100000;
const FOLDER = 0o040000;
const special = (name) => `${name} is a device or pipe, and is left out.`;
async function untar(chunks, tree) {
    const entries = (0, tar_stream_1.extract)({ allowUnknownFormat: true });
    (0, promises_1.pipeline)(node_stream_1.Readable.from(chunks, { objectMode: false }), entries).catch(() => undefined);
    for await (const entry of entries) {
        const { name } = entry.header;
        const { type, mode = 0, size = 0, linkname } = entry.header;
        if (type === "file" || type === "contiguous-file")
            await tree.addFile(name, mode, size, entry);
        else if (type === "directory")
            tree.addFolder(name);
        else if (type === "symlink")
            tree.addLink(name, linkname ?? "");
        else if (type === "link")
            tree.addHardLink(name, linkname ?? "");
        else if (type)
            tree.skip(size, special(name));
        else
            throw new errors_1.UserError(`it contains ${name} in a form that debship cannot read, such as a sparse file.`);
        entry.resume();
    }
}
async function unzip(file, tree) {
    const zip = await (0, yauzl_1.openPromise)(file, { autoClose: false });
    try {
        tree.expect(zip.entryCount, 0);
        const entries = [];
        for await (const entry of zip.eachEntry())
            entries.push(entry);
        tree.expect(0, (0, collections_1.sum)(entries.map((entry) => entry.uncompressedSize)));
        for (const entry of entries) {
            const name = entry.fileName;
            const mode = entry.externalFileAttributes >>> 16;
            const type = name.endsWith("/") ? FOLDER : mode & FILE_TYPE || REGULAR;
            const content = () => zip.openReadStreamPromise(entry);
            if (type === FOLDER)
                tree.addFolder(name);
            else if (type === REGULAR)
                await tree.addFile(name, mode, entry.uncompressedSize, await content());
            else if (type === LINK)
                tree.addLink(name, (await (0, bytes_1.collect)(await content(), limits_1.LIMITS.tarName)).toString());
            else
                tree.skip(0, special(name));
        }
    }
    finally {
        zip.close();
    }
}
async function peek(input) {
    let start = Buffer.alloc(0);
    for (let next; start.length < 512 && !(next = await input.next()).done;)
        start = Buffer.concat([start, next.value]);
    async function* whole() {
        yield start;
        yield* input;
    }
    return [start, whole()];
}
const isTar = (start) => start.length >= 512 && parseInt(start.toString("latin1", 148, 156), 8) === (0, tar_writer_1.headerChecksum)(start.subarray(0, 512));
const RUNNABLE_ZIP = /\.(jar|war|pyz)$/i;
async function fill(tree, file, programName) {
    const magic = (0, bytes_1.withSource)(file, (source) => source.read(0, 6)).toString("hex");
    if (magic.startsWith("504b") && !RUNNABLE_ZIP.test(programName))
        return unzip(file, tree);
    const offset = (0, bytes_1.withSource)(file, appimage_1.squashfsOffset);
    tree.isAppImage = offset !== undefined;
    if (offset !== undefined)
        return (0, squashfs_1.unsquash)(file, offset, tree);
    const ending = COMPRESSIONS.find(([pattern]) => pattern.test(magic))?.[1] ?? "";
    const input = (0, decompress_1.decompressStream)(`the archive${ending}`, (0, bytes_1.fileChunks)(file));
    try {
        const [start, chunks] = await peek(input);
        await (isTar(start) ? untar(chunks, tree) : tree.addFile(programName, 0o755, 0, chunks));
    }
    finally {
        await input.return(undefined);
    }
}
async function unpackOnce(file, programName, archiveSize) {
    const tree = new unpacked_1.Unpacked(archiveSize);
    try {
        await fill(tree, file, programName);
    }
    catch (error) {
        (0, scratch_1.discard)(tree.folder);
        if (error instanceof errors_1.UserError || (0, errors_1.errorCode)(error) === "ENOSPC")
            throw error;
        throw new errors_1.UserError(`it cannot be unpacked: ${(0, errors_1.messageOf)(error).replace(/\.?$/, ".")}`);
    }
    tree.finish();
    return tree;
}
async function unpack(file, programName) {
    const { size } = (0, node_fs_1.statSync)(file);
    const tree = await unpackOnce(file, programName, size);
    const [only, other] = tree.files;
    if (!only || other || tree.isAppImage || (0, bytes_1.withSource)(tree.at(only), appimage_1.squashfsOffset) === undefined)
        return tree;
    return unpackOnce(tree.at(only), programName, size).finally(() => (0, scratch_1.discard)(tree.folder));
}


/***/ }),

/***/ 3849:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Unpacked = exports.UNPACK_LIMITS = void 0;
exports.mostBytes = mostBytes;
exports.checkLimits = checkLimits;
exports.checkStaysInside = checkStaysInside;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const tree_1 = __nccwpck_require__(378);
exports.UNPACK_LIMITS = { entries: 200_000, size: 8 * limits_1.GiB, sizeOfAnyArchive: 2 * limits_1.GiB, ratio: 100 };
function mostBytes(archiveSize) {
    const { size, sizeOfAnyArchive, ratio } = exports.UNPACK_LIMITS;
    return Math.min(size, Math.max(sizeOfAnyArchive, ratio * archiveSize));
}
const ZEROS = Buffer.alloc(1024 * limits_1.KiB);
function checkLimits(entries, bytes, mostBytes) {
    if (entries > exports.UNPACK_LIMITS.entries)
        throw new errors_1.UserError(`it contains more than the limit of ${exports.UNPACK_LIMITS.entries} entries.`);
    if (bytes > mostBytes)
        throw new errors_1.UserError(`it unpacks to more than the limit of ${(0, limits_1.formatSize)(mostBytes)}.`);
}
function checkStaysInside(name) {
    if (name.split("/").includes(".."))
        throw new errors_1.UserError(`it contains ${(0, errors_1.quote)(name)}, which leads out of its folder.`);
}
function toPath(name) {
    checkStaysInside(name);
    const parts = name.split("/").filter((part) => part !== "" && part !== ".");
    if (/[\p{Cc}\ufffd]/u.test(name) || parts.some((part) => Buffer.byteLength(part) > 246) || name.length > 2000)
        throw new errors_1.UserError(`it contains ${(0, errors_1.quote)(name)}, a name that dpkg cannot install.`);
    return parts.join("/");
}
const isLitter = (path) => /(^|\/)(__MACOSX(\/|$)|\._[^/]*$|\.DS_Store$)/.test(path);
class Unpacked extends tree_1.FileTree {
    folder = this.top;
    mostBytes;
    entries = 0;
    bytes = 0;
    constructor(archiveSize) {
        super((0, scratch_1.scratchFolder)());
        this.mostBytes = mostBytes(archiveSize);
    }
    expect(entries, bytes) {
        checkLimits(this.entries + entries, this.bytes + bytes, this.mostBytes);
    }
    spend(entries, bytes) {
        this.expect(entries, bytes);
        this.entries += entries;
        this.bytes += bytes;
    }
    makeFolder(path) {
        const node = this.nodes.get(path);
        if (path === "" || path === "." || node?.type === "folder")
            return;
        if (node)
            throw new errors_1.UserError(`it contains a folder ${(0, errors_1.quote)(path)}, and a ${node.type} of the same name.`);
        this.makeFolder(node_path_1.posix.dirname(path));
        this.spend(1, 0);
        (0, node_fs_1.mkdirSync)((0, node_path_1.join)(this.folder, path));
        this.nodes.set(path, { type: "folder" });
    }
    claim(path, node) {
        const earlier = this.nodes.get(path);
        if (path === "" || earlier?.type === "folder")
            throw new errors_1.UserError(`it contains a folder ${(0, errors_1.quote)(path)}, and a ${node.type} of the same name.`);
        this.makeFolder(node_path_1.posix.dirname(path));
        this.spend(1, 0);
        if (earlier)
            (0, node_fs_1.rmSync)((0, node_path_1.join)(this.folder, path), { force: true });
        this.nodes.set(path, node);
        return (0, node_path_1.join)(this.folder, path);
    }
    skip(size, warning) {
        this.spend(1, size);
        if (warning)
            this.warnings.push(warning);
    }
    addFolder(name) {
        const path = toPath(name);
        if (isLitter(path) || path === "" || this.nodes.get(path)?.type === "folder")
            this.skip(0);
        else
            this.makeFolder(path);
    }
    async addFile(name, mode, size, content) {
        const path = toPath(name);
        const node = { type: "file", size: 0 };
        this.expect(1, size);
        if (mode & 0o6000)
            this.warnings.push(`${path} has a set-uid or set-gid bit, which is removed.`);
        if (isLitter(path)) {
            this.skip(0);
            for await (const chunk of content)
                this.spend(0, chunk.length);
            return;
        }
        const file = (0, node_fs_1.openSync)(this.claim(path, node), "wx", mode & 0o111 ? 0o755 : 0o644);
        try {
            for await (const chunk of content) {
                this.spend(0, chunk.length);
                const isHole = chunk.equals(ZEROS.subarray(0, chunk.length));
                for (let done = 0; !isHole && done < chunk.length;)
                    done += (0, node_fs_1.writeSync)(file, chunk, done, chunk.length - done, node.size + done);
                node.size += chunk.length;
            }
            (0, node_fs_1.ftruncateSync)(file, node.size);
        }
        finally {
            (0, node_fs_1.closeSync)(file);
        }
    }
    addHardLink(name, targetName) {
        const path = toPath(name);
        const target = toPath(targetName);
        const node = this.nodes.get(target);
        if (node?.type !== "file")
            return this.skip(0, `${path} is left out, because it is a hard link to a file that is not in the archive.`);
        if (path === target)
            return this.skip(0);
        this.spend(0, node.size);
        (0, node_fs_1.linkSync)((0, node_path_1.join)(this.folder, target), this.claim(path, node));
    }
    addLink(name, target) {
        this.claim(toPath(name), { type: "link", target });
    }
    finish() {
        this.unwrap();
        const links = [];
        for (const [path, node] of this.nodes) {
            if (node.type === "link")
                links.push({ path, target: node.target, isInside: this.resolve(path) !== undefined });
        }
        for (const { path, target, isInside } of links) {
            if (isInside)
                (0, node_fs_1.symlinkSync)(target, (0, node_path_1.join)(this.top, path));
            else {
                this.nodes.delete(path);
                this.warnings.push(`${path} links to ${(0, errors_1.quote)(target)}, which is not in the archive, so the link is left out.`);
            }
        }
    }
}
exports.Unpacked = Unpacked;


/***/ }),

/***/ 4257:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readZipDirectory = readZipDirectory;
const node_zlib_1 = __nccwpck_require__(8522);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const unpacked_1 = __nccwpck_require__(3849);
const END = Buffer.from("PK\x05\x06", "latin1");
const END_64 = Buffer.from("PK\x06\x06", "latin1");
const CENTRAL_HEADER = 0x02014b50;
const CENTRAL_HEADER_SIZE = 46;
const LOCAL_HEADER_SIZE = 30;
const LONGEST_TAIL = 66 * limits_1.KiB;
const DEFLATE_OVERHEAD = 512;
function findDirectory(source) {
    const tailAt = Math.max(0, source.size - LONGEST_TAIL);
    const tail = source.read(tailAt, LONGEST_TAIL);
    const end = tail.lastIndexOf(END);
    if (end < 0 || end + 22 > tail.length)
        return undefined;
    const isWide = end >= 76 && tail.subarray(end - 76, end - 72).equals(END_64);
    const record = isWide ? end - 76 : end;
    const size = isWide ? Number(tail.readBigUInt64LE(record + 40)) : tail.readUInt32LE(record + 12);
    const offset = isWide ? Number(tail.readBigUInt64LE(record + 48)) : tail.readUInt32LE(record + 16);
    const start = tailAt + record - size;
    return start >= offset ? { start, size, shift: start - offset } : undefined;
}
function readStart(source, header, shift, length) {
    const at = shift + header.readUInt32LE(42);
    try {
        const local = source.read(at, LOCAL_HEADER_SIZE);
        const start = at + LOCAL_HEADER_SIZE + local.readUInt16LE(26) + local.readUInt16LE(28);
        const packed = source.read(start, Math.min(header.readUInt32LE(20), length + DEFLATE_OVERHEAD));
        if (header.readUInt16LE(10) === 0)
            return packed;
        return (0, node_zlib_1.inflateRawSync)(packed, { finishFlush: node_zlib_1.constants.Z_SYNC_FLUSH, maxOutputLength: limits_1.LIMITS.textFile });
    }
    catch {
        throw new errors_1.UserError("it contains an entry that is damaged, or much larger than its declared size.");
    }
}
function readZipDirectory(source) {
    const found = findDirectory(source);
    if (!found)
        return undefined;
    (0, limits_1.checkSize)("its list of entries", found.size, limits_1.LIMITS.controlMember);
    const directory = source.read(found.start, found.size);
    const entries = [];
    for (let at = 0; at + CENTRAL_HEADER_SIZE <= directory.length;) {
        const header = directory.subarray(at, at + CENTRAL_HEADER_SIZE);
        if (header.readUInt32LE(0) !== CENTRAL_HEADER)
            return undefined;
        const nameEnd = at + CENTRAL_HEADER_SIZE + header.readUInt16LE(28);
        const name = directory.toString("latin1", at + CENTRAL_HEADER_SIZE, nameEnd);
        (0, unpacked_1.checkStaysInside)(name);
        const read = (length) => readStart(source, header, found.shift, length);
        (0, unpacked_1.checkLimits)(entries.push([name, { size: header.readUInt32LE(24), read }]), 0, 0);
        at = nameEnd + header.readUInt16LE(30) + header.readUInt16LE(32);
    }
    (0, unpacked_1.checkLimits)(0, (0, collections_1.sum)(entries.map(([, { size }]) => size)), (0, unpacked_1.mostBytes)(source.size));
    return new Map(entries);
}


/***/ }),

/***/ 3069:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.HELPERS = void 0;
exports.gatherFiles = gatherFiles;
exports.complete = complete;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const elf_files_1 = __nccwpck_require__(9892);
const files_1 = __nccwpck_require__(5044);
const hard_links_1 = __nccwpck_require__(8602);
const linkage_1 = __nccwpck_require__(1056);
const places_1 = __nccwpck_require__(8535);
const programs_1 = __nccwpck_require__(2750);
const staged_root_1 = __nccwpck_require__(4458);
const strip_1 = __nccwpck_require__(4809);
const scripts_1 = __nccwpck_require__(7659);
const copyright_1 = __nccwpck_require__(5462);
const debug_package_1 = __nccwpck_require__(8363);
const draft_1 = __nccwpck_require__(8742);
const alternatives_1 = __nccwpck_require__(5219);
const capabilities_1 = __nccwpck_require__(5045);
const changelog_1 = __nccwpck_require__(529);
const completions_1 = __nccwpck_require__(1848);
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
const transitions_1 = __nccwpck_require__(8147);
const addons_1 = __nccwpck_require__(3695);
const other_systems_1 = __nccwpck_require__(8679);
const renaming_1 = __nccwpck_require__(9792);
const services_1 = __nccwpck_require__(9649);
const system_user_1 = __nccwpck_require__(9630);
const sysusers_1 = __nccwpck_require__(5478);
const tmpfiles_1 = __nccwpck_require__(5809);
exports.HELPERS = [
    files_1.addFiles,
    scripts_1.addControlFiles,
    renaming_1.addRenaming,
    transitions_1.addTransitions,
    transitions_1.finishFolderLinks,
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
async function gatherFiles(description, project, addApp) {
    const draft = new draft_1.Draft(description, project.folder, project.timeOf(description.version));
    if (addApp)
        await draft.on("app", () => addApp(draft));
    await (0, staged_root_1.addStagedRoot)(draft);
    await (0, files_1.addBinaries)(draft);
    (0, other_systems_1.dropOtherSystems)(draft);
    for (const helper of exports.HELPERS)
        await helper(draft);
    const elfFiles = (0, elf_files_1.findElfFiles)(draft);
    return { draft, elfFiles, architecture: (0, elf_files_1.settleArchitecture)(draft, elfFiles), companions: [] };
}
function refuseEmpty({ name, items, controlFiles, description }) {
    const { depends, recommends, provides } = description.relations;
    const hasPurpose = items.size > 0 || controlFiles.size > 0 || (depends ?? recommends ?? provides ?? description.root);
    if (!hasPurpose)
        throw new errors_1.UserError(`There is nothing to put in ${name}.`, 'Give "binaries", "files", "root" or "source".');
}
async function completeOldName(draft, project) {
    await (0, transitions_1.addTransitions)(draft);
    await (0, changelog_1.addChangelog)(draft, project);
    await (0, copyright_1.addCopyright)(draft, []);
    (0, lintian_overrides_1.addLintianOverrides)(draft);
    draft.warnings.length = 0;
    return draft;
}
async function complete(gathered, project) {
    const { draft, elfFiles, architecture } = gathered;
    refuseEmpty(draft);
    (0, transitions_1.checkTransitions)(draft);
    (0, linkage_1.checkLinkage)(draft, elfFiles);
    (0, addons_1.checkAddons)(draft, elfFiles);
    const symbols = await (0, strip_1.stripFiles)(draft, elfFiles, architecture);
    (0, libraries_1.addLibraryData)(draft, elfFiles);
    (0, hard_links_1.keepHardLinks)(draft);
    await (0, changelog_1.addChangelog)(draft, project);
    await (0, copyright_1.addCopyright)(draft, elfFiles);
    (0, lintian_overrides_1.addLintianOverrides)(draft);
    draft.assertTree();
    const drafts = symbols.length ? [(0, debug_package_1.debugDraft)(draft, symbols)] : [];
    for (const oldName of draft.description["renamed-from"])
        drafts.push(await completeOldName((0, renaming_1.oldNameDraft)(draft, oldName, architecture), project));
    return {
        ...gathered,
        companions: drafts.map((each) => ({ draft: each, architecture, elfFiles: [], companions: [] })),
    };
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
const SAMPLE = 32 * limits_1.KiB;
const STRIDE = 512 * limits_1.KiB;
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
    const { compression } = draft.description;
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
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const itemsOf = (text = "") => text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith("#"));
function namedConffiles(draft) {
    const isPackaged = (path) => draft.find(path)?.type === "file";
    const isList = (item) => !isPackaged(item) && draft.folder.isFile(item) && !item.startsWith("/etc/");
    return [
        ...itemsOf(draft.controlFiles.get("conffiles")?.toString()),
        ...draft.description.conffiles.flatMap((item) => (isList(item) ? itemsOf(draft.folder.readText(item)) : item)),
    ].map((line) => {
        const obsolete = /^remove-on-upgrade (\/.*)/.exec(line)?.[1];
        if (obsolete && draft.find(obsolete))
            throw new errors_1.UserError(`${obsolete} is marked remove-on-upgrade, but it is still in the package.`, "Remove the file from the package, or remove this line.");
        if (obsolete || line.startsWith("!"))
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
            const matches = (0, file_system_1.pathMatcher)(line.slice(1).trim());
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

/***/ 9892:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findElfFiles = findElfFiles;
exports.settleArchitecture = settleArchitecture;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const elf_1 = (__nccwpck_require__(3657)["distro/elf"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const ELF_HEADER_SIZE = 52;
const isObjectName = (path) => /\.(so(\.[\w.]+)?|a|o|ko|node|debug)$/.test(path);
function read(item) {
    return (0, errors_1.about)(`/${item.path}`, () => (0, deb_writer_1.withContent)(item, (source) => (0, elf_1.readElf)(source, item.path.endsWith(".a"))));
}
function findElfFiles(draft) {
    const exempt = draft.description["architecture-exempt"].map(file_system_1.pathMatcher);
    const candidates = [...draft.items.values()].filter(({ type, size, path, isData }) => type === "file" && size >= ELF_HEADER_SIZE && !isData && !exempt.some((matches) => matches(path)));
    const files = [];
    for (const item of candidates) {
        const elf = draft.description.architecture?.forced && item.path.endsWith(".a") ? undefined : read(item);
        if (elf?.architectures.length)
            files.push({ ...elf, item });
    }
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
    const wanted = draft.description.architecture ??
        (staged && staged !== "any" ? { name: (0, errors_1.about)("root", () => (0, architectures_1.toArchitecture)(staged)), forced: false } : undefined);
    if (wanted?.forced)
        return wanted.name;
    const name = wanted?.name ?? files[0]?.architectures[0] ?? "all";
    const stray = files.find((file) => !file.architectures.includes(name));
    if (!stray)
        return name;
    const found = `/${stray.item.path} is built for ${stray.architectures[0] ?? ""}`;
    const isOfThisMachine = wanted && stray.architectures.includes((0, architectures_1.hostArchitecture)());
    const how = isOfThisMachine ? ' ("cross: true" makes "build-command" do that)' : "";
    const fix = name === "all"
        ? 'Build a package for each architecture: take "all" out of "build-for", "architectures" or "architecture".'
        : `Build it for ${name}${how}, or correct "architecture".`;
    throw new errors_1.UserError(wanted
        ? `architecture: ${found}, not for ${name}.`
        : `architecture: ${found}, but /${files[0]?.item.path ?? ""} is built for ${name}.`, `${fix} If the file is only data, list it in "architecture-exempt".`);
}


/***/ }),

/***/ 5044:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addBinaries = addBinaries;
exports.isNamedProgram = isNamedProgram;
exports.refuseSecretKey = refuseSecretKey;
exports.copyInto = copyInto;
exports.addFiles = addFiles;
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const disk_1 = __nccwpck_require__(3600);
const OTHER_SYSTEMS = [
    [/^(c[ef]faedfe|cafebabe)/, "macOS"],
    [/^4d5a(90|78)/, "Windows"],
];
async function addBinaries(draft) {
    const { folder } = draft;
    await draft.each("binaries", async (entry) => {
        for (const source of await folder.filesMatching(entry.source)) {
            const start = (0, bytes_1.withSource)(folder.at(source), (file) => file.read(0, 256));
            const system = OTHER_SYSTEMS.find(([magic]) => magic.test(start.toString("hex")))?.[1];
            if (system)
                throw new errors_1.UserError(`${(0, errors_1.quote)(source)} is a program for ${system}.`, "Build it for Linux.");
            const path = `usr/bin/${entry.name ?? (0, node_path_1.basename)(source)}`;
            if (/^(\ufeff#!|#!.*\r\n)/.test(start.toString()))
                draft.addFile(path, folder.readText(source), 0o755);
            else
                draft.add((0, disk_1.itemOnDisk)(folder.at(source), path, true));
        }
    });
}
function isNamedProgram({ description }, path) {
    return description.binaries.some(({ source, name = (0, node_path_1.basename)(source) }) => path === `usr/bin/${name}`);
}
function refuseSecretKey({ folder }, { path, content }) {
    if (!path.endsWith(".asc") || typeof content !== "string")
        return;
    if ((0, bytes_1.withSource)(content, (file) => file.read(0, 64)).includes("PGP PRIVATE KEY"))
        throw new errors_1.UserError(`${(0, errors_1.quote)(folder.shown(content))} is a secret key.`, "Move it out of the folder. To ship it, name the file itself.");
}
async function copyInto(draft, entry) {
    const { folder, description } = draft;
    const { source: pattern, destination, mode, ...accounts } = entry;
    const isLiteral = folder.has(pattern);
    const matches = await folder.matching(pattern);
    const fixedPart = (0, node_path_1.dirname)(`${pattern.split(/[*?[{]/, 1).join("")}x`);
    const target = (0, file_system_1.installedPath)(destination);
    const output = description.output && (0, node_path_1.resolve)(folder.path, description.output);
    const isOutput = (path) => (0, node_path_1.resolve)(folder.path, path) === output;
    for (const source of matches.filter((match) => isLiteral || !isOutput(match))) {
        const below = isLiteral ? (0, node_path_1.basename)(source) : (0, node_path_1.relative)(folder.at(fixedPart), folder.at(source));
        const isRenamed = !(0, file_system_1.namesFolder)(destination) || (isLiteral && folder.isFolder(source));
        const top = (0, disk_1.itemOnDisk)(folder.at(source), isRenamed ? target : node_path_1.posix.join(target, below), isLiteral);
        const inside = top.type === "directory" ? (0, disk_1.itemsInside)(folder.at(source), top.path, isOutput) : [];
        for (const item of [top, ...inside]) {
            if (!(isLiteral && item === top))
                refuseSecretKey(draft, item);
            draft.add({
                ...item,
                ...accounts,
                ...(mode !== undefined && item.type === "file" && { mode, isModeChosen: true }),
            });
        }
    }
}
async function addFiles(draft) {
    await draft.each("files", (entry) => copyInto(draft, entry));
    await draft.each("symlinks", ({ path, target, keepsTarget }) => {
        draft.add((0, deb_writer_1.linkItem)(path, keepsTarget ? target : (0, file_system_1.linkTarget)(path, target)));
    });
    await draft.each("directories", ({ path, ...access }) => {
        draft.add({ ...(0, deb_writer_1.folderItem)(path), ...access, isModeChosen: access.mode !== undefined });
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

/***/ 9931:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.refuseLfsPointers = refuseLfsPointers;
exports.refuseLfsPointersIn = refuseLfsPointersIn;
const node_path_1 = __nccwpck_require__(6760);
const node_zlib_1 = __nccwpck_require__(8522);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const lfs_1 = (__nccwpck_require__(3657)["base/lfs"])();
const decompress_1 = (__nccwpck_require__(3657)["debian/compression/decompress"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const tar_reader_1 = (__nccwpck_require__(3657)["debian/tar-reader"])();
const OF_OTHERS = /\/(node_modules\/.*\/node_modules|site-packages)\//;
function unpacked(path, bytes) {
    if (node_path_1.posix.extname(path) !== ".gz")
        return bytes;
    try {
        return (0, node_zlib_1.gunzipSync)(bytes, { maxOutputLength: lfs_1.LONGEST_POINTER });
    }
    catch {
        return bytes;
    }
}
function refuseLfsPointers({ items, folder, warnings }) {
    for (const item of items.values()) {
        const { type, size, path, content, origin } = item;
        if (type !== "file" || !(0, lfs_1.isLfsPointer)(size, () => unpacked(path, (0, deb_writer_1.bytesOf)(item))))
            continue;
        const source = typeof content === "string" ? folder.shown(content) : `/${path}`;
        if (!OF_OTHERS.test(path))
            throw (0, lfs_1.lfsPointerError)(`${origin}: ${source.startsWith("/") ? `/${path}` : source}`);
        warnings.push(`${origin}: /${path} is a Git LFS pointer. The dependency was published without that file.`);
    }
}
async function refuseLfsPointersIn(deb) {
    const data = deb.content[2];
    for await (const entry of (0, tar_reader_1.readTar)((0, decompress_1.decompressStream)(data.name, (0, bytes_1.fileChunks)(deb.path, data.offset, data.size)))) {
        const { path, size } = entry;
        if (size > lfs_1.LONGEST_POINTER || OF_OTHERS.test(path))
            continue;
        const bytes = await entry.content(size);
        if ((0, lfs_1.isLfsPointer)(size, () => unpacked(path, bytes)))
            throw (0, lfs_1.lfsPointerError)(`/${path} in ${deb.name}`);
    }
}


/***/ }),

/***/ 1056:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkLinkage = checkLinkage;
const node_path_1 = __nccwpck_require__(6760);
const libraries_1 = (__nccwpck_require__(3657)["distro/libraries"])();
const programs_1 = __nccwpck_require__(2750);
const LOADER_FOLDER = /^(\/usr)?\/lib[^/]*(\/\w+-linux-\w+)?$/;
const isSystemLoader = (path) => LOADER_FOLDER.test(node_path_1.posix.dirname(path)) && (0, libraries_1.isGlibcLoader)(node_path_1.posix.basename(path));
function faultOf(draft, { loader, searchPath = [] }) {
    if (loader && !isSystemLoader(loader) && !draft.find(node_path_1.posix.resolve("/", loader))) {
        if (!loader.startsWith("/lib/ld-musl-"))
            return `cannot start: its loader is ${loader}, which Debian and Ubuntu do not have. Build it with their compiler, or link it statically`;
        if (!draft.description.relations.depends?.flat().some(({ name }) => name === "musl"))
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
    if (draft.description.architecture?.forced)
        return;
    const own = files.filter(({ item }) => !/\/(node_modules|(site|dist)-packages|_internal)\//.test(item.path));
    const faults = [];
    for (const file of own) {
        const fault = faultOf(draft, file);
        if (fault)
            faults.push(`${file.item.origin}: /${file.item.path} ${fault}.`);
    }
    const [first, ...rest] = faults;
    if (first)
        draft.warnings.push(first + (rest.length ? ` ${rest.length} more may have the same problem.` : ""));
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
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const shell_1 = __nccwpck_require__(6407);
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
    [
        /^(proc|sys|dev)\//,
        "is in a folder that only the kernel writes to",
        "Use a udev rule, or a file in /usr/lib/sysctl.d.",
    ],
    [
        /^(run|tmp|var\/tmp)\//,
        "would be gone after a restart or a clean-up",
        "Put it in /usr/share or /var/lib, or create it with a file in /usr/lib/tmpfiles.d.",
    ],
    [/^var\/lib\/(dpkg|apt)\//, "is in the database of dpkg or apt", "Remove it from the package."],
    [/^etc\/alternatives\//, "is in the folder that update-alternatives manages", 'Use "alternatives".'],
];
const DOUBTFUL = [
    [
        /^(home|root)\//,
        "is in a user's home folder, which may be missing or shared on other machines. Use /etc or /usr/share.",
    ],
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
        "will be ignored, because its name contains a dot. Use a name without a dot.",
    ],
    [
        /^(etc|usr\/lib)\/(sysctl|modprobe|modules-load|tmpfiles|sysusers|ld\.so\.conf)\.d\/(?!README)[^/]+(?<!\.conf)$/,
        "will be ignored, because its name does not end in .conf.",
    ],
    [/^(etc|usr\/lib)\/udev\/rules\.d\/[^/]+(?<!\.rules)$/, "will be ignored, because its name does not end in .rules."],
    [/^etc\/profile\.d\/[^/]+(?<!\.c?sh)$/, "will be ignored, because its name does not end in .sh."],
    [
        /^etc\/apt\/sources\.list\.d\/[^/]+(?<!\.(list|sources))$/,
        "will be ignored, because its name does not end in .sources or .list.",
    ],
    [/^(snap|nix|mnt|media)\//, "is in a folder that is often used as a mount point. Use /opt or /usr."],
    [
        /^usr\/lib\/python3\.\d+\/dist-packages\//,
        "is found by only one version of Python. Use /usr/lib/python3/dist-packages.",
    ],
    [
        /^etc\/systemd\/system\/[^/]+\.(service|socket|timer)$/,
        'is in the administrator\'s folder, where it cannot be masked and stays after the package is removed. List it in "services".',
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
        if (!(0, file_system_1.isSystemFolder)(path))
            continue;
        if (type !== "directory")
            throw new errors_1.UserError(`${origin}: /${path} is one of the system's folders, and cannot be a ${type}.`);
        if (origin === "directories" && (item.mode !== 0o755 || item.owner !== "root" || item.group !== "root"))
            draft.warnings.push(`directories: /${path} is one of the system's folders, so its owner and mode are not changed.`);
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
        const [, problem, fix] = REFUSED.find(([place]) => place.test(path)) ?? [];
        if (problem)
            throw new errors_1.UserError(`${origin}: /${path} ${problem}.`, fix);
    }
    const files = items.filter(({ type }) => type !== "directory");
    for (const [warning, [first, ...rest]] of (0, collections_1.groupBy)(files, ({ path }) => DOUBTFUL.find(([place]) => place.test(path))?.[1] ?? "")) {
        const others = rest.length ? ` (and ${rest.length} more)` : "";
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
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const NOT_RUN = /^usr\/share\/(doc|bash-completion|zsh|fish)\/|^etc\/(profile\.d|default|bash_completion\.d|skel)\//;
const COMMAND = /^(usr|opt)\/(.*\/)?(s?bin|games)\/[^/]+$|^etc\/cron\.[a-z]+ly\//;
function isOnBuilder(draft, path) {
    const places = ["/home", "/root", "/tmp", "/opt/hostedtoolcache", "/__w", "/__t", draft.folder.path];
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
    const isBundled = item.path.includes("/node_modules/") || (item.origin === "app" && item.path.startsWith("usr/lib/"));
    const fault = COMMAND.test(item.path) && !isBundled && faultOfScript(draft, firstLine);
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
        : "is not set-uid, so the program cannot start on Ubuntu 24.04 and later. To fix that";
    const line = `${node_path_1.posix.normalize(draft.folder.shown(item.content))} -> /${item.path} mode=${(bits | 0o755).toString(8)}`;
    draft.warnings.push(`${item.origin}: /${item.path} ${problem}, add this line to "files": ${line}`);
}
function checkLink(draft, item, target) {
    const { root } = draft.description;
    const staging = root === undefined ? undefined : `${(0, node_path_1.resolve)(draft.folder.path, root)}/`;
    if (staging && target.startsWith(staging))
        item.target = (0, file_system_1.linkTarget)(item.path, target.slice(staging.length - 1));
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
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const scripts_1 = __nccwpck_require__(7659);
const disk_1 = __nccwpck_require__(3600);
function readStagedControl(folder, root) {
    const path = (0, node_path_1.join)(root ?? "", "DEBIAN/control");
    if (root === undefined || !folder.has(path))
        return new control_1.Stanza();
    const text = folder.readText(path, limits_1.LIMITS.controlFile);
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
    const { folder } = draft;
    const { root } = draft.description;
    if (root === undefined)
        return;
    await draft.on("root", () => {
        if (!folder.isFolder(root))
            throw new errors_1.UserError(`${(0, errors_1.quote)(root)} is not a folder.`, folder.hint);
        draft.staged = readStagedControl(folder, root);
        const controlFolder = `${folder.at(root)}/DEBIAN`;
        let usual = 0;
        for (const item of (0, disk_1.itemsInside)(folder.at(root), "", (source) => source === controlFolder)) {
            if (!item.path.includes("/"))
                usual = item.modeOnDisk;
            const mode = chosenMode(item, usual);
            draft.add(mode === undefined ? item : { ...item, mode, isModeChosen: true });
        }
        for (const name of folder.isFolder(controlFolder) ? (0, node_fs_1.readdirSync)(controlFolder) : []) {
            if (!/^(control|md5sums|\..*|.*~)$/.test(name))
                draft.controlFiles.set(name, (0, scripts_1.readControlFile)(folder, (0, node_path_1.join)(root, "DEBIAN", name), name));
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
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const elf_sections_1 = (__nccwpck_require__(3657)["debian/elf-sections"])();
const binutils_1 = (__nccwpck_require__(3657)["distro/binutils"])();
const disk_1 = __nccwpck_require__(3600);
const NEEDS_SYMBOLS = /\.(o|ko|debug|dbg)$|^usr\/lib\/debug\//;
async function stripProgram(draft, file, copy, tool, buildId) {
    const strip = [file.soname ? "--strip-unneeded" : "--strip-all", "--remove-section=.comment"];
    if (draft.description.strip !== "dbgsym") {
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
        draft.warnings.push(`strip: /${item.path} is not stripped, because the data at its end would be lost.`);
        return undefined;
    }
    const tool = await (0, binutils_1.objcopyFor)(architecture);
    const copy = (0, node_path_1.join)((0, scratch_1.scratchFolder)(), node_path_1.posix.basename(item.path));
    (0, node_fs_1.copyFileSync)(source, copy);
    (0, node_fs_1.chmodSync)(copy, 0o644);
    if (sections)
        return { copy, symbols: await stripProgram(draft, file, copy, tool, sections.buildId) };
    await (0, process_1.run)(tool, ["--strip-debug", "--enable-deterministic-archives", copy]);
    return { copy };
}
async function stripFiles(draft, files, architecture) {
    if (draft.description.strip === "false")
        return [];
    if (files.length === 0 && draft.description.root !== undefined)
        draft.warnings.push(`strip: ${draft.name} contains no compiled program. Check that the install target puts the program into ${draft.description.root}.`);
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
    if (draft.description.strip === "dbgsym" && files.length > 0 && symbols.size === 0)
        draft.warnings.push(`strip: no file of ${draft.name} has debug symbols, so there is no debug package.`);
    return [...symbols.values()];
}


/***/ }),

/***/ 9128:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.refuseSystemFiles = refuseSystemFiles;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const libraries_1 = (__nccwpck_require__(3657)["distro/libraries"])();
const IN_ETC = new Set((0, text_1.words)(`passwd group shadow gshadow subuid subgid fstab crypttab mtab hosts hostname machine-id environment profile
    shells localtime timezone crontab sudoers resolv.conf nsswitch.conf ld.so.conf ld.so.preload sysctl.conf rc.local
    apt/sources.list ssl/certs/ca-certificates.crt`));
const PROGRAMS = new Set((0, text_1.words)(`bash cat chgrp chmod chown cp dash date dd df dir dmesg echo egrep false fgrep findmnt grep gunzip gzip hostname
    ip journalctl kill less ln login ls lsblk mkdir mknod mktemp more mount mv nano nc ping pidof ps pwd readlink rm rmdir
    run-parts sed sh sleep ss stty su sync systemctl tar touch true umount uname vdir zcat
    sbin/agetty sbin/blkid sbin/fsck sbin/getty sbin/halt sbin/init sbin/ldconfig sbin/mkfs sbin/modprobe sbin/poweroff
    sbin/reboot sbin/runuser sbin/shutdown sbin/start-stop-daemon sbin/sysctl`).map((name) => name.includes("/") ? `usr/${name}` : `usr/bin/${name}`));
const LIBRARY_FOLDER = /^usr\/(lib64|lib\/\w+-linux-\w+)$/;
const LIBRARIES = (0, text_1.words)("libcrypt libgcc_s libz libbz2 liblzma libcap libpam libselinux libtinfo libgpg-error");
function isSystemLibrary(path) {
    if (!LIBRARY_FOLDER.test(node_path_1.posix.dirname(path)))
        return false;
    const name = node_path_1.posix.basename(path);
    return (0, libraries_1.isPartOfGlibc)(name) || LIBRARIES.includes(/^(.+)\.so\.\d+$/.exec(name)?.[1] ?? "");
}
function refuseSystemFiles(draft) {
    const isMeant = draft.description.relations.replaces !== undefined ||
        draft.staged.get("Replaces") !== undefined ||
        draft.controlFiles.get("preinst")?.includes("dpkg-divert");
    for (const { path, type, origin } of draft.items.values()) {
        if (type === "directory")
            continue;
        if (path.startsWith("etc/") && IN_ETC.has(path.slice("etc/".length)))
            throw new errors_1.UserError(`${origin}: /${path} is the machine's own file. The package would replace it, and purging the package would delete it.`, 'Use a file of your own in a folder such as /etc/profile.d or /etc/cron.d. To create an account, use "system-user".');
        if (!isMeant && !path.endsWith(`/${draft.name}`) && (PROGRAMS.has(path) || isSystemLibrary(path)))
            throw new errors_1.UserError(`${origin}: /${path} is a part of the system. The package would overwrite it, and removing the package would delete it.`, `Give it another name, or put it in /usr/lib/${draft.name}. To replace the system's file, list its package in "replaces".`);
    }
}


/***/ }),

/***/ 3226:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.maintainerOf = maintainerOf;
exports.homepageOf = homepageOf;
exports.givenRelations = givenRelations;
exports.olderSiblings = olderSiblings;
exports.replacedPackages = replacedPackages;
exports.controlFields = controlFields;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const changelog_1 = (__nccwpck_require__(3657)["debian/changelog"])();
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const package_1 = (__nccwpck_require__(3657)["options/package"])();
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
    ...package_1.RELATION_NAMES,
];
const WIDTH = 79;
function fieldName(name) {
    const isOneCase = name === name.toLowerCase() || name === name.toUpperCase();
    return isOneCase ? name.toLowerCase().replace(/(^|-)[a-z]/g, (start) => start.toUpperCase()) : name;
}
function maintainerOf({ description, staged }) {
    const repository = (0, context_1.currentRepository)();
    const maintainer = (description.maintainer ?? staged.get("Maintainer") ?? (repository && (0, context_1.maintainerFor)(repository)))
        ?.replace(/\s+/g, " ")
        .normalize();
    if (maintainer && (0, names_1.isMaintainer)(maintainer))
        return maintainer;
    throw new errors_1.UserError(`maintainer: ${maintainer ? `${(0, errors_1.quote)(maintainer)} is not a name and an address` : "it is required"}.`, 'Write it like "Example Team <team@example.org>".');
}
function homepageOf({ description, staged }) {
    const repository = (0, context_1.currentRepository)();
    const fromGitHub = (0, context_1.currentEvent)().repository?.homepage ?? "";
    const homepage = description.homepage ??
        staged.get("Homepage") ??
        (/^https?:\/\/\S+$/.test(fromGitHub) ? fromGitHub : repository && (0, context_1.webUrl)(repository));
    if (homepage && !/^[a-z]+:\/\/\S+$/.test(homepage))
        throw new errors_1.UserError(`homepage: ${(0, errors_1.quote)(homepage)} is not an address such as https://example.org.`);
    return homepage;
}
function descriptionOf(draft) {
    const staged = draft.staged.get("Description");
    const text = draft.description.description ??
        (staged && (0, control_1.unfold)(staged).join("\n").trim()) ??
        (0, context_1.currentEvent)().repository?.description?.trim();
    if (!text)
        throw new errors_1.UserError("description: it is required.", 'Say in one line what the package is for, such as "greet the world".');
    if (/[^\P{Cc}\n\t]/u.test(text))
        throw new errors_1.UserError(`description: ${(0, errors_1.quote)(text)} contains a control character.`);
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
function usualSection(name) {
    if (/^lib.*-dev$/.test(name))
        return "libdevel";
    if (/^lib.*\d$/.test(name))
        return "libs";
    if (name.endsWith("-doc"))
        return "doc";
    return name.endsWith("-dkms") ? "kernel" : "utils";
}
function sectionOf({ name, description, staged }) {
    const section = description.section ?? staged.get("Section") ?? usualSection(name);
    if (!/^[a-z0-9][\w+./-]*$/i.test(section))
        throw new errors_1.UserError(`section: ${(0, errors_1.quote)(section)} is not one word.`);
    return section;
}
function givenRelations({ description, staged }, option) {
    return (description.relations[option] ?? (0, errors_1.about)(option, () => (0, relations_1.parseRelationLines)([staged.get(fieldName(option)) ?? ""])));
}
function olderSiblings(draft) {
    const named = [...givenRelations(draft, "replaces"), ...givenRelations(draft, "conflicts")].flat();
    return draft.description.siblings
        .filter(({ name }) => !named.some((relation) => relation.name === name))
        .map(({ name, version }) => [{ name, constraint: { operator: "<<", version } }]);
}
function relationField(draft, option, architecture) {
    const given = givenRelations(draft, option);
    const added = option === "depends" || option === "pre-depends" ? draft.needs[option] : undefined;
    const fromSiblings = option === "replaces" ? olderSiblings(draft) : [];
    const relations = (0, relations_1.forArchitecture)([...given, ...(added ?? []), ...fromSiblings], architecture);
    const refuse = (problem) => new errors_1.UserError(`${option}: ${(0, errors_1.quote)((0, relations_1.formatRelations)(given))} ${problem}.`);
    const takesAlternatives = added !== undefined || ["recommends", "suggests", "enhances"].includes(option);
    if (!takesAlternatives && relations.some((item) => item.length > 1))
        throw refuse('contains "|", which is not allowed in this field');
    if (option === "provides" && relations.flat().some(({ constraint }) => constraint && constraint.operator !== "="))
        throw refuse('may give a version only with "="');
    return (0, relations_1.formatRelations)(added ? (0, relations_1.simplifyDependencies)(relations) : relations) || undefined;
}
function replacedPackages(draft) {
    const names = givenRelations(draft, "replaces")
        .flat()
        .map(({ name }) => name);
    return names.filter((name) => name !== draft.name);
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
function furtherFields({ description, staged }) {
    const [taken] = description.fields.find(([name]) => OWN_FIELDS.includes(name.toLowerCase())) ?? [];
    if (taken)
        throw new errors_1.UserError(`fields: ${taken} cannot be set here.`, "Use the option that sets this field.");
    const inherited = staged.entries().filter(([name]) => !OWN_FIELDS.includes(name.toLowerCase()));
    return [...inherited, ...description.fields]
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
        ...package_1.RELATION_NAMES.map((option) => [fieldName(option), relationField(draft, option, architecture)]),
        ["Section", sectionOf(draft)],
        ["Priority", draft.description.priority ?? draft.staged.get("Priority") ?? "optional"],
        ["Homepage", homepageOf(draft)],
        ...further,
        ["Description", descriptionOf(draft)],
    ]);
}


/***/ }),

/***/ 7659:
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
const draft_1 = __nccwpck_require__(8742);
const EXECUTABLE = [...draft_1.SCRIPTS, "config"];
const MARK = /^[ \t]*#DEBHELPER#[ \t]*$/m;
const DEBCONF = ". /usr/share/debconf/confmodule";
const isCompiled = (content) => content.toString("latin1", 0, 4) === "\x7fELF";
function readControlFile(folder, path, name) {
    const bytes = folder.readBytes(path);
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
        const path = draft.description[option];
        const name = option.replace("debconf-", "");
        if (path)
            await draft.on(option, () => void draft.controlFiles.set(name, readControlFile(draft.folder, path, name)));
    }
    const triggers = draft.controlFiles.get("triggers")?.toString().split("\n") ?? [];
    const odd = triggers.find((line) => !/^\s*((interest|activate)(-(no)?await)?\s+\S+\s*)?(#.*)?$/.test(line));
    if (odd)
        throw new errors_1.UserError(`triggers: ${JSON.stringify(odd)} is not a directive such as "interest-noawait /path".`);
    if (!draft.controlFiles.has("templates"))
        return;
    const asksEarly = draft.controlFiles.get("preinst")?.includes("confmodule");
    draft.need("debconf (>= 0.5) | debconf-2.0", asksEarly ? "pre-depends" : "depends");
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
            throw new errors_1.UserError(`${name} is a compiled program, so debship cannot add its own steps to it.`, "Call it from a shell script.");
        return own;
    }
    const script = own?.toString();
    const steps = fragments.join("\n\n");
    if (script === undefined)
        return steps ? Buffer.from(`#!/bin/sh\nset -e\n\n${steps}\n`) : undefined;
    const [shebang = ""] = script.split("\n", 1);
    const isShell = /[/ ](ba|da|k|a)?sh(\s|$)/.test(shebang);
    if (!steps || (isShell && MARK.test(script)))
        return Buffer.from(script.replace(MARK, () => steps));
    const usesDebconf = steps.includes(`\n${DEBCONF}`) ||
        steps.startsWith(DEBCONF) ||
        (isShell && name !== "postrm" && script.includes("debconf/confmodule"));
    const ownStep = asStep(script.replace(MARK, ""), isShell);
    const ourStep = `set -e\n${steps}${/ -\w*e/.test(shebang) ? "" : "\nset +e"}`;
    const ordered = name === "preinst" || name === "prerm" ? [ourStep, ownStep] : [ownStep, ourStep];
    return Buffer.from(`${[isShell ? shebang : "#!/bin/sh", ...(usesDebconf ? [DEBCONF] : []), ...ordered].join("\n\n")}\n`);
}
function controlItems(draft) {
    const files = new Map(draft.controlFiles);
    for (const name of draft_1.SCRIPTS) {
        const script = joinScript(name, files.get(name), draft.fragments[name]);
        if (script)
            files.set(name, script);
    }
    files.delete("conffiles");
    return [...files].map(([name, content]) => (0, deb_writer_1.fileItem)(name, content, EXECUTABLE.includes(name) ? 0o755 : 0o644));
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
const project_terms_1 = __nccwpck_require__(8187);
const recognise_1 = __nccwpck_require__(2589);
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
    const manifests = new Map(items.flatMap((item) => [MODULE, WHEEL]
        .map((form) => form.exec(item.path)?.[1])
        .filter(collections_1.isDefined)
        .map((folder) => [folder, item])));
    const components = [];
    for (const folder of (0, collections_1.unique)([...manifests.keys(), ...licenceFiles.keys()]).sort(text_1.compareText)) {
        const files = licenceFiles.get(folder) ?? [];
        const texts = files.map(read);
        const isVendored = VENDORED.test(`${folder}/`);
        const isOwn = texts.length > 0 && texts.every((text) => ownTexts.includes(text));
        if (isOwn && !isVendored && !/node_modules\/.*node_modules\/|\.dist-info$/.test(folder))
            continue;
        const recognised = (0, collections_1.unique)(texts.map(recognise_1.recognise));
        const covered = manifests.has(folder) || isVendored ? [`${folder}/*`] : [];
        components.push({
            files: WHEEL.test(`${folder}/METADATA`) ? filesOfWheel(draft, folder) : covered,
            holders: (0, collections_1.unique)(texts.flatMap(project_terms_1.holdersIn)),
            licence: declaredIn(read(manifests.get(folder))) ?? (recognised.length === 1 ? recognised[0] : undefined),
            licenceFiles: files.map(({ path }) => `/${path}`),
        });
    }
    return components;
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

/***/ 5462:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.copyrightText = copyrightText;
exports.addCopyright = addCopyright;
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const project_terms_1 = __nccwpck_require__(8187);
const fields_1 = __nccwpck_require__(3226);
const bundled_1 = __nccwpck_require__(9579);
const licence_field_1 = __nccwpck_require__(1377);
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
function copyrightText(draft, folder, programs = []) {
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
            Source: (0, fields_1.homepageOf)(draft),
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
    const path = `${draft.docFolder}/copyright`;
    const given = draft.description.copyright;
    if (given)
        draft.items.delete(path);
    if (draft.items.has(path) || draft.items.get(draft.docFolder)?.type === "symlink")
        return;
    await draft.on("copyright", () => draft.addFile(path, given ? draft.folder.readText(given) : copyrightText(draft, draft.folder.path, programs)));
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
    if (draft.description.license) {
        const expression = debianExpression(draft.description.license);
        const isNamed = (name) => basesIn(expression.toLowerCase()).includes(name.toLowerCase());
        if (known.length > 0 && !known.some(isNamed))
            draft.warnings.push(`license: it is ${draft.description.license}, but the project's licence file is ${known.join(" and ")}.`);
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
        const missing = others.length
            ? `See the text under ${keeper ?? ""}.`
            : "No text of these terms was found in the project.";
        return control_1.Stanza.of({ License: (0, control_1.fold)([name, ...(lines.length ? lines : [missing])]) });
    });
    return { expression, remark, paragraphs };
}


/***/ }),

/***/ 8363:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.debugDraft = debugDraft;
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const recipe_1 = (__nccwpck_require__(3657)["options/recipe"])();
const fields_1 = __nccwpck_require__(3226);
const draft_1 = __nccwpck_require__(8742);
const buildIdOf = ({ path }) => /\.build-id\/(..)\/(\w+)/.exec(path)?.slice(1).join("");
function debugDraft(main, symbols) {
    const { name, version } = main;
    const description = {
        ...(0, recipe_1.emptyDescription)(`${name}-dbgsym`, version),
        maintainer: (0, fields_1.maintainerOf)(main),
        homepage: (0, fields_1.homepageOf)(main),
        description: `debug symbols for ${name}`,
        section: "debug",
        relations: { depends: [[{ name, constraint: { operator: "=", version } }]] },
        fields: [
            ["Source", name],
            ["Auto-Built-Package", "debug-symbols"],
            ["Build-Ids", symbols.map(buildIdOf).filter(Boolean).sort().join(" ")],
        ],
        compression: main.description.compression,
    };
    const draft = new draft_1.Draft(description, main.folder, main.time);
    for (const item of [...symbols, (0, deb_writer_1.linkItem)(draft.docFolder, name)])
        draft.add(item);
    return draft;
}


/***/ }),

/***/ 6505:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.askDpkg = askDpkg;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const old_names_1 = __nccwpck_require__(8619);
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
function addSubstitutes({ elfFiles }, sonames) {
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
    const env = { LC_ALL: "C", DEB_HOST_ARCH: (0, architectures_1.multiarchTuple)(built.architecture) && built.architecture };
    const ask = (...more) => (0, process_1.attempt)("dpkg-shlibdeps", [...args, ...more], { cwd, env });
    const named = (text, sign) => [...text.matchAll(sign)].map(([, path = ""]) => node_path_1.posix.basename(path));
    const WITHOUT_PACKAGE = /no dependency information found for (\S+)/g;
    const missing = new Set();
    const unknown = new Set();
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
        result = await ask(`-l${addSubstitutes(built, [...missing])}`);
    }
    const relations = (0, relations_1.parseRelations)(/^shlibs:Depends=(.*)$/m.exec(result.stdout)?.[1] ?? "");
    return {
        relations: await (0, old_names_1.withOldNames)(relations, built.architecture, libraries),
        unknown: (0, collections_1.unique)([...missing, ...unknown]),
    };
}


/***/ }),

/***/ 5434:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.mayCarry = void 0;
exports.needsOfFile = needsOfFile;
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const carried_1 = (__nccwpck_require__(3657)["debian/carried"])();
const elf_arm_level_1 = (__nccwpck_require__(3657)["debian/elf-arm-level"])();
const elf_1 = (__nccwpck_require__(3657)["distro/elf"])();
const libraries_1 = (__nccwpck_require__(3657)["distro/libraries"])();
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
                needs.push({ file: `${name} inside ${path}`, glibc: (0, libraries_1.glibcNeededFor)(elf.versions), sonames: [] });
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
    const sonames = (0, collections_1.unique)(elf?.needed ?? []).filter((soname) => !(0, libraries_1.isPartOfGlibc)(soname));
    return [
        ...(elf
            ? [{ file: `/${path}`, glibc: (0, libraries_1.glibcNeededFor)(elf.versions), sonames, armLevel: (0, elf_arm_level_1.readArmLevel)(source) }]
            : []),
        ...carriedNeeds(`/${path}`, source, elf?.architectures ?? []),
    ];
}


/***/ }),

/***/ 8619:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.withOldNames = withOldNames;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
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
    if (!(0, architectures_1.keepsOldLibraryNames)(architecture))
        return relations;
    const widened = [];
    for (const item of relations) {
        const alternatives = [...item];
        for (const relation of item.filter(({ name }) => name.includes("t64"))) {
            const name = oldName(relation.name, await providesOf(relation.name, architecture, libraries));
            if (name && !alternatives.some((other) => other.name === name))
                alternatives.push({ ...relation, name });
        }
        widened.push(alternatives);
    }
    return widened;
}


/***/ }),

/***/ 4039:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.sharedLibraryDependencies = sharedLibraryDependencies;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const libraries_1 = (__nccwpck_require__(3657)["distro/libraries"])();
const libraries_2 = __nccwpck_require__(4228);
const ask_dpkg_1 = __nccwpck_require__(6505);
const needs_1 = __nccwpck_require__(5434);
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
function giveUpOn({ draft, elfFiles }, libraries, cause) {
    const users = elfFiles.filter(({ needed }) => libraries.some((soname) => needed.includes(soname)));
    const files = users
        .slice(0, 3)
        .map(({ item }) => `/${item.path}`)
        .join(", ") + (users.length > 3 ? " and more" : "");
    const problem = `shlibdeps: ${draft.name} needs ${libraries.join(", ")}, but ${cause}.`;
    if (draft.description.shlibdeps === "true")
        throw new errors_1.UserError(`${problem} The files that need this are ${files}.`, 'Name the packages in "depends", and set "shlibdeps: auto".');
    draft.warnings.push(`${problem} Make sure that "depends" lists the packages that have these libraries, unless the program works without ${files}.`);
}
function lookUpInTable(built, all, outside) {
    const { elfFiles, architecture } = built;
    const needed = elfFiles.flatMap((file) => file.needed);
    const siblings = all.filter((other) => other !== built && other.elfFiles.some(({ soname }) => soname && needed.includes(soname)));
    const known = needed.some(libraries_1.isPartOfMusl) ? [] : outside.filter(libraries_1.isKnownLibrary).sort();
    const symbolVersions = elfFiles.flatMap((file) => file.versions);
    return {
        relations: [
            ...(0, relations_1.parseRelations)(siblings.map(({ draft }) => (0, libraries_2.libraryDependency)(draft)).join(",")),
            ...(0, libraries_1.dependenciesOn)(known, symbolVersions, architecture),
        ],
        unknown: outside.filter((soname) => !known.includes(soname)),
    };
}
function dependencyOnGlibc(files, needed) {
    const floor = (0, version_1.highestVersion)(files.map(({ glibc }) => glibc));
    if (floor)
        return (0, relations_1.parseRelations)(`libc6 (>= ${floor})`);
    return needed.some(libraries_1.isPartOfGlibc) ? (0, relations_1.parseRelations)("libc6") : [];
}
function whyDpkgCannotAnswer({ architecture }, rootLibraries) {
    if (architecture !== (0, architectures_1.hostArchitecture)() && !rootLibraries)
        return `the packages of ${architecture} cannot be looked up on this machine`;
    return (0, process_1.hasTool)("dpkg-shlibdeps") ? undefined : "dpkg-dev is not installed";
}
async function sharedLibraryDependencies(built, all, rootLibraries) {
    const { shlibdeps, architecture: wanted } = built.draft.description;
    if (wanted?.forced && shlibdeps !== "true")
        return { relations: [], needs: { files: [], outside: [] } };
    const files = fileNeeds(built);
    const needed = (0, collections_1.unique)(built.elfFiles.flatMap((file) => file.needed));
    const outside = needed.filter((soname) => !(0, libraries_1.isPartOfGlibc)(soname) && !all.some((each) => offers(each, soname)));
    if (shlibdeps === "false")
        return { relations: [], needs: { files, outside } };
    const obstacle = whyDpkgCannotAnswer(built, rootLibraries);
    const ofDpkg = needed.length && !obstacle ? await (0, ask_dpkg_1.askDpkg)(built, all, rootLibraries) : undefined;
    const { relations, unknown } = ofDpkg ?? lookUpInTable(built, all, outside);
    if (unknown.length)
        giveUpOn(built, unknown, obstacle ?? (ofDpkg ? "no installed package provides that" : "dpkg-shlibdeps failed"));
    const glibc = dependencyOnGlibc(files, needed);
    return {
        relations: ofDpkg ? [...relations, ...glibc] : [...glibc, ...relations],
        needs: { files, outside: unknown },
    };
}


/***/ }),

/***/ 3600:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.textOf = void 0;
exports.itemOnDisk = itemOnDisk;
exports.itemsInside = itemsInside;
const node_fs_1 = __nccwpck_require__(3024);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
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
        throw new errors_1.UserError(`${(0, errors_1.quote)(source)} is a device, pipe or socket, which a package cannot contain.`);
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
const textOf = (item) => (0, deb_writer_1.bytesOf)(item).toString();
exports.textOf = textOf;


/***/ }),

/***/ 8742:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Draft = exports.SCRIPTS = void 0;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const relations_1 = (__nccwpck_require__(3657)["debian/relations"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
exports.SCRIPTS = ["preinst", "postinst", "prerm", "postrm"];
const sourceOf = ({ content }) => (typeof content === "string" ? (0, node_path_1.resolve)(content) : content);
class Draft {
    description;
    folder;
    time;
    items = new Map();
    aliases = new Set();
    staged = new control_1.Stanza();
    controlFiles = new Map();
    fragments = { preinst: [], postinst: [], prerm: [], postrm: [] };
    needs = { depends: [], "pre-depends": [] };
    overrides = new Set();
    warnings = [];
    origin = "debship";
    constructor(description, folder, time = 0) {
        this.description = description;
        this.folder = folder;
        this.time = time;
    }
    get name() {
        return this.description.name;
    }
    get version() {
        return this.description.version;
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
            for (const entry of this.description[option])
                await work(entry);
        });
    }
    need(relations, field = "depends") {
        this.needs[field].push(...(0, relations_1.parseRelations)(relations));
    }
    add(item) {
        const given = (0, file_system_1.installedPath)(item.path);
        const path = (0, file_system_1.realPath)(given);
        if (path === "" && item.type === "directory")
            return;
        if (path === "")
            throw new errors_1.UserError("the destination / needs a file name.");
        if (path !== given && item.type !== "directory")
            this.aliases.add(given);
        const target = item.target && path !== given ? (0, file_system_1.linkTarget)(given, item.target) : item.target;
        if (target && (0, file_system_1.realPath)(node_path_1.posix.resolve("/", node_path_1.posix.dirname(path), target).slice(1)) === path)
            return;
        if (this.items.get(path)?.origin === "app")
            this.items.delete(path);
        const other = this.items.get(path);
        const isSame = other?.type === item.type && other.target === target && sourceOf(other) === sourceOf(item);
        if (other && !isSame) {
            const source = ({ content, origin = this.origin }) => typeof content === "string" ? `${(0, errors_1.quote)(this.folder.shown(content))} (${origin})` : origin;
            throw new errors_1.UserError(`/${path} has two sources: ${source(other)} and ${source(item)}.`, item.type === "symlink"
                ? "Write the link first, then its target."
                : 'For several files, end the destination in "/".');
        }
        const isSpecific = item.isModeChosen === true || item.owner !== "root" || item.group !== "root";
        if (!other || isSpecific)
            this.items.set(path, { ...item, path, target, origin: this.origin });
    }
    find(path) {
        return this.items.get((0, file_system_1.realPath)((0, file_system_1.installedPath)(path)));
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
                    throw new errors_1.UserError(`${origin}: /${path} is below /${folder}, but ${parent.origin} makes that path a ${parent.type}.`);
            }
        }
    }
}
exports.Draft = Draft;


/***/ }),

/***/ 6407:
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
const shell_1 = __nccwpck_require__(6407);
function checkPaths(draft, { link, path }) {
    const isFolder = [...draft.items.keys()].some((other) => `/${other}`.startsWith(`${path}/`));
    if (!draft.find(path) && !isFolder && !(0, files_1.isNamedProgram)(draft, path.slice(1)))
        throw new errors_1.UserError(`${path} is not in the package.`, draft.find(`${path}.gz`) && "Add .gz to both paths.");
    if (draft.find(link))
        throw new errors_1.UserError(`${link} is in the package, so it cannot also be an alternative's link.`);
}
function leaderOf(follower, all) {
    const leaders = all.filter(({ follows }) => follows === undefined);
    const named = leaders.filter(({ name, link }) => follower.follows === name || follower.follows === link);
    const leader = named.findLast((each) => all.indexOf(each) < all.indexOf(follower)) ?? named[0];
    if (!leader)
        throw (0, suggest_1.unknownName)("alternative", follower.follows ?? "", leaders.map(({ name }) => name));
    const twin = all.find((other) => (other.name === follower.name) !== (other.link === follower.link));
    if (twin)
        throw new errors_1.UserError(`${follower.link} and ${twin.link} both have the name ${(0, errors_1.quote)(twin.name)}.`, "Give one of them a different name with name=.");
    return leader;
}
async function addAlternatives(draft) {
    await draft.on("alternatives", () => {
        const all = draft.description.alternatives;
        for (const alternative of all)
            checkPaths(draft, alternative);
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
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const files_1 = __nccwpck_require__(5044);
const shell_1 = __nccwpck_require__(6407);
async function addCapabilities(draft) {
    const wanted = new Map();
    await draft.each("capabilities", ({ path, capabilities }) => {
        const item = draft.find(path);
        if (item ? item.type !== "file" : !(0, files_1.isNamedProgram)(draft, path))
            throw new errors_1.UserError(`/${path} is not a file of the package.`);
        if (item && (0, deb_writer_1.withContent)(item, (source) => source.read(0, 2)).toString() === "#!")
            throw new errors_1.UserError(`/${path} is a script, and Linux ignores the capabilities of scripts.`, "For a service, use AmbientCapabilities= in its unit.");
        if (item)
            item.inode = undefined;
        wanted.set(path, [...(wanted.get(path) ?? []), capabilities]);
    });
    if (wanted.size === 0)
        return;
    draft.need("libcap2-bin");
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
const changelog_1 = (__nccwpck_require__(3657)["debian/changelog"])();
const gzip_1 = (__nccwpck_require__(3657)["debian/compression/gzip"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const fields_1 = __nccwpck_require__(3226);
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
    const { name, version, docFolder, description } = draft;
    const maintainer = (0, fields_1.maintainerOf)(draft);
    const [ours, upstream] = (0, version_1.splitVersion)(version).revision
        ? ["changelog.Debian.gz", "changelog.gz"]
        : ["changelog.gz", "NEWS.gz"];
    await draft.on("changelog", async () => {
        const given = description.changelog && draft.folder.readText(description.changelog);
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
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const completion_1 = __nccwpck_require__(3129);
function linkSiteFunctions(draft) {
    for (const { path, type } of [...draft.items.values()]) {
        const name = /^usr\/share\/zsh\/site-functions\/(_[^/]+)$/.exec(path)?.[1];
        if (name && type !== "directory" && !draft.items.has(`${completion_1.ZSH_FOLDER}/${name}`))
            draft.add((0, deb_writer_1.linkItem)(`${completion_1.ZSH_FOLDER}/${name}`, `../site-functions/${name}`));
    }
}
function commandOf(draft, source, shell, text) {
    const stem = (0, node_path_1.basename)(source).replace(/^_|\.(bash([-_]completion)?|zsh|fish|sh)$/g, "");
    const isPackaged = (command) => draft.items.has(`usr/bin/${command}`);
    const completed = (0, completion_1.completedCommands)(shell, text);
    const isGeneric = /^(bash|zsh|fish|completions?)$/.test(stem);
    return [stem, ...completed].find(isPackaged) ?? completed[0] ?? (isGeneric ? draft.name : stem);
}
async function addCompletions(draft) {
    await draft.each("completions", async (entry) => {
        for (const source of await draft.folder.filesMatching(entry.source)) {
            const text = draft.folder.readText(source);
            const shell = entry.shell ? completion_1.SHELLS.find(({ name }) => name === entry.shell) : (0, completion_1.shellOf)(source, text);
            if (!shell)
                throw new errors_1.UserError(`it is not clear which shell ${(0, errors_1.quote)(source)} is for.`, 'Write "PATH -> bash", "-> zsh" or "-> fish".');
            const place = shell.place(commandOf(draft, source, shell, text));
            draft.addOverStaged(place, shell.name === "bash" ? text.replace(/^#!.*\n/, "") : text);
        }
    });
    linkSiteFunctions(draft);
}


/***/ }),

/***/ 1701:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addDesktopFiles = addDesktopFiles;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const desktop_file_1 = __nccwpck_require__(7922);
async function addDesktopFiles(draft) {
    await draft.each("desktop-files", async (entry) => {
        for (const source of await draft.folder.filesMatching(entry.source)) {
            const name = entry.name ?? (0, node_path_1.basename)(source);
            const text = draft.folder.readText(source).replace(/[ \t]+$/gm, "");
            if (!(0, desktop_file_1.isDesktopFile)(name))
                throw new errors_1.UserError(`${(0, errors_1.quote)(name)} must end in .desktop.`);
            (0, errors_1.about)(source, () => (0, desktop_file_1.checkDesktopFile)(text));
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
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const disk_1 = __nccwpck_require__(3600);
const shell_1 = __nccwpck_require__(6407);
async function addDkms(draft) {
    const folder = draft.description.dkms;
    if (folder === undefined)
        return;
    await draft.on("dkms", () => {
        const file = `${folder}/dkms.conf`;
        const version = (0, version_1.splitVersion)(draft.version).upstream;
        const given = draft.folder.readText(file);
        const module = /^\s*PACKAGE_NAME=["']?([\w.+-]+)["']?\s*(#.*)?$/m.exec(given)?.[1];
        if (!module)
            throw new errors_1.UserError(`${(0, errors_1.quote)(file)} has no plain PACKAGE_NAME= line.`);
        const setting = `PACKAGE_VERSION="${version}"`;
        const pattern = /^[ \t]*PACKAGE_VERSION=.*$/m;
        const tree = `usr/src/${module}-${version}`;
        draft.addFile(`${tree}/dkms.conf`, pattern.test(given) ? given.replace(pattern, setting) : `${setting}\n${given}`);
        const isSkipped = (source) => source === draft.folder.at(file) || /\.(k?o|cmd)$/.test(source);
        for (const item of (0, disk_1.itemsInside)(draft.folder.at(folder), tree, isSkipped))
            draft.add(item);
        draft.need("dkms");
        const name = `${module} ${version}`;
        const names = `-m ${module} -v ${version}`;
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
const files_1 = __nccwpck_require__(5044);
async function addDocs(draft) {
    await draft.each("docs", async (entry) => {
        for (const source of await draft.folder.matching(entry.source))
            await (0, files_1.copyInto)(draft, { source, destination: `${draft.docFolder}/${entry.name ?? (0, node_path_1.basename)(source)}` });
    });
}


/***/ }),

/***/ 6037:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addIcons = addIcons;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const mapping_1 = (__nccwpck_require__(3657)["options/mapping"])();
const desktop_file_1 = __nccwpck_require__(7922);
const icon_1 = __nccwpck_require__(6706);
function themeFolder(source, image) {
    if (image.format === "svg")
        return source.endsWith("-symbolic.svg") ? "symbolic" : "scalable";
    const size = `${image.width}x${image.height}`;
    if (image.width !== image.height)
        throw new errors_1.UserError(`${(0, errors_1.quote)(source)} is ${size}, and an icon must be square.`);
    return size;
}
function iconName(draft, source, wanted) {
    const full = (0, node_path_1.basename)(source).replace(/\.\w+$/, "");
    const stem = wanted.includes(full) ? full : full.replace(/(^|[-_.])\d+(x\d+)?(@\dx)?$/, "");
    return /^(icon|logo|)$/.test(stem) ? (wanted[0] ?? draft.name) : stem;
}
async function addIcons(draft) {
    const launchers = [...draft.items.values()].filter(({ path }) => (0, desktop_file_1.isDesktopFile)(path));
    const wanted = launchers.map(({ content }) => (0, desktop_file_1.iconNameIn)(String(content))).filter(collections_1.isDefined);
    await draft.each("icons", async (entry) => {
        for (const source of await draft.folder.filesMatching(entry.source)) {
            const bytes = draft.folder.readBytes(source);
            const image = (0, icon_1.readImage)(bytes);
            if (!image)
                throw new errors_1.UserError(`${(0, errors_1.quote)(source)} is neither PNG nor SVG.`);
            const folder = themeFolder(source, image);
            const name = (0, mapping_1.plainName)(entry.name?.replace(/\.(png|svg)$/, "") ?? iconName(draft, source, wanted));
            draft.addOverStaged(`usr/share/icons/hicolor/${folder}/apps/${name}.${image.format}`, bytes);
            if (!(0, icon_1.fitsTheme)(image))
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
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const fields_1 = __nccwpck_require__(3226);
const disk_1 = __nccwpck_require__(3600);
const shell_1 = __nccwpck_require__(6407);
const sysusers_1 = __nccwpck_require__(5478);
const units_1 = __nccwpck_require__(7670);
const REMOVING_BYTE_CODE = [
    `modules() { dpkg-query --listfiles "$DPKG_MAINTSCRIPT_PACKAGE" | sed -n "s,^\\(/.*\\)/\\([^/]*\\)\\.py$,\${DPKG_ROOT:-}\\1/__pycache__/\\2,p"; }`,
    `modules | while read -r module; do printf '%s\\0' "$module".*.pyc; done | xargs -0r rm -f`,
    `modules | sed 's,/[^/]*$,,' | uniq | xargs -rd '\\n' rmdir 2>/dev/null`,
];
const UNOWNED_FOLDER = (0, text_1.oneOf)(`
  opt srv mnt media etc/opt var/opt
  usr/local usr/local/(bin|sbin|etc|games|include|lib|libexec|src|share|share/man)`);
const FOLDER_KEYS = { CacheDirectory: "var/cache", LogsDirectory: "var/log", RuntimeDirectory: "run" };
const unitsOf = ({ items }) => [...items.values()].filter(({ type, path }) => type === "file" && /^usr\/lib\/systemd\/system\/[^/]+$/.test(path));
function socketsOfUnits(draft) {
    return unitsOf(draft)
        .flatMap((unit) => (0, units_1.valuesIn)((0, disk_1.textOf)(unit), "Listen(?:Stream|Datagram|SequentialPacket|FIFO)"))
        .map((path) => (0, file_system_1.realPath)(path.replace(/^%t/, "/run").slice(1)));
}
function foldersOfUnits(draft) {
    return unitsOf(draft).flatMap((unit) => Object.entries(FOLDER_KEYS).flatMap(([key, parent]) => (0, units_1.valuesIn)((0, disk_1.textOf)(unit), key)
        .map((value) => value.replace(/%[Np]/, node_path_1.posix.basename(unit.path).replace(/@?\.\w+$/, "")).replace(/[/:].*/, ""))
        .flatMap((name) => [`${parent}/${name}`, `${parent}/private/${name}`])));
}
const DISPOSABLE_FOLDERS = [
    "var/cache/private",
    "var/cache",
    "var/log/private",
    "var/log",
    "run/lock",
    "run",
    "var/tmp",
    "tmp",
];
const DISPOSABLE = new RegExp(`^(?:${DISPOSABLE_FOLDERS.join("|")})/([\\w.+-]+)(?=/|$)`);
function disposablePaths(draft) {
    const paths = [...draft.items.keys()];
    const ownNames = [
        draft.name,
        ...paths.map((path) => /^usr\/(?:s?bin|lib\/systemd\/system)\/([^/@.]+)[^/]*$/.exec(path)?.[1]).filter(collections_1.isDefined),
    ];
    const isOwn = (name) => ownNames.some((own) => name === own || name.startsWith(`${own}.`) || name.startsWith(`${own}-`));
    const temporary = (0, sysusers_1.declarationsIn)(draft, "tmpfiles.d")
        .flatMap(({ lines }) => lines)
        .filter(([type = ""]) => /^[dDvqQfFpLC]/.test(type))
        .map(([, path = ""]) => (0, file_system_1.realPath)(path.replace(/^%([tCL])/, expand).slice(1)));
    const disposable = new Set();
    for (const path of [...paths, ...foldersOfUnits(draft), ...socketsOfUnits(draft), ...temporary]) {
        const [top, name] = DISPOSABLE.exec(path) ?? [];
        if (top && name && isOwn(name))
            disposable.add(`/${top}`);
    }
    return [...disposable];
}
const expand = (specifier) => ({ "%t": "/run", "%C": "/var/cache" })[specifier] ?? "/var/log";
function purging(draft, paths) {
    const { name } = draft;
    const siblings = (0, fields_1.olderSiblings)(draft)
        .flat()
        .map((sibling) => `-e ' =${sibling.name};'`);
    const listing = siblings.length
        ? `'\${db:Status-Status} \${Replaces}, =\${Package};\\n' | grep -vF ${siblings.join(" ")}`
        : "'${db:Status-Status} ${Replaces}\\n'";
    const heir = `^(installed|unpacked|half-|triggers-).*[ ,]${name.replace(/[.+]/g, "[$&]")}(,|$| [(]<)`;
    return [
        "# A package that took the place of this one goes on using them.",
        `dpkg-query --show --showformat=${listing} | grep -qE '${heir}' && exit`,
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
const decompress_1 = (__nccwpck_require__(3657)["debian/compression/decompress"])();
const gzip_1 = (__nccwpck_require__(3657)["debian/compression/gzip"])();
const man_page_1 = __nccwpck_require__(463);
async function addManPages(draft) {
    const { folder } = draft;
    await draft.each("man-pages", async (entry) => {
        for (const source of await folder.filesMatching(entry.source)) {
            const page = source.endsWith(".gz")
                ? await (0, decompress_1.decompress)(source, folder.readBytes(source), limits_1.LIMITS.textFile)
                : Buffer.from(folder.readText(source));
            const place = (0, man_page_1.placeOfManPage)(entry.name ?? (0, node_path_1.basename)(source), page.toString());
            if (!place)
                throw new errors_1.UserError(`${(0, errors_1.quote)(source)} does not say which section it belongs in.`, "Give a page in roff, named like hello.1.");
            draft.addOverStaged(place, (0, gzip_1.gzip)(page));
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
const fields_1 = __nccwpck_require__(3226);
const shell_1 = __nccwpck_require__(6407);
const DIVERT = 'dpkg-divert --quiet --no-rename --package "$DPKG_MAINTSCRIPT_PACKAGE" --divert "$path.usr-is-merged"';
function protectReplacedFiles(draft) {
    const packages = (0, fields_1.replacedPackages)(draft);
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

/***/ 8147:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addTransitions = addTransitions;
exports.checkTransitions = checkTransitions;
exports.finishFolderLinks = finishFolderLinks;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const transitions_1 = (__nccwpck_require__(3657)["debian/transitions"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const shell_1 = __nccwpck_require__(6407);
async function addTransitions(draft) {
    const { fragments, overrides } = draft;
    await draft.each("transitions", (transition) => {
        const call = `dpkg-maintscript-helper ${(0, transitions_1.formatTransition)(transition)} -- "$@"`;
        for (const script of [fragments.preinst, fragments.postinst, fragments.postrm])
            script.push(call);
        overrides.add("maintainer-script-should-not-use-dpkg-maintscript-helper");
    });
}
function foldersOf({ items }) {
    const folders = new Set();
    for (const { path, type } of items.values()) {
        let folder = type === "directory" ? path : node_path_1.posix.dirname(path);
        for (; folder !== "." && !folders.has(folder); folder = node_path_1.posix.dirname(folder))
            folders.add(folder);
    }
    return folders;
}
const resolved = (link, target) => (0, file_system_1.realPath)(node_path_1.posix.resolve("/", node_path_1.posix.dirname(link), target).slice(1));
function contradiction(draft, { verb, path, target = "" }) {
    const item = draft.find(path);
    if (verb === "symlink_to_dir")
        return foldersOf(draft).has((0, file_system_1.realPath)(path.slice(1))) ? undefined : `${path} is not a folder of ${draft.name}`;
    if (verb === "dir_to_symlink") {
        if (item?.target === undefined)
            return `${path} is not a link of ${draft.name}`;
        return resolved(path, item.target) === resolved(path, target) ? undefined : `${path} points to ${item.target}`;
    }
    if (item?.type === "file")
        return `${path} is still in ${draft.name}`;
    const isMissing = verb === "mv_conffile" && !draft.find(target) && !draft.description.relations.depends;
    return isMissing ? `${target} is not in ${draft.name}` : undefined;
}
function checkTransitions(draft) {
    for (const transition of draft.description.transitions) {
        const problem = contradiction(draft, transition);
        if (problem)
            throw new errors_1.UserError(`transitions: "${(0, transitions_1.formatTransition)(transition)}" does not match the package: ${problem}.`, "Correct the line, or give it only to the package that it is for.");
    }
}
function finishFolderLinks(draft) {
    const named = draft.description.transitions.map(({ path }) => (0, file_system_1.realPath)(path.slice(1)));
    const links = [...draft.items.values()].filter(({ type, path }) => type === "symlink" && !path.startsWith("etc/") && !named.includes(path));
    const folders = links.length ? foldersOf(draft) : new Set();
    const steps = links
        .filter(({ path, target = "" }) => folders.has(resolved(path, target)))
        .map(({ path, target = "" }) => `rmdir ${(0, shell_1.inRoot)(path)} 2>/dev/null && ln -s ${(0, text_1.shellWord)(target)} ${(0, shell_1.inRoot)(path)}`);
    if (steps.length === 0)
        return;
    const comment = "# An earlier version may have left an empty folder in place of a link.";
    draft.fragments.postinst.push((0, shell_1.tryDuring)("configure", [comment, '[ -n "${2:-}" ] || exit', ...steps]));
}


/***/ }),

/***/ 3695:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkAddons = checkAddons;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const fields_1 = __nccwpck_require__(3226);
const disk_1 = __nccwpck_require__(3600);
const module_1 = __nccwpck_require__(3520);
const runtime_1 = __nccwpck_require__(4154);
const BUILDS_ADDON = /(^|\|\| *)(node-gyp (rebuild|configure)|node-gyp-build|node-pre-gyp install|prebuild-install)[^|;]*$/;
const firstVersionOf = (major) => (major === 18 ? "18.20" : String(major));
function moduleAt(draft, folder) {
    const manifest = draft.items.get(`${folder}/package.json`);
    return manifest?.type === "file" ? (0, module_1.parseModule)((0, disk_1.textOf)(manifest)) : undefined;
}
function folderOfModule(draft, path) {
    for (let folder = node_path_1.posix.dirname(path); folder !== "."; folder = node_path_1.posix.dirname(folder))
        if (moduleAt(draft, folder)?.name)
            return folder;
    return node_path_1.posix.dirname(path);
}
const titleOf = (draft, folder) => moduleAt(draft, folder)?.name ?? `/${folder}`;
function howToBuild(name) {
    return `npm 12, pnpm 10 and new versions of Yarn run a dependency's install script only where that is allowed. Run the line for your package manager, and commit the change:
  npm pkg set ${(0, text_1.shellWord)(`allowScripts[${name}]=true`)} --json
  pnpm approve-builds
  yarn config set enableScripts true`;
}
function checkBuilt(draft) {
    const isExempt = draft.description["architecture-exempt"].map(file_system_1.pathMatcher);
    const paths = [...draft.items.keys()];
    const addons = paths.filter((path) => path.endsWith(".node"));
    const hasAddon = (folder) => addons.some((path) => `/${path}`.includes(`/${folder}/`));
    const recipes = paths
        .filter((path) => !isExempt.some((matches) => matches(path)))
        .filter((path) => /\/node_modules\/(@[^/]+\/)?[^/]+\/binding\.gyp$/.test(path));
    for (const folder of recipes.map((path) => node_path_1.posix.dirname(path))) {
        const module = moduleAt(draft, folder);
        if (!module || module.ignoresGypFile || hasAddon(folder))
            continue;
        if (module.optionalDependencies.some((name) => hasAddon(`node_modules/${name}`)))
            continue;
        const name = titleOf(draft, folder);
        const problem = `${name} has a binding.gyp, but its native addon was not built for this system.`;
        const isOwn = folder === `usr/lib/node_modules/${name}`;
        const fix = isOwn ? "Build it, and copy build/Release/*.node into what is packaged." : howToBuild(name);
        const isCertain = BUILDS_ADDON.test(module.installScript ?? "node-gyp rebuild") && !isOptional(draft, name);
        if (isCertain)
            throw new errors_1.UserError(problem, fix);
        draft.warnings.push(`${problem} It may work without the addon. ${fix}`);
    }
}
function isOptional(draft, name) {
    const modules = [...draft.items.keys()]
        .filter((path) => path.endsWith("/package.json"))
        .map((path) => moduleAt(draft, node_path_1.posix.dirname(path)));
    const isAskedFor = (list) => modules.some((module) => module?.[list].includes(name));
    return isAskedFor("optionalDependencies") && !isAskedFor("dependencies");
}
function relationsFor(majors) {
    const lower = majors.map((major, at) => {
        const before = majors[at - 1];
        return `${before === undefined ? "" : `nodejs (<< ${before + 1}) | `}nodejs (>= ${firstVersionOf(major)})`;
    });
    return [...lower, `nodejs (<< ${Math.max(...majors) + 1})`].join(", ");
}
function howToCarry({ description: { app } }) {
    if (app === undefined)
        return 'To install on every distro, the package must include its own Node. "debship init" writes the settings for that.';
    return `To include that Node in the package instead, add this line to "build-command": install -D "$(node -p process.execPath)" ${(0, text_1.shellWord)(node_path_1.posix.join(app, runtime_1.CARRIED_NODE))}`;
}
function checkVersions(draft, addons, carried) {
    const version = carried && (0, runtime_1.versionOfNode)(carried.item);
    for (const [folder, files] of (0, collections_1.groupBy)(addons, ({ item }) => folderOfModule(draft, item.path))) {
        const nodes = (0, collections_1.unique)(files.map(({ item }) => (0, runtime_1.nodeOfAddon)(item)));
        if (nodes.includes("any"))
            continue;
        const majors = nodes.filter((node) => typeof node === "number").sort((a, b) => a - b);
        const addon = `The native addon of ${titleOf(draft, folder)}`;
        const problem = `${addon} works only with Node ${majors.join(" or ")}`;
        if (majors.length === 0) {
            if (!carried)
                draft.warnings.push(`${addon} works with only one version of Node, and debship cannot detect which one. ${howToCarry(draft)}`);
        }
        else if (!carried) {
            draft.need(relationsFor(majors));
            draft.warnings.push(`${problem}, so the package installs only where nodejs has that version. ${howToCarry(draft)}`);
        }
        else if (version && !majors.includes(parseInt(version)) && !nodes.includes("unknown")) {
            throw new errors_1.UserError(`${problem}, but /${carried.item.path} is Node ${version}.`, "Install the dependencies again, with the Node that the package includes.");
        }
    }
}
function checkAddons(draft, elfFiles) {
    const carried = elfFiles.find(({ item }) => item.path.endsWith("/bin/node"));
    const relations = [...(0, fields_1.givenRelations)(draft, "depends"), ...draft.needs.depends].flat();
    const usesSystemNode = relations.some(({ name }) => name === "nodejs") ||
        [...draft.items.keys()].some((path) => path.startsWith("usr/lib/node_modules/"));
    if (!carried && !usesSystemNode)
        return;
    const addons = elfFiles.filter(({ item }) => item.path.endsWith(".node"));
    checkBuilt(draft);
    checkVersions(draft, addons, carried);
}


/***/ }),

/***/ 9098:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readModule = void 0;
exports.layOut = layOut;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const module_1 = __nccwpck_require__(3520);
const readModule = (folder) => (0, module_1.parseModule)((0, node_fs_1.readFileSync)((0, node_path_1.join)(folder, "package.json"), "utf8"));
exports.readModule = readModule;
function* candidates(folder, name) {
    for (let place = folder;; place = (0, node_path_1.dirname)(place)) {
        if ((0, node_path_1.basename)(place) !== "node_modules")
            yield (0, node_path_1.join)(place, "node_modules", name);
        if (place === (0, node_path_1.dirname)(place))
            return;
    }
}
function findOnDisk(folder, name) {
    const found = [...candidates(folder, name)].find((path) => (0, paths_1.isFile)((0, node_path_1.join)(path, "package.json")));
    return found && (0, node_fs_1.realpathSync)(found);
}
function layOut(source, home) {
    const program = { source: (0, node_fs_1.realpathSync)(source), place: home, module: (0, exports.readModule)(source) };
    const layout = { program, dependencies: [], links: new Map(), warnings: [] };
    const queue = [program];
    const sourceAt = new Map();
    const placeOf = new Map([[program.source, home]]);
    for (const asking of queue) {
        const { dependencies, optionalDependencies } = asking.module;
        for (const name of (0, collections_1.unique)([...dependencies, ...optionalDependencies]).sort(text_1.compareText)) {
            const found = findOnDisk(asking.source, name);
            if (!found) {
                if (dependencies.includes(name))
                    reportMissing(layout, asking, name);
                continue;
            }
            const visible = [...candidates(asking.place, name)].find((place) => sourceAt.has(place));
            if (visible && sourceAt.get(visible) === found)
                continue;
            const place = node_path_1.posix.join(visible ? asking.place : home, "node_modules", name);
            const earlier = placeOf.get(found);
            sourceAt.set(place, found);
            if (earlier)
                layout.links.set(place, earlier);
            else {
                placeOf.set(found, place);
                queue.push({ source: found, place, module: (0, exports.readModule)(found) });
            }
        }
    }
    return { ...layout, dependencies: queue.slice(1) };
}
function reportMissing({ program, warnings }, asking, name) {
    if (asking === program)
        throw new errors_1.UserError(`its package.json depends on ${(0, errors_1.quote)(name)}, which is not in node_modules, in its folder or in any parent folder.`, 'Install the dependencies in "build-command", such as with "npm ci". With Yarn 2 or later, first run: export YARN_NODE_LINKER=node-modules');
    warnings.push(`${asking.module.name ?? asking.place} depends on ${name}, which is not installed.`);
}


/***/ }),

/***/ 3520:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isModuleName = void 0;
exports.parseModule = parseModule;
const node_path_1 = __nccwpck_require__(6760);
const isTable = (value) => typeof value === "object" && value !== null;
const tableOf = (value) => (isTable(value) && !Array.isArray(value) ? value : {});
const textOf = (value) => (typeof value === "string" ? value : undefined);
const textsOf = (value) => [value].flat().filter((item) => typeof item === "string");
const isModuleName = (name) => /^(@[^/]+\/)?[^/.][^/]*$/.test(name);
exports.isModuleName = isModuleName;
const isInside = (path) => !/^(\/|\.\.(\/|$))/.test(path);
function commandsOf({ bin, name }) {
    const listed = typeof bin === "string" ? { [textOf(name) ?? ""]: bin } : tableOf(bin);
    const commands = new Map();
    for (const [given, file] of Object.entries(listed)) {
        const command = node_path_1.posix.basename(given);
        const path = node_path_1.posix.normalize(textOf(file) ?? "..");
        if ((0, exports.isModuleName)(command) && isInside(path))
            commands.set(command, path);
    }
    return commands;
}
function parsed(text) {
    try {
        return tableOf(JSON.parse(text.replace(/^\ufeff/, "")));
    }
    catch {
        return {};
    }
}
function parseModule(text) {
    const json = parsed(text);
    const namesIn = (key) => Object.keys(tableOf(json[key])).filter(exports.isModuleName);
    const optional = namesIn("optionalDependencies");
    const isOptionalPeer = (name) => tableOf(tableOf(json.peerDependenciesMeta)[name]).optional === true;
    const peers = namesIn("peerDependencies").filter((name) => !isOptionalPeer(name));
    const bundled = textsOf(json.bundleDependencies ?? json.bundledDependencies).filter(exports.isModuleName);
    return {
        name: textOf(json.name),
        engine: textOf(tableOf(json.engines).node),
        dependencies: namesIn("dependencies").filter((name) => !optional.includes(name)),
        optionalDependencies: [...optional, ...peers, ...bundled],
        commands: commandsOf(json),
        manuals: textsOf(json.man)
            .map((path) => node_path_1.posix.normalize(path))
            .filter(isInside),
        installScript: textOf(tableOf(json.scripts).install),
        ignoresGypFile: json.gypfile === false,
    };
}


/***/ }),

/***/ 8679:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.dropOtherSystems = dropOtherSystems;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const elf_1 = (__nccwpck_require__(3657)["distro/elf"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const libraries_1 = (__nccwpck_require__(3657)["distro/libraries"])();
const IN_DEPENDENCY = /^(?!usr\/lib\/node_modules\/).*\/node_modules\/|\/node_modules\/.*\/node_modules\//;
const NEVER_BINARY = /\.([cm]?[jt]s|json|map|md)$/;
const PREBUILT_FOR_OTHERS = /\/prebuilds\/(win32|darwin|android|ios|\w+bsd|sunos|aix)-[^/]+(\/|$)/;
const IN_MAC_BUNDLE = /\.(app|dSYM)\/Contents(\/|$)/;
const NAMES_OTHER_UNIX = /(?<![a-z])(android|(free|open|net)bsd|sunos|solaris|openharmony|ohos)(?![a-z])/;
function isForWindows(source) {
    const start = source.read(0, 64);
    if (start.toString("latin1").startsWith("Microsoft C/C++ MSF"))
        return true;
    if (start.length < 64 || start.toString("latin1", 0, 2) !== "MZ")
        return false;
    const header = source.read(start.readUInt32LE(60), 256);
    if (header.length < 256 || header.toString("latin1", 0, 4) !== "PE\0\0")
        return false;
    const isWide = header.readUInt16LE(24) === 0x20b;
    return header.readUInt32LE(24 + (isWide ? 112 : 96) + 14 * 8) === 0;
}
function isForMac(source) {
    return /^(c[ef]faedfe|cafebabe0000000)/.test(source.read(0, 8).toString("hex"));
}
function elfIn(item) {
    try {
        return (0, deb_writer_1.withContent)(item, (source) => (0, elf_1.readElf)(source, false));
    }
    catch (error) {
        if (error instanceof errors_1.UserError)
            return undefined;
        throw error;
    }
}
const needsOtherLibc = ({ needed }, path) => needed.some(libraries_1.isPartOfMusl) || (NAMES_OTHER_UNIX.test(path) && needed.some((name) => /^libc\.so\.(?!6$)/.test(name)));
function dropOtherSystems(draft) {
    const { architecture: wanted, "architecture-exempt": exempt } = draft.description;
    if (wanted?.forced)
        return;
    const isKept = exempt.map(file_system_1.pathMatcher);
    const candidates = [...draft.items.values()].filter(({ path }) => IN_DEPENDENCY.test(path) && !isKept.some((matches) => matches(path)));
    const programs = new Map();
    for (const item of candidates) {
        const { path, type } = item;
        if (PREBUILT_FOR_OTHERS.test(path) || IN_MAC_BUNDLE.test(path))
            draft.items.delete(path);
        else if (type !== "file" || NEVER_BINARY.test(node_path_1.posix.basename(path)))
            continue;
        else if ((0, deb_writer_1.withContent)(item, (source) => isForWindows(source) || isForMac(source)))
            draft.items.delete(path);
        else {
            const elf = elfIn(item);
            if (elf && needsOtherLibc(elf, path))
                draft.items.delete(path);
            else if (elf?.architectures.length)
                programs.set(item, elf);
        }
    }
    dropOtherArchitectures(draft, programs);
    dropEmptied(draft, candidates.filter(({ path }) => !draft.items.has(path)));
}
function dropEmptied({ items }, dropped) {
    for (const { path } of dropped) {
        for (let folder = node_path_1.posix.dirname(path); IN_DEPENDENCY.test(folder); folder = node_path_1.posix.dirname(folder))
            items.delete(folder);
    }
}
function familyOf(path) {
    const module = /.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? path;
    return module.replace(/[-_/]linux(musl)?[-_][^/]*$/, "");
}
function dropOtherArchitectures(draft, programs) {
    const { architecture: wanted, app } = draft.description;
    const architecture = wanted?.name ?? (0, architectures_1.hostArchitecture)();
    if (architecture === "all")
        return;
    const fits = (elf) => elf.architectures.includes(architecture);
    const served = new Set([...programs].filter(([, elf]) => fits(elf)).map(([{ path }]) => familyOf(path)));
    const isInstalledForIt = architecture === (0, architectures_1.hostArchitecture)() && (wanted ?? app) !== undefined;
    for (const [{ path, origin }, elf] of programs) {
        const isOneOfMany = served.has(familyOf(path)) || path.includes("/prebuilds/");
        if (fits(elf) || !(isOneOfMany || isInstalledForIt))
            continue;
        draft.items.delete(path);
        if (!isOneOfMany)
            draft.warnings.push(`${origin}: /${path} is left out, because it is for ${elf.architectures[0] ?? ""}. Its module has no such file for ${architecture}.`);
    }
}


/***/ }),

/***/ 5642:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isNodeProgram = isNodeProgram;
exports.addNodeProgram = addNodeProgram;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const gzip_1 = (__nccwpck_require__(3657)["debian/compression/gzip"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const node_versions_1 = __nccwpck_require__(5249);
const disk_1 = __nccwpck_require__(3600);
const man_page_1 = __nccwpck_require__(463);
const dependencies_1 = __nccwpck_require__(9098);
const module_1 = __nccwpck_require__(3520);
const runtime_1 = __nccwpck_require__(4154);
const BUILD_LEFTOVERS = /^build\/(node_gyp_bins|(Release|Debug)\/\.deps|config\.gypi|.*Makefile|.*\.(mk|o|a|stamp)|.*\/obj\.target\/[^/]+\.node)$/;
function isNodeProgram({ description: { app }, folder }) {
    return app !== undefined && folder.isFile((0, node_path_1.join)(app, "package.json")) && (0, dependencies_1.readModule)(folder.at(app)).commands.size > 0;
}
function copyModule(draft, { source, place }, program) {
    const { folder, description } = draft;
    const output = description.output && (0, node_path_1.resolve)(folder.path, description.output);
    const hasAddon = folder.isFile((0, node_path_1.join)(source, "binding.gyp"));
    const isWorkspace = source !== program && !source.includes("/node_modules/");
    const isSkipped = (path) => {
        const below = path.slice(source.length + 1);
        if (below === "node_modules" || path === output || path === program)
            return true;
        return (isWorkspace && below.startsWith(".")) || (hasAddon && BUILD_LEFTOVERS.test(below));
    };
    for (const item of (0, disk_1.itemsInside)(source, place, isSkipped))
        draft.add({ ...item, inode: undefined });
}
function pointAtNode(item, node) {
    const start = (0, deb_writer_1.withContent)(item, (source) => source.read(0, 256)).toString("latin1");
    const [firstLine = "", flags = ""] = /^(?:\xef\xbb\xbf)?#!.*?[ /]node(?:js)?\b[ \t]*(.*)\r?\n/.exec(start) ?? [];
    if (!firstLine && (start.startsWith("#!") || !/\.[cm]?js$/.test(item.path)))
        return;
    const command = /\s/.test(flags.trim()) ? `/usr/bin/env -S ${node} ${flags}` : `${node} ${flags}`;
    item.content = Buffer.concat([Buffer.from(`#!${command.trim()}\n`), (0, deb_writer_1.bytesOf)(item).subarray(firstLine.length)]);
    item.size = item.content.length;
}
function addCommand(draft, link, path, node) {
    const item = draft.items.get(path);
    if (!item)
        return false;
    if (item.type === "file") {
        item.mode = 0o755;
        pointAtNode(item, node);
    }
    if (!draft.items.has(link))
        draft.add((0, deb_writer_1.linkItem)(link, (0, file_system_1.linkTarget)(link, `/${path}`)));
    return true;
}
function addCommands(draft, program, dependencies, node) {
    for (const [command, file] of program.module.commands) {
        if (!addCommand(draft, `usr/bin/${command}`, `${program.place}/${file}`, node))
            throw new errors_1.UserError(`"bin" in package.json names ${(0, errors_1.quote)(file)}, which does not exist.`, 'Create it in "build-command", and check that "files" in package.json includes it.');
    }
    for (const { place, module } of dependencies) {
        const links = place.replace(/(?<=\/node_modules\/)(@[^/]+\/)?[^/]+$/, ".bin");
        for (const [command, file] of module.commands)
            addCommand(draft, `${links}/${command}`, `${place}/${file}`, node);
    }
}
function addManuals(draft, { place, module }) {
    for (const file of draft.description["man-pages"].length ? [] : module.manuals) {
        const item = draft.items.get(`${place}/${file}`);
        const page = item?.type === "file" && !file.endsWith(".gz") ? (0, deb_writer_1.bytesOf)(item) : undefined;
        const path = page && (0, man_page_1.placeOfManPage)((0, node_path_1.basename)(file), page.toString());
        if (page && path)
            draft.addFile(path, (0, gzip_1.gzip)(page));
    }
}
function chooseNode(draft, { place, module }) {
    const least = (0, node_versions_1.leastNode)(module.engine);
    const carried = draft.items.get(`${place}/${runtime_1.CARRIED_NODE}`);
    if (!carried) {
        draft.need(least ? `nodejs (>= ${least})` : "nodejs");
        return "/usr/bin/node";
    }
    const version = (0, runtime_1.versionOfNode)(carried);
    if (least && version && (0, version_1.compareVersions)(version, least) < 0)
        throw new errors_1.UserError(`it includes Node ${version}, but its package.json asks for ${module.engine ?? least}.`, 'Build with a newer Node. In a workflow, "setup-version" chooses it.');
    return `/${carried.path}`;
}
function copyCarriedNode(draft, { source, place }) {
    const folder = (0, node_path_1.dirname)((0, node_path_1.dirname)(runtime_1.CARRIED_NODE));
    if (draft.items.has(`${place}/${runtime_1.CARRIED_NODE}`) || !draft.folder.isFile((0, node_path_1.join)(source, runtime_1.CARRIED_NODE)))
        return;
    for (const item of (0, disk_1.itemsInside)((0, node_path_1.join)(source, folder), `${place}/${folder}`))
        draft.add(item);
}
function addNodeProgram(draft) {
    const source = (0, node_path_1.resolve)(draft.folder.path, draft.description.app ?? ".");
    const { name = "" } = (0, dependencies_1.readModule)(source);
    const home = node_path_1.posix.join("usr/lib/node_modules", (0, module_1.isModuleName)(name) ? name : draft.name);
    const { program, dependencies, links, warnings } = (0, dependencies_1.layOut)(source, home);
    for (const module of [program, ...dependencies])
        copyModule(draft, module, program.source);
    for (const [link, target] of links)
        draft.add((0, deb_writer_1.linkItem)(link, (0, file_system_1.linkTarget)(link, `/${target}`)));
    copyCarriedNode(draft, program);
    addCommands(draft, program, dependencies, chooseNode(draft, program));
    addManuals(draft, program);
    draft.warnings.push(...warnings.map((warning) => `app: ${warning}`));
}


/***/ }),

/***/ 4154:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.CARRIED_NODE = void 0;
exports.versionOfNode = versionOfNode;
exports.nodeOfAddon = nodeOfAddon;
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const elf_sections_1 = (__nccwpck_require__(3657)["debian/elf-sections"])();
exports.CARRIED_NODE = "node_modules/node/bin/node";
const NODE_OF_ABI = new Map([
    [64, 10],
    [67, 11],
    [72, 12],
    [79, 13],
    [83, 14],
    [88, 15],
    [93, 16],
    [102, 17],
    [108, 18],
    [111, 19],
    [115, 20],
    [120, 21],
    [127, 22],
    [131, 23],
    [137, 24],
    [141, 25],
    [147, 26],
]);
const LONGEST_MATCH = 64;
function findText(source, mark, rest) {
    for (let start = 0; start < source.size; start += 4 * limits_1.MiB) {
        const bytes = source.read(start, 4 * limits_1.MiB + 2 * LONGEST_MATCH);
        for (let at = bytes.indexOf(mark); at >= 0; at = bytes.indexOf(mark, at + 1)) {
            const found = rest.exec(bytes.toString("latin1", at + mark.length, at + mark.length + LONGEST_MATCH));
            if (found)
                return found[1] ?? "";
        }
    }
    return undefined;
}
function versionOfNode(item) {
    return (0, deb_writer_1.withContent)(item, (source) => findText(source, "node.js/v", /^(\d+\.\d+\.\d+)\D/));
}
function abisInData(source) {
    const { data } = (0, elf_sections_1.readSections)(source);
    const bytes = data ? source.read(data.offset, data.size) : Buffer.alloc(0);
    const [width, order] = source.read(4, 2);
    const pointer = width === 2 ? 8 : 4;
    const size = 8 + 7 * pointer;
    const isZero = (from, length) => !bytes.subarray(from, from + length).some(Boolean);
    const found = new Set();
    for (let at = 0; at + size <= bytes.length; at += pointer) {
        const abi = order === 2 ? bytes.readUInt32BE(at) : bytes.readUInt32LE(at);
        if (NODE_OF_ABI.has(abi) && isZero(at + 4, 4 + pointer) && isZero(at + size - 2 * pointer, 2 * pointer))
            found.add(abi);
    }
    return [...found];
}
function nodeOfAddon(item) {
    return (0, deb_writer_1.withContent)(item, (source) => {
        const named = findText(source, "node_register_module_v", /^(\d+)\0/);
        if (named)
            return NODE_OF_ABI.get(Number(named)) ?? "unknown";
        if (findText(source, "node_module_register", /^\0/) === undefined)
            return "any";
        const [abi = 0, another] = abisInData(source);
        return (another ? undefined : NODE_OF_ABI.get(abi)) ?? "unknown";
    });
}


/***/ }),

/***/ 3129:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.mayBeCompletion = exports.SHELLS = exports.ZSH_FOLDER = void 0;
exports.shellOf = shellOf;
exports.completedCommands = completedCommands;
exports.isCompletion = isCompletion;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
exports.ZSH_FOLDER = "usr/share/zsh/vendor-completions";
const ZSH = {
    name: "zsh",
    path: /[./]zsh(\/[^/]+)?$/,
    line: /^#compdef +(.*)/gm,
    place: (command) => `${exports.ZSH_FOLDER}/_${command}`,
};
exports.SHELLS = [
    ZSH,
    {
        name: "fish",
        path: /[./]fish(\/[^/]+)?$/,
        line: /^[ \t]*complete +(?:-c|--command) +(\S+)/gm,
        place: (command) => `usr/share/fish/vendor_completions.d/${command}.fish`,
    },
    {
        name: "bash",
        path: /[./]bash([-_]completion)?(\/[^/]+)?$/,
        line: /^(?:[ \t]*|[^#\n]*(?:&&|;) *)complete .*-[FWC] +(?:"[^"\n]*"|'[^'\n]*'|\S+)(.*)/gm,
        place: (command) => `usr/share/bash-completion/completions/${command}`,
    },
];
const hasLineOf = (shell, text) => text.search(shell.line) >= 0;
function shellOf(path, text) {
    const shell = exports.SHELLS.find((each) => each.path.test(path)) ?? exports.SHELLS.find((each) => hasLineOf(each, text));
    return shell ?? (node_path_1.posix.basename(path).startsWith("_") ? ZSH : undefined);
}
function completedCommands(shell, text) {
    const named = [...text.matchAll(shell.line)].flatMap(([, rest = ""]) => (0, text_1.words)(rest.replace(/[;&|#].*/, "").replace(/(^|\s)-[oAGXPSFWC] +\S+/g, "")));
    const unquoted = named.map((word) => word.replace(/^(["'])(.*)\1$/, "$2").replace(/=.*/, ""));
    return (0, collections_1.unique)(unquoted.filter((word) => /^[\w.+][\w.+-]*$/.test(word)));
}
const PATH_SIGNS = [/complet/i, /site-functions/i, /(^|\/)_[^/]+$/, /(^|[./])(bash|zsh|fish)([./]|$)/i];
const mayBeCompletion = (path) => PATH_SIGNS.some((sign) => sign.test(path));
exports.mayBeCompletion = mayBeCompletion;
function isCompletion(path, text) {
    if (!(0, exports.mayBeCompletion)(path))
        return false;
    const content = text();
    if (/^[ \t]*(complete|compdef) /m.test(content) || exports.SHELLS.some((shell) => hasLineOf(shell, content)))
        return true;
    return /^_|\.zsh$/.test(node_path_1.posix.basename(path)) && content.includes("_arguments");
}


/***/ }),

/***/ 7922:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.iconNameIn = exports.isDesktopFile = void 0;
exports.checkDesktopFile = checkDesktopFile;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const isDesktopFile = (path) => path.endsWith(".desktop");
exports.isDesktopFile = isDesktopFile;
const iconNameIn = (text) => /^Icon *= *([^/\n]+)$/m.exec(text)?.[1];
exports.iconNameIn = iconNameIn;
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
    const required = ["Type", "Name"];
    if (type === "Link")
        required.push("URL");
    if (type === "Application" && keys.get("DBusActivatable") !== "true")
        required.push("Exec");
    const missing = required.find((key) => !keys.get(key));
    if (missing)
        throw new errors_1.UserError(`it has no ${missing}= line.`);
    if (!["Application", "Link", "Directory"].includes(type ?? ""))
        throw new errors_1.UserError("its Type must be Application, Link or Directory.");
    const odd = ["Terminal", "NoDisplay", "Hidden", "StartupNotify"].find((key) => !["true", "false", undefined].includes(keys.get(key)));
    if (odd)
        throw new errors_1.UserError(`its ${odd} must be true or false.`);
}
function checkDesktopFile(text) {
    check(mainGroup(text));
}


/***/ }),

/***/ 6706:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.hasIconEnding = void 0;
exports.readImage = readImage;
exports.fitsTheme = fitsTheme;
const THEME_SIZES = [16, 22, 24, 32, 36, 48, 64, 72, 96, 128, 192, 256, 512];
const hasIconEnding = (path) => /\.(png|svg)$/.test(path);
exports.hasIconEnding = hasIconEnding;
function readImage(bytes) {
    if (bytes.length > 24 && bytes.toString("latin1", 0, 4) === "\x89PNG")
        return { format: "png", width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
    return bytes.includes("<svg") ? { format: "svg" } : undefined;
}
function fitsTheme(image) {
    return image.format === "svg" || (image.width === image.height && THEME_SIZES.includes(image.width));
}


/***/ }),

/***/ 463:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isManPage = isManPage;
exports.placeOfManPage = placeOfManPage;
const node_path_1 = __nccwpck_require__(6760);
const TITLE_LINE = /^\.(?:TH|Dt)\s+(?:"[^"]*"|\S+)\s+"?([1-9][a-z]*)/m;
const ROFF_MACRO = /^[.'] ?(TH|Dt|SH|so) /m;
const LANGUAGE = /^(.+)\.([a-z]{2}_[A-Z]{2}|de|es|fr|it|ja|ko|nl|pt|ru|sv|uk|zh)$/;
function isManPage(path, text) {
    const name = node_path_1.posix.basename(path);
    if (/\.[1-9][a-z]{0,3}\.gz$/.test(name))
        return !/\d\.\d+\.gz$/.test(name);
    return /\.([1-9][a-z]{0,3}|man)$/.test(name) && ROFF_MACRO.test(text());
}
function placeOfManPage(fileName, text) {
    const name = fileName.replace(/\.gz$/, "");
    const [, stem = name.replace(/\.(man|roff)$/, ""), named] = /^(.+)\.([1-9][a-z]*)$/.exec(name) ?? [];
    const section = named ?? TITLE_LINE.exec(text)?.[1];
    if (!section)
        return undefined;
    const [, title = stem, language = ""] = LANGUAGE.exec(stem) ?? [];
    return `usr/share/man/${language}/man${section.charAt(0)}/${title}.${section}.gz`;
}


/***/ }),

/***/ 8073:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.hasInstallSection = void 0;
exports.isUnitFile = isUnitFile;
function isUnitFile(path, text) {
    return /\.(service|socket|timer|path|target)$/.test(path) && /^\[(Unit|Service|Socket|Timer)\]/m.test(text());
}
const hasInstallSection = (text) => /^\s*\[Install\]/m.test(text);
exports.hasInstallSection = hasInstallSection;


/***/ }),

/***/ 9792:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addRenaming = addRenaming;
exports.oldNameDraft = oldNameDraft;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const recipe_1 = (__nccwpck_require__(3657)["options/recipe"])();
const fields_1 = __nccwpck_require__(3226);
const draft_1 = __nccwpck_require__(8742);
const earlier_units_1 = __nccwpck_require__(883);
const relationTo = (name, operator, version) => [
    { name, constraint: { operator, version } },
];
function addRenaming(draft) {
    const { name, version, description } = draft;
    const oldNames = description["renamed-from"];
    if (oldNames.length === 0)
        return;
    if (oldNames.includes(name))
        throw new errors_1.UserError(`renamed-from: ${name} is the name that the package has now.`, 'Give the new one in "name".');
    const others = (field) => (0, fields_1.givenRelations)(draft, field).filter((choices) => !choices.some((each) => oldNames.includes(each.name)));
    const all = (operator) => oldNames.map((oldName) => relationTo(oldName, operator, version));
    description.relations = {
        ...description.relations,
        conflicts: others("conflicts"),
        breaks: [...others("breaks"), ...all("<<")],
        replaces: [...others("replaces"), ...all("<<")],
        provides: [...others("provides"), ...all("=")],
    };
}
function oldNameDraft(main, oldName, architecture) {
    const { name, version } = main;
    const { license, copyright, compression, transitions, fields } = main.description;
    const description = {
        ...(0, recipe_1.emptyDescription)(oldName, version),
        architecture: { name: architecture, forced: true },
        maintainer: (0, fields_1.maintainerOf)(main),
        homepage: (0, fields_1.homepageOf)(main),
        description: `transitional package for ${name}\n${oldName} is now called ${name}. This empty package installs that one, and can then be removed.`,
        section: "oldlibs",
        relations: { depends: [relationTo(name, ">=", version)] },
        fields: fields.filter(([field]) => /^(Multi-Arch|Source)$/i.test(field)),
        transitions: transitions.filter(({ verb }) => verb.endsWith("_conffile")),
        shlibdeps: "false",
        license,
        copyright,
        compression,
    };
    const draft = new draft_1.Draft(description, main.folder, main.time);
    for (const scope of ["system", "user"]) {
        const hasUnits = [...main.items.keys()].some((path) => path.startsWith(`usr/lib/systemd/${scope}/`));
        if (hasUnits)
            (0, earlier_units_1.addEarlierUnits)(draft, scope);
    }
    return draft;
}


/***/ }),

/***/ 883:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addEarlierUnits = addEarlierUnits;
const shell_1 = __nccwpck_require__(6407);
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
const fields_1 = __nccwpck_require__(3226);
const shell_1 = __nccwpck_require__(6407);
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
    const others = (0, shell_1.wordsFor)((0, fields_1.replacedPackages)(draft));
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
const system_user_1 = __nccwpck_require__(9630);
const units_1 = __nccwpck_require__(7670);
function programFaults(draft, { text }) {
    const programs = [
        ...text.matchAll(/^[ \t]*Exec(?:Start|StartPre|StartPost)[ \t]*=[ \t]*[@:+!]*(\/[\w./+-]+)(?=\s|$)/gm),
    ];
    const isPackaged = (path) => draft.find(path) !== undefined || (0, files_1.isNamedProgram)(draft, path.slice(1));
    const faults = [];
    for (const path of (0, collections_1.unique)(programs.map(([, path = ""]) => node_path_1.posix.normalize(path)))) {
        if (isPackaged(path))
            continue;
        const actual = ["/usr/bin", "/usr/sbin"].map((folder) => `${folder}/${node_path_1.posix.basename(path)}`).find(isPackaged);
        if (actual)
            faults.push(`runs ${path}, but the package has that program as ${actual}. Correct the unit`);
        else if ((0, programs_1.isOnBuilder)(draft, path))
            faults.push(`runs ${path}, which is not in the package. Correct the unit`);
    }
    return faults;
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
const shell_1 = __nccwpck_require__(6407);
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
const shell_1 = __nccwpck_require__(6407);
const managers_1 = __nccwpck_require__(4297);
const units_1 = __nccwpck_require__(7670);
const isSocket = ({ name }) => name.endsWith(".socket");
const servesEachConnection = ({ text }) => /^(1|yes|true|on)$/i.test((0, units_1.valuesIn)(text, "Accept").at(-1) ?? "");
function serviceOf(socket) {
    if (servesEachConnection(socket))
        return socket.name.replace(/(@.*)?\.socket$/, "@.service");
    return (0, units_1.valuesIn)(socket.text, "Service").at(-1)?.replace(/%i/i, "") ?? socket.name.replace(/socket$/, "service");
}
function upgradeActions(units) {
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
                .filter((line) => line !== false)
                .map((line) => line.replace(/^(?=invoke|#)/, "\t"))
                .join("\n"),
        invoking("start", others.filter((unit) => !isSocket(unit))),
        startingInstances(templates.filter((unit) => !isSocket(unit)), note, scope),
    ];
}
function addRunning(draft, units, scope) {
    const { preinst, postinst, prerm, postrm } = draft.fragments;
    const upgrade = upgradeActions(units);
    const note = noteOf(draft, scope);
    const needsNote = upgrade.stopped.length > 0 || units.some((unit) => unit.start && (0, units_1.isTemplate)(unit));
    const step = (actions, steps) => (0, shell_1.tryDuring)(actions, (0, managers_1.withManager)(scope, steps));
    if (needsNote) {
        preinst.push(step("upgrade", [upgrade.stopped.length ? `(pause ${patterns(upgrade.stopped)}) >>${note}` : `touch ${note}`]));
        const resuming = ["'*.socket'", "'*'"].map((kind) => `kind=${kind} resume $(cat ${note} 2>/dev/null)`);
        postrm.push(step("abort-upgrade", [...(upgrade.stopped.length ? resuming : []), `rm -f ${note}`]));
    }
    postinst.push(step(shell_1.CONFIGURING, [...starting(units, upgrade, note, scope), needsNote && `rm -f ${note}`]));
    const names = (0, collections_1.unique)([...namesOf(units), ...units.filter(isSocket).map(serviceOf)]).sort((a, b) => Number(a.endsWith(".service")) - Number(b.endsWith(".service")));
    const isNamed = (name) => !name.includes("@.") && namesOf(units).includes(name);
    const named = names.filter(isNamed);
    const found = names.filter((name) => !isNamed(name));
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
const disk_1 = __nccwpck_require__(3600);
const unit_1 = __nccwpck_require__(8073);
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
        if (!named.includes(item.path) && (0, unit_1.hasInstallSection)((0, disk_1.textOf)(item)))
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

/***/ 9630:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isAccountThere = isAccountThere;
exports.addSystemUsers = addSystemUsers;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const sysusers_1 = __nccwpck_require__(5478);
const ALWAYS_THERE = (0, text_1.oneOf)(String.raw `
  \d+ root daemon bin sys adm games man lp mail news proxy www-data backup nobody
  nogroup staff users audio video dialout disk plugdev shadow utmp tty sudo`);
function isAccountThere(draft, name) {
    const named = draft.description["system-user"].map((account) => account.name);
    return ALWAYS_THERE.test(name) || [...named, ...(0, sysusers_1.declaredAccounts)(draft)].includes(name);
}
async function addSystemUsers(draft) {
    await draft.each("system-user", ({ name, home, groups }) => {
        const joining = groups.map((group) => `\n\tif getent group ${group} >/dev/null; then usermod --append --groups ${group} ${name}; fi`);
        draft.fragments.preinst.push(`if [ "$1" = install ] || [ "$1" = upgrade ]; then
	getent group ${name} >/dev/null || groupadd --system ${name}
	getent passwd ${name} >/dev/null ||
		useradd --system --gid ${name} --no-create-home --home-dir ${(0, text_1.shellWord)(`/${home ?? "nonexistent"}`)} --shell /usr/sbin/nologin ${name}${joining.join("")}
fi`);
        draft.need("passwd", "pre-depends");
        const folder = home && home !== "nonexistent" && (draft.find(home) ?? (0, deb_writer_1.folderItem)(home));
        if (folder && folder.owner === "root" && folder.group === "root")
            draft.add({ ...folder, owner: name, group: name });
    });
    if (draft.controlFiles.has("preinst"))
        return;
    const accounts = new Set([...draft.items.values()].flatMap(({ owner, group }) => [owner, group]));
    for (const account of [...accounts].filter((name) => !isAccountThere(draft, name))) {
        draft.warnings.push(`Files belong to ${account}, which the package does not create. Where that account is missing, they belong to root. Add "system-user: ${account}".`);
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
const disk_1 = __nccwpck_require__(3600);
const shell_1 = __nccwpck_require__(6407);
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
        .filter(([type = ""]) => /^(m$|[ug])/.test(type))
        .flatMap(([type, name = "", group = ""]) => (type === "m" ? [name, group] : [name]));
}
function addSysusers(draft) {
    const files = declarationsIn(draft, "sysusers.d");
    if (files.length === 0)
        return;
    const accounts = declaredAccounts(draft);
    const ownsFiles = [...draft.items.values()].some((item) => [item.owner, item.group].some((name) => accounts.includes(name)));
    draft.need("systemd | systemd-standalone-sysusers | systemd-sysusers", ownsFiles ? "pre-depends" : "depends");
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
const shell_1 = __nccwpck_require__(6407);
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
exports.unitPath = exports.patternOf = exports.isInstallable = exports.isTemplate = void 0;
exports.valuesIn = valuesIn;
exports.readUnits = readUnits;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const disk_1 = __nccwpck_require__(3600);
const unit_1 = __nccwpck_require__(8073);
const UNIT_NAME = /^[\w:.\\-]+(@[\w:.\\-]*)?\.(service|socket|timer|path|target|mount|automount|swap|slice)$/;
function valuesIn(text, key) {
    return [...text.matchAll(new RegExp(`^[ \\t]*${key}[ \\t]*=(.*)$`, "gm"))].flatMap(([, value]) => (0, text_1.words)(value));
}
const isTemplate = ({ name }) => name.includes("@.");
exports.isTemplate = isTemplate;
const isInstallable = (unit) => (0, unit_1.hasInstallSection)(unit.text) && !(0, exports.isTemplate)(unit);
exports.isInstallable = isInstallable;
const patternOf = (name) => name.replace("@.", "@*.");
exports.patternOf = patternOf;
const unitPath = ({ scope, name }) => `usr/lib/systemd/${scope}/${name}`;
exports.unitPath = unitPath;
function packagedSource({ items }, scope, name) {
    const content = items.get((0, exports.unitPath)({ scope, name }))?.content;
    return typeof content === "string" ? content : undefined;
}
async function unitsOf(draft, entry) {
    const { folder } = draft;
    const { source: given, name: newName, isUser, ...behaviour } = entry;
    const isPlaced = (scope) => packagedSource(draft, scope, (0, node_path_1.basename)(given)) !== undefined;
    const isPlacedForUsers = isPlaced("user") && (!isPlaced("system") || given.includes("systemd/user/"));
    const scope = (isUser ?? isPlacedForUsers) ? "user" : "system";
    const inPlace = folder.isFile(given) ? undefined : packagedSource(draft, scope, (0, node_path_1.basename)(given));
    const sources = inPlace ? [folder.shown(inPlace)] : await folder.filesMatching(given);
    return sources.map((source) => {
        const name = newName ?? (0, node_path_1.basename)(inPlace ? given : source);
        const text = folder.readText(source);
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
    await draft.each("services", async (entry) => {
        for (const unit of await unitsOf(draft, entry))
            units.set((0, exports.unitPath)(unit), unit);
    });
    return [...units.values()];
}


/***/ }),

/***/ 4658:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.writePackages = writePackages;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const deb_writer_1 = (__nccwpck_require__(3657)["debian/deb-writer"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const compression_1 = __nccwpck_require__(5191);
const conffiles_1 = __nccwpck_require__(6034);
const lfs_pointers_1 = __nccwpck_require__(9931);
const fields_1 = __nccwpck_require__(3226);
const scripts_1 = __nccwpck_require__(7659);
const shlibdeps_1 = __nccwpck_require__(4039);
async function write(built, siblings, path, rootLibraries) {
    const { draft, architecture } = built;
    (0, lfs_pointers_1.refuseLfsPointers)(draft);
    const conffiles = (0, conffiles_1.conffilesOf)(draft);
    const files = (0, scripts_1.controlItems)(draft);
    (0, fields_1.controlFields)(draft, architecture);
    const [libraries, data] = await Promise.all([
        (0, shlibdeps_1.sharedLibraryDependencies)(built, siblings, rootLibraries),
        (0, deb_writer_1.writeArchive)([...draft.items.values()], (0, compression_1.chooseCompression)(draft), draft.time),
    ]);
    draft.needs.depends.push(...libraries.relations);
    await (0, deb_writer_1.writeDeb)(path, data, { control: (0, fields_1.controlFields)(draft, architecture), conffiles, files });
    return libraries.needs;
}
async function writePackages(all, reporter, rootLibraries) {
    const folder = (0, scratch_1.scratchFolder)();
    const written = [];
    for (const built of all.flatMap((each) => [each, ...each.companions])) {
        const { draft, architecture } = built;
        const path = (0, node_path_1.join)(folder, (0, names_1.packageFileName)(draft.name, draft.version, architecture));
        if (written.some((other) => other.path === path))
            throw new errors_1.UserError(`packages: two of them are called ${draft.name}.`, 'Give each its own "name", and "renamed-from" to one of them only.');
        const siblings = all.filter((other) => other.architecture === architecture);
        const work = () => write(built, siblings, path, rootLibraries);
        const needs = await (all.length > 1 ? (0, errors_1.about)(draft.name, work) : work());
        for (const warning of draft.warnings)
            reporter.warn(warning);
        written.push({ path, needs });
    }
    return written;
}


/***/ }),

/***/ 4071:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.listAssets = listAssets;
exports.addAssets = addAssets;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const tinyglobby_1 = __nccwpck_require__(1593);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const gzip_1 = (__nccwpck_require__(3657)["debian/compression/gzip"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const section_1 = __nccwpck_require__(72);
function readmeOf(crate) {
    if (crate.text("readme") === "false")
        return undefined;
    return [crate.file("readme"), ...["README.md", "README.txt", "README"].map((name) => (0, node_path_1.join)(crate.folder, name))].find((path) => path && crate.project.isFile(path));
}
function readAsset(item, place, deb) {
    const keys = ["source", "dest", "mode"];
    const table = Array.isArray(item) ? new Map(item.map((value, at) => [keys[at] ?? "more", value])) : item;
    const entry = new section_1.Section(table, `${place}.`).only("source dest mode preserve_symlinks preserve-symlinks link_name");
    const source = entry.text("source");
    const destination = entry.text("dest");
    const link = entry.text("link_name");
    if (!destination || !(source ?? link))
        throw new errors_1.UserError(`${place} needs a source and a destination.`);
    const keepsLinks = entry.flag("preserve_symlinks") ?? entry.flag("preserve-symlinks") ?? deb.flag("preserve-symlinks");
    return { source: source ?? "", destination, mode: entry.text("mode"), keepsLinks, link };
}
function listAssets(crate, name) {
    const listed = [crate.deb.at("assets") ?? "$auto"].flat();
    const named = [];
    for (const [at, item] of listed.entries()) {
        if (item !== "$auto")
            named.push(readAsset(item, `assets[${at + 1}]`, crate.deb));
    }
    if (!listed.includes("$auto"))
        return named;
    const readme = readmeOf(crate);
    const library = crate.sharedLibrary;
    const automatic = [
        ...crate.programs.map((program) => ({ source: `target/release/${program}`, destination: "usr/bin/", mode: "755" })),
        ...(library ? [{ source: `target/release/${library}`, destination: "usr/lib/", mode: "644" }] : []),
        ...(readme ? [{ source: (0, node_path_1.relative)(crate.folder, readme), destination: `usr/share/doc/${name}/`, mode: "644" }] : []),
    ];
    return [...automatic.filter(({ source }) => !named.some((asset) => asset.source === source)), ...named];
}
const BUILT = /^(?:\.{1,2}\/)*target\/(?:release|debug)\//;
function isFor(triple, architecture) {
    try {
        return triple.includes("-linux-") && (0, architectures_1.toArchitecture)(triple) === architecture;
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
    const triples = crate.project.isFolder(target)
        ? (0, tinyglobby_1.globSync)("*", { cwd: crate.project.at(target), onlyDirectories: true, expandDirectories: false })
        : [];
    const folders = [...triples.filter((triple) => isFor(triple, architecture)).sort(text_1.compareText), ""];
    return folders.map((folder) => (0, node_path_1.join)(target, folder, profile, source.replace(BUILT, "")));
}
function placed(pattern, destination, project) {
    if (project.isFile(pattern))
        return [[pattern, destination.endsWith("/") ? destination + (0, node_path_1.basename)(pattern) : destination]];
    const fixedPart = (0, node_path_1.dirname)(`${pattern.split(/[*?[]/, 1).join("")}x`);
    const options = { cwd: project.path, dot: true, expandDirectories: false, absolute: (0, node_path_1.isAbsolute)(pattern) };
    return (0, tinyglobby_1.globSync)(pattern, options)
        .sort(text_1.compareText)
        .map((file) => [file, node_path_1.posix.join(destination, (0, node_path_1.relative)(fixedPart, file))]);
}
const COMPRESSED = /^usr\/share\/(man\/.*(?<!\.gz)|doc\/.*\/(NEWS|changelog)|info\/.*\.info)$/;
function gzipped(file, project) {
    const path = (0, scratch_1.scratchPath)();
    (0, node_fs_1.writeFileSync)(path, (0, gzip_1.gzip)(project.readBytes(file)));
    return path;
}
function filesOf({ source, destination }, crate, architecture) {
    const places = locate(source, crate, architecture);
    const files = places.map((pattern) => placed(pattern, destination, crate.project)).find((found) => found.length);
    if (files)
        return files;
    throw new errors_1.UserError(`assets: ${(0, errors_1.quote)(places.at(-1) ?? source)} matches no file.`, BUILT.test(source)
        ? 'debship does not run Cargo by itself. Give "build-command: cargo build --release".'
        : 'If it is generated, make it in "build-command".');
}
function addFile(out, { mode, keepsLinks }, file, path, project) {
    const onDisk = project.at(file);
    const access = { mode: mode ? parseInt(mode.replace("o", ""), 8) : (0, node_fs_1.statSync)(onDisk).mode & 0o777 };
    if (keepsLinks && (0, node_fs_1.lstatSync)(onDisk).isSymbolicLink())
        out.addLink(path, (0, node_fs_1.readlinkSync)(onDisk));
    else if (COMPRESSED.test((0, file_system_1.installedPath)(path)))
        out.addFile(gzipped(file, project), `${path}.gz`, access);
    else
        out.addFile(file, path, access);
}
function addAssets(out, crate, name, architecture) {
    const installed = [];
    for (const asset of listAssets(crate, name)) {
        const { destination, mode, link } = asset;
        if (link) {
            out.addLink(destination.endsWith("/") ? destination + (0, node_path_1.basename)(link) : destination, link);
            continue;
        }
        if (mode !== undefined && !/^(0o?)?[0-7]{3,4}$/.test(mode))
            throw new errors_1.UserError(`assets: ${(0, errors_1.quote)(mode)} is not a mode such as "644".`);
        for (const [file, path] of filesOf(asset, crate, architecture)) {
            addFile(out, asset, file, path, crate.project);
            installed.push((0, file_system_1.installedPath)(path));
        }
    }
    return installed;
}


/***/ }),

/***/ 3842:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.cargoDebName = cargoDebName;
exports.cargoFlags = cargoFlags;
exports.translateCargoDeb = translateCargoDeb;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const package_1 = (__nccwpck_require__(3657)["options/package"])();
const translation_1 = __nccwpck_require__(4428);
const assets_1 = __nccwpck_require__(4071);
const units_1 = __nccwpck_require__(8339);
const KEYS = `name maintainer copyright license-file changelog ${package_1.RELATION_NAMES.join(" ")} extended-description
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
    const body = deb.text("extended-description") ?? (file && crate.project.readText((0, node_path_1.join)(crate.folder, file)));
    const synopsis = crate.text("description")?.replace(/\s+/g, " ").trim();
    out.add("description", [synopsis, body].filter(Boolean).join("\n"));
}
function addCopyright(out, crate) {
    const [named, skipped = "0"] = crate.deb.list("license-file");
    const path = named ? (0, node_path_1.join)(crate.folder, named) : crate.file("license-file");
    const holder = crate.deb.text("copyright");
    if (!path && !holder)
        return;
    const text = path ? crate.project.readText(path).split("\n").slice(Number(skipped)).join("\n").trim() : "";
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
    const folder = deb.text("maintainer-scripts");
    const triggers = deb.text("triggers-file");
    const unit = deb.sections("systemd-units")[0]?.text("unit-name");
    if (triggers)
        out.add("triggers", (0, node_path_1.join)(crate.folder, triggers));
    for (const [script, option] of Object.entries(SCRIPTS))
        if (!out.given.has(option))
            out.add(option, (0, units_1.findNamed)(crate, { folder, name, unit }, script));
}
function stripping({ deb, workspace }) {
    if (deb.flag("dbgsym") === true || deb.flag("separate-debug-symbols") === true)
        return "dbgsym";
    const debug = workspace.at("profile", deb.text("profile") ?? "release", "debug");
    return typeof debug === "string" && !/^(false|0|none)$/.test(debug) ? "false" : "true";
}
function cargoFlags({ deb }) {
    const profile = deb.text("profile") ?? "release";
    const features = deb.list("features").join(",");
    return [
        profile === "release" ? "--release" : `--profile ${profile}`,
        ...(deb.flag("default-features") === false ? ["--no-default-features"] : []),
        ...(features ? [`--features ${features}`] : []),
    ];
}
function nameTheRest(out, crate, command) {
    const { deb } = crate;
    const fix = `Cargo is run by "build-command", which should say: cargo build ${cargoFlags(crate).join(" ")}`;
    if (deb.list("features").some((feature) => !command.includes(feature)))
        out.leaveOut("features", fix);
    if (deb.flag("default-features") === false && !command.includes("--no-default-features"))
        out.leaveOut("default-features", fix);
    if (deb.has("variants"))
        out.leaveOut("variants", `only the main package is built, not ${deb.section("variants").keys.join(", ")}`);
    if (deb.has("merge-assets"))
        out.leaveOut("merge-assets", "it belongs to a variant");
    if (deb.flag("separate-debug-symbols"))
        out.leaveOut("separate-debug-symbols", "they go into a -dbgsym package of their own");
    if (deb.flag("compress-debug-symbols"))
        out.leaveOut("compress-debug-symbols", 'the option "strip" decides that');
}
function translateCargoDeb(crate, architecture, command = "") {
    const out = new translation_1.Translation();
    const name = cargoDebName(crate);
    const { deb } = crate;
    out.add("name", name);
    out.add("version", crate.text("version"));
    const revision = deb.text("revision");
    out.add("revision", revision === "" || revision === "0" ? "none" : revision);
    const maintainer = deb.text("maintainer") ?? crate.text("authors");
    if ((0, names_1.isMaintainer)(maintainer))
        out.add("maintainer", maintainer);
    else if (deb.has("maintainer"))
        out.leaveOut("maintainer", `${(0, errors_1.quote)(maintainer ?? "")} is not a name and an address`);
    out.add("homepage", crate.text("homepage") ?? crate.text("documentation") ?? crate.text("repository"));
    out.add("license", crate.text("license")?.replace("/", " OR "));
    for (const key of ["section", "priority"])
        out.add(key, deb.text(key));
    addDescription(out, crate);
    for (const key of package_1.RELATION_NAMES)
        out.add(key, ...deb.list(key).map((item) => item.replace(/\$auto\s*,?/g, "")));
    if (deb.has("depends") && !deb.list("depends").join().includes("$auto"))
        out.add("shlibdeps", "false");
    out.add("conffiles", ...deb.list("conf-files").map((path) => (0, node_path_1.join)("/", path)));
    out.add("strip", stripping(crate));
    const changelog = deb.text("changelog");
    if (changelog && crate.project.isFile((0, node_path_1.join)(crate.folder, changelog)))
        out.add("changelog", (0, node_path_1.join)(crate.folder, changelog));
    else if (changelog)
        out.leaveOut("changelog", `${(0, errors_1.quote)(changelog)} does not exist, so the entry is made from git`);
    addCopyright(out, crate);
    addScripts(out, crate, name);
    (0, units_1.addUnits)(out, crate, name, (0, assets_1.addAssets)(out, crate, name, architecture));
    nameTheRest(out, crate, command);
    return out;
}


/***/ }),

/***/ 3539:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Crate = void 0;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const section_1 = __nccwpck_require__(72);
function excludes(workspace, place, crate) {
    const holdsCrate = (path) => `${crate}/`.startsWith(`${(0, node_path_1.resolve)(place, path)}/`);
    return workspace.list("exclude").some(holdsCrate) && !workspace.list("members").some(holdsCrate);
}
function findWorkspace(folder, project) {
    const crate = (0, node_path_1.resolve)(project.path, folder);
    for (let place = crate; place !== (0, node_path_1.dirname)(place); place = (0, node_path_1.dirname)(place)) {
        const path = (0, node_path_1.join)(place, "Cargo.toml");
        const manifest = project.isFile(path) ? section_1.Section.read(path, project) : undefined;
        if (manifest?.has("workspace") && !excludes(manifest.section("workspace"), place, crate))
            return (0, node_path_1.relative)(project.path, place) || ".";
    }
    return undefined;
}
class Crate {
    path;
    project;
    folder;
    manifest;
    top;
    workspace;
    constructor(path, project) {
        this.path = path;
        this.project = project;
        this.folder = (0, node_path_1.dirname)(path);
        this.manifest = section_1.Section.read(path, project);
        this.top = findWorkspace(this.folder, project) ?? this.folder;
        this.workspace = this.top === this.folder ? this.manifest : section_1.Section.read((0, node_path_1.join)(this.top, "Cargo.toml"), project);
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
    get sharedLibrary() {
        const target = this.manifest.section("lib");
        const name = target.text("name") ?? this.text("name")?.replaceAll("-", "_");
        const types = [...target.list("crate-type"), ...target.list("crate_type")];
        return name && types.includes("cdylib") ? `lib${name}.so` : undefined;
    }
    get programs() {
        const name = this.text("name");
        if (!name)
            return [];
        const declared = this.manifest.sections("bin");
        const bin = (0, node_path_1.join)(this.folder, "src/bin");
        const inBin = (this.project.isFolder(bin) ? (0, node_fs_1.readdirSync)(this.project.at(bin)).sort() : []).map((file) => file.endsWith(".rs") ? [file.slice(0, -3), `src/bin/${file}`] : [file, `src/bin/${file}/main.rs`]);
        const isDeclared = (path) => declared.some((target) => (0, node_path_1.join)(target.text("path") ?? "") === path);
        const found = [[name, "src/main.rs"], ...inBin]
            .filter(([, path]) => this.text("autobins") !== "false" && this.project.isFile((0, node_path_1.join)(this.folder, path)) && !isDeclared(path))
            .map(([program]) => program);
        const enabled = new Set([...this.manifest.section("features").list("default"), ...this.deb.list("features")]);
        for (const feature of enabled)
            for (const more of this.manifest.section("features").list(feature))
                enabled.add(more);
        const isMissingFeature = (program) => declared.some((target) => target.text("name") === program && target.list("required-features").some((feature) => !enabled.has(feature)));
        return (0, collections_1.unique)([...found, ...declared.map((target) => target.text("name")).filter(collections_1.isDefined)]).filter((program) => !isMissingFeature(program));
    }
}
exports.Crate = Crate;


/***/ }),

/***/ 8339:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findNamed = findNamed;
exports.addUnits = addUnits;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
function findNamed(crate, { folder, name, unit }, ending) {
    if (!folder)
        return undefined;
    const stems = unit ? [`${name}.${unit}`, unit, name] : [name];
    const files = [...stems.map((stem) => withEnding(stem, ending)), ending];
    return files.map((file) => (0, node_path_1.join)(crate.folder, folder, file)).find((path) => crate.project.isFile(path));
}
const withEnding = (stem, ending) => (ending.startsWith("@") ? stem + ending : `${stem}.${ending}`);
const UNIT_ENDINGS = [
    "mount",
    ...["path", "service", "socket", "target", "timer"].flatMap((kind) => [kind, `@.${kind}`]),
];
const DECLARATION_FOLDERS = new Map([
    ["tmpfile", "tmpfiles.d"],
    ["sysusers", "sysusers.d"],
]);
const USUAL_FOLDER = "systemd";
function behaviourOf(entry, hasScripts) {
    let restart = "true";
    if (hasScripts && entry.flag("restart-after-upgrade") === false)
        restart = "stop-first";
    if (entry.flag("stop-on-upgrade") === false)
        restart = "false";
    return {
        enable: hasScripts && entry.flag("enable") !== false,
        start: hasScripts && entry.flag("start") !== false,
        restart,
    };
}
function findFiles(crate, named, endings) {
    for (const name of [named.name, crate.text("name") ?? named.name]) {
        const files = new Map();
        for (const ending of endings) {
            const file = findNamed(crate, { ...named, name }, ending);
            if (file)
                files.set(ending, file);
        }
        if (files.size)
            return { name, files };
    }
    return { name: named.name, files: new Map() };
}
function takeFiles(out, crate, named) {
    for (const [ending, folder] of DECLARATION_FOLDERS) {
        const { name, files } = findFiles(crate, named, [ending]);
        for (const file of files.values())
            out.addFile(file, `/usr/lib/${folder}/${named.unit ?? name}.conf`, { mode: 0o644 });
    }
    const { name, files } = findFiles(crate, named, UNIT_ENDINGS);
    return [...files].map(([ending, source]) => ({ source, name: withEnding(named.unit ?? name, ending) }));
}
function addUnits(out, crate, name, installed) {
    const units = new Map();
    const inAssets = installed.filter((path) => /^(usr\/)?lib\/systemd\/system\/[^/]+$/.test(path));
    const scripts = crate.deb.text("maintainer-scripts");
    for (const entry of crate.deb.sections("systemd-units")) {
        entry.only("unit-scripts unit-name enable start restart-after-upgrade stop-on-upgrade usr-merge");
        if (entry.flag("usr-merge") === false)
            out.leaveOut("systemd-units.usr-merge", "units go below /usr on every distro");
        const unit = entry.text("unit-name");
        const folder = entry.text("unit-scripts") ?? scripts ?? USUAL_FOLDER;
        const found = [
            ...inAssets
                .map((path) => ({ source: (0, node_path_1.basename)(path) }))
                .filter(({ source }) => !unit || source.replace(/@?\.\w+$/, "") === unit),
            ...takeFiles(out, crate, { folder, name, unit }),
        ];
        const behaviour = behaviourOf(entry, scripts !== undefined);
        for (const each of found)
            units.set(each.name ?? each.source, { ...each, ...behaviour });
        if (found.length === 0)
            out.warnings.push(`systemd-units: there is no unit such as ${(0, node_path_1.join)(crate.folder, folder, `${unit ?? name}.service`)}.`);
        else if (scripts === undefined && entry.flag("enable") !== false)
            out.warnings.push(`systemd-units: as with cargo-deb, no unit is enabled or started. To enable and start units, add this line to [package.metadata.deb]: maintainer-scripts = ${(0, errors_1.quote)(folder)}`);
    }
    out.contents.services.push(...units.values());
}


/***/ }),

/***/ 1235:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.listIgnored = void 0;
exports.askGit = askGit;
exports.listGitFiles = listGitFiles;
const process_1 = (__nccwpck_require__(3657)["base/process"])();
async function askGit(args, folder) {
    if (!(0, process_1.hasTool)("git"))
        return undefined;
    const result = await (0, process_1.attempt)("git", ["-c", "safe.directory=*", "-c", "log.showSignature=false", "-c", "i18n.logOutputEncoding=UTF-8", ...args], { cwd: folder?.path });
    return result.ok ? result.stdout.trim() : undefined;
}
async function listGitFiles(folder, ...flags) {
    return (await askGit(["ls-files", "-z", ...flags], folder))?.split("\0").filter(Boolean);
}
const listIgnored = (folder) => listGitFiles(folder, "--others", "--ignored", "--exclude-standard", "--directory");
exports.listIgnored = listIgnored;


/***/ }),

/***/ 5776:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findGoReleaserFile = findGoReleaserFile;
exports.releasesForLinux = releasesForLinux;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const section_1 = __nccwpck_require__(72);
const PLACES = [".goreleaser", "goreleaser", ".config/.goreleaser", ".config/goreleaser", ".github/goreleaser"];
function findGoReleaserFile(folder) {
    return PLACES.flatMap((place) => [`${place}.yml`, `${place}.yaml`]).find((path) => folder.isFile(path));
}
function isForLinux(entry) {
    const build = new section_1.Section(entry);
    const systems = [build.at("targets") ?? build.at("goos") ?? "linux"].flat();
    return build.at("skip") !== "true" && systems.some((each) => typeof each === "string" && /linux|go_/.test(each));
}
function releasesForLinux(path, folder) {
    try {
        const config = section_1.Section.read(path, folder);
        return config.at("release", "disable") !== "true" && [config.at("builds")].flat().some(isForLinux);
    }
    catch (error) {
        if (error instanceof errors_1.UserError)
            return false;
        throw error;
    }
}


/***/ }),

/***/ 2384:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.hasTemplate = void 0;
exports.readGoReleaserFile = readGoReleaserFile;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const section_1 = __nccwpck_require__(72);
const hasTemplate = (text) => text.includes("{{");
exports.hasTemplate = hasTemplate;
const plain = (text) => (typeof text === "string" && !(0, exports.hasTemplate)(text) ? text : undefined);
function buildsFor(build, machine) {
    const targets = build.list("targets");
    const allows = (key, value) => !build.has(key) || build.list(key).includes(value);
    if (build.text("skip") === "true")
        return false;
    if (targets.length)
        return targets.some((target) => target.startsWith(`linux_${machine}`) || target.startsWith("go_"));
    return allows("goos", "linux") && allows("goarch", machine);
}
function hooksAt(section, key) {
    const commands = [section.at(key) ?? []].flat().map((hook) => {
        if (typeof hook === "string")
            return hook;
        const details = new section_1.Section(hook, `${section.place}${key}.`);
        const command = [...details.list("env"), details.text("cmd") ?? ""].join(" ");
        return details.has("dir") ? `(cd ${details.text("dir") ?? ""} && ${command})` : command;
    });
    return commands.filter((command) => command && !/^go (mod (tidy|download|verify)|test|vet)\b/.test(command));
}
function readBuild(build, config, project) {
    const main = node_path_1.posix.join(plain(build.text("dir")) ?? ".", plain(build.text("main")) ?? ".");
    const cgo = /^CGO_ENABLED=([01])$/m.exec([...build.list("env"), ...config.list("env")].join("\n"))?.[1];
    const inFlags = /-tags[= \n]+([\w,]+)/.exec(build.list("flags").join("\n"))?.[1]?.split(",") ?? [];
    return {
        name: node_path_1.posix.basename(plain(build.text("binary")) ?? project),
        folder: main.endsWith(".go") ? node_path_1.posix.dirname(main) : main.replace(/\/$/, ""),
        tags: [...build.list("tags"), ...inFlags].filter((tag) => /^[\w,]+$/.test(tag)),
        usesCgo: cgo === undefined ? undefined : cgo === "1",
    };
}
function readSections(config, defaultName) {
    const project = plain(config.text("project_name")) ?? defaultName;
    const listed = [...config.sections("builds"), ...config.sections("build")];
    const forLinux = listed.filter((build) => buildsFor(build, "amd64"));
    const [nfpm] = config.sections("nfpms").filter((each) => each.list("formats").includes("deb"));
    const [formula] = [...config.sections("brews"), ...config.sections("homebrew_casks")];
    return {
        isVersion2: config.text("version") === "2",
        makesDebs: nfpm !== undefined && !config.has("includes") && config.text("pro") !== "true",
        buildsForArm64: listed.length === 0 || listed.some((build) => buildsFor(build, "arm64")),
        outputFolder: config.text("dist") ?? "dist",
        name: plain(nfpm?.text("package_name")) ?? project,
        description: plain(formula?.text("description") ?? config.at("variables", "description")),
        maintainer: plain(config.at("variables", "maintainer")),
        builds: forLinux.map((build) => readBuild(build, config, project)),
        hooks: [
            ...hooksAt(config.section("before"), "hooks"),
            ...forLinux.flatMap((build) => hooksAt(build.section("hooks"), "pre")),
        ],
    };
}
function readGoReleaserFile(path, folder, defaultName) {
    const config = section_1.Section.read(path, folder);
    return (0, errors_1.about)(path, () => readSections(config, defaultName));
}


/***/ }),

/***/ 8187:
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
const recognise_1 = __nccwpck_require__(2589);
const CODE = (0, text_1.oneOf)(String.raw `.*\.(c|cc|cpp|cs|go|h|java|[cm]?[jt]sx?|php|pl|py|rb|rs|sh)
  .*\.(json|toml|xml|ya?ml|tpl|tmpl) .*\.(rtf|pdf|docx?)`, "i");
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

/***/ 2589:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.linesIn = void 0;
exports.spelling = spelling;
exports.isNotice = isNotice;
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
const APPENDICES = [
    new RegExp("^(end of terms and conditions)?" +
        " ?(appendix how to apply .{0,650} third party archives)?" +
        " ?(licensed under the apache .{0,420} limitations under the license)?$"),
    /^how to apply these terms .{0,3000} (instead of this license|but first please read|all there is to it|agpl see)$/,
    /^for more information please (refer to|see)$/,
];
const linesIn = (text) => text.replace(/^(.{0,30}Licen[cs]e)\W+?(?=Copyright|©)/, "$1\n").split("\n");
exports.linesIn = linesIn;
function spelling(text) {
    const plain = (0, exports.linesIn)(text)
        .filter((line) => !isNotice(line))
        .join(" ")
        .toLowerCase()
        .replace(/https?:\/\/\S+/g, "")
        .replace(/\P{L}+/gu, " ")
        .replace(/ creative commons corporation is not a law firm .{0,600} provided hereunder/, "");
    return VARIANTS.reduce((result, [variant, usual]) => result.replace(variant, usual), plain).trim();
}
const NOTICES = [
    /^(Copyright|COPYRIGHT)\b:? *(\([cC]\)|©|&copy;|[\d[{<])/,
    /^(Copyright|COPYRIGHT)\b:? *(by |the )?(?!HOLDER|OWNER|NOTICE|AND |Holder|Owner|Notice|License|and )\p{Lu}/u,
    /^copyright (\(c\) *|© *)?\d{4}/,
    /^(©|\([cC]\)) *\d{4}/,
    /^© *\p{Lu}/u,
];
function isNotice(line) {
    const text = line.replace(/^[\s#*>_-]*/, "");
    return NOTICES.some((notice) => notice.test(text));
}
function recognise(text) {
    const all = spelling(text);
    return LICENCES.find(([, first, last, hash]) => {
        const start = all.indexOf(first);
        const end = all.indexOf(last, start) + last.length;
        if (start < 0 || end < last.length || !(0, bytes_1.sha256)(all.slice(start, end).replaceAll(" ", "")).startsWith(hash))
            return false;
        const hasOnlyTitle = (0, text_1.words)(all.slice(0, start)).every((word) => TITLE_WORDS.has(word));
        return hasOnlyTitle && APPENDICES.some((appendix) => appendix.test(all.slice(end).trim()));
    })?.[0];
}


/***/ }),

/***/ 869:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readMode = readMode;
exports.addContents = addContents;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const tinyglobby_1 = __nccwpck_require__(1593);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const SYSTEM_FOLDER = (0, text_1.oneOf)(String.raw `
  bin boot dev home lib lib64 media mnt opt root run sbin srv tmp
  (lib|etc|usr/lib)/(systemd|systemd/system|systemd/user|udev|udev/rules\.d|tmpfiles\.d|sysusers\.d)
  etc etc/(default|opt|xdg|xdg/autostart|skel|cron\.\w+)
  etc/(bash_completion|init|logrotate|profile|sudoers|sysctl|pam)\.d
  var var/(cache|lib|local|log|opt|run|spool|tmp)
  usr usr/local usr(/local)?/(bin|sbin|etc|games|include|lib|lib64|libexec|src|share)
  usr(/local)?/share/(applications|doc|fonts|icons|info|licenses|locale|man|man/man\d|metainfo|pixmaps)
  usr(/local)?/share/(bash-completion|bash-completion/completions|zsh|zsh/[^/]+|fish|fish/[^/]+)`);
function readMode(section, key) {
    const text = section.text(key);
    const mode = text === undefined ? 0 : Number(text.replace(/^0(?=\d)/, "0o"));
    if (!Number.isInteger(mode) || mode < 0 || mode > 0o7777)
        throw new errors_1.UserError(`${section.place}${key}: ${(0, errors_1.quote)(text ?? "")} is not a mode such as 0644.`);
    return mode || undefined;
}
function* walk(path, project) {
    yield path;
    if (!(0, node_fs_1.lstatSync)(project.at(path)).isDirectory())
        return;
    for (const name of (0, node_fs_1.readdirSync)(project.at(path)).sort(text_1.compareText))
        yield* walk((0, node_path_1.join)(path, name), project);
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
function matches(source, destination, { takesGlobs, project }) {
    const isGlob = takesGlobs && /[*?[{]/.test(source);
    const options = {
        cwd: project.path,
        dot: true,
        onlyFiles: false,
        expandDirectories: false,
        absolute: source.startsWith("/"),
    };
    const tops = isGlob ? (0, tinyglobby_1.globSync)(asGlob(source), options) : [source].filter((path) => project.has(path));
    const below = (top) => [
        ...walk(!isGlob && project.isFolder(top) ? `${top}/` : top.replace(/\/$/, ""), project),
    ];
    const files = [...new Set(tops.flatMap(below))].filter((path) => !project.isFolder(path)).sort(text_1.compareText);
    if (files.length === 0)
        throw new errors_1.UserError(`${(0, errors_1.quote)(source)} matches no file.`, project.hint);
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
        const place = (0, file_system_1.installedPath)(path);
        if (this.taken.has(place))
            throw new errors_1.UserError(`/${place} is named twice.`);
        this.taken.add(place);
    }
    modeOf(source, { mode }) {
        return mode ?? (0, node_fs_1.statSync)(this.rules.project.at(source)).mode & 0o7777 & ~this.rules.umask;
    }
    file(source, path, access, isConfig) {
        this.claim(path);
        const onDisk = this.rules.project.at(source);
        if ((0, node_fs_1.lstatSync)(onDisk).isSymbolicLink())
            return this.out.addLink(path, (0, node_fs_1.readlinkSync)(onDisk));
        this.out.addFile(source, path, { ...access, mode: this.modeOf(source, access) });
        if (isConfig)
            this.out.add("conffiles", `/${(0, file_system_1.installedPath)(path)}`);
    }
    tree(source, destination, access, isConfig) {
        const { project } = this.rules;
        if (!project.isFolder(source))
            throw new errors_1.UserError(`${(0, errors_1.quote)(source)} is not a folder.`);
        for (const path of walk(`${source}/`, project)) {
            const place = (0, file_system_1.installedPath)(node_path_1.posix.join(destination, (0, node_path_1.relative)(source, path)));
            if (!(0, node_fs_1.lstatSync)(project.at(path)).isDirectory())
                this.file(path, place, access, isConfig);
            else if (place && !SYSTEM_FOLDER.test(place))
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
            this.out.warnings.push(`${info.place}mode: ${written} is a decimal number for nfpm, and gives the mode ${Number(written).toString(8)}. Did you mean 0${written}?`);
        const [, config, tree] = /^(?:(config(?:\|noreplace|\|missingok)?)\|?)?(tree)?$/.exec(type) ?? [];
        if (type === "dir") {
            this.claim(destination);
            this.folders.set((0, file_system_1.installedPath)(destination), access);
        }
        else if (type === "symlink") {
            this.claim(destination);
            this.out.addLink(destination, node_path_1.posix.normalize(source).replace(/(?<=.)\/$/, ""));
        }
        else if (tree) {
            this.tree(source, destination, access, Boolean(config));
        }
        else if (config ?? type === "file") {
            for (const [file, path] of matches(source, destination, this.rules))
                this.file(file, path, access, Boolean(config));
        }
        else
            throw new errors_1.UserError(`${entry.place}type: ${(0, errors_1.quote)(type)} is not a type that nfpm knows.`);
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

/***/ 7056:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.expander = exports.SCRIPTS = void 0;
exports.nfpmVersion = nfpmVersion;
exports.forDeb = forDeb;
exports.translateNfpm = translateNfpm;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const translation_1 = __nccwpck_require__(4428);
const contents_1 = __nccwpck_require__(869);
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
function translateNfpm(whole, expand, project, version) {
    const out = new translation_1.Translation();
    const file = forDeb(whole);
    const deb = file.section("deb");
    const text = (key) => expand(file.text(key) ?? "").trim();
    if (!/^(linux)?$/.test(text("platform")))
        throw new errors_1.UserError(`platform: ${(0, errors_1.quote)(text("platform"))} is not linux.`);
    const architecture = deb.text("arch") ||
        text("arch")
            .replace(/^arm(\d)$/, "armv$1")
            .replace(/^s390$/, "s390x");
    out.add("architecture", architecture && (0, architectures_1.toArchitecture)(architecture));
    const upstream = nfpmVersion(file, expand, version);
    out.add("version", upstream);
    out.add("revision", text("release") || (upstream?.includes("-") ? undefined : "none"));
    for (const key of ["name", "homepage"])
        out.add(key, text(key));
    for (const key of ["epoch", "section", "priority", "license"])
        out.add(key, file.text(key));
    out.add("description", text("description").replace(/^[ \t]+/gm, ""));
    if ((0, names_1.isMaintainer)(text("maintainer")))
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
    const rules = {
        umask: (0, contents_1.readMode)(file, "umask") ?? 0o002,
        takesGlobs: !file.flag("disable_globbing"),
        expand,
        project,
    };
    (0, contents_1.addContents)(out, file.sections("contents"), rules);
    if (Object.values(out.contents).every((entries) => entries.length === 0))
        out.add("root", (0, scratch_1.scratchFolder)());
    return out;
}


/***/ }),

/***/ 5249:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

"use strict";

var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.leastNode = leastNode;
exports.allowsNode = allowsNode;
const min_version_1 = __importDefault(__nccwpck_require__(1866));
const valid_1 = __importDefault(__nccwpck_require__(4737));
const satisfies_1 = __importDefault(__nccwpck_require__(8011));
function leastNode(range) {
    const least = range && (0, valid_1.default)(range) ? (0, min_version_1.default)(range)?.version.replace(/(\.0)+$/, "") : undefined;
    return least === "0" ? undefined : least;
}
function allowsNode(range, major) {
    return !range || !(0, valid_1.default)(range) || (0, satisfies_1.default)(`${major}.999.0`, range);
}


/***/ }),

/***/ 9946:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Project = void 0;
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const duration_1 = (__nccwpck_require__(3657)["base/duration"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const git_1 = __nccwpck_require__(1235);
const tag_version_1 = __nccwpck_require__(9558);
const tags_1 = __nccwpck_require__(6326);
const FALLBACK_TIME = Date.UTC(2026, 0, 1) / 1000;
const YEAR = 365 * 24 * 60 * 60;
const MOST_COMMITS = 100;
class Project {
    folder;
    knownTime;
    head;
    reporter;
    time;
    changeList;
    constructor(folder, knownTime, head, reporter) {
        this.folder = folder;
        this.knownTime = knownTime;
        this.head = head;
        this.reporter = reporter;
        this.time = knownTime ?? FALLBACK_TIME;
    }
    static ofRelease(folder, time, changes, reporter) {
        const project = new Project(folder, time, undefined, reporter);
        project.changeList = Promise.resolve(changes);
        return project;
    }
    static async open(folder, reporter) {
        const [time, id] = (await (0, git_1.askGit)(["log", "-1", "--format=%ct %H"], folder))?.split(" ") ?? [];
        const head = id ? { time: Number(time), id } : undefined;
        const epoch = process.env.SOURCE_DATE_EPOCH?.trim();
        if (epoch && !/^\d{1,10}$/.test(epoch))
            throw new errors_1.UserError(`SOURCE_DATE_EPOCH is ${(0, errors_1.quote)(epoch)}, not a number of seconds.`);
        const pushed = Date.parse((0, context_1.currentEvent)().head_commit?.timestamp ?? "") / 1000;
        return new Project(folder, epoch ? Number(epoch) : (head?.time ?? (pushed || undefined)), head, reporter);
    }
    timeOf(version) {
        return this.knownTime ?? FALLBACK_TIME - (parseInt((0, bytes_1.sha256)(version).slice(0, 10), 16) % YEAR);
    }
    async tag() {
        return (0, context_1.currentTag)() ?? (await (0, tags_1.highestTagAt)(this.folder, this.head?.id));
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
        const tagged = (0, tag_version_1.versionInTag)((await (0, tags_1.highestTagAt)(this.folder, await (0, tags_1.nearestTag)(this.folder))) ?? "");
        const last = tagged && (0, version_1.isVersion)(tagged) ? tagged : lastKnown && (0, tag_version_1.withRevision)(lastKnown, "none");
        if (!last && (await (0, git_1.askGit)(["rev-parse", "--is-shallow-repository"], this.folder)) !== "false") {
            this.reporter.warn('This checkout has no history, so the version starts from 0.0.0. Give actions/checkout "fetch-depth: 0".');
        }
        return `${last ?? "0.0.0"}+git${(0, duration_1.timestamp)(head.time * 1000)}.${head.id.slice(0, 7)}`;
    }
    async findChanges() {
        if (!this.head)
            return [];
        const tag = await this.tag();
        const format = "--format=%(if:equals=tag)%(objecttype)%(then)%(contents)%(end)";
        const signed = (tag && (await (0, git_1.askGit)(["for-each-ref", format, `refs/tags/${tag}`], this.folder))) ?? "";
        const message = signed.replace(/^-----BEGIN (\w+ SIGNATURE|SIGNED MESSAGE)-----$[^]*/m, "");
        const items = message.split(/\n\s*\n|\n(?=\s*[-*] )/).map((item) => item.replace(/^\s*[-*] /, "").trim());
        const telling = items.filter((item) => item && !/^((release|version) )?\S*\d\S*$/i.test(item));
        if (telling.length)
            return telling;
        const previous = await (0, tags_1.nearestTag)(this.folder, tag ? "HEAD^" : "HEAD");
        const subjects = await (0, git_1.askGit)([
            "log",
            "--no-merges",
            `--max-count=${MOST_COMMITS}`,
            "--format=%s",
            previous ? `refs/tags/${previous}..HEAD` : "HEAD",
        ], this.folder);
        return subjects?.split("\n").filter(Boolean) ?? [];
    }
    changes() {
        return (this.changeList ??= this.findChanges());
    }
}
exports.Project = Project;


/***/ }),

/***/ 72:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Section = void 0;
exports.yamlValueOf = yamlValueOf;
const smol_toml_1 = __nccwpck_require__(6874);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const suggest_1 = (__nccwpck_require__(3657)["base/suggest"])();
const yaml_1 = (__nccwpck_require__(3657)["options/yaml"])();
function yamlValueOf(value, depth = 0) {
    (0, yaml_1.checkDepth)(depth);
    if (Array.isArray(value))
        return value.map((item) => yamlValueOf(item, depth + 1));
    if (value instanceof Date)
        return value.toISOString();
    if (typeof value === "string")
        return (0, yaml_1.refuseNul)(value);
    if (typeof value === "number" || typeof value === "boolean" || typeof value === "bigint")
        return String(value);
    if (!value)
        return undefined;
    return new Map(Object.entries(value).map(([key, item]) => [(0, yaml_1.refuseNul)(key), yamlValueOf(item, depth + 1)]));
}
function parseToml(text) {
    try {
        return yamlValueOf((0, smol_toml_1.parse)(text, { integersAsBigInt: "asNeeded" }));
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
        if (tree && !(tree instanceof Map))
            throw new errors_1.UserError(`${place.slice(0, -1) || "it"} must contain keys with values.`);
        this.entries = tree instanceof Map ? tree : new Map();
    }
    static read(path, folder) {
        const text = folder.readText(path, limits_1.LIMITS.configFile);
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
            throw new errors_1.UserError(`${this.place}${key}: ${(0, errors_1.quote)(value)} must be true or false.`);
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
        const items = this.at(key) === "" ? [] : [this.at(key) ?? []].flat();
        return items.map((item, at) => new Section(item, `${this.place}${key}[${at + 1}].`));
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

/***/ 9558:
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
    [/^_(final|release|stable|build)$/i, () => ""],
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
        throw new errors_1.UserError(`${(0, errors_1.quote)(tag)} contains no version.`, 'Use a tag like v1.2.3, or give "version".');
    return withRevision((0, version_1.checkVersion)(version), revision);
}


/***/ }),

/***/ 6326:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.nearestTag = nearestTag;
exports.highestTagAt = highestTagAt;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const git_1 = __nccwpck_require__(1235);
const tag_version_1 = __nccwpck_require__(9558);
const USUAL_TAGS = ["*[0-9].[0-9]*", "*v[0-9]*", "[0-9]*"];
const RARE_TAGS = ["*[0-9]_[0-9]*", "*20[0-9][0-9]-[01][0-9]-*", "[Rr][Ee][Ll]*[-._][0-9]*", "[rb][0-9][0-9]*"];
async function releaseGlobs(folder) {
    return (await (0, git_1.askGit)(["tag", "--list", ...USUAL_TAGS], folder)) ? USUAL_TAGS : RARE_TAGS;
}
async function nearestTag(folder, commit = "HEAD") {
    const matches = (await releaseGlobs(folder)).map((glob) => `--match=${glob}`);
    return (0, git_1.askGit)(["describe", "--tags", "--abbrev=0", ...matches, commit], folder);
}
async function highestTagAt(folder, commit) {
    if (!commit)
        return undefined;
    const globs = await releaseGlobs(folder);
    const tags = await (0, git_1.askGit)(["tag", "--points-at", `${commit}^{commit}`, "--list", ...globs], folder);
    return (0, text_1.words)(tags)
        .filter(tag_version_1.versionInTag)
        .sort((a, b) => (0, version_1.compareVersions)((0, tag_version_1.versionInTag)(b) ?? "", (0, tag_version_1.versionInTag)(a) ?? ""))[0];
}


/***/ }),

/***/ 4428:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Translation = void 0;
const node_fs_1 = __nccwpck_require__(3024);
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const file_system_1 = (__nccwpck_require__(3657)["distro/file-system"])();
const mapping_1 = (__nccwpck_require__(3657)["options/mapping"])();
const recipe_1 = (__nccwpck_require__(3657)["options/recipe"])();
function checked({ mode, owner, group }) {
    return {
        ...(mode !== undefined && { mode }),
        ...(owner && { owner: (0, mapping_1.checkAccount)(owner) }),
        ...(group && { group: (0, mapping_1.checkAccount)(group) }),
    };
}
class Translation {
    given = new Map();
    contents = (0, recipe_1.noContents)();
    warnings = [];
    add(option, ...values) {
        const kept = values.filter((value) => value !== undefined).filter((value) => value.trim());
        if (kept.length)
            this.given.set(option, [...(this.given.get(option) ?? []), ...kept]);
    }
    addText(option, text) {
        const path = (0, scratch_1.scratchPath)();
        (0, node_fs_1.writeFileSync)(path, text);
        this.add(option, path);
    }
    addFile(source, destination, access = {}) {
        this.contents.files.push({ source, destination: `/${(0, file_system_1.installedPath)(destination)}`, ...checked(access) });
    }
    addFolder(path, access = {}) {
        if ((0, file_system_1.installedPath)(path))
            this.contents.directories.push({ path, ...checked(access) });
    }
    addLink(path, target) {
        this.contents.symlinks.push({ path: (0, file_system_1.installedPath)(path), target, keepsTarget: true });
    }
    leaveOut(key, reason) {
        this.warnings.push(`${key} is ignored: ${reason}.`);
    }
}
exports.Translation = Translation;


/***/ }),

/***/ 7936:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.withBuildRoot = withBuildRoot;
const node_path_1 = __nccwpck_require__(6760);
const cache_1 = (__nccwpck_require__(3657)["base/cache"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const clean_root_1 = __nccwpck_require__(1443);
const kept_root_1 = __nccwpck_require__(6928);
const root_shell_1 = __nccwpck_require__(5352);
const TOOLS = "build-essential ca-certificates git";
async function installTools(root) {
    const { ok, output } = await root.run(`${(0, clean_root_1.quietApt)(`install ${TOOLS}`)}\nrm -f /var/cache/apt/archives/*.deb`);
    if (!ok)
        throw new errors_1.UserError(`The build tools cannot be installed in the clean root:\n${(0, process_1.lastLines)(output, 10)}`, 'Check the network and "mirror".');
}
async function withBuildRoot(kind, reporter, work) {
    const plain = await (0, kept_root_1.keptRoot)(kind, reporter);
    return (0, root_shell_1.withRootShell)(async (shell) => {
        const archive = (0, node_path_1.join)((0, cache_1.cacheFolder)("build-roots"), `${shell.isolation}-${(0, node_path_1.basename)(plain.archive)}`);
        const age = (0, kept_root_1.ageOf)(archive);
        if (age >= 0 && age <= (0, kept_root_1.ageOf)(plain.archive))
            return work(await (0, clean_root_1.unpack)(shell, { ...plain, archive }));
        const root = await (0, clean_root_1.unpack)(shell, plain);
        reporter.info("Installing the build tools in the clean root.");
        await installTools(root);
        await (0, kept_root_1.keep)(archive, (partial) => root.save(partial));
        return work(root);
    });
}


/***/ }),

/***/ 1443:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.CleanRoot = exports.quietApt = void 0;
exports.unpack = unpack;
exports.withCleanRoot = withCleanRoot;
const node_fs_1 = __nccwpck_require__(3024);
const node_os_1 = __nccwpck_require__(8161);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const emulator_1 = __nccwpck_require__(7628);
const isolation_1 = __nccwpck_require__(2727);
const kept_root_1 = __nccwpck_require__(6928);
const root_shell_1 = __nccwpck_require__(5352);
const ENVIRONMENT = "env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root LC_ALL=C.UTF-8 DEBIAN_FRONTEND=noninteractive";
const PROXIES = ["http_proxy", "https_proxy", "no_proxy"].map((name) => `\${${name}:+${name}="$${name}"}`).join(" ");
const NAMESPACES = "--mount --pid --fork --kill-child --ipc --uts";
const PREPARE = `mkdir work results
rm -f etc/resolv.conf
cat /etc/resolv.conf >etc/resolv.conf
[ -e etc/hosts ] || echo '127.0.0.1 localhost' "$(uname -n)" >etc/hosts
printf '#!/bin/sh\\nexit 101\\n' >usr/sbin/policy-rc.d
chmod 755 usr/sbin/policy-rc.d`;
const overlay = (folder) => `mkdir -p ${folder} ${folder}.changes ${folder}.work &&
mount -t overlay -o lowerdir=unpacked,upperdir=${folder}.changes,workdir=${folder}.work,userxattr,volatile overlay ${folder}`;
const quietApt = (words) => `apt="apt-get -qy --no-install-recommends -o Dpkg::Use-Pty=0"
$apt ${words} >/work/apt.log 2>&1 || { $apt update >/dev/null 2>&1; $apt ${words} >/work/apt.log 2>&1; } ||
  { cat /work/apt.log; exit 1; }`;
exports.quietApt = quietApt;
class CleanRoot {
    shell;
    folder;
    execution;
    isBooted = false;
    constructor(shell, folder, execution) {
        this.shell = shell;
        this.folder = folder;
        this.execution = execution;
    }
    get isolation() {
        return this.shell.isolation;
    }
    get canBoot() {
        return this.shell.canBoot;
    }
    get isEmulated() {
        return this.execution.isEmulated;
    }
    async alsoRun(execution) {
        await this.shell.emulate(execution);
    }
    entering(command, isOffline) {
        const { folder, isolation } = this;
        const personality = this.execution.personality.join(" ");
        if (this.isBooted)
            return `${personality} nsenter --target "$(cat ${folder}.pid)" --mount --pid --net --ipc --uts --root --wd ${command}`;
        if (isolation === "chroot")
            return `${personality} chroot ${folder} ${command}`;
        return `${personality} unshare ${NAMESPACES} ${isOffline ? "--net" : ""} sh -ec ${(0, text_1.shellWord)(isolation_1.ENTER)} ${folder} ${isolation} '' ${command}`;
    }
    async run(script, { isOffline = false, timeLimit, onLine } = {}) {
        const inside = this.entering(`${ENVIRONMENT} ${PROXIES} sh -ec ${(0, text_1.shellWord)(`cd /work\n${script}`)}`, isOffline);
        const limited = timeLimit ? `timeout --signal=KILL ${timeLimit} ${inside}` : inside;
        const command = `{ ${limited} </dev/null 2>&1; echo $? >status; } | cat; exit "$(cat status)"`;
        const lines = (0, process_1.lineCollector)(onLine);
        const ok = await this.shell.run(command, lines.add);
        return { ok, output: lines.finish() };
    }
    async ask(script) {
        return checked(await this.run(script));
    }
    async receive(script, input) {
        checked(await this.shell.collect(this.entering(`${ENVIRONMENT} sh -ec ${(0, text_1.shellWord)(script)}`, false), input));
    }
    async putFile(path, file) {
        await this.receive(writing(path), (0, root_shell_1.fileInput)(file));
    }
    async putText(path, text) {
        const bytes = Buffer.from(text);
        await this.receive(writing(path), { size: bytes.length, chunks: [bytes] });
    }
    async putArchive(place, file) {
        const script = `mkdir -p ${(0, text_1.shellWord)(place)}; tar --extract --no-same-owner --directory ${(0, text_1.shellWord)(place)}`;
        await this.receive(script, (0, root_shell_1.fileInput)(file));
    }
    async pack(tarWords, archive) {
        const file = (0, node_fs_1.openSync)(archive, "w");
        const ok = await this.shell.run(`tar --create ${tarWords} . 2>/dev/null`, (chunk) => (0, node_fs_1.writeFileSync)(file, chunk));
        (0, node_fs_1.closeSync)(file);
        checked({ ok, output: "Its files cannot be read." });
    }
    async save(archive) {
        await this.pack(`--numeric-owner --exclude=./work --exclude=./results --directory ${this.folder}`, archive);
    }
    async takeResults(destination) {
        const archive = (0, scratch_1.scratchPath)();
        await this.pack(`--directory ${this.folder}/results`, archive);
        await (0, process_1.run)("tar", ["--extract", "--no-same-owner", "--file", archive, "--directory", destination]);
        (0, scratch_1.discard)(archive);
    }
    async copy() {
        const folder = this.shell.newFolder();
        const copying = `if [ -d ${this.folder}.changes ]; then cp -a ${this.folder}.changes ${folder}.changes && ${overlay(folder)}
else cp -a ${this.folder} ${folder}; fi`;
        checked(await this.shell.collect(copying));
        return new CleanRoot(this.shell, folder, this.execution);
    }
    async boot() {
        const { folder, isolation } = this;
        await this.ask("rm -f /usr/sbin/policy-rc.d");
        const init = "env -i container=debship /lib/systemd/systemd --unit=multi-user.target";
        const { ok } = await this.shell.collect(`rm ${folder}.pid
mkdir "$group/${folder}"
(echo 0 >"$group/${folder}/cgroup.procs"
  exec ${this.execution.personality.join(" ")} unshare ${NAMESPACES} --net --cgroup sh -ec ${(0, text_1.shellWord)(isolation_1.ENTER)} ${folder} ${isolation} boot ${init}) </dev/null >/dev/null 2>&1 &
for _ in $(seq 300); do
  sleep 0.05
  process=/proc/$(cat ${folder}.pid)
  case $(readlink "$process/exe") in */systemd) [ ! -S "$process/root/run/systemd/private" ] || exit 0 ;; esac
done
exit 1`);
        this.isBooted = ok;
        if (!ok)
            return false;
        const { output } = await this.run("systemctl is-system-running --wait", { timeLimit: 60 });
        return /^(running|degraded)$/m.test(output);
    }
    async shutDown() {
        if (this.isBooted)
            await this.shell.collect(`kill -KILL "$(cat ${this.folder}.pid)"`);
        this.isBooted = false;
    }
}
exports.CleanRoot = CleanRoot;
const writing = (path) => `mkdir -p "$(dirname ${(0, text_1.shellWord)(path)})"; cat >${(0, text_1.shellWord)(path)}`;
function checked({ ok, output }) {
    if (!ok)
        throw new errors_1.UserError(`A step in the clean root failed:\n${(0, process_1.lastLines)(output, 10)}`);
    return output;
}
function fitsInMemory({ size }) {
    return size * 8 < Math.min((0, node_os_1.freemem)(), process.constrainedMemory() || Infinity);
}
async function unpack(shell, { archive, execution }) {
    const folder = shell.newFolder();
    const exclusion = shell.isolation === "chroot" ? "" : "--exclude='./dev/*'";
    const input = (0, root_shell_1.fileInput)(archive);
    const isInMemory = shell.isolation === "isolated" && fitsInMemory(input);
    const command = `set -e
mkdir unpacked
${isInMemory ? "mount -t tmpfs tmpfs unpacked 2>/dev/null || true" : ""}
(cd unpacked; tar --extract --numeric-owner ${exclusion}\n${PREPARE})
if [ "$isolation" != isolated ] || ! { ${overlay(folder)}; } 2>/dev/null; then
  rm -rf ${folder} ${folder}.*
  ${isInMemory ? "cp -a" : "mv"} unpacked ${folder}
fi`;
    const { ok, output } = await shell.collect(command, input);
    if (!ok)
        throw new kept_root_1.NoRoot(`The clean root cannot be unpacked:\n${(0, process_1.lastLines)(output, 5)}`, `Free some space in ${(0, node_os_1.tmpdir)()}.`);
    await shell.emulate(execution);
    const root = new CleanRoot(shell, folder, execution);
    const tried = execution.isEmulated ? await root.run(":") : undefined;
    if (tried?.ok === false)
        throw new kept_root_1.NoRoot(`The programs in the clean root do not run:\n${(0, process_1.lastLines)(tried.output, 5)}`, (0, emulator_1.adviceOnEmulator)(tried.output));
    return root;
}
async function withCleanRoot(kind, reporter, work) {
    const kept = await (0, kept_root_1.keptRoot)(kind, reporter);
    return (0, root_shell_1.withRootShell)(async (shell) => work(await unpack(shell, kept)));
}


/***/ }),

/***/ 7628:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.hasOwnEmulator = hasOwnEmulator;
exports.executionOf = executionOf;
exports.adviceOnEmulator = adviceOnEmulator;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const elf_1 = (__nccwpck_require__(3657)["distro/elf"])();
const host_1 = (__nccwpck_require__(3657)["distro/host"])();
const processors_1 = (__nccwpck_require__(3657)["distro/processors"])();
const BINFMT = "/proc/sys/fs/binfmt_misc";
function findQemu(architecture) {
    const name = `qemu-${(0, processors_1.processorOf)(architecture).qemu}`;
    const folders = (process.env.PATH ?? "").split(node_path_1.delimiter);
    const path = [`${name}-static`, name]
        .flatMap((file) => folders.map((folder) => (0, node_path_1.join)(folder, file)))
        .find((file) => (0, paths_1.isFile)(file) && (0, bytes_1.withSource)(file, elf_1.readElf)?.needed.length === 0);
    return path && (0, node_fs_1.realpathSync)(path);
}
function hasOwnEmulator(architecture) {
    const entry = (0, node_path_1.join)(BINFMT, `qemu-${(0, processors_1.processorOf)(architecture).qemu}`);
    return (0, node_fs_1.existsSync)(entry) && /^enabled\n[^]*^flags: \w*F/m.test((0, node_fs_1.readFileSync)(entry, "utf8"));
}
function binfmtLine(architecture, qemu) {
    const { bits, isBigEndian } = (0, processors_1.processorOf)(architecture);
    const machine = architectures_1.ARCHITECTURES.find(({ name }) => name === architecture)?.elf.number ?? 0;
    const half = (value) => (isBigEndian ? [value >> 8, value & 0xff] : [value & 0xff, value >> 8]);
    const filled = (length, byte) => Array(length).fill(byte);
    const escaped = (bytes) => bytes.map((byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("");
    const identity = [...Buffer.from("\x7fELF", "latin1"), bits / 32, isBigEndian ? 2 : 1, 1];
    const magic = [...identity, ...filled(9, 0), ...half(2), ...half(machine)];
    const mask = [...filled(identity.length, 0xff), ...filled(9, 0), ...half(0xfffe), ...half(0xffff)];
    return `:debship-${architecture}:M::${escaped(magic)}:${escaped(mask)}:${qemu}:OPF`;
}
const registering = (line) => `if mount -t binfmt_misc binfmt_misc ${BINFMT} 2>/dev/null; then printf %s ${(0, text_1.shellWord)(line)} >${BINFMT}/register; fi`;
async function qemuPackage() {
    return (await (0, host_1.isOffered)("qemu-user-static")) === false ? "qemu-user" : "qemu-user-static";
}
async function executionOf(architecture, reporter) {
    if (await (0, processors_1.runsNatively)(architecture))
        return { isEmulated: false, personality: architecture === (0, architectures_1.hostArchitecture)() ? [] : ["setarch", "linux32"] };
    if (!findQemu(architecture) && !hasOwnEmulator(architecture))
        await (0, host_1.needPackage)(await qemuPackage(), false, reporter);
    const qemu = findQemu(architecture);
    return { isEmulated: true, personality: [], registration: qemu && registering(binfmtLine(architecture, qemu)) };
}
function adviceOnEmulator(output) {
    if (!/Exec format error/i.test(output))
        return undefined;
    return `Programs of another architecture need qemu, and qemu must be registered with the kernel. debship can register it only on Linux 6.7 or later, with user namespaces. To install and register it, run: sudo apt-get install qemu-user-static binfmt-support`;
}


/***/ }),

/***/ 2927:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.exportLibraries = void 0;
const exportLibraries = (architecture) => `
mkdir /results/libraries
find . -type f \\( -perm -u+x -o -name '*.so*' -o -name '*.node' \\) -exec readelf -d {} + 2>/dev/null |
  sed -n 's|.*(NEEDED).*\\[\\(.*\\)\\]|*/\\1|p' | sort -u | xargs -r -d '\\n' dpkg-query --search 2>/dev/null |
  while read -r owner path; do
    owner=\${owner%:}
    tree=/results/libraries/\${owner%:*}
    [ -f "$path" ] || continue
    # A root for a cross build has libraries of the same name for two architectures.
    [ "$(dpkg-query --show --showformat='\${Architecture}' "$owner")" = ${architecture} ] || continue
    mkdir -p "$tree/DEBIAN" "$tree/usr/lib"
    cp -L "$path" "$tree/usr/lib/"
    dpkg-query --show --showformat='\${Provides}' "$owner" >"$tree/provides"
    for file in shlibs symbols; do
      dpkg-query --control-show "$owner" $file >"$tree/DEBIAN/$file" 2>/dev/null || rm "$tree/DEBIAN/$file"
    done
  done
`;
exports.exportLibraries = exportLibraries;


/***/ }),

/***/ 5467:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.guarded = guarded;
const node_os_1 = __nccwpck_require__(8161);
const host_1 = (__nccwpck_require__(3657)["distro/host"])();
const GUARD = `
trap : INT TERM HUP
folder=$(mktemp -d -p "$1") && chmod 755 "$folder" && shift || exit
walls="unshare --mount --pid --fork --kill-child --mount-proc"
$walls true 2>/dev/null || walls=
exec 3<&0
TMPDIR=$folder setsid $walls "$@" <&3 3<&- 2>&1 &
job=$!
exec </dev/null >/dev/null 2>&1 3<&-
(
  trap '' TERM HUP
  while kill -0 $job; do kill -0 "$0" || kill -KILL -$job; sleep 0.5; done
) &
wait $job
status=$?
while kill -0 $job; do wait $job; done
if ! rm -rf --one-file-system "$folder"; then
  chmod 755 "$folder"/*
  mmdebstrap --unshare-helper rm -rf --one-file-system "$folder"
  rm -rf --one-file-system "$folder"
fi
find /sys/fs/cgroup -depth -type d -path "*/debship-\${folder##*/}*" -exec rmdir {} +
exit $status
`;
async function guarded(command) {
    const prefix = (await (0, host_1.rootPrefix)()) ?? [];
    const [tool = "", ...args] = [...prefix, "sh", "-c", GUARD, String(process.pid), (0, node_os_1.tmpdir)(), ...command];
    return { tool, args };
}


/***/ }),

/***/ 2727:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.ENTER = exports.USE_PRIVATE_FOLDER = exports.ISOLATE = void 0;
const FIRST_ID = 2 ** 30;
exports.ISOLATE = `
mkdir -m 700 "$TMPDIR/private" && mkdir -m 777 "$TMPDIR/private/roots" && cd "$TMPDIR/private/roots" || exit
walls="unshare --mount --pid --fork --kill-child --mount-proc"
[ "$(id -u)" = 0 ] || exec mmdebstrap --unshare-helper $walls sh -c "$0" isolated
$walls true 2>/dev/null || exec sh -c "$0" chroot

# A user namespace gets its ids from outside, so one process makes it and another enters it.
unshare --user sleep 60 2>/dev/null &
holder=$!
while [ "$(readlink /proc/$holder/ns/user)" = "$(readlink /proc/self/ns/user)" ]; do sleep 0.01; done
map() { echo "0 ${FIRST_ID} ${FIRST_ID}" >/proc/$holder/$1; }
{ map uid_map && map gid_map && nsenter --user --target $holder $walls true; } 2>/dev/null ||
  exec $walls sh -c "$0" namespaces

# systemd needs a control group that it may write to.
top=$(findmnt --noheadings --types cgroup2 --output TARGET | head -n 1)
group=$top$(sed -n 's/^0:://p' /proc/self/cgroup)/debship-\${TMPDIR##*/}
{ [ -n "$top" ] && mkdir "$group" && chown -R ${FIRST_ID}:${FIRST_ID} "$group" && echo 0 >"$group/cgroup.procs"; } 2>/dev/null ||
  group=
exec nsenter --user --target $holder $walls sh -c "$0" isolated "$group"
`;
exports.USE_PRIVATE_FOLDER = `[ "$0" = chroot ] || { mount --no-canonicalize --bind . /tmp && cd /tmp && export TMPDIR=/tmp; } || exit`;
const SWITCH_ROOT = `
require "syscall.ph";
my $here = ".";
syscall(&SYS_pivot_root, $here, $here) == 0 or die "pivot_root: $!";
syscall(&SYS_umount2, $here, 2) == 0 or die "umount: $!";
chdir "/";
$SIG{INT} = $SIG{QUIT} = "DEFAULT";
exec @ARGV or die "exec: $!";
`;
exports.ENTER = `
read -r pid rest </proc/self/stat
echo "$pid" >"$0.pid"
mount --bind "$0" "$0"
cd "$0"
mount -t tmpfs -o mode=755 tmpfs dev
for device in full null random tty urandom zero; do
  : >dev/$device
  mount --bind /dev/$device dev/$device
done
mkdir -m 1777 dev/pts dev/shm
mount -t devpts -o newinstance,ptmxmode=666 devpts dev/pts
ln -s pts/ptmx dev/ptmx
ln -s /proc/self/fd dev/fd
ln -s fd/0 dev/stdin
ln -s fd/1 dev/stdout
ln -s fd/2 dev/stderr
if [ "$1" = isolated ]; then
  mount -t proc proc proc
  mount -t sysfs -o ro sysfs sys 2>/dev/null || mount --rbind /sys sys
else
  # Read-only, so that no sysctl reaches this machine.
  mount -t proc -o ro proc proc
  mount -t sysfs -o ro sysfs sys
fi
[ "$2" != boot ] || mount -t cgroup2 cgroup2 sys/fs/cgroup
shift 2
exec perl -e '${SWITCH_ROOT}' "$@"
`;


/***/ }),

/***/ 6928:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.ageOf = exports.NoRoot = void 0;
exports.keep = keep;
exports.keptRoot = keptRoot;
const node_crypto_1 = __nccwpck_require__(7598);
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const cache_1 = (__nccwpck_require__(3657)["base/cache"])();
const duration_1 = (__nccwpck_require__(3657)["base/duration"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const stats_1 = (__nccwpck_require__(3657)["base/stats"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const mirrors_1 = (__nccwpck_require__(3657)["distro/indexes/mirrors"])();
const sources_1 = (__nccwpck_require__(3657)["distro/indexes/sources"])();
const ports_1 = (__nccwpck_require__(3657)["distro/ports"])();
const emulator_1 = __nccwpck_require__(7628);
const guarded_1 = __nccwpck_require__(5467);
const isolation_1 = __nccwpck_require__(2727);
class NoRoot extends errors_1.UserError {
}
exports.NoRoot = NoRoot;
const USED_FOR = duration_1.DAY;
const DELETED_AFTER = 14 * duration_1.DAY;
const ageOf = (path) => (Date.now() - ((0, stats_1.statsIfAny)(path)?.mtimeMs ?? -Infinity)) / 1000;
exports.ageOf = ageOf;
function deleteUnused(folder) {
    for (const path of (0, node_fs_1.readdirSync)(folder).map((name) => (0, node_path_1.join)(folder, name))) {
        if ((0, exports.ageOf)(path) > (path.endsWith(".part") ? USED_FOR : DELETED_AFTER))
            (0, node_fs_1.rmSync)(path, { force: true });
    }
}
async function keep(path, fill) {
    deleteUnused((0, node_path_1.dirname)(path));
    const partial = `${path}.${(0, node_crypto_1.randomUUID)()}.part`;
    (0, node_fs_1.writeFileSync)(partial, "");
    (0, scratch_1.removeAtExit)(partial);
    await fill(partial);
    (0, node_fs_1.renameSync)(partial, path);
}
const copyingList = (list) => `--customize-hook=mkdir -p "$1"${(0, text_1.shellWord)((0, node_path_1.dirname)(list))} && sed s/^https:/http:/ ${(0, text_1.shellWord)(list)} >"$1"${(0, text_1.shellWord)(list)}`;
function filling(file, mmdebstrap, { personality, registration }) {
    const command = `${[...personality, ...mmdebstrap].map(text_1.shellWord).join(" ")} >&4`;
    const start = registration
        ? ["sh", "-c", isolation_1.ISOLATE, `${isolation_1.USE_PRIVATE_FOLDER}\n[ "$0" != isolated ] || ${registration}\n${command}`]
        : ["sh", "-c", command];
    return ["sh", "-c", 'exec "$@" 4>"$0"', file, ...start];
}
function adviceOnMaking({ distro }, output) {
    if (distro.hasEnded)
        return `${(0, distros_1.distroTitle)(distro)} is no longer supported. Use ${distros_1.OLDEST_SUPPORTED.debian}, or name an archive that still has it in "mirror", as ${distro.codename}=ADDRESS.`;
    if (output.includes("unable to pick chroot mode"))
        return 'Making a clean root needs root, sudo without a password, or user namespaces. For user namespaces, install "uidmap" and check that your account is in /etc/subuid.';
    return ((0, emulator_1.adviceOnEmulator)(output) ??
        'Check the network and "mirror". Making a clean root also needs root, sudo without a password, or user namespaces.');
}
async function make(kind, path, execution, reporter) {
    const { distro, architecture } = kind;
    const mmdebstrap = [
        "mmdebstrap",
        "--variant=apt",
        "--format=tar",
        "--verbose",
        "--skip=cleanup/apt",
        "--dpkgopt=force-unsafe-io",
        '--aptopt=Acquire::Languages "none"; Dir::Cache::pkgcache "";',
        ...(0, mirrors_1.listsAmong)(await (0, mirrors_1.mirrorsOf)(kind)).map(copyingList),
        `--customize-hook=echo man-db man-db/auto-update boolean false | chroot "$1" debconf-set-selections`,
        '--customize-hook=chroot "$1" env -u APT_CONFIG apt-cache gencaches',
        ...(await (0, sources_1.mmdebstrapArguments)(kind, "-", reporter)),
    ];
    const { tool, args } = await (0, guarded_1.guarded)(filling(path, mmdebstrap, execution));
    const how = execution.isEmulated ? ", under an emulator" : "";
    reporter.info(`Making a clean root of ${(0, distros_1.distroTitle)(distro)} for ${architecture}${how}.`);
    const { ok, stdout, stderr } = await (0, process_1.attempt)(tool, args, {
        cwd: (0, scratch_1.scratchFolder)(),
        env: { SOURCE_DATE_EPOCH: undefined },
    });
    const output = stdout + stderr;
    if (!ok)
        throw new errors_1.UserError(`A clean root of ${(0, distros_1.distroTitle)(distro)} cannot be made:\n${(0, process_1.lastLines)(output, 10)}`, adviceOnMaking(kind, output));
}
async function keptRoot(kind, reporter) {
    const { distro, architecture } = kind;
    const folder = (0, cache_1.cacheFolder)("roots");
    const mirrors = (0, bytes_1.sha256)((await (0, mirrors_1.mirrorsOf)(kind)).join("\n")).slice(0, 12);
    const archive = (0, node_path_1.join)(folder, `${distro.codename}-${architecture}-${mirrors}.tar`);
    try {
        if (!(0, mirrors_1.chosenMirror)(kind))
            (0, ports_1.needArchitecture)(distro, architecture);
        const execution = await (0, emulator_1.executionOf)(architecture, reporter);
        if (Math.abs((0, exports.ageOf)(archive)) >= USED_FOR)
            await keep(archive, (partial) => make(kind, partial, execution, reporter));
        return { archive, execution };
    }
    catch (error) {
        throw error instanceof errors_1.UserError ? new NoRoot(error.message) : error;
    }
}


/***/ }),

/***/ 5352:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.RootShell = void 0;
exports.fileInput = fileInput;
exports.withRootShell = withRootShell;
const node_child_process_1 = __nccwpck_require__(1421);
const node_crypto_1 = __nccwpck_require__(7598);
const node_events_1 = __nccwpck_require__(8474);
const node_fs_1 = __nccwpck_require__(3024);
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const guarded_1 = __nccwpck_require__(5467);
const isolation_1 = __nccwpck_require__(2727);
const kept_root_1 = __nccwpck_require__(6928);
const SERVE = `
isolation=$0
group=$1
export TMPDIR=/tmp
${isolation_1.USE_PRIVATE_FOLDER}
read -r mark
while read -r length; do
  command=$(head -c "$length")
  (eval "$command") 2>&1
  printf '\\0%s %s\\n' "$mark" $?
done
umount --lazy root* unpacked 2>/dev/null
rm -rf ./*
`;
const PASSED_ON = ["http_proxy", "https_proxy", "no_proxy"];
function fileInput(path) {
    const file = (0, node_fs_1.openSync)(path, "r");
    return { size: (0, node_fs_1.fstatSync)(file).size, chunks: (0, node_fs_1.createReadStream)("", { fd: file, highWaterMark: limits_1.MiB }) };
}
class RootShell {
    child;
    isolation = "chroot";
    canBoot = false;
    mark = (0, node_crypto_1.randomUUID)();
    output;
    ended;
    roots = 0;
    constructor(child) {
        this.child = child;
        this.output = child.stdout[Symbol.asyncIterator]();
        this.ended = (0, node_events_1.once)(child, "exit").catch(() => undefined);
        child.stdin.on("error", () => undefined);
        child.stderr.resume();
        child.stdin.write(`${this.mark}\n`);
    }
    static async start() {
        const { tool, args } = await (0, guarded_1.guarded)(["sh", "-c", isolation_1.ISOLATE, SERVE]);
        const env = Object.fromEntries(PASSED_ON.map((name) => [name, process.env[name]]));
        const PATH = `${process.env.PATH ?? ""}:/usr/sbin:/sbin`;
        const shell = new RootShell((0, node_child_process_1.spawn)(tool, args, { env: { ...env, PATH, LC_ALL: "C" } }));
        const { output } = await shell.collect('echo; echo "$isolation $group"');
        const [isolation, group] = (0, process_1.lastLines)(output, 1).split(" ");
        shell.isolation = isolation;
        shell.canBoot = Boolean(group);
        return shell;
    }
    async emulate({ registration }) {
        if (registration && this.isolation === "isolated")
            await this.collect(registration);
    }
    newFolder() {
        return `root${++this.roots}`;
    }
    async send(chunk) {
        await new Promise((resolve) => this.child.stdin.write(chunk, resolve));
    }
    async feed(command, input) {
        const whole = input
            ? `head -c ${input.size} | { (${command}); status=$?; cat >/dev/null; exit $status; }`
            : command;
        await this.send(`${Buffer.byteLength(whole)}\n${whole}`);
        for await (const chunk of input?.chunks ?? [])
            await this.send(chunk);
    }
    async receive(onOutput) {
        const ending = new RegExp(`\0${this.mark} (\\d+)\n$`);
        const longestEnding = this.mark.length + 6;
        let held = Buffer.alloc(0);
        let last = "";
        for (let next = await this.output.next(); !next.done; next = await this.output.next()) {
            const bytes = Buffer.concat([held, next.value]);
            const zero = bytes.lastIndexOf(0);
            const cut = zero >= 0 && bytes.length - zero <= longestEnding ? zero : bytes.length;
            held = bytes.subarray(cut);
            onOutput(bytes.subarray(0, cut));
            const status = ending.exec(held.toString("latin1"))?.[1];
            if (status)
                return status === "0";
            last = (last + bytes.toString("utf8", Math.max(0, bytes.length - 1000))).slice(-1000);
        }
        throw new kept_root_1.NoRoot(`A clean root cannot be entered:\n${(0, process_1.lastLines)(last, 5)}`, "debship needs root, sudo without a password, or user namespaces for this.");
    }
    async run(command, onOutput, input) {
        const [ok] = await Promise.all([this.receive(onOutput), this.feed(command, input)]);
        return ok;
    }
    async collect(command, input) {
        const chunks = [];
        const ok = await this.run(command, (chunk) => chunks.push(chunk), input);
        return { ok, output: Buffer.concat(chunks).toString() };
    }
    async close() {
        this.child.stdin.end();
        await this.ended;
        this.child.stdout.destroy();
    }
}
exports.RootShell = RootShell;
async function withRootShell(work) {
    const shell = await RootShell.start();
    try {
        return await work(shell);
    }
    finally {
        await shell.close();
    }
}


/***/ }),

/***/ 3313:
/***/ ((module) => {

module.exports = Pend;

function Pend() {
  this.pending = 0;
  this.max = Infinity;
  this.listeners = [];
  this.waiting = [];
  this.error = null;
}

Pend.prototype.go = function(fn) {
  if (this.pending < this.max) {
    pendGo(this, fn);
  } else {
    this.waiting.push(fn);
  }
};

Pend.prototype.wait = function(cb) {
  if (this.pending === 0) {
    cb(this.error);
  } else {
    this.listeners.push(cb);
  }
};

Pend.prototype.hold = function() {
  return pendHold(this);
};

function pendHold(self) {
  self.pending += 1;
  var called = false;
  return onCb;
  function onCb(err) {
    if (called) throw new Error("callback called twice");
    called = true;
    self.error = self.error || err;
    self.pending -= 1;
    if (self.waiting.length > 0 && self.pending < self.max) {
      pendGo(self, self.waiting.shift());
    } else if (self.pending === 0) {
      var listeners = self.listeners;
      self.listeners = [];
      listeners.forEach(cbListener);
    }
  }
  function cbListener(listener) {
    listener(self.error);
  }
}

function pendGo(self, fn) {
  fn(pendHold(self));
}


/***/ }),

/***/ 9379:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const ANY = Symbol('SemVer ANY')
// hoisted class for cyclic dependency
class Comparator {
  static get ANY () {
    return ANY
  }

  constructor (comp, options) {
    options = parseOptions(options)

    if (comp instanceof Comparator) {
      if (comp.loose === !!options.loose) {
        return comp
      } else {
        comp = comp.value
      }
    }

    comp = comp.trim().split(/\s+/).join(' ')
    debug('comparator', comp, options)
    this.options = options
    this.loose = !!options.loose
    this.parse(comp)

    if (this.semver === ANY) {
      this.value = ''
    } else {
      this.value = this.operator + this.semver.version
    }

    debug('comp', this)
  }

  parse (comp) {
    const r = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR]
    const m = comp.match(r)

    if (!m) {
      throw new TypeError(`Invalid comparator: ${comp}`)
    }

    this.operator = m[1] !== undefined ? m[1] : ''
    if (this.operator === '=') {
      this.operator = ''
    }

    // if it literally is just '>' or '' then allow anything.
    if (!m[2]) {
      this.semver = ANY
    } else {
      this.semver = new SemVer(m[2], this.options.loose)
    }
  }

  toString () {
    return this.value
  }

  test (version) {
    debug('Comparator.test', version, this.options.loose)

    if (this.semver === ANY || version === ANY) {
      return true
    }

    if (typeof version === 'string') {
      try {
        version = new SemVer(version, this.options)
      } catch (er) {
        return false
      }
    }

    return cmp(version, this.operator, this.semver, this.options)
  }

  intersects (comp, options) {
    if (!(comp instanceof Comparator)) {
      throw new TypeError('a Comparator is required')
    }

    if (this.operator === '') {
      if (this.value === '') {
        return true
      }
      return new Range(comp.value, options).test(this.value)
    } else if (comp.operator === '') {
      if (comp.value === '') {
        return true
      }
      return new Range(this.value, options).test(comp.semver)
    }

    options = parseOptions(options)

    // Special cases where nothing can possibly be lower
    if (options.includePrerelease &&
      (this.value === '<0.0.0-0' || comp.value === '<0.0.0-0')) {
      return false
    }
    if (!options.includePrerelease &&
      (this.value.startsWith('<0.0.0') || comp.value.startsWith('<0.0.0'))) {
      return false
    }

    // Same direction increasing (> or >=)
    if (this.operator.startsWith('>') && comp.operator.startsWith('>')) {
      return true
    }
    // Same direction decreasing (< or <=)
    if (this.operator.startsWith('<') && comp.operator.startsWith('<')) {
      return true
    }
    // same SemVer and both sides are inclusive (<= or >=)
    if (
      (this.semver.version === comp.semver.version) &&
      this.operator.includes('=') && comp.operator.includes('=')) {
      return true
    }
    // opposite directions less than
    if (cmp(this.semver, '<', comp.semver, options) &&
      this.operator.startsWith('>') && comp.operator.startsWith('<')) {
      return true
    }
    // opposite directions greater than
    if (cmp(this.semver, '>', comp.semver, options) &&
      this.operator.startsWith('<') && comp.operator.startsWith('>')) {
      return true
    }
    return false
  }
}

module.exports = Comparator

const parseOptions = __nccwpck_require__(356)
const { safeRe: re, t } = __nccwpck_require__(5471)
const cmp = __nccwpck_require__(8646)
const debug = __nccwpck_require__(1159)
const SemVer = __nccwpck_require__(7163)
const Range = __nccwpck_require__(6782)


/***/ }),

/***/ 6782:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const SPACE_CHARACTERS = /\s+/g

// hoisted class for cyclic dependency
class Range {
  constructor (range, options) {
    options = parseOptions(options)

    if (range instanceof Range) {
      if (
        range.loose === !!options.loose &&
        range.includePrerelease === !!options.includePrerelease
      ) {
        return range
      } else {
        return new Range(range.raw, options)
      }
    }

    if (range instanceof Comparator) {
      // just put it in the set and return
      this.raw = range.value
      this.set = [[range]]
      this.formatted = undefined
      return this
    }

    this.options = options
    this.loose = !!options.loose
    this.includePrerelease = !!options.includePrerelease

    // First reduce all whitespace as much as possible so we do not have to rely
    // on potentially slow regexes like \s*. This is then stored and used for
    // future error messages as well.
    this.raw = range.trim().replace(SPACE_CHARACTERS, ' ')

    // First, split on ||
    this.set = this.raw
      .split('||')
      // map the range to a 2d array of comparators
      .map(r => this.parseRange(r.trim()))
      // throw out any comparator lists that are empty
      // this generally means that it was not a valid range, which is allowed
      // in loose mode, but will still throw if the WHOLE range is invalid.
      .filter(c => c.length)

    if (!this.set.length) {
      throw new TypeError(`Invalid SemVer Range: ${this.raw}`)
    }

    // if we have any that are not the null set, throw out null sets.
    if (this.set.length > 1) {
      // keep the first one, in case they're all null sets
      const first = this.set[0]
      this.set = this.set.filter(c => !isNullSet(c[0]))
      if (this.set.length === 0) {
        this.set = [first]
      } else if (this.set.length > 1) {
        // if we have any that are *, then the range is just *
        for (const c of this.set) {
          if (c.length === 1 && isAny(c[0])) {
            this.set = [c]
            break
          }
        }
      }
    }

    this.formatted = undefined
  }

  get range () {
    if (this.formatted === undefined) {
      this.formatted = ''
      for (let i = 0; i < this.set.length; i++) {
        if (i > 0) {
          this.formatted += '||'
        }
        const comps = this.set[i]
        for (let k = 0; k < comps.length; k++) {
          if (k > 0) {
            this.formatted += ' '
          }
          this.formatted += comps[k].toString().trim()
        }
      }
    }
    return this.formatted
  }

  format () {
    return this.range
  }

  toString () {
    return this.range
  }

  parseRange (range) {
    // strip build metadata so it can't bleed into the version
    range = range.replace(BUILDSTRIPRE, '')

    // memoize range parsing for performance.
    // this is a very hot path, and fully deterministic.
    const memoOpts =
      (this.options.includePrerelease && FLAG_INCLUDE_PRERELEASE) |
      (this.options.loose && FLAG_LOOSE)
    const memoKey = memoOpts + ':' + range
    const cached = cache.get(memoKey)
    if (cached) {
      return cached
    }

    const loose = this.options.loose
    // `1.2.3 - 1.2.4` => `>=1.2.3 <=1.2.4`
    const hr = loose ? re[t.HYPHENRANGELOOSE] : re[t.HYPHENRANGE]
    range = range.replace(hr, hyphenReplace(this.options.includePrerelease))
    debug('hyphen replace', range)

    // `> 1.2.3 < 1.2.5` => `>1.2.3 <1.2.5`
    range = trimComparatorWhitespace(range)
    debug('comparator trim', range)

    // `~ 1.2.3` => `~1.2.3`
    range = range.replace(re[t.TILDETRIM], tildeTrimReplace)
    debug('tilde trim', range)

    // `^ 1.2.3` => `^1.2.3`
    range = range.replace(re[t.CARETTRIM], caretTrimReplace)
    debug('caret trim', range)

    // At this point, the range is completely trimmed and
    // ready to be split into comparators.

    let rangeList = range
      .split(' ')
      .map(comp => parseComparator(comp, this.options))
      .join(' ')
      .split(/\s+/)
      // >=0.0.0 is equivalent to *
      .map(comp => replaceGTE0(comp, this.options))

    if (loose) {
      // in loose mode, throw out any that are not valid comparators
      rangeList = rangeList.filter(comp => {
        debug('loose invalid filter', comp, this.options)
        return !!comp.match(re[t.COMPARATORLOOSE])
      })
    }
    debug('range list', rangeList)

    // if any comparators are the null set, then replace with JUST null set
    // if more than one comparator, remove any * comparators
    // also, don't include the same comparator more than once
    const rangeMap = new Map()
    const comparators = rangeList.map(comp => new Comparator(comp, this.options))
    for (const comp of comparators) {
      if (isNullSet(comp)) {
        return [comp]
      }
      rangeMap.set(comp.value, comp)
    }
    if (rangeMap.size > 1 && rangeMap.has('')) {
      rangeMap.delete('')
    }

    const result = [...rangeMap.values()]
    cache.set(memoKey, result)
    return result
  }

  intersects (range, options) {
    if (!(range instanceof Range)) {
      throw new TypeError('a Range is required')
    }

    return this.set.some((thisComparators) => {
      return (
        isSatisfiable(thisComparators, options) &&
        range.set.some((rangeComparators) => {
          return (
            isSatisfiable(rangeComparators, options) &&
            thisComparators.every((thisComparator) => {
              return rangeComparators.every((rangeComparator) => {
                return thisComparator.intersects(rangeComparator, options)
              })
            })
          )
        })
      )
    })
  }

  // if ANY of the sets match ALL of its comparators, then pass
  test (version) {
    if (!version) {
      return false
    }

    if (typeof version === 'string') {
      try {
        version = new SemVer(version, this.options)
      } catch (er) {
        return false
      }
    }

    for (let i = 0; i < this.set.length; i++) {
      if (testSet(this.set[i], version, this.options)) {
        return true
      }
    }
    return false
  }
}

module.exports = Range

const LRU = __nccwpck_require__(1383)
const cache = new LRU()

const parseOptions = __nccwpck_require__(356)
const Comparator = __nccwpck_require__(9379)
const debug = __nccwpck_require__(1159)
const SemVer = __nccwpck_require__(7163)
const trimComparatorWhitespace = __nccwpck_require__(9737)
const {
  safeRe: re,
  src,
  t,
  tildeTrimReplace,
  caretTrimReplace,
} = __nccwpck_require__(5471)
const { FLAG_INCLUDE_PRERELEASE, FLAG_LOOSE } = __nccwpck_require__(5101)

// unbounded global build-metadata stripper used by parseRange
const BUILDSTRIPRE = new RegExp(src[t.BUILD], 'g')

const isNullSet = c => c.value === '<0.0.0-0'
const isAny = c => c.value === ''

// take a set of comparators and determine whether there
// exists a version which can satisfy it
const isSatisfiable = (comparators, options) => {
  let result = true
  const remainingComparators = comparators.slice()
  let testComparator = remainingComparators.pop()

  while (result && remainingComparators.length) {
    result = remainingComparators.every((otherComparator) => {
      return testComparator.intersects(otherComparator, options)
    })

    testComparator = remainingComparators.pop()
  }

  return result
}

// comprised of xranges, tildes, stars, and gtlt's at this point.
// already replaced the hyphen ranges
// turn into a set of JUST comparators.
const parseComparator = (comp, options) => {
  comp = comp.replace(re[t.BUILD], '')
  debug('comp', comp, options)
  comp = replaceCarets(comp, options)
  debug('caret', comp)
  comp = replaceTildes(comp, options)
  debug('tildes', comp)
  comp = replaceXRanges(comp, options)
  debug('xrange', comp)
  comp = replaceStars(comp, options)
  debug('stars', comp)
  return comp
}

const isX = id => !id || id.toLowerCase() === 'x' || id === '*'

const invalidXRangeOrder = (M, m, p) => (
  (isX(M) && !isX(m)) ||
  (isX(m) && p && !isX(p))
)

// ~, ~> --> * (any, kinda silly)
// ~2, ~2.x, ~2.x.x, ~>2, ~>2.x ~>2.x.x --> >=2.0.0 <3.0.0-0
// ~2.0, ~2.0.x, ~>2.0, ~>2.0.x --> >=2.0.0 <2.1.0-0
// ~1.2, ~1.2.x, ~>1.2, ~>1.2.x --> >=1.2.0 <1.3.0-0
// ~1.2.3, ~>1.2.3 --> >=1.2.3 <1.3.0-0
// ~1.2.0, ~>1.2.0 --> >=1.2.0 <1.3.0-0
// ~0.0.1 --> >=0.0.1 <0.1.0-0
const replaceTildes = (comp, options) => {
  return comp
    .trim()
    .split(/\s+/)
    .map((c) => replaceTilde(c, options))
    .join(' ')
}

const replaceTilde = (comp, options) => {
  const r = options.loose ? re[t.TILDELOOSE] : re[t.TILDE]
  // if we're including prereleases in the match, then the lower bound is
  // -0, the lowest possible prerelease value, just like x-ranges and carets.
  // this keeps `~1.2` equivalent to the `1.2.x` x-range it's documented as.
  const z = options.includePrerelease ? '-0' : ''
  return comp.replace(r, (_, M, m, p, pr) => {
    debug('tilde', comp, _, M, m, p, pr)
    let ret

    if (isX(M)) {
      ret = ''
    } else if (isX(m)) {
      ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`
    } else if (isX(p)) {
      // ~1.2 == >=1.2.0 <1.3.0-0
      ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`
    } else if (pr) {
      debug('replaceTilde pr', pr)
      ret = `>=${M}.${m}.${p}-${pr
      } <${M}.${+m + 1}.0-0`
    } else {
      // ~1.2.3 == >=1.2.3 <1.3.0-0
      ret = `>=${M}.${m}.${p
      } <${M}.${+m + 1}.0-0`
    }

    debug('tilde return', ret)
    return ret
  })
}

// ^ --> * (any, kinda silly)
// ^2, ^2.x, ^2.x.x --> >=2.0.0 <3.0.0-0
// ^2.0, ^2.0.x --> >=2.0.0 <3.0.0-0
// ^1.2, ^1.2.x --> >=1.2.0 <2.0.0-0
// ^1.2.3 --> >=1.2.3 <2.0.0-0
// ^1.2.0 --> >=1.2.0 <2.0.0-0
// ^0.0.1 --> >=0.0.1 <0.0.2-0
// ^0.1.0 --> >=0.1.0 <0.2.0-0
const replaceCarets = (comp, options) => {
  return comp
    .trim()
    .split(/\s+/)
    .map((c) => replaceCaret(c, options))
    .join(' ')
}

const replaceCaret = (comp, options) => {
  debug('caret', comp, options)
  const r = options.loose ? re[t.CARETLOOSE] : re[t.CARET]
  const z = options.includePrerelease ? '-0' : ''
  return comp.replace(r, (_, M, m, p, pr) => {
    debug('caret', comp, _, M, m, p, pr)
    let ret

    if (isX(M)) {
      ret = ''
    } else if (isX(m)) {
      ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`
    } else if (isX(p)) {
      if (M === '0') {
        ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`
      } else {
        ret = `>=${M}.${m}.0${z} <${+M + 1}.0.0-0`
      }
    } else if (pr) {
      debug('replaceCaret pr', pr)
      if (M === '0') {
        if (m === '0') {
          ret = `>=${M}.${m}.${p}-${pr
          } <${M}.${m}.${+p + 1}-0`
        } else {
          ret = `>=${M}.${m}.${p}-${pr
          } <${M}.${+m + 1}.0-0`
        }
      } else {
        ret = `>=${M}.${m}.${p}-${pr
        } <${+M + 1}.0.0-0`
      }
    } else {
      debug('no pr')
      if (M === '0') {
        if (m === '0') {
          ret = `>=${M}.${m}.${p
          } <${M}.${m}.${+p + 1}-0`
        } else {
          ret = `>=${M}.${m}.${p
          } <${M}.${+m + 1}.0-0`
        }
      } else {
        ret = `>=${M}.${m}.${p
        } <${+M + 1}.0.0-0`
      }
    }

    debug('caret return', ret)
    return ret
  })
}

const replaceXRanges = (comp, options) => {
  debug('replaceXRanges', comp, options)
  return comp
    .split(/\s+/)
    .map((c) => replaceXRange(c, options))
    .join(' ')
}

const replaceXRange = (comp, options) => {
  comp = comp.trim()
  const r = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE]
  return comp.replace(r, (ret, gtlt, M, m, p, pr) => {
    debug('xRange', comp, ret, gtlt, M, m, p, pr)
    if (invalidXRangeOrder(M, m, p)) {
      return comp
    }

    const xM = isX(M)
    const xm = xM || isX(m)
    const xp = xm || isX(p)
    const anyX = xp

    if (gtlt === '=' && anyX) {
      gtlt = ''
    }

    // if we're including prereleases in the match, then we need
    // to fix this to -0, the lowest possible prerelease value
    pr = options.includePrerelease ? '-0' : ''

    if (xM) {
      if (gtlt === '>' || gtlt === '<') {
        // nothing is allowed
        ret = '<0.0.0-0'
      } else {
        // nothing is forbidden
        ret = '*'
      }
    } else if (gtlt && anyX) {
      // we know patch is an x, because we have any x at all.
      // replace X with 0
      if (xm) {
        m = 0
      }
      p = 0

      if (gtlt === '>') {
        // >1 => >=2.0.0
        // >1.2 => >=1.3.0
        gtlt = '>='
        if (xm) {
          M = +M + 1
          m = 0
          p = 0
        } else {
          m = +m + 1
          p = 0
        }
      } else if (gtlt === '<=') {
        // <=0.7.x is actually <0.8.0, since any 0.7.x should
        // pass.  Similarly, <=7.x is actually <8.0.0, etc.
        gtlt = '<'
        if (xm) {
          M = +M + 1
        } else {
          m = +m + 1
        }
      }

      if (gtlt === '<') {
        pr = '-0'
      }

      ret = `${gtlt + M}.${m}.${p}${pr}`
    } else if (xm) {
      ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`
    } else if (xp) {
      ret = `>=${M}.${m}.0${pr
      } <${M}.${+m + 1}.0-0`
    }

    debug('xRange return', ret)

    return ret
  })
}

// Because * is AND-ed with everything else in the comparator,
// and '' means "any version", just remove the *s entirely.
const replaceStars = (comp, options) => {
  debug('replaceStars', comp, options)
  // Looseness is ignored here.  star is always as loose as it gets!
  return comp
    .trim()
    .replace(re[t.STAR], '')
}

const replaceGTE0 = (comp, options) => {
  debug('replaceGTE0', comp, options)
  return comp
    .trim()
    .replace(re[options.includePrerelease ? t.GTE0PRE : t.GTE0], '')
}

// This function is passed to string.replace(re[t.HYPHENRANGE])
// M, m, patch, prerelease, build
// 1.2 - 3.4.5 => >=1.2.0 <=3.4.5
// 1.2.3 - 3.4 => >=1.2.0 <3.5.0-0 Any 3.4.x will do
// 1.2 - 3.4 => >=1.2.0 <3.5.0-0
// TODO build?
const hyphenReplace = incPr => ($0,
  from, fM, fm, fp, fpr, fb,
  to, tM, tm, tp, tpr) => {
  if (isX(fM)) {
    from = ''
  } else if (isX(fm)) {
    from = `>=${fM}.0.0${incPr ? '-0' : ''}`
  } else if (isX(fp)) {
    from = `>=${fM}.${fm}.0${incPr ? '-0' : ''}`
  } else if (fpr) {
    from = `>=${from}`
  } else {
    from = `>=${from}${incPr ? '-0' : ''}`
  }

  if (isX(tM)) {
    to = ''
  } else if (isX(tm)) {
    to = `<${+tM + 1}.0.0-0`
  } else if (isX(tp)) {
    to = `<${tM}.${+tm + 1}.0-0`
  } else if (tpr) {
    to = `<=${tM}.${tm}.${tp}-${tpr}`
  } else if (incPr) {
    to = `<${tM}.${tm}.${+tp + 1}-0`
  } else {
    to = `<=${to}`
  }

  return `${from} ${to}`.trim()
}

const testSet = (set, version, options) => {
  for (let i = 0; i < set.length; i++) {
    if (!set[i].test(version)) {
      return false
    }
  }

  if (version.prerelease.length && !options.includePrerelease) {
    // Find the set of versions that are allowed to have prereleases
    // For example, ^1.2.3-pr.1 desugars to >=1.2.3-pr.1 <2.0.0
    // That should allow `1.2.3-pr.2` to pass.
    // However, `1.2.4-alpha.notready` should NOT be allowed,
    // even though it's within the range set by the comparators.
    for (let i = 0; i < set.length; i++) {
      debug(set[i].semver)
      if (set[i].semver === Comparator.ANY) {
        continue
      }

      if (set[i].semver.prerelease.length > 0) {
        const allowed = set[i].semver
        if (allowed.major === version.major &&
            allowed.minor === version.minor &&
            allowed.patch === version.patch) {
          return true
        }
      }
    }

    // Version has a -pre, but it's not one of the ones we like.
    return false
  }

  return true
}


/***/ }),

/***/ 7163:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const debug = __nccwpck_require__(1159)
const { MAX_LENGTH, MAX_SAFE_INTEGER } = __nccwpck_require__(5101)
const { safeRe: re, t } = __nccwpck_require__(5471)

const parseOptions = __nccwpck_require__(356)
const { compareIdentifiers } = __nccwpck_require__(3348)

const isPrereleaseIdentifier = (prerelease, identifier) => {
  const identifiers = identifier.split('.')
  if (identifiers.length > prerelease.length) {
    return false
  }

  for (let i = 0; i < identifiers.length; i++) {
    if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) {
      return false
    }
  }

  return true
}

class SemVer {
  constructor (version, options) {
    options = parseOptions(options)

    if (version instanceof SemVer) {
      if (version.loose === !!options.loose &&
        version.includePrerelease === !!options.includePrerelease) {
        return version
      } else {
        version = version.version
      }
    } else if (typeof version !== 'string') {
      throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`)
    }

    if (version.length > MAX_LENGTH) {
      throw new TypeError(
        `version is longer than ${MAX_LENGTH} characters`
      )
    }

    debug('SemVer', version, options)
    this.options = options
    this.loose = !!options.loose
    // this isn't actually relevant for versions, but keep it so that we
    // don't run into trouble passing this.options around.
    this.includePrerelease = !!options.includePrerelease

    const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL])

    if (!m) {
      throw new TypeError(`Invalid Version: ${version}`)
    }

    this.raw = version

    // these are actually numbers
    this.major = +m[1]
    this.minor = +m[2]
    this.patch = +m[3]

    if (this.major > MAX_SAFE_INTEGER || this.major < 0) {
      throw new TypeError('Invalid major version')
    }

    if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) {
      throw new TypeError('Invalid minor version')
    }

    if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) {
      throw new TypeError('Invalid patch version')
    }

    // numberify any prerelease numeric ids
    if (!m[4]) {
      this.prerelease = []
    } else {
      this.prerelease = m[4].split('.').map((id) => {
        if (/^[0-9]+$/.test(id)) {
          const num = +id
          if (num >= 0 && num < MAX_SAFE_INTEGER) {
            return num
          }
        }
        return id
      })
    }

    this.build = m[5] ? m[5].split('.') : []
    this.format()
  }

  format () {
    this.version = `${this.major}.${this.minor}.${this.patch}`
    if (this.prerelease.length) {
      this.version += `-${this.prerelease.join('.')}`
    }
    return this.version
  }

  toString () {
    return this.version
  }

  compare (other) {
    debug('SemVer.compare', this.version, this.options, other)
    if (!(other instanceof SemVer)) {
      if (typeof other === 'string' && other === this.version) {
        return 0
      }
      other = new SemVer(other, this.options)
    }

    if (other.version === this.version) {
      return 0
    }

    return this.compareMain(other) || this.comparePre(other)
  }

  compareMain (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    if (this.major < other.major) {
      return -1
    }
    if (this.major > other.major) {
      return 1
    }
    if (this.minor < other.minor) {
      return -1
    }
    if (this.minor > other.minor) {
      return 1
    }
    if (this.patch < other.patch) {
      return -1
    }
    if (this.patch > other.patch) {
      return 1
    }
    return 0
  }

  comparePre (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    // NOT having a prerelease is > having one
    if (this.prerelease.length && !other.prerelease.length) {
      return -1
    } else if (!this.prerelease.length && other.prerelease.length) {
      return 1
    } else if (!this.prerelease.length && !other.prerelease.length) {
      return 0
    }

    let i = 0
    do {
      const a = this.prerelease[i]
      const b = other.prerelease[i]
      debug('prerelease compare', i, a, b)
      if (a === undefined && b === undefined) {
        return 0
      } else if (b === undefined) {
        return 1
      } else if (a === undefined) {
        return -1
      } else if (a === b) {
        continue
      } else {
        return compareIdentifiers(a, b)
      }
    } while (++i)
  }

  compareBuild (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    let i = 0
    do {
      const a = this.build[i]
      const b = other.build[i]
      debug('build compare', i, a, b)
      if (a === undefined && b === undefined) {
        return 0
      } else if (b === undefined) {
        return 1
      } else if (a === undefined) {
        return -1
      } else if (a === b) {
        continue
      } else {
        return compareIdentifiers(a, b)
      }
    } while (++i)
  }

  // preminor will bump the version up to the next minor release, and immediately
  // down to pre-release. premajor and prepatch work the same way.
  inc (release, identifier, identifierBase) {
    if (release.startsWith('pre')) {
      if (!identifier && identifierBase === false) {
        throw new Error('invalid increment argument: identifier is empty')
      }
      // Avoid an invalid semver results
      if (identifier) {
        const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE])
        if (!match || match[1] !== identifier) {
          throw new Error(`invalid identifier: ${identifier}`)
        }
      }
    }

    switch (release) {
      case 'premajor':
        this.prerelease.length = 0
        this.patch = 0
        this.minor = 0
        this.major++
        this.inc('pre', identifier, identifierBase)
        break
      case 'preminor':
        this.prerelease.length = 0
        this.patch = 0
        this.minor++
        this.inc('pre', identifier, identifierBase)
        break
      case 'prepatch':
        // If this is already a prerelease, it will bump to the next version
        // drop any prereleases that might already exist, since they are not
        // relevant at this point.
        this.prerelease.length = 0
        this.inc('patch', identifier, identifierBase)
        this.inc('pre', identifier, identifierBase)
        break
      // If the input is a non-prerelease version, this acts the same as
      // prepatch.
      case 'prerelease':
        if (this.prerelease.length === 0) {
          this.inc('patch', identifier, identifierBase)
        }
        this.inc('pre', identifier, identifierBase)
        break
      case 'release':
        if (this.prerelease.length === 0) {
          throw new Error(`version ${this.raw} is not a prerelease`)
        }
        this.prerelease.length = 0
        break

      case 'major':
        // If this is a pre-major version, bump up to the same major version.
        // Otherwise increment major.
        // 1.0.0-5 bumps to 1.0.0
        // 1.1.0 bumps to 2.0.0
        if (
          this.minor !== 0 ||
          this.patch !== 0 ||
          this.prerelease.length === 0
        ) {
          this.major++
        }
        this.minor = 0
        this.patch = 0
        this.prerelease = []
        break
      case 'minor':
        // If this is a pre-minor version, bump up to the same minor version.
        // Otherwise increment minor.
        // 1.2.0-5 bumps to 1.2.0
        // 1.2.1 bumps to 1.3.0
        if (this.patch !== 0 || this.prerelease.length === 0) {
          this.minor++
        }
        this.patch = 0
        this.prerelease = []
        break
      case 'patch':
        // If this is not a pre-release version, it will increment the patch.
        // If it is a pre-release it will bump up to the same patch version.
        // 1.2.0-5 patches to 1.2.0
        // 1.2.0 patches to 1.2.1
        if (this.prerelease.length === 0) {
          this.patch++
        }
        this.prerelease = []
        break
      // This probably shouldn't be used publicly.
      // 1.0.0 'pre' would become 1.0.0-0 which is the wrong direction.
      case 'pre': {
        const base = Number(identifierBase) ? 1 : 0

        if (this.prerelease.length === 0) {
          this.prerelease = [base]
        } else {
          let i = this.prerelease.length
          while (--i >= 0) {
            if (typeof this.prerelease[i] === 'number') {
              this.prerelease[i]++
              i = -2
            }
          }
          if (i === -1) {
            // didn't increment anything
            if (identifier === this.prerelease.join('.') && identifierBase === false) {
              throw new Error('invalid increment argument: identifier already exists')
            }
            this.prerelease.push(base)
          }
        }
        if (identifier) {
          // 1.2.0-beta.1 bumps to 1.2.0-beta.2,
          // 1.2.0-beta.fooblz or 1.2.0-beta bumps to 1.2.0-beta.0
          let prerelease = [identifier, base]
          if (identifierBase === false) {
            prerelease = [identifier]
          }
          if (isPrereleaseIdentifier(this.prerelease, identifier)) {
            const prereleaseBase = this.prerelease[identifier.split('.').length]
            if (isNaN(prereleaseBase)) {
              this.prerelease = prerelease
            }
          } else {
            this.prerelease = prerelease
          }
        }
        break
      }
      default:
        throw new Error(`invalid increment argument: ${release}`)
    }
    this.raw = this.format()
    if (this.build.length) {
      this.raw += `+${this.build.join('.')}`
    }
    return this
  }
}

module.exports = SemVer


/***/ }),

/***/ 8646:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const eq = __nccwpck_require__(5082)
const neq = __nccwpck_require__(4974)
const gt = __nccwpck_require__(6599)
const gte = __nccwpck_require__(1236)
const lt = __nccwpck_require__(3872)
const lte = __nccwpck_require__(6717)

const cmp = (a, op, b, loose) => {
  switch (op) {
    case '===':
      if (typeof a === 'object') {
        a = a.version
      }
      if (typeof b === 'object') {
        b = b.version
      }
      return a === b

    case '!==':
      if (typeof a === 'object') {
        a = a.version
      }
      if (typeof b === 'object') {
        b = b.version
      }
      return a !== b

    case '':
    case '=':
    case '==':
      return eq(a, b, loose)

    case '!=':
      return neq(a, b, loose)

    case '>':
      return gt(a, b, loose)

    case '>=':
      return gte(a, b, loose)

    case '<':
      return lt(a, b, loose)

    case '<=':
      return lte(a, b, loose)

    default:
      throw new TypeError(`Invalid operator: ${op}`)
  }
}
module.exports = cmp


/***/ }),

/***/ 8469:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const SemVer = __nccwpck_require__(7163)
const compare = (a, b, loose) =>
  new SemVer(a, loose).compare(new SemVer(b, loose))

module.exports = compare


/***/ }),

/***/ 5082:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const compare = __nccwpck_require__(8469)
const eq = (a, b, loose) => compare(a, b, loose) === 0
module.exports = eq


/***/ }),

/***/ 6599:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const compare = __nccwpck_require__(8469)
const gt = (a, b, loose) => compare(a, b, loose) > 0
module.exports = gt


/***/ }),

/***/ 1236:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const compare = __nccwpck_require__(8469)
const gte = (a, b, loose) => compare(a, b, loose) >= 0
module.exports = gte


/***/ }),

/***/ 3872:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const compare = __nccwpck_require__(8469)
const lt = (a, b, loose) => compare(a, b, loose) < 0
module.exports = lt


/***/ }),

/***/ 6717:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const compare = __nccwpck_require__(8469)
const lte = (a, b, loose) => compare(a, b, loose) <= 0
module.exports = lte


/***/ }),

/***/ 4974:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const compare = __nccwpck_require__(8469)
const neq = (a, b, loose) => compare(a, b, loose) !== 0
module.exports = neq


/***/ }),

/***/ 8011:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const Range = __nccwpck_require__(6782)
const satisfies = (version, range, options) => {
  try {
    range = new Range(range, options)
  } catch (er) {
    return false
  }
  return range.test(version)
}
module.exports = satisfies


/***/ }),

/***/ 5101:
/***/ ((module) => {

"use strict";


// Note: this is the semver.org version of the spec that it implements
// Not necessarily the package version of this code.
const SEMVER_SPEC_VERSION = '2.0.0'

const MAX_LENGTH = 256
const MAX_SAFE_INTEGER = Number.MAX_SAFE_INTEGER ||
/* istanbul ignore next */ 9007199254740991

// Max safe segment length for coercion.
const MAX_SAFE_COMPONENT_LENGTH = 16

// Max safe length for a build identifier. The max length minus 6 characters for
// the shortest version with a build 0.0.0+BUILD.
const MAX_SAFE_BUILD_LENGTH = MAX_LENGTH - 6

// ECMAScript whitespace and line terminators matched by \s.
const WHITESPACE_CHARACTERS = [
  '\t',
  '\n',
  '\v',
  '\f',
  '\r',
  ' ',
  '\u00a0',
  '\u1680',
  '\u2000',
  '\u2001',
  '\u2002',
  '\u2003',
  '\u2004',
  '\u2005',
  '\u2006',
  '\u2007',
  '\u2008',
  '\u2009',
  '\u200a',
  '\u2028',
  '\u2029',
  '\u202f',
  '\u205f',
  '\u3000',
  '\ufeff',
]

const RELEASE_TYPES = [
  'major',
  'premajor',
  'minor',
  'preminor',
  'patch',
  'prepatch',
  'prerelease',
]

module.exports = {
  MAX_LENGTH,
  MAX_SAFE_COMPONENT_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  MAX_SAFE_INTEGER,
  WHITESPACE_CHARACTERS,
  RELEASE_TYPES,
  SEMVER_SPEC_VERSION,
  FLAG_INCLUDE_PRERELEASE: 0b001,
  FLAG_LOOSE: 0b010,
}


/***/ }),

/***/ 1159:
/***/ ((module) => {

"use strict";


const debug = (
  typeof process === 'object' &&
  process.env &&
  process.env.NODE_DEBUG &&
  /\bsemver\b/i.test(process.env.NODE_DEBUG)
) ? (...args) => console.error('SEMVER', ...args)
  : () => {}

module.exports = debug


/***/ }),

/***/ 3348:
/***/ ((module) => {

"use strict";


const numeric = /^[0-9]+$/
const compareIdentifiers = (a, b) => {
  if (typeof a === 'number' && typeof b === 'number') {
    return a === b ? 0 : a < b ? -1 : 1
  }

  const anum = numeric.test(a)
  const bnum = numeric.test(b)

  if (anum && bnum) {
    a = +a
    b = +b
  }

  return a === b ? 0
    : (anum && !bnum) ? -1
    : (bnum && !anum) ? 1
    : a < b ? -1
    : 1
}

const rcompareIdentifiers = (a, b) => compareIdentifiers(b, a)

module.exports = {
  compareIdentifiers,
  rcompareIdentifiers,
}


/***/ }),

/***/ 1383:
/***/ ((module) => {

"use strict";


class LRUCache {
  constructor () {
    this.max = 1000
    this.map = new Map()
  }

  get (key) {
    const value = this.map.get(key)
    if (value === undefined) {
      return undefined
    } else {
      // Remove the key from the map and add it to the end
      this.map.delete(key)
      this.map.set(key, value)
      return value
    }
  }

  delete (key) {
    return this.map.delete(key)
  }

  set (key, value) {
    const deleted = this.delete(key)

    if (!deleted && value !== undefined) {
      // If cache is full, delete the least recently used item
      if (this.map.size >= this.max) {
        const firstKey = this.map.keys().next().value
        this.delete(firstKey)
      }

      this.map.set(key, value)
    }

    return this
  }
}

module.exports = LRUCache


/***/ }),

/***/ 356:
/***/ ((module) => {

"use strict";


// parse out just the options we care about
const looseOption = Object.freeze({ loose: true })
const emptyOpts = Object.freeze({ })
const parseOptions = options => {
  if (!options) {
    return emptyOpts
  }

  if (typeof options !== 'object') {
    return looseOption
  }

  return options
}
module.exports = parseOptions


/***/ }),

/***/ 5471:
/***/ ((module, exports, __nccwpck_require__) => {

"use strict";


const {
  MAX_SAFE_COMPONENT_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  MAX_LENGTH,
} = __nccwpck_require__(5101)
const debug = __nccwpck_require__(1159)
exports = module.exports = {}

// The actual regexps go on exports.re
const re = exports.re = []
const safeRe = exports.safeRe = []
const src = exports.src = []
const safeSrc = exports.safeSrc = []
const t = exports.t = {}
let R = 0

const LETTERDASHNUMBER = '[a-zA-Z0-9-]'

// Replace some greedy regex tokens to prevent regex dos issues. These regex are
// used internally via the safeRe object since all inputs in this library get
// normalized first to trim and collapse all extra whitespace. The original
// regexes are exported for userland consumption and lower level usage. A
// future breaking change could export the safer regex only with a note that
// all input should have extra whitespace removed.
const safeRegexReplacements = [
  ['\\s', 1],
  ['\\d', MAX_LENGTH],
  [LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH],
]

const makeSafeRegex = (value) => {
  for (const [token, max] of safeRegexReplacements) {
    value = value
      .split(`${token}*`).join(`${token}{0,${max}}`)
      .split(`${token}+`).join(`${token}{1,${max}}`)
  }
  return value
}

const createToken = (name, value, isGlobal) => {
  const safe = makeSafeRegex(value)
  const index = R++
  debug(name, index, value)
  t[name] = index
  src[index] = value
  safeSrc[index] = safe
  re[index] = new RegExp(value, isGlobal ? 'g' : undefined)
  safeRe[index] = new RegExp(safe, isGlobal ? 'g' : undefined)
}

// The following Regular Expressions can be used for tokenizing,
// validating, and parsing SemVer version strings.

// ## Numeric Identifier
// A single `0`, or a non-zero digit followed by zero or more digits.

createToken('NUMERICIDENTIFIER', '0|[1-9]\\d*')
createToken('NUMERICIDENTIFIERLOOSE', '\\d+')

// ## Non-numeric Identifier
// Zero or more digits, followed by a letter or hyphen, and then zero or
// more letters, digits, or hyphens.

createToken('NONNUMERICIDENTIFIER', `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`)

// ## Main Version
// Three dot-separated numeric identifiers.

createToken('MAINVERSION', `(${src[t.NUMERICIDENTIFIER]})\\.` +
                   `(${src[t.NUMERICIDENTIFIER]})\\.` +
                   `(${src[t.NUMERICIDENTIFIER]})`)

createToken('MAINVERSIONLOOSE', `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.` +
                        `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.` +
                        `(${src[t.NUMERICIDENTIFIERLOOSE]})`)

// ## Pre-release Version Identifier
// A numeric identifier, or a non-numeric identifier.
// Non-numeric identifiers include numeric identifiers but can be longer.
// Therefore non-numeric identifiers must go first.

createToken('PRERELEASEIDENTIFIER', `(?:${src[t.NONNUMERICIDENTIFIER]
}|${src[t.NUMERICIDENTIFIER]})`)

createToken('PRERELEASEIDENTIFIERLOOSE', `(?:${src[t.NONNUMERICIDENTIFIER]
}|${src[t.NUMERICIDENTIFIERLOOSE]})`)

// ## Pre-release Version
// Hyphen, followed by one or more dot-separated pre-release version
// identifiers.

createToken('PRERELEASE', `(?:-(${src[t.PRERELEASEIDENTIFIER]
}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`)

createToken('PRERELEASELOOSE', `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]
}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`)

// ## Build Metadata Identifier
// Any combination of digits, letters, or hyphens.

createToken('BUILDIDENTIFIER', `${LETTERDASHNUMBER}+`)

// ## Build Metadata
// Plus sign, followed by one or more period-separated build metadata
// identifiers.

createToken('BUILD', `(?:\\+(${src[t.BUILDIDENTIFIER]
}(?:\\.${src[t.BUILDIDENTIFIER]})*))`)

// ## Full Version String
// A main version, followed optionally by a pre-release version and
// build metadata.

// Note that the only major, minor, patch, and pre-release sections of
// the version string are capturing groups.  The build metadata is not a
// capturing group, because it should not ever be used in version
// comparison.

createToken('FULLPLAIN', `v?${src[t.MAINVERSION]
}${src[t.PRERELEASE]}?${
  src[t.BUILD]}?`)

createToken('FULL', `^${src[t.FULLPLAIN]}$`)

// like full, but allows v1.2.3 and =1.2.3, which people do sometimes.
// also, 1.0.0alpha1 (prerelease without the hyphen) which is pretty
// common in the npm registry.
createToken('LOOSEPLAIN', `[v=\\s]*${src[t.MAINVERSIONLOOSE]
}${src[t.PRERELEASELOOSE]}?${
  src[t.BUILD]}?`)

createToken('LOOSE', `^${src[t.LOOSEPLAIN]}$`)

createToken('GTLT', '((?:<|>)?=?)')

// Something like "2.*" or "1.2.x".
// Note that "x.x" is a valid xRange identifier, meaning "any version"
// Only the first item is strictly required.
createToken('XRANGEIDENTIFIERLOOSE', `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`)
createToken('XRANGEIDENTIFIER', `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`)

createToken('XRANGEPLAIN', `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:\\.(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:\\.(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:${src[t.PRERELEASE]})?${
                     src[t.BUILD]}?` +
                   `)?)?`)

createToken('XRANGEPLAINLOOSE', `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:${src[t.PRERELEASELOOSE]})?${
                          src[t.BUILD]}?` +
                        `)?)?`)

createToken('XRANGE', `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`)
createToken('XRANGELOOSE', `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`)

// Coercion.
// Extract anything that could conceivably be a part of a valid semver
createToken('COERCEPLAIN', `${'(^|[^\\d])' +
              '(\\d{1,'}${MAX_SAFE_COMPONENT_LENGTH}})` +
              `(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?` +
              `(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`)
createToken('COERCE', `${src[t.COERCEPLAIN]}(?:$|[^\\d])`)
createToken('COERCEFULL', src[t.COERCEPLAIN] +
              `(?:${src[t.PRERELEASE]})?` +
              `(?:${src[t.BUILD]})?` +
              `(?:$|[^\\d])`)
createToken('COERCERTL', src[t.COERCE], true)
createToken('COERCERTLFULL', src[t.COERCEFULL], true)

// Tilde ranges.
// Meaning is "reasonably at or greater than"
createToken('LONETILDE', '(?:~>?)')

createToken('TILDETRIM', `(\\s*)${src[t.LONETILDE]}\\s+`, true)
exports.tildeTrimReplace = '$1~'

createToken('TILDE', `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`)
createToken('TILDELOOSE', `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`)

// Caret ranges.
// Meaning is "at least and backwards compatible with"
createToken('LONECARET', '(?:\\^)')

createToken('CARETTRIM', `(\\s*)${src[t.LONECARET]}\\s+`, true)
exports.caretTrimReplace = '$1^'

createToken('CARET', `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`)
createToken('CARETLOOSE', `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`)

// A simple gt/lt/eq thing, or just "" to indicate "any version"
createToken('COMPARATORLOOSE', `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`)
createToken('COMPARATOR', `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`)

// An expression to strip any whitespace between the gtlt and the thing
// it modifies, so that `> 1.2.3` ==> `>1.2.3`
createToken('COMPARATORTRIM', `(\\s*)${src[t.GTLT]
}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true)
exports.comparatorTrimReplace = '$1$2$3'

// Something like `1.2.3 - 1.2.4`
// Note that these all use the loose form, because they'll be
// checked against either the strict or loose comparator form
// later.
createToken('HYPHENRANGE', `^\\s*(${src[t.XRANGEPLAIN]})` +
                   `\\s+-\\s+` +
                   `(${src[t.XRANGEPLAIN]})` +
                   `\\s*$`)

createToken('HYPHENRANGELOOSE', `^\\s*(${src[t.XRANGEPLAINLOOSE]})` +
                        `\\s+-\\s+` +
                        `(${src[t.XRANGEPLAINLOOSE]})` +
                        `\\s*$`)

// Star ranges basically just allow anything at all.
createToken('STAR', '(<|>)?=?\\s*\\*')
// >=0.0.0 is like a star
createToken('GTE0', '^\\s*>=\\s*0\\.0\\.0\\s*$')
createToken('GTE0PRE', '^\\s*>=\\s*0\\.0\\.0-0\\s*$')


/***/ }),

/***/ 9737:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";
// @ts-check


// Reproduce safeRe[COMPARATORTRIM] replacement boundaries, not version
// validation. Each end-index finder returns an exclusive end, or its start
// on no match.
// Positions count from zero. An end of 3 means characters 0, 1, and 2 were read;
// range.slice(start, end) gives the matched text, not a converted number.
const {
  MAX_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  WHITESPACE_CHARACTERS,
} = __nccwpck_require__(5101)

/**
 * Remembers the last two rows of digits so their characters need not be reread.
 * Positions start at -1 until a row has been found.
 *
 * @typedef {object} DigitRunCache
 * @property {number} start The first character of the most recently found row.
 * @property {number} end The position after that row's last character.
 * @property {number} previousStart The first character of the previous row.
 * @property {number} previousEnd The position after the previous row.
 */

// One entry per UTF-16 code unit keeps membership checks constant-time.
const whitespace = new Uint8Array(0x10000)
for (const char of WHITESPACE_CHARACTERS) {
  whitespace[char.charCodeAt(0)] = 1
}

/**
 * Checks whether a character is whitespace, like a space, tab, or newline.
 * Looking past the end of the string returns false.
 *
 * @param {string|undefined} char One character, or undefined past the string's end.
 * @returns {boolean} Whether the character is whitespace.
 * @example isWhitespace(' ') // true
 * @example isWhitespace('1') // false
 */
const isWhitespace = char =>
  char !== undefined && whitespace[char.charCodeAt(0)] === 1

/**
 * Checks for v, =, or whitespace before the version number.
 * These are historical version prefixes, not range operators:
 * < and > are handled separately, as are tilde and caret ranges.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character can belong to a version prefix.
 * @example isVersionPrefix('=') // true
 * @example isVersionPrefix('>') // false
 */
const isVersionPrefix = char =>
  char === 'v' ||
  char === '=' ||
  isWhitespace(char)

/**
 * Checks whether a character is one of the digits 0 through 9.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character is an ASCII digit.
 * @example isDigit('7') // true
 * @example isDigit('.') // false
 */
const isDigit = char => char !== undefined && char >= '0' && char <= '9'

/**
 * Checks whether a character is an English letter, uppercase or lowercase.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character is an ASCII letter.
 * @example isLetter('b') // true
 * @example isLetter('7') // false
 */
const isLetter = char =>
  char !== undefined && (
    (char >= 'a' && char <= 'z') ||
    (char >= 'A' && char <= 'Z')
  )

/**
 * Checks for a letter, digit, or hyphen: the characters allowed inside
 * prerelease and build names such as beta-1.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character can be part of an identifier.
 * @example isIdentifierCharacter('-') // true
 * @example isIdentifierCharacter('.') // false; dots separate identifiers
 */
const isIdentifierCharacter = char => isDigit(char) || isLetter(char) || char === '-'

/**
 * Checks whether a version component can begin here: with a digit or
 * a wildcard such as x, X, or *.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether a number or wildcard can start with this character.
 * @example isVersionStart('x') // true
 * @example isVersionStart('v') // false; v belongs to the prefix
 */
const isVersionStart = char =>
  isDigit(char) ||
  char === 'x' ||
  char === 'X' ||
  char === '*'

/**
 * Finds the end of a row of digits, but returns no more than limit digits.
 * Remembers the last two rows so looking at them again does not reread them.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of the first character to check.
 * @param {number} limit The most digit characters the returned match can include.
 * @param {DigitRunCache} digitRuns Shared cache of digit-run positions, updated in place.
 * @returns {number} The position after the matched digits, or start if none match.
 * @example findDigitsEndIndex('123abc', 0, 10, digitRuns) // 3, pointing at a
 * @example findDigitsEndIndex('123abc', 0, 2, digitRuns) // 2, pointing at the unread 3
 */
const findDigitsEndIndex = (range, start, limit, digitRuns) => {
  if (!isDigit(range[start])) {
    return start
  }
  if (start >= digitRuns.start && start < digitRuns.end) {
    return Math.min(start + limit, digitRuns.end)
  }
  if (start >= digitRuns.previousStart && start < digitRuns.previousEnd) {
    return Math.min(start + limit, digitRuns.previousEnd)
  }
  let end = start + 1
  while (isDigit(range[end])) {
    end++
  }
  // A failed full version can rewind from its second run to its first.
  digitRuns.previousStart = digitRuns.start
  digitRuns.previousEnd = digitRuns.end
  digitRuns.start = start
  digitRuns.end = end
  return Math.min(start + limit, end)
}

/**
 * Reads a number using the old regex's length and leading-zero rules.
 * Strict mode reads just the first zero in 012; loose mode can read all three.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the number should begin.
 * @param {boolean} loose Whether to allow leading zeros.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the matched digits, not their numeric value.
 * @example findVersionNumberEndIndex('012', 0, false, digitRuns) // 1
 * @example findVersionNumberEndIndex('012', 0, true, digitRuns) // 3
 */
const findVersionNumberEndIndex = (range, start, loose, digitRuns) => {
  if (!loose && range[start] === '0') {
    return start + 1
  }
  // Strict syntax allows an initial nonzero digit plus MAX_LENGTH digits.
  return findDigitsEndIndex(range, start, loose ? MAX_LENGTH : MAX_LENGTH + 1, digitRuns)
}

/**
 * Reads one piece of a prerelease name, such as beta or 1 in beta.1.
 * Tries the letter-or-hyphen form first, then the number-only form.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the identifier should begin.
 * @param {boolean} loose Whether numeric identifiers may have leading zeros.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the identifier, or start if none matches.
 * @example findPrereleaseIdentifierEndIndex('beta.1', 0, false, digitRuns) // 4, at the dot
 * @example findPrereleaseIdentifierEndIndex('001beta', 0, false, digitRuns) // 7
 */
const findPrereleaseIdentifierEndIndex = (range, start, loose, digitRuns) => {
  const digitsEnd = findDigitsEndIndex(range, start, MAX_LENGTH, digitRuns)
  // The legacy regex tries a nonnumeric identifier before a numeric one.
  if (isLetter(range[digitsEnd]) || range[digitsEnd] === '-') {
    let end = digitsEnd + 1
    const limit = end + MAX_SAFE_BUILD_LENGTH
    while (end < limit && isIdentifierCharacter(range[end])) {
      end++
    }
    return end
  }
  return findVersionNumberEndIndex(range, start, loose, digitRuns)
}

/**
 * Reads a prerelease suffix such as -beta.1, one dot-separated piece at a time.
 * Loose mode also allows the name without its opening hyphen.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the suffix should begin, including -.
 * @param {boolean} loose Whether the opening hyphen is optional and zeros allowed.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the matched suffix, or start if absent.
 * @example findPrereleaseEndIndex('-beta.1+sha', 0, false, digitRuns) // 7, at the plus
 * @example findPrereleaseEndIndex('beta', 0, false, digitRuns) // 0; no opening hyphen
 */
const findPrereleaseEndIndex = (range, start, loose, digitRuns) => {
  const hyphen = range[start] === '-'
  if (!loose && !hyphen) {
    return start
  }
  const identifierStart = start + (hyphen ? 1 : 0)
  let end = findPrereleaseIdentifierEndIndex(range, identifierStart, loose, digitRuns)
  if (end === identifierStart) {
    if (!loose || !hyphen) {
      return start
    }
    // In loose syntax, a lone hyphen can itself be the identifier.
    end = findPrereleaseIdentifierEndIndex(range, start, loose, digitRuns)
  }
  while (range[end] === '.') {
    const next = findPrereleaseIdentifierEndIndex(range, end + 1, loose, digitRuns)
    if (next === end + 1) {
      break
    }
    end = next
  }
  return end
}

/**
 * Reads one build-name piece, such as sha or 123 in +sha.123.
 * Stops at a disallowed character or the old regex's length limit.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the identifier should begin.
 * @returns {number} The position after the identifier, or start if none matches.
 * @example findBuildIdentifierEndIndex('sha.123', 0) // 3, at the dot
 * @example findBuildIdentifierEndIndex('001', 0) // 3; leading zeros are allowed
 */
const findBuildIdentifierEndIndex = (range, start) => {
  let end = start
  while (end - start < MAX_SAFE_BUILD_LENGTH && isIdentifierCharacter(range[end])) {
    end++
  }
  return end
}

/**
 * Reads optional build metadata such as +sha.123.
 * Leaves the position unchanged if there is no plus sign followed by a name.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the opening + should be.
 * @returns {number} The position after the matched metadata, or start if absent.
 * @example findBuildEndIndex('+sha.123 <2', 0) // 8, at the space
 * @example findBuildEndIndex('+', 0) // 0; a plus sign alone is not a match
 */
const findBuildEndIndex = (range, start) => {
  if (range[start] !== '+') {
    return start
  }
  let end = findBuildIdentifierEndIndex(range, start + 1)
  if (end === start + 1) {
    return start
  }
  while (range[end] === '.') {
    const next = findBuildIdentifierEndIndex(range, end + 1)
    if (next === end + 1) {
      break
    }
    end = next
  }
  return end
}

/**
 * Reads three numbers separated by dots, then any prerelease and build suffixes.
 * Uses loose rules, so forms such as 01.02.03beta can match here.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of the first number, after any prefix.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the version match, or start if none matches.
 * @example findLooseFullVersionEndIndex('1.2.3-beta+sha <2', 0, digitRuns) // 14
 * @example findLooseFullVersionEndIndex('1.2', 0, digitRuns) // 0; needs three numbers
 */
const findLooseFullVersionEndIndex = (range, start, digitRuns) => {
  let end = start
  for (let component = 0; component < 3; component++) {
    const next = findVersionNumberEndIndex(range, end, true, digitRuns)
    if (next === end) {
      return start
    }
    end = next
    if (component < 2) {
      if (range[end] !== '.') {
        return start
      }
      end++
    }
  }
  const prereleaseEnd = findPrereleaseEndIndex(range, end, true, digitRuns)
  return findBuildEndIndex(range, prereleaseEnd)
}

/**
 * Reads one component of a partial or wildcard version, such as 2 or x in 2.x.
 * Numbers use strict leading-zero rules; wildcards take up one character.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the component should begin.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the component, or start if none matches.
 * @example findPartialVersionComponentEndIndex('2.x', 0, digitRuns) // 1, at the dot
 * @example findPartialVersionComponentEndIndex('2.x', 2, digitRuns) // 3, after x
 */
const findPartialVersionComponentEndIndex = (range, start, digitRuns) => {
  if (isDigit(range[start])) {
    return findVersionNumberEndIndex(range, start, false, digitRuns)
  }
  return isVersionStart(range[start]) ? start + 1 : start
}

/**
 * Reads up to three components, allowing forms such as 1, 1.2, or 1.x.
 * After the third component, also reads any strict prerelease and build suffixes.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of a number or wildcard, after any prefix.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the matched version text.
 * @example findPartialVersionEndIndex('1.x <2', 0, digitRuns) // 3, at the space
 * @example findPartialVersionEndIndex('1.', 0, digitRuns) // 1; the trailing dot is unread
 */
const findPartialVersionEndIndex = (range, start, digitRuns) => {
  let end = findPartialVersionComponentEndIndex(range, start, digitRuns)
  for (let component = 0; component < 2; component++) {
    if (range[end] !== '.') {
      return end
    }
    const next = findPartialVersionComponentEndIndex(range, end + 1, digitRuns)
    if (next === end + 1) {
      return end
    }
    end = next
  }
  const prereleaseEnd = findPrereleaseEndIndex(range, end, false, digitRuns)
  return findBuildEndIndex(range, prereleaseEnd)
}

/**
 * Finds where a version match ends, without deciding whether the range is valid.
 * Tries a loose full version first, then a partial or wildcard version, just
 * like the old regex's LOOSEPLAIN and XRANGEPLAIN alternatives.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of a number or wildcard, after any prefix.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position where scanning the next candidate can resume.
 * @example findVersionEndIndex('1.2.3 <2', 0, digitRuns) // 5, at the space
 * @example findVersionEndIndex('1.x <2', 0, digitRuns) // 3, at the space
 */
const findVersionEndIndex = (range, start, digitRuns) => {
  const fullVersionEnd = findLooseFullVersionEndIndex(range, start, digitRuns)
  return fullVersionEnd !== start
    ? fullVersionEnd
    : findPartialVersionEndIndex(range, start, digitRuns)
}

/**
 * Finds the one whitespace character the old replacement would remove.
 * Keeps leading whitespace, skips an optional operator, and checks immediately
 * after it. Returns -1 if there is nothing to remove.
 *
 * @param {string} range The text containing a candidate already found by the caller.
 * @param {number} matchStart The candidate's position, including leading whitespace.
 * @returns {number} The position of the removable whitespace, or -1 if absent.
 * @example findRemovableWhitespaceIndex(' > 1', 0) // 2; keep the space at position 0
 * @example findRemovableWhitespaceIndex('>1', 0) // -1
 */
const findRemovableWhitespaceIndex = (range, matchStart) => {
  let position = matchStart
  if (isWhitespace(range[position])) {
    position++
  }
  if (range[position] === '<' || range[position] === '>') {
    position++
  }
  if (range[position] === '=') {
    position++
  }
  return isWhitespace(range[position]) ? position : -1
}

/**
 * Joins an operator to its version, turning > 1.2.3 into >1.2.3.
 * Copies everything else according to the old regex's matching rules.
 * Moves forward through prefixes and whole versions to avoid repeatedly
 * searching the same characters on long inputs.
 *
 * @param {string} range The range text to process; the original string is unchanged.
 * @returns {string} The range with matched operator whitespace removed.
 * @example trimComparatorWhitespace('> 1.2.3 < 2') // '>1.2.3 <2'
 * @example trimComparatorWhitespace('> invalid') // '> invalid'
 */
const trimComparatorWhitespace = range => {
  let result = ''
  let copyFrom = 0
  let cursor = 0
  const digitRuns = { start: -1, end: -1, previousStart: -1, previousEnd: -1 }

  while (cursor < range.length) {
    const matchStart = cursor
    if (range[cursor] === '<' || range[cursor] === '>') {
      cursor++
    } else if (!isVersionPrefix(range[cursor]) && !isVersionStart(range[cursor])) {
      cursor++
      continue
    }

    // Consume a v/=/whitespace run once, even when no version follows it.
    while (cursor < range.length && isVersionPrefix(range[cursor])) {
      cursor++
    }
    if (!isVersionStart(range[cursor])) {
      continue
    }

    const whitespacePosition = findRemovableWhitespaceIndex(range, matchStart)
    if (whitespacePosition !== -1) {
      result += range.slice(copyFrom, whitespacePosition)
      copyFrom = whitespacePosition + 1
    }

    // Skip the entire match, so a prerelease's trailing v cannot be
    // reconsidered as the prefix of another version.
    cursor = findVersionEndIndex(range, cursor, digitRuns)
  }

  return result + range.slice(copyFrom)
}

module.exports = trimComparatorWhitespace


/***/ }),

/***/ 1866:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const SemVer = __nccwpck_require__(7163)
const Range = __nccwpck_require__(6782)
const gt = __nccwpck_require__(6599)

const minVersion = (range, loose) => {
  range = new Range(range, loose)

  let minver = new SemVer('0.0.0')
  if (range.test(minver)) {
    return minver
  }

  minver = new SemVer('0.0.0-0')
  if (range.test(minver)) {
    return minver
  }

  minver = null
  for (let i = 0; i < range.set.length; ++i) {
    const comparators = range.set[i]

    let setMin = null
    comparators.forEach((comparator) => {
      // Clone to avoid manipulating the comparator's semver object.
      const compver = new SemVer(comparator.semver.version)
      switch (comparator.operator) {
        case '>':
          if (compver.prerelease.length === 0) {
            compver.patch++
          } else {
            compver.prerelease.push(0)
          }
          compver.raw = compver.format()
          /* fallthrough */
        case '':
        case '>=':
          if (!setMin || gt(compver, setMin)) {
            setMin = compver
          }
          break
        case '<':
        case '<=':
          /* Ignore maximum versions */
          break
        /* istanbul ignore next */
        default:
          throw new Error(`Unexpected operation: ${comparator.operator}`)
      }
    })
    if (setMin && (!minver || gt(minver, setMin))) {
      minver = setMin
    }
  }

  if (minver && range.test(minver)) {
    return minver
  }

  return null
}
module.exports = minVersion


/***/ }),

/***/ 4737:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const Range = __nccwpck_require__(6782)
const validRange = (range, options) => {
  try {
    // Return '*' instead of '' so that truthiness works.
    // This will throw if it's invalid anyway
    return new Range(range, options).range || '*'
  } catch (er) {
    return null
  }
}
module.exports = validRange


/***/ }),

/***/ 4248:
/***/ ((module) => {

// Adapted from https://github.com/brianloveswords/buffer-crc32/blob/v0.2.13/index.js
const CRC_TABLE = new Int32Array([
  0x00000000, 0x77073096, 0xee0e612c, 0x990951ba, 0x076dc419, 0x706af48f, 0xe963a535, 0x9e6495a3,
  0x0edb8832, 0x79dcb8a4, 0xe0d5e91e, 0x97d2d988, 0x09b64c2b, 0x7eb17cbd, 0xe7b82d07, 0x90bf1d91,
  0x1db71064, 0x6ab020f2, 0xf3b97148, 0x84be41de, 0x1adad47d, 0x6ddde4eb, 0xf4d4b551, 0x83d385c7,
  0x136c9856, 0x646ba8c0, 0xfd62f97a, 0x8a65c9ec, 0x14015c4f, 0x63066cd9, 0xfa0f3d63, 0x8d080df5,
  0x3b6e20c8, 0x4c69105e, 0xd56041e4, 0xa2677172, 0x3c03e4d1, 0x4b04d447, 0xd20d85fd, 0xa50ab56b,
  0x35b5a8fa, 0x42b2986c, 0xdbbbc9d6, 0xacbcf940, 0x32d86ce3, 0x45df5c75, 0xdcd60dcf, 0xabd13d59,
  0x26d930ac, 0x51de003a, 0xc8d75180, 0xbfd06116, 0x21b4f4b5, 0x56b3c423, 0xcfba9599, 0xb8bda50f,
  0x2802b89e, 0x5f058808, 0xc60cd9b2, 0xb10be924, 0x2f6f7c87, 0x58684c11, 0xc1611dab, 0xb6662d3d,
  0x76dc4190, 0x01db7106, 0x98d220bc, 0xefd5102a, 0x71b18589, 0x06b6b51f, 0x9fbfe4a5, 0xe8b8d433,
  0x7807c9a2, 0x0f00f934, 0x9609a88e, 0xe10e9818, 0x7f6a0dbb, 0x086d3d2d, 0x91646c97, 0xe6635c01,
  0x6b6b51f4, 0x1c6c6162, 0x856530d8, 0xf262004e, 0x6c0695ed, 0x1b01a57b, 0x8208f4c1, 0xf50fc457,
  0x65b0d9c6, 0x12b7e950, 0x8bbeb8ea, 0xfcb9887c, 0x62dd1ddf, 0x15da2d49, 0x8cd37cf3, 0xfbd44c65,
  0x4db26158, 0x3ab551ce, 0xa3bc0074, 0xd4bb30e2, 0x4adfa541, 0x3dd895d7, 0xa4d1c46d, 0xd3d6f4fb,
  0x4369e96a, 0x346ed9fc, 0xad678846, 0xda60b8d0, 0x44042d73, 0x33031de5, 0xaa0a4c5f, 0xdd0d7cc9,
  0x5005713c, 0x270241aa, 0xbe0b1010, 0xc90c2086, 0x5768b525, 0x206f85b3, 0xb966d409, 0xce61e49f,
  0x5edef90e, 0x29d9c998, 0xb0d09822, 0xc7d7a8b4, 0x59b33d17, 0x2eb40d81, 0xb7bd5c3b, 0xc0ba6cad,
  0xedb88320, 0x9abfb3b6, 0x03b6e20c, 0x74b1d29a, 0xead54739, 0x9dd277af, 0x04db2615, 0x73dc1683,
  0xe3630b12, 0x94643b84, 0x0d6d6a3e, 0x7a6a5aa8, 0xe40ecf0b, 0x9309ff9d, 0x0a00ae27, 0x7d079eb1,
  0xf00f9344, 0x8708a3d2, 0x1e01f268, 0x6906c2fe, 0xf762575d, 0x806567cb, 0x196c3671, 0x6e6b06e7,
  0xfed41b76, 0x89d32be0, 0x10da7a5a, 0x67dd4acc, 0xf9b9df6f, 0x8ebeeff9, 0x17b7be43, 0x60b08ed5,
  0xd6d6a3e8, 0xa1d1937e, 0x38d8c2c4, 0x4fdff252, 0xd1bb67f1, 0xa6bc5767, 0x3fb506dd, 0x48b2364b,
  0xd80d2bda, 0xaf0a1b4c, 0x36034af6, 0x41047a60, 0xdf60efc3, 0xa867df55, 0x316e8eef, 0x4669be79,
  0xcb61b38c, 0xbc66831a, 0x256fd2a0, 0x5268e236, 0xcc0c7795, 0xbb0b4703, 0x220216b9, 0x5505262f,
  0xc5ba3bbe, 0xb2bd0b28, 0x2bb45a92, 0x5cb36a04, 0xc2d7ffa7, 0xb5d0cf31, 0x2cd99e8b, 0x5bdeae1d,
  0x9b64c2b0, 0xec63f226, 0x756aa39c, 0x026d930a, 0x9c0906a9, 0xeb0e363f, 0x72076785, 0x05005713,
  0x95bf4a82, 0xe2b87a14, 0x7bb12bae, 0x0cb61b38, 0x92d28e9b, 0xe5d5be0d, 0x7cdcefb7, 0x0bdbdf21,
  0x86d3d2d4, 0xf1d4e242, 0x68ddb3f8, 0x1fda836e, 0x81be16cd, 0xf6b9265b, 0x6fb077e1, 0x18b74777,
  0x88085ae6, 0xff0f6a70, 0x66063bca, 0x11010b5c, 0x8f659eff, 0xf862ae69, 0x616bffd3, 0x166ccf45,
  0xa00ae278, 0xd70dd2ee, 0x4e048354, 0x3903b3c2, 0xa7672661, 0xd06016f7, 0x4969474d, 0x3e6e77db,
  0xaed16a4a, 0xd9d65adc, 0x40df0b66, 0x37d83bf0, 0xa9bcae53, 0xdebb9ec5, 0x47b2cf7f, 0x30b5ffe9,
  0xbdbdf21c, 0xcabac28a, 0x53b39330, 0x24b4a3a6, 0xbad03605, 0xcdd70693, 0x54de5729, 0x23d967bf,
  0xb3667a2e, 0xc4614ab8, 0x5d681b02, 0x2a6f2b94, 0xb40bbe37, 0xc30c8ea1, 0x5a05df1b, 0x2d02ef8d,
]);

function crc32(buf) {
  let crc = -1;
  for (let x of buf) {
    crc = CRC_TABLE[(crc ^ x) & 0xff] ^ (crc >>> 8);
  }
  return (crc ^ -1) >>> 0;
}

module.exports = crc32;


/***/ }),

/***/ 3502:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

// This was adapted from https://github.com/andrewrk/node-fd-slicer by Andrew Kelley under the MIT License.
var fs = __nccwpck_require__(9896);
var util = __nccwpck_require__(9023);
var stream = __nccwpck_require__(2203);
var Readable = stream.Readable;
var PassThrough = stream.PassThrough;
var Pend = __nccwpck_require__(3313);
var EventEmitter = (__nccwpck_require__(4434).EventEmitter);

exports.BufferSlicer = BufferSlicer;
exports.FdSlicer = FdSlicer;

util.inherits(FdSlicer, EventEmitter);
function FdSlicer(fd) {
  EventEmitter.call(this);

  this.fd = fd;
  this.pend = new Pend();
  this.pend.max = 1;
  this.refCount = 0;
}

FdSlicer.prototype.read = function(buffer, offset, length, position, callback) {
  var self = this;
  self.pend.go(function(cb) {
    fs.read(self.fd, buffer, offset, length, position, function(err, bytesRead, buffer) {
      cb();
      callback(err, bytesRead, buffer);
    });
  });
};

FdSlicer.prototype.createReadStream = function(options) {
  return new ReadStream(this, options);
};

FdSlicer.prototype.ref = function() {
  this.refCount += 1;
};

FdSlicer.prototype.unref = function() {
  var self = this;
  self.refCount -= 1;
  if (self.refCount < 0) throw new Error("invalid unref");
  if (self.refCount > 0) return;

  fs.close(self.fd, onCloseDone);

  function onCloseDone(err) {
    if (err) {
      self.emit('error', err);
    } else {
      self.emit('close');
    }
  }
};

util.inherits(ReadStream, Readable);
function ReadStream(context, options) {
  options = options || {};
  Readable.call(this, options);

  this.context = context;
  this.context.ref();

  this.start = options.start || 0;
  this.endOffset = options.end;
  this.pos = this.start;
}

ReadStream.prototype._read = function(n) {
  var self = this;

  var toRead = Math.min(self._readableState.highWaterMark, n);
  if (self.endOffset != null) {
    toRead = Math.min(toRead, self.endOffset - self.pos);
  }
  if (toRead <= 0) {
    self.push(null);
    this._cleanup();
    return;
  }
  self.context.pend.go(function(cb) {
    var buffer = Buffer.allocUnsafe(toRead);
    fs.read(self.context.fd, buffer, 0, toRead, self.pos, function(err, bytesRead) {
      if (err) {
        self.destroy(err);
      } else if (bytesRead === 0) {
        self.push(null);
        self._cleanup();
      } else {
        self.pos += bytesRead;
        self.push(buffer.slice(0, bytesRead));
      }
      cb();
    });
  });
};

ReadStream.prototype._destroy = function(err, cb) {
  // Node 14+ calls this automatically at EOF.
  this._cleanup();
  cb(err);
};

ReadStream.prototype._cleanup = function() {
  if (this.context != null) {
    this.context.unref();
    this.context = null;
  }
};

util.inherits(BufferSlicer, EventEmitter);
function BufferSlicer(buffer) {
  EventEmitter.call(this);

  this.refCount = 0;
  this.buffer = buffer;
}

BufferSlicer.prototype.read = function(buffer, offset, length, position, callback) {
  if (!(0 <= offset && offset <= buffer.length)) throw new RangeError("offset outside buffer: 0 <= " + offset + " <= " + buffer.length);
  if (position < 0) throw new RangeError("position is negative: " + position);
  if (offset + length > buffer.length) {
    // The caller's buffer can't hold all the bytes they're trying to read.
    // Clamp the length instead of giving an error.
    // The callback will be informed of fewer than expected bytes written.
    length = buffer.length - offset;
  }
  if (position + length > this.buffer.length) {
    // Clamp any attempt to read past the end of the source buffer.
    length = this.buffer.length - position;
  }
  if (length <= 0) {
    // After any clamping, we're fully out of bounds or otherwise have nothing to do.
    // This isn't an error; it's just zero bytes written.
    setImmediate(function() {
      callback(null, 0);
    });
    return;
  }
  this.buffer.copy(buffer, offset, position, position + length);
  setImmediate(function() {
    callback(null, length);
  });
};

BufferSlicer.prototype.createReadStream = function(options) {
  options = options || {};
  var readStream = new PassThrough(options);
  readStream.start = options.start || 0;
  readStream.endOffset = options.end;
  // by the time this function returns, we'll be done.
  readStream.pos = readStream.endOffset || this.buffer.length;

  var entireSlice = this.buffer.slice(readStream.start, readStream.pos);
  // Cut the buffer into smaller slices for better memory usage when streaming into a zlib inflate stream.
  // See https://github.com/thejoshwolfe/yauzl/issues/87
  var maxChunkSize = 0x10000;
  var offset = 0;
  while (true) {
    var nextOffset = offset + maxChunkSize;
    if (nextOffset >= entireSlice.length) {
      // last chunk
      if (offset < entireSlice.length) {
        readStream.write(entireSlice.slice(offset, entireSlice.length));
      }
      break;
    }
    readStream.write(entireSlice.slice(offset, nextOffset));
    offset = nextOffset;
  }

  readStream.end();
  return readStream;
};

BufferSlicer.prototype.ref = function() {
  this.refCount += 1;
};

BufferSlicer.prototype.unref = function() {
  this.refCount -= 1;

  if (this.refCount < 0) {
    throw new Error("invalid unref");
  }
};


/***/ }),

/***/ 663:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

var fs = __nccwpck_require__(9896);
var zlib = __nccwpck_require__(3106);
var fd_slicer = __nccwpck_require__(3502);
var util = __nccwpck_require__(9023);
var EventEmitter = (__nccwpck_require__(4434).EventEmitter);
var Transform = (__nccwpck_require__(2203).Transform);
var PassThrough = (__nccwpck_require__(2203).PassThrough);
var Writable = (__nccwpck_require__(2203).Writable);

// Node 20 added zlib.crc32.
const crc32 = typeof zlib.crc32 === "function" ? zlib.crc32 : __nccwpck_require__(4248);

exports.open = open;
exports.fromFd = fromFd;
exports.fromBuffer = fromBuffer;
exports.fromRandomAccessReader = fromRandomAccessReader;
exports.openPromise = openPromise;
exports.fromFdPromise = fromFdPromise;
exports.fromBufferPromise = fromBufferPromise;
exports.fromRandomAccessReaderPromise = fromRandomAccessReaderPromise;

exports.dosDateTimeToDate = dosDateTimeToDate;
exports.getFileNameLowLevel = getFileNameLowLevel;
exports.validateFileName = validateFileName;
exports.parseExtraFields = parseExtraFields;
exports.ZipFile = ZipFile;
exports.Entry = Entry;
exports.LocalFileHeader = LocalFileHeader;
exports.RandomAccessReader = RandomAccessReader;

function openPromise(path, options) {
  return new Promise((resolve, reject) => {
    open(path, {...options, lazyEntries: true}, function(err, zipfile) {
      if (err) return reject(err);
      resolve(zipfile);
    });
  });
}
function fromFdPromise(fd, options) {
  return new Promise((resolve, reject) => {
    fromFd(fd, {...options, lazyEntries: true}, function(err, zipfile) {
      if (err) return reject(err);
      resolve(zipfile);
    });
  });
}
function fromBufferPromise(buffer, options) {
  return new Promise((resolve, reject) => {
    fromBuffer(buffer, {...options, lazyEntries: true}, function(err, zipfile) {
      if (err) return reject(err);
      resolve(zipfile);
    });
  });
}
function fromRandomAccessReaderPromise(reader, totalSize, options) {
  return new Promise((resolve, reject) => {
    fromRandomAccessReader(reader, totalSize, {...options, lazyEntries: true}, function(err, zipfile) {
      if (err) return reject(err);
      resolve(zipfile);
    });
  });
}

function open(path, options, callback) {
  if (typeof options === "function") {
    callback = options;
    options = null;
  }
  if (options == null) options = {};
  if (options.autoClose == null) options.autoClose = true;
  if (options.lazyEntries == null) options.lazyEntries = false;
  if (options.decodeStrings == null) options.decodeStrings = true;
  if (options.validateEntrySizes == null) options.validateEntrySizes = true;
  if (options.strictFileNames == null) options.strictFileNames = false;
  if (callback == null) callback = defaultCallback;
  fs.open(path, "r", function(err, fd) {
    if (err) return callback(err);
    fromFd(fd, options, function(err, zipfile) {
      if (err) fs.close(fd, defaultCallback);
      callback(err, zipfile);
    });
  });
}

function fromFd(fd, options, callback) {
  if (typeof options === "function") {
    callback = options;
    options = null;
  }
  if (options == null) options = {};
  if (options.autoClose == null) options.autoClose = false;
  if (options.lazyEntries == null) options.lazyEntries = false;
  if (options.decodeStrings == null) options.decodeStrings = true;
  if (options.validateEntrySizes == null) options.validateEntrySizes = true;
  if (options.strictFileNames == null) options.strictFileNames = false;
  if (callback == null) callback = defaultCallback;
  fs.fstat(fd, function(err, stats) {
    if (err) return callback(err);
    var reader = new fd_slicer.FdSlicer(fd);
    fromRandomAccessReader(reader, stats.size, options, callback);
  });
}

function fromBuffer(buffer, options, callback) {
  if (typeof options === "function") {
    callback = options;
    options = null;
  }
  if (options == null) options = {};
  options.autoClose = false;
  if (options.lazyEntries == null) options.lazyEntries = false;
  if (options.decodeStrings == null) options.decodeStrings = true;
  if (options.validateEntrySizes == null) options.validateEntrySizes = true;
  if (options.strictFileNames == null) options.strictFileNames = false;
  var reader = new fd_slicer.BufferSlicer(buffer);
  fromRandomAccessReader(reader, buffer.length, options, callback);
}

function fromRandomAccessReader(reader, totalSize, options, callback) {
  if (typeof options === "function") {
    callback = options;
    options = null;
  }
  if (options == null) options = {};
  if (options.autoClose == null) options.autoClose = true;
  if (options.lazyEntries == null) options.lazyEntries = false;
  if (options.decodeStrings == null) options.decodeStrings = true;
  var decodeStrings = !!options.decodeStrings;
  if (options.validateEntrySizes == null) options.validateEntrySizes = true;
  if (options.strictFileNames == null) options.strictFileNames = false;
  if (callback == null) callback = defaultCallback;
  if (typeof totalSize !== "number") throw new Error("expected totalSize parameter to be a number");
  if (totalSize > Number.MAX_SAFE_INTEGER) {
    throw new Error("zip file too large. only file sizes up to 2^52 are supported due to JavaScript's Number type being an IEEE 754 double.");
  }

  // the matching unref() call is in zipfile.close()
  reader.ref();

  // eocdr means End of Central Directory Record.
  // search backwards for the eocdr signature.
  // the last field of the eocdr is a variable-length comment.
  // the comment size is encoded in a 2-byte field in the eocdr, which we can't find without trudging backwards through the comment to find it.
  // as a consequence of this design decision, it's possible to have ambiguous zip file metadata if a coherent eocdr was in the comment.
  // we search backwards for a eocdr signature, and hope that whoever made the zip file was smart enough to forbid the eocdr signature in the comment.
  var eocdrWithoutCommentSize = 22;
  var zip64EocdlSize = 20; // Zip64 end of central directory locator
  var maxCommentSize = 0xffff; // 2-byte size
  var bufferSize = Math.min(zip64EocdlSize + eocdrWithoutCommentSize + maxCommentSize, totalSize);
  var buffer = newBuffer(bufferSize);
  var bufferReadStart = totalSize - buffer.length;
  readAndAssertNoEof(reader, buffer, 0, bufferSize, bufferReadStart, function(err) {
    if (err) return callback(err);
    for (var i = bufferSize - eocdrWithoutCommentSize; i >= 0; i -= 1) {
      if (buffer.readUInt32LE(i) !== 0x06054b50) continue;
      // found eocdr
      var eocdrBuffer = buffer.subarray(i);

      // 0 - End of central directory signature = 0x06054b50
      // 4 - Number of this disk
      var diskNumber = eocdrBuffer.readUInt16LE(4);
      // 6 - Disk where central directory starts
      // 8 - Number of central directory records on this disk
      // 10 - Total number of central directory records
      var entryCount = eocdrBuffer.readUInt16LE(10);
      // 12 - Size of central directory (bytes)
      // 16 - Offset of start of central directory, relative to start of archive
      var centralDirectoryOffset = eocdrBuffer.readUInt32LE(16);
      // 20 - Comment length
      var commentLength = eocdrBuffer.readUInt16LE(20);
      var expectedCommentLength = eocdrBuffer.length - eocdrWithoutCommentSize;
      if (commentLength !== expectedCommentLength) {
        return callback(new Error("Invalid comment length. Expected: " + expectedCommentLength + ". Found: " + commentLength + ". Are there extra bytes at the end of the file? Or is the end of central dir signature `PK☺☻` in the comment?"));
      }
      // 22 - Comment
      // the encoding is always cp437.
      var comment = decodeStrings ? decodeBuffer(eocdrBuffer.subarray(22), false)
                                  : eocdrBuffer.subarray(22);

      // Look for a Zip64 end of central directory locator
      if (i - zip64EocdlSize >= 0 && buffer.readUInt32LE(i - zip64EocdlSize) === 0x07064b50) {
        // ZIP64 format
        var zip64EocdlBuffer = buffer.subarray(i - zip64EocdlSize, i - zip64EocdlSize + zip64EocdlSize);
        // 0 - zip64 end of central dir locator signature = 0x07064b50
        // 4 - number of the disk with the start of the zip64 end of central directory
        // 8 - relative offset of the zip64 end of central directory record
        var zip64EocdrOffset = readUInt64LE(zip64EocdlBuffer, 8);
        // 16 - total number of disks

        // ZIP64 end of central directory record
        var zip64EocdrBuffer = newBuffer(56);
        return readAndAssertNoEof(reader, zip64EocdrBuffer, 0, zip64EocdrBuffer.length, zip64EocdrOffset, function(err) {
          if (err) return callback(err);

          // 0 - zip64 end of central dir signature                           4 bytes  (0x06064b50)
          if (zip64EocdrBuffer.readUInt32LE(0) !== 0x06064b50) {
            return callback(new Error("invalid zip64 end of central directory record signature"));
          }
          // 4 - size of zip64 end of central directory record                8 bytes
          // 12 - version made by                                             2 bytes
          // 14 - version needed to extract                                   2 bytes
          // 16 - number of this disk                                         4 bytes
          diskNumber = zip64EocdrBuffer.readUInt32LE(16);
          if (diskNumber !== 0) {
            // Check this only after zip64 overrides. See #118.
            return callback(new Error("multi-disk zip files are not supported: found disk number: " + diskNumber));
          }
          // 20 - number of the disk with the start of the central directory  4 bytes
          // 24 - total number of entries in the central directory on this disk         8 bytes
          // 32 - total number of entries in the central directory            8 bytes
          entryCount = readUInt64LE(zip64EocdrBuffer, 32);
          // 40 - size of the central directory                               8 bytes
          // 48 - offset of start of central directory with respect to the starting disk number     8 bytes
          centralDirectoryOffset = readUInt64LE(zip64EocdrBuffer, 48);
          // 56 - zip64 extensible data sector                                (variable size)
          return callback(null, new ZipFile(reader, centralDirectoryOffset, totalSize, entryCount, comment, options.autoClose, options.lazyEntries, decodeStrings, options.validateEntrySizes, options.strictFileNames));
        });
      }

      // Not ZIP64 format
      if (diskNumber !== 0) {
        return callback(new Error("multi-disk zip files are not supported: found disk number: " + diskNumber));
      }
      return callback(null, new ZipFile(reader, centralDirectoryOffset, totalSize, entryCount, comment, options.autoClose, options.lazyEntries, decodeStrings, options.validateEntrySizes, options.strictFileNames));

    }

    // Not a zip file.
    callback(new Error("End of central directory record signature not found. Either not a zip file, or file is truncated."));
  });
}

util.inherits(ZipFile, EventEmitter);
function ZipFile(reader, centralDirectoryOffset, fileSize, entryCount, comment, autoClose, lazyEntries, decodeStrings, validateEntrySizes, strictFileNames) {
  var self = this;
  EventEmitter.call(self);
  self.reader = reader;
  // forward close events
  self.reader.on("error", function(err) {
    // error closing the fd
    emitError(self, err);
  });
  self.reader.once("close", function() {
    self.emit("close");
  });
  self.readEntryCursor = centralDirectoryOffset;
  self.fileSize = fileSize;
  self.entryCount = entryCount;
  self.comment = comment;
  self.entriesRead = 0;
  self.autoClose = !!autoClose;
  self.lazyEntries = !!lazyEntries;
  self.decodeStrings = !!decodeStrings;
  self.validateEntrySizes = !!validateEntrySizes;
  self.strictFileNames = !!strictFileNames;
  self.isOpen = true;
  self.emittedError = false;
  self.hasEachEntryBeenCalled = false;

  if (!self.lazyEntries) self._readEntry();
}
ZipFile.prototype.close = function() {
  if (!this.isOpen) return;
  this.isOpen = false;
  this.reader.unref();
};

function emitErrorAndAutoClose(self, err) {
  if (self.autoClose) self.close();
  emitError(self, err);
}
function emitError(self, err) {
  if (self.emittedError) return;
  self.emittedError = true;
  self.emit("error", err);
}

ZipFile.prototype.readEntry = function() {
  if (!this.lazyEntries) throw new Error("readEntry() called without lazyEntries:true");
  this._readEntry();
};
ZipFile.prototype._readEntry = function() {
  var self = this;
  if (self.entryCount === self.entriesRead) {
    // done with metadata
    setImmediate(function() {
      if (self.autoClose) self.close();
      if (self.emittedError) return;
      self.emit("end");
    });
    return;
  }
  if (self.emittedError) return;
  var buffer = newBuffer(46);
  readAndAssertNoEof(self.reader, buffer, 0, buffer.length, self.readEntryCursor, function(err) {
    if (err) return emitErrorAndAutoClose(self, err);
    if (self.emittedError) return;
    var entry = new Entry();
    // 0 - Central directory file header signature
    var signature = buffer.readUInt32LE(0);
    if (signature !== 0x02014b50) return emitErrorAndAutoClose(self, new Error("invalid central directory file header signature: 0x" + signature.toString(16)));
    // 4 - Version made by
    entry.versionMadeBy = buffer.readUInt16LE(4);
    // 6 - Version needed to extract (minimum)
    entry.versionNeededToExtract = buffer.readUInt16LE(6);
    // 8 - General purpose bit flag
    entry.generalPurposeBitFlag = buffer.readUInt16LE(8);
    // 10 - Compression method
    entry.compressionMethod = buffer.readUInt16LE(10);
    // 12 - File last modification time
    entry.lastModFileTime = buffer.readUInt16LE(12);
    // 14 - File last modification date
    entry.lastModFileDate = buffer.readUInt16LE(14);
    // 16 - CRC-32
    entry.crc32 = buffer.readUInt32LE(16);
    // 20 - Compressed size
    entry.compressedSize = buffer.readUInt32LE(20);
    // 24 - Uncompressed size
    entry.uncompressedSize = buffer.readUInt32LE(24);
    // 28 - File name length (n)
    entry.fileNameLength = buffer.readUInt16LE(28);
    // 30 - Extra field length (m)
    entry.extraFieldLength = buffer.readUInt16LE(30);
    // 32 - File comment length (k)
    entry.fileCommentLength = buffer.readUInt16LE(32);
    // 34 - Disk number where file starts
    // 36 - Internal file attributes
    entry.internalFileAttributes = buffer.readUInt16LE(36);
    // 38 - External file attributes
    entry.externalFileAttributes = buffer.readUInt32LE(38);
    // 42 - Relative offset of local file header
    entry.relativeOffsetOfLocalHeader = buffer.readUInt32LE(42);

    if (entry.generalPurposeBitFlag & 0x40) return emitErrorAndAutoClose(self, new Error("strong encryption is not supported"));

    self.readEntryCursor += 46;

    buffer = newBuffer(entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength);
    readAndAssertNoEof(self.reader, buffer, 0, buffer.length, self.readEntryCursor, function(err) {
      if (err) return emitErrorAndAutoClose(self, err);
      if (self.emittedError) return;
      // 46 - File name
      entry.fileNameRaw = buffer.subarray(0, entry.fileNameLength);
      // 46+n - Extra field
      var fileCommentStart = entry.fileNameLength + entry.extraFieldLength;
      entry.extraFieldRaw = buffer.subarray(entry.fileNameLength, fileCommentStart);
      // 46+n+m - File comment
      entry.fileCommentRaw = buffer.subarray(fileCommentStart, fileCommentStart + entry.fileCommentLength);

      // Parse the extra fields, which we need for processing other fields.
      try {
        entry.extraFields = parseExtraFields(entry.extraFieldRaw);
      } catch (err) {
        return emitErrorAndAutoClose(self, err);
      }

      // Interpret strings according to bit flags, extra fields, and options.
      if (self.decodeStrings) {
        var isUtf8 = (entry.generalPurposeBitFlag & 0x800) !== 0;
        entry.fileComment = decodeBuffer(entry.fileCommentRaw, isUtf8);
        entry.fileName = getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, self.strictFileNames);
        var errorMessage = validateFileName(entry.fileName);
        if (errorMessage != null) return emitErrorAndAutoClose(self, new Error(errorMessage));
      } else {
        entry.fileComment = entry.fileCommentRaw;
        entry.fileName = entry.fileNameRaw;
      }
      // Maintain API compatibility. See https://github.com/thejoshwolfe/yauzl/issues/47
      entry.comment = entry.fileComment;

      self.readEntryCursor += buffer.length;
      self.entriesRead += 1;

      // Check for the Zip64 Extended Information Extra Field.
      for (var i = 0; i < entry.extraFields.length; i++) {
        var extraField = entry.extraFields[i];
        if (extraField.id !== 0x0001) continue;
        // Found it.

        var zip64EiefBuffer = extraField.data;
        var index = 0;
        // 0 - Original Size          8 bytes
        if (entry.uncompressedSize === 0xffffffff) {
          if (index + 8 > zip64EiefBuffer.length) {
            return emitErrorAndAutoClose(self, new Error("zip64 extended information extra field does not include uncompressed size"));
          }
          entry.uncompressedSize = readUInt64LE(zip64EiefBuffer, index);
          index += 8;
        }
        // 8 - Compressed Size        8 bytes
        if (entry.compressedSize === 0xffffffff) {
          if (index + 8 > zip64EiefBuffer.length) {
            return emitErrorAndAutoClose(self, new Error("zip64 extended information extra field does not include compressed size"));
          }
          entry.compressedSize = readUInt64LE(zip64EiefBuffer, index);
          index += 8;
        }
        // 16 - Relative Header Offset 8 bytes
        if (entry.relativeOffsetOfLocalHeader === 0xffffffff) {
          if (index + 8 > zip64EiefBuffer.length) {
            return emitErrorAndAutoClose(self, new Error("zip64 extended information extra field does not include relative header offset"));
          }
          entry.relativeOffsetOfLocalHeader = readUInt64LE(zip64EiefBuffer, index);
          index += 8;
        }
        // 24 - Disk Start Number      4 bytes

        break;
      }

      // validate file size
      if (self.validateEntrySizes && entry.compressionMethod === 0) {
        var expectedCompressedSize = entry.uncompressedSize;
        if (entry.isEncrypted()) {
          // traditional encryption prefixes the file data with a header
          expectedCompressedSize += 12;
        }
        if (entry.compressedSize !== expectedCompressedSize) {
          var msg = "compressed/uncompressed size mismatch for stored file: " + entry.compressedSize + " != " + entry.uncompressedSize;
          return emitErrorAndAutoClose(self, new Error(msg));
        }
      }

      self.emit("entry", entry);

      if (!self.lazyEntries) self._readEntry();
    });
  });
};

ZipFile.prototype.eachEntry = function() {
  const self = this;
  if (!self.lazyEntries) throw new Error("eachEntry() requires lazyEntries: true");
  if (self.hasEachEntryBeenCalled) throw new Error("eachEntry() must only be called once per ZipFile");
  self.hasEachEntryBeenCalled = true;

  let pendingResolveReject = null;
  self.on("entry", onEntry);
  self.on("end", onEnd);
  self.on("error", onError);
  function cleanup() {
    self.removeListener("entry", onEntry);
    self.removeListener("end", onEnd);
    self.removeListener("error", onError);
    if (self.autoClose) self.close();
  }

  function onEntry(entry) {
    let {resolve} = pendingResolveReject;
    pendingResolveReject = null;
    resolve({value: entry});
  }
  function onEnd() {
    let {resolve} = pendingResolveReject;
    pendingResolveReject = null;
    cleanup();
    resolve({done: true});
  }
  function onError(err) {
    let {reject} = pendingResolveReject;
    pendingResolveReject = null;
    cleanup();
    reject(err);
  }

  return {
    [Symbol.asyncIterator]() {
      // Called once by `for await...of`.
      return this;
    },
    next() {
      // Called on each iteration in a `for await...of`.
      const promise = new Promise((resolve, reject) => {
        if (pendingResolveReject != null) throw new Error("next() called before previous Promise was resolved.");
        pendingResolveReject = {resolve, reject};
      });
      self.readEntry();
      return promise;
    },
    return(value) {
      // Called when breaking, returning, throwing out of a `for await...of`.
      cleanup();
      return Promise.resolve({done: true, value});
    },
    throw(value) {
      // Almost never called. Something about `yield*` maybe?
      cleanup();
      return Promise.reject(value);
    },
  };
};

ZipFile.prototype.openReadStream = function(entry, options, callback) {
  var self = this;
  // parameter validation
  var relativeStart = 0;
  var relativeEnd = entry.compressedSize;
  if (callback == null) {
    callback = options;
    options = null;
  }
  if (options == null) {
    options = {};
  } else {
    if (options.decodeFileData === false) {
      // new, simple option
      if (options.decrypt != null) {
        throw new Error("cannot use options.decrypt when options.decodeFileData === false");
      }
      if (options.decompress != null) {
        throw new Error("cannot use options.decompress when options.decodeFileData === false");
      }
      // start and end are allowed
    } else {
      // old, complicated options
      if (options.decrypt != null) {
        if (!entry.isEncrypted()) {
          throw new Error("options.decrypt can only be specified for encrypted entries. See also option decodeFileData.");
        }
        if (options.decrypt !== false) throw new Error("invalid options.decrypt value: " + options.decrypt);
        if (entry.isCompressed()) {
          if (options.decompress !== false) throw new Error("entry is encrypted and compressed, and options.decompress !== false. See also option decodeFileData.");
        }
      }
      if (options.decompress != null) {
        if (!entry.isCompressed()) {
          throw new Error("options.decompress can only be specified for compressed entries. See also option decodeFileData.");
        }
        if (!(options.decompress === false || options.decompress === true)) {
          throw new Error("invalid options.decompress value: " + options.decompress);
        }
        decompress = options.decompress;
      }
    }
    if (options.start != null) {
      relativeStart = options.start;
      if (relativeStart < 0) throw new Error("options.start < 0");
      if (relativeStart > entry.compressedSize) throw new Error("options.start > entry.compressedSize");
    }
    if (options.end != null) {
      relativeEnd = options.end;
      if (relativeEnd < 0) throw new Error("options.end < 0");
      if (relativeEnd > entry.compressedSize) throw new Error("options.end > entry.compressedSize");
      if (relativeEnd < relativeStart) throw new Error("options.end < options.start");
    }
  }
  var rawMode = (
    options.decodeFileData === false || // Explicitly requested raw.
    (
      (entry.compressionMethod === 0 || // Naturally without compression.
        (entry.compressionMethod === 8 && options.decompress === false) // Deprecated compression bypass option.
      ) &&
      (!entry.isEncrypted() || // Naturally without encryption.
        options.decrypt === false // Deprecated encryption bypass option.
      )
    )
  );
  if (options.start != null || options.end != null) {
    // Ensure slicing deals with raw data.
    if (!rawMode) throw new Error("start/end range require options.decodeFileData === false for non-trivial encoded entries.");
  }

  // any further errors can either be caused by the zipfile,
  // or were introduced in a minor version of yauzl,
  // so should be passed to the client rather than thrown.
  if (!self.isOpen) return callback(new Error("closed"));
  if (entry.isEncrypted() && !rawMode) {
    if (options.decrypt !== false) return callback(new Error("entry is encrypted, and options.decodeFileData !== false"));
  }
  var decompress;
  if (rawMode) {
    decompress = false;
  } else if (entry.compressionMethod === 8) {
    // 8 - The file is Deflated
    decompress = options.decodeFileData !== true;
  } else {
    return callback(new Error("unsupported compression method: " + entry.compressionMethod));
  }

  self.readLocalFileHeader(entry, {minimal: true}, function(err, localFileHeader) {
    if (err) return callback(err);
    self.openReadStreamLowLevel(
      localFileHeader.fileDataStart, entry.compressedSize,
      relativeStart, relativeEnd,
      decompress, entry.uncompressedSize,
      callback);
  });
};

ZipFile.prototype.openReadStreamLowLevel = function(fileDataStart, compressedSize, relativeStart, relativeEnd, decompress, uncompressedSize, callback) {
  var self = this;

  var fileDataEnd = fileDataStart + compressedSize;
  var readStream = self.reader.createReadStream({
    start: fileDataStart + relativeStart,
    end: fileDataStart + relativeEnd,
  });
  var endpointStream = readStream;
  if (decompress) {
    var destroyed = false;
    var inflateFilter = zlib.createInflateRaw();
    readStream.on("error", function(err) {
      // setImmediate here because errors can be emitted during the first call to pipe()
      setImmediate(function() {
        if (!destroyed) inflateFilter.emit("error", err);
      });
    });
    readStream.pipe(inflateFilter);

    if (self.validateEntrySizes) {
      endpointStream = new AssertByteCountStream(uncompressedSize);
      inflateFilter.on("error", function(err) {
        // forward zlib errors to the client-visible stream
        setImmediate(function() {
          if (!destroyed) endpointStream.emit("error", err);
        });
      });
      inflateFilter.pipe(endpointStream);
    } else {
      // the zlib filter is the client-visible stream
      endpointStream = inflateFilter;
    }
    // this is part of yauzl's API, so implement this function on the client-visible stream
    installDestroyFn(endpointStream, function() {
      destroyed = true;
      if (inflateFilter !== endpointStream) inflateFilter.unpipe(endpointStream);
      readStream.unpipe(inflateFilter);
      // TODO: the inflateFilter may cause a memory leak. see Issue #27.
      readStream.destroy();
    });
  }
  callback(null, endpointStream);
};

ZipFile.prototype.readLocalFileHeader = function(entry, options, callback) {
  var self = this;
  if (callback == null) {
    callback = options;
    options = null;
  }
  if (options == null) options = {};

  self.reader.ref();
  var buffer = newBuffer(30);
  readAndAssertNoEof(self.reader, buffer, 0, buffer.length, entry.relativeOffsetOfLocalHeader, function(err) {
    try {
      if (err) return callback(err);
      // 0 - Local file header signature = 0x04034b50
      var signature = buffer.readUInt32LE(0);
      if (signature !== 0x04034b50) {
        return callback(new Error("invalid local file header signature: 0x" + signature.toString(16)));
      }

      var fileNameLength = buffer.readUInt16LE(26);
      var extraFieldLength = buffer.readUInt16LE(28);
      var fileDataStart = entry.relativeOffsetOfLocalHeader + 30 + fileNameLength + extraFieldLength;
      // We now have enough information to do this bounds check.
      if (fileDataStart + entry.compressedSize > self.fileSize) {
        return callback(new Error("file data overflows file bounds: " +
            fileDataStart + " + " + entry.compressedSize + " > " + self.fileSize));
      }

      if (options.minimal) {
        return callback(null, {fileDataStart: fileDataStart});
      }

      var localFileHeader = new LocalFileHeader();
      localFileHeader.fileDataStart = fileDataStart;

      // 4 - Version needed to extract (minimum)
      localFileHeader.versionNeededToExtract = buffer.readUInt16LE(4);
      // 6 - General purpose bit flag
      localFileHeader.generalPurposeBitFlag = buffer.readUInt16LE(6);
      // 8 - Compression method
      localFileHeader.compressionMethod = buffer.readUInt16LE(8);
      // 10 - File last modification time
      localFileHeader.lastModFileTime = buffer.readUInt16LE(10);
      // 12 - File last modification date
      localFileHeader.lastModFileDate = buffer.readUInt16LE(12);
      // 14 - CRC-32
      localFileHeader.crc32 = buffer.readUInt32LE(14);
      // 18 - Compressed size
      localFileHeader.compressedSize = buffer.readUInt32LE(18);
      // 22 - Uncompressed size
      localFileHeader.uncompressedSize = buffer.readUInt32LE(22);
      // 26 - File name length (n)
      localFileHeader.fileNameLength = fileNameLength;
      // 28 - Extra field length (m)
      localFileHeader.extraFieldLength = extraFieldLength;
      // 30 - File name
      // 30+n - Extra field

      buffer = newBuffer(fileNameLength + extraFieldLength);
      self.reader.ref();
      readAndAssertNoEof(self.reader, buffer, 0, buffer.length, entry.relativeOffsetOfLocalHeader + 30, function(err) {
        try {
          if (err) return callback(err);
          localFileHeader.fileName = buffer.subarray(0, fileNameLength);
          localFileHeader.extraField = buffer.subarray(fileNameLength);
          return callback(null, localFileHeader);
        } finally {
          self.reader.unref();
        }
      });
    } finally {
      self.reader.unref();
    }
  });
};

ZipFile.prototype.openReadStreamPromise = function(entry, options) {
  return new Promise((resolve, reject) => {
    this.openReadStream(entry, options, function(err, readStream) {
      if (err) return reject(err);
      resolve(readStream);
    });
  });
};
ZipFile.prototype.openReadStreamLowLevelPromise = function(fileDataStart, compressedSize, relativeStart, relativeEnd, decompress, uncompressedSize) {
  return new Promise((resolve, reject) => {
    this.openReadStream(fileDataStart, compressedSize, relativeStart, relativeEnd, decompress, uncompressedSize, function(err, readStream) {
      if (err) return reject(err);
      resolve(readStream);
    });
  });
};
ZipFile.prototype.readLocalFileHeaderPromise = function(entry, options) {
  return new Promise((resolve, reject) => {
    this.readLocalFileHeader(entry, options, function(err, localFileHeader) {
      if (err) return reject(err);
      resolve(localFileHeader);
    });
  });
};

function Entry() {
}
Entry.prototype.getLastModDate = function(options) {
  if (options == null) options = {};

  if (!options.forceDosFormat) {
    // Check extended fields.
    for (var i = 0; i < this.extraFields.length; i++) {
      var extraField = this.extraFields[i];
      if (extraField.id === 0x5455) {
        // Info-ZIP "universal timestamp" extended field (`0x5455` aka `"UT"`).
        // See the Info-ZIP source code unix/unix.c:set_extra_field() and zipfile.c:ef_scan_ut_time().
        var data = extraField.data;
        if (data.length < 5) continue; // Too short.
        // The flags define which of the three fields are present: mtime, atime, ctime.
        // We only care about mtime.
        // Also, ctime is never included in practice.
        // And also, atime is only included in the local file header for some reason
        // despite the flags lying about its inclusion in the central header.
        var flags = data[0];
        var HAS_MTIME = 1;
        if (!(flags & HAS_MTIME)) continue; // This will realistically never happen.
        // Although the positions of all of the fields shift around depending on the presence of other fields,
        // mtime is always first if present, and that's the only one we care about.
        var posixTimestamp = data.readInt32LE(1);
        return new Date(posixTimestamp * 1000);
      } else if (extraField.id === 0x000a) {
        var data = extraField.data;
        if (data.length !== 32) continue; // The length is always the same.
        // 4 bytes reserved
        // 2 bytes Tag
        if (data.readUInt16LE(4) !== 1) continue; // Tag1 is actually the only defined Tag.
        // 2 bytes Size
        if (data.readUInt16LE(6) !== 24) continue; // Size is always 24.
        // 8 bytes Mtime
        var hundredNanoSecondsSince1601 = data.readUInt32LE(8) + 4294967296 * data.readInt32LE(12);
        // Convert from NTFS to POSIX milliseconds.
        // The big number below is the milliseconds between year 1601 and year 1970
        // (i.e. the negative POSIX timestamp of 1601-01-01 00:00:00Z)
        var millisecondsSince1970 = hundredNanoSecondsSince1601 / 10000 - 11644473600000;
        // Note on numeric precision: JavaScript Number objects lose precision above Number.MAX_SAFE_INTEGER,
        // and NTFS timestamps are typically much bigger than that limit.
        // (MAX_SAFE_INTEGER would represent 1629-07-17T23:58:45.475Z.)
        // However, we're losing precision in the conversion from 100nanosecond units to millisecond units anyway,
        // and the time at which we also lose 1-millisecond precision is year 275760, the JavaScript Date limit (by design).
        // Up through the year 2057, this conversion only drops 4 bits of precision,
        // which is well under the 13-14 bits ratio between the milliseconds and 100nanoseconds.
        return new Date(millisecondsSince1970);
      }
    }
  }

  // Fallback to non-extended encoding.
  return dosDateTimeToDate(this.lastModFileDate, this.lastModFileTime, options.timezone);
};

Entry.prototype.canDecodeFileData = function() {
  return (
    !this.isEncrypted() &&
    (this.compressionMethod === 0 || this.compressionMethod === 8)
  );
};
Entry.prototype.isEncrypted = function() {
  return (this.generalPurposeBitFlag & 0x1) !== 0;
};
Entry.prototype.isCompressed = function() {
  return this.compressionMethod === 8;
};

function LocalFileHeader() {
}

function dosDateTimeToDate(date, time, timezone) {
  var day = date & 0x1f; // 1-31
  var month = (date >> 5 & 0xf) - 1; // 1-12, 0-11
  var year = (date >> 9 & 0x7f) + 1980; // 0-128, 1980-2108

  var millisecond = 0;
  var second = (time & 0x1f) * 2; // 0-29, 0-58 (even numbers)
  var minute = time >> 5 & 0x3f; // 0-59
  var hour = time >> 11 & 0x1f; // 0-23

  if (timezone == null || timezone === "local") {
    return new Date(year, month, day, hour, minute, second, millisecond);
  } else if (timezone === "UTC") {
    return new Date(Date.UTC(year, month, day, hour, minute, second, millisecond));
  } else {
    throw new Error("unrecognized options.timezone: " + options.timezone);
  }
}

function getFileNameLowLevel(generalPurposeBitFlag, fileNameBuffer, extraFields, strictFileNames) {
  var fileName = null;

  // check for Info-ZIP Unicode Path Extra Field (0x7075)
  // see https://github.com/thejoshwolfe/yauzl/issues/33
  for (var i = 0; i < extraFields.length; i++) {
    var extraField = extraFields[i];
    if (extraField.id === 0x7075) {
      if (extraField.data.length < 6) {
        // too short to be meaningful
        continue;
      }
      // Version       1 byte      version of this extra field, currently 1
      if (extraField.data.readUInt8(0) !== 1) {
        // > Changes may not be backward compatible so this extra
        // > field should not be used if the version is not recognized.
        continue;
      }
      // NameCRC32     4 bytes     File Name Field CRC32 Checksum
      var oldNameCrc32 = extraField.data.readUInt32LE(1);
      if (crc32(fileNameBuffer) !== oldNameCrc32) {
        // > If the CRC check fails, this UTF-8 Path Extra Field should be
        // > ignored and the File Name field in the header should be used instead.
        continue;
      }
      // UnicodeName   Variable    UTF-8 version of the entry File Name
      fileName = decodeBuffer(extraField.data.subarray(5), true);
      break;
    }
  }

  if (fileName == null) {
    // The typical case.
    var isUtf8 = (generalPurposeBitFlag & 0x800) !== 0;
    fileName = decodeBuffer(fileNameBuffer, isUtf8);
  }

  if (!strictFileNames) {
    // Allow backslash.
    fileName = fileName.replace(/\\/g, "/");
  }
  return fileName;
}

function validateFileName(fileName) {
  if (fileName.indexOf("\\") !== -1) {
    return "invalid characters in fileName: " + fileName;
  }
  if (/^[a-zA-Z]:/.test(fileName) || /^\//.test(fileName)) {
    return "absolute path: " + fileName;
  }
  if (fileName.split("/").indexOf("..") !== -1) {
    return "invalid relative path: " + fileName;
  }
  // all good
  return null;
}

function parseExtraFields(extraFieldBuffer) {
  var extraFields = [];
  var i = 0;
  while (i < extraFieldBuffer.length - 3) {
    var headerId = extraFieldBuffer.readUInt16LE(i + 0);
    var dataSize = extraFieldBuffer.readUInt16LE(i + 2);
    var dataStart = i + 4;
    var dataEnd = dataStart + dataSize;
    if (dataEnd > extraFieldBuffer.length) throw new Error("extra field length exceeds extra field buffer size");
    var dataBuffer = extraFieldBuffer.subarray(dataStart, dataEnd);
    extraFields.push({
      id: headerId,
      data: dataBuffer,
    });
    i = dataEnd;
  }
  return extraFields;
}

function readAndAssertNoEof(reader, buffer, offset, length, position, callback) {
  if (length === 0) {
    // fs.read will throw an out-of-bounds error if you try to read 0 bytes from a 0 byte file
    return setImmediate(function() { callback(null, newBuffer(0)); });
  }
  reader.read(buffer, offset, length, position, function(err, bytesRead) {
    if (err) return callback(err);
    if (bytesRead < length) {
      return callback(new Error("unexpected EOF"));
    }
    callback();
  });
}

util.inherits(AssertByteCountStream, Transform);
function AssertByteCountStream(byteCount) {
  Transform.call(this);
  this.actualByteCount = 0;
  this.expectedByteCount = byteCount;
}
AssertByteCountStream.prototype._transform = function(chunk, encoding, cb) {
  this.actualByteCount += chunk.length;
  if (this.actualByteCount > this.expectedByteCount) {
    var msg = "too many bytes in the stream. expected " + this.expectedByteCount + ". got at least " + this.actualByteCount;
    return cb(new Error(msg));
  }
  cb(null, chunk);
};
AssertByteCountStream.prototype._flush = function(cb) {
  if (this.actualByteCount < this.expectedByteCount) {
    var msg = "not enough bytes in the stream. expected " + this.expectedByteCount + ". got only " + this.actualByteCount;
    return cb(new Error(msg));
  }
  cb();
};

util.inherits(RandomAccessReader, EventEmitter);
function RandomAccessReader() {
  EventEmitter.call(this);
  this.refCount = 0;
}
RandomAccessReader.prototype.ref = function() {
  this.refCount += 1;
};
RandomAccessReader.prototype.unref = function() {
  var self = this;
  self.refCount -= 1;

  if (self.refCount > 0) return;
  if (self.refCount < 0) throw new Error("invalid unref");

  self.close(onCloseDone);

  function onCloseDone(err) {
    if (err) return self.emit('error', err);
    self.emit('close');
  }
};
RandomAccessReader.prototype.createReadStream = function(options) {
  if (options == null) options = {};
  var start = options.start;
  var end = options.end;
  if (start === end) {
    var emptyStream = new PassThrough();
    setImmediate(function() {
      emptyStream.end();
    });
    return emptyStream;
  }
  var stream = this._readStreamForRange(start, end);

  var destroyed = false;
  var refUnrefFilter = new RefUnrefFilter(this);
  stream.on("error", function(err) {
    setImmediate(function() {
      if (!destroyed) refUnrefFilter.emit("error", err);
    });
  });
  installDestroyFn(refUnrefFilter, function() {
    stream.unpipe(refUnrefFilter);
    refUnrefFilter.unref();
    stream.destroy();
  });

  var byteCounter = new AssertByteCountStream(end - start);
  refUnrefFilter.on("error", function(err) {
    setImmediate(function() {
      if (!destroyed) byteCounter.emit("error", err);
    });
  });
  installDestroyFn(byteCounter, function() {
    destroyed = true;
    refUnrefFilter.unpipe(byteCounter);
    refUnrefFilter.destroy();
  });

  return stream.pipe(refUnrefFilter).pipe(byteCounter);
};
RandomAccessReader.prototype._readStreamForRange = function(start, end) {
  throw new Error("not implemented");
};
RandomAccessReader.prototype.read = function(buffer, offset, length, position, callback) {
  var readStream = this.createReadStream({start: position, end: position + length});
  var writeStream = new Writable();
  var written = 0;
  writeStream._write = function(chunk, encoding, cb) {
    chunk.copy(buffer, offset + written, 0, chunk.length);
    written += chunk.length;
    cb();
  };
  writeStream.on("finish", callback);
  readStream.on("error", function(error) {
    callback(error);
  });
  readStream.pipe(writeStream);
};
RandomAccessReader.prototype.close = function(callback) {
  setImmediate(callback);
};

util.inherits(RefUnrefFilter, PassThrough);
function RefUnrefFilter(context) {
  PassThrough.call(this);
  this.context = context;
  this.context.ref();
  this.unreffedYet = false;
}
RefUnrefFilter.prototype._flush = function(cb) {
  this.unref();
  cb();
};
RefUnrefFilter.prototype.unref = function(cb) {
  if (this.unreffedYet) return;
  this.unreffedYet = true;
  this.context.unref();
};

var cp437 = '\u0000☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼ !"#$%&\'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ ';
function decodeBuffer(buffer, isUtf8) {
  if (isUtf8) {
    return buffer.toString("utf8");
  } else {
    var result = "";
    for (var i = 0; i < buffer.length; i++) {
      result += cp437[buffer[i]];
    }
    return result;
  }
}

function readUInt64LE(buffer, offset) {
  // There is no native function for this, because we can't actually store 64-bit integers precisely.
  // after 53 bits, JavaScript's Number type (IEEE 754 double) can't store individual integers anymore.
  // but since 53 bits is a whole lot more than 32 bits, we do our best anyway.
  // As of 2020, Node has added support for BigInt, which obviates this whole function,
  // but yauzl hasn't been updated to depend on BigInt (yet?).
  var lower32 = buffer.readUInt32LE(offset);
  var upper32 = buffer.readUInt32LE(offset + 4);
  // we can't use bitshifting here, because JavaScript bitshifting only works on 32-bit integers.
  return upper32 * 0x100000000 + lower32;
  // as long as we're bounds checking the result of this function against the total file size,
  // we'll catch any overflow errors, because we already made sure the total file size was within reason.
}

// Node 10 deprecated new Buffer().
var newBuffer;
if (typeof Buffer.allocUnsafe === "function") {
  newBuffer = function(len) {
    return Buffer.allocUnsafe(len);
  };
} else {
  newBuffer = function(len) {
    return new Buffer(len);
  };
}

// Node 8 introduced a proper destroy() implementation on writable streams.
function installDestroyFn(stream, fn) {
  if (typeof stream.destroy === "function") {
    // New API.
    stream._destroy = function(err, cb) {
      fn();
      if (cb != null) cb(err);
    };
  } else {
    // Old API.
    stream.destroy = fn;
  }
}

function defaultCallback(err) {
  if (err) throw err;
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

/***/ 4282:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/tar-stream.cjs");

/***/ }),

/***/ 1593:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/tinyglobby.cjs");

/***/ }),

/***/ 4434:
/***/ ((module) => {

"use strict";
module.exports = require("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

"use strict";
module.exports = require("fs");

/***/ }),

/***/ 1421:
/***/ ((module) => {

"use strict";
module.exports = require("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

"use strict";
module.exports = require("node:crypto");

/***/ }),

/***/ 8474:
/***/ ((module) => {

"use strict";
module.exports = require("node:events");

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

/***/ 7075:
/***/ ((module) => {

"use strict";
module.exports = require("node:stream");

/***/ }),

/***/ 6466:
/***/ ((module) => {

"use strict";
module.exports = require("node:stream/promises");

/***/ }),

/***/ 7975:
/***/ ((module) => {

"use strict";
module.exports = require("node:util");

/***/ }),

/***/ 8522:
/***/ ((module) => {

"use strict";
module.exports = require("node:zlib");

/***/ }),

/***/ 2203:
/***/ ((module) => {

"use strict";
module.exports = require("stream");

/***/ }),

/***/ 9023:
/***/ ((module) => {

"use strict";
module.exports = require("util");

/***/ }),

/***/ 3106:
/***/ ((module) => {

"use strict";
module.exports = require("zlib");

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
exports["build/chosen-targets"] = () => __nccwpck_require__(137);
exports["build/deliver"] = () => __nccwpck_require__(7611);
exports["build/foreign"] = () => __nccwpck_require__(3190);
exports["build/produce"] = () => __nccwpck_require__(1290);
exports["build/targets"] = () => __nccwpck_require__(8856);
exports["build/toolchain-steps"] = () => __nccwpck_require__(3291);
exports["check/published"] = () => __nccwpck_require__(4908);
exports["check/run-checks"] = () => __nccwpck_require__(9009);
exports["check/supports/judge"] = () => __nccwpck_require__(3984);
exports["check/supports/read-needs"] = () => __nccwpck_require__(5447);
exports["check/supports/supports"] = () => __nccwpck_require__(1247);
exports["check/trial/case"] = () => __nccwpck_require__(1373);
exports["check/trial/log"] = () => __nccwpck_require__(6683);
exports["check/trial/published"] = () => __nccwpck_require__(3731);
exports["check/trial/trial"] = () => __nccwpck_require__(5573);
exports["packaging/app/app"] = () => __nccwpck_require__(4854);
exports["packaging/app/lay-out"] = () => __nccwpck_require__(4550);
exports["packaging/app/libraries"] = () => __nccwpck_require__(8030);
exports["packaging/app/open"] = () => __nccwpck_require__(9897);
exports["packaging/app/recognise"] = () => __nccwpck_require__(7116);
exports["packaging/app/roles"] = () => __nccwpck_require__(7812);
exports["packaging/archive/unpack"] = () => __nccwpck_require__(4732);
exports["packaging/archive/unpacked"] = () => __nccwpck_require__(3849);
exports["packaging/assemble"] = () => __nccwpck_require__(3069);
exports["packaging/control/fields"] = () => __nccwpck_require__(3226);
exports["packaging/draft/draft"] = () => __nccwpck_require__(8742);
exports["packaging/node/module"] = () => __nccwpck_require__(3520);
exports["packaging/node/runtime"] = () => __nccwpck_require__(4154);
exports["packaging/recognise/completion"] = () => __nccwpck_require__(3129);
exports["packaging/recognise/desktop-file"] = () => __nccwpck_require__(7922);
exports["packaging/recognise/icon"] = () => __nccwpck_require__(6706);
exports["packaging/recognise/man-page"] = () => __nccwpck_require__(463);
exports["packaging/recognise/unit"] = () => __nccwpck_require__(8073);
exports["packaging/write"] = () => __nccwpck_require__(4658);
exports["project/cargo/assets"] = () => __nccwpck_require__(4071);
exports["project/cargo/cargo-deb"] = () => __nccwpck_require__(3842);
exports["project/cargo/manifest"] = () => __nccwpck_require__(3539);
exports["project/git"] = () => __nccwpck_require__(1235);
exports["project/goreleaser/config-file"] = () => __nccwpck_require__(5776);
exports["project/goreleaser/goreleaser"] = () => __nccwpck_require__(2384);
exports["project/nfpm/nfpm"] = () => __nccwpck_require__(7056);
exports["project/node-versions"] = () => __nccwpck_require__(5249);
exports["project/project"] = () => __nccwpck_require__(9946);
exports["project/section"] = () => __nccwpck_require__(72);
exports["project/tag-version"] = () => __nccwpck_require__(9558);
exports["roots/kept-root"] = () => __nccwpck_require__(6928);

})();

module.exports = __webpack_exports__;
/******/ })()
;