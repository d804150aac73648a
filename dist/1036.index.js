export const id = 1036;
export const ids = [1036,3623];
export const modules = {

/***/ 52698:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lo: () => (/* binding */ COMMANDS),
/* harmony export */   UT: () => (/* binding */ STEPS),
/* harmony export */   Zv: () => (/* binding */ findCommand)
/* harmony export */ });
/* harmony import */ var _base_suggest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62371);
// Every command, loaded only when it is run.

const step = (load, name) => async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(4277), __webpack_require__.e(8986), __webpack_require__.e(3756), __webpack_require__.e(504), __webpack_require__.e(3623)]).then(__webpack_require__.bind(__webpack_require__, 63623))).standalone(name, await load());
/** What can be a line of the manage action's `run`, besides `verify`. */
const STEPS = {
    list: ["List packages", async () => (await __webpack_require__.e(/* import() */ 9664).then(__webpack_require__.bind(__webpack_require__, 49664))).list],
    show: ["Show the index entries of packages", async () => (await __webpack_require__.e(/* import() */ 5765).then(__webpack_require__.bind(__webpack_require__, 45765))).show],
    diff: ["Compare two suites or snapshots", async () => (await __webpack_require__.e(/* import() */ 5083).then(__webpack_require__.bind(__webpack_require__, 65083))).diff],
    log: ["Show recent changes", async () => (await __webpack_require__.e(/* import() */ 9424).then(__webpack_require__.bind(__webpack_require__, 19424))).log],
    promote: ["Copy or move packages to another suite", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(3050)]).then(__webpack_require__.bind(__webpack_require__, 63050))).promote],
    remove: ["Remove packages from a suite", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(7452)]).then(__webpack_require__.bind(__webpack_require__, 47452))).remove],
    prune: ["Remove old versions, and files that nothing lists", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(294)]).then(__webpack_require__.bind(__webpack_require__, 60294))).prune],
    rollback: ["Bring back a suite's previous packages", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(1356)]).then(__webpack_require__.bind(__webpack_require__, 51356))).rollback],
    snapshot: ["Create, restore, delete or list snapshots", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(8572)]).then(__webpack_require__.bind(__webpack_require__, 68572))).snapshot],
    drop: ["Delete a suite", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(8757)]).then(__webpack_require__.bind(__webpack_require__, 98757))).drop],
    refresh: [
        "Sign again where that is due, or change a suite's settings",
        async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(1821)]).then(__webpack_require__.bind(__webpack_require__, 31821))).refresh,
    ],
    mirror: ["Import packages from another APT repository", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(2094)]).then(__webpack_require__.bind(__webpack_require__, 82094))).mirror],
};
const COMMANDS = {
    init: ["Set a project up: write its workflow and make a key", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(8815), __webpack_require__.e(9298)]).then(__webpack_require__.bind(__webpack_require__, 59298))).init],
    doctor: ["Check a project's config, workflow, key and repository", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(8815), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(4277), __webpack_require__.e(8986), __webpack_require__.e(7207), __webpack_require__.e(9400)]).then(__webpack_require__.bind(__webpack_require__, 69400))).doctor],
    keygen: ["Make a signing key", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(2535)]).then(__webpack_require__.bind(__webpack_require__, 92535))).keygen],
    build: ["Build packages", async () => (await Promise.all(/* import() */[__webpack_require__.e(7207), __webpack_require__.e(2175)]).then(__webpack_require__.bind(__webpack_require__, 52175))).build],
    check: ["Run lintian on packages, or install them in clean roots", async () => (await __webpack_require__.e(/* import() */ 9238).then(__webpack_require__.bind(__webpack_require__, 99238))).check],
    publish: ["Sign packages and add them to a repository", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(4277), __webpack_require__.e(8986), __webpack_require__.e(3756), __webpack_require__.e(7068)]).then(__webpack_require__.bind(__webpack_require__, 67068))).publish],
    ...Object.fromEntries(Object.entries(STEPS).map(([name, [summary, load]]) => [name, [summary, step(load, name)]])),
    verify: ["Audit any APT repository with its public key", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(7853), __webpack_require__.e(4277), __webpack_require__.e(504), __webpack_require__.e(6615)]).then(__webpack_require__.bind(__webpack_require__, 20504))).verify],
    serve: ["Serve a repository over HTTP, to try it", async () => (await Promise.all(/* import() */[__webpack_require__.e(3074), __webpack_require__.e(6614), __webpack_require__.e(8305), __webpack_require__.e(4277), __webpack_require__.e(8925)]).then(__webpack_require__.bind(__webpack_require__, 88925))).serve],
};
function findCommand(name) {
    const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
    if (!entry)
        throw (0,_base_suggest__WEBPACK_IMPORTED_MODULE_0__/* .unknownName */ .U)("command", name, Object.keys(COMMANDS));
    return entry;
}


/***/ }),

/***/ 63623:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MANAGE_OPTIONS: () => (/* binding */ MANAGE_OPTIONS),
/* harmony export */   manage: () => (/* binding */ manage),
/* harmony export */   standalone: () => (/* binding */ standalone)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_http__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26065);
/* harmony import */ var _base_suggest__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62371);
/* harmony import */ var _options_arguments__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82546);
/* harmony import */ var _options_option__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8377);
/* harmony import */ var _options_repository__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17296);
/* harmony import */ var _options_resolve__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37678);
/* harmony import */ var _repo_deploy__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(53697);
/* harmony import */ var _repo_session__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(62828);
/* harmony import */ var _repo_transaction__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(57022);
/* harmony import */ var _command__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(53155);
/* harmony import */ var _index__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(52698);
/* harmony import */ var _outcome__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(28786);
/* harmony import */ var _public_keys__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(10294);
/* harmony import */ var _reading__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(48858);
/* harmony import */ var _step__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(69505);
/* harmony import */ var _verify__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(20504);
// Runs steps: one from the command line, or the lines of the manage action, all in one transaction.

















const COMMON = { ..._options_repository__WEBPACK_IMPORTED_MODULE_5__/* .WRITE_OPTIONS */ .nX, ..._public_keys__WEBPACK_IMPORTED_MODULE_13__/* .KEY_OPTION */ .wJ, ..._command__WEBPACK_IMPORTED_MODULE_10__/* .JSON_OPTION */ .r };
async function prepare({ name, command, given, operands }, { reporter, given: shared }) {
    const config = shared.get("config");
    const values = await (0,_options_resolve__WEBPACK_IMPORTED_MODULE_6__/* .resolve */ .hd)({ ...command.options, ..._command__WEBPACK_IMPORTED_MODULE_10__/* .JSON_OPTION */ .r, config: _options_repository__WEBPACK_IMPORTED_MODULE_5__/* .WRITE_OPTIONS */ .nX.config }, new Map([...given, ...(config ? [["config", config]] : [])]));
    const flags = [...given]
        .filter(([option]) => option in command.options && option !== "key")
        .map(([option, pieces]) => `--${option}${pieces.join() === "true" ? "" : ` ${pieces.join()}`}`);
    const title = [name, ...operands.map((word) => (word.includes("://") ? (0,_base_http__WEBPACK_IMPORTED_MODULE_1__/* .displayUrl */ .Qy)(word) : word)), ...flags]
        .join(" ")
        .replace(/\s+/g, " ");
    const suites = name === "diff" ? operands : _step__WEBPACK_IMPORTED_MODULE_15__/* .SOME_SUITES */ .vS.suite.read(given.get("suite") ?? []);
    return { step: await command.prepare(values, operands, reporter), title, wantsJson: values.json, suites };
}
function present({ reporter, output }, steps, shown) {
    for (const [at, result] of shown.entries()) {
        if (!result)
            continue;
        output("result", JSON.stringify(result.json));
        if (steps[at]?.wantsJson)
            reporter.json(result.json);
        else
            reporter.report(result.blocks);
    }
}
async function runSteps(invocation, values, commandLines) {
    const steps = [];
    for (const line of commandLines)
        steps.push(await prepare(line, invocation));
    const changes = steps.filter(({ step }) => "change" in step);
    const session = changes.length ? await _repo_session__WEBPACK_IMPORTED_MODULE_8__/* .Session */ .N.start(values, invocation.reporter) : undefined;
    const applyAll = async (repo) => {
        const shown = [];
        for (const { step, title } of steps) {
            const apply = async () => {
                if ("look" in step)
                    return step.look(repo);
                if (session)
                    await step.change(repo, session.signing);
                return undefined;
            };
            shown.push(await (steps.length > 1 ? (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)(title, apply) : apply()));
        }
        return shown;
    };
    if (!session) {
        const target = await (0,_reading__WEBPACK_IMPORTED_MODULE_14__/* .targetToRead */ .V)(values, steps.flatMap(({ suites }) => suites));
        invocation.output("changed", "false");
        const shown = await (0,_repo_transaction__WEBPACK_IMPORTED_MODULE_9__/* .inspect */ .N)(target, await (0,_public_keys__WEBPACK_IMPORTED_MODULE_13__/* .keysToCheckWith */ .wT)(values), (repo) => {
            if (repo.suites.size === 0)
                invocation.reporter.warn(`No suite is found in ${target.store.name}.`);
            return applyAll(repo);
        });
        return present(invocation, steps, shown);
    }
    const outcome = await (0,_repo_transaction__WEBPACK_IMPORTED_MODULE_9__/* .transact */ .h)(session, changes.map(({ title }) => title).join("; "), applyAll);
    present(invocation, steps, outcome.result);
    const facts = (0,_outcome__WEBPACK_IMPORTED_MODULE_12__/* .setOutputs */ .n)(invocation, session, outcome);
    const advice = changes.flatMap(({ step }) => ("advise" in step ? (step.advise?.(outcome.repo) ?? []) : []));
    if (changes.every(({ wantsJson }) => wantsJson))
        invocation.reporter.json(facts);
    else
        invocation.reporter.report([...(0,_outcome__WEBPACK_IMPORTED_MODULE_12__/* .describeOutcome */ .S)(session, outcome), ...advice]);
    await (0,_repo_deploy__WEBPACK_IMPORTED_MODULE_7__/* .deploy */ .g)(session, outcome);
}
function standalone(name, command) {
    return {
        operands: command.operands,
        options: { ...command.options, ...COMMON, ...command.options },
        async run(invocation) {
            await runSteps(invocation, await (0,_options_resolve__WEBPACK_IMPORTED_MODULE_6__/* .resolve */ .hd)(COMMON, invocation.given), [{ ...invocation, name, command }]);
        },
    };
}
const MANAGE_OPTIONS = {
    run: (0,_options_option__WEBPACK_IMPORTED_MODULE_4__/* .explicit */ .pc)((0,_options_option__WEBPACK_IMPORTED_MODULE_4__/* .lines */ .Mn)("Commands, one to a line, such as `promote hello --from testing --to stable`. Together they make one commit, or none.")),
    ..._options_repository__WEBPACK_IMPORTED_MODULE_5__/* .WRITE_OPTIONS */ .nX,
    ..._public_keys__WEBPACK_IMPORTED_MODULE_13__/* .KEY_OPTION */ .wJ,
};
/** Options of the whole transaction that a line may still give. */
const FOR_ALL_LINES = ["dry-run", "adopt", "wait", "keyring-package"];
function parseLine(text, options, words) {
    return (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)((0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text), () => {
        const line = (0,_options_arguments__WEBPACK_IMPORTED_MODULE_3__/* .parseArguments */ .W)(words, { ..._options_repository__WEBPACK_IMPORTED_MODULE_5__/* .WRITE_OPTIONS */ .nX, ..._command__WEBPACK_IMPORTED_MODULE_10__/* .JSON_OPTION */ .r, ...options });
        const misplaced = [...line.given.keys()].find((name) => name in _options_repository__WEBPACK_IMPORTED_MODULE_5__/* .WRITE_OPTIONS */ .nX && !FOR_ALL_LINES.includes(name));
        if (misplaced)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`--${misplaced} applies to all lines.`, `Give it as the action's "${misplaced}" input.`);
        return line;
    });
}
const manage = {
    operands: "",
    options: MANAGE_OPTIONS,
    async run(invocation) {
        const { run } = await (0,_options_resolve__WEBPACK_IMPORTED_MODULE_6__/* .resolve */ .hd)({ run: MANAGE_OPTIONS.run }, invocation.given);
        if (run.length === 0)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('The "run" input holds no command.', MANAGE_OPTIONS.run.help);
        const [steps, audits, given] = [[], [], new Map(invocation.given)];
        for (const text of run
            .join("\n")
            .replace(/\s*\\\n/g, " ")
            .split("\n")) {
            const [name = "", ...rest] = (0,_options_arguments__WEBPACK_IMPORTED_MODULE_3__/* .splitWords */ .y)(text.replace(/^debship\s+/, ""));
            const load = Object.hasOwn(_index__WEBPACK_IMPORTED_MODULE_11__/* .STEPS */ .UT, name) ? _index__WEBPACK_IMPORTED_MODULE_11__/* .STEPS */ .UT[name]?.[1] : undefined;
            if (!load && name !== "verify")
                throw (0,_base_suggest__WEBPACK_IMPORTED_MODULE_2__/* .unknownName */ .U)("manage command", name, [...Object.keys(_index__WEBPACK_IMPORTED_MODULE_11__/* .STEPS */ .UT), "verify"]);
            const command = await load?.();
            const line = parseLine(text, command?.options ?? _verify__WEBPACK_IMPORTED_MODULE_16__.VERIFY_OPTIONS, rest);
            for (const [option, pieces] of line.given)
                if (FOR_ALL_LINES.includes(option))
                    given.set(option, pieces);
            if (command)
                steps.push({ ...line, name, command });
            else
                audits.push(line);
        }
        if (steps.length)
            await runSteps(invocation, await (0,_options_resolve__WEBPACK_IMPORTED_MODULE_6__/* .resolve */ .hd)(COMMON, given), steps);
        // An audit reads what is published, so it comes after the commit wherever it stands.
        for (const audit of audits)
            await _verify__WEBPACK_IMPORTED_MODULE_16__.verify.run({ ...invocation, operands: audit.operands, given: new Map([...given, ...audit.given]) });
    },
};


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

/***/ 82546:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ parseArguments),
/* harmony export */   y: () => (/* binding */ splitWords)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_suggest__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62371);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40766);
/* harmony import */ var _resolve__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37678);
// Command lines: from the shell, or from the manage action's `run` input.






function readSecretFile(name, path) {
    // What stands here may be the secret itself, so only something that looks like a path is repeated.
    if (path.length > 250 || /\n|-----/.test(path) || (path.length > 100 && !(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path))) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`--${name} takes the name of a file.`, `Put the key itself in ${(0,_resolve__WEBPACK_IMPORTED_MODULE_5__/* .variableOf */ .Qn)(name)}.`);
    }
    const bytes = (0,_base_errors__WEBPACK_IMPORTED_MODULE_2__/* .about */ .Cv)(name, () => (0,_base_text__WEBPACK_IMPORTED_MODULE_4__/* .readSmallFile */ .EW)(path));
    return bytes.toString((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? "utf8" : "base64");
}
const isSwitch = (option) => option.choices?.includes("true") ?? false;
function parseArguments(words, options) {
    const line = { given: new Map(), operands: [] };
    const find = (name) => (Object.hasOwn(options, name) ? options[name] : undefined);
    const queue = [...words];
    for (let word = queue.shift(); word !== undefined; word = queue.shift()) {
        if (word === "--")
            return { ...line, operands: [...line.operands, ...queue] };
        const [, spelling, attached] = /^--?([^=]+)(?:=([^]*))?$/.exec(word) ?? [];
        if (spelling === undefined) {
            line.operands.push(word);
            continue;
        }
        const negated = spelling.startsWith("no-") && attached === undefined && find(spelling.slice(3))?.choices?.includes("false");
        const name = negated ? spelling.slice(3) : spelling;
        const option = find(name);
        if (!option)
            throw (0,_base_suggest__WEBPACK_IMPORTED_MODULE_3__/* .unknownName */ .U)("option", name.split(/\s/, 1).join(""), Object.keys(options), (other) => `--${other}`);
        if (option.shape === "secret") {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`--${name} would show a secret to every user of this machine.`, `Put it in ${(0,_resolve__WEBPACK_IMPORTED_MODULE_5__/* .variableOf */ .Qn)(name)}.`);
        }
        let value = negated ? "false" : attached;
        const next = queue[0];
        if (value === undefined && next !== undefined) {
            const isValue = option.shape === "flag" ? /^(true|false)$/i.test(next) : !/^--[a-z]/.test(next);
            if (isValue)
                value = queue.shift();
        }
        if (value === undefined && !isSwitch(option))
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`--${name} needs a value.`, option.help);
        if (option.shape === "secret-file" && value)
            value = readSecretFile(name, value);
        line.given.set(name, [...(line.given.get(name) ?? []), value ?? "true"]);
    }
    return line;
}
/** Splits at blanks, except inside quotes. Nothing is expanded, and no other character is special. */
function splitWords(line) {
    const words = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
    return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'|["']/g, (_, double, single) => {
        const inside = double ?? single;
        if (inside === undefined)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`a quote is not closed in ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(line)}.`);
        return inside;
    }));
}


/***/ })

};
