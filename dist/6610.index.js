export const id = 6610;
export const ids = [6610,8943,4229];
export const modules = {

/***/ 26065:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IM: () => (/* binding */ contentType),
/* harmony export */   Qy: () => (/* binding */ displayUrl),
/* harmony export */   SM: () => (/* binding */ isServed),
/* harmony export */   Wj: () => (/* binding */ isPassingStatus),
/* harmony export */   ci: () => (/* binding */ fetchBytes),
/* harmony export */   kn: () => (/* binding */ fetchToFile),
/* harmony export */   mq: () => (/* binding */ saveBody),
/* harmony export */   pP: () => (/* binding */ overNetwork)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _bytes__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15826);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58369);
/* harmony import */ var _retry__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77435);






/** `url` as it may be shown: no credentials, no query. */
function displayUrl(url) {
    return url.replace(/\/\/[^/]*@/, "//").replace(/\?.*/, "");
}
/** Runs one exchange with a server; a broken connection becomes a `TransientError`. */
async function overNetwork(url, exchange) {
    try {
        return await exchange();
    }
    catch (error) {
        if (!(error instanceof TypeError) || !error.cause)
            throw error;
        throw new _errors__WEBPACK_IMPORTED_MODULE_3__/* .TransientError */ .N_(`Cannot reach ${displayUrl(url)}: ${(0,_errors__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error.cause)}.`);
    }
}
function isPassingStatus(status) {
    return status >= 500 || status === 429 || status === 408;
}
/** GETs `url` with retries. Gives `undefined` where there is no such file. */
async function get(url, consume) {
    const { username, password } = new URL(url);
    // Without `identity`, fetch would unpack a .gz that the server labels as gzip-encoded.
    const headers = { "accept-encoding": "identity", "cache-control": "no-cache" };
    if (username)
        headers.authorization = `Basic ${btoa(decodeURIComponent(`${username}:${password}`))}`;
    return (0,_retry__WEBPACK_IMPORTED_MODULE_5__/* .retrying */ .R)(() => overNetwork(url, async () => {
        const response = await fetch(url.replace(/\/\/[^/]*@/, "//"), { headers });
        if (response.ok && response.body)
            return (0,_errors__WEBPACK_IMPORTED_MODULE_3__/* .about */ .Cv)(displayUrl(url), () => consume(response.body));
        await response.body?.cancel();
        // Buckets that forbid listing answer 403 for a missing file.
        if ([403, 404, 410].includes(response.status))
            return undefined;
        const Failure = isPassingStatus(response.status) ? _errors__WEBPACK_IMPORTED_MODULE_3__/* .TransientError */ .N_ : _errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo;
        throw new Failure(`${displayUrl(url)} answered ${response.status}.`);
    }));
}
function fetchBytes(url, limit) {
    return get(url, (body) => (0,_bytes__WEBPACK_IMPORTED_MODULE_2__/* .collect */ .Fo)(body, limit));
}
async function saveBody(body, file, limit) {
    await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_1__.pipeline)(async function* () {
        let size = 0;
        for await (const chunk of body) {
            size += chunk.length;
            (0,_limits__WEBPACK_IMPORTED_MODULE_4__/* .checkSize */ .C1)("it", size, limit);
            yield chunk;
        }
    }, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createWriteStream)(file));
    return true;
}
/** Whether the file exists, and so was saved. */
async function fetchToFile(url, file, limit) {
    return (await get(url, (body) => saveBody(body, file, limit))) ?? false;
}
/** Whether the file exists; its content is not downloaded. */
async function isServed(url) {
    return (await get(url, (body) => body.cancel().then(() => true))) ?? false;
}
const CONTENT_TYPES = [
    [/\.html$/, "text/html; charset=utf-8"],
    [/\.[du]?deb$/, "application/vnd.debian.binary-package"],
    [/\.gz$/, "application/gzip"],
    [/\.xz$/, "application/x-xz"],
    [/(^|\/)Release\.gpg$/, "application/pgp-signature"],
    [/\.(asc|gpg)$/, "application/pgp-keys"],
    [/(^|\/)(InRelease|Release|Packages|Sources|distributions|log)$|\.(txt|sources|dsc)$/, "text/plain; charset=utf-8"],
];
function contentType(path) {
    return CONTENT_TYPES.find(([pattern]) => pattern.test(path))?.[1] ?? "application/octet-stream";
}


/***/ }),

/***/ 77435:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ retrying),
/* harmony export */   f: () => (/* binding */ backOff)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);


/** Waits a random time that grows with `round`, so that rivals fall out of step. */
async function backOff(round, first = 200, longest = 8000) {
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.min(longest, first * 2 ** round) * (0.25 + 0.75 * Math.random()));
}
const TRIES = 6;
/** Repeats `work` while it fails with a `TransientError`. */
async function retrying(work) {
    for (let round = 0;; round++) {
        try {
            return await work(round);
        }
        catch (error) {
            if (!(error instanceof _errors__WEBPACK_IMPORTED_MODULE_1__/* .TransientError */ .N_) || round + 1 === TRIES)
                throw error;
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(error.retryAfter);
            await backOff(round);
        }
    }
}


/***/ }),

/***/ 28943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GitHub: () => (/* binding */ GitHub)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61351);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_http__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26065);
/* harmony import */ var _base_retry__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77435);
/* harmony import */ var _context__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19556);
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46047);






const LONGEST_WAIT = 15 * 60_000;
/** How long a rate limit asks us to wait, if this is one. */
function rateLimitWait(error) {
    const headers = error.response?.headers ?? {};
    if (headers["retry-after"])
        return Number(headers["retry-after"]) * 1000;
    if (headers["x-ratelimit-remaining"] === "0")
        return Math.max(0, Number(headers["x-ratelimit-reset"]) * 1000 - Date.now());
    return /rate limit/i.test((0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)) ? 60_000 : undefined;
}
class GitHub {
    repository;
    octokit;
    constructor(repository, token) {
        this.repository = repository;
        const silent = () => undefined;
        this.octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(token, {
            baseUrl: (0,_context__WEBPACK_IMPORTED_MODULE_4__/* .apiUrl */ .y0)(),
            log: { debug: silent, info: silent, warn: silent, error: silent },
        });
    }
    /** One try. `what` completes "Cannot ...". */
    async once(what, request) {
        try {
            return await request(this.octokit, this.repository);
        }
        catch (error) {
            if (!(error instanceof Error && "status" in error) || error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo)
                throw error;
            const { status } = error;
            const problem = `Cannot ${what} of ${(0,_context__WEBPACK_IMPORTED_MODULE_4__/* .fullName */ .fq)(this.repository)}: ${error.message.replace(/ - https:\S+$/, "")} (${status}).`;
            const wait = status === 403 || status === 429 ? rateLimitWait(error) : undefined;
            if (wait && wait > LONGEST_WAIT)
                throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(problem, `Run again in ${Math.ceil(wait / 60_000)} minutes.`);
            if (wait !== undefined || (0,_base_http__WEBPACK_IMPORTED_MODULE_2__/* .isPassingStatus */ .Wj)(status))
                throw Object.assign(new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .TransientError */ .N_(problem), { retryAfter: wait ?? 0 });
            const isDenied = status === 401 || status === 403;
            throw new _refusal__WEBPACK_IMPORTED_MODULE_5__/* .Refusal */ .P(status, problem, isDenied ? 'Give the job "permissions: contents: write", or a "token" that has it.' : undefined);
        }
    }
    call(what, request) {
        return (0,_base_retry__WEBPACK_IMPORTED_MODULE_3__/* .retrying */ .R)(() => this.once(what, request));
    }
    /** Like `call`, but gives `undefined` for 404. */
    async find(what, request) {
        try {
            return await this.call(what, request);
        }
        catch (error) {
            if ((0,_refusal__WEBPACK_IMPORTED_MODULE_5__/* .isRefusal */ .v)(error, 404))
                return undefined;
            throw error;
        }
    }
}


/***/ }),

/***/ 56610:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   attachToRelease: () => (/* binding */ attachToRelease)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_payload__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89511);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28943);
/* harmony import */ var _context__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19556);
/* harmony import */ var _releases__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23425);






const OUR_DRAFT = "<!-- debship -->";
/** Attaches files to the release of the tag that started this run, making the release if there is none. */
async function attachToRelease({ files, prerelease, token = (0,_context__WEBPACK_IMPORTED_MODULE_4__/* .ambientToken */ .iG)(), isComplete }, reporter) {
    const [repository, tag] = [(0,_context__WEBPACK_IMPORTED_MODULE_4__/* .currentRepository */ .ml)(), (0,_context__WEBPACK_IMPORTED_MODULE_4__/* .currentTag */ .uZ)()];
    if (!repository || !tag)
        return reporter.notice("release-assets: this run is not for a tag, so nothing is attached.");
    if (!token)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo("release-assets needs a token.", 'Give the "token" input.');
    const github = new _api__WEBPACK_IMPORTED_MODULE_3__.GitHub(repository, token);
    const release = (await (0,_releases__WEBPACK_IMPORTED_MODULE_5__/* .findRelease */ .dv)(github, tag)) ??
        (await (0,_releases__WEBPACK_IMPORTED_MODULE_5__/* .createRelease */ .YG)(github, { tag_name: tag, name: tag, body: OUR_DRAFT, draft: isComplete, prerelease }));
    for (const file of files) {
        reporter.info(`Attached ${await (0,_releases__WEBPACK_IMPORTED_MODULE_5__/* .uploadAsset */ .Mz)(github, release, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(file), (0,_base_payload__WEBPACK_IMPORTED_MODULE_2__/* .filePayload */ .Fh)(file))} to release ${tag}.`);
    }
    if (release.draft && release.body === OUR_DRAFT)
        await (0,_releases__WEBPACK_IMPORTED_MODULE_5__/* .publishDraft */ .T2)(github, release);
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

/***/ 23425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AO: () => (/* binding */ deleteAsset),
/* harmony export */   Mz: () => (/* binding */ uploadAsset),
/* harmony export */   SM: () => (/* binding */ assetName),
/* harmony export */   T2: () => (/* binding */ publishDraft),
/* harmony export */   YG: () => (/* binding */ createRelease),
/* harmony export */   dv: () => (/* binding */ findRelease),
/* harmony export */   lb: () => (/* binding */ deleteRelease),
/* harmony export */   tH: () => (/* binding */ listReleases)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_http__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26065);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
/* harmony import */ var _base_payload__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89511);
/* harmony import */ var _base_retry__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77435);
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46047);






/** Drafts too, which cannot be looked up by tag. */
function listReleases(github) {
    return github.call("list the releases", (octokit, repository) => octokit.paginate(octokit.rest.repos.listReleases, { ...repository, per_page: 100 }));
}
async function findRelease(github, tag) {
    const found = await github.find("read a release", ({ rest }, repository) => rest.repos.getReleaseByTag({ ...repository, tag }));
    return found?.data ?? (await listReleases(github)).findLast((release) => release.tag_name === tag);
}
/** Settles for an existing release where a rival, or our own request whose answer was lost, made one first. */
function createRelease(github, release) {
    return (0,_base_retry__WEBPACK_IMPORTED_MODULE_4__/* .retrying */ .R)(async (round) => {
        const existing = round > 0 ? await findRelease(github, release.tag_name) : undefined;
        if (existing)
            return existing;
        try {
            return (await github.once("create a release", ({ rest }, repository) => rest.repos.createRelease({ ...repository, ...release }))).data;
        }
        catch (error) {
            throw (0,_refusal__WEBPACK_IMPORTED_MODULE_5__/* .isRefusal */ .v)(error, 422) && error.message.includes("already_exists")
                ? new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .TransientError */ .N_(error.message)
                : error;
        }
    });
}
async function publishDraft(github, release, make_latest) {
    await github.call("publish a release", ({ rest }, repository) => rest.repos.updateRelease({ ...repository, release_id: release.id, draft: false, make_latest }));
}
async function deleteRelease(github, release) {
    await github.find("delete a release", ({ rest }, repository) => rest.repos.deleteRelease({ ...repository, release_id: release.id }));
}
async function deleteAsset(github, asset) {
    await github.find("delete an asset", ({ rest }, repository) => rest.repos.deleteReleaseAsset({ ...repository, asset_id: asset.id }));
}
/** GitHub turns other characters into dots; doing so first lets us find an asset again by name. */
function assetName(fileName) {
    return fileName.replace(/[^\w.+-]+/g, ".").replace(/\.+/g, ".");
}
function holds(asset, payload) {
    return (asset.state === "uploaded" &&
        asset.size === payload.size &&
        (!asset.digest || asset.digest === `sha256:${payload.sha256}`));
}
async function findAsset(github, release, name) {
    const assets = await github.call("list the assets", (octokit, repository) => octokit.paginate(octokit.rest.repos.listReleaseAssets, { ...repository, release_id: release.id, per_page: 100 }));
    return assets.find((asset) => asset.name === name);
}
async function sendAsset(github, release, name, payload) {
    const url = `${release.upload_url.replace(/\{.*/, "")}?name=${encodeURIComponent(name)}`;
    const headers = { "content-type": (0,_base_http__WEBPACK_IMPORTED_MODULE_1__/* .contentType */ .IM)(name), "content-length": String(payload.size) };
    const streaming = (address, init) => fetch(address, { ...init, ...(0,_base_payload__WEBPACK_IMPORTED_MODULE_3__/* .streamedBody */ .AL)(payload) });
    const sent = await github.once(`upload ${name} to a release`, (octokit) => octokit.request({ method: "POST", url, headers, request: { fetch: streaming } }));
    return sent.data;
}
/** Gives the name that GitHub stored it under. An asset that already holds this content is left as it is. */
async function uploadAsset(github, release, fileName, payload) {
    if (payload.size >= 2 * _base_limits__WEBPACK_IMPORTED_MODULE_2__/* .GiB */ .T3)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${fileName} is ${(0,_base_limits__WEBPACK_IMPORTED_MODULE_2__/* .formatSize */ .Xq)(payload.size)}; a release asset must be under 2 GiB.`, "Publish to S3.");
    const name = assetName(fileName);
    return (0,_base_retry__WEBPACK_IMPORTED_MODULE_4__/* .retrying */ .R)(async (round) => {
        const existing = round === 0 ? release.assets.find((asset) => asset.name === name) : await findAsset(github, release, name);
        if (existing && holds(existing, payload))
            return existing.name;
        if (existing?.state === "uploaded") {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Release ${release.tag_name} already has another ${name}.`, "Delete that asset, or release a new version.");
        }
        if (existing)
            await deleteAsset(github, existing);
        const asset = await sendAsset(github, release, name, payload).catch((error) => {
            if (!(0,_refusal__WEBPACK_IMPORTED_MODULE_5__/* .isRefusal */ .v)(error, 422))
                throw error;
            if (error.message.includes("already_exists"))
                throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .TransientError */ .N_(error.message);
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(error.message, "An immutable release takes assets only as a draft: create it as one, or let the publish action attach them.");
        });
        if (holds(asset, payload))
            return asset.name;
        await deleteAsset(github, asset);
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .TransientError */ .N_(`${name} arrived damaged at GitHub.`);
    });
}


/***/ })

};
