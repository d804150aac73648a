export const id = 2624;
export const ids = [2624];
export const modules = {

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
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
exports.Io = distance;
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
exports.kp = closest;


/***/ }),

/***/ 34758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* binding */ errorCode),
/* harmony export */   Cv: () => (/* binding */ about),
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   KF: () => (/* binding */ SizeError),
/* harmony export */   N_: () => (/* binding */ TransientError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/** A failure the user can mend. The message names the value and the cause; `nextStep` says what to do. */
class UserError extends Error {
    constructor(problem, nextStep) {
        super(nextStep ? `${problem}\n${nextStep}` : problem);
    }
}
/** A wrong command line or option; the exit status is 2. */
class UsageError extends UserError {
}
/** More bytes than were allowed or announced. */
class SizeError extends UserError {
}
/** A failure that may pass by itself, so the work is worth another try. */
class TransientError extends UserError {
    /** How long the server asked us to stay away, in milliseconds. */
    retryAfter = 0;
}
/** Says where a `UserError` happened, by putting `subject` before its message. */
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
/** The text to show for any failure. Only our own bugs get a stack trace. */
function describeFailure(error) {
    if (error instanceof UserError)
        return error.message;
    if (errorCode(error) === "ENOSPC")
        return `${messageOf(error)}\nFree some disk space and run again.`;
    if (error instanceof Error && "syscall" in error)
        return error.message;
    return `This is a bug in debship; please report it.\n${error instanceof Error ? String(error.stack) : String(error)}`;
}
/** A value as it appears in a message: quoted, on one line, and not endless. */
function quote(value) {
    return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}...` : value);
}


/***/ }),

/***/ 58369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ checkSize),
/* harmony export */   T3: () => (/* binding */ GiB),
/* harmony export */   Xq: () => (/* binding */ formatSize),
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   lv: () => (/* binding */ MiB),
/* harmony export */   ty: () => (/* binding */ KiB)
/* harmony export */ });
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

const KiB = 1024;
const MiB = 1024 * KiB;
const GiB = 1024 * MiB;
/** Bounds on what we read from others. docs/security.md lists them. */
const LIMITS = {
    configFile: 1 * MiB,
    controlFile: 4 * MiB,
    controlMember: 64 * MiB,
    textFile: 16 * MiB,
    releaseFile: 16 * MiB,
    index: 400 * MiB,
    archiveMembers: 64,
    tarName: 64 * KiB,
    nesting: 32,
};
function formatSize(bytes) {
    if (bytes < KiB)
        return `${bytes} B`;
    const [unit, name] = bytes < MiB ? [KiB, "KiB"] : bytes < GiB ? [MiB, "MiB"] : [GiB, "GiB"];
    return `${Number((bytes / unit).toFixed(1))} ${name}`;
}
function checkSize(subject, size, limit) {
    if (size > limit)
        throw new _errors__WEBPACK_IMPORTED_MODULE_0__/* .SizeError */ .KF(`${subject} is larger than the limit of ${formatSize(limit)}.`);
}


/***/ }),

/***/ 63204:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ plainText)
/* harmony export */ });
/** Lays blocks out for a fixed-width display. */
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

/***/ 75460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eq: () => (/* binding */ conceal),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   tL: () => (/* binding */ environmentWithoutSecrets)
/* harmony export */ });
const known = new Set();
/** Keeps `secret` out of everything we print from now on. */
function conceal(secret) {
    // Replacing a very short value would garble ordinary words, and so give it away.
    if (secret.length >= 8)
        known.add(secret);
}
/** Makes text safe to show: no known secret, and no control character that a terminal would obey. */
function printable(text) {
    for (const secret of known)
        text = text.replaceAll(secret, "***");
    return text.replace(/\r\n?/g, "\n").replace(/[^\P{Cc}\n\t]|[\u2028\u2029]/gu, "\ufffd");
}
const SECRET_VARIABLE = /^(INPUT_|DEBSHIP_(SIGNING_KEY|PASSPHRASE|TOKEN|SSH_KEY)$|ACTIONS_\w*TOKEN$|(GITHUB|GH)_TOKEN$|AWS_(SECRET|SESSION)_)/;
/** Our environment as another program may see it. */
function environmentWithoutSecrets() {
    const kept = {};
    for (const [name, value] of Object.entries(process.env)) {
        if (value !== undefined && !SECRET_VARIABLE.test(name))
            kept[name] = value;
    }
    return kept;
}


/***/ }),

/***/ 62371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ unknownName),
/* harmony export */   q: () => (/* binding */ nearestName)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);


function nearestName(name, known) {
    if (known.length === 0)
        return undefined;
    const plain = name.toLowerCase().replaceAll("_", "-").slice(0, 100);
    const nearest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(plain, known);
    if ((0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(plain, nearest) <= Math.max(2, plain.length / 3))
        return nearest;
    return known.find((other) => plain.length > 2 && (other.includes(plain) || plain.includes(other)));
}
function unknownName(kind, name, known, show = (other) => other) {
    const nearest = nearestName(name, known);
    const nextStep = nearest ? `Did you mean ${(0,_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(show(nearest))}?` : `There are: ${known.map(show).join(", ")}.`;
    return new _errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`There is no ${kind} ${(0,_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(show(name))}.`, known.length ? nextStep : undefined);
}


/***/ }),

/***/ 40766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   EW: () => (/* binding */ readSmallFile),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   ZD: () => (/* binding */ escapeHtml),
/* harmony export */   aL: () => (/* binding */ words),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);




function utf16Order(bytes) {
    if (bytes.length < 4)
        return undefined;
    if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] && !bytes[1] && bytes[2] && !bytes[3]))
        return "utf-16le";
    if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (!bytes[0] && bytes[1] && !bytes[2] && bytes[3]))
        return "utf-16be";
    return undefined;
}
/** Text as editors save it (UTF-8 or UTF-16, with or without a mark, any line ending), with plain line feeds. */
function decodeText(bytes) {
    const order = utf16Order(bytes);
    if (!order && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes)) {
        const lines = bytes.toString("latin1").split("\n");
        const line = lines.findIndex((text) => !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(text, "latin1"))) + 1;
        throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`line ${line} is not valid UTF-8, and its encoding cannot be told.`, "Save the file as UTF-8.");
    }
    const text = new TextDecoder(order ?? "utf-8").decode(bytes);
    if (text.includes("\0"))
        throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo("this is not a text file.", "Save it as UTF-8 text.");
    return text.replace(/^\ufeff+/, "").replace(/\r*\n|\r/g, "\n");
}
/** Reads a file that the user named, with a clear error where it is missing or too large. */
function readSmallFile(path, limit = _limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.textFile) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path, { throwIfNoEntry: false });
    if (!stats)
        throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${(0,_errors__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(path)} does not exist.`, `Paths start from ${process.cwd()}.`);
    if (stats.isDirectory())
        throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${(0,_errors__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(path)} is a folder, where a file is needed.`);
    (0,_limits__WEBPACK_IMPORTED_MODULE_3__/* .checkSize */ .C1)((0,_errors__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(path), stats.size, limit);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path);
}
function readText(path, limit = _limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.textFile) {
    const bytes = readSmallFile(path, limit);
    return (0,_errors__WEBPACK_IMPORTED_MODULE_2__/* .about */ .Cv)(path, () => decodeText(bytes));
}
/** Orders by code unit, so that output is the same in every locale. */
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
/** One word for a POSIX shell. */
function shellWord(text) {
    return /^[\w@%+=:,./-][\w@%+=:,./~-]*$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
function escapeHtml(text) {
    return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}


/***/ }),

/***/ 52624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/suggest.ts
var suggest = __webpack_require__(62371);
// EXTERNAL MODULE: ./src/commands/index.ts
var src_commands = __webpack_require__(52698);
// EXTERNAL MODULE: ./src/options/arguments.ts
var options_arguments = __webpack_require__(82546);
// EXTERNAL MODULE: ./src/options/config.ts
var config = __webpack_require__(93954);
// EXTERNAL MODULE: ./src/options/option.ts
var options_option = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/options/resolve.ts
var resolve = __webpack_require__(37678);
// EXTERNAL MODULE: ./src/debian/changelog.ts
var changelog = __webpack_require__(28463);
;// CONCATENATED MODULE: ./src/cli/help.ts




const INDENT = 30;
function row(left, text) {
    const lines = (0,changelog/* wrap */.LV)(text.replaceAll("`", ""), 100 - INDENT).join(`\n${" ".repeat(INDENT)}`);
    return `  ${left.length > INDENT - 4 ? `${left}\n${" ".repeat(INDENT)}` : left.padEnd(INDENT - 2)}${lines}`;
}
function optionRow([name, { shape, help, choices, default: fallback }]) {
    if (shape === "secret")
        return row((0,resolve/* variableOf */.Qn)(name), help);
    const value = {
        flag: "",
        "secret-file": " FILE",
        line: ` ${choices?.join("|") ?? "VALUE"}`,
        text: " TEXT",
        lines: " VALUE...",
        words: " VALUE...",
    }[shape];
    const variable = shape === "secret-file" ? ` Or the text itself in ${(0,resolve/* variableOf */.Qn)(name)}.` : "";
    return row(`--${name}${value}`, help + variable + (fallback && fallback !== "false" ? ` Default: ${fallback}.` : ""));
}
function generalHelp() {
    const commands = Object.entries(src_commands/* COMMANDS */.Lo).map(([name, [summary]]) => `  ${name.padEnd(10)}${summary}`);
    return `Usage: debship COMMAND [OPTIONS]

${commands.join("\n")}

"debship COMMAND --help" lists a command's options. Most are also DEBSHIP_* variables and keys in debship.yml.`;
}
function commandHelp(name, summary, { operands, options }) {
    const rows = Object.entries((0,options_option/* optionsOn */.q4)("cli", options)).map(optionRow);
    return `Usage: debship ${`${name} ${operands}`.trim()} [OPTIONS]\n\n${summary}. Repeat an option marked "..." to give several values.\n\n${rows.join("\n")}`;
}

// EXTERNAL MODULE: ./src/base/reporter.ts
var reporter = __webpack_require__(63204);
// EXTERNAL MODULE: ./src/base/secrets.ts
var secrets = __webpack_require__(75460);
;// CONCATENATED MODULE: ./src/cli/reporter.ts


/** Results go to standard output, everything else to standard error. */
function terminalReporter() {
    let isProgressShown = false;
    const write = (stream, text) => {
        if (isProgressShown)
            process.stderr.write("\r\x1b[K");
        isProgressShown = false;
        stream.write(`${text}\n`);
    };
    const saying = (prefix) => (message) => write(process.stderr, prefix + (0,secrets/* printable */.g$)(message));
    return {
        info: saying(""),
        notice: saying("note: "),
        warn: saying("warning: "),
        error: saying("error: "),
        progress(label, done, total) {
            if (!process.stderr.isTTY)
                return;
            isProgressShown = done < total;
            process.stderr.write(`\r\x1b[K${isProgressShown ? `${(0,secrets/* printable */.g$)(label)} ${done}/${total}` : ""}`);
        },
        report: (blocks) => write(process.stdout, (0,secrets/* printable */.g$)((0,reporter/* plainText */.w)(blocks))),
        json: (value) => write(process.stdout, JSON.stringify(value, null, 2)),
    };
}

;// CONCATENATED MODULE: ./src/cli/main.ts









const isHelp = (word) => word === "--help" || word === "-h";
/** A variable may be meant for another command, so only a near miss is worth a word. */
function warnOfMisspeltVariables(options, reporter) {
    for (const variable of Object.keys(process.env).filter((name) => name.startsWith("DEBSHIP_"))) {
        const name = variable.slice("DEBSHIP_".length).toLowerCase().replaceAll("_", "-");
        const nearest = name in options || name in config/* CONFIG_KEYS */.mC ? undefined : (0,suggest/* nearestName */.q)(name, Object.keys(options));
        if (nearest)
            reporter.warn(`${variable} is not an option. Did you mean ${(0,resolve/* variableOf */.Qn)(nearest)}?`);
    }
}
async function dispatch(words, reporter) {
    const [name, ...rest] = words[0] === "help" ? [words[1] ?? "--help", "--help"] : words;
    if (name === undefined)
        throw new errors/* UsageError */.eb("No command is given.", `\n${generalHelp()}`);
    if (isHelp(name))
        return reporter.report([{ text: generalHelp() }]);
    const [summary, load] = (0,src_commands/* findCommand */.Zv)(name);
    const command = await load();
    if (rest.some(isHelp))
        return reporter.report([{ text: commandHelp(name, summary, command) }]);
    const options = (0,options_option/* optionsOn */.q4)("cli", command.options);
    warnOfMisspeltVariables(options, reporter);
    await command.run({ ...(0,options_arguments/* parseArguments */.W)(rest, options), reporter, surface: "cli", output: () => undefined });
}
async function main(words) {
    const reporter = terminalReporter();
    // A reader such as `head` may leave early; the work itself goes on.
    for (const stream of [process.stdout, process.stderr]) {
        stream.on("error", (error) => {
            if ((0,errors/* errorCode */.CA)(error) !== "EPIPE")
                throw error;
        });
    }
    try {
        await dispatch(words, reporter);
    }
    catch (error) {
        reporter.error((0,errors/* describeFailure */.Ic)(error));
        process.exitCode = error instanceof errors/* UsageError */.eb ? 2 : 1;
    }
}


/***/ }),

/***/ 52698:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lo: () => (/* binding */ COMMANDS),
/* harmony export */   UT: () => (/* binding */ STEPS),
/* harmony export */   Zv: () => (/* binding */ findCommand)
/* harmony export */ });
/* harmony import */ var _base_suggest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62371);
// Every command, loaded only when it is run.

const step = (load, name) => async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(4277), __webpack_require__.e(8986), __webpack_require__.e(3756), __webpack_require__.e(504), __webpack_require__.e(3623)]).then(__webpack_require__.bind(__webpack_require__, 63623))).standalone(name, await load());
/** What can be a line of the manage action's `run`, besides `verify`. */
const STEPS = {
    list: ["List packages", async () => (await __webpack_require__.e(/* import() */ 9664).then(__webpack_require__.bind(__webpack_require__, 49664))).list],
    show: ["Show the index entries of packages", async () => (await __webpack_require__.e(/* import() */ 5765).then(__webpack_require__.bind(__webpack_require__, 45765))).show],
    diff: ["Compare two suites or snapshots", async () => (await __webpack_require__.e(/* import() */ 5083).then(__webpack_require__.bind(__webpack_require__, 65083))).diff],
    log: ["Show recent changes", async () => (await __webpack_require__.e(/* import() */ 9424).then(__webpack_require__.bind(__webpack_require__, 19424))).log],
    promote: ["Copy or move packages to another suite", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(3050)]).then(__webpack_require__.bind(__webpack_require__, 63050))).promote],
    remove: ["Remove packages from a suite", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(7452)]).then(__webpack_require__.bind(__webpack_require__, 47452))).remove],
    prune: ["Remove old versions, and files that nothing lists", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(294)]).then(__webpack_require__.bind(__webpack_require__, 60294))).prune],
    rollback: ["Bring back a suite's previous packages", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(1356)]).then(__webpack_require__.bind(__webpack_require__, 51356))).rollback],
    snapshot: ["Create, restore, delete or list snapshots", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(8572)]).then(__webpack_require__.bind(__webpack_require__, 68572))).snapshot],
    drop: ["Delete a suite", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(8757)]).then(__webpack_require__.bind(__webpack_require__, 98757))).drop],
    refresh: [
        "Sign again where that is due, or change a suite's settings",
        async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(1821)]).then(__webpack_require__.bind(__webpack_require__, 31821))).refresh,
    ],
    mirror: ["Import packages from another APT repository", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(2094)]).then(__webpack_require__.bind(__webpack_require__, 82094))).mirror],
};
const COMMANDS = {
    init: ["Set a project up: write its workflow and make a key", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(8815), __webpack_require__.e(9298)]).then(__webpack_require__.bind(__webpack_require__, 59298))).init],
    doctor: ["Check a project's config, workflow, key and repository", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(8815), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(4277), __webpack_require__.e(8986), __webpack_require__.e(7207), __webpack_require__.e(9400)]).then(__webpack_require__.bind(__webpack_require__, 69400))).doctor],
    keygen: ["Make a signing key", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(2535)]).then(__webpack_require__.bind(__webpack_require__, 92535))).keygen],
    build: ["Build packages", async () => (await Promise.all(/* import() */[__webpack_require__.e(7207), __webpack_require__.e(2175)]).then(__webpack_require__.bind(__webpack_require__, 52175))).build],
    check: ["Run lintian on packages, or install them in clean roots", async () => (await __webpack_require__.e(/* import() */ 9238).then(__webpack_require__.bind(__webpack_require__, 99238))).check],
    publish: ["Sign packages and add them to a repository", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(4277), __webpack_require__.e(8986), __webpack_require__.e(3756), __webpack_require__.e(7068)]).then(__webpack_require__.bind(__webpack_require__, 67068))).publish],
    ...Object.fromEntries(Object.entries(STEPS).map(([name, [summary, load]]) => [name, [summary, step(load, name)]])),
    verify: ["Audit any APT repository with its public key", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(4277), __webpack_require__.e(504), __webpack_require__.e(6615)]).then(__webpack_require__.bind(__webpack_require__, 20504))).verify],
    serve: ["Serve a repository over HTTP, to try it", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(4277), __webpack_require__.e(8925)]).then(__webpack_require__.bind(__webpack_require__, 88925))).serve],
};
function findCommand(name) {
    const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
    if (!entry)
        throw (0,_base_suggest__WEBPACK_IMPORTED_MODULE_0__/* .unknownName */ .U)("command", name, Object.keys(COMMANDS));
    return entry;
}


/***/ }),

/***/ 82546:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ parseArguments),
/* harmony export */   y: () => (/* binding */ splitWords)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_suggest__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62371);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40766);
/* harmony import */ var _resolve__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37678);
// Command lines: from the shell, or from the manage action's `run` input.






function readSecretFile(name, path) {
    // What stands here may be the secret itself, so only something that looks like a path is repeated.
    if (path.length > 250 || /\n|-----/.test(path) || (path.length > 100 && !(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path))) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`--${name} takes the name of a file.`, `Put the key itself in ${(0,_resolve__WEBPACK_IMPORTED_MODULE_5__/* .variableOf */ .Qn)(name)}.`);
    }
    const bytes = (0,_base_errors__WEBPACK_IMPORTED_MODULE_2__/* .about */ .Cv)(name, () => (0,_base_text__WEBPACK_IMPORTED_MODULE_4__/* .readSmallFile */ .EW)(path));
    return bytes.toString((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? "utf8" : "base64");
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
            throw (0,_base_suggest__WEBPACK_IMPORTED_MODULE_3__/* .unknownName */ .U)("option", name.split(/\s/, 1).join(""), Object.keys(options), (other) => `--${other}`);
        if (option.shape === "secret") {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`--${name} would show a secret to every user of this machine.`, `Put it in ${(0,_resolve__WEBPACK_IMPORTED_MODULE_5__/* .variableOf */ .Qn)(name)}.`);
        }
        let value = negated ? "false" : attached;
        const next = queue[0];
        if (value === undefined && next !== undefined) {
            const isValue = option.shape === "flag" ? /^(true|false)$/i.test(next) : !/^--[a-z]/.test(next);
            if (isValue)
                value = queue.shift();
        }
        if (value === undefined && !isSwitch(option))
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`--${name} needs a value.`, option.help);
        if (option.shape === "secret-file" && value)
            value = readSecretFile(name, value);
        line.given.set(name, [...(line.given.get(name) ?? []), value ?? "true"]);
    }
    return line;
}
/** Splits at blanks, except inside quotes. Nothing is expanded, and no other character is special. */
function splitWords(line) {
    const words = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
    return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'|["']/g, (_, double, single) => {
        const inside = double ?? single;
        if (inside === undefined)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`a quote is not closed in ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(line)}.`);
        return inside;
    }));
}


/***/ }),

/***/ 8377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ isSecret),
/* harmony export */   AU: () => (/* binding */ off),
/* harmony export */   CV: () => (/* binding */ mapped),
/* harmony export */   IQ: () => (/* binding */ withDefault),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Mn: () => (/* binding */ lines),
/* harmony export */   N$: () => (/* binding */ readValues),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   Yz: () => (/* binding */ parsed),
/* harmony export */   Zy: () => (/* binding */ actionOnly),
/* harmony export */   d8: () => (/* binding */ wordList),
/* harmony export */   mw: () => (/* binding */ required),
/* harmony export */   n8: () => (/* binding */ line),
/* harmony export */   pc: () => (/* binding */ explicit),
/* harmony export */   q4: () => (/* binding */ optionsOn),
/* harmony export */   rJ: () => (/* binding */ secret),
/* harmony export */   sd: () => (/* binding */ secretFiles)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
// An option is declared once. Inputs, flags, variables, config keys, the schema and the docs all follow from it.

function single(pieces) {
    if (pieces.length > 1)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb("it takes one value, not several.");
    return pieces[0]?.trim() || undefined;
}
function singleLine(pieces) {
    const value = single(pieces);
    if (value && /[^\P{Cc}\t]|[\u2028\u2029]/u.test(value)) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(value)} holds a line break or control character.`, "Give it on one line.");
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
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(value)} is not one of: ${choices.join(", ")}.`);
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
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb("this option is required.", option.help);
        return value;
    });
}
function isSecret(option) {
    return option.shape === "secret" || option.shape === "secret-file";
}
function optionsOn(surface, options) {
    return Object.fromEntries(Object.entries(options).filter(([, option]) => (option.only ?? surface) === surface));
}
function readValues(options, given) {
    const values = Object.entries(options).map(([name, option]) => [
        name,
        (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)(name, () => option.read(given.get(name) ?? [])),
    ]);
    return Object.fromEntries(values);
}


/***/ })

};
