export const id = 8925;
export const ids = [8925];
export const modules = {

/***/ 88925:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   serve: () => (/* binding */ serve)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_http__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26065);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75997);
/* harmony import */ var _base_scratch__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33027);
/* harmony import */ var _options_option__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8377);
/* harmony import */ var _options_repository__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17296);
/* harmony import */ var _options_resolve__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(37678);
/* harmony import */ var _repo_client_setup__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(68725);
/* harmony import */ var _repo_target__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(31479);
/* harmony import */ var _store_store__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(81644);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(58369);
/* harmony import */ var _command__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(53155);















function toPort(text) {
    if (/^\d{1,5}$/.test(text) && Number(text) < 65_536)
        return Number(text);
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(text)} is not a port.`);
}
const OPTIONS = {
    host: (0,_options_option__WEBPACK_IMPORTED_MODULE_7__/* .explicit */ .pc)((0,_options_option__WEBPACK_IMPORTED_MODULE_7__/* .withDefault */ .IQ)("127.0.0.1", (0,_options_option__WEBPACK_IMPORTED_MODULE_7__/* .line */ .n8)("Address to listen on."))),
    port: (0,_options_option__WEBPACK_IMPORTED_MODULE_7__/* .withDefault */ .IQ)("8000", (0,_options_option__WEBPACK_IMPORTED_MODULE_7__/* .parsed */ .Yz)("Port to listen on; `0` picks a free one.", toPort)),
    ..._options_repository__WEBPACK_IMPORTED_MODULE_8__/* .LOCATION_OPTIONS */ .ll,
};
/** Looks the store up again whenever a client starts afresh, one lookup at a time. */
function following({ store }) {
    let latest = store.open("read");
    return (isFreshStart) => isFreshStart ? (latest = latest.catch(() => undefined).then(() => store.open("read"))) : latest;
}
function pathOf({ url = "/" }) {
    try {
        const path = decodeURIComponent(url.replace(/\?.*/, "")).replace(/\/$/, "/index.html").slice(1);
        return (0,_base_paths__WEBPACK_IMPORTED_MODULE_5__/* .isContained */ .uh)(path) && !/(^|\/)\./.test(path) ? path : undefined;
    }
    catch {
        return undefined;
    }
}
async function answer(request, response, view, path, standIn) {
    const headers = { "content-type": (0,_base_http__WEBPACK_IMPORTED_MODULE_4__/* .contentType */ .IM)(path), "cache-control": "no-cache" };
    // A repository without a public address is given this server's.
    const text = /^[^/]+\.(sources|html)$/.test(path) && (await (0,_store_store__WEBPACK_IMPORTED_MODULE_14__/* .readOne */ .JF)(view, path, _base_limits__WEBPACK_IMPORTED_MODULE_12__/* .LIMITS */ .b1.index));
    if (text)
        return void response
            .writeHead(200, headers)
            .end(text.toString().replaceAll(standIn, `http://${request.headers.host?.replace(/[^\w.:[\]-]/g, "") ?? ""}`));
    const file = await view.fetch(path, Infinity);
    if (!file)
        return void response.writeHead(404).end("Not found\n");
    response.writeHead(200, { ...headers, "content-length": (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).size });
    await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(file), response).finally(() => (0,_base_scratch__WEBPACK_IMPORTED_MODULE_6__/* .discard */ .vf)(file));
}
const serve = {
    operands: "[FOLDER]",
    options: OPTIONS,
    async run({ given, operands, reporter }) {
        (0,_command__WEBPACK_IMPORTED_MODULE_13__/* .refuseOperands */ .R)(operands, 1);
        const values = await (0,_options_resolve__WEBPACK_IMPORTED_MODULE_9__/* .resolve */ .hd)(OPTIONS, given);
        const folder = operands[0]?.replace(/^(?!\.{0,2}\/|\w+:\/\/)/, "./");
        const target = await (0,_repo_target__WEBPACK_IMPORTED_MODULE_11__/* .findTarget */ .F)({ ...values, repository: folder ?? values.repository });
        const viewFor = following(target);
        if ((await (await viewFor(false)).list("dists")).length === 0)
            reporter.warn(`Nothing is published in ${target.store.name} yet.`);
        const server = (0,node_http__WEBPACK_IMPORTED_MODULE_1__.createServer)((request, response) => {
            const path = pathOf(request);
            if (!path || !["GET", "HEAD"].includes(request.method ?? ""))
                return void response.writeHead(path ? 405 : 404).end();
            viewFor(!target.isGit || /(InRelease|\.html|\.sources)$/.test(path))
                .then((view) => answer(request, response, view, path, target.localUrl ?? _repo_client_setup__WEBPACK_IMPORTED_MODULE_10__/* .UNKNOWN_URL */ .hV))
                .catch((error) => {
                if (response.headersSent)
                    return void response.destroy();
                reporter.warn((0,_base_errors__WEBPACK_IMPORTED_MODULE_3__/* .describeFailure */ .Ic)(error));
                response.writeHead(error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo ? 404 : 500).end();
            });
        });
        await new Promise((listening, failed) => {
            server
                .once("error", (error) => failed(new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`Cannot listen: ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}.`, "Choose another --port.")))
                .listen(values.port, values.host, listening);
        });
        const host = values.host.includes(":") ? `[${values.host}]` : values.host;
        reporter.report([
            { text: `Serving ${target.store.name} at http://${host}:${server.address().port}/` },
        ]);
    },
};


/***/ }),

/***/ 68725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gf: () => (/* binding */ sourcesPath),
/* harmony export */   Tx: () => (/* binding */ keyringPath),
/* harmony export */   Xy: () => (/* binding */ installLines),
/* harmony export */   YM: () => (/* binding */ publishedName),
/* harmony export */   hV: () => (/* binding */ UNKNOWN_URL),
/* harmony export */   mD: () => (/* binding */ mirrorList),
/* harmony export */   o: () => (/* binding */ sourcesName),
/* harmony export */   tR: () => (/* binding */ sourcesFile)
/* harmony export */ });
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _debian_control__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59936);
/* harmony import */ var _site__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54017);
/* harmony import */ var _suite__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58644);
// What a user of the repository needs: a key, a sources file, and the lines that fetch both.




const UNKNOWN_URL = "https://example.org/apt";
const keyringPath = (site) => `/usr/share/keyrings/${(0,_site__WEBPACK_IMPORTED_MODULE_2__/* .keyringName */ .xe)(site)}.gpg`;
/** apt reads only files whose names hold letters, digits, "_", "-" and ".". */
const sourcesPath = (site, suite) => `/etc/apt/sources.list.d/${`${site.name}-${suite.name}`.replace(/[^\w.-]/g, "_")}.sources`;
const sourcesName = (suite) => `${suite.replaceAll("/", "-")}.sources`;
/** The name under which we publish a file: its usual one, unless that was taken before we came. */
function publishedName(site, usual) {
    return site.foreignFiles.includes(usual) ? `${site.name}-${usual}` : usual;
}
function sourcesFile(site, suite, url) {
    const hasSources = suite.entries.some((entry) => entry.kind === "source");
    return _debian_control__WEBPACK_IMPORTED_MODULE_1__/* .Stanza */ .Qd.of({
        Types: hasSources ? "deb deb-src" : "deb",
        URIs: site.assetsUrl ? `mirror+${url}/${publishedName(site, "mirrors.txt")}` : url,
        Suites: suite.name,
        Components: (0,_suite__WEBPACK_IMPORTED_MODULE_3__/* .listedComponents */ .Se)(suite).join(" "),
        // Without this, apt complains on every machine that also has an architecture that we lack.
        Architectures: suite.architectures.filter((name) => name !== "all").join(" ") || undefined,
        "Signed-By": keyringPath(site),
    }).toString();
}
function mirrorList(url, assetsUrl) {
    return (0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)([`${url}/\tpriority:1`, `${assetsUrl}/\tpriority:2\ttype:deb`]);
}
/** Lines to paste. They work as root in a bare container, which has neither sudo nor curl, as well as on a desktop. */
function installLines(site, suite, url, packages) {
    const download = (name, path) => `sudo curl -fsSL ${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .shellWord */ .r7)(`${url}/${publishedName(site, name)}`)} -o ${path}`;
    const keyring = suite.entries.some((entry) => entry.name === (0,_site__WEBPACK_IMPORTED_MODULE_2__/* .keyringName */ .xe)(site)) ? [(0,_site__WEBPACK_IMPORTED_MODULE_2__/* .keyringName */ .xe)(site)] : [];
    const names = [...new Set([...keyring, ...packages])].map(_base_text__WEBPACK_IMPORTED_MODULE_0__/* .shellWord */ .r7);
    return [
        'command -v sudo >/dev/null || sudo() { "$@"; }',
        "command -v curl >/dev/null || { sudo apt-get update && sudo apt-get install -y curl ca-certificates; }",
        download("key.gpg", keyringPath(site)),
        download(sourcesName(suite.name), sourcesPath(site, suite)),
        `sudo apt-get update${names.length ? ` && sudo apt-get install -y ${names.join(" ")}` : ""}`,
    ].join("\n");
}


/***/ })

};
