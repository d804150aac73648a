export const id = 4277;
export const ids = [4277];
export const modules = {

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

/***/ 31479:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ findTarget)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75997);
/* harmony import */ var _base_secrets__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75460);
/* harmony import */ var _debian_names__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60181);
/* harmony import */ var _github_context__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19556);
/* harmony import */ var _store_folder__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(14616);
/* harmony import */ var _store_git__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(78563);
// What the `repository` option means.









function nameFrom(text) {
    const name = (0,_debian_names__WEBPACK_IMPORTED_MODULE_5__/* .toPackageName */ .PQ)(text).slice(0, 100);
    return (0,_debian_names__WEBPACK_IMPORTED_MODULE_5__/* .isPackageName */ .kb)(name) ? name : "debship";
}
async function connect(repository, token) {
    return token ? new (await Promise.all(/* import() */[__webpack_require__.e(4119), __webpack_require__.e(1351), __webpack_require__.e(8943)]).then(__webpack_require__.bind(__webpack_require__, 28943))).GitHub(repository, token) : undefined;
}
/** Moves credentials out of a URL, where they would show in argument lists and messages. */
function splitCredentials(address) {
    const [, scheme, userInfo, rest] = /^(https?:\/\/)([^/]*)@(.*)$/.exec(address) ?? [];
    if (!scheme || !userInfo || !rest)
        return { url: address };
    const credentials = decodeURIComponent(userInfo.includes(":") ? userInfo : `${userInfo}:`);
    for (const part of [userInfo, ...credentials.split(":").slice(credentials.endsWith(":") ? 0 : 1)])
        (0,_base_secrets__WEBPACK_IMPORTED_MODULE_4__/* .conceal */ .Eq)(part);
    return { url: scheme + rest, credentials };
}
async function gitTarget(address, values, squash) {
    const remote = { ...splitCredentials(address), sshKey: values["ssh-key"][0] };
    const repository = (0,_github_context__WEBPACK_IMPORTED_MODULE_6__/* .repositoryOfUrl */ .Je)(remote.url);
    // The action's `token` input defaults to the workflow's own, which is no business of any other host.
    const isAmbient = values.token === process.env["INPUT_GITHUB-TOKEN"];
    const token = repository ? (values.token ?? (0,_github_context__WEBPACK_IMPORTED_MODULE_6__/* .ambientToken */ .iG)()) : isAmbient ? undefined : values.token;
    if (token)
        (0,_base_secrets__WEBPACK_IMPORTED_MODULE_4__/* .conceal */ .Eq)(token);
    if (token && /^https?:/.test(remote.url))
        remote.credentials ??= `x-access-token:${token}`;
    const api = repository && (await connect(repository, token));
    if (repository && remote.sshKey) {
        const { hostname } = new URL((0,_github_context__WEBPACK_IMPORTED_MODULE_6__/* .serverUrl */ .Vd)());
        remote.url = `git@${hostname}:${(0,_github_context__WEBPACK_IMPORTED_MODULE_6__/* .fullName */ .fq)(repository)}.git`;
        const meta = await api?.once("read the host keys", ({ rest }) => rest.meta.get()).catch(() => undefined);
        remote.knownHosts = meta?.data.ssh_keys?.map((key) => `${hostname} ${key}`);
    }
    const branch = { name: values.branch, directory: values.directory ?? "", squash };
    const store = new _store_git__WEBPACK_IMPORTED_MODULE_8__/* .GitStore */ .W(remote, branch);
    if (!repository)
        return { store, isGit: true, defaultName: nameFrom((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(remote.url, ".git")) };
    const source = { repository, branch: branch.name, directory: branch.directory };
    return { store, isGit: true, defaultName: nameFrom((0,_github_context__WEBPACK_IMPORTED_MODULE_6__/* .fullName */ .fq)(repository)), onGitHub: { source, store, api } };
}
async function findTarget(values, squash = false) {
    const here = (0,_github_context__WEBPACK_IMPORTED_MODULE_6__/* .currentRepository */ .ml)();
    const address = values.repository ?? (here && (0,_github_context__WEBPACK_IMPORTED_MODULE_6__/* .fullName */ .fq)(here));
    if (!address)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb("No repository is given.", "Use --repository with owner/name, a git URL, a folder (./name) or s3://bucket/prefix.");
    const below = values.directory ?? "";
    if (address.startsWith("s3://")) {
        const store = new (await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(2972)]).then(__webpack_require__.bind(__webpack_require__, 52972))).S3Store(below ? `${address.replace(/\/+$/, "")}/${below}` : address);
        return { store, isGit: false, defaultName: nameFrom(address.slice("s3://".length)), url: store.publicUrl };
    }
    if (/^(\.{0,2}\/|\.{1,2}$)/.test(address)) {
        const isBareGit = (0,_base_paths__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(address, "HEAD")) && (0,_base_paths__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(address, "objects"));
        if (isBareGit)
            return gitTarget((0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)(address).href, values, squash);
        const folder = below ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(address, below) : address;
        return {
            store: (0,_store_folder__WEBPACK_IMPORTED_MODULE_7__/* .folderStore */ .s)(folder),
            isGit: false,
            defaultName: nameFrom((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(address))),
            localUrl: (0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder)).href,
        };
    }
    const named = (0,_github_context__WEBPACK_IMPORTED_MODULE_6__/* .parseFullName */ .St)(address);
    if (named)
        return gitTarget(`${(0,_github_context__WEBPACK_IMPORTED_MODULE_6__/* .webUrl */ .qP)(named)}.git`, values, squash);
    if (/^((https?|ssh|git|file):\/\/|\w[\w.-]*@[\w.-]+:)\S+$/.test(address))
        return gitTarget(address, values, squash);
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`repository: ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(address)} is not owner/name, a git URL, a folder or s3://bucket/prefix.`, `Write a folder as ./${address}.`);
}


/***/ }),

/***/ 78563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ GitStore),
  j: () => (/* binding */ JEKYLL_SIGNS)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/duration.ts
var duration = __webpack_require__(5937);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/payload.ts
var payload = __webpack_require__(89511);
// EXTERNAL MODULE: ./src/base/retry.ts
var retry = __webpack_require__(77435);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/process.ts
var base_process = __webpack_require__(1524);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __webpack_require__(33027);
// EXTERNAL MODULE: ./src/base/secrets.ts
var secrets = __webpack_require__(75460);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
;// CONCATENATED MODULE: ./src/store/git-failure.ts
// What git's complaints mean, and what to do about them.


function isLostRace(output) {
    return /\((fetch first|non-fast-forward|stale info|failed to update ref|incorrect old value provided|reference already exists)\)|cannot lock ref/.test(output);
}
const PERMANENT = [
    [/No space left on device|Out of diskspace/i, "The disk is full", "Free some space and run again."],
    [
        /GH006|GH013|protected branch|rule violations/i,
        "A protection rule forbids this push",
        'Exempt the branch under Settings > Rules or Settings > Branches, or choose another "branch".',
    ],
    // GH001 also comes as a mere warning, beside another cause.
    [/error: GH001|exceeds GitHub's file size limit/, "A file is too large for git", 'Set "pool: releases".'],
    [
        /error: 40[13]|Write access to repository not granted|Permission to .* denied|Authentication failed|could not read Username|Permission denied \(publickey|marked as read only/,
        "Access is denied",
        'Give the job "permissions: contents: write". For another repository, give a "token" or "ssh-key" that may write to it.',
    ],
    [
        /not found|error: 404|does not appear to be a git repository/i,
        "There is no such repository",
        'Check "repository", and that the token may see it. Write a folder as ./name. A published site can only be read.',
    ],
];
const PASSING = /error: (5\d\d|429|408)|HTTP (5\d\d|429)|Internal Server Error|RPC failed|early EOF|hung up|unexpected disconnect|Connection (reset|refused|timed out|closed)|Empty reply|Failed to connect|Could not resolve|Recv failure|Send failure|TLS|not our ref|fatal error in commit_refs|shallow update not allowed|missing necessary objects/i;
function gitFailure(remote, output) {
    const said = (0,base_process/* lastLines */.w$)(output.replace(/^(hint:|To |Done$).*\n?/gm, ""), 8).replace(/^/gm, "  ");
    const known = PERMANENT.find(([pattern]) => pattern.test(output));
    if (known)
        return new errors/* UserError */.yo(`${known[1]} (${remote}):\n${said}`, known[2]);
    return new (PASSING.test(output) ? errors/* TransientError */.N_ : errors/* UserError */.yo)(`git failed on ${remote}:\n${said}`);
}

;// CONCATENATED MODULE: ./src/store/git-client.ts
// git in a private, bare folder, blind to the user's settings and working tree.







const SETTINGS = {
    "gc.auto": "0",
    "maintenance.auto": "false",
    "protocol.version": "2",
    "fetch.negotiationAlgorithm": "noop",
    "fetch.unpackLimit": "1",
    // Packages neither compress nor make deltas, and the bases of deltas are not here.
    "core.looseCompression": "0",
    "pack.compression": "1",
    "pack.window": "0",
    "core.fsync": "none",
    "http.lowSpeedLimit": "1",
    "http.lowSpeedTime": "120",
    "user.name": "debship",
    "user.email": "debship@users.noreply.github.com",
    "remote.origin.promisor": "true",
    "remote.origin.partialCloneFilter": "blob:none",
};
const FILTERING_UPLOAD_PACK = "git -c uploadpack.allowFilter=true -c uploadpack.allowAnySHA1InWant=true upload-pack";
class GitClient {
    remote;
    folder = (0,scratch/* scratchFolder */.$B)();
    env;
    constructor(remote) {
        this.remote = remote;
        for (const name of ["objects", "refs"])
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(this.folder, name));
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.folder, "HEAD"), "ref: refs/heads/unused\n");
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.folder, "config"), "[core]\nrepositoryformatversion = 1\nbare = true\n[extensions]\npartialClone = origin\n");
        const settings = { ...SETTINGS, "remote.origin.url": remote.url };
        if (remote.url.startsWith("file:"))
            settings["remote.origin.uploadpack"] = FILTERING_UPLOAD_PACK;
        if (remote.credentials) {
            const encoded = Buffer.from(remote.credentials).toString("base64");
            (0,secrets/* conceal */.Eq)(encoded);
            settings[`http.${remote.url}.extraHeader`] = `Authorization: Basic ${encoded}`;
        }
        const inherited = Object.keys(process.env).filter((name) => /^GIT_(?!SSH|SSL_|EXEC_PATH)/.test(name));
        const quoted = (text) => `'${text.replaceAll("'", `'\\''`)}'`;
        this.env = {
            ...Object.fromEntries(inherited.map((name) => [name, undefined])),
            GIT_DIR: this.folder,
            // In the environment, the token reaches neither a file nor an argument list.
            GIT_CONFIG_PARAMETERS: Object.entries(settings)
                .map(([name, value]) => quoted(`${name}=${value}`))
                .join(" "),
            GIT_CONFIG_NOSYSTEM: "1",
            HOME: this.folder,
            XDG_CONFIG_HOME: this.folder,
            GIT_TERMINAL_PROMPT: "0",
            LC_ALL: "C",
        };
    }
    /** Runs a command that may reach the remote. A deploy key is on disk only while it runs. */
    async attempt(args, options = {}) {
        const { sshKey, knownHosts = [] } = this.remote;
        const run = (env = {}) => (0,base_process/* attempt */.CD)("git", args, { ...options, cwd: this.folder, env: { ...this.env, ...env } });
        if (!sshKey || !["fetch", "push", "ls-remote"].includes(args[0] ?? ""))
            return run();
        const [keyFile, hostsFile] = [(0,scratch/* scratchPath */.KT)(), (0,external_node_path_.join)(this.folder, "known_hosts")];
        (0,external_node_fs_.writeFileSync)(keyFile, `${sshKey
            .replace(/\\n|\r\n/g, "\n")
            .replace(/^[ \t]+/gm, "")
            .trim()}\n`, { mode: 0o600 });
        (0,external_node_fs_.writeFileSync)(hostsFile, (0,base_text/* linesOf */.Dx)(knownHosts), { flag: "a" });
        const checking = `StrictHostKeyChecking=${knownHosts.length ? "yes" : "accept-new"}`;
        const settings = ["IdentitiesOnly=yes", "BatchMode=yes", checking, `UserKnownHostsFile=${hostsFile}`];
        try {
            return await run({
                GIT_SSH_COMMAND: ["ssh", "-i", keyFile, ...settings.flatMap((each) => ["-o", each])].map(base_text/* shellWord */.r7).join(" "),
            });
        }
        finally {
            (0,external_node_fs_.rmSync)(keyFile);
        }
    }
    failure(result) {
        return gitFailure(this.remote.url, result.stderr + result.stdout);
    }
    async run(args, options = {}) {
        const result = await this.attempt(args, options);
        if (!result.ok)
            throw this.failure(result);
        return result.stdout.trimEnd();
    }
}

// EXTERNAL MODULE: ./src/base/bytes.ts
var bytes = __webpack_require__(15826);
;// CONCATENATED MODULE: ./src/store/git-objects.ts
// Moving single blobs in and out of a blobless clone.









function blobId(payload) {
    const hash = (0,external_node_crypto_.createHash)("sha1").update(`blob ${payload.size}\0`);
    for (const chunk of payload.chunks())
        hash.update(chunk);
    return hash.digest("hex");
}
class Blobs {
    git;
    present = new Set();
    loaded = new Map();
    idBySha256 = new Map();
    constructor(git) {
        this.git = git;
    }
    async download(ids) {
        const missing = (0,collections/* unique */.Am)(ids).filter((id) => !this.present.has(id));
        if (missing.length === 0)
            return;
        await this.git.run(["fetch", "--no-tags", "--no-write-fetch-head", "--filter=blob:none", "--stdin", "origin"], {
            input: (0,base_text/* linesOf */.Dx)(missing),
        });
        for (const id of missing)
            this.present.add(id);
    }
    /** Downloads in one round trip, and unpacks into a scratch file, so that later reads need no process. */
    async load(wanted) {
        const [ids, outputFile] = [(0,collections/* unique */.Am)(wanted).filter((id) => !this.loaded.has(id)), (0,scratch/* scratchPath */.KT)()];
        if (ids.length === 0)
            return;
        await this.download(ids);
        await this.git.run(["cat-file", "--batch=%(objectsize)"], { input: (0,base_text/* linesOf */.Dx)(ids), outputFile });
        (0,bytes/* withSource */.g5)(outputFile, (source) => {
            let at = 0;
            for (const id of ids) {
                const [header] = /^\d+\n/.exec(source.read(at, 24).toString("latin1")) ?? [];
                if (!header)
                    throw new errors/* TransientError */.N_(`The remote did not send the object ${id}.`);
                const [offset, size] = [at + header.length, Number(header)];
                this.loaded.set(id, { file: outputFile, offset, size });
                at = offset + size + 1;
            }
        });
    }
    /** The content of each path, from its blob's id. */
    async read(idByPath, limit) {
        await this.load([...idByPath.values()]);
        const contents = new Map();
        for (const [path, id] of idByPath) {
            const place = this.loaded.get(id);
            if (!place)
                continue;
            (0,limits/* checkSize */.C1)(path, place.size, limit);
            contents.set(path, (0,bytes/* withSource */.g5)(place.file, (source) => source.read(place.offset, place.size)));
        }
        return contents;
    }
    async save(path, id, limit) {
        const outputFile = (0,scratch/* scratchPath */.KT)();
        await this.download([id]);
        await this.git.run(["cat-file", "blob", id], { outputFile });
        (0,limits/* checkSize */.C1)(path, (0,external_node_fs_.statSync)(outputFile).size, limit);
        return outputFile;
    }
    idOf(payload) {
        const id = this.idBySha256.get(payload.sha256) ?? blobId(payload);
        this.idBySha256.set(payload.sha256, id);
        return id;
    }
    /** Stores each content once, however many attempts need it. */
    async write(payloads) {
        const fresh = new Map(payloads.map((payload) => [this.idOf(payload), payload]).filter(([id]) => !this.present.has(id)));
        const files = [...fresh.values()].map(payload/* toScratchFile */.sP);
        await this.git.run(["hash-object", "-w", "--no-filters", "--stdin-paths"], { input: (0,base_text/* linesOf */.Dx)(files) });
        for (const file of files)
            (0,external_node_fs_.rmSync)(file);
        for (const id of fresh.keys())
            this.present.add(id);
    }
}

;// CONCATENATED MODULE: ./src/store/git.ts
// A branch, changed through a shallow, blobless fetch and plumbing: the pool is never downloaded.












/** `.nojekyll` would turn off a site that has one of these. */
const JEKYLL_SIGNS = ["_config.yml", "index.md"];
const PARKING = "refs/debship/";
const EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
class GitStore {
    branch;
    name;
    git;
    blobs;
    ref;
    pushes = 0;
    parkedAt;
    constructor(remote, branch) {
        this.branch = branch;
        this.name = `${remote.url} (${branch.name})`;
        this.git = new GitClient(remote);
        this.blobs = new Blobs(this.git);
        this.ref = `refs/heads/${branch.name}`;
    }
    async fetchTip() {
        const fetched = await this.git.attempt([
            "fetch",
            "--depth=1",
            "--filter=blob:none",
            "--no-tags",
            "origin",
            `+${this.ref}:refs/tip`,
        ]);
        if (/couldn't find remote ref/i.test(fetched.stderr))
            return { files: new Map() };
        if (!fetched.ok)
            throw this.git.failure(fetched);
        const [commit, tree] = await Promise.all([
            this.git.run(["rev-parse", "refs/tip"]),
            this.git.run(["ls-tree", "-rz", "refs/tip"]),
        ]);
        const files = new Map();
        for (const [, mode, id = "", path = ""] of tree.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)/g))
            files.set(path, { id, isLink: mode === "120000" });
        return { commit, files };
    }
    onBranch(path) {
        return external_node_path_.posix.join(this.branch.directory, (0,paths/* assertContained */.Qp)(path));
    }
    async open() {
        const tip = await this.fetchTip();
        const idOf = (path) => tip.files.get(this.onBranch(path))?.id;
        const read = (paths, limit) => this.blobs.read(new Map(paths.flatMap((path) => [idOf(path) ?? []].flat().map((id) => [path, id]))), limit);
        return {
            revision: tip.commit,
            read,
            readAtTop: async (name, limit) => {
                const id = tip.files.get(name)?.id;
                return id === undefined ? id : (await this.blobs.read(new Map([[name, id]]), limit)).get(name);
            },
            prefetch: (paths) => this.blobs.load(paths.flatMap((path) => idOf(path) ?? [])),
            fetch: async (path, limit) => {
                const id = idOf(path);
                return id && (await this.blobs.save(path, id, limit));
            },
            existing: (paths) => Promise.resolve(new Set(paths.filter(idOf))),
            list: async (folder) => {
                const prefix = `${this.onBranch(folder)}/`;
                const below = [...tip.files].filter(([path]) => path.startsWith(prefix));
                const found = below.map(([path, { isLink }]) => ({ path: `${folder}/${path.slice(prefix.length)}`, isLink }));
                const targets = await read(found.filter((file) => file.isLink).map((file) => file.path), 4 * limits/* KiB */.ty);
                return found.map(({ path }) => ({ path, target: targets.get(path)?.toString() }));
            },
            isDisturbed: () => Promise.resolve(false),
            commit: (change) => this.commit(tip, change),
            close: () => undefined,
        };
    }
    async writeTree(tip, change) {
        const writes = change.writes.map(({ path, payload }) => ({ path: this.onBranch(path), payload }));
        if (this.branch.directory && ![".nojekyll", ...JEKYLL_SIGNS].some((path) => tip.files.has(path))) {
            writes.push({ path: ".nojekyll", payload: (0,payload/* bytesPayload */.aP)("") });
        }
        for (const { path } of writes) {
            for (let folder = external_node_path_.posix.dirname(path); folder !== "."; folder = external_node_path_.posix.dirname(folder)) {
                if (tip.files.has(folder))
                    throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(folder)} is a file or link on the branch, where a folder must be.`, "Move it away.");
            }
        }
        await Promise.all([
            this.blobs.write(writes.map((write) => write.payload)),
            this.git.run(["read-tree", tip.commit ?? "--empty"]),
        ]);
        const records = [
            ...change.deletions.map((path) => `0 ${"0".repeat(40)}\t${this.onBranch(path)}\0`),
            ...writes.map(({ path, payload }) => `100644 ${this.blobs.idOf(payload)}\t${path}\0`),
        ];
        await this.git.run(["update-index", "-z", "--index-info"], { input: records.join("") });
        return this.git.run(["write-tree", "--missing-ok"]);
    }
    /**
     * A push that loses the race has uploaded its packages for nothing, unless a ref of our own keeps them on the remote.
     * Removing that ref takes another push, so it is used where the race is likely or the upload long.
     */
    async parkingRefspecs(commit, change) {
        const size = (0,collections/* sum */.cz)(change.writes.map((write) => write.payload.size));
        if (this.parkedAt || size < (this.pushes++ === 0 ? 16 * limits/* MiB */.lv : limits/* MiB */.lv))
            return [];
        this.parkedAt = `${PARKING}${(0,duration/* timestamp */.vE)(Date.now())}-${(0,external_node_crypto_.randomBytes)(4).toString("hex")}`;
        await this.git.run(["update-ref", this.parkedAt, commit]);
        return [`${commit}:${this.parkedAt}`];
    }
    async commit(tip, change) {
        const { name, squash } = this.branch;
        if (squash &&
            ["main", "master"].includes(name) &&
            [...tip.files.keys()].some((path) => path.startsWith(".github/"))) {
            throw new errors/* UserError */.yo(`"history: squash" would erase the history of your ${name} branch.`, "Publish to a branch of its own.");
        }
        const parents = tip.commit && !squash ? ["-p", tip.commit] : [];
        const commit = await this.git.run(["commit-tree", await this.writeTree(tip, change), ...parents], {
            input: change.message,
        });
        const refspecs = [`${commit}:${this.ref}`, ...(await this.parkingRefspecs(commit, change))];
        const pushed = await this.git.attempt([
            "push",
            "--porcelain",
            `--force-with-lease=${this.ref}:${tip.commit ?? ""}`,
            "origin",
            ...refspecs,
        ]);
        const hasMoved = pushed.stdout
            .split("\n")
            .some((line) => /^[ +*=]\t/.test(line) && line.includes(`:${this.ref}\t`));
        if (hasMoved)
            return { landed: true, commit };
        if (isLostRace(pushed.stdout + pushed.stderr))
            return { landed: false };
        throw this.git.failure(pushed);
    }
    /** Removes our parking ref, and any that a killed run left a day ago. */
    async finish() {
        if (!this.parkedAt)
            return;
        const parked = (await this.git.attempt(["ls-remote", "origin", `${PARKING}*`])).stdout.match(/refs\/\S+/g) ?? [];
        const stale = parked.filter((ref) => ref === this.parkedAt || ref < PARKING + (0,duration/* timestamp */.vE)(Date.now() - duration/* DAY */.d_ * 1000));
        if (stale.length)
            await this.git.attempt(["push", "origin", ...stale.map((ref) => `:${ref}`)]);
    }
    /** Tags an empty commit, which neither holds on to old packages nor shows up in `git describe`. */
    async pushEmptyTag(tag) {
        const commit = await this.git.run(["commit-tree", EMPTY_TREE], { input: "Packages of the APT repository\n" });
        await (0,retry/* retrying */.R)(() => this.git.run(["push", "origin", `${commit}:refs/tags/${tag}`]));
    }
    async deleteTag(tag) {
        await this.git.attempt(["push", "origin", `:refs/tags/${tag}`]);
    }
}


/***/ })

};
