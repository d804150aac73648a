export const id = 8943;
export const ids = [8943];
export const modules = {

/***/ 28943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GitHub: () => (/* binding */ GitHub)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61351);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_http__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26065);
/* harmony import */ var _base_retry__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77435);
/* harmony import */ var _context__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19556);
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46047);






const LONGEST_WAIT = 15 * 60_000;
/** How long a rate limit asks us to wait, if this is one. */
function rateLimitWait(error) {
    const headers = error.response?.headers ?? {};
    if (headers["retry-after"])
        return Number(headers["retry-after"]) * 1000;
    if (headers["x-ratelimit-remaining"] === "0")
        return Math.max(0, Number(headers["x-ratelimit-reset"]) * 1000 - Date.now());
    return /rate limit/i.test((0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)) ? 60_000 : undefined;
}
class GitHub {
    repository;
    octokit;
    constructor(repository, token) {
        this.repository = repository;
        const silent = () => undefined;
        this.octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(token, {
            baseUrl: (0,_context__WEBPACK_IMPORTED_MODULE_4__/* .apiUrl */ .y0)(),
            log: { debug: silent, info: silent, warn: silent, error: silent },
        });
    }
    /** One try. `what` completes "Cannot ...". */
    async once(what, request) {
        try {
            return await request(this.octokit, this.repository);
        }
        catch (error) {
            if (!(error instanceof Error && "status" in error) || error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo)
                throw error;
            const { status } = error;
            const problem = `Cannot ${what} of ${(0,_context__WEBPACK_IMPORTED_MODULE_4__/* .fullName */ .fq)(this.repository)}: ${error.message.replace(/ - https:\S+$/, "")} (${status}).`;
            const wait = status === 403 || status === 429 ? rateLimitWait(error) : undefined;
            if (wait && wait > LONGEST_WAIT)
                throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(problem, `Run again in ${Math.ceil(wait / 60_000)} minutes.`);
            if (wait !== undefined || (0,_base_http__WEBPACK_IMPORTED_MODULE_2__/* .isPassingStatus */ .Wj)(status))
                throw Object.assign(new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .TransientError */ .N_(problem), { retryAfter: wait ?? 0 });
            const isDenied = status === 401 || status === 403;
            throw new _refusal__WEBPACK_IMPORTED_MODULE_5__/* .Refusal */ .P(status, problem, isDenied ? 'Give the job "permissions: contents: write", or a "token" that has it.' : undefined);
        }
    }
    call(what, request) {
        return (0,_base_retry__WEBPACK_IMPORTED_MODULE_3__/* .retrying */ .R)(() => this.once(what, request));
    }
    /** Like `call`, but gives `undefined` for 404. */
    async find(what, request) {
        try {
            return await this.call(what, request);
        }
        catch (error) {
            if ((0,_refusal__WEBPACK_IMPORTED_MODULE_5__/* .isRefusal */ .v)(error, 404))
                return undefined;
            throw error;
        }
    }
}


/***/ }),

/***/ 46047:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Refusal),
/* harmony export */   v: () => (/* binding */ isRefusal)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
// Apart from api.ts, so that a run which never asks GitHub does not load its client.

/** GitHub said no, and would say so again. */
class Refusal extends _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    status;
    constructor(status, problem, nextStep) {
        super(problem, nextStep);
        this.status = status;
    }
}
function isRefusal(error, ...statuses) {
    return error instanceof Refusal && statuses.includes(error.status);
}


/***/ })

};
