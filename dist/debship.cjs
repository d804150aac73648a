/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 8255:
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
exports.main = main;
const core = __importStar(__nccwpck_require__(1581));
const errors_1 = __nccwpck_require__(2316);
const secrets_1 = __nccwpck_require__(6126);
const suggest_1 = __nccwpck_require__(1933);
const option_1 = __nccwpck_require__(5191);
const reporter_1 = __nccwpck_require__(3359);
const ACTIONS = {
    build: async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(9344)))).build,
    publish: async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(8199)))).publish,
    manage: async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(4937)))).manage,
};
const CONTEXT_INPUTS = ["github-token", "job-index", "job-total"];
function readInputs({ options }) {
    const known = Object.keys((0, option_1.optionsOn)("action", options));
    const given = new Map();
    for (const [variable, value] of Object.entries(process.env)) {
        const name = /^INPUT_(.+)/.exec(variable)?.[1]?.toLowerCase();
        if (!name || !value?.trim() || CONTEXT_INPUTS.includes(name))
            continue;
        if (!known.includes(name))
            throw (0, suggest_1.unknownName)("input", name, known);
        given.set(name, [value]);
    }
    return given;
}
async function main(name) {
    (0, secrets_1.conceal)(core.getInput("github-token"));
    try {
        const command = await ACTIONS[name]();
        await command.run({
            given: readInputs(command),
            operands: [],
            reporter: reporter_1.actionReporter,
            surface: "action",
            output: core.setOutput,
        });
    }
    catch (error) {
        reporter_1.actionReporter.error((0, errors_1.describeFailure)(error));
        process.exitCode = 1;
    }
}


/***/ }),

/***/ 3359:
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
exports.actionReporter = void 0;
const node_fs_1 = __nccwpck_require__(3024);
const core = __importStar(__nccwpck_require__(1581));
const reporter_1 = __nccwpck_require__(1966);
const secrets_1 = __nccwpck_require__(6126);
const text_1 = __nccwpck_require__(9804);
const [MOST_ROWS, MOST_BLOCKS, LONGEST_TEXT] = [300, 100, 5000];
function inert(text) {
    return (0, secrets_1.printable)(text)
        .replace(/^([\s\ufffd]*):(?=:)/gm, "$1: ")
        .replaceAll("##[", "## [");
}
const html = (text) => (0, text_1.escapeHtml)((0, secrets_1.printable)(text).slice(0, LONGEST_TEXT))
    .replace(/[[\]`*]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replaceAll("\n", "<br>");
function markup(block) {
    if ("heading" in block)
        return `<h3>${html(block.heading)}</h3>`;
    if ("text" in block)
        return `<p>${html(block.text)}</p>`;
    if ("code" in block) {
        const code = (0, secrets_1.printable)(block.code).slice(0, LONGEST_TEXT);
        const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
        return `${fence}\n${code}\n${fence}`;
    }
    const row = (cells, tag) => `<tr>${cells.map((cell) => `<${tag}>${html(cell)}</${tag}>`).join("")}</tr>`;
    const rest = block.rows.length > MOST_ROWS ? `\n<p>The log has ${block.rows.length - MOST_ROWS} more.</p>` : "";
    return `<table>\n${[row(block.columns, "th"), ...block.rows.slice(0, MOST_ROWS).map((cells) => row(cells, "td"))].join("\n")}\n</table>${rest}`;
}
exports.actionReporter = {
    info: (message) => core.info(inert(message)),
    notice: (message, annotation) => core.notice(inert(message), annotation),
    warn: (message, annotation) => core.warning(inert(message), annotation),
    error: (message, annotation) => core.error(inert(message), annotation),
    progress: () => undefined,
    json: (value) => core.info(inert(JSON.stringify(value, null, 2))),
    report(blocks) {
        core.info(inert((0, reporter_1.plainText)(blocks)));
        const summary = process.env.GITHUB_STEP_SUMMARY;
        if (summary)
            (0, node_fs_1.appendFileSync)(summary, blocks
                .slice(0, MOST_BLOCKS)
                .map((block) => `${markup(block)}\n\n`)
                .join(""));
    },
};


/***/ }),

/***/ 9080:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.BoundedBuffer = void 0;
exports.bufferSource = bufferSource;
exports.withSource = withSource;
exports.fileChunks = fileChunks;
exports.digest = digest;
exports.sha256 = sha256;
exports.fileDigest = fileDigest;
exports.collect = collect;
const node_crypto_1 = __nccwpck_require__(7598);
const node_fs_1 = __nccwpck_require__(3024);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
function bufferSource(bytes) {
    return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}
function openSource(path, knownSize) {
    const file = (0, node_fs_1.openSync)(path, "r");
    const size = knownSize ?? (0, node_fs_1.fstatSync)(file).size;
    return {
        size,
        read(offset, length) {
            if (offset >= size)
                return Buffer.alloc(0);
            const bytes = Buffer.allocUnsafe(Math.min(length, size - offset));
            return bytes.subarray(0, (0, node_fs_1.readSync)(file, bytes, 0, bytes.length, offset));
        },
        close: () => (0, node_fs_1.closeSync)(file),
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
const CHUNK = 256 * limits_1.KiB;
function* fileChunks(path, start = 0, length) {
    const source = openSource(path, length === undefined ? undefined : start + length);
    try {
        for (let at = start; at < source.size;) {
            const chunk = source.read(at, CHUNK);
            if (chunk.length === 0)
                throw new errors_1.UserError(`${path} shrank while it was being read.`);
            at += chunk.length;
            yield chunk;
        }
    }
    finally {
        source.close();
    }
}
function digest(algorithm, bytes) {
    return (0, node_crypto_1.createHash)(algorithm).update(bytes).digest("hex");
}
function sha256(bytes) {
    return digest("sha256", bytes);
}
function fileDigest(algorithm, path) {
    const hash = (0, node_crypto_1.createHash)(algorithm);
    for (const chunk of fileChunks(path))
        hash.update(chunk);
    return hash.digest("hex");
}
class BoundedBuffer {
    limit;
    chunks = [];
    size = 0;
    constructor(limit) {
        this.limit = limit;
    }
    add(chunk) {
        this.size += chunk.length;
        (0, limits_1.checkSize)("it", this.size, this.limit);
        this.chunks.push(chunk);
    }
    finish() {
        return Buffer.concat(this.chunks);
    }
}
exports.BoundedBuffer = BoundedBuffer;
async function collect(chunks, limit) {
    const gathered = new BoundedBuffer(limit);
    for await (const chunk of chunks)
        gathered.add(chunk);
    return gathered.finish();
}


/***/ }),

/***/ 7982:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.unique = unique;
exports.groupBy = groupBy;
exports.sum = sum;
exports.mapConcurrently = mapConcurrently;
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

/***/ 7703:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

var _a;
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.DAY = exports.HOUR = void 0;
exports.parseDuration = parseDuration;
exports.timestamp = timestamp;
const errors_1 = __nccwpck_require__(2316);
_a = [3600, 86_400], exports.HOUR = _a[0], exports.DAY = _a[1];
const UNITS = { h: exports.HOUR, d: exports.DAY, w: 7 * exports.DAY, m: 31 * exports.DAY, y: 365 * exports.DAY };
function parseDuration(text) {
    if (/^(never|false|0)$/i.test(text))
        return 0;
    let seconds = 0;
    const rest = text
        .toLowerCase()
        .replace(/(\d{1,5}) ?(hour|day|week|month|year|[hdwmy])s? */g, (_, amount, unit) => {
        seconds += Number(amount) * (UNITS[unit.charAt(0)] ?? 0);
        return "";
    });
    if (rest === "" && seconds > 0 && seconds <= 100 * 365 * exports.DAY)
        return seconds;
    throw new errors_1.UserError(`${(0, errors_1.quote)(text)} is not a length of time.`, "Write it like 12h, 30d, 2w, 6m (months), 1y or never.");
}
function timestamp(milliseconds) {
    return new Date(milliseconds).toISOString().replace(/\D/g, "").slice(0, 14);
}


/***/ }),

/***/ 2316:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.TransientError = exports.SizeError = exports.UsageError = exports.UserError = void 0;
exports.about = about;
exports.errorCode = errorCode;
exports.messageOf = messageOf;
exports.describeFailure = describeFailure;
exports.quote = quote;
class UserError extends Error {
    constructor(problem, nextStep) {
        super(nextStep ? `${problem}\n${nextStep}` : problem);
    }
}
exports.UserError = UserError;
class UsageError extends UserError {
}
exports.UsageError = UsageError;
class SizeError extends UserError {
}
exports.SizeError = SizeError;
class TransientError extends UserError {
    retryAfter = 0;
}
exports.TransientError = TransientError;
function about(subject, work) {
    const rethrow = (error) => {
        if (error instanceof UserError)
            error.message = `${subject}: ${error.message}`;
        throw error;
    };
    try {
        const result = work();
        return result instanceof Promise ? result.catch(rethrow) : result;
    }
    catch (error) {
        return rethrow(error);
    }
}
function errorCode(error) {
    return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
function describeFailure(error) {
    if (error instanceof UserError)
        return error.message;
    if (errorCode(error) === "ENOSPC")
        return `${messageOf(error)}\nFree some disk space and run again.`;
    if (error instanceof Error && "syscall" in error)
        return error.message;
    return `This is a bug in debship; please report it.\n${error instanceof Error ? String(error.stack) : String(error)}`;
}
function quote(value) {
    return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}...` : value);
}


/***/ }),

/***/ 2287:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.displayUrl = displayUrl;
exports.overNetwork = overNetwork;
exports.isPassingStatus = isPassingStatus;
exports.fetchBytes = fetchBytes;
exports.saveBody = saveBody;
exports.fetchToFile = fetchToFile;
exports.isServed = isServed;
exports.contentType = contentType;
const node_fs_1 = __nccwpck_require__(3024);
const promises_1 = __nccwpck_require__(6466);
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const retry_1 = __nccwpck_require__(2093);
function displayUrl(url) {
    return url.replace(/\/\/[^/]*@/, "//").replace(/\?.*/, "");
}
async function overNetwork(url, exchange) {
    try {
        return await exchange();
    }
    catch (error) {
        if (!(error instanceof TypeError) || !error.cause)
            throw error;
        throw new errors_1.TransientError(`Cannot reach ${displayUrl(url)}: ${(0, errors_1.messageOf)(error.cause)}.`);
    }
}
function isPassingStatus(status) {
    return status >= 500 || status === 429 || status === 408;
}
async function get(url, consume) {
    const { username, password } = new URL(url);
    const headers = { "accept-encoding": "identity", "cache-control": "no-cache" };
    if (username)
        headers.authorization = `Basic ${btoa(decodeURIComponent(`${username}:${password}`))}`;
    return (0, retry_1.retrying)(() => overNetwork(url, async () => {
        const response = await fetch(url.replace(/\/\/[^/]*@/, "//"), { headers });
        if (response.ok && response.body)
            return (0, errors_1.about)(displayUrl(url), () => consume(response.body));
        await response.body?.cancel();
        if ([403, 404, 410].includes(response.status))
            return undefined;
        const Failure = isPassingStatus(response.status) ? errors_1.TransientError : errors_1.UserError;
        throw new Failure(`${displayUrl(url)} answered ${response.status}.`);
    }));
}
function fetchBytes(url, limit) {
    return get(url, (body) => (0, bytes_1.collect)(body, limit));
}
async function saveBody(body, file, limit) {
    await (0, promises_1.pipeline)(async function* () {
        let size = 0;
        for await (const chunk of body) {
            size += chunk.length;
            (0, limits_1.checkSize)("it", size, limit);
            yield chunk;
        }
    }, (0, node_fs_1.createWriteStream)(file));
    return true;
}
async function fetchToFile(url, file, limit) {
    return (await get(url, (body) => saveBody(body, file, limit))) ?? false;
}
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

/***/ 3671:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.LIMITS = exports.GiB = exports.MiB = exports.KiB = void 0;
exports.formatSize = formatSize;
exports.checkSize = checkSize;
const errors_1 = __nccwpck_require__(2316);
exports.KiB = 1024;
exports.MiB = 1024 * exports.KiB;
exports.GiB = 1024 * exports.MiB;
exports.LIMITS = {
    configFile: 1 * exports.MiB,
    controlFile: 4 * exports.MiB,
    controlMember: 64 * exports.MiB,
    textFile: 16 * exports.MiB,
    releaseFile: 16 * exports.MiB,
    index: 400 * exports.MiB,
    archiveMembers: 64,
    tarName: 64 * exports.KiB,
    nesting: 32,
};
function formatSize(bytes) {
    if (bytes < exports.KiB)
        return `${bytes} B`;
    const [unit, name] = bytes < exports.MiB ? [exports.KiB, "KiB"] : bytes < exports.GiB ? [exports.MiB, "MiB"] : [exports.GiB, "GiB"];
    return `${Number((bytes / unit).toFixed(1))} ${name}`;
}
function checkSize(subject, size, limit) {
    if (size > limit)
        throw new errors_1.SizeError(`${subject} is larger than the limit of ${formatSize(limit)}.`);
}


/***/ }),

/***/ 1555:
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
exports.isContained = isContained;
exports.assertContained = assertContained;
exports.urlPath = urlPath;
exports.isFile = isFile;
exports.isFolder = isFolder;
exports.expandGlob = expandGlob;
exports.wildcard = wildcard;
const node_fs_1 = __nccwpck_require__(3024);
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
function isContained(path) {
    return !/[\p{Cc}\\]/u.test(path) && !/(^|\/)(\.{0,2}|\.git)(\/|$)/i.test(path);
}
function assertContained(path) {
    if (!isContained(path))
        throw new errors_1.UserError(`the path ${(0, errors_1.quote)(path)} does not stay inside the repository.`);
    return path;
}
function urlPath(path) {
    return path.split("/").map(encodeURIComponent).join("/");
}
function isFile(path) {
    return (0, node_fs_1.statSync)(path, { throwIfNoEntry: false })?.isFile() ?? false;
}
function isFolder(path) {
    return (0, node_fs_1.statSync)(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}
async function expandGlob(pattern) {
    if ((0, node_fs_1.statSync)(pattern, { throwIfNoEntry: false }))
        return [pattern];
    const where = `Paths start from ${process.cwd()}.`;
    if (!/[*?[{]/.test(pattern))
        throw new errors_1.UserError(`${(0, errors_1.quote)(pattern)} does not exist.`, where);
    const { globSync } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(7949)));
    const matches = globSync(pattern, { onlyFiles: false, expandDirectories: false, absolute: pattern.startsWith("/") });
    if (matches.length === 0)
        throw new errors_1.UserError(`${(0, errors_1.quote)(pattern)} matches nothing.`, where);
    return matches.map((match) => match.replace(/\/$/, "")).sort(text_1.compareText);
}
function wildcard(pattern) {
    const atoms = (pattern.match(/\[[^\]]+\]|[^]/g) ?? []).map((atom) => {
        if (atom === "*")
            return undefined;
        if (atom.length === 1)
            return (character) => atom === "?" || atom === character;
        const negated = atom[1] === "!" || atom[1] === "^";
        const ranges = atom.slice(negated ? 2 : 1, -1).match(/[^]-[^]|[^]/g) ?? [];
        return (character) => ranges.some((range) => range.charAt(0) <= character && character <= range.slice(-1)) !== negated;
    });
    return (text) => {
        let [atom, at, star, resume] = [0, 0, -1, 0];
        while (at < text.length) {
            if (atom < atoms.length && !atoms[atom])
                [star, resume] = [atom++, at];
            else if (atoms[atom]?.(text.charAt(at)))
                [atom, at] = [atom + 1, at + 1];
            else if (star >= 0)
                [atom, at] = [star + 1, ++resume];
            else
                return false;
        }
        return atoms.slice(atom).every((rest) => !rest);
    };
}


/***/ }),

/***/ 5385:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.payloadOf = payloadOf;
exports.bytesPayload = bytesPayload;
exports.filePayload = filePayload;
exports.writeChunks = writeChunks;
exports.toScratchFile = toScratchFile;
exports.streamedBody = streamedBody;
const node_crypto_1 = __nccwpck_require__(7598);
const node_fs_1 = __nccwpck_require__(3024);
const bytes_1 = __nccwpck_require__(9080);
const scratch_1 = __nccwpck_require__(9437);
function payloadOf(chunks) {
    const hash = (0, node_crypto_1.createHash)("sha256");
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
    return payloadOf(() => (0, bytes_1.fileChunks)(path));
}
function writeChunks(path, chunks) {
    const file = (0, node_fs_1.openSync)(path, "w");
    try {
        for (const chunk of chunks)
            (0, node_fs_1.writeFileSync)(file, chunk);
    }
    finally {
        (0, node_fs_1.closeSync)(file);
    }
}
function toScratchFile(payload) {
    const path = (0, scratch_1.scratchPath)();
    writeChunks(path, payload.chunks());
    return path;
}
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

/***/ 2710:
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
exports.hasTool = hasTool;
exports.attempt = attempt;
exports.lastLines = lastLines;
exports.run = run;
exports.filterThrough = filterThrough;
const node_child_process_1 = __nccwpck_require__(1421);
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const node_string_decoder_1 = __nccwpck_require__(6193);
const promises_1 = __nccwpck_require__(6466);
const errors_1 = __nccwpck_require__(2316);
const scratch_1 = __nccwpck_require__(9437);
const secrets_1 = __nccwpck_require__(6126);
const PACKAGE_OF = {
    xz: "xz-utils",
    "dpkg-shlibdeps": "dpkg-dev",
    "dpkg-buildpackage": "dpkg-dev",
    unshare: "util-linux",
};
function hasTool(tool) {
    return (process.env.PATH ?? "").split(node_path_1.delimiter).some((folder) => {
        try {
            (0, node_fs_1.accessSync)((0, node_path_1.join)(folder, tool), node_fs_1.constants.X_OK);
            return true;
        }
        catch {
            return false;
        }
    });
}
function requireTool(tool) {
    if (hasTool(tool))
        return;
    throw new errors_1.UserError(`${tool} is not installed.`, `Install it: sudo apt-get install ${PACKAGE_OF[tool] ?? tool}`);
}
function environment(changes) {
    const merged = Object.entries({ ...(0, secrets_1.environmentWithoutSecrets)(), ...changes });
    return Object.fromEntries(merged.filter((pair) => pair[1] !== undefined));
}
function collector(onLine) {
    const decoder = new node_string_decoder_1.StringDecoder();
    let text = "";
    let unfinished = "";
    return {
        add: (chunk) => {
            const piece = decoder.write(chunk);
            text += piece;
            if (!onLine)
                return;
            const lines = (unfinished + piece).split("\n");
            unfinished = lines.pop() ?? "";
            for (const line of lines)
                onLine(line);
        },
        finish: () => {
            if (unfinished)
                onLine?.(unfinished);
            return text;
        },
    };
}
async function attempt(tool, args, options = {}) {
    requireTool(tool);
    const { exec } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(2715)));
    const inputFile = options.input === undefined ? "/dev/null" : (0, scratch_1.scratchPath)();
    if (options.input !== undefined)
        (0, node_fs_1.writeFileSync)(inputFile, options.input);
    const redirect = `in=$1 out=$2; shift 2; exec "$@" <"$in"${options.outputFile ? ' >"$out"' : ""}`;
    const [stdout, stderr] = [collector(options.onLine), collector(options.onLine)];
    const code = await exec("/bin/sh", ["-c", redirect, "sh", inputFile, options.outputFile ?? "", tool, ...args], {
        cwd: options.cwd,
        env: environment(options.env),
        silent: true,
        ignoreReturnCode: true,
        listeners: { stdout: stdout.add, stderr: stderr.add },
    });
    return { ok: code === 0, code, stdout: stdout.finish(), stderr: stderr.finish() };
}
function lastLines(text, count = 15) {
    return text.trim().split("\n").slice(-count).join("\n");
}
async function run(tool, args, options = {}) {
    const result = await attempt(tool, args, options);
    if (!result.ok)
        throw new errors_1.UserError(`${tool} failed:\n${lastLines(result.stderr || result.stdout)}`);
    return result.stdout;
}
async function* filterThrough(tool, args, input) {
    requireTool(tool);
    const child = (0, node_child_process_1.spawn)(tool, args, { env: { PATH: process.env.PATH } });
    const stderr = collector();
    child.stderr.on("data", stderr.add);
    const status = new Promise((resolve) => child.on("close", resolve).on("error", resolve));
    const fed = (0, promises_1.pipeline)(input, child.stdin).catch((error) => error);
    try {
        yield* child.stdout;
        if ((await status) !== 0)
            throw new errors_1.UserError(`${tool} failed: ${lastLines(stderr.finish())}`);
        const failure = await fed;
        if (failure instanceof Error)
            throw failure;
    }
    finally {
        child.kill();
    }
}


/***/ }),

/***/ 1966:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.plainText = plainText;
function plainText(blocks) {
    return blocks
        .map((block) => {
        if ("heading" in block)
            return block.heading;
        if ("text" in block)
            return block.text;
        if ("code" in block)
            return block.code.replace(/^/gm, "  ");
        const rows = [block.columns.map((title) => title.toUpperCase()), ...block.rows];
        const widths = block.columns.map((_, at) => rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0));
        const line = (row) => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join("  ");
        return rows.map((row) => line(row).trimEnd()).join("\n");
    })
        .join("\n\n");
}


/***/ }),

/***/ 2093:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.backOff = backOff;
exports.retrying = retrying;
const promises_1 = __nccwpck_require__(8500);
const errors_1 = __nccwpck_require__(2316);
async function backOff(round, first = 200, longest = 8000) {
    await (0, promises_1.setTimeout)(Math.min(longest, first * 2 ** round) * (0.25 + 0.75 * Math.random()));
}
const TRIES = 6;
async function retrying(work) {
    for (let round = 0;; round++) {
        try {
            return await work(round);
        }
        catch (error) {
            if (!(error instanceof errors_1.TransientError) || round + 1 === TRIES)
                throw error;
            await (0, promises_1.setTimeout)(error.retryAfter);
            await backOff(round);
        }
    }
}


/***/ }),

/***/ 9437:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.atExit = atExit;
exports.removeAtExit = removeAtExit;
exports.scratchPath = scratchPath;
exports.scratchFolder = scratchFolder;
exports.discard = discard;
const node_fs_1 = __nccwpck_require__(3024);
const node_os_1 = __nccwpck_require__(8161);
const node_path_1 = __nccwpck_require__(6760);
const cleanUps = [];
let privateFolder;
let issued = 0;
function atExit(cleanUp) {
    if (cleanUps.length === 0) {
        process.once("exit", () => {
            for (const each of cleanUps)
                each();
        });
        for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
            process.once(signal, () => process.exit(128 + node_os_1.constants.signals[signal]));
        }
    }
    cleanUps.unshift(cleanUp);
}
function removeAtExit(path) {
    atExit(() => (0, node_fs_1.rmSync)(path, { recursive: true, force: true, maxRetries: 3 }));
}
function scratchPath() {
    if (!privateFolder) {
        privateFolder = (0, node_fs_1.mkdtempSync)((0, node_path_1.join)(process.env.RUNNER_TEMP || (0, node_os_1.tmpdir)(), "debship-"));
        removeAtExit(privateFolder);
    }
    return (0, node_path_1.join)(privateFolder, String(++issued));
}
function scratchFolder() {
    const path = scratchPath();
    (0, node_fs_1.mkdirSync)(path);
    return path;
}
function discard(path) {
    if (privateFolder && path.startsWith(privateFolder + node_path_1.sep))
        (0, node_fs_1.rmSync)(path, { recursive: true, force: true });
}


/***/ }),

/***/ 6126:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.conceal = conceal;
exports.printable = printable;
exports.environmentWithoutSecrets = environmentWithoutSecrets;
const known = new Set();
function conceal(secret) {
    if (secret.length >= 8)
        known.add(secret);
}
function printable(text) {
    for (const secret of known)
        text = text.replaceAll(secret, "***");
    return text.replace(/\r\n?/g, "\n").replace(/[^\P{Cc}\n\t]|[\u2028\u2029]/gu, "\ufffd");
}
const SECRET_VARIABLE = /^(INPUT_|DEBSHIP_(SIGNING_KEY|PASSPHRASE|TOKEN|SSH_KEY)$|ACTIONS_\w*TOKEN$|(GITHUB|GH)_TOKEN$|AWS_(SECRET|SESSION)_)/;
function environmentWithoutSecrets() {
    const kept = {};
    for (const [name, value] of Object.entries(process.env)) {
        if (value !== undefined && !SECRET_VARIABLE.test(name))
            kept[name] = value;
    }
    return kept;
}


/***/ }),

/***/ 1933:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.nearestName = nearestName;
exports.unknownName = unknownName;
const fastest_levenshtein_1 = __nccwpck_require__(1916);
const errors_1 = __nccwpck_require__(2316);
function nearestName(name, known) {
    if (known.length === 0)
        return undefined;
    const plain = name.toLowerCase().replaceAll("_", "-").slice(0, 100);
    const nearest = (0, fastest_levenshtein_1.closest)(plain, known);
    if ((0, fastest_levenshtein_1.distance)(plain, nearest) <= Math.max(2, plain.length / 3))
        return nearest;
    return known.find((other) => plain.length > 2 && (other.includes(plain) || plain.includes(other)));
}
function unknownName(kind, name, known, show = (other) => other) {
    const nearest = nearestName(name, known);
    const nextStep = nearest ? `Did you mean ${(0, errors_1.quote)(show(nearest))}?` : `There are: ${known.map(show).join(", ")}.`;
    return new errors_1.UsageError(`There is no ${kind} ${(0, errors_1.quote)(show(name))}.`, known.length ? nextStep : undefined);
}


/***/ }),

/***/ 9804:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.decodeText = decodeText;
exports.readSmallFile = readSmallFile;
exports.readText = readText;
exports.compareText = compareText;
exports.words = words;
exports.linesOf = linesOf;
exports.count = count;
exports.shellWord = shellWord;
exports.escapeHtml = escapeHtml;
const node_buffer_1 = __nccwpck_require__(4573);
const node_fs_1 = __nccwpck_require__(3024);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
function utf16Order(bytes) {
    if (bytes.length < 4)
        return undefined;
    if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] && !bytes[1] && bytes[2] && !bytes[3]))
        return "utf-16le";
    if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (!bytes[0] && bytes[1] && !bytes[2] && bytes[3]))
        return "utf-16be";
    return undefined;
}
function decodeText(bytes) {
    const order = utf16Order(bytes);
    if (!order && !(0, node_buffer_1.isUtf8)(bytes)) {
        const lines = bytes.toString("latin1").split("\n");
        const line = lines.findIndex((text) => !(0, node_buffer_1.isUtf8)(Buffer.from(text, "latin1"))) + 1;
        throw new errors_1.UserError(`line ${line} is not valid UTF-8, and its encoding cannot be told.`, "Save the file as UTF-8.");
    }
    const text = new TextDecoder(order ?? "utf-8").decode(bytes);
    if (text.includes("\0"))
        throw new errors_1.UserError("this is not a text file.", "Save it as UTF-8 text.");
    return text.replace(/^\ufeff+/, "").replace(/\r*\n|\r/g, "\n");
}
function readSmallFile(path, limit = limits_1.LIMITS.textFile) {
    const stats = (0, node_fs_1.statSync)(path, { throwIfNoEntry: false });
    if (!stats)
        throw new errors_1.UserError(`${(0, errors_1.quote)(path)} does not exist.`, `Paths start from ${process.cwd()}.`);
    if (stats.isDirectory())
        throw new errors_1.UserError(`${(0, errors_1.quote)(path)} is a folder, where a file is needed.`);
    (0, limits_1.checkSize)((0, errors_1.quote)(path), stats.size, limit);
    return (0, node_fs_1.readFileSync)(path);
}
function readText(path, limit = limits_1.LIMITS.textFile) {
    const bytes = readSmallFile(path, limit);
    return (0, errors_1.about)(path, () => decodeText(bytes));
}
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
function words(text) {
    return text?.split(/\s+/).filter(Boolean) ?? [];
}
function linesOf(items) {
    return items.map((item) => `${item}\n`).join("");
}
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
function shellWord(text) {
    return /^[\w@%+=:,./-][\w@%+=:,./~-]*$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
function escapeHtml(text) {
    return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}


/***/ }),

/***/ 5937:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.generalHelp = generalHelp;
exports.commandHelp = commandHelp;
const index_1 = __nccwpck_require__(2680);
const changelog_1 = __nccwpck_require__(137);
const option_1 = __nccwpck_require__(5191);
const resolve_1 = __nccwpck_require__(6900);
const INDENT = 30;
function row(left, text) {
    const lines = (0, changelog_1.wrap)(text.replaceAll("`", ""), 100 - INDENT).join(`\n${" ".repeat(INDENT)}`);
    return `  ${left.length > INDENT - 4 ? `${left}\n${" ".repeat(INDENT)}` : left.padEnd(INDENT - 2)}${lines}`;
}
function optionRow([name, { shape, help, choices, default: fallback }]) {
    if (shape === "secret")
        return row((0, resolve_1.variableOf)(name), help);
    const value = {
        flag: "",
        "secret-file": " FILE",
        line: ` ${choices?.join("|") ?? "VALUE"}`,
        text: " TEXT",
        lines: " VALUE...",
        words: " VALUE...",
    }[shape];
    const variable = shape === "secret-file" ? ` Or the text itself in ${(0, resolve_1.variableOf)(name)}.` : "";
    return row(`--${name}${value}`, help + variable + (fallback && fallback !== "false" ? ` Default: ${fallback}.` : ""));
}
function generalHelp() {
    const commands = Object.entries(index_1.COMMANDS).map(([name, [summary]]) => `  ${name.padEnd(10)}${summary}`);
    return `Usage: debship COMMAND [OPTIONS]

${commands.join("\n")}

"debship COMMAND --help" lists a command's options. Most are also DEBSHIP_* variables and keys in debship.yml.`;
}
function commandHelp(name, summary, { operands, options }) {
    const rows = Object.entries((0, option_1.optionsOn)("cli", options)).map(optionRow);
    return `Usage: debship ${`${name} ${operands}`.trim()} [OPTIONS]\n\n${summary}. Repeat an option marked "..." to give several values.\n\n${rows.join("\n")}`;
}


/***/ }),

/***/ 5019:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.main = main;
const errors_1 = __nccwpck_require__(2316);
const suggest_1 = __nccwpck_require__(1933);
const index_1 = __nccwpck_require__(2680);
const arguments_1 = __nccwpck_require__(7832);
const config_1 = __nccwpck_require__(1584);
const option_1 = __nccwpck_require__(5191);
const resolve_1 = __nccwpck_require__(6900);
const help_1 = __nccwpck_require__(5937);
const reporter_1 = __nccwpck_require__(2107);
const isHelp = (word) => word === "--help" || word === "-h";
function warnOfMisspeltVariables(options, reporter) {
    for (const variable of Object.keys(process.env).filter((name) => name.startsWith("DEBSHIP_"))) {
        const name = variable.slice("DEBSHIP_".length).toLowerCase().replaceAll("_", "-");
        const nearest = name in options || name in config_1.CONFIG_KEYS ? undefined : (0, suggest_1.nearestName)(name, Object.keys(options));
        if (nearest)
            reporter.warn(`${variable} is not an option. Did you mean ${(0, resolve_1.variableOf)(nearest)}?`);
    }
}
async function dispatch(words, reporter) {
    const [name, ...rest] = words[0] === "help" ? [words[1] ?? "--help", "--help"] : words;
    if (name === undefined)
        throw new errors_1.UsageError("No command is given.", `\n${(0, help_1.generalHelp)()}`);
    if (isHelp(name))
        return reporter.report([{ text: (0, help_1.generalHelp)() }]);
    const [summary, load] = (0, index_1.findCommand)(name);
    const command = await load();
    if (rest.some(isHelp))
        return reporter.report([{ text: (0, help_1.commandHelp)(name, summary, command) }]);
    const options = (0, option_1.optionsOn)("cli", command.options);
    warnOfMisspeltVariables(options, reporter);
    await command.run({ ...(0, arguments_1.parseArguments)(rest, options), reporter, surface: "cli", output: () => undefined });
}
async function main(words) {
    const reporter = (0, reporter_1.terminalReporter)();
    for (const stream of [process.stdout, process.stderr]) {
        stream.on("error", (error) => {
            if ((0, errors_1.errorCode)(error) !== "EPIPE")
                throw error;
        });
    }
    try {
        await dispatch(words, reporter);
    }
    catch (error) {
        reporter.error((0, errors_1.describeFailure)(error));
        process.exitCode = error instanceof errors_1.UsageError ? 2 : 1;
    }
}


/***/ }),

/***/ 2107:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.terminalReporter = terminalReporter;
const reporter_1 = __nccwpck_require__(1966);
const secrets_1 = __nccwpck_require__(6126);
function terminalReporter() {
    let isProgressShown = false;
    const write = (stream, text) => {
        if (isProgressShown)
            process.stderr.write("\r\x1b[K");
        isProgressShown = false;
        stream.write(`${text}\n`);
    };
    const saying = (prefix) => (message) => write(process.stderr, prefix + (0, secrets_1.printable)(message));
    return {
        info: saying(""),
        notice: saying("note: "),
        warn: saying("warning: "),
        error: saying("error: "),
        progress(label, done, total) {
            if (!process.stderr.isTTY)
                return;
            isProgressShown = done < total;
            process.stderr.write(`\r\x1b[K${isProgressShown ? `${(0, secrets_1.printable)(label)} ${done}/${total}` : ""}`);
        },
        report: (blocks) => write(process.stdout, (0, secrets_1.printable)((0, reporter_1.plainText)(blocks))),
        json: (value) => write(process.stdout, JSON.stringify(value, null, 2)),
    };
}


/***/ }),

/***/ 9344:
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
exports.build = void 0;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const paths_1 = __nccwpck_require__(1555);
const scratch_1 = __nccwpck_require__(9437);
const deb_1 = __nccwpck_require__(8444);
const distros_1 = __nccwpck_require__(6323);
const names_1 = __nccwpck_require__(5675);
const command_1 = __nccwpck_require__(8533);
const build_1 = __nccwpck_require__(932);
const resolve_1 = __nccwpck_require__(6900);
const binary_1 = __nccwpck_require__(1644);
const run_checks_1 = __nccwpck_require__(5842);
const project_1 = __nccwpck_require__(2572);
async function produce(values, layers, { reporter }) {
    const { source } = values;
    if (!source && values["build-in"])
        throw new errors_1.UsageError('"build-in" needs "source".', "To run your own build command in another release, use a container.");
    const project = await project_1.Project.open(reporter);
    if (!source)
        return (0, binary_1.buildBinaries)(layers, project, reporter);
    if (layers.config.packages.length)
        throw new errors_1.UsageError('"packages" cannot go with "source".', "Describe several packages in the project's debian/ folder.");
    const matrixIndex = Number(process.env["INPUT_JOB-TOTAL"]) > 1 ? Number(process.env["INPUT_JOB-INDEX"]) : undefined;
    const { buildFromSource } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(2739)));
    return buildFromSource({ ...values, source, matrixIndex }, new Map([...layers.config.shared, ...layers.direct]), project, reporter);
}
function deliver(files, output) {
    (0, node_fs_1.mkdirSync)(output, { recursive: true });
    const moves = files.map((file) => ({
        file,
        partial: (0, node_path_1.join)(output, `.${(0, node_path_1.basename)(file)}.${process.pid}`),
        path: (0, node_path_1.join)(output, (0, node_path_1.basename)(file)),
    }));
    for (const { file, partial } of moves) {
        (0, scratch_1.removeAtExit)(partial);
        (0, node_fs_1.copyFileSync)(file, partial);
    }
    for (const { partial, path } of moves)
        (0, node_fs_1.renameSync)(partial, path);
    return moves.map(({ path }) => path);
}
function libcNote({ name, architecture, control }) {
    const floor = /(?:^|, )libc6 \(>= ([^)]+)\)/.exec(control.get("Depends") ?? "")?.[1];
    if (!floor)
        return [];
    const admitted = (0, distros_1.distrosWithGlibc)(floor);
    const others = distros_1.DISTROS.filter((distro) => !admitted.includes(distro)).map(distros_1.distroTitle);
    const verdict = admitted.length
        ? `installs on ${admitted.map(distros_1.distroTitle).join(", ")}`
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
        (0, limits_1.formatSize)((0, node_fs_1.statSync)(path).size),
        path,
    ]);
    return [{ columns: ["Package", "Version", "Architecture", "Size", "File"], rows }, ...debs.flatMap(libcNote)];
}
exports.build = {
    operands: "",
    options: { ...build_1.BUILD_OPTIONS, ...command_1.JSON_OPTION },
    async run(invocation) {
        const { reporter, output, surface } = invocation;
        (0, command_1.refuseOperands)(invocation.operands);
        const layers = await (0, resolve_1.gatherLayers)(this.options, invocation.given);
        const values = (0, resolve_1.valuesOf)({ ...build_1.RUN_OPTIONS, ...command_1.JSON_OPTION }, layers);
        if ((0, paths_1.isFile)(values.output))
            throw new errors_1.UserError(`output: ${(0, errors_1.quote)(values.output)} is a file, where a folder is needed.`);
        const built = await produce(values, layers, invocation);
        if (built.length)
            await (0, run_checks_1.runChecks)(built, values, reporter);
        const files = deliver(built, values.output);
        const debs = await Promise.all(files.filter(names_1.isDebFile).map(deb_1.readDeb));
        const main = debs.find(({ name }) => !name.endsWith("-dbgsym"));
        output("files", JSON.stringify(files));
        if (!main)
            return values.json ? reporter.json({ files }) : undefined;
        const { name, version, architecture, path: file } = main;
        const facts = { file, name, version, architecture, sha256: (0, bytes_1.fileDigest)("sha256", file) };
        for (const [key, value] of Object.entries(facts))
            output(key, value);
        if (surface === "action" && values["upload-artifact"]) {
            const { uploadArtifact } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(346)));
            output("artifact", await uploadArtifact((0, node_path_1.basename)(file, ".deb"), files.map((each) => (0, node_path_1.resolve)(each))));
        }
        if (surface === "action" && values["release-assets"]) {
            const { attachToRelease } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(688)));
            await attachToRelease({
                files: debs.map((deb) => deb.path),
                prerelease: (0, distros_1.isPrerelease)(version),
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

/***/ 7260:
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
exports.check = void 0;
const errors_1 = __nccwpck_require__(2316);
const build_1 = __nccwpck_require__(932);
const option_1 = __nccwpck_require__(5191);
const resolve_1 = __nccwpck_require__(6900);
const run_checks_1 = __nccwpck_require__(5842);
const OPTIONS = { lint: (0, option_1.explicit)((0, option_1.flag)("Run lintian. Default: yes, unless `test-in` is given.")), ...build_1.CHECK_OPTIONS };
exports.check = {
    operands: "PACKAGE...",
    options: OPTIONS,
    async run({ given, operands, reporter }) {
        if (operands.length === 0)
            throw new errors_1.UsageError("No package is given.", "Name a .deb file or a folder of them.");
        const values = await (0, resolve_1.resolve)(OPTIONS, given);
        const files = await (await Promise.resolve().then(() => __importStar(__nccwpck_require__(5736)))).findPackageFiles(operands);
        if (files.every((file) => file.endsWith(".changes")))
            throw new errors_1.UsageError("Give the packages themselves, or their folder.");
        await (0, run_checks_1.runChecks)(files, { ...values, lint: values.lint ?? values["test-in"].length === 0 }, reporter);
    },
};


/***/ }),

/***/ 253:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.diff = void 0;
const errors_1 = __nccwpck_require__(2316);
const command_1 = __nccwpck_require__(8533);
const step_1 = __nccwpck_require__(620);
const entry_1 = __nccwpck_require__(7744);
exports.diff = (0, step_1.stepCommand)({
    operands: "FROM TO",
    options: {},
    prepare(_values, operands) {
        const [first, second] = operands;
        if (!first || !second)
            throw new errors_1.UsageError("diff needs two suites or snapshots.", "Write a snapshot as SUITE/snapshots/NAME.");
        (0, command_1.refuseOperands)(operands, 2);
        return {
            async look(repo) {
                const [from, to] = [await repo.suiteOrSnapshot(first), await repo.suiteOrSnapshot(second)];
                const [removed, added] = [
                    (0, entry_1.without)(from.entries, to.entries).sort(entry_1.compareEntries),
                    (0, entry_1.without)(to.entries, from.entries).sort(entry_1.compareEntries),
                ];
                const marked = [
                    ...removed.map((entry) => ({ entry, mark: "-", place: from.name })),
                    ...added.map((entry) => ({ entry, mark: "+", place: to.name })),
                ];
                const rows = marked
                    .sort((a, b) => (0, entry_1.compareEntries)(a.entry, b.entry))
                    .map(({ entry, mark, place }) => [mark, entry.name, entry.version, entry.architecture, place]);
                return {
                    blocks: [
                        rows.length
                            ? { columns: ["", "Package", "Version", "Architecture", "Only in"], rows }
                            : { text: `${from.name} and ${to.name} have the same packages.` },
                    ],
                    json: {
                        added: added.map((entry) => (0, entry_1.toRecord)(to.name, entry)),
                        removed: removed.map((entry) => (0, entry_1.toRecord)(from.name, entry)),
                    },
                };
            },
        };
    },
});


/***/ }),

/***/ 4765:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.doctor = void 0;
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const context_1 = __nccwpck_require__(7230);
const command_1 = __nccwpck_require__(8533);
const settings_1 = __nccwpck_require__(8383);
const repository_1 = __nccwpck_require__(5442);
const resolve_1 = __nccwpck_require__(6900);
const target_1 = __nccwpck_require__(6428);
const checkout_1 = __nccwpck_require__(1307);
const check_1 = __nccwpck_require__(1803);
const config_1 = __nccwpck_require__(8797);
const key_1 = __nccwpck_require__(5168);
const pages_1 = __nccwpck_require__(1563);
const repository_2 = __nccwpck_require__(9119);
const workflow_1 = __nccwpck_require__(5154);
const workflows_1 = __nccwpck_require__(61);
const { repository, branch, directory, token, config, passphrase } = repository_1.WRITE_OPTIONS;
const WITHOUT_CONFIG = {
    repository,
    branch,
    directory,
    token,
    "signing-key": repository_1.WRITE_OPTIONS["signing-key"],
    passphrase,
    ...command_1.JSON_OPTION,
};
const OPTIONS = { ...WITHOUT_CONFIG, config };
function workflowLocation() {
    const inputs = (0, workflows_1.findWorkflows)()
        .flatMap((file) => (0, workflows_1.readUses)(file).uses)
        .flatMap((use) => [...use.inputs]);
    return inputs.flatMap(([name, value]) => ["repository", "branch", "directory"].includes(name) && typeof value === "string" && !value.includes("${{")
        ? [[name, [value]]]
        : []);
}
async function audit({ given }) {
    const checkout = await (0, checkout_1.findCheckout)();
    if (!given.has("config") && !given.has("repository"))
        process.chdir(checkout.top);
    const layers = await (0, resolve_1.gatherLayers)(command_1.JSON_OPTION, given);
    const { json } = (0, resolve_1.valuesOf)(command_1.JSON_OPTION, layers);
    const checks = [
        ...(await (0, check_1.checking)("config", () => (0, config_1.checkConfig)(given.get("config")?.[0]))),
        ...(await (0, check_1.checking)("workflow", workflow_1.checkWorkflows)),
    ];
    const isConfigSound = checks[0]?.status === "ok";
    const { direct, config: fromFile } = await (0, resolve_1.gatherLayers)(isConfigSound ? OPTIONS : WITHOUT_CONFIG, given);
    const fromWorkflow = await Promise.resolve()
        .then(workflowLocation)
        .catch(() => []);
    const values = (0, resolve_1.valuesOf)(repository_1.WRITE_OPTIONS, { direct: new Map([...fromWorkflow, ...direct]), config: fromFile });
    const keys = [];
    checks.push(...(await (0, check_1.checking)("key", () => (0, key_1.checkKey)((0, settings_1.keySettingsOf)(values), checkout.keyFile, keys))));
    const address = values.repository ?? (checkout.repository && (0, context_1.fullName)(checkout.repository));
    const later = [];
    const found = await (0, check_1.checking)("repository", async () => {
        if (!address)
            return (0, repository_2.noRepository)();
        const target = await (0, target_1.findTarget)({ ...(0, settings_1.locationOf)(values), repository: address });
        later.push(...(await (0, check_1.checking)("pages", () => (0, pages_1.checkPages)(target))));
        checks.push(...(await (0, check_1.checking)("key", () => (0, key_1.checkSecret)(target, checkout.keyFile))));
        return (0, repository_2.checkRepository)(target, keys);
    });
    return { checks: [...checks, ...found, ...later], json };
}
exports.doctor = {
    operands: "",
    options: OPTIONS,
    async run(invocation) {
        (0, command_1.refuseOperands)(invocation.operands);
        const { checks, json } = await audit(invocation);
        const lacking = checks.filter(({ status }) => status === "missing").length;
        const status = lacking ? "NOT READY" : checks.every((check) => check.status === "ok") ? "READY" : "PARTIAL";
        const lines = checks.map(({ area, status: mark, message, cure }) => `${mark.padEnd(8)} ${area.padEnd(11)} ${message}${cure ? `\n${" ".repeat(21)}${cure}` : ""}`);
        if (json)
            invocation.reporter.json({ status, checks });
        else
            invocation.reporter.report([{ text: lines.join("\n") }, { heading: status }]);
        if (lacking)
            throw new errors_1.UserError(`${(0, text_1.count)(lacking, "thing")} must be put right before a release can work.`);
    },
};


/***/ }),

/***/ 8587:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.drop = void 0;
const command_1 = __nccwpck_require__(8533);
const step_1 = __nccwpck_require__(620);
const operations_1 = __nccwpck_require__(4833);
exports.drop = (0, step_1.stepCommand)({
    operands: "",
    options: step_1.ONE_SUITE,
    prepare(values, operands) {
        (0, command_1.refuseOperands)(operands);
        return { change: (repo) => (0, operations_1.drop)(repo, repo.suite(values.suite)) };
    },
});


/***/ }),

/***/ 2680:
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
exports.COMMANDS = exports.STEPS = void 0;
exports.findCommand = findCommand;
const suggest_1 = __nccwpck_require__(1933);
const step = (load, name) => async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(1659)))).standalone(name, await load());
exports.STEPS = {
    list: ["List packages", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(3730)))).list],
    show: ["Show the index entries of packages", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(5067)))).show],
    diff: ["Compare two suites or snapshots", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(253)))).diff],
    log: ["Show recent changes", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(7746)))).log],
    promote: ["Copy or move packages to another suite", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(6728)))).promote],
    remove: ["Remove packages from a suite", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(3694)))).remove],
    prune: ["Remove old versions, and files that nothing lists", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(3740)))).prune],
    rollback: ["Bring back a suite's previous packages", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(8510)))).rollback],
    snapshot: ["Create, restore, delete or list snapshots", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(4782)))).snapshot],
    drop: ["Delete a suite", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(8587)))).drop],
    refresh: [
        "Sign again where that is due, or change a suite's settings",
        async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(5619)))).refresh,
    ],
    mirror: ["Import packages from another APT repository", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(8973)))).mirror],
};
exports.COMMANDS = {
    init: ["Set a project up: write its workflow and make a key", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(2480)))).init],
    doctor: ["Check a project's config, workflow, key and repository", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(4765)))).doctor],
    keygen: ["Make a signing key", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(1257)))).keygen],
    build: ["Build packages", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(9344)))).build],
    check: ["Run lintian on packages, or install them in clean roots", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(7260)))).check],
    publish: ["Sign packages and add them to a repository", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(8199)))).publish],
    ...Object.fromEntries(Object.entries(exports.STEPS).map(([name, [summary, load]]) => [name, [summary, step(load, name)]])),
    verify: ["Audit any APT repository with its public key", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(2075)))).verify],
    serve: ["Serve a repository over HTTP, to try it", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(1059)))).serve],
};
function findCommand(name) {
    const entry = Object.hasOwn(exports.COMMANDS, name) ? exports.COMMANDS[name] : undefined;
    if (!entry)
        throw (0, suggest_1.unknownName)("command", name, Object.keys(exports.COMMANDS));
    return entry;
}


/***/ }),

/***/ 2480:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.init = void 0;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const yaml_1 = __nccwpck_require__(1743);
const errors_1 = __nccwpck_require__(2316);
const names_1 = __nccwpck_require__(5675);
const context_1 = __nccwpck_require__(7230);
const pages_1 = __nccwpck_require__(7345);
const command_1 = __nccwpck_require__(8533);
const config_1 = __nccwpck_require__(1584);
const option_1 = __nccwpck_require__(5191);
const resolve_1 = __nccwpck_require__(6900);
const project_1 = __nccwpck_require__(2572);
const checkout_1 = __nccwpck_require__(1307);
const detect_1 = __nccwpck_require__(2380);
const key_file_1 = __nccwpck_require__(351);
const workflows_1 = __nccwpck_require__(61);
const WORKFLOW = ".github/workflows/apt.yml";
function splitUses(text) {
    const [, repository, ref = "v1"] = /^([\w-]+\/[\w.-]+)(?:@([\w./-]+))?$/.exec(text) ?? [];
    if (!repository)
        throw new errors_1.UsageError(`${(0, errors_1.quote)(text)} is not owner/debship@ref.`);
    return { repository, ref };
}
const OPTIONS = {
    uses: (0, option_1.withDefault)(`${workflows_1.PLACEHOLDER_OWNER}/debship@v1`, (0, option_1.parsed)("The repository and version of debship that the workflow calls.", splitUses)),
    "key-file": (0, option_1.explicit)((0, option_1.line)("Where to keep the secret key. Default: in `~/.config/debship/`.")),
};
async function packageInputs(guess, { name }) {
    if (guess?.inputs.source)
        return guess.inputs;
    const [user, email] = [await (0, project_1.askGit)(["config", "user.name"]), await (0, project_1.askGit)(["config", "user.email"])];
    const packageName = guess?.name && (0, names_1.isPackageName)(guess.name) ? guess.name : name;
    const inputs = {
        ...(guess?.inputs ?? { "build-command": "make", binaries: name }),
        name: packageName,
        description: guess?.description ?? `the ${packageName} program`,
        ...(user && email?.includes("@") && { maintainer: `${user} <${email}>` }),
    };
    const { shared, packages } = await (0, config_1.readConfig)((0, config_1.defaultConfigFile)());
    const hasContent = packages.length > 0 || ["binaries", "files", "root", "source"].some((option) => shared.has(option));
    const isSaid = (option) => shared.has(option) ||
        (hasContent && ["binaries", "root"].includes(option)) ||
        (packages.length > 0 && ["name", "description"].includes(option));
    return Object.fromEntries(Object.entries(inputs).filter(([option]) => !isSaid(option)));
}
function workflowText(uses, inputs) {
    const block = (0, yaml_1.stringify)(inputs, { lineWidth: 0, version: "1.1" })
        .replaceAll("${{", "$ {{")
        .replace(/^(?=.)/gm, "      ");
    return `name: APT
on:
  push:
    tags: ["v*"]
  pull_request:
jobs:
  release:
    uses: ${uses}
    permissions:
      contents: write
      pages: write
    with:
${block}    secrets:
      signing-key: \${{ secrets.${key_file_1.SECRET_NAME} }}
`;
}
async function writeWorkflow(checkout, { repository, ref }) {
    const existing = (0, workflows_1.findWorkflows)()[0]?.path ?? [WORKFLOW].find(node_fs_1.existsSync);
    if (existing)
        return `${existing} exists, and is left as it is.`;
    const guess = (0, detect_1.detectProject)(checkout.name);
    const text = workflowText(`${repository}/.github/workflows/release.yml@${ref}`, await packageInputs(guess, checkout));
    (0, node_fs_1.mkdirSync)((0, node_path_1.dirname)(WORKFLOW), { recursive: true });
    (0, node_fs_1.writeFileSync)(WORKFLOW, text, { flag: "wx" });
    const advice = guess
        ? `for this ${guess.kind} project. Read it once: it is a guess`
        : 'but cannot tell how this project is built. Fill in "build-command" and "binaries"';
    const owner = repository.startsWith(`${workflows_1.PLACEHOLDER_OWNER}/`)
        ? `\nIn it, replace ${workflows_1.PLACEHOLDER_OWNER} with the GitHub account that debship comes from.`
        : "";
    return `Wrote ${WORKFLOW} ${advice}.${owner}`;
}
function nextSteps({ repository }, keyFile) {
    return [
        { text: "1. Store the key as a secret, and keep a copy of the file somewhere safe:" },
        { code: (0, key_file_1.secretCommand)(keyFile, repository && (0, context_1.fullName)(repository)) },
        { text: "2. Commit the workflow, and push a tag:" },
        {
            code: "git add .github && git commit -m 'Publish APT packages' && git tag v0.1.0 && git push origin HEAD v0.1.0",
        },
        { text: "3. When that run has made the gh-pages branch, turn GitHub Pages on:" },
        {
            code: (0, pages_1.enablePagesCommand)({ repository: repository ?? { owner: "{owner}", repo: "{repo}" }, branch: "gh-pages" }),
        },
        { text: '"debship doctor" tells what is still missing.' },
    ];
}
exports.init = {
    operands: "",
    options: OPTIONS,
    async run({ given, operands, reporter }) {
        (0, command_1.refuseOperands)(operands);
        const [values, checkout] = [await (0, resolve_1.resolve)(OPTIONS, given), await (0, checkout_1.findCheckout)()];
        const keyFile = values["key-file"]?.replace(/^(?!\/)/, () => (0, node_path_1.join)(process.cwd(), "/")) ?? checkout.keyFile;
        if (!(0, node_path_1.relative)(checkout.top, keyFile).startsWith("../")) {
            throw new errors_1.UserError(`The key would go to ${keyFile}, inside the project, where it could be committed.`, "Name a place outside with --key-file.");
        }
        process.chdir(checkout.top);
        const workflow = await writeWorkflow(checkout, values.uses);
        const made = (0, node_fs_1.existsSync)(keyFile)
            ? undefined
            : await (0, key_file_1.createKeyFile)(keyFile, { name: `${checkout.name} APT repository`, algorithm: "ed25519", lifetime: 0 });
        const key = made
            ? `Made key ${made.fingerprint} in ${keyFile}.`
            : `The key ${keyFile} exists, and is left as it is.`;
        reporter.report([{ text: `${workflow}\n${key}` }, ...nextSteps(checkout, keyFile)]);
    },
};


/***/ }),

/***/ 1257:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.keygen = void 0;
const duration_1 = __nccwpck_require__(7703);
const command_1 = __nccwpck_require__(8533);
const option_1 = __nccwpck_require__(5191);
const resolve_1 = __nccwpck_require__(6900);
const key_file_1 = __nccwpck_require__(351);
const OPTIONS = {
    output: (0, option_1.explicit)((0, option_1.withDefault)("signing-key.asc", (0, option_1.line)("File for the secret key. The public key goes beside it, as `NAME.pub.asc`."))),
    name: (0, option_1.explicit)((0, option_1.withDefault)("APT repository", (0, option_1.line)("Name on the key."))),
    email: (0, option_1.explicit)((0, option_1.line)("Address on the key.")),
    algorithm: (0, option_1.explicit)((0, option_1.withDefault)("ed25519", (0, option_1.choice)("Kind of key; `rsa` has 4096 bits.", ["ed25519", "rsa"]))),
    expires: (0, option_1.explicit)((0, option_1.withDefault)("never", (0, option_1.parsed)("How long the key lasts, such as `5y`.", duration_1.parseDuration))),
    passphrase: (0, option_1.secret)("Passphrase to protect the key with."),
    ...command_1.JSON_OPTION,
};
exports.keygen = {
    operands: "",
    options: OPTIONS,
    async run({ given, operands, reporter }) {
        (0, command_1.refuseOperands)(operands);
        const values = await (0, resolve_1.resolve)(OPTIONS, given);
        const key = await (0, key_file_1.createKeyFile)(values.output, { ...values, lifetime: values.expires });
        if (values.json)
            return reporter.json(key);
        reporter.report([
            { text: `Made key ${key.fingerprint}.\nSecret key: ${key.secretFile}\nPublic key: ${key.publicFile}` },
            { text: "Keep a copy of the secret key somewhere safe, and never commit it. To hand it to a workflow:" },
            { code: (0, key_file_1.secretCommand)(key.secretFile) },
        ]);
    },
};


/***/ }),

/***/ 3730:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.list = void 0;
const limits_1 = __nccwpck_require__(3671);
const step_1 = __nccwpck_require__(620);
const entry_1 = __nccwpck_require__(7744);
exports.list = (0, step_1.stepCommand)({
    operands: "[QUERY]",
    options: step_1.SOME_SUITES,
    prepare(values, operands) {
        const select = (0, step_1.selector)(operands);
        return {
            async look(repo) {
                const suites = await (0, step_1.suitesToShow)(repo, values.suite);
                const found = suites
                    .flatMap(({ name, entries }) => select(entries).map((entry) => ({ suite: name, entry })))
                    .sort((a, b) => (0, entry_1.compareEntries)(a.entry, b.entry));
                const rows = found.map(({ suite, entry }) => [
                    entry.name,
                    entry.version,
                    entry.architecture,
                    suite,
                    entry.component,
                    (0, limits_1.formatSize)((0, entry_1.sizeOf)(entry)),
                ]);
                return {
                    blocks: [
                        rows.length
                            ? { columns: ["Package", "Version", "Architecture", "Suite", "Component", "Size"], rows }
                            : { text: "No packages." },
                    ],
                    json: found.map(({ suite, entry }) => (0, entry_1.toRecord)(suite, entry)),
                };
            },
        };
    },
});


/***/ }),

/***/ 7746:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.log = void 0;
const command_1 = __nccwpck_require__(8533);
const step_1 = __nccwpck_require__(620);
const entry_1 = __nccwpck_require__(7744);
const log_1 = __nccwpck_require__(6098);
function rowsOf({ date, command, suites }) {
    const changes = suites.flatMap(({ suite, generation, event, added, removed, more }) => {
        const texts = [
            event ?? [],
            added.map((entry) => `+ ${(0, entry_1.describe)(entry)}`),
            removed.map((entry) => `- ${(0, entry_1.describe)(entry)}`),
            more ? `and ${more} more` : [],
        ].flat();
        return texts.map((text) => [suite, String(generation ?? ""), text]);
    });
    return (changes.length ? changes : [["", "", ""]]).map((change, at) => [
        at ? "" : date,
        at ? "" : command,
        ...change,
    ]);
}
exports.log = (0, step_1.stepCommand)({
    operands: "",
    options: step_1.SOME_SUITES,
    prepare(values, operands) {
        (0, command_1.refuseOperands)(operands);
        return {
            async look(repo) {
                const names = values.suite.map((name) => repo.findSuite(name)?.name ?? name);
                const all = (await (0, log_1.readLog)(repo.stored.view)).reverse();
                const narrowed = all.map((record) => ({
                    ...record,
                    suites: record.suites.filter(({ suite }) => names.includes(suite)),
                }));
                const records = names.length ? narrowed.filter((record) => record.suites.length > 0) : all;
                const table = { columns: ["Date", "Command", "Suite", "Generation", "Change"], rows: records.flatMap(rowsOf) };
                return { blocks: [records.length ? table : { text: "No changes are on record." }], json: records };
            },
        };
    },
});


/***/ }),

/***/ 4937:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.manage = exports.MANAGE_OPTIONS = void 0;
const errors_1 = __nccwpck_require__(2316);
const suggest_1 = __nccwpck_require__(1933);
const command_1 = __nccwpck_require__(8533);
const public_keys_1 = __nccwpck_require__(8636);
const run_steps_1 = __nccwpck_require__(1659);
const arguments_1 = __nccwpck_require__(7832);
const option_1 = __nccwpck_require__(5191);
const repository_1 = __nccwpck_require__(5442);
const resolve_1 = __nccwpck_require__(6900);
const index_1 = __nccwpck_require__(2680);
const verify_1 = __nccwpck_require__(2075);
exports.MANAGE_OPTIONS = {
    run: (0, option_1.explicit)((0, option_1.lines)("Commands, one to a line, such as `promote hello --from testing --to stable`. Together they make one commit, or none.")),
    ...repository_1.WRITE_OPTIONS,
    ...public_keys_1.KEY_OPTION,
};
const FOR_ALL_LINES = ["dry-run", "adopt", "wait", "keyring-package"];
function parseLine(text, options, words) {
    return (0, errors_1.about)((0, errors_1.quote)(text), () => {
        const line = (0, arguments_1.parseArguments)(words, { ...repository_1.WRITE_OPTIONS, ...command_1.JSON_OPTION, ...options });
        const misplaced = [...line.given.keys()].find((name) => name in repository_1.WRITE_OPTIONS && !FOR_ALL_LINES.includes(name));
        if (misplaced)
            throw new errors_1.UsageError(`--${misplaced} applies to all lines.`, `Give it as the action's "${misplaced}" input.`);
        return line;
    });
}
exports.manage = {
    operands: "",
    options: exports.MANAGE_OPTIONS,
    async run(invocation) {
        const { run } = await (0, resolve_1.resolve)({ run: exports.MANAGE_OPTIONS.run }, invocation.given);
        if (run.length === 0)
            throw new errors_1.UsageError('The "run" input holds no command.', exports.MANAGE_OPTIONS.run.help);
        const [steps, audits, given] = [[], [], new Map(invocation.given)];
        for (const text of run
            .join("\n")
            .replace(/\s*\\\n/g, " ")
            .split("\n")) {
            const [name = "", ...rest] = (0, arguments_1.splitWords)(text.replace(/^debship\s+/, ""));
            const load = Object.hasOwn(index_1.STEPS, name) ? index_1.STEPS[name]?.[1] : undefined;
            if (!load && name !== "verify")
                throw (0, suggest_1.unknownName)("manage command", name, [...Object.keys(index_1.STEPS), "verify"]);
            const command = await load?.();
            const line = parseLine(text, command?.options ?? verify_1.VERIFY_OPTIONS, rest);
            for (const [option, pieces] of line.given)
                if (FOR_ALL_LINES.includes(option))
                    given.set(option, pieces);
            if (command)
                steps.push({ ...line, name, command });
            else
                audits.push(line);
        }
        if (steps.length)
            await (0, run_steps_1.runSteps)(invocation, await (0, resolve_1.resolve)(run_steps_1.STEP_OPTIONS, given), steps);
        for (const audit of audits)
            await verify_1.verify.run({ ...invocation, operands: audit.operands, given: new Map([...given, ...audit.given]) });
    },
};


/***/ }),

/***/ 8973:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.mirror = void 0;
const errors_1 = __nccwpck_require__(2316);
const http_1 = __nccwpck_require__(2287);
const text_1 = __nccwpck_require__(9804);
const names_1 = __nccwpck_require__(5675);
const command_1 = __nccwpck_require__(8533);
const public_keys_1 = __nccwpck_require__(8636);
const settings_1 = __nccwpck_require__(8383);
const step_1 = __nccwpck_require__(620);
const option_1 = __nccwpck_require__(5191);
const repository_1 = __nccwpck_require__(5442);
const mirror_1 = __nccwpck_require__(6440);
const operations_1 = __nccwpck_require__(4833);
const settings_2 = __nccwpck_require__(8694);
const dependencies_1 = __nccwpck_require__(4967);
const entry_1 = __nccwpck_require__(7744);
const indexes_1 = __nccwpck_require__(7344);
const as_client_1 = __nccwpck_require__(6303);
const web_1 = __nccwpck_require__(1861);
exports.mirror = (0, step_1.stepCommand)({
    operands: "URL",
    options: {
        from: (0, option_1.required)((0, option_1.line)("The suite there; `./` or another path that ends in `/` for a flat repository.")),
        key: (0, option_1.explicit)((0, option_1.lines)("Public key that the other repository is signed with: a file, or armored text.")),
        filter: (0, option_1.explicit)((0, option_1.line)("A query for the packages to import. Default: all.")),
        "with-deps": (0, option_1.explicit)((0, option_1.off)("Also import what they depend on, as far as the other repository has it.")),
        "with-sources": (0, option_1.explicit)((0, option_1.off)("Also import source packages.")),
        "from-components": (0, option_1.explicit)((0, option_1.wordList)("Components to read there. Default: all.")),
        suite: (0, option_1.required)((0, option_1.parsed)("The suite to import into.", names_1.checkName)),
        component: (0, option_1.explicit)((0, option_1.parsed)("The component to import into. Default: the one that each package is in.", names_1.checkName)),
        ...repository_1.IMPORT_OPTIONS,
        ...repository_1.SUITE_OPTIONS,
        architectures: (0, option_1.explicit)({ ...repository_1.SUITE_OPTIONS.architectures, help: "Architectures to import. Default: all." }),
    },
    async prepare(values, operands, reporter) {
        const [url] = operands;
        if (!url || values.key.length === 0)
            throw new errors_1.UsageError("mirror needs the other repository's address and its public key.", "debship mirror URL --from SUITE --key FILE --suite SUITE");
        (0, command_1.refuseOperands)(operands, 1);
        const { architectures, keep, "from-components": components } = values;
        const select = (0, step_1.selector)(values.filter ? [values.filter] : []);
        const [reader, keys] = [await (0, web_1.readerAt)(url), await (0, public_keys_1.readPublicKeys)("key", values.key)];
        const isWantedFor = (name) => !name || architectures.length === 0 || [...architectures, "all", "source"].includes(name);
        const isWanted = ({ kind, component, architecture }) => (kind === "deb" || (kind === "source" && values["with-sources"])) &&
            isWantedFor(architecture) &&
            (components.length === 0 || components.includes(component));
        const releaseFile = await (0, errors_1.about)((0, http_1.displayUrl)(url), () => (0, as_client_1.readTrustedReleaseFile)(reader, values.from, keys));
        const listed = await (0, errors_1.about)((0, http_1.displayUrl)(url), () => (0, indexes_1.readEntries)(reader, releaseFile, isWanted));
        const available = listed.filter((entry) => isWantedFor(entry.architecture) && entry.stanza.get("Keyring-Content") === undefined);
        if (available.length === 0)
            throw new errors_1.UserError(`${(0, http_1.displayUrl)(url)} has no package in ${values.from} for these architectures and components.`);
        const chosen = (0, entry_1.lineages)(select.some(available, (0, http_1.displayUrl)(url))).flatMap((versions) => versions.filter((entry, at) => at < (keep?.(entry.name) ?? Infinity)));
        const upstreamArchitectures = (0, text_1.words)(releaseFile.fields.get("Architectures")).filter((name) => name !== "all" && isWantedFor(name));
        const entries = values["with-deps"] ? (0, dependencies_1.withDependencies)(chosen, available, [], upstreamArchitectures) : chosen;
        const importer = new mirror_1.Mirror((0, as_client_1.packageReader)(reader, releaseFile), reporter);
        return {
            async change(repo, signing) {
                const suite = repo.ensureSuite(values.suite);
                (0, settings_2.applySettings)(suite, (0, settings_1.suiteSettingsOf)(values));
                await importer.importInto(repo, suite, entries, values.component, {
                    signing: signing.isRoleGiven ? signing : { ...signing, role: undefined },
                    ifExists: values["if-exists"],
                });
                if (keep)
                    (0, operations_1.prune)(suite, keep);
            },
        };
    },
});


/***/ }),

/***/ 6728:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.promote = void 0;
const errors_1 = __nccwpck_require__(2316);
const names_1 = __nccwpck_require__(5675);
const settings_1 = __nccwpck_require__(8383);
const step_1 = __nccwpck_require__(620);
const option_1 = __nccwpck_require__(5191);
const repository_1 = __nccwpck_require__(5442);
const operations_1 = __nccwpck_require__(4833);
const settings_2 = __nccwpck_require__(8694);
const dependencies_1 = __nccwpck_require__(4967);
exports.promote = (0, step_1.stepCommand)({
    operands: "[QUERY]",
    options: {
        from: (0, option_1.required)((0, option_1.line)("The suite, or `SUITE/snapshots/NAME`, to take packages from.")),
        to: (0, option_1.required)((0, option_1.parsed)("The suite to put them in. It is made if need be.", names_1.checkName)),
        move: (0, option_1.explicit)((0, option_1.off)("Remove them where they came from.")),
        "with-deps": (0, option_1.explicit)((0, option_1.off)("Bring along what they depend on and the other suite lacks.")),
        replace: (0, option_1.explicit)((0, option_1.off)("Remove everything else from the suite that they go to.")),
        ...repository_1.SUITE_OPTIONS,
    },
    prepare(values, operands) {
        const select = (0, step_1.selector)(operands);
        return {
            async change(repo) {
                const from = values.move ? repo.suite(values.from) : await repo.suiteOrSnapshot(values.from);
                const to = repo.ensureSuite(values.to);
                if (from === to)
                    throw new errors_1.UsageError(`--from and --to are both ${to.name}.`);
                (0, settings_2.applySettings)(to, (0, settings_1.suiteSettingsOf)(values));
                const available = (0, operations_1.packagesOf)(repo, from);
                const chosen = select.some(available, from.name);
                const entries = values["with-deps"]
                    ? (0, dependencies_1.withDependencies)(chosen, available, values.replace ? [] : to.entries, from.architectures)
                    : chosen;
                if (values.replace)
                    (0, operations_1.replacePackages)(repo, to, entries);
                else
                    (0, operations_1.copyInto)(to, entries);
                if (values.move)
                    (0, operations_1.remove)(from, chosen);
            },
        };
    },
});


/***/ }),

/***/ 3740:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.prune = void 0;
const errors_1 = __nccwpck_require__(2316);
const step_1 = __nccwpck_require__(620);
const repository_1 = __nccwpck_require__(5442);
const operations_1 = __nccwpck_require__(4833);
exports.prune = (0, step_1.stepCommand)({
    operands: "[QUERY]",
    options: {
        keep: (0, repository_1.keepOption)("Versions to keep of each package and architecture: a number, `all`, or `GLOB=N`."),
        ...step_1.SOME_SUITES,
    },
    prepare({ keep, suite: names }, operands) {
        if (!keep)
            throw new errors_1.UsageError("prune needs --keep.", "For example: debship prune --keep 5");
        const select = (0, step_1.selector)(operands);
        return {
            change(repo) {
                const suites = (0, step_1.suitesToChange)(repo, names);
                const subjects = new Set(select.some(suites.flatMap((suite) => suite.entries), names.join(", ") || "the repository"));
                for (const suite of suites)
                    (0, operations_1.prune)(suite, keep, (entry) => subjects.has(entry));
                repo.wantsCleanUp = true;
            },
        };
    },
});


/***/ }),

/***/ 8199:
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
exports.publish = void 0;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const distros_1 = __nccwpck_require__(6323);
const command_1 = __nccwpck_require__(8533);
const outcome_1 = __nccwpck_require__(7984);
const public_keys_1 = __nccwpck_require__(8636);
const settings_1 = __nccwpck_require__(8383);
const repository_1 = __nccwpck_require__(5442);
const resolve_1 = __nccwpck_require__(6900);
const add_1 = __nccwpck_require__(9072);
const operations_1 = __nccwpck_require__(4833);
const routing_1 = __nccwpck_require__(3745);
const settings_2 = __nccwpck_require__(8694);
const page_1 = __nccwpck_require__(9029);
const sources_1 = __nccwpck_require__(9758);
const read_uploads_1 = __nccwpck_require__(5736);
const entry_1 = __nccwpck_require__(7744);
const deploy_1 = __nccwpck_require__(654);
const session_1 = __nccwpck_require__(6837);
const transaction_1 = __nccwpck_require__(7389);
const OPTIONS = { ...repository_1.PUBLISH_OPTIONS, ...command_1.JSON_OPTION };
async function gatherUploads(values, { operands, given, surface }) {
    const patterns = operands.length && !given.has("packages") ? operands : [...values.packages, ...operands];
    if (patterns.length === 0 && surface === "cli")
        throw new errors_1.UsageError("No package is given.", "Name files or a folder: debship publish debs/");
    if (patterns.length === 0)
        patterns.push(await (await Promise.resolve().then(() => __importStar(__nccwpck_require__(346)))).collectArtifacts());
    const uploaders = values.uploaders.length ? await (0, public_keys_1.readPublicKeys)("uploaders", values.uploaders) : undefined;
    return (0, read_uploads_1.readUploads)(await (0, errors_1.about)("packages", () => (0, read_uploads_1.findPackageFiles)(patterns)), uploaders);
}
async function addUploads(repo, uploads, values, signing, reporter) {
    const additions = (0, routing_1.routeUploads)(repo, uploads, { suites: values.suite, component: values.component });
    const suites = (0, collections_1.unique)(additions.map(({ suite }) => suite));
    for (const suite of suites)
        (0, settings_2.applySettings)(suite, (0, settings_1.suiteSettingsOf)(values));
    const onProgress = (done) => reporter.progress("Signing", done, additions.length);
    const published = await (0, add_1.addPackages)(repo, additions, { signing, ifExists: values["if-exists"], onProgress });
    const { keep } = values;
    if (!keep)
        return published;
    for (const suite of suites)
        (0, operations_1.prune)(suite, keep);
    const kept = new Map(suites.map((suite) => [suite, new Set(suite.entries)]));
    return published.filter(({ suite, entry }) => {
        const stays = kept.get(suite)?.has(entry);
        if (!stays)
            repo.warnings.push(`${(0, entry_1.describe)(entry)} is older than the versions that "keep" keeps in ${suite.name}, so it is left out.`);
        return stays;
    });
}
function installAdvice({ target }, { repo, result }) {
    const { profile } = repo;
    if (!profile.url)
        return [
            {
                text: `Give "url" once the repository has a public address: the sources files and the keyring package need it.${target.localUrl ? ' To try it now, run "debship serve".' : ""}`,
            },
        ];
    return [...(0, collections_1.groupBy)(result, ({ suite }) => suite.name)].flatMap(([name, published]) => [
        { text: `To install from ${name}:` },
        {
            code: (0, sources_1.installLines)(profile, repo.suite(name), profile.url ?? "", (0, page_1.suggestedPackages)(profile, published.map(({ entry }) => entry))),
        },
    ]);
}
async function attach(uploads, reporter) {
    const files = (0, collections_1.unique)(uploads.flatMap((upload) => (upload.kind === "source" ? [] : upload.deb.path)));
    const { attachToRelease } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(688)));
    await attachToRelease({ files, prerelease: uploads.every(({ version }) => (0, distros_1.isPrerelease)(version)), isComplete: true }, reporter);
}
exports.publish = {
    operands: "[PACKAGES...]",
    options: OPTIONS,
    async run(invocation) {
        const { reporter, surface } = invocation;
        const values = await (0, resolve_1.resolve)(OPTIONS, invocation.given);
        const session = await session_1.Session.start((0, settings_1.writeSettingsOf)(values), reporter);
        const uploads = await gatherUploads(values, invocation);
        const names = (0, collections_1.unique)(uploads.map(({ name, version }) => `${name} ${version}`));
        const title = `publish ${names.slice(0, 2).join(", ")}${names.length > 2 ? ` and ${names.length - 2} more` : ""}`;
        const outcome = await (0, transaction_1.transact)(session, title, (repo) => addUploads(repo, uploads, values, session.signing, reporter));
        const packages = outcome.result.map(({ suite, entry }) => (0, entry_1.toRecord)(suite.name, entry));
        const facts = (0, outcome_1.setOutputs)(invocation, session, outcome);
        invocation.output("packages", JSON.stringify(packages));
        if (values.json)
            reporter.json({ ...facts, packages });
        else
            reporter.report([...(0, outcome_1.describeOutcome)(session, outcome), ...installAdvice(session, outcome)]);
        if (surface === "action" && values["release-assets"] && !values["dry-run"])
            await attach(uploads, reporter);
        await (0, deploy_1.deploy)(session, outcome);
    },
};


/***/ }),

/***/ 5619:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.refresh = void 0;
const errors_1 = __nccwpck_require__(2316);
const command_1 = __nccwpck_require__(8533);
const settings_1 = __nccwpck_require__(8383);
const step_1 = __nccwpck_require__(620);
const option_1 = __nccwpck_require__(5191);
const repository_1 = __nccwpck_require__(5442);
const settings_2 = __nccwpck_require__(8694);
const release_file_1 = __nccwpck_require__(7700);
function isHalfSpent({ validFor, published }) {
    return validFor > 0 && published !== undefined && Date.now() - (0, release_file_1.timeOf)(published.releaseFile) >= validFor * 500;
}
exports.refresh = (0, step_1.stepCommand)({
    operands: "",
    options: { ...step_1.SOME_SUITES, force: (0, option_1.explicit)((0, option_1.off)("Sign again even if nothing is due.")), ...repository_1.SUITE_OPTIONS },
    prepare(values, operands) {
        (0, command_1.refuseOperands)(operands);
        return {
            change(repo) {
                if (repo.suites.size === 0)
                    throw new errors_1.UserError("Nothing is published there yet.", 'Check "repository" and "branch".');
                for (const suite of (0, step_1.suitesToChange)(repo, values.suite)) {
                    (0, settings_2.applySettings)(suite, (0, settings_1.suiteSettingsOf)(values));
                    suite.isDue ||= values.force || isHalfSpent(suite);
                }
            },
        };
    },
});


/***/ }),

/***/ 3694:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.remove = void 0;
const errors_1 = __nccwpck_require__(2316);
const step_1 = __nccwpck_require__(620);
const option_1 = __nccwpck_require__(5191);
const operations_1 = __nccwpck_require__(4833);
exports.remove = (0, step_1.stepCommand)({
    operands: "QUERY",
    options: {
        suite: (0, option_1.mapped)((0, option_1.explicit)((0, option_1.wordList)("The suites to remove from.")), (names) => {
            if (names.length === 0)
                throw new errors_1.UsageError("this option is required.", "Name the suite to remove from.");
            return names;
        }),
    },
    prepare(values, operands) {
        if (operands.length === 0)
            throw new errors_1.UsageError("remove needs a query.", "For example: debship remove hello=1.2.3-1 --suite stable");
        const select = (0, step_1.selector)(operands);
        return {
            change(repo) {
                const suites = (0, step_1.suitesToChange)(repo, values.suite);
                const found = select.some(suites.flatMap((suite) => suite.entries), values.suite.join(", "));
                if (found.every((entry) => repo.isKeyring(entry)))
                    throw new errors_1.UserError("debship keeps the keyring package in every suite.", "To be rid of it, add --keyring-package=false.");
                for (const suite of suites)
                    (0, operations_1.remove)(suite, select((0, operations_1.packagesOf)(repo, suite)));
            },
        };
    },
});


/***/ }),

/***/ 8510:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.rollback = void 0;
const errors_1 = __nccwpck_require__(2316);
const command_1 = __nccwpck_require__(8533);
const step_1 = __nccwpck_require__(620);
const option_1 = __nccwpck_require__(5191);
const operations_1 = __nccwpck_require__(4833);
function toGeneration(text) {
    if (!/^\d+$/.test(text))
        throw new errors_1.UsageError(`${(0, errors_1.quote)(text)} is not the number of a generation.`, 'See "debship log".');
    return Number(text);
}
exports.rollback = (0, step_1.stepCommand)({
    operands: "",
    options: {
        ...step_1.ONE_SUITE,
        to: (0, option_1.explicit)((0, option_1.parsed)("The generation to go back to, from `debship log`. Default: the last one with other packages.", toGeneration)),
    },
    prepare(values, operands) {
        (0, command_1.refuseOperands)(operands);
        return { change: (repo) => (0, operations_1.rollBack)(repo, repo.suite(values.suite), values.to) };
    },
});


/***/ }),

/***/ 1059:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.serve = void 0;
const node_fs_1 = __nccwpck_require__(3024);
const node_http_1 = __nccwpck_require__(7067);
const promises_1 = __nccwpck_require__(6466);
const errors_1 = __nccwpck_require__(2316);
const http_1 = __nccwpck_require__(2287);
const limits_1 = __nccwpck_require__(3671);
const paths_1 = __nccwpck_require__(1555);
const scratch_1 = __nccwpck_require__(9437);
const command_1 = __nccwpck_require__(8533);
const settings_1 = __nccwpck_require__(8383);
const option_1 = __nccwpck_require__(5191);
const repository_1 = __nccwpck_require__(5442);
const resolve_1 = __nccwpck_require__(6900);
const sources_1 = __nccwpck_require__(9758);
const target_1 = __nccwpck_require__(6428);
const store_1 = __nccwpck_require__(3966);
function toPort(text) {
    if (/^\d{1,5}$/.test(text) && Number(text) < 65_536)
        return Number(text);
    throw new errors_1.UsageError(`${(0, errors_1.quote)(text)} is not a port.`);
}
const OPTIONS = {
    host: (0, option_1.explicit)((0, option_1.withDefault)("127.0.0.1", (0, option_1.line)("Address to listen on."))),
    port: (0, option_1.withDefault)("8000", (0, option_1.parsed)("Port to listen on; `0` picks a free one.", toPort)),
    ...repository_1.LOCATION_OPTIONS,
};
function following({ store }) {
    let latest = store.open("read");
    return (isFreshStart) => isFreshStart ? (latest = latest.catch(() => undefined).then(() => store.open("read"))) : latest;
}
function pathOf({ url = "/" }) {
    try {
        const path = decodeURIComponent(url.replace(/\?.*/, "")).replace(/\/$/, "/index.html").slice(1);
        return (0, paths_1.isContained)(path) && !/(^|\/)\./.test(path) ? path : undefined;
    }
    catch {
        return undefined;
    }
}
async function answer(request, response, view, path, standIn) {
    const headers = { "content-type": (0, http_1.contentType)(path), "cache-control": "no-cache" };
    const text = /^[^/]+\.(sources|html)$/.test(path) && (await (0, store_1.readOne)(view, path, limits_1.LIMITS.index));
    if (text)
        return void response
            .writeHead(200, headers)
            .end(text.toString().replaceAll(standIn, `http://${request.headers.host?.replace(/[^\w.:[\]-]/g, "") ?? ""}`));
    const file = await view.fetch(path, Infinity);
    if (!file)
        return void response.writeHead(404).end("Not found\n");
    response.writeHead(200, { ...headers, "content-length": (0, node_fs_1.statSync)(file).size });
    await (0, promises_1.pipeline)((0, node_fs_1.createReadStream)(file), response).finally(() => (0, scratch_1.discard)(file));
}
exports.serve = {
    operands: "[FOLDER]",
    options: OPTIONS,
    async run({ given, operands, reporter }) {
        (0, command_1.refuseOperands)(operands, 1);
        const values = await (0, resolve_1.resolve)(OPTIONS, given);
        const folder = operands[0]?.replace(/^(?!\.{0,2}\/|\w+:\/\/)/, "./");
        const target = await (0, target_1.findTarget)({ ...(0, settings_1.locationOf)(values), repository: folder ?? values.repository });
        const viewFor = following(target);
        if ((await (await viewFor(false)).list("dists")).length === 0)
            reporter.warn(`Nothing is published in ${target.store.name} yet.`);
        const server = (0, node_http_1.createServer)((request, response) => {
            const path = pathOf(request);
            if (!path || !["GET", "HEAD"].includes(request.method ?? ""))
                return void response.writeHead(path ? 405 : 404).end();
            viewFor(!target.isGit || /(InRelease|\.html|\.sources)$/.test(path))
                .then((view) => answer(request, response, view, path, target.localUrl ?? sources_1.UNKNOWN_URL))
                .catch((error) => {
                if (response.headersSent)
                    return void response.destroy();
                reporter.warn((0, errors_1.describeFailure)(error));
                response.writeHead(error instanceof errors_1.UserError ? 404 : 500).end();
            });
        });
        await new Promise((listening, failed) => {
            server
                .once("error", (error) => failed(new errors_1.UserError(`Cannot listen: ${(0, errors_1.messageOf)(error)}.`, "Choose another --port.")))
                .listen(values.port, values.host, listening);
        });
        const host = values.host.includes(":") ? `[${values.host}]` : values.host;
        reporter.report([
            { text: `Serving ${target.store.name} at http://${host}:${server.address().port}/` },
        ]);
    },
};


/***/ }),

/***/ 5067:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.show = void 0;
const errors_1 = __nccwpck_require__(2316);
const step_1 = __nccwpck_require__(620);
const entry_1 = __nccwpck_require__(7744);
exports.show = (0, step_1.stepCommand)({
    operands: "QUERY",
    options: step_1.SOME_SUITES,
    prepare(values, operands) {
        if (operands.length === 0)
            throw new errors_1.UsageError("show needs a query, such as a package's name.");
        const select = (0, step_1.selector)(operands);
        return {
            async look(repo) {
                const suites = await (0, step_1.suitesToShow)(repo, values.suite);
                select.some(suites.flatMap((suite) => suite.entries), suites.map((suite) => suite.name).join(", ") || "the repository");
                const found = suites
                    .flatMap(({ name, entries }) => select(entries).map((entry) => ({ suite: name, entry })))
                    .sort((a, b) => (0, entry_1.compareEntries)(a.entry, b.entry));
                return {
                    blocks: found.flatMap(({ suite, entry }) => [
                        { heading: `${suite}/${entry.component}` },
                        { code: entry.stanza.toString().trimEnd() },
                    ]),
                    json: found.map(({ suite, entry }) => ({
                        ...(0, entry_1.toRecord)(suite, entry),
                        fields: Object.fromEntries(entry.stanza.entries()),
                    })),
                };
            },
        };
    },
});


/***/ }),

/***/ 4782:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.snapshot = void 0;
const errors_1 = __nccwpck_require__(2316);
const suggest_1 = __nccwpck_require__(1933);
const names_1 = __nccwpck_require__(5675);
const command_1 = __nccwpck_require__(8533);
const step_1 = __nccwpck_require__(620);
const option_1 = __nccwpck_require__(5191);
const operations_1 = __nccwpck_require__(4833);
const sources_1 = __nccwpck_require__(9758);
const profile_1 = __nccwpck_require__(5545);
const release_file_1 = __nccwpck_require__(7700);
const repository_1 = __nccwpck_require__(8110);
async function listSnapshots(repo, only) {
    if (repo.stored.view.isUnlistable)
        throw new errors_1.UsageError("A web server does not list its snapshots.", "Give the branch, folder or bucket as --repository.");
    const prefix = only === undefined ? "" : (0, repository_1.snapshotName)(repo.suite(only).name, "");
    const records = [];
    for (const path of repo.snapshotNames().filter((each) => each.startsWith(prefix))) {
        const [[suite = "", name = ""], releaseFile] = [path.split("/snapshots/"), repo.snapshots.get(path)];
        const packages = (await (releaseFile ? repo.stateOf(releaseFile) : repo.suiteOrSnapshot(path))).entries.length;
        records.push({
            suite,
            name,
            path,
            date: new Date(releaseFile ? (0, release_file_1.timeOf)(releaseFile) : Date.now()).toISOString().replace(/\.\d+/, ""),
            packages,
        });
    }
    const rows = records.map(({ suite, name, date, packages }) => [suite, name, date, String(packages)]);
    return {
        blocks: [rows.length ? { columns: ["Suite", "Snapshot", "Date", "Packages"], rows } : { text: "No snapshots." }],
        json: records,
    };
}
function usage(repo, name) {
    const { profile } = repo;
    const snapshot = repo.newSnapshots.get(name);
    if (!snapshot || !profile.url)
        return [];
    return [
        { text: `To install from it, save this as ${(0, profile_1.sourcesPath)(profile, snapshot)}:` },
        { code: (0, sources_1.sourcesFile)(profile, snapshot, profile.url).trimEnd() },
    ];
}
const CHANGES = {
    create: (suite, label) => ({
        change: (repo) => void (0, operations_1.createSnapshot)(repo, repo.suite(suite), label),
        advise: (repo) => usage(repo, (0, repository_1.snapshotName)(repo.findSuite(suite)?.name ?? suite, label)),
    }),
    restore: (name, label) => ({
        async change(repo) {
            const suite = repo.suite(name);
            (0, operations_1.replacePackages)(repo, suite, (await repo.suiteOrSnapshot((0, repository_1.snapshotName)(suite.name, label))).entries);
        },
    }),
    delete: (suite, label) => ({ change: (repo) => (0, operations_1.deleteSnapshot)(repo, repo.suite(suite), label) }),
};
exports.snapshot = (0, step_1.stepCommand)({
    operands: "create|restore|delete NAME | list",
    options: { suite: (0, option_1.explicit)((0, option_1.line)("The suite that the snapshot is of.")) },
    prepare({ suite }, operands) {
        const [verb = "", label] = operands;
        (0, command_1.refuseOperands)(operands, verb === "list" ? 1 : 2);
        if (verb === "list")
            return { look: (repo) => listSnapshots(repo, suite) };
        const change = Object.hasOwn(CHANGES, verb) ? CHANGES[verb] : undefined;
        if (!change)
            throw (0, suggest_1.unknownName)("snapshot command", verb, [...Object.keys(CHANGES), "list"]);
        if (!label || !suite)
            throw new errors_1.UsageError(`snapshot ${verb} needs a name and a suite.`, `For example: debship snapshot ${verb} before-2.0 --suite stable`);
        return change(suite, (0, names_1.checkName)(label));
    },
});


/***/ }),

/***/ 2075:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.verify = exports.VERIFY_OPTIONS = void 0;
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const command_1 = __nccwpck_require__(8533);
const public_keys_1 = __nccwpck_require__(8636);
const reading_1 = __nccwpck_require__(1448);
const settings_1 = __nccwpck_require__(8383);
const option_1 = __nccwpck_require__(5191);
const repository_1 = __nccwpck_require__(5442);
const resolve_1 = __nccwpck_require__(6900);
const keys_1 = __nccwpck_require__(3001);
const verify_1 = __nccwpck_require__(5213);
const indexes_1 = __nccwpck_require__(7344);
const release_file_1 = __nccwpck_require__(7700);
const as_client_1 = __nccwpck_require__(6303);
const load_1 = __nccwpck_require__(3539);
const web_target_1 = __nccwpck_require__(8189);
const web_1 = __nccwpck_require__(1861);
exports.VERIFY_OPTIONS = {
    ...public_keys_1.KEY_OPTION,
    suite: (0, option_1.explicit)((0, option_1.wordList)("Suites to check; `./` for a flat repository. Default: all that can be found.")),
    deep: (0, option_1.explicit)((0, option_1.off)("Also download every package, and check its hash and embedded signature.")),
    base: (0, option_1.explicit)((0, option_1.lines)("`URL SUITE [COMPONENT...]`, or a suite of this repository, that dependencies may come from. With it, an unmet dependency is a fault.")),
    ...command_1.JSON_OPTION,
};
const OPTIONS = { ...exports.VERIFY_OPTIONS, ...repository_1.WRITE_OPTIONS };
async function findSuites(view) {
    const suites = (0, load_1.foldersIn)(await view.list("dists")).map((folder) => folder.slice("dists/".length));
    return suites.length || (await view.existing(["InRelease", "Release"])).size === 0 ? suites : ["./"];
}
async function readBase(own, line, architectures) {
    const parts = (0, text_1.words)(line.replace(/^deb\s+(\[.*?\]\s+)?/, ""));
    const [url, suite = "", ...components] = parts.length === 1 ? [undefined, ...parts] : parts;
    const reader = url ? await (0, web_1.readerAt)(url) : own;
    const [releaseFile] = await (0, release_file_1.readReleaseFiles)(reader, (0, as_client_1.folderOfSuite)(suite), { keys: [], trust: "ever" });
    if (!releaseFile)
        throw new errors_1.UserError(`there is no suite ${suite}.`, 'Write it like "https://example.org/debian bookworm main".');
    return (0, indexes_1.readEntries)(reader, releaseFile, ({ kind, component, architecture }) => {
        return (kind === "deb" &&
            (components.length === 0 || components.includes(component)) &&
            [...architectures, "all", undefined].includes(architecture));
    });
}
async function ownKeys(view, reporter) {
    const offered = await (0, as_client_1.offeredKey)(view);
    if (!offered)
        throw new errors_1.UsageError("verify needs the repository's public key.", "Give it with --key FILE.");
    const keys = await (0, errors_1.about)("key.asc", () => (0, keys_1.readKeys)([offered]));
    reporter.warn(`No --key is given, so the repository's own is used (${keys.map(keys_1.fingerprintOf).join(", ")}). That shows it is whole, not whose it is.`);
    return keys;
}
exports.verify = {
    operands: "[URL]",
    options: OPTIONS,
    async run({ given, operands, reporter, output }) {
        (0, command_1.refuseOperands)(operands, 1);
        const values = await (0, resolve_1.resolve)(OPTIONS, given);
        const target = operands[0]
            ? (0, web_target_1.webTarget)(operands[0], values.suite)
            : await (0, reading_1.targetToRead)((0, settings_1.locationOf)(values), values.suite);
        const view = await target.store.open("read");
        const suites = values.suite.length ? values.suite : await findSuites(view);
        if (suites.length === 0)
            throw new errors_1.UserError(`No suite is found in ${target.store.name}.`, "Check the address, or name the suite with --suite.");
        const givenKeys = await (0, public_keys_1.keysToCheckWith)(values);
        const keys = givenKeys.length ? givenKeys : await ownKeys(view, reporter);
        const bases = new Map();
        const base = async (architectures) => {
            const reading = bases.get(architectures.join()) ??
                Promise.all(values.base.map((line) => (0, errors_1.about)("base", () => readBase(view, line, architectures))));
            bases.set(architectures.join(), reading);
            return (await reading).flat();
        };
        const [findings, seen, rows] = [[], new Set(), []];
        for (const suite of suites) {
            const result = await (0, verify_1.verifySuite)({ reader: view, keys, deep: values.deep, base: values.base.length ? base : undefined, reporter }, suite, seen);
            findings.push(...result.findings);
            rows.push([
                suite,
                String(result.packages),
                result.findings.some(({ severity }) => severity === "fault") ? "FAULT" : "ok",
            ]);
        }
        const faults = findings.filter(({ severity }) => severity === "fault");
        const result = { ok: faults.length === 0, suites, findings };
        const blocks = [
            { columns: ["Suite", "Packages", "Result"], rows },
            ...findings.map(({ severity, suite, message }) => ({ text: `${severity} in ${suite}: ${message}` })),
        ];
        output("result", JSON.stringify(result));
        if (values.json)
            reporter.json(result);
        else
            reporter.report(blocks);
        if (faults.length)
            throw new errors_1.UserError(`${target.store.name} has ${(0, text_1.count)(faults.length, "fault")}. The first: ${faults[0]?.message.split("\n", 1).join("") ?? ""}`);
    },
};


/***/ }),

/***/ 6404:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.AR_HEADER_SIZE = exports.AR_MAGIC = void 0;
exports.arHeader = arHeader;
exports.arPadding = arPadding;
exports.arMember = arMember;
exports.arMembers = arMembers;
exports.readAr = readAr;
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
exports.AR_MAGIC = Buffer.from("!<arch>\n");
exports.AR_HEADER_SIZE = 60;
function arHeader(name, size, time) {
    if (size > 9_999_999_999)
        throw new errors_1.UserError(`${name} is larger than the 9.3 GiB that a .deb can hold.`);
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
    if (!source.read(0, exports.AR_MAGIC.length).equals(exports.AR_MAGIC))
        throw new errors_1.UserError("it is not a Debian package.");
    for (let at = exports.AR_MAGIC.length; at < source.size;) {
        const header = source.read(at, exports.AR_HEADER_SIZE).toString("latin1");
        if (header.length < exports.AR_HEADER_SIZE)
            throw new errors_1.UserError("it is truncated.", "Build or download it again.");
        const sizeColumn = header.slice(48, 58).trim();
        if (!header.endsWith("`\n") || !/^\d+$/.test(sizeColumn))
            throw new errors_1.UserError(`it is damaged at byte ${at}.`);
        const [name, offset, size] = [header.slice(0, 16).trimEnd().replace(/\/$/, ""), at + exports.AR_HEADER_SIZE, +sizeColumn];
        if (offset + size > source.size) {
            throw new errors_1.UserError(`it is truncated in ${(0, errors_1.quote)(name)}.`, "Build or download it again.");
        }
        yield { name, offset, size };
        at = offset + size + (size % 2);
    }
}
function readAr(source) {
    const members = [];
    for (const member of arMembers(source)) {
        if (members.push(member) > limits_1.LIMITS.archiveMembers) {
            throw new errors_1.UserError(`it has more than ${limits_1.LIMITS.archiveMembers} members.`);
        }
    }
    return members;
}


/***/ }),

/***/ 492:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isArchitectureName = isArchitectureName;
exports.toArchitecture = toArchitecture;
exports.multiarchTuple = multiarchTuple;
exports.hostArchitecture = hostArchitecture;
const errors_1 = __nccwpck_require__(2316);
const ARCHITECTURES = [
    ["amd64", "x86_64-linux-gnu", /^(x86[-_]64|x64|amd64)\b/],
    ["arm64", "aarch64-linux-gnu", /^(aarch64|arm64|armv8)\b/],
    ["i386", "i386-linux-gnu", /^(i[3-6]86|x86|386|ia32)\b/],
    ["armel", "arm-linux-gnueabi", /^(armel|armv5\w*|arm\/v5)\b|^arm.*eabi$/],
    ["armhf", "arm-linux-gnueabihf", /^(armhf|armv[67]\w*|arm|thumbv7\w*)\b/],
    ["ppc64el", "powerpc64le-linux-gnu", /^(ppc64el|ppc64le|powerpc64le)\b/],
    ["ppc64", "powerpc64-linux-gnu", /^(ppc64|powerpc64)\b/],
    ["powerpc", "powerpc-linux-gnu", /^(powerpc|ppc)\b/],
    ["riscv64", "riscv64-linux-gnu", /^riscv64(gc)?\b/],
    ["s390x", "s390x-linux-gnu", /^s390x\b/],
    ["loong64", "loongarch64-linux-gnu", /^(loong64|loongarch64)\b/],
    ["mips64el", "mips64el-linux-gnuabi64", /^mips64(el|le)\b/],
    ["mipsel", "mipsel-linux-gnu", /^mips(el|le)\b/],
    ["mips", "mips-linux-gnu", /^mips\b/],
    ["sparc64", "sparc64-linux-gnu", /^sparc64\b/],
];
function isArchitectureName(text) {
    return /^[a-z0-9][a-z0-9_-]{0,39}$/.test(text);
}
function toArchitecture(text) {
    if (text.startsWith("=") && isArchitectureName(text.slice(1)))
        return text.slice(1);
    const plain = text.toLowerCase().replace(/^linux[/_-]/, "");
    if (plain === "all" || plain === "noarch")
        return "all";
    const found = /darwin|windows|bsd/.test(plain) ? undefined : ARCHITECTURES.find((row) => row[2].test(plain));
    if (found)
        return found[0];
    throw new errors_1.UserError(`${(0, errors_1.quote)(text)} is not a Debian architecture.`, `Use all, ${ARCHITECTURES.map(([name]) => name).join(", ")}; or put "=" before a name to take it literally.`);
}
function multiarchTuple(architecture) {
    return ARCHITECTURES.find(([name]) => name === architecture)?.[1];
}
function hostArchitecture() {
    return toArchitecture(process.arch === "ppc64" ? "ppc64el" : process.arch);
}


/***/ }),

/***/ 137:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.wrap = wrap;
exports.formatChangelogEntry = formatChangelogEntry;
exports.isDebianChangelog = isDebianChangelog;
exports.newestEntry = newestEntry;
const errors_1 = __nccwpck_require__(2316);
function wrap(text, width) {
    const lines = [];
    for (const word of text.trim().split(/\s+/)) {
        const last = lines.at(-1);
        if (last !== undefined && last.length + word.length < width)
            lines[lines.length - 1] = `${last} ${word}`;
        else
            lines.push(word);
    }
    return lines;
}
function formatChangelogEntry({ name, version, distribution, changes, maintainer, time, }) {
    const bullets = changes.map((change) => `  * ${wrap(change, 75).join("\n    ")}\n`).join("");
    const date = new Date(time * 1000).toUTCString().replace("GMT", "+0000");
    return `${name} (${version}) ${distribution}; urgency=medium\n\n${bullets}\n -- ${maintainer}  ${date}\n`;
}
const HEADING = /^(\S+) \((\S+)\) +[^;\n]+;/;
function isDebianChangelog(text) {
    return HEADING.test(text.trimStart());
}
function newestEntry(text) {
    const [, name, version] = HEADING.exec(text.trimStart()) ?? [];
    if (!name || !version) {
        const first = text.trimStart().split("\n", 1).join("");
        throw new errors_1.UserError(`${(0, errors_1.quote)(first)} is not "name (version) suite; urgency=medium".`);
    }
    return { name, version, time: Date.parse(/^ -- .*> +(.*)$/m.exec(text)?.[1] ?? "") / 1000 || 0 };
}


/***/ }),

/***/ 8828:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.parseCompression = parseCompression;
exports.extensionOf = extensionOf;
exports.compress = compress;
const node_os_1 = __nccwpck_require__(8161);
const errors_1 = __nccwpck_require__(2316);
const process_1 = __nccwpck_require__(2710);
const gzip_1 = __nccwpck_require__(1360);
const FORMATS = {
    xz: { extension: ".xz", lowest: 0, highest: 9 },
    gzip: { extension: ".gz", lowest: 1, highest: 9 },
    zstd: { extension: ".zst", lowest: 1, highest: 19 },
    none: { extension: "", lowest: 0, highest: 0 },
};
function parseCompression(text) {
    const [, name, digits] = /^([a-z]+)(?::(\d+))?$/.exec(text.toLowerCase()) ?? [];
    if (name === "auto")
        return digits ? parseCompression(`xz:${digits}`) : "auto";
    if (!name || !Object.hasOwn(FORMATS, name)) {
        throw new errors_1.UserError(`${(0, errors_1.quote)(text)} is not a compression.`, "Use auto, xz, gzip, zstd or none, or one like xz:9.");
    }
    const format = name;
    const { lowest, highest } = FORMATS[format];
    if (digits && (+digits < lowest || +digits > highest)) {
        throw new errors_1.UserError(`${(0, errors_1.quote)(text)} is out of range: ${format} has levels ${lowest} to ${highest}.`);
    }
    return { format, level: digits ? Number(digits) : undefined };
}
function extensionOf(compression) {
    return FORMATS[compression.format].extension;
}
const TUNED_XZ = ["--block-size=7MiB", "--lzma2=preset=6,mf=hc4,nice=32,depth=8"];
function compress(input, { format, level }) {
    const threads = `-T${Math.min(8, Math.max(2, (0, node_os_1.availableParallelism)()))}`;
    switch (format) {
        case "xz":
            return (0, process_1.filterThrough)("xz", ["-c", threads, ...(level === undefined ? TUNED_XZ : [`-${level}`])], input);
        case "zstd":
            return (0, process_1.filterThrough)("zstd", ["-cq", threads, `-${level ?? 12}`], input);
        case "gzip":
            return (0, gzip_1.gzipChunks)(input, level ?? 5);
        case "none":
            return input;
    }
}


/***/ }),

/***/ 2443:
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
exports.decompressStream = decompressStream;
exports.decompress = decompress;
const node_stream_1 = __nccwpck_require__(7075);
const node_zlib_1 = __nccwpck_require__(8522);
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const process_1 = __nccwpck_require__(2710);
const TOOLS = { xz: "xz", lzma: "xz", zst: "zstd", bz2: "bzip2" };
const extension = (name) => /\.(gz|xz|lzma|zst|bz2)$/.exec(name)?.[1];
async function* decompressStream(name, input) {
    const format = extension(name);
    const tool = TOOLS[format ?? ""];
    yield* tool ? (0, process_1.filterThrough)(tool, ["-dc"], input) : format ? gunzipStream(name, input) : input;
}
async function* gunzipStream(name, input) {
    try {
        yield* (0, node_stream_1.pipeline)(node_stream_1.Readable.from(input), (0, node_zlib_1.createGunzip)(), () => undefined);
    }
    catch (error) {
        throw new errors_1.UserError(`${name} is damaged (${(0, errors_1.messageOf)(error)}).`);
    }
}
async function unxz(bytes, limit) {
    const { XzReadableStream } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(6642)));
    try {
        return await (0, bytes_1.collect)(new XzReadableStream(new Blob([bytes]).stream()), limit);
    }
    catch (error) {
        if (error instanceof errors_1.UserError || !(0, process_1.hasTool)("xz"))
            throw error;
        return (0, bytes_1.collect)(decompressStream(".xz", [bytes]), limit);
    }
}
const ZSTD_MAGIC = Buffer.from([0x28, 0xb5, 0x2f, 0xfd]);
const LARGEST_ZSTD_WINDOW = 128 * limits_1.MiB;
function checkZstdWindows(bytes) {
    for (let at = bytes.indexOf(ZSTD_MAGIC); at >= 0; at = bytes.indexOf(ZSTD_MAGIC, at + 4)) {
        const descriptor = bytes.readUInt8(at + 4);
        const sizeAt = at + 5 + ((1 << (descriptor & 3)) >> 1);
        const isOneSegment = descriptor & 0x20;
        const declared = descriptor >> 6 < 2 ? 0 : bytes.readUInt32LE(sizeAt);
        const window = isOneSegment ? declared : 2 ** (10 + (bytes.readUInt8(at + 5) >> 3));
        if (window > LARGEST_ZSTD_WINDOW)
            throw new Error(`it needs a window of ${(0, limits_1.formatSize)(window)}`);
    }
}
async function unzstd(bytes, limit) {
    checkZstdWindows(bytes);
    const { Decompress } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(7437)));
    const output = new bytes_1.BoundedBuffer(limit);
    new Decompress((chunk) => output.add(chunk)).push(bytes, true);
    return output.finish();
}
async function bunzip(bytes, limit) {
    const { default: bzip2 } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(9634)));
    const output = new bytes_1.BoundedBuffer(limit);
    let [page, filled] = [Buffer.allocUnsafe(64 * limits_1.KiB), 0];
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
async function decompress(name, bytes, limit) {
    try {
        switch (extension(name)) {
            case "gz":
                return (0, node_zlib_1.gunzipSync)(bytes, { maxOutputLength: limit });
            case "xz":
                return await unxz(bytes, limit);
            case "zst":
                return await unzstd(bytes, limit);
            case "bz2":
                return await bunzip(bytes, limit);
            default:
                return await (0, bytes_1.collect)(decompressStream(name, [bytes]), limit);
        }
    }
    catch (error) {
        const tooLarge = (0, errors_1.errorCode)(error) === "ERR_BUFFER_TOO_LARGE";
        const cause = tooLarge ? `it is larger than the limit of ${(0, limits_1.formatSize)(limit)}.` : (0, errors_1.messageOf)(error);
        throw new errors_1.UserError(`${name} cannot be unpacked: ${cause}`);
    }
}


/***/ }),

/***/ 7845:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.serveSegments = serveSegments;
exports.deflateInParallel = deflateInParallel;
const node_os_1 = __nccwpck_require__(8161);
const node_path_1 = __nccwpck_require__(6760);
const node_worker_threads_1 = __nccwpck_require__(5919);
const deflate_1 = __nccwpck_require__(8881);
const THREADS = Math.min(3, (0, node_os_1.availableParallelism)());
const THREAD_ENTRY = "deflate-thread.js";
function serveSegments() {
    node_worker_threads_1.parentPort?.on("message", (segment) => node_worker_threads_1.parentPort?.postMessage((0, deflate_1.deflateSegment)(segment)));
}
function startThread() {
    const worker = new node_worker_threads_1.Worker((0, node_path_1.join)(__dirname, THREAD_ENTRY));
    const waiting = [];
    worker.on("message", (bytes) => waiting.shift()?.resolve(bytes));
    worker.on("error", (error) => waiting.shift()?.reject(error));
    return { worker, waiting };
}
async function* deflateInParallel(segments) {
    const threads = [];
    const pending = [];
    let [worked, turn] = [0, 0];
    try {
        for (const segment of segments) {
            if (segment.level > 0 && ++worked > 3 && threads.length < THREADS)
                threads.push(startThread());
            const thread = segment.level > 0 ? threads[turn++ % threads.length] : undefined;
            thread?.worker.postMessage(segment);
            pending.push(thread
                ? new Promise((resolve, reject) => thread.waiting.push({ resolve, reject }))
                : Promise.resolve((0, deflate_1.deflateSegment)(segment)));
            const oldest = pending.length > 4 * THREADS && pending.shift();
            if (oldest)
                yield await oldest;
        }
        yield* pending;
    }
    finally {
        for (const { worker } of threads)
            void worker.terminate();
    }
}


/***/ }),

/***/ 8881:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.deflateSegment = deflateSegment;
const pako_1 = __nccwpck_require__(4689);
function deflateSegment({ bytes, level, isLast }) {
    const output = [];
    const deflate = new pako_1.Deflate({ raw: true, level: level });
    deflate.onData = (chunk) => output.push(chunk);
    deflate.push(bytes, isLast ? pako_1.constants.Z_FINISH : pako_1.constants.Z_SYNC_FLUSH);
    return Buffer.concat(output);
}


/***/ }),

/***/ 4415:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.looksCompressed = looksCompressed;
function sameness(bytes) {
    const counts = new Uint32Array(256);
    for (let at = 0; at < bytes.length; at++) {
        const byte = bytes[at] ?? 0;
        counts[byte] = (counts[byte] ?? 0) + 1;
    }
    const equalPairs = counts.reduce((total, seen) => total + seen * (seen - 1), 0);
    return Math.floor((equalPairs * 256_000) / (bytes.length * (bytes.length - 1)));
}
function looksCompressed(bytes) {
    return bytes.length >= 16_384 && sameness(bytes.subarray(-4096)) < 2000 && sameness(bytes) < 1018;
}


/***/ }),

/***/ 1360:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.gzipChunks = gzipChunks;
exports.gzip = gzip;
const crc_32_1 = __nccwpck_require__(8596);
const limits_1 = __nccwpck_require__(3671);
const deflate_1 = __nccwpck_require__(8881);
const deflate_threads_1 = __nccwpck_require__(7845);
const entropy_1 = __nccwpck_require__(4415);
const SEGMENT = 512 * limits_1.KiB;
const header = (level) => Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, level === 9 ? 2 : 0, 3]);
function* segmentsOf(input, level, trailer) {
    const segment = (bytes, isLast) => ({ bytes, isLast, level: (0, entropy_1.looksCompressed)(bytes) ? 0 : level });
    const gathered = Buffer.allocUnsafe(SEGMENT);
    let [filled, checksum, size] = [0, 0, 0];
    for (const chunk of input) {
        checksum = (0, crc_32_1.buf)(chunk, checksum);
        size += chunk.length;
        for (let at = 0; at < chunk.length;) {
            const copied = chunk.copy(gathered, filled, at);
            at += copied;
            filled = (filled + copied) % SEGMENT;
            if (filled === 0)
                yield segment(gathered, false);
        }
    }
    yield segment(gathered.subarray(0, filled), true);
    trailer.writeInt32LE(checksum);
    trailer.writeUInt32LE(size % 2 ** 32, 4);
}
async function* gzipChunks(input, level) {
    const trailer = Buffer.alloc(8);
    yield header(level);
    yield* (0, deflate_threads_1.deflateInParallel)(segmentsOf(input, level, trailer));
    yield trailer;
}
function gzip(content, level = 9) {
    const trailer = Buffer.alloc(8);
    return Buffer.concat([header(level), ...Array.from(segmentsOf([content], level, trailer), deflate_1.deflateSegment), trailer]);
}


/***/ }),

/***/ 881:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.parseContents = parseContents;
exports.formatContents = formatContents;
const text_1 = __nccwpck_require__(9804);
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
        .sort(([a], [b]) => (0, text_1.compareText)(a, b))
        .map(([path, names]) => `${path}\t${names}\n`)
        .join("");
}


/***/ }),

/***/ 9138:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Stanza = void 0;
exports.parseStanzas = parseStanzas;
exports.parseStanza = parseStanza;
exports.fold = fold;
exports.unfold = unfold;
exports.parseFileList = parseFileList;
exports.formatFileList = formatFileList;
const errors_1 = __nccwpck_require__(2316);
const FIELD_NAME = /^[!"$-,.-9;-~][!-9;-~]*$/;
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
            throw new errors_1.UserError(`the ${name} field is missing.`);
        return value;
    }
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
exports.Stanza = Stanza;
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
                throw new errors_1.UserError(`line ${number} is indented, but continues no field: ${(0, errors_1.quote)(line)}.`);
            stanza.set(name, (value += `\n${line}`));
        }
        else if (line[0] !== "#") {
            const colon = line.indexOf(":");
            [name, value] = [line.slice(0, colon).trimEnd(), line.slice(colon + 1).trimStart()];
            if (colon < 0 || !FIELD_NAME.test(name)) {
                throw new errors_1.UserError(`line ${number} is not "Name: value": ${(0, errors_1.quote)(line)}.`, "Indent a line that continues a field.");
            }
            if (!stanza)
                stanzas.push((stanza = new Stanza()));
            if (stanza.get(name) !== undefined)
                throw new errors_1.UserError(`line ${number} gives the ${name} field a second time.`);
            stanza.set(name, value);
        }
    }
    return stanzas;
}
function parseStanza(text) {
    const [stanza, another] = parseStanzas(text);
    if (!stanza)
        throw new errors_1.UserError("it holds no fields.");
    if (another)
        throw new errors_1.UserError("it holds more than one paragraph.", 'Write an empty line inside a field as " ."');
    return stanza;
}
function fold([first = "", ...rest]) {
    return [first, ...rest.map((line) => ` ${line.trimEnd() || "."}`)].join("\n");
}
function unfold(value) {
    return value.split("\n").map((line, at) => (at === 0 ? line : line.slice(1).replace(/^\.$/, "")));
}
function parseFileList(value = "") {
    return value
        .split("\n")
        .filter((line) => line.trim())
        .map((line) => {
        const [hash = "", size = "", ...rest] = line.trim().split(/\s+/);
        const path = rest.at(-1);
        if (!path || !/^[0-9a-f]+$/i.test(hash) || !/^\d+$/.test(size)) {
            throw new errors_1.UserError(`${(0, errors_1.quote)(line)} is not a checksum, a size and a name.`);
        }
        return { hash: hash.toLowerCase(), size: Number(size), path };
    });
}
function formatFileList(files) {
    return files.map(({ hash, size, path }) => `\n ${hash} ${size} ${path}`).join("");
}


/***/ }),

/***/ 7578:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.fileItem = fileItem;
exports.folderItem = folderItem;
exports.linkItem = linkItem;
exports.contentOf = contentOf;
exports.withContent = withContent;
exports.writeArchive = writeArchive;
exports.writeDeb = writeDeb;
const node_crypto_1 = __nccwpck_require__(7598);
const node_fs_1 = __nccwpck_require__(3024);
const bytes_1 = __nccwpck_require__(9080);
const collections_1 = __nccwpck_require__(7982);
const limits_1 = __nccwpck_require__(3671);
const payload_1 = __nccwpck_require__(5385);
const scratch_1 = __nccwpck_require__(9437);
const text_1 = __nccwpck_require__(9804);
const ar_1 = __nccwpck_require__(6404);
const compress_1 = __nccwpck_require__(8828);
const tar_writer_1 = __nccwpck_require__(4494);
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
    return typeof content === "string" ? (0, bytes_1.fileChunks)(content, 0, size) : [content ?? Buffer.alloc(0)];
}
function withContent({ content = Buffer.alloc(0), size }, work) {
    return typeof content === "string" ? (0, bytes_1.withSource)(content, work, size) : work((0, bytes_1.bufferSource)(content));
}
function inArchiveOrder(items) {
    const byPath = new Map([folderItem(""), ...items].map((item) => [item.path, item]));
    for (const { path } of items) {
        for (let end = path.lastIndexOf("/"); end > 0 && !byPath.has(path.slice(0, end)); end = path.lastIndexOf("/", end - 1)) {
            byPath.set(path.slice(0, end), folderItem(path.slice(0, end)));
        }
    }
    const isLink = (item) => Number(item.type === "symlink");
    return [...byPath.values()].sort((a, b) => isLink(a) - isLink(b) || (0, text_1.compareText)(a.path, b.path));
}
function* tarPieces(items, time, top, md5sums) {
    for (const item of items) {
        yield* (0, tar_writer_1.tarHeader)({
            ...item,
            time,
            path: `${top}/${item.path}${item.type === "directory" && item.path ? "/" : ""}`,
        });
        if (item.type !== "file")
            continue;
        const hash = (0, node_crypto_1.createHash)("md5");
        for (const chunk of contentOf(item)) {
            hash.update(chunk);
            yield chunk;
        }
        md5sums?.set(item.path, hash.digest("hex"));
        yield (0, tar_writer_1.tarPadding)(item.size);
    }
    yield tar_writer_1.TAR_END;
}
function* batched(pieces) {
    let [batch, size] = [[], 0];
    for (const piece of pieces) {
        batch.push(piece);
        if ((size += piece.length) < 256 * limits_1.KiB)
            continue;
        yield batch.length === 1 ? piece : Buffer.concat(batch);
        [batch, size] = [[], 0];
    }
    yield Buffer.concat(batch);
}
async function writeArchive(unordered, compression, time, top = ".") {
    const archive = {
        file: (0, scratch_1.scratchPath)(),
        compression,
        items: inArchiveOrder(unordered),
        md5sums: new Map(),
        time,
    };
    const file = (0, node_fs_1.openSync)(archive.file, "w");
    try {
        for await (const chunk of (0, compress_1.compress)(batched(tarPieces(archive.items, time, top, archive.md5sums)), compression))
            (0, node_fs_1.writeFileSync)(file, chunk);
    }
    finally {
        (0, node_fs_1.closeSync)(file);
    }
    return archive;
}
async function writeDeb(path, data, { control, conffiles, files }) {
    const installedSize = (0, collections_1.sum)(data.items.map((item) => (item.type === "file" ? Math.ceil(item.size / limits_1.KiB) : 1)));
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
        ...lists.map(([name, items]) => fileItem(name, Buffer.from((0, text_1.linesOf)(items)))),
        ...files,
    ];
    const controlArchive = await writeArchive(members, { format: data.compression.format === "none" ? "none" : "gzip" }, data.time);
    function* member(name, { file, compression, time }) {
        const { size } = (0, node_fs_1.statSync)(file);
        yield (0, ar_1.arHeader)(name + (0, compress_1.extensionOf)(compression), size, time);
        yield* (0, bytes_1.fileChunks)(file);
        yield (0, ar_1.arPadding)(size);
        (0, node_fs_1.rmSync)(file);
    }
    (0, payload_1.writeChunks)(path, (function* () {
        yield ar_1.AR_MAGIC;
        yield (0, ar_1.arMember)("debian-binary", Buffer.from("2.0\n"), data.time);
        yield* member("control.tar", controlArchive);
        yield* member("data.tar", data);
    })());
}


/***/ }),

/***/ 8444:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readMember = readMember;
exports.readDeb = readDeb;
exports.listFiles = listFiles;
const node_buffer_1 = __nccwpck_require__(4573);
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const ar_1 = __nccwpck_require__(6404);
const architecture_1 = __nccwpck_require__(492);
const decompress_1 = __nccwpck_require__(2443);
const control_1 = __nccwpck_require__(9138);
const names_1 = __nccwpck_require__(5675);
const tar_reader_1 = __nccwpck_require__(2958);
const version_1 = __nccwpck_require__(5471);
function contentMembers(members) {
    const [format, control, data, extra] = members.filter((member) => !member.name.startsWith("_"));
    if (format?.name !== "debian-binary" || format !== members[0])
        throw new errors_1.UserError("it is not a Debian package.");
    if (!control || !data)
        throw new errors_1.UserError("it is truncated: an archive is missing.", "Build or download it again.");
    const stray = [
        /^control\.tar(\.(gz|xz|zst|bz2))?$/.test(control.name) ? undefined : control,
        /^data\.tar(\.(gz|xz|zst|bz2|lzma))?$/.test(data.name) ? undefined : data,
        extra,
    ].find(Boolean);
    if (stray)
        throw new errors_1.UserError(`it holds the unexpected member ${(0, errors_1.quote)(stray.name)}.`);
    return [format, control, data];
}
function readMember(path, member, limit) {
    (0, limits_1.checkSize)(member.name, member.size, limit);
    return (0, bytes_1.withSource)(path, (source) => source.read(member.offset, member.size));
}
async function readControl(path, member) {
    const archive = await (0, decompress_1.decompress)(member.name, readMember(path, member, limits_1.LIMITS.controlMember), limits_1.LIMITS.controlMember);
    let bytes;
    for await (const entry of (0, tar_reader_1.readTar)([archive])) {
        if (entry.path === "control")
            bytes = await entry.content(limits_1.LIMITS.controlFile);
    }
    if (!bytes)
        throw new errors_1.UserError("it has no control file.");
    if (bytes.includes(0))
        throw new errors_1.UserError("its control file is not text.");
    const text = bytes.toString((0, node_buffer_1.isUtf8)(bytes) ? "utf8" : "latin1");
    return (0, errors_1.about)("control", () => (0, control_1.parseStanza)(text));
}
async function readDeb(path) {
    const members = (0, bytes_1.withSource)(path, ar_1.readAr);
    const content = contentMembers(members);
    if (!readMember(path, content[0], 1024).toString().startsWith("2."))
        throw new errors_1.UserError("its format is not 2.x.");
    const control = await readControl(path, content[1]);
    const architecture = control.require("Architecture");
    if (!(0, architecture_1.isArchitectureName)(architecture) || architecture === "source" || architecture === "any") {
        throw new errors_1.UserError(`${(0, errors_1.quote)(architecture)} is not the architecture of a binary package.`);
    }
    const [name, version] = [(0, names_1.checkPackageName)(control.require("Package")), (0, version_1.checkVersion)(control.require("Version"))];
    return { path, members, content, control, name, version, architecture };
}
async function listFiles(deb) {
    const { name, offset, size } = deb.content[2];
    const paths = [];
    for await (const entry of (0, tar_reader_1.readTar)((0, decompress_1.decompressStream)(name, (0, bytes_1.fileChunks)(deb.path, offset, size)))) {
        if (!entry.isDirectory)
            paths.push(entry.path);
    }
    return paths;
}


/***/ }),

/***/ 6323:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.distroTitle = exports.DISTROS = void 0;
exports.findDistro = findDistro;
exports.versionSuffix = versionSuffix;
exports.distroOfVersion = distroOfVersion;
exports.isPrerelease = isPrerelease;
exports.distrosWithGlibc = distrosWithGlibc;
const errors_1 = __nccwpck_require__(2316);
const version_1 = __nccwpck_require__(5471);
exports.DISTROS = [
    { vendor: "Debian", number: "11", codename: "bullseye", glibc: "2.31" },
    { vendor: "Debian", number: "12", codename: "bookworm", glibc: "2.36" },
    { vendor: "Debian", number: "13", codename: "trixie", glibc: "2.41" },
    { vendor: "Ubuntu", number: "20.04", codename: "focal", glibc: "2.31" },
    { vendor: "Ubuntu", number: "22.04", codename: "jammy", glibc: "2.35" },
    { vendor: "Ubuntu", number: "24.04", codename: "noble", glibc: "2.39" },
    { vendor: "Ubuntu", number: "26.04", codename: "resolute", glibc: "2.43" },
];
const distroTitle = (distro) => `${distro.vendor} ${distro.number}`;
exports.distroTitle = distroTitle;
function findDistro(name) {
    const plain = name.toLowerCase().replace(/[-:/ ]/g, "");
    const found = exports.DISTROS.find(({ vendor, number, codename }) => [codename, vendor.toLowerCase() + number, vendor.toLowerCase() + codename].includes(plain));
    if (found)
        return found;
    const known = exports.DISTROS.map((distro) => distro.codename).join(", ");
    throw new errors_1.UserError(`${(0, errors_1.quote)(name)} is not a release that debship knows.`, `Use one of: ${known}.`);
}
function versionSuffix(distro) {
    return `~${distro.vendor === "Debian" ? "deb" : "ubuntu"}${distro.number}`;
}
function distroOfVersion(version) {
    return exports.DISTROS.find((distro) => version.endsWith(versionSuffix(distro)));
}
function isPrerelease(version) {
    const distro = distroOfVersion(version);
    const { upstream } = (0, version_1.splitVersion)(distro ? version.slice(0, -versionSuffix(distro).length) : version);
    return /~|\+git\d{14}\./.test(upstream);
}
function distrosWithGlibc(floor) {
    return exports.DISTROS.filter((distro) => (0, version_1.compareVersions)(distro.glibc, (0, version_1.splitVersion)(floor).upstream) >= 0);
}


/***/ }),

/***/ 154:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readElf = readElf;
const errors_1 = __nccwpck_require__(2316);
const ar_1 = __nccwpck_require__(6404);
const MAGIC = Buffer.from("\x7fELF", "latin1");
const [PT_LOAD, PT_DYNAMIC] = [1, 2];
const [DT_NEEDED, DT_STRTAB, DT_SONAME, DT_VERNEED] = [1, 5, 14, 0x6ffffffe];
const ARM_HARD_FLOAT = 0x400;
const MOST_RECORDS = 4096;
const damaged = () => new errors_1.UserError("it is a damaged ELF file.");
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
function readStaticLibrary(source) {
    for (const { offset, size } of (0, ar_1.arMembers)(source)) {
        if (!source.read(offset, 4).equals(MAGIC))
            continue;
        const object = new Reader({ size, read: (at, length) => source.read(offset + at, length) });
        return { architectures: architecturesOf(object), needed: [], versions: [] };
    }
    return undefined;
}
function readElf(source, mayBeArchive = true) {
    const start = source.read(0, 8);
    if (mayBeArchive && start.equals(ar_1.AR_MAGIC))
        return readStaticLibrary(source);
    if (!start.subarray(0, 4).equals(MAGIC))
        return undefined;
    const elf = new Reader(source);
    return { architectures: architecturesOf(elf), ...linkageOf(elf) };
}


/***/ }),

/***/ 5675:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isDebFile = void 0;
exports.isPackageName = isPackageName;
exports.toPackageName = toPackageName;
exports.checkPackageName = checkPackageName;
exports.packageFileName = packageFileName;
exports.checkName = checkName;
const errors_1 = __nccwpck_require__(2316);
const version_1 = __nccwpck_require__(5471);
function isPackageName(text) {
    return /^[a-z0-9][a-z0-9+.-]{1,199}$/.test(text);
}
function toPackageName(text) {
    return text
        .normalize("NFKD")
        .replace(/\p{M}/gu, "")
        .toLowerCase()
        .replace(/[^a-z0-9+.]+/g, "-")
        .replace(/^[^a-z0-9]+|[-.]+$/g, "");
}
function checkPackageName(text) {
    if (isPackageName(text))
        return text;
    const nearest = toPackageName(text);
    throw new errors_1.UserError(`${(0, errors_1.quote)(text)} is not a package name: it takes two or more of a-z, 0-9, "+", "-" and ".", a letter or digit first.`, isPackageName(nearest) ? `Use ${(0, errors_1.quote)(nearest)}.` : undefined);
}
function packageFileName(name, version, architecture, extension = "deb") {
    return `${name}_${(0, version_1.withoutEpoch)(version)}_${architecture}.${extension}`;
}
const isDebFile = (path) => /\.[du]?deb$/.test(path);
exports.isDebFile = isDebFile;
function checkName(name) {
    if (/^[A-Za-z0-9][\w.+-]{0,99}$/.test(name))
        return name;
    throw new errors_1.UsageError(`${(0, errors_1.quote)(name)} cannot be used as a name.`, 'Use letters, digits, ".", "+", "_" and "-", a letter or digit first.');
}


/***/ }),

/***/ 1458:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.toOperator = toOperator;
exports.parseRelations = parseRelations;
exports.formatRelations = formatRelations;
exports.satisfies = satisfies;
exports.forArchitecture = forArchitecture;
exports.simplifyDependencies = simplifyDependencies;
const errors_1 = __nccwpck_require__(2316);
const names_1 = __nccwpck_require__(5675);
const version_1 = __nccwpck_require__(5471);
const SPELLINGS = { "<": "<<", ">": ">>", "==": "=" };
function toOperator(text) {
    return SPELLINGS[text] ?? ["<<", "<=", "=", ">=", ">>"].find((operator) => operator === text);
}
const RELATION = /^([^ (:<=>![]+)(?::([a-z0-9-]+))? ?(?:(\(?) ?([<=>]+) ?([^ ()[\]<=>]+) ?(\)?))? ?(?:\[([a-z0-9! -]+)\])?$/;
function parseRelation(text) {
    const [, name, qualifier, open, sign, version, close, architectures] = RELATION.exec(text.trim().replace(/\s+/g, " ")) ?? [];
    const operator = toOperator(sign ?? "");
    if (!name || (sign && !operator) || Boolean(open) !== Boolean(close)) {
        throw new errors_1.UserError(`${(0, errors_1.quote)(text.trim())} is not a relation.`, 'Write "name", "name (>= 1.2)" or "one | other", with commas or line breaks between them.');
    }
    return {
        name: (0, names_1.checkPackageName)(name),
        ...(qualifier && { qualifier }),
        ...(operator && version && { constraint: { operator, version: (0, version_1.checkVersion)(version) } }),
        ...(architectures && { architectures: architectures.trim().split(" ") }),
    };
}
function parseRelations(text) {
    return text
        .split(",")
        .filter((item) => item.trim())
        .map((item) => item.split("|").map(parseRelation));
}
function formatRelations(relations) {
    const format = ({ name, qualifier, constraint, architectures }) => name +
        (qualifier ? `:${qualifier}` : "") +
        (constraint ? ` (${constraint.operator} ${constraint.version})` : "") +
        (architectures ? ` [${architectures.join(" ")}]` : "");
    return relations.map((alternatives) => alternatives.map(format).join(" | ")).join(", ");
}
function satisfies(version, constraint) {
    if (!constraint)
        return true;
    const order = (0, version_1.compareVersions)(version, constraint.version);
    return { "<<": order < 0, "<=": order <= 0, "=": order === 0, ">=": order >= 0, ">>": order > 0 }[constraint.operator];
}
function forArchitecture(relations, architecture) {
    const named = (list, mark) => [architecture, "any", "linux-any", `any-${architecture}`].some((name) => list.includes(mark + name));
    const applies = ({ architectures: list }) => !list || (list[0]?.startsWith("!") ? !named(list, "!") : named(list, ""));
    return relations
        .map((alternatives) => alternatives.filter(applies).map((relation) => ({ ...relation, architectures: undefined })))
        .filter((alternatives) => alternatives.length > 0);
}
function implies(strong, weak) {
    if (strong.name !== weak.name || strong.qualifier !== weak.qualifier)
        return false;
    if (!weak.constraint)
        return true;
    if (!strong.constraint)
        return false;
    const { operator, version } = strong.constraint;
    if (operator === weak.constraint.operator && version === weak.constraint.version)
        return true;
    return (operator === "=" || operator[0] === weak.constraint.operator[0]) && satisfies(version, weak.constraint);
}
function simplifyDependencies(relations) {
    const covers = (strong, weak) => strong.every((one) => weak.some((other) => implies(one, other)));
    return relations.filter((item, at) => !relations.some((other, place) => covers(other, item) && (place < at || !covers(item, other))));
}


/***/ }),

/***/ 2958:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readTar = readTar;
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const tar_writer_1 = __nccwpck_require__(4494);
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
                throw new errors_1.UserError("its tar archive is truncated.");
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
        throw new errors_1.UserError("its tar archive is damaged.");
    return parseInt(digits || "0", 8);
}
function headerPath(block) {
    const prefix = block.toString("latin1", 257, 263) === "ustar\0" ? untilNul(block.subarray(345, 500)) : "";
    return (prefix && `${prefix}/`) + untilNul(block.subarray(0, 100));
}
async function* readTar(chunks) {
    const cursor = new Cursor(chunks);
    let longPath;
    try {
        while (!(await cursor.atEnd())) {
            const block = await cursor.take(tar_writer_1.BLOCK);
            if (block.every((byte) => byte === 0))
                return;
            if (readNumber(block.subarray(148, 156)) !== (0, tar_writer_1.headerChecksum)(block)) {
                throw new errors_1.UserError("its tar archive is damaged.");
            }
            const flag = block.toString("latin1", 156, 157);
            const size = readNumber(block.subarray(124, 136));
            const path = longPath ?? headerPath(block);
            let unread = size;
            const content = (limit) => {
                (0, limits_1.checkSize)((0, errors_1.quote)(path), size, limit);
                unread = 0;
                return cursor.take(size);
            };
            if (flag === "L") {
                longPath = untilNul(await content(limits_1.LIMITS.tarName));
            }
            else if (flag === "x") {
                longPath = /^\d+ path=(.*)$/m.exec((await content(limits_1.LIMITS.tarName)).toString())?.[1];
            }
            else if (flag !== "K" && flag !== "g") {
                longPath = undefined;
                yield { path: path.replace(/^\.?\/|\/$/g, ""), isDirectory: flag === "5", content };
            }
            await cursor.advance(unread + (0, tar_writer_1.tarPadding)(size).length);
        }
    }
    finally {
        await cursor.close();
    }
}


/***/ }),

/***/ 4494:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.TAR_END = exports.BLOCK = void 0;
exports.tarPadding = tarPadding;
exports.headerChecksum = headerChecksum;
exports.tarHeader = tarHeader;
exports.BLOCK = 512;
const TYPE_FLAGS = { file: "0", symlink: "2", directory: "5" };
const ZEROS = Buffer.alloc(2 * exports.BLOCK);
exports.TAR_END = ZEROS;
function tarPadding(size) {
    return ZEROS.subarray(0, -size & (exports.BLOCK - 1));
}
function headerChecksum(block) {
    let total = 8 * 0x20;
    for (let at = 0; at < exports.BLOCK; at++)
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
    const block = Buffer.alloc(exports.BLOCK);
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
function tarHeader(header) {
    return [...longName("K", header.target), ...longName("L", header.path), headerBlock(header, TYPE_FLAGS[header.type])];
}


/***/ }),

/***/ 5471:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.splitVersion = splitVersion;
exports.isVersion = isVersion;
exports.checkVersion = checkVersion;
exports.withoutEpoch = withoutEpoch;
exports.compareVersions = compareVersions;
const errors_1 = __nccwpck_require__(2316);
function splitVersion(text) {
    const epoch = /^(\d+):/.exec(text);
    const rest = text.slice(epoch?.[0].length ?? 0);
    const hyphen = rest.lastIndexOf("-");
    return {
        epoch: Number(epoch?.[1] ?? 0),
        upstream: hyphen < 0 ? rest : rest.slice(0, hyphen),
        revision: hyphen < 0 ? "" : rest.slice(hyphen + 1),
    };
}
function fault(text) {
    const { epoch, upstream, revision } = splitVersion(text);
    if (text.length > 200)
        return "it is too long";
    if (epoch >= 2 ** 31)
        return "its epoch is too large";
    if (!/^\d/.test(upstream))
        return "it must start with a digit";
    if (text.endsWith("-"))
        return "its revision is empty";
    const stray = /[^A-Za-z0-9.+~-]/.exec(upstream + revision);
    return stray ? `it cannot hold ${(0, errors_1.quote)(stray[0])}` : undefined;
}
function isVersion(text) {
    return !fault(text);
}
function checkVersion(text) {
    const cause = fault(text);
    if (cause)
        throw new errors_1.UserError(`${(0, errors_1.quote)(text)} is not a Debian version: ${cause}.`, "Write it like 1.2.3 or 1.2.3-1.");
    return text;
}
function withoutEpoch(version) {
    return version.replace(/^\d+:/, "");
}
const isDigit = (code) => code >= 48 && code <= 57;
function weight(code) {
    if (Number.isNaN(code) || isDigit(code))
        return 0;
    if (code === 126)
        return -1;
    return (code | 32) >= 97 && (code | 32) <= 122 ? code : code + 256;
}
function numberAt(text, start) {
    while (text[start] === "0")
        start++;
    let end = start;
    while (isDigit(text.charCodeAt(end)))
        end++;
    return [text.slice(start, end), end];
}
function comparePart(a, b) {
    let [i, j] = [0, 0];
    while (i < a.length || j < b.length) {
        const [left, right] = [weight(a.charCodeAt(i)), weight(b.charCodeAt(j))];
        if (left !== right)
            return left - right;
        if (left !== 0) {
            [i, j] = [i + 1, j + 1];
            continue;
        }
        const [[x, endOfX], [y, endOfY]] = [numberAt(a, i), numberAt(b, j)];
        if (x !== y)
            return x.length - y.length || (x < y ? -1 : 1);
        [i, j] = [endOfX, endOfY];
    }
    return 0;
}
function compareVersions(a, b) {
    const [x, y] = [splitVersion(a), splitVersion(b)];
    return Math.sign(x.epoch - y.epoch || comparePart(x.upstream, y.upstream) || comparePart(x.revision, y.revision));
}


/***/ }),

/***/ 9641:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.GitHub = void 0;
const github_1 = __nccwpck_require__(3837);
const errors_1 = __nccwpck_require__(2316);
const http_1 = __nccwpck_require__(2287);
const retry_1 = __nccwpck_require__(2093);
const context_1 = __nccwpck_require__(7230);
const refusal_1 = __nccwpck_require__(425);
const LONGEST_WAIT = 15 * 60_000;
function rateLimitWait(error) {
    const headers = error.response?.headers ?? {};
    if (headers["retry-after"])
        return Number(headers["retry-after"]) * 1000;
    if (headers["x-ratelimit-remaining"] === "0")
        return Math.max(0, Number(headers["x-ratelimit-reset"]) * 1000 - Date.now());
    return /rate limit/i.test((0, errors_1.messageOf)(error)) ? 60_000 : undefined;
}
class GitHub {
    repository;
    octokit;
    constructor(repository, token) {
        this.repository = repository;
        const silent = () => undefined;
        this.octokit = (0, github_1.getOctokit)(token, {
            baseUrl: (0, context_1.apiUrl)(),
            log: { debug: silent, info: silent, warn: silent, error: silent },
        });
    }
    async once(what, request) {
        try {
            return await request(this.octokit, this.repository);
        }
        catch (error) {
            if (!(error instanceof Error && "status" in error) || error instanceof errors_1.UserError)
                throw error;
            const { status } = error;
            const problem = `Cannot ${what} of ${(0, context_1.fullName)(this.repository)}: ${error.message.replace(/ - https:\S+$/, "")} (${status}).`;
            const wait = status === 403 || status === 429 ? rateLimitWait(error) : undefined;
            if (wait && wait > LONGEST_WAIT)
                throw new errors_1.UserError(problem, `Run again in ${Math.ceil(wait / 60_000)} minutes.`);
            if (wait !== undefined || (0, http_1.isPassingStatus)(status))
                throw Object.assign(new errors_1.TransientError(problem), { retryAfter: wait ?? 0 });
            const isDenied = status === 401 || status === 403;
            throw new refusal_1.Refusal(status, problem, isDenied ? 'Give the job "permissions: contents: write", or a "token" that has it.' : undefined);
        }
    }
    call(what, request) {
        return (0, retry_1.retrying)(() => this.once(what, request));
    }
    async find(what, request) {
        try {
            return await this.call(what, request);
        }
        catch (error) {
            if ((0, refusal_1.isRefusal)(error, 404))
                return undefined;
            throw error;
        }
    }
}
exports.GitHub = GitHub;


/***/ }),

/***/ 346:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.uploadArtifact = uploadArtifact;
exports.collectArtifacts = collectArtifacts;
const node_crypto_1 = __nccwpck_require__(7598);
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const artifact_1 = __nccwpck_require__(8056);
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const scratch_1 = __nccwpck_require__(9437);
const NAME = /^debship-[\w.+~-]*-a(\d+)-[0-9a-f]{8}$/;
async function asking(what, nextStep, request) {
    try {
        return await request(new artifact_1.DefaultArtifactClient());
    }
    catch (error) {
        throw new errors_1.UserError(`Cannot ${what}: ${(0, errors_1.messageOf)(error)}`, nextStep);
    }
}
async function uploadArtifact(label, files) {
    const name = `debship-${label.replace(/[^\w.+~-]/g, "-")}-a${process.env.GITHUB_RUN_ATTEMPT || "1"}-${(0, node_crypto_1.randomBytes)(4).toString("hex")}`;
    await asking("upload the artifact", 'Outside a workflow on github.com, set "upload-artifact: false".', (client) => client.uploadArtifact(name, files, (0, node_path_1.dirname)(files[0] ?? "."), { compressionLevel: 0 }));
    return name;
}
async function collectArtifacts() {
    const nextStep = 'Let this job "need" the build jobs, or give "packages".';
    const { artifacts } = await asking("list this run's artifacts", nextStep, (client) => client.listArtifacts());
    const ours = artifacts.flatMap((artifact) => NAME.test(artifact.name) ? { ...artifact, attempt: Number(NAME.exec(artifact.name)?.[1]) } : []);
    if (ours.length === 0)
        throw new errors_1.UserError("No package is given, and this run has no artifact from debship's build action.", nextStep);
    const folder = (0, scratch_1.scratchFolder)();
    const attemptOf = new Map();
    for (const { id, name, digest, attempt } of ours.sort((a, b) => a.attempt - b.attempt || a.id - b.id)) {
        const path = (0, scratch_1.scratchFolder)();
        const { digestMismatch } = await asking(`download ${name}`, "Run the job again.", (client) => client.downloadArtifact(id, { path, expectedHash: digest }));
        if (digestMismatch)
            throw new errors_1.UserError(`The artifact ${name} arrived damaged.`, "Run the job again.");
        for (const file of (0, node_fs_1.readdirSync)(path)) {
            if (attemptOf.get(file) === attempt &&
                (0, bytes_1.fileDigest)("sha256", (0, node_path_1.join)(folder, file)) !== (0, bytes_1.fileDigest)("sha256", (0, node_path_1.join)(path, file))) {
                throw new errors_1.UserError(`Two jobs of this run built different files called ${file}.`, 'Give each its own "revision", "name" or "architecture".');
            }
            attemptOf.set(file, attempt);
            (0, node_fs_1.renameSync)((0, node_path_1.join)(path, file), (0, node_path_1.join)(folder, file));
        }
    }
    return folder;
}


/***/ }),

/***/ 5332:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.AssetPool = void 0;
const node_crypto_1 = __nccwpck_require__(7598);
const bytes_1 = __nccwpck_require__(9080);
const collections_1 = __nccwpck_require__(7982);
const duration_1 = __nccwpck_require__(7703);
const errors_1 = __nccwpck_require__(2316);
const refusal_1 = __nccwpck_require__(425);
const context_1 = __nccwpck_require__(7230);
const releases_1 = __nccwpck_require__(1215);
const ASSETS_PER_RELEASE = 1000;
const NOTE = "Packages of this project's APT repository. debship manages this release; deleting it breaks `apt install`.";
class AssetPool {
    github;
    tags;
    url;
    prefix;
    ownTags = new Set();
    pathBySha256 = new Map();
    constructor(github, tags, scope) {
        this.github = github;
        this.tags = tags;
        this.url = `${(0, context_1.webUrl)(github.repository)}/releases/download`;
        this.prefix = `apt-pool-${(0, bytes_1.sha256)(scope).slice(0, 6)}-`;
    }
    async assertPublic() {
        const { data } = await this.github.call("read the settings", ({ rest }, repository) => rest.repos.get(repository));
        if (!data.private)
            return;
        throw new errors_1.UserError(`${(0, context_1.fullName)(this.github.repository)} is private, so apt could not fetch its release assets.`, 'Publish to a public repository or to S3, or use "pool: branch".');
    }
    async fillRelease(files) {
        const tag = `${this.prefix}${(0, duration_1.timestamp)(Date.now())}-${(0, node_crypto_1.randomBytes)(3).toString("hex")}`;
        this.ownTags.add(tag);
        const release = await (0, releases_1.createRelease)(this.github, {
            tag_name: tag,
            name: "APT packages",
            body: NOTE,
            draft: true,
            prerelease: true,
            make_latest: "false",
        });
        const taken = new Set();
        const stored = await (0, collections_1.mapConcurrently)(files, 4, async ({ name, payload }) => {
            const plain = (0, releases_1.assetName)(name.replaceAll("+", "."));
            const distinct = taken.has(plain) ? `${payload.sha256.slice(0, 12)}_${plain}` : plain;
            taken.add(distinct);
            return [payload.sha256, `${tag}/${await (0, releases_1.uploadAsset)(this.github, release, distinct, payload)}`];
        });
        await this.tags.pushEmptyTag(tag);
        await (0, releases_1.publishDraft)(this.github, release, "false");
        for (const [hash, path] of stored)
            this.pathBySha256.set(hash, path);
    }
    async upload(files) {
        const fresh = [...new Map(files.map((file) => [file.payload.sha256, file])).values()].filter(({ payload }) => !this.pathBySha256.has(payload.sha256));
        for (let at = 0; at < fresh.length; at += ASSETS_PER_RELEASE)
            await this.fillRelease(fresh.slice(at, at + ASSETS_PER_RELEASE));
        return this.pathBySha256;
    }
    async cleanUp(listed, dropped) {
        const tagsOf = (paths) => new Set([...paths].map((path) => path.split("/", 1).join("")));
        const [inUse, settled] = [tagsOf(listed), tagsOf(dropped)];
        const dayOld = this.prefix + (0, duration_1.timestamp)(Date.now() - duration_1.DAY * 1000);
        for (const release of await (0, releases_1.listReleases)(this.github)) {
            const tag = release.tag_name;
            if (!tag.startsWith(this.prefix) || !(settled.has(tag) || this.ownTags.has(tag) || tag < dayOld))
                continue;
            if (!inUse.has(tag)) {
                await (0, releases_1.deleteRelease)(this.github, release);
                await this.tags.deleteTag(tag);
                continue;
            }
            for (const asset of release.assets.filter(({ name }) => !listed.has(`${tag}/${name}`))) {
                await (0, releases_1.deleteAsset)(this.github, asset).catch((error) => {
                    if (!(0, refusal_1.isRefusal)(error, 422))
                        throw error;
                });
            }
        }
    }
}
exports.AssetPool = AssetPool;


/***/ }),

/***/ 688:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.attachToRelease = attachToRelease;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const payload_1 = __nccwpck_require__(5385);
const api_1 = __nccwpck_require__(9641);
const context_1 = __nccwpck_require__(7230);
const releases_1 = __nccwpck_require__(1215);
const OUR_DRAFT = "<!-- debship -->";
async function attachToRelease({ files, prerelease, token = (0, context_1.ambientToken)(), isComplete }, reporter) {
    const [repository, tag] = [(0, context_1.currentRepository)(), (0, context_1.currentTag)()];
    if (!repository || !tag)
        return reporter.notice("release-assets: this run is not for a tag, so nothing is attached.");
    if (!token)
        throw new errors_1.UserError("release-assets needs a token.", 'Give the "token" input.');
    const github = new api_1.GitHub(repository, token);
    const release = (await (0, releases_1.findRelease)(github, tag)) ??
        (await (0, releases_1.createRelease)(github, { tag_name: tag, name: tag, body: OUR_DRAFT, draft: isComplete, prerelease }));
    for (const file of files) {
        reporter.info(`Attached ${await (0, releases_1.uploadAsset)(github, release, (0, node_path_1.basename)(file), (0, payload_1.filePayload)(file))} to release ${tag}.`);
    }
    if (release.draft && release.body === OUR_DRAFT)
        await (0, releases_1.publishDraft)(github, release);
}


/***/ }),

/***/ 7230:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.currentTag = exports.currentRepository = exports.webUrl = exports.fullName = exports.apiUrl = exports.serverUrl = void 0;
exports.parseFullName = parseFullName;
exports.repositoryOfUrl = repositoryOfUrl;
exports.ambientToken = ambientToken;
exports.currentEvent = currentEvent;
const node_fs_1 = __nccwpck_require__(3024);
const paths_1 = __nccwpck_require__(1555);
const serverUrl = () => process.env.GITHUB_SERVER_URL || "https://github.com";
exports.serverUrl = serverUrl;
const apiUrl = () => process.env.GITHUB_API_URL || "https://api.github.com";
exports.apiUrl = apiUrl;
const fullName = ({ owner, repo }) => `${owner}/${repo}`;
exports.fullName = fullName;
const webUrl = (repository) => `${(0, exports.serverUrl)()}/${(0, exports.fullName)(repository)}`;
exports.webUrl = webUrl;
function parseFullName(text = "") {
    const [, owner, repo] = /^([A-Za-z0-9][\w-]*)\/([\w.-]+?)(?:\.git)?\/?$/.exec(text) ?? [];
    return owner && repo && !/^\.+$/.test(repo) ? { owner, repo } : undefined;
}
function repositoryOfUrl(url) {
    const { hostname } = new URL((0, exports.serverUrl)());
    const start = [`${(0, exports.serverUrl)()}/`, `git@${hostname}:`, `ssh://git@${hostname}/`].find((prefix) => url.startsWith(prefix));
    return start ? parseFullName(url.slice(start.length)) : undefined;
}
const currentRepository = () => parseFullName(process.env.GITHUB_REPOSITORY);
exports.currentRepository = currentRepository;
const currentTag = () => /^refs\/tags\/(.+)/.exec(process.env.GITHUB_REF ?? "")?.[1];
exports.currentTag = currentTag;
function ambientToken() {
    return process.env["INPUT_GITHUB-TOKEN"] || process.env.GITHUB_TOKEN || process.env.GH_TOKEN || undefined;
}
function currentEvent() {
    const path = process.env.GITHUB_EVENT_PATH;
    return path && (0, paths_1.isFile)(path) ? JSON.parse((0, node_fs_1.readFileSync)(path, "utf8")) : {};
}


/***/ }),

/***/ 7345:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.derivedPagesUrl = derivedPagesUrl;
exports.lookUpSite = lookUpSite;
exports.enablePagesCommand = enablePagesCommand;
exports.siteProblem = siteProblem;
exports.latestBuild = latestBuild;
exports.ensureBuild = ensureBuild;
const node_path_1 = __nccwpck_require__(6760);
const promises_1 = __nccwpck_require__(8500);
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
const context_1 = __nccwpck_require__(7230);
const refusal_1 = __nccwpck_require__(425);
const joinUrl = (base, directory) => `${base.replace(/\/+$/, "")}/${(0, paths_1.urlPath)(directory)}`.replace(/\/$/, "");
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
        const base = site.cname ? site.html_url.replace(/^http:/, "https:") : site.html_url;
        if (site.build_type === "workflow")
            return { state: "workflow", url: joinUrl(base, directory) };
        const below = node_path_1.posix.relative(site.source?.path ?? "/", `/${directory}`);
        return site.source?.branch === branch && !below.startsWith("..")
            ? { state: "serving", url: joinUrl(base, below) }
            : { state: "elsewhere" };
    }
    catch (error) {
        if (error instanceof errors_1.UserError)
            return { state: "unknown" };
        throw error;
    }
}
function enablePagesCommand({ repository, branch }) {
    return `gh api -X POST repos/${(0, context_1.fullName)(repository)}/pages -f build_type=legacy -f 'source[branch]=${branch}' -f 'source[path]=/'`;
}
function siteProblem(site, source) {
    const clicks = `Open ${(0, context_1.webUrl)(source.repository)}/settings/pages, choose "Deploy from a branch" under Source, ` +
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
async function ensureBuild(github, commit, reporter) {
    try {
        for (const pause of [0, 1000, 2000, 3000]) {
            await (0, promises_1.setTimeout)(pause);
            const build = await latestBuild(github);
            if (build?.commit === commit && build.status !== "errored")
                return;
        }
        await github.call("request a Pages build", ({ rest }, repository) => rest.repos.requestPagesBuild(repository));
        reporter.info("Requested a GitHub Pages build.");
    }
    catch (error) {
        if (!(error instanceof errors_1.UserError))
            throw error;
        const cause = (0, refusal_1.isRefusal)(error, 403) ? 'Give the job "permissions: pages: write".' : error.message;
        reporter.warn(`The change is pushed, but a GitHub Pages build could not be requested. ${cause}`);
    }
}


/***/ }),

/***/ 425:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Refusal = void 0;
exports.isRefusal = isRefusal;
const errors_1 = __nccwpck_require__(2316);
class Refusal extends errors_1.UserError {
    status;
    constructor(status, problem, nextStep) {
        super(problem, nextStep);
        this.status = status;
    }
}
exports.Refusal = Refusal;
function isRefusal(error, ...statuses) {
    return error instanceof Refusal && statuses.includes(error.status);
}


/***/ }),

/***/ 1215:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.listReleases = listReleases;
exports.findRelease = findRelease;
exports.createRelease = createRelease;
exports.publishDraft = publishDraft;
exports.deleteRelease = deleteRelease;
exports.deleteAsset = deleteAsset;
exports.assetName = assetName;
exports.uploadAsset = uploadAsset;
const errors_1 = __nccwpck_require__(2316);
const http_1 = __nccwpck_require__(2287);
const limits_1 = __nccwpck_require__(3671);
const payload_1 = __nccwpck_require__(5385);
const retry_1 = __nccwpck_require__(2093);
const refusal_1 = __nccwpck_require__(425);
function listReleases(github) {
    return github.call("list the releases", (octokit, repository) => octokit.paginate(octokit.rest.repos.listReleases, { ...repository, per_page: 100 }));
}
async function findRelease(github, tag) {
    const found = await github.find("read a release", ({ rest }, repository) => rest.repos.getReleaseByTag({ ...repository, tag }));
    return found?.data ?? (await listReleases(github)).findLast((release) => release.tag_name === tag);
}
function createRelease(github, release) {
    return (0, retry_1.retrying)(async (round) => {
        const existing = round > 0 ? await findRelease(github, release.tag_name) : undefined;
        if (existing)
            return existing;
        try {
            return (await github.once("create a release", ({ rest }, repository) => rest.repos.createRelease({ ...repository, ...release }))).data;
        }
        catch (error) {
            throw (0, refusal_1.isRefusal)(error, 422) && error.message.includes("already_exists")
                ? new errors_1.TransientError(error.message)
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
    const headers = { "content-type": (0, http_1.contentType)(name), "content-length": String(payload.size) };
    const streaming = (address, init) => fetch(address, { ...init, ...(0, payload_1.streamedBody)(payload) });
    const sent = await github.once(`upload ${name} to a release`, (octokit) => octokit.request({ method: "POST", url, headers, request: { fetch: streaming } }));
    return sent.data;
}
async function uploadAsset(github, release, fileName, payload) {
    if (payload.size >= 2 * limits_1.GiB)
        throw new errors_1.UserError(`${fileName} is ${(0, limits_1.formatSize)(payload.size)}; a release asset must be under 2 GiB.`, "Publish to S3.");
    const name = assetName(fileName);
    return (0, retry_1.retrying)(async (round) => {
        const existing = round === 0 ? release.assets.find((asset) => asset.name === name) : await findAsset(github, release, name);
        if (existing && holds(existing, payload))
            return existing.name;
        if (existing?.state === "uploaded") {
            throw new errors_1.UserError(`Release ${release.tag_name} already has another ${name}.`, "Delete that asset, or release a new version.");
        }
        if (existing)
            await deleteAsset(github, existing);
        const asset = await sendAsset(github, release, name, payload).catch((error) => {
            if (!(0, refusal_1.isRefusal)(error, 422))
                throw error;
            if (error.message.includes("already_exists"))
                throw new errors_1.TransientError(error.message);
            throw new errors_1.UserError(error.message, "An immutable release takes assets only as a draft: create it as one, or let the publish action attach them.");
        });
        if (holds(asset, payload))
            return asset.name;
        await deleteAsset(github, asset);
        throw new errors_1.TransientError(`${name} arrived damaged at GitHub.`);
    });
}


/***/ }),

/***/ 1833:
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
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.runCli = runCli;
exports.runDeflateThread = runDeflateThread;
exports.runAction = runAction;
const package_json_1 = __importDefault(__nccwpck_require__(4674));
async function runCli(words) {
    if (words[0] === "--version")
        console.log(package_json_1.default.version);
    else
        await (await Promise.resolve().then(() => __importStar(__nccwpck_require__(5019)))).main(words);
}
async function runDeflateThread() {
    (await Promise.resolve().then(() => __importStar(__nccwpck_require__(7845)))).serveSegments();
}
async function runAction(name) {
    await (await Promise.resolve().then(() => __importStar(__nccwpck_require__(8255)))).main(name);
}


/***/ }),

/***/ 8533:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.JSON_OPTION = void 0;
exports.refuseOperands = refuseOperands;
const errors_1 = __nccwpck_require__(2316);
const option_1 = __nccwpck_require__(5191);
exports.JSON_OPTION = {
    json: { ...(0, option_1.explicit)((0, option_1.off)("Print the result as JSON.")), only: "cli" },
};
function refuseOperands(operands, allowed = 0) {
    const extra = operands[allowed];
    if (extra !== undefined)
        throw new errors_1.UsageError(`${(0, errors_1.quote)(extra)} is not expected here.`, "Options start with --; put quotes around a value that has blanks.");
}


/***/ }),

/***/ 7984:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.describeOutcome = describeOutcome;
exports.setOutputs = setOutputs;
const collections_1 = __nccwpck_require__(7982);
const text_1 = __nccwpck_require__(9804);
const version_1 = __nccwpck_require__(5471);
const keys_1 = __nccwpck_require__(3001);
const entry_1 = __nccwpck_require__(7744);
function changeRows({ suite, event, added, removed }) {
    const rows = (verb, entries) => entries.toSorted(entry_1.compareEntries).map((entry) => [suite, verb, entry.name, entry.version, entry.architecture]);
    return [...(event ? [[suite, event, "", "", ""]] : []), ...rows("added", added), ...rows("removed", removed)];
}
function downgradeAdvice({ repo, plan }) {
    const targets = plan.changes.flatMap(({ suite, removed }) => {
        const remaining = new Map((0, entry_1.newest)(removed.length ? (repo.suites.get(suite)?.entries ?? []) : []).map((entry) => [(0, entry_1.lineageOf)(entry), entry]));
        return removed.flatMap((gone) => {
            const left = remaining.get((0, entry_1.lineageOf)(gone));
            return left && left.kind !== "source" && (0, version_1.compareVersions)(left.version, gone.version) < 0
                ? (0, text_1.shellWord)(`${left.name}=${left.version}`)
                : [];
        });
    });
    if (targets.length === 0)
        return [];
    return [
        { text: "apt does not downgrade by itself. Where the removed version is installed, run:" },
        { code: `sudo apt-get update && sudo apt-get install --allow-downgrades ${(0, collections_1.unique)(targets).join(" ")}` },
    ];
}
function describeOutcome({ settings, target }, outcome) {
    const { changed, plan } = outcome;
    if (!changed)
        return [{ text: `Nothing to change in ${target.store.name}.` }];
    const rows = plan.changes.flatMap(changeRows);
    const heading = settings.dryRun ? `Dry run: would change ${target.store.name}` : `Changed ${target.store.name}`;
    const deleted = plan.cleanUp?.packageFiles ?? [];
    return [
        { heading },
        ...(rows.length ? [{ columns: ["Suite", "Change", "Package", "Version", "Architecture"], rows }] : []),
        ...(deleted.length ? [{ columns: ["File that nothing lists any more"], rows: deleted.map((path) => [path]) }] : []),
        ...downgradeAdvice(outcome),
    ];
}
function setOutputs({ output }, { settings, signing }, outcome) {
    const facts = {
        url: outcome.repo.profile.url ?? "",
        commit: outcome.commit ?? "",
        fingerprint: (0, keys_1.fingerprintOf)(signing.signers[0].key),
    };
    const changed = outcome.changed && !settings.dryRun;
    for (const [name, value] of Object.entries({ ...facts, changed: String(changed) }))
        output(name, value);
    const changes = outcome.plan.changes.map(({ suite, event, added, removed }) => ({
        suite,
        event,
        added: added.map((entry) => (0, entry_1.toRecord)(suite, entry)),
        removed: removed.map((entry) => (0, entry_1.toRecord)(suite, entry)),
    }));
    return { ...facts, changed, changes };
}


/***/ }),

/***/ 8636:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.KEY_OPTION = void 0;
exports.readPublicKeys = readPublicKeys;
exports.keysToCheckWith = keysToCheckWith;
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const option_1 = __nccwpck_require__(5191);
const keys_1 = __nccwpck_require__(3001);
exports.KEY_OPTION = {
    key: (0, option_1.explicit)((0, option_1.lines)("Public key that the repository must be signed with: a file, or armored text.")),
};
function readPublicKeys(option, items) {
    const isText = items.some((item) => item.includes("-----BEGIN"));
    return (0, errors_1.about)(option, async () => (0, keys_1.readKeys)(isText ? [Buffer.from(items.join("\n"))] : items.map((path) => (0, text_1.readSmallFile)(path))));
}
function keysToCheckWith(values) {
    if (values.key.length)
        return readPublicKeys("key", values.key);
    return (0, errors_1.about)("signing-key", () => (0, keys_1.readKeys)(values["signing-key"].map((text) => Buffer.from(text))));
}


/***/ }),

/***/ 1448:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.targetToRead = targetToRead;
const http_1 = __nccwpck_require__(2287);
const limits_1 = __nccwpck_require__(3671);
const context_1 = __nccwpck_require__(7230);
const target_1 = __nccwpck_require__(6428);
const web_target_1 = __nccwpck_require__(8189);
async function isWebAddress(address) {
    if (!/^https?:\/\//.test(address) || /\.git\/?$/.test(address) || (0, context_1.repositoryOfUrl)(address))
        return false;
    const probe = `${address.replace(/\/+$/, "")}/info/refs?service=git-upload-pack`;
    return (0, http_1.fetchBytes)(probe, 64 * limits_1.KiB).then((answer) => !answer?.includes("git-upload-pack"), () => false);
}
async function targetToRead(location, suites = []) {
    const { repository, url } = location;
    if (repository && (await isWebAddress(repository)))
        return (0, web_target_1.webTarget)(repository, suites);
    return !repository && url && !process.env.GITHUB_REPOSITORY ? (0, web_target_1.webTarget)(url, suites) : (0, target_1.findTarget)(location);
}


/***/ }),

/***/ 1659:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.STEP_OPTIONS = void 0;
exports.runSteps = runSteps;
exports.standalone = standalone;
const errors_1 = __nccwpck_require__(2316);
const http_1 = __nccwpck_require__(2287);
const repository_1 = __nccwpck_require__(5442);
const resolve_1 = __nccwpck_require__(6900);
const deploy_1 = __nccwpck_require__(654);
const session_1 = __nccwpck_require__(6837);
const transaction_1 = __nccwpck_require__(7389);
const command_1 = __nccwpck_require__(8533);
const outcome_1 = __nccwpck_require__(7984);
const public_keys_1 = __nccwpck_require__(8636);
const reading_1 = __nccwpck_require__(1448);
const settings_1 = __nccwpck_require__(8383);
const step_1 = __nccwpck_require__(620);
exports.STEP_OPTIONS = { ...repository_1.WRITE_OPTIONS, ...public_keys_1.KEY_OPTION, ...command_1.JSON_OPTION };
async function prepare({ name, command, given, operands }, { reporter, given: shared }) {
    const config = shared.get("config");
    const values = await (0, resolve_1.resolve)({ ...command.options, ...command_1.JSON_OPTION, config: repository_1.WRITE_OPTIONS.config }, new Map([...given, ...(config ? [["config", config]] : [])]));
    const flags = [...given]
        .filter(([option]) => option in command.options && option !== "key")
        .map(([option, pieces]) => `--${option}${pieces.join() === "true" ? "" : ` ${pieces.join()}`}`);
    const title = [name, ...operands.map((word) => (word.includes("://") ? (0, http_1.displayUrl)(word) : word)), ...flags]
        .join(" ")
        .replace(/\s+/g, " ");
    const suites = name === "diff" ? operands : step_1.SOME_SUITES.suite.read(given.get("suite") ?? []);
    return { step: await command.prepare(values, operands, reporter), title, wantsJson: values.json, suites };
}
function present({ reporter, output }, steps, shown) {
    for (const [at, result] of shown.entries()) {
        if (!result)
            continue;
        output("result", JSON.stringify(result.json));
        if (steps[at]?.wantsJson)
            reporter.json(result.json);
        else
            reporter.report(result.blocks);
    }
}
async function runSteps(invocation, values, commandLines) {
    const steps = [];
    for (const line of commandLines)
        steps.push(await prepare(line, invocation));
    const changes = steps.filter(({ step }) => "change" in step);
    const session = changes.length ? await session_1.Session.start((0, settings_1.writeSettingsOf)(values), invocation.reporter) : undefined;
    const applyAll = async (repo) => {
        const shown = [];
        for (const { step, title } of steps) {
            const apply = async () => {
                if ("look" in step)
                    return step.look(repo);
                if (session)
                    await step.change(repo, session.signing);
                return undefined;
            };
            shown.push(await (steps.length > 1 ? (0, errors_1.about)(title, apply) : apply()));
        }
        return shown;
    };
    if (!session) {
        const target = await (0, reading_1.targetToRead)((0, settings_1.locationOf)(values), steps.flatMap(({ suites }) => suites));
        invocation.output("changed", "false");
        const shown = await (0, transaction_1.inspect)(target, await (0, public_keys_1.keysToCheckWith)(values), (repo) => {
            if (repo.suites.size === 0)
                invocation.reporter.warn(`No suite is found in ${target.store.name}.`);
            return applyAll(repo);
        });
        return present(invocation, steps, shown);
    }
    const outcome = await (0, transaction_1.transact)(session, changes.map(({ title }) => title).join("; "), applyAll);
    present(invocation, steps, outcome.result);
    const facts = (0, outcome_1.setOutputs)(invocation, session, outcome);
    const advice = changes.flatMap(({ step }) => ("advise" in step ? (step.advise?.(outcome.repo) ?? []) : []));
    if (changes.every(({ wantsJson }) => wantsJson))
        invocation.reporter.json(facts);
    else
        invocation.reporter.report([...(0, outcome_1.describeOutcome)(session, outcome), ...advice]);
    await (0, deploy_1.deploy)(session, outcome);
}
function standalone(name, command) {
    return {
        operands: command.operands,
        options: { ...command.options, ...exports.STEP_OPTIONS, ...command.options },
        async run(invocation) {
            await runSteps(invocation, await (0, resolve_1.resolve)(exports.STEP_OPTIONS, invocation.given), [{ ...invocation, name, command }]);
        },
    };
}


/***/ }),

/***/ 8383:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.locationOf = locationOf;
exports.keySettingsOf = keySettingsOf;
exports.writeSettingsOf = writeSettingsOf;
exports.suiteSettingsOf = suiteSettingsOf;
function locationOf(values) {
    const { repository, branch, directory = "", token, url } = values;
    return { repository, branch, directory, token, url, sshKey: values["ssh-key"][0] };
}
function keySettingsOf(values) {
    const role = values["sign-packages"];
    return {
        secretKeys: values["signing-key"],
        passphrase: values.passphrase,
        role: role === "false" ? false : role === "true" ? "origin" : role,
    };
}
function writeSettingsOf(values) {
    return {
        location: locationOf(values),
        keys: keySettingsOf(values),
        squash: values.history === "squash",
        pool: values.pool,
        hasKeyring: values["keyring-package"],
        keyringName: values["keyring-name"],
        adopt: values.adopt,
        dryRun: values["dry-run"],
        wait: values.wait,
    };
}
function suiteSettingsOf(values) {
    return {
        architectures: values.architectures,
        origin: values.origin,
        label: values.label,
        validFor: values["valid-for"],
        notAutomatic: values["not-automatic"],
        contents: values.contents,
        mayDisturbClients: values["allow-release-change"],
    };
}


/***/ }),

/***/ 620:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.SOME_SUITES = exports.ONE_SUITE = void 0;
exports.stepCommand = stepCommand;
exports.suitesToShow = suitesToShow;
exports.suitesToChange = suitesToChange;
exports.selector = selector;
const errors_1 = __nccwpck_require__(2316);
const option_1 = __nccwpck_require__(5191);
const query_1 = __nccwpck_require__(328);
function stepCommand(command) {
    return command;
}
exports.ONE_SUITE = { suite: (0, option_1.required)((0, option_1.line)("The suite to change.")) };
exports.SOME_SUITES = { suite: (0, option_1.explicit)((0, option_1.wordList)("Suites to work on. Default: all.")) };
async function suitesToShow(repo, names) {
    return names.length ? Promise.all(names.map((name) => repo.suiteOrSnapshot(name))) : [...repo.suites.values()];
}
function suitesToChange(repo, names) {
    return names.length ? names.map((name) => repo.suite(name)) : [...repo.suites.values()];
}
function selector(words) {
    const text = words.join(" ");
    const query = words.length ? (0, query_1.parseQuery)(text) : () => true;
    const select = (entries) => entries.filter(query);
    const some = (entries, place) => {
        const found = select(entries);
        if (found.length === 0)
            throw new errors_1.UserError(`${text ? `${(0, errors_1.quote)(text)} matches nothing` : "There is no package"} in ${place}.`, 'See what is there with "debship list".');
        return found;
    };
    return Object.assign(select, { some });
}


/***/ }),

/***/ 7832:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.parseArguments = parseArguments;
exports.splitWords = splitWords;
const node_buffer_1 = __nccwpck_require__(4573);
const node_fs_1 = __nccwpck_require__(3024);
const errors_1 = __nccwpck_require__(2316);
const suggest_1 = __nccwpck_require__(1933);
const text_1 = __nccwpck_require__(9804);
const resolve_1 = __nccwpck_require__(6900);
function readSecretFile(name, path) {
    if (path.length > 250 || /\n|-----/.test(path) || (path.length > 100 && !(0, node_fs_1.existsSync)(path))) {
        throw new errors_1.UsageError(`--${name} takes the name of a file.`, `Put the key itself in ${(0, resolve_1.variableOf)(name)}.`);
    }
    const bytes = (0, errors_1.about)(name, () => (0, text_1.readSmallFile)(path));
    return bytes.toString((0, node_buffer_1.isUtf8)(bytes) ? "utf8" : "base64");
}
const isSwitch = (option) => option.choices?.includes("true") ?? false;
function parseArguments(words, options) {
    const line = { given: new Map(), operands: [] };
    const find = (name) => (Object.hasOwn(options, name) ? options[name] : undefined);
    const queue = [...words];
    for (let word = queue.shift(); word !== undefined; word = queue.shift()) {
        if (word === "--")
            return { ...line, operands: [...line.operands, ...queue] };
        const [, spelling, attached] = /^--?([^=]+)(?:=([^]*))?$/.exec(word) ?? [];
        if (spelling === undefined) {
            line.operands.push(word);
            continue;
        }
        const negated = spelling.startsWith("no-") && attached === undefined && find(spelling.slice(3))?.choices?.includes("false");
        const name = negated ? spelling.slice(3) : spelling;
        const option = find(name);
        if (!option)
            throw (0, suggest_1.unknownName)("option", name.split(/\s/, 1).join(""), Object.keys(options), (other) => `--${other}`);
        if (option.shape === "secret") {
            throw new errors_1.UsageError(`--${name} would show a secret to every user of this machine.`, `Put it in ${(0, resolve_1.variableOf)(name)}.`);
        }
        let value = negated ? "false" : attached;
        const next = queue[0];
        if (value === undefined && next !== undefined) {
            const isValue = option.shape === "flag" ? /^(true|false)$/i.test(next) : !/^--[a-z]/.test(next);
            if (isValue)
                value = queue.shift();
        }
        if (value === undefined && !isSwitch(option))
            throw new errors_1.UsageError(`--${name} needs a value.`, option.help);
        if (option.shape === "secret-file" && value)
            value = readSecretFile(name, value);
        line.given.set(name, [...(line.given.get(name) ?? []), value ?? "true"]);
    }
    return line;
}
function splitWords(line) {
    const words = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
    return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'|["']/g, (_, double, single) => {
        const inside = double ?? single;
        if (inside === undefined)
            throw new errors_1.UsageError(`a quote is not closed in ${(0, errors_1.quote)(line)}.`);
        return inside;
    }));
}


/***/ }),

/***/ 932:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.BUILD_OPTIONS = exports.RUN_OPTIONS = exports.CHECK_OPTIONS = void 0;
const architecture_1 = __nccwpck_require__(492);
const distros_1 = __nccwpck_require__(6323);
const config_option_1 = __nccwpck_require__(164);
const option_1 = __nccwpck_require__(5191);
const package_1 = __nccwpck_require__(5100);
exports.CHECK_OPTIONS = {
    "test-in": (0, option_1.mapped)((0, option_1.wordList)("Debian or Ubuntu releases, such as `bookworm` or `ubuntu:24.04`, in a clean root of which the result is installed, tested and purged."), (names) => names.map(distros_1.findDistro)),
    "test-command": (0, option_1.text)("Shell command that must succeed in each `test-in` root once the packages are installed."),
    mirror: (0, option_1.line)("Address of the Debian or Ubuntu archive for `build-in` and `test-in`. Default: mmdebstrap's."),
};
const SOURCE_OPTIONS = {
    source: (0, option_1.line)("Folder or tarball to build with Debian's tools. A `debian/` folder is generated if it has none."),
    "build-depends": (0, package_1.relation)("Packages that a `source` build needs."),
    "build-in": (0, option_1.parsed)("Debian or Ubuntu release in a clean root of which `source` is built.", distros_1.findDistro),
    "primary-architecture": (0, option_1.parsed)("Only the job of this architecture builds the source package and the `all` packages of `source`. Default: the first job of a matrix (`amd64` with `build-in`).", architecture_1.toArchitecture),
};
exports.RUN_OPTIONS = {
    ...SOURCE_OPTIONS,
    lint: (0, option_1.off)("Run lintian on the result; its errors fail the build."),
    ...exports.CHECK_OPTIONS,
    ...config_option_1.CONFIG_OPTION,
    output: (0, option_1.withDefault)("debs", (0, option_1.line)("Folder for the results.")),
    "upload-artifact": (0, option_1.actionOnly)((0, option_1.withDefault)("true", (0, option_1.flag)("Upload the results for the publish job."))),
    "release-assets": (0, option_1.actionOnly)((0, option_1.off)("Attach the packages to the tag's GitHub release.")),
    token: (0, option_1.actionOnly)((0, option_1.secret)("Token for `release-assets`. Default: the workflow's.")),
};
exports.BUILD_OPTIONS = { ...package_1.PACKAGE_OPTIONS, ...exports.RUN_OPTIONS };


/***/ }),

/***/ 164:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.CONFIG_OPTION = void 0;
const option_1 = __nccwpck_require__(5191);
exports.CONFIG_OPTION = {
    config: (0, option_1.line)("A YAML or JSON file of options. Default: `debship.yml` if there is one."),
};


/***/ }),

/***/ 1584:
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
exports.CONFIG_KEYS = void 0;
exports.defaultConfigFile = defaultConfigFile;
exports.readConfig = readConfig;
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const paths_1 = __nccwpck_require__(1555);
const suggest_1 = __nccwpck_require__(1933);
const text_1 = __nccwpck_require__(9804);
const build_1 = __nccwpck_require__(932);
const option_1 = __nccwpck_require__(5191);
const package_1 = __nccwpck_require__(5100);
const repository_1 = __nccwpck_require__(5442);
exports.CONFIG_KEYS = (0, option_1.except)({ ...repository_1.PUBLISH_OPTIONS, ...build_1.BUILD_OPTIONS }, "config");
function toPieces(name, value) {
    if (value === undefined)
        return [];
    if (typeof value === "string")
        return value.trim() ? [value] : [];
    if (Array.isArray(value))
        return value.flatMap((item) => toPieces(name, item));
    const join = { fields: ": ", keep: "=", files: " -> ", symlinks: " -> " }[name];
    if (!join)
        throw new errors_1.UsageError(`it takes text or a list, not a mapping.`, 'Put quotes around a value that holds ": ".');
    return [...value].map(([key, item]) => {
        const content = toPieces(name, item).join(", ").trim();
        if (/[\r\n]/.test(key + content))
            throw new errors_1.UsageError(`${(0, errors_1.quote)(key)} holds a line break.`);
        return key + join + content;
    });
}
function toGiven(tree, known) {
    const given = new Map();
    for (const [name, value] of tree) {
        if (name === "$schema")
            continue;
        const option = Object.hasOwn(known, name) ? known[name] : undefined;
        if (!option && Object.hasOwn(exports.CONFIG_KEYS, name))
            throw new errors_1.UsageError(`${(0, errors_1.quote)(name)} belongs at the top of the file.`);
        if (!option)
            throw (0, suggest_1.unknownName)("option", name, Object.keys(known));
        if ((0, option_1.isSecret)(option))
            throw new errors_1.UsageError(`${(0, errors_1.quote)(name)} is a secret, and must not stand in a file.`, "Give it as an input or a variable.");
        const pieces = (0, errors_1.about)(name, () => toPieces(name, value));
        if (pieces.length || Array.isArray(value))
            given.set(name, pieces);
    }
    return given;
}
function toConfig(tree = new Map()) {
    if (!(tree instanceof Map))
        throw new errors_1.UserError('it must hold "name: value" lines.');
    const list = tree.get("packages");
    const entries = Array.isArray(list) ? list.filter((item) => item instanceof Map) : [];
    if (Array.isArray(list))
        tree.set("packages", list.filter((item) => !(item instanceof Map)));
    const packages = entries.map((entry, at) => (0, errors_1.about)(`package ${at + 1}`, () => toGiven(entry, package_1.PACKAGE_OPTIONS)));
    return { shared: toGiven(tree, exports.CONFIG_KEYS), packages };
}
function defaultConfigFile() {
    return ["debship.yml", "debship.yaml"].find(paths_1.isFile);
}
async function readConfig(path = defaultConfigFile()) {
    if (path === undefined)
        return toConfig();
    const text = (0, errors_1.about)("config", () => (0, text_1.readText)(path, limits_1.LIMITS.configFile));
    const { parseYaml } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(2069)));
    return (0, errors_1.about)(path, () => toConfig(parseYaml(text)));
}


/***/ }),

/***/ 5191:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.line = line;
exports.text = text;
exports.lines = lines;
exports.wordList = wordList;
exports.secret = secret;
exports.secretFiles = secretFiles;
exports.mapped = mapped;
exports.parsed = parsed;
exports.choice = choice;
exports.flag = flag;
exports.withDefault = withDefault;
exports.off = off;
exports.explicit = explicit;
exports.actionOnly = actionOnly;
exports.required = required;
exports.isSecret = isSecret;
exports.except = except;
exports.optionsOn = optionsOn;
exports.readValues = readValues;
const errors_1 = __nccwpck_require__(2316);
function single(pieces) {
    if (pieces.length > 1)
        throw new errors_1.UsageError("it takes one value, not several.");
    return pieces[0]?.trim() || undefined;
}
function singleLine(pieces) {
    const value = single(pieces);
    if (value && /[^\P{Cc}\t]|[\u2028\u2029]/u.test(value)) {
        throw new errors_1.UsageError(`${(0, errors_1.quote)(value)} holds a line break or control character.`, "Give it on one line.");
    }
    return value;
}
function line(help) {
    return { shape: "line", help, read: singleLine };
}
function text(help) {
    return { shape: "text", help, read: (pieces) => pieces.join("\n").replace(/\r\n?/g, "\n").trim() || undefined };
}
function lines(help) {
    const read = (pieces) => pieces.flatMap((piece) => piece.split(/\r\n?|\n/)).map((item) => item.trim());
    return { shape: "lines", help, read: (pieces) => read(pieces).filter((item) => item && !item.startsWith("#")) };
}
function wordList(help) {
    return { shape: "words", help, read: (pieces) => [...new Set(pieces.join(" ").match(/[^\s,]+/g))] };
}
function secret(help) {
    return { shape: "secret", help, read: (pieces) => pieces[0] };
}
function secretFiles(help) {
    return { shape: "secret-file", help, read: (pieces) => pieces };
}
function mapped(option, convert) {
    return { ...option, read: (pieces) => convert(option.read(pieces)) };
}
function parsed(help, parse) {
    return mapped(line(help), (value) => (value === undefined ? undefined : parse(value)));
}
const BOOLEANS = {
    yes: "true",
    on: "true",
    "1": "true",
    no: "false",
    off: "false",
    "0": "false",
};
function choice(help, choices) {
    const option = parsed(help, (value) => {
        const found = choices.find((each) => each === value.toLowerCase() || each === BOOLEANS[value.toLowerCase()]);
        if (!found)
            throw new errors_1.UsageError(`${(0, errors_1.quote)(value)} is not one of: ${choices.join(", ")}.`);
        return found;
    });
    return { ...option, choices };
}
function flag(help) {
    return { ...mapped(choice(help, ["true", "false"]), (value) => value && value === "true"), shape: "flag" };
}
function withDefault(value, option) {
    return { ...option, default: value, read: (pieces) => (option.read(pieces) ?? option.read([value])) };
}
function off(help) {
    return withDefault("false", flag(help));
}
function explicit(option) {
    return { ...option, explicit: true };
}
function actionOnly(option) {
    return { ...option, only: "action" };
}
function required(option) {
    return mapped(explicit(option), (value) => {
        if (value === undefined)
            throw new errors_1.UsageError("this option is required.", option.help);
        return value;
    });
}
function isSecret(option) {
    return option.shape === "secret" || option.shape === "secret-file";
}
function except(options, ...names) {
    const kept = Object.entries(options).filter(([name]) => !names.includes(name));
    return Object.fromEntries(kept);
}
function optionsOn(surface, options) {
    return Object.fromEntries(Object.entries(options).filter(([, option]) => (option.only ?? surface) === surface));
}
function readValues(options, given) {
    const values = Object.entries(options).map(([name, option]) => [
        name,
        (0, errors_1.about)(name, () => option.read(given.get(name) ?? [])),
    ]);
    return Object.fromEntries(values);
}


/***/ }),

/***/ 5100:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.PACKAGE_OPTIONS = exports.RELATION_OPTIONS = exports.relation = void 0;
const errors_1 = __nccwpck_require__(2316);
const architecture_1 = __nccwpck_require__(492);
const compress_1 = __nccwpck_require__(8828);
const names_1 = __nccwpck_require__(5675);
const option_1 = __nccwpck_require__(5191);
const relation = (meaning) => (0, option_1.lines)(`${meaning} Commas or line breaks between them.`);
exports.relation = relation;
const script = (moment) => (0, option_1.line)(`Path of a script to run ${moment}.`);
exports.RELATION_OPTIONS = {
    depends: (0, exports.relation)("Packages that it needs, such as `curl` or `foo >= 1.2`."),
    "pre-depends": (0, exports.relation)("Packages that must be set up before it is unpacked."),
    recommends: (0, exports.relation)("Packages that apt installs with it by default."),
    suggests: (0, exports.relation)("Packages that go well with it."),
    enhances: (0, exports.relation)("Packages that it improves."),
    conflicts: (0, exports.relation)("Packages that cannot be installed beside it."),
    breaks: (0, exports.relation)("Packages that stop working beside it."),
    replaces: (0, exports.relation)("Packages whose files it may overwrite."),
    provides: (0, exports.relation)("Other names that it answers to."),
};
exports.PACKAGE_OPTIONS = {
    name: (0, option_1.parsed)("Package name. Default: the GitHub repository's name, else the first binary's.", names_1.checkPackageName),
    version: (0, option_1.line)("A tag or a Debian version. Default: the tag, else one made from git that sorts after the last release."),
    revision: (0, option_1.parsed)("Debian revision, after the hyphen; `none` for no revision. Default: `1`.", (value) => {
        if (/^[A-Za-z0-9+.~]+$/.test(value))
            return value;
        throw new errors_1.UserError(`${JSON.stringify(value)} may hold only letters, digits, "+", "." and "~".`);
    }),
    architecture: (0, option_1.parsed)("Such as `amd64`, `x86_64`, `linux/arm64` or a Rust triple; `=NAME` is taken literally and not checked. Default: read from the ELF files, `all` if there are none.", (value) => ({ name: (0, architecture_1.toArchitecture)(value), forced: value.startsWith("=") })),
    "architecture-exempt": (0, option_1.lines)("Globs of installed paths whose ELF files are left out of the architecture and library checks."),
    maintainer: (0, option_1.line)("`Name <address>`. Default: the GitHub repository's owner."),
    description: (0, option_1.text)("A one-line synopsis, then any paragraphs. Default: the GitHub repository's description."),
    homepage: (0, option_1.line)("The project's address. Default: from the GitHub repository."),
    license: (0, option_1.line)("SPDX name of the licence. Default: recognised from the project's licence file."),
    section: (0, option_1.line)("Debian section. Default: `utils`, or `libs` and `libdevel` for libraries."),
    priority: (0, option_1.choice)("Debian priority. Default: `optional`.", ["optional", "standard", "important", "required", "extra"]),
    fields: (0, option_1.text)("Further control fields, as `Name: value` lines."),
    ...exports.RELATION_OPTIONS,
    binaries: (0, option_1.lines)("`PATH` or `PATH -> NAME`: programs for `/usr/bin`, made executable."),
    files: (0, option_1.lines)("`SOURCE -> DESTINATION [mode=0640] [owner=x] [group=y]`: a file, folder or glob. A destination ending in `/` is a folder."),
    symlinks: (0, option_1.lines)("`LINK -> TARGET`."),
    directories: (0, option_1.lines)("`PATH [mode=0750] [owner=x] [group=y]`: folders to create."),
    root: (0, option_1.line)("A staged tree, taken whole, with its `DEBIAN/` if it has one. Other options override its control file."),
    preinst: script("before unpacking"),
    postinst: script("after unpacking"),
    prerm: script("before removal"),
    postrm: script("after removal"),
    triggers: (0, option_1.line)("Path of a dpkg triggers file."),
    conffiles: (0, option_1.lines)("Installed paths whose edits survive upgrades, or a file that lists them. Files under `/etc` need no mention."),
    "debconf-templates": (0, option_1.line)("Path of a debconf templates file."),
    "debconf-config": script("to ask the debconf questions"),
    services: (0, option_1.lines)("systemd units: enabled and started on install, restarted on upgrade, stopped on removal."),
    "system-user": (0, option_1.lines)("`NAME [home=/var/lib/NAME] [groups=a,b]`: an account and group, made before any file is unpacked."),
    "man-pages": (0, option_1.lines)("Manual pages such as `hello.1`: compressed and placed by section."),
    completions: (0, option_1.lines)("`PATH` or `PATH -> SHELL`: completions for bash, zsh or fish, told apart by name or content."),
    "desktop-files": (0, option_1.lines)("`.desktop` files: checked and placed in the menu."),
    icons: (0, option_1.lines)("`PATH` or `PATH -> NAME`: PNG or SVG icons, placed by their real size."),
    docs: (0, option_1.lines)("Files or folders for `/usr/share/doc/NAME`."),
    alternatives: (0, option_1.lines)("`LINK -> PATH [priority=50] [name=x]`: choices for update-alternatives."),
    dkms: (0, option_1.line)("Folder of a kernel module's source, with its `dkms.conf`."),
    changelog: (0, option_1.line)("Path of a changelog. Default: an entry made from the tag's message or the commits since the last tag."),
    copyright: (0, option_1.line)("Path of a copyright file. Default: made from the project's licence file."),
    shlibdeps: (0, option_1.withDefault)("auto", (0, option_1.choice)("Add dependencies on shared libraries: `auto` warns where it cannot, `true` fails there.", [
        "auto",
        "true",
        "false",
    ])),
    compression: (0, option_1.withDefault)("auto", (0, option_1.parsed)("`auto`, `xz`, `gzip`, `zstd` or `none`, each with an optional `:level`.", compress_1.parseCompression)),
};


/***/ }),

/***/ 5442:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.PUBLISH_OPTIONS = exports.IMPORT_OPTIONS = exports.SUITE_OPTIONS = exports.WRITE_OPTIONS = exports.LOCATION_OPTIONS = void 0;
exports.keepOption = keepOption;
const duration_1 = __nccwpck_require__(7703);
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
const architecture_1 = __nccwpck_require__(492);
const names_1 = __nccwpck_require__(5675);
const config_option_1 = __nccwpck_require__(164);
const option_1 = __nccwpck_require__(5191);
function checkUrl(url) {
    if (/^(https?:\/\/[^\s/@]+|file:\/*)(\/[^\s?#"'<>\\]*)?$/.test(url) && URL.canParse(url))
        return new URL(url).href.replace(/\/+$/, "");
    throw new errors_1.UsageError("this is not a plain public address.", "Write it like https://example.org/apt, with no credentials or query.");
}
function checkDirectory(value) {
    const path = value.replace(/^\.?\/|^\.$|\/+$/g, "");
    if (path === "" || (0, paths_1.isContained)(path))
        return path;
    throw new errors_1.UsageError(`${(0, errors_1.quote)(value)} does not stay inside the repository.`);
}
function keepOption(help) {
    return (0, option_1.mapped)((0, option_1.wordList)(help), (items) => {
        const rules = items.map((item) => {
            const [, glob, amount] = /^(?:(.+)=)?(all|[1-9]\d*)$/i.exec(item) ?? [];
            if (!amount)
                throw new errors_1.UsageError(`${(0, errors_1.quote)(item)} is not "all", a number from 1 up, or GLOB=NUMBER.`);
            return { isGeneral: !glob, matches: (0, paths_1.wildcard)(glob ?? "*"), amount: Number(amount) || Infinity };
        });
        rules.sort((a, b) => Number(a.isGeneral) - Number(b.isGeneral));
        return rules.length ? (name) => rules.find((rule) => rule.matches(name))?.amount ?? Infinity : undefined;
    });
}
exports.LOCATION_OPTIONS = {
    repository: (0, option_1.line)("`owner/name` on GitHub, a git URL, a folder (`./x`, `/x`) or `s3://bucket/prefix`. Default: the current GitHub repository."),
    branch: (0, option_1.withDefault)("gh-pages", (0, option_1.parsed)("Branch that holds the repository.", (name) => {
        if (/^\w[\w./+-]*$/.test(name) && !/\.\.|\/[./]|[./]$|\.lock$/.test(name))
            return name;
        throw new errors_1.UsageError(`${(0, errors_1.quote)(name)} is not a branch name.`);
    })),
    directory: (0, option_1.parsed)("Folder of the branch that holds the repository. Default: its root.", checkDirectory),
    token: (0, option_1.secret)("Token that may write to `repository`. Default: the workflow's, or `GITHUB_TOKEN`."),
    "ssh-key": (0, option_1.secretFiles)("Deploy key for `repository`, in place of a token."),
    url: (0, option_1.parsed)("The repository's public address. Default: the last one given, else from GitHub Pages.", checkUrl),
    ...config_option_1.CONFIG_OPTION,
};
exports.WRITE_OPTIONS = {
    ...exports.LOCATION_OPTIONS,
    "signing-key": (0, option_1.secretFiles)("One or several OpenPGP secret keys."),
    passphrase: (0, option_1.secret)("Passphrase of the signing key; one a line if the keys have different ones."),
    "sign-packages": (0, option_1.choice)("Role in which each package is signed, as debsigs would. Default: `origin`, but `false` for `mirror`.", ["origin", "maint", "archive", "true", "false"]),
    history: (0, option_1.withDefault)("keep", (0, option_1.choice)("`squash` leaves the branch with a single commit.", ["keep", "squash"])),
    pool: (0, option_1.choice)("Where new packages go: the `branch`, or GitHub `releases`. Remembered; at first `branch`.", [
        "branch",
        "releases",
    ]),
    "keyring-package": (0, option_1.flag)("Publish `NAME-archive-keyring`. Remembered; at first `true` whenever `url` is known."),
    "keyring-name": (0, option_1.parsed)("The `NAME` of the keyring package and of its files. Remembered; at first `OWNER-REPOSITORY`.", names_1.checkPackageName),
    adopt: (0, option_1.off)("Take over and sign a tree that the signing key cannot verify."),
    "dry-run": (0, option_1.off)("Show the change without making it."),
    wait: (0, option_1.off)("Wait until the public address serves the change."),
};
exports.SUITE_OPTIONS = {
    architectures: (0, option_1.mapped)((0, option_1.wordList)("Architectures to index. Default: `amd64 arm64`; whatever is published is added."), (names) => names.map(architecture_1.toArchitecture).filter((name) => name !== "all")),
    origin: (0, option_1.line)("The suite's Origin. Remembered; at first the repository's name."),
    label: (0, option_1.line)("The suite's Label. Remembered; at first its Origin."),
    "valid-for": (0, option_1.parsed)("How long apt trusts an index, such as `30d`, or `never` to expire. Remembered; needs `refresh` on a schedule.", duration_1.parseDuration),
    "not-automatic": (0, option_1.flag)("apt installs from the suite only when asked to, then keeps those packages up to date. Remembered."),
    contents: (0, option_1.flag)("Write Contents indexes for apt-file. Remembered."),
    "allow-release-change": (0, option_1.off)("Allow a change of `origin`, `label` or `not-automatic`, which every client must confirm."),
};
exports.IMPORT_OPTIONS = {
    "if-exists": (0, option_1.withDefault)("fail", (0, option_1.choice)("What to do with other content under a published version.", ["fail", "skip"])),
    keep: keepOption("Versions kept for each package and architecture: `all`, a number, or `GLOB=N` lines. Default: `all`."),
};
exports.PUBLISH_OPTIONS = {
    packages: (0, option_1.lines)("Files, folders or globs of `.deb`, `.ddeb`, `.udeb`, `.dsc` and `.changes`. Default in the action: this run's build artifacts."),
    suite: (0, option_1.mapped)((0, option_1.wordList)("Suites to publish to; `by-release` is the release that a package was built in. Default: a `.changes` file's, else `stable`, and `testing` for prereleases."), (names) => names.map(names_1.checkName)),
    component: (0, option_1.parsed)("Component to publish to. Default: `main`.", names_1.checkName),
    ...exports.IMPORT_OPTIONS,
    uploaders: (0, option_1.lines)("Public keys, as files or armored text. Only uploads that one of them signed are accepted."),
    ...exports.WRITE_OPTIONS,
    ...exports.SUITE_OPTIONS,
    "release-assets": (0, option_1.actionOnly)((0, option_1.off)("Also attach the packages to the tag's GitHub release.")),
};


/***/ }),

/***/ 6900:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.variableOf = variableOf;
exports.gatherLayers = gatherLayers;
exports.valuesOf = valuesOf;
exports.resolve = resolve;
const secrets_1 = __nccwpck_require__(6126);
const config_1 = __nccwpck_require__(1584);
const option_1 = __nccwpck_require__(5191);
function variableOf(name) {
    return `DEBSHIP_${name.toUpperCase().replaceAll("-", "_")}`;
}
async function gatherLayers(options, given) {
    const direct = new Map([...given].filter(([, pieces]) => pieces.some((piece) => piece.trim())));
    for (const [name, option] of Object.entries(options)) {
        const variable = process.env[variableOf(name)];
        if (variable?.trim() && !direct.has(name) && !option.explicit)
            direct.set(name, [variable]);
        if ((0, option_1.isSecret)(option))
            for (const piece of direct.get(name) ?? [])
                (0, secrets_1.conceal)(piece.trim());
    }
    if (!options.config)
        return { direct, config: { shared: new Map(), packages: [] } };
    const config = await (0, config_1.readConfig)(direct.get("config")?.at(-1)?.trim());
    for (const name of config.shared.keys())
        if (options[name]?.explicit)
            config.shared.delete(name);
    return { direct, config };
}
function valuesOf(options, { direct, config }) {
    return (0, option_1.readValues)(options, new Map([...config.shared, ...direct]));
}
async function resolve(options, given) {
    return valuesOf(options, await gatherLayers(options, given));
}


/***/ }),

/***/ 643:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.PUBLISH_JOB_OPTIONS = exports.BUILD_JOB_OPTIONS = void 0;
const option_1 = __nccwpck_require__(5191);
exports.BUILD_JOB_OPTIONS = {
    "build-command": (0, option_1.text)("Shell command that builds the program. `$ARCHITECTURE` holds the job's architecture."),
    setup: (0, option_1.line)("Toolchain to set up first: `go`, `rust`, `node` or `python`."),
    "setup-version": (0, option_1.line)("Version of that toolchain. Default: that of `go.mod` or `rust-toolchain.toml`, else the current one."),
    architectures: (0, option_1.withDefault)("amd64 arm64", (0, option_1.line)("Architectures to build, a job for each; `all` for a script or data.")),
    runners: (0, option_1.lines)("`ARCHITECTURE=LABEL` lines. Default: `ubuntu-24.04-arm` for arm64 and armhf, `ubuntu-24.04` for the rest."),
    container: (0, option_1.line)("Image to build in, such as `debian:12`, for an older libc."),
    submodules: (0, option_1.line)("`true` or `recursive` to check out git submodules."),
    artifact: (0, option_1.line)("Name or glob of an earlier job's artifacts to download first. `${architecture}` is filled in."),
};
exports.PUBLISH_JOB_OPTIONS = {
    environment: (0, option_1.line)("GitHub environment of the job that holds the key, for approvals or a protected secret."),
    "aws-region": (0, option_1.line)("Region of a repository on S3."),
    "aws-endpoint-url": (0, option_1.line)("Endpoint of an S3-compatible store."),
};


/***/ }),

/***/ 2069:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.parseYaml = parseYaml;
const yaml_1 = __nccwpck_require__(1743);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const tooDeep = () => new errors_1.UserError(`it nests deeper than the limit of ${limits_1.LIMITS.nesting}.`);
function checkBrackets(text) {
    let depth = 0;
    for (const token of new yaml_1.Lexer().lex(text)) {
        if (token === "]" || token === "}")
            depth--;
        else if ((token === "[" || token === "{") && ++depth > limits_1.LIMITS.nesting)
            throw tooDeep();
    }
}
function toTree(value, depth) {
    if (depth > limits_1.LIMITS.nesting)
        throw tooDeep();
    if (Array.isArray(value))
        return value.map((item) => toTree(item, depth + 1));
    if (value instanceof Map)
        return new Map([...value].map(([key, item]) => [String(key), toTree(item, depth + 1)]));
    return typeof value === "string" ? value : undefined;
}
function parseYaml(text) {
    checkBrackets(text);
    try {
        const document = (0, yaml_1.parseDocument)(text, { schema: "failsafe", merge: true });
        const [fault] = [...document.errors, ...document.warnings];
        if (fault)
            throw fault;
        (0, yaml_1.visit)(document, {
            Scalar(_key, node) {
                if (node.type === yaml_1.Scalar.PLAIN && /^(~|null)$/i.test(node.source ?? ""))
                    node.value = null;
            },
        });
        return toTree(document.toJS({ mapAsMap: true }), 0);
    }
    catch (error) {
        if (error instanceof errors_1.UserError)
            throw error;
        if (error instanceof RangeError)
            throw tooDeep();
        const [cause = ""] = (0, errors_1.messageOf)(error).split("\n", 1);
        throw new errors_1.UserError(`it is not valid YAML: ${cause.replace(/:$/, "")}.`, text.includes("\u00a0")
            ? "It holds a no-break space (U+00A0). Put a plain space in its place."
            : 'Indent with spaces, and put quotes around a value that starts with "*" or holds ": ".');
    }
}


/***/ }),

/***/ 3069:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.HELPERS = void 0;
exports.startDraft = startDraft;
exports.givenArchitecture = givenArchitecture;
exports.assemble = assemble;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const architecture_1 = __nccwpck_require__(492);
const control_1 = __nccwpck_require__(9138);
const names_1 = __nccwpck_require__(5675);
const version_1 = __nccwpck_require__(5471);
const context_1 = __nccwpck_require__(7230);
const build_1 = __nccwpck_require__(932);
const option_1 = __nccwpck_require__(5191);
const package_1 = __nccwpck_require__(5100);
const elf_files_1 = __nccwpck_require__(9892);
const files_1 = __nccwpck_require__(5044);
const mapping_1 = __nccwpck_require__(6161);
const staged_root_1 = __nccwpck_require__(4458);
const draft_1 = __nccwpck_require__(6446);
const alternatives_1 = __nccwpck_require__(5219);
const changelog_1 = __nccwpck_require__(529);
const completions_1 = __nccwpck_require__(1848);
const copyright_1 = __nccwpck_require__(2130);
const desktop_files_1 = __nccwpck_require__(1701);
const dkms_1 = __nccwpck_require__(1230);
const docs_1 = __nccwpck_require__(7480);
const icons_1 = __nccwpck_require__(6037);
const libraries_1 = __nccwpck_require__(4228);
const lintian_overrides_1 = __nccwpck_require__(2676);
const man_pages_1 = __nccwpck_require__(7782);
const services_1 = __nccwpck_require__(9315);
const system_user_1 = __nccwpck_require__(4200);
const scripts_1 = __nccwpck_require__(4013);
const tag_version_1 = __nccwpck_require__(8072);
exports.HELPERS = [
    files_1.addFiles,
    scripts_1.addControlFiles,
    system_user_1.addSystemUsers,
    man_pages_1.addManPages,
    completions_1.addCompletions,
    desktop_files_1.addDesktopFiles,
    icons_1.addIcons,
    docs_1.addDocs,
    dkms_1.addDkms,
    alternatives_1.addAlternatives,
    services_1.addServices,
];
function substitute(given, variables) {
    const fill = (text) => text.replace(/\$\{([\w:-]+)\}/g, (whole, name) => Object.hasOwn(variables, name) ? (variables[name] ?? whole) : whole);
    return new Map([...given].map(([option, pieces]) => [option, pieces.map(fill)]));
}
function architectureVariables(architecture) {
    return { architecture, arch: architecture, multiarch: (0, architecture_1.multiarchTuple)(architecture) ?? architecture };
}
function defaultName(binaries, fallback) {
    const first = binaries[0] === undefined ? undefined : (0, errors_1.about)("binaries", () => (0, mapping_1.parseMapping)(binaries[0] ?? ""));
    const name = (0, context_1.currentRepository)()?.repo ??
        (first && !/[*?[{$]/.test(first.right ?? (0, node_path_1.basename)(first.left)) ? (first.right ?? (0, node_path_1.basename)(first.left)) : fallback);
    if (!name)
        throw new errors_1.UserError("name: it is required.", 'Give "name", or a program in "binaries" to take it from.');
    return (0, errors_1.about)("name", () => (0, names_1.checkPackageName)((0, names_1.toPackageName)(name)));
}
async function startDraft(given, project, architecture, fallbackName) {
    const partly = substitute(given, architectureVariables(architecture));
    const { name, version, revision, root, binaries } = package_1.PACKAGE_OPTIONS;
    const early = (0, option_1.readValues)({ name, version, revision, root, binaries }, partly);
    const staged = (early.root === undefined ? undefined : (0, errors_1.about)("root", () => (0, staged_root_1.readStagedControl)(early.root ?? ""))) ?? new control_1.Stanza();
    const [stagedName, stagedVersion] = [staged.get("Package"), early.version ? undefined : staged.get("Version")];
    const packageName = early.name ??
        (stagedName ? (0, errors_1.about)("root", () => (0, names_1.checkPackageName)(stagedName)) : defaultName(early.binaries, fallbackName));
    const fullVersion = await (0, errors_1.about)("version", async () => {
        if (!stagedVersion)
            return (0, tag_version_1.toDebianVersion)(early.version ?? (await project.defaultVersion()), early.revision);
        return (0, version_1.checkVersion)(early.revision ? (0, tag_version_1.withRevision)(stagedVersion, early.revision) : stagedVersion);
    });
    const variables = {
        name: packageName,
        version: fullVersion,
        "binary:Version": fullVersion,
        "source:Version": fullVersion,
        "upstream-version": (0, version_1.splitVersion)(fullVersion).upstream,
    };
    return Object.assign(new draft_1.Draft((0, option_1.readValues)(package_1.PACKAGE_OPTIONS, substitute(partly, variables))), {
        name: packageName,
        version: fullVersion,
        staged,
        output: (0, node_path_1.resolve)((0, option_1.readValues)({ output: build_1.RUN_OPTIONS.output }, given).output),
    });
}
function givenArchitecture(given) {
    return (0, option_1.readValues)({ architecture: package_1.PACKAGE_OPTIONS.architecture }, given).architecture?.name;
}
async function assemble(given, project, guess = givenArchitecture(given) ?? (0, architecture_1.hostArchitecture)(), isSecondTry = false) {
    const draft = await startDraft(given, project, guess);
    await (0, staged_root_1.addStagedRoot)(draft);
    await (0, files_1.addBinaries)(draft);
    for (const helper of exports.HELPERS)
        await helper(draft);
    const elfFiles = (0, elf_files_1.findElfFiles)(draft);
    const architecture = (0, elf_files_1.settleArchitecture)(draft, elfFiles);
    const usesVariable = [...given.values()].flat().some((piece) => /\$\{(arch|architecture|multiarch)\}/.test(piece));
    if (usesVariable && !draft.values.architecture && architecture !== guess) {
        if (isSecondTry)
            throw new errors_1.UserError(`architecture: the files chosen for ${guess} are for ${(0, errors_1.quote)(architecture)}.`, 'Give "architecture".');
        if (architecture === "all")
            return assemble(new Map([...given, ["architecture", [guess]]]), project);
        return assemble(given, project, architecture, true);
    }
    const isEmpty = draft.items.size === 0 &&
        draft.controlFiles.size === 0 &&
        draft.values.depends.length + draft.values.recommends.length + draft.values.provides.length === 0 &&
        draft.values.root === undefined;
    if (isEmpty)
        throw new errors_1.UserError(`There is nothing to put in ${draft.name}.`, 'Give "binaries", "files", "root" or "source".');
    (0, libraries_1.addLibraryData)(draft, elfFiles);
    await (0, changelog_1.addChangelog)(draft, project);
    await (0, copyright_1.addCopyright)(draft, project.time);
    (0, lintian_overrides_1.addLintianOverrides)(draft);
    draft.assertTree();
    return { draft, architecture, elfFiles };
}


/***/ }),

/***/ 1644:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.buildBinaries = buildBinaries;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const scratch_1 = __nccwpck_require__(9437);
const suggest_1 = __nccwpck_require__(1933);
const deb_writer_1 = __nccwpck_require__(7578);
const names_1 = __nccwpck_require__(5675);
const assemble_1 = __nccwpck_require__(3069);
const compression_1 = __nccwpck_require__(7572);
const conffiles_1 = __nccwpck_require__(6034);
const control_fields_1 = __nccwpck_require__(2036);
const scripts_1 = __nccwpck_require__(4013);
const shlibdeps_1 = __nccwpck_require__(1805);
function packageOptions({ direct, config }) {
    if (config.packages.length === 0)
        return [new Map([...config.shared, ...direct])];
    const nameOf = (given) => (given.get("name") ?? config.shared.get("name"))?.join("").trim();
    const wanted = direct.get("name")?.join("").trim();
    const chosen = config.packages.filter((entry) => !wanted || nameOf(entry) === wanted);
    if (wanted && chosen.length === 0)
        throw (0, suggest_1.unknownName)("package in the config file called", wanted, config.packages.flatMap((entry) => nameOf(entry) ?? []));
    return chosen.map((entry) => {
        const staysAll = (0, assemble_1.givenArchitecture)(entry) === "all" ? [["architecture", ["all"]]] : [];
        return new Map([...config.shared, ...entry, ...direct, ...staysAll]);
    });
}
async function write(built, all, path, time) {
    const { draft, architecture } = built;
    const [conffiles, files] = [(0, conffiles_1.conffilesOf)(draft), (0, scripts_1.controlItems)(draft)];
    (0, control_fields_1.controlFields)(draft, architecture);
    const [libraries, data] = await Promise.all([
        (0, shlibdeps_1.sharedLibraryDependencies)(built, all),
        (0, deb_writer_1.writeArchive)([...draft.items.values()], (0, compression_1.chooseCompression)(draft), time),
    ]);
    draft.needs.Depends.push(libraries);
    await (0, deb_writer_1.writeDeb)(path, data, { control: (0, control_fields_1.controlFields)(draft, architecture), conffiles, files });
}
async function buildBinaries(layers, project, reporter) {
    const options = packageOptions(layers);
    const named = (subject, work) => (options.length > 1 ? (0, errors_1.about)(subject, work) : work());
    const all = [];
    for (const [at, given] of options.entries()) {
        const guess = (0, assemble_1.givenArchitecture)(given) ?? all.find(({ architecture }) => architecture !== "all")?.architecture;
        all.push(await named(given.get("name")?.[0] ?? `package ${at + 1}`, () => (0, assemble_1.assemble)(given, project, guess)));
    }
    const folder = (0, scratch_1.scratchFolder)();
    const paths = [];
    for (const built of all) {
        const { draft, architecture } = built;
        const path = (0, node_path_1.join)(folder, (0, names_1.packageFileName)(draft.name, draft.version, architecture));
        if (paths.includes(path))
            throw new errors_1.UserError(`packages: two of them are called ${draft.name}.`, 'Give each its own "name".');
        await named(draft.name, () => write(built, all.filter((other) => other.architecture === architecture), path, project.time));
        for (const warning of draft.warnings)
            reporter.warn(warning);
        paths.push(path);
    }
    return paths;
}


/***/ }),

/***/ 9462:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.lint = lint;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const process_1 = __nccwpck_require__(2710);
const text_1 = __nccwpck_require__(9804);
const host_tools_1 = __nccwpck_require__(5355);
async function lint(files, reporter) {
    await (0, host_tools_1.needPackage)("lintian", (0, process_1.hasTool)("lintian"), reporter);
    const args = [
        "--no-cfg",
        "--allow-root",
        "--profile=debian",
        "--color=never",
        "--fail-on=error",
        "--",
        ...files.map((file) => (0, node_path_1.resolve)(file)),
    ];
    const result = await (0, process_1.attempt)("lintian", args, { env: { LC_ALL: "C.UTF-8" } });
    const all = [...result.stdout.matchAll(/^([EW]): ([^:]+): (\S+) ?(.*)$/gm)];
    const findings = all.filter(([line]) => !line.includes("misplaced-extra-member-in-deb _gpg"));
    if (!result.ok && all.length === 0)
        throw new errors_1.UserError(`lintian failed:\n${(0, process_1.lastLines)(result.stderr || result.stdout)}`);
    for (const [, level, subject = "", tag = "", detail = ""] of findings) {
        reporter[level === "E" ? "error" : "warn"](`${subject}: ${tag} ${detail}`.trim(), { title: `lintian: ${tag}` });
    }
    const errors = findings.filter(([, level]) => level === "E").length;
    if (errors)
        throw new errors_1.UserError(`lintian found ${(0, text_1.count)(errors, "error")}.`, '"lintian-explain-tags TAG" tells what each means.');
    reporter.info(`lintian found no error and ${(0, text_1.count)(findings.length, "warning")}.`);
}


/***/ }),

/***/ 5842:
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
exports.runChecks = runChecks;
const errors_1 = __nccwpck_require__(2316);
const deb_1 = __nccwpck_require__(8444);
const names_1 = __nccwpck_require__(5675);
async function runChecks(files, values, reporter) {
    if (values["test-command"] && values["test-in"].length === 0)
        throw new errors_1.UsageError('"test-command" needs "test-in".', 'Name a release, such as "test-in: bookworm".');
    if (!values.lint && values["test-in"].length === 0)
        return;
    const debs = await Promise.all(files.filter(names_1.isDebFile).map((file) => (0, errors_1.about)(file, () => (0, deb_1.readDeb)(file))));
    const lintable = files.filter((file) => (0, names_1.isDebFile)(file) || file.endsWith(".dsc"));
    if (values.lint)
        await (await Promise.resolve().then(() => __importStar(__nccwpck_require__(9462)))).lint(lintable, reporter);
    if (values["test-in"].length)
        await (await Promise.resolve().then(() => __importStar(__nccwpck_require__(7799)))).testIn(debs, values, reporter);
}


/***/ }),

/***/ 7799:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.testIn = testIn;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const process_1 = __nccwpck_require__(2710);
const scratch_1 = __nccwpck_require__(9437);
const architecture_1 = __nccwpck_require__(492);
const distros_1 = __nccwpck_require__(6323);
const clean_root_1 = __nccwpck_require__(9219);
const NOT_THE_PACKAGES = "^/(work|results|tmp|run|var/(cache|backups|lib/(apt|dpkg|systemd|ucf)|log/(apt|dpkg.log|alternatives.log)))(/|$)|^/etc/([a-z]+-|[.]pwd[.]lock)$";
function script(names) {
    return `
step() { echo "debship step: $1"; }
survey() { find / -xdev | grep -Ev '${NOT_THE_PACKAGES}' | sort >"$1"; }
apt="apt-get -qqy --no-install-recommends -o Dpkg::Use-Pty=0"
ours="${names.join(" ")}"
step install
apt-get -s --no-install-recommends install ./*.deb >plan 2>&1 || { cat plan; exit 1; }
needed=$(awk -v ours=" $ours " '$1 == "Inst" && !index(ours, " " $2 " ") { print $2 }' plan)
$apt install $needed
survey before
$apt install ./*.deb
step test-command
survey untested
(cd / && sh -e /work/test-command)
survey tested
step reinstall
dpkg --install ./*.deb
step remove
$apt remove $ours
step purge
dpkg --purge $ours
survey after
comm -13 untested tested | sort -u - before | comm -13 - after | sed 's/^/debship left: /'
`;
}
function explain(output, distro) {
    const floor = /libc6 \(>= ([\d.]+)\)|GLIBC_([\d.]+)' not found/.exec(output)?.slice(1).find(Boolean);
    if (floor) {
        return `It was built against a newer libc: it needs ${floor}, and ${(0, distros_1.distroTitle)(distro)} has ${distro.glibc}. Build on an older system, or with "source" and "build-in: ${distro.codename}".`;
    }
    const library = /error while loading shared libraries: (\S+):/.exec(output)?.[1];
    return library && `Add the package that holds ${library} to "depends".`;
}
async function testOnce(debs, distro, architecture, values, reporter) {
    const [folder, title] = [(0, scratch_1.scratchFolder)(), (0, distros_1.distroTitle)(distro)];
    for (const deb of debs)
        (0, node_fs_1.copyFileSync)(deb.path, (0, node_path_1.join)(folder, `${deb.name}.deb`));
    (0, node_fs_1.writeFileSync)((0, node_path_1.join)(folder, "test-command"), `${values["test-command"] ?? ""}\n`);
    const names = debs.map((deb) => deb.name);
    const { ok, output } = await (0, clean_root_1.inCleanRoot)({ distro, architecture, mirror: values.mirror, folder, script: script(names) }, reporter);
    if (!ok) {
        const [, step = "install", said = output] = /^[^]*debship step: (\S+)\n?([^]*)$/.exec(output) ?? [];
        throw new errors_1.UserError(`test-in: ${names.join(", ")} failed on ${title}, in the step "${step}":\n${(0, process_1.lastLines)(said)}`, explain(said, distro));
    }
    const left = [...output.matchAll(/^debship left: (.*)$/gm)].map(([, path = ""]) => path);
    if (left.length)
        reporter.warn(`test-in: left behind on ${title} after purging: ${left.slice(0, 30).join(", ")}${left.length > 30 ? ", ..." : ""}`);
    reporter.info(`${title}: installed, ${values["test-command"] ? "tested, " : ""}reinstalled, removed and purged ${names.join(", ")}.`);
}
async function testIn(packages, values, reporter) {
    const debs = packages.filter((deb) => deb.path.endsWith(".deb") && !deb.name.endsWith("-dbgsym"));
    const forAll = debs.filter((deb) => deb.architecture === "all");
    const byArchitecture = (0, collections_1.groupBy)(debs.filter((deb) => deb.architecture !== "all"), (deb) => deb.architecture);
    if (byArchitecture.size === 0 && forAll.length)
        byArchitecture.set((0, architecture_1.hostArchitecture)(), []);
    for (const distro of values["test-in"]) {
        for (const [architecture, own] of byArchitecture)
            await testOnce([...own, ...forAll], distro, architecture, values, reporter);
    }
}


/***/ }),

/***/ 7572:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.chooseCompression = chooseCompression;
const collections_1 = __nccwpck_require__(7982);
const limits_1 = __nccwpck_require__(3671);
const process_1 = __nccwpck_require__(2710);
const deflate_1 = __nccwpck_require__(8881);
const entropy_1 = __nccwpck_require__(4415);
const deb_writer_1 = __nccwpck_require__(7578);
const [SAMPLE, STRIDE] = [32 * limits_1.KiB, 512 * limits_1.KiB];
const LEAST_SAVING = 0.04;
function savingIn(source, enough) {
    let saving = 0;
    for (let start = 0; start < source.size && saving < enough; start += STRIDE) {
        const bytes = source.read(start, SAMPLE);
        if ((0, entropy_1.looksCompressed)(bytes))
            continue;
        const share = 1 - (0, deflate_1.deflateSegment)({ bytes, level: 1, isLast: true }).length / bytes.length;
        saving += Math.max(0, share) * Math.min(STRIDE, source.size - start);
    }
    return saving;
}
function isIncompressible(items) {
    const total = (0, collections_1.sum)(items.map((item) => item.size));
    if (total < limits_1.MiB)
        return false;
    let allowance = total * LEAST_SAVING - (0, collections_1.sum)(items.map(({ size }) => (size < SAMPLE ? size : 0)));
    for (const item of items) {
        if (item.size >= SAMPLE && allowance > 0)
            allowance -= (0, deb_writer_1.withContent)(item, (source) => savingIn(source, allowance));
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
    if ((0, process_1.hasTool)("xz"))
        return { format: "xz" };
    draft.warnings.push("xz is not installed, so the package is compressed with gzip. Install xz-utils for a smaller one.");
    return { format: "gzip" };
}


/***/ }),

/***/ 6034:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.conffilesOf = conffilesOf;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
const text_1 = __nccwpck_require__(9804);
const mapping_1 = __nccwpck_require__(6161);
const itemsOf = (text = "") => text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith("#"));
function conffilesOf(draft) {
    const isPackaged = (path) => draft.items.get(path.replace(/^\/+/, ""))?.type === "file";
    const named = (0, errors_1.about)("conffiles", () => [
        ...itemsOf(draft.controlFiles.get("conffiles")?.toString()),
        ...draft.values.conffiles.flatMap((item) => !isPackaged(item) && (0, paths_1.isFile)(item) && !item.startsWith("/etc/") ? itemsOf((0, text_1.readText)(item)) : item),
    ].map((line) => {
        if (line.startsWith("remove-on-upgrade /"))
            return line;
        if (!isPackaged(line))
            throw new errors_1.UserError(`${(0, errors_1.quote)(line)} is not a file of the package.`, 'Install it with "files".');
        return `/${(0, mapping_1.installedPath)(line)}`;
    }));
    const automatic = [...draft.items.values()].filter(({ type, path }) => type === "file" && path.startsWith("etc/"));
    return (0, collections_1.unique)([...automatic.map(({ path }) => `/${path}`), ...named]).sort(text_1.compareText);
}


/***/ }),

/***/ 7838:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.itemOnDisk = itemOnDisk;
exports.itemsInside = itemsInside;
exports.filesMatching = filesMatching;
const node_fs_1 = __nccwpck_require__(3024);
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
const text_1 = __nccwpck_require__(9804);
const deb_writer_1 = __nccwpck_require__(7578);
function itemOnDisk(source, path, followLink = false) {
    const stats = followLink ? (0, node_fs_1.statSync)(source) : (0, node_fs_1.lstatSync)(source);
    const modeOnDisk = stats.mode & 0o7777;
    if (stats.isSymbolicLink())
        return { ...(0, deb_writer_1.linkItem)(path, (0, node_fs_1.readlinkSync)(source)), modeOnDisk };
    if (stats.isDirectory())
        return { ...(0, deb_writer_1.folderItem)(path), modeOnDisk };
    if (!stats.isFile())
        throw new errors_1.UserError(`${(0, errors_1.quote)(source)} is a device, pipe or socket, which a package cannot hold.`);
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
function* itemsInside(source, path, skip = () => false) {
    for (const name of (0, node_fs_1.readdirSync)(source).sort(text_1.compareText)) {
        if (name === ".git" || name === ".debship" || skip(`${source}/${name}`))
            continue;
        if (name.includes("\ufffd"))
            throw new errors_1.UserError(`the name ${(0, errors_1.quote)(`${source}/${name}`)} is not UTF-8.`, "Rename it.");
        const item = itemOnDisk(`${source}/${name}`, path ? `${path}/${name}` : name);
        yield item;
        if (item.type === "directory")
            yield* itemsInside(`${source}/${name}`, item.path, skip);
    }
}
async function filesMatching(pattern) {
    const files = (await (0, paths_1.expandGlob)(pattern)).filter(paths_1.isFile);
    if (files.length === 0)
        throw new errors_1.UserError(`${(0, errors_1.quote)(pattern)} names a folder, where a file is needed.`, `Try ${(0, errors_1.quote)(`${pattern}/*`)}.`);
    return files;
}


/***/ }),

/***/ 9892:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findElfFiles = findElfFiles;
exports.settleArchitecture = settleArchitecture;
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
const architecture_1 = __nccwpck_require__(492);
const deb_writer_1 = __nccwpck_require__(7578);
const elf_1 = __nccwpck_require__(154);
const ELF_HEADER_SIZE = 52;
const isObjectName = (path) => /\.(so(\.[\w.]+)?|a|o|ko|node|debug)$/.test(path);
function read(item) {
    return (0, errors_1.about)(`/${item.path}`, () => (0, deb_writer_1.withContent)(item, (source) => (0, elf_1.readElf)(source, item.path.endsWith(".a"))));
}
function findElfFiles(draft) {
    const exempt = draft.values["architecture-exempt"].map((glob) => (0, paths_1.wildcard)(glob.replace(/^\/+/, "").replace(/\/$/, "/*")));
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
        if (isProgram && needed.length === 0)
            draft.overrides.add("statically-linked-binary");
    }
    return files;
}
function settleArchitecture(draft, files) {
    const staged = draft.staged.get("Architecture");
    const wanted = draft.values.architecture ??
        (staged && staged !== "any" ? { name: (0, errors_1.about)("root", () => (0, architecture_1.toArchitecture)(staged)), forced: false } : undefined);
    if (wanted?.forced)
        return wanted.name;
    const name = wanted?.name ?? files[0]?.architectures[0] ?? "all";
    const stray = files.find((file) => !file.architectures.includes(name));
    if (!stray)
        return name;
    const found = `/${stray.item.path} is built for ${stray.architectures[0] ?? ""}`;
    throw new errors_1.UserError(wanted
        ? `architecture: ${found}, not for ${name}.`
        : `architecture: ${found}, but /${files[0]?.item.path ?? ""} for ${name}.`, `Build it for ${name}, or correct "architecture". If the file is only data, list it in "architecture-exempt".`);
}


/***/ }),

/***/ 5044:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addBinaries = addBinaries;
exports.copyInto = copyInto;
exports.addFiles = addFiles;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
const text_1 = __nccwpck_require__(9804);
const deb_writer_1 = __nccwpck_require__(7578);
const disk_1 = __nccwpck_require__(7838);
const mapping_1 = __nccwpck_require__(6161);
const OTHER_SYSTEMS = [
    [/^(c[ef]faedfe|cafebabe)/, "macOS"],
    [/^4d5a(90|78)/, "Windows"],
];
async function addBinaries(draft) {
    await draft.each("binaries", async (line) => {
        const { left, right } = (0, mapping_1.parseMapping)(line);
        for (const source of await (0, disk_1.filesMatching)(left)) {
            const start = (0, bytes_1.withSource)(source, (file) => file.read(0, 256));
            const system = OTHER_SYSTEMS.find(([magic]) => magic.test(start.toString("hex")))?.[1];
            if (system)
                throw new errors_1.UserError(`${(0, errors_1.quote)(source)} is a program for ${system}.`, "Build it for Linux.");
            const path = `usr/bin/${(0, mapping_1.plainName)(right ?? (0, node_path_1.basename)(source))}`;
            if (/^(\ufeff#!|#!.*\r\n)/.test(start.toString()))
                draft.addFile(path, (0, text_1.readText)(source), 0o755);
            else
                draft.add((0, disk_1.itemOnDisk)(source, path, true));
        }
    });
}
function refuseSecretKey({ path, content }) {
    if (!path.endsWith(".asc") || typeof content !== "string")
        return;
    if ((0, bytes_1.withSource)(content, (file) => file.read(0, 64)).includes("PGP PRIVATE KEY"))
        throw new errors_1.UserError(`${(0, errors_1.quote)(content)} is a secret key.`, "Move it out of the folder. To ship it, name the file itself.");
}
async function copyInto(draft, pattern, destination, given = {}) {
    const isLiteral = (0, node_fs_1.existsSync)(pattern);
    const matches = await (0, paths_1.expandGlob)(pattern);
    const fixedPart = (0, node_path_1.dirname)(`${pattern.split(/[*?[{]/, 1).join("")}x`);
    const target = (0, mapping_1.installedPath)(destination);
    const { mode, ...accounts } = given;
    const isOutput = (path) => (0, node_path_1.resolve)(path) === draft.output;
    for (const source of matches.filter((match) => isLiteral || !isOutput(match))) {
        const below = isLiteral ? (0, node_path_1.basename)(source) : (0, node_path_1.relative)(fixedPart, source);
        const isRenamed = !(0, mapping_1.namesFolder)(destination) || (isLiteral && (0, disk_1.itemOnDisk)(source, "", true).type === "directory");
        const top = (0, disk_1.itemOnDisk)(source, isRenamed ? target : node_path_1.posix.join(target, below), isLiteral);
        for (const item of [top, ...(top.type === "directory" ? (0, disk_1.itemsInside)(source, top.path, isOutput) : [])]) {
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
function policyTarget(link, target) {
    const absolute = node_path_1.posix.resolve("/", node_path_1.posix.dirname(link), target);
    const isSameTop = absolute.split("/")[1] === link.split("/")[0];
    return isSameTop ? node_path_1.posix.relative(node_path_1.posix.dirname(`/${link}`), absolute) || "." : absolute;
}
async function addFiles(draft) {
    await draft.each("files", (line) => {
        const { left, right, settings } = (0, mapping_1.fileMapping)(line);
        return copyInto(draft, left, right, (0, mapping_1.ownership)(settings));
    });
    await draft.each("symlinks", (line) => {
        const { left, right } = (0, mapping_1.bothSides)(line, "LINK -> TARGET");
        if (!left.includes("/"))
            throw new errors_1.UserError(`${(0, errors_1.quote)(left)} is not a full path.`, `Write it like /usr/bin/${left}.`);
        const link = (0, mapping_1.installedPath)(left);
        draft.add((0, deb_writer_1.linkItem)(link, policyTarget(link, right)));
    });
    await draft.each("directories", (line) => {
        const { left, right, settings } = (0, mapping_1.parseMapping)(line, mapping_1.OWNERSHIP);
        if (right)
            throw new errors_1.UserError(`${(0, errors_1.quote)(line)} is not "PATH".`, 'To copy a folder, use "files".');
        draft.add({ ...(0, deb_writer_1.folderItem)(left), ...(0, mapping_1.ownership)(settings), isModeChosen: settings.mode !== undefined });
    });
}


/***/ }),

/***/ 6161:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.fileMapping = exports.OWNERSHIP = exports.namesFolder = void 0;
exports.parseMapping = parseMapping;
exports.bothSides = bothSides;
exports.installedPath = installedPath;
exports.plainName = plainName;
exports.checkAccount = checkAccount;
exports.ownership = ownership;
const errors_1 = __nccwpck_require__(2316);
const suggest_1 = __nccwpck_require__(1933);
const unquote = (text) => text.trim().replace(/^(["'])(.*)\1$/, "$2");
function parseMapping(line, known = []) {
    const settings = {};
    const words = line.split(/(\s+)/);
    for (let match; words.length > 1 && (match = /^\[?([a-z]+)=([^\]]*)\]?$/i.exec(words.at(-1) ?? "")); words.splice(-2)) {
        const [, name = "", value = ""] = match;
        if (!known.includes(name.toLowerCase()))
            throw new errors_1.UserError((0, suggest_1.unknownName)("setting", name, known).message);
        settings[name.toLowerCase()] = unquote(value);
    }
    const [left, right, extra] = words.join("").split("->").map(unquote);
    if (!left || right === "" || extra !== undefined)
        throw new errors_1.UserError(`${(0, errors_1.quote)(line)} is not "FROM -> TO".`);
    return { left, right, settings };
}
const SLIPS = [
    [/^[^"']*\s((mode|owner|group)(\s*:|\s+=|=\s)|0[0-7]{3}$)/i, "Write a setting like mode=0640, with no blanks."],
    [/^[^"']*\s#/, "Put a comment on a line of its own."],
    [/^[^"']*\$\{/, "The variables are ${name}, ${version}, ${upstream-version}, ${architecture} and ${multiarch}."],
    [/^(~|\$HOME)\//, "A package cannot install into a user's home. Use /etc or /usr/share."],
];
const SYSTEM_FOLDER = /^(etc(\/(default|cron\.\w+|(profile|logrotate|sudoers|udev\/rules)\.d))?|opt|srv|var(\/(lib|log|cache))?|usr(\/local)?|(usr\/(local\/)?)?(s?bin|games|include|libexec|lib(\/(\w+-linux-\w+|systemd\/(system|user)|udev\/rules\.d))?|share(\/(applications|doc|fonts|icons|man(\/man\d)?|metainfo|pixmaps))?))$/;
const namesFolder = (destination) => destination.endsWith("/") || SYSTEM_FOLDER.test(installedPath(destination));
exports.namesFolder = namesFolder;
function bothSides(line, form, known) {
    const mapping = parseMapping(line, known);
    if (mapping.right === undefined)
        throw new errors_1.UserError(`${(0, errors_1.quote)(line)} is not "${form}".`);
    const cure = SLIPS.find(([slip]) => slip.test(line.slice(line.indexOf("->") + 2).trim()))?.[1];
    if (cure)
        throw new errors_1.UserError(`${(0, errors_1.quote)(mapping.right)} does not look like the path that was meant.`, cure);
    return { ...mapping, right: mapping.right };
}
function installedPath(text) {
    const parts = text.split("/").filter((part) => part !== "" && part !== ".");
    if (parts.includes(".."))
        throw new errors_1.UserError(`${(0, errors_1.quote)(text)} climbs out with "..".`, "Write the full path, such as /usr/share/name.");
    if (/\p{Cc}/u.test(text))
        throw new errors_1.UserError(`${(0, errors_1.quote)(text)} holds a control character, which dpkg cannot install.`);
    if (parts.some((part) => Buffer.byteLength(part) > 246))
        throw new errors_1.UserError(`${(0, errors_1.quote)(text)} has a name too long for dpkg to install.`);
    return parts.join("/");
}
function plainName(text) {
    if (text.includes("/") || /^\.*$/.test(text))
        throw new errors_1.UserError(`${(0, errors_1.quote)(text)} must be a name, not a path.`, 'To install elsewhere, use "files".');
    return text;
}
function checkAccount(name) {
    if (/^([a-z_][a-z0-9_-]{0,30}|\d{1,9})$/i.test(name))
        return name;
    throw new errors_1.UserError(`${(0, errors_1.quote)(name)} is not the name of a user or group.`);
}
exports.OWNERSHIP = ["mode", "owner", "group"];
const fileMapping = (line) => bothSides(line, "SOURCE -> DESTINATION", exports.OWNERSHIP);
exports.fileMapping = fileMapping;
function ownership({ mode, owner, group }) {
    const digits = /^(?:0o|0)?([0-7]{3,4})$/i.exec(mode ?? "")?.[1];
    if (mode !== undefined && !digits)
        throw new errors_1.UserError(`${(0, errors_1.quote)(mode)} is not a mode.`, "Write it in octal, like 0640 or 755.");
    return {
        ...(digits && { mode: parseInt(digits, 8) }),
        ...(owner !== undefined && { owner: checkAccount(owner) }),
        ...(group !== undefined && { group: checkAccount(group) }),
    };
}


/***/ }),

/***/ 4458:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readStagedControl = readStagedControl;
exports.addStagedRoot = addStagedRoot;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const paths_1 = __nccwpck_require__(1555);
const text_1 = __nccwpck_require__(9804);
const control_1 = __nccwpck_require__(9138);
const scripts_1 = __nccwpck_require__(4013);
const disk_1 = __nccwpck_require__(7838);
function readStagedControl(root) {
    const folder = (0, node_path_1.join)(root, "DEBIAN");
    if (!(0, paths_1.isFolder)(folder) || !(0, node_fs_1.readdirSync)(folder).includes("control"))
        return undefined;
    const path = (0, node_path_1.join)(folder, "control");
    const text = (0, text_1.readText)(path, limits_1.LIMITS.controlFile);
    return (0, errors_1.about)(path, () => (0, control_1.parseStanza)(text));
}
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
        if (!(0, paths_1.isFolder)(root))
            throw new errors_1.UserError(`${(0, errors_1.quote)(root)} is not a folder.`, `Paths start from ${process.cwd()}.`);
        let usual = 0;
        for (const item of (0, disk_1.itemsInside)(root, "", (source) => source === `${root}/DEBIAN`)) {
            if (!item.path.includes("/"))
                usual = item.modeOnDisk;
            const mode = chosenMode(item, usual);
            draft.add(mode === undefined ? item : { ...item, mode, isModeChosen: true });
        }
        const folder = (0, node_path_1.join)(root, "DEBIAN");
        for (const name of (0, paths_1.isFolder)(folder) ? (0, node_fs_1.readdirSync)(folder) : []) {
            if (!/^(control|md5sums|\..*|.*~)$/.test(name))
                draft.controlFiles.set(name, (0, scripts_1.readControlFile)((0, node_path_1.join)(folder, name), name));
        }
    });
}


/***/ }),

/***/ 2036:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.maintainerOf = maintainerOf;
exports.homepageOf = homepageOf;
exports.joinRelations = joinRelations;
exports.controlFields = controlFields;
const errors_1 = __nccwpck_require__(2316);
const changelog_1 = __nccwpck_require__(137);
const control_1 = __nccwpck_require__(9138);
const relations_1 = __nccwpck_require__(1458);
const context_1 = __nccwpck_require__(7230);
const package_1 = __nccwpck_require__(5100);
const RELATIONS = Object.keys(package_1.RELATION_OPTIONS);
const OWN_FIELDS = [
    "package",
    "version",
    "architecture",
    "maintainer",
    "description",
    "homepage",
    "section",
    "priority",
    "installed-size",
    ...RELATIONS,
];
const WIDTH = 79;
function fieldName(name) {
    const isOneCase = name === name.toLowerCase() || name === name.toUpperCase();
    return isOneCase ? name.toLowerCase().replace(/(^|-)[a-z]/g, (start) => start.toUpperCase()) : name;
}
function maintainerOf({ values, staged }) {
    const owner = (0, context_1.currentRepository)()?.owner;
    const maintainer = (values.maintainer ??
        staged.get("Maintainer") ??
        (owner && `${owner} <${owner}@users.noreply.github.com>`))
        ?.replace(/\s+/g, " ")
        .normalize();
    if (maintainer && /^[^<>]+ <[^<>@ ]+@[^<>@ ]+>$/.test(maintainer))
        return maintainer;
    throw new errors_1.UserError(`maintainer: ${maintainer ? `${(0, errors_1.quote)(maintainer)} is not a name and an address` : "it is required"}.`, 'Write it like "Example Team <team@example.org>".');
}
function homepageOf({ values, staged }) {
    const [repository, fromGitHub] = [(0, context_1.currentRepository)(), (0, context_1.currentEvent)().repository?.homepage ?? ""];
    const homepage = values.homepage ??
        staged.get("Homepage") ??
        (/^https?:\/\/\S+$/.test(fromGitHub) ? fromGitHub : repository && (0, context_1.webUrl)(repository));
    if (homepage && !/^[a-z]+:\/\/\S+$/.test(homepage))
        throw new errors_1.UserError(`homepage: ${(0, errors_1.quote)(homepage)} is not an address such as https://example.org.`);
    return homepage;
}
function descriptionOf(draft) {
    const staged = draft.staged.get("Description");
    const text = draft.values.description ??
        (staged && (0, control_1.unfold)(staged).join("\n").trim()) ??
        (0, context_1.currentEvent)().repository?.description?.trim();
    if (!text)
        throw new errors_1.UserError("description: it is required.", 'Say in one line what the package is for, such as "greet the world".');
    if (/[^\P{Cc}\n\t]/u.test(text))
        throw new errors_1.UserError(`description: ${(0, errors_1.quote)(text)} holds a control character.`);
    const [synopsis = "", ...rest] = text
        .normalize()
        .replaceAll("\t", " ")
        .split("\n")
        .map((line) => line.trimEnd());
    const body = rest
        .slice(rest.findIndex(Boolean))
        .flatMap((line) => (line.length > WIDTH && !line.startsWith(" ") ? (0, changelog_1.wrap)(line, WIDTH) : line));
    return (0, control_1.fold)([synopsis, ...(body.length ? body : (0, changelog_1.wrap)(`This package installs ${draft.name}.`, WIDTH))]);
}
function sectionOf({ name, values, staged }) {
    const usual = /^lib.*-dev$/.test(name)
        ? "libdevel"
        : /^lib.*\d$/.test(name)
            ? "libs"
            : name.endsWith("-doc")
                ? "doc"
                : name.endsWith("-dkms")
                    ? "kernel"
                    : "utils";
    const section = values.section ?? staged.get("Section") ?? usual;
    if (!/^[a-z0-9][\w+./-]*$/i.test(section))
        throw new errors_1.UserError(`section: ${(0, errors_1.quote)(section)} is not one word.`);
    return section;
}
function joinRelations(lines) {
    return lines.join(",").replace(/\|\s*,|,\s*\|/g, "|");
}
function relationField(draft, option, architecture) {
    const field = fieldName(option);
    const given = draft.values[option].length ? joinRelations(draft.values[option]) : (draft.staged.get(field) ?? "");
    const added = field === "Depends" || field === "Pre-Depends" ? draft.needs[field] : undefined;
    const text = [given.replace(/\$\{(shlibs|misc):[\w-]+\}/g, ""), ...(added ?? [])].join(",");
    return (0, errors_1.about)(option, () => {
        const relations = (0, relations_1.forArchitecture)((0, relations_1.parseRelations)(text), architecture);
        const takesAlternatives = added !== undefined || ["recommends", "suggests", "enhances"].includes(option);
        if (!takesAlternatives && relations.some((item) => item.length > 1))
            throw new errors_1.UserError(`${(0, errors_1.quote)(given)} holds "|", which this field does not take.`);
        if (option === "provides" && relations.flat().some(({ constraint }) => constraint && constraint.operator !== "=")) {
            throw new errors_1.UserError(`${(0, errors_1.quote)(given)} may give a version only with "=".`);
        }
        return (0, relations_1.formatRelations)(added ? (0, relations_1.simplifyDependencies)(relations) : relations) || undefined;
    });
}
function checkField(name, value, architecture) {
    const yesOrNo = ["yes", "no"];
    const allowed = new Map([
        ["essential", yesOrNo],
        ["protected", yesOrNo],
        ["multi-arch", ["no", "foreign", "allowed", ...(architecture === "all" ? [] : ["same"])]],
    ]).get(name.toLowerCase());
    if (allowed && !allowed.includes(value.toLowerCase()))
        throw new errors_1.UserError(`${name}: ${(0, errors_1.quote)(value)} is not one of ${allowed.join(", ")}, in a package for ${architecture}.`);
    if (/^(Status|Conffiles|Config-Version|Triggers-(Pending|Awaited))$/i.test(name))
        throw new errors_1.UserError(`${name} is a field of dpkg's own database, which a package cannot have.`);
}
function furtherFields({ values, staged }) {
    const given = (0, errors_1.about)("fields", () => {
        const fields = values.fields ? (0, control_1.parseStanza)(values.fields).entries() : [];
        const [taken] = fields.find(([name]) => OWN_FIELDS.includes(name.toLowerCase())) ?? [];
        if (taken)
            throw new errors_1.UserError(`${taken} cannot be set here.`, "Use the option of that meaning.");
        return fields;
    });
    const inherited = staged.entries().filter(([name]) => !OWN_FIELDS.includes(name.toLowerCase()));
    return [...inherited, ...given]
        .filter(([, value]) => value !== "")
        .map(([name, value]) => [fieldName(name), value.replaceAll("\n\t", "\n ")]);
}
function controlFields(draft, architecture) {
    const further = new control_1.Stanza(furtherFields(draft)).entries();
    for (const [name, value] of further)
        checkField(name, value, architecture);
    return new control_1.Stanza([
        ["Package", draft.name],
        ["Version", draft.version],
        ["Architecture", architecture],
        ["Maintainer", maintainerOf(draft)],
        ...RELATIONS.map((option) => [fieldName(option), relationField(draft, option, architecture)]),
        ["Section", sectionOf(draft)],
        ["Priority", draft.values.priority ?? draft.staged.get("Priority") ?? "optional"],
        ["Homepage", homepageOf(draft)],
        ...further,
        ["Description", descriptionOf(draft)],
    ]);
}


/***/ }),

/***/ 6446:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Draft = exports.SCRIPTS = void 0;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const control_1 = __nccwpck_require__(9138);
const deb_writer_1 = __nccwpck_require__(7578);
const mapping_1 = __nccwpck_require__(6161);
exports.SCRIPTS = ["preinst", "postinst", "prerm", "postrm"];
class Draft {
    values;
    name = "";
    version = "";
    output = "";
    items = new Map();
    staged = new control_1.Stanza();
    controlFiles = new Map();
    fragments = { preinst: [], postinst: [], prerm: [], postrm: [] };
    needs = { Depends: [], "Pre-Depends": [] };
    overrides = new Set();
    warnings = [];
    origin = "debship";
    constructor(values) {
        this.values = values;
    }
    get docFolder() {
        return `usr/share/doc/${this.name}`;
    }
    async on(option, work) {
        this.origin = option;
        await (0, errors_1.about)(option, work);
        this.origin = "debship";
    }
    each(option, work) {
        return this.on(option, async () => {
            for (const line of this.values[option])
                await work(line);
        });
    }
    add(item) {
        const path = (0, mapping_1.installedPath)(item.path);
        if (path === "" && item.type === "directory")
            return;
        if (path === "")
            throw new errors_1.UserError("the destination / needs a file name.");
        const other = this.items.get(path);
        const isSame = other?.type === item.type && other.target === item.target && other.content === item.content;
        if (other && !isSame) {
            const source = ({ content, origin = this.origin }) => typeof content === "string" ? `${(0, errors_1.quote)(content)} (${origin})` : origin;
            throw new errors_1.UserError(`/${path} has two sources: ${source(other)} and ${source(item)}.`, item.type === "symlink"
                ? "A link comes first, then its target."
                : 'For several files, end the destination in "/".');
        }
        const isSpecific = item.isModeChosen === true || item.owner !== "root" || item.group !== "root";
        if (!other || isSpecific)
            this.items.set(path, { ...item, path, origin: this.origin });
    }
    addFile(path, content, mode) {
        this.add((0, deb_writer_1.fileItem)(path, Buffer.from(content), mode));
    }
    appendToControlFile(name, line) {
        const before = this.controlFiles.get(name)?.toString() ?? "";
        if (!before.split("\n").includes(line))
            this.controlFiles.set(name, Buffer.from(`${before}${line}\n`));
    }
    assertTree() {
        for (const { path, origin } of this.items.values()) {
            for (let folder = node_path_1.posix.dirname(path); folder !== "."; folder = node_path_1.posix.dirname(folder)) {
                const parent = this.items.get(folder);
                if (parent?.type === "directory")
                    break;
                if (parent)
                    throw new errors_1.UserError(`${origin}: /${path} lies below /${folder}, which ${parent.origin} makes a ${parent.type}.`);
            }
        }
    }
}
exports.Draft = Draft;


/***/ }),

/***/ 5219:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addAlternatives = addAlternatives;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const mapping_1 = __nccwpck_require__(6161);
async function addAlternatives(draft) {
    await draft.each("alternatives", (line) => {
        const { left, right, settings } = (0, mapping_1.bothSides)(line, "LINK -> PATH", ["priority", "name"]);
        const [link = "", path = ""] = [left, right].map((side) => (0, mapping_1.installedPath)(side.includes("/") ? side : `usr/bin/${side}`));
        const { priority = "50", name = node_path_1.posix.basename(link) } = settings;
        if (!/^-?\d{1,9}$/.test(priority))
            throw new errors_1.UserError(`the priority ${(0, errors_1.quote)(priority)} is not a whole number.`);
        if (/\s/.test((0, mapping_1.plainName)(name)))
            throw new errors_1.UserError(`the name ${(0, errors_1.quote)(name)} holds a blank.`);
        if (!draft.items.has(path))
            throw new errors_1.UserError(`/${path} is not in the package.`);
        if (draft.items.has(link))
            throw new errors_1.UserError(`/${link} is in the package, so it cannot also be an alternative's link.`);
        const choice = `${(0, text_1.shellWord)(name)} ${(0, text_1.shellWord)(`/${path}`)}`;
        draft.fragments.postinst.push(`case "$1" in configure|abort-upgrade|abort-deconfigure|abort-remove)\n\tupdate-alternatives --install ${(0, text_1.shellWord)(`/${link}`)} ${choice} ${priority}\nesac`);
        draft.fragments.prerm.push(`if [ "$1" = remove ]; then\n\tupdate-alternatives --remove ${choice}\nfi`);
    });
}


/***/ }),

/***/ 529:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.changelogFor = changelogFor;
exports.addChangelog = addChangelog;
const text_1 = __nccwpck_require__(9804);
const changelog_1 = __nccwpck_require__(137);
const gzip_1 = __nccwpck_require__(1360);
const distros_1 = __nccwpck_require__(6323);
const version_1 = __nccwpck_require__(5471);
const control_fields_1 = __nccwpck_require__(2036);
async function changelogFor(entry, project, earlier) {
    const history = earlier && `${earlier.trim().replace(/[ \t]+$/gm, "")}\n`;
    const last = history ? (0, changelog_1.newestEntry)(history) : undefined;
    if (history && last?.version === entry.version)
        return history;
    const changes = await project.changes();
    const top = (0, changelog_1.formatChangelogEntry)({
        ...entry,
        distribution: (0, distros_1.isPrerelease)(entry.version) ? "testing" : "stable",
        changes: changes.length ? changes : [`Release ${(0, version_1.splitVersion)(entry.version).upstream}.`],
        time: Math.max(project.time, (last?.time ?? 0) + 1),
    });
    return history ? `${top}\n${history}` : top;
}
async function addChangelog(draft, project) {
    const { name, version, docFolder, values } = draft;
    const maintainer = (0, control_fields_1.maintainerOf)(draft);
    const [ours, upstream] = (0, version_1.splitVersion)(version).revision
        ? ["changelog.Debian.gz", "changelog.gz"]
        : ["changelog.gz", "NEWS.gz"];
    await draft.on("changelog", async () => {
        const given = values.changelog && (0, text_1.readText)(values.changelog);
        const earlier = given && (0, changelog_1.isDebianChangelog)(given) ? given : undefined;
        if (given && !earlier)
            draft.addFile(`${docFolder}/${upstream}`, (0, gzip_1.gzip)(Buffer.from(given)));
        if (earlier)
            draft.items.delete(`${docFolder}/${ours}`);
        if (draft.items.has(`${docFolder}/${ours}`) || draft.items.get(docFolder)?.type === "symlink")
            return;
        draft.addFile(`${docFolder}/${ours}`, (0, gzip_1.gzip)(Buffer.from(await changelogFor({ name, version, maintainer }, project, earlier))));
        if (!earlier && version.endsWith("-1"))
            draft.overrides.add("initial-upload-closes-no-bugs");
    });
}


/***/ }),

/***/ 1848:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addCompletions = addCompletions;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const disk_1 = __nccwpck_require__(7838);
const mapping_1 = __nccwpck_require__(6161);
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
        const { left, right } = (0, mapping_1.parseMapping)(line);
        for (const source of await (0, disk_1.filesMatching)(left)) {
            const text = (0, text_1.readText)(source);
            const kind = right
                ? SHELLS.find(({ shell }) => shell === right)
                : (SHELLS.find(({ byName }) => byName.test(source)) ?? SHELLS.find(({ command }) => command.test(text)));
            if (!kind)
                throw new errors_1.UserError(`it is not clear which shell ${(0, errors_1.quote)(source)} is for.`, 'Write "PATH -> bash", "-> zsh" or "-> fish".');
            const stem = (0, node_path_1.basename)(source).replace(/^_|\.(bash([-_]completion)?|zsh|fish|sh)$/g, "");
            const isGeneric = /^(bash|zsh|fish|completions?)$/.test(stem);
            const command = draft.items.has(`usr/bin/${stem}`)
                ? stem
                : (kind.command.exec(text)?.[1] ?? (isGeneric ? draft.name : stem));
            draft.addFile(kind.path.replace("%", () => command), kind.shell === "bash" ? text.replace(/^#!.*\n/, "") : text);
        }
    });
}


/***/ }),

/***/ 2130:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.copyrightFor = copyrightFor;
exports.addCopyright = addCopyright;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = __nccwpck_require__(7982);
const paths_1 = __nccwpck_require__(1555);
const text_1 = __nccwpck_require__(9804);
const control_1 = __nccwpck_require__(9138);
const control_fields_1 = __nccwpck_require__(2036);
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
const COMMON = ["Apache-2.0", "GPL-2", "GPL-3", "LGPL-2.1", "LGPL-3", "MPL-2.0", "CC0-1.0"];
const debianName = (name) => name
    .replace(/(GPL-\d)\.0/, "$1")
    .replace(/-only$/, "")
    .replace(/-or-later$/, "+");
function licenceFiles(folder) {
    const paths = (0, node_fs_1.readdirSync)(folder)
        .filter((name) => /^(licen[cs]e|copying|unlicense)([-._][\w.-]+)?$/i.test(name))
        .sort()
        .map((name) => (0, node_path_1.join)(folder, name));
    return paths.filter(paths_1.isFile).map((path) => {
        const bytes = (0, text_1.readSmallFile)(path);
        let text;
        try {
            text = (0, text_1.decodeText)(bytes);
        }
        catch {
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
    const found = (0, collections_1.unique)(files.flatMap((file) => file.name ?? []))
        .join(" and ")
        .replace(/^Apache-2.0 and MIT$/, "Apache-2.0 or MIT");
    const expression = draft.values.license ?? (found || (files.length ? "custom" : "unspecified"));
    const parts = expression
        .replace(/[()]/g, "")
        .replaceAll("/", " or ")
        .split(/\s+(or|and)\s+/i)
        .map((part, at) => (at % 2 ? part.toLowerCase() : debianName(part.trim())));
    const names = (0, collections_1.unique)(parts.filter((_, at) => at % 2 === 0));
    const paragraphs = names.map((name) => {
        const base = name.replace(/\+$/, "");
        const own = files.find((file) => file.name === base) ??
            files.find((file) => !file.name) ??
            (names.length === 1 ? files[0] : undefined);
        const common = `On Debian systems, the full text is in /usr/share/common-licenses/${base}.`;
        const text = COMMON.includes(base)
            ? common
            : (own?.text ?? "The project gives no text for its terms. Ask its maintainer.");
        return control_1.Stanza.of({ License: (0, control_1.fold)([name, ...text.split("\n")]) });
    });
    const notices = files.flatMap(({ text }) => [...text.matchAll(/^[ \t]*copyright +(?:\(c\) *|© *)?(\d{4}.*)$/gim)].map((match) => match[1]?.trim() ?? ""));
    const holders = (0, collections_1.unique)(notices).filter((notice) => !notice.includes("Free Software Foundation"));
    const fallback = `${new Date(time * 1000).getUTCFullYear()} ${(0, control_fields_1.maintainerOf)(draft)}`;
    return [
        control_1.Stanza.of({
            Format: "https://www.debian.org/doc/packaging-manuals/copyright-format/1.0/",
            "Upstream-Name": draft.name,
            Source: (0, control_fields_1.homepageOf)(draft),
        }),
        control_1.Stanza.of({ Files: "*", Copyright: (0, control_1.fold)(holders.length ? holders : [fallback]), License: parts.join(" ") }),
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
    await draft.on("copyright", () => draft.addFile(path, text ?? (0, text_1.readText)(given ?? "")));
}


/***/ }),

/***/ 1701:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addDesktopFiles = addDesktopFiles;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const disk_1 = __nccwpck_require__(7838);
const mapping_1 = __nccwpck_require__(6161);
function mainGroup(text) {
    const lines = text.split("\n").filter((line) => line.trim() && !line.startsWith("#"));
    if (lines[0] !== "[Desktop Entry]")
        throw new errors_1.UserError('it does not start with "[Desktop Entry]".');
    const keys = new Map();
    let groups = 0;
    for (const line of lines) {
        const [, key, value = ""] = /^([A-Za-z0-9-]+(?:\[[\w@.-]+\])?) *= *(.*)$/.exec(line) ?? [];
        if (/^\[[^\]]+\]$/.test(line))
            groups++;
        else if (!key)
            throw new errors_1.UserError(`${(0, errors_1.quote)(line)} is not "Key=value".`);
        else if (groups === 1 && keys.has(key))
            throw new errors_1.UserError(`it gives ${key} twice.`);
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
        throw new errors_1.UserError(`it has no ${lacking}= line.`);
    if (!["Application", "Link", "Directory"].includes(type ?? ""))
        throw new errors_1.UserError("its Type must be Application, Link or Directory.");
    const odd = ["Terminal", "NoDisplay", "Hidden", "StartupNotify"].find((key) => !["true", "false", undefined].includes(keys.get(key)));
    if (odd)
        throw new errors_1.UserError(`its ${odd} must be true or false.`);
}
async function addDesktopFiles(draft) {
    await draft.each("desktop-files", async (line) => {
        const { left, right } = (0, mapping_1.parseMapping)(line);
        for (const source of await (0, disk_1.filesMatching)(left)) {
            const [name, text] = [(0, mapping_1.plainName)(right ?? (0, node_path_1.basename)(source)), (0, text_1.readText)(source).replace(/[ \t]+$/gm, "")];
            if (!name.endsWith(".desktop"))
                throw new errors_1.UserError(`${(0, errors_1.quote)(name)} must end in .desktop.`);
            (0, errors_1.about)(source, () => check(mainGroup(text)));
            draft.addFile(`usr/share/applications/${name}`, text);
        }
    });
}


/***/ }),

/***/ 1230:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addDkms = addDkms;
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const version_1 = __nccwpck_require__(5471);
const disk_1 = __nccwpck_require__(7838);
async function addDkms(draft) {
    const folder = draft.values.dkms;
    if (folder === undefined)
        return;
    await draft.on("dkms", () => {
        const [file, version] = [`${folder}/dkms.conf`, (0, version_1.splitVersion)(draft.version).upstream];
        const given = (0, text_1.readText)(file);
        const module = /^\s*PACKAGE_NAME=["']?([\w.+-]+)["']?\s*(#.*)?$/m.exec(given)?.[1];
        if (!module)
            throw new errors_1.UserError(`${(0, errors_1.quote)(file)} has no plain PACKAGE_NAME= line.`);
        const [setting, pattern] = [`PACKAGE_VERSION="${version}"`, /^[ \t]*PACKAGE_VERSION=.*$/m];
        const tree = `usr/src/${module}-${version}`;
        draft.addFile(`${tree}/dkms.conf`, pattern.test(given) ? given.replace(pattern, setting) : `${setting}\n${given}`);
        for (const item of (0, disk_1.itemsInside)(folder, tree, (source) => source === file || /\.(k?o|cmd)$/.test(source)))
            draft.add(item);
        draft.needs.Depends.push("dkms");
        draft.fragments.postinst.push(`if [ "$1" = configure ]; then\n\t/usr/lib/dkms/common.postinst ${module} ${version} /usr/share/${draft.name} "" "\${2:-}"\nfi`);
        draft.fragments.prerm.push(`case "$1" in remove|upgrade|deconfigure)\n\tif [ -n "$(dkms status -m ${module} -v ${version})" ]; then\n\t\tdkms remove -m ${module} -v ${version} --all\n\tfi\nesac`);
    });
}


/***/ }),

/***/ 7480:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addDocs = addDocs;
const node_path_1 = __nccwpck_require__(6760);
const paths_1 = __nccwpck_require__(1555);
const files_1 = __nccwpck_require__(5044);
const mapping_1 = __nccwpck_require__(6161);
async function addDocs(draft) {
    await draft.each("docs", async (line) => {
        const { left, right } = (0, mapping_1.parseMapping)(line);
        for (const source of await (0, paths_1.expandGlob)(left))
            await (0, files_1.copyInto)(draft, source, `${draft.docFolder}/${right ?? (0, node_path_1.basename)(source)}`);
    });
}


/***/ }),

/***/ 6037:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addIcons = addIcons;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const disk_1 = __nccwpck_require__(7838);
const mapping_1 = __nccwpck_require__(6161);
const THEME_SIZES = [16, 22, 24, 32, 36, 48, 64, 72, 96, 128, 192, 256, 512];
function placeOf(source, image) {
    if (image.length > 24 && image.toString("latin1", 0, 4) === "\x89PNG") {
        const [width, height] = [image.readUInt32BE(16), image.readUInt32BE(20)];
        if (width !== height)
            throw new errors_1.UserError(`${(0, errors_1.quote)(source)} is ${width}x${height}, and an icon must be square.`);
        return { folder: `${width}x${height}`, extension: "png", size: width };
    }
    if (image.includes("<svg"))
        return { folder: source.endsWith("-symbolic.svg") ? "symbolic" : "scalable", extension: "svg" };
    throw new errors_1.UserError(`${(0, errors_1.quote)(source)} is neither PNG nor SVG.`);
}
async function addIcons(draft) {
    const launchers = [...draft.items.values()].filter(({ path }) => path.endsWith(".desktop"));
    const wanted = launchers.flatMap(({ content }) => /^Icon *= *([^/\n]+)$/m.exec(String(content))?.[1] ?? []);
    await draft.each("icons", async (line) => {
        const { left, right } = (0, mapping_1.parseMapping)(line);
        for (const source of await (0, disk_1.filesMatching)(left)) {
            const image = (0, text_1.readSmallFile)(source);
            const { folder, extension, size } = placeOf(source, image);
            const full = (0, node_path_1.basename)(source).replace(/\.\w+$/, "");
            const stem = wanted.includes(full) ? full : full.replace(/(^|[-_.])\d+(x\d+)?(@\dx)?$/, "");
            const name = right?.replace(/\.(png|svg)$/, "") ?? (/^(icon|logo|)$/.test(stem) ? (wanted[0] ?? draft.name) : stem);
            draft.addFile(`usr/share/icons/hicolor/${folder}/apps/${(0, mapping_1.plainName)(name)}.${extension}`, image);
            if (size && !THEME_SIZES.includes(size))
                draft.warnings.push(`icons: desktops do not look for icons of ${folder}, like ${source}. Add one of 256x256, or an SVG.`);
        }
    });
}


/***/ }),

/***/ 4228:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.libraryDependency = void 0;
exports.addLibraryData = addLibraryData;
const node_path_1 = __nccwpck_require__(6760);
const deb_writer_1 = __nccwpck_require__(7578);
const tag_version_1 = __nccwpck_require__(8072);
const LINKER_FOLDER = /^(usr\/)?lib(32|64|\/\w+-linux-\w+)?$/;
const libraryDependency = (draft) => `${draft.name} (>= ${(0, tag_version_1.withRevision)(draft.version, "none")})`;
exports.libraryDependency = libraryDependency;
function addLibraryData(draft, files) {
    const hasOwnShlibs = draft.controlFiles.has("shlibs");
    for (const { item, soname } of files) {
        const folder = node_path_1.posix.dirname(item.path);
        if (!soname || soname.includes("/") || !LINKER_FOLDER.test(folder))
            continue;
        if (!draft.items.has(`${folder}/${soname}`))
            draft.add((0, deb_writer_1.linkItem)(`${folder}/${soname}`, node_path_1.posix.basename(item.path)));
        draft.appendToControlFile("triggers", "activate-noawait ldconfig");
        const [, library, version] = /^(.+)\.so\.(.+)$/.exec(soname) ?? /^(.+)-(\d.*)\.so$/.exec(soname) ?? [];
        if (library && version && !hasOwnShlibs)
            draft.appendToControlFile("shlibs", `${library} ${version} ${(0, exports.libraryDependency)(draft)}`);
    }
}


/***/ }),

/***/ 2676:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addLintianOverrides = addLintianOverrides;
const text_1 = __nccwpck_require__(9804);
function addLintianOverrides(draft) {
    const tags = new Set(draft.overrides);
    for (const { type, mode, isModeChosen } of draft.items.values()) {
        if (!isModeChosen || mode === 0o755 || (type === "file" && mode === 0o644))
            continue;
        tags.add(`non-standard-${type === "directory" ? "dir" : mode & 0o111 ? "executable" : "file"}-perm`);
    }
    const path = `usr/share/lintian/overrides/${draft.name}`;
    if (tags.size && !draft.items.has(path))
        draft.addFile(path, (0, text_1.linesOf)([...tags].sort().map((tag) => `${draft.name}: ${tag}`)));
}


/***/ }),

/***/ 7782:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addManPages = addManPages;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const text_1 = __nccwpck_require__(9804);
const decompress_1 = __nccwpck_require__(2443);
const gzip_1 = __nccwpck_require__(1360);
const disk_1 = __nccwpck_require__(7838);
const mapping_1 = __nccwpck_require__(6161);
async function addManPages(draft) {
    await draft.each("man-pages", async (line) => {
        const { left, right } = (0, mapping_1.parseMapping)(line);
        for (const source of await (0, disk_1.filesMatching)(left)) {
            const page = source.endsWith(".gz")
                ? await (0, decompress_1.decompress)(source, (0, text_1.readSmallFile)(source), limits_1.LIMITS.textFile)
                : Buffer.from((0, text_1.readText)(source));
            const name = (0, mapping_1.plainName)(right ?? (0, node_path_1.basename)(source)).replace(/\.gz$/, "");
            const [, stem = name.replace(/\.(man|roff)$/, ""), named] = /^(.+)\.([1-9][a-z]*)$/.exec(name) ?? [];
            const section = named ?? /^\.(?:TH|Dt)\s+(?:"[^"]*"|\S+)\s+"?([1-9][a-z]*)/m.exec(page.toString())?.[1];
            if (!section)
                throw new errors_1.UserError(`${(0, errors_1.quote)(source)} does not say which section it belongs in.`, "Give a page in roff, named like hello.1.");
            const [, title = stem, language = ""] = /^(.+)\.([a-z]{2}_[A-Z]{2}|de|es|fr|it|ja|ko|nl|pt|ru|sv|uk|zh)$/.exec(stem) ?? [];
            draft.addFile(`usr/share/man/${language}/man${section.charAt(0)}/${title}.${section}.gz`, (0, gzip_1.gzip)(page));
        }
    });
}


/***/ }),

/***/ 9315:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addServices = addServices;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
const text_1 = __nccwpck_require__(9804);
const disk_1 = __nccwpck_require__(7838);
const mapping_1 = __nccwpck_require__(6161);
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
    const list = (some) => some.map(({ name }) => (0, text_1.shellWord)(name)).join(" ");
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
function packagedUnit({ items }, name) {
    const { content } = items.get(`usr/lib/systemd/system/${name}`) ?? items.get(`lib/systemd/system/${name}`) ?? {};
    return typeof content === "string" ? content : undefined;
}
async function addServices(draft) {
    const units = [];
    await draft.each("services", async (line) => {
        const { left, right } = (0, mapping_1.parseMapping)(line);
        const inPlace = (0, paths_1.isFile)(left) ? undefined : packagedUnit(draft, (0, node_path_1.basename)(left));
        for (const source of inPlace ? [inPlace] : await (0, disk_1.filesMatching)(left)) {
            const [name, text] = [right ?? (0, node_path_1.basename)(inPlace ? left : source), (0, text_1.readText)(source)];
            if (!UNIT_NAME.test(name))
                throw new errors_1.UserError(`${(0, errors_1.quote)(name)} is not the name of a systemd unit.`, 'Name it like hello.service, or write "PATH -> hello.service".');
            if (!/^\s*\[[A-Z]\w+\]/m.test(text))
                throw new errors_1.UserError(`${(0, errors_1.quote)(source)} has no section such as [Service].`);
            const twin = packagedUnit(draft, name);
            if (!twin || (0, text_1.readText)(twin) !== text)
                draft.addFile(`usr/lib/systemd/system/${name}`, text);
            units.push({ name, isInstallable: /^\s*\[Install\]/m.test(text) });
        }
    });
    if (units.length)
        addFragments(draft, units);
}


/***/ }),

/***/ 4200:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addSystemUsers = addSystemUsers;
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const deb_writer_1 = __nccwpck_require__(7578);
const mapping_1 = __nccwpck_require__(6161);
const ALWAYS_THERE = /^(\d+|root|daemon|bin|sys|adm|games|man|lp|mail|news|proxy|www-data|backup|nobody|nogroup|staff|users|audio|video|dialout|disk|plugdev|shadow|utmp|tty|sudo)$/;
async function addSystemUsers(draft) {
    const made = new Set();
    await draft.each("system-user", (line) => {
        const { left: name, right, settings } = (0, mapping_1.parseMapping)(line, ["home", "groups"]);
        if (right ?? !/^[a-z_][a-z0-9_-]{0,30}$/.test(name))
            throw new errors_1.UserError(`${(0, errors_1.quote)(line)} is not a user name in lower case.`);
        const home = settings.home && (0, mapping_1.installedPath)(settings.home);
        const joining = (settings.groups?.split(",") ?? [])
            .map(mapping_1.checkAccount)
            .map((group) => `\n\tif getent group ${group} >/dev/null; then usermod --append --groups ${group} ${name}; fi`);
        draft.fragments.preinst.push(`if [ "$1" = install ] || [ "$1" = upgrade ]; then
	getent group ${name} >/dev/null || groupadd --system ${name}
	getent passwd ${name} >/dev/null ||
		useradd --system --gid ${name} --no-create-home --home-dir ${(0, text_1.shellWord)(`/${home ?? "nonexistent"}`)} --shell /usr/sbin/nologin ${name}${joining.join("")}
fi`);
        draft.needs["Pre-Depends"].push("passwd");
        const folder = home && home !== "nonexistent" && (draft.items.get(home) ?? (0, deb_writer_1.folderItem)(home));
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


/***/ }),

/***/ 9219:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.inCleanRoot = inCleanRoot;
const node_fs_1 = __nccwpck_require__(3024);
const node_os_1 = __nccwpck_require__(8161);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const process_1 = __nccwpck_require__(2710);
const scratch_1 = __nccwpck_require__(9437);
const text_1 = __nccwpck_require__(9804);
const distros_1 = __nccwpck_require__(6323);
const host_tools_1 = __nccwpck_require__(5355);
const STARTED = "debship: the root is ready";
const ENTER = `
inside="env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root LC_ALL=C.UTF-8 DEBIAN_FRONTEND=noninteractive"
for name in http_proxy https_proxy no_proxy; do
  if value=$(printenv $name); then inside="$inside $name=$value"; fi
done
echo ${STARTED}
if unshare --mount --pid --fork --ipc --uts true 2>/dev/null; then
  exec unshare --mount --pid --fork --kill-child --ipc --uts sh -c \
    'mount -t proc -o ro proc "$0/proc" || true; chroot "$0" $1 sh /work/script' "$1" "$inside"
fi
exec chroot "$1" $inside sh /work/script
`;
const GUARDED = `
trap : INT TERM HUP
roots=$(mktemp -d -p "$1") && chmod 755 "$roots" && shift || exit
walls="unshare --mount --pid --fork --kill-child --mount-proc"
$walls true 2>/dev/null || walls=
TMPDIR=$roots setsid $walls "$@" 2>&1 &
job=$!
exec >/dev/null 2>&1
while kill -0 $job; do kill -0 "$0" || kill -KILL -$job; sleep 0.5; done
wait $job
status=$?
rm -rf --one-file-system "$roots" || mmdebstrap --unshare-helper rm -rf --one-file-system "$roots"
exit $status
`;
async function inCleanRoot(job, reporter) {
    const { distro, architecture, mirror, folder, results } = job;
    const vendor = distro.vendor.toLowerCase();
    const keyring = `/usr/share/keyrings/${vendor}-archive-keyring.gpg`;
    await (0, host_tools_1.needPackage)("mmdebstrap", (0, process_1.hasTool)("mmdebstrap"), reporter);
    await (0, host_tools_1.needPackage)(vendor === "debian" ? "debian-archive-keyring" : "ubuntu-keyring", (0, node_fs_1.existsSync)(keyring), reporter);
    (0, node_fs_1.writeFileSync)((0, node_path_1.join)(folder, "script"), `set -e\ncd /work\n${job.script}`);
    const handedBack = (0, scratch_1.scratchPath)();
    (0, node_fs_1.writeFileSync)(handedBack, "");
    const hooks = [
        'mkdir "$1/work" "$1/results"',
        `sync-in ${(0, text_1.shellWord)(folder)} /work`,
        ENTER,
        ...(results ? [`tar-out /results ${(0, text_1.shellWord)(handedBack)}`] : []),
    ];
    const [tool = "", ...args] = [
        ...((await (0, host_tools_1.rootPrefix)()) ?? []),
        ...["sh", "-c", GUARDED, String(process.pid), (0, node_os_1.tmpdir)()],
        "mmdebstrap",
        "--variant=apt",
        "--format=null",
        "--verbose",
        `--architectures=${architecture}`,
        `--components=${vendor === "debian" ? "main" : "main,universe"}`,
        `--keyring=${keyring}`,
        "--skip=cleanup",
        "--dpkgopt=force-unsafe-io",
        ...hooks.map((hook) => `--customize-hook=${hook}`),
        distro.codename,
        "-",
        ...(mirror ? [mirror] : []),
    ];
    reporter.info(`Making a clean root of ${(0, distros_1.distroTitle)(distro)} for ${architecture}.`);
    const [before, after] = [[], []];
    const onLine = (line) => {
        (after.length || line === STARTED ? after : before).push(line);
        if (after.length > 1)
            job.onLine?.(line);
    };
    const { ok } = await (0, process_1.attempt)(tool, args, {
        onLine,
        cwd: (0, scratch_1.scratchFolder)(),
        env: { SOURCE_DATE_EPOCH: undefined },
    });
    if (after.length === 0) {
        throw new errors_1.UserError(`A root of ${(0, distros_1.distroTitle)(distro)} cannot be made:\n${(0, process_1.lastLines)(before.join("\n"), 10)}`, 'Check the network and "mirror". Another architecture needs qemu-user-static.');
    }
    if (ok && results)
        await (0, process_1.run)("tar", ["--extract", "--no-same-owner", "--strip-components=1", "--file", handedBack, "-C", results]);
    const end = after.findIndex((line) => line.startsWith("E: setup failed"));
    return { ok, output: after.slice(1, end < 0 ? undefined : end).join("\n") };
}


/***/ }),

/***/ 5355:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.rootPrefix = rootPrefix;
exports.aptGet = aptGet;
exports.needPackage = needPackage;
const errors_1 = __nccwpck_require__(2316);
const process_1 = __nccwpck_require__(2710);
async function rootPrefix() {
    if (process.getuid?.() === 0)
        return [];
    if (!(0, process_1.hasTool)("sudo") || !(await (0, process_1.attempt)("sudo", ["-n", "true"])).ok)
        return undefined;
    const proxies = ["http_proxy", "https_proxy", "no_proxy"].filter((name) => process.env[name]);
    return ["sudo", "-n", ...(proxies.length ? [`--preserve-env=${proxies.join(",")}`] : [])];
}
async function aptGet(args, what, reporter, cwd) {
    const prefix = (0, process_1.hasTool)("apt-get") ? await rootPrefix() : undefined;
    if (!prefix)
        throw new errors_1.UserError(`This needs ${what}, which debship cannot install without root.`, `Run: sudo apt-get ${args.join(" ")}`);
    reporter.info(`Installing ${what}.`);
    const run = (words) => {
        const [tool = "", ...rest] = [
            ...prefix,
            "env",
            "DEBIAN_FRONTEND=noninteractive",
            "LC_ALL=C",
            "apt-get",
            "-qy",
            "-o",
            "DPkg::Lock::Timeout=300",
            ...words,
        ];
        return (0, process_1.attempt)(tool, rest, { cwd });
    };
    await run(["update"]);
    const result = await run(["--no-install-recommends", ...args]);
    if (!result.ok)
        throw new errors_1.UserError(`apt cannot install ${what}:\n${(0, process_1.lastLines)(result.stdout + result.stderr, 10)}`);
}
async function needPackage(name, isThere, reporter) {
    if (isThere)
        return;
    if (process.env.GITHUB_ACTIONS !== "true")
        throw new errors_1.UserError(`${name} is not installed.`, `Install it: sudo apt-get install ${name}`);
    await aptGet(["install", name], name, reporter);
}


/***/ }),

/***/ 2572:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Project = void 0;
exports.askGit = askGit;
const duration_1 = __nccwpck_require__(7703);
const errors_1 = __nccwpck_require__(2316);
const process_1 = __nccwpck_require__(2710);
const text_1 = __nccwpck_require__(9804);
const version_1 = __nccwpck_require__(5471);
const context_1 = __nccwpck_require__(7230);
const tag_version_1 = __nccwpck_require__(8072);
const FALLBACK_TIME = Date.UTC(2026, 0, 1) / 1000;
const MOST_COMMITS = 100;
async function askGit(args, cwd) {
    if (!(0, process_1.hasTool)("git"))
        return undefined;
    const result = await (0, process_1.attempt)("git", ["-c", "safe.directory=*", "-c", "log.showSignature=false", "-c", "i18n.logOutputEncoding=UTF-8", ...args], { cwd });
    return result.ok ? result.stdout.trim() : undefined;
}
const RELEASE_TAGS = ["*[0-9].[0-9]*", "*v[0-9]*", "[0-9]*"];
const nearestTag = (...args) => askGit(["describe", "--tags", "--abbrev=0", ...RELEASE_TAGS.map((glob) => `--match=${glob}`), ...args]);
async function highestTagAt(commit) {
    const tags = commit ? await askGit(["tag", "--points-at", `${commit}^{commit}`, "--list", ...RELEASE_TAGS]) : "";
    return (0, text_1.words)(tags).sort((a, b) => (0, version_1.compareVersions)((0, tag_version_1.versionInTag)(b) ?? "", (0, tag_version_1.versionInTag)(a) ?? ""))[0];
}
class Project {
    time;
    head;
    reporter;
    changeList;
    constructor(time, head, reporter) {
        this.time = time;
        this.head = head;
        this.reporter = reporter;
    }
    static async open(reporter) {
        const [time, id] = (await askGit(["log", "-1", "--format=%ct %H"]))?.split(" ") ?? [];
        const head = id ? { time: Number(time), id } : undefined;
        const epoch = process.env.SOURCE_DATE_EPOCH?.trim();
        if (epoch && !/^\d{1,10}$/.test(epoch))
            throw new errors_1.UserError(`SOURCE_DATE_EPOCH is ${(0, errors_1.quote)(epoch)}, not a number of seconds.`);
        const pushed = Date.parse((0, context_1.currentEvent)().head_commit?.timestamp ?? "") / 1000;
        return new Project(epoch ? Number(epoch) : (head?.time ?? (pushed || FALLBACK_TIME)), head, reporter);
    }
    async tag() {
        return (0, context_1.currentTag)() ?? (await highestTagAt(this.head?.id));
    }
    async defaultVersion(lastKnown) {
        const tag = await this.tag();
        if (tag)
            return tag;
        const head = this.head ?? (process.env.GITHUB_SHA ? { time: this.time, id: process.env.GITHUB_SHA } : undefined);
        if (!head && lastKnown)
            return lastKnown;
        if (!head)
            throw new errors_1.UserError("No version is given, and there is no git commit to take one from.", 'Give "version", such as 1.0.0.');
        const last = [(0, tag_version_1.versionInTag)((await highestTagAt(await nearestTag())) ?? ""), lastKnown].find((version) => version && (0, version_1.isVersion)(version));
        if (!last && (await askGit(["rev-parse", "--is-shallow-repository"])) !== "false") {
            this.reporter.warn('This checkout has no history, so the version starts from 0.0.0. Give actions/checkout "fetch-depth: 0".');
        }
        return `${(0, tag_version_1.withRevision)(last ?? "0.0.0", "none")}+git${(0, duration_1.timestamp)(head.time * 1000)}.${head.id.slice(0, 7)}`;
    }
    async findChanges() {
        if (!this.head)
            return [];
        const tag = await this.tag();
        const format = "--format=%(if:equals=tag)%(objecttype)%(then)%(contents:subject)%0a%0a%(contents:body)%(end)";
        const message = (tag && (await askGit(["for-each-ref", format, `refs/tags/${tag}`]))) ?? "";
        const items = message.split(/\n\s*\n|\n(?=\s*[-*] )/).map((item) => item.replace(/^\s*[-*] /, "").trim());
        const telling = items.filter((item) => item && !/^((release|version) )?\S*\d\S*$/i.test(item));
        if (telling.length)
            return telling;
        const previous = await nearestTag(tag ? "HEAD^" : "HEAD");
        const subjects = await askGit([
            "log",
            "--no-merges",
            `--max-count=${MOST_COMMITS}`,
            "--format=%s",
            previous ? `refs/tags/${previous}..HEAD` : "HEAD",
        ]);
        return subjects?.split("\n").filter(Boolean) ?? [];
    }
    changes() {
        return (this.changeList ??= this.findChanges());
    }
}
exports.Project = Project;


/***/ }),

/***/ 4013:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readControlFile = readControlFile;
exports.addControlFiles = addControlFiles;
exports.controlItems = controlItems;
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const deb_writer_1 = __nccwpck_require__(7578);
const draft_1 = __nccwpck_require__(6446);
const EXECUTABLE = [...draft_1.SCRIPTS, "config"];
const MARK = /^[ \t]*#DEBHELPER#[ \t]*$/m;
const DEBCONF = ". /usr/share/debconf/confmodule";
const isCompiled = (content) => content.toString("latin1", 0, 4) === "\x7fELF";
function readControlFile(path, name) {
    const bytes = (0, text_1.readSmallFile)(path);
    if (isCompiled(bytes))
        return bytes;
    const text = `${(0, errors_1.about)(path, () => (0, text_1.decodeText)(bytes)).trimEnd()}\n`;
    if (!EXECUTABLE.includes(name))
        return Buffer.from(text.replace(/[ \t]+$/gm, ""));
    const script = text.trimStart();
    return Buffer.from(script.startsWith("#!")
        ? script.replace(/[ \t]+$/m, (blanks, at) => (at < script.indexOf("\n") ? "" : blanks))
        : `#!/bin/sh\nset -e\n${text}`);
}
async function addControlFiles(draft) {
    const options = [...draft_1.SCRIPTS, "triggers", "debconf-templates", "debconf-config"];
    for (const option of options) {
        const [path, name] = [draft.values[option], option.replace("debconf-", "")];
        if (path)
            await draft.on(option, () => void draft.controlFiles.set(name, readControlFile(path, name)));
    }
    const triggers = draft.controlFiles.get("triggers")?.toString().split("\n") ?? [];
    const odd = triggers.find((line) => !/^\s*((interest|activate)(-(no)?await)?\s+\S+\s*)?(#.*)?$/.test(line));
    if (odd)
        throw new errors_1.UserError(`triggers: ${JSON.stringify(odd)} is not a directive such as "interest-noawait /path".`);
    if (!draft.controlFiles.has("templates"))
        return;
    draft.needs[draft.controlFiles.get("preinst")?.includes("confmodule") ? "Pre-Depends" : "Depends"].push("debconf (>= 0.5) | debconf-2.0");
    if (!draft.controlFiles.get("postinst")?.includes("confmodule"))
        draft.fragments.postinst.push(DEBCONF);
    draft.fragments.postrm.push(`if [ "$1" = purge ] && [ -e /usr/share/debconf/confmodule ]; then\n\t${DEBCONF}\n\tdb_purge\nfi`);
}
function asStep(script, isShell) {
    const [shebang = "", ...body] = script.trimEnd().split("\n");
    if (isShell)
        return `(\n:\n${body.join("\n")}\n)\nstatus=$?\n[ "$status" = 0 ] || exit "$status"`;
    const interpreter = shebang
        .slice(2)
        .trim()
        .replace(/^\/usr\/bin\/env /, "env ");
    const end = `END_${(0, bytes_1.sha256)(script).slice(0, 12)}`;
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
            throw new errors_1.UserError(`${name} is a compiled program, which the helpers' steps cannot be added to.`, "Call it from a shell script.");
        return own;
    }
    const [script, steps] = [own?.toString(), fragments.join("\n\n")];
    if (script === undefined)
        return steps ? Buffer.from(`#!/bin/sh\nset -e\n\n${steps}\n`) : undefined;
    const [shebang = ""] = script.split("\n", 1);
    const isShell = /[/ ](ba|da|k|a)?sh(\s|$)/.test(shebang);
    if (!steps || (isShell && MARK.test(script)))
        return Buffer.from(script.replace(MARK, () => steps));
    const usesDebconf = steps.includes(`\n${DEBCONF}`) ||
        steps.startsWith(DEBCONF) ||
        (isShell && name !== "postrm" && script.includes("debconf/confmodule"));
    const [ownStep, ourStep] = [
        asStep(script.replace(MARK, ""), isShell),
        `set -e\n${steps}${/ -\w*e/.test(shebang) ? "" : "\nset +e"}`,
    ];
    const ordered = name === "preinst" || name === "prerm" ? [ourStep, ownStep] : [ownStep, ourStep];
    return Buffer.from(`${[isShell ? shebang : "#!/bin/sh", ...(usesDebconf ? [DEBCONF] : []), ...ordered].join("\n\n")}\n`);
}
function controlItems(draft) {
    const files = new Map(draft.controlFiles);
    for (const name of draft_1.SCRIPTS)
        files.set(name, joinScript(name, files.get(name), draft.fragments[name]));
    files.delete("conffiles");
    return [...files].flatMap(([name, content]) => content ? (0, deb_writer_1.fileItem)(name, content, EXECUTABLE.includes(name) ? 0o755 : 0o644) : []);
}


/***/ }),

/***/ 1805:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.sharedLibraryDependencies = sharedLibraryDependencies;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const process_1 = __nccwpck_require__(2710);
const scratch_1 = __nccwpck_require__(9437);
const architecture_1 = __nccwpck_require__(492);
const version_1 = __nccwpck_require__(5471);
const libraries_1 = __nccwpck_require__(4228);
const PART_OF_GLIBC = /^(lib(c|m|dl|rt|pthread|util|resolv|anl|mvec)\.so\.\d|ld(-linux[\w-]*|64)?\.so\.\d)$/;
function glibcFloor({ elfFiles }) {
    const versions = elfFiles
        .flatMap((file) => file.versions)
        .flatMap((name) => (name === "GLIBC_ABI_DT_RELR" ? "2.36" : (/^GLIBC_(\d[\d.]*)$/.exec(name)?.[1] ?? [])));
    return versions.sort(version_1.compareVersions).at(-1);
}
function offers({ draft, elfFiles }, soname) {
    return (elfFiles.some((file) => file.soname === soname) ||
        [...draft.items.keys()].some((path) => path.endsWith(`/${soname}`)));
}
function layOut(all) {
    const folder = (0, scratch_1.scratchFolder)();
    const prepare = (...parts) => {
        const path = (0, node_path_1.join)(folder, "debian", ...parts);
        (0, node_fs_1.mkdirSync)((0, node_path_1.dirname)(path), { recursive: true });
        return path;
    };
    (0, node_fs_1.writeFileSync)(prepare("control"), "Source: package\n\nPackage: package\nArchitecture: any\n");
    for (const { draft, elfFiles } of all) {
        (0, node_fs_1.writeFileSync)(prepare(draft.name, "DEBIAN", "shlibs"), draft.controlFiles.get("shlibs") ?? "");
        for (const { item } of elfFiles)
            if (typeof item.content === "string")
                (0, node_fs_1.copyFileSync)(item.content, prepare(draft.name, item.path));
        for (const { path, target } of draft.items.values())
            if (target && path.includes(".so"))
                (0, node_fs_1.symlinkSync)(target, prepare(draft.name, path));
    }
    return folder;
}
async function askDpkg(built, all) {
    const { draft, elfFiles } = built;
    const cwd = layOut(all);
    const inTree = (path) => `debian/${draft.name}/${path}`;
    const ownFolders = (0, collections_1.unique)(elfFiles
        .filter((file) => file.soname ?? file.item.path.includes(".so"))
        .map(({ item }) => node_path_1.posix.dirname(item.path)));
    const programs = elfFiles.filter((file) => file.needed.length > 0).map(({ item }) => `-e${inTree(item.path)}`);
    const args = [
        "-O",
        "--warnings=0",
        `-x${draft.name}`,
        ...ownFolders.map((folder) => `-l${(0, node_path_1.join)(cwd, inTree(folder))}`),
        ...programs,
    ];
    const result = await (0, process_1.attempt)("dpkg-shlibdeps", args, { cwd, env: { LC_ALL: "C" } });
    if (result.ok)
        return /^shlibs:Depends=(.*)$/m.exec(result.stdout)?.[1] ?? "";
    const unknown = (0, collections_1.unique)([...result.stderr.matchAll(/(?:cannot find library|no dependency information found for) (\S+)/g)].map(([, path = ""]) => node_path_1.posix.basename(path)));
    if (unknown.length === 0)
        return undefined;
    giveUpOn(built, unknown, "no installed package offers that");
    const lenient = await (0, process_1.attempt)("dpkg-shlibdeps", ["--ignore-missing-info", ...args], { cwd });
    return lenient.ok ? (/^shlibs:Depends=(.*)$/m.exec(lenient.stdout)?.[1] ?? "") : fromSymbols(built, all);
}
function giveUpOn({ draft }, libraries, cause) {
    const problem = `shlibdeps: ${draft.name} needs ${libraries.join(", ")}, but ${cause}.`;
    if (draft.values.shlibdeps === "true")
        throw new errors_1.UserError(problem, 'Name the packages in "depends", and set "shlibdeps: auto".');
    draft.warnings.push(`${problem} Make sure that "depends" names the packages.`);
}
function fromSymbols(built, all) {
    const needed = (0, collections_1.unique)(built.elfFiles.flatMap((file) => file.needed));
    const siblings = all.filter((other) => other !== built && needed.some((soname) => other.elfFiles.some((file) => file.soname === soname)));
    const floor = glibcFloor(built);
    const libc = floor ? [`libc6 (>= ${floor})`] : needed.some((soname) => PART_OF_GLIBC.test(soname)) ? ["libc6"] : [];
    return [...libc, ...siblings.map(({ draft }) => (0, libraries_1.libraryDependency)(draft))].join(", ");
}
async function sharedLibraryDependencies(built, all) {
    const { draft, elfFiles, architecture } = built;
    const needed = (0, collections_1.unique)(elfFiles.flatMap((file) => file.needed));
    const isOff = draft.values.shlibdeps === "false" ||
        (draft.values.architecture?.forced === true && draft.values.shlibdeps === "auto");
    if (isOff || needed.length === 0)
        return "";
    const isNative = architecture === (0, architecture_1.hostArchitecture)();
    const answer = isNative && (0, process_1.hasTool)("dpkg-shlibdeps") ? await askDpkg(built, all) : undefined;
    if (answer !== undefined)
        return answer;
    const others = needed.filter((soname) => !PART_OF_GLIBC.test(soname) && !all.some((each) => offers(each, soname)));
    const cause = !isNative
        ? `the packages of ${architecture} cannot be looked up on this machine`
        : (0, process_1.hasTool)("dpkg-shlibdeps")
            ? "dpkg-shlibdeps failed"
            : "dpkg-dev is not installed";
    if (others.length)
        giveUpOn(built, others, cause);
    return fromSymbols(built, all);
}


/***/ }),

/***/ 2739:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.buildFromSource = buildFromSource;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
const process_1 = __nccwpck_require__(2710);
const scratch_1 = __nccwpck_require__(9437);
const text_1 = __nccwpck_require__(9804);
const architecture_1 = __nccwpck_require__(492);
const deb_1 = __nccwpck_require__(8444);
const distros_1 = __nccwpck_require__(6323);
const version_1 = __nccwpck_require__(5471);
const option_1 = __nccwpck_require__(5191);
const package_1 = __nccwpck_require__(5100);
const assemble_1 = __nccwpck_require__(3069);
const clean_root_1 = __nccwpck_require__(9219);
const host_tools_1 = __nccwpck_require__(5355);
const diagnose_1 = __nccwpck_require__(8011);
const generate_debian_1 = __nccwpck_require__(5760);
const own_debian_1 = __nccwpck_require__(657);
const tree_1 = __nccwpck_require__(2427);
const ALWAYS_USED = ["version", "revision", "architecture", "maintainer"];
function isPrimary(job, architecture) {
    if (job["primary-architecture"])
        return architecture === job["primary-architecture"];
    return job.matrixIndex === undefined || (job["build-in"] ? architecture === "amd64" : job.matrixIndex === 0);
}
async function buildOnHost(tree, args, architecture, reporter) {
    const cross = architecture === (0, architecture_1.hostArchitecture)() ? [] : [`-a${architecture}`];
    const scope = args.includes("--build=any") ? { check: ["-B"], install: ["--arch-only"] } : { check: [], install: [] };
    const isReady = (0, process_1.hasTool)("dpkg-checkbuilddeps") &&
        (await (0, process_1.attempt)("dpkg-checkbuilddeps", [...scope.check, ...cross], { cwd: tree })).ok;
    if (!isReady)
        await (0, host_tools_1.aptGet)(["build-dep", ...scope.install, ...cross, "./"], "the build dependencies", reporter, tree);
    if (process.getuid?.() !== 0 && !(0, process_1.hasTool)("fakeroot"))
        await (0, host_tools_1.aptGet)(["install", "fakeroot"], "fakeroot", reporter);
    const lines = [];
    const onLine = (line) => {
        lines.push(line);
        reporter.info(line);
    };
    const env = { DPKG_DEB_COMPRESSOR_TYPE: "xz", LC_ALL: "C.UTF-8" };
    const { ok } = await (0, process_1.attempt)("dpkg-buildpackage", [...args, ...cross], { cwd: tree, env, onLine });
    return { ok, output: lines.join("\n") };
}
async function assertNotEmpty(files) {
    const [path] = files.filter((file) => file.endsWith(".deb") && !file.includes("-dbgsym_"));
    if (!path || (await (0, deb_1.listFiles)(await (0, deb_1.readDeb)(path))).some((file) => !/^usr\/share\/(doc|lintian)\//.test(file)))
        return;
    throw new errors_1.UserError("source: the build installed nothing.", 'Give the project an install target that honours DESTDIR, or name its programs in "binaries".');
}
async function prepare(job, given, tree, architecture, project, reporter) {
    const suffix = job["build-in"] ? (0, distros_1.versionSuffix)(job["build-in"]) : "";
    if ((0, paths_1.isFile)((0, node_path_1.join)(tree, "debian/control"))) {
        const unused = [...given.keys()].filter((name) => (name in package_1.PACKAGE_OPTIONS && !ALWAYS_USED.includes(name)) || name === "build-depends");
        if (unused.length)
            reporter.warn(`The project's debian/ folder describes its packages, so these options are not used: ${unused.join(", ")}.`);
        return { ...(await (0, own_debian_1.updateDebian)(tree, (0, option_1.readValues)(package_1.PACKAGE_OPTIONS, given), suffix, project)), hasOwnDebian: true };
    }
    const draft = await (0, assemble_1.startDraft)(given, project, architecture, (0, node_path_1.basename)((0, node_path_1.resolve)(job.source)).replace(/([-_]v?\d.*)?(\.tar.*|\.tgz)$/, ""));
    draft.version += suffix;
    await (0, generate_debian_1.generateDebian)(draft, project, {
        source: job.source,
        tree,
        architecture: (0, assemble_1.givenArchitecture)(given) ?? architecture,
        buildDepends: job["build-depends"],
    });
    for (const warning of draft.warnings)
        reporter.warn(warning);
    return { name: draft.name, version: draft.version, hasOwnDebian: false };
}
async function buildFromSource(job, given, project, reporter) {
    const architecture = [(0, assemble_1.givenArchitecture)(given)].find((name) => name !== "all") ?? (0, architecture_1.hostArchitecture)();
    const folder = (0, scratch_1.scratchFolder)();
    const tree = (0, node_path_1.join)(folder, "source");
    await (0, errors_1.about)("source", () => (0, tree_1.copySource)(job.source, job.output, tree, project.time));
    const { name, version, hasOwnDebian } = await prepare(job, given, tree, architecture, project, reporter);
    const isFull = isPrimary(job, architecture);
    if (!isFull)
        reporter.notice(`The source package and any "all" packages are left to another job. "primary-architecture" chooses which.`);
    if (!isFull &&
        (0, own_debian_1.readControl)(tree)
            .slice(1)
            .every((stanza) => stanza.get("Architecture") === "all"))
        return [];
    const { upstream, revision } = (0, version_1.splitVersion)(version);
    if (isFull && revision)
        await (0, tree_1.writeUpstreamTarball)(job.source, tree, `${name}_${upstream}`, project.time);
    const args = ["--no-sign", ...(isFull ? ["--build=full", "-sa"] : ["--build=any"])];
    const distro = job["build-in"];
    const results = distro ? (0, scratch_1.scratchFolder)() : folder;
    const script = `cd source
echo man-db man-db/auto-update boolean false | debconf-set-selections
apt-get -qqy --no-install-recommends -o Dpkg::Use-Pty=0 build-dep ${isFull ? "" : "--arch-only"} ./ >/dev/null
dpkg-buildpackage ${args.join(" ")}
cp ../*_* /results
`;
    const { ok, output } = distro
        ? await (0, clean_root_1.inCleanRoot)({ distro, architecture, mirror: job.mirror, folder, script, results, onLine: (line) => reporter.info(line) }, reporter)
        : await buildOnHost(tree, args, architecture, reporter);
    if (!ok)
        throw new errors_1.UserError(`source: the build of ${name} failed:\n${(0, process_1.lastLines)(output, 12)}`, await (0, diagnose_1.diagnose)(output, hasOwnDebian));
    const files = (0, node_fs_1.readdirSync)(results)
        .sort(text_1.compareText)
        .map((file) => (0, node_path_1.join)(results, file))
        .filter(paths_1.isFile);
    if (!hasOwnDebian)
        await assertNotEmpty(files);
    return files;
}


/***/ }),

/***/ 8011:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.diagnose = diagnose;
const process_1 = __nccwpck_require__(2710);
const LACKS = [
    {
        kind: "header",
        signs: [/fatal error: '?([\w./+-]+\.h\w*)'?:? (?:No such file|file not found)/],
        file: (name) => `/include/${name}`,
    },
    { kind: "library", signs: [/cannot find -l([\w.+-]+)/], file: (name) => `/lib${name}.so` },
    {
        kind: "library",
        signs: [
            /No package '([\w.+-]+)' found/,
            /Package '?([\w.+-]+)'?(?:, required by .*,| was) not found/,
            /Dependency "([\w.+-]+)" not found/,
            /Could NOT find (\w+)/,
            /provided by "(\w+)"/,
        ],
        file: (name) => `/pkgconfig/${name.toLowerCase()}.pc`,
    },
    {
        kind: "tool",
        signs: [
            /(?:^|\s)([\w.+-]+): (?:command )?not found$/m,
            /^make\S*: ([\w.+-]+): No such file or directory/m,
            /Program '([\w.+-]+)' not found/,
        ],
        file: (name) => `/bin/${name}`,
    },
];
async function ask(tool, args) {
    return (0, process_1.hasTool)(tool) ? (await (0, process_1.attempt)(tool, args)).stdout : "";
}
async function packageFor({ kind, file }, name) {
    const owners = (await ask("dpkg-query", ["--search", `*${file(name)}`])) ||
        (await ask("apt-file", ["search", "--regexp", `${file(name).replace(/[.+]/g, "\\$&")}$`]));
    const owner = /^([a-z0-9][a-z0-9.+-]+)[:,]/m.exec(owners)?.[1];
    if (owner)
        return owner;
    const stem = name
        .toLowerCase()
        .replace(/\/.*|\.h\w*$/, "")
        .replace(/^lib/, "");
    for (const guess of kind === "tool" ? [name] : [`lib${stem}-dev`, `${stem}-dev`]) {
        if ((await ask("apt-cache", ["pkgnames", guess])).split("\n").includes(guess))
            return guess;
    }
    return undefined;
}
async function diagnose(log, hasOwnDebian) {
    const field = hasOwnDebian ? "Build-Depends in debian/control" : '"build-depends"';
    for (const lack of LACKS) {
        const name = lack.signs.map((sign) => sign.exec(log)?.[1]).find(Boolean);
        if (!name)
            continue;
        const owner = await packageFor(lack, name);
        const cure = owner
            ? `Add ${owner} to ${field}.`
            : `Add its package to ${field}; "apt-file search ${lack.file(name)}" finds it.`;
        return `The ${lack.kind} ${name} is missing. ${cure}`;
    }
    if (log.includes("dh_usrlocal:"))
        return "The project installs into /usr/local, where no package may. Make its install target honour PREFIX.";
    return /Unable to locate package|not installable|unmet dependencies/i.test(log)
        ? `Check the names and versions in ${field}.`
        : undefined;
}


/***/ }),

/***/ 5760:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.generateDebian = generateDebian;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
const text_1 = __nccwpck_require__(9804);
const changelog_1 = __nccwpck_require__(137);
const control_1 = __nccwpck_require__(9138);
const deb_writer_1 = __nccwpck_require__(7578);
const relations_1 = __nccwpck_require__(1458);
const version_1 = __nccwpck_require__(5471);
const assemble_1 = __nccwpck_require__(3069);
const conffiles_1 = __nccwpck_require__(6034);
const mapping_1 = __nccwpck_require__(6161);
const staged_root_1 = __nccwpck_require__(4458);
const control_fields_1 = __nccwpck_require__(2036);
const draft_1 = __nccwpck_require__(6446);
const changelog_2 = __nccwpck_require__(529);
const copyright_1 = __nccwpck_require__(2130);
const lintian_overrides_1 = __nccwpck_require__(2676);
const scripts_1 = __nccwpck_require__(4013);
const tree_1 = __nccwpck_require__(2427);
const EXTRA = "debian/debship-files";
const BUILD_SYSTEMS = [
    { files: ["CMakeLists.txt"], name: "cmake", needs: "cmake, pkg-config" },
    { files: ["meson.build"], name: "meson", needs: "meson, pkg-config" },
    { files: ["configure", "configure.ac"], name: "autoconf", needs: "pkg-config" },
    { files: ["Makefile", "makefile", "GNUmakefile"], name: "makefile", needs: "" },
];
async function takeProducts({ values }, source) {
    const inTree = (path) => ((0, node_path_1.relative)(source, path).startsWith("..") ? path : (0, node_path_1.relative)(source, path));
    const binaries = (0, errors_1.about)("binaries", () => values.binaries.map((line) => (0, mapping_1.parseMapping)(line))).map(({ left, right }) => ({
        pattern: inTree(left),
        destination: `usr/bin/${right ? (0, mapping_1.plainName)(right) : ""}`,
        mode: 0o755,
    }));
    const files = (0, errors_1.about)("files", () => values.files.map((line) => ({ line, ...(0, mapping_1.fileMapping)(line) })));
    const isThere = await Promise.all(files.map(({ left }) => (0, paths_1.expandGlob)(left).then(Boolean, () => false)));
    const later = files.filter((_, at) => !isThere[at]);
    values.files = files.filter((file) => !later.includes(file)).map(({ line }) => line);
    const products = later.map(({ left, right, settings }) => {
        const { mode, owner, group } = (0, mapping_1.ownership)(settings);
        if (owner ?? group)
            throw new errors_1.UserError(`files: ${left} is made by the build, and so cannot be given an owner.`, 'Change it in "postinst".');
        if (/\*\*|[{[]/.test(left))
            throw new errors_1.UserError(`files: ${left} matches nothing yet, and only * and ? can name what the build makes.`);
        const destination = (0, mapping_1.installedPath)(right) + ((0, mapping_1.namesFolder)(right) ? "/" : "");
        return { pattern: inTree(left), destination, mode };
    });
    return [...binaries, ...products];
}
function forEachFile({ pattern, destination }, root, step) {
    const glob = pattern
        .split(/([*?])/)
        .map((part, at) => (at % 2 || !part ? part : (0, text_1.shellWord)(part)))
        .join("");
    const target = (0, text_1.shellWord)(`${root}/${destination}`) + (destination.endsWith("/") ? '"$(basename "$file")"' : "");
    const built = `obj-*/${glob.replace(/^_?build\//, "")}`;
    const missing = (0, text_1.shellWord)(`debship: the build did not make ${pattern}`);
    return `set -- ${built}; [ -e "$1" ] || set -- ${glob}; [ -e "$1" ] || { echo ${missing}; exit 1; }; for file; do ${step(target)} || exit 1; done`;
}
function rulesFor(draft, system, products) {
    const root = `debian/${draft.name}`;
    const setMode = (product) => {
        const mode = product.mode?.toString(8);
        return mode ? forEachFile(product, root, (target) => `find ${target} -type f -exec chmod ${mode} {} +`) : [];
    };
    const copy = (target) => `mkdir -p "$(dirname ${target})" && cp -RT "$file" ${target}`;
    const chosenModes = [
        ...[...draft.items.values()]
            .filter((item) => item.isModeChosen)
            .map(({ mode, path }) => `chmod ${mode.toString(8)} ${(0, text_1.shellWord)(`${root}/${path}`)}`),
        ...products.flatMap(setMode),
    ];
    const prefix = system === "makefile" ? " -- PREFIX=/usr prefix=/usr" : "";
    const targets = {
        override_dh_auto_build: prefix ? [`dh_auto_build${prefix}`] : undefined,
        override_dh_auto_install: [
            `dh_auto_install${prefix}`,
            ...(draft.items.size ? [`cp -RT ${EXTRA} ${root}`] : []),
            ...products.map((product) => forEachFile(product, root, copy)),
        ],
        execute_after_dh_fixperms: chosenModes.length ? chosenModes : undefined,
        override_dh_installsystemd: draft.values.services.length ? [] : undefined,
        override_dh_dwz: [],
    };
    const recipes = Object.entries(targets).flatMap(([name, commands]) => commands ? `\n${name}:\n${(0, text_1.linesOf)(commands.map((command) => `\t${command.replaceAll("$", "$$$$")}`))}` : []);
    return `#!/usr/bin/make -f\n\n%:\n\tdh $@${system ? ` --buildsystem=${system}` : ""}\n${recipes.join("")}`;
}
function controlFor(draft, architecture, buildDepends) {
    const binary = (0, control_fields_1.controlFields)(draft, architecture);
    const source = control_1.Stanza.of({ Source: draft.name });
    for (const field of ["Section", "Priority", "Maintainer", "Homepage"]) {
        source.set(field, binary.get(field));
        binary.set(field, undefined);
    }
    source.set("Build-Depends", (0, errors_1.about)("build-depends", () => (0, relations_1.formatRelations)((0, relations_1.parseRelations)(`debhelper-compat (= 13), ${buildDepends}`))));
    source.set("Standards-Version", "4.6.2").set("Rules-Requires-Root", "no");
    const automatic = draft.values.shlibdeps === "false" ? [] : ["${shlibs:Depends}"];
    binary.set("Version", undefined).set("Architecture", architecture === "all" ? "all" : "any");
    binary.set("Depends", [...automatic, "${misc:Depends}", binary.get("Depends") ?? []].flat().join(", "));
    const known = /^(Package|Architecture|Description|(Pre-)?Depends|Recommends|Suggests|Enhances|Conflicts|Breaks|Replaces|Provides|Multi-Arch|Essential|Built-Using)$/;
    return [
        source,
        new control_1.Stanza(binary.entries().map(([name, value]) => [known.test(name) ? name : `XB-${name}`, value])),
    ].join("\n");
}
function addOwnership(draft) {
    const owned = [...draft.items.values()].filter(({ owner, group }) => owner !== "root" || group !== "root");
    const commands = owned.map(({ owner, group, path }) => `\n\tdpkg-statoverride --list ${(0, text_1.shellWord)(`/${path}`)} >/dev/null || chown -h ${owner}:${group} ${(0, text_1.shellWord)(`/${path}`)}`);
    if (owned.length)
        draft.fragments.postinst.unshift(`if [ "$1" = configure ]; then${commands.join("")}\nfi`);
}
async function generateDebian(draft, project, { source, tree, architecture, buildDepends }) {
    const system = BUILD_SYSTEMS.find(({ files }) => files.some((file) => (0, node_fs_1.existsSync)((0, node_path_1.join)(tree, file))));
    const products = await takeProducts(draft, (0, paths_1.isFolder)(source) ? source : ".");
    if (!system && products.length + draft.values.files.length === 0) {
        throw new errors_1.UserError(`source: ${(0, node_path_1.basename)(source)} has no debian/ folder, and nothing for CMake, Meson, Autotools or Make.`, 'Build it yourself, and give "binaries" without "source".');
    }
    await (0, staged_root_1.addStagedRoot)(draft);
    for (const helper of assemble_1.HELPERS)
        await helper(draft);
    if (draft.values.compression !== "auto")
        draft.warnings.push("compression: a source build is compressed by dpkg, with xz.");
    addOwnership(draft);
    if (draft.version.endsWith("-1"))
        draft.overrides.add("initial-upload-closes-no-bugs");
    (0, lintian_overrides_1.addLintianOverrides)(draft);
    draft.assertTree();
    for (const name of draft_1.SCRIPTS)
        if (draft.fragments[name].length || draft.controlFiles.has(name))
            draft.fragments[name].push("#DEBHELPER#");
    const { changelog, copyright } = draft.values;
    const givenChangelog = changelog && (0, errors_1.about)("changelog", () => (0, text_1.readText)(changelog));
    const earlier = givenChangelog && (0, changelog_1.isDebianChangelog)(givenChangelog) ? givenChangelog : undefined;
    const maintainer = (0, control_fields_1.controlFields)(draft, architecture).require("Maintainer");
    const isNative = (0, version_1.splitVersion)(draft.version).revision === "";
    const files = {
        control: controlFor(draft, architecture, (0, control_fields_1.joinRelations)([system?.needs ?? "", ...buildDepends])),
        rules: rulesFor(draft, system?.name, products),
        changelog: await (0, changelog_2.changelogFor)({ name: draft.name, version: draft.version, maintainer }, project, earlier),
        copyright: copyright ? (0, errors_1.about)("copyright", () => (0, text_1.readText)(copyright)) : (0, copyright_1.copyrightFor)(draft, project.time, tree),
        conffiles: (0, text_1.linesOf)((0, conffiles_1.conffilesOf)(draft).filter((path) => !path.startsWith("/etc/"))),
        "source/format": `3.0 (${isNative ? "native" : "quilt"})\n`,
        "source/options": isNative ? "" : "include-binaries\n",
    };
    const own = Object.entries(files).flatMap(([path, text]) => text ? (0, deb_writer_1.fileItem)(path, Buffer.from(text), path === "rules" ? 0o755 : 0o644) : []);
    (0, tree_1.writeItems)([...own, ...(0, scripts_1.controlItems)(draft)], (0, node_path_1.join)(tree, "debian"), project.time);
    (0, tree_1.writeItems)(draft.items.values(), (0, node_path_1.join)(tree, EXTRA), project.time);
}


/***/ }),

/***/ 657:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readControl = readControl;
exports.updateDebian = updateDebian;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
const process_1 = __nccwpck_require__(2710);
const text_1 = __nccwpck_require__(9804);
const changelog_1 = __nccwpck_require__(137);
const control_1 = __nccwpck_require__(9138);
const names_1 = __nccwpck_require__(5675);
const version_1 = __nccwpck_require__(5471);
const changelog_2 = __nccwpck_require__(529);
const tag_version_1 = __nccwpck_require__(8072);
function readControl(tree) {
    return (0, errors_1.about)("debian/control", () => (0, control_1.parseStanzas)((0, text_1.readText)((0, node_path_1.join)(tree, "debian/control"))));
}
async function updateDebian(tree, values, suffix, project) {
    const [control = new control_1.Stanza()] = readControl(tree);
    const name = (0, errors_1.about)("debian/control", () => (0, names_1.checkPackageName)(control.require("Source")));
    const [changelogFile, formatFile] = [(0, node_path_1.join)(tree, "debian/changelog"), (0, node_path_1.join)(tree, "debian/source/format")];
    const earlier = (0, paths_1.isFile)(changelogFile) ? (0, text_1.readText)(changelogFile) : undefined;
    const last = earlier === undefined ? undefined : (0, errors_1.about)("debian/changelog", () => (0, changelog_1.newestEntry)(earlier).version);
    const format = (0, paths_1.isFile)(formatFile) ? (0, text_1.readText)(formatFile) : "";
    const isNative = format.includes("native") ||
        (!format.includes("quilt") && last !== undefined && (0, version_1.splitVersion)(last).revision === "");
    const tagged = await (0, errors_1.about)("version", async () => (0, tag_version_1.toDebianVersion)(values.version ?? (await project.defaultVersion(last)), isNative ? "none" : values.revision));
    const version = (tagged.includes(":") ? "" : (/^\d+:/.exec(last ?? "")?.[0] ?? "")) + tagged + suffix;
    const maintainer = values.maintainer ?? (0, errors_1.about)("debian/control", () => control.require("Maintainer"));
    (0, node_fs_1.writeFileSync)(changelogFile, await (0, changelog_2.changelogFor)({ name, version, maintainer }, project, earlier));
    (0, node_fs_1.mkdirSync)((0, node_path_1.join)(tree, "debian/source"), { recursive: true });
    (0, node_fs_1.writeFileSync)(formatFile, `3.0 (${isNative ? "native" : "quilt"})\n`);
    if ((0, paths_1.isFile)((0, node_path_1.join)(tree, "debian/rules")))
        (0, node_fs_1.chmodSync)((0, node_path_1.join)(tree, "debian/rules"), 0o755);
    if ((0, paths_1.isFile)((0, node_path_1.join)(tree, ".pc/applied-patches")))
        await (0, process_1.run)("dpkg-source", ["--unapply-patches", "--after-build", tree]);
    return { name, version };
}


/***/ }),

/***/ 2427:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.writeItems = writeItems;
exports.copySource = copySource;
exports.writeUpstreamTarball = writeUpstreamTarball;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
const payload_1 = __nccwpck_require__(5385);
const process_1 = __nccwpck_require__(2710);
const scratch_1 = __nccwpck_require__(9437);
const deb_writer_1 = __nccwpck_require__(7578);
const disk_1 = __nccwpck_require__(7838);
const project_1 = __nccwpck_require__(2572);
function writeItems(items, folder, time) {
    for (const item of items) {
        const path = (0, node_path_1.join)(folder, item.path);
        (0, node_fs_1.mkdirSync)(item.type === "directory" ? path : (0, node_path_1.dirname)(path), { recursive: true });
        if (item.target)
            (0, node_fs_1.symlinkSync)(item.target, path);
        if (item.type !== "file")
            continue;
        (0, payload_1.writeChunks)(path, (0, deb_writer_1.contentOf)(item));
        (0, node_fs_1.chmodSync)(path, item.mode & 0o100 ? 0o755 : 0o644);
        (0, node_fs_1.utimesSync)(path, time, time);
    }
}
async function unpack(tarball) {
    const folder = (0, scratch_1.scratchFolder)();
    await (0, process_1.run)("tar", [
        "--extract",
        "--no-same-owner",
        "--force-local",
        "--file",
        (0, node_path_1.resolve)(tarball),
        "--directory",
        folder,
    ]);
    const [only, another] = (0, node_fs_1.readdirSync)(folder);
    return only && !another && (0, paths_1.isFolder)((0, node_path_1.join)(folder, only)) ? (0, node_path_1.join)(folder, only) : folder;
}
async function copySource(source, output, destination, time) {
    if (!(0, paths_1.isFile)(source) && !(0, paths_1.isFolder)(source))
        throw new errors_1.UserError(`${(0, errors_1.quote)(source)} does not exist.`, `Paths start from ${process.cwd()}.`);
    const folder = (0, paths_1.isFile)(source) ? await unpack(source) : (0, node_path_1.resolve)(source);
    const ignored = (0, paths_1.isFile)(source)
        ? ""
        : ((await (0, project_1.askGit)(["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"], folder)) ?? "");
    const skipped = new Set([
        (0, node_path_1.resolve)(output),
        ...(ignored.startsWith("./") ? [] : ignored.split("\0").map((path) => (0, node_path_1.resolve)(folder, path))),
    ]);
    (0, node_fs_1.mkdirSync)(destination);
    writeItems((0, disk_1.itemsInside)(folder, "", (path) => skipped.has(path)), destination, time);
}
async function writeUpstreamTarball(source, tree, stem, time) {
    const ending = (0, paths_1.isFile)(source) ? /\.(?:tar\.|t)(gz|xz|bz2)$/.exec(source)?.[1] : undefined;
    if (ending)
        return (0, node_fs_1.copyFileSync)(source, (0, node_path_1.join)((0, node_path_1.dirname)(tree), `${stem}.orig.tar.${ending}`));
    const items = [...(0, disk_1.itemsInside)(tree, "", (path) => path === `${tree}/debian` || path === `${tree}/.pc`)];
    const { file } = await (0, deb_writer_1.writeArchive)(items, { format: "gzip" }, time, stem.replace("_", "-"));
    (0, node_fs_1.copyFileSync)(file, (0, node_path_1.join)((0, node_path_1.dirname)(tree), `${stem}.orig.tar.gz`));
}


/***/ }),

/***/ 8072:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.versionInTag = versionInTag;
exports.withRevision = withRevision;
exports.toDebianVersion = toDebianVersion;
const errors_1 = __nccwpck_require__(2316);
const version_1 = __nccwpck_require__(5471);
const VERSION_STARTS = [/(?:^|[-_@])[vV](\d.*)$/, /[-_@](\d+\.\d.*)$/, /(?:^|[-_@])(\d.*)$/];
const PYTHON_PRERELEASE = /^(\d+(?:\.\d+)+)\.?((?:(?:rc|alpha|beta|dev)\d*|[ab]\d+)(?:\.dev\d+)?)$/i;
function versionInTag(tag) {
    const name = tag.slice(tag.lastIndexOf("/") + 1);
    const bare = /^\d+([.:+~-]|$)/.test(name) ? name : VERSION_STARTS.map((start) => start.exec(name)?.[1]).find(Boolean);
    const [, release, prerelease] = /^([^-]+)-([A-Za-z].*)$/.exec(bare ?? "") ?? PYTHON_PRERELEASE.exec(bare ?? "") ?? [];
    if (!release || !prerelease)
        return bare;
    return `${release}~${prerelease.replace(/[-_]/g, ".")}`;
}
function withRevision(version, revision) {
    const own = (0, version_1.splitVersion)(version).revision;
    const base = own ? version.slice(0, -own.length - 1) : version;
    return revision === "none" ? base : `${base}-${revision ?? (own || "1")}`;
}
function toDebianVersion(tag, revision) {
    const version = versionInTag(tag);
    if (!version)
        throw new errors_1.UserError(`${(0, errors_1.quote)(tag)} holds no version.`, 'Use a tag like v1.2.3, or give "version".');
    return withRevision((0, version_1.checkVersion)(version), revision);
}


/***/ }),

/***/ 7442:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.keyPackets = keyPackets;
const text_1 = __nccwpck_require__(9804);
const BLOCK = /-----BEGIN PGP (PUBLIC|PRIVATE) KEY BLOCK-----([^]*?)-----END PGP \1 KEY BLOCK-----/g;
function armoredBlocks(text) {
    return [...text.replace(/\\[rn]/g, "\n").matchAll(BLOCK)].map(([, , body = ""]) => {
        const lines = body.split(/[\r\n]+/).filter((line) => line.trim());
        const payload = lines.length > 1 ? lines.filter((line) => !line.includes(":")).join(" ") : body;
        const data = payload.slice(Math.max(0, payload.search(/[A-Za-z0-9+/]{60}/)));
        return Buffer.from(data.replace(/\s/g, "").replace(/=[A-Za-z0-9+/]{4}$/, ""), "base64");
    });
}
function keyPackets(input, mayBeBase64 = true) {
    const [first = 0] = input;
    const startsWithKeyPacket = [0xc5, 0xc6].includes(first) || [0x94, 0x98].includes(first & 0xfc);
    if (startsWithKeyPacket)
        return [input];
    let text;
    try {
        text = (0, text_1.decodeText)(input);
    }
    catch {
        return [];
    }
    if (text.includes("-----BEGIN"))
        return armoredBlocks(text);
    return mayBeBase64 ? keyPackets(Buffer.from(text.replace(/\\[rn]/g, ""), "base64"), false) : [];
}


/***/ }),

/***/ 2176:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.contentDigest = contentDigest;
exports.signDeb = signDeb;
exports.verifyDeb = verifyDeb;
exports.debsigPolicyFiles = debsigPolicyFiles;
const node_crypto_1 = __nccwpck_require__(7598);
const bytes_1 = __nccwpck_require__(9080);
const payload_1 = __nccwpck_require__(5385);
const limits_1 = __nccwpck_require__(3671);
const ar_1 = __nccwpck_require__(6404);
const deb_1 = __nccwpck_require__(8444);
const keys_1 = __nccwpck_require__(3001);
const signatures_1 = __nccwpck_require__(7434);
const isSignature = (member) => member.name.startsWith("_gpg");
function* signedContent(deb) {
    for (const { offset, size } of deb.content)
        yield* (0, bytes_1.fileChunks)(deb.path, offset, size);
}
function contentDigest(deb) {
    const hash = (0, node_crypto_1.createHash)("sha256");
    for (const { name, offset, size } of deb.members.filter((member) => !isSignature(member))) {
        hash.update(`${name} ${size}\n`);
        for (const chunk of (0, bytes_1.fileChunks)(deb.path, offset, size))
            hash.update(chunk);
    }
    return hash.digest("hex");
}
async function signDeb(deb, signer, role) {
    const name = `_gpg${role}`;
    const signature = (0, ar_1.arMember)(name, await (0, signatures_1.signBytes)(signer, signedContent(deb)), Math.floor(Date.now() / 1000));
    return (0, payload_1.payloadOf)(function* () {
        yield ar_1.AR_MAGIC;
        for (const { offset, size } of deb.members.filter((member) => member.name !== name)) {
            yield* (0, bytes_1.fileChunks)(deb.path, offset - ar_1.AR_HEADER_SIZE, ar_1.AR_HEADER_SIZE + size);
            yield (0, ar_1.arPadding)(size);
        }
        yield signature;
    });
}
async function verifyDeb(deb, keys, trust) {
    const total = { signedBy: [], issuers: [], forged: false };
    for (const member of deb.members.filter(isSignature)) {
        const verdict = await (0, signatures_1.verifyDetached)((0, deb_1.readMember)(deb.path, member, limits_1.MiB), () => signedContent(deb), keys, trust);
        total.signedBy.push(...verdict.signedBy);
        total.issuers.push(...verdict.issuers);
        total.forged ||= verdict.forged;
    }
    return total;
}
function debsigPolicyFiles(key, name) {
    return key.getKeys().flatMap((part) => {
        const id = (0, keys_1.fingerprintOf)(part);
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

/***/ 3303:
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
exports.day = void 0;
exports.checkHealth = checkHealth;
exports.keyExpiry = keyExpiry;
const openpgp = __importStar(__nccwpck_require__(2663));
const duration_1 = __nccwpck_require__(7703);
const errors_1 = __nccwpck_require__(2316);
const keys_1 = __nccwpck_require__(3001);
const WARNING_DAYS = 180;
const KINDS = 'apt takes version 4 keys: RSA of 2048 bits or more, or the Ed25519 that "debship keygen" makes.';
const { hash, publicKey } = openpgp.enums;
const day = (date) => date.toISOString().slice(0, 10);
exports.day = day;
function checkKind(key, { keyPacket }) {
    const { bits, curve, algorithm } = keyPacket.getAlgorithmInfo();
    const isRsa = [publicKey.rsaEncryptSign, publicKey.rsaSign].includes(keyPacket.algorithm);
    const isGoodCurve = [publicKey.eddsaLegacy, publicKey.ecdsa].includes(keyPacket.algorithm) && /^(ed25519|nist)/.test(curve ?? "");
    if (keyPacket.version === 4 && (isRsa ? (bits ?? 0) >= 2048 : isGoodCurve))
        return;
    const kind = isRsa
        ? `${bits ?? 0}-bit RSA`
        : keyPacket.algorithm === publicKey.ed25519
            ? "new-format Ed25519"
            : (curve ?? algorithm);
    throw new errors_1.UserError(`Key ${(0, keys_1.fingerprintOf)(key)} is a version ${keyPacket.version} ${kind} key, which apt rejects.`, KINDS);
}
function renewal(key) {
    const id = (0, keys_1.fingerprintOf)(key);
    return `Run "gpg --quick-set-expire ${id} 5y", the same with '*' added if it has subkeys, then export it and update the secret.`;
}
function newest(signatures) {
    return signatures.toSorted((a, b) => Number(b.created) - Number(a.created))[0];
}
async function checkBindings(key, signingKey, now) {
    const binding = "bindingSignatures" in signingKey ? newest(signingKey.bindingSignatures) : undefined;
    const signatures = [(await key.getPrimaryUser(now)).selfCertification, binding, binding?.embeddedSignature];
    if (signatures.some((signature) => signature?.hashAlgorithm === hash.sha1)) {
        throw new errors_1.UserError(`Key ${(0, keys_1.fingerprintOf)(key)} is self-signed with SHA-1, which Debian 13 rejects.`, 'Mend it with "sq cert lint --fix" (or "sq-keyring-linter --fix"), then update the secret. Its fingerprint stays the same.');
    }
}
async function expiryOf(part) {
    return Number((await part.getExpirationTime()) ?? Infinity);
}
async function findSigningKeys(key, now) {
    const lenient = {
        ...openpgp.config,
        minRSABits: 0,
        rejectPublicKeyAlgorithms: new Set(),
        rejectCurves: new Set(),
    };
    const parts = key.getKeys().toSorted((a, b) => Number(b.getCreationTime()) - Number(a.getCreationTime()));
    const present = parts.filter(({ keyPacket }) => !("isDummy" in keyPacket && keyPacket.isDummy()));
    const usable = [];
    let cause = "its secret part is missing, or on a smart card";
    for (const part of [...present.filter((part) => part !== key), ...present.filter((part) => part === key)]) {
        try {
            usable.push(await key.getSigningKey(part.getKeyID(), now, undefined, lenient));
        }
        catch (error) {
            cause = (0, errors_1.messageOf)(error);
        }
    }
    if (usable[0])
        return [usable[0], ...usable.slice(1)];
    for (const part of present) {
        const expiry = await expiryOf(part);
        if (expiry > Number(now))
            continue;
        throw new errors_1.UserError(`A subkey of ${(0, keys_1.fingerprintOf)(key)} expired on ${(0, exports.day)(new Date(expiry))}.`, renewal(key));
    }
    throw new errors_1.UserError(`Key ${(0, keys_1.fingerprintOf)(key)} cannot sign: ${cause}.`, "Give a key or subkey that is allowed to sign.");
}
async function checkHealth(key, now = new Date()) {
    const name = `Key ${(0, keys_1.fingerprintOf)(key)}`;
    checkKind(key, key);
    if (key.getCreationTime() > now)
        throw new errors_1.UserError(`${name} was made in the future.`, "Check this machine's clock.");
    if (await key.isRevoked(undefined, undefined, now)) {
        throw new errors_1.UserError(`${name} is revoked.`, 'Make a new one with "debship keygen", and publish with "adopt: true".');
    }
    const primaryExpiry = await expiryOf(key);
    if (primaryExpiry <= Number(now))
        throw new errors_1.UserError(`${name} expired on ${(0, exports.day)(new Date(primaryExpiry))}.`, renewal(key));
    const check = async (part) => {
        checkKind(key, part);
        await checkBindings(key, part, now);
    };
    const [latest, ...earlier] = await findSigningKeys(key, now);
    await check(latest);
    const signingKeys = [latest];
    for (const part of earlier)
        await check(part).then(() => signingKeys.unshift(part), () => undefined);
    const { expires, isSoon } = await keyExpiry(key, latest, now);
    if (!expires || !isSoon)
        return { signingKeys, expires };
    return {
        signingKeys,
        expires,
        warning: `${name} expires on ${(0, exports.day)(expires)}, and "apt update" will then fail for every user. ${renewal(key)}`,
    };
}
async function keyExpiry(key, signingKey, now = new Date()) {
    const expiry = Math.min(await expiryOf(key), await expiryOf(signingKey ?? (await key.getSigningKey().catch(() => key))));
    return {
        expires: expiry === Infinity ? undefined : new Date(expiry),
        isSoon: expiry - Number(now) < WARNING_DAYS * duration_1.DAY * 1000,
    };
}


/***/ }),

/***/ 3001:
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
exports.EXPORT_HINT = void 0;
exports.fingerprintOf = fingerprintOf;
exports.readKeys = readKeys;
exports.publicKeyring = publicKeyring;
exports.armor = armor;
exports.armoredPublicKeyring = armoredPublicKeyring;
exports.generateKey = generateKey;
const openpgp = __importStar(__nccwpck_require__(2663));
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const armor_1 = __nccwpck_require__(7442);
function fingerprintOf(key) {
    return key.getFingerprint().toUpperCase();
}
exports.EXPORT_HINT = 'Make one with "debship keygen", or export yours: gpg --armor --export-secret-keys KEY-ID';
async function readKeys(inputs) {
    const keys = new Map();
    for (const input of inputs) {
        const blocks = (0, armor_1.keyPackets)(input);
        if (blocks.length === 0)
            throw new errors_1.UserError("this is not a complete OpenPGP key.", exports.EXPORT_HINT);
        for (const binaryKeys of blocks) {
            const found = await openpgp.readKeys({ binaryKeys }).catch((error) => {
                throw new errors_1.UserError(`the key is damaged (${(0, errors_1.messageOf)(error)}).`, exports.EXPORT_HINT);
            });
            for (const key of found) {
                const known = keys.get(fingerprintOf(key));
                keys.set(fingerprintOf(key), known && key instanceof openpgp.PublicKey ? await known.update(key) : key);
            }
        }
    }
    return [...keys].sort(([a], [b]) => (0, text_1.compareText)(a, b)).map(([, key]) => key);
}
function publicKeyring(keys) {
    return Buffer.concat(keys.map((key) => key.toPublic().write()));
}
function armor(type, bytes) {
    return openpgp.armor(type, bytes, undefined, undefined, undefined, true);
}
function armoredPublicKeyring(keys) {
    return armor(openpgp.enums.armor.publicKey, publicKeyring(keys));
}
async function certifyForGnuPG({ keyPacket, users }) {
    for (const { userID, selfCertifications } of users) {
        for (const signature of selfCertifications) {
            signature.preferredHashAlgorithms = [openpgp.enums.hash.sha512, openpgp.enums.hash.sha256];
            signature.rawNotations = [];
            const subject = { key: keyPacket, userID };
            await signature.sign(keyPacket, subject, keyPacket.created, false, openpgp.config);
        }
    }
}
async function generateKey({ name, email, algorithm, lifetime, passphrase }) {
    const { privateKey } = await openpgp
        .generateKey({
        userIDs: { name, email },
        ...(algorithm === "rsa" ? { type: "rsa", rsaBits: 4096 } : { type: "ecc", curve: "ed25519Legacy" }),
        subkeys: [],
        keyExpirationTime: lifetime,
        date: new Date(Date.now() - 60_000),
        format: "object",
    })
        .catch((error) => {
        throw new errors_1.UserError(`The key cannot be made: ${(0, errors_1.messageOf)(error)}.`, "Check the name and the e-mail address.");
    });
    await certifyForGnuPG(privateKey);
    const key = passphrase ? await openpgp.encryptKey({ privateKey, passphrase }) : privateKey;
    return { fingerprint: fingerprintOf(key), secret: armor(openpgp.enums.armor.privateKey, key.write()) };
}


/***/ }),

/***/ 7434:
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
exports.signBytes = signBytes;
exports.signDetached = signDetached;
exports.clearsign = clearsign;
exports.verifyDetached = verifyDetached;
exports.splitClearsigned = splitClearsigned;
exports.verifyClearsigned = verifyClearsigned;
exports.objection = objection;
const node_crypto_1 = __nccwpck_require__(7598);
const openpgp = __importStar(__nccwpck_require__(2663));
const limits_1 = __nccwpck_require__(3671);
const keys_1 = __nccwpck_require__(3001);
const signers_1 = __nccwpck_require__(2750);
const { enums } = openpgp;
const NO_DATA = { getBytes: () => new Uint8Array(), text: null };
const LARGEST_KEPT = 8 * limits_1.MiB;
function withContent(packet, algorithm, content) {
    const hash = (0, node_crypto_1.createHash)(algorithm);
    let [kept, size] = [[], 0];
    for (const chunk of content) {
        hash.update(chunk);
        if ((size += chunk.length) > LARGEST_KEPT)
            kept = undefined;
        kept?.push(chunk);
    }
    const internals = packet;
    const trailerOf = internals.toHash.bind(internals);
    internals.toHash = (...args) => {
        const trailer = trailerOf(...args) ?? new Uint8Array();
        internals.hash = () => Promise.resolve(hash.copy().update(trailer).digest());
        return kept && Buffer.concat([...kept, trailer]);
    };
    return internals;
}
function hashFor(secret) {
    return /^nistP(384|521)/.test(secret.getAlgorithmInfo().curve ?? "") ? "sha512" : "sha256";
}
async function sign(secret, type, content) {
    const packet = new openpgp.SignaturePacket();
    packet.signatureType = type;
    packet.publicKeyAlgorithm = secret.algorithm;
    packet.hashAlgorithm = enums.hash[hashFor(secret)];
    await withContent(packet, hashFor(secret), content).sign(secret, NO_DATA, new Date(), true, {
        ...openpgp.config,
        nonDeterministicSignaturesViaNotation: false,
    });
    const packets = new openpgp.PacketList();
    packets.push(packet);
    return Buffer.from(packets.write());
}
function signBytes(signer, content) {
    return sign((0, signers_1.packetOf)(signer.signingKeys[0]), enums.signature.binary, content);
}
async function signDetached(signers, content) {
    const signatures = await Promise.all((0, signers_1.packetsOf)(signers).map((secret) => sign(secret, enums.signature.binary, [content])));
    return (0, keys_1.armor)(enums.armor.signature, Buffer.concat(signatures));
}
function canonical(text) {
    const trimmed = (line) => {
        let end = line.length;
        while (end > 0 && " \t\r".includes(line.charAt(end - 1)))
            end--;
        return line.slice(0, end);
    };
    return Buffer.from(text.replace(/\n$/, "").split("\n").map(trimmed).join("\r\n"));
}
async function clearsign(signers, text) {
    const signatures = await Promise.all((0, signers_1.packetsOf)(signers).map((secret) => sign(secret, enums.signature.text, [canonical(text)])));
    const hashes = [...new Set((0, signers_1.packetsOf)(signers).map(hashFor))].join(",").toUpperCase();
    const signature = (0, keys_1.armor)(enums.armor.signature, Buffer.concat(signatures));
    return `-----BEGIN PGP SIGNED MESSAGE-----\nHash: ${hashes}\n\n${text.replace(/(^|\n)-/g, "$1- -")}${signature}`;
}
async function readPackets(signature) {
    try {
        const armored = signature
            .toString("latin1")
            .match(/-----BEGIN PGP SIGNATURE-----[^]*?-----END PGP SIGNATURE-----/g);
        const read = armored?.map((armoredSignature) => openpgp.readSignature({ armoredSignature }));
        const signatures = await Promise.all(read ?? [openpgp.readSignature({ binarySignature: signature })]);
        return signatures.flatMap(({ packets }) => [...packets]);
    }
    catch {
        return [];
    }
}
async function isUsable(key, packet, trust) {
    if (trust === "ever") {
        const subkey = key.getSubkeys(packet.issuerKeyID)[0];
        const { keyCompromised } = enums.reasonForRevocation;
        return !subkey?.revocationSignatures.some((revocation) => revocation.reasonForRevocationFlag === keyCompromised);
    }
    return key.getSigningKey(packet.issuerKeyID).then(Boolean, () => false);
}
async function verifyDetached(signature, content, keys, trust) {
    const verdict = { signedBy: [], issuers: [], forged: false };
    for (const packet of await readPackets(signature)) {
        const { issuerKeyID, issuerFingerprint, signatureType, hashAlgorithm } = packet;
        verdict.issuers.push((issuerFingerprint ? Buffer.from(issuerFingerprint).toString("hex") : issuerKeyID.toHex()).toUpperCase());
        const key = keys.find((candidate) => candidate.getKeys(issuerKeyID).length > 0);
        const part = key?.getKeys(issuerKeyID)[0];
        if (!key || !part || !(await isUsable(key, packet, trust)))
            continue;
        try {
            if (signatureType !== enums.signature.binary && signatureType !== enums.signature.text)
                throw new Error("Not of data");
            const algorithm = Object.entries(enums.hash).find(([, id]) => id === hashAlgorithm)?.[0] ?? "";
            withContent(packet, algorithm, content(signatureType === enums.signature.text));
            const date = trust === "ever" || Number(packet.created) > Date.now() ? (packet.created ?? undefined) : undefined;
            await packet.verify(part.keyPacket, signatureType, NO_DATA, date, true);
            if (!verdict.signedBy.includes(key))
                verdict.signedBy.push(key);
        }
        catch {
            verdict.forged = true;
        }
    }
    return verdict;
}
function splitClearsigned(message) {
    const lines = message.split(/\r?\n/);
    const begin = lines.indexOf("-----BEGIN PGP SIGNED MESSAGE-----");
    const body = lines.indexOf("", begin) + 1;
    const signature = lines.indexOf("-----BEGIN PGP SIGNATURE-----", body);
    const end = lines.indexOf("-----END PGP SIGNATURE-----", signature) + 1;
    if (begin < 0 || body === 0 || signature < 0 || end === 0)
        return undefined;
    const headers = lines.slice(begin + 1, body - 1).filter((line) => !/^Hash: [\w, -]+$/.test(line));
    return {
        text: `${lines
            .slice(body, signature)
            .map((line) => line.replace(/^- /, ""))
            .join("\n")}\n`,
        signature: Buffer.from(lines.slice(signature, end).join("\n")),
        hasTextOutside: [...lines.slice(0, begin), ...headers, ...lines.slice(end)].some((line) => line.trim()),
    };
}
function verifyClearsigned(message, keys, trust) {
    return verifyDetached(message.signature, () => [canonical(message.text)], keys, trust);
}
function objection({ signedBy, issuers, forged }, keys) {
    if (signedBy.length > 0)
        return undefined;
    if (forged)
        return "has a bad signature: it was changed after it was signed";
    if (issuers.length === 0)
        return "is not signed";
    const given = keys.map(keys_1.fingerprintOf).join(", ");
    const isOurs = keys.some((key) => key.getKeys().some((part) => issuers.includes((0, keys_1.fingerprintOf)(part))));
    const signer = `is signed by ${issuers.join(", ")}`;
    return isOurs ? `${signer}, which has expired or is revoked` : `${signer}, not by the given key (${given})`;
}


/***/ }),

/***/ 2750:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.packetsOf = exports.packetOf = void 0;
exports.loadSigners = loadSigners;
const errors_1 = __nccwpck_require__(2316);
const health_1 = __nccwpck_require__(3303);
const keys_1 = __nccwpck_require__(3001);
const packetOf = (part) => part.keyPacket;
exports.packetOf = packetOf;
const packetsOf = (signers) => signers.flatMap((signer) => signer.signingKeys.map(exports.packetOf));
exports.packetsOf = packetsOf;
async function unlock(key, packet, passphrase = "") {
    if (packet.isDecrypted())
        return;
    if (!passphrase) {
        throw new errors_1.UserError(`Key ${(0, keys_1.fingerprintOf)(key)} is protected by a passphrase.`, 'Give it as the "passphrase" input, or in DEBSHIP_PASSPHRASE.');
    }
    for (const candidate of new Set([passphrase, ...passphrase.split(/\r?\n/), passphrase.trim()])) {
        await packet.decrypt(candidate).catch(() => undefined);
        if (packet.isDecrypted())
            return;
    }
    throw new errors_1.UserError(`The passphrase is wrong for key ${(0, keys_1.fingerprintOf)(key)}.`);
}
async function loadSigners(inputs, passphrase) {
    const keys = await (0, keys_1.readKeys)(inputs);
    const signers = [];
    for (const key of keys.toSorted((a, b) => Number(a.getCreationTime()) - Number(b.getCreationTime()))) {
        if (!key.isPrivate()) {
            throw new errors_1.UserError(`${(0, keys_1.fingerprintOf)(key)} is a public key; signing needs the secret one.`, keys_1.EXPORT_HINT);
        }
        const health = await (0, health_1.checkHealth)(key);
        for (const part of health.signingKeys)
            await unlock(key, (0, exports.packetOf)(part), passphrase);
        signers.push({ ...health, key });
    }
    const [first, ...others] = signers;
    if (!first)
        throw new errors_1.UserError("it holds no key.", keys_1.EXPORT_HINT);
    return [first, ...others];
}


/***/ }),

/***/ 5213:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.verifySuite = verifySuite;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
const scratch_1 = __nccwpck_require__(9437);
const deb_1 = __nccwpck_require__(8444);
const relations_1 = __nccwpck_require__(1458);
const debsigs_1 = __nccwpck_require__(2176);
const health_1 = __nccwpck_require__(3303);
const keys_1 = __nccwpck_require__(3001);
const remote_reader_1 = __nccwpck_require__(5697);
const dependencies_1 = __nccwpck_require__(4967);
const entry_1 = __nccwpck_require__(7744);
const indexes_1 = __nccwpck_require__(7344);
const release_file_1 = __nccwpck_require__(7700);
const repository_1 = __nccwpck_require__(8110);
const as_client_1 = __nccwpck_require__(6303);
const tampering_1 = __nccwpck_require__(5648);
const clean_up_1 = __nccwpck_require__(6458);
async function noting(note, kind, work) {
    try {
        return await work();
    }
    catch (error) {
        if (!(error instanceof errors_1.UserError) || error instanceof errors_1.TransientError)
            throw error;
        note(kind, error.message.split("\n", 1).join(""));
        return undefined;
    }
}
async function checkReleaseFile(forms, releaseFile, note) {
    const signed = forms.filter((form) => form === releaseFile || form.verdict.issuers.length > 0);
    for (const form of signed)
        if (form.doubt)
            note("signature", `${form.path} ${form.doubt}.`);
    if ((0, release_file_1.isOurs)(releaseFile) && !(0, release_file_1.isInRelease)(releaseFile))
        note("missing", `${releaseFile.folder}/InRelease is missing.`, "warning");
    const misplaced = releaseFile.folder.startsWith("dists/") && (0, release_file_1.misplacement)(releaseFile);
    if (misplaced)
        note("signature", `${releaseFile.path} ${misplaced}.`, "warning");
    const [expired, until] = [(0, as_client_1.expiry)(releaseFile), (0, release_file_1.timeOf)(releaseFile, "Valid-Until")];
    if (expired)
        note("expired", expired);
    else if (until && until - Date.now() < (until - (0, release_file_1.timeOf)(releaseFile)) / 4)
        note("expiring", `${releaseFile.path} expires on ${(0, health_1.day)(new Date(until))}.`, "warning");
    for (const key of releaseFile.verdict.signedBy) {
        const { expires, isSoon } = await (0, health_1.keyExpiry)(key);
        if (expires && isSoon)
            note("expiring", `Key ${(0, keys_1.fingerprintOf)(key)} expires on ${(0, health_1.day)(expires)}.`, "warning");
    }
}
async function checkContent(packages, file, keys, note) {
    const local = await noting(note, "changed", () => (0, repository_1.fetchChecked)(packages, file));
    if (!local)
        return;
    const verdict = /\.d?deb$/.test(file.path)
        ? await noting(note, "changed", async () => (0, debsigs_1.verifyDeb)(await (0, deb_1.readDeb)(local), keys, "ever"))
        : undefined;
    if (verdict?.forged)
        note("package-signature", `${file.path} has a bad embedded signature.`);
    else if (verdict?.issuers.length && !verdict.signedBy.length) {
        note("package-signature", `${file.path} is signed by ${verdict.issuers.join(", ")}, which is not a given key.`, "warning");
    }
    (0, scratch_1.discard)(local);
}
async function checkDependencies(entries, architectures, { base }, note) {
    const providers = new dependencies_1.Providers([...entries, ...((await base?.(architectures)) ?? [])]);
    const current = new Set((0, entry_1.newest)(entries));
    for (const entry of entries) {
        for (const alternatives of (0, dependencies_1.dependenciesOf)(entry)) {
            if (!base && !alternatives.every(({ name }) => providers.knows(name)))
                continue;
            const unmet = (0, dependencies_1.architecturesOf)(entry, architectures).filter((architecture) => !providers.satisfy(alternatives, architecture));
            const message = `${(0, entry_1.describe)(entry)} depends on ${(0, relations_1.formatRelations)([alternatives])}, which nothing satisfies on ${unmet.join(", ")}.`;
            if (unmet.length)
                note("dependency", message, base && current.has(entry) ? "fault" : "warning");
        }
    }
}
async function verifySuite(audit, suite, seen) {
    const { reader, keys, deep, reporter } = audit;
    const findings = [];
    const note = (kind, message, severity = "fault") => findings.push({ suite, kind, severity, message });
    const folder = (0, as_client_1.folderOfSuite)(suite);
    const forms = await noting(note, "index", () => (0, release_file_1.readReleaseFiles)(reader, folder, { keys, trust: "current" }));
    const releaseFile = forms?.[0];
    if (forms && !releaseFile)
        note("missing", `${folder || "."}/InRelease is missing, and so is Release.`);
    if (!forms || !releaseFile)
        return { packages: 0, findings };
    await checkReleaseFile(forms, releaseFile, note);
    const copies = await noting(note, "index", () => (0, tampering_1.auditIndexes)(reader, releaseFile, (path) => deep || (0, indexes_1.indexName)(path) !== undefined));
    for (const sentence of copies?.altered ?? [])
        note("index", sentence);
    for (const path of copies?.missing ?? [])
        note("missing", `${path} is missing.`, "warning");
    if ((0, indexes_1.indexesOf)(releaseFile).length === 0)
        note("index", `${releaseFile.path} lists no index by its SHA-256.`);
    const entries = (await noting(copies?.altered.length ? () => undefined : note, "missing", () => (0, indexes_1.readEntries)(reader, releaseFile))) ?? [];
    const unseen = [...(0, clean_up_1.filesByPath)(entries).values()].filter(({ path, hash }) => !seen.has(path + hash) && seen.add(path + hash));
    for (const { path } of unseen.filter((file) => !(0, paths_1.isContained)(file.path)))
        note("index", `The path ${JSON.stringify(path)} leads out of the repository.`);
    const [files, packages] = [unseen.filter((file) => (0, paths_1.isContained)(file.path)), (0, as_client_1.packageReader)(reader, releaseFile)];
    const present = await packages.existing(files.map((file) => file.path));
    for (const { path } of files)
        if (!present.has(path))
            note("missing", `${path} is listed in the index, but missing.`);
    let done = 0;
    await (0, collections_1.mapConcurrently)(deep ? files.filter(({ path }) => present.has(path)) : [], remote_reader_1.PARALLEL_REQUESTS, async (file) => {
        await checkContent(packages, file, keys, note);
        reporter.progress(`Checking ${suite}`, ++done, present.size);
    });
    const architectures = [...new Set(entries.map((entry) => entry.architecture))].filter((name) => name !== "all" && name !== "source");
    const indexed = (0, indexes_1.indexesOf)(releaseFile).flatMap(({ architecture }) => architecture && architecture !== "all" ? architecture : []);
    await checkDependencies(entries, architectures.length ? architectures : indexed.slice(0, 1), audit, note);
    return { packages: entries.length, findings };
}


/***/ }),

/***/ 9072:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.conflict = conflict;
exports.addPackages = addPackages;
const bytes_1 = __nccwpck_require__(9080);
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const control_1 = __nccwpck_require__(9138);
const deb_1 = __nccwpck_require__(8444);
const debsigs_1 = __nccwpck_require__(2176);
const entry_1 = __nccwpck_require__(7744);
const pool_1 = __nccwpck_require__(9649);
async function hasContentOf(repo, entry, upload) {
    const [file, ...parts] = (0, entry_1.filesOf)(entry);
    if (upload.kind === "source") {
        const hashes = (files) => files
            .map(({ hash }) => hash)
            .sort()
            .join();
        return hashes(parts) === hashes((0, control_1.parseFileList)(upload.control.get("Checksums-Sha256")));
    }
    if (file.hash === (0, pool_1.signedBefore)(upload)?.sha256 || file.hash === (0, bytes_1.fileDigest)("sha256", upload.deb.path))
        return true;
    return (0, debsigs_1.contentDigest)(await (0, deb_1.readDeb)(await repo.fetchFile(file))) === (0, debsigs_1.contentDigest)(upload.deb);
}
function conflict(identity, suite) {
    return `${(0, entry_1.describe)(identity)} is already in ${suite.name} with other content.`;
}
async function addPackages(repo, additions, rules) {
    const held = [...repo.suites.values()].flatMap((suite) => suite.entries.map((entry) => ({ suite, entry })));
    const byLineage = (0, collections_1.groupBy)(held, ({ entry }) => (0, entry_1.lineageOf)(entry));
    const present = await repo.stored.view.existing(additions.flatMap(({ upload, component }) => (0, pool_1.usualPaths)(upload, component)));
    const pool = new pool_1.Pool(repo, rules.signing, present);
    const results = [];
    for (const [done, { upload, suite, component }] of additions.entries()) {
        rules.onProgress?.(done);
        const relatives = byLineage.get((0, entry_1.lineageOf)(upload)) ?? [];
        const namesakes = relatives.filter(({ entry }) => (0, entry_1.isSameVersion)(entry, upload));
        const namesake = namesakes.find((each) => each.suite === suite) ?? namesakes[0];
        const twin = namesake && (await hasContentOf(repo, namesake.entry, upload)) ? namesake.entry : undefined;
        if (namesake && !twin && (namesake.suite === suite || !rules.suitesMayDiffer)) {
            const problem = `${upload.fileName}: ${conflict(upload, namesake.suite)}`;
            if (rules.ifExists === "fail")
                throw new errors_1.UserError(problem, 'Release it under a new version or "revision", or set "if-exists: skip".');
            repo.warnings.push(`${problem} It is skipped.`);
            continue;
        }
        const there = namesakes.find((each) => each.suite === suite && each.entry.component === component);
        const result = there ?? {
            suite,
            entry: (0, entry_1.toEntry)(twin?.stanza ?? (await pool.place(upload, component)), upload.kind, component),
        };
        if (!there) {
            suite.entries.push(result.entry);
            byLineage.set((0, entry_1.lineageOf)(upload), [...relatives, result]);
        }
        results.push(result);
    }
    rules.onProgress?.(additions.length);
    return results;
}


/***/ }),

/***/ 6440:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Mirror = void 0;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const scratch_1 = __nccwpck_require__(9437);
const deb_1 = __nccwpck_require__(8444);
const names_1 = __nccwpck_require__(5675);
const remote_reader_1 = __nccwpck_require__(5697);
const read_uploads_1 = __nccwpck_require__(5736);
const upload_1 = __nccwpck_require__(6110);
const entry_1 = __nccwpck_require__(7744);
const repository_1 = __nccwpck_require__(8110);
const add_1 = __nccwpck_require__(9072);
const operations_1 = __nccwpck_require__(4833);
async function download(reader, entry) {
    const files = (0, entry_1.filesOf)(entry);
    const name = node_path_1.posix.basename(files[0].path);
    if (!files.every(({ hash }) => hash.length === 64))
        throw new errors_1.UserError("the index gives no SHA-256 for it.");
    if (entry.kind !== "source") {
        const extension = (0, names_1.isDebFile)(name) ? (0, node_path_1.extname)(name).slice(1) : "deb";
        return (0, upload_1.binaryUpload)(await (0, deb_1.readDeb)(await (0, repository_1.fetchChecked)(reader, files[0])), extension, name);
    }
    const folder = (0, scratch_1.scratchFolder)();
    for (const file of files)
        (0, node_fs_1.copyFileSync)(await (0, repository_1.fetchChecked)(reader, file), (0, node_path_1.join)(folder, node_path_1.posix.basename(file.path)));
    return (0, read_uploads_1.readSource)((0, node_path_1.join)(folder, name));
}
class Mirror {
    reader;
    reporter;
    downloads = new Map();
    constructor(reader, reporter) {
        this.reader = reader;
        this.reporter = reporter;
    }
    async fetchAll(entries) {
        let done = 0;
        return (0, collections_1.mapConcurrently)(entries, remote_reader_1.PARALLEL_REQUESTS, async (entry) => {
            const upload = this.downloads.get(entry) ?? (await (0, errors_1.about)((0, entry_1.describe)(entry), () => download(this.reader, entry)));
            if (!(0, entry_1.isSameVersion)(upload, entry))
                throw new errors_1.UserError(`${upload.fileName} is listed as ${(0, entry_1.describe)(entry)}, but holds ${(0, entry_1.describe)(upload)}.`);
            this.downloads.set(entry, upload);
            this.reporter.progress("Downloading", ++done, entries.length);
            return [entry, upload];
        });
    }
    async importInto(repo, suite, entries, component, rules) {
        const componentOf = (entry) => component ?? (0, names_1.checkName)(node_path_1.posix.basename(entry.component));
        const byHash = new Map([...repo.suites.values()].flatMap((each) => each.entries).map((entry) => [(0, entry_1.filesOf)(entry)[0].hash, entry]));
        const versions = new Set(suite.entries.map(entry_1.describe));
        const [known, fresh] = [[], []];
        for (const entry of entries) {
            const twin = byHash.get((0, entry_1.filesOf)(entry)[0].hash);
            if (twin && (0, entry_1.isSameVersion)(twin, entry))
                known.push({ ...twin, component: componentOf(entry) });
            else if (!((rules.signing.role ?? rules.ifExists === "skip") && versions.has((0, entry_1.describe)(entry))))
                fresh.push(entry);
        }
        (0, operations_1.copyInto)(suite, known);
        const additions = (await this.fetchAll(fresh)).map(([entry, upload]) => ({
            upload,
            suite,
            component: componentOf(entry),
        }));
        await (0, add_1.addPackages)(repo, additions, { ...rules, suitesMayDiffer: true });
    }
}
exports.Mirror = Mirror;


/***/ }),

/***/ 4833:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.packagesOf = packagesOf;
exports.remove = remove;
exports.prune = prune;
exports.copyInto = copyInto;
exports.replacePackages = replacePackages;
exports.rollBack = rollBack;
exports.createSnapshot = createSnapshot;
exports.deleteSnapshot = deleteSnapshot;
exports.drop = drop;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const entry_1 = __nccwpck_require__(7744);
const profile_1 = __nccwpck_require__(5545);
const release_file_1 = __nccwpck_require__(7700);
const repository_1 = __nccwpck_require__(8110);
const suite_1 = __nccwpck_require__(3124);
const add_1 = __nccwpck_require__(9072);
function packagesOf(repo, suite) {
    return suite.entries.filter((entry) => !repo.isKeyring(entry));
}
function remove(suite, entries) {
    suite.entries = (0, entry_1.without)(suite.entries, entries);
}
function prune(suite, keep, isSubject = () => true) {
    suite.keep ??= keep;
    remove(suite, (0, entry_1.lineages)(suite.entries.filter(isSubject)).flatMap((versions) => versions.filter((entry, at) => at >= keep(entry.name))));
}
function copyInto(suite, entries) {
    const held = (0, collections_1.groupBy)(suite.entries, entry_1.lineageOf);
    for (const entry of entries) {
        const namesakes = held.get((0, entry_1.lineageOf)(entry))?.filter((other) => (0, entry_1.isSameVersion)(other, entry)) ?? [];
        if (namesakes.some((other) => (0, entry_1.filesOf)(other)[0].hash !== (0, entry_1.filesOf)(entry)[0].hash)) {
            throw new errors_1.UserError((0, add_1.conflict)(entry, suite), "Remove it there first.");
        }
        if (!namesakes.some((other) => other.component === entry.component))
            suite.entries.push(entry);
    }
}
function replacePackages(repo, suite, entries) {
    suite.entries = [
        ...suite.entries.filter((entry) => repo.isKeyring(entry)),
        ...entries.filter((entry) => !repo.isKeyring(entry)),
    ];
}
async function rollBack(repo, suite, to) {
    const history = [suite.published?.releaseFile ?? [], repo.stored.generations.get(suite.name) ?? []].flat();
    const now = packagesOf(repo, suite);
    for (const releaseFile of history.filter((each) => to === undefined || (0, release_file_1.generationOf)(each) === to)) {
        const state = releaseFile === suite.published?.releaseFile ? suite.published.state : await repo.trustedStateOf(releaseFile);
        const then = packagesOf(repo, state);
        if (to !== undefined || (0, entry_1.without)(now, then).length + (0, entry_1.without)(then, now).length > 0)
            return replacePackages(repo, suite, then);
    }
    const kept = `Kept generations: ${history.map(release_file_1.generationOf).join(", ")}. For older states, take snapshots.`;
    throw new errors_1.UserError(`${suite.name} has no ${to === undefined ? "earlier state to go back to" : `generation ${to}`}.`, kept);
}
function createSnapshot(repo, suite, label) {
    const name = (0, repository_1.snapshotName)(suite.name, label);
    if (repo.snapshotNames().includes(name))
        throw new errors_1.UserError(`The snapshot ${name} exists, and snapshots never change.`, "Choose another name, or delete it first.");
    const snapshot = { ...(0, suite_1.copyOf)(suite), name, validFor: 0, contents: false };
    snapshot.fields.set("Suite", name).set("Codename", name);
    repo.newSnapshots.set(name, snapshot);
    return snapshot;
}
function deleteSnapshot(repo, suite, label) {
    const name = (0, repository_1.snapshotName)(suite.name, label);
    if (!repo.snapshots.delete(name) && !repo.newSnapshots.delete(name)) {
        throw new errors_1.UserError(`${suite.name} has no snapshot ${(0, errors_1.quote)(label)}.`, 'See "debship snapshot list".');
    }
}
function drop(repo, suite) {
    const snapshots = repo.snapshotNames().filter((name) => name.startsWith((0, repository_1.snapshotName)(suite.name, "")));
    if (snapshots.length)
        throw new errors_1.UserError(`${suite.name} still has snapshots: ${snapshots.join(", ")}.`, 'Delete them first with "debship snapshot delete".');
    if (suite.name === repo.profile.mainSuite && suite.entries.some((entry) => repo.isKeyring(entry))) {
        repo.warnings.push(`The keyring package gave every client the source for ${suite.name}. "apt update" fails for them until they delete ${(0, profile_1.sourcesPath)(repo.profile, suite)}.`);
    }
    repo.suites.delete(suite.name);
}


/***/ }),

/***/ 9649:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Pool = exports.signedBefore = void 0;
exports.usualPaths = usualPaths;
const node_crypto_1 = __nccwpck_require__(7598);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const payload_1 = __nccwpck_require__(5385);
const control_1 = __nccwpck_require__(9138);
const deb_1 = __nccwpck_require__(8444);
const names_1 = __nccwpck_require__(5675);
const debsigs_1 = __nccwpck_require__(2176);
const entry_1 = __nccwpck_require__(7744);
const finalContent = new WeakMap();
const signedBefore = (upload) => finalContent.get(upload);
exports.signedBefore = signedBefore;
async function payloadFor(upload, { signers, role }) {
    const payload = finalContent.get(upload) ??
        (role && upload.kind === "deb" ? await (0, debsigs_1.signDeb)(upload.deb, signers[0], role) : (0, payload_1.filePayload)(upload.deb.path));
    finalContent.set(upload, payload);
    return payload;
}
function weakHashes(payload) {
    const [md5, sha1] = [(0, node_crypto_1.createHash)("md5"), (0, node_crypto_1.createHash)("sha1")];
    for (const chunk of payload.chunks())
        for (const hash of [md5, sha1])
            hash.update(chunk);
    return { md5: md5.digest("hex"), sha1: sha1.digest("hex") };
}
function poolFolder(upload, component) {
    const source = (0, entry_1.sourceOf)({ ...upload, stanza: upload.control }).name;
    const name = (0, names_1.isPackageName)(source) ? source : upload.name;
    return `pool/${component}/${name.slice(0, name.startsWith("lib") ? 4 : 1)}/${name}`;
}
function usualPaths(upload, component) {
    const names = upload.kind === "source"
        ? upload.files.map((file) => file.path)
        : [(0, names_1.packageFileName)(upload.name, upload.version, upload.architecture, upload.extension)];
    return names.map((name) => `${poolFolder(upload, component)}/${name}`);
}
const INDEX_FIELDS = /^(Package|Filename|Directory|Size|MD5sum|SHA\d+|Files|Checksums-.*|Description-md5|Status)$/i;
function indexStanza(upload, location) {
    const own = upload.control
        .entries()
        .filter(([field]) => !INDEX_FIELDS.test(field) && !(upload.kind === "source" && /^Source$/i.test(field)));
    const isDescription = ([field]) => /^Description$/i.test(field);
    return new control_1.Stanza([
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
    listed;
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
            .flatMap((suite) => suite.entries.flatMap(entry_1.filesOf))
            .map((file) => [file.path, file.hash]));
        if (this.listed.has(path))
            return this.listed.get(path);
        const file = await this.repo.stored.view.fetch(path, Infinity);
        return file && (0, bytes_1.fileDigest)("sha256", file);
    }
    async reusable(upload, path) {
        const file = this.present.has(path) && (await this.repo.stored.view.fetch(path, Infinity));
        const found = file && (await (0, deb_1.readDeb)(file).catch(() => undefined));
        if (!found || (0, debsigs_1.contentDigest)(found) !== (0, debsigs_1.contentDigest)(upload.deb))
            return undefined;
        const payload = (0, payload_1.filePayload)(found.path);
        if (!this.signing.role)
            return payload.sha256 === (0, bytes_1.fileDigest)("sha256", upload.deb.path) ? payload : undefined;
        const { signedBy, forged } = await (0, debsigs_1.verifyDeb)(found, [this.signing.signers[0].key], "current");
        return signedBy.length > 0 && !forged ? payload : undefined;
    }
    async placeBinary(upload, component) {
        let [path = ""] = usualPaths(upload, component);
        const reused = await this.reusable(upload, path);
        const payload = reused ?? (await payloadFor(upload, this.signing));
        if (!reused && (this.present.has(path) || this.repo.newFiles.has(path)))
            path = `${node_path_1.posix.dirname(path)}/${payload.sha256.slice(0, 16)}/${node_path_1.posix.basename(path)}`;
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
        const file = sources.flatMap(entry_1.filesOf).find((each) => each.hash === hash);
        if (!file)
            throw new errors_1.UserError(`${upload.fileName} lists ${name}, which is missing.`, "Put it beside the .dsc file.");
        return (0, payload_1.filePayload)(await this.repo.fetchFile(file));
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
            Files: (0, control_1.formatFileList)(md5sums),
            "Checksums-Sha256": (0, control_1.formatFileList)(upload.files),
        });
    }
    place(upload, component) {
        return upload.kind === "source" ? this.placeSource(upload, component) : this.placeBinary(upload, component);
    }
}
exports.Pool = Pool;


/***/ }),

/***/ 3745:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.routeUploads = routeUploads;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const distros_1 = __nccwpck_require__(6323);
const suite_1 = __nccwpck_require__(3124);
function suitesFor(upload, given) {
    const { version, fileName } = upload;
    if (given.length === 0 && upload.suites?.includes("UNRELEASED")) {
        throw new errors_1.UserError(`${fileName} is marked UNRELEASED.`, 'Give "suite", or name one in debian/changelog.');
    }
    const named = given.length
        ? given
        : upload.suites?.length
            ? upload.suites
            : [(0, distros_1.isPrerelease)(version) ? "testing" : "stable"];
    return named.map((name) => {
        if (name !== "by-release")
            return name;
        const distro = (0, distros_1.distroOfVersion)(version);
        if (!distro)
            throw new errors_1.UserError(`${fileName} was not built for one release, so "suite: by-release" has no place for it.`, 'Build it with "build-in".');
        return distro.codename + ((0, distros_1.isPrerelease)(version) ? "-testing" : "");
    });
}
function routeUploads(repo, uploads, given) {
    const additions = uploads.flatMap((upload) => (0, collections_1.unique)(suitesFor(upload, given.suites).map((name) => repo.ensureSuite(name))).map((suite) => ({
        upload,
        suite,
        component: given.component ?? (0, suite_1.mainComponent)(suite),
    })));
    const others = repo.stored.suites.map(({ name }) => name);
    for (const [name, group] of (0, collections_1.groupBy)(additions, ({ suite }) => suite.name)) {
        if ((0, collections_1.unique)(group.flatMap(({ upload }) => (0, distros_1.distroOfVersion)(upload.version) ?? [])).length > 1) {
            repo.warnings.push(`${name} gets builds for several releases, and apt will pick the highest on all of them. Set "suite: by-release".`);
        }
        if (!repo.stored.profile && others.length > 0 && !others.includes(name) && given.suites.length === 0) {
            repo.warnings.push(`${name} is a new suite, which the clients of ${others.join(", ")} do not see. Give "suite" to publish there.`);
        }
    }
    return additions;
}


/***/ }),

/***/ 8694:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.applySettings = applySettings;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
function applySettings(suite, settings) {
    const { fields, published } = suite;
    if (settings.origin)
        fields.set("Origin", settings.origin);
    if (settings.label || (settings.origin && !published))
        fields.set("Label", settings.label ?? settings.origin);
    if (settings.notAutomatic !== undefined) {
        for (const field of ["NotAutomatic", "ButAutomaticUpgrades"])
            fields.set(field, settings.notAutomatic ? "yes" : undefined);
    }
    suite.validFor = settings.validFor ?? suite.validFor;
    suite.contents = settings.contents ?? suite.contents;
    if (settings.architectures.length)
        suite.architectures = (0, collections_1.unique)([...(published?.state.architectures ?? []), ...settings.architectures]);
    for (const field of ["Origin", "Label", "NotAutomatic", "ButAutomaticUpgrades"]) {
        const [before, after] = [published?.state.fields.get(field), fields.get(field)];
        if (!published?.releaseFile.text || before === after || settings.mayDisturbClients)
            continue;
        throw new errors_1.UserError(`The ${field} of ${suite.name} would change from ${(0, errors_1.quote)(before ?? "")} to ${(0, errors_1.quote)(after ?? "")}, and "apt update" would fail for every user.`, 'Leave it as it is, or set "allow-release-change: true" and have users run "apt update --allow-releaseinfo-change".');
    }
}


/***/ }),

/***/ 1253:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.chooseMainSuite = chooseMainSuite;
exports.newestKeyring = newestKeyring;
exports.updateKeyring = updateKeyring;
const bytes_1 = __nccwpck_require__(9080);
const duration_1 = __nccwpck_require__(7703);
const scratch_1 = __nccwpck_require__(9437);
const changelog_1 = __nccwpck_require__(137);
const gzip_1 = __nccwpck_require__(1360);
const control_1 = __nccwpck_require__(9138);
const deb_1 = __nccwpck_require__(8444);
const deb_writer_1 = __nccwpck_require__(7578);
const distros_1 = __nccwpck_require__(6323);
const version_1 = __nccwpck_require__(5471);
const debsigs_1 = __nccwpck_require__(2176);
const keys_1 = __nccwpck_require__(3001);
const add_1 = __nccwpck_require__(9072);
const operations_1 = __nccwpck_require__(4833);
const upload_1 = __nccwpck_require__(6110);
const entry_1 = __nccwpck_require__(7744);
const profile_1 = __nccwpck_require__(5545);
const suite_1 = __nccwpck_require__(3124);
const sources_1 = __nccwpck_require__(9758);
const CONTENT_FIELD = "Keyring-Content";
const isForEverybody = ({ name }) => !distros_1.DISTROS.some(({ codename }) => name.startsWith(codename)) && !/^(pr|pull|branch)(\b|[_\d])/i.test(name);
function chooseMainSuite(repo, managed) {
    const hasStarted = (0, profile_1.publishesKeyring)(repo.stored.profile);
    const remembered = repo.suites.get(repo.profile.mainSuite ?? "");
    return (repo.findSuite("stable") ?? remembered ?? (hasStarted ? undefined : managed.find(isForEverybody)))?.name;
}
function keyringFiles({ profile, suites }, url, keys) {
    const main = suites.get(profile.mainSuite ?? "");
    return [
        (0, deb_writer_1.fileItem)((0, sources_1.keyringPath)(profile).slice(1), (0, keys_1.publicKeyring)(keys)),
        ...(main ? [(0, deb_writer_1.fileItem)((0, profile_1.sourcesPath)(profile, main).slice(1), Buffer.from((0, sources_1.sourcesFile)(profile, main, url)))] : []),
        ...keys.flatMap((key) => (0, debsigs_1.debsigPolicyFiles)(key, profile.name)).map(({ path, content }) => (0, deb_writer_1.fileItem)(path, content)),
    ];
}
function nextVersion(previous = "0") {
    const dated = (0, duration_1.timestamp)(Date.now()).replace(/^\d{8}/, "$&.");
    return (0, version_1.compareVersions)(dated, previous) > 0 ? dated : `${previous}.1`;
}
async function buildKeyring(repo, files, digest, version, key) {
    const [name, time, path] = [(0, profile_1.keyringName)(repo.profile), Math.floor(Date.now() / 1000), (0, scratch_1.scratchPath)()];
    const user = (await key.getPrimaryUser()).user.userID;
    const maintainer = `${(user?.name || repo.profile.name).replace(/[\p{Cc}<>,]/gu, " ")} <${user?.email.replace(/[\s<>]/g, "") || "nobody@example.org"}>`;
    const changelog = (0, changelog_1.formatChangelogEntry)({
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
        (0, deb_writer_1.fileItem)(`usr/share/doc/${name}/changelog.gz`, (0, gzip_1.gzip)(Buffer.from(changelog))),
        (0, deb_writer_1.fileItem)(`usr/share/doc/${name}/copyright`, Buffer.from(copyright)),
        (0, deb_writer_1.fileItem)(`usr/share/lintian/overrides/${name}`, Buffer.from(overrides)),
    ];
    const control = control_1.Stanza.of({
        Package: name,
        Version: version,
        Architecture: "all",
        Maintainer: maintainer,
        Section: "misc",
        Priority: "optional",
        "Multi-Arch": "foreign",
        [CONTENT_FIELD]: digest,
        Description: (0, control_1.fold)([
            `keys of the ${repo.profile.name} APT repository`,
            "Keeps the repository's signing keys and its address up to date.",
        ]),
    });
    const conffiles = files.filter((file) => file.path.startsWith("etc/")).map((file) => `/${file.path}`);
    await (0, deb_writer_1.writeDeb)(path, await (0, deb_writer_1.writeArchive)([...files, ...docs], { format: "gzip" }, time), {
        control,
        conffiles,
        files: [],
    });
    return (0, deb_1.readDeb)(path);
}
function newestKeyring(repo) {
    const suites = [...repo.suites.values(), ...repo.stored.suites.flatMap((suite) => suite.published?.state ?? [])];
    return suites.flatMap((suite) => suite.entries.filter((entry) => repo.isKeyring(entry))).sort(entry_1.compareEntries)[0];
}
async function updateKeyring(repo, suites, signing) {
    const { url, hasKeyring } = repo.profile;
    if (!url || !hasKeyring)
        return;
    const files = keyringFiles(repo, url, signing.signers.map((signer) => signer.key));
    const digest = (0, bytes_1.sha256)(files.map(({ path, content = "" }) => `${path} ${(0, bytes_1.sha256)(content)}`).join("\n")).slice(0, 32);
    const latest = newestKeyring(repo);
    if (latest?.stanza.get(CONTENT_FIELD) === digest) {
        const lacking = suites.filter(({ entries }) => !entries.some(({ name, version }) => name === latest.name && version === latest.version));
        for (const suite of lacking)
            suite.entries.push({ ...latest, component: (0, suite_1.mainComponent)(suite) });
        return;
    }
    const upload = (0, upload_1.binaryUpload)(await buildKeyring(repo, files, digest, nextVersion(latest?.version), signing.signers[0].key), "deb");
    await (0, add_1.addPackages)(repo, suites.map((suite) => ({ upload, suite, component: (0, suite_1.mainComponent)(suite) })), { signing, ifExists: "fail" });
    for (const suite of suites)
        if (suite.keep)
            (0, operations_1.prune)(suite, suite.keep, (entry) => repo.isKeyring(entry));
}


/***/ }),

/***/ 4223:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.SCRIPT = exports.STYLE = void 0;
exports.STYLE = `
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
exports.SCRIPT = `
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


/***/ }),

/***/ 9029:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.PAGE_MARK = void 0;
exports.suggestedPackages = suggestedPackages;
exports.renderPage = renderPage;
const node_crypto_1 = __nccwpck_require__(7598);
const collections_1 = __nccwpck_require__(7982);
const limits_1 = __nccwpck_require__(3671);
const paths_1 = __nccwpck_require__(1555);
const text_1 = __nccwpck_require__(9804);
const health_1 = __nccwpck_require__(3303);
const keys_1 = __nccwpck_require__(3001);
const entry_1 = __nccwpck_require__(7744);
const profile_1 = __nccwpck_require__(5545);
const page_assets_1 = __nccwpck_require__(4223);
const sources_1 = __nccwpck_require__(9758);
exports.PAGE_MARK = "<!-- Written by debship, which replaces this file for as long as this line is in it. -->";
const BATCH = 50;
function suggestedPackages(profile, entries) {
    const programs = entries.filter(({ kind, name }) => kind === "deb" && name !== (0, profile_1.keyringName)(profile) && !/-(dbgsym|dbg|dev|doc)$/.test(name));
    const names = (0, collections_1.unique)(programs.map((entry) => entry.name)).sort();
    return names.length <= 3 ? names : [];
}
function installSection({ profile }, suite, url, isFirst) {
    const packages = suggestedPackages(profile, suite.entries);
    const facts = `${suite.architectures.join(", ")}; ${suite.components.join(", ")}`;
    return `<details${isFirst ? " open" : ""}><summary><b>${(0, text_1.escapeHtml)(suite.name)}</b> <span class="soft">${(0, text_1.escapeHtml)(facts)}</span></summary>
<pre>${(0, text_1.escapeHtml)((0, sources_1.installLines)(profile, suite, url, packages))}</pre><button hidden>Copy</button>
${packages.length ? "" : "<p>Then install any package below with <code>sudo apt-get install NAME</code>.</p>"}</details>`;
}
function keySection({ profile }, signers) {
    const links = ["key.asc", "key.gpg"]
        .map((name) => `<a href="${(0, text_1.escapeHtml)((0, paths_1.urlPath)((0, sources_1.publishedName)(profile, name)))}">${name}</a>`)
        .join(", ");
    const keys = signers.map(({ key, expires }) => `<p><code>${(0, keys_1.fingerprintOf)(key)}</code> <span class="soft">${expires ? `expires ${(0, health_1.day)(expires)}` : "never expires"}</span></p>`);
    return `<h2>Signing ${signers.length > 1 ? "keys" : "key"}</h2>\n${keys.join("\n")}\n<p>Download: ${links}</p>`;
}
function downloadLink({ profile }, entry) {
    const [{ path }] = (0, entry_1.filesOf)(entry);
    const href = `${profile.assetsUrl && (0, entry_1.isAssetPath)(path) ? profile.assetsUrl : "."}/${(0, paths_1.urlPath)(path)}`;
    return `<span><a href="${(0, text_1.escapeHtml)(href)}">${(0, text_1.escapeHtml)(entry.architecture)}</a> ${(0, limits_1.formatSize)((0, entry_1.sizeOf)(entry))}</span>`;
}
function packageList(repo, suites) {
    const rows = suites
        .flatMap((suite) => suite.entries.map((entry) => ({ suite, entry })))
        .sort((a, b) => (0, entry_1.compareEntries)(a.entry, b.entry));
    return [...(0, collections_1.groupBy)(rows, ({ entry }) => entry.name)].map(([name, versions]) => {
        const synopsis = versions
            .map(({ entry }) => entry.stanza.get("Description"))
            .find(Boolean)
            ?.split("\n", 1)[0] ?? "";
        const lines = [
            ...(0, collections_1.groupBy)(versions, ({ suite, entry }) => `<code>${(0, text_1.escapeHtml)(entry.version)}</code> ${(0, text_1.escapeHtml)(suite.name)}`),
        ].map(([title, files]) => `<p>${title} ${files.map(({ entry }) => downloadLink(repo, entry)).join(" ")}</p>`);
        return `<article><h3>${(0, text_1.escapeHtml)(name)}</h3> <p class="soft">${(0, text_1.escapeHtml)(synopsis)}</p> ${lines.join(" ")}</article>\n`;
    });
}
function renderPage(repo, signers, url) {
    const isMain = (suite) => Number(suite.name === repo.profile.mainSuite);
    const suites = [...repo.suites.values()].sort((a, b) => isMain(b) - isMain(a) || a.name.localeCompare(b.name, "en"));
    const title = (0, text_1.escapeHtml)(suites[0]?.fields.get("Label") ?? repo.profile.name);
    const packages = packageList(repo, suites);
    const batches = Array.from({ length: Math.ceil(packages.length / BATCH) }, (_, at) => packages.slice(at * BATCH, (at + 1) * BATCH));
    const snapshots = repo.snapshotNames().map((name) => `<code>${(0, text_1.escapeHtml)(name)}</code>`);
    const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${(0, node_crypto_1.createHash)("sha256").update(page_assets_1.SCRIPT).digest("base64")}'`;
    return `<!doctype html>
${exports.PAGE_MARK}
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="icon" href="data:,">
<title>${title}: APT repository</title>
<style>${page_assets_1.STYLE}</style>
<main>
<h1>${title}</h1>
<p class="soft">APT repository for Debian and Ubuntu: ${(0, text_1.count)(packages.length, "package")} in ${(0, text_1.count)(suites.length, "suite")}.</p>
<h2>Install</h2>
${suites.map((suite, at) => installSection(repo, suite, url, at === 0)).join("\n")}
${snapshots.length ? `<p>Snapshots, for the <code>Suites:</code> line of the sources file: ${snapshots.join(", ")}</p>` : ""}
${keySection(repo, signers)}
<h2>Packages</h2>
<input id="filter" type="search" placeholder="Filter packages" aria-label="Filter packages" hidden>
<p id="status" role="status"></p>
${batches.map((batch) => `<div class="batch">\n${batch.join("")}</div>`).join("\n")}
</main>
<script>${page_assets_1.SCRIPT}</script>
</html>
`;
}


/***/ }),

/***/ 9758:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.sourcesName = exports.keyringPath = exports.UNKNOWN_URL = void 0;
exports.publishedName = publishedName;
exports.sourcesFile = sourcesFile;
exports.mirrorList = mirrorList;
exports.installLines = installLines;
const text_1 = __nccwpck_require__(9804);
const control_1 = __nccwpck_require__(9138);
const profile_1 = __nccwpck_require__(5545);
const suite_1 = __nccwpck_require__(3124);
exports.UNKNOWN_URL = "https://example.org/apt";
const keyringPath = (profile) => `/usr/share/keyrings/${(0, profile_1.keyringName)(profile)}.gpg`;
exports.keyringPath = keyringPath;
const sourcesName = (suite) => `${suite.replaceAll("/", "-")}.sources`;
exports.sourcesName = sourcesName;
function publishedName(profile, usual) {
    return profile.foreignFiles.includes(usual) ? `${profile.name}-${usual}` : usual;
}
function sourcesFile(profile, suite, url) {
    const hasSources = suite.entries.some((entry) => entry.kind === "source");
    return control_1.Stanza.of({
        Types: hasSources ? "deb deb-src" : "deb",
        URIs: profile.assetsUrl ? `mirror+${url}/${publishedName(profile, "mirrors.txt")}` : url,
        Suites: suite.name,
        Components: (0, suite_1.listedComponents)(suite).join(" "),
        Architectures: suite.architectures.filter((name) => name !== "all").join(" ") || undefined,
        "Signed-By": (0, exports.keyringPath)(profile),
    }).toString();
}
function mirrorList(url, assetsUrl) {
    return (0, text_1.linesOf)([`${url}/\tpriority:1`, `${assetsUrl}/\tpriority:2\ttype:deb`]);
}
function installLines(profile, suite, url, packages) {
    const download = (name, path) => `sudo curl -fsSL ${(0, text_1.shellWord)(`${url}/${publishedName(profile, name)}`)} -o ${path}`;
    const keyring = suite.entries.some((entry) => entry.name === (0, profile_1.keyringName)(profile)) ? [(0, profile_1.keyringName)(profile)] : [];
    const names = [...new Set([...keyring, ...packages])].map(text_1.shellWord);
    return [
        'command -v sudo >/dev/null || sudo() { "$@"; }',
        "command -v curl >/dev/null || { sudo apt-get update && sudo apt-get install -y curl ca-certificates; }",
        download("key.gpg", (0, exports.keyringPath)(profile)),
        download((0, exports.sourcesName)(suite.name), (0, profile_1.sourcesPath)(profile, suite)),
        `sudo apt-get update${names.length ? ` && sudo apt-get install -y ${names.join(" ")}` : ""}`,
    ].join("\n");
}


/***/ }),

/***/ 5736:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findPackageFiles = findPackageFiles;
exports.readSource = readSource;
exports.readUploads = readUploads;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const paths_1 = __nccwpck_require__(1555);
const payload_1 = __nccwpck_require__(5385);
const text_1 = __nccwpck_require__(9804);
const control_1 = __nccwpck_require__(9138);
const deb_1 = __nccwpck_require__(8444);
const names_1 = __nccwpck_require__(5675);
const version_1 = __nccwpck_require__(5471);
const debsigs_1 = __nccwpck_require__(2176);
const signatures_1 = __nccwpck_require__(7434);
const upload_1 = __nccwpck_require__(6110);
const PUBLISHABLE = /\.([du]?deb|dsc|changes)$/;
async function findPackageFiles(patterns) {
    const files = [];
    for (const pattern of patterns) {
        const matches = await (0, paths_1.expandGlob)(pattern);
        const inside = (folder) => (0, node_fs_1.readdirSync)(folder, { recursive: true, encoding: "utf8" })
            .sort(text_1.compareText)
            .map((name) => (0, node_path_1.join)(folder, name));
        const found = matches
            .flatMap((match) => ((0, paths_1.isFolder)(match) ? inside(match) : match))
            .filter((path) => PUBLISHABLE.test(path) && (0, paths_1.isFile)(path));
        if (found.length === 0)
            throw new errors_1.UserError(`${(0, errors_1.quote)(pattern)} names no .deb, .ddeb, .udeb, .dsc or .changes file.`);
        files.push(...found);
    }
    return [...new Map(files.map((path) => [(0, node_path_1.resolve)(path), path])).values()];
}
async function readSignedStanza(bytes, uploaders) {
    const message = (0, signatures_1.splitClearsigned)(bytes.toString());
    if (message?.hasTextOutside)
        throw new errors_1.UserError("it has text outside its signature.", "Sign it again, and do not edit it afterwards.");
    const doubt = uploaders &&
        (message ? (0, signatures_1.objection)(await (0, signatures_1.verifyClearsigned)(message, uploaders, "current"), uploaders) : "is not signed");
    if (doubt)
        throw new errors_1.UserError(`it ${doubt}.`, 'Only uploads signed by one of the "uploaders" are accepted.');
    return (0, control_1.parseStanza)(message?.text ?? bytes.toString());
}
function listedFiles(stanza) {
    const files = (0, control_1.parseFileList)(stanza.require("Checksums-Sha256"));
    const odd = files.find(({ path }) => !/^[A-Za-z0-9][\w.+~-]*$/.test(path));
    if (odd)
        throw new errors_1.UserError(`it lists ${(0, errors_1.quote)(odd.path)}, which is not a plain file name.`);
    const unlisted = (0, control_1.parseFileList)(stanza.get("Files")).find(({ path }) => !files.some((file) => file.path === path));
    if (unlisted)
        throw new errors_1.UserError(`it gives no SHA-256 for ${(0, errors_1.quote)(unlisted.path)}.`);
    return files;
}
function checkedPayload(stanza, folder, listed) {
    const path = (0, node_path_1.join)(folder, listed.path);
    if (!(0, paths_1.isFile)(path))
        throw new errors_1.UserError(`it lists ${listed.path}, which is missing.`, "Keep all files of an upload in one folder.");
    const payload = (0, payload_1.filePayload)(path);
    if (payload.size !== listed.size)
        throw new errors_1.UserError(`${listed.path} has ${payload.size} bytes, not the size of ${listed.size} listed.`);
    const disagrees = (field, algorithm) => (0, control_1.parseFileList)(stanza.get(field)).some((file) => file.path === listed.path && (file.size !== listed.size || file.hash !== (0, bytes_1.fileDigest)(algorithm, path)));
    if (payload.sha256 !== listed.hash || disagrees("Files", "md5") || disagrees("Checksums-Sha1", "sha1")) {
        throw new errors_1.UserError(`${listed.path} does not match the hash listed for it.`, "Build the upload again.");
    }
    return payload;
}
async function readSource(path) {
    const bytes = (0, text_1.readSmallFile)(path, limits_1.LIMITS.controlFile);
    const control = await readSignedStanza(bytes);
    const [name, version] = [(0, names_1.checkPackageName)(control.require("Source")), (0, version_1.checkVersion)(control.require("Version"))];
    const dsc = (0, payload_1.bytesPayload)(bytes);
    const parts = listedFiles(control).map((file) => {
        const isLeftOut = file.path.includes(".orig") && !(0, paths_1.isFile)((0, node_path_1.join)((0, node_path_1.dirname)(path), file.path));
        return { ...file, payload: isLeftOut ? undefined : checkedPayload(control, (0, node_path_1.dirname)(path), file) };
    });
    const files = [
        { path: `${name}_${(0, version_1.withoutEpoch)(version)}.dsc`, size: dsc.size, hash: dsc.sha256, payload: dsc },
        ...parts,
    ];
    return { kind: "source", name, version, architecture: "source", control, files, fileName: (0, node_path_1.basename)(path) };
}
async function readPackage(path, uploaders) {
    if (path.endsWith(".dsc")) {
        if (uploaders)
            throw new errors_1.UserError("it comes without a .changes file.", 'With "uploaders", a source package needs a signed .changes file.');
        return readSource(path);
    }
    const deb = await (0, deb_1.readDeb)(path);
    const doubt = uploaders && (0, signatures_1.objection)(await (0, debsigs_1.verifyDeb)(deb, uploaders, "current"), uploaders);
    if (doubt)
        throw new errors_1.UserError(`it ${doubt}.`, 'Sign it with debsigs, or send it with a .changes file, as one of the "uploaders".');
    return (0, upload_1.binaryUpload)(deb, (0, node_path_1.extname)(path).slice(1));
}
async function readChanges(path, uploaders) {
    const stanza = await readSignedStanza((0, text_1.readSmallFile)(path, limits_1.LIMITS.controlFile), uploaders);
    const suites = (0, text_1.words)(stanza.get("Distribution")).map(names_1.checkName);
    const uploads = new Map();
    for (const file of listedFiles(stanza)) {
        checkedPayload(stanza, (0, node_path_1.dirname)(path), file);
        const member = (0, node_path_1.resolve)((0, node_path_1.dirname)(path), file.path);
        if (/\.([du]?deb|dsc)$/.test(member))
            uploads.set(member, { ...(await (0, errors_1.about)(file.path, () => readPackage(member))), suites });
    }
    return uploads;
}
async function readUploads(files, uploaders) {
    const uploads = [];
    const covered = new Set();
    for (const path of files.filter((file) => file.endsWith(".changes"))) {
        for (const [member, upload] of await (0, errors_1.about)(path, () => readChanges(path, uploaders))) {
            uploads.push(upload);
            covered.add(member);
        }
    }
    for (const path of files.filter((file) => !file.endsWith(".changes") && !covered.has((0, node_path_1.resolve)(file)))) {
        uploads.push(await (0, errors_1.about)(path, () => readPackage(path, uploaders)));
    }
    return uploads;
}


/***/ }),

/***/ 6110:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.binaryUpload = binaryUpload;
const node_path_1 = __nccwpck_require__(6760);
function binaryUpload(deb, extension, fileName = (0, node_path_1.basename)(deb.path)) {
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

/***/ 4967:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Providers = exports.dependenciesOf = void 0;
exports.architecturesOf = architecturesOf;
exports.withDependencies = withDependencies;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const relations_1 = __nccwpck_require__(1458);
const entry_1 = __nccwpck_require__(7744);
function relationsOf(entry, ...fields) {
    return (0, errors_1.about)((0, entry_1.describe)(entry), () => fields.flatMap((field) => (0, relations_1.parseRelations)(entry.stanza.get(field) ?? "")));
}
const dependenciesOf = (entry) => entry.kind === "source" ? [] : relationsOf(entry, "Pre-Depends", "Depends");
exports.dependenciesOf = dependenciesOf;
class Providers {
    offers;
    constructor(entries) {
        const offers = entries
            .filter((entry) => entry.kind !== "source")
            .flatMap((entry) => [
            { entry, name: entry.name, version: entry.version },
            ...relationsOf(entry, "Provides")
                .flat()
                .map(({ name, constraint }) => ({ entry, name, version: constraint?.version })),
        ]);
        this.offers = (0, collections_1.groupBy)(offers, (offer) => offer.name);
    }
    knows(name) {
        return this.offers.has(name);
    }
    find({ name, constraint }, architecture) {
        return (this.offers.get(name) ?? [])
            .filter(({ entry }) => entry.architecture === "all" || architecture === "all" || entry.architecture === architecture)
            .filter(({ version }) => !constraint || (version !== undefined && (0, relations_1.satisfies)(version, constraint)))
            .map(({ entry }) => entry)
            .sort((a, b) => Number(b.name === name) - Number(a.name === name) || (0, entry_1.compareEntries)(a, b));
    }
    satisfy(alternatives, architecture) {
        return alternatives.some((relation) => this.find(relation, architecture).length > 0);
    }
}
exports.Providers = Providers;
function architecturesOf(entry, all) {
    return entry.architecture === "all" && all.length ? all : [entry.architecture];
}
function withDependencies(chosen, available, present, architectures) {
    const [offered, atHand] = [new Providers(available), new Providers(present)];
    const result = new Set(chosen);
    const needs = chosen.flatMap((entry) => architecturesOf(entry, architectures).map((architecture) => ({ entry, architecture })));
    const visited = new Set();
    for (const { entry, architecture } of needs) {
        for (const alternatives of (0, exports.dependenciesOf)(entry)) {
            const candidates = alternatives.flatMap((relation) => offered.find(relation, architecture));
            const pick = candidates.find((candidate) => result.has(candidate)) ??
                (atHand.satisfy(alternatives, architecture) ? undefined : candidates[0]);
            if (!pick || visited.has(`${(0, entry_1.describe)(pick)} ${architecture}`))
                continue;
            visited.add(`${(0, entry_1.describe)(pick)} ${architecture}`);
            result.add(pick);
            needs.push({ entry: pick, architecture });
        }
    }
    return [...result];
}


/***/ }),

/***/ 6135:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Distributions = exports.DISTRIBUTIONS = void 0;
const duration_1 = __nccwpck_require__(7703);
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const architecture_1 = __nccwpck_require__(492);
const control_1 = __nccwpck_require__(9138);
const names_1 = __nccwpck_require__(5675);
const suite_1 = __nccwpck_require__(3124);
exports.DISTRIBUTIONS = "conf/distributions";
const COPIED = ["Suite", "Origin", "Label", "Version", "Description", "NotAutomatic", "ButAutomaticUpgrades"];
function describeSuite(stanza, suite, fingerprints) {
    const hasSources = (0, text_1.words)(stanza.get("Architectures")).includes("source") || suite.entries.some((entry) => entry.kind === "source");
    const signWith = (0, text_1.words)(stanza.get("SignWith")).map((id) => id.toUpperCase().replace(/^0X/, ""));
    const namesOurKeys = signWith.length === fingerprints.length && signWith.every((id) => fingerprints.some((print) => print.endsWith(id)));
    stanza.set("Codename", suite.name);
    for (const field of COPIED)
        stanza.set(field, suite.fields.get(field));
    return stanza
        .set("Architectures", [...suite.architectures.filter((name) => name !== "all"), ...(hasSources ? ["source"] : [])].join(" "))
        .set("Components", (0, suite_1.listedComponents)(suite).join(" "))
        .set("ValidFor", suite.validFor ? `${Math.ceil(suite.validFor / duration_1.DAY)}d` : undefined)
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
            stanza: (0, errors_1.about)(exports.DISTRIBUTIONS, () => (0, control_1.parseStanzas)(each)[0]),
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
        const architectures = (0, text_1.words)(stanza.get("Architectures")).filter((name) => name !== "source" && (0, architecture_1.isArchitectureName)(name));
        if (architectures.length)
            suite.architectures = architectures;
        (0, errors_1.about)(exports.DISTRIBUTIONS, () => {
            suite.components = (0, text_1.words)(stanza.get("Components")).map(names_1.checkName);
            suite.validFor = (0, duration_1.parseDuration)(stanza.get("ValidFor") ?? "never");
        });
        suite.contents = stanza.get("Contents") !== undefined;
    }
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
            .map(({ name }) => ({ text: "", stanza: control_1.Stanza.of({ Codename: name }) }));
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
exports.Distributions = Distributions;


/***/ }),

/***/ 7744:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.lineageOf = exports.describe = exports.sizeOf = exports.isAssetPath = void 0;
exports.toEntry = toEntry;
exports.filesOf = filesOf;
exports.isSameVersion = isSameVersion;
exports.keyOf = keyOf;
exports.sourceOf = sourceOf;
exports.compareEntries = compareEntries;
exports.lineages = lineages;
exports.newest = newest;
exports.without = without;
exports.toRecord = toRecord;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const control_1 = __nccwpck_require__(9138);
const version_1 = __nccwpck_require__(5471);
function toEntry(stanza, kind, component) {
    const architecture = kind === "source" ? "source" : stanza.require("Architecture");
    return { kind, component, stanza, architecture, name: stanza.require("Package"), version: stanza.require("Version") };
}
const plainPath = (path) => path.replace(/^(\.\/)+/, "");
function filesOf({ kind, stanza }) {
    if (kind !== "source") {
        return [
            {
                path: plainPath(stanza.require("Filename")),
                size: Number(stanza.get("Size")),
                hash: stanza.get("SHA256")?.toLowerCase() ?? "",
            },
        ];
    }
    const listed = (0, control_1.parseFileList)(stanza.get("Checksums-Sha256") ?? stanza.get("Files"));
    const files = listed.map((file) => ({ ...file, path: plainPath(`${stanza.get("Directory") ?? "."}/${file.path}`) }));
    const [first, ...rest] = files.sort((a, b) => Number(b.path.endsWith(".dsc")) - Number(a.path.endsWith(".dsc")));
    if (!first)
        throw new errors_1.UserError(`the source package ${stanza.require("Package")} lists no files.`);
    return [first, ...rest];
}
const isAssetPath = (path) => path.startsWith("apt-pool-");
exports.isAssetPath = isAssetPath;
const sizeOf = (entry) => (0, collections_1.sum)(filesOf(entry).map((file) => file.size));
exports.sizeOf = sizeOf;
const describe = ({ name, version, architecture }) => `${name} ${version} (${architecture})`;
exports.describe = describe;
const lineageOf = ({ kind, name, architecture }) => `${name} ${architecture} ${kind}`;
exports.lineageOf = lineageOf;
function isSameVersion(a, b) {
    return (0, exports.lineageOf)(a) === (0, exports.lineageOf)(b) && (0, version_1.compareVersions)(a.version, b.version) === 0;
}
function keyOf(entry) {
    const { stanza } = entry;
    return `${entry.component} ${(0, exports.lineageOf)(entry)} ${entry.version} ${stanza.get("Filename") ?? stanza.get("Directory") ?? ""} ${stanza.get("SHA256") ?? ""}`;
}
function sourceOf({ stanza, name, version }) {
    const [, source = name, sourceVersion = version] = /^(\S+)(?: *\((\S+)\))?$/.exec(stanza.get("Source") ?? "") ?? [];
    return { name: source, version: sourceVersion };
}
function compareEntries(a, b) {
    return ((0, text_1.compareText)(a.name, b.name) ||
        (0, version_1.compareVersions)(b.version, a.version) ||
        (0, text_1.compareText)(a.architecture, b.architecture) ||
        (0, text_1.compareText)(a.component, b.component));
}
function lineages(entries) {
    return [...(0, collections_1.groupBy)(entries.toSorted(compareEntries), (entry) => `${entry.component} ${(0, exports.lineageOf)(entry)}`).values()];
}
function newest(entries) {
    return lineages(entries).flatMap((versions) => versions.slice(0, 1));
}
function without(entries, others) {
    const same = new Set(others);
    const candidates = entries.filter((entry) => !same.has(entry));
    const keys = new Set(candidates.length ? others.map(keyOf) : []);
    return candidates.filter((entry) => !keys.has(keyOf(entry)));
}
function toRecord(suite, entry) {
    const { component, name, version, architecture } = entry;
    const [{ path, size, hash }] = filesOf(entry);
    return { suite, component, name, version, architecture, filename: path, size, sha256: hash };
}


/***/ }),

/***/ 7344:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.matches = exports.stemOf = exports.ASSET_COMPONENT = void 0;
exports.indexName = indexName;
exports.indexesOf = indexesOf;
exports.copiesOf = copiesOf;
exports.readIndexTexts = readIndexTexts;
exports.parseIndexes = parseIndexes;
exports.readEntries = readEntries;
exports.readUnlistedIndexes = readUnlistedIndexes;
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = __nccwpck_require__(9080);
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const text_1 = __nccwpck_require__(9804);
const architecture_1 = __nccwpck_require__(492);
const decompress_1 = __nccwpck_require__(2443);
const control_1 = __nccwpck_require__(9138);
const entry_1 = __nccwpck_require__(7744);
const release_file_1 = __nccwpck_require__(7700);
exports.ASSET_COMPONENT = "-releases";
const COMPRESSION = /\.(gz|xz|bz2|zst|lzma)$/;
const CHEAPEST_FIRST = [".gz", "", ".xz", ".zst", ".bz2", ".lzma"];
const stemOf = (path) => path.replace(COMPRESSION, "");
exports.stemOf = stemOf;
function indexName(path) {
    const stem = (0, exports.stemOf)(path);
    if (stem === "Packages" || stem === "Sources")
        return { stem, kind: stem === "Sources" ? "source" : "deb", component: "main" };
    const [, component, installer, architecture] = /^(.+?)\/(?:(debian-installer\/)?binary-([^/]+)\/Packages|source\/Sources)$/.exec(stem) ?? [];
    if (!component || (architecture && !(0, architecture_1.isArchitectureName)(architecture)))
        return undefined;
    return { stem, component, architecture, kind: !architecture ? "source" : installer ? "udeb" : "deb" };
}
function indexesOf(releaseFile) {
    return [...new Set([...releaseFile.files.keys()].map(exports.stemOf))].flatMap((stem) => indexName(stem) ?? []);
}
function copiesOf(releaseFile, file) {
    return [...((0, release_file_1.usesByHash)(releaseFile) ? [(0, release_file_1.byHashPath)(file)] : []), file.path].map((path) => node_path_1.posix.join(releaseFile.folder, path));
}
const matches = (file, bytes) => bytes.length === file.size && (0, bytes_1.sha256)(bytes) === file.hash;
exports.matches = matches;
function formsOf(releaseFile, stem) {
    return CHEAPEST_FIRST.flatMap((ending) => releaseFile.files.get(stem + ending) ?? []);
}
async function readIndexTexts(reader, releaseFile, stems) {
    const texts = new Map();
    const altered = new Map();
    const copies = stems.map((stem) => formsOf(releaseFile, stem).flatMap((file) => copiesOf(releaseFile, file).map((path) => ({ stem, file, path }))));
    for (let round = 0;; round++) {
        const wanted = copies.flatMap((list) => list[round] ?? []).filter(({ stem }) => !texts.has(stem));
        if (wanted.length === 0)
            break;
        const found = await reader.read(wanted.map(({ path }) => path), limits_1.LIMITS.index);
        for (const { stem, file, path } of wanted) {
            const bytes = found.get(path);
            if (bytes && (0, exports.matches)(file, bytes))
                texts.set(stem, (await (0, decompress_1.decompress)(file.path, bytes, limits_1.LIMITS.index)).toString());
            else if (bytes)
                altered.set(stem, path);
        }
    }
    const lost = stems.find((stem) => !texts.has(stem));
    if (lost === undefined)
        return texts;
    const path = altered.get(lost);
    const problem = path
        ? `${path} does not match its hash in ${releaseFile.path}.`
        : `${node_path_1.posix.join(releaseFile.folder, lost)} is listed in ${releaseFile.path}, but missing.`;
    throw new errors_1.UserError(problem, "It was changed after it was signed. Restore it, for example by reverting the commit.");
}
function parseIndexes(releaseFile, texts) {
    const isSplit = releaseFile.fields.get("Debship-Split") !== undefined;
    const entries = new Map();
    for (const indexes of (0, collections_1.groupBy)([...texts.keys()].flatMap((stem) => indexName(stem) ?? []), (index) => `${index.component} ${index.kind}`).values()) {
        const seen = new Set();
        for (const { stem, kind, component } of indexes) {
            const logical = isSplit && component.endsWith(exports.ASSET_COMPONENT) ? component.slice(0, -exports.ASSET_COMPONENT.length) : component;
            (0, errors_1.about)(node_path_1.posix.join(releaseFile.folder, stem), () => {
                for (const paragraph of (texts.get(stem) ?? "").split("\n\n")) {
                    if (seen.has(paragraph))
                        continue;
                    seen.add(paragraph);
                    for (const entry of (0, control_1.parseStanzas)(paragraph).map((stanza) => (0, entry_1.toEntry)(stanza, kind, logical)))
                        entries.set((0, entry_1.keyOf)(entry), entry);
                }
            });
        }
    }
    return [...entries.values()];
}
async function readEntries(reader, releaseFile, wanted = () => true) {
    const stems = indexesOf(releaseFile)
        .filter(wanted)
        .map((index) => index.stem);
    return parseIndexes(releaseFile, await readIndexTexts(reader, releaseFile, stems));
}
async function readUnlistedIndexes(reader, releaseFile, paths) {
    const components = (0, text_1.words)(releaseFile.fields.get("Components"));
    const below = paths
        .filter((path) => path.startsWith(`${releaseFile.folder}/`))
        .map((path) => path.slice(releaseFile.folder.length + 1));
    const isIndex = (path) => [indexName(path)?.component ?? []].flat().some((name) => !name.includes("/") || components.includes(name));
    const texts = new Map();
    for (const [stem, forms] of (0, collections_1.groupBy)(below.filter(isIndex), exports.stemOf)) {
        const path = node_path_1.posix.join(releaseFile.folder, stem + (CHEAPEST_FIRST.find((ending) => forms.includes(stem + ending)) ?? ""));
        const bytes = (await reader.read([path], limits_1.LIMITS.index)).get(path);
        if (bytes)
            texts.set(stem, (await (0, decompress_1.decompress)(path, bytes, limits_1.LIMITS.index)).toString());
    }
    return texts;
}


/***/ }),

/***/ 6098:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.PACKAGES_LOGGED = exports.LOG = void 0;
exports.readLog = readLog;
exports.formatLog = formatLog;
const limits_1 = __nccwpck_require__(3671);
const text_1 = __nccwpck_require__(9804);
const store_1 = __nccwpck_require__(3966);
exports.LOG = "conf/log";
const RECORDS_KEPT = 500;
exports.PACKAGES_LOGGED = 50;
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
async function readLog(reader) {
    return ((await (0, store_1.readOne)(reader, exports.LOG, limits_1.LIMITS.index))?.toString() ?? "").split("\n").flatMap(parseRecord);
}
function formatLog(records) {
    return (0, text_1.linesOf)(records.slice(-RECORDS_KEPT).map((record) => JSON.stringify(record)));
}


/***/ }),

/***/ 5545:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.sourcesPath = exports.keyringName = exports.publishesKeyring = void 0;
exports.profileFields = profileFields;
exports.profileFrom = profileFrom;
const text_1 = __nccwpck_require__(9804);
const control_1 = __nccwpck_require__(9138);
function profileFields(profile) {
    return control_1.Stanza.of({
        "Debship-Name": profile.name,
        [profile.isUrlGiven ? "Debship-Url" : "Debship-Found-Url"]: profile.url,
        "Debship-Keyring": profile.hasKeyring ? undefined : "no",
        "Debship-Pool": profile.pool,
        "Debship-Assets": profile.assetsUrl,
        "Debship-Main": profile.mainSuite,
        "Debship-Foreign": profile.foreignFiles.join(" ") || undefined,
    });
}
function profileFrom(fields) {
    return {
        name: fields.require("Debship-Name"),
        url: fields.get("Debship-Url") ?? fields.get("Debship-Found-Url"),
        isUrlGiven: fields.get("Debship-Url") !== undefined,
        hasKeyring: fields.get("Debship-Keyring") !== "no",
        pool: fields.get("Debship-Pool") === "releases" ? "releases" : "branch",
        assetsUrl: fields.get("Debship-Assets"),
        mainSuite: fields.get("Debship-Main"),
        foreignFiles: (0, text_1.words)(fields.get("Debship-Foreign")),
    };
}
const publishesKeyring = (profile) => profile?.url !== undefined && profile.hasKeyring;
exports.publishesKeyring = publishesKeyring;
const keyringName = (profile) => `${profile.name}-archive-keyring`;
exports.keyringName = keyringName;
const sourcesPath = (profile, suite) => `/etc/apt/sources.list.d/${`${profile.name}-${suite.name}`.replace(/[^\w.-]/g, "_")}.sources`;
exports.sourcesPath = sourcesPath;


/***/ }),

/***/ 328:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.parseQuery = parseQuery;
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const paths_1 = __nccwpck_require__(1555);
const relations_1 = __nccwpck_require__(1458);
const version_1 = __nccwpck_require__(5471);
const entry_1 = __nccwpck_require__(7744);
const SPECIAL_FIELDS = {
    name: (entry) => entry.name,
    $version: (entry) => entry.version,
    $source: (entry) => (entry.kind === "source" ? "" : (0, entry_1.sourceOf)(entry).name),
    $sourceversion: (entry) => (entry.kind === "source" ? "" : (0, entry_1.sourceOf)(entry).version),
    $architecture: (entry) => entry.architecture,
    $packagetype: (entry) => entry.kind,
    $component: (entry) => entry.component,
};
const VERSION_FIELDS = ["version", "$version", "$sourceversion"];
const forArchitecture = (name) => (entry) => entry.architecture === name || (entry.architecture === "all" && name !== "source");
class Parser {
    text;
    at = 0;
    constructor(text) {
        this.text = text;
    }
    fail(problem, at = this.at) {
        const start = Math.max(0, at - 60);
        const excerpt = this.text.slice(start, at + 60).replace(/\s/g, " ");
        throw new errors_1.UsageError(`The query is malformed at position ${at + 1}: ${problem}.`, `  ${excerpt}\n  ${" ".repeat(at - start)}^`);
    }
    skipBlanks() {
        while (/\s/.test(this.text.charAt(this.at)))
            this.at++;
        return this.at;
    }
    take(pattern) {
        pattern.lastIndex = this.skipBlanks();
        const [match] = pattern.exec(this.text) ?? [];
        this.at += match?.length ?? 0;
        return match;
    }
    expect(pattern, what) {
        return this.take(pattern) ?? this.fail(`expected ${what}`);
    }
    whole() {
        const query = this.either(0);
        if (this.skipBlanks() < this.text.length)
            this.fail('expected ",", "|" or the end');
        return query;
    }
    either(depth) {
        const parts = [this.both(depth)];
        while (this.take(/\|/y))
            parts.push(this.both(depth));
        return (entry) => parts.some((part) => part(entry));
    }
    both(depth) {
        const parts = [this.term(depth)];
        while (this.take(/,/y))
            parts.push(this.term(depth));
        return (entry) => parts.every((part) => part(entry));
    }
    term(depth) {
        if (depth > limits_1.LIMITS.nesting)
            this.fail(`it nests deeper than the limit of ${limits_1.LIMITS.nesting}`);
        if (this.take(/!/y)) {
            const inner = this.term(depth + 1);
            return (entry) => !inner(entry);
        }
        if (this.take(/\(/y)) {
            const inner = this.either(depth + 1);
            this.expect(/\)/y, '")"');
            return inner;
        }
        const start = this.skipBlanks();
        const word = this.expect(/\$?(?:[\w.+:~*?-]|\[[^\]]+\])+/y, "a package or field name");
        return /^[$A-Z]/.test(word) ? this.field(word.toLowerCase(), start) : this.package(word, start);
    }
    comparison(operator, value, isVersionField, at) {
        if (isVersionField && !(0, version_1.isVersion)(value))
            this.fail("expected a version", at);
        if (isVersionField)
            return (found) => found !== "" && (0, relations_1.satisfies)(found, { operator, version: value });
        return (found) => ({ "<<": found < value, "<=": found <= value, "=": found === value, ">=": found >= value, ">>": found > value })[operator];
    }
    condition(isVersionField) {
        const isBracketed = this.take(/\(/y) !== undefined;
        const sign = this.take(/<<|<=|>=|>>|==|!=|[<>=%~]/y) ?? (isBracketed ? "=" : undefined);
        if (!sign)
            return undefined;
        const at = this.skipBlanks();
        const quoted = this.take(/"[^"]*"|'[^']*'/y)?.slice(1, -1);
        const value = quoted ?? this.expect(isBracketed ? /[^()"'<>=][^()]*/y : /[^\s(),|{}"'<>=]+/y, "a value").trimEnd();
        if (isBracketed)
            this.expect(/\)/y, '")"');
        if (sign === "%")
            return { test: (0, paths_1.wildcard)(value) };
        if (sign === "~") {
            try {
                const pattern = new RegExp(value);
                return { test: (found) => pattern.test(found) };
            }
            catch {
                this.fail("expected a regular expression", at);
            }
        }
        const operator = (0, relations_1.toOperator)(sign.replace(/^[<>]$/, "$&=")) ?? "=";
        const test = this.comparison(operator, value, isVersionField, at);
        return sign === "!=" ? { test: (found) => !test(found) } : { test, equals: operator === "=" ? value : undefined };
    }
    field(name, start) {
        const special = Object.hasOwn(SPECIAL_FIELDS, name) ? SPECIAL_FIELDS[name] : undefined;
        if (name.startsWith("$") && !special)
            this.fail("expected $Source, $SourceVersion, $Version, $Architecture, $Component or $PackageType", start);
        const { test, equals } = this.condition(VERSION_FIELDS.includes(name)) ?? { test: Boolean };
        if (name === "$architecture" && equals)
            return forArchitecture(equals);
        return (entry) => test(special ? special(entry) : (entry.stanza.get(name) ?? ""));
    }
    package(word, start) {
        const [name = "", version, exactArchitecture] = word.split("_");
        if (version !== undefined && !/[*?]/.test(word)) {
            const isThatVersion = this.comparison("=", version, true, start + name.length + 1);
            return (entry) => entry.name === name &&
                isThatVersion(entry.version) &&
                (exactArchitecture ?? entry.architecture) === entry.architecture;
        }
        const [isNamed, condition] = [(0, paths_1.wildcard)(word), this.condition(true)];
        const architecture = this.take(/\{/y) && forArchitecture(this.expect(/[a-z0-9_-]+/y, "an architecture"));
        if (architecture)
            this.expect(/\}/y, '"}"');
        return (entry) => isNamed(entry.name) && (condition?.test(entry.version) ?? true) && (!architecture || architecture(entry));
    }
}
function parseQuery(text) {
    return new Parser(text).whole();
}


/***/ }),

/***/ 7700:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.timeOf = exports.generationOf = exports.isInRelease = exports.isOurs = exports.suiteNameOf = exports.FORMAT = void 0;
exports.byHashPath = byHashPath;
exports.usesByHash = usesByHash;
exports.fromInRelease = fromInRelease;
exports.releaseFilePaths = releaseFilePaths;
exports.releaseFilesIn = releaseFilesIn;
exports.readReleaseFiles = readReleaseFiles;
exports.absentReleaseFile = absentReleaseFile;
exports.misplacement = misplacement;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const control_1 = __nccwpck_require__(9138);
const signatures_1 = __nccwpck_require__(7434);
exports.FORMAT = 1;
const UNSIGNED = { signedBy: [], issuers: [], forged: false };
const suiteNameOf = (releaseFile) => releaseFile.folder.replace(/^dists\//, "");
exports.suiteNameOf = suiteNameOf;
const isOurs = (releaseFile) => releaseFile.fields.get("Debship-Format") !== undefined;
exports.isOurs = isOurs;
const isInRelease = (releaseFile) => releaseFile.path.endsWith("InRelease");
exports.isInRelease = isInRelease;
const generationOf = (releaseFile) => Number(releaseFile.fields.get("Debship-Generation") ?? 0);
exports.generationOf = generationOf;
const timeOf = (releaseFile, field = "Date") => Date.parse(releaseFile.fields.get(field) ?? "") || 0;
exports.timeOf = timeOf;
function byHashPath({ path, hash }) {
    return node_path_1.posix.join(node_path_1.posix.dirname(path), "by-hash/SHA256", hash);
}
function usesByHash(releaseFile) {
    return releaseFile.fields.get("Acquire-By-Hash")?.toLowerCase() === "yes";
}
function toReleaseFile(source) {
    return (0, errors_1.about)(source.path, () => {
        const fields = source.text.trim() ? (0, control_1.parseStanza)(source.text) : new control_1.Stanza();
        if (Number(fields.get("Debship-Format")) > exports.FORMAT)
            throw new errors_1.UserError("a later debship wrote it.", "Upgrade debship.");
        const files = (0, control_1.parseFileList)(fields.get("SHA256")).map((file) => ({
            ...file,
            path: file.path.replace(/^\.\//, ""),
        }));
        return { ...source, fields, files: new Map(files.map((file) => [file.path, file])) };
    });
}
async function fromInRelease(folder, path, bytes, { keys, trust }) {
    const message = (0, signatures_1.splitClearsigned)(bytes.toString());
    const verdict = message ? await (0, signatures_1.verifyClearsigned)(message, keys, trust) : UNSIGNED;
    const doubt = message?.hasTextOutside ? "has text outside its signature" : (0, signatures_1.objection)(verdict, keys);
    return toReleaseFile({ folder, path, bytes, text: message?.text ?? bytes.toString(), verdict, doubt });
}
function releaseFilePaths(folder) {
    return [node_path_1.posix.join(folder, "InRelease"), node_path_1.posix.join(folder, "Release"), node_path_1.posix.join(folder, "Release.gpg")];
}
async function releaseFilesIn(folder, files, judge) {
    const [inReleasePath, path, signaturePath] = releaseFilePaths(folder);
    const [inRelease, bytes, signature] = [files.get(inReleasePath), files.get(path), files.get(signaturePath)];
    const forms = inRelease ? [await fromInRelease(folder, inReleasePath, inRelease, judge)] : [];
    if (!bytes)
        return forms;
    const content = (isText) => [
        isText ? Buffer.from(bytes.toString("latin1").replace(/\r?\n/g, "\r\n"), "latin1") : bytes,
    ];
    const verdict = signature ? await (0, signatures_1.verifyDetached)(signature, content, judge.keys, judge.trust) : UNSIGNED;
    return [
        ...forms,
        toReleaseFile({ folder, path, bytes, text: bytes.toString(), verdict, doubt: (0, signatures_1.objection)(verdict, judge.keys) }),
    ];
}
async function readReleaseFiles(reader, folder, judge) {
    return releaseFilesIn(folder, await reader.read(releaseFilePaths(folder), limits_1.LIMITS.releaseFile), judge);
}
function absentReleaseFile(folder) {
    return toReleaseFile({
        folder,
        path: `${folder}/Release`,
        bytes: Buffer.alloc(0),
        text: "",
        verdict: UNSIGNED,
        doubt: "is missing",
    });
}
function misplacement(releaseFile) {
    const [name, { fields }] = [(0, exports.suiteNameOf)(releaseFile), releaseFile];
    const claims = (0, exports.isOurs)(releaseFile)
        ? [fields.get("Debship-Suite")]
        : [fields.get("Codename"), fields.get("Suite")].filter(Boolean);
    const fits = (claim) => claim === name || (!(0, exports.isOurs)(releaseFile) && name.startsWith(`${claim ?? ""}/`));
    return claims.length === 0 || claims.some(fits) ? undefined : `was signed for the suite ${(0, errors_1.quote)(claims[0] ?? "")}`;
}


/***/ }),

/***/ 8110:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Repository = exports.snapshotName = void 0;
exports.fetchChecked = fetchChecked;
exports.isManaged = isManaged;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const payload_1 = __nccwpck_require__(5385);
const suggest_1 = __nccwpck_require__(1933);
const control_1 = __nccwpck_require__(9138);
const web_1 = __nccwpck_require__(1861);
const entry_1 = __nccwpck_require__(7744);
const indexes_1 = __nccwpck_require__(7344);
const profile_1 = __nccwpck_require__(5545);
const release_file_1 = __nccwpck_require__(7700);
const suite_1 = __nccwpck_require__(3124);
const snapshotName = (suite, name) => `${suite}/snapshots/${name}`;
exports.snapshotName = snapshotName;
async function fetchChecked(reader, { path, size, hash }) {
    const cure = "Restore the file, or remove the package and publish it again.";
    const changed = () => new errors_1.UserError(`${path} does not match its hash in the signed index.`, cure);
    const file = await reader.fetch(path, size).catch((error) => {
        throw error instanceof errors_1.SizeError ? changed() : error;
    });
    if (!file)
        throw new errors_1.UserError(`${path} is listed in the index, but missing.`, cure);
    if ((0, node_fs_1.statSync)(file).size !== size || (0, bytes_1.fileDigest)("sha256", file) !== hash)
        throw changed();
    return file;
}
class Repository {
    stored;
    profile;
    suites;
    snapshots;
    newSnapshots = new Map();
    newFiles = new Map();
    warnings = [];
    wantsCleanUp = false;
    loaded = new Map();
    constructor(stored, profile) {
        this.stored = stored;
        this.profile = profile;
        this.suites = new Map(stored.suites.map((suite) => [suite.name, suite]));
        this.snapshots = new Map(stored.snapshots.map((releaseFile) => [(0, release_file_1.suiteNameOf)(releaseFile), releaseFile]));
    }
    findSuite(name) {
        const link = this.stored.listing.find(({ path }) => path === `dists/${name}`)?.target;
        const isCalled = ({ fields }) => fields.get("Suite") === name || fields.get("Codename") === name;
        return (this.suites.get(name) ?? this.suites.get(node_path_1.posix.basename(link ?? "")) ?? [...this.suites.values()].find(isCalled));
    }
    suite(name) {
        const suite = this.findSuite(name);
        if (!suite)
            throw new errors_1.UserError((0, suggest_1.unknownName)("suite", name, [...this.suites.keys()]).message);
        return suite;
    }
    ensureSuite(name) {
        const existing = this.findSuite(name);
        if (existing)
            return existing;
        const sibling = this.suites.get(this.profile.mainSuite ?? "") ?? [...this.suites.values()][0];
        const origin = sibling?.fields.get("Origin") ?? this.profile.name;
        const fields = control_1.Stanza.of({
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
    async stateOf(releaseFile) {
        const known = this.loaded.get(releaseFile);
        if (known)
            return known;
        const stems = (0, indexes_1.indexesOf)(releaseFile).map((index) => index.stem);
        const suite = (0, suite_1.suiteFrom)((0, release_file_1.suiteNameOf)(releaseFile), releaseFile, stems, await (0, indexes_1.readEntries)(this.stored.view, releaseFile));
        this.loaded.set(releaseFile, suite);
        return suite;
    }
    async trustedStateOf(releaseFile) {
        if (releaseFile.doubt)
            throw new errors_1.UserError(`${releaseFile.path} ${releaseFile.doubt}.`, 'If you trust what it lists, add "adopt: true".');
        return this.stateOf(releaseFile);
    }
    snapshotNames() {
        return [...this.snapshots.keys(), ...this.newSnapshots.keys()].sort();
    }
    async suiteOrSnapshot(name) {
        const releaseFile = this.snapshots.get(name);
        const found = releaseFile ? await this.trustedStateOf(releaseFile) : this.newSnapshots.get(name);
        if (!found && name.includes("/snapshots/"))
            throw new errors_1.UserError((0, suggest_1.unknownName)("snapshot", name, this.snapshotNames()).message);
        return found ?? this.suite(name);
    }
    isKeyring(entry) {
        return (0, profile_1.publishesKeyring)(this.profile) && entry.name === (0, profile_1.keyringName)(this.profile);
    }
    async fetchFile(file) {
        const fresh = this.newFiles.get(file.path);
        if (fresh)
            return (0, payload_1.toScratchFile)(fresh);
        const { assetsUrl } = this.profile;
        return fetchChecked(assetsUrl && (0, entry_1.isAssetPath)(file.path) ? (0, web_1.webReader)(assetsUrl) : this.stored.view, file);
    }
}
exports.Repository = Repository;
function isManaged({ published }) {
    return !published || (0, release_file_1.isOurs)(published.releaseFile);
}


/***/ }),

/***/ 3124:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.copyOf = copyOf;
exports.suiteFrom = suiteFrom;
exports.coverEntries = coverEntries;
exports.listedComponents = listedComponents;
exports.mainComponent = mainComponent;
exports.entryChanges = entryChanges;
exports.hasChanged = hasChanged;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const control_1 = __nccwpck_require__(9138);
const entry_1 = __nccwpck_require__(7744);
const indexes_1 = __nccwpck_require__(7344);
const release_file_1 = __nccwpck_require__(7700);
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
function suiteFrom(name, releaseFile, stems, entries) {
    const { fields } = releaseFile;
    const indexes = stems.flatMap((stem) => (0, indexes_1.indexName)(stem) ?? []);
    const isSplit = fields.get("Debship-Split") !== undefined;
    const components = (0, collections_1.unique)([...(0, text_1.words)(fields.get("Components")), ...indexes.map((index) => index.component)]);
    const architectures = [
        ...(0, text_1.words)(fields.get("Architectures")),
        ...indexes.flatMap((index) => index.architecture ?? []),
    ];
    return {
        name,
        fields: new control_1.Stanza(fields.entries().filter(([field]) => !DERIVED.test(field))),
        components: components.filter((component) => !(isSplit && component.endsWith(indexes_1.ASSET_COMPONENT))),
        architectures: (0, collections_1.unique)(architectures).filter((architecture) => architecture !== "source"),
        validFor: Math.max(0, Math.round(((0, release_file_1.timeOf)(releaseFile, "Valid-Until") - (0, release_file_1.timeOf)(releaseFile)) / 1000)),
        contents: [...releaseFile.files.keys()].some((path) => /(^|\/)Contents-/.test(path)),
        isSplit,
        entries,
    };
}
function coverEntries(suite) {
    const { entries } = suite;
    const concrete = entries.map((entry) => entry.architecture).filter((name) => name !== "all" && name !== "source");
    suite.architectures = (0, collections_1.unique)([...suite.architectures, ...concrete]);
    suite.components = (0, collections_1.unique)([...suite.components, ...entries.map((entry) => entry.component)]);
    if (suite.components.length === 0)
        suite.components.push("main");
    const reserved = suite.components.find((name) => /^(snapshots|generations|(In)?Release(\.gpg)?)$/.test(name) || (suite.isSplit && name.endsWith(indexes_1.ASSET_COMPONENT)));
    if (reserved)
        throw new errors_1.UserError(`${(0, errors_1.quote)(reserved)} cannot be a component of ${suite.name}: debship uses that name itself.`);
}
function listedComponents({ components, isSplit }) {
    return isSplit ? components.flatMap((component) => [component, component + indexes_1.ASSET_COMPONENT]) : components;
}
function mainComponent({ components }) {
    return components.includes("main") ? "main" : (components[0] ?? "main");
}
function entryChanges(suite) {
    const before = suite.published?.state.entries ?? [];
    return { added: (0, entry_1.without)(suite.entries, before), removed: (0, entry_1.without)(before, suite.entries) };
}
function hasChanged(suite) {
    const settings = ({ fields, components, architectures, validFor, contents, isSplit }) => JSON.stringify([fields.toString(), components, architectures, validFor, contents, isSplit]);
    if (!suite.published || settings(suite) !== settings(suite.published.state))
        return true;
    const { added, removed } = entryChanges(suite);
    return added.length + removed.length > 0;
}


/***/ }),

/***/ 6303:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.folderOfSuite = folderOfSuite;
exports.expiry = expiry;
exports.readTrustedReleaseFile = readTrustedReleaseFile;
exports.packageReader = packageReader;
exports.offeredKey = offeredKey;
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const paths_1 = __nccwpck_require__(1555);
const health_1 = __nccwpck_require__(3303);
const store_1 = __nccwpck_require__(3966);
const web_1 = __nccwpck_require__(1861);
const entry_1 = __nccwpck_require__(7744);
const release_file_1 = __nccwpck_require__(7700);
function folderOfSuite(suite) {
    const folder = /\/$|^\.$/.test(suite) ? suite.replace(/^\.?\/+|\/+$|^\.$/g, "") : `dists/${suite}`;
    if (folder !== "" && !(0, paths_1.isContained)(folder))
        throw new errors_1.UserError(`${(0, errors_1.quote)(suite)} is not a suite.`);
    return folder;
}
function expiry(releaseFile) {
    const until = (0, release_file_1.timeOf)(releaseFile, "Valid-Until");
    return until && until < Date.now() ? `${releaseFile.path} expired on ${(0, health_1.day)(new Date(until))}.` : undefined;
}
async function readTrustedReleaseFile(reader, suite, keys) {
    const [releaseFile] = await (0, release_file_1.readReleaseFiles)(reader, folderOfSuite(suite), { keys, trust: "current" });
    if (!releaseFile)
        throw new errors_1.UserError(`there is no suite ${(0, errors_1.quote)(suite)}.`, 'Check the address. For a flat repository, the suite is "./".');
    const problem = releaseFile.doubt ? `${releaseFile.path} ${releaseFile.doubt}.` : expiry(releaseFile);
    if (problem)
        throw new errors_1.UserError(problem);
    return releaseFile;
}
function packageReader(reader, releaseFile) {
    const assetsUrl = releaseFile.fields.get("Debship-Assets");
    if (!assetsUrl || releaseFile.doubt)
        return reader;
    const assets = (0, web_1.webReader)(assetsUrl);
    return {
        read: (paths, limit) => reader.read(paths, limit),
        fetch: (path, limit) => ((0, entry_1.isAssetPath)(path) ? assets : reader).fetch(path, limit),
        existing: async (paths) => new Set([
            ...(await assets.existing(paths.filter(entry_1.isAssetPath))),
            ...(await reader.existing(paths.filter((path) => !(0, entry_1.isAssetPath)(path)))),
        ]),
    };
}
async function offeredKey(reader) {
    return (0, errors_1.about)("key.asc", () => (0, store_1.readOne)(reader, "key.asc", 1024 * limits_1.KiB));
}


/***/ }),

/***/ 3539:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.generationPath = void 0;
exports.foldersIn = foldersIn;
exports.load = load;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const distributions_1 = __nccwpck_require__(6135);
const indexes_1 = __nccwpck_require__(7344);
const profile_1 = __nccwpck_require__(5545);
const release_file_1 = __nccwpck_require__(7700);
const suite_1 = __nccwpck_require__(3124);
const tampering_1 = __nccwpck_require__(5648);
const RELEASE_FILE = /^(dists\/.+)\/(?:In)?Release$/;
const INDEX_FOLDER = /^dists\/[^/]+\/(?!snapshots\/[^/]+$).+\/(?:binary-[^/]+|source)$/;
const INDEX_FILE = /^(dists\/[^/]+)\/[^/]+\/(?:binary-[^/]+\/Packages|source\/Sources)(?:\.\w+)?$/;
const GENERATION_FILE = /^(dists\/.+)\/generations\/\d+$/;
function foldersIn(listing) {
    const files = listing.filter((file) => file.target === undefined);
    const folders = files.flatMap(({ path }) => (RELEASE_FILE.exec(path) ?? INDEX_FILE.exec(path))?.[1] ?? []);
    return (0, collections_1.unique)(folders)
        .filter((folder) => !INDEX_FOLDER.test(folder))
        .sort();
}
const generationPath = (folder, generation) => `${folder}/generations/${generation}`;
exports.generationPath = generationPath;
function refusal(releaseFile, other) {
    const difference = other && !other.doubt ? (0, tampering_1.showDifference)(other.text, releaseFile.text) : "";
    const isForeign = releaseFile.verdict.issuers.length > 0 && releaseFile.verdict.signedBy.length === 0 && !releaseFile.verdict.forged;
    const rotation = isForeign ? "To change keys, give the old and the new one together. " : "";
    return new errors_1.UserError(`${releaseFile.path} ${releaseFile.doubt ?? ""}.${difference}`, `Nothing was changed. ${rotation}If you trust all that the repository lists, take it over with "adopt: true" (--adopt).`);
}
async function judged(folder, files, judge) {
    const forms = await (0, release_file_1.releaseFilesIn)(folder, files, judge);
    return (forms.length ? forms : [(0, release_file_1.absentReleaseFile)(folder)]).map((form) => ({
        ...form,
        doubt: form.doubt ?? (0, release_file_1.misplacement)(form),
    }));
}
async function loadSuite(view, paths, forms, { keys, adopt, thorough }) {
    const [first = (0, release_file_1.absentReleaseFile)(""), second] = forms;
    if (first.doubt && keys.length && !adopt)
        throw refusal(first, second);
    const releaseFile = forms.find((form) => !form.doubt) ?? first;
    const listed = (0, indexes_1.indexesOf)(releaseFile).map((index) => index.stem);
    const isVouchedFor = listed.length > 0 && (!releaseFile.doubt || keys.length === 0);
    const texts = isVouchedFor
        ? await (0, indexes_1.readIndexTexts)(view, releaseFile, listed)
        : await (0, indexes_1.readUnlistedIndexes)(view, releaseFile, paths);
    if (!isVouchedFor && texts.size > 0 && keys.length && !adopt)
        throw refusal({ ...releaseFile, doubt: "lists no index by its SHA-256" });
    const { altered, missing } = thorough && isVouchedFor ? await (0, tampering_1.auditIndexes)(view, releaseFile) : { altered: [], missing: [] };
    if (altered.length && !adopt && !(await view.isDisturbed())) {
        throw new errors_1.UserError(altered.join("\n"), 'Nothing was changed. Revert the edit, or restore what was signed with "debship refresh --adopt".');
    }
    const suite = (0, suite_1.suiteFrom)((0, release_file_1.suiteNameOf)(releaseFile), releaseFile, [...texts.keys()], (0, indexes_1.parseIndexes)(releaseFile, texts));
    const isIntact = isVouchedFor && (0, release_file_1.isOurs)(releaseFile) && altered.length + missing.length === 0;
    const hasBothForms = second?.text === first.text && !second.doubt;
    const isDue = Boolean(first.doubt) || altered.length > 0 || ((0, release_file_1.isOurs)(releaseFile) && !(isIntact && hasBothForms));
    return { ...suite, isDue, published: { releaseFile, state: (0, suite_1.copyOf)(suite), isIntact } };
}
async function loadGenerations(files, judge) {
    const generations = new Map();
    for (const [path, bytes] of files) {
        const folder = GENERATION_FILE.exec(path)?.[1];
        if (!folder)
            continue;
        const releaseFile = await (0, release_file_1.fromInRelease)(folder, path, bytes, judge);
        const name = (0, release_file_1.suiteNameOf)(releaseFile);
        const known = [
            ...(generations.get(name) ?? []),
            { ...releaseFile, doubt: releaseFile.doubt ?? (0, release_file_1.misplacement)(releaseFile) },
        ];
        generations.set(name, known.sort((a, b) => (0, release_file_1.generationOf)(b) - (0, release_file_1.generationOf)(a)));
    }
    return generations;
}
async function load(view, scrutiny, alsoNeeded = () => []) {
    const judge = { keys: scrutiny.keys, trust: "ever" };
    const listing = await view.list("dists");
    const paths = listing.filter((file) => file.target === undefined).map((file) => file.path);
    const folders = foldersIn(listing);
    const suiteFolders = folders.filter((folder) => !folder.includes("/snapshots/"));
    const wanted = [
        ...folders.flatMap(release_file_1.releaseFilePaths),
        ...paths.filter((path) => GENERATION_FILE.test(path)),
        distributions_1.DISTRIBUTIONS,
    ];
    await view.prefetch?.([...wanted, ...alsoNeeded(suiteFolders.map((folder) => folder.slice("dists/".length)))]);
    const files = await view.read(wanted, limits_1.LIMITS.releaseFile);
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
        for (const releaseFile of [...snapshots, ...[...generations.values()].flat()])
            releaseFile.doubt = undefined;
    const [latest] = suites
        .flatMap((suite) => suite.published?.releaseFile ?? [])
        .filter(release_file_1.isOurs)
        .sort((a, b) => (0, release_file_1.timeOf)(b) - (0, release_file_1.timeOf)(a));
    const distributions = new distributions_1.Distributions(files.get(distributions_1.DISTRIBUTIONS)?.toString());
    return {
        view,
        listing,
        suites,
        snapshots,
        generations,
        distributions,
        profile: latest && (0, profile_1.profileFrom)(latest.fields),
    };
}


/***/ }),

/***/ 5648:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.showDifference = showDifference;
exports.auditIndexes = auditIndexes;
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const decompress_1 = __nccwpck_require__(2443);
const indexes_1 = __nccwpck_require__(7344);
const LINES_SHOWN = 6;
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
async function explain(reader, releaseFile, listedPath, bytes) {
    try {
        const [signed = ""] = (await (0, indexes_1.readIndexTexts)(reader, releaseFile, [(0, indexes_1.stemOf)(listedPath)])).values();
        return showDifference(signed, (await (0, decompress_1.decompress)(listedPath, bytes, limits_1.LIMITS.index)).toString());
    }
    catch (error) {
        if (error instanceof errors_1.UserError)
            return "";
        throw error;
    }
}
async function auditIndexes(reader, releaseFile, wanted = () => true) {
    const files = [...releaseFile.files.values()].filter(({ path }) => !/^(In)?Release(\.gpg)?$/.test(path) && wanted(path));
    const found = await reader.read(files.flatMap((file) => (0, indexes_1.copiesOf)(releaseFile, file)), limits_1.LIMITS.index);
    const audit = { altered: [], missing: [] };
    for (const file of files) {
        for (const path of (0, indexes_1.copiesOf)(releaseFile, file)) {
            const bytes = found.get(path);
            if (bytes && !(0, indexes_1.matches)(file, bytes)) {
                audit.altered.push(`${path} does not match its hash in ${releaseFile.path}.${await explain(reader, releaseFile, file.path, bytes)}`);
            }
            if (!bytes && (0, indexes_1.stemOf)(file.path) !== file.path)
                audit.missing.push(path);
        }
    }
    return audit;
}


/***/ }),

/***/ 6458:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.filesByPath = filesByPath;
exports.planCleanUp = planCleanUp;
const duration_1 = __nccwpck_require__(7703);
const errors_1 = __nccwpck_require__(2316);
const entry_1 = __nccwpck_require__(7744);
const release_file_1 = __nccwpck_require__(7700);
function filesByPath(entries) {
    return new Map(entries.flatMap(entry_1.filesOf).map((file) => [file.path, file]));
}
function generationsToKeep(current, earlier) {
    const content = (releaseFile) => releaseFile.fields.get("Debship-Content");
    const rollback = earlier.find((releaseFile) => content(releaseFile) !== content(current));
    return earlier.filter((releaseFile, at) => at === 0 || releaseFile === rollback || (0, release_file_1.timeOf)(earlier[at - 1] ?? current) > Date.now() - duration_1.HOUR * 1000);
}
function byHashFiles(releaseFiles) {
    return new Set(releaseFiles.flatMap(({ folder, files }) => [...files.values()].map((file) => `${folder}/${(0, release_file_1.byHashPath)(file)}`)));
}
function filesOfRemovedFolders(repo) {
    const { listing, suites, snapshots } = repo.stored;
    const gone = [
        ...suites.filter(({ name }) => !repo.suites.has(name)).map(({ name }) => name),
        ...snapshots.map(release_file_1.suiteNameOf).filter((name) => !repo.snapshots.has(name)),
    ];
    const isAlias = ({ path, target }) => /^dists\/[^/]+$/.test(path) && gone.includes(target?.replace(/^\.\/|\/$/g, "") ?? "");
    const innermostFirst = [...gone, ...repo.suites.keys()].sort((a, b) => b.length - a.length);
    const ownerOf = (path) => innermostFirst.find((name) => path.startsWith(`dists/${name}/`)) ?? "";
    return listing.filter((file) => isAlias(file) || gone.includes(ownerOf(file.path))).map(({ path }) => path);
}
async function planCleanUp(repo, rendered) {
    const { stored } = repo;
    const kept = [...repo.snapshots.values()];
    const dropped = stored.snapshots.filter((releaseFile) => !kept.includes(releaseFile));
    const indexFiles = filesOfRemovedFolders(repo);
    const justSuperseded = [];
    const orphaned = [];
    for (const { name, published } of stored.suites) {
        const [fresh, onRecord] = [rendered.get(name), stored.generations.get(name) ?? []];
        const current = fresh?.releaseFile ?? published?.releaseFile;
        const continues = repo.suites.get(name)?.published !== undefined;
        (continues ? justSuperseded : orphaned).push(published?.state.entries ?? []);
        const staying = continues && current
            ? [current, ...generationsToKeep(current, [fresh?.superseded ?? [], onRecord].flat())]
            : [fresh?.releaseFile ?? []].flat();
        const going = onRecord.filter((releaseFile) => !staying.includes(releaseFile));
        const needed = byHashFiles(staying);
        indexFiles.push(...going.map(({ path }) => path), ...[...byHashFiles(going)].filter((path) => !needed.has(path)));
        kept.push(...onRecord.filter((releaseFile) => staying.includes(releaseFile)));
        dropped.push(...going);
    }
    const live = filesByPath([
        ...[...repo.suites.values(), ...repo.newSnapshots.values()].flatMap((suite) => suite.entries),
        ...justSuperseded.flat(),
    ]);
    const listedFiles = async () => {
        for (const releaseFile of kept.splice(0))
            for (const [path, file] of filesByPath((await repo.stateOf(releaseFile)).entries))
                live.set(path, file);
        return live;
    };
    for (const releaseFile of dropped) {
        try {
            orphaned.push((await repo.stateOf(releaseFile)).entries);
        }
        catch (error) {
            if (!(error instanceof errors_1.UserError))
                throw error;
        }
    }
    const candidates = [...filesByPath(orphaned.flat()).keys()].filter((path) => !live.has(path) && /^(pool\/|apt-pool-)/.test(path));
    const listed = candidates.length ? await listedFiles() : live;
    return { indexFiles, packageFiles: candidates.filter((path) => !listed.has(path)), listedFiles };
}


/***/ }),

/***/ 6688:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkGitLimits = checkGitLimits;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const entry_1 = __nccwpck_require__(7744);
const clean_up_1 = __nccwpck_require__(6458);
const LARGEST_FILE = 100 * limits_1.MiB;
const LARGEST_SITE = 1e9;
const WARNING_SHARE = 0.8;
async function checkGitLimits(repo, writes, cleanUp) {
    const oversize = writes.find(({ payload }) => payload.size > LARGEST_FILE);
    if (oversize) {
        throw new errors_1.UserError(`${oversize.path} is ${(0, limits_1.formatSize)(oversize.payload.size)}, and git hosts refuse files over 100 MiB.`, 'Set "pool: releases" to keep packages as release assets, or publish to S3. Git LFS does not work on Pages.');
    }
    const live = (0, clean_up_1.filesByPath)([...repo.suites.values()].flatMap((suite) => suite.entries));
    const hasOthers = (await repo.stored.view.list("pool")).some(({ path }) => !live.has(path));
    const files = [...(hasOthers ? await cleanUp.listedFiles() : live).values()].filter(({ path }) => !(0, entry_1.isAssetPath)(path));
    const size = (0, collections_1.sum)(files.map((file) => file.size));
    if (size < LARGEST_SITE * WARNING_SHARE)
        return;
    const problem = `The packages on the branch come to ${Math.round(size / 1e6)} MB, and GitHub Pages stops at 1 GB.`;
    const cure = 'Set "keep" or run "debship prune" to drop old versions, or set "pool: releases".';
    const grows = [...repo.suites.values()].some((suite) => suite.entries.some((entry) => !repo.isKeyring(entry) && writes.some(({ path }) => path === entry.stanza.get("Filename"))));
    if (size > LARGEST_SITE && grows)
        throw new errors_1.UserError(problem, cure);
    repo.warnings.push(`${problem} ${cure}`);
}


/***/ }),

/***/ 7717:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.renderPackageIndexes = renderPackageIndexes;
exports.renderContents = renderContents;
exports.carriedIndexes = carriedIndexes;
const node_zlib_1 = __nccwpck_require__(8522);
const bytes_1 = __nccwpck_require__(9080);
const limits_1 = __nccwpck_require__(3671);
const payload_1 = __nccwpck_require__(5385);
const contents_1 = __nccwpck_require__(881);
const control_1 = __nccwpck_require__(9138);
const deb_1 = __nccwpck_require__(8444);
const entry_1 = __nccwpck_require__(7744);
const indexes_1 = __nccwpck_require__(7344);
const suite_1 = __nccwpck_require__(3124);
const stored = (path, payload) => ({ path, size: payload.size, hash: payload.sha256, payload });
function componentOf(suite, entry) {
    return entry.component + (suite.isSplit && (0, entry_1.isAssetPath)(entry.stanza.get("Filename") ?? "") ? indexes_1.ASSET_COMPONENT : "");
}
function select(suite, entries, kind, component, architecture) {
    const fits = (entry) => entry.architecture === architecture || entry.architecture === "all";
    return entries.filter((entry) => entry.kind === kind && fits(entry) && componentOf(suite, entry) === component);
}
function forms({ published }, path, text, endings) {
    const bytes = Buffer.from(text);
    const plain = { path, size: bytes.length, hash: (0, bytes_1.sha256)(bytes) };
    const before = published?.isIntact ? published.releaseFile.files : undefined;
    const packed = endings.includes(".gz") ? [`${path}.gz`] : [];
    if (before?.get(path)?.hash === plain.hash)
        return [plain, ...packed.flatMap((name) => before.get(name) ?? [])];
    const payload = { size: plain.size, sha256: plain.hash, chunks: () => [bytes] };
    return [
        endings.includes("") ? { ...plain, payload } : plain,
        ...packed.map((name) => stored(name, (0, payload_1.bytesPayload)((0, node_zlib_1.gzipSync)(bytes)))),
    ];
}
function renderPackageIndexes(suite) {
    const entries = suite.entries.toSorted(entry_1.compareEntries);
    const kinds = new Set([...entries, ...(suite.published ? (0, indexes_1.indexesOf)(suite.published.releaseFile) : [])].map(({ kind }) => kind));
    const render = (kind, component, architecture, folder) => {
        const text = select(suite, entries, kind, component, architecture)
            .map((entry) => `${entry.stanza.toString()}\n`)
            .join("");
        const [Archive, Origin, Label] = ["Suite", "Origin", "Label"].map((field) => suite.fields.get(field));
        const releaseFile = control_1.Stanza.of({ Archive, Origin, Label, Component: component, Architecture: architecture });
        return [
            ...forms(suite, `${component}/${folder}/${kind === "source" ? "Sources" : "Packages"}`, text, ["", ".gz"]),
            ...forms(suite, `${component}/${folder}/Release`, releaseFile.toString(), [""]),
        ];
    };
    return (0, suite_1.listedComponents)(suite).flatMap((component) => [
        ...suite.architectures.flatMap((name) => render("deb", component, name, `binary-${name}`)),
        ...(kinds.has("udeb")
            ? suite.architectures.flatMap((name) => render("udeb", component, name, `debian-installer/binary-${name}`))
            : []),
        ...(kinds.has("source") ? render("source", component, "source", "source") : []),
    ]);
}
async function knownPaths(repo, { published }, path, pick) {
    if (!published?.isIntact || !published.releaseFile.files.has(path))
        return new Map();
    const [text = ""] = (await (0, indexes_1.readIndexTexts)(repo.stored.view, published.releaseFile, [path])).values();
    const byName = (0, contents_1.parseContents)(text);
    return new Map(pick(published.state).map((entry) => [(0, entry_1.keyOf)(entry), byName.get(entry.name) ?? []]));
}
async function renderContents(repo, suite) {
    const indexes = [];
    const opened = new Map();
    for (const component of suite.contents ? (0, suite_1.listedComponents)(suite) : []) {
        for (const architecture of suite.architectures) {
            const path = `${component}/Contents-${architecture}`;
            const pick = (from) => {
                const candidates = select(from, (0, entry_1.newest)(from.entries), "deb", component, architecture).reverse();
                return [...new Map(candidates.map((entry) => [entry.name, entry])).values()].reverse();
            };
            const known = await knownPaths(repo, suite, path, pick);
            const packages = [];
            for (const entry of pick(suite)) {
                const paths = known.get((0, entry_1.keyOf)(entry)) ??
                    opened.get(entry) ??
                    (await (0, deb_1.listFiles)(await (0, deb_1.readDeb)(await repo.fetchFile((0, entry_1.filesOf)(entry)[0]))));
                opened.set(entry, paths);
                packages.push({ name: entry.name, section: entry.stanza.get("Section") ?? "misc", paths });
            }
            indexes.push(...forms(suite, path, (0, contents_1.formatContents)(packages), [".gz"]));
        }
    }
    return indexes;
}
async function carriedIndexes(repo, { published }) {
    if (!published)
        return [];
    const { folder, files } = published.releaseFile;
    const others = [...files.values()].filter(({ path }) => /\/(i18n|dep11|cnf)\//.test(path));
    if (published.isIntact)
        return others;
    const found = await repo.stored.view.read(others.map(({ path }) => `${folder}/${path}`), limits_1.LIMITS.index);
    return others.flatMap((file) => {
        const bytes = found.get(`${folder}/${file.path}`);
        return !bytes ? file : (0, indexes_1.matches)(file, bytes) ? stored(file.path, (0, payload_1.bytesPayload)(bytes)) : [];
    });
}


/***/ }),

/***/ 2832:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.plan = plan;
const node_path_1 = __nccwpck_require__(6760);
const paths_1 = __nccwpck_require__(1555);
const keyring_1 = __nccwpck_require__(1253);
const sources_1 = __nccwpck_require__(9758);
const entry_1 = __nccwpck_require__(7744);
const profile_1 = __nccwpck_require__(5545);
const release_file_1 = __nccwpck_require__(7700);
const repository_1 = __nccwpck_require__(8110);
const suite_1 = __nccwpck_require__(3124);
const clean_up_1 = __nccwpck_require__(6458);
const git_limits_1 = __nccwpck_require__(6688);
const root_files_1 = __nccwpck_require__(7214);
const suite_files_1 = __nccwpck_require__(909);
function isDue(repo, suite, { signers }) {
    const releaseFile = suite.published?.releaseFile;
    if (!releaseFile || suite.isDue || (0, suite_1.hasChanged)(suite) || !(0, suite_files_1.isSignedByAll)(releaseFile, signers))
        return true;
    return ((0, repository_1.isManaged)(suite) && String((0, profile_1.profileFields)((0, profile_1.profileFrom)(releaseFile.fields))) !== String((0, profile_1.profileFields)(repo.profile)));
}
const everything = (repo) => [...repo.suites.values(), ...repo.newSnapshots.values()];
async function moveToAssets(repo, assets) {
    const fresh = everything(repo)
        .flatMap((suite) => suite.entries)
        .flatMap((entry) => {
        const path = entry.stanza.get("Filename") ?? "";
        const payload = repo.newFiles.get(path);
        return payload && !repo.isKeyring(entry)
            ? { stanza: entry.stanza, path, name: node_path_1.posix.basename(path), payload }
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
    const changes = [...rendered].map(([name, { releaseFile }]) => {
        const suite = repo.suites.get(name);
        const { added, removed } = suite ? (0, suite_1.entryChanges)(suite) : { added: [], removed: [] };
        const isNew = suite ? !suite.published : repo.newSnapshots.has(name);
        const event = isNew ? "created" : added.length + removed.length ? undefined : "signed";
        return { suite: name, event, generation: (0, release_file_1.generationOf)(releaseFile), added, removed };
    });
    for (const { name, published } of repo.stored.suites) {
        if (!repo.suites.has(name))
            changes.push({ suite: name, event: "dropped", added: [], removed: published?.state.entries ?? [] });
    }
    for (const name of repo.stored.snapshots.map(release_file_1.suiteNameOf)) {
        if (!repo.snapshots.has(name) && !rendered.has(name))
            changes.push({ suite: name, event: "dropped", added: [], removed: [] });
    }
    return changes;
}
async function renderAll(repo, managed, signing) {
    const { signers } = signing;
    const rendered = new Map();
    for (const suite of [...managed.filter((each) => isDue(repo, each, signing)), ...repo.newSnapshots.values()]) {
        rendered.set(suite.name, await (0, suite_files_1.renderSuite)(repo, signers, suite));
    }
    for (const [name, releaseFile] of repo.snapshots) {
        if (releaseFile.doubt || ((0, release_file_1.isInRelease)(releaseFile) && (0, suite_files_1.isSignedByAll)(releaseFile, signers)))
            continue;
        if (releaseFile.verdict.signedBy.length === 0)
            repo.warnings.push(`${name} could not be verified, and is adopted as it is.`);
        rendered.set(name, await (0, suite_files_1.signReleaseFile)(signers, releaseFile.folder, releaseFile.text));
    }
    return rendered;
}
async function plan(repo, { target, signing, assets }) {
    const { profile, stored } = repo;
    const managed = [...repo.suites.values()].filter((suite) => (0, repository_1.isManaged)(suite) || isDue(repo, suite, signing));
    const releaseFilesAfter = (rendered) => managed.flatMap((suite) => rendered?.get(suite.name)?.releaseFile ?? suite.published?.releaseFile ?? []);
    const isUntouched = managed.length + repo.newSnapshots.size === 0 &&
        repo.suites.size === stored.suites.length &&
        repo.snapshots.size === stored.snapshots.length;
    if (isUntouched)
        return { writes: [], deletions: [], changes: [], releaseFiles: [] };
    for (const suite of managed) {
        if (profile.assetsUrl && suite.published?.releaseFile.fields.get("Debship-Assets") === undefined)
            suite.isSplit = Boolean(suite.published);
        (0, suite_1.coverEntries)(suite);
    }
    profile.mainSuite = (0, keyring_1.chooseMainSuite)(repo, managed);
    await (0, root_files_1.noteForeignFiles)(repo);
    await (0, keyring_1.updateKeyring)(repo, managed, signing);
    const offBranch = profile.pool === "releases" ? await moveToAssets(repo, assets) : new Set();
    const rendered = await renderAll(repo, managed, signing);
    const changes = describeChanges(repo, rendered);
    const root = await (0, root_files_1.planRootFiles)(repo, signing.signers, profile.url ?? target.localUrl ?? sources_1.UNKNOWN_URL, managed);
    if (changes.length + root.writes.length === 0 && !repo.wantsCleanUp)
        return { writes: [], deletions: [], changes, releaseFiles: releaseFilesAfter() };
    const listed = (0, clean_up_1.filesByPath)(everything(repo).flatMap((suite) => suite.entries));
    const pool = [...repo.newFiles].filter(([path]) => listed.has(path) && !(0, entry_1.isAssetPath)(path) && !offBranch.has(path));
    const all = [
        ...pool.map(([path, payload]) => ({ path, payload, phase: "immutable" })),
        ...[...rendered.values()].flatMap((each) => each.writes),
        ...root.writes,
    ];
    const cleanUp = await (0, clean_up_1.planCleanUp)(repo, rendered);
    const staying = [...stored.generations.values()].flat().filter(({ path }) => !cleanUp.indexFiles.includes(path));
    const writes = new Map([...(await (0, suite_files_1.signGenerations)(staying, signing.signers)), ...all].map((write) => [write.path, write]));
    if (target.isGit)
        await (0, git_limits_1.checkGitLimits)(repo, all, cleanUp);
    const doomed = [
        ...[...rendered.values()].flatMap((each) => each.deletions),
        ...cleanUp.indexFiles,
        ...cleanUp.packageFiles,
        ...root.deletions,
    ];
    const deletions = [...new Set(doomed)].filter((path) => !writes.has(path) && (0, paths_1.isContained)(path) && !(0, entry_1.isAssetPath)(path));
    return { writes: [...writes.values()], deletions, changes, releaseFiles: releaseFilesAfter(rendered), cleanUp };
}


/***/ }),

/***/ 7214:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.rootFilesToRead = void 0;
exports.noteForeignFiles = noteForeignFiles;
exports.planRootFiles = planRootFiles;
const node_fs_1 = __nccwpck_require__(3024);
const bytes_1 = __nccwpck_require__(9080);
const limits_1 = __nccwpck_require__(3671);
const payload_1 = __nccwpck_require__(5385);
const keys_1 = __nccwpck_require__(3001);
const git_1 = __nccwpck_require__(5443);
const keyring_1 = __nccwpck_require__(1253);
const page_1 = __nccwpck_require__(9029);
const sources_1 = __nccwpck_require__(9758);
const distributions_1 = __nccwpck_require__(6135);
const entry_1 = __nccwpck_require__(7744);
const profile_1 = __nccwpck_require__(5545);
const PAGES = ["index.html", "apt.html"];
function usualRootFiles(suites) {
    return ["key.asc", "key.gpg", "mirrors.txt", ...suites.map(sources_1.sourcesName)];
}
const rootFilesToRead = (suites) => [...usualRootFiles(suites), ...PAGES];
exports.rootFilesToRead = rootFilesToRead;
async function noteForeignFiles(repo) {
    const { profile, stored } = repo;
    const names = stored.profile
        ? [...repo.suites.values()].filter((suite) => !suite.published).map(({ name }) => (0, sources_1.sourcesName)(name))
        : usualRootFiles([...repo.suites.keys()]);
    const candidates = [...new Set([...profile.foreignFiles, ...names])];
    const found = await stored.view.existing(candidates);
    profile.foreignFiles = candidates.filter((name) => found.has(name));
}
function generated(repo, signers, url) {
    const { profile } = repo;
    const keys = signers.map((signer) => signer.key);
    const files = [
        ["key.asc", (0, keys_1.armoredPublicKeyring)(keys)],
        ["key.gpg", (0, keys_1.publicKeyring)(keys)],
        ...[...repo.suites.values()].map((suite) => [
            (0, sources_1.sourcesName)(suite.name),
            (0, sources_1.sourcesFile)(profile, suite, url),
        ]),
    ];
    if (profile.assetsUrl)
        files.push(["mirrors.txt", (0, sources_1.mirrorList)(url, profile.assetsUrl)]);
    return new Map(files.map(([name, content]) => [(0, sources_1.publishedName)(profile, name), content]));
}
async function planRootFiles(repo, signers, url, managed) {
    const { profile, stored } = repo;
    const dropped = stored.suites.map(({ name }) => name).filter((name) => !repo.suites.has(name));
    const files = generated(repo, signers, url);
    const keyringFile = `${(0, profile_1.keyringName)(profile)}.deb`;
    const others = await stored.view.existing([".nojekyll", ...git_1.JEKYLL_SIGNS]);
    const before = await stored.view.read([...files.keys(), ...PAGES, distributions_1.DISTRIBUTIONS, keyringFile], limits_1.LIMITS.index);
    const page = PAGES.find((name) => before.get(name)?.includes(page_1.PAGE_MARK) ?? !(name === "index.html" && others.has("index.md")));
    const deletions = dropped.map((name) => (0, sources_1.publishedName)(profile, (0, sources_1.sourcesName)(name)));
    if (repo.suites.size === 0) {
        deletions.push(...files.keys(), keyringFile, ...(page ? [page] : []));
        files.clear();
    }
    else {
        if (page)
            files.set(page, (0, page_1.renderPage)(repo, signers, url));
        if (others.size === 0)
            files.set(".nojekyll", "");
        const [keyring] = [(0, keyring_1.newestKeyring)(repo) ?? []].flat().flatMap(entry_1.filesOf);
        if (keyring && keyring.hash !== (0, bytes_1.sha256)(before.get(keyringFile) ?? ""))
            files.set(keyringFile, (0, node_fs_1.readFileSync)(await repo.fetchFile(keyring)));
    }
    files.set(distributions_1.DISTRIBUTIONS, stored.distributions.render(managed, dropped, signers.map(({ key }) => (0, keys_1.fingerprintOf)(key))));
    const changed = [...files].filter(([path, content]) => !before.get(path)?.equals(Buffer.from(content)));
    return {
        writes: changed.map(([path, content]) => ({
            path,
            payload: (0, payload_1.bytesPayload)(content),
            phase: path.endsWith("mirrors.txt") ? "switch" : "follow",
        })),
        deletions,
    };
}


/***/ }),

/***/ 909:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isSignedByAll = isSignedByAll;
exports.signReleaseFile = signReleaseFile;
exports.signGenerations = signGenerations;
exports.renderSuite = renderSuite;
const bytes_1 = __nccwpck_require__(9080);
const payload_1 = __nccwpck_require__(5385);
const control_1 = __nccwpck_require__(9138);
const keys_1 = __nccwpck_require__(3001);
const signatures_1 = __nccwpck_require__(7434);
const signers_1 = __nccwpck_require__(2750);
const entry_1 = __nccwpck_require__(7744);
const profile_1 = __nccwpck_require__(5545);
const release_file_1 = __nccwpck_require__(7700);
const suite_1 = __nccwpck_require__(3124);
const load_1 = __nccwpck_require__(3539);
const index_files_1 = __nccwpck_require__(7717);
const formatDate = (time) => new Date(time).toUTCString().replace("GMT", "UTC");
function signedSoFar({ verdict }, signers) {
    return (0, signers_1.packetsOf)(signers).map((packet) => verdict.issuers.some((issuer) => (0, keys_1.fingerprintOf)(packet).endsWith(issuer)));
}
function isSignedByAll(releaseFile, signers) {
    const [{ issuers, signedBy }, marks] = [releaseFile.verdict, signedSoFar(releaseFile, signers)];
    return signedBy.length === signers.length && issuers.length === marks.length && marks.every(Boolean);
}
function contentDigest(repo, suite) {
    return (0, bytes_1.sha256)(suite.entries
        .filter((entry) => !repo.isKeyring(entry))
        .map(entry_1.keyOf)
        .sort()
        .join("\n")).slice(0, 32);
}
function releaseFileText(repo, suite, indexes, generation, time) {
    const derived = control_1.Stanza.of({
        Date: formatDate(time),
        "Valid-Until": suite.validFor ? formatDate(time + suite.validFor * 1000) : undefined,
        Architectures: suite.architectures.join(" "),
        Components: (0, suite_1.listedComponents)(suite).join(" "),
        "Acquire-By-Hash": "yes",
        "Debship-Format": String(release_file_1.FORMAT),
        "Debship-Suite": suite.name,
        "Debship-Generation": String(generation),
        "Debship-Content": contentDigest(repo, suite),
        "Debship-Split": suite.isSplit ? "yes" : undefined,
    });
    return [suite.fields, derived, (0, profile_1.profileFields)(repo.profile), control_1.Stanza.of({ SHA256: (0, control_1.formatFileList)(indexes) })]
        .map(String)
        .join("");
}
async function signed(signers, folder, path, text) {
    return (0, release_file_1.fromInRelease)(folder, path, Buffer.from(await (0, signatures_1.clearsign)(signers, text)), {
        keys: signers.map(({ key }) => key),
        trust: "ever",
    });
}
function byHashWrites(folder, indexes) {
    return indexes.flatMap(({ payload, ...file }) => payload ? { path: `${folder}/${(0, release_file_1.byHashPath)(file)}`, payload, phase: "immutable" } : []);
}
async function signReleaseFile(signers, folder, text) {
    const [inRelease, plain, signature] = (0, release_file_1.releaseFilePaths)(folder);
    const releaseFile = await signed(signers, folder, inRelease, text);
    const writes = [
        { path: inRelease, payload: (0, payload_1.bytesPayload)(releaseFile.bytes), phase: "switch" },
        { path: plain, payload: (0, payload_1.bytesPayload)(text), phase: "follow" },
        { path: signature, payload: (0, payload_1.bytesPayload)(await (0, signatures_1.signDetached)(signers, Buffer.from(text))), phase: "follow" },
    ];
    return { releaseFile, writes, deletions: [] };
}
async function signGenerations(generations, signers) {
    const due = generations.filter((each) => !each.doubt && each.verdict.signedBy.length && !isSignedByAll(each, signers));
    return Promise.all(due.map(async ({ path, text }) => ({
        path,
        payload: (0, payload_1.bytesPayload)(await (0, signatures_1.clearsign)(signers, text)),
        phase: "follow",
    })));
}
async function keepAsGeneration(repo, signers, { releaseFile, state }) {
    const { folder } = releaseFile;
    const path = (0, load_1.generationPath)(folder, (0, release_file_1.generationOf)(releaseFile));
    const indexes = (0, release_file_1.isOurs)(releaseFile) && !releaseFile.doubt ? undefined : (0, index_files_1.renderPackageIndexes)(state);
    const text = indexes
        ? releaseFileText(repo, state, indexes, (0, release_file_1.generationOf)(releaseFile), (0, release_file_1.timeOf)(releaseFile) || Date.now())
        : releaseFile.text;
    const kept = !indexes && (0, release_file_1.isInRelease)(releaseFile) && isSignedByAll(releaseFile, signers)
        ? { ...releaseFile, path }
        : await signed(signers, folder, path, text);
    return {
        kept,
        writes: [...byHashWrites(folder, indexes ?? []), { path, payload: (0, payload_1.bytesPayload)(kept.bytes), phase: "switch" }],
    };
}
async function renderSuite(repo, signers, suite) {
    const folder = `dists/${suite.name}`;
    const before = suite.published?.releaseFile;
    const indexes = [
        ...(0, index_files_1.renderPackageIndexes)(suite),
        ...(await (0, index_files_1.renderContents)(repo, suite)),
        ...(await (0, index_files_1.carriedIndexes)(repo, suite)),
    ];
    if (before?.verdict.signedBy.length && !signedSoFar(before, signers).includes(true)) {
        repo.warnings.push(`The subkey that signed ${suite.name} signs no more. Clients that do not have the new one must run the install lines again.`);
    }
    const time = Math.max(Date.now(), before ? (0, release_file_1.timeOf)(before) : 0);
    const generation = Math.max(0, ...[before ?? [], repo.stored.generations.get(suite.name) ?? []].flat().map(release_file_1.generationOf)) + 1;
    const { releaseFile, writes } = await signReleaseFile(signers, folder, releaseFileText(repo, suite, indexes, generation, time));
    const history = suite.published && (await keepAsGeneration(repo, signers, suite.published));
    const named = indexes.flatMap(({ path, payload }) => payload ? [{ path: `${folder}/${path}`, payload, phase: "follow" }] : []);
    const outdated = [...(before?.files.keys() ?? [])].filter((path) => !releaseFile.files.has(path) && !/^(In)?Release/.test(path));
    return {
        releaseFile,
        superseded: history?.kept,
        writes: [...byHashWrites(folder, indexes), ...(history?.writes ?? []), ...writes, ...named],
        deletions: outdated.map((path) => `${folder}/${path}`),
    };
}


/***/ }),

/***/ 654:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.deploy = deploy;
const promises_1 = __nccwpck_require__(8500);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const pages_1 = __nccwpck_require__(7345);
const store_1 = __nccwpck_require__(3966);
const web_1 = __nccwpck_require__(1861);
const release_file_1 = __nccwpck_require__(7700);
const PATIENCE = 20 * 60_000;
async function serves(reader, releaseFile) {
    try {
        const bytes = await (0, store_1.readOne)(reader, releaseFile.path, limits_1.LIMITS.releaseFile);
        if (!bytes || bytes.equals(releaseFile.bytes))
            return Boolean(bytes);
        const served = await (0, release_file_1.fromInRelease)(releaseFile.folder, releaseFile.path, bytes, {
            keys: releaseFile.verdict.signedBy,
            trust: "ever",
        });
        return !served.doubt && (0, release_file_1.generationOf)(served) > (0, release_file_1.generationOf)(releaseFile);
    }
    catch (error) {
        if (error instanceof errors_1.UserError)
            return false;
        throw error;
    }
}
async function waitUntilServed({ target, reporter }, { repo, plan, commit }) {
    const url = repo.profile.url ?? target.localUrl;
    if (!url)
        throw new errors_1.UserError('The change is made, but "wait" needs the public address.', 'Give "url".');
    const [reader, deadline, api] = [await (0, web_1.readerAt)(url), Date.now() + PATIENCE, target.onGitHub?.api];
    for (const releaseFile of plan.releaseFiles) {
        for (let pause = 500; !(await serves(reader, releaseFile)); pause = Math.min(pause * 1.5, 10_000)) {
            const build = api && (await (0, pages_1.latestBuild)(api).catch(() => undefined));
            if (build?.status === "errored" && build.commit === commit) {
                throw new errors_1.UserError(`The change is pushed, but GitHub Pages failed to build it: ${build.error.message ?? "no reason given"}`);
            }
            if (Date.now() > deadline)
                throw new errors_1.UserError(`The change is made, but after 20 minutes ${url} still does not serve the new ${releaseFile.path}.`, 'Check "url".');
            await (0, promises_1.setTimeout)(pause);
        }
    }
    reporter.info(`${url} serves the current state.`);
}
async function deploy(session, outcome) {
    const { settings, target, pages, reporter } = session;
    if (settings.dryRun)
        return;
    const { api, source } = target.onGitHub ?? {};
    const isServedElsewhere = outcome.repo.profile.isUrlGiven && pages.state === "off" && !outcome.repo.profile.url?.includes(".github.io");
    const problem = source && (0, pages_1.siteProblem)(pages, source);
    if (problem)
        reporter[isServedElsewhere ? "notice" : "warn"](problem);
    if (api && pages.state === "serving" && outcome.changed && outcome.commit)
        await (0, pages_1.ensureBuild)(api, outcome.commit, reporter);
    if (!settings.wait)
        return;
    if (source && !isServedElsewhere && (pages.state === "off" || pages.state === "elsewhere")) {
        throw new errors_1.UserError("The change is pushed, but there is nothing to wait for until GitHub Pages serves the branch.");
    }
    await waitUntilServed(session, outcome);
}


/***/ }),

/***/ 6837:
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
exports.Session = void 0;
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const pages_1 = __nccwpck_require__(7345);
const profile_1 = __nccwpck_require__(5545);
const signing_1 = __nccwpck_require__(3334);
const target_1 = __nccwpck_require__(6428);
class Session {
    settings;
    signing;
    target;
    pages;
    reporter;
    assetPool;
    isKnownPublic = false;
    constructor(settings, signing, target, pages, reporter) {
        this.settings = settings;
        this.signing = signing;
        this.target = target;
        this.pages = pages;
        this.reporter = reporter;
    }
    static async start(settings, reporter) {
        const signing = await (0, signing_1.loadSigning)(settings.keys);
        for (const { warning } of signing.signers)
            if (warning)
                reporter.warn(warning);
        const target = await (0, target_1.findTarget)(settings.location, settings.squash);
        const { api, source } = target.onGitHub ?? {};
        return new Session(settings, signing, target, api && source ? await (0, pages_1.lookUpSite)(api, source) : { state: "unknown" }, reporter);
    }
    async assets() {
        const { api, store, source } = this.target.onGitHub ?? {};
        if (!api || !store || !source) {
            throw new errors_1.UserError('"pool: releases" needs a repository on GitHub, and a token that may write to it.', 'Give "repository" as owner/name, and a "token".');
        }
        return (this.assetPool ??= new (await Promise.resolve().then(() => __importStar(__nccwpck_require__(5332)))).AssetPool(api, store, `${source.branch}:${source.directory}`));
    }
    async findUrl({ profile, view }) {
        const known = this.settings.location.url ??
            (profile?.isUrlGiven ? profile.url : undefined) ??
            this.pages.url ??
            this.target.url ??
            profile?.url;
        const source = this.target.onGitHub?.source;
        if (known || !source)
            return known;
        const domain = (await view.readAtTop?.("CNAME", limits_1.KiB))?.toString().trim();
        return (0, pages_1.derivedPagesUrl)(source, domain && /^[a-z0-9.-]+$/i.test(domain) ? domain : undefined);
    }
    async profileFor(stored) {
        const { settings } = this;
        const profile = {
            foreignFiles: [],
            ...stored.profile,
            name: settings.keyringName ?? stored.profile?.name ?? this.target.defaultName,
            url: await this.findUrl(stored),
            isUrlGiven: settings.location.url !== undefined || (stored.profile?.isUrlGiven ?? false),
            hasKeyring: settings.hasKeyring ?? stored.profile?.hasKeyring ?? true,
            pool: settings.pool ?? stored.profile?.pool ?? "branch",
        };
        if (stored.profile &&
            (0, profile_1.publishesKeyring)(stored.profile) &&
            profile.hasKeyring &&
            profile.name !== stored.profile.name) {
            throw new errors_1.UserError(`keyring-name: clients know this repository as ${stored.profile.name}, and apt stops working if they get it under a second name.`, 'Leave "keyring-name" as it was.');
        }
        if (settings.hasKeyring && !profile.url)
            throw new errors_1.UsageError('"keyring-package" needs the repository\'s public address.', 'Give "url".');
        if (profile.pool === "releases" && (this.target.onGitHub?.api ?? !profile.assetsUrl)) {
            const assets = await this.assets();
            if (!this.isKnownPublic)
                await assets.assertPublic();
            this.isKnownPublic = true;
            profile.assetsUrl = assets.url;
        }
        return profile;
    }
}
exports.Session = Session;


/***/ }),

/***/ 3334:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.loadSigning = loadSigning;
const errors_1 = __nccwpck_require__(2316);
const signers_1 = __nccwpck_require__(2750);
async function loadSigning({ secretKeys, passphrase, role }) {
    if (secretKeys.length === 0) {
        throw new errors_1.UsageError("No signing key is given.", 'Set the "signing-key" input (and check that its secret exists), or use --signing-key FILE or DEBSHIP_SIGNING_KEY. "debship keygen" makes a key.');
    }
    const inputs = secretKeys.map((text) => Buffer.from(text));
    const signers = await (0, errors_1.about)("signing-key", () => (0, signers_1.loadSigners)(inputs, passphrase));
    return { signers, role: role === false ? undefined : (role ?? "origin"), isRoleGiven: role !== undefined };
}


/***/ }),

/***/ 6428:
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
exports.findTarget = findTarget;
const node_path_1 = __nccwpck_require__(6760);
const node_url_1 = __nccwpck_require__(3136);
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
const secrets_1 = __nccwpck_require__(6126);
const names_1 = __nccwpck_require__(5675);
const context_1 = __nccwpck_require__(7230);
const folder_1 = __nccwpck_require__(4991);
const git_1 = __nccwpck_require__(5443);
function nameFrom(text) {
    const name = (0, names_1.toPackageName)(text).slice(0, 100);
    return (0, names_1.isPackageName)(name) ? name : "debship";
}
async function connect(repository, token) {
    return token ? new (await Promise.resolve().then(() => __importStar(__nccwpck_require__(9641)))).GitHub(repository, token) : undefined;
}
function splitCredentials(address) {
    const [, scheme, userInfo, rest] = /^(https?:\/\/)([^/]*)@(.*)$/.exec(address) ?? [];
    if (!scheme || !userInfo || !rest)
        return { url: address };
    const credentials = decodeURIComponent(userInfo.includes(":") ? userInfo : `${userInfo}:`);
    for (const part of [userInfo, ...credentials.split(":").slice(credentials.endsWith(":") ? 0 : 1)])
        (0, secrets_1.conceal)(part);
    return { url: scheme + rest, credentials };
}
async function gitTarget(address, location, squash) {
    const remote = { ...splitCredentials(address), sshKey: location.sshKey };
    const repository = (0, context_1.repositoryOfUrl)(remote.url);
    const isAmbient = location.token === process.env["INPUT_GITHUB-TOKEN"];
    const token = repository ? (location.token ?? (0, context_1.ambientToken)()) : isAmbient ? undefined : location.token;
    if (token)
        (0, secrets_1.conceal)(token);
    if (token && /^https?:/.test(remote.url))
        remote.credentials ??= `x-access-token:${token}`;
    const api = repository && (await connect(repository, token));
    if (repository && remote.sshKey) {
        const { hostname } = new URL((0, context_1.serverUrl)());
        remote.url = `git@${hostname}:${(0, context_1.fullName)(repository)}.git`;
        const meta = await api?.once("read the host keys", ({ rest }) => rest.meta.get()).catch(() => undefined);
        remote.knownHosts = meta?.data.ssh_keys?.map((key) => `${hostname} ${key}`);
    }
    const branch = { name: location.branch, directory: location.directory, squash };
    const store = new git_1.GitStore(remote, branch);
    if (!repository)
        return { store, isGit: true, defaultName: nameFrom((0, node_path_1.basename)(remote.url, ".git")) };
    const source = { repository, branch: branch.name, directory: branch.directory };
    return { store, isGit: true, defaultName: nameFrom((0, context_1.fullName)(repository)), onGitHub: { source, store, api } };
}
async function findTarget(location, squash = false) {
    const here = (0, context_1.currentRepository)();
    const address = location.repository ?? (here && (0, context_1.fullName)(here));
    if (!address)
        throw new errors_1.UsageError("No repository is given.", "Use --repository with owner/name, a git URL, a folder (./name) or s3://bucket/prefix.");
    const below = location.directory;
    if (address.startsWith("s3://")) {
        const store = new (await Promise.resolve().then(() => __importStar(__nccwpck_require__(5613)))).S3Store(below ? `${address.replace(/\/+$/, "")}/${below}` : address);
        return { store, isGit: false, defaultName: nameFrom(address.slice("s3://".length)), url: store.publicUrl };
    }
    if (/^(\.{0,2}\/|\.{1,2}$)/.test(address)) {
        const isBareGit = (0, paths_1.isFile)((0, node_path_1.join)(address, "HEAD")) && (0, paths_1.isFolder)((0, node_path_1.join)(address, "objects"));
        if (isBareGit)
            return gitTarget((0, node_url_1.pathToFileURL)(address).href, location, squash);
        const folder = below ? (0, node_path_1.join)(address, below) : address;
        return {
            store: (0, folder_1.folderStore)(folder),
            isGit: false,
            defaultName: nameFrom((0, node_path_1.basename)((0, node_path_1.resolve)(address))),
            localUrl: (0, node_url_1.pathToFileURL)((0, node_path_1.resolve)(folder)).href,
        };
    }
    const named = (0, context_1.parseFullName)(address);
    if (named)
        return gitTarget(`${(0, context_1.webUrl)(named)}.git`, location, squash);
    if (/^((https?|ssh|git|file):\/\/|\w[\w.-]*@[\w.-]+:)\S+$/.test(address))
        return gitTarget(address, location, squash);
    throw new errors_1.UsageError(`repository: ${(0, errors_1.quote)(address)} is not owner/name, a git URL, a folder or s3://bucket/prefix.`, `Write a folder as ./${address}.`);
}


/***/ }),

/***/ 7389:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.transact = transact;
exports.inspect = inspect;
const node_crypto_1 = __nccwpck_require__(7598);
const errors_1 = __nccwpck_require__(2316);
const payload_1 = __nccwpck_require__(5385);
const retry_1 = __nccwpck_require__(2093);
const entry_1 = __nccwpck_require__(7744);
const log_1 = __nccwpck_require__(6098);
const repository_1 = __nccwpck_require__(8110);
const load_1 = __nccwpck_require__(3539);
const plan_1 = __nccwpck_require__(2832);
const root_files_1 = __nccwpck_require__(7214);
const MOST_RACES = 100;
const MOST_FAILURES = 6;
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
                const mayBeTorn = error instanceof errors_1.UserError || (0, errors_1.errorCode)(error) === "ENOENT";
                if (error instanceof errors_1.TransientError || (mayBeTorn && (await view?.isDisturbed()))) {
                    if (++failures === MOST_FAILURES)
                        throw error;
                }
                else
                    throw error;
            }
            finally {
                view?.close();
            }
            const usual = Math.min(4000, Math.max(200, performance.now() - start));
            await (0, retry_1.backOff)(races + failures - 1, usual, Math.max(8000, 8 * usual));
        }
        throw new errors_1.UserError(`Others changed ${store.name} first, ${MOST_RACES} times in a row.`, "Run again later.");
    }
    finally {
        await store.finish?.();
    }
}
function logRecord(id, command, { changes }) {
    const brief = (entries) => entries.slice(0, log_1.PACKAGES_LOGGED).map(({ name, version, architecture }) => ({ name, version, architecture }));
    const suites = changes.map(({ added, removed, ...rest }) => {
        const more = added.length + removed.length - brief(added).length - brief(removed).length;
        return { ...rest, added: brief(added), removed: brief(removed), more: more || undefined };
    });
    return { id, date: new Date().toISOString().replace(/\.\d+/, ""), command, suites };
}
function commitMessage({ command, suites }) {
    const lines = suites.flatMap(({ suite, event, added, removed }) => [
        ...(event ? [`${suite}: ${event}`] : []),
        ...added.map((entry) => `${suite}: + ${(0, entry_1.describe)(entry)}`),
        ...removed.map((entry) => `${suite}: - ${(0, entry_1.describe)(entry)}`),
    ]);
    return `debship ${command}\n\n${lines.join("\n")}\n`;
}
async function prepare(session, view, operate) {
    const { settings, signing, target } = session;
    const scrutiny = { keys: signing.signers.map(({ key }) => key), adopt: settings.adopt, thorough: true };
    const stored = await (0, load_1.load)(view, scrutiny, (suites) => [...(0, root_files_1.rootFilesToRead)(suites), log_1.LOG]);
    const repo = new repository_1.Repository(stored, await session.profileFor(stored));
    if (settings.adopt && !stored.suites.some((suite) => suite.isDue)) {
        repo.warnings.push('"adopt" is not needed. Remove it: while it is set, whoever can write to the repository can get a package signed.');
    }
    for (const suite of stored.suites.filter(repository_1.isManaged)) {
        const edits = stored.distributions.edits(suite).join(", ");
        if (edits)
            repo.warnings.push(`conf/distributions is not signed, so the edit to ${edits} of ${suite.name} is undone. Give settings as options.`);
    }
    const result = await operate(repo);
    const needsAssets = repo.profile.pool === "releases" && repo.newFiles.size > 0;
    const assets = needsAssets ? await session.assets() : undefined;
    const planned = await (0, plan_1.plan)(repo, { target, signing, assets: settings.dryRun ? undefined : assets });
    return {
        result,
        repo,
        plan: planned,
        changed: planned.writes.length + planned.deletions.length > 0,
        commit: view.revision,
    };
}
async function cleanUpAssets(session, { repo, plan: { cleanUp } }) {
    if (!cleanUp || !repo.profile.assetsUrl || !session.target.onGitHub?.api)
        return;
    try {
        await (await session.assets()).cleanUp(new Set((await cleanUp.listedFiles()).keys()), new Set(cleanUp.packageFiles.filter(entry_1.isAssetPath)));
    }
    catch (error) {
        if (!(error instanceof errors_1.UserError))
            throw error;
        repo.warnings.push(`Unused release assets are left for a later run. ${error.message}`);
    }
}
async function transact(session, command, operate) {
    const dryRun = session.settings.dryRun;
    const sent = new Map();
    const outcome = await withRetries(session.target, dryRun ? "read" : "write", async (view) => {
        const landed = sent.size ? (await (0, log_1.readLog)(view)).flatMap(({ id }) => sent.get(id) ?? [])[0] : undefined;
        if (landed)
            return { ...landed, commit: view.revision };
        const attempt = await prepare(session, view, operate);
        if (dryRun || !attempt.changed)
            return attempt;
        const record = logRecord((0, node_crypto_1.randomUUID)(), command, attempt.plan);
        const log = {
            path: log_1.LOG,
            payload: (0, payload_1.bytesPayload)((0, log_1.formatLog)([...(await (0, log_1.readLog)(view)), record])),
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
async function inspect(target, keys, look) {
    const { result } = await withRetries(target, "read", async (view) => {
        const stored = await (0, load_1.load)(view, { keys, adopt: false, thorough: false });
        const profile = stored.profile ?? {
            name: target.defaultName,
            isUrlGiven: false,
            hasKeyring: false,
            pool: "branch",
            foreignFiles: [],
        };
        return { result: await look(new repository_1.Repository(stored, profile)) };
    });
    return result;
}


/***/ }),

/***/ 8189:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.webTarget = webTarget;
const errors_1 = __nccwpck_require__(2316);
const http_1 = __nccwpck_require__(2287);
const limits_1 = __nccwpck_require__(3671);
const paths_1 = __nccwpck_require__(1555);
const folder_1 = __nccwpck_require__(4991);
const store_1 = __nccwpck_require__(3966);
const web_1 = __nccwpck_require__(1861);
const distributions_1 = __nccwpck_require__(6135);
const release_file_1 = __nccwpck_require__(7700);
function webTarget(address, suites) {
    const folder = (0, web_1.localPath)(address);
    if (folder !== undefined)
        return { store: (0, folder_1.folderStore)(folder), isGit: false, defaultName: "debship" };
    const reader = (0, web_1.webReader)(address);
    const view = {
        ...reader,
        isUnlistable: true,
        async list() {
            const configured = (await (0, store_1.readOne)(reader, distributions_1.DISTRIBUTIONS, limits_1.LIMITS.releaseFile))?.toString().match(/(?<=^Codename: *)\S+/gim) ?? [];
            const names = (suites.length ? suites : [...configured, "stable", "testing"]).filter(paths_1.isContained);
            return [...(await reader.existing(names.flatMap((name) => (0, release_file_1.releaseFilePaths)(`dists/${name}`))))].map((path) => ({
                path,
            }));
        },
        isDisturbed: () => Promise.resolve(false),
        commit: () => Promise.reject(new errors_1.UsageError("A web address can only be read.")),
        close: () => undefined,
    };
    return {
        store: { name: (0, http_1.displayUrl)(address), open: () => Promise.resolve(view) },
        isGit: false,
        defaultName: "debship",
    };
}


/***/ }),

/***/ 1307:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findCheckout = findCheckout;
const node_path_1 = __nccwpck_require__(6760);
const names_1 = __nccwpck_require__(5675);
const context_1 = __nccwpck_require__(7230);
const project_1 = __nccwpck_require__(2572);
const key_file_1 = __nccwpck_require__(351);
async function findCheckout() {
    const top = (await (0, project_1.askGit)(["rev-parse", "--show-toplevel"])) ?? process.cwd();
    const origin = (await (0, project_1.askGit)(["remote", "get-url", "origin"]))?.replace(/^(https?:\/\/)[^/]*@/, "$1");
    const repository = (0, context_1.repositoryOfUrl)(origin ?? "") ?? (0, context_1.currentRepository)();
    const name = [(0, names_1.toPackageName)(repository?.repo ?? (0, node_path_1.basename)(top))].find(names_1.isPackageName) ?? "my-program";
    return { top, name, repository, keyFile: (0, key_file_1.projectKeyFile)(repository ? (0, names_1.toPackageName)((0, context_1.fullName)(repository)) : name) };
}


/***/ }),

/***/ 2380:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.detectProject = detectProject;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const paths_1 = __nccwpck_require__(1555);
const text_1 = __nccwpck_require__(9804);
const names_1 = __nccwpck_require__(5675);
const read = (path) => ((0, paths_1.isFile)(path) ? (0, text_1.readText)(path) : undefined);
function tomlValue(text, table, key = "[\\w.-]+") {
    const body = text.split(/^(?=\[)/m).find((part) => part.startsWith(table)) ?? "";
    const [, name, , value] = new RegExp(`^"?(${key})"? *= *("""|'''|"|')([^]*?)(?<!\\\\)\\2`, "m").exec(body) ?? [];
    return name && value?.trim()
        ? { key: name, value: value.replace(/\\(")|\\?\s+/g, (_, mark) => mark ?? " ").trim() }
        : undefined;
}
const safe = (name) => (name && /^\w[\w.+-]*$/.test(name) ? name : undefined);
function go(fallback) {
    const manifest = read("go.mod");
    if (!manifest)
        return undefined;
    const name = safe((0, node_path_1.basename)(/^module +(\S+?)(\/v\d+)?$/m.exec(manifest)?.[1] ?? "")) ?? fallback;
    const [output, packages] = (0, paths_1.isFolder)("cmd") && !(0, paths_1.isFile)("main.go") ? ["", "./cmd/..."] : [name, "."];
    const command = `CGO_ENABLED=0 go build -trimpath -ldflags "-s -w" -o build/bin/${output} ${packages}`;
    return {
        kind: "Go",
        name,
        inputs: { setup: "go", "build-command": command, binaries: `build/bin/${output || "*"}` },
    };
}
function rust(fallback) {
    const manifest = read("Cargo.toml");
    if (!manifest)
        return undefined;
    const name = safe(tomlValue(manifest, "[package]", "name")?.value) ?? fallback;
    const binaries = `target/release/${safe(tomlValue(manifest, "[[bin]]", "name")?.value) ?? name}`;
    const command = `CARGO_PROFILE_RELEASE_STRIP=true cargo build --release${(0, paths_1.isFile)("Cargo.lock") ? " --locked" : ""}`;
    return {
        kind: "Rust",
        name,
        description: tomlValue(manifest, "[package]", "description")?.value,
        inputs: { setup: "rust", "build-command": command, binaries },
    };
}
function node() {
    const text = read("package.json");
    if (!text)
        return undefined;
    let manifest;
    try {
        manifest = { ...JSON.parse(text) };
    }
    catch {
        return undefined;
    }
    const [name, description] = [manifest.name, manifest.description].map((value) => typeof value === "string" ? value : undefined);
    if (!manifest.bin && ["pyproject.toml", "CMakeLists.txt", "Makefile"].some(paths_1.isFile))
        return undefined;
    const command = [
        (0, paths_1.isFile)("package-lock.json") ? "npm ci" : "npm install",
        "npm run build --if-present",
        'npm install --global --prefix stage/usr "./$(npm pack --silent | tail -n 1)"',
    ];
    const inputs = {
        setup: "node",
        architectures: "all",
        "build-command": command.join("\n"),
        root: "stage",
        depends: "nodejs",
    };
    return { kind: "Node", name: name && (0, node_path_1.basename)(name), description, inputs };
}
function python(fallback) {
    const isPackage = (0, paths_1.isFile)("pyproject.toml") || (0, paths_1.isFile)("setup.py");
    const someScript = safe((0, node_fs_1.readdirSync)(".").find((file) => file.endsWith(".py")));
    if (!isPackage && !((0, paths_1.isFile)("requirements.txt") && someScript && !(0, paths_1.isFile)("CMakeLists.txt")))
        return undefined;
    const manifest = read("pyproject.toml") ?? "";
    const table = manifest.includes("[project]") ? "project" : "tool.poetry";
    const name = safe(tomlValue(manifest, `[${table}]`, "name")?.value) ?? fallback;
    const program = safe(tomlValue(manifest, `[${table}.scripts]`)?.key) ?? name;
    const script = [`${name}.py`, "main.py"].find(paths_1.isFile) ?? someScript ?? "main.py";
    const command = [
        `pip install ${isPackage ? "." : "-r requirements.txt"} pyinstaller`,
        `pyinstaller --onefile --name ${program} ${isPackage ? `"$(command -v ${program})"` : script}`,
    ];
    return {
        kind: "Python",
        name,
        description: tomlValue(manifest, `[${table}]`, "description")?.value,
        inputs: { setup: "python", "build-command": command.join("\n"), binaries: `dist/${program}` },
    };
}
function cmake(fallback) {
    const lists = read("CMakeLists.txt");
    if (!lists)
        return undefined;
    const name = safe(/^\s*project\s*\(\s*([^\s)]+)/im.exec(lists)?.[1]) ?? fallback;
    const command = "cmake -B build -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX=/usr\ncmake --build build --parallel";
    const program = safe(/^\s*add_executable\s*\(\s*([^\s)]+)/im.exec(lists)?.[1]) ?? name;
    const installs = /^\s*(install|add_subdirectory)\s*\(/im.test(lists);
    const inputs = installs
        ? { "build-command": `${command}\nDESTDIR=stage cmake --install build --strip`, root: "stage" }
        : { "build-command": command, binaries: `build/${program}` };
    return { kind: "CMake", name, inputs };
}
function make(fallback) {
    const makefile = read("Makefile") ?? read("makefile") ?? read("GNUmakefile");
    if (!makefile)
        return undefined;
    if (/^install\s*:/m.test(makefile) && makefile.includes("DESTDIR")) {
        return {
            kind: "Make",
            inputs: {
                "build-command": 'make PREFIX=/usr prefix=/usr\nmake install DESTDIR="$PWD/stage" PREFIX=/usr prefix=/usr',
                root: "stage",
            },
        };
    }
    const expanded = makefile.replace(/\$[({](\w+)[)}]/g, (whole, variable) => new RegExp(`^${variable}\\s*[:?]?= *(\\S+) *$`, "m").exec(makefile)?.[1] ?? whole);
    const first = /^all\s*:\s*(\w[\w./-]*)\s*$/m.exec(expanded)?.[1] ??
        /^(?!all|build|clean|install|test)(\w[\w./-]*)(?<!\.o)\s*:(?!=)/m.exec(expanded)?.[1];
    return {
        kind: "Make",
        inputs: { "build-command": "make", binaries: first ?? /-o +(\w[\w./-]*)/.exec(makefile)?.[1] ?? fallback },
    };
}
function debianFolder() {
    return (0, paths_1.isFile)("debian/control") ? { kind: "Debian source", inputs: { source: "." } } : undefined;
}
function detectProject(fallback) {
    for (const detect of [debianFolder, go, rust, node, python, cmake, make]) {
        const guess = detect(fallback);
        if (guess)
            return { ...guess, name: guess.name && (0, names_1.toPackageName)(guess.name) };
    }
    return undefined;
}


/***/ }),

/***/ 1803:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.missing = exports.partial = exports.ok = void 0;
exports.checking = checking;
const errors_1 = __nccwpck_require__(2316);
const ok = (message) => ({ status: "ok", message });
exports.ok = ok;
const partial = (message, cure) => ({ status: "partial", message, cure });
exports.partial = partial;
const missing = (message, cure) => ({ status: "missing", message, cure });
exports.missing = missing;
async function checking(area, work) {
    try {
        return (await work()).map((result) => ({ area, ...result }));
    }
    catch (error) {
        if (!(error instanceof errors_1.UserError))
            throw error;
        const lines = (0, errors_1.messageOf)(error).split("\n");
        const cure = lines.length > 1 ? lines.pop() : "Correct it, and run doctor again.";
        return [{ area, status: "missing", message: lines.join(" "), cure }];
    }
}


/***/ }),

/***/ 8797:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkConfig = checkConfig;
const errors_1 = __nccwpck_require__(2316);
const config_1 = __nccwpck_require__(1584);
const option_1 = __nccwpck_require__(5191);
const package_1 = __nccwpck_require__(5100);
const mapping_1 = __nccwpck_require__(6161);
const control_fields_1 = __nccwpck_require__(2036);
const draft_1 = __nccwpck_require__(6446);
const tag_version_1 = __nccwpck_require__(8072);
const check_1 = __nccwpck_require__(1803);
function checkOptions(given) {
    (0, option_1.readValues)(config_1.CONFIG_KEYS, given);
    const draft = new draft_1.Draft((0, option_1.readValues)(package_1.PACKAGE_OPTIONS, given));
    const { version, files, maintainer, description } = draft.values;
    if (version)
        (0, errors_1.about)("version", () => (0, tag_version_1.toDebianVersion)(version));
    for (const line of files)
        (0, errors_1.about)("files", () => (0, mapping_1.ownership)((0, mapping_1.fileMapping)(line).settings));
    draft.values.maintainer = maintainer ?? "Name <name@example.org>";
    draft.values.description = description ?? "description";
    (0, control_fields_1.controlFields)(draft, "amd64");
}
async function checkConfig(given) {
    const path = given ?? (0, config_1.defaultConfigFile)();
    if (!path)
        return [(0, check_1.ok)("There is no debship.yml, and none is needed.")];
    const { shared, packages } = await (0, config_1.readConfig)(path);
    for (const options of [shared, ...packages])
        checkOptions(new Map([...options].filter(([, pieces]) => !pieces.join().includes("${"))));
    return [(0, check_1.ok)(`${path} is valid.`)];
}


/***/ }),

/***/ 5168:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkKey = checkKey;
exports.checkSecret = checkSecret;
const paths_1 = __nccwpck_require__(1555);
const text_1 = __nccwpck_require__(9804);
const keys_1 = __nccwpck_require__(3001);
const signing_1 = __nccwpck_require__(3334);
const key_file_1 = __nccwpck_require__(351);
const workflows_1 = __nccwpck_require__(61);
const check_1 = __nccwpck_require__(1803);
async function checkKey(settings, keyFile, keys) {
    const given = settings.secretKeys.length ? settings.secretKeys : (0, paths_1.isFile)(keyFile) ? [(0, text_1.readText)(keyFile)] : [];
    if (given.length === 0)
        return [
            (0, check_1.partial)("The signing key is not at hand, so it is not checked.", 'Give --signing-key FILE, or make one with "debship init".'),
        ];
    const { signers } = await (0, signing_1.loadSigning)({ ...settings, secretKeys: given });
    keys.push(...signers.map(({ key }) => key));
    return signers.map(({ key, warning }) => warning
        ? (0, check_1.partial)(`Key ${(0, keys_1.fingerprintOf)(key)} expires soon.`, warning)
        : (0, check_1.ok)(`Key ${(0, keys_1.fingerprintOf)(key)} can sign for apt.`));
}
async function checkSecret({ onGitHub }, keyFile) {
    const wanted = (0, workflows_1.findWorkflows)().flatMap(({ text }) => /signing-key: *\$\{\{ *secrets\.(\w+)/.exec(text)?.[1] ?? [])[0];
    const api = onGitHub?.api;
    const listed = wanted &&
        (await api
            ?.once("list the secrets", ({ rest }, repository) => rest.actions.listRepoSecrets({ ...repository, per_page: 100 }))
            .catch(() => undefined));
    if (!wanted || !listed)
        return [];
    const isSet = listed.data.secrets.some(({ name }) => name === wanted);
    return [
        isSet
            ? (0, check_1.ok)(`The secret ${wanted} is set.`)
            : (0, check_1.partial)(`The repository has no secret ${wanted} of its own.`, (0, key_file_1.secretCommand)(keyFile).replace(key_file_1.SECRET_NAME, wanted)),
    ];
}


/***/ }),

/***/ 1563:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkPages = checkPages;
const pages_1 = __nccwpck_require__(7345);
const check_1 = __nccwpck_require__(1803);
async function checkPages({ onGitHub }) {
    if (!onGitHub)
        return [];
    const { api, source } = onGitHub;
    if (!api)
        return [(0, check_1.partial)("GitHub Pages is not checked without a token.", 'Run: GH_TOKEN="$(gh auth token)" debship doctor')];
    const site = await (0, pages_1.lookUpSite)(api, source);
    const [problem, ...cure] = (0, pages_1.siteProblem)(site, source)?.split(/(?<=\.) /) ?? [];
    return [problem ? (0, check_1.partial)(problem, cure.join(" ")) : (0, check_1.ok)(`GitHub Pages serves ${site.url ?? ""}.`)];
}


/***/ }),

/***/ 9119:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.noRepository = void 0;
exports.checkRepository = checkRepository;
const text_1 = __nccwpck_require__(9804);
const as_client_1 = __nccwpck_require__(6303);
const load_1 = __nccwpck_require__(3539);
const check_1 = __nccwpck_require__(1803);
async function checkRepository({ store }, keys) {
    const { suites } = await (0, load_1.load)(await store.open("read"), { keys, adopt: false, thorough: true });
    if (suites.length === 0)
        return [(0, check_1.partial)(`Nothing is published in ${store.name} yet.`, "Push a tag such as v0.1.0.")];
    return suites.map(({ name, entries, published }) => {
        const expired = published && (0, as_client_1.expiry)(published.releaseFile);
        return expired
            ? (0, check_1.missing)(expired, 'Run "debship refresh", and put it on a schedule.')
            : (0, check_1.ok)(`${name} has ${(0, text_1.count)(entries.length, "package")}${keys.length ? ", signed with this key" : ""}.`);
    });
}
const noRepository = () => [
    (0, check_1.partial)("The repository is not known, so it is not checked.", "Give --repository, or add a GitHub remote called origin."),
];
exports.noRepository = noRepository;


/***/ }),

/***/ 5154:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkWorkflows = checkWorkflows;
const suggest_1 = __nccwpck_require__(1933);
const build_1 = __nccwpck_require__(932);
const repository_1 = __nccwpck_require__(5442);
const workflow_1 = __nccwpck_require__(643);
const key_file_1 = __nccwpck_require__(351);
const workflows_1 = __nccwpck_require__(61);
const check_1 = __nccwpck_require__(1803);
const KNOWN_INPUTS = Object.keys({
    ...build_1.BUILD_OPTIONS,
    ...repository_1.PUBLISH_OPTIONS,
    ...workflow_1.BUILD_JOB_OPTIONS,
    ...workflow_1.PUBLISH_JOB_OPTIONS,
    run: "",
    key: "",
});
function checkUse(path, { uses, part, isWorkflow, inputs, secrets, permissions }) {
    const results = [];
    if (uses.startsWith(`${workflows_1.PLACEHOLDER_OWNER}/`))
        results.push((0, check_1.missing)(`${path} still says ${workflows_1.PLACEHOLDER_OWNER}/debship.`, "Put in the GitHub account that debship comes from."));
    for (const name of [...inputs.keys()].filter((input) => !KNOWN_INPUTS.includes(input))) {
        const [problem = "", cure = ""] = (0, suggest_1.unknownName)("input", name, KNOWN_INPUTS).message.split("\n");
        results.push((0, check_1.missing)(`${path}: ${problem}`, cure));
    }
    if (part !== "release" && part !== "publish")
        return results;
    if (!(isWorkflow ? (0, workflows_1.child)(secrets, "signing-key") : inputs.get("signing-key"))) {
        results.push((0, check_1.missing)(`${path} passes no signing key.`, `Under "${isWorkflow ? "secrets" : "with"}:", add: signing-key: \${{ secrets.${key_file_1.SECRET_NAME} }}`));
    }
    const grants = (scope) => inputs.has("repository") || permissions === "write-all" || (0, workflows_1.child)(permissions, scope) === "write";
    if (!grants("contents"))
        results.push((0, check_1.missing)(`${path} does not let the job push.`, 'Give it "permissions: contents: write".'));
    if (!grants("pages"))
        results.push((0, check_1.partial)(`${path} does not let the job start a Pages build.`, 'Give it "permissions: pages: write".'));
    return results;
}
function runsOnTags(triggers) {
    const names = triggers instanceof Map ? [...triggers.keys()] : [triggers].flat();
    const push = (0, workflows_1.child)(triggers, "push");
    const onlyBranches = ((0, workflows_1.child)(push, "branches") ?? (0, workflows_1.child)(push, "branches-ignore")) !== undefined &&
        ((0, workflows_1.child)(push, "tags") ?? (0, workflows_1.child)(push, "tags-ignore")) === undefined;
    return names.includes("release") || names.includes("workflow_call") || (names.includes("push") && !onlyBranches);
}
function checkWorkflows() {
    const workflows = (0, workflows_1.findWorkflows)().map((file) => ({ path: file.path, ...(0, workflows_1.readUses)(file) }));
    const publishing = workflows.filter(({ uses }) => uses.some(({ part }) => part === "release" || part === "publish"));
    const results = workflows.flatMap(({ path, uses }) => uses.flatMap((use) => checkUse(path, use)));
    const [first] = publishing;
    if (!first)
        return [...results, (0, check_1.missing)("No workflow publishes with debship.", 'Run "debship init".')];
    if (!publishing.some(({ triggers }) => runsOnTags(triggers)))
        results.push((0, check_1.partial)(`${first.path} does not run when a tag is pushed.`, 'Add: on: push: tags: ["v*"]'));
    return results.length ? results : [(0, check_1.ok)(`${first.path} publishes with debship.`)];
}


/***/ }),

/***/ 351:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.SECRET_NAME = void 0;
exports.projectKeyFile = projectKeyFile;
exports.secretCommand = secretCommand;
exports.createKeyFile = createKeyFile;
const node_fs_1 = __nccwpck_require__(3024);
const node_os_1 = __nccwpck_require__(8161);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const keys_1 = __nccwpck_require__(3001);
exports.SECRET_NAME = "APT_SIGNING_KEY";
function projectKeyFile(name) {
    return (0, node_path_1.join)(process.env.XDG_CONFIG_HOME || (0, node_path_1.join)((0, node_os_1.homedir)(), ".config"), "debship", `${name}.asc`);
}
function secretCommand(file, repository) {
    return `gh secret set ${exports.SECRET_NAME}${repository ? ` --repo ${repository}` : ""} < ${(0, text_1.shellWord)(file)}`;
}
async function createKeyFile(secretFile, request) {
    const publicFile = `${secretFile.replace(/\.asc$/, "")}.pub.asc`;
    const taken = [secretFile, publicFile].find(node_fs_1.existsSync);
    if (taken)
        throw new errors_1.UserError(`${(0, errors_1.quote)(taken)} exists, and a key is never overwritten.`, "Choose another file with --output.");
    const { fingerprint, secret } = await (0, keys_1.generateKey)(request);
    (0, node_fs_1.mkdirSync)((0, node_path_1.dirname)(secretFile), { recursive: true, mode: 0o700 });
    (0, node_fs_1.writeFileSync)(secretFile, secret, { mode: 0o600, flag: "wx" });
    (0, node_fs_1.writeFileSync)(publicFile, (0, keys_1.armoredPublicKeyring)(await (0, keys_1.readKeys)([Buffer.from(secret)])), { flag: "wx" });
    return { fingerprint, secretFile, publicFile };
}


/***/ }),

/***/ 61:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.child = exports.PLACEHOLDER_OWNER = void 0;
exports.findWorkflows = findWorkflows;
exports.readUses = readUses;
const node_fs_1 = __nccwpck_require__(3024);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const paths_1 = __nccwpck_require__(1555);
const text_1 = __nccwpck_require__(9804);
const yaml_1 = __nccwpck_require__(2069);
exports.PLACEHOLDER_OWNER = "OWNER";
const FOLDER = ".github/workflows";
const USES = /^[\w-]+\/debship(?:\/(publish|manage)|\/\.github\/workflows\/(\w+)\.yml)?@/;
const child = (tree, key) => (tree instanceof Map ? tree.get(key) : undefined);
exports.child = child;
function findWorkflows() {
    const paths = ((0, paths_1.isFolder)(FOLDER) ? (0, node_fs_1.readdirSync)(FOLDER) : [])
        .filter((name) => /\.ya?ml$/.test(name))
        .sort()
        .map((name) => `${FOLDER}/${name}`);
    return paths
        .map((path) => ({ path, text: (0, text_1.readText)(path, limits_1.LIMITS.configFile) }))
        .filter(({ text }) => /uses: *["']?[\w-]+\/debship[/@]/.test(text));
}
function readUses({ path, text }) {
    const workflow = (0, errors_1.about)(path, () => (0, yaml_1.parseYaml)(text));
    const jobs = (0, exports.child)(workflow, "jobs");
    const uses = [...(jobs instanceof Map ? jobs.values() : [])].flatMap((job) => [job, (0, exports.child)(job, "steps")].flat().flatMap((place) => {
        const [target, inputs] = [(0, exports.child)(place, "uses"), (0, exports.child)(place, "with")];
        const [match, action, reusable] = (typeof target === "string" ? USES.exec(target) : null) ?? [];
        if (!match)
            return [];
        const permissions = (0, exports.child)(job, "permissions") ?? (0, exports.child)(workflow, "permissions");
        return [
            {
                uses: match,
                part: reusable ?? action ?? "build",
                isWorkflow: Boolean(reusable),
                inputs: inputs instanceof Map ? inputs : new Map(),
                secrets: (0, exports.child)(job, "secrets"),
                permissions,
            },
        ];
    }));
    return { triggers: (0, exports.child)(workflow, "on"), uses };
}


/***/ }),

/***/ 1983:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.lockFolder = lockFolder;
const node_crypto_1 = __nccwpck_require__(7598);
const node_fs_1 = __nccwpck_require__(3024);
const node_os_1 = __nccwpck_require__(8161);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const retry_1 = __nccwpck_require__(2093);
const scratch_1 = __nccwpck_require__(9437);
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
const processSpace = () => (0, bytes_1.sha256)((0, node_os_1.hostname)() + orElse(() => (0, node_fs_1.readlinkSync)("/proc/self/ns/pid"), "")).slice(0, 12);
function isRunning(pid) {
    try {
        process.kill(pid, 0);
    }
    catch (error) {
        return (0, errors_1.errorCode)(error) === "EPERM";
    }
    return !/\) Z /.test(orElse(() => (0, node_fs_1.readFileSync)(`/proc/${pid}/stat`, "utf8"), ""));
}
function isAlive(folder, entry) {
    const [, space, pid] = entry.split("-");
    const heard = (0, node_fs_1.statSync)((0, node_path_1.join)(folder, entry), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - heard < SILENCE_OF_THE_DEAD && (space !== processSpace() || isRunning(Number(pid))))
        return true;
    (0, node_fs_1.rmSync)((0, node_path_1.join)(folder, entry), { force: true });
    return false;
}
function tryToLock(folder, mine) {
    const hasRival = () => (0, node_fs_1.readdirSync)(folder).some((entry) => entry.startsWith("lock-") && entry !== mine && isAlive(folder, entry));
    try {
        (0, node_fs_1.mkdirSync)(folder, { recursive: true });
        if (hasRival())
            return false;
        (0, node_fs_1.writeFileSync)((0, node_path_1.join)(folder, mine), "");
    }
    catch (error) {
        if ((0, errors_1.errorCode)(error) === "ENOENT")
            return false;
        throw error;
    }
    if (!hasRival())
        return true;
    (0, node_fs_1.rmSync)((0, node_path_1.join)(folder, mine));
    return false;
}
async function lockFolder(folder) {
    const mine = `lock-${processSpace()}-${process.pid}-${(0, node_crypto_1.randomBytes)(4).toString("hex")}`;
    const [path, deadline] = [(0, node_path_1.join)(folder, mine), Date.now() + PATIENCE];
    for (let round = 0; !tryToLock(folder, mine); round++) {
        if (Date.now() > deadline)
            throw new errors_1.UserError(`Another debship has held ${folder} for half an hour.`, "Stop it, or try again later.");
        await (0, retry_1.backOff)(round, 20, 400);
    }
    const heartbeat = setInterval(() => orElse(() => (0, node_fs_1.utimesSync)(path, new Date(), new Date()), undefined), HEARTBEAT).unref();
    const release = () => {
        clearInterval(heartbeat);
        (0, node_fs_1.rmSync)(path, { force: true });
        orElse(() => (0, node_fs_1.rmdirSync)(folder), undefined);
    };
    (0, scratch_1.atExit)(release);
    return { isHeld: () => (0, node_fs_1.existsSync)(path), release };
}


/***/ }),

/***/ 4991:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.folderStore = folderStore;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const paths_1 = __nccwpck_require__(1555);
const payload_1 = __nccwpck_require__(5385);
const folder_lock_1 = __nccwpck_require__(1983);
const store_1 = __nccwpck_require__(3966);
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
    lastActivity() {
        return (0, node_fs_1.statSync)(this.root, { throwIfNoEntry: false })?.mtimeMs;
    }
    work(...names) {
        return (0, node_path_1.join)(this.root, WORK_FOLDER, ...names);
    }
    assertInside(absolute) {
        if (absolute === this.root || this.safeFolders.has(absolute))
            return;
        this.assertInside((0, node_path_1.dirname)(absolute));
        if ((0, node_fs_1.lstatSync)(absolute, { throwIfNoEntry: false })?.isSymbolicLink()) {
            const target = (0, node_fs_1.existsSync)(absolute) ? (0, node_fs_1.realpathSync)(absolute) : "";
            if (!(target + node_path_1.sep).startsWith((0, node_fs_1.realpathSync)(this.root) + node_path_1.sep)) {
                throw new errors_1.UserError(`${absolute} is a link that leads out of the repository.`, "Replace it with a real file or folder.");
            }
        }
        this.safeFolders.add(absolute);
    }
    locate(path) {
        const absolute = (0, node_path_1.join)(this.root, (0, paths_1.assertContained)(path));
        this.assertInside(absolute);
        return absolute;
    }
    locateToDelete(path) {
        const absolute = (0, node_path_1.join)(this.root, (0, paths_1.assertContained)(path));
        this.assertInside((0, node_path_1.dirname)(absolute));
        return absolute;
    }
    find(path, limit) {
        const absolute = this.locate(path);
        if (!(0, paths_1.isFile)(absolute))
            return undefined;
        (0, limits_1.checkSize)(path, (0, node_fs_1.statSync)(absolute).size, limit);
        return absolute;
    }
    read(paths, limit) {
        const files = new Map();
        for (const path of paths) {
            const absolute = this.find(path, limit);
            if (absolute)
                files.set(path, (0, node_fs_1.readFileSync)(absolute));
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
        const walk = (path) => (0, node_fs_1.readdirSync)((0, node_path_1.join)(this.root, path), { withFileTypes: true }).flatMap((entry) => {
            const child = `${path}/${entry.name}`;
            if (entry.isDirectory())
                return walk(child);
            return { path: child, ...(entry.isSymbolicLink() && { target: (0, node_fs_1.readlinkSync)((0, node_path_1.join)(this.root, child)) }) };
        });
        return Promise.resolve((0, paths_1.isFolder)(this.locate(folder)) ? walk(folder) : []);
    }
    isDisturbed() {
        return Promise.resolve(!this.lock && ((0, node_fs_1.existsSync)(this.work("journal")) || this.lastActivity() !== this.openedAt));
    }
    async beginWriting() {
        this.lock = await (0, folder_lock_1.lockFolder)(this.locate(WORK_FOLDER));
        this.rollForward();
    }
    rollForward() {
        const [journalFile, staged] = [this.locate(`${WORK_FOLDER}/journal`), this.locate(`${WORK_FOLDER}/staged`)];
        if ((0, node_fs_1.existsSync)(journalFile)) {
            const journal = JSON.parse((0, node_fs_1.readFileSync)(journalFile, "utf8"));
            for (const [at, path] of journal.writes.entries()) {
                const [from, to] = [(0, node_path_1.join)(staged, String(at)), this.locate(path)];
                if (!(0, node_fs_1.existsSync)(from))
                    continue;
                (0, node_fs_1.mkdirSync)((0, node_path_1.dirname)(to), { recursive: true });
                (0, node_fs_1.renameSync)(from, to);
            }
            for (const path of journal.deletions)
                this.remove(this.locateToDelete(path));
            (0, node_fs_1.rmSync)(journalFile);
        }
        (0, node_fs_1.rmSync)(staged, { recursive: true, force: true });
    }
    remove(absolute) {
        (0, node_fs_1.rmSync)(absolute, { force: true });
        const isEmpty = (folder) => (0, node_fs_1.lstatSync)(folder, { throwIfNoEntry: false })?.isDirectory() && (0, node_fs_1.readdirSync)(folder).length === 0;
        for (let folder = (0, node_path_1.dirname)(absolute); folder !== this.root && isEmpty(folder); folder = (0, node_path_1.dirname)(folder))
            (0, node_fs_1.rmdirSync)(folder);
    }
    stage(change) {
        const writes = (0, store_1.inOrder)(change.writes);
        (0, node_fs_1.mkdirSync)(this.work("staged"));
        for (const [at, { path, payload, phase }] of writes.entries()) {
            const [staged, before] = [
                this.work("staged", String(at)),
                (0, node_fs_1.statSync)(this.locate(path), { throwIfNoEntry: false }),
            ];
            if (before?.isDirectory())
                throw new errors_1.UserError(`${(0, errors_1.quote)(path)} is a folder, where a file must go.`);
            (0, payload_1.writeChunks)(staged, payload.chunks());
            const later = Math.floor((before?.mtimeMs ?? 0) / 1000) + 1;
            if (phase !== "immutable" && later > Date.now() / 1000)
                (0, node_fs_1.utimesSync)(staged, later, later);
        }
        for (const path of change.deletions)
            this.locateToDelete(path);
        const journal = { writes: writes.map((write) => write.path), deletions: change.deletions };
        (0, node_fs_1.writeFileSync)(this.work("staged", "journal"), JSON.stringify(journal));
    }
    commit(change) {
        if (!this.lock?.isHeld())
            return Promise.resolve({ landed: false });
        try {
            this.stage(change);
            (0, node_fs_1.renameSync)(this.work("staged", "journal"), this.work("journal"));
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
    const root = (0, node_path_1.resolve)(path);
    if ((0, paths_1.isFile)(root))
        throw new errors_1.UserError(`${(0, errors_1.quote)(path)} is a file, where the repository's folder should be.`);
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

/***/ 6603:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.GitClient = void 0;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const process_1 = __nccwpck_require__(2710);
const scratch_1 = __nccwpck_require__(9437);
const secrets_1 = __nccwpck_require__(6126);
const text_1 = __nccwpck_require__(9804);
const git_failure_1 = __nccwpck_require__(9936);
const SETTINGS = {
    "gc.auto": "0",
    "maintenance.auto": "false",
    "protocol.version": "2",
    "fetch.negotiationAlgorithm": "noop",
    "fetch.unpackLimit": "1",
    "core.looseCompression": "0",
    "pack.compression": "1",
    "pack.window": "0",
    "core.fsync": "none",
    "http.lowSpeedLimit": "1",
    "http.lowSpeedTime": "120",
    "user.name": "debship",
    "user.email": "debship@users.noreply.github.com",
    "remote.origin.promisor": "true",
    "remote.origin.partialCloneFilter": "blob:none",
};
const FILTERING_UPLOAD_PACK = "git -c uploadpack.allowFilter=true -c uploadpack.allowAnySHA1InWant=true upload-pack";
class GitClient {
    remote;
    folder = (0, scratch_1.scratchFolder)();
    env;
    constructor(remote) {
        this.remote = remote;
        for (const name of ["objects", "refs"])
            (0, node_fs_1.mkdirSync)((0, node_path_1.join)(this.folder, name));
        (0, node_fs_1.writeFileSync)((0, node_path_1.join)(this.folder, "HEAD"), "ref: refs/heads/unused\n");
        (0, node_fs_1.writeFileSync)((0, node_path_1.join)(this.folder, "config"), "[core]\nrepositoryformatversion = 1\nbare = true\n[extensions]\npartialClone = origin\n");
        const settings = { ...SETTINGS, "remote.origin.url": remote.url };
        if (remote.url.startsWith("file:"))
            settings["remote.origin.uploadpack"] = FILTERING_UPLOAD_PACK;
        if (remote.credentials) {
            const encoded = Buffer.from(remote.credentials).toString("base64");
            (0, secrets_1.conceal)(encoded);
            settings[`http.${remote.url}.extraHeader`] = `Authorization: Basic ${encoded}`;
        }
        const inherited = Object.keys(process.env).filter((name) => /^GIT_(?!SSH|SSL_|EXEC_PATH)/.test(name));
        const quoted = (text) => `'${text.replaceAll("'", `'\\''`)}'`;
        this.env = {
            ...Object.fromEntries(inherited.map((name) => [name, undefined])),
            GIT_DIR: this.folder,
            GIT_CONFIG_PARAMETERS: Object.entries(settings)
                .map(([name, value]) => quoted(`${name}=${value}`))
                .join(" "),
            GIT_CONFIG_NOSYSTEM: "1",
            HOME: this.folder,
            XDG_CONFIG_HOME: this.folder,
            GIT_TERMINAL_PROMPT: "0",
            LC_ALL: "C",
        };
    }
    async attempt(args, options = {}) {
        const { sshKey, knownHosts = [] } = this.remote;
        const run = (env = {}) => (0, process_1.attempt)("git", args, { ...options, cwd: this.folder, env: { ...this.env, ...env } });
        if (!sshKey || !["fetch", "push", "ls-remote"].includes(args[0] ?? ""))
            return run();
        const [keyFile, hostsFile] = [(0, scratch_1.scratchPath)(), (0, node_path_1.join)(this.folder, "known_hosts")];
        (0, node_fs_1.writeFileSync)(keyFile, `${sshKey
            .replace(/\\n|\r\n/g, "\n")
            .replace(/^[ \t]+/gm, "")
            .trim()}\n`, { mode: 0o600 });
        (0, node_fs_1.writeFileSync)(hostsFile, (0, text_1.linesOf)(knownHosts), { flag: "a" });
        const checking = `StrictHostKeyChecking=${knownHosts.length ? "yes" : "accept-new"}`;
        const settings = ["IdentitiesOnly=yes", "BatchMode=yes", checking, `UserKnownHostsFile=${hostsFile}`];
        try {
            return await run({
                GIT_SSH_COMMAND: ["ssh", "-i", keyFile, ...settings.flatMap((each) => ["-o", each])].map(text_1.shellWord).join(" "),
            });
        }
        finally {
            (0, node_fs_1.rmSync)(keyFile);
        }
    }
    failure(result) {
        return (0, git_failure_1.gitFailure)(this.remote.url, result.stderr + result.stdout);
    }
    async run(args, options = {}) {
        const result = await this.attempt(args, options);
        if (!result.ok)
            throw this.failure(result);
        return result.stdout.trimEnd();
    }
}
exports.GitClient = GitClient;


/***/ }),

/***/ 9936:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isLostRace = isLostRace;
exports.gitFailure = gitFailure;
const errors_1 = __nccwpck_require__(2316);
const process_1 = __nccwpck_require__(2710);
function isLostRace(output) {
    return /\((fetch first|non-fast-forward|stale info|failed to update ref|incorrect old value provided|reference already exists)\)|cannot lock ref/.test(output);
}
const PERMANENT = [
    [/No space left on device|Out of diskspace/i, "The disk is full", "Free some space and run again."],
    [
        /GH006|GH013|protected branch|rule violations/i,
        "A protection rule forbids this push",
        'Exempt the branch under Settings > Rules or Settings > Branches, or choose another "branch".',
    ],
    [/error: GH001|exceeds GitHub's file size limit/, "A file is too large for git", 'Set "pool: releases".'],
    [
        /error: 40[13]|Write access to repository not granted|Permission to .* denied|Authentication failed|could not read Username|Permission denied \(publickey|marked as read only/,
        "Access is denied",
        'Give the job "permissions: contents: write". For another repository, give a "token" or "ssh-key" that may write to it.',
    ],
    [
        /not found|error: 404|does not appear to be a git repository/i,
        "There is no such repository",
        'Check "repository", and that the token may see it. Write a folder as ./name. A published address can only be read.',
    ],
];
const PASSING = /error: (5\d\d|429|408)|HTTP (5\d\d|429)|Internal Server Error|RPC failed|early EOF|hung up|unexpected disconnect|Connection (reset|refused|timed out|closed)|Empty reply|Failed to connect|Could not resolve|Recv failure|Send failure|TLS|not our ref|fatal error in commit_refs|shallow update not allowed|missing necessary objects/i;
function gitFailure(remote, output) {
    const said = (0, process_1.lastLines)(output.replace(/^(hint:|To |Done$).*\n?/gm, ""), 8).replace(/^/gm, "  ");
    const known = PERMANENT.find(([pattern]) => pattern.test(output));
    if (known)
        return new errors_1.UserError(`${known[1]} (${remote}):\n${said}`, known[2]);
    return new (PASSING.test(output) ? errors_1.TransientError : errors_1.UserError)(`git failed on ${remote}:\n${said}`);
}


/***/ }),

/***/ 842:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Blobs = void 0;
const node_crypto_1 = __nccwpck_require__(7598);
const node_fs_1 = __nccwpck_require__(3024);
const bytes_1 = __nccwpck_require__(9080);
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const payload_1 = __nccwpck_require__(5385);
const scratch_1 = __nccwpck_require__(9437);
const text_1 = __nccwpck_require__(9804);
function blobId(payload) {
    const hash = (0, node_crypto_1.createHash)("sha1").update(`blob ${payload.size}\0`);
    for (const chunk of payload.chunks())
        hash.update(chunk);
    return hash.digest("hex");
}
class Blobs {
    git;
    present = new Set();
    loaded = new Map();
    idBySha256 = new Map();
    constructor(git) {
        this.git = git;
    }
    async download(ids) {
        const missing = (0, collections_1.unique)(ids).filter((id) => !this.present.has(id));
        if (missing.length === 0)
            return;
        await this.git.run(["fetch", "--no-tags", "--no-write-fetch-head", "--filter=blob:none", "--stdin", "origin"], {
            input: (0, text_1.linesOf)(missing),
        });
        for (const id of missing)
            this.present.add(id);
    }
    async load(wanted) {
        const [ids, outputFile] = [(0, collections_1.unique)(wanted).filter((id) => !this.loaded.has(id)), (0, scratch_1.scratchPath)()];
        if (ids.length === 0)
            return;
        await this.download(ids);
        await this.git.run(["cat-file", "--batch=%(objectsize)"], { input: (0, text_1.linesOf)(ids), outputFile });
        (0, bytes_1.withSource)(outputFile, (source) => {
            let at = 0;
            for (const id of ids) {
                const [header] = /^\d+\n/.exec(source.read(at, 24).toString("latin1")) ?? [];
                if (!header)
                    throw new errors_1.TransientError(`The remote did not send the object ${id}.`);
                const [offset, size] = [at + header.length, Number(header)];
                this.loaded.set(id, { file: outputFile, offset, size });
                at = offset + size + 1;
            }
        });
    }
    async read(idByPath, limit) {
        await this.load([...idByPath.values()]);
        const contents = new Map();
        for (const [path, id] of idByPath) {
            const place = this.loaded.get(id);
            if (!place)
                continue;
            (0, limits_1.checkSize)(path, place.size, limit);
            contents.set(path, (0, bytes_1.withSource)(place.file, (source) => source.read(place.offset, place.size)));
        }
        return contents;
    }
    async save(path, id, limit) {
        const outputFile = (0, scratch_1.scratchPath)();
        await this.download([id]);
        await this.git.run(["cat-file", "blob", id], { outputFile });
        (0, limits_1.checkSize)(path, (0, node_fs_1.statSync)(outputFile).size, limit);
        return outputFile;
    }
    idOf(payload) {
        const id = this.idBySha256.get(payload.sha256) ?? blobId(payload);
        this.idBySha256.set(payload.sha256, id);
        return id;
    }
    async write(payloads) {
        const fresh = new Map(payloads.map((payload) => [this.idOf(payload), payload]).filter(([id]) => !this.present.has(id)));
        const files = [...fresh.values()].map(payload_1.toScratchFile);
        await this.git.run(["hash-object", "-w", "--no-filters", "--stdin-paths"], { input: (0, text_1.linesOf)(files) });
        for (const file of files)
            (0, node_fs_1.rmSync)(file);
        for (const id of fresh.keys())
            this.present.add(id);
    }
}
exports.Blobs = Blobs;


/***/ }),

/***/ 5443:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.GitStore = exports.JEKYLL_SIGNS = void 0;
const node_crypto_1 = __nccwpck_require__(7598);
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = __nccwpck_require__(7982);
const duration_1 = __nccwpck_require__(7703);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const paths_1 = __nccwpck_require__(1555);
const payload_1 = __nccwpck_require__(5385);
const retry_1 = __nccwpck_require__(2093);
const git_client_1 = __nccwpck_require__(6603);
const git_failure_1 = __nccwpck_require__(9936);
const git_objects_1 = __nccwpck_require__(842);
exports.JEKYLL_SIGNS = ["_config.yml", "index.md"];
const PARKING = "refs/debship/";
const EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
class GitStore {
    branch;
    name;
    git;
    blobs;
    ref;
    pushes = 0;
    parkedAt;
    constructor(remote, branch) {
        this.branch = branch;
        this.name = `${remote.url} (${branch.name})`;
        this.git = new git_client_1.GitClient(remote);
        this.blobs = new git_objects_1.Blobs(this.git);
        this.ref = `refs/heads/${branch.name}`;
    }
    async fetchTip() {
        const fetched = await this.git.attempt([
            "fetch",
            "--depth=1",
            "--filter=blob:none",
            "--no-tags",
            "origin",
            `+${this.ref}:refs/tip`,
        ]);
        if (/couldn't find remote ref/i.test(fetched.stderr))
            return { files: new Map() };
        if (!fetched.ok)
            throw this.git.failure(fetched);
        const [commit, tree] = await Promise.all([
            this.git.run(["rev-parse", "refs/tip"]),
            this.git.run(["ls-tree", "-rz", "refs/tip"]),
        ]);
        const files = new Map();
        for (const [, mode, id = "", path = ""] of tree.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)/g))
            files.set(path, { id, isLink: mode === "120000" });
        return { commit, files };
    }
    onBranch(path) {
        return node_path_1.posix.join(this.branch.directory, (0, paths_1.assertContained)(path));
    }
    async open() {
        const tip = await this.fetchTip();
        const idOf = (path) => tip.files.get(this.onBranch(path))?.id;
        const read = (paths, limit) => this.blobs.read(new Map(paths.flatMap((path) => [idOf(path) ?? []].flat().map((id) => [path, id]))), limit);
        return {
            revision: tip.commit,
            read,
            readAtTop: async (name, limit) => {
                const id = tip.files.get(name)?.id;
                return id === undefined ? id : (await this.blobs.read(new Map([[name, id]]), limit)).get(name);
            },
            prefetch: (paths) => this.blobs.load(paths.flatMap((path) => idOf(path) ?? [])),
            fetch: async (path, limit) => {
                const id = idOf(path);
                return id && (await this.blobs.save(path, id, limit));
            },
            existing: (paths) => Promise.resolve(new Set(paths.filter(idOf))),
            list: async (folder) => {
                const prefix = `${this.onBranch(folder)}/`;
                const below = [...tip.files].filter(([path]) => path.startsWith(prefix));
                const found = below.map(([path, { isLink }]) => ({ path: `${folder}/${path.slice(prefix.length)}`, isLink }));
                const targets = await read(found.filter((file) => file.isLink).map((file) => file.path), 4 * limits_1.KiB);
                return found.map(({ path }) => ({ path, target: targets.get(path)?.toString() }));
            },
            isDisturbed: () => Promise.resolve(false),
            commit: (change) => this.commit(tip, change),
            close: () => undefined,
        };
    }
    async writeTree(tip, change) {
        const writes = change.writes.map(({ path, payload }) => ({ path: this.onBranch(path), payload }));
        if (this.branch.directory && ![".nojekyll", ...exports.JEKYLL_SIGNS].some((path) => tip.files.has(path))) {
            writes.push({ path: ".nojekyll", payload: (0, payload_1.bytesPayload)("") });
        }
        for (const { path } of writes) {
            for (let folder = node_path_1.posix.dirname(path); folder !== "."; folder = node_path_1.posix.dirname(folder)) {
                if (tip.files.has(folder))
                    throw new errors_1.UserError(`${(0, errors_1.quote)(folder)} is a file or link on the branch, where a folder must be.`, "Move it away.");
            }
        }
        await Promise.all([
            this.blobs.write(writes.map((write) => write.payload)),
            this.git.run(["read-tree", tip.commit ?? "--empty"]),
        ]);
        const records = [
            ...change.deletions.map((path) => `0 ${"0".repeat(40)}\t${this.onBranch(path)}\0`),
            ...writes.map(({ path, payload }) => `100644 ${this.blobs.idOf(payload)}\t${path}\0`),
        ];
        await this.git.run(["update-index", "-z", "--index-info"], { input: records.join("") });
        return this.git.run(["write-tree", "--missing-ok"]);
    }
    async parkingRefspecs(commit, change) {
        const size = (0, collections_1.sum)(change.writes.map((write) => write.payload.size));
        if (this.parkedAt || size < (this.pushes++ === 0 ? 16 * limits_1.MiB : limits_1.MiB))
            return [];
        this.parkedAt = `${PARKING}${(0, duration_1.timestamp)(Date.now())}-${(0, node_crypto_1.randomBytes)(4).toString("hex")}`;
        await this.git.run(["update-ref", this.parkedAt, commit]);
        return [`${commit}:${this.parkedAt}`];
    }
    async commit(tip, change) {
        const { name, squash } = this.branch;
        if (squash &&
            ["main", "master"].includes(name) &&
            [...tip.files.keys()].some((path) => path.startsWith(".github/"))) {
            throw new errors_1.UserError(`"history: squash" would erase the history of your ${name} branch.`, "Publish to a branch of its own.");
        }
        const parents = tip.commit && !squash ? ["-p", tip.commit] : [];
        const commit = await this.git.run(["commit-tree", await this.writeTree(tip, change), ...parents], {
            input: change.message,
        });
        const refspecs = [`${commit}:${this.ref}`, ...(await this.parkingRefspecs(commit, change))];
        const pushed = await this.git.attempt([
            "push",
            "--porcelain",
            `--force-with-lease=${this.ref}:${tip.commit ?? ""}`,
            "origin",
            ...refspecs,
        ]);
        const hasMoved = pushed.stdout
            .split("\n")
            .some((line) => /^[ +*=]\t/.test(line) && line.includes(`:${this.ref}\t`));
        if (hasMoved)
            return { landed: true, commit };
        if ((0, git_failure_1.isLostRace)(pushed.stdout + pushed.stderr))
            return { landed: false };
        throw this.git.failure(pushed);
    }
    async finish() {
        if (!this.parkedAt)
            return;
        const parked = (await this.git.attempt(["ls-remote", "origin", `${PARKING}*`])).stdout.match(/refs\/\S+/g) ?? [];
        const stale = parked.filter((ref) => ref === this.parkedAt || ref < PARKING + (0, duration_1.timestamp)(Date.now() - duration_1.DAY * 1000));
        if (stale.length)
            await this.git.attempt(["push", "origin", ...stale.map((ref) => `:${ref}`)]);
    }
    async pushEmptyTag(tag) {
        const commit = await this.git.run(["commit-tree", EMPTY_TREE], { input: "Packages of the APT repository\n" });
        await (0, retry_1.retrying)(() => this.git.run(["push", "origin", `${commit}:refs/tags/${tag}`]));
    }
    async deleteTag(tag) {
        await this.git.attempt(["push", "origin", `:refs/tags/${tag}`]);
    }
}
exports.GitStore = GitStore;


/***/ }),

/***/ 5697:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.PARALLEL_REQUESTS = void 0;
exports.remoteReader = remoteReader;
const collections_1 = __nccwpck_require__(7982);
exports.PARALLEL_REQUESTS = 8;
function remoteReader(one) {
    return {
        fetch: one.fetch,
        async read(paths, limit) {
            const files = new Map();
            await (0, collections_1.mapConcurrently)(paths, exports.PARALLEL_REQUESTS, async (path) => {
                const bytes = await one.read(path, limit);
                if (bytes)
                    files.set(path, bytes);
            });
            return files;
        },
        async existing(paths) {
            const answers = await (0, collections_1.mapConcurrently)(paths, exports.PARALLEL_REQUESTS, (path) => one.exists(path));
            return new Set(paths.filter((_, at) => answers[at]));
        },
    };
}


/***/ }),

/***/ 6681:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.S3Client = void 0;
const aws4fetch_1 = __nccwpck_require__(7667);
const fast_xml_parser_1 = __nccwpck_require__(7090);
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const http_1 = __nccwpck_require__(2287);
const paths_1 = __nccwpck_require__(1555);
const payload_1 = __nccwpck_require__(5385);
const retry_1 = __nccwpck_require__(2093);
const secrets_1 = __nccwpck_require__(6126);
const xml = new fast_xml_parser_1.XMLParser({ parseTagValue: false, isArray: (name) => name === "Contents" });
const CURES = {
    301: "Set AWS_REGION to the bucket's region.",
    403: "Check AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, and that they may list the bucket and get, put and delete objects.",
    404: "Create the bucket first.",
    501: "debship needs a store with conditional writes.",
};
class S3Client {
    bucket;
    bucketUrl;
    isAws;
    region = process.env.AWS_REGION || process.env.AWS_DEFAULT_REGION || "us-east-1";
    credentials;
    constructor(bucket) {
        this.bucket = bucket;
        const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey, AWS_SESSION_TOKEN } = process.env;
        if (!accessKeyId || !secretAccessKey) {
            throw new errors_1.UserError(`There are no credentials for s3://${bucket}.`, "Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.");
        }
        this.credentials = { accessKeyId, secretAccessKey, sessionToken: AWS_SESSION_TOKEN || undefined };
        for (const secret of [secretAccessKey, AWS_SESSION_TOKEN ?? ""])
            (0, secrets_1.conceal)(secret);
        const endpoint = process.env.AWS_ENDPOINT_URL_S3 || process.env.AWS_ENDPOINT_URL;
        if (endpoint && !/^https?:\/\/./.test(endpoint))
            throw new errors_1.UserError("AWS_ENDPOINT_URL must start with https:// or http://.");
        const aws = `s3.${this.region}.amazonaws.com`;
        this.isAws = !endpoint;
        if (endpoint || bucket.includes("."))
            this.bucketUrl = `${endpoint?.replace(/\/+$/, "") ?? `https://${aws}`}/${bucket}`;
        else
            this.bucketUrl = `https://${bucket}.${aws}`;
    }
    async send({ method, key, query = {}, headers, payload }) {
        const search = Object.entries(query).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
        const signed = await new aws4fetch_1.AwsV4Signer({
            ...this.credentials,
            service: "s3",
            region: this.region,
            method,
            url: this.bucketUrl + (key && `/${(0, paths_1.urlPath)(key)}`) + (search.length ? `?${search.join("&")}` : ""),
            headers: { ...headers, "x-amz-content-sha256": payload?.sha256 ?? (0, bytes_1.sha256)("") },
        }).sign();
        signed.headers.set("accept-encoding", "identity");
        if (payload)
            signed.headers.set("content-length", String(payload.size));
        return fetch(signed.url, {
            method,
            headers: signed.headers,
            redirect: "manual",
            ...(payload?.size && (0, payload_1.streamedBody)(payload)),
        });
    }
    request(request, consume) {
        return (0, retry_1.retrying)(() => (0, http_1.overNetwork)(this.bucketUrl, async () => {
            const response = await this.send(request);
            if (response.ok)
                return consume(response);
            const { status } = response;
            const code = /<Code>(\w+)</.exec(await response.text())?.[1] ?? "";
            if (status === 412 || (status === 404 && code !== "NoSuchBucket"))
                return undefined;
            const isPassing = ((0, http_1.isPassingStatus)(status) && status !== 501) || status === 409 || code === "RequestTimeout";
            const problem = `s3://${this.bucket}/${request.key} answered ${request.method} with ${`${status} ${code}`.trim()}.`;
            throw new (isPassing ? errors_1.TransientError : errors_1.UserError)(problem, CURES[status]);
        }));
    }
    async list(prefix) {
        const objects = [];
        let token;
        do {
            const query = { "list-type": "2", prefix, ...(token && { "continuation-token": token }) };
            const page = await this.request({ method: "GET", key: "", query }, async (response) => xml.parse(await response.text()));
            const { Contents = [], NextContinuationToken } = page?.ListBucketResult ?? {};
            for (const { Key, LastModified } of Contents)
                objects.push({ key: Key, modified: Date.parse(LastModified) });
            token = NextContinuationToken;
        } while (token);
        return objects;
    }
}
exports.S3Client = S3Client;


/***/ }),

/***/ 5613:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.S3Store = void 0;
const node_crypto_1 = __nccwpck_require__(7598);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = __nccwpck_require__(9080);
const collections_1 = __nccwpck_require__(7982);
const duration_1 = __nccwpck_require__(7703);
const errors_1 = __nccwpck_require__(2316);
const http_1 = __nccwpck_require__(2287);
const limits_1 = __nccwpck_require__(3671);
const paths_1 = __nccwpck_require__(1555);
const payload_1 = __nccwpck_require__(5385);
const scratch_1 = __nccwpck_require__(9437);
const remote_reader_1 = __nccwpck_require__(5697);
const s3_client_1 = __nccwpck_require__(6681);
const store_1 = __nccwpck_require__(3966);
const HEAD = ".debship/head";
const STAGED = ".debship/staged/";
const bodyOf = (response) => (response.body ?? new Blob([]).stream());
const etagOf = (response) => response.headers.get("etag") ?? "";
const isPending = ({ journal }) => Boolean(journal?.overwrites.length ?? 0) || Boolean(journal?.deletions.length ?? 0);
class S3Store {
    name;
    publicUrl;
    client;
    prefix;
    constructor(name) {
        this.name = name;
        const [, bucket, prefix = ""] = /^s3:\/\/([a-z0-9][\w.-]+)\/?(.*?)\/*$/.exec(name) ?? [];
        if (!bucket)
            throw new errors_1.UserError(`${(0, errors_1.quote)(name)} is not s3://bucket or s3://bucket/prefix.`);
        this.client = new s3_client_1.S3Client(bucket);
        this.prefix = prefix && (0, paths_1.assertContained)(prefix);
        if (this.client.isAws)
            this.publicUrl = this.client.bucketUrl + (prefix && `/${(0, paths_1.urlPath)(prefix)}`);
    }
    key(path) {
        return node_path_1.posix.join(this.prefix, (0, paths_1.assertContained)(path));
    }
    get(path, consume) {
        return this.client.request({ method: "GET", key: this.key(path) }, (response) => (0, errors_1.about)(path, () => consume(response)));
    }
    stat(path) {
        return this.client.request({ method: "HEAD", key: this.key(path) }, (response) => response);
    }
    put(path, payload, replaces, isImmutable = false) {
        const headers = {
            "content-type": (0, http_1.contentType)(path),
            "cache-control": isImmutable ? "public, max-age=31536000, immutable" : "no-cache",
            "x-amz-meta-sha256": payload.sha256,
            ...(replaces ? { "if-match": replaces } : { "if-none-match": "*" }),
        };
        return this.client.request({ method: "PUT", key: this.key(path), headers, payload }, etagOf);
    }
    async remove(paths) {
        await (0, collections_1.mapConcurrently)(paths, remote_reader_1.PARALLEL_REQUESTS, (path) => this.client.request({ method: "DELETE", key: this.key(path) }, etagOf));
    }
    async listed(folder) {
        const prefix = `${this.key(folder)}/`;
        const objects = (await this.client.list(prefix)).filter(({ key }) => !key.endsWith("/"));
        return objects.map(({ key, modified }) => ({ path: `${folder}/${key.slice(prefix.length)}`, modified }));
    }
    async readHead() {
        return ((await this.get(HEAD, async (response) => ({
            etag: etagOf(response),
            journal: (await response.json()),
        }))) ?? {});
    }
    async carryOut(head, atHand = new Map()) {
        const { id, overwrites, deletions } = head.journal;
        const isCurrent = async () => (await this.readHead()).etag === head.etag;
        for (const phase of store_1.PHASES) {
            const due = overwrites.filter((overwrite) => overwrite.phase === phase);
            await (0, collections_1.mapConcurrently)(due, remote_reader_1.PARALLEL_REQUESTS, async ({ path, source, replaces }) => {
                const payload = atHand.get(path) ??
                    (await this.get(source, async (response) => (0, payload_1.bytesPayload)(await (0, bytes_1.collect)(bodyOf(response), limits_1.LIMITS.index))));
                if (payload)
                    await this.put(path, payload, replaces);
            });
        }
        if (deletions.length && (await isCurrent()))
            await this.remove(deletions);
        const done = { id, overwrites: [], deletions: [] };
        if (!(await this.put(HEAD, (0, payload_1.bytesPayload)(JSON.stringify(done)), head.etag)))
            return;
        const staged = await this.listed(STAGED.slice(0, -1));
        const spent = staged.filter(({ path, modified }) => path.startsWith(STAGED + id) || modified < Date.now() - duration_1.DAY * 1000);
        await this.remove(spent.map(({ path }) => path));
    }
    async upload({ path, payload }) {
        const holdsIt = async () => (await this.stat(path))?.headers.get("x-amz-meta-sha256") === payload.sha256;
        if ((await holdsIt()) || (await this.put(path, payload, undefined, true)) || (await holdsIt()))
            return true;
        return path.endsWith(payload.sha256);
    }
    async commit(base, change) {
        const immutable = change.writes.filter((write) => write.phase === "immutable");
        if ((await (0, collections_1.mapConcurrently)(immutable, remote_reader_1.PARALLEL_REQUESTS, (write) => this.upload(write))).includes(false))
            return { landed: false };
        if ((await this.readHead()).etag !== base.etag)
            return { landed: false };
        const id = (0, node_crypto_1.randomUUID)();
        const mutable = change.writes.filter((write) => write.phase !== "immutable");
        const overwrites = await (0, collections_1.mapConcurrently)(mutable, remote_reader_1.PARALLEL_REQUESTS, async ({ path, payload, phase }) => {
            const twin = immutable.find((write) => write.payload.sha256 === payload.sha256);
            const source = twin?.path ?? `${STAGED}${id}/${payload.sha256}`;
            const [before] = await Promise.all([this.stat(path), twin ?? this.put(source, payload, undefined)]);
            return { path, phase, source, replaces: before && etagOf(before) };
        });
        const journal = { id, overwrites, deletions: change.deletions };
        const etag = await this.put(HEAD, (0, payload_1.bytesPayload)(JSON.stringify(journal)), base.etag);
        if (!etag)
            await this.settle();
        if (etag)
            await this.carryOut({ etag, journal }, new Map(mutable.map(({ path, payload }) => [path, payload])));
        else
            await this.remove(overwrites.map(({ source }) => source).filter((source) => source.startsWith(STAGED)));
        return { landed: Boolean(etag) };
    }
    async settle() {
        for (;;) {
            const head = await this.readHead();
            if (!isPending(head))
                return head;
            await this.carryOut(head);
        }
    }
    async open(purpose) {
        const head = await (purpose === "write" ? this.settle() : this.readHead());
        return {
            ...(0, remote_reader_1.remoteReader)({
                read: (path, limit) => this.get(path, (response) => (0, bytes_1.collect)(bodyOf(response), limit)),
                exists: async (path) => Boolean(await this.stat(path)),
                fetch: (path, limit) => this.get(path, async (response) => {
                    const file = (0, scratch_1.scratchPath)();
                    await (0, http_1.saveBody)(bodyOf(response), file, limit);
                    return file;
                }),
            }),
            list: (folder) => this.listed(folder),
            isDisturbed: async () => isPending(head) || (await this.readHead()).etag !== head.etag,
            commit: (change) => this.commit(head, change),
            close: () => undefined,
        };
    }
}
exports.S3Store = S3Store;


/***/ }),

/***/ 3966:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.PHASES = void 0;
exports.inOrder = inOrder;
exports.readOne = readOne;
exports.PHASES = ["immutable", "switch", "follow"];
function inOrder(writes) {
    return exports.PHASES.flatMap((phase) => writes.filter((write) => write.phase === phase));
}
async function readOne(reader, path, limit) {
    return (await reader.read([path], limit)).get(path);
}


/***/ }),

/***/ 1861:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.webReader = webReader;
exports.localPath = localPath;
exports.readerAt = readerAt;
const node_url_1 = __nccwpck_require__(3136);
const errors_1 = __nccwpck_require__(2316);
const http_1 = __nccwpck_require__(2287);
const paths_1 = __nccwpck_require__(1555);
const scratch_1 = __nccwpck_require__(9437);
const secrets_1 = __nccwpck_require__(6126);
const folder_1 = __nccwpck_require__(4991);
const remote_reader_1 = __nccwpck_require__(5697);
function webReader(base) {
    (0, secrets_1.conceal)(new URL(base).password);
    const urlOf = (path) => `${base.replace(/\/+$/, "")}/${(0, paths_1.urlPath)((0, paths_1.assertContained)(path))}`;
    return (0, remote_reader_1.remoteReader)({
        read: (path, limit) => (0, http_1.fetchBytes)(urlOf(path), limit),
        exists: (path) => (0, http_1.isServed)(urlOf(path)),
        async fetch(path, limit) {
            const file = (0, scratch_1.scratchPath)();
            return (await (0, http_1.fetchToFile)(urlOf(path), file, limit)) ? file : undefined;
        },
    });
}
function localPath(address) {
    if (/^https?:\/\//.test(address) && URL.canParse(address))
        return undefined;
    const path = address.startsWith("file:") && URL.canParse(address) ? (0, node_url_1.fileURLToPath)(address) : address;
    if (/^[a-z+]+:\/\//.test(path))
        throw new errors_1.UsageError(`${(0, errors_1.quote)((0, http_1.displayUrl)(address))} is not an http, https or file address.`);
    return path;
}
async function readerAt(address) {
    const folder = localPath(address);
    return folder === undefined ? webReader(address) : (0, folder_1.folderStore)(folder).open("read");
}


/***/ }),

/***/ 7667:
/***/ ((__unused_webpack_module, exports) => {

"use strict";


Object.defineProperty(exports, "__esModule", ({ value: true }));

/**
 * @license MIT <https://opensource.org/licenses/MIT>
 * @copyright Michael Hart 2024
 */
const encoder = new TextEncoder();
const HOST_SERVICES = {
  appstream2: 'appstream',
  cloudhsmv2: 'cloudhsm',
  email: 'ses',
  marketplace: 'aws-marketplace',
  mobile: 'AWSMobileHubService',
  pinpoint: 'mobiletargeting',
  queue: 'sqs',
  'git-codecommit': 'codecommit',
  'mturk-requester-sandbox': 'mturk-requester',
  'personalize-runtime': 'personalize',
};
const UNSIGNABLE_HEADERS = new Set([
  'authorization',
  'content-type',
  'content-length',
  'user-agent',
  'presigned-expires',
  'expect',
  'x-amzn-trace-id',
  'range',
  'connection',
]);
class AwsClient {
  constructor({ accessKeyId, secretAccessKey, sessionToken, service, region, cache, retries, initRetryMs }) {
    if (accessKeyId == null) throw new TypeError('accessKeyId is a required option')
    if (secretAccessKey == null) throw new TypeError('secretAccessKey is a required option')
    this.accessKeyId = accessKeyId;
    this.secretAccessKey = secretAccessKey;
    this.sessionToken = sessionToken;
    this.service = service;
    this.region = region;
    this.cache = cache || new Map();
    this.retries = retries != null ? retries : 10;
    this.initRetryMs = initRetryMs || 50;
  }
  async sign(input, init) {
    if (input instanceof Request) {
      const { method, url, headers, body } = input;
      init = Object.assign({ method, url, headers }, init);
      if (init.body == null && headers.has('Content-Type')) {
        init.body = body != null && headers.has('X-Amz-Content-Sha256') ? body : await input.clone().arrayBuffer();
      }
      input = url;
    }
    const signer = new AwsV4Signer(Object.assign({ url: input.toString() }, init, this, init && init.aws));
    const signed = Object.assign({}, init, await signer.sign());
    delete signed.aws;
    try {
      return new Request(signed.url.toString(), signed)
    } catch (e) {
      if (e instanceof TypeError) {
        return new Request(signed.url.toString(), Object.assign({ duplex: 'half' }, signed))
      }
      throw e
    }
  }
  async fetch(input, init) {
    for (let i = 0; i <= this.retries; i++) {
      const fetched = fetch(await this.sign(input, init));
      if (i === this.retries) {
        return fetched
      }
      const res = await fetched;
      if (res.status < 500 && res.status !== 429) {
        return res
      }
      await new Promise(resolve => setTimeout(resolve, Math.random() * this.initRetryMs * Math.pow(2, i)));
    }
    throw new Error('An unknown error occurred, ensure retries is not negative')
  }
}
class AwsV4Signer {
  constructor({ method, url, headers, body, accessKeyId, secretAccessKey, sessionToken, service, region, cache, datetime, signQuery, appendSessionToken, allHeaders, singleEncode }) {
    if (url == null) throw new TypeError('url is a required option')
    if (accessKeyId == null) throw new TypeError('accessKeyId is a required option')
    if (secretAccessKey == null) throw new TypeError('secretAccessKey is a required option')
    this.method = method || (body ? 'POST' : 'GET');
    this.url = new URL(url);
    this.headers = new Headers(headers || {});
    this.body = body;
    this.accessKeyId = accessKeyId;
    this.secretAccessKey = secretAccessKey;
    this.sessionToken = sessionToken;
    let guessedService, guessedRegion;
    if (!service || !region) {
[guessedService, guessedRegion] = guessServiceRegion(this.url, this.headers);
    }
    this.service = service || guessedService || '';
    this.region = region || guessedRegion || 'us-east-1';
    this.cache = cache || new Map();
    this.datetime = datetime || new Date().toISOString().replace(/[:-]|\.\d{3}/g, '');
    this.signQuery = signQuery;
    this.appendSessionToken = appendSessionToken || this.service === 'iotdevicegateway';
    this.headers.delete('Host');
    if (this.service === 's3' && !this.signQuery && !this.headers.has('X-Amz-Content-Sha256')) {
      this.headers.set('X-Amz-Content-Sha256', 'UNSIGNED-PAYLOAD');
    }
    const params = this.signQuery ? this.url.searchParams : this.headers;
    params.set('X-Amz-Date', this.datetime);
    if (this.sessionToken && !this.appendSessionToken) {
      params.set('X-Amz-Security-Token', this.sessionToken);
    }
    this.signableHeaders = ['host', ...this.headers.keys()]
      .filter(header => allHeaders || !UNSIGNABLE_HEADERS.has(header))
      .sort();
    this.signedHeaders = this.signableHeaders.join(';');
    this.canonicalHeaders = this.signableHeaders
      .map(header => header + ':' + (header === 'host' ? this.url.host : (this.headers.get(header) || '').replace(/\s+/g, ' ')))
      .join('\n');
    this.credentialString = [this.datetime.slice(0, 8), this.region, this.service, 'aws4_request'].join('/');
    if (this.signQuery) {
      if (this.service === 's3' && !params.has('X-Amz-Expires')) {
        params.set('X-Amz-Expires', '86400');
      }
      params.set('X-Amz-Algorithm', 'AWS4-HMAC-SHA256');
      params.set('X-Amz-Credential', this.accessKeyId + '/' + this.credentialString);
      params.set('X-Amz-SignedHeaders', this.signedHeaders);
    }
    if (this.service === 's3') {
      try {
        this.encodedPath = decodeURIComponent(this.url.pathname.replace(/\+/g, ' '));
      } catch (e) {
        this.encodedPath = this.url.pathname;
      }
    } else {
      this.encodedPath = this.url.pathname.replace(/\/+/g, '/');
    }
    if (!singleEncode) {
      this.encodedPath = encodeURIComponent(this.encodedPath).replace(/%2F/g, '/');
    }
    this.encodedPath = encodeRfc3986(this.encodedPath);
    const seenKeys = new Set();
    this.encodedSearch = [...this.url.searchParams]
      .filter(([k]) => {
        if (!k) return false
        if (this.service === 's3') {
          if (seenKeys.has(k)) return false
          seenKeys.add(k);
        }
        return true
      })
      .map(pair => pair.map(p => encodeRfc3986(encodeURIComponent(p))))
      .sort(([k1, v1], [k2, v2]) => k1 < k2 ? -1 : k1 > k2 ? 1 : v1 < v2 ? -1 : v1 > v2 ? 1 : 0)
      .map(pair => pair.join('='))
      .join('&');
  }
  async sign() {
    if (this.signQuery) {
      this.url.searchParams.set('X-Amz-Signature', await this.signature());
      if (this.sessionToken && this.appendSessionToken) {
        this.url.searchParams.set('X-Amz-Security-Token', this.sessionToken);
      }
    } else {
      this.headers.set('Authorization', await this.authHeader());
    }
    return {
      method: this.method,
      url: this.url,
      headers: this.headers,
      body: this.body,
    }
  }
  async authHeader() {
    return [
      'AWS4-HMAC-SHA256 Credential=' + this.accessKeyId + '/' + this.credentialString,
      'SignedHeaders=' + this.signedHeaders,
      'Signature=' + (await this.signature()),
    ].join(', ')
  }
  async signature() {
    const date = this.datetime.slice(0, 8);
    const cacheKey = [this.secretAccessKey, date, this.region, this.service].join();
    let kCredentials = this.cache.get(cacheKey);
    if (!kCredentials) {
      const kDate = await hmac('AWS4' + this.secretAccessKey, date);
      const kRegion = await hmac(kDate, this.region);
      const kService = await hmac(kRegion, this.service);
      kCredentials = await hmac(kService, 'aws4_request');
      this.cache.set(cacheKey, kCredentials);
    }
    return buf2hex(await hmac(kCredentials, await this.stringToSign()))
  }
  async stringToSign() {
    return [
      'AWS4-HMAC-SHA256',
      this.datetime,
      this.credentialString,
      buf2hex(await hash(await this.canonicalString())),
    ].join('\n')
  }
  async canonicalString() {
    return [
      this.method.toUpperCase(),
      this.encodedPath,
      this.encodedSearch,
      this.canonicalHeaders + '\n',
      this.signedHeaders,
      await this.hexBodyHash(),
    ].join('\n')
  }
  async hexBodyHash() {
    let hashHeader = this.headers.get('X-Amz-Content-Sha256') || (this.service === 's3' && this.signQuery ? 'UNSIGNED-PAYLOAD' : null);
    if (hashHeader == null) {
      if (this.body && typeof this.body !== 'string' && !('byteLength' in this.body)) {
        throw new Error('body must be a string, ArrayBuffer or ArrayBufferView, unless you include the X-Amz-Content-Sha256 header')
      }
      hashHeader = buf2hex(await hash(this.body || ''));
    }
    return hashHeader
  }
}
async function hmac(key, string) {
  const cryptoKey = await crypto.subtle.importKey(
    'raw',
    typeof key === 'string' ? encoder.encode(key) : key,
    { name: 'HMAC', hash: { name: 'SHA-256' } },
    false,
    ['sign'],
  );
  return crypto.subtle.sign('HMAC', cryptoKey, encoder.encode(string))
}
async function hash(content) {
  return crypto.subtle.digest('SHA-256', typeof content === 'string' ? encoder.encode(content) : content)
}
const HEX_CHARS = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', 'a', 'b', 'c', 'd', 'e', 'f'];
function buf2hex(arrayBuffer) {
  const buffer = new Uint8Array(arrayBuffer);
  let out = '';
  for (let idx = 0; idx < buffer.length; idx++) {
    const n = buffer[idx];
    out += HEX_CHARS[(n >>> 4) & 0xF];
    out += HEX_CHARS[n & 0xF];
  }
  return out
}
function encodeRfc3986(urlEncodedStr) {
  return urlEncodedStr.replace(/[!'()*]/g, c => '%' + c.charCodeAt(0).toString(16).toUpperCase())
}
function guessServiceRegion(url, headers) {
  const { hostname, pathname } = url;
  if (hostname.endsWith('.on.aws')) {
    const match = hostname.match(/^[^.]{1,63}\.lambda-url\.([^.]{1,63})\.on\.aws$/);
    return match != null ? ['lambda', match[1] || ''] : ['', '']
  }
  if (hostname.endsWith('.r2.cloudflarestorage.com')) {
    return ['s3', 'auto']
  }
  if (hostname.endsWith('.backblazeb2.com')) {
    const match = hostname.match(/^(?:[^.]{1,63}\.)?s3\.([^.]{1,63})\.backblazeb2\.com$/);
    return match != null ? ['s3', match[1] || ''] : ['', '']
  }
  const match = hostname.replace('dualstack.', '').match(/([^.]{1,63})\.(?:([^.]{0,63})\.)?amazonaws\.com(?:\.cn)?$/);
  let service = (match && match[1]) || '';
  let region = match && match[2];
  if (region === 'us-gov') {
    region = 'us-gov-west-1';
  } else if (region === 's3' || region === 's3-accelerate') {
    region = 'us-east-1';
    service = 's3';
  } else if (service === 'iot') {
    if (hostname.startsWith('iot.')) {
      service = 'execute-api';
    } else if (hostname.startsWith('data.jobs.iot.')) {
      service = 'iot-jobs-data';
    } else {
      service = pathname === '/mqtt' ? 'iotdevicegateway' : 'iotdata';
    }
  } else if (service === 'autoscaling') {
    const targetPrefix = (headers.get('X-Amz-Target') || '').split('.')[0];
    if (targetPrefix === 'AnyScaleFrontendService') {
      service = 'application-autoscaling';
    } else if (targetPrefix === 'AnyScaleScalingPlannerFrontendService') {
      service = 'autoscaling-plans';
    }
  } else if (region == null && service.startsWith('s3-')) {
    region = service.slice(3).replace(/^fips-|^external-1/, '');
    service = 's3';
  } else if (service.endsWith('-fips')) {
    service = service.slice(0, -5);
  } else if (region && /-\d$/.test(service) && !/-\d$/.test(region)) {
[service, region] = [region, service];
  }
  return [HOST_SERVICES[service] || service, region || '']
}

exports.AwsClient = AwsClient;
exports.AwsV4Signer = AwsV4Signer;


/***/ }),

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

exports.__esModule = true;
exports.distance = exports.closest = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.distance = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.closest = closest;


/***/ }),

/***/ 7437:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

// Some numerical data is initialized as -1 even when it doesn't need initialization to help the JIT infer types
// aliases for shorter compressed code (most minifers don't do this)
var ab = ArrayBuffer, u8 = Uint8Array, u16 = Uint16Array, i16 = Int16Array, u32 = (/* unused pure expression or super */ null && (Uint32Array)), i32 = Int32Array;
var slc = function (v, s, e) {
    if (u8.prototype.slice)
        return u8.prototype.slice.call(v, s, e);
    if (s == null || s < 0)
        s = 0;
    if (e == null || e > v.length)
        e = v.length;
    var n = new u8(e - s);
    n.set(v.subarray(s, e));
    return n;
};
var fill = function (v, n, s, e) {
    if (u8.prototype.fill)
        return u8.prototype.fill.call(v, n, s, e);
    if (s == null || s < 0)
        s = 0;
    if (e == null || e > v.length)
        e = v.length;
    for (; s < e; ++s)
        v[s] = n;
    return v;
};
var cpw = function (v, t, s, e) {
    if (u8.prototype.copyWithin)
        return u8.prototype.copyWithin.call(v, t, s, e);
    if (s == null || s < 0)
        s = 0;
    if (e == null || e > v.length)
        e = v.length;
    while (s < e) {
        v[t++] = v[s++];
    }
};
/**
 * Codes for errors generated within this library
 */
exports.ZstdErrorCode = {
    InvalidData: 0,
    WindowSizeTooLarge: 1,
    InvalidBlockType: 2,
    FSEAccuracyTooHigh: 3,
    DistanceTooFarBack: 4,
    UnexpectedEOF: 5
};
// error codes
var ec = [
    'invalid zstd data',
    'window size too large (>2046MB)',
    'invalid block type',
    'FSE accuracy too high',
    'match distance too far back',
    'unexpected EOF'
];
var err = function (ind, msg, nt) {
    var e = new Error(msg || ec[ind]);
    e.code = ind;
    if (Error.captureStackTrace)
        Error.captureStackTrace(e, err);
    if (!nt)
        throw e;
    return e;
};
var rb = function (d, b, n) {
    var i = 0, o = 0;
    for (; i < n; ++i)
        o |= d[b++] << (i << 3);
    return o;
};
var b4 = function (d, b) { return (d[b] | (d[b + 1] << 8) | (d[b + 2] << 16) | (d[b + 3] << 24)) >>> 0; };
// read Zstandard frame header
var rzfh = function (dat, w) {
    var n3 = dat[0] | (dat[1] << 8) | (dat[2] << 16);
    if (n3 == 0x2FB528 && dat[3] == 253) {
        // Zstandard
        var flg = dat[4];
        //    single segment       checksum             dict flag     frame content flag
        var ss = (flg >> 5) & 1, cc = (flg >> 2) & 1, df = flg & 3, fcf = flg >> 6;
        if (flg & 8)
            err(0);
        // byte
        var bt = 6 - ss;
        // dict bytes
        var db = df == 3 ? 4 : df;
        // dictionary id
        var di = rb(dat, bt, db);
        bt += db;
        // frame size bytes
        var fsb = fcf ? (1 << fcf) : ss;
        // frame source size
        var fss = rb(dat, bt, fsb) + ((fcf == 1) && 256);
        // window size
        var ws = fss;
        if (!ss) {
            // window descriptor
            var wb = 1 << (10 + (dat[5] >> 3));
            ws = wb + (wb >> 3) * (dat[5] & 7);
        }
        if (ws > 2145386496)
            err(1);
        var buf = new u8((w == 1 ? (fss || ws) : w ? 0 : ws) + 12);
        buf[0] = 1, buf[4] = 4, buf[8] = 8;
        return {
            b: bt + fsb,
            y: 0,
            l: 0,
            d: di,
            w: (w && w != 1) ? w : buf.subarray(12),
            e: ws,
            o: new i32(buf.buffer, 0, 3),
            u: fss,
            c: cc,
            m: Math.min(131072, ws)
        };
    }
    else if (((n3 >> 4) | (dat[3] << 20)) == 0x184D2A5) {
        // skippable
        return b4(dat, 4) + 8;
    }
    err(0);
};
// most significant bit for nonzero
var msb = function (val) {
    var bits = 0;
    for (; (1 << bits) <= val; ++bits)
        ;
    return bits - 1;
};
// read finite state entropy
var rfse = function (dat, bt, mal) {
    // table pos
    var tpos = (bt << 3) + 4;
    // accuracy log
    var al = (dat[bt] & 15) + 5;
    if (al > mal)
        err(3);
    // size
    var sz = 1 << al;
    // probabilities symbols  repeat   index   high threshold
    var probs = sz, sym = -1, re = -1, i = -1, ht = sz;
    // optimization: single allocation is much faster
    var buf = new ab(512 + (sz << 2));
    var freq = new i16(buf, 0, 256);
    // same view as freq
    var dstate = new u16(buf, 0, 256);
    var nstate = new u16(buf, 512, sz);
    var bb1 = 512 + (sz << 1);
    var syms = new u8(buf, bb1, sz);
    var nbits = new u8(buf, bb1 + sz);
    while (sym < 255 && probs > 0) {
        var bits = msb(probs + 1);
        var cbt = tpos >> 3;
        // mask
        var msk = (1 << (bits + 1)) - 1;
        var val = ((dat[cbt] | (dat[cbt + 1] << 8) | (dat[cbt + 2] << 16)) >> (tpos & 7)) & msk;
        // mask (1 fewer bit)
        var msk1fb = (1 << bits) - 1;
        // max small value
        var msv = msk - probs - 1;
        // small value
        var sval = val & msk1fb;
        if (sval < msv)
            tpos += bits, val = sval;
        else {
            tpos += bits + 1;
            if (val > msk1fb)
                val -= msv;
        }
        freq[++sym] = --val;
        if (val == -1) {
            probs += val;
            syms[--ht] = sym;
        }
        else
            probs -= val;
        if (!val) {
            do {
                // repeat byte
                var rbt = tpos >> 3;
                re = ((dat[rbt] | (dat[rbt + 1] << 8)) >> (tpos & 7)) & 3;
                tpos += 2;
                sym += re;
            } while (re == 3);
        }
    }
    if (sym > 255 || probs)
        err(0);
    var sympos = 0;
    // sym step (coprime with sz - formula from zstd source)
    var sstep = (sz >> 1) + (sz >> 3) + 3;
    // sym mask
    var smask = sz - 1;
    for (var s = 0; s <= sym; ++s) {
        var sf = freq[s];
        if (sf < 1) {
            dstate[s] = -sf;
            continue;
        }
        // This is split into two loops in zstd to avoid branching, but as JS is higher-level that is unnecessary
        for (i = 0; i < sf; ++i) {
            syms[sympos] = s;
            do {
                sympos = (sympos + sstep) & smask;
            } while (sympos >= ht);
        }
    }
    // After spreading symbols, should be zero again
    if (sympos)
        err(0);
    for (i = 0; i < sz; ++i) {
        // next state
        var ns = dstate[syms[i]]++;
        // num bits
        var nb = nbits[i] = al - msb(ns);
        nstate[i] = (ns << nb) - sz;
    }
    return [(tpos + 7) >> 3, {
            b: al,
            s: syms,
            n: nbits,
            t: nstate
        }];
};
// read huffman
var rhu = function (dat, bt) {
    //  index  weight count
    var i = 0, wc = -1;
    //    buffer             header byte
    var buf = new u8(292), hb = dat[bt];
    // huffman weights
    var hw = buf.subarray(0, 256);
    // rank count
    var rc = buf.subarray(256, 268);
    // rank index
    var ri = new u16(buf.buffer, 268);
    // NOTE: at this point bt is 1 less than expected
    if (hb < 128) {
        // end byte, fse decode table
        var _a = rfse(dat, bt + 1, 6), ebt = _a[0], fdt = _a[1];
        bt += hb;
        var epos = ebt << 3;
        // last byte
        var lb = dat[bt];
        if (!lb)
            err(0);
        //  state1   state2   state1 bits   state2 bits
        var st1 = 0, st2 = 0, btr1 = fdt.b, btr2 = btr1;
        // fse pos
        // pre-increment to account for original deficit of 1
        var fpos = (++bt << 3) - 8 + msb(lb);
        for (;;) {
            fpos -= btr1;
            if (fpos < epos)
                break;
            var cbt = fpos >> 3;
            st1 += ((dat[cbt] | (dat[cbt + 1] << 8)) >> (fpos & 7)) & ((1 << btr1) - 1);
            hw[++wc] = fdt.s[st1];
            fpos -= btr2;
            if (fpos < epos)
                break;
            cbt = fpos >> 3;
            st2 += ((dat[cbt] | (dat[cbt + 1] << 8)) >> (fpos & 7)) & ((1 << btr2) - 1);
            hw[++wc] = fdt.s[st2];
            btr1 = fdt.n[st1];
            st1 = fdt.t[st1];
            btr2 = fdt.n[st2];
            st2 = fdt.t[st2];
        }
        if (++wc > 255)
            err(0);
    }
    else {
        wc = hb - 127;
        for (; i < wc; i += 2) {
            var byte = dat[++bt];
            hw[i] = byte >> 4;
            hw[i + 1] = byte & 15;
        }
        ++bt;
    }
    // weight exponential sum
    var wes = 0;
    for (i = 0; i < wc; ++i) {
        var wt = hw[i];
        // bits must be at most 11, same as weight
        if (wt > 11)
            err(0);
        wes += wt && (1 << (wt - 1));
    }
    // max bits
    var mb = msb(wes) + 1;
    // table size
    var ts = 1 << mb;
    // remaining sum
    var rem = ts - wes;
    // must be power of 2
    if (rem & (rem - 1))
        err(0);
    hw[wc++] = msb(rem) + 1;
    for (i = 0; i < wc; ++i) {
        var wt = hw[i];
        ++rc[hw[i] = wt && (mb + 1 - wt)];
    }
    // huf buf
    var hbuf = new u8(ts << 1);
    //    symbols                      num bits
    var syms = hbuf.subarray(0, ts), nb = hbuf.subarray(ts);
    ri[mb] = 0;
    for (i = mb; i > 0; --i) {
        var pv = ri[i];
        fill(nb, i, pv, ri[i - 1] = pv + rc[i] * (1 << (mb - i)));
    }
    if (ri[0] != ts)
        err(0);
    for (i = 0; i < wc; ++i) {
        var bits = hw[i];
        if (bits) {
            var code = ri[bits];
            fill(syms, i, code, ri[bits] = code + (1 << (mb - bits)));
        }
    }
    return [bt, {
            n: nb,
            b: mb,
            s: syms
        }];
};
// Tables generated using this:
// https://gist.github.com/101arrowz/a979452d4355992cbf8f257cbffc9edd
// default literal length table
var dllt = /*#__PURE__*/ rfse(/*#__PURE__*/ new u8([
    81, 16, 99, 140, 49, 198, 24, 99, 12, 33, 196, 24, 99, 102, 102, 134, 70, 146, 4
]), 0, 6)[1];
// default match length table
var dmlt = /*#__PURE__*/ rfse(/*#__PURE__*/ new u8([
    33, 20, 196, 24, 99, 140, 33, 132, 16, 66, 8, 33, 132, 16, 66, 8, 33, 68, 68, 68, 68, 68, 68, 68, 68, 36, 9
]), 0, 6)[1];
// default offset code table
var doct = /*#__PURE__ */ rfse(/*#__PURE__*/ new u8([
    32, 132, 16, 66, 102, 70, 68, 68, 68, 68, 36, 73, 2
]), 0, 5)[1];
// bits to baseline
var b2bl = function (b, s) {
    var len = b.length, bl = new i32(len);
    for (var i = 0; i < len; ++i) {
        bl[i] = s;
        s += 1 << b[i];
    }
    return bl;
};
// literal length bits
var llb = /*#__PURE__ */ new u8(( /*#__PURE__ */new i32([
    0, 0, 0, 0, 16843009, 50528770, 134678020, 202050057, 269422093
])).buffer, 0, 36);
// literal length baseline
var llbl = /*#__PURE__ */ b2bl(llb, 0);
// match length bits
var mlb = /*#__PURE__ */ new u8(( /*#__PURE__ */new i32([
    0, 0, 0, 0, 0, 0, 0, 0, 16843009, 50528770, 117769220, 185207048, 252579084, 16
])).buffer, 0, 53);
// match length baseline
var mlbl = /*#__PURE__ */ b2bl(mlb, 3);
// decode huffman stream
var dhu = function (dat, out, hu) {
    var len = dat.length, ss = out.length, lb = dat[len - 1], msk = (1 << hu.b) - 1, eb = -hu.b;
    if (!lb)
        err(0);
    var st = 0, btr = hu.b, pos = (len << 3) - 8 + msb(lb) - btr, i = -1;
    for (; pos > eb && i < ss;) {
        var cbt = pos >> 3;
        var val = (dat[cbt] | (dat[cbt + 1] << 8) | (dat[cbt + 2] << 16)) >> (pos & 7);
        st = ((st << btr) | val) & msk;
        out[++i] = hu.s[st];
        pos -= (btr = hu.n[st]);
    }
    if (pos != eb || i + 1 != ss)
        err(0);
};
// decode huffman stream 4x
// TODO: use workers to parallelize
var dhu4 = function (dat, out, hu) {
    var bt = 6;
    var ss = out.length, sz1 = (ss + 3) >> 2, sz2 = sz1 << 1, sz3 = sz1 + sz2;
    dhu(dat.subarray(bt, bt += dat[0] | (dat[1] << 8)), out.subarray(0, sz1), hu);
    dhu(dat.subarray(bt, bt += dat[2] | (dat[3] << 8)), out.subarray(sz1, sz2), hu);
    dhu(dat.subarray(bt, bt += dat[4] | (dat[5] << 8)), out.subarray(sz2, sz3), hu);
    dhu(dat.subarray(bt), out.subarray(sz3), hu);
};
// read Zstandard block
var rzb = function (dat, st, out) {
    var _a;
    var bt = st.b;
    //    byte 0        block type
    var b0 = dat[bt], btype = (b0 >> 1) & 3;
    st.l = b0 & 1;
    var sz = (b0 >> 3) | (dat[bt + 1] << 5) | (dat[bt + 2] << 13);
    // end byte for block
    var ebt = (bt += 3) + sz;
    if (btype == 1) {
        if (bt >= dat.length)
            return;
        st.b = bt + 1;
        if (out) {
            fill(out, dat[bt], st.y, st.y += sz);
            return out;
        }
        return fill(new u8(sz), dat[bt]);
    }
    if (ebt > dat.length)
        return;
    if (btype == 0) {
        st.b = ebt;
        if (out) {
            out.set(dat.subarray(bt, ebt), st.y);
            st.y += sz;
            return out;
        }
        return slc(dat, bt, ebt);
    }
    if (btype == 2) {
        //    byte 3        lit btype     size format
        var b3 = dat[bt], lbt = b3 & 3, sf = (b3 >> 2) & 3;
        // lit src size  lit cmp sz 4 streams
        var lss = b3 >> 4, lcs = 0, s4 = 0;
        if (lbt < 2) {
            if (sf & 1)
                lss |= (dat[++bt] << 4) | ((sf & 2) && (dat[++bt] << 12));
            else
                lss = b3 >> 3;
        }
        else {
            s4 = sf;
            if (sf < 2)
                lss |= ((dat[++bt] & 63) << 4), lcs = (dat[bt] >> 6) | (dat[++bt] << 2);
            else if (sf == 2)
                lss |= (dat[++bt] << 4) | ((dat[++bt] & 3) << 12), lcs = (dat[bt] >> 2) | (dat[++bt] << 6);
            else
                lss |= (dat[++bt] << 4) | ((dat[++bt] & 63) << 12), lcs = (dat[bt] >> 6) | (dat[++bt] << 2) | (dat[++bt] << 10);
        }
        ++bt;
        // add literals to end - can never overlap with backreferences because unused literals always appended
        var buf = out ? out.subarray(st.y, st.y + st.m) : new u8(st.m);
        // starting point for literals
        var spl = buf.length - lss;
        if (lbt == 0)
            buf.set(dat.subarray(bt, bt += lss), spl);
        else if (lbt == 1)
            fill(buf, dat[bt++], spl);
        else {
            // huffman table
            var hu = st.h;
            if (lbt == 2) {
                var hud = rhu(dat, bt);
                // subtract description length
                lcs += bt - (bt = hud[0]);
                st.h = hu = hud[1];
            }
            else if (!hu)
                err(0);
            (s4 ? dhu4 : dhu)(dat.subarray(bt, bt += lcs), buf.subarray(spl), hu);
        }
        // num sequences
        var ns = dat[bt++];
        if (ns) {
            if (ns == 255)
                ns = (dat[bt++] | (dat[bt++] << 8)) + 0x7F00;
            else if (ns > 127)
                ns = ((ns - 128) << 8) | dat[bt++];
            // symbol compression modes
            var scm = dat[bt++];
            if (scm & 3)
                err(0);
            var dts = [dmlt, doct, dllt];
            for (var i = 2; i > -1; --i) {
                var md = (scm >> ((i << 1) + 2)) & 3;
                if (md == 1) {
                    // rle buf
                    var rbuf = new u8([0, 0, dat[bt++]]);
                    dts[i] = {
                        s: rbuf.subarray(2, 3),
                        n: rbuf.subarray(0, 1),
                        t: new u16(rbuf.buffer, 0, 1),
                        b: 0
                    };
                }
                else if (md == 2) {
                    // accuracy log 8 for offsets, 9 for others
                    _a = rfse(dat, bt, 9 - (i & 1)), bt = _a[0], dts[i] = _a[1];
                }
                else if (md == 3) {
                    if (!st.t)
                        err(0);
                    dts[i] = st.t[i];
                }
            }
            var _b = st.t = dts, mlt = _b[0], oct = _b[1], llt = _b[2];
            var lb = dat[ebt - 1];
            if (!lb)
                err(0);
            var spos = (ebt << 3) - 8 + msb(lb) - llt.b, cbt = spos >> 3, oubt = 0;
            var lst = ((dat[cbt] | (dat[cbt + 1] << 8)) >> (spos & 7)) & ((1 << llt.b) - 1);
            cbt = (spos -= oct.b) >> 3;
            var ost = ((dat[cbt] | (dat[cbt + 1] << 8)) >> (spos & 7)) & ((1 << oct.b) - 1);
            cbt = (spos -= mlt.b) >> 3;
            var mst = ((dat[cbt] | (dat[cbt + 1] << 8)) >> (spos & 7)) & ((1 << mlt.b) - 1);
            for (++ns; --ns;) {
                var llc = llt.s[lst];
                var lbtr = llt.n[lst];
                var mlc = mlt.s[mst];
                var mbtr = mlt.n[mst];
                var ofc = oct.s[ost];
                var obtr = oct.n[ost];
                cbt = (spos -= ofc) >> 3;
                var ofp = 1 << ofc;
                var off = ofp + (((dat[cbt] | (dat[cbt + 1] << 8) | (dat[cbt + 2] << 16) | (dat[cbt + 3] << 24)) >>> (spos & 7)) & (ofp - 1));
                cbt = (spos -= mlb[mlc]) >> 3;
                var ml = mlbl[mlc] + (((dat[cbt] | (dat[cbt + 1] << 8) | (dat[cbt + 2] << 16)) >> (spos & 7)) & ((1 << mlb[mlc]) - 1));
                cbt = (spos -= llb[llc]) >> 3;
                var ll = llbl[llc] + (((dat[cbt] | (dat[cbt + 1] << 8) | (dat[cbt + 2] << 16)) >> (spos & 7)) & ((1 << llb[llc]) - 1));
                cbt = (spos -= lbtr) >> 3;
                lst = llt.t[lst] + (((dat[cbt] | (dat[cbt + 1] << 8)) >> (spos & 7)) & ((1 << lbtr) - 1));
                cbt = (spos -= mbtr) >> 3;
                mst = mlt.t[mst] + (((dat[cbt] | (dat[cbt + 1] << 8)) >> (spos & 7)) & ((1 << mbtr) - 1));
                cbt = (spos -= obtr) >> 3;
                ost = oct.t[ost] + (((dat[cbt] | (dat[cbt + 1] << 8)) >> (spos & 7)) & ((1 << obtr) - 1));
                if (off > 3) {
                    st.o[2] = st.o[1];
                    st.o[1] = st.o[0];
                    st.o[0] = off -= 3;
                }
                else {
                    var idx = off - (ll != 0);
                    if (idx) {
                        off = idx == 3 ? st.o[0] - 1 : st.o[idx];
                        if (idx > 1)
                            st.o[2] = st.o[1];
                        st.o[1] = st.o[0];
                        st.o[0] = off;
                    }
                    else
                        off = st.o[0];
                }
                for (var i = 0; i < ll; ++i) {
                    buf[oubt + i] = buf[spl + i];
                }
                oubt += ll, spl += ll;
                var stin = oubt - off;
                if (stin < 0) {
                    var len = -stin;
                    var bs = st.e + stin;
                    if (len > ml)
                        len = ml;
                    for (var i = 0; i < len; ++i) {
                        buf[oubt + i] = st.w[bs + i];
                    }
                    oubt += len, ml -= len, stin = 0;
                }
                for (var i = 0; i < ml; ++i) {
                    buf[oubt + i] = buf[stin + i];
                }
                oubt += ml;
            }
            if (oubt != spl) {
                while (spl < buf.length) {
                    buf[oubt++] = buf[spl++];
                }
            }
            else
                oubt = buf.length;
            if (out)
                st.y += oubt;
            else
                buf = slc(buf, 0, oubt);
        }
        else if (out) {
            st.y += lss;
            if (spl) {
                for (var i = 0; i < lss; ++i) {
                    buf[i] = buf[spl + i];
                }
            }
        }
        else if (spl)
            buf = slc(buf, spl);
        st.b = ebt;
        return buf;
    }
    err(2);
};
// concat
var cct = function (bufs, ol) {
    if (bufs.length == 1)
        return bufs[0];
    var buf = new u8(ol);
    for (var i = 0, b = 0; i < bufs.length; ++i) {
        var chk = bufs[i];
        buf.set(chk, b);
        b += chk.length;
    }
    return buf;
};
/**
 * Decompresses Zstandard data
 * @param dat The input data
 * @param buf The output buffer. If unspecified, the function will allocate
 *            exactly enough memory to fit the decompressed data. If your
 *            data has multiple frames and you know the output size, specifying
 *            it will yield better performance.
 * @returns The decompressed data
 */
function decompress(dat, buf) {
    var bufs = [], nb = +!buf;
    var bt = 0, ol = 0;
    for (; dat.length;) {
        var st = rzfh(dat, nb || buf);
        if (typeof st == 'object') {
            if (nb) {
                buf = null;
                if (st.w.length == st.u) {
                    bufs.push(buf = st.w);
                    ol += st.u;
                }
            }
            else {
                bufs.push(buf);
                st.e = 0;
            }
            for (; !st.l;) {
                var blk = rzb(dat, st, buf);
                if (!blk)
                    err(5);
                if (buf)
                    st.e = st.y;
                else {
                    bufs.push(blk);
                    ol += blk.length;
                    cpw(st.w, 0, blk.length);
                    st.w.set(blk, st.w.length - blk.length);
                }
            }
            bt = st.b + (st.c * 4);
        }
        else
            bt = st;
        dat = dat.subarray(bt);
    }
    return cct(bufs, ol);
}
exports.decompress = decompress;
/**
 * Decompressor for Zstandard streamed data
 */
var Decompress = /*#__PURE__*/ (function () {
    /**
     * Creates a Zstandard decompressor
     * @param ondata The handler for stream data
     */
    function Decompress(ondata) {
        this.ondata = ondata;
        this.c = [];
        this.l = 0;
        this.z = 0;
    }
    /**
     * Pushes data to be decompressed
     * @param chunk The chunk of data to push
     * @param final Whether or not this is the last chunk in the stream
     */
    Decompress.prototype.push = function (chunk, final) {
        if (typeof this.s == 'number') {
            var sub = Math.min(chunk.length, this.s);
            chunk = chunk.subarray(sub);
            this.s -= sub;
        }
        var sl = chunk.length;
        var ncs = sl + this.l;
        if (!this.s) {
            if (final) {
                if (!ncs) {
                    this.ondata(new u8(0), true);
                    return;
                }
                // min for frame + one block
                if (ncs < 5)
                    err(5);
            }
            else if (ncs < 18) {
                this.c.push(chunk);
                this.l = ncs;
                return;
            }
            if (this.l) {
                this.c.push(chunk);
                chunk = cct(this.c, ncs);
                this.c = [];
                this.l = 0;
            }
            if (typeof (this.s = rzfh(chunk)) == 'number')
                return this.push(chunk, final);
        }
        if (typeof this.s != 'number') {
            if (ncs < (this.z || 3)) {
                if (final)
                    err(5);
                this.c.push(chunk);
                this.l = ncs;
                return;
            }
            if (this.l) {
                this.c.push(chunk);
                chunk = cct(this.c, ncs);
                this.c = [];
                this.l = 0;
            }
            if (!this.z && ncs < (this.z = (chunk[this.s.b] & 2) ? 4 : 3 + ((chunk[this.s.b] >> 3) | (chunk[this.s.b + 1] << 5) | (chunk[this.s.b + 2] << 13)))) {
                if (final)
                    err(5);
                this.c.push(chunk);
                this.l = ncs;
                return;
            }
            else
                this.z = 0;
            for (;;) {
                var blk = rzb(chunk, this.s);
                if (!blk) {
                    if (final)
                        err(5);
                    var adc = chunk.subarray(this.s.b);
                    this.s.b = 0;
                    this.c.push(adc), this.l += adc.length;
                    return;
                }
                else {
                    this.ondata(blk, false);
                    cpw(this.s.w, 0, blk.length);
                    this.s.w.set(blk, this.s.w.length - blk.length);
                }
                if (this.s.l) {
                    var rest = chunk.subarray(this.s.b);
                    this.s = this.s.c * 4;
                    this.push(rest, final);
                    return;
                }
            }
        }
        else if (final)
            err(5);
    };
    return Decompress;
}());
exports.Decompress = Decompress;


/***/ }),

/***/ 4006:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const pico = __nccwpck_require__(8016);
const utils = __nccwpck_require__(4059);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 5595:
/***/ ((module) => {

"use strict";


const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;
const SEP = '/';

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR,
  SEP
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
  SEP: '\\'
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 8265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const constants = __nccwpck_require__(5595);
const utils = __nccwpck_require__(4059);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const buildCharClassStar = chars => {
  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const getStarExtglobSequenceChars = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  return chars;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  // A repeated extglob is "risky" (prone to catastrophic backtracking) when a
  // branch is itself a `*(...)` sequence, since that nests an unbounded quantifier
  // inside the outer `+(...)`/`*(...)`. When *every* branch reduces to single
  // characters we can emit one flat, ReDoS-safe character class that preserves the
  // meaning of ALL branches (e.g. `+(*(a)|*(b))` -> `[ab]*`), rather than dropping
  // every branch but the first.
  const safeChars = [];
  let sawStarSequence = false;
  let combinable = true;

  for (const branch of branches) {
    const chars = getStarExtglobSequenceChars(branch);
    if (chars) {
      sawStarSequence = true;
      safeChars.push(...chars);
      continue;
    }

    const literal = normalizeSimpleBranch(branch);
    if (literal && literal.length === 1) {
      safeChars.push(literal);
      continue;
    }

    combinable = false;

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  if (sawStarSequence) {
    return combinable
      ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) }
      : { risky: true };
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(opts.windows);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.output = (prev.output || prev.value) + tok.value;
      prev.value += tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      // A globstar followed only by balanced closing parens is at the logical end of patterns like
      // `test(/utils/**)` and `test?(/utils/**)`. Treat it as EOS so the trailing `/**` can match its
      // parent path, except in negated extglobs where that would change the exclusion semantics.
      const isEnd = eos() || (
        state.parens > 0
        && rest === ')'.repeat(state.parens)
        && !extglobs.some(extglob => extglob.type === 'negate')
      );

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && isEnd) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(opts.windows);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 8016:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const scan = __nccwpck_require__(1781);
const parse = __nccwpck_require__(8265);
const utils = __nccwpck_require__(4059);
const constants = __nccwpck_require__(5595);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 *
 * // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
 * const picomatch = require('picomatch/posix');
 * // the same API, defaulting to posix paths
 * const isMatch = picomatch('a/*');
 * console.log(isMatch('a\\b')); //=> false
 * console.log(isMatch('a/b')); //=> true
 *
 * // you can still configure the matcher function to accept windows paths
 * const isMatch = picomatch('a/*', { options: windows });
 * console.log(isMatch('a\\b')); //=> true
 * console.log(isMatch('a/b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = opts.windows;
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(utils.basename(input, { windows: posix }));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.makeRe(state[, options]);
 *
 * const result = picomatch.makeRe('*.js');
 * console.log(result);
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 1781:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const utils = __nccwpck_require__(4059);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(5595);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          let parens = 0;

          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }

            if (code === CHAR_LEFT_PARENTHESES) {
              parens++;
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        let parens = 1;

        while (eos() !== true && (code = advance())) {
          if (code === CHAR_BACKWARD_SLASH) {
            backslashes = token.backslashes = true;
            advance();
            continue;
          }

          if (code === CHAR_LEFT_PARENTHESES) {
            parens++;
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex !== undefined ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (i >= start) {
        parts.push(value);
        prevIndex = i;
      }
    }

    const n = prevIndex !== undefined ? prevIndex + 1 : start;
    const value = input.slice(n);
    parts.push(value);

    if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
      tokens[tokens.length - 1].value = value;
      depth(tokens[tokens.length - 1]);
      state.maxDepth += tokens[tokens.length - 1].depth;
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 4059:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";
/*global navigator*/


const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(5595);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.isWindows = () => {
  if (typeof navigator !== 'undefined' && navigator.platform) {
    const platform = navigator.platform.toLowerCase();
    return platform === 'win32' || platform === 'windows';
  }

  if (typeof process !== 'undefined' && process.platform) {
    return process.platform === 'win32';
  }

  return false;
};

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};

exports.basename = (path, { windows } = {}) => {
  const segs = path.split(windows ? /[\\/]/ : '/');
  const last = segs[segs.length - 1];

  if (last === '') {
    return segs[segs.length - 2];
  }

  return last;
};


/***/ }),

/***/ 4690:
/***/ ((module) => {

/*
node-bzip - a pure-javascript Node.JS module for decoding bzip2 data

Copyright (C) 2012 Eli Skeggs

Permission is hereby granted, free of charge, to any person obtaining
a copy of this software and associated documentation files (the
"Software"), to deal in the Software without restriction, including
without limitation the rights to use, copy, modify, merge, publish,
distribute, sublicense, and/or sell copies of the Software, and to
permit persons to whom the Software is furnished to do so, subject to
the following conditions:

The above copyright notice and this permission notice shall be
included in all copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND,
EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF
MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND
NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS OR COPYRIGHT HOLDERS BE
LIABLE FOR ANY CLAIM, DAMAGES OR OTHER LIABILITY, WHETHER IN AN ACTION
OF CONTRACT, TORT OR OTHERWISE, ARISING FROM, OUT OF OR IN CONNECTION
WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.

Adapted from bzip2.js, copyright 2011 antimatter15 (antimatter15@gmail.com).

Based on micro-bunzip by Rob Landley (rob@landley.net).

Based on bzip2 decompression code by Julian R Seward (jseward@acm.org),
which also acknowledges contributions by Mike Burrows, David Wheeler,
Peter Fenwick, Alistair Moffat, Radford Neal, Ian H. Witten,
Robert Sedgewick, and Jon L. Bentley.
*/

var BITMASK = [0x00, 0x01, 0x03, 0x07, 0x0F, 0x1F, 0x3F, 0x7F, 0xFF];

// offset in bytes
var BitReader = function(stream) {
  this.stream = stream;
  this.bitOffset = 0;
  this.curByte = 0;
  this.hasByte = false;
};

BitReader.prototype._ensureByte = function() {
  if (!this.hasByte) {
    this.curByte = this.stream.readByte();
    this.hasByte = true;
  }
};

// reads bits from the buffer
BitReader.prototype.read = function(bits) {
  var result = 0;
  while (bits > 0) {
    this._ensureByte();
    var remaining = 8 - this.bitOffset;
    // if we're in a byte
    if (bits >= remaining) {
      result <<= remaining;
      result |= BITMASK[remaining] & this.curByte;
      this.hasByte = false;
      this.bitOffset = 0;
      bits -= remaining;
    } else {
      result <<= bits;
      var shift = remaining - bits;
      result |= (this.curByte & (BITMASK[bits] << shift)) >> shift;
      this.bitOffset += bits;
      bits = 0;
    }
  }
  return result;
};

// seek to an arbitrary point in the buffer (expressed in bits)
BitReader.prototype.seek = function(pos) {
  var n_bit = pos % 8;
  var n_byte = (pos - n_bit) / 8;
  this.bitOffset = n_bit;
  this.stream.seek(n_byte);
  this.hasByte = false;
};

// reads 6 bytes worth of data using the read method
BitReader.prototype.pi = function() {
  var buf = new Buffer(6), i;
  for (i = 0; i < buf.length; i++) {
    buf[i] = this.read(8);
  }
  return buf.toString('hex');
};

module.exports = BitReader;


/***/ }),

/***/ 6669:
/***/ ((module) => {

/* CRC32, used in Bzip2 implementation.
 * This is a port of CRC32.java from the jbzip2 implementation at
 *   https://code.google.com/p/jbzip2
 * which is:
 *   Copyright (c) 2011 Matthew Francis
 *
 *   Permission is hereby granted, free of charge, to any person
 *   obtaining a copy of this software and associated documentation
 *   files (the "Software"), to deal in the Software without
 *   restriction, including without limitation the rights to use,
 *   copy, modify, merge, publish, distribute, sublicense, and/or sell
 *   copies of the Software, and to permit persons to whom the
 *   Software is furnished to do so, subject to the following
 *   conditions:
 *
 *   The above copyright notice and this permission notice shall be
 *   included in all copies or substantial portions of the Software.
 *
 *   THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND,
 *   EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES
 *   OF MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND
 *   NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS OR COPYRIGHT
 *   HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER LIABILITY,
 *   WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
 *   FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR
 *   OTHER DEALINGS IN THE SOFTWARE.
 * This JavaScript implementation is:
 *   Copyright (c) 2013 C. Scott Ananian
 * with the same licensing terms as Matthew Francis' original implementation.
 */
module.exports = (function() {

  /**
   * A static CRC lookup table
   */
  var crc32Lookup = new Uint32Array([
    0x00000000, 0x04c11db7, 0x09823b6e, 0x0d4326d9, 0x130476dc, 0x17c56b6b, 0x1a864db2, 0x1e475005,
    0x2608edb8, 0x22c9f00f, 0x2f8ad6d6, 0x2b4bcb61, 0x350c9b64, 0x31cd86d3, 0x3c8ea00a, 0x384fbdbd,
    0x4c11db70, 0x48d0c6c7, 0x4593e01e, 0x4152fda9, 0x5f15adac, 0x5bd4b01b, 0x569796c2, 0x52568b75,
    0x6a1936c8, 0x6ed82b7f, 0x639b0da6, 0x675a1011, 0x791d4014, 0x7ddc5da3, 0x709f7b7a, 0x745e66cd,
    0x9823b6e0, 0x9ce2ab57, 0x91a18d8e, 0x95609039, 0x8b27c03c, 0x8fe6dd8b, 0x82a5fb52, 0x8664e6e5,
    0xbe2b5b58, 0xbaea46ef, 0xb7a96036, 0xb3687d81, 0xad2f2d84, 0xa9ee3033, 0xa4ad16ea, 0xa06c0b5d,
    0xd4326d90, 0xd0f37027, 0xddb056fe, 0xd9714b49, 0xc7361b4c, 0xc3f706fb, 0xceb42022, 0xca753d95,
    0xf23a8028, 0xf6fb9d9f, 0xfbb8bb46, 0xff79a6f1, 0xe13ef6f4, 0xe5ffeb43, 0xe8bccd9a, 0xec7dd02d,
    0x34867077, 0x30476dc0, 0x3d044b19, 0x39c556ae, 0x278206ab, 0x23431b1c, 0x2e003dc5, 0x2ac12072,
    0x128e9dcf, 0x164f8078, 0x1b0ca6a1, 0x1fcdbb16, 0x018aeb13, 0x054bf6a4, 0x0808d07d, 0x0cc9cdca,
    0x7897ab07, 0x7c56b6b0, 0x71159069, 0x75d48dde, 0x6b93dddb, 0x6f52c06c, 0x6211e6b5, 0x66d0fb02,
    0x5e9f46bf, 0x5a5e5b08, 0x571d7dd1, 0x53dc6066, 0x4d9b3063, 0x495a2dd4, 0x44190b0d, 0x40d816ba,
    0xaca5c697, 0xa864db20, 0xa527fdf9, 0xa1e6e04e, 0xbfa1b04b, 0xbb60adfc, 0xb6238b25, 0xb2e29692,
    0x8aad2b2f, 0x8e6c3698, 0x832f1041, 0x87ee0df6, 0x99a95df3, 0x9d684044, 0x902b669d, 0x94ea7b2a,
    0xe0b41de7, 0xe4750050, 0xe9362689, 0xedf73b3e, 0xf3b06b3b, 0xf771768c, 0xfa325055, 0xfef34de2,
    0xc6bcf05f, 0xc27dede8, 0xcf3ecb31, 0xcbffd686, 0xd5b88683, 0xd1799b34, 0xdc3abded, 0xd8fba05a,
    0x690ce0ee, 0x6dcdfd59, 0x608edb80, 0x644fc637, 0x7a089632, 0x7ec98b85, 0x738aad5c, 0x774bb0eb,
    0x4f040d56, 0x4bc510e1, 0x46863638, 0x42472b8f, 0x5c007b8a, 0x58c1663d, 0x558240e4, 0x51435d53,
    0x251d3b9e, 0x21dc2629, 0x2c9f00f0, 0x285e1d47, 0x36194d42, 0x32d850f5, 0x3f9b762c, 0x3b5a6b9b,
    0x0315d626, 0x07d4cb91, 0x0a97ed48, 0x0e56f0ff, 0x1011a0fa, 0x14d0bd4d, 0x19939b94, 0x1d528623,
    0xf12f560e, 0xf5ee4bb9, 0xf8ad6d60, 0xfc6c70d7, 0xe22b20d2, 0xe6ea3d65, 0xeba91bbc, 0xef68060b,
    0xd727bbb6, 0xd3e6a601, 0xdea580d8, 0xda649d6f, 0xc423cd6a, 0xc0e2d0dd, 0xcda1f604, 0xc960ebb3,
    0xbd3e8d7e, 0xb9ff90c9, 0xb4bcb610, 0xb07daba7, 0xae3afba2, 0xaafbe615, 0xa7b8c0cc, 0xa379dd7b,
    0x9b3660c6, 0x9ff77d71, 0x92b45ba8, 0x9675461f, 0x8832161a, 0x8cf30bad, 0x81b02d74, 0x857130c3,
    0x5d8a9099, 0x594b8d2e, 0x5408abf7, 0x50c9b640, 0x4e8ee645, 0x4a4ffbf2, 0x470cdd2b, 0x43cdc09c,
    0x7b827d21, 0x7f436096, 0x7200464f, 0x76c15bf8, 0x68860bfd, 0x6c47164a, 0x61043093, 0x65c52d24,
    0x119b4be9, 0x155a565e, 0x18197087, 0x1cd86d30, 0x029f3d35, 0x065e2082, 0x0b1d065b, 0x0fdc1bec,
    0x3793a651, 0x3352bbe6, 0x3e119d3f, 0x3ad08088, 0x2497d08d, 0x2056cd3a, 0x2d15ebe3, 0x29d4f654,
    0xc5a92679, 0xc1683bce, 0xcc2b1d17, 0xc8ea00a0, 0xd6ad50a5, 0xd26c4d12, 0xdf2f6bcb, 0xdbee767c,
    0xe3a1cbc1, 0xe760d676, 0xea23f0af, 0xeee2ed18, 0xf0a5bd1d, 0xf464a0aa, 0xf9278673, 0xfde69bc4,
    0x89b8fd09, 0x8d79e0be, 0x803ac667, 0x84fbdbd0, 0x9abc8bd5, 0x9e7d9662, 0x933eb0bb, 0x97ffad0c,
    0xafb010b1, 0xab710d06, 0xa6322bdf, 0xa2f33668, 0xbcb4666d, 0xb8757bda, 0xb5365d03, 0xb1f740b4
  ]);

  var CRC32 = function() {
    /**
     * The current CRC
     */
    var crc = 0xffffffff;

    /**
     * @return The current CRC
     */
    this.getCRC = function() {
      return (~crc) >>> 0; // return an unsigned value
    };

    /**
     * Update the CRC with a single byte
     * @param value The value to update the CRC with
     */
    this.updateCRC = function(value) {
      crc = (crc << 8) ^ crc32Lookup[((crc >>> 24) ^ value) & 0xff];
    };

    /**
     * Update the CRC with a sequence of identical bytes
     * @param value The value to update the CRC with
     * @param count The number of bytes
     */
    this.updateCRCRun = function(value, count) {
      while (count-- > 0) {
        crc = (crc << 8) ^ crc32Lookup[((crc >>> 24) ^ value) & 0xff];
      }
    };
  };
  return CRC32;
})();


/***/ }),

/***/ 9634:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/*
seek-bzip - a pure-javascript module for seeking within bzip2 data

Copyright (C) 2013 C. Scott Ananian
Copyright (C) 2012 Eli Skeggs
Copyright (C) 2011 Kevin Kwok

Permission is hereby granted, free of charge, to any person obtaining
a copy of this software and associated documentation files (the
"Software"), to deal in the Software without restriction, including
without limitation the rights to use, copy, modify, merge, publish,
distribute, sublicense, and/or sell copies of the Software, and to
permit persons to whom the Software is furnished to do so, subject to
the following conditions:

The above copyright notice and this permission notice shall be
included in all copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND,
EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF
MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND
NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS OR COPYRIGHT HOLDERS BE
LIABLE FOR ANY CLAIM, DAMAGES OR OTHER LIABILITY, WHETHER IN AN ACTION
OF CONTRACT, TORT OR OTHERWISE, ARISING FROM, OUT OF OR IN CONNECTION
WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.

Adapted from node-bzip, copyright 2012 Eli Skeggs.
Adapted from bzip2.js, copyright 2011 Kevin Kwok (antimatter15@gmail.com).

Based on micro-bunzip by Rob Landley (rob@landley.net).

Based on bzip2 decompression code by Julian R Seward (jseward@acm.org),
which also acknowledges contributions by Mike Burrows, David Wheeler,
Peter Fenwick, Alistair Moffat, Radford Neal, Ian H. Witten,
Robert Sedgewick, and Jon L. Bentley.
*/

var BitReader = __nccwpck_require__(4690);
var Stream = __nccwpck_require__(8744);
var CRC32 = __nccwpck_require__(6669);
var pjson = __nccwpck_require__(5302);

var MAX_HUFCODE_BITS = 20;
var MAX_SYMBOLS = 258;
var SYMBOL_RUNA = 0;
var SYMBOL_RUNB = 1;
var MIN_GROUPS = 2;
var MAX_GROUPS = 6;
var GROUP_SIZE = 50;

var WHOLEPI = "314159265359";
var SQRTPI = "177245385090";

var mtf = function(array, index) {
  var src = array[index], i;
  for (i = index; i > 0; i--) {
    array[i] = array[i-1];
  }
  array[0] = src;
  return src;
};

var Err = {
  OK: 0,
  LAST_BLOCK: -1,
  NOT_BZIP_DATA: -2,
  UNEXPECTED_INPUT_EOF: -3,
  UNEXPECTED_OUTPUT_EOF: -4,
  DATA_ERROR: -5,
  OUT_OF_MEMORY: -6,
  OBSOLETE_INPUT: -7,
  END_OF_BLOCK: -8
};
var ErrorMessages = {};
ErrorMessages[Err.LAST_BLOCK] =            "Bad file checksum";
ErrorMessages[Err.NOT_BZIP_DATA] =         "Not bzip data";
ErrorMessages[Err.UNEXPECTED_INPUT_EOF] =  "Unexpected input EOF";
ErrorMessages[Err.UNEXPECTED_OUTPUT_EOF] = "Unexpected output EOF";
ErrorMessages[Err.DATA_ERROR] =            "Data error";
ErrorMessages[Err.OUT_OF_MEMORY] =         "Out of memory";
ErrorMessages[Err.OBSOLETE_INPUT] = "Obsolete (pre 0.9.5) bzip format not supported.";

var _throw = function(status, optDetail) {
  var msg = ErrorMessages[status] || 'unknown error';
  if (optDetail) { msg += ': '+optDetail; }
  var e = new TypeError(msg);
  e.errorCode = status;
  throw e;
};

var Bunzip = function(inputStream, outputStream) {
  this.writePos = this.writeCurrent = this.writeCount = 0;

  this._start_bunzip(inputStream, outputStream);
};
Bunzip.prototype._init_block = function() {
  var moreBlocks = this._get_next_block();
  if ( !moreBlocks ) {
    this.writeCount = -1;
    return false; /* no more blocks */
  }
  this.blockCRC = new CRC32();
  return true;
};
/* XXX micro-bunzip uses (inputStream, inputBuffer, len) as arguments */
Bunzip.prototype._start_bunzip = function(inputStream, outputStream) {
  /* Ensure that file starts with "BZh['1'-'9']." */
  var buf = new Buffer(4);
  if (inputStream.read(buf, 0, 4) !== 4 ||
      String.fromCharCode(buf[0], buf[1], buf[2]) !== 'BZh')
    _throw(Err.NOT_BZIP_DATA, 'bad magic');

  var level = buf[3] - 0x30;
  if (level < 1 || level > 9)
    _throw(Err.NOT_BZIP_DATA, 'level out of range');

  this.reader = new BitReader(inputStream);

  /* Fourth byte (ascii '1'-'9'), indicates block size in units of 100k of
     uncompressed data.  Allocate intermediate buffer for block. */
  this.dbufSize = 100000 * level;
  this.nextoutput = 0;
  this.outputStream = outputStream;
  this.streamCRC = 0;
};
Bunzip.prototype._get_next_block = function() {
  var i, j, k;
  var reader = this.reader;
  // this is get_next_block() function from micro-bunzip:
  /* Read in header signature and CRC, then validate signature.
     (last block signature means CRC is for whole file, return now) */
  var h = reader.pi();
  if (h === SQRTPI) { // last block
    return false; /* no more blocks */
  }
  if (h !== WHOLEPI)
    _throw(Err.NOT_BZIP_DATA);
  this.targetBlockCRC = reader.read(32) >>> 0; // (convert to unsigned)
  this.streamCRC = (this.targetBlockCRC ^
                    ((this.streamCRC << 1) | (this.streamCRC>>>31))) >>> 0;
  /* We can add support for blockRandomised if anybody complains.  There was
     some code for this in busybox 1.0.0-pre3, but nobody ever noticed that
     it didn't actually work. */
  if (reader.read(1))
    _throw(Err.OBSOLETE_INPUT);
  var origPointer = reader.read(24);
  if (origPointer > this.dbufSize)
    _throw(Err.DATA_ERROR, 'initial position out of bounds');
  /* mapping table: if some byte values are never used (encoding things
     like ascii text), the compression code removes the gaps to have fewer
     symbols to deal with, and writes a sparse bitfield indicating which
     values were present.  We make a translation table to convert the symbols
     back to the corresponding bytes. */
  var t = reader.read(16);
  var symToByte = new Buffer(256), symTotal = 0;
  for (i = 0; i < 16; i++) {
    if (t & (1 << (0xF - i))) {
      var o = i * 16;
      k = reader.read(16);
      for (j = 0; j < 16; j++)
        if (k & (1 << (0xF - j)))
          symToByte[symTotal++] = o + j;
    }
  }

  /* How many different huffman coding groups does this block use? */
  var groupCount = reader.read(3);
  if (groupCount < MIN_GROUPS || groupCount > MAX_GROUPS)
    _throw(Err.DATA_ERROR);
  /* nSelectors: Every GROUP_SIZE many symbols we select a new huffman coding
     group.  Read in the group selector list, which is stored as MTF encoded
     bit runs.  (MTF=Move To Front, as each value is used it's moved to the
     start of the list.) */
  var nSelectors = reader.read(15);
  if (nSelectors === 0)
    _throw(Err.DATA_ERROR);

  var mtfSymbol = new Buffer(256);
  for (i = 0; i < groupCount; i++)
    mtfSymbol[i] = i;

  var selectors = new Buffer(nSelectors); // was 32768...

  for (i = 0; i < nSelectors; i++) {
    /* Get next value */
    for (j = 0; reader.read(1); j++)
      if (j >= groupCount) _throw(Err.DATA_ERROR);
    /* Decode MTF to get the next selector */
    selectors[i] = mtf(mtfSymbol, j);
  }

  /* Read the huffman coding tables for each group, which code for symTotal
     literal symbols, plus two run symbols (RUNA, RUNB) */
  var symCount = symTotal + 2;
  var groups = [], hufGroup;
  for (j = 0; j < groupCount; j++) {
    var length = new Buffer(symCount), temp = new Uint16Array(MAX_HUFCODE_BITS + 1);
    /* Read huffman code lengths for each symbol.  They're stored in
       a way similar to mtf; record a starting value for the first symbol,
       and an offset from the previous value for everys symbol after that. */
    t = reader.read(5); // lengths
    for (i = 0; i < symCount; i++) {
      for (;;) {
        if (t < 1 || t > MAX_HUFCODE_BITS) _throw(Err.DATA_ERROR);
        /* If first bit is 0, stop.  Else second bit indicates whether
           to increment or decrement the value. */
        if(!reader.read(1))
          break;
        if(!reader.read(1))
          t++;
        else
          t--;
      }
      length[i] = t;
    }

    /* Find largest and smallest lengths in this group */
    var minLen,  maxLen;
    minLen = maxLen = length[0];
    for (i = 1; i < symCount; i++) {
      if (length[i] > maxLen)
        maxLen = length[i];
      else if (length[i] < minLen)
        minLen = length[i];
    }

    /* Calculate permute[], base[], and limit[] tables from length[].
     *
     * permute[] is the lookup table for converting huffman coded symbols
     * into decoded symbols.  base[] is the amount to subtract from the
     * value of a huffman symbol of a given length when using permute[].
     *
     * limit[] indicates the largest numerical value a symbol with a given
     * number of bits can have.  This is how the huffman codes can vary in
     * length: each code with a value>limit[length] needs another bit.
     */
    hufGroup = {};
    groups.push(hufGroup);
    hufGroup.permute = new Uint16Array(MAX_SYMBOLS);
    hufGroup.limit = new Uint32Array(MAX_HUFCODE_BITS + 2);
    hufGroup.base = new Uint32Array(MAX_HUFCODE_BITS + 1);
    hufGroup.minLen = minLen;
    hufGroup.maxLen = maxLen;
    /* Calculate permute[].  Concurently, initialize temp[] and limit[]. */
    var pp = 0;
    for (i = minLen; i <= maxLen; i++) {
      temp[i] = hufGroup.limit[i] = 0;
      for (t = 0; t < symCount; t++)
        if (length[t] === i)
          hufGroup.permute[pp++] = t;
    }
    /* Count symbols coded for at each bit length */
    for (i = 0; i < symCount; i++)
      temp[length[i]]++;
    /* Calculate limit[] (the largest symbol-coding value at each bit
     * length, which is (previous limit<<1)+symbols at this level), and
     * base[] (number of symbols to ignore at each bit length, which is
     * limit minus the cumulative count of symbols coded for already). */
    pp = t = 0;
    for (i = minLen; i < maxLen; i++) {
      pp += temp[i];
      /* We read the largest possible symbol size and then unget bits
         after determining how many we need, and those extra bits could
         be set to anything.  (They're noise from future symbols.)  At
         each level we're really only interested in the first few bits,
         so here we set all the trailing to-be-ignored bits to 1 so they
         don't affect the value>limit[length] comparison. */
      hufGroup.limit[i] = pp - 1;
      pp <<= 1;
      t += temp[i];
      hufGroup.base[i + 1] = pp - t;
    }
    hufGroup.limit[maxLen + 1] = Number.MAX_VALUE; /* Sentinal value for reading next sym. */
    hufGroup.limit[maxLen] = pp + temp[maxLen] - 1;
    hufGroup.base[minLen] = 0;
  }
  /* We've finished reading and digesting the block header.  Now read this
     block's huffman coded symbols from the file and undo the huffman coding
     and run length encoding, saving the result into dbuf[dbufCount++]=uc */

  /* Initialize symbol occurrence counters and symbol Move To Front table */
  var byteCount = new Uint32Array(256);
  for (i = 0; i < 256; i++)
    mtfSymbol[i] = i;
  /* Loop through compressed symbols. */
  var runPos = 0, dbufCount = 0, selector = 0, uc;
  var dbuf = this.dbuf = new Uint32Array(this.dbufSize);
  symCount = 0;
  for (;;) {
    /* Determine which huffman coding group to use. */
    if (!(symCount--)) {
      symCount = GROUP_SIZE - 1;
      if (selector >= nSelectors) { _throw(Err.DATA_ERROR); }
      hufGroup = groups[selectors[selector++]];
    }
    /* Read next huffman-coded symbol. */
    i = hufGroup.minLen;
    j = reader.read(i);
    for (;;i++) {
      if (i > hufGroup.maxLen) { _throw(Err.DATA_ERROR); }
      if (j <= hufGroup.limit[i])
        break;
      j = (j << 1) | reader.read(1);
    }
    /* Huffman decode value to get nextSym (with bounds checking) */
    j -= hufGroup.base[i];
    if (j < 0 || j >= MAX_SYMBOLS) { _throw(Err.DATA_ERROR); }
    var nextSym = hufGroup.permute[j];
    /* We have now decoded the symbol, which indicates either a new literal
       byte, or a repeated run of the most recent literal byte.  First,
       check if nextSym indicates a repeated run, and if so loop collecting
       how many times to repeat the last literal. */
    if (nextSym === SYMBOL_RUNA || nextSym === SYMBOL_RUNB) {
      /* If this is the start of a new run, zero out counter */
      if (!runPos){
        runPos = 1;
        t = 0;
      }
      /* Neat trick that saves 1 symbol: instead of or-ing 0 or 1 at
         each bit position, add 1 or 2 instead.  For example,
         1011 is 1<<0 + 1<<1 + 2<<2.  1010 is 2<<0 + 2<<1 + 1<<2.
         You can make any bit pattern that way using 1 less symbol than
         the basic or 0/1 method (except all bits 0, which would use no
         symbols, but a run of length 0 doesn't mean anything in this
         context).  Thus space is saved. */
      if (nextSym === SYMBOL_RUNA)
        t += runPos;
      else
        t += 2 * runPos;
      runPos <<= 1;
      continue;
    }
    /* When we hit the first non-run symbol after a run, we now know
       how many times to repeat the last literal, so append that many
       copies to our buffer of decoded symbols (dbuf) now.  (The last
       literal used is the one at the head of the mtfSymbol array.) */
    if (runPos){
      runPos = 0;
      if (dbufCount + t > this.dbufSize) { _throw(Err.DATA_ERROR); }
      uc = symToByte[mtfSymbol[0]];
      byteCount[uc] += t;
      while (t--)
        dbuf[dbufCount++] = uc;
    }
    /* Is this the terminating symbol? */
    if (nextSym > symTotal)
      break;
    /* At this point, nextSym indicates a new literal character.  Subtract
       one to get the position in the MTF array at which this literal is
       currently to be found.  (Note that the result can't be -1 or 0,
       because 0 and 1 are RUNA and RUNB.  But another instance of the
       first symbol in the mtf array, position 0, would have been handled
       as part of a run above.  Therefore 1 unused mtf position minus
       2 non-literal nextSym values equals -1.) */
    if (dbufCount >= this.dbufSize) { _throw(Err.DATA_ERROR); }
    i = nextSym - 1;
    uc = mtf(mtfSymbol, i);
    uc = symToByte[uc];
    /* We have our literal byte.  Save it into dbuf. */
    byteCount[uc]++;
    dbuf[dbufCount++] = uc;
  }
  /* At this point, we've read all the huffman-coded symbols (and repeated
     runs) for this block from the input stream, and decoded them into the
     intermediate buffer.  There are dbufCount many decoded bytes in dbuf[].
     Now undo the Burrows-Wheeler transform on dbuf.
     See http://dogma.net/markn/articles/bwt/bwt.htm
  */
  if (origPointer < 0 || origPointer >= dbufCount) { _throw(Err.DATA_ERROR); }
  /* Turn byteCount into cumulative occurrence counts of 0 to n-1. */
  j = 0;
  for (i = 0; i < 256; i++) {
    k = j + byteCount[i];
    byteCount[i] = j;
    j = k;
  }
  /* Figure out what order dbuf would be in if we sorted it. */
  for (i = 0; i < dbufCount; i++) {
    uc = dbuf[i] & 0xff;
    dbuf[byteCount[uc]] |= (i << 8);
    byteCount[uc]++;
  }
  /* Decode first byte by hand to initialize "previous" byte.  Note that it
     doesn't get output, and if the first three characters are identical
     it doesn't qualify as a run (hence writeRunCountdown=5). */
  var pos = 0, current = 0, run = 0;
  if (dbufCount) {
    pos = dbuf[origPointer];
    current = (pos & 0xff);
    pos >>= 8;
    run = -1;
  }
  this.writePos = pos;
  this.writeCurrent = current;
  this.writeCount = dbufCount;
  this.writeRun = run;

  return true; /* more blocks to come */
};
/* Undo burrows-wheeler transform on intermediate buffer to produce output.
   If start_bunzip was initialized with out_fd=-1, then up to len bytes of
   data are written to outbuf.  Return value is number of bytes written or
   error (all errors are negative numbers).  If out_fd!=-1, outbuf and len
   are ignored, data is written to out_fd and return is RETVAL_OK or error.
*/
Bunzip.prototype._read_bunzip = function(outputBuffer, len) {
    var copies, previous, outbyte;
    /* james@jamestaylor.org: writeCount goes to -1 when the buffer is fully
       decoded, which results in this returning RETVAL_LAST_BLOCK, also
       equal to -1... Confusing, I'm returning 0 here to indicate no
       bytes written into the buffer */
  if (this.writeCount < 0) { return 0; }

  var gotcount = 0;
  var dbuf = this.dbuf, pos = this.writePos, current = this.writeCurrent;
  var dbufCount = this.writeCount, outputsize = this.outputsize;
  var run = this.writeRun;

  while (dbufCount) {
    dbufCount--;
    previous = current;
    pos = dbuf[pos];
    current = pos & 0xff;
    pos >>= 8;
    if (run++ === 3){
      copies = current;
      outbyte = previous;
      current = -1;
    } else {
      copies = 1;
      outbyte = current;
    }
    this.blockCRC.updateCRCRun(outbyte, copies);
    while (copies--) {
      this.outputStream.writeByte(outbyte);
      this.nextoutput++;
    }
    if (current != previous)
      run = 0;
  }
  this.writeCount = dbufCount;
  // check CRC
  if (this.blockCRC.getCRC() !== this.targetBlockCRC) {
    _throw(Err.DATA_ERROR, "Bad block CRC "+
           "(got "+this.blockCRC.getCRC().toString(16)+
           " expected "+this.targetBlockCRC.toString(16)+")");
  }
  return this.nextoutput;
};

var coerceInputStream = function(input) {
  if ('readByte' in input) { return input; }
  var inputStream = new Stream();
  inputStream.pos = 0;
  inputStream.readByte = function() { return input[this.pos++]; };
  inputStream.seek = function(pos) { this.pos = pos; };
  inputStream.eof = function() { return this.pos >= input.length; };
  return inputStream;
};
var coerceOutputStream = function(output) {
  var outputStream = new Stream();
  var resizeOk = true;
  if (output) {
    if (typeof(output)==='number') {
      outputStream.buffer = new Buffer(output);
      resizeOk = false;
    } else if ('writeByte' in output) {
      return output;
    } else {
      outputStream.buffer = output;
      resizeOk = false;
    }
  } else {
    outputStream.buffer = new Buffer(16384);
  }
  outputStream.pos = 0;
  outputStream.writeByte = function(_byte) {
    if (resizeOk && this.pos >= this.buffer.length) {
      var newBuffer = new Buffer(this.buffer.length*2);
      this.buffer.copy(newBuffer);
      this.buffer = newBuffer;
    }
    this.buffer[this.pos++] = _byte;
  };
  outputStream.getBuffer = function() {
    // trim buffer
    if (this.pos !== this.buffer.length) {
      if (!resizeOk)
        throw new TypeError('outputsize does not match decoded input');
      var newBuffer = new Buffer(this.pos);
      this.buffer.copy(newBuffer, 0, 0, this.pos);
      this.buffer = newBuffer;
    }
    return this.buffer;
  };
  outputStream._coerced = true;
  return outputStream;
};

/* Static helper functions */
Bunzip.Err = Err;
// 'input' can be a stream or a buffer
// 'output' can be a stream or a buffer or a number (buffer size)
Bunzip.decode = function(input, output, multistream) {
  // make a stream from a buffer, if necessary
  var inputStream = coerceInputStream(input);
  var outputStream = coerceOutputStream(output);

  var bz = new Bunzip(inputStream, outputStream);
  while (true) {
    if ('eof' in inputStream && inputStream.eof()) break;
    if (bz._init_block()) {
      bz._read_bunzip();
    } else {
      var targetStreamCRC = bz.reader.read(32) >>> 0; // (convert to unsigned)
      if (targetStreamCRC !== bz.streamCRC) {
        _throw(Err.DATA_ERROR, "Bad stream CRC "+
               "(got "+bz.streamCRC.toString(16)+
               " expected "+targetStreamCRC.toString(16)+")");
      }
      if (multistream &&
          'eof' in inputStream &&
          !inputStream.eof()) {
        // note that start_bunzip will also resync the bit reader to next byte
        bz._start_bunzip(inputStream, outputStream);
      } else break;
    }
  }
  if ('getBuffer' in outputStream)
    return outputStream.getBuffer();
};
Bunzip.decodeBlock = function(input, pos, output) {
  // make a stream from a buffer, if necessary
  var inputStream = coerceInputStream(input);
  var outputStream = coerceOutputStream(output);
  var bz = new Bunzip(inputStream, outputStream);
  bz.reader.seek(pos);
  /* Fill the decode buffer for the block */
  var moreBlocks = bz._get_next_block();
  if (moreBlocks) {
    /* Init the CRC for writing */
    bz.blockCRC = new CRC32();

    /* Zero this so the current byte from before the seek is not written */
    bz.writeCopies = 0;

    /* Decompress the block and write to stdout */
    bz._read_bunzip();
    // XXX keep writing?
  }
  if ('getBuffer' in outputStream)
    return outputStream.getBuffer();
};
/* Reads bzip2 file from stream or buffer `input`, and invoke
 * `callback(position, size)` once for each bzip2 block,
 * where position gives the starting position (in *bits*)
 * and size gives uncompressed size of the block (in *bytes*). */
Bunzip.table = function(input, callback, multistream) {
  // make a stream from a buffer, if necessary
  var inputStream = new Stream();
  inputStream.delegate = coerceInputStream(input);
  inputStream.pos = 0;
  inputStream.readByte = function() {
    this.pos++;
    return this.delegate.readByte();
  };
  if (inputStream.delegate.eof) {
    inputStream.eof = inputStream.delegate.eof.bind(inputStream.delegate);
  }
  var outputStream = new Stream();
  outputStream.pos = 0;
  outputStream.writeByte = function() { this.pos++; };

  var bz = new Bunzip(inputStream, outputStream);
  var blockSize = bz.dbufSize;
  while (true) {
    if ('eof' in inputStream && inputStream.eof()) break;

    var position = inputStream.pos*8 + bz.reader.bitOffset;
    if (bz.reader.hasByte) { position -= 8; }

    if (bz._init_block()) {
      var start = outputStream.pos;
      bz._read_bunzip();
      callback(position, outputStream.pos - start);
    } else {
      var crc = bz.reader.read(32); // (but we ignore the crc)
      if (multistream &&
          'eof' in inputStream &&
          !inputStream.eof()) {
        // note that start_bunzip will also resync the bit reader to next byte
        bz._start_bunzip(inputStream, outputStream);
        console.assert(bz.dbufSize === blockSize,
                       "shouldn't change block size within multistream file");
      } else break;
    }
  }
};

Bunzip.Stream = Stream;

Bunzip.version = pjson.version;
Bunzip.license = pjson.license;

module.exports = Bunzip;


/***/ }),

/***/ 8744:
/***/ ((module) => {

/* very simple input/output stream interface */
var Stream = function() {
};

// input streams //////////////
/** Returns the next byte, or -1 for EOF. */
Stream.prototype.readByte = function() {
  throw new Error("abstract method readByte() not implemented");
};
/** Attempts to fill the buffer; returns number of bytes read, or
 *  -1 for EOF. */
Stream.prototype.read = function(buffer, bufOffset, length) {
  var bytesRead = 0;
  while (bytesRead < length) {
    var c = this.readByte();
    if (c < 0) { // EOF
      return (bytesRead===0) ? -1 : bytesRead;
    }
    buffer[bufOffset++] = c;
    bytesRead++;
  }
  return bytesRead;
};
Stream.prototype.seek = function(new_pos) {
  throw new Error("abstract method seek() not implemented");
};

// output streams ///////////
Stream.prototype.writeByte = function(_byte) {
  throw new Error("abstract method readByte() not implemented");
};
Stream.prototype.write = function(buffer, bufOffset, length) {
  var i;
  for (i=0; i<length; i++) {
    this.writeByte(buffer[bufOffset++]);
  }
  return length;
};
Stream.prototype.flush = function() {
};

module.exports = Stream;


/***/ }),

/***/ 6642:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

/*!
 * Based on xzwasm (c) Steve Sanderson. License: MIT - https://github.com/SteveSanderson/xzwasm
 * Contains xz-embedded by Lasse Collin and Igor Pavlov. License: Public domain - https://tukaani.org/xz/embedded.html
 * and walloc (c) 2020 Igalia, S.L. License: MIT - https://github.com/wingo/walloc
 */
(function webpackUniversalModuleDefinition(root, factory) {
	if(true)
		module.exports = factory(__nccwpck_require__(3774));
	else {}
})(this, (__WEBPACK_EXTERNAL_MODULE__2__) => {
return /******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ([
/* 0 */,
/* 1 */
/***/ ((module) => {

module.exports = "data:application/wasm;base64,AGFzbQEAAAABOApgAX8Bf2ABfwBgAABgA39/fwF/YAABf2ACf38AYAN/f34BfmACf38Bf2AEf39/fwF/YAN/f38AAyEgAAABAgMDAwMEAQUAAgMCBgcIBwUDAAMHAQcABwcBAwkFAwEAAgYIAX8BQfCgBAsHTgUGbWVtb3J5AgAOY3JlYXRlX2NvbnRleHQACA9kZXN0cm95X2NvbnRleHQACQxzdXBwbHlfaW5wdXQACg9nZXRfbmV4dF9vdXRwdXQACwqQYCDfAgEFf0EAIQECQCAAQQdqIgJBEEkNAEEBIQEgAkEDdiIDQQJGDQBBAiEBIAJBIEkNAEEDIQEgA0EERg0AQQQhASACQTBJDQBBBSEBIANBBkYNAEEGIQEgAkHIAEkNAEEHIQEgAkHYAEkNAEEIIQEgAkGIAUkNAEEJIQEgAkGIAkkNACAAEIGAgIAAIgBBCGpBACAAGw8LAkACQCABQQJ0QcCIgIAAaiIEKAIAIgANAEEAIQACQAJAQQAoAuSIgIAAIgJFDQBBACACKAIANgLkiICAAAwBC0EAEIGAgIAAIgJFDQILIAJBgIB8cSIAIAJBCHZB/wFxIgJyIAE6AAAgACACQQh0ckGAAmohAEEAIQJBACABQQJ0QYCIgIAAaigCACIDayEFIAMhAQNAIAAgBWoiACACNgIAIAAhAiABIANqIgFBgQJJDQALIAQgADYCAAsgBCAAKAIANgIACyAAC/QHAQh/QQAoArCIgIAAIQECQAJAAkACQAJAQQAtALSIgIAARQ0AQQBBADoAtIiAgAAgAUUNAUGwiICAACECA0ACQAJAIAFBCGoiAyABKAIEIgRqIgVBCHZB/wFxIgYNACABIQIMAQsCQANAIAVBgIB8cSAGai0AAEH+AUcNAUGwiICAACEGA0AgBiIHKAIAIgYgBUcNAAsgByAFKAIANgIAIAEgBCAFKAIEakEIaiIENgIEIAcgAiACIAVGGyECIAMgBGoiBUEIdkH/AXEiBg0ACwsgAigCACECCyACKAIAIgENAAtBACgCsIiAgAAhAQsgAUUNACAAQYcCakGAfnEhCEF/IQJBsIiAgAAhBEEAIQNBsIiAgAAhBgNAIAYhBwJAIAEiBigCBCIFIABJDQAgBSACTw0AIAUhAiAHIQQgBiEDIAVBCGogCEcNACAHIQQgBSECIAYhAwwECyAGKAIAIgENAAsgAw0CDAELQbCIgIAAIQQLPwBBEHQhASAAQYgCaiEHQQAhAwJAAkBBACgCuIiAgAAiAkUNAEEAIQUgASEGDAELQQAgAUHwoISAAEH//wNqQYCAfHEiBmsiAjYCuIiAgAAgAiEFCwJAIAcgBU0NACACQQF2IgIgByAFayIHIAIgB0sbQf//A2oiB0EQdkAAQX9GDQJBAEEAKAK4iICAACAHQYCAfHEiA2o2AriIgIAACyAGRQ0BIAZB/wE6AAEgBkEAKAKwiICAADYCgAIgBkGEAmogAyAFakGAgHxxQfh9aiICNgIAIAZBgAJqIQMLIANBgIB8cSIGIANBCHZB/wFxckH/AToAACAEIAMoAgA2AgACQCACIABrQYB+cSIFDQAgAw8LIAMhAQJAIAYgBUF/cyADQQhqIgQgAmoiB2pBgIB8cUYNACAEQf//A3EhBQJAIABB9/0DSw0AIAYgBEEIdkH/AXFqQf4BOgAAIANBACgCsIiAgAA2AgAgA0GAgAQgBWsiBTYCBEEAIAM2ArCIgIAAEIOAgIAAIAZBhIIEaiACIAVrQfh9aiIFNgIAIAZBgYAEakH/AToAACAGQYCCBGohASAFIABrQYB+cSEFDAELIAIgBWogACAFakH//3tqQYCAfHFrQYCAeGohBSADIQELIAEgASgCBCAFazYCBCAFQfgBaiEGIAcgBWtBCHZB/wFxIQUCQANAIAYiB0GAfmohBiAFIgQNAUEBIQUgB0H4AUcNAAsLAkAgB0H4AUYNACACIANqIAZrQYCAfHEiBSAEakH+AToAACAFIARBCHRqIgVBACgCsIiAgAA2AgAgBSAGNgIEQQAgBTYCsIiAgAAQg4CAgAALIAEPC0EAC3wBAn8CQCAARQ0AAkAgAEGAgHxxIABBCHZB/wFxciIBLQAAIgJB/wFHDQAgAEF4aiIAQQAoArCIgIAANgIAQQAgADYCsIiAgAAgAUH+AToAAEEAQQE6ALSIgIAADwsgACACQQJ0QcCIgIAAaiICKAIANgIAIAIgADYCAAsLawECfwJAQQAoArCIgIAAIgAoAgRB/wFLDQAgAEGAgHxxIgEgAEEIdkH/AXEiAHJBCToAAEEAQQAoArCIgIAAKAIANgKwiICAACABIABBCHRyIgBBACgC5IiAgAA2AgBBACAANgLkiICAAAsLTgECfwJAIAAgAUYNACACRQ0AA0ACQCAALQAAIgMgAS0AACIERg0AQQFBfyADIARLGw8LIAFBAWohASAAQQFqIQAgAkF/aiICDQALC0EAC3gBAX8CQAJAIAAgAU8NACACRQ0BIAAhAwNAIAMgAS0AADoAACABQQFqIQEgA0EBaiEDIAJBf2oiAg0ADAILCyAAIAFNDQAgAkUNACABQX9qIQEgAEF/aiEDA0AgAyACaiABIAJqLQAAOgAAIAJBf2oiAg0ACwsgAAssAQF/AkAgAkUNACAAIQMDQCADIAE6AAAgA0EBaiEDIAJBf2oiAg0ACwsgAAt/AQF/AkACQCABIAByIAJyQQNxRQ0AIAJFDQEgACEDA0AgAyABLQAAOgAAIAFBAWohASADQQFqIQMgAkF/aiICDQAMAgsLIAJBBEkNACACQQJ2IQIgACEDA0AgAyABKAIANgIAIAFBBGohASADQQRqIQMgAkF/aiICDQALCyAAC4gBAQJ/AkBBAC0A6IiAgAANAEEAQQE6AOiIgIAAEIyAgIAAEI6AgIAAC0GggAgQgICAgAAiAEGAgAQ2AgBBAkGAgIAgEJeAgIAAIQEgAEEUakKAgICAgIDAADcCACAAQRBqIABBoIAEajYCACAAQQhqQgA3AgAgACAAQSBqNgIEIAAgATYCHCAACxUAIAAoAhwQmICAgAAgABCCgICAAAsWACAAQQxqIAE2AgAgAEEIakEANgIACxsAIAAoAhwgAEEEaiAAQQxqKAIARRCWgICAAAtUAQN/QQAhAANAQQghASAAIQIDQEEAIAJBAXFrQaCG4u1+cSACQQF2cyECIAFBf2oiAQ0ACyAAQQJ0QfCIgIAAaiACNgIAIABBAWoiAEGAAkcNAAsLTgACQCABRQ0AIAJBf3MhAgNAIAJB/wFxIAAtAABzQQJ0QfCIgIAAaigCACACQQh2cyECIABBAWohACABQX9qIgENAAsgAkF/cyECCyACC10DAX4BfwF+QgAhAANAQQghASAAIQIDQEIAIAJCAYN9QsKenLzd8pW2SYMgAkIBiIUhAiABQX9qIgENAAsgAKdBA3RB8JCAgABqIAI3AwAgAEIBfCIAQoACUg0ACwtPAAJAIAFFDQAgAkJ/hSECA0AgAkL/AYMgADEAAIWnQQN0QfCQgIAAaikDACACQgiIhSECIABBAWohACABQX9qIgENAAsgAkJ/hSECCyACC8oQAgx/An4CQAJAIAAoAiRFDQAgACgCACECDAELQQAhAiAAQQA6ACggAEIANwMAIABCADcDGCAAQcgAakEAQeQAEIaAgIAAGiAAQawBakEMNgIACyAAIAEoAgQiAzYCECAAQeAAaiEEIABByABqIQUgAEG2AWohBiAAQbABaiEHIABBqAFqIQggASgCECEJAkACQAJAAkADQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQCACDgoBAgAEBQYHCAkKDwsgASgCACEKIAAoAqgBIQIgACgCrAEhCyABKAIEIQwgASgCCCENDAILIAcgACgCqAEiDGogASgCACABKAIEIgJqIAEoAgggAmsiAiAAKAKsASAMayIMIAIgDEkbIgIQh4CAgAAaIAEgASgCBCACajYCBEEAIQwgAEEAIAAoAqgBIAJqIgIgAiAAKAKsASILRhs2AqgBIAIgC0cNESAAQQE2AgACQCAHQaiIgIAAQQYQhICAgABFDQBBBSEMDBILIAZBAkEAEI2AgIAAIAAoALgBRw0QQQYhDCAGLQAADREgACAALQC3ASICNgIgIAJBBEsNEUEBIAJ0QRNxRQ0RCyABKAIEIgwgASgCCCINRg0OAkAgASgCACIKIAxqLQAAIgsNACAAIAw2AhAgASAMQQFqNgIEQQYhAgwMC0EAIQIgAEEANgKoASAAQQI2AgAgACALQQJ0QQRqIgs2AqwBIAAgCzYCQAsgByACaiAKIAxqIA0gDGsiDCALIAJrIgIgDCACSRsiAhCHgICAABogASABKAIEIAJqNgIEQQAhDCAAQQAgACgCqAEgAmoiAiACIAAoAqwBIgtGGzYCqAEgAiALRw0PIAAgAkF8aiICNgKsAUEHIQwgByACQQAQjYCAgAAgByAAKAKsASICaigAAEcNDyAAQQI2AqgBIAAtALEBIgtBP3ENDAJAAkAgC0HAAHFFDQAgACAHIAggAhCRgICAAEEBRw0RIAAgACkDCDcDMCAAKAKsASECIAAtALEBIQsMAQsgAEJ/NwMwC0J/IQ4CQCALwEF/Sg0AIAAgByAIIAIQkYCAgABBAUcNECAAKAKsASECIAApAwghDgsgACAONwM4IAIgACgCqAEiC2tBAkkNDyAAIAtBAWoiCjYCqAEgCCALakEIai0AAEEhRw0MIAAgC0ECaiINNgKoASAIIApqQQhqLQAAQQFHDQwgAiANRg0PIAAgC0EDajYCqAEgACgCsAkgCCANakEIai0AABCcgICAACIMDQ8gACgCrAEiAiAAKAKoASIMIAIgDEsbIQ0CQANAIA0gDEYNASAAIAxBAWoiAjYCqAEgACAMaiELIAIhDCALQbABai0AAA0ODAALCyAFQgA3AwAgAEEANgKoASAAQQM2AgAgBUEIakIANwMACyAAIAEoAgQ2AhAgACABKAIQNgIUIAAoArAJIAEQmYCAgAAhDCAAIAApA0ggASgCBCAAKAIQa618Ig43A0ggACAAKQNQIAEoAhAgACgCFCICayILrXwiDzcDUCAOIAApAzBWDQ0gDyAAKQM4Vg0NAkACQAJAAkAgACgCIEF/ag4EAAMDAQMLIAEoAgwgAmogCyAAKAIYEI2AgIAArSEODAELIAEoAgwgAmogCyAAKQMYEI+AgIAAIQ4LIAAgDjcDGAsgDEEBRw0OAkAgACkDMCIOQn9RDQAgDiAFKQMAUg0OCwJAIAApAzgiDkJ/UQ0AQQchDCAOIAApA1BSDQ8LIAAgACkDSCAANQJAfCAAKQNgfCIPNwNgQgQhDgJAAkACQCAAKAIgQX9qDgQBAgIAAgtCCCEOCyAEIA4gD3w3AwALIAAgACkDaCAAKQNQfDcDaCAAIARBGCAAKAJwEI2AgIAANgJwIABBBDYCACAAIAApA1hCAXw3A1gLAkAgBSkDACIOQgODUA0AIA5CAXwhDiABKAIEIQwgASgCCCELA0AgCyAMRg0NIAEgDEEBaiICNgIEIAEoAgAgDGotAAANDiAFIA43AwAgDkIDgyEPIA5CAXwhDiACIQwgD0IAUg0ACwsgAEEFNgIAC0EBIQIgACgCIEF/ag4EBgcHBQcLIAAgARCSgICAACIMQQFHDQsgAEEHNgIAC0EAIAAoAhBrIQUgAEGAAWopAwAhDiABKAIEIQwCQANAIA4gBSAMaq18QgODUA0BAkAgDCABKAIIRw0AIAAgARCTgICAAAwLCyABIAxBAWoiAjYCBCABKAIAIAxqIQsgAiEMIAstAAANCwwACwsgACABEJOAgIAAQQchDCAEIABBkAFqQRgQhICAgAANCiAAQQg2AgALIAAgAUEgEJSAgIAAIgxBAUcNCSAAQQk2AgBBDCELIABBDDYCrAEMAQsgACgCrAEhCwsgByAAKAKoASIMaiABKAIAIAEoAgQiAmogASgCCCACayICIAsgDGsiDCACIAxJGyICEIeAgIAAGiABIAEoAgQgAmo2AgRBACEMIABBACAAKAKoASACaiICIAIgACgCrAEiC0YbNgKoASACIAtHDQcgABCVgICAACEMDAcLQQEhAiAAIAFBwAAQlICAgAAiDEEBRw0GDAELQQEhAiAAIAFBIBCUgICAACIMQQFHDQULIAAgAjYCAAwACwtBBiEMDAILQQAhDAwBC0EHIQwLAkACQCAAKAIkDQACQAJAIAwOAgADAQtBB0EIIAEoAgQgASgCCEYbIQwLIAEgCTYCECABIAM2AgQgDA8LAkAgDA0AIAMgASgCBEcNACAJIAEoAhBHDQAgAC0AKCEBIABBAToAKCABQQN0DwsgAEEAOgAoCyAMC6YBAQN/AkAgACgCBCIEDQAgAEIANwMICyACKAIAIgUgAyAFIANLGyEGA0ACQCAGIAVHDQBBAA8LIAEgBWotAAAhAyACIAVBAWoiBTYCACAAIANB/wBxrSAErYYgACkDCIQ3AwgCQAJAIAPAIgNBAEgNAAJAIAMNAEEHIQMgBA0CCyAAQQA2AgRBAQ8LQQchAyAAIARBB2oiBDYCBCAEQT9HDQELCyADC6ECAgN/AX4gAEGQAWohAiABQQRqIQMDQAJAIAAgASgCACADIAEoAggQkYCAgAAiBEEBRg0AIABBgAFqIgMgAykDACABKAIEIAAoAhAiA2siAq18NwMAIAAgAyABKAIAaiACIAAoAhgQjYCAgACtNwMYIAQPCwJAAkACQAJAAkAgACgCeA4DAAIBAwsgACAAKQMIIgU3A4gBAkAgBSAAKQNYUQ0AQQcPCyAAQQE2AngMAwsgACAAKQOYASAAKQMIfDcDmAEgACACQRggACgCoAEQjYCAgAA2AqABIABBATYCeCAAIAApA4gBQn98IgU3A4gBDAILIABBAjYCeCAAIAApA5ABIAApAwh8NwOQAQsgACkDiAEhBQsgBUIAUg0AC0EBC0ABAn8gAEGAAWoiAiACKQMAIAEoAgQgACgCECICayIDrXw3AwAgACACIAEoAgBqIAMgACgCGBCNgICAAK03AxgLfAEEfyABKAIEIQMgASgCCCEEA0ACQCAEIANHDQBBAA8LIAEgA0EBaiIFNgIEAkAgASgCACADai0AACAAKQMYIAAoAgQiA62Ip0H/AXFGDQBBBw8LIAAgA0EIaiIGNgIEIAUhAyAGIAJJDQALIABBADYCBCAAQgA3AxhBAQtvAQF/QQchAQJAIABBugFqLwAAQdm0AUcNACAAQbQBakEGQQAQjYCAgAAgAEGwAWooAABHDQAgAEGAAWopAwBCAoggADUAtAFSDQAgAEG4AWotAAANAEEBQQcgACgCICAAQbkBai0AAEYbIQELIAELwAIBA38CQAJAAkAgACgCJA0AIABBADoAKCAAQQA2AgBBASECDAELAkAgACgCAEEKRw0AQQAhAwwCC0ECIQMMAQtBASEDCwJAAkADQAJAAkACQAJAIAMOAwABAwMLIAEoAgQiAyABKAIIIgRGDQQgASgCACEFAkADQCAFIANqLQAADQEgASADQQFqIgM2AgQgACAAKAIEQQFqQQNxNgIEIAQgA0YNBgwACwsCQCAAKAIERQ0AQQcPCyAAKAIkRQ0BIABBADoAKCAAQQA2AgBBASEDDAMLIABCADcDGCAAQQA2AgQgAEHIAGpBAEHkABCGgICAABogAEGsAWpBDDYCAAtBAiEDDAELIAAgARCQgICAACIDQQFHDQIgAEEKNgIAQQAhAwwACwsCQCACDQBBAA8LQQdBASAAKAIEGyEDCyADC3UBAX8CQEG4CRCAgICAACICRQ0AIAIgADYCJCACIAAgARCbgICAACIANgKwCQJAIABFDQAgAkEAOgAoIAJCADcDACACQgA3AxggAkHIAGpBAEHkABCGgICAABogAkGsAWpBDDYCACACDwsgAhCCgICAAAtBAAseAAJAIABFDQAgACgCsAkQnYCAgAAgABCCgICAAAsL3RABCn8gAEHo3QFqIQIgAEHUAGohAyAAQRxqIgRBCGohBQJAAkADQCAAKAJAIQYCQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkAgASgCBCIHIAEoAghJDQAgBkEHRg0BDBELIAYOCQECAwQFBgcACQ4LIAAoAkwhBgwHC0EBIQYgASAHQQFqNgIEIAEoAgAgB2otAAAiB0UNCAJAAkAgB0HfAUsNACAHQQFHDQELIABBgAI7AVACQCAAKAI8DQAgACABKAIMIAEoAhAiBmo2AhggACABKAIUIAZrNgIsCyAEQgA3AgAgBUIANwIADAoLIAAtAFBFDQkMDQsgASAHQQFqNgIEIAEoAgAgB2otAAAhByAAQQI2AkAgACAHQQh0IAAoAkhqNgJIDAsLIAEgB0EBajYCBCABKAIAIAdqLQAAIQcgAEEDNgJAIAAgByAAKAJIakEBajYCSAwKCyABIAdBAWo2AgQgASgCACAHai0AACEHIABBBDYCQCAAIAdBCHQ2AkwMCQsgASAHQQFqNgIEIAEoAgAgB2otAAAhByAAIAAoAkQ2AkAgACAHIAAoAkxqQQFqNgJMDAgLIAEgB0EBajYCBEEHIQYgASgCACAHai0AACIHQeABSw0DQQAhCAJAAkAgB0EtTw0AQQAhCQwBCyAHQVNqIgcgB0H/AXFBLW4iCUEtbGshByAJQQFqIQkLIABBfyAJdEF/czYCdAJAIAdB/wFxQQlJDQAgB0F3aiIHIAdB/wFxQQluIghBCWxrIQcgCEEBaiEICyAAIAg2AnAgACAHQf8BcSIHNgJsIAggB2pBBEsNAyADQgA3AgAgA0EIakIANwIAIANBEGpBADYCACAAQX8gCHRBf3M2AnBB+AAhBwNAIAAgB2pBgAg7AQAgB0ECaiIHQeTdAUcNAAsgAEEGNgJAIABBBTYCCCAAQv////8PNwIACyAAKAJMIgpBBUkNBwJAIAAoAggiB0UNACAHQX9qIQYgASgCBCEHIAEoAgghCQNAIAkgB0YNCiABIAdBAWoiCDYCBCABKAIAIAdqLQAAIQcgACAGNgIIIAAgByAAKAIEQQh0cjYCBCAIIQcgBkF/aiIGQX9HDQALCyAAQQc2AkAgACAKQXtqIgY2AkwLIAAgACgCICIHIAEoAhQgASgCEGsiCCAAKAJIIgkgCCAJSRsiCGogACgCLCIJIAkgB2sgCEsbNgIoIAEoAggiCiABKAIEIghrIQcCQAJAAkAgACgC5N0BIgkNACAGDQFBACEGCyACIAlqIAEoAgAgCGpBKiAJayIIIAYgCWsiBiAIIAZJGyIGIAcgBiAHSRsiBxCHgICAABoCQAJAIAAoAuTdASIIIAdqIgYgACgCTEcNACACIAhqIAdqQQBBPyAGaxCGgICAABogACgC5N0BIAdqIQYMAQsCQCAGQRRLDQAgACAGNgLk3QEgASABKAIEIAdqNgIEDAMLIAZBa2ohBgsgAEEANgIQIAAgAjYCDCAAIAY2AhRBByEGIAAQmoCAgABFDQMgACgCECIIIAAoAuTdASIJIAdqSw0DIAAgACgCTCAIayIGNgJMAkAgCCAJTw0AIAAgCSAIayIHNgLk3QEgAiACIAhqIAcQhYCAgAAaDAILIABBADYC5N0BIAEgASgCBCAIIAlraiIINgIEIAEoAggiCiAIayEHCwJAIAdBFUkNACAAIAg2AhAgACABKAIANgIMIAAgCkFraiAIIAZqIAcgBkEVakkbNgIUQQchBiAAEJqAgIAARQ0DIAAoAkwiByAAKAIQIgggASgCBGsiCUkNAyABIAg2AgQgACAHIAlrIgY2AkwgASgCCCAIayIHQRRLDQELIAIgASgCACAIaiAHIAYgByAGSRsiBxCHgICAABogACAHNgLk3QEgASABKAIEIAdqNgIECyAAKAIgIgYgACgCHCIIayEHAkAgACgCPEUNAAJAIAYgACgCLEcNACAAQQA2AiALIAEoAgwgASgCEGogACgCGCAIaiAHEIeAgIAAGiAAKAIgIQYLIAAgBjYCHCABIAEoAhAgB2oiCDYCECAAIAAoAkgiBiAHazYCSAJAIAYgB0cNAEEHIQYgACgCTA0CIAAoAmgNAiAAKAIEDQIgAEEANgJADAQLQQAhBiAIIAEoAhRGDQEgASgCBCABKAIIRw0FIAAoAuTdASAAKAJMTw0FDAELAkADQCAAKAJMIghFDQFBACEGIAEoAggiCSAHTQ0CIAEoAhQiCiABKAIQIgtNDQIgACAIIAkgB2siBiAKIAtrIgkgBiAJSRsiBiAAKAIsIAAoAiAiCWsiCiAGIApJGyIGIAggBiAISRsiBms2AkwgCSAAKAIYaiABKAIAIAdqIAYQhYCAgAAaIAAgACgCICAGaiIHNgIgAkAgACgCJCAHTw0AIAAgBzYCJAsCQCAAKAI8RQ0AAkAgByAAKAIsRw0AIABBADYCIAsgASgCDCABKAIQaiABKAIAIAEoAgRqIAYQhYCAgAAaIAAoAiAhBwsgACAHNgIcIAEgASgCECAGajYCECABIAEoAgQgBmoiBzYCBAwACwsgAEEANgJADAQLIAYPCyAHwEF/Sg0BIABBATYCQCAAIAdBEHRBgID8AHE2AkgCQCAHQcABSQ0AIABBBTYCRCAAQQA6AFEMAwsgAC0AUQ0DIABBBjYCRCAHQaABSQ0CIANCADcCACADQRBqQQA2AgAgA0EIakIANwIAQfgAIQcDQCAAIAdqQYAIOwEAIAdBAmoiB0Hk3QFHDQALCyAAQQU2AgggAEL/////DzcCAAwBCyAHQQJLDQEgAEKDgICAgAE3AkAMAAsLQQcPC0EAC5wYARR/IABBGGohAQJAIABBIGooAgAiAiAAQShqKAIAIgNPDQAgAEHoAGoiBCgCAEUNACABIAQgACgCVBCegICAABogACgCKCEDIAAoAiAhAgsCQCACIANPDQAgAEHYC2ohBSAAQbwNaiEGIABB3A1qIQcgAEHoAGohCCAAQeAVaiEJIABB1ABqIQoDQCAAKAIQIgsgACgCFEsNASAAIAAoAmQiDEEFdGogACgCdCACcSINQQF0aiIOQfgAaiEPAkACQCAAKAIAIgNBgICACEkNACAAKAIEIRAMAQsgACADQQh0IgM2AgAgACALQQFqIgQ2AhAgACAAKAIEQQh0IAAoAgwgC2otAAByIhA2AgQgBCELCwJAAkAgECADQQt2IA8vAQAiEWwiBE8NACAAIAQ2AgAgDyARQYAQIBFrQQV2ajsBACACQX9qIQMCQCACDQAgACgCLCADaiEDCwJAAkAgACgCJCIRDQBBACEDDAELIAEoAgAgA2otAAAhAwsgACAAKAJwIAJxIAAoAmwiD3QgA0EIIA9rdmpBgAxsakHkHWohDgJAAkAgDEEGSw0AQQEhAwNAIA4gA0EBdCIDaiEQAkACQCAAKAIAIgRBgICACEkNACAAKAIEIQwMAQsgACAEQQh0IgQ2AgAgACAAKAIQIg9BAWo2AhAgACAAKAIEQQh0IA8gACgCDGotAAByIgw2AgQLAkACQCAMIARBC3YgEC8BACIRbCIPSQ0AIAAgDCAPazYCBCAEIA9rIQ8gA0EBciEDIBEgEUEFdmshBAwBCyARQYAQIBFrQQV2aiEECyAAIA82AgAgECAEOwEAIANBgAJJDQALIAAoAiAhAgwBCyACIAAoAlQiD0F/c2ohAwJAIAIgD0sNACAAKAIsIANqIQMLAkACQCARDQBBACESDAELIAEoAgAgA2otAAAhEgtBASEDQYACIQ8DQCAOIBJBAXQiEiAPcSITIA9qIANqQQF0aiERAkACQCAEQf///wdNDQAgBCENDAELIAAgBEEIdCINNgIAIAAgC0EBaiIENgIQIAAgEEEIdCAAKAIMIAtqLQAAciIQNgIEIAQhCwsCQAJAIBAgDUELdiARLwEAIgxsIgRPIhQNACAMQYAQIAxrQQV2aiEMDAELIAAgECAEayIQNgIEIA0gBGshBCAMIAxBBXZrIQxBACEPCyAAIAQ2AgAgESAMOwEAIA8gE3MhDyADQQF0IBRyIgNBgAJJDQALCyAAIAJBAWo2AiAgACgCGCACaiADOgAAAkAgACgCJCAAKAIgIgJPDQAgACACNgIkC0EAIQMCQCAAKAJkIgRBBEkNAAJAIARBCUsNACAEQX1qIQMMAQsgBEF6aiEDCyAAIAM2AmQMAQsgACADIARrIgM2AgAgACAQIARrIgQ2AgQgDyARIBFBBXZrOwEAIAAgDEEBdGoiEkH4A2ohDwJAAkAgA0H///8HTQ0AIAshEwwBCyAAIANBCHQiAzYCACAAIAtBAWoiEzYCECAAIARBCHQgACgCDCALai0AAHIiBDYCBAsCQAJAIAQgA0ELdiAPLwEAIhBsIhFJDQAgACADIBFrIgw2AgAgACAEIBFrIgM2AgQgDyAQIBBBBXZrOwEAIBJBkARqIQ8CQAJAIAxB////B00NACATIREMAQsgACAMQQh0Igw2AgAgACATQQFqIhE2AhAgACADQQh0IAAoAgwgE2otAAByIgM2AgQLAkACQCADIAxBC3YgDy8BACIQbCIETw0AIAAgBDYCACAPIBBBgBAgEGtBBXZqOwEAIA5B2ARqIQ8CQCAEQf///wdLDQAgACAEQQh0IgQ2AgAgACARQQFqNgIQIAAgA0EIdCAAKAIMIBFqLQAAciIDNgIECwJAIAMgBEELdiAPLwEAIhBsIhFJDQAgACAEIBFrNgIAIAAgAyARazYCBCAPIBAgEEEFdms7AQAMAgsgACARNgIAIA8gEEGAECAQa0EFdmo7AQAgAEEBNgJoIABBCUELIAAoAmRBB0kbNgJkDAMLIAAgDCAEayIMNgIAIAAgAyAEayIDNgIEIA8gECAQQQV2azsBACASQagEaiEEAkACQCAMQf///wdNDQAgESEODAELIAAgDEEIdCIMNgIAIAAgEUEBaiIONgIQIAAgA0EIdCAAKAIMIBFqLQAAciIDNgIECwJAAkAgAyAMQQt2IAQvAQAiD2wiEE8NACAAIBA2AgAgBCAPQYAQIA9rQQV2ajsBACAAKAJYIQMMAQsgACAMIBBrIhE2AgAgACADIBBrIgM2AgQgBCAPIA9BBXZrOwEAIBJBwARqIQ8CQCARQf///wdLDQAgACARQQh0IhE2AgAgACAOQQFqNgIQIAAgA0EIdCAAKAIMIA5qLQAAciIDNgIECwJAAkAgAyARQQt2IA8vAQAiEGwiBE8NACAQQYAQIBBrQQV2aiEQIAAoAlwhAwwBCyAAIAMgBGs2AgQgACgCYCEDIAAgACgCXDYCYCARIARrIQQgECAQQQV2ayEQCyAAIAQ2AgAgDyAQOwEAIAAgACgCWDYCXAsgACAAKAJUNgJYIAAgAzYCVAsgAEEIQQsgACgCZEEHSRs2AmQgACAJIA0Qn4CAgAAMAQsgACARNgIAIA8gEEGAECAQa0EFdmo7AQAgACAAKAJcNgJgIAAgACkCVDcCWCAAQQdBCiAAKAJkQQdJGzYCZCAAIAcgDRCfgICAACAKIAAoAmgiA0F+akEDIANBBkkbQQd0akGEB2ohDUEBIQMDQCANIANBAXQiA2ohEAJAAkAgACgCACIEQYCAgAhJDQAgACgCBCEMDAELIAAgBEEIdCIENgIAIAAgACgCECIPQQFqNgIQIAAgACgCBEEIdCAPIAAoAgxqLQAAciIMNgIECwJAAkAgDCAEQQt2IBAvAQAiEWwiD0kNACAAIAwgD2s2AgQgBCAPayEPIANBAXIhAyARIBFBBXZrIQQMAQsgEUGAECARa0EFdmohBAsgACAPNgIAIBAgBDsBACADQcAASQ0ACwJAIANBQGoiBEEDSw0AIAAgBDYCVAwBCyAAIANBAXFBAnIiDzYCVCAEQQF2IRACQCAEQQ1LDQAgACAPIBBBf2oiDnQiBDYCVEEBIQ8gBSAEQQF0akHAACADa0EBdGpBfmohEkEAIQwDQCASIA9BAXQiD2ohEAJAAkAgACgCACIDQYCAgAhJDQAgACgCBCENDAELIAAgA0EIdCIDNgIAIAAgACgCECIEQQFqNgIQIAAgACgCBEEIdCAEIAAoAgxqLQAAciINNgIECwJAAkAgDSADQQt2IBAvAQAiEWwiBEkNACAAIA0gBGs2AgQgACAAKAJUQQEgDHRqNgJUIAMgBGshBCAPQQFyIQ8gESARQQV2ayEDDAELIBFBgBAgEWtBBXZqIQMLIAAgBDYCACAQIAM7AQAgDiAMQQFqIgxHDQAMAgsLIBBBe2ohECAAKAIEIQQgACgCACEDA0ACQCADQf///wdLDQAgACADQQh0IgM2AgAgACAAKAIQIhFBAWo2AhAgBEEIdCARIAAoAgxqLQAAciEECyAAIANBAXYiAzYCACAAIAQgA2siBEEfdSIRIA9BAXRqQQFqIg82AlQgACARIANxIARqIgQ2AgQgEEF/aiIQDQALIAAgD0EEdDYCVEEAIQxBASEPA0AgBiAPQQF0Ig9qIRACQAJAIAAoAgAiA0GAgIAISQ0AIAAoAgQhDQwBCyAAIANBCHQiAzYCACAAIAAoAhAiBEEBajYCECAAIAAoAgRBCHQgBCAAKAIMai0AAHIiDTYCBAsCQAJAIA0gA0ELdiAQLwEAIhFsIgRJDQAgACANIARrNgIEIAAgACgCVEEBIAx0ajYCVCADIARrIQQgD0EBciEPIBEgEUEFdmshAwwBCyARQYAQIBFrQQV2aiEDCyAAIAQ2AgAgECADOwEAIAxBAWoiDEEERw0ACwsCQCABIAggACgCVBCegICAAA0AQQAPCyAAKAIgIQILIAIgACgCKEkNAAsLQQEhAwJAIAAoAgAiBEH///8HSw0AIAAgBEEIdDYCAEEBIQMgACAAKAIQIgRBAWo2AhAgACAAKAIEQQh0IAQgACgCDGotAAByNgIECyADC3ABAX8CQEGo3gEQgICAgAAiAkUNACACQTRqIAE2AgAgAkE8aiAANgIAAkACQAJAIABBf2oOAgABAgsgAiABEICAgIAAIgA2AhggAA0BIAIQgoCAgAAMAgsgAkEANgIYIAJBOGpBADYCAAsgAg8LQQAL0gEBAn9BBiECAkAgAUEnSw0AIABBMGogAUEBcUECciABQQF2QQtqdCIBNgIAAkACQCAAQTxqKAIAIgNFDQBBBCECIAEgAEE0aigCAEsNAiAAQSxqIAE2AgAgA0ECRw0AIABBOGoiAygCACABTw0AIAAgATYCOCAAKAIYEIKAgIAAIAAgACgCMBCAgICAACIBNgIYIAENAEEDIQIMAQtBACECIABBADYCQCAAQdAAakEBOgAAIABB6ABqQQA2AgAgAEHk3QFqIQMLIANBADYCAAsgAgsjAAJAIABBPGooAgBFDQAgACgCGBCCgICAAAsgABCCgICAAAvHAQEDf0EAIQMCQCAAKAIMIAJNDQAgACgCGCACTQ0AIAEgASgCACIDIAAoAhAgACgCCCIEayIFIAMgBSADSRsiBWs2AgAgBCACQX9zaiEDAkAgBCACSw0AIAAoAhQgA2ohAwsDQCAAKAIAIgIgA2otAAAhASAAIAAoAggiBEEBajYCCCACIARqIAE6AABBACADQQFqIgMgAyAAKAIURhshAyAFQX9qIgUNAAtBASEDIAAoAgwgACgCCCIFTw0AIAAgBTYCDAsgAwvoBAEGfwJAAkAgACgCACIDQYCAgAhJDQAgACgCBCEEDAELIAAgA0EIdCIDNgIAIAAgACgCECIFQQFqNgIQIAAgACgCBEEIdCAFIAAoAgxqLQAAciIENgIECwJAAkAgBCADQQt2IAEvAQAiBWwiBk8NACAAIAY2AgAgASAFQYAQIAVrQQV2ajsBACABIAJBBHRqQQRqIQdBCCEIQQIhAQwBCyAAIAMgBmsiAzYCACAAIAQgBmsiBDYCBCABIAUgBUEFdms7AQACQCADQf///wdLDQAgACADQQh0IgM2AgAgACAAKAIQIgVBAWo2AhAgACAEQQh0IAUgACgCDGotAAByIgQ2AgQLAkAgBCADQQt2IAEvAQIiBWwiBk8NACAAIAY2AgAgASAFQYAQIAVrQQV2ajsBAiABIAJBBHRqQYQCaiEHQQghCEEKIQEMAQsgACADIAZrNgIAIAAgBCAGazYCBCABIAUgBUEFdms7AQIgAUGEBGohB0GAAiEIQRIhAQsgAEHoAGogATYCAEEBIQEDQCAHIAFBAXQiAWohBAJAAkAgACgCACIDQYCAgAhJDQAgACgCBCECDAELIAAgA0EIdCIDNgIAIAAgACgCECIFQQFqNgIQIAAgACgCBEEIdCAFIAAoAgxqLQAAciICNgIECwJAAkAgAiADQQt2IAQvAQAiBmwiBUkNACAAIAIgBWs2AgQgAyAFayEFIAFBAXIhASAGIAZBBXZrIQMMAQsgBkGAECAGa0EFdmohAwsgACAFNgIAIAQgAzsBACABIAhJDQALIABB6ABqIgAgASAIayAAKAIAajYCAAsLNQEAQYAICy4IAAAAEAAAABgAAAAgAAAAKAAAADAAAABAAAAAUAAAAIAAAAAAAQAA/Td6WFoA";

/***/ }),
/* 2 */
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_MODULE__2__;

/***/ })
/******/ 	]);
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nested_webpack_require_18035__(moduleId) {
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
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nested_webpack_require_18035__);
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nested_webpack_require_18035__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nested_webpack_require_18035__.o(definition, key) && !__nested_webpack_require_18035__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nested_webpack_require_18035__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nested_webpack_require_18035__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/************************************************************************/
var __nested_webpack_exports__ = {};
// This entry need to be wrapped in an IIFE because it need to be isolated against other modules in the chunk.
(() => {
__nested_webpack_require_18035__.r(__nested_webpack_exports__);
/* harmony export */ __nested_webpack_require_18035__.d(__nested_webpack_exports__, {
/* harmony export */   XzReadableStream: () => (/* binding */ XzReadableStream)
/* harmony export */ });
/* harmony import */ var _dist_native_xz_decompress_wasm__WEBPACK_IMPORTED_MODULE_0__ = __nested_webpack_require_18035__(1);


const ReadableStream = globalThis.ReadableStream
    // Node < 18 support web streams, but it's not available as a global, so we need to require it.
    // This won't be reached in modern browsers, and bundlers will ignore due to 'browser' field in package.json:
    || (__nested_webpack_require_18035__(2).ReadableStream);

const XZ_OK = 0;
const XZ_STREAM_END = 1;

class XzContext {
    constructor(moduleInstance) {
        this.exports = moduleInstance.exports;
        this.memory = this.exports.memory;
        this.ptr = this.exports.create_context();
        this._refresh();
        this.bufSize = this.mem32[0];
        this.inStart = this.mem32[1] - this.ptr;
        this.inEnd = this.inStart + this.bufSize;
        this.outStart = this.mem32[4] - this.ptr;
    }

    supplyInput(sourceDataUint8Array) {
        this._refresh();
        const inBuffer = this.mem8.subarray(this.inStart, this.inEnd);
        inBuffer.set(sourceDataUint8Array, 0);
        this.exports.supply_input(this.ptr, sourceDataUint8Array.byteLength);
        this._refresh();
    }

    getNextOutput() {
        const result = this.exports.get_next_output(this.ptr);
        this._refresh();
        if (result !== XZ_OK && result !== XZ_STREAM_END) {
            throw new Error(`get_next_output failed with error code ${result}`);
        }
        const outChunk = this.mem8.slice(this.outStart, this.outStart + /* outPos */ this.mem32[5]);
        return { outChunk, finished: result === XZ_STREAM_END };
    }

    needsMoreInput() {
        return /* inPos */ this.mem32[2] === /* inSize */ this.mem32[3];
    }

    outputBufferIsFull() {
        return /* outPos */ this.mem32[5] === this.bufSize;
    }

    resetOutputBuffer() {
        this.outPos = this.mem32[5] = 0;
    }

    dispose() {
        this.exports.destroy_context(this.ptr);
        this.exports = null;
    }

    _refresh() {
        if (this.memory.buffer !== this.mem8?.buffer) {
            this.mem8 = new Uint8Array(this.memory.buffer, this.ptr);
            this.mem32 = new Uint32Array(this.memory.buffer, this.ptr);
        }
    }
}

// Simple mutex to serialize context creation and prevent resource exhaustion
class ContextMutex {
    constructor() {
        this.locked = false;
        this.waitQueue = [];
    }

    async acquire() {
        if (!this.locked) {
            this.locked = true;
            return;
        }

        // Wait in queue
        return new Promise((resolve) => {
            this.waitQueue.push(resolve);
        });
    }

    release() {
        if (this.waitQueue.length > 0) {
            const next = this.waitQueue.shift();
            next();
        } else {
            this.locked = false;
        }
    }
}

class XzReadableStream extends ReadableStream {
    static _moduleInstancePromise;
    static _moduleInstance;
    static _contextMutex = new ContextMutex();

    static async _getModuleInstance() {
        const base64Wasm = _dist_native_xz_decompress_wasm__WEBPACK_IMPORTED_MODULE_0__.replace('data:application/wasm;base64,', '');
        const wasmBytes = Uint8Array.from(atob(base64Wasm), c => c.charCodeAt(0)).buffer;
        const wasmOptions = {};
        const module = await WebAssembly.instantiate(wasmBytes, wasmOptions);
        XzReadableStream._moduleInstance = module.instance;
    }

    constructor(compressedStream) {
        let xzContext;
        let unconsumedInput = null;
        const compressedReader = compressedStream.getReader();

        super({
            async start(controller) {
                await XzReadableStream._contextMutex.acquire();

                try {
                    if (!XzReadableStream._moduleInstance) {
                        await (XzReadableStream._moduleInstancePromise || (XzReadableStream._moduleInstancePromise = XzReadableStream._getModuleInstance()));
                    }
                    xzContext = new XzContext(XzReadableStream._moduleInstance);
                } catch (error) {
                    XzReadableStream._contextMutex.release();
                    throw error;
                }
            },

            async pull(controller) {
                try {
                    if (xzContext.needsMoreInput()) {
                        if (unconsumedInput === null || unconsumedInput.byteLength === 0) {
                            const { done, value } = await compressedReader.read();
                            if (!done) {
                                unconsumedInput = value;
                            }
                        }
                        const nextInputLength = Math.min(xzContext.bufSize, unconsumedInput.byteLength);
                        xzContext.supplyInput(unconsumedInput.subarray(0, nextInputLength));
                        unconsumedInput = unconsumedInput.subarray(nextInputLength);
                    }

                    const nextOutputResult = xzContext.getNextOutput();
                    controller.enqueue(nextOutputResult.outChunk);
                    xzContext.resetOutputBuffer();

                    if (nextOutputResult.finished) {
                        xzContext.dispose();
                        XzReadableStream._contextMutex.release();
                        controller.close();
                    }
                } catch (error) {
                    if (xzContext) {
                        xzContext.dispose();
                    }
                    XzReadableStream._contextMutex.release();
                    throw error;
                }
            },
            cancel() {
                try {
                    if (xzContext) {
                        xzContext.dispose();
                    }
                    return compressedReader.cancel();
                } finally {
                    XzReadableStream._contextMutex.release();
                }
            }
        });
    }
}

})();

/******/ 	return __nested_webpack_exports__;
/******/ })()
;
});

/***/ }),

/***/ 8056:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/actions-artifact.cjs");

/***/ }),

/***/ 1581:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/actions-core.cjs");

/***/ }),

/***/ 2715:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/actions-exec.cjs");

/***/ }),

/***/ 3837:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/actions-github.cjs");

/***/ }),

/***/ 8596:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/crc-32.cjs");

/***/ }),

/***/ 7090:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/fast-xml-parser.cjs");

/***/ }),

/***/ 2663:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/openpgp.cjs");

/***/ }),

/***/ 4689:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/pako.cjs");

/***/ }),

/***/ 1743:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/yaml.cjs");

/***/ }),

/***/ 9896:
/***/ ((module) => {

"use strict";
module.exports = require("fs");

/***/ }),

/***/ 4573:
/***/ ((module) => {

"use strict";
module.exports = require("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

"use strict";
module.exports = require("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

"use strict";
module.exports = require("node:crypto");

/***/ }),

/***/ 3024:
/***/ ((module) => {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 7067:
/***/ ((module) => {

"use strict";
module.exports = require("node:http");

/***/ }),

/***/ 8161:
/***/ ((module) => {

"use strict";
module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

"use strict";
module.exports = require("node:path");

/***/ }),

/***/ 7075:
/***/ ((module) => {

"use strict";
module.exports = require("node:stream");

/***/ }),

/***/ 6466:
/***/ ((module) => {

"use strict";
module.exports = require("node:stream/promises");

/***/ }),

/***/ 6193:
/***/ ((module) => {

"use strict";
module.exports = require("node:string_decoder");

/***/ }),

/***/ 8500:
/***/ ((module) => {

"use strict";
module.exports = require("node:timers/promises");

/***/ }),

/***/ 3136:
/***/ ((module) => {

"use strict";
module.exports = require("node:url");

/***/ }),

/***/ 5919:
/***/ ((module) => {

"use strict";
module.exports = require("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

"use strict";
module.exports = require("node:zlib");

/***/ }),

/***/ 6928:
/***/ ((module) => {

"use strict";
module.exports = require("path");

/***/ }),

/***/ 3774:
/***/ ((module) => {

"use strict";
module.exports = require("stream/web");

/***/ }),

/***/ 7016:
/***/ ((module) => {

"use strict";
module.exports = require("url");

/***/ }),

/***/ 8401:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

//#region rolldown:runtime
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
	if (from && typeof from === "object" || typeof from === "function") for (var keys = __getOwnPropNames(from), i = 0, n = keys.length, key; i < n; i++) {
		key = keys[i];
		if (!__hasOwnProp.call(to, key) && key !== except) __defProp(to, key, {
			get: ((k) => from[k]).bind(null, key),
			enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable
		});
	}
	return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", {
	value: mod,
	enumerable: true
}) : target, mod));

//#endregion
const path = __toESM(__nccwpck_require__(6928));
const fs = __toESM(__nccwpck_require__(9896));

//#region src/utils.ts
function cleanPath(path$1) {
	let normalized = (0, path.normalize)(path$1);
	if (normalized.length > 1 && normalized[normalized.length - 1] === path.sep) normalized = normalized.substring(0, normalized.length - 1);
	return normalized;
}
const SLASHES_REGEX = /[\\/]/g;
function convertSlashes(path$1, separator) {
	return path$1.replace(SLASHES_REGEX, separator);
}
const WINDOWS_ROOT_DIR_REGEX = /^[a-z]:[\\/]$/i;
function isRootDirectory(path$1) {
	return path$1 === "/" || WINDOWS_ROOT_DIR_REGEX.test(path$1);
}
function normalizePath(path$1, options) {
	const { resolvePaths, normalizePath: normalizePath$1, pathSeparator } = options;
	const pathNeedsCleaning = process.platform === "win32" && path$1.includes("/") || path$1.startsWith(".");
	if (resolvePaths) path$1 = (0, path.resolve)(path$1);
	if (normalizePath$1 || pathNeedsCleaning) path$1 = cleanPath(path$1);
	if (path$1 === ".") return "";
	const needsSeperator = path$1[path$1.length - 1] !== pathSeparator;
	return convertSlashes(needsSeperator ? path$1 + pathSeparator : path$1, pathSeparator);
}

//#endregion
//#region src/api/functions/join-path.ts
function joinPathWithBasePath(filename, directoryPath) {
	return directoryPath + filename;
}
function joinPathWithRelativePath(root, options) {
	return function(filename, directoryPath) {
		const sameRoot = directoryPath.startsWith(root);
		if (sameRoot) return directoryPath.slice(root.length) + filename;
		else return convertSlashes((0, path.relative)(root, directoryPath), options.pathSeparator) + options.pathSeparator + filename;
	};
}
function joinPath(filename) {
	return filename;
}
function joinDirectoryPath(filename, directoryPath, separator) {
	return directoryPath + filename + separator;
}
function build$7(root, options) {
	const { relativePaths, includeBasePath } = options;
	return relativePaths && root ? joinPathWithRelativePath(root, options) : includeBasePath ? joinPathWithBasePath : joinPath;
}

//#endregion
//#region src/api/functions/push-directory.ts
function pushDirectoryWithRelativePath(root) {
	return function(directoryPath, paths) {
		paths.push(directoryPath.substring(root.length) || ".");
	};
}
function pushDirectoryFilterWithRelativePath(root) {
	return function(directoryPath, paths, filters) {
		const relativePath = directoryPath.substring(root.length) || ".";
		if (filters.every((filter) => filter(relativePath, true))) paths.push(relativePath);
	};
}
const pushDirectory = (directoryPath, paths) => {
	paths.push(directoryPath || ".");
};
const pushDirectoryFilter = (directoryPath, paths, filters) => {
	const path$1 = directoryPath || ".";
	if (filters.every((filter) => filter(path$1, true))) paths.push(path$1);
};
const empty$2 = () => {};
function build$6(root, options) {
	const { includeDirs, filters, relativePaths } = options;
	if (!includeDirs) return empty$2;
	if (relativePaths) return filters && filters.length ? pushDirectoryFilterWithRelativePath(root) : pushDirectoryWithRelativePath(root);
	return filters && filters.length ? pushDirectoryFilter : pushDirectory;
}

//#endregion
//#region src/api/functions/push-file.ts
const pushFileFilterAndCount = (filename, _paths, counts, filters) => {
	if (filters.every((filter) => filter(filename, false))) counts.files++;
};
const pushFileFilter = (filename, paths, _counts, filters) => {
	if (filters.every((filter) => filter(filename, false))) paths.push(filename);
};
const pushFileCount = (_filename, _paths, counts, _filters) => {
	counts.files++;
};
const pushFile = (filename, paths) => {
	paths.push(filename);
};
const empty$1 = () => {};
function build$5(options) {
	const { excludeFiles, filters, onlyCounts } = options;
	if (excludeFiles) return empty$1;
	if (filters && filters.length) return onlyCounts ? pushFileFilterAndCount : pushFileFilter;
	else if (onlyCounts) return pushFileCount;
	else return pushFile;
}

//#endregion
//#region src/api/functions/get-array.ts
const getArray = (paths) => {
	return paths;
};
const getArrayGroup = () => {
	return [""].slice(0, 0);
};
function build$4(options) {
	return options.group ? getArrayGroup : getArray;
}

//#endregion
//#region src/api/functions/group-files.ts
const groupFiles = (groups, directory, files) => {
	groups.push({
		directory,
		files,
		dir: directory
	});
};
const empty = () => {};
function build$3(options) {
	return options.group ? groupFiles : empty;
}

//#endregion
//#region src/api/functions/resolve-symlink.ts
const resolveSymlinksAsync = function(path$1, state, callback$1) {
	const { queue, fs: fs$1, options: { suppressErrors } } = state;
	queue.enqueue();
	fs$1.realpath(path$1, (error, resolvedPath) => {
		if (error) return queue.dequeue(suppressErrors ? null : error, state);
		fs$1.stat(resolvedPath, (error$1, stat) => {
			if (error$1) return queue.dequeue(suppressErrors ? null : error$1, state);
			if (stat.isDirectory() && isRecursive(path$1, resolvedPath, state)) return queue.dequeue(null, state);
			callback$1(stat, resolvedPath);
			queue.dequeue(null, state);
		});
	});
};
const resolveSymlinks = function(path$1, state, callback$1) {
	const { queue, fs: fs$1, options: { suppressErrors } } = state;
	queue.enqueue();
	try {
		const resolvedPath = fs$1.realpathSync(path$1);
		const stat = fs$1.statSync(resolvedPath);
		if (stat.isDirectory() && isRecursive(path$1, resolvedPath, state)) return;
		callback$1(stat, resolvedPath);
	} catch (e) {
		if (!suppressErrors) throw e;
	}
};
function build$2(options, isSynchronous) {
	if (!options.resolveSymlinks || options.excludeSymlinks) return null;
	return isSynchronous ? resolveSymlinks : resolveSymlinksAsync;
}
function isRecursive(path$1, resolved, state) {
	if (state.options.useRealPaths) return isRecursiveUsingRealPaths(resolved, state);
	let parent = (0, path.dirname)(path$1);
	let depth = 1;
	while (parent !== state.root && depth < 2) {
		const resolvedPath = state.symlinks.get(parent);
		const isSameRoot = !!resolvedPath && (resolvedPath === resolved || resolvedPath.startsWith(resolved) || resolved.startsWith(resolvedPath));
		if (isSameRoot) depth++;
		else parent = (0, path.dirname)(parent);
	}
	state.symlinks.set(path$1, resolved);
	return depth > 1;
}
function isRecursiveUsingRealPaths(resolved, state) {
	return state.visited.includes(resolved + state.options.pathSeparator);
}

//#endregion
//#region src/api/functions/invoke-callback.ts
const onlyCountsSync = (state) => {
	return state.counts;
};
const groupsSync = (state) => {
	return state.groups;
};
const defaultSync = (state) => {
	return state.paths;
};
const limitFilesSync = (state) => {
	return state.paths.slice(0, state.options.maxFiles);
};
const onlyCountsAsync = (state, error, callback$1) => {
	report(error, callback$1, state.counts, state.options.suppressErrors);
	return null;
};
const defaultAsync = (state, error, callback$1) => {
	report(error, callback$1, state.paths, state.options.suppressErrors);
	return null;
};
const limitFilesAsync = (state, error, callback$1) => {
	report(error, callback$1, state.paths.slice(0, state.options.maxFiles), state.options.suppressErrors);
	return null;
};
const groupsAsync = (state, error, callback$1) => {
	report(error, callback$1, state.groups, state.options.suppressErrors);
	return null;
};
function report(error, callback$1, output, suppressErrors) {
	if (error && !suppressErrors) callback$1(error, output);
	else callback$1(null, output);
}
function build$1(options, isSynchronous) {
	const { onlyCounts, group, maxFiles } = options;
	if (onlyCounts) return isSynchronous ? onlyCountsSync : onlyCountsAsync;
	else if (group) return isSynchronous ? groupsSync : groupsAsync;
	else if (maxFiles) return isSynchronous ? limitFilesSync : limitFilesAsync;
	else return isSynchronous ? defaultSync : defaultAsync;
}

//#endregion
//#region src/api/functions/walk-directory.ts
const readdirOpts = { withFileTypes: true };
const walkAsync = (state, crawlPath, directoryPath, currentDepth, callback$1) => {
	state.queue.enqueue();
	if (currentDepth < 0) return state.queue.dequeue(null, state);
	const { fs: fs$1 } = state;
	state.visited.push(crawlPath);
	state.counts.directories++;
	fs$1.readdir(crawlPath || ".", readdirOpts, (error, entries = []) => {
		callback$1(entries, directoryPath, currentDepth);
		state.queue.dequeue(state.options.suppressErrors ? null : error, state);
	});
};
const walkSync = (state, crawlPath, directoryPath, currentDepth, callback$1) => {
	const { fs: fs$1 } = state;
	if (currentDepth < 0) return;
	state.visited.push(crawlPath);
	state.counts.directories++;
	let entries = [];
	try {
		entries = fs$1.readdirSync(crawlPath || ".", readdirOpts);
	} catch (e) {
		if (!state.options.suppressErrors) throw e;
	}
	callback$1(entries, directoryPath, currentDepth);
};
function build(isSynchronous) {
	return isSynchronous ? walkSync : walkAsync;
}

//#endregion
//#region src/api/queue.ts
/**
* This is a custom stateless queue to track concurrent async fs calls.
* It increments a counter whenever a call is queued and decrements it
* as soon as it completes. When the counter hits 0, it calls onQueueEmpty.
*/
var Queue = class {
	count = 0;
	constructor(onQueueEmpty) {
		this.onQueueEmpty = onQueueEmpty;
	}
	enqueue() {
		this.count++;
		return this.count;
	}
	dequeue(error, output) {
		if (this.onQueueEmpty && (--this.count <= 0 || error)) {
			this.onQueueEmpty(error, output);
			if (error) {
				output.controller.abort();
				this.onQueueEmpty = void 0;
			}
		}
	}
};

//#endregion
//#region src/api/counter.ts
var Counter = class {
	_files = 0;
	_directories = 0;
	set files(num) {
		this._files = num;
	}
	get files() {
		return this._files;
	}
	set directories(num) {
		this._directories = num;
	}
	get directories() {
		return this._directories;
	}
	/**
	* @deprecated use `directories` instead
	*/
	/* c8 ignore next 3 */
	get dirs() {
		return this._directories;
	}
};

//#endregion
//#region src/api/aborter.ts
/**
* AbortController is not supported on Node 14 so we use this until we can drop
* support for Node 14.
*/
var Aborter = class {
	aborted = false;
	abort() {
		this.aborted = true;
	}
};

//#endregion
//#region src/api/walker.ts
var Walker = class {
	root;
	isSynchronous;
	state;
	joinPath;
	pushDirectory;
	pushFile;
	getArray;
	groupFiles;
	resolveSymlink;
	walkDirectory;
	callbackInvoker;
	constructor(root, options, callback$1) {
		this.isSynchronous = !callback$1;
		this.callbackInvoker = build$1(options, this.isSynchronous);
		this.root = normalizePath(root, options);
		this.state = {
			root: isRootDirectory(this.root) ? this.root : this.root.slice(0, -1),
			paths: [""].slice(0, 0),
			groups: [],
			counts: new Counter(),
			options,
			queue: new Queue((error, state) => this.callbackInvoker(state, error, callback$1)),
			symlinks: /* @__PURE__ */ new Map(),
			visited: [""].slice(0, 0),
			controller: new Aborter(),
			fs: options.fs || fs
		};
		this.joinPath = build$7(this.root, options);
		this.pushDirectory = build$6(this.root, options);
		this.pushFile = build$5(options);
		this.getArray = build$4(options);
		this.groupFiles = build$3(options);
		this.resolveSymlink = build$2(options, this.isSynchronous);
		this.walkDirectory = build(this.isSynchronous);
	}
	start() {
		this.pushDirectory(this.root, this.state.paths, this.state.options.filters);
		this.walkDirectory(this.state, this.root, this.root, this.state.options.maxDepth, this.walk);
		return this.isSynchronous ? this.callbackInvoker(this.state, null) : null;
	}
	walk = (entries, directoryPath, depth) => {
		const { paths, options: { filters, resolveSymlinks: resolveSymlinks$1, excludeSymlinks, exclude, maxFiles, signal, useRealPaths, pathSeparator }, controller } = this.state;
		if (controller.aborted || signal && signal.aborted || maxFiles && paths.length > maxFiles) return;
		const files = this.getArray(this.state.paths);
		for (let i = 0; i < entries.length; ++i) {
			const entry = entries[i];
			if (entry.isFile() || entry.isSymbolicLink() && !resolveSymlinks$1 && !excludeSymlinks) {
				const filename = this.joinPath(entry.name, directoryPath);
				this.pushFile(filename, files, this.state.counts, filters);
			} else if (entry.isDirectory()) {
				let path$1 = joinDirectoryPath(entry.name, directoryPath, this.state.options.pathSeparator);
				if (exclude && exclude(entry.name, path$1)) continue;
				this.pushDirectory(path$1, paths, filters);
				this.walkDirectory(this.state, path$1, path$1, depth - 1, this.walk);
			} else if (this.resolveSymlink && entry.isSymbolicLink()) {
				let path$1 = joinPathWithBasePath(entry.name, directoryPath);
				this.resolveSymlink(path$1, this.state, (stat, resolvedPath) => {
					if (stat.isDirectory()) {
						resolvedPath = normalizePath(resolvedPath, this.state.options);
						if (exclude && exclude(entry.name, useRealPaths ? resolvedPath : path$1 + pathSeparator)) return;
						this.walkDirectory(this.state, resolvedPath, useRealPaths ? resolvedPath : path$1 + pathSeparator, depth - 1, this.walk);
					} else {
						resolvedPath = useRealPaths ? resolvedPath : path$1;
						const filename = (0, path.basename)(resolvedPath);
						const directoryPath$1 = normalizePath((0, path.dirname)(resolvedPath), this.state.options);
						resolvedPath = this.joinPath(filename, directoryPath$1);
						this.pushFile(resolvedPath, files, this.state.counts, filters);
					}
				});
			}
		}
		this.groupFiles(this.state.groups, directoryPath, files);
	};
};

//#endregion
//#region src/api/async.ts
function promise(root, options) {
	return new Promise((resolve$1, reject) => {
		callback(root, options, (err, output) => {
			if (err) return reject(err);
			resolve$1(output);
		});
	});
}
function callback(root, options, callback$1) {
	let walker = new Walker(root, options, callback$1);
	walker.start();
}

//#endregion
//#region src/api/sync.ts
function sync(root, options) {
	const walker = new Walker(root, options);
	return walker.start();
}

//#endregion
//#region src/builder/api-builder.ts
var APIBuilder = class {
	constructor(root, options) {
		this.root = root;
		this.options = options;
	}
	withPromise() {
		return promise(this.root, this.options);
	}
	withCallback(cb) {
		callback(this.root, this.options, cb);
	}
	sync() {
		return sync(this.root, this.options);
	}
};

//#endregion
//#region src/builder/index.ts
let pm = null;
/* c8 ignore next 6 */
try {
	/*require.resolve*/(4006);
	pm = __nccwpck_require__(4006);
} catch {}
var Builder = class {
	globCache = {};
	options = {
		maxDepth: Infinity,
		suppressErrors: true,
		pathSeparator: path.sep,
		filters: []
	};
	globFunction;
	constructor(options) {
		this.options = {
			...this.options,
			...options
		};
		this.globFunction = this.options.globFunction;
	}
	group() {
		this.options.group = true;
		return this;
	}
	withPathSeparator(separator) {
		this.options.pathSeparator = separator;
		return this;
	}
	withBasePath() {
		this.options.includeBasePath = true;
		return this;
	}
	withRelativePaths() {
		this.options.relativePaths = true;
		return this;
	}
	withDirs() {
		this.options.includeDirs = true;
		return this;
	}
	withMaxDepth(depth) {
		this.options.maxDepth = depth;
		return this;
	}
	withMaxFiles(limit) {
		this.options.maxFiles = limit;
		return this;
	}
	withFullPaths() {
		this.options.resolvePaths = true;
		this.options.includeBasePath = true;
		return this;
	}
	withErrors() {
		this.options.suppressErrors = false;
		return this;
	}
	withSymlinks({ resolvePaths = true } = {}) {
		this.options.resolveSymlinks = true;
		this.options.useRealPaths = resolvePaths;
		return this.withFullPaths();
	}
	withAbortSignal(signal) {
		this.options.signal = signal;
		return this;
	}
	normalize() {
		this.options.normalizePath = true;
		return this;
	}
	filter(predicate) {
		this.options.filters.push(predicate);
		return this;
	}
	onlyDirs() {
		this.options.excludeFiles = true;
		this.options.includeDirs = true;
		return this;
	}
	exclude(predicate) {
		this.options.exclude = predicate;
		return this;
	}
	onlyCounts() {
		this.options.onlyCounts = true;
		return this;
	}
	crawl(root) {
		return new APIBuilder(root || ".", this.options);
	}
	withGlobFunction(fn) {
		this.globFunction = fn;
		return this;
	}
	/**
	* @deprecated Pass options using the constructor instead:
	* ```ts
	* new fdir(options).crawl("/path/to/root");
	* ```
	* This method will be removed in v7.0
	*/
	/* c8 ignore next 4 */
	crawlWithOptions(root, options) {
		this.options = {
			...this.options,
			...options
		};
		return new APIBuilder(root || ".", this.options);
	}
	glob(...patterns) {
		if (this.globFunction) return this.globWithOptions(patterns);
		return this.globWithOptions(patterns, ...[{ dot: true }]);
	}
	globWithOptions(patterns, ...options) {
		const globFn = this.globFunction || pm;
		/* c8 ignore next 5 */
		if (!globFn) throw new Error("Please specify a glob function to use glob matching.");
		var isMatch = this.globCache[patterns.join("\0")];
		if (!isMatch) {
			isMatch = globFn(patterns, ...options);
			this.globCache[patterns.join("\0")] = isMatch;
		}
		this.options.filters.push((path$1) => isMatch(path$1));
		return this;
	}
};

//#endregion
exports.fdir = Builder;

/***/ }),

/***/ 7949:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
//#region \0rolldown/runtime.js
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
	if (from && typeof from === "object" || typeof from === "function") for (var keys = __getOwnPropNames(from), i = 0, n = keys.length, key; i < n; i++) {
		key = keys[i];
		if (!__hasOwnProp.call(to, key) && key !== except) __defProp(to, key, {
			get: ((k) => from[k]).bind(null, key),
			enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable
		});
	}
	return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", {
	value: mod,
	enumerable: true
}) : target, mod));
//#endregion
let fs = __nccwpck_require__(9896);
let path = __nccwpck_require__(6928);
let url = __nccwpck_require__(7016);
let fdir = __nccwpck_require__(8401);
let picomatch = __nccwpck_require__(4006);
picomatch = __toESM(picomatch, 1);
//#region src/utils.ts
const isReadonlyArray = Array.isArray;
const BACKSLASHES = /\\/g;
const DRIVE_RELATIVE_PATH = /^[A-Za-z]:$/;
const isWin = process.platform === "win32";
const ONLY_PARENT_DIRECTORIES = /^(\/?\.\.)+$/;
function getPartialMatcher(patterns, options = {}) {
	const patternsCount = patterns.length;
	const patternsParts = Array(patternsCount);
	const matchers = Array(patternsCount);
	let i, j;
	for (i = 0; i < patternsCount; i++) {
		const parts = splitPattern(patterns[i]);
		patternsParts[i] = parts;
		const partsCount = parts.length;
		const partMatchers = Array(partsCount);
		for (j = 0; j < partsCount; j++) partMatchers[j] = (0, picomatch.default)(parts[j], options);
		matchers[i] = partMatchers;
	}
	return (input) => {
		const inputParts = input.split("/");
		if (inputParts[0] === ".." && ONLY_PARENT_DIRECTORIES.test(input)) return true;
		for (i = 0; i < patternsCount; i++) {
			const patternParts = patternsParts[i];
			const matcher = matchers[i];
			const inputPatternCount = inputParts.length;
			const minParts = Math.min(inputPatternCount, patternParts.length);
			j = 0;
			while (j < minParts) {
				const part = patternParts[j];
				if (part.includes("/")) return true;
				if (!matcher[j](inputParts[j])) break;
				if (!options.noglobstar && part === "**") return true;
				j++;
			}
			if (j === inputPatternCount) return true;
		}
		return false;
	};
}
/* node:coverage ignore next 2 */
const WIN32_ROOT_DIR = /^[A-Z]:\/$/i;
const isRoot = isWin ? (p) => WIN32_ROOT_DIR.test(p) : (p) => p === "/";
function buildFormat(cwd, root, absolute) {
	if (cwd === root || root.startsWith(`${cwd}/`)) {
		if (absolute) {
			const start = cwd.length + +!isRoot(cwd);
			return (p, isDir) => p.slice(start, isDir ? -1 : void 0) || ".";
		}
		const prefix = root.slice(cwd.length + 1);
		if (prefix) return (p, isDir) => {
			if (p === ".") return prefix;
			const result = `${prefix}/${p}`;
			return isDir ? result.slice(0, -1) : result;
		};
		return (p, isDir) => isDir && p !== "." ? p.slice(0, -1) : p;
	}
	if (absolute) return (p) => path.posix.relative(cwd, p) || ".";
	return (p) => path.posix.relative(cwd, `${root}/${p}`) || ".";
}
function buildRelative(cwd, root) {
	if (root.startsWith(`${cwd}/`)) {
		const prefix = root.slice(cwd.length + 1);
		return (p) => `${prefix}/${p}`;
	}
	return (p) => {
		const result = path.posix.relative(cwd, `${root}/${p}`);
		return p[p.length - 1] === "/" && result !== "" ? `${result}/` : result || ".";
	};
}
function ensureNonDriveRelativePath(path$1) {
	return path$1.replace(DRIVE_RELATIVE_PATH, (match) => `${match}/`);
}
const splitPatternOptions = { parts: true };
function splitPattern(path$2) {
	var _result$parts;
	const result = picomatch.default.scan(path$2, splitPatternOptions);
	return ((_result$parts = result.parts) === null || _result$parts === void 0 ? void 0 : _result$parts.length) ? result.parts : [path$2];
}
const ESCAPED_WIN32_BACKSLASHES = /\\(?![()[\]{}!+@])/g;
function convertPosixPathToPattern(path$3) {
	return escapePosixPath(path$3);
}
function convertWin32PathToPattern(path$4) {
	return escapeWin32Path(path$4).replace(ESCAPED_WIN32_BACKSLASHES, "/");
}
/**
* Converts a path to a pattern depending on the platform.
* Identical to {@link escapePath} on POSIX systems.
* @see {@link https://superchupu.dev/tinyglobby/documentation#convertPathToPattern}
*/
/* node:coverage ignore next 3 */
const convertPathToPattern = isWin ? convertWin32PathToPattern : convertPosixPathToPattern;
const POSIX_UNESCAPED_GLOB_SYMBOLS = /(?<!\\)([()[\]{}*?|]|^!|[!+@](?=\()|\\(?![()[\]{}!*+?@|]))/g;
const WIN32_UNESCAPED_GLOB_SYMBOLS = /(?<!\\)([()[\]{}]|^!|[!+@](?=\())/g;
const escapePosixPath = (path$5) => path$5.replace(POSIX_UNESCAPED_GLOB_SYMBOLS, "\\$&");
const escapeWin32Path = (path$6) => path$6.replace(WIN32_UNESCAPED_GLOB_SYMBOLS, "\\$&");
/**
* Escapes a path's special characters depending on the platform.
* @see {@link https://superchupu.dev/tinyglobby/documentation#escapePath}
*/
/* node:coverage ignore next */
const escapePath = isWin ? escapeWin32Path : escapePosixPath;
/**
* Checks if a pattern has dynamic parts.
*
* Has a few minor differences with [`fast-glob`](https://github.com/mrmlnc/fast-glob) for better accuracy:
*
* - Doesn't necessarily return `false` on patterns that include `\`.
* - Returns `true` if the pattern includes parentheses, regardless of them representing one single pattern or not.
* - Returns `true` for unfinished glob extensions i.e. `(h`, `+(h`.
* - Returns `true` for unfinished brace expansions as long as they include `,` or `..`.
*
* @see {@link https://superchupu.dev/tinyglobby/documentation#isDynamicPattern}
*/
function isDynamicPattern(pattern, options) {
	if ((options === null || options === void 0 ? void 0 : options.caseSensitiveMatch) === false) return true;
	const scan = picomatch.default.scan(pattern);
	return scan.isGlob || scan.negated;
}
function log(...tasks) {
	console.log(`[tinyglobby ${(/* @__PURE__ */ new Date()).toLocaleTimeString("es")}]`, ...tasks);
}
function ensureStringArray(value) {
	return typeof value === "string" ? [value] : value !== null && value !== void 0 ? value : [];
}
//#endregion
//#region src/patterns.ts
const PARENT_DIRECTORY = /^(\/?\.\.)+/;
const ESCAPING_BACKSLASHES = /\\(?=[()[\]{}!*+?@|])/g;
function normalizePattern(pattern, opts, props, isIgnore) {
	var _PARENT_DIRECTORY$exe;
	const cwd = opts.cwd;
	let result = pattern;
	if (pattern[pattern.length - 1] === "/") result = pattern.slice(0, -1);
	if (result[result.length - 1] !== "*" && opts.expandDirectories) result += "/**";
	const escapedCwd = escapePath(cwd);
	result = (0, path.isAbsolute)(result.replace(ESCAPING_BACKSLASHES, "")) ? path.posix.relative(escapedCwd, result) : path.posix.normalize(result);
	const parentDir = (_PARENT_DIRECTORY$exe = PARENT_DIRECTORY.exec(result)) === null || _PARENT_DIRECTORY$exe === void 0 ? void 0 : _PARENT_DIRECTORY$exe[0];
	const parts = splitPattern(result);
	if (parentDir) {
		const n = (parentDir.length + 1) / 3;
		let i = 0;
		const cwdParts = escapedCwd.split("/");
		while (i < n && parts[i + n] === cwdParts[cwdParts.length + i - n]) {
			result = result.slice(0, (n - i - 1) * 3) + result.slice((n - i) * 3 + parts[i + n].length + 1) || ".";
			i++;
		}
		const potentialRoot = path.posix.join(cwd, parentDir.slice(i * 3));
		if (potentialRoot[0] !== "." && props.root.length > potentialRoot.length) {
			props.root = ensureNonDriveRelativePath(potentialRoot);
			props.depthOffset = -n + i;
		}
	}
	if (!isIgnore && props.depthOffset >= 0) {
		var _props$commonPath;
		(_props$commonPath = props.commonPath) !== null && _props$commonPath !== void 0 || (props.commonPath = parts);
		const newCommonPath = [];
		const length = Math.min(props.commonPath.length, parts.length);
		for (let i = 0; i < length; i++) {
			const part = parts[i];
			if (part === "**" && !parts[i + 1]) {
				newCommonPath.pop();
				break;
			}
			if (i === parts.length - 1 || part !== props.commonPath[i] || isDynamicPattern(part)) break;
			newCommonPath.push(part);
		}
		props.depthOffset = newCommonPath.length;
		props.commonPath = newCommonPath;
		props.root = ensureNonDriveRelativePath(newCommonPath.length > 0 ? path.posix.join(cwd, ...newCommonPath) : cwd);
	}
	return result;
}
function processPatterns(options, patterns, props) {
	const matchPatterns = [];
	const ignorePatterns = [];
	for (const pattern of options.ignore) {
		if (!pattern) continue;
		if (pattern[0] !== "!" || pattern[1] === "(") ignorePatterns.push(normalizePattern(pattern, options, props, true));
	}
	for (const pattern of patterns) {
		if (!pattern) continue;
		if (pattern[0] !== "!" || pattern[1] === "(") matchPatterns.push(normalizePattern(pattern, options, props, false));
		else if (pattern[1] !== "!" || pattern[2] === "(") ignorePatterns.push(normalizePattern(pattern.slice(1), options, props, true));
	}
	return {
		match: matchPatterns,
		ignore: ignorePatterns
	};
}
//#endregion
//#region src/crawler.ts
function buildCrawler(options, patterns) {
	const cwd = options.cwd;
	const props = {
		root: cwd,
		depthOffset: 0
	};
	const processed = processPatterns(options, patterns, props);
	if (options.debug) log("internal processing patterns:", processed);
	const { absolute, caseSensitiveMatch, debug, dot, followSymbolicLinks, onlyDirectories } = options;
	const root = props.root.replace(BACKSLASHES, "");
	const matchOptions = {
		dot,
		nobrace: options.braceExpansion === false,
		nocase: !caseSensitiveMatch,
		noextglob: options.extglob === false,
		noglobstar: options.globstar === false,
		posix: true
	};
	const matcher = (0, picomatch.default)(processed.match, matchOptions);
	const ignore = (0, picomatch.default)(processed.ignore, matchOptions);
	const partialMatcher = getPartialMatcher(processed.match, matchOptions);
	const format = buildFormat(cwd, root, absolute);
	const excludeFormatter = absolute ? format : buildFormat(cwd, root, true);
	const excludePredicate = (_, p) => {
		const relativePath = excludeFormatter(p, true);
		return relativePath !== "." && !partialMatcher(relativePath) || ignore(relativePath);
	};
	let maxDepth;
	if (options.deep !== void 0) maxDepth = Math.round(options.deep - props.depthOffset);
	const crawler = new fdir.fdir({
		filters: [debug ? (p, isDirectory) => {
			const path = format(p, isDirectory);
			const matches = matcher(path) && !ignore(path);
			if (matches) log(`matched ${path}`);
			return matches;
		} : (p, isDirectory) => {
			const path = format(p, isDirectory);
			return matcher(path) && !ignore(path);
		}],
		exclude: debug ? (_, p) => {
			const skipped = excludePredicate(_, p);
			log(`${skipped ? "skipped" : "crawling"} ${p}`);
			return skipped;
		} : excludePredicate,
		fs: options.fs,
		pathSeparator: "/",
		relativePaths: !absolute,
		resolvePaths: absolute,
		includeBasePath: absolute,
		resolveSymlinks: followSymbolicLinks,
		excludeSymlinks: !followSymbolicLinks,
		excludeFiles: onlyDirectories,
		includeDirs: onlyDirectories || !options.onlyFiles,
		maxDepth,
		signal: options.signal
	}).crawl(root);
	if (options.debug) log("internal properties:", {
		...props,
		root
	});
	return [crawler, cwd !== root && !absolute && buildRelative(cwd, root)];
}
//#endregion
//#region src/index.ts
function formatPaths(paths, mapper) {
	if (mapper) for (let i = paths.length - 1; i >= 0; i--) paths[i] = mapper(paths[i]);
	return paths;
}
const defaultOptions = {
	caseSensitiveMatch: true,
	debug: !!process.env.TINYGLOBBY_DEBUG,
	expandDirectories: true,
	followSymbolicLinks: true,
	onlyFiles: true
};
function getOptions(options) {
	const opts = Object.assign({}, options);
	for (const key in defaultOptions) if (opts[key] === void 0) Object.assign(opts, { [key]: defaultOptions[key] });
	opts.cwd = (opts.cwd instanceof URL ? (0, url.fileURLToPath)(opts.cwd) : (0, path.resolve)(opts.cwd || process.cwd())).replace(BACKSLASHES, "/");
	opts.ignore = ensureStringArray(opts.ignore);
	opts.fs && (opts.fs = {
		readdir: opts.fs.readdir || fs.readdir,
		readdirSync: opts.fs.readdirSync || fs.readdirSync,
		realpath: opts.fs.realpath || fs.realpath,
		realpathSync: opts.fs.realpathSync || fs.realpathSync,
		stat: opts.fs.stat || fs.stat,
		statSync: opts.fs.statSync || fs.statSync
	});
	if (opts.debug) log("globbing with options:", opts);
	return opts;
}
function getCrawler(globInput, inputOptions = {}) {
	var _ref;
	if (globInput && (inputOptions === null || inputOptions === void 0 ? void 0 : inputOptions.patterns)) throw new Error("Cannot pass patterns as both an argument and an option");
	const isModern = isReadonlyArray(globInput) || typeof globInput === "string";
	const patterns = ensureStringArray((_ref = isModern ? globInput : globInput.patterns) !== null && _ref !== void 0 ? _ref : "**/*");
	const options = getOptions(isModern ? inputOptions : globInput);
	return patterns.length > 0 ? buildCrawler(options, patterns) : [];
}
async function glob(globInput, options) {
	const [crawler, relative] = getCrawler(globInput, options);
	return crawler ? formatPaths(await crawler.withPromise(), relative) : [];
}
function globSync(globInput, options) {
	const [crawler, relative] = getCrawler(globInput, options);
	return crawler ? formatPaths(crawler.sync(), relative) : [];
}
//#endregion
exports.convertPathToPattern = convertPathToPattern;
exports.escapePath = escapePath;
exports.glob = glob;
exports.globSync = globSync;
exports.isDynamicPattern = isDynamicPattern;


/***/ }),

/***/ 4674:
/***/ ((module) => {

"use strict";
module.exports = {"version":"1.0.0"};

/***/ }),

/***/ 5302:
/***/ ((module) => {

"use strict";
module.exports = /*#__PURE__*/JSON.parse('{"name":"seek-bzip","version":"2.0.0","contributors":["C. Scott Ananian (http://cscott.net)","Eli Skeggs","Kevin Kwok","Rob Landley (http://landley.net)"],"description":"a pure-JavaScript Node.JS module for random-access decoding bzip2 data","main":"./lib/index.js","repository":{"type":"git","url":"https://github.com/cscott/seek-bzip.git"},"license":"MIT","bin":{"seek-bunzip":"./bin/seek-bunzip","seek-table":"./bin/seek-bzip-table"},"directories":{"test":"test"},"dependencies":{"commander":"^6.0.0"},"devDependencies":{"fibers":"^5.0.0","mocha":"^8.1.0"},"scripts":{"test":"mocha"}}');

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
/******/ 	
/******/ 	// startup
/******/ 	// Load entry module and return exports
/******/ 	// This entry module is referenced by other modules so it can't be inlined
/******/ 	var __webpack_exports__ = __nccwpck_require__(1833);
/******/ 	module.exports = __webpack_exports__;
/******/ 	
/******/ })()
;