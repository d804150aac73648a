export const id = 6614;
export const ids = [6614];
export const modules = {

/***/ 43156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   X2: () => (/* binding */ mapConcurrently),
/* harmony export */   cz: () => (/* binding */ sum)
/* harmony export */ });
function unique(items) {
    return [...new Set(items)];
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
function sum(numbers) {
    let total = 0;
    for (const number of numbers)
        total += number;
    return total;
}
/** Maps with at most `width` items under way. After a failure it starts no more, and waits for those running. */
async function mapConcurrently(items, width, work) {
    const results = [];
    const failures = [];
    const queue = items.entries();
    const worker = async () => {
        for (const [at, item] of queue) {
            if (failures.length)
                return;
            try {
                results[at] = await work(item);
            }
            catch (error) {
                failures.push(error);
            }
        }
    };
    await Promise.all(Array.from({ length: width }, worker));
    if (failures.length)
        throw failures[0];
    return results;
}


/***/ }),

/***/ 59936:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   F0: () => (/* binding */ parseStanza),
/* harmony export */   Qd: () => (/* binding */ Stanza),
/* harmony export */   i$: () => (/* binding */ parseFileList),
/* harmony export */   kw: () => (/* binding */ parseStanzas),
/* harmony export */   sR: () => (/* binding */ formatFileList),
/* harmony export */   t8: () => (/* binding */ unfold)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
// Control files: Policy 5.1.

const FIELD_NAME = /^[!"$-,.-9;-~][!-9;-~]*$/;
/** One paragraph. Names are matched in any letter case; a value keeps its continuation lines as they were written. */
class Stanza {
    fields = new Map();
    constructor(fields = []) {
        for (const [name, value] of fields)
            this.set(name, value);
    }
    static of(fields) {
        return new Stanza(Object.entries(fields));
    }
    get(name) {
        return this.fields.get(name.toLowerCase())?.[1];
    }
    require(name) {
        const value = this.get(name);
        if (!value)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the ${name} field is missing.`);
        return value;
    }
    /** Keeps the field's place if it has one; `undefined` removes it. */
    set(name, value) {
        if (value === undefined)
            this.fields.delete(name.toLowerCase());
        else
            this.fields.set(name.toLowerCase(), [name, value]);
        return this;
    }
    entries() {
        return [...this.fields.values()];
    }
    copy() {
        return new Stanza(this.fields.values());
    }
    toString() {
        let text = "";
        for (const [name, value] of this.fields.values()) {
            text += value === "" || value.startsWith("\n") ? `${name}:${value}\n` : `${name}: ${value}\n`;
        }
        return text;
    }
}
function parseStanzas(text) {
    const stanzas = [];
    let stanza;
    let [name, value] = ["", ""];
    for (let start = 0, number = 1; start < text.length; number++) {
        const found = text.indexOf("\n", start);
        const end = found < 0 ? text.length : found;
        const line = text.slice(start, end).trimEnd();
        start = end + 1;
        if (line === "") {
            stanza = undefined;
        }
        else if (line[0] === " " || line[0] === "\t") {
            if (!stanza)
                throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`line ${number} is indented, but continues no field: ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(line)}.`);
            stanza.set(name, (value += `\n${line}`));
        }
        else if (line[0] !== "#") {
            const colon = line.indexOf(":");
            [name, value] = [line.slice(0, colon).trimEnd(), line.slice(colon + 1).trimStart()];
            if (colon < 0 || !FIELD_NAME.test(name)) {
                throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`line ${number} is not "Name: value": ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(line)}.`, "Indent a line that continues a field.");
            }
            if (!stanza)
                stanzas.push((stanza = new Stanza()));
            if (stanza.get(name) !== undefined)
                throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`line ${number} gives the ${name} field a second time.`);
            stanza.set(name, value);
        }
    }
    return stanzas;
}
function parseStanza(text) {
    const [stanza, another] = parseStanzas(text);
    if (!stanza)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo("it holds no fields.");
    if (another)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo("it holds more than one paragraph.", 'Write an empty line inside a field as " ."');
    return stanza;
}
/** Plain lines as the value of a multi-line field. */
function fold([first = "", ...rest]) {
    return [first, ...rest.map((line) => ` ${line.trimEnd() || "."}`)].join("\n");
}
function unfold(value) {
    return value.split("\n").map((line, at) => (at === 0 ? line : line.slice(1).replace(/^\.$/, "")));
}
/** The `HASH SIZE ... NAME` lines of a Release, .dsc or .changes field. */
function parseFileList(value = "") {
    return value
        .split("\n")
        .filter((line) => line.trim())
        .map((line) => {
        const [hash = "", size = "", ...rest] = line.trim().split(/\s+/);
        const path = rest.at(-1);
        if (!path || !/^[0-9a-f]+$/i.test(hash) || !/^\d+$/.test(size)) {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(line)} is not a checksum, a size and a name.`);
        }
        return { hash: hash.toLowerCase(), size: Number(size), path };
    });
}
function formatFileList(files) {
    return files.map(({ hash, size, path }) => `\n ${hash} ${size} ${path}`).join("");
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
/** The usable signing keys whose secret halves are here, the newest subkey first; a primary key kept offline leaves only a stub. */
async function findSigningKeys(key, now) {
    const lenient = {
        ...openpgp__WEBPACK_IMPORTED_MODULE_0__/* .config */ .$W,
        minRSABits: 0,
        rejectPublicKeyAlgorithms: new Set(),
        rejectCurves: new Set(),
    };
    const parts = key.getKeys().toSorted((a, b) => Number(b.getCreationTime()) - Number(a.getCreationTime()));
    const present = parts.filter(({ keyPacket }) => !("isDummy" in keyPacket && keyPacket.isDummy()));
    const usable = [];
    let cause = "its secret part is missing, or on a smart card";
    for (const part of [...present.filter((part) => part !== key), ...present.filter((part) => part === key)]) {
        try {
            usable.push(await key.getSigningKey(part.getKeyID(), now, undefined, lenient));
        }
        catch (error) {
            cause = (0,_base_errors__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
        }
    }
    if (usable[0])
        return [usable[0], ...usable.slice(1)];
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
    const check = async (part) => {
        checkKind(key, part);
        await checkBindings(key, part, now);
    };
    const [latest, ...earlier] = await findSigningKeys(key, now);
    await check(latest);
    const signingKeys = [latest];
    for (const part of earlier)
        await check(part).then(() => signingKeys.unshift(part), () => undefined);
    const { expires, isSoon } = await keyExpiry(key, latest, now);
    if (!expires || !isSoon)
        return { signingKeys, expires };
    return {
        signingKeys,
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

/***/ 44276:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F0: () => (/* binding */ EXPORT_HINT),
  yE: () => (/* binding */ armor),
  dG: () => (/* binding */ armoredPublicKeyring),
  ax: () => (/* binding */ fingerprintOf),
  rh: () => (/* binding */ generateKey),
  f9: () => (/* binding */ publicKeyring),
  x4: () => (/* binding */ readKeys)
});

// EXTERNAL MODULE: ./node_modules/openpgp/dist/node/openpgp.mjs
var openpgp = __webpack_require__(13074);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
;// CONCATENATED MODULE: ./src/pgp/armor.ts

const BLOCK = /-----BEGIN PGP (PUBLIC|PRIVATE) KEY BLOCK-----([^]*?)-----END PGP \1 KEY BLOCK-----/g;
/** Every key block's bytes. Line structure is not relied on: secrets arrive indented, joined or with literal `\n`. */
function armoredBlocks(text) {
    return [...text.replace(/\\[rn]/g, "\n").matchAll(BLOCK)].map(([, , body = ""]) => {
        const lines = body.split(/[\r\n]+/).filter((line) => line.trim());
        const payload = lines.length > 1 ? lines.filter((line) => !line.includes(":")).join(" ") : body;
        // With the line breaks gone, header words stand among the data, which starts at its first full-length line.
        const data = payload.slice(Math.max(0, payload.search(/[A-Za-z0-9+/]{60}/)));
        return Buffer.from(data.replace(/\s/g, "").replace(/=[A-Za-z0-9+/]{4}$/, ""), "base64");
    });
}
/** The OpenPGP packets in whatever a user gave as a key: binary, armored, or either of those in base64. */
function keyPackets(input, mayBeBase64 = true) {
    const [first = 0] = input;
    const startsWithKeyPacket = [0xc5, 0xc6].includes(first) || [0x94, 0x98].includes(first & 0xfc);
    if (startsWithKeyPacket)
        return [input];
    let text;
    try {
        text = (0,base_text/* decodeText */.g7)(input);
    }
    catch {
        return [];
    }
    if (text.includes("-----BEGIN"))
        return armoredBlocks(text);
    return mayBeBase64 ? keyPackets(Buffer.from(text.replace(/\\[rn]/g, ""), "base64"), false) : [];
}

;// CONCATENATED MODULE: ./src/pgp/keys.ts




function fingerprintOf(key) {
    return key.getFingerprint().toUpperCase();
}
const EXPORT_HINT = 'Make one with "debship keygen", or export yours: gpg --armor --export-secret-keys KEY-ID';
/** Public or secret keys in any form, ordered by fingerprint so that output does not depend on how they were given. */
async function readKeys(inputs) {
    const keys = new Map();
    for (const input of inputs) {
        const blocks = keyPackets(input);
        if (blocks.length === 0)
            throw new errors/* UserError */.yo("this is not a complete OpenPGP key.", EXPORT_HINT);
        for (const binaryKeys of blocks) {
            const found = await openpgp/* readKeys */.x4({ binaryKeys }).catch((error) => {
                throw new errors/* UserError */.yo(`the key is damaged (${(0,errors/* messageOf */.bD)(error)}).`, EXPORT_HINT);
            });
            for (const key of found) {
                const known = keys.get(fingerprintOf(key));
                keys.set(fingerprintOf(key), known && key instanceof openpgp/* PublicKey */.J3 ? await known.update(key) : key);
            }
        }
    }
    return [...keys].sort(([a], [b]) => (0,base_text/* compareText */.n6)(a, b)).map(([, key]) => key);
}
function publicKeyring(keys) {
    return Buffer.concat(keys.map((key) => key.toPublic().write()));
}
/** With the checksum line: gpg 2.2 and older misread armor that has none. */
function armor(type, bytes) {
    return openpgp/* armor */.yE(type, bytes, undefined, undefined, undefined, true);
}
function armoredPublicKeyring(keys) {
    return armor(openpgp/* enums */.vP.armor.publicKey, publicKeyring(keys));
}
/** openpgp lists SHA-3 among a new key's preferences, at which `gpg --import` stops to ask a question. */
async function certifyForGnuPG({ keyPacket, users }) {
    for (const { userID, selfCertifications } of users) {
        for (const signature of selfCertifications) {
            signature.preferredHashAlgorithms = [openpgp/* enums */.vP.hash.sha512, openpgp/* enums */.vP.hash.sha256];
            signature.rawNotations = [];
            const subject = { key: keyPacket, userID };
            await signature.sign(keyPacket, subject, keyPacket.created, false, openpgp/* config */.$W);
        }
    }
}
async function generateKey({ name, email, algorithm, lifetime, passphrase }) {
    const { privateKey } = await openpgp/* generateKey */.rh({
        userIDs: { name, email },
        ...(algorithm === "rsa" ? { type: "rsa", rsaBits: 4096 } : { type: "ecc", curve: "ed25519Legacy" }),
        subkeys: [],
        keyExpirationTime: lifetime,
        // A runner whose clock is a little behind must still be able to sign.
        date: new Date(Date.now() - 60_000),
        format: "object",
    })
        .catch((error) => {
        throw new errors/* UserError */.yo(`The key cannot be made: ${(0,errors/* messageOf */.bD)(error)}.`, "Check the name and the e-mail address.");
    });
    await certifyForGnuPG(privateKey);
    const key = passphrase ? await openpgp/* encryptKey */.T1({ privateKey, passphrase }) : privateKey;
    return { fingerprint: fingerprintOf(key), secret: armor(openpgp/* enums */.vP.armor.privateKey, key.write()) };
}


/***/ }),

/***/ 72088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C4: () => (/* binding */ objection),
/* harmony export */   Tc: () => (/* binding */ verifyDetached),
/* harmony export */   aI: () => (/* binding */ splitClearsigned),
/* harmony export */   b_: () => (/* binding */ signBytes),
/* harmony export */   hj: () => (/* binding */ clearsign),
/* harmony export */   kA: () => (/* binding */ signDetached),
/* harmony export */   pY: () => (/* binding */ verifyClearsigned)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var openpgp__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13074);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
/* harmony import */ var _keys__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44276);
/* harmony import */ var _signers__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15708);





const { /* enums */ "vP": enums } = openpgp__WEBPACK_IMPORTED_MODULE_1__;
const NO_DATA = { getBytes: () => new Uint8Array(), text: null };
/** Given the message, openpgp signs RSA and ECDSA natively; given only a digest, in slow JavaScript. */
const LARGEST_KEPT = 8 * _base_limits__WEBPACK_IMPORTED_MODULE_2__/* .MiB */ .lv;
function withContent(packet, algorithm, content) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm);
    let [kept, size] = [[], 0];
    for (const chunk of content) {
        hash.update(chunk);
        if ((size += chunk.length) > LARGEST_KEPT)
            kept = undefined;
        kept?.push(chunk);
    }
    const internals = packet;
    const trailerOf = internals.toHash.bind(internals);
    internals.toHash = (...args) => {
        const trailer = trailerOf(...args) ?? new Uint8Array();
        internals.hash = () => Promise.resolve(hash.copy().update(trailer).digest());
        return kept && Buffer.concat([...kept, trailer]);
    };
    return internals;
}
function hashFor(secret) {
    return /^nistP(384|521)/.test(secret.getAlgorithmInfo().curve ?? "") ? "sha512" : "sha256";
}
async function sign(secret, type, content) {
    const packet = new openpgp__WEBPACK_IMPORTED_MODULE_1__/* .SignaturePacket */ .Ju();
    packet.signatureType = type;
    packet.publicKeyAlgorithm = secret.algorithm;
    packet.hashAlgorithm = enums.hash[hashFor(secret)];
    await withContent(packet, hashFor(secret), content).sign(secret, NO_DATA, new Date(), true, {
        ...openpgp__WEBPACK_IMPORTED_MODULE_1__/* .config */ .$W,
        nonDeterministicSignaturesViaNotation: false,
    });
    const packets = new openpgp__WEBPACK_IMPORTED_MODULE_1__/* .PacketList */ .fR();
    packets.push(packet);
    return Buffer.from(packets.write());
}
/** A binary detached signature by the key's oldest part, in constant memory. */
function signBytes(signer, content) {
    return sign((0,_signers__WEBPACK_IMPORTED_MODULE_4__/* .packetOf */ .Mj)(signer.signingKeys[0]), enums.signature.binary, content);
}
async function signDetached(signers, content) {
    const signatures = await Promise.all((0,_signers__WEBPACK_IMPORTED_MODULE_4__/* .packetsOf */ .h9)(signers).map((secret) => sign(secret, enums.signature.binary, [content])));
    return (0,_keys__WEBPACK_IMPORTED_MODULE_3__/* .armor */ .yE)(enums.armor.signature, Buffer.concat(signatures));
}
/** The form of a text that a cleartext signature covers: RFC 9580, 7.2. */
function canonical(text) {
    const trimmed = (line) => {
        let end = line.length;
        while (end > 0 && " \t\r".includes(line.charAt(end - 1)))
            end--;
        return line.slice(0, end);
    };
    return Buffer.from(text.replace(/\n$/, "").split("\n").map(trimmed).join("\r\n"));
}
/** `text` must end in a line feed. */
async function clearsign(signers, text) {
    const signatures = await Promise.all((0,_signers__WEBPACK_IMPORTED_MODULE_4__/* .packetsOf */ .h9)(signers).map((secret) => sign(secret, enums.signature.text, [canonical(text)])));
    const hashes = [...new Set((0,_signers__WEBPACK_IMPORTED_MODULE_4__/* .packetsOf */ .h9)(signers).map(hashFor))].join(",").toUpperCase();
    const signature = (0,_keys__WEBPACK_IMPORTED_MODULE_3__/* .armor */ .yE)(enums.armor.signature, Buffer.concat(signatures));
    return `-----BEGIN PGP SIGNED MESSAGE-----\nHash: ${hashes}\n\n${text.replace(/(^|\n)-/g, "$1- -")}${signature}`;
}
async function readPackets(signature) {
    try {
        const armored = signature
            .toString("latin1")
            .match(/-----BEGIN PGP SIGNATURE-----[^]*?-----END PGP SIGNATURE-----/g);
        const read = armored?.map((armoredSignature) => openpgp__WEBPACK_IMPORTED_MODULE_1__/* .readSignature */ .Bc({ armoredSignature }));
        const signatures = await Promise.all(read ?? [openpgp__WEBPACK_IMPORTED_MODULE_1__/* .readSignature */ .Bc({ binarySignature: signature })]);
        return signatures.flatMap(({ packets }) => [...packets]);
    }
    catch {
        return [];
    }
}
async function isUsable(key, packet, trust) {
    if (trust === "ever") {
        const subkey = key.getSubkeys(packet.issuerKeyID)[0];
        // A stolen subkey is revoked; what it signed can no longer be told from forgery.
        const { keyCompromised } = enums.reasonForRevocation;
        return !subkey?.revocationSignatures.some((revocation) => revocation.reasonForRevocationFlag === keyCompromised);
    }
    return key.getSigningKey(packet.issuerKeyID).then(Boolean, () => false);
}
/** Checks a detached signature, binary or armored. `content` is called once for each signature by a given key. */
async function verifyDetached(signature, content, keys, trust) {
    const verdict = { signedBy: [], issuers: [], forged: false };
    for (const packet of await readPackets(signature)) {
        const { issuerKeyID, issuerFingerprint, signatureType, hashAlgorithm } = packet;
        verdict.issuers.push((issuerFingerprint ? Buffer.from(issuerFingerprint).toString("hex") : issuerKeyID.toHex()).toUpperCase());
        const key = keys.find((candidate) => candidate.getKeys(issuerKeyID).length > 0);
        const part = key?.getKeys(issuerKeyID)[0];
        if (!key || !part || !(await isUsable(key, packet, trust)))
            continue;
        try {
            if (signatureType !== enums.signature.binary && signatureType !== enums.signature.text)
                throw new Error("Not of data");
            const algorithm = Object.entries(enums.hash).find(([, id]) => id === hashAlgorithm)?.[0] ?? "";
            withContent(packet, algorithm, content(signatureType === enums.signature.text));
            // Checked as of its own date, since the signer's clock may be ahead of ours.
            const date = trust === "ever" || Number(packet.created) > Date.now() ? (packet.created ?? undefined) : undefined;
            await packet.verify(part.keyPacket, signatureType, NO_DATA, date, true);
            if (!verdict.signedBy.includes(key))
                verdict.signedBy.push(key);
        }
        catch {
            verdict.forged = true;
        }
    }
    return verdict;
}
function splitClearsigned(message) {
    const lines = message.split(/\r?\n/);
    const begin = lines.indexOf("-----BEGIN PGP SIGNED MESSAGE-----");
    const body = lines.indexOf("", begin) + 1;
    const signature = lines.indexOf("-----BEGIN PGP SIGNATURE-----", body);
    const end = lines.indexOf("-----END PGP SIGNATURE-----", signature) + 1;
    if (begin < 0 || body === 0 || signature < 0 || end === 0)
        return undefined;
    const headers = lines.slice(begin + 1, body - 1).filter((line) => !/^Hash: [\w, -]+$/.test(line));
    return {
        text: `${lines
            .slice(body, signature)
            .map((line) => line.replace(/^- /, ""))
            .join("\n")}\n`,
        signature: Buffer.from(lines.slice(signature, end).join("\n")),
        hasTextOutside: [...lines.slice(0, begin), ...headers, ...lines.slice(end)].some((line) => line.trim()),
    };
}
function verifyClearsigned(message, keys, trust) {
    return verifyDetached(message.signature, () => [canonical(message.text)], keys, trust);
}
/** Why a verdict is not good enough, as the end of a sentence; `undefined` if it is. */
function objection({ signedBy, issuers, forged }, keys) {
    if (signedBy.length > 0)
        return undefined;
    if (forged)
        return "has a bad signature: it was changed after it was signed";
    if (issuers.length === 0)
        return "is not signed";
    const given = keys.map(_keys__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintOf */ .ax).join(", ");
    const isOurs = keys.some((key) => key.getKeys().some((part) => issuers.includes((0,_keys__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintOf */ .ax)(part))));
    const signer = `is signed by ${issuers.join(", ")}`;
    return isOurs ? `${signer}, which has expired or is revoked` : `${signer}, not by the given key (${given})`;
}


/***/ }),

/***/ 15708:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EL: () => (/* binding */ loadSigners),
/* harmony export */   Mj: () => (/* binding */ packetOf),
/* harmony export */   h9: () => (/* binding */ packetsOf)
/* harmony export */ });
/* harmony import */ var openpgp__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13074);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _health__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79017);
/* harmony import */ var _keys__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44276);




const packetOf = (part) => part.keyPacket;
/** Every key and subkey that signs an index. */
const packetsOf = (signers) => signers.flatMap((signer) => signer.signingKeys.map(packetOf));
async function unlock(key, packet, passphrase = "") {
    if (packet.isDecrypted())
        return;
    if (!passphrase) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`Key ${(0,_keys__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintOf */ .ax)(key)} is protected by a passphrase.`, 'Give it as the "passphrase" input, or in DEBSHIP_PASSPHRASE.');
    }
    // Each line is tried too: keys in rotation may have different passphrases, and pasting adds line ends.
    for (const candidate of new Set([passphrase, ...passphrase.split(/\r?\n/), passphrase.trim()])) {
        await packet.decrypt(candidate).catch(() => undefined);
        if (packet.isDecrypted())
            return;
    }
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The passphrase is wrong for key ${(0,_keys__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintOf */ .ax)(key)}.`);
}
/** The oldest key comes first. It is the one that clients already trust, so it signs the packages. */
async function loadSigners(inputs, passphrase) {
    const keys = await (0,_keys__WEBPACK_IMPORTED_MODULE_3__/* .readKeys */ .x4)(inputs);
    const signers = [];
    for (const key of keys.toSorted((a, b) => Number(a.getCreationTime()) - Number(b.getCreationTime()))) {
        if (!key.isPrivate()) {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_keys__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintOf */ .ax)(key)} is a public key; signing needs the secret one.`, _keys__WEBPACK_IMPORTED_MODULE_3__/* .EXPORT_HINT */ .F0);
        }
        const health = await (0,_health__WEBPACK_IMPORTED_MODULE_2__/* .checkHealth */ .Ns)(key);
        for (const part of health.signingKeys)
            await unlock(key, packetOf(part), passphrase);
        signers.push({ ...health, key });
    }
    const [first, ...others] = signers;
    if (!first)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo("it holds no key.", _keys__WEBPACK_IMPORTED_MODULE_3__/* .EXPORT_HINT */ .F0);
    return [first, ...others];
}


/***/ }),

/***/ 81420:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   BP: () => (/* binding */ newest),
/* harmony export */   DS: () => (/* binding */ lineages),
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   Lv: () => (/* binding */ toRecord),
/* harmony export */   Mn: () => (/* binding */ isAssetPath),
/* harmony export */   R8: () => (/* binding */ filesOf),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   ZC: () => (/* binding */ toEntry),
/* harmony export */   bQ: () => (/* binding */ lineageOf),
/* harmony export */   p: () => (/* binding */ isSameVersion),
/* harmony export */   q0: () => (/* binding */ describe),
/* harmony export */   vz: () => (/* binding */ sourceOf),
/* harmony export */   wD: () => (/* binding */ compareEntries)
/* harmony export */ });
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);
/* harmony import */ var _debian_control__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59936);
/* harmony import */ var _debian_version__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65753);
// One paragraph of a Packages or Sources index.





function toEntry(stanza, kind, component) {
    const architecture = kind === "source" ? "source" : stanza.require("Architecture");
    return { kind, component, stanza, architecture, name: stanza.require("Package"), version: stanza.require("Version") };
}
const plainPath = (path) => path.replace(/^(\.\/)+/, "");
/** The files that apt downloads for it, with their SHA-256. A source package's .dsc comes first. */
function filesOf({ kind, stanza }) {
    if (kind !== "source") {
        return [
            {
                path: plainPath(stanza.require("Filename")),
                size: Number(stanza.get("Size")),
                hash: stanza.get("SHA256")?.toLowerCase() ?? "",
            },
        ];
    }
    const listed = (0,_debian_control__WEBPACK_IMPORTED_MODULE_2__/* .parseFileList */ .i$)(stanza.get("Checksums-Sha256") ?? stanza.get("Files"));
    const files = listed.map((file) => ({ ...file, path: plainPath(`${stanza.get("Directory") ?? "."}/${file.path}`) }));
    const [first, ...rest] = files.sort((a, b) => Number(b.path.endsWith(".dsc")) - Number(a.path.endsWith(".dsc")));
    if (!first)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the source package ${stanza.require("Package")} lists no files.`);
    return [first, ...rest];
}
/** Whether it is a release asset, as `TAG/ASSET`, and not a file of the repository. */
const isAssetPath = (path) => path.startsWith("apt-pool-");
const sizeOf = (entry) => (0,_base_collections__WEBPACK_IMPORTED_MODULE_4__/* .sum */ .cz)(filesOf(entry).map((file) => file.size));
const describe = ({ name, version, architecture }) => `${name} ${version} (${architecture})`;
/** Shared by all versions of one package for one architecture. */
const lineageOf = ({ kind, name, architecture }) => `${name} ${architecture} ${kind}`;
function isSameVersion(a, b) {
    return lineageOf(a) === lineageOf(b) && (0,_debian_version__WEBPACK_IMPORTED_MODULE_3__/* .compareVersions */ .Zy)(a.version, b.version) === 0;
}
/** Equal only for the same file in the same component. */
function keyOf(entry) {
    const { stanza } = entry;
    return `${entry.component} ${lineageOf(entry)} ${entry.version} ${stanza.get("Filename") ?? stanza.get("Directory") ?? ""} ${stanza.get("SHA256") ?? ""}`;
}
function sourceOf({ stanza, name, version }) {
    const [, source = name, sourceVersion = version] = /^(\S+)(?: *\((\S+)\))?$/.exec(stanza.get("Source") ?? "") ?? [];
    return { name: source, version: sourceVersion };
}
/** By name, then newest first. */
function compareEntries(a, b) {
    return ((0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.name, b.name) ||
        (0,_debian_version__WEBPACK_IMPORTED_MODULE_3__/* .compareVersions */ .Zy)(b.version, a.version) ||
        (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.architecture, b.architecture) ||
        (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.component, b.component));
}
/** The versions of each package for each architecture, newest first. */
function lineages(entries) {
    return [...(0,_base_collections__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(entries.toSorted(compareEntries), (entry) => `${entry.component} ${lineageOf(entry)}`).values()];
}
function newest(entries) {
    return lineages(entries).flatMap((versions) => versions.slice(0, 1));
}
function without(entries, others) {
    const same = new Set(others);
    const candidates = entries.filter((entry) => !same.has(entry));
    const keys = new Set(candidates.length ? others.map(keyOf) : []);
    return candidates.filter((entry) => !keys.has(keyOf(entry)));
}
/** An entry as `--json` and the actions' outputs show it. */
function toRecord(suite, entry) {
    const { component, name, version, architecture } = entry;
    const [{ path, size, hash }] = filesOf(entry);
    return { suite, component, name, version, architecture, filename: path, size, sha256: hash };
}


/***/ }),

/***/ 92041:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LT: () => (/* binding */ releaseForms),
/* harmony export */   MU: () => (/* binding */ isOurs),
/* harmony export */   N0: () => (/* binding */ absentRelease),
/* harmony export */   NQ: () => (/* binding */ readReleaseForms),
/* harmony export */   Pc: () => (/* binding */ misplacement),
/* harmony export */   Vr: () => (/* binding */ fromInRelease),
/* harmony export */   gS: () => (/* binding */ generationOf),
/* harmony export */   i2: () => (/* binding */ usesByHash),
/* harmony export */   ln: () => (/* binding */ byHashPath),
/* harmony export */   nR: () => (/* binding */ timeOf),
/* harmony export */   rE: () => (/* binding */ isInRelease),
/* harmony export */   uB: () => (/* binding */ FORMAT),
/* harmony export */   ul: () => (/* binding */ releasePaths),
/* harmony export */   vZ: () => (/* binding */ suiteNameOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
/* harmony import */ var _debian_control__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59936);
/* harmony import */ var _pgp_signatures__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72088);
// Reading a suite's Release file, and checking who signed it.





/** The version of what debship keeps in a repository. docs/architecture.md describes it. */
const FORMAT = 1;
const UNSIGNED = { signedBy: [], issuers: [], forged: false };
const suiteNameOf = (release) => release.folder.replace(/^dists\//, "");
const isOurs = (release) => release.fields.get("Debship-Format") !== undefined;
const isInRelease = (release) => release.path.endsWith("InRelease");
const generationOf = (release) => Number(release.fields.get("Debship-Generation") ?? 0);
/** Milliseconds since 1970; 0 if the field is missing. */
const timeOf = (release, field = "Date") => Date.parse(release.fields.get(field) ?? "") || 0;
function byHashPath({ path, hash }) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), "by-hash/SHA256", hash);
}
function usesByHash(release) {
    return release.fields.get("Acquire-By-Hash")?.toLowerCase() === "yes";
}
function toRelease(source) {
    return (0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .about */ .Cv)(source.path, () => {
        const fields = source.text.trim() ? (0,_debian_control__WEBPACK_IMPORTED_MODULE_3__/* .parseStanza */ .F0)(source.text) : new _debian_control__WEBPACK_IMPORTED_MODULE_3__/* .Stanza */ .Qd();
        if (Number(fields.get("Debship-Format")) > FORMAT)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo("a later debship wrote it.", "Upgrade debship.");
        const files = (0,_debian_control__WEBPACK_IMPORTED_MODULE_3__/* .parseFileList */ .i$)(fields.get("SHA256")).map((file) => ({
            ...file,
            path: file.path.replace(/^\.\//, ""),
        }));
        return { ...source, fields, files: new Map(files.map((file) => [file.path, file])) };
    });
}
async function fromInRelease(folder, path, bytes, { keys, trust }) {
    const message = (0,_pgp_signatures__WEBPACK_IMPORTED_MODULE_4__/* .splitClearsigned */ .aI)(bytes.toString());
    const verdict = message ? await (0,_pgp_signatures__WEBPACK_IMPORTED_MODULE_4__/* .verifyClearsigned */ .pY)(message, keys, trust) : UNSIGNED;
    const doubt = message?.hasTextOutside ? "has text outside its signature" : (0,_pgp_signatures__WEBPACK_IMPORTED_MODULE_4__/* .objection */ .C4)(verdict, keys);
    return toRelease({ folder, path, bytes, text: message?.text ?? bytes.toString(), verdict, doubt });
}
function releasePaths(folder) {
    return [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, "InRelease"), node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, "Release"), node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, "Release.gpg")];
}
/** Each form of the Release file that `files` holds: InRelease first, which is the one that apt reads. */
async function releaseForms(folder, files, judge) {
    const [inReleasePath, path, signaturePath] = releasePaths(folder);
    const [inRelease, bytes, signature] = [files.get(inReleasePath), files.get(path), files.get(signaturePath)];
    const forms = inRelease ? [await fromInRelease(folder, inReleasePath, inRelease, judge)] : [];
    if (!bytes)
        return forms;
    const content = (isText) => [
        isText ? Buffer.from(bytes.toString("latin1").replace(/\r?\n/g, "\r\n"), "latin1") : bytes,
    ];
    const verdict = signature ? await (0,_pgp_signatures__WEBPACK_IMPORTED_MODULE_4__/* .verifyDetached */ .Tc)(signature, content, judge.keys, judge.trust) : UNSIGNED;
    return [
        ...forms,
        toRelease({ folder, path, bytes, text: bytes.toString(), verdict, doubt: (0,_pgp_signatures__WEBPACK_IMPORTED_MODULE_4__/* .objection */ .C4)(verdict, judge.keys) }),
    ];
}
async function readReleaseForms(reader, folder, judge) {
    return releaseForms(folder, await reader.read(releasePaths(folder), _base_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.releaseFile), judge);
}
/** Stands in for a suite that has indexes and no Release file. */
function absentRelease(folder) {
    return toRelease({
        folder,
        path: `${folder}/Release`,
        bytes: Buffer.alloc(0),
        text: "",
        verdict: UNSIGNED,
        doubt: "is missing",
    });
}
/** A good signature is not enough: testing's files, copied over stable's, would have one. */
function misplacement(release) {
    const [name, { fields }] = [suiteNameOf(release), release];
    const claims = isOurs(release)
        ? [fields.get("Debship-Suite")]
        : [fields.get("Codename"), fields.get("Suite")].filter(Boolean);
    const fits = (claim) => claim === name || (!isOurs(release) && name.startsWith(`${claim ?? ""}/`));
    return claims.length === 0 || claims.some(fits) ? undefined : `was signed for the suite ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(claims[0] ?? "")}`;
}


/***/ })

};
