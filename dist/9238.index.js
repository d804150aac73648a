export const id = 9238;
export const ids = [9238];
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

/***/ 99238:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check),
/* harmony export */   runChecks: () => (/* binding */ runChecks)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _debian_deb__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68831);
/* harmony import */ var _debian_names__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60181);
/* harmony import */ var _options_build__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95998);
/* harmony import */ var _options_option__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8377);
/* harmony import */ var _options_resolve__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37678);






async function runChecks(files, values, reporter) {
    if (values["test-command"] && values["test-in"].length === 0)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('"test-command" needs "test-in".', 'Name a release, such as "test-in: bookworm".');
    if (!values.lint && values["test-in"].length === 0)
        return;
    const debs = await Promise.all(files.filter(_debian_names__WEBPACK_IMPORTED_MODULE_2__/* .isDebFile */ .Qe).map((file) => (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)(file, () => (0,_debian_deb__WEBPACK_IMPORTED_MODULE_1__/* .readDeb */ .Sg)(file))));
    const lintable = files.filter((file) => (0,_debian_names__WEBPACK_IMPORTED_MODULE_2__/* .isDebFile */ .Qe)(file) || file.endsWith(".dsc"));
    if (values.lint)
        await (await __webpack_require__.e(/* import() */ 2711).then(__webpack_require__.bind(__webpack_require__, 2711))).lint(lintable, reporter);
    if (values["test-in"].length)
        await (await __webpack_require__.e(/* import() */ 7120).then(__webpack_require__.bind(__webpack_require__, 37120))).testIn(debs, values, reporter);
}
const OPTIONS = { lint: (0,_options_option__WEBPACK_IMPORTED_MODULE_4__/* .explicit */ .pc)((0,_options_option__WEBPACK_IMPORTED_MODULE_4__/* .flag */ .Jt)("Run lintian. Default: yes, unless `test-in` is given.")), ..._options_build__WEBPACK_IMPORTED_MODULE_3__/* .CHECK_OPTIONS */ .m5 };
const check = {
    operands: "PACKAGE...",
    options: OPTIONS,
    async run({ given, operands, reporter }) {
        if (operands.length === 0)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb("No package is given.", "Name a .deb file or a folder of them.");
        const values = await (0,_options_resolve__WEBPACK_IMPORTED_MODULE_5__/* .resolve */ .hd)(OPTIONS, given);
        const files = await (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6638)]).then(__webpack_require__.bind(__webpack_require__, 6638))).findPackageFiles(operands);
        if (files.every((file) => file.endsWith(".changes")))
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb("Give the packages themselves, or their folder.");
        await runChecks(files, { ...values, lint: values.lint ?? values["test-in"].length === 0 }, reporter);
    },
};


/***/ }),

/***/ 32542:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Is: () => (/* binding */ AR_HEADER_SIZE),
/* harmony export */   M8: () => (/* binding */ AR_MAGIC),
/* harmony export */   UT: () => (/* binding */ arMember),
/* harmony export */   XK: () => (/* binding */ arPadding),
/* harmony export */   dY: () => (/* binding */ arMembers),
/* harmony export */   mR: () => (/* binding */ readAr),
/* harmony export */   vE: () => (/* binding */ arHeader)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);


const AR_MAGIC = Buffer.from("!<arch>\n");
const AR_HEADER_SIZE = 60;
function arHeader(name, size, time) {
    if (size > 9_999_999_999)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${name} is larger than the 9.3 GiB that a .deb can hold.`);
    const columns = [name.padEnd(16), String(time).padEnd(12), "0     0     100644  ", String(size).padEnd(10)];
    return Buffer.from(`${columns.join("")}\`\n`);
}
function arPadding(size) {
    return Buffer.from(size % 2 ? "\n" : "");
}
function arMember(name, content, time) {
    return Buffer.concat([arHeader(name, content.length, time), content, arPadding(content.length)]);
}
function* arMembers(source) {
    if (!source.read(0, AR_MAGIC.length).equals(AR_MAGIC))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo("it is not a Debian package.");
    for (let at = AR_MAGIC.length; at < source.size;) {
        const header = source.read(at, AR_HEADER_SIZE).toString("latin1");
        if (header.length < AR_HEADER_SIZE)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo("it is truncated.", "Build or download it again.");
        const sizeColumn = header.slice(48, 58).trim();
        if (!header.endsWith("`\n") || !/^\d+$/.test(sizeColumn))
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`it is damaged at byte ${at}.`);
        const [name, offset, size] = [header.slice(0, 16).trimEnd().replace(/\/$/, ""), at + AR_HEADER_SIZE, +sizeColumn];
        if (offset + size > source.size) {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`it is truncated in ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)}.`, "Build or download it again.");
        }
        yield { name, offset, size };
        at = offset + size + (size % 2);
    }
}
function readAr(source) {
    const members = [];
    for (const member of arMembers(source)) {
        if (members.push(member) > _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.archiveMembers) {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`it has more than ${_base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.archiveMembers} members.`);
        }
    }
    return members;
}


/***/ }),

/***/ 59936:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   F0: () => (/* binding */ parseStanza),
/* harmony export */   Qd: () => (/* binding */ Stanza),
/* harmony export */   i$: () => (/* binding */ parseFileList),
/* harmony export */   kw: () => (/* binding */ parseStanzas),
/* harmony export */   sR: () => (/* binding */ formatFileList),
/* harmony export */   t8: () => (/* binding */ unfold)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
// Control files: Policy 5.1.

const FIELD_NAME = /^[!"$-,.-9;-~][!-9;-~]*$/;
/** One paragraph. Names are matched in any letter case; a value keeps its continuation lines as they were written. */
class Stanza {
    fields = new Map();
    constructor(fields = []) {
        for (const [name, value] of fields)
            this.set(name, value);
    }
    static of(fields) {
        return new Stanza(Object.entries(fields));
    }
    get(name) {
        return this.fields.get(name.toLowerCase())?.[1];
    }
    require(name) {
        const value = this.get(name);
        if (!value)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the ${name} field is missing.`);
        return value;
    }
    /** Keeps the field's place if it has one; `undefined` removes it. */
    set(name, value) {
        if (value === undefined)
            this.fields.delete(name.toLowerCase());
        else
            this.fields.set(name.toLowerCase(), [name, value]);
        return this;
    }
    entries() {
        return [...this.fields.values()];
    }
    copy() {
        return new Stanza(this.fields.values());
    }
    toString() {
        let text = "";
        for (const [name, value] of this.fields.values()) {
            text += value === "" || value.startsWith("\n") ? `${name}:${value}\n` : `${name}: ${value}\n`;
        }
        return text;
    }
}
function parseStanzas(text) {
    const stanzas = [];
    let stanza;
    let [name, value] = ["", ""];
    for (let start = 0, number = 1; start < text.length; number++) {
        const found = text.indexOf("\n", start);
        const end = found < 0 ? text.length : found;
        const line = text.slice(start, end).trimEnd();
        start = end + 1;
        if (line === "") {
            stanza = undefined;
        }
        else if (line[0] === " " || line[0] === "\t") {
            if (!stanza)
                throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`line ${number} is indented, but continues no field: ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(line)}.`);
            stanza.set(name, (value += `\n${line}`));
        }
        else if (line[0] !== "#") {
            const colon = line.indexOf(":");
            [name, value] = [line.slice(0, colon).trimEnd(), line.slice(colon + 1).trimStart()];
            if (colon < 0 || !FIELD_NAME.test(name)) {
                throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`line ${number} is not "Name: value": ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(line)}.`, "Indent a line that continues a field.");
            }
            if (!stanza)
                stanzas.push((stanza = new Stanza()));
            if (stanza.get(name) !== undefined)
                throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`line ${number} gives the ${name} field a second time.`);
            stanza.set(name, value);
        }
    }
    return stanzas;
}
function parseStanza(text) {
    const [stanza, another] = parseStanzas(text);
    if (!stanza)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo("it holds no fields.");
    if (another)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo("it holds more than one paragraph.", 'Write an empty line inside a field as " ."');
    return stanza;
}
/** Plain lines as the value of a multi-line field. */
function fold([first = "", ...rest]) {
    return [first, ...rest.map((line) => ` ${line.trimEnd() || "."}`)].join("\n");
}
function unfold(value) {
    return value.split("\n").map((line, at) => (at === 0 ? line : line.slice(1).replace(/^\.$/, "")));
}
/** The `HASH SIZE ... NAME` lines of a Release, .dsc or .changes field. */
function parseFileList(value = "") {
    return value
        .split("\n")
        .filter((line) => line.trim())
        .map((line) => {
        const [hash = "", size = "", ...rest] = line.trim().split(/\s+/);
        const path = rest.at(-1);
        if (!path || !/^[0-9a-f]+$/i.test(hash) || !/^\d+$/.test(size)) {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(line)} is not a checksum, a size and a name.`);
        }
        return { hash: hash.toLowerCase(), size: Number(size), path };
    });
}
function formatFileList(files) {
    return files.map(({ hash, size, path }) => `\n ${hash} ${size} ${path}`).join("");
}


/***/ }),

/***/ 68831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  CS: () => (/* binding */ listFiles),
  Sg: () => (/* binding */ readDeb),
  hd: () => (/* binding */ readMember)
});

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/base/bytes.ts
var bytes = __webpack_require__(15826);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/debian/ar.ts
var ar = __webpack_require__(32542);
// EXTERNAL MODULE: ./src/debian/architecture.ts
var debian_architecture = __webpack_require__(51022);
// EXTERNAL MODULE: ./src/debian/control.ts
var control = __webpack_require__(59936);
// EXTERNAL MODULE: ./src/debian/decompress.ts
var decompress = __webpack_require__(81570);
// EXTERNAL MODULE: ./src/debian/names.ts
var names = __webpack_require__(60181);
// EXTERNAL MODULE: ./src/debian/tar-writer.ts
var tar_writer = __webpack_require__(43276);
;// CONCATENATED MODULE: ./src/debian/tar-reader.ts



class Cursor {
    pending = Buffer.alloc(0);
    chunks;
    constructor(chunks) {
        this.chunks = (async function* () {
            yield* chunks;
        })();
    }
    async atEnd() {
        while (this.pending.length === 0) {
            const next = await this.chunks.next();
            if (next.done)
                return true;
            this.pending = next.value;
        }
        return false;
    }
    async advance(length, onPiece) {
        while (length > 0) {
            if (await this.atEnd())
                throw new errors/* UserError */.yo("its tar archive is truncated.");
            const piece = this.pending.subarray(0, length);
            onPiece?.(piece);
            this.pending = this.pending.subarray(piece.length);
            length -= piece.length;
        }
    }
    async take(length) {
        const pieces = [];
        await this.advance(length, (piece) => pieces.push(piece));
        return Buffer.concat(pieces);
    }
    async close() {
        await this.chunks.return(undefined);
    }
}
function untilNul(bytes) {
    const end = bytes.indexOf(0);
    return bytes.toString("utf8", 0, end < 0 ? bytes.length : end);
}
function readNumber(field) {
    if (field[0] === 0x80)
        return field.readUIntBE(field.length - 6, 6);
    const digits = untilNul(field).trim();
    if (!/^[0-7]*$/.test(digits))
        throw new errors/* UserError */.yo("its tar archive is damaged.");
    return parseInt(digits || "0", 8);
}
function headerPath(block) {
    const prefix = block.toString("latin1", 257, 263) === "ustar\0" ? untilNul(block.subarray(345, 500)) : "";
    return (prefix && `${prefix}/`) + untilNul(block.subarray(0, 100));
}
/** Walks a v7, ustar, GNU or PAX archive as it streams by. */
async function* readTar(chunks) {
    const cursor = new Cursor(chunks);
    let longPath;
    try {
        while (!(await cursor.atEnd())) {
            const block = await cursor.take(tar_writer/* BLOCK */.IE);
            if (block.every((byte) => byte === 0))
                return;
            if (readNumber(block.subarray(148, 156)) !== (0,tar_writer/* headerChecksum */.lL)(block)) {
                throw new errors/* UserError */.yo("its tar archive is damaged.");
            }
            const flag = block.toString("latin1", 156, 157);
            const size = readNumber(block.subarray(124, 136));
            const path = longPath ?? headerPath(block);
            let unread = size;
            const content = (limit) => {
                (0,limits/* checkSize */.C1)((0,errors/* quote */.hD)(path), size, limit);
                unread = 0;
                return cursor.take(size);
            };
            if (flag === "L") {
                longPath = untilNul(await content(limits/* LIMITS */.b1.tarName));
            }
            else if (flag === "x") {
                longPath = /^\d+ path=(.*)$/m.exec((await content(limits/* LIMITS */.b1.tarName)).toString())?.[1];
            }
            else if (flag !== "K" && flag !== "g") {
                longPath = undefined;
                yield { path: path.replace(/^\.?\/|\/$/g, ""), isDirectory: flag === "5", content };
            }
            await cursor.advance(unread + (0,tar_writer/* tarPadding */.vr)(size).length);
        }
    }
    finally {
        await cursor.close();
    }
}

// EXTERNAL MODULE: ./src/debian/version.ts
var debian_version = __webpack_require__(65753);
;// CONCATENATED MODULE: ./src/debian/deb.ts
// Reading binary packages: deb(5).











function contentMembers(members) {
    // dpkg passes over members that start with an underscore, and nothing else may hide beside what gets signed.
    const [format, control, data, extra] = members.filter((member) => !member.name.startsWith("_"));
    if (format?.name !== "debian-binary" || format !== members[0])
        throw new errors/* UserError */.yo("it is not a Debian package.");
    if (!control || !data)
        throw new errors/* UserError */.yo("it is truncated: an archive is missing.", "Build or download it again.");
    const stray = [
        /^control\.tar(\.(gz|xz|zst|bz2))?$/.test(control.name) ? undefined : control,
        /^data\.tar(\.(gz|xz|zst|bz2|lzma))?$/.test(data.name) ? undefined : data,
        extra,
    ].find(Boolean);
    if (stray)
        throw new errors/* UserError */.yo(`it holds the unexpected member ${(0,errors/* quote */.hD)(stray.name)}.`);
    return [format, control, data];
}
function readMember(path, member, limit) {
    (0,limits/* checkSize */.C1)(member.name, member.size, limit);
    return (0,bytes/* withSource */.g5)(path, (source) => source.read(member.offset, member.size));
}
async function readControl(path, member) {
    const archive = await (0,decompress/* decompress */.m)(member.name, readMember(path, member, limits/* LIMITS */.b1.controlMember), limits/* LIMITS */.b1.controlMember);
    let bytes;
    // As in dpkg, a later copy replaces an earlier one.
    for await (const entry of readTar([archive])) {
        if (entry.path === "control")
            bytes = await entry.content(limits/* LIMITS */.b1.controlFile);
    }
    if (!bytes)
        throw new errors/* UserError */.yo("it has no control file.");
    if (bytes.includes(0))
        throw new errors/* UserError */.yo("its control file is not text.");
    const text = bytes.toString((0,external_node_buffer_.isUtf8)(bytes) ? "utf8" : "latin1");
    return (0,errors/* about */.Cv)("control", () => (0,control/* parseStanza */.F0)(text));
}
async function readDeb(path) {
    const members = (0,bytes/* withSource */.g5)(path, ar/* readAr */.mR);
    const content = contentMembers(members);
    if (!readMember(path, content[0], 1024).toString().startsWith("2."))
        throw new errors/* UserError */.yo("its format is not 2.x.");
    const control = await readControl(path, content[1]);
    const architecture = control.require("Architecture");
    if (!(0,debian_architecture/* isArchitectureName */.V6)(architecture) || architecture === "source" || architecture === "any") {
        throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(architecture)} is not the architecture of a binary package.`);
    }
    const [name, version] = [(0,names/* checkPackageName */.QW)(control.require("Package")), (0,debian_version/* checkVersion */.ps)(control.require("Version"))];
    return { path, members, content, control, name, version, architecture };
}
/** The paths that a package installs, folders aside. */
async function listFiles(deb) {
    const { name, offset, size } = deb.content[2];
    const paths = [];
    for await (const entry of readTar((0,decompress/* decompressStream */.C)(name, (0,bytes/* fileChunks */.T9)(deb.path, offset, size)))) {
        if (!entry.isDirectory)
            paths.push(entry.path);
    }
    return paths;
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

/***/ 43276:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IE: () => (/* binding */ BLOCK),
/* harmony export */   lL: () => (/* binding */ headerChecksum),
/* harmony export */   pI: () => (/* binding */ tarHeader),
/* harmony export */   vr: () => (/* binding */ tarPadding),
/* harmony export */   y7: () => (/* binding */ TAR_END)
/* harmony export */ });
// GNU tar headers. The tar libraries write PAX headers for long or non-ASCII names, which `dpkg -i` rejects.
const BLOCK = 512;
const TYPE_FLAGS = { file: "0", symlink: "2", directory: "5" };
const ZEROS = Buffer.alloc(2 * BLOCK);
const TAR_END = ZEROS;
function tarPadding(size) {
    return ZEROS.subarray(0, -size & (BLOCK - 1));
}
function headerChecksum(block) {
    let total = 8 * 0x20;
    for (let at = 0; at < BLOCK; at++)
        if (at < 148 || at >= 156)
            total += block[at] ?? 0;
    return total;
}
function writeNumber(block, offset, width, value) {
    const octal = value.toString(8).padStart(width - 1, "0");
    if (octal.length < width) {
        block.write(octal, offset, "latin1");
    }
    else {
        block[offset] = 0x80;
        block.writeUIntBE(value, offset + width - 6, 6);
    }
}
function writeAccount(block, idOffset, nameOffset, account) {
    const numeric = /^\d+$/.test(account);
    writeNumber(block, idOffset, 8, numeric ? Number(account) : 0);
    if (!numeric)
        block.write(account, nameOffset, 32);
}
function headerBlock(header, flag) {
    const block = Buffer.alloc(BLOCK);
    Buffer.from(header.path).copy(block, 0, 0, 100);
    writeNumber(block, 100, 8, header.mode);
    writeAccount(block, 108, 265, header.owner);
    writeAccount(block, 116, 297, header.group);
    writeNumber(block, 124, 12, header.size);
    writeNumber(block, 136, 12, header.time);
    block.write(flag, 156, "latin1");
    if (header.target)
        Buffer.from(header.target).copy(block, 157, 0, 100);
    block.write("ustar  ", 257, "latin1");
    block.write(`${headerChecksum(block).toString(8).padStart(6, "0")}\0 `, 148, "latin1");
    return block;
}
function longName(flag, name = "") {
    if (Buffer.byteLength(name) <= 100)
        return [];
    const content = Buffer.from(`${name}\0`);
    const size = content.length;
    const header = { path: "././@LongLink", mode: 0o644, size, time: 0, owner: "root", group: "root" };
    return [headerBlock({ ...header, type: "file" }, flag), content, tarPadding(size)];
}
/** Everything that goes before an entry's content. */
function tarHeader(header) {
    return [...longName("K", header.target), ...longName("L", header.path), headerBlock(header, TYPE_FLAGS[header.type])];
}


/***/ })

};
