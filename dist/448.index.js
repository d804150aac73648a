export const id = 448;
export const ids = [448,2274];
export const modules = {

/***/ 84891:
/***/ ((__unused_webpack_module, exports) => {

/*! crc32.js (C) 2014-present SheetJS -- http://sheetjs.com */
/* vim: set ts=2: */
/*exported CRC32 */
var CRC32;
(function (factory) {
	/*jshint ignore:start */
	/*eslint-disable */
	if(typeof DO_NOT_EXPORT_CRC === 'undefined') {
		if(true) {
			factory(exports);
		} else {}
	} else {
		factory(CRC32 = {});
	}
	/*eslint-enable */
	/*jshint ignore:end */
}(function(CRC32) {
CRC32.version = '1.2.2';
/*global Int32Array */
function signed_crc_table() {
	var c = 0, table = new Array(256);

	for(var n =0; n != 256; ++n){
		c = n;
		c = ((c&1) ? (-306674912 ^ (c >>> 1)) : (c >>> 1));
		c = ((c&1) ? (-306674912 ^ (c >>> 1)) : (c >>> 1));
		c = ((c&1) ? (-306674912 ^ (c >>> 1)) : (c >>> 1));
		c = ((c&1) ? (-306674912 ^ (c >>> 1)) : (c >>> 1));
		c = ((c&1) ? (-306674912 ^ (c >>> 1)) : (c >>> 1));
		c = ((c&1) ? (-306674912 ^ (c >>> 1)) : (c >>> 1));
		c = ((c&1) ? (-306674912 ^ (c >>> 1)) : (c >>> 1));
		c = ((c&1) ? (-306674912 ^ (c >>> 1)) : (c >>> 1));
		table[n] = c;
	}

	return typeof Int32Array !== 'undefined' ? new Int32Array(table) : table;
}

var T0 = signed_crc_table();
function slice_by_16_tables(T) {
	var c = 0, v = 0, n = 0, table = typeof Int32Array !== 'undefined' ? new Int32Array(4096) : new Array(4096) ;

	for(n = 0; n != 256; ++n) table[n] = T[n];
	for(n = 0; n != 256; ++n) {
		v = T[n];
		for(c = 256 + n; c < 4096; c += 256) v = table[c] = (v >>> 8) ^ T[v & 0xFF];
	}
	var out = [];
	for(n = 1; n != 16; ++n) out[n - 1] = typeof Int32Array !== 'undefined' ? table.subarray(n * 256, n * 256 + 256) : table.slice(n * 256, n * 256 + 256);
	return out;
}
var TT = slice_by_16_tables(T0);
var T1 = TT[0],  T2 = TT[1],  T3 = TT[2],  T4 = TT[3],  T5 = TT[4];
var T6 = TT[5],  T7 = TT[6],  T8 = TT[7],  T9 = TT[8],  Ta = TT[9];
var Tb = TT[10], Tc = TT[11], Td = TT[12], Te = TT[13], Tf = TT[14];
function crc32_bstr(bstr, seed) {
	var C = seed ^ -1;
	for(var i = 0, L = bstr.length; i < L;) C = (C>>>8) ^ T0[(C^bstr.charCodeAt(i++))&0xFF];
	return ~C;
}

function crc32_buf(B, seed) {
	var C = seed ^ -1, L = B.length - 15, i = 0;
	for(; i < L;) C =
		Tf[B[i++] ^ (C & 255)] ^
		Te[B[i++] ^ ((C >> 8) & 255)] ^
		Td[B[i++] ^ ((C >> 16) & 255)] ^
		Tc[B[i++] ^ (C >>> 24)] ^
		Tb[B[i++]] ^ Ta[B[i++]] ^ T9[B[i++]] ^ T8[B[i++]] ^
		T7[B[i++]] ^ T6[B[i++]] ^ T5[B[i++]] ^ T4[B[i++]] ^
		T3[B[i++]] ^ T2[B[i++]] ^ T1[B[i++]] ^ T0[B[i++]];
	L += 15;
	while(i < L) C = (C>>>8) ^ T0[(C^B[i++])&0xFF];
	return ~C;
}

function crc32_str(str, seed) {
	var C = seed ^ -1;
	for(var i = 0, L = str.length, c = 0, d = 0; i < L;) {
		c = str.charCodeAt(i++);
		if(c < 0x80) {
			C = (C>>>8) ^ T0[(C^c)&0xFF];
		} else if(c < 0x800) {
			C = (C>>>8) ^ T0[(C ^ (192|((c>>6)&31)))&0xFF];
			C = (C>>>8) ^ T0[(C ^ (128|(c&63)))&0xFF];
		} else if(c >= 0xD800 && c < 0xE000) {
			c = (c&1023)+64; d = str.charCodeAt(i++)&1023;
			C = (C>>>8) ^ T0[(C ^ (240|((c>>8)&7)))&0xFF];
			C = (C>>>8) ^ T0[(C ^ (128|((c>>2)&63)))&0xFF];
			C = (C>>>8) ^ T0[(C ^ (128|((d>>6)&15)|((c&3)<<4)))&0xFF];
			C = (C>>>8) ^ T0[(C ^ (128|(d&63)))&0xFF];
		} else {
			C = (C>>>8) ^ T0[(C ^ (224|((c>>12)&15)))&0xFF];
			C = (C>>>8) ^ T0[(C ^ (128|((c>>6)&63)))&0xFF];
			C = (C>>>8) ^ T0[(C ^ (128|(c&63)))&0xFF];
		}
	}
	return ~C;
}
CRC32.table = T0;
// $FlowIgnore
CRC32.bstr = crc32_bstr;
// $FlowIgnore
CRC32.buf = crc32_buf;
// $FlowIgnore
CRC32.str = crc32_str;
}));


/***/ }),

/***/ 5937:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E9: () => (/* binding */ parseDuration),
/* harmony export */   d_: () => (/* binding */ DAY),
/* harmony export */   dp: () => (/* binding */ HOUR),
/* harmony export */   vE: () => (/* binding */ timestamp)
/* harmony export */ });
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

const [HOUR, DAY] = [3600, 86_400];
// reprepro's units, so "m" is a month of 31 days.
const UNITS = { h: HOUR, d: DAY, w: 7 * DAY, m: 31 * DAY, y: 365 * DAY };
/** Seconds, from `12h`, `30d`, `2 weeks`, `1y 6m`; 0 from `never`. */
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
    if (rest === "" && seconds > 0 && seconds <= 100 * 365 * DAY)
        return seconds;
    throw new _errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} is not a length of time.`, "Write it like 12h, 30d, 2w, 6m (months), 1y or never.");
}
/** `20261221113550`, in UTC. */
function timestamp(milliseconds) {
    return new Date(milliseconds).toISOString().replace(/\D/g, "").slice(0, 14);
}


/***/ }),

/***/ 75997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lx: () => (/* binding */ urlPath),
/* harmony export */   Qp: () => (/* binding */ assertContained),
/* harmony export */   XQ: () => (/* binding */ wildcard),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   hT: () => (/* binding */ expandGlob),
/* harmony export */   lQ: () => (/* binding */ isFolder),
/* harmony export */   uh: () => (/* binding */ isContained)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);



/** Whether `path` names something below a root, and nothing of git's own. */
function isContained(path) {
    return !/[\p{Cc}\\]/u.test(path) && !/(^|\/)(\.{0,2}|\.git)(\/|$)/i.test(path);
}
function assertContained(path) {
    if (!isContained(path))
        throw new _errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`the path ${(0,_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(path)} does not stay inside the repository.`);
    return path;
}
function urlPath(path) {
    return path.split("/").map(encodeURIComponent).join("/");
}
function isFile(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isFile() ?? false;
}
function isFolder(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}
/** What a path or glob names, in a fixed order. A path that exists is never read as a glob. */
async function expandGlob(pattern) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(pattern, { throwIfNoEntry: false }))
        return [pattern];
    const where = `Paths start from ${process.cwd()}.`;
    if (!/[*?[{]/.test(pattern))
        throw new _errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(pattern)} does not exist.`, where);
    const { globSync } = await __webpack_require__.e(/* import() */ 3382).then(__webpack_require__.bind(__webpack_require__, 73382));
    const matches = globSync(pattern, { onlyFiles: false, expandDirectories: false, absolute: pattern.startsWith("/") });
    if (matches.length === 0)
        throw new _errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(pattern)} matches nothing.`, where);
    return matches.map((match) => match.replace(/\/$/, "")).sort(_text__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6);
}
/** Matches a whole word against `*`, `?` and `[a-z]`, in time bounded by the product of their lengths. */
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

/***/ 1524:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ attempt),
/* harmony export */   J2: () => (/* binding */ hasTool),
/* harmony export */   Ki: () => (/* binding */ filterThrough),
/* harmony export */   eF: () => (/* binding */ run),
/* harmony export */   w$: () => (/* binding */ lastLines)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46193);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_string_decoder__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _scratch__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33027);
/* harmony import */ var _secrets__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75460);








const PACKAGE_OF = {
    xz: "xz-utils",
    "dpkg-shlibdeps": "dpkg-dev",
    "dpkg-buildpackage": "dpkg-dev",
    unshare: "util-linux",
};
function hasTool(tool) {
    return (process.env.PATH ?? "").split(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter).some((folder) => {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.accessSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, tool), node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.X_OK);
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
    throw new _errors__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${tool} is not installed.`, `Install it: sudo apt-get install ${PACKAGE_OF[tool] ?? tool}`);
}
function environment(changes) {
    const merged = Object.entries({ ...(0,_secrets__WEBPACK_IMPORTED_MODULE_7__/* .environmentWithoutSecrets */ .tL)(), ...changes });
    return Object.fromEntries(merged.filter((pair) => pair[1] !== undefined));
}
function collector(onLine) {
    const decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_3__.StringDecoder();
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
/** Runs a program to its end. A non-zero status is the caller's to judge. */
async function attempt(tool, args, options = {}) {
    requireTool(tool);
    const { exec } = await __webpack_require__.e(/* import() */ 1260).then(__webpack_require__.bind(__webpack_require__, 81260));
    const inputFile = options.input === undefined ? "/dev/null" : (0,_scratch__WEBPACK_IMPORTED_MODULE_6__/* .scratchPath */ .KT)();
    if (options.input !== undefined)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(inputFile, options.input);
    // @actions/exec crashes on input that the program does not read, and cannot write to a file: let sh redirect.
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
/** Runs a program that must succeed, and gives its output. */
async function run(tool, args, options = {}) {
    const result = await attempt(tool, args, options);
    if (!result.ok)
        throw new _errors__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${tool} failed:\n${lastLines(result.stderr || result.stdout)}`);
    return result.stdout;
}
/** Streams `input` through a program. */
async function* filterThrough(tool, args, input) {
    requireTool(tool);
    // Only PATH: variables such as XZ_OPT and ZSTD_CLEVEL would change the bytes.
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(tool, args, { env: { PATH: process.env.PATH } });
    const stderr = collector();
    child.stderr.on("data", stderr.add);
    const status = new Promise((resolve) => child.on("close", resolve).on("error", resolve));
    const fed = (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_4__.pipeline)(input, child.stdin).catch((error) => error);
    try {
        yield* child.stdout;
        if ((await status) !== 0)
            throw new _errors__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${tool} failed: ${lastLines(stderr.finish())}`);
        const failure = await fed;
        if (failure instanceof Error)
            throw failure;
    }
    finally {
        child.kill();
    }
}


/***/ }),

/***/ 33027:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ scratchFolder),
/* harmony export */   KT: () => (/* binding */ scratchPath),
/* harmony export */   mU: () => (/* binding */ removeAtExit),
/* harmony export */   sz: () => (/* binding */ atExit),
/* harmony export */   vf: () => (/* binding */ discard)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



const cleanUps = [];
let privateFolder;
let issued = 0;
/** Runs `cleanUp` when the process ends, also by a signal. The last one registered runs first. */
function atExit(cleanUp) {
    if (cleanUps.length === 0) {
        process.once("exit", () => {
            for (const each of cleanUps)
                each();
        });
        for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
            process.once(signal, () => process.exit(128 + node_os__WEBPACK_IMPORTED_MODULE_1__.constants.signals[signal]));
        }
    }
    cleanUps.unshift(cleanUp);
}
function removeAtExit(path) {
    atExit(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true, maxRetries: 3 }));
}
/** An unused path that only this user can reach, removed when the process ends. */
function scratchPath() {
    if (!privateFolder) {
        privateFolder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(process.env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), "debship-"));
        removeAtExit(privateFolder);
    }
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(privateFolder, String(++issued));
}
function scratchFolder() {
    const path = scratchPath();
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(path);
    return path;
}
/** Frees the space of `path` early, if it is a scratch file. */
function discard(path) {
    if (privateFolder && path.startsWith(privateFolder + node_path__WEBPACK_IMPORTED_MODULE_2__.sep))
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true });
}


/***/ }),

/***/ 51022:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S8: () => (/* binding */ multiarchTuple),
/* harmony export */   V6: () => (/* binding */ isArchitectureName),
/* harmony export */   fy: () => (/* binding */ toArchitecture),
/* harmony export */   m4: () => (/* binding */ hostArchitecture)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

/** Debian's name, its multiarch tuple, and what uname, Go, Node, Docker, Rust and the runners call it. */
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
/** Debian's name for an architecture. A leading `=` takes the rest literally. */
function toArchitecture(text) {
    if (text.startsWith("=") && isArchitectureName(text.slice(1)))
        return text.slice(1);
    const plain = text.toLowerCase().replace(/^linux[/_-]/, "");
    if (plain === "all" || plain === "noarch")
        return "all";
    const found = /darwin|windows|bsd/.test(plain) ? undefined : ARCHITECTURES.find((row) => row[2].test(plain));
    if (found)
        return found[0];
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} is not a Debian architecture.`, `Use all, ${ARCHITECTURES.map(([name]) => name).join(", ")}; or put "=" before a name to take it literally.`);
}
function multiarchTuple(architecture) {
    return ARCHITECTURES.find(([name]) => name === architecture)?.[1];
}
function hostArchitecture() {
    // Node says ppc64 for both byte orders, and is only built for the little-endian one on Linux.
    return toArchitecture(process.arch === "ppc64" ? "ppc64el" : process.arch);
}


/***/ }),

/***/ 28463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LV: () => (/* binding */ wrap),
/* harmony export */   gS: () => (/* binding */ isDebianChangelog),
/* harmony export */   oJ: () => (/* binding */ formatChangelogEntry),
/* harmony export */   xm: () => (/* binding */ newestEntry)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
// debian/changelog: Policy 4.4.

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
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(first)} is not "name (version) suite; urgency=medium".`);
    }
    return { name, version, time: Date.parse(/^ -- .*> +(.*)$/m.exec(text)?.[1] ?? "") / 1000 || 0 };
}


/***/ }),

/***/ 921:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ compress),
/* harmony export */   Gd: () => (/* binding */ parseCompression),
/* harmony export */   je: () => (/* binding */ extensionOf)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_process__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1524);
/* harmony import */ var _gzip__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49777);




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
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} is not a compression.`, "Use auto, xz, gzip, zstd or none, or one like xz:9.");
    }
    const format = name;
    const { lowest, highest } = FORMATS[format];
    if (digits && (+digits < lowest || +digits > highest)) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} is out of range: ${format} has levels ${lowest} to ${highest}.`);
    }
    return { format, level: digits ? Number(digits) : undefined };
}
function extensionOf(compression) {
    return FORMATS[compression.format].extension;
}
// A hash-chain match finder and small blocks: several times faster than level 6, for a few percent in size.
const TUNED_XZ = ["--block-size=7MiB", "--lzma2=preset=6,mf=hc4,nice=32,depth=8"];
function compress(input, { format, level }) {
    // With two threads or more, xz writes the same bytes however many there are. With one it writes others.
    const threads = `-T${Math.min(8, Math.max(2, (0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)()))}`;
    switch (format) {
        case "xz":
            return (0,_base_process__WEBPACK_IMPORTED_MODULE_2__/* .filterThrough */ .Ki)("xz", ["-c", threads, ...(level === undefined ? TUNED_XZ : [`-${level}`])], input);
        case "zstd":
            return (0,_base_process__WEBPACK_IMPORTED_MODULE_2__/* .filterThrough */ .Ki)("zstd", ["-cq", threads, `-${level ?? 12}`], input);
        case "gzip":
            // A fifth faster than level 6, for about a percent in size.
            return (0,_gzip__WEBPACK_IMPORTED_MODULE_3__/* .gzipChunks */ .P)(input, level ?? 5);
        case "none":
            return input;
    }
}


/***/ }),

/***/ 22274:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   deflateInParallel: () => (/* binding */ deflateInParallel),
/* harmony export */   serveSegments: () => (/* binding */ serveSegments)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _deflate__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50414);





/** Few, because each has a heap of its own. */
const THREADS = Math.min(3, (0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)());
/** scripts/bundle.js writes it beside the chunks. */
const THREAD_ENTRY = "deflate-thread.js";
function serveSegments() {
    node_worker_threads__WEBPACK_IMPORTED_MODULE_3__.parentPort?.on("message", (segment) => node_worker_threads__WEBPACK_IMPORTED_MODULE_3__.parentPort?.postMessage((0,_deflate__WEBPACK_IMPORTED_MODULE_4__/* .deflateSegment */ .p)(segment)));
}
function startThread() {
    const worker = new node_worker_threads__WEBPACK_IMPORTED_MODULE_3__.Worker((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url)), THREAD_ENTRY));
    const waiting = [];
    worker.on("message", (bytes) => waiting.shift()?.resolve(bytes));
    worker.on("error", (error) => waiting.shift()?.reject(error));
    return { worker, waiting };
}
/** Deflates in order. Threads start only once there is enough work to pay for them. */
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
                : Promise.resolve((0,_deflate__WEBPACK_IMPORTED_MODULE_4__/* .deflateSegment */ .p)(segment)));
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

/***/ 50414:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ deflateSegment)
/* harmony export */ });
/* harmony import */ var pako__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13306);
// Deflate in JavaScript: the zlib inside Node differs between its builds, and would change a package's bytes.

function deflateSegment({ bytes, level, isLast }) {
    const output = [];
    const deflate = new pako__WEBPACK_IMPORTED_MODULE_0__/* .Deflate */ .Gy({ raw: true, level: level });
    deflate.onData = (chunk) => output.push(chunk);
    deflate.push(bytes, isLast ? pako__WEBPACK_IMPORTED_MODULE_0__/* .constants */ .AA.Z_FINISH : pako__WEBPACK_IMPORTED_MODULE_0__/* .constants */ .AA.Z_SYNC_FLUSH);
    return Buffer.concat(output);
}


/***/ }),

/***/ 69532:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ looksCompressed)
/* harmony export */ });
/** The chance that two bytes are equal, in thousandths of that in noise. Whole numbers, so that all machines agree. */
function sameness(bytes) {
    const counts = new Uint32Array(256);
    for (let at = 0; at < bytes.length; at++) {
        const byte = bytes[at] ?? 0;
        counts[byte] = (counts[byte] ?? 0) + 1;
    }
    const equalPairs = counts.reduce((total, seen) => total + seen * (seen - 1), 0);
    return Math.floor((equalPairs * 256_000) / (bytes.length * (bytes.length - 1)));
}
/** Whether byte values are spread so evenly that a compressor would gain next to nothing. Most data fails at a glance. */
function looksCompressed(bytes) {
    return bytes.length >= 16_384 && sameness(bytes.subarray(-4096)) < 2000 && sameness(bytes) < 1018;
}


/***/ }),

/***/ 49777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ gzipChunks),
/* harmony export */   Z: () => (/* binding */ gzip)
/* harmony export */ });
/* harmony import */ var crc_32__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84891);
/* harmony import */ var crc_32__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(crc_32__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _deflate__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50414);
/* harmony import */ var _deflate_threads__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22274);
/* harmony import */ var _entropy__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69532);
// gzip output that is the same everywhere, with any number of threads: RFC 1952.





const SEGMENT = 512 * _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .KiB */ .ty;
/** No name and no time; the ninth byte is how lintian recognises the best compression. */
const header = (level) => Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, level === 9 ? 2 : 0, 3]);
/**
 * A segment's bytes hold only until the next is asked for. What is compressed already is stored as it is.
 * `trailer` is filled in at the end.
 */
function* segmentsOf(input, level, trailer) {
    const segment = (bytes, isLast) => ({ bytes, isLast, level: (0,_entropy__WEBPACK_IMPORTED_MODULE_4__/* .looksCompressed */ .O)(bytes) ? 0 : level });
    const gathered = Buffer.allocUnsafe(SEGMENT);
    let [filled, checksum, size] = [0, 0, 0];
    for (const chunk of input) {
        checksum = crc_32__WEBPACK_IMPORTED_MODULE_0___default().buf(chunk, checksum);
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
    yield* (0,_deflate_threads__WEBPACK_IMPORTED_MODULE_3__.deflateInParallel)(segmentsOf(input, level, trailer));
    yield trailer;
}
function gzip(content, level = 9) {
    const trailer = Buffer.alloc(8);
    return Buffer.concat([header(level), ...Array.from(segmentsOf([content], level, trailer), _deflate__WEBPACK_IMPORTED_MODULE_2__/* .deflateSegment */ .p), trailer]);
}


/***/ }),

/***/ 60181:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PQ: () => (/* binding */ toPackageName),
/* harmony export */   QW: () => (/* binding */ checkPackageName),
/* harmony export */   Qe: () => (/* binding */ isDebFile),
/* harmony export */   ci: () => (/* binding */ packageFileName),
/* harmony export */   kb: () => (/* binding */ isPackageName)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _version__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65753);
// Package names: Policy 5.6.1.


function isPackageName(text) {
    return /^[a-z0-9][a-z0-9+.-]{1,199}$/.test(text);
}
/** The nearest valid name, as far as there is one. */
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
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} is not a package name: it takes two or more of a-z, 0-9, "+", "-" and ".", a letter or digit first.`, isPackageName(nearest) ? `Use ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(nearest)}.` : undefined);
}
function packageFileName(name, version, architecture, extension = "deb") {
    return `${name}_${(0,_version__WEBPACK_IMPORTED_MODULE_1__/* .withoutEpoch */ .a)(version)}_${architecture}.${extension}`;
}
const isDebFile = (path) => /\.[du]?deb$/.test(path);


/***/ }),

/***/ 91287:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KU: () => (/* binding */ releaseTitle),
/* harmony export */   V1: () => (/* binding */ isPrerelease),
/* harmony export */   Vo: () => (/* binding */ releaseOfVersion),
/* harmony export */   ao: () => (/* binding */ releasesWithGlibc),
/* harmony export */   dv: () => (/* binding */ findRelease),
/* harmony export */   pH: () => (/* binding */ RELEASES),
/* harmony export */   sw: () => (/* binding */ versionSuffix)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _version__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65753);


const RELEASES = [
    { vendor: "Debian", number: "11", codename: "bullseye", glibc: "2.31" },
    { vendor: "Debian", number: "12", codename: "bookworm", glibc: "2.36" },
    { vendor: "Debian", number: "13", codename: "trixie", glibc: "2.41" },
    { vendor: "Ubuntu", number: "20.04", codename: "focal", glibc: "2.31" },
    { vendor: "Ubuntu", number: "22.04", codename: "jammy", glibc: "2.35" },
    { vendor: "Ubuntu", number: "24.04", codename: "noble", glibc: "2.39" },
    { vendor: "Ubuntu", number: "26.04", codename: "resolute", glibc: "2.43" },
];
const releaseTitle = (release) => `${release.vendor} ${release.number}`;
/** Takes `bookworm`, `debian:12`, `debian-12`, `ubuntu24.04` and the like. */
function findRelease(name) {
    const plain = name.toLowerCase().replace(/[-:/ ]/g, "");
    const found = RELEASES.find(({ vendor, number, codename }) => [codename, vendor.toLowerCase() + number, vendor.toLowerCase() + codename].includes(plain));
    if (found)
        return found;
    const known = RELEASES.map((release) => release.codename).join(", ");
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} is not a release that debship knows.`, `Use one of: ${known}.`);
}
/** Ends the version of a package built for one release; a later release of the same vendor sorts higher. */
function versionSuffix(release) {
    return `~${release.vendor === "Debian" ? "deb" : "ubuntu"}${release.number}`;
}
function releaseOfVersion(version) {
    return RELEASES.find((release) => version.endsWith(versionSuffix(release)));
}
/** A version such as `1.0~rc.1-1`, or one that debship made for a commit between tags. */
function isPrerelease(version) {
    const release = releaseOfVersion(version);
    const { upstream } = (0,_version__WEBPACK_IMPORTED_MODULE_1__/* .splitVersion */ .$J)(release ? version.slice(0, -versionSuffix(release).length) : version);
    return /~|\+git\d{14}\./.test(upstream);
}
function releasesWithGlibc(floor) {
    return RELEASES.filter((release) => (0,_version__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)(release.glibc, (0,_version__WEBPACK_IMPORTED_MODULE_1__/* .splitVersion */ .$J)(floor).upstream) >= 0);
}


/***/ }),

/***/ 65753:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ splitVersion),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   a: () => (/* binding */ withoutEpoch),
/* harmony export */   lF: () => (/* binding */ isVersion),
/* harmony export */   ps: () => (/* binding */ checkVersion)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
// Debian versions: Policy 5.6.12.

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
    return stray ? `it cannot hold ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(stray[0])}` : undefined;
}
function isVersion(text) {
    return !fault(text);
}
function checkVersion(text) {
    const cause = fault(text);
    if (cause)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} is not a Debian version: ${cause}.`, "Write it like 1.2.3 or 1.2.3-1.");
    return text;
}
function withoutEpoch(version) {
    return version.replace(/^\d+:/, "");
}
const isDigit = (code) => code >= 48 && code <= 57;
/** A tilde sorts before the end of the text, which sorts before letters, which sort before the rest. */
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
/** -1, 0 or 1, as `dpkg --compare-versions` orders them. */
function compareVersions(a, b) {
    const [x, y] = [splitVersion(a), splitVersion(b)];
    return Math.sign(x.epoch - y.epoch || comparePart(x.upstream, y.upstream) || comparePart(x.revision, y.revision));
}


/***/ }),

/***/ 95998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kt: () => (/* binding */ PACKAGE_OPTIONS),
/* harmony export */   Y6: () => (/* binding */ BUILD_OPTIONS),
/* harmony export */   m5: () => (/* binding */ CHECK_OPTIONS),
/* harmony export */   p7: () => (/* binding */ RUN_OPTIONS),
/* harmony export */   wr: () => (/* binding */ RELATION_OPTIONS)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _debian_architecture__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51022);
/* harmony import */ var _debian_compress__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(921);
/* harmony import */ var _debian_names__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60181);
/* harmony import */ var _debian_releases__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91287);
/* harmony import */ var _config_option__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54462);
/* harmony import */ var _option__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8377);







const relation = (meaning) => (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)(`${meaning} Commas or line breaks between them.`);
const script = (moment) => (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)(`Path of a script to run ${moment}.`);
const RELATION_OPTIONS = {
    depends: relation("Packages that it needs, such as `curl` or `foo >= 1.2`."),
    "pre-depends": relation("Packages that must be set up before it is unpacked."),
    recommends: relation("Packages that apt installs with it by default."),
    suggests: relation("Packages that go well with it."),
    enhances: relation("Packages that it improves."),
    conflicts: relation("Packages that cannot be installed beside it."),
    breaks: relation("Packages that stop working beside it."),
    replaces: relation("Packages whose files it may overwrite."),
    provides: relation("Other names that it answers to."),
};
const CHECK_OPTIONS = {
    "test-in": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .mapped */ .CV)((0,_option__WEBPACK_IMPORTED_MODULE_6__/* .wordList */ .d8)("Debian or Ubuntu releases, such as `bookworm` or `ubuntu:24.04`, in a clean root of which the result is installed, tested and purged."), (names) => names.map(_debian_releases__WEBPACK_IMPORTED_MODULE_4__/* .findRelease */ .dv)),
    "test-command": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .text */ .Qq)("Shell command that must succeed in each `test-in` root once the packages are installed."),
    mirror: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("Address of the Debian or Ubuntu archive for `build-in` and `test-in`. Default: mmdebstrap's."),
};
/** What may differ between the entries of `packages:`. */
const PACKAGE_OPTIONS = {
    name: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .parsed */ .Yz)("Package name. Default: the GitHub repository's name, else the first binary's.", _debian_names__WEBPACK_IMPORTED_MODULE_3__/* .checkPackageName */ .QW),
    version: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("A tag or a Debian version. Default: the tag, else one made from git that sorts after the last release."),
    revision: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .parsed */ .Yz)("Debian revision, after the hyphen; `none` for no revision. Default: `1`.", (value) => {
        if (/^[A-Za-z0-9+.~]+$/.test(value))
            return value;
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${JSON.stringify(value)} may hold only letters, digits, "+", "." and "~".`);
    }),
    architecture: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .parsed */ .Yz)("Such as `amd64`, `x86_64`, `linux/arm64` or a Rust triple; `=NAME` is taken literally and not checked. Default: read from the ELF files, `all` if there are none.", (value) => ({ name: (0,_debian_architecture__WEBPACK_IMPORTED_MODULE_1__/* .toArchitecture */ .fy)(value), forced: value.startsWith("=") })),
    "architecture-exempt": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)("Globs of installed paths whose ELF files are left out of the architecture and library checks."),
    maintainer: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("`Name <address>`. Default: the GitHub repository's owner."),
    description: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .text */ .Qq)("A one-line synopsis, then any paragraphs. Default: the GitHub repository's description."),
    homepage: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("The project's address. Default: from the GitHub repository."),
    license: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("SPDX name of the licence. Default: recognised from the project's licence file."),
    section: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("Debian section. Default: `utils`, or `libs` and `libdevel` for libraries."),
    priority: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .choice */ .Yq)("Debian priority. Default: `optional`.", ["optional", "standard", "important", "required", "extra"]),
    fields: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .text */ .Qq)("Further control fields, as `Name: value` lines."),
    ...RELATION_OPTIONS,
    binaries: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)("`PATH` or `PATH -> NAME`: programs for `/usr/bin`, made executable."),
    files: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)("`SOURCE -> DESTINATION [mode=0640] [owner=x] [group=y]`: a file, folder or glob. A destination ending in `/` is a folder."),
    symlinks: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)("`LINK -> TARGET`."),
    directories: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)("`PATH [mode=0750] [owner=x] [group=y]`: folders to create."),
    root: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("A staged tree, taken whole, with its `DEBIAN/` if it has one. Other options override its control file."),
    preinst: script("before unpacking"),
    postinst: script("after unpacking"),
    prerm: script("before removal"),
    postrm: script("after removal"),
    triggers: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("Path of a dpkg triggers file."),
    conffiles: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)("Installed paths whose edits survive upgrades, or a file that lists them. Files under `/etc` need no mention."),
    "debconf-templates": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("Path of a debconf templates file."),
    "debconf-config": script("to ask the debconf questions"),
    services: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)("systemd units: enabled and started on install, restarted on upgrade, stopped on removal."),
    "system-user": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)("`NAME [home=/var/lib/NAME] [groups=a,b]`: an account and group, made before any file is unpacked."),
    "man-pages": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)("Manual pages such as `hello.1`: compressed and placed by section."),
    completions: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)("`PATH` or `PATH -> SHELL`: completions for bash, zsh or fish, told apart by name or content."),
    "desktop-files": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)("`.desktop` files: checked and placed in the menu."),
    icons: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)("`PATH` or `PATH -> NAME`: PNG or SVG icons, placed by their real size."),
    docs: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)("Files or folders for `/usr/share/doc/NAME`."),
    alternatives: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)("`LINK -> PATH [priority=50] [name=x]`: choices for update-alternatives."),
    dkms: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("Folder of a kernel module's source, with its `dkms.conf`."),
    changelog: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("Path of a changelog. Default: an entry made from the tag's message or the commits since the last tag."),
    copyright: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("Path of a copyright file. Default: made from the project's licence file."),
    shlibdeps: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .withDefault */ .IQ)("auto", (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .choice */ .Yq)("Add dependencies on shared libraries: `auto` warns where it cannot, `true` fails there.", [
        "auto",
        "true",
        "false",
    ])),
    compression: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .withDefault */ .IQ)("auto", (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .parsed */ .Yz)("`auto`, `xz`, `gzip`, `zstd` or `none`, each with an optional `:level`.", _debian_compress__WEBPACK_IMPORTED_MODULE_2__/* .parseCompression */ .Gd)),
};
const SOURCE_OPTIONS = {
    source: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("Folder or tarball to build with Debian's tools. A `debian/` folder is generated if it has none."),
    "build-depends": relation("Packages that a `source` build needs."),
    "build-in": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .parsed */ .Yz)("Debian or Ubuntu release in a clean root of which `source` is built.", _debian_releases__WEBPACK_IMPORTED_MODULE_4__/* .findRelease */ .dv),
    "primary-architecture": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .parsed */ .Yz)("Only the job of this architecture builds the source package and the `all` packages of `source`. Default: the first job of a matrix (`amd64` with `build-in`).", _debian_architecture__WEBPACK_IMPORTED_MODULE_1__/* .toArchitecture */ .fy),
};
const RUN_OPTIONS = {
    ...SOURCE_OPTIONS,
    lint: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .off */ .AU)("Run lintian on the result; its errors fail the build."),
    ...CHECK_OPTIONS,
    ..._config_option__WEBPACK_IMPORTED_MODULE_5__/* .CONFIG_OPTION */ .d,
    output: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .withDefault */ .IQ)("debs", (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("Folder for the results.")),
    "upload-artifact": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .actionOnly */ .Zy)((0,_option__WEBPACK_IMPORTED_MODULE_6__/* .withDefault */ .IQ)("true", (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .flag */ .Jt)("Upload the results for the publish job."))),
    "release-assets": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .actionOnly */ .Zy)((0,_option__WEBPACK_IMPORTED_MODULE_6__/* .off */ .AU)("Attach the packages to the tag's GitHub release.")),
    token: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .actionOnly */ .Zy)((0,_option__WEBPACK_IMPORTED_MODULE_6__/* .secret */ .rJ)("Token for `release-assets`. Default: the workflow's.")),
};
const BUILD_OPTIONS = { ...PACKAGE_OPTIONS, ...RUN_OPTIONS };


/***/ }),

/***/ 54462:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ CONFIG_OPTION)
/* harmony export */ });
/* harmony import */ var _option__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8377);

const CONFIG_OPTION = {
    config: (0,_option__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8)("A YAML or JSON file of options. Default: `debship.yml` if there is one."),
};


/***/ }),

/***/ 93954:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xg: () => (/* binding */ readConfig),
/* harmony export */   mC: () => (/* binding */ CONFIG_KEYS),
/* harmony export */   mD: () => (/* binding */ defaultConfigFile)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75997);
/* harmony import */ var _base_suggest__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62371);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40766);
/* harmony import */ var _build__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95998);
/* harmony import */ var _option__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8377);
/* harmony import */ var _repository__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17296);
// debship.yml








const CONFIG_KEYS = Object.fromEntries(Object.entries({ ..._repository__WEBPACK_IMPORTED_MODULE_7__/* .PUBLISH_OPTIONS */ .dA, ..._build__WEBPACK_IMPORTED_MODULE_5__/* .BUILD_OPTIONS */ .Y6 }).filter(([name]) => name !== "config"));
function toPieces(name, value) {
    if (value === undefined)
        return [];
    if (typeof value === "string")
        return value.trim() ? [value] : [];
    if (Array.isArray(value))
        return value.flatMap((item) => toPieces(name, item));
    const join = { fields: ": ", keep: "=", files: " -> ", symlinks: " -> " }[name];
    if (!join)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`it takes text or a list, not a mapping.`, 'Put quotes around a value that holds ": ".');
    return [...value].map(([key, item]) => {
        const content = toPieces(name, item).join(", ").trim();
        if (/[\r\n]/.test(key + content))
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(key)} holds a line break.`);
        return key + join + content;
    });
}
function toGiven(tree, known) {
    const given = new Map();
    for (const [name, value] of tree) {
        if (name === "$schema")
            continue;
        const option = Object.hasOwn(known, name) ? known[name] : undefined;
        if (!option && Object.hasOwn(CONFIG_KEYS, name))
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} belongs at the top of the file.`);
        if (!option)
            throw (0,_base_suggest__WEBPACK_IMPORTED_MODULE_3__/* .unknownName */ .U)("option", name, Object.keys(known));
        if ((0,_option__WEBPACK_IMPORTED_MODULE_6__/* .isSecret */ .$f)(option))
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} is a secret, and must not stand in a file.`, "Give it as an input or a variable.");
        const pieces = (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)(name, () => toPieces(name, value));
        // An empty list in an entry of `packages:` takes back what the top of the file gave.
        if (pieces.length || Array.isArray(value))
            given.set(name, pieces);
    }
    return given;
}
function toConfig(tree = new Map()) {
    if (!(tree instanceof Map))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('it must hold "name: value" lines.');
    const list = tree.get("packages");
    const entries = Array.isArray(list) ? list.filter((item) => item instanceof Map) : [];
    // To publish, `packages` means files; to build, packages to make. Each takes the items of its own kind.
    if (Array.isArray(list))
        tree.set("packages", list.filter((item) => !(item instanceof Map)));
    const packages = entries.map((entry, at) => (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)(`package ${at + 1}`, () => toGiven(entry, _build__WEBPACK_IMPORTED_MODULE_5__/* .PACKAGE_OPTIONS */ .Kt)));
    return { shared: toGiven(tree, CONFIG_KEYS), packages };
}
function defaultConfigFile() {
    return ["debship.yml", "debship.yaml"].find(_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo);
}
async function readConfig(path = defaultConfigFile()) {
    if (path === undefined)
        return toConfig();
    const text = (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)("config", () => (0,_base_text__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(path, _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.configFile));
    const { parseYaml } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(3915)]).then(__webpack_require__.bind(__webpack_require__, 23915));
    return (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)(path, () => toConfig(parseYaml(text)));
}


/***/ }),

/***/ 17296:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I3: () => (/* binding */ checkName),
/* harmony export */   R4: () => (/* binding */ IMPORT_OPTIONS),
/* harmony export */   Zi: () => (/* binding */ keepOption),
/* harmony export */   dA: () => (/* binding */ PUBLISH_OPTIONS),
/* harmony export */   ll: () => (/* binding */ LOCATION_OPTIONS),
/* harmony export */   nX: () => (/* binding */ WRITE_OPTIONS),
/* harmony export */   s0: () => (/* binding */ SUITE_OPTIONS)
/* harmony export */ });
/* harmony import */ var _base_duration__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5937);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75997);
/* harmony import */ var _debian_architecture__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51022);
/* harmony import */ var _debian_names__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60181);
/* harmony import */ var _config_option__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54462);
/* harmony import */ var _option__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8377);







/** Suites, components and snapshots become folder and file names, and words in sources files. */
function checkName(name) {
    if (/^[A-Za-z0-9][\w.+-]{0,99}$/.test(name))
        return name;
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} cannot be used as a name.`, 'Use letters, digits, ".", "+", "_" and "-", a letter or digit first.');
}
function checkUrl(url) {
    if (/^(https?:\/\/[^\s/@]+|file:\/*)(\/[^\s?#"'<>\\]*)?$/.test(url) && URL.canParse(url))
        return new URL(url).href.replace(/\/+$/, "");
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb("this is not a plain public address.", "Write it like https://example.org/apt, with no credentials or query.");
}
function checkDirectory(value) {
    const path = value.replace(/^\.?\/|^\.$|\/+$/g, "");
    if (path === "" || (0,_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .isContained */ .uh)(path))
        return path;
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(value)} does not stay inside the repository.`);
}
function keepOption(help) {
    return (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .mapped */ .CV)((0,_option__WEBPACK_IMPORTED_MODULE_6__/* .wordList */ .d8)(help), (items) => {
        const rules = items.map((item) => {
            const [, glob, amount] = /^(?:(.+)=)?(all|[1-9]\d*)$/i.exec(item) ?? [];
            if (!amount)
                throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(item)} is not "all", a number from 1 up, or GLOB=NUMBER.`);
            return { isGeneral: !glob, matches: (0,_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .wildcard */ .XQ)(glob ?? "*"), amount: Number(amount) || Infinity };
        });
        rules.sort((a, b) => Number(a.isGeneral) - Number(b.isGeneral));
        return rules.length ? (name) => rules.find((rule) => rule.matches(name))?.amount ?? Infinity : undefined;
    });
}
const LOCATION_OPTIONS = {
    repository: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("`owner/name` on GitHub, a git URL, a folder (`./x`, `/x`) or `s3://bucket/prefix`. Default: the current GitHub repository."),
    branch: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .withDefault */ .IQ)("gh-pages", (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .parsed */ .Yz)("Branch that holds the repository.", (name) => {
        if (/^\w[\w./+-]*$/.test(name) && !/\.\.|\/[./]|[./]$|\.lock$/.test(name))
            return name;
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is not a branch name.`);
    })),
    directory: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .parsed */ .Yz)("Folder of the branch that holds the repository. Default: its root.", checkDirectory),
    token: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .secret */ .rJ)("Token that may write to `repository`. Default: the workflow's, or `GITHUB_TOKEN`."),
    "ssh-key": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .secretFiles */ .sd)("Deploy key for `repository`, in place of a token."),
    url: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .parsed */ .Yz)("The repository's public address. Default: the last one given, else from GitHub Pages.", checkUrl),
    ..._config_option__WEBPACK_IMPORTED_MODULE_5__/* .CONFIG_OPTION */ .d,
};
const WRITE_OPTIONS = {
    ...LOCATION_OPTIONS,
    "signing-key": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .secretFiles */ .sd)("One or several OpenPGP secret keys."),
    passphrase: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .secret */ .rJ)("Passphrase of the signing key; one a line if the keys have different ones."),
    "sign-packages": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .choice */ .Yq)("Role in which each package is signed, as debsigs would. Default: `origin`, but `false` for `mirror`.", ["origin", "maint", "archive", "true", "false"]),
    history: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .withDefault */ .IQ)("keep", (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .choice */ .Yq)("`squash` leaves the branch with a single commit.", ["keep", "squash"])),
    pool: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .choice */ .Yq)("Where new packages go: the `branch`, or GitHub `releases`. Remembered; at first `branch`.", [
        "branch",
        "releases",
    ]),
    "keyring-package": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .flag */ .Jt)("Publish `NAME-archive-keyring`. Remembered; at first `true` whenever `url` is known."),
    "keyring-name": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .parsed */ .Yz)("The `NAME` of the keyring package and of its files. Remembered; at first `OWNER-REPOSITORY`.", _debian_names__WEBPACK_IMPORTED_MODULE_4__/* .checkPackageName */ .QW),
    adopt: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .off */ .AU)("Take over and sign a tree that the signing key cannot verify."),
    "dry-run": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .off */ .AU)("Show the change without making it."),
    wait: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .off */ .AU)("Wait until the public address serves the change."),
};
/** What a suite remembers from the run that gave it. */
const SUITE_OPTIONS = {
    architectures: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .mapped */ .CV)((0,_option__WEBPACK_IMPORTED_MODULE_6__/* .wordList */ .d8)("Architectures to index. Default: `amd64 arm64`; whatever is published is added."), (names) => names.map(_debian_architecture__WEBPACK_IMPORTED_MODULE_3__/* .toArchitecture */ .fy).filter((name) => name !== "all")),
    origin: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("The suite's Origin. Remembered; at first the repository's name."),
    label: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .line */ .n8)("The suite's Label. Remembered; at first its Origin."),
    "valid-for": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .parsed */ .Yz)("How long apt trusts an index, such as `30d`, or `never` to expire. Remembered; needs `refresh` on a schedule.", _base_duration__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E9),
    "not-automatic": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .flag */ .Jt)("apt installs from the suite only when asked to, then keeps those packages up to date. Remembered."),
    contents: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .flag */ .Jt)("Write Contents indexes for apt-file. Remembered."),
    "allow-release-change": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .off */ .AU)("Allow a change of `origin`, `label` or `not-automatic`, which every client must confirm."),
};
const IMPORT_OPTIONS = {
    "if-exists": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .withDefault */ .IQ)("fail", (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .choice */ .Yq)("What to do with other content under a published version.", ["fail", "skip"])),
    keep: keepOption("Versions kept for each package and architecture: `all`, a number, or `GLOB=N` lines. Default: `all`."),
};
const PUBLISH_OPTIONS = {
    packages: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)("Files, folders or globs of `.deb`, `.ddeb`, `.udeb`, `.dsc` and `.changes`. Default in the action: this run's build artifacts."),
    suite: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .mapped */ .CV)((0,_option__WEBPACK_IMPORTED_MODULE_6__/* .wordList */ .d8)("Suites to publish to; `by-release` is the release that a package was built in. Default: a `.changes` file's, else `stable`, and `testing` for prereleases."), (names) => names.map(checkName)),
    component: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .parsed */ .Yz)("Component to publish to. Default: `main`.", checkName),
    ...IMPORT_OPTIONS,
    uploaders: (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .lines */ .Mn)("Public keys, as files or armored text. Only uploads that one of them signed are accepted."),
    ...WRITE_OPTIONS,
    ...SUITE_OPTIONS,
    "release-assets": (0,_option__WEBPACK_IMPORTED_MODULE_6__/* .actionOnly */ .Zy)((0,_option__WEBPACK_IMPORTED_MODULE_6__/* .off */ .AU)("Also attach the packages to the tag's GitHub release.")),
};


/***/ }),

/***/ 37678:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qn: () => (/* binding */ variableOf),
/* harmony export */   Qx: () => (/* binding */ gatherLayers),
/* harmony export */   hd: () => (/* binding */ resolve),
/* harmony export */   sm: () => (/* binding */ valuesOf)
/* harmony export */ });
/* harmony import */ var _base_secrets__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75460);
/* harmony import */ var _config__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93954);
/* harmony import */ var _option__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8377);
// A flag or input beats a variable, which beats the config file, which beats the default.



function variableOf(name) {
    return `DEBSHIP_${name.toUpperCase().replaceAll("-", "_")}`;
}
async function gatherLayers(options, given) {
    const direct = new Map([...given].filter(([, pieces]) => pieces.some((piece) => piece.trim())));
    for (const [name, option] of Object.entries(options)) {
        const variable = process.env[variableOf(name)];
        if (variable?.trim() && !direct.has(name) && !option.explicit)
            direct.set(name, [variable]);
        if ((0,_option__WEBPACK_IMPORTED_MODULE_2__/* .isSecret */ .$f)(option))
            for (const piece of direct.get(name) ?? [])
                (0,_base_secrets__WEBPACK_IMPORTED_MODULE_0__/* .conceal */ .Eq)(piece.trim());
    }
    if (!options.config)
        return { direct, config: { shared: new Map(), packages: [] } };
    const config = await (0,_config__WEBPACK_IMPORTED_MODULE_1__/* .readConfig */ .Xg)(direct.get("config")?.at(-1)?.trim());
    for (const name of config.shared.keys())
        if (options[name]?.explicit)
            config.shared.delete(name);
    return { direct, config };
}
function valuesOf(options, { direct, config }) {
    return (0,_option__WEBPACK_IMPORTED_MODULE_2__/* .readValues */ .N$)(options, new Map([...config.shared, ...direct]));
}
async function resolve(options, given) {
    return valuesOf(options, await gatherLayers(options, given));
}


/***/ })

};
