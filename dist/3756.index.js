export const id = 3756;
export const ids = [3756];
export const modules = {

/***/ 28786:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ describeOutcome),
/* harmony export */   n: () => (/* binding */ setOutputs)
/* harmony export */ });
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _debian_version__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65753);
/* harmony import */ var _pgp_keys__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44276);
/* harmony import */ var _repo_entry__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81420);
// Telling the user what a transaction did.





function changeRows({ suite, event, added, removed }) {
    const rows = (verb, entries) => entries.toSorted(_repo_entry__WEBPACK_IMPORTED_MODULE_3__/* .compareEntries */ .wD).map((entry) => [suite, verb, entry.name, entry.version, entry.architecture]);
    return [...(event ? [[suite, event, "", "", ""]] : []), ...rows("added", added), ...rows("removed", removed)];
}
function downgradeAdvice({ repo, plan }) {
    const targets = plan.changes.flatMap(({ suite, removed }) => {
        const remaining = new Map((0,_repo_entry__WEBPACK_IMPORTED_MODULE_3__/* .newest */ .BP)(removed.length ? (repo.suites.get(suite)?.entries ?? []) : []).map((entry) => [(0,_repo_entry__WEBPACK_IMPORTED_MODULE_3__/* .lineageOf */ .bQ)(entry), entry]));
        return removed.flatMap((gone) => {
            const left = remaining.get((0,_repo_entry__WEBPACK_IMPORTED_MODULE_3__/* .lineageOf */ .bQ)(gone));
            return left && left.kind !== "source" && (0,_debian_version__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)(left.version, gone.version) < 0
                ? (0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .shellWord */ .r7)(`${left.name}=${left.version}`)
                : [];
        });
    });
    if (targets.length === 0)
        return [];
    return [
        { text: "apt does not downgrade by itself. Where the removed version is installed, run:" },
        { code: `sudo apt-get update && sudo apt-get install --allow-downgrades ${(0,_base_collections__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(targets).join(" ")}` },
    ];
}
function describeOutcome({ values, target }, outcome) {
    const { changed, plan } = outcome;
    if (!changed)
        return [{ text: `Nothing to change in ${target.store.name}.` }];
    const rows = plan.changes.flatMap(changeRows);
    const heading = values["dry-run"] ? `Dry run: would change ${target.store.name}` : `Changed ${target.store.name}`;
    const deleted = plan.cleanUp?.packageFiles ?? [];
    return [
        { heading },
        ...(rows.length ? [{ columns: ["Suite", "Change", "Package", "Version", "Architecture"], rows }] : []),
        ...(deleted.length ? [{ columns: ["File that nothing lists any more"], rows: deleted.map((path) => [path]) }] : []),
        ...downgradeAdvice(outcome),
    ];
}
/** Sets the outputs that publish and manage share, and gives them for `--json`. */
function setOutputs({ output }, { values, signing }, outcome) {
    const facts = {
        url: outcome.repo.site.url ?? "",
        commit: outcome.commit ?? "",
        fingerprint: (0,_pgp_keys__WEBPACK_IMPORTED_MODULE_2__/* .fingerprintOf */ .ax)(signing.signers[0].key),
    };
    const changed = outcome.changed && !values["dry-run"];
    for (const [name, value] of Object.entries({ ...facts, changed: String(changed) }))
        output(name, value);
    const changes = outcome.plan.changes.map(({ suite, event, added, removed }) => ({
        suite,
        event,
        added: added.map((entry) => (0,_repo_entry__WEBPACK_IMPORTED_MODULE_3__/* .toRecord */ .Lv)(suite, entry)),
        removed: removed.map((entry) => (0,_repo_entry__WEBPACK_IMPORTED_MODULE_3__/* .toRecord */ .Lv)(suite, entry)),
    }));
    return { ...facts, changed, changes };
}


/***/ }),

/***/ 10294:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eK: () => (/* binding */ readPublicKeys),
/* harmony export */   wJ: () => (/* binding */ KEY_OPTION),
/* harmony export */   wT: () => (/* binding */ keysToCheckWith)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);
/* harmony import */ var _options_option__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8377);
/* harmony import */ var _pgp_keys__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44276);




const KEY_OPTION = {
    key: (0,_options_option__WEBPACK_IMPORTED_MODULE_2__/* .explicit */ .pc)((0,_options_option__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn)("Public key that the repository must be signed with: a file, or armored text.")),
};
/** The lines of an option that takes files of keys, or the keys themselves. */
function readPublicKeys(option, items) {
    const isText = items.some((item) => item.includes("-----BEGIN"));
    return (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)(option, async () => (0,_pgp_keys__WEBPACK_IMPORTED_MODULE_3__/* .readKeys */ .x4)(isText ? [Buffer.from(items.join("\n"))] : items.map((path) => (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .readSmallFile */ .EW)(path))));
}
/** For a command that only reads: `key`, else the signing key, else none. */
function keysToCheckWith(values) {
    if (values.key.length)
        return readPublicKeys("key", values.key);
    return (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)("signing-key", () => (0,_pgp_keys__WEBPACK_IMPORTED_MODULE_3__/* .readKeys */ .x4)(values["signing-key"].map((text) => Buffer.from(text))));
}


/***/ }),

/***/ 53105:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ addPackages),
  h: () => (/* binding */ conflict)
});

// EXTERNAL MODULE: ./src/base/bytes.ts
var bytes = __webpack_require__(15826);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/debian/control.ts
var control = __webpack_require__(59936);
// EXTERNAL MODULE: ./src/debian/deb.ts + 1 modules
var deb = __webpack_require__(68831);
// EXTERNAL MODULE: ./src/pgp/debsigs.ts
var debsigs = __webpack_require__(87818);
// EXTERNAL MODULE: ./src/repo/entry.ts
var repo_entry = __webpack_require__(81420);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/payload.ts
var base_payload = __webpack_require__(89511);
// EXTERNAL MODULE: ./src/debian/names.ts
var debian_names = __webpack_require__(60181);
;// CONCATENATED MODULE: ./src/repo/pool.ts
// Giving an upload its place in the pool and its paragraph in the index. A pool file never changes once it is there.










/** Outlives an attempt, so that a publisher that lost a race signs nothing twice. */
const finalContent = new WeakMap();
const signedBefore = (upload) => finalContent.get(upload);
async function payloadFor(upload, { signers, role }) {
    // The installer's dpkg cannot pass over a signature.
    const payload = finalContent.get(upload) ??
        (role && upload.kind === "deb" ? await (0,debsigs/* signDeb */.tZ)(upload.deb, signers[0], role) : (0,base_payload/* filePayload */.Fh)(upload.deb.path));
    finalContent.set(upload, payload);
    return payload;
}
function weakHashes(payload) {
    const [md5, sha1] = [(0,external_node_crypto_.createHash)("md5"), (0,external_node_crypto_.createHash)("sha1")];
    for (const chunk of payload.chunks())
        for (const hash of [md5, sha1])
            hash.update(chunk);
    return { md5: md5.digest("hex"), sha1: sha1.digest("hex") };
}
function poolFolder(upload, component) {
    const source = (0,repo_entry/* sourceOf */.vz)({ ...upload, stanza: upload.control }).name;
    const name = (0,debian_names/* isPackageName */.kb)(source) ? source : upload.name;
    return `pool/${component}/${name.slice(0, name.startsWith("lib") ? 4 : 1)}/${name}`;
}
function usualPaths(upload, component) {
    const names = upload.kind === "source"
        ? upload.files.map((file) => file.path)
        : [(0,debian_names/* packageFileName */.ci)(upload.name, upload.version, upload.architecture, upload.extension)];
    return names.map((name) => `${poolFolder(upload, component)}/${name}`);
}
/** What only the index may say: a package must not bring its own idea of where it is or what it hashes to. */
const INDEX_FIELDS = /^(Package|Filename|Directory|Size|MD5sum|SHA\d+|Files|Checksums-.*|Description-md5|Status)$/i;
function indexStanza(upload, location) {
    const own = upload.control
        .entries()
        .filter(([field]) => !INDEX_FIELDS.test(field) && !(upload.kind === "source" && /^Source$/i.test(field)));
    const isDescription = ([field]) => /^Description$/i.test(field);
    return new control/* Stanza */.Qd([
        ["Package", upload.name],
        ...own.filter((pair) => !isDescription(pair)),
        ...Object.entries(location),
        ...own.filter(isDescription),
    ]);
}
class Pool {
    repo;
    signing;
    present;
    /** Hashes of the files that suites list, by path. */
    listed;
    /** `present` tells which of the usual paths hold a file. */
    constructor(repo, signing, present) {
        this.repo = repo;
        this.signing = signing;
        this.present = present;
    }
    async hashAt(path) {
        const fresh = this.repo.newFiles.get(path);
        if (fresh || !this.present.has(path))
            return fresh?.sha256;
        this.listed ??= new Map([...this.repo.suites.values()]
            .flatMap((suite) => suite.entries.flatMap(repo_entry/* filesOf */.R8))
            .map((file) => [file.path, file.hash]));
        if (this.listed.has(path))
            return this.listed.get(path);
        const file = await this.repo.stored.view.fetch(path, Infinity);
        return file && (0,bytes/* fileDigest */.hd)("sha256", file);
    }
    /** The file at `path`, if it is this package as we would publish it: from a run that died, or before a removal. */
    async reusable(upload, path) {
        const file = this.present.has(path) && (await this.repo.stored.view.fetch(path, Infinity));
        const found = file && (await (0,deb/* readDeb */.Sg)(file).catch(() => undefined));
        if (!found || (0,debsigs/* contentDigest */.eZ)(found) !== (0,debsigs/* contentDigest */.eZ)(upload.deb))
            return undefined;
        const payload = (0,base_payload/* filePayload */.Fh)(found.path);
        if (!this.signing.role)
            return payload.sha256 === (0,bytes/* fileDigest */.hd)("sha256", upload.deb.path) ? payload : undefined;
        const { signedBy, forged } = await (0,debsigs/* verifyDeb */.pz)(found, [this.signing.signers[0].key], "current");
        return signedBy.length > 0 && !forged ? payload : undefined;
    }
    async placeBinary(upload, component) {
        let [path = ""] = usualPaths(upload, component);
        const reused = await this.reusable(upload, path);
        const payload = reused ?? (await payloadFor(upload, this.signing));
        if (!reused && (this.present.has(path) || this.repo.newFiles.has(path)))
            path = `${external_node_path_.posix.dirname(path)}/${payload.sha256.slice(0, 16)}/${external_node_path_.posix.basename(path)}`;
        if (!reused)
            this.repo.newFiles.set(path, payload);
        const { md5, sha1 } = weakHashes(payload);
        return indexStanza(upload, {
            Filename: path,
            Size: String(payload.size),
            MD5sum: md5,
            SHA1: sha1,
            SHA256: payload.sha256,
        });
    }
    async fromEarlierRevision(upload, name, hash) {
        const sources = [...this.repo.suites.values()].flatMap((suite) => suite.entries.filter((entry) => entry.kind === "source"));
        const file = sources.flatMap(repo_entry/* filesOf */.R8).find((each) => each.hash === hash);
        if (!file)
            throw new errors/* UserError */.yo(`${upload.fileName} lists ${name}, which is missing.`, "Put it beside the .dsc file.");
        return (0,base_payload/* filePayload */.Fh)(await this.repo.fetchFile(file));
    }
    async placeSource(upload, component) {
        let folder = poolFolder(upload, component);
        const hashes = await Promise.all(upload.files.map(({ path }) => this.hashAt(`${folder}/${path}`)));
        const isTaken = upload.files.some(({ hash }, at) => (hashes[at] ?? hash) !== hash);
        if (isTaken)
            folder += `/${upload.files[0]?.hash.slice(0, 16) ?? ""}`;
        const md5sums = [];
        for (const [at, file] of upload.files.entries()) {
            const payload = file.payload ?? (await this.fromEarlierRevision(upload, file.path, file.hash));
            if (isTaken || !hashes[at])
                this.repo.newFiles.set(`${folder}/${file.path}`, payload);
            md5sums.push({ ...file, hash: weakHashes(payload).md5 });
        }
        return indexStanza(upload, {
            Directory: folder,
            Files: (0,control/* formatFileList */.sR)(md5sums),
            "Checksums-Sha256": (0,control/* formatFileList */.sR)(upload.files),
        });
    }
    place(upload, component) {
        return upload.kind === "source" ? this.placeSource(upload, component) : this.placeBinary(upload, component);
    }
}

;// CONCATENATED MODULE: ./src/repo/add.ts
// The operation behind publish and mirror.








/** Signatures do not count: the same package is the same however it was signed. */
async function hasContentOf(repo, entry, upload) {
    const [file, ...parts] = (0,repo_entry/* filesOf */.R8)(entry);
    if (upload.kind === "source") {
        const hashes = (files) => files
            .map(({ hash }) => hash)
            .sort()
            .join();
        return hashes(parts) === hashes((0,control/* parseFileList */.i$)(upload.control.get("Checksums-Sha256")));
    }
    if (file.hash === signedBefore(upload)?.sha256 || file.hash === (0,bytes/* fileDigest */.hd)("sha256", upload.deb.path))
        return true;
    return (0,debsigs/* contentDigest */.eZ)(await (0,deb/* readDeb */.Sg)(await repo.fetchFile(file))) === (0,debsigs/* contentDigest */.eZ)(upload.deb);
}
function conflict(identity, suite) {
    return `${(0,repo_entry/* describe */.q0)(identity)} is already in ${suite.name} with other content.`;
}
/** Gives, for each addition that was not skipped, the entry that its suite now has. */
async function addPackages(repo, additions, rules) {
    const held = [...repo.suites.values()].flatMap((suite) => suite.entries.map((entry) => ({ suite, entry })));
    const byLineage = (0,collections/* groupBy */.$z)(held, ({ entry }) => (0,repo_entry/* lineageOf */.bQ)(entry));
    const present = await repo.stored.view.existing(additions.flatMap(({ upload, component }) => usualPaths(upload, component)));
    const pool = new Pool(repo, rules.signing, present);
    const results = [];
    for (const [done, { upload, suite, component }] of additions.entries()) {
        rules.onProgress?.(done);
        const relatives = byLineage.get((0,repo_entry/* lineageOf */.bQ)(upload)) ?? [];
        const namesakes = relatives.filter(({ entry }) => (0,repo_entry/* isSameVersion */.p)(entry, upload));
        const namesake = namesakes.find((each) => each.suite === suite) ?? namesakes[0];
        const twin = namesake && (await hasContentOf(repo, namesake.entry, upload)) ? namesake.entry : undefined;
        if (namesake && !twin && (namesake.suite === suite || !rules.suitesMayDiffer)) {
            const problem = `${upload.fileName}: ${conflict(upload, namesake.suite)}`;
            if (rules.ifExists === "fail")
                throw new errors/* UserError */.yo(problem, 'Release it under a new version or "revision", or set "if-exists: skip".');
            repo.warnings.push(`${problem} It is skipped.`);
            continue;
        }
        const there = namesakes.find((each) => each.suite === suite && each.entry.component === component);
        const result = there ?? {
            suite,
            entry: (0,repo_entry/* toEntry */.ZC)(twin?.stanza ?? (await pool.place(upload, component)), upload.kind, component),
        };
        if (!there) {
            suite.entries.push(result.entry);
            byLineage.set((0,repo_entry/* lineageOf */.bQ)(upload), [...relatives, result]);
        }
        results.push(result);
    }
    rules.onProgress?.(additions.length);
    return results;
}


/***/ }),

/***/ 24939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ filesByPath),
/* harmony export */   g: () => (/* binding */ planCleanUp)
/* harmony export */ });
/* harmony import */ var _base_duration__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5937);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _entry__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81420);
/* harmony import */ var _release__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92041);
// Which earlier generations stay, and which files go with the others.




function filesByPath(entries) {
    return new Map(entries.flatMap(_entry__WEBPACK_IMPORTED_MODULE_2__/* .filesOf */ .R8).map((file) => [file.path, file]));
}
/** The previous one, all that were current within the hour, and the one that a rollback would bring back. */
function generationsToKeep(current, earlier) {
    const content = (release) => release.fields.get("Debship-Content");
    const rollback = earlier.find((release) => content(release) !== content(current));
    return earlier.filter((release, at) => at === 0 || release === rollback || (0,_release__WEBPACK_IMPORTED_MODULE_3__/* .timeOf */ .nR)(earlier[at - 1] ?? current) > Date.now() - _base_duration__WEBPACK_IMPORTED_MODULE_0__/* .HOUR */ .dp * 1000);
}
function byHashFiles(releases) {
    return new Set(releases.flatMap(({ folder, files }) => [...files.values()].map((file) => `${folder}/${(0,_release__WEBPACK_IMPORTED_MODULE_3__/* .byHashPath */ .ln)(file)}`)));
}
function filesOfRemovedFolders(repo) {
    const { listing, suites, snapshots } = repo.stored;
    const gone = [
        ...suites.filter(({ name }) => !repo.suites.has(name)).map(({ name }) => name),
        ...snapshots.map(_release__WEBPACK_IMPORTED_MODULE_3__/* .suiteNameOf */ .vZ).filter((name) => !repo.snapshots.has(name)),
    ];
    const isAlias = ({ path, target }) => /^dists\/[^/]+$/.test(path) && gone.includes(target?.replace(/^\.\/|\/$/g, "") ?? "");
    // One suite may lie inside another's folder.
    const innermostFirst = [...gone, ...repo.suites.keys()].sort((a, b) => b.length - a.length);
    const ownerOf = (path) => innermostFirst.find((name) => path.startsWith(`dists/${name}/`)) ?? "";
    return listing.filter((file) => isAlias(file) || gone.includes(ownerOf(file.path))).map(({ path }) => path);
}
async function planCleanUp(repo, rendered) {
    const { stored } = repo;
    const kept = [...repo.snapshots.values()];
    const dropped = stored.snapshots.filter((release) => !kept.includes(release));
    const indexFiles = filesOfRemovedFolders(repo);
    const justSuperseded = [];
    const orphaned = [];
    for (const { name, published } of stored.suites) {
        const [fresh, onRecord] = [rendered.get(name), stored.generations.get(name) ?? []];
        const current = fresh?.release ?? published?.release;
        const continues = repo.suites.get(name)?.published !== undefined;
        (continues ? justSuperseded : orphaned).push(published?.state.entries ?? []);
        const staying = continues && current
            ? [current, ...generationsToKeep(current, [fresh?.superseded ?? [], onRecord].flat())]
            : [fresh?.release ?? []].flat();
        const going = onRecord.filter((release) => !staying.includes(release));
        const needed = byHashFiles(staying);
        indexFiles.push(...going.map(({ path }) => path), ...[...byHashFiles(going)].filter((path) => !needed.has(path)));
        kept.push(...onRecord.filter((release) => staying.includes(release)));
        dropped.push(...going);
    }
    const live = filesByPath([
        ...[...repo.suites.values(), ...repo.newSnapshots.values()].flatMap((suite) => suite.entries),
        ...justSuperseded.flat(),
    ]);
    const listedFiles = async () => {
        for (const release of kept.splice(0))
            for (const [path, file] of filesByPath((await repo.stateOf(release)).entries))
                live.set(path, file);
        return live;
    };
    for (const release of dropped) {
        try {
            orphaned.push((await repo.stateOf(release)).entries);
        }
        catch (error) {
            // Its files then stay, which costs space and nothing else.
            if (!(error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
                throw error;
        }
    }
    const candidates = [...filesByPath(orphaned.flat()).keys()].filter((path) => !live.has(path) && /^(pool\/|apt-pool-)/.test(path));
    const listed = candidates.length ? await listedFiles() : live;
    return { indexFiles, packageFiles: candidates.filter((path) => !listed.has(path)), listedFiles };
}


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


/***/ }),

/***/ 53697:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ deploy)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
/* harmony import */ var _github_pages__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21511);
/* harmony import */ var _store_site__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51494);
/* harmony import */ var _store_store__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81644);
/* harmony import */ var _release__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92041);
// After the commit: seeing to it that users get it.







/** A Pages deployment may take ten minutes, and its cache as long again. */
const PATIENCE = 20 * 60_000;
async function serves(site, release) {
    try {
        const bytes = await (0,_store_store__WEBPACK_IMPORTED_MODULE_6__/* .readOne */ .JF)(site, release.path, _base_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.releaseFile);
        if (!bytes || bytes.equals(release.bytes))
            return Boolean(bytes);
        const served = await (0,_release__WEBPACK_IMPORTED_MODULE_5__/* .fromInRelease */ .Vr)(release.folder, release.path, bytes, {
            keys: release.verdict.signedBy,
            trust: "ever",
        });
        return !served.doubt && (0,_release__WEBPACK_IMPORTED_MODULE_5__/* .generationOf */ .gS)(served) > (0,_release__WEBPACK_IMPORTED_MODULE_5__/* .generationOf */ .gS)(release);
    }
    catch (error) {
        if (error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo)
            return false;
        throw error;
    }
}
async function waitUntilServed({ target, reporter }, { repo, plan, commit }) {
    const url = repo.site.url ?? target.localUrl;
    if (!url)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('The change is made, but "wait" needs the public address.', 'Give "url".');
    const [site, deadline, api] = [await (0,_store_site__WEBPACK_IMPORTED_MODULE_4__/* .readerAt */ .Pi)(url), Date.now() + PATIENCE, target.onGitHub?.api];
    for (const release of plan.releases) {
        for (let pause = 500; !(await serves(site, release)); pause = Math.min(pause * 1.5, 10_000)) {
            const build = api && (await (0,_github_pages__WEBPACK_IMPORTED_MODULE_3__/* .latestBuild */ .MM)(api).catch(() => undefined));
            if (build?.status === "errored" && build.commit === commit) {
                throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The change is pushed, but GitHub Pages failed to build it: ${build.error.message ?? "no reason given"}`);
            }
            if (Date.now() > deadline)
                throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The change is made, but after 20 minutes ${url} still does not serve the new ${release.path}.`, 'Check "url".');
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(pause);
        }
    }
    reporter.info(`${url} serves the current state.`);
}
async function deploy(session, outcome) {
    const { values, target, pages, reporter } = session;
    if (values["dry-run"])
        return;
    const { api, source } = target.onGitHub ?? {};
    // With an address of the user's own, the branch may well be served by something other than Pages.
    const isServedElsewhere = outcome.repo.site.isUrlGiven && pages.state === "off" && !outcome.repo.site.url?.includes(".github.io");
    const problem = source && (0,_github_pages__WEBPACK_IMPORTED_MODULE_3__/* .siteProblem */ .RU)(pages, source);
    if (problem)
        reporter[isServedElsewhere ? "notice" : "warn"](problem);
    if (api && pages.state === "serving" && outcome.changed && outcome.commit)
        await (0,_github_pages__WEBPACK_IMPORTED_MODULE_3__/* .ensureBuild */ .$t)(api, outcome.commit, reporter);
    if (!values.wait)
        return;
    if (source && !isServedElsewhere && (pages.state === "off" || pages.state === "elsewhere")) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo("The change is pushed, but there is nothing to wait for until GitHub Pages serves the branch.");
    }
    await waitUntilServed(session, outcome);
}


/***/ }),

/***/ 1362:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ binaryUpload)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
// Packages on their way in.

function binaryUpload(deb, extension, fileName = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(deb.path)) {
    const { name, version, architecture, control } = deb;
    return {
        kind: extension === "udeb" ? "udeb" : "deb",
        name,
        version,
        architecture,
        control,
        deb,
        extension,
        fileName,
    };
}


/***/ }),

/***/ 72146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $9: () => (/* binding */ LOG),
/* harmony export */   JH: () => (/* binding */ PACKAGES_LOGGED),
/* harmony export */   eE: () => (/* binding */ formatLog),
/* harmony export */   x6: () => (/* binding */ readLog)
/* harmony export */ });
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);
/* harmony import */ var _store_store__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81644);
// conf/log: one JSON line for each recent transaction. It is for people, and for a publisher to learn that a change
// whose answer was lost has landed. It is not signed, and no state is taken from it.



const LOG = "conf/log";
const RECORDS_KEPT = 500;
const PACKAGES_LOGGED = 50;
function parseRecord(line) {
    try {
        const record = JSON.parse(line);
        const isWhole = record.suites.every(({ added, removed }) => [...added, ...removed].every(({ name }) => typeof name === "string"));
        return isWhole && typeof record.date === "string" && typeof record.command === "string" ? [record] : [];
    }
    catch {
        return [];
    }
}
/** Oldest first. */
async function readLog(reader) {
    return ((await (0,_store_store__WEBPACK_IMPORTED_MODULE_2__/* .readOne */ .JF)(reader, LOG, _base_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.index))?.toString() ?? "").split("\n").flatMap(parseRecord);
}
function formatLog(records) {
    return (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(records.slice(-RECORDS_KEPT).map((record) => JSON.stringify(record)));
}


/***/ }),

/***/ 86488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ createSnapshot),
/* harmony export */   Cj: () => (/* binding */ deleteSnapshot),
/* harmony export */   DT: () => (/* binding */ packagesOf),
/* harmony export */   Fu: () => (/* binding */ rollBack),
/* harmony export */   R3: () => (/* binding */ prune),
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   eL: () => (/* binding */ replacePackages),
/* harmony export */   gv: () => (/* binding */ drop),
/* harmony export */   s: () => (/* binding */ copyInto)
/* harmony export */ });
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43156);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _add__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53105);
/* harmony import */ var _client_setup__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68725);
/* harmony import */ var _entry__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81420);
/* harmony import */ var _release__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92041);
/* harmony import */ var _repository__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54198);
/* harmony import */ var _suite__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58644);
// Changes to a repository's state. None knows where the repository is stored.








function packagesOf(repo, suite) {
    return suite.entries.filter((entry) => !repo.isKeyring(entry));
}
function remove(suite, entries) {
    suite.entries = (0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(suite.entries, entries);
}
/** Only entries that `isSubject` picks are counted and removed. */
function prune(suite, keep, isSubject = () => true) {
    suite.keep ??= keep;
    remove(suite, (0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .lineages */ .DS)(suite.entries.filter(isSubject)).flatMap((versions) => versions.filter((entry, at) => at >= keep(entry.name))));
}
function copyInto(suite, entries) {
    const held = (0,_base_collections__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(suite.entries, _entry__WEBPACK_IMPORTED_MODULE_3__/* .lineageOf */ .bQ);
    for (const entry of entries) {
        const namesakes = held.get((0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .lineageOf */ .bQ)(entry))?.filter((other) => (0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .isSameVersion */ .p)(other, entry)) ?? [];
        if (namesakes.some((other) => (0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .filesOf */ .R8)(other)[0].hash !== (0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .filesOf */ .R8)(entry)[0].hash)) {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo((0,_add__WEBPACK_IMPORTED_MODULE_1__/* .conflict */ .h)(entry, suite), "Remove it there first.");
        }
        if (!namesakes.some((other) => other.component === entry.component))
            suite.entries.push(entry);
    }
}
/** The keyring package stays: going back to old keys would strand clients. */
function replacePackages(repo, suite, entries) {
    suite.entries = [
        ...suite.entries.filter((entry) => repo.isKeyring(entry)),
        ...entries.filter((entry) => !repo.isKeyring(entry)),
    ];
}
/** Back to the last generation that had other packages, or to the one numbered `to`. */
async function rollBack(repo, suite, to) {
    const history = [suite.published?.release ?? [], repo.stored.generations.get(suite.name) ?? []].flat();
    const now = packagesOf(repo, suite);
    for (const release of history.filter((each) => to === undefined || (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .generationOf */ .gS)(each) === to)) {
        const state = release === suite.published?.release ? suite.published.state : await repo.trustedStateOf(release);
        const then = packagesOf(repo, state);
        if (to !== undefined || (0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(now, then).length + (0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(then, now).length > 0)
            return replacePackages(repo, suite, then);
    }
    const kept = `Kept generations: ${history.map(_release__WEBPACK_IMPORTED_MODULE_4__/* .generationOf */ .gS).join(", ")}. For older states, take snapshots.`;
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${suite.name} has no ${to === undefined ? "earlier state to go back to" : `generation ${to}`}.`, kept);
}
function createSnapshot(repo, suite, label) {
    const name = (0,_repository__WEBPACK_IMPORTED_MODULE_5__/* .snapshotName */ .aN)(suite.name, label);
    if (repo.snapshotNames().includes(name))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The snapshot ${name} exists, and snapshots never change.`, "Choose another name, or delete it first.");
    const snapshot = { ...(0,_suite__WEBPACK_IMPORTED_MODULE_6__/* .copyOf */ .zP)(suite), name, validFor: 0, contents: false };
    snapshot.fields.set("Suite", name).set("Codename", name);
    repo.newSnapshots.set(name, snapshot);
    return snapshot;
}
function deleteSnapshot(repo, suite, label) {
    const name = (0,_repository__WEBPACK_IMPORTED_MODULE_5__/* .snapshotName */ .aN)(suite.name, label);
    if (!repo.snapshots.delete(name) && !repo.newSnapshots.delete(name)) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${suite.name} has no snapshot ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(label)}.`, 'See "debship snapshot list".');
    }
}
function drop(repo, suite) {
    const snapshots = repo.snapshotNames().filter((name) => name.startsWith((0,_repository__WEBPACK_IMPORTED_MODULE_5__/* .snapshotName */ .aN)(suite.name, "")));
    if (snapshots.length)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${suite.name} still has snapshots: ${snapshots.join(", ")}.`, 'Delete them first with "debship snapshot delete".');
    if (suite.name === repo.site.mainSuite && suite.entries.some((entry) => repo.isKeyring(entry))) {
        repo.warnings.push(`The keyring package gave every client the source for ${suite.name}. "apt update" fails for them until they delete ${(0,_client_setup__WEBPACK_IMPORTED_MODULE_2__/* .sourcesPath */ .Gf)(repo.site, suite)}.`);
    }
    repo.suites.delete(suite.name);
}


/***/ }),

/***/ 43659:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ai: () => (/* binding */ PAGE_MARK),
  Cf: () => (/* binding */ renderPage),
  Hn: () => (/* binding */ suggestedPackages)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/pgp/health.ts
var health = __webpack_require__(79017);
// EXTERNAL MODULE: ./src/pgp/keys.ts + 1 modules
var pgp_keys = __webpack_require__(44276);
// EXTERNAL MODULE: ./src/repo/client-setup.ts
var client_setup = __webpack_require__(68725);
// EXTERNAL MODULE: ./src/repo/entry.ts
var repo_entry = __webpack_require__(81420);
;// CONCATENATED MODULE: ./src/repo/page-assets.ts
// The style and script inside the repository's page.
const STYLE = `
:root { color-scheme: light dark; --ink: #1d2129; --soft: #58606e; --paper: #fff; --panel: #f3f5f8; --rule: #d5dae2; --link: #0b57b8; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e6e9ef; --soft: #a3abb9; --paper: #13161c; --panel: #1e232c; --rule: #343b48; --link: #82b5ff; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { max-width: 60rem; margin: 0 auto; padding: 2rem 1rem; background: var(--paper); color: var(--ink); font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.9rem; }
h2 { margin: 2rem 0 .5rem; font-size: 1.25rem; }
p { margin: .4rem 0; }
a { color: var(--link); }
code, pre { font: .85rem/1.6 ui-monospace, monospace; }
pre { margin: .5rem 0; padding: .8rem 1rem; border-radius: .4rem; background: var(--panel); white-space: pre-wrap; }
summary { padding: .3rem 0; cursor: pointer; }
input, button { padding: .45rem .8rem; border: 1px solid var(--rule); border-radius: .4rem; background: var(--panel); color: inherit; font: inherit; }
input { width: 100%; }
button { cursor: pointer; }
.soft, article span { color: var(--soft); }
.batch { content-visibility: auto; contain-intrinsic-size: auto 4000px; }
article { padding: .7rem 0; border-bottom: 1px solid var(--rule); }
article h3 { margin: 0; font-size: 1rem; }
article p { margin: .1rem 0; }
article span { margin-left: .5rem; white-space: nowrap; }
`;
const SCRIPT = `
const filter = document.getElementById("filter");
const status = document.getElementById("status");
const batches = [...document.querySelectorAll(".batch")].map((batch) => ({
  batch,
  items: [...batch.children].map((item) => ({ item, text: item.textContent.toLowerCase() })),
}));
filter.hidden = false;
filter.addEventListener("input", () => {
  const words = filter.value.toLowerCase().split(/\\s+/);
  let shown = 0;
  for (const { batch, items } of batches) {
    const before = shown;
    for (const { item, text } of items) {
      const hide = !words.every((word) => text.includes(word));
      if (item.hidden !== hide) item.hidden = hide;
      if (!hide) shown++;
    }
    batch.hidden = shown === before;
  }
  status.textContent = shown ? "" : "No package matches.";
});
for (const button of navigator.clipboard ? document.querySelectorAll("button") : []) {
  button.hidden = false;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(button.previousElementSibling.textContent + "\\n");
    button.textContent = "Copied";
  });
}
`;

// EXTERNAL MODULE: ./src/repo/site.ts
var repo_site = __webpack_require__(54017);
;// CONCATENATED MODULE: ./src/repo/page.ts
// The repository's index.html.











const PAGE_MARK = "<!-- Written by debship, which replaces this file for as long as this line is in it. -->";
/** The browser lays out only the batches that are in view. */
const BATCH = 50;
/** What the install lines name: a suite's few programs, or nothing where there are too many to guess. */
function suggestedPackages(site, entries) {
    const programs = entries.filter(({ kind, name }) => kind === "deb" && name !== (0,repo_site/* keyringName */.xe)(site) && !/-(dbgsym|dbg|dev|doc)$/.test(name));
    const names = (0,collections/* unique */.Am)(programs.map((entry) => entry.name)).sort();
    return names.length <= 3 ? names : [];
}
function installSection({ site }, suite, url, isFirst) {
    const packages = suggestedPackages(site, suite.entries);
    const facts = `${suite.architectures.join(", ")}; ${suite.components.join(", ")}`;
    return `<details${isFirst ? " open" : ""}><summary><b>${(0,base_text/* escapeHtml */.ZD)(suite.name)}</b> <span class="soft">${(0,base_text/* escapeHtml */.ZD)(facts)}</span></summary>
<pre>${(0,base_text/* escapeHtml */.ZD)((0,client_setup/* installLines */.Xy)(site, suite, url, packages))}</pre><button hidden>Copy</button>
${packages.length ? "" : "<p>Then install any package below with <code>sudo apt-get install NAME</code>.</p>"}</details>`;
}
function keySection({ site }, signers) {
    const links = ["key.asc", "key.gpg"]
        .map((name) => `<a href="${(0,base_text/* escapeHtml */.ZD)((0,paths/* urlPath */.Lx)((0,client_setup/* publishedName */.YM)(site, name)))}">${name}</a>`)
        .join(", ");
    const keys = signers.map(({ key, expires }) => `<p><code>${(0,pgp_keys/* fingerprintOf */.ax)(key)}</code> <span class="soft">${expires ? `expires ${(0,health/* day */.vd)(expires)}` : "never expires"}</span></p>`);
    return `<h2>Signing ${signers.length > 1 ? "keys" : "key"}</h2>\n${keys.join("\n")}\n<p>Download: ${links}</p>`;
}
function downloadLink({ site }, entry) {
    const [{ path }] = (0,repo_entry/* filesOf */.R8)(entry);
    const href = `${site.assetsUrl && (0,repo_entry/* isAssetPath */.Mn)(path) ? site.assetsUrl : "."}/${(0,paths/* urlPath */.Lx)(path)}`;
    return `<span><a href="${(0,base_text/* escapeHtml */.ZD)(href)}">${(0,base_text/* escapeHtml */.ZD)(entry.architecture)}</a> ${(0,limits/* formatSize */.Xq)((0,repo_entry/* sizeOf */.$d)(entry))}</span>`;
}
function packageList(repo, suites) {
    const rows = suites
        .flatMap((suite) => suite.entries.map((entry) => ({ suite, entry })))
        .sort((a, b) => (0,repo_entry/* compareEntries */.wD)(a.entry, b.entry));
    return [...(0,collections/* groupBy */.$z)(rows, ({ entry }) => entry.name)].map(([name, versions]) => {
        const synopsis = versions
            .map(({ entry }) => entry.stanza.get("Description"))
            .find(Boolean)
            ?.split("\n", 1)[0] ?? "";
        const lines = [
            ...(0,collections/* groupBy */.$z)(versions, ({ suite, entry }) => `<code>${(0,base_text/* escapeHtml */.ZD)(entry.version)}</code> ${(0,base_text/* escapeHtml */.ZD)(suite.name)}`),
        ].map(([title, files]) => `<p>${title} ${files.map(({ entry }) => downloadLink(repo, entry)).join(" ")}</p>`);
        return `<article><h3>${(0,base_text/* escapeHtml */.ZD)(name)}</h3> <p class="soft">${(0,base_text/* escapeHtml */.ZD)(synopsis)}</p> ${lines.join(" ")}</article>\n`;
    });
}
function renderPage(repo, signers, url) {
    const isMain = (suite) => Number(suite.name === repo.site.mainSuite);
    const suites = [...repo.suites.values()].sort((a, b) => isMain(b) - isMain(a) || a.name.localeCompare(b.name, "en"));
    const title = (0,base_text/* escapeHtml */.ZD)(suites[0]?.fields.get("Label") ?? repo.site.name);
    const packages = packageList(repo, suites);
    const batches = Array.from({ length: Math.ceil(packages.length / BATCH) }, (_, at) => packages.slice(at * BATCH, (at + 1) * BATCH));
    const snapshots = repo.snapshotNames().map((name) => `<code>${(0,base_text/* escapeHtml */.ZD)(name)}</code>`);
    const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${(0,external_node_crypto_.createHash)("sha256").update(SCRIPT).digest("base64")}'`;
    return `<!doctype html>
${PAGE_MARK}
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="icon" href="data:,">
<title>${title}: APT repository</title>
<style>${STYLE}</style>
<main>
<h1>${title}</h1>
<p class="soft">APT repository for Debian and Ubuntu: ${(0,base_text/* count */.U9)(packages.length, "package")} in ${(0,base_text/* count */.U9)(suites.length, "suite")}.</p>
<h2>Install</h2>
${suites.map((suite, at) => installSection(repo, suite, url, at === 0)).join("\n")}
${snapshots.length ? `<p>Snapshots, for the <code>Suites:</code> line of the sources file: ${snapshots.join(", ")}</p>` : ""}
${keySection(repo, signers)}
<h2>Packages</h2>
<input id="filter" type="search" placeholder="Filter packages" aria-label="Filter packages" hidden>
<p id="status" role="status"></p>
${batches.map((batch) => `<div class="batch">\n${batch.join("")}</div>`).join("\n")}
</main>
<script>${SCRIPT}</script>
</html>
`;
}


/***/ }),

/***/ 57022:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ inspect),
  h: () => (/* binding */ transact)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/payload.ts
var base_payload = __webpack_require__(89511);
// EXTERNAL MODULE: ./src/base/retry.ts
var retry = __webpack_require__(77435);
// EXTERNAL MODULE: ./src/repo/entry.ts
var repo_entry = __webpack_require__(81420);
// EXTERNAL MODULE: ./src/repo/load.ts
var load = __webpack_require__(53090);
// EXTERNAL MODULE: ./src/repo/log.ts
var repo_log = __webpack_require__(72146);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/repo/clean-up.ts
var clean_up = __webpack_require__(24939);
// EXTERNAL MODULE: ./src/repo/client-setup.ts
var client_setup = __webpack_require__(68725);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
;// CONCATENATED MODULE: ./src/repo/git-limits.ts
// What a branch on GitHub can hold.





const LARGEST_FILE = 100 * limits/* MiB */.lv;
const LARGEST_SITE = 1e9;
const WARNING_SHARE = 0.8;
async function checkGitLimits(repo, writes, cleanUp) {
    const oversize = writes.find(({ payload }) => payload.size > LARGEST_FILE);
    if (oversize) {
        throw new errors/* UserError */.yo(`${oversize.path} is ${(0,limits/* formatSize */.Xq)(oversize.payload.size)}, and git hosts refuse files over 100 MiB.`, 'Set "pool: releases" to keep packages as release assets, or publish to S3. Git LFS does not work on Pages.');
    }
    const live = (0,clean_up/* filesByPath */.G)([...repo.suites.values()].flatMap((suite) => suite.entries));
    // Sizes are known only from the indexes, and those of snapshots and generations are read only if they can matter.
    const hasOthers = (await repo.stored.view.list("pool")).some(({ path }) => !live.has(path));
    const files = [...(hasOthers ? await cleanUp.listedFiles() : live).values()].filter(({ path }) => !(0,repo_entry/* isAssetPath */.Mn)(path));
    const size = (0,collections/* sum */.cz)(files.map((file) => file.size));
    if (size < LARGEST_SITE * WARNING_SHARE)
        return;
    const problem = `The packages on the branch come to ${Math.round(size / 1e6)} MB, and GitHub Pages stops at 1 GB.`;
    const cure = 'Set "keep" or run "debship prune" to drop old versions, or set "pool: releases".';
    // What adds no package must stay possible, or there would be no way back.
    const grows = [...repo.suites.values()].some((suite) => suite.entries.some((entry) => !repo.isKeyring(entry) && writes.some(({ path }) => path === entry.stanza.get("Filename"))));
    if (size > LARGEST_SITE && grows)
        throw new errors/* UserError */.yo(problem, cure);
    repo.warnings.push(`${problem} ${cure}`);
}

// EXTERNAL MODULE: ./src/base/bytes.ts
var base_bytes = __webpack_require__(15826);
// EXTERNAL MODULE: ./src/base/duration.ts
var duration = __webpack_require__(5937);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __webpack_require__(33027);
// EXTERNAL MODULE: ./src/debian/changelog.ts
var debian_changelog = __webpack_require__(28463);
// EXTERNAL MODULE: ./src/debian/control.ts
var debian_control = __webpack_require__(59936);
// EXTERNAL MODULE: ./src/debian/deb.ts + 1 modules
var deb = __webpack_require__(68831);
// EXTERNAL MODULE: ./src/debian/deb-writer.ts
var deb_writer = __webpack_require__(36904);
// EXTERNAL MODULE: ./src/debian/gzip.ts
var gzip = __webpack_require__(49777);
// EXTERNAL MODULE: ./src/debian/releases.ts
var releases = __webpack_require__(91287);
// EXTERNAL MODULE: ./src/debian/version.ts
var version = __webpack_require__(65753);
// EXTERNAL MODULE: ./src/pgp/debsigs.ts
var debsigs = __webpack_require__(87818);
// EXTERNAL MODULE: ./src/pgp/keys.ts + 1 modules
var pgp_keys = __webpack_require__(44276);
// EXTERNAL MODULE: ./src/repo/add.ts + 1 modules
var add = __webpack_require__(53105);
// EXTERNAL MODULE: ./src/repo/incoming.ts
var incoming = __webpack_require__(1362);
// EXTERNAL MODULE: ./src/repo/operations.ts
var operations = __webpack_require__(86488);
// EXTERNAL MODULE: ./src/repo/site.ts
var repo_site = __webpack_require__(54017);
// EXTERNAL MODULE: ./src/repo/suite.ts
var repo_suite = __webpack_require__(58644);
;// CONCATENATED MODULE: ./src/repo/keyring.ts
// NAME-archive-keyring: how a renewed key, a new key or a new address reaches every client through `apt upgrade`.



















const CONTENT_FIELD = "Keyring-Content";
/** A suite for one Debian or Ubuntu release would be wrong on the others, and a pull request's does not last. */
const isForEverybody = ({ name }) => !releases/* RELEASES */.pH.some(({ codename }) => name.startsWith(codename)) && !/^(pr|pull|branch)(\b|[_\d])/i.test(name);
/** Stable if there is one, else the suite that the keyring package started in. Clients are never moved to any other. */
function chooseMainSuite(repo, managed) {
    const hasStarted = (0,repo_site/* publishesKeyring */.$B)(repo.stored.site);
    const remembered = repo.suites.get(repo.site.mainSuite ?? "");
    return (repo.findSuite("stable") ?? remembered ?? (hasStarted ? undefined : managed.find(isForEverybody)))?.name;
}
function keyringFiles({ site, suites }, url, keys) {
    const main = suites.get(site.mainSuite ?? "");
    return [
        (0,deb_writer/* fileItem */.qs)((0,client_setup/* keyringPath */.Tx)(site).slice(1), (0,pgp_keys/* publicKeyring */.f9)(keys)),
        ...(main ? [(0,deb_writer/* fileItem */.qs)((0,client_setup/* sourcesPath */.Gf)(site, main).slice(1), Buffer.from((0,client_setup/* sourcesFile */.tR)(site, main, url)))] : []),
        ...keys.flatMap((key) => (0,debsigs/* debsigPolicyFiles */.Mk)(key, site.name)).map(({ path, content }) => (0,deb_writer/* fileItem */.qs)(path, content)),
    ];
}
function nextVersion(previous = "0") {
    const dated = (0,duration/* timestamp */.vE)(Date.now()).replace(/^\d{8}/, "$&.");
    return (0,version/* compareVersions */.Zy)(dated, previous) > 0 ? dated : `${previous}.1`;
}
async function buildKeyring(repo, files, digest, version, key) {
    const [name, time, path] = [(0,repo_site/* keyringName */.xe)(repo.site), Math.floor(Date.now() / 1000), (0,scratch/* scratchPath */.KT)()];
    const user = (await key.getPrimaryUser()).user.userID;
    const maintainer = `${(user?.name || repo.site.name).replace(/[\p{Cc}<>,]/gu, " ")} <${user?.email.replace(/[\s<>]/g, "") || "nobody@example.org"}>`;
    const changelog = (0,debian_changelog/* formatChangelogEntry */.oJ)({
        name,
        version,
        maintainer,
        time,
        distribution: "stable",
        changes: ["Current keys and address of the repository."],
    });
    const copyright = `Copyright ${new Date().getUTCFullYear()} ${maintainer}\n\nThe public keys and settings in this package may be used and passed on freely.\n`;
    const overrides = `${name}: package-installs-apt-sources\n${name}: unknown-field\n`;
    const docs = [
        (0,deb_writer/* fileItem */.qs)(`usr/share/doc/${name}/changelog.gz`, (0,gzip/* gzip */.Z)(Buffer.from(changelog))),
        (0,deb_writer/* fileItem */.qs)(`usr/share/doc/${name}/copyright`, Buffer.from(copyright)),
        (0,deb_writer/* fileItem */.qs)(`usr/share/lintian/overrides/${name}`, Buffer.from(overrides)),
    ];
    const control = debian_control/* Stanza */.Qd.of({
        Package: name,
        Version: version,
        Architecture: "all",
        Maintainer: maintainer,
        Section: "misc",
        Priority: "optional",
        "Multi-Arch": "foreign",
        [CONTENT_FIELD]: digest,
        Description: (0,debian_control/* fold */.AU)([
            `keys of the ${repo.site.name} APT repository`,
            "Keeps the repository's signing keys and its address up to date.",
        ]),
    });
    const conffiles = files.filter((file) => file.path.startsWith("etc/")).map((file) => `/${file.path}`);
    await (0,deb_writer/* writeDeb */.bY)(path, await (0,deb_writer/* writeArchive */._d)([...files, ...docs], { format: "gzip" }, time), {
        control,
        conffiles,
        files: [],
    });
    return (0,deb/* readDeb */.Sg)(path);
}
function newestKeyring(repo) {
    const suites = [...repo.suites.values(), ...repo.stored.suites.flatMap((suite) => suite.published?.state ?? [])];
    return suites.flatMap((suite) => suite.entries.filter((entry) => repo.isKeyring(entry))).sort(repo_entry/* compareEntries */.wD)[0];
}
/** Puts the current keyring package into `suites`, with a new version only if its files differ from the last one's. */
async function updateKeyring(repo, suites, signing) {
    const { url, hasKeyring } = repo.site;
    if (!url || !hasKeyring)
        return;
    const files = keyringFiles(repo, url, signing.signers.map((signer) => signer.key));
    const digest = (0,base_bytes/* sha256 */.sc)(files.map(({ path, content = "" }) => `${path} ${(0,base_bytes/* sha256 */.sc)(content)}`).join("\n")).slice(0, 32);
    const latest = newestKeyring(repo);
    if (latest?.stanza.get(CONTENT_FIELD) === digest) {
        const lacking = suites.filter(({ entries }) => !entries.some(({ name, version }) => name === latest.name && version === latest.version));
        for (const suite of lacking)
            suite.entries.push({ ...latest, component: (0,repo_suite/* mainComponent */.dJ)(suite) });
        return;
    }
    const upload = (0,incoming/* binaryUpload */.V)(await buildKeyring(repo, files, digest, nextVersion(latest?.version), signing.signers[0].key), "deb");
    await (0,add/* addPackages */.T)(repo, suites.map((suite) => ({ upload, suite, component: (0,repo_suite/* mainComponent */.dJ)(suite) })), { signing, ifExists: "fail" });
    for (const suite of suites)
        if (suite.keep)
            (0,operations/* prune */.R3)(suite, suite.keep, (entry) => repo.isKeyring(entry));
}

// EXTERNAL MODULE: ./src/repo/release.ts
var repo_release = __webpack_require__(92041);
// EXTERNAL MODULE: ./src/pgp/signatures.ts
var signatures = __webpack_require__(72088);
// EXTERNAL MODULE: ./src/pgp/signers.ts
var pgp_signers = __webpack_require__(15708);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
;// CONCATENATED MODULE: ./src/debian/contents.ts
// Contents indexes, which apt-file reads: a path, blanks, and the `section/name` of each package that holds it.

/** The paths of each package, by its name. */
function parseContents(text) {
    const paths = new Map();
    for (const line of text.split("\n")) {
        const gap = Math.max(line.lastIndexOf(" "), line.lastIndexOf("\t"));
        if (gap < 0)
            continue;
        const path = line.slice(0, gap).trimEnd();
        for (const owner of line.slice(gap + 1).split(",")) {
            const name = owner.slice(owner.lastIndexOf("/") + 1);
            const known = paths.get(name);
            if (known)
                known.push(path);
            else
                paths.set(name, [path]);
        }
    }
    return paths;
}
function formatContents(packages) {
    const owners = new Map();
    for (const { name, section, paths } of packages) {
        const owner = `${section.replace(/[\s,]/g, "-")}/${name}`;
        for (const path of paths) {
            const earlier = owners.get(path);
            if (!/[\r\n]/.test(path))
                owners.set(path, earlier ? `${earlier},${owner}` : owner);
        }
    }
    return [...owners]
        .sort(([a], [b]) => (0,base_text/* compareText */.n6)(a, b))
        .map(([path, names]) => `${path}\t${names}\n`)
        .join("");
}

// EXTERNAL MODULE: ./src/repo/read-indexes.ts
var read_indexes = __webpack_require__(21587);
;// CONCATENATED MODULE: ./src/repo/render-indexes.ts










const stored = (path, payload) => ({ path, size: payload.size, hash: payload.sha256, payload });
function componentOf(suite, entry) {
    return entry.component + (suite.isSplit && (0,repo_entry/* isAssetPath */.Mn)(entry.stanza.get("Filename") ?? "") ? read_indexes/* ASSET_COMPONENT */.zm : "");
}
function render_indexes_select(suite, entries, kind, component, architecture) {
    const fits = (entry) => entry.architecture === architecture || entry.architecture === "all";
    return entries.filter((entry) => entry.kind === kind && fits(entry) && componentOf(suite, entry) === component);
}
/** An index in each of its forms. One that has not changed keeps its files. */
function render_indexes_forms({ published }, path, text, endings) {
    const bytes = Buffer.from(text);
    const plain = { path, size: bytes.length, hash: (0,base_bytes/* sha256 */.sc)(bytes) };
    const before = published?.isIntact ? published.release.files : undefined;
    const packed = endings.includes(".gz") ? [`${path}.gz`] : [];
    if (before?.get(path)?.hash === plain.hash)
        return [plain, ...packed.flatMap((name) => before.get(name) ?? [])];
    const payload = { size: plain.size, sha256: plain.hash, chunks: () => [bytes] };
    return [
        endings.includes("") ? { ...plain, payload } : plain,
        ...packed.map((name) => stored(name, (0,base_payload/* bytesPayload */.aP)((0,external_node_zlib_.gzipSync)(bytes)))),
    ];
}
/** Packages and Sources, each with the small Release file that pinning tools look for beside it. */
function renderPackageIndexes(suite) {
    const entries = suite.entries.toSorted(repo_entry/* compareEntries */.wD);
    // A kind of index stays once it is there: clients may be asking for it.
    const kinds = new Set([...entries, ...(suite.published ? (0,read_indexes/* indexesOf */.O7)(suite.published.release) : [])].map(({ kind }) => kind));
    const render = (kind, component, architecture, folder) => {
        const text = render_indexes_select(suite, entries, kind, component, architecture)
            .map((entry) => `${entry.stanza.toString()}\n`)
            .join("");
        const [Archive, Origin, Label] = ["Suite", "Origin", "Label"].map((field) => suite.fields.get(field));
        const release = debian_control/* Stanza */.Qd.of({ Archive, Origin, Label, Component: component, Architecture: architecture });
        return [
            ...render_indexes_forms(suite, `${component}/${folder}/${kind === "source" ? "Sources" : "Packages"}`, text, ["", ".gz"]),
            ...render_indexes_forms(suite, `${component}/${folder}/Release`, release.toString(), [""]),
        ];
    };
    return (0,repo_suite/* listedComponents */.Se)(suite).flatMap((component) => [
        ...suite.architectures.flatMap((name) => render("deb", component, name, `binary-${name}`)),
        ...(kinds.has("udeb")
            ? suite.architectures.flatMap((name) => render("udeb", component, name, `debian-installer/binary-${name}`))
            : []),
        ...(kinds.has("source") ? render("source", component, "source", "source") : []),
    ]);
}
/** The paths of entries, as far as the published Contents index at `path` tells them. */
async function knownPaths(repo, { published }, path, pick) {
    if (!published?.isIntact || !published.release.files.has(path))
        return new Map();
    const [text = ""] = (await (0,read_indexes/* readIndexTexts */.Dx)(repo.stored.view, published.release, [path])).values();
    const byName = parseContents(text);
    return new Map(pick(published.state).map((entry) => [(0,repo_entry/* keyOf */.TN)(entry), byName.get(entry.name) ?? []]));
}
/** Contents lists the newest version of each package. Only a package that the last index did not cover is opened. */
async function renderContents(repo, suite) {
    const indexes = [];
    const opened = new Map();
    for (const component of suite.contents ? (0,repo_suite/* listedComponents */.Se)(suite) : []) {
        for (const architecture of suite.architectures) {
            const path = `${component}/Contents-${architecture}`;
            const pick = (from) => {
                const candidates = render_indexes_select(from, (0,repo_entry/* newest */.BP)(from.entries), "deb", component, architecture).reverse();
                return [...new Map(candidates.map((entry) => [entry.name, entry])).values()].reverse();
            };
            const known = await knownPaths(repo, suite, path, pick);
            const packages = [];
            for (const entry of pick(suite)) {
                const paths = known.get((0,repo_entry/* keyOf */.TN)(entry)) ??
                    opened.get(entry) ??
                    (await (0,deb/* listFiles */.CS)(await (0,deb/* readDeb */.Sg)(await repo.fetchFile((0,repo_entry/* filesOf */.R8)(entry)[0]))));
                opened.set(entry, paths);
                packages.push({ name: entry.name, section: entry.stanza.get("Section") ?? "misc", paths });
            }
            indexes.push(...render_indexes_forms(suite, path, formatContents(packages), [".gz"]));
        }
    }
    return indexes;
}
/** Translations, AppStream data and the like, which another tool put in the suite and we only pass on. */
async function carriedIndexes(repo, { published }) {
    if (!published)
        return [];
    const { folder, files } = published.release;
    const others = [...files.values()].filter(({ path }) => /\/(i18n|dep11|cnf)\//.test(path));
    if (published.isIntact)
        return others;
    const found = await repo.stored.view.read(others.map(({ path }) => `${folder}/${path}`), limits/* LIMITS */.b1.index);
    return others.flatMap((file) => {
        const bytes = found.get(`${folder}/${file.path}`);
        return !bytes ? file : (0,read_indexes/* matches */.cK)(file, bytes) ? stored(file.path, (0,base_payload/* bytesPayload */.aP)(bytes)) : [];
    });
}

;// CONCATENATED MODULE: ./src/repo/render-suite.ts
// From a suite to the files that publish it.












const formatDate = (time) => new Date(time).toUTCString().replace("GMT", "UTC");
/** For each key and subkey that signs now, whether it signed `release`. */
function signedSoFar({ verdict }, signers) {
    return (0,pgp_signers/* packetsOf */.h9)(signers).map((packet) => verdict.issuers.some((issuer) => (0,pgp_keys/* fingerprintOf */.ax)(packet).endsWith(issuer)));
}
function isSignedByAll(release, signers) {
    const [{ issuers, signedBy }, marks] = [release.verdict, signedSoFar(release, signers)];
    return signedBy.length === signers.length && issuers.length === marks.length && marks.every(Boolean);
}
/** Equal for two generations that offer the same packages. */
function contentDigest(repo, suite) {
    return (0,base_bytes/* sha256 */.sc)(suite.entries
        .filter((entry) => !repo.isKeyring(entry))
        .map(repo_entry/* keyOf */.TN)
        .sort()
        .join("\n")).slice(0, 32);
}
function releaseText(repo, suite, indexes, generation, time) {
    const derived = debian_control/* Stanza */.Qd.of({
        Date: formatDate(time),
        "Valid-Until": suite.validFor ? formatDate(time + suite.validFor * 1000) : undefined,
        Architectures: suite.architectures.join(" "),
        Components: (0,repo_suite/* listedComponents */.Se)(suite).join(" "),
        "Acquire-By-Hash": "yes",
        "Debship-Format": String(repo_release/* FORMAT */.uB),
        "Debship-Suite": suite.name,
        "Debship-Generation": String(generation),
        "Debship-Content": contentDigest(repo, suite),
        "Debship-Split": suite.isSplit ? "yes" : undefined,
    });
    return [suite.fields, derived, (0,repo_site/* siteFields */.fA)(repo.site), debian_control/* Stanza */.Qd.of({ SHA256: (0,debian_control/* formatFileList */.sR)(indexes) })]
        .map(String)
        .join("");
}
async function signed(signers, folder, path, text) {
    return (0,repo_release/* fromInRelease */.Vr)(folder, path, Buffer.from(await (0,signatures/* clearsign */.hj)(signers, text)), {
        keys: signers.map(({ key }) => key),
        trust: "ever",
    });
}
function byHashWrites(folder, indexes) {
    return indexes.flatMap(({ payload, ...file }) => payload ? { path: `${folder}/${(0,repo_release/* byHashPath */.ln)(file)}`, payload, phase: "immutable" } : []);
}
async function signRelease(signers, folder, text) {
    const [inRelease, plain, signature] = (0,repo_release/* releasePaths */.ul)(folder);
    const release = await signed(signers, folder, inRelease, text);
    const writes = [
        { path: inRelease, payload: (0,base_payload/* bytesPayload */.aP)(release.bytes), phase: "switch" },
        { path: plain, payload: (0,base_payload/* bytesPayload */.aP)(text), phase: "follow" },
        { path: signature, payload: (0,base_payload/* bytesPayload */.aP)(await (0,signatures/* signDetached */.kA)(signers, Buffer.from(text))), phase: "follow" },
    ];
    return { release, writes, deletions: [] };
}
/** Generations follow a change of keys, so that a rollback still works when the old key is gone. */
async function signGenerations(generations, signers) {
    const due = generations.filter((each) => !each.doubt && each.verdict.signedBy.length && !isSignedByAll(each, signers));
    return Promise.all(due.map(async ({ path, text }) => ({
        path,
        payload: (0,base_payload/* bytesPayload */.aP)(await (0,signatures/* clearsign */.hj)(signers, text)),
        phase: "follow",
    })));
}
/** A generation is the InRelease that was replaced. What another tool wrote is first put into our form. */
async function keepAsGeneration(repo, signers, { release, state }) {
    const { folder } = release;
    const path = (0,load/* generationPath */.uA)(folder, (0,repo_release/* generationOf */.gS)(release));
    const indexes = (0,repo_release/* isOurs */.MU)(release) && !release.doubt ? undefined : renderPackageIndexes(state);
    const text = indexes
        ? releaseText(repo, state, indexes, (0,repo_release/* generationOf */.gS)(release), (0,repo_release/* timeOf */.nR)(release) || Date.now())
        : release.text;
    const kept = !indexes && (0,repo_release/* isInRelease */.rE)(release) && isSignedByAll(release, signers)
        ? { ...release, path }
        : await signed(signers, folder, path, text);
    return {
        kept,
        writes: [...byHashWrites(folder, indexes ?? []), { path, payload: (0,base_payload/* bytesPayload */.aP)(kept.bytes), phase: "switch" }],
    };
}
async function renderSuite(repo, signers, suite) {
    const folder = `dists/${suite.name}`;
    const before = suite.published?.release;
    const indexes = [
        ...renderPackageIndexes(suite),
        ...(await renderContents(repo, suite)),
        ...(await carriedIndexes(repo, suite)),
    ];
    if (before?.verdict.signedBy.length && !signedSoFar(before, signers).includes(true)) {
        repo.warnings.push(`The subkey that signed ${suite.name} signs no more. Clients that do not have the new one must run the install lines again.`);
    }
    // apt ignores a Release file that is dated before the one it has.
    const time = Math.max(Date.now(), before ? (0,repo_release/* timeOf */.nR)(before) : 0);
    const generation = Math.max(0, ...[before ?? [], repo.stored.generations.get(suite.name) ?? []].flat().map(repo_release/* generationOf */.gS)) + 1;
    const { release, writes } = await signRelease(signers, folder, releaseText(repo, suite, indexes, generation, time));
    const history = suite.published && (await keepAsGeneration(repo, signers, suite.published));
    const named = indexes.flatMap(({ path, payload }) => payload ? [{ path: `${folder}/${path}`, payload, phase: "follow" }] : []);
    const outdated = [...(before?.files.keys() ?? [])].filter((path) => !release.files.has(path) && !/^(In)?Release/.test(path));
    return {
        release,
        superseded: history?.kept,
        writes: [...byHashWrites(folder, indexes), ...(history?.writes ?? []), ...writes, ...named],
        deletions: outdated.map((path) => `${folder}/${path}`),
    };
}

// EXTERNAL MODULE: ./src/repo/repository.ts
var repository = __webpack_require__(54198);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/store/git.ts + 3 modules
var git = __webpack_require__(78563);
// EXTERNAL MODULE: ./src/repo/distributions.ts
var distributions = __webpack_require__(77019);
// EXTERNAL MODULE: ./src/repo/page.ts + 1 modules
var repo_page = __webpack_require__(43659);
;// CONCATENATED MODULE: ./src/repo/root-files.ts
// The files beside dists/ and pool/: keys, sources files and the page. They follow from the state; none is trusted.












const PAGES = ["index.html", "apt.html"];
/** The names that we use at the root, as far as they are known before the state is. */
function usualRootFiles(suites) {
    return ["key.asc", "key.gpg", "mirrors.txt", ...suites.map(client_setup/* sourcesName */.o)];
}
const rootFilesToRead = (suites) => [...usualRootFiles(suites), ...PAGES];
/** Notes the files that are there under names that we are about to use for the first time. */
async function noteForeignFiles(repo) {
    const { site, stored } = repo;
    const names = stored.site
        ? [...repo.suites.values()].filter((suite) => !suite.published).map(({ name }) => (0,client_setup/* sourcesName */.o)(name))
        : usualRootFiles([...repo.suites.keys()]);
    const candidates = [...new Set([...site.foreignFiles, ...names])];
    const found = await stored.view.existing(candidates);
    site.foreignFiles = candidates.filter((name) => found.has(name));
}
function generated(repo, signers, url) {
    const { site } = repo;
    const keys = signers.map((signer) => signer.key);
    const files = [
        ["key.asc", (0,pgp_keys/* armoredPublicKeyring */.dG)(keys)],
        ["key.gpg", (0,pgp_keys/* publicKeyring */.f9)(keys)],
        ...[...repo.suites.values()].map((suite) => [
            (0,client_setup/* sourcesName */.o)(suite.name),
            (0,client_setup/* sourcesFile */.tR)(site, suite, url),
        ]),
    ];
    if (site.assetsUrl)
        files.push(["mirrors.txt", (0,client_setup/* mirrorList */.mD)(url, site.assetsUrl)]);
    return new Map(files.map(([name, content]) => [(0,client_setup/* publishedName */.YM)(site, name), content]));
}
/** The writes and deletions that bring the root up to date. `managed` are the suites that debship writes. */
async function planRootFiles(repo, signers, url, managed) {
    const { site, stored } = repo;
    const dropped = stored.suites.map(({ name }) => name).filter((name) => !repo.suites.has(name));
    const files = generated(repo, signers, url);
    const keyringFile = `${(0,repo_site/* keyringName */.xe)(site)}.deb`;
    const others = await stored.view.existing([".nojekyll", ...git/* JEKYLL_SIGNS */.j]);
    const before = await stored.view.read([...files.keys(), ...PAGES, distributions/* DISTRIBUTIONS */.w, keyringFile], limits/* LIMITS */.b1.index);
    const page = PAGES.find((name) => before.get(name)?.includes(repo_page/* PAGE_MARK */.Ai) ?? !(name === "index.html" && others.has("index.md")));
    const deletions = dropped.map((name) => (0,client_setup/* publishedName */.YM)(site, (0,client_setup/* sourcesName */.o)(name)));
    if (repo.suites.size === 0) {
        deletions.push(...files.keys(), keyringFile, ...(page ? [page] : []));
        files.clear();
    }
    else {
        if (page)
            files.set(page, (0,repo_page/* renderPage */.Cf)(repo, signers, url));
        if (others.size === 0)
            files.set(".nojekyll", "");
        const [keyring] = [newestKeyring(repo) ?? []].flat().flatMap(repo_entry/* filesOf */.R8);
        if (keyring && keyring.hash !== (0,base_bytes/* sha256 */.sc)(before.get(keyringFile) ?? ""))
            files.set(keyringFile, (0,external_node_fs_.readFileSync)(await repo.fetchFile(keyring)));
    }
    files.set(distributions/* DISTRIBUTIONS */.w, stored.distributions.render(managed, dropped, signers.map(({ key }) => (0,pgp_keys/* fingerprintOf */.ax)(key))));
    const changed = [...files].filter(([path, content]) => !before.get(path)?.equals(Buffer.from(content)));
    // A client that sees the new suite must find the mirror list that its packages need.
    return {
        writes: changed.map(([path, content]) => ({
            path,
            payload: (0,base_payload/* bytesPayload */.aP)(content),
            phase: path.endsWith("mirrors.txt") ? "switch" : "follow",
        })),
        deletions,
    };
}

;// CONCATENATED MODULE: ./src/repo/plan.ts
// From the state that operations left to the change that publishes it.













function isDue(repo, suite, { signers }) {
    const release = suite.published?.release;
    if (!release || suite.isDue || (0,repo_suite/* hasChanged */.$H)(suite) || !isSignedByAll(release, signers))
        return true;
    return (0,repository/* isManaged */.yF)(suite) && String((0,repo_site/* siteFields */.fA)((0,repo_site/* siteFrom */.eF)(release.fields))) !== String((0,repo_site/* siteFields */.fA)(repo.site));
}
const everything = (repo) => [...repo.suites.values(), ...repo.newSnapshots.values()];
/** Takes new packages out of the pool and lists them as release assets. Source packages and the keyring stay. */
async function moveToAssets(repo, assets) {
    const fresh = everything(repo)
        .flatMap((suite) => suite.entries)
        .flatMap((entry) => {
        const path = entry.stanza.get("Filename") ?? "";
        const payload = repo.newFiles.get(path);
        return payload && !repo.isKeyring(entry)
            ? { stanza: entry.stanza, path, name: external_node_path_.posix.basename(path), payload }
            : [];
    });
    const uploaded = await assets?.upload(fresh);
    for (const { stanza, payload } of fresh) {
        const path = uploaded?.get(payload.sha256);
        if (!path)
            continue;
        stanza.set("Filename", path);
        repo.newFiles.set(path, payload);
    }
    return new Set(fresh.map(({ path }) => path));
}
function describeChanges(repo, rendered) {
    const changes = [...rendered].map(([name, { release }]) => {
        const suite = repo.suites.get(name);
        const { added, removed } = suite ? (0,repo_suite/* entryChanges */.qM)(suite) : { added: [], removed: [] };
        const isNew = suite ? !suite.published : repo.newSnapshots.has(name);
        const event = isNew ? "created" : added.length + removed.length ? undefined : "signed";
        return { suite: name, event, generation: (0,repo_release/* generationOf */.gS)(release), added, removed };
    });
    for (const { name, published } of repo.stored.suites) {
        if (!repo.suites.has(name))
            changes.push({ suite: name, event: "dropped", added: [], removed: published?.state.entries ?? [] });
    }
    for (const name of repo.stored.snapshots.map(repo_release/* suiteNameOf */.vZ)) {
        if (!repo.snapshots.has(name) && !rendered.has(name))
            changes.push({ suite: name, event: "dropped", added: [], removed: [] });
    }
    return changes;
}
async function renderAll(repo, managed, signing) {
    const { signers } = signing;
    const rendered = new Map();
    for (const suite of [...managed.filter((each) => isDue(repo, each, signing)), ...repo.newSnapshots.values()]) {
        rendered.set(suite.name, await renderSuite(repo, signers, suite));
    }
    // A snapshot's text never changes, but its clients follow a key rotation like any others.
    for (const [name, release] of repo.snapshots) {
        if (release.doubt || ((0,repo_release/* isInRelease */.rE)(release) && isSignedByAll(release, signers)))
            continue;
        if (release.verdict.signedBy.length === 0)
            repo.warnings.push(`${name} could not be verified, and is adopted as it is.`);
        rendered.set(name, await signRelease(signers, release.folder, release.text));
    }
    return rendered;
}
async function plan(repo, { target, signing, assets }) {
    const { site, stored } = repo;
    const managed = [...repo.suites.values()].filter((suite) => (0,repository/* isManaged */.yF)(suite) || isDue(repo, suite, signing));
    const releasesAfter = (rendered) => managed.flatMap((suite) => rendered?.get(suite.name)?.release ?? suite.published?.release ?? []);
    const isUntouched = managed.length + repo.newSnapshots.size === 0 &&
        repo.suites.size === stored.suites.length &&
        repo.snapshots.size === stored.snapshots.length;
    if (isUntouched)
        return { writes: [], deletions: [], changes: [], releases: [] };
    for (const suite of managed) {
        if (site.assetsUrl && suite.published?.release.fields.get("Debship-Assets") === undefined)
            suite.isSplit = Boolean(suite.published);
        (0,repo_suite/* coverEntries */.Qj)(suite);
    }
    site.mainSuite = chooseMainSuite(repo, managed);
    await noteForeignFiles(repo);
    await updateKeyring(repo, managed, signing);
    const offBranch = site.pool === "releases" ? await moveToAssets(repo, assets) : new Set();
    const rendered = await renderAll(repo, managed, signing);
    const changes = describeChanges(repo, rendered);
    const root = await planRootFiles(repo, signing.signers, site.url ?? target.localUrl ?? client_setup/* UNKNOWN_URL */.hV, managed);
    if (changes.length + root.writes.length === 0 && !repo.wantsCleanUp)
        return { writes: [], deletions: [], changes, releases: releasesAfter() };
    const listed = (0,clean_up/* filesByPath */.G)(everything(repo).flatMap((suite) => suite.entries));
    const pool = [...repo.newFiles].filter(([path]) => listed.has(path) && !(0,repo_entry/* isAssetPath */.Mn)(path) && !offBranch.has(path));
    const all = [
        ...pool.map(([path, payload]) => ({ path, payload, phase: "immutable" })),
        ...[...rendered.values()].flatMap((each) => each.writes),
        ...root.writes,
    ];
    const cleanUp = await (0,clean_up/* planCleanUp */.g)(repo, rendered);
    const staying = [...stored.generations.values()].flat().filter(({ path }) => !cleanUp.indexFiles.includes(path));
    const writes = new Map([...(await signGenerations(staying, signing.signers)), ...all].map((write) => [write.path, write]));
    if (target.isGit)
        await checkGitLimits(repo, all, cleanUp);
    const doomed = [
        ...[...rendered.values()].flatMap((each) => each.deletions),
        ...cleanUp.indexFiles,
        ...cleanUp.packageFiles,
        ...root.deletions,
    ];
    const deletions = [...new Set(doomed)].filter((path) => !writes.has(path) && (0,paths/* isContained */.uh)(path) && !(0,repo_entry/* isAssetPath */.Mn)(path));
    return { writes: [...writes.values()], deletions, changes, releases: releasesAfter(rendered), cleanUp };
}

;// CONCATENATED MODULE: ./src/repo/transaction.ts
// Every change: read and verify, apply operations, render, sign, swap in if nobody else moved, or start again.










const MOST_RACES = 100;
const MOST_FAILURES = 6;
/** Repeats `attempt` on a fresh view until it gives a result. `undefined` means that it lost a race. */
async function withRetries({ store }, purpose, attempt) {
    try {
        for (let races = 0, failures = 0; races < MOST_RACES;) {
            const start = performance.now();
            let view;
            try {
                const result = await attempt((view = await store.open(purpose)));
                if (result !== undefined)
                    return result;
                races++;
            }
            catch (error) {
                const mayBeTorn = error instanceof errors/* UserError */.yo || (0,errors/* errorCode */.CA)(error) === "ENOENT";
                if (error instanceof errors/* TransientError */.N_ || (mayBeTorn && (await view?.isDisturbed()))) {
                    if (++failures === MOST_FAILURES)
                        throw error;
                }
                else
                    throw error;
            }
            finally {
                view?.close();
            }
            // Rivals fall out of step only if they pause for about as long as an attempt takes.
            const usual = Math.min(4000, Math.max(200, performance.now() - start));
            await (0,retry/* backOff */.f)(races + failures - 1, usual, Math.max(8000, 8 * usual));
        }
        throw new errors/* UserError */.yo(`Others changed ${store.name} first, ${MOST_RACES} times in a row.`, "Run again later.");
    }
    finally {
        await store.finish?.();
    }
}
function logRecord(id, command, { changes }) {
    const brief = (entries) => entries.slice(0, repo_log/* PACKAGES_LOGGED */.JH).map(({ name, version, architecture }) => ({ name, version, architecture }));
    const suites = changes.map(({ added, removed, ...rest }) => {
        const more = added.length + removed.length - brief(added).length - brief(removed).length;
        return { ...rest, added: brief(added), removed: brief(removed), more: more || undefined };
    });
    return { id, date: new Date().toISOString().replace(/\.\d+/, ""), command, suites };
}
function commitMessage({ command, suites }) {
    const lines = suites.flatMap(({ suite, event, added, removed }) => [
        ...(event ? [`${suite}: ${event}`] : []),
        ...added.map((entry) => `${suite}: + ${(0,repo_entry/* describe */.q0)(entry)}`),
        ...removed.map((entry) => `${suite}: - ${(0,repo_entry/* describe */.q0)(entry)}`),
    ]);
    return `debship ${command}\n\n${lines.join("\n")}\n`;
}
async function prepare(session, view, operate) {
    const { values, signing, target } = session;
    const scrutiny = { keys: signing.signers.map(({ key }) => key), adopt: values.adopt, thorough: true };
    const stored = await (0,load/* load */.Hh)(view, scrutiny, (suites) => [...rootFilesToRead(suites), repo_log/* LOG */.$9]);
    const repo = new repository/* Repository */.LN(stored, await session.siteFor(stored));
    if (values.adopt && !stored.suites.some((suite) => suite.isDue)) {
        repo.warnings.push('"adopt" is not needed. Remove it: while it is set, whoever can write to the repository can get a package signed.');
    }
    for (const suite of stored.suites.filter(repository/* isManaged */.yF)) {
        const edits = stored.distributions.edits(suite).join(", ");
        if (edits)
            repo.warnings.push(`conf/distributions is not signed, so the edit to ${edits} of ${suite.name} is undone. Give settings as options.`);
    }
    const result = await operate(repo);
    const needsAssets = repo.site.pool === "releases" && repo.newFiles.size > 0;
    const assets = needsAssets ? await session.assets() : undefined;
    const planned = await plan(repo, { target, signing, assets: values["dry-run"] ? undefined : assets });
    return {
        result,
        repo,
        plan: planned,
        changed: planned.writes.length + planned.deletions.length > 0,
        commit: view.revision,
    };
}
/** After the commit, and never a reason to fail: what is left over is swept by a later run. */
async function cleanUpAssets(session, { repo, plan: { cleanUp } }) {
    if (!cleanUp || !repo.site.assetsUrl || !session.target.onGitHub?.api)
        return;
    try {
        await (await session.assets()).cleanUp(new Set((await cleanUp.listedFiles()).keys()), new Set(cleanUp.packageFiles.filter(repo_entry/* isAssetPath */.Mn)));
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo))
            throw error;
        repo.warnings.push(`Unused release assets are left for a later run. ${error.message}`);
    }
}
/** `operate` may run several times, each on a fresh state. `command` names the change in the log and the commit. */
async function transact(session, command, operate) {
    const dryRun = session.values["dry-run"];
    const sent = new Map();
    const outcome = await withRetries(session.target, dryRun ? "read" : "write", async (view) => {
        // An attempt may have landed though its answer was lost, and doing a rollback twice would undo it.
        const landed = sent.size ? (await (0,repo_log/* readLog */.x6)(view)).flatMap(({ id }) => sent.get(id) ?? [])[0] : undefined;
        if (landed)
            return { ...landed, commit: view.revision };
        const attempt = await prepare(session, view, operate);
        if (dryRun || !attempt.changed)
            return attempt;
        const record = logRecord((0,external_node_crypto_.randomUUID)(), command, attempt.plan);
        const log = {
            path: repo_log/* LOG */.$9,
            payload: (0,base_payload/* bytesPayload */.aP)((0,repo_log/* formatLog */.eE)([...(await (0,repo_log/* readLog */.x6)(view)), record])),
            phase: "follow",
        };
        sent.set(record.id, attempt);
        const result = await view.commit({
            message: commitMessage(record),
            writes: [...attempt.plan.writes, log],
            deletions: attempt.plan.deletions,
        });
        return result.landed ? { ...attempt, commit: result.commit } : undefined;
    });
    if (!dryRun)
        await cleanUpAssets(session, outcome);
    for (const warning of outcome.repo.warnings)
        session.reporter.warn(warning);
    return outcome;
}
/** Looks without changing anything. Signatures are checked if there are `keys`. */
async function inspect(target, keys, look) {
    const { result } = await withRetries(target, "read", async (view) => {
        const stored = await (0,load/* load */.Hh)(view, { keys, adopt: false, thorough: false });
        const site = stored.site ?? {
            name: target.defaultName,
            isUrlGiven: false,
            hasKeyring: false,
            pool: "branch",
            foreignFiles: [],
        };
        return { result: await look(new repository/* Repository */.LN(stored, site)) };
    });
    return result;
}


/***/ })

};
