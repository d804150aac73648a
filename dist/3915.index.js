export const id = 3915;
export const ids = [3915];
export const modules = {

/***/ 23915:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYaml: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);



const tooDeep = () => new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`it nests deeper than the limit of ${_base_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.nesting}.`);
/** The parser recurses, so brackets are counted before it starts. */
function checkBrackets(text) {
    let depth = 0;
    for (const token of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        if (token === "]" || token === "}")
            depth--;
        else if ((token === "[" || token === "{") && ++depth > _base_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.nesting)
            throw tooDeep();
    }
}
function toTree(value, depth) {
    if (depth > _base_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.nesting)
        throw tooDeep();
    if (Array.isArray(value))
        return value.map((item) => toTree(item, depth + 1));
    if (value instanceof Map)
        return new Map([...value].map(([key, item]) => [String(key), toTree(item, depth + 1)]));
    return typeof value === "string" ? value : undefined;
}
function parseYaml(text) {
    checkBrackets(text);
    try {
        const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, { schema: "failsafe", merge: true });
        const [fault] = [...document.errors, ...document.warnings];
        if (fault)
            throw fault;
        (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
            Scalar(_key, node) {
                if (node.type === yaml__WEBPACK_IMPORTED_MODULE_0__/* .Scalar */ .X5.PLAIN && /^(~|null)$/i.test(node.source ?? ""))
                    node.value = null;
            },
        });
        return toTree(document.toJS({ mapAsMap: true }), 0);
    }
    catch (error) {
        if (error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo)
            throw error;
        if (error instanceof RangeError)
            throw tooDeep();
        const [cause = ""] = (0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).split("\n", 1);
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`it is not valid YAML: ${cause.replace(/:$/, "")}.`, text.includes("\u00a0")
            ? "It holds a no-break space (U+00A0). Put a plain space in its place."
            : 'Indent with spaces, and put quotes around a value that starts with "*" or holds ": ".');
    }
}


/***/ })

};
