export const id = 1821;
export const ids = [1821];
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

/***/ 31821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   refresh: () => (/* binding */ refresh)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _options_option__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8377);
/* harmony import */ var _options_repository__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17296);
/* harmony import */ var _repo_release__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92041);
/* harmony import */ var _repo_settings__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49359);
/* harmony import */ var _command__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53155);
/* harmony import */ var _step__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69505);







function isHalfSpent({ validFor, published }) {
    return validFor > 0 && published !== undefined && Date.now() - (0,_repo_release__WEBPACK_IMPORTED_MODULE_3__/* .timeOf */ .nR)(published.release) >= validFor * 500;
}
/** Other keys, a renewed key or another address are seen to by every transaction; only time needs asking for. */
const refresh = (0,_step__WEBPACK_IMPORTED_MODULE_6__/* .stepCommand */ .SS)({
    operands: "",
    options: { ..._step__WEBPACK_IMPORTED_MODULE_6__/* .SOME_SUITES */ .vS, force: (0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .explicit */ .pc)((0,_options_option__WEBPACK_IMPORTED_MODULE_1__/* .off */ .AU)("Sign again even if nothing is due.")), ..._options_repository__WEBPACK_IMPORTED_MODULE_2__/* .SUITE_OPTIONS */ .s0 },
    prepare(values, operands) {
        (0,_command__WEBPACK_IMPORTED_MODULE_5__/* .refuseOperands */ .R)(operands);
        return {
            change(repo) {
                if (repo.suites.size === 0)
                    throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo("Nothing is published there yet.", 'Check "repository" and "branch".');
                for (const suite of (0,_step__WEBPACK_IMPORTED_MODULE_6__/* .suitesToChange */ .vx)(repo, values.suite)) {
                    (0,_repo_settings__WEBPACK_IMPORTED_MODULE_4__/* .applySettings */ .i)(suite, values);
                    suite.isDue ||= values.force || isHalfSpent(suite);
                }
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


/***/ })

};
