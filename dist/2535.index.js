export const id = 2535;
export const ids = [2535];
export const modules = {

/***/ 53155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ refuseOperands),
/* harmony export */   r: () => (/* binding */ JSON_OPTION)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _options_option__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8377);


const JSON_OPTION = {
    json: { ...(0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .explicit */ .pc)((0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .off */ .AU)("Print the result as JSON.")), only: "cli" },
};
function refuseOperands(operands, allowed = 0) {
    const extra = operands[allowed];
    if (extra !== undefined)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(extra)} is not expected here.`, "Options start with --; put quotes around a value that has blanks.");
}


/***/ }),

/***/ 92535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   keygen: () => (/* binding */ keygen)
/* harmony export */ });
/* harmony import */ var _base_duration__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5937);
/* harmony import */ var _options_option__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8377);
/* harmony import */ var _options_resolve__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37678);
/* harmony import */ var _setup_key_file__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39729);
/* harmony import */ var _command__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53155);





const OPTIONS = {
    output: (0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .explicit */ .pc)((0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .withDefault */ .IQ)("signing-key.asc", (0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .line */ .n8)("File for the secret key. The public key goes beside it, as `NAME.pub.asc`."))),
    name: (0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .explicit */ .pc)((0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .withDefault */ .IQ)("APT repository", (0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .line */ .n8)("Name on the key."))),
    email: (0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .explicit */ .pc)((0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .line */ .n8)("Address on the key.")),
    algorithm: (0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .explicit */ .pc)((0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .withDefault */ .IQ)("ed25519", (0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)("Kind of key; `rsa` has 4096 bits.", ["ed25519", "rsa"]))),
    expires: (0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .explicit */ .pc)((0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .withDefault */ .IQ)("never", (0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .parsed */ .Yz)("How long the key lasts, such as `5y`.", _base_duration__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E9))),
    passphrase: (0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .secret */ .rJ)("Passphrase to protect the key with."),
    ..._command__WEBPACK_IMPORTED_MODULE_4__/* .JSON_OPTION */ .r,
};
const keygen = {
    operands: "",
    options: OPTIONS,
    async run({ given, operands, reporter }) {
        (0,_command__WEBPACK_IMPORTED_MODULE_4__/* .refuseOperands */ .R)(operands);
        const values = await (0,_options_resolve__WEBPACK_IMPORTED_MODULE_2__/* .resolve */ .hd)(OPTIONS, given);
        const key = await (0,_setup_key_file__WEBPACK_IMPORTED_MODULE_3__/* .createKeyFile */ .E0)(values.output, { ...values, lifetime: values.expires });
        if (values.json)
            return reporter.json(key);
        reporter.report([
            { text: `Made key ${key.fingerprint}.\nSecret key: ${key.secretFile}\nPublic key: ${key.publicFile}` },
            { text: "Keep a copy of the secret key somewhere safe, and never commit it. To hand it to a workflow:" },
            { code: (0,_setup_key_file__WEBPACK_IMPORTED_MODULE_3__/* .secretCommand */ .mT)(key.secretFile) },
        ]);
    },
};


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

/***/ 39729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E0: () => (/* binding */ createKeyFile),
/* harmony export */   J4: () => (/* binding */ SECRET_NAME),
/* harmony export */   Xu: () => (/* binding */ projectKeyFile),
/* harmony export */   mT: () => (/* binding */ secretCommand)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40766);
/* harmony import */ var _pgp_keys__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44276);






const SECRET_NAME = "APT_SIGNING_KEY";
/** Where `debship init` keeps a project's key. */
function projectKeyFile(name) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(process.env.XDG_CONFIG_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".config"), "debship", `${name}.asc`);
}
function secretCommand(file, repository) {
    return `gh secret set ${SECRET_NAME}${repository ? ` --repo ${repository}` : ""} < ${(0,_base_text__WEBPACK_IMPORTED_MODULE_4__/* .shellWord */ .r7)(file)}`;
}
async function createKeyFile(secretFile, request) {
    const publicFile = `${secretFile.replace(/\.asc$/, "")}.pub.asc`;
    const taken = [secretFile, publicFile].find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
    if (taken)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(taken)} exists, and a key is never overwritten.`, "Choose another file with --output.");
    const { fingerprint, secret } = await (0,_pgp_keys__WEBPACK_IMPORTED_MODULE_5__/* .generateKey */ .rh)(request);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(secretFile), { recursive: true, mode: 0o700 });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(secretFile, secret, { mode: 0o600, flag: "wx" });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(publicFile, (0,_pgp_keys__WEBPACK_IMPORTED_MODULE_5__/* .armoredPublicKeyring */ .dG)(await (0,_pgp_keys__WEBPACK_IMPORTED_MODULE_5__/* .readKeys */ .x4)([Buffer.from(secret)])), { flag: "wx" });
    return { fingerprint, secretFile, publicFile };
}


/***/ })

};
