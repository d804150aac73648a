export const id = 9298;
export const ids = [9298,3915];
export const modules = {

/***/ 89821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Project),
/* harmony export */   g: () => (/* binding */ askGit)
/* harmony export */ });
/* harmony import */ var _base_duration__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5937);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_process__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1524);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40766);
/* harmony import */ var _debian_version__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65753);
/* harmony import */ var _github_context__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19556);
/* harmony import */ var _tag_version__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1061);
// What git and GitHub know of the project that is being packaged.







/** Without a commit there is no date that everybody agrees on, and the clock would change the bytes. */
const FALLBACK_TIME = Date.UTC(2026, 0, 1) / 1000;
const MOST_COMMITS = 100;
/** Gives `undefined` where git is missing or has no answer. */
async function askGit(args, cwd) {
    if (!(0,_base_process__WEBPACK_IMPORTED_MODULE_2__/* .hasTool */ .J2)("git"))
        return undefined;
    // In a container, the checkout often belongs to another user.
    const result = await (0,_base_process__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)("git", ["-c", "safe.directory=*", "-c", "log.showSignature=false", "-c", "i18n.logOutputEncoding=UTF-8", ...args], { cwd });
    return result.ok ? result.stdout.trim() : undefined;
}
/** What a release's tag looks like; `build-42` is not one. */
const RELEASE_TAGS = ["*[0-9].[0-9]*", "*v[0-9]*", "[0-9]*"];
const nearestTag = (...args) => askGit(["describe", "--tags", "--abbrev=0", ...RELEASE_TAGS.map((glob) => `--match=${glob}`), ...args]);
/** Of a release candidate and the release that it became, the release. */
async function highestTagAt(commit) {
    const tags = commit ? await askGit(["tag", "--points-at", `${commit}^{commit}`, "--list", ...RELEASE_TAGS]) : "";
    return (0,_base_text__WEBPACK_IMPORTED_MODULE_3__/* .words */ .aL)(tags).sort((a, b) => (0,_debian_version__WEBPACK_IMPORTED_MODULE_4__/* .compareVersions */ .Zy)((0,_tag_version__WEBPACK_IMPORTED_MODULE_6__/* .versionInTag */ .oT)(b) ?? "", (0,_tag_version__WEBPACK_IMPORTED_MODULE_6__/* .versionInTag */ .oT)(a) ?? ""))[0];
}
class Project {
    time;
    head;
    reporter;
    changeList;
    constructor(
    /** Seconds since 1970, for every date in a package. */
    time, head, reporter) {
        this.time = time;
        this.head = head;
        this.reporter = reporter;
    }
    static async open(reporter) {
        const [time, id] = (await askGit(["log", "-1", "--format=%ct %H"]))?.split(" ") ?? [];
        const head = id ? { time: Number(time), id } : undefined;
        const epoch = process.env.SOURCE_DATE_EPOCH?.trim();
        if (epoch && !/^\d{1,10}$/.test(epoch))
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`SOURCE_DATE_EPOCH is ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(epoch)}, not a number of seconds.`);
        const pushed = Date.parse((0,_github_context__WEBPACK_IMPORTED_MODULE_5__/* .currentEvent */ .UM)().head_commit?.timestamp ?? "") / 1000;
        return new Project(epoch ? Number(epoch) : (head?.time ?? (pushed || FALLBACK_TIME)), head, reporter);
    }
    async tag() {
        return (0,_github_context__WEBPACK_IMPORTED_MODULE_5__/* .currentTag */ .uZ)() ?? (await highestTagAt(this.head?.id));
    }
    /** The tag; or else a version after the last release, which is `lastKnown` if no tag tells it. */
    async defaultVersion(lastKnown) {
        const tag = await this.tag();
        if (tag)
            return tag;
        const head = this.head ?? (process.env.GITHUB_SHA ? { time: this.time, id: process.env.GITHUB_SHA } : undefined);
        if (!head && lastKnown)
            return lastKnown;
        if (!head)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo("No version is given, and there is no git commit to take one from.", 'Give "version", such as 1.0.0.');
        const last = [(0,_tag_version__WEBPACK_IMPORTED_MODULE_6__/* .versionInTag */ .oT)((await highestTagAt(await nearestTag())) ?? ""), lastKnown].find((version) => version && (0,_debian_version__WEBPACK_IMPORTED_MODULE_4__/* .isVersion */ .lF)(version));
        if (!last && (await askGit(["rev-parse", "--is-shallow-repository"])) !== "false") {
            this.reporter.warn('This checkout has no history, so the version starts from 0.0.0. Give actions/checkout "fetch-depth: 0".');
        }
        return `${(0,_tag_version__WEBPACK_IMPORTED_MODULE_6__/* .withRevision */ .kh)(last ?? "0.0.0", "none")}+git${(0,_base_duration__WEBPACK_IMPORTED_MODULE_0__/* .timestamp */ .vE)(head.time * 1000)}.${head.id.slice(0, 7)}`;
    }
    async findChanges() {
        if (!this.head)
            return [];
        const tag = await this.tag();
        const format = "--format=%(if:equals=tag)%(objecttype)%(then)%(contents:subject)%0a%0a%(contents:body)%(end)";
        const message = (tag && (await askGit(["for-each-ref", format, `refs/tags/${tag}`]))) ?? "";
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
    /** The tag's message, unless it only repeats the version; else the commits since the last tag. */
    changes() {
        return (this.changeList ??= this.findChanges());
    }
}


/***/ }),

/***/ 1061:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H6: () => (/* binding */ toDebianVersion),
/* harmony export */   kh: () => (/* binding */ withRevision),
/* harmony export */   oT: () => (/* binding */ versionInTag)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _debian_version__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65753);


/** The surest first, since a tool's name may hold digits too. */
const VERSION_STARTS = [/(?:^|[-_@])[vV](\d.*)$/, /[-_@](\d+\.\d.*)$/, /(?:^|[-_@])(\d.*)$/];
const PYTHON_PRERELEASE = /^(\d+(?:\.\d+)+)\.?((?:(?:rc|alpha|beta|dev)\d*|[ab]\d+)(?:\.dev\d+)?)$/i;
/** The version in a tag, with no revision unless the tag has one. */
function versionInTag(tag) {
    const name = tag.slice(tag.lastIndexOf("/") + 1);
    const bare = /^\d+([.:+~-]|$)/.test(name) ? name : VERSION_STARTS.map((start) => start.exec(name)?.[1]).find(Boolean);
    const [, release, prerelease] = /^([^-]+)-([A-Za-z].*)$/.exec(bare ?? "") ?? PYTHON_PRERELEASE.exec(bare ?? "") ?? [];
    if (!release || !prerelease)
        return bare;
    return `${release}~${prerelease.replace(/[-_]/g, ".")}`;
}
function withRevision(version, revision) {
    const own = (0,_debian_version__WEBPACK_IMPORTED_MODULE_1__/* .splitVersion */ .$J)(version).revision;
    const base = own ? version.slice(0, -own.length - 1) : version;
    return revision === "none" ? base : `${base}-${revision ?? (own || "1")}`;
}
function toDebianVersion(tag, revision) {
    const version = versionInTag(tag);
    if (!version)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(tag)} holds no version.`, 'Use a tag like v1.2.3, or give "version".');
    return withRevision((0,_debian_version__WEBPACK_IMPORTED_MODULE_1__/* .checkVersion */ .ps)(version), revision);
}


/***/ }),

/***/ 53155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ refuseOperands),
/* harmony export */   r: () => (/* binding */ JSON_OPTION)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _options_option__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8377);


const JSON_OPTION = {
    json: { ...(0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .explicit */ .pc)((0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .off */ .AU)("Print the result as JSON.")), only: "cli" },
};
function refuseOperands(operands, allowed = 0) {
    const extra = operands[allowed];
    if (extra !== undefined)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(extra)} is not expected here.`, "Options start with --; put quotes around a value that has blanks.");
}


/***/ }),

/***/ 59298:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/build/project.ts
var project = __webpack_require__(89821);
// EXTERNAL MODULE: ./src/debian/names.ts
var names = __webpack_require__(60181);
// EXTERNAL MODULE: ./src/github/context.ts
var context = __webpack_require__(19556);
// EXTERNAL MODULE: ./src/github/pages.ts
var pages = __webpack_require__(21511);
// EXTERNAL MODULE: ./src/options/config.ts
var config = __webpack_require__(93954);
// EXTERNAL MODULE: ./src/options/option.ts
var options_option = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/options/resolve.ts
var resolve = __webpack_require__(37678);
// EXTERNAL MODULE: ./src/setup/checkout.ts
var setup_checkout = __webpack_require__(98573);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
;// CONCATENATED MODULE: ./src/setup/detect.ts
// A first guess at how a project is built, as inputs of release.yml.





const read = (path) => ((0,paths/* isFile */.fo)(path) ? (0,base_text/* readText */.yR)(path) : undefined);
/** A string from one table of a TOML file, which is all that we need of TOML. */
function tomlValue(text, table, key = "[\\w.-]+") {
    const body = text.split(/^(?=\[)/m).find((part) => part.startsWith(table)) ?? "";
    const [, name, , value] = new RegExp(`^"?(${key})"? *= *("""|'''|"|')([^]*?)(?<!\\\\)\\2`, "m").exec(body) ?? [];
    return name && value?.trim()
        ? { key: name, value: value.replace(/\\(")|\\?\s+/g, (_, mark) => mark ?? " ").trim() }
        : undefined;
}
const safe = (name) => (name && /^\w[\w.+-]*$/.test(name) ? name : undefined);
function go(fallback) {
    const manifest = read("go.mod");
    if (!manifest)
        return undefined;
    const name = safe((0,external_node_path_.basename)(/^module +(\S+?)(\/v\d+)?$/m.exec(manifest)?.[1] ?? "")) ?? fallback;
    const [output, packages] = (0,paths/* isFolder */.lQ)("cmd") && !(0,paths/* isFile */.fo)("main.go") ? ["", "./cmd/..."] : [name, "."];
    const command = `CGO_ENABLED=0 go build -trimpath -ldflags "-s -w" -o build/bin/${output} ${packages}`;
    return {
        kind: "Go",
        name,
        inputs: { setup: "go", "build-command": command, binaries: `build/bin/${output || "*"}` },
    };
}
function rust(fallback) {
    const manifest = read("Cargo.toml");
    if (!manifest)
        return undefined;
    const name = safe(tomlValue(manifest, "[package]", "name")?.value) ?? fallback;
    const binaries = `target/release/${safe(tomlValue(manifest, "[[bin]]", "name")?.value) ?? name}`;
    const command = `CARGO_PROFILE_RELEASE_STRIP=true cargo build --release${(0,paths/* isFile */.fo)("Cargo.lock") ? " --locked" : ""}`;
    return {
        kind: "Rust",
        name,
        description: tomlValue(manifest, "[package]", "description")?.value,
        inputs: { setup: "rust", "build-command": command, binaries },
    };
}
function node() {
    const text = read("package.json");
    if (!text)
        return undefined;
    let manifest;
    try {
        manifest = { ...JSON.parse(text) };
    }
    catch {
        return undefined;
    }
    const [name, description] = [manifest.name, manifest.description].map((value) => typeof value === "string" ? value : undefined);
    // Many projects have a package.json only for their tools.
    if (!manifest.bin && ["pyproject.toml", "CMakeLists.txt", "Makefile"].some(paths/* isFile */.fo))
        return undefined;
    const command = [
        (0,paths/* isFile */.fo)("package-lock.json") ? "npm ci" : "npm install",
        "npm run build --if-present",
        'npm install --global --prefix stage/usr "./$(npm pack --silent | tail -n 1)"',
    ];
    const inputs = {
        setup: "node",
        architectures: "all",
        "build-command": command.join("\n"),
        root: "stage",
        depends: "nodejs",
    };
    return { kind: "Node", name: name && (0,external_node_path_.basename)(name), description, inputs };
}
function python(fallback) {
    const isPackage = (0,paths/* isFile */.fo)("pyproject.toml") || (0,paths/* isFile */.fo)("setup.py");
    const someScript = safe((0,external_node_fs_.readdirSync)(".").find((file) => file.endsWith(".py")));
    if (!isPackage && !((0,paths/* isFile */.fo)("requirements.txt") && someScript && !(0,paths/* isFile */.fo)("CMakeLists.txt")))
        return undefined;
    const manifest = read("pyproject.toml") ?? "";
    const table = manifest.includes("[project]") ? "project" : "tool.poetry";
    const name = safe(tomlValue(manifest, `[${table}]`, "name")?.value) ?? fallback;
    const program = safe(tomlValue(manifest, `[${table}.scripts]`)?.key) ?? name;
    const script = [`${name}.py`, "main.py"].find(paths/* isFile */.fo) ?? someScript ?? "main.py";
    const command = [
        `pip install ${isPackage ? "." : "-r requirements.txt"} pyinstaller`,
        `pyinstaller --onefile --name ${program} ${isPackage ? `"$(command -v ${program})"` : script}`,
    ];
    return {
        kind: "Python",
        name,
        description: tomlValue(manifest, `[${table}]`, "description")?.value,
        inputs: { setup: "python", "build-command": command.join("\n"), binaries: `dist/${program}` },
    };
}
function cmake(fallback) {
    const lists = read("CMakeLists.txt");
    if (!lists)
        return undefined;
    const name = safe(/^\s*project\s*\(\s*([^\s)]+)/im.exec(lists)?.[1]) ?? fallback;
    const command = "cmake -B build -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX=/usr\ncmake --build build --parallel";
    const program = safe(/^\s*add_executable\s*\(\s*([^\s)]+)/im.exec(lists)?.[1]) ?? name;
    const installs = /^\s*(install|add_subdirectory)\s*\(/im.test(lists);
    const inputs = installs
        ? { "build-command": `${command}\nDESTDIR=stage cmake --install build --strip`, root: "stage" }
        : { "build-command": command, binaries: `build/${program}` };
    return { kind: "CMake", name, inputs };
}
function make(fallback) {
    const makefile = read("Makefile") ?? read("makefile") ?? read("GNUmakefile");
    if (!makefile)
        return undefined;
    if (/^install\s*:/m.test(makefile) && makefile.includes("DESTDIR")) {
        return {
            kind: "Make",
            inputs: {
                "build-command": 'make PREFIX=/usr prefix=/usr\nmake install DESTDIR="$PWD/stage" PREFIX=/usr prefix=/usr',
                root: "stage",
            },
        };
    }
    const expanded = makefile.replace(/\$[({](\w+)[)}]/g, (whole, variable) => new RegExp(`^${variable}\\s*[:?]?= *(\\S+) *$`, "m").exec(makefile)?.[1] ?? whole);
    const first = /^all\s*:\s*(\w[\w./-]*)\s*$/m.exec(expanded)?.[1] ??
        /^(?!all|build|clean|install|test)(\w[\w./-]*)(?<!\.o)\s*:(?!=)/m.exec(expanded)?.[1];
    return {
        kind: "Make",
        inputs: { "build-command": "make", binaries: first ?? /-o +(\w[\w./-]*)/.exec(makefile)?.[1] ?? fallback },
    };
}
function debianFolder() {
    return (0,paths/* isFile */.fo)("debian/control") ? { kind: "Debian source", inputs: { source: "." } } : undefined;
}
/** `fallback` is the project's name where its files give none. */
function detectProject(fallback) {
    for (const detect of [debianFolder, go, rust, node, python, cmake, make]) {
        const guess = detect(fallback);
        if (guess)
            return { ...guess, name: guess.name && (0,names/* toPackageName */.PQ)(guess.name) };
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/setup/key-file.ts
var key_file = __webpack_require__(39729);
// EXTERNAL MODULE: ./src/setup/workflows.ts
var workflows = __webpack_require__(26627);
// EXTERNAL MODULE: ./src/commands/command.ts
var command = __webpack_require__(53155);
;// CONCATENATED MODULE: ./src/commands/init.ts
















const WORKFLOW = ".github/workflows/apt.yml";
function splitUses(text) {
    const [, repository, ref = "v1"] = /^([\w-]+\/[\w.-]+)(?:@([\w./-]+))?$/.exec(text) ?? [];
    if (!repository)
        throw new errors/* UsageError */.eb(`${(0,errors/* quote */.hD)(text)} is not owner/debship@ref.`);
    return { repository, ref };
}
const OPTIONS = {
    uses: (0,options_option/* withDefault */.IQ)(`${workflows/* PLACEHOLDER_OWNER */.Oz}/debship@v1`, (0,options_option/* parsed */.Yz)("The repository and version of debship that the workflow calls.", splitUses)),
    "key-file": (0,options_option/* explicit */.pc)((0,options_option/* line */.n8)("Where to keep the secret key. Default: in `~/.config/debship/`.")),
};
async function packageInputs(guess, { name }) {
    if (guess?.inputs.source)
        return guess.inputs;
    const [user, email] = [await (0,project/* askGit */.g)(["config", "user.name"]), await (0,project/* askGit */.g)(["config", "user.email"])];
    const packageName = guess?.name && (0,names/* isPackageName */.kb)(guess.name) ? guess.name : name;
    const inputs = {
        ...(guess?.inputs ?? { "build-command": "make", binaries: name }),
        name: packageName,
        description: guess?.description ?? `the ${packageName} program`,
        ...(user && email?.includes("@") && { maintainer: `${user} <${email}>` }),
    };
    // An input would override what the config file says.
    const { shared, packages } = await (0,config/* readConfig */.Xg)((0,config/* defaultConfigFile */.mD)());
    const hasContent = packages.length > 0 || ["binaries", "files", "root", "source"].some((option) => shared.has(option));
    const isSaid = (option) => shared.has(option) ||
        (hasContent && ["binaries", "root"].includes(option)) ||
        (packages.length > 0 && ["name", "description"].includes(option));
    return Object.fromEntries(Object.entries(inputs).filter(([option]) => !isSaid(option)));
}
function workflowText(uses, inputs) {
    // Text from the project's files must not become an expression.
    const block = (0,dist/* stringify */.As)(inputs, { lineWidth: 0, version: "1.1" })
        .replaceAll("${{", "$ {{")
        .replace(/^(?=.)/gm, "      ");
    return `name: APT
on:
  push:
    tags: ["v*"]
  pull_request:
jobs:
  release:
    uses: ${uses}
    permissions:
      contents: write
      pages: write
    with:
${block}    secrets:
      signing-key: \${{ secrets.${key_file/* SECRET_NAME */.J4} }}
`;
}
async function writeWorkflow(checkout, { repository, ref }) {
    const existing = (0,workflows/* findWorkflows */.mI)()[0]?.path ?? [WORKFLOW].find(external_node_fs_.existsSync);
    if (existing)
        return `${existing} exists, and is left as it is.`;
    const guess = detectProject(checkout.name);
    const text = workflowText(`${repository}/.github/workflows/release.yml@${ref}`, await packageInputs(guess, checkout));
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(WORKFLOW), { recursive: true });
    (0,external_node_fs_.writeFileSync)(WORKFLOW, text, { flag: "wx" });
    const advice = guess
        ? `for this ${guess.kind} project. Read it once: it is a guess`
        : 'but cannot tell how this project is built. Fill in "build-command" and "binaries"';
    const owner = repository.startsWith(`${workflows/* PLACEHOLDER_OWNER */.Oz}/`)
        ? `\nIn it, replace ${workflows/* PLACEHOLDER_OWNER */.Oz} with the GitHub account that debship comes from.`
        : "";
    return `Wrote ${WORKFLOW} ${advice}.${owner}`;
}
function nextSteps({ repository }, keyFile) {
    return [
        { text: "1. Store the key as a secret, and keep a copy of the file somewhere safe:" },
        { code: (0,key_file/* secretCommand */.mT)(keyFile, repository && (0,context/* fullName */.fq)(repository)) },
        { text: "2. Commit the workflow, and push a tag:" },
        {
            code: "git add .github && git commit -m 'Publish APT packages' && git tag v0.1.0 && git push origin HEAD v0.1.0",
        },
        { text: "3. When that run has made the gh-pages branch, turn GitHub Pages on:" },
        // gh fills these two in from the current folder.
        {
            code: (0,pages/* enablePagesCommand */.Tc)({ repository: repository ?? { owner: "{owner}", repo: "{repo}" }, branch: "gh-pages" }),
        },
        { text: '"debship doctor" tells what is still missing.' },
    ];
}
const init = {
    operands: "",
    options: OPTIONS,
    async run({ given, operands, reporter }) {
        (0,command/* refuseOperands */.R)(operands);
        const [values, checkout] = [await (0,resolve/* resolve */.hd)(OPTIONS, given), await (0,setup_checkout/* findCheckout */.I)()];
        const keyFile = values["key-file"]?.replace(/^(?!\/)/, () => (0,external_node_path_.join)(process.cwd(), "/")) ?? checkout.keyFile;
        if (!(0,external_node_path_.relative)(checkout.top, keyFile).startsWith("../")) {
            throw new errors/* UserError */.yo(`The key would go to ${keyFile}, inside the project, where it could be committed.`, "Name a place outside with --key-file.");
        }
        process.chdir(checkout.top);
        const workflow = await writeWorkflow(checkout, values.uses);
        const made = (0,external_node_fs_.existsSync)(keyFile)
            ? undefined
            : await (0,key_file/* createKeyFile */.E0)(keyFile, { name: `${checkout.name} APT repository`, algorithm: "ed25519", lifetime: 0 });
        const key = made
            ? `Made key ${made.fingerprint} in ${keyFile}.`
            : `The key ${keyFile} exists, and is left as it is.`;
        reporter.report([{ text: `${workflow}\n${key}` }, ...nextSteps(checkout, keyFile)]);
    },
};


/***/ }),

/***/ 19556:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Je: () => (/* binding */ repositoryOfUrl),
/* harmony export */   St: () => (/* binding */ parseFullName),
/* harmony export */   UM: () => (/* binding */ currentEvent),
/* harmony export */   Vd: () => (/* binding */ serverUrl),
/* harmony export */   fq: () => (/* binding */ fullName),
/* harmony export */   iG: () => (/* binding */ ambientToken),
/* harmony export */   ml: () => (/* binding */ currentRepository),
/* harmony export */   qP: () => (/* binding */ webUrl),
/* harmony export */   uZ: () => (/* binding */ currentTag),
/* harmony export */   y0: () => (/* binding */ apiUrl)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);
// What the runner says about the current workflow run.


const serverUrl = () => process.env.GITHUB_SERVER_URL || "https://github.com";
const apiUrl = () => process.env.GITHUB_API_URL || "https://api.github.com";
const fullName = ({ owner, repo }) => `${owner}/${repo}`;
const webUrl = (repository) => `${serverUrl()}/${fullName(repository)}`;
function parseFullName(text = "") {
    const [, owner, repo] = /^([A-Za-z0-9][\w-]*)\/([\w.-]+?)(?:\.git)?\/?$/.exec(text) ?? [];
    return owner && repo && !/^\.+$/.test(repo) ? { owner, repo } : undefined;
}
/** The repository that a git URL names, if it is on GitHub. */
function repositoryOfUrl(url) {
    const { hostname } = new URL(serverUrl());
    const start = [`${serverUrl()}/`, `git@${hostname}:`, `ssh://git@${hostname}/`].find((prefix) => url.startsWith(prefix));
    return start ? parseFullName(url.slice(start.length)) : undefined;
}
const currentRepository = () => parseFullName(process.env.GITHUB_REPOSITORY);
const currentTag = () => /^refs\/tags\/(.+)/.exec(process.env.GITHUB_REF ?? "")?.[1];
/** The token that GitHub made for this run, or the user's for GitHub. It goes to no other host. */
function ambientToken() {
    return process.env["INPUT_GITHUB-TOKEN"] || process.env.GITHUB_TOKEN || process.env.GH_TOKEN || undefined;
}
function currentEvent() {
    const path = process.env.GITHUB_EVENT_PATH;
    return path && (0,_base_paths__WEBPACK_IMPORTED_MODULE_1__/* .isFile */ .fo)(path) ? JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "utf8")) : {};
}


/***/ }),

/***/ 21511:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ ensureBuild),
/* harmony export */   CU: () => (/* binding */ lookUpSite),
/* harmony export */   MM: () => (/* binding */ latestBuild),
/* harmony export */   RU: () => (/* binding */ siteProblem),
/* harmony export */   Tc: () => (/* binding */ enablePagesCommand),
/* harmony export */   Zj: () => (/* binding */ derivedPagesUrl)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75997);
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46047);
/* harmony import */ var _context__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19556);






const joinUrl = (base, directory) => `${base.replace(/\/+$/, "")}/${(0,_base_paths__WEBPACK_IMPORTED_MODULE_3__/* .urlPath */ .Lx)(directory)}`.replace(/\/$/, "");
/** The address that Pages would give, for when it cannot be asked. `domain` is from the branch's CNAME file. */
function derivedPagesUrl({ repository, directory }, domain) {
    const host = `${repository.owner.toLowerCase()}.github.io`;
    const base = domain ?? (repository.repo.toLowerCase() === host ? host : `${host}/${repository.repo}`);
    return joinUrl(`https://${base}`, directory);
}
async function lookUpSite(github, { branch, directory }) {
    try {
        const site = (await github.find("read the Pages settings", ({ rest }, repository) => rest.repos.getPages(repository)))?.data;
        if (!site?.html_url)
            return { state: "off" };
        // A custom domain is reported as http until HTTPS is enforced.
        const base = site.cname ? site.html_url.replace(/^http:/, "https:") : site.html_url;
        if (site.build_type === "workflow")
            return { state: "workflow", url: joinUrl(base, directory) };
        const below = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(site.source?.path ?? "/", `/${directory}`);
        return site.source?.branch === branch && !below.startsWith("..")
            ? { state: "serving", url: joinUrl(base, below) }
            : { state: "elsewhere" };
    }
    catch (error) {
        if (error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo)
            return { state: "unknown" };
        throw error;
    }
}
function enablePagesCommand({ repository, branch }) {
    return `gh api -X POST repos/${(0,_context__WEBPACK_IMPORTED_MODULE_5__/* .fullName */ .fq)(repository)}/pages -f build_type=legacy -f 'source[branch]=${branch}' -f 'source[path]=/'`;
}
/** What stands between the branch and its users, and what to click. */
function siteProblem(site, source) {
    const clicks = `Open ${(0,_context__WEBPACK_IMPORTED_MODULE_5__/* .webUrl */ .qP)(source.repository)}/settings/pages, choose "Deploy from a branch" under Source, ` +
        `then "${source.branch}" and "/ (root)" under Branch, and press Save.`;
    return {
        serving: undefined,
        off: `GitHub Pages is off, so nobody can install yet. ${clicks} Or run: ${enablePagesCommand(source)}`,
        elsewhere: `GitHub Pages serves another branch or folder, so nobody can install yet. ${clicks}`,
        workflow: `GitHub Pages is deployed by a workflow, which must include the ${source.branch} branch. Otherwise: ${clicks}`,
        unknown: `GitHub Pages cannot be checked. Give the job "permissions: pages: write". If Pages is not on yet: ${clicks}`,
    }[site.state];
}
async function latestBuild(github) {
    return (await github.find("read the Pages build", ({ rest }, repository) => rest.repos.getLatestPagesBuild(repository)))?.data;
}
/** A push made with the workflow's token does not always start a build. */
async function ensureBuild(github, commit, reporter) {
    try {
        for (const pause of [0, 1000, 2000, 3000]) {
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(pause);
            const build = await latestBuild(github);
            if (build?.commit === commit && build.status !== "errored")
                return;
        }
        await github.call("request a Pages build", ({ rest }, repository) => rest.repos.requestPagesBuild(repository));
        reporter.info("Requested a GitHub Pages build.");
    }
    catch (error) {
        if (!(error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo))
            throw error;
        const cause = (0,_refusal__WEBPACK_IMPORTED_MODULE_4__/* .isRefusal */ .v)(error, 403) ? 'Give the job "permissions: pages: write".' : error.message;
        reporter.warn(`The change is pushed, but a GitHub Pages build could not be requested. ${cause}`);
    }
}


/***/ }),

/***/ 46047:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Refusal),
/* harmony export */   v: () => (/* binding */ isRefusal)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
// Apart from api.ts, so that a run which never asks GitHub does not load its client.

/** GitHub said no, and would say so again. */
class Refusal extends _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    status;
    constructor(status, problem, nextStep) {
        super(problem, nextStep);
        this.status = status;
    }
}
function isRefusal(error, ...statuses) {
    return error instanceof Refusal && statuses.includes(error.status);
}


/***/ }),

/***/ 23915:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYaml: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);



const tooDeep = () => new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`it nests deeper than the limit of ${_base_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.nesting}.`);
/** The parser recurses, so brackets are counted before it starts. */
function checkBrackets(text) {
    let depth = 0;
    for (const token of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        if (token === "]" || token === "}")
            depth--;
        else if ((token === "[" || token === "{") && ++depth > _base_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.nesting)
            throw tooDeep();
    }
}
function toTree(value, depth) {
    if (depth > _base_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.nesting)
        throw tooDeep();
    if (Array.isArray(value))
        return value.map((item) => toTree(item, depth + 1));
    if (value instanceof Map)
        return new Map([...value].map(([key, item]) => [String(key), toTree(item, depth + 1)]));
    return typeof value === "string" ? value : undefined;
}
function parseYaml(text) {
    checkBrackets(text);
    try {
        const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, { schema: "failsafe", merge: true });
        const [fault] = [...document.errors, ...document.warnings];
        if (fault)
            throw fault;
        (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
            Scalar(_key, node) {
                if (node.type === yaml__WEBPACK_IMPORTED_MODULE_0__/* .Scalar */ .X5.PLAIN && /^(~|null)$/i.test(node.source ?? ""))
                    node.value = null;
            },
        });
        return toTree(document.toJS({ mapAsMap: true }), 0);
    }
    catch (error) {
        if (error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo)
            throw error;
        if (error instanceof RangeError)
            throw tooDeep();
        const [cause = ""] = (0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).split("\n", 1);
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`it is not valid YAML: ${cause.replace(/:$/, "")}.`, text.includes("\u00a0")
            ? "It holds a no-break space (U+00A0). Put a plain space in its place."
            : 'Indent with spaces, and put quotes around a value that starts with "*" or holds ": ".');
    }
}


/***/ }),

/***/ 44276:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F0: () => (/* binding */ EXPORT_HINT),
  yE: () => (/* binding */ armor),
  dG: () => (/* binding */ armoredPublicKeyring),
  ax: () => (/* binding */ fingerprintOf),
  rh: () => (/* binding */ generateKey),
  f9: () => (/* binding */ publicKeyring),
  x4: () => (/* binding */ readKeys)
});

// EXTERNAL MODULE: ./node_modules/openpgp/dist/node/openpgp.mjs
var openpgp = __webpack_require__(13074);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
;// CONCATENATED MODULE: ./src/pgp/armor.ts

const BLOCK = /-----BEGIN PGP (PUBLIC|PRIVATE) KEY BLOCK-----([^]*?)-----END PGP \1 KEY BLOCK-----/g;
/** Every key block's bytes. Line structure is not relied on: secrets arrive indented, joined or with literal `\n`. */
function armoredBlocks(text) {
    return [...text.replace(/\\[rn]/g, "\n").matchAll(BLOCK)].map(([, , body = ""]) => {
        const lines = body.split(/[\r\n]+/).filter((line) => line.trim());
        const payload = lines.length > 1 ? lines.filter((line) => !line.includes(":")).join(" ") : body;
        // With the line breaks gone, header words stand among the data, which starts at its first full-length line.
        const data = payload.slice(Math.max(0, payload.search(/[A-Za-z0-9+/]{60}/)));
        return Buffer.from(data.replace(/\s/g, "").replace(/=[A-Za-z0-9+/]{4}$/, ""), "base64");
    });
}
/** The OpenPGP packets in whatever a user gave as a key: binary, armored, or either of those in base64. */
function keyPackets(input, mayBeBase64 = true) {
    const [first = 0] = input;
    const startsWithKeyPacket = [0xc5, 0xc6].includes(first) || [0x94, 0x98].includes(first & 0xfc);
    if (startsWithKeyPacket)
        return [input];
    let text;
    try {
        text = (0,base_text/* decodeText */.g7)(input);
    }
    catch {
        return [];
    }
    if (text.includes("-----BEGIN"))
        return armoredBlocks(text);
    return mayBeBase64 ? keyPackets(Buffer.from(text.replace(/\\[rn]/g, ""), "base64"), false) : [];
}

;// CONCATENATED MODULE: ./src/pgp/keys.ts




function fingerprintOf(key) {
    return key.getFingerprint().toUpperCase();
}
const EXPORT_HINT = 'Make one with "debship keygen", or export yours: gpg --armor --export-secret-keys KEY-ID';
/** Public or secret keys in any form, ordered by fingerprint so that output does not depend on how they were given. */
async function readKeys(inputs) {
    const keys = new Map();
    for (const input of inputs) {
        const blocks = keyPackets(input);
        if (blocks.length === 0)
            throw new errors/* UserError */.yo("this is not a complete OpenPGP key.", EXPORT_HINT);
        for (const binaryKeys of blocks) {
            const found = await openpgp/* readKeys */.x4({ binaryKeys }).catch((error) => {
                throw new errors/* UserError */.yo(`the key is damaged (${(0,errors/* messageOf */.bD)(error)}).`, EXPORT_HINT);
            });
            for (const key of found) {
                const known = keys.get(fingerprintOf(key));
                keys.set(fingerprintOf(key), known && key instanceof openpgp/* PublicKey */.J3 ? await known.update(key) : key);
            }
        }
    }
    return [...keys].sort(([a], [b]) => (0,base_text/* compareText */.n6)(a, b)).map(([, key]) => key);
}
function publicKeyring(keys) {
    return Buffer.concat(keys.map((key) => key.toPublic().write()));
}
/** With the checksum line: gpg 2.2 and older misread armor that has none. */
function armor(type, bytes) {
    return openpgp/* armor */.yE(type, bytes, undefined, undefined, undefined, true);
}
function armoredPublicKeyring(keys) {
    return armor(openpgp/* enums */.vP.armor.publicKey, publicKeyring(keys));
}
/** openpgp lists SHA-3 among a new key's preferences, at which `gpg --import` stops to ask a question. */
async function certifyForGnuPG({ keyPacket, users }) {
    for (const { userID, selfCertifications } of users) {
        for (const signature of selfCertifications) {
            signature.preferredHashAlgorithms = [openpgp/* enums */.vP.hash.sha512, openpgp/* enums */.vP.hash.sha256];
            signature.rawNotations = [];
            const subject = { key: keyPacket, userID };
            await signature.sign(keyPacket, subject, keyPacket.created, false, openpgp/* config */.$W);
        }
    }
}
async function generateKey({ name, email, algorithm, lifetime, passphrase }) {
    const { privateKey } = await openpgp/* generateKey */.rh({
        userIDs: { name, email },
        ...(algorithm === "rsa" ? { type: "rsa", rsaBits: 4096 } : { type: "ecc", curve: "ed25519Legacy" }),
        subkeys: [],
        keyExpirationTime: lifetime,
        // A runner whose clock is a little behind must still be able to sign.
        date: new Date(Date.now() - 60_000),
        format: "object",
    })
        .catch((error) => {
        throw new errors/* UserError */.yo(`The key cannot be made: ${(0,errors/* messageOf */.bD)(error)}.`, "Check the name and the e-mail address.");
    });
    await certifyForGnuPG(privateKey);
    const key = passphrase ? await openpgp/* encryptKey */.T1({ privateKey, passphrase }) : privateKey;
    return { fingerprint: fingerprintOf(key), secret: armor(openpgp/* enums */.vP.armor.privateKey, key.write()) };
}


/***/ }),

/***/ 98573:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ findCheckout)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _build_project__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89821);
/* harmony import */ var _debian_names__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60181);
/* harmony import */ var _github_context__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19556);
/* harmony import */ var _key_file__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39729);
// The project that the user stands in.





async function findCheckout() {
    const top = (await (0,_build_project__WEBPACK_IMPORTED_MODULE_1__/* .askGit */ .g)(["rev-parse", "--show-toplevel"])) ?? process.cwd();
    const origin = (await (0,_build_project__WEBPACK_IMPORTED_MODULE_1__/* .askGit */ .g)(["remote", "get-url", "origin"]))?.replace(/^(https?:\/\/)[^/]*@/, "$1");
    const repository = (0,_github_context__WEBPACK_IMPORTED_MODULE_3__/* .repositoryOfUrl */ .Je)(origin ?? "") ?? (0,_github_context__WEBPACK_IMPORTED_MODULE_3__/* .currentRepository */ .ml)();
    const name = [(0,_debian_names__WEBPACK_IMPORTED_MODULE_2__/* .toPackageName */ .PQ)(repository?.repo ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(top))].find(_debian_names__WEBPACK_IMPORTED_MODULE_2__/* .isPackageName */ .kb) ?? "my-program";
    return { top, name, repository, keyFile: (0,_key_file__WEBPACK_IMPORTED_MODULE_4__/* .projectKeyFile */ .Xu)(repository ? (0,_debian_names__WEBPACK_IMPORTED_MODULE_2__/* .toPackageName */ .PQ)((0,_github_context__WEBPACK_IMPORTED_MODULE_3__/* .fullName */ .fq)(repository)) : name) };
}


/***/ }),

/***/ 39729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E0: () => (/* binding */ createKeyFile),
/* harmony export */   J4: () => (/* binding */ SECRET_NAME),
/* harmony export */   Xu: () => (/* binding */ projectKeyFile),
/* harmony export */   mT: () => (/* binding */ secretCommand)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40766);
/* harmony import */ var _pgp_keys__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44276);






const SECRET_NAME = "APT_SIGNING_KEY";
/** Where `debship init` keeps a project's key. */
function projectKeyFile(name) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(process.env.XDG_CONFIG_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".config"), "debship", `${name}.asc`);
}
function secretCommand(file, repository) {
    return `gh secret set ${SECRET_NAME}${repository ? ` --repo ${repository}` : ""} < ${(0,_base_text__WEBPACK_IMPORTED_MODULE_4__/* .shellWord */ .r7)(file)}`;
}
async function createKeyFile(secretFile, request) {
    const publicFile = `${secretFile.replace(/\.asc$/, "")}.pub.asc`;
    const taken = [secretFile, publicFile].find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
    if (taken)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(taken)} exists, and a key is never overwritten.`, "Choose another file with --output.");
    const { fingerprint, secret } = await (0,_pgp_keys__WEBPACK_IMPORTED_MODULE_5__/* .generateKey */ .rh)(request);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(secretFile), { recursive: true, mode: 0o700 });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(secretFile, secret, { mode: 0o600, flag: "wx" });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(publicFile, (0,_pgp_keys__WEBPACK_IMPORTED_MODULE_5__/* .armoredPublicKeyring */ .dG)(await (0,_pgp_keys__WEBPACK_IMPORTED_MODULE_5__/* .readKeys */ .x4)([Buffer.from(secret)])), { flag: "wx" });
    return { fingerprint, secretFile, publicFile };
}


/***/ }),

/***/ 26627:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NC: () => (/* binding */ readUses),
/* harmony export */   Oz: () => (/* binding */ PLACEHOLDER_OWNER),
/* harmony export */   jf: () => (/* binding */ child),
/* harmony export */   mI: () => (/* binding */ findWorkflows)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75997);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40766);
/* harmony import */ var _options_yaml__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23915);
// Finding the places where a project's workflows use debship.






/** Stands for the account that debship comes from, which the program cannot know. */
const PLACEHOLDER_OWNER = "OWNER";
const FOLDER = ".github/workflows";
const USES = /^[\w-]+\/debship(?:\/(publish|manage)|\/\.github\/workflows\/(\w+)\.yml)?@/;
const child = (tree, key) => (tree instanceof Map ? tree.get(key) : undefined);
function findWorkflows() {
    const paths = ((0,_base_paths__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(FOLDER) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(FOLDER) : [])
        .filter((name) => /\.ya?ml$/.test(name))
        .sort()
        .map((name) => `${FOLDER}/${name}`);
    return paths
        .map((path) => ({ path, text: (0,_base_text__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(path, _base_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.configFile) }))
        .filter(({ text }) => /uses: *["']?[\w-]+\/debship[/@]/.test(text));
}
function readUses({ path, text }) {
    const workflow = (0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .about */ .Cv)(path, () => (0,_options_yaml__WEBPACK_IMPORTED_MODULE_5__.parseYaml)(text));
    const jobs = child(workflow, "jobs");
    const uses = [...(jobs instanceof Map ? jobs.values() : [])].flatMap((job) => [job, child(job, "steps")].flat().flatMap((place) => {
        const [target, inputs] = [child(place, "uses"), child(place, "with")];
        const [match, action, reusable] = (typeof target === "string" ? USES.exec(target) : null) ?? [];
        if (!match)
            return [];
        const permissions = child(job, "permissions") ?? child(workflow, "permissions");
        return [
            {
                uses: match,
                part: reusable ?? action ?? "build",
                isWorkflow: Boolean(reusable),
                inputs: inputs instanceof Map ? inputs : new Map(),
                secrets: child(job, "secrets"),
                permissions,
            },
        ];
    }));
    return { triggers: child(workflow, "on"), uses };
}


/***/ })

};
