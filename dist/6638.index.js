export const id = 6638;
export const ids = [6638];
export const modules = {

/***/ 89511:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ streamedBody),
/* harmony export */   Fh: () => (/* binding */ filePayload),
/* harmony export */   Md: () => (/* binding */ payloadOf),
/* harmony export */   a7: () => (/* binding */ writeChunks),
/* harmony export */   aP: () => (/* binding */ bytesPayload),
/* harmony export */   sP: () => (/* binding */ toScratchFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _bytes__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15826);
/* harmony import */ var _scratch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33027);




function payloadOf(chunks) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
    let size = 0;
    for (const chunk of chunks()) {
        hash.update(chunk);
        size += chunk.length;
    }
    return { size, sha256: hash.digest("hex"), chunks };
}
function bytesPayload(content) {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    return payloadOf(() => [bytes]);
}
function filePayload(path) {
    return payloadOf(() => (0,_bytes__WEBPACK_IMPORTED_MODULE_2__/* .fileChunks */ .T9)(path));
}
function writeChunks(path, chunks) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, "w");
    try {
        for (const chunk of chunks)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(file, chunk);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
}
function toScratchFile(payload) {
    const path = (0,_scratch__WEBPACK_IMPORTED_MODULE_3__/* .scratchPath */ .KT)();
    writeChunks(path, payload.chunks());
    return path;
}
/** What `fetch` needs to stream a payload. It keeps a copy of any body that it might have to send to a redirect. */
function streamedBody(payload) {
    const chunks = payload.chunks()[Symbol.iterator]();
    const body = new ReadableStream({
        pull(controller) {
            const next = chunks.next();
            if (next.done)
                controller.close();
            else
                controller.enqueue(next.value);
        },
        cancel: () => void chunks.return?.(),
    });
    return { body, duplex: "half", redirect: "error", window: null };
}


/***/ }),

/***/ 87818:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mk: () => (/* binding */ debsigPolicyFiles),
/* harmony export */   eZ: () => (/* binding */ contentDigest),
/* harmony export */   pz: () => (/* binding */ verifyDeb),
/* harmony export */   tZ: () => (/* binding */ signDeb)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_bytes__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15826);
/* harmony import */ var _base_payload__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89511);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);
/* harmony import */ var _debian_ar__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32542);
/* harmony import */ var _debian_deb__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68831);
/* harmony import */ var _keys__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44276);
/* harmony import */ var _signatures__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72088);
// Signatures inside a package, as debsigs writes them and debsig-verify reads them.








const isSignature = (member) => member.name.startsWith("_gpg");
function* signedContent(deb) {
    for (const { offset, size } of deb.content)
        yield* (0,_base_bytes__WEBPACK_IMPORTED_MODULE_1__/* .fileChunks */ .T9)(deb.path, offset, size);
}
/** Equal for two copies of a package, however each is signed. */
function contentDigest(deb) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
    for (const { name, offset, size } of deb.members.filter((member) => !isSignature(member))) {
        hash.update(`${name} ${size}\n`);
        for (const chunk of (0,_base_bytes__WEBPACK_IMPORTED_MODULE_1__/* .fileChunks */ .T9)(deb.path, offset, size))
            hash.update(chunk);
    }
    return hash.digest("hex");
}
/** The bytes of `deb` with our signature in `role`, which replaces any other in that role. */
async function signDeb(deb, signer, role) {
    const name = `_gpg${role}`;
    const signature = (0,_debian_ar__WEBPACK_IMPORTED_MODULE_4__/* .arMember */ .UT)(name, await (0,_signatures__WEBPACK_IMPORTED_MODULE_7__/* .signBytes */ .b_)(signer, signedContent(deb)), Math.floor(Date.now() / 1000));
    return (0,_base_payload__WEBPACK_IMPORTED_MODULE_2__/* .payloadOf */ .Md)(function* () {
        yield _debian_ar__WEBPACK_IMPORTED_MODULE_4__/* .AR_MAGIC */ .M8;
        for (const { offset, size } of deb.members.filter((member) => member.name !== name)) {
            yield* (0,_base_bytes__WEBPACK_IMPORTED_MODULE_1__/* .fileChunks */ .T9)(deb.path, offset - _debian_ar__WEBPACK_IMPORTED_MODULE_4__/* .AR_HEADER_SIZE */ .Is, _debian_ar__WEBPACK_IMPORTED_MODULE_4__/* .AR_HEADER_SIZE */ .Is + size);
            yield (0,_debian_ar__WEBPACK_IMPORTED_MODULE_4__/* .arPadding */ .XK)(size);
        }
        yield signature;
    });
}
/** What all of a package's signatures say together. */
async function verifyDeb(deb, keys, trust) {
    const total = { signedBy: [], issuers: [], forged: false };
    for (const member of deb.members.filter(isSignature)) {
        const verdict = await (0,_signatures__WEBPACK_IMPORTED_MODULE_7__/* .verifyDetached */ .Tc)((0,_debian_deb__WEBPACK_IMPORTED_MODULE_5__/* .readMember */ .hd)(deb.path, member, _base_limits__WEBPACK_IMPORTED_MODULE_3__/* .MiB */ .lv), () => signedContent(deb), keys, trust);
        total.signedBy.push(...verdict.signedBy);
        total.issuers.push(...verdict.issuers);
        total.forged ||= verdict.forged;
    }
    return total;
}
/** The files with which debsig-verify accepts packages that `key`, or any subkey of it, signed as their origin. */
function debsigPolicyFiles(key, name) {
    return key.getKeys().flatMap((part) => {
        const id = (0,_keys__WEBPACK_IMPORTED_MODULE_6__/* .fingerprintOf */ .ax)(part);
        const policy = `<?xml version="1.0"?>
<!DOCTYPE Policy SYSTEM "https://www.debian.org/debsig/1.0/policy.dtd">
<Policy xmlns="https://www.debian.org/debsig/1.0/">
  <Origin Name="${name}" id="${id}" Description="Packages from ${name}"/>
  <Verification MinOptional="0">
    <Required Type="origin" File="${name}.gpg"/>
  </Verification>
</Policy>
`;
        return [
            { path: `etc/debsig/policies/${id}/${name}.pol`, content: Buffer.from(policy) },
            { path: `usr/share/debsig/keyrings/${id}/${name}.gpg`, content: Buffer.from(key.toPublic().write()) },
        ];
    });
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

/***/ 1362:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ binaryUpload)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
// Packages on their way in.

function binaryUpload(deb, extension, fileName = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(deb.path)) {
    const { name, version, architecture, control } = deb;
    return {
        kind: extension === "udeb" ? "udeb" : "deb",
        name,
        version,
        architecture,
        control,
        deb,
        extension,
        fileName,
    };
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
