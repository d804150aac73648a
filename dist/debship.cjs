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
const progress_1 = __nccwpck_require__(9616);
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
    (0, progress_1.announceTo)(reporter_1.actionReporter);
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
const progress_1 = __nccwpck_require__(9616);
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
const anchor = (address) => /^https?:\/\//.test(address) ? `<a href="${html(address)}">${html(address)}</a>` : html(address);
function markup(block) {
    if ("heading" in block)
        return `<h3>${html(block.heading)}</h3>`;
    if ("text" in block)
        return `<p>${html(block.text)}${block.link ? ` ${anchor(block.link)}` : ""}</p>`;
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
    progress: (0, progress_1.progressInLog)((line) => core.info(inert(line))),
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

/***/ 183:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.send = void 0;
const undici_1 = __nccwpck_require__(6640);
const retry_1 = __nccwpck_require__(2093);
const proxy_1 = __nccwpck_require__(6847);
const silence = (0, retry_1.silenceAllowed)();
const TIMEOUTS = { headersTimeout: silence, bodyTimeout: silence, connect: { timeout: silence } };
function forwardedBy({ origin, authorization }, server) {
    const added = { host: server.host, ...(authorization && { "proxy-authorization": authorization }) };
    return new undici_1.Pool(origin, TIMEOUTS).compose((dispatch) => (request, handler) => {
        const headers = { ...request.headers, ...added };
        return dispatch({ ...request, origin, path: server.origin + request.path, headers }, handler);
    });
}
function tunnelledBy({ origin, authorization }) {
    return new undici_1.ProxyAgent({
        ...TIMEOUTS,
        uri: origin,
        token: authorization,
        requestTls: TIMEOUTS.connect,
        clientFactory: (proxy, options) => new undici_1.Pool(proxy, { ...TIMEOUTS, ...options }),
    });
}
const dispatcher = new undici_1.Agent({
    factory(origin) {
        const server = new URL(origin);
        const proxy = (0, proxy_1.proxyFor)(server);
        if (!proxy)
            return new undici_1.Pool(origin, TIMEOUTS);
        return server.protocol === "https:" ? tunnelledBy(proxy) : forwardedBy(proxy, server);
    },
});
const send = (url, init) => (0, undici_1.fetch)(url, { ...init, dispatcher });
exports.send = send;


/***/ }),

/***/ 2287:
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
exports.displayUrl = displayUrl;
exports.isPlainHttp = isPlainHttp;
exports.httpFetch = httpFetch;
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
const proxy_1 = __nccwpck_require__(6847);
const retry_1 = __nccwpck_require__(2093);
function displayUrl(url) {
    return url.replace(/\/\/[^/]*@/, "//").replace(/\?.*/, "");
}
function isPlainHttp(url) {
    return url.startsWith("http:") && !/^(127\.[\d.]+|\[::1\]|(.+\.)?localhost)$/.test(new URL(url).hostname);
}
async function httpFetch(url, init = {}) {
    const { send } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(183)));
    return send(url, init);
}
const rootCause = (error) => (error instanceof Error && error.cause ? rootCause(error.cause) : error);
function networkFailure(url, cause) {
    if (cause instanceof errors_1.UserError)
        return cause;
    const proxy = (0, proxy_1.proxyFor)(new URL(url));
    const problem = `Cannot reach ${displayUrl(url)}${proxy ? ` through the proxy ${proxy.origin}` : ""}`;
    if (/^UND_ERR_\w+_TIMEOUT$/.test((0, errors_1.errorCode)(cause) ?? ""))
        return new retry_1.SilenceError(`${problem}: timed out after ${(0, retry_1.silenceAllowed)() / 1000} s of silence.`);
    const said = (0, errors_1.messageOf)(cause) || ((0, errors_1.errorCode)(cause) ?? (proxy ? "proxy authentication required" : "no reason given"));
    if (!/proxy authentication required|Proxy response \(40[37]\)/.test(said))
        return new errors_1.TransientError(`${problem}: ${said}.`);
    return (0, retry_1.giveUpOn)(new errors_1.TransientError(`${problem}: ${said}.`, "Check the user and password in the proxy's address."));
}
async function overNetwork(url, exchange) {
    try {
        return await exchange();
    }
    catch (error) {
        if (!(error instanceof TypeError) || !error.cause)
            throw error;
        throw networkFailure(url, rootCause(error));
    }
}
function isPassingStatus(status) {
    return status >= 500 || status === 429 || status === 408;
}
async function get(url, consume) {
    const authorization = (0, proxy_1.basicAuthorization)(new URL(url));
    const headers = { "accept-encoding": "identity", "cache-control": "no-cache" };
    if (authorization)
        headers.authorization = authorization;
    return (0, retry_1.retrying)(() => overNetwork(url, async () => {
        const response = await httpFetch(url.replace(/\/\/[^/]*@/, "//"), { headers });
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
async function saveBody(body, file, limit, advance) {
    await (0, promises_1.pipeline)(async function* () {
        let size = 0;
        for await (const chunk of body) {
            size += chunk.length;
            (0, limits_1.checkSize)("it", size, limit);
            advance?.(chunk.length);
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
    [/\.svg$/, "image/svg+xml"],
    [/\.png$/, "image/png"],
    [/\.json$/, "application/json"],
    [/(^|\/)feed\.xml$/, "application/atom+xml"],
    [/\.tar$/, "application/x-tar"],
    [/\.[du]?deb$/, "application/vnd.debian.binary-package"],
    [/\.gz$/, "application/gzip"],
    [/\.xz$/, "application/x-xz"],
    [/(^|\/)Release\.gpg$/, "application/pgp-signature"],
    [/\.(asc|gpg)$/, "application/pgp-keys"],
    [/(^|\/)(InRelease|Release|Packages|Sources|distributions|log|retired)$/, "text/plain; charset=utf-8"],
    [/\.(txt|sources|dsc|sh|yml)$|^changelogs\//, "text/plain; charset=utf-8"],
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
const errors_1 = __nccwpck_require__(2316);
const stats_1 = __nccwpck_require__(9632);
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
    return (0, stats_1.statsIfAny)(path)?.isFile() ?? false;
}
function isFolder(path) {
    return (0, stats_1.statsIfAny)(path)?.isDirectory() ?? false;
}
async function expandGlob(pattern) {
    if ((0, stats_1.statsIfAny)(pattern))
        return [pattern];
    const where = `Paths start from ${process.cwd()}.`;
    if (!/[*?[{]/.test(pattern))
        throw new errors_1.UserError(`${(0, errors_1.quote)(pattern)} does not exist.`, where);
    const { globSync } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(1593)));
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
function payloadOf(chunks, others = []) {
    const hash = (0, node_crypto_1.createHash)("sha256");
    let size = 0;
    for (const chunk of chunks()) {
        for (const each of [hash, ...others])
            each.update(chunk);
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
            const lines = (unfinished + piece).split(/\r*\n|\r(?=[^\r])/);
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

/***/ 9616:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.announceTo = announceTo;
exports.announce = announce;
exports.meter = meter;
exports.metered = metered;
exports.asUpload = asUpload;
exports.progressLine = progressLine;
exports.progressInLog = progressInLog;
const limits_1 = __nccwpck_require__(3671);
let listener;
function announceTo(reporter) {
    listener = reporter;
}
function announce(message) {
    listener?.info(message);
}
function meter(label, total, unit = "bytes") {
    let done = 0;
    return (amount) => listener?.progress(label, Math.min(total, (done += amount)), total, unit);
}
function* metered(chunks, advance) {
    for (const chunk of chunks) {
        yield chunk;
        advance(chunk.length);
    }
}
function asUpload(files) {
    const advance = meter("Uploading", files.reduce((total, { payload }) => total + payload.size, 0));
    return files.map((file) => {
        const { size, sha256 } = file.payload;
        let left = size;
        const count = (amount) => {
            advance(Math.min(amount, left));
            left -= Math.min(amount, left);
        };
        return { ...file, payload: { size, sha256, chunks: () => metered(file.payload.chunks(), count) } };
    });
}
function progressLine(label, done, total, unit) {
    if (unit === "percent")
        return `${label}: ${done}%`;
    const format = unit === "bytes" ? limits_1.formatSize : String;
    return `${label}: ${format(done)} of ${format(total)}`;
}
const LONG = { bytes: 64 * limits_1.MiB, items: 500, percent: Infinity, time: 10_000 };
function progressInLog(write) {
    const running = new Map();
    return (label, done, total, unit = "items") => {
        const work = running.get(label) ?? { since: Date.now(), quarters: 0 };
        if (done >= total)
            return void running.delete(label);
        running.set(label, work);
        const quarters = Math.floor((4 * done) / total);
        if (quarters <= work.quarters || (total < LONG[unit] && Date.now() - work.since < LONG.time))
            return;
        work.quarters = quarters;
        write(progressLine(label, done, total, unit));
    };
}


/***/ }),

/***/ 6847:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.basicAuthorization = basicAuthorization;
exports.proxyFor = proxyFor;
const node_net_1 = __nccwpck_require__(7030);
const errors_1 = __nccwpck_require__(2316);
const secrets_1 = __nccwpck_require__(6126);
const variable = (name) => process.env[name]?.trim() || process.env[name.toUpperCase()]?.trim();
function isInNetwork(address, network, bits) {
    const family = (0, node_net_1.isIP)(address);
    if (!family || family !== (0, node_net_1.isIP)(network) || bits > (family === 4 ? 32 : 128))
        return false;
    const [list, type] = [new node_net_1.BlockList(), family === 4 ? "ipv4" : "ipv6"];
    list.addSubnet(network, bits, type);
    return list.check(address, type);
}
function exempts(entry, url) {
    const bare = (host) => host.replace(/^\[|\]$|\.$/g, "");
    const [, name = entry, port] = ((0, node_net_1.isIP)(entry) ? undefined : /^(.+):(\d+)$/.exec(entry)) ?? [];
    if (port && port !== (url.port || (url.protocol === "https:" ? "443" : "80")))
        return false;
    const [host, [pattern = "", bits]] = [bare(url.hostname), bare(name).split("/")];
    if (bits && /^\d+$/.test(bits))
        return isInNetwork(host, pattern, Number(bits));
    const domain = pattern.replace(/^\*?\./, "");
    return pattern === "*" || host === domain || (!(0, node_net_1.isIP)(host) && host.endsWith(`.${domain}`));
}
function decoded(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        return text;
    }
}
function basicAuthorization({ username, password }) {
    if (!username)
        return undefined;
    (0, secrets_1.conceal)(decoded(password));
    return `Basic ${Buffer.from(`${decoded(username)}:${decoded(password)}`).toString("base64")}`;
}
function proxyFor(url) {
    const name = url.protocol === "https:" ? "https_proxy" : "http_proxy";
    const value = variable(name);
    const exemptions = variable("no_proxy")
        ?.toLowerCase()
        .match(/[^\s,]+/g) ?? [];
    if (!value || exemptions.some((entry) => exempts(entry, url)))
        return undefined;
    const address = value.includes("://") ? value : `http://${value}`;
    if (!/^https?:/i.test(address) || !URL.canParse(address))
        throw new errors_1.UsageError(`${name} is not the address of an HTTP proxy.`, "Write it like http://proxy.example.org:3128.");
    const proxy = new URL(address);
    return { origin: proxy.origin, authorization: basicAuthorization(proxy) };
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
            return block.link ? `${block.text} ${block.link}` : block.text;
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
exports.problemOf = exports.isGivenUp = exports.SilenceError = void 0;
exports.silenceAllowed = silenceAllowed;
exports.backOff = backOff;
exports.giveUpOn = giveUpOn;
exports.retrying = retrying;
const promises_1 = __nccwpck_require__(8500);
const errors_1 = __nccwpck_require__(2316);
const progress_1 = __nccwpck_require__(9616);
class SilenceError extends errors_1.TransientError {
}
exports.SilenceError = SilenceError;
function silenceAllowed() {
    const seconds = process.env.DEBSHIP_NETWORK_TIMEOUT?.trim() || "60";
    if (/^[1-9]\d{0,4}$/.test(seconds))
        return Number(seconds) * 1000;
    throw new errors_1.UsageError(`DEBSHIP_NETWORK_TIMEOUT: ${(0, errors_1.quote)(seconds)} is not a number of seconds.`);
}
async function backOff(round, first = 200, longest = 8000) {
    await (0, promises_1.setTimeout)(Math.min(longest, first * 2 ** round) * (0.25 + 0.75 * Math.random()));
}
const givenUp = new WeakSet();
function giveUpOn(error) {
    givenUp.add(error);
    return error;
}
const isGivenUp = (error) => error instanceof Error && givenUp.has(error);
exports.isGivenUp = isGivenUp;
const problemOf = (error) => error.message.replace(/\n[^]*/, "").replace(/:$/, ".");
exports.problemOf = problemOf;
const TRIES = 6;
async function retrying(work) {
    for (let round = 0, spent = 0;; round++) {
        try {
            return await work(round);
        }
        catch (error) {
            if (!(error instanceof errors_1.TransientError) || (0, exports.isGivenUp)(error))
                throw error;
            spent += error instanceof SilenceError ? 2 : 1;
            if (spent >= TRIES)
                throw giveUpOn(error);
            const when = error.retryAfter > 0 ? ` in ${Math.ceil(error.retryAfter / 1000)} s` : "";
            (0, progress_1.announce)(`${(0, exports.problemOf)(error)} Trying again${when}.`);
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
exports.stoppingGracefully = stoppingGracefully;
exports.removeAtExit = removeAtExit;
exports.scratchPath = scratchPath;
exports.scratchFolder = scratchFolder;
exports.discard = discard;
const node_fs_1 = __nccwpck_require__(3024);
const node_os_1 = __nccwpck_require__(8161);
const node_path_1 = __nccwpck_require__(6760);
const secrets_1 = __nccwpck_require__(6126);
const cleanUps = [];
let privateFolder;
let issued = 0;
let graceful;
function atExit(cleanUp) {
    if (cleanUps.length === 0) {
        process.once("exit", () => {
            for (const each of cleanUps)
                each();
        });
        for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
            process.on(signal, () => {
                if (!graceful || graceful.signal.aborted)
                    process.exit(128 + node_os_1.constants.signals[signal]);
                graceful.abort();
            });
        }
    }
    cleanUps.unshift(cleanUp);
}
async function stoppingGracefully(controller, work) {
    if (cleanUps.length === 0)
        atExit(() => undefined);
    graceful = controller;
    try {
        return await work();
    }
    finally {
        graceful = undefined;
    }
}
function removeAtExit(path) {
    atExit(() => (0, node_fs_1.rmSync)(path, { recursive: true, force: true, maxRetries: 3 }));
}
function scratchPath() {
    if (!privateFolder) {
        privateFolder = (0, node_fs_1.mkdtempSync)((0, node_path_1.join)(process.env.RUNNER_TEMP || (0, node_os_1.tmpdir)(), "debship-"));
        removeAtExit(privateFolder);
        secrets_1.concealedPaths.add(privateFolder);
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

/***/ 8652:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.runSecluded = runSecluded;
exports.findSeclusion = findSeclusion;
const node_fs_1 = __nccwpck_require__(3024);
const node_os_1 = __nccwpck_require__(8161);
const node_path_1 = __nccwpck_require__(6760);
const process_1 = __nccwpck_require__(2710);
const secrets_1 = __nccwpck_require__(6126);
const PASSED_ON = /^(PATH|LANG|LANGUAGE|LC_\w+|TZ|CI|GITHUB_(REPOSITORY|REF|SHA))$/;
const IN_HOME = [".gnupg", ".ssh", ".aws", ".config/debship", ".config/gh", ".git-credentials", ".netrc"];
const WALLS = ["--mount", "--pid", "--fork", "--kill-child", "--mount-proc"];
const HIDE = `
while [ "$1" != -- ]; do
  if [ -d "$1" ]; then mount -t tmpfs none "$1"; elif [ -e "$1" ]; then mount --bind /dev/null "$1"; fi
  shift
done
shift
exec "$@"`;
function realPathOf(path) {
    try {
        return [node_fs_1.realpathSync.native(path)];
    }
    catch {
        return [];
    }
}
function secretPlaces(needed) {
    const { GNUPGHOME, RUNNER_TEMP, SSH_AUTH_SOCK, XDG_CONFIG_HOME } = process.env;
    const places = [
        ...IN_HOME.map((name) => (0, node_path_1.join)((0, node_os_1.homedir)(), name)),
        ...(XDG_CONFIG_HOME ? ["debship", "gh"].map((name) => (0, node_path_1.join)(XDG_CONFIG_HOME, name)) : []),
        ...[GNUPGHOME, RUNNER_TEMP, SSH_AUTH_SOCK].flatMap((path) => path || []),
        `/run/user/${process.getuid?.() ?? 0}`,
        ".git/config",
        ...secrets_1.concealedPaths,
    ];
    const isNeeded = (place) => needed.some((path) => ((0, node_fs_1.realpathSync)(path) + node_path_1.sep).startsWith(place + node_path_1.sep));
    return places.flatMap(realPathOf).filter((place) => !isNeeded(place));
}
function runSecluded(script, variables, folder, seclusion) {
    const kept = Object.entries(process.env).filter(([name]) => PASSED_ON.test(name));
    const all = [...kept, ...Object.entries({ ...variables, HOME: folder, TMPDIR: folder })];
    const command = [
        "env",
        "-i",
        ...all.map((pair) => pair.join("=")),
        "bash",
        "-eo",
        "pipefail",
        "-c",
        `exec 2>&1\n${script}`,
    ];
    const [tool = "", ...args] = seclusion
        ? [
            ...seclusion.enter,
            ...WALLS,
            "sh",
            "-ec",
            HIDE,
            "sh",
            ...secretPlaces([".", folder]),
            "--",
            ...seclusion.leave,
            ...command,
        ]
        : command;
    const cleared = Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined]));
    return (0, process_1.attempt)(tool, args, { env: { ...cleared, PATH: process.env.PATH } });
}
async function findSeclusion(folder) {
    const [user, group] = [process.getuid?.() ?? 0, process.getgid?.() ?? 0];
    const inNamespace = {
        enter: ["unshare", "--map-root-user"],
        leave: ["unshare", `--map-user=${user}`, `--map-group=${group}`],
    };
    const withSudo = {
        enter: ["sudo", "-n", "unshare"],
        leave: ["setpriv", `--reuid=${user}`, `--regid=${group}`, "--clear-groups", "--no-new-privs"],
    };
    for (const way of process.env.GITHUB_ACTIONS === "true" && user !== 0 ? [inNamespace, withSudo] : [inNamespace])
        if ((0, process_1.hasTool)(way.enter[0] ?? "") && (await runSecluded("true", {}, folder, way)).ok)
            return way;
    return undefined;
}


/***/ }),

/***/ 6126:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.concealedPaths = void 0;
exports.conceal = conceal;
exports.printable = printable;
exports.environmentWithoutSecrets = environmentWithoutSecrets;
const known = new Set();
exports.concealedPaths = new Set();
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

/***/ 9632:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.statsIfAny = statsIfAny;
const node_fs_1 = __nccwpck_require__(3024);
const errors_1 = __nccwpck_require__(2316);
function statsIfAny(path, stat = node_fs_1.statSync) {
    try {
        return stat(path, { throwIfNoEntry: false });
    }
    catch (error) {
        if (["ENOTDIR", "ELOOP", "ENAMETOOLONG"].includes((0, errors_1.errorCode)(error) ?? ""))
            return undefined;
        throw error;
    }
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
exports.unescapeXml = unescapeXml;
const node_buffer_1 = __nccwpck_require__(4573);
const node_fs_1 = __nccwpck_require__(3024);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const stats_1 = __nccwpck_require__(9632);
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
    const stats = (0, stats_1.statsIfAny)(path);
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
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));
function unescapeXml(text) {
    return text.replace(/&(#x?)?(\w{1,7});/g, (whole, mark, name) => {
        const code = parseInt(name, mark === "#x" ? 16 : 10);
        return mark ? (code <= 0x10ffff ? String.fromCodePoint(code) : whole) : (ENTITIES.get(name) ?? whole);
    });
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
const progress_1 = __nccwpck_require__(9616);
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
    (0, progress_1.announceTo)(reporter);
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
const progress_1 = __nccwpck_require__(9616);
const reporter_1 = __nccwpck_require__(1966);
const secrets_1 = __nccwpck_require__(6126);
const REDRAW = 100;
function terminalReporter() {
    let isProgressShown = false;
    const write = (stream, text) => {
        if (isProgressShown)
            process.stderr.write("\r\x1b[K");
        isProgressShown = false;
        stream.write(`${text}\n`);
    };
    const saying = (prefix) => (message) => write(process.stderr, prefix + (0, secrets_1.printable)(message));
    let drawnAt = 0;
    const overwrite = (label, done, total, unit = "items") => {
        if (done < total ? isProgressShown && Date.now() - drawnAt < REDRAW : !isProgressShown)
            return;
        [isProgressShown, drawnAt] = [done < total, Date.now()];
        const line = (0, secrets_1.printable)((0, progress_1.progressLine)(label, done, total, unit)).slice(1 - (process.stderr.columns || 80));
        process.stderr.write(`\r\x1b[K${isProgressShown ? line : ""}`);
    };
    return {
        info: saying(""),
        notice: saying("note: "),
        warn: saying("warning: "),
        error: saying("error: "),
        progress: process.stderr.isTTY ? overwrite : (0, progress_1.progressInLog)(saying("")),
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
const limits_1 = __nccwpck_require__(3671);
const scratch_1 = __nccwpck_require__(9437);
const deb_1 = __nccwpck_require__(8444);
const distros_1 = __nccwpck_require__(6323);
const names_1 = __nccwpck_require__(5675);
const command_1 = __nccwpck_require__(8533);
const build_1 = __nccwpck_require__(932);
const resolve_1 = __nccwpck_require__(6900);
const run_checks_1 = (__nccwpck_require__(5003)["packaging/checks/run-checks"])();
const produce_1 = (__nccwpck_require__(5003)["packaging/produce"])();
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
function summary(debs, claims) {
    const rows = debs.map(({ name, version, architecture, path }) => [
        name,
        version,
        architecture,
        (0, limits_1.formatSize)((0, node_fs_1.statSync)(path).size),
        path,
    ]);
    return [
        { columns: ["Package", "Version", "Architecture", "Size", "File"], rows },
        ...claims.map((text) => ({ text })),
    ];
}
exports.build = {
    operands: "",
    options: { ...build_1.BUILD_OPTIONS, ...command_1.JSON_OPTION },
    async run(invocation) {
        const { reporter, output, surface } = invocation;
        (0, command_1.refuseOperands)(invocation.operands);
        const readLayers = () => (0, resolve_1.gatherLayers)(this.options, invocation.given);
        const { files: built, layers, needs } = await (0, produce_1.produce)(readLayers, reporter);
        const values = (0, resolve_1.valuesOf)({ ...build_1.RUN_OPTIONS, ...command_1.JSON_OPTION }, layers);
        const claims = built.length ? await (0, run_checks_1.runChecks)(built, values, reporter, needs) : [];
        const files = deliver(built, values.output);
        const debs = await Promise.all(files.filter(names_1.isDebFile).map(deb_1.readDeb));
        const main = debs.find(({ name }) => !name.endsWith("-dbgsym"));
        output("files", JSON.stringify(files));
        const attach = async () => {
            if (surface !== "action" || !values["release-assets"])
                return;
            const { attachToRelease } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(688)));
            const prerelease = main !== undefined && (0, distros_1.isPrerelease)(main.version);
            await attachToRelease({ files: debs.map((deb) => deb.path), prerelease, token: values.token, isComplete: false }, reporter);
        };
        if (!main) {
            await attach();
            return values.json ? reporter.json({ files }) : undefined;
        }
        const { name, version, architecture, path: file } = main;
        const facts = { file, name, version, architecture, sha256: (0, bytes_1.fileDigest)("sha256", file) };
        for (const [key, value] of Object.entries(facts))
            output(key, value);
        if (surface === "action" && values["upload-artifact"]) {
            const { uploadArtifact } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(346)));
            output("artifact", await uploadArtifact((0, node_path_1.basename)(file, ".deb"), files.map((each) => (0, node_path_1.resolve)(each))));
        }
        await attach();
        if (values.json)
            reporter.json({ ...facts, files });
        else
            reporter.report(summary(debs, claims));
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
const run_checks_1 = (__nccwpck_require__(5003)["packaging/checks/run-checks"])();
const OPTIONS = {
    lint: (0, option_1.explicit)((0, option_1.flag)("Run lintian. Default: yes, unless `test-in` or `supports` is given.")),
    ...build_1.CHECK_OPTIONS,
};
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
        const lint = values.lint ?? (values["test-in"].length === 0 && !given.has("supports"));
        for (const claim of await (0, run_checks_1.runChecks)(files, { ...values, lint }, reporter))
            reporter.info(claim);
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
const checkout_1 = (__nccwpck_require__(8865)["setup/checkout"])();
const check_1 = (__nccwpck_require__(8865)["setup/doctor/check"])();
const config_1 = (__nccwpck_require__(8865)["setup/doctor/config"])();
const key_1 = (__nccwpck_require__(8865)["setup/doctor/key"])();
const pages_1 = (__nccwpck_require__(8865)["setup/doctor/pages"])();
const repository_2 = (__nccwpck_require__(8865)["setup/doctor/repository"])();
const workflow_1 = (__nccwpck_require__(8865)["setup/doctor/workflow"])();
const workflows_1 = (__nccwpck_require__(8865)["setup/workflows"])();
const { repository, branch, directory, token, config, passphrase } = repository_1.WRITE_OPTIONS;
const WITHOUT_CONFIG = {
    repository,
    branch,
    directory,
    token,
    "signing-key": repository_1.WRITE_OPTIONS["signing-key"],
    "gpg-key": repository_1.WRITE_OPTIONS["gpg-key"],
    passphrase,
    ...command_1.JSON_OPTION,
};
const OPTIONS = { ...WITHOUT_CONFIG, config };
function workflowLocation() {
    const inputs = (0, workflows_1.findWorkflows)()
        .flatMap((file) => (0, workflows_1.readUses)(file).uses)
        .flatMap((use) => [...use.inputs]);
    return inputs.flatMap(([name, value]) => ["repository", "branch", "directory", "pages-workflow"].includes(name) &&
        typeof value === "string" &&
        !value.includes("${{")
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
        ...(await (0, check_1.checking)("workflow", () => (0, workflow_1.checkWorkflows)(checkout))),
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
        later.push(...(await (0, check_1.checking)("pages", () => (0, pages_1.checkPages)(target, values["pages-workflow"]))));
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
const branch_suite_1 = __nccwpck_require__(7867);
const command_1 = __nccwpck_require__(8533);
const step_1 = __nccwpck_require__(620);
const operations_1 = __nccwpck_require__(4833);
const imports_1 = __nccwpck_require__(6814);
const repository_1 = __nccwpck_require__(8110);
exports.drop = (0, step_1.stepCommand)({
    operands: "",
    options: step_1.ONE_SUITE,
    async prepare(values, operands) {
        (0, command_1.refuseOperands)(operands);
        const name = values.suite === repository_1.BY_BRANCH ? await (0, branch_suite_1.branchSuite)() : values.suite;
        return {
            async change(repo) {
                if (name === undefined || (values.suite === repository_1.BY_BRANCH && !repo.findSuite(name)))
                    return;
                const suite = repo.suite(name);
                await (0, imports_1.handOverImports)(repo, suite);
                (0, operations_1.drop)(repo, suite);
            },
        };
    },
});


/***/ }),

/***/ 7192:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.exportCommand = exports.EXPORT_OPTIONS = void 0;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const payload_1 = __nccwpck_require__(5385);
const text_1 = __nccwpck_require__(9804);
const command_1 = __nccwpck_require__(8533);
const public_keys_1 = __nccwpck_require__(8636);
const reading_1 = __nccwpck_require__(1448);
const settings_1 = __nccwpck_require__(8383);
const option_1 = __nccwpck_require__(5191);
const repository_1 = __nccwpck_require__(5442);
const resolve_1 = __nccwpck_require__(6900);
const sources_1 = __nccwpck_require__(9758);
const client_keys_1 = __nccwpck_require__(5983);
const destination_1 = __nccwpck_require__(4857);
const flat_1 = __nccwpck_require__(3414);
const tree_1 = __nccwpck_require__(3017);
const as_client_1 = __nccwpck_require__(6303);
const derived_files_1 = __nccwpck_require__(6768);
const signing_1 = __nccwpck_require__(3334);
const transaction_1 = __nccwpck_require__(7389);
exports.EXPORT_OPTIONS = {
    ...public_keys_1.KEY_OPTION,
    flat: (0, option_1.explicit)((0, option_1.off)("Write one `suite` as a flat repository, signed with the signing key.")),
    suite: (0, option_1.explicit)((0, option_1.line)("The suite or snapshot for `flat`.")),
    ...command_1.JSON_OPTION,
};
const OPTIONS = { ...exports.EXPORT_OPTIONS, ...repository_1.WRITE_OPTIONS };
async function wholeTree(repo, keys, url = repo.profile.url) {
    const tree = await (0, tree_1.signedTree)(repo, keys);
    if (!url)
        repo.warnings.push('The public address is not known, so the install lines will not work. Give "url".');
    for (const { published } of repo.stored.suites)
        repo.warnings.push(...[(published && (0, as_client_1.expiry)(published.releaseFile)) ?? []].flat());
    for (const [path, content] of await (0, derived_files_1.derivedFiles)(repo, await (0, client_keys_1.clientKeys)(repo, keys), url ?? sources_1.UNKNOWN_URL))
        tree.set(path, (0, payload_1.bytesPayload)(content));
    return tree;
}
exports.exportCommand = {
    operands: "FOLDER",
    options: OPTIONS,
    async run({ given, operands, reporter, output }) {
        (0, command_1.refuseOperands)(operands, 1);
        const [[folder], values] = [operands, await (0, resolve_1.resolve)(OPTIONS, given)];
        const { flat, suite } = values;
        if (!folder)
            throw new errors_1.UsageError("No folder is given.", "Name where the copy goes: debship export site/apt");
        if (flat !== (suite !== undefined))
            throw new errors_1.UsageError('"flat" and "suite" go together.', "Without them, all suites are exported as they are.");
        const signers = flat ? (await (0, signing_1.loadSigning)((0, settings_1.keySettingsOf)(values))).signers : [];
        const keys = await (0, public_keys_1.keysToCheckWith)(values);
        if (keys.length === 0)
            throw new errors_1.UsageError("export needs a key to verify the repository with.", 'Give "key", the public key.');
        const target = await (0, reading_1.targetToRead)((0, settings_1.locationOf)(values), suite ? [suite] : []);
        const { tree, warnings } = await (0, transaction_1.inspect)(target, keys, async (repo) => {
            const { warnings } = repo;
            if (suite)
                return { warnings, tree: await (0, flat_1.flatTree)(repo, await repo.suiteOrSnapshot(suite), signers) };
            return { warnings, tree: repo.suites.size ? await wholeTree(repo, keys, values.url) : undefined };
        });
        for (const warning of warnings)
            reporter.warn(warning);
        if (!tree) {
            const problem = `Nothing is published in ${target.store.name}, so nothing is exported.`;
            if (!target.onGitHub)
                throw new errors_1.UserError(problem, 'Check "repository" and "directory".');
            reporter.warn(problem);
        }
        else if (!values["dry-run"])
            await (0, destination_1.writeExport)(folder, tree);
        const result = { folder, files: tree?.size ?? 0, size: (0, collections_1.sum)([...(tree?.values() ?? [])].map(({ size }) => size)) };
        const what = `${(0, text_1.count)(result.files, "file")} (${(0, limits_1.formatSize)(result.size)}) to ${folder}.`;
        output("result", JSON.stringify(result));
        if (values.json)
            reporter.json(result);
        else if (tree)
            reporter.report([{ text: `${values["dry-run"] ? "Dry run: would export" : "Exported"} ${what}` }]);
    },
};


/***/ }),

/***/ 5691:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.importCommand = void 0;
const collections_1 = __nccwpck_require__(7982);
const context_1 = __nccwpck_require__(7230);
const advice_1 = __nccwpck_require__(5538);
const settings_1 = __nccwpck_require__(8383);
const step_1 = __nccwpck_require__(620);
const upstreams_1 = __nccwpck_require__(8362);
const import_1 = __nccwpck_require__(3207);
const repository_1 = __nccwpck_require__(5442);
const settings_2 = __nccwpck_require__(8694);
const git_limits_1 = __nccwpck_require__(6688);
const importer_1 = (__nccwpck_require__(4721)["upstream/importer"])();
function tokenFor({ token, repository = "" }) {
    const isElsewhere = /^(?!s3:|file:)[\w+]+:\/\/|^[\w.-]+@/.test(repository) && !(0, context_1.repositoryOfUrl)(repository);
    return (isElsewhere ? undefined : token) ?? (0, context_1.ambientToken)();
}
const OUTCOMES = { imported: "", known: "imported before: ", left: "left out: " };
function describeVerdicts(verdicts) {
    return [...(0, collections_1.groupBy)(verdicts, ({ upstream, tag = "" }) => `${upstream} ${tag}`.trim())].flatMap(([heading, group]) => [
        { heading },
        {
            columns: ["Asset", "Becomes"],
            rows: group.map(({ file, outcome, detail }) => [file, OUTCOMES[outcome] + detail]),
        },
    ]);
}
exports.importCommand = (0, step_1.stepCommand)({
    operands: "[OWNER/REPOSITORY...]",
    options: { ...repository_1.SUITE_OPTIONS, ...import_1.GITHUB_OPTIONS },
    async prepare(values, operands, { reporter, layers, shared, isAlone }) {
        const isDryRun = shared["dry-run"];
        const settings = { token: tokenFor(shared), takesRounds: isAlone && !isDryRun };
        const importer = new importer_1.Importer(await (0, upstreams_1.upstreamsOf)(operands, layers), settings, reporter);
        const facts = () => ({ assets: importer.verdicts, failures: importer.failures });
        const failure = () => importer.error;
        if (isDryRun && isAlone && shared["signing-key"].length + shared["gpg-key"].length === 0) {
            await importer.preview();
            const text = "With no signing key, this is not held against a repository.";
            return { shown: { blocks: [...describeVerdicts(importer.verdicts), { text }], json: facts() }, failure };
        }
        let published = [];
        return {
            async change(repo, { signing, target, check }) {
                const isOnBranch = target.isGit && repo.profile.pool === "branch";
                published = await importer.importInto({
                    repo,
                    signing,
                    check,
                    checkFits: isOnBranch ? git_limits_1.checkFileSize : () => undefined,
                });
                for (const suite of importer.suitesIn(repo))
                    (0, settings_2.applySettings)(suite, (0, settings_1.suiteSettingsOf)(values));
            },
            hasMore: () => importer.nextRound(),
            advise: (outcome, session) => isDryRun
                ? describeVerdicts(importer.verdicts)
                : published.length
                    ? (0, advice_1.installAdvice)(session, outcome, published)
                    : [],
            facts,
            failure,
        };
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
    status: ["Report sizes, limits, expiry and gaps", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(3020)))).status],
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
    import: [
        "Import the packages and programs of GitHub releases, and follow other repositories",
        async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(5691)))).importCommand,
    ],
    mirror: ["Copy packages from another APT repository, once", async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(8973)))).mirror],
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
    export: [
        "Copy a repository, verified, into a folder or a site",
        async () => (await Promise.resolve().then(() => __importStar(__nccwpck_require__(7192)))).exportCommand,
    ],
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
const errors_1 = __nccwpck_require__(2316);
const context_1 = __nccwpck_require__(7230);
const pages_1 = __nccwpck_require__(7345);
const command_1 = __nccwpck_require__(8533);
const option_1 = __nccwpck_require__(5191);
const resolve_1 = __nccwpck_require__(6900);
const checkout_1 = (__nccwpck_require__(8865)["setup/checkout"])();
const key_file_1 = (__nccwpck_require__(8865)["setup/key-file"])();
const workflows_1 = (__nccwpck_require__(8865)["setup/workflows"])();
const write_files_1 = (__nccwpck_require__(8865)["setup/write-files"])();
function splitUses(text) {
    const [, repository, ref = "v1"] = /^([\w-]+\/[\w.-]+)(?:@([\w./-]+))?$/.exec(text) ?? [];
    if (!repository)
        throw new errors_1.UsageError(`${(0, errors_1.quote)(text)} is not owner/debship@ref.`);
    return { repository, ref };
}
const OPTIONS = {
    uses: (0, option_1.withDefault)(`${workflows_1.PLACEHOLDER_OWNER}/debship@v1`, (0, option_1.parsed)("The repository and version of debship that the workflow calls.", splitUses)),
    route: (0, option_1.withDefault)("auto", (0, option_1.choice)("`import` publishes what the project's releases hold; `build` builds it. `auto` imports where it can.", [
        "auto",
        "import",
        "build",
    ])),
    "key-file": (0, option_1.explicit)((0, option_1.line)("Where to keep the secret key. Default: in `~/.config/debship/`.")),
};
function nextSteps({ repository }, keyFile, firstRun) {
    return [
        { text: "1. Store the key as a secret, and keep a copy of the file somewhere safe:" },
        { code: (0, key_file_1.secretCommand)(keyFile, repository && (0, context_1.fullName)(repository)) },
        ...firstRun.map((block, at) => (at === 0 && "text" in block ? { text: `2. ${block.text}` } : block)),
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
        const { blocks, warnings, firstRun } = await (0, write_files_1.writeFiles)(checkout, values.uses, values.route);
        for (const warning of warnings)
            reporter.warn(warning);
        const made = (0, node_fs_1.existsSync)(keyFile)
            ? undefined
            : await (0, key_file_1.createKeyFile)(keyFile, { name: `${checkout.name} APT repository`, algorithm: "ed25519", lifetime: 0 });
        const key = made
            ? `Made key ${made.fingerprint} in ${keyFile}.`
            : `The key ${keyFile} exists, and is left as it is.`;
        reporter.report([...blocks, { text: key }, ...nextSteps(checkout, keyFile, firstRun)]);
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
const key_file_1 = (__nccwpck_require__(8865)["setup/key-file"])();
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
const export_1 = __nccwpck_require__(7192);
const index_1 = __nccwpck_require__(2680);
const verify_1 = __nccwpck_require__(2075);
exports.MANAGE_OPTIONS = {
    run: (0, option_1.explicit)((0, option_1.lines)("Commands, one to a line, such as `promote hello --from testing --to stable`. Together they make one commit, or none.")),
    ...repository_1.WRITE_OPTIONS,
    ...public_keys_1.KEY_OPTION,
};
const READERS = new Map([
    ["verify", [verify_1.verify, verify_1.VERIFY_OPTIONS]],
    ["export", [export_1.exportCommand, export_1.EXPORT_OPTIONS]],
]);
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
        const [steps, readings, given] = [[], [], new Map(invocation.given)];
        for (const text of run
            .join("\n")
            .replace(/\s*\\\n/g, " ")
            .split("\n")) {
            const [name = "", ...rest] = (0, arguments_1.splitWords)(text.replace(/^debship\s+/, ""));
            const load = Object.hasOwn(index_1.STEPS, name) ? index_1.STEPS[name]?.[1] : undefined;
            const [reader, options] = READERS.get(name) ?? [];
            if (!load && !reader)
                throw (0, suggest_1.unknownName)("manage command", name, [...Object.keys(index_1.STEPS), ...READERS.keys()]);
            const command = await load?.();
            const line = parseLine(text, command?.options ?? options ?? {}, rest);
            for (const [option, pieces] of line.given)
                if (FOR_ALL_LINES.includes(option))
                    given.set(option, pieces);
            if (command)
                steps.push({ ...line, name, command });
            if (reader)
                readings.push([reader, line]);
        }
        if (steps.length)
            await (0, run_steps_1.runSteps)(invocation, await (0, resolve_1.resolve)(run_steps_1.STEP_OPTIONS, given), steps);
        for (const [reader, line] of readings)
            await reader.run({ ...invocation, operands: line.operands, given: new Map([...given, ...line.given]) });
    },
};


/***/ }),

/***/ 8973:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.mirror = void 0;
const errors_1 = __nccwpck_require__(2316);
const names_1 = __nccwpck_require__(5675);
const command_1 = __nccwpck_require__(8533);
const settings_1 = __nccwpck_require__(8383);
const step_1 = __nccwpck_require__(620);
const upstreams_1 = __nccwpck_require__(8362);
const import_1 = __nccwpck_require__(3207);
const option_1 = __nccwpck_require__(5191);
const repository_1 = __nccwpck_require__(5442);
const operations_1 = __nccwpck_require__(4833);
const settings_2 = __nccwpck_require__(8694);
const offer_1 = (__nccwpck_require__(4721)["upstream/apt/offer"])();
exports.mirror = (0, step_1.stepCommand)({
    operands: "URL",
    options: {
        from: (0, option_1.required)(import_1.APT_OPTIONS.from),
        key: (0, option_1.explicit)(import_1.APT_OPTIONS.key),
        filter: (0, option_1.explicit)(import_1.APT_OPTIONS.filter),
        "with-deps": (0, option_1.explicit)(import_1.APT_OPTIONS["with-deps"]),
        "with-sources": (0, option_1.explicit)(import_1.APT_OPTIONS["with-sources"]),
        "from-components": (0, option_1.explicit)(import_1.APT_OPTIONS["from-components"]),
        suite: (0, option_1.required)((0, option_1.parsed)("The suite to import into.", names_1.checkName)),
        component: (0, option_1.explicit)((0, option_1.parsed)("The component to import into. Default: the one that each package is in.", names_1.checkName)),
        ...repository_1.IMPORT_OPTIONS,
        ...repository_1.SUITE_OPTIONS,
        architectures: (0, option_1.explicit)({ ...repository_1.SUITE_OPTIONS.architectures, help: "Architectures to import. Default: all." }),
    },
    async prepare(values, operands, { reporter }) {
        const [url] = operands;
        if (!url || values.key.length === 0)
            throw new errors_1.UsageError("mirror needs the other repository's address and its public key.", "debship mirror URL --from SUITE --key FILE --suite SUITE");
        (0, command_1.refuseOperands)(operands, 1);
        const offer = await (0, offer_1.readOffer)(await (0, upstreams_1.aptSource)(url, values), reporter);
        return {
            async change(repo, { signing }) {
                const suite = repo.ensureSuite(values.suite);
                (0, settings_2.applySettings)(suite, (0, settings_1.suiteSettingsOf)(values));
                await offer.mirror.importInto(repo, suite, offer.entries, values.component, {
                    signing: signing.isRoleGiven ? signing : { ...signing, role: undefined },
                    ifExists: values["if-exists"],
                });
                if (values.keep)
                    (0, operations_1.prune)(suite, values.keep);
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
        keep: (0, repository_1.keepOption)("Versions to keep of each package and architecture: a number, `all`, `GLOB=N`, or `3/1` for three upstream versions with the last revision of each."),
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
                for (const suite of suites.filter(({ isFrozen }) => names.length > 0 || !isFrozen))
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
const advice_1 = __nccwpck_require__(5538);
const branch_suite_1 = __nccwpck_require__(7867);
const command_1 = __nccwpck_require__(8533);
const outcome_1 = __nccwpck_require__(7984);
const settings_1 = __nccwpck_require__(8383);
const uploaders_1 = __nccwpck_require__(8999);
const repository_1 = __nccwpck_require__(5442);
const resolve_1 = __nccwpck_require__(6900);
const add_1 = __nccwpck_require__(9072);
const branches_1 = __nccwpck_require__(8056);
const nightly_1 = __nccwpck_require__(4110);
const operations_1 = __nccwpck_require__(4833);
const routing_1 = __nccwpck_require__(3745);
const settings_2 = __nccwpck_require__(8694);
const read_uploads_1 = __nccwpck_require__(5736);
const uploaders_2 = __nccwpck_require__(340);
const entry_1 = __nccwpck_require__(7744);
const repository_2 = __nccwpck_require__(8110);
const checksums_1 = __nccwpck_require__(7905);
const deploy_1 = __nccwpck_require__(654);
const session_1 = __nccwpck_require__(6837);
const transaction_1 = __nccwpck_require__(7389);
const OPTIONS = { ...repository_1.PUBLISH_OPTIONS, ...command_1.JSON_OPTION };
async function readOptions({ given }) {
    const layers = await (0, resolve_1.gatherLayers)(OPTIONS, given);
    const { nightly, suite: named } = (0, resolve_1.valuesOf)(OPTIONS, layers);
    const isByBranch = named.includes(repository_2.BY_BRANCH);
    if (nightly) {
        layers.config.shared.set("suite", [isByBranch ? repository_2.BY_BRANCH : nightly_1.NIGHTLY_SUITE]);
        if (!layers.config.shared.has("if-exists"))
            layers.config.shared.set("if-exists", ["skip"]);
    }
    const values = (0, resolve_1.valuesOf)(OPTIONS, layers);
    const suiteOfBranch = isByBranch ? await (0, branch_suite_1.branchSuite)() : undefined;
    const suite = values.suite.flatMap((name) => (name === repository_2.BY_BRANCH ? (suiteOfBranch ?? []) : name));
    const allowed = values.uploaders.length ? await (0, uploaders_1.readUploaders)(values.uploaders) : undefined;
    return { ...values, suite, suiteOfBranch, allowed };
}
async function gatherUploads(values, { operands, given, surface }) {
    const patterns = operands.length && !given.has("packages") ? operands : [...values.packages, ...operands];
    if (patterns.length === 0 && surface === "cli")
        throw new errors_1.UsageError("No package is given.", "Name files or a folder: debship publish debs/");
    if (surface === "action" && (patterns.length === 0 || values.artifacts.length > 0))
        patterns.push(await (await Promise.resolve().then(() => __importStar(__nccwpck_require__(346)))).collectArtifacts(values.artifacts));
    return (0, read_uploads_1.readUploads)(await (0, errors_1.about)("packages", () => (0, read_uploads_1.findPackageFiles)(patterns)), values.allowed?.keys);
}
async function addUploads(repo, uploads, values, signing, reporter) {
    const additions = (0, routing_1.routeUploads)(repo, uploads, { suites: values.suite, component: values.component });
    for (const { upload, suite } of additions)
        if (values.allowed)
            (0, uploaders_2.checkGrants)(values.allowed, upload, suite.name);
    const suites = (0, collections_1.unique)(additions.map(({ suite }) => suite));
    for (const suite of suites)
        (0, settings_2.applySettings)(suite, (0, settings_1.suiteSettingsOf)(values));
    const onProgress = (done) => reporter.progress(signing.role ? "Signing" : "Adding", done, additions.length);
    const added = await (0, add_1.addPackages)(repo, additions, { signing, ifExists: values["if-exists"], onProgress });
    const branch = suites.find(({ name }) => name === values.suiteOfBranch);
    if (branch)
        (0, branches_1.keepOnlyAdditions)(repo, branch);
    const published = added.filter(({ suite, entry }) => suite !== branch || suite.entries.includes(entry));
    const { keep } = values;
    if (!keep && !values.nightly)
        return published;
    for (const suite of suites) {
        if (keep)
            (0, operations_1.prune)(suite, keep);
        else
            (0, nightly_1.pruneNightlies)(suite);
    }
    const kept = new Map(suites.map((suite) => [suite, new Set(suite.entries)]));
    return published.filter(({ suite, entry }) => {
        const stays = kept.get(suite)?.has(entry);
        if (!stays)
            repo.warnings.push(`${(0, entry_1.describe)(entry)} is older than the versions that "keep" keeps in ${suite.name}, so it is left out.`);
        return stays;
    });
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
        const values = await readOptions(invocation);
        const session = await session_1.Session.start((0, settings_1.writeSettingsOf)(values), reporter);
        const uploads = await gatherUploads(values, invocation);
        const names = (0, collections_1.unique)(uploads.map(({ name, version }) => `${name} ${version}`));
        const title = `publish ${names.slice(0, 2).join(", ")}${names.length > 2 ? ` and ${names.length - 2} more` : ""}`;
        const outcome = await (0, transaction_1.transact)(session, title, async (repo) => {
            const published = await addUploads(repo, uploads, values, session.signing, reporter);
            await session.check?.admitAll(repo);
            return published;
        });
        const packages = outcome.result.map(({ suite, entry }) => (0, entry_1.toRecord)(suite.name, entry));
        const facts = (0, outcome_1.setOutputs)(invocation, session, outcome);
        invocation.output("packages", JSON.stringify(packages));
        const entries = outcome.result.map(({ entry }) => entry);
        invocation.output("checksums", (0, checksums_1.checksumsOf)(session, outcome, entries));
        if (values.json)
            reporter.json({ ...facts, packages });
        else
            reporter.report([...(0, outcome_1.describeOutcome)(session, outcome), ...(0, advice_1.installAdvice)(session, outcome, outcome.result)]);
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
const freezing_1 = __nccwpck_require__(8171);
const settings_2 = __nccwpck_require__(8694);
const release_file_1 = __nccwpck_require__(7700);
function isHalfSpent({ validFor, published }) {
    return validFor > 0 && published !== undefined && Date.now() - (0, release_file_1.timeOf)(published.releaseFile) >= validFor * 500;
}
exports.refresh = (0, step_1.stepCommand)({
    operands: "",
    options: {
        ...step_1.SOME_SUITES,
        force: (0, option_1.explicit)((0, option_1.off)("Sign again even if nothing is due.")),
        freeze: (0, option_1.explicit)((0, option_1.off)("Refuse every change to `suite` from now on.")),
        thaw: (0, option_1.explicit)((0, option_1.off)("Allow changes to `suite` again.")),
        ...repository_1.SUITE_OPTIONS,
    },
    prepare(values, operands) {
        (0, command_1.refuseOperands)(operands);
        const { freeze, thaw, suite: names } = values;
        if (freeze && thaw)
            throw new errors_1.UsageError("--freeze and --thaw do not go together.");
        if ((freeze || thaw) && names.length === 0)
            throw new errors_1.UsageError(`--${freeze ? "freeze" : "thaw"} needs --suite.`, "Name each suite that it is for.");
        const settings = (0, settings_1.suiteSettingsOf)(values);
        return {
            change(repo) {
                if (repo.suites.size === 0)
                    throw new errors_1.UserError("Nothing is published there yet.", 'Check "repository" and "branch".');
                for (const suite of (0, step_1.suitesToChange)(repo, names)) {
                    if (thaw)
                        (0, freezing_1.setFrozen)(suite, false);
                    if (names.length || !suite.isFrozen)
                        (0, settings_2.applySettings)(suite, settings);
                    if (freeze)
                        (0, freezing_1.setFrozen)(suite, true);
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
    const text = /^[^/]+\.(sources|html|sh|xml)$|^[^/]*packages\/[^/]+\.html$/.test(path) &&
        (await (0, store_1.readOne)(view, path, limits_1.LIMITS.index));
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
            viewFor(!target.isGit || /(InRelease|\.(html|sources|sh|xml))$/.test(path))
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
const duration_1 = __nccwpck_require__(7703);
const errors_1 = __nccwpck_require__(2316);
const suggest_1 = __nccwpck_require__(1933);
const names_1 = __nccwpck_require__(5675);
const command_1 = __nccwpck_require__(8533);
const step_1 = __nccwpck_require__(620);
const option_1 = __nccwpck_require__(5191);
const operations_1 = __nccwpck_require__(4833);
const timed_snapshots_1 = __nccwpck_require__(7904);
const sources_1 = __nccwpck_require__(9758);
const profile_1 = __nccwpck_require__(5545);
const release_file_1 = __nccwpck_require__(7700);
const repository_1 = __nccwpck_require__(8110);
const suite_1 = __nccwpck_require__(3124);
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
            timed: releaseFile ? (0, suite_1.isTimed)(releaseFile) : Boolean(repo.newSnapshots.get(path)?.isTimed),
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
        advise: ({ repo }) => usage(repo, (0, repository_1.snapshotName)(repo.findSuite(suite)?.name ?? suite, label)),
    }),
    restore: (name, label) => ({
        async change(repo) {
            const suite = repo.suite(name);
            (0, operations_1.replacePackages)(repo, suite, (await repo.suiteOrSnapshot((0, repository_1.snapshotName)(suite.name, label))).entries);
        },
    }),
    delete: (suite, label) => ({ change: (repo) => (0, operations_1.deleteSnapshot)(repo, repo.suite(suite), label) }),
};
function toLifetime(text) {
    if (/^(all|[1-9]\d*)$/i.test(text))
        return { count: Number(text) || Infinity };
    const seconds = /^\d+ ?[a-z]/i.test(text) && (0, duration_1.parseDuration)(text);
    if (seconds)
        return { seconds };
    throw new errors_1.UsageError(`${(0, errors_1.quote)(text)} is not "all", a number from 1 up, or a length of time such as 30d.`);
}
function timed(suite, lifetime) {
    let name = "";
    return {
        change: (repo) => void ({ name } = (0, timed_snapshots_1.createTimedSnapshot)(repo, repo.suite(suite), lifetime)),
        advise: ({ repo }) => usage(repo, name),
    };
}
exports.snapshot = (0, step_1.stepCommand)({
    operands: "create [NAME] | restore|delete NAME | list",
    options: {
        suite: (0, option_1.explicit)((0, option_1.line)("The suite that the snapshot is of.")),
        keep: (0, option_1.explicit)((0, option_1.parsed)("For `create` with no name, which names the snapshot after the day: how many such snapshots stay, or for how long, such as `30d`. Default: `all`.", toLifetime)),
    },
    prepare({ suite, keep }, operands) {
        const [verb = "", label] = operands;
        (0, command_1.refuseOperands)(operands, verb === "list" ? 1 : 2);
        if (verb === "create" && label === undefined && suite)
            return timed(suite, keep);
        if (keep)
            throw new errors_1.UsageError('--keep is for "snapshot create" with a suite and no name. Snapshots named by hand never expire.', "For example: debship snapshot create --suite stable --keep 30d");
        if (verb === "list")
            return { look: (repo) => listSnapshots(repo, suite) };
        const change = Object.hasOwn(CHANGES, verb) ? CHANGES[verb] : undefined;
        if (!change)
            throw (0, suggest_1.unknownName)("snapshot command", verb, [...Object.keys(CHANGES), "list"]);
        if (!label || !suite)
            throw new errors_1.UsageError(`snapshot ${verb} needs ${verb === "create" && !suite ? "" : "a name and "}a suite.`, `For example: debship snapshot ${verb} before-2.0 --suite stable`);
        return change(suite, (0, names_1.checkName)(label));
    },
});


/***/ }),

/***/ 3020:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.status = void 0;
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const text_1 = __nccwpck_require__(9804);
const command_1 = __nccwpck_require__(8533);
const step_1 = __nccwpck_require__(620);
const repository_1 = __nccwpck_require__(5442);
const health_1 = __nccwpck_require__(3303);
const keys_1 = __nccwpck_require__(3001);
const status_1 = __nccwpck_require__(3834);
const sources_1 = __nccwpck_require__(9758);
const store_1 = __nccwpck_require__(3966);
async function keysOf({ profile, stored }) {
    const name = (0, sources_1.publishedName)(profile, "key.asc");
    const bytes = await (0, store_1.readOne)(stored.view, name, 1024 * limits_1.KiB);
    const keys = await (0, errors_1.about)(name, () => (0, keys_1.readKeys)(bytes ? [bytes] : []));
    return Promise.all(keys.map(async (key) => {
        const { expires, isSoon } = await (0, health_1.keyExpiry)(key);
        return {
            fingerprint: (0, keys_1.fingerprintOf)(key),
            expires: expires?.toISOString().replace(/\.\d+/, "") ?? null,
            due: isSoon,
        };
    }));
}
function when(date) {
    if (!date)
        return "never";
    const days = (Date.parse(date) - Date.now()) / 86_400_000;
    return `${date.slice(0, 10)} (${days < 0 ? "EXPIRED" : `in ${(0, text_1.count)(Math.floor(days), "day")}`})`;
}
const table = (heading, columns, rows) => rows.length ? [{ heading }, { columns, rows }] : [];
function sizes({ size, prunable, snapshots, room }, rule) {
    const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;
    const sentences = [
        `The packages come to ${(0, limits_1.formatSize)(size)}. Pruning ${rule} would free ${(0, limits_1.formatSize)(prunable)}.`,
        snapshots.count > 0 && `${(0, limits_1.formatSize)(snapshots.size)} is held only by ${(0, text_1.count)(snapshots.count, "snapshot")}.`,
        room &&
            `On the branch, ${megabytes(room.left)} is left of the ${megabytes(room.limit)} that GitHub Pages serves. The largest file has ${(0, limits_1.formatSize)(room.largestFile)} of the ${(0, limits_1.formatSize)(room.fileLimit)} allowed.`,
    ];
    return sentences.flatMap((text) => (text ? { text } : []));
}
function findings({ suites }) {
    const bare = suites.filter(({ hasSources, withoutSource }) => !hasSources && withoutSource.length);
    return [
        ...table("Architectures that lag behind", ["Suite", "Package", "Architecture", "Version", "Newest"], suites.flatMap(({ suite, lagging }) => lagging.map(({ name, architecture, version, newest }) => [suite, name, architecture, version, newest]))),
        ...table("Binaries without their source", ["Suite", "Package", "Version", "Architecture", "Source"], suites.flatMap(({ suite, hasSources, withoutSource }) => (hasSources ? withoutSource : []).map(({ name, version, architecture, source }) => [
            suite,
            name,
            version,
            architecture,
            source,
        ]))),
        ...(bare.length ? [{ text: `There are no source packages in ${bare.map(({ suite }) => suite).join(", ")}.` }] : []),
        ...table("Overrides", ["Suite", "Override"], suites.flatMap(({ suite, overrides }) => overrides.map((line) => [suite, line]))),
    ];
}
exports.status = (0, step_1.stepCommand)({
    operands: "",
    options: { keep: (0, repository_1.keepOption)("The rule by which to work out what `prune` would free. Default: `1`."), ...step_1.SOME_SUITES },
    prepare({ keep, suite: names }, operands) {
        (0, command_1.refuseOperands)(operands);
        return {
            async look(repo, { isGit }) {
                const found = await (0, status_1.statusOf)(repo, (0, step_1.suitesToChange)(repo, names), keep ?? (() => ({ versions: 1 })), isGit);
                const keys = await keysOf(repo);
                const rows = found.suites.map(({ suite, frozen, packages, size, prunable, expires }) => [
                    suite + (frozen ? " (frozen)" : ""),
                    String(packages),
                    (0, limits_1.formatSize)(size),
                    (0, limits_1.formatSize)(prunable),
                    when(expires),
                ]);
                const keyRows = keys.map(({ fingerprint, expires, due }) => [
                    fingerprint,
                    when(expires) + (due ? ": renew it" : ""),
                ]);
                const blocks = [
                    ...table("Suites", ["Suite", "Packages", "Size", "Prunable", "Expires"], rows),
                    ...sizes(found, keep ? 'by "keep"' : "to the newest versions"),
                    ...table("Keys", ["Fingerprint", "Expires"], keyRows),
                    ...findings(found),
                ];
                return { blocks, json: { ...found, keys } };
            },
        };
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

/***/ 5997:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.pyInstallerMembers = pyInstallerMembers;
exports.sealedBy = sealedBy;
const node_zlib_1 = __nccwpck_require__(8522);
const limits_1 = __nccwpck_require__(3671);
const COOKIE = Buffer.from("MEI\f\v\n\v\x0e", "latin1");
const [COOKIE_SIZE, ENTRY_HEAD, SEARCHED] = [88, 18, 256 * limits_1.KiB];
function tailOf(source) {
    const at = Math.max(0, source.size - SEARCHED);
    return { tail: source.read(at, SEARCHED), at };
}
function* members(source, cookieAt) {
    const cookie = source.read(cookieAt, COOKIE_SIZE);
    const start = cookieAt + COOKIE_SIZE - cookie.readUInt32BE(8);
    const table = source.read(start + cookie.readUInt32BE(12), cookie.readUInt32BE(16));
    for (let at = 0; at < table.length;) {
        const entry = table.subarray(at, (at += table.readUInt32BE(at)));
        const [offset, size, isPacked] = [entry.readUInt32BE(4), entry.readUInt32BE(8), entry.readUInt8(16)];
        if (!"bx".includes(entry.toString("latin1", 17, 18)))
            continue;
        const stored = source.read(start + offset, size);
        yield {
            name: entry.toString("utf8", ENTRY_HEAD).replace(/\0[^]*/, ""),
            content: isPacked ? (0, node_zlib_1.inflateSync)(stored, { maxOutputLength: limits_1.GiB }) : stored,
        };
    }
}
function pyInstallerMembers(source) {
    const { tail, at } = tailOf(source);
    const found = tail.lastIndexOf(COOKIE);
    return found < 0 ? undefined : members(source, at + found);
}
function sealedBy(source) {
    const head = source.read(0, 4 * limits_1.KiB);
    if (head.toString("latin1", 0, 4) === "\x7fELF") {
        if (head.toString("latin1", 8, 10) === "AI")
            return "AppImage";
        if (head.includes("UPX!"))
            return "UPX";
        return source.read(0, limits_1.MiB).includes("NUITKA_ONEFILE_PARENT") ? "Nuitka" : undefined;
    }
    if (!["#!", "PK"].includes(head.toString("latin1", 0, 2)))
        return undefined;
    if (head.includes("Makeself"))
        return "Makeself";
    const list = tailOf(source).tail.toString("latin1");
    return list.includes("PK\x05\x06") && /\.so(\.\d+)*(PK|UT|ux)/.test(list) ? "zip" : undefined;
}


/***/ }),

/***/ 137:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.wrap = wrap;
exports.formatEntryAround = formatEntryAround;
exports.formatChangelogEntry = formatChangelogEntry;
exports.isDebianChangelog = isDebianChangelog;
exports.newestEntry = newestEntry;
exports.splitChangelog = splitChangelog;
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
function formatEntryAround(body, { name, version, distribution, maintainer, time }) {
    const date = new Date(time * 1000).toUTCString().replace("GMT", "+0000");
    return `${name} (${version}) ${distribution}; urgency=medium\n\n${body}\n -- ${maintainer}  ${date}\n`;
}
function formatChangelogEntry(entry) {
    return formatEntryAround(entry.changes.map((change) => `  * ${wrap(change, 75).join("\n    ")}\n`).join(""), entry);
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
function splitChangelog(text) {
    const [signature] = text.matchAll(/^ -- .*$/gm);
    const top = text.slice(0, signature?.index).trimStart();
    return {
        changes: top
            .slice(top.search(/\n|$/))
            .replace(/^ {1,2}/gm, "")
            .trim(),
        earlier: signature ? text.slice(signature.index + signature[0].length).trimStart() : "",
    };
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
const limits_1 = __nccwpck_require__(3671);
const process_1 = __nccwpck_require__(2710);
const gzip_1 = __nccwpck_require__(1360);
const tuning_1 = __nccwpck_require__(1465);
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
const MEMORY_PER_THREAD = 700 * limits_1.MiB;
function compress(input, { format, level }, shape) {
    const threads = `-T${Math.max(2, Math.min(8, (0, node_os_1.availableParallelism)(), Math.floor((0, node_os_1.totalmem)() / MEMORY_PER_THREAD)))}`;
    switch (format) {
        case "xz":
            return (0, process_1.filterThrough)("xz", ["-c", threads, ...(level === undefined ? (0, tuning_1.xzSettings)(shape) : [`-${level}`])], input);
        case "zstd":
            return (0, process_1.filterThrough)("zstd", ["-cq", threads, ...(level === undefined ? (0, tuning_1.zstdSettings)(shape) : [`-${level}`])], input);
        case "gzip":
            return (0, gzip_1.gzipChunks)(input, level ?? 6);
        case "none":
            return input;
    }
}


/***/ }),

/***/ 7373:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

"use strict";

var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.crc32 = crc32;
const node_zlib_1 = __importDefault(__nccwpck_require__(8522));
const crc_32_1 = __nccwpck_require__(8596);
const native = node_zlib_1.default.crc32;
function crc32(bytes, before) {
    return native && bytes.length > 0 ? native(bytes, before) : (0, crc_32_1.buf)(bytes, before | 0) >>> 0;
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
const unxz_1 = __nccwpck_require__(9309);
const TOOLS = { xz: "xz", lzma: "xz", zst: "zstd", bz2: "bzip2" };
const extension = (name) => /\.(gz|xz|lzma|zst|bz2)$/.exec(name)?.[1];
async function* decompressStream(name, input) {
    const format = extension(name);
    const tool = TOOLS[format ?? ""];
    yield* tool ? (0, process_1.filterThrough)(tool, ["-dc"], input) : format ? gunzipStream(name, input) : input;
}
async function* gunzipStream(name, input) {
    try {
        yield* (0, node_stream_1.pipeline)(node_stream_1.Readable.from(input), (0, node_zlib_1.createGunzip)({ chunkSize: 256 * limits_1.KiB }), () => undefined);
    }
    catch (error) {
        throw new errors_1.UserError(`${name} is damaged (${(0, errors_1.messageOf)(error)}).`);
    }
}
async function unxz(bytes, limit) {
    try {
        return await (0, unxz_1.unxzInMemory)(bytes, limit);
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
    const { Decompress } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(6149)));
    const output = new bytes_1.BoundedBuffer(limit);
    new Decompress((chunk) => output.add(chunk)).push(bytes, true);
    return output.finish();
}
async function bunzip(bytes, limit) {
    const { default: bzip2 } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(3402)));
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
async function* deflateInParallel(segments, inPool = (0, deflate_1.zlibAgrees)()) {
    const threads = [];
    const pending = [];
    let worked = 0;
    const start = (segment) => {
        if (segment.level === 0)
            return Promise.resolve((0, deflate_1.deflateSegment)(segment));
        if (inPool)
            return (0, deflate_1.deflateInPool)(segment);
        if (++worked > 3 && threads.length < THREADS)
            threads.push(startThread());
        const thread = threads[worked % threads.length];
        if (!thread)
            return Promise.resolve((0, deflate_1.deflateSegment)(segment));
        thread.worker.postMessage(segment);
        return new Promise((resolve, reject) => thread.waiting.push({ resolve, reject }));
    };
    try {
        for (const segment of segments) {
            pending.push(start(segment));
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
exports.deflateInPool = exports.PROBE_DIGEST = void 0;
exports.deflateWithPako = deflateWithPako;
exports.probe = probe;
exports.zlibAgrees = zlibAgrees;
exports.deflateSegment = deflateSegment;
const node_util_1 = __nccwpck_require__(7975);
const node_zlib_1 = __nccwpck_require__(8522);
const pako_1 = __nccwpck_require__(4689);
const bytes_1 = __nccwpck_require__(9080);
const limits_1 = __nccwpck_require__(3671);
function deflateWithPako({ bytes, level, isLast, dictionary }) {
    const output = [];
    const deflate = new pako_1.Deflate({
        raw: true,
        level,
        legacyHash: false,
        ...(dictionary && { dictionary }),
    });
    deflate.onData = (chunk) => output.push(chunk);
    deflate.push(bytes, isLast ? pako_1.constants.Z_FINISH : pako_1.constants.Z_SYNC_FLUSH);
    return Buffer.concat(output);
}
function zlibOptions({ bytes, level, isLast, dictionary }) {
    const finishFlush = isLast ? node_zlib_1.constants.Z_FINISH : node_zlib_1.constants.Z_SYNC_FLUSH;
    return { level, dictionary, finishFlush, chunkSize: bytes.length + 4 * limits_1.KiB };
}
function probe() {
    const bytes = new Uint8Array(96 * limits_1.KiB);
    for (let [at, state] = [0, 1]; at < bytes.length; at++) {
        state = Math.imul(state, 1_103_515_245) + 12_345;
        bytes[at] = (state >>> 16) % (at & 4096 ? 5 : 61);
    }
    return { bytes: bytes.subarray(4 * limits_1.KiB), dictionary: bytes.subarray(0, 4 * limits_1.KiB), level: 6, isLast: false };
}
exports.PROBE_DIGEST = "be45e134f7390be888e254f829c9b3df1ea9a886a6c09656946dc412c3ff7ef4";
let agrees;
function zlibAgrees() {
    if (agrees === undefined) {
        const segment = probe();
        agrees = (0, bytes_1.sha256)((0, node_zlib_1.deflateRawSync)(segment.bytes, zlibOptions(segment))) === exports.PROBE_DIGEST;
    }
    return agrees;
}
function deflateSegment(segment) {
    return segment.level > 0 && zlibAgrees()
        ? (0, node_zlib_1.deflateRawSync)(segment.bytes, zlibOptions(segment))
        : deflateWithPako(segment);
}
const deflateInPool = (segment) => (0, node_util_1.promisify)(node_zlib_1.deflateRaw)(segment.bytes, zlibOptions(segment));
exports.deflateInPool = deflateInPool;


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

/***/ 1630:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.gzipInPieces = gzipInPieces;
const node_crypto_1 = __nccwpck_require__(7598);
const node_zlib_1 = __nccwpck_require__(8522);
const crc32_1 = __nccwpck_require__(7373);
const HEADER = Buffer.from([0x1f, 0x8b, 8, 4, 0, 0, 0, 0, 0, 3]);
const FIELD_ID = "Dp";
const TABLE_AT = HEADER.length + 6;
const [KEY, ROW] = [16, 20];
const MOST_ROWS = Math.floor((0xffff - 4) / ROW);
const LAST_BLOCK = Buffer.from([3, 0]);
function piecesOf(file) {
    const pieces = new Map();
    const hasTable = HEADER.equals(file.subarray(0, HEADER.length)) && file.toString("latin1", 12, 14) === FIELD_ID;
    const end = hasTable ? TABLE_AT + file.readUInt16LE(14) : 0;
    for (let [row, at] = [TABLE_AT, end]; row < end; row += ROW)
        pieces.set(file.toString("hex", row, row + KEY), file.subarray(at, (at += file.readUInt32LE(row + KEY))));
    return pieces;
}
function gzipInPieces(pieces, earlier = Buffer.alloc(0)) {
    if (pieces.length < 2 || pieces.length > MOST_ROWS)
        return [(0, node_zlib_1.gzipSync)(Buffer.concat(pieces))];
    const known = piecesOf(earlier);
    const [head, trailer] = [Buffer.alloc(TABLE_AT + pieces.length * ROW), Buffer.alloc(8)];
    HEADER.copy(head);
    head.writeUInt16LE(4 + pieces.length * ROW, 10);
    head.write(FIELD_ID, 12, "latin1");
    head.writeUInt16LE(pieces.length * ROW, 14);
    let [checksum, size] = [0, 0];
    const packed = pieces.map((piece, at) => {
        const key = (0, node_crypto_1.createHash)("sha256").update(piece).digest().subarray(0, KEY);
        const bytes = known.get(key.toString("hex")) ?? (0, node_zlib_1.deflateRawSync)(piece, { finishFlush: node_zlib_1.constants.Z_SYNC_FLUSH });
        key.copy(head, TABLE_AT + at * ROW);
        head.writeUInt32LE(bytes.length, TABLE_AT + at * ROW + KEY);
        [checksum, size] = [(0, crc32_1.crc32)(piece, checksum), size + piece.length];
        return bytes;
    });
    trailer.writeUInt32LE(checksum);
    trailer.writeUInt32LE(size % 2 ** 32, 4);
    return [head, ...packed, LAST_BLOCK, trailer];
}


/***/ }),

/***/ 1360:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.gzipChunks = gzipChunks;
exports.gzip = gzip;
const limits_1 = __nccwpck_require__(3671);
const crc32_1 = __nccwpck_require__(7373);
const deflate_1 = __nccwpck_require__(8881);
const deflate_threads_1 = __nccwpck_require__(7845);
const entropy_1 = __nccwpck_require__(4415);
const [SEGMENT, WINDOW] = [512 * limits_1.KiB, 32 * limits_1.KiB];
const header = (level) => Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, level === 9 ? 2 : 0, 3]);
function* segmentsOf(input, level, trailer) {
    let dictionary;
    const segment = (bytes, isLast) => {
        const made = (0, entropy_1.looksCompressed)(bytes) ? { bytes, isLast, level: 0 } : { bytes, isLast, level, dictionary };
        dictionary = new Uint8Array(bytes.subarray(-WINDOW));
        return made;
    };
    let gathered = Buffer.allocUnsafe(SEGMENT);
    let [filled, checksum, size] = [0, 0, 0];
    for (const chunk of input) {
        checksum = (0, crc32_1.crc32)(chunk, checksum);
        size += chunk.length;
        for (let at = 0; at < chunk.length;) {
            const copied = chunk.copy(gathered, filled, at);
            at += copied;
            filled = (filled + copied) % SEGMENT;
            if (filled > 0)
                continue;
            yield segment(gathered, false);
            gathered = Buffer.allocUnsafe(SEGMENT);
        }
    }
    yield segment(gathered.subarray(0, filled), true);
    trailer.writeUInt32LE(checksum);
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

/***/ 1465:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.xzSettings = xzSettings;
exports.zstdSettings = zstdSettings;
const limits_1 = __nccwpck_require__(3671);
const SMALL = limits_1.MiB / 2;
const XZ = {
    x86: { block: 24 * limits_1.MiB, filters: ["--x86", "--lzma2=preset=6,mode=fast,mf=hc4,nice=64,depth=10,lc=4"] },
    programs: { block: 24 * limits_1.MiB, filters: ["--lzma2=preset=6,mf=hc4,nice=32,depth=8"] },
    text: { block: 48 * limits_1.MiB, filters: ["--lzma2=preset=6,dict=32MiB,mode=fast,mf=hc4,nice=273,depth=36,pb=0,lc=4"] },
};
function xzSettings({ size, mostly }) {
    if (size <= SMALL)
        return ["-6"];
    const { block, filters } = XZ[mostly];
    const blocks = 2 * Math.ceil(size / (2 * block));
    return [`--block-size=${Math.ceil(size / blocks)}`, ...filters];
}
function zstdSettings({ size }) {
    return size <= 4 * limits_1.MiB ? ["-12"] : ["-12", `--long=${Math.min(27, Math.ceil(Math.log2(size)))}`];
}


/***/ }),

/***/ 9309:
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
exports.unxzInMemory = unxzInMemory;
const bytes_1 = __nccwpck_require__(9080);
const [BUFFER_SIZE, INPUT, INPUT_AT, INPUT_END, OUTPUT, OUTPUT_AT] = [0, 4, 8, 12, 16, 20];
const [MORE, END] = [0, 1];
let loading;
async function load() {
    const library = (await Promise.resolve().then(() => __importStar(__nccwpck_require__(9050)))).XzReadableStream;
    await library._getModuleInstance();
    return library._moduleInstance.exports;
}
async function unxzInMemory(bytes, limit) {
    const decoder = await (loading ??= load());
    const [context, output] = [decoder.create_context(), new bytes_1.BoundedBuffer(limit)];
    let view = Buffer.alloc(0);
    const memory = () => (view.buffer === decoder.memory.buffer ? view : (view = Buffer.from(decoder.memory.buffer)));
    const field = (offset) => memory().readUInt32LE(context + offset);
    try {
        for (let [at, status] = [0, MORE]; status !== END;) {
            if (field(INPUT_AT) === field(INPUT_END)) {
                const length = bytes.subarray(at, at + field(BUFFER_SIZE)).copy(memory(), field(INPUT));
                decoder.supply_input(context, length);
                at += length;
            }
            status = decoder.get_next_output(context);
            const isStarved = field(INPUT_END) === 0 && field(OUTPUT_AT) === 0;
            if (status !== END && (status !== MORE || isStarved))
                throw new Error("it is damaged or truncated.");
            output.add(Buffer.from(memory().subarray(field(OUTPUT), field(OUTPUT) + field(OUTPUT_AT))));
            memory().writeUInt32LE(0, context + OUTPUT_AT);
        }
        return output.finish();
    }
    finally {
        decoder.destroy_context(context);
    }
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
const searches = new Map();
function valueAt(text, name) {
    let search = searches.get(name);
    if (!search) {
        const anyCase = new RegExp(`(?:^|\\n)${name.replace(/\W/g, "\\$&")}:`, "i");
        searches.set(name, (search = { exact: `\n${name}:`, anyCase }));
    }
    const at = text.indexOf(search.exact);
    if (at >= 0)
        return at + search.exact.length;
    const found = search.anyCase.exec(text);
    return found ? found.index + found[0].length : undefined;
}
function valueIn(text, name) {
    const start = valueAt(text, name);
    if (start === undefined)
        return undefined;
    let end = text.indexOf("\n", start);
    while (end >= 0 && (text[end + 1] === " " || text[end + 1] === "\t"))
        end = text.indexOf("\n", end + 1);
    return text.slice(text[start] === " " ? start + 1 : start, end);
}
class Stanza {
    content = "";
    constructor(fields) {
        if (fields)
            for (const [name, value] of fields)
                this.set(name, value);
    }
    static restore(text) {
        const stanza = new Stanza();
        stanza.content = text;
        return stanza;
    }
    get fields() {
        if (typeof this.content === "string")
            this.content = this.content ? parseStanza(this.content).fields : new Map();
        return this.content;
    }
    static of(fields) {
        return new Stanza(Object.entries(fields));
    }
    get(name) {
        const { content } = this;
        return typeof content === "string" ? valueIn(content, name) : content.get(name.toLowerCase())?.[1];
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
        return typeof this.content === "string" ? Stanza.restore(this.content) : new Stanza(this.content.values());
    }
    toString() {
        if (typeof this.content === "string")
            return this.content;
        let text = "";
        for (const [name, value] of this.content.values()) {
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

/***/ 3362:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readFiles = readFiles;
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const process_1 = __nccwpck_require__(2710);
const decompress_1 = __nccwpck_require__(2443);
const deb_1 = __nccwpck_require__(8444);
const tar_reader_1 = __nccwpck_require__(2958);
const SMALL = 256 * limits_1.KiB;
const [MOST_IN_MEMORY, MOST_KEPT, LARGEST_FILE] = [64 * limits_1.MiB, 32 * limits_1.MiB, 4 * limits_1.MiB];
const TOOLS = { xz: "xz", zst: "zstd", bz2: "bzip2" };
async function dataOf({ path, content: [, , member] }) {
    const { name, offset, size } = member;
    const tool = TOOLS[name.slice("data.tar.".length)];
    if (size <= SMALL || (tool && !(0, process_1.hasTool)(tool))) {
        try {
            return [await (0, decompress_1.decompress)(name, (0, deb_1.readMember)(path, member, MOST_IN_MEMORY), MOST_IN_MEMORY)];
        }
        catch (error) {
            if (!(error instanceof errors_1.UserError))
                throw error;
        }
    }
    return (0, decompress_1.decompressStream)(name, (0, bytes_1.fileChunks)(path, offset, size));
}
async function contentWithin(entry, limit) {
    try {
        return await entry.content(limit);
    }
    catch (error) {
        if (error instanceof errors_1.SizeError)
            return undefined;
        throw error;
    }
}
async function readFiles(deb, isWanted) {
    const listed = await (0, deb_1.summedPaths)(deb);
    const awaited = listed && new Set(listed.filter(isWanted));
    const files = new Map();
    if (awaited?.size === 0)
        return files;
    let room = MOST_KEPT;
    for await (const entry of (0, tar_reader_1.readTar)(await dataOf(deb))) {
        if (entry.isDirectory || !isWanted(entry.path))
            continue;
        const content = await contentWithin(entry, Math.min(LARGEST_FILE, room));
        if (content?.length)
            files.set(entry.path, content);
        room -= content?.length ?? 0;
        if (awaited?.delete(entry.path) && awaited.size === 0)
            break;
    }
    return files;
}


/***/ }),

/***/ 7578:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.bytesOf = void 0;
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
const progress_1 = __nccwpck_require__(9616);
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
const bytesOf = (item) => Buffer.concat([...contentOf(item)]);
exports.bytesOf = bytesOf;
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
            sameAs: item.sameAs && `${top}/${item.sameAs}`,
        });
        if (item.sameAs)
            md5sums?.set(item.path, md5sums.get(item.sameAs) ?? "");
        if (item.type !== "file" || item.sameAs)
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
const [ELF_MAGIC, MACHINE_AT, X86_MACHINES] = [0x7f454c46, 18, [3, 62]];
function shapeOf(items) {
    const stored = items.filter((item) => !item.sameAs);
    const headers = (0, collections_1.sum)(items.map(({ path }) => (path.length < 90 ? tar_writer_1.BLOCK : 3 * tar_writer_1.BLOCK))) + 4 * tar_writer_1.BLOCK;
    const size = headers + (0, collections_1.sum)(stored.map((item) => item.size + (0, tar_writer_1.tarPadding)(item.size).length));
    const shares = { x86: 0, programs: 0 };
    for (const item of stored.filter((each) => each.size >= 64 * limits_1.KiB)) {
        const start = withContent(item, (source) => source.read(0, MACHINE_AT + 2));
        if (start.readUInt32BE() === ELF_MAGIC)
            shares[X86_MACHINES.includes(start.readUInt16LE(MACHINE_AT)) ? "x86" : "programs"] += item.size;
    }
    return { size, mostly: shares.x86 > size / 2 ? "x86" : shares.programs > size / 2 ? "programs" : "text" };
}
async function writeArchive(unordered, compression, time, top = ".") {
    const archive = {
        file: (0, scratch_1.scratchPath)(),
        compression,
        items: inArchiveOrder(unordered),
        md5sums: new Map(),
        time,
    };
    const shape = shapeOf(archive.items);
    const advance = (0, progress_1.meter)("Compressing", shape.size);
    const tar = (0, progress_1.metered)(batched(tarPieces(archive.items, time, top, archive.md5sums)), advance);
    const file = (0, node_fs_1.openSync)(archive.file, "w");
    try {
        for await (const chunk of (0, compress_1.compress)(tar, compression, shape))
            (0, node_fs_1.writeFileSync)(file, chunk);
        advance(shape.size);
    }
    finally {
        (0, node_fs_1.closeSync)(file);
    }
    return archive;
}
async function writeDeb(path, data, { control, conffiles, files }) {
    const installedSize = (0, collections_1.sum)(data.items.map((item) => (item.sameAs ? 0 : item.type === "file" ? Math.ceil(item.size / limits_1.KiB) : 1)));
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
exports.readMember = void 0;
exports.readDeb = readDeb;
exports.summedPaths = summedPaths;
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
const SHORT_LIST = 4 * limits_1.KiB;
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
function memberIn(source, member, limit) {
    (0, limits_1.checkSize)(member.name, member.size, limit);
    return source.read(member.offset, member.size);
}
const readMember = (path, member, limit) => (0, bytes_1.withSource)(path, (source) => memberIn(source, member, limit));
exports.readMember = readMember;
async function controlFiles({ name }, packed) {
    const archive = await (0, decompress_1.decompress)(name, packed, limits_1.LIMITS.controlMember);
    const files = {};
    for await (const entry of (0, tar_reader_1.readTar)([archive])) {
        if (entry.path === "control")
            files.control = await entry.content(limits_1.LIMITS.controlFile);
        if (entry.path === "md5sums")
            files.md5sums = await entry.content(limits_1.LIMITS.controlMember);
    }
    return files;
}
function parseControl(bytes) {
    if (!bytes)
        throw new errors_1.UserError("it has no control file.");
    if (bytes.includes(0))
        throw new errors_1.UserError("its control file is not text.");
    const text = bytes.toString((0, node_buffer_1.isUtf8)(bytes) ? "utf8" : "latin1");
    return (0, errors_1.about)("control", () => (0, control_1.parseStanza)(text));
}
function outline(source) {
    const members = (0, ar_1.readAr)(source);
    const content = contentMembers(members);
    if (!memberIn(source, content[0], 1024).toString().startsWith("2."))
        throw new errors_1.UserError("its format is not 2.x.");
    return { members, content, packed: memberIn(source, content[1], limits_1.LIMITS.controlMember) };
}
async function readDeb(path) {
    const { members, content, packed } = (0, bytes_1.withSource)(path, outline);
    const files = await controlFiles(content[1], packed);
    const control = parseControl(files.control);
    const md5sums = files.md5sums ? files.md5sums.length > SHORT_LIST || files.md5sums.toString() : false;
    const architecture = control.require("Architecture");
    if (!(0, architecture_1.isArchitectureName)(architecture) || architecture === "source" || architecture === "any") {
        throw new errors_1.UserError(`${(0, errors_1.quote)(architecture)} is not the architecture of a binary package.`);
    }
    const [name, version] = [(0, names_1.checkPackageName)(control.require("Package")), (0, version_1.checkVersion)(control.require("Version"))];
    return { path, members, content, control, md5sums, name, version, architecture };
}
async function summedPaths({ path, content: [, member], md5sums }) {
    const reread = () => controlFiles(member, (0, exports.readMember)(path, member, limits_1.LIMITS.controlMember));
    const text = md5sums === true ? (await reread()).md5sums?.toString() : md5sums;
    return text ? text.split("\n").map((line) => line.replace(/^\w+ [ *]?(\.?\/)?/, "")) : undefined;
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
exports.distroTitle = exports.OLDEST_SUPPORTED = exports.DISTROS = void 0;
exports.findDistro = findDistro;
exports.versionSuffix = versionSuffix;
exports.distroOfVersion = distroOfVersion;
exports.isPrerelease = isPrerelease;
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
exports.OLDEST_SUPPORTED = { debian: "bookworm", ubuntu: "jammy" };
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
    return upstream.includes("~") || /\+git\d{14}\./.test(version);
}


/***/ }),

/***/ 8527:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readSections = readSections;
const errors_1 = __nccwpck_require__(2316);
const SHT_NOBITS = 8;
const MOST_PADDING = 4096;
const PAYLOAD_SECTIONS = ["pydata", ".bun"];
function readSections(source) {
    const bytes = (offset, length) => {
        if (offset + length > source.size)
            throw new errors_1.UserError("it is a damaged ELF file.");
        return source.read(offset, length);
    };
    const [isWide, isLittle] = [bytes(4, 1)[0] === 2, bytes(5, 1)[0] === 1];
    const number = (offset, length) => {
        const digits = Buffer.from(bytes(offset, length));
        return parseInt((isLittle ? digits.reverse() : digits).toString("hex"), 16);
    };
    const word = isWide ? 8 : 4;
    const table = number(24 + 2 * word, word);
    const half = (index) => number(34 + 3 * word + 2 * index, 2);
    const [entrySize, entries, namesIndex] = [half(0), half(1), half(2)];
    const sections = Array.from({ length: table ? entries : 0 }, (_, index) => {
        const at = table + index * entrySize;
        const size = number(at + 4, 4) === SHT_NOBITS ? 0 : number(at + 8 + 3 * word, word);
        return { name: number(at, 4), offset: number(at + 8 + 2 * word, word), size };
    });
    const strings = sections[namesIndex];
    if (!strings)
        return { names: [], hasPayload: false };
    const text = bytes(strings.offset, strings.size).toString("latin1");
    const names = sections.map(({ name }) => text.slice(name, text.indexOf("\0", name)));
    const note = sections[names.indexOf(".note.gnu.build-id")];
    const end = Math.max(table + entries * entrySize, ...sections.map(({ offset, size }) => (size ? offset + size : 0)));
    const rest = source.read(end, MOST_PADDING);
    return {
        names,
        buildId: note && note.size > 17 ? bytes(note.offset + 16, note.size - 16).toString("hex") : undefined,
        hasPayload: rest.length === MOST_PADDING || rest.some(Boolean) || PAYLOAD_SECTIONS.some((n) => names.includes(n)),
    };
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
const [PT_LOAD, PT_DYNAMIC, PT_INTERP] = [1, 2, 3];
const [DT_NEEDED, DT_STRTAB, DT_SONAME, DT_RPATH, DT_RUNPATH, DT_VERNEED] = [1, 5, 14, 15, 29, 0x6ffffffe];
const ARM_HARD_FLOAT = 0x400;
const MOST_RECORDS = 4096;
const LONGEST_SEARCH_PATH = 1 << 18;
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
    text(offset, longest = 1024) {
        const bytes = this.bytes(offset, Math.max(1, Math.min(longest, this.source.size - offset)));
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
    const loader = segments.find(({ type, size }) => type === PT_INTERP && size > 0);
    const [searchPath] = [...values(DT_RUNPATH), ...values(DT_RPATH)].map((at) => elf.text(strings + at, LONGEST_SEARCH_PATH));
    return {
        loader: loader && elf.text(loader.offset),
        searchPath: searchPath ? searchPath.split(":") : undefined,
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
const HARD_LINK = "1";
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
    const { sameAs, path, type, target = sameAs } = header;
    const block = sameAs ? headerBlock({ ...header, size: 0, target }, HARD_LINK) : headerBlock(header, TYPE_FLAGS[type]);
    return [...longName("K", target), ...longName("L", path), block];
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
const fetch_whole_1 = __nccwpck_require__(2175);
const rate_limit_1 = __nccwpck_require__(613);
const refusal_1 = __nccwpck_require__(425);
const LONGEST_WAIT = 15 * 60_000;
class GitHub {
    repository;
    octokit;
    constructor(repository, token) {
        this.repository = repository;
        const silent = () => undefined;
        this.octokit = (0, github_1.getOctokit)(token, {
            baseUrl: (0, context_1.apiUrl)(),
            request: { fetch: fetch_whole_1.fetchWhole },
            log: { debug: silent, info: silent, warn: silent, error: silent },
        });
    }
    async once(what, request) {
        try {
            return await request(this.octokit, this.repository);
        }
        catch (error) {
            if (error instanceof Error && error.cause instanceof errors_1.UserError)
                throw error.cause;
            if (!(error instanceof Error && "status" in error) || error instanceof errors_1.UserError)
                throw error;
            const { status, response } = error;
            const problem = `Cannot ${what} of ${(0, context_1.fullName)(this.repository)}: ${error.message.replace(/ - https:\S+$/, "")} (${status}).`;
            const wait = status === 403 || status === 429 ? (0, rate_limit_1.rateLimitWait)(response?.headers ?? {}, error.message) : undefined;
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
const artifact_1 = __nccwpck_require__(3294);
const bytes_1 = __nccwpck_require__(9080);
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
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
    const group = process.env.DEBSHIP_ARTIFACT_GROUP;
    const name = `debship-${(group ? `${label}-${group}` : label).replace(/[^\w.+~-]/g, "-")}-a${process.env.GITHUB_RUN_ATTEMPT || "1"}-${(0, node_crypto_1.randomBytes)(4).toString("hex")}`;
    await asking("upload the artifact", 'Outside a workflow on github.com, set "upload-artifact: false".', (client) => client.uploadArtifact(name, files, (0, node_path_1.dirname)(files[0] ?? "."), { compressionLevel: 0 }));
    return name;
}
function matching(artifacts, globs) {
    const chosen = globs.flatMap((glob) => {
        const matches = (0, paths_1.wildcard)(glob);
        const found = artifacts.filter(({ name }) => matches(name) || matches(name.replace(/^debship-/, "")));
        if (found.length)
            return found;
        throw new errors_1.UserError(`artifacts: ${(0, errors_1.quote)(glob)} matches no artifact of debship's build action.`, `This run has: ${artifacts.map(({ name }) => name).join(", ")}`);
    });
    return globs.length ? (0, collections_1.unique)(chosen) : artifacts;
}
async function collectArtifacts(globs) {
    const nextStep = 'Let this job "need" the build jobs, or give "packages".';
    const { artifacts } = await asking("list this run's artifacts", nextStep, (client) => client.listArtifacts());
    const ours = artifacts.flatMap((artifact) => NAME.test(artifact.name) ? { ...artifact, attempt: Number(NAME.exec(artifact.name)?.[1]) } : []);
    if (ours.length === 0)
        throw new errors_1.UserError("No package is given, and this run has no artifact from debship's build action.", nextStep);
    const folder = (0, scratch_1.scratchFolder)();
    const attemptOf = new Map();
    for (const { id, name, digest, attempt } of matching(ours, globs).sort((a, b) => a.attempt - b.attempt || a.id - b.id)) {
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
const progress_1 = __nccwpck_require__(9616);
const assets_1 = __nccwpck_require__(6060);
const context_1 = __nccwpck_require__(7230);
const pool_drafts_1 = __nccwpck_require__(3640);
const refusal_1 = __nccwpck_require__(425);
const releases_1 = __nccwpck_require__(1215);
const ASSETS_PER_RELEASE = 1000;
const NOTE = "Packages of this project's APT repository. debship manages this release; deleting it breaks `apt install`.";
const plainName = ({ name }) => (0, assets_1.assetName)(name.replaceAll("+", "."));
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
    async ownReleases() {
        return (await (0, releases_1.listReleases)(this.github)).filter(({ tag_name }) => tag_name.startsWith(this.prefix));
    }
    async discard(release) {
        await (0, releases_1.deleteRelease)(this.github, release);
        await this.tags.deleteTag(release.tag_name);
    }
    startDraft(body) {
        const tag_name = `${this.prefix}${(0, duration_1.timestamp)(Date.now())}-${(0, node_crypto_1.randomBytes)(3).toString("hex")}`;
        const kind = { draft: true, prerelease: true, make_latest: "false" };
        return (0, releases_1.createRelease)(this.github, { tag_name, name: "APT packages", body, ...kind });
    }
    async fill(draft, files, paths) {
        const taken = new Set(draft.assets.filter(({ state }) => state === "uploaded").map(({ name }) => name));
        await (0, collections_1.mapConcurrently)(files, 4, async (file) => {
            const [{ payload }, plain] = [file, plainName(file)];
            const distinct = taken.has(plain) ? `${payload.sha256.slice(0, 12)}_${plain}` : plain;
            taken.add(distinct);
            paths.set(payload.sha256, `${draft.tag_name}/${await (0, assets_1.uploadAsset)(this.github, draft, distinct, payload)}`);
        });
    }
    async store(files, paths) {
        const wanted = files.map((file) => ({ hash: file.payload.sha256, name: plainName(file) }));
        const batch = (0, pool_drafts_1.batchOf)(wanted.map(({ hash }) => hash));
        const body = `${NOTE}\n\n<!-- ${batch} ${(0, duration_1.timestamp)(Date.now())} -->`;
        const found = (await this.ownReleases()).filter(({ draft }) => draft);
        const { resumed: drafts, abandoned } = (0, pool_drafts_1.sortDrafts)(found, batch, wanted);
        for (const draft of abandoned)
            await this.discard(draft);
        for (const draft of drafts) {
            if (!draft.body?.includes(batch))
                await (0, releases_1.updateRelease)(this.github, draft, { body });
            for (const asset of draft.assets)
                paths.set((0, pool_drafts_1.hashOf)(asset), `${draft.tag_name}/${asset.name}`);
        }
        const lacking = (0, progress_1.asUpload)(files.filter(({ payload }) => !paths.has(payload.sha256)));
        for (let at = 0; lacking.length > 0; at++) {
            const draft = (drafts[at] ??= await this.startDraft(body));
            await this.fill(draft, lacking.splice(0, ASSETS_PER_RELEASE - draft.assets.length), paths);
        }
        for (const draft of drafts) {
            this.ownTags.add(draft.tag_name);
            await this.tags.pushEmptyTag(draft.tag_name);
            await (0, releases_1.updateRelease)(this.github, draft, { draft: false, make_latest: "false" });
        }
    }
    async upload(files) {
        const fresh = [...new Map(files.map((file) => [file.payload.sha256, file])).values()].filter(({ payload }) => !this.pathBySha256.has(payload.sha256));
        const paths = new Map();
        try {
            if (fresh.length)
                await this.store(fresh, paths);
        }
        catch (error) {
            const done = fresh.filter(({ payload }) => paths.has(payload.sha256)).length;
            if (error instanceof errors_1.UserError && done > 0)
                error.message += `\n${done} of ${fresh.length} files are uploaded, and the next run goes on from there.`;
            throw error;
        }
        for (const [hash, path] of paths)
            this.pathBySha256.set(hash, path);
        return this.pathBySha256;
    }
    async cleanUp(listed, dropped) {
        const tagsOf = (paths) => new Set([...paths].map((path) => path.split("/", 1).join("")));
        const [inUse, settled] = [tagsOf(listed), tagsOf(dropped)];
        for (const release of await this.ownReleases()) {
            const tag = release.tag_name;
            if (!(settled.has(tag) || this.ownTags.has(tag) || (0, pool_drafts_1.isIdle)(release, duration_1.DAY)))
                continue;
            if (!inUse.has(tag)) {
                await this.discard(release);
                continue;
            }
            for (const asset of release.assets.filter(({ name }) => !listed.has(`${tag}/${name}`))) {
                await (0, assets_1.deleteAsset)(this.github, asset).catch((error) => {
                    if (!(0, refusal_1.isRefusal)(error, 422))
                        throw error;
                });
            }
        }
    }
}
exports.AssetPool = AssetPool;


/***/ }),

/***/ 6060:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.deleteAsset = deleteAsset;
exports.assetName = assetName;
exports.listAssets = listAssets;
exports.uploadAsset = uploadAsset;
const errors_1 = __nccwpck_require__(2316);
const http_1 = __nccwpck_require__(2287);
const limits_1 = __nccwpck_require__(3671);
const payload_1 = __nccwpck_require__(5385);
const retry_1 = __nccwpck_require__(2093);
const fetch_whole_1 = __nccwpck_require__(2175);
const refusal_1 = __nccwpck_require__(425);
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
function listAssets(github, release) {
    return github.call("list the assets", (octokit, repository) => octokit.paginate(octokit.rest.repos.listReleaseAssets, { ...repository, release_id: release.id, per_page: 100 }));
}
async function findAsset(github, release, name) {
    return (await listAssets(github, release)).find((asset) => asset.name === name);
}
async function sendAsset(github, release, name, payload) {
    const url = `${release.upload_url.replace(/\{.*/, "")}?name=${encodeURIComponent(name)}`;
    const headers = { "content-type": (0, http_1.contentType)(name), "content-length": String(payload.size) };
    const streaming = (address, init) => (0, fetch_whole_1.fetchWhole)(address, { ...init, ...(0, payload_1.streamedBody)(payload) });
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
        const asset = await sendAsset(github, release, name, payload).catch(async (error) => {
            if (!(0, refusal_1.isRefusal)(error, 422))
                throw error;
            if (error.message.includes("already_exists"))
                throw new errors_1.TransientError(error.message);
            const rival = await findAsset(github, release, name);
            if (rival && holds(rival, payload))
                return rival;
            throw new errors_1.UserError(error.message, "An immutable release takes assets only as a draft: create it as one, or let the publish action attach all packages at once.");
        });
        if (holds(asset, payload))
            return asset.name;
        await deleteAsset(github, asset);
        throw new errors_1.TransientError(`${name} arrived damaged at GitHub.`);
    });
}


/***/ }),

/***/ 688:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.attachToRelease = attachToRelease;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const payload_1 = __nccwpck_require__(5385);
const progress_1 = __nccwpck_require__(9616);
const version_1 = __nccwpck_require__(5471);
const api_1 = __nccwpck_require__(9641);
const context_1 = __nccwpck_require__(7230);
const assets_1 = __nccwpck_require__(6060);
const releases_1 = __nccwpck_require__(1215);
const OUR_DRAFT = "<!-- debship -->";
const JOB_MARK = /^debship-job-\d+-of-(\d+)\.txt$/;
async function startDraft(github, tag, prerelease) {
    const made = await (0, releases_1.createRelease)(github, { tag_name: tag, name: tag, body: OUR_DRAFT, draft: true, prerelease });
    const first = (await (0, releases_1.findRelease)(github, tag)) ?? made;
    if (first.id !== made.id)
        await (0, releases_1.deleteRelease)(github, made);
    return first;
}
async function isLastJob(github, draft, total) {
    if (total > 1) {
        const mark = `debship-job-${Number(process.env["INPUT_JOB-INDEX"]) + 1}-of-${total}.txt`;
        await (0, assets_1.uploadAsset)(github, draft, mark, (0, payload_1.bytesPayload)("This job's packages are attached.\n"));
    }
    const marks = (await (0, assets_1.listAssets)(github, draft)).filter(({ name }) => JOB_MARK.test(name));
    const done = marks.filter(({ name }) => Number(JOB_MARK.exec(name)?.[1]) === total);
    if (total > 1 && done.length < total)
        return false;
    for (const mark of marks)
        await (0, assets_1.deleteAsset)(github, mark);
    return true;
}
function splitTag(tag) {
    const [, product, version = ""] = /^(|.*?[-_/@])[vV]?(\d+\.\d.*|\d+)$/.exec(tag) ?? /^(\D+)(\d.*)$/.exec(tag) ?? [];
    return product !== undefined && (0, version_1.isVersion)(version) ? { product, version } : undefined;
}
async function isBackport(github, tag) {
    const ours = splitTag(tag);
    return (await (0, releases_1.listReleases)(github)).some(({ tag_name, draft, prerelease }) => {
        const other = draft || prerelease ? undefined : splitTag(tag_name);
        return ours && other?.product === ours.product && (0, version_1.compareVersions)(other.version, ours.version) > 0;
    });
}
async function attachToRelease({ files, prerelease, token = (0, context_1.ambientToken)(), isComplete }, reporter) {
    const [repository, tag] = [(0, context_1.currentRepository)(), (0, context_1.currentTag)()];
    if (!repository || !tag)
        return reporter.notice("release-assets: this run is not for a tag, so nothing is attached.");
    if (!token)
        throw new errors_1.UserError("release-assets needs a token.", 'Give the "token" input.');
    const github = new api_1.GitHub(repository, token);
    const release = (await (0, releases_1.findRelease)(github, tag)) ?? (await startDraft(github, tag, prerelease));
    for (const { name, payload } of (0, progress_1.asUpload)(files.map((file) => ({ name: (0, node_path_1.basename)(file), payload: (0, payload_1.filePayload)(file) }))))
        reporter.info(`Attached ${await (0, assets_1.uploadAsset)(github, release, name, payload)} to release ${tag}.`);
    if (!release.draft || release.body !== OUR_DRAFT)
        return;
    if (prerelease && !release.prerelease)
        await (0, releases_1.updateRelease)(github, release, { prerelease });
    const total = isComplete ? 1 : Number(process.env["INPUT_JOB-TOTAL"]) || 1;
    if (!(await isLastJob(github, release, total)))
        return reporter.notice(`Release ${tag} stays a draft until all ${total} jobs of the matrix have attached their packages. If some of them never do, give "release-assets" to the publish action instead.`);
    const make_latest = (await isBackport(github, tag)) ? "false" : undefined;
    await (0, releases_1.updateRelease)(github, release, { draft: false, make_latest });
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

/***/ 2175:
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
exports.fetchWhole = fetchWhole;
const http_1 = __nccwpck_require__(2287);
function fetchWhole(url, init) {
    return (0, http_1.overNetwork)(url, async () => {
        const response = await (0, http_1.httpFetch)(url, init);
        const [body, { status, statusText }] = [await response.arrayBuffer(), response];
        const { Response } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(6640)));
        const whole = new Response(body.byteLength ? body : null, { status, statusText, headers: [...response.headers] });
        return Object.defineProperty(whole, "url", { value: response.url });
    });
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
exports.httpsAdvice = httpsAdvice;
exports.latestBuild = latestBuild;
exports.ensureBuild = ensureBuild;
exports.startWorkflow = startWorkflow;
const node_path_1 = __nccwpck_require__(6760);
const promises_1 = __nccwpck_require__(8500);
const errors_1 = __nccwpck_require__(2316);
const http_1 = __nccwpck_require__(2287);
const paths_1 = __nccwpck_require__(1555);
const retry_1 = __nccwpck_require__(2093);
const context_1 = __nccwpck_require__(7230);
const refusal_1 = __nccwpck_require__(425);
const joinUrl = (base, directory) => `${base.replace(/\/+$/, "")}/${(0, paths_1.urlPath)(directory)}`.replace(/\/$/, "");
function derivedPagesUrl({ repository, directory }, domain) {
    const host = `${repository.owner.toLowerCase()}.github.io`;
    const base = domain ?? (repository.repo.toLowerCase() === host ? host : `${host}/${repository.repo}`);
    return joinUrl(`https://${base}`, directory);
}
async function whyNoSite(github) {
    const found = await github.find("read the settings", ({ rest }, repository) => rest.repos.get(repository));
    return { state: !found || found.data.has_pages ? "hidden" : "off" };
}
async function lookUpSite(github, { branch, directory }) {
    try {
        const site = (await github.find("read the Pages settings", ({ rest }, repository) => rest.repos.getPages(repository)))?.data;
        if (!site?.html_url)
            return await whyNoSite(github);
        const state = site.build_type === "workflow" ? "workflow" : "serving";
        const below = state === "workflow" ? directory : node_path_1.posix.relative(site.source?.path ?? "/", `/${directory}`);
        if (state === "serving" && (site.source?.branch !== branch || below.startsWith("..")))
            return { state: "elsewhere" };
        const [url, isPrivate] = [joinUrl(site.html_url, below), site.public === false];
        if (!(0, http_1.isPlainHttp)(url))
            return { state, url, isPrivate };
        return { state, url: url.replace(/^http/, "https"), isPrivate, plainUrl: url };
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
function siteProblem(site, source, workflow) {
    const settings = `${(0, context_1.webUrl)(source.repository)}/settings/pages`;
    const clicks = workflow
        ? `Open ${settings} and choose "GitHub Actions" under Source.`
        : `Open ${settings}, choose "Deploy from a branch" under Source, then "${source.branch}" and "/ (root)" under Branch, and press Save.`;
    if (site.url !== undefined && site.isPrivate)
        return `The GitHub Pages site is private, and apt cannot sign in, so nobody can install. Make it public at ${settings}, or publish to a public repository or to S3.`;
    return {
        serving: undefined,
        off: `GitHub Pages is off, so nobody can install yet. ${clicks}${workflow ? "" : ` Or run: ${enablePagesCommand(source)}`}`,
        elsewhere: `GitHub Pages serves another branch or folder, so nobody can install yet. ${clicks}`,
        workflow: workflow
            ? undefined
            : `GitHub Pages is deployed by a workflow, so a push to ${source.branch} publishes nothing. Let that workflow run "debship export" into the site, and name its file in "pages-workflow".`,
        unknown: `GitHub Pages can be neither checked nor built, so nobody gets a change that a workflow's token pushed. Give the job "permissions: pages: write", and run it again. If Pages is not on yet: ${clicks}`,
        hidden: `The token cannot see the Pages settings of ${(0, context_1.fullName)(source.repository)}, so the address is a guess. Give "url", or a "token" for that repository.`,
    }[site.state];
}
function httpsAdvice(site, { repository }) {
    if (site.url === undefined || !site.plainUrl)
        return undefined;
    return `GitHub Pages does not enforce HTTPS, so ${site.url} may lack a certificate. Tick "Enforce HTTPS" at ${(0, context_1.webUrl)(repository)}/settings/pages, or for a domain of the owner's, on the owner's site.`;
}
async function latestBuild(github) {
    return (await github.find("read the Pages build", ({ rest }, repository) => rest.repos.getLatestPagesBuild(repository)))?.data;
}
async function ensureBuild(github, commit, mayStartItself, reporter) {
    try {
        for (const pause of mayStartItself ? [0, 1000, 2000, 3000] : [0]) {
            await (0, promises_1.setTimeout)(pause);
            const build = await latestBuild(github);
            if (build?.commit !== commit)
                continue;
            if (build.status !== "errored")
                return;
            reporter.warn(`The last GitHub Pages build failed: ${build.error.message ?? "no reason given"}`);
            break;
        }
        await github.call("request a Pages build", ({ rest }, repository) => rest.repos.requestPagesBuild(repository));
        reporter.info("Requested a GitHub Pages build.");
    }
    catch (error) {
        if (!(error instanceof errors_1.UserError))
            throw error;
        const cause = (0, refusal_1.isRefusal)(error, 403) ? 'Give the job "permissions: pages: write", and run it again.' : error.message;
        reporter.warn(`GitHub Pages has not built the branch as it is now, and a build cannot be requested. ${cause}`);
    }
}
const WORKFLOW_CURES = {
    403: 'Give the job "permissions: actions: write"',
    404: 'Check "pages-workflow", which names a file of .github/workflows/ on the default branch',
    422: 'Add "workflow_dispatch:" to its triggers, with no required input',
};
async function startWorkflow(github, workflow_id) {
    try {
        await github.call(`start ${workflow_id}`, async ({ rest }, repository) => {
            const ref = (await rest.repos.get(repository)).data.default_branch;
            await rest.actions.createWorkflowDispatch({ ...repository, workflow_id, ref });
        });
    }
    catch (error) {
        if (!(0, refusal_1.isRefusal)(error, 403, 404, 422))
            throw error;
        throw new errors_1.UserError(`The branch is up to date, but the site is not. ${(0, retry_1.problemOf)(error)}`, `${WORKFLOW_CURES[error.status] ?? ""}, and run again.`);
    }
}


/***/ }),

/***/ 3640:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.hashOf = exports.batchOf = void 0;
exports.isIdle = isIdle;
exports.sortDrafts = sortDrafts;
const bytes_1 = __nccwpck_require__(9080);
const duration_1 = __nccwpck_require__(7703);
const IDLE = 20 * 60;
const stampOf = (date) => (date ?? "").replace(/\D/g, "").slice(0, 14);
function isIdle({ tag_name, body, published_at, assets }, seconds) {
    const stamps = [
        ...(`${tag_name} ${body ?? ""}`.match(/\b\d{14}\b/g) ?? []),
        ...[published_at, ...assets.map((asset) => asset.created_at)].map(stampOf),
    ];
    const since = (0, duration_1.timestamp)(Date.now() - seconds * 1000);
    return stamps.every((stamp) => stamp < since);
}
const batchOf = (hashes) => `batch-${(0, bytes_1.sha256)(hashes.toSorted().join()).slice(0, 16)}`;
exports.batchOf = batchOf;
const hashOf = ({ state, digest }) => (state === "uploaded" && digest?.replace("sha256:", "")) || "";
exports.hashOf = hashOf;
function sortDrafts(drafts, batch, wanted) {
    const [lacking, names] = [new Set(wanted.map(({ hash }) => hash)), new Set(wanted.map(({ name }) => name))];
    const [resumed, abandoned] = [[], []];
    for (const draft of drafts.toSorted((a, b) => b.assets.length - a.assets.length)) {
        const isLeft = isIdle(draft, IDLE);
        if (!isLeft && !draft.body?.includes(batch))
            continue;
        const isSuperseded = draft.assets.length === 0 || draft.assets.some(({ name }) => names.has(name));
        if (draft.assets.filter((asset) => lacking.delete((0, exports.hashOf)(asset))).length > 0)
            resumed.push(draft);
        else if (isLeft && (isSuperseded || isIdle(draft, duration_1.DAY)))
            abandoned.push(draft);
    }
    return { resumed, abandoned };
}


/***/ }),

/***/ 613:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.rateLimitWait = rateLimitWait;
function rateLimitWait(headers, message) {
    if (headers["retry-after"])
        return Number(headers["retry-after"]) * 1000;
    if (headers["x-ratelimit-remaining"] === "0")
        return Math.max(0, Number(headers["x-ratelimit-reset"]) * 1000 - Date.now());
    return /rate limit/i.test(message) ? 60_000 : undefined;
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
exports.updateRelease = updateRelease;
exports.deleteRelease = deleteRelease;
const errors_1 = __nccwpck_require__(2316);
const retry_1 = __nccwpck_require__(2093);
const refusal_1 = __nccwpck_require__(425);
function listReleases(github) {
    return github.call("list the releases", (octokit, repository) => octokit.paginate(octokit.rest.repos.listReleases, { ...repository, per_page: 100 }));
}
async function findRelease(github, tag) {
    const found = await github.find("read a release", ({ rest }, repository) => rest.repos.getReleaseByTag({ ...repository, tag }));
    if (found)
        return found.data;
    const namesakes = (await listReleases(github)).filter((release) => release.tag_name === tag);
    return namesakes.sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id)[0];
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
async function updateRelease(github, { id, tag_name }, change) {
    await github.call(`${change.draft === false ? "publish" : "change"} a release`, ({ rest }, repository) => rest.repos.updateRelease({ ...repository, release_id: id, tag_name, ...change }));
}
async function deleteRelease(github, release) {
    await github.find("delete a release", ({ rest }, repository) => rest.repos.deleteRelease({ ...repository, release_id: release.id }));
}


/***/ }),

/***/ 1588:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.exportsRepository = exports.deploysPages = void 0;
exports.wipeBy = wipeBy;
const deploysPages = ({ uses }) => uses === "actions/deploy-pages";
exports.deploysPages = deploysPages;
const exportsRepository = ({ uses, run }) => (uses.endsWith("/debship/manage") ? /^\s*(debship +)?export\b/m : /debship\S* +export\b/).test(run);
exports.exportsRepository = exportsRepository;
function replacementBy({ uses, run, input }) {
    const flag = (names) => new RegExp(`\\s(?:${names})[ =]["']?([^\\s"']+)`).exec(run)?.[1];
    switch (uses.toLowerCase()) {
        case "peaceiris/actions-gh-pages":
            if (input("external_repository"))
                return undefined;
            if (input("force_orphan") === "true")
                return { branch: input("publish_branch"), cure: 'Replace "force_orphan" with "keep_files: true".' };
            if (input("keep_files") === "true")
                return undefined;
            return { branch: input("publish_branch"), folder: input("destination_dir"), cure: 'Set "keep_files: true".' };
        case "jamesives/github-pages-deploy-action":
            if (input("repository-name") || input("clean") === "false")
                return undefined;
            return { branch: input("branch"), folder: input("target-folder"), cure: 'Set "clean: false".' };
        case "crazy-max/ghaction-github-pages":
            return input("repo") || input("keep_history") === "true" ? undefined : { branch: input("target_branch") };
        case "mhausenblas/mkdocs-deploy-gh-pages":
            return {};
    }
    if (/\bmkdocs\b.* gh-deploy\b/.test(run))
        return { branch: flag("-b|--remote-branch") };
    if (/\bghp-import\s+[-\w]/.test(run.replace(/.*\binstall\b.*/g, "")))
        return { branch: flag("-b|--branch"), folder: flag("-x|--prefix") };
    if (/\bdocusaurus deploy\b/.test(run))
        return {};
    if (/\bgh-pages .*(-d|--dist)\b/.test(run) && !/\s(-a|--add)\b/.test(run))
        return { branch: flag("-b|--branch"), folder: flag("-e|--dest"), cure: "Give it --add." };
    return undefined;
}
function wipeBy(step, { branch, directory }) {
    const found = replacementBy(step);
    if (!found || (found.branch || "gh-pages") !== branch)
        return undefined;
    const folder = (found.folder ?? "").replace(/^\.?\/|^\.$|\/$/g, "");
    const isSpared = directory &&
        step
            .input("clean-exclude")
            .split("\n")
            .some((line) => line.trim().replace(/^\/|\/\**$/g, "") === directory);
    return !isSpared && (!folder || `${directory}/`.startsWith(`${folder}/`)) ? found : undefined;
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

/***/ 5538:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.installAdvice = installAdvice;
const collections_1 = __nccwpck_require__(7982);
const install_script_1 = __nccwpck_require__(9459);
const main_packages_1 = __nccwpck_require__(5497);
const recipes_1 = __nccwpck_require__(239);
const badge_1 = __nccwpck_require__(3625);
const site_1 = __nccwpck_require__(4795);
const entriesOf = (published) => published.map(({ entry }) => entry);
function scriptLine(site, suite, packages) {
    const names = (0, main_packages_1.namesOf)(packages);
    const isUsual = String(names) === String((0, main_packages_1.namesOf)((0, main_packages_1.mainEntries)(site.profile, suite.entries)));
    return (0, install_script_1.oneLine)(site, ...((0, site_1.isDefault)(site, suite) ? [] : ["--suite", suite.name]), ...(isUsual ? [] : names));
}
function installAdvice({ target }, { plan: { site } }, published) {
    if (!site?.profile.url) {
        const trial = target.localUrl ? ' To try it now, run "debship serve".' : "";
        const text = `Give "url" once the repository has a public address: the sources files and the keyring package need it.${trial}`;
        return [{ text }];
    }
    const { profile, url } = site;
    const offers = site.suites.flatMap((suite) => {
        const entries = entriesOf(published.filter((each) => each.suite.name === suite.name));
        return entries.length ? { profile, url, suite, packages: (0, main_packages_1.mainEntries)(profile, entries) } : [];
    });
    const names = (0, main_packages_1.namesOf)((0, main_packages_1.mainEntries)(profile, entriesOf(published)));
    const link = (path) => `${url}/${path}`;
    return [
        ...[...(0, collections_1.groupBy)(offers, ({ suite, packages }) => scriptLine(site, suite, packages))].flatMap(([code, group]) => [
            { text: `To install from ${group.map(({ suite }) => suite.name).join(", ")}:` },
            { code },
        ]),
        ...offers
            .slice(0, 1)
            .flatMap((offer) => [{ text: `Or from ${offer.suite.name} without the script:` }, { code: (0, recipes_1.installLines)(offer) }]),
        { text: "The repository's page:", link: link(site.paths.page === "index.html" ? "" : site.paths.page) },
        ...names.map((name) => ({ text: `The page of ${name}:`, link: link((0, site_1.pagePath)(site, name)) })),
        ...(names.length
            ? [{ text: "For your README:" }, { code: names.map((name) => (0, badge_1.badgeMarkdown)(site, name)).join("\n") }]
            : []),
    ];
}


/***/ }),

/***/ 7867:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.branchSuite = branchSuite;
const errors_1 = __nccwpck_require__(2316);
const process_1 = __nccwpck_require__(2710);
const context_1 = __nccwpck_require__(7230);
const branches_1 = __nccwpck_require__(8056);
function suiteOfRef(ref) {
    const [, kind, name = ""] = /^refs\/(heads|pull|tags)\/(.+)$/.exec(ref) ?? [];
    if (kind)
        return kind === "heads" ? (0, branches_1.suiteOfBranch)(name) : kind === "pull" ? (0, branches_1.suiteOfPullRequest)(parseInt(name)) : undefined;
    throw new errors_1.UsageError('suite: "by-branch" finds no branch here.', "Check one out, or set GITHUB_REF to refs/heads/BRANCH.");
}
async function branchSuite() {
    const { GITHUB_EVENT_NAME: name, GITHUB_REF: ref } = process.env;
    const event = (0, context_1.currentEvent)();
    if (event.pull_request)
        return (0, branches_1.suiteOfPullRequest)(event.pull_request.number);
    if (name === "delete")
        return event.ref_type === "branch" && event.ref ? (0, branches_1.suiteOfBranch)(event.ref) : undefined;
    if (name === "workflow_run" || name === "issue_comment")
        throw new errors_1.UsageError(`suite: "by-branch" cannot tell the branch from a ${name} event.`, "Name the suite.");
    return suiteOfRef(ref || (await (0, process_1.attempt)("git", ["symbolic-ref", "--quiet", "HEAD"])).stdout.trim());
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
const MOST_RECORDED = 200;
function abridged(changes) {
    let room = MOST_RECORDED;
    const fit = (records) => {
        const fitting = records.slice(0, room);
        room -= fitting.length;
        return fitting;
    };
    return changes.map((change) => {
        const [added, removed] = [fit(change.added), fit(change.removed)];
        const more = change.added.length + change.removed.length - added.length - removed.length;
        return { ...change, added, removed, more: more || undefined };
    });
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
    output("changes", JSON.stringify(changed ? abridged(changes) : []));
    return { ...facts, changed, changes };
}


/***/ }),

/***/ 3133:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readOverrides = readOverrides;
const errors_1 = __nccwpck_require__(2316);
const suggest_1 = __nccwpck_require__(1933);
const overrides_1 = __nccwpck_require__(6261);
const USUAL = ["Section", "Priority", "Maintainer", "Homepage", "Description", "Recommends", "Suggests"];
const PHASING = "Phased-Update-Percentage";
function refuseMisspelt(field) {
    const typed = field.toLowerCase();
    const known = [...USUAL, PHASING];
    const nearest = (0, suggest_1.nearestName)(typed, known.map((name) => name.toLowerCase()));
    const meant = typed.startsWith("phase")
        ? PHASING
        : known.find((name) => name.toLowerCase() === nearest && Math.abs(name.length - typed.length) <= 2);
    if (meant && meant.toLowerCase() !== typed && !typed.startsWith("x-"))
        throw new errors_1.UsageError(`apt does not know the field ${(0, errors_1.quote)(field)}.`, `Did you mean ${(0, errors_1.quote)(meant)}? Start a field of your own with "X-".`);
}
function readOverrides(given) {
    const lines = given.map((line) => line.replace(/\s+#\s.*/, ""));
    if (lines.join().toLowerCase() === "none")
        return [];
    for (const line of lines)
        (0, errors_1.about)("overrides", () => refuseMisspelt((0, overrides_1.parseOverride)(line).field));
    return lines.length ? lines : undefined;
}


/***/ }),

/***/ 8636:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.KEY_OPTION = void 0;
exports.splitOffArmor = splitOffArmor;
exports.readPublicKeys = readPublicKeys;
exports.keysToCheckWith = keysToCheckWith;
const node_fs_1 = __nccwpck_require__(3024);
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
const text_1 = __nccwpck_require__(9804);
const option_1 = __nccwpck_require__(5191);
const gpg_1 = __nccwpck_require__(4345);
const keys_1 = __nccwpck_require__(3001);
const signers_1 = __nccwpck_require__(2750);
exports.KEY_OPTION = {
    key: (0, option_1.explicit)((0, option_1.lines)("Public key that the repository must be signed with: a file, or armored text.")),
};
const ARMOR = /-----BEGIN PGP [^]*?-----END PGP [A-Z ]*-----/g;
function splitOffArmor(items) {
    const text = items.join("\n");
    const rest = text.replace(ARMOR, "\n").match(/\S.*/g) ?? [];
    return { armored: text.match(ARMOR) ?? [], rest: rest.map((line) => line.trim()) };
}
function readPublicKeys(option, items) {
    const isText = items.some((item) => item.includes("-----BEGIN"));
    const files = isText ? splitOffArmor(items).rest.filter((line) => (0, node_fs_1.existsSync)(line) && (0, paths_1.isFile)(line)) : items;
    const pasted = isText ? [Buffer.from(items.join("\n"))] : [];
    return (0, errors_1.about)(option, async () => (0, keys_1.readKeys)([...pasted, ...files.map((path) => (0, text_1.readSmallFile)(path))]));
}
async function keysToCheckWith(values) {
    if (values.key.length)
        return readPublicKeys("key", values.key);
    return (0, signers_1.joinKeys)(await (0, errors_1.about)("signing-key", () => (0, keys_1.readKeys)(values["signing-key"].map((text) => Buffer.from(text)))), await (0, errors_1.about)("gpg-key", () => (0, gpg_1.readGpgKeys)(values["gpg-key"])));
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
const checksums_1 = __nccwpck_require__(7905);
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
async function prepare({ name, command, given, operands }, invocation, context) {
    const config = invocation.given.get("config");
    const options = { ...command.options, ...command_1.JSON_OPTION, config: repository_1.WRITE_OPTIONS.config };
    const layers = await (0, resolve_1.gatherLayers)(options, new Map([...given, ...(config ? [["config", config]] : [])]));
    const values = (0, resolve_1.valuesOf)(options, layers);
    const flags = [...given]
        .filter(([option]) => option in command.options && option !== "key")
        .map(([option, pieces]) => `--${option}${pieces.join() === "true" ? "" : ` ${pieces.join()}`}`);
    const title = [name, ...operands.map((word) => (word.includes("://") ? (0, http_1.displayUrl)(word) : word)), ...flags]
        .join(" ")
        .replace(/\s+/g, " ");
    const suites = name === "diff" ? operands : step_1.SOME_SUITES.suite.read(given.get("suite") ?? []);
    const step = await command.prepare(values, operands, { ...context, layers, reporter: invocation.reporter });
    return { step, title, wantsJson: values.json, suites };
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
async function applyAll(steps, repo, target, session) {
    const shown = [];
    for (const { step, title } of steps) {
        const apply = async () => {
            if ("shown" in step)
                return step.shown;
            if ("look" in step)
                return step.look(repo, target);
            if (session)
                await step.change(repo, session);
            return undefined;
        };
        shown.push(await (steps.length > 1 ? (0, errors_1.about)(title, apply) : apply()));
    }
    await session?.check?.admitAll(repo);
    return shown;
}
async function look(invocation, values, steps) {
    invocation.output("changed", "false");
    invocation.output("changes", "[]");
    const ready = steps.flatMap(({ step }) => ("shown" in step ? step.shown : []));
    if (ready.length === steps.length)
        return present(invocation, steps, ready);
    const target = await (0, reading_1.targetToRead)((0, settings_1.locationOf)(values), steps.flatMap(({ suites }) => suites));
    const shown = await (0, transaction_1.inspect)(target, await (0, public_keys_1.keysToCheckWith)(values), (repo) => {
        if (repo.suites.size === 0)
            invocation.reporter.warn(`No suite is found in ${target.store.name}.`);
        return applyAll(steps, repo, target);
    });
    present(invocation, steps, shown);
}
function together(earlier, last) {
    const changes = [...earlier.plan.changes, ...last.plan.changes];
    return { ...last, changed: earlier.changed || last.changed, plan: { ...last.plan, changes } };
}
async function change(invocation, values, steps) {
    const { reporter, output } = invocation;
    const changes = steps.flatMap(({ step, ...rest }) => ("change" in step ? { ...rest, step } : []));
    const session = await session_1.Session.start((0, settings_1.writeSettingsOf)(values), reporter);
    const commit = () => (0, transaction_1.transact)(session, changes.map(({ title }) => title).join("; "), (repo) => applyAll(steps, repo, session.target, session));
    let outcome = await commit();
    while (changes.some(({ step }) => step.hasMore?.()))
        outcome = together(outcome, await commit());
    present(invocation, steps, outcome.result);
    const facts = (0, outcome_1.setOutputs)(invocation, session, outcome);
    output("checksums", (0, checksums_1.checksumsOf)(session, outcome));
    const more = changes.flatMap(({ step }) => Object.entries(step.facts?.() ?? {}));
    const advice = changes.flatMap(({ step }) => step.advise?.(outcome, session) ?? []);
    if (changes.every(({ wantsJson }) => wantsJson))
        reporter.json({ ...facts, ...Object.fromEntries(more) });
    else
        reporter.report([...(0, outcome_1.describeOutcome)(session, outcome), ...advice]);
    await (0, deploy_1.deploy)(session, outcome);
}
async function runSteps(invocation, shared, commandLines) {
    const steps = [];
    const context = { shared, isAlone: commandLines.length === 1 };
    for (const line of commandLines)
        steps.push(await prepare(line, invocation, context));
    await (steps.some(({ step }) => "change" in step) ? change : look)(invocation, shared, steps);
    const failures = steps.flatMap(({ step }) => step.failure?.()?.message ?? []);
    if (failures.length)
        throw new errors_1.UserError(failures.join("\n"));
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
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.locationOf = locationOf;
exports.keySettingsOf = keySettingsOf;
exports.writeSettingsOf = writeSettingsOf;
exports.suiteSettingsOf = suiteSettingsOf;
const overrides_1 = __nccwpck_require__(3133);
function locationOf(values) {
    const { repository, branch, directory = "", token, url } = values;
    return { repository, branch, directory, token, url, sshKey: values["ssh-key"][0] };
}
function keySettingsOf(values) {
    const role = values["sign-packages"];
    return {
        secretKeys: values["signing-key"],
        gpgKeys: values["gpg-key"],
        passphrase: values.passphrase,
        role: role === "false" ? false : role === "true" ? "origin" : role,
    };
}
function writeSettingsOf(values) {
    return {
        location: { ...locationOf(values), isSinglePublisher: values["single-publisher"] },
        keys: keySettingsOf(values),
        squash: values.history === "squash",
        pool: values.pool,
        hasKeyring: values["keyring-package"],
        keyringName: values["keyring-name"],
        adopt: values.adopt,
        dryRun: values["dry-run"],
        wait: values.wait,
        pagesWorkflow: values["pages-workflow"],
        checkCommand: values["check-command"],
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
        overrides: (0, overrides_1.readOverrides)(values.overrides),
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

/***/ 8999:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readUploaders = readUploaders;
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const keys_1 = __nccwpck_require__(3001);
const public_keys_1 = __nccwpck_require__(8636);
const FINGERPRINT = /^(?:0x)?((?:[0-9a-f]{4}\s*){10})$/i;
const FORM = 'Write it like "keys/ci.asc packages=hello,hello-* suites=testing", with a file or a fingerprint first.';
const looksLikeRule = (line) => /(^|\s)([\w-]+\s*=|(packages?|suites?):)/i.test(line) ||
    (/^(0x)?([0-9a-f]{4}\s*){2,10}[\s:,]\s*\S/i.test(line) && !FINGERPRINT.test(line));
function parseRule(line) {
    const [, subject, limits = ""] = /^([^=]+?)((?:\s+(?:packages|suites)=[^\s=]+)+)$/.exec(line.replace(/,\s+/g, ",")) ?? [];
    if (!subject)
        throw new errors_1.UsageError(`${(0, errors_1.quote)(line)} is not a rule.`, FORM);
    const globsOf = (name) => {
        const given = (0, text_1.words)(limits).filter((limit) => limit.startsWith(`${name}=`));
        return given.length ? given.flatMap((limit) => limit.slice(name.length + 1).split(",")) : ["*"];
    };
    return { subject, grant: { packages: globsOf("packages"), suites: globsOf("suites") } };
}
async function readUploaders(lines) {
    const { armored, rest } = (0, public_keys_1.splitOffArmor)(lines);
    const said = rest.map((line) => line.replace(/\s+#.*/, ""));
    const rules = said.filter(looksLikeRule).map((line) => (0, errors_1.about)("uploaders", () => parseRule(line)));
    const keys = await (0, public_keys_1.readPublicKeys)("uploaders", [...armored, ...said.filter((line) => !looksLikeRule(line))]);
    const inFiles = new Map();
    for (const { subject } of rules.filter((rule) => !FINGERPRINT.test(rule.subject))) {
        const found = await (0, public_keys_1.readPublicKeys)("uploaders", [subject]);
        keys.push(...found);
        inFiles.set(subject, found.map(keys_1.fingerprintOf));
    }
    const grants = new Map();
    for (const { subject, grant } of rules) {
        const named = FINGERPRINT.exec(subject)?.[1]?.replace(/\s/g, "").toUpperCase();
        if (named && !keys.some((key) => (0, keys_1.fingerprintOf)(key) === named))
            throw new errors_1.UsageError(`uploaders: no given key has the fingerprint ${named}.`, "Name the primary key, and give it too.");
        for (const fingerprint of named ? [named] : (inFiles.get(subject) ?? []))
            grants.set(fingerprint, [...(grants.get(fingerprint) ?? []), grant]);
    }
    return { keys, grants };
}


/***/ }),

/***/ 8362:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.aptSource = aptSource;
exports.upstreamsOf = upstreamsOf;
const errors_1 = __nccwpck_require__(2316);
const http_1 = __nccwpck_require__(2287);
const names_1 = __nccwpck_require__(5675);
const context_1 = __nccwpck_require__(7230);
const import_1 = __nccwpck_require__(3207);
const option_1 = __nccwpck_require__(5191);
const checkout_1 = (__nccwpck_require__(8865)["setup/checkout"])();
const offer_1 = (__nccwpck_require__(4721)["upstream/apt/offer"])();
const public_keys_1 = __nccwpck_require__(8636);
const step_1 = __nccwpck_require__(620);
const only = (given, options) => new Map([...given].filter(([name]) => name in options));
const keyOf = (repository) => repository && (0, context_1.fullName)(repository).toLowerCase();
function toRepository(text) {
    const repository = (0, context_1.parseFullName)(text) ?? (0, context_1.repositoryOfUrl)(text.replace(/\/releases(\/latest)?\/?$/, ""));
    if (repository)
        return repository;
    throw new errors_1.UsageError(`${(0, errors_1.quote)((0, http_1.displayUrl)(text))} is not a GitHub repository.`, 'Write it as owner/name. For an APT repository, use "apt" in "upstreams".');
}
function placeOf(given) {
    const { name: names, suite, ...rest } = (0, option_1.readValues)(import_1.PLACE_OPTIONS, given);
    for (const name of names)
        if (!/[*?[]/.test(name))
            (0, errors_1.about)("name", () => (0, names_1.checkPackageName)(name));
    if (suite.includes("by-release"))
        throw new errors_1.UsageError('suite: "by-release" is for what "build-in" has built.', "Name the suite to import into.");
    return { ...rest, names, suites: suite.length ? suite : ["stable"] };
}
function gitHubUpstream(repository, given, self) {
    const { "min-age": minAge, ...choice } = (0, option_1.readValues)(import_1.CHOICE_OPTIONS, given);
    const recipe = new Map([...only(given, import_1.RECIPE_OPTIONS)].filter(([, pieces]) => pieces.length));
    (0, option_1.readValues)(import_1.RECIPE_OPTIONS, recipe);
    const isSelf = keyOf(repository) === keyOf(self);
    return { ...placeOf(given), ...choice, title: (0, context_1.fullName)(repository), repository, isSelf, minAge, recipe };
}
async function aptSource(address, values) {
    const select = (0, step_1.selector)(values.filter ? [values.filter] : []);
    return {
        url: (0, offer_1.aptAddress)(address),
        from: values.from,
        keys: await (0, public_keys_1.readPublicKeys)("key", values.key),
        select: (entries, place) => select.some(entries, place),
        withDependencies: values["with-deps"],
        withSources: values["with-sources"],
        components: values["from-components"],
        architectures: values.architectures,
        keep: values.keep,
    };
}
async function aptUpstream(address, given) {
    const [place, { from, ...values }] = [placeOf(given), (0, option_1.readValues)(import_1.APT_OPTIONS, given)];
    if (!from || values.key.length === 0)
        throw new errors_1.UsageError(`it needs "${from ? "key" : "from"}".`, from ? import_1.APT_OPTIONS.key.help : `${import_1.APT_OPTIONS.from.help} For a PPA, an Ubuntu codename such as noble.`);
    const named = (values.filter ?? "").replace(/![^,|]*|\([^()]*\)|\{[^{}]*\}/g, "").match(/(?<=^|[\s,|])[a-z0-9][a-z0-9+.*-]+/g) ??
        [];
    const source = await aptSource(address, { ...values, ...place, from });
    return { ...place, ...source, title: (0, http_1.displayUrl)(address), filtered: named };
}
function refuseStrays(entry, kind, options) {
    const stray = [...entry.keys()].find((name) => name !== kind && !(name in options));
    if (stray)
        throw new errors_1.UsageError(`${(0, errors_1.quote)(stray)} does not go with ${(0, errors_1.quote)(kind)}.`);
}
async function toUpstream(entry, { direct, config }, self) {
    const { github, apt } = (0, option_1.readValues)(import_1.ADDRESS_OPTIONS, entry);
    const inherited = only(config.shared, { ...import_1.CHOICE_OPTIONS, ...(0, option_1.except)(import_1.PLACE_OPTIONS, "name") });
    const given = new Map([...inherited, ...entry, ...direct]);
    if (github)
        refuseStrays(entry, "github", import_1.GITHUB_OPTIONS);
    else if (apt)
        refuseStrays(entry, "apt", { ...import_1.PLACE_OPTIONS, ...import_1.APT_OPTIONS });
    else
        throw new errors_1.UsageError('it needs "github" or "apt".', "Write it like: - github: owner/name");
    return github ? gitHubUpstream(toRepository(github), given, self) : aptUpstream(apt ?? "", given);
}
async function upstreamsOf(operands, layers) {
    const { direct, config } = layers;
    const { repository: self } = await (0, checkout_1.findCheckout)();
    const listed = await Promise.all((config.upstreams ?? []).map((entry, at) => (0, errors_1.about)(`upstream ${at + 1}`, () => toUpstream(entry, layers, self))));
    if (operands.length === 0 && config.upstreams)
        return listed;
    const wanted = operands.length ? operands.map(toRepository) : [self ?? []].flat();
    if (wanted.length === 0)
        throw new errors_1.UsageError("There is nothing to import from.", 'Name a GitHub repository, as in "debship import owner/name", or list "upstreams" in debship.yml.');
    const upstreams = [...new Map(wanted.map((repository) => [keyOf(repository), repository])).values()].map(async (repository) => {
        const entries = listed.filter((each) => "repository" in each && keyOf(each.repository) === keyOf(repository));
        if (entries.length)
            return entries;
        if (!config.upstreams)
            return gitHubUpstream(repository, new Map([...config.shared, ...direct]), self);
        return toUpstream(new Map([["github", [(0, context_1.fullName)(repository)]]]), layers, self);
    });
    return (await Promise.all(upstreams)).flat();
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
const secrets_1 = __nccwpck_require__(6126);
const suggest_1 = __nccwpck_require__(1933);
const text_1 = __nccwpck_require__(9804);
const resolve_1 = __nccwpck_require__(6900);
function readSecretFile(name, path) {
    if (path.length > 250 || /\n|-----/.test(path) || (path.length > 100 && !(0, node_fs_1.existsSync)(path))) {
        throw new errors_1.UsageError(`--${name} takes the name of a file.`, `Put the key itself in ${(0, resolve_1.variableOf)(name)}.`);
    }
    const bytes = (0, errors_1.about)(name, () => (0, text_1.readSmallFile)(path));
    secrets_1.concealedPaths.add(path);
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
    supports: (0, option_1.mapped)((0, option_1.wordList)("Debian or Ubuntu releases that the result must install and run on. The build fails where it would not, naming the file and its need."), (names) => names.map(distros_1.findDistro)),
    "test-in": (0, option_1.mapped)((0, option_1.wordList)("Debian or Ubuntu releases, such as `bookworm` or `ubuntu:24.04`, in a clean root of which the result is installed, tested and purged."), (names) => names.map(distros_1.findDistro)),
    "test-command": (0, option_1.text)("Shell command that must succeed in each `test-in` root once the packages are installed."),
    mirror: (0, option_1.line)("Address of the Debian or Ubuntu archive for `build-in`, `supports` and `test-in`. Default: mmdebstrap's."),
};
const SOURCE_OPTIONS = {
    source: (0, option_1.line)("Folder or tarball to build with Debian's tools. A `debian/` folder is generated if it has none."),
    "build-depends": (0, package_1.relation)("Packages that `build-command` or a `source` build needs."),
    "build-in": (0, option_1.parsed)("Debian or Ubuntu release in a clean root of which `source` is built, or else `build-command` is run, with this machine's Go, Rust or Node. `host` means no clean root.", (name) => (name.toLowerCase() === "host" ? undefined : (0, distros_1.findDistro)(name))),
    "primary-architecture": (0, option_1.parsed)("Only the job of this architecture builds the source package and the `all` packages of `source`. Default: the first job of a matrix (`amd64` with `build-in`).", architecture_1.toArchitecture),
};
exports.RUN_OPTIONS = {
    "build-command": (0, option_1.text)("Bash command that builds the program first. It sees `$ARCHITECTURE` and `$VERSION`, and no secret."),
    debs: (0, option_1.lines)("Paths or globs of packages that another tool made. Those of this architecture are handed on unchanged."),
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

/***/ 7573:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.foreignTool = foreignTool;
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = __nccwpck_require__(2316);
const ONLY_NFPM = ["arch", "platform", "version_schema", "scripts", "deb", "rpm", "vendor", "umask"];
const overridesAPackager = (overrides) => overrides instanceof Map && ["deb", "rpm", "apk", "archlinux", "ipk"].some((packager) => overrides.has(packager));
function foreignTool(path, tree, own) {
    if (path.endsWith(".toml"))
        return "cargo-deb";
    if (!(tree instanceof Map))
        return undefined;
    if (tree.has("nfpms") || tree.has("builds"))
        throw new errors_1.UsageError("this is a file of GoReleaser's.", 'Run "debship init", which translates it.');
    const hasEntries = [tree.get("contents")].flat().some((item) => item instanceof Map);
    if (hasEntries || overridesAPackager(tree.get("overrides")))
        return "nfpm";
    const isShared = (key) => /^(name|version|maintainer|description|homepage|license|section|priority|changelog|depends|recommends|suggests|conflicts|replaces|provides)$/.test(key);
    if ([...tree.keys()].some((key) => Object.hasOwn(own, key) && !isShared(key)))
        return undefined;
    return /nfpm/i.test((0, node_path_1.basename)(path)) || ONLY_NFPM.filter((key) => tree.has(key)).length > 1 ? "nfpm" : undefined;
}


/***/ }),

/***/ 164:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.CONFIG_OPTION = void 0;
const option_1 = __nccwpck_require__(5191);
exports.CONFIG_OPTION = {
    config: (0, option_1.line)("A YAML or JSON file of options, an `nfpm.yaml`, or a `Cargo.toml` with `[package.metadata.deb]`. A file of options may itself name one of the other two. Default: `debship.yml` if there is one."),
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
const config_foreign_1 = __nccwpck_require__(7573);
const config_option_1 = __nccwpck_require__(164);
const import_1 = __nccwpck_require__(3207);
const option_1 = __nccwpck_require__(5191);
const package_1 = __nccwpck_require__(5100);
const repository_1 = __nccwpck_require__(5442);
exports.CONFIG_KEYS = { ...import_1.CHOICE_OPTIONS, ...repository_1.PUBLISH_OPTIONS, ...build_1.BUILD_OPTIONS };
function toPieces(name, value) {
    if (value === undefined)
        return [];
    if (typeof value === "string")
        return value.trim() ? [value] : [];
    if (Array.isArray(value))
        return value.flatMap((item) => toPieces(name, item));
    if (name === "overrides")
        return [...value].flatMap(([key, item]) => (item ? toPieces(name, item) : [""]).map((rest) => {
            if (/[\r\n]/.test(key + rest.trim()))
                throw new errors_1.UsageError(`${(0, errors_1.quote)(key)} holds a line break.`);
            return `${key}: ${rest}`;
        }));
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
function toUpstreams(list) {
    if (list === undefined)
        return undefined;
    if (!Array.isArray(list))
        throw new errors_1.UsageError("upstreams: it takes a list.", 'Start each with "- github: " or "- apt: ".');
    return list.map((entry, at) => (0, errors_1.about)(`upstream ${at + 1}`, () => toGiven(entry instanceof Map ? entry : new Map([["github", entry]]), import_1.UPSTREAM_OPTIONS)));
}
function toConfig(tree = new Map()) {
    if (!(tree instanceof Map))
        throw new errors_1.UserError('it must hold "name: value" lines.');
    const upstreams = toUpstreams(tree.get("upstreams"));
    tree.delete("upstreams");
    const list = tree.get("packages");
    const entries = Array.isArray(list) ? list.filter((item) => item instanceof Map) : [];
    if (Array.isArray(list))
        tree.set("packages", list.filter((item) => !(item instanceof Map)));
    const packages = entries.map((entry, at) => (0, errors_1.about)(`package ${at + 1}`, () => toGiven(entry, package_1.PACKAGE_OPTIONS)));
    return { shared: toGiven(tree, exports.CONFIG_KEYS), packages, upstreams };
}
function defaultConfigFile() {
    return ["debship.yml", "debship.yaml"].find(paths_1.isFile);
}
async function readFile(path) {
    const text = (0, errors_1.about)("config", () => (0, text_1.readText)(path, limits_1.LIMITS.configFile));
    const { parseYaml } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(2069)));
    return (0, errors_1.about)(path, () => {
        const tree = path.endsWith(".toml") ? undefined : parseYaml(text);
        const tool = (0, config_foreign_1.foreignTool)(path, tree, exports.CONFIG_KEYS);
        return tool ? { ...toConfig(), foreign: { tool, path } } : toConfig(tree);
    });
}
async function readConfig(path = defaultConfigFile()) {
    if (path === undefined)
        return toConfig();
    const config = await readFile(path);
    const named = (0, errors_1.about)(path, () => (0, option_1.readValues)(config_option_1.CONFIG_OPTION, config.shared).config);
    if (named === undefined)
        return config;
    const { foreign } = await (0, errors_1.about)(path, () => readFile(named));
    if (!foreign)
        throw new errors_1.UsageError(`${path}: config: ${(0, errors_1.quote)(named)} is neither an nfpm.yaml nor a Cargo.toml.`, "Keep debship's own options in one file.");
    config.shared.delete("config");
    return { ...config, foreign };
}


/***/ }),

/***/ 3207:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.UPSTREAM_OPTIONS = exports.ADDRESS_OPTIONS = exports.GITHUB_OPTIONS = exports.APT_OPTIONS = exports.RECIPE_OPTIONS = exports.PLACE_OPTIONS = exports.CHOICE_OPTIONS = void 0;
const duration_1 = __nccwpck_require__(7703);
const errors_1 = __nccwpck_require__(2316);
const names_1 = __nccwpck_require__(5675);
const option_1 = __nccwpck_require__(5191);
const package_1 = __nccwpck_require__(5100);
const repository_1 = __nccwpck_require__(5442);
function parseCount(value) {
    if (/^(all|[1-9]\d*)$/i.test(value))
        return Number(value) || Infinity;
    throw new errors_1.UsageError(`${(0, errors_1.quote)(value)} is not "all" or a number from 1 up.`);
}
exports.CHOICE_OPTIONS = {
    releases: (0, option_1.withDefault)("1", (0, option_1.parsed)("How many of the newest releases to import, or `all`.", parseCount)),
    tag: (0, option_1.line)("One release, or a glob of tags such as `cli-v*` where a repository releases several products."),
    prereleases: (0, option_1.off)("Also import what GitHub marks as a prerelease, into `testing`."),
    assets: (0, option_1.wordList)("Globs that choose assets; one that starts with `!` leaves out."),
    "min-age": (0, option_1.withDefault)("0", (0, option_1.parsed)("Leave a release alone until it is this old, such as `3d`.", duration_1.parseDuration)),
};
exports.PLACE_OPTIONS = {
    name: (0, option_1.wordList)("For what debship packages: its name. Default: the asset's without version, system and architecture, else the repository's. For an upstream's own packages: the names, or globs, that it may publish."),
    suite: (0, option_1.mapped)((0, option_1.wordList)("Suites to import into. Default: `stable`."), (names) => names.map(names_1.checkName)),
    component: (0, option_1.parsed)("Component to import into. Default: `main`.", names_1.checkName),
    keep: repository_1.IMPORT_OPTIONS.keep,
    architectures: { ...repository_1.SUITE_OPTIONS.architectures, help: "Architectures to import. Default: all." },
};
exports.RECIPE_OPTIONS = (0, option_1.except)(package_1.PACKAGE_OPTIONS, "name", "version", "architecture");
exports.APT_OPTIONS = {
    from: (0, option_1.line)("The suite there; `./` or another path that ends in `/` for a flat repository."),
    key: (0, option_1.lines)("Public key that the other repository is signed with: a file, or armored text."),
    filter: (0, option_1.line)("A query for the packages to import. Default: all."),
    "with-deps": (0, option_1.off)("Also import what they depend on, as far as the other repository has it."),
    "with-sources": (0, option_1.off)("Also import source packages."),
    "from-components": (0, option_1.wordList)("Components to read there. Default: all."),
};
exports.GITHUB_OPTIONS = { ...exports.CHOICE_OPTIONS, ...exports.PLACE_OPTIONS, ...exports.RECIPE_OPTIONS };
exports.ADDRESS_OPTIONS = {
    github: (0, option_1.line)("A GitHub repository, as `owner/name`."),
    apt: (0, option_1.line)("Address of an APT repository, or `ppa:owner/name`."),
};
exports.UPSTREAM_OPTIONS = { ...exports.ADDRESS_OPTIONS, ...exports.GITHUB_OPTIONS, ...exports.APT_OPTIONS };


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
    epoch: (0, option_1.parsed)("A number before the version, which lifts it above every version with a lower one.", (value) => {
        if (/^\d{1,9}$/.test(value))
            return Number(value);
        throw new errors_1.UserError(`${JSON.stringify(value)} is not a whole number.`);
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
    conffiles: (0, option_1.lines)("Installed paths whose edits survive upgrades, or a file that lists them. Files under `/etc` need no mention; `!GLOB` leaves some of those out."),
    "debconf-templates": (0, option_1.line)("Path of a debconf templates file."),
    "debconf-config": script("to ask the debconf questions"),
    services: (0, option_1.lines)("`PATH [enable=false] [start=false] [restart=false|stop-first] [user=true]`: systemd units, enabled and started on install, restarted on upgrade, stopped on removal."),
    "system-user": (0, option_1.lines)("`NAME [home=/var/lib/NAME] [groups=a,b]`: an account and group, made before any file is unpacked."),
    "man-pages": (0, option_1.lines)("Manual pages such as `hello.1`: compressed and placed by section."),
    completions: (0, option_1.lines)("`PATH` or `PATH -> SHELL`: completions for bash, zsh or fish, told apart by name or content."),
    "desktop-files": (0, option_1.lines)("`.desktop` files: checked and placed in the menu."),
    icons: (0, option_1.lines)("`PATH` or `PATH -> NAME`: PNG or SVG icons, placed by their real size."),
    docs: (0, option_1.lines)("Files or folders for `/usr/share/doc/NAME`."),
    alternatives: (0, option_1.lines)("`LINK -> PATH [priority=50] [name=x] [follows=NAME]`: choices for update-alternatives, and links that follow one."),
    capabilities: (0, option_1.lines)("`PROGRAM -> cap_net_bind_service,cap_net_raw`: file capabilities, set on installation."),
    dkms: (0, option_1.line)("Folder of a kernel module's source, with its `dkms.conf`."),
    changelog: (0, option_1.line)("Path of a changelog. Default: an entry made from the tag's message or the commits since the last tag."),
    copyright: (0, option_1.line)("Path of a copyright file. Default: made from the project's licence file."),
    shlibdeps: (0, option_1.withDefault)("auto", (0, option_1.choice)("Add dependencies on shared libraries: `auto` warns where it cannot, `true` fails there.", [
        "auto",
        "true",
        "false",
    ])),
    strip: (0, option_1.withDefault)("false", (0, option_1.choice)("Take symbols out of programs and libraries; `dbgsym` keeps them in a package `NAME-dbgsym`.", [
        "false",
        "true",
        "dbgsym",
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
function toFingerprints(words) {
    const digits = words.map((word) => word.replace(/^0x|!$/gi, "")).join("");
    if (/^([0-9a-f]{40})*$/i.test(digits))
        return [...new Set(digits.toUpperCase().match(/.{40}/g))];
    throw new errors_1.UsageError("it takes whole fingerprints, of 40 digits each.", 'See "gpg --list-secret-keys".');
}
function keepOption(help) {
    return (0, option_1.mapped)((0, option_1.wordList)(help), (items) => {
        const rules = items.map((item) => {
            const [, glob, ...amounts] = /^(?:(.+)=)?(all|[1-9]\d*)(?:\/(all|[1-9]\d*))?$/i.exec(item) ?? [];
            const [versions, revisions] = amounts.filter(Boolean).map((amount) => Number(amount) || Infinity);
            if (!versions)
                throw new errors_1.UsageError(`${(0, errors_1.quote)(item)} is not "all", a number from 1 up, or GLOB=NUMBER.`, "To count upstream versions and their revisions apart, write it like 3/1.");
            return { isGeneral: !glob, matches: (0, paths_1.wildcard)(glob ?? "*"), amount: { versions, revisions } };
        });
        rules.sort((a, b) => Number(a.isGeneral) - Number(b.isGeneral));
        return rules.length
            ? (name) => rules.find((rule) => rule.matches(name))?.amount ?? { versions: Infinity }
            : undefined;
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
    "gpg-key": {
        ...(0, option_1.wordList)("Fingerprints of keys that `gpg` can sign with (agent, card, HSM or KMS), beside or in place of `signing-key`."),
        read: (pieces) => toFingerprints(pieces.join(" ").split(/[\s,]+/)),
    },
    passphrase: (0, option_1.secret)("Passphrase of the signing key; one a line if the keys have different ones."),
    "sign-packages": (0, option_1.choice)("Role in which each package is signed, as debsigs would. Default: `origin`, but `false` for `mirror`.", ["origin", "maint", "archive", "true", "false"]),
    history: (0, option_1.withDefault)("keep", (0, option_1.choice)("`squash` leaves the branch with a single commit.", ["keep", "squash"])),
    pool: (0, option_1.choice)("Where new packages go: the `branch`, or GitHub `releases`. Remembered; at first `branch`.", [
        "branch",
        "releases",
    ]),
    "keyring-package": (0, option_1.flag)("Publish `NAME-archive-keyring`. Remembered; at first `true` whenever `url` is known."),
    "keyring-name": (0, option_1.parsed)("The `NAME` of the keyring package and of its files. Remembered; at first `OWNER-REPOSITORY`.", names_1.checkPackageName),
    "single-publisher": (0, option_1.off)("Accept a bucket that ignores conditional writes. Two runs at once then lose packages."),
    adopt: (0, option_1.off)("Take over and sign a tree that the signing key cannot verify."),
    "check-command": (0, option_1.text)("Bash lines that see each package that comes into a suite, and refuse it by failing. They get `$FILE`, `$PACKAGE`, `$VERSION`, `$ARCHITECTURE` and `$SUITE`, and no secret."),
    "dry-run": (0, option_1.off)("Show the change without making it."),
    "pages-workflow": (0, option_1.parsed)("Where a workflow deploys GitHub Pages: its file, such as `docs.yml`, to start after a change. Needs `actions: write`.", (path) => {
        const name = path.replace(/^(\.\/)?\.github\/workflows\//, "");
        if (/^[^/]+\.ya?ml$/.test(name))
            return name;
        throw new errors_1.UsageError(`${(0, errors_1.quote)(path)} is not the file of a workflow.`, "Write it like docs.yml.");
    }),
    wait: (0, option_1.off)("Wait until the public address serves the change."),
};
exports.SUITE_OPTIONS = {
    architectures: (0, option_1.mapped)((0, option_1.wordList)("Architectures to index. Default: `amd64 arm64`; whatever is published is added."), (names) => names.map(architecture_1.toArchitecture).filter((name) => name !== "all")),
    origin: (0, option_1.line)("The suite's Origin. Remembered; at first the repository's name."),
    label: (0, option_1.line)("The suite's Label. Remembered; at first its Origin."),
    "valid-for": (0, option_1.parsed)("How long apt trusts an index, such as `30d`, or `never` to expire. Remembered; needs `refresh` on a schedule.", duration_1.parseDuration),
    "not-automatic": (0, option_1.flag)("apt installs from the suite only when asked to, then keeps those packages up to date. Remembered."),
    contents: (0, option_1.flag)("Write Contents indexes for apt-file. Remembered."),
    overrides: (0, option_1.lines)("`QUERY: Field: value` lines that change the index and not the package, such as `hello: Section: utils`. Remembered; a new list replaces the old one, and `none` lifts it."),
    "allow-release-change": (0, option_1.off)("Allow a change of `origin`, `label` or `not-automatic`, which every client must confirm."),
};
exports.IMPORT_OPTIONS = {
    "if-exists": (0, option_1.withDefault)("fail", (0, option_1.choice)("What to do with other content under a published version.", ["fail", "skip"])),
    keep: keepOption("Versions kept for each package and architecture: `all`, a number, or `GLOB=N` lines; `3/1` is three upstream versions with the last revision of each. Default: `all`."),
};
exports.PUBLISH_OPTIONS = {
    packages: (0, option_1.lines)("Files, folders or globs of `.deb`, `.ddeb`, `.udeb`, `.dsc` and `.changes`. Default in the action: this run's build artifacts."),
    artifacts: (0, option_1.actionOnly)((0, option_1.wordList)("Globs of the build artifacts to publish, such as `debship-hello_*`. Default: all of this run's; in `release.yml`, those that the call built.")),
    nightly: (0, option_1.off)("These are not releases: unless told otherwise, publish to `nightly`, keep 5 builds, and skip a version that is there."),
    suite: (0, option_1.mapped)((0, option_1.wordList)("Suites to publish to; `by-release` is the release that a package was built in, and `by-branch` a suite of the branch or pull request. Default: a `.changes` file's, else `stable`, and `testing` for prereleases."), (names) => names.map(names_1.checkName)),
    component: (0, option_1.parsed)("Component to publish to. Default: `main`.", names_1.checkName),
    ...exports.IMPORT_OPTIONS,
    uploaders: (0, option_1.lines)("Public keys, as files or armored text. Only uploads that one of them signed are accepted. `packages=GLOB,...` and `suites=GLOB,...` after a file or fingerprint limit that key."),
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
exports.STORED_SECRETS = exports.RELEASE_OPTIONS = exports.PUBLISH_JOB_OPTIONS = exports.BUILD_JOB_OPTIONS = void 0;
const option_1 = __nccwpck_require__(5191);
exports.BUILD_JOB_OPTIONS = {
    setup: (0, option_1.line)("Toolchain to set up first: `go`, `rust`, `node` or `python`."),
    "setup-version": (0, option_1.line)("Version of that toolchain. Default: that of `go.mod` or `rust-toolchain.toml`, else the current one."),
    architectures: (0, option_1.withDefault)("amd64 arm64", (0, option_1.line)("Architectures to build, a job for each; `all` for a script or data.")),
    runners: (0, option_1.lines)("`ARCHITECTURE=LABEL` lines. Default: `ubuntu-24.04-arm` for arm64 and armhf, `ubuntu-24.04` for the rest."),
    container: (0, option_1.line)("Image to build in, such as `debian:12`, for an older libc."),
    submodules: (0, option_1.line)("`true` or `recursive` to check out git submodules."),
    artifact: (0, option_1.line)("Name or glob of an earlier job's artifacts to download first. `${architecture}` is filled in."),
};
exports.PUBLISH_JOB_OPTIONS = {
    environment: (0, option_1.line)("GitHub environment of the job that holds the key, for approvals or a protected `APT_SIGNING_KEY`."),
    attest: (0, option_1.off)("Attest the provenance of the published packages. The caller must grant `id-token: write` and `attestations: write`."),
    "aws-region": (0, option_1.line)("Region of a repository on S3."),
    "aws-endpoint-url": (0, option_1.line)("Endpoint of an S3-compatible store."),
};
exports.RELEASE_OPTIONS = {
    "publish-on": (0, option_1.withDefault)("tags", (0, option_1.choice)("`push` also publishes the builds of branches, as `nightly` ones. A pull request is never published.", [
        "tags",
        "push",
    ])),
};
exports.STORED_SECRETS = {
    token: "APT_REPOSITORY_TOKEN",
    "ssh-key": "APT_SSH_KEY",
    "signing-key": "APT_SIGNING_KEY",
    passphrase: "APT_PASSPHRASE",
    "aws-access-key-id": "AWS_ACCESS_KEY_ID",
    "aws-secret-access-key": "AWS_SECRET_ACCESS_KEY",
    "aws-session-token": "AWS_SESSION_TOKEN",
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
function signatureDate(deb, { key, signingKeys: [part] }) {
    const built = (0, bytes_1.withSource)(deb.path, (source) => Number(source.read(ar_1.AR_MAGIC.length + 16, 12).toString()) || 0);
    const bindings = [
        ...key.users.flatMap((user) => user.selfCertifications),
        ...("bindingSignatures" in part ? part.bindingSignatures : []),
    ];
    const times = [built * 1000, part.getCreationTime(), ...bindings.map(({ created }) => created)].map(Number);
    return new Date(Math.min(Date.now(), Math.max(...times)));
}
async function signDeb(deb, signer, role) {
    const name = `_gpg${role}`;
    const date = signatureDate(deb, signer);
    const signature = (0, ar_1.arMember)(name, await (0, signatures_1.signBytes)(signer, signedContent(deb), date), Math.floor(Number(date) / 1000));
    return function* () {
        yield ar_1.AR_MAGIC;
        for (const { offset, size } of deb.members.filter((member) => member.name !== name)) {
            yield* (0, bytes_1.fileChunks)(deb.path, offset - ar_1.AR_HEADER_SIZE, ar_1.AR_HEADER_SIZE + size);
            yield (0, ar_1.arPadding)(size);
        }
        yield signature;
    };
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

/***/ 4345:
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
exports.readGpgKeys = readGpgKeys;
exports.findSecrets = findSecrets;
exports.signWithGpg = signWithGpg;
exports.unlockInGpg = unlockInGpg;
const node_child_process_1 = __nccwpck_require__(1421);
const node_fs_1 = __nccwpck_require__(3024);
const node_os_1 = __nccwpck_require__(8161);
const node_path_1 = __nccwpck_require__(6760);
const consumers_1 = __nccwpck_require__(8321);
const promises_1 = __nccwpck_require__(6466);
const openpgp = __importStar(__nccwpck_require__(2663));
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
const process_1 = __nccwpck_require__(2710);
const scratch_1 = __nccwpck_require__(9437);
const secrets_1 = __nccwpck_require__(6126);
const keys_1 = __nccwpck_require__(3001);
const PATIENCE = 60;
async function gpg(args, input = [], passphrase) {
    if (!(0, process_1.hasTool)("gpg"))
        throw new errors_1.UserError("gpg is not installed.", "Install it: sudo apt-get install gnupg");
    const unlocking = passphrase ? ["--pinentry-mode=loopback", "--passphrase-fd=3"] : ["--pinentry-mode=error"];
    const cloud = Object.entries(process.env).filter(([name]) => name.startsWith("AWS_"));
    const child = (0, node_child_process_1.spawn)("gpg", ["--batch", "--no-tty", "--status-fd=2", ...unlocking, ...args], {
        env: { ...(0, secrets_1.environmentWithoutSecrets)(), ...Object.fromEntries(cloud), LC_ALL: "C" },
        stdio: ["pipe", "pipe", "pipe", "pipe"],
    });
    let timer;
    const timeout = new Promise((_, reject) => {
        timer = setTimeout(() => {
            child.kill("SIGKILL");
            for (const stream of child.stdio)
                stream?.destroy();
            const cure = "Check its agent, and whether a card waits for a touch or a service cannot be reached.";
            reject(new errors_1.UserError(`gpg gave no answer in ${PATIENCE} seconds.`, cure));
        }, PATIENCE * 1000);
    });
    child.stdin.on("drain", () => timer?.refresh());
    const fed = (0, promises_1.pipeline)(input, child.stdin).then(() => true, () => false);
    child.stdio[3].on("error", () => undefined).end(passphrase);
    const status = new Promise((resolve) => child.on("exit", resolve).on("error", resolve));
    try {
        const done = Promise.all([status, fed, (0, consumers_1.buffer)(child.stdout), (0, consumers_1.buffer)(child.stderr)]);
        const [code, isFed, output, log] = await Promise.race([timeout, done]);
        return { ok: code === 0 && isFed, output, log: log.toString() };
    }
    finally {
        clearTimeout(timer);
        child.stdio[3]?.destroy();
    }
}
const complaintIn = (log) => (0, process_1.lastLines)(log.replace(/^\[GNUPG:\].*\n?/gm, ""), 4);
async function exportKey(fingerprint) {
    const { ok, output, log } = await gpg(["--no-armor", "--export", fingerprint]);
    if (output.length)
        return output;
    throw new errors_1.UserError(`gpg does not know the key ${fingerprint}.${ok ? "" : `\n${complaintIn(log)}`}`, 'Check GNUPGHOME. For a card or an HSM, import the public key and run "gpg --card-status".');
}
async function readGpgKeys(fingerprints) {
    return (0, keys_1.readKeys)(await Promise.all(fingerprints.map(exportKey)));
}
async function findSecrets(fingerprint) {
    const { output, log } = await gpg(["--with-colons", "--with-subkey-fingerprints", "--list-secret-keys", fingerprint]);
    const records = [...output.toString().matchAll(/^(sec|ssb):(.*)\nfpr:+(\w+)/gm)];
    const isPrimary = records[0]?.[3] === fingerprint;
    const secrets = records.flatMap(([, , fields = "", own = ""]) => {
        const holder = fields.split(":")[13] ?? "";
        return holder !== "#" && (isPrimary || own === fingerprint)
            ? { fingerprint: own, isOnCard: holder.length > 1 }
            : [];
    });
    if (secrets.length)
        return secrets;
    throw new errors_1.UserError(`gpg has no secret key for ${fingerprint}.\n${complaintIn(log)}`.trim(), 'Check that its agent runs. For a card or an HSM, connect it and run "gpg --card-status".');
}
class LockedError extends errors_1.UserError {
}
let ownOptions;
function withoutOtherSigners() {
    const path = (0, node_path_1.join)(process.env.GNUPGHOME || (0, node_path_1.join)((0, node_os_1.homedir)(), ".gnupg"), "gpg.conf");
    const settings = (0, paths_1.isFile)(path) ? (0, node_fs_1.readFileSync)(path, "latin1") : "";
    const kept = settings.replace(/^[ \t]*(local-user|sign-with)\s.*/gm, "");
    if (kept === settings)
        return [];
    const copy = (0, scratch_1.scratchPath)();
    (0, node_fs_1.writeFileSync)(copy, kept, "latin1");
    return ["--options", copy];
}
async function signWithGpg(secret, request) {
    const { fingerprint, passphrase } = secret;
    const { ok, output, log } = await gpg([
        ...(ownOptions ??= withoutOtherSigners()),
        `--local-user=${fingerprint}!`,
        `--digest-algo=${request.hash}`,
        `--faked-system-time=${Math.floor(Number(request.date) / 1000)}!`,
        "--ignore-time-conflict",
        request.isText ? "--textmode" : "--no-textmode",
        "--no-armor",
        "--default-sig-expire=0",
        "--detach-sign",
    ], request.content, passphrase);
    if (/No pinentry|Bad (passphrase|PIN)/i.test(ok ? "" : log))
        throw new LockedError(passphrase ? `The passphrase is wrong for key ${fingerprint}.` : `Key ${fingerprint} is locked.`, `Give "passphrase" (DEBSHIP_PASSPHRASE), or unlock it first: echo | gpg --clearsign -u ${fingerprint}`);
    const { packets = [] } = ok ? await openpgp.readSignature({ binarySignature: output }) : {};
    const own = [...packets].find(({ issuerKeyID }) => fingerprint.endsWith(issuerKeyID.toHex().toUpperCase()));
    if (!own)
        throw new errors_1.UserError(`gpg cannot sign with ${fingerprint}:\n${complaintIn(log)}`);
    const list = new openpgp.PacketList();
    list.push(own);
    return Buffer.from(list.write());
}
async function unlockInGpg(secret, passphrases) {
    const candidates = [undefined, ...passphrases];
    for (const [at, passphrase] of candidates.entries()) {
        secret.passphrase = passphrase;
        try {
            await signWithGpg(secret, { isText: false, hash: "sha512", date: new Date(), content: [Buffer.from("debship")] });
            return;
        }
        catch (error) {
            if (!(error instanceof LockedError) || at === candidates.length - 1)
                throw error;
        }
    }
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
exports.hasSecret = exports.day = void 0;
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
    const then = key.isPrivate() ? "export it and update the secret" : 'run "debship refresh"';
    return `Run "gpg --quick-set-expire ${id} 5y", the same with '*' added if it has subkeys, then ${then}.`;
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
const hasSecret = ({ keyPacket }) => "isDummy" in keyPacket && !keyPacket.isDummy();
exports.hasSecret = hasSecret;
async function findSigningKeys(key, isAtHand, now) {
    const lenient = {
        ...openpgp.config,
        minRSABits: 0,
        rejectPublicKeyAlgorithms: new Set(),
        rejectCurves: new Set(),
    };
    const parts = key.getKeys().toSorted((a, b) => Number(b.getCreationTime()) - Number(a.getCreationTime()));
    const present = parts.filter(isAtHand);
    const usable = [];
    let cause = 'its secret part is missing, or on a smart card, which takes "gpg-key"';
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
async function checkHealth(key, isAtHand = exports.hasSecret, now = new Date()) {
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
    const [latest, ...earlier] = await findSigningKeys(key, isAtHand, now);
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
const gpg_1 = __nccwpck_require__(4345);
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
async function sign({ inGpg }, secret, type, content, date = new Date()) {
    const held = inGpg?.get((0, keys_1.fingerprintOf)(secret));
    if (held)
        return (0, gpg_1.signWithGpg)(held, { isText: type === enums.signature.text, hash: hashFor(secret), date, content });
    const packet = new openpgp.SignaturePacket();
    packet.signatureType = type;
    packet.publicKeyAlgorithm = secret.algorithm;
    packet.hashAlgorithm = enums.hash[hashFor(secret)];
    await withContent(packet, hashFor(secret), content).sign(secret, NO_DATA, date, true, {
        ...openpgp.config,
        nonDeterministicSignaturesViaNotation: false,
    });
    const packets = new openpgp.PacketList();
    packets.push(packet);
    return Buffer.from(packets.write());
}
function signBytes(signer, content, date) {
    return sign(signer, (0, signers_1.packetOf)(signer.signingKeys[0]), enums.signature.binary, content, date);
}
async function signByAll(signers, type, content) {
    const signatures = await Promise.all(signers.flatMap((signer) => (0, signers_1.packetsOf)([signer]).map((secret) => sign(signer, secret, type, [content]))));
    return (0, keys_1.armor)(enums.armor.signature, Buffer.concat(signatures));
}
function signDetached(signers, content) {
    return signByAll(signers, enums.signature.binary, content);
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
    const hashes = [...new Set((0, signers_1.packetsOf)(signers).map(hashFor))].join(",").toUpperCase();
    const signature = await signByAll(signers, enums.signature.text, canonical(text));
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
exports.packetsOf = exports.packetOf = void 0;
exports.joinKeys = joinKeys;
exports.loadSigners = loadSigners;
const openpgp = __importStar(__nccwpck_require__(2663));
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const gpg_1 = __nccwpck_require__(4345);
const health_1 = __nccwpck_require__(3303);
const keys_1 = __nccwpck_require__(3001);
const packetOf = (part) => part.keyPacket;
exports.packetOf = packetOf;
const packetsOf = (signers) => signers.flatMap((signer) => signer.signingKeys.map(exports.packetOf));
exports.packetsOf = packetsOf;
const candidatesIn = (passphrase = "") => [...new Set([passphrase, ...passphrase.split(/\r?\n/), passphrase.trim()])].filter(Boolean);
async function unlock(key, packet, passphrase = "") {
    if (packet.isDecrypted())
        return;
    if (!passphrase) {
        throw new errors_1.UserError(`Key ${(0, keys_1.fingerprintOf)(key)} is protected by a passphrase.`, 'Give it as the "passphrase" input, or in DEBSHIP_PASSPHRASE.');
    }
    for (const candidate of candidatesIn(passphrase)) {
        await packet.decrypt(candidate).catch(() => undefined);
        if (packet.isDecrypted())
            return;
    }
    throw new errors_1.UserError(`The passphrase is wrong for key ${(0, keys_1.fingerprintOf)(key)}.`);
}
async function readSecretKeys(inputs) {
    const keys = await (0, keys_1.readKeys)(inputs);
    const open = keys.find((key) => !key.isPrivate());
    if (open)
        throw new errors_1.UserError(`${(0, keys_1.fingerprintOf)(open)} is a public key; signing needs the secret one.`, keys_1.EXPORT_HINT);
    if (inputs.length && keys.length === 0)
        throw new errors_1.UserError("it holds no key.", keys_1.EXPORT_HINT);
    return keys;
}
async function joinKeys(given, fromGpg) {
    const keys = new Map(given.map((key) => [(0, keys_1.fingerprintOf)(key), key]));
    for (const key of fromGpg) {
        const known = keys.get((0, keys_1.fingerprintOf)(key));
        keys.set((0, keys_1.fingerprintOf)(key), known && key instanceof openpgp.PublicKey ? await known.update(key) : key);
    }
    return [...keys.values()];
}
async function loadSigners(inputs, passphrase, gpgKeys = []) {
    const given = await (0, errors_1.about)("signing-key", () => readSecretKeys(inputs));
    const keys = await joinKeys(given, await (0, errors_1.about)("gpg-key", () => (0, gpg_1.readGpgKeys)(gpgKeys)));
    const secrets = (await (0, errors_1.about)("gpg-key", () => Promise.all(gpgKeys.map(gpg_1.findSecrets)))).flat();
    const inGpg = new Map(secrets.map((secret) => [secret.fingerprint, secret]));
    const lines = candidatesIn(passphrase).filter((candidate) => !/[\r\n]/.test(candidate));
    const pins = keys.length === 1 && given.length === 0 && lines.length === 1 ? lines : [];
    const load = async (key) => {
        const health = await (0, health_1.checkHealth)(key, (part) => (0, health_1.hasSecret)(part) || inGpg.has((0, keys_1.fingerprintOf)(part)));
        for (const part of health.signingKeys) {
            const secret = inGpg.get((0, keys_1.fingerprintOf)(part));
            await (secret ? (0, gpg_1.unlockInGpg)(secret, secret.isOnCard ? pins : lines) : unlock(key, (0, exports.packetOf)(part), passphrase));
        }
        return { ...health, key, inGpg };
    };
    const signers = [];
    for (const key of keys.toSorted((a, b) => Number(a.getCreationTime()) - Number(b.getCreationTime()) || (0, text_1.compareText)((0, keys_1.fingerprintOf)(a), (0, keys_1.fingerprintOf)(b))))
        signers.push(await (0, errors_1.about)(key.isPrivate() ? "signing-key" : "gpg-key", () => load(key)));
    const [first, ...others] = signers;
    if (!first)
        throw new errors_1.UserError("No key is given.", keys_1.EXPORT_HINT);
    return [first, ...others];
}


/***/ }),

/***/ 3834:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.statusOf = statusOf;
const collections_1 = __nccwpck_require__(7982);
const version_1 = __nccwpck_require__(5471);
const entry_1 = __nccwpck_require__(7744);
const release_file_1 = __nccwpck_require__(7700);
const retention_1 = __nccwpck_require__(6146);
const clean_up_1 = __nccwpck_require__(6458);
const git_limits_1 = __nccwpck_require__(6688);
const sizeOfAll = (files) => (0, collections_1.sum)([...files].map(({ size }) => size));
const entriesOf = (suites) => suites.flatMap(({ entries }) => entries);
function lagging({ entries }) {
    const binaries = entries.filter(({ kind }) => kind === "deb").sort(entry_1.compareEntries);
    return [...(0, collections_1.groupBy)(binaries, ({ name }) => name)].flatMap(([name, versions]) => {
        const [top] = versions;
        const isBehind = (entry) => top &&
            (0, version_1.compareVersions)((0, entry_1.sourceOf)(entry).version, (0, entry_1.sourceOf)(top).version) !== 0 &&
            (0, version_1.compareVersions)(entry.version, top.version) < 0;
        const latest = [...(0, collections_1.groupBy)(versions, ({ architecture }) => architecture).values()].flatMap((each) => each[0] ?? []);
        if (!top || latest.some((entry) => entry.architecture === "all" && !isBehind(entry)))
            return [];
        return latest
            .filter(isBehind)
            .map(({ architecture, version }) => ({ name, architecture, version, newest: top.version }));
    });
}
function withoutSource(repo, { entries }) {
    const sourceKey = (entry) => Object.values((0, entry_1.sourceOf)(entry)).join(" ");
    const sources = new Set(entries.filter(({ kind }) => kind === "source").map(sourceKey));
    return entries
        .filter((entry) => entry.kind !== "source" && !repo.isKeyring(entry) && !sources.has(sourceKey(entry)))
        .sort(entry_1.compareEntries)
        .map((entry) => ({
        name: entry.name,
        version: entry.version,
        architecture: entry.architecture,
        source: sourceKey(entry),
    }));
}
async function roomOnBranch(repo, lasting) {
    const earlier = [];
    for (const releaseFile of [...repo.stored.generations.values()].flat())
        earlier.push(await repo.stateOf(releaseFile));
    const files = [...(0, clean_up_1.filesByPath)([...lasting, ...entriesOf(earlier)]).values()].filter(({ path }) => !(0, entry_1.isAssetPath)(path));
    const [used, largest] = [sizeOfAll(files), files.reduce((most, { size }) => Math.max(most, size), 0)];
    return { used, limit: git_limits_1.LARGEST_SITE, left: git_limits_1.LARGEST_SITE - used, largestFile: largest, fileLimit: git_limits_1.LARGEST_FILE };
}
async function statusOf(repo, shown, keep, isGit) {
    const snapshots = [];
    for (const name of repo.snapshotNames())
        snapshots.push(await repo.suiteOrSnapshot(name));
    const all = [...repo.suites.values(), ...snapshots];
    const listed = (0, clean_up_1.filesByPath)(entriesOf(all));
    const afterPruning = new Map(shown.map((suite) => [suite, suite.isFrozen ? suite.entries : (0, retention_1.retained)(suite.entries, keep)]));
    const freedBy = (pruned) => {
        const staying = all.flatMap((suite) => (pruned.includes(suite) && afterPruning.get(suite)) || suite.entries);
        return sizeOfAll(listed.values()) - sizeOfAll((0, clean_up_1.filesByPath)(staying).values());
    };
    const suites = (0, collections_1.unique)(shown).map((suite) => {
        const until = suite.published && (0, release_file_1.timeOf)(suite.published.releaseFile, "Valid-Until");
        return {
            suite: suite.name,
            packages: suite.entries.length,
            size: sizeOfAll((0, clean_up_1.filesByPath)(suite.entries).values()),
            prunable: afterPruning.get(suite)?.length === suite.entries.length ? 0 : freedBy([suite]),
            expires: until ? new Date(until).toISOString().replace(/\.\d+/, "") : null,
            frozen: suite.isFrozen,
            overrides: suite.overrides,
            lagging: lagging(suite),
            hasSources: suite.entries.some(({ kind }) => kind === "source"),
            withoutSource: withoutSource(repo, suite),
        };
    });
    const size = sizeOfAll(listed.values());
    return {
        size,
        prunable: freedBy(shown),
        snapshots: {
            count: snapshots.length,
            size: size - sizeOfAll((0, clean_up_1.filesByPath)(entriesOf([...repo.suites.values()])).values()),
        },
        room: isGit ? await roomOnBranch(repo, entriesOf(all)) : null,
        suites,
    };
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
const ordering_1 = __nccwpck_require__(8647);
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
    const uploads = additions.map(({ upload }) => upload);
    const held = [...repo.suites.values()].flatMap((suite) => (0, entry_1.namesakesIn)(suite.entries, uploads).map((entry) => ({ suite, entry })));
    const byLineage = (0, collections_1.groupBy)(held, ({ entry }) => (0, entry_1.lineageOf)(entry));
    const wasThere = new Set(held.map(({ entry }) => entry));
    const present = await repo.stored.view.existing(additions.flatMap(({ upload, component }) => (0, pool_1.usualPaths)(upload, component)));
    const pool = new pool_1.Pool(repo, rules.signing, present);
    const relativesOf = (upload) => byLineage.get((0, entry_1.lineageOf)(upload)) ?? [];
    const namesakesOf = (upload) => relativesOf(upload).filter(({ entry }) => (0, entry_1.isSameVersion)(entry, upload));
    const isNew = ({ upload, component }) => namesakesOf(upload).length === 0 && !(0, pool_1.usualPaths)(upload, component).some((path) => present.has(path));
    const signedAhead = new Set(additions.filter(isNew).flatMap(({ upload }) => (upload.kind === "deb" ? upload : [])));
    let done = 0;
    const step = () => rules.onProgress?.(done++);
    await pool.signAhead([...signedAhead], step);
    const results = [];
    for (const { upload, suite, component } of additions) {
        if (upload.kind === "source" || !signedAhead.delete(upload))
            step();
        const relatives = relativesOf(upload);
        const namesakes = namesakesOf(upload);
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
            const published = relatives.filter((each) => each.suite === suite && wasThere.has(each.entry));
            const warning = rules.suitesMayDiffer
                ? undefined
                : (0, ordering_1.orderWarning)(upload, published.map(({ entry }) => entry), suite.name);
            if (warning)
                repo.warnings.push(warning);
            suite.entries.push(result.entry);
            byLineage.set((0, entry_1.lineageOf)(upload), [...relatives, result]);
        }
        results.push(result);
    }
    rules.onProgress?.(additions.length);
    return results;
}


/***/ }),

/***/ 8056:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.suiteOfPullRequest = void 0;
exports.suiteOfBranch = suiteOfBranch;
exports.keepOnlyAdditions = keepOnlyAdditions;
const bytes_1 = __nccwpck_require__(9080);
const entry_1 = __nccwpck_require__(7744);
const suite_1 = __nccwpck_require__(3124);
const LONGEST_KEPT = 60;
function suiteOfBranch(branch) {
    const plain = branch.replace(/[^A-Za-z0-9.-]+/g, "_").slice(0, LONGEST_KEPT);
    const isWhole = plain.replaceAll("_", "/") === branch;
    return `branch-${plain}${isWhole ? "" : `__${(0, bytes_1.sha256)(branch).slice(0, 12)}`}`;
}
const suiteOfPullRequest = (number) => `pr-${number}`;
exports.suiteOfPullRequest = suiteOfPullRequest;
function keepOnlyAdditions(repo, suite) {
    const base = repo.suites.get(repo.profile.mainSuite ?? "");
    if (!base || base === suite)
        return;
    const inBase = new Set(base.entries.map(entry_1.keyOf));
    const shared = (0, suite_1.entryChanges)(suite).added.filter((entry) => inBase.has((0, entry_1.keyOf)(entry)));
    suite.entries = (0, entry_1.without)(suite.entries, shared);
}


/***/ }),

/***/ 8171:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.refuseIfFrozen = refuseIfFrozen;
exports.refuseChanges = refuseChanges;
exports.setFrozen = setFrozen;
exports.keepKeyringsFrozen = keepKeyringsFrozen;
const errors_1 = __nccwpck_require__(2316);
const deb_1 = __nccwpck_require__(8444);
const keys_1 = __nccwpck_require__(3001);
const signers_1 = __nccwpck_require__(2750);
const entry_1 = __nccwpck_require__(7744);
const suite_1 = __nccwpck_require__(3124);
const thawing = ({ name }) => `debship refresh --thaw --suite ${name}`;
function refuseIfFrozen(suite) {
    if (suite?.isFrozen)
        throw new errors_1.UserError(`${suite.name} is frozen.`, `To change it, first run: ${thawing(suite)}`);
}
function refuseChanges(suite) {
    const state = suite.isFrozen && (suite.frozenAs ?? suite.published?.state);
    if (state && (0, suite_1.differs)(suite, state))
        refuseIfFrozen(suite);
}
function setFrozen(suite, isFrozen) {
    if (suite.isFrozen === isFrozen)
        return;
    refuseChanges(suite);
    suite.isFrozen = isFrozen;
    suite.frozenAs = isFrozen ? (0, suite_1.copyOf)(suite) : undefined;
}
async function holdsAnyOf(repo, keyring, fingerprints) {
    const paths = (await (0, deb_1.listFiles)(await (0, deb_1.readDeb)(await repo.fetchFile((0, entry_1.filesOf)(keyring)[0])))).join();
    return fingerprints.some((fingerprint) => paths.includes(fingerprint));
}
async function keepKeyringsFrozen(repo, { signers }) {
    const fingerprints = (0, signers_1.packetsOf)(signers).map(keys_1.fingerprintOf);
    const isGone = (issuer) => !fingerprints.some((fingerprint) => fingerprint.endsWith(issuer));
    const keyringOf = ({ entries }) => entries.filter((entry) => repo.isKeyring(entry)).sort(entry_1.compareEntries)[0];
    for (const suite of repo.suites.values()) {
        if (!suite.isFrozen || suite.frozenAs || !suite.published)
            continue;
        const { state, releaseFile } = suite.published;
        const [current, own] = [keyringOf(suite), keyringOf(state)];
        suite.entries = [...state.entries];
        if (current?.stanza.get("Keyring-Content") === own?.stanza.get("Keyring-Content"))
            continue;
        const isKeyRetired = !releaseFile.doubt && releaseFile.verdict.issuers.some(isGone);
        if (own && isKeyRetired && !(await holdsAnyOf(repo, own, fingerprints)))
            throw new errors_1.UserError(`${suite.name} is frozen, so its clients never got the new key, and "apt update" would fail for them.`, `Give the old key too, run "${thawing(suite)}", and let them upgrade before you retire it.`);
        repo.warnings.push(`${suite.name} is frozen, so it does not get the current keyring package. To pass it on, run "${thawing(suite)}" and freeze it again.`);
    }
}


/***/ }),

/***/ 6440:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Mirror = exports.entriesByHash = void 0;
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
const entriesByHash = (repo) => new Map([...repo.suites.values()].flatMap((each) => each.entries).map((entry) => [(0, entry_1.filesOf)(entry)[0].hash, entry]));
exports.entriesByHash = entriesByHash;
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
    async fetchAhead(repo, entries) {
        const held = (0, exports.entriesByHash)(repo);
        return this.fetchAll(entries.filter((entry) => !held.has((0, entry_1.filesOf)(entry)[0].hash)));
    }
    forget() {
        for (const upload of this.downloads.values())
            if (upload.kind !== "source")
                (0, scratch_1.discard)(upload.deb.path);
        this.downloads.clear();
    }
    async importInto(repo, suite, entries, component, rules) {
        const componentOf = (entry) => component ?? (0, names_1.checkName)(node_path_1.posix.basename(entry.component));
        const byHash = (0, exports.entriesByHash)(repo);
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

/***/ 4110:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.NIGHTLY_SUITE = void 0;
exports.pruneNightlies = pruneNightlies;
const operations_1 = __nccwpck_require__(4833);
exports.NIGHTLY_SUITE = "nightly";
const NIGHTLIES_KEPT = 5;
function pruneNightlies(suite) {
    (0, operations_1.prune)(suite, () => ({ versions: NIGHTLIES_KEPT }), ({ version }) => suite.name === exports.NIGHTLY_SUITE || /\+git\d{14}\./.test(version));
}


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
const retention_1 = __nccwpck_require__(6146);
const suite_1 = __nccwpck_require__(3124);
const add_1 = __nccwpck_require__(9072);
const freezing_1 = __nccwpck_require__(8171);
function packagesOf(repo, suite) {
    return suite.entries.filter((entry) => !repo.isKeyring(entry));
}
function remove(suite, entries) {
    suite.entries = (0, entry_1.without)(suite.entries, entries);
}
function prune(suite, keep, isSubject = () => true) {
    suite.keep ??= keep;
    const kept = new Set((0, retention_1.retained)(suite.entries.filter(isSubject), keep));
    suite.entries = suite.entries.filter((entry) => kept.has(entry) || !isSubject(entry));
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
    const snapshot = { ...(0, suite_1.copyOf)(suite), name, validFor: 0, contents: false, isFrozen: false };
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
    (0, freezing_1.refuseIfFrozen)(suite);
    const snapshots = repo.snapshotNames().filter((name) => name.startsWith((0, repository_1.snapshotName)(suite.name, "")));
    if (snapshots.length)
        throw new errors_1.UserError(`${suite.name} still has snapshots: ${snapshots.join(", ")}.`, 'Delete them first with "debship snapshot delete".');
    if (suite.name === repo.profile.mainSuite && suite.entries.some((entry) => repo.isKeyring(entry))) {
        repo.warnings.push(`The keyring package gave every client the source for ${suite.name}. "apt update" fails for them until they delete ${(0, profile_1.sourcesPath)(repo.profile, suite)}.`);
    }
    repo.suites.delete(suite.name);
}


/***/ }),

/***/ 8647:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.orderWarning = orderWarning;
const version_1 = __nccwpck_require__(5471);
const entry_1 = __nccwpck_require__(7744);
const numbersOf = (version) => /^[\d.]*\d/.exec((0, version_1.splitVersion)(version).upstream)?.[0] ?? "0";
const startsWithYear = (version) => /^20\d\d/.test((0, version_1.splitVersion)(version).upstream);
function looksLater(version, published) {
    if (startsWithYear(published) && !startsWithYear(version))
        return true;
    return (0, version_1.compareVersions)(numbersOf(version), numbersOf(published)) >= 0;
}
function orderWarning(upload, published, suite) {
    const versions = published.map(({ version }) => version).sort((a, b) => (0, version_1.compareVersions)(b, a));
    const higher = versions.find((other) => (0, version_1.compareVersions)(other, upload.version) > 0 && looksLater(upload.version, other));
    if (!higher)
        return undefined;
    const { epoch } = (0, version_1.splitVersion)(higher);
    const needed = epoch + ((0, version_1.compareVersions)(`${epoch}:${upload.version.replace(/^\d+:/, "")}`, higher) > 0 ? 0 : 1);
    return `${(0, entry_1.describe)(upload)} sorts below ${higher} in ${suite}, so apt will not upgrade to it. If it is the later release, build it and all that follow with "epoch: ${needed}".`;
}


/***/ }),

/***/ 7536:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.applyOverrides = applyOverrides;
exports.reviewOverrides = reviewOverrides;
const overrides_1 = __nccwpck_require__(6261);
const suite_1 = __nccwpck_require__(3124);
function areInUse(repo, suites) {
    const origins = [...repo.stored.suites.flatMap(({ published }) => published?.releaseFile ?? []), ...repo.consulted()];
    return suites.some(({ overrides }) => overrides.length) || origins.some((each) => (0, suite_1.overridesIn)(each).length);
}
function applyOverrides(repo, suites) {
    const changed = [];
    for (const suite of areInUse(repo, suites) ? suites : []) {
        const overrides = suite.overrides.map(overrides_1.parseOverride);
        suite.entries = suite.entries.map((entry) => {
            const result = (0, overrides_1.overridden)(entry, repo.isKeyring(entry) ? [] : overrides);
            if (result !== entry)
                changed.push(result);
            return result;
        });
    }
    return changed;
}
function reviewOverrides(repo) {
    for (const { name, overrides, entries, published } of repo.suites.values()) {
        const before = published?.state.overrides ?? [];
        if (overrides.length === 0 || String(overrides) === String(before))
            continue;
        const subjects = new Set(overrides.map((line) => (0, overrides_1.parseOverride)(line).subject));
        for (const line of before.filter((each) => !subjects.has((0, overrides_1.parseOverride)(each).subject)))
            repo.warnings.push(`"overrides" replaces the whole list of ${name}, so this is lifted: ${line}`);
        for (const line of overrides.filter((each) => !before.includes(each))) {
            const { matches } = (0, overrides_1.parseOverride)(line);
            if (!entries.some((entry) => matches((0, overrides_1.overridden)(entry, []))))
                repo.warnings.push(`This override matches no package in ${name} yet: ${line}`);
        }
    }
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
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const payload_1 = __nccwpck_require__(5385);
const control_1 = __nccwpck_require__(9138);
const deb_1 = __nccwpck_require__(8444);
const names_1 = __nccwpck_require__(5675);
const debsigs_1 = __nccwpck_require__(2176);
const entry_1 = __nccwpck_require__(7744);
const retired_1 = __nccwpck_require__(9793);
const SIGNED_AT_ONCE = 4;
function hashed(chunks) {
    const [md5, sha1] = [(0, node_crypto_1.createHash)("md5"), (0, node_crypto_1.createHash)("sha1")];
    return { ...(0, payload_1.payloadOf)(chunks, [md5, sha1]), md5: md5.digest("hex"), sha1: sha1.digest("hex") };
}
const hashedFile = (path) => hashed(() => (0, bytes_1.fileChunks)(path));
const finalContent = new WeakMap();
const signedBefore = (upload) => finalContent.get(upload);
exports.signedBefore = signedBefore;
async function payloadFor(upload, { signers, role }) {
    const payload = finalContent.get(upload) ??
        (role && upload.kind === "deb" ? hashed(await (0, debsigs_1.signDeb)(upload.deb, signers[0], role)) : hashedFile(upload.deb.path));
    finalContent.set(upload, payload);
    return payload;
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
const INDEX_FIELDS = /^(Package|Filename|Directory|Size|MD5sum|SHA\d+|Files|Checksums-.*|Description-md5|Status|Debship-Original)$/i;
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
        if (fresh)
            return fresh.sha256;
        if (!this.present.has(path))
            return (await (0, retired_1.isRetired)(this.repo.stored.view, path)) ? "retired" : undefined;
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
        const payload = hashedFile(found.path);
        if (!this.signing.role)
            return payload.sha256 === (0, bytes_1.fileDigest)("sha256", upload.deb.path) ? payload : undefined;
        const { signedBy, forged } = await (0, debsigs_1.verifyDeb)(found, [this.signing.signers[0].key], "current");
        return signedBy.length > 0 && !forged ? payload : undefined;
    }
    async signAhead(uploads, onSigned) {
        const width = this.signing.signers[0].inGpg?.size ? 1 : SIGNED_AT_ONCE;
        await (0, collections_1.mapConcurrently)(uploads, width, (upload) => payloadFor(upload, this.signing).then(onSigned));
    }
    async placeBinary(upload, component) {
        let [path = ""] = usualPaths(upload, component);
        const reused = await this.reusable(upload, path);
        const payload = reused ?? (await payloadFor(upload, this.signing));
        const isTaken = this.present.has(path) || this.repo.newFiles.has(path) || (await (0, retired_1.isRetired)(this.repo.stored.view, path));
        if (!reused && isTaken)
            path = `${node_path_1.posix.dirname(path)}/${payload.sha256.slice(0, 16)}/${node_path_1.posix.basename(path)}`;
        if (!reused)
            this.repo.newFiles.set(path, payload);
        this.repo.arrivals.set(payload.sha256, upload);
        return indexStanza(upload, {
            Filename: path,
            Size: String(payload.size),
            MD5sum: payload.md5,
            SHA1: payload.sha1,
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
            md5sums.push({ ...file, hash: hashed(() => payload.chunks()).md5 });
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
    suite.overrides = settings.overrides ?? suite.overrides;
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

/***/ 7904:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.createTimedSnapshot = createTimedSnapshot;
const version_1 = __nccwpck_require__(5471);
const release_file_1 = __nccwpck_require__(7700);
const repository_1 = __nccwpck_require__(8110);
const suite_1 = __nccwpck_require__(3124);
const operations_1 = __nccwpck_require__(4833);
function nextLabel(repo, suite) {
    const day = new Date().toISOString().slice(0, 10);
    const first = (0, repository_1.snapshotName)(suite.name, day);
    const numbers = repo
        .snapshotNames()
        .map((name) => (name === first ? 1 : name.startsWith(`${first}.`) ? Number(name.slice(first.length + 1)) || 0 : 0));
    const last = Math.max(0, ...numbers.filter(Number.isSafeInteger));
    return last ? `${day}.${last + 1}` : day;
}
function expire(repo, suite, lifetime) {
    const prefix = (0, repository_1.snapshotName)(suite.name, "");
    const newestFirst = [...repo.snapshots]
        .filter(([name, releaseFile]) => name.startsWith(prefix) && (0, suite_1.isTimed)(releaseFile) && !releaseFile.doubt)
        .sort(([a], [b]) => (0, version_1.compareVersions)(b.slice(prefix.length), a.slice(prefix.length)));
    const expired = "count" in lifetime
        ? newestFirst.slice(lifetime.count - 1)
        : newestFirst.filter(([, releaseFile]) => (0, release_file_1.timeOf)(releaseFile) < Date.now() - lifetime.seconds * 1000);
    for (const [name] of expired)
        repo.snapshots.delete(name);
}
function createTimedSnapshot(repo, suite, lifetime) {
    const snapshot = (0, operations_1.createSnapshot)(repo, suite, nextLabel(repo, suite));
    snapshot.isTimed = true;
    if (lifetime)
        expire(repo, suite, lifetime);
    return snapshot;
}


/***/ }),

/***/ 9459:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.oneLine = oneLine;
exports.installScript = installScript;
const collections_1 = __nccwpck_require__(7982);
const text_1 = __nccwpck_require__(9804);
const profile_1 = __nccwpck_require__(5545);
const install_steps_1 = __nccwpck_require__(4249);
const main_packages_1 = __nccwpck_require__(5497);
const recipes_1 = __nccwpck_require__(239);
const site_1 = __nccwpck_require__(4795);
const sources_1 = __nccwpck_require__(9758);
function oneLine({ url, paths }, ...words) {
    const shell = words.length ? `sh -s -- ${words.map(text_1.shellWord).join(" ")}` : "sh";
    return `curl -fsSL ${(0, text_1.shellWord)(`${url}/${paths.script}`)} | ${shell}`;
}
function suiteBranch({ profile, url }, suite) {
    const source = (0, sources_1.sourcesStanza)(profile, suite, url);
    const fields = ["Types", "Components", "Architectures"].map((field) => `${field.toLowerCase()}=${(0, text_1.shellWord)(source.get(field) ?? "")}`);
    return `    (${suite.name}) source=${(0, profile_1.sourcesPath)(profile, suite)} ${fields.join(" ")} ;;`;
}
function packageBranches({ profile, main }, suite) {
    const entries = (0, collections_1.unique)([suite, main ?? suite]).flatMap((each) => each.entries);
    const keyring = (0, profile_1.keyringName)(profile);
    const chosen = (0, main_packages_1.mainEntries)(profile, suite.entries);
    const machines = (0, collections_1.unique)(entries.filter(({ kind, name }) => kind === "deb" && name !== keyring).map((entry) => entry.architecture));
    const choiceFor = (machine) => (0, main_packages_1.namesFor)(chosen, machine).length ? (0, main_packages_1.namesFor)(chosen, machine) : (0, main_packages_1.namesOf)(chosen);
    const concrete = machines.filter((machine) => machine !== "all").sort();
    const patterns = machines.includes("all") || machines.length === 0 ? [...concrete, "all"] : concrete;
    return [...(0, collections_1.groupBy)(patterns, (machine) => choiceFor(machine).join(" "))]
        .sort(([, a], [, b]) => Number(a.includes("all")) - Number(b.includes("all")))
        .map(([names, group]) => {
        const pattern = group.includes("all") ? ["*"] : group.map(text_1.shellWord);
        return `    (${pattern.map((machine) => `${suite.name}/${machine}`).join(" | ")}) echo${names && ` ${names}`} ;;`;
    });
}
function installScript(site, fingerprints) {
    const { profile, url } = site;
    const suites = site.suites.filter(({ name }) => /^\w[\w.+/-]*$/.test(name));
    const origin = (0, recipes_1.originPattern)(suites[0]);
    const settings = {
        NAME: profile.name,
        URI: (0, sources_1.aptUri)(profile, url),
        KEY_URL: `${url}/${(0, sources_1.publishedName)(profile, "key.gpg")}`,
        FINGERPRINTS: fingerprints.join(" "),
        KEY: (0, sources_1.keyringPath)(profile),
        KEYRING: suites.flatMap((suite) => (0, sources_1.keyringIn)(profile, suite))[0] ?? "",
        SOURCES: (0, profile_1.sourcesPath)(profile, { name: "" }).replace(/\.sources$/, ""),
        PINS: `/etc/apt/preferences.d/${profile.name.replaceAll("+", "_")}.pref`,
        PIN: origin ? `release o=${origin}` : `origin "${URL.canParse(url) ? new URL(url).hostname : ""}"`,
        UPGRADES: (0, recipes_1.upgradesPath)(profile),
        SUITES: suites.map(({ name }) => name).join(" "),
        MAIN_SUITE: suites.find((suite) => suite === site.main)?.name ?? "",
    };
    return `#!/bin/sh
# Adds the ${profile.name} repository to apt, and installs its main package or those named. --undo removes them again.
#
#   ${oneLine(site)} -s -- [--undo] [--suite SUITE] [PACKAGE...]
#
# ${site_1.MARK}
# The shell reads up to the last brace before it runs anything, so a download that is cut off does nothing.
# shellcheck disable=SC1091,SC2046,SC2086 # lists are split into words on purpose
{
set -eu
PATH=$PATH:/usr/sbin:/sbin

${Object.entries(settings)
        .map(([name, value]) => `${name}=${(0, text_1.shellWord)(value)}`)
        .join("\n")}

look_up_suite() {
  case $1 in
${suites.map((suite) => suiteBranch(site, suite)).join("\n")}
    (*) return 1 ;;
  esac
}

main_packages() {
  case $suite/$architecture in
${suites.flatMap((suite) => packageBranches(site, suite)).join("\n")}
    (*) return 1 ;;
  esac
}

${install_steps_1.STEPS}
}
`;
}


/***/ }),

/***/ 4249:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.STEPS = void 0;
const distros_1 = __nccwpck_require__(6323);
const keyring_scripts_1 = __nccwpck_require__(1096);
const DEBIAN_BRANCHES = distros_1.DISTROS.filter(({ vendor }) => vendor === "Debian")
    .map(({ number, codename }) => `(${number}.*) echo ${codename} ;;`)
    .join(" ");
exports.STEPS = `fail() { printf 'install.sh: %s\\n' "$@" >&2; exit 1; }
as_root() { $sudo env DEBIAN_FRONTEND=noninteractive "$@" </dev/null; }
apt_get() { as_root apt-get -y -o DPkg::Lock::Timeout=300 "$@"; }
# Runs an apt command that sees this repository alone.
alone() {
  "$@" -o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts="$work/sources" \\
    -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache=
}
put() { [ -e "$2" ] || added="$added $2"; as_root install -D -m 644 "$1" "$2"; }
give_up() { as_root rm -f $added; fail "$@" "Nothing was added to this machine."; }

# The names of this machine's release, then of the releases that it is derived from.
releases() (
  [ ! -f /etc/os-release ] || . /etc/os-release
  echo "\${VERSION_CODENAME-} \${UBUNTU_CODENAME-} \${DEBIAN_CODENAME-}"
  case $(cat /etc/debian_version 2>/dev/null) in ${DEBIAN_BRANCHES} esac
)

# The fingerprint of each key in a file. gpg may be missing, so this walks the packets (RFC 4880, 4.2.2 and 12.2).
fingerprints() (
  file=$1 at=0
  while [ "$at" -lt "$(wc -c <"$file")" ]; do
    set -- $(od -An -tu1 -j "$at" -N 6 "$file") 0 0 0 0 0
    if [ "$2" -lt 192 ]; then size=$2 at=$((at + 2))
    elif [ "$2" -lt 224 ]; then size=$((($2 - 192) * 256 + $3 + 192)) at=$((at + 3))
    else size=$(($3 << 24 | $4 << 16 | $5 << 8 | $6)) at=$((at + 6)); fi
    case $1/$2 in
      (*/22[4-9] | */2[34]? | */25[0-4]) echo damaged; exit ;;
      (198/*) { printf '\\231%b' "$(printf '\\\\0%o' $((size / 256)) $((size % 256)))"
        tail -c "+$((at + 1))" "$file" | head -c "$size"; } | sha1sum | cut -c 1-40 | tr a-f A-F ;;
      (194/* | 205/* | 206/* | 209/*) ;; # signatures, names, subkeys and pictures
      (*) echo damaged; exit ;;
    esac
    at=$((at + size))
  done
)

fetch_key() {
  if command -v curl >/dev/null; then curl -fsSL "$KEY_URL" -o "$work/key"
  else /usr/lib/apt/apt-helper -qq -o APT::Sandbox::User=root download-file "$KEY_URL" "$work/key"
  fi || fail "Cannot download $KEY_URL."
  found=$(fingerprints "$work/key" | xargs)
  [ "$found" = "$FINGERPRINTS" ] || fail "The key's fingerprint is \\"$found\\", not $FINGERPRINTS. Nothing was changed."
}

add_source() {
  look_up_suite "$1"
  printf '%s\\n' "Types: $types" "URIs: $URI" "Suites: $1" "Components: $components" \\
    \${architectures:+"Architectures: $architectures"} "Signed-By: $KEY" >"$work/sources/\${source##*/}"
  put "$work/sources/\${source##*/}" "$source"
  ! ${(0, keyring_scripts_1.complaintsOfApt)('"$URI"', '"$source"')} >&2 ||
    give_up "apt already has this repository from another file. Remove it there, and run this again."
}

# apt takes the highest version from any source, so a name that the distribution has too may need a pin.
prefer_ours() {
  ! apt-cache madison "$1" | grep -m 1 ' Packages$' | grep -qF " $URI" || return 0
  grep -qsxF "Package: $1" "$PINS" ||
    { cat "$PINS" 2>/dev/null || true; printf 'Package: %s\\nPin: %s\\nPin-Priority: 990\\n\\n' "$1" "$PIN"; } >"$work/pins"
  [ ! -f "$work/pins" ] || put "$work/pins" "$PINS"
  version=$(LC_ALL=C apt-cache policy "$1" | sed -n 's/^ *Candidate: //p')
  apt-cache madison "$1" | grep -qF " $version | $URI" ||
    give_up "This machine has, or prefers, $1 $version from another source. Remove that, and run this again."
}

set_up() {
  [ -n "$suite" ] || fail "This repository does not serve this release ($(releases | xargs -n 1 | uniq | xargs))." \\
    "It has: $SUITES. Choose one with --suite."
  look_up_suite "$suite" || fail "There is no suite \\"$suite\\". There are: $SUITES."
  main_packages >/dev/null || fail "This repository has no packages for the $architecture architecture in $suite."
  work=$(mktemp -d) added=
  trap 'rm -rf "$work"' EXIT
  mkdir "$work/sources"
  fetch_key
  put "$work/key" "$KEY"
  for each in $suite $MAIN_SUITE; do add_source "$each"; done
  apt_get update || alone apt_get update --no-list-cleanup || give_up "apt cannot read the repository."
  for package in $packages; do
    alone apt-cache madison "\${package%%[=/]*}" | grep -q "^ *\${package%%[=/]*} | .* Packages$" ||
      give_up "This repository has no package \\"$package\\" for the $architecture architecture in $suite."
    prefer_ours "\${package%%[=/]*}"
  done
  [ -z "$KEYRING" ] || apt_get install -o Dpkg::Options::=--force-confnew "$KEYRING"
  [ -z "$packages" ] || apt_get install -o Dpkg::Options::=--force-confdef -o Dpkg::Options::=--force-confold $packages ||
    fail "apt could not install $packages. If a dependency is unmet, the package does not serve this release."
  echo "The $NAME repository is set up\${packages:+, and $packages installed}. \\"sudo apt upgrade\\" brings new releases."
}

undo() {
  sources=$(grep -lsxF "Signed-By: $KEY" "$SOURCES"*.sources || true)
  # dpkg, unlike apt, takes nothing else away with a package.
  for package in \${sources:+$packages}; do set -- "$@" "\${package%%[=/]*}"; done
  [ $# = 0 ] || as_root dpkg --remove "$@"
  ! dpkg -s "$NAME-archive-keyring" >/dev/null 2>&1 || as_root dpkg --purge "$NAME-archive-keyring"
  as_root rm -f $sources "$UPGRADES" "$PINS"
  grep -qs "^[^#]*$KEY" /etc/apt/sources.list /etc/apt/sources.list.d/*.list /etc/apt/sources.list.d/*.sources ||
    as_root rm -f "$KEY"
  echo "The $NAME repository is removed."
}

action=set_up suite='' packages='' sudo=''
while [ $# -gt 0 ]; do
  case $1 in
    (--undo) action=undo ;;
    (--suite) [ $# -gt 1 ] || fail "--suite needs one of: $SUITES."; suite=$2; shift ;;
    (--suite=*) suite=\${1#*=} ;;
    ('' | -* | *[!a-zA-Z0-9.+:=~/-]*) fail "\\"$1\\" is not a package. Arguments: [--undo] [--suite SUITE] [PACKAGE...]" ;;
    (*) packages="\${packages:+$packages }$1" ;;
  esac
  shift
done
command -v apt-get >/dev/null || fail "This machine has no apt. The repository serves Debian, Ubuntu and their derivatives."
[ "$(id -u)" = 0 ] || sudo=$(command -v sudo) || fail "Run this as root, or install sudo."
for each in $(releases) $MAIN_SUITE; do [ -n "$suite" ] || ! look_up_suite "$each" || suite=$each; done
architecture=$(dpkg --print-architecture)
[ -n "$packages" ] || packages=$(main_packages) || true
if [ $action = undo ]; then undo; else set_up; fi`;


/***/ }),

/***/ 1096:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.complaintsOfApt = void 0;
exports.keyringScripts = keyringScripts;
const text_1 = __nccwpck_require__(9804);
const deb_writer_1 = __nccwpck_require__(7578);
const profile_1 = __nccwpck_require__(5545);
const sources_1 = __nccwpck_require__(9758);
const complaintsOfApt = (uri, source) => `apt-get indextargets --no-release-info 2>&1 >/dev/null | grep -F -e ${uri} -e ${source}`;
exports.complaintsOfApt = complaintsOfApt;
const yieldToOtherSource = (uri, path) => `
source="$DPKG_ROOT${path}"
if [ "$1" = configure ] && [ -f "$source" ] && ${(0, exports.complaintsOfApt)((0, text_1.shellWord)(uri), '"$source"')} >&2; then
  mv "$source" "$source.disabled"
  echo "apt has this repository from another file, so $source is disabled." >&2
fi`;
function keyringScripts(profile, url, main) {
    const path = main && (0, profile_1.sourcesPath)(profile, main);
    const scripts = {
        prerm: '[ "$1" != remove ] || [ ! -f "$key" ] || cp -p "$key" "$key.kept"',
        postinst: `rm -f "$key.kept"${path ? yieldToOtherSource((0, sources_1.aptUri)(profile, url), path) : ""}`,
        postrm: `[ "$1" = remove ] || [ "$1" = purge ] || exit 0
# apt fails on a source that has lost its key, so the key stays for as long as one names it.
[ ! -f "$key.kept" ] || mv "$key.kept" "$key"
apt="$DPKG_ROOT/etc/apt"
grep -qs '^[^#]*${(0, sources_1.keyringPath)(profile)}' "$apt/sources.list" "$apt"/sources.list.d/*.list "$apt"/sources.list.d/*.sources ||
  rm -f "$key"${path ? `\n[ "$1" != purge ] || rm -f "$DPKG_ROOT${path}.disabled"` : ""}`,
    };
    return Object.entries(scripts).map(([name, body]) => (0, deb_writer_1.fileItem)(name, Buffer.from(`#!/bin/sh\nset -e\nkey="$DPKG_ROOT${(0, sources_1.keyringPath)(profile)}"\n${body}\n`), 0o755));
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
const keyring_scripts_1 = __nccwpck_require__(1096);
const sources_1 = __nccwpck_require__(9758);
const [CONTENT_FIELD, SCRIPTS_FIELD] = ["Keyring-Content", "Keyring-Scripts"];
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
const digestOf = (items) => (0, bytes_1.sha256)(items.map(({ path, content = "" }) => `${path} ${(0, bytes_1.sha256)(content)}`).join("\n")).slice(0, 32);
async function buildKeyring(repo, { files, scripts }, version, key) {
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
        [CONTENT_FIELD]: digestOf(files),
        [SCRIPTS_FIELD]: digestOf(scripts),
        Description: (0, control_1.fold)([
            `keys of the ${repo.profile.name} APT repository`,
            "Keeps the repository's signing keys and its address up to date.",
        ]),
    });
    const conffiles = files.filter((file) => file.path.startsWith("etc/")).map((file) => `/${file.path}`);
    await (0, deb_writer_1.writeDeb)(path, await (0, deb_writer_1.writeArchive)([...files, ...docs], { format: "gzip" }, time), {
        control,
        conffiles,
        files: scripts,
    });
    return (0, deb_1.readDeb)(path);
}
function newestKeyring(repo) {
    const suites = [...repo.suites.values(), ...repo.stored.suites.flatMap((suite) => suite.published?.state ?? [])];
    return suites.flatMap((suite) => suite.entries.filter((entry) => repo.isKeyring(entry))).sort(entry_1.compareEntries)[0];
}
async function updateKeyring(repo, suites, signing, isSigningAnyway) {
    const { url, hasKeyring } = repo.profile;
    if (!url || !hasKeyring)
        return;
    const files = keyringFiles(repo, url, signing.signers.map((signer) => signer.key));
    const scripts = (0, keyring_scripts_1.keyringScripts)(repo.profile, url, repo.suites.get(repo.profile.mainSuite ?? ""));
    const latest = newestKeyring(repo);
    const hasScripts = !isSigningAnyway || latest?.stanza.get(SCRIPTS_FIELD) === digestOf(scripts);
    if (latest?.stanza.get(CONTENT_FIELD) === digestOf(files) && hasScripts) {
        const lacking = suites.filter(({ entries }) => !entries.some(({ name, version }) => name === latest.name && version === latest.version));
        for (const suite of lacking)
            suite.entries.push({ ...latest, component: (0, suite_1.mainComponent)(suite) });
        return;
    }
    const upload = (0, upload_1.binaryUpload)(await buildKeyring(repo, { files, scripts }, nextVersion(latest?.version), signing.signers[0].key), "deb");
    await (0, add_1.addPackages)(repo, suites.map((suite) => ({ upload, suite, component: (0, suite_1.mainComponent)(suite) })), { signing, ifExists: "fail" });
    for (const suite of suites)
        if (suite.keep)
            (0, operations_1.prune)(suite, suite.keep, (entry) => repo.isKeyring(entry));
}


/***/ }),

/***/ 5497:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.namesFor = exports.namesOf = void 0;
exports.mainEntries = mainEntries;
const collections_1 = __nccwpck_require__(7982);
const names_1 = __nccwpck_require__(5675);
const entry_1 = __nccwpck_require__(7744);
const profile_1 = __nccwpck_require__(5545);
const MOST_SUGGESTED = 3;
function namesIn(entries, fields) {
    const namesOfField = ({ name, stanza }, field) => (stanza.get(field)?.split(/[,|]/) ?? [])
        .flatMap((relation) => /[a-z0-9+.-]+/.exec(relation) ?? [])
        .filter((other) => other !== name);
    return new Set(entries.flatMap((entry) => fields.flatMap((field) => namesOfField(entry, field))));
}
function chooseNames({ name: repository }, programs) {
    const names = [...programs.keys()].sort();
    const [namesake] = names.filter((name) => `-${repository}`.endsWith(`-${name}`)).sort((a, b) => b.length - a.length);
    if (namesake)
        return [namesake];
    const [first = ""] = names;
    if (names.length > 1 && names.every((name) => `${name}-`.startsWith(`${first}-`)))
        return [first];
    if (names.length > 10 * MOST_SUGGESTED)
        return [];
    const current = (0, entry_1.newest)([...programs.values()].flat());
    const needed = namesIn(current, ["Depends", "Pre-Depends"]);
    const leaves = names.filter((name) => !needed.has(name));
    const excluded = namesIn(current, ["Conflicts"]);
    const provided = namesIn(current, ["Provides"]);
    const clash = leaves.length > 1 && [...excluded].some((name) => leaves.includes(name) || provided.has(name));
    return clash || leaves.length > MOST_SUGGESTED ? [] : leaves;
}
function mainEntries(profile, entries) {
    const keyring = (0, profile_1.keyringName)(profile);
    const programs = (0, collections_1.groupBy)(entries.filter(({ kind, name }) => kind === "deb" && name !== keyring && !/-(dbgsym|dbg|dev|doc)$/.test(name)), ({ name }) => name);
    return chooseNames(profile, programs)
        .filter(names_1.isPackageName)
        .flatMap((name) => programs.get(name) ?? []);
}
const namesOf = (entries) => (0, collections_1.unique)(entries.map(({ name }) => name));
exports.namesOf = namesOf;
const namesFor = (entries, machine) => (0, exports.namesOf)(entries.filter(({ architecture }) => architecture === machine || architecture === "all"));
exports.namesFor = namesFor;


/***/ }),

/***/ 239:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.originPattern = exports.upgradesPath = void 0;
exports.installLines = installLines;
exports.dockerfile = dockerfile;
exports.ansibleTasks = ansibleTasks;
exports.extrepoEntry = extrepoEntry;
exports.unattendedUpgrades = unattendedUpgrades;
const collections_1 = __nccwpck_require__(7982);
const text_1 = __nccwpck_require__(9804);
const distros_1 = __nccwpck_require__(6323);
const profile_1 = __nccwpck_require__(5545);
const main_packages_1 = __nccwpck_require__(5497);
const sources_1 = __nccwpck_require__(9758);
function downloads({ profile, suite, url }) {
    return [
        { from: `${url}/${(0, sources_1.publishedName)(profile, "key.gpg")}`, to: (0, sources_1.keyringPath)(profile) },
        { from: `${url}/${(0, sources_1.publishedName)(profile, (0, sources_1.sourcesName)(suite.name))}`, to: (0, profile_1.sourcesPath)(profile, suite) },
    ];
}
function byArchitecture({ profile, suite, packages }) {
    const machines = (0, collections_1.unique)([...suite.architectures, ...packages.map((entry) => entry.architecture)]);
    const served = machines.filter((machine) => machine !== "all" && (0, main_packages_1.namesFor)(packages, machine).length > 0);
    const common = (0, main_packages_1.namesOf)(packages).filter((name) => served.every((each) => (0, main_packages_1.namesFor)(packages, each).includes(name)));
    const extra = (machine) => (0, main_packages_1.namesFor)(packages, machine).filter((name) => !common.includes(name));
    const others = (0, collections_1.groupBy)(served, (machine) => extra(machine).join(" "));
    others.delete("");
    return { common: [...(0, sources_1.keyringIn)(profile, suite), ...common], others };
}
function installCommand(offer, sudo) {
    const { common, others } = byArchitecture(offer);
    const branches = [...others].map(([names, machines]) => `(${machines.map(text_1.shellWord).join("|")}) echo ${names};;`);
    const choice = branches.length ? [`$(case $(dpkg --print-architecture) in ${branches.join(" ")} esac)`] : [];
    const names = [...common, ...choice].join(" ");
    return `${sudo}apt-get update${names && ` && ${sudo}apt-get install -y ${names}`}`;
}
function installLines(offer) {
    const files = downloads(offer);
    const steps = [
        "command -v curl >/dev/null || { sudo apt-get update && sudo apt-get install -y curl ca-certificates; }",
        ...files.map(({ from, to }) => `sudo curl -fsSL ${(0, text_1.shellWord)(from)} -o ${to}`),
        `sudo chmod 644 ${files.map(({ to }) => to).join(" ")}`,
        installCommand(offer, "sudo "),
    ];
    return `command -v sudo >/dev/null || sudo() { "$@"; }\n${steps.join(" &&\n")}`;
}
function dockerfile(offer) {
    return [
        "RUN apt-get update && apt-get install -y ca-certificates",
        ...downloads(offer).map(({ from, to }) => `ADD --chmod=644 ${from.replace(/[$'"]/g, "\\$&")} ${to}`),
        `RUN ${installCommand(offer, "")}`,
    ].join("\n");
}
const scalar = (text) => JSON.stringify(text);
function ansibleTasks(offer) {
    const { common } = byArchitecture(offer);
    const files = downloads(offer).map(({ from, to }) => `    - { url: ${scalar(from)}, dest: ${to} }`);
    return `- name: Add the ${offer.profile.name} repository
  become: true
  ansible.builtin.get_url: { url: "{{ item.url }}", dest: "{{ item.dest }}", mode: "0644" }
  loop:
${files.join("\n")}
- name: Install from it
  become: true
  ansible.builtin.apt: { update_cache: true${common.length ? `, name: [${common.map(scalar).join(", ")}]` : ""} }`;
}
function extrepoEntry({ profile, url, suite }, suites, armoredKeys) {
    const releases = distros_1.DISTROS.filter(({ vendor, codename }) => vendor === "Debian" && suites.has(codename));
    const source = (0, sources_1.sourcesStanza)(profile, suite, url).set("Signed-By", undefined);
    for (const { codename } of releases) {
        const name = suites.get(codename)?.name;
        if (name !== suite.name)
            source.set(`suite-${codename}-Suites`, name);
    }
    const fields = source.entries().map(([field, value]) => `    ${field}: ${scalar(value)}`);
    return `---
${scalar(profile.name)}:
  description: The APT repository of ${profile.name}
  source:
${fields.join("\n")}
  suites: [${releases.map(({ codename }) => codename).join(", ")}]
  policy: main # or contrib or non-free, as the licences of the packages demand
  gpg-key: |
${armoredKeys.trimEnd().replace(/^(?=.)/gm, "    ")}`;
}
const upgradesPath = ({ name }) => `/etc/apt/apt.conf.d/51unattended-upgrades-${name.replaceAll("+", "_")}.conf`;
exports.upgradesPath = upgradesPath;
const originPattern = (suite) => suite?.fields.get("Origin")?.replace(/^\/|[^\w ./:@+-]/gu, "?");
exports.originPattern = originPattern;
function unattendedUpgrades({ profile, url, suite }) {
    const origin = (0, exports.originPattern)(suite);
    const pattern = origin ? `origin=${origin}` : `site=${new URL(url).hostname}`;
    const setting = (0, text_1.shellWord)(`Unattended-Upgrade::Origins-Pattern { "${pattern}"; };`);
    return `sudo apt-get install -y unattended-upgrades &&
echo ${setting} |
  sudo tee ${(0, exports.upgradesPath)(profile)} &&
sudo chmod 644 ${(0, exports.upgradesPath)(profile)}`;
}


/***/ }),

/***/ 3625:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.renderBadge = void 0;
exports.badgeImage = badgeImage;
exports.badgeMarkdown = badgeMarkdown;
const markup_1 = __nccwpck_require__(1012);
const site_1 = __nccwpck_require__(4795);
const LABEL_WIDTH = 30;
function badgeImage(entry) {
    const version = (0, site_1.shownVersion)(entry);
    const length = Math.round(7 * version.length - 3 * version.replace(/[^.:-]/g, "").length);
    const width = LABEL_WIDTH + length + 12;
    return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20" role="img" aria-label="apt: ${(0, markup_1.text)(version)}">\
<rect width="${width}" height="20" rx="3" fill="#3b45cf"/><path d="M3 0h${LABEL_WIDTH - 3}v20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3" fill="#3d4254"/>\
<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11"><text x="6" y="14" textLength="18">apt</text>\
<text x="${LABEL_WIDTH + 6}" y="14" textLength="${length}">${(0, markup_1.text)(version)}</text></g></svg>`;
}
const renderBadge = (entry) => `${badgeImage(entry)}\n<!-- ${site_1.MARK} -->\n`;
exports.renderBadge = renderBadge;
function badgeMarkdown(site, name) {
    const target = (path) => (0, site_1.addressOf)(site, path).replaceAll("(", "%28").replaceAll(")", "%29");
    return `[![${name} on apt](${target((0, site_1.badgePath)(site, name))})](${target((0, site_1.pagePath)(site, name))})`;
}


/***/ }),

/***/ 9200:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.releaseId = void 0;
exports.newestReleases = newestReleases;
exports.changesInFeed = changesInFeed;
exports.renderFeed = renderFeed;
const collections_1 = __nccwpck_require__(7982);
const names_1 = __nccwpck_require__(5675);
const profile_1 = __nccwpck_require__(5545);
const markup_1 = __nccwpck_require__(1012);
const site_1 = __nccwpck_require__(4795);
const RELEASES_KEPT = 50;
function newestReleases({ profile }, listings, history) {
    const keyring = (0, profile_1.keyringName)(profile);
    const releases = [];
    for (const { name, offers } of listings) {
        if (name === keyring || /-dbgsym$/.test(name) || !(0, names_1.isPackageName)(name))
            continue;
        let current;
        for (const offer of offers) {
            const time = history.timeOf(offer.entry);
            if (!time)
                continue;
            if (current && (0, site_1.shownVersion)(current.offers[0].entry) === (0, site_1.shownVersion)(offer.entry)) {
                current.offers.push(offer);
                current.time = Math.min(current.time, time);
            }
            else
                releases.push((current = { time, offers: [offer] }));
        }
    }
    return releases.sort((a, b) => b.time - a.time).slice(0, RELEASES_KEPT);
}
const releaseId = ({ profile }, { offers: [{ entry }] }) => `urn:debship:${profile.name}:${entry.name}:${encodeURIComponent((0, site_1.shownVersion)(entry))}`;
exports.releaseId = releaseId;
function changesInFeed(feed) {
    const entries = feed.matchAll(/<id>([^<]*)<\/id><content type="text">((?:[^<>&]|&#\d\d;)*)<\/content>/g);
    return new Map([...entries].map(([, id = "", changes = ""]) => [id, changes]));
}
const instant = (seconds) => new Date(seconds * 1000).toISOString().replace(".000", "");
function renderFeed(site, releases, history, known) {
    const entries = releases.map((release) => {
        const [id, { time, offers }] = [(0, exports.releaseId)(site, release), release];
        const { entry } = offers[0];
        const changes = offers.map((offer) => history.changesOf(offer)?.text).find(Boolean);
        const suites = (0, collections_1.unique)(offers.map(({ suite }) => `<category term="${(0, markup_1.text)(suite.name)}"/>`));
        return `<entry>
<title>${entry.name} ${(0, markup_1.text)((0, site_1.shownVersion)(entry))}</title>
<link href="${(0, markup_1.text)((0, site_1.addressOf)(site, (0, site_1.pagePath)(site, entry.name)))}"/>
<updated>${instant(time)}</updated>${suites.join("")}
<summary>${(0, markup_1.text)((0, site_1.synopsisOf)(entry))}</summary>
<id>${id}</id><content type="text">${changes ? (0, markup_1.text)(changes) : (known.get(id) ?? (0, markup_1.text)((0, site_1.synopsisOf)(entry)))}</content>
</entry>\n`;
    });
    return `<?xml version="1.0" encoding="utf-8"?>
<!-- ${site_1.MARK} -->
<feed xmlns="http://www.w3.org/2005/Atom">
<id>urn:debship:${site.profile.name}</id>
<title>${(0, markup_1.text)(site.title)}: releases</title>
<author><name>${(0, markup_1.text)(site.title)}</name></author>
<link rel="self" href="${(0, markup_1.text)((0, site_1.addressOf)(site, site.paths.feed))}"/>
<link href="${(0, markup_1.text)((0, site_1.addressOf)(site, site.paths.page))}"/>
<updated>${instant(releases[0]?.time ?? 0)}</updated>
${entries.join("")}</feed>
`;
}


/***/ }),

/***/ 3469:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.stampTag = void 0;
exports.renderFrontPage = renderFrontPage;
const collections_1 = __nccwpck_require__(7982);
const text_1 = __nccwpck_require__(9804);
const distros_1 = __nccwpck_require__(6323);
const names_1 = __nccwpck_require__(5675);
const health_1 = __nccwpck_require__(3303);
const keys_1 = __nccwpck_require__(3001);
const profile_1 = __nccwpck_require__(5545);
const install_script_1 = __nccwpck_require__(9459);
const main_packages_1 = __nccwpck_require__(5497);
const recipes_1 = __nccwpck_require__(239);
const sources_1 = __nccwpck_require__(9758);
const markup_1 = __nccwpck_require__(1012);
const site_1 = __nccwpck_require__(4795);
const style_1 = __nccwpck_require__(9167);
const BATCH = 50;
const SHORT_LIST = 12;
const MOST_WITH_DOWNLOADS = 200;
const RELEASES_SHOWN = 4;
const chained = (parts) => parts.reduce((all, part) => (all ? `${all}\n${part}` : part), "");
const stampTag = (stamp) => `<meta name="debship-site" content="${stamp}">`;
exports.stampTag = stampTag;
const offerOf = ({ profile, url }, suite) => ({
    profile,
    url,
    suite,
    packages: (0, main_packages_1.mainEntries)(profile, suite.entries),
});
function productOf({ packages }, listings) {
    const [name, another] = (0, main_packages_1.namesOf)(packages);
    return another ? undefined : listings.find((listing) => listing.name === name);
}
const withCommas = (count) => String(count).replace(/\B(?=(\d{3})+$)/g, ",");
function heroFacts(site, offer, { listings, releases }, product) {
    const entry = product?.headline.entry;
    const release = releases.find(({ offers }) => !entry || offers.some((each) => each.entry === entry));
    const built = (0, collections_1.unique)(offer.packages.map(({ architecture }) => architecture)).sort();
    const machines = built.length === 0 ? offer.suite.architectures : built.includes("all") ? ["any"] : built;
    const distros = distros_1.DISTROS.filter(({ codename }) => site.suites.some(({ name }) => name === codename));
    return (0, markup_1.keyFacts)([
        entry ? ["Version", (0, markup_1.text)((0, site_1.shownVersion)(entry))] : ["Packages", withCommas(listings.length)],
        [entry ? "Released" : "Last release", release && (0, markup_1.date)(release.time)],
        ["Architectures", (0, markup_1.text)(machines.join(", "))],
        ["Built for", distros.map(distros_1.distroTitle).join(", ")],
    ]);
}
function hero(site, offer, lead, front) {
    const product = productOf(offer, front.listings);
    const heading = product && site.title === site.profile.name ? product.name : site.title;
    const choice = (0, site_1.isDefault)(site, offer.suite) ? [] : ["--suite", offer.suite.name];
    const names = (0, main_packages_1.namesOf)(offer.packages).map((name) => (0, markup_1.link)(`./${(0, site_1.pagePath)(site, name)}`, name));
    const effect = names.length
        ? `Adds the repository to apt and installs ${names.join(", ")}. Updates then come with <code>apt upgrade</code>.`
        : "Adds the repository to apt. Then install any package with <code>sudo apt install NAME</code>.";
    return `<p><span class="tag">APT repository for Debian and Ubuntu</span></p>
<h1>${(0, markup_1.text)(heading)}</h1>
<p class="lead">${(0, markup_1.text)(lead)}</p>
${(0, markup_1.snippet)("the install line", (0, install_script_1.oneLine)(site, ...choice), "command")}
<p>${effect} ${(0, markup_1.link)(site.paths.script, "Read the script")} first, or <a href="#setup">set it up by hand</a>.</p>
${heroFacts(site, offer, front, product)}`;
}
function downloads(site, { offers, headline: { suite, entry } }) {
    const files = offers.filter((other) => other.suite === suite && other.entry.version === entry.version);
    return ` <div>${files.map((file) => (0, markup_1.download)(site, file.entry, "./")).join(" ")}</div>`;
}
function row(site, { name, headline: { suite, entry } }, more) {
    const title = (0, names_1.isPackageName)(name) ? `<a href="${(0, site_1.pagePath)(site, name)}">${name}</a>` : (0, markup_1.text)(name);
    const place = (0, site_1.isDefault)(site, suite) ? "" : ` in ${suite.name}`;
    return `<article><h3>${title}</h3> <span class="tag">${(0, markup_1.text)((0, site_1.shownVersion)(entry) + place)}</span> <p>${(0, markup_1.text)((0, site_1.synopsisOf)(entry))}</p>${more}</article>\n`;
}
function packageSection(site, listings) {
    const keyring = (0, profile_1.keyringName)(site.profile);
    const rows = [...listings.filter(({ name }) => name !== keyring), ...listings.filter(({ name }) => name === keyring)];
    const markup = (listing) => row(site, listing, rows.length > MOST_WITH_DOWNLOADS ? "" : downloads(site, listing));
    const batches = Array.from({ length: Math.ceil(rows.length / BATCH) }, (_, at) => ['<div class="batch">\n', ...rows.slice(at * BATCH, (at + 1) * BATCH).map(markup), "</div>"].join(""));
    return `<section id="packages"><h2>Packages</h2>
<input id="filter" type="search" placeholder="Search ${(0, text_1.count)(rows.length, "package")}" aria-label="Search packages" hidden>
<p id="status" class="soft" role="status"></p>
${chained(batches)}</section>`;
}
function extrepo(site, offer, keys) {
    const byRelease = distros_1.DISTROS.flatMap(({ codename }) => {
        const suite = site.suites.find(({ name }) => name === codename) ?? site.main;
        return suite ? [[codename, suite]] : [];
    });
    return (0, recipes_1.extrepoEntry)(offer, new Map(byRelease), (0, keys_1.armoredPublicKeyring)(keys.map(({ key }) => key)));
}
function setupSection(site, [offer, ...others], keys, isLong) {
    const way = (title, note, code, isOpen = false) => `<details${isOpen ? " open" : ""}><summary>${(0, markup_1.text)(title)}</summary><p>${note}</p>\n${(0, markup_1.snippet)(title, code)}</details>`;
    const byHand = (each) => {
        const script = `With the script, add <code>-s -- --suite ${(0, markup_1.text)(each.suite.name)}</code> after <code>sh</code>.`;
        const note = each === offer ? "They add the same key and source as the script, as root or with sudo." : script;
        return way(`Commands for ${each.suite.name}`, note, (0, recipes_1.installLines)(each), each === offer && !isLong);
    };
    const { name } = site.profile;
    return `<section id="setup"><h2>Other ways to set up</h2>
${[offer, ...others].map(byHand).join("\n")}
${way("Dockerfile", "For an image that is based on Debian or Ubuntu.", (0, recipes_1.dockerfile)(offer))}
${way("Ansible", "Two tasks for a playbook.", (0, recipes_1.ansibleTasks)(offer))}
${way("extrepo", `The entry for extrepo's list of repositories. Once it is there, use <code>sudo extrepo enable ${name}</code> in place of the other ways.`, extrepo(site, offer, keys))}
${way("Unattended upgrades", "Installs each new release without being asked.", (0, recipes_1.unattendedUpgrades)(offer))}
${way("Undo", "Removes the repository, its key, and the main package or those that you name after it.", (0, install_script_1.oneLine)(site, "--undo"))}
</section>`;
}
function releaseSection(site, releases) {
    const items = releases.slice(0, RELEASES_SHOWN).map(({ time, offers }) => {
        const [{ entry, suite }] = offers;
        const place = offers.some((offer) => (0, site_1.isDefault)(site, offer.suite)) ? "" : ` in ${suite.name}`;
        return `<li>${(0, markup_1.link)((0, site_1.pagePath)(site, entry.name), `${entry.name} ${(0, site_1.shownVersion)(entry)}`)} <span class="soft">${(0, markup_1.date)(time)}${(0, markup_1.text)(place)}</span></li>`;
    });
    return items.length ? `<section><h2>Latest releases</h2><ol class="releases">${items.join("")}</ol></section>` : "";
}
function suiteSection({ suites }, snapshots) {
    const facts = suites.map(({ name, architectures, components }) => `<dt><span class="tag">${(0, markup_1.text)(name)}</span></dt><dd>${(0, markup_1.text)(architectures.join(", "))} <span class="soft">in ${(0, markup_1.text)(components.join(", "))}</span></dd>`);
    const frozen = snapshots.map((name) => `<code>${(0, markup_1.text)(name)}</code>`).join("<br>");
    return `<section><h2>Suites</h2><dl>
${facts.join("\n")}${frozen && `\n<dt>Snapshots, for the <code>Suites:</code> line</dt><dd>${frozen}</dd>`}</dl></section>`;
}
function keySection({ profile }, keys) {
    const shown = keys.map(({ key, expires }) => {
        const groups = (0, keys_1.fingerprintOf)(key).replace(/.{4}/g, "<span>$&</span>");
        return `<p><code class="fingerprint" data-fingerprint="${(0, keys_1.fingerprintOf)(key)}">${groups}</code> <span class="soft">${expires ? `expires ${(0, health_1.day)(expires)}` : "never expires"}</span></p>`;
    });
    const files = ["key.asc", "key.gpg"].map((name) => `<a class="file" href="${(0, sources_1.publishedName)(profile, name)}">${name}</a>`);
    return `<section id="key"><h2>Signing ${keys.length > 1 ? "keys" : "key"}</h2>\n${shown.join("\n")}\n<p>${files.join(" ")}</p></section>`;
}
function leadOf({ suite }, product) {
    const summary = suite.fields.get("Description") || (product && (0, site_1.synopsisOf)(product.headline.entry));
    const machines = (0, collections_1.unique)(suite.architectures).join(", ");
    return summary ? summary.charAt(0).toUpperCase() + summary.slice(1) : `Signed packages for ${machines}.`;
}
function renderFrontPage(site, front) {
    const { listings, releases, keys, snapshots, stamp } = front;
    const [offer, ...others] = site.suites.map((suite) => offerOf(site, suite));
    if (!offer)
        return "";
    const lead = leadOf(offer, productOf(offer, listings));
    const isLong = listings.length > SHORT_LIST;
    const sections = [packageSection(site, listings), setupSection(site, [offer, ...others], keys, isLong)];
    if (isLong)
        sections.reverse();
    const side = [releaseSection(site, releases), suiteSection(site, snapshots), keySection(site, keys)];
    return (0, markup_1.framed)(site, {
        title: `${site.title}: APT repository`,
        description: lead,
        top: "",
        style: style_1.FRONT_STYLE,
        head: `\n${(0, exports.stampTag)(stamp)}`,
        hero: hero(site, offer, lead, front),
        body: `<div>\n${chained(sections)}\n</div>\n<div class="side">\n${side.join("\n")}\n</div>`,
    });
}


/***/ }),

/***/ 1012:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.download = exports.snippet = exports.link = void 0;
exports.text = text;
exports.date = date;
exports.keyFacts = keyFacts;
exports.framed = framed;
const node_crypto_1 = __nccwpck_require__(7598);
const limits_1 = __nccwpck_require__(3671);
const entry_1 = __nccwpck_require__(7744);
const script_1 = __nccwpck_require__(4799);
const site_1 = __nccwpck_require__(4795);
function text(plain) {
    return plain.replace(/[&<>"']|[^\t\n -~\xa0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, (character) => "&<>\"'".includes(character) ? `&#${character.charCodeAt(0)};` : "\ufffd");
}
const link = (address, label) => `<a href="${text(address)}">${text(label)}</a>`;
exports.link = link;
const snippet = (label, code, style = "snippet") => `<div class="${style}" data-label="${text(label)}"><pre tabindex="0">${text(code)}</pre></div>`;
exports.snippet = snippet;
function date(seconds) {
    const day = new Date(seconds * 1000).toISOString().slice(0, 10);
    return `<time datetime="${day}">${day}</time>`;
}
function keyFacts(facts) {
    const shown = facts.map(([term, markup]) => (markup ? `<div><dt>${term}</dt><dd>${markup}</dd></div>` : ""));
    return `<dl class="facts">${shown.join("")}</dl>`;
}
const download = (site, entry, top) => `<a class="file" href="${text((0, site_1.downloadAddress)(site, entry, top))}">${text(entry.architecture)} <span>${(0, limits_1.formatSize)((0, entry_1.sizeOf)(entry))}</span></a>`;
exports.download = download;
const BOX = "M12 2 3 7v10l9 5 9-5V7zM3 7l9 5 9-5M12 12v10";
const LOGO = `<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${BOX}"/></svg>`;
const ICON = `data:image/svg+xml,${encodeURI(`<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'><path fill='none' stroke='royalblue' stroke-width='2' d='${BOX}'/></svg>`)}`;
const POLICY = `default-src 'none'; base-uri 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${(0, node_crypto_1.createHash)("sha256").update(script_1.SCRIPT).digest("base64")}'`;
function framed({ title: brand, paths }, page) {
    const [home, feed] = [page.top + paths.page, page.top + paths.feed];
    return `<!doctype html>
<!-- ${site_1.MARK} -->
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${text(page.title)}</title>
<meta name="description" content="${text(page.description)}">
<link rel="icon" href="${ICON}">
<link rel="alternate" type="application/atom+xml" title="Releases" href="${feed}">${page.head ?? ""}
<style>${page.style}</style>
<header><nav class="wide" aria-label="Site"><a class="brand" href="${home}">${LOGO}${text(brand)}</a>
<a href="${home}#packages">Packages</a> <a href="${home}#setup">Setup</a> <a href="${feed}">Feed</a></nav></header>
<main>
<div class="hero"><div class="wide">
${page.hero}
</div></div>
<div class="wide columns">
${page.body}
</div>
</main>
<footer class="wide">A signed APT repository, published with debship.</footer>
<script>${script_1.SCRIPT}</script>
</html>
`;
}


/***/ }),

/***/ 3267:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.renderPackagePage = renderPackagePage;
const collections_1 = __nccwpck_require__(7982);
const limits_1 = __nccwpck_require__(3671);
const paths_1 = __nccwpck_require__(1555);
const control_1 = __nccwpck_require__(9138);
const install_script_1 = __nccwpck_require__(9459);
const badge_1 = __nccwpck_require__(3625);
const markup_1 = __nccwpck_require__(1012);
const prose_1 = __nccwpck_require__(7505);
const site_1 = __nccwpck_require__(4795);
const style_1 = __nccwpck_require__(9167);
const TOP = "../";
const VERSIONS_WITH_CHANGES = 5;
const RELATIONS = ["Depends", "Pre-Depends", "Recommends", "Suggests", "Provides", "Conflicts", "Breaks", "Replaces"];
function recentOffers({ offers }) {
    const binaries = offers.filter(({ entry }) => entry.kind === "deb");
    const versions = [...(0, collections_1.groupBy)(binaries, ({ entry }) => (0, site_1.shownVersion)(entry)).values()];
    return versions.slice(0, VERSIONS_WITH_CHANGES).flatMap((group) => group.slice(0, 1));
}
const lineFor = (site, { suite, entry }) => (0, install_script_1.oneLine)(site, ...((0, site_1.isDefault)(site, suite) ? [] : ["--suite", suite.name]), entry.name);
function hero(site, { name, headline, offers }, history) {
    const { entry } = headline;
    const twins = offers.filter((offer) => offer.entry.kind === "deb" && offer.entry.version === entry.version);
    const machines = (0, collections_1.unique)(twins.map((offer) => offer.entry.architecture.replace(/^all$/, "any")));
    const [time, size] = [history.timeOf(entry), Number(entry.stanza.get("Installed-Size"))];
    const heading = `<h1>${name} <span class="tag">${(0, markup_1.text)((0, site_1.shownVersion)(entry))}</span></h1>
<p class="lead">${(0, markup_1.text)((0, site_1.synopsisOf)(entry))}</p>`;
    if (entry.kind === "udeb")
        return `${heading}\n<p>A part of Debian's installer, not for an installed system.</p>`;
    if (entry.kind === "source")
        return `${heading}\n${(0, markup_1.snippet)("the command", `apt-get source ${name}`, "command")}\n<p>A source package. Set the repository up first.</p>`;
    return `${heading}
${(0, markup_1.snippet)("the install line", lineFor(site, headline), "command")}
<p>Where the repository is set up already, <code>sudo apt install ${name}</code> is enough.</p>
${(0, markup_1.keyFacts)([
        ["Released", time ? (0, markup_1.date)(time) : ""],
        ["Architectures", (0, markup_1.text)(machines.join(", "))],
        ["Installed size", size > 0 ? (0, limits_1.formatSize)(size * limits_1.KiB) : ""],
    ])}`;
}
function about({ stanza }) {
    const markup = (0, prose_1.prose)((0, control_1.unfold)(stanza.get("Description") ?? "").slice(1));
    return markup && `<section><h2>About</h2>\n${markup}</section>\n`;
}
function versions(site, { offers }, history) {
    const rows = [...(0, collections_1.groupBy)(offers, ({ entry }) => entry.version)].map(([version, group]) => {
        const suites = (0, collections_1.unique)(group.map(({ suite }) => `<span class="tag">${(0, markup_1.text)(suite.name)}</span>`));
        const time = Math.min(...group.map(({ entry }) => history.timeOf(entry) || Infinity));
        const files = (0, collections_1.unique)(group.map(({ entry }) => (0, markup_1.download)(site, entry, TOP)));
        return `<tr><th scope="row">${(0, markup_1.text)(version)} ${suites.join(" ")}</th><td>${time < Infinity ? (0, markup_1.date)(time) : '<span class="soft">not recorded</span>'}</td><td>${files.join(" ")}</td></tr>`;
    });
    return `<section><h2>Versions</h2><table>
<thead><tr><th scope="col">Version</th><th scope="col">Date</th><th scope="col">Download</th></tr></thead>
<tbody>\n${rows.join("\n")}\n</tbody></table></section>\n`;
}
function changes(listing, history) {
    const entries = recentOffers(listing).flatMap((offer) => {
        const [found, version] = [history.changesOf(offer), (0, site_1.shownVersion)(offer.entry)];
        return found
            ? `<div class="change"><h3>${(0, markup_1.text)(version)}</h3>${(0, prose_1.prose)(found.text.split("\n"))}<a class="soft" href="${TOP}${(0, markup_1.text)((0, paths_1.urlPath)(found.path))}">Changelog of ${(0, markup_1.text)(version)}</a></div>`
            : [];
    });
    return entries.length ? `<section><h2>Changes</h2>\n${entries.join("\n")}</section>\n` : "";
}
function definitions(title, facts) {
    const items = facts.flatMap(([term, markup]) => (markup ? `<dt>${term}</dt><dd>${markup}</dd>` : []));
    return items.length ? `<section><h2>${title}</h2><dl>\n${items.join("\n")}</dl></section>\n` : "";
}
function facts(entry, history) {
    const field = (name) => entry.stanza.get(name) ?? "";
    const homepage = field("Homepage");
    return definitions("Details", [
        ["Homepage", (0, site_1.isWebAddress)(homepage) ? (0, markup_1.link)(homepage, homepage.replace(/^\w+:\/\/|\/$/g, "")) : (0, markup_1.text)(homepage)],
        ["Licence", (0, markup_1.text)(field("License") || (history.licenceOf(entry) ?? ""))],
        ["Maintainer", (0, markup_1.text)(field("Maintainer"))],
        ["Section", (0, markup_1.text)(field("Section"))],
    ]);
}
function relations({ stanza }) {
    const list = (value = "") => {
        const items = value.split(",").filter((item) => item.trim());
        return items.length ? `<ul>${items.map((item) => `<li><code>${(0, markup_1.text)(item.trim())}</code></li>`).join("")}</ul>` : "";
    };
    return definitions("Dependencies", RELATIONS.map((field) => [field, list(stanza.get(field))]));
}
function renderPackagePage(site, listing, history) {
    const { name, headline } = listing;
    const { entry } = headline;
    const badge = `<section><h2>Badge</h2><p>${(0, badge_1.badgeImage)(entry)}</p>${(0, markup_1.snippet)("the badge's Markdown", (0, badge_1.badgeMarkdown)(site, name))}</section>`;
    return (0, markup_1.framed)(site, {
        title: `${name} ${(0, site_1.shownVersion)(entry)}: ${site.title}`,
        description: (0, site_1.synopsisOf)(entry),
        top: TOP,
        style: style_1.PACKAGE_STYLE,
        hero: hero(site, listing, history),
        body: `<div>\n${about(entry)}${versions(site, listing, history)}${changes(listing, history)}</div>
<div class="side">\n${facts(entry, history)}${relations(entry)}${badge}\n</div>`,
    });
}


/***/ }),

/***/ 7505:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.prose = prose;
const markup_1 = __nccwpck_require__(1012);
function piecesOf(lines) {
    const pieces = [];
    let open;
    for (const line of lines) {
        const [start, bullet] = /^\s*([*+-]) +|^#{1,6} +/.exec(line) ?? [];
        const kind = /^\s/.test(line) ? "verbatim" : "paragraph";
        if (!line.trim())
            open = undefined;
        else if (start)
            pieces.push((open = { kind: bullet ? "item" : "heading", content: line.slice(start.length) }));
        else if (open?.kind === "item" && kind === "verbatim")
            open.content += ` ${line.trim()}`;
        else if (open?.kind === kind)
            open.content += (kind === "verbatim" ? "\n" : " ") + line;
        else
            pieces.push((open = { kind, content: line }));
    }
    return pieces;
}
function prose(lines) {
    const markup = piecesOf(lines).map(({ kind, content }) => {
        if (kind === "item")
            return `<ul><li>${(0, markup_1.text)(content)}</li></ul>`;
        if (kind === "heading")
            return `<p><b>${(0, markup_1.text)(content)}</b></p>`;
        return `<p${kind === "verbatim" ? ' class="verbatim"' : ""}>${(0, markup_1.text)(content)}</p>`;
    });
    return markup.join("").replaceAll("</ul><ul>", "");
}


/***/ }),

/***/ 4799:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.SCRIPT = void 0;
exports.SCRIPT = `
const all = (selector) => [...document.querySelectorAll(selector)];
for (const box of navigator.clipboard ? all("[data-label]") : []) {
  const button = box.appendChild(document.createElement("button"));
  const say = (word) => {
    button.textContent = word;
    button.ariaLabel = word + " " + box.dataset.label;
  };
  say("Copy");
  button.ariaLive = "polite";
  button.onclick = async () => {
    await navigator.clipboard.writeText(box.firstChild.textContent + "\\n");
    say("Copied");
    setTimeout(say, 2000, "Copy");
  };
}
for (const filter of all("#filter")) {
  const batches = all(".batch").map((batch) => [batch, [...batch.children].map((row) => [row, row.textContent.toLowerCase()])]);
  filter.hidden = false;
  filter.oninput = () => {
    const words = filter.value.toLowerCase().split(/\\s+/);
    let shown = 0;
    for (const [batch, rows] of batches) {
      const before = shown;
      for (const [row, text] of rows) {
        const hide = !words.every((word) => text.includes(word));
        if (row.hidden !== hide) row.hidden = hide;
        if (!hide) shown++;
      }
      batch.hidden = shown === before;
    }
    all("#status")[0].textContent = !filter.value ? "" : shown > 1 ? shown + " packages match." : (shown || "No") + " package matches.";
  };
}
`.replace(/\n */g, "");


/***/ }),

/***/ 4795:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.synopsisOf = exports.addressOf = exports.isWebAddress = exports.badgePath = exports.pagePath = exports.isDefault = exports.MARK = void 0;
exports.siteOf = siteOf;
exports.listingsOf = listingsOf;
exports.downloadAddress = downloadAddress;
exports.shownVersion = shownVersion;
const paths_1 = __nccwpck_require__(1555);
const text_1 = __nccwpck_require__(9804);
const distros_1 = __nccwpck_require__(6323);
const entry_1 = __nccwpck_require__(7744);
exports.MARK = "Written by debship, which replaces this file for as long as this line is in it.";
const isDistroSuite = ({ name }) => distros_1.DISTROS.some(({ codename }) => codename === name);
const isDefault = ({ main }, suite) => suite === main || isDistroSuite(suite);
exports.isDefault = isDefault;
function siteOf({ profile, suites: byName }, url, paths) {
    const [only] = byName.size === 1 ? [...byName.values()].filter((suite) => !isDistroSuite(suite)) : [];
    const main = byName.get(profile.mainSuite ?? "") ?? only;
    const rank = (suite) => (suite === main ? 0 : isDistroSuite(suite) ? 1 : 2);
    const suites = [...byName.values()].sort((a, b) => rank(a) - rank(b) || (0, text_1.compareText)(a.name, b.name));
    return { profile, url, paths, suites, main, title: suites[0]?.fields.get("Label") || profile.name };
}
function listingsOf(site) {
    const all = site.suites.flatMap((suite) => suite.entries.map((entry) => ({ suite, entry })));
    const rank = ({ suite, entry }) => (entry.kind !== "deb" ? 2 : (0, exports.isDefault)(site, suite) ? 0 : 1);
    const listings = [];
    for (const offer of all.sort((a, b) => (0, entry_1.compareEntries)(a.entry, b.entry))) {
        const last = listings.at(-1);
        if (last?.name === offer.entry.name) {
            last.offers.push(offer);
            if (rank(offer) < rank(last.headline))
                last.headline = offer;
        }
        else
            listings.push({ name: offer.entry.name, offers: [offer], headline: offer });
    }
    return listings;
}
const pagePath = ({ paths }, name) => `${paths.packages}/${name}.html`;
exports.pagePath = pagePath;
const badgePath = ({ paths }, name) => `${paths.badges}/${name}.svg`;
exports.badgePath = badgePath;
const isWebAddress = (text) => /^https?:\/\/\S+$/i.test(text) && URL.canParse(text);
exports.isWebAddress = isWebAddress;
const addressOf = ({ url }, path) => ((0, exports.isWebAddress)(url) ? `${url}/` : "") + (0, paths_1.urlPath)(path);
exports.addressOf = addressOf;
function downloadAddress({ profile }, entry, top) {
    const [{ path }] = (0, entry_1.filesOf)(entry);
    return (profile.assetsUrl && (0, entry_1.isAssetPath)(path) ? `${profile.assetsUrl}/` : top) + (0, paths_1.urlPath)(path);
}
const synopsisOf = ({ stanza }) => stanza.get("Description")?.split("\n", 1)[0] ?? "";
exports.synopsisOf = synopsisOf;
function shownVersion({ version }) {
    const distro = version.includes("~") && (0, distros_1.distroOfVersion)(version);
    return distro ? version.slice(0, -(0, distros_1.versionSuffix)(distro).length) : version;
}


/***/ }),

/***/ 9167:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.PACKAGE_STYLE = exports.FRONT_STYLE = void 0;
const packed = (css) => css.replace(/\s*([{};,]|: )\s*/g, (_, mark) => mark.trim()).trim();
const SHARED = `
:root { color-scheme: light dark; --ink: #151a2d; --soft: #555e75; --paper: #f6f7fb; --card: #fff; --tint: #eef0fb; --rule: #dfe3ee; --link: #3b45cf;
  --mono: ui-monospace, "JetBrains Mono", Menlo, Consolas, monospace; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e8ebf5; --soft: #a1a9c0; --paper: #0c0f1a; --card: #151927; --tint: #1f2540; --rule: #293048; --link: #a3b0ff; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--paper); color: var(--ink); font: 1rem/1.55 Inter, system-ui, sans-serif; overflow-wrap: anywhere; }
a { color: var(--link); text-underline-offset: .2em; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
h1 { margin: .5rem 0; font-size: clamp(2rem, 6vw, 3.25rem); line-height: 1.1; letter-spacing: -.03em; }
h2 { margin: 0 0 .75rem; font-size: 1.15rem; letter-spacing: -.01em; }
h3 { margin: 0; font-size: 1rem; }
p, dd { margin: 0 0 .75rem; }
code, pre { font: .85rem/1.65 var(--mono); font-variant-ligatures: none; }
pre { flex: 1; min-width: 0; margin: 0; white-space: pre-wrap; }
.wide { max-width: 70rem; margin: 0 auto; padding: 0 clamp(1rem, 4vw, 2rem); }
header, .hero, .snippet { --ink: #fff; --soft: #bcc4e4; --link: #c3ccff; --tint: #262d5c; background: #0e1230; color: #fff; }
nav { display: flex; flex-wrap: wrap; align-items: center; gap: 0 clamp(.9rem, 3vw, 1.75rem); font-size: .9rem; }
nav a { padding: 1rem 0; color: var(--soft); text-decoration: none; }
nav a:hover, nav .brand { color: #fff; }
.brand { display: flex; align-items: center; gap: .6rem; margin-right: auto; font-size: 1rem; font-weight: 600; }
.brand svg { flex: none; width: 1.9rem; padding: .35rem; border-radius: .5rem; background: #5562f0; fill: none; stroke: #fff; stroke-width: 2; stroke-linejoin: round; }
.hero { padding: clamp(1.25rem, 4vw, 3rem) 0 clamp(1.5rem, 4vw, 3rem); background-image: radial-gradient(60rem 100% at 85% 100%, #353aa8, #0e123000); }
.hero p { color: var(--soft); font-size: .9rem; }
.hero .lead { max-width: 44rem; margin-bottom: 1.75rem; font-size: 1.2rem; }
.facts { display: flex; flex-wrap: wrap; gap: .75rem clamp(1.25rem, 5vw, 3rem); margin-top: 1.75rem; }
.facts dt { font-size: .72rem; letter-spacing: .06em; text-transform: uppercase; }
.facts dd { font-size: 1rem; font-weight: 600; }
.snippet, .command { display: flex; align-items: start; gap: .75rem; margin: 0 0 .75rem; padding: .8rem .8rem .8rem 1rem; border: 1px solid #363d75; border-radius: .7rem; }
.command { align-items: center; max-width: 52rem; background: #070a1e; box-shadow: 0 1rem 2.5rem #0005; }
.command pre { font-size: clamp(.85rem, 2vw, 1rem); }
.command pre::before { content: "$ " / ""; color: #7ee2b8; }
button { flex: none; margin-left: auto; padding: .35rem .8rem; border: 0; border-radius: .45rem; background: var(--tint); color: #fff; font: 600 .8rem/1.5 Inter, system-ui, sans-serif; cursor: pointer; }
.command button, button:hover { background: #5059e8; }
.columns { display: grid; grid-template-columns: minmax(0, 1fr) 19rem; gap: 0 1.5rem; margin-top: 2rem; }
section { margin-bottom: 1.5rem; padding: clamp(1rem, 3vw, 1.5rem); border: 1px solid var(--rule); border-radius: .9rem; background: var(--card); box-shadow: 0 1px 3px #0e12300d; }
section > :last-child, dd:last-child { margin-bottom: 0; }
dl { margin: 0; font-size: .9rem; }
dt, .soft, footer, .file span { color: var(--soft); font-size: .85rem; }
.tag { display: inline-block; padding: .05rem .55rem; border-radius: 1rem; background: var(--tint); color: var(--link); font-size: .78rem; font-weight: 500; }
.file { display: inline-block; margin: .15rem 0; padding: .15rem .55rem; border: 1px solid var(--rule); border-radius: .45rem; font-size: .85rem; text-decoration: none; white-space: nowrap; }
.file::before { content: "\\2193\\20" / ""; }
.file:hover { border-color: var(--link); }
footer.wide { padding-block: .5rem 2.5rem; }
@media (max-width: 56rem) { .columns { display: block; } }
@media (max-width: 36rem) { .snippet, .command { flex-wrap: wrap; gap: .25rem; } pre { flex-basis: 100%; } }
`;
exports.FRONT_STYLE = packed(`${SHARED}
input { width: 100%; padding: .6rem .9rem; border: 1px solid #858da6; border-radius: .6rem; background: var(--card); color: inherit; font: inherit; }
input::placeholder { color: var(--soft); }
#status { margin: .4rem 0; }
.batch { content-visibility: auto; contain-intrinsic-size: auto 4000px; margin: 0 -.5rem; padding: 0 .5rem; }
article { display: flex; flex-wrap: wrap; align-items: baseline; gap: .1rem .5rem; padding: .85rem 0; border-bottom: 1px solid var(--rule); }
.batch:last-child article:last-child { padding-bottom: .25rem; border: 0; }
article h3 a { text-decoration: none; }
article h3 a:hover { text-decoration: underline; }
article p { order: 1; width: 100%; margin: 0; color: var(--soft); font-size: .92rem; }
article div { margin-left: auto; }
details { border-top: 1px solid var(--rule); }
summary { display: flex; align-items: center; justify-content: space-between; padding: .75rem .25rem .75rem 0; font-weight: 500; cursor: pointer; }
summary:hover { color: var(--link); }
summary::-webkit-details-marker { display: none; }
summary::after { content: ""; flex: none; padding: .2rem; border: solid var(--soft); border-width: 0 2px 2px 0; rotate: 45deg; }
[open] summary::after { rotate: 225deg; }
details:last-child:not([open]) summary { padding-bottom: 0; }
details p { color: var(--soft); font-size: .92rem; }
.snippet pre { font-size: .78rem; }
.releases { margin: 0; padding: 0; list-style: none; font-size: .9rem; }
.releases li { padding: .1rem 0 .6rem 1rem; border-left: 2px solid var(--rule); }
.releases li:first-child { border-color: var(--link); }
.releases a { display: block; font-weight: 500; text-decoration: none; }
.fingerprint { display: block; max-width: 25ch; }
.fingerprint span { display: inline-block; margin-right: 1ch; }
@media (max-width: 36rem) {
  article div { order: 2; width: 100%; }
  .snippet pre { overflow-x: auto; scrollbar-color: #5059e8 #0000; white-space: pre; }
}
`);
exports.PACKAGE_STYLE = packed(`${SHARED}
h1 .tag { padding: .3rem .7rem; font-size: 1rem; letter-spacing: 0; vertical-align: middle; }
.verbatim { white-space: pre-wrap; font: .85rem/1.65 var(--mono); }
table { width: 100%; border-collapse: collapse; font-size: .9rem; }
th, td { padding: .6rem .6rem .6rem 0; text-align: left; vertical-align: baseline; }
thead th { padding-top: 0; color: var(--soft); font-size: .8rem; font-weight: 500; white-space: nowrap; }
tbody tr { border-top: 1px solid var(--rule); }
time { white-space: nowrap; }
.change { margin-bottom: 1.25rem; padding-left: 1rem; border-left: 2px solid var(--rule); }
.change p, .change ul { margin: .25rem 0; font-size: .92rem; }
ul { margin: 0 0 .75rem; padding-left: 1.2rem; }
dd ul { margin: .2rem 0 0; padding: 0; list-style: none; }
.side .snippet { flex-wrap: wrap; }
.side pre { flex-basis: 100%; font-size: .75rem; }
@media (max-width: 36rem) {
  tr { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; padding: .5rem 0; }
  th, td { padding: .1rem 0; }
  td:last-child { width: 100%; }
  thead { position: absolute; clip-path: inset(50%); }
}
`);


/***/ }),

/***/ 9758:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.keyringIn = exports.sourcesFile = exports.aptUri = exports.sourcesName = exports.keyringPath = exports.UNKNOWN_URL = void 0;
exports.publishedName = publishedName;
exports.sourcesStanza = sourcesStanza;
exports.mirrorList = mirrorList;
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
const aptUri = (profile, url) => profile.assetsUrl ? `mirror+${url}/${publishedName(profile, "mirrors.txt")}` : url;
exports.aptUri = aptUri;
function sourcesStanza(profile, suite, url) {
    const hasSources = suite.entries.some((entry) => entry.kind === "source");
    return control_1.Stanza.of({
        Types: hasSources ? "deb deb-src" : "deb",
        URIs: (0, exports.aptUri)(profile, url),
        Suites: suite.name,
        Components: (0, suite_1.listedComponents)(suite).join(" "),
        Architectures: suite.architectures.filter((name) => name !== "all").join(" ") || undefined,
        "Signed-By": (0, exports.keyringPath)(profile),
    });
}
const sourcesFile = (profile, suite, url) => sourcesStanza(profile, suite, url).toString();
exports.sourcesFile = sourcesFile;
const keyringIn = (profile, { entries }) => [(0, profile_1.keyringName)(profile)].filter((keyring) => entries.some(({ name }) => name === keyring));
exports.keyringIn = keyringIn;
function mirrorList(url, assetsUrl) {
    return (0, text_1.linesOf)([`${url}/\tpriority:1`, `${assetsUrl}/\tpriority:2\ttype:deb`]);
}


/***/ }),

/***/ 5983:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.clientKeys = clientKeys;
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const keys_1 = __nccwpck_require__(3001);
const store_1 = __nccwpck_require__(3966);
const sources_1 = __nccwpck_require__(9758);
async function clientKeys(repo, given) {
    const name = (0, sources_1.publishedName)(repo.profile, "key.asc");
    const bytes = await (0, store_1.readOne)(repo.stored.view, name, 1024 * limits_1.KiB);
    const published = await (0, keys_1.readKeys)(bytes ? [bytes] : []).catch((error) => {
        if (error instanceof errors_1.UserError)
            return [];
        throw error;
    });
    for (const fingerprint of published.map(keys_1.fingerprintOf)) {
        if (!given.some((key) => (0, keys_1.fingerprintOf)(key) === fingerprint))
            repo.warnings.push(`${name} holds ${fingerprint}, which is left out. If it is a key of yours, add it to "key".`);
    }
    const signing = new Set(repo.stored.suites.flatMap((suite) => suite.published?.releaseFile.verdict.signedBy ?? []));
    return Promise.all([...signing].map(async (key) => {
        const newer = published.find((each) => (0, keys_1.fingerprintOf)(each) === (0, keys_1.fingerprintOf)(key));
        return newer ? key.toPublic().update(newer.toPublic()) : key.toPublic();
    }));
}


/***/ }),

/***/ 4857:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.writeExport = writeExport;
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const paths_1 = __nccwpck_require__(1555);
const payload_1 = __nccwpck_require__(5385);
const text_1 = __nccwpck_require__(9804);
const folder_1 = __nccwpck_require__(4991);
const store_1 = __nccwpck_require__(3966);
const MANIFEST = ".debship-export";
function phaseOf(path) {
    return /^pool\/|\/by-hash\/|\.[du]?deb$/.test(path) ? "immutable" : path.endsWith("InRelease") ? "switch" : "follow";
}
async function commitInto(view, folder, tree) {
    const before = new Set(String((await (0, store_1.readOne)(view, MANIFEST, limits_1.LIMITS.index)) ?? "")
        .split("\n")
        .filter(paths_1.isContained));
    const isSiteOwn = async (path) => !before.has(path) && (await view.existing([path])).has(path);
    const page = tree.get("index.html");
    if (page && (await isSiteOwn("index.html")))
        tree.set("apt.html", page).delete("index.html");
    const [writes, ours] = [[], []];
    for (const [path, payload] of tree) {
        const there = await view.fetch(path, Infinity);
        const isSame = there !== undefined && (0, bytes_1.fileDigest)("sha256", there) === payload.sha256;
        if (there && !isSame && !before.has(path))
            throw new errors_1.UserError(`${(0, errors_1.quote)(folder)} already holds ${path}, which no export wrote.`, "Nothing was exported. Choose a folder of its own, such as site/apt.");
        if (!isSame)
            writes.push({ path, payload, phase: phaseOf(path) });
        if (!there || before.has(path))
            ours.push(path);
    }
    writes.push({ path: MANIFEST, payload: (0, payload_1.bytesPayload)((0, text_1.linesOf)(ours.sort())), phase: "follow" });
    await view.commit({ message: "export", writes, deletions: [...before].filter((path) => !tree.has(path)) });
}
async function writeExport(folder, tree) {
    const view = await (0, folder_1.folderStore)(folder).open("write");
    try {
        await commitInto(view, folder, new Map(tree));
    }
    finally {
        view.close();
    }
}


/***/ }),

/***/ 3414:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.flatTree = flatTree;
const node_path_1 = __nccwpck_require__(6760);
const node_zlib_1 = __nccwpck_require__(8522);
const errors_1 = __nccwpck_require__(2316);
const payload_1 = __nccwpck_require__(5385);
const control_1 = __nccwpck_require__(9138);
const keys_1 = __nccwpck_require__(3001);
const entry_1 = __nccwpck_require__(7744);
const suite_files_1 = __nccwpck_require__(909);
const tree_1 = __nccwpck_require__(3017);
function nameIn(tree, { kind }, path, hash) {
    const own = node_path_1.posix.basename(path);
    const name = kind === "source" ? own : own.replace(/[^\w-]+/g, ".");
    if ((tree.get(name)?.sha256 ?? hash) === hash)
        return name;
    if (kind !== "source")
        return `${hash.slice(0, 12)}_${name}`;
    throw new errors_1.UserError(`Two source packages have different files called ${name}.`, "Remove one of them first.");
}
async function addFiles(tree, repo, entries) {
    const payloads = await (0, tree_1.fetchAll)(repo, entries.flatMap(entry_1.filesOf));
    const stanzas = entries.map((entry) => {
        const [name] = (0, entry_1.filesOf)(entry).map(({ path, hash }) => {
            const [flat, payload] = [nameIn(tree, entry, path, hash), payloads.shift()];
            if (payload)
                tree.set(flat, payload);
            return flat;
        });
        const stanza = entry.stanza.copy();
        return entry.kind === "source" ? stanza.set("Directory", ".") : stanza.set("Filename", name);
    });
    return stanzas.map((stanza) => `${stanza.toString()}\n`).join("");
}
async function flatTree(repo, suite, signers) {
    const tree = new Map();
    const indexes = new Map();
    const entries = suite.entries.filter((entry) => !repo.isKeyring(entry)).toSorted(entry_1.compareEntries);
    for (const [kind, index] of Object.entries({ deb: "Packages", source: "Sources" })) {
        const text = await addFiles(tree, repo, entries.filter((entry) => entry.kind === kind));
        if (text || kind === "deb")
            indexes.set(index, (0, payload_1.bytesPayload)(text)).set(`${index}.gz`, (0, payload_1.bytesPayload)((0, node_zlib_1.gzipSync)(text)));
    }
    const kept = ["Origin", "Label", "NotAutomatic", "ButAutomaticUpgrades"].map((field) => [field, suite.fields.get(field)]);
    const listing = [...indexes].map(([path, { size, sha256 }]) => ({ path, size, hash: sha256 }));
    const fields = new control_1.Stanza([
        ...kept,
        ["Date", new Date().toUTCString().replace("GMT", "UTC")],
        ["SHA256", (0, control_1.formatFileList)(listing)],
    ]);
    const { writes } = await (0, suite_files_1.signReleaseFile)(signers, "", fields.toString());
    const keys = signers.map(({ key }) => key);
    return new Map([
        ...tree,
        ...indexes,
        ...writes.map(({ path, payload }) => [path, payload]),
        ["key.asc", (0, payload_1.bytesPayload)((0, keys_1.armoredPublicKeyring)(keys))],
        ["key.gpg", (0, payload_1.bytesPayload)((0, keys_1.publicKeyring)(keys))],
    ]);
}


/***/ }),

/***/ 3017:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.fetchAll = fetchAll;
exports.signedTree = signedTree;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const payload_1 = __nccwpck_require__(5385);
const remote_reader_1 = __nccwpck_require__(5697);
const distributions_1 = __nccwpck_require__(6135);
const entry_1 = __nccwpck_require__(7744);
const indexes_1 = __nccwpck_require__(7344);
const log_1 = __nccwpck_require__(6098);
const release_file_1 = __nccwpck_require__(7700);
const retired_1 = __nccwpck_require__(9793);
const clean_up_1 = __nccwpck_require__(6458);
const refusal = (problem) => new errors_1.UserError(problem, 'Nothing was exported. Revert the edit, or restore what was signed with "debship refresh --adopt".');
async function addReleaseFiles(tree, view, releaseFile, keys) {
    const forms = await (0, release_file_1.readReleaseFiles)(view, releaseFile.folder, { keys, trust: "ever" });
    for (const { path, doubt, text, bytes } of [releaseFile, ...forms]) {
        if (doubt)
            throw refusal(`${path} ${doubt}.`);
        if (text.trim() !== releaseFile.text.trim())
            throw refusal(`${path} differs from ${releaseFile.path}.`);
        tree.set(path, (0, payload_1.bytesPayload)(bytes));
    }
    const [, plain, signature] = (0, release_file_1.releaseFilePaths)(releaseFile.folder);
    for (const [path, bytes] of await view.read(tree.has(plain) ? [signature] : [], limits_1.LIMITS.releaseFile))
        tree.set(path, (0, payload_1.bytesPayload)(bytes));
}
async function addIndexes(tree, view, releaseFile, isCurrent) {
    const copies = [...releaseFile.files.values()]
        .filter(({ path }) => !/^(In)?Release(\.gpg)?$/.test(path))
        .flatMap((file) => (0, indexes_1.copiesOf)(releaseFile, file).map((path) => [path, file]))
        .filter(([path]) => !tree.has(path) && (isCurrent || path.includes("/by-hash/")));
    const found = await view.read(copies.map(([path]) => path), limits_1.LIMITS.index);
    for (const [path, file] of copies) {
        const bytes = found.get(path);
        if (bytes && !(0, indexes_1.matches)(file, bytes))
            throw refusal(`${path} does not match its hash in ${releaseFile.path}.`);
        if (bytes)
            tree.set(path, (0, payload_1.bytesPayload)(bytes));
    }
}
async function fetchAll(repo, files) {
    await repo.stored.view.prefetch?.(files.map(({ path }) => path));
    return (0, collections_1.mapConcurrently)(files, remote_reader_1.PARALLEL_REQUESTS, async (file) => (0, payload_1.filePayload)(await repo.fetchFile(file)));
}
function addAliases(tree, { stored }) {
    for (const { path: alias, target } of stored.listing) {
        const folder = `dists/${target?.replace(/^\.\/|\/$/g, "") ?? ""}/`;
        if (!target || !/^dists\/[^/]+$/.test(alias))
            continue;
        for (const [path, payload] of [...tree])
            if (path.startsWith(folder))
                tree.set(`${alias}/${path.slice(folder.length)}`, payload);
    }
}
async function signedTree(repo, keys) {
    const { view, suites, snapshots, generations } = repo.stored;
    const current = [...suites.flatMap(({ published }) => published?.releaseFile ?? []), ...snapshots];
    const earlier = [...generations.values()].flat().filter(({ doubt }) => !doubt);
    const tree = new Map();
    for (const releaseFile of current)
        await addReleaseFiles(tree, view, releaseFile, keys);
    for (const { path, bytes } of earlier)
        tree.set(path, (0, payload_1.bytesPayload)(bytes));
    const listed = new Map();
    for (const releaseFile of [...earlier, ...current]) {
        await addIndexes(tree, view, releaseFile, current.includes(releaseFile));
        const files = (0, clean_up_1.filesByPath)((await repo.stateOf(releaseFile)).entries);
        const needed = current.includes(releaseFile) ? files.keys() : await view.existing([...files.keys()]);
        for (const file of [...needed].flatMap((path) => files.get(path) ?? []))
            listed.set(file.path, file);
    }
    addAliases(tree, repo);
    const pool = [...listed.values()].filter(({ path }) => !(0, entry_1.isAssetPath)(path));
    for (const [at, payload] of (await fetchAll(repo, pool)).entries())
        tree.set(pool[at]?.path ?? "", payload);
    for (const [path, bytes] of await view.read([distributions_1.DISTRIBUTIONS, log_1.LOG, retired_1.RETIRED], limits_1.LIMITS.index))
        tree.set(path, (0, payload_1.bytesPayload)(bytes));
    return tree;
}


/***/ }),

/***/ 4055:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findApps = findApps;
const node_path_1 = __nccwpck_require__(6760);
const text_1 = __nccwpck_require__(9804);
const control_1 = __nccwpck_require__(9138);
const deb_files_1 = __nccwpck_require__(3362);
const desktop_entry_1 = __nccwpck_require__(2826);
const icons_1 = __nccwpck_require__(3801);
const metainfo_1 = __nccwpck_require__(8358);
const values_1 = __nccwpck_require__(8737);
const MOST_APPS = 50;
function fromControl({ name, control }) {
    const [synopsis = "", ...lines] = (0, control_1.unfold)(control.get("Description") ?? name);
    const paragraphs = lines
        .join("\n")
        .split(/\n{2,}/)
        .map(values_1.plain)
        .filter(Boolean);
    const homepage = control.get("Homepage") ?? "";
    return (0, values_1.withoutEmpty)({
        Name: { C: name },
        Summary: { C: (0, values_1.plain)(synopsis) || name },
        Description: {
            C: (paragraphs.length ? paragraphs : [(0, values_1.plain)(synopsis)]).map((text) => `<p>${(0, text_1.escapeHtml)(text)}</p>`).join(""),
        },
        Url: /^https?:\/\/\S+$/.test(homepage) ? { homepage: (0, values_1.plain)(homepage) } : undefined,
    });
}
async function iconFiles({ deb, files }, icon) {
    const name = icon.replace(/\.(png|svg|xpm)$/, "");
    const isIt = (path) => icon.startsWith("/") ? `/${path}` === icon : [`${name}.png`, `${name}.svg`].includes(node_path_1.posix.basename(path));
    const atHand = [...files].filter(([path]) => isIt(path));
    return atHand.length || !icon.startsWith("/") ? atHand : [...(await (0, deb_files_1.readFiles)(deb, isIt))];
}
async function findApps(contents) {
    const { deb, texts, tolerating } = contents;
    const launchers = new Map();
    for (const [path, text] of texts) {
        const launcher = path.endsWith(".desktop") && (0, desktop_entry_1.readDesktopEntry)(node_path_1.posix.basename(path), text);
        if (launcher)
            launchers.set(launcher.id, launcher);
    }
    const described = [];
    const covered = new Set();
    for (const [path, text] of texts) {
        const own = path.endsWith(".xml") && (await tolerating(path, () => (0, metainfo_1.readMetainfo)(text)));
        if (!own)
            continue;
        const launcher = [...own.launchers, own.id, `${own.id}.desktop`].map((id) => launchers.get(id)).find(Boolean);
        covered.add(launcher);
        described.push({ id: own.id, fields: { ...launcher?.fields, ...own.fields }, icon: launcher?.icon ?? own.icon });
    }
    described.push(...[...launchers.values()].filter((launcher) => launcher.isShown && !covered.has(launcher)));
    const [apps, icons] = [[], new Map()];
    for (const { id, fields, icon } of described.slice(0, MOST_APPS)) {
        const made = icon
            ? await tolerating(`the icon of ${id}`, async () => (0, icons_1.cachedIcons)(deb.name, await iconFiles(contents, icon)))
            : undefined;
        for (const { name, size, content } of made ?? [])
            icons.set(`${size}/${name}`, content);
        const Icon = (0, values_1.withoutEmpty)({
            stock: icon?.includes("/") ? undefined : icon,
            cached: made?.map(({ name, size }) => ({ name, width: size, height: size })),
        });
        apps.push({
            Type: "generic",
            ID: id,
            Package: deb.name,
            ...fromControl(deb),
            ...fields,
            ...(0, values_1.withoutEmpty)({ Icon }),
        });
    }
    return { apps, icons };
}


/***/ }),

/***/ 2826:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readDesktopEntry = readDesktopEntry;
const values_1 = __nccwpck_require__(8737);
const unescaped = (value) => (0, values_1.plain)(value.replace(/\\([sntr\\;])/g, (_, mark) => (/\w/.test(mark) ? " " : mark)));
const listOf = (value = "") => value
    .split(/(?<!\\);/)
    .map(unescaped)
    .filter(Boolean);
function readDesktopEntry(id, text) {
    const group = text.split(/^(?=\[)/m).find((each) => each.startsWith("[Desktop Entry]")) ?? "";
    const lines = [...group.matchAll(/^([A-Za-z0-9-]+)(?:\[([^\]\n]+)\])? *=(.*)$/gm)];
    const all = (key, read) => (0, values_1.translated)(lines.filter((line) => line[1] === key).map(([, , language, value = ""]) => [language, read(value)]));
    const one = (key) => all(key, unescaped)?.C;
    if (!(0, values_1.isId)(id) || one("Type") !== "Application")
        return undefined;
    return {
        id,
        icon: one("Icon"),
        isShown: !["NoDisplay", "Hidden", "X-AppStream-Ignore"].some((key) => one(key)?.toLowerCase() === "true"),
        fields: (0, values_1.withoutEmpty)({
            Type: "desktop-application",
            Name: all("Name", unescaped),
            Summary: all("Comment", unescaped),
            Categories: all("Categories", listOf)?.C,
            Keywords: all("Keywords", listOf),
            Launchable: { "desktop-id": [id] },
            Provides: (0, values_1.withoutEmpty)({ mediatypes: all("MimeType", listOf)?.C }),
        }),
    };
}


/***/ }),

/***/ 3801:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.cachedIcons = cachedIcons;
const pngjs_1 = __nccwpck_require__(5084);
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const SIZES = [48, 64, 128];
const NEEDED_SIZE = 64;
const [LARGEST_SIDE, LARGEST_DRAWING] = [2048, 256 * limits_1.KiB];
function sideOf(image) {
    const isPng = image.length > 24 && image.toString("latin1", 0, 4) === "\x89PNG";
    return isPng ? Math.max(image.readUInt32BE(16), image.readUInt32BE(20)) : 0;
}
function decode(image) {
    try {
        return pngjs_1.PNG.sync.read(image);
    }
    catch (error) {
        throw new errors_1.UserError(`it is a damaged PNG file (${(0, errors_1.messageOf)(error)}).`);
    }
}
function scaled({ width, height, data }, size) {
    const [result, side] = [new pngjs_1.PNG({ width: size, height: size }), Math.max(width, height)];
    const covered = (at, length) => {
        const start = Math.floor((at * side) / size - (side - length) / 2);
        return [start, Math.max(start + 1, Math.floor(((at + 1) * side) / size - (side - length) / 2))];
    };
    for (let at = 0; at < size * size; at++) {
        const [[left, right], [top, bottom]] = [covered(at % size, width), covered(Math.floor(at / size), height)];
        let [red, green, blue, opacity] = [0, 0, 0, 0];
        for (let y = Math.max(0, top); y < Math.min(height, bottom); y++) {
            for (let x = Math.max(0, left); x < Math.min(width, right); x++) {
                const pixel = data.readUInt32BE(4 * (y * width + x));
                const alpha = pixel & 255;
                red += alpha * (pixel >>> 24);
                green += alpha * ((pixel >> 16) & 255);
                blue += alpha * ((pixel >> 8) & 255);
                opacity += alpha;
            }
        }
        const means = [red / opacity, green / opacity, blue / opacity, opacity / ((right - left) * (bottom - top))];
        result.data.set(opacity ? means.map(Math.round) : [0, 0, 0, 0], 4 * at);
    }
    return pngjs_1.PNG.sync.write(result);
}
function cachedIcons(owner, files) {
    const pictures = files
        .map(([, content]) => content)
        .filter((content) => sideOf(content) > 0 && sideOf(content) <= LARGEST_SIDE)
        .sort((a, b) => sideOf(a) - sideOf(b));
    const drawing = files.find(([path, { length }]) => path.endsWith(".svg") && length <= LARGEST_DRAWING)?.[1];
    const decoded = new Map();
    return SIZES.flatMap((size) => {
        const fallback = !drawing && size === NEEDED_SIZE ? pictures.at(-1) : undefined;
        const picture = pictures.find((content) => sideOf(content) >= size) ?? fallback;
        const pixels = picture && (decoded.get(picture) ?? decode(picture));
        if (pixels)
            decoded.set(picture, pixels);
        const content = pixels ? scaled(pixels, size) : drawing;
        const name = `${owner}_${(0, bytes_1.sha256)(picture ?? drawing ?? "").slice(0, 12)}.${picture ? "png" : "svg"}`;
        return content ? { name, size, content } : [];
    });
}


/***/ }),

/***/ 8358:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readMetainfo = readMetainfo;
const fast_xml_parser_1 = __nccwpck_require__(7090);
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const values_1 = __nccwpck_require__(8737);
const RELEASES_KEPT = 4;
function toNodes(parsed) {
    return parsed.map(({ ":@": attributes = {}, ...node }) => {
        const [tag = "", content] = Object.entries(node)[0] ?? [];
        if (!Array.isArray(content))
            return (0, text_1.unescapeXml)(String(content));
        const pairs = Object.entries(attributes).map(([name, value]) => [
            name,
            (0, values_1.plain)((0, text_1.unescapeXml)(String(value))),
        ]);
        return {
            tag,
            attributes: Object.fromEntries(pairs),
            children: toNodes(content),
        };
    });
}
function parse(text) {
    const parser = new fast_xml_parser_1.XMLParser({
        preserveOrder: true,
        ignoreAttributes: false,
        attributeNamePrefix: "",
        parseTagValue: false,
        processEntities: false,
        trimValues: false,
    });
    try {
        return { tag: "", attributes: {}, children: toNodes(parser.parse(text, true)) };
    }
    catch (error) {
        throw new errors_1.UserError(`it is not well-formed XML (${(0, values_1.plain)((0, errors_1.messageOf)(error))}).`);
    }
}
const elementsOf = ({ children }) => children.filter((child) => typeof child !== "string");
const find = (top, path) => path.split("/").reduce((found, tag) => found.flatMap(elementsOf).filter((child) => child.tag === tag), [top]);
const rawText = (node) => typeof node === "string" ? node : node.children.map(rawText).join("");
const textOf = (element) => (0, values_1.plain)(rawText(element));
const textsAt = (top, path) => find(top, path).map(textOf).filter(Boolean);
const languageOf = ({ attributes }) => attributes["xml:lang"];
const translatedAt = (top, path) => (0, values_1.translated)(find(top, path).map((element) => [languageOf(element), textOf(element)]));
const isWebAddress = (text) => /^https?:\/\/\S+$/.test(text);
function description(top) {
    const parts = find(top, "description").flatMap((whole) => elementsOf(whole).flatMap((block) => {
        const isList = block.tag === "ul" || block.tag === "ol";
        const pieces = isList ? find(block, "li") : [block];
        const groups = (0, collections_1.groupBy)(pieces, (piece) => languageOf(piece) ?? languageOf(block) ?? languageOf(whole) ?? "C");
        return [...groups].map(([language, group]) => {
            const texts = group.map((piece) => (0, text_1.escapeHtml)(textOf(piece)));
            const markup = isList
                ? `<${block.tag}><li>${texts.join("</li><li>")}</li></${block.tag}>`
                : `<p>${texts.join("")}</p>`;
            return { language, markup };
        });
    }));
    const byLanguage = [...(0, collections_1.groupBy)(parts, ({ language }) => language)];
    return (0, values_1.translated)(byLanguage.map(([language, group]) => [language, group.map(({ markup }) => markup).join("")]));
}
function keywords(top) {
    const words = find(top, "keywords").flatMap((list) => find(list, "keyword").map((word) => ({
        language: languageOf(word) ?? languageOf(list) ?? "C",
        text: textOf(word),
    })));
    const byLanguage = [...(0, collections_1.groupBy)(words, ({ language }) => language)];
    return (0, values_1.translated)(byLanguage.map(([language, group]) => [language, group.map(({ text }) => text)]));
}
function screenshots(top) {
    return find(top, "screenshots/screenshot").flatMap((shot) => {
        const url = textsAt(shot, "image").find(isWebAddress);
        const isDefault = shot.attributes.type === "default";
        const caption = translatedAt(shot, "caption");
        return url ? [(0, values_1.withoutEmpty)({ default: isDefault, caption, "source-image": { url } })] : [];
    });
}
function releases(top) {
    return find(top, "releases/release")
        .filter(({ attributes }) => attributes.version)
        .slice(0, RELEASES_KEPT)
        .map((release) => {
        const { version, type, date = "", timestamp } = release.attributes;
        const time = Math.floor(Number(timestamp) || Date.parse(date) / 1000);
        return (0, values_1.withoutEmpty)({ version, type, "unix-timestamp": time, description: description(release) });
    });
}
const textsBy = (attribute, elements) => Object.fromEntries(elements.flatMap((each) => (0, values_1.isId)(each.attributes[attribute] ?? "") ? [[each.attributes[attribute], textOf(each)]] : []));
function readMetainfo(text) {
    const top = elementsOf(parse(text)).find(({ tag }) => tag === "component" || tag === "application");
    const [id = ""] = top ? textsAt(top, "id") : [];
    if (!top || !(0, values_1.isId)(id))
        throw new errors_1.UserError("it describes no component with a valid <id>.");
    const type = top.tag === "application" ? "desktop" : top.attributes.type;
    const ofType = (tag, kind) => find(top, tag).filter(({ attributes }) => attributes.type === kind);
    const launchers = ofType("launchable", "desktop-id").map(textOf).filter(values_1.isId);
    const ratings = find(top, "content_rating").filter(({ attributes }) => (0, values_1.isId)(attributes.type ?? ""));
    const fields = (0, values_1.withoutEmpty)({
        Type: type === "desktop" ? "desktop-application" : type,
        Name: translatedAt(top, "name"),
        Summary: translatedAt(top, "summary"),
        Description: description(top),
        DeveloperName: translatedAt(top, "developer/name") ?? translatedAt(top, "developer_name"),
        ProjectLicense: textsAt(top, "project_license")[0],
        Url: textsBy("type", find(top, "url").filter((url) => isWebAddress(textOf(url)))),
        Categories: textsAt(top, "categories/category"),
        Keywords: keywords(top),
        Extends: textsAt(top, "extends"),
        Launchable: (0, values_1.withoutEmpty)({ "desktop-id": launchers }),
        Provides: (0, values_1.withoutEmpty)({
            binaries: textsAt(top, "provides/binary"),
            mediatypes: textsAt(top, "provides/mediatype"),
            ids: textsAt(top, "provides/id"),
        }),
        Screenshots: screenshots(top),
        Releases: releases(top),
        ContentRating: Object.fromEntries(ratings.map((rating) => [rating.attributes.type, textsBy("id", find(rating, "content_attribute"))])),
    });
    return { id, fields, launchers, icon: [...ofType("icon", "stock"), ...ofType("icon", "local")].map(textOf)[0] };
}


/***/ }),

/***/ 8737:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isId = exports.withoutEmpty = exports.plain = void 0;
exports.translated = translated;
const plain = (text) => text.replace(/[\s\p{Cc}\p{Cs}\ufffe\uffff]+/gu, " ").trim();
exports.plain = plain;
const isEmpty = (value) => !value || (typeof value === "object" && Object.keys(value).length === 0);
const withoutEmpty = (fields) => Object.fromEntries(Object.entries(fields).filter(([, value]) => !isEmpty(value)));
exports.withoutEmpty = withoutEmpty;
const isId = (text) => /^\w[\w.+-]{0,254}$/.test(text);
exports.isId = isId;
function translated(pairs) {
    const known = pairs.filter(([language = "C", value]) => /^[A-Za-z][\w.@-]{0,30}$/.test(language) && !isEmpty(value));
    const values = Object.fromEntries(known.map(([language = "C", value]) => [language, value]));
    return values.C === undefined ? undefined : values;
}


/***/ }),

/***/ 9255:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.CheckCommand = void 0;
const node_fs_1 = __nccwpck_require__(3024);
const node_os_1 = __nccwpck_require__(8161);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const payload_1 = __nccwpck_require__(5385);
const process_1 = __nccwpck_require__(2710);
const scratch_1 = __nccwpck_require__(9437);
const seclusion_1 = __nccwpck_require__(8652);
const names_1 = __nccwpck_require__(5675);
const entry_1 = __nccwpck_require__(7744);
const suite_1 = __nccwpck_require__(3124);
const received = (identity, path) => {
    const name = (0, names_1.packageFileName)(identity.name, identity.version, identity.architecture, identity.kind);
    return [{ name, hash: (0, bytes_1.fileDigest)("sha256", path), fetch: () => path }];
};
function filesFor(repo, subject) {
    if ("deb" in subject)
        return received(subject, subject.deb.path);
    if ("files" in subject)
        return subject.files.flatMap(({ path, hash, payload }) => payload ? { name: path, hash, fetch: () => (0, payload_1.toScratchFile)(payload) } : []);
    const arrival = repo.arrivals.get((0, entry_1.filesOf)(subject)[0].hash);
    if (arrival)
        return received(subject, arrival.deb.path);
    return (0, entry_1.filesOf)(subject).map((file) => ({
        ...file,
        name: node_path_1.posix.basename(file.path),
        fetch: () => repo.fetchFile(file),
    }));
}
class CheckCommand {
    command;
    reporter;
    verdicts = new Map();
    place;
    constructor(command, reporter) {
        this.command = command;
        this.reporter = reporter;
    }
    async preparePlace() {
        const folder = (0, node_fs_1.mkdtempSync)((0, node_path_1.join)((0, node_os_1.tmpdir)(), "debship-check-"));
        (0, scratch_1.removeAtExit)(folder);
        const seclusion = await (0, seclusion_1.findSeclusion)(folder);
        if (!seclusion)
            this.reporter.warn("check-command gets no secret, but could look for them: this machine allows no user namespace to shut it into.");
        return { folder, seclusion };
    }
    async run(subject, files, suite) {
        const { folder, seclusion } = await (this.place ??= this.preparePlace());
        const home = (0, node_path_1.join)(folder, String(this.verdicts.size));
        (0, node_fs_1.mkdirSync)(home);
        for (const { name, fetch } of files)
            (0, node_fs_1.copyFileSync)(await fetch(), (0, node_path_1.join)(home, name));
        const { name: PACKAGE, version: VERSION, architecture: ARCHITECTURE } = subject;
        const variables = { FILE: (0, node_path_1.join)(home, files[0]?.name ?? ""), PACKAGE, VERSION, ARCHITECTURE, SUITE: suite };
        const { ok, code, stdout, stderr } = await (0, seclusion_1.runSecluded)(this.command, variables, home, seclusion);
        (0, node_fs_1.rmSync)(home, { recursive: true, force: true });
        const output = (stdout + stderr).trim();
        if (!ok)
            throw new errors_1.UserError(`check-command refuses ${(0, entry_1.describe)(subject)} for ${suite}, with status ${code}.`, (0, process_1.lastLines)(output));
        if (output)
            this.reporter.info(output);
    }
    admit(repo, subject, suite) {
        const [files, name] = [filesFor(repo, subject), repo.findSuite(suite)?.name ?? suite];
        const key = `${name} ${files[0]?.hash ?? ""}`;
        const verdict = this.verdicts.get(key) ?? this.run(subject, files, name);
        this.verdicts.set(key, verdict);
        return verdict;
    }
    async admitAll(repo) {
        for (const suite of repo.suites.values()) {
            const added = (0, suite_1.entryChanges)(suite).added.filter((entry) => !repo.isKeyring(entry));
            for (const [done, entry] of added.entries()) {
                await this.admit(repo, entry, suite.name);
                this.reporter.progress("Checking", done + 1, added.length);
            }
        }
    }
}
exports.CheckCommand = CheckCommand;


/***/ }),

/***/ 4589:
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
exports.lookInside = lookInside;
const node_buffer_1 = __nccwpck_require__(4573);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const changelog_1 = __nccwpck_require__(137);
const decompress_1 = __nccwpck_require__(2443);
const deb_files_1 = __nccwpck_require__(3362);
const LONGEST_CHANGELOG = 256 * limits_1.KiB;
const CHANGELOG = /^(changelog(\.Debian|\.md|\.txt)?|NEWS(\.md)?)(\.gz)?$/i;
const APP_FILE = /^usr\/share\/((metainfo|appdata)\/[^/]+\.xml|applications\/[^/]+\.desktop)$/;
const ICON_FILE = /^usr\/share\/(pixmaps|icons|icons\/hicolor\/[^/]+\/apps)\/[^/]+\.(png|svg)$/;
const asText = (bytes) => bytes
    .toString((0, node_buffer_1.isUtf8)(bytes) ? "utf8" : "latin1")
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n");
async function changelogIn(docs) {
    const rank = (name) => (name.includes("Debian") ? 0 : /^changelog/i.test(name) ? 1 : 2);
    const [best] = docs.filter(([name]) => CHANGELOG.test(name)).sort(([a], [b]) => rank(a) - rank(b));
    if (!best)
        return undefined;
    const text = asText(await (0, decompress_1.decompress)(best[0], best[1], limits_1.LIMITS.textFile)).trim();
    if (text.length <= LONGEST_CHANGELOG)
        return text || undefined;
    const start = text.slice(0, LONGEST_CHANGELOG);
    const lastSignature = (0, changelog_1.isDebianChangelog)(start) ? start.lastIndexOf("\n -- ", start.lastIndexOf("\n") - 1) : -1;
    return lastSignature < 0 ? start : start.slice(0, start.indexOf("\n", lastSignature + 1));
}
function licenceIn(copyright = Buffer.alloc(0)) {
    const paragraphs = asText(copyright).split(/\n[ \t]*\n/);
    const general = paragraphs.find((text) => /^Files:\s+\*(\s|$)/m.test(text)) ?? paragraphs[0] ?? "";
    const name = /^Format:/.test(paragraphs[0] ?? "") ? /^License: *(.{1,200})$/m.exec(general)?.[1]?.trim() : undefined;
    return name && !/^(unspecified|unknown|custom|other)$/i.test(name) ? name : undefined;
}
async function look(deb) {
    const problems = [];
    const tolerating = async (subject, work) => {
        try {
            return await (0, errors_1.about)(subject, work);
        }
        catch (error) {
            if (!(error instanceof errors_1.UserError))
                throw error;
            problems.push(error.message);
            return undefined;
        }
    };
    const folder = `usr/share/doc/${deb.name}/`;
    const docName = (path) => (path.startsWith(folder) ? path.slice(folder.length) : "");
    const isWanted = (path) => docName(path) === "copyright" || CHANGELOG.test(docName(path)) || APP_FILE.test(path) || ICON_FILE.test(path);
    const files = await tolerating("its files cannot be read", () => (0, deb_files_1.readFiles)(deb, isWanted));
    if (!files?.size)
        return { problems };
    const docs = [...files].map(([path, content]) => [docName(path), content]);
    const texts = new Map([...files].flatMap(([path, content]) => (APP_FILE.test(path) ? [[path, asText(content)]] : [])));
    const found = texts.size
        ? await (await Promise.resolve().then(() => __importStar(__nccwpck_require__(4055)))).findApps({ deb, texts, files, tolerating })
        : undefined;
    const stated = found?.apps.map((app) => app.ProjectLicense).find((name) => typeof name === "string");
    return {
        problems,
        changelog: await tolerating("its changelog cannot be read", () => changelogIn(docs)),
        licence: licenceIn(files.get(`${folder}copyright`)) ?? stated,
        ...(found?.apps.length ? found : {}),
    };
}
const seen = new WeakMap();
async function lookInside(deb) {
    const inside = seen.get(deb) ?? (await look(deb));
    seen.set(deb, inside);
    return inside;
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
    const verdict = uploaders && message && (await (0, signatures_1.verifyClearsigned)(message, uploaders, "current"));
    const doubt = uploaders && (verdict ? (0, signatures_1.objection)(verdict, uploaders) : "is not signed");
    if (doubt)
        throw new errors_1.UserError(`it ${doubt}.`, 'Only uploads signed by one of the "uploaders" are accepted.');
    return { stanza: (0, control_1.parseStanza)(message?.text ?? bytes.toString()), signedBy: verdict?.signedBy };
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
    const { stanza: control } = await readSignedStanza(bytes);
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
    const verdict = uploaders && (await (0, debsigs_1.verifyDeb)(deb, uploaders, "current"));
    const doubt = verdict && (0, signatures_1.objection)(verdict, uploaders);
    if (doubt)
        throw new errors_1.UserError(`it ${doubt}.`, 'Sign it with debsigs, or send it with a .changes file, as one of the "uploaders".');
    return { ...(0, upload_1.binaryUpload)(deb, (0, node_path_1.extname)(path).slice(1)), signedBy: verdict?.signedBy };
}
async function readChanges(path, uploaders) {
    const { stanza, signedBy } = await readSignedStanza((0, text_1.readSmallFile)(path, limits_1.LIMITS.controlFile), uploaders);
    const suites = (0, text_1.words)(stanza.get("Distribution")).map(names_1.checkName);
    const uploads = new Map();
    for (const file of listedFiles(stanza)) {
        checkedPayload(stanza, (0, node_path_1.dirname)(path), file);
        const member = (0, node_path_1.resolve)((0, node_path_1.dirname)(path), file.path);
        if (/\.([du]?deb|dsc)$/.test(member))
            uploads.set(member, { ...(await (0, errors_1.about)(file.path, () => readPackage(member))), suites, signedBy });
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

/***/ 340:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checkGrants = checkGrants;
const errors_1 = __nccwpck_require__(2316);
const paths_1 = __nccwpck_require__(1555);
const keys_1 = __nccwpck_require__(3001);
const entry_1 = __nccwpck_require__(7744);
const isAmong = (globs, name) => globs.some((glob) => (0, paths_1.wildcard)(glob)(name));
function checkGrants({ grants }, upload, suite) {
    const allows = (grant) => isAmong(grant.packages, upload.name) && isAmong(grant.suites, suite);
    const signers = (upload.signedBy ?? []).map(keys_1.fingerprintOf);
    if (signers.some((signer) => grants.get(signer)?.some(allows) ?? true))
        return;
    const limits = signers
        .flatMap((signer) => grants.get(signer) ?? [])
        .map(({ packages, suites }) => `packages=${packages.join()} suites=${suites.join()}`);
    throw new errors_1.UserError(`${upload.fileName}: ${signers.join(" and ")} may not upload ${(0, entry_1.describe)(upload)} to ${suite}.`, `"uploaders" limits it to: ${limits.join("; ")}`);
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

/***/ 5814:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Details = exports.hashOf = exports.DETAILS_PATH = void 0;
const errors_1 = __nccwpck_require__(2316);
const entry_1 = __nccwpck_require__(7744);
const indexes_1 = __nccwpck_require__(7344);
const release_file_1 = __nccwpck_require__(7700);
exports.DETAILS_PATH = "Details";
const KEY_LENGTH = 24;
const hashOf = (entry) => entry.stanza.get("SHA256") ?? (0, entry_1.filesOf)(entry)[0].hash;
exports.hashOf = hashOf;
const keyOf = (entry) => (0, exports.hashOf)(entry).slice(0, KEY_LENGTH);
class Details {
    lines = new Map();
    hasApps = false;
    async read(reader, releaseFile) {
        if (!(0, release_file_1.isOurs)(releaseFile) || !releaseFile.files.has(exports.DETAILS_PATH))
            return;
        try {
            const text = (await (0, indexes_1.readIndexTexts)(reader, releaseFile, [exports.DETAILS_PATH])).get(exports.DETAILS_PATH) ?? "";
            for (const line of text.split("\n"))
                if (line)
                    this.lines.set(line.slice(0, KEY_LENGTH), line);
            this.hasApps ||= text.includes('"apps":');
        }
        catch (error) {
            if (!(error instanceof errors_1.UserError) || error instanceof errors_1.TransientError)
                throw error;
        }
    }
    set(entry, time, facts) {
        const json = JSON.stringify(facts);
        if (keyOf(entry).length === KEY_LENGTH)
            this.lines.set(keyOf(entry), `${keyOf(entry)} ${time}${json === "{}" ? "" : ` ${json}`}`);
        this.hasApps ||= Boolean(facts.apps);
    }
    timeOf(entry) {
        return parseInt(this.lines.get(keyOf(entry))?.slice(KEY_LENGTH, KEY_LENGTH + 16) ?? "0");
    }
    factsOf(entry) {
        const line = this.lines.get(keyOf(entry)) ?? "";
        return line.endsWith("}") ? JSON.parse(line.slice(line.indexOf("{"))) : {};
    }
    format(entries) {
        const wanted = new Set(entries.map(keyOf));
        let text = "";
        for (const [key, line] of this.lines)
            if (wanted.has(key))
                text += `${line}\n`;
        return text;
    }
}
exports.Details = Details;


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
exports.namesakesIn = namesakesIn;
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
function namesakesIn(entries, few) {
    const names = new Set(few.map(({ name }) => name));
    return names.size ? entries.filter(({ name }) => names.has(name)) : [];
}
function without(entries, others) {
    let alike = 0;
    while (alike < entries.length && entries[alike] === others[alike])
        alike++;
    const same = new Set(others.slice(alike));
    const candidates = entries.slice(alike).filter((entry) => !same.has(entry));
    const keys = new Set(namesakesIn(others, candidates).map(keyOf));
    return candidates.filter((entry) => !keys.has(keyOf(entry)));
}
function toRecord(suite, entry) {
    const { component, name, version, architecture } = entry;
    const [{ path, size, hash }] = filesOf(entry);
    return { suite, component, name, version, architecture, filename: path, size, sha256: hash };
}


/***/ }),

/***/ 6814:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.IMPORTS_PATH = void 0;
exports.readImportsText = readImportsText;
exports.readImports = readImports;
exports.writeImports = writeImports;
exports.handOverImports = handOverImports;
const text_1 = __nccwpck_require__(9804);
const indexes_1 = __nccwpck_require__(7344);
exports.IMPORTS_PATH = "debship-imports";
async function readImportsText(repo, { newImports, published }) {
    if (newImports !== undefined)
        return newImports;
    if (!published?.releaseFile.files.has(exports.IMPORTS_PATH))
        return "";
    const [text = ""] = (await (0, indexes_1.readIndexTexts)(repo.stored.view, published.releaseFile, [exports.IMPORTS_PATH])).values();
    return text;
}
async function readImports(repo, suite) {
    const lines = (await readImportsText(repo, suite)).split("\n").filter(Boolean);
    return lines.map((line) => JSON.parse(line));
}
function writeImports(suite, records) {
    suite.newImports = (0, text_1.linesOf)(records.map((record) => JSON.stringify(record)));
}
async function handOverImports(repo, dropped) {
    const published = (await readImports(repo, dropped)).filter(({ name, left }) => name && !left);
    for (const suite of published.length ? [...repo.suites.values()].filter((each) => each !== dropped) : []) {
        const own = await readImports(repo, suite);
        const unclaimed = new Set(suite.entries.map(({ name }) => name));
        for (const { name = "", left } of own)
            if (!left)
                unclaimed.delete(name);
        const inherited = published.filter(({ name = "" }) => unclaimed.delete(name));
        if (inherited.length)
            writeImports(suite, [...own, ...inherited.map((record) => ({ ...record, isInherited: true }))]);
    }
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
exports.readIndexes = readIndexes;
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
async function readIndexes(reader, releaseFile, stems, checked = new Map()) {
    const texts = new Map();
    for (const stem of stems) {
        const bytes = checked.get(stem);
        if (bytes)
            texts.set(stem, bytes);
    }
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
                texts.set(stem, await (0, decompress_1.decompress)(file.path, bytes, limits_1.LIMITS.index));
            else if (bytes)
                altered.set(stem, path);
        }
    }
    const lost = stems.find((stem) => !texts.has(stem));
    if (lost === undefined)
        return new Map(stems.map((stem) => [stem, texts.get(stem) ?? Buffer.alloc(0)]));
    const path = altered.get(lost);
    const problem = path
        ? `${path} does not match its hash in ${releaseFile.path}.`
        : `${node_path_1.posix.join(releaseFile.folder, lost)} is listed in ${releaseFile.path}, but missing.`;
    throw new errors_1.UserError(problem, "It was changed after it was signed. Restore it, for example by reverting the commit.");
}
async function readIndexTexts(reader, releaseFile, stems) {
    return new Map([...(await readIndexes(reader, releaseFile, stems))].map(([stem, bytes]) => [stem, bytes.toString()]));
}
function paragraphsOf(index) {
    const [paragraphs, gap] = [[], Buffer.from("\n\n")];
    for (let start = 0; start < index.length;) {
        const end = index.indexOf(gap, start) + 1 || index.length;
        paragraphs.push(index.toString("utf8", start, end));
        start = end + 1;
    }
    return paragraphs;
}
function stanzasIn(paragraph, isTidy) {
    if (isTidy)
        return [control_1.Stanza.restore(paragraph)];
    return (0, control_1.parseStanzas)(paragraph)
        .map(String)
        .map((text) => control_1.Stanza.restore(text === paragraph ? paragraph : text));
}
function parseIndexes(releaseFile, indexes) {
    const isSplit = releaseFile.fields.get("Debship-Split") !== undefined;
    const isTidy = (0, release_file_1.isOurs)(releaseFile) && !releaseFile.doubt && releaseFile.verdict.signedBy.length > 0;
    const entries = [];
    const names = [...indexes.keys()].flatMap((stem) => indexName(stem) ?? []);
    for (const group of (0, collections_1.groupBy)(names, (index) => `${index.component} ${index.kind}`).values()) {
        const shared = new Set();
        for (const { stem, kind, component } of group) {
            const logical = isSplit && component.endsWith(exports.ASSET_COMPONENT) ? component.slice(0, -exports.ASSET_COMPONENT.length) : component;
            (0, errors_1.about)(node_path_1.posix.join(releaseFile.folder, stem), () => {
                for (const paragraph of paragraphsOf(indexes.get(stem) ?? Buffer.alloc(0))) {
                    for (const stanza of stanzasIn(paragraph, isTidy)) {
                        const entry = (0, entry_1.toEntry)(stanza, kind, logical);
                        if (entry.architecture === "all" && shared.size === shared.add(String(stanza)).size)
                            continue;
                        entries.push(entry);
                    }
                }
            });
        }
    }
    return isTidy ? entries : [...new Map(entries.map((entry) => [(0, entry_1.keyOf)(entry), entry])).values()];
}
async function readEntries(reader, releaseFile, wanted = () => true) {
    const stems = indexesOf(releaseFile)
        .filter(wanted)
        .map((index) => index.stem);
    return parseIndexes(releaseFile, await readIndexes(reader, releaseFile, stems));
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
            texts.set(stem, await (0, decompress_1.decompress)(path, bytes, limits_1.LIMITS.index));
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

/***/ 6261:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.parseOverride = parseOverride;
exports.overridden = overridden;
const errors_1 = __nccwpck_require__(2316);
const query_1 = __nccwpck_require__(328);
const ORIGINAL_FIELD = "Debship-Original";
const REFUSED = [
    [
        /^(Package(-List|-Type)?|Source|Binary|Version|Architecture|Format|Filename|Directory|Size|MD5sum|SHA\d+|Files|Checksums-.*|Description-md5)$/i,
        "it names or verifies a file",
    ],
    [
        /^(Depends|Pre-Depends|Conflicts|Breaks|Replaces|Installed-Size|Multi-Arch)$/i,
        "apt would take the installed package for another, and reinstall it at every upgrade",
    ],
    [
        /^(Provides|Essential|Protected|Important|Status|Conffiles)$/i,
        "dpkg goes by the package itself, and would not agree with apt",
    ],
    [/^(Debship|Keyring)-/i, "it is debship's own"],
];
const VALUES = [
    [/^Phased-Update-Percentage$/i, /^(100|[1-9]?\d)$/, "a whole number from 0 to 100"],
    [/^Priority$/i, /^(required|important|standard|optional|extra)$/, "required, important, standard, optional or extra"],
    [/^Section$/i, /^[\w+./-]+$/, "one word, such as utils"],
];
const refusalOf = (field) => REFUSED.find(([fields]) => fields.test(field))?.[1];
function parseOverride(line) {
    const [, query, field, value] = /^(.+?)\s*:\s+([A-Za-z][\w-]*)\s*:(?!\/\/)\s*(.*)$/.exec(line) ?? [];
    if (!query || !field || /[^\P{Cc}\t]/u.test(line))
        throw new errors_1.UsageError(`${(0, errors_1.quote)(line)} is not "QUERY: Field: value".`, 'Write it like "hello: Section: utils".');
    const reason = refusalOf(field);
    if (reason)
        throw new errors_1.UsageError(`${field} cannot be overridden: ${reason}.`, "Change the package, and publish a new version.");
    const [, pattern, expected = ""] = VALUES.find(([name]) => name.test(field)) ?? [];
    if (value && pattern && !pattern.test(value))
        throw new errors_1.UsageError(`${field} takes ${expected}, not ${(0, errors_1.quote)(value)}.`);
    const matches = (0, errors_1.about)((0, errors_1.quote)(line), () => (0, query_1.parseQuery)(query));
    return { subject: `${query}: ${field}`, matches, field, value: value || undefined };
}
function restored(entry) {
    const record = entry.stanza.get(ORIGINAL_FIELD);
    if (record === undefined)
        return entry;
    const stanza = entry.stanza.copy().set(ORIGINAL_FIELD, undefined);
    for (const [field, value] of Object.entries(JSON.parse(record)))
        if (!refusalOf(field))
            stanza.set(field, value ?? undefined);
    return { ...entry, stanza };
}
function overridden(entry, overrides) {
    const own = restored(entry);
    const matching = overrides.filter(({ matches }) => matches(own));
    const lastOfEach = new Map(matching.map((override) => [override.field.toLowerCase(), override]));
    const changes = [...lastOfEach].filter(([field, { value }]) => own.stanza.get(field) !== value);
    if (changes.length === 0)
        return own;
    const [stanza, original] = [own.stanza.copy(), new Map()];
    for (const [key, { field, value }] of changes) {
        const [spelling = field, before = null] = stanza.entries().find(([name]) => name.toLowerCase() === key) ?? [];
        original.set(spelling, before);
        stanza.set(spelling, value);
    }
    stanza.set(ORIGINAL_FIELD, JSON.stringify(Object.fromEntries(original)));
    return stanza.toString() === entry.stanza.toString() ? entry : { ...entry, stanza };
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
exports.Repository = exports.snapshotName = exports.BY_BRANCH = void 0;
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
exports.BY_BRANCH = "by-branch";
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
    arrivals = new Map();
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
        if (name === exports.BY_BRANCH)
            throw new errors_1.UserError(`"${exports.BY_BRANCH}" is for the "suite" option of publish and drop.`, "Name the suite.");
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
            overrides: [],
            isFrozen: false,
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
    consulted() {
        return [...this.loaded.keys()].filter(({ doubt }) => !doubt);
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

/***/ 6146:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.retained = retained;
const version_1 = __nccwpck_require__(5471);
const entry_1 = __nccwpck_require__(7744);
function upstreamOf({ version }) {
    const { epoch, upstream } = (0, version_1.splitVersion)(version);
    return `${epoch}:${upstream}-0`;
}
function keptOf(newestFirst, { versions, revisions }) {
    if (revisions === undefined)
        return newestFirst.slice(0, versions);
    let [version, revision] = [0, 0];
    return newestFirst.filter((entry, at) => {
        const newer = newestFirst[at - 1];
        if (newer && (0, version_1.compareVersions)(upstreamOf(newer), upstreamOf(entry)) === 0)
            revision++;
        else
            [version, revision] = [version + 1, 1];
        return version <= versions && revision <= revisions;
    });
}
function retained(entries, keep = () => ({ versions: Infinity })) {
    return (0, entry_1.lineages)(entries).flatMap((versions) => keptOf(versions, keep(versions[0]?.name ?? "")));
}


/***/ }),

/***/ 9793:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.RETIRED = void 0;
exports.isRetired = isRetired;
exports.retire = retire;
const duration_1 = __nccwpck_require__(7703);
const limits_1 = __nccwpck_require__(3671);
const payload_1 = __nccwpck_require__(5385);
const text_1 = __nccwpck_require__(9804);
const store_1 = __nccwpck_require__(3966);
exports.RETIRED = "conf/retired";
const REMEMBERED = 400 * duration_1.DAY * 1000;
const dayOf = (time) => new Date(time).toISOString().slice(0, 10);
const known = new WeakMap();
function retiredIn(reader) {
    const reading = known.get(reader) ??
        (0, store_1.readOne)(reader, exports.RETIRED, limits_1.LIMITS.index).then((bytes) => {
            const lines = String(bytes ?? "").matchAll(/^(\d{4}-\d\d-\d\d) (.+)$/gm);
            return new Map([...lines].map(([, day = "", path = ""]) => [path, day]));
        });
    known.set(reader, reading);
    return reading;
}
async function isRetired(reader, path) {
    return (await retiredIn(reader)).has(path);
}
async function retire(reader, deletions) {
    const fresh = deletions.filter((path) => path.startsWith("pool/")).map((path) => [path, dayOf(Date.now())]);
    if (fresh.length === 0)
        return [];
    const kept = [...(await retiredIn(reader))].filter(([, day]) => day >= dayOf(Date.now() - REMEMBERED));
    const lines = [...new Map([...kept, ...fresh])].map(([path, day]) => `${day} ${path}`);
    return [{ path: exports.RETIRED, payload: (0, payload_1.bytesPayload)((0, text_1.linesOf)(lines)), phase: "follow" }];
}


/***/ }),

/***/ 3124:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isTimed = exports.overridesIn = void 0;
exports.copyOf = copyOf;
exports.suiteFrom = suiteFrom;
exports.coverEntries = coverEntries;
exports.listedComponents = listedComponents;
exports.mainComponent = mainComponent;
exports.entryChanges = entryChanges;
exports.differs = differs;
exports.hasChanged = hasChanged;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const text_1 = __nccwpck_require__(9804);
const control_1 = __nccwpck_require__(9138);
const entry_1 = __nccwpck_require__(7744);
const indexes_1 = __nccwpck_require__(7344);
const release_file_1 = __nccwpck_require__(7700);
const DERIVED = /^(Date|Valid-Until|Components|Architectures|Acquire-By-Hash|No-Support-for-Architecture-all|Signed-By|MD5Sum|SHA\d+|Debship-.*)$/i;
const overridesIn = ({ fields }) => fields.get("Debship-Overrides")?.match(/\S.*/g) ?? [];
exports.overridesIn = overridesIn;
const isTimed = ({ fields }) => fields.get("Debship-Timed") !== undefined;
exports.isTimed = isTimed;
function copyOf(suite) {
    const { validFor, contents, isSplit, overrides, isFrozen, name } = suite;
    return {
        name,
        validFor,
        contents,
        isSplit,
        overrides,
        isFrozen,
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
        fields: releaseFile.text
            ? new control_1.Stanza(fields.entries().filter(([field]) => !DERIVED.test(field)))
            : control_1.Stanza.of({ Suite: name, Codename: name }),
        components: components.filter((component) => !(isSplit && component.endsWith(indexes_1.ASSET_COMPONENT))),
        architectures: (0, collections_1.unique)(architectures).filter((architecture) => architecture !== "source"),
        validFor: Math.max(0, Math.round(((0, release_file_1.timeOf)(releaseFile, "Valid-Until") - (0, release_file_1.timeOf)(releaseFile)) / 1000)),
        contents: [...releaseFile.files.keys()].some((path) => /(^|\/)Contents-/.test(path)),
        isSplit,
        overrides: (0, exports.overridesIn)(releaseFile),
        isFrozen: fields.get("Debship-Frozen") !== undefined,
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
function differs(a, b) {
    const settings = ({ fields, components, architectures, validFor, contents, isSplit, overrides, isFrozen }) => JSON.stringify([fields.toString(), components, architectures, validFor, contents, isSplit, overrides, isFrozen]);
    return settings(a) !== settings(b) || (0, entry_1.without)(a.entries, b.entries).length + (0, entry_1.without)(b.entries, a.entries).length > 0;
}
function hasChanged(suite) {
    return !suite.published || suite.newImports !== undefined || differs(suite, suite.published.state);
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
    const { altered = [], missing = [], checked } = thorough && isVouchedFor ? await (0, tampering_1.auditIndexes)(view, releaseFile) : {};
    const texts = isVouchedFor
        ? await (0, indexes_1.readIndexes)(view, releaseFile, listed, checked)
        : await (0, indexes_1.readUnlistedIndexes)(view, releaseFile, paths);
    if (!isVouchedFor && texts.size > 0 && keys.length && !adopt)
        throw refusal({ ...releaseFile, doubt: "lists no index by its SHA-256" });
    if (altered.length && !adopt && !(await view.isDisturbed())) {
        throw new errors_1.UserError(altered.join("\n"), 'Nothing was changed. Revert the edit, or restore what was signed with "debship refresh --adopt".');
    }
    const suite = (0, suite_1.suiteFrom)((0, release_file_1.suiteNameOf)(releaseFile), releaseFile, [...texts.keys()], (0, indexes_1.parseIndexes)(releaseFile, texts));
    const isIntact = isVouchedFor && (0, release_file_1.isOurs)(releaseFile) && altered.length + missing.length === 0;
    const hasBothForms = second?.text === first.text && !second.doubt;
    const isDue = Boolean(first.doubt) || altered.length > 0 || ((0, release_file_1.isOurs)(releaseFile) && !(isIntact && hasBothForms));
    const packed = new Map([...(checked ?? [])].filter(([path]) => path.endsWith(".gz") && !releaseFile.doubt));
    return { ...suite, isDue, published: { releaseFile, state: (0, suite_1.copyOf)(suite), isIntact, packed } };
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
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const decompress_1 = __nccwpck_require__(2443);
const store_1 = __nccwpck_require__(3966);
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
const LARGE = 8 * limits_1.MiB;
async function isSoundCopy(reader, file, path) {
    const local = await reader.fetch(path, limits_1.LIMITS.index);
    return local !== undefined && (0, bytes_1.fileDigest)("sha256", local) === file.hash;
}
async function auditIndexes(reader, releaseFile, wanted = () => true) {
    const files = [...releaseFile.files.values()].filter(({ path }) => !/^(In)?Release(\.gpg)?$/.test(path) && wanted(path));
    const wantedCopies = (file) => (0, indexes_1.copiesOf)(releaseFile, file).slice(0, file.size < LARGE ? undefined : 1);
    const found = await reader.read(files.flatMap(wantedCopies), limits_1.LIMITS.index);
    const audit = { altered: [], missing: [], checked: new Map() };
    for (const file of files) {
        for (const path of (0, indexes_1.copiesOf)(releaseFile, file)) {
            const isPutOff = !wantedCopies(file).includes(path);
            if (isPutOff && (await isSoundCopy(reader, file, path)))
                continue;
            const bytes = isPutOff ? await (0, store_1.readOne)(reader, path, limits_1.LIMITS.index) : found.get(path);
            if (bytes && (audit.checked.get(file.path)?.equals(bytes) ?? (0, indexes_1.matches)(file, bytes))) {
                audit.checked.set(file.path, bytes);
            }
            else if (bytes) {
                audit.altered.push(`${path} does not match its hash in ${releaseFile.path}.${await explain(reader, releaseFile, file.path, bytes)}`);
            }
            if (!bytes && (0, indexes_1.stemOf)(file.path) !== file.path)
                audit.missing.push(path);
        }
    }
    return audit;
}


/***/ }),

/***/ 6246:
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
exports.withAppStream = withAppStream;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const text_1 = __nccwpck_require__(9804);
const decompress_1 = __nccwpck_require__(2443);
const tar_reader_1 = __nccwpck_require__(2958);
const tar_writer_1 = __nccwpck_require__(4494);
const entry_1 = __nccwpck_require__(7744);
const indexes_1 = __nccwpck_require__(7344);
const suite_1 = __nccwpck_require__(3124);
const index_files_1 = __nccwpck_require__(7717);
const iconsPath = (component, size) => `${component}/dep11/icons-${size}x${size}.tar`;
async function readListed(repo, releaseFile, stem) {
    for (const file of [...(releaseFile?.files.values() ?? [])].filter(({ path }) => (0, indexes_1.stemOf)(path) === stem)) {
        const copies = await repo.stored.view.read(releaseFile ? (0, indexes_1.copiesOf)(releaseFile, file) : [], limits_1.LIMITS.index);
        const bytes = [...copies.values()].find((each) => (0, indexes_1.matches)(file, each));
        if (bytes)
            return (0, decompress_1.decompress)(file.path, bytes, limits_1.LIMITS.index);
    }
    return undefined;
}
async function readIcons(repo, releaseFile, stem) {
    const [archive, icons] = [await readListed(repo, releaseFile, stem), new Map()];
    for await (const entry of (0, tar_reader_1.readTar)(archive ? [archive] : []))
        if (!entry.isDirectory)
            icons.set(entry.path, await entry.content(limits_1.LIMITS.index));
    return icons;
}
function tarOf(files) {
    const common = { type: "file", mode: 0o644, time: 1e9, owner: "root", group: "root" };
    const pieces = [...files]
        .sort(([a], [b]) => (0, text_1.compareText)(a, b))
        .flatMap(([path, bytes]) => [
        ...(0, tar_writer_1.tarHeader)({ ...common, path, size: bytes.length }),
        bytes,
        (0, tar_writer_1.tarPadding)(bytes.length),
    ]);
    return Buffer.concat([...pieces, tar_writer_1.TAR_END]);
}
class Catalogue {
    repo;
    suite;
    findings;
    component;
    constructor(repo, suite, findings, component) {
        this.repo = repo;
        this.suite = suite;
        this.findings = findings;
        this.component = component;
    }
    appsOf(entry) {
        return this.findings.details.factsOf(entry).apps ?? [];
    }
    binariesOf(state) {
        return state?.entries.filter((entry) => entry.kind === "deb" && (0, index_files_1.componentOf)(state, entry) === this.component) ?? [];
    }
    offered(state, machine) {
        const names = new Set(this.binariesOf(state).flatMap((entry) => (this.appsOf(entry).length ? entry.name : [])));
        const fitting = (state?.entries ?? []).filter(({ kind, name, architecture }) => kind === "deb" && names.has(name) && [machine, "all"].includes(architecture));
        const newest = fitting.sort(entry_1.compareEntries).filter((entry, at) => entry.name !== fitting[at - 1]?.name);
        return this.binariesOf(state && { ...state, entries: newest }).flatMap((entry) => this.appsOf(entry));
    }
    async components(path, machine) {
        const { repo, suite } = this;
        const [apps, before] = [this.offered(suite, machine), this.offered(suite.published?.state, machine)];
        if (apps.length + before.length === 0)
            return undefined;
        const published = (await readListed(repo, suite.published?.releaseFile, path))?.toString() ?? "";
        const documents = published.split(/^---[ \t]*\n/m).filter((text) => /^[^\s#%]/m.test(text));
        const origin = `${repo.profile.name}-${suite.name}-${this.component}`.replace(/[^\w.]+/g, "-");
        const [header = `File: DEP-11\nVersion: '0.16'\nOrigin: ${origin}\n`, ...rest] = documents;
        const ours = new Set([...apps, ...before].map((app) => app.Package));
        const theirs = rest.filter((text) => !ours.has(/^Package: *["']?([^\s"']+)/m.exec(text)?.[1] ?? ""));
        const { stringify } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(1743)));
        const fitted = /^MediaBaseUrl:/m.test(header) ? apps.map((app) => ({ ...app, Screenshots: undefined })) : apps;
        const all = [...theirs, ...fitted.map((app) => stringify(app, { version: "1.1", lineWidth: 0 }))];
        return all.length ? [header, ...all].map((text) => `---\n${text.trimEnd()}\n`).join("") : "";
    }
    iconsOf(state) {
        return this.binariesOf(state).flatMap((entry) => this.appsOf(entry).flatMap((app) => app.Icon?.cached ?? []));
    }
    async iconArchive(size, wanted, outdated) {
        const { repo, suite, findings } = this;
        const icons = await readIcons(repo, suite.published?.releaseFile, iconsPath(this.component, size));
        for (const name of outdated)
            if (!wanted.includes(name))
                icons.delete(name);
        const takeFrom = (find) => {
            for (const name of wanted) {
                const content = icons.get(name) ?? find(name);
                if (content)
                    icons.set(name, content);
            }
        };
        for (const { icons: fresh } of findings.opened.values())
            if (fresh)
                takeFrom((name) => fresh.get(`${size}/${name}`));
        for (const { published } of repo.stored.suites) {
            for (const component of published ? (0, suite_1.listedComponents)(published.state) : []) {
                if (wanted.every((name) => icons.has(name)))
                    break;
                const others = await readIcons(repo, published?.releaseFile, iconsPath(component, size));
                takeFrom((name) => others.get(name));
            }
        }
        return icons.size ? tarOf(icons) : Buffer.alloc(0);
    }
    async files() {
        const { suite, component } = this;
        const files = new Map();
        for (const machine of suite.architectures.filter((name) => name !== "all")) {
            const path = `${component}/dep11/Components-${machine}.yml`;
            const text = await this.components(path, machine);
            if (text !== undefined)
                files.set(path, text);
        }
        const [icons, before] = [this.iconsOf(suite), this.iconsOf(suite.published?.state)];
        for (const size of (0, collections_1.unique)([...icons, ...before].map(({ width }) => width)).sort((a, b) => a - b)) {
            const names = (list) => (0, collections_1.unique)(list.filter(({ width }) => width === size).map(({ name }) => name));
            files.set(iconsPath(component, size), await this.iconArchive(size, names(icons), names(before)));
        }
        return files;
    }
}
async function withAppStream(repo, suite, findings, carried) {
    const files = new Map();
    for (const component of findings.details.hasApps ? (0, suite_1.listedComponents)(suite) : []) {
        try {
            for (const file of await new Catalogue(repo, suite, findings, component).files())
                files.set(...file);
        }
        catch (error) {
            if (!(error instanceof errors_1.UserError) || error instanceof errors_1.TransientError)
                throw error;
            repo.warnings.push(`The AppStream data of ${suite.name} cannot be read, and stays as it is: ${error.message}`);
        }
    }
    return [
        ...carried.filter(({ path }) => !files.has((0, indexes_1.stemOf)(path))),
        ...[...files].flatMap(([path, content]) => (content.length ? (0, index_files_1.forms)(suite, path, content, [".gz"]) : [])),
    ];
}


/***/ }),

/***/ 1839:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.placeholder = exports.CHANGELOG_MARK = void 0;
exports.pointToChangelogs = pointToChangelogs;
exports.changelogPath = changelogPath;
exports.foundChangelog = foundChangelog;
exports.changesIn = changesIn;
const paths_1 = __nccwpck_require__(1555);
const changelog_1 = __nccwpck_require__(137);
const names_1 = __nccwpck_require__(5675);
const version_1 = __nccwpck_require__(5471);
const details_1 = __nccwpck_require__(5814);
const entry_1 = __nccwpck_require__(7744);
const index_files_1 = __nccwpck_require__(7717);
const ENDING = ".txt";
exports.CHANGELOG_MARK = "\n# Published with debship.\n";
const NOTHING_KNOWN = "No changes are recorded for this version.";
const [LINES_OF_NOTES, LONGEST_CHANGES] = [500, 4000];
function pointToChangelogs({ url }, { changelogs }, suites) {
    for (const { fields } of url ? suites : []) {
        const isOurs = fields.get("Changelogs")?.endsWith(`changelogs/@CHANGEPATH@${ENDING}`) ?? true;
        if (isOurs)
            fields.set("Changelogs", `${url?.replace(/^file:/, "copy:") ?? ""}/${changelogs}/@CHANGEPATH@${ENDING}`);
    }
}
function changelogPath({ changelogs }, { suite, entry }) {
    const { name, version } = (0, entry_1.sourceOf)(entry);
    const file = `${name}_${(0, version_1.withoutEpoch)(version)}${ENDING}`;
    const path = `${changelogs}/${(0, index_files_1.componentOf)(suite, entry)}/${name.slice(0, name.startsWith("lib") ? 4 : 1)}/${name}/${file}`;
    const isSound = (0, names_1.isPackageName)(name) && (0, version_1.isVersion)(version) && file.length < 256 && (0, paths_1.isContained)(path);
    return entry.kind === "deb" && isSound ? path : undefined;
}
const indented = (text) => `${text
    .trim()
    .split("\n", LINES_OF_NOTES)
    .map((line) => `  ${line}`.trimEnd())
    .join("\n")}\n`;
function entryWith(body, { suite, entry }, time) {
    const maintainer = (entry.stanza.get("Maintainer") ?? "Unknown <nobody@example.org>").replace(/\s+/g, " ");
    return (0, changelog_1.formatEntryAround)(indented(body), { ...(0, entry_1.sourceOf)(entry), distribution: suite.name, maintainer, time });
}
const finished = (text) => `${text.replace(/[^\P{Cc}\n\t]/gu, "").trimEnd()}\n${exports.CHANGELOG_MARK}`;
function foundChangelog(offer, { opened, details }) {
    const { changelog = "", notes } = opened.get((0, details_1.hashOf)(offer.entry)) ?? {};
    const text = notes?.text.replace(/\r\n?/g, "\n").trim();
    if (!text && !changelog)
        return undefined;
    const time = details.timeOf(offer.entry);
    if (!(0, changelog_1.isDebianChangelog)(changelog))
        return finished(entryWith(text || changelog, offer, time));
    if (!text)
        return finished(changelog);
    const isCovered = (0, changelog_1.newestEntry)(changelog).version === (0, entry_1.sourceOf)(offer.entry).version;
    return finished(`${entryWith(text, offer, time)}\n${isCovered ? (0, changelog_1.splitChangelog)(changelog).earlier : changelog}`);
}
const placeholder = (offer, time) => entryWith(`* ${NOTHING_KNOWN}`, offer, time).replace(/[^\P{Cc}\n]/gu, "") + exports.CHANGELOG_MARK;
exports.placeholder = placeholder;
function changesIn(changelog) {
    if (changelog.includes(NOTHING_KNOWN) || !changelog.endsWith(exports.CHANGELOG_MARK))
        return undefined;
    const { changes } = (0, changelog_1.splitChangelog)(changelog.slice(0, -exports.CHANGELOG_MARK.length));
    return changes.length > LONGEST_CHANGES ? `${changes.slice(0, LONGEST_CHANGES)}\u2026` : changes || undefined;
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
    const offered = [...repo.suites.values(), ...repo.newSnapshots.values()].map((suite) => suite.entries);
    let known;
    const liveFiles = () => (known ??= filesByPath([...offered, ...justSuperseded].flat()));
    const listedFiles = async () => {
        const live = liveFiles();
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
    const candidates = [...filesByPath(orphaned.flat()).keys()].filter((path) => !liveFiles().has(path) && /^(pool\/|apt-pool-)/.test(path));
    const listed = candidates.length ? await listedFiles() : undefined;
    return { indexFiles, packageFiles: candidates.filter((path) => !listed?.has(path)), listedFiles };
}


/***/ }),

/***/ 6768:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.derivedFiles = derivedFiles;
const node_fs_1 = __nccwpck_require__(3024);
const health_1 = __nccwpck_require__(3303);
const keyring_1 = __nccwpck_require__(1253);
const site_1 = __nccwpck_require__(4795);
const entry_1 = __nccwpck_require__(7744);
const profile_1 = __nccwpck_require__(5545);
const findings_1 = __nccwpck_require__(1165);
const root_files_1 = __nccwpck_require__(7214);
const site_files_1 = __nccwpck_require__(6302);
const site_places_1 = __nccwpck_require__(6821);
async function derivedFiles(repo, keys, url) {
    if (repo.suites.size === 0)
        return new Map();
    const oldestFirst = keys.toSorted((a, b) => Number(a.getCreationTime()) - Number(b.getCreationTime()));
    const places = await (0, site_places_1.findSitePlaces)(repo);
    const { ours } = await (0, site_files_1.planSite)(repo, {
        site: (0, site_1.siteOf)(repo, url, places.paths),
        places,
        findings: await (0, findings_1.gatherFindings)(repo),
        changes: [],
        keys: await Promise.all(oldestFirst.map(async (key) => ({ key, expires: (await (0, health_1.keyExpiry)(key)).expires }))),
        isWhole: true,
    });
    const files = new Map((0, root_files_1.clientFiles)(repo, oldestFirst, url));
    for (const [path, bytes] of ours)
        files.set(path, bytes());
    const keyring = (0, keyring_1.newestKeyring)(repo);
    if (keyring)
        files.set(`${(0, profile_1.keyringName)(repo.profile)}.deb`, (0, node_fs_1.readFileSync)(await repo.fetchFile((0, entry_1.filesOf)(keyring)[0])));
    return files;
}


/***/ }),

/***/ 1165:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.gatherFindings = gatherFindings;
exports.renderDetails = renderDetails;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const deb_1 = __nccwpck_require__(8444);
const look_inside_1 = __nccwpck_require__(4589);
const details_1 = __nccwpck_require__(5814);
const entry_1 = __nccwpck_require__(7744);
const suite_1 = __nccwpck_require__(3124);
const index_files_1 = __nccwpck_require__(7717);
const OPENED_AT_ONCE = 4;
function newcomers(repo) {
    const added = [...repo.suites.values()].flatMap((suite) => (0, suite_1.entryChanges)(suite).added);
    const byHash = new Map(added.map((entry) => [(0, details_1.hashOf)(entry), entry]));
    for (const { published } of repo.stored.suites)
        for (const entry of (0, entry_1.namesakesIn)(published?.state.entries ?? [], added))
            byHash.delete((0, details_1.hashOf)(entry));
    return [...byHash.values()];
}
async function open(repo, entry) {
    if (entry.kind !== "deb")
        return { problems: [] };
    try {
        const arrival = repo.arrivals.get((0, details_1.hashOf)(entry));
        return await (0, look_inside_1.lookInside)(arrival?.deb ?? (await (0, deb_1.readDeb)(await repo.fetchFile((0, entry_1.filesOf)(entry)[0]))));
    }
    catch (error) {
        if (!(error instanceof errors_1.UserError))
            throw error;
        return { problems: [error.message] };
    }
}
async function gatherFindings(repo) {
    const findings = { details: new details_1.Details(), opened: new Map() };
    const { details, opened } = findings;
    const current = repo.stored.suites.flatMap(({ published }) => published?.releaseFile ?? []);
    for (const releaseFile of [...current, ...repo.consulted()])
        await details.read(repo.stored.view, releaseFile);
    const now = Math.floor(Date.now() / 1000);
    const entries = newcomers(repo);
    const insides = await (0, collections_1.mapConcurrently)(entries, OPENED_AT_ONCE, async (entry) => [entry, await open(repo, entry)]);
    for (const [entry, inside] of insides) {
        const arrival = repo.arrivals.get((0, details_1.hashOf)(entry));
        const isNew = arrival !== undefined || repo.newFiles.has((0, entry_1.filesOf)(entry)[0].path);
        const time = details.timeOf(entry) || Math.floor(arrival?.notes?.time ?? 0) || (isNew ? now : 0);
        details.set(entry, time, { licence: inside.licence, apps: inside.apps });
        opened.set((0, details_1.hashOf)(entry), { ...inside, notes: arrival?.notes });
        for (const problem of inside.problems)
            repo.warnings.push(`${(0, entry_1.describe)(entry)}: ${problem}\nIt is published, but its page or software centres will show less.`);
    }
    return findings;
}
function renderDetails(suite, { details }) {
    const text = details.format(suite.entries);
    return text ? (0, index_files_1.forms)(suite, details_1.DETAILS_PATH, text, [""]) : [];
}


/***/ }),

/***/ 6688:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.LARGEST_SITE = exports.LARGEST_FILE = void 0;
exports.checkFileSize = checkFileSize;
exports.checkGitLimits = checkGitLimits;
const collections_1 = __nccwpck_require__(7982);
const errors_1 = __nccwpck_require__(2316);
const limits_1 = __nccwpck_require__(3671);
const entry_1 = __nccwpck_require__(7744);
const clean_up_1 = __nccwpck_require__(6458);
exports.LARGEST_FILE = 100 * limits_1.MiB;
exports.LARGEST_SITE = 1e9;
const WARNING_SHARE = 0.8;
function checkFileSize(name, size) {
    if (size <= exports.LARGEST_FILE)
        return;
    throw new errors_1.UserError(`${name} is ${(0, limits_1.formatSize)(size)}, and git hosts refuse files over 100 MiB.`, 'Set "pool: releases" to keep packages as release assets, or publish to S3. Git LFS does not work on Pages.');
}
async function checkGitLimits(repo, writes, cleanUp) {
    for (const { path, payload } of writes)
        checkFileSize(path, payload.size);
    const live = (0, clean_up_1.filesByPath)([...repo.suites.values()].flatMap((suite) => suite.entries));
    const hasOthers = (await repo.stored.view.list("pool")).some(({ path }) => !live.has(path));
    const files = [...(hasOthers ? await cleanUp.listedFiles() : live).values()].filter(({ path }) => !(0, entry_1.isAssetPath)(path));
    const size = (0, collections_1.sum)(files.map((file) => file.size));
    if (size < exports.LARGEST_SITE * WARNING_SHARE)
        return;
    const problem = `The packages on the branch come to ${Math.round(size / 1e6)} MB, and GitHub Pages stops at 1 GB.`;
    const cure = 'Set "keep" or run "debship prune" to drop old versions, or set "pool: releases".';
    const written = new Set(writes.map(({ path }) => path));
    const grows = [...repo.suites.values()].some((suite) => suite.entries.some((entry) => !repo.isKeyring(entry) && written.has(entry.stanza.get("Filename") ?? "")));
    if (size > exports.LARGEST_SITE && grows)
        throw new errors_1.UserError(problem, cure);
    repo.warnings.push(`${problem} ${cure}`);
}


/***/ }),

/***/ 5336:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.renderImports = renderImports;
const payload_1 = __nccwpck_require__(5385);
const imports_1 = __nccwpck_require__(6814);
async function renderImports(repo, suite) {
    const before = suite.published?.releaseFile.files.get(imports_1.IMPORTS_PATH);
    if (suite.newImports === undefined && (!before || suite.published?.isIntact))
        return before ? [before] : [];
    const payload = (0, payload_1.bytesPayload)(await (0, imports_1.readImportsText)(repo, suite));
    return [{ path: imports_1.IMPORTS_PATH, size: payload.size, hash: payload.sha256, payload }];
}


/***/ }),

/***/ 7717:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.componentOf = componentOf;
exports.forms = forms;
exports.renderPackageIndexes = renderPackageIndexes;
exports.renderContents = renderContents;
exports.carriedIndexes = carriedIndexes;
const collections_1 = __nccwpck_require__(7982);
const limits_1 = __nccwpck_require__(3671);
const payload_1 = __nccwpck_require__(5385);
const gzip_pieces_1 = __nccwpck_require__(1630);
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
function forms({ published }, path, content, endings) {
    const pieces = typeof content === "string" ? [Buffer.from(content)] : [content].flat();
    const payload = (0, payload_1.payloadOf)(() => pieces);
    const plain = { path, size: payload.size, hash: payload.sha256 };
    const before = published?.isIntact ? published.releaseFile.files : undefined;
    const packed = endings.includes(".gz") ? [`${path}.gz`] : [];
    if (before?.get(path)?.hash === plain.hash)
        return [plain, ...packed.flatMap((name) => before.get(name) ?? [])];
    return [
        endings.includes("") ? { ...plain, payload } : plain,
        ...packed.map((name) => {
            const chunks = (0, gzip_pieces_1.gzipInPieces)(pieces, published?.packed.get(name));
            return stored(name, (0, payload_1.payloadOf)(() => chunks));
        }),
    ];
}
const PARAGRAPHS_IN_A_PIECE = 256;
function startsPiece(name) {
    let hash = 0;
    for (let at = 0; at < name.length; at++)
        hash = Math.imul(hash ^ name.charCodeAt(at), 0x9e3779b1);
    return hash >>> 0 < 2 ** 32 / PARAGRAPHS_IN_A_PIECE;
}
function joined(paragraphs) {
    const bytes = Buffer.alloc((0, collections_1.sum)(paragraphs.map((text) => Buffer.byteLength(text) + 1)), "\n");
    paragraphs.reduce((at, text) => at + bytes.write(text, at) + 1, 0);
    return bytes;
}
function inPieces(entries) {
    const pieces = [];
    for (const [at, { name, stanza }] of entries.entries()) {
        if (at === 0 || (name !== entries[at - 1]?.name && startsPiece(name)))
            pieces.push([]);
        pieces.at(-1)?.push(stanza.toString());
    }
    return pieces.map(joined);
}
function renderPackageIndexes(suite) {
    const entries = suite.entries.toSorted(entry_1.compareEntries);
    const kinds = new Set([...entries, ...(suite.published ? (0, indexes_1.indexesOf)(suite.published.releaseFile) : [])].map(({ kind }) => kind));
    const render = (kind, component, architecture, folder) => {
        const text = inPieces(select(suite, entries, kind, component, architecture));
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

/***/ 3985:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.MarkedFiles = void 0;
const collections_1 = __nccwpck_require__(7982);
const limits_1 = __nccwpck_require__(3671);
const bytes_1 = __nccwpck_require__(9080);
const MOST_GUESSES = 200;
class MarkedFiles {
    view;
    contents;
    writes = [];
    deletions = [];
    ours = new Map();
    foreign = [];
    constructor(view, contents) {
        this.view = view;
        this.contents = contents;
    }
    async load(paths) {
        const likely = [];
        for (const [folder, group] of (0, collections_1.groupBy)(new Set(paths), (path) => path.slice(0, path.indexOf("/")))) {
            const listed = group.length > MOST_GUESSES && new Set((await this.view.list(folder)).map(({ path }) => path));
            likely.push(listed ? group.filter((path) => listed.has(path)) : group);
        }
        for (const file of await this.view.read(likely.flat(), limits_1.LIMITS.index))
            this.contents.set(...file);
    }
    textOf(path) {
        return this.contents.get(path)?.toString();
    }
    put(path, text, mark) {
        const bytes = Buffer.from(text);
        if (this.offer(path, () => bytes, mark))
            this.contents.set(path, bytes);
    }
    putMade(path, make, mark) {
        this.offer(path, () => Buffer.from(make()), mark);
    }
    offer(path, bytes, mark) {
        const before = this.contents.get(path);
        if (before && !before.includes(mark)) {
            this.foreign.push(path);
            return false;
        }
        this.ours.set(path, bytes);
        if (!before?.equals(bytes()))
            this.writes.push({ path, payload: new LazyPayload(bytes), phase: "follow" });
        return true;
    }
    delete(path, mark) {
        if (this.contents.get(path)?.includes(mark))
            this.deletions.push(path);
    }
}
exports.MarkedFiles = MarkedFiles;
class LazyPayload {
    bytes;
    length;
    hash;
    constructor(bytes) {
        this.bytes = bytes;
    }
    get size() {
        return (this.length ??= this.bytes().length);
    }
    get sha256() {
        return (this.hash ??= (0, bytes_1.sha256)(this.bytes()));
    }
    chunks() {
        return [this.bytes()];
    }
}


/***/ }),

/***/ 2832:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.plan = plan;
const node_path_1 = __nccwpck_require__(6760);
const paths_1 = __nccwpck_require__(1555);
const freezing_1 = __nccwpck_require__(8171);
const overriding_1 = __nccwpck_require__(7536);
const keyring_1 = __nccwpck_require__(1253);
const site_1 = __nccwpck_require__(4795);
const sources_1 = __nccwpck_require__(9758);
const entry_1 = __nccwpck_require__(7744);
const profile_1 = __nccwpck_require__(5545);
const release_file_1 = __nccwpck_require__(7700);
const repository_1 = __nccwpck_require__(8110);
const suite_1 = __nccwpck_require__(3124);
const changelog_files_1 = __nccwpck_require__(1839);
const clean_up_1 = __nccwpck_require__(6458);
const findings_1 = __nccwpck_require__(1165);
const git_limits_1 = __nccwpck_require__(6688);
const root_files_1 = __nccwpck_require__(7214);
const site_files_1 = __nccwpck_require__(6302);
const site_places_1 = __nccwpck_require__(6821);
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
async function renderAll(repo, managed, signing, findings) {
    const { signers } = signing;
    const rendered = new Map();
    for (const suite of [...managed.filter((each) => isDue(repo, each, signing)), ...repo.newSnapshots.values()]) {
        rendered.set(suite.name, await (0, suite_files_1.renderSuite)(repo, signers, suite, findings));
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
    for (const suite of repo.suites.values())
        (0, freezing_1.refuseChanges)(suite);
    (0, overriding_1.reviewOverrides)(repo);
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
    const places = await (0, site_places_1.findSitePlaces)(repo);
    const isSigningAnyway = managed.some((suite) => isDue(repo, suite, signing));
    await (0, keyring_1.updateKeyring)(repo, managed, signing, isSigningAnyway);
    await (0, freezing_1.keepKeyringsFrozen)(repo, signing);
    if (isSigningAnyway || managed.some(suite_1.hasChanged))
        (0, changelog_files_1.pointToChangelogs)(profile, places.paths, managed);
    const offBranch = profile.pool === "releases" ? await moveToAssets(repo, assets) : new Set();
    const reworded = (0, overriding_1.applyOverrides)(repo, [...managed, ...repo.newSnapshots.values()]);
    const findings = await (0, findings_1.gatherFindings)(repo);
    const rendered = await renderAll(repo, managed, signing, findings);
    const changes = describeChanges(repo, rendered);
    const site = (0, site_1.siteOf)(repo, profile.url ?? target.localUrl ?? sources_1.UNKNOWN_URL, places.paths);
    const root = await (0, root_files_1.planRootFiles)(repo, signing.signers, site.url, managed);
    const pages = await (0, site_files_1.planSite)(repo, { site, places, findings, changes, reworded, keys: signing.signers });
    if (changes.length + root.writes.length + pages.writes.length === 0 && !repo.wantsCleanUp)
        return { writes: [], deletions: [], changes, releaseFiles: releaseFilesAfter(), site };
    const mayBeNew = ({ kind, stanza }) => kind === "source" || repo.newFiles.has(stanza.get("Filename") ?? "");
    const listed = (0, clean_up_1.filesByPath)(everything(repo).flatMap((suite) => suite.entries.filter(mayBeNew)));
    const pool = [...repo.newFiles].filter(([path]) => listed.has(path) && !(0, entry_1.isAssetPath)(path) && !offBranch.has(path));
    const all = [
        ...pool.map(([path, payload]) => ({ path, payload, phase: "immutable" })),
        ...[...rendered.values()].flatMap((each) => each.writes),
        ...root.writes,
        ...pages.writes,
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
        ...pages.deletions,
    ];
    const deletions = [...new Set(doomed)].filter((path) => !writes.has(path) && (0, paths_1.isContained)(path) && !(0, entry_1.isAssetPath)(path));
    return { writes: [...writes.values()], deletions, changes, releaseFiles: releaseFilesAfter(rendered), cleanUp, site };
}


/***/ }),

/***/ 7214:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.rootFilesToRead = void 0;
exports.noteForeignFiles = noteForeignFiles;
exports.clientFiles = clientFiles;
exports.planRootFiles = planRootFiles;
const node_fs_1 = __nccwpck_require__(3024);
const bytes_1 = __nccwpck_require__(9080);
const limits_1 = __nccwpck_require__(3671);
const payload_1 = __nccwpck_require__(5385);
const keys_1 = __nccwpck_require__(3001);
const git_1 = __nccwpck_require__(5443);
const keyring_1 = __nccwpck_require__(1253);
const sources_1 = __nccwpck_require__(9758);
const distributions_1 = __nccwpck_require__(6135);
const entry_1 = __nccwpck_require__(7744);
const profile_1 = __nccwpck_require__(5545);
const site_places_1 = __nccwpck_require__(6821);
function usualRootFiles(suites) {
    return ["key.asc", "key.gpg", "mirrors.txt", ...suites.map(sources_1.sourcesName)];
}
const rootFilesToRead = (suites) => [...usualRootFiles(suites), ...site_places_1.USUAL_SITE_FILES];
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
function clientFiles(repo, keys, url) {
    const { profile } = repo;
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
    const files = clientFiles(repo, signers.map(({ key }) => key), url);
    const keyringFile = `${(0, profile_1.keyringName)(profile)}.deb`;
    const others = await stored.view.existing([".nojekyll", ...git_1.JEKYLL_SIGNS]);
    const before = await stored.view.read([...files.keys(), distributions_1.DISTRIBUTIONS, keyringFile], limits_1.LIMITS.index);
    const deletions = dropped.map((name) => (0, sources_1.publishedName)(profile, (0, sources_1.sourcesName)(name)));
    if (repo.suites.size === 0) {
        deletions.push(...files.keys(), keyringFile);
        files.clear();
    }
    else {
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

/***/ 6302:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.planSite = planSite;
const bytes_1 = __nccwpck_require__(9080);
const names_1 = __nccwpck_require__(5675);
const keys_1 = __nccwpck_require__(3001);
const install_script_1 = __nccwpck_require__(9459);
const badge_1 = __nccwpck_require__(3625);
const feed_1 = __nccwpck_require__(9200);
const front_page_1 = __nccwpck_require__(3469);
const package_page_1 = __nccwpck_require__(3267);
const script_1 = __nccwpck_require__(4799);
const site_1 = __nccwpck_require__(4795);
const style_1 = __nccwpck_require__(9167);
const entry_1 = __nccwpck_require__(7744);
const log_1 = __nccwpck_require__(6098);
const changelog_files_1 = __nccwpck_require__(1839);
const marked_files_1 = __nccwpck_require__(3985);
const LAYOUT = 1;
function stampOf({ url, paths, title, main, profile }) {
    const shared = [LAYOUT, style_1.PACKAGE_STYLE, script_1.SCRIPT, url, paths, title, main?.name, profile.assetsUrl];
    return (0, bytes_1.sha256)(JSON.stringify(shared)).slice(0, 16);
}
async function staleListings(repo, means, listings) {
    const { site, places, changes, reworded = [], isWhole } = means;
    if (isWhole || !places.before.get(site.paths.page)?.includes((0, front_page_1.stampTag)(stampOf(site))))
        return listings;
    const names = new Set(changes.flatMap(({ added, removed }) => [...added, ...removed].map(({ name }) => name)));
    for (const { name } of reworded)
        names.add(name);
    if (changes.length)
        return listings.filter(({ name }) => names.has(name));
    const folders = await Promise.all([site.paths.packages, site.paths.badges].map((each) => repo.stored.view.list(each)));
    const present = new Set(folders.flat().map(({ path }) => path));
    return listings.filter(({ name }) => !present.has((0, site_1.pagePath)(site, name)) || !present.has((0, site_1.badgePath)(site, name)));
}
function orphans(repo, { site, changes }, listings) {
    const gone = changes.flatMap(({ suite: name, removed }) => {
        const suite = repo.stored.suites.find((each) => each.name === name)?.published?.state;
        return suite ? removed.map((entry) => ({ suite, entry })) : [];
    });
    const names = new Set(gone.map(({ entry }) => entry.name).filter(names_1.isPackageName));
    const sources = new Set(gone.map(({ entry }) => (0, entry_1.sourceOf)(entry).name));
    const changelogs = new Set(gone.flatMap((offer) => (0, changelog_files_1.changelogPath)(site.paths, offer) ?? []));
    for (const { name, offers } of gone.length ? listings : []) {
        names.delete(name);
        for (const offer of offers)
            if (sources.has((0, entry_1.sourceOf)(offer.entry).name))
                changelogs.delete((0, changelog_files_1.changelogPath)(site.paths, offer) ?? "");
    }
    return {
        pages: [...names].flatMap((name) => [(0, site_1.pagePath)(site, name), (0, site_1.badgePath)(site, name)]),
        changelogs: [...changelogs],
    };
}
async function timeKeeper(repo, { findings: { details } }) {
    const logged = new Map();
    for (const { date, suites } of (await (0, log_1.readLog)(repo.stored.view)).reverse()) {
        for (const added of suites.flatMap((suite) => suite.added))
            logged.set((0, entry_1.describe)(added), Math.floor(Date.parse(date) / 1000) || 0);
    }
    return (entry) => details.timeOf(entry) || (logged.get((0, entry_1.describe)(entry)) ?? 0);
}
function putChangelogs(files, pathOf, { findings }, history) {
    const texts = new Map();
    const sharedPart = (path) => path.slice(path.lastIndexOf("/"));
    for (const [offer, path] of pathOf) {
        const text = (0, changelog_files_1.foundChangelog)(offer, findings) ?? files.textOf(path);
        if (text && (0, changelog_files_1.changesIn)(text))
            texts.set(sharedPart(path), text);
    }
    for (const [offer, path] of pathOf) {
        const text = texts.get(sharedPart(path)) ?? files.textOf(path) ?? (0, changelog_files_1.placeholder)(offer, history.timeOf(offer.entry));
        files.put(path, text, changelog_files_1.CHANGELOG_MARK);
    }
}
async function planSite(repo, means) {
    const { site, places, findings, keys } = means;
    const files = new marked_files_1.MarkedFiles(repo.stored.view, new Map(places.before));
    const history = {
        timeOf: await timeKeeper(repo, means),
        licenceOf: (entry) => findings.details.factsOf(entry).licence,
        changesOf(offer) {
            const path = (0, changelog_files_1.changelogPath)(site.paths, offer);
            const text = path && (0, changelog_files_1.changesIn)(files.textOf(path) ?? "");
            return text ? { text, path } : undefined;
        },
    };
    const listings = (0, site_1.listingsOf)(site);
    const stale = (await staleListings(repo, means, listings)).filter(({ name }) => (0, names_1.isPackageName)(name));
    const pathsOf = (offers) => new Map(offers.flatMap((offer) => [(0, changelog_files_1.changelogPath)(site.paths, offer) ?? []].flat().map((path) => [offer, path])));
    const changelogs = pathsOf(stale.flatMap(({ offers }) => offers));
    const releases = (0, feed_1.newestReleases)(site, listings, history);
    const inFeed = (0, feed_1.changesInFeed)((!means.isWhole && files.textOf(site.paths.feed)) || "");
    const unwanted = orphans(repo, means, listings);
    await files.load([
        ...stale.flatMap(({ name }) => [(0, site_1.pagePath)(site, name), (0, site_1.badgePath)(site, name)]),
        ...changelogs.values(),
        ...pathsOf(releases.flatMap((release) => (inFeed.has((0, feed_1.releaseId)(site, release)) ? [] : release.offers))).values(),
        ...unwanted.pages,
        ...unwanted.changelogs,
    ]);
    putChangelogs(files, changelogs, means, history);
    for (const listing of stale) {
        files.putMade((0, site_1.pagePath)(site, listing.name), () => (0, package_page_1.renderPackagePage)(site, listing, history), site_1.MARK);
        files.putMade((0, site_1.badgePath)(site, listing.name), () => (0, badge_1.renderBadge)(listing.headline.entry), site_1.MARK);
    }
    for (const path of unwanted.pages)
        files.delete(path, site_1.MARK);
    for (const path of unwanted.changelogs)
        files.delete(path, changelog_files_1.CHANGELOG_MARK);
    const putSingle = (targets, text) => {
        for (const path of targets)
            if (site.suites.length)
                files.put(path, text, site_1.MARK);
            else
                files.delete(path, site_1.MARK);
    };
    const fingerprints = keys.map(({ key }) => (0, keys_1.fingerprintOf)(key));
    const front = { listings, releases, keys, snapshots: repo.snapshotNames(), stamp: stampOf(site) };
    putSingle(places.targets.script, (0, install_script_1.installScript)(site, fingerprints));
    putSingle(places.targets.feed, (0, feed_1.renderFeed)(site, releases, history, inFeed));
    putSingle(places.targets.page, (0, front_page_1.renderFrontPage)(site, front));
    for (const path of new Set(files.foreign))
        repo.warnings.push(`${path} is not debship's, so it is left as it is.`);
    return files;
}


/***/ }),

/***/ 6821:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.USUAL_SITE_FILES = void 0;
exports.findSitePlaces = findSitePlaces;
const limits_1 = __nccwpck_require__(3671);
const git_1 = __nccwpck_require__(5443);
const site_1 = __nccwpck_require__(4795);
exports.USUAL_SITE_FILES = ["index.html", "apt.html", "install.sh", "feed.xml"];
async function findSitePlaces({ profile: { name }, stored: { view } }) {
    const others = await view.existing([...git_1.JEKYLL_SIGNS, "packages", "badges", "changelogs"]);
    const ownName = (usual) => `${name}-${usual}`;
    const candidates = {
        page: ["index.html", "apt.html", ownName("index.html")],
        script: ["install.sh", ownName("install.sh")],
        feed: ["feed.xml", ownName("feed.xml")],
    };
    const before = await view.read(Object.values(candidates).flat(), limits_1.LIMITS.index);
    const reserved = [others.has("index.md") && "index.html", others.has("_config.yml") && "feed.xml"];
    const isOurs = (path) => before.get(path)?.includes(site_1.MARK);
    const targetsOf = (single) => {
        const first = candidates[single].find((path) => isOurs(path) ?? !reserved.includes(path));
        return candidates[single].filter((path) => path === first || isOurs(path));
    };
    const targets = { page: targetsOf("page"), script: targetsOf("script"), feed: targetsOf("feed") };
    const folder = (usual) => (others.has(usual) ? ownName(usual) : usual);
    const paths = {
        page: targets.page[0] ?? ownName("index.html"),
        script: targets.script[0] ?? ownName("install.sh"),
        feed: targets.feed[0] ?? ownName("feed.xml"),
        packages: folder("packages"),
        badges: folder("badges"),
        changelogs: folder("changelogs"),
    };
    return { paths, targets, before };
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
const appstream_files_1 = __nccwpck_require__(6246);
const findings_1 = __nccwpck_require__(1165);
const imports_file_1 = __nccwpck_require__(5336);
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
        "Debship-Frozen": suite.isFrozen ? "yes" : undefined,
        "Debship-Timed": suite.isTimed ? "yes" : undefined,
        "Debship-Overrides": suite.overrides.length ? (0, control_1.fold)(["", ...suite.overrides]) : undefined,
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
async function renderSuite(repo, signers, suite, findings) {
    const folder = `dists/${suite.name}`;
    const before = suite.published?.releaseFile;
    const indexes = [
        ...(0, index_files_1.renderPackageIndexes)(suite),
        ...(await (0, index_files_1.renderContents)(repo, suite)),
        ...(await (0, appstream_files_1.withAppStream)(repo, suite, findings, await (0, index_files_1.carriedIndexes)(repo, suite))),
        ...(0, findings_1.renderDetails)(suite, findings),
        ...(await (0, imports_file_1.renderImports)(repo, suite)),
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
    const unstored = indexes.filter(({ path, hash, payload }) => !payload && (before?.files.get(path)?.hash ?? hash) !== hash);
    return {
        releaseFile,
        superseded: history?.kept,
        writes: [...byHashWrites(folder, indexes), ...(history?.writes ?? []), ...writes, ...named],
        deletions: [...outdated, ...unstored.map(({ path }) => path)].map((path) => `${folder}/${path}`),
    };
}


/***/ }),

/***/ 7905:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checksumsOf = checksumsOf;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = __nccwpck_require__(7982);
const text_1 = __nccwpck_require__(9804);
const entry_1 = __nccwpck_require__(7744);
function checksumsOf({ settings }, { plan }, others = []) {
    const entries = settings.dryRun ? [] : [...others, ...plan.changes.flatMap(({ added }) => added)];
    return (0, text_1.linesOf)((0, collections_1.unique)(entries.flatMap(entry_1.filesOf).map(({ hash, path }) => `${hash}  ${node_path_1.posix.basename(path)}`)));
}


/***/ }),

/***/ 654:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.deploy = deploy;
const promises_1 = __nccwpck_require__(8500);
const errors_1 = __nccwpck_require__(2316);
const http_1 = __nccwpck_require__(2287);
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
    reporter.info(`Waiting for ${url}, at most 20 minutes.`);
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
function reportObstacles({ settings, target, pages, reporter }, { url, isUrlGiven }) {
    if (url && (0, http_1.isPlainHttp)(url))
        reporter.warn(`Users fetch the key over plain HTTP, from ${url}, so anybody on the way can swap it. Serve the repository over HTTPS, and give that address as "url".`);
    const source = target.onGitHub?.source;
    if (!source)
        return false;
    const advice = url === pages.url && (0, pages_1.httpsAdvice)(pages, source);
    if (advice)
        reporter.warn(advice);
    const problem = (0, pages_1.siteProblem)(pages, source, settings.pagesWorkflow);
    if (!problem || (isUrlGiven && pages.state === "hidden"))
        return false;
    const isClosed = pages.url === undefined ? pages.state === "off" : pages.isPrivate;
    const isServedElsewhere = isClosed && isUrlGiven && url !== pages.url && !url?.includes(".github.io");
    reporter[isServedElsewhere ? "notice" : "warn"](problem);
    return !isServedElsewhere && (isClosed || pages.state === "elsewhere");
}
async function isSiteCurrent({ repo, plan }) {
    if (!repo.profile.url)
        return false;
    const reader = await (0, web_1.readerAt)(repo.profile.url);
    for (const releaseFile of plan.releaseFiles)
        if (!(await serves(reader, releaseFile)))
            return false;
    return true;
}
async function updateSite({ settings, target, pages, reporter }, outcome) {
    const [{ api, isPushInert } = {}, workflow] = [target.onGitHub, settings.pagesWorkflow];
    if (!api || !outcome.commit)
        return;
    if (pages.state === "serving")
        await (0, pages_1.ensureBuild)(api, outcome.commit, outcome.changed && !isPushInert, reporter);
    if (!workflow || (!outcome.changed && (await isSiteCurrent(outcome))))
        return;
    await (0, pages_1.startWorkflow)(api, workflow);
    reporter.info(`Started ${workflow}, which deploys the site.`);
}
async function deploy(session, outcome) {
    if (session.settings.dryRun)
        return;
    const isBlocked = reportObstacles(session, outcome.repo.profile);
    await updateSite(session, outcome);
    if (!session.settings.wait)
        return;
    if (isBlocked)
        throw new errors_1.UserError("The change is pushed, but there is nothing to wait for until GitHub Pages serves it to everybody.");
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
const check_command_1 = __nccwpck_require__(9255);
const profile_1 = __nccwpck_require__(5545);
const signing_1 = __nccwpck_require__(3334);
const target_1 = __nccwpck_require__(6428);
class Session {
    settings;
    signing;
    target;
    pages;
    reporter;
    check;
    assetPool;
    isKnownPublic = false;
    constructor(settings, signing, target, pages, reporter) {
        this.settings = settings;
        this.signing = signing;
        this.target = target;
        this.pages = pages;
        this.reporter = reporter;
        if (settings.checkCommand)
            this.check = new check_command_1.CheckCommand(settings.checkCommand, reporter);
    }
    static async start(settings, reporter) {
        const signing = await (0, signing_1.loadSigning)(settings.keys);
        for (const { warning } of signing.signers)
            if (warning)
                reporter.warn(warning);
        const target = await (0, target_1.findTarget)(settings.location, settings.squash);
        const { api, source } = target.onGitHub ?? {};
        if (settings.pagesWorkflow && !api)
            throw new errors_1.UsageError('"pages-workflow" needs a repository on GitHub, and a token that may start its workflows.', 'Give "repository" as owner/name, and a "token".');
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
        const isKeptPlain = this.pages.url !== undefined && this.pages.plainUrl === profile?.url;
        const known = this.settings.location.url ??
            (profile && (profile.isUrlGiven || isKeptPlain) ? profile.url : undefined) ??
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
async function loadSigning({ secretKeys, gpgKeys, passphrase, role }) {
    if (secretKeys.length + gpgKeys.length === 0) {
        throw new errors_1.UsageError("No signing key is given.", 'Set the "signing-key" input (and check that its secret exists), or use --signing-key FILE or DEBSHIP_SIGNING_KEY. "debship keygen" makes a key. For one that gpg holds, give "gpg-key".');
    }
    const inputs = secretKeys.map((text) => Buffer.from(text));
    const signers = await (0, signers_1.loadSigners)(inputs, passphrase, gpgKeys);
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
    const isPushInert = !remote.sshKey && Boolean(token?.startsWith("ghs_"));
    return {
        store,
        isGit: true,
        defaultName: nameFrom((0, context_1.fullName)(repository)),
        onGitHub: { source, store, api, isPushInert },
    };
}
async function findTarget(location, squash = false) {
    const here = (0, context_1.currentRepository)();
    const address = location.repository ?? (here && (0, context_1.fullName)(here));
    if (!address)
        throw new errors_1.UsageError("No repository is given.", "Use --repository with owner/name, a git URL, a folder (./name) or s3://bucket/prefix.");
    const below = location.directory;
    if (address.startsWith("s3://")) {
        const store = new (await Promise.resolve().then(() => __importStar(__nccwpck_require__(5613)))).S3Store(below ? `${address.replace(/\/+$/, "")}/${below}` : address, location.isSinglePublisher);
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
const progress_1 = __nccwpck_require__(9616);
const retry_1 = __nccwpck_require__(2093);
const entry_1 = __nccwpck_require__(7744);
const log_1 = __nccwpck_require__(6098);
const repository_1 = __nccwpck_require__(8110);
const retired_1 = __nccwpck_require__(9793);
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
                (0, progress_1.announce)(`Somebody else changed ${store.name} first (${++races} of at most ${MOST_RACES} times). Trying again.`);
            }
            catch (error) {
                if (!(error instanceof Error) || (0, retry_1.isGivenUp)(error) || ++failures === MOST_FAILURES)
                    throw error;
                const mayBeTorn = error instanceof errors_1.UserError || (0, errors_1.errorCode)(error) === "ENOENT";
                if (error instanceof errors_1.TransientError)
                    (0, progress_1.announce)(`${(0, retry_1.problemOf)(error)} Trying again.`);
                else if (mayBeTorn && (await view?.isDisturbed()))
                    (0, progress_1.announce)(`${store.name} changed meanwhile. Trying again.`);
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
    const stored = await (0, load_1.load)(view, scrutiny, (suites) => [...(0, root_files_1.rootFilesToRead)(suites), log_1.LOG, retired_1.RETIRED]);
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
        const retired = session.target.localUrl ? [] : await (0, retired_1.retire)(view, attempt.plan.deletions);
        sent.set(record.id, attempt);
        const result = await view.commit({
            message: commitMessage(record),
            writes: [...attempt.plan.writes, log, ...retired],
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
const progress_1 = __nccwpck_require__(9616);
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
        if (round === 10)
            (0, progress_1.announce)(`Waiting for another debship, which holds ${folder}.`);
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
    missing = new Set();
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
        const stats = this.missing.has((0, node_path_1.dirname)(absolute)) ? undefined : (0, node_fs_1.lstatSync)(absolute, { throwIfNoEntry: false });
        if (!stats && this.lock)
            this.missing.add(absolute);
        if (stats?.isSymbolicLink()) {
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
    statOf(absolute) {
        return this.missing.has(absolute) ? undefined : (0, node_fs_1.statSync)(absolute, { throwIfNoEntry: false });
    }
    find(path, limit) {
        const absolute = this.locate(path);
        const stats = this.statOf(absolute);
        if (!stats?.isFile())
            return undefined;
        (0, limits_1.checkSize)(path, stats.size, limit);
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
            const waiting = new Set((0, paths_1.isFolder)(staged) ? (0, node_fs_1.readdirSync)(staged) : []);
            const moves = [...journal.writes.entries()].flatMap(([at, path]) => waiting.has(String(at)) ? { from: `${staged}/${at}`, to: this.locate(path) } : []);
            for (const folder of new Set(moves.map(({ to }) => (0, node_path_1.dirname)(to))))
                (0, node_fs_1.mkdirSync)(folder, { recursive: true });
            for (const { from, to } of moves)
                (0, node_fs_1.renameSync)(from, to);
            for (const path of journal.deletions)
                this.remove(this.locateToDelete(path));
            (0, node_fs_1.rmSync)(journalFile);
        }
        (0, node_fs_1.rmSync)(staged, { recursive: true, force: true });
        this.missing.clear();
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
            const [staged, before] = [this.work("staged", String(at)), this.statOf(this.locate(path))];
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
const progress_1 = __nccwpck_require__(9616);
const retry_1 = __nccwpck_require__(2093);
const scratch_1 = __nccwpck_require__(9437);
const secrets_1 = __nccwpck_require__(6126);
const text_1 = __nccwpck_require__(9804);
const git_failure_1 = __nccwpck_require__(9936);
const METERS = /^(remote: )?(\w+ (objects|deltas): |Delta compression |Total \d)[^\r\n]*[\r\n]*/gm;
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
    "user.name": "debship",
    "user.email": "debship@users.noreply.github.com",
    "remote.origin.promisor": "true",
    "remote.origin.partialCloneFilter": "blob:none",
};
const FILTERING_UPLOAD_PACK = "git -c uploadpack.allowFilter=true -c uploadpack.allowAnySHA1InWant=true upload-pack";
class GitClient {
    remote;
    folder = (0, scratch_1.scratchFolder)();
    silence = (2 * (0, retry_1.silenceAllowed)()) / 1000;
    env;
    constructor(remote) {
        this.remote = remote;
        for (const name of ["objects", "refs"])
            (0, node_fs_1.mkdirSync)((0, node_path_1.join)(this.folder, name));
        (0, node_fs_1.writeFileSync)((0, node_path_1.join)(this.folder, "HEAD"), "ref: refs/heads/unused\n");
        (0, node_fs_1.writeFileSync)((0, node_path_1.join)(this.folder, "config"), "[core]\nrepositoryformatversion = 1\nbare = true\n[extensions]\npartialClone = origin\n");
        const settings = { ...SETTINGS, "remote.origin.url": remote.url };
        settings["http.lowSpeedTime"] = String(this.silence);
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
        settings.push(`ConnectTimeout=${this.silence}`, `ServerAliveInterval=${this.silence}`, "ServerAliveCountMax=1");
        try {
            return await run({
                GIT_SSH_COMMAND: ["ssh", "-i", keyFile, ...settings.flatMap((each) => ["-o", each])].map(text_1.shellWord).join(" "),
            });
        }
        finally {
            (0, node_fs_1.rmSync)(keyFile);
        }
    }
    async push(args) {
        const advance = (0, progress_1.meter)("Pushing", 100, "percent");
        let shown = 0;
        const onLine = (line) => {
            const percent = Number(/^Writing objects: +(\d+)%/.exec(line)?.[1] ?? shown);
            if (percent > shown)
                advance(percent - shown);
            shown = percent;
        };
        const result = await this.attempt(["push", "--porcelain", "--progress", ...args], { onLine });
        advance(100);
        return { ...result, stderr: result.stderr.replace(METERS, "") };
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
        const pushed = await this.git.push([`--force-with-lease=${this.ref}:${tip.commit ?? ""}`, "origin", ...refspecs]);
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
        await (0, retry_1.retrying)(async () => {
            const pushed = await this.git.attempt(["push", "origin", `${commit}:refs/tags/${tag}`]);
            if (!pushed.ok && !/already exists/.test(pushed.stderr))
                throw this.git.failure(pushed);
        });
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
exports.S3Client = exports.etagOf = exports.NotImplemented = void 0;
const aws4fetch_1 = __nccwpck_require__(7667);
const fast_xml_parser_1 = __nccwpck_require__(7090);
const bytes_1 = __nccwpck_require__(9080);
const errors_1 = __nccwpck_require__(2316);
const http_1 = __nccwpck_require__(2287);
const paths_1 = __nccwpck_require__(1555);
const payload_1 = __nccwpck_require__(5385);
const retry_1 = __nccwpck_require__(2093);
const secrets_1 = __nccwpck_require__(6126);
const text_1 = __nccwpck_require__(9804);
const xml = new fast_xml_parser_1.XMLParser({
    parseTagValue: false,
    processEntities: false,
    tagValueProcessor: (_tag, text) => (0, text_1.unescapeXml)(text),
    isArray: (name) => name === "Contents",
});
const CURES = {
    301: "Set AWS_REGION to the bucket's region.",
    403: "Check AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, and that they may list the bucket and get, put and delete objects.",
    404: "Create the bucket first.",
    AuthorizationHeaderMalformed: "Check AWS_REGION.",
    ExpiredToken: "Get a new AWS_SESSION_TOKEN.",
    RequestTimeTooSkewed: "Set this machine's clock.",
};
class NotImplemented extends errors_1.UserError {
}
exports.NotImplemented = NotImplemented;
const etagOf = (response) => response.headers.get("etag") ?? "";
exports.etagOf = etagOf;
async function complaintIn(response) {
    const text = await response.text();
    const field = (name) => {
        const element = new RegExp(`<${name}>[^<]{1,1000}</${name}>`).exec(text)?.[0];
        return element && xml.parse(element)[name]?.replace(/\s+/g, " ");
    };
    const Region = field("Region") ?? response.headers.get("x-amz-bucket-region") ?? undefined;
    return { Code: field("Code"), Message: field("Message"), Region };
}
class S3Client {
    bucket;
    bucketUrl;
    isAws;
    region = process.env.AWS_REGION || process.env.AWS_DEFAULT_REGION || "us-east-1";
    credentials;
    signingKeys = new Map();
    skew = 0;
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
            cache: this.signingKeys,
            datetime: new Date(Date.now() + this.skew).toISOString().replace(/[:-]|\.\d+/g, ""),
            method,
            url: this.bucketUrl + (key && `/${(0, paths_1.urlPath)(key)}`) + (search.length ? `?${search.join("&")}` : ""),
            headers: { ...headers, "x-amz-content-sha256": payload?.sha256 ?? (0, bytes_1.sha256)("") },
        }).sign();
        signed.headers.set("accept-encoding", "identity");
        if (payload)
            signed.headers.set("content-length", String(payload.size));
        return (0, http_1.httpFetch)(signed.url.href, {
            method,
            headers: [...signed.headers],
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
            const { Code: code = "", Message: message, Region: region } = await complaintIn(response);
            if (status === 412 || (status === 404 && code !== "NoSuchBucket"))
                return undefined;
            const answer = `${status} ${code}`.trim() + (message ? `: ${message.replace(/\.$/, "")}` : "");
            const problem = `s3://${this.bucket}/${request.key} answered ${request.method} with ${answer}.`;
            if (status === 501 || code === "NotImplemented")
                throw new NotImplemented(problem);
            const skew = Date.parse(response.headers.get("date") ?? "") - Date.now();
            if (code === "RequestTimeTooSkewed" && Math.abs(skew) > 60_000) {
                this.skew = skew;
                throw new errors_1.TransientError(problem, CURES[code]);
            }
            if ((0, http_1.isPassingStatus)(status) || status === 409 || code === "RequestTimeout")
                throw new errors_1.TransientError(problem);
            const isElsewhere = status < 403 && region && region !== this.region;
            throw new errors_1.UserError(problem, isElsewhere ? `Set AWS_REGION to ${region}.` : (CURES[code] ?? CURES[status]));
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

/***/ 1428:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findConditions = findConditions;
const payload_1 = __nccwpck_require__(5385);
const s3_client_1 = __nccwpck_require__(6681);
const spelling = (spell) => (replaces) => replaces ? { "if-match": spell(replaces.replace(/^W\/|"/g, "")) } : { "if-none-match": "*" };
const SPELLINGS = [spelling((etag) => `"${etag}"`), spelling((etag) => etag)];
async function findConditions(client, key) {
    const put = (headers) => client.request({ method: "PUT", key, headers, payload: (0, payload_1.bytesPayload)("probe") }, s3_client_1.etagOf);
    const etag = await put({});
    try {
        for (const conditions of etag ? SPELLINGS : []) {
            if ((await put(conditions(etag))) === undefined)
                continue;
            const isHeeded = (await put(conditions("0".repeat(32)))) === undefined && (await put(conditions())) === undefined;
            return isHeeded ? conditions : undefined;
        }
        return undefined;
    }
    catch (error) {
        if (error instanceof s3_client_1.NotImplemented)
            return undefined;
        throw error;
    }
    finally {
        await client.request({ method: "DELETE", key }, s3_client_1.etagOf);
    }
}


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
const progress_1 = __nccwpck_require__(9616);
const retry_1 = __nccwpck_require__(2093);
const scratch_1 = __nccwpck_require__(9437);
const remote_reader_1 = __nccwpck_require__(5697);
const s3_client_1 = __nccwpck_require__(6681);
const s3_conditions_1 = __nccwpck_require__(1428);
const store_1 = __nccwpck_require__(3966);
const HEAD = ".debship/head";
const STAGED = ".debship/staged/";
const [MOST_STALLS, MOST_JOURNALS] = [4, 100];
const isForEver = (path) => /^pool\/|\/by-hash\//.test(path);
const bodyOf = (response) => (response.body ?? new Blob([]).stream());
const isPending = ({ journal }) => Boolean(journal?.overwrites.length ?? 0) || Boolean(journal?.deletions.length ?? 0);
class S3Store {
    name;
    isSinglePublisher;
    publicUrl;
    client;
    prefix;
    conditions;
    constructor(name, isSinglePublisher = false) {
        this.name = name;
        this.isSinglePublisher = isSinglePublisher;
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
    async chooseConditions() {
        const found = await (0, s3_conditions_1.findConditions)(this.client, this.key(`${STAGED}probe-${(0, node_crypto_1.randomUUID)()}`));
        if (found || this.isSinglePublisher)
            return found ?? (() => ({}));
        throw new errors_1.UserError(`${this.name} does not honour conditional writes (If-Match and If-None-Match), so two publishers at once would lose packages.`, 'Nothing was changed. If only one run ever writes to it at a time, set "single-publisher: true" (--single-publisher).');
    }
    async put(path, payload, replaces) {
        const conditions = await (this.conditions ??= this.chooseConditions());
        const headers = {
            "content-type": (0, http_1.contentType)(path),
            "cache-control": isForEver(path) ? "public, max-age=31536000, immutable" : "no-cache",
            "x-amz-meta-sha256": payload.sha256,
            ...conditions(replaces),
        };
        return this.client.request({ method: "PUT", key: this.key(path), headers, payload }, s3_client_1.etagOf);
    }
    async remove(paths) {
        await (0, collections_1.mapConcurrently)(paths, remote_reader_1.PARALLEL_REQUESTS, (path) => this.client.request({ method: "DELETE", key: this.key(path) }, s3_client_1.etagOf));
    }
    async listed(folder) {
        const prefix = `${this.key(folder)}/`;
        const objects = (await this.client.list(prefix)).filter(({ key }) => !key.endsWith("/"));
        return objects.map(({ key, modified }) => ({ path: `${folder}/${key.slice(prefix.length)}`, modified }));
    }
    async readHead() {
        return ((await this.get(HEAD, async (response) => ({
            etag: (0, s3_client_1.etagOf)(response),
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
        let there = await this.stat(path);
        if (!there && (await this.put(path, payload)))
            return true;
        there ??= await this.stat(path);
        return there?.headers.get("x-amz-meta-sha256") === payload.sha256 || path.endsWith(payload.sha256);
    }
    async commit(base, change) {
        const immutable = change.writes.filter((write) => write.phase === "immutable");
        if ((await (0, collections_1.mapConcurrently)((0, progress_1.asUpload)(immutable), remote_reader_1.PARALLEL_REQUESTS, (write) => this.upload(write))).includes(false))
            return { landed: false };
        if ((await this.readHead()).etag !== base.etag)
            return { landed: false };
        const id = (0, node_crypto_1.randomUUID)();
        const mutable = change.writes.filter((write) => write.phase !== "immutable");
        const overwrites = await (0, collections_1.mapConcurrently)(mutable, remote_reader_1.PARALLEL_REQUESTS, async ({ path, payload, phase }) => {
            const twin = immutable.find((write) => write.payload.sha256 === payload.sha256);
            const source = twin?.path ?? `${STAGED}${id}/${payload.sha256}`;
            const [before] = await Promise.all([this.stat(path), twin ?? this.put(source, payload)]);
            return { path, phase, source, replaces: before && (0, s3_client_1.etagOf)(before) };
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
        let head = await this.readHead();
        for (let journals = 0, stalls = 0; isPending(head); journals++) {
            if (stalls === MOST_STALLS || journals === MOST_JOURNALS)
                throw new errors_1.UserError(`The last change to ${this.name} cannot be finished: the store refuses to replace ${HEAD}.`, "Check that no cache or proxy stands in front of its endpoint, and run again.");
            if (journals > 0) {
                (0, progress_1.announce)(`${this.name} still has an unfinished change. Trying again.`);
                await (0, retry_1.backOff)(stalls);
            }
            await this.carryOut(head);
            const before = head;
            head = await this.readHead();
            stalls = head.etag === before.etag ? stalls + 1 : 0;
        }
        return head;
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

/***/ 3294:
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

/***/ 6149:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/fzstd.cjs");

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

/***/ 5084:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/pngjs.cjs");

/***/ }),

/***/ 3402:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/seek-bzip.cjs");

/***/ }),

/***/ 1593:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/tinyglobby.cjs");

/***/ }),

/***/ 6640:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/undici.cjs");

/***/ }),

/***/ 9050:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/xz-decompress.cjs");

/***/ }),

/***/ 1743:
/***/ ((module) => {

"use strict";
module.exports = require("./lib/yaml.cjs");

/***/ }),

/***/ 5003:
/***/ ((module) => {

"use strict";
module.exports = require("./packaging.cjs");

/***/ }),

/***/ 8865:
/***/ ((module) => {

"use strict";
module.exports = require("./setup.cjs");

/***/ }),

/***/ 4721:
/***/ ((module) => {

"use strict";
module.exports = require("./upstream.cjs");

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

/***/ 7030:
/***/ ((module) => {

"use strict";
module.exports = require("node:net");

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

/***/ 8321:
/***/ ((module) => {

"use strict";
module.exports = require("node:stream/consumers");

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

/***/ 7975:
/***/ ((module) => {

"use strict";
module.exports = require("node:util");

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

/***/ 4674:
/***/ ((module) => {

"use strict";
module.exports = {"version":"1.0.0"};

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
exports["base/bytes"] = () => __nccwpck_require__(9080);
exports["base/collections"] = () => __nccwpck_require__(7982);
exports["base/duration"] = () => __nccwpck_require__(7703);
exports["base/errors"] = () => __nccwpck_require__(2316);
exports["base/http"] = () => __nccwpck_require__(2287);
exports["base/limits"] = () => __nccwpck_require__(3671);
exports["base/paths"] = () => __nccwpck_require__(1555);
exports["base/payload"] = () => __nccwpck_require__(5385);
exports["base/process"] = () => __nccwpck_require__(2710);
exports["base/progress"] = () => __nccwpck_require__(9616);
exports["base/retry"] = () => __nccwpck_require__(2093);
exports["base/scratch"] = () => __nccwpck_require__(9437);
exports["base/secrets"] = () => __nccwpck_require__(6126);
exports["base/stats"] = () => __nccwpck_require__(9632);
exports["base/suggest"] = () => __nccwpck_require__(1933);
exports["base/text"] = () => __nccwpck_require__(9804);
exports["debian/architecture"] = () => __nccwpck_require__(492);
exports["debian/carried"] = () => __nccwpck_require__(5997);
exports["debian/changelog"] = () => __nccwpck_require__(137);
exports["debian/compression/decompress"] = () => __nccwpck_require__(2443);
exports["debian/compression/deflate"] = () => __nccwpck_require__(8881);
exports["debian/compression/entropy"] = () => __nccwpck_require__(4415);
exports["debian/compression/gzip"] = () => __nccwpck_require__(1360);
exports["debian/control"] = () => __nccwpck_require__(9138);
exports["debian/deb"] = () => __nccwpck_require__(8444);
exports["debian/deb-writer"] = () => __nccwpck_require__(7578);
exports["debian/distros"] = () => __nccwpck_require__(6323);
exports["debian/elf"] = () => __nccwpck_require__(154);
exports["debian/elf-sections"] = () => __nccwpck_require__(8527);
exports["debian/names"] = () => __nccwpck_require__(5675);
exports["debian/relations"] = () => __nccwpck_require__(1458);
exports["debian/tar-reader"] = () => __nccwpck_require__(2958);
exports["debian/tar-writer"] = () => __nccwpck_require__(4494);
exports["debian/version"] = () => __nccwpck_require__(5471);
exports["github/context"] = () => __nccwpck_require__(7230);
exports["github/pages"] = () => __nccwpck_require__(7345);
exports["github/rate-limit"] = () => __nccwpck_require__(613);
exports["github/site-steps"] = () => __nccwpck_require__(1588);
exports.index = () => __nccwpck_require__(1833);
exports["options/build"] = () => __nccwpck_require__(932);
exports["options/config"] = () => __nccwpck_require__(1584);
exports["options/import"] = () => __nccwpck_require__(3207);
exports["options/option"] = () => __nccwpck_require__(5191);
exports["options/package"] = () => __nccwpck_require__(5100);
exports["options/repository"] = () => __nccwpck_require__(5442);
exports["options/resolve"] = () => __nccwpck_require__(6900);
exports["options/workflow"] = () => __nccwpck_require__(643);
exports["options/yaml"] = () => __nccwpck_require__(2069);
exports["pgp/keys"] = () => __nccwpck_require__(3001);
exports["repo/change/add"] = () => __nccwpck_require__(9072);
exports["repo/change/freezing"] = () => __nccwpck_require__(8171);
exports["repo/change/mirror"] = () => __nccwpck_require__(6440);
exports["repo/change/operations"] = () => __nccwpck_require__(4833);
exports["repo/intake/upload"] = () => __nccwpck_require__(6110);
exports["repo/model/dependencies"] = () => __nccwpck_require__(4967);
exports["repo/model/entry"] = () => __nccwpck_require__(7744);
exports["repo/model/imports"] = () => __nccwpck_require__(6814);
exports["repo/model/indexes"] = () => __nccwpck_require__(7344);
exports["repo/model/profile"] = () => __nccwpck_require__(5545);
exports["repo/model/retention"] = () => __nccwpck_require__(6146);
exports["repo/model/suite"] = () => __nccwpck_require__(3124);
exports["repo/read/as-client"] = () => __nccwpck_require__(6303);
exports["repo/read/load"] = () => __nccwpck_require__(3539);
exports["repo/transaction/signing"] = () => __nccwpck_require__(3334);
exports["store/remote-reader"] = () => __nccwpck_require__(5697);
exports["store/web"] = () => __nccwpck_require__(1861);

})();

module.exports = __webpack_exports__;
/******/ })()
;