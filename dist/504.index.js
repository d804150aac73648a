export const id = 504;
export const ids = [504];
export const modules = {

/***/ 48858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ targetToRead)
/* harmony export */ });
/* harmony import */ var _base_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26065);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _github_context__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19556);
/* harmony import */ var _repo_site_target__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98899);
/* harmony import */ var _repo_target__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31479);
// Where a command that only reads finds its repository.





/** An http address may be a git remote or the published site. */
async function isSite(address) {
    if (!/^https?:\/\//.test(address) || /\.git\/?$/.test(address) || (0,_github_context__WEBPACK_IMPORTED_MODULE_2__/* .repositoryOfUrl */ .Je)(address))
        return false;
    const probe = `${address.replace(/\/+$/, "")}/info/refs?service=git-upload-pack`;
    return (0,_base_http__WEBPACK_IMPORTED_MODULE_0__/* .fetchBytes */ .ci)(probe, 64 * _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .KiB */ .ty).then((answer) => !answer?.includes("git-upload-pack"), () => false);
}
async function targetToRead(values, suites = []) {
    const { repository, url } = values;
    if (repository && (await isSite(repository)))
        return (0,_repo_site_target__WEBPACK_IMPORTED_MODULE_3__/* .siteTarget */ .p)(repository, suites);
    return !repository && url && !process.env.GITHUB_REPOSITORY ? (0,_repo_site_target__WEBPACK_IMPORTED_MODULE_3__/* .siteTarget */ .p)(url, suites) : (0,_repo_target__WEBPACK_IMPORTED_MODULE_4__/* .findTarget */ .F)(values);
}


/***/ }),

/***/ 20504:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  VERIFY_OPTIONS: () => (/* binding */ VERIFY_OPTIONS),
  verify: () => (/* binding */ verify)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/options/option.ts
var options_option = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/options/repository.ts
var repository = __webpack_require__(17296);
// EXTERNAL MODULE: ./src/options/resolve.ts
var resolve = __webpack_require__(37678);
// EXTERNAL MODULE: ./src/pgp/keys.ts + 1 modules
var pgp_keys = __webpack_require__(44276);
// EXTERNAL MODULE: ./src/repo/load.ts
var load = __webpack_require__(53090);
// EXTERNAL MODULE: ./src/repo/read-indexes.ts
var read_indexes = __webpack_require__(21587);
// EXTERNAL MODULE: ./src/repo/release.ts
var repo_release = __webpack_require__(92041);
// EXTERNAL MODULE: ./src/repo/site-target.ts
var site_target = __webpack_require__(98899);
// EXTERNAL MODULE: ./src/repo/upstream.ts
var upstream = __webpack_require__(2855);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __webpack_require__(33027);
// EXTERNAL MODULE: ./src/debian/deb.ts + 1 modules
var deb = __webpack_require__(68831);
// EXTERNAL MODULE: ./src/debian/relations.ts
var relations = __webpack_require__(64048);
// EXTERNAL MODULE: ./src/pgp/debsigs.ts
var debsigs = __webpack_require__(87818);
// EXTERNAL MODULE: ./src/pgp/health.ts
var health = __webpack_require__(79017);
// EXTERNAL MODULE: ./src/store/remote-reader.ts
var remote_reader = __webpack_require__(32695);
// EXTERNAL MODULE: ./src/repo/clean-up.ts
var clean_up = __webpack_require__(24939);
// EXTERNAL MODULE: ./src/repo/dependencies.ts
var dependencies = __webpack_require__(607);
// EXTERNAL MODULE: ./src/repo/entry.ts
var repo_entry = __webpack_require__(81420);
// EXTERNAL MODULE: ./src/repo/repository.ts
var repo_repository = __webpack_require__(54198);
// EXTERNAL MODULE: ./src/repo/tampering.ts
var tampering = __webpack_require__(40351);
;// CONCATENATED MODULE: ./src/repo/verify.ts
// An audit of any APT repository that needs only its public key.


















/** Turns an error of the repository's into a finding. An unreachable server is not one. */
async function noting(note, kind, work) {
    try {
        return await work();
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo) || error instanceof errors/* TransientError */.N_)
            throw error;
        note(kind, error.message.split("\n", 1).join(""));
        return undefined;
    }
}
async function checkRelease(forms, release, note) {
    // Many repositories sign only InRelease, which is all that apt reads.
    const signed = forms.filter((form) => form === release || form.verdict.issuers.length > 0);
    for (const form of signed)
        if (form.doubt)
            note("signature", `${form.path} ${form.doubt}.`);
    if ((0,repo_release/* isOurs */.MU)(release) && !(0,repo_release/* isInRelease */.rE)(release))
        note("missing", `${release.folder}/InRelease is missing.`, "warning");
    const misplaced = release.folder.startsWith("dists/") && (0,repo_release/* misplacement */.Pc)(release);
    if (misplaced)
        note("signature", `${release.path} ${misplaced}.`, "warning");
    const [expired, until] = [(0,upstream/* expiry */.IC)(release), (0,repo_release/* timeOf */.nR)(release, "Valid-Until")];
    if (expired)
        note("expired", expired);
    else if (until && until - Date.now() < (until - (0,repo_release/* timeOf */.nR)(release)) / 4)
        note("expiring", `${release.path} expires on ${(0,health/* day */.vd)(new Date(until))}.`, "warning");
    for (const key of release.verdict.signedBy) {
        const { expires, isSoon } = await (0,health/* keyExpiry */.lJ)(key);
        if (expires && isSoon)
            note("expiring", `Key ${(0,pgp_keys/* fingerprintOf */.ax)(key)} expires on ${(0,health/* day */.vd)(expires)}.`, "warning");
    }
}
async function checkContent(packages, file, keys, note) {
    const local = await noting(note, "changed", () => (0,repo_repository/* fetchChecked */.cB)(packages, file));
    if (!local)
        return;
    const verdict = /\.d?deb$/.test(file.path)
        ? await noting(note, "changed", async () => (0,debsigs/* verifyDeb */.pz)(await (0,deb/* readDeb */.Sg)(local), keys, "ever"))
        : undefined;
    if (verdict?.forged)
        note("package-signature", `${file.path} has a bad embedded signature.`);
    else if (verdict?.issuers.length && !verdict.signedBy.length) {
        note("package-signature", `${file.path} is signed by ${verdict.issuers.join(", ")}, which is not a given key.`, "warning");
    }
    (0,scratch/* discard */.vf)(local);
}
async function checkDependencies(entries, architectures, { base }, note) {
    const providers = new dependencies/* Providers */.bb([...entries, ...((await base?.(architectures)) ?? [])]);
    const current = new Set((0,repo_entry/* newest */.BP)(entries));
    for (const entry of entries) {
        for (const alternatives of (0,dependencies/* dependenciesOf */.hk)(entry)) {
            if (!base && !alternatives.every(({ name }) => providers.knows(name)))
                continue;
            const unmet = (0,dependencies/* architecturesOf */.mb)(entry, architectures).filter((architecture) => !providers.satisfy(alternatives, architecture));
            const message = `${(0,repo_entry/* describe */.q0)(entry)} depends on ${(0,relations/* formatRelations */.f_)([alternatives])}, which nothing satisfies on ${unmet.join(", ")}.`;
            // Without the base suites, the distribution may well have what is lacking here.
            if (unmet.length)
                note("dependency", message, base && current.has(entry) ? "fault" : "warning");
        }
    }
}
/** `seen` holds the files that an earlier suite has had checked. */
async function verifySuite(audit, suite, seen) {
    const { reader, keys, deep, reporter } = audit;
    const findings = [];
    const note = (kind, message, severity = "fault") => findings.push({ suite, kind, severity, message });
    const folder = (0,upstream/* folderOfSuite */.EL)(suite);
    const forms = await noting(note, "index", () => (0,repo_release/* readReleaseForms */.NQ)(reader, folder, { keys, trust: "current" }));
    const release = forms?.[0];
    if (forms && !release)
        note("missing", `${folder || "."}/InRelease is missing, and so is Release.`);
    if (!forms || !release)
        return { packages: 0, findings };
    await checkRelease(forms, release, note);
    const copies = await noting(note, "index", () => (0,tampering/* auditIndexes */.s)(reader, release, (path) => deep || (0,read_indexes/* indexName */.mo)(path) !== undefined));
    for (const sentence of copies?.altered ?? [])
        note("index", sentence);
    for (const path of copies?.missing ?? [])
        note("missing", `${path} is missing.`, "warning");
    if ((0,read_indexes/* indexesOf */.O7)(release).length === 0)
        note("index", `${release.path} lists no index by its SHA-256.`);
    const entries = (await noting(copies?.altered.length ? () => undefined : note, "missing", () => (0,read_indexes/* readEntries */.$2)(reader, release))) ??
        [];
    const unseen = [...(0,clean_up/* filesByPath */.G)(entries).values()].filter(({ path, hash }) => !seen.has(path + hash) && seen.add(path + hash));
    for (const { path } of unseen.filter((file) => !(0,paths/* isContained */.uh)(file.path)))
        note("index", `The path ${JSON.stringify(path)} leads out of the repository.`);
    const [files, packages] = [unseen.filter((file) => (0,paths/* isContained */.uh)(file.path)), (0,upstream/* packageReader */.QR)(reader, release)];
    const present = await packages.existing(files.map((file) => file.path));
    for (const { path } of files)
        if (!present.has(path))
            note("missing", `${path} is listed in the index, but missing.`);
    let done = 0;
    await (0,collections/* mapConcurrently */.X2)(deep ? files.filter(({ path }) => present.has(path)) : [], remote_reader/* PARALLEL_REQUESTS */.l, async (file) => {
        await checkContent(packages, file, keys, note);
        reporter.progress(`Checking ${suite}`, ++done, present.size);
    });
    const architectures = [...new Set(entries.map((entry) => entry.architecture))].filter((name) => name !== "all" && name !== "source");
    const indexed = (0,read_indexes/* indexesOf */.O7)(release).flatMap(({ architecture }) => architecture && architecture !== "all" ? architecture : []);
    await checkDependencies(entries, architectures.length ? architectures : indexed.slice(0, 1), audit, note);
    return { packages: entries.length, findings };
}

// EXTERNAL MODULE: ./src/store/site.ts
var site = __webpack_require__(51494);
// EXTERNAL MODULE: ./src/commands/command.ts
var command = __webpack_require__(53155);
// EXTERNAL MODULE: ./src/commands/public-keys.ts
var public_keys = __webpack_require__(10294);
// EXTERNAL MODULE: ./src/commands/reading.ts
var reading = __webpack_require__(48858);
;// CONCATENATED MODULE: ./src/commands/verify.ts
















const VERIFY_OPTIONS = {
    ...public_keys/* KEY_OPTION */.wJ,
    suite: (0,options_option/* explicit */.pc)((0,options_option/* wordList */.d8)("Suites to check; `./` for a flat repository. Default: all that can be found.")),
    deep: (0,options_option/* explicit */.pc)((0,options_option/* off */.AU)("Also download every package, and check its hash and embedded signature.")),
    base: (0,options_option/* explicit */.pc)((0,options_option/* lines */.Mn)("`URL SUITE [COMPONENT...]`, or a suite of this repository, that dependencies may come from. With it, an unmet dependency is a fault.")),
    ...command/* JSON_OPTION */.r,
};
const OPTIONS = { ...VERIFY_OPTIONS, ...repository/* WRITE_OPTIONS */.nX };
async function findSuites(view) {
    const suites = (0,load/* foldersIn */.XL)(await view.list("dists")).map((folder) => folder.slice("dists/".length));
    return suites.length || (await view.existing(["InRelease", "Release"])).size === 0 ? suites : ["./"];
}
/** Nothing is signed on the strength of a base suite, so its own signature is not asked for. */
async function readBase(own, line, architectures) {
    const parts = (0,base_text/* words */.aL)(line.replace(/^deb\s+(\[.*?\]\s+)?/, ""));
    const [url, suite = "", ...components] = parts.length === 1 ? [undefined, ...parts] : parts;
    const reader = url ? await (0,site/* readerAt */.Pi)(url) : own;
    const [release] = await (0,repo_release/* readReleaseForms */.NQ)(reader, (0,upstream/* folderOfSuite */.EL)(suite), { keys: [], trust: "ever" });
    if (!release)
        throw new errors/* UserError */.yo(`there is no suite ${suite}.`, 'Write it like "https://example.org/debian bookworm main".');
    return (0,read_indexes/* readEntries */.$2)(reader, release, ({ kind, component, architecture }) => {
        return (kind === "deb" &&
            (components.length === 0 || components.includes(component)) &&
            [...architectures, "all", undefined].includes(architecture));
    });
}
async function ownKeys(view, reporter) {
    const offered = await (0,upstream/* offeredKey */.nk)(view);
    if (!offered)
        throw new errors/* UsageError */.eb("verify needs the repository's public key.", "Give it with --key FILE.");
    const keys = await (0,errors/* about */.Cv)("key.asc", () => (0,pgp_keys/* readKeys */.x4)([offered]));
    reporter.warn(`No --key is given, so the repository's own is used (${keys.map(pgp_keys/* fingerprintOf */.ax).join(", ")}). That shows it is whole, not whose it is.`);
    return keys;
}
const verify = {
    operands: "[URL]",
    options: OPTIONS,
    async run({ given, operands, reporter, output }) {
        (0,command/* refuseOperands */.R)(operands, 1);
        const values = await (0,resolve/* resolve */.hd)(OPTIONS, given);
        const target = operands[0] ? (0,site_target/* siteTarget */.p)(operands[0], values.suite) : await (0,reading/* targetToRead */.V)(values, values.suite);
        const view = await target.store.open("read");
        const suites = values.suite.length ? values.suite : await findSuites(view);
        if (suites.length === 0)
            throw new errors/* UserError */.yo(`No suite is found in ${target.store.name}.`, "Check the address, or name the suite with --suite.");
        const givenKeys = await (0,public_keys/* keysToCheckWith */.wT)(values);
        const keys = givenKeys.length ? givenKeys : await ownKeys(view, reporter);
        const bases = new Map();
        const base = async (architectures) => {
            const reading = bases.get(architectures.join()) ??
                Promise.all(values.base.map((line) => (0,errors/* about */.Cv)("base", () => readBase(view, line, architectures))));
            bases.set(architectures.join(), reading);
            return (await reading).flat();
        };
        const [findings, seen, rows] = [[], new Set(), []];
        for (const suite of suites) {
            const result = await verifySuite({ reader: view, keys, deep: values.deep, base: values.base.length ? base : undefined, reporter }, suite, seen);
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
            throw new errors/* UserError */.yo(`${target.store.name} has ${(0,base_text/* count */.U9)(faults.length, "fault")}. The first: ${faults[0]?.message.split("\n", 1).join("") ?? ""}`);
    },
};


/***/ }),

/***/ 64048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H_: () => (/* binding */ simplifyDependencies),
/* harmony export */   Hd: () => (/* binding */ parseRelations),
/* harmony export */   YN: () => (/* binding */ toOperator),
/* harmony export */   f_: () => (/* binding */ formatRelations),
/* harmony export */   h3: () => (/* binding */ forArchitecture),
/* harmony export */   ib: () => (/* binding */ satisfies)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _names__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60181);
/* harmony import */ var _version__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65753);
// Relationships between packages: Policy 7.1.



// To dpkg a lone < or > is an obsolete spelling of <= or >=; people who type them mean "strictly".
const SPELLINGS = { "<": "<<", ">": ">>", "==": "=" };
function toOperator(text) {
    return SPELLINGS[text] ?? ["<<", "<=", "=", ">=", ">>"].find((operator) => operator === text);
}
const RELATION = /^([^ (:<=>![]+)(?::([a-z0-9-]+))? ?(?:(\(?) ?([<=>]+) ?([^ ()[\]<=>]+) ?(\)?))? ?(?:\[([a-z0-9! -]+)\])?$/;
function parseRelation(text) {
    const [, name, qualifier, open, sign, version, close, architectures] = RELATION.exec(text.trim().replace(/\s+/g, " ")) ?? [];
    const operator = toOperator(sign ?? "");
    if (!name || (sign && !operator) || Boolean(open) !== Boolean(close)) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text.trim())} is not a relation.`, 'Write "name", "name (>= 1.2)" or "one | other", with commas or line breaks between them.');
    }
    return {
        name: (0,_names__WEBPACK_IMPORTED_MODULE_1__/* .checkPackageName */ .QW)(name),
        ...(qualifier && { qualifier }),
        ...(operator && version && { constraint: { operator, version: (0,_version__WEBPACK_IMPORTED_MODULE_2__/* .checkVersion */ .ps)(version) } }),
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
    const order = (0,_version__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy)(version, constraint.version);
    return { "<<": order < 0, "<=": order <= 0, "=": order === 0, ">=": order >= 0, ">>": order > 0 }[constraint.operator];
}
/** Settles `[architecture]` lists, which a binary package may not hold. */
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
/** Drops each dependency that another one already demands. */
function simplifyDependencies(relations) {
    const covers = (strong, weak) => strong.every((one) => weak.some((other) => implies(one, other)));
    return relations.filter((item, at) => !relations.some((other, place) => covers(other, item) && (place < at || !covers(item, other))));
}


/***/ }),

/***/ 607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Og: () => (/* binding */ withDependencies),
/* harmony export */   bb: () => (/* binding */ Providers),
/* harmony export */   hk: () => (/* binding */ dependenciesOf),
/* harmony export */   mb: () => (/* binding */ architecturesOf)
/* harmony export */ });
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _debian_relations__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64048);
/* harmony import */ var _entry__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81420);




function relationsOf(entry, ...fields) {
    return (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)((0,_entry__WEBPACK_IMPORTED_MODULE_2__/* .describe */ .q0)(entry), () => fields.flatMap((field) => (0,_debian_relations__WEBPACK_IMPORTED_MODULE_1__/* .parseRelations */ .Hd)(entry.stanza.get(field) ?? "")));
}
const dependenciesOf = (entry) => entry.kind === "source" ? [] : relationsOf(entry, "Pre-Depends", "Depends");
/** Answers which of a set of packages satisfy a relation. */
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
        this.offers = (0,_base_collections__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(offers, (offer) => offer.name);
    }
    knows(name) {
        return this.offers.has(name);
    }
    /** The package of that name before those that only provide it, and the newest first. */
    find({ name, constraint }, architecture) {
        return (this.offers.get(name) ?? [])
            .filter(({ entry }) => entry.architecture === "all" || architecture === "all" || entry.architecture === architecture)
            .filter(({ version }) => !constraint || (version !== undefined && (0,_debian_relations__WEBPACK_IMPORTED_MODULE_1__/* .satisfies */ .ib)(version, constraint)))
            .map(({ entry }) => entry)
            .sort((a, b) => Number(b.name === name) - Number(a.name === name) || (0,_entry__WEBPACK_IMPORTED_MODULE_2__/* .compareEntries */ .wD)(a, b));
    }
    satisfy(alternatives, architecture) {
        return alternatives.some((relation) => this.find(relation, architecture).length > 0);
    }
}
/** The architectures on which an entry's dependencies have to be met. */
function architecturesOf(entry, all) {
    return entry.architecture === "all" && all.length ? all : [entry.architecture];
}
/** `chosen`, and whatever they need from `available` that neither they nor `present` offer. */
function withDependencies(chosen, available, present, architectures) {
    const [offered, atHand] = [new Providers(available), new Providers(present)];
    const result = new Set(chosen);
    const needs = chosen.flatMap((entry) => architecturesOf(entry, architectures).map((architecture) => ({ entry, architecture })));
    const visited = new Set();
    for (const { entry, architecture } of needs) {
        for (const alternatives of dependenciesOf(entry)) {
            const candidates = alternatives.flatMap((relation) => offered.find(relation, architecture));
            const pick = candidates.find((candidate) => result.has(candidate)) ??
                (atHand.satisfy(alternatives, architecture) ? undefined : candidates[0]);
            if (!pick || visited.has(`${(0,_entry__WEBPACK_IMPORTED_MODULE_2__/* .describe */ .q0)(pick)} ${architecture}`))
                continue;
            visited.add(`${(0,_entry__WEBPACK_IMPORTED_MODULE_2__/* .describe */ .q0)(pick)} ${architecture}`);
            result.add(pick);
            needs.push({ entry: pick, architecture });
        }
    }
    return [...result];
}


/***/ }),

/***/ 98899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ siteTarget)
/* harmony export */ });
/* harmony import */ var _base_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26065);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75997);
/* harmony import */ var _store_folder__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14616);
/* harmony import */ var _store_site__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51494);
/* harmony import */ var _store_store__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81644);
/* harmony import */ var _distributions__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77019);
/* harmony import */ var _release__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(92041);
// A published site as something to read from.









/** A web server lists nothing, so the suites are the given ones, or those of conf/distributions, or the usual two. */
function siteTarget(address, suites) {
    const folder = (0,_store_site__WEBPACK_IMPORTED_MODULE_5__/* .localPath */ .$S)(address);
    if (folder !== undefined)
        return { store: (0,_store_folder__WEBPACK_IMPORTED_MODULE_4__/* .folderStore */ .s)(folder), isGit: false, defaultName: "debship" };
    const reader = (0,_store_site__WEBPACK_IMPORTED_MODULE_5__/* .siteReader */ .ZG)(address);
    const view = {
        ...reader,
        isUnlistable: true,
        async list() {
            const configured = (await (0,_store_store__WEBPACK_IMPORTED_MODULE_8__/* .readOne */ .JF)(reader, _distributions__WEBPACK_IMPORTED_MODULE_6__/* .DISTRIBUTIONS */ .w, _base_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.releaseFile))?.toString().match(/(?<=^Codename: *)\S+/gim) ?? [];
            const names = (suites.length ? suites : [...configured, "stable", "testing"]).filter(_base_paths__WEBPACK_IMPORTED_MODULE_3__/* .isContained */ .uh);
            return [...(await reader.existing(names.flatMap((name) => (0,_release__WEBPACK_IMPORTED_MODULE_7__/* .releasePaths */ .ul)(`dists/${name}`))))].map((path) => ({
                path,
            }));
        },
        isDisturbed: () => Promise.resolve(false),
        commit: () => Promise.reject(new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb("A web address can only be read.")),
        close: () => undefined,
    };
    return {
        store: { name: (0,_base_http__WEBPACK_IMPORTED_MODULE_0__/* .displayUrl */ .Qy)(address), open: () => Promise.resolve(view) },
        isGit: false,
        defaultName: "debship",
    };
}


/***/ }),

/***/ 2855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EL: () => (/* binding */ folderOfSuite),
/* harmony export */   IC: () => (/* binding */ expiry),
/* harmony export */   QR: () => (/* binding */ packageReader),
/* harmony export */   j$: () => (/* binding */ readTrustedRelease),
/* harmony export */   nk: () => (/* binding */ offeredKey)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75997);
/* harmony import */ var _pgp_health__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79017);
/* harmony import */ var _store_site__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51494);
/* harmony import */ var _store_store__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81644);
/* harmony import */ var _entry__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81420);
/* harmony import */ var _release__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(92041);
// Somebody's repository, read as apt would read it.








/** As in a sources file, a suite that ends in a slash is the folder of a flat repository. */
function folderOfSuite(suite) {
    const folder = /\/$|^\.$/.test(suite) ? suite.replace(/^\.?\/+|\/+$|^\.$/g, "") : `dists/${suite}`;
    if (folder !== "" && !(0,_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .isContained */ .uh)(folder))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(suite)} is not a suite.`);
    return folder;
}
function expiry(release) {
    const until = (0,_release__WEBPACK_IMPORTED_MODULE_6__/* .timeOf */ .nR)(release, "Valid-Until");
    return until && until < Date.now() ? `${release.path} expired on ${(0,_pgp_health__WEBPACK_IMPORTED_MODULE_3__/* .day */ .vd)(new Date(until))}.` : undefined;
}
async function readTrustedRelease(reader, suite, keys) {
    const [release] = await (0,_release__WEBPACK_IMPORTED_MODULE_6__/* .readReleaseForms */ .NQ)(reader, folderOfSuite(suite), { keys, trust: "current" });
    if (!release)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`there is no suite ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(suite)}.`, 'Check the address. For a flat repository, the suite is "./".');
    const problem = release.doubt ? `${release.path} ${release.doubt}.` : expiry(release);
    if (problem)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(problem);
    return release;
}
/** Reads package files from where `release` says that they are: the repository itself, or its release assets. */
function packageReader(reader, release) {
    const assetsUrl = release.fields.get("Debship-Assets");
    if (!assetsUrl || release.doubt)
        return reader;
    const assets = (0,_store_site__WEBPACK_IMPORTED_MODULE_4__/* .siteReader */ .ZG)(assetsUrl);
    return {
        read: (paths, limit) => reader.read(paths, limit),
        fetch: (path, limit) => ((0,_entry__WEBPACK_IMPORTED_MODULE_5__/* .isAssetPath */ .Mn)(path) ? assets : reader).fetch(path, limit),
        existing: async (paths) => new Set([
            ...(await assets.existing(paths.filter(_entry__WEBPACK_IMPORTED_MODULE_5__/* .isAssetPath */ .Mn))),
            ...(await reader.existing(paths.filter((path) => !(0,_entry__WEBPACK_IMPORTED_MODULE_5__/* .isAssetPath */ .Mn)(path)))),
        ]),
    };
}
/** The key that a repository offers. It shows that the repository is whole, not whose it is. */
async function offeredKey(reader) {
    return (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)("key.asc", () => (0,_store_store__WEBPACK_IMPORTED_MODULE_7__/* .readOne */ .JF)(reader, "key.asc", 1024 * _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .KiB */ .ty));
}


/***/ })

};
