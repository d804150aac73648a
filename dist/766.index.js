export const id = 766;
export const ids = [766];
export const modules = {

/***/ 20766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AssetPool: () => (/* binding */ AssetPool)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_bytes__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15826);
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43156);
/* harmony import */ var _base_duration__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5937);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46047);
/* harmony import */ var _context__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19556);
/* harmony import */ var _releases__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23425);
// `pool: releases`. Each run uploads into releases of its own, published before the index that names them. That suits
// immutable releases, and no run ever needs an asset of another run that is not listed yet.








const ASSETS_PER_RELEASE = 1000;
const NOTE = "Packages of this project's APT repository. debship manages this release; deleting it breaks `apt install`.";
class AssetPool {
    github;
    tags;
    url;
    prefix;
    ownTags = new Set();
    pathBySha256 = new Map();
    /** `scope` tells apart the APT repositories that share one GitHub repository. */
    constructor(github, tags, scope) {
        this.github = github;
        this.tags = tags;
        this.url = `${(0,_context__WEBPACK_IMPORTED_MODULE_5__/* .webUrl */ .qP)(github.repository)}/releases/download`;
        this.prefix = `apt-pool-${(0,_base_bytes__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(scope).slice(0, 6)}-`;
    }
    async assertPublic() {
        const { data } = await this.github.call("read the settings", ({ rest }, repository) => rest.repos.get(repository));
        if (!data.private)
            return;
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${(0,_context__WEBPACK_IMPORTED_MODULE_5__/* .fullName */ .fq)(this.github.repository)} is private, so apt could not fetch its release assets.`, 'Publish to a public repository or to S3, or use "pool: branch".');
    }
    async fillRelease(files) {
        const tag = `${this.prefix}${(0,_base_duration__WEBPACK_IMPORTED_MODULE_2__/* .timestamp */ .vE)(Date.now())}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(3).toString("hex")}`;
        this.ownTags.add(tag);
        const release = await (0,_releases__WEBPACK_IMPORTED_MODULE_6__/* .createRelease */ .YG)(this.github, {
            tag_name: tag,
            name: "APT packages",
            body: NOTE,
            draft: true,
            prerelease: true,
            make_latest: "false",
        });
        const taken = new Set();
        const stored = await (0,_base_collections__WEBPACK_IMPORTED_MODULE_7__/* .mapConcurrently */ .X2)(files, 4, async ({ name, payload }) => {
            // Without "+": whether it survives depends on how each client and server encodes it.
            const plain = (0,_releases__WEBPACK_IMPORTED_MODULE_6__/* .assetName */ .SM)(name.replaceAll("+", "."));
            const distinct = taken.has(plain) ? `${payload.sha256.slice(0, 12)}_${plain}` : plain;
            taken.add(distinct);
            return [payload.sha256, `${tag}/${await (0,_releases__WEBPACK_IMPORTED_MODULE_6__/* .uploadAsset */ .Mz)(this.github, release, distinct, payload)}`];
        });
        await this.tags.pushEmptyTag(tag);
        await (0,_releases__WEBPACK_IMPORTED_MODULE_6__/* .publishDraft */ .T2)(this.github, release, "false");
        for (const [hash, path] of stored)
            this.pathBySha256.set(hash, path);
    }
    /** Uploads what this run has not uploaded yet. Gives each file's `TAG/ASSET` by its SHA-256. */
    async upload(files) {
        const fresh = [...new Map(files.map((file) => [file.payload.sha256, file])).values()].filter(({ payload }) => !this.pathBySha256.has(payload.sha256));
        for (let at = 0; at < fresh.length; at += ASSETS_PER_RELEASE)
            await this.fillRelease(fresh.slice(at, at + ASSETS_PER_RELEASE));
        return this.pathBySha256;
    }
    /**
     * Deletes what is not `listed`. Another run's release may be about to be listed, so it is touched only where our
     * commit `dropped` its assets, or when it is a day old.
     */
    async cleanUp(listed, dropped) {
        const tagsOf = (paths) => new Set([...paths].map((path) => path.split("/", 1).join("")));
        const [inUse, settled] = [tagsOf(listed), tagsOf(dropped)];
        const dayOld = this.prefix + (0,_base_duration__WEBPACK_IMPORTED_MODULE_2__/* .timestamp */ .vE)(Date.now() - _base_duration__WEBPACK_IMPORTED_MODULE_2__/* .DAY */ .d_ * 1000);
        for (const release of await (0,_releases__WEBPACK_IMPORTED_MODULE_6__/* .listReleases */ .tH)(this.github)) {
            const tag = release.tag_name;
            if (!tag.startsWith(this.prefix) || !(settled.has(tag) || this.ownTags.has(tag) || tag < dayOld))
                continue;
            if (!inUse.has(tag)) {
                await (0,_releases__WEBPACK_IMPORTED_MODULE_6__/* .deleteRelease */ .lb)(this.github, release);
                await this.tags.deleteTag(tag);
                continue;
            }
            for (const asset of release.assets.filter(({ name }) => !listed.has(`${tag}/${name}`))) {
                await (0,_releases__WEBPACK_IMPORTED_MODULE_6__/* .deleteAsset */ .AO)(this.github, asset).catch((error) => {
                    // An immutable release can only go whole.
                    if (!(0,_refusal__WEBPACK_IMPORTED_MODULE_4__/* .isRefusal */ .v)(error, 422))
                        throw error;
                });
            }
        }
    }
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
