export const id = 8305;
export const ids = [8305];
export const modules = {

/***/ 15826:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ collect),
/* harmony export */   GI: () => (/* binding */ BoundedBuffer),
/* harmony export */   T9: () => (/* binding */ fileChunks),
/* harmony export */   g5: () => (/* binding */ withSource),
/* harmony export */   hd: () => (/* binding */ fileDigest),
/* harmony export */   kq: () => (/* binding */ bufferSource),
/* harmony export */   sc: () => (/* binding */ sha256)
/* harmony export */ });
/* unused harmony export digest */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);




function bufferSource(bytes) {
    return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}
/** `knownSize` saves a system call, which counts over many small files. */
function openSource(path, knownSize) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, "r");
    const size = knownSize ?? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.fstatSync)(file).size;
    return {
        size,
        read(offset, length) {
            if (offset >= size)
                return Buffer.alloc(0);
            const bytes = Buffer.allocUnsafe(Math.min(length, size - offset));
            return bytes.subarray(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, bytes, 0, bytes.length, offset));
        },
        close: () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file),
    };
}
function withSource(path, work, knownSize) {
    const source = openSource(path, knownSize);
    try {
        return work(source);
    }
    finally {
        source.close();
    }
}
const CHUNK = 256 * _limits__WEBPACK_IMPORTED_MODULE_3__/* .KiB */ .ty;
/** A file, or a range of it, in pieces. Synchronous, which is several times faster over many small files. */
function* fileChunks(path, start = 0, length) {
    const source = openSource(path, length === undefined ? undefined : start + length);
    try {
        for (let at = start; at < source.size;) {
            const chunk = source.read(at, CHUNK);
            if (chunk.length === 0)
                throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${path} shrank while it was being read.`);
            at += chunk.length;
            yield chunk;
        }
    }
    finally {
        source.close();
    }
}
function digest(algorithm, bytes) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm).update(bytes).digest("hex");
}
function sha256(bytes) {
    return digest("sha256", bytes);
}
function fileDigest(algorithm, path) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm);
    for (const chunk of fileChunks(path))
        hash.update(chunk);
    return hash.digest("hex");
}
/** Gathers pieces in memory, and refuses to go past `limit`. */
class BoundedBuffer {
    limit;
    chunks = [];
    size = 0;
    constructor(limit) {
        this.limit = limit;
    }
    add(chunk) {
        this.size += chunk.length;
        (0,_limits__WEBPACK_IMPORTED_MODULE_3__/* .checkSize */ .C1)("it", this.size, this.limit);
        this.chunks.push(chunk);
    }
    finish() {
        return Buffer.concat(this.chunks);
    }
}
async function collect(chunks, limit) {
    const gathered = new BoundedBuffer(limit);
    for await (const chunk of chunks)
        gathered.add(chunk);
    return gathered.finish();
}


/***/ }),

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

/***/ 89511:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ streamedBody),
/* harmony export */   Fh: () => (/* binding */ filePayload),
/* harmony export */   Md: () => (/* binding */ payloadOf),
/* harmony export */   a7: () => (/* binding */ writeChunks),
/* harmony export */   aP: () => (/* binding */ bytesPayload),
/* harmony export */   sP: () => (/* binding */ toScratchFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _bytes__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15826);
/* harmony import */ var _scratch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33027);




function payloadOf(chunks) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
    let size = 0;
    for (const chunk of chunks()) {
        hash.update(chunk);
        size += chunk.length;
    }
    return { size, sha256: hash.digest("hex"), chunks };
}
function bytesPayload(content) {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    return payloadOf(() => [bytes]);
}
function filePayload(path) {
    return payloadOf(() => (0,_bytes__WEBPACK_IMPORTED_MODULE_2__/* .fileChunks */ .T9)(path));
}
function writeChunks(path, chunks) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, "w");
    try {
        for (const chunk of chunks)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(file, chunk);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
}
function toScratchFile(payload) {
    const path = (0,_scratch__WEBPACK_IMPORTED_MODULE_3__/* .scratchPath */ .KT)();
    writeChunks(path, payload.chunks());
    return path;
}
/** What `fetch` needs to stream a payload. It keeps a copy of any body that it might have to send to a redirect. */
function streamedBody(payload) {
    const chunks = payload.chunks()[Symbol.iterator]();
    const body = new ReadableStream({
        pull(controller) {
            const next = chunks.next();
            if (next.done)
                controller.close();
            else
                controller.enqueue(next.value);
        },
        cancel: () => void chunks.return?.(),
    });
    return { body, duplex: "half", redirect: "error", window: null };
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

/***/ 81570:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ decompressStream),
/* harmony export */   m: () => (/* binding */ decompress)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_bytes__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15826);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58369);
/* harmony import */ var _base_process__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1524);






const TOOLS = { xz: "xz", lzma: "xz", zst: "zstd", bz2: "bzip2" };
const extension = (name) => /\.(gz|xz|lzma|zst|bz2)$/.exec(name)?.[1];
/** Unpacks a stream of any size, by the ending of `name`. All but gzip need their tool installed. */
async function* decompressStream(name, input) {
    const format = extension(name);
    const tool = TOOLS[format ?? ""];
    yield* tool ? (0,_base_process__WEBPACK_IMPORTED_MODULE_5__/* .filterThrough */ .Ki)(tool, ["-dc"], input) : format ? gunzipStream(name, input) : input;
}
async function* gunzipStream(name, input) {
    try {
        // Failures come out of the iteration. The callback only takes the abort that a reader causes by leaving early.
        yield* (0,node_stream__WEBPACK_IMPORTED_MODULE_0__.pipeline)(node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(input), (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.createGunzip)(), () => undefined);
    }
    catch (error) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${name} is damaged (${(0,_base_errors__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}).`);
    }
}
async function unxz(bytes, limit) {
    const { XzReadableStream } = await __webpack_require__.e(/* import() */ 6642).then(__webpack_require__.t.bind(__webpack_require__, 36642, 23));
    try {
        return await (0,_base_bytes__WEBPACK_IMPORTED_MODULE_2__/* .collect */ .Fo)(new XzReadableStream(new Blob([bytes]).stream()), limit);
    }
    catch (error) {
        // The library knows no SHA-256 check and few filters; the tool knows them all.
        if (error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo || !(0,_base_process__WEBPACK_IMPORTED_MODULE_5__/* .hasTool */ .J2)("xz"))
            throw error;
        return (0,_base_bytes__WEBPACK_IMPORTED_MODULE_2__/* .collect */ .Fo)(decompressStream(".xz", [bytes]), limit);
    }
}
const ZSTD_MAGIC = Buffer.from([0x28, 0xb5, 0x2f, 0xfd]);
const LARGEST_ZSTD_WINDOW = 128 * _base_limits__WEBPACK_IMPORTED_MODULE_4__/* .MiB */ .lv;
/** The library allocates whatever window a frame asks for (RFC 8878, 3.1.1.1), so look before it does. */
function checkZstdWindows(bytes) {
    for (let at = bytes.indexOf(ZSTD_MAGIC); at >= 0; at = bytes.indexOf(ZSTD_MAGIC, at + 4)) {
        const descriptor = bytes.readUInt8(at + 4);
        const sizeAt = at + 5 + ((1 << (descriptor & 3)) >> 1);
        const isOneSegment = descriptor & 0x20;
        const declared = descriptor >> 6 < 2 ? 0 : bytes.readUInt32LE(sizeAt);
        const window = isOneSegment ? declared : 2 ** (10 + (bytes.readUInt8(at + 5) >> 3));
        if (window > LARGEST_ZSTD_WINDOW)
            throw new Error(`it needs a window of ${(0,_base_limits__WEBPACK_IMPORTED_MODULE_4__/* .formatSize */ .Xq)(window)}`);
    }
}
async function unzstd(bytes, limit) {
    checkZstdWindows(bytes);
    const { Decompress } = await __webpack_require__.e(/* import() */ 8339).then(__webpack_require__.bind(__webpack_require__, 68339));
    const output = new _base_bytes__WEBPACK_IMPORTED_MODULE_2__/* .BoundedBuffer */ .GI(limit);
    new Decompress((chunk) => output.add(chunk)).push(bytes, true);
    return output.finish();
}
async function bunzip(bytes, limit) {
    const { default: bzip2 } = await __webpack_require__.e(/* import() */ 9634).then(__webpack_require__.t.bind(__webpack_require__, 79634, 23));
    const output = new _base_bytes__WEBPACK_IMPORTED_MODULE_2__/* .BoundedBuffer */ .GI(limit);
    let [page, filled] = [Buffer.allocUnsafe(64 * _base_limits__WEBPACK_IMPORTED_MODULE_4__/* .KiB */ .ty), 0];
    const writeByte = (byte) => {
        page[filled++] = byte;
        if (filled < page.length)
            return;
        output.add(page);
        [page, filled] = [Buffer.allocUnsafe(page.length), 0];
    };
    bzip2.decode(bytes, { writeByte }, true);
    output.add(page.subarray(0, filled));
    return output.finish();
}
/** Unpacks in memory, by the ending of `name`, with no tool installed. */
async function decompress(name, bytes, limit) {
    try {
        switch (extension(name)) {
            case "gz":
                return (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.gunzipSync)(bytes, { maxOutputLength: limit });
            case "xz":
                return await unxz(bytes, limit);
            case "zst":
                return await unzstd(bytes, limit);
            case "bz2":
                return await bunzip(bytes, limit);
            default:
                return await (0,_base_bytes__WEBPACK_IMPORTED_MODULE_2__/* .collect */ .Fo)(decompressStream(name, [bytes]), limit);
        }
    }
    catch (error) {
        const tooLarge = (0,_base_errors__WEBPACK_IMPORTED_MODULE_3__/* .errorCode */ .CA)(error) === "ERR_BUFFER_TOO_LARGE";
        const cause = tooLarge ? `it is larger than the limit of ${(0,_base_limits__WEBPACK_IMPORTED_MODULE_4__/* .formatSize */ .Xq)(limit)}.` : (0,_base_errors__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error);
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${name} cannot be unpacked: ${cause}`);
    }
}


/***/ }),

/***/ 21587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $2: () => (/* binding */ readEntries),
/* harmony export */   Dx: () => (/* binding */ readIndexTexts),
/* harmony export */   O7: () => (/* binding */ indexesOf),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   bJ: () => (/* binding */ readUnlistedIndexes),
/* harmony export */   cK: () => (/* binding */ matches),
/* harmony export */   gv: () => (/* binding */ parseIndexes),
/* harmony export */   lS: () => (/* binding */ copiesOf),
/* harmony export */   mo: () => (/* binding */ indexName),
/* harmony export */   zm: () => (/* binding */ ASSET_COMPONENT)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_bytes__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15826);
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(43156);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40766);
/* harmony import */ var _debian_architecture__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51022);
/* harmony import */ var _debian_control__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59936);
/* harmony import */ var _debian_decompress__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81570);
/* harmony import */ var _entry__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81420);
/* harmony import */ var _release__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92041);
// Reading the indexes that a Release file lists, and checking them against it.











/** In a suite that switched to release assets, they are listed in a twin of their component. */
const ASSET_COMPONENT = "-releases";
const COMPRESSION = /\.(gz|xz|bz2|zst|lzma)$/;
const CHEAPEST_FIRST = [".gz", "", ".xz", ".zst", ".bz2", ".lzma"];
const stemOf = (path) => path.replace(COMPRESSION, "");
function indexName(path) {
    const stem = stemOf(path);
    if (stem === "Packages" || stem === "Sources")
        return { stem, kind: stem === "Sources" ? "source" : "deb", component: "main" };
    const [, component, installer, architecture] = /^(.+?)\/(?:(debian-installer\/)?binary-([^/]+)\/Packages|source\/Sources)$/.exec(stem) ?? [];
    if (!component || (architecture && !(0,_debian_architecture__WEBPACK_IMPORTED_MODULE_5__/* .isArchitectureName */ .V6)(architecture)))
        return undefined;
    return { stem, component, architecture, kind: !architecture ? "source" : installer ? "udeb" : "deb" };
}
function indexesOf(release) {
    return [...new Set([...release.files.keys()].map(stemOf))].flatMap((stem) => indexName(stem) ?? []);
}
/** Where a listed file may be found; the by-hash copy first, since only that one never changes. */
function copiesOf(release, file) {
    return [...((0,_release__WEBPACK_IMPORTED_MODULE_9__/* .usesByHash */ .i2)(release) ? [(0,_release__WEBPACK_IMPORTED_MODULE_9__/* .byHashPath */ .ln)(file)] : []), file.path].map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(release.folder, path));
}
const matches = (file, bytes) => bytes.length === file.size && (0,_base_bytes__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(bytes) === file.hash;
function formsOf(release, stem) {
    return CHEAPEST_FIRST.flatMap((ending) => release.files.get(stem + ending) ?? []);
}
/** The unpacked content of each index, from the first copy that is what the Release file says. */
async function readIndexTexts(reader, release, stems) {
    const texts = new Map();
    const altered = new Map();
    const copies = stems.map((stem) => formsOf(release, stem).flatMap((file) => copiesOf(release, file).map((path) => ({ stem, file, path }))));
    for (let round = 0;; round++) {
        const wanted = copies.flatMap((list) => list[round] ?? []).filter(({ stem }) => !texts.has(stem));
        if (wanted.length === 0)
            break;
        const found = await reader.read(wanted.map(({ path }) => path), _base_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.index);
        for (const { stem, file, path } of wanted) {
            const bytes = found.get(path);
            if (bytes && matches(file, bytes))
                texts.set(stem, (await (0,_debian_decompress__WEBPACK_IMPORTED_MODULE_7__/* .decompress */ .m)(file.path, bytes, _base_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.index)).toString());
            else if (bytes)
                altered.set(stem, path);
        }
    }
    const lost = stems.find((stem) => !texts.has(stem));
    if (lost === undefined)
        return texts;
    const path = altered.get(lost);
    const problem = path
        ? `${path} does not match its hash in ${release.path}.`
        : `${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(release.folder, lost)} is listed in ${release.path}, but missing.`;
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(problem, "It was changed after it was signed. Restore it, for example by reverting the commit.");
}
function parseIndexes(release, texts) {
    const isSplit = release.fields.get("Debship-Split") !== undefined;
    const entries = new Map();
    // A package for all architectures stands in each index, and is worth parsing once.
    for (const indexes of (0,_base_collections__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)([...texts.keys()].flatMap((stem) => indexName(stem) ?? []), (index) => `${index.component} ${index.kind}`).values()) {
        const seen = new Set();
        for (const { stem, kind, component } of indexes) {
            const logical = isSplit && component.endsWith(ASSET_COMPONENT) ? component.slice(0, -ASSET_COMPONENT.length) : component;
            (0,_base_errors__WEBPACK_IMPORTED_MODULE_2__/* .about */ .Cv)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(release.folder, stem), () => {
                for (const paragraph of (texts.get(stem) ?? "").split("\n\n")) {
                    if (seen.has(paragraph))
                        continue;
                    seen.add(paragraph);
                    for (const entry of (0,_debian_control__WEBPACK_IMPORTED_MODULE_6__/* .parseStanzas */ .kw)(paragraph).map((stanza) => (0,_entry__WEBPACK_IMPORTED_MODULE_8__/* .toEntry */ .ZC)(stanza, kind, logical)))
                        entries.set((0,_entry__WEBPACK_IMPORTED_MODULE_8__/* .keyOf */ .TN)(entry), entry);
                }
            });
        }
    }
    return [...entries.values()];
}
async function readEntries(reader, release, wanted = () => true) {
    const stems = indexesOf(release)
        .filter(wanted)
        .map((index) => index.stem);
    return parseIndexes(release, await readIndexTexts(reader, release, stems));
}
/** For a tree that is being adopted, where the indexes are what they are: those among `paths`, with no hash to match. */
async function readUnlistedIndexes(reader, release, paths) {
    const components = (0,_base_text__WEBPACK_IMPORTED_MODULE_4__/* .words */ .aL)(release.fields.get("Components"));
    const below = paths
        .filter((path) => path.startsWith(`${release.folder}/`))
        .map((path) => path.slice(release.folder.length + 1));
    const isIndex = (path) => [indexName(path)?.component ?? []].flat().some((name) => !name.includes("/") || components.includes(name));
    const texts = new Map();
    for (const [stem, forms] of (0,_base_collections__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)(below.filter(isIndex), stemOf)) {
        const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(release.folder, stem + (CHEAPEST_FIRST.find((ending) => forms.includes(stem + ending)) ?? ""));
        const bytes = (await reader.read([path], _base_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.index)).get(path);
        if (bytes)
            texts.set(stem, (await (0,_debian_decompress__WEBPACK_IMPORTED_MODULE_7__/* .decompress */ .m)(path, bytes, _base_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.index)).toString());
    }
    return texts;
}


/***/ }),

/***/ 54017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ publishesKeyring),
/* harmony export */   eF: () => (/* binding */ siteFrom),
/* harmony export */   fA: () => (/* binding */ siteFields),
/* harmony export */   xe: () => (/* binding */ keyringName)
/* harmony export */ });
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _debian_control__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59936);
// Settings of the repository as a whole. Each suite's Release file carries them, so they are signed like the rest.


function siteFields(site) {
    return _debian_control__WEBPACK_IMPORTED_MODULE_1__/* .Stanza */ .Qd.of({
        "Debship-Name": site.name,
        [site.isUrlGiven ? "Debship-Url" : "Debship-Found-Url"]: site.url,
        "Debship-Keyring": site.hasKeyring ? undefined : "no",
        "Debship-Pool": site.pool,
        "Debship-Assets": site.assetsUrl,
        "Debship-Main": site.mainSuite,
        "Debship-Foreign": site.foreignFiles.join(" ") || undefined,
    });
}
function siteFrom(fields) {
    return {
        name: fields.require("Debship-Name"),
        url: fields.get("Debship-Url") ?? fields.get("Debship-Found-Url"),
        isUrlGiven: fields.get("Debship-Url") !== undefined,
        hasKeyring: fields.get("Debship-Keyring") !== "no",
        pool: fields.get("Debship-Pool") === "releases" ? "releases" : "branch",
        assetsUrl: fields.get("Debship-Assets"),
        mainSuite: fields.get("Debship-Main"),
        foreignFiles: (0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)(fields.get("Debship-Foreign")),
    };
}
const publishesKeyring = (site) => site?.url !== undefined && site.hasKeyring;
const keyringName = (site) => `${site.name}-archive-keyring`;


/***/ }),

/***/ 58644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $H: () => (/* binding */ hasChanged),
/* harmony export */   Qj: () => (/* binding */ coverEntries),
/* harmony export */   Se: () => (/* binding */ listedComponents),
/* harmony export */   dJ: () => (/* binding */ mainComponent),
/* harmony export */   qM: () => (/* binding */ entryChanges),
/* harmony export */   v2: () => (/* binding */ suiteFrom),
/* harmony export */   zP: () => (/* binding */ copyOf)
/* harmony export */ });
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);
/* harmony import */ var _debian_control__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59936);
/* harmony import */ var _entry__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81420);
/* harmony import */ var _read_indexes__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21587);
/* harmony import */ var _release__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92041);







const DERIVED = /^(Date|Valid-Until|Components|Architectures|Acquire-By-Hash|No-Support-for-Architecture-all|Signed-By|MD5Sum|SHA\d+|Debship-.*)$/i;
function copyOf(suite) {
    const { validFor, contents, isSplit, name } = suite;
    return {
        name,
        validFor,
        contents,
        isSplit,
        fields: suite.fields.copy(),
        components: [...suite.components],
        architectures: [...suite.architectures],
        entries: [...suite.entries],
    };
}
/** `stems` are the indexes that `entries` came from. */
function suiteFrom(name, release, stems, entries) {
    const { fields } = release;
    const indexes = stems.flatMap((stem) => (0,_read_indexes__WEBPACK_IMPORTED_MODULE_4__/* .indexName */ .mo)(stem) ?? []);
    const isSplit = fields.get("Debship-Split") !== undefined;
    const components = (0,_base_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...(0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(fields.get("Components")), ...indexes.map((index) => index.component)]);
    const architectures = [
        ...(0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(fields.get("Architectures")),
        ...indexes.flatMap((index) => index.architecture ?? []),
    ];
    return {
        name,
        fields: new _debian_control__WEBPACK_IMPORTED_MODULE_2__/* .Stanza */ .Qd(fields.entries().filter(([field]) => !DERIVED.test(field))),
        components: components.filter((component) => !(isSplit && component.endsWith(_read_indexes__WEBPACK_IMPORTED_MODULE_4__/* .ASSET_COMPONENT */ .zm))),
        architectures: (0,_base_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(architectures).filter((architecture) => architecture !== "source"),
        validFor: Math.max(0, Math.round(((0,_release__WEBPACK_IMPORTED_MODULE_5__/* .timeOf */ .nR)(release, "Valid-Until") - (0,_release__WEBPACK_IMPORTED_MODULE_5__/* .timeOf */ .nR)(release)) / 1000)),
        contents: [...release.files.keys()].some((path) => /(^|\/)Contents-/.test(path)),
        isSplit,
        entries,
    };
}
/** Makes room in the indexes for every entry. Nothing is ever taken away: clients may be asking for it. */
function coverEntries(suite) {
    const { entries } = suite;
    const concrete = entries.map((entry) => entry.architecture).filter((name) => name !== "all" && name !== "source");
    suite.architectures = (0,_base_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...suite.architectures, ...concrete]);
    suite.components = (0,_base_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...suite.components, ...entries.map((entry) => entry.component)]);
    if (suite.components.length === 0)
        suite.components.push("main");
    const reserved = suite.components.find((name) => /^(snapshots|generations|(In)?Release(\.gpg)?)$/.test(name) || (suite.isSplit && name.endsWith(_read_indexes__WEBPACK_IMPORTED_MODULE_4__/* .ASSET_COMPONENT */ .zm)));
    if (reserved)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(reserved)} cannot be a component of ${suite.name}: debship uses that name itself.`);
}
function listedComponents({ components, isSplit }) {
    return isSplit ? components.flatMap((component) => [component, component + _read_indexes__WEBPACK_IMPORTED_MODULE_4__/* .ASSET_COMPONENT */ .zm]) : components;
}
function mainComponent({ components }) {
    return components.includes("main") ? "main" : (components[0] ?? "main");
}
function entryChanges(suite) {
    const before = suite.published?.state.entries ?? [];
    return { added: (0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(suite.entries, before), removed: (0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(before, suite.entries) };
}
function hasChanged(suite) {
    const settings = ({ fields, components, architectures, validFor, contents, isSplit }) => JSON.stringify([fields.toString(), components, architectures, validFor, contents, isSplit]);
    if (!suite.published || settings(suite) !== settings(suite.published.state))
        return true;
    const { added, removed } = entryChanges(suite);
    return added.length + removed.length > 0;
}


/***/ }),

/***/ 14616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ folderStore)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/payload.ts
var base_payload = __webpack_require__(89511);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/base/bytes.ts
var bytes = __webpack_require__(15826);
// EXTERNAL MODULE: ./src/base/retry.ts
var retry = __webpack_require__(77435);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __webpack_require__(33027);
;// CONCATENATED MODULE: ./src/store/folder-lock.ts
// A lock that a killed process cannot leave behind. Each contender writes a file that names it, and holds the lock
// when no other living contender has one. Nobody ever takes over a file, so breaking a dead lock cannot race.








const HEARTBEAT = 5_000;
const SILENCE_OF_THE_DEAD = 120_000;
const PATIENCE = 30 * 60_000;
function orElse(work, fallback) {
    try {
        return work();
    }
    catch {
        return fallback;
    }
}
/** Process numbers mean the same only within one of these. */
const processSpace = () => (0,bytes/* sha256 */.sc)((0,external_node_os_.hostname)() + orElse(() => (0,external_node_fs_.readlinkSync)("/proc/self/ns/pid"), "")).slice(0, 12);
function isRunning(pid) {
    try {
        process.kill(pid, 0);
    }
    catch (error) {
        return (0,errors/* errorCode */.CA)(error) === "EPERM";
    }
    return !/\) Z /.test(orElse(() => (0,external_node_fs_.readFileSync)(`/proc/${pid}/stat`, "utf8"), ""));
}
function isAlive(folder, entry) {
    const [, space, pid] = entry.split("-");
    const heard = (0,external_node_fs_.statSync)((0,external_node_path_.join)(folder, entry), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - heard < SILENCE_OF_THE_DEAD && (space !== processSpace() || isRunning(Number(pid))))
        return true;
    (0,external_node_fs_.rmSync)((0,external_node_path_.join)(folder, entry), { force: true });
    return false;
}
function tryToLock(folder, mine) {
    const hasRival = () => (0,external_node_fs_.readdirSync)(folder).some((entry) => entry.startsWith("lock-") && entry !== mine && isAlive(folder, entry));
    try {
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        if (hasRival())
            return false;
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, mine), "");
    }
    catch (error) {
        // The last holder removed the folder just now.
        if ((0,errors/* errorCode */.CA)(error) === "ENOENT")
            return false;
        throw error;
    }
    if (!hasRival())
        return true;
    (0,external_node_fs_.rmSync)((0,external_node_path_.join)(folder, mine));
    return false;
}
async function lockFolder(folder) {
    const mine = `lock-${processSpace()}-${process.pid}-${(0,external_node_crypto_.randomBytes)(4).toString("hex")}`;
    const [path, deadline] = [(0,external_node_path_.join)(folder, mine), Date.now() + PATIENCE];
    for (let round = 0; !tryToLock(folder, mine); round++) {
        if (Date.now() > deadline)
            throw new errors/* UserError */.yo(`Another debship has held ${folder} for half an hour.`, "Stop it, or try again later.");
        await (0,retry/* backOff */.f)(round, 20, 400);
    }
    const heartbeat = setInterval(() => orElse(() => (0,external_node_fs_.utimesSync)(path, new Date(), new Date()), undefined), HEARTBEAT).unref();
    const release = () => {
        clearInterval(heartbeat);
        (0,external_node_fs_.rmSync)(path, { force: true });
        orElse(() => (0,external_node_fs_.rmdirSync)(folder), undefined);
    };
    (0,scratch/* atExit */.sz)(release);
    return { isHeld: () => (0,external_node_fs_.existsSync)(path), release };
}

// EXTERNAL MODULE: ./src/store/store.ts
var store = __webpack_require__(81644);
;// CONCATENATED MODULE: ./src/store/folder.ts
// A change is staged beside the repository, then a journal commits it, then renames put it in place. Whoever finds a
// journal finishes the renames, so a crash leaves either nothing or something that the next run completes.








const WORK_FOLDER = ".debship";
class FolderView {
    root;
    lock;
    openedAt;
    safeFolders = new Set();
    constructor(root) {
        this.root = root;
        this.openedAt = this.lastActivity();
    }
    /** Every writer makes and removes the work folder, which moves the root's time. */
    lastActivity() {
        return (0,external_node_fs_.statSync)(this.root, { throwIfNoEntry: false })?.mtimeMs;
    }
    work(...names) {
        return (0,external_node_path_.join)(this.root, WORK_FOLDER, ...names);
    }
    assertInside(absolute) {
        if (absolute === this.root || this.safeFolders.has(absolute))
            return;
        this.assertInside((0,external_node_path_.dirname)(absolute));
        if ((0,external_node_fs_.lstatSync)(absolute, { throwIfNoEntry: false })?.isSymbolicLink()) {
            const target = (0,external_node_fs_.existsSync)(absolute) ? (0,external_node_fs_.realpathSync)(absolute) : "";
            if (!(target + external_node_path_.sep).startsWith((0,external_node_fs_.realpathSync)(this.root) + external_node_path_.sep)) {
                throw new errors/* UserError */.yo(`${absolute} is a link that leads out of the repository.`, "Replace it with a real file or folder.");
            }
        }
        this.safeFolders.add(absolute);
    }
    locate(path) {
        const absolute = (0,external_node_path_.join)(this.root, (0,paths/* assertContained */.Qp)(path));
        this.assertInside(absolute);
        return absolute;
    }
    /** Deleting a link does not follow it, so only its folder has to be inside. */
    locateToDelete(path) {
        const absolute = (0,external_node_path_.join)(this.root, (0,paths/* assertContained */.Qp)(path));
        this.assertInside((0,external_node_path_.dirname)(absolute));
        return absolute;
    }
    find(path, limit) {
        const absolute = this.locate(path);
        if (!(0,paths/* isFile */.fo)(absolute))
            return undefined;
        (0,limits/* checkSize */.C1)(path, (0,external_node_fs_.statSync)(absolute).size, limit);
        return absolute;
    }
    read(paths, limit) {
        const files = new Map();
        for (const path of paths) {
            const absolute = this.find(path, limit);
            if (absolute)
                files.set(path, (0,external_node_fs_.readFileSync)(absolute));
        }
        return Promise.resolve(files);
    }
    fetch(path, limit) {
        return new Promise((resolve) => resolve(this.find(path, limit)));
    }
    existing(paths) {
        return Promise.resolve(new Set(paths.filter((path) => this.find(path, Infinity))));
    }
    list(folder) {
        const walk = (path) => (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(this.root, path), { withFileTypes: true }).flatMap((entry) => {
            const child = `${path}/${entry.name}`;
            if (entry.isDirectory())
                return walk(child);
            return { path: child, ...(entry.isSymbolicLink() && { target: (0,external_node_fs_.readlinkSync)((0,external_node_path_.join)(this.root, child)) }) };
        });
        return Promise.resolve((0,paths/* isFolder */.lQ)(this.locate(folder)) ? walk(folder) : []);
    }
    isDisturbed() {
        return Promise.resolve(!this.lock && ((0,external_node_fs_.existsSync)(this.work("journal")) || this.lastActivity() !== this.openedAt));
    }
    async beginWriting() {
        this.lock = await lockFolder(this.locate(WORK_FOLDER));
        this.rollForward();
    }
    rollForward() {
        const [journalFile, staged] = [this.locate(`${WORK_FOLDER}/journal`), this.locate(`${WORK_FOLDER}/staged`)];
        if ((0,external_node_fs_.existsSync)(journalFile)) {
            const journal = JSON.parse((0,external_node_fs_.readFileSync)(journalFile, "utf8"));
            for (const [at, path] of journal.writes.entries()) {
                const [from, to] = [(0,external_node_path_.join)(staged, String(at)), this.locate(path)];
                if (!(0,external_node_fs_.existsSync)(from))
                    continue;
                (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(to), { recursive: true });
                (0,external_node_fs_.renameSync)(from, to);
            }
            for (const path of journal.deletions)
                this.remove(this.locateToDelete(path));
            (0,external_node_fs_.rmSync)(journalFile);
        }
        (0,external_node_fs_.rmSync)(staged, { recursive: true, force: true });
    }
    remove(absolute) {
        (0,external_node_fs_.rmSync)(absolute, { force: true });
        const isEmpty = (folder) => (0,external_node_fs_.lstatSync)(folder, { throwIfNoEntry: false })?.isDirectory() && (0,external_node_fs_.readdirSync)(folder).length === 0;
        for (let folder = (0,external_node_path_.dirname)(absolute); folder !== this.root && isEmpty(folder); folder = (0,external_node_path_.dirname)(folder))
            (0,external_node_fs_.rmdirSync)(folder);
    }
    stage(change) {
        const writes = (0,store/* inOrder */.al)(change.writes);
        (0,external_node_fs_.mkdirSync)(this.work("staged"));
        for (const [at, { path, payload, phase }] of writes.entries()) {
            const [staged, before] = [
                this.work("staged", String(at)),
                (0,external_node_fs_.statSync)(this.locate(path), { throwIfNoEntry: false }),
            ];
            if (before?.isDirectory())
                throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(path)} is a folder, where a file must go.`);
            (0,base_payload/* writeChunks */.a7)(staged, payload.chunks());
            // Servers and apt compare times in whole seconds, and would take two changes within one for none.
            const later = Math.floor((before?.mtimeMs ?? 0) / 1000) + 1;
            if (phase !== "immutable" && later > Date.now() / 1000)
                (0,external_node_fs_.utimesSync)(staged, later, later);
        }
        for (const path of change.deletions)
            this.locateToDelete(path);
        const journal = { writes: writes.map((write) => write.path), deletions: change.deletions };
        (0,external_node_fs_.writeFileSync)(this.work("staged", "journal"), JSON.stringify(journal));
    }
    commit(change) {
        if (!this.lock?.isHeld())
            return Promise.resolve({ landed: false });
        try {
            this.stage(change);
            (0,external_node_fs_.renameSync)(this.work("staged", "journal"), this.work("journal"));
        }
        finally {
            this.rollForward();
        }
        return Promise.resolve({ landed: true });
    }
    close() {
        this.lock?.release();
    }
}
function folderStore(path) {
    const root = (0,external_node_path_.resolve)(path);
    if ((0,paths/* isFile */.fo)(root))
        throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(path)} is a file, where the repository's folder should be.`);
    return {
        name: path,
        async open(purpose) {
            const view = new FolderView(root);
            if (purpose === "write")
                await view.beginWriting();
            return view;
        },
    };
}


/***/ }),

/***/ 81644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JF: () => (/* binding */ readOne),
/* harmony export */   ZG: () => (/* binding */ PHASES),
/* harmony export */   al: () => (/* binding */ inOrder)
/* harmony export */ });
/** A store that cannot change all files at once changes them in this order, so that apt always finds a whole suite. */
const PHASES = ["immutable", "switch", "follow"];
function inOrder(writes) {
    return PHASES.flatMap((phase) => writes.filter((write) => write.phase === phase));
}
async function readOne(reader, path, limit) {
    return (await reader.read([path], limit)).get(path);
}


/***/ })

};
