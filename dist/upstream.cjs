/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 702:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.AptFollower = void 0;
const node_path_1 = __nccwpck_require__(760);
const collections_1 = (__nccwpck_require__(657)["base/collections"])();
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const http_1 = (__nccwpck_require__(657)["base/http"])();
const freezing_1 = (__nccwpck_require__(657)["repo/change/freezing"])();
const mirror_1 = (__nccwpck_require__(657)["repo/change/mirror"])();
const entry_1 = (__nccwpck_require__(657)["repo/model/entry"])();
const offer_1 = __nccwpck_require__(97);
const BATCH = 50;
const fileOf = (entry) => (0, entry_1.filesOf)(entry)[0];
class AptFollower {
    upstream;
    pace;
    title;
    key;
    failures = [];
    offer;
    taken = new Set();
    refused = new Set();
    constructor(upstream, pace) {
        this.upstream = upstream;
        this.pace = pace;
        this.title = upstream.title;
        this.key = (0, http_1.displayUrl)(upstream.url).replace(/\/+$/, "");
    }
    fail(error) {
        const failure = this.pace.failureOf(error)?.replace(`${(0, http_1.displayUrl)(this.upstream.url)}: `, "");
        if (failure && !this.failures.includes(failure))
            this.failures.push(failure);
    }
    async look() {
        if (this.offer ?? this.failures.length)
            return;
        this.offer = await (0, offer_1.readOffer)(this.upstream, this.pace.reporter).catch((error) => {
            this.fail(error);
            return undefined;
        });
    }
    newEntries({ entries }, { repo, ledger, checkFits }, suiteName) {
        const suite = repo.findSuite(suiteName);
        const records = ledger.recordsOf(this.key).filter((record) => record.suite === suite);
        const known = new Map(records.map(({ name = "", version = "", architecture = "", sha256 }) => [
            (0, entry_1.describe)({ name, version, architecture }),
            sha256,
        ]));
        const hashes = (0, mirror_1.entriesByHash)(repo);
        const mirrored = new Set(entries.filter((entry) => hashes.has(fileOf(entry).hash)).map(({ name }) => name));
        const { names, filtered: alsoAllowed } = this.upstream;
        const guard = ledger.guard({ key: this.key, names, alsoAllowed, mayTakeOver: (name) => mirrored.has(name) });
        return entries.filter((entry) => {
            const hash = known.get((0, entry_1.describe)(entry));
            if (hash && hash !== fileOf(entry).hash)
                repo.warnings.push(`${this.title}: ${(0, entry_1.describe)(entry)} has changed since it was imported. What was published stays.`);
            if (hash || this.refused.has(`${suiteName} ${fileOf(entry).hash}`))
                return false;
            try {
                (0, freezing_1.refuseIfFrozen)(suite);
                guard(entry.name);
                for (const { path, size } of (0, entry_1.filesOf)(entry))
                    checkFits(node_path_1.posix.basename(path), size);
                return true;
            }
            catch (error) {
                if (!(error instanceof errors_1.UserError))
                    throw error;
                this.fail(error);
                return false;
            }
        });
    }
    async add({ mirror }, round, suiteName, entries) {
        const { repo, ledger, signing } = round;
        const suite = repo.ensureSuite(suiteName);
        const [before, there] = [new Set(suite.entries), new Set(suite.entries.map(entry_1.describe))];
        await mirror.importInto(repo, suite, entries.filter((entry) => !there.has((0, entry_1.describe)(entry))), this.upstream.component, {
            signing: signing.isRoleGiven ? signing : { ...signing, role: undefined },
            ifExists: "skip",
        });
        round.published.push(...suite.entries.filter((entry) => !before.has(entry)).map((entry) => ({ suite, entry })));
        for (const entry of entries) {
            const [{ path, size, hash }, { name, version, architecture }] = [fileOf(entry), entry];
            ledger.add(suite, {
                upstream: this.key,
                file: node_path_1.posix.basename(path),
                size,
                sha256: hash,
                name,
                version,
                architecture,
            });
        }
    }
    async admitted({ mirror }, { repo, check }, suiteName, entries) {
        if (!check)
            return entries;
        const [fetched, held] = [new Map(await mirror.fetchAhead(repo, entries)), (0, mirror_1.entriesByHash)(repo)];
        const accepted = [];
        for (const entry of entries) {
            try {
                await check.admit(repo, fetched.get(entry) ?? held.get(fileOf(entry).hash) ?? entry, suiteName);
                accepted.push(entry);
            }
            catch (error) {
                this.fail(error);
                this.refused.add(`${suiteName} ${fileOf(entry).hash}`);
            }
        }
        return accepted;
    }
    async followInto(offer, round, suiteName) {
        const { pace } = this;
        const fresh = this.newEntries(offer, round, suiteName);
        for (let done = 0; done < fresh.length; done += BATCH) {
            let batch = fresh.slice(done, done + BATCH);
            const lacking = batch.filter((entry) => !this.taken.has(entry));
            try {
                if (lacking.length)
                    pace.mayBegin();
                if (fresh.length > BATCH)
                    pace.reporter.info(`${this.title}: ${done} of ${fresh.length} packages`);
                await offer.mirror.fetchAhead(round.repo, lacking);
                batch = await this.admitted(offer, round, suiteName, batch);
            }
            catch (error) {
                return this.fail(error);
            }
            pace.spend((0, collections_1.sum)(lacking.map(entry_1.sizeOf)));
            for (const entry of batch)
                this.taken.add(entry);
            if (batch.length)
                await this.add(offer, round, suiteName, batch);
        }
    }
    async follow(round) {
        if (!this.offer)
            return;
        if (!round)
            for (const entry of this.offer.entries)
                this.taken.add(entry);
        else
            for (const name of this.upstream.suites)
                await this.followInto(this.offer, round, name);
    }
    get verdicts() {
        return [...this.taken].map((entry) => ({
            upstream: this.title,
            file: node_path_1.posix.basename(fileOf(entry).path),
            outcome: "imported",
            detail: (0, entry_1.describe)(entry),
        }));
    }
    release() {
        this.offer?.mirror.forget();
    }
}
exports.AptFollower = AptFollower;


/***/ }),

/***/ 97:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.aptAddress = aptAddress;
exports.readOffer = readOffer;
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const http_1 = (__nccwpck_require__(657)["base/http"])();
const text_1 = (__nccwpck_require__(657)["base/text"])();
const mirror_1 = (__nccwpck_require__(657)["repo/change/mirror"])();
const dependencies_1 = (__nccwpck_require__(657)["repo/model/dependencies"])();
const indexes_1 = (__nccwpck_require__(657)["repo/model/indexes"])();
const retention_1 = (__nccwpck_require__(657)["repo/model/retention"])();
const as_client_1 = (__nccwpck_require__(657)["repo/read/as-client"])();
const web_1 = (__nccwpck_require__(657)["store/web"])();
function aptAddress(text) {
    if (!text.startsWith("ppa:"))
        return text;
    const [, owner, name = "ppa"] = /^ppa:([a-z0-9][a-z0-9+.-]*)(?:\/(?:ubuntu\/)?([a-z0-9][a-z0-9+.-]*))?$/.exec(text) ?? [];
    if (!owner)
        throw new errors_1.UsageError(`${(0, errors_1.quote)(text)} is not ppa:owner/name.`);
    return `https://ppa.launchpadcontent.net/${owner}/${name}/ubuntu`;
}
async function readOffer(source, reporter) {
    const { architectures, components, keep, from } = source;
    const [reader, place] = [await (0, web_1.readerAt)(source.url), (0, http_1.displayUrl)(source.url)];
    const isWantedFor = (name) => !name || architectures.length === 0 || [...architectures, "all", "source"].includes(name);
    const isWanted = ({ kind, component, architecture }) => (kind === "deb" || (kind === "source" && source.withSources)) &&
        isWantedFor(architecture) &&
        (components.length === 0 || components.includes(component));
    const releaseFile = await (0, errors_1.about)(place, () => (0, as_client_1.readTrustedReleaseFile)(reader, from, source.keys));
    const listed = await (0, errors_1.about)(place, () => (0, indexes_1.readEntries)(reader, releaseFile, isWanted));
    const available = listed.filter((entry) => isWantedFor(entry.architecture) && entry.stanza.get("Keyring-Content") === undefined);
    if (available.length === 0)
        throw new errors_1.UserError(`${place} has no package in ${from} for these architectures and components.`);
    const chosen = (0, retention_1.retained)(source.select(available, place), keep);
    const offered = (0, text_1.words)(releaseFile.fields.get("Architectures")).filter((name) => name !== "all" && isWantedFor(name));
    return {
        entries: source.withDependencies ? (0, dependencies_1.withDependencies)(chosen, available, [], offered) : chosen,
        mirror: new mirror_1.Mirror((0, as_client_1.packageReader)(reader, releaseFile), reporter),
    };
}


/***/ }),

/***/ 28:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Tree = exports.UNPACK_LIMITS = void 0;
exports.mostBytes = mostBytes;
const node_fs_1 = __nccwpck_require__(24);
const node_path_1 = __nccwpck_require__(760);
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const limits_1 = (__nccwpck_require__(657)["base/limits"])();
const scratch_1 = (__nccwpck_require__(657)["base/scratch"])();
exports.UNPACK_LIMITS = { entries: 200_000, size: 8 * limits_1.GiB, sizeOfAnyArchive: 2 * limits_1.GiB, ratio: 100 };
function mostBytes(archiveSize) {
    const { size, sizeOfAnyArchive, ratio } = exports.UNPACK_LIMITS;
    return Math.min(size, Math.max(sizeOfAnyArchive, ratio * archiveSize));
}
const MOST_HOPS = 40;
const ZEROS = Buffer.alloc(1024 * limits_1.KiB);
function toPath(name) {
    const parts = name.split("/").filter((part) => part !== "" && part !== ".");
    if (parts.includes(".."))
        throw new errors_1.UserError(`it holds ${(0, errors_1.quote)(name)}, which leads out of its folder.`);
    if (/[\p{Cc}\ufffd]/u.test(name) || parts.some((part) => Buffer.byteLength(part) > 246) || name.length > 2000)
        throw new errors_1.UserError(`it holds ${(0, errors_1.quote)(name)}, a name that dpkg cannot install.`);
    return parts.join("/");
}
const isLitter = (path) => /(^|\/)(__MACOSX(\/|$)|\._[^/]*$|\.DS_Store$)/.test(path);
class Tree {
    folder = (0, scratch_1.scratchFolder)();
    top = this.folder;
    nodes = new Map();
    warnings = [];
    mostBytes;
    entries = 0;
    bytes = 0;
    constructor(archiveSize) {
        this.mostBytes = mostBytes(archiveSize);
    }
    expect(entries, bytes) {
        if (this.entries + entries > exports.UNPACK_LIMITS.entries)
            throw new errors_1.UserError(`it holds more than the limit of ${exports.UNPACK_LIMITS.entries} entries.`);
        if (this.bytes + bytes > this.mostBytes)
            throw new errors_1.UserError(`it unpacks to more than the limit of ${(0, limits_1.formatSize)(this.mostBytes)}.`);
    }
    spend(entries, bytes) {
        this.expect(entries, bytes);
        this.entries += entries;
        this.bytes += bytes;
    }
    makeFolder(path) {
        const node = this.nodes.get(path);
        if (path === "" || path === "." || node?.type === "folder")
            return;
        if (node)
            throw new errors_1.UserError(`it holds a folder ${(0, errors_1.quote)(path)}, and a ${node.type} of the same name.`);
        this.makeFolder(node_path_1.posix.dirname(path));
        this.spend(1, 0);
        (0, node_fs_1.mkdirSync)((0, node_path_1.join)(this.folder, path));
        this.nodes.set(path, { type: "folder" });
    }
    claim(path, node) {
        const earlier = this.nodes.get(path);
        if (path === "" || earlier?.type === "folder")
            throw new errors_1.UserError(`it holds a folder ${(0, errors_1.quote)(path)}, and a ${node.type} of the same name.`);
        this.makeFolder(node_path_1.posix.dirname(path));
        this.spend(1, 0);
        if (earlier)
            (0, node_fs_1.rmSync)((0, node_path_1.join)(this.folder, path), { force: true });
        this.nodes.set(path, node);
        return (0, node_path_1.join)(this.folder, path);
    }
    skip(size, warning) {
        this.spend(1, size);
        if (warning)
            this.warnings.push(warning);
    }
    addFolder(name) {
        const path = toPath(name);
        if (isLitter(path) || path === "" || this.nodes.get(path)?.type === "folder")
            this.skip(0);
        else
            this.makeFolder(path);
    }
    async addFile(name, mode, size, content) {
        const [path, node] = [toPath(name), { type: "file", size: 0 }];
        this.expect(1, size);
        if (mode & 0o6000)
            this.warnings.push(`${path} is set-id, and loses that.`);
        if (isLitter(path)) {
            this.skip(0);
            for await (const chunk of content)
                this.spend(0, chunk.length);
            return;
        }
        const file = (0, node_fs_1.openSync)(this.claim(path, node), "wx", mode & 0o111 ? 0o755 : 0o644);
        try {
            for await (const chunk of content) {
                this.spend(0, chunk.length);
                const isHole = chunk.equals(ZEROS.subarray(0, chunk.length));
                for (let done = 0; !isHole && done < chunk.length;)
                    done += (0, node_fs_1.writeSync)(file, chunk, done, chunk.length - done, node.size + done);
                node.size += chunk.length;
            }
            (0, node_fs_1.ftruncateSync)(file, node.size);
        }
        finally {
            (0, node_fs_1.closeSync)(file);
        }
    }
    addHardLink(name, targetName) {
        const [path, target] = [toPath(name), toPath(targetName)];
        const node = this.nodes.get(target);
        if (node?.type !== "file")
            return this.skip(0, `${path} links to no file of the archive, and is left out.`);
        if (path === target)
            return this.skip(0);
        this.spend(0, node.size);
        (0, node_fs_1.linkSync)((0, node_path_1.join)(this.folder, target), this.claim(path, node));
    }
    addLink(name, target) {
        this.claim(toPath(name), { type: "link", target });
    }
    resolve(path) {
        const [reached, ahead] = [[], path.split("/")];
        for (let hops = 0, part = ahead.shift(); part !== undefined; part = ahead.shift()) {
            if (part === ".." && reached.pop() === undefined)
                return undefined;
            if (["", ".", ".."].includes(part))
                continue;
            const node = this.nodes.get([...reached, part].join("/"));
            if (!node)
                return undefined;
            if (node.type !== "link")
                reached.push(part);
            else if (/^(\/|$)|\p{Cc}/u.test(node.target) || ++hops > MOST_HOPS)
                return undefined;
            else
                ahead.unshift(...node.target.split("/"));
        }
        return reached.join("/");
    }
    lift(top) {
        const below = [...this.nodes].filter(([path]) => path.startsWith(`${top}/`));
        this.nodes.clear();
        for (const [path, node] of below)
            this.nodes.set(path.slice(top.length + 1), node);
        this.top = (0, node_path_1.join)(this.top, top);
    }
    finish() {
        for (;;) {
            const [only, other] = [...this.nodes.keys()].filter((path) => !path.includes("/"));
            const isWrapper = only && !other && this.nodes.get(only)?.type === "folder" && !/^(s?bin|usr)$/.test(only);
            if (!isWrapper)
                break;
            this.lift(only);
        }
        const links = [...this.nodes].flatMap(([path, node]) => (node.type === "link" ? { path, ...node } : []));
        for (const { path, target, isInside } of links.map((link) => ({ ...link, isInside: this.resolve(link.path) }))) {
            if (isInside !== undefined)
                (0, node_fs_1.symlinkSync)(target, (0, node_path_1.join)(this.top, path));
            else {
                this.nodes.delete(path);
                this.warnings.push(`${path} links to ${(0, errors_1.quote)(target)}, which is not in the archive, and is left out.`);
            }
        }
    }
}
exports.Tree = Tree;


/***/ }),

/***/ 918:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.unpack = unpack;
const node_fs_1 = __nccwpck_require__(24);
const node_stream_1 = __nccwpck_require__(75);
const promises_1 = __nccwpck_require__(466);
const tar_stream_1 = __nccwpck_require__(282);
const yauzl_1 = __nccwpck_require__(663);
const bytes_1 = (__nccwpck_require__(657)["base/bytes"])();
const collections_1 = (__nccwpck_require__(657)["base/collections"])();
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const limits_1 = (__nccwpck_require__(657)["base/limits"])();
const scratch_1 = (__nccwpck_require__(657)["base/scratch"])();
const tar_writer_1 = (__nccwpck_require__(657)["debian/tar-writer"])();
const decompress_1 = (__nccwpck_require__(657)["debian/compression/decompress"])();
const tree_1 = __nccwpck_require__(28);
const COMPRESSIONS = [
    [/^1f8b/, ".gz"],
    [/^fd377a585a00/, ".xz"],
    [/^425a68/, ".bz2"],
    [/^(28b52ffd|5.2a4d18)/, ".zst"],
];
const [FILE_TYPE, LINK, REGULAR, FOLDER] = [0o170000, 0o120000, 0o100000, 0o040000];
const special = (name) => `${name} is a device or pipe, and is left out.`;
async function untar(chunks, tree) {
    const entries = (0, tar_stream_1.extract)({ allowUnknownFormat: true });
    (0, promises_1.pipeline)(node_stream_1.Readable.from(chunks, { objectMode: false }), entries).catch(() => undefined);
    for await (const entry of entries) {
        const { name } = entry.header;
        const { type, mode = 0, size = 0, linkname } = entry.header;
        if (type === "file" || type === "contiguous-file")
            await tree.addFile(name, mode, size, entry);
        else if (type === "directory")
            tree.addFolder(name);
        else if (type === "symlink")
            tree.addLink(name, linkname ?? "");
        else if (type === "link")
            tree.addHardLink(name, linkname ?? "");
        else if (type)
            tree.skip(size, special(name));
        else
            throw new errors_1.UserError(`it holds ${name} in a form that debship cannot read, such as a sparse file's.`);
        entry.resume();
    }
}
async function unzip(file, tree) {
    const zip = await (0, yauzl_1.openPromise)(file, { autoClose: false });
    try {
        tree.expect(zip.entryCount, 0);
        const entries = [];
        for await (const entry of zip.eachEntry())
            entries.push(entry);
        tree.expect(0, (0, collections_1.sum)(entries.map((entry) => entry.uncompressedSize)));
        for (const entry of entries) {
            const [name, mode] = [entry.fileName, entry.externalFileAttributes >>> 16];
            const type = name.endsWith("/") ? FOLDER : mode & FILE_TYPE || REGULAR;
            const content = () => zip.openReadStreamPromise(entry);
            if (type === FOLDER)
                tree.addFolder(name);
            else if (type === REGULAR)
                await tree.addFile(name, mode, entry.uncompressedSize, await content());
            else if (type === LINK)
                tree.addLink(name, (await (0, bytes_1.collect)(await content(), limits_1.LIMITS.tarName)).toString());
            else
                tree.skip(0, special(name));
        }
    }
    finally {
        zip.close();
    }
}
async function peek(input) {
    let start = Buffer.alloc(0);
    for (let next; start.length < 512 && !(next = await input.next()).done;)
        start = Buffer.concat([start, next.value]);
    async function* whole() {
        yield start;
        yield* input;
    }
    return [start, whole()];
}
const isTar = (start) => start.length >= 512 && parseInt(start.toString("latin1", 148, 156), 8) === (0, tar_writer_1.headerChecksum)(start.subarray(0, 512));
async function fill(tree, file, programName) {
    const magic = (0, bytes_1.withSource)(file, (source) => source.read(0, 6)).toString("hex");
    if (magic.startsWith("504b"))
        return unzip(file, tree);
    const ending = COMPRESSIONS.find(([pattern]) => pattern.test(magic))?.[1] ?? "";
    const input = (0, decompress_1.decompressStream)(`the archive${ending}`, (0, bytes_1.fileChunks)(file));
    try {
        const [start, chunks] = await peek(input);
        await (isTar(start) ? untar(chunks, tree) : tree.addFile(programName, 0o755, 0, chunks));
    }
    finally {
        await input.return(undefined);
    }
}
async function unpack(file, programName) {
    const tree = new tree_1.Tree((0, node_fs_1.statSync)(file).size);
    try {
        await fill(tree, file, programName);
    }
    catch (error) {
        (0, scratch_1.discard)(tree.folder);
        if (error instanceof errors_1.UserError || (0, errors_1.errorCode)(error) === "ENOSPC")
            throw error;
        throw new errors_1.UserError(`it cannot be unpacked: ${(0, errors_1.messageOf)(error).replace(/\.?$/, ".")}`);
    }
    tree.finish();
    return tree;
}


/***/ }),

/***/ 183:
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
exports.readAssetName = readAssetName;
exports.withoutPlatform = withoutPlatform;
const names_1 = (__nccwpck_require__(657)["debian/names"])();
const WORDS = __importStar(__nccwpck_require__(166));
const FORMS = [
    [/\.deb$/i, "deb"],
    [/[._-]tar([._](gz|gzip|xz|bz2?|bzip2|zstd?))?$|\.(tgz|txz|tbz2?|tb2|tz2|tzstd?|zip)$/i, "archive"],
    [/\.(gz|xz|bz2|zstd?)$/i, "program"],
];
const ENDINGS = [
    [/^(sha\d*(sums?)?|md5(sums?)?|b[23](sums?)?|sums?|checksums?|digests?|dgst)$/, "checksums"],
    [/^(asc|sig|minisig|pem|crt|cert|pub|gpg|p7s|bundle|sigstore|cosign)$/, "a signature or key"],
    [/^(exe|msi|msix|dmg|pkg|app|dll|dylib|nupkg|ipa)$/, "for another system"],
    [/^(rpm|apk|ipk|snap|flatpak|appimage|pacman|whl|jar|vsix)$/, "another kind of package"],
];
const GONE = "\0";
class Words {
    name;
    rest;
    constructor(name, shielded) {
        this.name = name;
        this.rest = "?".repeat(shielded) + name.slice(shielded).replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    }
    take(pattern, { from = 0, before = "(?<![a-z0-9])", after = "(?![a-z0-9])" } = {}) {
        let first;
        this.rest = this.rest.replace(new RegExp(`${before}(?:${pattern})${after}`, "g"), (match, at) => {
            if (at < from)
                return match;
            first ??= match;
            return GONE.repeat(match.length);
        });
        return first;
    }
    get firstTaken() {
        return this.rest.includes(GONE) ? this.rest.indexOf(GONE) : this.rest.length;
    }
    leftovers() {
        const stretches = [...this.rest.matchAll(/[^\0]+/g)].map(({ index, 0: { length } }) => this.name.slice(index, index + length));
        return stretches.map((text) => text.replace(/^[^a-z0-9]+|[^a-z0-9+]+$/gi, "")).filter(Boolean);
    }
    get endsUnread() {
        return /[a-z0-9]$/.test(this.rest);
    }
}
const loosely = (text) => text.toLowerCase().replace(/[^a-z0-9]+/g, "[-_.+~]?");
function productLength(name, repo) {
    const parts = repo.split(/[^a-z0-9]+/i).filter(Boolean);
    for (let count = parts.length; count > 0; count--) {
        const start = parts.slice(0, count).join("-");
        if (count < parts.length && /^linux$/i.test(start))
            break;
        const match = new RegExp(`^${loosely(start)}(?:(?![a-z0-9])|(?=\\d+\\.\\d))`, "i").exec(name);
        if (match)
            return match[0].length;
    }
    return 0;
}
function takeVersion(words, tag) {
    const revision = "(?:[-_]\\d{1,2}(?<!32|64)(?![\\d.]*[a-z]|\\.\\d))?";
    const ofTag = /(?:^|[^a-z0-9])v?(\d.*)/i.exec(tag)?.[1] ?? /\d.*/.exec(tag)?.[0];
    if (ofTag && ofTag.length > 2)
        words.take(`[vrb]?${loosely(ofTag)}${revision}`, { after: "(?!\\.?\\d|[a-z])" });
    words.take(loosely(tag), { from: 1 });
}
function takeOtherVersions(words) {
    const stage = "(?:[-_.~+]?(?:alpha|beta|rc|pre|dev)(?:[-_.]?\\d+)?)?";
    words.take(`v?\\d+(?:\\.\\d+)+${stage}(?:-\\d+)?|v\\d+|\\d{4}-\\d\\d-\\d\\d|\\d{5,}`, { from: 1 });
    words.take("v?\\d+(?:\\.\\d+)+");
}
function takeDistro(words) {
    const ubuntu = words.take("ubuntu[-_.]?[123]\\d(?:[-_.]?(?:04|10))?(?:[-_]?lts)?");
    const debian = words.take("(?:debian|deb|raspbian)[-_.]?(?:[89]|1\\d)");
    const codename = words.take(Object.keys(WORDS.CODENAMES).join("|"), { from: 1 });
    if (ubuntu)
        return 2000 + Number(/\d\d/.exec(ubuntu)?.[0]) + (ubuntu.endsWith("10") ? 0.8 : 0);
    if (debian)
        return 1999.5 + 2 * Number(/\d+/.exec(debian)?.[0]);
    if (codename)
        return WORDS.CODENAMES[codename];
    return words.take(WORDS.OTHER_DISTROS, { from: 1 }) ? Infinity : undefined;
}
function takeArchitecture(words, rows, from) {
    return rows.flatMap(([pattern, architecture, level]) => {
        const word = words.take(pattern, { from });
        return word ? { architecture, level, otherMeaning: WORDS.OTHER_MEANINGS.get(word) } : [];
    })[0];
}
function takePlatform(words, tag) {
    takeVersion(words, tag);
    const glued = words.take("linux", { after: "(?=(?:x|amd|arm|aarch|i)?(?:32|64|86|[36]86)|arm|static|musl)" });
    const linux = words.take(WORDS.LINUX, { before: "(?<![a-z])" }) ?? glued;
    const distroYear = takeDistro(words);
    const named = takeArchitecture(words, WORDS.ARCHITECTURES, 0);
    const [isStatic, musl, glibc] = [WORDS.STATIC, WORDS.MUSL, WORDS.GLIBC].map((each) => words.take(each, { from: 1 }));
    takeOtherVersions(words);
    const width = takeArchitecture(words, WORDS.WIDTHS, 1);
    const { architecture, otherMeaning, level = 0 } = named ?? width ?? {};
    words.take("g?(?=[a-f]*\\d)[0-9a-f]{7,40}|\\d+", { from: words.firstTaken });
    const from = words.firstTaken;
    const shift = words.take(WORDS.DEMANDING, { from }) ? 2 : words.take(WORDS.MODEST, { from }) ? -1 : 0;
    const isSoftFloat = architecture === "armhf" && (musl ?? glibc)?.endsWith("eabi");
    return {
        architecture: isSoftFloat ? "armel" : architecture,
        otherMeaning,
        level: level + shift,
        libc: isStatic ? "static" : musl || linux?.startsWith("musl") ? "musl" : glibc ? "glibc" : undefined,
        distroYear,
        saysLinux: Boolean(linux ?? musl ?? distroYear ?? words.take("debian|ubuntu", { from: 1 })),
    };
}
function objection(words, form, { saysLinux, architecture }) {
    const from = saysLinux ? 1 : 0;
    const system = saysLinux || form === "deb" ? words.firstTaken : 0;
    if (words.take(WORDS.OTHER_LINUXES, { from }) ?? words.take(WORDS.OTHER_SYSTEMS, { from: system }))
        return "for another system";
    if (architecture === "other")
        return "for an architecture that Debian does not have";
    const byProducts = form === "deb" ? WORDS.BY_PRODUCTS.filter(([, why]) => why.includes("debug")) : WORDS.BY_PRODUCTS;
    return byProducts.find(([pattern]) => words.take(pattern, { from: architecture ? 1 : from }))?.[1];
}
function readAssetName(name, { repo, tag }) {
    const [ending, form] = FORMS.find(([pattern]) => pattern.test(name)) ?? [/$/, "program"];
    const base = name.replace(ending, "");
    if (/\.pkg$/i.test(base) && form === "archive")
        return "another kind of package";
    const words = new Words(base, productLength(base, repo));
    const platform = takePlatform(words, tag);
    const suffix = /\.([a-z][a-z0-9]*|7z)$/i.exec(base)?.[1]?.toLowerCase() ?? "";
    const extension = suffix === repo.toLowerCase() ? "" : suffix;
    const known = form === "deb" ? undefined : ENDINGS.find(([pattern]) => pattern.test(extension))?.[1];
    const reason = known ?? objection(words, form, platform);
    if (reason)
        return reason;
    words.take(WORDS.FILLERS, { from: words.firstTaken });
    words.take(WORDS.LEADING_FILLERS, { after: `(?=[-_.]?(?:${GONE}|$))` });
    if (form === "deb" && words.take("all|noarch", { from: 1 }))
        platform.architecture ??= "all";
    if (form === "program" && extension && words.endsUnread)
        return "not a package, an archive or a program";
    const [stem = "", ...others] = words.leftovers();
    const flavour = others.flatMap((text) => (0, names_1.toPackageName)(text).split(/[-.]/));
    return { form, stem, flavour, ...platform };
}
function withoutPlatform(name, { repo, tag }) {
    const words = new Words(name, productLength(name, repo));
    takeVersion(words, tag);
    const hasVersion = words.firstTaken < name.length;
    const { saysLinux, architecture } = takePlatform(words, tag);
    const saysPlatform = saysLinux || /amd64|x86.64|x64|arm|aarch|386|686|ppc|s390|riscv/i.test(name.slice(words.firstTaken));
    if (!(hasVersion || (saysPlatform && (saysLinux || architecture))) || words.firstTaken === 0)
        return name;
    return words.leftovers()[0] ?? name;
}


/***/ }),

/***/ 489:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.guessOf = exports.isWantedFor = exports.isMarked = exports.UNWANTED = exports.wishesOf = void 0;
exports.findCandidates = findCandidates;
exports.rankBuilds = rankBuilds;
const collections_1 = (__nccwpck_require__(657)["base/collections"])();
const paths_1 = (__nccwpck_require__(657)["base/paths"])();
const names_1 = (__nccwpck_require__(657)["debian/names"])();
const asset_name_1 = __nccwpck_require__(183);
const twins_1 = __nccwpck_require__(812);
const wishesOf = ({ repository, assets, names, architectures }) => ({
    repo: repository.repo,
    assets,
    names,
    architectures,
});
exports.wishesOf = wishesOf;
exports.UNWANTED = 'not among "architectures"';
function globFilter(globs) {
    const matchers = (some) => some.map((glob) => (0, paths_1.wildcard)(glob.replace(/^!/, "").toLowerCase()));
    const wanted = matchers(globs.filter((glob) => !glob.startsWith("!")));
    const unwanted = matchers(globs.filter((glob) => glob.startsWith("!")));
    return (name) => {
        const hits = (matches) => matches(name.toLowerCase());
        return (wanted.length === 0 || wanted.some(hits)) && !unwanted.some(hits);
    };
}
const isMarked = ({ saysLinux, architecture, form }) => saysLinux || architecture !== undefined || form === "deb";
exports.isMarked = isMarked;
const isWantedFor = ({ architectures }, architecture = "all") => architectures.length === 0 || [...architectures, "all"].includes(architecture);
exports.isWantedFor = isWantedFor;
function findCandidates({ tag, assets }, wishes) {
    const found = { debs: [], builds: [], left: new Map() };
    const isChosen = globFilter(wishes.assets);
    const judge = (asset) => {
        const traits = (0, asset_name_1.readAssetName)(asset.name, { repo: wishes.repo, tag });
        if (typeof traits === "string")
            return traits;
        if (!isChosen(asset.name))
            return 'not among "assets"';
        if (!asset.isComplete)
            return "its upload is not finished";
        return traits;
    };
    const judged = assets.map((asset) => [asset, judge(asset)]);
    const named = judged.map(([, traits]) => typeof traits !== "string" && traits.architecture);
    const mayBeWanted = ({ architecture, otherMeaning }) => (0, exports.isWantedFor)(wishes, architecture) ||
        (otherMeaning !== undefined && !named.includes(otherMeaning) && (0, exports.isWantedFor)(wishes, otherMeaning));
    for (const [asset, traits] of judged) {
        if (typeof traits === "string")
            found.left.set(asset, traits);
        else if (!mayBeWanted(traits))
            found.left.set(asset, exports.UNWANTED);
        else {
            const product = [traits.stem, wishes.repo].map(names_1.toPackageName).find(names_1.isPackageName) ?? wishes.repo;
            (traits.form === "deb" ? found.debs : found.builds).push({ ...traits, asset, product });
        }
    }
    return found;
}
const IS_PART = /^lib|-(lib|libs|dev|devel|sdk|headers|tests?|plugins?|examples?|installer|updater?|extras?)(-|$)/;
function mainProduct(builds, { names, repo }) {
    const products = (0, collections_1.unique)(builds.map(({ product }) => product));
    const whole = products.filter((product) => !IS_PART.test(product));
    const rivals = whole.length ? whole : products;
    const isPlain = (product) => rivals.every((other) => `${other}-`.startsWith(`${product}-`));
    const ofRepo = (0, names_1.toPackageName)(repo);
    const found = [...names, ofRepo].find((name) => products.includes(name)) ??
        rivals.find(isPlain) ??
        rivals.find((product) => ofRepo.split("-").includes(product));
    if (found !== undefined || products.length === 0)
        return found;
    const examples = rivals.flatMap((product) => (0, twins_1.bestFirst)(builds.filter((each) => each.product === product))[0] ?? []);
    throw new twins_1.NoDefault(examples);
}
function rankBuilds({ builds, left }, wishes) {
    const programs = builds.filter(({ form }) => form === "program");
    const surest = [builds.filter(({ saysLinux }) => saysLinux), builds.filter(exports.isMarked), programs, builds];
    const product = mainProduct(surest.find((some) => some.length) ?? [], wishes);
    for (const each of builds)
        if (each.product !== product)
            left.set(each.asset, `the main program is ${product ?? ""}`);
    return (0, twins_1.bestFirst)(builds.filter((each) => each.product === product));
}
const guessOf = ({ architecture = "amd64" }) => architecture;
exports.guessOf = guessOf;


/***/ }),

/***/ 998:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.NEEDS_MUSL = void 0;
exports.choose = choose;
const collections_1 = (__nccwpck_require__(657)["base/collections"])();
const upstream_1 = __nccwpck_require__(742);
const candidates_1 = __nccwpck_require__(489);
const twins_1 = __nccwpck_require__(812);
exports.NEEDS_MUSL = "it loads musl's libraries, which Debian does not use";
class Chooser {
    candidates;
    wishes;
    examiner;
    choice;
    taken = new Map();
    constructor(candidates, wishes, examiner) {
        this.candidates = candidates;
        this.wishes = wishes;
        this.examiner = examiner;
        this.choice = { findings: new Map(), left: candidates.left, remarks: [] };
    }
    publishedFirst(ranked) {
        return ranked.toSorted((a, b) => Number(this.examiner.isPublished(b)) - Number(this.examiner.isPublished(a)));
    }
    note(candidate, finding) {
        this.choice.findings.set(candidate, finding);
        if (!finding.left)
            this.taken.set(candidate, finding);
        return !finding.left;
    }
    prefer(winner, loser) {
        const reason = (0, twins_1.bestFirst)([winner, loser])[0] === winner ? (0, twins_1.whyPreferred)(winner, loser) : `${winner.asset.name} is published`;
        this.taken.delete(loser);
        this.choice.left.set(loser.asset, reason);
        if ((0, candidates_1.isMarked)(loser) && !this.examiner.isPublished(winner))
            this.choice.remarks.push(`${loser.asset.name} is left out: ${reason}.`);
    }
    async chooseDebs() {
        const likeness = ({ product, flavour, libc, architecture }) => [product, flavour, libc, architecture].join(" ");
        for (const twins of (0, collections_1.groupBy)(this.candidates.debs, likeness).values()) {
            let winner;
            for (const each of this.publishedFirst((0, twins_1.bestFirst)(twins))) {
                if (winner)
                    this.prefer(winner, each);
                else if (this.note(each, await this.examiner.examineDeb(each)))
                    winner = each;
            }
        }
        for (const namesakes of (0, collections_1.groupBy)(this.taken, ([, { name, architecture }]) => [name, architecture].join(" ")).values()) {
            const [winner, ...losers] = this.publishedFirst((0, twins_1.bestFirst)(namesakes.map(([candidate]) => candidate)));
            if (!winner)
                continue;
            if (!this.examiner.isPublished(winner))
                (0, twins_1.assertHasPlainFlavour)([winner, ...losers]);
            for (const loser of losers)
                this.prefer(winner, loser);
        }
    }
    packageName({ product }) {
        const own = [...this.taken.values()].flatMap(({ name, architecture }) => architecture === "all" ? [] : (name ?? []));
        if (own.length === 0)
            return (0, upstream_1.givenName)(this.wishes.names) ?? product;
        if (own.includes(product))
            return product;
        return own.find((name) => own.every((each) => `${each}-`.startsWith(`${name}-`))) ?? product;
    }
    holderOf(architecture, name) {
        const holds = (finding) => finding.architecture === architecture || (finding.architecture === "all" && finding.name === name);
        return [...this.taken].find(([, finding]) => holds(finding))?.[0];
    }
    vetoFor(candidate, ranked, name) {
        const later = ranked.slice(ranked.indexOf(candidate) + 1);
        return ({ architecture, needsMusl, isRunnable }) => {
            if (!(0, candidates_1.isWantedFor)(this.wishes, architecture))
                return candidates_1.UNWANTED;
            const hasOwnAsset = this.holderOf(architecture, name) ?? later.find((each) => each.architecture === architecture);
            if (architecture !== (0, candidates_1.guessOf)(candidate) && hasOwnAsset)
                return `it holds a program for ${architecture}`;
            const hasTwin = later.some((each) => (0, candidates_1.isMarked)(each) && (0, candidates_1.guessOf)(each) === architecture && each.libc !== "musl");
            return needsMusl && (hasTwin || !isRunnable) ? exports.NEEDS_MUSL : undefined;
        };
    }
    async chooseBuilds() {
        const hasDebs = this.taken.size > 0;
        const ranked = this.publishedFirst((0, candidates_1.rankBuilds)(this.candidates, this.wishes));
        const name = ranked[0] ? this.packageName(ranked[0]) : "";
        for (const [at, each] of ranked.entries()) {
            const holder = this.holderOf((0, candidates_1.guessOf)(each), name);
            if (!(0, candidates_1.isMarked)(each) && (holder ?? hasDebs))
                this.choice.left.set(each.asset, "it is not named for Linux");
            else if (holder?.form === "deb")
                this.choice.left.set(each.asset, `${holder.asset.name} is the project's own package`);
            else if (holder)
                this.prefer(holder, each);
            else {
                if (!this.examiner.isPublished(each))
                    (0, twins_1.assertHasPlainFlavour)(ranked.slice(at).filter((other) => (0, candidates_1.guessOf)(other) === (0, candidates_1.guessOf)(each)));
                this.note(each, await this.examiner.examineBuild(each, name, this.vetoFor(each, ranked, name)));
            }
        }
    }
    async choose() {
        await this.chooseDebs();
        const hasDebs = [...this.taken.values()].some(({ architecture }) => architecture !== "all");
        try {
            await this.chooseBuilds();
        }
        catch (error) {
            if (!(error instanceof twins_1.NoDefault && hasDebs))
                throw error;
            const { left, findings } = this.choice;
            const open = this.candidates.builds.filter((each) => !left.has(each.asset) && !findings.has(each));
            for (const { asset } of open)
                left.set(asset, "the release has packages of its own, and no one archive to add to them");
        }
        return this.choice;
    }
}
function choose(candidates, wishes, examiner) {
    return new Chooser(candidates, wishes, examiner).choose();
}


/***/ }),

/***/ 953:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.mayHaveMoreAssets = exports.productOf = exports.NO_BUILD = void 0;
exports.versionOf = versionOf;
exports.outranksRelease = outranksRelease;
exports.selectReleases = selectReleases;
exports.emptyChoice = emptyChoice;
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const paths_1 = (__nccwpck_require__(657)["base/paths"])();
const version_1 = (__nccwpck_require__(657)["debian/version"])();
const tag_version_1 = (__nccwpck_require__(3)["packaging/tag-version"])();
const candidates_1 = __nccwpck_require__(489);
const CURRENT = 365 * 86_400;
const PRERELEASE = "it is a prerelease";
exports.NO_BUILD = "it has no build for Linux";
const productOf = ({ tag }) => tag.replace(/v?\d.*/, "");
exports.productOf = productOf;
const numbersOf = (version) => /^(\d+:)?\d+(\.\d+)*/.exec(version)?.[0] ?? version;
function versionOf({ tag, isPrerelease }) {
    const version = (0, tag_version_1.versionInTag)(tag.replace(/[^\w.+~:/@-]/g, "."))?.replaceAll("_", ".");
    if (version === undefined || !(0, version_1.isVersion)(version))
        return undefined;
    const rest = version.slice(numbersOf(version).length);
    if (!isPrerelease || rest === "" || rest.includes("~"))
        return version;
    return `${numbersOf(version)}~${rest.replace(/^[-.+]/, "").replaceAll("-", ".")}`;
}
function outranksRelease(version, release) {
    const coming = numbersOf(versionOf(release) ?? "").replace(/^\d+:/, "");
    const { upstream, revision } = (0, version_1.splitVersion)(version);
    const isPlain = upstream === coming && /^(\d(?!\d).*)?$/.test(revision) && !/^\d\.?[a-z]*(rc|alpha|beta)/i.test(revision);
    return coming !== "" && !isPlain && (0, version_1.compareVersions)(`${upstream}-${revision || "0"}`, `${coming}-1`) > 0;
}
function newestFirst(releases) {
    const latest = Math.max(...releases.map(({ time }) => time));
    const ranked = releases.map((release) => ({
        release,
        isOld: Number(release.time < latest - CURRENT),
        version: versionOf(release) ?? "0~",
    }));
    return ranked
        .sort((a, b) => a.isOld - b.isOld || (0, version_1.compareVersions)(b.version, a.version))
        .map(({ release }) => release);
}
function selectReleases(seen, upstream) {
    const { tag, prereleases, minAge, keep, names } = upstream;
    const matches = (0, paths_1.wildcard)(tag ?? "*");
    const tagged = newestFirst(seen.filter((each) => each.tag === tag || matches(each.tag)));
    const candidatesOf = new Map();
    const candidates = (release) => {
        if (!candidatesOf.has(release)) {
            const { debs, builds } = (0, candidates_1.findCandidates)(release, (0, candidates_1.wishesOf)(upstream));
            candidatesOf.set(release, [...debs, ...builds]);
        }
        return candidatesOf.get(release) ?? [];
    };
    const marksBuilds = tagged.some((release) => candidates(release).some(candidates_1.isMarked));
    const objection = (release) => {
        if (release.isPrerelease && !prereleases)
            return PRERELEASE;
        if (minAge && release.time > Date.now() / 1000 - minAge)
            return 'it is younger than "min-age"';
        const usable = candidates(release).filter((each) => (0, candidates_1.isMarked)(each) || !marksBuilds || each.form === "program");
        if (usable.length === 0 && !(0, exports.mayHaveMoreAssets)(release))
            return exports.NO_BUILD;
        return (versionOf(release) ?? usable.some(({ form }) => form === "deb")) ? undefined : "its tag holds no version";
    };
    const selection = { chosen: [], passed: [], isFull: false };
    let most = upstream.releases;
    for (const release of tagged) {
        const reason = objection(release);
        if (reason && selection.chosen.length === 0)
            selection.passed.push([release, reason]);
        if (reason)
            continue;
        if (keep && selection.chosen.length === 0)
            most = Math.min(most, Math.max(...[...names, ...candidates(release).map(({ product }) => product)].map((name) => keep(name).versions), 1));
        const amount = selection.chosen.filter((each) => each.isPrerelease === release.isPrerelease).length;
        if (amount < most)
            selection.chosen.push(release);
        selection.isFull = !release.isPrerelease && amount + 1 >= most;
        if (selection.isFull)
            break;
    }
    selection.isFull ||= seen.some((each) => each.tag === tag);
    return selection;
}
const mayHaveMoreAssets = ({ assets }) => assets.length >= 30;
exports.mayHaveMoreAssets = mayHaveMoreAssets;
function emptyChoice({ passed }, { tag }) {
    const reasons = passed.map(([, reason]) => reason);
    if (reasons.some((reason) => reason.includes("min-age")))
        return undefined;
    const [release, reason] = passed.find(([, each]) => each !== PRERELEASE) ?? passed[0] ?? [];
    if (!release)
        return new errors_1.UserError(tag ? `no release has a tag like ${(0, errors_1.quote)(tag)}.` : "it has no release.");
    if (reason === PRERELEASE)
        return new errors_1.UserError("it has only prereleases.", 'To take them, set "prereleases: true".');
    return new errors_1.UserError(`no release can be imported. Of ${release.tag}: ${reason ?? ""}.`, "--dry-run lists what becomes of each asset.");
}


/***/ }),

/***/ 812:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.NoDefault = void 0;
exports.bestFirst = bestFirst;
exports.whyPreferred = whyPreferred;
exports.assertHasPlainFlavour = assertHasPlainFlavour;
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const text_1 = (__nccwpck_require__(657)["base/text"])();
const LIBC_ORDER = ["static", "musl", undefined, "glibc"];
const CRITERIA = [
    [({ saysLinux, form }) => Number(!saysLinux && form !== "deb"), "is named for Linux"],
    [({ flavour }) => flavour.length, "is the plain flavour"],
    [({ product }) => product.split("-").length, "is the plain flavour"],
    [({ architecture }) => Number(!architecture), "is named for the architecture"],
    [
        ({ saysLinux, architecture, asset }) => Number(!saysLinux && !architecture && /\.tar\b/.test(asset.name)),
        "is no source archive",
    ],
    [({ level }) => Math.max(0, level), "runs on older processors too"],
    [({ form }) => Number(form === "program"), "is an archive, which may hold more than the program"],
    [({ level }) => level, "runs on older processors too"],
    [({ distroYear }) => Number(distroYear === Infinity), "is not made for another distribution"],
    [({ libc }) => LIBC_ORDER.indexOf(libc), "depends less on the system's C library"],
    [({ distroYear = 0 }) => Math.min(distroYear, 9999), "runs on older distributions too"],
    [({ asset }) => Number(/\.zip$/i.test(asset.name)), "keeps the files' modes"],
];
const deciding = (a, b) => CRITERIA.find(([score]) => score(a) !== score(b));
function bestFirst(twins) {
    return twins.toSorted((a, b) => {
        const [score] = deciding(a, b) ?? [];
        return score ? score(a) - score(b) : (0, text_1.compareText)(a.asset.name, b.asset.name);
    });
}
function whyPreferred(winner, loser) {
    return `${winner.asset.name} ${deciding(winner, loser)?.[1] ?? "is the same build"}`;
}
function globFor(wanted, others) {
    const word = wanted.flavour.find((each) => others.every(({ flavour }) => !flavour.includes(each)));
    return word ? `*${word}*` : `${wanted.stem}${wanted.asset.name.charAt(wanted.stem.length)}*`;
}
class NoDefault extends errors_1.UserError {
    constructor(rivals) {
        const [first, ...others] = rivals;
        super(`there is no right default among ${rivals.map(({ asset }) => asset.name).join(", ")}.`, `Choose with a line such as: assets: "${first ? globFor(first, others) : "*"}"`);
    }
}
exports.NoDefault = NoDefault;
function assertHasPlainFlavour(ranked) {
    const [best] = ranked;
    if (!best)
        return;
    const wordsOf = ({ product, flavour }) => [...product.split("-"), ...flavour];
    const peers = ranked.filter(({ form, saysLinux }) => form === "deb" || saysLinux === best.saysLinux);
    const rivals = peers.filter((each) => !wordsOf(best).every((word) => wordsOf(each).includes(word)));
    if (rivals.length)
        throw new NoDefault([best, ...rivals]);
}


/***/ }),

/***/ 166:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.BY_PRODUCTS = exports.FILLERS = exports.LEADING_FILLERS = exports.OTHER_DISTROS = exports.CODENAMES = exports.DEMANDING = exports.MODEST = exports.STATIC = exports.GLIBC = exports.MUSL = exports.OTHER_LINUXES = exports.OTHER_SYSTEMS = exports.LINUX = exports.WIDTHS = exports.OTHER_MEANINGS = exports.ARCHITECTURES = void 0;
exports.ARCHITECTURES = [
    ["(?:amd64|x86[-_.]?64|x64)[-_.]?v4", "amd64", 4],
    ["(?:amd64|x86[-_.]?64|x64)[-_.]?v3", "amd64", 3],
    ["(?:amd64|x86[-_.]?64|x64)[-_.]?v2", "amd64", 2],
    ["(?:amd[-_]?64|x86[-_.]?64|x64|intel64|em64t)(?:[-_.]?v1|[-_]?bit)?", "amd64"],
    ["(?:arm[-_]?64|aarch[-_]?64)[-_.]?v9(?:\\.\\d)?", "arm64", 9],
    ["(?:arm[-_]?64|aarch[-_]?64|arch64|arm[-_]?v?8[-_]?a?(?:[-_]64)?)(?:[-_.]?v8a?(?:\\.0)?|[-_]?bit)?", "arm64"],
    ["(?:ppc|powerpc)64[-_]?(?:le|el)|ppcle[-_]64", "ppc64el"],
    ["(?:ppc|powerpc)64", "ppc64"],
    ["s390x|s390[-_]64", "s390x"],
    ["riscv[-_]?64(?:gc|a23)?|rv64", "riscv64"],
    ["loong(?:arch)?[-_]?64", "loong64"],
    ["mips64[-_]?(?:le|el)", "mips64el"],
    ["mips(?:32)?[-_]?(?:le|el)", "mipsel"],
    ["sparc(?:64|v9)", "sparc64"],
    ["mips64|s390|riscv(?:32\\w*)?|sparc|m68k|x32|hppa|sh4|arm(?:eb|be)|aarch64[-_]?be", "other"],
    ["mips(?:32)?", "mips"],
    ["ppc(?:32)?|powerpc", "powerpc"],
    ["arm(?:32)?[-_]?v?5\\w*|armel|armsf", "armel"],
    ["arm(?:32|hf)?[-_]?v?6(?:l|hf|kz|lhf)?", "armhf"],
    ["(?:arm(?:32|hf)?[-_]?v?7|thumbv7)(?:l|a|hf|hl|h|ahf|lhf|neon)?|armhf", "armhf", 7],
    ["arm(?:[-_]?32(?:[-_]?bit)?)?|aarch32", "armhf"],
    ["i[345]86|386|x86[-_]32|ia32", "i386"],
    ["i686|686|x86", "i386", 6],
];
exports.OTHER_MEANINGS = new Map([
    ["arm", "arm64"],
    ["x86", "amd64"],
]);
exports.WIDTHS = [
    ["64[-_]?bits?|64|intel", "amd64"],
    ["32[-_]?bits?|32", "i386"],
];
exports.LINUX = "linux|lin|lnx|(?:many|musl)linux(?:[-_]?\\d+)*";
exports.OTHER_SYSTEMS = "(?:darwin|mac(?:[-_]?osx?|intosh)?|osx|apple|win(?:dows|nt)?|mingw(?:[-_]?w64)?|msvc|msys|cygwin|w(?:32|64)|(?:free|net|open|dragonfly)?bsd|dragonfly|solaris|sunos|illumos|omnios|ios|iphoneos|tvos|wasm|wasi(?:p\\d)?|emscripten|aix|plan9|haiku|redox|zos|js)(?:\\d+|(?:arm|amd|x)64)?";
exports.OTHER_LINUXES = "android(?:eabi)?\\d*|termux|ohos|openharmony|openwrt";
exports.MUSL = "(?:musl(?:[-_]?libc)?|alpine(?:[-_]?\\d+(?:\\.\\d+)*)?)(?:eabi(?:hf)?|abi64|hf)?";
exports.GLIBC = "(?:gnu(?:libc)?|glibc|libc)(?:eabi(?:hf)?|abi64|hf)?(?:[-_.]?2[._]?\\d+)?|dynamic|dyn|shared";
exports.STATIC = "static(?:ally[-_]linked)?|no[-_]?cgo|purego";
exports.MODEST = "baseline|compat(?:ible)?|legacy|no[-_]?avx2?|soft[-_]?float|sf";
exports.DEMANDING = "avx(?:2|512)?|sse4\\w*|bmi2|modern|haswell|neon";
exports.CODENAMES = {
    xenial: 2016,
    stretch: 2017,
    bionic: 2018,
    buster: 2019,
    focal: 2020,
    bullseye: 2021,
    jammy: 2022,
    bookworm: 2023,
    mantic: 2023.8,
    noble: 2024,
    oracular: 2024.8,
    plucky: 2025,
    trixie: 2025.5,
    questing: 2025.8,
    resolute: 2026,
    forky: 2027,
    sid: 2099,
};
exports.OTHER_DISTROS = "(?:centos|rhel|redhat|el|fedora|fc|rocky|alma(?:linux)?|amzn|amazon(?:linux)?|(?:open)?suse|sles|archlinux|nixos)(?:[-_]?\\d+)?";
exports.LEADING_FILLERS = "bin|binary|binaries|release|dist|latest|for|debian|ubuntu";
exports.FILLERS = "unknown|pc|none|generic|bin|binary|binaries|exe|elf|release|dist|stable|latest|final|build|portable|standalone|hard[-_]?float|hf|eabi(?:hf)?|debian|ubuntu|deb|for|v";
exports.BY_PRODUCTS = [
    ["(?:sha\\d*|md5|b[23]|check)[-_]?sums?\\d*|sha(?:1|256|512)|hashes|digests?", "checksums"],
    ["sbom|spdx|cyclonedx|cdx|provenance|attestations?|intoto|sigstore", "a statement about the build"],
    ["src|sources?|vendor(?:ed)?|orig", "source code"],
    ["debug(?:info|symbols)?|dbg(?:sym)?|symbols|dsym|pdb|dwp|unstripped|profile", "a debug build or symbols"],
    ["docs?|documentation|man(?:pages?|ual)?|completions?|licen[cs]es?|readme|changelog|notices?", "documentation"],
];


/***/ }),

/***/ 87:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.extrasOf = extrasOf;
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const retry_1 = (__nccwpck_require__(657)["base/retry"])();
const option_1 = (__nccwpck_require__(657)["options/option"])();
const package_1 = (__nccwpck_require__(657)["options/package"])();
const draft_1 = (__nccwpck_require__(3)["packaging/draft"])();
const completions_1 = (__nccwpck_require__(3)["packaging/helpers/completions"])();
const desktop_files_1 = (__nccwpck_require__(3)["packaging/helpers/desktop-files"])();
const icons_1 = (__nccwpck_require__(3)["packaging/helpers/icons"])();
const man_pages_1 = (__nccwpck_require__(3)["packaging/helpers/man-pages"])();
const HELPERS = [
    ["man-pages", man_pages_1.addManPages],
    ["completions", completions_1.addCompletions],
    ["desktop-files", desktop_files_1.addDesktopFiles],
    ["icons", icons_1.addIcons],
];
const PLAIN_PATH = /^[\w@+.][\w@+./-]*$/;
async function extrasOf(staged, name, given, warnings) {
    const trial = Object.assign(new draft_1.Draft((0, option_1.readValues)(package_1.PACKAGE_OPTIONS, new Map())), { name });
    for (const command of staged.commands)
        trial.addFile(`usr/bin/${command}`, "");
    const extras = new Map();
    for (const [option, add] of HELPERS.filter(([each]) => !given.has(each))) {
        const usable = [];
        for (const path of staged.pathsOf(option)) {
            try {
                if (!PLAIN_PATH.test(path))
                    throw new errors_1.UserError("its name is unusual.");
                trial.values[option] = [path];
                await add(trial);
                usable.push(path);
            }
            catch (error) {
                if (!(error instanceof errors_1.UserError))
                    throw error;
                warnings.push(`${path} is left out. ${(0, retry_1.problemOf)(error)}`);
            }
        }
        extras.set(option, usable);
    }
    return extras;
}


/***/ }),

/***/ 589:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.needsOf = needsOf;
const node_path_1 = __nccwpck_require__(760);
const collections_1 = (__nccwpck_require__(657)["base/collections"])();
const text_1 = (__nccwpck_require__(657)["base/text"])();
const version_1 = (__nccwpck_require__(657)["debian/version"])();
const known_packages_1 = (__nccwpck_require__(3)["packaging/reach/known-packages"])();
const PACKAGES = new Map((0, text_1.words)(`
  libgcc_s.so.1=libgcc-s1 libstdc++.so.6 libatomic.so.1 libgomp.so.1 libcrypt.so.1 libz.so.1=zlib1g liblzma.so.5
  libbz2.so.1.0=libbz2-1.0 libbz2.so.1=libbz2-1.0 libzstd.so.1 liblz4.so.1 libbrotlidec.so.1=libbrotli1
  libssl.so.3=libssl3* libcrypto.so.3=libssl3* libssl.so.1.1=libssl1.1 libcrypto.so.1.1=libssl1.1
  libgnutls.so.30=libgnutls30* libcurl.so.4=libcurl4* libssh2.so.1=libssh2-1* libgssapi_krb5.so.2 libkrb5.so.3
  libgpgme.so.11=libgpgme11* libsodium.so.23 libsecret-1.so.0 libpcsclite.so.1 libpam.so.0=libpam0g
  libtinfo.so.6 libncurses.so.6 libncursesw.so.6 libreadline.so.8=libreadline8* libedit.so.2
  libsqlite3.so.0 libpq.so.5 libxml2.so.2=libxml2 libexpat.so.1 libyaml-0.so.2 libpcre2-8.so.0 libffi.so.8 libgmp.so.10
  libuuid.so.1 libcap.so.2 libacl.so.1 libseccomp.so.2 libselinux.so.1 libsystemd.so.0 libudev.so.1 libdbus-1.so.3
  libusb-1.0.so.0 libelf.so.1=libelf1* libpcap.so.0.8=libpcap0.8* libnuma.so.1 libfuse.so.2=libfuse2*
  libasound.so.2=libasound2* libpulse.so.0 libpulse-simple.so.0=libpulse0 libcups.so.2=libcups2*
  libX11.so.6 libX11-xcb.so.1 libxcb.so.1 libxcb-render.so.0 libxcb-shape.so.0 libxcb-xfixes.so.0 libxcb-xkb.so.1
  libXext.so.6 libXfixes.so.3 libXrandr.so.2 libXrender.so.1 libXi.so.6 libXtst.so.6 libXcursor.so.1 libXss.so.1
  libXcomposite.so.1 libXdamage.so.1 libXinerama.so.1 libXxf86vm.so.1 libxkbcommon.so.0 libxkbcommon-x11.so.0
  libwayland-client.so.0 libGL.so.1 libEGL.so.1 libvulkan.so.1 libgbm.so.1 libdrm.so.2 libSDL2-2.0.so.0
  libfontconfig.so.1 libfreetype.so.6 libharfbuzz.so.0=libharfbuzz0b libpng16.so.16=libpng16-16* libcairo.so.2
  libcairo-gobject.so.2 libpango-1.0.so.0 libpangocairo-1.0.so.0 libgdk_pixbuf-2.0.so.0 libnotify.so.4
  libglib-2.0.so.0=libglib2.0-0* libgobject-2.0.so.0=libglib2.0-0* libgio-2.0.so.0=libglib2.0-0*
  libgtk-3.so.0=libgtk-3-0* libgdk-3.so.0=libgtk-3-0* libgtk-4.so.1 libatk-1.0.so.0=libatk1.0-0*
  libatk-bridge-2.0.so.0=libatk-bridge2.0-0* libatspi.so.0=libatspi2.0-0* libsoup-3.0.so.0 libwebkit2gtk-4.1.so.0
  libjavascriptcoregtk-4.1.so.0 libnss3.so=libnss3 libnssutil3.so=libnss3 libsmime3.so=libnss3 libnspr4.so=libnspr4
`).map((row) => {
    const [soname = "", name = policyName(soname)] = row.split("=");
    return [soname, name];
}));
function policyName(soname) {
    return soname
        .toLowerCase()
        .replace(/(\d)\.so\./, "$1-")
        .replace(".so.", "")
        .replaceAll("_", "-");
}
const GLIBC = /^(lib(c|m|dl|rt|pthread|util|resolv|anl|mvec)\.so\.\d|ld(-linux[\w-]*|64)?\.so\.\d)$/;
const MUSL = /^(libc\.so|libc\.musl-\w+\.so\.1|ld-musl-\w+\.so\.1)$/;
const GCC_OF_GLIBCXX = [5, 6, 7, 7, 8, 9, 9, 9, 11, 12, 13, 13, 14, 15, 16];
function loadedWith(programs, all) {
    const [loaded, lacking] = [new Set(programs), new Set()];
    for (const { needed } of loaded) {
        for (const soname of needed) {
            const own = all.find((each) => each.soname === soname || node_path_1.posix.basename(each.path) === node_path_1.posix.basename(soname));
            if (own)
                loaded.add(own);
            else
                lacking.add(soname);
        }
    }
    return { loaded: [...loaded], lacking: [...lacking].sort() };
}
function floorOf(name, versions) {
    const numbers = (prefix) => versions.filter((each) => /^\d[\d.]*$/.test(each.replace(prefix, ""))).map((each) => each.slice(prefix.length));
    if (name === "libc6") {
        const packed = versions.includes("GLIBC_ABI_DT_RELR") ? ["2.36"] : [];
        return [...numbers("GLIBC_"), ...packed].sort(version_1.compareVersions).at(-1);
    }
    if (name !== "libstdc++6")
        return undefined;
    const newest = Math.max(0, ...numbers("GLIBCXX_3.4.").map(Number));
    return newest < 21 ? undefined : String(GCC_OF_GLIBCXX[newest - 21] ?? GCC_OF_GLIBCXX.at(-1));
}
function needsOf(programs, all, architecture) {
    const { loaded, lacking } = loadedWith(programs, all);
    const versions = loaded.flatMap((each) => each.versions);
    const needsMusl = lacking.some((soname) => MUSL.test(soname));
    const packageOf = (soname) => MUSL.test(soname) ? "musl" : needsMusl ? undefined : GLIBC.test(soname) ? "libc6" : PACKAGES.get(soname);
    const depends = (0, collections_1.unique)(lacking.flatMap((soname) => packageOf(soname) ?? [])).map((row) => {
        const name = row.replace("*", "");
        const floor = floorOf(name, versions);
        if (floor)
            return `${name} (>= ${floor})`;
        return row !== name && (0, known_packages_1.keepsOldLibraryNames)(architecture) ? `${name}t64 | ${name}` : name;
    });
    return { depends, unknown: lacking.filter((soname) => !packageOf(soname)), needsMusl };
}


/***/ }),

/***/ 155:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.changesIn = changesIn;
const MOST_CHANGES = 200;
function changesIn(notes) {
    const text = notes
        .replace(/\r\n?/g, "\n")
        .replace(/<!--[^]*?(-->|$)|^```[^]*?(^```|$(?!\n))/gm, "")
        .replace(/^\s*(#+ .*|\|.*|[-=*_]{3,}|<\/?[a-z].*>)\s*$/gm, "");
    return text
        .split(/\n\s*\n|\n(?=\s*[-*+] )/)
        .map((item) => item.replace(/[\p{Cc}\s]+/gu, " ").trim())
        .map((item) => item
        .replace(/^[-*+] /, "")
        .replace(/!?\[([^[\]]*)\]\([^()]*\)/g, "$1")
        .replaceAll("**", ""))
        .filter(Boolean)
        .slice(0, MOST_CHANGES);
}


/***/ }),

/***/ 577:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isSourceTree = exports.startOf = void 0;
exports.findBinaries = findBinaries;
exports.architectureOf = architectureOf;
exports.findPrograms = findPrograms;
const node_path_1 = __nccwpck_require__(760);
const bytes_1 = (__nccwpck_require__(657)["base/bytes"])();
const collections_1 = (__nccwpck_require__(657)["base/collections"])();
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const elf_1 = (__nccwpck_require__(657)["debian/elf"])();
const asset_name_1 = __nccwpck_require__(183);
const IN_PLACE = /^((usr\/(local\/)?)?s?bin\/)?[^/]+$/;
const LIBRARY = /\.(so(\.[\w.]+)?|node|o|ko|debug|dbg|dylib|dll)$/;
const CHORES = /^((un|post|pre)?[-_]?install|setup|update|upgrade|build|configure|autogen|bootstrap)(er)?([-_.].*)?$/i;
const HELPERS = /^(chrome[-_](sandbox|crashpad_handler)|crashpad_handler|createdump)$/;
const OF_SOURCE = /^(Makefile(\.\w+)?|configure(\.ac)?|Cargo\.toml|go\.mod|CMakeLists\.txt|meson\.build|setup\.py)$/;
const LINUX_ABIS = [0, 3];
const [ET_EXEC, ET_DYN] = [2, 3];
const startOf = (tree, path, length = 4096) => (0, bytes_1.withSource)((0, node_path_1.join)(tree.top, path), (source) => source.read(0, length));
exports.startOf = startOf;
const isSourceTree = ({ nodes }) => [...nodes.keys()].some((path) => OF_SOURCE.test(path));
exports.isSourceTree = isSourceTree;
function findBinaries(tree) {
    return [...tree.nodes].flatMap(([path, node]) => {
        if (node.type !== "file" || node.size < 52)
            return [];
        const start = (0, exports.startOf)(tree, path, 1024);
        if (start.toString("latin1", 0, 4) !== "\x7fELF" || !LINUX_ABIS.includes(start.readUInt8(7)))
            return [];
        if (/\/system\/bin\/linker|ld\.elf_so|(Net|Open)BSD\0|DragonFly\0/.test(start.toString("latin1")))
            return [];
        const elf = (0, errors_1.about)(path, () => (0, bytes_1.withSource)((0, node_path_1.join)(tree.top, path), (source) => (0, elf_1.readElf)(source, false)));
        const type = start[5] === 1 ? start.readUInt16LE(16) : start.readUInt16BE(16);
        const isProgram = [ET_EXEC, ET_DYN].includes(type) && !elf?.soname && !LIBRARY.test(path);
        return elf?.architectures.length ? { ...elf, path, isProgram } : [];
    });
}
function architectureOf(binaries, guess) {
    const programs = binaries.filter(({ isProgram }) => isProgram);
    const telling = programs.length ? programs : binaries;
    return telling.some(({ architectures }) => architectures.includes(guess)) ? guess : telling[0]?.architectures[0];
}
const depthOf = (path) => path.split("/").length;
function isCommandScript(tree, path, names) {
    const name = node_path_1.posix.basename(path);
    const isNamedSo = !name.includes(".") || names.includes(name.replace(/\.sh$/, ""));
    return isNamedSo && !CHORES.test(name) && (0, exports.startOf)(tree, path, 2).toString() === "#!";
}
function findPrograms(tree, binaries, names, context) {
    const native = binaries.filter(({ isProgram }) => isProgram).map(({ path }) => path);
    const inPlace = [...tree.nodes.keys()].filter((path) => {
        const real = IN_PLACE.test(path) ? tree.resolve(path) : undefined;
        if (!real || tree.nodes.get(real)?.type !== "file" || HELPERS.test(path))
            return false;
        if (/^(bash|zsh|fish)[-_]|complet/i.test(path) && !native.includes(real))
            return false;
        return native.includes(real) || (isCommandScript(tree, path, names) && native.length > 0);
    });
    const depth = Math.min(...native.map(depthOf));
    const paths = inPlace.length ? inPlace : native.filter((path) => depthOf(path) === depth);
    const programs = paths.sort().map((path) => ({
        path,
        command: (0, asset_name_1.withoutPlatform)(node_path_1.posix.basename(path), context).replace(/\.sh$/, ""),
    }));
    return (0, collections_1.unique)(programs.map(({ command }) => command)).flatMap((command) => {
        const namesakes = programs.filter((each) => each.command === command);
        return namesakes.find(({ path }) => node_path_1.posix.basename(path) === command) ?? namesakes[0] ?? [];
    });
}


/***/ }),

/***/ 415:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isLicence = void 0;
exports.roleOf = roleOf;
const node_path_1 = __nccwpck_require__(760);
const programs_1 = __nccwpck_require__(577);
const SHARE = /^(usr\/(local\/)?)?share\//;
const PRIVATE = /^(usr\/(local\/)?)?(lib(64|exec)?|runtime|resources|node_modules|_internal|jre|plugins|locales)\//;
const LICENCE = /^(un)?licen[cs]e|^copying|^copyright/i;
const DOC = /^(read.?me|change.?log|changes|news|history|release.?notes|notices?|authors|contribut|credits|thanks|third.?party|patents|security|code.of.conduct|install(ing|ation)?(\.txt)?$|usage|manual|faq|todo|maintainers)|[-_.]licen[cs]es?\b|\.(md|markdown|rst|adoc|org|pdf)$/i;
const DOC_FOLDER = /^(docs?|documentation|licen[cs]es?|third.?party.*|legal|man(ual|pages?)?|info)\//i;
const EXAMPLE = /(^|[-_.])(example|sample|dist|default)s?([-_.]|$)|\.(ya?ml|toml|conf|cfg|ini|env|sh|png|jpe?g|gif|svg)$|^config/i;
const EXAMPLE_FOLDER = /^(examples?|samples?|contrib|etc|extras?|init|systemd|packaging|misc)\//i;
const FOR_OTHERS = /\.(ps1|psm1|elv|nu|ts|bat|cmd|exe|dll|dylib|ico|icns|plist|sig|asc|sha256)$|sbom|^\.git/i;
const COMPLETION_PATH = /complet|(^|\/)_[^/]+$|(^|[./])(bash|zsh|fish)([./]|$)|site-functions/i;
const COMPLETION_TEXT = /^#compdef |^\s*(complete|compdef) /m;
const isLicence = (path) => /^((usr\/)?share\/(doc|licenses)\/[^/]+\/|docs?\/)?[^/]+$/.test(path) &&
    /^(licen[cs]e|copying|unlicense)([-._][\w.-]+)?$/i.test(node_path_1.posix.basename(path));
exports.isLicence = isLicence;
function specialRole(tree, path, hasLauncher) {
    const name = node_path_1.posix.basename(path);
    const text = (length) => (0, programs_1.startOf)(tree, path, length).toString("latin1");
    if (/\.[1-9][a-z]{0,3}\.gz$/.test(name) && !/\d\.\d+\.gz$/.test(name))
        return "man-pages";
    if (/\.([1-9][a-z]{0,3}|man)$/.test(name) && /^[.'] ?(TH|Dt|SH|so) /m.test(text(65_536)))
        return "man-pages";
    if (name.endsWith(".desktop"))
        return "desktop-files";
    if (/\.(metainfo|appdata)\.xml$/.test(name))
        return "metainfo";
    if (/\.(service|socket|timer|path|target)$/.test(name) && /^\[(Unit|Service|Socket|Timer)\]/m.test(text()))
        return "unit";
    if (hasLauncher && /\.(png|svg)$/.test(name) && /^[^/]+$|icon|logo|pixmaps/i.test(path))
        return "icons";
    if (!COMPLETION_PATH.test(path))
        return undefined;
    if (FOR_OTHERS.test(name))
        return "useless";
    if (COMPLETION_TEXT.test(text(4_194_304)) || (/^_|\.zsh$/.test(name) && /_arguments/.test(text())))
        return "completions";
    return /complet/i.test(path) ? "useless" : undefined;
}
function roleOf(tree, path, hasLauncher) {
    const below = path.replace(SHARE, "");
    const isUsual = below === path || /^(man|doc|licenses|info|bash[-_]|zsh|fish|elvish|applications|icons|pixmaps|meta)/.test(below);
    if (PRIVATE.test(path) || !isUsual)
        return "own";
    const special = specialRole(tree, path, hasLauncher);
    if (special)
        return special;
    const isAtTop = /^(s?bin\/)?[^/]+$/.test(path);
    const name = node_path_1.posix.basename(path);
    if (isAtTop && FOR_OTHERS.test(name) && !name.endsWith(".dll"))
        return "useless";
    if ((isAtTop && (LICENCE.test(name) || DOC.test(name))) || DOC_FOLDER.test(below))
        return "doc";
    return (isAtTop && EXAMPLE.test(name)) || EXAMPLE_FOLDER.test(path) ? "example" : "own";
}


/***/ }),

/***/ 40:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.stage = stage;
const node_fs_1 = __nccwpck_require__(24);
const node_path_1 = __nccwpck_require__(760);
const collections_1 = (__nccwpck_require__(657)["base/collections"])();
const limits_1 = (__nccwpck_require__(657)["base/limits"])();
const scratch_1 = (__nccwpck_require__(657)["base/scratch"])();
const text_1 = (__nccwpck_require__(657)["base/text"])();
const gzip_1 = (__nccwpck_require__(657)["debian/compression/gzip"])();
const layout_1 = (__nccwpck_require__(3)["packaging/content/layout"])();
const roles_1 = __nccwpck_require__(415);
class Root {
    tree;
    folder = (0, scratch_1.scratchFolder)();
    taken = new Set();
    constructor(tree) {
        this.tree = tree;
    }
    prepare(path, make) {
        const parents = path.split("/").map((_, at, parts) => parts.slice(0, at + 1).join("/"));
        if (parents.some((each) => this.taken.has(each)) || this.taken.has(`${path}/`))
            return;
        for (const parent of parents)
            this.taken.add(parent === path ? path : `${parent}/`);
        (0, node_fs_1.mkdirSync)((0, node_path_1.dirname)((0, node_path_1.join)(this.folder, path)), { recursive: true });
        make((0, node_path_1.join)(this.folder, path));
    }
    put(source, path, mode) {
        this.prepare(path, (place) => {
            (0, node_fs_1.linkSync)((0, node_path_1.join)(this.tree.top, this.tree.resolve(source) ?? source), place);
            if (mode)
                (0, node_fs_1.chmodSync)(place, mode);
        });
    }
    write(path, content) {
        this.prepare(path, (place) => (0, node_fs_1.writeFileSync)(place, content));
    }
    link(path, target) {
        this.prepare(path, (place) => (0, node_fs_1.symlinkSync)(target, place));
    }
}
function pointAtCommands(tree, path, programs) {
    const file = (0, node_path_1.join)(tree.top, path);
    const text = contentOf(tree, path)
        .toString("latin1")
        .replace(/^((?:Try)?Exec\w* *= *[-@+!:]*)"?([^\s"]*\/)([^\s"/]+)"?/gm, (line, key, _folder, name) => {
        const program = programs.find((each) => [each.command, node_path_1.posix.basename(each.path)].includes(name));
        return program ? `${key}/usr/bin/${program.command}` : line;
    });
    (0, node_fs_1.rmSync)(file);
    (0, node_fs_1.writeFileSync)(file, text, "latin1");
}
function commandsOfTree(programs, names) {
    const isNamed = ({ command }) => names.some((name) => command.toLowerCase().startsWith(name));
    const inBin = programs.filter(({ path }) => path.includes("bin/"));
    return inBin.length || !programs.some(isNamed) ? programs : programs.filter(isNamed);
}
const docPath = (path) => path.replace(/^(usr\/(local\/)?)?share\/(doc|licenses)\/[^/]+\/|^(docs?|s?bin)\//i, "");
function contentOf(tree, path) {
    const file = (0, node_path_1.join)(tree.top, path);
    (0, limits_1.checkSize)(path, (0, node_fs_1.statSync)(file).size, limits_1.LIMITS.textFile);
    return (0, node_fs_1.readFileSync)(file);
}
function stageDocs(root, tree, paths, folder) {
    const changelog = paths.find((path) => /^change.?log(\.(md|txt|rst))?$/i.test(docPath(path)));
    if (changelog)
        root.write(`${folder}/changelog.gz`, (0, gzip_1.gzip)(contentOf(tree, changelog)));
    for (const path of paths)
        if (path !== changelog)
            root.put(path, `${folder}/${docPath(path)}`, 0o644);
}
function stageTree(root, tree, paths, programs, home) {
    for (const path of paths)
        root.put(path, `${home}/${path}`);
    for (const [path, node] of tree.nodes)
        if (node.type === "link")
            root.link(`${home}/${path}`, node.target);
    for (const { path, command } of programs) {
        (0, node_fs_1.chmodSync)((0, node_path_1.join)(tree.top, path), 0o755);
        root.link(`usr/bin/${command}`, (0, layout_1.linkTarget)(`usr/bin/${command}`, `/${home}/${path}`));
    }
}
function stagePrograms(root, tree, programs) {
    for (const [real, namesakes] of (0, collections_1.groupBy)(programs, ({ path }) => tree.resolve(path) ?? path)) {
        const first = namesakes.find(({ path }) => path === real) ?? namesakes[0];
        for (const { command } of namesakes) {
            if (command === first?.command)
                root.put(real, `usr/bin/${command}`, 0o755);
            else
                root.link(`usr/bin/${command}`, first?.command ?? "");
        }
    }
}
function stage(tree, binaries, programs, names) {
    const [root, [name]] = [new Root(tree), names];
    const files = [...tree.nodes].flatMap(([path, { type }]) => (type === "file" ? path : [])).sort(text_1.compareText);
    const hasLauncher = files.some((path) => path.endsWith(".desktop"));
    const ofPrograms = new Set(programs.map(({ path }) => tree.resolve(path)));
    const native = new Set(binaries.map(({ path }) => path));
    const byRole = (0, collections_1.groupBy)(files, (path) => ofPrograms.has(path) ? "program" : native.has(path) ? "own" : (0, roles_1.roleOf)(tree, path, hasLauncher));
    const pathsOf = (role) => byRole.get(role) ?? [];
    const keepsTree = pathsOf("own").length > 0;
    const commands = keepsTree ? commandsOfTree(programs, names) : programs;
    for (const path of [...pathsOf("unit"), ...pathsOf("desktop-files")])
        pointAtCommands(tree, path, commands);
    if (keepsTree) {
        const staying = ["program", "own", "example", "icons"].flatMap(pathsOf);
        stageTree(root, tree, staying, commands, `usr/lib/${name}`);
    }
    else {
        stagePrograms(root, tree, commands);
        for (const path of pathsOf("example"))
            root.put(path, `usr/share/doc/${name}/examples/${path.replace(/^examples?\//i, "")}`);
    }
    stageDocs(root, tree, pathsOf("doc"), `usr/share/doc/${name}`);
    for (const path of pathsOf("metainfo"))
        root.put(path, `usr/share/metainfo/${node_path_1.posix.basename(path)}`, 0o644);
    for (const path of pathsOf("unit")) {
        const scope = /(^|\/)user\//.test(path) ? "user" : "system";
        root.put(path, `usr/lib/systemd/${scope}/${node_path_1.posix.basename(path)}`, 0o644);
    }
    return { root: root.folder, pathsOf, commands: commands.map(({ command }) => command), keepsTree };
}


/***/ }),

/***/ 807:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checksumFilesFor = checksumFilesFor;
exports.listedHashes = listedHashes;
const ALGORITHMS = new Map([
    [32, "md5"],
    [40, "sha1"],
    [64, "sha256"],
    [96, "sha384"],
    [128, "sha512"],
]);
const SIDE_FILE = /^\.(sha(1|256|384|512)(sums?)?|md5(sums?)?|sha|sum|checksums?|digest)(\.txt)?$/i;
const LIST = /(check|sha\d*|md5)[-_]?sums?\d*(?![a-z])|(^|[-_.])(sha(256|512)s?|hashes)(\.txt)?$/i;
const NOT_A_LIST = /\.(asc|sig|minisig|pem|crt|cert|gpg|p7s|bundle|jsonl?|sh|gz|zip)$|blake|(^|[-_.])b[23]|sha3(?!84)/i;
const withoutEnding = (name) => name.replace(/(\.tar)?\.[a-z][a-z0-9]{1,3}$/i, "");
function checksumFilesFor(asset, assets) {
    const isBeside = (stem, { name }) => name.startsWith(stem) && SIDE_FILE.test(name.slice(stem.length));
    const stemsOf = ({ name }) => [name, withoutEnding(name)];
    const files = assets.filter(({ isComplete, name }) => isComplete && !NOT_A_LIST.test(name));
    const own = stemsOf(asset).flatMap((stem) => files.filter((file) => isBeside(stem, file)));
    const lists = files.filter((file) => LIST.test(file.name) && !assets.flatMap(stemsOf).some((stem) => isBeside(stem, file)));
    return [...new Set([...own, ...lists])];
}
function listedHashes(asset, file, text) {
    const plain = (name) => name.replace(/.*[/\\]/, "").replace(/[^\w.+-]/g, ".");
    const lines = text.split(/[\r\n]+/).map((line) => line.split(/[\s()*=:,]+/).filter(Boolean));
    const naming = lines.filter((words) => words.some((word) => plain(word) === plain(asset.name)));
    const hashesIn = (words) => words.flatMap((word) => {
        const algorithm = /^[0-9a-f]+$/i.test(word) && ALGORITHMS.get(word.length);
        return algorithm ? [[algorithm, word.toLowerCase()]] : [];
    });
    if (naming.length)
        return hashesIn(naming.flat());
    const isAlone = lines.flat().length === 1 && file.name.startsWith(`${asset.name}.`);
    return isAlone ? hashesIn(lines.flat()) : [];
}


/***/ }),

/***/ 580:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.ReleaseClient = exports.RateLimit = void 0;
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const http_1 = (__nccwpck_require__(657)["base/http"])();
const progress_1 = (__nccwpck_require__(657)["base/progress"])();
const retry_1 = (__nccwpck_require__(657)["base/retry"])();
const text_1 = (__nccwpck_require__(657)["base/text"])();
const context_1 = (__nccwpck_require__(657)["github/context"])();
const rate_limit_1 = (__nccwpck_require__(657)["github/rate-limit"])();
class RateLimit extends errors_1.UserError {
}
exports.RateLimit = RateLimit;
const BYTES = "application/octet-stream";
const endpoint = (repository) => `${(0, context_1.apiUrl)()}/repos/${(0, context_1.fullName)(repository)}`;
const LONGEST_WAIT = 60_000;
const toAsset = (asset) => ({
    id: asset.id,
    name: asset.name,
    size: asset.size,
    sha256: /^sha256:([0-9a-f]{64})$/.exec(asset.digest?.toLowerCase() ?? "")?.[1],
    isComplete: (asset.state ?? "uploaded") === "uploaded",
    publicUrl: asset.browser_download_url,
    apiUrl: asset.url,
});
const toRelease = (release) => ({
    id: release.id,
    tag: release.tag_name,
    isPrerelease: release.prerelease ?? false,
    time: Math.floor(Date.parse(release.published_at ?? release.created_at ?? "") / 1000) || 0,
    notes: release.body ?? "",
    assets: release.assets.map(toAsset),
});
class ReleaseClient {
    token;
    signal;
    isPatient;
    limits = new Map();
    constructor(token, signal, isPatient = true) {
        this.token = token;
        this.signal = signal;
        this.isPatient = isPatient;
    }
    async failure(response, isApi) {
        const { status, headers } = response;
        const message = /"message": *"(.{1,200}?)"/.exec(await response.text())?.[1] ?? response.statusText;
        const problem = `GitHub answered ${status}: ${message.replace(/\.$/, "")}.`;
        const wait = status === 403 || status === 429 ? (0, rate_limit_1.rateLimitWait)(Object.fromEntries(headers), message) : undefined;
        if (wait !== undefined && wait >= LONGEST_WAIT) {
            const cure = this.token ? "" : " With a token in GITHUB_TOKEN, the limit is much higher.";
            const minutes = (0, text_1.count)(Math.ceil(wait / 60_000), "minute");
            const limit = new RateLimit("GitHub's rate limit is reached.", `Run again in ${minutes}, to go on from here.${cure}`);
            this.limits.set(isApi, limit.message);
            return limit;
        }
        if (wait === undefined && !(0, http_1.isPassingStatus)(status))
            return new errors_1.UserError(problem);
        return Object.assign(new errors_1.TransientError(problem), { retryAfter: wait ?? 0 });
    }
    async get(url, accept, read) {
        const isApi = url.startsWith(`${(0, context_1.apiUrl)()}/`);
        const limit = this.limits.get(isApi);
        if (limit)
            throw new RateLimit(limit);
        const headers = {
            accept,
            ...(accept === BYTES && { "accept-encoding": "identity" }),
            ...(isApi && this.token && { authorization: `Bearer ${this.token}` }),
        };
        const exchange = () => (0, http_1.overNetwork)(url, async () => {
            const response = await (0, http_1.httpFetch)(url, { headers, signal: this.signal });
            if (response.ok)
                return read(response);
            if (response.status !== 404)
                throw await this.failure(response, isApi);
            await response.body?.cancel();
            return undefined;
        });
        return this.isPatient ? (0, retry_1.retrying)(exchange) : exchange();
    }
    async json(url) {
        const found = await this.get(url, "application/vnd.github+json", async (response) => ({
            body: await response.json(),
            next: /<([^>]+)>; *rel="next"/.exec(response.headers.get("link") ?? "")?.[1],
        }));
        if (found)
            return found;
        throw new errors_1.UserError("GitHub has no such repository.", 'Check its name. A private one needs a "token" that may read it.');
    }
    async *pages(repository, path) {
        for (let url = `${endpoint(repository)}${path}?per_page=100`; url;) {
            const { body, next } = await this.json(url);
            yield body;
            url = next;
        }
    }
    async *releases(repository) {
        for await (const page of this.pages(repository, "/releases"))
            yield page.filter(({ draft }) => !draft).map(toRelease);
    }
    async assets(repository, { id }) {
        const assets = [];
        for await (const page of this.pages(repository, `/releases/${id}/assets`))
            assets.push(...page.map(toAsset));
        return assets;
    }
    async about(repository) {
        const body = (await this.json(endpoint(repository))).body;
        const license = body.license?.spdx_id ?? undefined;
        return {
            id: body.id,
            isPrivate: body.private ?? false,
            description: body.description?.replace(/[\p{Cc}\s]+/gu, " ").trim() || undefined,
            homepage: /^https?:\/\/[!-~]+$/.exec(body.homepage?.trim() ?? "")?.[0] ?? (0, context_1.webUrl)(repository),
            license: license === "NOASSERTION" ? undefined : license,
        };
    }
    async licenceText(repository) {
        const read = (response) => response.json();
        const found = await this.get(`${endpoint(repository)}/license`, "application/vnd.github+json", read).catch((error) => {
            if (error instanceof Error && error.constructor === errors_1.UserError)
                return undefined;
            throw error;
        });
        return found?.content ? Buffer.from(found.content, "base64") : undefined;
    }
    async download(asset, isPrivate, file) {
        const save = (response) => (0, http_1.saveBody)(response.body, file, asset.size, (0, progress_1.meter)(`Downloading ${asset.name}`, asset.size));
        if (!(await this.get(isPrivate ? asset.apiUrl : asset.publicUrl, BYTES, save)))
            throw new errors_1.UserError("it is listed in the release, but cannot be downloaded.");
    }
}
exports.ReleaseClient = ReleaseClient;


/***/ }),

/***/ 383:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Downloader = void 0;
const node_fs_1 = __nccwpck_require__(24);
const bytes_1 = (__nccwpck_require__(657)["base/bytes"])();
const collections_1 = (__nccwpck_require__(657)["base/collections"])();
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const limits_1 = (__nccwpck_require__(657)["base/limits"])();
const scratch_1 = (__nccwpck_require__(657)["base/scratch"])();
const checksums_1 = __nccwpck_require__(807);
const LARGEST_ASSET = 2 * limits_1.GiB;
class Downloader {
    client;
    assets;
    isPrivate;
    lists = new Map();
    constructor(client, assets, isPrivate) {
        this.client = client;
        this.assets = assets;
        this.isPrivate = isPrivate;
    }
    async fetch(asset, limit) {
        (0, limits_1.checkSize)("it", asset.size, limit);
        const file = (0, scratch_1.scratchPath)();
        const wrongSize = () => new errors_1.UserError(`its size is not the ${asset.size} bytes that the release says.`);
        await this.client.download(asset, this.isPrivate, file).catch((error) => {
            throw error instanceof errors_1.SizeError ? wrongSize() : error;
        });
        if ((0, node_fs_1.statSync)(file).size !== asset.size)
            throw wrongSize();
        const sha256 = (0, bytes_1.fileDigest)("sha256", file);
        if ((asset.sha256 ?? sha256) !== sha256)
            throw new errors_1.UserError("it does not match the digest that GitHub gives.");
        return { file, sha256 };
    }
    async textOf(list) {
        const known = this.lists.get(list);
        if (known !== undefined)
            return known;
        const { file } = await (0, errors_1.about)(list.name, () => this.fetch(list, limits_1.LIMITS.textFile));
        const text = (0, node_fs_1.readFileSync)(file, "latin1").replace(/[\0\x80-\xff]/g, "");
        this.lists.set(list, text);
        return text;
    }
    async download(asset) {
        const download = await this.fetch(asset, LARGEST_ASSET);
        for (const list of (0, checksums_1.checksumFilesFor)(asset, this.assets)) {
            const hashes = (0, checksums_1.listedHashes)(asset, list, await this.textOf(list));
            if (hashes.length === 0)
                continue;
            const actual = (0, collections_1.unique)(hashes.map(([algorithm]) => algorithm)).map((algorithm) => algorithm === "sha256" ? download.sha256 : (0, bytes_1.fileDigest)(algorithm, download.file));
            if (hashes.some(([, hash]) => actual.includes(hash)))
                break;
            throw new errors_1.UserError(`it does not match its checksum in ${list.name}.`);
        }
        return download;
    }
}
exports.Downloader = Downloader;


/***/ }),

/***/ 380:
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
exports.ReleaseExaminer = void 0;
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const bytes_1 = (__nccwpck_require__(657)["base/bytes"])();
const limits_1 = (__nccwpck_require__(657)["base/limits"])();
const scratch_1 = (__nccwpck_require__(657)["base/scratch"])();
const architecture_1 = (__nccwpck_require__(657)["debian/architecture"])();
const decompress_1 = (__nccwpck_require__(657)["debian/compression/decompress"])();
const deb_1 = (__nccwpck_require__(657)["debian/deb"])();
const tar_reader_1 = (__nccwpck_require__(657)["debian/tar-reader"])();
const version_1 = (__nccwpck_require__(657)["debian/version"])();
const option_1 = (__nccwpck_require__(657)["options/option"])();
const package_1 = (__nccwpck_require__(657)["options/package"])();
const tag_version_1 = (__nccwpck_require__(3)["packaging/tag-version"])();
const upload_1 = (__nccwpck_require__(657)["repo/intake/upload"])();
const tree_1 = __nccwpck_require__(28);
const candidates_1 = __nccwpck_require__(489);
const releases_1 = __nccwpck_require__(953);
const upstream_1 = __nccwpck_require__(742);
const download_1 = __nccwpck_require__(383);
async function checkData({ path, content: [, , { name, offset, size }] }) {
    let [bytes, entries] = [0, 0];
    async function* bounded() {
        for await (const chunk of (0, decompress_1.decompressStream)(name, (0, bytes_1.fileChunks)(path, offset, size))) {
            (0, limits_1.checkSize)("its content", (bytes += chunk.length), (0, tree_1.mostBytes)(size));
            yield chunk;
        }
    }
    for (const walk = (0, tar_reader_1.readTar)(bounded()); !(await walk.next()).done;)
        if (++entries > tree_1.UNPACK_LIMITS.entries)
            throw new errors_1.UserError(`it holds more than the limit of ${tree_1.UNPACK_LIMITS.entries} entries.`);
}
class ReleaseExaminer {
    upstream;
    release;
    client;
    pace;
    begin;
    records = [];
    fetched = new Map();
    downloader;
    constructor(upstream, release, client, pace, begin) {
        this.upstream = upstream;
        this.release = release;
        this.client = client;
        this.pace = pace;
        this.begin = begin;
    }
    holds({ name, version, architecture, left }, { form }) {
        const { recipe, names } = this.upstream;
        if (left === candidates_1.UNWANTED)
            return !(0, candidates_1.isWantedFor)((0, candidates_1.wishesOf)(this.upstream), architecture);
        if (form === "deb")
            return true;
        if (!name || !version)
            return architecture !== undefined || !(0, upstream_1.isDescribed)(recipe);
        const { revision, epoch } = (0, option_1.readValues)({ revision: package_1.PACKAGE_OPTIONS.revision, epoch: package_1.PACKAGE_OPTIONS.epoch }, recipe);
        const hasDebs = this.records.some((each) => /\.deb$/i.test(each.file) && !each.left && each.architecture !== "all");
        const isRenamed = !hasDebs && ((0, upstream_1.givenName)(names) ?? name) !== name;
        return (!isRenamed &&
            (0, tag_version_1.withEpoch)((0, tag_version_1.withRevision)(version, revision ?? ((0, version_1.splitVersion)(version).revision || "none")), epoch) === version);
    }
    recordOf(candidate) {
        return this.records.find((record) => record.file === candidate.asset.name && this.holds(record, candidate));
    }
    isPublished(candidate) {
        const record = this.recordOf(candidate);
        return record !== undefined && !record.left;
    }
    async examine(candidate, open) {
        const { asset } = candidate;
        const known = this.recordOf(candidate) ?? this.fetched.get(asset);
        if (known)
            return known;
        const origin = await this.begin();
        this.downloader ??= new download_1.Downloader(this.client, this.release.assets, origin.about.isPrivate);
        const { downloader } = this;
        const examined = await (0, errors_1.about)(asset.name, async () => {
            const { file, sha256 } = await downloader.download(asset);
            this.pace.spend(asset.size);
            const found = await open(file, origin);
            if (!Array.isArray(found)) {
                (0, scratch_1.discard)(file);
                return { ...found, sha256, uploads: [] };
            }
            const notes = candidate.form === "deb" ? { text: this.release.notes, time: this.release.time } : undefined;
            const debs = await Promise.all(found.map(deb_1.readDeb));
            const uploads = debs.map((deb) => ({ ...(0, upload_1.binaryUpload)(deb, "deb", asset.name), notes }));
            return { name: debs[0]?.name, version: debs[0]?.version, architecture: debs[0]?.architecture, sha256, uploads };
        });
        this.fetched.set(asset, examined);
        return examined;
    }
    examineDeb(candidate) {
        return this.examine(candidate, async (file) => {
            const deb = await (0, deb_1.readDeb)(file);
            const { architecture } = deb;
            if (architecture !== "all" && !(0, architecture_1.multiarchTuple)(architecture))
                return { architecture, left: `it is for ${architecture}, which is no architecture of Debian's` };
            if (!(0, candidates_1.isWantedFor)((0, candidates_1.wishesOf)(this.upstream), architecture))
                return { architecture, left: candidates_1.UNWANTED };
            await checkData(deb);
            return [file];
        });
    }
    examineBuild(candidate, name, veto) {
        const { recipe } = this.upstream;
        return this.examine(candidate, async (file, origin) => {
            const version = (0, releases_1.versionOf)(this.release);
            if (!version)
                return { left: "its release's tag holds no version" };
            const { openBuild, packageBuild } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(391)));
            const build = await openBuild(candidate, file, recipe);
            if (typeof build === "string")
                return { left: build };
            const { architecture, needs, tree } = build;
            const left = veto({ architecture, needsMusl: needs.needsMusl, isRunnable: needs.unknown.length === 0 });
            if (!left)
                return packageBuild(build, { name, version }, recipe, origin, this.pace.reporter);
            (0, scratch_1.discard)(tree.folder);
            return { architecture, left };
        });
    }
    forget() {
        for (const { uploads = [] } of this.fetched.values())
            for (const { deb } of uploads)
                (0, scratch_1.discard)(deb.path);
        this.fetched.clear();
    }
}
exports.ReleaseExaminer = ReleaseExaminer;


/***/ }),

/***/ 494:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.GitHubFollower = void 0;
exports.findReleases = findReleases;
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const text_1 = (__nccwpck_require__(657)["base/text"])();
const context_1 = (__nccwpck_require__(657)["github/context"])();
const candidates_1 = __nccwpck_require__(489);
const choose_1 = __nccwpck_require__(998);
const releases_1 = __nccwpck_require__(953);
const client_1 = __nccwpck_require__(580);
const examine_1 = __nccwpck_require__(380);
const publish_1 = __nccwpck_require__(832);
const MOST_PASSED = 3;
async function findReleases(upstream, client) {
    const seen = new Map();
    let selection = (0, releases_1.selectReleases)([], upstream);
    for await (const page of client.releases(upstream.repository)) {
        for (const release of page)
            seen.set(release.tag, release);
        selection = (0, releases_1.selectReleases)([...seen.values()], upstream);
        if (selection.isFull)
            break;
    }
    return selection;
}
function hasChanged(asset, record) {
    if (asset.sha256)
        return asset.sha256 !== record.sha256;
    return asset.size !== record.size || asset.id !== record.fileId;
}
const assetOf = ({ file, fileId, size, sha256 }) => ({
    id: fileId,
    name: file,
    size,
    sha256,
    isComplete: true,
    publicUrl: "",
    apiUrl: "",
});
class GitHubFollower {
    upstream;
    client;
    pace;
    title;
    key;
    selection;
    about;
    licence;
    examiners = new Map();
    begun = new Set();
    finished = new Set();
    judged = new Map();
    failed = new Map();
    constructor(upstream, client, pace) {
        this.upstream = upstream;
        this.client = client;
        this.pace = pace;
        this.title = upstream.title;
        this.key = (0, context_1.fullName)(upstream.repository).toLowerCase();
    }
    get verdicts() {
        return [...this.judged.values()].flat();
    }
    get failures() {
        return [...this.failed].map(([release, text]) => (release ? `${release.tag}: ${text}` : text));
    }
    fail(error, release) {
        const failure = this.pace.failureOf(error);
        if (failure)
            this.failed.set(error instanceof client_1.RateLimit ? undefined : release, failure);
    }
    async askAbout() {
        return (this.about ??= await this.client.about(this.upstream.repository));
    }
    passOver(selection) {
        const [newest] = selection.chosen;
        for (const [release, reason] of selection.passed.slice(0, MOST_PASSED)) {
            const { left } = (0, candidates_1.findCandidates)(release, (0, candidates_1.wishesOf)(this.upstream));
            const rows = reason === releases_1.NO_BUILD && left.size ? [...left] : [[{ name: "(all)" }, reason]];
            this.judged.set(release, rows.map(([{ name }, detail]) => this.verdict(release, name, "left", detail)));
            if (newest && reason === releases_1.NO_BUILD && (0, releases_1.productOf)(release) === (0, releases_1.productOf)(newest))
                this.pace.reporter.warn(`${this.title} ${release.tag} is passed over: ${reason}.`);
        }
        const problem = newest ? undefined : (0, releases_1.emptyChoice)(selection, this.upstream);
        if (problem)
            throw problem;
    }
    async look(ledger) {
        if (this.failed.has(undefined))
            return;
        try {
            if (!this.selection)
                this.passOver((this.selection = await findReleases(this.upstream, this.client)));
            const tags = new Set(ledger?.recordsOf(this.key).map(({ tag }) => tag));
            if (this.selection.chosen.some(({ tag }) => !tags.has(tag)))
                await this.askAbout();
            ledger?.followRename(this.key, this.about?.id);
        }
        catch (error) {
            this.fail(error);
        }
    }
    verdict({ tag }, file, outcome, detail) {
        return { upstream: this.title, tag, file, outcome, detail };
    }
    async begin(release) {
        const { repository } = this.upstream;
        if (!this.begun.has(release)) {
            const { chosen = [] } = this.selection ?? {};
            this.pace.mayBegin();
            this.begun.add(release);
            const place = chosen.length > 1 ? ` (${chosen.indexOf(release) + 1} of ${chosen.length})` : "";
            this.pace.reporter.info(`Fetching ${this.title} ${release.tag}${place}`);
        }
        const licenceText = () => (this.licence ??= this.client.licenceText(repository));
        return { repository, release, about: await this.askAbout(), licenceText };
    }
    async examine(release, records) {
        const { upstream, client, pace } = this;
        if (records.length === 0 && (0, releases_1.mayHaveMoreAssets)(release) && !this.examiners.has(release)) {
            await this.begin(release);
            release.assets = await client.assets(upstream.repository, release);
        }
        const examiner = this.examiners.get(release) ?? new examine_1.ReleaseExaminer(upstream, release, client, pace, () => this.begin(release));
        this.examiners.set(release, Object.assign(examiner, { records }));
        const listed = new Set(release.assets.map(({ name }) => name));
        const gone = records.filter(({ file }) => !listed.has(file) && listed.add(file)).map(assetOf);
        const assets = [...release.assets, ...gone];
        const wishes = (0, candidates_1.wishesOf)(upstream);
        return (0, choose_1.choose)((0, candidates_1.findCandidates)({ ...release, assets }, wishes), wishes, examiner);
    }
    judge(release, choice) {
        if (this.judged.get(release)?.some(({ outcome }) => outcome === "imported"))
            return;
        const verdicts = new Map([...choice.left].map(([{ name }, reason]) => [name, this.verdict(release, name, "left", reason)]));
        const { reporter } = this.pace;
        for (const [{ asset, saysLinux, form }, found] of choice.findings) {
            const left = (0, publish_1.whyLeft)(choice, asset, found);
            const outcome = left ? "left" : found.uploads ? "imported" : "known";
            verdicts.set(asset.name, this.verdict(release, asset.name, outcome, left ?? (0, publish_1.packageOf)(found)));
            if (found.left && found.uploads && (saysLinux || form === "deb"))
                reporter.info(`${asset.name} is left out: ${found.left}.`);
        }
        for (const remark of choice.remarks)
            reporter.info(remark);
        this.judged.set(release, [...verdicts.values()].sort((a, b) => (0, text_1.compareText)(a.file, b.file)));
    }
    async prepare(release, round) {
        const records = round?.ledger.recordsOf(this.key).filter(({ tag }) => tag === release.tag) ?? [];
        for (const asset of release.assets) {
            if (records.some((record) => record.file === asset.name && !record.left && hasChanged(asset, record)))
                round?.repo.warnings.push(`${this.title} ${release.tag}: ${asset.name} has changed since it was imported. What was published stays.`);
        }
        const choice = await this.examine(release, records);
        const chosen = {
            upstream: this.upstream,
            key: this.key,
            upstreamId: this.about?.id ?? records[0]?.upstreamId,
            release,
            choice,
        };
        if (round)
            await (0, publish_1.checkRelease)(chosen, round);
        return chosen;
    }
    async follow(round) {
        for (const [at, release] of this.selection?.chosen.entries() ?? []) {
            if (this.failed.has(release))
                continue;
            const chosen = await this.prepare(release, round).catch((error) => this.fail(error, release));
            if (!chosen)
                continue;
            if (round)
                await (0, publish_1.publishRelease)(chosen, round);
            this.finished.add(release);
            this.judge(release, chosen.choice);
            const findings = [...chosen.choice.findings];
            if (at === 0 && !findings.some(([, { name }]) => name)) {
                const reasons = findings.map(([{ asset }, { left = "" }]) => `${asset.name}: ${left}`).join("; ");
                this.failed.set(undefined, new errors_1.UserError(`${release.tag} gives no package. ${reasons || releases_1.NO_BUILD}.`, findings.some(([, { left }]) => left === choose_1.NEEDS_MUSL)
                    ? "It takes a build that is static or made for glibc."
                    : 'Name what to install in "binaries" or "files", or choose with "assets".').message);
            }
        }
    }
    release() {
        for (const release of this.finished)
            this.examiners.get(release)?.forget();
        this.finished.clear();
    }
}
exports.GitHubFollower = GitHubFollower;


/***/ }),

/***/ 958:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.forecast = forecast;
const duration_1 = (__nccwpck_require__(657)["base/duration"])();
const candidates_1 = __nccwpck_require__(489);
const choose_1 = __nccwpck_require__(998);
const releases_1 = __nccwpck_require__(953);
const twins_1 = __nccwpck_require__(812);
const follow_1 = __nccwpck_require__(494);
async function forecast(upstream, client) {
    const { chosen, passed } = await (0, follow_1.findReleases)(upstream, client);
    const wishes = (0, candidates_1.wishesOf)(upstream);
    const isSure = (each) => (0, candidates_1.isMarked)(each) || each.form === "program";
    const candidates = chosen[0] && (0, candidates_1.findCandidates)(chosen[0], wishes);
    const release = candidates && [...candidates.debs, ...candidates.builds].some(isSure) ? chosen[0] : undefined;
    const result = {
        release,
        isOutdated: passed.some(([each, reason]) => release && reason === releases_1.NO_BUILD && (0, releases_1.productOf)(each) === (0, releases_1.productOf)(release) && each.time < Date.now() / 1000 - duration_1.DAY),
        assets: [],
    };
    if (!candidates || !release)
        return result;
    const byName = (candidate, name = candidate.product) => Promise.resolve({ name, architecture: (0, candidates_1.guessOf)(candidate) });
    try {
        const { findings, left } = await (0, choose_1.choose)(candidates, wishes, {
            isPublished: () => false,
            examineDeb: byName,
            examineBuild: byName,
        });
        const taken = [...findings].filter(([{ asset }]) => !left.has(asset));
        return {
            ...result,
            assets: taken.map(([{ asset, form }, found]) => ({ ...found, file: asset.name, isOwn: form === "deb" })),
        };
    }
    catch (error) {
        if (!(error instanceof twins_1.NoDefault))
            throw error;
        return { ...result, problem: error.message };
    }
}


/***/ }),

/***/ 832:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.whyLeft = exports.packageOf = void 0;
exports.checkRelease = checkRelease;
exports.publishRelease = publishRelease;
const node_fs_1 = __nccwpck_require__(24);
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const names_1 = (__nccwpck_require__(657)["debian/names"])();
const add_1 = (__nccwpck_require__(657)["repo/change/add"])();
const freezing_1 = (__nccwpck_require__(657)["repo/change/freezing"])();
const operations_1 = (__nccwpck_require__(657)["repo/change/operations"])();
const entry_1 = (__nccwpck_require__(657)["repo/model/entry"])();
const suite_1 = (__nccwpck_require__(657)["repo/model/suite"])();
const releases_1 = __nccwpck_require__(953);
const SIGNATURE_ROOM = 2048;
const packageOf = ({ name = "", version = "", architecture = "" }) => (0, entry_1.describe)({ name, version, architecture });
exports.packageOf = packageOf;
const whyLeft = ({ left }, asset, found) => found.left ?? left.get(asset);
exports.whyLeft = whyLeft;
const suitesOf = ({ upstream, release }) => (release.isPrerelease ? ["testing"] : upstream.suites);
function isRecorded({ key, release }, { ledger }, suite, asset, found) {
    return ledger
        .recordsOf(key)
        .some((record) => record.suite === suite &&
        record.tag === release.tag &&
        record.file === asset.name &&
        (0, exports.packageOf)(record) === (0, exports.packageOf)(found));
}
function checkNames({ upstream, key, choice }, { ledger, checkFits }) {
    const fresh = [...choice.findings].flatMap(([{ asset }, found]) => (0, exports.whyLeft)(choice, asset, found) ? [] : (found.uploads ?? []));
    if (fresh.length === 0)
        return;
    const { names, isSelf, repository } = upstream;
    const mayTakeOver = (name) => isSelf && (names.includes(name) || `${name}-`.startsWith(`${(0, names_1.toPackageName)(repository.repo)}-`));
    const guard = ledger.guard({ key, names, mayTakeOver });
    for (const { name, fileName, deb } of fresh) {
        (0, errors_1.about)(fileName, () => guard(name));
        checkFits(name, (0, node_fs_1.statSync)(deb.path).size + SIGNATURE_ROOM);
    }
}
const entriesOf = (suites, found) => [...suites].flatMap(({ entries }) => entries.filter((entry) => entry.kind === "deb" && (0, entry_1.describe)(entry) === (0, exports.packageOf)(found)));
async function checkRelease(chosen, round) {
    const [{ choice }, { repo, check }] = [chosen, round];
    checkNames(chosen, round);
    for (const name of suitesOf(chosen)) {
        const suite = repo.findSuite(name);
        for (const [{ asset }, found] of (check ?? suite?.isFrozen) ? choice.findings : []) {
            if ((0, exports.whyLeft)(choice, asset, found) || isRecorded(chosen, round, suite, asset, found))
                continue;
            (0, freezing_1.refuseIfFrozen)(suite);
            for (const subject of found.uploads ?? entriesOf(repo.suites.values(), found).slice(0, 1))
                await check?.admit(repo, subject, name);
        }
    }
}
async function addFresh({ upstream, key, release }, round, suite, found) {
    const { repo, ledger, signing } = round;
    const earlier = ledger
        .recordsOf(key)
        .find((each) => each.suite === suite && !each.left && (0, exports.packageOf)(each) === (0, exports.packageOf)(found));
    if (earlier) {
        const reason = `${(0, exports.packageOf)(found)} was published from ${earlier.file} of ${earlier.tag ?? ""}`;
        repo.warnings.push(`${upstream.title} ${release.tag}: ${reason}, and is never replaced. For an archive, a new "revision" makes a new package.`);
        return reason;
    }
    const component = upstream.component ?? (0, suite_1.mainComponent)(suite);
    const additions = (found.uploads ?? []).map((upload) => ({ upload, suite, component }));
    const added = await (0, add_1.addPackages)(repo, additions, { signing, ifExists: "skip", suitesMayDiffer: true });
    round.published.push(...added);
    if (release.isPrerelease && (0, releases_1.outranksRelease)(found.version ?? "", release))
        repo.warnings.push(`${upstream.title} ${release.tag}: ${(0, exports.packageOf)(found)} sorts after the release to come, so apt will not upgrade from it to that one. Its version needs a "~" before the prerelease's name.`);
    return added.length ? undefined : `${(0, exports.packageOf)(found)} was published in another way`;
}
function copyKnown({ upstream }, { repo, published }, suite, found) {
    const [entry] = entriesOf(repo.suites.values(), found);
    if (!entry || entriesOf([suite], found).length)
        return;
    const copy = { ...entry, component: upstream.component ?? (0, suite_1.mainComponent)(suite) };
    (0, operations_1.copyInto)(suite, [copy]);
    published.push({ suite, entry: copy });
}
async function publishRelease(chosen, round) {
    const { key, upstreamId, release, choice } = chosen;
    const { repo, ledger } = round;
    const hasPackage = [...choice.findings].some(([{ asset }, found]) => !(0, exports.whyLeft)(choice, asset, found));
    for (const suiteName of suitesOf(chosen)) {
        if (!hasPackage && !repo.findSuite(suiteName))
            continue;
        for (const [{ asset }, found] of choice.findings) {
            const { sha256, name, version, architecture, uploads } = found;
            let left = (0, exports.whyLeft)(choice, asset, found);
            if (!uploads && (left ?? isRecorded(chosen, round, repo.findSuite(suiteName), asset, found)))
                continue;
            const suite = repo.ensureSuite(suiteName);
            if (!uploads)
                copyKnown(chosen, round, suite, found);
            else
                left ??= await addFresh(chosen, round, suite, found);
            if (left)
                choice.left.set(asset, left);
            const file = { file: asset.name, fileId: asset.id, size: asset.size, sha256 };
            ledger.add(suite, { upstream: key, upstreamId, tag: release.tag, ...file, name, version, architecture, left });
        }
    }
}


/***/ }),

/***/ 705:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Importer = void 0;
const collections_1 = (__nccwpck_require__(657)["base/collections"])();
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const scratch_1 = (__nccwpck_require__(657)["base/scratch"])();
const text_1 = (__nccwpck_require__(657)["base/text"])();
const operations_1 = (__nccwpck_require__(657)["repo/change/operations"])();
const remote_reader_1 = (__nccwpck_require__(657)["store/remote-reader"])();
const follow_1 = __nccwpck_require__(702);
const client_1 = __nccwpck_require__(580);
const follow_2 = __nccwpck_require__(494);
const ledger_1 = __nccwpck_require__(586);
const round_1 = __nccwpck_require__(239);
function suitesOf(upstream, repo) {
    const names = "prereleases" in upstream && upstream.prereleases ? [...upstream.suites, "testing"] : upstream.suites;
    return names.flatMap((name) => repo.findSuite(name) ?? []).filter(({ isFrozen }) => !isFrozen);
}
class Importer {
    pace;
    followers;
    constructor(upstreams, { token, takesRounds }, reporter) {
        const pace = (this.pace = new round_1.Pace(takesRounds, reporter));
        const client = new client_1.ReleaseClient(token, pace.stop.signal);
        this.followers = upstreams.map((upstream) => [
            upstream,
            "repository" in upstream ? new follow_2.GitHubFollower(upstream, client, pace) : new follow_1.AptFollower(upstream, pace),
        ]);
    }
    async followAll(round) {
        await (0, collections_1.mapConcurrently)(this.followers, remote_reader_1.PARALLEL_REQUESTS, ([, follower]) => follower.look(round?.ledger));
        for (const [, follower] of this.followers)
            await follower.follow(round);
    }
    preview() {
        return this.followAll();
    }
    async importInto(means) {
        const { repo } = means;
        const round = { ...means, ledger: await ledger_1.Ledger.read(repo), published: [] };
        await (0, scratch_1.stoppingGracefully)(this.pace.stop, () => this.followAll(round));
        for (const [upstream, { key }] of this.followers) {
            const { keep } = upstream;
            if (!keep)
                continue;
            const names = new Set(round.ledger.namesOf(key));
            for (const suite of suitesOf(upstream, repo))
                (0, operations_1.prune)(suite, keep, (entry) => names.has(entry.name));
        }
        round.ledger.save();
        return round.published.filter(({ suite, entry }) => suite.entries.includes(entry));
    }
    suitesIn(repo) {
        return (0, collections_1.unique)(this.followers.flatMap(([upstream]) => suitesOf(upstream, repo)));
    }
    nextRound() {
        if (!this.pace.isPaused || this.pace.stop.signal.aborted)
            return false;
        for (const [, follower] of this.followers)
            follower.release();
        this.pace.nextRound();
        return true;
    }
    get verdicts() {
        return this.followers.flatMap(([, follower]) => follower.verdicts);
    }
    get failures() {
        return this.followers.flatMap(([, { title, failures }]) => failures.map((message) => ({ upstream: title, message })));
    }
    get error() {
        const { failures } = this;
        const lines = failures.map(({ upstream, message }) => `${upstream}: ${message}`);
        if (this.pace.stop.signal.aborted)
            lines.push("The import was stopped. What it had finished is kept; run it again to go on.");
        if (lines.length < 2)
            return lines[0] === undefined ? undefined : new errors_1.UserError(lines[0]);
        const amount = new Set(failures.map(({ upstream }) => upstream)).size;
        return new errors_1.UserError(`Not everything was imported from ${(0, text_1.count)(amount, "upstream")}.`, lines.join("\n"));
    }
}
exports.Importer = Importer;


/***/ }),

/***/ 586:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Ledger = void 0;
const collections_1 = (__nccwpck_require__(657)["base/collections"])();
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const paths_1 = (__nccwpck_require__(657)["base/paths"])();
const text_1 = (__nccwpck_require__(657)["base/text"])();
const imports_1 = (__nccwpck_require__(657)["repo/model/imports"])();
const profile_1 = (__nccwpck_require__(657)["repo/model/profile"])();
const withStems = (name) => name.split("-").map((_, at, parts) => parts.slice(0, parts.length - at).join("-"));
class Ledger {
    repo;
    byUpstream = new Map();
    owners = new Map();
    changed = new Set();
    constructor(repo, records) {
        this.repo = repo;
        for (const record of records)
            this.remember(record);
    }
    static async read(repo) {
        const records = [];
        for (const suite of repo.suites.values())
            records.push((await (0, imports_1.readImports)(repo, suite)).map((record) => ({ ...record, suite })));
        return new Ledger(repo, records.flat());
    }
    remember(record) {
        const { upstream, name, left } = record;
        if (!this.byUpstream.has(upstream))
            this.byUpstream.set(upstream, []);
        this.byUpstream.get(upstream)?.push(record);
        if (name && !left)
            this.owners.set(name, upstream);
    }
    recordsOf(upstream) {
        return this.byUpstream.get(upstream)?.filter(({ isInherited }) => !isInherited) ?? [];
    }
    namesOf(upstream) {
        return [...this.owners].flatMap(([name, owner]) => (owner === upstream ? name : []));
    }
    add(suite, record) {
        const previous = record.name && !record.left ? this.owners.get(record.name) : undefined;
        for (const old of previous && previous !== record.upstream ? (this.byUpstream.get(previous) ?? []) : []) {
            if (old.name !== record.name)
                continue;
            old.left = `its name went to ${record.upstream}`;
            this.changed.add(old.suite);
        }
        this.remember({ ...record, suite });
        this.changed.add(suite);
    }
    followRename(upstream, id) {
        const records = [...this.byUpstream.values()].flat();
        const earlier = records.filter((each) => id !== undefined && each.upstreamId === id && each.upstream !== upstream);
        if (earlier.length === 0 || this.byUpstream.has(upstream))
            return false;
        for (const record of earlier) {
            if (record.name && !record.left)
                this.owners.set(record.name, upstream);
            this.changed.add(Object.assign(record, { upstream }).suite);
        }
        this.byUpstream = (0, collections_1.groupBy)(records, (record) => record.upstream);
        return true;
    }
    guard({ key, names, alsoAllowed = [], mayTakeOver }) {
        const listed = new Set([...this.repo.suites.values()].flatMap(({ entries }) => entries.map(({ name }) => name)));
        const globs = [...names, ...alsoAllowed].map(paths_1.wildcard);
        const isFirstTime = names.length + this.namesOf(key).length === 0;
        const ownerOf = (name) => this.owners.get(name) ?? (listed.has(name) ? (mayTakeOver(name) ? key : "this repository") : undefined);
        return (name) => {
            if (name === (0, profile_1.keyringName)(this.repo.profile))
                throw new errors_1.UserError(`${name} is this repository's keyring package.`, 'Leave it out with "assets".');
            const owner = ownerOf(name);
            if (owner === key)
                return;
            if (owner && (listed.has(name) || !names.includes(name)))
                throw new errors_1.UserError(`the name ${name} belongs to ${owner}.`, `To hand it over, remove ${name} from every suite, and give this upstream "name: ${name}".`);
            const stem = withStems(name).find(ownerOf);
            const isNamed = (each) => globs.some((matches) => matches(each));
            const isAnothers = stem !== undefined && ownerOf(stem) !== key;
            if (isAnothers ? isNamed(name) : stem !== undefined || isFirstTime || withStems(name).some(isNamed))
                return;
            throw new errors_1.UserError(`${name} is not among its names${isAnothers ? `, and ${stem} belongs to ${ownerOf(stem) ?? ""}` : ""}.`, `To publish it, give this upstream "name: ${name}". Else leave it out with "assets", "tag" or "filter".`);
        };
    }
    save() {
        const records = [...this.byUpstream].sort(([a], [b]) => (0, text_1.compareText)(a, b)).flatMap(([, each]) => each);
        for (const suite of this.changed) {
            const own = records.filter((record) => record.suite === suite);
            (0, imports_1.writeImports)(suite, own.map((record) => ({ ...record, suite: undefined })));
        }
    }
}
exports.Ledger = Ledger;


/***/ }),

/***/ 391:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.openBuild = openBuild;
exports.packageBuild = packageBuild;
const node_fs_1 = __nccwpck_require__(24);
const node_path_1 = __nccwpck_require__(760);
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const paths_1 = (__nccwpck_require__(657)["base/paths"])();
const scratch_1 = (__nccwpck_require__(657)["base/scratch"])();
const text_1 = (__nccwpck_require__(657)["base/text"])();
const context_1 = (__nccwpck_require__(657)["github/context"])();
const option_1 = (__nccwpck_require__(657)["options/option"])();
const package_1 = (__nccwpck_require__(657)["options/package"])();
const binary_1 = (__nccwpck_require__(3)["packaging/binary"])();
const project_1 = (__nccwpck_require__(3)["packaging/project"])();
const unpack_1 = __nccwpck_require__(918);
const candidates_1 = __nccwpck_require__(489);
const extras_1 = __nccwpck_require__(87);
const libraries_1 = __nccwpck_require__(589);
const notes_1 = __nccwpck_require__(155);
const programs_1 = __nccwpck_require__(577);
const roles_1 = __nccwpck_require__(415);
const stage_1 = __nccwpck_require__(40);
const upstream_1 = __nccwpck_require__(742);
const MOST_WARNINGS = 20;
async function openBuild(candidate, file, recipe) {
    const tree = await (0, unpack_1.unpack)(file, candidate.stem.replace(/[^\w.+-]+/g, "-") || candidate.product);
    (0, scratch_1.discard)(file);
    const all = (0, programs_1.findBinaries)(tree);
    const architecture = (0, programs_1.architectureOf)(all, (0, candidates_1.guessOf)(candidate)) ?? ((0, upstream_1.isDescribed)(recipe) ? "all" : undefined);
    const binaries = all.filter(({ architectures }) => architectures.includes(architecture ?? ""));
    const programs = binaries.filter(({ isProgram }) => isProgram);
    const isUsable = (0, upstream_1.isDescribed)(recipe) || (programs.length > 0 && ((0, candidates_1.isMarked)(candidate) || !(0, programs_1.isSourceTree)(tree)));
    if (architecture && isUsable) {
        const needs = (0, libraries_1.needsOf)(programs.length ? programs : binaries, binaries, architecture);
        return { candidate, tree, architecture, binaries, needs };
    }
    (0, scratch_1.discard)(tree.folder);
    return (0, programs_1.isSourceTree)(tree) ? "source code" : "it holds no program for Linux";
}
async function inFolder(folder, work) {
    const before = process.cwd();
    process.chdir(folder);
    try {
        return await work();
    }
    finally {
        process.chdir(before);
    }
}
async function startOfPaths(tree, recipe) {
    const first = (recipe.get("binaries") ?? recipe.get("files"))?.[0]?.trim().split(/\s*(?:->|\n)/)[0] ?? ".";
    const matchesIn = (folder) => inFolder(folder, () => (0, paths_1.expandGlob)(first.replace(/\$\{[\w:-]+\}/g, "*"))).catch(() => undefined);
    return (await matchesIn(tree.top)) || !(await matchesIn(tree.folder)) ? tree.top : tree.folder;
}
async function provideLicence(tree, folder, origin) {
    const paths = [...tree.nodes].filter(([path, { type }]) => type === "file" && (0, roles_1.isLicence)(path)).map(([path]) => path);
    if (folder === tree.top && paths.some((path) => !path.includes("/")))
        return;
    const place = (0, node_path_1.join)(folder, "LICENSE.upstream");
    (0, node_fs_1.rmSync)(place, { recursive: true, force: true });
    const [own] = paths.sort((a, b) => a.length - b.length || (0, text_1.compareText)(a, b));
    const text = own ? undefined : await origin.licenceText();
    if (own)
        (0, node_fs_1.copyFileSync)((0, node_path_1.join)(tree.top, own), place);
    else if (text)
        (0, node_fs_1.writeFileSync)(place, text);
}
function recognise({ tree, binaries, candidate }, name, { repository, release }) {
    const names = [name, candidate.product, repository.repo.toLowerCase()];
    const programs = (0, programs_1.findPrograms)(tree, binaries, names, { repo: repository.repo, tag: release.tag });
    if (programs.length === 0)
        throw new errors_1.UserError("no program is recognised in it.", 'Name them in "binaries".');
    return (0, stage_1.stage)(tree, binaries, programs, names);
}
function defaultsOf({ repository, about }) {
    const { owner } = repository;
    const facts = {
        maintainer: `${owner} <${owner}@users.noreply.github.com>`,
        description: about.description ?? `programs released by ${(0, context_1.fullName)(repository)}`,
        homepage: about.homepage,
        license: about.license,
    };
    return new Map(Object.entries(facts).flatMap(([option, value]) => (value ? [[option, [value]]] : [])));
}
function dependencyOptions({ needs }, recipe, warnings) {
    if ((0, option_1.readValues)({ shlibdeps: package_1.PACKAGE_OPTIONS.shlibdeps }, recipe).shlibdeps !== "auto")
        return new Map();
    if (needs.unknown.length && !recipe.has("depends"))
        warnings.push(`It needs ${needs.unknown.join(", ")}. Name the packages that have that in "depends".`);
    return new Map([
        ["shlibdeps", ["false"]],
        ["depends", [...(recipe.get("depends") ?? []), ...needs.depends]],
    ]);
}
async function packageBuild(build, { name, version }, recipe, origin, reporter) {
    const { tree, architecture, candidate } = build;
    const warn = (message) => reporter.warn(`${candidate.asset.name}: ${message}`);
    const staged = (0, upstream_1.isDescribed)(recipe) ? undefined : recognise(build, name, origin);
    const folder = staged ? tree.top : await startOfPaths(tree, recipe);
    await provideLicence(tree, folder, origin);
    try {
        return await inFolder(folder, async () => {
            const given = new Map([
                ...defaultsOf(origin),
                ...(staged ? (await (0, extras_1.extrasOf)(staged, name, recipe, tree.warnings)).set("root", [staged.root]) : []),
                ...recipe,
                ...dependencyOptions(build, recipe, tree.warnings),
                ["name", [name]],
                ["version", [version]],
                ["architecture", [`=${architecture}`]],
            ]);
            for (const warning of tree.warnings.slice(0, MOST_WARNINGS))
                warn(warning);
            const project = project_1.Project.ofRelease(origin.release.time, (0, notes_1.changesIn)(origin.release.notes), reporter);
            return (0, binary_1.buildBinaries)({ direct: given, config: { shared: new Map(), packages: [] } }, project, {
                ...reporter,
                warn,
            });
        });
    }
    finally {
        for (const each of [tree.folder, staged?.root ?? tree.folder])
            (0, scratch_1.discard)(each);
    }
}


/***/ }),

/***/ 239:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Pace = void 0;
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const limits_1 = (__nccwpck_require__(657)["base/limits"])();
const [ROUND_TIME, ROUND_BYTES] = [5 * 60_000, limits_1.GiB];
class Pause extends Error {
}
class Pace {
    takesRounds;
    reporter;
    stop = new AbortController();
    isPaused = false;
    start = Date.now();
    bytes = 0;
    constructor(takesRounds, reporter) {
        this.takesRounds = takesRounds;
        this.reporter = reporter;
    }
    mayBegin() {
        const isFull = this.bytes > 0 && (this.bytes > ROUND_BYTES || Date.now() - this.start > ROUND_TIME);
        this.isPaused ||= this.stop.signal.aborted || (this.takesRounds && isFull);
        if (this.isPaused)
            throw new Pause();
    }
    spend(bytes) {
        this.bytes += bytes;
    }
    nextRound() {
        [this.isPaused, this.start, this.bytes] = [false, Date.now(), 0];
    }
    failureOf(error) {
        if ((0, errors_1.errorCode)(error) === "ENOSPC")
            throw error;
        this.isPaused ||= this.stop.signal.aborted;
        return error instanceof Pause || this.stop.signal.aborted ? undefined : (0, errors_1.describeFailure)(error);
    }
}
exports.Pace = Pace;


/***/ }),

/***/ 742:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.givenName = exports.isDescribed = void 0;
const names_1 = (__nccwpck_require__(657)["debian/names"])();
const isDescribed = (recipe) => ["binaries", "files", "root"].some((name) => recipe.has(name));
exports.isDescribed = isDescribed;
const givenName = ([name = "", ...others]) => others.length === 0 && (0, names_1.isPackageName)(name) ? name : undefined;
exports.givenName = givenName;


/***/ }),

/***/ 313:
/***/ ((module) => {

module.exports = Pend;

function Pend() {
  this.pending = 0;
  this.max = Infinity;
  this.listeners = [];
  this.waiting = [];
  this.error = null;
}

Pend.prototype.go = function(fn) {
  if (this.pending < this.max) {
    pendGo(this, fn);
  } else {
    this.waiting.push(fn);
  }
};

Pend.prototype.wait = function(cb) {
  if (this.pending === 0) {
    cb(this.error);
  } else {
    this.listeners.push(cb);
  }
};

Pend.prototype.hold = function() {
  return pendHold(this);
};

function pendHold(self) {
  self.pending += 1;
  var called = false;
  return onCb;
  function onCb(err) {
    if (called) throw new Error("callback called twice");
    called = true;
    self.error = self.error || err;
    self.pending -= 1;
    if (self.waiting.length > 0 && self.pending < self.max) {
      pendGo(self, self.waiting.shift());
    } else if (self.pending === 0) {
      var listeners = self.listeners;
      self.listeners = [];
      listeners.forEach(cbListener);
    }
  }
  function cbListener(listener) {
    listener(self.error);
  }
}

function pendGo(self, fn) {
  fn(pendHold(self));
}


/***/ }),

/***/ 248:
/***/ ((module) => {

// Adapted from https://github.com/brianloveswords/buffer-crc32/blob/v0.2.13/index.js
const CRC_TABLE = new Int32Array([
  0x00000000, 0x77073096, 0xee0e612c, 0x990951ba, 0x076dc419, 0x706af48f, 0xe963a535, 0x9e6495a3,
  0x0edb8832, 0x79dcb8a4, 0xe0d5e91e, 0x97d2d988, 0x09b64c2b, 0x7eb17cbd, 0xe7b82d07, 0x90bf1d91,
  0x1db71064, 0x6ab020f2, 0xf3b97148, 0x84be41de, 0x1adad47d, 0x6ddde4eb, 0xf4d4b551, 0x83d385c7,
  0x136c9856, 0x646ba8c0, 0xfd62f97a, 0x8a65c9ec, 0x14015c4f, 0x63066cd9, 0xfa0f3d63, 0x8d080df5,
  0x3b6e20c8, 0x4c69105e, 0xd56041e4, 0xa2677172, 0x3c03e4d1, 0x4b04d447, 0xd20d85fd, 0xa50ab56b,
  0x35b5a8fa, 0x42b2986c, 0xdbbbc9d6, 0xacbcf940, 0x32d86ce3, 0x45df5c75, 0xdcd60dcf, 0xabd13d59,
  0x26d930ac, 0x51de003a, 0xc8d75180, 0xbfd06116, 0x21b4f4b5, 0x56b3c423, 0xcfba9599, 0xb8bda50f,
  0x2802b89e, 0x5f058808, 0xc60cd9b2, 0xb10be924, 0x2f6f7c87, 0x58684c11, 0xc1611dab, 0xb6662d3d,
  0x76dc4190, 0x01db7106, 0x98d220bc, 0xefd5102a, 0x71b18589, 0x06b6b51f, 0x9fbfe4a5, 0xe8b8d433,
  0x7807c9a2, 0x0f00f934, 0x9609a88e, 0xe10e9818, 0x7f6a0dbb, 0x086d3d2d, 0x91646c97, 0xe6635c01,
  0x6b6b51f4, 0x1c6c6162, 0x856530d8, 0xf262004e, 0x6c0695ed, 0x1b01a57b, 0x8208f4c1, 0xf50fc457,
  0x65b0d9c6, 0x12b7e950, 0x8bbeb8ea, 0xfcb9887c, 0x62dd1ddf, 0x15da2d49, 0x8cd37cf3, 0xfbd44c65,
  0x4db26158, 0x3ab551ce, 0xa3bc0074, 0xd4bb30e2, 0x4adfa541, 0x3dd895d7, 0xa4d1c46d, 0xd3d6f4fb,
  0x4369e96a, 0x346ed9fc, 0xad678846, 0xda60b8d0, 0x44042d73, 0x33031de5, 0xaa0a4c5f, 0xdd0d7cc9,
  0x5005713c, 0x270241aa, 0xbe0b1010, 0xc90c2086, 0x5768b525, 0x206f85b3, 0xb966d409, 0xce61e49f,
  0x5edef90e, 0x29d9c998, 0xb0d09822, 0xc7d7a8b4, 0x59b33d17, 0x2eb40d81, 0xb7bd5c3b, 0xc0ba6cad,
  0xedb88320, 0x9abfb3b6, 0x03b6e20c, 0x74b1d29a, 0xead54739, 0x9dd277af, 0x04db2615, 0x73dc1683,
  0xe3630b12, 0x94643b84, 0x0d6d6a3e, 0x7a6a5aa8, 0xe40ecf0b, 0x9309ff9d, 0x0a00ae27, 0x7d079eb1,
  0xf00f9344, 0x8708a3d2, 0x1e01f268, 0x6906c2fe, 0xf762575d, 0x806567cb, 0x196c3671, 0x6e6b06e7,
  0xfed41b76, 0x89d32be0, 0x10da7a5a, 0x67dd4acc, 0xf9b9df6f, 0x8ebeeff9, 0x17b7be43, 0x60b08ed5,
  0xd6d6a3e8, 0xa1d1937e, 0x38d8c2c4, 0x4fdff252, 0xd1bb67f1, 0xa6bc5767, 0x3fb506dd, 0x48b2364b,
  0xd80d2bda, 0xaf0a1b4c, 0x36034af6, 0x41047a60, 0xdf60efc3, 0xa867df55, 0x316e8eef, 0x4669be79,
  0xcb61b38c, 0xbc66831a, 0x256fd2a0, 0x5268e236, 0xcc0c7795, 0xbb0b4703, 0x220216b9, 0x5505262f,
  0xc5ba3bbe, 0xb2bd0b28, 0x2bb45a92, 0x5cb36a04, 0xc2d7ffa7, 0xb5d0cf31, 0x2cd99e8b, 0x5bdeae1d,
  0x9b64c2b0, 0xec63f226, 0x756aa39c, 0x026d930a, 0x9c0906a9, 0xeb0e363f, 0x72076785, 0x05005713,
  0x95bf4a82, 0xe2b87a14, 0x7bb12bae, 0x0cb61b38, 0x92d28e9b, 0xe5d5be0d, 0x7cdcefb7, 0x0bdbdf21,
  0x86d3d2d4, 0xf1d4e242, 0x68ddb3f8, 0x1fda836e, 0x81be16cd, 0xf6b9265b, 0x6fb077e1, 0x18b74777,
  0x88085ae6, 0xff0f6a70, 0x66063bca, 0x11010b5c, 0x8f659eff, 0xf862ae69, 0x616bffd3, 0x166ccf45,
  0xa00ae278, 0xd70dd2ee, 0x4e048354, 0x3903b3c2, 0xa7672661, 0xd06016f7, 0x4969474d, 0x3e6e77db,
  0xaed16a4a, 0xd9d65adc, 0x40df0b66, 0x37d83bf0, 0xa9bcae53, 0xdebb9ec5, 0x47b2cf7f, 0x30b5ffe9,
  0xbdbdf21c, 0xcabac28a, 0x53b39330, 0x24b4a3a6, 0xbad03605, 0xcdd70693, 0x54de5729, 0x23d967bf,
  0xb3667a2e, 0xc4614ab8, 0x5d681b02, 0x2a6f2b94, 0xb40bbe37, 0xc30c8ea1, 0x5a05df1b, 0x2d02ef8d,
]);

function crc32(buf) {
  let crc = -1;
  for (let x of buf) {
    crc = CRC_TABLE[(crc ^ x) & 0xff] ^ (crc >>> 8);
  }
  return (crc ^ -1) >>> 0;
}

module.exports = crc32;


/***/ }),

/***/ 502:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

// This was adapted from https://github.com/andrewrk/node-fd-slicer by Andrew Kelley under the MIT License.
var fs = __nccwpck_require__(896);
var util = __nccwpck_require__(404);
var stream = __nccwpck_require__(203);
var Readable = stream.Readable;
var PassThrough = stream.PassThrough;
var Pend = __nccwpck_require__(313);
var EventEmitter = (__nccwpck_require__(434).EventEmitter);

exports.BufferSlicer = BufferSlicer;
exports.FdSlicer = FdSlicer;

util.inherits(FdSlicer, EventEmitter);
function FdSlicer(fd) {
  EventEmitter.call(this);

  this.fd = fd;
  this.pend = new Pend();
  this.pend.max = 1;
  this.refCount = 0;
}

FdSlicer.prototype.read = function(buffer, offset, length, position, callback) {
  var self = this;
  self.pend.go(function(cb) {
    fs.read(self.fd, buffer, offset, length, position, function(err, bytesRead, buffer) {
      cb();
      callback(err, bytesRead, buffer);
    });
  });
};

FdSlicer.prototype.createReadStream = function(options) {
  return new ReadStream(this, options);
};

FdSlicer.prototype.ref = function() {
  this.refCount += 1;
};

FdSlicer.prototype.unref = function() {
  var self = this;
  self.refCount -= 1;
  if (self.refCount < 0) throw new Error("invalid unref");
  if (self.refCount > 0) return;

  fs.close(self.fd, onCloseDone);

  function onCloseDone(err) {
    if (err) {
      self.emit('error', err);
    } else {
      self.emit('close');
    }
  }
};

util.inherits(ReadStream, Readable);
function ReadStream(context, options) {
  options = options || {};
  Readable.call(this, options);

  this.context = context;
  this.context.ref();

  this.start = options.start || 0;
  this.endOffset = options.end;
  this.pos = this.start;
}

ReadStream.prototype._read = function(n) {
  var self = this;

  var toRead = Math.min(self._readableState.highWaterMark, n);
  if (self.endOffset != null) {
    toRead = Math.min(toRead, self.endOffset - self.pos);
  }
  if (toRead <= 0) {
    self.push(null);
    this._cleanup();
    return;
  }
  self.context.pend.go(function(cb) {
    var buffer = Buffer.allocUnsafe(toRead);
    fs.read(self.context.fd, buffer, 0, toRead, self.pos, function(err, bytesRead) {
      if (err) {
        self.destroy(err);
      } else if (bytesRead === 0) {
        self.push(null);
        self._cleanup();
      } else {
        self.pos += bytesRead;
        self.push(buffer.slice(0, bytesRead));
      }
      cb();
    });
  });
};

ReadStream.prototype._destroy = function(err, cb) {
  // Node 14+ calls this automatically at EOF.
  this._cleanup();
  cb(err);
};

ReadStream.prototype._cleanup = function() {
  if (this.context != null) {
    this.context.unref();
    this.context = null;
  }
};

util.inherits(BufferSlicer, EventEmitter);
function BufferSlicer(buffer) {
  EventEmitter.call(this);

  this.refCount = 0;
  this.buffer = buffer;
}

BufferSlicer.prototype.read = function(buffer, offset, length, position, callback) {
  if (!(0 <= offset && offset <= buffer.length)) throw new RangeError("offset outside buffer: 0 <= " + offset + " <= " + buffer.length);
  if (position < 0) throw new RangeError("position is negative: " + position);
  if (offset + length > buffer.length) {
    // The caller's buffer can't hold all the bytes they're trying to read.
    // Clamp the length instead of giving an error.
    // The callback will be informed of fewer than expected bytes written.
    length = buffer.length - offset;
  }
  if (position + length > this.buffer.length) {
    // Clamp any attempt to read past the end of the source buffer.
    length = this.buffer.length - position;
  }
  if (length <= 0) {
    // After any clamping, we're fully out of bounds or otherwise have nothing to do.
    // This isn't an error; it's just zero bytes written.
    setImmediate(function() {
      callback(null, 0);
    });
    return;
  }
  this.buffer.copy(buffer, offset, position, position + length);
  setImmediate(function() {
    callback(null, length);
  });
};

BufferSlicer.prototype.createReadStream = function(options) {
  options = options || {};
  var readStream = new PassThrough(options);
  readStream.start = options.start || 0;
  readStream.endOffset = options.end;
  // by the time this function returns, we'll be done.
  readStream.pos = readStream.endOffset || this.buffer.length;

  var entireSlice = this.buffer.slice(readStream.start, readStream.pos);
  // Cut the buffer into smaller slices for better memory usage when streaming into a zlib inflate stream.
  // See https://github.com/thejoshwolfe/yauzl/issues/87
  var maxChunkSize = 0x10000;
  var offset = 0;
  while (true) {
    var nextOffset = offset + maxChunkSize;
    if (nextOffset >= entireSlice.length) {
      // last chunk
      if (offset < entireSlice.length) {
        readStream.write(entireSlice.slice(offset, entireSlice.length));
      }
      break;
    }
    readStream.write(entireSlice.slice(offset, nextOffset));
    offset = nextOffset;
  }

  readStream.end();
  return readStream;
};

BufferSlicer.prototype.ref = function() {
  this.refCount += 1;
};

BufferSlicer.prototype.unref = function() {
  this.refCount -= 1;

  if (this.refCount < 0) {
    throw new Error("invalid unref");
  }
};


/***/ }),

/***/ 663:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

var fs = __nccwpck_require__(896);
var zlib = __nccwpck_require__(106);
var fd_slicer = __nccwpck_require__(502);
var util = __nccwpck_require__(404);
var EventEmitter = (__nccwpck_require__(434).EventEmitter);
var Transform = (__nccwpck_require__(203).Transform);
var PassThrough = (__nccwpck_require__(203).PassThrough);
var Writable = (__nccwpck_require__(203).Writable);

// Node 20 added zlib.crc32.
const crc32 = typeof zlib.crc32 === "function" ? zlib.crc32 : __nccwpck_require__(248);

exports.open = open;
exports.fromFd = fromFd;
exports.fromBuffer = fromBuffer;
exports.fromRandomAccessReader = fromRandomAccessReader;
exports.openPromise = openPromise;
exports.fromFdPromise = fromFdPromise;
exports.fromBufferPromise = fromBufferPromise;
exports.fromRandomAccessReaderPromise = fromRandomAccessReaderPromise;

exports.dosDateTimeToDate = dosDateTimeToDate;
exports.getFileNameLowLevel = getFileNameLowLevel;
exports.validateFileName = validateFileName;
exports.parseExtraFields = parseExtraFields;
exports.ZipFile = ZipFile;
exports.Entry = Entry;
exports.LocalFileHeader = LocalFileHeader;
exports.RandomAccessReader = RandomAccessReader;

function openPromise(path, options) {
  return new Promise((resolve, reject) => {
    open(path, {...options, lazyEntries: true}, function(err, zipfile) {
      if (err) return reject(err);
      resolve(zipfile);
    });
  });
}
function fromFdPromise(fd, options) {
  return new Promise((resolve, reject) => {
    fromFd(fd, {...options, lazyEntries: true}, function(err, zipfile) {
      if (err) return reject(err);
      resolve(zipfile);
    });
  });
}
function fromBufferPromise(buffer, options) {
  return new Promise((resolve, reject) => {
    fromBuffer(buffer, {...options, lazyEntries: true}, function(err, zipfile) {
      if (err) return reject(err);
      resolve(zipfile);
    });
  });
}
function fromRandomAccessReaderPromise(reader, totalSize, options) {
  return new Promise((resolve, reject) => {
    fromRandomAccessReader(reader, totalSize, {...options, lazyEntries: true}, function(err, zipfile) {
      if (err) return reject(err);
      resolve(zipfile);
    });
  });
}

function open(path, options, callback) {
  if (typeof options === "function") {
    callback = options;
    options = null;
  }
  if (options == null) options = {};
  if (options.autoClose == null) options.autoClose = true;
  if (options.lazyEntries == null) options.lazyEntries = false;
  if (options.decodeStrings == null) options.decodeStrings = true;
  if (options.validateEntrySizes == null) options.validateEntrySizes = true;
  if (options.strictFileNames == null) options.strictFileNames = false;
  if (callback == null) callback = defaultCallback;
  fs.open(path, "r", function(err, fd) {
    if (err) return callback(err);
    fromFd(fd, options, function(err, zipfile) {
      if (err) fs.close(fd, defaultCallback);
      callback(err, zipfile);
    });
  });
}

function fromFd(fd, options, callback) {
  if (typeof options === "function") {
    callback = options;
    options = null;
  }
  if (options == null) options = {};
  if (options.autoClose == null) options.autoClose = false;
  if (options.lazyEntries == null) options.lazyEntries = false;
  if (options.decodeStrings == null) options.decodeStrings = true;
  if (options.validateEntrySizes == null) options.validateEntrySizes = true;
  if (options.strictFileNames == null) options.strictFileNames = false;
  if (callback == null) callback = defaultCallback;
  fs.fstat(fd, function(err, stats) {
    if (err) return callback(err);
    var reader = new fd_slicer.FdSlicer(fd);
    fromRandomAccessReader(reader, stats.size, options, callback);
  });
}

function fromBuffer(buffer, options, callback) {
  if (typeof options === "function") {
    callback = options;
    options = null;
  }
  if (options == null) options = {};
  options.autoClose = false;
  if (options.lazyEntries == null) options.lazyEntries = false;
  if (options.decodeStrings == null) options.decodeStrings = true;
  if (options.validateEntrySizes == null) options.validateEntrySizes = true;
  if (options.strictFileNames == null) options.strictFileNames = false;
  var reader = new fd_slicer.BufferSlicer(buffer);
  fromRandomAccessReader(reader, buffer.length, options, callback);
}

function fromRandomAccessReader(reader, totalSize, options, callback) {
  if (typeof options === "function") {
    callback = options;
    options = null;
  }
  if (options == null) options = {};
  if (options.autoClose == null) options.autoClose = true;
  if (options.lazyEntries == null) options.lazyEntries = false;
  if (options.decodeStrings == null) options.decodeStrings = true;
  var decodeStrings = !!options.decodeStrings;
  if (options.validateEntrySizes == null) options.validateEntrySizes = true;
  if (options.strictFileNames == null) options.strictFileNames = false;
  if (callback == null) callback = defaultCallback;
  if (typeof totalSize !== "number") throw new Error("expected totalSize parameter to be a number");
  if (totalSize > Number.MAX_SAFE_INTEGER) {
    throw new Error("zip file too large. only file sizes up to 2^52 are supported due to JavaScript's Number type being an IEEE 754 double.");
  }

  // the matching unref() call is in zipfile.close()
  reader.ref();

  // eocdr means End of Central Directory Record.
  // search backwards for the eocdr signature.
  // the last field of the eocdr is a variable-length comment.
  // the comment size is encoded in a 2-byte field in the eocdr, which we can't find without trudging backwards through the comment to find it.
  // as a consequence of this design decision, it's possible to have ambiguous zip file metadata if a coherent eocdr was in the comment.
  // we search backwards for a eocdr signature, and hope that whoever made the zip file was smart enough to forbid the eocdr signature in the comment.
  var eocdrWithoutCommentSize = 22;
  var zip64EocdlSize = 20; // Zip64 end of central directory locator
  var maxCommentSize = 0xffff; // 2-byte size
  var bufferSize = Math.min(zip64EocdlSize + eocdrWithoutCommentSize + maxCommentSize, totalSize);
  var buffer = newBuffer(bufferSize);
  var bufferReadStart = totalSize - buffer.length;
  readAndAssertNoEof(reader, buffer, 0, bufferSize, bufferReadStart, function(err) {
    if (err) return callback(err);
    for (var i = bufferSize - eocdrWithoutCommentSize; i >= 0; i -= 1) {
      if (buffer.readUInt32LE(i) !== 0x06054b50) continue;
      // found eocdr
      var eocdrBuffer = buffer.subarray(i);

      // 0 - End of central directory signature = 0x06054b50
      // 4 - Number of this disk
      var diskNumber = eocdrBuffer.readUInt16LE(4);
      // 6 - Disk where central directory starts
      // 8 - Number of central directory records on this disk
      // 10 - Total number of central directory records
      var entryCount = eocdrBuffer.readUInt16LE(10);
      // 12 - Size of central directory (bytes)
      // 16 - Offset of start of central directory, relative to start of archive
      var centralDirectoryOffset = eocdrBuffer.readUInt32LE(16);
      // 20 - Comment length
      var commentLength = eocdrBuffer.readUInt16LE(20);
      var expectedCommentLength = eocdrBuffer.length - eocdrWithoutCommentSize;
      if (commentLength !== expectedCommentLength) {
        return callback(new Error("Invalid comment length. Expected: " + expectedCommentLength + ". Found: " + commentLength + ". Are there extra bytes at the end of the file? Or is the end of central dir signature `PK☺☻` in the comment?"));
      }
      // 22 - Comment
      // the encoding is always cp437.
      var comment = decodeStrings ? decodeBuffer(eocdrBuffer.subarray(22), false)
                                  : eocdrBuffer.subarray(22);

      // Look for a Zip64 end of central directory locator
      if (i - zip64EocdlSize >= 0 && buffer.readUInt32LE(i - zip64EocdlSize) === 0x07064b50) {
        // ZIP64 format
        var zip64EocdlBuffer = buffer.subarray(i - zip64EocdlSize, i - zip64EocdlSize + zip64EocdlSize);
        // 0 - zip64 end of central dir locator signature = 0x07064b50
        // 4 - number of the disk with the start of the zip64 end of central directory
        // 8 - relative offset of the zip64 end of central directory record
        var zip64EocdrOffset = readUInt64LE(zip64EocdlBuffer, 8);
        // 16 - total number of disks

        // ZIP64 end of central directory record
        var zip64EocdrBuffer = newBuffer(56);
        return readAndAssertNoEof(reader, zip64EocdrBuffer, 0, zip64EocdrBuffer.length, zip64EocdrOffset, function(err) {
          if (err) return callback(err);

          // 0 - zip64 end of central dir signature                           4 bytes  (0x06064b50)
          if (zip64EocdrBuffer.readUInt32LE(0) !== 0x06064b50) {
            return callback(new Error("invalid zip64 end of central directory record signature"));
          }
          // 4 - size of zip64 end of central directory record                8 bytes
          // 12 - version made by                                             2 bytes
          // 14 - version needed to extract                                   2 bytes
          // 16 - number of this disk                                         4 bytes
          diskNumber = zip64EocdrBuffer.readUInt32LE(16);
          if (diskNumber !== 0) {
            // Check this only after zip64 overrides. See #118.
            return callback(new Error("multi-disk zip files are not supported: found disk number: " + diskNumber));
          }
          // 20 - number of the disk with the start of the central directory  4 bytes
          // 24 - total number of entries in the central directory on this disk         8 bytes
          // 32 - total number of entries in the central directory            8 bytes
          entryCount = readUInt64LE(zip64EocdrBuffer, 32);
          // 40 - size of the central directory                               8 bytes
          // 48 - offset of start of central directory with respect to the starting disk number     8 bytes
          centralDirectoryOffset = readUInt64LE(zip64EocdrBuffer, 48);
          // 56 - zip64 extensible data sector                                (variable size)
          return callback(null, new ZipFile(reader, centralDirectoryOffset, totalSize, entryCount, comment, options.autoClose, options.lazyEntries, decodeStrings, options.validateEntrySizes, options.strictFileNames));
        });
      }

      // Not ZIP64 format
      if (diskNumber !== 0) {
        return callback(new Error("multi-disk zip files are not supported: found disk number: " + diskNumber));
      }
      return callback(null, new ZipFile(reader, centralDirectoryOffset, totalSize, entryCount, comment, options.autoClose, options.lazyEntries, decodeStrings, options.validateEntrySizes, options.strictFileNames));

    }

    // Not a zip file.
    callback(new Error("End of central directory record signature not found. Either not a zip file, or file is truncated."));
  });
}

util.inherits(ZipFile, EventEmitter);
function ZipFile(reader, centralDirectoryOffset, fileSize, entryCount, comment, autoClose, lazyEntries, decodeStrings, validateEntrySizes, strictFileNames) {
  var self = this;
  EventEmitter.call(self);
  self.reader = reader;
  // forward close events
  self.reader.on("error", function(err) {
    // error closing the fd
    emitError(self, err);
  });
  self.reader.once("close", function() {
    self.emit("close");
  });
  self.readEntryCursor = centralDirectoryOffset;
  self.fileSize = fileSize;
  self.entryCount = entryCount;
  self.comment = comment;
  self.entriesRead = 0;
  self.autoClose = !!autoClose;
  self.lazyEntries = !!lazyEntries;
  self.decodeStrings = !!decodeStrings;
  self.validateEntrySizes = !!validateEntrySizes;
  self.strictFileNames = !!strictFileNames;
  self.isOpen = true;
  self.emittedError = false;
  self.hasEachEntryBeenCalled = false;

  if (!self.lazyEntries) self._readEntry();
}
ZipFile.prototype.close = function() {
  if (!this.isOpen) return;
  this.isOpen = false;
  this.reader.unref();
};

function emitErrorAndAutoClose(self, err) {
  if (self.autoClose) self.close();
  emitError(self, err);
}
function emitError(self, err) {
  if (self.emittedError) return;
  self.emittedError = true;
  self.emit("error", err);
}

ZipFile.prototype.readEntry = function() {
  if (!this.lazyEntries) throw new Error("readEntry() called without lazyEntries:true");
  this._readEntry();
};
ZipFile.prototype._readEntry = function() {
  var self = this;
  if (self.entryCount === self.entriesRead) {
    // done with metadata
    setImmediate(function() {
      if (self.autoClose) self.close();
      if (self.emittedError) return;
      self.emit("end");
    });
    return;
  }
  if (self.emittedError) return;
  var buffer = newBuffer(46);
  readAndAssertNoEof(self.reader, buffer, 0, buffer.length, self.readEntryCursor, function(err) {
    if (err) return emitErrorAndAutoClose(self, err);
    if (self.emittedError) return;
    var entry = new Entry();
    // 0 - Central directory file header signature
    var signature = buffer.readUInt32LE(0);
    if (signature !== 0x02014b50) return emitErrorAndAutoClose(self, new Error("invalid central directory file header signature: 0x" + signature.toString(16)));
    // 4 - Version made by
    entry.versionMadeBy = buffer.readUInt16LE(4);
    // 6 - Version needed to extract (minimum)
    entry.versionNeededToExtract = buffer.readUInt16LE(6);
    // 8 - General purpose bit flag
    entry.generalPurposeBitFlag = buffer.readUInt16LE(8);
    // 10 - Compression method
    entry.compressionMethod = buffer.readUInt16LE(10);
    // 12 - File last modification time
    entry.lastModFileTime = buffer.readUInt16LE(12);
    // 14 - File last modification date
    entry.lastModFileDate = buffer.readUInt16LE(14);
    // 16 - CRC-32
    entry.crc32 = buffer.readUInt32LE(16);
    // 20 - Compressed size
    entry.compressedSize = buffer.readUInt32LE(20);
    // 24 - Uncompressed size
    entry.uncompressedSize = buffer.readUInt32LE(24);
    // 28 - File name length (n)
    entry.fileNameLength = buffer.readUInt16LE(28);
    // 30 - Extra field length (m)
    entry.extraFieldLength = buffer.readUInt16LE(30);
    // 32 - File comment length (k)
    entry.fileCommentLength = buffer.readUInt16LE(32);
    // 34 - Disk number where file starts
    // 36 - Internal file attributes
    entry.internalFileAttributes = buffer.readUInt16LE(36);
    // 38 - External file attributes
    entry.externalFileAttributes = buffer.readUInt32LE(38);
    // 42 - Relative offset of local file header
    entry.relativeOffsetOfLocalHeader = buffer.readUInt32LE(42);

    if (entry.generalPurposeBitFlag & 0x40) return emitErrorAndAutoClose(self, new Error("strong encryption is not supported"));

    self.readEntryCursor += 46;

    buffer = newBuffer(entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength);
    readAndAssertNoEof(self.reader, buffer, 0, buffer.length, self.readEntryCursor, function(err) {
      if (err) return emitErrorAndAutoClose(self, err);
      if (self.emittedError) return;
      // 46 - File name
      entry.fileNameRaw = buffer.subarray(0, entry.fileNameLength);
      // 46+n - Extra field
      var fileCommentStart = entry.fileNameLength + entry.extraFieldLength;
      entry.extraFieldRaw = buffer.subarray(entry.fileNameLength, fileCommentStart);
      // 46+n+m - File comment
      entry.fileCommentRaw = buffer.subarray(fileCommentStart, fileCommentStart + entry.fileCommentLength);

      // Parse the extra fields, which we need for processing other fields.
      try {
        entry.extraFields = parseExtraFields(entry.extraFieldRaw);
      } catch (err) {
        return emitErrorAndAutoClose(self, err);
      }

      // Interpret strings according to bit flags, extra fields, and options.
      if (self.decodeStrings) {
        var isUtf8 = (entry.generalPurposeBitFlag & 0x800) !== 0;
        entry.fileComment = decodeBuffer(entry.fileCommentRaw, isUtf8);
        entry.fileName = getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, self.strictFileNames);
        var errorMessage = validateFileName(entry.fileName);
        if (errorMessage != null) return emitErrorAndAutoClose(self, new Error(errorMessage));
      } else {
        entry.fileComment = entry.fileCommentRaw;
        entry.fileName = entry.fileNameRaw;
      }
      // Maintain API compatibility. See https://github.com/thejoshwolfe/yauzl/issues/47
      entry.comment = entry.fileComment;

      self.readEntryCursor += buffer.length;
      self.entriesRead += 1;

      // Check for the Zip64 Extended Information Extra Field.
      for (var i = 0; i < entry.extraFields.length; i++) {
        var extraField = entry.extraFields[i];
        if (extraField.id !== 0x0001) continue;
        // Found it.

        var zip64EiefBuffer = extraField.data;
        var index = 0;
        // 0 - Original Size          8 bytes
        if (entry.uncompressedSize === 0xffffffff) {
          if (index + 8 > zip64EiefBuffer.length) {
            return emitErrorAndAutoClose(self, new Error("zip64 extended information extra field does not include uncompressed size"));
          }
          entry.uncompressedSize = readUInt64LE(zip64EiefBuffer, index);
          index += 8;
        }
        // 8 - Compressed Size        8 bytes
        if (entry.compressedSize === 0xffffffff) {
          if (index + 8 > zip64EiefBuffer.length) {
            return emitErrorAndAutoClose(self, new Error("zip64 extended information extra field does not include compressed size"));
          }
          entry.compressedSize = readUInt64LE(zip64EiefBuffer, index);
          index += 8;
        }
        // 16 - Relative Header Offset 8 bytes
        if (entry.relativeOffsetOfLocalHeader === 0xffffffff) {
          if (index + 8 > zip64EiefBuffer.length) {
            return emitErrorAndAutoClose(self, new Error("zip64 extended information extra field does not include relative header offset"));
          }
          entry.relativeOffsetOfLocalHeader = readUInt64LE(zip64EiefBuffer, index);
          index += 8;
        }
        // 24 - Disk Start Number      4 bytes

        break;
      }

      // validate file size
      if (self.validateEntrySizes && entry.compressionMethod === 0) {
        var expectedCompressedSize = entry.uncompressedSize;
        if (entry.isEncrypted()) {
          // traditional encryption prefixes the file data with a header
          expectedCompressedSize += 12;
        }
        if (entry.compressedSize !== expectedCompressedSize) {
          var msg = "compressed/uncompressed size mismatch for stored file: " + entry.compressedSize + " != " + entry.uncompressedSize;
          return emitErrorAndAutoClose(self, new Error(msg));
        }
      }

      self.emit("entry", entry);

      if (!self.lazyEntries) self._readEntry();
    });
  });
};

ZipFile.prototype.eachEntry = function() {
  const self = this;
  if (!self.lazyEntries) throw new Error("eachEntry() requires lazyEntries: true");
  if (self.hasEachEntryBeenCalled) throw new Error("eachEntry() must only be called once per ZipFile");
  self.hasEachEntryBeenCalled = true;

  let pendingResolveReject = null;
  self.on("entry", onEntry);
  self.on("end", onEnd);
  self.on("error", onError);
  function cleanup() {
    self.removeListener("entry", onEntry);
    self.removeListener("end", onEnd);
    self.removeListener("error", onError);
    if (self.autoClose) self.close();
  }

  function onEntry(entry) {
    let {resolve} = pendingResolveReject;
    pendingResolveReject = null;
    resolve({value: entry});
  }
  function onEnd() {
    let {resolve} = pendingResolveReject;
    pendingResolveReject = null;
    cleanup();
    resolve({done: true});
  }
  function onError(err) {
    let {reject} = pendingResolveReject;
    pendingResolveReject = null;
    cleanup();
    reject(err);
  }

  return {
    [Symbol.asyncIterator]() {
      // Called once by `for await...of`.
      return this;
    },
    next() {
      // Called on each iteration in a `for await...of`.
      const promise = new Promise((resolve, reject) => {
        if (pendingResolveReject != null) throw new Error("next() called before previous Promise was resolved.");
        pendingResolveReject = {resolve, reject};
      });
      self.readEntry();
      return promise;
    },
    return(value) {
      // Called when breaking, returning, throwing out of a `for await...of`.
      cleanup();
      return Promise.resolve({done: true, value});
    },
    throw(value) {
      // Almost never called. Something about `yield*` maybe?
      cleanup();
      return Promise.reject(value);
    },
  };
};

ZipFile.prototype.openReadStream = function(entry, options, callback) {
  var self = this;
  // parameter validation
  var relativeStart = 0;
  var relativeEnd = entry.compressedSize;
  if (callback == null) {
    callback = options;
    options = null;
  }
  if (options == null) {
    options = {};
  } else {
    if (options.decodeFileData === false) {
      // new, simple option
      if (options.decrypt != null) {
        throw new Error("cannot use options.decrypt when options.decodeFileData === false");
      }
      if (options.decompress != null) {
        throw new Error("cannot use options.decompress when options.decodeFileData === false");
      }
      // start and end are allowed
    } else {
      // old, complicated options
      if (options.decrypt != null) {
        if (!entry.isEncrypted()) {
          throw new Error("options.decrypt can only be specified for encrypted entries. See also option decodeFileData.");
        }
        if (options.decrypt !== false) throw new Error("invalid options.decrypt value: " + options.decrypt);
        if (entry.isCompressed()) {
          if (options.decompress !== false) throw new Error("entry is encrypted and compressed, and options.decompress !== false. See also option decodeFileData.");
        }
      }
      if (options.decompress != null) {
        if (!entry.isCompressed()) {
          throw new Error("options.decompress can only be specified for compressed entries. See also option decodeFileData.");
        }
        if (!(options.decompress === false || options.decompress === true)) {
          throw new Error("invalid options.decompress value: " + options.decompress);
        }
        decompress = options.decompress;
      }
    }
    if (options.start != null) {
      relativeStart = options.start;
      if (relativeStart < 0) throw new Error("options.start < 0");
      if (relativeStart > entry.compressedSize) throw new Error("options.start > entry.compressedSize");
    }
    if (options.end != null) {
      relativeEnd = options.end;
      if (relativeEnd < 0) throw new Error("options.end < 0");
      if (relativeEnd > entry.compressedSize) throw new Error("options.end > entry.compressedSize");
      if (relativeEnd < relativeStart) throw new Error("options.end < options.start");
    }
  }
  var rawMode = (
    options.decodeFileData === false || // Explicitly requested raw.
    (
      (entry.compressionMethod === 0 || // Naturally without compression.
        (entry.compressionMethod === 8 && options.decompress === false) // Deprecated compression bypass option.
      ) &&
      (!entry.isEncrypted() || // Naturally without encryption.
        options.decrypt === false // Deprecated encryption bypass option.
      )
    )
  );
  if (options.start != null || options.end != null) {
    // Ensure slicing deals with raw data.
    if (!rawMode) throw new Error("start/end range require options.decodeFileData === false for non-trivial encoded entries.");
  }

  // any further errors can either be caused by the zipfile,
  // or were introduced in a minor version of yauzl,
  // so should be passed to the client rather than thrown.
  if (!self.isOpen) return callback(new Error("closed"));
  if (entry.isEncrypted() && !rawMode) {
    if (options.decrypt !== false) return callback(new Error("entry is encrypted, and options.decodeFileData !== false"));
  }
  var decompress;
  if (rawMode) {
    decompress = false;
  } else if (entry.compressionMethod === 8) {
    // 8 - The file is Deflated
    decompress = options.decodeFileData !== true;
  } else {
    return callback(new Error("unsupported compression method: " + entry.compressionMethod));
  }

  self.readLocalFileHeader(entry, {minimal: true}, function(err, localFileHeader) {
    if (err) return callback(err);
    self.openReadStreamLowLevel(
      localFileHeader.fileDataStart, entry.compressedSize,
      relativeStart, relativeEnd,
      decompress, entry.uncompressedSize,
      callback);
  });
};

ZipFile.prototype.openReadStreamLowLevel = function(fileDataStart, compressedSize, relativeStart, relativeEnd, decompress, uncompressedSize, callback) {
  var self = this;

  var fileDataEnd = fileDataStart + compressedSize;
  var readStream = self.reader.createReadStream({
    start: fileDataStart + relativeStart,
    end: fileDataStart + relativeEnd,
  });
  var endpointStream = readStream;
  if (decompress) {
    var destroyed = false;
    var inflateFilter = zlib.createInflateRaw();
    readStream.on("error", function(err) {
      // setImmediate here because errors can be emitted during the first call to pipe()
      setImmediate(function() {
        if (!destroyed) inflateFilter.emit("error", err);
      });
    });
    readStream.pipe(inflateFilter);

    if (self.validateEntrySizes) {
      endpointStream = new AssertByteCountStream(uncompressedSize);
      inflateFilter.on("error", function(err) {
        // forward zlib errors to the client-visible stream
        setImmediate(function() {
          if (!destroyed) endpointStream.emit("error", err);
        });
      });
      inflateFilter.pipe(endpointStream);
    } else {
      // the zlib filter is the client-visible stream
      endpointStream = inflateFilter;
    }
    // this is part of yauzl's API, so implement this function on the client-visible stream
    installDestroyFn(endpointStream, function() {
      destroyed = true;
      if (inflateFilter !== endpointStream) inflateFilter.unpipe(endpointStream);
      readStream.unpipe(inflateFilter);
      // TODO: the inflateFilter may cause a memory leak. see Issue #27.
      readStream.destroy();
    });
  }
  callback(null, endpointStream);
};

ZipFile.prototype.readLocalFileHeader = function(entry, options, callback) {
  var self = this;
  if (callback == null) {
    callback = options;
    options = null;
  }
  if (options == null) options = {};

  self.reader.ref();
  var buffer = newBuffer(30);
  readAndAssertNoEof(self.reader, buffer, 0, buffer.length, entry.relativeOffsetOfLocalHeader, function(err) {
    try {
      if (err) return callback(err);
      // 0 - Local file header signature = 0x04034b50
      var signature = buffer.readUInt32LE(0);
      if (signature !== 0x04034b50) {
        return callback(new Error("invalid local file header signature: 0x" + signature.toString(16)));
      }

      var fileNameLength = buffer.readUInt16LE(26);
      var extraFieldLength = buffer.readUInt16LE(28);
      var fileDataStart = entry.relativeOffsetOfLocalHeader + 30 + fileNameLength + extraFieldLength;
      // We now have enough information to do this bounds check.
      if (fileDataStart + entry.compressedSize > self.fileSize) {
        return callback(new Error("file data overflows file bounds: " +
            fileDataStart + " + " + entry.compressedSize + " > " + self.fileSize));
      }

      if (options.minimal) {
        return callback(null, {fileDataStart: fileDataStart});
      }

      var localFileHeader = new LocalFileHeader();
      localFileHeader.fileDataStart = fileDataStart;

      // 4 - Version needed to extract (minimum)
      localFileHeader.versionNeededToExtract = buffer.readUInt16LE(4);
      // 6 - General purpose bit flag
      localFileHeader.generalPurposeBitFlag = buffer.readUInt16LE(6);
      // 8 - Compression method
      localFileHeader.compressionMethod = buffer.readUInt16LE(8);
      // 10 - File last modification time
      localFileHeader.lastModFileTime = buffer.readUInt16LE(10);
      // 12 - File last modification date
      localFileHeader.lastModFileDate = buffer.readUInt16LE(12);
      // 14 - CRC-32
      localFileHeader.crc32 = buffer.readUInt32LE(14);
      // 18 - Compressed size
      localFileHeader.compressedSize = buffer.readUInt32LE(18);
      // 22 - Uncompressed size
      localFileHeader.uncompressedSize = buffer.readUInt32LE(22);
      // 26 - File name length (n)
      localFileHeader.fileNameLength = fileNameLength;
      // 28 - Extra field length (m)
      localFileHeader.extraFieldLength = extraFieldLength;
      // 30 - File name
      // 30+n - Extra field

      buffer = newBuffer(fileNameLength + extraFieldLength);
      self.reader.ref();
      readAndAssertNoEof(self.reader, buffer, 0, buffer.length, entry.relativeOffsetOfLocalHeader + 30, function(err) {
        try {
          if (err) return callback(err);
          localFileHeader.fileName = buffer.subarray(0, fileNameLength);
          localFileHeader.extraField = buffer.subarray(fileNameLength);
          return callback(null, localFileHeader);
        } finally {
          self.reader.unref();
        }
      });
    } finally {
      self.reader.unref();
    }
  });
};

ZipFile.prototype.openReadStreamPromise = function(entry, options) {
  return new Promise((resolve, reject) => {
    this.openReadStream(entry, options, function(err, readStream) {
      if (err) return reject(err);
      resolve(readStream);
    });
  });
};
ZipFile.prototype.openReadStreamLowLevelPromise = function(fileDataStart, compressedSize, relativeStart, relativeEnd, decompress, uncompressedSize) {
  return new Promise((resolve, reject) => {
    this.openReadStream(fileDataStart, compressedSize, relativeStart, relativeEnd, decompress, uncompressedSize, function(err, readStream) {
      if (err) return reject(err);
      resolve(readStream);
    });
  });
};
ZipFile.prototype.readLocalFileHeaderPromise = function(entry, options) {
  return new Promise((resolve, reject) => {
    this.readLocalFileHeader(entry, options, function(err, localFileHeader) {
      if (err) return reject(err);
      resolve(localFileHeader);
    });
  });
};

function Entry() {
}
Entry.prototype.getLastModDate = function(options) {
  if (options == null) options = {};

  if (!options.forceDosFormat) {
    // Check extended fields.
    for (var i = 0; i < this.extraFields.length; i++) {
      var extraField = this.extraFields[i];
      if (extraField.id === 0x5455) {
        // Info-ZIP "universal timestamp" extended field (`0x5455` aka `"UT"`).
        // See the Info-ZIP source code unix/unix.c:set_extra_field() and zipfile.c:ef_scan_ut_time().
        var data = extraField.data;
        if (data.length < 5) continue; // Too short.
        // The flags define which of the three fields are present: mtime, atime, ctime.
        // We only care about mtime.
        // Also, ctime is never included in practice.
        // And also, atime is only included in the local file header for some reason
        // despite the flags lying about its inclusion in the central header.
        var flags = data[0];
        var HAS_MTIME = 1;
        if (!(flags & HAS_MTIME)) continue; // This will realistically never happen.
        // Although the positions of all of the fields shift around depending on the presence of other fields,
        // mtime is always first if present, and that's the only one we care about.
        var posixTimestamp = data.readInt32LE(1);
        return new Date(posixTimestamp * 1000);
      } else if (extraField.id === 0x000a) {
        var data = extraField.data;
        if (data.length !== 32) continue; // The length is always the same.
        // 4 bytes reserved
        // 2 bytes Tag
        if (data.readUInt16LE(4) !== 1) continue; // Tag1 is actually the only defined Tag.
        // 2 bytes Size
        if (data.readUInt16LE(6) !== 24) continue; // Size is always 24.
        // 8 bytes Mtime
        var hundredNanoSecondsSince1601 = data.readUInt32LE(8) + 4294967296 * data.readInt32LE(12);
        // Convert from NTFS to POSIX milliseconds.
        // The big number below is the milliseconds between year 1601 and year 1970
        // (i.e. the negative POSIX timestamp of 1601-01-01 00:00:00Z)
        var millisecondsSince1970 = hundredNanoSecondsSince1601 / 10000 - 11644473600000;
        // Note on numeric precision: JavaScript Number objects lose precision above Number.MAX_SAFE_INTEGER,
        // and NTFS timestamps are typically much bigger than that limit.
        // (MAX_SAFE_INTEGER would represent 1629-07-17T23:58:45.475Z.)
        // However, we're losing precision in the conversion from 100nanosecond units to millisecond units anyway,
        // and the time at which we also lose 1-millisecond precision is year 275760, the JavaScript Date limit (by design).
        // Up through the year 2057, this conversion only drops 4 bits of precision,
        // which is well under the 13-14 bits ratio between the milliseconds and 100nanoseconds.
        return new Date(millisecondsSince1970);
      }
    }
  }

  // Fallback to non-extended encoding.
  return dosDateTimeToDate(this.lastModFileDate, this.lastModFileTime, options.timezone);
};

Entry.prototype.canDecodeFileData = function() {
  return (
    !this.isEncrypted() &&
    (this.compressionMethod === 0 || this.compressionMethod === 8)
  );
};
Entry.prototype.isEncrypted = function() {
  return (this.generalPurposeBitFlag & 0x1) !== 0;
};
Entry.prototype.isCompressed = function() {
  return this.compressionMethod === 8;
};

function LocalFileHeader() {
}

function dosDateTimeToDate(date, time, timezone) {
  var day = date & 0x1f; // 1-31
  var month = (date >> 5 & 0xf) - 1; // 1-12, 0-11
  var year = (date >> 9 & 0x7f) + 1980; // 0-128, 1980-2108

  var millisecond = 0;
  var second = (time & 0x1f) * 2; // 0-29, 0-58 (even numbers)
  var minute = time >> 5 & 0x3f; // 0-59
  var hour = time >> 11 & 0x1f; // 0-23

  if (timezone == null || timezone === "local") {
    return new Date(year, month, day, hour, minute, second, millisecond);
  } else if (timezone === "UTC") {
    return new Date(Date.UTC(year, month, day, hour, minute, second, millisecond));
  } else {
    throw new Error("unrecognized options.timezone: " + options.timezone);
  }
}

function getFileNameLowLevel(generalPurposeBitFlag, fileNameBuffer, extraFields, strictFileNames) {
  var fileName = null;

  // check for Info-ZIP Unicode Path Extra Field (0x7075)
  // see https://github.com/thejoshwolfe/yauzl/issues/33
  for (var i = 0; i < extraFields.length; i++) {
    var extraField = extraFields[i];
    if (extraField.id === 0x7075) {
      if (extraField.data.length < 6) {
        // too short to be meaningful
        continue;
      }
      // Version       1 byte      version of this extra field, currently 1
      if (extraField.data.readUInt8(0) !== 1) {
        // > Changes may not be backward compatible so this extra
        // > field should not be used if the version is not recognized.
        continue;
      }
      // NameCRC32     4 bytes     File Name Field CRC32 Checksum
      var oldNameCrc32 = extraField.data.readUInt32LE(1);
      if (crc32(fileNameBuffer) !== oldNameCrc32) {
        // > If the CRC check fails, this UTF-8 Path Extra Field should be
        // > ignored and the File Name field in the header should be used instead.
        continue;
      }
      // UnicodeName   Variable    UTF-8 version of the entry File Name
      fileName = decodeBuffer(extraField.data.subarray(5), true);
      break;
    }
  }

  if (fileName == null) {
    // The typical case.
    var isUtf8 = (generalPurposeBitFlag & 0x800) !== 0;
    fileName = decodeBuffer(fileNameBuffer, isUtf8);
  }

  if (!strictFileNames) {
    // Allow backslash.
    fileName = fileName.replace(/\\/g, "/");
  }
  return fileName;
}

function validateFileName(fileName) {
  if (fileName.indexOf("\\") !== -1) {
    return "invalid characters in fileName: " + fileName;
  }
  if (/^[a-zA-Z]:/.test(fileName) || /^\//.test(fileName)) {
    return "absolute path: " + fileName;
  }
  if (fileName.split("/").indexOf("..") !== -1) {
    return "invalid relative path: " + fileName;
  }
  // all good
  return null;
}

function parseExtraFields(extraFieldBuffer) {
  var extraFields = [];
  var i = 0;
  while (i < extraFieldBuffer.length - 3) {
    var headerId = extraFieldBuffer.readUInt16LE(i + 0);
    var dataSize = extraFieldBuffer.readUInt16LE(i + 2);
    var dataStart = i + 4;
    var dataEnd = dataStart + dataSize;
    if (dataEnd > extraFieldBuffer.length) throw new Error("extra field length exceeds extra field buffer size");
    var dataBuffer = extraFieldBuffer.subarray(dataStart, dataEnd);
    extraFields.push({
      id: headerId,
      data: dataBuffer,
    });
    i = dataEnd;
  }
  return extraFields;
}

function readAndAssertNoEof(reader, buffer, offset, length, position, callback) {
  if (length === 0) {
    // fs.read will throw an out-of-bounds error if you try to read 0 bytes from a 0 byte file
    return setImmediate(function() { callback(null, newBuffer(0)); });
  }
  reader.read(buffer, offset, length, position, function(err, bytesRead) {
    if (err) return callback(err);
    if (bytesRead < length) {
      return callback(new Error("unexpected EOF"));
    }
    callback();
  });
}

util.inherits(AssertByteCountStream, Transform);
function AssertByteCountStream(byteCount) {
  Transform.call(this);
  this.actualByteCount = 0;
  this.expectedByteCount = byteCount;
}
AssertByteCountStream.prototype._transform = function(chunk, encoding, cb) {
  this.actualByteCount += chunk.length;
  if (this.actualByteCount > this.expectedByteCount) {
    var msg = "too many bytes in the stream. expected " + this.expectedByteCount + ". got at least " + this.actualByteCount;
    return cb(new Error(msg));
  }
  cb(null, chunk);
};
AssertByteCountStream.prototype._flush = function(cb) {
  if (this.actualByteCount < this.expectedByteCount) {
    var msg = "not enough bytes in the stream. expected " + this.expectedByteCount + ". got only " + this.actualByteCount;
    return cb(new Error(msg));
  }
  cb();
};

util.inherits(RandomAccessReader, EventEmitter);
function RandomAccessReader() {
  EventEmitter.call(this);
  this.refCount = 0;
}
RandomAccessReader.prototype.ref = function() {
  this.refCount += 1;
};
RandomAccessReader.prototype.unref = function() {
  var self = this;
  self.refCount -= 1;

  if (self.refCount > 0) return;
  if (self.refCount < 0) throw new Error("invalid unref");

  self.close(onCloseDone);

  function onCloseDone(err) {
    if (err) return self.emit('error', err);
    self.emit('close');
  }
};
RandomAccessReader.prototype.createReadStream = function(options) {
  if (options == null) options = {};
  var start = options.start;
  var end = options.end;
  if (start === end) {
    var emptyStream = new PassThrough();
    setImmediate(function() {
      emptyStream.end();
    });
    return emptyStream;
  }
  var stream = this._readStreamForRange(start, end);

  var destroyed = false;
  var refUnrefFilter = new RefUnrefFilter(this);
  stream.on("error", function(err) {
    setImmediate(function() {
      if (!destroyed) refUnrefFilter.emit("error", err);
    });
  });
  installDestroyFn(refUnrefFilter, function() {
    stream.unpipe(refUnrefFilter);
    refUnrefFilter.unref();
    stream.destroy();
  });

  var byteCounter = new AssertByteCountStream(end - start);
  refUnrefFilter.on("error", function(err) {
    setImmediate(function() {
      if (!destroyed) byteCounter.emit("error", err);
    });
  });
  installDestroyFn(byteCounter, function() {
    destroyed = true;
    refUnrefFilter.unpipe(byteCounter);
    refUnrefFilter.destroy();
  });

  return stream.pipe(refUnrefFilter).pipe(byteCounter);
};
RandomAccessReader.prototype._readStreamForRange = function(start, end) {
  throw new Error("not implemented");
};
RandomAccessReader.prototype.read = function(buffer, offset, length, position, callback) {
  var readStream = this.createReadStream({start: position, end: position + length});
  var writeStream = new Writable();
  var written = 0;
  writeStream._write = function(chunk, encoding, cb) {
    chunk.copy(buffer, offset + written, 0, chunk.length);
    written += chunk.length;
    cb();
  };
  writeStream.on("finish", callback);
  readStream.on("error", function(error) {
    callback(error);
  });
  readStream.pipe(writeStream);
};
RandomAccessReader.prototype.close = function(callback) {
  setImmediate(callback);
};

util.inherits(RefUnrefFilter, PassThrough);
function RefUnrefFilter(context) {
  PassThrough.call(this);
  this.context = context;
  this.context.ref();
  this.unreffedYet = false;
}
RefUnrefFilter.prototype._flush = function(cb) {
  this.unref();
  cb();
};
RefUnrefFilter.prototype.unref = function(cb) {
  if (this.unreffedYet) return;
  this.unreffedYet = true;
  this.context.unref();
};

var cp437 = '\u0000☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼ !"#$%&\'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ ';
function decodeBuffer(buffer, isUtf8) {
  if (isUtf8) {
    return buffer.toString("utf8");
  } else {
    var result = "";
    for (var i = 0; i < buffer.length; i++) {
      result += cp437[buffer[i]];
    }
    return result;
  }
}

function readUInt64LE(buffer, offset) {
  // There is no native function for this, because we can't actually store 64-bit integers precisely.
  // after 53 bits, JavaScript's Number type (IEEE 754 double) can't store individual integers anymore.
  // but since 53 bits is a whole lot more than 32 bits, we do our best anyway.
  // As of 2020, Node has added support for BigInt, which obviates this whole function,
  // but yauzl hasn't been updated to depend on BigInt (yet?).
  var lower32 = buffer.readUInt32LE(offset);
  var upper32 = buffer.readUInt32LE(offset + 4);
  // we can't use bitshifting here, because JavaScript bitshifting only works on 32-bit integers.
  return upper32 * 0x100000000 + lower32;
  // as long as we're bounds checking the result of this function against the total file size,
  // we'll catch any overflow errors, because we already made sure the total file size was within reason.
}

// Node 10 deprecated new Buffer().
var newBuffer;
if (typeof Buffer.allocUnsafe === "function") {
  newBuffer = function(len) {
    return Buffer.allocUnsafe(len);
  };
} else {
  newBuffer = function(len) {
    return new Buffer(len);
  };
}

// Node 8 introduced a proper destroy() implementation on writable streams.
function installDestroyFn(stream, fn) {
  if (typeof stream.destroy === "function") {
    // New API.
    stream._destroy = function(err, cb) {
      fn();
      if (cb != null) cb(err);
    };
  } else {
    // Old API.
    stream.destroy = fn;
  }
}

function defaultCallback(err) {
  if (err) throw err;
}


/***/ }),

/***/ 657:
/***/ ((module) => {

"use strict";
module.exports = require("./debship.cjs");

/***/ }),

/***/ 282:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/tar-stream.cjs");

/***/ }),

/***/ 3:
/***/ ((module) => {

"use strict";
module.exports = require("./packaging.cjs");

/***/ }),

/***/ 434:
/***/ ((module) => {

"use strict";
module.exports = require("events");

/***/ }),

/***/ 896:
/***/ ((module) => {

"use strict";
module.exports = require("fs");

/***/ }),

/***/ 24:
/***/ ((module) => {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 760:
/***/ ((module) => {

"use strict";
module.exports = require("node:path");

/***/ }),

/***/ 75:
/***/ ((module) => {

"use strict";
module.exports = require("node:stream");

/***/ }),

/***/ 466:
/***/ ((module) => {

"use strict";
module.exports = require("node:stream/promises");

/***/ }),

/***/ 203:
/***/ ((module) => {

"use strict";
module.exports = require("stream");

/***/ }),

/***/ 404:
/***/ ((module) => {

"use strict";
module.exports = require("util");

/***/ }),

/***/ 106:
/***/ ((module) => {

"use strict";
module.exports = require("zlib");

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
exports["upstream/apt/offer"] = () => __nccwpck_require__(97);
exports["upstream/github/client"] = () => __nccwpck_require__(580);
exports["upstream/github/forecast"] = () => __nccwpck_require__(958);
exports["upstream/importer"] = () => __nccwpck_require__(705);

})();

module.exports = __webpack_exports__;
/******/ })()
;