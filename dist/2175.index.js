export const id = 2175;
export const ids = [2175];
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

/***/ 43156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   X2: () => (/* binding */ mapConcurrently),
/* harmony export */   cz: () => (/* binding */ sum)
/* harmony export */ });
function unique(items) {
    return [...new Set(items)];
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
function sum(numbers) {
    let total = 0;
    for (const number of numbers)
        total += number;
    return total;
}
/** Maps with at most `width` items under way. After a failure it starts no more, and waits for those running. */
async function mapConcurrently(items, width, work) {
    const results = [];
    const failures = [];
    const queue = items.entries();
    const worker = async () => {
        for (const [at, item] of queue) {
            if (failures.length)
                return;
            try {
                results[at] = await work(item);
            }
            catch (error) {
                failures.push(error);
            }
        }
    };
    await Promise.all(Array.from({ length: width }, worker));
    if (failures.length)
        throw failures[0];
    return results;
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

/***/ 85329:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qf: () => (/* binding */ HELPERS),
  fT: () => (/* binding */ assemble),
  fH: () => (/* binding */ givenArchitecture),
  G1: () => (/* binding */ startDraft)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/debian/architecture.ts
var debian_architecture = __webpack_require__(51022);
// EXTERNAL MODULE: ./src/debian/control.ts
var control = __webpack_require__(59936);
// EXTERNAL MODULE: ./src/debian/names.ts
var names = __webpack_require__(60181);
// EXTERNAL MODULE: ./src/debian/version.ts
var debian_version = __webpack_require__(65753);
// EXTERNAL MODULE: ./src/github/context.ts
var context = __webpack_require__(19556);
// EXTERNAL MODULE: ./src/options/build.ts
var build = __webpack_require__(95998);
// EXTERNAL MODULE: ./src/options/option.ts
var options_option = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/build/draft.ts
var draft = __webpack_require__(57843);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/debian/deb-writer.ts
var deb_writer = __webpack_require__(36904);
// EXTERNAL MODULE: ./src/debian/ar.ts
var ar = __webpack_require__(32542);
;// CONCATENATED MODULE: ./src/debian/elf.ts


const MAGIC = Buffer.from("\x7fELF", "latin1");
const [PT_LOAD, PT_DYNAMIC] = [1, 2];
const [DT_NEEDED, DT_STRTAB, DT_SONAME, DT_VERNEED] = [1, 5, 14, 0x6ffffffe];
const ARM_HARD_FLOAT = 0x400;
const MOST_RECORDS = 4096;
const damaged = () => new errors/* UserError */.yo("it is a damaged ELF file.");
class Reader {
    source;
    wide;
    little;
    constructor(source) {
        this.source = source;
        const [width, order] = this.bytes(4, 2);
        if ((width !== 1 && width !== 2) || (order !== 1 && order !== 2))
            throw damaged();
        [this.wide, this.little] = [width === 2, order === 1];
    }
    bytes(offset, length) {
        if (offset < 0 || offset + length > this.source.size)
            throw damaged();
        return this.source.read(offset, length);
    }
    number(offset, length) {
        const bytes = this.bytes(offset, length);
        return this.little ? bytes.readUIntLE(0, length) : bytes.readUIntBE(0, length);
    }
    /** An address or size, at one offset in a 32-bit file and another in a 64-bit one. */
    word(base, narrow, wide) {
        if (!this.wide)
            return this.number(base + narrow, 4);
        const bytes = this.bytes(base + wide, 8);
        return Number(this.little ? bytes.readBigUInt64LE() : bytes.readBigUInt64BE());
    }
    text(offset) {
        const bytes = this.bytes(offset, Math.max(1, Math.min(1024, this.source.size - offset)));
        if (!bytes.includes(0))
            throw damaged();
        return bytes.toString("utf8", 0, bytes.indexOf(0));
    }
}
function architecturesOf(elf) {
    const { wide, little } = elf;
    const machine = elf.number(18, 2);
    // Soft-float programs, such as Go's, also run on a hard-float system.
    if (machine === 40)
        return elf.number(36, 4) & ARM_HARD_FLOAT ? ["armhf"] : ["armhf", "armel"];
    const names = {
        3: "i386",
        8: wide ? little && "mips64el" : little ? "mipsel" : "mips",
        20: "powerpc",
        21: little ? "ppc64el" : "ppc64",
        22: wide && "s390x",
        43: "sparc64",
        62: wide && "amd64",
        183: "arm64",
        243: wide && "riscv64",
        258: "loong64",
    };
    return names[machine] ? [names[machine]] : [];
}
function segmentsOf(elf) {
    const table = elf.word(0, 28, 32);
    const [entrySize, entries] = [elf.number(elf.wide ? 54 : 42, 2), elf.number(elf.wide ? 56 : 44, 2)];
    if (entries > MOST_RECORDS)
        throw damaged();
    return Array.from({ length: entries }, (_, index) => {
        const at = table + index * entrySize;
        const [offset, address, size] = [elf.word(at, 4, 8), elf.word(at, 8, 16), elf.word(at, 16, 32)];
        return { type: elf.number(at, 4), offset, address, size };
    });
}
function neededVersions(elf, start, strings) {
    const versions = [];
    function* chain(at, linkOffset) {
        for (let step = -1; step !== 0; at += step) {
            yield at;
            step = elf.number(at + linkOffset, 4);
        }
    }
    for (const library of chain(start, 12)) {
        for (const version of chain(library + elf.number(library + 8, 4), 12)) {
            if (versions.push(elf.text(strings + elf.number(version + 8, 4))) > MOST_RECORDS)
                throw damaged();
        }
    }
    return versions;
}
function linkageOf(elf) {
    const segments = segmentsOf(elf);
    const dynamic = segments.find((segment) => segment.type === PT_DYNAMIC) ?? { offset: 0, size: 0 };
    const tags = [];
    for (let at = dynamic.offset; at < dynamic.offset + dynamic.size && elf.word(at, 0, 0); at += elf.wide ? 16 : 8) {
        if (tags.push([elf.word(at, 0, 0), elf.word(at, 4, 8)]) > MOST_RECORDS)
            throw damaged();
    }
    const values = (wanted) => tags.filter(([tag]) => tag === wanted).map(([, value]) => value);
    const offsets = (tag) => values(tag).map((place) => {
        const load = segments.find(({ type, address, size }) => type === PT_LOAD && place >= address && place < address + size);
        if (!load)
            throw damaged();
        return place - load.address + load.offset;
    });
    const [[strings], [versionTable]] = [offsets(DT_STRTAB), offsets(DT_VERNEED)];
    if (strings === undefined)
        return { needed: [], versions: [] };
    return {
        soname: values(DT_SONAME).map((at) => elf.text(strings + at))[0],
        needed: values(DT_NEEDED).map((at) => elf.text(strings + at)),
        versions: versionTable === undefined ? [] : neededVersions(elf, versionTable, strings),
    };
}
/** A static library has the architecture of its first object. */
function readStaticLibrary(source) {
    for (const { offset, size } of (0,ar/* arMembers */.dY)(source)) {
        if (!source.read(offset, 4).equals(MAGIC))
            continue;
        const object = new Reader({ size, read: (at, length) => source.read(offset + at, length) });
        return { architectures: architecturesOf(object), needed: [], versions: [] };
    }
    return undefined;
}
/** Reads a program, shared library, object or static library; gives `undefined` for any other file. */
function readElf(source, mayBeArchive = true) {
    const start = source.read(0, 8);
    if (mayBeArchive && start.equals(ar/* AR_MAGIC */.M8))
        return readStaticLibrary(source);
    if (!start.subarray(0, 4).equals(MAGIC))
        return undefined;
    const elf = new Reader(source);
    return { architectures: architecturesOf(elf), ...linkageOf(elf) };
}

;// CONCATENATED MODULE: ./src/build/elf-files.ts
// What the ELF files in a package say about it.





const ELF_HEADER_SIZE = 52;
const isObjectName = (path) => /\.(so(\.[\w.]+)?|a|o|ko|node|debug)$/.test(path);
function read(item) {
    // Other archives, such as a .deb, start like a static library.
    return (0,errors/* about */.Cv)(`/${item.path}`, () => (0,deb_writer/* withContent */.Qi)(item, (source) => readElf(source, item.path.endsWith(".a"))));
}
function findElfFiles(draft) {
    const exempt = draft.values["architecture-exempt"].map((glob) => (0,paths/* wildcard */.XQ)(glob.replace(/^\/+/, "").replace(/\/$/, "/*")));
    const candidates = [...draft.items.values()].filter(({ type, size, path }) => type === "file" && size >= ELF_HEADER_SIZE && !exempt.some((matches) => matches(path)));
    const files = candidates
        .flatMap((item) => [read(item) ?? []].flat().map((elf) => ({ ...elf, item })))
        .filter((elf) => elf.architectures.length > 0);
    for (const { item, soname, needed } of files) {
        if (item.isModeChosen)
            continue;
        const isProgram = !isObjectName(item.path) && !soname;
        if (isProgram)
            item.mode = 0o755;
        else if (soname && isObjectName(item.path))
            item.mode = 0o644;
        // Go and musl programs are static by design.
        if (isProgram && needed.length === 0)
            draft.overrides.add("statically-linked-binary");
    }
    return files;
}
function settleArchitecture(draft, files) {
    const staged = draft.staged.get("Architecture");
    const wanted = draft.values.architecture ??
        (staged && staged !== "any" ? { name: (0,errors/* about */.Cv)("root", () => (0,debian_architecture/* toArchitecture */.fy)(staged)), forced: false } : undefined);
    if (wanted?.forced)
        return wanted.name;
    const name = wanted?.name ?? files[0]?.architectures[0] ?? "all";
    const stray = files.find((file) => !file.architectures.includes(name));
    if (!stray)
        return name;
    const found = `/${stray.item.path} is built for ${stray.architectures[0] ?? ""}`;
    throw new errors/* UserError */.yo(wanted
        ? `architecture: ${found}, not for ${name}.`
        : `architecture: ${found}, but /${files[0]?.item.path ?? ""} for ${name}.`, `Build it for ${name}, or correct "architecture". If the file is only data, list it in "architecture-exempt".`);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/bytes.ts
var bytes = __webpack_require__(15826);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/build/disk.ts
var disk = __webpack_require__(72967);
// EXTERNAL MODULE: ./src/build/mapping.ts
var mapping = __webpack_require__(66586);
;// CONCATENATED MODULE: ./src/build/files.ts
// binaries, files, symlinks and directories.









const OTHER_SYSTEMS = [
    [/^(c[ef]faedfe|cafebabe)/, "macOS"],
    [/^4d5a(90|78)/, "Windows"],
];
async function addBinaries(draft) {
    await draft.each("binaries", async (line) => {
        const { left, right } = (0,mapping/* parseMapping */.KV)(line);
        for (const source of await (0,disk/* filesMatching */.NP)(left)) {
            const start = (0,bytes/* withSource */.g5)(source, (file) => file.read(0, 256));
            const system = OTHER_SYSTEMS.find(([magic]) => magic.test(start.toString("hex")))?.[1];
            if (system)
                throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(source)} is a program for ${system}.`, "Build it for Linux.");
            const path = `usr/bin/${(0,mapping/* plainName */.MH)(right ?? (0,external_node_path_.basename)(source))}`;
            // The kernel cannot start a script that has a byte-order mark, or CRLF after its first line.
            if (/^(\ufeff#!|#!.*\r\n)/.test(start.toString()))
                draft.addFile(path, (0,base_text/* readText */.yR)(source), 0o755);
            else
                draft.add((0,disk/* itemOnDisk */.Ie)(source, path, true));
        }
    });
}
function refuseSecretKey({ path, content }) {
    if (!path.endsWith(".asc") || typeof content !== "string")
        return;
    if ((0,bytes/* withSource */.g5)(content, (file) => file.read(0, 64)).includes("PGP PRIVATE KEY"))
        throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(content)} is a secret key.`, "Move it out of the folder. To ship it, name the file itself.");
}
/** Installs a file, the contents of a folder, or what a glob matches. A mode applies to files only. */
async function copyInto(draft, pattern, destination, given = {}) {
    const isLiteral = (0,external_node_fs_.existsSync)(pattern);
    const matches = await (0,paths/* expandGlob */.hT)(pattern);
    const fixedPart = (0,external_node_path_.dirname)(`${pattern.split(/[*?[{]/, 1).join("")}x`);
    const target = (0,mapping/* installedPath */.Ag)(destination);
    const { mode, ...accounts } = given;
    const isOutput = (path) => (0,external_node_path_.resolve)(path) === draft.output;
    for (const source of matches.filter((match) => isLiteral || !isOutput(match))) {
        const below = isLiteral ? (0,external_node_path_.basename)(source) : (0,external_node_path_.relative)(fixedPart, source);
        const isRenamed = !(0,mapping/* namesFolder */.z0)(destination) || (isLiteral && (0,disk/* itemOnDisk */.Ie)(source, "", true).type === "directory");
        const top = (0,disk/* itemOnDisk */.Ie)(source, isRenamed ? target : external_node_path_.posix.join(target, below), isLiteral);
        for (const item of [top, ...(top.type === "directory" ? (0,disk/* itemsInside */.PU)(source, top.path, isOutput) : [])]) {
            if (!(isLiteral && item === top))
                refuseSecretKey(item);
            draft.add({
                ...item,
                ...accounts,
                ...(mode !== undefined && item.type === "file" && { mode, isModeChosen: true }),
            });
        }
    }
}
/** Policy 10.5: relative within one top-level folder, absolute between two. */
function policyTarget(link, target) {
    const absolute = external_node_path_.posix.resolve("/", external_node_path_.posix.dirname(link), target);
    const isSameTop = absolute.split("/")[1] === link.split("/")[0];
    return isSameTop ? external_node_path_.posix.relative(external_node_path_.posix.dirname(`/${link}`), absolute) || "." : absolute;
}
async function addFiles(draft) {
    await draft.each("files", (line) => {
        const { left, right, settings } = (0,mapping/* fileMapping */.xT)(line);
        return copyInto(draft, left, right, (0,mapping/* ownership */.kG)(settings));
    });
    await draft.each("symlinks", (line) => {
        const { left, right } = (0,mapping/* bothSides */.g6)(line, "LINK -> TARGET");
        if (!left.includes("/"))
            throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(left)} is not a full path.`, `Write it like /usr/bin/${left}.`);
        const link = (0,mapping/* installedPath */.Ag)(left);
        draft.add((0,deb_writer/* linkItem */.SF)(link, policyTarget(link, right)));
    });
    await draft.each("directories", (line) => {
        const { left, right, settings } = (0,mapping/* parseMapping */.KV)(line, mapping/* OWNERSHIP */.sK);
        if (right)
            throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(line)} is not "PATH".`, 'To copy a folder, use "files".');
        draft.add({ ...(0,deb_writer/* folderItem */.Es)(left), ...(0,mapping/* ownership */.kG)(settings), isModeChosen: settings.mode !== undefined });
    });
}

;// CONCATENATED MODULE: ./src/build/helpers/alternatives.ts




async function addAlternatives(draft) {
    await draft.each("alternatives", (line) => {
        const { left, right, settings } = (0,mapping/* bothSides */.g6)(line, "LINK -> PATH", ["priority", "name"]);
        const [link = "", path = ""] = [left, right].map((side) => (0,mapping/* installedPath */.Ag)(side.includes("/") ? side : `usr/bin/${side}`));
        const { priority = "50", name = external_node_path_.posix.basename(link) } = settings;
        if (!/^-?\d{1,9}$/.test(priority))
            throw new errors/* UserError */.yo(`the priority ${(0,errors/* quote */.hD)(priority)} is not a whole number.`);
        if (/\s/.test((0,mapping/* plainName */.MH)(name)))
            throw new errors/* UserError */.yo(`the name ${(0,errors/* quote */.hD)(name)} holds a blank.`);
        if (!draft.items.has(path))
            throw new errors/* UserError */.yo(`/${path} is not in the package.`);
        if (draft.items.has(link))
            throw new errors/* UserError */.yo(`/${link} is in the package, so it cannot also be an alternative's link.`);
        const choice = `${(0,base_text/* shellWord */.r7)(name)} ${(0,base_text/* shellWord */.r7)(`/${path}`)}`;
        draft.fragments.postinst.push(`case "$1" in configure|abort-upgrade|abort-deconfigure|abort-remove)\n\tupdate-alternatives --install ${(0,base_text/* shellWord */.r7)(`/${link}`)} ${choice} ${priority}\nesac`);
        draft.fragments.prerm.push(`if [ "$1" = remove ]; then\n\tupdate-alternatives --remove ${choice}\nfi`);
    });
}

// EXTERNAL MODULE: ./src/build/helpers/changelog.ts
var changelog = __webpack_require__(88080);
;// CONCATENATED MODULE: ./src/build/helpers/completions.ts





const SHELLS = [
    {
        shell: "zsh",
        byName: /(^|\/)_[^/]+$|[./]zsh(\/[^/]+)?$/,
        command: /^#compdef +([\w.+-]+)/m,
        path: "usr/share/zsh/vendor-completions/_%",
    },
    {
        shell: "fish",
        byName: /[./]fish(\/[^/]+)?$/,
        command: /^\s*complete +(?:-c|--command) +([\w.+-]+)/m,
        path: "usr/share/fish/vendor_completions.d/%.fish",
    },
    {
        shell: "bash",
        byName: /[./]bash([-_]completion)?(\/[^/]+)?$/,
        command: /^\s*complete .*-[FWC] .* ([\w.+-]+)$/m,
        path: "usr/share/bash-completion/completions/%",
    },
];
async function addCompletions(draft) {
    await draft.each("completions", async (line) => {
        const { left, right } = (0,mapping/* parseMapping */.KV)(line);
        for (const source of await (0,disk/* filesMatching */.NP)(left)) {
            const text = (0,base_text/* readText */.yR)(source);
            const kind = right
                ? SHELLS.find(({ shell }) => shell === right)
                : (SHELLS.find(({ byName }) => byName.test(source)) ?? SHELLS.find(({ command }) => command.test(text)));
            if (!kind)
                throw new errors/* UserError */.yo(`it is not clear which shell ${(0,errors/* quote */.hD)(source)} is for.`, 'Write "PATH -> bash", "-> zsh" or "-> fish".');
            // A shell finds a completion by the name of the command, whatever the file was called.
            const stem = (0,external_node_path_.basename)(source).replace(/^_|\.(bash([-_]completion)?|zsh|fish|sh)$/g, "");
            const isGeneric = /^(bash|zsh|fish|completions?)$/.test(stem);
            const command = draft.items.has(`usr/bin/${stem}`)
                ? stem
                : (kind.command.exec(text)?.[1] ?? (isGeneric ? draft.name : stem));
            draft.addFile(kind.path.replace("%", () => command), kind.shell === "bash" ? text.replace(/^#!.*\n/, "") : text);
        }
    });
}

// EXTERNAL MODULE: ./src/build/helpers/copyright.ts
var copyright = __webpack_require__(99239);
;// CONCATENATED MODULE: ./src/build/helpers/desktop-files.ts
// Checked here, not with desktop-file-validate, so that every machine gives the same verdict.





function mainGroup(text) {
    const lines = text.split("\n").filter((line) => line.trim() && !line.startsWith("#"));
    if (lines[0] !== "[Desktop Entry]")
        throw new errors/* UserError */.yo('it does not start with "[Desktop Entry]".');
    const keys = new Map();
    let groups = 0;
    for (const line of lines) {
        const [, key, value = ""] = /^([A-Za-z0-9-]+(?:\[[\w@.-]+\])?) *= *(.*)$/.exec(line) ?? [];
        if (/^\[[^\]]+\]$/.test(line))
            groups++;
        else if (!key)
            throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(line)} is not "Key=value".`);
        else if (groups === 1 && keys.has(key))
            throw new errors/* UserError */.yo(`it gives ${key} twice.`);
        else if (groups === 1)
            keys.set(key, value);
    }
    return keys;
}
function check(keys) {
    const type = keys.get("Type");
    const launcher = type === "Link" ? ["URL"] : type === "Application" && keys.get("DBusActivatable") !== "true" ? ["Exec"] : [];
    const lacking = ["Type", "Name", ...launcher].find((key) => !keys.get(key));
    if (lacking)
        throw new errors/* UserError */.yo(`it has no ${lacking}= line.`);
    if (!["Application", "Link", "Directory"].includes(type ?? ""))
        throw new errors/* UserError */.yo("its Type must be Application, Link or Directory.");
    const odd = ["Terminal", "NoDisplay", "Hidden", "StartupNotify"].find((key) => !["true", "false", undefined].includes(keys.get(key)));
    if (odd)
        throw new errors/* UserError */.yo(`its ${odd} must be true or false.`);
}
async function addDesktopFiles(draft) {
    await draft.each("desktop-files", async (line) => {
        const { left, right } = (0,mapping/* parseMapping */.KV)(line);
        for (const source of await (0,disk/* filesMatching */.NP)(left)) {
            const [name, text] = [(0,mapping/* plainName */.MH)(right ?? (0,external_node_path_.basename)(source)), (0,base_text/* readText */.yR)(source).replace(/[ \t]+$/gm, "")];
            if (!name.endsWith(".desktop"))
                throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(name)} must end in .desktop.`);
            (0,errors/* about */.Cv)(source, () => check(mainGroup(text)));
            draft.addFile(`usr/share/applications/${name}`, text);
        }
    });
}

;// CONCATENATED MODULE: ./src/build/helpers/dkms.ts




async function addDkms(draft) {
    const folder = draft.values.dkms;
    if (folder === undefined)
        return;
    await draft.on("dkms", () => {
        const [file, version] = [`${folder}/dkms.conf`, (0,debian_version/* splitVersion */.$J)(draft.version).upstream];
        const given = (0,base_text/* readText */.yR)(file);
        const module = /^\s*PACKAGE_NAME=["']?([\w.+-]+)["']?\s*(#.*)?$/m.exec(given)?.[1];
        if (!module)
            throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(file)} has no plain PACKAGE_NAME= line.`);
        // The package's version, so that dkms builds again after every upgrade.
        const [setting, pattern] = [`PACKAGE_VERSION="${version}"`, /^[ \t]*PACKAGE_VERSION=.*$/m];
        const tree = `usr/src/${module}-${version}`;
        draft.addFile(`${tree}/dkms.conf`, pattern.test(given) ? given.replace(pattern, setting) : `${setting}\n${given}`);
        for (const item of (0,disk/* itemsInside */.PU)(folder, tree, (source) => source === file || /\.(k?o|cmd)$/.test(source)))
            draft.add(item);
        draft.needs.Depends.push("dkms");
        draft.fragments.postinst.push(`if [ "$1" = configure ]; then\n\t/usr/lib/dkms/common.postinst ${module} ${version} /usr/share/${draft.name} "" "\${2:-}"\nfi`);
        draft.fragments.prerm.push(`case "$1" in remove|upgrade|deconfigure)\n\tif [ -n "$(dkms status -m ${module} -v ${version})" ]; then\n\t\tdkms remove -m ${module} -v ${version} --all\n\tfi\nesac`);
    });
}

;// CONCATENATED MODULE: ./src/build/helpers/docs.ts




async function addDocs(draft) {
    await draft.each("docs", async (line) => {
        const { left, right } = (0,mapping/* parseMapping */.KV)(line);
        for (const source of await (0,paths/* expandGlob */.hT)(left))
            await copyInto(draft, source, `${draft.docFolder}/${right ?? (0,external_node_path_.basename)(source)}`);
    });
}

;// CONCATENATED MODULE: ./src/build/helpers/icons.ts





/** The sizes that the hicolor theme looks in. */
const THEME_SIZES = [16, 22, 24, 32, 36, 48, 64, 72, 96, 128, 192, 256, 512];
function placeOf(source, image) {
    if (image.length > 24 && image.toString("latin1", 0, 4) === "\x89PNG") {
        const [width, height] = [image.readUInt32BE(16), image.readUInt32BE(20)];
        if (width !== height)
            throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(source)} is ${width}x${height}, and an icon must be square.`);
        return { folder: `${width}x${height}`, extension: "png", size: width };
    }
    if (image.includes("<svg"))
        return { folder: source.endsWith("-symbolic.svg") ? "symbolic" : "scalable", extension: "svg" };
    throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(source)} is neither PNG nor SVG.`);
}
async function addIcons(draft) {
    const launchers = [...draft.items.values()].filter(({ path }) => path.endsWith(".desktop"));
    const wanted = launchers.flatMap(({ content }) => /^Icon *= *([^/\n]+)$/m.exec(String(content))?.[1] ?? []);
    await draft.each("icons", async (line) => {
        const { left, right } = (0,mapping/* parseMapping */.KV)(line);
        for (const source of await (0,disk/* filesMatching */.NP)(left)) {
            const image = (0,base_text/* readSmallFile */.EW)(source);
            const { folder, extension, size } = placeOf(source, image);
            const full = (0,external_node_path_.basename)(source).replace(/\.\w+$/, "");
            const stem = wanted.includes(full) ? full : full.replace(/(^|[-_.])\d+(x\d+)?(@\dx)?$/, "");
            const name = right?.replace(/\.(png|svg)$/, "") ?? (/^(icon|logo|)$/.test(stem) ? (wanted[0] ?? draft.name) : stem);
            draft.addFile(`usr/share/icons/hicolor/${folder}/apps/${(0,mapping/* plainName */.MH)(name)}.${extension}`, image);
            if (size && !THEME_SIZES.includes(size))
                draft.warnings.push(`icons: desktops do not look for icons of ${folder}, like ${source}. Add one of 256x256, or an SVG.`);
        }
    });
}

// EXTERNAL MODULE: ./src/build/helpers/libraries.ts
var libraries = __webpack_require__(15685);
// EXTERNAL MODULE: ./src/build/helpers/lintian-overrides.ts
var lintian_overrides = __webpack_require__(78049);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/debian/decompress.ts
var decompress = __webpack_require__(81570);
// EXTERNAL MODULE: ./src/debian/gzip.ts
var gzip = __webpack_require__(49777);
;// CONCATENATED MODULE: ./src/build/helpers/man-pages.ts








async function addManPages(draft) {
    await draft.each("man-pages", async (line) => {
        const { left, right } = (0,mapping/* parseMapping */.KV)(line);
        for (const source of await (0,disk/* filesMatching */.NP)(left)) {
            const page = source.endsWith(".gz")
                ? await (0,decompress/* decompress */.m)(source, (0,base_text/* readSmallFile */.EW)(source), limits/* LIMITS */.b1.textFile)
                : Buffer.from((0,base_text/* readText */.yR)(source));
            const name = (0,mapping/* plainName */.MH)(right ?? (0,external_node_path_.basename)(source)).replace(/\.gz$/, "");
            const [, stem = name.replace(/\.(man|roff)$/, ""), named] = /^(.+)\.([1-9][a-z]*)$/.exec(name) ?? [];
            const section = named ?? /^\.(?:TH|Dt)\s+(?:"[^"]*"|\S+)\s+"?([1-9][a-z]*)/m.exec(page.toString())?.[1];
            if (!section)
                throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(source)} does not say which section it belongs in.`, "Give a page in roff, named like hello.1.");
            const [, title = stem, language = ""] = /^(.+)\.([a-z]{2}_[A-Z]{2}|de|es|fr|it|ja|ko|nl|pt|ru|sv|uk|zh)$/.exec(stem) ?? [];
            draft.addFile(`usr/share/man/${language}/man${section.charAt(0)}/${title}.${section}.gz`, (0,gzip/* gzip */.Z)(page));
        }
    });
}

;// CONCATENATED MODULE: ./src/build/helpers/services.ts
// systemd units, through Debian's wrappers, which respect an administrator's choice and policy-rc.d.






const UNIT_NAME = /^[\w:.\\-]+(@[\w:.\\-]*)?\.(service|socket|timer|path|target|mount|automount|slice)$/;
const SYSTEMD_RUNS = '[ -z "${DPKG_ROOT:-}" ] && [ -d /run/systemd/system ]';
const CONFIGURING = 'case "$1" in configure|abort-upgrade|abort-deconfigure|abort-remove)';
function enabling(units) {
    return `${CONFIGURING}
	for unit in ${units}; do
		# True on a first installation, and for as long as the administrator leaves it enabled.
		if deb-systemd-helper --quiet was-enabled "$unit"; then
			deb-systemd-helper enable "$unit" >/dev/null || true
		else
			deb-systemd-helper update-state "$unit" >/dev/null || true
		fi
	done
esac`;
}
function starting(all, installable) {
    return `${CONFIGURING}
	if ${SYSTEMD_RUNS}; then
		systemctl --system daemon-reload >/dev/null || true
		if [ -n "\${2:-}" ]; then
			deb-systemd-invoke restart ${all} >/dev/null || true${installable && `\n\t\telse\n\t\t\tdeb-systemd-invoke start ${installable} >/dev/null || true`}
		fi
	fi
esac`;
}
function addFragments({ fragments }, units) {
    const list = (some) => some.map(({ name }) => (0,base_text/* shellWord */.r7)(name)).join(" ");
    // A template is not a unit until it is given an instance.
    const concrete = units.filter(({ name }) => !name.includes("@."));
    const [all, installable] = [list(concrete), list(concrete.filter((unit) => unit.isInstallable))];
    if (installable)
        fragments.postinst.push(enabling(installable));
    if (all) {
        fragments.postinst.push(starting(all, installable));
        fragments.prerm.push(`if [ "$1" = remove ] && ${SYSTEMD_RUNS}; then\n\tdeb-systemd-invoke stop ${all} >/dev/null || true\nfi`);
    }
    fragments.postrm.push(`if [ "$1" = remove ] && ${SYSTEMD_RUNS}; then\n\tsystemctl --system daemon-reload >/dev/null || true\nfi`);
    if (installable) {
        fragments.postrm.push(`if [ "$1" = purge ] && command -v deb-systemd-helper >/dev/null; then\n\tdeb-systemd-helper purge ${installable} >/dev/null || true\nfi`);
    }
}
/** A unit that `root` or `files` has put in place already. */
function packagedUnit({ items }, name) {
    const { content } = items.get(`usr/lib/systemd/system/${name}`) ?? items.get(`lib/systemd/system/${name}`) ?? {};
    return typeof content === "string" ? content : undefined;
}
async function addServices(draft) {
    const units = [];
    await draft.each("services", async (line) => {
        const { left, right } = (0,mapping/* parseMapping */.KV)(line);
        const inPlace = (0,paths/* isFile */.fo)(left) ? undefined : packagedUnit(draft, (0,external_node_path_.basename)(left));
        for (const source of inPlace ? [inPlace] : await (0,disk/* filesMatching */.NP)(left)) {
            const [name, text] = [right ?? (0,external_node_path_.basename)(inPlace ? left : source), (0,base_text/* readText */.yR)(source)];
            if (!UNIT_NAME.test(name))
                throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(name)} is not the name of a systemd unit.`, 'Name it like hello.service, or write "PATH -> hello.service".');
            if (!/^\s*\[[A-Z]\w+\]/m.test(text))
                throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(source)} has no section such as [Service].`);
            const twin = packagedUnit(draft, name);
            if (!twin || (0,base_text/* readText */.yR)(twin) !== text)
                draft.addFile(`usr/lib/systemd/system/${name}`, text);
            units.push({ name, isInstallable: /^\s*\[Install\]/m.test(text) });
        }
    });
    if (units.length)
        addFragments(draft, units);
}

;// CONCATENATED MODULE: ./src/build/helpers/system-user.ts




const ALWAYS_THERE = /^(\d+|root|daemon|bin|sys|adm|games|man|lp|mail|news|proxy|www-data|backup|nobody|nogroup|staff|users|audio|video|dialout|disk|plugdev|shadow|utmp|tty|sudo)$/;
/** The account is made before unpacking, so that files can belong to it. It outlives a purge: files elsewhere may too. */
async function addSystemUsers(draft) {
    const made = new Set();
    await draft.each("system-user", (line) => {
        const { left: name, right, settings } = (0,mapping/* parseMapping */.KV)(line, ["home", "groups"]);
        if (right ?? !/^[a-z_][a-z0-9_-]{0,30}$/.test(name))
            throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(line)} is not a user name in lower case.`);
        const home = settings.home && (0,mapping/* installedPath */.Ag)(settings.home);
        const joining = (settings.groups?.split(",") ?? [])
            .map(mapping/* checkAccount */.g4)
            .map((group) => `\n\tif getent group ${group} >/dev/null; then usermod --append --groups ${group} ${name}; fi`);
        draft.fragments.preinst.push(`if [ "$1" = install ] || [ "$1" = upgrade ]; then
	getent group ${name} >/dev/null || groupadd --system ${name}
	getent passwd ${name} >/dev/null ||
		useradd --system --gid ${name} --no-create-home --home-dir ${(0,base_text/* shellWord */.r7)(`/${home ?? "nonexistent"}`)} --shell /usr/sbin/nologin ${name}${joining.join("")}
fi`);
        draft.needs["Pre-Depends"].push("passwd");
        const folder = home && home !== "nonexistent" && (draft.items.get(home) ?? (0,deb_writer/* folderItem */.Es)(home));
        if (folder && folder.owner === "root" && folder.group === "root")
            draft.add({ ...folder, owner: name, group: name });
        made.add(name);
    });
    if (draft.controlFiles.has("preinst"))
        return;
    const accounts = new Set([...draft.items.values()].flatMap(({ owner, group }) => [owner, group]));
    for (const account of [...accounts].filter((name) => !made.has(name) && !ALWAYS_THERE.test(name))) {
        draft.warnings.push(`Files belong to ${account}, which the package does not create; where it is missing, they go to root. Add "system-user: ${account}".`);
    }
}

// EXTERNAL MODULE: ./src/build/scripts.ts
var scripts = __webpack_require__(34680);
// EXTERNAL MODULE: ./src/build/staged-root.ts
var staged_root = __webpack_require__(1449);
// EXTERNAL MODULE: ./src/build/tag-version.ts
var tag_version = __webpack_require__(1061);
;// CONCATENATED MODULE: ./src/build/assemble.ts
// From one package's options to everything that goes into it.





























/** In this order: the later ones look at what the earlier ones added, and their script fragments run in it. */
const HELPERS = [
    addFiles,
    scripts/* addControlFiles */.Ip,
    addSystemUsers,
    addManPages,
    addCompletions,
    addDesktopFiles,
    addIcons,
    addDocs,
    addDkms,
    addAlternatives,
    addServices,
];
function substitute(given, variables) {
    const fill = (text) => text.replace(/\$\{([\w:-]+)\}/g, (whole, name) => Object.hasOwn(variables, name) ? (variables[name] ?? whole) : whole);
    return new Map([...given].map(([option, pieces]) => [option, pieces.map(fill)]));
}
function architectureVariables(architecture) {
    return { architecture, arch: architecture, multiarch: (0,debian_architecture/* multiarchTuple */.S8)(architecture) ?? architecture };
}
function defaultName(binaries, fallback) {
    const first = binaries[0] === undefined ? undefined : (0,errors/* about */.Cv)("binaries", () => (0,mapping/* parseMapping */.KV)(binaries[0] ?? ""));
    const name = (0,context/* currentRepository */.ml)()?.repo ??
        (first && !/[*?[{$]/.test(first.right ?? (0,external_node_path_.basename)(first.left)) ? (first.right ?? (0,external_node_path_.basename)(first.left)) : fallback);
    if (!name)
        throw new errors/* UserError */.yo("name: it is required.", 'Give "name", or a program in "binaries" to take it from.');
    return (0,errors/* about */.Cv)("name", () => (0,names/* checkPackageName */.QW)((0,names/* toPackageName */.PQ)(name)));
}
/** A draft that has its name, its version and its options with their variables filled in, but no files yet. */
async function startDraft(given, project, architecture, fallbackName) {
    const partly = substitute(given, architectureVariables(architecture));
    const { name, version, revision, root, binaries } = build/* PACKAGE_OPTIONS */.Kt;
    const early = (0,options_option/* readValues */.N$)({ name, version, revision, root, binaries }, partly);
    const staged = (early.root === undefined ? undefined : (0,errors/* about */.Cv)("root", () => (0,staged_root/* readStagedControl */.e)(early.root ?? ""))) ?? new control/* Stanza */.Qd();
    const [stagedName, stagedVersion] = [staged.get("Package"), early.version ? undefined : staged.get("Version")];
    const packageName = early.name ??
        (stagedName ? (0,errors/* about */.Cv)("root", () => (0,names/* checkPackageName */.QW)(stagedName)) : defaultName(early.binaries, fallbackName));
    const fullVersion = await (0,errors/* about */.Cv)("version", async () => {
        if (!stagedVersion)
            return (0,tag_version/* toDebianVersion */.H6)(early.version ?? (await project.defaultVersion()), early.revision);
        return (0,debian_version/* checkVersion */.ps)(early.revision ? (0,tag_version/* withRevision */.kh)(stagedVersion, early.revision) : stagedVersion);
    });
    const variables = {
        name: packageName,
        version: fullVersion,
        "binary:Version": fullVersion,
        "source:Version": fullVersion,
        "upstream-version": (0,debian_version/* splitVersion */.$J)(fullVersion).upstream,
    };
    return Object.assign(new draft/* Draft */.K((0,options_option/* readValues */.N$)(build/* PACKAGE_OPTIONS */.Kt, substitute(partly, variables))), {
        name: packageName,
        version: fullVersion,
        staged,
        output: (0,external_node_path_.resolve)((0,options_option/* readValues */.N$)({ output: build/* RUN_OPTIONS */.p7.output }, given).output),
    });
}
function givenArchitecture(given) {
    return (0,options_option/* readValues */.N$)({ architecture: build/* PACKAGE_OPTIONS */.Kt.architecture }, given).architecture?.name;
}
/** `guess` fills `${architecture}` until the files have shown what it is. */
async function assemble(given, project, guess = givenArchitecture(given) ?? (0,debian_architecture/* hostArchitecture */.m4)(), isSecondTry = false) {
    const draft = await startDraft(given, project, guess);
    await (0,staged_root/* addStagedRoot */.c)(draft);
    await addBinaries(draft);
    for (const helper of HELPERS)
        await helper(draft);
    const elfFiles = findElfFiles(draft);
    const architecture = settleArchitecture(draft, elfFiles);
    const usesVariable = [...given.values()].flat().some((piece) => /\$\{(arch|architecture|multiarch)\}/.test(piece));
    if (usesVariable && !draft.values.architecture && architecture !== guess) {
        if (isSecondTry)
            throw new errors/* UserError */.yo(`architecture: the files chosen for ${guess} are for ${(0,errors/* quote */.hD)(architecture)}.`, 'Give "architecture".');
        // A package without programs, such as a -dev package, that names an architecture in its paths is not for all.
        if (architecture === "all")
            return assemble(new Map([...given, ["architecture", [guess]]]), project);
        return assemble(given, project, architecture, true);
    }
    const isEmpty = draft.items.size === 0 &&
        draft.controlFiles.size === 0 &&
        draft.values.depends.length + draft.values.recommends.length + draft.values.provides.length === 0 &&
        draft.values.root === undefined;
    if (isEmpty)
        throw new errors/* UserError */.yo(`There is nothing to put in ${draft.name}.`, 'Give "binaries", "files", "root" or "source".');
    (0,libraries/* addLibraryData */.X)(draft, elfFiles);
    await (0,changelog/* addChangelog */.E)(draft, project);
    await (0,copyright/* addCopyright */.p)(draft, project.time);
    (0,lintian_overrides/* addLintianOverrides */.y)(draft);
    draft.assertTree();
    return { draft, architecture, elfFiles };
}


/***/ }),

/***/ 64861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ conffilesOf)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);
/* harmony import */ var _mapping__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66586);





const itemsOf = (text = "") => text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith("#"));
/** The lines of the conffiles list: every regular file under /etc, and those that the user names. */
function conffilesOf(draft) {
    const isPackaged = (path) => draft.items.get(path.replace(/^\/+/, ""))?.type === "file";
    const named = (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)("conffiles", () => [
        ...itemsOf(draft.controlFiles.get("conffiles")?.toString()),
        ...draft.values.conffiles.flatMap((item) => !isPackaged(item) && (0,_base_paths__WEBPACK_IMPORTED_MODULE_1__/* .isFile */ .fo)(item) && !item.startsWith("/etc/") ? itemsOf((0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(item)) : item),
    ].map((line) => {
        if (line.startsWith("remove-on-upgrade /"))
            return line;
        if (!isPackaged(line))
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(line)} is not a file of the package.`, 'Install it with "files".');
        return `/${(0,_mapping__WEBPACK_IMPORTED_MODULE_3__/* .installedPath */ .Ag)(line)}`;
    }));
    const automatic = [...draft.items.values()].filter(({ type, path }) => type === "file" && path.startsWith("etc/"));
    return (0,_base_collections__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...automatic.map(({ path }) => `/${path}`), ...named]).sort(_base_text__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6);
}


/***/ }),

/***/ 72967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ie: () => (/* binding */ itemOnDisk),
/* harmony export */   NP: () => (/* binding */ filesMatching),
/* harmony export */   PU: () => (/* binding */ itemsInside)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75997);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40766);
/* harmony import */ var _debian_deb_writer__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36904);
// Turning files on disk into items, the same whatever the umask, owner or times.





function itemOnDisk(source, path, followLink = false) {
    const stats = followLink ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(source) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(source);
    const modeOnDisk = stats.mode & 0o7777;
    if (stats.isSymbolicLink())
        return { ...(0,_debian_deb_writer__WEBPACK_IMPORTED_MODULE_4__/* .linkItem */ .SF)(path, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(source)), modeOnDisk };
    if (stats.isDirectory())
        return { ...(0,_debian_deb_writer__WEBPACK_IMPORTED_MODULE_4__/* .folderItem */ .Es)(path), modeOnDisk };
    if (!stats.isFile())
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(source)} is a device, pipe or socket, which a package cannot hold.`);
    // Artifacts and zip files lose the executable bit.
    const isProgram = stats.mode & 0o100 || /^\/*(usr\/(local\/)?)?(s?bin|games)\/[^/]+$/.test(path);
    return {
        path,
        type: "file",
        mode: isProgram ? 0o755 : 0o644,
        size: stats.size,
        content: source,
        owner: "root",
        group: "root",
        modeOnDisk,
    };
}
/** Everything inside the folder `source`, placed below `path`. */
function* itemsInside(source, path, skip = () => false) {
    for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(source).sort(_base_text__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)) {
        // The reusable workflows check debship out into the project.
        if (name === ".git" || name === ".debship" || skip(`${source}/${name}`))
            continue;
        if (name.includes("\ufffd"))
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`the name ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(`${source}/${name}`)} is not UTF-8.`, "Rename it.");
        const item = itemOnDisk(`${source}/${name}`, path ? `${path}/${name}` : name);
        yield item;
        if (item.type === "directory")
            yield* itemsInside(`${source}/${name}`, item.path, skip);
    }
}
/** The files that a path or glob names. */
async function filesMatching(pattern) {
    const files = (await (0,_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .expandGlob */ .hT)(pattern)).filter(_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo);
    if (files.length === 0)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(pattern)} names a folder, where a file is needed.`, `Try ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(`${pattern}/*`)}.`);
    return files;
}


/***/ }),

/***/ 88080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ addChangelog),
/* harmony export */   O: () => (/* binding */ changelogFor)
/* harmony export */ });
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _debian_changelog__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28463);
/* harmony import */ var _debian_gzip__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49777);
/* harmony import */ var _debian_releases__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91287);
/* harmony import */ var _debian_version__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65753);
/* harmony import */ var _control_fields__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54103);






/** `earlier` with an entry for this version on top, unless it has one. */
async function changelogFor(entry, project, earlier) {
    const history = earlier && `${earlier.trim().replace(/[ \t]+$/gm, "")}\n`;
    const last = history ? (0,_debian_changelog__WEBPACK_IMPORTED_MODULE_1__/* .newestEntry */ .xm)(history) : undefined;
    if (history && last?.version === entry.version)
        return history;
    const changes = await project.changes();
    const top = (0,_debian_changelog__WEBPACK_IMPORTED_MODULE_1__/* .formatChangelogEntry */ .oJ)({
        ...entry,
        distribution: (0,_debian_releases__WEBPACK_IMPORTED_MODULE_3__/* .isPrerelease */ .V1)(entry.version) ? "testing" : "stable",
        changes: changes.length ? changes : [`Release ${(0,_debian_version__WEBPACK_IMPORTED_MODULE_4__/* .splitVersion */ .$J)(entry.version).upstream}.`],
        time: Math.max(project.time, (last?.time ?? 0) + 1),
    });
    return history ? `${top}\n${history}` : top;
}
async function addChangelog(draft, project) {
    const { name, version, docFolder, values } = draft;
    const maintainer = (0,_control_fields__WEBPACK_IMPORTED_MODULE_5__/* .maintainerOf */ .Gd)(draft);
    // Policy 12.7: without a revision there is no upstream, and the Debian changelog takes its name.
    const [ours, upstream] = (0,_debian_version__WEBPACK_IMPORTED_MODULE_4__/* .splitVersion */ .$J)(version).revision
        ? ["changelog.Debian.gz", "changelog.gz"]
        : ["changelog.gz", "NEWS.gz"];
    await draft.on("changelog", async () => {
        const given = values.changelog && (0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)(values.changelog);
        const earlier = given && (0,_debian_changelog__WEBPACK_IMPORTED_MODULE_1__/* .isDebianChangelog */ .gS)(given) ? given : undefined;
        if (given && !earlier)
            draft.addFile(`${docFolder}/${upstream}`, (0,_debian_gzip__WEBPACK_IMPORTED_MODULE_2__/* .gzip */ .Z)(Buffer.from(given)));
        if (earlier)
            draft.items.delete(`${docFolder}/${ours}`);
        if (draft.items.has(`${docFolder}/${ours}`) || draft.items.get(docFolder)?.type === "symlink")
            return;
        draft.addFile(`${docFolder}/${ours}`, (0,_debian_gzip__WEBPACK_IMPORTED_MODULE_2__/* .gzip */ .Z)(Buffer.from(await changelogFor({ name, version, maintainer }, project, earlier))));
        // That tag asks for a bug in Debian's own tracker.
        if (!earlier && version.endsWith("-1"))
            draft.overrides.add("initial-upload-closes-no-bugs");
    });
}


/***/ }),

/***/ 99239:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ addCopyright),
/* harmony export */   x: () => (/* binding */ copyrightFor)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75997);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40766);
/* harmony import */ var _debian_control__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59936);
/* harmony import */ var _control_fields__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54103);
// A machine-readable copyright file, from the project's licence.







const SIGNS = [
    ["AGPL-3", /^.{0,200}GNU AFFERO GENERAL PUBLIC LICENSE/i],
    ["LGPL-3", /^.{0,200}GNU LESSER GENERAL PUBLIC LICENSE Version 3/i],
    ["LGPL-2.1", /^.{0,200}GNU LESSER GENERAL PUBLIC LICENSE Version 2\.1/i],
    ["GPL-3", /^.{0,200}GNU GENERAL PUBLIC LICENSE Version 3/i],
    ["GPL-2", /^.{0,200}GNU GENERAL PUBLIC LICENSE Version 2/i],
    ["Apache-2.0", /Apache License,? Version 2\.0/i],
    ["MPL-2.0", /Mozilla Public License,? (Version|v\.) 2\.0/i],
    ["MIT", /Permission is hereby granted, free of charge, to any person obtaining a copy/i],
    ["ISC", /Permission to use, copy, modify, and(\/or)? distribute this software for any purpose/i],
    ["BSD-3-Clause", /Redistribution and use in source and binary forms.*Neither the name/i],
    ["BSD-2-Clause", /Redistribution and use in source and binary forms/i],
    ["Unlicense", /free and unencumbered software released into the public domain/i],
];
/** Every Debian system has these, and Policy 12.5 wants them referred to and not repeated. */
const COMMON = ["Apache-2.0", "GPL-2", "GPL-3", "LGPL-2.1", "LGPL-3", "MPL-2.0", "CC0-1.0"];
/** SPDX's `GPL-3.0-or-later` is Debian's `GPL-3+`. */
const debianName = (name) => name
    .replace(/(GPL-\d)\.0/, "$1")
    .replace(/-only$/, "")
    .replace(/-or-later$/, "+");
function licenceFiles(folder) {
    const paths = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder)
        .filter((name) => /^(licen[cs]e|copying|unlicense)([-._][\w.-]+)?$/i.test(name))
        .sort()
        .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
    return paths.filter(_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo).map((path) => {
        const bytes = (0,_base_text__WEBPACK_IMPORTED_MODULE_3__/* .readSmallFile */ .EW)(path);
        let text;
        try {
            text = (0,_base_text__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes);
        }
        catch {
            // Nobody asked for this file, so an old encoding must not stop the build.
            text = bytes.toString("latin1").replaceAll("\r", "");
        }
        return {
            name: SIGNS.find(([, sign]) => sign.test(text.replace(/\s+/g, " ")))?.[0],
            text: text.replace(/[\f\0]/g, "").trim(),
        };
    });
}
function copyrightFor(draft, time, folder = ".") {
    const files = licenceFiles(folder);
    // Those two side by side are the usual way to offer a choice.
    const found = (0,_base_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(files.flatMap((file) => file.name ?? []))
        .join(" and ")
        .replace(/^Apache-2.0 and MIT$/, "Apache-2.0 or MIT");
    const expression = draft.values.license ?? (found || (files.length ? "custom" : "unspecified"));
    const parts = expression
        .replace(/[()]/g, "")
        .replaceAll("/", " or ")
        .split(/\s+(or|and)\s+/i)
        .map((part, at) => (at % 2 ? part.toLowerCase() : debianName(part.trim())));
    const names = (0,_base_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(parts.filter((_, at) => at % 2 === 0));
    const paragraphs = names.map((name) => {
        const base = name.replace(/\+$/, "");
        const own = files.find((file) => file.name === base) ??
            files.find((file) => !file.name) ??
            (names.length === 1 ? files[0] : undefined);
        const common = `On Debian systems, the full text is in /usr/share/common-licenses/${base}.`;
        const text = COMMON.includes(base)
            ? common
            : (own?.text ?? "The project gives no text for its terms. Ask its maintainer.");
        return _debian_control__WEBPACK_IMPORTED_MODULE_4__/* .Stanza */ .Qd.of({ License: (0,_debian_control__WEBPACK_IMPORTED_MODULE_4__/* .fold */ .AU)([name, ...text.split("\n")]) });
    });
    const notices = files.flatMap(({ text }) => [...text.matchAll(/^[ \t]*copyright +(?:\(c\) *|© *)?(\d{4}.*)$/gim)].map((match) => match[1]?.trim() ?? ""));
    const holders = (0,_base_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(notices).filter((notice) => !notice.includes("Free Software Foundation"));
    const fallback = `${new Date(time * 1000).getUTCFullYear()} ${(0,_control_fields__WEBPACK_IMPORTED_MODULE_5__/* .maintainerOf */ .Gd)(draft)}`;
    return [
        _debian_control__WEBPACK_IMPORTED_MODULE_4__/* .Stanza */ .Qd.of({
            Format: "https://www.debian.org/doc/packaging-manuals/copyright-format/1.0/",
            "Upstream-Name": draft.name,
            Source: (0,_control_fields__WEBPACK_IMPORTED_MODULE_5__/* .homepageOf */ .mY)(draft),
        }),
        _debian_control__WEBPACK_IMPORTED_MODULE_4__/* .Stanza */ .Qd.of({ Files: "*", Copyright: (0,_debian_control__WEBPACK_IMPORTED_MODULE_4__/* .fold */ .AU)(holders.length ? holders : [fallback]), License: parts.join(" ") }),
        ...paragraphs,
    ].join("\n");
}
async function addCopyright(draft, time) {
    const [path, given] = [`${draft.docFolder}/copyright`, draft.values.copyright];
    if (given)
        draft.items.delete(path);
    if (draft.items.has(path) || draft.items.get(draft.docFolder)?.type === "symlink")
        return;
    const text = given ? undefined : copyrightFor(draft, time);
    await draft.on("copyright", () => draft.addFile(path, text ?? (0,_base_text__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(given ?? "")));
}


/***/ }),

/***/ 15685:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ addLibraryData),
/* harmony export */   b: () => (/* binding */ libraryDependency)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _debian_deb_writer__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36904);
/* harmony import */ var _tag_version__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1061);
// Shared libraries for other packages to use: Policy 8.



const LINKER_FOLDER = /^(usr\/)?lib(32|64|\/\w+-linux-\w+)?$/;
const libraryDependency = (draft) => `${draft.name} (>= ${(0,_tag_version__WEBPACK_IMPORTED_MODULE_2__/* .withRevision */ .kh)(draft.version, "none")})`;
function addLibraryData(draft, files) {
    const hasOwnShlibs = draft.controlFiles.has("shlibs");
    for (const { item, soname } of files) {
        const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(item.path);
        if (!soname || soname.includes("/") || !LINKER_FOLDER.test(folder))
            continue;
        if (!draft.items.has(`${folder}/${soname}`))
            draft.add((0,_debian_deb_writer__WEBPACK_IMPORTED_MODULE_1__/* .linkItem */ .SF)(`${folder}/${soname}`, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(item.path)));
        draft.appendToControlFile("triggers", "activate-noawait ldconfig");
        const [, library, version] = /^(.+)\.so\.(.+)$/.exec(soname) ?? /^(.+)-(\d.*)\.so$/.exec(soname) ?? [];
        if (library && version && !hasOwnShlibs)
            draft.appendToControlFile("shlibs", `${library} ${version} ${libraryDependency(draft)}`);
    }
}


/***/ }),

/***/ 78049:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ addLintianOverrides)
/* harmony export */ });
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

/** Tells lintian what the user chose on purpose, so that its findings are worth reading. */
function addLintianOverrides(draft) {
    const tags = new Set(draft.overrides);
    for (const { type, mode, isModeChosen } of draft.items.values()) {
        if (!isModeChosen || mode === 0o755 || (type === "file" && mode === 0o644))
            continue;
        tags.add(`non-standard-${type === "directory" ? "dir" : mode & 0o111 ? "executable" : "file"}-perm`);
    }
    const path = `usr/share/lintian/overrides/${draft.name}`;
    if (tags.size && !draft.items.has(path))
        draft.addFile(path, (0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)([...tags].sort().map((tag) => `${draft.name}: ${tag}`)));
}


/***/ }),

/***/ 34680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ip: () => (/* binding */ addControlFiles),
/* harmony export */   wJ: () => (/* binding */ readControlFile),
/* harmony export */   wu: () => (/* binding */ controlItems)
/* harmony export */ });
/* harmony import */ var _base_bytes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15826);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);
/* harmony import */ var _debian_deb_writer__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36904);
/* harmony import */ var _draft__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57843);
// Maintainer scripts: the user's own, joined with the helpers' fragments.





const EXECUTABLE = [..._draft__WEBPACK_IMPORTED_MODULE_4__/* .SCRIPTS */ .d, "config"];
const MARK = /^[ \t]*#DEBHELPER#[ \t]*$/m;
const DEBCONF = ". /usr/share/debconf/confmodule";
const isCompiled = (content) => content.toString("latin1", 0, 4) === "\x7fELF";
/** With what editors add taken off, and with a `#!` line if it is a script. */
function readControlFile(path, name) {
    const bytes = (0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .readSmallFile */ .EW)(path);
    if (isCompiled(bytes))
        return bytes;
    const text = `${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .about */ .Cv)(path, () => (0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes)).trimEnd()}\n`;
    if (!EXECUTABLE.includes(name))
        return Buffer.from(text.replace(/[ \t]+$/gm, ""));
    const script = text.trimStart();
    return Buffer.from(script.startsWith("#!")
        ? script.replace(/[ \t]+$/m, (blanks, at) => (at < script.indexOf("\n") ? "" : blanks))
        : `#!/bin/sh\nset -e\n${text}`);
}
async function addControlFiles(draft) {
    const options = [..._draft__WEBPACK_IMPORTED_MODULE_4__/* .SCRIPTS */ .d, "triggers", "debconf-templates", "debconf-config"];
    for (const option of options) {
        const [path, name] = [draft.values[option], option.replace("debconf-", "")];
        if (path)
            await draft.on(option, () => void draft.controlFiles.set(name, readControlFile(path, name)));
    }
    const triggers = draft.controlFiles.get("triggers")?.toString().split("\n") ?? [];
    const odd = triggers.find((line) => !/^\s*((interest|activate)(-(no)?await)?\s+\S+\s*)?(#.*)?$/.test(line));
    if (odd)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`triggers: ${JSON.stringify(odd)} is not a directive such as "interest-noawait /path".`);
    if (!draft.controlFiles.has("templates"))
        return;
    draft.needs[draft.controlFiles.get("preinst")?.includes("confmodule") ? "Pre-Depends" : "Depends"].push("debconf (>= 0.5) | debconf-2.0");
    // debconf learns of a package's questions only when one of its scripts loads the library.
    if (!draft.controlFiles.get("postinst")?.includes("confmodule"))
        draft.fragments.postinst.push(DEBCONF);
    draft.fragments.postrm.push(`if [ "$1" = purge ] && [ -e /usr/share/debconf/confmodule ]; then\n\t${DEBCONF}\n\tdb_purge\nfi`);
}
/** The user's script as a step that the shell gets past, even if it ends in `exit 0` or is not shell at all. */
function asStep(script, isShell) {
    const [shebang = "", ...body] = script.trimEnd().split("\n");
    if (isShell)
        return `(\n:\n${body.join("\n")}\n)\nstatus=$?\n[ "$status" = 0 ] || exit "$status"`;
    // lintian objects to a command with a path.
    const interpreter = shebang
        .slice(2)
        .trim()
        .replace(/^\/usr\/bin\/env /, "env ");
    const end = `END_${(0,_base_bytes__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc)(script).slice(0, 12)}`;
    return [
        "script=$(mktemp)",
        `cat >"$script" <<'${end}'\n${script.trimEnd()}\n${end}`,
        `status=0\n${interpreter} "$script" "$@" || status=$?`,
        'rm -f "$script"\n[ "$status" = 0 ] || exit "$status"',
    ].join("\n");
}
function joinScript(name, own, fragments) {
    if (own && isCompiled(own)) {
        if (fragments.length)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} is a compiled program, which the helpers' steps cannot be added to.`, "Call it from a shell script.");
        return own;
    }
    const [script, steps] = [own?.toString(), fragments.join("\n\n")];
    if (script === undefined)
        return steps ? Buffer.from(`#!/bin/sh\nset -e\n\n${steps}\n`) : undefined;
    const [shebang = ""] = script.split("\n", 1);
    const isShell = /[/ ](ba|da|k|a)?sh(\s|$)/.test(shebang);
    if (!steps || (isShell && MARK.test(script)))
        return Buffer.from(script.replace(MARK, () => steps));
    // The library runs the whole script again when it is first loaded, so nothing may come before it.
    const usesDebconf = steps.includes(`\n${DEBCONF}`) ||
        steps.startsWith(DEBCONF) ||
        (isShell && name !== "postrm" && script.includes("debconf/confmodule"));
    const [ownStep, ourStep] = [
        asStep(script.replace(MARK, ""), isShell),
        `set -e\n${steps}${/ -\w*e/.test(shebang) ? "" : "\nset +e"}`,
    ];
    // The user's script finds its account made and its service stopped, and prepares what a service needs to start.
    const ordered = name === "preinst" || name === "prerm" ? [ourStep, ownStep] : [ownStep, ourStep];
    return Buffer.from(`${[isShell ? shebang : "#!/bin/sh", ...(usesDebconf ? [DEBCONF] : []), ...ordered].join("\n\n")}\n`);
}
/** The files of the control archive, other than those that the package writer makes. */
function controlItems(draft) {
    const files = new Map(draft.controlFiles);
    for (const name of _draft__WEBPACK_IMPORTED_MODULE_4__/* .SCRIPTS */ .d)
        files.set(name, joinScript(name, files.get(name), draft.fragments[name]));
    files.delete("conffiles");
    return [...files].flatMap(([name, content]) => content ? (0,_debian_deb_writer__WEBPACK_IMPORTED_MODULE_3__/* .fileItem */ .qs)(name, content, EXECUTABLE.includes(name) ? 0o755 : 0o644) : []);
}


/***/ }),

/***/ 1449:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ addStagedRoot),
/* harmony export */   e: () => (/* binding */ readStagedControl)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75997);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40766);
/* harmony import */ var _debian_control__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59936);
/* harmony import */ var _disk__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72967);
/* harmony import */ var _scripts__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34680);
// `root`: a tree as `make install DESTDIR=...` leaves it, or as dpkg-deb would take it.









function readStagedControl(root) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, "DEBIAN");
    if (!(0,_base_paths__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)(folder) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).includes("control"))
        return undefined;
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "control");
    const text = (0,_base_text__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(path, _base_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.controlFile);
    return (0,_base_errors__WEBPACK_IMPORTED_MODULE_2__/* .about */ .Cv)(path, () => (0,_debian_control__WEBPACK_IMPORTED_MODULE_6__/* .parseStanza */ .F0)(text));
}
/** A mode that no umask explains was meant. `usual` is the mode of the top-level folder that the item lies in. */
function chosenMode({ type, mode, modeOnDisk }, usual) {
    if (type === "symlink")
        return undefined;
    const special = modeOnDisk & (type === "file" ? 0o6000 : 0o1000);
    const isPrivate = usual & 0o004 && !(modeOnDisk & 0o004);
    if (special === 0o1000)
        return modeOnDisk & 0o1777;
    if (isPrivate)
        return special | (modeOnDisk & 0o770);
    return special ? special | mode : undefined;
}
async function addStagedRoot(draft) {
    const { root } = draft.values;
    if (root === undefined)
        return;
    await draft.on("root", () => {
        if (!(0,_base_paths__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)(root))
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(root)} is not a folder.`, `Paths start from ${process.cwd()}.`);
        let usual = 0;
        for (const item of (0,_disk__WEBPACK_IMPORTED_MODULE_7__/* .itemsInside */ .PU)(root, "", (source) => source === `${root}/DEBIAN`)) {
            if (!item.path.includes("/"))
                usual = item.modeOnDisk;
            const mode = chosenMode(item, usual);
            draft.add(mode === undefined ? item : { ...item, mode, isModeChosen: true });
        }
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, "DEBIAN");
        for (const name of (0,_base_paths__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)(folder) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder) : []) {
            if (!/^(control|md5sums|\..*|.*~)$/.test(name))
                draft.controlFiles.set(name, (0,_scripts__WEBPACK_IMPORTED_MODULE_8__/* .readControlFile */ .wJ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), name));
        }
    });
}


/***/ }),

/***/ 52175:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  build: () => (/* binding */ build_build)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/bytes.ts
var bytes = __webpack_require__(15826);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __webpack_require__(33027);
// EXTERNAL MODULE: ./src/base/suggest.ts
var suggest = __webpack_require__(62371);
// EXTERNAL MODULE: ./src/debian/deb-writer.ts
var deb_writer = __webpack_require__(36904);
// EXTERNAL MODULE: ./src/debian/names.ts
var names = __webpack_require__(60181);
// EXTERNAL MODULE: ./src/build/assemble.ts + 12 modules
var assemble = __webpack_require__(85329);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/process.ts
var base_process = __webpack_require__(1524);
// EXTERNAL MODULE: ./src/debian/deflate.ts
var deflate = __webpack_require__(50414);
// EXTERNAL MODULE: ./src/debian/entropy.ts
var entropy = __webpack_require__(69532);
;// CONCATENATED MODULE: ./src/build/compression.ts






const [SAMPLE, STRIDE] = [32 * limits/* KiB */.ty, 512 * limits/* KiB */.ty];
/** Where gzip saves less than this share, xz saves little more, in many times the time. */
const LEAST_SAVING = 0.04;
/** What gzip would save, judged by samples. It stops looking at `enough`. */
function savingIn(source, enough) {
    let saving = 0;
    for (let start = 0; start < source.size && saving < enough; start += STRIDE) {
        const bytes = source.read(start, SAMPLE);
        if ((0,entropy/* looksCompressed */.O)(bytes))
            continue;
        const share = 1 - (0,deflate/* deflateSegment */.p)({ bytes, level: 1, isLast: true }).length / bytes.length;
        saving += Math.max(0, share) * Math.min(STRIDE, source.size - start);
    }
    return saving;
}
function isIncompressible(items) {
    const total = (0,collections/* sum */.cz)(items.map((item) => item.size));
    if (total < limits/* MiB */.lv)
        return false;
    // Small files may resemble each other, which no sample of one would show.
    let allowance = total * LEAST_SAVING - (0,collections/* sum */.cz)(items.map(({ size }) => (size < SAMPLE ? size : 0)));
    for (const item of items) {
        if (item.size >= SAMPLE && allowance > 0)
            allowance -= (0,deb_writer/* withContent */.Qi)(item, (source) => savingIn(source, allowance));
    }
    return allowance > 0;
}
function chooseCompression(draft) {
    const { compression } = draft.values;
    if (compression !== "auto") {
        if (compression.format === "zstd")
            draft.warnings.push("compression: dpkg on Debian 11 cannot read zstd.");
        return compression;
    }
    if (isIncompressible([...draft.items.values()]))
        return { format: "gzip" };
    if ((0,base_process/* hasTool */.J2)("xz"))
        return { format: "xz" };
    draft.warnings.push("xz is not installed, so the package is compressed with gzip. Install xz-utils for a smaller one.");
    return { format: "gzip" };
}

// EXTERNAL MODULE: ./src/build/conffiles.ts
var build_conffiles = __webpack_require__(64861);
// EXTERNAL MODULE: ./src/build/control-fields.ts
var control_fields = __webpack_require__(54103);
// EXTERNAL MODULE: ./src/build/scripts.ts
var scripts = __webpack_require__(34680);
// EXTERNAL MODULE: ./src/debian/architecture.ts
var debian_architecture = __webpack_require__(51022);
// EXTERNAL MODULE: ./src/debian/version.ts
var version = __webpack_require__(65753);
// EXTERNAL MODULE: ./src/build/helpers/libraries.ts
var libraries = __webpack_require__(15685);
;// CONCATENATED MODULE: ./src/build/shlibdeps.ts
// Dependencies on shared libraries.









const PART_OF_GLIBC = /^(lib(c|m|dl|rt|pthread|util|resolv|anl|mvec)\.so\.\d|ld(-linux[\w-]*|64)?\.so\.\d)$/;
/** The oldest glibc that has every symbol that the files use. */
function glibcFloor({ elfFiles }) {
    const versions = elfFiles
        .flatMap((file) => file.versions)
        .flatMap((name) => (name === "GLIBC_ABI_DT_RELR" ? "2.36" : (/^GLIBC_(\d[\d.]*)$/.exec(name)?.[1] ?? [])));
    return versions.sort(version/* compareVersions */.Zy).at(-1);
}
function offers({ draft, elfFiles }, soname) {
    return (elfFiles.some((file) => file.soname === soname) ||
        [...draft.items.keys()].some((path) => path.endsWith(`/${soname}`)));
}
/** Lays the ELF files of all packages out as debhelper would, which is where dpkg-shlibdeps looks for siblings. */
function layOut(all) {
    const folder = (0,scratch/* scratchFolder */.$B)();
    const prepare = (...parts) => {
        const path = (0,external_node_path_.join)(folder, "debian", ...parts);
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        return path;
    };
    (0,external_node_fs_.writeFileSync)(prepare("control"), "Source: package\n\nPackage: package\nArchitecture: any\n");
    for (const { draft, elfFiles } of all) {
        (0,external_node_fs_.writeFileSync)(prepare(draft.name, "DEBIAN", "shlibs"), draft.controlFiles.get("shlibs") ?? "");
        for (const { item } of elfFiles)
            if (typeof item.content === "string")
                (0,external_node_fs_.copyFileSync)(item.content, prepare(draft.name, item.path));
        for (const { path, target } of draft.items.values())
            if (target && path.includes(".so"))
                (0,external_node_fs_.symlinkSync)(target, prepare(draft.name, path));
    }
    return folder;
}
async function askDpkg(built, all) {
    const { draft, elfFiles } = built;
    const cwd = layOut(all);
    const inTree = (path) => `debian/${draft.name}/${path}`;
    const ownFolders = (0,collections/* unique */.Am)(elfFiles
        .filter((file) => file.soname ?? file.item.path.includes(".so"))
        .map(({ item }) => external_node_path_.posix.dirname(item.path)));
    const programs = elfFiles.filter((file) => file.needed.length > 0).map(({ item }) => `-e${inTree(item.path)}`);
    const args = [
        "-O",
        "--warnings=0",
        `-x${draft.name}`,
        ...ownFolders.map((folder) => `-l${(0,external_node_path_.join)(cwd, inTree(folder))}`),
        ...programs,
    ];
    const result = await (0,base_process/* attempt */.CD)("dpkg-shlibdeps", args, { cwd, env: { LC_ALL: "C" } });
    if (result.ok)
        return /^shlibs:Depends=(.*)$/m.exec(result.stdout)?.[1] ?? "";
    const unknown = (0,collections/* unique */.Am)([...result.stderr.matchAll(/(?:cannot find library|no dependency information found for) (\S+)/g)].map(([, path = ""]) => external_node_path_.posix.basename(path)));
    if (unknown.length === 0)
        return undefined;
    giveUpOn(built, unknown, "no installed package offers that");
    const lenient = await (0,base_process/* attempt */.CD)("dpkg-shlibdeps", ["--ignore-missing-info", ...args], { cwd });
    return lenient.ok ? (/^shlibs:Depends=(.*)$/m.exec(lenient.stdout)?.[1] ?? "") : fromSymbols(built, all);
}
function giveUpOn({ draft }, libraries, cause) {
    const problem = `shlibdeps: ${draft.name} needs ${libraries.join(", ")}, but ${cause}.`;
    if (draft.values.shlibdeps === "true")
        throw new errors/* UserError */.yo(problem, 'Name the packages in "depends", and set "shlibdeps: auto".');
    draft.warnings.push(`${problem} Make sure that "depends" names the packages.`);
}
/** What can be told without dpkg: the libc floor, and libraries built alongside. */
function fromSymbols(built, all) {
    const needed = (0,collections/* unique */.Am)(built.elfFiles.flatMap((file) => file.needed));
    const siblings = all.filter((other) => other !== built && needed.some((soname) => other.elfFiles.some((file) => file.soname === soname)));
    const floor = glibcFloor(built);
    const libc = floor ? [`libc6 (>= ${floor})`] : needed.some((soname) => PART_OF_GLIBC.test(soname)) ? ["libc6"] : [];
    return [...libc, ...siblings.map(({ draft }) => (0,libraries/* libraryDependency */.b)(draft))].join(", ");
}
/** Gives a list of relations, which may be empty. `all` are the packages that are built together. */
async function sharedLibraryDependencies(built, all) {
    const { draft, elfFiles, architecture } = built;
    const needed = (0,collections/* unique */.Am)(elfFiles.flatMap((file) => file.needed));
    // A forced architecture belongs to some other system, with other package names.
    const isOff = draft.values.shlibdeps === "false" ||
        (draft.values.architecture?.forced === true && draft.values.shlibdeps === "auto");
    if (isOff || needed.length === 0)
        return "";
    const isNative = architecture === (0,debian_architecture/* hostArchitecture */.m4)();
    const answer = isNative && (0,base_process/* hasTool */.J2)("dpkg-shlibdeps") ? await askDpkg(built, all) : undefined;
    if (answer !== undefined)
        return answer;
    const others = needed.filter((soname) => !PART_OF_GLIBC.test(soname) && !all.some((each) => offers(each, soname)));
    const cause = !isNative
        ? `the packages of ${architecture} cannot be looked up on this machine`
        : (0,base_process/* hasTool */.J2)("dpkg-shlibdeps")
            ? "dpkg-shlibdeps failed"
            : "dpkg-dev is not installed";
    if (others.length)
        giveUpOn(built, others, cause);
    return fromSymbols(built, all);
}

;// CONCATENATED MODULE: ./src/build/binary.ts
// Packages from files that are already built.












/** Each package's options. An entry of `packages:` beats the top of the file, and a flag or input beats both. */
function packageOptions({ direct, config }) {
    if (config.packages.length === 0)
        return [new Map([...config.shared, ...direct])];
    const nameOf = (given) => (given.get("name") ?? config.shared.get("name"))?.join("").trim();
    const wanted = direct.get("name")?.join("").trim();
    const chosen = config.packages.filter((entry) => !wanted || nameOf(entry) === wanted);
    if (wanted && chosen.length === 0)
        throw (0,suggest/* unknownName */.U)("package in the config file called", wanted, config.packages.flatMap((entry) => nameOf(entry) ?? []));
    return chosen.map((entry) => {
        // A matrix gives every job its architecture, and a data package is for all of them still.
        const staysAll = (0,assemble/* givenArchitecture */.fH)(entry) === "all" ? [["architecture", ["all"]]] : [];
        return new Map([...config.shared, ...entry, ...direct, ...staysAll]);
    });
}
async function write(built, all, path, time) {
    const { draft, architecture } = built;
    const [conffiles, files] = [(0,build_conffiles/* conffilesOf */.$)(draft), (0,scripts/* controlItems */.wu)(draft)];
    // Once before the long part, to report a bad field at once.
    (0,control_fields/* controlFields */.Br)(draft, architecture);
    const [libraries, data] = await Promise.all([
        sharedLibraryDependencies(built, all),
        (0,deb_writer/* writeArchive */._d)([...draft.items.values()], chooseCompression(draft), time),
    ]);
    draft.needs.Depends.push(libraries);
    await (0,deb_writer/* writeDeb */.bY)(path, data, { control: (0,control_fields/* controlFields */.Br)(draft, architecture), conffiles, files });
}
/** Gives the packages, in a scratch folder. */
async function buildBinaries(layers, project, reporter) {
    const options = packageOptions(layers);
    const named = (subject, work) => (options.length > 1 ? (0,errors/* about */.Cv)(subject, work) : work());
    const all = [];
    for (const [at, given] of options.entries()) {
        // A package without programs follows the architecture that an earlier one has shown.
        const guess = (0,assemble/* givenArchitecture */.fH)(given) ?? all.find(({ architecture }) => architecture !== "all")?.architecture;
        all.push(await named(given.get("name")?.[0] ?? `package ${at + 1}`, () => (0,assemble/* assemble */.fT)(given, project, guess)));
    }
    const folder = (0,scratch/* scratchFolder */.$B)();
    const paths = [];
    for (const built of all) {
        const { draft, architecture } = built;
        const path = (0,external_node_path_.join)(folder, (0,names/* packageFileName */.ci)(draft.name, draft.version, architecture));
        if (paths.includes(path))
            throw new errors/* UserError */.yo(`packages: two of them are called ${draft.name}.`, 'Give each its own "name".');
        await named(draft.name, () => write(built, all.filter((other) => other.architecture === architecture), path, project.time));
        for (const warning of draft.warnings)
            reporter.warn(warning);
        paths.push(path);
    }
    return paths;
}

// EXTERNAL MODULE: ./src/build/project.ts
var build_project = __webpack_require__(89821);
// EXTERNAL MODULE: ./src/debian/deb.ts + 1 modules
var deb = __webpack_require__(68831);
// EXTERNAL MODULE: ./src/debian/releases.ts
var releases = __webpack_require__(91287);
// EXTERNAL MODULE: ./src/options/build.ts
var build = __webpack_require__(95998);
// EXTERNAL MODULE: ./src/options/resolve.ts
var resolve = __webpack_require__(37678);
// EXTERNAL MODULE: ./src/commands/check.ts
var check = __webpack_require__(99238);
// EXTERNAL MODULE: ./src/commands/command.ts
var command = __webpack_require__(53155);
;// CONCATENATED MODULE: ./src/commands/build.ts
















async function produce(values, layers, { reporter }) {
    const { source } = values;
    if (!source && values["build-in"])
        throw new errors/* UsageError */.eb('"build-in" needs "source".', "To run your own build command in another release, use a container.");
    const project = await build_project/* Project */.M.open(reporter);
    if (!source)
        return buildBinaries(layers, project, reporter);
    if (layers.config.packages.length)
        throw new errors/* UsageError */.eb('"packages" cannot go with "source".', "Describe several packages in the project's debian/ folder.");
    const matrixIndex = Number(process.env["INPUT_JOB-TOTAL"]) > 1 ? Number(process.env["INPUT_JOB-INDEX"]) : undefined;
    const { buildFromSource } = await __webpack_require__.e(/* import() */ 9640).then(__webpack_require__.bind(__webpack_require__, 69640));
    return buildFromSource({ ...values, source, matrixIndex }, new Map([...layers.config.shared, ...layers.direct]), project, reporter);
}
/** Each file appears whole or not at all. */
function deliver(files, output) {
    (0,external_node_fs_.mkdirSync)(output, { recursive: true });
    const moves = files.map((file) => ({
        file,
        partial: (0,external_node_path_.join)(output, `.${(0,external_node_path_.basename)(file)}.${process.pid}`),
        path: (0,external_node_path_.join)(output, (0,external_node_path_.basename)(file)),
    }));
    for (const { file, partial } of moves) {
        (0,scratch/* removeAtExit */.mU)(partial);
        (0,external_node_fs_.copyFileSync)(file, partial);
    }
    for (const { partial, path } of moves)
        (0,external_node_fs_.renameSync)(partial, path);
    return moves.map(({ path }) => path);
}
function libcNote({ name, architecture, control }) {
    const floor = /(?:^|, )libc6 \(>= ([^)]+)\)/.exec(control.get("Depends") ?? "")?.[1];
    if (!floor)
        return [];
    const admitted = (0,releases/* releasesWithGlibc */.ao)(floor);
    const others = releases/* RELEASES */.pH.filter((release) => !admitted.includes(release)).map(releases/* releaseTitle */.KU);
    const verdict = admitted.length
        ? `installs on ${admitted.map(releases/* releaseTitle */.KU).join(", ")}`
        : "is newer than any release that debship knows";
    return [
        {
            text: `${name} (${architecture}) needs libc6 ${floor}, so it ${verdict}${others.length && admitted.length ? `; not on ${others.join(", ")}` : ""}.`,
        },
    ];
}
function summary(debs) {
    const rows = debs.map(({ name, version, architecture, path }) => [
        name,
        version,
        architecture,
        (0,limits/* formatSize */.Xq)((0,external_node_fs_.statSync)(path).size),
        path,
    ]);
    return [{ columns: ["Package", "Version", "Architecture", "Size", "File"], rows }, ...debs.flatMap(libcNote)];
}
const build_build = {
    operands: "",
    options: { ...build/* BUILD_OPTIONS */.Y6, ...command/* JSON_OPTION */.r },
    async run(invocation) {
        const { reporter, output, surface } = invocation;
        (0,command/* refuseOperands */.R)(invocation.operands);
        const layers = await (0,resolve/* gatherLayers */.Qx)(this.options, invocation.given);
        const values = (0,resolve/* valuesOf */.sm)({ ...build/* RUN_OPTIONS */.p7, ...command/* JSON_OPTION */.r }, layers);
        if ((0,paths/* isFile */.fo)(values.output))
            throw new errors/* UserError */.yo(`output: ${(0,errors/* quote */.hD)(values.output)} is a file, where a folder is needed.`);
        const built = await produce(values, layers, invocation);
        if (built.length)
            await (0,check.runChecks)(built, values, reporter);
        const files = deliver(built, values.output);
        const debs = await Promise.all(files.filter(names/* isDebFile */.Qe).map(deb/* readDeb */.Sg));
        const main = debs.find(({ name }) => !name.endsWith("-dbgsym"));
        output("files", JSON.stringify(files));
        if (!main)
            return values.json ? reporter.json({ files }) : undefined;
        const { name, version, architecture, path: file } = main;
        const facts = { file, name, version, architecture, sha256: (0,bytes/* fileDigest */.hd)("sha256", file) };
        for (const [key, value] of Object.entries(facts))
            output(key, value);
        if (surface === "action" && values["upload-artifact"]) {
            const { uploadArtifact } = await Promise.all(/* import() */[__webpack_require__.e(4119), __webpack_require__.e(1351), __webpack_require__.e(1260), __webpack_require__.e(1143), __webpack_require__.e(3838), __webpack_require__.e(8550), __webpack_require__.e(4616)]).then(__webpack_require__.bind(__webpack_require__, 4616));
            output("artifact", await uploadArtifact((0,external_node_path_.basename)(file, ".deb"), files.map((each) => (0,external_node_path_.resolve)(each))));
        }
        if (surface === "action" && values["release-assets"]) {
            const { attachToRelease } = await Promise.all(/* import() */[__webpack_require__.e(4119), __webpack_require__.e(1351), __webpack_require__.e(6610)]).then(__webpack_require__.bind(__webpack_require__, 56610));
            await attachToRelease({
                files: debs.map((deb) => deb.path),
                prerelease: (0,releases/* isPrerelease */.V1)(version),
                token: values.token,
                isComplete: false,
            }, reporter);
        }
        if (values.json)
            reporter.json({ ...facts, files });
        else
            reporter.report(summary(debs));
    },
};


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


/***/ })

};
