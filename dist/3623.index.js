export const id = 3623;
export const ids = [3623];
export const modules = {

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
/* harmony import */ var _repo_session__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(50085);
/* harmony import */ var _repo_transaction__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(57022);
/* harmony import */ var _command__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(53155);
/* harmony import */ var _index__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(52698);
/* harmony import */ var _outcome__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(28786);
/* harmony import */ var _public_keys__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(10294);
/* harmony import */ var _reading__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(48858);
/* harmony import */ var _verify__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(20504);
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
    const suites = name === "diff" ? operands : words(given.get("suite"));
    return { step: await command.prepare(values, operands, reporter), title, wantsJson: values.json, suites };
}
const words = (pieces = []) => pieces.join(" ").match(/[^\s,]+/g) ?? [];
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
        return present(invocation, steps, await (0,_repo_transaction__WEBPACK_IMPORTED_MODULE_9__/* .inspect */ .N)(target, await (0,_public_keys__WEBPACK_IMPORTED_MODULE_13__/* .keysToCheckWith */ .wT)(values), applyAll));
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
            const line = parseLine(text, command?.options ?? _verify__WEBPACK_IMPORTED_MODULE_15__.VERIFY_OPTIONS, rest);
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
            await _verify__WEBPACK_IMPORTED_MODULE_15__.verify.run({ ...invocation, operands: audit.operands, given: new Map([...given, ...audit.given]) });
    },
};


/***/ })

};
