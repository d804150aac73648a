export const id = 6615;
export const ids = [6615];
export const modules = {

/***/ 10294:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eK: () => (/* binding */ readPublicKeys),
/* harmony export */   wJ: () => (/* binding */ KEY_OPTION),
/* harmony export */   wT: () => (/* binding */ keysToCheckWith)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);
/* harmony import */ var _options_option__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8377);
/* harmony import */ var _pgp_keys__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44276);




const KEY_OPTION = {
    key: (0,_options_option__WEBPACK_IMPORTED_MODULE_2__/* .explicit */ .pc)((0,_options_option__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn)("Public key that the repository must be signed with: a file, or armored text.")),
};
/** The lines of an option that takes files of keys, or the keys themselves. */
function readPublicKeys(option, items) {
    const isText = items.some((item) => item.includes("-----BEGIN"));
    return (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)(option, async () => (0,_pgp_keys__WEBPACK_IMPORTED_MODULE_3__/* .readKeys */ .x4)(isText ? [Buffer.from(items.join("\n"))] : items.map((path) => (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .readSmallFile */ .EW)(path))));
}
/** For a command that only reads: `key`, else the signing key, else none. */
function keysToCheckWith(values) {
    if (values.key.length)
        return readPublicKeys("key", values.key);
    return (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)("signing-key", () => (0,_pgp_keys__WEBPACK_IMPORTED_MODULE_3__/* .readKeys */ .x4)(values["signing-key"].map((text) => Buffer.from(text))));
}


/***/ }),

/***/ 24939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ filesByPath),
/* harmony export */   g: () => (/* binding */ planCleanUp)
/* harmony export */ });
/* harmony import */ var _base_duration__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5937);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _entry__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81420);
/* harmony import */ var _release__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92041);
// Which earlier generations stay, and which files go with the others.




function filesByPath(entries) {
    return new Map(entries.flatMap(_entry__WEBPACK_IMPORTED_MODULE_2__/* .filesOf */ .R8).map((file) => [file.path, file]));
}
/** The previous one, all that were current within the hour, and the one that a rollback would bring back. */
function generationsToKeep(current, earlier) {
    const content = (release) => release.fields.get("Debship-Content");
    const rollback = earlier.find((release) => content(release) !== content(current));
    return earlier.filter((release, at) => at === 0 || release === rollback || (0,_release__WEBPACK_IMPORTED_MODULE_3__/* .timeOf */ .nR)(earlier[at - 1] ?? current) > Date.now() - _base_duration__WEBPACK_IMPORTED_MODULE_0__/* .HOUR */ .dp * 1000);
}
function byHashFiles(releases) {
    return new Set(releases.flatMap(({ folder, files }) => [...files.values()].map((file) => `${folder}/${(0,_release__WEBPACK_IMPORTED_MODULE_3__/* .byHashPath */ .ln)(file)}`)));
}
function filesOfRemovedFolders(repo) {
    const { listing, suites, snapshots } = repo.stored;
    const gone = [
        ...suites.filter(({ name }) => !repo.suites.has(name)).map(({ name }) => name),
        ...snapshots.map(_release__WEBPACK_IMPORTED_MODULE_3__/* .suiteNameOf */ .vZ).filter((name) => !repo.snapshots.has(name)),
    ];
    const isAlias = ({ path, target }) => /^dists\/[^/]+$/.test(path) && gone.includes(target?.replace(/^\.\/|\/$/g, "") ?? "");
    // One suite may lie inside another's folder.
    const innermostFirst = [...gone, ...repo.suites.keys()].sort((a, b) => b.length - a.length);
    const ownerOf = (path) => innermostFirst.find((name) => path.startsWith(`dists/${name}/`)) ?? "";
    return listing.filter((file) => isAlias(file) || gone.includes(ownerOf(file.path))).map(({ path }) => path);
}
async function planCleanUp(repo, rendered) {
    const { stored } = repo;
    const kept = [...repo.snapshots.values()];
    const dropped = stored.snapshots.filter((release) => !kept.includes(release));
    const indexFiles = filesOfRemovedFolders(repo);
    const justSuperseded = [];
    const orphaned = [];
    for (const { name, published } of stored.suites) {
        const [fresh, onRecord] = [rendered.get(name), stored.generations.get(name) ?? []];
        const current = fresh?.release ?? published?.release;
        const continues = repo.suites.get(name)?.published !== undefined;
        (continues ? justSuperseded : orphaned).push(published?.state.entries ?? []);
        const staying = continues && current
            ? [current, ...generationsToKeep(current, [fresh?.superseded ?? [], onRecord].flat())]
            : [fresh?.release ?? []].flat();
        const going = onRecord.filter((release) => !staying.includes(release));
        const needed = byHashFiles(staying);
        indexFiles.push(...going.map(({ path }) => path), ...[...byHashFiles(going)].filter((path) => !needed.has(path)));
        kept.push(...onRecord.filter((release) => staying.includes(release)));
        dropped.push(...going);
    }
    const live = filesByPath([
        ...[...repo.suites.values(), ...repo.newSnapshots.values()].flatMap((suite) => suite.entries),
        ...justSuperseded.flat(),
    ]);
    const listedFiles = async () => {
        for (const release of kept.splice(0))
            for (const [path, file] of filesByPath((await repo.stateOf(release)).entries))
                live.set(path, file);
        return live;
    };
    for (const release of dropped) {
        try {
            orphaned.push((await repo.stateOf(release)).entries);
        }
        catch (error) {
            // Its files then stay, which costs space and nothing else.
            if (!(error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
                throw error;
        }
    }
    const candidates = [...filesByPath(orphaned.flat()).keys()].filter((path) => !live.has(path) && /^(pool\/|apt-pool-)/.test(path));
    const listed = candidates.length ? await listedFiles() : live;
    return { indexFiles, packageFiles: candidates.filter((path) => !listed.has(path)), listedFiles };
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
/* harmony export */   Hh: () => (/* binding */ load),
/* harmony export */   XL: () => (/* binding */ foldersIn),
/* harmony export */   uA: () => (/* binding */ generationPath)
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









const RELEASE_FILE = /^(dists\/.+)\/(?:In)?Release$/;
/** An index has a small Release file of its own beside it. */
const INDEX_FOLDER = /^dists\/[^/]+\/(?!snapshots\/[^/]+$).+\/(?:binary-[^/]+|source)$/;
const INDEX_FILE = /^(dists\/[^/]+)\/[^/]+\/(?:binary-[^/]+\/Packages|source\/Sources)(?:\.\w+)?$/;
const GENERATION_FILE = /^(dists\/.+)\/generations\/\d+$/;
/** The folders of suites and snapshots. Other tools let a suite's name hold slashes, or leave its Release file out. */
function foldersIn(listing) {
    const files = listing.filter((file) => file.target === undefined);
    const folders = files.flatMap(({ path }) => (RELEASE_FILE.exec(path) ?? INDEX_FILE.exec(path))?.[1] ?? []);
    return (0,_base_collections__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(folders)
        .filter((folder) => !INDEX_FOLDER.test(folder))
        .sort();
}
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
    const hasBothForms = second?.text === first.text && !second.doubt;
    const isDue = Boolean(first.doubt) || altered.length > 0 || ((0,_release__WEBPACK_IMPORTED_MODULE_4__/* .isOurs */ .MU)(release) && !(isIntact && hasBothForms));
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
    const folders = foldersIn(listing);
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
            snapshots.push(...[forms.find((form) => !form.doubt) ?? forms[0] ?? []].flat());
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
