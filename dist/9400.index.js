export const id = 9400;
export const ids = [9400,3915];
export const modules = {

/***/ 69400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  doctor: () => (/* binding */ doctor)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/github/context.ts
var context = __webpack_require__(19556);
// EXTERNAL MODULE: ./src/options/repository.ts
var repository = __webpack_require__(17296);
// EXTERNAL MODULE: ./src/options/resolve.ts
var resolve = __webpack_require__(37678);
// EXTERNAL MODULE: ./src/repo/target.ts
var repo_target = __webpack_require__(31479);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/suggest.ts
var suggest = __webpack_require__(62371);
// EXTERNAL MODULE: ./src/build/control-fields.ts
var control_fields = __webpack_require__(54103);
// EXTERNAL MODULE: ./src/build/draft.ts
var build_draft = __webpack_require__(57843);
// EXTERNAL MODULE: ./src/build/mapping.ts
var mapping = __webpack_require__(66586);
// EXTERNAL MODULE: ./src/build/tag-version.ts
var tag_version = __webpack_require__(1061);
// EXTERNAL MODULE: ./src/github/pages.ts
var pages = __webpack_require__(21511);
// EXTERNAL MODULE: ./src/options/build.ts
var build = __webpack_require__(95998);
// EXTERNAL MODULE: ./src/options/config.ts
var config = __webpack_require__(93954);
// EXTERNAL MODULE: ./src/options/option.ts
var options_option = __webpack_require__(8377);
;// CONCATENATED MODULE: ./src/options/workflow.ts
// The inputs that the reusable workflows have besides the actions' options.

const BUILD_JOB_OPTIONS = {
    "build-command": (0,options_option/* text */.Qq)("Shell command that builds the program. `$ARCHITECTURE` holds the job's architecture."),
    setup: (0,options_option/* line */.n8)("Toolchain to set up first: `go`, `rust`, `node` or `python`."),
    "setup-version": (0,options_option/* line */.n8)("Version of that toolchain. Default: that of `go.mod` or `rust-toolchain.toml`, else the current one."),
    architectures: (0,options_option/* withDefault */.IQ)("amd64 arm64", (0,options_option/* line */.n8)("Architectures to build, a job for each; `all` for a script or data.")),
    runners: (0,options_option/* lines */.Mn)("`ARCHITECTURE=LABEL` lines. Default: `ubuntu-24.04-arm` for arm64 and armhf, `ubuntu-24.04` for the rest."),
    container: (0,options_option/* line */.n8)("Image to build in, such as `debian:11`, for an older libc."),
    submodules: (0,options_option/* line */.n8)("`true` or `recursive` to check out git submodules."),
    artifact: (0,options_option/* line */.n8)("Name or glob of an earlier job's artifacts to download first. `${architecture}` is filled in."),
};
const PUBLISH_JOB_OPTIONS = {
    environment: (0,options_option/* line */.n8)("GitHub environment of the job that holds the key, for approvals or a protected secret."),
    "aws-region": (0,options_option/* line */.n8)("Region of a repository on S3."),
    "aws-endpoint-url": (0,options_option/* line */.n8)("Endpoint of an S3-compatible store."),
};

// EXTERNAL MODULE: ./src/pgp/keys.ts + 1 modules
var pgp_keys = __webpack_require__(44276);
// EXTERNAL MODULE: ./src/repo/load.ts
var load = __webpack_require__(53090);
// EXTERNAL MODULE: ./src/repo/session.ts
var session = __webpack_require__(62828);
// EXTERNAL MODULE: ./src/repo/upstream.ts
var upstream = __webpack_require__(2855);
// EXTERNAL MODULE: ./src/setup/key-file.ts
var key_file = __webpack_require__(39729);
// EXTERNAL MODULE: ./src/setup/workflows.ts
var setup_workflows = __webpack_require__(26627);
;// CONCATENATED MODULE: ./src/setup/audit.ts
// The checks behind `debship doctor`. None of them writes anything.




















const ok = (message) => ({ status: "ok", message });
const partial = (message, cure) => ({ status: "partial", message, cure });
const missing = (message, cure) => ({ status: "missing", message, cure });
/** An error of the user's is a finding here, with its next step as the cure. */
async function checking(area, work) {
    try {
        return (await work()).map((result) => ({ area, ...result }));
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo))
            throw error;
        const lines = (0,errors/* messageOf */.bD)(error).split("\n");
        const cure = lines.length > 1 ? lines.pop() : "Correct it, and run doctor again.";
        return [{ area, status: "missing", message: lines.join(" "), cure }];
    }
}
/** All that can be told before the project is built. */
function checkOptions(given) {
    (0,options_option/* readValues */.N$)(config/* CONFIG_KEYS */.mC, given);
    const draft = new build_draft/* Draft */.K((0,options_option/* readValues */.N$)(build/* PACKAGE_OPTIONS */.Kt, given));
    const { version, files, maintainer, description } = draft.values;
    if (version)
        (0,errors/* about */.Cv)("version", () => (0,tag_version/* toDebianVersion */.H6)(version));
    for (const line of files)
        (0,errors/* about */.Cv)("files", () => (0,mapping/* ownership */.kG)((0,mapping/* fileMapping */.xT)(line).settings));
    // The workflow may give these two.
    draft.values.maintainer = maintainer ?? "Name <name@example.org>";
    draft.values.description = description ?? "description";
    (0,control_fields/* controlFields */.Br)(draft, "amd64");
}
async function checkConfig(given) {
    const path = given ?? (0,config/* defaultConfigFile */.mD)();
    if (!path)
        return [ok("There is no debship.yml, and none is needed.")];
    const { shared, packages } = await (0,config/* readConfig */.Xg)(path);
    for (const options of [shared, ...packages])
        checkOptions(new Map([...options].filter(([, pieces]) => !pieces.join().includes("${"))));
    return [ok(`${path} is valid.`)];
}
const KNOWN_INPUTS = Object.keys({
    ...build/* BUILD_OPTIONS */.Y6,
    ...repository/* PUBLISH_OPTIONS */.dA,
    ...BUILD_JOB_OPTIONS,
    ...PUBLISH_JOB_OPTIONS,
    run: "",
    key: "",
});
function checkUse(path, { uses, part, isWorkflow, inputs, secrets, permissions }) {
    const results = [];
    if (uses.startsWith(`${setup_workflows/* PLACEHOLDER_OWNER */.Oz}/`))
        results.push(missing(`${path} still says ${setup_workflows/* PLACEHOLDER_OWNER */.Oz}/debship.`, "Put in the GitHub account that debship comes from."));
    for (const name of [...inputs.keys()].filter((input) => !KNOWN_INPUTS.includes(input))) {
        const [problem = "", cure = ""] = (0,suggest/* unknownName */.U)("input", name, KNOWN_INPUTS).message.split("\n");
        results.push(missing(`${path}: ${problem}`, cure));
    }
    if (part !== "release" && part !== "publish")
        return results;
    if (!(isWorkflow ? (0,setup_workflows/* child */.jf)(secrets, "signing-key") : inputs.get("signing-key"))) {
        results.push(missing(`${path} passes no signing key.`, `Under "${isWorkflow ? "secrets" : "with"}:", add: signing-key: \${{ secrets.${key_file/* SECRET_NAME */.J4} }}`));
    }
    const grants = (scope) => inputs.has("repository") || permissions === "write-all" || (0,setup_workflows/* child */.jf)(permissions, scope) === "write";
    if (!grants("contents"))
        results.push(missing(`${path} does not let the job push.`, 'Give it "permissions: contents: write".'));
    if (!grants("pages"))
        results.push(partial(`${path} does not let the job start a Pages build.`, 'Give it "permissions: pages: write".'));
    return results;
}
function runsOnTags(triggers) {
    const names = triggers instanceof Map ? [...triggers.keys()] : [triggers].flat();
    const push = (0,setup_workflows/* child */.jf)(triggers, "push");
    const onlyBranches = ((0,setup_workflows/* child */.jf)(push, "branches") ?? (0,setup_workflows/* child */.jf)(push, "branches-ignore")) !== undefined &&
        ((0,setup_workflows/* child */.jf)(push, "tags") ?? (0,setup_workflows/* child */.jf)(push, "tags-ignore")) === undefined;
    return names.includes("release") || names.includes("workflow_call") || (names.includes("push") && !onlyBranches);
}
function checkWorkflows() {
    const workflows = (0,setup_workflows/* findWorkflows */.mI)().map((file) => ({ path: file.path, ...(0,setup_workflows/* readUses */.NC)(file) }));
    const publishing = workflows.filter(({ uses }) => uses.some(({ part }) => part === "release" || part === "publish"));
    const results = workflows.flatMap(({ path, uses }) => uses.flatMap((use) => checkUse(path, use)));
    const [first] = publishing;
    if (!first)
        return [...results, missing("No workflow publishes with debship.", 'Run "debship init".')];
    if (!publishing.some(({ triggers }) => runsOnTags(triggers)))
        results.push(partial(`${first.path} does not run when a tag is pushed.`, 'Add: on: push: tags: ["v*"]'));
    return results.length ? results : [ok(`${first.path} publishes with debship.`)];
}
/** Adds what it can load to `keys`, for the repository's check. */
async function checkKey(values, keyFile, keys) {
    const given = values["signing-key"].length ? values["signing-key"] : (0,paths/* isFile */.fo)(keyFile) ? [(0,base_text/* readText */.yR)(keyFile)] : [];
    if (given.length === 0)
        return [
            partial("The signing key is not at hand, so it is not checked.", 'Give --signing-key FILE, or make one with "debship init".'),
        ];
    const { signers } = await (0,session/* loadSigning */.O)({ ...values, "signing-key": given });
    keys.push(...signers.map(({ key }) => key));
    return signers.map(({ key, warning }) => warning
        ? partial(`Key ${(0,pgp_keys/* fingerprintOf */.ax)(key)} expires soon.`, warning)
        : ok(`Key ${(0,pgp_keys/* fingerprintOf */.ax)(key)} can sign for apt.`));
}
async function checkSecret({ onGitHub }, keyFile) {
    const wanted = (0,setup_workflows/* findWorkflows */.mI)().flatMap(({ text }) => /signing-key: *\$\{\{ *secrets\.(\w+)/.exec(text)?.[1] ?? [])[0];
    const api = onGitHub?.api;
    // Only an administrator's token may list secrets.
    const listed = wanted &&
        (await api
            ?.once("list the secrets", ({ rest }, repository) => rest.actions.listRepoSecrets({ ...repository, per_page: 100 }))
            .catch(() => undefined));
    if (!wanted || !listed)
        return [];
    const isSet = listed.data.secrets.some(({ name }) => name === wanted);
    return [
        isSet
            ? ok(`The secret ${wanted} is set.`)
            : partial(`The repository has no secret ${wanted} of its own.`, (0,key_file/* secretCommand */.mT)(keyFile).replace(key_file/* SECRET_NAME */.J4, wanted)),
    ];
}
async function checkRepository({ store }, keys) {
    const { suites } = await (0,load/* load */.Hh)(await store.open("read"), { keys, adopt: false, thorough: true });
    if (suites.length === 0)
        return [partial(`Nothing is published in ${store.name} yet.`, "Push a tag such as v0.1.0.")];
    return suites.map(({ name, entries, published }) => {
        const expired = published && (0,upstream/* expiry */.IC)(published.release);
        return expired
            ? missing(expired, 'Run "debship refresh", and put it on a schedule.')
            : ok(`${name} has ${(0,base_text/* count */.U9)(entries.length, "package")}${keys.length ? ", signed with this key" : ""}.`);
    });
}
async function checkPages({ onGitHub }) {
    if (!onGitHub)
        return [];
    const { api, source } = onGitHub;
    if (!api)
        return [partial("GitHub Pages is not checked without a token.", 'Run: GH_TOKEN="$(gh auth token)" debship doctor')];
    const site = await (0,pages/* lookUpSite */.CU)(api, source);
    const [problem, ...cure] = (0,pages/* siteProblem */.RU)(site, source)?.split(/(?<=\.) /) ?? [];
    return [problem ? partial(problem, cure.join(" ")) : ok(`GitHub Pages serves ${site.url ?? ""}.`)];
}
const noRepository = () => [
    partial("The repository is not known, so it is not checked.", "Give --repository, or add a GitHub remote called origin."),
];

// EXTERNAL MODULE: ./src/setup/checkout.ts
var setup_checkout = __webpack_require__(98573);
// EXTERNAL MODULE: ./src/commands/command.ts
var command = __webpack_require__(53155);
;// CONCATENATED MODULE: ./src/commands/doctor.ts










const { repository: doctor_repository, branch, directory, token, config: doctor_config, passphrase } = repository/* WRITE_OPTIONS */.nX;
const WITHOUT_CONFIG = {
    repository: doctor_repository,
    branch,
    directory,
    token,
    "signing-key": repository/* WRITE_OPTIONS */.nX["signing-key"],
    passphrase,
    ...command/* JSON_OPTION */.r,
};
const OPTIONS = { ...WITHOUT_CONFIG, config: doctor_config };
/** Where the workflow publishes to, as far as it says so in plain words. */
function workflowLocation() {
    const inputs = (0,setup_workflows/* findWorkflows */.mI)()
        .flatMap((file) => (0,setup_workflows/* readUses */.NC)(file).uses)
        .flatMap((use) => [...use.inputs]);
    return inputs.flatMap(([name, value]) => ["repository", "branch", "directory"].includes(name) && typeof value === "string" && !value.includes("${{")
        ? [[name, [value]]]
        : []);
}
async function audit({ given }) {
    const checkout = await (0,setup_checkout/* findCheckout */.I)();
    // Paths among the flags start from where the user stands.
    if (!given.has("config") && !given.has("repository"))
        process.chdir(checkout.top);
    const layers = await (0,resolve/* gatherLayers */.Qx)(command/* JSON_OPTION */.r, given);
    const { json } = (0,resolve/* valuesOf */.sm)(command/* JSON_OPTION */.r, layers);
    const checks = [
        ...(await checking("config", () => checkConfig(given.get("config")?.[0]))),
        ...(await checking("workflow", checkWorkflows)),
    ];
    const isConfigSound = checks[0]?.status === "ok";
    const { direct, config: fromFile } = await (0,resolve/* gatherLayers */.Qx)(isConfigSound ? OPTIONS : WITHOUT_CONFIG, given);
    const fromWorkflow = await Promise.resolve()
        .then(workflowLocation)
        .catch(() => []);
    const values = (0,resolve/* valuesOf */.sm)(repository/* WRITE_OPTIONS */.nX, { direct: new Map([...fromWorkflow, ...direct]), config: fromFile });
    const keys = [];
    checks.push(...(await checking("key", () => checkKey(values, checkout.keyFile, keys))));
    const address = values.repository ?? (checkout.repository && (0,context/* fullName */.fq)(checkout.repository));
    const later = [];
    const found = await checking("repository", async () => {
        if (!address)
            return noRepository();
        const target = await (0,repo_target/* findTarget */.F)({ ...values, repository: address });
        later.push(...(await checking("pages", () => checkPages(target))));
        checks.push(...(await checking("key", () => checkSecret(target, checkout.keyFile))));
        return checkRepository(target, keys);
    });
    return { checks: [...checks, ...found, ...later], json };
}
const doctor = {
    operands: "",
    options: OPTIONS,
    async run(invocation) {
        (0,command/* refuseOperands */.R)(invocation.operands);
        const { checks, json } = await audit(invocation);
        const lacking = checks.filter(({ status }) => status === "missing").length;
        const status = lacking ? "NOT READY" : checks.every((check) => check.status === "ok") ? "READY" : "PARTIAL";
        const lines = checks.map(({ area, status: mark, message, cure }) => `${mark.padEnd(8)} ${area.padEnd(11)} ${message}${cure ? `\n${" ".repeat(21)}${cure}` : ""}`);
        if (json)
            invocation.reporter.json({ status, checks });
        else
            invocation.reporter.report([{ text: lines.join("\n") }, { heading: status }]);
        if (lacking)
            throw new errors/* UserError */.yo(`${(0,base_text/* count */.U9)(lacking, "thing")} must be put right before a release can work.`);
    },
};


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

/***/ 2855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EL: () => (/* binding */ folderOfSuite),
/* harmony export */   IC: () => (/* binding */ expiry),
/* harmony export */   QR: () => (/* binding */ packageReader),
/* harmony export */   j$: () => (/* binding */ readTrustedRelease),
/* harmony export */   nk: () => (/* binding */ offeredKey)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75997);
/* harmony import */ var _pgp_health__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79017);
/* harmony import */ var _store_site__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51494);
/* harmony import */ var _store_store__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81644);
/* harmony import */ var _entry__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81420);
/* harmony import */ var _release__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(92041);
// Somebody's repository, read as apt would read it.








/** As in a sources file, a suite that ends in a slash is the folder of a flat repository. */
function folderOfSuite(suite) {
    const folder = /\/$|^\.$/.test(suite) ? suite.replace(/^\.?\/+|\/+$|^\.$/g, "") : `dists/${suite}`;
    if (folder !== "" && !(0,_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .isContained */ .uh)(folder))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(suite)} is not a suite.`);
    return folder;
}
function expiry(release) {
    const until = (0,_release__WEBPACK_IMPORTED_MODULE_6__/* .timeOf */ .nR)(release, "Valid-Until");
    return until && until < Date.now() ? `${release.path} expired on ${(0,_pgp_health__WEBPACK_IMPORTED_MODULE_3__/* .day */ .vd)(new Date(until))}.` : undefined;
}
async function readTrustedRelease(reader, suite, keys) {
    const [release] = await (0,_release__WEBPACK_IMPORTED_MODULE_6__/* .readReleaseForms */ .NQ)(reader, folderOfSuite(suite), { keys, trust: "current" });
    if (!release)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`there is no suite ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(suite)}.`, 'Check the address. For a flat repository, the suite is "./".');
    const problem = release.doubt ? `${release.path} ${release.doubt}.` : expiry(release);
    if (problem)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(problem);
    return release;
}
/** Reads package files from where `release` says that they are: the repository itself, or its release assets. */
function packageReader(reader, release) {
    const assetsUrl = release.fields.get("Debship-Assets");
    if (!assetsUrl || release.doubt)
        return reader;
    const assets = (0,_store_site__WEBPACK_IMPORTED_MODULE_4__/* .siteReader */ .ZG)(assetsUrl);
    return {
        read: (paths, limit) => reader.read(paths, limit),
        fetch: (path, limit) => ((0,_entry__WEBPACK_IMPORTED_MODULE_5__/* .isAssetPath */ .Mn)(path) ? assets : reader).fetch(path, limit),
        existing: async (paths) => new Set([
            ...(await assets.existing(paths.filter(_entry__WEBPACK_IMPORTED_MODULE_5__/* .isAssetPath */ .Mn))),
            ...(await reader.existing(paths.filter((path) => !(0,_entry__WEBPACK_IMPORTED_MODULE_5__/* .isAssetPath */ .Mn)(path)))),
        ]),
    };
}
/** The key that a repository offers. It shows that the repository is whole, not whose it is. */
async function offeredKey(reader) {
    return (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)("key.asc", () => (0,_store_store__WEBPACK_IMPORTED_MODULE_7__/* .readOne */ .JF)(reader, "key.asc", 1024 * _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .KiB */ .ty));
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


/***/ }),

/***/ 32695:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ PARALLEL_REQUESTS),
/* harmony export */   o: () => (/* binding */ remoteReader)
/* harmony export */ });
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

const PARALLEL_REQUESTS = 8;
/** A `Reader` over a server that answers for one file at a time. */
function remoteReader(one) {
    return {
        fetch: one.fetch,
        async read(paths, limit) {
            const files = new Map();
            await (0,_base_collections__WEBPACK_IMPORTED_MODULE_0__/* .mapConcurrently */ .X2)(paths, PARALLEL_REQUESTS, async (path) => {
                const bytes = await one.read(path, limit);
                if (bytes)
                    files.set(path, bytes);
            });
            return files;
        },
        async existing(paths) {
            const answers = await (0,_base_collections__WEBPACK_IMPORTED_MODULE_0__/* .mapConcurrently */ .X2)(paths, PARALLEL_REQUESTS, (path) => one.exists(path));
            return new Set(paths.filter((_, at) => answers[at]));
        },
    };
}


/***/ }),

/***/ 51494:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $S: () => (/* binding */ localPath),
/* harmony export */   Pi: () => (/* binding */ readerAt),
/* harmony export */   ZG: () => (/* binding */ siteReader)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_http__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26065);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75997);
/* harmony import */ var _base_scratch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33027);
/* harmony import */ var _base_secrets__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75460);
/* harmony import */ var _folder__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14616);
/* harmony import */ var _remote_reader__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32695);
// A repository as apt sees it: at an address, read-only, with no way to list it.








function siteReader(base) {
    (0,_base_secrets__WEBPACK_IMPORTED_MODULE_5__/* .conceal */ .Eq)(new URL(base).password);
    const urlOf = (path) => `${base.replace(/\/+$/, "")}/${(0,_base_paths__WEBPACK_IMPORTED_MODULE_3__/* .urlPath */ .Lx)((0,_base_paths__WEBPACK_IMPORTED_MODULE_3__/* .assertContained */ .Qp)(path))}`;
    return (0,_remote_reader__WEBPACK_IMPORTED_MODULE_7__/* .remoteReader */ .o)({
        read: (path, limit) => (0,_base_http__WEBPACK_IMPORTED_MODULE_2__/* .fetchBytes */ .ci)(urlOf(path), limit),
        exists: (path) => (0,_base_http__WEBPACK_IMPORTED_MODULE_2__/* .isServed */ .SM)(urlOf(path)),
        async fetch(path, limit) {
            const file = (0,_base_scratch__WEBPACK_IMPORTED_MODULE_4__/* .scratchPath */ .KT)();
            return (await (0,_base_http__WEBPACK_IMPORTED_MODULE_2__/* .fetchToFile */ .kn)(urlOf(path), file, limit)) ? file : undefined;
        },
    });
}
/** The folder that an address names; `undefined` for one on the web. */
function localPath(address) {
    if (/^https?:\/\//.test(address) && URL.canParse(address))
        return undefined;
    const path = address.startsWith("file:") && URL.canParse(address) ? (0,node_url__WEBPACK_IMPORTED_MODULE_0__.fileURLToPath)(address) : address;
    if (/^[a-z+]+:\/\//.test(path))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)((0,_base_http__WEBPACK_IMPORTED_MODULE_2__/* .displayUrl */ .Qy)(address))} is not an http, https or file address.`);
    return path;
}
async function readerAt(address) {
    const folder = localPath(address);
    return folder === undefined ? siteReader(address) : (0,_folder__WEBPACK_IMPORTED_MODULE_6__/* .folderStore */ .s)(folder).open("read");
}


/***/ })

};
