export const id = 4687;
export const ids = [4687,7068];
export const modules = {

/***/ 67068:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publish: () => (/* binding */ publish)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/debian/releases.ts
var releases = __webpack_require__(91287);
// EXTERNAL MODULE: ./src/options/repository.ts
var repository = __webpack_require__(17296);
// EXTERNAL MODULE: ./src/options/resolve.ts
var resolve = __webpack_require__(37678);
// EXTERNAL MODULE: ./src/repo/add.ts + 1 modules
var add = __webpack_require__(53105);
// EXTERNAL MODULE: ./src/repo/client-setup.ts
var client_setup = __webpack_require__(68725);
// EXTERNAL MODULE: ./src/repo/deploy.ts
var deploy = __webpack_require__(53697);
// EXTERNAL MODULE: ./src/repo/entry.ts
var repo_entry = __webpack_require__(81420);
// EXTERNAL MODULE: ./src/repo/operations.ts
var operations = __webpack_require__(86488);
// EXTERNAL MODULE: ./src/repo/page.ts + 1 modules
var page = __webpack_require__(43659);
// EXTERNAL MODULE: ./src/repo/suite.ts
var repo_suite = __webpack_require__(58644);
;// CONCATENATED MODULE: ./src/repo/routing.ts
// Which suites an upload goes to.




function suitesFor(upload, given) {
    const { version, fileName } = upload;
    if (given.length === 0 && upload.suites?.includes("UNRELEASED")) {
        throw new errors/* UserError */.yo(`${fileName} is marked UNRELEASED.`, 'Give "suite", or name one in debian/changelog.');
    }
    const named = given.length
        ? given
        : upload.suites?.length
            ? upload.suites
            : [(0,releases/* isPrerelease */.V1)(version) ? "testing" : "stable"];
    return named.map((name) => {
        if (name !== "by-release")
            return name;
        const release = (0,releases/* releaseOfVersion */.Vo)(version);
        if (!release)
            throw new errors/* UserError */.yo(`${fileName} was not built for one release, so "suite: by-release" has no place for it.`, 'Build it with "build-in".');
        return release.codename + ((0,releases/* isPrerelease */.V1)(version) ? "-testing" : "");
    });
}
function routeUploads(repo, uploads, given) {
    const additions = uploads.flatMap((upload) => (0,collections/* unique */.Am)(suitesFor(upload, given.suite).map((name) => repo.ensureSuite(name))).map((suite) => ({
        upload,
        suite,
        component: given.component ?? (0,repo_suite/* mainComponent */.dJ)(suite),
    })));
    const others = repo.stored.suites.map(({ name }) => name);
    for (const [name, group] of (0,collections/* groupBy */.$z)(additions, ({ suite }) => suite.name)) {
        if ((0,collections/* unique */.Am)(group.flatMap(({ upload }) => (0,releases/* releaseOfVersion */.Vo)(upload.version) ?? [])).length > 1) {
            repo.warnings.push(`${name} gets builds for several releases, and apt will pick the highest on all of them. Set "suite: by-release".`);
        }
        if (!repo.stored.site && others.length > 0 && !others.includes(name) && given.suite.length === 0) {
            repo.warnings.push(`${name} is a new suite, which the clients of ${others.join(", ")} do not see. Give "suite" to publish there.`);
        }
    }
    return additions;
}

// EXTERNAL MODULE: ./src/repo/session.ts
var repo_session = __webpack_require__(62828);
// EXTERNAL MODULE: ./src/repo/settings.ts
var settings = __webpack_require__(49359);
// EXTERNAL MODULE: ./src/repo/transaction.ts + 7 modules
var transaction = __webpack_require__(57022);
// EXTERNAL MODULE: ./src/repo/uploads.ts
var uploads = __webpack_require__(6638);
// EXTERNAL MODULE: ./src/commands/command.ts
var command = __webpack_require__(53155);
// EXTERNAL MODULE: ./src/commands/outcome.ts
var commands_outcome = __webpack_require__(28786);
// EXTERNAL MODULE: ./src/commands/public-keys.ts
var public_keys = __webpack_require__(10294);
;// CONCATENATED MODULE: ./src/commands/publish.ts



















const OPTIONS = { ...repository/* PUBLISH_OPTIONS */.dA, ...command/* JSON_OPTION */.r };
async function gatherUploads(values, { operands, given, surface }) {
    // Operands add to a --packages flag, and replace the variable or the config file's list.
    const patterns = operands.length && !given.has("packages") ? operands : [...values.packages, ...operands];
    if (patterns.length === 0 && surface === "cli")
        throw new errors/* UsageError */.eb("No package is given.", "Name files or a folder: debship publish debs/");
    if (patterns.length === 0)
        patterns.push(await (await Promise.all(/* import() */[__webpack_require__.e(4119), __webpack_require__.e(1351), __webpack_require__.e(1260), __webpack_require__.e(1143), __webpack_require__.e(3838), __webpack_require__.e(8550), __webpack_require__.e(4616)]).then(__webpack_require__.bind(__webpack_require__, 4616))).collectArtifacts());
    const uploaders = values.uploaders.length ? await (0,public_keys/* readPublicKeys */.eK)("uploaders", values.uploaders) : undefined;
    return (0,uploads.readUploads)(await (0,errors/* about */.Cv)("packages", () => (0,uploads.findPackageFiles)(patterns)), uploaders);
}
async function addUploads(repo, uploads, values, signing, reporter) {
    const additions = routeUploads(repo, uploads, values);
    const suites = (0,collections/* unique */.Am)(additions.map(({ suite }) => suite));
    for (const suite of suites)
        (0,settings/* applySettings */.i)(suite, values);
    const onProgress = (done) => reporter.progress("Signing", done, additions.length);
    const published = await (0,add/* addPackages */.T)(repo, additions, { signing, ifExists: values["if-exists"], onProgress });
    const { keep } = values;
    if (!keep)
        return published;
    for (const suite of suites)
        (0,operations/* prune */.R3)(suite, keep);
    const kept = new Map(suites.map((suite) => [suite, new Set(suite.entries)]));
    return published.filter(({ suite, entry }) => {
        const stays = kept.get(suite)?.has(entry);
        if (!stays)
            repo.warnings.push(`${(0,repo_entry/* describe */.q0)(entry)} is older than the versions that "keep" keeps in ${suite.name}, so it is left out.`);
        return stays;
    });
}
function installAdvice({ target }, { repo, result }) {
    const { site } = repo;
    if (!site.url)
        return [
            {
                text: `Give "url" once the repository has a public address: the sources files and the keyring package need it.${target.localUrl ? ' To try it now, run "debship serve".' : ""}`,
            },
        ];
    return [...(0,collections/* groupBy */.$z)(result, ({ suite }) => suite.name)].flatMap(([name, published]) => [
        { text: `To install from ${name}:` },
        {
            code: (0,client_setup/* installLines */.Xy)(site, repo.suite(name), site.url ?? "", (0,page/* suggestedPackages */.Hn)(site, published.map(({ entry }) => entry))),
        },
    ]);
}
async function attach(uploads, reporter) {
    const files = (0,collections/* unique */.Am)(uploads.flatMap((upload) => (upload.kind === "source" ? [] : upload.deb.path)));
    const { attachToRelease } = await Promise.all(/* import() */[__webpack_require__.e(4119), __webpack_require__.e(1351), __webpack_require__.e(4229)]).then(__webpack_require__.bind(__webpack_require__, 56610));
    await attachToRelease({ files, prerelease: uploads.every(({ version }) => (0,releases/* isPrerelease */.V1)(version)), isComplete: true }, reporter);
}
const publish = {
    operands: "[PACKAGES...]",
    options: OPTIONS,
    async run(invocation) {
        const { reporter, surface } = invocation;
        const values = await (0,resolve/* resolve */.hd)(OPTIONS, invocation.given);
        const session = await repo_session/* Session */.N.start(values, reporter);
        const uploads = await gatherUploads(values, invocation);
        const names = (0,collections/* unique */.Am)(uploads.map(({ name, version }) => `${name} ${version}`));
        const title = `publish ${names.slice(0, 2).join(", ")}${names.length > 2 ? ` and ${names.length - 2} more` : ""}`;
        const outcome = await (0,transaction/* transact */.h)(session, title, (repo) => addUploads(repo, uploads, values, session.signing, reporter));
        const packages = outcome.result.map(({ suite, entry }) => (0,repo_entry/* toRecord */.Lv)(suite.name, entry));
        const facts = (0,commands_outcome/* setOutputs */.n)(invocation, session, outcome);
        invocation.output("packages", JSON.stringify(packages));
        if (values.json)
            reporter.json({ ...facts, packages });
        else
            reporter.report([...(0,commands_outcome/* describeOutcome */.S)(session, outcome), ...installAdvice(session, outcome)]);
        if (surface === "action" && values["release-assets"] && !values["dry-run"])
            await attach(uploads, reporter);
        await (0,deploy/* deploy */.g)(session, outcome);
    },
};


/***/ }),

/***/ 49359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ applySettings)
/* harmony export */ });
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);


/** Applies what was given, and leaves the rest as the suite remembers it. */
function applySettings(suite, values) {
    const { fields, published } = suite;
    if (values.origin)
        fields.set("Origin", values.origin);
    if (values.label || (values.origin && !published))
        fields.set("Label", values.label ?? values.origin);
    if (values["not-automatic"] !== undefined) {
        for (const field of ["NotAutomatic", "ButAutomaticUpgrades"])
            fields.set(field, values["not-automatic"] ? "yes" : undefined);
    }
    suite.validFor = values["valid-for"] ?? suite.validFor;
    suite.contents = values.contents ?? suite.contents;
    if (values.architectures.length)
        suite.architectures = (0,_base_collections__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...(published?.state.architectures ?? []), ...values.architectures]);
    // apt stops at any of these, until each user confirms it by hand.
    for (const field of ["Origin", "Label", "NotAutomatic", "ButAutomaticUpgrades"]) {
        const [before, after] = [published?.state.fields.get(field), fields.get(field)];
        if (!published?.release.text || before === after || values["allow-release-change"])
            continue;
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The ${field} of ${suite.name} would change from ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(before ?? "")} to ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(after ?? "")}, and "apt update" would fail for every user.`, 'Leave it as it is, or set "allow-release-change: true" and have users run "apt update --allow-releaseinfo-change".');
    }
}


/***/ }),

/***/ 6638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findPackageFiles: () => (/* binding */ findPackageFiles),
/* harmony export */   readSource: () => (/* binding */ readSource),
/* harmony export */   readUploads: () => (/* binding */ readUploads)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_bytes__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15826);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58369);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75997);
/* harmony import */ var _base_payload__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89511);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40766);
/* harmony import */ var _debian_control__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(59936);
/* harmony import */ var _debian_deb__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(68831);
/* harmony import */ var _debian_names__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(60181);
/* harmony import */ var _debian_version__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(65753);
/* harmony import */ var _options_repository__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(17296);
/* harmony import */ var _pgp_debsigs__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(87818);
/* harmony import */ var _pgp_signatures__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(72088);
/* harmony import */ var _incoming__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(1362);
// Reading what a user asked to publish: packages, source packages, and .changes files that list both.
















const PUBLISHABLE = /\.([du]?deb|dsc|changes)$/;
async function findPackageFiles(patterns) {
    const files = [];
    for (const pattern of patterns) {
        const matches = await (0,_base_paths__WEBPACK_IMPORTED_MODULE_5__/* .expandGlob */ .hT)(pattern);
        const inside = (folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { recursive: true, encoding: "utf8" })
            .sort(_base_text__WEBPACK_IMPORTED_MODULE_7__/* .compareText */ .n6)
            .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
        const found = matches
            .flatMap((match) => ((0,_base_paths__WEBPACK_IMPORTED_MODULE_5__/* .isFolder */ .lQ)(match) ? inside(match) : match))
            .filter((path) => PUBLISHABLE.test(path) && (0,_base_paths__WEBPACK_IMPORTED_MODULE_5__/* .isFile */ .fo)(path));
        if (found.length === 0)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(pattern)} names no .deb, .ddeb, .udeb, .dsc or .changes file.`);
        files.push(...found);
    }
    return [...new Map(files.map((path) => [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path), path])).values()];
}
/** Only the signed part of a signed file counts. With `uploaders`, one of them must have signed it. */
async function readSignedStanza(bytes, uploaders) {
    const message = (0,_pgp_signatures__WEBPACK_IMPORTED_MODULE_14__/* .splitClearsigned */ .aI)(bytes.toString());
    if (message?.hasTextOutside)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo("it has text outside its signature.", "Sign it again, and do not edit it afterwards.");
    const doubt = uploaders &&
        (message ? (0,_pgp_signatures__WEBPACK_IMPORTED_MODULE_14__/* .objection */ .C4)(await (0,_pgp_signatures__WEBPACK_IMPORTED_MODULE_14__/* .verifyClearsigned */ .pY)(message, uploaders, "current"), uploaders) : "is not signed");
    if (doubt)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`it ${doubt}.`, 'Only uploads signed by one of the "uploaders" are accepted.');
    return (0,_debian_control__WEBPACK_IMPORTED_MODULE_8__/* .parseStanza */ .F0)(message?.text ?? bytes.toString());
}
function listedFiles(stanza) {
    const files = (0,_debian_control__WEBPACK_IMPORTED_MODULE_8__/* .parseFileList */ .i$)(stanza.require("Checksums-Sha256"));
    const odd = files.find(({ path }) => !/^[A-Za-z0-9][\w.+~-]*$/.test(path));
    if (odd)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`it lists ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(odd.path)}, which is not a plain file name.`);
    const unlisted = (0,_debian_control__WEBPACK_IMPORTED_MODULE_8__/* .parseFileList */ .i$)(stanza.get("Files")).find(({ path }) => !files.some((file) => file.path === path));
    if (unlisted)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`it gives no SHA-256 for ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(unlisted.path)}.`);
    return files;
}
function checkedPayload(stanza, folder, listed) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, listed.path);
    if (!(0,_base_paths__WEBPACK_IMPORTED_MODULE_5__/* .isFile */ .fo)(path))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`it lists ${listed.path}, which is missing.`, "Keep all files of an upload in one folder.");
    const payload = (0,_base_payload__WEBPACK_IMPORTED_MODULE_6__/* .filePayload */ .Fh)(path);
    if (payload.size !== listed.size)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${listed.path} has ${payload.size} bytes, not the size of ${listed.size} listed.`);
    const disagrees = (field, algorithm) => (0,_debian_control__WEBPACK_IMPORTED_MODULE_8__/* .parseFileList */ .i$)(stanza.get(field)).some((file) => file.path === listed.path && (file.size !== listed.size || file.hash !== (0,_base_bytes__WEBPACK_IMPORTED_MODULE_2__/* .fileDigest */ .hd)(algorithm, path)));
    if (payload.sha256 !== listed.hash || disagrees("Files", "md5") || disagrees("Checksums-Sha1", "sha1")) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${listed.path} does not match the hash listed for it.`, "Build the upload again.");
    }
    return payload;
}
async function readSource(path) {
    const bytes = (0,_base_text__WEBPACK_IMPORTED_MODULE_7__/* .readSmallFile */ .EW)(path, _base_limits__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.controlFile);
    const control = await readSignedStanza(bytes);
    const [name, version] = [(0,_debian_names__WEBPACK_IMPORTED_MODULE_10__/* .checkPackageName */ .QW)(control.require("Source")), (0,_debian_version__WEBPACK_IMPORTED_MODULE_11__/* .checkVersion */ .ps)(control.require("Version"))];
    const dsc = (0,_base_payload__WEBPACK_IMPORTED_MODULE_6__/* .bytesPayload */ .aP)(bytes);
    const parts = listedFiles(control).map((file) => {
        // Later revisions usually leave out the upstream tarball.
        const isLeftOut = file.path.includes(".orig") && !(0,_base_paths__WEBPACK_IMPORTED_MODULE_5__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), file.path));
        return { ...file, payload: isLeftOut ? undefined : checkedPayload(control, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), file) };
    });
    const files = [
        { path: `${name}_${(0,_debian_version__WEBPACK_IMPORTED_MODULE_11__/* .withoutEpoch */ .a)(version)}.dsc`, size: dsc.size, hash: dsc.sha256, payload: dsc },
        ...parts,
    ];
    return { kind: "source", name, version, architecture: "source", control, files, fileName: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) };
}
async function readPackage(path, uploaders) {
    if (path.endsWith(".dsc")) {
        if (uploaders)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo("it comes without a .changes file.", 'With "uploaders", a source package needs a signed .changes file.');
        return readSource(path);
    }
    const deb = await (0,_debian_deb__WEBPACK_IMPORTED_MODULE_9__/* .readDeb */ .Sg)(path);
    const doubt = uploaders && (0,_pgp_signatures__WEBPACK_IMPORTED_MODULE_14__/* .objection */ .C4)(await (0,_pgp_debsigs__WEBPACK_IMPORTED_MODULE_13__/* .verifyDeb */ .pz)(deb, uploaders, "current"), uploaders);
    if (doubt)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`it ${doubt}.`, 'Sign it with debsigs, or send it with a .changes file, as one of the "uploaders".');
    return (0,_incoming__WEBPACK_IMPORTED_MODULE_15__/* .binaryUpload */ .V)(deb, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.extname)(path).slice(1));
}
async function readChanges(path, uploaders) {
    const stanza = await readSignedStanza((0,_base_text__WEBPACK_IMPORTED_MODULE_7__/* .readSmallFile */ .EW)(path, _base_limits__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.controlFile), uploaders);
    const suites = (0,_base_text__WEBPACK_IMPORTED_MODULE_7__/* .words */ .aL)(stanza.get("Distribution")).map(_options_repository__WEBPACK_IMPORTED_MODULE_12__/* .checkName */ .I3);
    const uploads = new Map();
    for (const file of listedFiles(stanza)) {
        checkedPayload(stanza, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), file);
        const member = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), file.path);
        if (/\.([du]?deb|dsc)$/.test(member))
            uploads.set(member, { ...(await (0,_base_errors__WEBPACK_IMPORTED_MODULE_3__/* .about */ .Cv)(file.path, () => readPackage(member))), suites });
    }
    return uploads;
}
async function readUploads(files, uploaders) {
    const uploads = [];
    const covered = new Set();
    for (const path of files.filter((file) => file.endsWith(".changes"))) {
        for (const [member, upload] of await (0,_base_errors__WEBPACK_IMPORTED_MODULE_3__/* .about */ .Cv)(path, () => readChanges(path, uploaders))) {
            uploads.push(upload);
            covered.add(member);
        }
    }
    for (const path of files.filter((file) => !file.endsWith(".changes") && !covered.has((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(file)))) {
        uploads.push(await (0,_base_errors__WEBPACK_IMPORTED_MODULE_3__/* .about */ .Cv)(path, () => readPackage(path, uploaders)));
    }
    return uploads;
}


/***/ })

};
