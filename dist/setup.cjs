/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 9402:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.withExtrasOfPackages = withExtrasOfPackages;
exports.proposeExtras = proposeExtras;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const completion_1 = (__nccwpck_require__(5003)["packaging/recognise/completion"])();
const desktop_file_1 = (__nccwpck_require__(5003)["packaging/recognise/desktop-file"])();
const icon_1 = (__nccwpck_require__(5003)["packaging/recognise/icon"])();
const man_page_1 = (__nccwpck_require__(5003)["packaging/recognise/man-page"])();
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const man_sources_1 = __nccwpck_require__(7365);
const printed_1 = __nccwpck_require__(7112);
const missing_files_1 = __nccwpck_require__(8619);
const packaged_programs_1 = __nccwpck_require__(1519);
const BY_NAME = "the files' names";
const COMPLETION_ENDING = (0, text_1.oneOf)(String.raw `(\.(bash|zsh|fish|sh))? \..*complet\w+`, "i");
function proposePrinted(files, { name, programs }, what) {
    const program = programs.find((each) => each.name === name) ?? programs[0];
    const printer = program?.path && (0, printed_1.findPrinter)(files, program, what);
    if (!printer || !program.path)
        return undefined;
    const target = `${places_1.WORK}/${program.name}.${what === "man" ? "1" : what}`;
    const option = what === "man" ? "man-pages" : "completions";
    return (0, proposal_1.combine)({ steps: (0, printed_1.printing)(program.path, printer, target) }, (0, parts_1.alsoGuess)(option, target, printer.file));
}
function proposeManPages(files, packaged) {
    const { names, installer } = packaged;
    if (/\/man[1-9/]|man(dir|prefix)|install_man|_MANS\b/i.test(installer))
        return undefined;
    const found = files
        .matching(new RegExp(`(^|/)((${names})[\\w.-]*|man/[^/]+|man[1-9]/[^/]+)\\.[1-9]$`))
        .filter((path) => (0, man_page_1.isManPage)(path, () => files.read(path)));
    if (found.length)
        return (0, parts_1.alsoGuess)("man-pages", (0, collections_1.uniqueBy)(found, node_path_1.basename), BY_NAME);
    const sources = files.matching(new RegExp(`(^|/)(${names})[\\w-]*(?<![-_v]\\d+)\\.[1-9]${man_sources_1.MARKUP}$`));
    if (sources.length === 0)
        return proposePrinted(files, packaged, "man");
    const pageOf = (source) => `${places_1.WORK}/${(0, node_path_1.basename)(source, (0, node_path_1.extname)(source))}`;
    const converted = (0, collections_1.uniqueBy)(sources, pageOf).map((source) => (0, proposal_1.combine)((0, missing_files_1.converting)((0, man_sources_1.conversionOf)(files, source), pageOf(source)), (0, parts_1.alsoGuess)("man-pages", pageOf(source), BY_NAME)));
    return (0, proposal_1.combine)(...converted);
}
function proposeCompletions(files, packaged, shell) {
    if (new RegExp(`${shell.name}.*(complet|site-functions)`, "i").test(packaged.installer))
        return undefined;
    const isTemplate = (path) => /\{\{|\{%/.test(files.read(path));
    const candidates = files.own.filter((path) => (0, completion_1.mayBeCompletion)(path) && COMPLETION_ENDING.test((0, node_path_1.extname)(path)) && !isTemplate(path));
    const commands = packaged.programs.length ? packaged.programs.map(({ name }) => name) : [packaged.name];
    const lines = commands
        .map((command) => candidates.find((path) => (0, completion_1.completedCommands)(shell, files.read(path)).includes(command)))
        .filter(collections_1.isDefined)
        .map((path) => `${path} -> ${shell.name}`);
    return lines.length
        ? (0, parts_1.alsoGuess)("completions", lines, "the files' contents")
        : proposePrinted(files, packaged, shell.name);
}
function isUsableIcon(files, path) {
    if (path.endsWith(".svg"))
        return true;
    const image = (0, icon_1.readImage)(files.bytes(path));
    return image !== undefined && (0, icon_1.fitsTheme)(image);
}
function findIcons(files, icon) {
    const named = (stem) => files
        .matching(new RegExp(`(^|/)(${stem})([-_.]?\\d+(x\\d+)?)?\\.\\w+$`, "i"))
        .filter((path) => (0, icon_1.hasIconEnding)(path) && isUsableIcon(files, path));
    const stems = [(0, files_1.escapeRegExp)(icon), "icon", "logo", `${(0, files_1.escapeRegExp)(icon)}[-_][a-z]+`];
    const images = stems.map(named).find((some) => some.length) ?? [];
    return [images.find((path) => path.endsWith(".svg")), images.findLast((path) => path.endsWith(".png"))].filter(collections_1.isDefined);
}
function proposeDesktopFile(files, { names, installer }) {
    if (/applications|\.desktop/.test(installer))
        return undefined;
    const starts = new RegExp(`^Exec *= *(/usr/bin/)?(${names})( |$)`, "m");
    const launcher = files.own.find((path) => (0, desktop_file_1.isDesktopFile)(path) && starts.test(files.read(path)));
    if (!launcher)
        return undefined;
    if (installer && /^Terminal *= *true/m.test(files.read(launcher)))
        return undefined;
    const icon = (0, desktop_file_1.iconNameIn)(files.read(launcher)) ?? "";
    const icons = (0, files_1.isPlain)(icon) ? findIcons(files, icon).map((path) => `${path} -> ${icon}`) : [];
    return (0, proposal_1.combine)((0, parts_1.alsoGuess)("desktop-files", launcher, "its Exec line"), (0, parts_1.alsoGuess)("icons", icons, launcher));
}
const proposeAllCompletions = (files, packaged) => completion_1.SHELLS.toSorted((a, b) => printed_1.SHELL_NAMES.indexOf(a.name) - printed_1.SHELL_NAMES.indexOf(b.name)).map((shell) => proposeCompletions(files, packaged, shell));
function withExtrasOfPackages(files, build) {
    const packages = build.packages.map((entry) => {
        const name = (0, proposal_1.valueOf)(entry, "name");
        if (!name)
            return entry;
        const packaged = (0, packaged_programs_1.packagedPrograms)(entry, name);
        const pages = files
            .matching(new RegExp(`(^|/)${packaged.names}\\.[1-9]$`))
            .filter((path) => (0, man_page_1.isManPage)(path, () => files.read(path)));
        return (0, proposal_1.combine)(entry, (0, parts_1.alsoGuess)("man-pages", (0, collections_1.uniqueBy)(pages, node_path_1.basename), BY_NAME), ...proposeAllCompletions(files, packaged), proposeDesktopFile(files, packaged));
    });
    return { ...build, packages };
}
function proposeExtras(files, build, name) {
    const packaged = (0, packaged_programs_1.packagedPrograms)(build, name);
    return (0, proposal_1.combine)(proposeManPages(files, packaged), ...proposeAllCompletions(files, packaged), proposeDesktopFile(files, packaged), name.startsWith("git-") && (0, parts_1.alsoGuess)("depends", "git", "its name"));
}


/***/ }),

/***/ 9047:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findPeople = findPeople;
exports.guessMaintainer = guessMaintainer;
exports.withIdentity = withIdentity;
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const git_1 = (__nccwpck_require__(5003)["project/git"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const readme_1 = __nccwpck_require__(8343);
function proposeDescription(files, name, programs, { repository }) {
    const manPages = [name, ...programs.map((program) => program.name)].map((title) => [
        new RegExp(`(^|/)${(0, files_1.escapeRegExp)(title)}\\.[168](\\.in)?$`),
        /^\.S[Hh] "?NAME"?\n(?:\.Nm.*\n\.Nd |(?:\..*\n)?.*?\\?-\\? )(.+)/m,
    ]);
    const sources = [
        [/\.(metainfo|appdata)\.xml(\.in)?$/, /<summary>([^<]+)</],
        ...manPages,
        [/(^|\/)snapcraft\.yaml$/, /^summary: *["']?(\w.*?)["']?$/m],
        [/\.desktop(\.in)?$/, /^Comment=(.+)/m],
    ];
    const stated = sources.map(([paths, sign]) => {
        const [hit] = files.search(paths, sign);
        return hit && (0, parts_1.read)("description", (0, parts_1.asDescription)(hit.found[1]?.replace(/\\f[BIRP]|\\/g, "")), hit.path);
    });
    const [readme] = files.matching(/^readme(\.(md|markdown|rst|txt|adoc))?$/i).sort((a, b) => b.length - a.length);
    const text = files.read(readme);
    const guessed = (0, readme_1.describeFromProse)(text, Boolean(repository)) ?? (0, readme_1.describeFromTitle)(text, name);
    return (0, proposal_1.combine)(...stated, readme !== undefined && (0, parts_1.guess)("description", guessed, readme));
}
function withoutNameInDescription(proposal, names) {
    const opening = new RegExp(`^(?:${names.map(files_1.escapeRegExp).join("|")})(?: is (?:an?|the)| [-–—]|:) (?=\\S+ \\S)`, "i");
    const suggestions = proposal.suggestions.map((each) => each.option === "description" ? { ...each, values: each.values.map((text) => text.replace(opening, "")) } : each);
    return { ...proposal, suggestions };
}
async function findPeople({ top, repository }) {
    return {
        user: await (0, git_1.askGit)(["config", "user.name"], top),
        email: await (0, git_1.askGit)(["config", "user.email"], top),
        lastAuthor: await (0, git_1.askGit)(["log", "-1", "--format=%an <%ae>"], top),
        owner: repository?.owner,
    };
}
function guessMaintainer(author, { user, email, lastAuthor, owner }) {
    const ownersAddress = owner && `${owner}@users.noreply.github.com`;
    const authorsAddress = (user === author?.name ? email : undefined) ?? ownersAddress ?? email ?? "";
    const candidates = [
        { text: author && `${author.name} <${authorsAddress}>`, basis: `the name in ${author?.file ?? ""}` },
        { text: `${user ?? ""} <${email ?? ""}>`, basis: "your git settings" },
        { text: owner && `${owner} <${ownersAddress ?? ""}>`, basis: "the repository's owner" },
        { text: lastAuthor, basis: "the last commit" },
    ];
    const chosen = candidates.find(({ text }) => (0, names_1.isMaintainer)(text));
    return (0, proposal_1.combine)(chosen && (0, parts_1.guess)("maintainer", chosen.text, chosen.basis));
}
function guessName({ programs }, checkout) {
    const [only, another] = programs;
    if (only && !another && /^[a-z0-9][a-z0-9+.-]+$/.test(only.name))
        return (0, parts_1.guess)("name", only.name, "its program");
    return (0, parts_1.guess)("name", checkout.name, "the repository's name");
}
async function withIdentity(files, build, checkout) {
    const { repository } = checkout;
    const named = (0, proposal_1.combine)(build, guessName(build, checkout));
    const name = (0, proposal_1.nameOf)(named, checkout);
    const described = (0, proposal_1.combine)(named, proposeDescription(files, name, build.programs, checkout));
    return (0, proposal_1.combine)(withoutNameInDescription(described, [name, checkout.name]), !repository && (0, parts_1.guess)("description", `the ${name} program`, "its name, because no description was found"), guessMaintainer(build.author, await findPeople(checkout)), repository && (0, parts_1.read)("homepage", (0, context_1.webUrl)(repository), "the remote"));
}


/***/ }),

/***/ 4718:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.withLibraryPackages = withLibraryPackages;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const makefile_1 = __nccwpck_require__(8244);
const MULTIARCH = '"$(dpkg-architecture -qDEB_HOST_MULTIARCH)"';
function reviseCMake(step, installer) {
    if (!step.startsWith("cmake -B "))
        return step;
    const leavesChoice = /BUILD_SHARED_LIBS/.test(installer) || !/add_library\s*\([^)]*\bSHARED\b/i.test(installer);
    return leavesChoice ? `${step} -DBUILD_SHARED_LIBS=ON` : step;
}
function reviseMake(step, _installer, files, manifest) {
    const variables = [...(makefile_1.Makefile.find(files, manifest)?.makefile.variables ?? [])];
    const [name, value] = variables.find(([key, text]) => /^lib_?dir$/i.test(key) && /(^|\/)lib(64)?\/?$/.test(text)) ?? [];
    if (!step.startsWith("make") || !name || !value)
        return step;
    const given = new RegExp(` ${name}=\\S*/usr/lib(?= |$)`);
    if (given.test(step))
        return step.replace(given, (setting) => `${setting}/${MULTIARCH}`);
    return `${step} ${name}=${(0, text_1.shellWord)(value.replace(/lib(64)?\/?$/, "lib/"))}${MULTIARCH}`;
}
const SYSTEMS = {
    Autotools: {
        installsHeaders: /^(?!noinst)\w*include\w*_HEADERS\b|^\w+dir *= *\$[({](pkg)?includedir|^\t.*\$[({]includedir/m,
        library: /^lib_(?:LT)?LIBRARIES *\+?= *(?:\S*\/)?lib([\w+-]+)\./gm,
        revise: (step) => (step.startsWith("./configure ") ? `${step} --libdir=/usr/lib/${MULTIARCH}` : step),
    },
    CMake: {
        installsHeaders: /\binstall\s*\([^)]*(PUBLIC_HEADER|FILE_SET|DESTINATION\s+\S*(include|inc_?dir))/i,
        library: /^\s*add_library\s*\(\s*([\w+-]+)\s/gim,
        revise: reviseCMake,
    },
    Make: {
        installsHeaders: (0, files_1.either)([/\/include\b/, /\$[({]\w*(include|inc_?dir)\w*[)}]/], "i"),
        library: /\blib([\w+-]+)\.(?:so|a)\b/g,
        revise: reviseMake,
    },
    Meson: {
        installsHeaders: /\binstall_headers\(|install_dir\s*:.*include/,
        library: /\b(?:shared_|both_)?librar(?:y|ies)\(\s*'([\w+-]+)'/g,
        revise: (step) => step,
    },
};
function developmentName(project, libraries) {
    const stem = project.replace(/^lib/, "");
    const stems = libraries.map((name) => (0, parts_1.asPackageName)(name.replace(/^lib/, "")));
    const [only, another] = new Set(stems);
    return `lib${only && !another ? only : stem}-dev`;
}
function withLibraryPackages({ files, checkout }, build) {
    const { kind = "", installer = "", manifest = "" } = build;
    const system = SYSTEMS[kind];
    if (!system?.installsHeaders.test(installer) || (0, proposal_1.valueOf)(build, "root") !== places_1.ROOT)
        return build;
    const basis = `the headers that ${manifest} installs`;
    const name = (0, proposal_1.nameOf)(build, checkout);
    const libraries = (0, files_1.captures)(kind === "Make" ? files.read(manifest) : installer, system.library);
    return (0, proposal_1.combine)(build.programs.length === 0 && (0, parts_1.guess)("name", developmentName(name, libraries), basis), {
        ...(0, proposal_1.without)(build, (option) => option === "root"),
        steps: build.steps.map((step) => system.revise(step, installer, files, manifest)),
    }, (0, parts_1.shipApp)(places_1.ROOT, basis));
}


/***/ }),

/***/ 8619:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.installedName = void 0;
exports.findMissing = findMissing;
exports.converting = converting;
exports.planMissing = planMissing;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const makefile_1 = __nccwpck_require__(8244);
const man_sources_1 = __nccwpck_require__(7365);
const printed_1 = __nccwpck_require__(7112);
const installedName = ({ source, destination }) => node_path_1.posix.basename(destination.endsWith("/") ? source : destination);
exports.installedName = installedName;
function findMissing(files, listed, firstProgram) {
    const isThere = (source) => {
        const fixed = node_path_1.posix.normalize(source).replace(/[*?[{].*/, "");
        return source.startsWith("/")
            ? (0, node_fs_1.existsSync)(fixed)
            : !source.includes("$") && files.paths.some((path) => path.startsWith(fixed));
    };
    const makefile = makefile_1.Makefile.find(files)?.makefile;
    return listed
        .filter(({ source }) => !isThere(source))
        .map((file) => {
        const what = (0, printed_1.printableAt)(file.destination);
        const markup = what === "man" ? (0, man_sources_1.findMarkup)(files, (0, exports.installedName)(file)) : undefined;
        return {
            ...file,
            conversion: markup ? (0, man_sources_1.conversionOf)(files, markup) : undefined,
            printer: what && firstProgram && (0, printed_1.findPrinter)(files, firstProgram, what),
            hasMakeRule: makefile?.rules.has(node_path_1.posix.normalize(file.source)) ?? false,
        };
    });
}
function converting({ tool, command }, target) {
    return (0, proposal_1.combine)((0, parts_1.alsoGuess)("build-depends", tool, "its manual pages"), { steps: (0, printed_1.keepingOutput)(command, target) });
}
const inShell = (path) => path.includes("$")
    ? `"${path.replace(/\$\{?\w*ARCH\w*\}?/g, "${ARCHITECTURE}").replace(/\$\{?\w*(VERSION|SEMVER|TAG)\}?/g, "${VERSION}")}"`
    : (0, text_1.shellWord)(path);
function making(file, { kind, programs, installer }) {
    const source = node_path_1.posix.normalize(file.source);
    const isFixed = !/[*$]/.test(source);
    if (file.conversion && isFixed)
        return converting(file.conversion, source);
    const printingProgram = programs[0]?.path;
    if (file.printer && printingProgram)
        return isFixed && { steps: (0, printed_1.printing)(printingProgram, file.printer, source) };
    const names = (0, printed_1.printableAt)(file.destination) ? [] : [(0, exports.installedName)(file), node_path_1.posix.basename(source)];
    const program = programs.find(({ name }) => names.includes(name));
    if (program?.path === source)
        return {};
    if (program?.path)
        return { steps: [`install -D ${(0, text_1.shellWord)(program.path)} ${inShell(source)}`] };
    if (file.hasMakeRule)
        return { steps: kind === "Make" ? [] : [`make ${(0, text_1.shellWord)(source)}`] };
    if (program && installer)
        return { steps: [`install -D ${places_1.ROOT}/usr/bin/${program.name} ${inShell(source)}`] };
    return undefined;
}
function planMissing(missing, build) {
    const config = (0, proposal_1.valueOf)(build, "config") ?? "";
    const ask = ({ source }) => (0, parts_1.unsettled)("build-command", `${config} lists ${source}, which is not in the project. If the build does not make that file, add a step here that does.`);
    return (0, proposal_1.combine)(...missing.map((file) => making(file, build) || ask(file)));
}


/***/ }),

/***/ 158:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readNfpm = readNfpm;
exports.detectNfpm = detectNfpm;
exports.programsWantedBy = programsWantedBy;
exports.withNfpm = withNfpm;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const nfpm_1 = (__nccwpck_require__(5003)["project/nfpm/nfpm"])();
const section_1 = (__nccwpck_require__(5003)["project/section"])();
const other_tools_1 = __nccwpck_require__(1666);
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const missing_files_1 = __nccwpck_require__(8619);
function readKeys(path, file) {
    const stated = (key) => (file.text(key)?.includes("$") ? undefined : file.text(key));
    const listed = file
        .sections("contents")
        .filter((entry) => (entry.text("packager") ?? "deb") === "deb" && /^(file|tree|config.*)$/.test(entry.text("type") ?? "file"))
        .map((entry) => ({ source: entry.text("src") ?? "", destination: entry.text("dst") ?? "" }));
    return {
        path,
        name: stated("name"),
        version: stated("version"),
        architecture: stated("arch"),
        maintainer: stated("maintainer"),
        description: stated("description"),
        homepage: stated("homepage"),
        listed,
    };
}
function readNfpm(path, folder) {
    const whole = section_1.Section.read(path, folder);
    return (0, errors_1.about)(path, () => readKeys(path, (0, nfpm_1.forDeb)(whole)));
}
function detectNfpm(files) {
    const path = files
        .matching(/(^|\/)\.?nfpm[\w.-]*\.ya?ml$/)
        .find((each) => !each.startsWith(".github/workflows/") && !files.read(each).includes("{{"));
    return path ? readNfpm(path, files.folder) : undefined;
}
function programsWantedBy(nfpm) {
    return (nfpm?.listed ?? []).flatMap((each) => [(0, missing_files_1.installedName)(each), node_path_1.posix.basename(each.source)]);
}
function withNfpm(files, build, nfpm) {
    const { path, name, version, maintainer, description, homepage } = nfpm;
    const described = (0, other_tools_1.describedBy)(build, path, {
        name: name && (0, names_1.toPackageName)(name),
        maintainer: (0, names_1.isMaintainer)(maintainer) ? maintainer : undefined,
        description,
        homepage,
    });
    return (0, proposal_1.combine)(described, { kind: "nfpm", manifest: path }, (0, parts_1.readAuthor)(maintainer, undefined, path), nfpm.architecture === "all" && (0, parts_1.buildFor)("all", path), version
        ? (0, parts_1.warn)(`${path} has a fixed version, so every tag would give ${version}. Change it for each release, or write \${VERSION} there.`)
        : undefined, (0, missing_files_1.planMissing)((0, missing_files_1.findMissing)(files, nfpm.listed, build.programs[0]), described));
}


/***/ }),

/***/ 1519:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.packagedPrograms = packagedPrograms;
const files_1 = __nccwpck_require__(4421);
function packagedPrograms({ programs, installer = "" }, name) {
    const names = [name, ...programs.map((program) => program.name)].map(files_1.escapeRegExp).join("|");
    return { name, programs, names, installer };
}


/***/ }),

/***/ 8343:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.describeFromProse = describeFromProse;
exports.describeFromTitle = describeFromTitle;
const parts_1 = __nccwpck_require__(3852);
const files_1 = __nccwpck_require__(4421);
const isDefinition = (paragraph) => (paragraph.length <= 80 && !/[.!] \S|:$/.test(paragraph)) || /^(An? |(\S+ ){1,4}is (an?|the) )/.test(paragraph);
const NOT_PROSE = [
    /<!--[^]*?-->/,
    /```[^]*?```/,
    /!\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])/,
    /^.*\n[=~-]{3,}$/,
    /^#.*/,
    /<(?<tag>h\d)\b[^]*?<\/\k<tag>>/,
];
const LINK = /\[([^\]]*)\](?:\([^)]*\)|\[[^\]]*\])|<a\b[^>]*>([^]*?)<\/a>/g;
const NOTICE = /^(note|warning|important|notice|attention|update|news|please|see|read|check|join|click|visit|for (more|the)|if you|thanks?|special thanks|sponsored|copyright|table of contents|welcome|to (build|install|use|run|get)|this (readme|file|document|branch))\b|:$|\b(no longer|deprecated|has moved|work in progress)\b/i;
const CONTINUATION = /^(It|They) (?!is (an?|the) )/;
const lettersIn = (text) => text.replace(/<[^>]+>|\P{L}/gu, "").length;
function isMenu(paragraph) {
    const plain = paragraph.replace(LINK, "$1$2");
    return lettersIn(paragraph.replace(LINK, "")) < lettersIn(plain) / 3 || /[|•·∙●｜]|&(bull|middot);/.test(plain);
}
function asPlainText(paragraph) {
    return paragraph
        .replace(LINK, "$1$2")
        .replace(/<[^>]+>|[*`]|\b_|_\b|^> /gm, "")
        .replace(/\s+/g, " ")
        .trim();
}
function describeFromProse(readme, isStrict) {
    const paragraphs = readme
        .replace((0, files_1.either)(NOT_PROSE, "gm"), "")
        .split(/\n\s*\n|<\/p>|(?:<br ?\/?>\s*)+/)
        .filter((paragraph) => !isMenu(paragraph))
        .map(asPlainText);
    const prose = paragraphs
        .filter(Boolean)
        .slice(0, 4)
        .find((each) => /^\p{L}\S* .*\p{L}{2} \S/u.test(each) && !each.includes("://") && !NOTICE.test(each));
    if (!prose || CONTINUATION.test(prose) || (isStrict && !isDefinition(prose)))
        return undefined;
    return (0, parts_1.asDescription)(prose.replace(/(?<=\w{2}[.!]) .*/, ""));
}
function describeFromTitle(readme, name) {
    const title = new RegExp(`^(?:# +)?${(0, files_1.escapeRegExp)(name)}(?: [-–—]|:) +(\\p{L}[^[<#]* [^[<#]*)$`, "iu");
    return (0, parts_1.asDescription)(title.exec(readme.trimStart().split("\n", 1).join())?.[1]);
}


/***/ }),

/***/ 4714:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.COMMAND_PACKAGES = void 0;
exports.findScriptCommands = findScriptCommands;
exports.planScriptNeeds = planScriptNeeds;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const shell_words_1 = __nccwpck_require__(6888);
const IN_THE_SHELL = (0, text_1.words)(`alias bg bind break builtin caller case cd command compgen complete compopt continue coproc
  declare dirs disown done echo enable esac eval exit export false fc fg fi for function getopts hash help history in jobs
  kill let local logout mapfile popd printf pushd pwd read readarray readonly return select set shift shopt source
  suspend test times trap true type typeset ulimit umask unalias unset wait`);
const ESSENTIAL = (0, text_1.words)(`arch awk base32 base64 basename bash cat chgrp chmod chown chroot cksum clear cmp comm cp csplit
  cut dash date dd df diff dirname dmesg dpkg dpkg-query du egrep env expand expr fgrep find findmnt flock fmt fold
  getconf getent getopt grep groups gunzip gzip head hostname iconv id infocmp install ionice join ldconfig ldd link ln
  locale logger logname ls lsblk lscpu md5sum mkdir mkfifo mktemp more mount mv nice nl nproc numfmt od paste printenv
  readlink realpath renice reset rev rm rmdir script sed seq setsid sh sha1sum sha256sum sha512sum shred shuf sleep sort
  split stat stdbuf stty su sum sync tac tail tar tee timeout touch tput tr truncate tsort tty umount uname unexpand uniq
  unlink users wc which who whoami xargs yes zcat`);
exports.COMMAND_PACKAGES = new Map([
    ...(0, text_1.words)("bc curl ffmpeg file fzf gawk git jq less make mpv openssl perl python3 rsync sudo unzip wget xclip xsel zip").map((name) => [name, name]),
    ...(0, text_1.words)("free pgrep pkill ps top uptime watch").map((name) => [name, "procps"]),
    ...Object.entries({
        column: "bsdextrautils",
        gpg: "gnupg",
        ping: "iputils-ping",
        nc: "netcat-openbsd",
        ssh: "openssh-client",
    }),
    ...Object.entries({ node: "nodejs", xz: "xz-utils", convert: "imagemagick", java: "default-jre-headless" }),
]);
const OF_ONE_SYSTEM = (0, text_1.words)(`am apk apt apt-get brew cygpath defaults dnf doas emerge flatpak journalctl launchctl log nix open osascript pacman
  pbcopy pbpaste pkg port powershell rpm snap start sw_vers sysctl systemctl wslpath yum zypper`);
const LOOKS_FOR = ["command", "type", "which", "hash"];
const INTERPRETERS = new Map([
    ...(0, text_1.words)("python3 perl ruby zsh fish ksh tcsh expect").map((name) => [name, name]),
    ...Object.entries({ node: "nodejs", php: "php-cli", tclsh: "tcl", wish: "tk" }),
]);
const interpreterOf = (text) => /^#! *(?:\S*\/env +(?:-S +)?)?(?:\S*\/)?([\w.]+)/.exec(text)?.[1] ?? "";
const isShellScript = (text) => ["sh", "bash", "dash"].includes(interpreterOf(text));
function commandsInVariable(text, name) {
    const values = /^\w+$/.test(name) ? (0, files_1.captures)(text, new RegExp(`\\b${name}=([^;|&\\n]*)`, "g")) : [];
    return values.map((value) => value.match(/\w[\w.-]*/g)?.find((word) => exports.COMMAND_PACKAGES.has(word))).filter(collections_1.isDefined);
}
function programsIn([first = "", second = ""]) {
    if (first === "command")
        return [second];
    return first === "sudo" ? [first, second] : [first];
}
function findScriptCommands(files, paths) {
    const isLoaded = (path) => paths.some((each) => path === each || path.startsWith(`${each}/`));
    const scripts = files.paths.filter((path) => isLoaded(path) && (/\.(ba)?sh$/.test(path) || isShellScript(files.read(path))));
    const commands = scripts.flatMap((path) => (0, shell_words_1.simpleCommands)(files.read(path)));
    const functions = commands.filter(([first]) => first === "function").map(([, name]) => name);
    const ownFiles = files.paths.filter((path) => isLoaded(path)).map((path) => node_path_1.posix.basename(path));
    const known = new Set([...IN_THE_SHELL, ...ESSENTIAL, ...OF_ONE_SYSTEM, ...functions, ...ownFiles]);
    const isForeign = (name) => /^[a-z][\w+-]*$/.test(name) && !known.has(name);
    const text = scripts.map((path) => files.read(path)).join("\n");
    const spelled = (0, collections_1.unique)(commands.flatMap(programsIn));
    const run = (0, collections_1.unique)(spelled.flatMap((word) => (word.startsWith("$") ? commandsInVariable(text, word.slice(1)) : word)));
    const isTest = ([first = "", second = ""]) => LOOKS_FOR.includes(first) && (first !== "command" || second.startsWith("-"));
    const lookedFor = commands.filter(isTest).flatMap((command) => command.slice(1));
    const testers = functions.filter((name) => /^_*(has|have|is|exists?|check)|exists?$|available$/.test(name ?? ""));
    const tested = commands.filter(([first]) => testers.includes(first)).flatMap((command) => command.slice(1, 2));
    const exitsWithout = (name) => new RegExp(`\\b(${LOOKS_FOR.join("|")}) .*\\b${name.replaceAll("+", "\\+")}\\b.*\\|\\|.*\\b(die|exit|fatal)\\b`).test(text);
    const isOptional = (name) => (lookedFor.includes(name) || tested.includes(name)) && !exitsWithout(name);
    const foreign = run.filter(isForeign).sort();
    const interpreters = paths.map((path) => INTERPRETERS.get(interpreterOf(files.read(path)))).filter(collections_1.isDefined);
    return { interpreters, required: foreign.filter((name) => !isOptional(name)), optional: foreign.filter(isOptional) };
}
function needing(name, isRequired, basis) {
    const option = isRequired ? "depends" : "suggests";
    const known = exports.COMMAND_PACKAGES.get(name);
    if (known)
        return (0, parts_1.alsoGuess)(option, known, basis);
    const paths = ["usr/bin", "usr/sbin", "bin", "sbin"].map((folder) => `${folder}/${name}`);
    return { needs: [{ option, name, paths, isRequired: isRequired && !name.includes("_") }] };
}
function planScriptNeeds({ interpreters, required, optional }) {
    const basis = "the commands that it runs";
    return (0, proposal_1.combine)((0, parts_1.alsoRead)("depends", interpreters, "the files' first lines"), ...required.map((name) => needing(name, true, basis)), ...optional.map((name) => needing(name, false, basis)), ["curl", "wget"].some((name) => required.includes(name)) && (0, parts_1.alsoGuess)("recommends", "ca-certificates", basis));
}


/***/ }),

/***/ 1177:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.proposeServices = proposeServices;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const unit_1 = (__nccwpck_require__(5003)["packaging/recognise/unit"])();
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const packaged_programs_1 = __nccwpck_require__(1519);
const EVERYWHERE = (0, text_1.oneOf)(String.raw `root nobody daemon www-data \d+`);
const unitName = (path) => (0, node_path_1.basename)(path).replace(/\.in$/, "");
const isForSessions = (path, text) => !/^(Dynamic)?User=|^WantedBy=multi-user/m.test(text) &&
    (/(^|\/)user\//.test(path) || /^WantedBy=default|graphical-session|display-manager|DISPLAY|%h\b/m.test(text));
function findServices(files, { names }) {
    const starts = new RegExp(`^ExecStart=\\S*?(?<![\\w-])(${names})( |$)`, "m");
    const units = files.own.filter((path) => (0, unit_1.isUnitFile)(unitName(path), () => files.read(path)));
    return (0, collections_1.uniqueBy)(units.filter((path) => unitName(path).endsWith(".service") && starts.test(files.read(path))), unitName);
}
function findAccount(files, unit) {
    const text = files.read(unit);
    const user = /^User=([a-z_][\w-]*)$/m.exec(text)?.[1];
    if (!user || EVERYWHERE.test(user) || /^DynamicUser=(yes|true)/m.test(text))
        return undefined;
    return { unit, user, home: /^WorkingDirectory=(\/var\/lib\/[\w-]+)\/?$/m.exec(text)?.[1] };
}
function findSample(files, path) {
    const name = (0, files_1.escapeRegExp)((0, node_path_1.basename)(path));
    const [sample] = files.matching(new RegExp(`((^|/)${name}\\.(default|sysconfig|env|example|sample)|(^|/)(default/|sysconfig[./])${name})$`));
    return sample ?? (name.includes(".") ? files.matching(new RegExp(`(^|/)${name}$`))[0] : undefined);
}
function findEnvironment(files, { installer }, unit) {
    const lines = [];
    for (const path of (0, files_1.captures)(files.read(unit), /^EnvironmentFile=(\/[\w./-]+)$/gm)) {
        if (installer.includes(node_path_1.posix.dirname(path).replace("/etc/", "/")))
            continue;
        const source = findSample(files, path);
        if (!source)
            return { lines, missingFile: path };
        lines.push(`${source} -> ${path}`);
    }
    return { lines };
}
function proposeUnit(files, { installer }, unit, settings, isUser) {
    const isInstalled = /systemd|unitdir/i.test(installer) && new RegExp(`(?<![\\w.-])${(0, files_1.escapeRegExp)(unitName(unit))}`).test(installer);
    if (isInstalled ? isUser : unit.endsWith(".in"))
        return (0, parts_1.unsettled)("services", `${unit} is not enabled. If it should be, add the unit file that the build makes from it here.`);
    if (isInstalled)
        return (0, parts_1.alsoGuess)("services", unitName(unit) + settings, unit);
    if (!/^Exec\w+=\S*\/usr\/local\/s?bin\//m.test(files.read(unit)))
        return (0, parts_1.alsoGuess)("services", unit + settings, unit);
    const copy = `${places_1.WORK}/${(0, node_path_1.basename)(unit)}`;
    const steps = [`mkdir -p ${places_1.WORK}`, `sed -E 's|/usr/local/s?bin/|/usr/bin/|' ${(0, text_1.shellWord)(unit)} >${(0, text_1.shellWord)(copy)}`];
    return (0, proposal_1.combine)({ steps }, (0, parts_1.alsoGuess)("services", copy + settings, unit));
}
function proposeService(files, packaged, service) {
    const isUser = isForSessions(service, files.read(service));
    const { lines, missingFile } = findEnvironment(files, packaged, service);
    const settings = (isUser ? " user=true" : "") + (missingFile ? " enable=false" : "");
    const partners = ["socket", "timer", "path"]
        .map((kind) => files.first(service.replace(/service(?=(\.in)?$)/, kind)))
        .filter(collections_1.isDefined);
    return (0, proposal_1.combine)((0, parts_1.alsoGuess)("files", lines, service), missingFile !== undefined &&
        (0, parts_1.warn)(`${service} needs ${missingFile}, which is not in the project, so the service is not enabled.`), ...[service, ...partners].map((unit) => proposeUnit(files, packaged, unit, settings, isUser)));
}
function proposeAccounts(files, { installer }, services) {
    if (installer.includes("sysusers"))
        return undefined;
    const found = services
        .filter((service) => !isForSessions(service, files.read(service)))
        .map((service) => findAccount(files, service))
        .filter(collections_1.isDefined);
    const accounts = (0, collections_1.uniqueBy)(found, ({ user }) => user);
    return (0, proposal_1.combine)(...accounts.map(({ unit, user, home }) => (0, parts_1.alsoRead)("system-user", home ? `${user} home=${home}` : user, unit)));
}
function proposeSystemdFile(files, { name, installer }, kind) {
    const [file] = files.matching(new RegExp(`(${kind}(\\.d)?(/[^/]+)?\\.conf|\\.${kind})$`));
    if (!file || installer.includes(kind))
        return undefined;
    return (0, parts_1.alsoGuess)("files", `${file} -> /usr/lib/${kind}.d/${name}.conf`, "the files' names");
}
function proposeConfiguration(files, { names, installer }, units, shipped) {
    if (/sysconfdir|\/etc\b/i.test(installer))
        return undefined;
    const own = new RegExp(`(?<![\\w.-])(/etc/(?:default/)?(?:${names})(?:[\\w./-]*\\w)?)`, "g");
    const lines = [];
    const texts = [...units.map((unit) => files.read(unit)), files.readAll(/^readme|\.([1-9]|c|cc|cpp|h|go|rs|py)$/i)];
    for (const path of new Set((0, files_1.captures)(texts.join("\n"), own))) {
        const name = path.startsWith("/etc/default/") ? `${(0, node_path_1.basename)(path)}.default` : (0, node_path_1.basename)(path);
        const [source] = name.includes(".")
            ? files.matching(new RegExp(`(^|/)${(0, files_1.escapeRegExp)(name)}(\\.(example|sample|dist|default))?$`))
            : [];
        if (!source || [...shipped, ...lines].some((line) => line.startsWith(`${source} `)))
            continue;
        if (units.length > 0 || /(^|\/)etc\//.test(source))
            lines.push(`${source} -> ${path}`);
    }
    return (0, parts_1.alsoGuess)("files", lines, "the paths that the project names");
}
function proposeServices(files, build, name) {
    const packaged = (0, packaged_programs_1.packagedPrograms)(build, name);
    const services = findServices(files, packaged);
    const units = (0, proposal_1.combine)(...services.map((service) => proposeService(files, packaged, service)), proposeAccounts(files, packaged, services), services.length > 0 && proposeSystemdFile(files, packaged, "tmpfiles"), services.length > 0 && proposeSystemdFile(files, packaged, "sysusers"));
    const shipped = (0, proposal_1.entriesOf)((0, proposal_1.combine)(build, units)).get("files")?.values ?? [];
    return (0, proposal_1.combine)(units, proposeConfiguration(files, packaged, services, shipped));
}


/***/ }),

/***/ 9463:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.proposeStartedCommands = proposeStartedCommands;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const script_needs_1 = __nccwpck_require__(4714);
const LANGUAGES = [
    {
        kinds: ["Go", "GoReleaser"],
        sources: /\.go$/,
        calls: [/exec\.(?:Command|LookPath)\(/, /exec\.CommandContext\([\w.()]+,/],
    },
    { kinds: ["Rust"], sources: /\.rs$/, calls: [/Command::new\(/] },
    { kinds: ["Python"], sources: /\.py$/, calls: [/subprocess\.\w+\(\s*[[(]/] },
    { kinds: ["Gradle", "Maven"], sources: /\.(java|kt)$/, calls: [/ProcessBuilder\(/] },
    { kinds: [".NET"], sources: /\.[cf]s$/, calls: [/Process\.Start\(/, /ProcessStartInfo\(/] },
    {
        kinds: ["Node", "Bun", "Deno"],
        sources: /\.[cm]?[jt]s$/,
        calls: [/\b(?:spawn|execFile|execa)(?:Sync)?\(\[?/, /Deno\.Command\(/],
    },
];
const NOT_SHIPPED = (0, files_1.either)([
    /[._](test|spec|windows|darwin|config)\.\w+$/,
    /(^|\/)(build|magefile|setup|noxfile|gulpfile|release)\.\w+$/,
    /^(xtask|scripts?|tools?|hack|dev|docs?|\.\w+)\//,
]);
const NOT_FOR_USERS = (0, text_1.words)("sudo make node java python3");
const SETTING = (0, files_1.either)([/\b(ffmpeg|mpv|fzf|rsync)\w* *= *["']\1["']/, /(?:which|exec|lookpath|command)\w*\(["'](ffmpeg|mpv|fzf|rsync)["']/], "gi");
function proposeStartedCommands(files, build) {
    const language = LANGUAGES.find(({ kinds }) => kinds.includes(build.kind ?? ""));
    if (!language)
        return undefined;
    const code = files
        .matching(language.sources)
        .filter((path) => !NOT_SHIPPED.test(path))
        .map((path) => files.read(path))
        .join("\n");
    const call = new RegExp(`(?:${(0, files_1.either)(language.calls).source})\\s*["']([\\w-]+)["']`, "g");
    const commands = [...(0, files_1.captures)(code, call), ...(0, files_1.captures)(code, SETTING).map((name) => name.toLowerCase())];
    const required = (0, proposal_1.entriesOf)(build).get("depends")?.values ?? [];
    const packages = commands
        .filter((name) => !NOT_FOR_USERS.includes(name))
        .map((name) => script_needs_1.COMMAND_PACKAGES.get(name))
        .filter(collections_1.isDefined)
        .filter((name) => !required.includes(name));
    return (0, parts_1.alsoGuess)("recommends", (0, collections_1.unique)(packages).sort(), "the commands that it runs");
}


/***/ }),

/***/ 1307:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.specificName = void 0;
exports.findCheckout = findCheckout;
const node_path_1 = __nccwpck_require__(6760);
const folder_1 = (__nccwpck_require__(3657)["base/folder"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const git_1 = (__nccwpck_require__(5003)["project/git"])();
const key_file_1 = __nccwpck_require__(351);
const GENERAL_NAME = (0, text_1.oneOf)("server client agent daemon backend core app desktop cli", "i");
const specificName = (owner, name) => owner && owner !== name && GENERAL_NAME.test(name) ? `${owner}-${name}` : name;
exports.specificName = specificName;
async function findCheckout() {
    const top = new folder_1.Folder(await (0, git_1.askGit)(["rev-parse", "--show-toplevel"]));
    const origin = (await (0, git_1.askGit)(["remote", "get-url", "origin"]))?.replace(/^(https?:\/\/)[^/]*@/, "$1");
    const repository = (0, context_1.repositoryOfUrl)(origin ?? "") ?? (0, context_1.currentRepository)();
    const name = [(0, names_1.toPackageName)((0, exports.specificName)(repository?.owner, repository?.repo ?? (0, node_path_1.basename)(top.path)))].find(names_1.isPackageName) ??
        "my-program";
    return { top, name, repository, keyFile: (0, key_file_1.projectKeyFile)(repository ? (0, names_1.toPackageName)((0, context_1.fullName)(repository)) : name) };
}


/***/ }),

/***/ 195:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkBuild = checkBuild;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const targets_1 = (__nccwpck_require__(5003)["build/targets"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const build_1 = (__nccwpck_require__(3657)["options/build"])();
const check_1 = (__nccwpck_require__(3657)["options/check"])();
const config_1 = (__nccwpck_require__(3657)["options/config"])();
const option_1 = (__nccwpck_require__(3657)["options/option"])();
const toolchains_1 = (__nccwpck_require__(3657)["options/toolchains"])();
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const name_clash_1 = __nccwpck_require__(2735);
const check_2 = __nccwpck_require__(1803);
const command_1 = __nccwpck_require__(8598);
const paths_1 = __nccwpck_require__(9879);
const OPTIONS = {
    ...toolchains_1.SETUP_OPTIONS,
    "build-command": build_1.BUILD_OPTIONS["build-command"],
    source: build_1.BUILD_OPTIONS.source,
};
const OLDEST_VERSIONS = {
    go: ["go.mod", /^go +(\d+\.\d+)/m],
    rust: ["Cargo.toml", /^rust-version *= *"(\d+\.\d+)/m],
    node: ["package.json", /"node": *"(?:>=|\^) *v?(\d+)[\d.x]*"/],
    python: ["pyproject.toml", /^requires-python *= *">= *(\d+\.\d+)/m],
};
function checkToolchain(files, { name, version }) {
    const source = OLDEST_VERSIONS[name];
    if (!source)
        return [];
    const [file, sign] = source;
    if (name === "go" && !version && !files.first(file))
        return [
            (0, check_2.missing)('"setup: go" takes the version of Go from go.mod, but the project has no go.mod.', 'Give "setup-version".'),
        ];
    const least = sign.exec(files.read(file))?.[1];
    const chosen = /^\d+(\.\d+)?/.exec(version ?? "")?.[0];
    const isOld = least && chosen && !least.startsWith(`${chosen}.`) && (0, version_1.compareVersions)(chosen, least) < 0;
    return isOld
        ? [
            (0, check_2.missing)(`setup-version is ${chosen}, but ${file} asks for ${least} or newer.`, 'Raise "setup-version", or remove it.'),
        ]
        : [];
}
function checkTargets(given, fromWorkflow) {
    const values = (0, option_1.readValues)({ ...build_1.TARGET_OPTIONS, ...check_1.DISTRO_OPTIONS }, given);
    const named = fromWorkflow ? (0, build_1.readArchitectures)((0, text_1.words)(fromWorkflow.replaceAll(",", " "))) : values["build-for"];
    const distros = values["build-in"];
    const { targets, notes } = (0, targets_1.planTargets)({ distros, architectures: named.length ? named : build_1.DEFAULT_ARCHITECTURES });
    return [...notes, ...(0, targets_1.uncheckedNotes)(distros, targets, values)].map((note) => (0, check_2.partial)(note, 'A release still works. To change what is built, edit "build-in" or "build-for".'));
}
async function checkName(files, given, checkout) {
    const stated = (option) => given.get(option)?.join();
    const name = stated("name");
    const details = { homepage: stated("homepage"), description: stated("description") };
    const clash = name && (await (0, name_clash_1.findNameClash)({ name, ...details }, files, checkout));
    return clash ? [(0, check_2.partial)(clash, name_clash_1.NAME_CLASH_FIX)] : [];
}
async function checkBuild({ inputs }, checkout) {
    const plain = new Map();
    const expressions = [];
    for (const [name, value] of inputs) {
        if (typeof value !== "string")
            continue;
        if (value.includes("${{"))
            expressions.push(name);
        else
            plain.set(name, [value]);
    }
    const input = (name) => [inputs.get(name)].find((value) => typeof value === "string");
    if (inputs.has("artifact") || expressions.some((name) => /^(config|build-.*|setup.*)$/.test(name)))
        return [];
    (0, paths_1.readListedPaths)(plain);
    const config = await (0, config_1.readConfig)(input("config"), checkout.top).catch((error) => input("config") ? Promise.reject(error) : undefined);
    if (!config)
        return [];
    const given = new Map([...config.shared, ...plain]);
    const hasContent = [...proposal_1.CONTENT_OPTIONS, "depends", "dkms"].some((name) => given.has(name) || inputs.has(name));
    if (!hasContent && !config.foreign && config.packages.length === 0) {
        const fix = 'Give "binaries", "files", "app", "root" or "source" in debship.yml.';
        return [(0, check_2.missing)("No option says which files go into the package.", fix)];
    }
    const files = await files_1.ProjectFiles.open(checkout.top);
    const values = (0, option_1.readValues)(OPTIONS, given);
    const { "build-command": command = "", source } = values;
    const toolchains = (0, toolchains_1.wantedToolchains)(values);
    const job = {
        command,
        toolchains: toolchains.map(({ name }) => name),
        mayHaveTools: given.has("build-depends") || inputs.has("container") || /=(?!ubuntu-)/.test(input("runners") ?? ""),
    };
    return [
        ...toolchains.flatMap((toolchain) => checkToolchain(files, toolchain)),
        ...(expressions.includes("architectures") ? [] : checkTargets(given, input("architectures"))),
        ...(0, command_1.checkCommand)(files, job),
        ...(command || source ? [] : await (0, paths_1.checkPaths)(files, config, given)),
        ...(await checkName(files, given, checkout)),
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
const partial = (message, fix) => ({ status: "partial", message, cure: fix });
exports.partial = partial;
const missing = (message, fix) => ({ status: "missing", message, cure: fix });
exports.missing = missing;
async function checking(area, work) {
    try {
        return (await work()).map((result) => ({ area, ...result }));
    }
    catch (error) {
        if (!(error instanceof errors_1.UserError))
            throw error;
        const lines = (0, errors_1.messageOf)(error).split("\n");
        const fix = lines.length > 1 ? lines.pop() : 'Fix this, and run "debship doctor" again.';
        return [{ area, status: "missing", message: lines.join(" "), cure: fix }];
    }
}


/***/ }),

/***/ 8598:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkCommand = checkCommand;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const check_1 = __nccwpck_require__(1803);
const MANIFESTS = [
    [/^make$/, ["Makefile", "makefile", "GNUmakefile"]],
    [/^npm ci$/, ["package-lock.json", "npm-shrinkwrap.json"]],
    [/^cargo build( --(release|locked))*$/, ["Cargo.toml"]],
];
const FROM_SETUP = ["go", "zig", "bun", "deno"];
function firstCommand(script) {
    const line = script.split("\n").find((each) => /^\s*[^\s#]/.test(each)) ?? "";
    const [first = ""] = line.split(/&&|;/);
    const command = first.trim().replace(/^((?!PATH=)\w+=[\w./-]* +)*/, "");
    return /\|\||^\w+=/.test(command) ? "" : command;
}
function missingFile(files, command) {
    const [program = ""] = (0, text_1.words)(command);
    if (/^\.\/[\w./-]+$/.test(program) && !files.folder.has(program))
        return program;
    const [, manifests] = MANIFESTS.find(([pattern]) => pattern.test(command)) ?? [];
    return manifests && !files.first(...manifests) ? manifests[0] : undefined;
}
function checkCommand(files, job) {
    const command = firstCommand(job.command);
    const file = missingFile(files, command);
    if (file)
        return [(0, check_1.missing)(`build-command runs ${(0, errors_1.quote)(command)}, but there is no ${file}.`, 'Correct "build-command".')];
    const [program = ""] = (0, text_1.words)(command);
    if (!FROM_SETUP.includes(program) || job.toolchains.includes(program) || job.mayHaveTools)
        return [];
    const setup = [...job.toolchains, program].join(" ");
    return [(0, check_1.missing)(`build-command runs ${program}, which is not in "setup".`, `In debship.yml, write: setup: ${setup}`)];
}


/***/ }),

/***/ 8797:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkConfig = checkConfig;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const foreign_1 = (__nccwpck_require__(5003)["build/foreign"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const config_1 = (__nccwpck_require__(3657)["options/config"])();
const option_1 = (__nccwpck_require__(3657)["options/option"])();
const recipe_1 = (__nccwpck_require__(3657)["options/recipe"])();
const fields_1 = (__nccwpck_require__(5003)["packaging/control/fields"])();
const draft_1 = (__nccwpck_require__(5003)["packaging/draft/draft"])();
const tag_version_1 = (__nccwpck_require__(5003)["project/tag-version"])();
const check_1 = __nccwpck_require__(1803);
const todos_1 = __nccwpck_require__(9422);
function checkOptions(folder, given) {
    (0, option_1.readValues)(config_1.CONFIG_KEYS, given);
    const recipe = new recipe_1.Recipe(given);
    const version = recipe.value("version");
    if (version)
        (0, errors_1.about)("version", () => (0, tag_version_1.toDebianVersion)(version));
    const description = recipe.describe({ name: "name", version: "1", architecture: (0, architectures_1.hostArchitecture)() });
    description.maintainer ??= "Name <name@example.org>";
    description.description ??= "description";
    (0, fields_1.controlFields)(new draft_1.Draft(description, folder), (0, architectures_1.hostArchitecture)());
}
async function checkConfig(folder, given) {
    const path = given ?? (0, config_1.defaultConfigFile)(folder);
    if (!path)
        return [(0, check_1.ok)("There is no debship.yml, and none is needed.")];
    const { shared, packages, foreign } = await (0, config_1.readConfig)(path, folder);
    if (foreign)
        (0, foreign_1.declaredVersion)(foreign, folder);
    for (const options of [shared, ...packages])
        checkOptions(folder, new Map([...options].filter(([, pieces]) => !pieces.join().includes("${"))));
    return [(0, check_1.ok)(`${path} is valid.`), ...(0, todos_1.checkTodos)(folder, path)];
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
function fixFor(releasing) {
    const names = releasing.map(({ name }) => JSON.stringify(name)).join(", ");
    return names
        ? `Use: on: { workflow_run: { workflows: [${names}], types: [completed] }, release: { types: [released] }, workflow_dispatch: {} }`
        : "Use: on: { release: { types: [released] }, workflow_dispatch: {} }";
}
function checkWorkflowRun(path, trigger, all, fix) {
    const names = [(0, workflows_1.child)(trigger, "workflows") ?? []].flat().filter((each) => typeof each === "string");
    const exists = (pattern) => all.some(({ name }) => name === pattern.replace(/\\(.)/g, "$1") || (0, paths_1.wildcard)(pattern)(name));
    const unknown = names.length ? names.find((name) => !exists(name)) : "";
    if (unknown !== undefined)
        return [
            (0, check_1.missing)(`${path} waits for a workflow called ${(0, errors_1.quote)(unknown)}, but no workflow has that name. GitHub compares the "name" in a workflow, not the name of its file.`, fix),
        ];
    if (!(0, workflows_1.eventsOf)((0, workflows_1.child)(trigger, "types")).includes("completed") && (0, workflows_1.child)(trigger, "types") !== undefined)
        return [(0, check_1.missing)(`${path} starts before the release is made.`, fix)];
    if ((0, workflows_1.child)(trigger, "branches") === undefined)
        return [];
    return [
        (0, check_1.partial)(`${path} has a "branches" filter under "workflow_run". For a run that a tag started, GitHub compares that filter with the name of the tag.`, 'Remove "branches".'),
    ];
}
function faultOfReleaseEvent(path, releasing) {
    const silent = releasing.find((each) => usesOwnToken(each) && !each.events.includes("release"));
    if (silent)
        return `${path} waits for the "release" event, but GitHub does not send that event when ${silent.path} makes a release with the workflow's token.`;
    const late = releasing.find((each) => each.events.includes("release"));
    return late && `${path} starts before ${late.path} has attached the release's files.`;
}
function checkDrafts(top, path, releasing) {
    const configuration = (0, releasing_1.draftConfiguration)(top, releasing);
    if (!configuration || releasing.some(({ events }) => events.includes("release")))
        return [];
    return [
        (0, check_1.missing)(`${configuration} makes a draft release, and nothing starts ${path} when you publish the draft by hand.`, 'Under "on:", add: release: { types: [released] }'),
    ];
}
function checkImportTriggers(top, path, triggers, followsOthers) {
    const all = (0, releasing_1.allWorkflows)(top);
    const events = (0, workflows_1.eventsOf)(triggers);
    const releasing = (0, releasing_1.releasingWorkflows)(all);
    const fix = fixFor(releasing.filter((each) => each.path !== path));
    const has = (...some) => some.some((event) => events.includes(event));
    const staysOn = all.some(({ text }) => /gh workflow enable|\/enable\b|keepalive/.test(text));
    const disabled = (0, check_1.partial)(`${path} has a schedule, so in a public repository GitHub disables the whole workflow after 60 days without activity.`, followsOthers ? `When that happens, run: gh workflow enable ${(0, node_path_1.basename)(path)}` : fix);
    const ofSchedule = has("schedule") && !staysOn ? [disabled] : [];
    if (has("workflow_call", "repository_dispatch") ||
        all.some(({ text }) => text.includes(`gh workflow run ${(0, node_path_1.basename)(path)}`)))
        return [];
    if (followsOthers) {
        if (has("schedule"))
            return ofSchedule;
        return [
            (0, check_1.missing)(`Nothing starts ${path} when an upstream makes a release.`, 'Add: on: { schedule: [{ cron: "37 5 * * *" }] }'),
        ];
    }
    if (has("workflow_run"))
        return [
            ...checkWorkflowRun(path, (0, workflows_1.child)(triggers, "workflow_run"), all, fix),
            ...(has("release", "schedule") ? ofSchedule : checkDrafts(top, path, releasing)),
        ];
    const own = releasing.find((each) => each.path === path);
    if (own)
        return /^\s+needs:/m.test(own.text) || !own.text.includes("import.yml@")
            ? []
            : [
                (0, check_1.missing)(`${path} imports before the release is made.`, 'Add "needs" to the import job, and name the job that makes the release.'),
            ];
    const fault = has("release")
        ? faultOfReleaseEvent(path, releasing)
        : `Nothing starts ${path} after a release is made.`;
    return fault && !has("schedule") ? [(0, check_1.missing)(fault, fix)] : ofSchedule;
}


/***/ }),

/***/ 5168:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkKey = checkKey;
exports.checkSecret = checkSecret;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const keys_1 = (__nccwpck_require__(3657)["pgp/keys"])();
const signing_1 = (__nccwpck_require__(3657)["repo/transaction/signing"])();
const key_file_1 = __nccwpck_require__(351);
const workflows_1 = __nccwpck_require__(61);
const check_1 = __nccwpck_require__(1803);
async function checkKey(settings, keyFile) {
    const isGiven = settings.secretKeys.length + settings.gpgKeys.length > 0;
    const given = !isGiven && (0, paths_1.isFile)(keyFile) ? [(0, text_1.readText)(keyFile)] : settings.secretKeys;
    if (!isGiven && given.length === 0) {
        const fix = 'Give --signing-key FILE, or make one with "debship init".';
        return { results: [(0, check_1.partial)("No signing key was given or found, so the key is not checked.", fix)], keys: [] };
    }
    const { signers } = await (0, signing_1.loadSigning)({ ...settings, secretKeys: given });
    const results = signers.map(({ key, warning }) => warning
        ? (0, check_1.partial)(`Key ${(0, keys_1.fingerprintOf)(key)} expires soon.`, warning)
        : (0, check_1.ok)(`Key ${(0, keys_1.fingerprintOf)(key)} can sign for apt.`));
    return { results, keys: signers.map(({ key }) => key) };
}
async function checkSecret({ onGitHub }, { top, keyFile }) {
    const wanted = (0, workflows_1.findWorkflows)(top)
        .map(({ text }) => /signing-key: *\$\{\{ *secrets\.(\w+)/.exec(text)?.[1])
        .find(collections_1.isDefined);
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
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const pages_1 = (__nccwpck_require__(3657)["github/pages"])();
const site_steps_1 = (__nccwpck_require__(3657)["github/site-steps"])();
const yaml_1 = (__nccwpck_require__(3657)["options/yaml"])();
const workflows_1 = __nccwpck_require__(61);
const check_1 = __nccwpck_require__(1803);
const textOf = (tree) => (typeof tree === "string" ? tree : "");
function toWorkflow(name, tree) {
    const jobs = (0, workflows_1.child)(tree, "jobs");
    const steps = [...(jobs instanceof Map ? jobs.values() : [])].flatMap((job) => [job, (0, workflows_1.child)(job, "steps")].flat().map((step) => ({
        uses: textOf((0, workflows_1.child)(step, "uses")).replace(/@.*/, ""),
        run: textOf((0, workflows_1.child)(step, "run") ?? (0, workflows_1.child)((0, workflows_1.child)(step, "with"), "run")).replace(/\\\n|^\s*#.*/gm, " "),
        input: (input) => textOf((0, workflows_1.child)((0, workflows_1.child)(step, "with"), input)),
        permissions: (0, workflows_1.child)(job, "permissions") ?? (0, workflows_1.child)(tree, "permissions"),
    })));
    return { name, triggers: (0, workflows_1.eventsOf)((0, workflows_1.child)(tree, "on")), steps };
}
function readWorkflow(top, path) {
    try {
        return toWorkflow((0, node_path_1.basename)(path), (0, yaml_1.parseYaml)(top.readText(path, limits_1.LIMITS.configFile)));
    }
    catch {
        return undefined;
    }
}
function findWipes(workflows, source) {
    const byWorkflow = 'Deploy the site with actions/deploy-pages and "debship export", and name that workflow in "pages-workflow".';
    return workflows.flatMap(({ name, steps }) => steps
        .map((step) => (0, site_steps_1.wipeBy)(step, source))
        .filter(collections_1.isDefined)
        .map(({ cure }) => (0, check_1.missing)(`${name} replaces what is on ${source.branch}, so each of its runs deletes the APT repository.`, cure ?? byWorkflow)));
}
function checkDeployment(workflows, named) {
    const deployers = workflows.filter(({ name, steps }) => name === named || steps.some(site_steps_1.deploysPages));
    const results = deployers
        .filter(({ steps }) => !steps.some(site_steps_1.exportsRepository) && !steps.some(({ uses }) => /\.ya?ml$/.test(uses)))
        .map(({ name }) => (0, check_1.missing)(`${name} deploys the site without the APT repository.`, 'Add a step that runs "debship export" into the folder of the site.'));
    const chosen = workflows.find(({ name }) => name === named);
    if (!named) {
        const problem = "GitHub Pages is deployed by a workflow, and nothing starts that workflow after a release.";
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
    const [problem = "", ...fix] = text.split(/(?<=\.) /);
    return severity(problem, fix.join(" "));
}
async function checkPages({ onGitHub }, { top, repository }, pagesWorkflow) {
    if (!onGitHub)
        return [];
    const { api, source } = onGitHub;
    const isOwn = (0, context_1.fullName)(repository ?? source.repository) === (0, context_1.fullName)(source.repository);
    const workflows = (0, workflows_1.workflowPaths)(top)
        .map((path) => readWorkflow(top, path))
        .filter(collections_1.isDefined);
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
    const problem = isSaid ? undefined : (0, pages_1.siteProblem)(site, source, named);
    const advice = (0, pages_1.httpsAdvice)(site, source);
    if (problem)
        results.push(asResult(problem, isPrivate ? check_1.missing : check_1.partial));
    if (advice)
        results.push(asResult(advice));
    return results.length ? results : [(0, check_1.ok)(`GitHub Pages serves ${site.url ?? ""}.`)];
}


/***/ }),

/***/ 9879:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readListedPaths = readListedPaths;
exports.checkPaths = checkPaths;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const build_1 = (__nccwpck_require__(3657)["options/build"])();
const option_1 = (__nccwpck_require__(3657)["options/option"])();
const recipe_1 = (__nccwpck_require__(3657)["options/recipe"])();
const assets_1 = (__nccwpck_require__(5003)["project/cargo/assets"])();
const cargo_deb_1 = (__nccwpck_require__(5003)["project/cargo/cargo-deb"])();
const manifest_1 = (__nccwpck_require__(5003)["project/cargo/manifest"])();
const nfpm_1 = __nccwpck_require__(158);
const check_1 = __nccwpck_require__(1803);
const LISTS = ["binaries", "files", "services", "man-pages", "completions", "desktop-files", "icons", "docs"];
const SINGLE_PATHS = [
    "root",
    "app",
    "preinst",
    "postinst",
    "prerm",
    "postrm",
    "triggers",
    "debconf-templates",
    "debconf-config",
    "dkms",
    "changelog",
    "copyright",
];
const NOT_YET_KNOWN = { name: "$name", version: "$version", architecture: "$architecture" };
function describeOption(options, option) {
    try {
        return new recipe_1.Recipe(new Map([[option, options.get(option) ?? []]])).describe(NOT_YET_KNOWN);
    }
    catch (error) {
        if (error instanceof errors_1.UserError)
            return undefined;
        throw error;
    }
}
function pathsInOptions(options, hasForeignFile) {
    const mayHaveUnits = hasForeignFile || options.has("root") || options.has("files");
    const paths = [];
    for (const option of LISTS) {
        for (const { source } of describeOption(options, option)?.[option] ?? []) {
            if (option !== "services" || source.includes("/") || !mayHaveUnits)
                paths.push([option, source]);
        }
    }
    for (const option of SINGLE_PATHS) {
        const path = describeOption(options, option)?.[option];
        if (path)
            paths.push([option, path]);
    }
    const { source, debs } = (0, option_1.readValues)({ source: build_1.BUILD_OPTIONS.source, debs: build_1.BUILD_OPTIONS.debs }, options);
    if (source)
        paths.push(["source", source]);
    for (const path of debs)
        paths.push(["debs", path]);
    return paths;
}
function sourcesIn({ tool, path }, top) {
    if (tool === "nfpm")
        return (0, nfpm_1.readNfpm)(path, top).listed.map(({ source }) => source);
    const crate = new manifest_1.Crate(path, top);
    const assets = (0, errors_1.about)(path, () => (0, assets_1.listAssets)(crate, (0, cargo_deb_1.cargoDebName)(crate)));
    return assets.filter(({ source }) => source).map(({ source }) => node_path_1.posix.join(crate.folder, source));
}
function namedPaths(top, { packages, foreign }, given) {
    const own = [given, ...packages].flatMap((options) => pathsInOptions(options, foreign !== undefined));
    if (!foreign)
        return own;
    return [...own, ...sourcesIn(foreign, top).map((source) => [foreign.path, source])];
}
function readListedPaths(given) {
    new recipe_1.Recipe(new Map([...given].filter(([name]) => LISTS.some((option) => option === name)))).describe(NOT_YET_KNOWN);
}
function isCommitted(files, match) {
    const path = node_path_1.posix.normalize(match).replace(/\/$/, "");
    if (/^[/.]/.test(path))
        return true;
    return files.paths.some((each) => `${each}/`.startsWith(`${path}/`) || path.startsWith(`${each}/`));
}
async function checkPaths(files, config, given) {
    const results = [];
    for (const [option, path] of namedPaths(files.folder, config, given).filter(([, each]) => !each.includes("$"))) {
        const matches = await files.folder
            .matching(path)
            .catch((error) => (error instanceof errors_1.UserError ? [] : Promise.reject(error)));
        if (matches.some((match) => isCommitted(files, match)))
            continue;
        results.push((0, check_1.missing)(`${option}: ${(0, errors_1.quote)(path)} is not in the project, and there is no command to build it.`, 'Correct the path, or give "build-command".'));
    }
    return results;
}


/***/ }),

/***/ 9119:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.noRepository = void 0;
exports.checkRepository = checkRepository;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const verify_site_1 = (__nccwpck_require__(3657)["repo/audit/verify-site"])();
const release_file_1 = (__nccwpck_require__(3657)["repo/model/release-file"])();
const as_client_1 = (__nccwpck_require__(3657)["repo/read/as-client"])();
const load_1 = (__nccwpck_require__(3657)["repo/read/load"])();
const tags_1 = __nccwpck_require__(8729);
const workflows_1 = __nccwpck_require__(61);
const check_1 = __nccwpck_require__(1803);
async function firstStep(top) {
    const importing = (0, workflows_1.findWorkflows)(top).find(({ text }) => text.includes("/import.yml@"));
    return importing
        ? `Run: gh workflow run ${(0, node_path_1.basename)(importing.path)}`
        : `Push a tag such as ${(await (0, tags_1.findTagScheme)(top, [])).next}.`;
}
async function checkSite(view, keys, suites) {
    const findings = keys.length ? await (0, verify_site_1.verifySite)({ view, keys, deep: false, suites, isComplete: true }) : [];
    return findings.map(({ kind, severity, message }) => {
        if (kind === "link")
            return (0, check_1.partial)(message, 'Delete the link, or sign it with "debship refresh --adopt".');
        const fix = `Run "debship refresh${kind === "state" ? " --adopt" : ""}", which restores what was signed.`;
        return severity === "fault" ? (0, check_1.missing)(message, fix) : (0, check_1.partial)(message, fix);
    });
}
async function checkRepository({ store }, keys, top) {
    const view = await store.open("read");
    if (view.isUnfinished?.())
        return [(0, check_1.partial)(`The last change to ${store.name} is not finished.`, 'Run "debship refresh".')];
    const { suites } = await (0, load_1.load)(view, { keys, adopt: false, thorough: true });
    if (suites.length === 0)
        return [(0, check_1.partial)(`Nothing is published in ${store.name} yet.`, await firstStep(top))];
    const results = suites.map(({ name, entries, published }) => {
        const expired = published && (0, as_client_1.expiry)(published.releaseFile);
        const early = published && (0, release_file_1.futureDate)(published.releaseFile);
        if (expired)
            return (0, check_1.missing)(expired, 'Run "debship refresh", and put it on a schedule.');
        if (early)
            return (0, check_1.missing)(early, "Check the clock of the machine that publishes.");
        return (0, check_1.ok)(`${name} has ${(0, text_1.count)(entries.length, "package")}${keys.length ? ", signed with this key" : ""}.`);
    });
    const releaseFiles = suites.map(({ published }) => published?.releaseFile).filter(collections_1.isDefined);
    return [...results, ...(await checkSite(view, keys, releaseFiles))];
}
const noRepository = () => [
    (0, check_1.partial)("The repository is not known, so it is not checked.", "Give --repository, or add a GitHub remote called origin."),
];
exports.noRepository = noRepository;


/***/ }),

/***/ 9422:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkTodos = checkTodos;
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const todo_1 = __nccwpck_require__(7712);
const check_1 = __nccwpck_require__(1803);
function checkTodos(folder, path) {
    return (0, todo_1.findTodos)(folder.readText(path, limits_1.LIMITS.configFile)).map(({ line, problem }) => (0, check_1.missing)(`${path}:${line}: ${problem}`, "When that is done, or is not needed, delete the TODO comment."));
}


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
function isStartedBy({ triggers }, tag) {
    const events = (0, workflows_1.eventsOf)(triggers);
    const push = (0, workflows_1.child)(triggers, "push");
    if (["release", "create", "workflow_call"].some((event) => events.includes(event)))
        return true;
    if (!events.includes("push"))
        return false;
    const wanted = (0, workflows_1.child)(push, "tags");
    const ignored = (0, workflows_1.child)(push, "tags-ignore");
    if (wanted !== undefined)
        return tag === undefined ? listOf(wanted).length > 0 : (0, tags_1.passesFilter)(listOf(wanted), tag);
    if (ignored !== undefined)
        return !(0, tags_1.passesFilter)(listOf(ignored), tag ?? "v1.0.0");
    return ((0, workflows_1.child)(push, "branches") ?? (0, workflows_1.child)(push, "branches-ignore")) === undefined;
}
async function checkTriggers(publishers, { top, name }) {
    const { path } = publishers[0];
    const uses = publishers.flatMap((publisher) => publisher.uses);
    if (uses.some(({ inputs }) => inputs.get("publish-on") === "push"))
        return [];
    const { patterns, last, next } = await (0, tags_1.findTagScheme)(top, [name]);
    const fix = `Write: on: push: tags: ${JSON.stringify(patterns)}`;
    const starts = (tag) => publishers.some((publisher) => isStartedBy(publisher, tag));
    if (!starts()) {
        const needsTag = uses.every(({ part }) => part !== "publish");
        return [(needsTag ? check_1.missing : check_1.partial)(`${path} does not run when a tag is pushed.`, fix)];
    }
    const nextYears = last?.replace(/(?<!\d)20\d\d/, String(new Date().getUTCFullYear() + 1));
    if (last && starts(last) && !starts(nextYears)) {
        const problem = `${path} would not start for the tags of later years, such as ${nextYears ?? ""}.`;
        return [(starts(next) ? check_1.partial : check_1.missing)(problem, fix)];
    }
    if (!last || starts(last) || starts(next))
        return [];
    const isForOthers = (await (0, tags_1.releaseTags)(top)).slice(0, 10).some(({ tag }) => starts(tag));
    return [(isForOthers ? check_1.partial : check_1.missing)(`${path} would not start for this project's tags, such as ${last}.`, fix)];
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
const todos_1 = __nccwpck_require__(9422);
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
        results.push((0, check_1.missing)(`${path} still says ${workflows_1.PLACEHOLDER_OWNER}/debship.`, `Replace ${workflows_1.PLACEHOLDER_OWNER} with the GitHub account that debship comes from.`));
    for (const name of [...inputs.keys()].filter((input) => !KNOWN_INPUTS.includes(input))) {
        const [problem = "", fix = ""] = (0, suggest_1.unknownName)("input", name, KNOWN_INPUTS).message.split("\n");
        results.push((0, check_1.missing)(`${path}: ${problem}`, fix));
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
    const workflows = (0, workflows_1.findWorkflows)(checkout.top).map((file) => ({ path: file.path, ...(0, workflows_1.readUses)(file) }));
    const results = workflows.flatMap(({ path, uses }) => uses.flatMap((use) => checkUse(path, use)));
    for (const { path, uses } of workflows) {
        results.push(...(0, todos_1.checkTodos)(checkout.top, path));
        for (const use of uses.filter(({ part, isWorkflow }) => isWorkflow && (part === "release" || part === "build")))
            results.push(...(await (0, build_2.checkBuild)(use, checkout)).map((result) => ({ ...result, message: `${path}: ${result.message}` })));
    }
    const [first, ...others] = workflows.filter(({ uses }) => uses.some(publishesBuilds));
    if (first)
        results.push(...(await (0, triggers_1.checkTriggers)([first, ...others], checkout)));
    const importing = workflows.filter(({ uses }) => uses.some(imports));
    for (const { path, triggers, uses } of importing) {
        const named = uses.map(({ inputs }) => inputs.get("config")).find((config) => typeof config === "string");
        const config = await (0, config_1.readConfig)(named, checkout.top).catch(() => undefined);
        results.push(...(0, import_triggers_1.checkImportTriggers)(checkout.top, path, triggers, config?.upstreams !== undefined));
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
exports.allWorkflows = allWorkflows;
exports.releasingWorkflows = releasingWorkflows;
exports.draftConfiguration = draftConfiguration;
exports.linuxReleaseConfiguration = linuxReleaseConfiguration;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const yaml_1 = (__nccwpck_require__(3657)["options/yaml"])();
const config_file_1 = (__nccwpck_require__(5003)["project/goreleaser/config-file"])();
const files_1 = __nccwpck_require__(4421);
const workflows_1 = __nccwpck_require__(61);
const RELEASES = (0, files_1.either)([
    /goreleaser(-action@| release|\.ya?ml@)/,
    /action-gh-release/,
    /gh release (create|upload)/,
    /upload-release-asset@/,
    /create-release@/,
    /release-action@/,
    /upload-rust-binary-action@/,
    /tauri-action@/,
    /action-electron-builder@/,
    /action-automatic-releases@/,
    /\bdist host\b/,
    /electron-builder.*--publish/,
    /semantic-release/,
    /release-please/,
    /release-plz/,
    /slsa-github-generator/,
]);
const BUILDS_FOR_LINUX = (0, files_1.either)([
    /-linux-(gnu|musl)/,
    /GOOS\W+linux/,
    /goos:.*linux/,
    /linux[-_/](amd64|x64|x86_64|arm64|aarch64)/,
    /\.deb\b/,
    /--linux\b/,
    /tauri-action@/,
], "i");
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
const textOf = (top, path) => leniently(() => top.readText(path)) ?? "";
function allWorkflows(top) {
    return (0, workflows_1.workflowPaths)(top).map((path) => {
        const text = textOf(top, path);
        const tree = leniently(() => (0, yaml_1.parseYaml)(text));
        const name = (0, workflows_1.child)(tree, "name");
        return {
            path,
            name: typeof name === "string" && name ? name : path,
            events: (0, workflows_1.eventsOf)((0, workflows_1.child)(tree, "on")),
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
function draftConfiguration(top, releasing) {
    const goReleaser = (0, config_file_1.findGoReleaserFile)(top);
    const files = [...releasing, ...(goReleaser ? [{ path: goReleaser, text: textOf(top, goReleaser) }] : [])];
    const publishesDraft = files.some(({ text }) => /--draft[= ]false|\bdraft: *["']?false/.test(text));
    const makesDraft = /^\s*(draft|releaseDraft): *["']?true|--draft(=true)?(\s|$)/m;
    return publishesDraft ? undefined : files.find(({ text }) => makesDraft.test(text))?.path;
}
function linuxReleaseConfiguration(top, releasing) {
    const goReleaser = (0, config_file_1.findGoReleaserFile)(top);
    if (goReleaser && (0, config_file_1.releasesForLinux)(goReleaser, top))
        return goReleaser;
    const hasDistTargets = (text) => /^\[(\w+\.metadata\.)?dist\]/m.test(text) && /^targets *= *\[[^\]]*-linux-/m.test(text);
    return (["dist-workspace.toml", "dist.toml", "Cargo.toml"].find((path) => hasDistTargets(textOf(top, path))) ??
        releasing.find(({ text }) => BUILDS_FOR_LINUX.test(text))?.path);
}


/***/ }),

/***/ 3588:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findImportRoute = findImportRoute;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const folder_1 = (__nccwpck_require__(3657)["base/folder"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const config_1 = (__nccwpck_require__(3657)["options/config"])();
const import_1 = (__nccwpck_require__(3657)["options/import"])();
const option_1 = (__nccwpck_require__(3657)["options/option"])();
const recipe_1 = (__nccwpck_require__(3657)["options/recipe"])();
const client_1 = (__nccwpck_require__(4721)["upstream/github/client"])();
const forecast_1 = (__nccwpck_require__(4721)["upstream/releases/forecast"])();
const own_files_1 = (__nccwpck_require__(4721)["upstream/releases/own-files"])();
const releasing_1 = __nccwpck_require__(6103);
const workflow_text_1 = __nccwpck_require__(8662);
const TIMEOUT_MS = 15_000;
async function askGitHub(repository) {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const none = {
        names: [],
        suites: [],
        architectures: [],
        assets: [],
        download: [],
        checksums: [],
        ownFolder: new folder_1.Folder(),
        recipe: new recipe_1.Recipe(),
        distros: { supports: [], "test-in": [], "test-command": undefined, mirror: undefined },
    };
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
        return await (0, forecast_1.forecast)(upstream, new client_1.ReleaseClient((0, context_1.ambientToken)(), signal, false).sourceOf(repository));
    }
    catch (error) {
        if (error instanceof errors_1.UserError || signal.aborted)
            return undefined;
        throw error;
    }
}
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
        {
            text: `From the names of its assets, ${release.tag} would give these packages. "debship import --dry-run" also checks their contents.`,
        },
        { columns: ["Asset", "Package", "Architecture", "Published"], rows },
    ];
}
function commitLine(top, { shared, upstreams = [] }) {
    const named = [shared, ...upstreams]
        .flatMap((given) => ["key", ...own_files_1.PATH_OPTIONS].flatMap((option) => given.get(option) ?? []))
        .flatMap((value) => value.split("\n"))
        .map((line) => line.trim().replace(/\s+(->|\w+=).*/, ""))
        .filter((path) => /^\w/.test(path) && path.length < 256 && top.has(path));
    const paths = (0, collections_1.unique)([".github", (0, config_1.defaultConfigFile)(top) ?? [], named].flat());
    return `git add ${paths.map(text_1.shellWord).join(" ")} && git commit -m 'Publish APT packages' && git push`;
}
function firstRun(commit, path, later) {
    if (!later)
        return [{ text: "Commit the workflow to the default branch. The next release starts it:" }, { code: commit }];
    return [
        { text: `Commit the workflow to the default branch, and start it once. From then on ${later}:` },
        { code: `${commit} && gh workflow run ${(0, node_path_1.basename)(path)}` },
    ];
}
function collectionRoute(top, config, upstreams) {
    const isFree = ([name]) => !upstreams.some((entry) => entry.has(name));
    return {
        subject: "other projects' releases",
        reason: `${(0, config_1.defaultConfigFile)(top) ?? ""} lists ${(0, text_1.count)(upstreams.length, "upstream")}`,
        workflow: (uses, inputs) => (0, workflow_text_1.workflowText)(workflow_text_1.TRIGGERS_OF_COLLECTION, uses, Object.fromEntries(Object.entries(inputs).filter(isFree))),
        preview: [{ text: '"debship import --dry-run" shows the packages that their newest releases give.' }],
        firstRun: (path) => firstRun(commitLine(top, config), path, "it runs once a day"),
    };
}
function reasonToImport(tag, configuration, isForced) {
    if (tag)
        return `${tag} has builds for Linux`;
    if (configuration)
        return `${configuration} releases builds for Linux`;
    return isForced ? "you gave --route import" : undefined;
}
async function findImportRoute({ top, repository }, isForced = false) {
    const config = await (0, config_1.readConfig)(undefined, top);
    if (config.upstreams)
        return collectionRoute(top, config, config.upstreams);
    const found = repository && (await askGitHub(repository));
    const releasing = (0, releasing_1.releasingWorkflows)((0, releasing_1.allWorkflows)(top));
    const configuration = (0, releasing_1.linuxReleaseConfiguration)(top, releasing);
    const release = found?.isOutdated ? undefined : found?.release;
    const reason = reasonToImport(release?.tag, configuration, isForced);
    if (!reason)
        return undefined;
    const triggers = (0, workflow_text_1.triggersOfOwnReleases)(releasing, (0, option_1.readValues)(import_1.CHOICE_OPTIONS, config.shared).prereleases);
    return {
        subject: "the project's releases",
        reason,
        workflow: (uses, inputs) => (0, workflow_text_1.workflowText)(triggers, uses, inputs),
        preview: found
            ? previewOf(found)
            : [
                {
                    text: 'GitHub could not be asked for the releases. "debship import --dry-run" shows the packages that the newest release gives.',
                },
            ],
        firstRun: (path) => firstRun(commitLine(top, config), path, release && "each release starts it"),
    };
}


/***/ }),

/***/ 8662:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.workflowText = exports.TRIGGERS_OF_COLLECTION = void 0;
exports.triggersOfOwnReleases = triggersOfOwnReleases;
const key_file_1 = __nccwpck_require__(351);
const DAILY = '  schedule:\n    - cron: "37 5 * * *"\n';
const STAY_SCHEDULED = `  # GitHub disables a workflow with a schedule after 60 days without activity. Enabling it starts the count again.
  stay-scheduled:
    if: github.event_name == 'schedule'
    runs-on: ubuntu-24.04
    permissions:
      actions: write
    steps:
      - run: gh workflow enable apt.yml --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: \${{ github.token }}
`;
function triggersOfOwnReleases(releasing, takesPrereleases) {
    const releaseTypes = takesPrereleases ? ["published", "released"] : ["released"];
    if (releasing.length === 0)
        return { after: [], releaseTypes, daily: "For files that are attached after the release is published." };
    const allFollowRelease = releasing.every(({ events }) => events.includes("release"));
    return { after: releasing, releaseTypes: allFollowRelease ? [] : releaseTypes };
}
exports.TRIGGERS_OF_COLLECTION = {
    after: [],
    releaseTypes: [],
    daily: "GitHub sends no event for another project's release.",
};
function triggersText({ after, releaseTypes, daily }) {
    const names = after.map(({ name }) => JSON.stringify(name.replace(/[\\*?+![\]]/g, "\\$&")));
    let text = "";
    if (after.length)
        text += `  workflow_run:\n    workflows: [${names.join(", ")}]\n    types: [completed]\n`;
    if (after.length && releaseTypes.length)
        text += "  # For a draft that is published by hand.\n";
    if (releaseTypes.length)
        text += `  release:\n    types: [${releaseTypes.join(", ")}]\n`;
    if (daily)
        text += `  # ${daily}\n${DAILY}`;
    return text;
}
function withBlock(inputs) {
    const lines = Object.entries(inputs).map(([name, value]) => `      ${name}: ${value}\n`);
    return lines.length ? `    with:\n${lines.join("")}` : "";
}
const workflowText = (triggers, uses, inputs) => `name: APT
on:
${triggersText(triggers)}  workflow_dispatch:
jobs:
  import:
    uses: ${uses}
    permissions:
      contents: write
      pages: write
${withBlock(inputs)}    secrets:
      signing-key: \${{ secrets.${key_file_1.SECRET_NAME} }}
${triggers.daily ? STAY_SCHEDULED : ""}`;
exports.workflowText = workflowText;


/***/ }),

/***/ 4775:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.withNeedsMet = withNeedsMet;
const node_fs_1 = __nccwpck_require__(3024);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const archive_1 = (__nccwpck_require__(3657)["distro/archive"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const sources_1 = (__nccwpck_require__(3657)["distro/indexes/sources"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const OLDEST = (0, distros_1.findDistro)(distros_1.OLDEST_SUPPORTED.debian);
const NEWEST = (0, distros_1.findDistro)(distros_1.NEWEST_DEBIAN);
const BASIS = `the files of ${(0, distros_1.distroTitle)(OLDEST)}'s packages`;
async function asking({ reporter }, question) {
    if (!(0, process_1.hasTool)("mmdebstrap") || !(0, node_fs_1.existsSync)((0, sources_1.keyringOf)(OLDEST)))
        return undefined;
    try {
        return await question();
    }
    catch (error) {
        if (!(error instanceof errors_1.UserError))
            throw error;
        reporter.info(`Debian's packages could not be searched: ${error.message}`);
        return undefined;
    }
}
function ownerOf({ name, paths }, owners) {
    const found = paths.map((path) => owners?.get(path)).find(collections_1.isDefined) ?? [];
    const stem = name.toLowerCase().replace(/^lib/, "");
    return found.length === 1 ? found[0] : found.find((each) => [stem, `lib${stem}-dev`].includes(each));
}
function askForPackages(needs) {
    const parts = [...(0, collections_1.groupBy)(needs, ({ option }) => option)].map(([option, group]) => {
        const names = (0, collections_1.unique)(group.map(({ name }) => name)).join(", ");
        return option === "build-depends"
            ? (0, parts_1.unsettled)("build-depends", `The build asks for ${names}, for which no Debian package was found. Add the packages that it needs on Linux.`)
            : (0, parts_1.unsettled)("depends", `The program runs ${names}, for which no Debian package was found. Add the packages that it needs.`);
    });
    return (0, proposal_1.combine)(...parts);
}
async function isTied({ oldest, newest }, name) {
    const [stanza] = await oldest.versionsOf(name);
    const libraries = [...(stanza?.get("Depends") ?? "").matchAll(/\b(lib[\w.+-]+) \(= /g)].map(([, each = ""]) => each);
    for (const library of libraries.filter((each) => !/-(dev|bin|common|data)$/.test(each))) {
        const successors = [...(await newest.versionsOf(library)), ...(await newest.versionsOf(`${library}t64`))];
        if (successors.length === 0)
            return true;
    }
    return false;
}
async function isTooOldIn(archive, { package: name, least }) {
    if (least === undefined)
        return false;
    const [stanza] = await archive.versionsOf(name);
    const { upstream } = (0, version_1.splitVersion)(stanza?.get("Version") ?? "0");
    return parseInt(upstream) === parseInt(least) && (0, version_1.compareVersions)(`${upstream}.0`, least) < 0;
}
async function keep(items, test) {
    const kept = [];
    for (const item of items)
        if (await test(item))
            kept.push(item);
    return kept;
}
async function moveBuild(archives, proposal, needs) {
    const distros = (0, text_1.words)((0, proposal_1.valueOf)(proposal, "build-in"));
    if (!distros.includes(OLDEST.codename))
        return proposal;
    const lookedUp = (0, collections_1.unique)(needs.filter(({ paths }) => paths.length > 0).map((need) => need.package));
    const tied = await keep(lookedUp, async (name) => name.endsWith("-dev") && isTied(archives, name));
    const tooOld = await keep(needs, (need) => isTooOldIn(archives.oldest, need));
    const anywhere = (0, proposal_1.without)(proposal, (option) => option === "build-in" || option === "supports");
    if (tooOld.length === 0)
        return tied.length ? (0, proposal_1.combine)(anywhere, (0, parts_1.buildInEach)(`${tied.join(", ")}, which differs between distros`)) : proposal;
    const wanted = (some) => (0, collections_1.unique)(some.map(({ name, least = "" }) => `${name} ${least}`)).join(", ");
    const basis = `the versions that it needs (${wanted(tooOld)})`;
    const nowhere = await keep(tooOld, (need) => isTooOldIn(archives.newest, need));
    return (0, proposal_1.combine)(anywhere, tied.length > 0 || distros.length > 1
        ? (0, parts_1.buildInEach)(basis, (0, parts_1.newestDistros)())
        : (0, proposal_1.combine)((0, parts_1.guess)("build-in", NEWEST.codename, basis), (0, parts_1.guess)("supports", NEWEST.codename, basis)), nowhere.length > 0
        ? (0, parts_1.unsettled)("build-in", `The project needs ${wanted(nowhere)}, which is too new for ${(0, distros_1.distroTitle)(NEWEST)}. Name a distro that has that version.`)
        : (0, parts_1.warn)(`The project needs ${wanted(tooOld)}, so it cannot be built for ${(0, distros_1.distroTitle)(OLDEST)} or older distros.`));
}
async function withNeedsMet(proposal, reporter) {
    if (proposal.needs.length === 0)
        return proposal;
    const archives = {
        oldest: new archive_1.Archive({ distro: OLDEST, architecture: "amd64" }, reporter),
        newest: new archive_1.Archive({ distro: NEWEST, architecture: "amd64" }, reporter),
        reporter,
    };
    const asked = (0, collections_1.uniqueBy)([...proposal.needs], ({ option, name, least = "" }) => `${option} ${name} ${least}`);
    const owners = await asking(archives, () => archives.oldest.ownersOf(asked.flatMap(({ paths }) => paths)));
    const needs = asked.map((need) => ({ ...need, package: need.package ?? ownerOf(need, owners) }));
    const met = needs.filter((need) => need.package !== undefined);
    const completed = (0, proposal_1.combine)(proposal, ...met.map((need) => need.paths.length > 0 && (0, parts_1.alsoGuess)(need.option, need.package, BASIS)), askForPackages(needs.filter((need) => need.isRequired && need.package === undefined)));
    return (await asking(archives, () => moveBuild(archives, completed, met))) ?? completed;
}


/***/ }),

/***/ 5524:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.tolerating = tolerating;
exports.proposeProduct = proposeProduct;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const all_1 = __nccwpck_require__(7012);
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const subfolder_1 = __nccwpck_require__(5612);
const DEEPEST = 2;
const MANIFEST = (0, text_1.oneOf)(String.raw `go\.mod Cargo\.toml package\.json pyproject\.toml setup\.py pubspec\.yaml pom\.xml
  build\.gradle(\.kts)? build\.zig deno\.jsonc? .*\.[cf]sproj configure\.ac`);
const NESTING_MANIFEST = (0, text_1.oneOf)(String.raw `CMakeLists\.txt meson\.build`);
const NO_PRODUCTS = (0, text_1.oneOf)(String.raw `\..* _?tool(s|ing)? utils? scripts? hack contrib ci dev\w* docs?\w* site www misc extras? build\w* dist
  packaging pkg npm pypi bindings? wrappers? editors? plugins? templates? integrations?\w* \w*[-_]tests?
  android ios macos windows linux wasm`, "i");
const knowsItsFolders = ({ kind = "" }) => !["Go", "GoReleaser", "Node", "Python"].includes(kind);
async function tolerating(work) {
    try {
        return { found: await work() };
    }
    catch (error) {
        if (!(error instanceof errors_1.UserError))
            throw error;
        return { problem: (0, parts_1.warn)(`A file is skipped. ${error.message.replaceAll("\n", " ")}`) };
    }
}
async function askKinds(survey) {
    const proposals = [];
    const remarks = [];
    for (const propose of all_1.KINDS) {
        const { found, problem } = await tolerating(() => propose(survey));
        if (found?.kind)
            proposals.push((0, proposal_1.combine)(...remarks, found));
        else
            remarks.push(problem, found);
    }
    return [...proposals, (0, proposal_1.combine)(...remarks)];
}
function projectFolders(files, withMakefiles) {
    const isManifest = (path) => {
        const name = node_path_1.posix.basename(path);
        if (NESTING_MANIFEST.test(name))
            return /^\s*project\s*\(/im.test(files.read(path));
        return MANIFEST.test(name) || (withMakefiles && name === "Makefile");
    };
    const mayHoldProduct = (folder) => {
        const parts = folder.split("/");
        return folder !== "." && parts.length <= DEEPEST && !parts.some((part) => NO_PRODUCTS.test(part));
    };
    const manifests = files.own.filter((path) => mayHoldProduct(node_path_1.posix.dirname(path)) && isManifest(path));
    return (0, collections_1.unique)(manifests.map((path) => node_path_1.posix.dirname(path)));
}
async function askFolder(survey, folder) {
    const files = survey.files.below(folder);
    const chosen = survey.chosen && node_path_1.posix.relative(folder, survey.chosen);
    const proposals = await askKinds({ ...survey, files, chosen });
    return proposals.filter(proposal_1.hasContent).map((proposal) => (0, subfolder_1.fromSubfolder)(proposal, folder, files));
}
function namesOf(proposal) {
    const programs = proposal.programs.map(({ name }) => name.toLowerCase());
    return programs.length ? programs : [(0, proposal_1.valueOf)(proposal, "name") ?? []].flat();
}
const shareName = (a, b) => namesOf(a).some((name) => namesOf(b).includes(name));
const includes = (whole, part) => whole.includes.includes(part.manifest ?? "");
const mayBeWrapper = (proposal) => proposal.kind === "script" || (proposal.kind === "Make" && (0, proposal_1.valueOf)(proposal, "build-in") === undefined);
const isForC = ({ kind = "" }) => ["Meson", "CMake", "Autotools", "qmake", "SCons", "Make"].includes(kind);
function isSameProduct(earlier, later) {
    const areBothC = isForC(earlier) && isForC(later);
    const hasUnknownPrograms = earlier.programs.length === 0 || later.programs.length === 0;
    const areRelated = shareName(earlier, later) || includes(earlier, later) || includes(later, earlier);
    return (mayBeWrapper(later) || areBothC || (0, proposal_1.valueOf)(earlier, "source") !== undefined || hasUnknownPrograms || areRelated);
}
function productsAmong(proposals) {
    const all = proposals.filter(proposal_1.hasContent);
    const installsC = all.some((each) => isForC(each) && Boolean(each.installer) && each.kind !== "Make");
    const built = all.filter((each) => !(installsC && isForC(each) && each.installer === undefined));
    return built.filter((later, at) => !built.slice(0, at).some((earlier) => isSameProduct(earlier, later)));
}
function isPartOf(outer, inner) {
    const whole = outer.proposal;
    const part = inner.proposal;
    if (outer.folder === inner.folder)
        return false;
    if (includes(whole, part))
        return true;
    if (outer.folder !== "." && !inner.folder.startsWith(`${outer.folder}/`))
        return false;
    const areInstalledTogether = whole.installer !== undefined && part.installer !== undefined;
    const isSubproject = whole.kind === part.kind && knowsItsFolders(whole);
    return (0, proposal_1.valueOf)(whole, "source") !== undefined || areInstalledTogether || isSubproject || shareName(whole, part);
}
function productOf(proposal) {
    const { kind = "", manifest = "" } = proposal;
    return { name: (0, proposal_1.valueOf)(proposal, "name") ?? namesOf(proposal)[0] ?? node_path_1.posix.dirname(manifest), kind, manifest };
}
function byLikelihood(candidates, name) {
    const isNamed = ({ proposal }) => [productOf(proposal).name, ...namesOf(proposal)].includes(name);
    return candidates.toSorted((a, b) => Number(isNamed(b)) - Number(isNamed(a)));
}
async function proposeChosen(survey, chosen) {
    const { files } = survey;
    const folder = files.folder.isFolder(chosen) ? chosen : node_path_1.posix.dirname(chosen);
    const isChosen = (each) => (0, proposal_1.hasContent)(each) && [each.manifest, node_path_1.posix.dirname(each.manifest ?? "")].includes(chosen);
    const found = (await askKinds(survey)).find(isChosen) ??
        (await askFolder(survey, folder)).find((each) => isChosen(each) || folder === chosen);
    if (found)
        return { ...found, otherProducts: [] };
    throw new errors_1.UserError(`No product was found at ${chosen}.`, "Name the folder of a product, or the file that says how it is built, such as its Cargo.toml.");
}
async function proposeProduct(survey) {
    if (survey.chosen !== undefined)
        return proposeChosen(survey, survey.chosen);
    const atTop = await askKinds(survey);
    const [first = (0, proposal_1.combine)()] = atTop;
    const top = productsAmong(atTop).map((proposal) => ({ folder: ".", proposal }));
    const below = [];
    for (const folder of projectFolders(survey.files, top.length === 0)) {
        const products = productsAmong(await askFolder(survey, folder));
        below.push(...products.filter((each) => top.length === 0 || !mayBeWrapper(each)).map((proposal) => ({ folder, proposal })));
    }
    const callsOthers = (outer) => mayBeWrapper(outer.proposal) && below.some((each) => isPartOf(outer, each));
    const candidates = [...top.filter((each) => !callsOthers(each)), ...byLikelihood(below, survey.checkout.name)];
    const [main, ...others] = candidates
        .filter((inner) => !candidates.some((outer) => isPartOf(outer, inner)))
        .map(({ proposal }) => proposal);
    if (!main)
        return first;
    const unbuilt = !(0, proposal_1.hasContent)(first) && first.unsettled.length > 0 && first.kind ? [productOf(first)] : [];
    const otherProducts = [...unbuilt, ...others.flatMap((other) => [productOf(other), ...other.otherProducts])];
    return (0, proposal_1.combine)(main, { otherProducts });
}


/***/ }),

/***/ 4632:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.inputText = void 0;
exports.configText = configText;
exports.workflowText = workflowText;
exports.provenance = provenance;
const yaml_1 = __nccwpck_require__(1743);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const build_1 = (__nccwpck_require__(3657)["options/build"])();
const key_file_1 = __nccwpck_require__(351);
const proposal_1 = __nccwpck_require__(2558);
const todo_1 = __nccwpck_require__(7712);
const FIRST = ["config", "name"];
const LAST = [
    "setup",
    "setup-version",
    "build-in",
    "cross",
    "build-for",
    "supports",
    "test-in",
    "gate",
    "build-depends",
    "build-command",
];
const ORDER = (0, collections_1.unique)([...FIRST, ...Object.keys(build_1.BUILD_OPTIONS).filter((name) => !LAST.includes(name)), ...LAST]);
const FLAGS = ["strip", "cross"];
const SEPARATORS = { "build-depends": ", ", setup: " " };
const inOrder = (a, b) => ORDER.indexOf(a) - ORDER.indexOf(b);
function ordered(proposal) {
    return [...(0, proposal_1.entriesOf)(proposal)].sort(([a], [b]) => inOrder(a, b));
}
const basisOf = ({ bases }) => (bases.length > 3 ? [...bases.slice(0, 3), "and more"] : bases).join(", ");
const inputText = (name, { values }) => values.join(SEPARATORS[name] ?? "\n");
exports.inputText = inputText;
function optionText(name, entry) {
    const text = (0, exports.inputText)(name, entry);
    if (FLAGS.includes(name))
        return `${name}: ${text}\n`;
    const value = entry.values.length > 1 && !SEPARATORS[name] ? entry.values : text;
    return (0, yaml_1.stringify)({ [name]: value }, { lineWidth: 0, blockQuote: "literal" });
}
function todoText(unsettled) {
    const lines = (0, collections_1.unique)(unsettled.map(({ problem }) => problem)).flatMap(todo_1.todoComment);
    return lines.map((line) => `#${line}\n`).join("");
}
function optionsText(proposal) {
    const entries = (0, proposal_1.entriesOf)(proposal);
    const names = (0, collections_1.unique)([...entries.keys(), ...proposal.unsettled.map(({ option }) => option)]).sort(inOrder);
    let text = "";
    let previous = "";
    for (const name of names) {
        const entry = entries.get(name);
        const origin = entry && `${entry.isGuess ? "Guessed" : "Read"} from ${basisOf(entry)}.`.replace(/\s/g, " ");
        const todos = todoText(proposal.unsettled.filter(({ option }) => option === name));
        const comment = (origin ? `# ${origin}\n` : "") + todos;
        if (comment !== previous)
            text += (text ? "\n" : "") + comment;
        text += entry ? optionText(name, entry) : `# ${name}:\n`;
        previous = comment;
    }
    return text;
}
function packageText(entry) {
    const options = ordered(entry).map(([name, option]) => optionText(name, option));
    const item = options.join("").replace(/^(?=.)/gm, "    ");
    return todoText(entry.unsettled).replace(/^(?=.)/gm, "  ") + item.replace(/^ {4}/, "  - ");
}
function configText(proposal) {
    const packages = proposal.packages.map(packageText).join("");
    return optionsText(proposal) + (packages && `\npackages:\n${packages}`);
}
function workflowText(uses, tags, inputs, unsettled) {
    const block = (0, yaml_1.stringify)({ with: inputs }, { lineWidth: 0, version: "1.1" })
        .replace(/^( {2}(?:strip|cross|lfs)): "true"$/gm, "$1: true")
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
${todoText(unsettled).replace(/^(?=.)/gm, "    ")}${Object.keys(inputs).length ? block : ""}    secrets:
      signing-key: \${{ secrets.${key_file_1.SECRET_NAME} }}
`;
}
function provenance(proposal) {
    const blocks = [];
    for (const isGuess of [false, true]) {
        const entries = ordered(proposal).filter(([, entry]) => entry.isGuess === isGuess);
        const bySource = (0, collections_1.groupBy)(entries, ([, entry]) => basisOf(entry));
        const lines = [...bySource].map(([source, group]) => `  ${group.map(([name]) => name).join(", ")}: from ${source}`);
        if (lines.length)
            blocks.push({
                text: [isGuess ? "Guessed, so please check these:" : "Read from the project:", ...lines].join("\n"),
            });
    }
    return blocks;
}


/***/ }),

/***/ 1392:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.proposePackage = proposePackage;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const extras_1 = __nccwpck_require__(9402);
const identity_1 = __nccwpck_require__(9047);
const library_1 = __nccwpck_require__(4718);
const nfpm_1 = __nccwpck_require__(158);
const services_1 = __nccwpck_require__(1177);
const started_commands_1 = __nccwpck_require__(9463);
const web_ui_1 = __nccwpck_require__(3423);
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const name_clash_1 = __nccwpck_require__(2735);
const needs_1 = __nccwpck_require__(4775);
const products_1 = __nccwpck_require__(5524);
const targets_1 = __nccwpck_require__(6768);
const NOT_UNDERSTOOD = (0, proposal_1.combine)((0, parts_1.unsettled)("binaries", 'Name the programs that the build makes, or give its folder as "app".'), (0, parts_1.unsettled)("build-command", "debship could not detect how this project is built. Write the command here."));
const REVISIONS = [web_ui_1.withWebUi, library_1.withLibraryPackages];
function proposeCommand({ steps, manifest = "" }) {
    const command = steps.filter((step, at) => !step.startsWith("mkdir -p") || steps.indexOf(step) === at).join("\n");
    return (0, parts_1.guess)("build-command", command.includes(places_1.WORK) ? `rm -rf ${places_1.WORK}\n${command}` : command, manifest);
}
function reportAbsentInputs({ absentInputs }) {
    const paths = (0, collections_1.unique)(absentInputs).join(", ");
    const problem = `The program embeds ${paths}, which is not in the repository. Add the step that makes it.`;
    return paths !== "" && (0, parts_1.unsettled)("build-command", problem);
}
function askForChoice({ kind = "", manifest = "", otherProducts }) {
    const problem = [
        `The repository has several products. This file is for the ${kind} one, from ${manifest}.`,
        "To package another one instead, delete this file and the workflow, and run one of these commands:",
        ...otherProducts.map((other) => `debship init ${(0, text_1.shellWord)(other.manifest)}  # ${other.name} (${other.kind})`),
    ];
    return otherProducts.length > 0 && (0, parts_1.unsettled)("name", problem.join("\n"));
}
function proposeCheckout(files) {
    return (0, proposal_1.combine)(/^\s*\[submodule/m.test(files.read(".gitmodules")) && { workflow: { submodules: "recursive" } }, /^[^#\n]*\bfilter=lfs\b/m.test(files.readAll(/(^|\/)\.gitattributes$/)) && { workflow: { lfs: "true" } });
}
async function warnOfNameClash(files, proposal, checkout) {
    const claim = {
        name: (0, proposal_1.nameOf)(proposal, checkout),
        homepage: (0, proposal_1.valueOf)(proposal, "homepage"),
        description: (0, proposal_1.valueOf)(proposal, "description"),
    };
    const clash = await (0, name_clash_1.findNameClash)(claim, files, checkout);
    return clash !== undefined && (0, parts_1.warn)(`${clash} ${name_clash_1.NAME_CLASH_FIX}`);
}
function withAdditions(files, build, name) {
    if (!(0, proposal_1.hasContent)(build) || build.isComplete)
        return build;
    const commands = (0, started_commands_1.proposeStartedCommands)(files, build);
    if (build.packages.length > 0)
        return (0, proposal_1.combine)((0, extras_1.withExtrasOfPackages)(files, build), commands);
    return (0, proposal_1.combine)(build, commands, (0, extras_1.proposeExtras)(files, build, name), (0, services_1.proposeServices)(files, build, name));
}
async function proposePackage({ checkout, chosen, reporter }) {
    const files = await files_1.ProjectFiles.open(checkout.top);
    const { found: nfpm, problem } = await (0, products_1.tolerating)(() => (0, nfpm_1.detectNfpm)(files));
    const survey = { files, checkout, wanted: (0, nfpm_1.programsWantedBy)(nfpm), chosen };
    const built = (0, proposal_1.combine)(problem, await (0, products_1.proposeProduct)(survey));
    const described = nfpm && !built.isComplete ? (0, nfpm_1.withNfpm)(files, built, nfpm) : built;
    const identified = await (0, identity_1.withIdentity)(files, await (0, needs_1.withNeedsMet)(described, reporter), checkout);
    const named = REVISIONS.reduce((build, revise) => revise(survey, build), identified);
    const filled = withAdditions(files, named, (0, proposal_1.nameOf)(named, checkout));
    return (0, proposal_1.combine)(filled, (0, proposal_1.hasContent)(filled) ? proposeCommand(filled) : NOT_UNDERSTOOD, (0, proposal_1.hasContent)(filled) && (0, targets_1.proposeTargets)(filled), askForChoice(filled), reportAbsentInputs(filled), (0, targets_1.proposeGate)(filled), proposeCheckout(files), await warnOfNameClash(files, filled, checkout));
}


/***/ }),

/***/ 5612:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.fromSubfolder = fromSubfolder;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const places_1 = __nccwpck_require__(1112);
const WITH_PATHS = [
    ...["binaries", "files", "root", "app", "source", "debs", "config", "docs", "services"],
    ...["man-pages", "completions", "desktop-files", "icons", "preinst", "postinst", "prerm", "postrm"],
];
const VERSION_FILES = {
    go: ["go.mod", /^go +(\d+\.\d+)/m],
    zig: ["build.zig.zon", /minimum_zig_version *= *"([^"]+)"/],
    dotnet: ["global.json", /"version": *"([^"]+)"/],
    node: [".nvmrc", /^v?(\S+)/],
};
function withVersion(toolchain, files) {
    const [file, sign] = VERSION_FILES[toolchain.name] ?? [];
    return { ...toolchain, version: toolchain.version ?? sign?.exec(files.read(file))?.[1] };
}
function fromSubfolder(proposal, folder, files) {
    const up = node_path_1.posix.relative(folder, ".");
    const moved = (path) => (path.startsWith(places_1.WORK) || path.startsWith("/") ? path : `${folder}/${path}`);
    const sourceOf = (basis) => (files.first(basis) ? moved(basis) : basis);
    const moveSuggestion = (each) => ({
        ...each,
        values: WITH_PATHS.includes(each.option) ? each.values.map(moved) : each.values,
        basis: sourceOf(each.basis),
    });
    const steps = proposal.steps.map((step) => step.replaceAll(places_1.WORK, `${up}/${places_1.WORK}`));
    return {
        ...proposal,
        manifest: proposal.manifest && moved(proposal.manifest),
        suggestions: proposal.suggestions.map(moveSuggestion),
        steps: steps.length ? [`cd ${(0, text_1.shellWord)(folder)}`, ...steps, `cd ${up}`] : [],
        programs: proposal.programs.map(({ name, path }) => ({ name, path: path && moved(path) })),
        toolchains: proposal.toolchains.map((each) => ({ ...withVersion(each, files), basis: sourceOf(each.basis) })),
        packages: proposal.packages.map((each) => ({ ...each, suggestions: each.suggestions.map(moveSuggestion) })),
        absentInputs: proposal.absentInputs.map((path) => node_path_1.posix.join(folder, path)),
        includes: proposal.includes.map((path) => node_path_1.posix.join(folder, path)),
        otherProducts: proposal.otherProducts.map((each) => ({ ...each, manifest: moved(each.manifest) })),
    };
}


/***/ }),

/***/ 6768:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.proposeGate = proposeGate;
exports.proposeTargets = proposeTargets;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const build_1 = (__nccwpck_require__(3657)["options/build"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
function proposeToolchains({ toolchains }) {
    const names = (0, collections_1.unique)(toolchains.map(({ name }) => name));
    const pinned = (0, collections_1.uniqueBy)(toolchains.filter(({ version }) => version), ({ name }) => name);
    const versions = pinned.map(({ name, version = "" }) => (names.length > 1 ? `${name}=${version}` : version));
    return (0, proposal_1.combine)(...toolchains.map(({ name, basis }) => (0, parts_1.alsoRead)("setup", name, basis)), (0, parts_1.read)("setup-version", versions.join(" "), (0, collections_1.unique)(pinned.map(({ basis }) => basis)).join(", ")));
}
function proposeArchitectures(proposal) {
    const basis = "the kind of project";
    const isForAll = (0, proposal_1.valueOf)(proposal, "build-for") === "all";
    return (0, proposal_1.combine)(proposal.canCross === true && !isForAll && (0, parts_1.guess)("cross", "true", basis), (0, parts_1.buildFor)(build_1.DEFAULT_ARCHITECTURES.join(" "), basis));
}
function proposeGate(proposal) {
    const builtIn = (0, text_1.words)((0, proposal_1.valueOf)(proposal, "build-in") ?? "");
    const meantFor = [...builtIn, ...(0, text_1.words)((0, proposal_1.valueOf)(proposal, "supports") ?? "")];
    const debian = distros_1.DISTROS.find(({ vendor, codename }) => vendor === "Debian" && meantFor.includes(codename));
    const basis = "the distros that it is for";
    return (0, proposal_1.combine)(builtIn.length <= 1 && (0, parts_1.guess)("test-in", debian?.codename ?? distros_1.NEWEST_DEBIAN, basis), (0, parts_1.guess)("gate", "fail", basis));
}
function proposeTargets(proposal) {
    return (0, proposal_1.combine)(proposeToolchains(proposal), proposeArchitectures(proposal));
}


/***/ }),

/***/ 4871:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.writeFiles = writeFiles;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const build_1 = (__nccwpck_require__(3657)["options/build"])();
const config_1 = (__nccwpck_require__(3657)["options/config"])();
const route_1 = __nccwpck_require__(3588);
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const tags_1 = __nccwpck_require__(8729);
const workflows_1 = __nccwpck_require__(61);
const proposal_text_1 = __nccwpck_require__(4632);
const propose_1 = __nccwpck_require__(1392);
const WORKFLOW = ".github/workflows/apt.yml";
const CONFIG = "debship.yml";
const OF_THE_BUILD = /^(build-.*|supports|cross)$/;
const FOR_ANY_BUILD = ["setup", "setup-version", "build-for", "test-in", "gate"];
const OF_THE_PROJECT = /^(name|description|maintainer|homepage|license)$/;
const describesBuild = ({ shared, packages, foreign }) => packages.length > 0 || foreign !== undefined || proposal_1.CONTENT_OPTIONS.some((name) => shared.has(name));
function pushingTag(top, tag) {
    const paths = [".github", (0, config_1.defaultConfigFile)(top) ?? []].flat().join(" ");
    const word = (0, text_1.shellWord)(tag);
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
const askForOwnFile = (path) => (0, parts_1.unsettled)("binaries", `This project makes several packages, and only ${path} can list them. Move ${path} away, delete this workflow, and run "debship init" again.`);
function withoutConfigured(config, path, proposal) {
    const { shared, packages, foreign } = config;
    const isDescribed = describesBuild(config);
    const hasCommand = shared.has("build-command") || shared.has("source");
    const canBuild = !hasCommand && (0, proposal_1.valueOf)(proposal, "build-command")?.includes(places_1.WORK) === false;
    const isWanted = (name) => {
        if (OF_THE_PROJECT.test(name))
            return packages.length === 0 && !foreign;
        if (name === "build-for" && (0, proposal_1.valueOf)(proposal, name) === build_1.DEFAULT_ARCHITECTURES.join(" "))
            return false;
        if (name === "setup-version" && shared.has("setup"))
            return false;
        return !isDescribed || FOR_ANY_BUILD.includes(name) || (canBuild && OF_THE_BUILD.test(name));
    };
    const needsCommand = isDescribed && !canBuild && !hasCommand && (0, proposal_1.says)(proposal, "build-command");
    const otherFile = isDescribed ? undefined : (0, proposal_1.valueOf)(proposal, "config");
    const isDropped = (name) => shared.has(name) || name === "config" || !isWanted(name);
    const open = isDescribed && !canBuild ? [] : proposal.unsettled.filter(({ option }) => !isDropped(option));
    return (0, proposal_1.combine)((0, proposal_1.without)({ ...proposal, unsettled: open }, isDropped), !isDescribed && proposal.packages.length > 0 && askForOwnFile(path), needsCommand && (0, parts_1.warn)(`${path} has no "build-command". Add one if its files must be built first.`), otherFile !== undefined && (0, parts_1.warn)(`Add "config: ${otherFile}" to ${path}, to use the package that it describes.`));
}
async function writeBuild(request, config, uses) {
    const { checkout } = request;
    const { top } = checkout;
    const whole = await (0, propose_1.proposePackage)(request);
    const existing = (0, config_1.defaultConfigFile)(top);
    const names = [(0, proposal_1.nameOf)(whole, checkout), checkout.name, ...whole.programs.map(({ name }) => name)];
    const { patterns, next } = await (0, tags_1.findTagScheme)(top, names, whole.version);
    const isUnderstood = (0, proposal_1.hasContent)(whole);
    const proposal = existing ? withoutConfigured(config, existing, whole) : whole;
    if (!existing)
        writeNew(top.at(CONFIG), (0, proposal_text_1.configText)(proposal));
    const inputs = existing
        ? [...(0, proposal_1.entriesOf)(proposal)].map(([name, entry]) => [name, (0, proposal_text_1.inputText)(name, entry)])
        : [];
    const all = { ...proposal.workflow, ...Object.fromEntries(inputs) };
    writeNew(top.at(WORKFLOW), (0, proposal_text_1.workflowText)(uses, patterns, all, existing ? proposal.unsettled : []));
    const wrote = `Wrote ${existing ? "" : `${CONFIG} and `}${WORKFLOW}`;
    const lines = [
        isUnderstood || existing
            ? `${wrote} for this ${proposal.kind ? `${proposal.kind} ` : ""}project.`
            : `${wrote}, but could not detect which programs this project builds, or how. Fill in "build-command" and "binaries".`,
        existing && `${existing} already exists, and was not changed.`,
        inputs.length > 0 &&
            `The options that it does not have were written into the workflow. "debship build" does not read the workflow, so move them to ${existing ?? CONFIG} to use them on your machine too.`,
        proposal.unsettled.length > 0 &&
            `The setup is not ready yet. Do what the TODO comments in ${existing ? WORKFLOW : CONFIG} say, and then delete them.`,
        !(0, proposal_1.says)(proposal, "description") &&
            !existing &&
            "No description was found, so the workflow will use the description of the GitHub repository.",
    ];
    return {
        blocks: [{ text: lines.filter(Boolean).join("\n") }, ...(0, proposal_text_1.provenance)(proposal)],
        warnings: (0, collections_1.unique)([...proposal.warnings, ...proposal.unsettled.map(({ problem }) => problem)]),
        firstRun: pushingTag(top, next),
    };
}
async function writeImport(checkout, config, uses, isForced) {
    const route = await (0, route_1.findImportRoute)(checkout, isForced);
    if (!route)
        return undefined;
    const gate = Object.entries({ "test-in": distros_1.NEWEST_DEBIAN, gate: "fail" });
    const inputs = Object.fromEntries(gate.filter(([name]) => !config.shared.has(name)));
    writeNew(checkout.top.at(WORKFLOW), route.workflow(uses, inputs));
    const other = isForced
        ? ""
        : `\nTo build from the source instead, delete that file and run "debship init --route build".`;
    const text = `Wrote ${WORKFLOW}. It imports ${route.subject}, because ${route.reason}.${other}`;
    return { blocks: [{ text }, ...route.preview], warnings: [], firstRun: route.firstRun(WORKFLOW) };
}
async function writeFiles(request, { repository, ref }, route) {
    const { checkout } = request;
    const { top } = checkout;
    const [own] = (0, workflows_1.findWorkflows)(top);
    const existing = own?.path ?? [WORKFLOW].find((path) => top.has(path));
    if (existing) {
        const firstRun = own?.text.includes("/import.yml@")
            ? [{ text: "Commit the workflow to the default branch. The next release starts it." }]
            : pushingTag(top, (await (0, tags_1.findTagScheme)(top, [checkout.name])).next);
        return { blocks: [{ text: `${existing} already exists, and was not changed.` }], warnings: [], firstRun };
    }
    const uses = (workflow) => `${repository}/.github/workflows/${workflow}.yml@${ref}`;
    const config = await (0, config_1.readConfig)(undefined, top);
    const isForced = route === "import" || (route === "auto" && config.upstreams !== undefined && !describesBuild(config));
    const mayImport = isForced || (route === "auto" && !describesBuild(config));
    const written = (mayImport ? await writeImport(checkout, config, uses("import"), isForced) : undefined) ??
        (await writeBuild(request, config, uses("release")));
    if (repository.startsWith(`${workflows_1.PLACEHOLDER_OWNER}/`))
        written.blocks.push({
            text: `In ${WORKFLOW}, replace ${workflows_1.PLACEHOLDER_OWNER} with the GitHub account that debship comes from.`,
        });
    return written;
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

/***/ 7012:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.KINDS = void 0;
const bun_1 = __nccwpck_require__(6585);
const deno_1 = __nccwpck_require__(758);
const dotnet_1 = __nccwpck_require__(6604);
const flutter_1 = __nccwpck_require__(7486);
const gradle_1 = __nccwpck_require__(8645);
const maven_1 = __nccwpck_require__(6259);
const tauri_1 = __nccwpck_require__(8640);
const zig_1 = __nccwpck_require__(8278);
const autotools_1 = __nccwpck_require__(3245);
const cmake_1 = __nccwpck_require__(4);
const fonts_1 = __nccwpck_require__(9294);
const icons_1 = __nccwpck_require__(8398);
const themes_1 = __nccwpck_require__(292);
const debian_1 = __nccwpck_require__(5846);
const electron_1 = __nccwpck_require__(341);
const go_1 = __nccwpck_require__(6085);
const goreleaser_1 = __nccwpck_require__(5464);
const kind_1 = __nccwpck_require__(273);
const make_1 = __nccwpck_require__(3577);
const meson_1 = __nccwpck_require__(6505);
const node_1 = __nccwpck_require__(5116);
const python_1 = __nccwpck_require__(6841);
const qmake_1 = __nccwpck_require__(2710);
const rust_1 = __nccwpck_require__(981);
const scons_1 = __nccwpck_require__(2287);
const script_1 = __nccwpck_require__(9524);
exports.KINDS = [
    (0, kind_1.proposer)(debian_1.debian),
    (0, kind_1.proposer)(electron_1.electron),
    (0, kind_1.proposer)(tauri_1.tauri),
    (0, kind_1.proposer)(flutter_1.flutter),
    (0, kind_1.proposer)(goreleaser_1.goreleaser),
    (0, kind_1.proposer)(go_1.go),
    (0, kind_1.proposer)(meson_1.mesonOverCargo),
    (0, kind_1.proposer)(rust_1.rust),
    (0, kind_1.proposer)(gradle_1.gradle),
    (0, kind_1.proposer)(maven_1.maven),
    (0, kind_1.proposer)(dotnet_1.dotnet),
    (0, kind_1.proposer)(deno_1.deno),
    (0, kind_1.proposer)(bun_1.bun),
    (0, kind_1.proposer)(node_1.node),
    (0, kind_1.proposer)(python_1.python),
    (0, kind_1.proposer)(meson_1.meson),
    (0, kind_1.proposer)(cmake_1.cmake),
    (0, kind_1.proposer)(autotools_1.autotools),
    (0, kind_1.proposer)(qmake_1.qmake),
    (0, kind_1.proposer)(scons_1.scons),
    (0, kind_1.proposer)(zig_1.zig),
    (0, kind_1.proposer)(fonts_1.fonts),
    (0, kind_1.proposer)(themes_1.themes),
    (0, kind_1.proposer)(icons_1.icons),
    (0, kind_1.proposer)(make_1.make),
    (0, kind_1.proposer)(script_1.script),
];


/***/ }),

/***/ 6585:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.bun = void 0;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const package_json_1 = __nccwpck_require__(2146);
const bun_setup_1 = __nccwpck_require__(7895);
const own_command_1 = __nccwpck_require__(9888);
const programs_1 = __nccwpck_require__(5411);
const TARGETS = { amd64: "bun-linux-x64-baseline", arm64: "bun-linux-arm64" };
const COMPILE = {
    start: /\bbun build (?=.*--compile\b)/,
    replaced: /--outfile[= ]+(\S+)|--(?:target|outdir|windows-icon)[= ]+\S+|--compile(?!\S)|--windows-\S+/g,
};
function sourceOf(files, path) {
    const stem = path.replace(/^(\.\/)?(dist|build|lib|out)\//, "src/").replace(/\.m?js$/, "");
    return files.first(path, `${stem}.ts`, `${stem}.tsx`);
}
function programsOfBin(files, manifest, name) {
    const bin = manifest.at("bin");
    const programs = [];
    for (const [command, given] of bin instanceof Map ? bin : new Map([[name, bin]])) {
        const path = typeof given === "string" ? sourceOf(files, given) : undefined;
        if (!path || !(0, files_1.isPlain)(command))
            continue;
        const interpreter = /^#!.*/.exec(files.read(path))?.[0];
        const needsBun = interpreter ? /\bbun\b/.test(interpreter) : path === given && /\.tsx?$/.test(path);
        if (needsBun)
            programs.push((0, own_command_1.plainProgram)(command, path, package_json_1.PACKAGE_JSON));
    }
    return programs;
}
function programsOfScript(files, script, manifest, name) {
    const entry = (0, files_1.captures)(files.read(script), /["' ]([\w./-]+\.tsx?)["' ]/g).find((path) => files.first(path));
    const bin = manifest.at("bin");
    const command = bin instanceof Map ? [...bin.keys()].find(files_1.isPlain) : undefined;
    return entry ? [(0, own_command_1.plainProgram)(command ?? name, entry, script)] : [];
}
function detect({ files, checkout }) {
    if (!files.first(package_json_1.PACKAGE_JSON))
        return undefined;
    const manifest = (0, package_json_1.readJson)(package_json_1.PACKAGE_JSON, files.folder);
    const name = (0, programs_1.commandName)([node_path_1.posix.basename((0, package_json_1.textAt)(manifest, "name") ?? "")].find(files_1.isPlain) ?? "app", checkout.name);
    const ofBin = programsOfBin(files, manifest, name);
    const commands = [...(0, own_command_1.scriptsOf)(manifest, "scripts", package_json_1.PACKAGE_JSON), ...(0, own_command_1.commandsElsewhere)(files)];
    const compiled = commands.map((command) => (0, own_command_1.readCommand)(files, command, COMPILE, name)).filter(collections_1.isDefined);
    const named = compiled.map((program) => ({
        ...program,
        name: ofBin.find(({ entry }) => entry === program.entry)?.name ?? (0, programs_1.commandName)(program.name, name),
    }));
    const [script] = files.search(/^(scripts?\/)?[\w.-]+\.m?[jt]s$/, /\bbun\b.*--compile\b|Bun\.build\([^]*\bcompile:/);
    const found = [...named, ...ofBin];
    const programs = (0, own_command_1.distinct)(found.length || !script ? found : programsOfScript(files, script.path, manifest, name));
    if (programs.length === 0)
        return undefined;
    return {
        ...(0, package_json_1.readNodePackage)(files, manifest),
        setup: (0, bun_setup_1.readBunSetup)(files, manifest),
        license: (0, package_json_1.textAt)(manifest, "license"),
        programs,
        buildScript: compiled.length ? undefined : script?.path,
    };
}
function planProgram(program) {
    const { name, before, flags, entry, rest } = program;
    const path = (0, programs_1.placeOf)(name);
    const compile = ['bun build --compile --target="$target"', ...flags, entry, ...rest, `--outfile ${path}/${name}`];
    return { ...program, path, steps: [...before, compile.join(" ")] };
}
function plan(project) {
    const { programs, buildScript } = project;
    return (0, proposal_1.combine)({ kind: "Bun", manifest: package_json_1.PACKAGE_JSON, version: project.version, canCross: true }, { steps: (0, programs_1.chooseTarget)("Bun", TARGETS) }, (0, bun_setup_1.planBunSetup)(project.setup), { steps: [project.setup.install] }, programs.some(({ before }) => before.length > 0) && { steps: ['PATH="$PWD/node_modules/.bin:$PATH"'] }, (0, programs_1.shipApps)(programs.map(planProgram)), (0, parts_1.read)("description", (0, parts_1.asDescription)(project.description), package_json_1.PACKAGE_JSON), (0, parts_1.read)("license", project.license, package_json_1.PACKAGE_JSON), (0, parts_1.readAuthor)(project.author, project.email, package_json_1.PACKAGE_JSON), (0, parts_1.readHomepage)(project.homepage, package_json_1.PACKAGE_JSON), (0, parts_1.supportOldest)(), ...programs.map(own_command_1.reportDropped), buildScript !== undefined &&
        (0, parts_1.unsettled)("build-command", `${buildScript} compiles the program with its own settings. Copy those settings into this command, or run that script here.`));
}
exports.bun = { detect, plan };


/***/ }),

/***/ 758:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

"use strict";

var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.deno = void 0;
const node_path_1 = __nccwpck_require__(6760);
const json5_1 = __importDefault(__nccwpck_require__(4841));
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const section_1 = (__nccwpck_require__(5003)["project/section"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const pinned_version_1 = __nccwpck_require__(2627);
const package_json_1 = __nccwpck_require__(2146);
const own_command_1 = __nccwpck_require__(9888);
const programs_1 = __nccwpck_require__(5411);
const TARGETS = { amd64: "x86_64-unknown-linux-gnu", arm64: "aarch64-unknown-linux-gnu" };
const COMPILE = {
    start: /\bdeno compile /,
    replaced: /(?<!\S)(?:(?:--output|-o)[= ]+(\S+)|--(?:target|icon)[= ]+\S+)/g,
};
const INSTALL = {
    start: /\bdeno install /,
    replaced: /(?<!\S)(?:(?:--name|-n)[= ]+(\S+)|--root[= ]+\S+|(?:--global|--force|--reload|-[gfr]+)(?!\S))/g,
};
const RUN = { start: /\bdeno run /, replaced: /--watch\S*|--env-file\S*/g };
const USUAL_ENTRY = /^(src\/)?(main|cli|mod|index)\.[jt]s$/;
const PERMISSION = / (-A\b|--(?:allow|deny|unstable)-[\w=,./:-]+)/g;
function findPrograms(files, tasks, name) {
    const readAll = (commands, form) => commands.map((command) => (0, own_command_1.readCommand)(files, command, form, name)).filter(collections_1.isDefined);
    const everywhere = [...tasks, ...(0, own_command_1.commandsElsewhere)(files)];
    const run = readAll(tasks, RUN).filter(({ entry }) => USUAL_ENTRY.test(entry));
    const choices = [
        readAll(everywhere, COMPILE),
        readAll(everywhere, INSTALL),
        run.slice(0, 1).map((program) => ({ ...program, rest: [] })),
    ];
    const programs = choices.find((some) => some.length > 0) ?? [];
    const named = programs.map((program) => ({ ...program, name: (0, programs_1.commandName)(program.name, name) }));
    return (0, own_command_1.distinct)(named);
}
function findEntry(files, config, name) {
    const exported = node_path_1.posix.normalize((0, package_json_1.textAt)(config, "exports", "./cli") ?? (0, package_json_1.textAt)(config, "exports") ?? ".");
    const starts = (path) => /^#!|import\.meta\.main|Deno\.(args|serve)/.test(files.read(path));
    return [exported, `${name}.ts`, ...files.matching(USUAL_ENTRY)].find(starts);
}
function findPermissions(files, entry) {
    const lines = [/^#!.*/.exec(files.read(entry)), /\bdeno install .*/.exec(files.readAll(/^readme/i))];
    return lines.map((line) => (0, files_1.captures)(line?.[0] ?? "", PERMISSION)).find((found) => found.length > 0) ?? [];
}
function findBareEntry(files, name) {
    if (files.first(package_json_1.PACKAGE_JSON))
        return undefined;
    return [`${name}.ts`, ...files.matching(USUAL_ENTRY)].find((path) => /\bDeno\.(args|serve)\b/.test(files.read(path)));
}
function detect({ files, checkout }) {
    const settingsFile = files.first("deno.json", "deno.jsonc");
    const manifest = settingsFile ?? findBareEntry(files, checkout.name);
    if (!manifest)
        return undefined;
    const config = settingsFile ? (0, package_json_1.readJson)(settingsFile, files.folder, json5_1.default.parse) : new section_1.Section(undefined);
    const name = (0, programs_1.commandName)([node_path_1.posix.basename((0, package_json_1.textAt)(config, "name") ?? "")].find(files_1.isPlain) ?? "app", checkout.name);
    const declared = findPrograms(files, (0, own_command_1.scriptsOf)(config, "tasks", manifest), name);
    const entry = declared.length ? undefined : findEntry(files, config, name);
    const permissions = findPermissions(files, entry);
    const flags = permissions.length ? permissions : ["--allow-all"];
    const programs = entry ? [{ ...(0, own_command_1.plainProgram)(name, entry, manifest), flags }] : declared;
    if (programs.length === 0)
        return undefined;
    return {
        manifest,
        deno: (0, pinned_version_1.findPinnedVersion)(files, "deno"),
        version: (0, package_json_1.textAt)(config, "version"),
        description: (0, package_json_1.textAt)(config, "description"),
        license: (0, package_json_1.textAt)(config, "license"),
        programs,
        hasNoPermissions: entry !== undefined && permissions.length === 0,
    };
}
function planProgram(program) {
    const { name, before, flags, entry, rest } = program;
    const path = (0, programs_1.placeOf)(name);
    const compile = [`deno compile --target "$target" --output ${path}/${name}`, ...flags, entry, ...rest];
    return { ...program, path, steps: [...before, `mkdir -p ${path}`, compile.join(" ")] };
}
function plan(project) {
    const { manifest, deno, programs } = project;
    return (0, proposal_1.combine)({ kind: "Deno", manifest, version: project.version, includes: [package_json_1.PACKAGE_JSON], canCross: true }, { steps: (0, programs_1.chooseTarget)("Deno", TARGETS) }, (0, parts_1.useToolchain)("deno", deno?.file ?? manifest, deno?.version ?? "2"), (0, programs_1.shipApps)(programs.map(planProgram)), (0, parts_1.read)("description", (0, parts_1.asDescription)(project.description), manifest), (0, parts_1.read)("license", project.license, manifest), (0, parts_1.supportOldest)(), ...programs.map(own_command_1.reportDropped), project.hasNoPermissions &&
        (0, parts_1.warn)('No task says which permissions the program needs, so it gets "--allow-all". Replace that in "build-command" if it needs fewer.'));
}
exports.deno = { detect, plan };


/***/ }),

/***/ 6604:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.dotnet = void 0;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const xml_1 = __nccwpck_require__(8983);
const programs_1 = __nccwpck_require__(5411);
const PROJECT_FILE = /\.(cs|fs|vb)proj$/;
const AT_THE_TOP = /^(src\/)?[^/]+\.slnx?$|^[^/]+\.(cs|fs|vb)proj$|^Directory\.Build\.props$/;
const RUNTIMES = { amd64: "linux-x64", arm64: "linux-arm64", armhf: "linux-arm" };
const IS_TEST = /Microsoft\.NET\.Test\.Sdk|<IsTestProject>true|Include="(xunit|nunit|MSTest|TUnit|BenchmarkDotNet)/i;
const IS_FOR_OTHERS = /<Use(WPF|WindowsForms|WinUI|Maui)>true|Sdk\.(BlazorWebAssembly|WebAssembly)|Aspire\.AppHost/i;
const PORTABLE_FRAMEWORK = /\bnet(?:coreapp)?(\d+\.\d+)(?![-\w.])/g;
function settingsOf(files, path) {
    const inherited = files
        .matching(/(^|\/)Directory\.Build\.props$/)
        .filter((props) => path.startsWith(props.replace(/[^/]+$/, "")));
    return (0, xml_1.withoutComments)([path, ...inherited.reverse()].map((each) => files.read(each)).join("\n"));
}
const numberOf = (framework = "") => Number(framework.replace(/^\D+/, ""));
function readProgram(files, manifest, project) {
    const own = (0, xml_1.withoutComments)(files.read(manifest));
    const xml = settingsOf(files, manifest);
    const text = (tag) => [(0, xml_1.elementText)(xml, tag)].find((value) => !value?.includes("$("));
    const isProgram = /exe$/i.test(text("OutputType") ?? (/Sdk\.(Web|Worker)"/.test(own) ? "Exe" : ""));
    if (!isProgram || IS_TEST.test(own) || IS_FOR_OTHERS.test(own))
        return undefined;
    const stated = (0, xml_1.elements)(/<TargetFramework/.test(own) ? own : xml, "TargetFrameworks?|TargetFrameworkVersion").join();
    const [framework] = (stated.match(PORTABLE_FRAMEWORK) ?? []).toSorted((a, b) => numberOf(b) - numberOf(a));
    if (!framework && stated && !stated.includes("$("))
        return undefined;
    const assembly = text("AssemblyName") ?? node_path_1.posix.basename(manifest).replace(PROJECT_FILE, "");
    return {
        name: [text("ToolCommandName"), (0, programs_1.commandName)(assembly, project)].find(files_1.isPlain) ?? project,
        manifest,
        assembly,
        framework,
        isNative: /^true$/i.test(text("PublishAot") ?? ""),
        description: text("Description"),
        author: text("Authors"),
    };
}
function detect({ files, checkout }) {
    const [manifest] = files.matching(AT_THE_TOP);
    const projectFiles = files.matching(PROJECT_FILE);
    if (!manifest || projectFiles.length === 0)
        return undefined;
    const all = projectFiles.map((path) => readProgram(files, path, checkout.name)).filter(collections_1.isDefined);
    return {
        ...(0, programs_1.separateHelpers)(all, checkout.name),
        manifest,
        projectFiles: [...projectFiles, ...files.matching(/\.slnx?$|(^|\/)Directory\.Build\.props$/)],
        pinsSdk: /"version"/.test(files.read("global.json")),
    };
}
function planProgram(program) {
    const { name, manifest, assembly, framework } = program;
    const path = (0, programs_1.placeOf)(name);
    const command = [`dotnet publish ${(0, text_1.shellWord)(manifest)} --configuration Release`];
    if (framework)
        command.push(`--framework ${framework}`);
    command.push('--runtime "$target" --self-contained ${VERSION:+-p:Version="$VERSION"}');
    command.push(`--disable-build-servers --output ${path}`);
    const steps = [command.join(" ")];
    if (name !== assembly)
        steps.push(`mv ${(0, text_1.shellWord)(`${path}/${assembly}`)} ${path}/${name}`);
    return { ...program, path, steps };
}
function plan({ manifest, programs, helpers, projectFiles, pinsSdk }) {
    const [first, second] = programs;
    if (!first)
        return (0, parts_1.warn)(`No .NET program for Linux was found in the projects beside ${manifest}.`);
    const newest = Math.max(...programs.map(({ framework }) => numberOf(framework)));
    const isNative = programs.some((program) => program.isNative);
    return (0, proposal_1.combine)({ kind: ".NET", manifest, includes: projectFiles, steps: (0, programs_1.chooseTarget)(".NET", RUNTIMES) }, (0, parts_1.useToolchain)("dotnet", first.manifest, pinsSdk || !newest ? undefined : Math.max(newest, 8).toFixed(1)), !pinsSdk &&
        !newest &&
        (0, parts_1.unsettled)("setup", 'The .NET version is set by a variable. Write it in "setup-version", such as "8.0".'), (0, programs_1.shipApps)(programs.map(planProgram)), !second && (0, parts_1.read)("description", (0, parts_1.asDescription)(first.description), first.manifest), (0, parts_1.readAuthor)(first.author, undefined, first.manifest), isNative ? (0, parts_1.buildInOldest)() : (0, parts_1.supportOldest)(), isNative && (0, parts_1.alsoGuess)("build-depends", ["clang", "zlib1g-dev"], "PublishAot"), { canCross: !isNative }, (0, programs_1.reportHelpers)(helpers));
}
exports.dotnet = { detect, plan };


/***/ }),

/***/ 7486:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.flutter = void 0;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const section_1 = (__nccwpck_require__(5003)["project/section"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const pinned_version_1 = __nccwpck_require__(2627);
const package_json_1 = __nccwpck_require__(2146);
const programs_1 = __nccwpck_require__(5411);
const PUBSPEC = "pubspec.yaml";
const RUNNER = "linux/CMakeLists.txt";
const ICONS = ["macos/Runner/Assets.xcassets/AppIcon.appiconset/app_icon_256.png", "web/icons/Icon-512.png"];
const EXACT = /^\d+\.\d+\.\d+$/;
const USUAL_FLUTTER = "3.35.7";
const ALWAYS_NEEDED = (0, text_1.words)("clang cmake ninja-build pkg-config libgtk-3-dev liblzma-dev curl unzip xz-utils");
const PLUGIN_NEEDS = {
    audioplayers_linux: "libgstreamer-plugins-base1.0-dev",
    desktop_webview_window: "libwebkit2gtk-4.1-dev",
    flutter_secure_storage_linux: "libsecret-1-dev",
    hotkey_manager_linux: "libkeybinder-3.0-dev",
    local_notifier: "libnotify-dev",
    media_kit_libs_linux: "libmpv-dev",
    media_kit_video: "libmpv-dev",
    system_tray: "libayatana-appindicator3-dev",
    tray_manager: "libayatana-appindicator3-dev",
    volume_controller: "libasound2-dev",
};
const LOADED = {
    just_audio_media_kit: "libmpv2 | libmpv1",
    media_kit: "libmpv2 | libmpv1",
    sqflite_common_ffi: "libsqlite3-0",
};
function flutterVersion(files, pubspec) {
    const managed = files.read(files.first(".fvmrc", ".fvm/fvm_config.json"));
    const stated = [
        /"flutter(?:SdkVersion)?": *"([\d.]+)/.exec(managed)?.[1],
        (0, package_json_1.textAt)(pubspec, "environment", "flutter"),
        (0, pinned_version_1.findPinnedVersion)(files, "flutter")?.version,
    ];
    return stated.find((version) => EXACT.test(version ?? ""));
}
function detect({ files, checkout }) {
    if (!files.first(PUBSPEC) || !files.first("lib/main.dart"))
        return undefined;
    const pubspec = section_1.Section.read(PUBSPEC, files.folder);
    if (!pubspec.at("dependencies", "flutter"))
        return undefined;
    const binary = /set\(BINARY_NAME "(.+)"\)/.exec(files.read(RUNNER))?.[1];
    const used = (0, text_1.words)(files.readAll(/^(pubspec\.(yaml|lock)|linux\/flutter\/generated_plugins\.cmake)$/).replaceAll(":", " "));
    const neededOf = (table) => Object.entries(table)
        .filter(([plugin]) => used.includes(plugin))
        .map(([, needed]) => needed);
    const generated = files.search(/^lib\/.*\.dart$/, /^part '(.+\.(?:g|freezed|mapper)\.dart)'/m);
    const usesRust = ["flutter_rust_bridge", "rinf"].some((name) => pubspec.at("dependencies", name));
    return {
        name: [binary, (0, package_json_1.textAt)(pubspec, "name")].find(files_1.isPlain) ?? checkout.name,
        version: (0, package_json_1.textAt)(pubspec, "version")?.replace(/\+.*/, ""),
        description: (0, package_json_1.textAt)(pubspec, "description")?.replace(/^A new Flutter .*/, ""),
        homepage: (0, package_json_1.textAt)(pubspec, "homepage"),
        flutter: flutterVersion(files, pubspec),
        hasRunner: files.first(RUNNER) !== undefined,
        needsGenerator: generated.some(({ path, found }) => !files.first(node_path_1.posix.join(node_path_1.posix.dirname(path), found[1] ?? ""))),
        pluginNeeds: neededOf(PLUGIN_NEEDS),
        loaded: neededOf(LOADED),
        crates: usesRust ? files.matching(/(^|\/)Cargo\.toml$/) : [],
        icon: files.matching(/\.desktop$/).length ? undefined : files.first(...ICONS),
    };
}
function plan(app) {
    const { name, flutter, crates, icon } = app;
    const path = (0, programs_1.placeOf)(name);
    const steps = [
        "sdk=$(mktemp -d)",
        `git clone --depth 1 --branch ${flutter ?? USUAL_FLUTTER} https://github.com/flutter/flutter "$sdk"`,
        'export PATH="$sdk/bin:$PATH"',
        "flutter pub get",
        ...(app.needsGenerator ? ["dart run build_runner build --delete-conflicting-outputs"] : []),
        "rm -rf build/linux",
        'flutter build linux --release ${VERSION:+--build-name="$VERSION"}',
        `mv build/linux/*/release/bundle ${path}`,
    ];
    return (0, proposal_1.combine)({ kind: "Flutter", manifest: PUBSPEC, version: app.version, includes: [RUNNER, ...crates], canCross: false }, crates[0] !== undefined && (0, parts_1.useToolchain)("rust", crates[0]), (0, programs_1.shipApps)([{ name, manifest: PUBSPEC, path, steps }]), icon !== undefined && (0, parts_1.alsoGuess)("icons", `${icon} -> ${(0, parts_1.asPackageName)(name) ?? name}`, "its icon for other systems"), (0, parts_1.read)("description", (0, parts_1.asDescription)(app.description), PUBSPEC), (0, parts_1.readHomepage)(app.homepage, PUBSPEC), (0, parts_1.buildInOldest)(), (0, parts_1.alsoGuess)("build-depends", [...ALWAYS_NEEDED, ...app.pluginNeeds], "what Flutter and the plugins need"), (0, parts_1.alsoGuess)("depends", ["libegl1", "libgles2", ...app.loaded], "what Flutter and the plugins load"), !flutter &&
        (0, parts_1.unsettled)("build-command", `The project does not say which version of Flutter it uses. Replace ${USUAL_FLUTTER} with your version.`), !app.hasRunner &&
        (0, parts_1.unsettled)("build-command", 'The app has no linux folder. Run "flutter create --platforms=linux ." and commit the new folder.'));
}
exports.flutter = { detect, plan };


/***/ }),

/***/ 8645:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.gradle = void 0;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const java_1 = __nccwpck_require__(8978);
const programs_1 = __nccwpck_require__(5411);
const SCRIPT = /(^|\/)(build|([\w.-]+)\/\3)\.gradle(\.kts)?$/;
const ANY_SCRIPT = /\.gradle(\.kts)?$/;
const SHARED_LOGIC = /^(buildSrc|build-logic)\//;
const APPLICATION = (0, files_1.either)([/^\s*application\s*(\{|$|\.mainClass)/, /\b(id|plugin)\W+application["']/], "m");
const MAIN_CLASS = /Main-Class|\bmainClass/;
const codeOf = (files, path) => files.read(path).replace(/^\s*(\/\/.*|\/\*[^]*?\*\/)/gm, "");
const setting = (code, name) => new RegExp(`^\\s*${name}\\s*(?:=|\\.set)?[\\s(]*["']([^"'$]+)["']`, "m").exec(code)?.[1];
function taskOf(script) {
    const code = script.replace(/.*\bapply\W+false.*/g, "");
    if (/\bnativeDistributions\b|compose\.desktop\s*(\{|\.)\s*application/.test(code))
        return "createDistributable";
    if (/com\.android\.(application|library)|plugins\.android|^android\s*\{/m.test(code))
        return undefined;
    if (/\b(id|plugin)\W+org\.springframework\.boot["']|plugins\.spring\.?boot\)/i.test(code))
        return "bootJar";
    if (/\bid\W+io\.quarkus["']/.test(code))
        return "quarkusBuild";
    if (APPLICATION.test(code))
        return "installDist";
    if (!MAIN_CLASS.test(code))
        return undefined;
    if (/\bshadow/i.test(code))
        return "shadowJar";
    return code.includes("Main-Class") ? "jar" : undefined;
}
function readProgram(files, manifest, project) {
    const code = codeOf(files, manifest);
    const task = taskOf(code);
    if (!task)
        return undefined;
    const folder = node_path_1.posix.dirname(manifest);
    const stated = setting(code, task === "createDistributable" ? "packageName" : "(?:application\\.)?applicationName");
    const name = [stated, (0, programs_1.commandName)(node_path_1.posix.basename(folder), project)].find(files_1.isPlain) ?? project;
    const hasLibraries = /^\s*(implementation|api|compile|runtimeOnly)\b|\bkotlin\W+jvm/m.test(code);
    return { name, manifest, task, missesLibraries: task === "jar" && hasLibraries && !code.includes("zipTree") };
}
function javaForGradle(files) {
    const properties = files.read("gradle/wrapper/gradle-wrapper.properties");
    const [, major = "9", minor = "0"] = /gradle-(\d+)\.(\d+)/.exec(properties) ?? [];
    if (Number(major) < 5)
        return 8;
    return Number(major) * 100 + Number(minor) < 703 ? 11 : java_1.USUAL_JAVA;
}
function readJava(files) {
    const code = files
        .matching(ANY_SCRIPT)
        .map((path) => codeOf(files, path))
        .join("\n");
    const named = files.readAll(/^(gradle\/.*\.versions\.toml|gradle\.properties)$/);
    const toolchain = (0, java_1.newestJava)([
        ...(0, files_1.captures)(code, /(?:JavaLanguageVersion\.of|jvmToolchain)\(["']?(\d+)/g),
        ...(0, files_1.captures)(named, /^(?:java|jdk|jvm)[-_.]?(?:version|toolchain|compilation)? *= *"?(\d+)"?$/gim),
    ]);
    const target = (0, java_1.newestJava)([
        ...(0, files_1.captures)(code, /(?:(?:source|target)Compatibility|options\.release|jvmTarget)[^\d\n]{1,30}([\d._]+)/g),
        ...(0, files_1.captures)(named, /^(?:java|jdk|jvm)[-_.]?(?:target|release) *= *"?([\d.]+)/gim),
    ]);
    const jdk = Math.max(toolchain ?? 0, javaForGradle(files), target ?? 0);
    return { jdk, runtime: target ?? toolchain ?? jdk, isPortable: (0, java_1.isPortable)(code) };
}
function findVersionVariable(code, project) {
    const own = project.toUpperCase().replace(/\W/g, "_");
    const names = [own, "RELEASE", "APP", "BUILD"].map((start) => `${start}_VERSION`);
    return (0, files_1.captures)(code, /env(?:ironmentVariable)?(?:\(\))?[([]["']([A-Z]\w+)["']/gi).find((name) => names.includes(name));
}
function detect({ files, checkout }) {
    const settings = files.first("settings.gradle.kts", "settings.gradle");
    const manifest = files.first("build.gradle.kts", "build.gradle") ?? settings;
    if (!manifest)
        return undefined;
    const project = [setting(files.read(settings), "rootProject\\.name")].find(files_1.isPlain) ?? checkout.name;
    const scripts = files.matching(SCRIPT).filter((path) => !SHARED_LOGIC.test(path) && (settings ?? path === manifest));
    const all = scripts.map((path) => readProgram(files, path, project)).filter(collections_1.isDefined);
    const hasWrapper = files.first("gradlew") && files.first("gradle/wrapper/gradle-wrapper.jar");
    return {
        ...(0, programs_1.separateHelpers)(all, project),
        manifest,
        scripts,
        wrapper: hasWrapper && (0, java_1.wrapperCommand)(files, "gradlew"),
        java: readJava(files),
        versionVariable: findVersionVariable(codeOf(files, manifest), project),
        description: /^description\s*=\s*["']([^"$\n]+)["']$/m.exec(files.read(manifest))?.[1],
    };
}
function planProgram(gradle, program) {
    const { name, manifest, task } = program;
    const folder = node_path_1.posix.dirname(manifest);
    const built = (path) => (0, text_1.shellWord)(node_path_1.posix.join(folder, "build", path));
    const run = `${gradle} --no-daemon ${folder === "." ? `:${task}` : `--project-dir ${(0, text_1.shellWord)(folder)} ${task}`}`;
    const place = (0, programs_1.placeOf)(name);
    if (task === "createDistributable") {
        const result = built("compose/binaries/main/app");
        return { ...program, path: place, steps: [`rm -rf ${result}`, run, `mv ${result}/* ${place}`] };
    }
    if (task === "quarkusBuild")
        return { ...program, path: node_path_1.posix.join(folder, "build/quarkus-app"), steps: [run] };
    if (task === "installDist") {
        const steps = [`rm -rf ${built("install")}`, run, `mv ${built("install")}/* ${place}`];
        const module = node_path_1.posix.basename(folder);
        if (folder !== "." && module !== name) {
            const script = `${place}/bin/${module}`;
            steps.push(`[ ! -f ${script} ] || mv ${script} ${place}/bin/${name}`);
        }
        return { ...program, path: place, steps };
    }
    return { ...program, path: node_path_1.posix.join(folder, "build/libs/*.jar"), steps: [`rm -rf ${built("libs")}`, run] };
}
function plan(project) {
    const { manifest, programs, wrapper, java, versionVariable } = project;
    if (programs.length === 0) {
        return (0, parts_1.warn)(`No program was found in ${manifest} or its modules. To declare one, use Gradle's "application" plugin.`);
    }
    const bringsRuntime = programs.some(({ task }) => task === "createDistributable");
    const incomplete = programs.filter(({ missesLibraries }) => missesLibraries);
    return (0, proposal_1.combine)({ kind: "Gradle", manifest, includes: project.scripts }, (0, java_1.planJava)(bringsRuntime ? { ...java, runtime: java_1.USUAL_JAVA, isPortable: false } : java, manifest), versionVariable !== undefined && { steps: [`export ${versionVariable}="$VERSION"`] }, (0, programs_1.shipApps)(programs.map((program) => planProgram(wrapper ?? "gradle", program))), (0, parts_1.read)("description", (0, parts_1.asDescription)(project.description), manifest), (0, programs_1.reportHelpers)(project.helpers), !wrapper &&
        (0, parts_1.warn)('The project has no Gradle wrapper, so the machine\'s own Gradle is run. To pin a version, run "gradle wrapper" and commit its files.'), ...incomplete.map((program) => (0, parts_1.unsettled)("build-command", `The jar of ${program.manifest} does not contain the libraries that it needs. Add Gradle's "application" plugin, and package what "installDist" makes.`)));
}
exports.gradle = { detect, plan };


/***/ }),

/***/ 8978:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isPortable = exports.USUAL_JAVA = void 0;
exports.newestJava = newestJava;
exports.wrapperCommand = wrapperCommand;
exports.planJava = planJava;
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
exports.USUAL_JAVA = 17;
const PLATFORM_LIBRARIES = /org\.openjfx|org\.eclipse\.swt|osdetector|os\.detected\.|compose\.desktop\.currentOs/;
function newestJava(texts) {
    const versions = texts.map((text) => Number(/^(?:1[._])?(\d+)/.exec(text ?? "")?.[1])).filter(Boolean);
    return versions.length ? Math.max(...versions) : undefined;
}
const isPortable = (buildFiles) => !PLATFORM_LIBRARIES.test(buildFiles);
exports.isPortable = isPortable;
function wrapperCommand(files, wrapper) {
    return files.read(wrapper).startsWith("#!/bin/sh") ? `sh ${wrapper}` : `bash ${wrapper}`;
}
function planJava({ jdk, runtime, isPortable }, manifest) {
    const basis = `the Java ${runtime} that it needs`;
    return (0, proposal_1.combine)((0, parts_1.useToolchain)("java", manifest, String(jdk)), isPortable && (0, parts_1.buildFor)("all", "its Java code, which runs anywhere"), runtime <= exports.USUAL_JAVA ? (0, parts_1.supportOldest)() : (0, parts_1.guess)("supports", runtime <= 21 ? "trixie noble" : "trixie", basis));
}


/***/ }),

/***/ 6259:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.maven = void 0;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const xml_1 = __nccwpck_require__(8983);
const java_1 = __nccwpck_require__(8978);
const programs_1 = __nccwpck_require__(5411);
const POM = "pom.xml";
const COPY_DEPENDENCIES = "org.apache.maven.plugins:maven-dependency-plugin:3.5.0:copy-dependencies";
const NESTED = `parent dependencies dependencyManagement build profiles reporting licenses developers contributors scm
  organization repositories pluginRepositories distributionManagement issueManagement ciManagement mailingLists properties`;
function readModules(files, path, found = []) {
    if (!files.first(path) || found.some((module) => module.path === path))
        return found;
    const xml = (0, xml_1.withoutComments)(files.read(path));
    found.push({ path, xml });
    for (const name of (0, xml_1.elements)((0, xml_1.withoutElements)(xml, "profiles"), "module")) {
        readModules(files, node_path_1.posix.join(node_path_1.posix.dirname(path), name.trim(), name.endsWith(".xml") ? "" : POM), found);
    }
    return found;
}
const ownText = (xml, tag) => (0, xml_1.elementText)((0, xml_1.withoutElements)(xml, NESTED.replace(/\s+/g, "|")), tag);
function filledIn(text, scope) {
    const properties = (0, xml_1.elements)(scope, "properties").join("\n");
    const fill = (value) => value?.replace(/\$\{(.+?)\}/g, (whole, name) => (0, xml_1.elementText)(properties, (0, files_1.escapeRegExp)(name)) ?? whole);
    const filled = fill(fill(text));
    return filled?.includes("${") ? undefined : filled;
}
function readProgram({ path, xml }, top, project) {
    if ((ownText(xml, "packaging") ?? "jar") === "pom")
        return undefined;
    const plugins = (0, xml_1.elements)((0, xml_1.withoutElements)(xml, "profiles|pluginManagement"), "plugin");
    const plugin = (name) => plugins.find((each) => each.includes(`<artifactId>${name}<`)) ?? "";
    const mainOf = (text) => filledIn((0, xml_1.elementText)(text, "mainClass|Main-Class|start-class"), xml + top);
    const name = [(0, programs_1.commandName)(ownText(xml, "artifactId") ?? "", project)].find(files_1.isPlain) ?? project;
    const hasLibraries = (0, xml_1.elements)((0, xml_1.withoutElements)(xml + top, "build|dependencyManagement"), "dependency").some((dependency) => !/<scope>(test|provided)</.test(dependency));
    const isBundled = ["maven-shade-plugin", "maven-assembly-plugin"].some((each) => /<goal>shade<|jar-with-dependencies/.test(plugin(each)) && plugin(each).includes("<goal>"));
    const namesMain = ["shade", "assembly", "jar"].some((each) => mainOf(plugin(`maven-${each}-plugin`)));
    const isWhole = isBundled ? namesMain : !hasLibraries && mainOf(plugin("maven-jar-plugin"));
    if (plugin("quarkus-maven-plugin"))
        return { name, manifest: path, isQuarkus: true };
    if (plugin("spring-boot-maven-plugin") || isWhole)
        return { name, manifest: path };
    const mainClass = mainOf((0, xml_1.withoutElements)(xml, "execution")) ?? mainOf(plugin("maven-shade-plugin"));
    return mainClass && /^[\w./]+$/.test(mainClass)
        ? { name, manifest: path, mainClass: mainClass.replace(/.*\//, "") }
        : undefined;
}
function readJava(modules) {
    const all = modules.map(({ xml }) => (0, xml_1.withoutElements)(xml, "profiles")).join("\n");
    const tags = String.raw `(?:maven\.compiler\.)?(?:release|target)|java\.version`;
    const target = (0, java_1.newestJava)((0, xml_1.elements)(all, tags).map((text) => filledIn(text.trim(), all)));
    const required = (0, xml_1.elements)(all, "requireJavaVersion").map((rule) => /\d[\d.]*/.exec(filledIn(rule, all) ?? "")?.[0]);
    const jdk = target && target < 7 ? 8 : Math.max(java_1.USUAL_JAVA, target ?? 0, (0, java_1.newestJava)(required) ?? 0);
    return { jdk, runtime: target ?? jdk, isPortable: (0, java_1.isPortable)(all) };
}
const signsJar = ({ xml }) => (0, xml_1.withoutElements)(xml, "profiles|pluginManagement").includes("<artifactId>maven-jarsigner-plugin<");
function detect({ files, checkout }) {
    const modules = readModules(files, POM);
    const top = modules[0]?.xml;
    if (top === undefined)
        return undefined;
    const all = modules.map((module) => readProgram(module, top, checkout.name)).filter(collections_1.isDefined);
    const developer = (0, xml_1.elements)(top, "developer")[0] ?? "";
    const hasWrapper = files.first("mvnw") && files.first(".mvn/wrapper/maven-wrapper.properties");
    return {
        ...(0, programs_1.separateHelpers)(all, checkout.name),
        poms: modules.map(({ path }) => path),
        wrapper: hasWrapper && (0, java_1.wrapperCommand)(files, "mvnw"),
        java: readJava(modules),
        ownAssembly: modules.find(({ xml }) => xml.includes("<descriptor>"))?.path,
        signer: modules.find(signsJar)?.path,
        description: filledIn(ownText(top, "description"), top),
        homepage: ownText(top, "url"),
        developer: (0, xml_1.elementText)(developer, "name"),
        email: (0, xml_1.elementText)(developer, "email"),
    };
}
const targetOf = ({ manifest }) => (0, text_1.shellWord)(node_path_1.posix.join(node_path_1.posix.dirname(manifest), "target"));
const largestJar = (folder) => `"$(ls -S ${folder}/*.jar | grep -Ev -- '-(sources|javadoc|tests)\\.jar$' | sed -n 1p)"`;
function planProgram(program) {
    const { name, mainClass } = program;
    const place = (0, programs_1.placeOf)(name);
    const jar = largestJar(targetOf(program));
    if (program.isQuarkus)
        return { ...program, path: place, steps: [`mv ${targetOf(program)}/quarkus-app ${place}`] };
    if (!mainClass)
        return { ...program, path: `${place}.jar`, steps: [`cp ${jar} ${place}.jar`] };
    const start = `exec java -cp "$(dirname "$(readlink -f "$0")")/../lib/*" ${mainClass} "$@"`;
    const steps = [
        `mkdir -p ${place}/bin ${targetOf(program)}/dependency`,
        `cp -r ${targetOf(program)}/dependency ${place}/lib`,
        `cp ${jar} ${place}/lib/`,
        `printf '%s\\n' '#!/bin/sh' ${(0, text_1.shellWord)(start)} >${place}/bin/${name}`,
        `chmod +x ${place}/bin/${name}`,
    ];
    return { ...program, path: place, steps };
}
function packageCommand({ programs, wrapper }) {
    const folders = programs.map(({ manifest }) => node_path_1.posix.dirname(manifest));
    const command = [wrapper ?? "mvn", "--batch-mode -DskipTests"];
    if (!folders.includes("."))
        command.push(`--projects ${(0, text_1.shellWord)(folders.join(","))} --also-make`);
    command.push("package");
    if (programs.some(({ mainClass }) => mainClass))
        command.push(`${COPY_DEPENDENCIES} -DincludeScope=runtime`);
    return command.join(" ");
}
function plan(project) {
    const { programs, ownAssembly, signer } = project;
    if (programs.length === 0)
        return (0, parts_1.warn)(`No program was found in ${POM} or its modules: none names a "mainClass".`);
    return (0, proposal_1.combine)({ kind: "Maven", manifest: POM, includes: project.poms }, { steps: [`rm -rf ${programs.map(targetOf).join(" ")}`, packageCommand(project)] }, (0, java_1.planJava)(project.java, POM), (0, programs_1.shipApps)(programs.map(planProgram)), (0, parts_1.read)("description", (0, parts_1.asDescription)(project.description), POM), (0, parts_1.readHomepage)(project.homepage, POM), (0, parts_1.readAuthor)(project.developer, project.email, POM), (0, programs_1.reportHelpers)(project.helpers), ownAssembly !== undefined &&
        (0, parts_1.unsettled)("app", `${ownAssembly} assembles its own archive. If the program needs more than its jars, name that archive here.`), signer !== undefined &&
        (0, parts_1.unsettled)("build-command", `${signer} signs the jar, and the build has no keystore. Give Maven the property that skips the signing, such as -Djarsigner.skip=true.`));
}
exports.maven = { detect, plan };


/***/ }),

/***/ 9888:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.plainProgram = void 0;
exports.scriptsOf = scriptsOf;
exports.commandsElsewhere = commandsElsewhere;
exports.readCommand = readCommand;
exports.distinct = distinct;
exports.reportDropped = reportDropped;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const SOURCE = /^[\w./-]+\.[cm]?[jt]sx?$/;
const SHELL_WORD = /(?:[^\s"']|"[^"]*"|'[^']*')+/g;
const ELSEWHERE = /^(Makefile|[Jj]ustfile|Dockerfile|\.github\/workflows\/.*|(scripts\/)?[^/]+\.sh)$/;
function scriptsOf(manifest, key, file) {
    const table = manifest.at(key);
    const scripts = table instanceof Map ? [...table.values()] : [];
    return scripts
        .map((script) => (script instanceof Map ? script.get("command") : script))
        .filter((text) => typeof text === "string")
        .map((text) => ({ file, text }));
}
function commandsElsewhere(files) {
    return files.matching(ELSEWHERE).flatMap((file) => {
        const lines = files.read(file).replace(/\\\n/g, " ").split("\n");
        const commands = lines.filter((line) => !/^\s*#/.test(line)).flatMap((line) => line.split("&&"));
        return commands.map((text) => ({ file, text: text.replace(/\$\{\{.*?\}\}/g, "$X") }));
    });
}
const plainProgram = (name, entry, manifest) => ({
    name,
    manifest,
    before: [],
    flags: [],
    entry: (0, text_1.shellWord)(node_path_1.posix.normalize(entry)),
    rest: [],
    dropped: [],
});
exports.plainProgram = plainProgram;
function withoutPlatform(path) {
    return node_path_1.posix.basename(path.replace(/["']/g, "")).replace(/([-_.](linux|darwin|mac|win|x86|x64|arm|\$)|\.exe).*/i, "");
}
function readCommand(files, { file, text }, { start, replaced }, fallback) {
    const parts = text.split("&&").map((part) => part.trim());
    const at = parts.findIndex((part) => start.test(part));
    const after = parts[at]?.split(start).at(-1) ?? "";
    const output = [...after.matchAll(replaced)].find((match) => match[1])?.[1] ?? "";
    const words = after
        .replace(replaced, "")
        .replace(/[;|>].*/, "")
        .match(SHELL_WORD)
        ?.slice() ?? [];
    const isValue = (index) => /^(--include|--preload|--external)$/.test(words[index - 1] ?? "");
    const entryAt = words.findIndex((word, index) => SOURCE.test(word) && !isValue(index) && files.first(word));
    if (entryAt < 0)
        return undefined;
    const isOpen = (index) => {
        const next = words[index + 1] ?? "";
        return /[$`]/.test(`${words[index] ?? ""} ${next.startsWith("-") || index === entryAt ? "" : next}`);
    };
    const kept = (isWanted) => words.filter((_, index) => isWanted(index) && !isOpen(index));
    return {
        ...(0, exports.plainProgram)([withoutPlatform(output)].find(files_1.isPlain) ?? fallback, words[entryAt] ?? "", file),
        before: parts.slice(0, at),
        flags: kept((index) => index < entryAt),
        rest: kept((index) => index > entryAt),
        dropped: words.filter((_, index) => isOpen(index)),
    };
}
function distinct(programs) {
    const sources = (0, collections_1.uniqueBy)(programs, ({ entry }) => entry);
    return (0, collections_1.uniqueBy)(sources, ({ name }) => name);
}
function reportDropped({ manifest, dropped }) {
    const problem = `${manifest} also gives the compiler "${dropped.join(" ")}". Add those arguments here, with values in place of their variables.`;
    return (0, proposal_1.combine)(dropped.length > 0 && (0, parts_1.unsettled)("build-command", problem));
}


/***/ }),

/***/ 5411:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.reportHelpers = exports.commandName = exports.placeOf = void 0;
exports.separateHelpers = separateHelpers;
exports.shipApps = shipApps;
exports.chooseTarget = chooseTarget;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const HELPER = (0, text_1.oneOf)(String.raw `\w*tests? testing bench\w* perf jmh samples? examples? demos? playground sandbox docs? \w*generators? codegen
  build buildsrc scripts? tools devtools fuzz\w*`, "i");
const GENERIC = (0, text_1.oneOf)("app application main cli console core src index mod", "i");
const packageName = (name) => (0, parts_1.asPackageName)(name.replace(/\.(?=[A-Z])/g, "-"));
const placeOf = (name) => `${places_1.WORK}/${packageName(name) ?? "app"}`;
exports.placeOf = placeOf;
const commandName = (name, project) => GENERIC.test(name) || name === `${project}-cli` ? project : name;
exports.commandName = commandName;
function separateHelpers(all, project) {
    const wordsOf = (text) => text.toLowerCase().split(/[-_./]/);
    const isHelper = ({ manifest }) => wordsOf(manifest.replace(/[^/]*$/, "")).some((word) => HELPER.test(word) && !wordsOf(project).includes(word));
    const programs = [];
    for (const program of all.filter((each) => !isHelper(each))) {
        const isTaken = programs.some(({ name }) => (0, exports.placeOf)(name) === (0, exports.placeOf)(program.name));
        const module = node_path_1.posix.basename(node_path_1.posix.dirname(program.manifest)).replace(`${program.name}-`, "");
        programs.push(isTaken ? { ...program, name: `${program.name}-${module}` } : program);
    }
    return { programs, helpers: all.filter(isHelper) };
}
const reportHelpers = (helpers) => (0, parts_1.warnOfHelpers)(helpers.map(({ manifest }) => manifest));
exports.reportHelpers = reportHelpers;
function planPackage({ name, manifest, path }) {
    return (0, proposal_1.combine)((0, parts_1.guess)("name", packageName(name), manifest), (0, parts_1.shipApp)(path, manifest));
}
function shipApps(builds) {
    const own = builds.flatMap((build) => build.steps);
    const steps = builds.some(({ path }) => path.startsWith(places_1.WORK)) ? [`mkdir -p ${places_1.WORK}`, ...own] : own;
    const programs = builds.map(({ name }) => ({ name }));
    const [first, second] = builds;
    if (first && !second)
        return (0, proposal_1.combine)({ steps, programs }, planPackage(first));
    const names = builds.map(({ name }) => name).join(", ");
    return (0, proposal_1.combine)({ steps, programs, packages: builds.map(planPackage) }, (0, parts_1.warn)(`The project has several programs, and each gets a package: ${names}. Remove from "packages" any that you do not want to publish.`));
}
function chooseTarget(tool, targets) {
    return [
        "case $ARCHITECTURE in",
        ...Object.entries(targets).map(([architecture, target]) => `  ${architecture}) target=${target} ;;`),
        `  *) echo "This command has no ${tool} target for $ARCHITECTURE." >&2; exit 1 ;;`,
        "esac",
    ];
}


/***/ }),

/***/ 8640:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

"use strict";

var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.tauri = void 0;
const node_path_1 = __nccwpck_require__(6760);
const json5_1 = __importDefault(__nccwpck_require__(4841));
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const section_1 = (__nccwpck_require__(5003)["project/section"])();
const other_tools_1 = __nccwpck_require__(1666);
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const package_json_1 = __nccwpck_require__(2146);
const rust_1 = __nccwpck_require__(981);
const front_end_1 = __nccwpck_require__(937);
const SETTINGS = /(^|\/)(tauri\.conf\.json5?|Tauri\.toml)$/;
const EXEC = { npm: "npx", pnpm: "pnpm exec", yarn: "yarn run", bun: "bun run" };
const ALWAYS_NEEDED = (0, text_1.words)("pkg-config file libssl-dev librsvg2-dev libayatana-appindicator3-dev");
const kebabCase = (name) => name
    .replace(/([a-z\d])([A-Z])/g, "$1-$2")
    .replace(/[\s_]+/g, "-")
    .toLowerCase();
function readApp(files, file) {
    const crate = node_path_1.posix.dirname(file);
    const settings = file.endsWith(".toml")
        ? section_1.Section.read(file, files.folder)
        : (0, package_json_1.readJson)(file, files.folder, json5_1.default.parse);
    const isVersion1 = settings.has("tauri");
    const above = (0, front_end_1.upFrom)(crate);
    const withManifest = above.filter((folder) => files.first(node_path_1.posix.join(folder, package_json_1.PACKAGE_JSON)));
    const withCli = withManifest.find((folder) => (0, package_json_1.usesPackage)((0, front_end_1.manifestIn)(files, folder), "@tauri-apps/cli"));
    const pages = withCli ?? withManifest[0];
    const workspace = files.below(above.find((folder) => files.first(node_path_1.posix.join(folder, "Cargo.lock"))) ?? crate);
    const lock = workspace.read("Cargo.lock");
    const bundle = isVersion1 ? settings.section("tauri", "bundle") : settings.section("bundle");
    const product = (0, package_json_1.textAt)(settings, "productName") ?? (0, package_json_1.textAt)(settings, "package", "productName");
    const crateName = /^name *= *"(.+)"/m.exec(files.read(node_path_1.posix.join(crate, "Cargo.toml")))?.[1];
    const isHeld = (sidecar) => files.paths.some((path) => path.startsWith(`${node_path_1.posix.join(crate, sidecar)}-`) && path.includes("linux"));
    return {
        file,
        name: kebabCase(product ?? crateName ?? node_path_1.posix.basename(crate)),
        isVersion1,
        frontEnd: pages === undefined ? undefined : (0, front_end_1.readFrontEnd)(files, pages),
        hasNpmCli: withCli !== undefined,
        version: /^name = "tauri"\nversion = "(2\.\d+)/m.exec(lock)?.[1] ?? (isVersion1 ? "1.6" : "2.9"),
        pageTool: /\b(trunk|dx|deno|wasm-pack)\b/.exec((0, package_json_1.textAt)(settings, "build", "beforeBuildCommand") ?? "")?.[1],
        libraries: (0, rust_1.buildDependencies)(workspace),
        missingSidecars: bundle.list("externalBin").filter((sidecar) => !isHeld(sidecar)),
    };
}
function detect({ files }) {
    const found = files.matching(SETTINGS).filter((path) => path.split("/").length <= 2);
    const [app, ...others] = found.map((file) => readApp(files, file));
    return app && { ...app, others, crates: ["Cargo.toml", node_path_1.posix.join(node_path_1.posix.dirname(app.file), "Cargo.toml")] };
}
function buildSteps({ file, frontEnd, hasNpmCli, version, isVersion1 }) {
    const settings = isVersion1
        ? `{"package":{"version":"'"$VERSION"'"},"tauri":{"bundle":{"active":true},"updater":{"active":false}}}`
        : `{"version":"'"$VERSION"'","bundle":{"active":true,"createUpdaterArtifacts":false}}`;
    const build = `tauri build --bundles deb --config '${settings}'`;
    const target = `export CARGO_TARGET_DIR="$PWD/${places_1.WORK}/target"`;
    if (frontEnd && hasNpmCli)
        return [target, (0, front_end_1.inFolder)(frontEnd.folder, `${EXEC[frontEnd.tool]} ${build}`)];
    return [
        `cargo install tauri-cli --locked --version ${(0, text_1.shellWord)(`~${version}`)} --root ${places_1.WORK}/tools`,
        `export PATH="$PWD/${places_1.WORK}/tools/bin:$PATH"`,
        target,
        (0, front_end_1.inFolder)(node_path_1.posix.dirname(file), `cargo ${build}`),
    ];
}
function plan(app) {
    const { file, frontEnd, isVersion1, pageTool, missingSidecars } = app;
    const webKit = `libwebkit2gtk-${isVersion1 ? "4.0" : "4.1"}-dev`;
    const libraries = app.libraries.filter((name) => !/webkit|javascriptcore|soup|appindicator/.test(name));
    const build = (0, proposal_1.combine)({ kind: "Tauri", manifest: file, includes: app.crates, canCross: false }, { otherProducts: app.others.map(({ name, file: manifest }) => ({ name, kind: "Tauri", manifest })) }, (0, parts_1.useToolchain)("rust", file), frontEnd && (0, front_end_1.planFrontEnd)(frontEnd), { steps: buildSteps(app) }, (0, parts_1.read)("debs", `${places_1.WORK}/target/release/bundle/deb/*.deb`, file), (0, parts_1.alsoGuess)("build-depends", [...ALWAYS_NEEDED, webKit, ...libraries], "what Tauri and the -sys crates need"), (0, parts_1.guess)("build-in", "jammy", "the oldest distros that get updates"), (0, parts_1.buildInOldest)(), pageTool !== undefined &&
        (0, parts_1.unsettled)("build-command", `${file} builds the pages with ${pageTool}. Add a step that installs ${pageTool}.`), missingSidecars.length > 0 &&
        (0, parts_1.unsettled)("build-command", `${file} bundles ${missingSidecars.join(", ")}. Add the steps that build or download those programs.`));
    return (0, other_tools_1.handedOver)(build, app.name);
}
exports.tauri = { detect, plan };


/***/ }),

/***/ 8278:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.zig = void 0;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const libraries_1 = (__nccwpck_require__(3657)["distro/libraries"])();
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const build_needs_1 = __nccwpck_require__(2978);
const files_1 = __nccwpck_require__(4421);
const pinned_version_1 = __nccwpck_require__(2627);
const programs_1 = __nccwpck_require__(5411);
const SCRIPT = "build.zig";
const MANIFEST = "build.zig.zon";
const USUAL_ZIG = "0.15.2";
const TARGETS = {
    amd64: "x86_64-linux-gnu",
    arm64: "aarch64-linux-gnu",
    armhf: "arm-linux-gnueabihf",
    i386: "x86-linux-gnu",
    riscv64: "riscv64-linux-gnu",
    ppc64el: "powerpc64le-linux-gnu",
};
const NEEDS_NO_PACKAGE = (0, text_1.oneOf)(String.raw `c m dl rt util pthread (std)?c\+\+ \w+32 ntdll winmm bcrypt dwmapi shlwapi iphlpapi psapi dbghelp tracy\w*`, "i");
function findZig(files, least) {
    const pinned = (0, pinned_version_1.findPinnedVersion)(files, "zig");
    if (pinned)
        return pinned;
    if (least)
        return { version: least, file: MANIFEST };
    const [stated] = files.search(/^readme/i, /\bzig\b.{0,60}?(?<![\d.])(0\.\d+(?:\.\d+)?(?:-dev[\w.+]+)?)/i);
    return stated && { version: stated.found[1] ?? "", file: stated.path };
}
function findLibraries(script) {
    const valueOf = (word) => new RegExp(`\\bconst ${word} = "([^"]+)"`).exec(script)?.[1];
    const linked = (0, files_1.captures)(script, /linkSystemLibrary2?\(("[^"]+"|\w+)[,)]/g);
    const names = linked.map((word) => (word.startsWith('"') ? word.slice(1, -1) : valueOf(word))).filter(collections_1.isDefined);
    return (0, collections_1.unique)(names).filter((name) => !NEEDS_NO_PACKAGE.test(name));
}
function detect({ files }) {
    if (!files.first(SCRIPT))
        return undefined;
    const script = files.readAll(/(^|\/)build(\/.*)?\.zig$/).replace(/^\s*\/\/.*/gm, "");
    const field = (name) => new RegExp(`^\\s*\\.${name} *= *"([^"]+)"`, "m").exec(files.read(MANIFEST))?.[1];
    const declared = [...script.matchAll(/(\w+) = b\.addExecutable\(\s*\.\{\s*\.name = "([^"]+)"/g)];
    const installed = declared.filter(([, variable]) => new RegExp(`installArtifact\\(${variable ?? ""}\\)`).test(script));
    const libraries = findLibraries(script);
    return {
        programs: (0, collections_1.unique)(installed.map((match) => match[2] ?? "").filter(files_1.isPlain)),
        hasProgram: script.includes("addExecutable") && /installArtifact|getInstallStep|\.install\(\)/.test(script),
        version: field("version"),
        zig: findZig(files, field("minimum_zig_version")),
        takesTarget: script.includes("standardTargetOptions"),
        takesOptimize: /standardOptimizeOption\(\.\{\s*\}\)/.test(script),
        libraries,
        needs: (0, build_needs_1.findBuildNeeds)(files, `pkg-config --libs ${libraries.join(" ")}`),
        installSteps: (0, files_1.captures)(script, /\.step\("(install[\w-]+)"/g),
        script,
    };
}
function planLibraries({ libraries, needs }) {
    const known = libraries.map(libraries_1.buildPackageFor).filter(collections_1.isDefined);
    return (0, proposal_1.combine)((0, parts_1.buildInOldest)(), (0, parts_1.alsoGuess)("build-depends", ["pkg-config", ...known], SCRIPT), { needs });
}
function plan(project) {
    const { programs, zig, libraries, takesTarget, installSteps } = project;
    if (!project.hasProgram)
        return (0, parts_1.warn)(`${SCRIPT} installs no program.`);
    const canCross = takesTarget && libraries.length === 0;
    const command = [`DESTDIR="$PWD/${places_1.ROOT}" zig build --prefix /usr`];
    command.push(project.takesOptimize ? "-Doptimize=ReleaseSafe" : "--release=safe");
    if (takesTarget)
        command.push(canCross ? '-Dtarget="$target"' : "-Dcpu=baseline");
    return (0, proposal_1.combine)({ kind: "Zig", manifest: SCRIPT, version: project.version, installer: project.script, canCross }, { steps: [...(canCross ? (0, programs_1.chooseTarget)("Zig", TARGETS) : []), command.join(" ")] }, { programs: programs.map((name) => ({ name })) }, (0, parts_1.read)("root", places_1.ROOT, SCRIPT), (0, parts_1.useToolchain)("zig", zig?.file ?? SCRIPT, zig?.version ?? USUAL_ZIG), !zig &&
        (0, parts_1.warn)(`The project does not say which version of Zig it uses, so ${USUAL_ZIG} is used. If you use another version, change "setup-version".`), libraries.length > 0 ? planLibraries(project) : (0, parts_1.supportOldest)(), zig?.version.includes("-dev") === true &&
        (0, parts_1.unsettled)("setup-version", "The workflow cannot install a development version of Zig. Name a released version that builds the project."), installSteps.length > 0 &&
        (0, parts_1.unsettled)("build-command", `${SCRIPT} also has the steps ${installSteps.join(", ")}. Add any that the package needs.`), !takesTarget &&
        (0, parts_1.unsettled)("build-command", `${SCRIPT} takes no target, so the program may run only on processors like that of the build machine. Use standardTargetOptions there, and add -Dcpu=baseline here.`));
}
exports.zig = { detect, plan };


/***/ }),

/***/ 3245:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.autotools = void 0;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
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
function checksInMacros(files, configure) {
    const isCalled = (text) => (0, files_1.captures)(text, /^AC_DEFUN\(\[?(\w+)/gm).some((name) => (0, files_1.mentions)(configure, name));
    return files
        .matching(/(?<!(^|\/)(aclocal|libtool))\.m4$/)
        .map((path) => files.read(path))
        .filter(isCalled)
        .flatMap((text) => text.match(/^[ \t]*AC_CHECK_LIB\(.*/gm) ?? []);
}
const KEEP_GENERATED_FILES = [
    "touch configure",
    "find . \\( -name aclocal.m4 -o -name configure -o -name '*.in' \\) -exec touch -r configure {} +",
];
function detect({ files, checkout }) {
    const file = files.first("configure.ac", "configure.in", "configure");
    if (!file || (file === "configure" && !files.read(file).includes("--prefix")))
        return undefined;
    const makefiles = files
        .matching(/(^|\/)Makefile(\.am|\.in)?$/)
        .filter((path) => path.endsWith(".am") || !files.first(path.replace(/(\.in)?$/, ".am")))
        .map((path) => files.read(path))
        .join("\n");
    const configure = files.read(file);
    const [title, version, bugs = "", tarball, homepage] = initArguments(configure);
    const name = [tarball, title?.replace(/^GNU /, "")].find((text) => text && /^[\w+. -]+$/.test(text));
    const contact = { name: `The ${(0, parts_1.asPackageName)(name) ?? checkout.name} developers`, email: bugs };
    const tools = file === "configure" ? [] : ["autoconf", "automake"];
    return {
        file,
        name,
        version,
        homepage,
        contact: /^[^\s@]+@\S+$/.test(bugs) ? contact : undefined,
        needs: (0, native_1.findNativeNeeds)(files, [configure, ...checksInMacros(files, configure), makefiles].join("\n"), tools),
        hasConfigure: file === "configure" || files.paths.includes("configure"),
        usesAutomake: files.first("Makefile.am") !== undefined,
        isGenerated: file !== "configure" || configure.includes("Generated by GNU Autoconf"),
        bootstrap: files.first("autogen.sh", "bootstrap.sh", "bootstrap"),
        makefiles,
        programs: (0, files_1.captures)(makefiles, /^s?bin_(?:PROGRAMS|SCRIPTS) *\+?= *(.*)/gm).flatMap(text_1.words),
    };
}
function plan(project) {
    const { file, version, contact, bootstrap } = project;
    const folders = file === "configure" ? "" : " --sysconfdir=/etc --localstatedir=/var";
    const generate = bootstrap ? `NOCONFIGURE=1 bash ./${bootstrap}` : "autoreconf --force --install";
    return (0, proposal_1.combine)({ kind: "Autotools", manifest: file, version }, (0, parts_1.readName)(project.name, file), contact && (0, parts_1.readAuthor)(contact.name, contact.email, file), (0, parts_1.readHomepage)(project.homepage, file), (0, native_1.planNative)(project.needs), { canCross: project.isGenerated }, !project.hasConfigure && { steps: [generate] }, project.hasConfigure && project.usesAutomake && { steps: KEEP_GENERATED_FILES }, { steps: [`./configure --prefix=/usr${folders}`, `make ${native_1.JOBS}`, `make install DESTDIR=${native_1.DESTINATION}`] }, (0, native_1.useInstallTarget)(file, project.makefiles, project.programs));
}
exports.autotools = { detect, plan };


/***/ }),

/***/ 4:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.cmake = void 0;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const other_systems_1 = __nccwpck_require__(3035);
const native_1 = __nccwpck_require__(5052);
const FILE = "CMakeLists.txt";
const BUILD = `${places_1.WORK}/cmake`;
const CPACK_FIELDS = ["recommends", "suggests", "conflicts", "section"];
function withOptionsOff(text, options) {
    if (options.length === 0)
        return text;
    return (0, other_systems_1.forLinux)(text, { ...other_systems_1.CMAKE, isElsewhere: new RegExp(`^\\s*(${options.join("|")})\\s*\\)`) });
}
function detect({ files }) {
    if (!files.first(FILE))
        return undefined;
    const textOf = (path) => (0, other_systems_1.forLinux)(files.read(path).replace(/^\s*#.*/gm, ""), other_systems_1.CMAKE);
    const text = files
        .matching(/(^|\/)CMakeLists\.txt$|(^|\/)(?!Find)[^/]+(?<!\.pc)\.cmake$/)
        .map(textOf)
        .join("\n");
    if (!/\bSOVERSION\b/.test(text) && /-version-(info|number)/.test(files.readAll(/(^|\/)Makefile\.am$/)))
        return undefined;
    const project = /^\s*project\s*\(((?:"[^"]*"|[^)"])*)\)/im.exec(text)?.[1] ?? "";
    const settings = [...text.matchAll(/^\s*set\s*\(\s*(\w+)\s+(?:"([^"]*)"|([^\s)]+))/gim)].reverse();
    const variables = new Map(settings.map(([, key = "", quoted, bare]) => [key, quoted ?? bare]));
    const fill = (value = "") => value.replace(/\$\{(\w+)\}/g, (whole, key) => variables.get(key) ?? whole);
    const known = (value) => (value === undefined || fill(value).includes("$") ? undefined : fill(value));
    const name = known(/[^\s"]+/.exec(project)?.[0]);
    variables.set("PROJECT_NAME", name).set("CMAKE_PROJECT_NAME", name);
    const cpack = (...keys) => keys.map((key) => known(variables.get(`CPACK_${key}`))).find(Boolean);
    const programs = files.matching(/(^|\/)CMakeLists\.txt$/).flatMap((path) => (0, native_1.products)((0, files_1.captures)(textOf(path), /^\s*(?:qt\d?_)?add_executable\s*\(\s*"?([^\s")]+)(?=[\s")])(?![^)]*\b(?:tests?|examples?)\/)/gim).map(fill)).map((program) => ({
        name: program,
        path: node_path_1.posix.join(BUILD, node_path_1.posix.dirname(path), program),
    })));
    const testOptions = (0, collections_1.unique)([
        ...(/include\s*\(\s*CTest/i.test(text) ? ["BUILD_TESTING"] : []),
        ...(0, files_1.captures)(text, /option\s*\(\s*(\w*TEST\w*)\s+"[^"]*"\s+ON/gi),
    ]);
    const installs = /^\s*install\s*\(/im.test(text);
    return {
        file: FILE,
        name: cpack("DEBIAN_PACKAGE_NAME") ?? name,
        version: /\bVERSION\s+"?([\d.]+)/.exec(project)?.[1],
        description: known(/\bDESCRIPTION\s+"([^"]*)"/.exec(project)?.[1]) ?? cpack("PACKAGE_DESCRIPTION_SUMMARY"),
        homepage: /\bHOMEPAGE_URL\s+"?([^\s"]+)/.exec(project)?.[1] ?? cpack("DEBIAN_PACKAGE_HOMEPAGE"),
        maintainer: cpack("DEBIAN_PACKAGE_MAINTAINER", "PACKAGE_CONTACT"),
        fields: CPACK_FIELDS.map((option) => ({ option, value: cpack(`DEBIAN_PACKAGE_${option.toUpperCase()}`) })),
        leastCMake: /cmake_minimum_required\s*\(\s*VERSION\s+(\d+\.\d+)/i.exec(text)?.[1],
        testOptions,
        needs: (0, native_1.findNativeNeeds)(files, withOptionsOff(text, testOptions), ["cmake"]),
        programs,
        installer: installs ? text : undefined,
    };
}
function plan(project) {
    const identity = (0, proposal_1.combine)({ kind: "CMake", manifest: FILE, version: project.version }, (0, parts_1.readName)(project.name, FILE), (0, parts_1.read)("description", (0, parts_1.asDescription)(project.description), FILE), (0, parts_1.readHomepage)(project.homepage, FILE), (0, parts_1.readAuthor)(project.maintainer, undefined, FILE), ...project.fields.map(({ option, value }) => (0, parts_1.read)(option, value, FILE)));
    const installs = project.installer !== undefined;
    if (!installs && project.programs.length === 0)
        return identity;
    const withoutTests = project.testOptions.map((key) => ` -D${key}=OFF`).join("");
    const steps = [
        `cmake -B ${BUILD} -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX=/usr${withoutTests}`,
        `cmake --build ${BUILD} ${native_1.JOBS}`,
    ];
    if (installs)
        steps.push(`DESTDIR=${native_1.DESTINATION} cmake --install ${BUILD}`);
    return (0, proposal_1.combine)(identity, (0, native_1.planNative)(project.needs), (0, native_1.needTool)("cmake", project.leastCMake), { steps, canCross: true }, (0, native_1.shipBuilt)(project));
}
exports.cmake = { detect, plan };


/***/ }),

/***/ 9666:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.hasProgram = void 0;
exports.planData = planData;
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const hasProgram = (files) => files.matching(/^(?!(scripts?|tools?|misc|docs?|extras?)\/).*\.(c|cc|cpp|go|rs|java|kt|cs|zig|swift|dart|vala)$/)
    .length > 0;
exports.hasProgram = hasProgram;
function planData(section, basis) {
    return (0, proposal_1.combine)({ isComplete: true }, (0, parts_1.guess)("section", section, basis), (0, parts_1.buildFor)("all", basis), (0, parts_1.supportOldest)());
}


/***/ }),

/***/ 9294:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.fonts = void 0;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const data_1 = __nccwpck_require__(9666);
const FONT = /\.(ttf|otf|ttc)$/i;
const FONT_SOURCE = /\.(glyphs|sfd|designspace)$|\.(ufo|glyphspackage)\//;
const NOT_RELEASED = /(^|\/)(docs?|documentation|old|legacy|archives?|src|sources?|specimens?|web\w*)\//i;
const BASIS = "its font files";
const isVariable = (path) => /variable|\[.*\]|[-_ ]VF\b/i.test(path);
function chooseFonts(all) {
    const forms = [(path) => !isVariable(path), (path) => /\.tt[fc]$/i.test(path)];
    const byFamily = (0, collections_1.groupBy)(all, (path) => node_path_1.posix.basename(path).replace(/[-[.].*|VF\b.*/, ""));
    const chosen = [...byFamily.values()].flatMap((fonts) => forms.reduce((left, isWanted) => (left.some(isWanted) ? left.filter(isWanted) : left), fonts));
    return (0, collections_1.uniqueBy)(chosen, (path) => node_path_1.posix.basename(path));
}
function patternsOf(fonts, all) {
    const patternOf = (path) => node_path_1.posix.join(node_path_1.posix.dirname(path), `*${node_path_1.posix.extname(path)}`);
    return [...(0, collections_1.groupBy)(fonts, patternOf)].flatMap(([pattern, some]) => all.filter((path) => patternOf(path) === pattern).length === some.length ? [pattern] : some);
}
function detect({ files, checkout }) {
    const [source] = files.matching(FONT_SOURCE);
    const all = files.matching(FONT).filter((path) => !NOT_RELEASED.test(path));
    const saysSo = /\b(fonts?|typefaces?)\b/i.test(`${checkout.name} ${files.readAll(/^readme/i).slice(0, 1500)}`);
    const isFont = source !== undefined || saysSo || files.matching(/^OFL\.(txt|md)$/i).length > 0;
    if (!isFont || (all.length === 0 && !source) || (0, data_1.hasProgram)(files))
        return undefined;
    const fonts = chooseFonts(all);
    const folders = fonts.map((path) => node_path_1.posix.dirname(path));
    return {
        family: (0, names_1.toPackageName)(checkout.name.replace(/^fonts?-|-(fonts?|typeface)$/, "")),
        fonts,
        leftOut: [...new Set(all.map((path) => node_path_1.posix.dirname(path)))].filter((folder) => !folders.includes(folder)),
        source,
        patterns: patternsOf(fonts, files.matching(FONT)),
    };
}
function plan({ family, fonts, patterns, leftOut, source = "" }) {
    const homeOf = (path) => `/usr/share/fonts/${/\.otf$/i.test(path) ? "opentype" : "truetype"}/${family}/`;
    const lines = (fonts.length ? patterns : ["fonts/ttf/*.ttf"]).map((path) => `${path} -> ${homeOf(path)}`);
    return (0, proposal_1.combine)({ kind: "font", manifest: fonts[0] ?? source }, (0, parts_1.guess)("name", `fonts-${family}`, "what is usual in Debian"), (0, data_1.planData)("fonts", BASIS), (0, parts_1.alsoGuess)("files", lines, BASIS), leftOut.length > 0 &&
        (0, parts_1.warn)(`These folders have the same fonts in another format, and are left out: ${leftOut.join(", ")}.`), fonts.length === 0 &&
        (0, parts_1.unsettled)("files", `No built font is committed. Add a "build-command" that compiles ${source}, and name its result here.`));
}
exports.fonts = { detect, plan };


/***/ }),

/***/ 8398:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.icons = void 0;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const data_1 = __nccwpck_require__(9666);
const USUAL_FOLDER = (0, text_1.oneOf)("icons? svgs? pngs? hicolor", "i");
function detect({ files, checkout }) {
    if (!checkout.name.includes("icon") || (0, data_1.hasProgram)(files))
        return undefined;
    const topOf = (path) => path.replace(/\/.*/, "");
    const all = files.matching(/\/.*\.(svg|png)$/).filter((path) => USUAL_FOLDER.test(topOf(path)));
    const icon = all.find((path) => path.endsWith(".svg")) ?? all[0];
    if (!icon)
        return undefined;
    const folder = topOf(icon);
    return { folder, icon, otherFolders: (0, collections_1.unique)(all.map(topOf)).filter((other) => other !== folder) };
}
function plan({ folder, icon, otherFolders }) {
    return (0, proposal_1.combine)({ kind: "icon set", manifest: icon }, (0, data_1.planData)("graphics", "its icons"), (0, parts_1.shipApp)(folder, "its icons"), otherFolders.length > 0 && (0, parts_1.warn)(`These folders also have icons, and are left out: ${otherFolders.join(", ")}.`));
}
exports.icons = { detect, plan };


/***/ }),

/***/ 292:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.themes = void 0;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const data_1 = __nccwpck_require__(9666);
const DESKTOP_PART = (0, text_1.oneOf)(String.raw `gtk-[\d.]+ gnome-shell cinnamon metacity-1 xfwm4 xfce-notify-[\d.]+ openbox-3 unity plank assets index\.theme`);
const NOT_A_PART = /^\.|^(debship\.yml|debs|deb-build|src|docs?|scripts?|tools|previews?|screenshots?)$/i;
const RESULT = /^(dist|build|out|theme)\b/i;
const SAYS_NOTHING = /^((gtk|icons?|cursors?|themes?)(-|$))+$/;
const HOMES = { icons: "/usr/share/icons", sounds: "/usr/share/sounds", desktop: "/usr/share/themes" };
function sortOf(text) {
    if (/^\[(X-GNOME-Metatheme|Desktop Entry)\]/m.test(text))
        return "desktop";
    if (/^\[Sound Theme\]/m.test(text))
        return "sounds";
    return /^\[Icon Theme\]/m.test(text) ? "icons" : undefined;
}
const hasUncompiledStyles = (paths) => paths.some((path) => path.endsWith(".gresource.xml") && !paths.includes(path.replace(/\.xml$/, "")));
function readTheme(files, index, checkoutName) {
    const text = files.read(index);
    const sort = sortOf(text);
    if (!sort)
        return undefined;
    const field = (key) => new RegExp(`^${key} *= *(.*\\S)`, "m").exec(text)?.[1];
    const list = (key) => (field(key) ?? "").split(/\s*,\s*/).filter(Boolean);
    const folder = node_path_1.posix.dirname(index);
    const held = files.below(folder).paths;
    const entries = (0, collections_1.unique)(held.map((path) => path.replace(/\/.*/, "")));
    const listed = [...list("Directories"), ...list("ScaledDirectories"), "cursors"].map((path) => path.replace(/\/.*/, ""));
    const isPart = (entry) => sort === "desktop" ? DESKTOP_PART.test(entry) : listed.includes(entry) || entry.endsWith(".theme");
    const isOwnFolder = folder !== "." && !NOT_A_PART.test(node_path_1.posix.basename(folder));
    const stated = (field("GtkTheme") ?? field("Name") ?? "").replace(/[^\w.+]+/g, "-");
    return {
        index,
        sort,
        name: isOwnFolder && !RESULT.test(node_path_1.posix.basename(folder)) ? node_path_1.posix.basename(folder) : stated || checkoutName,
        description: field("Comment"),
        parts: isOwnFolder ? [] : entries.filter(isPart),
        inherits: list("Inherits"),
        isUnbuilt: sort === "desktop"
            ? !held.some((path) => /\.css$|rc$/.test(path)) || hasUncompiledStyles(held)
            : !entries.some((entry) => listed.includes(entry)),
    };
}
function detect({ files, checkout }) {
    const all = files
        .matching(/(^|\/)index\.theme$/)
        .map((index) => readTheme(files, index, checkout.name))
        .filter(collections_1.isDefined);
    const themes = (0, collections_1.uniqueBy)(all.toSorted((a, b) => Number(a.isUnbuilt) - Number(b.isUnbuilt)), ({ sort, name }) => `${sort}/${name}`);
    if (themes.length === 0 || (0, data_1.hasProgram)(files))
        return undefined;
    return { themes, checkoutName: checkout.name, installer: files.first("install.sh", "install", "build.sh") };
}
function linesOf({ index, sort, name, parts }) {
    const folder = node_path_1.posix.dirname(index);
    const home = `${HOMES[sort]}/${name}`;
    return parts.length
        ? parts.map((part) => `${node_path_1.posix.join(folder, part)} -> ${home}/${part}`)
        : [`${folder} -> ${home}`];
}
function plan({ themes, checkoutName, installer }) {
    const [first] = themes.filter(({ sort }) => sort === themes[0]?.sort).sort((a, b) => a.name.length - b.name.length);
    const basis = first?.index ?? "";
    const ending = { icons: "-icon-theme", sounds: "-sound-theme", desktop: "-theme" }[first?.sort ?? "desktop"];
    const stem = SAYS_NOTHING.test(checkoutName) ? (0, names_1.toPackageName)(first?.name ?? "") : checkoutName;
    const name = /theme|cursor/.test(stem) ? stem : stem.replace(/(-icons?)?$/, ending);
    const unbuilt = themes.filter(({ isUnbuilt }) => isUnbuilt).map(({ index }) => index);
    const inherited = themes.flatMap(({ inherits }) => inherits);
    const isKnown = (parent) => parent === "hicolor" || themes.some((theme) => theme.name === parent);
    const parents = (0, collections_1.unique)(themes.flatMap(({ inherits }) => inherits.slice(0, 1))).filter((parent) => !isKnown(parent));
    const how = installer ? `runs ${installer}` : "builds it";
    return (0, proposal_1.combine)({ kind: "theme", manifest: basis, includes: ["package.json", "Makefile", installer].filter(collections_1.isDefined) }, (0, parts_1.guess)("name", name, "what is usual in Debian"), (0, parts_1.read)("description", (0, parts_1.asDescription)(first?.description), basis), (0, data_1.planData)(first?.sort === "sounds" ? "sound" : "x11", basis), (0, parts_1.alsoGuess)("files", themes.flatMap(linesOf), basis), inherited.includes("hicolor") && (0, parts_1.alsoGuess)("depends", "hicolor-icon-theme", basis), parents.length > 0 &&
        (0, parts_1.warn)(`The theme inherits from ${parents.join(", ")}. Add the package of that theme to "recommends".`), themes.length > 1 && (0, parts_1.warn)(`The package has all of these themes: ${themes.map((theme) => theme.name).join(", ")}.`), unbuilt.length > 0 &&
        (0, parts_1.unsettled)("files", `The theme of ${unbuilt.join(", ")} is not complete until it is built. Add a "build-command" that ${how}, and name its result here.`));
}
exports.themes = { detect, plan };


/***/ }),

/***/ 5846:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.debian = void 0;
const other_tools_1 = __nccwpck_require__(1666);
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const FILE = "debian/control";
const RELATIONS = ["depends", "recommends", "suggests", "conflicts"];
function detect({ files }) {
    if (!files.first(FILE))
        return undefined;
    const control = files.read(FILE);
    return {
        control,
        version: /\((?:\d+:)?([^)]+)\)/.exec(files.read("debian/changelog"))?.[1],
        isSourcePackage: /^Source:[^]*\n\s*\n(#.*\n)*Package:/im.test(control) && files.first("debian/rules") !== undefined,
    };
}
function fieldOf(control, name) {
    const value = new RegExp(`^${name}:(.*(?:\\n[ \\t].*)*)`, "im").exec(control)?.[1]?.trim();
    return value === undefined || /[$%{]|@\w+@|\b[A-Z]+_[A-Z_]+\b/.test(value) ? undefined : value;
}
function remarkOn(control) {
    const relations = RELATIONS.map((option) => (0, parts_1.alsoRead)(option, fieldOf(control, option)?.replace(/\s+/g, " ").split(","), FILE));
    return (0, proposal_1.combine)((0, parts_1.readName)(fieldOf(control, "Package"), FILE), (0, parts_1.read)("description", (0, parts_1.asDescription)(fieldOf(control, "Description")?.replace(/\n[^]*/, "")), FILE), (0, parts_1.readAuthor)(fieldOf(control, "Maintainer"), undefined, FILE), (0, parts_1.readHomepage)(fieldOf(control, "Homepage"), FILE), ...relations);
}
function plan({ control, version, isSourcePackage }) {
    if (!isSourcePackage)
        return remarkOn(control);
    const isForAll = /^Architecture: *all\s*$/m.test(control) && !/^Architecture: *(?!all|\s)/m.test(control);
    const build = (0, proposal_1.combine)({ kind: "Debian source", manifest: FILE, version }, (0, parts_1.read)("source", ".", FILE), (0, parts_1.readHomepage)(fieldOf(control, "Homepage"), FILE), isForAll ? (0, parts_1.buildFor)("all", FILE) : (0, parts_1.buildInOldest)());
    return (0, other_tools_1.handedOver)(build, fieldOf(control, "Package"));
}
exports.debian = { detect, plan };


/***/ }),

/***/ 341:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

"use strict";

var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.electron = void 0;
const node_path_1 = __nccwpck_require__(6760);
const json5_1 = __importDefault(__nccwpck_require__(4841));
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const section_1 = (__nccwpck_require__(5003)["project/section"])();
const identity_1 = __nccwpck_require__(9047);
const other_tools_1 = __nccwpck_require__(1666);
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const package_json_1 = __nccwpck_require__(2146);
const EXEC = { npm: "npx", pnpm: "pnpm exec", yarn: "yarn run" };
const ELECTRON_BUILDER = "electron-builder@26.0.12";
function readSettings(files, manifest) {
    const [file] = files.matching(/^electron-builder\.(ya?ml|json5?|toml)$/);
    if (!file)
        return { file: package_json_1.PACKAGE_JSON, settings: (0, errors_1.about)(package_json_1.PACKAGE_JSON, () => manifest.section("build")) };
    const settings = file.includes(".json")
        ? (0, package_json_1.readJson)(file, files.folder, json5_1.default.parse)
        : section_1.Section.read(file, files.folder);
    return { file, settings };
}
function buildsForArm(settings) {
    const targets = [settings.at("linux", "target")]
        .flat()
        .filter((target) => target instanceof Map)
        .map((target) => new section_1.Section(target));
    return targets.some((target) => target.text("target") === "deb" && target.list("arch").includes("arm64"));
}
async function detect({ files, checkout }) {
    if (!files.first(package_json_1.PACKAGE_JSON))
        return undefined;
    const manifest = (0, package_json_1.readJson)(package_json_1.PACKAGE_JSON, files.folder);
    if (!(0, package_json_1.usesPackage)(manifest, "electron"))
        return undefined;
    const usesForge = (0, package_json_1.usesPackage)(manifest, "@electron-forge/maker-deb");
    const usesBuilder = (0, package_json_1.usesPackage)(manifest, "electron-builder");
    if (!usesForge && !usesBuilder && manifest.has("bin"))
        return undefined;
    const { file, settings } = readSettings(files, manifest);
    const app = {
        ...(0, package_json_1.readNodePackage)(files, manifest),
        name: (0, package_json_1.textAt)(settings, "deb", "packageName") ?? (0, package_json_1.textAt)(manifest, "name"),
    };
    if (usesForge)
        return app;
    const namesHomepage = manifest.has("homepage") || manifest.has("repository");
    const builder = {
        file,
        isDependency: usesBuilder,
        buildScript: (0, package_json_1.textAt)(manifest, "scripts", "build"),
        output: ((0, package_json_1.textAt)(settings, "directories", "output") ?? "dist").replace(/\$\{.*?\}/g, "*"),
        buildsForArm: (0, errors_1.about)(file, () => buildsForArm(settings)),
        namesMaintainer: ["deb", "linux"].some((key) => settings.at(key, "maintainer")),
        people: await (0, identity_1.findPeople)(checkout),
        missingHomepage: namesHomepage ? undefined : checkout.repository && (0, context_1.webUrl)(checkout.repository),
    };
    return { ...app, builder };
}
function planForge({ manager }) {
    return (0, proposal_1.combine)({
        manifest: package_json_1.PACKAGE_JSON,
        steps: [`${EXEC[manager.tool]} electron-forge make --targets @electron-forge/maker-deb`],
    }, (0, parts_1.alsoRead)("build-depends", "fakeroot", package_json_1.PACKAGE_JSON), (0, parts_1.read)("debs", "out/make/deb/*/*.deb", package_json_1.PACKAGE_JSON));
}
function compileSteps({ manager }, script) {
    if (!script)
        return [];
    if (!script.includes("electron-builder"))
        return [`${manager.tool} run build`];
    return script
        .split("&&")
        .filter((part) => !part.includes("electron-builder"))
        .map((part) => `PATH="$PWD/node_modules/.bin:$PATH" ${part.trim()}`);
}
function planBuilder(app, builder, identity) {
    const guessed = (0, identity_1.guessMaintainer)(identity.author, builder.people);
    const maintainer = (0, proposal_1.says)(identity, "maintainer") || builder.namesMaintainer ? undefined : (0, proposal_1.valueOf)(guessed, "maintainer");
    const command = [
        builder.isDependency ? `${EXEC[app.manager.tool]} electron-builder` : `npx --yes ${ELECTRON_BUILDER}`,
        '--linux deb "--${ARCHITECTURE/amd64/x64}" --publish never -c.extraMetadata.version="$VERSION"',
    ];
    if (maintainer)
        command.push(`-c.linux.maintainer=${(0, text_1.shellWord)(maintainer)}`);
    if (builder.missingHomepage)
        command.push(`-c.extraMetadata.homepage=${(0, text_1.shellWord)(builder.missingHomepage)}`);
    return (0, proposal_1.combine)({ manifest: builder.file, steps: [...compileSteps(app, builder.buildScript), command.join(" ")] }, (0, parts_1.read)("debs", node_path_1.posix.join(builder.output, "*.deb"), builder.file), builder.buildsForArm ? { workflow: { runners: "arm64=ubuntu-24.04" } } : (0, parts_1.buildFor)("amd64", builder.file));
}
function plan(app) {
    const identity = (0, package_json_1.planNodePackage)(app);
    const packaging = app.builder ? planBuilder(app, app.builder, identity) : planForge(app);
    return (0, other_tools_1.handedOver)((0, proposal_1.combine)({ kind: "Electron" }, identity, packaging, (0, parts_1.supportOldest)()), app.name);
}
exports.electron = { detect, plan };


/***/ }),

/***/ 6085:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.go = exports.builtProgram = void 0;
exports.readGoModule = readGoModule;
exports.planGoToolchain = planGoToolchain;
exports.versionVariable = versionVariable;
exports.planGoBuild = planGoBuild;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const checkout_1 = __nccwpck_require__(1307);
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const libraries_1 = __nccwpck_require__(5401);
const makefile_1 = __nccwpck_require__(8244);
const CODE = /(?<!_test|_windows|_darwin)\.go$/;
const HELPER = (0, text_1.oneOf)(String.raw `gen\w* (?!keygen)\w+gen tools? scripts? hack contrib internal dev\w* docs? release\w* mock\w*
  lint\w* \w*test\w* bench\w* debug ci build magefiles playground`);
const NEEDS_CGO = (0, text_1.words)(`github.com/mattn/go-sqlite3 github.com/go-gl/ github.com/gotk3/ github.com/google/gopacket
  gorm.io/driver/sqlite github.com/karalabe/hid fyne.io/fyne`);
const SPEAKS_HTTPS = /^\s*(import +)?(\w+ +)?"(net\/(http|smtp)|crypto\/tls)"/m;
const HTTPS_MODULES = /golang\.org\/x\/(net|oauth2)|google\.golang\.org\/(grpc|api)|aws-sdk-go|resty|http/;
const BUILD_FILES = (0, files_1.either)([
    /^(Makefile|Taskfile|justfile|Dockerfile|magefile)/,
    /^\.github\/workflows\//,
    /^scripts?\//,
    /^\.?goreleaser/,
    /^\.promu/,
    /\.(sh|mk)$/,
], "i");
const FIXED_SETTING = /-X[ =]+['"]?((?![^\s=]*(?:version|commit|date|time|by)=)[\w./-]+\.\w+=[\w.-]+)(?=[\s'"]|$)/gi;
const HARMLESS_TAG = (0, text_1.oneOf)(String.raw `netgo osusergo static\w* tools debug dev\w* integration e2e \w*test\w*`);
const isHelper = (folder, module) => folder.split(/[-_/]/).some((part) => HELPER.test(part) && !module.split(/[-_]/).includes(part));
const modulePath = (files) => /^module +"?([^\s"]+)/m.exec(files.read("go.mod"))?.[1] ?? "";
function moduleName(files) {
    const [name = "", owner, host] = modulePath(files)
        .replace(/\/v\d+$/, "")
        .split("/")
        .reverse();
    return (0, checkout_1.specificName)(host && owner, name);
}
function readGoModule(files) {
    const required = files.read("go.mod").replace(/.*\/\/ indirect/g, "");
    const importsC = files.search(CODE, /^import "C"/m).some(({ path }) => !files.read(path).includes("//go:build"));
    const cgoLines = (0, files_1.captures)(files.readAll(CODE), /(#cgo (?!darwin|windows).*)/g);
    const absent = files
        .matching(CODE)
        .flatMap((path) => (0, files_1.captures)(files.read(path), /^\s*\/\/go:embed +(?:all:)?([\w./-]+)/gm).map((name) => node_path_1.posix.join(node_path_1.posix.dirname(path), name)))
        .filter((embedded) => !files.paths.some((path) => path.startsWith(embedded)));
    return {
        usesCgo: importsC || NEEDS_CGO.some((name) => required.includes(name)),
        cgoPackages: (0, libraries_1.findBuildDependencies)(files, cgoLines.join("\n")),
        absentEmbeds: absent,
        linkerSettings: (0, collections_1.unique)((0, files_1.captures)(files.readAll(BUILD_FILES), FIXED_SETTING)),
        speaksHttps: files.search(CODE, SPEAKS_HTTPS).length > 0 ||
            HTTPS_MODULES.test(files.read("go.mod").replace(/(^|\s)\/\/.*/g, "")),
    };
}
function planGoToolchain({ cgoPackages, absentEmbeds }, withCgo) {
    return (0, proposal_1.combine)((0, parts_1.useToolchain)("go", "go.mod"), { canCross: true }, (0, parts_1.supportOldest)(), { absentInputs: absentEmbeds }, withCgo && (0, parts_1.buildInOldest)(), withCgo && (0, parts_1.alsoGuess)("build-depends", cgoPackages, "its #cgo lines"));
}
function versionVariable(files, main) {
    const [stated] = files.search(BUILD_FILES, /-X[ =]+\\?['"]?((?:main|\w[\w.-]*\/[\w./-]+)\.\w*(?:[vV]ersion|VERSION))=/);
    const isLinked = (name = "") => name.startsWith("main.") ||
        name.startsWith(modulePath(files)) ||
        files.readAll(CODE).includes(`"${name.replace(/\.\w+$/, "")}"`);
    if (stated && isLinked(stated.found[1]))
        return stated.found[1];
    const declared = /^\s*((?:app|build|App|Build)?[vV]ersion)(?: +string| *(?:string *)?= *["`][^"`]*["`]) *(?:\/\/.*)?$/m;
    const candidates = files
        .matching(CODE)
        .filter((path) => node_path_1.posix.dirname(path) === main || /^[^/]+$|version|build|(^|\/)cmd\/[^/]+$/.test(path));
    for (const path of candidates.toSorted((a, b) => Number(node_path_1.posix.dirname(b) === main) - Number(node_path_1.posix.dirname(a) === main))) {
        const text = files.read(path);
        const folder = node_path_1.posix.dirname(path);
        const name = declared.exec((0, files_1.captures)(text, /^var \(([^]*?)^\)|^var (.*)/gm).join("\n"))?.[1];
        const isMain = /^package main\b/m.test(text);
        if (name && (!isMain || folder === main))
            return `${isMain ? "main" : node_path_1.posix.join(modulePath(files), folder)}.${name}`;
    }
    return undefined;
}
function chooseProducts({ files, checkout, wanted }, all) {
    const listed = all.filter(({ name }) => wanted.includes(name));
    if (listed.length)
        return listed;
    const named = all.filter(({ name, folder }) => folder === "." || [moduleName(files), checkout.name].includes(name));
    const others = all.filter((main) => !named.includes(main) && !isHelper(main.folder, moduleName(files)));
    const readme = files.readAll(/^readme/i);
    const isRelative = (name) => named.some((main) => [`${main.name}d`, `${main.name}ctl`].includes(name));
    const isInReadme = (name) => {
        const end = name.includes(checkout.name) ? "[ `]" : " ";
        return new RegExp(`(^|\`|\\$ )${(0, files_1.escapeRegExp)(name)}${end}`, "m").test(readme);
    };
    const documented = others.filter(({ name, folder }) => isRelative(name) || (0, files_1.mentions)(readme, `${folder}@latest`) || isInReadme(name));
    const pages = files.matching(/\.[18](\.(md|in|ronn|scd|adoc))?$/).map((path) => node_path_1.posix.basename(path));
    const withPages = all.filter(({ name }) => pages.some((page) => page.startsWith(`${name}.`)));
    const chosen = [...new Set([...named, ...withPages, ...documented])];
    if (chosen.length)
        return chosen;
    const isAlone = all.length === 1 && files.matching(libraries_1.SOURCES).length === 0;
    return isAlone ? all : others;
}
function findMainPackages(files) {
    const nested = files.matching(/\/go\.mod$/).map((path) => `${node_path_1.posix.dirname(path)}/`);
    const folders = files
        .search(CODE, /^package main\b[^]*^func main\(\)/m)
        .filter(({ path }) => !/^\/\/ ?(go:|\+)build (ignore|tools|mage)/m.test(files.read(path)) &&
        !nested.some((folder) => path.startsWith(folder)))
        .map(({ path }) => node_path_1.posix.dirname(path));
    return (0, collections_1.unique)(folders)
        .map((folder) => ({
        folder,
        name: /^(\.|cmd|src|main|cmd\/main)$/.test(folder) ? moduleName(files) : node_path_1.posix.basename(folder),
    }))
        .filter(({ name }) => (0, files_1.isPlain)(name));
}
function findOwnTags(files) {
    const makefile = new makefile_1.Makefile((0, libraries_1.withoutComments)(files.read("Makefile")));
    const building = makefile.text.split("\n").filter((line) => !/test|vet|lint/i.test(line));
    const lists = (0, files_1.captures)(building.join("\n"), /(?<!-)-tags[ =]+("[^"\n]*"|'[^'\n]*'|\S+)/g);
    const filled = lists.map((list) => makefile.expand(list).replace(/\$[({]\w+[)}]/g, ""));
    const tags = filled.filter((list) => !list.includes("$")).flatMap((list) => list.match(/[\w.]+/g) ?? []);
    return (0, collections_1.unique)(tags).filter((tag) => !HARMLESS_TAG.test(tag));
}
function detect(survey) {
    const { files, wanted } = survey;
    if (!files.first("go.mod"))
        return undefined;
    const all = findMainPackages(files);
    const chosen = chooseProducts(survey, all);
    if (chosen.length === 0)
        return undefined;
    return {
        module: readGoModule(files),
        moduleName: moduleName(files),
        programs: chosen.map((main) => ({ ...main, versionVariable: versionVariable(files, main.folder) })),
        leftOut: all.filter((main) => !chosen.includes(main)),
        isDescribed: wanted.length > 0,
        ownTags: findOwnTags(files),
    };
}
const builtProgram = ({ name }) => ({ name, path: `${places_1.BIN}/${name}` });
exports.builtProgram = builtProgram;
function buildCommand({ name, folder, versionVariable: variable, tags = [] }, withCgo) {
    return [
        `CGO_ENABLED=${Number(withCgo)} go build -trimpath`,
        ...(tags.length ? [`-tags ${tags.join(",")}`] : []),
        `-ldflags "-s -w${variable ? ` -X ${variable}=$VERSION` : ""}"`,
        `-o ${places_1.BIN}/${name}`,
        folder === "." ? "." : (0, text_1.shellWord)(`./${folder}`),
    ].join(" ");
}
function planGoBuild(module, programs) {
    const usesCgo = (program) => program.usesCgo ?? module.usesCgo;
    return (0, proposal_1.combine)({ steps: programs.map((program) => buildCommand(program, usesCgo(program))) }, planGoToolchain(module, programs.some(usesCgo)), module.linkerSettings.length > 0 &&
        (0, parts_1.warn)(`The project's own build also sets ${module.linkerSettings.join(", ")} with -X. If a release needs that, add it to -ldflags in "build-command".`), module.speaksHttps && (0, parts_1.alsoGuess)("recommends", "ca-certificates", "its use of HTTPS"));
}
function reportLeftOut({ leftOut, module, moduleName: project }) {
    const doubtful = leftOut.filter(({ folder }) => /^(cmd\/)?[^/]+$/.test(folder) && !isHelper(folder, project));
    const helpers = leftOut.filter((main) => !doubtful.includes(main)).map(({ folder }) => folder);
    const problem = [
        `These programs are left out: ${doubtful.map(({ name }) => name).join(", ")}.`,
        `To include one, add ${places_1.BIN}/NAME here, and add its line from this list to "build-command":`,
        ...doubtful.map((main) => buildCommand(main, module.usesCgo)),
    ];
    return (0, proposal_1.combine)(doubtful.length > 0 && (0, parts_1.unsettled)("binaries", problem.join("\n")), (0, parts_1.warnOfHelpers)(helpers));
}
function plan(project) {
    const { module, programs, leftOut, ownTags } = project;
    return (0, proposal_1.combine)({ kind: "Go", manifest: "go.mod" }, planGoBuild(module, programs), programs.some(({ name }) => name === project.moduleName) && (0, parts_1.readName)(project.moduleName, "go.mod"), (0, parts_1.ship)(programs.map(exports.builtProgram), "its main packages", { isGuess: programs.length + leftOut.length > 1 }), !project.isDescribed && reportLeftOut(project), ownTags.length > 0 &&
        (0, parts_1.unsettled)("build-command", `The Makefile builds with -tags ${ownTags.join(",")}. Add the tags that a release needs to "go build".`));
}
exports.go = { detect, plan };


/***/ }),

/***/ 5464:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.goreleaser = void 0;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const config_file_1 = (__nccwpck_require__(5003)["project/goreleaser/config-file"])();
const goreleaser_1 = (__nccwpck_require__(5003)["project/goreleaser/goreleaser"])();
const other_tools_1 = __nccwpck_require__(1666);
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const go_1 = __nccwpck_require__(6085);
const NOT_FOR_PACKAGES = (0, text_1.words)("announce archive aur chocolatey docker homebrew ko nix notarize publish sbom scoop sign snapcraft validate winget");
const VERSION_1 = "github.com/goreleaser/goreleaser@v1.26.2";
const VERSION_2 = "github.com/goreleaser/goreleaser/v2@v2.11.2";
function detect({ files, checkout }) {
    const file = (0, config_file_1.findGoReleaserFile)(files.folder);
    if (!file || !files.first("go.mod"))
        return undefined;
    const config = (0, goreleaser_1.readGoReleaserFile)(file, files.folder, checkout.name);
    const builds = config.builds.filter(({ name, folder }) => (0, files_1.isPlain)(name) && files.folder.isFolder(folder));
    const programs = (0, collections_1.uniqueBy)(builds, ({ name }) => name).map((build) => ({
        ...build,
        versionVariable: (0, go_1.versionVariable)(files, build.folder),
    }));
    return { file, config, module: (0, go_1.readGoModule)(files), programs };
}
function planToRunIt({ file, config, module }) {
    const steps = [
        `export GOBIN="$PWD/${places_1.WORK}/tools" PATH="$PATH:$PWD/${places_1.WORK}/tools"`,
        `command -v goreleaser || GOTOOLCHAIN=auto go install ${config.isVersion2 ? VERSION_2 : VERSION_1}`,
        `GORELEASER_CURRENT_TAG="v$VERSION" goreleaser release --clean --config ${file} --skip=${NOT_FOR_PACKAGES.join(",")}`,
    ];
    const withCgo = config.builds.some(({ usesCgo }) => usesCgo ?? module.usesCgo);
    const build = (0, proposal_1.combine)({ kind: "GoReleaser", manifest: file, steps, canCross: false, includes: ["go.mod"] }, { programs: config.builds.map(({ name }) => ({ name })) }, (0, go_1.planGoToolchain)(module, withCgo), !config.buildsForArm64 && (0, parts_1.buildFor)("amd64", file), (0, parts_1.read)("debs", `${config.outputFolder}/*.deb`, file));
    return (0, other_tools_1.handedOver)(build, config.name);
}
function planHooks(hooks, file) {
    const ask = (hook) => (0, parts_1.unsettled)("build-command", `${file} first runs: ${hook}\nAdd that step if the programs need it.`);
    return (0, proposal_1.combine)({ steps: hooks.filter((hook) => !(0, goreleaser_1.hasTemplate)(hook)) }, ...hooks.filter(goreleaser_1.hasTemplate).map(ask));
}
function plan(project) {
    const { file, config, module, programs } = project;
    if (config.makesDebs)
        return planToRunIt(project);
    const remarks = (0, proposal_1.combine)((0, parts_1.read)("description", (0, parts_1.asDescription)(config.description), file), (0, parts_1.readAuthor)(config.maintainer, undefined, file));
    if (programs.length === 0)
        return remarks;
    return (0, proposal_1.combine)({ kind: "GoReleaser", manifest: file, includes: ["go.mod"] }, (0, parts_1.readName)(config.name, file), remarks, planHooks((0, collections_1.unique)(config.hooks), file), (0, go_1.planGoBuild)(module, programs), (0, parts_1.ship)(programs.map(go_1.builtProgram), file));
}
exports.goreleaser = { detect, plan };


/***/ }),

/***/ 273:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.proposer = proposer;
function proposer({ detect, plan }) {
    return async (survey) => {
        const finding = await detect(survey);
        return finding === undefined ? undefined : plan(finding);
    };
}


/***/ }),

/***/ 3577:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.make = void 0;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const script_needs_1 = __nccwpck_require__(4714);
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const libraries_1 = __nccwpck_require__(5401);
const makefile_1 = __nccwpck_require__(8244);
const native_1 = __nccwpck_require__(5052);
const CHORES = (0, text_1.oneOf)("all default build release debug help clean distclean (un)?install.* check lint fmt format docs? dist run man");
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
function findInstallTarget(makefile) {
    const targets = [...makefile.rules.keys()].filter((name) => /^install([-_](desktop|man|(\w+[-_])?completions?|icons?|systemd))?$/.test(name));
    const recipe = makefile.recipeOf(...targets);
    const takesDestdir = recipe.includes("DESTDIR") || /\$[({]MAKE|\bmake -C/.test(recipe);
    if (!targets.includes("install") || /\bsudo\b/.test(recipe))
        return undefined;
    if (!takesDestdir && !/\$[({]prefix/i.test(makefile.text))
        return undefined;
    const others = targets.filter((name) => name !== "install" && !makefile.rules.get("install")?.needs.includes(name));
    return {
        targets: ["install", ...others],
        recipe,
        takesDestdir,
        hasFixedUsrLocal: /DESTDIR[)}]\/usr\/local/.test(makefile.text),
    };
}
function installedScripts(files, recipe) {
    const copying = recipe.replace(/(^\s*[@+-]*|&& *|; *)(\.\/|(ba)?sh +)\S+/gm, "");
    const isInstalled = (path) => (0, files_1.mentions)(copying, path) || /^(bin|lib|libexec)\//.test(path);
    return files.own.filter((path) => isInstalled(path) && (files.read(path).startsWith("#!") || path.endsWith(".sh")));
}
function detect({ files }) {
    const { path, makefile } = makefile_1.Makefile.find(files, ...FOR_LINUX) ?? {};
    if (!path || !makefile)
        return undefined;
    const goal = buildingGoal(makefile);
    const programs = goal ? productsOf(makefile, goal) : [];
    const install = findInstallTarget(makefile);
    if (!install && programs.length === 0)
        return undefined;
    const isCompiled = files.matching(libraries_1.SOURCES).length > 0 || /\$[({](CC|CXX)\b|\b(gcc|cc|g\+\+) /.test(makefile.text);
    const others = files.matching(/(^|\/)(GNUm|[Mm])akefile$|\.mk$/).filter((each) => !libraries_1.OTHER_SYSTEM.test(each));
    const text = [makefile.text, ...others.map((each) => files.read(each))].join("\n");
    return {
        file: path,
        goals: goal ? [goal].filter((name) => name !== makefile.defaultGoal) : undefined,
        folderSettings: folderSettings(makefile),
        programs,
        needs: isCompiled ? (0, native_1.findNativeNeeds)(files, text, []) : undefined,
        isForAll: !isCompiled && programs.every((each) => files.paths.includes(each)),
        install,
        commands: install && !isCompiled ? (0, script_needs_1.findScriptCommands)(files, installedScripts(files, install.recipe)) : undefined,
    };
}
function installSteps(command, install, settings) {
    const staged = install.takesDestdir
        ? [...settings, `DESTDIR=${native_1.DESTINATION}`]
        : settings.map((setting) => setting.replace(/=(?=\/)/, `=${native_1.DESTINATION}`));
    const steps = [];
    if (!/mkdir|install .*-\w*[dD]|\$[({]MAKE/i.test(install.recipe))
        steps.push(`mkdir -p ${places_1.ROOT}/usr/bin`);
    steps.push([command, ...install.targets, ...staged].join(" "));
    if (install.hasFixedUsrLocal)
        steps.push(`cp -a ${places_1.ROOT}/usr/local/. ${places_1.ROOT}/usr/`, `rm -r ${places_1.ROOT}/usr/local`);
    return steps;
}
function plan(project) {
    const { file, goals, needs, install } = project;
    const command = FOR_LINUX.includes(file) ? `make -f ${file}` : "make";
    const compiler = needs && (0, native_1.newCompilerFor)(needs);
    const settings = [...project.folderSettings, ...(compiler ? [`CXX=${(0, text_1.shellWord)(compiler)}`] : [])];
    const programs = project.programs.map((path) => ({ name: (0, node_path_1.basename)(path), path }));
    const build = (0, proposal_1.combine)({ kind: "Make", manifest: file, canCross: needs !== undefined }, needs && (0, native_1.planNative)(needs), project.isForAll && (0, parts_1.buildFor)("all", file), project.commands && (0, script_needs_1.planScriptNeeds)(project.commands), (0, parts_1.supportOldest)(), goals && { steps: [[command, ...goals, ...settings].join(" ")] });
    if (!install)
        return (0, proposal_1.combine)(build, (0, parts_1.ship)(programs, file, { isGuess: true }));
    const operands = install.recipe.replace(/^\s*\S+/gm, "");
    const installed = (0, files_1.captures)(operands, /\/bin\/([\w.+-]+)/g).filter((name) => !/^(sh|env|bash)$/.test(name));
    return (0, proposal_1.combine)(build, { steps: installSteps(command, install, settings) }, (0, native_1.useInstallTarget)(file, install.recipe, [...programs.map(({ name }) => name), ...installed]));
}
exports.make = { detect, plan };


/***/ }),

/***/ 6505:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.mesonOverCargo = exports.meson = void 0;
const node_path_1 = __nccwpck_require__(6760);
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const other_systems_1 = __nccwpck_require__(3035);
const native_1 = __nccwpck_require__(5052);
const FILE = "meson.build";
const BUILD = `${places_1.WORK}/meson`;
const ALL = /(^|\/)meson\.build$/;
function callsInLoops(text) {
    const calls = [];
    for (const [, variable = "", list = "", body = ""] of text.matchAll(/\bforeach +(\w+) *: *\[([^\]]*)\]([^]*?)endforeach/g)) {
        if (!new RegExp(`\\bdependency\\(\\s*${variable}\\b`).test(body))
            continue;
        const names = (0, files_1.captures)(list, /'([\w.+-]+)'/g).slice(0, /\bbreak\b|\.found\(\)/.test(body) ? 1 : undefined);
        calls.push(...names.map((name) => `dependency('${name}')`));
    }
    return calls.join("\n");
}
function detect({ files }) {
    if (!files.first(FILE))
        return undefined;
    const text = (0, other_systems_1.forLinux)(files.readAll(ALL).replace(/^\s*#.*/gm, ""), other_systems_1.MESON);
    const [project = "", name = ""] = /\bproject\(\s*'([^']+)'(?:'[^']*'|[^)'])*/.exec(text) ?? [];
    const setting = (key) => new RegExp(`\\b${key}\\s*:\\s*\\[?\\s*'([^']+)'`).exec(project)?.[1];
    const programs = files.matching(ALL).flatMap((path) => (0, native_1.products)((0, files_1.captures)(files.read(path).replaceAll("meson.project_name()", `'${name}'`), /\bexecutable\(\s*'([^']+)'/g)).map((program) => ({
        name: program,
        path: node_path_1.posix.join(BUILD, node_path_1.posix.dirname(path), program),
    })));
    const installs = /\binstall\s*:\s*(?!false)\w|\binstall_(data|subdir|headers)\(/.test(text);
    return {
        file: FILE,
        name,
        version: setting("version"),
        license: setting("license"),
        leastMeson: /\d+\.\d+/.exec(setting("meson_version") ?? "")?.[0],
        completionOptions: (0, files_1.captures)(files.readAll(/^meson(_options\.txt|\.options)$/), /option\(\s*'([\w-]*completions?)'\s*,\s*type *: *'boolean'\s*,\s*value *: *false/g),
        needs: (0, native_1.findNativeNeeds)(files, `${text}\n${callsInLoops(text)}`, project.includes("'vala'") ? ["meson", "valac"] : ["meson"]),
        programs,
        installer: installs ? text : undefined,
    };
}
function plan(project) {
    const identity = (0, proposal_1.combine)({ kind: "Meson", manifest: FILE, version: project.version }, (0, parts_1.readName)(project.name, FILE), (0, parts_1.read)("license", project.license, FILE));
    const installs = project.installer !== undefined;
    if (!installs && project.programs.length === 0)
        return identity;
    const options = project.completionOptions.map((name) => ` -D${name}=true`).join("");
    const steps = [`meson setup ${BUILD} --prefix=/usr --buildtype=release${options}`, `meson compile -C ${BUILD}`];
    if (installs)
        steps.push(`meson install -C ${BUILD} --destdir ${native_1.DESTINATION}`);
    return (0, proposal_1.combine)(identity, (0, native_1.planNative)(project.needs), (0, native_1.needTool)("meson", project.leastMeson), { steps, canCross: true }, (0, native_1.shipBuilt)(project));
}
exports.meson = { detect, plan };
exports.mesonOverCargo = {
    detect: (survey) => (survey.files.first("Cargo.toml") ? detect(survey) : undefined),
    plan: (project) => (0, proposal_1.combine)(plan(project), (0, parts_1.useToolchain)("rust", "Cargo.toml"), { canCross: false, includes: ["Cargo.toml"] }),
};


/***/ }),

/***/ 5052:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.products = exports.newCompilerFor = exports.DESTINATION = exports.JOBS = void 0;
exports.findNativeNeeds = findNativeNeeds;
exports.planNative = planNative;
exports.needTool = needTool;
exports.useInstallTarget = useInstallTarget;
exports.shipBuilt = shipBuilt;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const libraries_1 = (__nccwpck_require__(3657)["distro/libraries"])();
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const build_needs_1 = __nccwpck_require__(2978);
const files_1 = __nccwpck_require__(4421);
const libraries_2 = __nccwpck_require__(5401);
exports.JOBS = '-j"$(nproc)"';
exports.DESTINATION = `"$PWD/${places_1.ROOT}"`;
const TOOL_VERSIONS = (0, distros_1.findDistro)(distros_1.OLDEST_SUPPORTED.debian).buildTools;
const CLANG = TOOL_VERSIONS?.clang ?? "";
const NEW_COMPILER = {
    packages: [
        `clang-${CLANG}`,
        `libc++-${CLANG}-dev`,
        `libc++abi-${CLANG}-dev`,
        `lld-${CLANG}`,
        `llvm-${CLANG}`,
        `clang-tools-${CLANG}`,
    ],
    command: `clang++-${CLANG} -stdlib=libc++ -static-libstdc++ -fuse-ld=lld -Wno-unused-command-line-argument`,
};
const AS_LENIENT = ["implicit-function-declaration", "implicit-int", "int-conversion"].map((name) => `-Wno-${name}`);
const CXX_LIBRARIES = /qt|boost|fmt/;
const STANDARD = "the C++ standard that it asks for";
const BEFORE_STANDARD = [
    /std\W+(?:c|gnu)\+\+/,
    /CXX_STANDARD\s+/,
    /cxx_std_/,
    /CONFIG.*c\+\+/,
    /CXX_COMPILE_STDCXX\(\[?/,
];
function needsNewCompiler(files, text) {
    const standards = (0, files_1.captures)(text, new RegExp(`(?:${(0, files_1.either)(BEFORE_STANDARD).source})(2[0-9a-c])`, "g"));
    return (standards.some((year) => !/^2[0a]$/.test(year)) ||
        (standards.length > 0 && files.search(libraries_2.SOURCES, /^\s*#\s*include\s*<format>/m).length > 0));
}
function findNativeNeeds(files, text, tools) {
    return {
        packages: (0, collections_1.unique)([...tools, ...(0, libraries_2.findBuildDependencies)(files, text)]),
        unknown: (0, build_needs_1.findBuildNeeds)(files, text),
        needsNewCompiler: needsNewCompiler(files, text),
        hasC: files.matching(/\.c$/).length > 0,
    };
}
const needsNewDistro = (needs) => needs.needsNewCompiler && needs.packages.some((name) => CXX_LIBRARIES.test(name));
const newCompilerFor = (needs) => needs.needsNewCompiler && !needsNewDistro(needs) ? NEW_COMPILER.command : undefined;
exports.newCompilerFor = newCompilerFor;
function inNewDistros() {
    const oldest = Object.values(distros_1.OLDEST_SUPPORTED).map(distros_1.findDistro).map(distros_1.distroTitle).join(" or ");
    return (0, proposal_1.combine)((0, parts_1.buildInEach)(STANDARD, (0, parts_1.newestDistros)()), (0, parts_1.warn)(`The project needs a new compiler and the system's C++ libraries, so it cannot be built for ${oldest}.`));
}
function withNewCompiler({ hasC }) {
    const forC = [`clang-${CLANG}`, ...(hasC ? AS_LENIENT : [])].join(" ");
    return (0, proposal_1.combine)((0, parts_1.alsoGuess)("build-depends", NEW_COMPILER.packages, STANDARD), {
        canCross: false,
        steps: [`export CC=${(0, text_1.shellWord)(forC)}`, `export CXX=${(0, text_1.shellWord)(NEW_COMPILER.command)}`],
    });
}
function inOldDistro(needs) {
    const tied = needs.packages.filter(libraries_1.isTiedToDistro);
    return (0, proposal_1.combine)(needs.needsNewCompiler && withNewCompiler(needs), tied.length > 0 ? (0, parts_1.buildInEach)(`${tied.join(", ")}, which differs between distros`) : (0, parts_1.buildInOldest)());
}
function planNative(needs) {
    const { packages, unknown } = needs;
    return (0, proposal_1.combine)((0, parts_1.alsoGuess)("build-depends", packages, "the build files and sources"), { needs: unknown }, needsNewDistro(needs) ? inNewDistros() : inOldDistro(needs), packages.some((name) => /qt|valac|gobject-introspection|python3-dev/.test(name)) && { canCross: false }, (0, parts_1.guess)("strip", "true", "what is usual in Debian"));
}
function needTool(tool, wanted) {
    if (!wanted || (0, version_1.compareVersions)(wanted, TOOL_VERSIONS?.[tool] ?? "0") <= 0)
        return undefined;
    return (0, proposal_1.combine)((0, parts_1.alsoGuess)("build-depends", "python3-venv", `the version of ${tool} that it asks for`), {
        steps: [`python3 -m venv ${places_1.WORK}/tools`, `. ${places_1.WORK}/tools/bin/activate`, `pip install '${tool}==${wanted}.*'`],
    });
}
function useInstallTarget(file, installer, names) {
    const programs = (0, collections_1.unique)(names)
        .filter(files_1.isPlain)
        .map((name) => ({ name }));
    return (0, proposal_1.combine)({ installer, programs }, (0, parts_1.read)("root", places_1.ROOT, `the install target in ${file}`));
}
function shipBuilt({ file, programs, installer }) {
    if (installer === undefined)
        return (0, parts_1.ship)(programs, file, { isGuess: true });
    return useInstallTarget(file, installer, programs.map(({ name }) => name));
}
const products = (names) => (0, collections_1.unique)(names).filter((name) => (0, files_1.isPlain)(name) && !/(^|[-_])(tests?|bench\w*|examples?|demo|fuzz\w*)([-_]|$)/i.test(name));
exports.products = products;


/***/ }),

/***/ 5116:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.node = void 0;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const known_packages_1 = (__nccwpck_require__(3657)["distro/known-packages"])();
const module_1 = (__nccwpck_require__(5003)["packaging/node/module"])();
const runtime_1 = (__nccwpck_require__(5003)["packaging/node/runtime"])();
const node_versions_1 = (__nccwpck_require__(5003)["project/node-versions"])();
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const node_addons_1 = __nccwpck_require__(2214);
const node_lock_1 = __nccwpck_require__(94);
const package_json_1 = __nccwpck_require__(2146);
const APP = `${places_1.WORK}/package`;
const NODES_TO_CARRY = ["24", "22", "26"];
const PACK = {
    npm: `npm pack --pack-destination ${places_1.WORK}`,
    pnpm: `pnpm pack --pack-destination ${places_1.WORK}`,
    yarn: `yarn pack --filename ${places_1.WORK}/package.tgz`,
};
const SCRIPT_POLICY = /allow-?scripts|ignore-scripts|(only|never|ignored)-?built-?dependencies|allowBuilds|enableScripts/i;
const SETTINGS = [package_json_1.PACKAGE_JSON, ".npmrc", "pnpm-workspace.yaml", ".yarnrc.yml"];
const NODE_14_SYNTAX = /[\w)\]]\?\.[A-Za-z_([]|[\w)\]] \?\? \S/;
const SHIPPED_SCRIPT = /^(?!scripts?\/|\.).*(?<![.-](test|spec|config))\.[cm]?js$/;
function findWorkspace({ files, checkout }) {
    if ((0, node_lock_1.findLockFile)(files, "."))
        return ".";
    const start = files.folder.path;
    for (let place = start; place.startsWith(`${checkout.top.path}/`); place = (0, node_path_1.dirname)(place)) {
        const top = (0, node_path_1.relative)(start, (0, node_path_1.dirname)(place));
        const hasMembers = files.first(`${top}/pnpm-workspace.yaml`) ?? files.read(`${top}/${package_json_1.PACKAGE_JSON}`).includes('"workspaces"');
        if (hasMembers && files.first(`${top}/${package_json_1.PACKAGE_JSON}`))
            return top;
    }
    return ".";
}
function readDependencies(files, manifest, top) {
    const { dependencies, optionalDependencies, engine } = (0, module_1.parseModule)(files.read(package_json_1.PACKAGE_JSON));
    const modules = [...(0, node_lock_1.findRuntimeModules)(files, top, [...dependencies, ...optionalDependencies])];
    const ranges = manifest.section("dependencies");
    const folderOf = (name) => /^(?:file|link|portal):(.+)/.exec((0, package_json_1.textAt)(ranges, name) ?? "")?.[1] ?? `node_modules/${name}`;
    const addons = modules
        .map(([name, module]) => (0, node_addons_1.addonByLock)(name, module) ?? (0, node_addons_1.addonIn)(files, folderOf(name), name))
        .filter(collections_1.isDefined);
    const ownAddon = (0, node_addons_1.addonIn)(files, ".", ".");
    const hasPolicy = SETTINGS.some((file) => SCRIPT_POLICY.test(files.read(`${top}/${file}`)));
    const withScripts = modules.filter(([name, { hasInstallScript }]) => hasInstallScript || addons.some((addon) => addon.name === name));
    const bySyntax = files.search(SHIPPED_SCRIPT, NODE_14_SYNTAX).length > 0 ? [">=14"] : [];
    return {
        isPlainScript: modules.length === 0 && !ownAddon,
        addons: ownAddon ? [ownAddon, ...addons] : addons,
        ownAddon,
        toBuild: hasPolicy ? [] : withScripts.map(([name]) => name),
        engines: [engine, ...bySyntax, ...modules.flatMap(([, { engines }]) => engines)],
    };
}
function detect(survey) {
    const { files } = survey;
    if (!files.first(package_json_1.PACKAGE_JSON))
        return undefined;
    const manifest = (0, package_json_1.readJson)(package_json_1.PACKAGE_JSON, files.folder);
    const name = (0, package_json_1.textAt)(manifest, "name");
    const { commands } = (0, module_1.parseModule)(files.read(package_json_1.PACKAGE_JSON));
    if (!name || commands.size === 0)
        return undefined;
    const top = findWorkspace(survey);
    const builds = (folder) => (0, package_json_1.readJson)(`${folder}/${package_json_1.PACKAGE_JSON}`, files.folder).at("scripts", "build");
    return {
        ...(0, package_json_1.readNodePackage)(files, manifest, top),
        ...(0, errors_1.about)(package_json_1.PACKAGE_JSON, () => readDependencies(files, manifest, top)),
        name,
        license: (0, package_json_1.textAt)(manifest, "license"),
        programs: [...commands].filter(([command]) => (0, files_1.isPlain)(command)),
        top,
        buildsIn: [top, "."].find(builds),
        listsFiles: manifest.has("files"),
        isInSubfolder: files.folder.path !== survey.checkout.top.path,
    };
}
function hasNode(distro, version) {
    const constraint = version ? { operator: ">=", version } : undefined;
    return (0, known_packages_1.lookUp)({ name: "nodejs", constraint }, distro, "all")?.isMet === true;
}
function reasonToCarry({ addons }, least) {
    if (!hasNode((0, distros_1.findDistro)(distros_1.OLDEST_SUPPORTED.debian), least))
        return `it needs Node ${least ?? ""}`;
    return addons.some(({ isForOneNode }) => isForOneNode)
        ? "a native addon works with only one version of Node"
        : undefined;
}
function nodeToCarry({ engines, pinnedNode }, least) {
    const allowed = NODES_TO_CARRY.find((major) => engines.every((range) => (0, node_versions_1.allowsNode)(range, major)));
    return pinnedNode ?? allowed ?? least?.replace(/\..*/, "");
}
function useSystemNode({ engines }, least) {
    const oldest = distros_1.DISTROS.filter(({ codename }) => Object.values(distros_1.OLDEST_SUPPORTED).includes(codename));
    const supported = oldest.filter((distro) => hasNode(distro, least)).map(({ codename }) => codename);
    return (0, proposal_1.combine)(least !== (0, node_versions_1.leastNode)(engines[0]) && (0, parts_1.read)("depends", `nodejs (>= ${least ?? ""})`, "the lock file and the sources"), (0, parts_1.guess)("supports", supported.join(" "), "the oldest distros whose Node is new enough"));
}
function carryNode(reason) {
    const folder = `${APP}/${node_path_1.posix.dirname(node_path_1.posix.dirname(runtime_1.CARRIED_NODE))}`;
    return (0, proposal_1.combine)((0, parts_1.supportOldest)(), {
        steps: [
            `# The package includes its own Node, because ${reason}.`,
            "node=$(node -p process.execPath)",
            `install -D "$node" ${APP}/${runtime_1.CARRIED_NODE}`,
            `[ ! -f "\${node%/bin/*}/LICENSE" ] || cp "\${node%/bin/*}/LICENSE" ${folder}/`,
        ],
    });
}
const USE_OWN_HEADERS = [
    `prefix=$(node -p 'path.join(process.execPath, "../..")')`,
    '[ ! -d "$prefix/include/node" ] || export npm_config_nodedir="$prefix"',
];
const within = (folder, command) => (folder === "." ? command : `(cd ${folder} && ${command})`);
function installCommand({ manager, toBuild, top, addons }) {
    const { tool, install } = manager;
    const isNewYarn = manager.package?.startsWith("@yarnpkg/");
    const settings = [];
    if (isNewYarn)
        settings.push("YARN_NODE_LINKER=node-modules");
    if (isNewYarn && toBuild.length)
        settings.push("YARN_ENABLE_SCRIPTS=true");
    const commands = [install];
    if (tool === "pnpm" && toBuild.length)
        commands[0] = `${install} --config.dangerously-allow-all-builds=true`;
    if (tool === "npm" && toBuild.length)
        commands.push(`npm rebuild --dangerously-allow-all-scripts ${toBuild.map(text_1.shellWord).join(" ")}`);
    const headers = addons.length ? USE_OWN_HEADERS : [];
    return [
        ...headers,
        ...settings.map((setting) => `export ${setting}`),
        ...commands.map((each) => within(top, each)),
    ].join("\n");
}
function packSteps({ version, manager, buildsIn, listsFiles, isInSubfolder, ownAddon }) {
    const steps = buildsIn ? [within(buildsIn, `${manager.tool} run build`)] : [];
    if (!version)
        steps.push('npm pkg set version="$VERSION"');
    steps.push(`mkdir -p ${places_1.WORK}`, PACK[manager.tool], `tar -xzf ${places_1.WORK}/*.tgz -C ${places_1.WORK}`);
    if (isInSubfolder)
        steps.push(`ln -sr node_modules ${places_1.WORK}/node_modules`);
    if (!listsFiles && !isInSubfolder)
        steps.push(`rm -rf ${APP}/{.debship,.github,debship.yml,debs,${places_1.WORK}}`);
    if (version?.startsWith("0.0.0"))
        steps.push(`(cd ${APP} && npm pkg set version="$VERSION")`);
    if (ownAddon)
        steps.push(`cp --parents build/Release/*.node ${APP}/`);
    return steps;
}
function plan(tool) {
    const { name, programs, addons } = tool;
    const least = (0, version_1.highestVersion)(tool.engines.map(node_versions_1.leastNode));
    const reason = reasonToCarry(tool, least);
    const manager = { ...tool.manager, install: installCommand(tool) };
    return (0, proposal_1.combine)({ kind: "Node", manifest: package_json_1.PACKAGE_JSON, canCross: false }, (0, parts_1.readName)(name.endsWith("/cli") ? programs[0]?.[0] : node_path_1.posix.basename(name), package_json_1.PACKAGE_JSON), (0, package_json_1.planNodePackage)({ ...tool, manager, pinnedNode: reason ? nodeToCarry(tool, least) : tool.pinnedNode }), (0, parts_1.read)("license", tool.license, package_json_1.PACKAGE_JSON), { steps: packSteps(tool) }, reason ? carryNode(reason) : useSystemNode(tool, least), addons.length > 0 && (0, proposal_1.combine)((0, parts_1.buildInOldest)(), (0, parts_1.alsoGuess)("build-depends", "python3", "its native addons")), tool.isPlainScript && !reason && (0, parts_1.buildFor)("all", package_json_1.PACKAGE_JSON), (0, parts_1.shipApp)(APP, package_json_1.PACKAGE_JSON), { programs: programs.map(([command, file]) => ({ name: command, path: `${APP}/${file}` })) });
}
exports.node = { detect, plan };


/***/ }),

/***/ 2146:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.usesPackage = exports.textAt = exports.PACKAGE_JSON = void 0;
exports.readJson = readJson;
exports.readNodePackage = readNodePackage;
exports.planNodePackage = planNodePackage;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const section_1 = (__nccwpck_require__(5003)["project/section"])();
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const node_lock_1 = __nccwpck_require__(94);
exports.PACKAGE_JSON = "package.json";
const PNPM_BY_LOCK = { "5": "7", "6": "8" };
function readJson(path, folder, parse = JSON.parse) {
    const text = folder.readText(path);
    return (0, errors_1.about)(path, () => {
        try {
            return new section_1.Section((0, section_1.yamlValueOf)(parse(text)));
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
function findManager(files, manifest, top) {
    const [, named, version] = /^(pnpm|yarn)@(\d[\w.-]*)/.exec((0, exports.textAt)(manifest, "packageManager") ?? "") ?? [];
    const lock = (0, node_lock_1.findLockFile)(files, top);
    const tool = named ?? /(pnpm|yarn)[^/]*$/.exec(lock ?? "")?.[1];
    if (!tool)
        return { tool: "npm", install: lock ? "npm ci" : "npm install --no-package-lock" };
    const frozen = lock ? " --frozen-lockfile" : "";
    if (tool === "pnpm") {
        const byLock = PNPM_BY_LOCK[/^lockfileVersion: '?(\d)/.exec(files.read(lock))?.[1] ?? ""];
        return { tool, package: `pnpm@${version ?? byLock ?? "10"}`, install: `pnpm install${frozen}` };
    }
    const isNewYarn = version ? !version.startsWith("1.") : files.read(lock).includes("__metadata");
    if (!isNewYarn)
        return { tool: "yarn", package: `yarn@${version ?? "1"}`, install: `yarn install${frozen}` };
    return {
        tool: "yarn",
        package: `@yarnpkg/cli-dist@${version ?? "4"}`,
        install: `yarn install${lock ? " --immutable" : ""}`,
    };
}
function readNodePackage(files, manifest, top = ".") {
    const workspace = top === "." ? manifest : readJson(`${top}/${exports.PACKAGE_JSON}`, files.folder);
    const versionFile = files.first(".nvmrc", ".node-version", `${top}/.nvmrc`, `${top}/.node-version`);
    const text = (...keys) => (0, exports.textAt)(manifest, ...keys);
    return {
        version: text("version"),
        description: text("description"),
        author: text("author") ?? text("author", "name"),
        email: text("author", "email"),
        homepage: text("homepage") ?? text("repository", "url") ?? text("repository"),
        pinnedNode: /^v?(\d[\d.]*)\s*$/.exec(files.read(versionFile))?.[1],
        manager: findManager(files, workspace, top),
    };
}
function planNodePackage(found) {
    const { version, pinnedNode, manager } = found;
    const tools = `$PWD/${places_1.WORK}/tools`;
    return (0, proposal_1.combine)({ version }, (0, parts_1.useToolchain)("node", exports.PACKAGE_JSON, pinnedNode), (0, parts_1.read)("description", (0, parts_1.asDescription)(found.description), exports.PACKAGE_JSON), (0, parts_1.readAuthor)(found.author, found.email, exports.PACKAGE_JSON), (0, parts_1.readHomepage)(found.homepage, exports.PACKAGE_JSON), manager.package !== undefined && {
        steps: [`npm install --global --prefix "${tools}" ${manager.package}`, `export PATH="${tools}/bin:$PATH"`],
    }, { steps: [manager.install] });
}


/***/ }),

/***/ 7285:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.neededExtras = neededExtras;
exports.optionalExtras = optionalExtras;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const files_1 = __nccwpck_require__(4421);
const MODULES = { pillow: "pil", beautifulsoup4: "bs4", gitpython: "git" };
const FOR_DEVELOPERS = /^(dev|test|doc|lint|typ|check|build|bench)/;
function modulesOf(requirement) {
    const name = (/[\w.-]+/.exec(requirement)?.[0] ?? "").toLowerCase().replaceAll("-", "_");
    return [name, name.replace(/^(python_|py)|_?(python|py|binary)$|\..*/g, ""), MODULES[name] ?? name];
}
function fileOf(files, module) {
    const path = module.replaceAll(".", "/");
    return files.first(...["", "src/"].flatMap((top) => [`${top}${path}.py`, `${top}${path}/__init__.py`]));
}
function modulesIn(statement, path) {
    const [, dots = "", from, names = ""] = /^(?:from +(\.*)([\w.]*) +)?import +\(?([\w., ]*)/.exec(statement) ?? [];
    if (from === undefined)
        return (0, text_1.words)(names.replace(/ as \w+|,/g, " "));
    const own = node_path_1.posix.dirname(path.replace(/^src\//, "")).split("/");
    const base = [...(dots ? own.slice(0, own.length + 1 - dots.length) : []), ...(from ? [from] : [])].join(".");
    return [base, ...(0, text_1.words)(names.replaceAll(",", " ")).map((name) => `${base}.${name}`)];
}
function importedAtStart(files, entries) {
    const withParents = (module) => module.split(".").map((_, at, parts) => parts.slice(0, at + 1).join("."));
    const reached = new Set(entries.flatMap(withParents));
    const foreign = new Set();
    for (const module of reached) {
        const path = fileOf(files, module);
        if (!path)
            continue;
        const pattern = entries.includes(module)
            ? /^\s*((?:from|import) .*)/gm
            : /^((?:from|import) .*)|^try:\n +(from \..*)/gm;
        for (const imported of (0, files_1.captures)(files.read(path), pattern).flatMap((statement) => modulesIn(statement, path))) {
            const [top = ""] = imported.split(".");
            if (!fileOf(files, top) && !entries.some((entry) => entry.startsWith(`${top}.`)))
                foreign.add(top.toLowerCase());
            else
                for (const each of withParents(imported))
                    reached.add(each);
        }
    }
    return foreign;
}
function neededExtras(files, { scripts, dependencies = [], extras }) {
    if (!extras?.size)
        return [];
    const targets = [...scripts.values()];
    const needed = new Set((0, files_1.captures)(targets.join("\n"), /\[(.*)\]/g).flatMap((list) => list.split(/ *, */)));
    const brings = (requirements, module) => requirements.flatMap(modulesOf).includes(module);
    const bySize = [...extras].filter(([name]) => !FOR_DEVELOPERS.test(name)).sort(([, a], [, b]) => a.length - b.length);
    const entries = targets.map((target) => target.replace(/:.*/, ""));
    for (const module of importedAtStart(files, entries)) {
        const installed = [...dependencies, ...[...needed].flatMap((name) => extras.get(name) ?? [])];
        const [extra] = bySize.find(([, requirements]) => brings(requirements, module)) ?? [];
        if (extra !== undefined && !brings(installed, module))
            needed.add(extra);
    }
    return [...needed].filter((name) => /^[\w.-]+$/.test(name));
}
function optionalExtras(code, { dependencies = [], extras }, taken) {
    const installed = [...dependencies, ...taken.flatMap((name) => extras?.get(name) ?? [])].flatMap(modulesOf);
    const imported = (0, files_1.captures)(code, /^\s*(?:from|import) +(\w+)/gm).map((module) => module.toLowerCase());
    const isMissing = (module) => imported.includes(module) && !installed.includes(module);
    return [...(extras ?? [])]
        .filter(([name, requirements]) => !FOR_DEVELOPERS.test(name) && requirements.flatMap(modulesOf).some(isMissing))
        .map(([name]) => name);
}


/***/ }),

/***/ 1300:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.mainScript = mainScript;
exports.findFrozen = findFrozen;
exports.planFrozen = planFrozen;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const python_extras_1 = __nccwpck_require__(7285);
const python_project_1 = __nccwpck_require__(7605);
const ENVIRONMENT = `${places_1.WORK}/venv`;
const PYINSTALLER = "pyinstaller==6.19.0";
const UV = "uv==0.12.21";
const OF_THE_SYSTEM = [
    [/^gitpython\b/i, "depends", "git"],
    [/^psycopg(?![\w-]|\[binary)/i, "depends", "libpq5"],
    [/^psycopg2(?!-binary)/i, "build-depends", "libpq-dev"],
    [/^python-magic(?![\w-])/i, "depends", "libmagic1"],
];
function mainScript(files, name) {
    const [stated] = files.search(/^(\.github\/workflows\/|Makefile|scripts\/|readme)/i, /pyinstaller .*?([\w./-]+\.py)\b/i);
    const guarded = files
        .search(/^((src\/)?\w+\/__main__|(src\/)?[\w-]+)\.py$/, /__name__ *== *["']__main__|^#!/m)
        .map(({ path }) => path)
        .filter((path) => !/^(setup|test|conftest|noxfile|manage)/.test(path));
    const usual = [name, name.replaceAll("-", "_"), "main", "app", "cli"].flatMap((stem) => [
        `${stem}.py`,
        `src/${stem}.py`,
        `${stem}/__main__.py`,
        `src/${stem}/__main__.py`,
    ]);
    return files.first(stated?.found[1] ?? "", ...usual) ?? (guarded.length === 1 ? guarded[0] : undefined);
}
const SHIPPED_CODE = /(?<!(^|\/)(setup|noxfile)|^(docs?|scripts?|extras|tools|dev)\/.*)\.py$/;
const IMPORT_BY_NAME = /\b(import_module|__import__)\(\s*[A-Za-z_][\w.]*\s*\)/;
function findPythonStart(files) {
    const code = files.matching(SHIPPED_CODE);
    if (code.some((path) => /sys(\.|, *["'])(frozen|_MEIPASS)/.test(files.read(path))))
        return undefined;
    return code.find((path) => /\bsys\.executable\b/.test(files.read(path)));
}
function findFrozen(files, project, name, checkoutName) {
    const [spec] = files
        .search(/\.spec$/, /\bEXE\([^]*?\bname *= *["']([\w.+-]+)["']/)
        .filter(({ path }) => !files.read(path).includes("COLLECT("));
    const programs = (0, python_project_1.programsOf)(project);
    const script = programs.length ? undefined : mainScript(files, name);
    if (!spec && !script && programs.length === 0)
        return undefined;
    const packages = files.matching(/^(src\/)?(?!tests?\/|docs?\/)\w+\/__init__\.py$/).map((path) => node_path_1.posix.dirname(path));
    const hasData = (folder) => files.paths.some((path) => path.startsWith(`${folder}/`) && !path.endsWith(".py"));
    const called = script === `${checkoutName}.py` ? checkoutName : name;
    const extras = (0, python_extras_1.neededExtras)(files, project);
    return {
        form: "frozen",
        spec: spec && { name: spec.found[1] ?? "", path: spec.path },
        script: script ? { name: called, path: script } : undefined,
        packages: packages.map((folder) => ({ folder, hasData: hasData(folder) })),
        placeholder: (0, python_project_1.placeholderFile)(files),
        hasRequirements: files.first("requirements.txt") !== undefined,
        hasUvLock: files.first("uv.lock") !== undefined,
        dependencies: project.dependencies ?? files.read("requirements.txt").split("\n"),
        extras,
        extrasLeftOut: (0, python_extras_1.optionalExtras)(files.readAll(SHIPPED_CODE), project, extras),
        startsPython: findPythonStart(files),
        importsByName: files.search(SHIPPED_CODE, IMPORT_BY_NAME)[0]?.path,
    };
}
function requirementsOf(project, { hasRequirements, extras }) {
    if ((0, python_project_1.programsOf)(project).length)
        return extras.length ? (0, text_1.shellWord)(`.[${extras.join(",")}]`) : ".";
    return hasRequirements ? "-r requirements.txt" : (project.dependencies ?? []).map(text_1.shellWord).join(" ");
}
function installSteps(project, frozen) {
    const { hasUvLock, extras } = frozen;
    const wanted = `${requirementsOf(project, frozen)} ${PYINSTALLER}`.trim();
    if (!hasUvLock && !(0, python_project_1.needsNewPython)(project))
        return [`python3 -m venv ${ENVIRONMENT}`, `. ${ENVIRONMENT}/bin/activate`, `pip install ${wanted}`];
    return [
        `python3 -m venv ${places_1.WORK}/tools`,
        `${places_1.WORK}/tools/bin/pip install ${UV}`,
        `export PATH="$PATH:$PWD/${places_1.WORK}/tools/bin" UV_PROJECT_ENVIRONMENT=${ENVIRONMENT}`,
        hasUvLock
            ? ["uv sync --frozen --no-dev --no-editable", ...extras.map((name) => `--extra ${name}`)].join(" ")
            : `uv venv --python ${(0, python_project_1.leastPython)(project) ?? "3"} ${ENVIRONMENT}`,
        `. ${ENVIRONMENT}/bin/activate`,
        `uv pip install ${hasUvLock ? PYINSTALLER : wanted}`,
    ];
}
function collectingFlags(project, { script, packages }) {
    if (script)
        return packages
            .filter(({ hasData }) => hasData)
            .map(({ folder }) => `--add-data "$PWD/${folder}:${node_path_1.posix.basename(folder)}"`);
    const modules = project.scripts.size ? (0, python_project_1.topModules)(project) : packages.map(({ folder }) => node_path_1.posix.basename(folder));
    const flags = modules.map((module) => `--collect-all ${module}`);
    return project.name ? [...flags, `--copy-metadata ${(0, text_1.shellWord)(project.name)}`] : flags;
}
function freezingCommands(project, frozen) {
    const { spec, script } = frozen;
    const freeze = `pyinstaller --distpath ${places_1.BIN} --workpath ${places_1.WORK}/work`;
    const oneFile = (name, start) => ({
        name,
        command: [freeze, `--specpath ${places_1.WORK} --onefile --name ${name}`, ...collectingFlags(project, frozen), start].join(" "),
    });
    if (spec)
        return [{ name: spec.name, command: `${freeze} ${(0, text_1.shellWord)(spec.path)}` }];
    if (script)
        return [oneFile(script.name, (0, text_1.shellWord)(script.path))];
    return (0, python_project_1.programsOf)(project).map((name) => oneFile(name, `${ENVIRONMENT}/bin/${name}`));
}
function planFrozen(project, frozen) {
    const { spec, script, placeholder, dependencies, startsPython, importsByName, extrasLeftOut } = frozen;
    const commands = freezingCommands(project, frozen);
    const programs = commands.map(({ name }) => ({ name, path: `${places_1.BIN}/${name}` }));
    const needed = OF_THE_SYSTEM.filter(([sign]) => dependencies.some((each) => sign.test(each.trim())));
    return (0, proposal_1.combine)(placeholder !== undefined && { steps: [(0, python_project_1.stamp)(placeholder)] }, { steps: [...installSteps(project, frozen), ...commands.map(({ command }) => command)] }, (0, parts_1.ship)(programs, spec?.path ?? script?.path ?? project.file, { isGuess: script !== undefined }), (0, parts_1.alsoGuess)("build-depends", ["python3-venv", "python3-dev"], "what PyInstaller needs"), extrasLeftOut.length > 0 &&
        (0, parts_1.unsettled)("build-command", `These extras are left out: ${extrasLeftOut.join(", ")}. The program imports their modules, and users cannot add modules to a frozen program. Install the extras that they need here.`), startsPython !== undefined &&
        (0, parts_1.warn)(`${startsPython} uses sys.executable, but after PyInstaller has frozen the program, that is the program itself and not Python. Test the features that use it.`), importsByName !== undefined &&
        (0, parts_1.warn)(`${importsByName} imports modules by name while it runs. PyInstaller does not see those, and users cannot add modules to a frozen program. If the program needs optional modules or plug-ins, install each in "build-command" and give PyInstaller "--collect-all NAME".`), (0, parts_1.buildInOldest)(distros_1.OLDEST_SUPPORTED.ubuntu), ...needed.map(([, option, name]) => (0, parts_1.alsoGuess)(option, name, project.file)));
}


/***/ }),

/***/ 7605:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.stamp = exports.topModules = exports.needsNewPython = exports.leastPython = exports.programsOf = void 0;
exports.readPythonProject = readPythonProject;
exports.placeholderFile = placeholderFile;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const section_1 = (__nccwpck_require__(5003)["project/section"])();
const files_1 = __nccwpck_require__(4421);
const package_json_1 = __nccwpck_require__(2146);
const entryPoints = (text = "") => new Map([...text.matchAll(/([\w.-]+) *= *([\w.]+:[\w.]+(?: *\[[\w, -]+\])?)/g)].map(([, name = "", target = ""]) => [
    name,
    target,
]));
function dependenciesIn(project, isPoetry) {
    const table = isPoetry ? project.section("dependencies") : undefined;
    if (table)
        return table.keys.filter((name) => name !== "python" && table.at(name, "optional") !== "true");
    return project.list("dynamic").includes("dependencies") ? undefined : project.list("dependencies");
}
function readPyproject(file, folder) {
    const whole = section_1.Section.read(file, folder);
    return (0, errors_1.about)(file, () => fromPyproject(file, whole));
}
function fromPyproject(file, whole) {
    const isPoetry = !whole.has("project");
    const project = isPoetry ? whole.section("tool", "poetry") : whole.section("project");
    if (!project.has("name"))
        return undefined;
    const text = (...keys) => (0, package_json_1.textAt)(project, ...keys);
    const [person] = [project.at("maintainers"), project.at("authors")].flat().filter(Boolean);
    const details = new section_1.Section(person instanceof Map ? person : undefined);
    const tables = [
        whole.section("tool", "poetry", "scripts"),
        project.section("scripts"),
        project.section("gui-scripts"),
    ];
    const extras = project.section(isPoetry ? "extras" : "optional-dependencies");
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
        author: typeof person === "string" ? person : (0, package_json_1.textAt)(details, "name"),
        email: (0, package_json_1.textAt)(details, "email"),
        python: text("requires-python") ?? text("dependencies", "python"),
        scripts: new Map(tables.flatMap((table) => table.keys.map((name) => [name, (0, package_json_1.textAt)(table, name) ?? ""]))),
        scriptFiles: whole.section("tool", "setuptools").list("script-files"),
        dependencies: dependenciesIn(project, isPoetry),
        extras: new Map(extras.keys.map((name) => [name, extras.list(name)])),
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
    const extras = (0, files_1.captures)(/^\[options\.extras_require\]([^]*?)(?=^\[|(?![^]))/m.exec(text)?.[1] ?? "", /^([\w-]+) *=/gm);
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
        extras: new Map(extras.map((name) => [name, value("options.extras_require", name)?.split("\n") ?? []])),
    };
}
function extrasInSetupPy(text) {
    const table = /extras_require\s*=\s*\{([^}]*)/i.exec(text)?.[1] ?? "";
    const entries = [...table.matchAll(/["']([\w.-]+)["']\s*:\s*\[([^\]]*)/g)];
    return new Map(entries.map(([, name = "", list = ""]) => [name, (0, files_1.captures)(list, /["']([^"']+)["']/g)]));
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
        extras: extrasInSetupPy(text),
    };
}
function readPythonProject(files) {
    const project = (files.first("pyproject.toml") ? readPyproject("pyproject.toml", files.folder) : undefined) ??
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
const OLDEST_PYTHON = (0, distros_1.findDistro)(distros_1.OLDEST_SUPPORTED.ubuntu).versions?.python3?.split(".", 2).join(".") ?? "3";
const leastPython = ({ python = "" }) => /(?:>=?|~=|==|\^|~) *(3\.\d+)/.exec(python)?.[1];
exports.leastPython = leastPython;
const needsNewPython = (project) => (0, version_1.compareVersions)((0, exports.leastPython)(project) ?? "3", OLDEST_PYTHON) > 0;
exports.needsNewPython = needsNewPython;
const topModules = ({ scripts }) => (0, collections_1.unique)([...scripts.values()].map((target) => target.replace(/[.:].*/, "")));
exports.topModules = topModules;
function placeholderFile(files) {
    return files.search(/\.py$/, /^__version__\s*(: *str *)?= *["'](v?0\.0\.0[^"']*|dev\w*|unknown)["']/m)[0]?.path;
}
const stamp = (path) => `sed -i "s/^__version__.*/__version__ = \\"$VERSION\\"/" ${(0, text_1.shellWord)(path)}`;
exports.stamp = stamp;


/***/ }),

/***/ 6655:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findPlainPython = findPlainPython;
exports.planPlainPython = planPlainPython;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const python_extras_1 = __nccwpck_require__(7285);
const python_project_1 = __nccwpck_require__(7605);
const NEEDS_INSTALLING = [
    /importlib[._]metadata/,
    /from importlib import .*metadata/,
    /pkg_resources/,
    /_version import/,
];
function sourceOf(files, module) {
    const places = ["", "src/"].flatMap((folder) => [`${folder}${module}/`, `${folder}${module}.py`]);
    return places.find((place) => files.paths.some((path) => path.startsWith(place)))?.replace(/\/$/, "");
}
function findPlainPython(files, project, name) {
    const sources = (0, python_project_1.topModules)(project)
        .map((module) => sourceOf(files, module))
        .filter(collections_1.isDefined);
    const needsInstalling = (0, files_1.either)(NEEDS_INSTALLING).test(files.readAll(/\.py$/));
    const isCompiled = files.matching(/\.(c|cpp|pyx|rs)$/).length > 0;
    if (project.dependencies?.length !== 0 || (0, python_project_1.needsNewPython)(project) || needsInstalling || isCompiled)
        return undefined;
    if ((0, python_extras_1.neededExtras)(files, project).length > 0)
        return undefined;
    if (sources.length === 0 || sources.length < (0, python_project_1.topModules)(project).length || project.scriptFiles?.length)
        return undefined;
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
    const placeholder = (0, python_project_1.placeholderFile)(files) ?? "";
    const isCopied = copied.some((path) => placeholder.startsWith(path));
    return {
        form: "plain",
        home: `/usr/share/${name}`,
        modules: copied,
        placeholder: isCopied ? node_path_1.posix.relative(folder, placeholder) : undefined,
    };
}
function launcherStep(name, target, home) {
    const [module = "", call = ""] = target.replace(/\s*\[.*/, "").split(":");
    const lines = [
        "#!/usr/bin/python3",
        "import sys",
        `sys.path.insert(0, "${home}")`,
        `from ${module} import ${call.replace(/\..*/, "")}`,
        `sys.exit(${call}())`,
    ];
    return `printf '%s\\n' ${lines.map(text_1.shellWord).join(" ")} >${places_1.BIN}/${name}`;
}
function planPlainPython(project, { home, modules, placeholder }) {
    const steps = [
        `mkdir -p ${places_1.ROOT}${home} ${places_1.BIN}`,
        `cp -R ${modules.map(text_1.shellWord).join(" ")} ${places_1.ROOT}${home}`,
        `find ${places_1.ROOT} -name __pycache__ -prune -exec rm -r {} +`,
    ];
    if (placeholder)
        steps.push((0, python_project_1.stamp)(node_path_1.posix.join(places_1.ROOT, home, placeholder)));
    for (const [name, target] of project.scripts)
        steps.push(launcherStep(name, target, home));
    const names = [...project.scripts.keys()];
    const least = (0, python_project_1.leastPython)(project);
    return (0, proposal_1.combine)({ steps, programs: names.map((name) => ({ name })) }, (0, parts_1.buildFor)("all", project.file), (0, parts_1.read)("root", places_1.ROOT, project.file), (0, parts_1.alsoRead)("binaries", names.map((name) => `${places_1.BIN}/${name}`), project.file), (0, parts_1.read)("depends", least ? `python3 (>= ${least})` : "python3", project.file), (0, parts_1.supportOldest)());
}


/***/ }),

/***/ 6841:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.python = void 0;
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const python_frozen_1 = __nccwpck_require__(1300);
const python_project_1 = __nccwpck_require__(7605);
const python_system_1 = __nccwpck_require__(6655);
function detect({ files, checkout }) {
    const project = (0, python_project_1.readPythonProject)(files);
    const hasOtherBuild = files.first("CMakeLists.txt", "meson.build", "configure.ac", "SConstruct") ?? files.matching(/\.(c|cpp)$/)[0];
    if (!project)
        return undefined;
    if ((0, python_project_1.programsOf)(project).length === 0 && (hasOtherBuild ?? !(0, python_frozen_1.mainScript)(files, checkout.name)))
        return undefined;
    const name = (0, files_1.isPlain)(project.name) ? (0, parts_1.asPackageName)(project.name) : undefined;
    const build = (0, python_system_1.findPlainPython)(files, project, name ?? checkout.name) ??
        (0, python_frozen_1.findFrozen)(files, project, name ?? checkout.name, checkout.name);
    return build && { project, name, build };
}
function plan({ project, name, build }) {
    const { file, version, license = "" } = project;
    return (0, proposal_1.combine)({ kind: "Python", manifest: file, version }, (0, parts_1.readName)(name, file), (0, parts_1.read)("description", (0, parts_1.asDescription)(project.description), file), /^[\w.+ -]{2,60}$/.test(license) && (0, parts_1.read)("license", license, file), (0, parts_1.readAuthor)(project.author, project.email, file), (0, parts_1.readHomepage)(project.homepage, file), build.form === "plain" ? (0, python_system_1.planPlainPython)(project, build) : (0, python_frozen_1.planFrozen)(project, build));
}
exports.python = { detect, plan };


/***/ }),

/***/ 2710:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.qmake = void 0;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const libraries_1 = (__nccwpck_require__(3657)["distro/libraries"])();
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const build_needs_1 = __nccwpck_require__(2978);
const files_1 = __nccwpck_require__(4421);
const libraries_2 = __nccwpck_require__(5401);
const native_1 = __nccwpck_require__(5052);
const BUILD = `${places_1.WORK}/qmake`;
const modulesIn = (text) => (0, files_1.captures)(text, /\bQT\s*[+*]?=(.*)/g)
    .flatMap(text_1.words)
    .filter(files_1.isPlain);
function toolsFor(text, isQt6) {
    const tools = isQt6 ? ["qmake6", libraries_1.QT_BASE.qt6] : ["qt5-qmake"];
    if (!isQt6 && !/CONFIG\s*-=.*\bqt\b/.test(text))
        tools.push(libraries_1.QT_BASE.qt5);
    if (text.includes("TRANSLATIONS"))
        tools.push(isQt6 ? "qt6-l10n-tools" : "qttools5-dev-tools");
    return [...tools, ...(0, libraries_2.qtPackages)(modulesIn(text), isQt6)];
}
function detect({ files, checkout }) {
    const [file] = files.search(/^(src\/)?[^/]+\.pro$/, /^\s*(SOURCES|TEMPLATE|SUBDIRS|QT)\b/m).map(({ path }) => path);
    if (!file)
        return undefined;
    const text = files
        .readAll(/\.pr[oi]$/)
        .replace(/#.*/g, "")
        .replace(/\\\n/g, " ");
    const setting = (key) => new RegExp(`^\\s*${key}\\s*=\\s*"?([^\\s"]+)`, "m").exec(text)?.[1];
    const name = [setting("TARGET"), (0, node_path_1.basename)(file, ".pro")].find(files_1.isPlain) ?? checkout.name;
    const isQt6 = /lessThan\(\s*QT_MAJOR_VERSION\s*,\s*6\s*\)\s*[:{]\s*error|core5compat/.test(text);
    const installs = /INSTALLS\s*\+?=/.test(text) && !text.includes("/opt/$${TARGET}");
    const folder = setting("DESTDIR")?.replace(/^\$\$\{?OUT_PWD\}?/, ".");
    const place = folder?.startsWith("$$") ? folder.replace(/^\$\$\{?\w+\}?/, ".") : `${BUILD}/${folder ?? "."}`;
    return {
        file,
        name,
        version: setting("VERSION"),
        isQt6,
        modules: modulesIn(text),
        needs: (0, native_1.findNativeNeeds)(files, text, toolsFor(text, isQt6)),
        programs: [{ name, path: node_path_1.posix.join(place, name) }],
        installer: installs ? text : undefined,
    };
}
function plan(project) {
    const { file, name, version, isQt6 } = project;
    const steps = [
        `mkdir -p ${BUILD}`,
        `(cd ${BUILD} && ${isQt6 ? "qmake6" : "QT_SELECT=5 qmake"} PREFIX=/usr CONFIG+=release "$OLDPWD"/${(0, text_1.shellWord)(file)})`,
        `make -C ${BUILD} ${native_1.JOBS}`,
    ];
    if (project.installer !== undefined)
        steps.push(`make -C ${BUILD} install INSTALL_ROOT=${native_1.DESTINATION}`);
    return (0, proposal_1.combine)({ kind: "qmake", manifest: file, version }, (0, parts_1.readName)(name, file), (0, native_1.planNative)(project.needs), { steps, needs: (0, build_needs_1.qtNeeds)(project.modules, isQt6) }, (0, native_1.shipBuilt)(project));
}
exports.qmake = { detect, plan };


/***/ }),

/***/ 981:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.rust = void 0;
exports.buildDependencies = buildDependencies;
const node_path_1 = __nccwpck_require__(6760);
const tinyglobby_1 = __nccwpck_require__(1593);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const libraries_1 = (__nccwpck_require__(3657)["distro/libraries"])();
const assets_1 = (__nccwpck_require__(5003)["project/cargo/assets"])();
const cargo_deb_1 = (__nccwpck_require__(5003)["project/cargo/cargo-deb"])();
const manifest_1 = (__nccwpck_require__(5003)["project/cargo/manifest"])();
const missing_files_1 = __nccwpck_require__(8619);
const other_tools_1 = __nccwpck_require__(1666);
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const man_sources_1 = __nccwpck_require__(7365);
const FILE = "Cargo.toml";
const HELPER = (0, text_1.oneOf)("xtask .*[-_](gen|codegen|tests?|bench|fuzz|dev) (gen|generate|test|bench|fuzz)([-_].*)?");
const SELF_CONTAINED = (0, text_1.oneOf)("zstd bzip2 lz4 lzma libz pcre2 curl");
function findCrates({ files, checkout, chosen }) {
    const top = new manifest_1.Crate(FILE, files.folder);
    const membersIn = (key) => {
        const members = (0, errors_1.about)(FILE, () => top.manifest.section("workspace").list(key));
        const manifests = members.map((member) => node_path_1.posix.join(member, FILE));
        return (0, tinyglobby_1.globSync)(manifests, { cwd: files.folder.path }).sort();
    };
    const members = membersIn("members").filter((path) => path !== FILE && (files.own.includes(path) || path === chosen));
    const crates = [top, ...members.map((path) => new manifest_1.Crate(path, files.folder))].filter((crate) => (0, errors_1.about)(crate.path, () => crate.programs.some((name) => !HELPER.test(name))));
    const byDefault = membersIn("default-members");
    const signs = [
        (crate) => crate.path === chosen || crate.folder === chosen,
        (crate) => [crate.text("name"), ...crate.programs].includes(checkout.name),
        (crate) => crate === top,
        (crate) => crate.deb.keys.length > 0,
        (crate) => byDefault.includes(crate.path),
    ];
    return (0, collections_1.unique)([...signs.flatMap((sign) => crates.filter(sign)), ...crates]);
}
function isOtherProduct(crate, main) {
    const isPrivate = (each) => each.text("publish") === "false";
    return crate.deb.keys.length > 0 || isPrivate(main) || !isPrivate(crate);
}
function absentEmbeds(files, crate) {
    const start = crate.folder === "." ? "" : `${crate.folder}/`;
    const code = files.matching(/\.rs$/).filter((path) => path.startsWith(`${start}src/`));
    const named = code.flatMap((path) => (0, files_1.captures)(files.read(path), /(?:#\[folder *= *|include_dir!\(\s*)"(?:\$CARGO_MANIFEST_DIR\/)?([^"$]+)"/g));
    const folders = named.map((name) => node_path_1.posix.join(crate.folder, name).replace(/\/$/, ""));
    return (0, collections_1.unique)(folders).filter((folder) => !files.paths.some((path) => path.startsWith(`${folder}/`)));
}
function lockedFor(files, crate) {
    const entries = (0, collections_1.groupBy)(files.read("Cargo.lock").split("[[package]]"), (text) => /^name = "(.*)"/m.exec(text)?.[1] ?? "");
    const reached = new Set([crate.text("name") ?? ""]);
    if (!entries.has(crate.text("name") ?? ""))
        return files.read("Cargo.lock");
    const textOf = (name) => entries.get(name)?.join("") ?? "";
    for (const name of reached)
        for (const used of (0, files_1.captures)(textOf(name), /^ "([\w-]+)/gm))
            reached.add(used);
    return [...reached].sort().map(textOf).join("");
}
function buildDependencies(files, text = files.read("Cargo.lock") || files.read(FILE)) {
    const crates = (0, files_1.captures)(text, /^(?:name = ")?([\w-]+)-sys\b/gm).filter((name) => !SELF_CONTAINED.test(name));
    const tools = [
        /^name = "cmake"/m.test(text) && "cmake",
        /^name = "(prost|tonic)-build"/m.test(text) && "protobuf-compiler",
    ];
    const libraries = [...crates, ...(/^openssl *=/m.test(text) ? ["openssl"] : [])]
        .map((name) => (0, libraries_1.buildPackageFor)(name) ?? (0, libraries_1.buildPackageFor)(name.replace(/^(yeslogic|servo)-/, "")))
        .filter(collections_1.isDefined);
    return [...(libraries.length ? ["pkg-config"] : []), ...libraries, ...tools.filter((tool) => tool !== false)].map((name) => (name === "libclang-dev" ? `${name}:native` : name));
}
function otherAssets(files, crate, name) {
    const assets = [];
    for (const { source, destination, link } of (0, assets_1.listAssets)(crate, name)) {
        const inTarget = /^(?:\.{1,2}\/)*(target\/.*)/.exec(source)?.[1];
        const path = inTarget ? node_path_1.posix.join(crate.top, inTarget) : node_path_1.posix.join(crate.folder, source);
        const isCargos = /(^|\/)target\/(.*\/)?(release|debug)\//.test(path) ||
            (inTarget && files.first(node_path_1.posix.join(crate.folder, "build.rs")) && !(0, man_sources_1.findMarkup)(files, path));
        if (!link && !isCargos)
            assets.push({ source: path, destination });
    }
    return assets;
}
function readCrate({ files, checkout }, crate) {
    const flags = (0, cargo_deb_1.cargoFlags)(crate);
    if (files.first("Cargo.lock"))
        flags.push("--locked");
    if (crate.path !== FILE)
        flags.push(`--package ${(0, text_1.shellWord)(crate.text("name") ?? "")}`);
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
        const name = (0, cargo_deb_1.cargoDebName)(crate);
        const missing = (0, missing_files_1.findMissing)(files, otherAssets(files, crate, name), all[0]);
        return { ...common, name, programs: all, cargoDeb: { missing } };
    }
    const programs = all.filter(({ name }) => (0, files_1.isPlain)(name) && !HELPER.test(name));
    const name = programs.some((program) => program.name === checkout.name) ? checkout.name : crate.text("name");
    return { ...common, name, programs, license: crate.text("license")?.replace("/", " OR ") };
}
function detect(survey) {
    const [main, ...rest] = survey.files.first(FILE) ? findCrates(survey) : [];
    if (!main)
        return undefined;
    const others = rest.filter((crate) => (0, errors_1.about)(crate.path, () => isOtherProduct(crate, main)));
    return {
        crate: (0, errors_1.about)(main.path, () => readCrate(survey, main)),
        others: others.map((crate) => ({ name: crate.programs.join(", "), kind: "Rust", manifest: crate.path })),
        helpers: rest.filter((crate) => !others.includes(crate)).map(({ folder }) => folder),
    };
}
function planCrate(crate) {
    const { file, name, description, homepage, maintainer, programs, cargoDeb } = crate;
    const build = (0, proposal_1.combine)({ kind: "Rust", manifest: file, version: crate.version, canCross: true, absentInputs: crate.absentEmbeds }, (0, parts_1.useToolchain)("rust", file), (0, parts_1.buildInOldest)(), (0, parts_1.alsoGuess)("build-depends", crate.buildDepends, "its -sys crates"), { steps: [`cargo build ${crate.flags.join(" ")}`] }, (0, parts_1.readAuthor)(maintainer, undefined, file));
    if (cargoDeb) {
        const stated = { name, description, homepage, maintainer: (0, names_1.isMaintainer)(maintainer) ? maintainer : undefined };
        const described = (0, other_tools_1.describedBy)((0, proposal_1.combine)(build, { programs }), file, stated);
        return (0, proposal_1.combine)(described, (0, missing_files_1.planMissing)(cargoDeb.missing, described));
    }
    return (0, proposal_1.combine)(build, (0, parts_1.readName)(name, file), (0, parts_1.read)("description", (0, parts_1.asDescription)(description), file), (0, parts_1.read)("license", crate.license, file), (0, parts_1.readHomepage)(homepage, file), (0, parts_1.ship)(programs, file), crate.readsCertificates && (0, parts_1.alsoGuess)("recommends", "ca-certificates", "its use of HTTPS"), (0, parts_1.guess)("strip", "true", "what is usual in Debian"));
}
function plan({ crate, others, helpers }) {
    return (0, proposal_1.combine)(planCrate(crate), { otherProducts: others }, (0, parts_1.warnOfHelpers)(helpers));
}
exports.rust = { detect, plan };


/***/ }),

/***/ 2287:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.scons = void 0;
const node_path_1 = __nccwpck_require__(6760);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const native_1 = __nccwpck_require__(5052);
const ALL = /(^|\/)SCons(truct|cript)$/i;
function programsIn(files, script) {
    return (0, files_1.captures)(files.read(script), /\bProgram\(\s*(?:target\s*=\s*)?\[?["']([\w./#+-]+?)(?:\.c(?:c|pp)?)?["']/g)
        .map((target) => target.startsWith("#") ? node_path_1.posix.join(".", target.slice(1)) : node_path_1.posix.join(node_path_1.posix.dirname(script), target))
        .map((path) => ({ name: node_path_1.posix.basename(path), path }))
        .filter(({ name }) => (0, native_1.products)([name]).length > 0);
}
function detect({ files }) {
    const file = files.first("SConstruct", "Sconstruct", "sconstruct");
    if (!file)
        return undefined;
    const text = files.readAll(ALL).replace(/^\s*#.*/gm, "");
    const spelling = (word) => new RegExp(`["']((?:--)?${word})["']`, "i").exec(text)?.[1];
    const prefix = spelling("prefix");
    const installs = /Alias\(\s*["']install["']/.test(text) && (prefix !== undefined || !text.includes("/usr/local"));
    return {
        file,
        prefix,
        destination: spelling("destdir"),
        readsDestdirVariable: /environ\W+(get\W+)?DESTDIR/.test(text),
        needs: (0, native_1.findNativeNeeds)(files, text, ["scons"]),
        programs: files.matching(ALL).flatMap((script) => programsIn(files, script)),
        installer: installs ? text : undefined,
    };
}
function commandFor({ prefix, destination, readsDestdirVariable, installer }) {
    const command = `scons ${native_1.JOBS}${prefix ? ` ${prefix}=/usr` : ""}`;
    if (installer === undefined)
        return command;
    if (readsDestdirVariable)
        return `DESTDIR=${native_1.DESTINATION} ${command} install`;
    if (prefix && !destination)
        return `scons ${native_1.JOBS} ${prefix}=${native_1.DESTINATION}/usr install`;
    return `${command} ${destination ?? "--install-sandbox"}=${native_1.DESTINATION} install`;
}
function plan(project) {
    const identity = (0, proposal_1.combine)({ kind: "SCons", manifest: project.file });
    if (project.installer === undefined && project.programs.length === 0)
        return identity;
    return (0, proposal_1.combine)(identity, (0, native_1.planNative)(project.needs), { steps: [commandFor(project)] }, (0, native_1.shipBuilt)(project));
}
exports.scons = { detect, plan };


/***/ }),

/***/ 9524:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.script = void 0;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const script_needs_1 = __nccwpck_require__(4714);
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const FINDS_ITSELF = [
    /dirname/,
    /\$\{0%/,
    /BASH_SOURCE/,
    /__file__/,
    /__FILE__/,
    /__dir__/,
    /require_relative/,
    /FindBin/,
    /require\(["']\./,
];
const CHORES = (0, text_1.words)("install uninstall setup build release test configure bootstrap run gradlew mvnw");
const OTHER_CODE = (0, text_1.words)(".c .cpp .go .rs .java .kt .cs .ts .hs .zig .swift .nim .ex .dart");
const BASIS = "the files' first lines";
function companionsOf(files, path) {
    const text = files.read(path).replace(/(^|\s)#.*/gm, "");
    const folder = (0, node_path_1.dirname)(path);
    const entriesOf = (top) => files
        .matching(/./)
        .filter((each) => top === "." || each.startsWith(`${top}/`))
        .map((each) => (0, node_path_1.join)(top, (0, node_path_1.relative)(top, each).replace(/\/.*/, "")));
    const imported = (0, files_1.captures)(text, /^\s*(?:from|import) +(\w+)/gm);
    const isLoaded = (entry) => /^#!.*python/.test(files.read(path)) && imported.includes((0, node_path_1.basename)(entry, ".py"))
        ? (0, node_path_1.dirname)(entry) === folder
        : /^(lib|libexec|share|src|modules|include|data|.*\.(sh|bash|pm|rb|js))$/.test((0, node_path_1.basename)(entry)) &&
            FINDS_ITSELF.some((sign) => sign.test(text)) &&
            (0, files_1.mentions)(text, (0, node_path_1.basename)(entry));
    return (0, collections_1.unique)([".", folder].flatMap(entriesOf)).filter((entry) => entry !== path && isLoaded(entry));
}
function chooseScripts(all, checkoutName) {
    const named = all.filter(({ name, path }) => (0, names_1.toPackageName)(name) === checkoutName || path.startsWith("bin/"));
    if (named.length)
        return named;
    const tools = all.filter(({ name }) => !CHORES.some((chore) => name.startsWith(chore)));
    return tools.length === 1 ? tools : [];
}
function detect({ files, checkout }) {
    if (files.own.some((path) => OTHER_CODE.includes((0, node_path_1.extname)(path))))
        return undefined;
    const all = files
        .search(/^((bin|src)\/)?[^/]+$/, /^#!/)
        .map(({ path }) => ({
        name: (0, node_path_1.basename)(path).replace(/\.(sh|bash|py|pl|rb|js)$/, ""),
        path,
    }))
        .filter(({ name }) => (0, files_1.isPlain)(name));
    const scripts = chooseScripts(all, checkout.name);
    if (scripts.length === 0)
        return undefined;
    const companions = scripts.flatMap(({ path }) => companionsOf(files, path));
    const commands = (0, script_needs_1.findScriptCommands)(files, [...scripts.map(({ path }) => path), ...companions]);
    return { scripts, companions, commands, checkoutName: checkout.name };
}
function shipTogether({ scripts, companions, checkoutName }) {
    const home = `/usr/lib/${checkoutName}`;
    const all = (0, collections_1.unique)([...scripts.map(({ path }) => path), ...companions]);
    const lines = all
        .filter((path) => !all.some((other) => path.startsWith(`${other}/`)))
        .map((path) => `${path} -> ${home}/${path}`);
    const launchers = scripts.map(({ name, path }) => `printf '%s\\n' '#!/bin/sh' ${(0, text_1.shellWord)(`exec ${home}/${path} "$@"`)} >${places_1.BIN}/${name}`);
    const programs = scripts.map(({ name }) => ({ name, path: `${places_1.BIN}/${name}` }));
    return (0, proposal_1.combine)((0, parts_1.alsoGuess)("files", lines, "what the scripts load"), { steps: [`mkdir -p ${places_1.BIN}`, ...launchers] }, (0, parts_1.ship)(programs, BASIS, { isGuess: true }));
}
function plan(project) {
    const { scripts, companions } = project;
    return (0, proposal_1.combine)({ kind: "script", manifest: scripts[0]?.path }, (0, parts_1.buildFor)("all", BASIS), companions.length ? shipTogether(project) : (0, parts_1.ship)(scripts, BASIS, { isGuess: true }), (0, script_needs_1.planScriptNeeds)(project.commands), (0, parts_1.supportOldest)());
}
exports.script = { detect, plan };


/***/ }),

/***/ 7895:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.planBunSetup = void 0;
exports.readBunSetup = readBunSetup;
const parts_1 = __nccwpck_require__(3852);
const pinned_version_1 = __nccwpck_require__(2627);
const package_json_1 = __nccwpck_require__(2146);
const USUAL_BUN = "1.3";
function readBunSetup(files, manifest) {
    const manager = (0, package_json_1.textAt)(manifest, "packageManager");
    const named = /^bun@(\d[\d.]*)/.exec(manager ?? "")?.[1];
    const pinned = named ? undefined : (0, pinned_version_1.findPinnedVersion)(files, "bun");
    const lock = files.first("bun.lock", "bun.lockb");
    return {
        isManager: manager ? named !== undefined : lock !== undefined,
        version: named ?? pinned?.version ?? USUAL_BUN,
        file: pinned?.file ?? package_json_1.PACKAGE_JSON,
        install: lock ? "bun install --frozen-lockfile" : "bun install --no-save",
    };
}
const planBunSetup = ({ file, version }) => (0, parts_1.useToolchain)("bun", file, version);
exports.planBunSetup = planBunSetup;


/***/ }),

/***/ 7582:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findUnbuilt = findUnbuilt;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const files_1 = __nccwpck_require__(4421);
const front_end_1 = __nccwpck_require__(937);
const RUST_FOLDER = (0, files_1.either)([/#\[folder *= *"([^"]+)"/, /\b(?:include_dir|load_assets)!\(\s*"([^"]+)"/], "g");
const withoutPattern = (path) => path.replace(/\/?[^/]*[*?[].*|\/$/, "");
function embeddedByGo(files) {
    return files.matching(/(?<!_test)\.go$/).flatMap((source) => {
        const text = files.read(source);
        const tag = /^\/\/go:build (?!linux|unix)(\w+)\s*$/m.exec(text)?.[1];
        return (0, files_1.captures)(text, /^\s*\/\/go:embed +(.+)/gm)
            .flatMap((line) => line.trim().split(/\s+/))
            .map((pattern) => withoutPattern(pattern.replace(/"/g, "").replace(/^all:/, "")))
            .filter(Boolean)
            .map((path) => ({ path: node_path_1.posix.join(node_path_1.posix.dirname(source), path), source, tag }));
    });
}
function embeddedByRust(files) {
    return files.matching(/\.rs$/).flatMap((source) => {
        const text = files.read(source).replace(/^\s*\/\/.*/gm, "");
        const here = node_path_1.posix.dirname(source);
        const crate = (0, front_end_1.upFrom)(here).find((folder) => files.first(node_path_1.posix.join(folder, "Cargo.toml"))) ?? ".";
        const paths = [
            ...(0, files_1.captures)(text, RUST_FOLDER).map((path) => node_path_1.posix.join(crate, path.replace(/^\$\{?CARGO_MANIFEST_DIR\}?/, "."))),
            ...(0, files_1.captures)(text, /\binclude_(?:str|bytes)!\(\s*"([^"]+)"/g).map((path) => node_path_1.posix.join(here, path)),
        ];
        return paths.filter((path) => !path.includes("$")).map((path) => ({ path: withoutPattern(path), source }));
    });
}
function isUnbuilt(files, path) {
    if (files.first(path))
        return false;
    const held = files.paths.filter((each) => each.startsWith(`${path}/`));
    if (held.every((each) => /\/(\.[^/]+|index\.html|readme[^/]*|[^/]+\.go)$/i.test(each)))
        return true;
    return files.matching(/(^|\/)\.gitignore$/).some((file) => (0, files_1.captures)(files.read(file), /^\/?([\w./-]+)/gm)
        .map((line) => node_path_1.posix.join(node_path_1.posix.dirname(file), line))
        .some((ignored) => `${ignored}/`.startsWith(`${path}/`)));
}
function findUnbuilt(files) {
    const all = (0, collections_1.uniqueBy)([...embeddedByGo(files), ...embeddedByRust(files)], ({ path }) => path);
    const unbuilt = all.filter(({ path }) => isUnbuilt(files, path));
    return { unbuilt, committed: all.filter((each) => !unbuilt.includes(each)) };
}


/***/ }),

/***/ 937:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.manifestIn = exports.inFolder = exports.upFrom = void 0;
exports.readFrontEnd = readFrontEnd;
exports.planFrontEnd = planFrontEnd;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const proposal_1 = __nccwpck_require__(2558);
const package_json_1 = __nccwpck_require__(2146);
const bun_setup_1 = __nccwpck_require__(7895);
const LOCKS = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb"];
const upFrom = (folder) => folder === "." ? ["."] : [folder, ...(0, exports.upFrom)(node_path_1.posix.dirname(folder))];
exports.upFrom = upFrom;
const inFolder = (folder, command) => folder === "." ? command : `(cd ${(0, text_1.shellWord)(folder)} && ${command})`;
exports.inFolder = inFolder;
const manifestIn = (files, folder) => (0, package_json_1.readJson)(node_path_1.posix.join(folder, package_json_1.PACKAGE_JSON), files.folder);
exports.manifestIn = manifestIn;
function readFrontEnd(files, folder) {
    const has = (place, ...names) => files.first(...names.map((name) => node_path_1.posix.join(place, name)));
    const isWorkspace = (place) => has(place, package_json_1.PACKAGE_JSON) && (has(place, "pnpm-workspace.yaml") ?? (0, exports.manifestIn)(files, place).has("workspaces"));
    const workspace = has(folder, ...LOCKS) ? folder : ((0, exports.upFrom)(folder).find(isWorkspace) ?? folder);
    const own = files.below(workspace);
    const manifest = (0, exports.manifestIn)(files, workspace);
    const node = (0, package_json_1.readNodePackage)(own, manifest);
    const bun = (0, bun_setup_1.readBunSetup)(own, manifest);
    return { folder, workspace, node, bun, tool: bun.isManager ? "bun" : node.manager.tool };
}
function planFrontEnd({ folder, workspace, node, bun }) {
    const includes = [folder, workspace].map((place) => node_path_1.posix.join(place, package_json_1.PACKAGE_JSON));
    if (bun.isManager)
        return (0, proposal_1.combine)((0, bun_setup_1.planBunSetup)(bun), { includes, steps: [(0, exports.inFolder)(workspace, bun.install)] });
    const { toolchains, steps } = (0, package_json_1.planNodePackage)(node);
    return (0, proposal_1.combine)({
        includes,
        toolchains,
        steps: steps.map((step) => (step === node.manager.install ? (0, exports.inFolder)(workspace, step) : step)),
    });
}


/***/ }),

/***/ 3423:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.withWebUi = void 0;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const package_json_1 = __nccwpck_require__(2146);
const embedded_1 = __nccwpck_require__(7582);
const front_end_1 = __nccwpck_require__(937);
const USUAL_FOLDER = (0, text_1.oneOf)("web([-_]?(ui|app|client))? ui front[-_]?end client dashboard console www", "i");
const NOT_THE_INTERFACE = /(^|\/)(docs?|documentation|site|sdks?|editors?)(\/|$)/;
const USUAL_RESULT = /^(dist|build|out|\.output|public)(\/|$)/;
const RUNS_MANAGER = /\b(npm|pnpm|yarn|bun)\b/;
function readUi(files, path) {
    const folder = node_path_1.posix.dirname(path);
    try {
        const all = (0, front_end_1.manifestIn)(files, folder).section("scripts");
        const names = [
            "build",
            ...all.keys.filter((name) => /^(build:.*|release|generate|export|package|dist)$/.test(name)),
        ];
        const scripts = new Map(names.filter((name) => all.has(name)).map((name) => [name, all.text(name) ?? ""]));
        if (scripts.size === 0)
            return undefined;
        const prefix = folder === "." ? "" : `${(0, files_1.escapeRegExp)(folder)}/`;
        const settings = files.readAll(new RegExp(`^${prefix}([^/]*(config|build)[^/]*\\.[cm]?[jt]s|angular\\.json)$`));
        return { ...(0, front_end_1.readFrontEnd)(files, folder), scripts, settings };
    }
    catch (error) {
        if (error instanceof errors_1.UserError)
            return undefined;
        throw error;
    }
}
function scriptFor({ folder, scripts, settings }, { path }) {
    const fromUi = node_path_1.posix.relative(folder, path);
    const naming = new RegExp(`(?<![\\w-])${(0, files_1.escapeRegExp)(fromUi.replace(/\/[^/]+\.\w+$/, ""))}(?![\\w-])`);
    const stated = [...scripts].find(([, command]) => naming.test(command));
    if (stated)
        return stated[0];
    return USUAL_RESULT.test(fromUi) || naming.test(settings) ? [...scripts.keys()][0] : undefined;
}
function planUi(ui, script) {
    return (0, proposal_1.combine)((0, front_end_1.planFrontEnd)(ui), script !== undefined && { steps: [(0, front_end_1.inFolder)(ui.folder, `${ui.tool} run ${(0, text_1.shellWord)(script)}`)] });
}
function reportTag({ path, source, tag }, build) {
    if (!tag || build.steps.some((step) => new RegExp(`-tags.*\\b${tag}\\b`).test(step)))
        return undefined;
    return (0, parts_1.unsettled)("build-command", `${source} embeds ${path} only with the tag "${tag}". Add "-tags ${tag}" to the Go build.`);
}
function planUnmatched(ui, unbuilt) {
    const manifest = node_path_1.posix.join(ui.folder, package_json_1.PACKAGE_JSON);
    const problem = unbuilt.length
        ? `Make sure that the result of ${manifest} gets to ${unbuilt.map(({ path }) => path).join(" or ")} before the program is compiled.`
        : `${manifest} builds a web interface that the program does not seem to embed. Add its result to "files", or delete its steps.`;
    return (0, proposal_1.combine)(planUi(ui, [...ui.scripts.keys()][0]), (0, parts_1.unsettled)("build-command", problem));
}
const withWebUi = ({ files }, build) => {
    const isServer = build.toolchains.some(({ name }) => name === "go" || name === "rust");
    const hasFrontEnd = build.toolchains.some(({ name }) => name === "node" || name === "bun");
    if (!isServer || hasFrontEnd || build.kind === "Flutter" || build.kind === "Tauri")
        return build;
    const uis = files
        .matching(/(^|\/)package\.json$/)
        .map((path) => readUi(files, path))
        .filter(collections_1.isDefined);
    const { unbuilt, committed } = (0, embedded_1.findUnbuilt)(files);
    const buildsItself = RUNS_MANAGER.test(build.steps.join("\n")) || RUNS_MANAGER.test(files.readAll(/(^|\/)build\.rs$/));
    const parts = [];
    const made = [];
    for (const ui of uis) {
        const own = unbuilt.filter((embedded) => scriptFor(ui, embedded));
        if (!own[0])
            continue;
        parts.push(planUi(ui, buildsItself ? undefined : scriptFor(ui, own[0])));
        made.push(...own);
    }
    const likely = uis.find(({ folder }) => USUAL_FOLDER.test(node_path_1.posix.basename(folder)) && !NOT_THE_INTERFACE.test(folder));
    if (made.length === 0 && likely && !committed.some((embedded) => scriptFor(likely, embedded))) {
        parts.push(buildsItself ? planUi(likely, undefined) : planUnmatched(likely, unbuilt));
        made.push(...unbuilt);
    }
    const isMade = (path) => made.some((embedded) => `${path}/`.startsWith(`${embedded.path}/`));
    const before = (0, proposal_1.combine)(...parts);
    const absentInputs = build.absentInputs.filter((path) => !isMade(path));
    return (0, proposal_1.combine)({ steps: before.steps }, { ...build, absentInputs }, { ...before, steps: [] }, ...made.map((embedded) => reportTag(embedded, build)));
};
exports.withWebUi = withWebUi;


/***/ }),

/***/ 1666:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.describedBy = describedBy;
exports.handedOver = handedOver;
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const parts_1 = __nccwpck_require__(3852);
const proposal_1 = __nccwpck_require__(2558);
const IDENTITY = ["name", "description", "maintainer", "homepage"];
const LISTED_THERE = [
    "binaries",
    "root",
    "files",
    "symlinks",
    "depends",
    "recommends",
    "suggests",
    "license",
];
function describedBy(proposal, file, stated) {
    const covered = Object.fromEntries(Object.entries(stated).filter(([, value]) => value));
    const rest = (0, proposal_1.without)(proposal, (option) => LISTED_THERE.includes(option));
    const needs = proposal.needs.filter(({ option }) => !LISTED_THERE.includes(option));
    return (0, proposal_1.combine)({ ...rest, needs }, (0, parts_1.read)("config", file, file), { covered, isComplete: true });
}
function handedOver(proposal, name) {
    const covered = {};
    for (const option of IDENTITY)
        covered[option] = (0, proposal_1.valueOf)(proposal, option) ?? "";
    if (name && /^[\w.+-]+$/.test(name))
        covered.name = (0, names_1.toPackageName)(name);
    return (0, proposal_1.combine)(proposal, { covered, isComplete: true });
}


/***/ }),

/***/ 3852:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.supportOldest = exports.readName = exports.shipApp = exports.buildFor = exports.useToolchain = exports.unsettled = exports.warn = exports.alsoGuess = exports.alsoRead = exports.guess = exports.read = void 0;
exports.warnOfHelpers = warnOfHelpers;
exports.asPackageName = asPackageName;
exports.asDescription = asDescription;
exports.readAuthor = readAuthor;
exports.readHomepage = readHomepage;
exports.ship = ship;
exports.buildInOldest = buildInOldest;
exports.newestDistros = newestDistros;
exports.buildInEach = buildInEach;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const proposal_1 = __nccwpck_require__(2558);
function suggesting(manner) {
    return (option, given, basis) => {
        const values = [given]
            .flat()
            .map((value) => value?.trim() ?? "")
            .filter(Boolean);
        return (0, proposal_1.combine)(values.length > 0 && { suggestions: [{ option, values, basis, ...manner }] });
    };
}
exports.read = suggesting({ isGuess: false, adds: false });
exports.guess = suggesting({ isGuess: true, adds: false });
exports.alsoRead = suggesting({ isGuess: false, adds: true });
exports.alsoGuess = suggesting({ isGuess: true, adds: true });
const warn = (warning) => (0, proposal_1.combine)({ warnings: [warning] });
exports.warn = warn;
function warnOfHelpers(paths) {
    const warning = `These programs look like tools for developers, and are left out: ${paths.join(", ")}.`;
    return (0, proposal_1.combine)(paths.length > 0 && (0, exports.warn)(warning));
}
const unsettled = (option, problem) => (0, proposal_1.combine)({ unsettled: [{ option, problem }] });
exports.unsettled = unsettled;
const useToolchain = (name, basis, version) => (0, proposal_1.combine)({ toolchains: [{ name, version, basis }] });
exports.useToolchain = useToolchain;
const buildFor = (architectures, basis) => (0, exports.guess)("build-for", architectures, basis);
exports.buildFor = buildFor;
const shipApp = (path, basis) => (0, exports.guess)("app", path, basis);
exports.shipApp = shipApp;
function asPackageName(text) {
    const name = (0, names_1.toPackageName)(text ?? "");
    return text && name.length > 1 ? name : undefined;
}
const readName = (name, file) => (0, exports.read)("name", asPackageName(name), file);
exports.readName = readName;
const HTML_ENTITIES = new Map(Object.entries({ nbsp: " ", ndash: "-", mdash: "-", rsquo: "'", hellip: "..." }));
function asDescription(text = "") {
    const flat = (0, text_1.unescapeXml)(text.replace(/&(\w+);/g, (whole, name) => HTML_ENTITIES.get(name) ?? whole))
        .replace(/(?<!\S):[a-z][\w+-]*:(?!\S)/g, "")
        .replace(/\s+/g, " ")
        .trim();
    if (/&\w+;/.test(flat))
        return undefined;
    return (flat.length > 80 ? flat.replace(/(?<=\w{2}[.!]) (?=\S)/, "\n") : flat) || undefined;
}
function readAuthor(name, email, file) {
    const plain = name
        ?.replace(/\s*\([^)]*\)$/, "")
        .replace(/,.*(?<!>)$/, "")
        .trim();
    const whole = email && !plain?.includes("<") ? `${plain || email.replace(/@.*/, "")} <${email.replace(/,.*/, "")}>` : plain;
    if ((0, names_1.isMaintainer)(whole))
        return (0, exports.read)("maintainer", whole, file);
    return whole && !/[<>]/.test(whole) ? (0, proposal_1.combine)({ author: { name: whole, file } }) : (0, proposal_1.combine)();
}
function readHomepage(address, file) {
    const web = address?.replace(/^git\+|\.git$|#readme$/g, "") ?? "";
    return (0, proposal_1.combine)(/^https?:\/\/[^\s$]+$/.test(web) && (0, exports.read)("homepage", web, file));
}
function ship(programs, basis, { isGuess = false } = {}) {
    const lines = programs.map(({ name, path }) => (path.split("/").at(-1) === name ? path : `${path} -> ${name}`));
    return (0, proposal_1.combine)({ programs }, (isGuess ? exports.alsoGuess : exports.alsoRead)("binaries", lines, basis));
}
const OLDEST = "the oldest distros that get updates";
const supportOldest = () => (0, exports.guess)("supports", Object.values(distros_1.OLDEST_SUPPORTED).join(" "), OLDEST);
exports.supportOldest = supportOldest;
function buildInOldest(distro = distros_1.OLDEST_SUPPORTED.debian) {
    return (0, proposal_1.combine)((0, exports.guess)("build-in", distro, OLDEST), (0, exports.supportOldest)());
}
function supportedDistros() {
    const oldest = Object.values(distros_1.OLDEST_SUPPORTED).map(distros_1.findDistro);
    const supported = distros_1.DISTROS.filter((distro) => oldest.some(({ vendor, year }) => vendor === distro.vendor && year <= distro.year));
    return supported.map(({ codename }) => codename);
}
function newestDistros() {
    return distros_1.DISTROS.filter(({ year }) => year >= (0, distros_1.findDistro)(distros_1.NEWEST_DEBIAN).year).map(({ codename }) => codename);
}
function buildInEach(basis, distros = supportedDistros()) {
    return (0, proposal_1.combine)((0, exports.guess)("build-in", distros.join(" "), basis), { covered: { supports: "" } });
}


/***/ }),

/***/ 1112:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.ROOT = exports.BIN = exports.WORK = void 0;
exports.WORK = "deb-build";
exports.BIN = `${exports.WORK}/bin`;
exports.ROOT = `${exports.WORK}/root`;


/***/ }),

/***/ 2558:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.CONTENT_OPTIONS = void 0;
exports.combine = combine;
exports.entriesOf = entriesOf;
exports.says = says;
exports.valueOf = valueOf;
exports.nameOf = nameOf;
exports.hasContent = hasContent;
exports.without = without;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
exports.CONTENT_OPTIONS = ["binaries", "files", "root", "app", "source", "debs", "config"];
const NOTHING = {
    isComplete: false,
    suggestions: [],
    covered: {},
    workflow: {},
    steps: [],
    programs: [],
    toolchains: [],
    packages: [],
    absentInputs: [],
    includes: [],
    otherProducts: [],
    needs: [],
    unsettled: [],
    warnings: [],
};
function joined(first, second) {
    if (!second)
        return first;
    return {
        kind: first.kind ?? second.kind,
        manifest: first.manifest ?? second.manifest,
        version: first.version ?? second.version,
        author: first.author ?? second.author,
        installer: first.installer ?? second.installer,
        isComplete: first.isComplete || second.isComplete === true,
        suggestions: first.suggestions.concat(second.suggestions ?? []),
        covered: { ...first.covered, ...second.covered },
        workflow: { ...first.workflow, ...second.workflow },
        steps: first.steps.concat(second.steps ?? []),
        programs: first.programs.concat(second.programs ?? []),
        toolchains: first.toolchains.concat(second.toolchains ?? []),
        canCross: second.canCross === false ? false : (first.canCross ?? second.canCross),
        packages: first.packages.concat(second.packages ?? []),
        absentInputs: first.absentInputs.concat(second.absentInputs ?? []),
        includes: first.includes.concat(second.includes ?? []),
        otherProducts: first.otherProducts.concat(second.otherProducts ?? []),
        needs: first.needs.concat(second.needs ?? []),
        unsettled: first.unsettled.concat(second.unsettled ?? []),
        warnings: first.warnings.concat(second.warnings ?? []),
    };
}
function combine(...parts) {
    return parts.reduce(joined, NOTHING);
}
function entriesOf({ suggestions, covered }) {
    const entries = new Map();
    for (const { option, values, basis, isGuess, adds } of suggestions) {
        const before = entries.get(option);
        if (!adds && (before || option in covered))
            continue;
        entries.set(option, {
            values: (0, collections_1.unique)([...(before?.values ?? []), ...values]),
            bases: (0, collections_1.unique)([...(before?.bases ?? []), basis]),
            isGuess: isGuess || before?.isGuess === true,
        });
    }
    return entries;
}
function says(proposal, option) {
    return entriesOf(proposal).has(option) || option in proposal.covered;
}
function valueOf(proposal, option) {
    return entriesOf(proposal).get(option)?.values[0] ?? (proposal.covered[option] || undefined);
}
function nameOf(proposal, checkout) {
    return valueOf(proposal, "name") ?? checkout.name;
}
function hasContent(proposal) {
    const entries = entriesOf(proposal);
    return proposal.packages.length > 0 || exports.CONTENT_OPTIONS.some((option) => entries.has(option));
}
function without(proposal, isDropped) {
    return { ...proposal, suggestions: proposal.suggestions.filter(({ option }) => !isDropped(option)) };
}


/***/ }),

/***/ 7712:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.todoComment = todoComment;
exports.findTodos = findTodos;
const MARK = "TODO(debship):";
const WIDTH = 110;
function wrapped(line) {
    const lines = [];
    let current = "";
    for (const word of line.trim().split(/\s+/)) {
        if (current && current.length + word.length >= WIDTH) {
            lines.push(current);
            current = "";
        }
        current += current ? ` ${word}` : word;
    }
    return [...lines, current];
}
function todoComment(problem) {
    const [opening = "", ...further] = problem.split(/[\r\n]+/);
    const [first = "", ...rest] = [...wrapped(`${MARK} ${opening}`), ...further];
    return [` ${first}`, ...rest.map((line) => `   ${line}`)];
}
function findTodos(text) {
    const todos = [];
    let open;
    for (const [at, line] of text.split(/\r?\n/).entries()) {
        const comment = /^\s*#(.*)/.exec(line)?.[1] ?? "";
        if (comment.trimStart().startsWith(MARK)) {
            open = { line: at + 1, problem: comment.replace(MARK, "").trim() };
            todos.push(open);
        }
        else if (open && comment.startsWith("   "))
            open.problem += `\n${comment.trim()}`;
        else
            open = undefined;
    }
    return todos;
}


/***/ }),

/***/ 2978:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.qtNeeds = qtNeeds;
exports.findBuildNeeds = findBuildNeeds;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const libraries_1 = (__nccwpck_require__(3657)["distro/libraries"])();
const files_1 = __nccwpck_require__(4421);
const libraries_2 = __nccwpck_require__(5401);
const NEEDS_NO_PACKAGE = (0, text_1.oneOf)(String.raw `threads pkgconfig git gettext epoll-shim intl iconv python3? qt.* openmp
  c m rt dl pthreads? util resolv crypt nsl anl atomic gomp gcc\w* stdc\+\+\w* c\+\+\w* [atlm]san ubsan gcov`, "i");
const IN_EVERY_ROOT = (0, text_1.oneOf)("git sh bash sed awk env cat cp ln perl gzip tar make python cargo rustc ar as ld cc gcc grep find");
const LIBRARY_FOLDER = "usr/lib/x86_64-linux-gnu";
function pathsOf(name) {
    const stem = name.replace(/^lib/i, "");
    const spellings = (0, collections_1.unique)([name, name.toLowerCase(), `lib${stem.toLowerCase()}`]);
    const folders = [LIBRARY_FOLDER, "usr/share", "usr/lib"];
    return [
        ...spellings.flatMap((each) => folders.map((folder) => `${folder}/pkgconfig/${each}.pc`)),
        ...[...folders.map((folder) => `${folder}/cmake/${name}`), `usr/share/${name}/cmake`].flatMap((folder) => [
            `${folder}/${name}Config.cmake`,
            `${folder}/${name.toLowerCase()}-config.cmake`,
        ]),
        ...(0, collections_1.unique)([stem, stem.toLowerCase()]).map((each) => `${LIBRARY_FOLDER}/lib${each}.so`),
    ];
}
const isModule = (word) => /^[A-Za-z][\w.+-]*$/.test(word) && /[a-z]/.test(word);
function modulesIn(list, isRequired) {
    const items = (0, text_1.words)(list.replace(/["'[\]]/g, " ").replace(/ *([<>=]+) */g, "$1"));
    const modules = items.map((item) => ({
        name: item.replace(/[<>=].*/, ""),
        least: />=(\d[\d.]*)$/.exec(item)?.[1],
        isRequired,
    }));
    return modules.filter(({ name }) => isModule(name));
}
function askedByMeson(code) {
    const calls = [...code.matchAll(/\b(?:dependency|find_library)\(\s*'([\w.+-]+)'([^)]*)/g)];
    return calls.map(([call, name = "", rest = ""]) => ({
        name,
        least: /version *: *\[?'>= *(\d[\d.]*)'/.exec(rest)?.[1],
        isRequired: call.startsWith("dependency") && !/required *: *(?!true| )|fallback/.test(rest),
    }));
}
function askedByCMake(code) {
    const valueOf = (name) => new RegExp(`\\bset\\s*\\(\\s*${name}\\s+"?([\\d.]+)`, "i").exec(code)?.[1];
    const filled = code.replace(/\$\{(\w*(?:VERSION|MIN)\w*)\}/g, (whole, name) => valueOf(name) ?? whole);
    const packages = [...filled.matchAll(/\bfind_package\s*\(\s*([\w-]+)(?:\s+"?(\d[\d.]*))?[^)]*REQUIRED/gi)];
    const lists = (0, files_1.captures)(filled, /\bpkg_check_modules\s*\(\s*\w+\s([^)]*)/g);
    return [
        ...packages.map(([, name = "", least]) => ({ name, least, isRequired: true })),
        ...lists.flatMap((list) => modulesIn(list, /\bREQUIRED\b/.test(list))),
    ];
}
function askedByMakeOrAutoconf(code) {
    const checks = [...code.matchAll(/\bPKG_CHECK_MODULES\(\s*\[?\w+\]?,([^,)]*)([,)])/g)];
    const lists = (0, files_1.captures)(code, /\bpkg[-_]config\W?(?: +--(?:cflags|libs)\S*)+ ([^)`|;\n]*)/gi);
    const linked = (0, files_1.captures)(code, /(?:^|[\s"'=])-l([A-Za-z][\w+-]+)|\bAC_CHECK_LIB\(\s*\[?([\w-]+)/gm);
    return [
        ...checks.flatMap(([, list = "", end]) => modulesIn(list, end === ")")),
        ...lists.flatMap((list) => modulesIn(list, true)),
        ...linked.map((name) => ({ name, isRequired: false })),
    ];
}
function isOwnLibrary(files, code, name) {
    const word = (0, files_1.escapeRegExp)(name);
    return (files.paths.some((path) => path.startsWith(`subprojects/${name}/`) || path.includes(`/lib${name}/`)) ||
        new RegExp(`\\blib${word}[._](a|la|so)\\b|(?<!find_)library\\(\\s*'?${word}['\\s]`).test(code));
}
const knownPackageOf = (name) => (/^qt6/i.test(name) ? libraries_1.QT_BASE.qt6 : (0, libraries_1.buildPackageFor)(name));
const IN_QT_BASE = (0, text_1.oneOf)("concurrent core dbus gui network opengl(widgets)? printsupport sql test(lib)? widgets xml", "i");
function qtNeeds(modules, isQt6) {
    const major = isQt6 ? 6 : 5;
    const unknown = (0, collections_1.unique)(modules).filter((name) => !IN_QT_BASE.test(name) && !libraries_1.QT_MODULES.has(name.toLowerCase()));
    return unknown.map((name) => ({
        option: "build-depends",
        name: `Qt ${name}`,
        isRequired: false,
        paths: [
            `${LIBRARY_FOLDER}/qt${major}/mkspecs/modules/qt_lib_${name.toLowerCase().replace("-", "_")}.pri`,
            `${LIBRARY_FOLDER}/cmake/Qt${major}${name}/Qt${major}${name}Config.cmake`,
        ],
    }));
}
const REQUIRED_PROGRAM = (0, files_1.either)([
    /\bfind_program\(\s*'([a-z][\w+-]*)'\s*(?:,\s*native *: *true\s*)?\)/,
    /\bfind_program\s*\(\s*\w+\s+(?:NAMES\s+)?"?([a-z][\w+-]*)[^)]*\bREQUIRED/,
    /\bAC_(?:CHECK|PATH)_PROGS?\(\[?\w+\]?, *\[?([a-z][\w+-]*)(?=(?:.*\n){0,2}.*AC_MSG_ERROR)/,
], "g");
const SYSTEM_HEADER = /^(sys|linux|net\w*|arpa|asm[\w-]*|bits|gnu|rpc\w*|scsi|sound|mtd|drm|video|misc|protocols)\//;
function unknownHeaders(files) {
    const sources = files.matching(libraries_2.SOURCES).filter((path) => !libraries_2.OTHER_SYSTEM.test(path));
    const headers = sources.flatMap((path) => {
        const withoutGuard = files.read(path).replace(/^#ifndef (\w+)\s+#define \1\b/m, "");
        const [unconditional = ""] = withoutGuard.split(/^\s*#\s*if/m, 1);
        return (0, files_1.captures)(unconditional, /^\s*#\s*include\s*<([\w+-]+\/[\w./+-]+)>/gm);
    });
    return (0, collections_1.unique)(headers).filter((header) => !SYSTEM_HEADER.test(header) && !(0, libraries_1.buildPackageOfHeader)(header) && !(0, libraries_2.isBundled)(files, header));
}
function findBuildNeeds(files, text) {
    const code = (0, libraries_2.withoutComments)(text);
    const option = "build-depends";
    const qt = (0, libraries_2.findQt)(code);
    const needs = qt ? qtNeeds(qt.modules, qt.isQt6) : [];
    for (const asked of [...askedByMeson(code), ...askedByCMake(code), ...askedByMakeOrAutoconf(code)]) {
        const { name, isRequired } = asked;
        const least = isRequired ? asked.least : undefined;
        const known = knownPackageOf(name);
        if (known && least)
            needs.push({ option, name, least, isRequired, package: known, paths: [] });
        if (known || NEEDS_NO_PACKAGE.test(name) || isOwnLibrary(files, code, name))
            continue;
        needs.push({ option, name, least, isRequired, paths: pathsOf(name) });
    }
    for (const header of unknownHeaders(files))
        needs.push({ option, name: header, isRequired: false, paths: [`usr/include/${header}`] });
    for (const name of (0, files_1.captures)(code, REQUIRED_PROGRAM)) {
        if (!IN_EVERY_ROOT.test(name) && !(0, libraries_2.isKnownTool)(name))
            needs.push({ option, name, isRequired: true, paths: [`usr/bin/${name}`] });
    }
    return needs.toSorted((a, b) => Number(b.isRequired) - Number(a.isRequired));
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
exports.mentions = exports.isPlain = exports.escapeRegExp = exports.either = exports.captures = exports.ProjectFiles = void 0;
const node_fs_1 = __nccwpck_require__(3024);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const folder_1 = (__nccwpck_require__(3657)["base/folder"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const stats_1 = (__nccwpck_require__(3657)["base/stats"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const git_1 = (__nccwpck_require__(5003)["project/git"])();
const places_1 = __nccwpck_require__(1112);
const NOT_THE_PRODUCT = (0, text_1.oneOf)(String.raw `\.debship debs ${places_1.WORK} _?(tests?|testing|testdata|test[-_]\w+|e2e|fixtures?) _?(examples?|samples?|demos?)
  _?(bench\w*|fuzz) vendor third[-_]?party 3rd[-_]?party extern(al)? deps subprojects node_modules website \.?venv`, "i");
const isOwn = (path) => !path
    .split("/")
    .slice(0, -1)
    .some((folder) => NOT_THE_PRODUCT.test(folder));
class ProjectFiles {
    folder;
    paths;
    texts = new Map();
    own;
    constructor(folder, paths) {
        this.folder = folder;
        this.paths = paths;
        this.own = paths.filter(isOwn);
    }
    static async open(folder) {
        const listed = await (0, git_1.listGitFiles)(folder, "--cached", "--others", "--exclude-standard");
        const { globSync } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(1593)));
        const paths = listed ?? globSync("**", { cwd: folder.path, dot: true, deep: 8, ignore: ["**/{.git,node_modules}/**"] });
        const depth = (path) => path.split("/").length;
        const present = paths.filter((path) => (0, stats_1.statsIfAny)(folder.at(path), node_fs_1.lstatSync)?.isDirectory() === false);
        return new ProjectFiles(folder, present.sort((a, b) => depth(a) - depth(b) || (0, text_1.compareText)(a, b)));
    }
    below(folder) {
        const start = folder === "." ? "" : `${folder}/`;
        const paths = this.paths.filter((path) => path.startsWith(start)).map((path) => path.slice(start.length));
        return new ProjectFiles(new folder_1.Folder(this.folder.at(folder)), paths);
    }
    first(...paths) {
        return paths.find((path) => this.folder.isFile(path));
    }
    bytes(path) {
        try {
            const file = this.folder.at(path);
            return (0, paths_1.isFile)(file) && (0, node_fs_1.lstatSync)(file).size < 4 * limits_1.MiB ? (0, node_fs_1.readFileSync)(file) : Buffer.alloc(0);
        }
        catch {
            return Buffer.alloc(0);
        }
    }
    read(path = "") {
        const text = this.texts.get(path) ?? decode(this.bytes(path));
        this.texts.set(path, text);
        return text;
    }
    matching(pattern) {
        return this.own.filter((path) => pattern.test(path));
    }
    readAll(pattern) {
        return this.matching(pattern)
            .map((path) => this.read(path))
            .join("\n");
    }
    search(pattern, sign) {
        const hits = [];
        for (const path of this.matching(pattern)) {
            const found = sign.exec(this.read(path));
            if (found)
                hits.push({ path, found });
        }
        return hits;
    }
}
exports.ProjectFiles = ProjectFiles;
function decode(bytes) {
    try {
        return (0, text_1.decodeText)(bytes);
    }
    catch {
        return bytes.toString("latin1");
    }
}
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1).find(Boolean)).filter(collections_1.isDefined);
exports.captures = captures;
const either = (patterns, flags = "") => new RegExp(patterns.map(({ source }) => source).join("|"), flags);
exports.either = either;
const escapeRegExp = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
exports.escapeRegExp = escapeRegExp;
const isPlain = (name = "") => /^\w[\w.+-]*$/.test(name);
exports.isPlain = isPlain;
const mentions = (text, word) => new RegExp(`(?<![\\w-])${(0, exports.escapeRegExp)(word)}(?![\\w-])`).test(text);
exports.mentions = mentions;


/***/ }),

/***/ 5401:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isBundled = exports.withoutComments = exports.OTHER_SYSTEM = exports.SOURCES = exports.qtPackages = exports.isKnownTool = void 0;
exports.findQt = findQt;
exports.findBuildDependencies = findBuildDependencies;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const libraries_1 = (__nccwpck_require__(3657)["distro/libraries"])();
const files_1 = __nccwpck_require__(4421);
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
        tool,
    ]),
];
const isKnownTool = (name) => TOOLS.some(([sign]) => sign.test(name));
exports.isKnownTool = isKnownTool;
const qtPackages = (modules, isQt6) => modules
    .map((name) => libraries_1.QT_MODULES.get(name.toLowerCase()))
    .filter(collections_1.isDefined)
    .flatMap(({ qt5, qt6 }) => (isQt6 ? qt6 : qt5));
exports.qtPackages = qtPackages;
function findQt(code) {
    if (!/(find_package|dependency)\s*\(\s*'?Qt/i.test(code))
        return undefined;
    const isQt6 = !/qt5/i.test(code);
    const modules = (0, files_1.captures)(code, /(?:find_package|dependency)\s*\(\s*'?qt([^)]*)|\bqt(.*)/gi).flatMap((rest) => rest.match(/[A-Z]\w+/g) ?? []);
    return { modules: modules.filter((name) => /[a-z]/.test(name) && !/^Qt\d?$/.test(name)), isQt6 };
}
const ASKING = [
    /(?:^|[\s"'=])-l([\w.+-]+)/gm,
    /\b(?:dependency|find_library)\(\s*'([\w.+-]+)'/g,
    /\bfind_package\s*\(\s*([\w-]+)/gi,
    /\bAC_CHECK_LIB\(\s*\[?([\w-]+)/g,
];
const BEFORE_LIST = (0, files_1.either)([
    /pkg[-_]config\W*\s/,
    /pkg_(?:check_modules|search_module)\s*\(/,
    /PKGCONFIG *\+?=/,
    /LIBS *= *\[/,
]);
const LISTING = new RegExp(`(?:${BEFORE_LIST.source})${/([^)\n`]*(?:\n[^)\n`]*\))?)/.source}`, "gi");
exports.SOURCES = /\.(c|cc|cpp|cxx|h|hh|hpp)$/;
exports.OTHER_SYSTEM = /(^|[/_-])(darwin|osx|mac(os)?|win(32|dows)?|\w*bsd|solaris|haiku|android)([/_.-]|$)/i;
const withoutComments = (text) => text.replace(/^\s*(#(?!cgo)|dnl ).*/gm, "");
exports.withoutComments = withoutComments;
const isBundled = (files, header) => files.paths.some((path) => `/${path}`.endsWith(`/${header}`));
exports.isBundled = isBundled;
function findBuildDependencies(files, text) {
    const code = (0, exports.withoutComments)(text);
    const asked = [
        ...ASKING.flatMap((sign) => (0, files_1.captures)(code, sign)),
        ...(0, files_1.captures)(code, LISTING).flatMap((list) => list.match(/[A-Za-z][\w.+-]*/g) ?? []),
    ];
    const sources = files.matching(exports.SOURCES).filter((path) => !exports.OTHER_SYSTEM.test(path));
    const headers = (0, collections_1.unique)(sources.flatMap((path) => (0, files_1.captures)(files.read(path), /^\s*#\s*include\s*<([^>]+)>/gm)));
    const included = headers.filter((header) => (0, libraries_1.buildPackageOfHeader)(header) && !(0, exports.isBundled)(files, header));
    const named = (0, collections_1.unique)([...asked.map(libraries_1.buildPackageFor), ...included.map(libraries_1.buildPackageOfHeader)].filter(collections_1.isDefined));
    const libraries = named.filter((name) => !named.includes((0, libraries_1.successorOf)(name) ?? ""));
    const withoutMessages = code.replace(/\becho +"[^"`$\n]*"/g, "");
    const tools = TOOLS.filter(([sign]) => sign.test(withoutMessages)).map(([, name]) => name);
    const asksPkgConfig = libraries.length > 0 || /pkg[-_]?config|PKG_CHECK/i.test(code);
    const qt = findQt(code);
    const forQt = qt ? [qt.isQt6 ? libraries_1.QT_BASE.qt6 : libraries_1.QT_BASE.qt5, ...(0, exports.qtPackages)(qt.modules, qt.isQt6)] : [];
    return (0, collections_1.unique)([...(asksPkgConfig ? ["pkg-config"] : []), ...tools, ...libraries.sort(), ...forQt]);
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
                const [listed, inline = ""] = needs.replace(/^([^;#]*)#.*/, "$1").split(";");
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
}
exports.Makefile = Makefile;


/***/ }),

/***/ 7365:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findMarkup = exports.MARKUP = void 0;
exports.conversionOf = conversionOf;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const files_1 = __nccwpck_require__(4421);
exports.MARKUP = "\\.(scd|md|adoc|ronn)";
const findMarkup = (files, path) => files.matching(new RegExp(`(^|/)${(0, files_1.escapeRegExp)((0, node_path_1.basename)(path, ".gz"))}${exports.MARKUP}$`))[0];
exports.findMarkup = findMarkup;
function conversionOf(files, source) {
    const word = (0, text_1.shellWord)(source);
    const byRonn = { tool: "ronn", command: `ronn --roff --pipe ${word}` };
    if (source.endsWith(".scd"))
        return { tool: "scdoc", command: `scdoc <${word}` };
    if (source.endsWith(".adoc"))
        return { tool: "asciidoctor", command: `asciidoctor -b manpage -o - ${word}` };
    if (source.endsWith(".ronn"))
        return byRonn;
    const text = files.read(source);
    if (/^\S+\(\d\) +-+ .*\n=+$|^# \S+\(\d\) +-+ /m.test(text))
        return byRonn;
    if (/^(%|---\n)/.test(text))
        return { tool: "pandoc", command: `pandoc --standalone --to man ${word}` };
    return { tool: "go-md2man", command: `go-md2man -in ${word}` };
}


/***/ }),

/***/ 2735:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.NAME_CLASH_FIX = void 0;
exports.findNameClash = findNameClash;
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const files_1 = __nccwpck_require__(4421);
exports.NAME_CLASH_FIX = 'Choose another "name". If both packages have a program with the same name, also add "conflicts".';
const placeOf = (address = "") => address.toLowerCase().replace(/^\w+:\/\/(www\.)?|\.git$|\/+$|#.*/g, "");
const synopsisOf = (stanza) => (stanza.get("Description") ?? stanza.get("Description-en") ?? "").replace(/\n[^]*/, "");
function isSameProject(theirs, { name, homepage, description = "" }, { repository }) {
    const there = placeOf(theirs.get("Homepage"));
    const here = placeOf(homepage);
    if (there && here && (`${there}/`.startsWith(`${here}/`) || `${here}/`.startsWith(`${there}/`)))
        return true;
    const owner = repository?.owner.toLowerCase();
    if (owner && [`github.com/${owner}/`, `${owner}.github.`].some((start) => there.startsWith(start)))
        return true;
    const wordsOf = (text) => (text.toLowerCase().match(/\p{L}{4,}/gu) ?? []).filter((word) => word !== name);
    const said = wordsOf(synopsisOf(theirs));
    const ours = wordsOf(description);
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
    return `Debian or Ubuntu already has a package called ${name}: "${synopsisOf(theirs)}"${place && ` (${place})`}. If that is another project, one of the two packages would replace the other on your users' machines.`;
}


/***/ }),

/***/ 2214:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addonIn = addonIn;
exports.addonByLock = addonByLock;
const node_path_1 = __nccwpck_require__(6760);
const tinyglobby_1 = __nccwpck_require__(1593);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const FOR_NODE_API = (0, text_1.words)("node-addon-api napi-macros node-gyp-build");
const FOR_ANY_ADDON = (0, text_1.words)("nan bindings prebuild-install node-pre-gyp @mapbox/node-pre-gyp node-gyp cmake-js");
const COMMON_ADDONS = new Map([
    ["better-sqlite3", true],
    ["bcrypt", false],
    ["canvas", false],
    ["node-pty", false],
    ["sqlite3", false],
]);
function addonIn(files, folder, name) {
    if (!files.first(node_path_1.posix.join(folder, "binding.gyp")))
        return undefined;
    const sources = (0, tinyglobby_1.globSync)("**/*.{c,cc,cpp,h,hpp}", { cwd: files.folder.at(folder), deep: 3, ignore: "node_modules" });
    const usesNodeApi = sources.some((path) => /#\s*include\s*[<"](napi|node_api)\.h/.test(files.read(node_path_1.posix.join(folder, path))));
    return { name, isForOneNode: !usesNodeApi };
}
function addonByLock(name, { dependencies }) {
    const uses = (helpers) => helpers.some((helper) => dependencies.has(helper));
    if (uses(FOR_NODE_API))
        return { name, isForOneNode: uses(["nan"]) };
    if (uses(FOR_ANY_ADDON))
        return { name, isForOneNode: true };
    const isForOneNode = COMMON_ADDONS.get(name);
    return isForOneNode === undefined ? undefined : { name, isForOneNode };
}


/***/ }),

/***/ 94:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findLockFile = void 0;
exports.findRuntimeModules = findRuntimeModules;
const node_path_1 = __nccwpck_require__(6760);
const yaml_1 = __nccwpck_require__(1743);
const LOCK_FILES = ["pnpm-lock.yaml", "yarn.lock", "npm-shrinkwrap.json", "package-lock.json"];
const findLockFile = (files, top) => files.first(...LOCK_FILES.map((name) => node_path_1.posix.join(top, name)));
exports.findLockFile = findLockFile;
const entriesOf = (table) => Object.entries(table ?? {}).map(([key, entry]) => [key, entry ?? {}]);
const nameIn = (key) => /^\/?((?:@[^/]+\/)?[^@/]+)/.exec(key)?.[1] ?? key;
function ofNpm(text) {
    const { packages, dependencies } = JSON.parse(text);
    if (!packages)
        return entriesOf(dependencies).map(([name, entry]) => [name, { dependencies: entry.requires }]);
    return entriesOf(packages).map(([path, entry]) => [
        path.replace(/.*node_modules\//, ""),
        (entry.link && packages[entry.resolved ?? ""]) || entry,
    ]);
}
function ofPnpm(text) {
    const last = text.split(/^---$/m).at(-1) ?? "";
    const { packages, snapshots } = (0, yaml_1.parse)(last);
    return [...entriesOf(packages), ...entriesOf(snapshots)].map(([key, entry]) => [nameIn(key), entry]);
}
function ofYarn(text) {
    return text.split(/\n(?=[^\s#])/).map((block) => {
        const lists = block.match(/^ {2}(optionalD|d)ependencies:\n( {4}.*\n?)*/gm) ?? [];
        const names = lists.join("\n").match(/(?<=^ {4}"?)[^\s":]+/gm) ?? [];
        return [nameIn(block.replace(/^"/, "")), { dependencies: Object.fromEntries(names.map((name) => [name, ""])) }];
    });
}
function readLock(files, lock) {
    const text = files.read(lock);
    try {
        if (lock.endsWith("yarn.lock"))
            return ofYarn(text);
        return lock.endsWith(".yaml") ? ofPnpm(text) : ofNpm(text);
    }
    catch {
        return [];
    }
}
function findRuntimeModules(files, top, direct) {
    const lock = (0, exports.findLockFile)(files, top);
    const locked = lock ? readLock(files, lock).filter(([, { dev }]) => dev !== true) : [];
    const modules = new Map();
    const names = new Set(direct);
    for (const name of names) {
        const entries = locked.filter(([each]) => each === name).map(([, entry]) => entry);
        const dependencies = new Set(entries.flatMap((entry) => Object.keys({ ...entry.dependencies, ...entry.optionalDependencies })));
        for (const dependency of dependencies)
            if (dependency !== "node-gyp")
                names.add(dependency);
        modules.set(name, {
            dependencies,
            engines: entries.map(({ engines }) => engines?.node).filter((range) => typeof range === "string"),
            hasInstallScript: entries.some(({ hasInstallScript }) => hasInstallScript),
        });
    }
    return modules;
}


/***/ }),

/***/ 3035:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.MESON = exports.CMAKE = void 0;
exports.forLinux = forLinux;
exports.CMAKE = {
    keyword: /^\s*(if|elseif|else|endif)\s*\((.*)/i,
    isElsewhere: /^\s*(WIN32|MSVC|MINGW|CYGWIN|APPLE|IOS|ANDROID|HAIKU|EMSCRIPTEN|\S*CMAKE_SYSTEM_NAME\S* (STREQUAL|MATCHES) "?(Windows|Darwin|Android|\w*BSD|Haiku|SunOS)"?)\s*(\)|AND (?!.*\bOR\b))/,
};
exports.MESON = {
    keyword: /^\s*(if|elif|else|endif)\b(.*)/,
    isElsewhere: /^\s*\(?[\w.()]+ *== *'(windows|darwin|cygwin|android|haiku|sunos|\w*bsd)'\)?\s*($|and (?!.*\bor\b))/,
};
function forLinux(text, { keyword, isElsewhere }) {
    const open = [];
    const kept = [];
    for (const line of text.split("\n")) {
        const [, word = "", test = ""] = keyword.exec(line) ?? [];
        if (word && word.toLowerCase() !== "if")
            open.pop();
        if (word && word.toLowerCase() !== "endif")
            open.push(word.toLowerCase() !== "else" && isElsewhere.test(test));
        if (!open.includes(true))
            kept.push(line);
    }
    return kept.join("\n");
}


/***/ }),

/***/ 2627:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findPinnedVersion = findPinnedVersion;
const NUMBER = String.raw `["']?v?(\d+(?:\.\d+)*(?:-dev\.[\w+]+)?)`;
function findPinnedVersion(files, tool) {
    const workflows = /^\.github\/.*\.ya?ml$/;
    const places = [
        [new RegExp(`^\\.${tool}-?version$`), `^${NUMBER}`],
        [/^\.tool-versions$/, `^${tool} +${NUMBER}`],
        [/^(\.config\/)?\.?mise\.toml$/, `^${tool} *= *${NUMBER}`],
        [workflows, `^\\s*${tool}[-_]version: *${NUMBER}`],
        [workflows, `/setup-${tool}@.*\\n\\s*with:\\s*version: *${NUMBER}`],
    ];
    for (const [paths, sign] of places) {
        const [hit] = files.search(paths, new RegExp(sign, "im"));
        if (hit?.found[1])
            return { version: hit.found[1], file: hit.path };
    }
    return undefined;
}


/***/ }),

/***/ 7112:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.printing = exports.SHELL_NAMES = void 0;
exports.findPrinter = findPrinter;
exports.printableAt = printableAt;
exports.keepingOutput = keepingOutput;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const files_1 = __nccwpck_require__(4421);
exports.SHELL_NAMES = ["bash", "zsh", "fish"];
const MAY_SHOW_USAGE = (0, files_1.either)([
    /\.(md|rst|adoc|sh|mk)$/,
    /(^|\/)(README|Makefile|justfile|PKGBUILD)$/,
    /^\.github\/workflows\//,
    /^\.?goreleaser/,
    /^Taskfile/,
], "i");
function documented(files, name, what) {
    const program = `(?:(?<![\\w.-])${(0, files_1.escapeRegExp)(name)}(?:\\$\\(\\w+\\))?|"?\\$\\{?(?:BIN|EXE)\\}?"?|go run \\.\\S*)`;
    const words = what === "man"
        ? "((?:--)?(?:gen(?:erate)?[- =])?man(?:-?page)?)(?= *[>|])"
        : `((?:(?:--)?gen\\w* )?[\\w-]*complet[\\w-]*?[ =-](?:(?:-s|--shell|-t|--type)[ =])?)(?:${what}\\b|"?\\$\\{?sh\\w*|<shell>)`;
    const hit = files
        .search(MAY_SHOW_USAGE, new RegExp(`${program} ${words}`))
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
    return /\/man\d(\/|$)/.test(destination) ? "man" : exports.SHELL_NAMES.find((shell) => destination.includes(shell));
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

/***/ 6888:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.simpleCommands = simpleCommands;
const BEFORE_COMMAND = ["if", "then", "else", "elif", "while", "until", "do", "!", "{", "time", "exec", "nohup"];
const ASSIGNMENT = /^[A-Za-z_]\w*(\[.*\])?\+?=/s;
const UNKNOWN = "$";
class Scanner {
    text;
    commands = [];
    at = 0;
    endMarks = [];
    constructor(text) {
        this.text = text;
    }
    take(pattern) {
        pattern.lastIndex = this.at;
        const found = pattern.exec(this.text) ?? undefined;
        if (found)
            this.at = pattern.lastIndex;
        return found;
    }
    skipHereDocuments() {
        for (const mark of this.endMarks.splice(0)) {
            let line = this.take(/.*\n|.+/y);
            while (line && line[0].trim() !== mark)
                line = this.take(/.*\n|.+/y);
        }
    }
    skipBrackets(open, close) {
        for (let depth = 1; depth > 0 && this.at < this.text.length; this.at += 1) {
            const character = this.text[this.at];
            if (character === "\\")
                this.at += 1;
            depth += Number(character === open) - Number(character === close);
        }
    }
    takeExpansion() {
        const start = this.take(/\$\(\(|\$\(|\$\{|`/y)?.[0];
        if (start === "$((") {
            this.at -= 1;
            this.skipBrackets("(", ")");
        }
        else if (start === "$(")
            this.readList(true);
        else if (start === "${")
            this.skipBrackets("{", "}");
        else if (start === "`")
            this.commands.push(...simpleCommands(this.take(/((?:\\.|[^`])*)`?/sy)?.[1] ?? ""));
        return start !== undefined;
    }
    readQuoted() {
        let text = "";
        while (this.at < this.text.length && !this.take(/"/y))
            text += this.takeExpansion() ? UNKNOWN : (this.take(/\\?./sy)?.[0] ?? "");
        return text;
    }
    readWord() {
        let word = "";
        for (;;) {
            if (this.takeExpansion() || this.take(/\$'(?:\\.|[^'])*'/sy))
                word += UNKNOWN;
            else if (this.take(/"/y))
                word += this.readQuoted();
            else if (word.endsWith("=") && this.take(/\(/y))
                this.skipBrackets("(", ")");
            else {
                const piece = this.take(/'([^']*)'|\\(.)|([^\s;&|()<>])/sy);
                if (!piece)
                    return word;
                word += piece[1] ?? piece[2] ?? piece[3] ?? "";
            }
        }
    }
    skipFiller() {
        if (this.take(/[ \t]+|\\\n|#[^\n]*|\[\[\s.*?\s\]\]/sy))
            return true;
        if (this.take(/[<>]\(/y))
            this.readList(true);
        else if (this.take(/\((?=\()/y))
            this.skipBrackets("(", ")");
        else if (this.take(/<<<[ \t]*/y))
            this.readWord();
        else if (this.take(/<<-?[ \t]*/y))
            this.endMarks.push(this.readWord());
        else if (this.take(/(\d*[<>]+[&|]?|&>+)[ \t]*/y))
            this.readWord();
        else
            return false;
        return true;
    }
    skipPatterns() {
        this.take(/(\s|#.*)*/y);
        if (!this.take(/(?=esac\b)/y))
            this.take(/\(?("[^"]*"|'[^']*'|\\.|\([^()]*\)|[^()])*\)/sy);
    }
    readList(isInBrackets) {
        let words = [];
        const finish = () => {
            if (words.length)
                this.commands.push(words);
            words = [];
        };
        while (this.at < this.text.length) {
            if (this.skipFiller())
                continue;
            const operator = this.take(/;;&?|;&|\(\s*\)|[\n;&|()]/y)?.[0];
            if (operator === undefined) {
                const start = this.at;
                const word = this.readWord();
                if (this.at === start)
                    this.at += 1;
                else if (words.length || !(BEFORE_COMMAND.includes(word) || ASSIGNMENT.test(word)))
                    words.push(word);
                if (words[0] === "function" && words.length === 2)
                    finish();
                if (words[0] !== "case" || words[2] !== "in")
                    continue;
            }
            if (operator !== undefined && /^\(\s*\)$/.test(operator))
                words.unshift("function");
            finish();
            if (operator === ")" && isInBrackets)
                return;
            if (operator === "(")
                this.readList(true);
            if (operator === "\n")
                this.skipHereDocuments();
            if (operator === undefined || /^;[;&]/.test(operator))
                this.skipPatterns();
        }
        finish();
    }
}
function simpleCommands(script) {
    const scanner = new Scanner(script);
    scanner.readList(false);
    return scanner.commands;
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
const git_1 = (__nccwpck_require__(5003)["project/git"])();
const tag_version_1 = (__nccwpck_require__(5003)["project/tag-version"])();
const VERSION = /^(\d+([._-]\d+)+|(19|20)\d\d(\d{4}|-[WQ]\d))/i;
const endsInYear = (prefix) => /(19|20)\d\d([-_.]\d\d)?[-_.]$/.test(prefix);
function prefixOf(tag) {
    if (/^[vr]?\d+$/.test(tag))
        return tag.replace(/\d+$/, "");
    const starts = [...tag.matchAll(/(?<!\d)\d/g)].map(({ index }) => index);
    const prefixes = starts.filter((at) => VERSION.test(tag.slice(at))).map((at) => tag.slice(0, at));
    const prefix = prefixes.find((each) => /(^|[-_@/.])[vV]?$/.test(each) && !endsInYear(each)) ?? prefixes[0];
    return prefix !== undefined && /^[\w@./-]*$/.test(prefix) ? prefix : undefined;
}
async function releaseTags(folder) {
    const tags = (await (0, git_1.askGit)(["tag", "--sort=-v:refname", "--sort=-creatordate"], folder))?.split("\n") ?? [];
    const releases = [];
    for (const tag of tags) {
        const prefix = prefixOf(tag);
        if (prefix !== undefined && (0, version_1.isVersion)((0, tag_version_1.versionInTag)(tag) ?? ""))
            releases.push({ tag, prefix });
    }
    return releases;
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
async function findTagScheme(folder, names, stated) {
    const tags = await releaseTags(folder);
    const isProducts = (prefix) => ["", "release", "version", ...names].includes(prefix
        .toLowerCase()
        .replace(/[-_@/.]?v?$/, "")
        .replace(/^.*\//, ""));
    const prefix = (tags.find((each) => isProducts(each.prefix)) ?? tags[0])?.prefix;
    if (prefix === undefined)
        return { patterns: ["v*", "[0-9]*"], next: `v${nextVersion(undefined, stated)}` };
    const last = tags
        .filter((each) => each.prefix === prefix)
        .map((each) => each.tag)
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

/***/ 8983:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.withoutElements = exports.elements = exports.withoutComments = void 0;
exports.elementText = elementText;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const elementPattern = (tag) => new RegExp(`<(${tag})(?:\\s[^>]*)?(?<!/)>([^]*?)</\\1>`, "g");
const withoutComments = (xml) => xml.replace(/<!--[^]*?-->/g, "");
exports.withoutComments = withoutComments;
const elements = (xml, tag) => [...xml.matchAll(elementPattern(tag))].map((match) => match[2] ?? "");
exports.elements = elements;
const withoutElements = (xml, tag) => xml.replace(elementPattern(tag), "");
exports.withoutElements = withoutElements;
function elementText(xml, tag) {
    return (0, text_1.unescapeXml)((0, exports.elements)(xml, tag)[0]?.trim() ?? "") || undefined;
}


/***/ }),

/***/ 61:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.eventsOf = exports.child = exports.PLACEHOLDER_OWNER = void 0;
exports.workflowPaths = workflowPaths;
exports.findWorkflows = findWorkflows;
exports.readUses = readUses;
const node_fs_1 = __nccwpck_require__(3024);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const yaml_1 = (__nccwpck_require__(3657)["options/yaml"])();
exports.PLACEHOLDER_OWNER = "OWNER";
const FOLDER = ".github/workflows";
const USES = /^[\w-]+\/debship(?:\/(publish|manage)|\/\.github\/workflows\/(\w+)\.yml)?@/;
const child = (tree, key) => (tree instanceof Map ? tree.get(key) : undefined);
exports.child = child;
const eventsOf = (triggers) => (triggers instanceof Map ? [...triggers.keys()] : [triggers].flat()).filter((each) => typeof each === "string");
exports.eventsOf = eventsOf;
function workflowPaths(top) {
    const names = top.isFolder(FOLDER) ? (0, node_fs_1.readdirSync)(top.at(FOLDER)) : [];
    return names
        .filter((name) => /\.ya?ml$/.test(name))
        .sort()
        .map((name) => `${FOLDER}/${name}`);
}
function findWorkflows(top) {
    return workflowPaths(top)
        .map((path) => ({ path, text: top.readText(path, limits_1.LIMITS.configFile) }))
        .filter(({ text }) => /uses: *["']?[\w-]+\/debship[/@]/.test(text));
}
function readUses({ path, text }) {
    const workflow = (0, errors_1.about)(path, () => (0, yaml_1.parseYaml)(text));
    const jobs = (0, exports.child)(workflow, "jobs");
    const uses = [];
    for (const job of jobs instanceof Map ? jobs.values() : []) {
        for (const place of [job, (0, exports.child)(job, "steps")].flat()) {
            const target = (0, exports.child)(place, "uses");
            const inputs = (0, exports.child)(place, "with");
            const [match, action, reusable] = (typeof target === "string" ? USES.exec(target) : null) ?? [];
            if (!match)
                continue;
            uses.push({
                uses: match,
                part: reusable ?? action ?? "build",
                isWorkflow: Boolean(reusable),
                inputs: inputs instanceof Map ? inputs : new Map(),
                secrets: (0, exports.child)(job, "secrets"),
                permissions: (0, exports.child)(job, "permissions") ?? (0, exports.child)(workflow, "permissions"),
            });
        }
    }
    return { triggers: (0, exports.child)(workflow, "on"), uses };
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
exports["setup/init/write-files"] = () => __nccwpck_require__(4871);
exports["setup/key-file"] = () => __nccwpck_require__(351);
exports["setup/workflows"] = () => __nccwpck_require__(61);

})();

module.exports = __webpack_exports__;
/******/ })()
;