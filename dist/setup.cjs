/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 1307:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findCheckout = findCheckout;
const node_path_1 = __nccwpck_require__(6760);
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const project_1 = (__nccwpck_require__(5003)["packaging/project"])();
const key_file_1 = __nccwpck_require__(351);
async function findCheckout() {
    const top = (await (0, project_1.askGit)(["rev-parse", "--show-toplevel"])) ?? process.cwd();
    const origin = (await (0, project_1.askGit)(["remote", "get-url", "origin"]))?.replace(/^(https?:\/\/)[^/]*@/, "$1");
    const repository = (0, context_1.repositoryOfUrl)(origin ?? "") ?? (0, context_1.currentRepository)();
    const name = [(0, names_1.toPackageName)(repository?.repo ?? (0, node_path_1.basename)(top))].find(names_1.isPackageName) ?? "my-program";
    return { top, name, repository, keyFile: (0, key_file_1.projectKeyFile)(repository ? (0, names_1.toPackageName)((0, context_1.fullName)(repository)) : name) };
}


/***/ }),

/***/ 195:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkBuild = checkBuild;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const build_1 = (__nccwpck_require__(3657)["options/build"])();
const config_1 = (__nccwpck_require__(3657)["options/config"])();
const option_1 = (__nccwpck_require__(3657)["options/option"])();
const mapping_1 = (__nccwpck_require__(5003)["packaging/content/mapping"])();
const cargo_manifest_1 = (__nccwpck_require__(5003)["packaging/foreign/cargo-manifest"])();
const cargo_assets_1 = (__nccwpck_require__(5003)["packaging/foreign/cargo-assets"])();
const cargo_deb_1 = (__nccwpck_require__(5003)["packaging/foreign/cargo-deb"])();
const project_1 = (__nccwpck_require__(5003)["packaging/project"])();
const described_1 = __nccwpck_require__(3200);
const plan_1 = __nccwpck_require__(9088);
const files_1 = __nccwpck_require__(4421);
const name_clash_1 = __nccwpck_require__(2735);
const check_1 = __nccwpck_require__(1803);
const command_1 = __nccwpck_require__(8598);
const WITH_PATHS = "binaries files root source debs preinst postinst prerm postrm triggers debconf-templates debconf-config services man-pages completions desktop-files icons docs dkms changelog copyright".split(" ");
const FLOORS = {
    go: ["go.mod", /^go +(\d+\.\d+)/m],
    rust: ["Cargo.toml", /^rust-version *= *"(\d+\.\d+)/m],
    node: ["package.json", /"node": *"(?:>=|\^) *v?(\d+)[\d.x]*"/],
    python: ["pyproject.toml", /^requires-python *= *">= *(\d+\.\d+)/m],
};
function checkToolchain(files, setup, version) {
    if (!setup)
        return [];
    const floor = Object.hasOwn(FLOORS, setup) ? FLOORS[setup] : undefined;
    if (!floor)
        return [(0, check_1.missing)(`setup: ${(0, errors_1.quote)(setup)} is not go, rust, node or python.`, 'Name other tools in "build-depends".')];
    const [file, sign] = floor;
    if (setup === "go" && !version && !files.first(file))
        return [(0, check_1.missing)("setup: go takes its version from go.mod, and there is none.", 'Give "setup-version".')];
    const [least, chosen] = [sign.exec(files.read(file))?.[1], /^\d+(\.\d+)?/.exec(version ?? "")?.[0]];
    const isOld = least && chosen && !least.startsWith(`${chosen}.`) && (0, version_1.compareVersions)(chosen, least) < 0;
    return isOld
        ? [(0, check_1.missing)(`setup-version is ${chosen}, and ${file} asks for ${least}.`, 'Raise "setup-version", or leave it out.')]
        : [];
}
function namedPaths({ packages, foreign }, given) {
    const own = [given, ...packages].flatMap((options) => WITH_PATHS.flatMap((option) => (options.get(option) ?? [])
        .flatMap((piece) => piece.split("\n"))
        .map((line) => line.replace(/(\s+\w+=\S+)+\s*$/, "").trim())
        .filter((line) => line &&
        !line.startsWith("#") &&
        !(option === "services" &&
            !line.includes("/") &&
            (foreign ?? (options.has("root") || options.has("files")))))
        .map((line) => [option, (0, mapping_1.parseMapping)(line).left])));
    if (!foreign)
        return own;
    const crate = foreign.tool === "cargo-deb" ? new cargo_manifest_1.Crate(foreign.path) : undefined;
    const sources = crate
        ? (0, cargo_assets_1.listAssets)(crate, (0, cargo_deb_1.cargoDebName)(crate)).flatMap(({ source }) => (source ? node_path_1.posix.join(crate.folder, source) : []))
        : (0, described_1.readNfpm)(foreign.path).listed.map(({ source }) => source);
    return [...own, ...sources.map((source) => [foreign.path, source])];
}
async function mayBeBuilt(files, path, command, described) {
    const stem = node_path_1.posix.basename(path).replace(/^lib|\..*/g, "");
    if (!stem || /[*?[{]/.test(stem) || command.includes(stem) || command.includes(`${node_path_1.posix.dirname(path)}/ `))
        return true;
    if (files.paths.some((each) => each.split("/").some((part) => part.replace(/\..*/, "") === stem)))
        return true;
    const others = ["debship.y*ml", ".github", "*.md", described ?? []].flat().map((each) => `:!${each}`);
    const isKnown = await (0, project_1.askGit)([
        "grep",
        "--untracked",
        "--quiet",
        "--word-regexp",
        "--fixed-strings",
        "-e",
        stem,
        "--",
        ...others,
    ]);
    return isKnown !== undefined || (await (0, project_1.askGit)(["rev-parse", "--git-dir"])) === undefined;
}
async function checkPaths(files, config, given, command) {
    const results = [];
    const described = config.foreign?.tool === "nfpm" ? config.foreign.path : undefined;
    for (const [option, path] of namedPaths(config, given).filter(([, each]) => !each.includes("$"))) {
        const matches = await (0, paths_1.expandGlob)(path).catch((error) => error instanceof errors_1.UserError ? [] : Promise.reject(error));
        const isCommitted = matches.some((match) => !/^[^/.]/.test(node_path_1.posix.normalize(match)) ||
            files.paths.some((each) => `${each}/`.startsWith(`${node_path_1.posix.normalize(match).replace(/\/$/, "")}/`) || match.startsWith(`${each}/`)));
        if (isCommitted || (command && (matches.length || (await mayBeBuilt(files, path, command, described)))))
            continue;
        results.push(command
            ? (0, check_1.missing)(`${option}: ${(0, errors_1.quote)(path)} does not exist, and nothing in the project makes it.`, "Correct the path.")
            : (0, check_1.missing)(`${option}: ${(0, errors_1.quote)(path)} is not in the project, and there is no command to build it.`, 'Correct the path, or give "build-command".'));
    }
    return results;
}
async function checkBuild({ inputs }, checkout) {
    const plain = [...inputs].flatMap(([name, value]) => typeof value === "string" ? [[name, [value]]] : []);
    const input = (name) => plain.find(([key]) => key === name)?.[1][0];
    if (plain.some(([name, [value]]) => name === "artifact" || (value?.includes("${{") && /^(config|build-.*|setup)$/.test(name))))
        return [];
    const config = await (0, config_1.readConfig)(input("config")).catch((error) => input("config") ? Promise.reject(error) : undefined);
    if (!config)
        return [];
    const [files, given] = [
        await files_1.Files.open(),
        new Map([...config.shared, ...plain.filter(([, [value]]) => !value?.includes("${{"))]),
    ];
    const { "build-command": command = "", "build-in": distro, source, } = (0, option_1.readValues)({
        "build-command": build_1.BUILD_OPTIONS["build-command"],
        "build-in": build_1.BUILD_OPTIONS["build-in"],
        source: build_1.BUILD_OPTIONS.source,
    }, given);
    const hasContent = [...plan_1.CONTENT_OPTIONS, "depends", "dkms"].some((name) => given.has(name) || inputs.has(name));
    if (!hasContent && !config.foreign && config.packages.length === 0)
        return [
            (0, check_1.missing)("Nothing says what goes into the package.", 'Give "binaries", "files", "root" or "source" in debship.yml.'),
        ];
    const job = {
        command,
        buildDepends: given.get("build-depends")?.join() ?? "",
        setup: input("setup"),
        isInRoot: distro !== undefined && !source,
        isElsewhere: inputs.has("container") || /=(?!ubuntu-)/.test(input("runners") ?? ""),
    };
    const [name, homepage, description] = ["name", "homepage", "description"].map((key) => given.get(key)?.join());
    const clash = name && (await (0, name_clash_1.findNameClash)({ name, homepage, description }, files, checkout));
    return [
        ...checkToolchain(files, job.setup, input("setup-version")),
        ...(0, command_1.checkCommand)(files, job),
        ...(await checkPaths(files, config, given, command + (source ? "\nsource" : ""))),
        ...(clash ? [(0, check_1.partial)(clash, name_clash_1.NAME_CLASH_CURE)] : []),
    ];
}


/***/ }),

/***/ 1803:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.missing = exports.partial = exports.ok = void 0;
exports.checking = checking;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const ok = (message) => ({ status: "ok", message });
exports.ok = ok;
const partial = (message, cure) => ({ status: "partial", message, cure });
exports.partial = partial;
const missing = (message, cure) => ({ status: "missing", message, cure });
exports.missing = missing;
async function checking(area, work) {
    try {
        return (await work()).map((result) => ({ area, ...result }));
    }
    catch (error) {
        if (!(error instanceof errors_1.UserError))
            throw error;
        const lines = (0, errors_1.messageOf)(error).split("\n");
        const cure = lines.length > 1 ? lines.pop() : "Correct it, and run doctor again.";
        return [{ area, status: "missing", message: lines.join(" "), cure }];
    }
}


/***/ }),

/***/ 8598:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkCommand = checkCommand;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const package_json_1 = __nccwpck_require__(2146);
const files_1 = __nccwpck_require__(4421);
const makefile_1 = __nccwpck_require__(8244);
const check_1 = __nccwpck_require__(1803);
const MANIFESTS = [
    [/^cargo (build|b|deb)\b/, ["Cargo.toml"], /--manifest-path/],
    [/^go build\b/, ["go.mod", "go.work"], / -C |\.go\b/],
    [/^npm ci\b/, ["package-lock.json", "npm-shrinkwrap.json"], /--prefix/],
    [/^(npm (run|pack)|pnpm install|yarn install)\b/, [package_json_1.PACKAGE_JSON], /--(prefix|cwd|dir)| -C /],
    [/^cmake (.* )?-B/, ["CMakeLists.txt"], / -S/],
    [/^meson setup\b/, ["meson.build"], /setup \S+ [^-]/],
    [/^scons\b/, ["SConstruct", "Sconstruct", "sconstruct"], / -[fC]/],
    [/^autoreconf\b/, ["configure.ac", "configure.in"], / [^-]/],
    [/^(pip3?|uv pip) install (.* )?\.( |$)/, ["pyproject.toml", "setup.py"]],
    [/^uv sync\b/, ["pyproject.toml"], /--(project|directory)/],
];
const NOT_ON_RUNNERS = /^(meson|scons|qmake6?|pnpm|uv|poetry|pyinstaller|goreleaser|nfpm|just|task|zig|bun|deno)$/;
const NOT_IN_ROOTS = /^(cmake|ninja|autoreconf|pkg-config|python3?|pip3?|yarn|clang(\+\+)?|curl|wget|sudo)$/;
const BROUGHT_BY = {
    autoreconf: "autoconf",
    qmake: "qt5-qmake",
    ninja: "ninja-build",
    pip: "python3",
    pip3: "python3",
    python: "python3",
};
const MAKES_A_MAKEFILE = /configure|cmake|qmake|Makefile|\.\/|\b((ba)?sh|perl|python3?) /;
function commandsOf(script) {
    return script
        .replace(/\\\n/g, " ")
        .replace(/<<-? *["']?(\w+)[^]*?\n\s*\1$/gm, "")
        .replace(/"(?:\\.|[^"\\])*"|'[^']*'/g, (text) => (/^.[\w./-]+.$/.test(text) ? text.slice(1, -1) : "$QUOTED"))
        .replace(/(^|\s)#.*/g, "")
        .split(/\n|&&|;/)
        .map((line) => line.trim().replace(/^(\w+=\S* +)*/, ""))
        .filter(Boolean);
}
function pathsIn(line) {
    const [tool = "", ...rest] = (0, text_1.words)(line);
    if (tool.startsWith("./"))
        return [tool];
    if (/^(ba)?sh$/.test(tool))
        return rest.slice(0, 1).filter((word) => !word.startsWith("-"));
    if (/^go (build|install)\b/.test(line) && !rest.includes("-C"))
        return rest
            .filter((word, at) => word.startsWith("./") && rest[at - 1] !== "-o")
            .map((word) => word.replace(/\/\.\.\.$/, ""));
    if (/^(pip3?|uv)$/.test(tool))
        return rest.filter((_, at) => rest[at - 1] === "-r");
    return /^(pyinstaller|python3?|node|g?cc|[cg]\+\+)$/.test(tool)
        ? rest.filter((word, at) => /^[\w./-]+\.(py|spec|[cm]?js|c|cc|cpp)$/.test(word) && rest[at - 1] !== "-o")
        : [];
}
function lackingFile(files, line, before) {
    const [, manifests] = MANIFESTS.find(([tool, , elsewhere]) => tool.test(line) && !elsewhere?.test(line)) ?? [];
    if (manifests && !files.first(...manifests) && !/\binit\b/.test(before))
        return manifests[0];
    const mayBeMade = (path) => before.includes(node_path_1.posix.basename(path)) ||
        /\b(make|(ba)?sh|python3?|node|npm|auto\w+|bootstrap|build|tar|unzip|git|generate)\b|\.\//.test(before);
    const path = pathsIn(line).find((each) => !/[$*]/.test(each) && !(0, node_fs_1.existsSync)(each) && !mayBeMade(each));
    if (path)
        return path;
    const script = /^(?:npm|pnpm|yarn) run (\w[\w:-]*)$/.exec(line)?.[1];
    if (script && line.startsWith("npm") && !(0, package_json_1.readJson)(package_json_1.PACKAGE_JSON).at("scripts", script))
        return `script ${script} in ${package_json_1.PACKAGE_JSON}`;
    if (!/^make\b/.test(line) || / -[Cf]|--(file|directory)/.test(line) || MAKES_A_MAKEFILE.test(before))
        return undefined;
    const targets = (0, text_1.words)(line)
        .slice(1)
        .filter((word) => /^[A-Za-z][\w-]*$/.test(word));
    const needRules = targets.filter((target) => !files.paths.some((each) => each.replace(/\.\w+$/, "") === target));
    const { makefile } = makefile_1.Makefile.find(files) ?? {};
    if (!makefile)
        return targets.length && needRules.length === 0 ? undefined : "Makefile";
    return needRules.flatMap((target) => (makefile.lacks(target) ? `target ${target} in the Makefile` : []))[0];
}
function lackingTool(job, line, before) {
    const [tool = ""] = (0, text_1.words)(line);
    const bringer = Object.hasOwn(BROUGHT_BY, tool) ? (BROUGHT_BY[tool] ?? tool) : tool;
    const isBrought = job.buildDepends.includes(bringer) ||
        (0, files_1.mentions)(before, tool) ||
        /corepack|activate|install .*-r |PATH=/.test(before);
    if (job.isElsewhere || isBrought)
        return undefined;
    if (NOT_ON_RUNNERS.test(tool) || (job.isInRoot && NOT_IN_ROOTS.test(tool)))
        return (0, check_1.missing)(`build-command runs ${tool}, which ${job.isInRoot ? "a clean root" : "a runner"} does not have.`, tool === "sudo"
            ? "Leave it out: the command runs as root there."
            : 'Name its package in "build-depends", or install it earlier in the command.');
    return tool === "go" && job.setup !== "go" && !job.buildDepends.includes("golang")
        ? (0, check_1.missing)("build-command runs go, and the workflow sets up no Go.", 'Under "with:", add: setup: go')
        : undefined;
}
function checkCommand(files, job) {
    const results = [];
    let before = "";
    for (const line of commandsOf(job.command)) {
        const canTell = !/(^|\s|\()(cd|pushd|if|case|for|while) /.test(before) && !line.includes("||");
        const lack = canTell ? lackingFile(files, line, before) : undefined;
        if (lack)
            results.push((0, check_1.missing)(`build-command runs ${(0, errors_1.quote)(line)}, but there is no ${lack}.`, 'Correct "build-command".'));
        results.push(...[lackingTool(job, line, before) ?? []].flat());
        before += `${line}\n`;
    }
    return results.filter(({ message }, at) => results.findIndex((other) => other.message === message) === at);
}


/***/ }),

/***/ 8797:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkConfig = checkConfig;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const config_1 = (__nccwpck_require__(3657)["options/config"])();
const option_1 = (__nccwpck_require__(3657)["options/option"])();
const package_1 = (__nccwpck_require__(3657)["options/package"])();
const mapping_1 = (__nccwpck_require__(5003)["packaging/content/mapping"])();
const control_fields_1 = (__nccwpck_require__(5003)["packaging/control-fields"])();
const draft_1 = (__nccwpck_require__(5003)["packaging/draft"])();
const translate_1 = (__nccwpck_require__(5003)["packaging/foreign/translate"])();
const tag_version_1 = (__nccwpck_require__(5003)["packaging/tag-version"])();
const check_1 = __nccwpck_require__(1803);
function checkOptions(given) {
    (0, option_1.readValues)(config_1.CONFIG_KEYS, given);
    const draft = new draft_1.Draft((0, option_1.readValues)(package_1.PACKAGE_OPTIONS, given));
    const { version, files, maintainer, description } = draft.values;
    if (version)
        (0, errors_1.about)("version", () => (0, tag_version_1.toDebianVersion)(version));
    for (const line of files)
        (0, errors_1.about)("files", () => (0, mapping_1.ownership)((0, mapping_1.fileMapping)(line).settings));
    draft.values.maintainer = maintainer ?? "Name <name@example.org>";
    draft.values.description = description ?? "description";
    (0, control_fields_1.controlFields)(draft, "amd64");
}
async function checkConfig(given) {
    const path = given ?? (0, config_1.defaultConfigFile)();
    if (!path)
        return [(0, check_1.ok)("There is no debship.yml, and none is needed.")];
    const { shared, packages, foreign } = await (0, config_1.readConfig)(path);
    if (foreign)
        (0, translate_1.declaredVersion)(foreign);
    for (const options of [shared, ...packages])
        checkOptions(new Map([...options].filter(([, pieces]) => !pieces.join().includes("${"))));
    return [(0, check_1.ok)(`${path} is valid.`)];
}


/***/ }),

/***/ 338:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkImportTriggers = checkImportTriggers;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const releasing_1 = __nccwpck_require__(6103);
const workflows_1 = __nccwpck_require__(61);
const check_1 = __nccwpck_require__(1803);
const usesOwnToken = ({ text }) => !/(GITHUB_TOKEN|GH_TOKEN|token): *["']?\$\{\{ *(?!secrets\.GITHUB_TOKEN|github\.token)(secrets|steps)\./.test(text);
function cureFor(releasing) {
    const names = releasing.map(({ name }) => JSON.stringify(name)).join(", ");
    return names
        ? `Use: on: { workflow_run: { workflows: [${names}], types: [completed] } }`
        : "Use: on: { release: { types: [released] } }";
}
function checkWorkflowRun(path, trigger, all, cure) {
    const names = [(0, workflows_1.child)(trigger, "workflows") ?? []].flat().filter((each) => typeof each === "string");
    const exists = (pattern) => all.some(({ name }) => name === pattern.replace(/\\(.)/g, "$1") || (0, paths_1.wildcard)(pattern)(name));
    const unknown = names.length ? names.find((name) => !exists(name)) : "";
    if (unknown !== undefined)
        return [
            (0, check_1.missing)(`${path} waits for a workflow called ${(0, errors_1.quote)(unknown)}, and there is none. It goes by "name", not by the file.`, cure),
        ];
    if (!(0, releasing_1.eventsOf)((0, workflows_1.child)(trigger, "types")).includes("completed") && (0, workflows_1.child)(trigger, "types") !== undefined)
        return [(0, check_1.missing)(`${path} starts before the release is made.`, cure)];
    if ((0, workflows_1.child)(trigger, "branches") === undefined)
        return [];
    return [
        (0, check_1.partial)(`${path} filters the run by "branches", which for a tag's run holds the tag's name.`, 'Remove "branches".'),
    ];
}
function checkImportTriggers(path, triggers, followsOthers) {
    const all = (0, releasing_1.allWorkflows)();
    const [events, releasing] = [(0, releasing_1.eventsOf)(triggers), (0, releasing_1.releasingWorkflows)(all)];
    const cure = cureFor(releasing.filter((each) => each.path !== path));
    const has = (...some) => some.some((event) => events.includes(event));
    const quiet = (0, check_1.partial)(`${path} runs on a schedule, which GitHub switches off in a public repository after 60 days without activity.`, followsOthers ? `After a quiet time, run: gh workflow enable ${(0, node_path_1.basename)(path)}` : cure);
    if (has("workflow_call", "repository_dispatch") ||
        all.some(({ text }) => text.includes(`gh workflow run ${(0, node_path_1.basename)(path)}`)))
        return [];
    if (followsOthers) {
        if (has("schedule"))
            return all.some(({ text }) => /gh workflow enable|\/enable\b|keepalive/.test(text)) ? [] : [quiet];
        return [
            (0, check_1.missing)(`Nothing starts ${path} when an upstream makes a release.`, 'Add: on: { schedule: [{ cron: "37 5 * * *" }] }'),
        ];
    }
    if (has("workflow_run"))
        return checkWorkflowRun(path, (0, workflows_1.child)(triggers, "workflow_run"), all, cure);
    const own = releasing.find((each) => each.path === path);
    if (own)
        return /^\s+needs:/m.test(own.text) || !own.text.includes("import.yml@")
            ? []
            : [(0, check_1.missing)(`${path} imports before the release is made.`, 'Give the job "needs", with the job that releases.')];
    const silent = releasing.find((each) => usesOwnToken(each) && !each.events.includes("release"));
    const late = releasing.find((each) => each.events.includes("release"));
    const fault = !has("release")
        ? `Nothing starts ${path} once a release is made.`
        : silent
            ? `${path} waits for "release", which GitHub does not send for one that ${silent.path} makes with the workflow's token.`
            : late && `${path} starts before ${late.path} has attached the release's files.`;
    if (!fault)
        return [];
    return has("schedule") ? [quiet] : [(0, check_1.missing)(fault, cure)];
}


/***/ }),

/***/ 5168:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkKey = checkKey;
exports.checkSecret = checkSecret;
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const keys_1 = (__nccwpck_require__(3657)["pgp/keys"])();
const signing_1 = (__nccwpck_require__(3657)["repo/transaction/signing"])();
const key_file_1 = __nccwpck_require__(351);
const workflows_1 = __nccwpck_require__(61);
const check_1 = __nccwpck_require__(1803);
async function checkKey(settings, keyFile, keys) {
    const isGiven = settings.secretKeys.length + settings.gpgKeys.length > 0;
    const given = isGiven ? settings.secretKeys : (0, paths_1.isFile)(keyFile) ? [(0, text_1.readText)(keyFile)] : [];
    if (!isGiven && given.length === 0)
        return [
            (0, check_1.partial)("The signing key is not at hand, so it is not checked.", 'Give --signing-key FILE, or make one with "debship init".'),
        ];
    const { signers } = await (0, signing_1.loadSigning)({ ...settings, secretKeys: given });
    keys.push(...signers.map(({ key }) => key));
    return signers.map(({ key, warning }) => warning
        ? (0, check_1.partial)(`Key ${(0, keys_1.fingerprintOf)(key)} expires soon.`, warning)
        : (0, check_1.ok)(`Key ${(0, keys_1.fingerprintOf)(key)} can sign for apt.`));
}
async function checkSecret({ onGitHub }, keyFile) {
    const wanted = (0, workflows_1.findWorkflows)().flatMap(({ text }) => /signing-key: *\$\{\{ *secrets\.(\w+)/.exec(text)?.[1] ?? [])[0];
    const api = onGitHub?.api;
    const listed = wanted &&
        (await api
            ?.once("list the secrets", ({ rest }, repository) => rest.actions.listRepoSecrets({ ...repository, per_page: 100 }))
            .catch(() => undefined));
    if (!wanted || !listed)
        return [];
    const isSet = listed.data.secrets.some(({ name }) => name === wanted);
    return [
        isSet
            ? (0, check_1.ok)(`The secret ${wanted} is set.`)
            : (0, check_1.partial)(`The repository has no secret ${wanted} of its own.`, (0, key_file_1.secretCommand)(keyFile).replace(key_file_1.SECRET_NAME, wanted)),
    ];
}


/***/ }),

/***/ 1563:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkPages = checkPages;
const node_fs_1 = __nccwpck_require__(3024);
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const pages_1 = (__nccwpck_require__(3657)["github/pages"])();
const site_steps_1 = (__nccwpck_require__(3657)["github/site-steps"])();
const yaml_1 = (__nccwpck_require__(3657)["options/yaml"])();
const checkout_1 = __nccwpck_require__(1307);
const workflows_1 = __nccwpck_require__(61);
const check_1 = __nccwpck_require__(1803);
const FOLDER = ".github/workflows";
const textOf = (tree) => (typeof tree === "string" ? tree : "");
function toWorkflow(name, tree) {
    const [on, jobs] = [(0, workflows_1.child)(tree, "on"), (0, workflows_1.child)(tree, "jobs")];
    const steps = [...(jobs instanceof Map ? jobs.values() : [])].flatMap((job) => [job, (0, workflows_1.child)(job, "steps")].flat().map((step) => ({
        uses: textOf((0, workflows_1.child)(step, "uses")).replace(/@.*/, ""),
        run: textOf((0, workflows_1.child)(step, "run") ?? (0, workflows_1.child)((0, workflows_1.child)(step, "with"), "run")).replace(/\\\n|^\s*#.*/gm, " "),
        input: (input) => textOf((0, workflows_1.child)((0, workflows_1.child)(step, "with"), input)),
        permissions: (0, workflows_1.child)(job, "permissions") ?? (0, workflows_1.child)(tree, "permissions"),
    })));
    return { name, triggers: on instanceof Map ? [...on.keys()] : [on].flat(), steps };
}
function readAllWorkflows() {
    const names = (0, paths_1.isFolder)(FOLDER) ? (0, node_fs_1.readdirSync)(FOLDER).filter((name) => /\.ya?ml$/.test(name)) : [];
    return names.sort().flatMap((name) => {
        try {
            return toWorkflow(name, (0, yaml_1.parseYaml)((0, text_1.readText)(`${FOLDER}/${name}`, limits_1.LIMITS.configFile)));
        }
        catch {
            return [];
        }
    });
}
function findWipes(workflows, source) {
    const byWorkflow = 'Deploy the site with actions/deploy-pages and "debship export", and name that workflow in "pages-workflow".';
    return workflows.flatMap(({ name, steps }) => steps
        .flatMap((step) => (0, site_steps_1.wipeBy)(step, source) ?? [])
        .map(({ cure }) => (0, check_1.missing)(`${name} replaces what is on ${source.branch}, so each of its runs deletes the APT repository.`, cure ?? byWorkflow)));
}
function checkDeployment(workflows, named) {
    const deployers = workflows.filter(({ name, steps }) => name === named || steps.some(site_steps_1.deploysPages));
    const results = deployers
        .filter(({ steps }) => !steps.some(site_steps_1.exportsRepository) && !steps.some(({ uses }) => /\.ya?ml$/.test(uses)))
        .map(({ name }) => (0, check_1.missing)(`${name} deploys the site without the APT repository.`, 'Let it run "debship export" into the site.'));
    const chosen = workflows.find(({ name }) => name === named);
    if (!named) {
        const problem = "GitHub Pages is deployed by a workflow, which nothing starts after a release.";
        return [...results, (0, check_1.missing)(problem, `Set "pages-workflow: ${deployers[0]?.name ?? "FILE"}".`)];
    }
    if (!chosen)
        return [...results, (0, check_1.missing)(`There is no workflow ${named}.`, 'Correct "pages-workflow".')];
    if (!chosen.triggers.includes("workflow_dispatch"))
        results.push((0, check_1.missing)(`${named} cannot be started.`, 'Add "workflow_dispatch:" to its triggers.'));
    for (const { name, steps } of workflows) {
        const publishers = steps.filter(({ uses }) => /\/debship\/(publish|.*\/(release|publish|import)\.yml)$/.test(uses));
        if (publishers.some(({ permissions }) => permissions !== "write-all" && (0, workflows_1.child)(permissions, "actions") !== "write"))
            results.push((0, check_1.missing)(`${name} does not let the job start ${named}.`, 'Give it "permissions: actions: write".'));
    }
    return results;
}
function asResult(text, severity = check_1.partial) {
    const [problem = "", ...cure] = text.split(/(?<=\.) /);
    return severity(problem, cure.join(" "));
}
async function checkPages({ onGitHub }, pagesWorkflow) {
    if (!onGitHub)
        return [];
    const { api, source } = onGitHub;
    const isOwn = (0, context_1.fullName)((await (0, checkout_1.findCheckout)()).repository ?? source.repository) === (0, context_1.fullName)(source.repository);
    const workflows = readAllWorkflows();
    const given = workflows.flatMap(({ steps }) => steps.map(({ input }) => input("pages-workflow"))).find(Boolean);
    const named = (given ?? pagesWorkflow)?.replace(/.*\//, "");
    const site = api && (await (0, pages_1.lookUpSite)(api, source));
    const isByWorkflow = site?.url
        ? site.state === "workflow"
        : Boolean(named) || workflows.some(({ steps }) => steps.some(site_steps_1.deploysPages));
    const results = isOwn
        ? [...findWipes(workflows, source), ...(isByWorkflow ? checkDeployment(workflows, named) : [])]
        : [];
    if (!site)
        return [
            ...results,
            (0, check_1.partial)("GitHub Pages is not checked without a token.", 'Run: GH_TOKEN="$(gh auth token)" debship doctor'),
        ];
    const isPrivate = site.url !== undefined && site.isPrivate;
    const isSaid = isOwn && site.state === "workflow" && !isPrivate;
    const [problem, advice] = [isSaid ? undefined : (0, pages_1.siteProblem)(site, source, named), (0, pages_1.httpsAdvice)(site, source)];
    if (problem)
        results.push(asResult(problem, isPrivate ? check_1.missing : check_1.partial));
    if (advice)
        results.push(asResult(advice));
    return results.length ? results : [(0, check_1.ok)(`GitHub Pages serves ${site.url ?? ""}.`)];
}


/***/ }),

/***/ 9119:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.noRepository = void 0;
exports.checkRepository = checkRepository;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const as_client_1 = (__nccwpck_require__(3657)["repo/read/as-client"])();
const load_1 = (__nccwpck_require__(3657)["repo/read/load"])();
const tags_1 = __nccwpck_require__(8729);
const workflows_1 = __nccwpck_require__(61);
const check_1 = __nccwpck_require__(1803);
async function firstStep() {
    const importing = (0, workflows_1.findWorkflows)().find(({ text }) => text.includes("/import.yml@"));
    return importing
        ? `Run: gh workflow run ${(0, node_path_1.basename)(importing.path)}`
        : `Push a tag such as ${(await (0, tags_1.findTagScheme)([])).next}.`;
}
async function checkRepository({ store }, keys) {
    const { suites } = await (0, load_1.load)(await store.open("read"), { keys, adopt: false, thorough: true });
    if (suites.length === 0)
        return [(0, check_1.partial)(`Nothing is published in ${store.name} yet.`, await firstStep())];
    return suites.map(({ name, entries, published }) => {
        const expired = published && (0, as_client_1.expiry)(published.releaseFile);
        return expired
            ? (0, check_1.missing)(expired, 'Run "debship refresh", and put it on a schedule.')
            : (0, check_1.ok)(`${name} has ${(0, text_1.count)(entries.length, "package")}${keys.length ? ", signed with this key" : ""}.`);
    });
}
const noRepository = () => [
    (0, check_1.partial)("The repository is not known, so it is not checked.", "Give --repository, or add a GitHub remote called origin."),
];
exports.noRepository = noRepository;


/***/ }),

/***/ 2722:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkTriggers = checkTriggers;
const tags_1 = __nccwpck_require__(8729);
const workflows_1 = __nccwpck_require__(61);
const check_1 = __nccwpck_require__(1803);
const listOf = (tree) => [tree].flat().filter((item) => typeof item === "string");
const eventsOf = (triggers) => (triggers instanceof Map ? [...triggers.keys()] : listOf(triggers));
function isStartedBy({ triggers }, tag) {
    const [events, push] = [eventsOf(triggers), (0, workflows_1.child)(triggers, "push")];
    if (["release", "create", "workflow_call"].some((event) => events.includes(event)))
        return true;
    if (!events.includes("push"))
        return false;
    const [wanted, ignored] = [(0, workflows_1.child)(push, "tags"), (0, workflows_1.child)(push, "tags-ignore")];
    if (wanted !== undefined)
        return tag === undefined ? listOf(wanted).length > 0 : (0, tags_1.passesFilter)(listOf(wanted), tag);
    if (ignored !== undefined)
        return !(0, tags_1.passesFilter)(listOf(ignored), tag ?? "v1.0.0");
    return ((0, workflows_1.child)(push, "branches") ?? (0, workflows_1.child)(push, "branches-ignore")) === undefined;
}
async function checkTriggers(publishers, names) {
    const [{ path }, uses] = [publishers[0], publishers.flatMap((publisher) => publisher.uses)];
    if (uses.some(({ inputs }) => inputs.get("publish-on") === "push"))
        return [];
    const { patterns, last, next } = await (0, tags_1.findTagScheme)(names);
    const cure = `Write: on: push: tags: ${JSON.stringify(patterns)}`;
    const starts = (tag) => publishers.some((publisher) => isStartedBy(publisher, tag));
    if (!starts()) {
        const needsTag = uses.every(({ part }) => part !== "publish");
        return [(needsTag ? check_1.missing : check_1.partial)(`${path} does not run when a tag is pushed.`, cure)];
    }
    if (!last || starts(last) || starts(next))
        return [];
    const isForOthers = (await (0, tags_1.releaseTags)()).slice(0, 10).some(({ tag }) => starts(tag));
    return [(isForOthers ? check_1.partial : check_1.missing)(`${path} would not start for this project's tags, such as ${last}.`, cure)];
}


/***/ }),

/***/ 5154:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkWorkflows = checkWorkflows;
const suggest_1 = (__nccwpck_require__(3657)["base/suggest"])();
const build_1 = (__nccwpck_require__(3657)["options/build"])();
const config_1 = (__nccwpck_require__(3657)["options/config"])();
const import_1 = (__nccwpck_require__(3657)["options/import"])();
const repository_1 = (__nccwpck_require__(3657)["options/repository"])();
const workflow_1 = (__nccwpck_require__(3657)["options/workflow"])();
const key_file_1 = __nccwpck_require__(351);
const workflows_1 = __nccwpck_require__(61);
const build_2 = __nccwpck_require__(195);
const check_1 = __nccwpck_require__(1803);
const import_triggers_1 = __nccwpck_require__(338);
const triggers_1 = __nccwpck_require__(2722);
const KNOWN_INPUTS = Object.keys({
    ...build_1.BUILD_OPTIONS,
    ...import_1.GITHUB_OPTIONS,
    ...repository_1.PUBLISH_OPTIONS,
    ...workflow_1.BUILD_JOB_OPTIONS,
    ...workflow_1.PUBLISH_JOB_OPTIONS,
    ...workflow_1.RELEASE_OPTIONS,
    run: "",
    key: "",
});
const publishesBuilds = ({ part }) => part === "release" || part === "publish";
const imports = ({ part, inputs }) => part === "import" || [inputs.get("run")].some((run) => typeof run === "string" && /^\s*import\b/m.test(run));
function checkUse(path, use) {
    const { uses, isWorkflow, inputs, secrets, permissions } = use;
    const results = [];
    if (uses.startsWith(`${workflows_1.PLACEHOLDER_OWNER}/`))
        results.push((0, check_1.missing)(`${path} still says ${workflows_1.PLACEHOLDER_OWNER}/debship.`, "Put in the GitHub account that debship comes from."));
    for (const name of [...inputs.keys()].filter((input) => !KNOWN_INPUTS.includes(input))) {
        const [problem = "", cure = ""] = (0, suggest_1.unknownName)("input", name, KNOWN_INPUTS).message.split("\n");
        results.push((0, check_1.missing)(`${path}: ${problem}`, cure));
    }
    if (!publishesBuilds(use) && !imports(use))
        return results;
    const hasKey = isWorkflow
        ? secrets === "inherit" ||
            inputs.has("environment") ||
            ["signing-key", key_file_1.SECRET_NAME].some((name) => (0, workflows_1.child)(secrets, name))
        : inputs.has("signing-key");
    if (!hasKey && !inputs.has("gpg-key")) {
        results.push((0, check_1.missing)(`${path} passes no signing key.`, `Under "${isWorkflow ? "secrets" : "with"}:", add: signing-key: \${{ secrets.${key_file_1.SECRET_NAME} }}`));
    }
    const needed = [
        ...(inputs.has("repository") ? [] : [["contents", "push"]]),
        ...(["repository", "pages-workflow", "url", "ssh-key"].some((name) => inputs.has(name) || (0, workflows_1.child)(secrets, name))
            ? []
            : [["pages", "start a Pages build"]]),
        ...(inputs.get("attest") === "true"
            ? [
                ["id-token", "sign an attestation"],
                ["attestations", "store an attestation"],
            ]
            : []),
    ];
    for (const [scope = "", act = ""] of permissions === "write-all" ? [] : needed)
        if ((0, workflows_1.child)(permissions, scope) !== "write")
            results.push((0, check_1.missing)(`${path} does not let the job ${act}.`, `Give it "permissions: ${scope}: write".`));
    return results;
}
async function checkWorkflows(checkout) {
    const workflows = (0, workflows_1.findWorkflows)().map((file) => ({ path: file.path, ...(0, workflows_1.readUses)(file) }));
    const results = workflows.flatMap(({ path, uses }) => uses.flatMap((use) => checkUse(path, use)));
    for (const { path, uses } of workflows) {
        for (const use of uses.filter(({ part, isWorkflow }) => isWorkflow && (part === "release" || part === "build")))
            results.push(...(await (0, build_2.checkBuild)(use, checkout)).map((result) => ({ ...result, message: `${path}: ${result.message}` })));
    }
    const [first, ...others] = workflows.filter(({ uses }) => uses.some(publishesBuilds));
    if (first)
        results.push(...(await (0, triggers_1.checkTriggers)([first, ...others], [checkout.name])));
    const importing = workflows.filter(({ uses }) => uses.some(imports));
    for (const { path, triggers, uses } of importing) {
        const named = uses.map(({ inputs }) => inputs.get("config")).find((config) => typeof config === "string");
        const config = await (0, config_1.readConfig)(named).catch(() => undefined);
        results.push(...(0, import_triggers_1.checkImportTriggers)(path, triggers, config?.upstreams !== undefined));
    }
    const publisher = first ?? importing[0];
    if (!publisher)
        return [...results, (0, check_1.missing)("No workflow publishes with debship.", 'Run "debship init".')];
    return results.length ? results : [(0, check_1.ok)(`${publisher.path} publishes with debship.`)];
}


/***/ }),

/***/ 6103:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.eventsOf = void 0;
exports.allWorkflows = allWorkflows;
exports.releasingWorkflows = releasingWorkflows;
exports.linuxReleaseConfiguration = linuxReleaseConfiguration;
const node_fs_1 = __nccwpck_require__(3024);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const yaml_1 = (__nccwpck_require__(3657)["options/yaml"])();
const workflows_1 = __nccwpck_require__(61);
const FOLDER = ".github/workflows";
const RELEASES = /goreleaser(-action@| release|\.ya?ml@)|action-gh-release|gh release (create|upload)|(upload-release-asset|create-release|release-action|upload-release-action|upload-rust-binary-action|go-release-action|tauri-action|action-electron-builder|action-automatic-releases)@|\bdist host\b|electron-builder.*--publish|semantic-release|release-please|release-plz|slsa-github-generator/;
const BUILDS_FOR_LINUX = /-linux-(gnu|musl)|GOOS\W+linux|goos:.*linux|linux[-_/](amd64|x64|x86_64|arm64|aarch64)|\.deb\b|--linux\b|tauri-action@/i;
function leniently(read) {
    try {
        return read();
    }
    catch (error) {
        if (error instanceof errors_1.UserError)
            return undefined;
        throw error;
    }
}
const textOf = (path) => ((0, paths_1.isFile)(path) ? leniently(() => (0, text_1.readText)(path)) : undefined);
const eventsOf = (triggers) => (triggers instanceof Map ? [...triggers.keys()] : [triggers].flat()).filter((each) => typeof each === "string");
exports.eventsOf = eventsOf;
function allWorkflows() {
    const names = (0, paths_1.isFolder)(FOLDER) ? (0, node_fs_1.readdirSync)(FOLDER).filter((name) => /\.ya?ml$/.test(name)) : [];
    return names.sort().map((file) => {
        const path = `${FOLDER}/${file}`;
        const text = textOf(path) ?? "";
        const tree = leniently(() => (0, yaml_1.parseYaml)(text));
        const name = (0, workflows_1.child)(tree, "name");
        return {
            path,
            name: typeof name === "string" && name ? name : path,
            events: (0, exports.eventsOf)((0, workflows_1.child)(tree, "on")),
            text: text.replace(/^\s*#.*/gm, ""),
        };
    });
}
function releasingWorkflows(all) {
    const direct = all.filter(({ text }) => RELEASES.test(text));
    const callers = all.filter(({ text }) => direct.some(({ path }) => text.includes(`./${path}`)));
    const startsRelease = (event) => !["workflow_call", "pull_request", "pull_request_target", "merge_group"].includes(event);
    return all.filter((each) => [...direct, ...callers].includes(each) && each.events.some(startsRelease));
}
function goReleaserBuildsForLinux(text) {
    const tree = leniently(() => (0, yaml_1.parseYaml)(text));
    const builds = [(0, workflows_1.child)(tree, "builds") ?? new Map()].flat();
    const isForLinux = (build) => {
        const systems = (0, workflows_1.child)(build, "targets") ?? (0, workflows_1.child)(build, "goos") ?? "linux";
        return ((0, workflows_1.child)(build, "skip") !== "true" &&
            [systems].flat().some((each) => typeof each === "string" && /linux|go_/.test(each)));
    };
    return (0, workflows_1.child)((0, workflows_1.child)(tree, "release"), "disable") !== "true" && builds.some(isForLinux);
}
function linuxReleaseConfiguration(releasing) {
    const goReleaser = ["", ".config/"].flatMap((folder) => [".goreleaser", "goreleaser"].flatMap((stem) => [`${folder}${stem}.yml`, `${folder}${stem}.yaml`]));
    const hasDistTargets = (text) => /^\[(\w+\.metadata\.)?dist\]/m.test(text) && /^targets *= *\[[^\]]*-linux-/m.test(text);
    const says = (test) => (path) => [textOf(path) ?? []].flat().some(test);
    return (goReleaser.find(says(goReleaserBuildsForLinux)) ??
        ["dist-workspace.toml", "dist.toml", "Cargo.toml"].find(says(hasDistTargets)) ??
        releasing.find(({ text }) => BUILDS_FOR_LINUX.test(text))?.path);
}


/***/ }),

/***/ 3588:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findImportRoute = findImportRoute;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const client_1 = (__nccwpck_require__(4721)["upstream/github/client"])();
const forecast_1 = (__nccwpck_require__(4721)["upstream/github/forecast"])();
const key_file_1 = __nccwpck_require__(351);
const releasing_1 = __nccwpck_require__(6103);
const PATIENCE = 15_000;
async function askGitHub(repository) {
    const signal = AbortSignal.timeout(PATIENCE);
    const none = { names: [], suites: [], architectures: [], assets: [], recipe: new Map() };
    const upstream = {
        ...none,
        title: (0, context_1.fullName)(repository),
        repository,
        isSelf: true,
        releases: 1,
        prereleases: false,
        minAge: 0,
    };
    try {
        return await (0, forecast_1.forecast)(upstream, new client_1.ReleaseClient((0, context_1.ambientToken)(), signal, false));
    }
    catch (error) {
        if (error instanceof errors_1.UserError || signal.aborted)
            return undefined;
        throw error;
    }
}
function triggersFor(releasing) {
    if (releasing.length === 0)
        return `  release:
    types: [released]
  # For files that are attached after the release is published.
  schedule:
    - cron: "37 5 * * *"
`;
    const names = releasing.map(({ name }) => JSON.stringify(name.replace(/[\\*?+![\]]/g, "\\$&")));
    return `  workflow_run:
    workflows: [${names.join(", ")}]
    types: [completed]
`;
}
const workflowText = (triggers, uses) => `name: APT
on:
${triggers}  workflow_dispatch:
jobs:
  import:
    uses: ${uses}
    permissions:
      contents: write
      pages: write
    secrets:
      signing-key: \${{ secrets.${key_file_1.SECRET_NAME} }}
`;
function previewOf({ release, assets, problem }) {
    if (!release)
        return [];
    if (problem)
        return [{ text: `In ${release.tag}, ${problem}\nPut that line in debship.yml.` }];
    const rows = assets.map(({ file, name, architecture, isOwn }) => [
        file,
        name,
        architecture,
        isOwn ? "as it is" : "packaged",
    ]);
    return [
        { text: `By the names of its assets, ${release.tag} would give these. "debship import --dry-run" looks inside.` },
        { columns: ["Asset", "Package", "Architecture", "Published"], rows },
    ];
}
function firstRun(path, hasRelease) {
    const commit = "git add .github && git commit -m 'Publish APT packages' && git push";
    if (!hasRelease)
        return [{ text: "Commit the workflow to the default branch. The next release starts it:" }, { code: commit }];
    return [
        { text: "Commit the workflow to the default branch, and start it once. From then on each release does:" },
        { code: `${commit} && gh workflow run ${(0, node_path_1.basename)(path)}` },
    ];
}
async function findImportRoute({ repository }, insists = false) {
    const found = repository && (await askGitHub(repository));
    const releasing = (0, releasing_1.releasingWorkflows)((0, releasing_1.allWorkflows)());
    const configuration = (0, releasing_1.linuxReleaseConfiguration)(releasing);
    const release = found?.isOutdated ? undefined : found?.release;
    const reason = release
        ? `${release.tag} has builds for Linux`
        : configuration
            ? `${configuration} releases builds for Linux`
            : insists && "you chose that";
    if (!reason)
        return undefined;
    return {
        reason,
        workflow: (uses) => workflowText(triggersFor(releasing), uses),
        preview: found
            ? previewOf(found)
            : [
                {
                    text: 'GitHub could not be asked for the releases. "debship import --dry-run" shows what the newest gives.',
                },
            ],
        firstRun: (path) => firstRun(path, release !== undefined),
    };
}


/***/ }),

/***/ 351:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.SECRET_NAME = void 0;
exports.projectKeyFile = projectKeyFile;
exports.secretCommand = secretCommand;
exports.createKeyFile = createKeyFile;
const node_fs_1 = __nccwpck_require__(3024);
const node_os_1 = __nccwpck_require__(8161);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const keys_1 = (__nccwpck_require__(3657)["pgp/keys"])();
exports.SECRET_NAME = "APT_SIGNING_KEY";
function projectKeyFile(name) {
    return (0, node_path_1.join)(process.env.XDG_CONFIG_HOME || (0, node_path_1.join)((0, node_os_1.homedir)(), ".config"), "debship", `${name}.asc`);
}
function secretCommand(file, repository) {
    return `gh secret set ${exports.SECRET_NAME}${repository ? ` --repo ${repository}` : ""} < ${(0, text_1.shellWord)(file)}`;
}
async function createKeyFile(secretFile, request) {
    const publicFile = `${secretFile.replace(/\.asc$/, "")}.pub.asc`;
    const taken = [secretFile, publicFile].find(node_fs_1.existsSync);
    if (taken)
        throw new errors_1.UserError(`${(0, errors_1.quote)(taken)} exists, and a key is never overwritten.`, "Choose another file with --output.");
    const { fingerprint, secret } = await (0, keys_1.generateKey)(request);
    (0, node_fs_1.mkdirSync)((0, node_path_1.dirname)(secretFile), { recursive: true, mode: 0o700 });
    (0, node_fs_1.writeFileSync)(secretFile, secret, { mode: 0o600, flag: "wx" });
    (0, node_fs_1.writeFileSync)(publicFile, (0, keys_1.armoredPublicKeyring)(await (0, keys_1.readKeys)([Buffer.from(secret)])), { flag: "wx" });
    return { fingerprint, secretFile, publicFile };
}


/***/ }),

/***/ 3245:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.autotools = autotools;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const files_1 = __nccwpck_require__(4421);
const identity_1 = __nccwpck_require__(8046);
const native_1 = __nccwpck_require__(5052);
function initArguments(text) {
    const start = /^AC_INIT\(/m.exec(text);
    const found = [""];
    let depth = 0;
    for (const character of start ? text.slice(start.index + start[0].length, start.index + 2000) : "") {
        depth += Number("([".includes(character)) - Number(")]".includes(character));
        if (depth < 0)
            break;
        found.push(character === "," && depth === 0 ? "" : (found.pop() ?? "") + character);
    }
    return found.map((argument) => argument.trim().replace(/^\[|\]$/g, ""));
}
function autotools(files, plan) {
    const file = files.first("configure.ac", "configure.in", "configure");
    if (!file || (file === "configure" && !files.read(file).includes("--prefix")))
        return false;
    plan.recognise("Autotools", file);
    const makefiles = files.readAll(/(^|\/)Makefile(\.am|\.in)?$/);
    const [name, version, bugs = "", tarball, homepage] = initArguments(files.read(file));
    plan.readName([tarball, name?.replace(/^GNU /, "")].find((text) => text && /^[\w+. -]+$/.test(text)), file);
    plan.version = version;
    if (/^[^\s@]+@\S+$/.test(bugs))
        (0, identity_1.readAuthor)(plan, `The ${plan.name} developers`, bugs, file);
    (0, identity_1.readHomepage)(plan, homepage, file);
    const isGenerated = file !== "configure" && !files.paths.includes("configure");
    (0, native_1.prepareNative)(files, plan, `${files.read(file)}\n${makefiles}`, file === "configure" ? [] : ["autoconf", "automake"]);
    const script = files.first("autogen.sh", "bootstrap.sh", "bootstrap");
    const folders = file === "configure" ? "" : " --sysconfdir=/etc --localstatedir=/var";
    plan.steps.push(...(isGenerated ? [script ? `NOCONFIGURE=1 bash ./${script}` : "autoreconf --force --install"] : []), `./configure --prefix=/usr${folders}`, `make ${native_1.JOBS}`, `make install DESTDIR=${native_1.DESTINATION}`);
    (0, native_1.useInstallTarget)(plan, makefiles, (0, files_1.captures)(makefiles, /^s?bin_(?:PROGRAMS|SCRIPTS) *\+?= *(.*)/gm).flatMap(text_1.words));
    return true;
}


/***/ }),

/***/ 4:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.cmake = cmake;
const node_path_1 = __nccwpck_require__(6760);
const plan_1 = __nccwpck_require__(9088);
const files_1 = __nccwpck_require__(4421);
const identity_1 = __nccwpck_require__(8046);
const native_1 = __nccwpck_require__(5052);
const [FILE, BUILD] = ["CMakeLists.txt", `${plan_1.WORK}/cmake`];
function cmake(files, plan) {
    if (!files.first(FILE))
        return false;
    plan.recognise("CMake", FILE);
    const text = files.readAll(/(^|\/)CMakeLists\.txt$|(^|\/)(?!Find)[^/]+\.cmake$/).replace(/^\s*#.*/gm, "");
    const project = /^\s*project\s*\(((?:"[^"]*"|[^)"])*)\)/im.exec(text)?.[1] ?? "";
    const settings = [...text.matchAll(/^\s*set\s*\(\s*(\w+)\s+(?:"([^"]*)"|([^\s)]+))/gim)].reverse();
    const variables = new Map(settings.map(([, key = "", quoted, bare]) => [key, quoted ?? bare]));
    const fill = (value = "") => value.replace(/\$\{(\w+)\}/g, (whole, key) => variables.get(key) ?? whole);
    const known = (value) => (value === undefined || fill(value).includes("$") ? undefined : fill(value));
    const name = known(/[^\s"]+/.exec(project)?.[0]);
    variables.set("PROJECT_NAME", name).set("CMAKE_PROJECT_NAME", name);
    const cpack = (...keys) => keys.map((key) => known(variables.get(`CPACK_${key}`))).find(Boolean);
    plan.readName(cpack("DEBIAN_PACKAGE_NAME") ?? name, FILE);
    plan.version = /\bVERSION\s+"?([\d.]+)/.exec(project)?.[1];
    plan.read("description", (0, identity_1.asDescription)(known(/\bDESCRIPTION\s+"([^"]*)"/.exec(project)?.[1]) ?? cpack("PACKAGE_DESCRIPTION_SUMMARY")), FILE);
    (0, identity_1.readHomepage)(plan, /\bHOMEPAGE_URL\s+"?([^\s"]+)/.exec(project)?.[1] ?? cpack("DEBIAN_PACKAGE_HOMEPAGE"), FILE);
    (0, identity_1.readAuthor)(plan, cpack("DEBIAN_PACKAGE_MAINTAINER", "PACKAGE_CONTACT"), undefined, FILE);
    for (const field of ["recommends", "suggests", "conflicts", "section"])
        plan.read(field, cpack(`DEBIAN_PACKAGE_${field.toUpperCase()}`), FILE);
    const programs = files.matching(/(^|\/)CMakeLists\.txt$/).flatMap((path) => (0, native_1.products)((0, files_1.captures)(files.read(path), /^\s*(?:qt\d?_)?add_executable\s*\(\s*"?([^\s")]+)/gim).map(fill)).map((program) => ({
        name: program,
        path: node_path_1.posix.join(BUILD, node_path_1.posix.dirname(path), program),
    })));
    const installs = /^\s*install\s*\(/im.test(text);
    if (!installs && programs.length === 0)
        return true;
    (0, native_1.prepareNative)(files, plan, text, ["cmake"]);
    (0, native_1.needTool)(plan, "cmake", /cmake_minimum_required\s*\(\s*VERSION\s+(\d+\.\d+)/i.exec(text)?.[1], "3.25");
    const withoutTests = [
        ...(/include\s*\(\s*CTest/i.test(text) ? ["BUILD_TESTING"] : []),
        ...(0, files_1.captures)(text, /option\s*\(\s*(\w*TEST\w*)\s+"[^"]*"\s+ON/gi),
    ];
    plan.steps.push(`cmake -B ${BUILD} -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX=/usr${[...new Set(withoutTests)].map((key) => ` -D${key}=OFF`).join("")}`, `cmake --build ${BUILD} ${native_1.JOBS}`, ...(installs ? [`DESTDIR=${native_1.DESTINATION} cmake --install ${BUILD}`] : []));
    (0, native_1.shipBuilt)(plan, programs, installs ? text : undefined);
    return true;
}


/***/ }),

/***/ 5846:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.debian = debian;
const identity_1 = __nccwpck_require__(8046);
const FILE = "debian/control";
function debian(files, plan) {
    if (!files.first(FILE))
        return false;
    const control = files.read(FILE);
    plan.read("source", ".", FILE);
    (0, identity_1.readHomepage)(plan, /^Homepage: *(\S+)/m.exec(control)?.[1], FILE);
    plan.handOver(/^Package: *(\S+)/m.exec(control)?.[1]);
    plan.version = /\((?:\d+:)?([^)]+)\)/.exec(files.read("debian/changelog"))?.[1];
    if (/^Architecture: *all\s*$/m.test(control) && !/^Architecture: *(?!all|\s)/m.test(control))
        plan.workflow.architectures = "all";
    else
        plan.buildInOldest();
    return plan.recognise("Debian source", FILE);
}


/***/ }),

/***/ 3200:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.makeMissing = makeMissing;
exports.readNfpm = readNfpm;
exports.findNfpm = findNfpm;
exports.useNfpm = useNfpm;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const nfpm_1 = (__nccwpck_require__(5003)["packaging/foreign/nfpm"])();
const section_1 = (__nccwpck_require__(5003)["packaging/foreign/section"])();
const plan_1 = __nccwpck_require__(9088);
const identity_1 = __nccwpck_require__(8046);
const makefile_1 = __nccwpck_require__(8244);
const man_sources_1 = __nccwpck_require__(7365);
const printed_1 = __nccwpck_require__(7112);
const installedName = ({ source, destination }) => node_path_1.posix.basename(destination.endsWith("/") ? source : destination);
const inShell = (path) => path.includes("$")
    ? `"${path.replace(/\$\{?\w*ARCH\w*\}?/g, "${ARCHITECTURE}").replace(/\$\{?\w*(VERSION|SEMVER|TAG)\}?/g, "${VERSION}")}"`
    : (0, text_1.shellWord)(path);
function stepsFor(files, plan, wanted) {
    const [source, name] = [node_path_1.posix.normalize(wanted.source), installedName(wanted)];
    const what = (0, printed_1.printableAt)(wanted.destination);
    const markup = (0, man_sources_1.findMarkup)(files, name);
    if (what === "man" && markup && !/[*$]/.test(source))
        return (0, man_sources_1.converting)(files, plan, markup, source);
    const program = what
        ? plan.programs[0]
        : plan.programs.find((each) => [name, node_path_1.posix.basename(source)].includes(each.name));
    const printer = what && program && (0, printed_1.findPrinter)(files, program, what);
    if (printer && program.path)
        return /[*$]/.test(source) ? undefined : (0, printed_1.printing)(program.path, printer, source);
    if (!what && program?.path)
        return program.path === source ? [] : [`install -D ${(0, text_1.shellWord)(program.path)} ${inShell(source)}`];
    if (makefile_1.Makefile.find(files)?.makefile.rules.has(source))
        return plan.kind === "Make" ? [] : [`make ${(0, text_1.shellWord)(source)}`];
    if (!what && program && plan.installer)
        return [`install -D ${plan_1.ROOT}/usr/bin/${program.name} ${inShell(source)}`];
    return undefined;
}
function makeMissing(files, plan, listed) {
    const isThere = (source) => {
        const fixed = node_path_1.posix.normalize(source).replace(/[*?[{].*/, "");
        return source.startsWith("/")
            ? (0, node_fs_1.existsSync)(fixed)
            : !source.includes("$") && files.paths.some((path) => path.startsWith(fixed));
    };
    for (const wanted of listed.filter(({ source }) => !isThere(source))) {
        const steps = stepsFor(files, plan, wanted);
        if (steps)
            plan.steps.push(...steps);
        else
            plan.warnings.push(`${plan.value("config") ?? ""} lists ${wanted.source}, which is not in the project. Unless the build makes it, add the step to "build-command".`);
    }
}
function readNfpm(path) {
    const file = (0, nfpm_1.forDeb)(section_1.Section.read(path));
    const listed = file
        .sections("contents")
        .filter((entry) => (entry.text("packager") ?? "deb") === "deb" && /^(file|tree|config.*)$/.test(entry.text("type") ?? "file"))
        .map((entry) => ({ source: entry.text("src") ?? "", destination: entry.text("dst") ?? "" }));
    return { path, file, listed };
}
function findNfpm(files, plan) {
    const path = files
        .matching(/(^|\/)\.?nfpm[\w.-]*\.ya?ml$/)
        .find((each) => !each.startsWith(".github/workflows/") && !files.read(each).includes("{{"));
    if (!path)
        return undefined;
    const nfpm = readNfpm(path);
    plan.wanted.push(...nfpm.listed.flatMap((each) => [installedName(each), node_path_1.posix.basename(each.source)]));
    return nfpm;
}
function useNfpm(files, plan, { path, file, listed }) {
    const stated = (key) => [file.text(key)].find((text) => !text?.includes("$"));
    const name = stated("name");
    plan.describeBy(path, name && (0, names_1.toPackageName)(name), {
        maintainer: [stated("maintainer")].find(nfpm_1.isMaintainer),
        description: stated("description"),
        homepage: stated("homepage"),
    });
    (0, identity_1.readAuthor)(plan, stated("maintainer"), undefined, path);
    if (!plan.kind)
        plan.recognise("nfpm", path);
    if (stated("arch") === "all")
        plan.workflow.architectures = "all";
    if (stated("version"))
        plan.warnings.push(`${path} states its version, so every tag would give ${stated("version") ?? ""}. Keep it current, or write \${VERSION} there.`);
    makeMissing(files, plan, listed);
}


/***/ }),

/***/ 341:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

"use strict";

var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.electron = electron;
const node_path_1 = __nccwpck_require__(6760);
const json5_1 = __importDefault(__nccwpck_require__(4841));
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const section_1 = (__nccwpck_require__(5003)["packaging/foreign/section"])();
const identity_1 = __nccwpck_require__(8046);
const package_json_1 = __nccwpck_require__(2146);
function builderSettings(files, manifest) {
    const [file] = files.matching(/^electron-builder\.(ya?ml|json5?|toml)$/);
    if (!file)
        return { file: package_json_1.PACKAGE_JSON, settings: manifest.section("build") };
    return { file, settings: file.includes(".json") ? (0, package_json_1.readJson)(file, json5_1.default.parse) : section_1.Section.read(file) };
}
function buildsForArm(settings) {
    const targets = [settings.at("linux", "target")]
        .flat()
        .flatMap((target) => (target instanceof Map ? new section_1.Section(target) : []));
    return targets.some((target) => target.text("target") === "deb" && target.list("arch").includes("arm64"));
}
async function requiredSettings(plan, manifest, settings, checkout) {
    const hasMaintainer = plan.has("maintainer") || ["deb", "linux"].some((key) => settings.at(key, "maintainer"));
    await (0, identity_1.findMaintainer)(plan, checkout);
    const homepage = manifest.has("homepage") || manifest.has("repository")
        ? undefined
        : checkout.repository && (0, context_1.webUrl)(checkout.repository);
    const added = {
        "linux.maintainer": hasMaintainer ? undefined : plan.value("maintainer"),
        "extraMetadata.homepage": homepage,
    };
    return Object.entries(added).flatMap(([key, value]) => (value ? `-c.${key}=${(0, text_1.shellWord)(value)}` : []));
}
async function electron(files, plan, checkout) {
    const manifest = files.first(package_json_1.PACKAGE_JSON) && (0, package_json_1.readJson)(package_json_1.PACKAGE_JSON);
    if (!manifest || !(0, package_json_1.usesPackage)(manifest, "electron"))
        return false;
    const usesForge = (0, package_json_1.usesPackage)(manifest, "@electron-forge/maker-deb");
    if (!usesForge && !(0, package_json_1.usesPackage)(manifest, "electron-builder") && manifest.has("bin"))
        return false;
    (0, package_json_1.readIdentity)(plan, manifest);
    const { run, exec } = (0, package_json_1.installDependencies)(files, plan, manifest);
    const { file, settings } = builderSettings(files, manifest);
    if (usesForge) {
        plan.add("build-depends", "fakeroot", package_json_1.PACKAGE_JSON, false);
        plan.steps.push(`${exec} electron-forge make --targets @electron-forge/maker-deb`);
        plan.read("debs", "out/make/deb/*/*.deb", package_json_1.PACKAGE_JSON);
    }
    else {
        const build = (0, package_json_1.textAt)(manifest, "scripts", "build");
        const compile = build?.includes("electron-builder")
            ? build
                .split("&&")
                .filter((part) => !part.includes("electron-builder"))
                .map((part) => `PATH="$PWD/node_modules/.bin:$PATH" ${part.trim()}`)
            : build
                ? [`${run} build`]
                : [];
        const builder = (0, package_json_1.usesPackage)(manifest, "electron-builder")
            ? `${exec} electron-builder`
            : "npx --yes electron-builder";
        const flags = [
            '--linux deb "--${ARCHITECTURE/amd64/x64}" --publish never -c.extraMetadata.version="$VERSION"',
            ...(await requiredSettings(plan, manifest, settings, checkout)),
        ];
        const output = ((0, package_json_1.textAt)(settings, "directories", "output") ?? "dist").replace(/\$\{.*?\}/g, "*");
        plan.steps.push(...compile, [builder, ...flags].join(" "));
        plan.read("debs", node_path_1.posix.join(output, "*.deb"), file);
        Object.assign(plan.workflow, buildsForArm(settings) ? { runners: "arm64=ubuntu-24.04" } : { architectures: "amd64" });
    }
    plan.supportOldest();
    plan.handOver((0, package_json_1.textAt)(settings, "deb", "packageName") ?? (0, package_json_1.textAt)(manifest, "name"));
    return plan.recognise("Electron", usesForge ? package_json_1.PACKAGE_JSON : file);
}


/***/ }),

/***/ 6085:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.usesCgo = void 0;
exports.prepareGo = prepareGo;
exports.go = go;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const plan_1 = __nccwpck_require__(9088);
const files_1 = __nccwpck_require__(4421);
const libraries_1 = __nccwpck_require__(5401);
const CODE = /(?<!_test|_windows|_darwin)\.go$/;
const HELPER = /(^|[-_/])(gen\w*|(?!keygen)\w+gen|tools?|scripts?|hack|contrib|internal|dev\w*|docs?|release\w*|mock\w*|lint\w*|\w*test\w*|bench\w*|debug|ci|build|magefiles|playground)([-_/]|$)/;
const NEEDS_CGO = /github\.com\/(mattn\/go-sqlite3|go-gl\/|gotk3\/|google\/gopacket|karalabe\/hid)|fyne\.io\/fyne/;
const modulePath = (files) => /^module +"?([^\s"]+)/m.exec(files.read("go.mod"))?.[1] ?? "";
const moduleName = (files) => node_path_1.posix.basename(modulePath(files).replace(/\/v\d+$/, ""));
const usesCgo = (files) => NEEDS_CGO.test(files.read("go.mod").replace(/.*\/\/ indirect/g, "")) ||
    files.search(CODE, /^import "C"/m).some(({ path }) => !files.read(path).includes("//go:build"));
exports.usesCgo = usesCgo;
function warnOfEmbedded(files, plan) {
    const absent = files
        .matching(CODE)
        .flatMap((path) => (0, files_1.captures)(files.read(path), /^\s*\/\/go:embed +(?:all:)?([\w./-]+)/gm).map((name) => node_path_1.posix.join(node_path_1.posix.dirname(path), name)))
        .filter((embedded) => !files.paths.some((path) => path.startsWith(embedded)));
    if (absent.length)
        plan.warnings.push(`The program embeds ${absent.join(", ")}, which the project does not hold. Make sure that "build-command" makes that first.`);
}
function prepareGo(files, plan, withCgo) {
    plan.workflow.setup = "go";
    plan.supportOldest();
    warnOfEmbedded(files, plan);
    if (!withCgo)
        return;
    plan.buildInOldest();
    plan.add("build-depends", (0, libraries_1.findBuildDependencies)(files, (0, files_1.captures)(files.readAll(CODE), /(#cgo (?!darwin|windows).*)/g).join("\n")), "its #cgo lines");
}
function versionVariable(files, main) {
    const [told] = files.search(/^(Makefile|Taskfile|justfile|Dockerfile|\.github\/workflows\/|scripts?\/|\.?goreleaser|\.promu|magefile)|\.(sh|mk)$/i, /-X[ =]+\\?['"]?((?:main|\w[\w.-]*\/[\w./-]+)\.\w*[vV]ersion)=/);
    const isLinked = (name = "") => name.startsWith("main.") ||
        name.startsWith(modulePath(files)) ||
        files.readAll(CODE).includes(`"${name.replace(/\.\w+$/, "")}"`);
    if (told && isLinked(told.found[1]))
        return told.found[1];
    const declared = /^\s*((?:app|build|App|Build)?[vV]ersion)(?: +string| *(?:string *)?= *"[^"]*") *(?:\/\/.*)?$/m;
    const candidates = files
        .matching(CODE)
        .filter((path) => node_path_1.posix.dirname(path) === main || /^[^/]+$|version|build|(^|\/)cmd\/[^/]+$/.test(path));
    for (const path of candidates.toSorted((a, b) => Number(node_path_1.posix.dirname(b) === main) - Number(node_path_1.posix.dirname(a) === main))) {
        const [text, folder] = [files.read(path), node_path_1.posix.dirname(path)];
        const name = declared.exec((0, files_1.captures)(text, /^var \(([^]*?)^\)|^var (.*)/gm).join("\n"))?.[1];
        const isMain = /^package main\b/m.test(text);
        if (name && (!isMain || folder === main))
            return `${isMain ? "main" : node_path_1.posix.join(modulePath(files), folder)}.${name}`;
    }
    return undefined;
}
function chooseProducts(files, plan, all) {
    const wanted = all.filter(({ name }) => plan.wanted.includes(name));
    if (wanted.length)
        return wanted;
    const named = all.filter(({ name, folder }) => folder === "." || [moduleName(files), plan.checkoutName].includes(name));
    const others = all.filter((main) => !named.includes(main) && !HELPER.test(main.folder));
    const readme = files.readAll(/^readme/i);
    const isRelative = (name) => named.some((main) => [`${main.name}d`, `${main.name}ctl`].includes(name));
    const told = others.filter(({ name, folder }) => isRelative(name) ||
        (0, files_1.mentions)(readme, `${folder}@latest`) ||
        new RegExp(`(^|\`|\\$ )${name.replace(/\W/g, "\\$&")}[ \`]`, "m").test(readme));
    const pages = files.matching(/\.[18](\.(md|in|ronn|scd|adoc))?$/).map((path) => node_path_1.posix.basename(path));
    const withPages = all.filter(({ name }) => pages.some((page) => page.startsWith(`${name}.`)));
    const chosen = [...new Set([...named, ...withPages, ...told])];
    const isAlone = all.length === 1 && files.matching(libraries_1.SOURCES).length === 0;
    return chosen.length ? chosen : isAlone ? all : others;
}
function go(files, plan) {
    if (!files.first("go.mod"))
        return false;
    const nested = files.matching(/\/go\.mod$/).map((path) => `${node_path_1.posix.dirname(path)}/`);
    const folders = files
        .search(CODE, /^package main\b[^]*^func main\(\)/m)
        .filter(({ path }) => !/^\/\/ ?(go:|\+)build (ignore|tools|mage)/m.test(files.read(path)) &&
        !nested.some((folder) => path.startsWith(folder)))
        .map(({ path }) => node_path_1.posix.dirname(path));
    const all = [...new Set(folders)]
        .map((folder) => ({
        folder,
        name: /^(\.|cmd|src|main|cmd\/main)$/.test(folder) ? moduleName(files) : node_path_1.posix.basename(folder),
    }))
        .filter(({ name }) => (0, files_1.isPlain)(name));
    const chosen = chooseProducts(files, plan, all);
    if (chosen.length === 0)
        return false;
    const withCgo = (0, exports.usesCgo)(files);
    prepareGo(files, plan, withCgo);
    if (chosen.some(({ name }) => name === moduleName(files)))
        plan.readName(moduleName(files), "go.mod");
    for (const { name, folder } of chosen) {
        const variable = versionVariable(files, folder);
        const flags = `-trimpath -ldflags "-s -w${variable ? ` -X ${variable}=$VERSION` : ""}"`;
        plan.steps.push(`CGO_ENABLED=${Number(withCgo)} go build ${flags} -o ${plan_1.BIN}/${name} ${folder === "." ? "." : (0, text_1.shellWord)(`./${folder}`)}`);
    }
    plan.ship(chosen.map(({ name }) => ({ name, path: `${plan_1.BIN}/${name}` })), "its main packages", all.length > 1);
    const left = all.filter((main) => !chosen.includes(main)).map(({ folder }) => folder);
    if (left.length && plan.wanted.length === 0)
        plan.warnings.push(`These look like developers' helpers, and are left out: ${left.join(", ")}.`);
    return plan.recognise("Go", "go.mod");
}


/***/ }),

/***/ 8334:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.translateNfpms = translateNfpms;
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const nfpm_1 = (__nccwpck_require__(5003)["packaging/foreign/nfpm"])();
const nfpm_contents_1 = (__nccwpck_require__(5003)["packaging/foreign/nfpm-contents"])();
const identity_1 = __nccwpck_require__(8046);
const goreleaser_template_1 = __nccwpck_require__(1315);
const RELATIONS = {
    dependencies: "depends",
    recommends: "recommends",
    suggests: "suggests",
    conflicts: "conflicts",
    replaces: "replaces",
    provides: "provides",
};
const TRANSLATED = `package_name description maintainer homepage license section priority epoch release bindir contents scripts deb ${Object.keys(RELATIONS).join(" ")}`;
const WITHOUT_EFFECT = "id ids builds formats vendor file_name_template replacements mtime overrides rpm apk archlinux ipk";
function refuseOthers(section, known) {
    const other = section.keys.find((key) => !known.split(" ").includes(key));
    if (other)
        throw new goreleaser_template_1.Untranslatable(section.place + other);
}
function contentLines(entry, fill) {
    const [type = "file", info] = [entry.text("type"), entry.section("file_info")];
    if ((entry.text("packager") ?? "deb") !== "deb" || /^(ghost|doc|licen[sc]e|readme)$/.test(type))
        return [];
    const [source, destination] = [fill(entry.text("src") ?? "").replace(/^\.\//, ""), fill(entry.text("dst") ?? "")];
    const settings = Object.entries({
        mode: (0, nfpm_contents_1.readMode)(info, "mode")?.toString(8).padStart(4, "0"),
        owner: info.text("owner"),
        group: info.text("group"),
    })
        .map(([name, value]) => (value ? ` ${name}=${value}` : ""))
        .join("");
    if (type === "dir")
        return [["directories", destination + settings]];
    if (type === "symlink")
        return [["symlinks", `${destination} -> ${source}`]];
    const isGlob = /[*?[{]/.test(source.replace(/\$\{.*?\}/g, ""));
    const isMany = isGlob || type === "tree" || (0, paths_1.isFolder)(source);
    const isFlattened = type !== "tree" && (0, paths_1.isFolder)(source) && destination.endsWith("/");
    if (!/^(file|tree|config(\|\w+)?)$/.test(type) ||
        isFlattened ||
        /[*?[].*\/|\*\*/.test(source) ||
        (isMany && type.startsWith("config") && !destination.startsWith("/etc/")))
        throw new goreleaser_template_1.Untranslatable(entry.place.slice(0, -1));
    const lines = [
        ["files", `${source} -> ${isGlob ? destination.replace(/\/?$/, "/") : destination}${settings}`],
    ];
    const installed = isMany
        ? `${destination.replace(/\/$/, "")}/*`
        : destination.replace(/\/$/, `/${source.replace(/.*\//, "")}`);
    if (type.startsWith("config") !== destination.startsWith("/etc/"))
        lines.push(["conffiles", type.startsWith("config") ? installed : `!${installed}`]);
    return lines;
}
function translateNfpms(plan, nfpm, file, fill) {
    const [deb, text] = [nfpm.section("deb"), (key) => fill(nfpm.text(key) ?? "")];
    refuseOthers(nfpm, `${TRANSLATED} ${WITHOUT_EFFECT}`);
    refuseOthers(deb, "breaks predepends signature compression lintian_overrides");
    plan.readName(text("package_name"), file);
    for (const key of ["description", "license", "section", "priority", "epoch"])
        plan.read(key, text(key), file);
    plan.read("revision", text("release"), file);
    (0, identity_1.readAuthor)(plan, text("maintainer"), undefined, file);
    (0, identity_1.readHomepage)(plan, text("homepage"), file);
    for (const [key, option] of Object.entries(RELATIONS))
        plan.read(option, nfpm.list(key).map(fill), file);
    plan.read("breaks", deb.list("breaks"), file);
    plan.read("pre-depends", deb.list("predepends"), file);
    for (const [key, option] of Object.entries(nfpm_1.SCRIPTS))
        plan.read(option, fill(nfpm.section("scripts").text(key) ?? ""), file);
    for (const [option, line] of nfpm.sections("contents").flatMap((entry) => contentLines(entry, fill)))
        plan.add(option, line, file, false);
    if (deb.has("signature"))
        plan.warnings.push(`${file}: deb.signature is left out. Packages are signed when they are published.`);
    if (deb.has("lintian_overrides"))
        plan.warnings.push(`${file}: deb.lintian_overrides is left out.`);
    plan.isComplete = true;
}


/***/ }),

/***/ 1315:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.IN_OPTION = exports.IN_SHELL = exports.Untranslatable = void 0;
exports.render = render;
class Untranslatable extends Error {
}
exports.Untranslatable = Untranslatable;
const COMMIT_DATE = "$(git log -1 --format=%cI)";
exports.IN_SHELL = {
    Version: "${VERSION}",
    RawVersion: "${VERSION%%[-+]*}",
    Tag: "$(git describe --tags --always)",
    Summary: "$(git describe --tags --always)",
    Commit: "$(git rev-parse HEAD)",
    FullCommit: "$(git rev-parse HEAD)",
    ShortCommit: "$(git rev-parse --short HEAD)",
    Date: COMMIT_DATE,
    CommitDate: COMMIT_DATE,
    Timestamp: "$(git log -1 --format=%ct)",
    CommitTimestamp: "$(git log -1 --format=%ct)",
    Arch: "$(go env GOARCH)",
    Os: "linux",
    IsSnapshot: "false",
};
exports.IN_OPTION = { Version: "${upstream-version}", Os: "linux", Format: "deb" };
function isTrue(condition) {
    if (condition.startsWith("not "))
        return !isTrue(condition.slice(4));
    if (/^\.Is(Nightly|Snapshot)$/.test(condition))
        return false;
    const [, test, system] = /^(eq|ne) \.(?:Runtime\.Goos|Os) "(\w+)"$/.exec(condition) ?? [];
    if (!test)
        throw new Untranslatable(`the condition "${condition}"`);
    return (system === "linux") === (test === "eq");
}
function render(template, values) {
    return template
        .replace(/\s*\{\{- /g, "{{")
        .replace(/ -\}\}\s*/g, "}}")
        .replace(/\{\{\s*(.*?)\s*\}\}/g, "{{$1}}")
        .replace(/\{\{if ([^}]*)\}\}([^]*?)(?:\{\{else\}\}([^]*?))?\{\{end\}\}/g, (_, condition, yes, no) => (isTrue(condition) ? yes : (no ?? "")))
        .replace(/\{\{(.*?)\}\}/g, (whole, expression) => {
        if (expression === 'time "2006-01-02"' && values.Date)
            return "$(git log -1 --format=%cs)";
        const value = Object.hasOwn(values, expression.slice(1)) ? values[expression.slice(1)] : undefined;
        if (value === undefined)
            throw new Untranslatable(`the template ${whole}`);
        return value;
    })
        .trim();
}


/***/ }),

/***/ 5464:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.goreleaser = goreleaser;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const section_1 = (__nccwpck_require__(5003)["packaging/foreign/section"])();
const plan_1 = __nccwpck_require__(9088);
const identity_1 = __nccwpck_require__(8046);
const go_1 = __nccwpck_require__(6085);
const goreleaser_nfpm_1 = __nccwpck_require__(8334);
const goreleaser_template_1 = __nccwpck_require__(1315);
const DEFAULT_LDFLAGS = "-s -w -X main.version={{.Version}} -X main.commit={{.Commit}} -X main.date={{.Date}} -X main.builtBy=goreleaser";
const NOT_FOR_PACKAGES = "announce,archive,aur,chocolatey,docker,homebrew,ko,nix,notarize,publish,sbom,scoop,sign,snapcraft,validate,winget";
const quoted = (text) => (/^[\w./=,:@-]+$/.test(text) ? text : `"${text.replace(/["\\`]/g, "\\$&")}"`);
function hookCommands(hooks, key, fill) {
    const commands = [hooks.at(key) ?? []].flat().map((hook) => {
        if (typeof hook === "string")
            return fill(hook);
        const details = new section_1.Section(hook, `${hooks.place}${key}.`);
        if (details.has("dir") || details.has("env"))
            throw new goreleaser_template_1.Untranslatable(hooks.place + key);
        return fill(details.text("cmd") ?? "");
    });
    return commands.filter((command) => command && !/^go (mod (tidy|download|verify)|test|vet)\b/.test(command));
}
function buildsFor(config, nfpm, project) {
    const listed = [...config.sections("builds"), ...config.sections("build")];
    const ids = [...(nfpm?.list("ids") ?? []), ...(nfpm?.list("builds") ?? [])];
    const fits = (build) => {
        const [targets, systems, machines] = [build.list("targets"), build.list("goos"), build.list("goarch")];
        if (build.text("skip") === "true" || (ids.length && !ids.includes(build.text("id") ?? project)))
            return false;
        if (targets.length)
            return targets.some((target) => /^(linux_amd64|go_)/.test(target));
        return (systems.length === 0 || systems.includes("linux")) && (machines.length === 0 || machines.includes("amd64"));
    };
    return (listed.length ? listed : [new section_1.Section(undefined)]).filter(fits);
}
function buildCommands(build, path, environment, fill) {
    const odd = ["builder", "tool", "gobinary", "command", "buildmode", "overrides", "asmflags", "gcflags"].find((key) => build.has(key) && build.text("builder") !== "go" && build.at(key) !== "go");
    if (odd ?? build.section("hooks").has("post"))
        throw new goreleaser_template_1.Untranslatable(build.place + (odd ?? "hooks.post"));
    const [ldflags, tags, folder] = [
        build.has("ldflags") ? build.list("ldflags") : [DEFAULT_LDFLAGS],
        build.list("tags").map(fill),
        build.text("dir") ?? ".",
    ];
    const main = fill(build.text("main") ?? ".").replace(/^(?!\.)/, "./");
    const words = [
        ...environment.map((setting) => setting.replace(/=(.*)/, (_, value) => `=${value && quoted(value)}`)),
        ...(folder === "." ? ["go build"] : [`go build -C ${(0, text_1.shellWord)(folder)}`]),
        ...build.list("flags").map(fill).filter(Boolean).map(quoted),
        ...(tags.length ? [`-tags ${quoted(tags.join(","))}`] : []),
        `-ldflags ${quoted(ldflags.map(fill).filter(Boolean).join(" ") || " ")}`,
        `-o ${folder === "." ? (0, text_1.shellWord)(path) : quoted(`$PWD/${path}`)} ${main}`,
    ];
    return [...hookCommands(build.section("hooks"), "pre", fill), words.join(" ")];
}
function translate(files, plan, config, file, nfpms) {
    if (nfpms.length > 1)
        throw new goreleaser_template_1.Untranslatable("more than one entry in nfpms");
    const nfpm = nfpms[0]?.under(nfpms[0].section("overrides", "deb"));
    const ProjectName = config.text("project_name") ?? plan.checkoutName;
    const inShell = (text) => (0, goreleaser_template_1.render)(text, { ...goreleaser_template_1.IN_SHELL, ProjectName });
    const PackageName = (0, goreleaser_template_1.render)(nfpm?.text("package_name") ?? ProjectName, { ProjectName });
    const inOption = (text) => (0, goreleaser_template_1.render)(text, { ...goreleaser_template_1.IN_OPTION, ProjectName, PackageName });
    if (nfpm)
        (0, goreleaser_nfpm_1.translateNfpms)(plan, nfpm, file, inOption);
    plan.readName(ProjectName, file);
    plan.steps.push(...hookCommands(config.section("before"), "hooks", inShell));
    const builds = buildsFor(config, nfpm, ProjectName);
    if (builds.length === 0)
        throw new goreleaser_template_1.Untranslatable("no build for Linux");
    for (const build of builds) {
        const installed = node_path_1.posix.join(nfpm?.text("bindir") ?? "/usr/bin", inOption(build.text("binary") ?? ProjectName));
        const name = node_path_1.posix.basename(installed);
        if (plan.programs.some((program) => program.name === name))
            throw new goreleaser_template_1.Untranslatable(`two builds of ${name}`);
        const environment = [...config.list("env"), ...build.list("env")].map(inShell).filter(Boolean);
        const withCgo = environment.includes("CGO_ENABLED=1") || (!environment.includes("CGO_ENABLED=0") && (0, go_1.usesCgo)(files));
        if (environment.some((setting) => /^(CC|CXX)=/.test(setting)))
            throw new goreleaser_template_1.Untranslatable("a C compiler of its own");
        (0, go_1.prepareGo)(files, plan, withCgo);
        const [path, settings] = [`${plan_1.BIN}/${name}`, [...new Set([`CGO_ENABLED=${Number(withCgo)}`, ...environment])]];
        plan.steps.push(...buildCommands(build, path, settings, inShell));
        if (!nfpm || node_path_1.posix.dirname(installed) === "/usr/bin")
            plan.ship([{ name, path }], file);
        else
            plan.add("files", `${path} -> ${installed}`, file, false);
    }
}
function runIt(files, plan, config, file, cause) {
    (0, go_1.prepareGo)(files, plan, (0, go_1.usesCgo)(files));
    const module = config.text("version") === "2" ? "goreleaser/v2@latest" : "goreleaser@v1.26.2";
    plan.steps.push(`export GOBIN="$PWD/${plan_1.WORK}/tools" PATH="$PATH:$PWD/${plan_1.WORK}/tools"`, `command -v goreleaser || GOTOOLCHAIN=auto go install github.com/goreleaser/${module}`, `GORELEASER_CURRENT_TAG="v$VERSION" goreleaser release --clean --config ${file} --skip=${NOT_FOR_PACKAGES}`);
    plan.read("debs", `${config.text("dist") ?? "dist"}/*.deb`, file);
    plan.handOver(config.sections("nfpms")[0]?.text("package_name") ?? config.text("project_name"));
    plan.warnings.push(`${file} has ${cause}, which cannot be translated. So GoReleaser is run, and its packages are published.`);
}
function readVariables(plan, config, file) {
    const variable = (key) => [config.at("variables", key)].find((value) => typeof value === "string");
    plan.read("description", (0, identity_1.asDescription)(variable("description")), file);
    (0, identity_1.readAuthor)(plan, variable("maintainer"), undefined, file);
    plan.warnings.push(`${file} includes another file, which only GoReleaser Pro can fetch. The build is guessed without it.`);
}
function goreleaser(files, plan) {
    const file = files.first(...[".goreleaser", "goreleaser", ".config/goreleaser", ".github/goreleaser"].flatMap((stem) => [
        `${stem}.yml`,
        `${stem}.yaml`,
    ]));
    if (!file || !files.first("go.mod"))
        return false;
    const config = section_1.Section.read(file);
    if (config.has("includes")) {
        readVariables(plan, config, file);
        return false;
    }
    const nfpms = config.sections("nfpms").filter((nfpm) => nfpm.list("formats").includes("deb"));
    try {
        translate(files, new plan_1.Plan(plan.checkoutName), config, file, nfpms);
    }
    catch (error) {
        if (!(error instanceof goreleaser_template_1.Untranslatable))
            throw error;
        if (nfpms.length)
            runIt(files, plan, config, file, error.message);
        else
            plan.warnings.push(`${file} has ${error.message}, which cannot be translated. The build is guessed without it.`);
        return nfpms.length > 0 && plan.recognise("GoReleaser", file);
    }
    translate(files, plan, config, file, nfpms);
    const [formula] = [...config.sections("brews"), ...config.sections("homebrew_casks")];
    if (!formula?.text("description")?.includes("{{"))
        plan.read("description", (0, identity_1.asDescription)(formula?.text("description")), file);
    return plan.recognise("GoReleaser", file);
}


/***/ }),

/***/ 3577:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.make = make;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const plan_1 = __nccwpck_require__(9088);
const files_1 = __nccwpck_require__(4421);
const libraries_1 = __nccwpck_require__(5401);
const makefile_1 = __nccwpck_require__(8244);
const native_1 = __nccwpck_require__(5052);
const CHORES = /^(all|default|build|release|debug|help|clean|distclean|(un)?install.*|check|lint|fmt|format|docs?|dist|run|man)$/;
const FOR_LINUX = ["Makefile.linux", "Makefile.Linux", "Makefile.unix", "Makefile.posix"];
function folderSettings({ variables, text }) {
    const isUsed = (name) => new RegExp(`[({]${name}[)}]`).test(text);
    const prefixes = ["PREFIX", "prefix"].filter((name) => variables.has(name) || isUsed(name));
    const settings = new Map(prefixes.map((name) => [name, "/usr"]));
    for (const name of ["SYSCONFDIR", "sysconfdir"].filter(isUsed))
        settings.set(name, "/etc");
    for (const [name, value] of variables) {
        if (/^sysconfdir$/i.test(name))
            settings.set(name, "/etc");
        else if (/systemd\/system\/?$/.test(value) && !value.includes("DESTDIR"))
            settings.set(name, "/usr/lib/systemd/system");
        else if (/^\$[({]prefix[)}]\/man$/i.test(value))
            settings.set(name, "/usr/share/man");
        else if (/^\/usr\/local(?!\/(include|opt))[\w/-]*$/.test(value))
            settings.set(name, value.replace("/usr/local/man", "/usr/share/man").replace("/usr/local", "/usr"));
    }
    return [...settings].map(([name, value]) => `${name}=${value}`);
}
function buildingGoal(makefile) {
    const installs = (goal) => makefile.reachedFrom(goal).some((name) => name.startsWith("install")) ||
        /(\$[({]MAKE[)}]|^\t@?make) .*\binstall\b/m.test(makefile.recipeOf(goal));
    return [makefile.defaultGoal, "all", "build"].find((goal) => makefile.rules.has(goal) && goal !== "help" && !installs(goal));
}
function productsOf(makefile, goal) {
    const reached = new Set([goal]);
    const isChore = (target) => CHORES.test(target) || makefile.rules.get(".PHONY")?.needs.includes(target) === true;
    for (const target of reached)
        if (isChore(target))
            for (const need of makefile.rules.get(target)?.needs ?? [])
                reached.add(need);
    const made = [...reached].filter((target) => !isChore(target));
    const paths = made.length ? made : (0, files_1.captures)(makefile.recipeOf(goal), /\s-o +(\S+)/g);
    return paths.filter((path) => /^[\w./+-]+$/.test(path) && !(0, node_path_1.basename)(path).includes(".") && (0, native_1.products)([(0, node_path_1.basename)(path)]).length);
}
function make(files, plan) {
    const { path, makefile } = makefile_1.Makefile.find(files, ...FOR_LINUX) ?? {};
    if (!path || !makefile)
        return false;
    const program = FOR_LINUX.includes(path) ? `make -f ${path}` : "make";
    const targets = [...makefile.rules.keys()].filter((name) => /^install([-_](desktop|man|(\w+[-_])?completions?|icons|systemd))?$/.test(name));
    const goal = buildingGoal(makefile);
    const [recipe, programs] = [makefile.recipeOf(...targets), goal ? productsOf(makefile, goal) : []];
    const isStaged = recipe.includes("DESTDIR") || /\$[({]MAKE|\bmake -C/.test(recipe);
    const installs = targets.includes("install") && !/\bsudo\b/.test(recipe) && (isStaged || /\$[({]prefix/i.test(makefile.text));
    if (!installs && programs.length === 0)
        return false;
    plan.recognise("Make", path);
    const isCompiled = files.matching(libraries_1.SOURCES).length > 0 || /\$[({](CC|CXX)\b|\b(gcc|cc|g\+\+) /.test(makefile.text);
    const others = files.matching(/(^|\/)(GNUm|[Mm])akefile$|\.mk$/).filter((each) => !libraries_1.OTHER_SYSTEM.test(each));
    const text = [makefile.text, ...others.map((each) => files.read(each))].join("\n");
    const compiler = isCompiled ? (0, native_1.prepareNative)(files, plan, text, []) : undefined;
    if (!isCompiled && programs.every((each) => files.paths.includes(each)))
        plan.workflow.architectures = "all";
    plan.supportOldest();
    const settings = [...folderSettings(makefile), ...(compiler ? [`CXX=${(0, text_1.shellWord)(compiler)}`] : [])];
    if (goal)
        plan.steps.push([program, ...(goal === makefile.defaultGoal ? [] : [goal]), ...settings].join(" "));
    if (!installs) {
        plan.ship(programs.map((each) => ({ name: (0, node_path_1.basename)(each), path: each })), path, true);
        return true;
    }
    const staged = isStaged
        ? [...settings, `DESTDIR=${native_1.DESTINATION}`]
        : settings.map((setting) => setting.replace(/=(?=\/)/, `=${native_1.DESTINATION}`));
    const ordered = [
        "install",
        ...targets.filter((name) => name !== "install" && !makefile.rules.get("install")?.needs.includes(name)),
    ];
    if (!/mkdir|install .*-\w*[dD]|\$[({]MAKE/i.test(recipe))
        plan.steps.push(`mkdir -p ${plan_1.ROOT}/usr/bin`);
    plan.steps.push([program, ...ordered, ...staged].join(" "));
    if (/DESTDIR[)}]\/usr\/local/.test(makefile.text))
        plan.steps.push(`cp -a ${plan_1.ROOT}/usr/local/. ${plan_1.ROOT}/usr/`, `rm -r ${plan_1.ROOT}/usr/local`);
    (0, native_1.useInstallTarget)(plan, recipe, [
        ...programs.map((each) => (0, node_path_1.basename)(each)),
        ...(0, files_1.captures)(recipe, /\/bin\/([\w.+-]+)/g).filter((name) => !/^(sh|env|bash)$/.test(name)),
    ]);
    return true;
}


/***/ }),

/***/ 6505:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.meson = meson;
const node_path_1 = __nccwpck_require__(6760);
const plan_1 = __nccwpck_require__(9088);
const files_1 = __nccwpck_require__(4421);
const native_1 = __nccwpck_require__(5052);
const [FILE, BUILD, ALL] = ["meson.build", `${plan_1.WORK}/meson`, /(^|\/)meson\.build$/];
function meson(files, plan) {
    if (!files.first(FILE))
        return false;
    plan.recognise("Meson", FILE);
    const text = files.readAll(ALL).replace(/^\s*#.*/gm, "");
    const [project = "", name = ""] = /\bproject\(\s*'([^']+)'(?:'[^']*'|[^)'])*/.exec(text) ?? [];
    const setting = (key) => new RegExp(`\\b${key}\\s*:\\s*\\[?\\s*'([^']+)'`).exec(project)?.[1];
    plan.readName(name, FILE);
    plan.version = setting("version");
    plan.read("license", setting("license"), FILE);
    const programs = files.matching(ALL).flatMap((path) => (0, native_1.products)((0, files_1.captures)(files.read(path).replaceAll("meson.project_name()", `'${name}'`), /\bexecutable\(\s*'([^']+)'/g)).map((program) => ({
        name: program,
        path: node_path_1.posix.join(BUILD, node_path_1.posix.dirname(path), program),
    })));
    const installs = /\binstall\s*:\s*true|\binstall_(data|subdir)\(/.test(text);
    if (!installs && programs.length === 0)
        return true;
    (0, native_1.prepareNative)(files, plan, text, ["meson", ...(project.includes("'vala'") ? ["valac"] : [])]);
    (0, native_1.needTool)(plan, "meson", /\d+\.\d+/.exec(setting("meson_version") ?? "")?.[0], "1.0");
    plan.steps.push(`meson setup ${BUILD} --prefix=/usr --buildtype=release`, `meson compile -C ${BUILD}`, ...(installs ? [`meson install -C ${BUILD} --destdir ${native_1.DESTINATION}`] : []));
    (0, native_1.shipBuilt)(plan, programs, installs ? text : undefined);
    return true;
}


/***/ }),

/***/ 5052:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.products = exports.DESTINATION = exports.JOBS = void 0;
exports.prepareNative = prepareNative;
exports.needTool = needTool;
exports.useInstallTarget = useInstallTarget;
exports.shipBuilt = shipBuilt;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const distros_1 = (__nccwpck_require__(3657)["debian/distros"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const plan_1 = __nccwpck_require__(9088);
const files_1 = __nccwpck_require__(4421);
const libraries_1 = __nccwpck_require__(5401);
exports.JOBS = '-j"$(nproc)"';
exports.DESTINATION = `"$PWD/${plan_1.ROOT}"`;
const NEW_COMPILER = {
    packages: ["clang-19", "libc++-19-dev", "libc++abi-19-dev", "lld-19", "llvm-19", "clang-tools-19"],
    command: "clang++-19 -stdlib=libc++ -static-libstdc++ -fuse-ld=lld -Wno-unused-command-line-argument",
};
const AS_LENIENT = ["implicit-function-declaration", "implicit-int", "int-conversion"].map((name) => `-Wno-${name}`);
const CXX_LIBRARIES = /qt|boost|fmt/;
const TIED_TO_DISTRO = /^(libjpeg|libfmt|libpcre3|libmpv|qt6-base)-dev$/;
function needsNewCompiler(files, text) {
    const standards = (0, files_1.captures)(text, /(?:std\W+(?:c|gnu)\+\+|CXX_STANDARD\s+|cxx_std_|CONFIG.*c\+\+|CXX_COMPILE_STDCXX\(\[?)(2[0-9a-c])/g);
    return (standards.some((year) => !/^2[0a]$/.test(year)) ||
        (standards.length > 0 && files.search(libraries_1.SOURCES, /^\s*#\s*include\s*<format>/m).length > 0));
}
function prepareNative(files, plan, text, tools) {
    const packages = (0, collections_1.unique)([...tools, ...(0, libraries_1.findBuildDependencies)(files, text)]);
    plan.add("build-depends", packages, "the build files and sources");
    const unknown = (0, libraries_1.unknownLibraries)(text).filter((name) => !files.paths.some((path) => path.endsWith(`/Find${name}.cmake`)));
    if (unknown.length)
        plan.warnings.push(`The build asks for ${unknown.join(", ")}. If it needs them on Linux, add their packages to "build-depends".`);
    const isNew = needsNewCompiler(files, text);
    const isBound = isNew && packages.some((name) => CXX_LIBRARIES.test(name));
    if (isBound) {
        plan.guess("build-in", "trixie", "the C++ standard that it asks for");
        plan.guess("supports", "trixie", "the C++ standard that it asks for");
        plan.warnings.push("It needs a new compiler and the system's C++ libraries, so it cannot be built for Debian 12 or Ubuntu 22.04.");
    }
    else if (isNew) {
        plan.add("build-depends", NEW_COMPILER.packages, "the C++ standard that it asks for");
        const forC = ["clang-19", ...(files.matching(/\.c$/).length ? AS_LENIENT : [])].join(" ");
        plan.steps.push(`export CC=${(0, text_1.shellWord)(forC)}`, `export CXX=${(0, text_1.shellWord)(NEW_COMPILER.command)}`);
    }
    const tied = packages.filter((name) => TIED_TO_DISTRO.test(name));
    if (tied.length && !isBound) {
        plan.guess("supports", distros_1.OLDEST_SUPPORTED.debian, "the libraries that it uses");
        plan.warnings.push(`What is built with ${tied.join(", ")} may install only on the distro that it is built in. For others, build once in each, and publish with "suite: by-release".`);
    }
    plan.buildInOldest();
    plan.guess("strip", "true", "Debian's custom");
    return isNew && !isBound ? NEW_COMPILER.command : undefined;
}
function needTool(plan, tool, wanted, offered) {
    if (!wanted || (0, version_1.compareVersions)(wanted, offered) <= 0)
        return;
    plan.add("build-depends", "python3-venv", `the version of ${tool} that it asks for`);
    plan.steps.push(`python3 -m venv ${plan_1.WORK}/tools`, `. ${plan_1.WORK}/tools/bin/activate`, `pip install '${tool}>=${wanted}'`);
}
function useInstallTarget(plan, text, programs) {
    plan.installer = text;
    plan.read("root", plan_1.ROOT, `the install target in ${plan.manifest ?? ""}`);
    plan.programs.push(...(0, collections_1.unique)(programs).flatMap((name) => (name && (0, files_1.isPlain)(name) ? { name } : [])));
}
function shipBuilt(plan, programs, installer) {
    const names = programs.map(({ name }) => name);
    if (installer === undefined)
        plan.ship(programs, plan.manifest ?? "", true);
    else
        useInstallTarget(plan, installer, names);
}
const products = (names) => (0, collections_1.unique)(names).filter((name) => (0, files_1.isPlain)(name) && !/(^|[-_])(tests?|bench\w*|examples?|demo|fuzz\w*)([-_]|$)/i.test(name));
exports.products = products;


/***/ }),

/***/ 5116:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

"use strict";

var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.node = node;
const node_path_1 = __nccwpck_require__(6760);
const min_version_1 = __importDefault(__nccwpck_require__(1866));
const valid_1 = __importDefault(__nccwpck_require__(4737));
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const distros_1 = (__nccwpck_require__(3657)["debian/distros"])();
const known_packages_1 = (__nccwpck_require__(5003)["packaging/reach/known-packages"])();
const plan_1 = __nccwpck_require__(9088);
const files_1 = __nccwpck_require__(4421);
const package_json_1 = __nccwpck_require__(2146);
const ADDONS = /"(node-gyp-build|node-addon-api|prebuild-install|bindings|nan|@mapbox\/node-pre-gyp|sharp|better-sqlite3|node-pty)"/;
function needNode(plan, range) {
    const least = range && (0, valid_1.default)(range) ? (0, min_version_1.default)(range)?.version.replace(/(\.0)+$/, "") : undefined;
    const version = least === "0" ? undefined : least;
    plan.read("depends", version ? `nodejs (>= ${version})` : "nodejs", package_json_1.PACKAGE_JSON);
    const relation = { name: "nodejs", constraint: version ? { operator: ">=", version } : undefined };
    const has = (distro) => (0, known_packages_1.lookUp)(relation, distro, "amd64")?.isMet !== false;
    const oldest = distros_1.DISTROS.filter(({ codename }) => Object.values(distros_1.OLDEST_SUPPORTED).includes(codename));
    plan.guess("supports", oldest
        .filter(has)
        .map(({ codename }) => codename)
        .join(" "), "the oldest distros that have such a Node");
    const lacking = oldest.filter((distro) => !has(distro)).map(distros_1.distroTitle);
    if (lacking.length)
        plan.warnings.push(`It needs Node ${version ?? ""}, so on ${lacking.join(" and ")} apt installs it only for users who get a newer nodejs from elsewhere.`);
}
function node(files, plan) {
    const manifest = files.first(package_json_1.PACKAGE_JSON) && (0, package_json_1.readJson)(package_json_1.PACKAGE_JSON);
    const [name, bin] = manifest ? [(0, package_json_1.textAt)(manifest, "name"), manifest.at("bin")] : [];
    if (!manifest || !name || !bin)
        return false;
    const programs = (bin instanceof Map ? [...bin.keys()] : [node_path_1.posix.basename(name)]).filter(files_1.isPlain);
    plan.readName(/\/cli$/.test(name) ? programs[0] : node_path_1.posix.basename(name), package_json_1.PACKAGE_JSON);
    (0, package_json_1.readIdentity)(plan, manifest);
    plan.read("license", (0, package_json_1.textAt)(manifest, "license"), package_json_1.PACKAGE_JSON);
    needNode(plan, (0, package_json_1.textAt)(manifest, "engines", "node"));
    const { run } = (0, package_json_1.installDependencies)(files, plan, manifest);
    const home = (0, text_1.shellWord)(`${plan_1.ROOT}/usr/lib/node_modules/${name}`);
    plan.steps.push(...(manifest.at("scripts", "build") ? [`${run} build`] : []), `mkdir -p ${plan_1.WORK}`, `npm pack --pack-destination ${plan_1.WORK}`, `npm install --global --prefix "$PWD/${plan_1.ROOT}/usr" ./${plan_1.WORK}/*.tgz`, ...(manifest.has("files") ? [] : [`rm -rf ${home}/{.debship,.github,debship.yml,debs,${plan_1.WORK}}`]), ...(/^0\.0\.0/.test(plan.version ?? "") ? [`(cd ${home} && npm pkg set version="$VERSION")`] : []));
    const installed = files.read("package-lock.json").replace(/\{[^{}]*"dev": true[^]*?\n {4}\}/g, "") +
        JSON.stringify([...manifest.section("dependencies").keys]);
    if (files.first("binding.gyp") ?? ADDONS.test(installed)) {
        plan.guess("build-in", distros_1.OLDEST_SUPPORTED.debian, "its native addons");
        plan.add("build-depends", "python3", "its native addons");
    }
    else
        plan.workflow.architectures = "all";
    plan.read("root", plan_1.ROOT, package_json_1.PACKAGE_JSON);
    plan.installer = "";
    plan.programs.push(...programs.map((program) => ({ name: program, path: `${plan_1.ROOT}/usr/bin/${program}` })));
    return plan.recognise("Node", package_json_1.PACKAGE_JSON);
}


/***/ }),

/***/ 2146:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.usesPackage = exports.textAt = exports.PACKAGE_JSON = void 0;
exports.readJson = readJson;
exports.readIdentity = readIdentity;
exports.installDependencies = installDependencies;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const section_1 = (__nccwpck_require__(5003)["packaging/foreign/section"])();
const plan_1 = __nccwpck_require__(9088);
const identity_1 = __nccwpck_require__(8046);
exports.PACKAGE_JSON = "package.json";
function readJson(path, parse = JSON.parse) {
    const text = (0, text_1.readText)(path);
    return (0, errors_1.about)(path, () => {
        try {
            return new section_1.Section((0, section_1.treeOf)(parse(text)));
        }
        catch (error) {
            throw new errors_1.UserError(`it is not valid JSON: ${(0, errors_1.messageOf)(error)}`);
        }
    });
}
const textAt = (section, ...keys) => [section.at(...keys)].find((value) => typeof value === "string");
exports.textAt = textAt;
const usesPackage = (manifest, name) => ["dependencies", "devDependencies"].some((group) => manifest.at(group, name) !== undefined);
exports.usesPackage = usesPackage;
function readIdentity(plan, manifest) {
    const text = (...keys) => (0, exports.textAt)(manifest, ...keys);
    plan.version = text("version");
    plan.read("description", (0, identity_1.asDescription)(text("description")), exports.PACKAGE_JSON);
    (0, identity_1.readAuthor)(plan, text("author") ?? text("author", "name"), text("author", "email"), exports.PACKAGE_JSON);
    (0, identity_1.readHomepage)(plan, text("homepage") ?? text("repository", "url") ?? text("repository"), exports.PACKAGE_JSON);
}
function installDependencies(files, plan, manifest) {
    plan.workflow.setup = "node";
    const pinned = /^v?(\d[\d.]*)\s*$/.exec(files.read(files.first(".nvmrc", ".node-version")))?.[1];
    if (pinned)
        plan.workflow["setup-version"] = pinned;
    const [, named, version] = /^(pnpm|yarn)@(\d[\w.-]*)/.exec((0, exports.textAt)(manifest, "packageManager") ?? "") ?? [];
    const lock = files.first("pnpm-lock.yaml", "yarn.lock", "package-lock.json", "npm-shrinkwrap.json");
    const tool = named ?? /^(pnpm|yarn)/.exec(lock ?? "")?.[1];
    if (!tool) {
        plan.steps.push(lock ? "npm ci" : "npm install --no-package-lock");
        return { run: "npm run", exec: "npx" };
    }
    const isNewYarn = tool === "yarn" && (version ? !version.startsWith("1.") : files.read(lock).includes("__metadata"));
    const byLock = { "5": "7", "6": "8" }[/^lockfileVersion: '?(\d)/.exec(files.read(lock))?.[1] ?? ""] ?? "10";
    const wanted = version ?? (tool === "pnpm" ? byLock : isNewYarn ? "4" : "1");
    plan.steps.push(`npm install --global --prefix "$PWD/${plan_1.WORK}/tools" ${isNewYarn ? "@yarnpkg/cli-dist" : tool}@${wanted}`, `export PATH="$PWD/${plan_1.WORK}/tools/bin:$PATH"`, `${tool} install${lock ? (isNewYarn ? " --immutable" : " --frozen-lockfile") : ""}`);
    return { run: `${tool} run`, exec: tool === "pnpm" ? "pnpm exec" : "yarn run" };
}


/***/ }),

/***/ 7605:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.programsOf = void 0;
exports.readPythonProject = readPythonProject;
const node_path_1 = __nccwpck_require__(6760);
const section_1 = (__nccwpck_require__(5003)["packaging/foreign/section"])();
const files_1 = __nccwpck_require__(4421);
const package_json_1 = __nccwpck_require__(2146);
const entryPoints = (text = "") => new Map([...text.matchAll(/([\w.-]+) *= *([\w.]+:[\w.]+)/g)].map(([, name = "", target = ""]) => [name, target]));
function fromPyproject(file) {
    const whole = section_1.Section.read(file);
    const isPoetry = !whole.has("project");
    const project = isPoetry ? whole.section("tool", "poetry") : whole.section("project");
    if (!project.has("name"))
        return undefined;
    const text = (...keys) => (0, package_json_1.textAt)(project, ...keys);
    const [person] = [project.at("maintainers"), project.at("authors")].flat().filter(Boolean);
    const tables = [
        whole.section("tool", "poetry", "scripts"),
        project.section("scripts"),
        project.section("gui-scripts"),
    ];
    const urls = project.section("urls");
    const address = ["homepage", "repository", "source"]
        .map((wanted) => urls.keys.find((key) => key.toLowerCase() === wanted))
        .find(Boolean);
    return {
        file,
        name: text("name"),
        version: text("version"),
        description: text("description"),
        license: text("license") ?? text("license", "text"),
        homepage: text("homepage") ?? (address && urls.text(address)) ?? text("repository"),
        author: person instanceof Map ? (0, package_json_1.textAt)(new section_1.Section(person), "name") : typeof person === "string" ? person : undefined,
        email: person instanceof Map ? (0, package_json_1.textAt)(new section_1.Section(person), "email") : undefined,
        python: text("requires-python") ?? text("dependencies", "python"),
        scripts: new Map(tables.flatMap((table) => table.keys.map((name) => [name, (0, package_json_1.textAt)(table, name) ?? ""]))),
        scriptFiles: whole.section("tool", "setuptools").list("script-files"),
        dependencies: isPoetry
            ? project.section("dependencies").keys.filter((name) => name !== "python")
            : project.list("dynamic").includes("dependencies")
                ? undefined
                : project.list("dependencies"),
    };
}
function fromSetupCfg(file, text) {
    const value = (section, key) => {
        const body = text.split(/^(?=\[)/m).find((part) => part.startsWith(`[${section}]`)) ?? "";
        const found = new RegExp(`^${key.replace("_", "[-_]")} *[=:](.*(?:\\n[ \\t].*)*)`, "m").exec(body)?.[1]?.trim();
        return found && !/^(attr|file):/.test(found) ? found : undefined;
    };
    const meta = (key) => value("metadata", key);
    if (!meta("name"))
        return undefined;
    return {
        file,
        name: meta("name"),
        version: meta("version"),
        description: meta("description") ?? meta("summary"),
        license: meta("license"),
        homepage: meta("url"),
        author: meta("maintainer") ?? meta("author"),
        email: meta("maintainer_email") ?? meta("author_email"),
        python: value("options", "python_requires"),
        scripts: entryPoints(["console_scripts", "gui_scripts"].map((key) => value("options.entry_points", key) ?? "").join("\n")),
        scriptFiles: value("options", "scripts")?.split(/[\s,]+/),
        dependencies: /^install_requires/m.test(text) ? value("options", "install_requires")?.split("\n") : [],
    };
}
function fromSetupPy(file, text) {
    const value = (key) => (0, files_1.captures)(text.slice(text.lastIndexOf("setup(")), new RegExp(`\\b${key}\\s*=\\s*(?:"([^"\\n]+)"|'([^'\\n]+)')`, "g"))[0];
    return {
        file,
        name: value("name"),
        version: value("version"),
        description: value("description"),
        license: value("license"),
        homepage: value("url"),
        author: value("maintainer") ?? value("author"),
        email: value("maintainer_email") ?? value("author_email"),
        python: value("python_requires"),
        scripts: entryPoints(/console_scripts[^]*?[\]}]\s*[,})]|console_scripts[^]*/.exec(text)?.[0]),
        scriptFiles: (0, files_1.captures)(/\bscripts\s*=\s*[[(]([^\])]*)/.exec(text)?.[1] ?? "", /["']([^"']+)["']/g),
        dependencies: /install_requires|ext_modules/.test(text) ? undefined : [],
    };
}
function readPythonProject(files) {
    const project = (files.first("pyproject.toml") ? fromPyproject("pyproject.toml") : undefined) ??
        fromSetupCfg("setup.cfg", files.read("setup.cfg")) ??
        (files.first("setup.py") ? fromSetupPy("setup.py", files.read("setup.py")) : undefined) ??
        (files.first("requirements.txt") ? { file: "requirements.txt", scripts: new Map() } : undefined);
    for (const [name, target] of project?.scripts ?? [])
        if (!(0, files_1.isPlain)(name) || !/^[\w.]+:[\w.]+/.test(target))
            project?.scripts.delete(name);
    const isProgram = (path) => /^#!.*python/.test(files.read(path)) && (0, files_1.isPlain)(node_path_1.posix.basename(path));
    return project && { ...project, scriptFiles: project.scriptFiles?.filter(isProgram) };
}
const programsOf = ({ scripts, scriptFiles = [] }) => [
    ...new Set([...scripts.keys(), ...scriptFiles.map((path) => node_path_1.posix.basename(path))]),
];
exports.programsOf = programsOf;


/***/ }),

/***/ 6841:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.python = python;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const distros_1 = (__nccwpck_require__(3657)["debian/distros"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const plan_1 = __nccwpck_require__(9088);
const files_1 = __nccwpck_require__(4421);
const identity_1 = __nccwpck_require__(8046);
const python_project_1 = __nccwpck_require__(7605);
const OLDEST_PYTHON = "3.10";
const ENVIRONMENT = `${plan_1.WORK}/venv`;
const OF_THE_SYSTEM = [
    [/^gitpython\b/i, "depends", "git"],
    [/^psycopg(?![\w-]|\[binary)/i, "depends", "libpq5"],
    [/^psycopg2(?!-binary)/i, "build-depends", "libpq-dev"],
    [/^python-magic(?![\w-])/i, "depends", "libmagic1"],
];
const leastPython = ({ python = "" }) => /(?:>=?|~=|==|\^|~) *(3\.\d+)/.exec(python)?.[1];
const needsNewPython = (project) => (0, version_1.compareVersions)(leastPython(project) ?? "3", OLDEST_PYTHON) > 0;
const topModules = ({ scripts }) => (0, collections_1.unique)([...scripts.values()].map((target) => target.replace(/[.:].*/, "")));
function sourceOf(files, module) {
    const places = ["", "src/"].flatMap((folder) => [`${folder}${module}/`, `${folder}${module}.py`]);
    return places.find((place) => files.paths.some((path) => path.startsWith(place)))?.replace(/\/$/, "");
}
function placeholderFile(files) {
    return files.search(/\.py$/, /^__version__\s*(: *str *)?= *["'](v?0\.0\.0[^"']*|dev\w*|unknown)["']/m)[0]?.path;
}
const stamp = (path) => `sed -i "s/^__version__.*/__version__ = \\"$VERSION\\"/" ${(0, text_1.shellWord)(path)}`;
function onSystemPython(files, plan, project) {
    const sources = topModules(project).flatMap((module) => sourceOf(files, module) ?? []);
    const needsInstalling = /importlib[._]metadata|from importlib import .*metadata|pkg_resources|_version import/.test(files.readAll(/\.py$/));
    const isCompiled = files.matching(/\.(c|cpp|pyx|rs)$/).length > 0;
    if (project.dependencies?.length !== 0 || needsNewPython(project) || needsInstalling || isCompiled)
        return false;
    if (sources.length === 0 || sources.length < topModules(project).length || project.scriptFiles?.length)
        return false;
    const [home, placeholder] = [`/usr/share/${plan.name}`, placeholderFile(files)];
    const folder = node_path_1.posix.dirname(sources[0] ?? "");
    const beside = files
        .matching(/\.py$/)
        .filter((path) => path.startsWith(folder === "." ? "" : `${folder}/`))
        .map((path) => node_path_1.posix.join(folder, node_path_1.posix.relative(folder, path).split("/")[0] ?? ""));
    const code = sources
        .map((source) => files
        .matching(/\.py$/)
        .filter((path) => path.startsWith(source))
        .map((path) => files.read(path))
        .join("\n"))
        .join("\n");
    const imported = (0, files_1.captures)(code, /^\s*(?:from|import) +(\w+)/gm);
    const copied = (0, collections_1.unique)([...sources, ...beside.filter((path) => imported.includes(node_path_1.posix.basename(path, ".py")))]);
    plan.steps.push(`mkdir -p ${plan_1.ROOT}${home} ${plan_1.BIN}`, `cp -R ${copied.map(text_1.shellWord).join(" ")} ${plan_1.ROOT}${home}`, `find ${plan_1.ROOT} -name __pycache__ -prune -exec rm -r {} +`);
    if (placeholder && copied.some((path) => placeholder.startsWith(path)))
        plan.steps.push(stamp(node_path_1.posix.join(plan_1.ROOT, home, node_path_1.posix.relative(folder, placeholder))));
    for (const [name, target] of project.scripts) {
        const [module = "", call = ""] = target.replace(/\s*\[.*/, "").split(":");
        const lines = [
            "#!/usr/bin/python3",
            "import sys",
            `sys.path.insert(0, "${home}")`,
            `from ${module} import ${call.replace(/\..*/, "")}`,
            `sys.exit(${call}())`,
        ];
        plan.steps.push(`printf '%s\\n' ${lines.map(text_1.shellWord).join(" ")} >${plan_1.BIN}/${name}`);
    }
    plan.read("root", plan_1.ROOT, project.file);
    plan.add("binaries", [...project.scripts.keys()].map((name) => `${plan_1.BIN}/${name}`), project.file, false);
    plan.programs.push(...[...project.scripts.keys()].map((name) => ({ name })));
    const least = leastPython(project);
    plan.read("depends", least ? `python3 (>= ${least})` : "python3", project.file);
    plan.workflow.architectures = "all";
    plan.supportOldest();
    return true;
}
function installSteps(files, project) {
    const isPackage = (0, python_project_1.programsOf)(project).length > 0;
    const requirements = isPackage
        ? "."
        : files.first("requirements.txt")
            ? "-r requirements.txt"
            : (project.dependencies ?? []).map(text_1.shellWord).join(" ");
    const wanted = `${requirements} pyinstaller`.trim();
    if (!files.first("uv.lock") && !needsNewPython(project))
        return [`python3 -m venv ${ENVIRONMENT}`, `. ${ENVIRONMENT}/bin/activate`, `pip install ${wanted}`];
    return [
        `python3 -m venv ${plan_1.WORK}/tools`,
        `${plan_1.WORK}/tools/bin/pip install uv`,
        `export PATH="$PATH:$PWD/${plan_1.WORK}/tools/bin" UV_PROJECT_ENVIRONMENT=${ENVIRONMENT}`,
        files.first("uv.lock")
            ? "uv sync --frozen --no-dev --no-editable"
            : `uv venv --python ${leastPython(project) ?? "3"} ${ENVIRONMENT}`,
        `. ${ENVIRONMENT}/bin/activate`,
        `uv pip install ${files.first("uv.lock") ? "pyinstaller" : wanted}`,
    ];
}
function mainScript(files, plan) {
    const [told] = files.search(/^(\.github\/workflows\/|Makefile|scripts\/|readme)/i, /pyinstaller .*?([\w./-]+\.py)\b/i);
    const guarded = files
        .search(/^((src\/)?\w+\/__main__|(src\/)?[\w-]+)\.py$/, /__name__ *== *["']__main__|^#!/m)
        .map(({ path }) => path)
        .filter((path) => !/^(setup|test|conftest|noxfile|manage)/.test(path));
    const usual = [plan.name, plan.name.replaceAll("-", "_"), "main", "app", "cli"].flatMap((stem) => [
        `${stem}.py`,
        `src/${stem}.py`,
        `${stem}/__main__.py`,
        `src/${stem}/__main__.py`,
    ]);
    return files.first(told?.found[1] ?? "", ...usual) ?? (guarded.length === 1 ? guarded[0] : undefined);
}
function frozen(files, plan, project) {
    const [spec] = files
        .search(/\.spec$/, /\bEXE\([^]*?\bname *= *["']([\w.+-]+)["']/)
        .filter(({ path }) => !files.read(path).includes("COLLECT("));
    const programs = (0, python_project_1.programsOf)(project);
    const script = programs.length ? undefined : mainScript(files, plan);
    if (!spec && !script && programs.length === 0)
        return false;
    const freeze = `pyinstaller --distpath ${plan_1.BIN} --workpath ${plan_1.WORK}/work`;
    const packages = files.matching(/^(src\/)?(?!tests?\/|docs?\/)\w+\/__init__\.py$/).map((path) => node_path_1.posix.dirname(path));
    const hasData = (folder) => files.paths.some((path) => path.startsWith(`${folder}/`) && !path.endsWith(".py"));
    const modules = project.scripts.size ? topModules(project) : packages.map((folder) => node_path_1.posix.basename(folder));
    const collected = script
        ? packages.filter(hasData).map((folder) => `--add-data "$PWD/${folder}:${node_path_1.posix.basename(folder)}"`)
        : [
            ...modules.map((module) => `--collect-all ${module}`),
            ...(project.name ? [`--copy-metadata ${(0, text_1.shellWord)(project.name)}`] : []),
        ];
    const called = script === `${plan.checkoutName}.py` ? plan.checkoutName : plan.name;
    const oneFile = (name, start) => [freeze, `--specpath ${plan_1.WORK} --onefile --name ${name}`, ...collected, start].join(" ");
    const commands = spec
        ? [[spec.found[1] ?? "", `${freeze} ${(0, text_1.shellWord)(spec.path)}`]]
        : script
            ? [[called, oneFile(called, (0, text_1.shellWord)(script))]]
            : programs.map((name) => [name, oneFile(name, `${ENVIRONMENT}/bin/${name}`)]);
    const placeholder = placeholderFile(files);
    plan.steps.push(...(placeholder ? [stamp(placeholder)] : []), ...installSteps(files, project), ...commands.map(([, command]) => command));
    plan.ship(commands.map(([name]) => ({ name, path: `${plan_1.BIN}/${name}` })), spec?.path ?? script ?? project.file, Boolean(script));
    plan.add("build-depends", ["python3-venv", "python3-dev"], "what PyInstaller needs");
    const code = files.matching(/(?<!(^|\/)(setup|noxfile)|^(docs?|scripts?|extras|tools)\/.*)\.py$/);
    const starting = code.find((path) => /\bsys\.executable\b/.test(files.read(path)));
    if (starting && !code.some((path) => /sys(\.|, *["'])(frozen|_MEIPASS)/.test(files.read(path))))
        plan.warnings.push(`${starting} uses sys.executable, which in a frozen program is the program and not Python. Try what needs it.`);
    plan.buildInOldest(distros_1.OLDEST_SUPPORTED.ubuntu);
    const dependencies = project.dependencies ?? files.read("requirements.txt").split("\n");
    for (const [sign, option, name] of OF_THE_SYSTEM)
        if (dependencies.some((each) => sign.test(each.trim())))
            plan.add(option, name, project.file);
    return true;
}
function python(files, plan) {
    const project = (0, python_project_1.readPythonProject)(files);
    const hasOtherBuild = files.first("CMakeLists.txt", "meson.build", "configure.ac", "SConstruct") ?? files.matching(/\.(c|cpp)$/)[0];
    if (!project || ((0, python_project_1.programsOf)(project).length === 0 && (hasOtherBuild ?? !mainScript(files, plan))))
        return false;
    const name = project.name && (0, files_1.isPlain)(project.name) ? (0, names_1.toPackageName)(project.name) : undefined;
    plan.readName(name, project.file);
    plan.version = project.version;
    plan.read("description", (0, identity_1.asDescription)(project.description), project.file);
    if (/^[\w.+ -]{2,60}$/.test(project.license ?? ""))
        plan.read("license", project.license, project.file);
    (0, identity_1.readAuthor)(plan, project.author, project.email, project.file);
    (0, identity_1.readHomepage)(plan, project.homepage, project.file);
    return ((onSystemPython(files, plan, project) || frozen(files, plan, project)) && plan.recognise("Python", project.file));
}


/***/ }),

/***/ 2710:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.qmake = qmake;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const plan_1 = __nccwpck_require__(9088);
const files_1 = __nccwpck_require__(4421);
const libraries_1 = __nccwpck_require__(5401);
const native_1 = __nccwpck_require__(5052);
const BUILD = `${plan_1.WORK}/qmake`;
function qmake(files, plan) {
    const [file] = files.search(/^(src\/)?[^/]+\.pro$/, /^\s*(SOURCES|TEMPLATE|SUBDIRS|QT)\b/m).map(({ path }) => path);
    if (!file)
        return false;
    plan.recognise("qmake", file);
    const text = files
        .readAll(/\.pr[oi]$/)
        .replace(/#.*/g, "")
        .replace(/\\\n/g, " ");
    const setting = (key) => new RegExp(`^\\s*${key}\\s*=\\s*"?([^\\s"]+)`, "m").exec(text)?.[1];
    const program = [setting("TARGET"), (0, node_path_1.basename)(file, ".pro")].find(files_1.isPlain) ?? plan.name;
    plan.readName(program, file);
    plan.version = setting("VERSION");
    const isQt6 = /lessThan\(\s*QT_MAJOR_VERSION\s*,\s*6\s*\)\s*[:{]\s*error|core5compat/.test(text);
    const modules = (0, files_1.captures)(text, /\bQT\s*[+*]?=(.*)/g).flatMap(text_1.words);
    const base = isQt6
        ? ["qmake6", "qt6-base-dev"]
        : ["qt5-qmake", ...(/CONFIG\s*-=.*\bqt\b/.test(text) ? [] : ["qtbase5-dev"])];
    const translations = text.includes("TRANSLATIONS") ? [isQt6 ? "qt6-l10n-tools" : "qttools5-dev-tools"] : [];
    (0, native_1.prepareNative)(files, plan, text, [...base, ...translations, ...(0, libraries_1.qtPackages)(modules, isQt6)]);
    const installs = /INSTALLS\s*\+?=/.test(text) && !text.includes("/opt/$${TARGET}");
    plan.steps.push(`mkdir -p ${BUILD}`, `(cd ${BUILD} && ${isQt6 ? "qmake6" : "QT_SELECT=5 qmake"} PREFIX=/usr CONFIG+=release ${(0, text_1.shellWord)(`../../${file}`)})`, `make -C ${BUILD} ${native_1.JOBS}`, ...(installs ? [`make -C ${BUILD} install INSTALL_ROOT=${native_1.DESTINATION}`] : []));
    const folder = setting("DESTDIR")?.replace(/^\$\$\{?OUT_PWD\}?/, ".");
    const place = folder?.startsWith("$$") ? folder.replace(/^\$\$\{?\w+\}?/, ".") : `${BUILD}/${folder ?? "."}`;
    (0, native_1.shipBuilt)(plan, [{ name: program, path: node_path_1.posix.join(place, program) }], installs ? text : undefined);
    return true;
}


/***/ }),

/***/ 981:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.rust = rust;
const node_path_1 = __nccwpck_require__(6760);
const tinyglobby_1 = __nccwpck_require__(1593);
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const cargo_assets_1 = (__nccwpck_require__(5003)["packaging/foreign/cargo-assets"])();
const cargo_deb_1 = (__nccwpck_require__(5003)["packaging/foreign/cargo-deb"])();
const cargo_manifest_1 = (__nccwpck_require__(5003)["packaging/foreign/cargo-manifest"])();
const nfpm_1 = (__nccwpck_require__(5003)["packaging/foreign/nfpm"])();
const files_1 = __nccwpck_require__(4421);
const identity_1 = __nccwpck_require__(8046);
const libraries_1 = __nccwpck_require__(5401);
const man_sources_1 = __nccwpck_require__(7365);
const described_1 = __nccwpck_require__(3200);
const FILE = "Cargo.toml";
const HELPER = /^(xtask|.*[-_](gen|codegen|tests?|bench|fuzz|dev)|(gen|generate|test|bench|fuzz)([-_].*)?)$/;
const SELF_CONTAINED = /^(zstd|bzip2|lz4|lzma|libz|pcre2|curl)$/;
function findCrate(plan) {
    const top = new cargo_manifest_1.Crate(FILE);
    const members = top.manifest
        .section("workspace")
        .list("members")
        .map((member) => node_path_1.posix.join(member, FILE));
    const crates = [
        top,
        ...(0, tinyglobby_1.globSync)(members)
            .sort()
            .map((path) => new cargo_manifest_1.Crate(path)),
    ];
    const withPrograms = crates.filter((crate) => crate.programs.some((name) => !HELPER.test(name)));
    return (withPrograms.find((crate) => crate.deb.keys.length) ??
        withPrograms.find((crate) => crate === top) ??
        withPrograms.find((crate) => [crate.text("name"), ...crate.programs].includes(plan.checkoutName)) ??
        withPrograms[0]);
}
function buildDependencies(files) {
    const text = files.read("Cargo.lock") || files.read(FILE);
    const crates = (0, files_1.captures)(text, /^(?:name = ")?([\w-]+)-sys\b/gm).filter((name) => !SELF_CONTAINED.test(name));
    const tools = [
        /^name = "cmake"/m.test(text) && "cmake",
        /^name = "(prost|tonic)-build"/m.test(text) && "protobuf-compiler",
    ];
    const libraries = [...crates, ...(/^openssl *=/m.test(text) ? ["openssl"] : [])].flatMap((name) => (0, libraries_1.packageFor)(name) ?? (0, libraries_1.packageFor)(name.replace(/^(yeslogic|servo)-/, "")) ?? []);
    return [...(libraries.length ? ["pkg-config"] : []), ...libraries, ...tools.filter((tool) => tool !== false)];
}
function useCargoDeb(files, plan, crate, built) {
    const name = (0, cargo_deb_1.cargoDebName)(crate);
    plan.describeBy(crate.path, name, {
        maintainer: [crate.deb.text("maintainer") ?? crate.text("authors")].find(nfpm_1.isMaintainer),
        description: crate.text("description"),
        homepage: crate.text("homepage") ?? crate.text("repository"),
    });
    plan.programs.push(...crate.programs.map((program) => ({ name: program, path: `${built}/${program}` })));
    const assets = (0, cargo_assets_1.listAssets)(crate, name).flatMap(({ source, destination, link }) => {
        const inTarget = /^(?:\.{1,2}\/)*(target\/.*)/.exec(source)?.[1];
        const path = inTarget ? node_path_1.posix.join(crate.top, inTarget) : node_path_1.posix.join(crate.folder, source);
        const isCargos = /(^|\/)target\/(.*\/)?(release|debug)\//.test(path) ||
            (inTarget && files.first(node_path_1.posix.join(crate.folder, "build.rs")) && !(0, man_sources_1.findMarkup)(files, path));
        return link || isCargos ? [] : { source: path, destination };
    });
    (0, described_1.makeMissing)(files, plan, assets);
}
function rust(files, plan) {
    const crate = files.first(FILE) && findCrate(plan);
    if (!crate)
        return false;
    plan.recognise("Rust", crate.path);
    plan.version = crate.text("version");
    plan.workflow.setup = "rust";
    plan.buildInOldest();
    plan.add("build-depends", buildDependencies(files), "its -sys crates");
    const member = crate.path === FILE ? [] : [`--package ${(0, text_1.shellWord)(crate.text("name") ?? "")}`];
    plan.steps.push(["cargo build", ...(0, cargo_deb_1.cargoFlags)(crate), ...((0, paths_1.isFile)("Cargo.lock") ? ["--locked"] : []), ...member].join(" "));
    const built = `target/${crate.deb.text("profile") ?? "release"}`;
    (0, identity_1.readAuthor)(plan, crate.deb.text("maintainer") ?? crate.text("authors"), undefined, crate.path);
    if (crate.manifest.at("package", "metadata", "deb")) {
        useCargoDeb(files, plan, crate, built);
        return true;
    }
    const programs = crate.programs.filter((name) => (0, files_1.isPlain)(name) && !HELPER.test(name));
    plan.readName(programs.find((name) => name === plan.checkoutName) ?? crate.text("name"), crate.path);
    plan.read("description", (0, identity_1.asDescription)(crate.text("description")), crate.path);
    plan.read("license", crate.text("license")?.replace("/", " OR "), crate.path);
    (0, identity_1.readHomepage)(plan, crate.text("homepage") ?? crate.text("repository"), crate.path);
    plan.ship(programs.map((name) => ({ name, path: `${built}/${name}` })), crate.path);
    plan.guess("strip", "true", "Debian's custom");
    return true;
}


/***/ }),

/***/ 2287:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.scons = scons;
const node_path_1 = __nccwpck_require__(6760);
const files_1 = __nccwpck_require__(4421);
const native_1 = __nccwpck_require__(5052);
const ALL = /(^|\/)SCons(truct|cript)$/i;
function scons(files, plan) {
    const file = files.first("SConstruct", "Sconstruct", "sconstruct");
    if (!file)
        return false;
    plan.recognise("SCons", file);
    const text = files.readAll(ALL).replace(/^\s*#.*/gm, "");
    const programs = files.matching(ALL).flatMap((path) => (0, files_1.captures)(files.read(path), /\bProgram\(\s*(?:target\s*=\s*)?\[?["']([\w./#+-]+?)(?:\.c(?:c|pp)?)?["']/g)
        .map((target) => target.startsWith("#") ? node_path_1.posix.join(".", target.slice(1)) : node_path_1.posix.join(node_path_1.posix.dirname(path), target))
        .flatMap((target) => (0, native_1.products)([node_path_1.posix.basename(target)]).map((name) => ({ name, path: target }))));
    const spelling = (word) => new RegExp(`["']((?:--)?${word})["']`, "i").exec(text)?.[1];
    const [prefix, destination] = [spelling("prefix"), spelling("destdir")];
    const installs = /Alias\(\s*["']install["']/.test(text) && (prefix !== undefined || !text.includes("/usr/local"));
    if (!installs && programs.length === 0)
        return true;
    (0, native_1.prepareNative)(files, plan, text, ["scons"]);
    const command = `scons ${native_1.JOBS}${prefix ? ` ${prefix}=/usr` : ""}`;
    const fromEnvironment = /environ\W+(get\W+)?DESTDIR/.test(text);
    const staging = fromEnvironment
        ? `DESTDIR=${native_1.DESTINATION} ${command}`
        : prefix && !destination
            ? `scons ${native_1.JOBS} ${prefix}=${native_1.DESTINATION}/usr`
            : `${command} ${destination ?? "--install-sandbox"}=${native_1.DESTINATION}`;
    plan.steps.push(installs ? `${staging} install` : command);
    (0, native_1.shipBuilt)(plan, programs, installs ? text : undefined);
    return true;
}


/***/ }),

/***/ 9524:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.script = script;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const plan_1 = __nccwpck_require__(9088);
const files_1 = __nccwpck_require__(4421);
const INTERPRETERS = {
    python3: "python3",
    perl: "perl",
    ruby: "ruby",
    node: "nodejs",
    zsh: "zsh",
    fish: "fish",
};
const FINDS_ITSELF = /dirname|\$\{0%|BASH_SOURCE|__file__|__FILE__|__dir__|require_relative|FindBin|require\(["']\./;
function companionsOf(files, path) {
    const [text, folder] = [files.read(path).replace(/(^|\s)#.*/gm, ""), (0, node_path_1.dirname)(path)];
    const entriesOf = (top) => files
        .matching(/./)
        .filter((each) => top === "." || each.startsWith(`${top}/`))
        .map((each) => (0, node_path_1.join)(top, (0, node_path_1.relative)(top, each).replace(/\/.*/, "")));
    const imported = (0, files_1.captures)(text, /^\s*(?:from|import) +(\w+)/gm);
    const isLoaded = (entry) => /^#!.*python/.test(files.read(path)) && imported.includes((0, node_path_1.basename)(entry, ".py"))
        ? (0, node_path_1.dirname)(entry) === folder
        : /^(lib|libexec|share|src|modules|include|data|.*\.(sh|bash|pm|rb|js))$/.test((0, node_path_1.basename)(entry)) &&
            FINDS_ITSELF.test(text) &&
            (0, files_1.mentions)(text, (0, node_path_1.basename)(entry));
    return (0, collections_1.unique)([".", folder].flatMap(entriesOf)).filter((entry) => entry !== path && isLoaded(entry));
}
function shipTogether(plan, programs, companions) {
    const home = `/usr/lib/${plan.checkoutName}`;
    const all = (0, collections_1.unique)([...programs.map(({ path }) => path), ...companions]);
    const lines = all
        .filter((path) => !all.some((other) => path.startsWith(`${other}/`)))
        .map((path) => `${path} -> ${home}/${path}`);
    plan.add("files", lines, "what the scripts load");
    plan.steps.push(`mkdir -p ${plan_1.BIN}`);
    for (const { name, path } of programs)
        plan.steps.push(`printf '%s\\n' '#!/bin/sh' ${(0, text_1.shellWord)(`exec ${home}/${path} "$@"`)} >${plan_1.BIN}/${name}`);
    plan.ship(programs.map(({ name }) => ({ name, path: `${plan_1.BIN}/${name}` })), "the files' first lines", true);
}
function script(files, plan) {
    const nameOf = (path) => (0, node_path_1.basename)(path).replace(/\.(sh|bash|py|pl|rb|js)$/, "");
    const all = files
        .search(/^((bin|src)\/)?[^/]+$/, /^#! *(?:\S*\/env +)?(?:\S*\/)?([\w.]+)/)
        .filter(({ path }) => (0, files_1.isPlain)(nameOf(path)));
    const named = all.filter(({ path }) => (0, names_1.toPackageName)(nameOf(path)) === plan.checkoutName || path.startsWith("bin/"));
    const tools = all.filter(({ path }) => !/^(install|uninstall|setup|build|release|test|configure|bootstrap|run|gradlew|mvnw)/.test(nameOf(path)));
    const hasOtherCode = files.matching(/\.(c|cpp|go|rs|java|kt|cs|ts|hs|zig|swift|nim|ex|dart)$/).length > 0;
    const chosen = hasOtherCode ? [] : named.length ? named : tools.length === 1 ? tools : [];
    if (!chosen[0])
        return false;
    plan.recognise("script", chosen[0].path);
    plan.workflow.architectures = "all";
    const programs = chosen.map(({ path }) => ({ name: nameOf(path), path }));
    const companions = chosen.flatMap(({ path }) => companionsOf(files, path));
    if (companions.length)
        shipTogether(plan, programs, companions);
    else
        plan.ship(programs, "the files' first lines", true);
    for (const { path, found } of chosen)
        plan.add("depends", INTERPRETERS[found[1] ?? ""], path, false);
    plan.supportOldest();
    return true;
}


/***/ }),

/***/ 9706:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.configText = configText;
exports.workflowText = workflowText;
exports.provenance = provenance;
const yaml_1 = __nccwpck_require__(1743);
const build_1 = (__nccwpck_require__(3657)["options/build"])();
const key_file_1 = __nccwpck_require__(351);
const [FIRST, LAST] = [
    ["config", "name"],
    ["build-in", "supports", "build-depends", "build-command"],
];
function ordered({ entries }) {
    const order = [
        ...FIRST,
        ...Object.keys(build_1.BUILD_OPTIONS).filter((name) => ![...FIRST, ...LAST].includes(name)),
        ...LAST,
    ];
    return [...entries].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
}
const basisOf = ({ bases }) => (bases.length > 3 ? [...bases.slice(0, 3), "and more"] : bases).join(", ");
const TO_FILL_IN = `
# How this project is built could not be told. Fill these in:
# build-command: make
# binaries: PATH-OF-THE-PROGRAM
`;
function configText(plan) {
    const valueOf = (name, { values }) => values.length > 1 && name !== "build-depends" ? values : values.join(", ");
    const document = new yaml_1.Document(Object.fromEntries(ordered(plan).map(([name, entry]) => [name, valueOf(name, entry)])));
    let previous = "";
    for (const [at, [, entry]] of ordered(plan).entries()) {
        const pair = (0, yaml_1.isMap)(document.contents) ? document.contents.items[at] : undefined;
        const comment = ` ${entry.isGuess ? "Guessed" : "Read"} from ${basisOf(entry)}.`.replace(/\s/g, " ");
        if ((0, yaml_1.isScalar)(pair?.key) && comment !== previous)
            Object.assign(pair.key, { commentBefore: comment, spaceBefore: at > 0 });
        if ((0, yaml_1.isScalar)(pair?.value) && entry.values.join().includes("\n"))
            pair.value.type = yaml_1.Scalar.BLOCK_LITERAL;
        previous = comment;
    }
    const text = document.toString({ lineWidth: 0 }).replace(/^(strip): "true"$/m, "$1: true");
    return text + (plan.hasContent ? "" : TO_FILL_IN);
}
function workflowText(uses, tags, inputs) {
    const block = (0, yaml_1.stringify)({ with: inputs }, { lineWidth: 0, version: "1.1" })
        .replaceAll("${{", "$ {{")
        .replace(/^(?=.)/gm, "    ");
    return `name: APT
on:
  push:
    tags: [${tags.map((tag) => JSON.stringify(tag)).join(", ")}]
  pull_request:
jobs:
  release:
    uses: ${uses}
    permissions:
      contents: write
      pages: write
${Object.keys(inputs).length ? block : ""}    secrets:
      signing-key: \${{ secrets.${key_file_1.SECRET_NAME} }}
`;
}
function provenance(plan) {
    return [false, true].flatMap((isGuess) => {
        const bySource = new Map();
        for (const [name, entry] of ordered(plan).filter(([, each]) => each.isGuess === isGuess))
            bySource.set(basisOf(entry), [...(bySource.get(basisOf(entry)) ?? []), name]);
        const lines = [...bySource].map(([source, names]) => `  ${names.join(", ")}: from ${source}`);
        return lines.length ? { text: [isGuess ? "Guessed, so read it once:" : "Read:", ...lines].join("\n") } : [];
    });
}


/***/ }),

/***/ 9088:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

var _a;
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Plan = exports.CONTENT_OPTIONS = exports.ROOT = exports.BIN = exports.WORK = void 0;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const distros_1 = (__nccwpck_require__(3657)["debian/distros"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
exports.WORK = "deb-build";
_a = [`${exports.WORK}/bin`, `${exports.WORK}/root`], exports.BIN = _a[0], exports.ROOT = _a[1];
exports.CONTENT_OPTIONS = ["binaries", "files", "root", "source", "debs", "config"];
class Plan {
    checkoutName;
    kind;
    manifest;
    version;
    author;
    isComplete = false;
    installer;
    entries = new Map();
    covered = new Map();
    workflow = {};
    steps = [];
    programs = [];
    wanted = [];
    warnings = [];
    constructor(checkoutName) {
        this.checkoutName = checkoutName;
    }
    get name() {
        return this.value("name") ?? this.checkoutName;
    }
    get hasContent() {
        return exports.CONTENT_OPTIONS.some((option) => this.entries.has(option));
    }
    has(option) {
        return this.entries.has(option) || this.covered.has(option);
    }
    value(option) {
        return this.entries.get(option)?.values[0] ?? (this.covered.get(option) || undefined);
    }
    add(option, given, basis, isGuess = true) {
        const values = [given].flat().flatMap((value) => (value?.trim() ? value.trim() : []));
        if (values.length === 0)
            return;
        const before = this.entries.get(option);
        this.entries.set(option, {
            values: (0, collections_1.unique)([...(before?.values ?? []), ...values]),
            bases: (0, collections_1.unique)([...(before?.bases ?? []), basis]),
            isGuess: isGuess || before?.isGuess === true,
        });
    }
    read(option, given, file) {
        if (!this.has(option))
            this.add(option, given, file, false);
    }
    guess(option, given, basis) {
        if (!this.has(option))
            this.add(option, given, basis);
    }
    readName(name, file) {
        if (name && (0, names_1.toPackageName)(name).length > 1)
            this.read("name", (0, names_1.toPackageName)(name), file);
    }
    recognise(kind, manifest) {
        [this.kind, this.manifest] = [kind, manifest];
        return true;
    }
    describeBy(file, name, said) {
        this.read("config", file, file);
        for (const [option, value] of Object.entries({ ...said, name }))
            if (value)
                this.covered.set(option, value);
        for (const option of [...this.entries.keys()])
            if (this.covered.has(option) || /^(binaries|root|files|symlinks|depends|license)$/.test(option))
                this.entries.delete(option);
        this.isComplete = true;
    }
    handOver(name) {
        for (const option of ["name", "description", "maintainer", "homepage"]) {
            this.covered.set(option, this.value(option) ?? "");
            this.entries.delete(option);
        }
        if (name && /^[\w.+-]+$/.test(name))
            this.covered.set("name", (0, names_1.toPackageName)(name));
        this.isComplete = true;
    }
    ship(programs, basis, isGuess = false) {
        this.programs.push(...programs);
        const lines = programs.map(({ name, path }) => (path.split("/").at(-1) === name ? path : `${path} -> ${name}`));
        this.add("binaries", lines, basis, isGuess);
    }
    supportOldest() {
        this.guess("supports", Object.values(distros_1.OLDEST_SUPPORTED).join(" "), "the oldest distros that get updates");
    }
    buildInOldest(distro = distros_1.OLDEST_SUPPORTED.debian) {
        this.guess("build-in", distro, "the oldest distros that get updates");
        this.supportOldest();
    }
}
exports.Plan = Plan;


/***/ }),

/***/ 7917:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.surveyProject = surveyProject;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const autotools_1 = __nccwpck_require__(3245);
const cmake_1 = __nccwpck_require__(4);
const debian_1 = __nccwpck_require__(5846);
const described_1 = __nccwpck_require__(3200);
const electron_1 = __nccwpck_require__(341);
const go_1 = __nccwpck_require__(6085);
const goreleaser_1 = __nccwpck_require__(5464);
const make_1 = __nccwpck_require__(3577);
const meson_1 = __nccwpck_require__(6505);
const node_1 = __nccwpck_require__(5116);
const python_1 = __nccwpck_require__(6841);
const qmake_1 = __nccwpck_require__(2710);
const rust_1 = __nccwpck_require__(981);
const scons_1 = __nccwpck_require__(2287);
const script_1 = __nccwpck_require__(9524);
const plan_1 = __nccwpck_require__(9088);
const extras_1 = __nccwpck_require__(675);
const files_1 = __nccwpck_require__(4421);
const identity_1 = __nccwpck_require__(8046);
const name_clash_1 = __nccwpck_require__(2735);
const services_1 = __nccwpck_require__(5884);
const mesonOverCargo = (files, plan) => Boolean(files.first("Cargo.toml")) && (0, meson_1.meson)(files, plan);
const KINDS = [
    debian_1.debian,
    electron_1.electron,
    goreleaser_1.goreleaser,
    go_1.go,
    mesonOverCargo,
    rust_1.rust,
    node_1.node,
    python_1.python,
    meson_1.meson,
    cmake_1.cmake,
    autotools_1.autotools,
    qmake_1.qmake,
    scons_1.scons,
    make_1.make,
    script_1.script,
];
async function tolerating(plan, work) {
    try {
        return await work();
    }
    catch (error) {
        if (!(error instanceof errors_1.UserError))
            throw error;
        const warning = `A file is passed over. ${error.message.replaceAll("\n", " ")}`;
        plan.warnings.push(warning);
        return undefined;
    }
}
function settleCommand(plan) {
    const steps = plan.steps.filter((step, at) => !step.startsWith("mkdir -p") || plan.steps.indexOf(step) === at);
    const command = steps.join("\n");
    plan.guess("build-command", command.includes(plan_1.WORK) ? `rm -rf ${plan_1.WORK}\n${command}` : command, plan.manifest ?? "");
}
async function surveyProject(checkout) {
    const [files, plan] = [await files_1.Files.open(), new plan_1.Plan(checkout.name)];
    const nfpm = await tolerating(plan, () => (0, described_1.findNfpm)(files, plan));
    for (const kind of KINDS)
        if (await tolerating(plan, () => kind(files, plan, checkout)))
            break;
    if (nfpm && !plan.isComplete)
        (0, described_1.useNfpm)(files, plan, nfpm);
    await (0, identity_1.completeIdentity)(files, plan, checkout);
    if (plan.hasContent && !plan.isComplete) {
        (0, extras_1.addExtras)(files, plan);
        (0, services_1.addServices)(files, plan);
    }
    if (plan.hasContent)
        settleCommand(plan);
    if (/^\s*\[submodule/m.test(files.read(".gitmodules")))
        plan.workflow.submodules = "recursive";
    const clash = await (0, name_clash_1.findNameClash)({ name: plan.name, homepage: plan.value("homepage"), description: plan.value("description") }, files, checkout);
    if (clash)
        plan.warnings.push(`${clash} ${name_clash_1.NAME_CLASH_CURE}`);
    return plan;
}


/***/ }),

/***/ 675:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.namesOf = void 0;
exports.addExtras = addExtras;
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const plan_1 = __nccwpck_require__(9088);
const files_1 = __nccwpck_require__(4421);
const man_sources_1 = __nccwpck_require__(7365);
const printed_1 = __nccwpck_require__(7112);
const namesOf = (plan) => [plan.name, ...plan.programs.map(({ name }) => name)].map(files_1.escapeRegExp).join("|");
exports.namesOf = namesOf;
function addPrinted(files, plan, what) {
    const program = plan.programs.find(({ name }) => name === plan.name) ?? plan.programs[0];
    const printer = program?.path && (0, printed_1.findPrinter)(files, program, what);
    if (!printer || !program.path)
        return;
    const target = `${plan_1.WORK}/${program.name}.${what === "man" ? "1" : what}`;
    plan.steps.push(...(0, printed_1.printing)(program.path, printer, target));
    plan.add(what === "man" ? "man-pages" : "completions", target, printer.file);
}
function addManPages(files, plan) {
    if (/\/man[1-9/]|man(dir|prefix)|install_man|_MANS\b/i.test(plan.installer ?? ""))
        return;
    const isRoff = (path) => /^\.(TH|Dt) /m.test(files.read(path));
    const found = files
        .matching(new RegExp(`(^|/)((${(0, exports.namesOf)(plan)})[\\w.-]*|man/[^/]+|man[1-9]/[^/]+)\\.[1-9]$`))
        .filter(isRoff);
    const pages = found.filter((path, at) => found.findIndex((other) => (0, node_path_1.basename)(other) === (0, node_path_1.basename)(path)) === at);
    plan.add("man-pages", pages, "the files' names");
    if (pages.length)
        return;
    const sources = files.matching(new RegExp(`(^|/)(${(0, exports.namesOf)(plan)})[\\w-]*(?<![-_v]\\d+)\\.[1-9]${man_sources_1.MARKUP}$`));
    for (const source of sources) {
        const page = `${plan_1.WORK}/${(0, node_path_1.basename)(source, (0, node_path_1.extname)(source))}`;
        if (plan.entries.get("man-pages")?.values.includes(page))
            continue;
        plan.steps.push(...(0, man_sources_1.converting)(files, plan, source, page));
        plan.add("man-pages", page, "the files' names");
    }
    if (sources.length === 0)
        addPrinted(files, plan, "man");
}
const COMPLETION_SIGNS = { bash: /^\s*complete .*-[FWC] /m, zsh: /^#compdef /, fish: /^\s*complete +(-c|--command) /m };
function addCompletions(files, plan) {
    const candidates = files.matching(/(complet.*(\/[^/.]+|\.(bash|zsh|fish|sh))|\.(bash([-_]completion)?|zsh|fish)|complet\w+|(^|\/)_[\w-]+)$/i);
    for (const shell of printed_1.SHELLS) {
        if (new RegExp(`${shell}.*(complet|site-functions)`, "i").test(plan.installer ?? ""))
            continue;
        const fitting = candidates.filter((path) => COMPLETION_SIGNS[shell].test(files.read(path)) && !/\{\{|\{%/.test(files.read(path)));
        const programs = plan.programs.length ? plan.programs.map(({ name }) => name) : [plan.name];
        const isFor = (name) => (path) => new RegExp(`^\\s*${shell === "fish" ? "complete +(-c|--command)" : "(#compdef|complete)\\b.*"} ["']?${(0, files_1.escapeRegExp)(name)}["']?( |$)`, "m").test(files.read(path));
        const chosen = programs.flatMap((name) => fitting.find(isFor(name)) ?? []);
        plan.add("completions", chosen.map((path) => `${path} -> ${shell}`), "the files' contents");
        if (chosen.length === 0)
            addPrinted(files, plan, shell);
    }
}
function isUsableIcon(path) {
    if (path.endsWith(".svg"))
        return true;
    const head = (0, bytes_1.withSource)(path, (file) => file.read(0, 24));
    const size = head.length === 24 && head.readUInt32BE(16) === head.readUInt32BE(20) ? head.readUInt32BE(16) : 0;
    return [16, 22, 24, 32, 48, 64, 128, 256, 512].includes(size);
}
function addDesktopFiles(files, plan) {
    if (/applications|\.desktop/.test(plan.installer ?? ""))
        return;
    const [launcher] = files.search(/\.desktop$/, new RegExp(`^Exec *= *(/usr/bin/)?(${(0, exports.namesOf)(plan)})( |$)`, "m"));
    if (!launcher)
        return;
    plan.add("desktop-files", launcher.path, "its Exec line");
    const icon = /^Icon *= *([\w.-]+)$/m.exec(files.read(launcher.path))?.[1];
    if (!icon)
        return;
    const named = (stems) => files.matching(new RegExp(`(^|/)(${stems})([-_.]?\\d+(x\\d+)?)?\\.(png|svg)$`, "i")).filter(isUsableIcon);
    const images = [(0, files_1.escapeRegExp)(icon), "icon", "logo", `${(0, files_1.escapeRegExp)(icon)}[-_][a-z]+`].map(named).find((some) => some.length) ??
        [];
    const best = [images.find((path) => path.endsWith(".svg")), images.findLast((path) => path.endsWith(".png"))];
    plan.add("icons", best.map((path) => path && `${path} -> ${icon}`), launcher.path);
}
function addExtras(files, plan) {
    addManPages(files, plan);
    addCompletions(files, plan);
    addDesktopFiles(files, plan);
    if (/^git-/.test(plan.name))
        plan.add("depends", "git", "its name");
}


/***/ }),

/***/ 4421:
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
exports.mentions = exports.isPlain = exports.escapeRegExp = exports.captures = exports.Files = void 0;
const node_fs_1 = __nccwpck_require__(3024);
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const stats_1 = (__nccwpck_require__(3657)["base/stats"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const project_1 = (__nccwpck_require__(5003)["packaging/project"])();
const plan_1 = __nccwpck_require__(9088);
const NOT_THE_PRODUCT = new RegExp(`(^|/)(\\.debship|debs|${plan_1.WORK}|_?(tests?|testing|testdata|test[-_]\\w+|e2e|fixtures?|examples?|samples?|demos?|bench\\w*|fuzz)|vendor|third[-_]?party|3rd[-_]?party|extern(al)?|deps|subprojects|node_modules|website|\\.?venv)/`, "i");
class Files {
    paths;
    texts = new Map();
    constructor(paths) {
        this.paths = paths;
    }
    static async open() {
        const listed = await (0, project_1.askGit)(["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
        const { globSync } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(1593)));
        const paths = listed?.split("\0") ?? globSync("**", { dot: true, deep: 8, ignore: ["**/{.git,node_modules}/**"] });
        const depth = (path) => path.split("/").length;
        const present = paths.filter((path) => path && (0, stats_1.statsIfAny)(path, node_fs_1.lstatSync)?.isDirectory() === false);
        return new Files(present.sort((a, b) => depth(a) - depth(b) || (0, text_1.compareText)(a, b)));
    }
    first(...paths) {
        return paths.find(paths_1.isFile);
    }
    read(path = "") {
        let text = this.texts.get(path);
        try {
            text ??= (0, paths_1.isFile)(path) && (0, node_fs_1.lstatSync)(path).size < 4 * limits_1.MiB ? decode((0, node_fs_1.readFileSync)(path)) : "";
        }
        catch {
            text = "";
        }
        this.texts.set(path, text);
        return text;
    }
    matching(pattern) {
        return this.paths.filter((path) => pattern.test(path) && !NOT_THE_PRODUCT.test(path));
    }
    readAll(pattern) {
        return this.matching(pattern)
            .map((path) => this.read(path))
            .join("\n");
    }
    search(pattern, sign) {
        return this.matching(pattern).flatMap((path) => {
            const found = sign.exec(this.read(path));
            return found ? { path, found } : [];
        });
    }
}
exports.Files = Files;
function decode(bytes) {
    try {
        return (0, text_1.decodeText)(bytes);
    }
    catch {
        return bytes.toString("latin1");
    }
}
const captures = (text, pattern) => [...text.matchAll(pattern)].flatMap((match) => match.slice(1).find(Boolean) ?? []);
exports.captures = captures;
const escapeRegExp = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
exports.escapeRegExp = escapeRegExp;
const isPlain = (name = "") => /^\w[\w.+-]*$/.test(name);
exports.isPlain = isPlain;
const mentions = (text, word) => new RegExp(`(?<![\\w-])${(0, exports.escapeRegExp)(word)}(?![\\w-])`).test(text);
exports.mentions = mentions;


/***/ }),

/***/ 8046:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.asDescription = asDescription;
exports.readAuthor = readAuthor;
exports.readHomepage = readHomepage;
exports.findMaintainer = findMaintainer;
exports.completeIdentity = completeIdentity;
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const nfpm_1 = (__nccwpck_require__(5003)["packaging/foreign/nfpm"])();
const project_1 = (__nccwpck_require__(5003)["packaging/project"])();
const files_1 = __nccwpck_require__(4421);
function asDescription(text = "") {
    const flat = text
        .replace(/(?<!\S):[a-z][\w+-]*:(?!\S)/g, "")
        .replace(/\s+/g, " ")
        .trim();
    return (flat.length > 80 ? flat.replace(/(?<=\w{2}[.!]) (?=\S)/, "\n") : flat) || undefined;
}
function readAuthor(plan, name, email, file) {
    const plain = name
        ?.replace(/\s*\([^)]*\)$/, "")
        .replace(/,.*(?<!>)$/, "")
        .trim();
    const whole = email && !plain?.includes("<") ? `${plain || email.replace(/@.*/, "")} <${email.replace(/,.*/, "")}>` : plain;
    if ((0, nfpm_1.isMaintainer)(whole))
        plan.read("maintainer", whole, file);
    else if (whole && !/[<>]/.test(whole))
        plan.author ??= { name: whole, file };
}
function readHomepage(plan, address, file) {
    const web = address?.replace(/^git\+|\.git$|#readme$/g, "");
    if (web && /^https?:\/\/[^\s$]+$/.test(web))
        plan.read("homepage", web, file);
}
const isDefinition = (paragraph) => (paragraph.length <= 80 && !/[.!] \S|:$/.test(paragraph)) || /^(An? |(\S+ ){1,4}is (an?|the) )/.test(paragraph);
function fromReadme(text, isStrict) {
    const paragraphs = text
        .replace(/<!--[^]*?-->|```[^]*?```|!\[[^\]]*\](\([^)]*\)|\[[^\]]*\])|^.*\n[=~-]{3,}$|^#.*|<(h\d|a)\b[^]*?<\/\2>/gm, "")
        .replace(/\[([^\]]*)\](\([^)]*\)|\[[^\]]*\])/g, "$1")
        .replace(/<[^>]+>|[*`]|\b_|_\b|^> /gm, "")
        .split(/\n\s*\n/)
        .map((paragraph) => paragraph.replace(/\s+/g, " ").trim());
    const prose = paragraphs
        .filter(Boolean)
        .slice(0, 4)
        .find((each) => /^\p{L}\S* .*\p{L}{2} \S/u.test(each) && !/\||:\/\//.test(each));
    return prose && (!isStrict || isDefinition(prose)) ? prose.replace(/(?<=\w{2}[.!]) .*/, "") : undefined;
}
function fromTitle(text, name) {
    const title = new RegExp(`^(?:# +)?${(0, files_1.escapeRegExp)(name)}(?: [-–—]|:) +(\\p{L}[^[<#]* [^[<#]*)$`, "iu");
    return asDescription(title.exec(text.trimStart().split("\n", 1).join())?.[1]);
}
function findDescription(files, plan, { repository }) {
    const manPages = [plan.name, ...plan.programs.map(({ name }) => name)].map((name) => [
        new RegExp(`(^|/)${(0, files_1.escapeRegExp)(name)}\\.[168](\\.in)?$`),
        /^\.S[Hh] "?NAME"?\n(?:\.Nm.*\n\.Nd |(?:\..*\n)?.*?\\?- )(.+)/m,
    ]);
    const sources = [
        [/\.(metainfo|appdata)\.xml(\.in)?$/, /<summary>([^<]+)</],
        ...manPages,
        [/(^|\/)snapcraft\.yaml$/, /^summary: *["']?(\w.*?)["']?$/m],
        [/\.desktop(\.in)?$/, /^Comment=(.+)/m],
    ];
    for (const [paths, sign] of sources) {
        const [hit] = files.search(paths, sign);
        if (hit)
            plan.read("description", asDescription(hit.found[1]?.replace(/\\f[BIRP]|\\/g, "")), hit.path);
    }
    const [readme] = files.matching(/^readme(\.(md|markdown|rst|txt|adoc))?$/i).sort((a, b) => b.length - a.length);
    const text = files.read(readme);
    if (readme)
        plan.guess("description", fromReadme(text, Boolean(repository)) ?? fromTitle(text, plan.name), readme);
}
function dropNameFromDescription(plan) {
    const entry = plan.entries.get("description");
    const names = [plan.name, plan.checkoutName].map(files_1.escapeRegExp).join("|");
    const opening = new RegExp(`^(?:${names})(?: is (?:an?|the)| [-–—]|:) (?=\\S+ \\S)`, "i");
    if (entry)
        entry.values = entry.values.map((text) => text.replace(opening, ""));
}
async function findMaintainer(plan, { repository }) {
    const [user, email] = [await (0, project_1.askGit)(["config", "user.name"]), await (0, project_1.askGit)(["config", "user.email"])];
    const owner = repository && `${repository.owner}@users.noreply.github.com`;
    const candidates = [
        [
            plan.author && `${plan.author.name} <${(user === plan.author.name ? email : undefined) ?? owner ?? email ?? ""}>`,
            `the name in ${plan.author?.file ?? ""}`,
        ],
        [`${user ?? ""} <${email ?? ""}>`, "your git settings"],
        [owner && `${repository.owner} <${owner}>`, "the repository's owner"],
        [await (0, project_1.askGit)(["log", "-1", "--format=%an <%ae>"]), "the last commit"],
    ];
    const [maintainer, basis = ""] = candidates.find(([text]) => (0, nfpm_1.isMaintainer)(text)) ?? [];
    plan.guess("maintainer", maintainer, basis);
}
async function completeIdentity(files, plan, checkout) {
    const [only, another] = plan.programs;
    if (only && !another && /^[a-z0-9][a-z0-9+.-]+$/.test(only.name))
        plan.guess("name", only.name, "its program");
    plan.guess("name", checkout.name, "the repository's name");
    findDescription(files, plan, checkout);
    dropNameFromDescription(plan);
    if (!checkout.repository)
        plan.guess("description", `the ${plan.name} program`, "nothing, as no description was found");
    await findMaintainer(plan, checkout);
    if (checkout.repository)
        plan.read("homepage", (0, context_1.webUrl)(checkout.repository), "the remote");
}


/***/ }),

/***/ 5401:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.OTHER_SYSTEM = exports.SOURCES = exports.qtPackages = void 0;
exports.packageFor = packageFor;
exports.findBuildDependencies = findBuildDependencies;
exports.unknownLibraries = unknownLibraries;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const files_1 = __nccwpck_require__(4421);
const LIBRARIES = [
    ["libncurses-dev", /^(n?cursesw?|tinfo)$/, /^(ncursesw?\/)?n?curses\.h/],
    ["libreadline-dev", /^readline$/, /^readline\//],
    ["libssl-dev", /^(openssl|ssl|crypto)$/, /^openssl\//],
    ["zlib1g-dev", /^(z|zlib)$/, /^zlib\.h/],
    ["libbz2-dev", /^(bz2|bzip2)$/, /^bzlib\.h/],
    ["liblzma-dev", /^lzma$/, /^lzma\.h/],
    ["libzstd-dev", /^zstd$/, /^zstd\.h/],
    ["liblz4-dev", /^lz4$/],
    ["libarchive-dev", /^archive$/, /^archive\.h/],
    ["libcurl4-openssl-dev", /^curl$/, /^curl\//],
    ["libsqlite3-dev", /^sqlite3$/, /^sqlite3\.h/],
    ["libpq-dev", /^(pq|postgresql)$/, /libpq-fe\.h/],
    ["libpcre2-dev", /^pcre2(-8)?$/, /^pcre2\.h/],
    ["libxml2-dev", /^xml(2|-2\.0)$/, /^libxml\//],
    ["libexpat1-dev", /^expat$/, /^expat\.h/],
    ["libyaml-dev", /^yaml(-0\.1)?$/, /^yaml\.h/],
    ["libjson-c-dev", /^json-c$/, /^json-c\//],
    ["libjansson-dev", /^jansson$/, /^jansson\.h/],
    ["libevent-dev", /^event(_core)?$/, /^event2\//],
    ["libuv1-dev", /^uv$/, /^uv\.h/],
    ["libmagic-dev", /^magic$/, /^magic\.h/],
    ["libsodium-dev", /^sodium$/, /^sodium\.h/],
    ["libgnutls28-dev", /^gnutls$/, /^gnutls\//],
    ["libpcap-dev", /^pcap$/, /^pcap[./]/],
    ["libcap-dev", /^cap$/, /^sys\/capability\.h/],
    ["libacl1-dev", /^acl$/, /^sys\/acl\.h/],
    ["libseccomp-dev", /^seccomp$/, /^seccomp\.h/],
    ["libpam0g-dev", /^pam$/, /^security\/pam_/],
    ["libsensors-dev", /^sensors$/, /^sensors\//],
    ["libnl-genl-3-dev", /^nl(-genl)?-3(\.0)?$/, /^netlink\//],
    ["libsystemd-dev", /^libsystemd$/, /^systemd\/sd-/],
    ["systemd", /^systemd$/],
    ["libudev-dev", /^udev$/, /^libudev\.h/],
    ["libdbus-1-dev", /^dbus(-1)?$/, /^dbus\//],
    ["libusb-1.0-0-dev", /^usb(-1\.0|1)$/, /libusb\.h/],
    ["libfuse3-dev", /^fuse3$/],
    ["libdrm-dev", /^drm$/, /^(xf86drm\.h|libdrm\/)/],
    ["uuid-dev", /^uuid$/, /^uuid\/uuid\.h/],
    ["libgmp-dev", /^gmp$/, /^gmp\.h/],
    ["libpng-dev", /^png(16)?$/, /^png\.h/],
    ["libjpeg-dev", /^jpeg$/, /^jpeglib\.h/],
    ["libasound2-dev", /^(alsa|asound)$/, /^alsa\//],
    ["libpulse-dev", /^pulse(-simple)?$/, /^pulse\//],
    ["libsdl2-dev", /^sdl2$/, /^SDL2\//],
    ["libgl-dev", /^(gl|opengl)$/, /^GL\/gl\.h/],
    ["libx11-dev", /^x11$/, /^X11\/Xlib\.h/],
    ["libxft-dev", /^xft$/, /^X11\/Xft\//],
    ["libxext-dev", /^xext$/],
    ["libxinerama-dev", /^xinerama$/, /Xinerama\.h/],
    ["libxrandr-dev", /^xrandr$/, /Xrandr\.h/],
    ["libxcb1-dev", /^xcb$/, /^xcb\/xcb\.h/],
    ["libxkbcommon-dev", /^xkbcommon$/],
    ["libwayland-dev", /^wayland-(client|server|cursor|scanner|egl)$/],
    ["wayland-protocols", /^wayland-protocols$/],
    ["libfontconfig-dev", /^fontconfig$/],
    ["libfreetype-dev", /^freetype2?$/, /^ft2build\.h/],
    ["libcairo2-dev", /^cairo$/],
    ["libpango1.0-dev", /^pango(cairo)?$/],
    ["libglib2.0-dev", /^(glib|gobject|gio(-unix)?)(-2\.0)?$/, /^glib\.h/],
    ["libgdk-pixbuf-2.0-dev", /^gdk-pixbuf(-2\.0)?$/],
    ["libgtk-3-dev", /^gtk(\+-3\.0|3)?$/],
    ["libgtk-4-dev", /^gtk4$/],
    ["libadwaita-1-dev", /^adwaita(-1)?$/],
    ["libnotify-dev", /^notify$/],
    ["libboost-all-dev", /^boost$/],
    ["libfmt-dev", /^fmt$/],
    ["libclang-dev", /^clang$/],
    ["libpcre3-dev", /^pcre$/, /^pcre\.h/],
    ["libonig-dev", /^onig(uruma)?$/],
    ["libedit-dev", /^edit$/, /^(histedit\.h|editline\/)/],
    ["libbsd-dev", /^bsd(-overlay)?$/, /^bsd\//],
    ["libffi-dev", /^ffi$/, /^ffi\.h/],
    ["libelf-dev", /^elf$/, /^(lib|g)elf\.h/],
    ["libev-dev", /^ev$/],
    ["libinih-dev", /^inih$/],
    ["libconfig-dev", /^config$/, /^libconfig\.h/],
    ["libpopt-dev", /^popt$/, /^popt\.h/],
    ["libgcrypt20-dev", /^gcrypt$/, /^gcrypt\.h/],
    ["libssh-dev", /^ssh$/, /^libssh\//],
    ["libssh2-1-dev", /^ssh2$/, /^libssh2\.h/],
    ["libmnl-dev", /^mnl$/, /^libmnl\//],
    ["libpci-dev", /^pci$/, /^pci\/pci\.h/],
    ["libevdev-dev", /^evdev$/, /^libevdev\//],
    ["libinput-dev", /^input$/, /^libinput\.h/],
    ["libsecret-1-dev", /^secret(-1)?$/],
    ["libjson-glib-dev", /^json-glib(-1\.0)?$/],
    ["liblua5.4-dev", /^lua(-?5\.4)?$/],
    ["libsndfile1-dev", /^sndfile$/, /^sndfile\.h/],
    ["libfftw3-dev", /^fftw3f?$/, /^fftw3\.h/],
    ["libpipewire-0.3-dev", /^pipewire(-0\.3)?$/],
    ["libmpv-dev", /^mpv$/, /^mpv\//],
    ["libimlib2-dev", /^imlib2$/, /^Imlib2\.h/],
    ["libexif-dev", /^exif$/, /^libexif\//],
    ["libpixman-1-dev", /^pixman(-1)?$/],
    ["libharfbuzz-dev", /^harfbuzz$/],
    ["libegl-dev", /^egl$/, /^EGL\//],
    ["libglfw3-dev", /^glfw3?$/],
    ["libvte-2.91-dev", /^vte(-2\.91)?$/],
    ["libgtk-layer-shell-dev", /^gtk-layer-shell(-0)?$/],
    ["libxkbcommon-x11-dev", /^xkbcommon-x11$/],
    ["libx11-xcb-dev", /^x11-xcb$/],
    ["libxss-dev", /^(xss|xscrnsaver)$/],
    ...["xcomposite", "xcursor", "xdamage", "xfixes", "xi", "xmu", "xpm", "xrender", "xt", "xtst"].map((name) => [`lib${name}-dev`, new RegExp(`^${name}$`)]),
    ...["cursor", "ewmh", "icccm4", "image0", "keysyms1", "randr0", "shape0", "util", "xfixes0", "xinerama0", "xkb"].map((name) => [`libxcb-${name}-dev`, new RegExp(`^xcb-${name.replace(/\d$/, "")}$`)]),
];
const TOOLS = [
    [/\b(bison|yacc|AC_PROG_YACC)\b/i, "bison"],
    [/(?<![-\w])(flex|AC_PROG_LEX)\b/i, "flex"],
    [/\b(msgfmt|AM_GNU_GETTEXT|i18n\.gettext|find_package\(Gettext)/, "gettext"],
    [/\bAM_GNU_GETTEXT/, "autopoint"],
    [/\b(LT_INIT|A[CM]_PROG_LIBTOOL)\b/, "libtool"],
    [/\bAX_[A-Z_]+\(/, "autoconf-archive"],
    [/\bpython3\b/, "python3"],
    [/\bsetup\.py\b/, "python3-setuptools"],
    [/\bsphinx-build\b/, "python3-sphinx"],
    [/\brst2man\b/, "python3-docutils"],
    ...["scdoc", "lowdown", "pandoc", "help2man", "asciidoctor", "gperf", "xxd"].map((tool) => [
        new RegExp(`\\b${tool}\\b`),
    ]),
];
const QT_MODULES = {
    linguisttools: ["qttools5-dev", "qt6-tools-dev, qt6-l10n-tools"],
    svg: ["libqt5svg5-dev", "qt6-svg-dev"],
    qml: ["qtdeclarative5-dev", "qt6-declarative-dev"],
    quick: ["qtdeclarative5-dev", "qt6-declarative-dev"],
    multimedia: ["qtmultimedia5-dev", "qt6-multimedia-dev"],
    serialport: ["libqt5serialport5-dev", "qt6-serialport-dev"],
    websockets: ["libqt5websockets5-dev", "qt6-websockets-dev"],
    charts: ["libqt5charts5-dev", "qt6-charts-dev"],
    webenginewidgets: ["qtwebengine5-dev", "qt6-webengine-dev"],
};
const qtPackages = (modules, isQt6) => modules.flatMap((name) => QT_MODULES[name.toLowerCase()]?.[Number(isQt6)] ?? []);
exports.qtPackages = qtPackages;
function findQt(code) {
    if (!/(find_package|dependency)\s*\(\s*'?Qt/i.test(code))
        return [];
    const isQt6 = !/qt5/i.test(code);
    const modules = (0, files_1.captures)(code, /(?:find_package|dependency)\s*\(\s*'?qt([^)]*)|\bqt(.*)/gi).flatMap((rest) => rest.match(/[A-Z]\w+/g) ?? []);
    return [isQt6 ? "qt6-base-dev" : "qtbase5-dev", ...(0, exports.qtPackages)(modules, isQt6)];
}
function packageFor(asked) {
    const names = [asked.toLowerCase(), asked.toLowerCase().replace(/^lib/, "")];
    return names.map((name) => LIBRARIES.find(([, pattern]) => pattern.test(name))?.[0]).find(Boolean);
}
const ASKING = [
    /(?:^|[\s"'=])-l([\w.+-]+)/gm,
    /\b(?:dependency|find_library)\(\s*'([\w.+-]+)'/g,
    /\bfind_package\s*\(\s*([\w-]+)/gi,
    /\bAC_CHECK_LIB\(\s*\[?([\w-]+)/g,
];
const LISTING = /(?:pkg[-_]config\W*\s|PKG_CHECK_MODULES\s*\(|pkg_(?:check_modules|search_module)\s*\(|PKGCONFIG *\+?=|LIBS *= *\[)([^)\n`]*(?:\n[^)\n`]*\))?)/gi;
exports.SOURCES = /\.(c|cc|cpp|cxx|h|hh|hpp)$/;
exports.OTHER_SYSTEM = /(^|[/_-])(darwin|osx|mac(os)?|win(32|dows)?|\w*bsd|solaris|haiku|android)([/_.-]|$)/i;
function findBuildDependencies(files, text) {
    const code = text.replace(/^\s*(#(?!cgo)|dnl ).*/gm, "");
    const asked = [
        ...ASKING.flatMap((sign) => (0, files_1.captures)(code, sign)),
        ...(0, files_1.captures)(code, LISTING).flatMap((list) => list.match(/[A-Za-z][\w.+-]*/g) ?? []),
    ];
    const sources = files.matching(exports.SOURCES).filter((path) => !exports.OTHER_SYSTEM.test(path));
    const headers = (0, collections_1.unique)(sources.flatMap((path) => (0, files_1.captures)(files.read(path), /^\s*#\s*include\s*<([^>]+)>/gm)));
    const isBundled = (header) => files.paths.some((path) => `/${path}`.endsWith(`/${header}`));
    const included = LIBRARIES.filter(([, , pattern]) => headers.some((header) => pattern?.test(header) && !isBundled(header)));
    const named = (0, collections_1.unique)([...asked.flatMap((name) => packageFor(name) ?? []), ...included.map(([name]) => name)]);
    const libraries = named.filter((name) => name !== "libpcre3-dev" || !named.includes("libpcre2-dev"));
    const tools = TOOLS.flatMap(([sign, name]) => (sign.test(code) ? (name ?? sign.exec(code)?.[0] ?? []) : []));
    const asksPkgConfig = libraries.length > 0 || /pkg[-_]?config|PKG_CHECK/i.test(code);
    return (0, collections_1.unique)([...(asksPkgConfig ? ["pkg-config"] : []), ...tools, ...libraries.sort(), ...findQt(code)]);
}
function unknownLibraries(text) {
    const required = [
        ...(0, files_1.captures)(text, /\bdependency\(\s*'([\w.+-]+)'(?![^)]*(?:required|fallback))/g),
        ...(0, files_1.captures)(text, /\bfind_package\s*\(\s*([\w-]+)[^)]*REQUIRED/gi),
        ...(0, files_1.captures)(text, /\bPKG_CHECK_MODULES\(\s*\[?\w+\]?,\s*\[?([A-Za-z][\w.+-]+)[^,)]*\)/g),
        ...(0, files_1.captures)(text, /\bpkg_check_modules\s*\(\s*\w+ +REQUIRED +(?:IMPORTED_TARGET +)?([\w.+-]+)/gi),
    ];
    return (0, collections_1.unique)(required.filter((name) => !packageFor(name) &&
        !/^(threads|pkgconfig|git|gettext|epoll-shim|intl|iconv|m|rt|dl|python3?|qt.*)$/i.test(name)));
}


/***/ }),

/***/ 8244:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Makefile = void 0;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
class Makefile {
    text;
    variables = new Map();
    rules = new Map();
    constructor(text) {
        this.text = text;
        const joined = text.replace(/\\\n\s*/g, " ");
        for (const [, name = "", value = ""] of joined.matchAll(/^ *(?:override |export )?(\.?\w+)[ \t]*[:?]{0,2}=[ \t]*([^#\n]*)/gm))
            if (!this.variables.has(name))
                this.variables.set(name, value.trim());
        for (const [, targets = "", needs = "", recipe = ""] of joined.matchAll(/^([^\s#=:][^#=:\n]*)::?(?!:?=)([^\n]*)((?:\n(?:\t.*|#.*|if.*|else.*|endif.*|(?=\n)))*)/gm)) {
            for (const target of (0, text_1.words)(this.expand(targets))) {
                const before = this.rules.get(target);
                const [listed, inline = ""] = needs.split(";");
                this.rules.set(target, {
                    needs: [...(before?.needs ?? []), ...(0, text_1.words)(this.expand(listed ?? ""))],
                    recipe: (before?.recipe ?? "") + inline + recipe,
                });
            }
        }
    }
    static find(files, ...others) {
        const path = files.first("GNUmakefile", "makefile", "Makefile", ...others);
        const text = files.read(path).replace(/^-?include +(\S+)$/gm, (whole, name) => files.read(name) || whole);
        return path ? { path, makefile: new Makefile(text) } : undefined;
    }
    expand(text, depth = 0) {
        return text.replace(/\$[({](\w+)[)}]/g, (whole, name) => {
            const value = name === "DESTDIR" || depth > 5 ? undefined : this.variables.get(name);
            return value === undefined || value.length > 2000 ? whole : this.expand(value, depth + 1);
        });
    }
    get defaultGoal() {
        return this.expand(this.variables.get(".DEFAULT_GOAL") ?? [...this.rules.keys()].find((name) => /^\w/.test(name)) ?? "");
    }
    reachedFrom(...targets) {
        const reached = new Set(targets);
        for (const target of reached)
            for (const need of this.rules.get(target)?.needs ?? [])
                reached.add(need);
        return [...reached];
    }
    recipeOf(...targets) {
        return this.expand(this.reachedFrom(...targets)
            .map((target) => this.rules.get(target)?.recipe.replace(/\$[<^]/g, this.rules.get(target)?.needs.join(" ") ?? "") ?? "")
            .join("\n"));
    }
    lacks(target) {
        const isOpen = /^[-s]?include\b|\$\(eval/m.test(this.text) ||
            [...this.rules.keys()].some((name) => /^(%|\.DEFAULT$)|\$/.test(name));
        return !isOpen && !this.rules.has(target);
    }
}
exports.Makefile = Makefile;


/***/ }),

/***/ 7365:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findMarkup = exports.MARKUP = void 0;
exports.converting = converting;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const files_1 = __nccwpck_require__(4421);
const printed_1 = __nccwpck_require__(7112);
exports.MARKUP = "\\.(scd|md|adoc|ronn)";
const findMarkup = (files, path) => files.matching(new RegExp(`(^|/)${(0, files_1.escapeRegExp)((0, node_path_1.basename)(path, ".gz"))}${exports.MARKUP}$`))[0];
exports.findMarkup = findMarkup;
function converterOf(files, source) {
    const word = (0, text_1.shellWord)(source);
    if (source.endsWith(".scd"))
        return ["scdoc", `scdoc <${word}`];
    if (source.endsWith(".adoc"))
        return ["asciidoctor", `asciidoctor -b manpage -o - ${word}`];
    if (source.endsWith(".ronn"))
        return ["ronn", `ronn --roff --pipe ${word}`];
    const text = files.read(source);
    if (/^\S+\(\d\) +-+ .*\n=+$|^# \S+\(\d\) +-+ /m.test(text))
        return ["ronn", `ronn --roff --pipe ${word}`];
    return /^(%|---\n)/.test(text)
        ? ["pandoc", `pandoc --standalone --to man ${word}`]
        : ["go-md2man", `go-md2man -in ${word}`];
}
function converting(files, plan, source, target) {
    const [tool, command] = converterOf(files, source);
    plan.add("build-depends", tool, "its manual pages");
    return (0, printed_1.keepingOutput)(command, target);
}


/***/ }),

/***/ 2735:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.NAME_CLASH_CURE = void 0;
exports.findNameClash = findNameClash;
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const files_1 = __nccwpck_require__(4421);
exports.NAME_CLASH_CURE = 'Choose another "name"; if both have a program of one name, add "conflicts" too.';
const placeOf = (address = "") => address.toLowerCase().replace(/^\w+:\/\/(www\.)?|\.git$|\/+$|#.*/g, "");
const synopsisOf = (stanza) => (stanza.get("Description") ?? stanza.get("Description-en") ?? "").replace(/\n[^]*/, "");
function isSameProject(theirs, { name, homepage, description = "" }, { repository }) {
    const [there, here] = [placeOf(theirs.get("Homepage")), placeOf(homepage)];
    if (there && here && (`${there}/`.startsWith(`${here}/`) || `${here}/`.startsWith(`${there}/`)))
        return true;
    const owner = repository?.owner.toLowerCase();
    if (owner && [`github.com/${owner}/`, `${owner}.github.`].some((start) => there.startsWith(start)))
        return true;
    const wordsOf = (text) => (text.toLowerCase().match(/\p{L}{4,}/gu) ?? []).filter((word) => word !== name);
    const [said, ours] = [wordsOf(synopsisOf(theirs)), wordsOf(description)];
    return said.length > 1 && said.filter((word) => ours.includes(word)).length > (said.length * 2) / 3;
}
function isLinkedTo(theirs, readme) {
    const site = /^([^/]+\.)\w+$/.exec(placeOf(theirs.get("Homepage")))?.[1];
    return site !== undefined && new RegExp(`//(www\\.)?${(0, files_1.escapeRegExp)(site)}\\w+(?![\\w-]|\\.\\w)`, "i").test(readme);
}
async function findNameClash(identity, files, checkout) {
    const { name } = identity;
    const advice = new RegExp(`\\bapt(-get)? install (-y )?${(0, files_1.escapeRegExp)(name)}(?![\\w.+-])`);
    const readme = files.readAll(/^(readme|install)(\.\w+)?$/i);
    if (!(0, process_1.hasTool)("apt-cache") || advice.test(readme))
        return undefined;
    const { stdout } = await (0, process_1.attempt)("apt-cache", ["show", "--", name], { env: { LC_ALL: "C" } });
    const offered = (0, control_1.parseStanzas)(stdout).filter((stanza) => stanza.get("Package") === name && stanza.get("Filename"));
    const theirs = offered.find((stanza) => !isSameProject(stanza, identity, checkout) && !isLinkedTo(stanza, readme));
    if (!theirs)
        return undefined;
    const place = placeOf(theirs.get("Homepage"));
    return `Debian or Ubuntu already has a package called ${name}: "${synopsisOf(theirs)}"${place && ` (${place})`}. Unless that is this project, yours would replace an unrelated package on your users' machines, or be replaced by it.`;
}


/***/ }),

/***/ 7112:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.printing = exports.SHELLS = void 0;
exports.findPrinter = findPrinter;
exports.printableAt = printableAt;
exports.keepingOutput = keepingOutput;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const files_1 = __nccwpck_require__(4421);
exports.SHELLS = ["bash", "zsh", "fish"];
const TELLING = /(\.(md|rst|adoc|sh|mk)|(^|\/)(README|Makefile|justfile|PKGBUILD)|^\.github\/workflows\/.*|^\.?goreleaser.*|^Taskfile.*)$/i;
function documented(files, name, what) {
    const program = `(?:(?<![\\w.-])${(0, files_1.escapeRegExp)(name)}(?:\\$\\(\\w+\\))?|"?\\$\\{?(?:BIN|EXE)\\}?"?|go run \\.\\S*)`;
    const words = what === "man"
        ? "((?:--)?(?:gen(?:erate)?[- =])?man(?:-?page)?)(?= *[>|])"
        : `((?:(?:--)?gen\\w* )?[\\w-]*complet[\\w-]*?[ =-](?:(?:-s|--shell|-t|--type)[ =])?)(?:${what}\\b|"?\\$\\{?sh\\w*|<shell>)`;
    const hit = files
        .search(TELLING, new RegExp(`${program} ${words}`))
        .find(({ path }) => !/change|news|history/i.test(path));
    return hit && { words: `${hit.found[1] ?? ""}${what === "man" ? "" : what}`, file: hit.path };
}
function byCobra(files, what) {
    if (!/^\s*(require )?github\.com\/spf13\/cobra \S+$/m.test(files.read("go.mod")))
        return undefined;
    const has = (sign) => files.search(/(?<!_test)\.go$/, sign)[0]?.path;
    if (what === "man") {
        const file = has(/Use: +"man",[^]*(NewManPage|roff)[^]*(Stdout|Print)/);
        return file ? { words: "man", file } : undefined;
    }
    const isStock = has(/\.AddCommand\(/) && !has(/DisableDefaultCmd *[:=] *true|Use: +"completion/);
    return isStock ? { words: `completion ${what}`, file: "go.mod" } : undefined;
}
function findPrinter(files, { name }, what) {
    return documented(files, name, what) ?? byCobra(files, what);
}
function printableAt(destination) {
    return /\/man\d(\/|$)/.test(destination) ? "man" : exports.SHELLS.find((shell) => destination.includes(shell));
}
const printing = (path, { words }, target) => keepingOutput(`${(0, text_1.shellWord)(path.includes("/") ? path : `./${path}`)} ${words}`, target);
exports.printing = printing;
function keepingOutput(command, target) {
    const folder = node_path_1.posix.dirname(target);
    return [
        ...(folder === "." ? [] : [`mkdir -p ${(0, text_1.shellWord)(folder)}`]),
        `${command}${target.endsWith(".gz") ? " | gzip -9n" : ""} >${(0, text_1.shellWord)(target)}`,
    ];
}


/***/ }),

/***/ 5884:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addServices = addServices;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const plan_1 = __nccwpck_require__(9088);
const extras_1 = __nccwpck_require__(675);
const files_1 = __nccwpck_require__(4421);
const EVERYWHERE = /^(root|nobody|daemon|www-data|\d+)$/;
function addAccount(files, plan, unit) {
    const text = files.read(unit);
    const user = /^User=([a-z_][\w-]*)$/m.exec(text)?.[1];
    if (!user || EVERYWHERE.test(user) || /^DynamicUser=(yes|true)/m.test(text) || plan.installer?.includes("sysusers"))
        return;
    const home = /^WorkingDirectory=(\/var\/lib\/[\w-]+)\/?$/m.exec(text)?.[1];
    if (!plan.entries.get("system-user")?.values.some((line) => line.split(" ")[0] === user))
        plan.add("system-user", home ? `${user} home=${home}` : user, unit, false);
}
function addConfiguration(files, plan, units) {
    if (/sysconfdir|\/etc\b/i.test(plan.installer ?? ""))
        return;
    const own = new RegExp(`(?<![\\w.-])(/etc/(?:default/)?(?:${(0, extras_1.namesOf)(plan)})(?:[\\w./-]*\\w)?)`, "g");
    const texts = [...units.map((unit) => files.read(unit)), files.readAll(/^readme|\.([1-9]|c|cc|cpp|h|go|rs|py)$/i)];
    for (const path of new Set((0, files_1.captures)(texts.join("\n"), own))) {
        const name = path.startsWith("/etc/default/") ? `${(0, node_path_1.basename)(path)}.default` : (0, node_path_1.basename)(path);
        const [source] = name.includes(".")
            ? files.matching(new RegExp(`(^|/)${(0, files_1.escapeRegExp)(name)}(\\.(example|sample|dist|default))?$`))
            : [];
        const isTaken = plan.entries.get("files")?.values.some((line) => line.startsWith(`${source ?? ""} `));
        const isMeant = units.length > 0 || /(^|\/)etc\//.test(source ?? "");
        if (source && isMeant && !isTaken)
            plan.add("files", `${source} -> ${path}`, "the paths that the project names");
    }
}
function addEnvironment(files, plan, unit) {
    return (0, files_1.captures)(files.read(unit), /^EnvironmentFile=(\/[\w./-]+)$/gm).find((path) => {
        const name = (0, files_1.escapeRegExp)((0, node_path_1.basename)(path));
        const [sample] = files.matching(new RegExp(`((^|/)${name}\\.(default|sysconfig|env|example|sample)|(^|/)(default/|sysconfig[./])${name})$`));
        const source = sample ?? (name.includes(".") ? files.matching(new RegExp(`(^|/)${name}$`))[0] : undefined);
        if (plan.installer?.includes(node_path_1.posix.dirname(path).replace("/etc/", "/")))
            return false;
        plan.add("files", source && `${source} -> ${path}`, unit);
        return !source;
    });
}
function withRightPaths(files, plan, unit) {
    if (!/^Exec\w+=\S*\/usr\/local\/s?bin\//m.test(files.read(unit)))
        return unit;
    const copy = `${plan_1.WORK}/${(0, node_path_1.basename)(unit)}`;
    plan.steps.push(`mkdir -p ${plan_1.WORK}`, `sed -E 's|/usr/local/s?bin/|/usr/bin/|' ${(0, text_1.shellWord)(unit)} >${(0, text_1.shellWord)(copy)}`);
    return copy;
}
const isForSessions = (path, text) => !/^(Dynamic)?User=|^WantedBy=multi-user/m.test(text) &&
    (/(^|\/)user\//.test(path) || /^WantedBy=default|graphical-session|display-manager|DISPLAY|%h\b/m.test(text));
function addServices(files, plan) {
    const starts = new RegExp(`^ExecStart=\\S*?(?<![\\w-])(${(0, extras_1.namesOf)(plan)})( |$)`, "m");
    const nameOf = (path) => (0, node_path_1.basename)(path).replace(/\.in$/, "");
    const found = files.search(/\.service(\.in)?$/, starts).map(({ path }) => path);
    const services = found.filter((path, at) => found.findIndex((other) => nameOf(other) === nameOf(path)) === at);
    for (const service of services) {
        const setting = isForSessions(service, files.read(service)) ? " user=true" : "";
        const lacking = addEnvironment(files, plan, service);
        if (lacking)
            plan.warnings.push(`${service} needs ${lacking}, which the project lacks, so it is not enabled.`);
        const settings = setting + (lacking ? " enable=false" : "");
        const partners = ["socket", "timer", "path"].flatMap((kind) => files.first(service.replace(/service(?=(\.in)?$)/, kind)) ?? []);
        for (const unit of [service, ...partners]) {
            const isInstalled = /systemd|unitdir/i.test(plan.installer ?? "") && plan.installer?.includes(nameOf(unit));
            if (isInstalled ? setting : unit.endsWith(".in"))
                plan.warnings.push(`${unit} is not enabled. Name the finished unit in "services" if it should be.`);
            else
                plan.add("services", (isInstalled ? nameOf(unit) : withRightPaths(files, plan, unit)) + settings, unit);
        }
        if (!setting)
            addAccount(files, plan, service);
    }
    for (const kind of services.length ? ["tmpfiles", "sysusers"] : []) {
        const [file] = files.matching(new RegExp(`(${kind}(\\.d)?(/[^/]+)?\\.conf|\\.${kind})$`));
        if (file && !plan.installer?.includes(kind))
            plan.add("files", `${file} -> /usr/lib/${kind}.d/${plan.name}.conf`, "the files' names");
    }
    addConfiguration(files, plan, services);
}


/***/ }),

/***/ 8729:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.releaseTags = releaseTags;
exports.findTagScheme = findTagScheme;
exports.passesFilter = passesFilter;
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const project_1 = (__nccwpck_require__(5003)["packaging/project"])();
const tag_version_1 = (__nccwpck_require__(5003)["packaging/tag-version"])();
const RELEASE = /^((?:[\w@./-]*?[-_@/])?[vV]?|[A-Za-z]+)(\d+(?:[._-]\d+)+.*|(?<=^[vr]?)\d+)$/;
async function releaseTags() {
    const tags = (await (0, project_1.askGit)(["tag", "--sort=-v:refname", "--sort=-creatordate"]))?.split("\n") ?? [];
    return tags.flatMap((tag) => {
        const prefix = RELEASE.exec(tag)?.[1];
        return prefix !== undefined && (0, version_1.isVersion)((0, tag_version_1.versionInTag)(tag) ?? "") ? { tag, prefix } : [];
    });
}
function nextVersion(last, stated = "") {
    const planned = /^\d+(\.\d+)+/.exec(stated)?.[0];
    if (!last)
        return planned && !/^[0.]+$/.test(planned) ? planned : "0.1.0";
    const now = new Date().toISOString();
    if (/^20\d\d([-._]?)\d\d\1\d\d/.test(last))
        return now.slice(0, 10).replaceAll("-", /^\d{4}(\D?)/.exec(last)?.[1] ?? "");
    const numbers = /^\d+([._]\d+)*/.exec(last)?.[0] ?? last;
    if (planned && (0, version_1.compareVersions)(planned, numbers.replaceAll("_", ".")) > 0)
        return planned;
    if ((0, tag_version_1.versionInTag)(last)?.includes("~"))
        return numbers;
    return numbers.replace(/\d+$/, (end) => String(Number(end) + 1).padStart(end.length, "0"));
}
async function findTagScheme(names, stated) {
    const tags = await releaseTags();
    const isProducts = (prefix) => ["", "release", "version", ...names].includes(prefix
        .toLowerCase()
        .replace(/[-_@/]?v?$/, "")
        .replace(/^.*\//, ""));
    const prefix = (tags.find((each) => isProducts(each.prefix)) ?? tags[0])?.prefix;
    if (prefix === undefined)
        return { patterns: ["v*", "[0-9]*"], next: `v${nextVersion(undefined, stated)}` };
    const last = tags
        .flatMap((each) => (each.prefix === prefix ? each.tag : []))
        .slice(0, 20)
        .sort((a, b) => (0, version_1.compareVersions)((0, tag_version_1.versionInTag)(b) ?? "", (0, tag_version_1.versionInTag)(a) ?? ""))[0];
    const pattern = prefix === "v" ? "v*" : `${prefix}[0-9]*`;
    return { patterns: [pattern], last, next: prefix + nextVersion(last?.slice(prefix.length), stated) };
}
function passesFilter(patterns, tag) {
    const toRegExp = (pattern) => pattern.replace(/\\(.)|\*\*|\*|\[[\w-]+\]|(?<=.)[?+]|[^\w/]/g, (token, escaped) => {
        if (escaped)
            return escaped.replace(/\W/, "\\$&");
        return { "**": ".*", "*": "[^/]*" }[token] ?? (/^(\[.+|[?+])$/.test(token) ? token : `\\${token}`);
    });
    const fits = (pattern) => {
        try {
            return new RegExp(`^${toRegExp(pattern)}$`).test(tag);
        }
        catch {
            return false;
        }
    };
    const last = patterns.findLast((pattern) => fits(pattern.replace(/^!/, "")));
    return last !== undefined && !last.startsWith("!");
}


/***/ }),

/***/ 61:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.child = exports.PLACEHOLDER_OWNER = void 0;
exports.findWorkflows = findWorkflows;
exports.readUses = readUses;
const node_fs_1 = __nccwpck_require__(3024);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const yaml_1 = (__nccwpck_require__(3657)["options/yaml"])();
exports.PLACEHOLDER_OWNER = "OWNER";
const FOLDER = ".github/workflows";
const USES = /^[\w-]+\/debship(?:\/(publish|manage)|\/\.github\/workflows\/(\w+)\.yml)?@/;
const child = (tree, key) => (tree instanceof Map ? tree.get(key) : undefined);
exports.child = child;
function findWorkflows() {
    const paths = ((0, paths_1.isFolder)(FOLDER) ? (0, node_fs_1.readdirSync)(FOLDER) : [])
        .filter((name) => /\.ya?ml$/.test(name))
        .sort()
        .map((name) => `${FOLDER}/${name}`);
    return paths
        .map((path) => ({ path, text: (0, text_1.readText)(path, limits_1.LIMITS.configFile) }))
        .filter(({ text }) => /uses: *["']?[\w-]+\/debship[/@]/.test(text));
}
function readUses({ path, text }) {
    const workflow = (0, errors_1.about)(path, () => (0, yaml_1.parseYaml)(text));
    const jobs = (0, exports.child)(workflow, "jobs");
    const uses = [...(jobs instanceof Map ? jobs.values() : [])].flatMap((job) => [job, (0, exports.child)(job, "steps")].flat().flatMap((place) => {
        const [target, inputs] = [(0, exports.child)(place, "uses"), (0, exports.child)(place, "with")];
        const [match, action, reusable] = (typeof target === "string" ? USES.exec(target) : null) ?? [];
        if (!match)
            return [];
        const permissions = (0, exports.child)(job, "permissions") ?? (0, exports.child)(workflow, "permissions");
        return [
            {
                uses: match,
                part: reusable ?? action ?? "build",
                isWorkflow: Boolean(reusable),
                inputs: inputs instanceof Map ? inputs : new Map(),
                secrets: (0, exports.child)(job, "secrets"),
                permissions,
            },
        ];
    }));
    return { triggers: (0, exports.child)(workflow, "on"), uses };
}


/***/ }),

/***/ 4378:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.writeFiles = writeFiles;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const config_1 = (__nccwpck_require__(3657)["options/config"])();
const route_1 = __nccwpck_require__(3588);
const plan_1 = __nccwpck_require__(9088);
const plan_text_1 = __nccwpck_require__(9706);
const survey_project_1 = __nccwpck_require__(7917);
const tags_1 = __nccwpck_require__(8729);
const workflows_1 = __nccwpck_require__(61);
const WORKFLOW = ".github/workflows/apt.yml";
const CONFIG = "debship.yml";
const OF_THE_BUILD = /^(build-.*|supports)$/;
const OF_THE_PROJECT = /^(name|description|maintainer|homepage|license)$/;
const describesBuild = ({ shared, packages, foreign }) => packages.length > 0 || foreign !== undefined || plan_1.CONTENT_OPTIONS.some((name) => shared.has(name));
function pushingTag(tag) {
    const [paths, word] = [[".github", (0, config_1.defaultConfigFile)() ?? []].flat().join(" "), (0, text_1.shellWord)(tag)];
    return [
        { text: 'Try the package with "debship build". Then commit the files, and push a tag:' },
        {
            code: `git add ${paths} && git commit -m 'Publish APT packages' && git tag ${word} && git push origin HEAD ${word}`,
        },
    ];
}
function writeNew(path, text) {
    (0, node_fs_1.mkdirSync)((0, node_path_1.dirname)(path), { recursive: true });
    (0, node_fs_1.writeFileSync)(path, text, { flag: "wx" });
}
async function yieldTo(path, plan) {
    const config = await (0, config_1.readConfig)(path);
    const [{ shared, packages, foreign }, hasContent] = [config, describesBuild(config)];
    const canBuild = !shared.has("build-command") && !shared.has("source") && plan.value("build-command")?.includes(plan_1.WORK) === false;
    const isWanted = (name) => OF_THE_PROJECT.test(name)
        ? packages.length === 0 && !foreign
        : !hasContent || (canBuild && OF_THE_BUILD.test(name));
    if (hasContent && !canBuild && plan.has("build-command") && !shared.has("build-command") && !shared.has("source"))
        plan.warnings.push(`${path} has no "build-command". Add one if its files must be built first.`);
    if (!hasContent && plan.has("config"))
        plan.warnings.push(`Add "config: ${plan.value("config") ?? ""}" to ${path}, to use the package that it describes.`);
    for (const name of [...plan.entries.keys()])
        if (shared.has(name) || name === "config" || !isWanted(name))
            plan.entries.delete(name);
}
async function writeBuild(checkout, uses) {
    const [plan, existing] = [await (0, survey_project_1.surveyProject)(checkout), (0, config_1.defaultConfigFile)()];
    const { patterns, next } = await (0, tags_1.findTagScheme)([plan.name, checkout.name, ...plan.programs.map(({ name }) => name)], plan.version);
    const isUnderstood = plan.hasContent;
    if (existing)
        await yieldTo(existing, plan);
    else
        writeNew(CONFIG, (0, plan_text_1.configText)(plan));
    const inputs = existing ? [...plan.entries].map(([name, { values }]) => [name, values.join("\n")]) : [];
    writeNew(WORKFLOW, (0, plan_text_1.workflowText)(uses, patterns, { ...plan.workflow, ...Object.fromEntries(inputs) }));
    const wrote = `Wrote ${existing ? "" : `${CONFIG} and `}${WORKFLOW}`;
    const lines = [
        isUnderstood || existing
            ? `${wrote} for this ${plan.kind ? `${plan.kind} ` : ""}project.`
            : `${wrote}, but cannot tell which programs this project builds, or how. Fill in "build-command" and "binaries".`,
        existing &&
            `${existing} exists, and is left as it is.${inputs.length ? ' What it lacks stands in the workflow; move that over for "debship build" to see it.' : ""}`,
        !plan.has("description") &&
            !existing &&
            `No description was found, so a tag's build takes the GitHub repository's.`,
    ];
    return {
        blocks: [{ text: lines.filter(Boolean).join("\n") }, ...(0, plan_text_1.provenance)(plan)],
        warnings: (0, collections_1.unique)(plan.warnings),
        firstRun: pushingTag(next),
    };
}
async function writeImport(checkout, uses, insists) {
    const route = await (0, route_1.findImportRoute)(checkout, insists);
    if (!route)
        return undefined;
    writeNew(WORKFLOW, route.workflow(uses));
    const other = insists ? "" : `\nTo build from the source instead, delete it and run "debship init --route build".`;
    const text = `Wrote ${WORKFLOW}. It imports the project's releases, because ${route.reason}.${other}`;
    return { blocks: [{ text }, ...route.preview], warnings: [], firstRun: route.firstRun(WORKFLOW) };
}
async function writeFiles(checkout, { repository, ref }, route) {
    const [own] = (0, workflows_1.findWorkflows)();
    const existing = own?.path ?? [WORKFLOW].find(node_fs_1.existsSync);
    if (existing) {
        const firstRun = own?.text.includes("/import.yml@")
            ? [{ text: "Commit the workflow to the default branch. The next release starts it." }]
            : pushingTag((await (0, tags_1.findTagScheme)([checkout.name])).next);
        return { blocks: [{ text: `${existing} exists, and is left as it is.` }], warnings: [], firstRun };
    }
    const uses = (workflow) => `${repository}/.github/workflows/${workflow}.yml@${ref}`;
    const config = await (0, config_1.readConfig)();
    const insists = route === "import" || (route === "auto" && config.upstreams !== undefined && !describesBuild(config));
    const mayImport = insists || (route === "auto" && !describesBuild(config));
    const written = (mayImport ? await writeImport(checkout, uses("import"), insists) : undefined) ??
        (await writeBuild(checkout, uses("release")));
    if (repository.startsWith(`${workflows_1.PLACEHOLDER_OWNER}/`))
        written.blocks.push({
            text: `In ${WORKFLOW}, replace ${workflows_1.PLACEHOLDER_OWNER} with the GitHub account that debship comes from.`,
        });
    return written;
}


/***/ }),

/***/ 4841:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

const parse = __nccwpck_require__(5438)
const stringify = __nccwpck_require__(1568)

const JSON5 = {
    parse,
    stringify,
}

module.exports = JSON5


/***/ }),

/***/ 5438:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

const util = __nccwpck_require__(7393)

let source
let parseState
let stack
let pos
let line
let column
let token
let key
let root

module.exports = function parse (text, reviver) {
    source = String(text)
    parseState = 'start'
    stack = []
    pos = 0
    line = 1
    column = 0
    token = undefined
    key = undefined
    root = undefined

    do {
        token = lex()

        // This code is unreachable.
        // if (!parseStates[parseState]) {
        //     throw invalidParseState()
        // }

        parseStates[parseState]()
    } while (token.type !== 'eof')

    if (typeof reviver === 'function') {
        return internalize({'': root}, '', reviver)
    }

    return root
}

function internalize (holder, name, reviver) {
    const value = holder[name]
    if (value != null && typeof value === 'object') {
        if (Array.isArray(value)) {
            for (let i = 0; i < value.length; i++) {
                const key = String(i)
                const replacement = internalize(value, key, reviver)
                if (replacement === undefined) {
                    delete value[key]
                } else {
                    Object.defineProperty(value, key, {
                        value: replacement,
                        writable: true,
                        enumerable: true,
                        configurable: true,
                    })
                }
            }
        } else {
            for (const key in value) {
                const replacement = internalize(value, key, reviver)
                if (replacement === undefined) {
                    delete value[key]
                } else {
                    Object.defineProperty(value, key, {
                        value: replacement,
                        writable: true,
                        enumerable: true,
                        configurable: true,
                    })
                }
            }
        }
    }

    return reviver.call(holder, name, value)
}

let lexState
let buffer
let doubleQuote
let sign
let c

function lex () {
    lexState = 'default'
    buffer = ''
    doubleQuote = false
    sign = 1

    for (;;) {
        c = peek()

        // This code is unreachable.
        // if (!lexStates[lexState]) {
        //     throw invalidLexState(lexState)
        // }

        const token = lexStates[lexState]()
        if (token) {
            return token
        }
    }
}

function peek () {
    if (source[pos]) {
        return String.fromCodePoint(source.codePointAt(pos))
    }
}

function read () {
    const c = peek()

    if (c === '\n') {
        line++
        column = 0
    } else if (c) {
        column += c.length
    } else {
        column++
    }

    if (c) {
        pos += c.length
    }

    return c
}

const lexStates = {
    default () {
        switch (c) {
        case '\t':
        case '\v':
        case '\f':
        case ' ':
        case '\u00A0':
        case '\uFEFF':
        case '\n':
        case '\r':
        case '\u2028':
        case '\u2029':
            read()
            return

        case '/':
            read()
            lexState = 'comment'
            return

        case undefined:
            read()
            return newToken('eof')
        }

        if (util.isSpaceSeparator(c)) {
            read()
            return
        }

        // This code is unreachable.
        // if (!lexStates[parseState]) {
        //     throw invalidLexState(parseState)
        // }

        return lexStates[parseState]()
    },

    comment () {
        switch (c) {
        case '*':
            read()
            lexState = 'multiLineComment'
            return

        case '/':
            read()
            lexState = 'singleLineComment'
            return
        }

        throw invalidChar(read())
    },

    multiLineComment () {
        switch (c) {
        case '*':
            read()
            lexState = 'multiLineCommentAsterisk'
            return

        case undefined:
            throw invalidChar(read())
        }

        read()
    },

    multiLineCommentAsterisk () {
        switch (c) {
        case '*':
            read()
            return

        case '/':
            read()
            lexState = 'default'
            return

        case undefined:
            throw invalidChar(read())
        }

        read()
        lexState = 'multiLineComment'
    },

    singleLineComment () {
        switch (c) {
        case '\n':
        case '\r':
        case '\u2028':
        case '\u2029':
            read()
            lexState = 'default'
            return

        case undefined:
            read()
            return newToken('eof')
        }

        read()
    },

    value () {
        switch (c) {
        case '{':
        case '[':
            return newToken('punctuator', read())

        case 'n':
            read()
            literal('ull')
            return newToken('null', null)

        case 't':
            read()
            literal('rue')
            return newToken('boolean', true)

        case 'f':
            read()
            literal('alse')
            return newToken('boolean', false)

        case '-':
        case '+':
            if (read() === '-') {
                sign = -1
            }

            lexState = 'sign'
            return

        case '.':
            buffer = read()
            lexState = 'decimalPointLeading'
            return

        case '0':
            buffer = read()
            lexState = 'zero'
            return

        case '1':
        case '2':
        case '3':
        case '4':
        case '5':
        case '6':
        case '7':
        case '8':
        case '9':
            buffer = read()
            lexState = 'decimalInteger'
            return

        case 'I':
            read()
            literal('nfinity')
            return newToken('numeric', Infinity)

        case 'N':
            read()
            literal('aN')
            return newToken('numeric', NaN)

        case '"':
        case "'":
            doubleQuote = (read() === '"')
            buffer = ''
            lexState = 'string'
            return
        }

        throw invalidChar(read())
    },

    identifierNameStartEscape () {
        if (c !== 'u') {
            throw invalidChar(read())
        }

        read()
        const u = unicodeEscape()
        switch (u) {
        case '$':
        case '_':
            break

        default:
            if (!util.isIdStartChar(u)) {
                throw invalidIdentifier()
            }

            break
        }

        buffer += u
        lexState = 'identifierName'
    },

    identifierName () {
        switch (c) {
        case '$':
        case '_':
        case '\u200C':
        case '\u200D':
            buffer += read()
            return

        case '\\':
            read()
            lexState = 'identifierNameEscape'
            return
        }

        if (util.isIdContinueChar(c)) {
            buffer += read()
            return
        }

        return newToken('identifier', buffer)
    },

    identifierNameEscape () {
        if (c !== 'u') {
            throw invalidChar(read())
        }

        read()
        const u = unicodeEscape()
        switch (u) {
        case '$':
        case '_':
        case '\u200C':
        case '\u200D':
            break

        default:
            if (!util.isIdContinueChar(u)) {
                throw invalidIdentifier()
            }

            break
        }

        buffer += u
        lexState = 'identifierName'
    },

    sign () {
        switch (c) {
        case '.':
            buffer = read()
            lexState = 'decimalPointLeading'
            return

        case '0':
            buffer = read()
            lexState = 'zero'
            return

        case '1':
        case '2':
        case '3':
        case '4':
        case '5':
        case '6':
        case '7':
        case '8':
        case '9':
            buffer = read()
            lexState = 'decimalInteger'
            return

        case 'I':
            read()
            literal('nfinity')
            return newToken('numeric', sign * Infinity)

        case 'N':
            read()
            literal('aN')
            return newToken('numeric', NaN)
        }

        throw invalidChar(read())
    },

    zero () {
        switch (c) {
        case '.':
            buffer += read()
            lexState = 'decimalPoint'
            return

        case 'e':
        case 'E':
            buffer += read()
            lexState = 'decimalExponent'
            return

        case 'x':
        case 'X':
            buffer += read()
            lexState = 'hexadecimal'
            return
        }

        return newToken('numeric', sign * 0)
    },

    decimalInteger () {
        switch (c) {
        case '.':
            buffer += read()
            lexState = 'decimalPoint'
            return

        case 'e':
        case 'E':
            buffer += read()
            lexState = 'decimalExponent'
            return
        }

        if (util.isDigit(c)) {
            buffer += read()
            return
        }

        return newToken('numeric', sign * Number(buffer))
    },

    decimalPointLeading () {
        if (util.isDigit(c)) {
            buffer += read()
            lexState = 'decimalFraction'
            return
        }

        throw invalidChar(read())
    },

    decimalPoint () {
        switch (c) {
        case 'e':
        case 'E':
            buffer += read()
            lexState = 'decimalExponent'
            return
        }

        if (util.isDigit(c)) {
            buffer += read()
            lexState = 'decimalFraction'
            return
        }

        return newToken('numeric', sign * Number(buffer))
    },

    decimalFraction () {
        switch (c) {
        case 'e':
        case 'E':
            buffer += read()
            lexState = 'decimalExponent'
            return
        }

        if (util.isDigit(c)) {
            buffer += read()
            return
        }

        return newToken('numeric', sign * Number(buffer))
    },

    decimalExponent () {
        switch (c) {
        case '+':
        case '-':
            buffer += read()
            lexState = 'decimalExponentSign'
            return
        }

        if (util.isDigit(c)) {
            buffer += read()
            lexState = 'decimalExponentInteger'
            return
        }

        throw invalidChar(read())
    },

    decimalExponentSign () {
        if (util.isDigit(c)) {
            buffer += read()
            lexState = 'decimalExponentInteger'
            return
        }

        throw invalidChar(read())
    },

    decimalExponentInteger () {
        if (util.isDigit(c)) {
            buffer += read()
            return
        }

        return newToken('numeric', sign * Number(buffer))
    },

    hexadecimal () {
        if (util.isHexDigit(c)) {
            buffer += read()
            lexState = 'hexadecimalInteger'
            return
        }

        throw invalidChar(read())
    },

    hexadecimalInteger () {
        if (util.isHexDigit(c)) {
            buffer += read()
            return
        }

        return newToken('numeric', sign * Number(buffer))
    },

    string () {
        switch (c) {
        case '\\':
            read()
            buffer += escape()
            return

        case '"':
            if (doubleQuote) {
                read()
                return newToken('string', buffer)
            }

            buffer += read()
            return

        case "'":
            if (!doubleQuote) {
                read()
                return newToken('string', buffer)
            }

            buffer += read()
            return

        case '\n':
        case '\r':
            throw invalidChar(read())

        case '\u2028':
        case '\u2029':
            separatorChar(c)
            break

        case undefined:
            throw invalidChar(read())
        }

        buffer += read()
    },

    start () {
        switch (c) {
        case '{':
        case '[':
            return newToken('punctuator', read())

        // This code is unreachable since the default lexState handles eof.
        // case undefined:
        //     return newToken('eof')
        }

        lexState = 'value'
    },

    beforePropertyName () {
        switch (c) {
        case '$':
        case '_':
            buffer = read()
            lexState = 'identifierName'
            return

        case '\\':
            read()
            lexState = 'identifierNameStartEscape'
            return

        case '}':
            return newToken('punctuator', read())

        case '"':
        case "'":
            doubleQuote = (read() === '"')
            lexState = 'string'
            return
        }

        if (util.isIdStartChar(c)) {
            buffer += read()
            lexState = 'identifierName'
            return
        }

        throw invalidChar(read())
    },

    afterPropertyName () {
        if (c === ':') {
            return newToken('punctuator', read())
        }

        throw invalidChar(read())
    },

    beforePropertyValue () {
        lexState = 'value'
    },

    afterPropertyValue () {
        switch (c) {
        case ',':
        case '}':
            return newToken('punctuator', read())
        }

        throw invalidChar(read())
    },

    beforeArrayValue () {
        if (c === ']') {
            return newToken('punctuator', read())
        }

        lexState = 'value'
    },

    afterArrayValue () {
        switch (c) {
        case ',':
        case ']':
            return newToken('punctuator', read())
        }

        throw invalidChar(read())
    },

    end () {
        // This code is unreachable since it's handled by the default lexState.
        // if (c === undefined) {
        //     read()
        //     return newToken('eof')
        // }

        throw invalidChar(read())
    },
}

function newToken (type, value) {
    return {
        type,
        value,
        line,
        column,
    }
}

function literal (s) {
    for (const c of s) {
        const p = peek()

        if (p !== c) {
            throw invalidChar(read())
        }

        read()
    }
}

function escape () {
    const c = peek()
    switch (c) {
    case 'b':
        read()
        return '\b'

    case 'f':
        read()
        return '\f'

    case 'n':
        read()
        return '\n'

    case 'r':
        read()
        return '\r'

    case 't':
        read()
        return '\t'

    case 'v':
        read()
        return '\v'

    case '0':
        read()
        if (util.isDigit(peek())) {
            throw invalidChar(read())
        }

        return '\0'

    case 'x':
        read()
        return hexEscape()

    case 'u':
        read()
        return unicodeEscape()

    case '\n':
    case '\u2028':
    case '\u2029':
        read()
        return ''

    case '\r':
        read()
        if (peek() === '\n') {
            read()
        }

        return ''

    case '1':
    case '2':
    case '3':
    case '4':
    case '5':
    case '6':
    case '7':
    case '8':
    case '9':
        throw invalidChar(read())

    case undefined:
        throw invalidChar(read())
    }

    return read()
}

function hexEscape () {
    let buffer = ''
    let c = peek()

    if (!util.isHexDigit(c)) {
        throw invalidChar(read())
    }

    buffer += read()

    c = peek()
    if (!util.isHexDigit(c)) {
        throw invalidChar(read())
    }

    buffer += read()

    return String.fromCodePoint(parseInt(buffer, 16))
}

function unicodeEscape () {
    let buffer = ''
    let count = 4

    while (count-- > 0) {
        const c = peek()
        if (!util.isHexDigit(c)) {
            throw invalidChar(read())
        }

        buffer += read()
    }

    return String.fromCodePoint(parseInt(buffer, 16))
}

const parseStates = {
    start () {
        if (token.type === 'eof') {
            throw invalidEOF()
        }

        push()
    },

    beforePropertyName () {
        switch (token.type) {
        case 'identifier':
        case 'string':
            key = token.value
            parseState = 'afterPropertyName'
            return

        case 'punctuator':
            // This code is unreachable since it's handled by the lexState.
            // if (token.value !== '}') {
            //     throw invalidToken()
            // }

            pop()
            return

        case 'eof':
            throw invalidEOF()
        }

        // This code is unreachable since it's handled by the lexState.
        // throw invalidToken()
    },

    afterPropertyName () {
        // This code is unreachable since it's handled by the lexState.
        // if (token.type !== 'punctuator' || token.value !== ':') {
        //     throw invalidToken()
        // }

        if (token.type === 'eof') {
            throw invalidEOF()
        }

        parseState = 'beforePropertyValue'
    },

    beforePropertyValue () {
        if (token.type === 'eof') {
            throw invalidEOF()
        }

        push()
    },

    beforeArrayValue () {
        if (token.type === 'eof') {
            throw invalidEOF()
        }

        if (token.type === 'punctuator' && token.value === ']') {
            pop()
            return
        }

        push()
    },

    afterPropertyValue () {
        // This code is unreachable since it's handled by the lexState.
        // if (token.type !== 'punctuator') {
        //     throw invalidToken()
        // }

        if (token.type === 'eof') {
            throw invalidEOF()
        }

        switch (token.value) {
        case ',':
            parseState = 'beforePropertyName'
            return

        case '}':
            pop()
        }

        // This code is unreachable since it's handled by the lexState.
        // throw invalidToken()
    },

    afterArrayValue () {
        // This code is unreachable since it's handled by the lexState.
        // if (token.type !== 'punctuator') {
        //     throw invalidToken()
        // }

        if (token.type === 'eof') {
            throw invalidEOF()
        }

        switch (token.value) {
        case ',':
            parseState = 'beforeArrayValue'
            return

        case ']':
            pop()
        }

        // This code is unreachable since it's handled by the lexState.
        // throw invalidToken()
    },

    end () {
        // This code is unreachable since it's handled by the lexState.
        // if (token.type !== 'eof') {
        //     throw invalidToken()
        // }
    },
}

function push () {
    let value

    switch (token.type) {
    case 'punctuator':
        switch (token.value) {
        case '{':
            value = {}
            break

        case '[':
            value = []
            break
        }

        break

    case 'null':
    case 'boolean':
    case 'numeric':
    case 'string':
        value = token.value
        break

    // This code is unreachable.
    // default:
    //     throw invalidToken()
    }

    if (root === undefined) {
        root = value
    } else {
        const parent = stack[stack.length - 1]
        if (Array.isArray(parent)) {
            parent.push(value)
        } else {
            Object.defineProperty(parent, key, {
                value,
                writable: true,
                enumerable: true,
                configurable: true,
            })
        }
    }

    if (value !== null && typeof value === 'object') {
        stack.push(value)

        if (Array.isArray(value)) {
            parseState = 'beforeArrayValue'
        } else {
            parseState = 'beforePropertyName'
        }
    } else {
        const current = stack[stack.length - 1]
        if (current == null) {
            parseState = 'end'
        } else if (Array.isArray(current)) {
            parseState = 'afterArrayValue'
        } else {
            parseState = 'afterPropertyValue'
        }
    }
}

function pop () {
    stack.pop()

    const current = stack[stack.length - 1]
    if (current == null) {
        parseState = 'end'
    } else if (Array.isArray(current)) {
        parseState = 'afterArrayValue'
    } else {
        parseState = 'afterPropertyValue'
    }
}

// This code is unreachable.
// function invalidParseState () {
//     return new Error(`JSON5: invalid parse state '${parseState}'`)
// }

// This code is unreachable.
// function invalidLexState (state) {
//     return new Error(`JSON5: invalid lex state '${state}'`)
// }

function invalidChar (c) {
    if (c === undefined) {
        return syntaxError(`JSON5: invalid end of input at ${line}:${column}`)
    }

    return syntaxError(`JSON5: invalid character '${formatChar(c)}' at ${line}:${column}`)
}

function invalidEOF () {
    return syntaxError(`JSON5: invalid end of input at ${line}:${column}`)
}

// This code is unreachable.
// function invalidToken () {
//     if (token.type === 'eof') {
//         return syntaxError(`JSON5: invalid end of input at ${line}:${column}`)
//     }

//     const c = String.fromCodePoint(token.value.codePointAt(0))
//     return syntaxError(`JSON5: invalid character '${formatChar(c)}' at ${line}:${column}`)
// }

function invalidIdentifier () {
    column -= 5
    return syntaxError(`JSON5: invalid identifier character at ${line}:${column}`)
}

function separatorChar (c) {
    console.warn(`JSON5: '${formatChar(c)}' in strings is not valid ECMAScript; consider escaping`)
}

function formatChar (c) {
    const replacements = {
        "'": "\\'",
        '"': '\\"',
        '\\': '\\\\',
        '\b': '\\b',
        '\f': '\\f',
        '\n': '\\n',
        '\r': '\\r',
        '\t': '\\t',
        '\v': '\\v',
        '\0': '\\0',
        '\u2028': '\\u2028',
        '\u2029': '\\u2029',
    }

    if (replacements[c]) {
        return replacements[c]
    }

    if (c < ' ') {
        const hexString = c.charCodeAt(0).toString(16)
        return '\\x' + ('00' + hexString).substring(hexString.length)
    }

    return c
}

function syntaxError (message) {
    const err = new SyntaxError(message)
    err.lineNumber = line
    err.columnNumber = column
    return err
}


/***/ }),

/***/ 1568:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

const util = __nccwpck_require__(7393)

module.exports = function stringify (value, replacer, space) {
    const stack = []
    let indent = ''
    let propertyList
    let replacerFunc
    let gap = ''
    let quote

    if (
        replacer != null &&
        typeof replacer === 'object' &&
        !Array.isArray(replacer)
    ) {
        space = replacer.space
        quote = replacer.quote
        replacer = replacer.replacer
    }

    if (typeof replacer === 'function') {
        replacerFunc = replacer
    } else if (Array.isArray(replacer)) {
        propertyList = []
        for (const v of replacer) {
            let item

            if (typeof v === 'string') {
                item = v
            } else if (
                typeof v === 'number' ||
                v instanceof String ||
                v instanceof Number
            ) {
                item = String(v)
            }

            if (item !== undefined && propertyList.indexOf(item) < 0) {
                propertyList.push(item)
            }
        }
    }

    if (space instanceof Number) {
        space = Number(space)
    } else if (space instanceof String) {
        space = String(space)
    }

    if (typeof space === 'number') {
        if (space > 0) {
            space = Math.min(10, Math.floor(space))
            gap = '          '.substr(0, space)
        }
    } else if (typeof space === 'string') {
        gap = space.substr(0, 10)
    }

    return serializeProperty('', {'': value})

    function serializeProperty (key, holder) {
        let value = holder[key]
        if (value != null) {
            if (typeof value.toJSON5 === 'function') {
                value = value.toJSON5(key)
            } else if (typeof value.toJSON === 'function') {
                value = value.toJSON(key)
            }
        }

        if (replacerFunc) {
            value = replacerFunc.call(holder, key, value)
        }

        if (value instanceof Number) {
            value = Number(value)
        } else if (value instanceof String) {
            value = String(value)
        } else if (value instanceof Boolean) {
            value = value.valueOf()
        }

        switch (value) {
        case null: return 'null'
        case true: return 'true'
        case false: return 'false'
        }

        if (typeof value === 'string') {
            return quoteString(value, false)
        }

        if (typeof value === 'number') {
            return String(value)
        }

        if (typeof value === 'object') {
            return Array.isArray(value) ? serializeArray(value) : serializeObject(value)
        }

        return undefined
    }

    function quoteString (value) {
        const quotes = {
            "'": 0.1,
            '"': 0.2,
        }

        const replacements = {
            "'": "\\'",
            '"': '\\"',
            '\\': '\\\\',
            '\b': '\\b',
            '\f': '\\f',
            '\n': '\\n',
            '\r': '\\r',
            '\t': '\\t',
            '\v': '\\v',
            '\0': '\\0',
            '\u2028': '\\u2028',
            '\u2029': '\\u2029',
        }

        let product = ''

        for (let i = 0; i < value.length; i++) {
            const c = value[i]
            switch (c) {
            case "'":
            case '"':
                quotes[c]++
                product += c
                continue

            case '\0':
                if (util.isDigit(value[i + 1])) {
                    product += '\\x00'
                    continue
                }
            }

            if (replacements[c]) {
                product += replacements[c]
                continue
            }

            if (c < ' ') {
                let hexString = c.charCodeAt(0).toString(16)
                product += '\\x' + ('00' + hexString).substring(hexString.length)
                continue
            }

            product += c
        }

        const quoteChar = quote || Object.keys(quotes).reduce((a, b) => (quotes[a] < quotes[b]) ? a : b)

        product = product.replace(new RegExp(quoteChar, 'g'), replacements[quoteChar])

        return quoteChar + product + quoteChar
    }

    function serializeObject (value) {
        if (stack.indexOf(value) >= 0) {
            throw TypeError('Converting circular structure to JSON5')
        }

        stack.push(value)

        let stepback = indent
        indent = indent + gap

        let keys = propertyList || Object.keys(value)
        let partial = []
        for (const key of keys) {
            const propertyString = serializeProperty(key, value)
            if (propertyString !== undefined) {
                let member = serializeKey(key) + ':'
                if (gap !== '') {
                    member += ' '
                }
                member += propertyString
                partial.push(member)
            }
        }

        let final
        if (partial.length === 0) {
            final = '{}'
        } else {
            let properties
            if (gap === '') {
                properties = partial.join(',')
                final = '{' + properties + '}'
            } else {
                let separator = ',\n' + indent
                properties = partial.join(separator)
                final = '{\n' + indent + properties + ',\n' + stepback + '}'
            }
        }

        stack.pop()
        indent = stepback
        return final
    }

    function serializeKey (key) {
        if (key.length === 0) {
            return quoteString(key, true)
        }

        const firstChar = String.fromCodePoint(key.codePointAt(0))
        if (!util.isIdStartChar(firstChar)) {
            return quoteString(key, true)
        }

        for (let i = firstChar.length; i < key.length; i++) {
            if (!util.isIdContinueChar(String.fromCodePoint(key.codePointAt(i)))) {
                return quoteString(key, true)
            }
        }

        return key
    }

    function serializeArray (value) {
        if (stack.indexOf(value) >= 0) {
            throw TypeError('Converting circular structure to JSON5')
        }

        stack.push(value)

        let stepback = indent
        indent = indent + gap

        let partial = []
        for (let i = 0; i < value.length; i++) {
            const propertyString = serializeProperty(String(i), value)
            partial.push((propertyString !== undefined) ? propertyString : 'null')
        }

        let final
        if (partial.length === 0) {
            final = '[]'
        } else {
            if (gap === '') {
                let properties = partial.join(',')
                final = '[' + properties + ']'
            } else {
                let separator = ',\n' + indent
                let properties = partial.join(separator)
                final = '[\n' + indent + properties + ',\n' + stepback + ']'
            }
        }

        stack.pop()
        indent = stepback
        return final
    }
}


/***/ }),

/***/ 7414:
/***/ ((module) => {

// This is a generated file. Do not edit.
module.exports.Space_Separator = /[\u1680\u2000-\u200A\u202F\u205F\u3000]/
module.exports.ID_Start = /[\xAA\xB5\xBA\xC0-\xD6\xD8-\xF6\xF8-\u02C1\u02C6-\u02D1\u02E0-\u02E4\u02EC\u02EE\u0370-\u0374\u0376\u0377\u037A-\u037D\u037F\u0386\u0388-\u038A\u038C\u038E-\u03A1\u03A3-\u03F5\u03F7-\u0481\u048A-\u052F\u0531-\u0556\u0559\u0561-\u0587\u05D0-\u05EA\u05F0-\u05F2\u0620-\u064A\u066E\u066F\u0671-\u06D3\u06D5\u06E5\u06E6\u06EE\u06EF\u06FA-\u06FC\u06FF\u0710\u0712-\u072F\u074D-\u07A5\u07B1\u07CA-\u07EA\u07F4\u07F5\u07FA\u0800-\u0815\u081A\u0824\u0828\u0840-\u0858\u0860-\u086A\u08A0-\u08B4\u08B6-\u08BD\u0904-\u0939\u093D\u0950\u0958-\u0961\u0971-\u0980\u0985-\u098C\u098F\u0990\u0993-\u09A8\u09AA-\u09B0\u09B2\u09B6-\u09B9\u09BD\u09CE\u09DC\u09DD\u09DF-\u09E1\u09F0\u09F1\u09FC\u0A05-\u0A0A\u0A0F\u0A10\u0A13-\u0A28\u0A2A-\u0A30\u0A32\u0A33\u0A35\u0A36\u0A38\u0A39\u0A59-\u0A5C\u0A5E\u0A72-\u0A74\u0A85-\u0A8D\u0A8F-\u0A91\u0A93-\u0AA8\u0AAA-\u0AB0\u0AB2\u0AB3\u0AB5-\u0AB9\u0ABD\u0AD0\u0AE0\u0AE1\u0AF9\u0B05-\u0B0C\u0B0F\u0B10\u0B13-\u0B28\u0B2A-\u0B30\u0B32\u0B33\u0B35-\u0B39\u0B3D\u0B5C\u0B5D\u0B5F-\u0B61\u0B71\u0B83\u0B85-\u0B8A\u0B8E-\u0B90\u0B92-\u0B95\u0B99\u0B9A\u0B9C\u0B9E\u0B9F\u0BA3\u0BA4\u0BA8-\u0BAA\u0BAE-\u0BB9\u0BD0\u0C05-\u0C0C\u0C0E-\u0C10\u0C12-\u0C28\u0C2A-\u0C39\u0C3D\u0C58-\u0C5A\u0C60\u0C61\u0C80\u0C85-\u0C8C\u0C8E-\u0C90\u0C92-\u0CA8\u0CAA-\u0CB3\u0CB5-\u0CB9\u0CBD\u0CDE\u0CE0\u0CE1\u0CF1\u0CF2\u0D05-\u0D0C\u0D0E-\u0D10\u0D12-\u0D3A\u0D3D\u0D4E\u0D54-\u0D56\u0D5F-\u0D61\u0D7A-\u0D7F\u0D85-\u0D96\u0D9A-\u0DB1\u0DB3-\u0DBB\u0DBD\u0DC0-\u0DC6\u0E01-\u0E30\u0E32\u0E33\u0E40-\u0E46\u0E81\u0E82\u0E84\u0E87\u0E88\u0E8A\u0E8D\u0E94-\u0E97\u0E99-\u0E9F\u0EA1-\u0EA3\u0EA5\u0EA7\u0EAA\u0EAB\u0EAD-\u0EB0\u0EB2\u0EB3\u0EBD\u0EC0-\u0EC4\u0EC6\u0EDC-\u0EDF\u0F00\u0F40-\u0F47\u0F49-\u0F6C\u0F88-\u0F8C\u1000-\u102A\u103F\u1050-\u1055\u105A-\u105D\u1061\u1065\u1066\u106E-\u1070\u1075-\u1081\u108E\u10A0-\u10C5\u10C7\u10CD\u10D0-\u10FA\u10FC-\u1248\u124A-\u124D\u1250-\u1256\u1258\u125A-\u125D\u1260-\u1288\u128A-\u128D\u1290-\u12B0\u12B2-\u12B5\u12B8-\u12BE\u12C0\u12C2-\u12C5\u12C8-\u12D6\u12D8-\u1310\u1312-\u1315\u1318-\u135A\u1380-\u138F\u13A0-\u13F5\u13F8-\u13FD\u1401-\u166C\u166F-\u167F\u1681-\u169A\u16A0-\u16EA\u16EE-\u16F8\u1700-\u170C\u170E-\u1711\u1720-\u1731\u1740-\u1751\u1760-\u176C\u176E-\u1770\u1780-\u17B3\u17D7\u17DC\u1820-\u1877\u1880-\u1884\u1887-\u18A8\u18AA\u18B0-\u18F5\u1900-\u191E\u1950-\u196D\u1970-\u1974\u1980-\u19AB\u19B0-\u19C9\u1A00-\u1A16\u1A20-\u1A54\u1AA7\u1B05-\u1B33\u1B45-\u1B4B\u1B83-\u1BA0\u1BAE\u1BAF\u1BBA-\u1BE5\u1C00-\u1C23\u1C4D-\u1C4F\u1C5A-\u1C7D\u1C80-\u1C88\u1CE9-\u1CEC\u1CEE-\u1CF1\u1CF5\u1CF6\u1D00-\u1DBF\u1E00-\u1F15\u1F18-\u1F1D\u1F20-\u1F45\u1F48-\u1F4D\u1F50-\u1F57\u1F59\u1F5B\u1F5D\u1F5F-\u1F7D\u1F80-\u1FB4\u1FB6-\u1FBC\u1FBE\u1FC2-\u1FC4\u1FC6-\u1FCC\u1FD0-\u1FD3\u1FD6-\u1FDB\u1FE0-\u1FEC\u1FF2-\u1FF4\u1FF6-\u1FFC\u2071\u207F\u2090-\u209C\u2102\u2107\u210A-\u2113\u2115\u2119-\u211D\u2124\u2126\u2128\u212A-\u212D\u212F-\u2139\u213C-\u213F\u2145-\u2149\u214E\u2160-\u2188\u2C00-\u2C2E\u2C30-\u2C5E\u2C60-\u2CE4\u2CEB-\u2CEE\u2CF2\u2CF3\u2D00-\u2D25\u2D27\u2D2D\u2D30-\u2D67\u2D6F\u2D80-\u2D96\u2DA0-\u2DA6\u2DA8-\u2DAE\u2DB0-\u2DB6\u2DB8-\u2DBE\u2DC0-\u2DC6\u2DC8-\u2DCE\u2DD0-\u2DD6\u2DD8-\u2DDE\u2E2F\u3005-\u3007\u3021-\u3029\u3031-\u3035\u3038-\u303C\u3041-\u3096\u309D-\u309F\u30A1-\u30FA\u30FC-\u30FF\u3105-\u312E\u3131-\u318E\u31A0-\u31BA\u31F0-\u31FF\u3400-\u4DB5\u4E00-\u9FEA\uA000-\uA48C\uA4D0-\uA4FD\uA500-\uA60C\uA610-\uA61F\uA62A\uA62B\uA640-\uA66E\uA67F-\uA69D\uA6A0-\uA6EF\uA717-\uA71F\uA722-\uA788\uA78B-\uA7AE\uA7B0-\uA7B7\uA7F7-\uA801\uA803-\uA805\uA807-\uA80A\uA80C-\uA822\uA840-\uA873\uA882-\uA8B3\uA8F2-\uA8F7\uA8FB\uA8FD\uA90A-\uA925\uA930-\uA946\uA960-\uA97C\uA984-\uA9B2\uA9CF\uA9E0-\uA9E4\uA9E6-\uA9EF\uA9FA-\uA9FE\uAA00-\uAA28\uAA40-\uAA42\uAA44-\uAA4B\uAA60-\uAA76\uAA7A\uAA7E-\uAAAF\uAAB1\uAAB5\uAAB6\uAAB9-\uAABD\uAAC0\uAAC2\uAADB-\uAADD\uAAE0-\uAAEA\uAAF2-\uAAF4\uAB01-\uAB06\uAB09-\uAB0E\uAB11-\uAB16\uAB20-\uAB26\uAB28-\uAB2E\uAB30-\uAB5A\uAB5C-\uAB65\uAB70-\uABE2\uAC00-\uD7A3\uD7B0-\uD7C6\uD7CB-\uD7FB\uF900-\uFA6D\uFA70-\uFAD9\uFB00-\uFB06\uFB13-\uFB17\uFB1D\uFB1F-\uFB28\uFB2A-\uFB36\uFB38-\uFB3C\uFB3E\uFB40\uFB41\uFB43\uFB44\uFB46-\uFBB1\uFBD3-\uFD3D\uFD50-\uFD8F\uFD92-\uFDC7\uFDF0-\uFDFB\uFE70-\uFE74\uFE76-\uFEFC\uFF21-\uFF3A\uFF41-\uFF5A\uFF66-\uFFBE\uFFC2-\uFFC7\uFFCA-\uFFCF\uFFD2-\uFFD7\uFFDA-\uFFDC]|\uD800[\uDC00-\uDC0B\uDC0D-\uDC26\uDC28-\uDC3A\uDC3C\uDC3D\uDC3F-\uDC4D\uDC50-\uDC5D\uDC80-\uDCFA\uDD40-\uDD74\uDE80-\uDE9C\uDEA0-\uDED0\uDF00-\uDF1F\uDF2D-\uDF4A\uDF50-\uDF75\uDF80-\uDF9D\uDFA0-\uDFC3\uDFC8-\uDFCF\uDFD1-\uDFD5]|\uD801[\uDC00-\uDC9D\uDCB0-\uDCD3\uDCD8-\uDCFB\uDD00-\uDD27\uDD30-\uDD63\uDE00-\uDF36\uDF40-\uDF55\uDF60-\uDF67]|\uD802[\uDC00-\uDC05\uDC08\uDC0A-\uDC35\uDC37\uDC38\uDC3C\uDC3F-\uDC55\uDC60-\uDC76\uDC80-\uDC9E\uDCE0-\uDCF2\uDCF4\uDCF5\uDD00-\uDD15\uDD20-\uDD39\uDD80-\uDDB7\uDDBE\uDDBF\uDE00\uDE10-\uDE13\uDE15-\uDE17\uDE19-\uDE33\uDE60-\uDE7C\uDE80-\uDE9C\uDEC0-\uDEC7\uDEC9-\uDEE4\uDF00-\uDF35\uDF40-\uDF55\uDF60-\uDF72\uDF80-\uDF91]|\uD803[\uDC00-\uDC48\uDC80-\uDCB2\uDCC0-\uDCF2]|\uD804[\uDC03-\uDC37\uDC83-\uDCAF\uDCD0-\uDCE8\uDD03-\uDD26\uDD50-\uDD72\uDD76\uDD83-\uDDB2\uDDC1-\uDDC4\uDDDA\uDDDC\uDE00-\uDE11\uDE13-\uDE2B\uDE80-\uDE86\uDE88\uDE8A-\uDE8D\uDE8F-\uDE9D\uDE9F-\uDEA8\uDEB0-\uDEDE\uDF05-\uDF0C\uDF0F\uDF10\uDF13-\uDF28\uDF2A-\uDF30\uDF32\uDF33\uDF35-\uDF39\uDF3D\uDF50\uDF5D-\uDF61]|\uD805[\uDC00-\uDC34\uDC47-\uDC4A\uDC80-\uDCAF\uDCC4\uDCC5\uDCC7\uDD80-\uDDAE\uDDD8-\uDDDB\uDE00-\uDE2F\uDE44\uDE80-\uDEAA\uDF00-\uDF19]|\uD806[\uDCA0-\uDCDF\uDCFF\uDE00\uDE0B-\uDE32\uDE3A\uDE50\uDE5C-\uDE83\uDE86-\uDE89\uDEC0-\uDEF8]|\uD807[\uDC00-\uDC08\uDC0A-\uDC2E\uDC40\uDC72-\uDC8F\uDD00-\uDD06\uDD08\uDD09\uDD0B-\uDD30\uDD46]|\uD808[\uDC00-\uDF99]|\uD809[\uDC00-\uDC6E\uDC80-\uDD43]|[\uD80C\uD81C-\uD820\uD840-\uD868\uD86A-\uD86C\uD86F-\uD872\uD874-\uD879][\uDC00-\uDFFF]|\uD80D[\uDC00-\uDC2E]|\uD811[\uDC00-\uDE46]|\uD81A[\uDC00-\uDE38\uDE40-\uDE5E\uDED0-\uDEED\uDF00-\uDF2F\uDF40-\uDF43\uDF63-\uDF77\uDF7D-\uDF8F]|\uD81B[\uDF00-\uDF44\uDF50\uDF93-\uDF9F\uDFE0\uDFE1]|\uD821[\uDC00-\uDFEC]|\uD822[\uDC00-\uDEF2]|\uD82C[\uDC00-\uDD1E\uDD70-\uDEFB]|\uD82F[\uDC00-\uDC6A\uDC70-\uDC7C\uDC80-\uDC88\uDC90-\uDC99]|\uD835[\uDC00-\uDC54\uDC56-\uDC9C\uDC9E\uDC9F\uDCA2\uDCA5\uDCA6\uDCA9-\uDCAC\uDCAE-\uDCB9\uDCBB\uDCBD-\uDCC3\uDCC5-\uDD05\uDD07-\uDD0A\uDD0D-\uDD14\uDD16-\uDD1C\uDD1E-\uDD39\uDD3B-\uDD3E\uDD40-\uDD44\uDD46\uDD4A-\uDD50\uDD52-\uDEA5\uDEA8-\uDEC0\uDEC2-\uDEDA\uDEDC-\uDEFA\uDEFC-\uDF14\uDF16-\uDF34\uDF36-\uDF4E\uDF50-\uDF6E\uDF70-\uDF88\uDF8A-\uDFA8\uDFAA-\uDFC2\uDFC4-\uDFCB]|\uD83A[\uDC00-\uDCC4\uDD00-\uDD43]|\uD83B[\uDE00-\uDE03\uDE05-\uDE1F\uDE21\uDE22\uDE24\uDE27\uDE29-\uDE32\uDE34-\uDE37\uDE39\uDE3B\uDE42\uDE47\uDE49\uDE4B\uDE4D-\uDE4F\uDE51\uDE52\uDE54\uDE57\uDE59\uDE5B\uDE5D\uDE5F\uDE61\uDE62\uDE64\uDE67-\uDE6A\uDE6C-\uDE72\uDE74-\uDE77\uDE79-\uDE7C\uDE7E\uDE80-\uDE89\uDE8B-\uDE9B\uDEA1-\uDEA3\uDEA5-\uDEA9\uDEAB-\uDEBB]|\uD869[\uDC00-\uDED6\uDF00-\uDFFF]|\uD86D[\uDC00-\uDF34\uDF40-\uDFFF]|\uD86E[\uDC00-\uDC1D\uDC20-\uDFFF]|\uD873[\uDC00-\uDEA1\uDEB0-\uDFFF]|\uD87A[\uDC00-\uDFE0]|\uD87E[\uDC00-\uDE1D]/
module.exports.ID_Continue = /[\xAA\xB5\xBA\xC0-\xD6\xD8-\xF6\xF8-\u02C1\u02C6-\u02D1\u02E0-\u02E4\u02EC\u02EE\u0300-\u0374\u0376\u0377\u037A-\u037D\u037F\u0386\u0388-\u038A\u038C\u038E-\u03A1\u03A3-\u03F5\u03F7-\u0481\u0483-\u0487\u048A-\u052F\u0531-\u0556\u0559\u0561-\u0587\u0591-\u05BD\u05BF\u05C1\u05C2\u05C4\u05C5\u05C7\u05D0-\u05EA\u05F0-\u05F2\u0610-\u061A\u0620-\u0669\u066E-\u06D3\u06D5-\u06DC\u06DF-\u06E8\u06EA-\u06FC\u06FF\u0710-\u074A\u074D-\u07B1\u07C0-\u07F5\u07FA\u0800-\u082D\u0840-\u085B\u0860-\u086A\u08A0-\u08B4\u08B6-\u08BD\u08D4-\u08E1\u08E3-\u0963\u0966-\u096F\u0971-\u0983\u0985-\u098C\u098F\u0990\u0993-\u09A8\u09AA-\u09B0\u09B2\u09B6-\u09B9\u09BC-\u09C4\u09C7\u09C8\u09CB-\u09CE\u09D7\u09DC\u09DD\u09DF-\u09E3\u09E6-\u09F1\u09FC\u0A01-\u0A03\u0A05-\u0A0A\u0A0F\u0A10\u0A13-\u0A28\u0A2A-\u0A30\u0A32\u0A33\u0A35\u0A36\u0A38\u0A39\u0A3C\u0A3E-\u0A42\u0A47\u0A48\u0A4B-\u0A4D\u0A51\u0A59-\u0A5C\u0A5E\u0A66-\u0A75\u0A81-\u0A83\u0A85-\u0A8D\u0A8F-\u0A91\u0A93-\u0AA8\u0AAA-\u0AB0\u0AB2\u0AB3\u0AB5-\u0AB9\u0ABC-\u0AC5\u0AC7-\u0AC9\u0ACB-\u0ACD\u0AD0\u0AE0-\u0AE3\u0AE6-\u0AEF\u0AF9-\u0AFF\u0B01-\u0B03\u0B05-\u0B0C\u0B0F\u0B10\u0B13-\u0B28\u0B2A-\u0B30\u0B32\u0B33\u0B35-\u0B39\u0B3C-\u0B44\u0B47\u0B48\u0B4B-\u0B4D\u0B56\u0B57\u0B5C\u0B5D\u0B5F-\u0B63\u0B66-\u0B6F\u0B71\u0B82\u0B83\u0B85-\u0B8A\u0B8E-\u0B90\u0B92-\u0B95\u0B99\u0B9A\u0B9C\u0B9E\u0B9F\u0BA3\u0BA4\u0BA8-\u0BAA\u0BAE-\u0BB9\u0BBE-\u0BC2\u0BC6-\u0BC8\u0BCA-\u0BCD\u0BD0\u0BD7\u0BE6-\u0BEF\u0C00-\u0C03\u0C05-\u0C0C\u0C0E-\u0C10\u0C12-\u0C28\u0C2A-\u0C39\u0C3D-\u0C44\u0C46-\u0C48\u0C4A-\u0C4D\u0C55\u0C56\u0C58-\u0C5A\u0C60-\u0C63\u0C66-\u0C6F\u0C80-\u0C83\u0C85-\u0C8C\u0C8E-\u0C90\u0C92-\u0CA8\u0CAA-\u0CB3\u0CB5-\u0CB9\u0CBC-\u0CC4\u0CC6-\u0CC8\u0CCA-\u0CCD\u0CD5\u0CD6\u0CDE\u0CE0-\u0CE3\u0CE6-\u0CEF\u0CF1\u0CF2\u0D00-\u0D03\u0D05-\u0D0C\u0D0E-\u0D10\u0D12-\u0D44\u0D46-\u0D48\u0D4A-\u0D4E\u0D54-\u0D57\u0D5F-\u0D63\u0D66-\u0D6F\u0D7A-\u0D7F\u0D82\u0D83\u0D85-\u0D96\u0D9A-\u0DB1\u0DB3-\u0DBB\u0DBD\u0DC0-\u0DC6\u0DCA\u0DCF-\u0DD4\u0DD6\u0DD8-\u0DDF\u0DE6-\u0DEF\u0DF2\u0DF3\u0E01-\u0E3A\u0E40-\u0E4E\u0E50-\u0E59\u0E81\u0E82\u0E84\u0E87\u0E88\u0E8A\u0E8D\u0E94-\u0E97\u0E99-\u0E9F\u0EA1-\u0EA3\u0EA5\u0EA7\u0EAA\u0EAB\u0EAD-\u0EB9\u0EBB-\u0EBD\u0EC0-\u0EC4\u0EC6\u0EC8-\u0ECD\u0ED0-\u0ED9\u0EDC-\u0EDF\u0F00\u0F18\u0F19\u0F20-\u0F29\u0F35\u0F37\u0F39\u0F3E-\u0F47\u0F49-\u0F6C\u0F71-\u0F84\u0F86-\u0F97\u0F99-\u0FBC\u0FC6\u1000-\u1049\u1050-\u109D\u10A0-\u10C5\u10C7\u10CD\u10D0-\u10FA\u10FC-\u1248\u124A-\u124D\u1250-\u1256\u1258\u125A-\u125D\u1260-\u1288\u128A-\u128D\u1290-\u12B0\u12B2-\u12B5\u12B8-\u12BE\u12C0\u12C2-\u12C5\u12C8-\u12D6\u12D8-\u1310\u1312-\u1315\u1318-\u135A\u135D-\u135F\u1380-\u138F\u13A0-\u13F5\u13F8-\u13FD\u1401-\u166C\u166F-\u167F\u1681-\u169A\u16A0-\u16EA\u16EE-\u16F8\u1700-\u170C\u170E-\u1714\u1720-\u1734\u1740-\u1753\u1760-\u176C\u176E-\u1770\u1772\u1773\u1780-\u17D3\u17D7\u17DC\u17DD\u17E0-\u17E9\u180B-\u180D\u1810-\u1819\u1820-\u1877\u1880-\u18AA\u18B0-\u18F5\u1900-\u191E\u1920-\u192B\u1930-\u193B\u1946-\u196D\u1970-\u1974\u1980-\u19AB\u19B0-\u19C9\u19D0-\u19D9\u1A00-\u1A1B\u1A20-\u1A5E\u1A60-\u1A7C\u1A7F-\u1A89\u1A90-\u1A99\u1AA7\u1AB0-\u1ABD\u1B00-\u1B4B\u1B50-\u1B59\u1B6B-\u1B73\u1B80-\u1BF3\u1C00-\u1C37\u1C40-\u1C49\u1C4D-\u1C7D\u1C80-\u1C88\u1CD0-\u1CD2\u1CD4-\u1CF9\u1D00-\u1DF9\u1DFB-\u1F15\u1F18-\u1F1D\u1F20-\u1F45\u1F48-\u1F4D\u1F50-\u1F57\u1F59\u1F5B\u1F5D\u1F5F-\u1F7D\u1F80-\u1FB4\u1FB6-\u1FBC\u1FBE\u1FC2-\u1FC4\u1FC6-\u1FCC\u1FD0-\u1FD3\u1FD6-\u1FDB\u1FE0-\u1FEC\u1FF2-\u1FF4\u1FF6-\u1FFC\u203F\u2040\u2054\u2071\u207F\u2090-\u209C\u20D0-\u20DC\u20E1\u20E5-\u20F0\u2102\u2107\u210A-\u2113\u2115\u2119-\u211D\u2124\u2126\u2128\u212A-\u212D\u212F-\u2139\u213C-\u213F\u2145-\u2149\u214E\u2160-\u2188\u2C00-\u2C2E\u2C30-\u2C5E\u2C60-\u2CE4\u2CEB-\u2CF3\u2D00-\u2D25\u2D27\u2D2D\u2D30-\u2D67\u2D6F\u2D7F-\u2D96\u2DA0-\u2DA6\u2DA8-\u2DAE\u2DB0-\u2DB6\u2DB8-\u2DBE\u2DC0-\u2DC6\u2DC8-\u2DCE\u2DD0-\u2DD6\u2DD8-\u2DDE\u2DE0-\u2DFF\u2E2F\u3005-\u3007\u3021-\u302F\u3031-\u3035\u3038-\u303C\u3041-\u3096\u3099\u309A\u309D-\u309F\u30A1-\u30FA\u30FC-\u30FF\u3105-\u312E\u3131-\u318E\u31A0-\u31BA\u31F0-\u31FF\u3400-\u4DB5\u4E00-\u9FEA\uA000-\uA48C\uA4D0-\uA4FD\uA500-\uA60C\uA610-\uA62B\uA640-\uA66F\uA674-\uA67D\uA67F-\uA6F1\uA717-\uA71F\uA722-\uA788\uA78B-\uA7AE\uA7B0-\uA7B7\uA7F7-\uA827\uA840-\uA873\uA880-\uA8C5\uA8D0-\uA8D9\uA8E0-\uA8F7\uA8FB\uA8FD\uA900-\uA92D\uA930-\uA953\uA960-\uA97C\uA980-\uA9C0\uA9CF-\uA9D9\uA9E0-\uA9FE\uAA00-\uAA36\uAA40-\uAA4D\uAA50-\uAA59\uAA60-\uAA76\uAA7A-\uAAC2\uAADB-\uAADD\uAAE0-\uAAEF\uAAF2-\uAAF6\uAB01-\uAB06\uAB09-\uAB0E\uAB11-\uAB16\uAB20-\uAB26\uAB28-\uAB2E\uAB30-\uAB5A\uAB5C-\uAB65\uAB70-\uABEA\uABEC\uABED\uABF0-\uABF9\uAC00-\uD7A3\uD7B0-\uD7C6\uD7CB-\uD7FB\uF900-\uFA6D\uFA70-\uFAD9\uFB00-\uFB06\uFB13-\uFB17\uFB1D-\uFB28\uFB2A-\uFB36\uFB38-\uFB3C\uFB3E\uFB40\uFB41\uFB43\uFB44\uFB46-\uFBB1\uFBD3-\uFD3D\uFD50-\uFD8F\uFD92-\uFDC7\uFDF0-\uFDFB\uFE00-\uFE0F\uFE20-\uFE2F\uFE33\uFE34\uFE4D-\uFE4F\uFE70-\uFE74\uFE76-\uFEFC\uFF10-\uFF19\uFF21-\uFF3A\uFF3F\uFF41-\uFF5A\uFF66-\uFFBE\uFFC2-\uFFC7\uFFCA-\uFFCF\uFFD2-\uFFD7\uFFDA-\uFFDC]|\uD800[\uDC00-\uDC0B\uDC0D-\uDC26\uDC28-\uDC3A\uDC3C\uDC3D\uDC3F-\uDC4D\uDC50-\uDC5D\uDC80-\uDCFA\uDD40-\uDD74\uDDFD\uDE80-\uDE9C\uDEA0-\uDED0\uDEE0\uDF00-\uDF1F\uDF2D-\uDF4A\uDF50-\uDF7A\uDF80-\uDF9D\uDFA0-\uDFC3\uDFC8-\uDFCF\uDFD1-\uDFD5]|\uD801[\uDC00-\uDC9D\uDCA0-\uDCA9\uDCB0-\uDCD3\uDCD8-\uDCFB\uDD00-\uDD27\uDD30-\uDD63\uDE00-\uDF36\uDF40-\uDF55\uDF60-\uDF67]|\uD802[\uDC00-\uDC05\uDC08\uDC0A-\uDC35\uDC37\uDC38\uDC3C\uDC3F-\uDC55\uDC60-\uDC76\uDC80-\uDC9E\uDCE0-\uDCF2\uDCF4\uDCF5\uDD00-\uDD15\uDD20-\uDD39\uDD80-\uDDB7\uDDBE\uDDBF\uDE00-\uDE03\uDE05\uDE06\uDE0C-\uDE13\uDE15-\uDE17\uDE19-\uDE33\uDE38-\uDE3A\uDE3F\uDE60-\uDE7C\uDE80-\uDE9C\uDEC0-\uDEC7\uDEC9-\uDEE6\uDF00-\uDF35\uDF40-\uDF55\uDF60-\uDF72\uDF80-\uDF91]|\uD803[\uDC00-\uDC48\uDC80-\uDCB2\uDCC0-\uDCF2]|\uD804[\uDC00-\uDC46\uDC66-\uDC6F\uDC7F-\uDCBA\uDCD0-\uDCE8\uDCF0-\uDCF9\uDD00-\uDD34\uDD36-\uDD3F\uDD50-\uDD73\uDD76\uDD80-\uDDC4\uDDCA-\uDDCC\uDDD0-\uDDDA\uDDDC\uDE00-\uDE11\uDE13-\uDE37\uDE3E\uDE80-\uDE86\uDE88\uDE8A-\uDE8D\uDE8F-\uDE9D\uDE9F-\uDEA8\uDEB0-\uDEEA\uDEF0-\uDEF9\uDF00-\uDF03\uDF05-\uDF0C\uDF0F\uDF10\uDF13-\uDF28\uDF2A-\uDF30\uDF32\uDF33\uDF35-\uDF39\uDF3C-\uDF44\uDF47\uDF48\uDF4B-\uDF4D\uDF50\uDF57\uDF5D-\uDF63\uDF66-\uDF6C\uDF70-\uDF74]|\uD805[\uDC00-\uDC4A\uDC50-\uDC59\uDC80-\uDCC5\uDCC7\uDCD0-\uDCD9\uDD80-\uDDB5\uDDB8-\uDDC0\uDDD8-\uDDDD\uDE00-\uDE40\uDE44\uDE50-\uDE59\uDE80-\uDEB7\uDEC0-\uDEC9\uDF00-\uDF19\uDF1D-\uDF2B\uDF30-\uDF39]|\uD806[\uDCA0-\uDCE9\uDCFF\uDE00-\uDE3E\uDE47\uDE50-\uDE83\uDE86-\uDE99\uDEC0-\uDEF8]|\uD807[\uDC00-\uDC08\uDC0A-\uDC36\uDC38-\uDC40\uDC50-\uDC59\uDC72-\uDC8F\uDC92-\uDCA7\uDCA9-\uDCB6\uDD00-\uDD06\uDD08\uDD09\uDD0B-\uDD36\uDD3A\uDD3C\uDD3D\uDD3F-\uDD47\uDD50-\uDD59]|\uD808[\uDC00-\uDF99]|\uD809[\uDC00-\uDC6E\uDC80-\uDD43]|[\uD80C\uD81C-\uD820\uD840-\uD868\uD86A-\uD86C\uD86F-\uD872\uD874-\uD879][\uDC00-\uDFFF]|\uD80D[\uDC00-\uDC2E]|\uD811[\uDC00-\uDE46]|\uD81A[\uDC00-\uDE38\uDE40-\uDE5E\uDE60-\uDE69\uDED0-\uDEED\uDEF0-\uDEF4\uDF00-\uDF36\uDF40-\uDF43\uDF50-\uDF59\uDF63-\uDF77\uDF7D-\uDF8F]|\uD81B[\uDF00-\uDF44\uDF50-\uDF7E\uDF8F-\uDF9F\uDFE0\uDFE1]|\uD821[\uDC00-\uDFEC]|\uD822[\uDC00-\uDEF2]|\uD82C[\uDC00-\uDD1E\uDD70-\uDEFB]|\uD82F[\uDC00-\uDC6A\uDC70-\uDC7C\uDC80-\uDC88\uDC90-\uDC99\uDC9D\uDC9E]|\uD834[\uDD65-\uDD69\uDD6D-\uDD72\uDD7B-\uDD82\uDD85-\uDD8B\uDDAA-\uDDAD\uDE42-\uDE44]|\uD835[\uDC00-\uDC54\uDC56-\uDC9C\uDC9E\uDC9F\uDCA2\uDCA5\uDCA6\uDCA9-\uDCAC\uDCAE-\uDCB9\uDCBB\uDCBD-\uDCC3\uDCC5-\uDD05\uDD07-\uDD0A\uDD0D-\uDD14\uDD16-\uDD1C\uDD1E-\uDD39\uDD3B-\uDD3E\uDD40-\uDD44\uDD46\uDD4A-\uDD50\uDD52-\uDEA5\uDEA8-\uDEC0\uDEC2-\uDEDA\uDEDC-\uDEFA\uDEFC-\uDF14\uDF16-\uDF34\uDF36-\uDF4E\uDF50-\uDF6E\uDF70-\uDF88\uDF8A-\uDFA8\uDFAA-\uDFC2\uDFC4-\uDFCB\uDFCE-\uDFFF]|\uD836[\uDE00-\uDE36\uDE3B-\uDE6C\uDE75\uDE84\uDE9B-\uDE9F\uDEA1-\uDEAF]|\uD838[\uDC00-\uDC06\uDC08-\uDC18\uDC1B-\uDC21\uDC23\uDC24\uDC26-\uDC2A]|\uD83A[\uDC00-\uDCC4\uDCD0-\uDCD6\uDD00-\uDD4A\uDD50-\uDD59]|\uD83B[\uDE00-\uDE03\uDE05-\uDE1F\uDE21\uDE22\uDE24\uDE27\uDE29-\uDE32\uDE34-\uDE37\uDE39\uDE3B\uDE42\uDE47\uDE49\uDE4B\uDE4D-\uDE4F\uDE51\uDE52\uDE54\uDE57\uDE59\uDE5B\uDE5D\uDE5F\uDE61\uDE62\uDE64\uDE67-\uDE6A\uDE6C-\uDE72\uDE74-\uDE77\uDE79-\uDE7C\uDE7E\uDE80-\uDE89\uDE8B-\uDE9B\uDEA1-\uDEA3\uDEA5-\uDEA9\uDEAB-\uDEBB]|\uD869[\uDC00-\uDED6\uDF00-\uDFFF]|\uD86D[\uDC00-\uDF34\uDF40-\uDFFF]|\uD86E[\uDC00-\uDC1D\uDC20-\uDFFF]|\uD873[\uDC00-\uDEA1\uDEB0-\uDFFF]|\uD87A[\uDC00-\uDFE0]|\uD87E[\uDC00-\uDE1D]|\uDB40[\uDD00-\uDDEF]/


/***/ }),

/***/ 7393:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

const unicode = __nccwpck_require__(7414)

module.exports = {
    isSpaceSeparator (c) {
        return typeof c === 'string' && unicode.Space_Separator.test(c)
    },

    isIdStartChar (c) {
        return typeof c === 'string' && (
            (c >= 'a' && c <= 'z') ||
        (c >= 'A' && c <= 'Z') ||
        (c === '$') || (c === '_') ||
        unicode.ID_Start.test(c)
        )
    },

    isIdContinueChar (c) {
        return typeof c === 'string' && (
            (c >= 'a' && c <= 'z') ||
        (c >= 'A' && c <= 'Z') ||
        (c >= '0' && c <= '9') ||
        (c === '$') || (c === '_') ||
        (c === '\u200C') || (c === '\u200D') ||
        unicode.ID_Continue.test(c)
        )
    },

    isDigit (c) {
        return typeof c === 'string' && /[0-9]/.test(c)
    },

    isHexDigit (c) {
        return typeof c === 'string' && /[0-9A-Fa-f]/.test(c)
    },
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

/***/ 3657:
/***/ ((module) => {

"use strict";
module.exports = require("./debship.cjs");

/***/ }),

/***/ 1593:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/tinyglobby.cjs");

/***/ }),

/***/ 1743:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/yaml.cjs");

/***/ }),

/***/ 5003:
/***/ ((module) => {

"use strict";
module.exports = require("./packaging.cjs");

/***/ }),

/***/ 4721:
/***/ ((module) => {

"use strict";
module.exports = require("./upstream.cjs");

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
exports["setup/checkout"] = () => __nccwpck_require__(1307);
exports["setup/doctor/check"] = () => __nccwpck_require__(1803);
exports["setup/doctor/config"] = () => __nccwpck_require__(8797);
exports["setup/doctor/key"] = () => __nccwpck_require__(5168);
exports["setup/doctor/pages"] = () => __nccwpck_require__(1563);
exports["setup/doctor/repository"] = () => __nccwpck_require__(9119);
exports["setup/doctor/workflow"] = () => __nccwpck_require__(5154);
exports["setup/key-file"] = () => __nccwpck_require__(351);
exports["setup/workflows"] = () => __nccwpck_require__(61);
exports["setup/write-files"] = () => __nccwpck_require__(4378);

})();

module.exports = __webpack_exports__;
/******/ })()
;