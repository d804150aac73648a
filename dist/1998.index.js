export const id = 1998;
export const ids = [1998];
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
    return listing
        .filter((file) => isAlias(file) || gone.some((name) => file.path.startsWith(`dists/${name}/`)))
        .map(({ path }) => path);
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
