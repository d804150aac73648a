export const id = 2094;
export const ids = [2094];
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

/***/ 82094:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mirror: () => (/* binding */ mirror)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/http.ts
var http = __webpack_require__(26065);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/options/option.ts
var options_option = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/options/repository.ts
var repository = __webpack_require__(17296);
// EXTERNAL MODULE: ./src/repo/dependencies.ts
var dependencies = __webpack_require__(607);
// EXTERNAL MODULE: ./src/repo/entry.ts
var repo_entry = __webpack_require__(81420);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __webpack_require__(33027);
// EXTERNAL MODULE: ./src/debian/deb.ts + 1 modules
var deb = __webpack_require__(68831);
// EXTERNAL MODULE: ./src/debian/names.ts
var names = __webpack_require__(60181);
// EXTERNAL MODULE: ./src/store/remote-reader.ts
var remote_reader = __webpack_require__(32695);
// EXTERNAL MODULE: ./src/repo/add.ts + 1 modules
var add = __webpack_require__(53105);
// EXTERNAL MODULE: ./src/repo/incoming.ts
var incoming = __webpack_require__(1362);
// EXTERNAL MODULE: ./src/repo/operations.ts
var operations = __webpack_require__(86488);
// EXTERNAL MODULE: ./src/repo/repository.ts
var repo_repository = __webpack_require__(54198);
// EXTERNAL MODULE: ./src/repo/uploads.ts
var uploads = __webpack_require__(6638);
;// CONCATENATED MODULE: ./src/repo/mirror.ts
// Importing from another APT repository.















async function download(reader, entry) {
    const files = (0,repo_entry/* filesOf */.R8)(entry);
    const name = external_node_path_.posix.basename(files[0].path);
    if (!files.every(({ hash }) => hash.length === 64))
        throw new errors/* UserError */.yo("the index gives no SHA-256 for it.");
    if (entry.kind !== "source") {
        const extension = (0,names/* isDebFile */.Qe)(name) ? (0,external_node_path_.extname)(name).slice(1) : "deb";
        return (0,incoming/* binaryUpload */.V)(await (0,deb/* readDeb */.Sg)(await (0,repo_repository/* fetchChecked */.cB)(reader, files[0])), extension, name);
    }
    const folder = (0,scratch/* scratchFolder */.$B)();
    for (const file of files)
        (0,external_node_fs_.copyFileSync)(await (0,repo_repository/* fetchChecked */.cB)(reader, file), (0,external_node_path_.join)(folder, external_node_path_.posix.basename(file.path)));
    return (0,uploads.readSource)((0,external_node_path_.join)(folder, name));
}
/** Outlives the attempts of a transaction, so that nothing is downloaded twice. */
class Mirror {
    reader;
    reporter;
    downloads = new Map();
    constructor(reader, reporter) {
        this.reader = reader;
        this.reporter = reporter;
    }
    async fetchAll(entries) {
        let done = 0;
        return (0,collections/* mapConcurrently */.X2)(entries, remote_reader/* PARALLEL_REQUESTS */.l, async (entry) => {
            const upload = this.downloads.get(entry) ?? (await (0,errors/* about */.Cv)((0,repo_entry/* describe */.q0)(entry), () => download(this.reader, entry)));
            if (!(0,repo_entry/* isSameVersion */.p)(upload, entry))
                throw new errors/* UserError */.yo(`${upload.fileName} is listed as ${(0,repo_entry/* describe */.q0)(entry)}, but holds ${(0,repo_entry/* describe */.q0)(upload)}.`);
            this.downloads.set(entry, upload);
            this.reporter.progress("Downloading", ++done, entries.length);
            return [entry, upload];
        });
    }
    async importInto(repo, suite, entries, component, rules) {
        const componentOf = (entry) => component ?? (0,repository/* checkName */.I3)(external_node_path_.posix.basename(entry.component));
        const byHash = new Map([...repo.suites.values()].flatMap((each) => each.entries).map((entry) => [(0,repo_entry/* filesOf */.R8)(entry)[0].hash, entry]));
        const versions = new Set(suite.entries.map(repo_entry/* describe */.q0));
        const [known, fresh] = [[], []];
        for (const entry of entries) {
            const twin = byHash.get((0,repo_entry/* filesOf */.R8)(entry)[0].hash);
            if (twin && (0,repo_entry/* isSameVersion */.p)(twin, entry))
                known.push({ ...twin, component: componentOf(entry) });
            // A copy that we signed no longer has upstream's hash.
            else if (!((rules.signing.role ?? rules.ifExists === "skip") && versions.has((0,repo_entry/* describe */.q0)(entry))))
                fresh.push(entry);
        }
        (0,operations/* copyInto */.s)(suite, known);
        const additions = (await this.fetchAll(fresh)).map(([entry, upload]) => ({
            upload,
            suite,
            component: componentOf(entry),
        }));
        await (0,add/* addPackages */.T)(repo, additions, { ...rules, suitesMayDiffer: true });
    }
}

// EXTERNAL MODULE: ./src/repo/read-indexes.ts
var read_indexes = __webpack_require__(21587);
// EXTERNAL MODULE: ./src/repo/settings.ts
var settings = __webpack_require__(49359);
// EXTERNAL MODULE: ./src/repo/upstream.ts
var upstream = __webpack_require__(2855);
// EXTERNAL MODULE: ./src/store/site.ts
var site = __webpack_require__(51494);
// EXTERNAL MODULE: ./src/commands/command.ts
var command = __webpack_require__(53155);
// EXTERNAL MODULE: ./src/commands/public-keys.ts
var public_keys = __webpack_require__(10294);
// EXTERNAL MODULE: ./src/commands/step.ts + 1 modules
var step = __webpack_require__(69505);
;// CONCATENATED MODULE: ./src/commands/mirror.ts
















const mirror = (0,step/* stepCommand */.SS)({
    operands: "URL",
    options: {
        from: (0,options_option/* required */.mw)((0,options_option/* line */.n8)("The suite there; `./` or another path that ends in `/` for a flat repository.")),
        key: (0,options_option/* explicit */.pc)((0,options_option/* lines */.Mn)("Public key that the other repository is signed with: a file, or armored text.")),
        filter: (0,options_option/* explicit */.pc)((0,options_option/* line */.n8)("A query for the packages to import. Default: all.")),
        "with-deps": (0,options_option/* explicit */.pc)((0,options_option/* off */.AU)("Also import what they depend on, as far as the other repository has it.")),
        "with-sources": (0,options_option/* explicit */.pc)((0,options_option/* off */.AU)("Also import source packages.")),
        "from-components": (0,options_option/* explicit */.pc)((0,options_option/* wordList */.d8)("Components to read there. Default: all.")),
        suite: (0,options_option/* required */.mw)((0,options_option/* parsed */.Yz)("The suite to import into.", repository/* checkName */.I3)),
        component: (0,options_option/* explicit */.pc)((0,options_option/* parsed */.Yz)("The component to import into. Default: the one that each package is in.", repository/* checkName */.I3)),
        ...repository/* IMPORT_OPTIONS */.R4,
        ...repository/* SUITE_OPTIONS */.s0,
        architectures: (0,options_option/* explicit */.pc)({ ...repository/* SUITE_OPTIONS */.s0.architectures, help: "Architectures to import. Default: all." }),
    },
    async prepare(values, operands, reporter) {
        const [url] = operands;
        if (!url || values.key.length === 0)
            throw new errors/* UsageError */.eb("mirror needs the other repository's address and its public key.", "debship mirror URL --from SUITE --key FILE --suite SUITE");
        (0,command/* refuseOperands */.R)(operands, 1);
        const { architectures, keep, "from-components": components } = values;
        const select = (0,step/* selector */.gD)(values.filter ? [values.filter] : []);
        const [reader, keys] = [await (0,site/* readerAt */.Pi)(url), await (0,public_keys/* readPublicKeys */.eK)("key", values.key)];
        const isWantedFor = (name) => !name || architectures.length === 0 || [...architectures, "all", "source"].includes(name);
        const isWanted = ({ kind, component, architecture }) => (kind === "deb" || (kind === "source" && values["with-sources"])) &&
            isWantedFor(architecture) &&
            (components.length === 0 || components.includes(component));
        const release = await (0,errors/* about */.Cv)((0,http/* displayUrl */.Qy)(url), () => (0,upstream/* readTrustedRelease */.j$)(reader, values.from, keys));
        const listed = await (0,errors/* about */.Cv)((0,http/* displayUrl */.Qy)(url), () => (0,read_indexes/* readEntries */.$2)(reader, release, isWanted));
        // Its keyring package would point clients at the other repository.
        const available = listed.filter((entry) => isWantedFor(entry.architecture) && entry.stanza.get("Keyring-Content") === undefined);
        if (available.length === 0)
            throw new errors/* UserError */.yo(`${(0,http/* displayUrl */.Qy)(url)} has no package in ${values.from} for these architectures and components.`);
        const chosen = (0,repo_entry/* lineages */.DS)(select.some(available, (0,http/* displayUrl */.Qy)(url))).flatMap((versions) => versions.filter((entry, at) => at < (keep?.(entry.name) ?? Infinity)));
        const upstreamArchitectures = (0,base_text/* words */.aL)(release.fields.get("Architectures")).filter((name) => name !== "all" && isWantedFor(name));
        const entries = values["with-deps"] ? (0,dependencies/* withDependencies */.Og)(chosen, available, [], upstreamArchitectures) : chosen;
        const importer = new Mirror((0,upstream/* packageReader */.QR)(reader, release), reporter);
        return {
            async change(repo, signing) {
                const suite = repo.ensureSuite(values.suite);
                (0,settings/* applySettings */.i)(suite, values);
                await importer.importInto(repo, suite, entries, values.component, {
                    signing: signing.isRoleGiven ? signing : { ...signing, role: undefined },
                    ifExists: values["if-exists"],
                });
                if (keep)
                    (0,operations/* prune */.R3)(suite, keep);
            },
        };
    },
});


/***/ }),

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

/***/ 69505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Mj: () => (/* binding */ ONE_SUITE),
  vS: () => (/* binding */ SOME_SUITES),
  gD: () => (/* binding */ selector),
  SS: () => (/* binding */ stepCommand),
  vx: () => (/* binding */ suitesToChange),
  ak: () => (/* binding */ suitesToShow)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/options/option.ts
var options_option = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/debian/relations.ts
var relations = __webpack_require__(64048);
// EXTERNAL MODULE: ./src/debian/version.ts
var version = __webpack_require__(65753);
// EXTERNAL MODULE: ./src/repo/entry.ts
var repo_entry = __webpack_require__(81420);
;// CONCATENATED MODULE: ./src/repo/query.ts
// The package queries of aptly and reprepro. docs/managing.md has the grammar and where we differ.






const SPECIAL_FIELDS = {
    name: (entry) => entry.name,
    $version: (entry) => entry.version,
    $source: (entry) => (entry.kind === "source" ? "" : (0,repo_entry/* sourceOf */.vz)(entry).name),
    $sourceversion: (entry) => (entry.kind === "source" ? "" : (0,repo_entry/* sourceOf */.vz)(entry).version),
    $architecture: (entry) => entry.architecture,
    $packagetype: (entry) => entry.kind,
    $component: (entry) => entry.component,
};
const VERSION_FIELDS = ["version", "$version", "$sourceversion"];
/** A package for all architectures is one for each of them. */
const forArchitecture = (name) => (entry) => entry.architecture === name || (entry.architecture === "all" && name !== "source");
class Parser {
    text;
    at = 0;
    constructor(text) {
        this.text = text;
    }
    fail(problem, at = this.at) {
        const start = Math.max(0, at - 60);
        const excerpt = this.text.slice(start, at + 60).replace(/\s/g, " ");
        throw new errors/* UsageError */.eb(`The query is malformed at position ${at + 1}: ${problem}.`, `  ${excerpt}\n  ${" ".repeat(at - start)}^`);
    }
    skipBlanks() {
        while (/\s/.test(this.text.charAt(this.at)))
            this.at++;
        return this.at;
    }
    take(pattern) {
        pattern.lastIndex = this.skipBlanks();
        const [match] = pattern.exec(this.text) ?? [];
        this.at += match?.length ?? 0;
        return match;
    }
    expect(pattern, what) {
        return this.take(pattern) ?? this.fail(`expected ${what}`);
    }
    whole() {
        const query = this.either(0);
        if (this.skipBlanks() < this.text.length)
            this.fail('expected ",", "|" or the end');
        return query;
    }
    either(depth) {
        const parts = [this.both(depth)];
        while (this.take(/\|/y))
            parts.push(this.both(depth));
        return (entry) => parts.some((part) => part(entry));
    }
    both(depth) {
        const parts = [this.term(depth)];
        while (this.take(/,/y))
            parts.push(this.term(depth));
        return (entry) => parts.every((part) => part(entry));
    }
    term(depth) {
        if (depth > limits/* LIMITS */.b1.nesting)
            this.fail(`it nests deeper than the limit of ${limits/* LIMITS */.b1.nesting}`);
        if (this.take(/!/y)) {
            const inner = this.term(depth + 1);
            return (entry) => !inner(entry);
        }
        if (this.take(/\(/y)) {
            const inner = this.either(depth + 1);
            this.expect(/\)/y, '")"');
            return inner;
        }
        const start = this.skipBlanks();
        const word = this.expect(/\$?(?:[\w.+:~*?-]|\[[^\]]+\])+/y, "a package or field name");
        return /^[$A-Z]/.test(word) ? this.field(word.toLowerCase(), start) : this.package(word, start);
    }
    comparison(operator, value, isVersionField, at) {
        if (isVersionField && !(0,version/* isVersion */.lF)(value))
            this.fail("expected a version", at);
        if (isVersionField)
            return (found) => found !== "" && (0,relations/* satisfies */.ib)(found, { operator, version: value });
        return (found) => ({ "<<": found < value, "<=": found <= value, "=": found === value, ">=": found >= value, ">>": found > value })[operator];
    }
    /** `(>= 1.2)`, `(% lib*)`, `(~ ^a)`, `(value)`, or the same without brackets where there is an operator. */
    condition(isVersionField) {
        const isBracketed = this.take(/\(/y) !== undefined;
        const sign = this.take(/<<|<=|>=|>>|==|!=|[<>=%~]/y) ?? (isBracketed ? "=" : undefined);
        if (!sign)
            return undefined;
        const at = this.skipBlanks();
        const quoted = this.take(/"[^"]*"|'[^']*'/y)?.slice(1, -1);
        const value = quoted ?? this.expect(isBracketed ? /[^()"'<>=][^()]*/y : /[^\s(),|{}"'<>=]+/y, "a value").trimEnd();
        if (isBracketed)
            this.expect(/\)/y, '")"');
        if (sign === "%")
            return { test: (0,paths/* wildcard */.XQ)(value) };
        if (sign === "~") {
            try {
                const pattern = new RegExp(value);
                return { test: (found) => pattern.test(found) };
            }
            catch {
                this.fail("expected a regular expression", at);
            }
        }
        // Here a lone < or > includes equality, as it does in dpkg and aptly.
        const operator = (0,relations/* toOperator */.YN)(sign.replace(/^[<>]$/, "$&=")) ?? "=";
        const test = this.comparison(operator, value, isVersionField, at);
        return sign === "!=" ? { test: (found) => !test(found) } : { test, equals: operator === "=" ? value : undefined };
    }
    field(name, start) {
        const special = Object.hasOwn(SPECIAL_FIELDS, name) ? SPECIAL_FIELDS[name] : undefined;
        if (name.startsWith("$") && !special)
            this.fail("expected $Source, $SourceVersion, $Version, $Architecture, $Component or $PackageType", start);
        const { test, equals } = this.condition(VERSION_FIELDS.includes(name)) ?? { test: Boolean };
        if (name === "$architecture" && equals)
            return forArchitecture(equals);
        return (entry) => test(special ? special(entry) : (entry.stanza.get(name) ?? ""));
    }
    package(word, start) {
        const [name = "", version, exactArchitecture] = word.split("_");
        if (version !== undefined && !/[*?]/.test(word)) {
            const isThatVersion = this.comparison("=", version, true, start + name.length + 1);
            return (entry) => entry.name === name &&
                isThatVersion(entry.version) &&
                (exactArchitecture ?? entry.architecture) === entry.architecture;
        }
        const [isNamed, condition] = [(0,paths/* wildcard */.XQ)(word), this.condition(true)];
        const architecture = this.take(/\{/y) && forArchitecture(this.expect(/[a-z0-9_-]+/y, "an architecture"));
        if (architecture)
            this.expect(/\}/y, '"}"');
        return (entry) => isNamed(entry.name) && (condition?.test(entry.version) ?? true) && (!architecture || architecture(entry));
    }
}
function parseQuery(text) {
    return new Parser(text).whole();
}

;// CONCATENATED MODULE: ./src/commands/step.ts
// A command that looks at or changes a repository. Several can share one transaction.



function stepCommand(command) {
    return command;
}
const ONE_SUITE = { suite: (0,options_option/* required */.mw)((0,options_option/* line */.n8)("The suite to change.")) };
const SOME_SUITES = { suite: (0,options_option/* explicit */.pc)((0,options_option/* wordList */.d8)("Suites to work on. Default: all.")) };
async function suitesToShow(repo, names) {
    return names.length ? Promise.all(names.map((name) => repo.suiteOrSnapshot(name))) : [...repo.suites.values()];
}
function suitesToChange(repo, names) {
    return names.length ? names.map((name) => repo.suite(name)) : [...repo.suites.values()];
}
/** The words of a query, quoted as one or not. With none, everything is selected. */
function selector(words) {
    const text = words.join(" ");
    const query = words.length ? parseQuery(text) : () => true;
    const select = (entries) => entries.filter(query);
    const some = (entries, place) => {
        const found = select(entries);
        if (found.length === 0)
            throw new errors/* UserError */.yo(`${text ? `${(0,errors/* quote */.hD)(text)} matches nothing` : "There is no package"} in ${place}.`, 'See what is there with "debship list".');
        return found;
    };
    return Object.assign(select, { some });
}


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

/***/ 53105:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ addPackages),
  h: () => (/* binding */ conflict)
});

// EXTERNAL MODULE: ./src/base/bytes.ts
var bytes = __webpack_require__(15826);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/debian/control.ts
var control = __webpack_require__(59936);
// EXTERNAL MODULE: ./src/debian/deb.ts + 1 modules
var deb = __webpack_require__(68831);
// EXTERNAL MODULE: ./src/pgp/debsigs.ts
var debsigs = __webpack_require__(87818);
// EXTERNAL MODULE: ./src/repo/entry.ts
var repo_entry = __webpack_require__(81420);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/payload.ts
var base_payload = __webpack_require__(89511);
// EXTERNAL MODULE: ./src/debian/names.ts
var debian_names = __webpack_require__(60181);
;// CONCATENATED MODULE: ./src/repo/pool.ts
// Giving an upload its place in the pool and its paragraph in the index. A pool file never changes once it is there.










/** Outlives an attempt, so that a publisher that lost a race signs nothing twice. */
const finalContent = new WeakMap();
const signedBefore = (upload) => finalContent.get(upload);
async function payloadFor(upload, { signers, role }) {
    // The installer's dpkg cannot pass over a signature.
    const payload = finalContent.get(upload) ??
        (role && upload.kind === "deb" ? await (0,debsigs/* signDeb */.tZ)(upload.deb, signers[0], role) : (0,base_payload/* filePayload */.Fh)(upload.deb.path));
    finalContent.set(upload, payload);
    return payload;
}
function weakHashes(payload) {
    const [md5, sha1] = [(0,external_node_crypto_.createHash)("md5"), (0,external_node_crypto_.createHash)("sha1")];
    for (const chunk of payload.chunks())
        for (const hash of [md5, sha1])
            hash.update(chunk);
    return { md5: md5.digest("hex"), sha1: sha1.digest("hex") };
}
function poolFolder(upload, component) {
    const source = (0,repo_entry/* sourceOf */.vz)({ ...upload, stanza: upload.control }).name;
    const name = (0,debian_names/* isPackageName */.kb)(source) ? source : upload.name;
    return `pool/${component}/${name.slice(0, name.startsWith("lib") ? 4 : 1)}/${name}`;
}
function usualPaths(upload, component) {
    const names = upload.kind === "source"
        ? upload.files.map((file) => file.path)
        : [(0,debian_names/* packageFileName */.ci)(upload.name, upload.version, upload.architecture, upload.extension)];
    return names.map((name) => `${poolFolder(upload, component)}/${name}`);
}
/** What only the index may say: a package must not bring its own idea of where it is or what it hashes to. */
const INDEX_FIELDS = /^(Package|Filename|Directory|Size|MD5sum|SHA\d+|Files|Checksums-.*|Description-md5|Status)$/i;
function indexStanza(upload, location) {
    const own = upload.control
        .entries()
        .filter(([field]) => !INDEX_FIELDS.test(field) && !(upload.kind === "source" && /^Source$/i.test(field)));
    const isDescription = ([field]) => /^Description$/i.test(field);
    return new control/* Stanza */.Qd([
        ["Package", upload.name],
        ...own.filter((pair) => !isDescription(pair)),
        ...Object.entries(location),
        ...own.filter(isDescription),
    ]);
}
class Pool {
    repo;
    signing;
    present;
    /** Hashes of the files that suites list, by path. */
    listed;
    /** `present` tells which of the usual paths hold a file. */
    constructor(repo, signing, present) {
        this.repo = repo;
        this.signing = signing;
        this.present = present;
    }
    async hashAt(path) {
        const fresh = this.repo.newFiles.get(path);
        if (fresh || !this.present.has(path))
            return fresh?.sha256;
        this.listed ??= new Map([...this.repo.suites.values()]
            .flatMap((suite) => suite.entries.flatMap(repo_entry/* filesOf */.R8))
            .map((file) => [file.path, file.hash]));
        if (this.listed.has(path))
            return this.listed.get(path);
        const file = await this.repo.stored.view.fetch(path, Infinity);
        return file && (0,bytes/* fileDigest */.hd)("sha256", file);
    }
    /** The file at `path`, if it is this package as we would publish it: from a run that died, or before a removal. */
    async reusable(upload, path) {
        const file = this.present.has(path) && (await this.repo.stored.view.fetch(path, Infinity));
        const found = file && (await (0,deb/* readDeb */.Sg)(file).catch(() => undefined));
        if (!found || (0,debsigs/* contentDigest */.eZ)(found) !== (0,debsigs/* contentDigest */.eZ)(upload.deb))
            return undefined;
        const payload = (0,base_payload/* filePayload */.Fh)(found.path);
        if (!this.signing.role)
            return payload.sha256 === (0,bytes/* fileDigest */.hd)("sha256", upload.deb.path) ? payload : undefined;
        const { signedBy, forged } = await (0,debsigs/* verifyDeb */.pz)(found, [this.signing.signers[0].key], "current");
        return signedBy.length > 0 && !forged ? payload : undefined;
    }
    async placeBinary(upload, component) {
        let [path = ""] = usualPaths(upload, component);
        const reused = await this.reusable(upload, path);
        const payload = reused ?? (await payloadFor(upload, this.signing));
        if (!reused && (this.present.has(path) || this.repo.newFiles.has(path)))
            path = `${external_node_path_.posix.dirname(path)}/${payload.sha256.slice(0, 16)}/${external_node_path_.posix.basename(path)}`;
        if (!reused)
            this.repo.newFiles.set(path, payload);
        const { md5, sha1 } = weakHashes(payload);
        return indexStanza(upload, {
            Filename: path,
            Size: String(payload.size),
            MD5sum: md5,
            SHA1: sha1,
            SHA256: payload.sha256,
        });
    }
    async fromEarlierRevision(upload, name, hash) {
        const sources = [...this.repo.suites.values()].flatMap((suite) => suite.entries.filter((entry) => entry.kind === "source"));
        const file = sources.flatMap(repo_entry/* filesOf */.R8).find((each) => each.hash === hash);
        if (!file)
            throw new errors/* UserError */.yo(`${upload.fileName} lists ${name}, which is missing.`, "Put it beside the .dsc file.");
        return (0,base_payload/* filePayload */.Fh)(await this.repo.fetchFile(file));
    }
    async placeSource(upload, component) {
        let folder = poolFolder(upload, component);
        const hashes = await Promise.all(upload.files.map(({ path }) => this.hashAt(`${folder}/${path}`)));
        const isTaken = upload.files.some(({ hash }, at) => (hashes[at] ?? hash) !== hash);
        if (isTaken)
            folder += `/${upload.files[0]?.hash.slice(0, 16) ?? ""}`;
        const md5sums = [];
        for (const [at, file] of upload.files.entries()) {
            const payload = file.payload ?? (await this.fromEarlierRevision(upload, file.path, file.hash));
            if (isTaken || !hashes[at])
                this.repo.newFiles.set(`${folder}/${file.path}`, payload);
            md5sums.push({ ...file, hash: weakHashes(payload).md5 });
        }
        return indexStanza(upload, {
            Directory: folder,
            Files: (0,control/* formatFileList */.sR)(md5sums),
            "Checksums-Sha256": (0,control/* formatFileList */.sR)(upload.files),
        });
    }
    place(upload, component) {
        return upload.kind === "source" ? this.placeSource(upload, component) : this.placeBinary(upload, component);
    }
}

;// CONCATENATED MODULE: ./src/repo/add.ts
// The operation behind publish and mirror.








/** Signatures do not count: the same package is the same however it was signed. */
async function hasContentOf(repo, entry, upload) {
    const [file, ...parts] = (0,repo_entry/* filesOf */.R8)(entry);
    if (upload.kind === "source") {
        const hashes = (files) => files
            .map(({ hash }) => hash)
            .sort()
            .join();
        return hashes(parts) === hashes((0,control/* parseFileList */.i$)(upload.control.get("Checksums-Sha256")));
    }
    if (file.hash === signedBefore(upload)?.sha256 || file.hash === (0,bytes/* fileDigest */.hd)("sha256", upload.deb.path))
        return true;
    return (0,debsigs/* contentDigest */.eZ)(await (0,deb/* readDeb */.Sg)(await repo.fetchFile(file))) === (0,debsigs/* contentDigest */.eZ)(upload.deb);
}
function conflict(identity, suite) {
    return `${(0,repo_entry/* describe */.q0)(identity)} is already in ${suite.name} with other content.`;
}
/** Gives, for each addition that was not skipped, the entry that its suite now has. */
async function addPackages(repo, additions, rules) {
    const held = [...repo.suites.values()].flatMap((suite) => suite.entries.map((entry) => ({ suite, entry })));
    const byLineage = (0,collections/* groupBy */.$z)(held, ({ entry }) => (0,repo_entry/* lineageOf */.bQ)(entry));
    const present = await repo.stored.view.existing(additions.flatMap(({ upload, component }) => usualPaths(upload, component)));
    const pool = new Pool(repo, rules.signing, present);
    const results = [];
    for (const [done, { upload, suite, component }] of additions.entries()) {
        rules.onProgress?.(done);
        const relatives = byLineage.get((0,repo_entry/* lineageOf */.bQ)(upload)) ?? [];
        const namesakes = relatives.filter(({ entry }) => (0,repo_entry/* isSameVersion */.p)(entry, upload));
        const namesake = namesakes.find((each) => each.suite === suite) ?? namesakes[0];
        const twin = namesake && (await hasContentOf(repo, namesake.entry, upload)) ? namesake.entry : undefined;
        if (namesake && !twin && (namesake.suite === suite || !rules.suitesMayDiffer)) {
            const problem = `${upload.fileName}: ${conflict(upload, namesake.suite)}`;
            if (rules.ifExists === "fail")
                throw new errors/* UserError */.yo(problem, 'Release it under a new version or "revision", or set "if-exists: skip".');
            repo.warnings.push(`${problem} It is skipped.`);
            continue;
        }
        const there = namesakes.find((each) => each.suite === suite && each.entry.component === component);
        const result = there ?? {
            suite,
            entry: (0,repo_entry/* toEntry */.ZC)(twin?.stanza ?? (await pool.place(upload, component)), upload.kind, component),
        };
        if (!there) {
            suite.entries.push(result.entry);
            byLineage.set((0,repo_entry/* lineageOf */.bQ)(upload), [...relatives, result]);
        }
        results.push(result);
    }
    rules.onProgress?.(additions.length);
    return results;
}


/***/ }),

/***/ 68725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gf: () => (/* binding */ sourcesPath),
/* harmony export */   Tx: () => (/* binding */ keyringPath),
/* harmony export */   Xy: () => (/* binding */ installLines),
/* harmony export */   YM: () => (/* binding */ publishedName),
/* harmony export */   hV: () => (/* binding */ UNKNOWN_URL),
/* harmony export */   mD: () => (/* binding */ mirrorList),
/* harmony export */   o: () => (/* binding */ sourcesName),
/* harmony export */   tR: () => (/* binding */ sourcesFile)
/* harmony export */ });
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _debian_control__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59936);
/* harmony import */ var _site__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54017);
/* harmony import */ var _suite__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58644);
// What a user of the repository needs: a key, a sources file, and the lines that fetch both.




const UNKNOWN_URL = "https://example.org/apt";
const keyringPath = (site) => `/usr/share/keyrings/${(0,_site__WEBPACK_IMPORTED_MODULE_2__/* .keyringName */ .xe)(site)}.gpg`;
/** apt reads only files whose names hold letters, digits, "_", "-" and ".". */
const sourcesPath = (site, suite) => `/etc/apt/sources.list.d/${`${site.name}-${suite.name}`.replace(/[^\w.-]/g, "_")}.sources`;
const sourcesName = (suite) => `${suite.replaceAll("/", "-")}.sources`;
/** The name under which we publish a file: its usual one, unless that was taken before we came. */
function publishedName(site, usual) {
    return site.foreignFiles.includes(usual) ? `${site.name}-${usual}` : usual;
}
function sourcesFile(site, suite, url) {
    const hasSources = suite.entries.some((entry) => entry.kind === "source");
    return _debian_control__WEBPACK_IMPORTED_MODULE_1__/* .Stanza */ .Qd.of({
        Types: hasSources ? "deb deb-src" : "deb",
        URIs: site.assetsUrl ? `mirror+${url}/${publishedName(site, "mirrors.txt")}` : url,
        Suites: suite.name,
        Components: (0,_suite__WEBPACK_IMPORTED_MODULE_3__/* .listedComponents */ .Se)(suite).join(" "),
        // Without this, apt complains on every machine that also has an architecture that we lack.
        Architectures: suite.architectures.filter((name) => name !== "all").join(" ") || undefined,
        "Signed-By": keyringPath(site),
    }).toString();
}
function mirrorList(url, assetsUrl) {
    return (0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)([`${url}/\tpriority:1`, `${assetsUrl}/\tpriority:2\ttype:deb`]);
}
/** Lines to paste. They work as root in a bare container, which has neither sudo nor curl, as well as on a desktop. */
function installLines(site, suite, url, packages) {
    const download = (name, path) => `sudo curl -fsSL ${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .shellWord */ .r7)(`${url}/${publishedName(site, name)}`)} -o ${path}`;
    const keyring = suite.entries.some((entry) => entry.name === (0,_site__WEBPACK_IMPORTED_MODULE_2__/* .keyringName */ .xe)(site)) ? [(0,_site__WEBPACK_IMPORTED_MODULE_2__/* .keyringName */ .xe)(site)] : [];
    const names = [...new Set([...keyring, ...packages])].map(_base_text__WEBPACK_IMPORTED_MODULE_0__/* .shellWord */ .r7);
    return [
        'command -v sudo >/dev/null || sudo() { "$@"; }',
        "command -v curl >/dev/null || { sudo apt-get update && sudo apt-get install -y curl ca-certificates; }",
        download("key.gpg", keyringPath(site)),
        download(sourcesName(suite.name), sourcesPath(site, suite)),
        `sudo apt-get update${names.length ? ` && sudo apt-get install -y ${names.join(" ")}` : ""}`,
    ].join("\n");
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

/***/ 86488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ createSnapshot),
/* harmony export */   Cj: () => (/* binding */ deleteSnapshot),
/* harmony export */   DT: () => (/* binding */ packagesOf),
/* harmony export */   Fu: () => (/* binding */ rollBack),
/* harmony export */   R3: () => (/* binding */ prune),
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   eL: () => (/* binding */ replacePackages),
/* harmony export */   gv: () => (/* binding */ drop),
/* harmony export */   s: () => (/* binding */ copyInto)
/* harmony export */ });
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43156);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _add__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53105);
/* harmony import */ var _client_setup__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68725);
/* harmony import */ var _entry__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81420);
/* harmony import */ var _release__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92041);
/* harmony import */ var _repository__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54198);
/* harmony import */ var _suite__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58644);
// Changes to a repository's state. None knows where the repository is stored.








function packagesOf(repo, suite) {
    return suite.entries.filter((entry) => !repo.isKeyring(entry));
}
function remove(suite, entries) {
    suite.entries = (0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(suite.entries, entries);
}
/** Only entries that `isSubject` picks are counted and removed. */
function prune(suite, keep, isSubject = () => true) {
    suite.keep ??= keep;
    remove(suite, (0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .lineages */ .DS)(suite.entries.filter(isSubject)).flatMap((versions) => versions.filter((entry, at) => at >= keep(entry.name))));
}
function copyInto(suite, entries) {
    const held = (0,_base_collections__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(suite.entries, _entry__WEBPACK_IMPORTED_MODULE_3__/* .lineageOf */ .bQ);
    for (const entry of entries) {
        const namesakes = held.get((0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .lineageOf */ .bQ)(entry))?.filter((other) => (0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .isSameVersion */ .p)(other, entry)) ?? [];
        if (namesakes.some((other) => (0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .filesOf */ .R8)(other)[0].hash !== (0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .filesOf */ .R8)(entry)[0].hash)) {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo((0,_add__WEBPACK_IMPORTED_MODULE_1__/* .conflict */ .h)(entry, suite), "Remove it there first.");
        }
        if (!namesakes.some((other) => other.component === entry.component))
            suite.entries.push(entry);
    }
}
/** The keyring package stays: going back to old keys would strand clients. */
function replacePackages(repo, suite, entries) {
    suite.entries = [
        ...suite.entries.filter((entry) => repo.isKeyring(entry)),
        ...entries.filter((entry) => !repo.isKeyring(entry)),
    ];
}
/** Back to the last generation that had other packages, or to the one numbered `to`. */
async function rollBack(repo, suite, to) {
    const history = [suite.published?.release ?? [], repo.stored.generations.get(suite.name) ?? []].flat();
    const now = packagesOf(repo, suite);
    for (const release of history.filter((each) => to === undefined || (0,_release__WEBPACK_IMPORTED_MODULE_4__/* .generationOf */ .gS)(each) === to)) {
        const state = release === suite.published?.release ? suite.published.state : await repo.trustedStateOf(release);
        const then = packagesOf(repo, state);
        if (to !== undefined || (0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(now, then).length + (0,_entry__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(then, now).length > 0)
            return replacePackages(repo, suite, then);
    }
    const kept = `Kept generations: ${history.map(_release__WEBPACK_IMPORTED_MODULE_4__/* .generationOf */ .gS).join(", ")}. For older states, take snapshots.`;
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${suite.name} has no ${to === undefined ? "earlier state to go back to" : `generation ${to}`}.`, kept);
}
function createSnapshot(repo, suite, label) {
    const name = (0,_repository__WEBPACK_IMPORTED_MODULE_5__/* .snapshotName */ .aN)(suite.name, label);
    if (repo.snapshotNames().includes(name))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The snapshot ${name} exists, and snapshots never change.`, "Choose another name, or delete it first.");
    const snapshot = { ...(0,_suite__WEBPACK_IMPORTED_MODULE_6__/* .copyOf */ .zP)(suite), name, validFor: 0, contents: false };
    snapshot.fields.set("Suite", name).set("Codename", name);
    repo.newSnapshots.set(name, snapshot);
    return snapshot;
}
function deleteSnapshot(repo, suite, label) {
    const name = (0,_repository__WEBPACK_IMPORTED_MODULE_5__/* .snapshotName */ .aN)(suite.name, label);
    if (!repo.snapshots.delete(name) && !repo.newSnapshots.delete(name)) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${suite.name} has no snapshot ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(label)}.`, 'See "debship snapshot list".');
    }
}
function drop(repo, suite) {
    const snapshots = repo.snapshotNames().filter((name) => name.startsWith((0,_repository__WEBPACK_IMPORTED_MODULE_5__/* .snapshotName */ .aN)(suite.name, "")));
    if (snapshots.length)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${suite.name} still has snapshots: ${snapshots.join(", ")}.`, 'Delete them first with "debship snapshot delete".');
    if (suite.name === repo.site.mainSuite && suite.entries.some((entry) => repo.isKeyring(entry))) {
        repo.warnings.push(`The keyring package gave every client the source for ${suite.name}. "apt update" fails for them until they delete ${(0,_client_setup__WEBPACK_IMPORTED_MODULE_2__/* .sourcesPath */ .Gf)(repo.site, suite)}.`);
    }
    repo.suites.delete(suite.name);
}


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
