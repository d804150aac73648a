export const id = 8986;
export const ids = [8986];
export const modules = {

/***/ 36904:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   Es: () => (/* binding */ folderItem),
/* harmony export */   Qi: () => (/* binding */ withContent),
/* harmony export */   SF: () => (/* binding */ linkItem),
/* harmony export */   _d: () => (/* binding */ writeArchive),
/* harmony export */   bY: () => (/* binding */ writeDeb),
/* harmony export */   qs: () => (/* binding */ fileItem)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_bytes__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15826);
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(43156);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);
/* harmony import */ var _base_payload__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89511);
/* harmony import */ var _base_scratch__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33027);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40766);
/* harmony import */ var _ar__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32542);
/* harmony import */ var _compress__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(921);
/* harmony import */ var _tar_writer__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(43276);
// Writing binary packages: deb(5).











const BY_ROOT = { owner: "root", group: "root" };
function fileItem(path, content, mode = 0o644) {
    return { path, type: "file", mode, size: content.length, content, ...BY_ROOT };
}
function folderItem(path) {
    return { path, type: "directory", mode: 0o755, size: 0, ...BY_ROOT };
}
function linkItem(path, target) {
    return { path, type: "symlink", mode: 0o777, size: 0, target, ...BY_ROOT };
}
function contentOf({ content, size }) {
    return typeof content === "string" ? (0,_base_bytes__WEBPACK_IMPORTED_MODULE_2__/* .fileChunks */ .T9)(content, 0, size) : [content ?? Buffer.alloc(0)];
}
function withContent({ content = Buffer.alloc(0), size }, work) {
    return typeof content === "string" ? (0,_base_bytes__WEBPACK_IMPORTED_MODULE_2__/* .withSource */ .g5)(content, work, size) : work((0,_base_bytes__WEBPACK_IMPORTED_MODULE_2__/* .bufferSource */ .kq)(content));
}
/** With every parent folder, in dpkg's order: links last, so that none is unpacked before its target. */
function inArchiveOrder(items) {
    const byPath = new Map([folderItem(""), ...items].map((item) => [item.path, item]));
    for (const { path } of items) {
        for (let end = path.lastIndexOf("/"); end > 0 && !byPath.has(path.slice(0, end)); end = path.lastIndexOf("/", end - 1)) {
            byPath.set(path.slice(0, end), folderItem(path.slice(0, end)));
        }
    }
    const isLink = (item) => Number(item.type === "symlink");
    return [...byPath.values()].sort((a, b) => isLink(a) - isLink(b) || (0,_base_text__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)(a.path, b.path));
}
function* tarPieces(items, time, top, md5sums) {
    for (const item of items) {
        yield* (0,_tar_writer__WEBPACK_IMPORTED_MODULE_9__/* .tarHeader */ .pI)({
            ...item,
            time,
            path: `${top}/${item.path}${item.type === "directory" && item.path ? "/" : ""}`,
        });
        if (item.type !== "file")
            continue;
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("md5");
        for (const chunk of contentOf(item)) {
            hash.update(chunk);
            yield chunk;
        }
        md5sums?.set(item.path, hash.digest("hex"));
        yield (0,_tar_writer__WEBPACK_IMPORTED_MODULE_9__/* .tarPadding */ .vr)(item.size);
    }
    yield _tar_writer__WEBPACK_IMPORTED_MODULE_9__/* .TAR_END */ .y7;
}
/** Joins small pieces: a write to a pipe costs more than a copy. */
function* batched(pieces) {
    let [batch, size] = [[], 0];
    for (const piece of pieces) {
        batch.push(piece);
        if ((size += piece.length) < 256 * _base_limits__WEBPACK_IMPORTED_MODULE_3__/* .KiB */ .ty)
            continue;
        yield batch.length === 1 ? piece : Buffer.concat(batch);
        [batch, size] = [[], 0];
    }
    yield Buffer.concat(batch);
}
/** Streams `items` into a compressed tar file, below the folder `top`. */
async function writeArchive(unordered, compression, time, top = ".") {
    const archive = {
        file: (0,_base_scratch__WEBPACK_IMPORTED_MODULE_5__/* .scratchPath */ .KT)(),
        compression,
        items: inArchiveOrder(unordered),
        md5sums: new Map(),
        time,
    };
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(archive.file, "w");
    try {
        for await (const chunk of (0,_compress__WEBPACK_IMPORTED_MODULE_8__/* .compress */ .Bc)(batched(tarPieces(archive.items, time, top, archive.md5sums)), compression))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(file, chunk);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
    return archive;
}
/** Puts a data archive and its control data together as a package at `path`. */
async function writeDeb(path, data, { control, conffiles, files }) {
    // As dpkg-gencontrol counts: files rounded up to a KiB, and one for anything else.
    const installedSize = (0,_base_collections__WEBPACK_IMPORTED_MODULE_10__/* .sum */ .cz)(data.items.map((item) => (item.type === "file" ? Math.ceil(item.size / _base_limits__WEBPACK_IMPORTED_MODULE_3__/* .KiB */ .ty) : 1)));
    const description = control.get("Description");
    const complete = control
        .copy()
        .set("Description", undefined)
        .set("Installed-Size", String(installedSize))
        .set("Description", description);
    const isConffile = new Set(conffiles);
    const md5sums = [...data.md5sums]
        .filter(([name]) => !isConffile.has(`/${name}`))
        .map(([name, hash]) => `${hash}  ${name}`);
    const lists = Object.entries({ md5sums, conffiles }).filter(([, items]) => items.length > 0);
    const members = [
        fileItem("control", Buffer.from(complete.toString())),
        ...lists.map(([name, items]) => fileItem(name, Buffer.from((0,_base_text__WEBPACK_IMPORTED_MODULE_6__/* .linesOf */ .Dx)(items)))),
        ...files,
    ];
    const controlArchive = await writeArchive(members, { format: data.compression.format === "none" ? "none" : "gzip" }, data.time);
    function* member(name, { file, compression, time }) {
        const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(file);
        yield (0,_ar__WEBPACK_IMPORTED_MODULE_7__/* .arHeader */ .vE)(name + (0,_compress__WEBPACK_IMPORTED_MODULE_8__/* .extensionOf */ .je)(compression), size, time);
        yield* (0,_base_bytes__WEBPACK_IMPORTED_MODULE_2__/* .fileChunks */ .T9)(file);
        yield (0,_ar__WEBPACK_IMPORTED_MODULE_7__/* .arPadding */ .XK)(size);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(file);
    }
    (0,_base_payload__WEBPACK_IMPORTED_MODULE_4__/* .writeChunks */ .a7)(path, (function* () {
        yield _ar__WEBPACK_IMPORTED_MODULE_7__/* .AR_MAGIC */ .M8;
        yield (0,_ar__WEBPACK_IMPORTED_MODULE_7__/* .arMember */ .UT)("debian-binary", Buffer.from("2.0\n"), data.time);
        yield* member("control.tar", controlArchive);
        yield* member("data.tar", data);
    })());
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

/***/ 77019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ Distributions),
/* harmony export */   w: () => (/* binding */ DISTRIBUTIONS)
/* harmony export */ });
/* harmony import */ var _base_duration__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5937);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);
/* harmony import */ var _debian_architecture__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51022);
/* harmony import */ var _debian_control__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59936);
/* harmony import */ var _options_repository__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17296);
/* harmony import */ var _suite__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58644);
// conf/distributions, in reprepro's syntax. Nobody signs it, so it only seeds a suite that was never published; for
// the others it follows the Release file. Comments, other fields and other suites are kept.







const DISTRIBUTIONS = "conf/distributions";
const COPIED = ["Suite", "Origin", "Label", "Version", "Description", "NotAutomatic", "ButAutomaticUpgrades"];
function describeSuite(stanza, suite, fingerprints) {
    const hasSources = (0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .words */ .aL)(stanza.get("Architectures")).includes("source") || suite.entries.some((entry) => entry.kind === "source");
    const signWith = (0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .words */ .aL)(stanza.get("SignWith")).map((id) => id.toUpperCase().replace(/^0X/, ""));
    const namesOurKeys = signWith.length === fingerprints.length && signWith.every((id) => fingerprints.some((print) => print.endsWith(id)));
    stanza.set("Codename", suite.name);
    for (const field of COPIED)
        stanza.set(field, suite.fields.get(field));
    return stanza
        .set("Architectures", [...suite.architectures.filter((name) => name !== "all"), ...(hasSources ? ["source"] : [])].join(" "))
        .set("Components", (0,_suite__WEBPACK_IMPORTED_MODULE_6__/* .listedComponents */ .Se)(suite).join(" "))
        .set("ValidFor", suite.validFor ? `${Math.ceil(suite.validFor / _base_duration__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_)}d` : undefined)
        .set("Contents", suite.contents ? (stanza.get("Contents") ?? "percomponent nocompatsymlink") : undefined)
        .set("SignWith", namesOurKeys ? stanza.get("SignWith") : fingerprints.join(" "));
}
class Distributions {
    paragraphs;
    constructor(text = "") {
        const texts = text
            .replace(/\r\n/g, "\n")
            .split(/\n(?:[ \t]*\n)+/)
            .filter((paragraph) => paragraph.trim());
        this.paragraphs = texts.map((each) => ({
            text: `${each.trimEnd()}\n`,
            stanza: (0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .about */ .Cv)(DISTRIBUTIONS, () => (0,_debian_control__WEBPACK_IMPORTED_MODULE_4__/* .parseStanzas */ .kw)(each)[0]),
        }));
    }
    find(name) {
        return this.paragraphs.find(({ stanza }) => stanza?.get("Codename") === name)?.stanza;
    }
    seed(suite) {
        const stanza = this.find(suite.name);
        if (!stanza)
            return;
        for (const field of COPIED)
            suite.fields.set(field, stanza.get(field) ?? suite.fields.get(field));
        const architectures = (0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .words */ .aL)(stanza.get("Architectures")).filter((name) => name !== "source" && (0,_debian_architecture__WEBPACK_IMPORTED_MODULE_3__/* .isArchitectureName */ .V6)(name));
        if (architectures.length)
            suite.architectures = architectures;
        (0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .about */ .Cv)(DISTRIBUTIONS, () => {
            suite.components = (0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .words */ .aL)(stanza.get("Components")).map(_options_repository__WEBPACK_IMPORTED_MODULE_5__/* .checkName */ .I3);
            suite.validFor = (0,_base_duration__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E9)(stanza.get("ValidFor") ?? "never");
        });
        suite.contents = stanza.get("Contents") !== undefined;
    }
    /** The fields that somebody has edited since debship wrote them for `suite`. */
    edits(suite) {
        const stanza = this.find(suite.name);
        if (!stanza)
            return [];
        const expected = describeSuite(stanza.copy(), suite, []);
        return [...COPIED, "Architectures", "Components", "ValidFor"].filter((field) => stanza.get(field) !== expected.get(field));
    }
    render(suites, dropped, fingerprints) {
        const added = suites
            .filter((suite) => !this.find(suite.name))
            .map(({ name }) => ({ text: "", stanza: _debian_control__WEBPACK_IMPORTED_MODULE_4__/* .Stanza */ .Qd.of({ Codename: name }) }));
        const texts = [...this.paragraphs, ...added].flatMap(({ text, stanza }) => {
            const name = stanza?.get("Codename") ?? "";
            const suite = suites.find((each) => each.name === name);
            if (!suite || !stanza)
                return dropped.includes(name) ? [] : text;
            const updated = describeSuite(stanza.copy(), suite, fingerprints).toString();
            return text && updated === stanza.toString() ? text : (text.match(/^#.*\n/gm) ?? []).join("") + updated;
        });
        return texts.join("\n");
    }
}


/***/ }),

/***/ 53090:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hh: () => (/* binding */ load),
/* harmony export */   XL: () => (/* binding */ foldersIn),
/* harmony export */   uA: () => (/* binding */ generationPath)
/* harmony export */ });
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(43156);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _distributions__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77019);
/* harmony import */ var _read_indexes__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21587);
/* harmony import */ var _release__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92041);
/* harmony import */ var _site__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54017);
/* harmony import */ var _suite__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58644);
/* harmony import */ var _tampering__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40351);
// Reads a repository, and refuses one whose state is not what our keys signed.









const RELEASE_FILE = /^(dists\/.+)\/(?:In)?Release$/;
/** An index has a small Release file of its own beside it. */
const INDEX_FOLDER = /^dists\/[^/]+\/(?!snapshots\/[^/]+$).+\/(?:binary-[^/]+|source)$/;
const INDEX_FILE = /^(dists\/[^/]+)\/[^/]+\/(?:binary-[^/]+\/Packages|source\/Sources)(?:\.\w+)?$/;
const GENERATION_FILE = /^(dists\/.+)\/generations\/\d+$/;
/** The folders of suites and snapshots. Other tools let a suite's name hold slashes, or leave its Release file out. */
function foldersIn(listing) {
    const files = listing.filter((file) => file.target === undefined);
    const folders = files.flatMap(({ path }) => (RELEASE_FILE.exec(path) ?? INDEX_FILE.exec(path))?.[1] ?? []);
    return (0,_base_collections__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(folders)
        .filter((folder) => !INDEX_FOLDER.test(folder))
        .sort();
}
const generationPath = (folder, generation) => `${folder}/generations/${generation}`;
function refusal(release, other) {
    const difference = other && !other.doubt ? (0,_tampering__WEBPACK_IMPORTED_MODULE_7__/* .showDifference */ .T)(other.text, release.text) : "";
    const isForeign = release.verdict.issuers.length > 0 && release.verdict.signedBy.length === 0 && !release.verdict.forged;
    const rotation = isForeign ? "To change keys, give the old and the new one together. " : "";
    return new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${release.path} ${release.doubt ?? ""}.${difference}`, `Nothing was changed. ${rotation}If you trust all that the repository lists, take it over with "adopt: true" (--adopt).`);
}
async function judged(folder, files, judge) {
    const forms = await (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .releaseForms */ .LT)(folder, files, judge);
    return (forms.length ? forms : [(0,_release__WEBPACK_IMPORTED_MODULE_4__/* .absentRelease */ .N0)(folder)]).map((form) => ({
        ...form,
        doubt: form.doubt ?? (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .misplacement */ .Pc)(form),
    }));
}
async function loadSuite(view, paths, forms, { keys, adopt, thorough }) {
    const [first = (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .absentRelease */ .N0)(""), second] = forms;
    if (first.doubt && keys.length && !adopt)
        throw refusal(first, second);
    // Adopting still prefers whatever can be verified, so that it repairs an edit rather than signing it.
    const release = forms.find((form) => !form.doubt) ?? first;
    const listed = (0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .indexesOf */ .O7)(release).map((index) => index.stem);
    const isVouchedFor = listed.length > 0 && (!release.doubt || keys.length === 0);
    const texts = isVouchedFor
        ? await (0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .readIndexTexts */ .Dx)(view, release, listed)
        : await (0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .readUnlistedIndexes */ .bJ)(view, release, paths);
    if (!isVouchedFor && texts.size > 0 && keys.length && !adopt)
        throw refusal({ ...release, doubt: "lists no index by its SHA-256" });
    const { altered, missing } = thorough && isVouchedFor ? await (0,_tampering__WEBPACK_IMPORTED_MODULE_7__/* .auditIndexes */ .s)(view, release) : { altered: [], missing: [] };
    if (altered.length && !adopt && !(await view.isDisturbed())) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(altered.join("\n"), 'Nothing was changed. Revert the edit, or restore what was signed with "debship refresh --adopt".');
    }
    const suite = (0,_suite__WEBPACK_IMPORTED_MODULE_6__/* .suiteFrom */ .v2)((0,_release__WEBPACK_IMPORTED_MODULE_4__/* .suiteNameOf */ .vZ)(release), release, [...texts.keys()], (0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .parseIndexes */ .gv)(release, texts));
    const isIntact = isVouchedFor && (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .isOurs */ .MU)(release) && altered.length + missing.length === 0;
    const hasBothForms = second?.text === first.text && !second.doubt;
    const isDue = Boolean(first.doubt) || altered.length > 0 || ((0,_release__WEBPACK_IMPORTED_MODULE_4__/* .isOurs */ .MU)(release) && !(isIntact && hasBothForms));
    return { ...suite, isDue, published: { release, state: (0,_suite__WEBPACK_IMPORTED_MODULE_6__/* .copyOf */ .zP)(suite), isIntact } };
}
async function loadGenerations(files, judge) {
    const generations = new Map();
    for (const [path, bytes] of files) {
        const folder = GENERATION_FILE.exec(path)?.[1];
        if (!folder)
            continue;
        const release = await (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .fromInRelease */ .Vr)(folder, path, bytes, judge);
        const name = (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .suiteNameOf */ .vZ)(release);
        const known = [...(generations.get(name) ?? []), { ...release, doubt: release.doubt ?? (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .misplacement */ .Pc)(release) }];
        generations.set(name, known.sort((a, b) => (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .generationOf */ .gS)(b) - (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .generationOf */ .gS)(a)));
    }
    return generations;
}
/** `alsoNeeded` are small files that will be read later; asking for them now saves git a round trip. */
async function load(view, scrutiny, alsoNeeded = () => []) {
    const judge = { keys: scrutiny.keys, trust: "ever" };
    const listing = await view.list("dists");
    const paths = listing.filter((file) => file.target === undefined).map((file) => file.path);
    const folders = foldersIn(listing);
    const suiteFolders = folders.filter((folder) => !folder.includes("/snapshots/"));
    const wanted = [
        ...folders.flatMap(_release__WEBPACK_IMPORTED_MODULE_4__/* .releasePaths */ .ul),
        ...paths.filter((path) => GENERATION_FILE.test(path)),
        _distributions__WEBPACK_IMPORTED_MODULE_2__/* .DISTRIBUTIONS */ .w,
    ];
    await view.prefetch?.([...wanted, ...alsoNeeded(suiteFolders.map((folder) => folder.slice("dists/".length)))]);
    const files = await view.read(wanted, _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.releaseFile);
    const [suites, snapshots] = [[], []];
    const formsByFolder = new Map(await Promise.all(folders.map(async (folder) => [folder, await judged(folder, files, judge)])));
    const indexPaths = suiteFolders.flatMap((folder) => [...(formsByFolder.get(folder)?.[0]?.files.keys() ?? [])].map((path) => `${folder}/${path}`));
    if (scrutiny.thorough)
        await view.prefetch?.(indexPaths);
    for (const [folder, forms] of formsByFolder) {
        if (suiteFolders.includes(folder))
            suites.push(await loadSuite(view, paths, forms, scrutiny));
        else
            snapshots.push(...[forms.find((form) => !form.doubt) ?? forms[0] ?? []].flat());
    }
    const generations = await loadGenerations(files, judge);
    if (scrutiny.adopt || scrutiny.keys.length === 0)
        for (const release of [...snapshots, ...[...generations.values()].flat()])
            release.doubt = undefined;
    const [latest] = suites
        .flatMap((suite) => suite.published?.release ?? [])
        .filter(_release__WEBPACK_IMPORTED_MODULE_4__/* .isOurs */ .MU)
        .sort((a, b) => (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .timeOf */ .nR)(b) - (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .timeOf */ .nR)(a));
    const distributions = new _distributions__WEBPACK_IMPORTED_MODULE_2__/* .Distributions */ .e(files.get(_distributions__WEBPACK_IMPORTED_MODULE_2__/* .DISTRIBUTIONS */ .w)?.toString());
    return { view, listing, suites, snapshots, generations, distributions, site: latest && (0,_site__WEBPACK_IMPORTED_MODULE_5__/* .siteFrom */ .eF)(latest.fields) };
}


/***/ }),

/***/ 62828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ Session),
/* harmony export */   O: () => (/* binding */ loadSigning)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _github_pages__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21511);
/* harmony import */ var _pgp_signers__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15708);
/* harmony import */ var _site__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54017);
/* harmony import */ var _target__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31479);
// Everything that a transaction needs and that does not change from one attempt to the next.






async function loadSigning(values) {
    if (values["signing-key"].length === 0) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb("No signing key is given.", 'Set the "signing-key" input (and check that its secret exists), or use --signing-key FILE or DEBSHIP_SIGNING_KEY. "debship keygen" makes a key.');
    }
    const signers = await (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)("signing-key", () => (0,_pgp_signers__WEBPACK_IMPORTED_MODULE_3__/* .loadSigners */ .EL)(values["signing-key"].map((text) => Buffer.from(text)), values.passphrase));
    const role = values["sign-packages"] ?? "origin";
    return {
        signers,
        role: role === "false" ? undefined : role === "true" ? "origin" : role,
        isRoleGiven: values["sign-packages"] !== undefined,
    };
}
class Session {
    values;
    signing;
    target;
    pages;
    reporter;
    assetPool;
    isKnownPublic = false;
    constructor(values, signing, target, pages, reporter) {
        this.values = values;
        this.signing = signing;
        this.target = target;
        this.pages = pages;
        this.reporter = reporter;
    }
    /** Checks the keys before anything is read or written. */
    static async start(values, reporter) {
        const signing = await loadSigning(values);
        for (const { warning } of signing.signers)
            if (warning)
                reporter.warn(warning);
        const target = await (0,_target__WEBPACK_IMPORTED_MODULE_5__/* .findTarget */ .F)(values, values.history === "squash");
        const { api, source } = target.onGitHub ?? {};
        return new Session(values, signing, target, api && source ? await (0,_github_pages__WEBPACK_IMPORTED_MODULE_2__/* .lookUpSite */ .CU)(api, source) : { state: "unknown" }, reporter);
    }
    async assets() {
        const { api, store, source } = this.target.onGitHub ?? {};
        if (!api || !store || !source) {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('"pool: releases" needs a repository on GitHub, and a token that may write to it.', 'Give "repository" as owner/name, and a "token".');
        }
        return (this.assetPool ??= new (await __webpack_require__.e(/* import() */ 766).then(__webpack_require__.bind(__webpack_require__, 20766))).AssetPool(api, store, `${source.branch}:${source.directory}`));
    }
    async findUrl({ site, view }) {
        const known = this.values.url ?? (site?.isUrlGiven ? site.url : undefined) ?? this.pages.url ?? this.target.url ?? site?.url;
        const source = this.target.onGitHub?.source;
        if (known || !source)
            return known;
        const domain = (await view.readAtTop?.("CNAME", _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .KiB */ .ty))?.toString().trim();
        return (0,_github_pages__WEBPACK_IMPORTED_MODULE_2__/* .derivedPagesUrl */ .Zj)(source, domain && /^[a-z0-9.-]+$/i.test(domain) ? domain : undefined);
    }
    /** What is given now, over what the repository remembers, over the defaults. */
    async siteFor(stored) {
        const { values } = this;
        const site = {
            foreignFiles: [],
            ...stored.site,
            name: values["keyring-name"] ?? stored.site?.name ?? this.target.defaultName,
            url: await this.findUrl(stored),
            isUrlGiven: values.url !== undefined || (stored.site?.isUrlGiven ?? false),
            hasKeyring: values["keyring-package"] ?? stored.site?.hasKeyring ?? true,
            pool: values.pool ?? stored.site?.pool ?? "branch",
        };
        if (stored.site && (0,_site__WEBPACK_IMPORTED_MODULE_4__/* .publishesKeyring */ .$B)(stored.site) && site.hasKeyring && site.name !== stored.site.name) {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`keyring-name: clients know this repository as ${stored.site.name}, and apt stops working if they get it under a second name.`, 'Leave "keyring-name" as it was.');
        }
        if (values["keyring-package"] && !site.url)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('"keyring-package" needs the repository\'s public address.', 'Give "url".');
        if (site.pool === "releases" && (this.target.onGitHub?.api ?? !site.assetsUrl)) {
            const assets = await this.assets();
            if (!this.isKnownPublic)
                await assets.assertPublic();
            this.isKnownPublic = true;
            site.assetsUrl = assets.url;
        }
        return site;
    }
}


/***/ }),

/***/ 40351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ showDifference),
/* harmony export */   s: () => (/* binding */ auditIndexes)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _debian_decompress__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81570);
/* harmony import */ var _read_indexes__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21587);
// Finding copies of an index that differ from what was signed, and saying how.




const LINES_SHOWN = 6;
/** The first lines that only one of two texts has. */
function showDifference(signed, found) {
    const lacking = (text, other, mark) => {
        const known = new Set(other.split("\n"));
        return text
            .split("\n")
            .filter((line) => !known.has(line))
            .slice(0, LINES_SHOWN)
            .map((line) => `\n  ${mark} ${line.slice(0, 160)}`);
    };
    return [...lacking(signed, found, "-"), ...lacking(found, signed, "+")].join("");
}
async function explain(reader, release, listedPath, bytes) {
    try {
        const [signed = ""] = (await (0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .readIndexTexts */ .Dx)(reader, release, [(0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc)(listedPath)])).values();
        return showDifference(signed, (await (0,_debian_decompress__WEBPACK_IMPORTED_MODULE_2__/* .decompress */ .m)(listedPath, bytes, _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.index)).toString());
    }
    catch (error) {
        if (error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
            return "";
        throw error;
    }
}
async function auditIndexes(reader, release, wanted = () => true) {
    // A Release file may list an earlier copy of itself: apt-ftparchive does.
    const files = [...release.files.values()].filter(({ path }) => !/^(In)?Release(\.gpg)?$/.test(path) && wanted(path));
    const found = await reader.read(files.flatMap((file) => (0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .copiesOf */ .lS)(release, file)), _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.index);
    const audit = { altered: [], missing: [] };
    for (const file of files) {
        for (const path of (0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .copiesOf */ .lS)(release, file)) {
            const bytes = found.get(path);
            if (bytes && !(0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .matches */ .cK)(file, bytes)) {
                audit.altered.push(`${path} does not match its hash in ${release.path}.${await explain(reader, release, file.path, bytes)}`);
            }
            // An uncompressed form is often listed only so that apt can check what it unpacked.
            if (!bytes && (0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc)(file.path) !== file.path)
                audit.missing.push(path);
        }
    }
    return audit;
}


/***/ })

};
