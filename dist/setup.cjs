/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 9402:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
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
    const icon = (0, desktop_file_1.iconNameIn)(files.read(launcher)) ?? "";
    const icons = (0, files_1.isPlain)(icon) ? findIcons(files, icon).map((path) => `${path} -> ${icon}`) : [];
    return (0, proposal_1.combine)((0, parts_1.alsoGuess)("desktop-files", launcher, "its Exec line"), (0, parts_1.alsoGuess)("icons", icons, launcher));
}
function proposeExtras(files, build, name) {
    const packaged = (0, packaged_programs_1.packagedPrograms)(build, name);
    const shells = completion_1.SHELLS.toSorted((a, b) => printed_1.SHELL_NAMES.indexOf(a.name) - printed_1.SHELL_NAMES.indexOf(b.name));
    return (0, proposal_1.combine)(proposeManPages(files, packaged), ...shells.map((shell) => proposeCompletions(files, packaged, shell)), proposeDesktopFile(files, packaged), name.startsWith("git-") && (0, parts_1.alsoGuess)("depends", "git", "its name"));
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
const isDefinition = (paragraph) => (paragraph.length <= 80 && !/[.!] \S|:$/.test(paragraph)) || /^(An? |(\S+ ){1,4}is (an?|the) )/.test(paragraph);
const NOT_PROSE = [
    /<!--[^]*?-->/,
    /```[^]*?```/,
    /!\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])/,
    /^.*\n[=~-]{3,}$/,
    /^#.*/,
    /<(?<tag>h\d|a)\b[^]*?<\/\k<tag>>/,
];
function fromReadme(text, isStrict) {
    const paragraphs = text
        .replace((0, files_1.either)(NOT_PROSE, "gm"), "")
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
    return (0, parts_1.asDescription)(title.exec(text.trimStart().split("\n", 1).join())?.[1]);
}
function proposeDescription(files, name, programs, { repository }) {
    const manPages = [name, ...programs.map((program) => program.name)].map((title) => [
        new RegExp(`(^|/)${(0, files_1.escapeRegExp)(title)}\\.[168](\\.in)?$`),
        /^\.S[Hh] "?NAME"?\n(?:\.Nm.*\n\.Nd |(?:\..*\n)?.*?\\?- )(.+)/m,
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
    const guessed = fromReadme(text, Boolean(repository)) ?? fromTitle(text, name);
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
    return (0, proposal_1.combine)(withoutNameInDescription(described, [name, checkout.name]), !repository && (0, parts_1.guess)("description", `the ${name} program`, "nothing, as no description was found"), guessMaintainer(build.author, await findPeople(checkout)), repository && (0, parts_1.read)("homepage", (0, context_1.webUrl)(repository), "the remote"));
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
    const warning = ({ source }) => (0, parts_1.warn)(`${config} lists ${source}, which is not in the project. Unless the build makes it, add the step to "build-command".`);
    return (0, proposal_1.combine)(...missing.map((file) => making(file, build) || warning(file)));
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
    return (0, proposal_1.combine)(described, { kind: "nfpm", manifest: path }, (0, parts_1.readAuthor)(maintainer, undefined, path), nfpm.architecture === "all" && { workflow: { architectures: "all" } }, version
        ? (0, parts_1.warn)(`${path} states its version, so every tag would give ${version}. Keep it current, or write \${VERSION} there.`)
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
            return { lines, lacking: path };
        lines.push(`${source} -> ${path}`);
    }
    return { lines };
}
function proposeUnit(files, { installer }, unit, settings, isUser) {
    const isInstalled = /systemd|unitdir/i.test(installer) && installer.includes(unitName(unit));
    if (isInstalled ? isUser : unit.endsWith(".in"))
        return (0, parts_1.warn)(`${unit} is not enabled. Name the finished unit in "services" if it should be.`);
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
    const { lines, lacking } = findEnvironment(files, packaged, service);
    const settings = (isUser ? " user=true" : "") + (lacking ? " enable=false" : "");
    const partners = ["socket", "timer", "path"]
        .map((kind) => files.first(service.replace(/service(?=(\.in)?$)/, kind)))
        .filter(collections_1.isDefined);
    return (0, proposal_1.combine)((0, parts_1.alsoGuess)("files", lines, service), lacking !== undefined && (0, parts_1.warn)(`${service} needs ${lacking}, which the project lacks, so it is not enabled.`), ...[service, ...partners].map((unit) => proposeUnit(files, packaged, unit, settings, isUser)));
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

/***/ 1307:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findCheckout = findCheckout;
const node_path_1 = __nccwpck_require__(6760);
const folder_1 = (__nccwpck_require__(3657)["base/folder"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const git_1 = (__nccwpck_require__(5003)["project/git"])();
const key_file_1 = __nccwpck_require__(351);
async function findCheckout() {
    const top = new folder_1.Folder(await (0, git_1.askGit)(["rev-parse", "--show-toplevel"]));
    const origin = (await (0, git_1.askGit)(["remote", "get-url", "origin"]))?.replace(/^(https?:\/\/)[^/]*@/, "$1");
    const repository = (0, context_1.repositoryOfUrl)(origin ?? "") ?? (0, context_1.currentRepository)();
    const name = [(0, names_1.toPackageName)(repository?.repo ?? (0, node_path_1.basename)(top.path))].find(names_1.isPackageName) ?? "my-program";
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
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const build_1 = (__nccwpck_require__(3657)["options/build"])();
const config_1 = (__nccwpck_require__(3657)["options/config"])();
const option_1 = (__nccwpck_require__(3657)["options/option"])();
const recipe_1 = (__nccwpck_require__(3657)["options/recipe"])();
const assets_1 = (__nccwpck_require__(5003)["project/cargo/assets"])();
const cargo_deb_1 = (__nccwpck_require__(5003)["project/cargo/cargo-deb"])();
const manifest_1 = (__nccwpck_require__(5003)["project/cargo/manifest"])();
const git_1 = (__nccwpck_require__(5003)["project/git"])();
const nfpm_1 = __nccwpck_require__(158);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const name_clash_1 = __nccwpck_require__(2735);
const check_1 = __nccwpck_require__(1803);
const command_1 = __nccwpck_require__(8598);
const LISTS = ["binaries", "files", "services", "man-pages", "completions", "desktop-files", "icons", "docs"];
const SINGLE_PATHS = [
    "root",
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
    const least = sign.exec(files.read(file))?.[1];
    const chosen = /^\d+(\.\d+)?/.exec(version ?? "")?.[0];
    const isOld = least && chosen && !least.startsWith(`${chosen}.`) && (0, version_1.compareVersions)(chosen, least) < 0;
    return isOld
        ? [(0, check_1.missing)(`setup-version is ${chosen}, and ${file} asks for ${least}.`, 'Raise "setup-version", or leave it out.')]
        : [];
}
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
async function mayBeBuilt(files, path, command, described) {
    const stem = node_path_1.posix.basename(path).replace(/^lib|\..*/g, "");
    if (!stem || /[*?[{]/.test(stem) || command.includes(stem) || command.includes(`${node_path_1.posix.dirname(path)}/ `))
        return true;
    if (files.paths.some((each) => each.split("/").some((part) => part.replace(/\..*/, "") === stem)))
        return true;
    const others = ["debship.y*ml", ".github", "*.md", described ?? []].flat().map((each) => `:!${each}`);
    const isKnown = await (0, git_1.askGit)(["grep", "--untracked", "--quiet", "--word-regexp", "--fixed-strings", "-e", stem, "--", ...others], files.folder);
    return isKnown !== undefined || (await (0, git_1.askGit)(["rev-parse", "--git-dir"], files.folder)) === undefined;
}
async function checkPaths(files, config, given, command) {
    const results = [];
    const described = config.foreign?.tool === "nfpm" ? config.foreign.path : undefined;
    for (const [option, path] of namedPaths(files.folder, config, given).filter(([, each]) => !each.includes("$"))) {
        const matches = await files.folder
            .matching(path)
            .catch((error) => (error instanceof errors_1.UserError ? [] : Promise.reject(error)));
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
    if (input("artifact") !== undefined || expressions.some((name) => /^(config|build-.*|setup)$/.test(name)))
        return [];
    new recipe_1.Recipe(new Map([...plain].filter(([name]) => LISTS.some((option) => option === name)))).describe(NOT_YET_KNOWN);
    const config = await (0, config_1.readConfig)(input("config"), checkout.top).catch((error) => input("config") ? Promise.reject(error) : undefined);
    if (!config)
        return [];
    const files = await files_1.ProjectFiles.open(checkout.top);
    const given = new Map([...config.shared, ...plain]);
    const { "build-command": command = "", "build-in": distro, source, } = (0, option_1.readValues)({
        "build-command": build_1.BUILD_OPTIONS["build-command"],
        "build-in": build_1.BUILD_OPTIONS["build-in"],
        source: build_1.BUILD_OPTIONS.source,
    }, given);
    const hasContent = [...proposal_1.CONTENT_OPTIONS, "depends", "dkms"].some((name) => given.has(name) || inputs.has(name));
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
    const stated = (option) => given.get(option)?.join();
    const name = stated("name");
    const details = { homepage: stated("homepage"), description: stated("description") };
    const clash = name && (await (0, name_clash_1.findNameClash)({ name, ...details }, files, checkout));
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
const NOT_ON_RUNNERS = (0, text_1.oneOf)("meson scons qmake6? pnpm uv poetry pyinstaller goreleaser nfpm just task zig bun deno");
const NOT_IN_ROOTS = (0, text_1.oneOf)("cmake ninja autoreconf pkg-config python3? pip3? yarn clang clang[+][+] curl wget sudo");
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
    const path = pathsIn(line).find((each) => !/[$*]/.test(each) && !files.folder.has(each) && !mayBeMade(each));
    if (path)
        return path;
    const script = /^(?:npm|pnpm|yarn) run (\w[\w:-]*)$/.exec(line)?.[1];
    if (script && line.startsWith("npm") && !(0, package_json_1.readJson)(package_json_1.PACKAGE_JSON, files.folder).at("scripts", script))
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
    return needRules.filter((target) => makefile.lacks(target)).map((target) => `target ${target} in the Makefile`)[0];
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
        const noTool = lackingTool(job, line, before);
        if (noTool)
            results.push(noTool);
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
const foreign_1 = (__nccwpck_require__(5003)["build/foreign"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const config_1 = (__nccwpck_require__(3657)["options/config"])();
const option_1 = (__nccwpck_require__(3657)["options/option"])();
const recipe_1 = (__nccwpck_require__(3657)["options/recipe"])();
const fields_1 = (__nccwpck_require__(5003)["packaging/control/fields"])();
const draft_1 = (__nccwpck_require__(5003)["packaging/draft/draft"])();
const tag_version_1 = (__nccwpck_require__(5003)["project/tag-version"])();
const check_1 = __nccwpck_require__(1803);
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
function faultOfReleaseEvent(path, releasing) {
    const silent = releasing.find((each) => usesOwnToken(each) && !each.events.includes("release"));
    if (silent)
        return `${path} waits for "release", which GitHub does not send for one that ${silent.path} makes with the workflow's token.`;
    const late = releasing.find((each) => each.events.includes("release"));
    return late && `${path} starts before ${late.path} has attached the release's files.`;
}
function checkImportTriggers(top, path, triggers, followsOthers) {
    const all = (0, releasing_1.allWorkflows)(top);
    const events = (0, releasing_1.eventsOf)(triggers);
    const releasing = (0, releasing_1.releasingWorkflows)(all);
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
    const fault = has("release")
        ? faultOfReleaseEvent(path, releasing)
        : `Nothing starts ${path} once a release is made.`;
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
        const cure = 'Give --signing-key FILE, or make one with "debship init".';
        return { results: [(0, check_1.partial)("The signing key is not at hand, so it is not checked.", cure)], keys: [] };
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
        .filter(collections_1.isDefined)[0];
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
    const on = (0, workflows_1.child)(tree, "on");
    const jobs = (0, workflows_1.child)(tree, "jobs");
    const steps = [...(jobs instanceof Map ? jobs.values() : [])].flatMap((job) => [job, (0, workflows_1.child)(job, "steps")].flat().map((step) => ({
        uses: textOf((0, workflows_1.child)(step, "uses")).replace(/@.*/, ""),
        run: textOf((0, workflows_1.child)(step, "run") ?? (0, workflows_1.child)((0, workflows_1.child)(step, "with"), "run")).replace(/\\\n|^\s*#.*/gm, " "),
        input: (input) => textOf((0, workflows_1.child)((0, workflows_1.child)(step, "with"), input)),
        permissions: (0, workflows_1.child)(job, "permissions") ?? (0, workflows_1.child)(tree, "permissions"),
    })));
    return { name, triggers: on instanceof Map ? [...on.keys()] : [on].flat(), steps };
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
        const advice = `Run "debship refresh${kind === "state" ? " --adopt" : ""}", which restores what was signed.`;
        return severity === "fault" ? (0, check_1.missing)(message, advice) : (0, check_1.partial)(message, advice);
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
    const events = eventsOf(triggers);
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
    const cure = `Write: on: push: tags: ${JSON.stringify(patterns)}`;
    const starts = (tag) => publishers.some((publisher) => isStartedBy(publisher, tag));
    if (!starts()) {
        const needsTag = uses.every(({ part }) => part !== "publish");
        return [(needsTag ? check_1.missing : check_1.partial)(`${path} does not run when a tag is pushed.`, cure)];
    }
    if (!last || starts(last) || starts(next))
        return [];
    const isForOthers = (await (0, tags_1.releaseTags)(top)).slice(0, 10).some(({ tag }) => starts(tag));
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
    const workflows = (0, workflows_1.findWorkflows)(checkout.top).map((file) => ({ path: file.path, ...(0, workflows_1.readUses)(file) }));
    const results = workflows.flatMap(({ path, uses }) => uses.flatMap((use) => checkUse(path, use)));
    for (const { path, uses } of workflows) {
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
exports.eventsOf = void 0;
exports.allWorkflows = allWorkflows;
exports.releasingWorkflows = releasingWorkflows;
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
const eventsOf = (triggers) => (triggers instanceof Map ? [...triggers.keys()] : [triggers].flat()).filter((each) => typeof each === "string");
exports.eventsOf = eventsOf;
function allWorkflows(top) {
    return (0, workflows_1.workflowPaths)(top).map((path) => {
        const text = textOf(top, path);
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
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const recipe_1 = (__nccwpck_require__(3657)["options/recipe"])();
const client_1 = (__nccwpck_require__(4721)["upstream/github/client"])();
const forecast_1 = (__nccwpck_require__(4721)["upstream/releases/forecast"])();
const key_file_1 = __nccwpck_require__(351);
const releasing_1 = __nccwpck_require__(6103);
const PATIENCE = 15_000;
async function askGitHub(repository) {
    const signal = AbortSignal.timeout(PATIENCE);
    const none = {
        names: [],
        suites: [],
        architectures: [],
        assets: [],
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
function withBlock(inputs) {
    const lines = Object.entries(inputs).map(([name, value]) => `      ${name}: ${value}\n`);
    return lines.length ? `    with:\n${lines.join("")}` : "";
}
const workflowText = (triggers, uses, inputs) => `name: APT
on:
${triggers}  workflow_dispatch:
jobs:
  import:
    uses: ${uses}
    permissions:
      contents: write
      pages: write
${withBlock(inputs)}    secrets:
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
function reasonToImport(tag, configuration, insists) {
    if (tag)
        return `${tag} has builds for Linux`;
    if (configuration)
        return `${configuration} releases builds for Linux`;
    return insists ? "you chose that" : undefined;
}
async function findImportRoute({ top, repository }, insists = false) {
    const found = repository && (await askGitHub(repository));
    const releasing = (0, releasing_1.releasingWorkflows)((0, releasing_1.allWorkflows)(top));
    const configuration = (0, releasing_1.linuxReleaseConfiguration)(top, releasing);
    const release = found?.isOutdated ? undefined : found?.release;
    const reason = reasonToImport(release?.tag, configuration, insists);
    if (!reason)
        return undefined;
    return {
        reason,
        workflow: (uses, inputs) => workflowText(triggersFor(releasing), uses, inputs),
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

/***/ 4632:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.configText = configText;
exports.workflowText = workflowText;
exports.provenance = provenance;
const yaml_1 = __nccwpck_require__(1743);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const build_1 = (__nccwpck_require__(3657)["options/build"])();
const key_file_1 = __nccwpck_require__(351);
const proposal_1 = __nccwpck_require__(2558);
const FIRST = ["config", "name"];
const LAST = ["build-in", "supports", "test-in", "gate", "build-depends", "build-command"];
function ordered(proposal) {
    const order = [
        ...FIRST,
        ...Object.keys(build_1.BUILD_OPTIONS).filter((name) => ![...FIRST, ...LAST].includes(name)),
        ...LAST,
    ];
    return [...(0, proposal_1.entriesOf)(proposal)].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
}
const basisOf = ({ bases }) => (bases.length > 3 ? [...bases.slice(0, 3), "and more"] : bases).join(", ");
const TO_FILL_IN = `
# How this project is built could not be told. Fill these in:
# build-command: make
# binaries: PATH-OF-THE-PROGRAM
`;
function configText(proposal) {
    const written = (name, { values }) => values.length > 1 && name !== "build-depends" ? values : values.join(", ");
    const document = new yaml_1.Document(Object.fromEntries(ordered(proposal).map(([name, entry]) => [name, written(name, entry)])));
    let previous = "";
    for (const [at, [, entry]] of ordered(proposal).entries()) {
        const pair = (0, yaml_1.isMap)(document.contents) ? document.contents.items[at] : undefined;
        const comment = ` ${entry.isGuess ? "Guessed" : "Read"} from ${basisOf(entry)}.`.replace(/\s/g, " ");
        if ((0, yaml_1.isScalar)(pair?.key) && comment !== previous)
            Object.assign(pair.key, { commentBefore: comment, spaceBefore: at > 0 });
        if ((0, yaml_1.isScalar)(pair?.value) && entry.values.join().includes("\n"))
            pair.value.type = yaml_1.Scalar.BLOCK_LITERAL;
        previous = comment;
    }
    const text = document.toString({ lineWidth: 0 }).replace(/^(strip): "true"$/m, "$1: true");
    return text + ((0, proposal_1.hasContent)(proposal) ? "" : TO_FILL_IN);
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
function provenance(proposal) {
    const blocks = [];
    for (const isGuess of [false, true]) {
        const entries = ordered(proposal).filter(([, entry]) => entry.isGuess === isGuess);
        const bySource = (0, collections_1.groupBy)(entries, ([, entry]) => basisOf(entry));
        const lines = [...bySource].map(([source, group]) => `  ${group.map(([name]) => name).join(", ")}: from ${source}`);
        if (lines.length)
            blocks.push({ text: [isGuess ? "Guessed, so read it once:" : "Read:", ...lines].join("\n") });
    }
    return blocks;
}


/***/ }),

/***/ 1392:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.proposePackage = proposePackage;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const extras_1 = __nccwpck_require__(9402);
const identity_1 = __nccwpck_require__(9047);
const nfpm_1 = __nccwpck_require__(158);
const services_1 = __nccwpck_require__(1177);
const all_1 = __nccwpck_require__(7012);
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const name_clash_1 = __nccwpck_require__(2735);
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
async function proposeBuild(survey) {
    const parts = [];
    for (const propose of all_1.KINDS) {
        const { found, problem } = await tolerating(() => propose(survey));
        parts.push(problem, found);
        if (found?.kind)
            break;
    }
    return (0, proposal_1.combine)(...parts);
}
function proposeCommand({ steps, manifest = "" }) {
    const command = steps.filter((step, at) => !step.startsWith("mkdir -p") || steps.indexOf(step) === at).join("\n");
    return (0, parts_1.guess)("build-command", command.includes(places_1.WORK) ? `rm -rf ${places_1.WORK}\n${command}` : command, manifest);
}
function proposeGate(proposal) {
    const meantFor = (0, text_1.words)(`${(0, proposal_1.valueOf)(proposal, "build-in") ?? ""} ${(0, proposal_1.valueOf)(proposal, "supports") ?? ""}`);
    const debian = distros_1.DISTROS.find(({ vendor, codename }) => vendor === "Debian" && meantFor.includes(codename));
    const basis = "the distros that it is for";
    return (0, proposal_1.combine)((0, parts_1.guess)("test-in", debian?.codename ?? distros_1.NEWEST_DEBIAN, basis), (0, parts_1.guess)("gate", "fail", basis));
}
function proposeSubmodules(files) {
    return /^\s*\[submodule/m.test(files.read(".gitmodules")) && { workflow: { submodules: "recursive" } };
}
async function warnOfNameClash(files, proposal, checkout) {
    const claim = {
        name: (0, proposal_1.nameOf)(proposal, checkout),
        homepage: (0, proposal_1.valueOf)(proposal, "homepage"),
        description: (0, proposal_1.valueOf)(proposal, "description"),
    };
    const clash = await (0, name_clash_1.findNameClash)(claim, files, checkout);
    return clash !== undefined && (0, parts_1.warn)(`${clash} ${name_clash_1.NAME_CLASH_CURE}`);
}
async function proposePackage(checkout) {
    const files = await files_1.ProjectFiles.open(checkout.top);
    const { found: nfpm, problem } = await tolerating(() => (0, nfpm_1.detectNfpm)(files));
    const built = (0, proposal_1.combine)(problem, await proposeBuild({ files, checkout, wanted: (0, nfpm_1.programsWantedBy)(nfpm) }));
    const described = nfpm && !built.isComplete ? (0, nfpm_1.withNfpm)(files, built, nfpm) : built;
    const named = await (0, identity_1.withIdentity)(files, described, checkout);
    const name = (0, proposal_1.nameOf)(named, checkout);
    const isOpen = (0, proposal_1.hasContent)(named) && !named.isComplete;
    const filled = isOpen
        ? (0, proposal_1.combine)(named, (0, extras_1.proposeExtras)(files, named, name), (0, services_1.proposeServices)(files, named, name))
        : named;
    return (0, proposal_1.combine)(filled, (0, proposal_1.hasContent)(filled) && proposeCommand(filled), proposeGate(filled), proposeSubmodules(files), await warnOfNameClash(files, filled, checkout));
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
const OF_THE_BUILD = /^(build-.*|supports)$/;
const GATE_KEYS = ["test-in", "gate"];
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
function yieldingTo(config, path, proposal) {
    const { shared, packages, foreign } = config;
    const isDescribed = describesBuild(config);
    const hasCommand = shared.has("build-command") || shared.has("source");
    const canBuild = !hasCommand && (0, proposal_1.valueOf)(proposal, "build-command")?.includes(places_1.WORK) === false;
    const isWanted = (name) => {
        if (OF_THE_PROJECT.test(name))
            return packages.length === 0 && !foreign;
        return !isDescribed || GATE_KEYS.includes(name) || (canBuild && OF_THE_BUILD.test(name));
    };
    const needsCommand = isDescribed && !canBuild && !hasCommand && (0, proposal_1.says)(proposal, "build-command");
    const otherFile = isDescribed ? undefined : (0, proposal_1.valueOf)(proposal, "config");
    return (0, proposal_1.combine)((0, proposal_1.without)(proposal, (name) => shared.has(name) || name === "config" || !isWanted(name)), needsCommand && (0, parts_1.warn)(`${path} has no "build-command". Add one if its files must be built first.`), otherFile !== undefined && (0, parts_1.warn)(`Add "config: ${otherFile}" to ${path}, to use the package that it describes.`));
}
async function writeBuild(checkout, config, uses) {
    const { top } = checkout;
    const whole = await (0, propose_1.proposePackage)(checkout);
    const existing = (0, config_1.defaultConfigFile)(top);
    const names = [(0, proposal_1.nameOf)(whole, checkout), checkout.name, ...whole.programs.map(({ name }) => name)];
    const { patterns, next } = await (0, tags_1.findTagScheme)(top, names, whole.version);
    const isUnderstood = (0, proposal_1.hasContent)(whole);
    const proposal = existing ? yieldingTo(config, existing, whole) : whole;
    if (!existing)
        writeNew(top.at(CONFIG), (0, proposal_text_1.configText)(proposal));
    const inputs = existing
        ? [...(0, proposal_1.entriesOf)(proposal)].map(([name, { values }]) => [name, values.join("\n")])
        : [];
    writeNew(top.at(WORKFLOW), (0, proposal_text_1.workflowText)(uses, patterns, { ...proposal.workflow, ...Object.fromEntries(inputs) }));
    const wrote = `Wrote ${existing ? "" : `${CONFIG} and `}${WORKFLOW}`;
    const lines = [
        isUnderstood || existing
            ? `${wrote} for this ${proposal.kind ? `${proposal.kind} ` : ""}project.`
            : `${wrote}, but cannot tell which programs this project builds, or how. Fill in "build-command" and "binaries".`,
        existing &&
            `${existing} exists, and is left as it is.${inputs.length ? ' What it lacks is in the workflow; move that over for "debship build" to see it.' : ""}`,
        !(0, proposal_1.says)(proposal, "description") &&
            !existing &&
            `No description was found, so a tag's build takes the GitHub repository's.`,
    ];
    return {
        blocks: [{ text: lines.filter(Boolean).join("\n") }, ...(0, proposal_text_1.provenance)(proposal)],
        warnings: (0, collections_1.unique)(proposal.warnings),
        firstRun: pushingTag(top, next),
    };
}
async function writeImport(checkout, config, uses, insists) {
    const route = await (0, route_1.findImportRoute)(checkout, insists);
    if (!route)
        return undefined;
    const gate = Object.entries({ "test-in": distros_1.NEWEST_DEBIAN, gate: "fail" });
    const inputs = Object.fromEntries(gate.filter(([name]) => !config.shared.has(name)));
    writeNew(checkout.top.at(WORKFLOW), route.workflow(uses, inputs));
    const other = insists ? "" : `\nTo build from the source instead, delete it and run "debship init --route build".`;
    const text = `Wrote ${WORKFLOW}. It imports the project's releases, because ${route.reason}.${other}`;
    return { blocks: [{ text }, ...route.preview], warnings: [], firstRun: route.firstRun(WORKFLOW) };
}
async function writeFiles(checkout, { repository, ref }, route) {
    const { top } = checkout;
    const [own] = (0, workflows_1.findWorkflows)(top);
    const existing = own?.path ?? [WORKFLOW].find((path) => top.has(path));
    if (existing) {
        const firstRun = own?.text.includes("/import.yml@")
            ? [{ text: "Commit the workflow to the default branch. The next release starts it." }]
            : pushingTag(top, (await (0, tags_1.findTagScheme)(top, [checkout.name])).next);
        return { blocks: [{ text: `${existing} exists, and is left as it is.` }], warnings: [], firstRun };
    }
    const uses = (workflow) => `${repository}/.github/workflows/${workflow}.yml@${ref}`;
    const config = await (0, config_1.readConfig)(undefined, top);
    const insists = route === "import" || (route === "auto" && config.upstreams !== undefined && !describesBuild(config));
    const mayImport = insists || (route === "auto" && !describesBuild(config));
    const written = (mayImport ? await writeImport(checkout, config, uses("import"), insists) : undefined) ??
        (await writeBuild(checkout, config, uses("release")));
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
const autotools_1 = __nccwpck_require__(3245);
const cmake_1 = __nccwpck_require__(4);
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
    (0, kind_1.proposer)(goreleaser_1.goreleaser),
    (0, kind_1.proposer)(go_1.go),
    (0, kind_1.proposer)(meson_1.mesonOverCargo),
    (0, kind_1.proposer)(rust_1.rust),
    (0, kind_1.proposer)(node_1.node),
    (0, kind_1.proposer)(python_1.python),
    (0, kind_1.proposer)(meson_1.meson),
    (0, kind_1.proposer)(cmake_1.cmake),
    (0, kind_1.proposer)(autotools_1.autotools),
    (0, kind_1.proposer)(qmake_1.qmake),
    (0, kind_1.proposer)(scons_1.scons),
    (0, kind_1.proposer)(make_1.make),
    (0, kind_1.proposer)(script_1.script),
];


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
function detect({ files, checkout }) {
    const file = files.first("configure.ac", "configure.in", "configure");
    if (!file || (file === "configure" && !files.read(file).includes("--prefix")))
        return undefined;
    const makefiles = files.readAll(/(^|\/)Makefile(\.am|\.in)?$/);
    const [title, version, bugs = "", tarball, homepage] = initArguments(files.read(file));
    const name = [tarball, title?.replace(/^GNU /, "")].find((text) => text && /^[\w+. -]+$/.test(text));
    const contact = { name: `The ${(0, parts_1.asPackageName)(name) ?? checkout.name} developers`, email: bugs };
    const tools = file === "configure" ? [] : ["autoconf", "automake"];
    return {
        file,
        name,
        version,
        homepage,
        contact: /^[^\s@]+@\S+$/.test(bugs) ? contact : undefined,
        needs: (0, native_1.findNativeNeeds)(files, `${files.read(file)}\n${makefiles}`, tools),
        hasConfigure: file === "configure" || files.paths.includes("configure"),
        bootstrap: files.first("autogen.sh", "bootstrap.sh", "bootstrap"),
        makefiles,
        programs: (0, files_1.captures)(makefiles, /^s?bin_(?:PROGRAMS|SCRIPTS) *\+?= *(.*)/gm).flatMap(text_1.words),
    };
}
function plan(project) {
    const { file, version, contact, bootstrap } = project;
    const folders = file === "configure" ? "" : " --sysconfdir=/etc --localstatedir=/var";
    const generate = bootstrap ? `NOCONFIGURE=1 bash ./${bootstrap}` : "autoreconf --force --install";
    return (0, proposal_1.combine)({ kind: "Autotools", manifest: file, version }, (0, parts_1.readName)(project.name, file), contact && (0, parts_1.readAuthor)(contact.name, contact.email, file), (0, parts_1.readHomepage)(project.homepage, file), (0, native_1.planNative)(project.needs), !project.hasConfigure && { steps: [generate] }, { steps: [`./configure --prefix=/usr${folders}`, `make ${native_1.JOBS}`, `make install DESTDIR=${native_1.DESTINATION}`] }, (0, native_1.useInstallTarget)(file, project.makefiles, project.programs));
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
const native_1 = __nccwpck_require__(5052);
const FILE = "CMakeLists.txt";
const BUILD = `${places_1.WORK}/cmake`;
const CPACK_FIELDS = ["recommends", "suggests", "conflicts", "section"];
function detect({ files }) {
    if (!files.first(FILE))
        return undefined;
    const text = files.readAll(/(^|\/)CMakeLists\.txt$|(^|\/)(?!Find)[^/]+\.cmake$/).replace(/^\s*#.*/gm, "");
    const project = /^\s*project\s*\(((?:"[^"]*"|[^)"])*)\)/im.exec(text)?.[1] ?? "";
    const settings = [...text.matchAll(/^\s*set\s*\(\s*(\w+)\s+(?:"([^"]*)"|([^\s)]+))/gim)].reverse();
    const variables = new Map(settings.map(([, key = "", quoted, bare]) => [key, quoted ?? bare]));
    const fill = (value = "") => value.replace(/\$\{(\w+)\}/g, (whole, key) => variables.get(key) ?? whole);
    const known = (value) => (value === undefined || fill(value).includes("$") ? undefined : fill(value));
    const name = known(/[^\s"]+/.exec(project)?.[0]);
    variables.set("PROJECT_NAME", name).set("CMAKE_PROJECT_NAME", name);
    const cpack = (...keys) => keys.map((key) => known(variables.get(`CPACK_${key}`))).find(Boolean);
    const programs = files.matching(/(^|\/)CMakeLists\.txt$/).flatMap((path) => (0, native_1.products)((0, files_1.captures)(files.read(path), /^\s*(?:qt\d?_)?add_executable\s*\(\s*"?([^\s")]+)/gim).map(fill)).map((program) => ({
        name: program,
        path: node_path_1.posix.join(BUILD, node_path_1.posix.dirname(path), program),
    })));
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
        testOptions: (0, collections_1.unique)([
            ...(/include\s*\(\s*CTest/i.test(text) ? ["BUILD_TESTING"] : []),
            ...(0, files_1.captures)(text, /option\s*\(\s*(\w*TEST\w*)\s+"[^"]*"\s+ON/gi),
        ]),
        needs: (0, native_1.findNativeNeeds)(files, text, ["cmake"]),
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
    return (0, proposal_1.combine)(identity, (0, native_1.planNative)(project.needs), (0, native_1.needTool)("cmake", project.leastCMake), { steps }, (0, native_1.shipBuilt)(project));
}
exports.cmake = { detect, plan };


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
function detect({ files }) {
    if (!files.first(FILE))
        return undefined;
    const control = files.read(FILE);
    return {
        name: /^Package: *(\S+)/m.exec(control)?.[1],
        homepage: /^Homepage: *(\S+)/m.exec(control)?.[1],
        version: /\((?:\d+:)?([^)]+)\)/.exec(files.read("debian/changelog"))?.[1],
        isForAll: /^Architecture: *all\s*$/m.test(control) && !/^Architecture: *(?!all|\s)/m.test(control),
    };
}
function plan({ name, homepage, version, isForAll }) {
    const build = (0, proposal_1.combine)({ kind: "Debian source", manifest: FILE, version }, (0, parts_1.read)("source", ".", FILE), (0, parts_1.readHomepage)(homepage, FILE), isForAll ? { workflow: { architectures: "all" } } : (0, parts_1.buildInOldest)());
    return (0, other_tools_1.handedOver)(build, name);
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
        builder.isDependency ? `${EXEC[app.manager.tool]} electron-builder` : "npx --yes electron-builder",
        '--linux deb "--${ARCHITECTURE/amd64/x64}" --publish never -c.extraMetadata.version="$VERSION"',
    ];
    if (maintainer)
        command.push(`-c.linux.maintainer=${(0, text_1.shellWord)(maintainer)}`);
    if (builder.missingHomepage)
        command.push(`-c.extraMetadata.homepage=${(0, text_1.shellWord)(builder.missingHomepage)}`);
    return (0, proposal_1.combine)({ manifest: builder.file, steps: [...compileSteps(app, builder.buildScript), command.join(" ")] }, (0, parts_1.read)("debs", node_path_1.posix.join(builder.output, "*.deb"), builder.file), { workflow: builder.buildsForArm ? { runners: "arm64=ubuntu-24.04" } : { architectures: "amd64" } });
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
exports.go = void 0;
exports.readGoModule = readGoModule;
exports.planGoToolchain = planGoToolchain;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const libraries_1 = __nccwpck_require__(5401);
const CODE = /(?<!_test|_windows|_darwin)\.go$/;
const HELPER = (0, text_1.oneOf)(String.raw `gen\w* (?!keygen)\w+gen tools? scripts? hack contrib internal dev\w* docs? release\w* mock\w*
  lint\w* \w*test\w* bench\w* debug ci build magefiles playground`);
const NEEDS_CGO = (0, text_1.words)(`github.com/mattn/go-sqlite3 github.com/go-gl/ github.com/gotk3/ github.com/google/gopacket
  github.com/karalabe/hid fyne.io/fyne`);
const BUILD_FILES = (0, files_1.either)([
    /^(Makefile|Taskfile|justfile|Dockerfile|magefile)/,
    /^\.github\/workflows\//,
    /^scripts?\//,
    /^\.?goreleaser/,
    /^\.promu/,
    /\.(sh|mk)$/,
], "i");
const isHelper = (folder) => folder.split(/[-_/]/).some((part) => HELPER.test(part));
const modulePath = (files) => /^module +"?([^\s"]+)/m.exec(files.read("go.mod"))?.[1] ?? "";
const moduleName = (files) => node_path_1.posix.basename(modulePath(files).replace(/\/v\d+$/, ""));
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
    };
}
function planGoToolchain({ cgoPackages, absentEmbeds }, withCgo) {
    return (0, proposal_1.combine)({ workflow: { setup: "go" } }, (0, parts_1.supportOldest)(), absentEmbeds.length > 0 &&
        (0, parts_1.warn)(`The program embeds ${absentEmbeds.join(", ")}, which the project does not hold. Make sure that "build-command" makes that first.`), withCgo && (0, parts_1.buildInOldest)(), withCgo && (0, parts_1.alsoGuess)("build-depends", cgoPackages, "its #cgo lines"));
}
function versionVariable(files, main) {
    const [told] = files.search(BUILD_FILES, /-X[ =]+\\?['"]?((?:main|\w[\w.-]*\/[\w./-]+)\.\w*[vV]ersion)=/);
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
    const others = all.filter((main) => !named.includes(main) && !isHelper(main.folder));
    const readme = files.readAll(/^readme/i);
    const isRelative = (name) => named.some((main) => [`${main.name}d`, `${main.name}ctl`].includes(name));
    const told = others.filter(({ name, folder }) => isRelative(name) ||
        (0, files_1.mentions)(readme, `${folder}@latest`) ||
        new RegExp(`(^|\`|\\$ )${name.replace(/\W/g, "\\$&")}[ \`]`, "m").test(readme));
    const pages = files.matching(/\.[18](\.(md|in|ronn|scd|adoc))?$/).map((path) => node_path_1.posix.basename(path));
    const withPages = all.filter(({ name }) => pages.some((page) => page.startsWith(`${name}.`)));
    const chosen = [...new Set([...named, ...withPages, ...told])];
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
        leftOut: all.filter((main) => !chosen.includes(main)).map(({ folder }) => folder),
        isDescribed: wanted.length > 0,
    };
}
function plan(project) {
    const { module, programs, leftOut } = project;
    const steps = programs.map(({ name, folder, versionVariable: variable }) => {
        const flags = `-trimpath -ldflags "-s -w${variable ? ` -X ${variable}=$VERSION` : ""}"`;
        const main = folder === "." ? "." : (0, text_1.shellWord)(`./${folder}`);
        return `CGO_ENABLED=${Number(module.usesCgo)} go build ${flags} -o ${places_1.BIN}/${name} ${main}`;
    });
    const built = programs.map(({ name }) => ({ name, path: `${places_1.BIN}/${name}` }));
    return (0, proposal_1.combine)({ kind: "Go", manifest: "go.mod", steps }, planGoToolchain(module, module.usesCgo), programs.some(({ name }) => name === project.moduleName) && (0, parts_1.readName)(project.moduleName, "go.mod"), (0, parts_1.ship)(built, "its main packages", { isGuess: programs.length + leftOut.length > 1 }), leftOut.length > 0 &&
        !project.isDescribed &&
        (0, parts_1.warn)(`These look like developers' helpers, and are left out: ${leftOut.join(", ")}.`));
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
const go_1 = __nccwpck_require__(6085);
const NOT_FOR_PACKAGES = (0, text_1.words)("announce archive aur chocolatey docker homebrew ko nix notarize publish sbom scoop sign snapcraft validate winget");
function detect({ files, checkout }) {
    const file = (0, config_file_1.findGoReleaserFile)(files.folder);
    if (!file || !files.first("go.mod"))
        return undefined;
    return { file, config: (0, goreleaser_1.readGoReleaserFile)(file, files.folder, checkout.name), module: (0, go_1.readGoModule)(files) };
}
const quoted = (text) => (/^[\w./=,:@-]+$/.test(text) ? text : `"${text.replace(/["\\`]/g, "\\$&")}"`);
function buildCommand({ folder, main, flags, tags, ldflags }, path, environment) {
    return [
        ...environment.map((setting) => setting.replace(/=(.*)/, (_, value) => `=${value && quoted(value)}`)),
        folder === "." ? "go build" : `go build -C ${(0, text_1.shellWord)(folder)}`,
        ...flags.map(quoted),
        ...(tags.length ? [`-tags ${quoted(tags.join(","))}`] : []),
        `-ldflags ${quoted(ldflags.join(" ") || " ")}`,
        `-o ${folder === "." ? (0, text_1.shellWord)(path) : quoted(`$PWD/${path}`)} ${main}`,
    ].join(" ");
}
function planBuild(build, file, module) {
    const { name, environment, elsewhere } = build;
    const withCgo = environment.includes("CGO_ENABLED=1") || (!environment.includes("CGO_ENABLED=0") && module.usesCgo);
    const path = `${places_1.BIN}/${name}`;
    const settings = (0, collections_1.unique)([`CGO_ENABLED=${Number(withCgo)}`, ...environment]);
    return (0, proposal_1.combine)((0, go_1.planGoToolchain)(module, withCgo), { steps: [...build.hooks, buildCommand(build, path, settings)] }, elsewhere ? (0, parts_1.alsoRead)("files", `${path} -> ${elsewhere}`, file) : (0, parts_1.ship)([{ name, path }], file));
}
function planPackage(nfpm, file) {
    return (0, proposal_1.combine)((0, parts_1.readName)(nfpm.name, file), ...nfpm.fields.map(([option, value]) => (0, parts_1.read)(option, value, file)), (0, parts_1.readAuthor)(nfpm.maintainer, undefined, file), (0, parts_1.readHomepage)(nfpm.homepage, file), ...nfpm.lists.map(([option, values]) => (0, parts_1.read)(option, values, file)), ...nfpm.contents.map(([option, line]) => (0, parts_1.alsoRead)(option, line, file)), { isComplete: true, warnings: nfpm.leftOut.map((sentence) => `${file}: ${sentence}`) });
}
function planTranslated(config, file, module) {
    return (0, proposal_1.combine)({ kind: "GoReleaser", manifest: file }, config.nfpm && planPackage(config.nfpm, file), (0, parts_1.readName)(config.projectName, file), { steps: config.hooks }, ...config.builds.map((build) => planBuild(build, file, module)), (0, parts_1.read)("description", (0, parts_1.asDescription)(config.description), file));
}
function planToRunIt(config, file, module) {
    const tool = config.isVersion2 ? "goreleaser/v2@latest" : "goreleaser@v1.26.2";
    const steps = [
        `export GOBIN="$PWD/${places_1.WORK}/tools" PATH="$PATH:$PWD/${places_1.WORK}/tools"`,
        `command -v goreleaser || GOTOOLCHAIN=auto go install github.com/goreleaser/${tool}`,
        `GORELEASER_CURRENT_TAG="v$VERSION" goreleaser release --clean --config ${file} --skip=${NOT_FOR_PACKAGES.join(",")}`,
    ];
    const build = (0, proposal_1.combine)({ kind: "GoReleaser", manifest: file, steps }, (0, go_1.planGoToolchain)(module, module.usesCgo), (0, parts_1.read)("debs", `${config.outputFolder}/*.deb`, file), (0, parts_1.warn)(`${file} has ${config.cause}, which cannot be translated. So GoReleaser is run, and its packages are published.`));
    return (0, other_tools_1.handedOver)(build, config.packageName);
}
function remarkOnIncludes({ description, maintainer }, file) {
    return (0, proposal_1.combine)((0, parts_1.read)("description", (0, parts_1.asDescription)(description), file), (0, parts_1.readAuthor)(maintainer, undefined, file), (0, parts_1.warn)(`${file} includes another file, which only GoReleaser Pro can fetch. The build is guessed without it.`));
}
function plan({ file, config, module }) {
    if (config.form === "translated")
        return planTranslated(config, file, module);
    if (config.form === "including")
        return remarkOnIncludes(config, file);
    if (config.makesDebs)
        return planToRunIt(config, file, module);
    return (0, parts_1.warn)(`${file} has ${config.cause}, which cannot be translated. The build is guessed without it.`);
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
    const targets = [...makefile.rules.keys()].filter((name) => /^install([-_](desktop|man|(\w+[-_])?completions?|icons|systemd))?$/.test(name));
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
        insistsOnUsrLocal: /DESTDIR[)}]\/usr\/local/.test(makefile.text),
    };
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
    if (install.insistsOnUsrLocal)
        steps.push(`cp -a ${places_1.ROOT}/usr/local/. ${places_1.ROOT}/usr/`, `rm -r ${places_1.ROOT}/usr/local`);
    return steps;
}
function plan(project) {
    const { file, goals, needs, install } = project;
    const command = FOR_LINUX.includes(file) ? `make -f ${file}` : "make";
    const compiler = needs && (0, native_1.newCompilerFor)(needs);
    const settings = [...project.folderSettings, ...(compiler ? [`CXX=${(0, text_1.shellWord)(compiler)}`] : [])];
    const programs = project.programs.map((path) => ({ name: (0, node_path_1.basename)(path), path }));
    const build = (0, proposal_1.combine)({ kind: "Make", manifest: file }, needs && (0, native_1.planNative)(needs), project.isForAll && { workflow: { architectures: "all" } }, (0, parts_1.supportOldest)(), goals && { steps: [[command, ...goals, ...settings].join(" ")] });
    if (!install)
        return (0, proposal_1.combine)(build, (0, parts_1.ship)(programs, file, { isGuess: true }));
    const installed = (0, files_1.captures)(install.recipe, /\/bin\/([\w.+-]+)/g).filter((name) => !/^(sh|env|bash)$/.test(name));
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
const native_1 = __nccwpck_require__(5052);
const FILE = "meson.build";
const BUILD = `${places_1.WORK}/meson`;
const ALL = /(^|\/)meson\.build$/;
function detect({ files }) {
    if (!files.first(FILE))
        return undefined;
    const text = files.readAll(ALL).replace(/^\s*#.*/gm, "");
    const [project = "", name = ""] = /\bproject\(\s*'([^']+)'(?:'[^']*'|[^)'])*/.exec(text) ?? [];
    const setting = (key) => new RegExp(`\\b${key}\\s*:\\s*\\[?\\s*'([^']+)'`).exec(project)?.[1];
    const programs = files.matching(ALL).flatMap((path) => (0, native_1.products)((0, files_1.captures)(files.read(path).replaceAll("meson.project_name()", `'${name}'`), /\bexecutable\(\s*'([^']+)'/g)).map((program) => ({
        name: program,
        path: node_path_1.posix.join(BUILD, node_path_1.posix.dirname(path), program),
    })));
    const installs = /\binstall\s*:\s*true|\binstall_(data|subdir)\(/.test(text);
    return {
        file: FILE,
        name,
        version: setting("version"),
        license: setting("license"),
        leastMeson: /\d+\.\d+/.exec(setting("meson_version") ?? "")?.[0],
        needs: (0, native_1.findNativeNeeds)(files, text, project.includes("'vala'") ? ["meson", "valac"] : ["meson"]),
        programs,
        installer: installs ? text : undefined,
    };
}
function plan(project) {
    const identity = (0, proposal_1.combine)({ kind: "Meson", manifest: FILE, version: project.version }, (0, parts_1.readName)(project.name, FILE), (0, parts_1.read)("license", project.license, FILE));
    const installs = project.installer !== undefined;
    if (!installs && project.programs.length === 0)
        return identity;
    const steps = [`meson setup ${BUILD} --prefix=/usr --buildtype=release`, `meson compile -C ${BUILD}`];
    if (installs)
        steps.push(`meson install -C ${BUILD} --destdir ${native_1.DESTINATION}`);
    return (0, proposal_1.combine)(identity, (0, native_1.planNative)(project.needs), (0, native_1.needTool)("meson", project.leastMeson), { steps }, (0, native_1.shipBuilt)(project));
}
exports.meson = { detect, plan };
exports.mesonOverCargo = {
    detect: (survey) => (survey.files.first("Cargo.toml") ? detect(survey) : undefined),
    plan,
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
    const findsItself = (name) => files.paths.some((path) => path.endsWith(`/Find${name}.cmake`));
    return {
        packages: (0, collections_1.unique)([...tools, ...(0, libraries_2.findBuildDependencies)(files, text)]),
        unknown: (0, libraries_2.unknownLibraries)(text).filter((name) => !findsItself(name)),
        needsNewCompiler: needsNewCompiler(files, text),
        hasC: files.matching(/\.c$/).length > 0,
    };
}
const needsNewDistro = (needs) => needs.needsNewCompiler && needs.packages.some((name) => CXX_LIBRARIES.test(name));
const newCompilerFor = (needs) => needs.needsNewCompiler && !needsNewDistro(needs) ? NEW_COMPILER.command : undefined;
exports.newCompilerFor = newCompilerFor;
function inNewDistro() {
    const oldest = Object.values(distros_1.OLDEST_SUPPORTED).map(distros_1.findDistro).map(distros_1.distroTitle).join(" or ");
    return (0, proposal_1.combine)((0, parts_1.guess)("build-in", distros_1.NEWEST_DEBIAN, STANDARD), (0, parts_1.guess)("supports", distros_1.NEWEST_DEBIAN, STANDARD), (0, parts_1.warn)(`It needs a new compiler and the system's C++ libraries, so it cannot be built for ${oldest}.`));
}
function withNewCompiler({ hasC }) {
    const forC = [`clang-${CLANG}`, ...(hasC ? AS_LENIENT : [])].join(" ");
    return (0, proposal_1.combine)((0, parts_1.alsoGuess)("build-depends", NEW_COMPILER.packages, STANDARD), {
        steps: [`export CC=${(0, text_1.shellWord)(forC)}`, `export CXX=${(0, text_1.shellWord)(NEW_COMPILER.command)}`],
    });
}
function inOldDistro(needs) {
    const tied = needs.packages.filter(libraries_1.isTiedToDistro);
    const warning = `What is built with ${tied.join(", ")} may install only on the distro that it is built in. For others, build once in each, and publish with "suite: by-release".`;
    return (0, proposal_1.combine)(needs.needsNewCompiler && withNewCompiler(needs), tied.length > 0 && (0, proposal_1.combine)((0, parts_1.guess)("supports", distros_1.OLDEST_SUPPORTED.debian, "the libraries that it uses"), (0, parts_1.warn)(warning)), (0, parts_1.buildInOldest)());
}
function planNative(needs) {
    const { packages, unknown } = needs;
    return (0, proposal_1.combine)((0, parts_1.alsoGuess)("build-depends", packages, "the build files and sources"), unknown.length > 0 &&
        (0, parts_1.warn)(`The build asks for ${unknown.join(", ")}. If it needs them on Linux, add their packages to "build-depends".`), needsNewDistro(needs) ? inNewDistro() : inOldDistro(needs), (0, parts_1.guess)("strip", "true", "Debian's custom"));
}
function needTool(tool, wanted) {
    if (!wanted || (0, version_1.compareVersions)(wanted, TOOL_VERSIONS?.[tool] ?? "0") <= 0)
        return undefined;
    return (0, proposal_1.combine)((0, parts_1.alsoGuess)("build-depends", "python3-venv", `the version of ${tool} that it asks for`), {
        steps: [`python3 -m venv ${places_1.WORK}/tools`, `. ${places_1.WORK}/tools/bin/activate`, `pip install '${tool}>=${wanted}'`],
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
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

"use strict";

var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.node = void 0;
const node_path_1 = __nccwpck_require__(6760);
const min_version_1 = __importDefault(__nccwpck_require__(1866));
const valid_1 = __importDefault(__nccwpck_require__(4737));
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const known_packages_1 = (__nccwpck_require__(3657)["distro/known-packages"])();
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const package_json_1 = __nccwpck_require__(2146);
const ADDONS = (0, text_1.words)("node-gyp-build node-addon-api prebuild-install bindings nan @mapbox/node-pre-gyp sharp better-sqlite3 node-pty");
function leastVersion(range) {
    const least = range && (0, valid_1.default)(range) ? (0, min_version_1.default)(range)?.version.replace(/(\.0)+$/, "") : undefined;
    return least === "0" ? undefined : least;
}
function hasAddons(files, manifest) {
    if (files.first("binding.gyp"))
        return true;
    const locked = files.read("package-lock.json").replace(/\{[^{}]*"dev": true[^]*?\n {4}\}/g, "");
    const direct = (0, errors_1.about)(package_json_1.PACKAGE_JSON, () => manifest.section("dependencies").keys);
    return ADDONS.some((name) => direct.includes(name) || locked.includes(`"${name}"`));
}
function detect({ files }) {
    if (!files.first(package_json_1.PACKAGE_JSON))
        return undefined;
    const manifest = (0, package_json_1.readJson)(package_json_1.PACKAGE_JSON, files.folder);
    const name = (0, package_json_1.textAt)(manifest, "name");
    const bin = manifest.at("bin");
    if (!name || !bin)
        return undefined;
    return {
        ...(0, package_json_1.readNodePackage)(files, manifest),
        name,
        license: (0, package_json_1.textAt)(manifest, "license"),
        programs: (bin instanceof Map ? [...bin.keys()] : [node_path_1.posix.basename(name)]).filter(files_1.isPlain),
        leastNode: leastVersion((0, package_json_1.textAt)(manifest, "engines", "node")),
        hasBuildScript: Boolean(manifest.at("scripts", "build")),
        listsFiles: manifest.has("files"),
        hasAddons: hasAddons(files, manifest),
    };
}
function needNode(version) {
    const relation = { name: "nodejs", constraint: version ? { operator: ">=", version } : undefined };
    const has = (distro) => (0, known_packages_1.lookUp)(relation, distro, "all")?.isMet !== false;
    const oldest = distros_1.DISTROS.filter(({ codename }) => Object.values(distros_1.OLDEST_SUPPORTED).includes(codename));
    const supported = oldest.filter(has).map(({ codename }) => codename);
    const lacking = oldest.filter((distro) => !has(distro)).map(distros_1.distroTitle);
    return (0, proposal_1.combine)((0, parts_1.read)("depends", version ? `nodejs (>= ${version})` : "nodejs", package_json_1.PACKAGE_JSON), (0, parts_1.guess)("supports", supported.join(" "), "the oldest distros that have such a Node"), !has((0, distros_1.findDistro)(distros_1.NEWEST_DEBIAN)) && (0, parts_1.guess)("test-in", "none", "the Node that it needs, which no Debian has"), lacking.length > 0 &&
        (0, parts_1.warn)(`It needs Node ${version ?? ""}, so on ${lacking.join(" and ")} apt installs it only for users who get a newer nodejs from elsewhere.`));
}
function installSteps({ name, version = "", manager, hasBuildScript, listsFiles }) {
    const home = (0, text_1.shellWord)(`${places_1.ROOT}/usr/lib/node_modules/${name}`);
    const steps = hasBuildScript ? [`${manager.tool} run build`] : [];
    steps.push(`mkdir -p ${places_1.WORK}`, `npm pack --pack-destination ${places_1.WORK}`, `npm install --global --prefix "$PWD/${places_1.ROOT}/usr" ./${places_1.WORK}/*.tgz`);
    if (!listsFiles)
        steps.push(`rm -rf ${home}/{.debship,.github,debship.yml,debs,${places_1.WORK}}`);
    if (version.startsWith("0.0.0"))
        steps.push(`(cd ${home} && npm pkg set version="$VERSION")`);
    return steps;
}
function plan(tool) {
    const { name, programs } = tool;
    const forAddons = (0, proposal_1.combine)((0, parts_1.guess)("build-in", distros_1.OLDEST_SUPPORTED.debian, "its native addons"), (0, parts_1.alsoGuess)("build-depends", "python3", "its native addons"));
    return (0, proposal_1.combine)({ kind: "Node", manifest: package_json_1.PACKAGE_JSON }, (0, parts_1.readName)(name.endsWith("/cli") ? programs[0] : node_path_1.posix.basename(name), package_json_1.PACKAGE_JSON), (0, package_json_1.planNodePackage)(tool), (0, parts_1.read)("license", tool.license, package_json_1.PACKAGE_JSON), needNode(tool.leastNode), { steps: installSteps(tool) }, tool.hasAddons ? forAddons : { workflow: { architectures: "all" } }, (0, parts_1.read)("root", places_1.ROOT, package_json_1.PACKAGE_JSON), { programs: programs.map((program) => ({ name: program, path: `${places_1.ROOT}/usr/bin/${program}` })) });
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
function findManager(files, manifest) {
    const [, named, version] = /^(pnpm|yarn)@(\d[\w.-]*)/.exec((0, exports.textAt)(manifest, "packageManager") ?? "") ?? [];
    const lock = files.first("pnpm-lock.yaml", "yarn.lock", "package-lock.json", "npm-shrinkwrap.json");
    const tool = named ?? /^(pnpm|yarn)/.exec(lock ?? "")?.[1];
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
function readNodePackage(files, manifest) {
    const text = (...keys) => (0, exports.textAt)(manifest, ...keys);
    return {
        version: text("version"),
        description: text("description"),
        author: text("author") ?? text("author", "name"),
        email: text("author", "email"),
        homepage: text("homepage") ?? text("repository", "url") ?? text("repository"),
        pinnedNode: /^v?(\d[\d.]*)\s*$/.exec(files.read(files.first(".nvmrc", ".node-version")))?.[1],
        manager: findManager(files, manifest),
    };
}
function planNodePackage(found) {
    const { version, pinnedNode, manager } = found;
    const tools = `$PWD/${places_1.WORK}/tools`;
    return (0, proposal_1.combine)({ version, workflow: { setup: "node" } }, pinnedNode !== undefined && { workflow: { "setup-version": pinnedNode } }, (0, parts_1.read)("description", (0, parts_1.asDescription)(found.description), exports.PACKAGE_JSON), (0, parts_1.readAuthor)(found.author, found.email, exports.PACKAGE_JSON), (0, parts_1.readHomepage)(found.homepage, exports.PACKAGE_JSON), manager.package !== undefined && {
        steps: [`npm install --global --prefix "${tools}" ${manager.package}`, `export PATH="${tools}/bin:$PATH"`],
    }, { steps: [manager.install] });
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
const python_project_1 = __nccwpck_require__(7605);
const ENVIRONMENT = `${places_1.WORK}/venv`;
const OF_THE_SYSTEM = [
    [/^gitpython\b/i, "depends", "git"],
    [/^psycopg(?![\w-]|\[binary)/i, "depends", "libpq5"],
    [/^psycopg2(?!-binary)/i, "build-depends", "libpq-dev"],
    [/^python-magic(?![\w-])/i, "depends", "libmagic1"],
];
function mainScript(files, name) {
    const [told] = files.search(/^(\.github\/workflows\/|Makefile|scripts\/|readme)/i, /pyinstaller .*?([\w./-]+\.py)\b/i);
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
    return files.first(told?.found[1] ?? "", ...usual) ?? (guarded.length === 1 ? guarded[0] : undefined);
}
function findPythonStart(files) {
    const code = files.matching(/(?<!(^|\/)(setup|noxfile)|^(docs?|scripts?|extras|tools)\/.*)\.py$/);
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
    return {
        form: "frozen",
        spec: spec && { name: spec.found[1] ?? "", path: spec.path },
        script: script ? { name: called, path: script } : undefined,
        packages: packages.map((folder) => ({ folder, hasData: hasData(folder) })),
        placeholder: (0, python_project_1.placeholderFile)(files),
        hasRequirements: files.first("requirements.txt") !== undefined,
        hasUvLock: files.first("uv.lock") !== undefined,
        dependencies: project.dependencies ?? files.read("requirements.txt").split("\n"),
        startsPython: findPythonStart(files),
    };
}
function requirementsOf(project, { hasRequirements }) {
    if ((0, python_project_1.programsOf)(project).length)
        return ".";
    return hasRequirements ? "-r requirements.txt" : (project.dependencies ?? []).map(text_1.shellWord).join(" ");
}
function installSteps(project, frozen) {
    const { hasUvLock } = frozen;
    const wanted = `${requirementsOf(project, frozen)} pyinstaller`.trim();
    if (!hasUvLock && !(0, python_project_1.needsNewPython)(project))
        return [`python3 -m venv ${ENVIRONMENT}`, `. ${ENVIRONMENT}/bin/activate`, `pip install ${wanted}`];
    return [
        `python3 -m venv ${places_1.WORK}/tools`,
        `${places_1.WORK}/tools/bin/pip install uv`,
        `export PATH="$PATH:$PWD/${places_1.WORK}/tools/bin" UV_PROJECT_ENVIRONMENT=${ENVIRONMENT}`,
        hasUvLock
            ? "uv sync --frozen --no-dev --no-editable"
            : `uv venv --python ${(0, python_project_1.leastPython)(project) ?? "3"} ${ENVIRONMENT}`,
        `. ${ENVIRONMENT}/bin/activate`,
        `uv pip install ${hasUvLock ? "pyinstaller" : wanted}`,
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
    const { spec, script, placeholder, dependencies, startsPython } = frozen;
    const commands = freezingCommands(project, frozen);
    const programs = commands.map(({ name }) => ({ name, path: `${places_1.BIN}/${name}` }));
    const needed = OF_THE_SYSTEM.filter(([sign]) => dependencies.some((each) => sign.test(each.trim())));
    return (0, proposal_1.combine)(placeholder !== undefined && { steps: [(0, python_project_1.stamp)(placeholder)] }, { steps: [...installSteps(project, frozen), ...commands.map(({ command }) => command)] }, (0, parts_1.ship)(programs, spec?.path ?? script?.path ?? project.file, { isGuess: script !== undefined }), (0, parts_1.alsoGuess)("build-depends", ["python3-venv", "python3-dev"], "what PyInstaller needs"), startsPython !== undefined &&
        (0, parts_1.warn)(`${startsPython} uses sys.executable, which in a frozen program is the program and not Python. Try what needs it.`), (0, parts_1.buildInOldest)(distros_1.OLDEST_SUPPORTED.ubuntu), ...needed.map(([, option, name]) => (0, parts_1.alsoGuess)(option, name, project.file)));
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
const entryPoints = (text = "") => new Map([...text.matchAll(/([\w.-]+) *= *([\w.]+:[\w.]+)/g)].map(([, name = "", target = ""]) => [name, target]));
function dependenciesIn(project, isPoetry) {
    if (isPoetry)
        return project.section("dependencies").keys.filter((name) => name !== "python");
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
    return (0, proposal_1.combine)({ steps, programs: names.map((name) => ({ name })), workflow: { architectures: "all" } }, (0, parts_1.read)("root", places_1.ROOT, project.file), (0, parts_1.alsoRead)("binaries", names.map((name) => `${places_1.BIN}/${name}`), project.file), (0, parts_1.read)("depends", least ? `python3 (>= ${least})` : "python3", project.file), (0, parts_1.supportOldest)());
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
const files_1 = __nccwpck_require__(4421);
const libraries_2 = __nccwpck_require__(5401);
const native_1 = __nccwpck_require__(5052);
const BUILD = `${places_1.WORK}/qmake`;
function toolsFor(text, isQt6) {
    const tools = isQt6 ? ["qmake6", libraries_1.QT_BASE.qt6] : ["qt5-qmake"];
    if (!isQt6 && !/CONFIG\s*-=.*\bqt\b/.test(text))
        tools.push(libraries_1.QT_BASE.qt5);
    if (text.includes("TRANSLATIONS"))
        tools.push(isQt6 ? "qt6-l10n-tools" : "qttools5-dev-tools");
    const modules = (0, files_1.captures)(text, /\bQT\s*[+*]?=(.*)/g).flatMap(text_1.words);
    return [...tools, ...(0, libraries_2.qtPackages)(modules, isQt6)];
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
        needs: (0, native_1.findNativeNeeds)(files, text, toolsFor(text, isQt6)),
        programs: [{ name, path: node_path_1.posix.join(place, name) }],
        installer: installs ? text : undefined,
    };
}
function plan(project) {
    const { file, name, version, isQt6 } = project;
    const steps = [
        `mkdir -p ${BUILD}`,
        `(cd ${BUILD} && ${isQt6 ? "qmake6" : "QT_SELECT=5 qmake"} PREFIX=/usr CONFIG+=release ${(0, text_1.shellWord)(`../../${file}`)})`,
        `make -C ${BUILD} ${native_1.JOBS}`,
    ];
    if (project.installer !== undefined)
        steps.push(`make -C ${BUILD} install INSTALL_ROOT=${native_1.DESTINATION}`);
    return (0, proposal_1.combine)({ kind: "qmake", manifest: file, version }, (0, parts_1.readName)(name, file), (0, native_1.planNative)(project.needs), { steps }, (0, native_1.shipBuilt)(project));
}
exports.qmake = { detect, plan };


/***/ }),

/***/ 981:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.rust = void 0;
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
function findCrate({ files, checkout }) {
    const top = new manifest_1.Crate(FILE, files.folder);
    const members = (0, errors_1.about)(FILE, () => top.manifest.section("workspace").list("members"));
    const paths = (0, tinyglobby_1.globSync)(members.map((member) => node_path_1.posix.join(member, FILE)), { cwd: files.folder.path });
    const crates = [top, ...paths.sort().map((path) => new manifest_1.Crate(path, files.folder))];
    const withPrograms = crates.filter((crate) => (0, errors_1.about)(crate.path, () => crate.programs.some((name) => !HELPER.test(name))));
    return (withPrograms.find((crate) => crate.deb.keys.length) ??
        withPrograms.find((crate) => crate === top) ??
        withPrograms.find((crate) => [crate.text("name"), ...crate.programs].includes(checkout.name)) ??
        withPrograms[0]);
}
function buildDependencies(files) {
    const text = files.read("Cargo.lock") || files.read(FILE);
    const crates = (0, files_1.captures)(text, /^(?:name = ")?([\w-]+)-sys\b/gm).filter((name) => !SELF_CONTAINED.test(name));
    const tools = [
        /^name = "cmake"/m.test(text) && "cmake",
        /^name = "(prost|tonic)-build"/m.test(text) && "protobuf-compiler",
    ];
    const libraries = [...crates, ...(/^openssl *=/m.test(text) ? ["openssl"] : [])]
        .map((name) => (0, libraries_1.buildPackageFor)(name) ?? (0, libraries_1.buildPackageFor)(name.replace(/^(yeslogic|servo)-/, "")))
        .filter(collections_1.isDefined);
    return [...(libraries.length ? ["pkg-config"] : []), ...libraries, ...tools.filter((tool) => tool !== false)];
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
        const name = (0, cargo_deb_1.cargoDebName)(crate);
        const missing = (0, missing_files_1.findMissing)(files, otherAssets(files, crate, name), all[0]);
        return { ...common, name, programs: all, cargoDeb: { missing } };
    }
    const programs = all.filter(({ name }) => (0, files_1.isPlain)(name) && !HELPER.test(name));
    const name = programs.some((program) => program.name === checkout.name) ? checkout.name : crate.text("name");
    return { ...common, name, programs, license: crate.text("license")?.replace("/", " OR ") };
}
function detect(survey) {
    const crate = survey.files.first(FILE) ? findCrate(survey) : undefined;
    return crate && (0, errors_1.about)(crate.path, () => readCrate(survey, crate));
}
function plan(crate) {
    const { file, name, description, homepage, maintainer, programs, cargoDeb } = crate;
    const build = (0, proposal_1.combine)({ kind: "Rust", manifest: file, version: crate.version, workflow: { setup: "rust" } }, (0, parts_1.buildInOldest)(), (0, parts_1.alsoGuess)("build-depends", crate.buildDepends, "its -sys crates"), { steps: [`cargo build ${crate.flags.join(" ")}`] }, (0, parts_1.readAuthor)(maintainer, undefined, file));
    if (cargoDeb) {
        const stated = { name, description, homepage, maintainer: (0, names_1.isMaintainer)(maintainer) ? maintainer : undefined };
        const described = (0, other_tools_1.describedBy)((0, proposal_1.combine)(build, { programs }), file, stated);
        return (0, proposal_1.combine)(described, (0, missing_files_1.planMissing)(cargoDeb.missing, described));
    }
    return (0, proposal_1.combine)(build, (0, parts_1.readName)(name, file), (0, parts_1.read)("description", (0, parts_1.asDescription)(description), file), (0, parts_1.read)("license", crate.license, file), (0, parts_1.readHomepage)(homepage, file), (0, parts_1.ship)(programs, file), (0, parts_1.guess)("strip", "true", "Debian's custom"));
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
const parts_1 = __nccwpck_require__(3852);
const places_1 = __nccwpck_require__(1112);
const proposal_1 = __nccwpck_require__(2558);
const files_1 = __nccwpck_require__(4421);
const INTERPRETERS = {
    python3: "python3",
    perl: "perl",
    ruby: "ruby",
    node: "nodejs",
    zsh: "zsh",
    fish: "fish",
};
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
        .search(/^((bin|src)\/)?[^/]+$/, /^#! *(?:\S*\/env +)?(?:\S*\/)?([\w.]+)/)
        .map(({ path, found }) => ({
        name: (0, node_path_1.basename)(path).replace(/\.(sh|bash|py|pl|rb|js)$/, ""),
        path,
        interpreter: found[1] ?? "",
    }))
        .filter(({ name }) => (0, files_1.isPlain)(name));
    const scripts = chooseScripts(all, checkout.name);
    if (scripts.length === 0)
        return undefined;
    return { scripts, companions: scripts.flatMap(({ path }) => companionsOf(files, path)), checkoutName: checkout.name };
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
    return (0, proposal_1.combine)({ kind: "script", manifest: scripts[0]?.path, workflow: { architectures: "all" } }, companions.length ? shipTogether(project) : (0, parts_1.ship)(scripts, BASIS, { isGuess: true }), ...scripts.map(({ path, interpreter }) => (0, parts_1.alsoRead)("depends", INTERPRETERS[interpreter], path)), (0, parts_1.supportOldest)());
}
exports.script = { detect, plan };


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
const LISTED_THERE = ["binaries", "root", "files", "symlinks", "depends", "license"];
function describedBy(proposal, file, stated) {
    const covered = Object.fromEntries(Object.entries(stated).filter(([, value]) => value));
    const rest = (0, proposal_1.without)(proposal, (option) => LISTED_THERE.includes(option));
    return (0, proposal_1.combine)(rest, (0, parts_1.read)("config", file, file), { covered, isComplete: true });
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
exports.supportOldest = exports.readName = exports.warn = exports.alsoGuess = exports.alsoRead = exports.guess = exports.read = void 0;
exports.asPackageName = asPackageName;
exports.asDescription = asDescription;
exports.readAuthor = readAuthor;
exports.readHomepage = readHomepage;
exports.ship = ship;
exports.buildInOldest = buildInOldest;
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
function asPackageName(text) {
    const name = (0, names_1.toPackageName)(text ?? "");
    return text && name.length > 1 ? name : undefined;
}
const readName = (name, file) => (0, exports.read)("name", asPackageName(name), file);
exports.readName = readName;
function asDescription(text = "") {
    const flat = text
        .replace(/(?<!\S):[a-z][\w+-]*:(?!\S)/g, "")
        .replace(/\s+/g, " ")
        .trim();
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
exports.CONTENT_OPTIONS = ["binaries", "files", "root", "source", "debs", "config"];
const NOTHING = {
    isComplete: false,
    suggestions: [],
    covered: {},
    workflow: {},
    steps: [],
    programs: [],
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
    return exports.CONTENT_OPTIONS.some((option) => entries.has(option));
}
function without(proposal, isDropped) {
    return { ...proposal, suggestions: proposal.suggestions.filter(({ option }) => !isDropped(option)) };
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
exports.OTHER_SYSTEM = exports.SOURCES = exports.qtPackages = void 0;
exports.findBuildDependencies = findBuildDependencies;
exports.unknownLibraries = unknownLibraries;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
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
const qtPackages = (modules, isQt6) => modules
    .map((name) => libraries_1.QT_MODULES.get(name.toLowerCase()))
    .filter(collections_1.isDefined)
    .flatMap(({ qt5, qt6 }) => (isQt6 ? qt6 : qt5));
exports.qtPackages = qtPackages;
function findQt(code) {
    if (!/(find_package|dependency)\s*\(\s*'?Qt/i.test(code))
        return [];
    const isQt6 = !/qt5/i.test(code);
    const modules = (0, files_1.captures)(code, /(?:find_package|dependency)\s*\(\s*'?qt([^)]*)|\bqt(.*)/gi).flatMap((rest) => rest.match(/[A-Z]\w+/g) ?? []);
    return [isQt6 ? libraries_1.QT_BASE.qt6 : libraries_1.QT_BASE.qt5, ...(0, exports.qtPackages)(modules, isQt6)];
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
const NEEDS_NO_PACKAGE = (0, text_1.oneOf)("threads pkgconfig git gettext epoll-shim intl iconv m rt dl python3? qt.*", "i");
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
    const included = headers.filter((header) => (0, libraries_1.buildPackageOfHeader)(header) && !isBundled(header));
    const named = (0, collections_1.unique)([...asked.map(libraries_1.buildPackageFor), ...included.map(libraries_1.buildPackageOfHeader)].filter(collections_1.isDefined));
    const libraries = named.filter((name) => !named.includes((0, libraries_1.successorOf)(name) ?? ""));
    const tools = TOOLS.filter(([sign]) => sign.test(code)).map(([, name]) => name);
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
    return (0, collections_1.unique)(required.filter((name) => !(0, libraries_1.buildPackageFor)(name) && !NEEDS_NO_PACKAGE.test(name)));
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
exports.NAME_CLASH_CURE = void 0;
exports.findNameClash = findNameClash;
const process_1 = (__nccwpck_require__(3657)["base/process"])();
const control_1 = (__nccwpck_require__(3657)["debian/control"])();
const files_1 = __nccwpck_require__(4421);
exports.NAME_CLASH_CURE = 'Choose another "name"; if both have a program of one name, add "conflicts" too.';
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
    return `Debian or Ubuntu already has a package called ${name}: "${synopsisOf(theirs)}"${place && ` (${place})`}. Unless that is this project, yours would replace an unrelated package on your users' machines, or be replaced by it.`;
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
const TELLING = (0, files_1.either)([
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
const RELEASE = /^((?:[\w@./-]*?[-_@/])?[vV]?|[A-Za-z]+)(\d+(?:[._-]\d+)+.*|(?<=^[vr]?)\d+)$/;
async function releaseTags(folder) {
    const tags = (await (0, git_1.askGit)(["tag", "--sort=-v:refname", "--sort=-creatordate"], folder))?.split("\n") ?? [];
    const releases = [];
    for (const tag of tags) {
        const prefix = RELEASE.exec(tag)?.[1];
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
        .replace(/[-_@/]?v?$/, "")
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

/***/ 61:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.child = exports.PLACEHOLDER_OWNER = void 0;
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
exports["setup/init/write-files"] = () => __nccwpck_require__(4871);
exports["setup/key-file"] = () => __nccwpck_require__(351);
exports["setup/workflows"] = () => __nccwpck_require__(61);

})();

module.exports = __webpack_exports__;
/******/ })()
;