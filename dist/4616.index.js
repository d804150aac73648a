export const id = 4616;
export const ids = [4616];
export const modules = {

/***/ 4616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   collectArtifacts: () => (/* binding */ collectArtifacts),
/* harmony export */   uploadArtifact: () => (/* binding */ uploadArtifact)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_artifact__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18550);
/* harmony import */ var _base_bytes__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15826);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _base_scratch__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33027);
// Carrying packages from the build jobs to the publish job.







const NAME = /^debship-[\w.+~-]*-a(\d+)-[0-9a-f]{8}$/;
async function asking(what, nextStep, request) {
    try {
        return await request(new _actions_artifact__WEBPACK_IMPORTED_MODULE_3__/* .DefaultArtifactClient */ .t9());
    }
    catch (error) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`Cannot ${what}: ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`, nextStep);
    }
}
/** `files` lie in one folder. The name is unique even where two jobs build the very same package. */
async function uploadArtifact(label, files) {
    const name = `debship-${label.replace(/[^\w.+~-]/g, "-")}-a${process.env.GITHUB_RUN_ATTEMPT || "1"}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString("hex")}`;
    await asking("upload the artifact", 'Outside a workflow on github.com, set "upload-artifact: false".', (client) => client.uploadArtifact(name, files, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(files[0] ?? "."), { compressionLevel: 0 }));
    return name;
}
/** Downloads this run's build results into one folder. Where a re-run built a file again, the later one counts. */
async function collectArtifacts() {
    const nextStep = 'Let this job "need" the build jobs, or give "packages".';
    const { artifacts } = await asking("list this run's artifacts", nextStep, (client) => client.listArtifacts());
    const ours = artifacts.flatMap((artifact) => NAME.test(artifact.name) ? { ...artifact, attempt: Number(NAME.exec(artifact.name)?.[1]) } : []);
    if (ours.length === 0)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo("No package is given, and this run has no artifact from debship's build action.", nextStep);
    const folder = (0,_base_scratch__WEBPACK_IMPORTED_MODULE_6__/* .scratchFolder */ .$B)();
    const attemptOf = new Map();
    for (const { id, name, digest, attempt } of ours.sort((a, b) => a.attempt - b.attempt || a.id - b.id)) {
        const path = (0,_base_scratch__WEBPACK_IMPORTED_MODULE_6__/* .scratchFolder */ .$B)();
        const { digestMismatch } = await asking(`download ${name}`, "Run the job again.", (client) => client.downloadArtifact(id, { path, expectedHash: digest }));
        if (digestMismatch)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`The artifact ${name} arrived damaged.`, "Run the job again.");
        for (const file of (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(path)) {
            if (attemptOf.get(file) === attempt &&
                (0,_base_bytes__WEBPACK_IMPORTED_MODULE_4__/* .fileDigest */ .hd)("sha256", (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, file)) !== (0,_base_bytes__WEBPACK_IMPORTED_MODULE_4__/* .fileDigest */ .hd)("sha256", (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(path, file))) {
                throw new _base_errors__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`Two jobs of this run built different files called ${file}.`, 'Give each its own "revision", "name" or "architecture".');
            }
            attemptOf.set(file, attempt);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(path, file), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, file));
        }
    }
    return folder;
}


/***/ })

};
