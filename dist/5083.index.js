export const id = 5083;
export const ids = [5083];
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

/***/ 65083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   diff: () => (/* binding */ diff)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _repo_entry__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81420);
/* harmony import */ var _command__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53155);
/* harmony import */ var _step__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69505);




const diff = (0,_step__WEBPACK_IMPORTED_MODULE_3__/* .stepCommand */ .SS)({
    operands: "FROM TO",
    options: {},
    prepare(_values, operands) {
        const [first, second] = operands;
        if (!first || !second)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb("diff needs two suites or snapshots.", "Write a snapshot as SUITE/snapshots/NAME.");
        (0,_command__WEBPACK_IMPORTED_MODULE_2__/* .refuseOperands */ .R)(operands, 2);
        return {
            async look(repo) {
                const [from, to] = [await repo.suiteOrSnapshot(first), await repo.suiteOrSnapshot(second)];
                const [removed, added] = [
                    (0,_repo_entry__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)(from.entries, to.entries).sort(_repo_entry__WEBPACK_IMPORTED_MODULE_1__/* .compareEntries */ .wD),
                    (0,_repo_entry__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)(to.entries, from.entries).sort(_repo_entry__WEBPACK_IMPORTED_MODULE_1__/* .compareEntries */ .wD),
                ];
                const marked = [
                    ...removed.map((entry) => ({ entry, mark: "-", place: from.name })),
                    ...added.map((entry) => ({ entry, mark: "+", place: to.name })),
                ];
                const rows = marked
                    .sort((a, b) => (0,_repo_entry__WEBPACK_IMPORTED_MODULE_1__/* .compareEntries */ .wD)(a.entry, b.entry))
                    .map(({ entry, mark, place }) => [mark, entry.name, entry.version, entry.architecture, place]);
                return {
                    blocks: [
                        rows.length
                            ? { columns: ["", "Package", "Version", "Architecture", "Only in"], rows }
                            : { text: `${from.name} and ${to.name} have the same packages.` },
                    ],
                    json: {
                        added: added.map((entry) => (0,_repo_entry__WEBPACK_IMPORTED_MODULE_1__/* .toRecord */ .Lv)(to.name, entry)),
                        removed: removed.map((entry) => (0,_repo_entry__WEBPACK_IMPORTED_MODULE_1__/* .toRecord */ .Lv)(from.name, entry)),
                    },
                };
            },
        };
    },
});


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


/***/ })

};
