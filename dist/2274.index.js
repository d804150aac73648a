export const id = 2274;
export const ids = [2274];
export const modules = {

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


/***/ })

};
