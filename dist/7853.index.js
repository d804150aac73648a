export const id = 7853;
export const ids = [7853];
export const modules = {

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


/***/ }),

/***/ 87818:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mk: () => (/* binding */ debsigPolicyFiles),
/* harmony export */   eZ: () => (/* binding */ contentDigest),
/* harmony export */   pz: () => (/* binding */ verifyDeb),
/* harmony export */   tZ: () => (/* binding */ signDeb)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_bytes__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15826);
/* harmony import */ var _base_payload__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89511);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);
/* harmony import */ var _debian_ar__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32542);
/* harmony import */ var _debian_deb__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68831);
/* harmony import */ var _keys__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44276);
/* harmony import */ var _signatures__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72088);
// Signatures inside a package, as debsigs writes them and debsig-verify reads them.








const isSignature = (member) => member.name.startsWith("_gpg");
function* signedContent(deb) {
    for (const { offset, size } of deb.content)
        yield* (0,_base_bytes__WEBPACK_IMPORTED_MODULE_1__/* .fileChunks */ .T9)(deb.path, offset, size);
}
/** Equal for two copies of a package, however each is signed. */
function contentDigest(deb) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
    for (const { name, offset, size } of deb.members.filter((member) => !isSignature(member))) {
        hash.update(`${name} ${size}\n`);
        for (const chunk of (0,_base_bytes__WEBPACK_IMPORTED_MODULE_1__/* .fileChunks */ .T9)(deb.path, offset, size))
            hash.update(chunk);
    }
    return hash.digest("hex");
}
/** The bytes of `deb` with our signature in `role`, which replaces any other in that role. */
async function signDeb(deb, signer, role) {
    const name = `_gpg${role}`;
    const signature = (0,_debian_ar__WEBPACK_IMPORTED_MODULE_4__/* .arMember */ .UT)(name, await (0,_signatures__WEBPACK_IMPORTED_MODULE_7__/* .signBytes */ .b_)(signer, signedContent(deb)), Math.floor(Date.now() / 1000));
    return (0,_base_payload__WEBPACK_IMPORTED_MODULE_2__/* .payloadOf */ .Md)(function* () {
        yield _debian_ar__WEBPACK_IMPORTED_MODULE_4__/* .AR_MAGIC */ .M8;
        for (const { offset, size } of deb.members.filter((member) => member.name !== name)) {
            yield* (0,_base_bytes__WEBPACK_IMPORTED_MODULE_1__/* .fileChunks */ .T9)(deb.path, offset - _debian_ar__WEBPACK_IMPORTED_MODULE_4__/* .AR_HEADER_SIZE */ .Is, _debian_ar__WEBPACK_IMPORTED_MODULE_4__/* .AR_HEADER_SIZE */ .Is + size);
            yield (0,_debian_ar__WEBPACK_IMPORTED_MODULE_4__/* .arPadding */ .XK)(size);
        }
        yield signature;
    });
}
/** What all of a package's signatures say together. */
async function verifyDeb(deb, keys, trust) {
    const total = { signedBy: [], issuers: [], forged: false };
    for (const member of deb.members.filter(isSignature)) {
        const verdict = await (0,_signatures__WEBPACK_IMPORTED_MODULE_7__/* .verifyDetached */ .Tc)((0,_debian_deb__WEBPACK_IMPORTED_MODULE_5__/* .readMember */ .hd)(deb.path, member, _base_limits__WEBPACK_IMPORTED_MODULE_3__/* .MiB */ .lv), () => signedContent(deb), keys, trust);
        total.signedBy.push(...verdict.signedBy);
        total.issuers.push(...verdict.issuers);
        total.forged ||= verdict.forged;
    }
    return total;
}
/** The files with which debsig-verify accepts packages that `key`, or any subkey of it, signed as their origin. */
function debsigPolicyFiles(key, name) {
    return key.getKeys().flatMap((part) => {
        const id = (0,_keys__WEBPACK_IMPORTED_MODULE_6__/* .fingerprintOf */ .ax)(part);
        const policy = `<?xml version="1.0"?>
<!DOCTYPE Policy SYSTEM "https://www.debian.org/debsig/1.0/policy.dtd">
<Policy xmlns="https://www.debian.org/debsig/1.0/">
  <Origin Name="${name}" id="${id}" Description="Packages from ${name}"/>
  <Verification MinOptional="0">
    <Required Type="origin" File="${name}.gpg"/>
  </Verification>
</Policy>
`;
        return [
            { path: `etc/debsig/policies/${id}/${name}.pol`, content: Buffer.from(policy) },
            { path: `usr/share/debsig/keyrings/${id}/${name}.gpg`, content: Buffer.from(key.toPublic().write()) },
        ];
    });
}


/***/ }),

/***/ 54198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LN: () => (/* binding */ Repository),
/* harmony export */   aN: () => (/* binding */ snapshotName),
/* harmony export */   cB: () => (/* binding */ fetchChecked),
/* harmony export */   yF: () => (/* binding */ isManaged)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_bytes__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15826);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_payload__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89511);
/* harmony import */ var _base_suggest__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62371);
/* harmony import */ var _debian_control__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59936);
/* harmony import */ var _store_site__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(51494);
/* harmony import */ var _entry__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81420);
/* harmony import */ var _read_indexes__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(21587);
/* harmony import */ var _release__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(92041);
/* harmony import */ var _site__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(54017);
/* harmony import */ var _suite__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(58644);













const snapshotName = (suite, name) => `${suite}/snapshots/${name}`;
async function fetchChecked(reader, { path, size, hash }) {
    const cure = "Restore the file, or remove the package and publish it again.";
    const changed = () => new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${path} does not match its hash in the signed index.`, cure);
    const file = await reader.fetch(path, size).catch((error) => {
        throw error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .SizeError */ .KF ? changed() : error;
    });
    if (!file)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${path} is listed in the index, but missing.`, cure);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).size !== size || (0,_base_bytes__WEBPACK_IMPORTED_MODULE_2__/* .fileDigest */ .hd)("sha256", file) !== hash)
        throw changed();
    return file;
}
/** The state that one attempt at a transaction works on. */
class Repository {
    stored;
    site;
    suites;
    /** Those that are published, and have not been deleted. */
    snapshots;
    newSnapshots = new Map();
    /** Pool files to write, if anything still lists them in the end. */
    newFiles = new Map();
    /** What operations have to say. It is shown once, for the attempt that counts. */
    warnings = [];
    /** Whether to delete what nothing lists, even if nothing else changes. */
    wantsCleanUp = false;
    loaded = new Map();
    constructor(stored, site) {
        this.stored = stored;
        this.site = site;
        this.suites = new Map(stored.suites.map((suite) => [suite.name, suite]));
        this.snapshots = new Map(stored.snapshots.map((release) => [(0,_release__WEBPACK_IMPORTED_MODULE_10__/* .suiteNameOf */ .vZ)(release), release]));
    }
    /** By its folder, by a link to it, or by the Suite or Codename in its Release file. */
    findSuite(name) {
        const link = this.stored.listing.find(({ path }) => path === `dists/${name}`)?.target;
        const isCalled = ({ fields }) => fields.get("Suite") === name || fields.get("Codename") === name;
        return (this.suites.get(name) ?? this.suites.get(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(link ?? "")) ?? [...this.suites.values()].find(isCalled));
    }
    suite(name) {
        const suite = this.findSuite(name);
        if (!suite)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo((0,_base_suggest__WEBPACK_IMPORTED_MODULE_5__/* .unknownName */ .U)("suite", name, [...this.suites.keys()]).message);
        return suite;
    }
    ensureSuite(name) {
        const existing = this.findSuite(name);
        if (existing)
            return existing;
        const sibling = this.suites.get(this.site.mainSuite ?? "") ?? [...this.suites.values()][0];
        const origin = sibling?.fields.get("Origin") ?? this.site.name;
        const fields = _debian_control__WEBPACK_IMPORTED_MODULE_6__/* .Stanza */ .Qd.of({
            Origin: origin,
            Label: sibling?.fields.get("Label") ?? origin,
            Suite: name,
            Codename: name,
        });
        const architectures = sibling ? [...sibling.architectures] : ["amd64", "arm64"];
        const suite = {
            name,
            fields,
            components: [],
            architectures,
            validFor: 0,
            contents: false,
            isSplit: false,
            entries: [],
        };
        this.stored.distributions.seed(suite);
        this.suites.set(name, suite);
        return suite;
    }
    /** The state that a snapshot or an earlier generation holds, whoever signed it. */
    async stateOf(release) {
        const known = this.loaded.get(release);
        if (known)
            return known;
        const stems = (0,_read_indexes__WEBPACK_IMPORTED_MODULE_9__/* .indexesOf */ .O7)(release).map((index) => index.stem);
        const suite = (0,_suite__WEBPACK_IMPORTED_MODULE_12__/* .suiteFrom */ .v2)((0,_release__WEBPACK_IMPORTED_MODULE_10__/* .suiteNameOf */ .vZ)(release), release, stems, await (0,_read_indexes__WEBPACK_IMPORTED_MODULE_9__/* .readEntries */ .$2)(this.stored.view, release));
        this.loaded.set(release, suite);
        return suite;
    }
    async trustedStateOf(release) {
        if (release.doubt)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${release.path} ${release.doubt}.`, 'If you trust what it lists, add "adopt: true".');
        return this.stateOf(release);
    }
    snapshotNames() {
        return [...this.snapshots.keys(), ...this.newSnapshots.keys()].sort();
    }
    /** A suite, or a snapshot as `SUITE/snapshots/NAME`. */
    async suiteOrSnapshot(name) {
        const release = this.snapshots.get(name);
        const found = release ? await this.trustedStateOf(release) : this.newSnapshots.get(name);
        if (!found && name.includes("/snapshots/"))
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo((0,_base_suggest__WEBPACK_IMPORTED_MODULE_5__/* .unknownName */ .U)("snapshot", name, this.snapshotNames()).message);
        return found ?? this.suite(name);
    }
    /** The keyring package is debship's to manage; operations pass over it. */
    isKeyring(entry) {
        return (0,_site__WEBPACK_IMPORTED_MODULE_11__/* .publishesKeyring */ .$B)(this.site) && entry.name === (0,_site__WEBPACK_IMPORTED_MODULE_11__/* .keyringName */ .xe)(this.site);
    }
    /** A local copy of a listed file, checked against its hash. */
    async fetchFile(file) {
        const fresh = this.newFiles.get(file.path);
        if (fresh)
            return (0,_base_payload__WEBPACK_IMPORTED_MODULE_4__/* .toScratchFile */ .sP)(fresh);
        const { assetsUrl } = this.site;
        return fetchChecked(assetsUrl && (0,_entry__WEBPACK_IMPORTED_MODULE_8__/* .isAssetPath */ .Mn)(file.path) ? (0,_store_site__WEBPACK_IMPORTED_MODULE_7__/* .siteReader */ .ZG)(assetsUrl) : this.stored.view, file);
    }
}
/** Whether debship has written this suite, or is about to for the first time. */
function isManaged({ published }) {
    return !published || (0,_release__WEBPACK_IMPORTED_MODULE_10__/* .isOurs */ .MU)(published.release);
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
