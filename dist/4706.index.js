export const id = 4706;
export const ids = [4706];
export const modules = {

/***/ 21511:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ ensureBuild),
/* harmony export */   CU: () => (/* binding */ lookUpSite),
/* harmony export */   MM: () => (/* binding */ latestBuild),
/* harmony export */   RU: () => (/* binding */ siteProblem),
/* harmony export */   Tc: () => (/* binding */ enablePagesCommand),
/* harmony export */   Zj: () => (/* binding */ derivedPagesUrl)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75997);
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46047);
/* harmony import */ var _context__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19556);






const joinUrl = (base, directory) => `${base.replace(/\/+$/, "")}/${(0,_base_paths__WEBPACK_IMPORTED_MODULE_3__/* .urlPath */ .Lx)(directory)}`.replace(/\/$/, "");
/** The address that Pages would give, for when it cannot be asked. `domain` is from the branch's CNAME file. */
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
        // A custom domain is reported as http until HTTPS is enforced.
        const base = site.cname ? site.html_url.replace(/^http:/, "https:") : site.html_url;
        if (site.build_type === "workflow")
            return { state: "workflow", url: joinUrl(base, directory) };
        const below = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(site.source?.path ?? "/", `/${directory}`);
        return site.source?.branch === branch && !below.startsWith("..")
            ? { state: "serving", url: joinUrl(base, below) }
            : { state: "elsewhere" };
    }
    catch (error) {
        if (error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo)
            return { state: "unknown" };
        throw error;
    }
}
function enablePagesCommand({ repository, branch }) {
    return `gh api -X POST repos/${(0,_context__WEBPACK_IMPORTED_MODULE_5__/* .fullName */ .fq)(repository)}/pages -f build_type=legacy -f 'source[branch]=${branch}' -f 'source[path]=/'`;
}
/** What stands between the branch and its users, and what to click. */
function siteProblem(site, source) {
    const clicks = `Open ${(0,_context__WEBPACK_IMPORTED_MODULE_5__/* .webUrl */ .qP)(source.repository)}/settings/pages, choose "Deploy from a branch" under Source, ` +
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
/** A push made with the workflow's token does not always start a build. */
async function ensureBuild(github, commit, reporter) {
    try {
        for (const pause of [0, 1000, 2000, 3000]) {
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(pause);
            const build = await latestBuild(github);
            if (build?.commit === commit && build.status !== "errored")
                return;
        }
        await github.call("request a Pages build", ({ rest }, repository) => rest.repos.requestPagesBuild(repository));
        reporter.info("Requested a GitHub Pages build.");
    }
    catch (error) {
        if (!(error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo))
            throw error;
        const cause = (0,_refusal__WEBPACK_IMPORTED_MODULE_4__/* .isRefusal */ .v)(error, 403) ? 'Give the job "permissions: pages: write".' : error.message;
        reporter.warn(`The change is pushed, but a GitHub Pages build could not be requested. ${cause}`);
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


/***/ }),

/***/ 79017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ns: () => (/* binding */ checkHealth),
/* harmony export */   lJ: () => (/* binding */ keyExpiry),
/* harmony export */   vd: () => (/* binding */ day)
/* harmony export */ });
/* harmony import */ var openpgp__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13074);
/* harmony import */ var _base_duration__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5937);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _keys__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44276);
// Whether apt will accept what a key signs, and for how long.




const WARNING_DAYS = 180;
const KINDS = 'apt takes version 4 keys: RSA of 2048 bits or more, or the Ed25519 that "debship keygen" makes.';
const { hash, publicKey } = openpgp__WEBPACK_IMPORTED_MODULE_0__/* .enums */ .vP;
const day = (date) => date.toISOString().slice(0, 10);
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
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`Key ${(0,_keys__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintOf */ .ax)(key)} is a version ${keyPacket.version} ${kind} key, which apt rejects.`, KINDS);
}
function renewal(key) {
    const id = (0,_keys__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintOf */ .ax)(key);
    return `Run "gpg --quick-set-expire ${id} 5y", the same with '*' added if it has subkeys, then export it and update the secret.`;
}
function newest(signatures) {
    return signatures.toSorted((a, b) => Number(b.created) - Number(a.created))[0];
}
async function checkBindings(key, signingKey, now) {
    const binding = "bindingSignatures" in signingKey ? newest(signingKey.bindingSignatures) : undefined;
    const signatures = [(await key.getPrimaryUser(now)).selfCertification, binding, binding?.embeddedSignature];
    if (signatures.some((signature) => signature?.hashAlgorithm === hash.sha1)) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`Key ${(0,_keys__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintOf */ .ax)(key)} is self-signed with SHA-1, which Debian 13 rejects.`, 'Mend it with "sq cert lint --fix" (or "sq-keyring-linter --fix"), then update the secret. Its fingerprint stays the same.');
    }
}
async function expiryOf(part) {
    return Number((await part.getExpirationTime()) ?? Infinity);
}
/** The newest usable signing key whose secret half is here; a primary key kept offline leaves only a stub. */
async function chooseSigningKey(key, now) {
    const lenient = {
        ...openpgp__WEBPACK_IMPORTED_MODULE_0__/* .config */ .$W,
        minRSABits: 0,
        rejectPublicKeyAlgorithms: new Set(),
        rejectCurves: new Set(),
    };
    const parts = key.getKeys().toSorted((a, b) => Number(b.getCreationTime()) - Number(a.getCreationTime()));
    const present = parts.filter(({ keyPacket }) => !("isDummy" in keyPacket && keyPacket.isDummy()));
    let cause = "its secret part is missing, or on a smart card";
    for (const part of [...present.filter((part) => part !== key), ...present.filter((part) => part === key)]) {
        try {
            return await key.getSigningKey(part.getKeyID(), now, undefined, lenient);
        }
        catch (error) {
            cause = (0,_base_errors__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
        }
    }
    for (const part of present) {
        const expiry = await expiryOf(part);
        if (expiry > Number(now))
            continue;
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`A subkey of ${(0,_keys__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintOf */ .ax)(key)} expired on ${day(new Date(expiry))}.`, renewal(key));
    }
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`Key ${(0,_keys__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintOf */ .ax)(key)} cannot sign: ${cause}.`, "Give a key or subkey that is allowed to sign.");
}
/** Throws where the key must not be used, with the cure. */
async function checkHealth(key, now = new Date()) {
    const name = `Key ${(0,_keys__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintOf */ .ax)(key)}`;
    checkKind(key, key);
    if (key.getCreationTime() > now)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${name} was made in the future.`, "Check this machine's clock.");
    if (await key.isRevoked(undefined, undefined, now)) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${name} is revoked.`, 'Make a new one with "debship keygen", and publish with "adopt: true".');
    }
    const primaryExpiry = await expiryOf(key);
    if (primaryExpiry <= Number(now))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${name} expired on ${day(new Date(primaryExpiry))}.`, renewal(key));
    const signingKey = await chooseSigningKey(key, now);
    checkKind(key, signingKey);
    await checkBindings(key, signingKey, now);
    const { expires, isSoon } = await keyExpiry(key, signingKey, now);
    if (!expires || !isSoon)
        return { signingKey, expires };
    return {
        signingKey,
        expires,
        warning: `${name} expires on ${day(expires)}, and "apt update" will then fail for every user. ${renewal(key)}`,
    };
}
/** When `key` stops being able to sign, and whether it is time to say so. */
async function keyExpiry(key, signingKey, now = new Date()) {
    const expiry = Math.min(await expiryOf(key), await expiryOf(signingKey ?? (await key.getSigningKey().catch(() => key))));
    return {
        expires: expiry === Infinity ? undefined : new Date(expiry),
        isSoon: expiry - Number(now) < WARNING_DAYS * _base_duration__WEBPACK_IMPORTED_MODULE_1__/* .DAY */ .d_ * 1000,
    };
}


/***/ }),

/***/ 77019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ Distributions),
/* harmony export */   w: () => (/* binding */ DISTRIBUTIONS)
/* harmony export */ });
/* harmony import */ var _base_duration__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5937);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);
/* harmony import */ var _debian_architecture__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51022);
/* harmony import */ var _debian_control__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59936);
/* harmony import */ var _options_repository__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17296);
/* harmony import */ var _suite__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58644);
// conf/distributions, in reprepro's syntax. Nobody signs it, so it only seeds a suite that was never published; for
// the others it follows the Release file. Comments, other fields and other suites are kept.







const DISTRIBUTIONS = "conf/distributions";
const COPIED = ["Suite", "Origin", "Label", "Version", "Description", "NotAutomatic", "ButAutomaticUpgrades"];
function describeSuite(stanza, suite, fingerprints) {
    const hasSources = (0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .words */ .aL)(stanza.get("Architectures")).includes("source") || suite.entries.some((entry) => entry.kind === "source");
    const signWith = (0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .words */ .aL)(stanza.get("SignWith")).map((id) => id.toUpperCase().replace(/^0X/, ""));
    const namesOurKeys = signWith.length === fingerprints.length && signWith.every((id) => fingerprints.some((print) => print.endsWith(id)));
    stanza.set("Codename", suite.name);
    for (const field of COPIED)
        stanza.set(field, suite.fields.get(field));
    return stanza
        .set("Architectures", [...suite.architectures.filter((name) => name !== "all"), ...(hasSources ? ["source"] : [])].join(" "))
        .set("Components", (0,_suite__WEBPACK_IMPORTED_MODULE_6__/* .listedComponents */ .Se)(suite).join(" "))
        .set("ValidFor", suite.validFor ? `${Math.ceil(suite.validFor / _base_duration__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_)}d` : undefined)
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
            stanza: (0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .about */ .Cv)(DISTRIBUTIONS, () => (0,_debian_control__WEBPACK_IMPORTED_MODULE_4__/* .parseStanzas */ .kw)(each)[0]),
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
        const architectures = (0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .words */ .aL)(stanza.get("Architectures")).filter((name) => name !== "source" && (0,_debian_architecture__WEBPACK_IMPORTED_MODULE_3__/* .isArchitectureName */ .V6)(name));
        if (architectures.length)
            suite.architectures = architectures;
        (0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .about */ .Cv)(DISTRIBUTIONS, () => {
            suite.components = (0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .words */ .aL)(stanza.get("Components")).map(_options_repository__WEBPACK_IMPORTED_MODULE_5__/* .checkName */ .I3);
            suite.validFor = (0,_base_duration__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E9)(stanza.get("ValidFor") ?? "never");
        });
        suite.contents = stanza.get("Contents") !== undefined;
    }
    /** The fields that somebody has edited since debship wrote them for `suite`. */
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
            .map(({ name }) => ({ text: "", stanza: _debian_control__WEBPACK_IMPORTED_MODULE_4__/* .Stanza */ .Qd.of({ Codename: name }) }));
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


/***/ }),

/***/ 53090:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ load),
/* harmony export */   u: () => (/* binding */ generationPath)
/* harmony export */ });
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(43156);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _distributions__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77019);
/* harmony import */ var _read_indexes__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21587);
/* harmony import */ var _release__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92041);
/* harmony import */ var _site__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54017);
/* harmony import */ var _suite__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58644);
/* harmony import */ var _tampering__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40351);
// Reads a repository, and refuses one whose state is not what our keys signed.









const SUITE_FILE = /^(dists\/[^/]+(?:\/snapshots\/[^/]+)?)\/(?:(?:In)?Release|[^/]+\/(?:binary-[^/]+\/Packages|source\/Sources)(?:\.\w+)?)$/;
const GENERATION_FILE = /^(dists\/[^/]+)\/generations\/\d+$/;
const generationPath = (folder, generation) => `${folder}/generations/${generation}`;
function refusal(release, other) {
    const difference = other && !other.doubt ? (0,_tampering__WEBPACK_IMPORTED_MODULE_7__/* .showDifference */ .T)(other.text, release.text) : "";
    const isForeign = release.verdict.issuers.length > 0 && release.verdict.signedBy.length === 0 && !release.verdict.forged;
    const rotation = isForeign ? "To change keys, give the old and the new one together. " : "";
    return new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${release.path} ${release.doubt ?? ""}.${difference}`, `Nothing was changed. ${rotation}If you trust all that the repository lists, take it over with "adopt: true" (--adopt).`);
}
async function judged(folder, files, judge) {
    const forms = await (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .releaseForms */ .LT)(folder, files, judge);
    return (forms.length ? forms : [(0,_release__WEBPACK_IMPORTED_MODULE_4__/* .absentRelease */ .N0)(folder)]).map((form) => ({
        ...form,
        doubt: form.doubt ?? (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .misplacement */ .Pc)(form),
    }));
}
async function loadSuite(view, paths, forms, { keys, adopt, thorough }) {
    const [first = (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .absentRelease */ .N0)(""), second] = forms;
    if (first.doubt && keys.length && !adopt)
        throw refusal(first, second);
    // Adopting still prefers whatever can be verified, so that it repairs an edit rather than signing it.
    const release = forms.find((form) => !form.doubt) ?? first;
    const listed = (0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .indexesOf */ .O7)(release).map((index) => index.stem);
    const isVouchedFor = listed.length > 0 && (!release.doubt || keys.length === 0);
    const texts = isVouchedFor
        ? await (0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .readIndexTexts */ .Dx)(view, release, listed)
        : await (0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .readUnlistedIndexes */ .bJ)(view, release, paths);
    if (!isVouchedFor && texts.size > 0 && keys.length && !adopt)
        throw refusal({ ...release, doubt: "lists no index by its SHA-256" });
    const { altered, missing } = thorough && isVouchedFor ? await (0,_tampering__WEBPACK_IMPORTED_MODULE_7__/* .auditIndexes */ .s)(view, release) : { altered: [], missing: [] };
    if (altered.length && !adopt && !(await view.isDisturbed())) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(altered.join("\n"), 'Nothing was changed. Revert the edit, or restore what was signed with "debship refresh --adopt".');
    }
    const suite = (0,_suite__WEBPACK_IMPORTED_MODULE_6__/* .suiteFrom */ .v2)((0,_release__WEBPACK_IMPORTED_MODULE_4__/* .suiteNameOf */ .vZ)(release), release, [...texts.keys()], (0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .parseIndexes */ .gv)(release, texts));
    const isIntact = isVouchedFor && (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .isOurs */ .MU)(release) && altered.length + missing.length === 0;
    const isDue = Boolean(first.doubt) || altered.length > 0 || ((0,_release__WEBPACK_IMPORTED_MODULE_4__/* .isOurs */ .MU)(release) && !isIntact);
    return { ...suite, isDue, published: { release, state: (0,_suite__WEBPACK_IMPORTED_MODULE_6__/* .copyOf */ .zP)(suite), isIntact } };
}
async function loadGenerations(files, judge) {
    const generations = new Map();
    for (const [path, bytes] of files) {
        const folder = GENERATION_FILE.exec(path)?.[1];
        if (!folder)
            continue;
        const release = await (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .fromInRelease */ .Vr)(folder, path, bytes, judge);
        const name = (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .suiteNameOf */ .vZ)(release);
        const known = [...(generations.get(name) ?? []), { ...release, doubt: release.doubt ?? (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .misplacement */ .Pc)(release) }];
        generations.set(name, known.sort((a, b) => (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .generationOf */ .gS)(b) - (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .generationOf */ .gS)(a)));
    }
    return generations;
}
/** `alsoNeeded` are small files that will be read later; asking for them now saves git a round trip. */
async function load(view, scrutiny, alsoNeeded = () => []) {
    const judge = { keys: scrutiny.keys, trust: "ever" };
    const listing = await view.list("dists");
    const paths = listing.filter((file) => file.target === undefined).map((file) => file.path);
    const folders = (0,_base_collections__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(paths.flatMap((path) => SUITE_FILE.exec(path)?.[1] ?? [])).sort();
    const suiteFolders = folders.filter((folder) => !folder.includes("/snapshots/"));
    const wanted = [
        ...folders.flatMap(_release__WEBPACK_IMPORTED_MODULE_4__/* .releasePaths */ .ul),
        ...paths.filter((path) => GENERATION_FILE.test(path)),
        _distributions__WEBPACK_IMPORTED_MODULE_2__/* .DISTRIBUTIONS */ .w,
    ];
    await view.prefetch?.([...wanted, ...alsoNeeded(suiteFolders.map((folder) => folder.slice("dists/".length)))]);
    const files = await view.read(wanted, _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.releaseFile);
    const [suites, snapshots] = [[], []];
    const formsByFolder = new Map(await Promise.all(folders.map(async (folder) => [folder, await judged(folder, files, judge)])));
    const indexPaths = suiteFolders.flatMap((folder) => [...(formsByFolder.get(folder)?.[0]?.files.keys() ?? [])].map((path) => `${folder}/${path}`));
    if (scrutiny.thorough)
        await view.prefetch?.(indexPaths);
    for (const [folder, forms] of formsByFolder) {
        if (suiteFolders.includes(folder))
            suites.push(await loadSuite(view, paths, forms, scrutiny));
        else
            snapshots.push(...forms.slice(0, 1));
    }
    const generations = await loadGenerations(files, judge);
    if (scrutiny.adopt || scrutiny.keys.length === 0)
        for (const release of [...snapshots, ...[...generations.values()].flat()])
            release.doubt = undefined;
    const [latest] = suites
        .flatMap((suite) => suite.published?.release ?? [])
        .filter(_release__WEBPACK_IMPORTED_MODULE_4__/* .isOurs */ .MU)
        .sort((a, b) => (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .timeOf */ .nR)(b) - (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .timeOf */ .nR)(a));
    const distributions = new _distributions__WEBPACK_IMPORTED_MODULE_2__/* .Distributions */ .e(files.get(_distributions__WEBPACK_IMPORTED_MODULE_2__/* .DISTRIBUTIONS */ .w)?.toString());
    return { view, listing, suites, snapshots, generations, distributions, site: latest && (0,_site__WEBPACK_IMPORTED_MODULE_5__/* .siteFrom */ .eF)(latest.fields) };
}


/***/ }),

/***/ 50085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ Session),
  O: () => (/* binding */ loadSigning)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/github/pages.ts
var pages = __webpack_require__(21511);
// EXTERNAL MODULE: ./node_modules/openpgp/dist/node/openpgp.mjs
var openpgp = __webpack_require__(13074);
// EXTERNAL MODULE: ./src/pgp/health.ts
var pgp_health = __webpack_require__(79017);
// EXTERNAL MODULE: ./src/pgp/keys.ts + 1 modules
var pgp_keys = __webpack_require__(44276);
;// CONCATENATED MODULE: ./src/pgp/signers.ts




async function unlock(key, packet, passphrase = "") {
    if (packet.isDecrypted())
        return;
    if (!passphrase) {
        throw new errors/* UserError */.yo(`Key ${(0,pgp_keys/* fingerprintOf */.ax)(key)} is protected by a passphrase.`, 'Give it as the "passphrase" input, or in DEBSHIP_PASSPHRASE.');
    }
    // Each line is tried too: keys in rotation may have different passphrases, and pasting adds line ends.
    for (const candidate of new Set([passphrase, ...passphrase.split(/\r?\n/), passphrase.trim()])) {
        await packet.decrypt(candidate).catch(() => undefined);
        if (packet.isDecrypted())
            return;
    }
    throw new errors/* UserError */.yo(`The passphrase is wrong for key ${(0,pgp_keys/* fingerprintOf */.ax)(key)}.`);
}
/** The oldest key comes first. It is the one that clients already trust, so it signs the packages. */
async function loadSigners(inputs, passphrase) {
    const keys = await (0,pgp_keys/* readKeys */.x4)(inputs);
    const signers = [];
    for (const key of keys.toSorted((a, b) => Number(a.getCreationTime()) - Number(b.getCreationTime()))) {
        if (!key.isPrivate()) {
            throw new errors/* UserError */.yo(`${(0,pgp_keys/* fingerprintOf */.ax)(key)} is a public key; signing needs the secret one.`, pgp_keys/* EXPORT_HINT */.F0);
        }
        const health = await (0,pgp_health/* checkHealth */.Ns)(key);
        const packet = health.signingKey.keyPacket;
        await unlock(key, packet, passphrase);
        signers.push({ ...health, key, packet });
    }
    const [first, ...others] = signers;
    if (!first)
        throw new errors/* UserError */.yo("it holds no key.", pgp_keys/* EXPORT_HINT */.F0);
    return [first, ...others];
}

// EXTERNAL MODULE: ./src/repo/target.ts
var repo_target = __webpack_require__(31479);
;// CONCATENATED MODULE: ./src/repo/session.ts
// Everything that a transaction needs and that does not change from one attempt to the next.





async function loadSigning(values) {
    if (values["signing-key"].length === 0) {
        throw new errors/* UsageError */.eb("No signing key is given.", 'Set the "signing-key" input (and check that its secret exists), or use --signing-key FILE or DEBSHIP_SIGNING_KEY. "debship keygen" makes a key.');
    }
    const signers = await (0,errors/* about */.Cv)("signing-key", () => loadSigners(values["signing-key"].map((text) => Buffer.from(text)), values.passphrase));
    const role = values["sign-packages"] ?? "origin";
    return {
        signers,
        role: role === "false" ? undefined : role === "true" ? "origin" : role,
        isRoleGiven: values["sign-packages"] !== undefined,
    };
}
class Session {
    values;
    signing;
    target;
    pages;
    reporter;
    assetPool;
    isKnownPublic = false;
    constructor(values, signing, target, pages, reporter) {
        this.values = values;
        this.signing = signing;
        this.target = target;
        this.pages = pages;
        this.reporter = reporter;
    }
    /** Checks the keys before anything is read or written. */
    static async start(values, reporter) {
        const signing = await loadSigning(values);
        for (const { warning } of signing.signers)
            if (warning)
                reporter.warn(warning);
        const target = await (0,repo_target/* findTarget */.F)(values, values.history === "squash");
        const { api, source } = target.onGitHub ?? {};
        return new Session(values, signing, target, api && source ? await (0,pages/* lookUpSite */.CU)(api, source) : { state: "unknown" }, reporter);
    }
    async assets() {
        const { api, store, source } = this.target.onGitHub ?? {};
        if (!api || !store || !source) {
            throw new errors/* UserError */.yo('"pool: releases" needs a repository on GitHub, and a token that may write to it.', 'Give "repository" as owner/name, and a "token".');
        }
        return (this.assetPool ??= new (await __webpack_require__.e(/* import() */ 766).then(__webpack_require__.bind(__webpack_require__, 20766))).AssetPool(api, store, `${source.branch}:${source.directory}`));
    }
    async findUrl({ site, view }) {
        const known = this.values.url ?? (site?.isUrlGiven ? site.url : undefined) ?? this.pages.url ?? this.target.url ?? site?.url;
        const source = this.target.onGitHub?.source;
        if (known || !source)
            return known;
        const domain = (await view.readAtTop?.("CNAME", limits/* KiB */.ty))?.toString().trim();
        return (0,pages/* derivedPagesUrl */.Zj)(source, domain && /^[a-z0-9.-]+$/i.test(domain) ? domain : undefined);
    }
    /** What is given now, over what the repository remembers, over the defaults. */
    async siteFor(stored) {
        const { values } = this;
        const site = {
            foreignFiles: [],
            ...stored.site,
            name: values["keyring-name"] ?? stored.site?.name ?? this.target.defaultName,
            url: await this.findUrl(stored),
            isUrlGiven: values.url !== undefined || (stored.site?.isUrlGiven ?? false),
            hasKeyring: values["keyring-package"] ?? stored.site?.hasKeyring ?? true,
            pool: values.pool ?? stored.site?.pool ?? "branch",
        };
        if (values["keyring-package"] && !site.url)
            throw new errors/* UsageError */.eb('"keyring-package" needs the repository\'s public address.', 'Give "url".');
        if (site.pool === "releases" && (this.target.onGitHub?.api ?? !site.assetsUrl)) {
            const assets = await this.assets();
            if (!this.isKnownPublic)
                await assets.assertPublic();
            this.isKnownPublic = true;
            site.assetsUrl = assets.url;
        }
        return site;
    }
}


/***/ }),

/***/ 40351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ showDifference),
/* harmony export */   s: () => (/* binding */ auditIndexes)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _debian_decompress__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81570);
/* harmony import */ var _read_indexes__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21587);
// Finding copies of an index that differ from what was signed, and saying how.




const LINES_SHOWN = 6;
/** The first lines that only one of two texts has. */
function showDifference(signed, found) {
    const only = (text, other, mark) => {
        const known = new Set(other.split("\n"));
        return text
            .split("\n")
            .filter((line) => !known.has(line))
            .slice(0, LINES_SHOWN)
            .map((line) => `\n  ${mark} ${line.slice(0, 160)}`);
    };
    return [...only(signed, found, "-"), ...only(found, signed, "+")].join("");
}
async function explain(reader, release, listedPath, bytes) {
    try {
        const [signed = ""] = (await (0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .readIndexTexts */ .Dx)(reader, release, [(0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc)(listedPath)])).values();
        return showDifference(signed, (await (0,_debian_decompress__WEBPACK_IMPORTED_MODULE_2__/* .decompress */ .m)(listedPath, bytes, _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.index)).toString());
    }
    catch (error) {
        if (error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
            return "";
        throw error;
    }
}
async function auditIndexes(reader, release, wanted = () => true) {
    // A Release file may list an earlier copy of itself: apt-ftparchive does.
    const files = [...release.files.values()].filter(({ path }) => !/^(In)?Release(\.gpg)?$/.test(path) && wanted(path));
    const found = await reader.read(files.flatMap((file) => (0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .copiesOf */ .lS)(release, file)), _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.index);
    const audit = { altered: [], missing: [] };
    for (const file of files) {
        for (const path of (0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .copiesOf */ .lS)(release, file)) {
            const bytes = found.get(path);
            if (bytes && !(0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .matches */ .cK)(file, bytes)) {
                audit.altered.push(`${path} does not match its hash in ${release.path}.${await explain(reader, release, file.path, bytes)}`);
            }
            // An uncompressed form is often listed only so that apt can check what it unpacked.
            if (!bytes && (0,_read_indexes__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc)(file.path) !== file.path)
                audit.missing.push(path);
        }
    }
    return audit;
}


/***/ })

};
