export const id = 2711;
export const ids = [2711];
export const modules = {

/***/ 2711:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_process__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1524);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40766);
/* harmony import */ var _host_tools__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97398);





/** Reports lintian's findings as annotations. Its errors fail. */
async function lint(files, reporter) {
    await (0,_host_tools__WEBPACK_IMPORTED_MODULE_4__/* .needPackage */ .nk)("lintian", (0,_base_process__WEBPACK_IMPORTED_MODULE_2__/* .hasTool */ .J2)("lintian"), reporter);
    const args = [
        "--no-cfg",
        "--allow-root",
        "--profile=debian",
        "--color=never",
        "--fail-on=error",
        "--",
        ...files.map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(file)),
    ];
    const result = await (0,_base_process__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)("lintian", args, { env: { LC_ALL: "C.UTF-8" } });
    const all = [...result.stdout.matchAll(/^([EW]): ([^:]+): (\S+) ?(.*)$/gm)];
    // Debian's own archive takes no embedded signature, but dpkg does.
    const findings = all.filter(([line]) => !line.includes("misplaced-extra-member-in-deb _gpg"));
    if (!result.ok && all.length === 0)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`lintian failed:\n${(0,_base_process__WEBPACK_IMPORTED_MODULE_2__/* .lastLines */ .w$)(result.stderr || result.stdout)}`);
    for (const [, level, subject = "", tag = "", detail = ""] of findings) {
        reporter[level === "E" ? "error" : "warn"](`${subject}: ${tag} ${detail}`.trim(), { title: `lintian: ${tag}` });
    }
    const errors = findings.filter(([, level]) => level === "E").length;
    if (errors)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`lintian found ${(0,_base_text__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(errors, "error")}.`, '"lintian-explain-tags TAG" tells what each means.');
    reporter.info(`lintian found no error and ${(0,_base_text__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(findings.length, "warning")}.`);
}


/***/ }),

/***/ 97398:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RO: () => (/* binding */ rootPrefix),
/* harmony export */   kN: () => (/* binding */ aptGet),
/* harmony export */   nk: () => (/* binding */ needPackage)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_process__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1524);
// Debian's tools on this machine, for the options that need them.


/** The words to put before a command that needs root, or `undefined` if root is not to be had without asking. */
async function rootPrefix() {
    if (process.getuid?.() === 0)
        return [];
    return (0,_base_process__WEBPACK_IMPORTED_MODULE_1__/* .hasTool */ .J2)("sudo") && (await (0,_base_process__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)("sudo", ["-n", "true"])).ok ? ["sudo", "-n"] : undefined;
}
/** Runs `apt-get ARGS` as root, after an update. */
async function aptGet(args, what, reporter, cwd) {
    const prefix = (0,_base_process__WEBPACK_IMPORTED_MODULE_1__/* .hasTool */ .J2)("apt-get") ? await rootPrefix() : undefined;
    if (!prefix)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`This needs ${what}, which debship cannot install without root.`, `Run: sudo apt-get ${args.join(" ")}`);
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
        return (0,_base_process__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(tool, rest, { cwd });
    };
    await run(["update"]);
    const result = await run(["--no-install-recommends", ...args]);
    if (!result.ok)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`apt cannot install ${what}:\n${(0,_base_process__WEBPACK_IMPORTED_MODULE_1__/* .lastLines */ .w$)(result.stdout + result.stderr, 10)}`);
}
/** Installs a missing package on a runner, which is thrown away. On somebody's own machine it only says how. */
async function needPackage(name, isThere, reporter) {
    if (isThere)
        return;
    if (process.env.GITHUB_ACTIONS !== "true")
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${name} is not installed.`, `Install it: sudo apt-get install ${name}`);
    await aptGet(["install", name], name, reporter);
}


/***/ })

};
