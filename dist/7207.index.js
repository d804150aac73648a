export const id = 7207;
export const ids = [7207];
export const modules = {

/***/ 54103:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Br: () => (/* binding */ controlFields),
/* harmony export */   Ei: () => (/* binding */ joinRelations),
/* harmony export */   Gd: () => (/* binding */ maintainerOf),
/* harmony export */   mY: () => (/* binding */ homepageOf)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _debian_changelog__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28463);
/* harmony import */ var _debian_control__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59936);
/* harmony import */ var _debian_relations__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64048);
/* harmony import */ var _github_context__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19556);
/* harmony import */ var _options_build__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95998);
// The control file: options, over the staged control file, over what GitHub knows.






const RELATIONS = Object.keys(_options_build__WEBPACK_IMPORTED_MODULE_5__/* .RELATION_OPTIONS */ .wr);
const OWN_FIELDS = [
    "package",
    "version",
    "architecture",
    "maintainer",
    "description",
    "homepage",
    "section",
    "priority",
    "installed-size",
    ...RELATIONS,
];
const WIDTH = 79;
/** `pre-depends` as `Pre-Depends`. A name in mixed case is left as it is. */
function fieldName(name) {
    const isOneCase = name === name.toLowerCase() || name === name.toUpperCase();
    return isOneCase ? name.toLowerCase().replace(/(^|-)[a-z]/g, (start) => start.toUpperCase()) : name;
}
function maintainerOf({ values, staged }) {
    const owner = (0,_github_context__WEBPACK_IMPORTED_MODULE_4__/* .currentRepository */ .ml)()?.owner;
    const maintainer = (values.maintainer ??
        staged.get("Maintainer") ??
        (owner && `${owner} <${owner}@users.noreply.github.com>`))
        ?.replace(/\s+/g, " ")
        .normalize();
    if (maintainer && /^[^<>]+ <[^<>@ ]+@[^<>@ ]+>$/.test(maintainer))
        return maintainer;
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`maintainer: ${maintainer ? `${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(maintainer)} is not a name and an address` : "it is required"}.`, 'Write it like "Example Team <team@example.org>".');
}
function homepageOf({ values, staged }) {
    const [repository, fromGitHub] = [(0,_github_context__WEBPACK_IMPORTED_MODULE_4__/* .currentRepository */ .ml)(), (0,_github_context__WEBPACK_IMPORTED_MODULE_4__/* .currentEvent */ .UM)().repository?.homepage ?? ""];
    const homepage = values.homepage ??
        staged.get("Homepage") ??
        (/^https?:\/\/\S+$/.test(fromGitHub) ? fromGitHub : repository && (0,_github_context__WEBPACK_IMPORTED_MODULE_4__/* .webUrl */ .qP)(repository));
    if (homepage && !/^[a-z]+:\/\/\S+$/.test(homepage))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`homepage: ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(homepage)} is not an address such as https://example.org.`);
    return homepage;
}
function descriptionOf(draft) {
    const staged = draft.staged.get("Description");
    const text = draft.values.description ??
        (staged && (0,_debian_control__WEBPACK_IMPORTED_MODULE_2__/* .unfold */ .t8)(staged).join("\n").trim()) ??
        (0,_github_context__WEBPACK_IMPORTED_MODULE_4__/* .currentEvent */ .UM)().repository?.description?.trim();
    if (!text)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo("description: it is required.", 'Say in one line what the package is for, such as "greet the world".');
    if (/[^\P{Cc}\n\t]/u.test(text))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`description: ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} holds a control character.`);
    const [synopsis = "", ...rest] = text
        .normalize()
        .replaceAll("\t", " ")
        .split("\n")
        .map((line) => line.trimEnd());
    const body = rest
        .slice(rest.findIndex(Boolean))
        .flatMap((line) => (line.length > WIDTH && !line.startsWith(" ") ? (0,_debian_changelog__WEBPACK_IMPORTED_MODULE_1__/* .wrap */ .LV)(line, WIDTH) : line));
    // Policy 3.4 asks for more than the synopsis.
    return (0,_debian_control__WEBPACK_IMPORTED_MODULE_2__/* .fold */ .AU)([synopsis, ...(body.length ? body : (0,_debian_changelog__WEBPACK_IMPORTED_MODULE_1__/* .wrap */ .LV)(`This package installs ${draft.name}.`, WIDTH))]);
}
function sectionOf({ name, values, staged }) {
    const usual = /^lib.*-dev$/.test(name)
        ? "libdevel"
        : /^lib.*\d$/.test(name)
            ? "libs"
            : name.endsWith("-doc")
                ? "doc"
                : name.endsWith("-dkms")
                    ? "kernel"
                    : "utils";
    const section = values.section ?? staged.get("Section") ?? usual;
    if (!/^[a-z0-9][\w+./-]*$/i.test(section))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`section: ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(section)} is not one word.`);
    return section;
}
/** One relation to a line is as good as commas; a line that ends or starts in "|" goes on. */
function joinRelations(lines) {
    return lines.join(",").replace(/\|\s*,|,\s*\|/g, "|");
}
function relationField(draft, option, architecture) {
    const field = fieldName(option);
    const given = draft.values[option].length ? joinRelations(draft.values[option]) : (draft.staged.get(field) ?? "");
    const added = field === "Depends" || field === "Pre-Depends" ? draft.needs[field] : undefined;
    // What these stand for in a debian/control file is added anyway.
    const text = [given.replace(/\$\{(shlibs|misc):[\w-]+\}/g, ""), ...(added ?? [])].join(",");
    return (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)(option, () => {
        const relations = (0,_debian_relations__WEBPACK_IMPORTED_MODULE_3__/* .forArchitecture */ .h3)((0,_debian_relations__WEBPACK_IMPORTED_MODULE_3__/* .parseRelations */ .Hd)(text), architecture);
        const takesAlternatives = added !== undefined || ["recommends", "suggests", "enhances"].includes(option);
        if (!takesAlternatives && relations.some((item) => item.length > 1))
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(given)} holds "|", which this field does not take.`);
        if (option === "provides" && relations.flat().some(({ constraint }) => constraint && constraint.operator !== "=")) {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(given)} may give a version only with "=".`);
        }
        return (0,_debian_relations__WEBPACK_IMPORTED_MODULE_3__/* .formatRelations */ .f_)(added ? (0,_debian_relations__WEBPACK_IMPORTED_MODULE_3__/* .simplifyDependencies */ .H_)(relations) : relations) || undefined;
    });
}
/** dpkg refuses a whole package for a value that it does not know in one of these. */
function checkField(name, value, architecture) {
    const yesOrNo = ["yes", "no"];
    const allowed = new Map([
        ["essential", yesOrNo],
        ["protected", yesOrNo],
        ["multi-arch", ["no", "foreign", "allowed", ...(architecture === "all" ? [] : ["same"])]],
    ]).get(name.toLowerCase());
    if (allowed && !allowed.includes(value.toLowerCase()))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${name}: ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(value)} is not one of ${allowed.join(", ")}, in a package for ${architecture}.`);
    if (/^(Status|Conffiles|Config-Version|Triggers-(Pending|Awaited))$/i.test(name))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${name} is a field of dpkg's own database, which a package cannot have.`);
}
function furtherFields({ values, staged }) {
    const given = (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)("fields", () => {
        const fields = values.fields ? (0,_debian_control__WEBPACK_IMPORTED_MODULE_2__/* .parseStanza */ .F0)(values.fields).entries() : [];
        const [taken] = fields.find(([name]) => OWN_FIELDS.includes(name.toLowerCase())) ?? [];
        if (taken)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${taken} cannot be set here.`, "Use the option of that meaning.");
        return fields;
    });
    const inherited = staged.entries().filter(([name]) => !OWN_FIELDS.includes(name.toLowerCase()));
    return [...inherited, ...given]
        .filter(([, value]) => value !== "")
        .map(([name, value]) => [fieldName(name), value.replaceAll("\n\t", "\n ")]);
}
function controlFields(draft, architecture) {
    const further = new _debian_control__WEBPACK_IMPORTED_MODULE_2__/* .Stanza */ .Qd(furtherFields(draft)).entries();
    for (const [name, value] of further)
        checkField(name, value, architecture);
    return new _debian_control__WEBPACK_IMPORTED_MODULE_2__/* .Stanza */ .Qd([
        ["Package", draft.name],
        ["Version", draft.version],
        ["Architecture", architecture],
        ["Maintainer", maintainerOf(draft)],
        ...RELATIONS.map((option) => [fieldName(option), relationField(draft, option, architecture)]),
        ["Section", sectionOf(draft)],
        ["Priority", draft.values.priority ?? draft.staged.get("Priority") ?? "optional"],
        ["Homepage", homepageOf(draft)],
        ...further,
        ["Description", descriptionOf(draft)],
    ]);
}


/***/ }),

/***/ 57843:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ Draft),
/* harmony export */   d: () => (/* binding */ SCRIPTS)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _debian_control__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59936);
/* harmony import */ var _debian_deb_writer__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36904);
/* harmony import */ var _mapping__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66586);





const SCRIPTS = ["preinst", "postinst", "prerm", "postrm"];
/** A package being put together. Each helper adds its files, script fragments and relations. */
class Draft {
    values;
    name = "";
    version = "";
    /** The full path of the folder for the results, which is never packaged along with the folder around it. */
    output = "";
    items = new Map();
    /** The staged control file's fields. */
    staged = new _debian_control__WEBPACK_IMPORTED_MODULE_2__/* .Stanza */ .Qd();
    /** The user's own scripts and other files of the control archive. */
    controlFiles = new Map();
    fragments = { preinst: [], postinst: [], prerm: [], postrm: [] };
    needs = { Depends: [], "Pre-Depends": [] };
    /** lintian's tags for what is deliberate. */
    overrides = new Set();
    warnings = [];
    origin = "debship";
    constructor(values) {
        this.values = values;
    }
    get docFolder() {
        return `usr/share/doc/${this.name}`;
    }
    /** Runs `work` in the name of an option, which errors and added files then carry. */
    async on(option, work) {
        this.origin = option;
        await (0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .about */ .Cv)(option, work);
        this.origin = "debship";
    }
    each(option, work) {
        return this.on(option, async () => {
            for (const line of this.values[option])
                await work(line);
        });
    }
    add(item) {
        const path = (0,_mapping__WEBPACK_IMPORTED_MODULE_4__/* .installedPath */ .Ag)(item.path);
        if (path === "" && item.type === "directory")
            return;
        if (path === "")
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo("the destination / needs a file name.");
        const other = this.items.get(path);
        const isSame = other?.type === item.type && other.target === item.target && other.content === item.content;
        if (other && !isSame) {
            const source = ({ content, origin = this.origin }) => typeof content === "string" ? `${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(content)} (${origin})` : origin;
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`/${path} has two sources: ${source(other)} and ${source(item)}.`, item.type === "symlink"
                ? "A link comes first, then its target."
                : 'For several files, end the destination in "/".');
        }
        const isSpecific = item.isModeChosen === true || item.owner !== "root" || item.group !== "root";
        if (!other || isSpecific)
            this.items.set(path, { ...item, path, origin: this.origin });
    }
    addFile(path, content, mode) {
        this.add((0,_debian_deb_writer__WEBPACK_IMPORTED_MODULE_3__/* .fileItem */ .qs)(path, Buffer.from(content), mode));
    }
    appendToControlFile(name, line) {
        const before = this.controlFiles.get(name)?.toString() ?? "";
        if (!before.split("\n").includes(line))
            this.controlFiles.set(name, Buffer.from(`${before}${line}\n`));
    }
    assertTree() {
        for (const { path, origin } of this.items.values()) {
            for (let folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path); folder !== "."; folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder)) {
                const parent = this.items.get(folder);
                if (parent?.type === "directory")
                    break;
                if (parent)
                    throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${origin}: /${path} lies below /${folder}, which ${parent.origin} makes a ${parent.type}.`);
            }
        }
    }
}


/***/ }),

/***/ 66586:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ag: () => (/* binding */ installedPath),
/* harmony export */   KV: () => (/* binding */ parseMapping),
/* harmony export */   MH: () => (/* binding */ plainName),
/* harmony export */   g4: () => (/* binding */ checkAccount),
/* harmony export */   g6: () => (/* binding */ bothSides),
/* harmony export */   kG: () => (/* binding */ ownership),
/* harmony export */   sK: () => (/* binding */ OWNERSHIP),
/* harmony export */   xT: () => (/* binding */ fileMapping),
/* harmony export */   z0: () => (/* binding */ namesFolder)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_suggest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62371);
// Lines of the form `LEFT -> RIGHT name=value ...`.


const unquote = (text) => text.trim().replace(/^(["'])(.*)\1$/, "$2");
function parseMapping(line, known = []) {
    const settings = {};
    const words = line.split(/(\s+)/);
    for (let match; words.length > 1 && (match = /^\[?([a-z]+)=([^\]]*)\]?$/i.exec(words.at(-1) ?? "")); words.splice(-2)) {
        const [, name = "", value = ""] = match;
        if (!known.includes(name.toLowerCase()))
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo((0,_base_suggest__WEBPACK_IMPORTED_MODULE_1__/* .unknownName */ .U)("setting", name, known).message);
        settings[name.toLowerCase()] = unquote(value);
    }
    const [left, right, extra] = words.join("").split("->").map(unquote);
    if (!left || right === "" || extra !== undefined)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(line)} is not "FROM -> TO".`);
    return { left, right, settings };
}
/** Mistakes that would become part of a path. Quotes around the path say that it is meant. */
const SLIPS = [
    [/^[^"']*\s((mode|owner|group)(\s*:|\s+=|=\s)|0[0-7]{3}$)/i, "Write a setting like mode=0640, with no blanks."],
    [/^[^"']*\s#/, "Put a comment on a line of its own."],
    [/^[^"']*\$\{/, "The variables are ${name}, ${version}, ${upstream-version}, ${architecture} and ${multiarch}."],
    [/^(~|\$HOME)\//, "A package cannot install into a user's home. Use /etc or /usr/share."],
];
const SYSTEM_FOLDER = /^(etc(\/(default|cron\.\w+|(profile|logrotate|sudoers|udev\/rules)\.d))?|opt|srv|var(\/(lib|log|cache))?|usr(\/local)?|(usr\/(local\/)?)?(s?bin|games|include|libexec|lib(\/(\w+-linux-\w+|systemd\/(system|user)|udev\/rules\.d))?|share(\/(applications|doc|fonts|icons|man(\/man\d)?|metainfo|pixmaps))?))$/;
/** Whether a destination is a folder: it ends in a slash, or is one on every system. */
const namesFolder = (destination) => destination.endsWith("/") || SYSTEM_FOLDER.test(installedPath(destination));
function bothSides(line, form, known) {
    const mapping = parseMapping(line, known);
    if (mapping.right === undefined)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(line)} is not "${form}".`);
    const cure = SLIPS.find(([slip]) => slip.test(line.slice(line.indexOf("->") + 2).trim()))?.[1];
    if (cure)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(mapping.right)} does not look like the path that was meant.`, cure);
    return { ...mapping, right: mapping.right };
}
/** A path inside the package, without slashes at its ends. */
function installedPath(text) {
    const parts = text.split("/").filter((part) => part !== "" && part !== ".");
    if (parts.includes(".."))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} climbs out with "..".`, "Write the full path, such as /usr/share/name.");
    if (/\p{Cc}/u.test(text))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} holds a control character, which dpkg cannot install.`);
    if (parts.some((part) => Buffer.byteLength(part) > 246))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} has a name too long for dpkg to install.`);
    return parts.join("/");
}
function plainName(text) {
    if (text.includes("/") || /^\.*$/.test(text))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} must be a name, not a path.`, 'To install elsewhere, use "files".');
    return text;
}
function checkAccount(name) {
    if (/^([a-z_][a-z0-9_-]{0,30}|\d{1,9})$/i.test(name))
        return name;
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} is not the name of a user or group.`);
}
const OWNERSHIP = ["mode", "owner", "group"];
/** A line of `files`. */
const fileMapping = (line) => bothSides(line, "SOURCE -> DESTINATION", OWNERSHIP);
/** Only the settings that were given. */
function ownership({ mode, owner, group }) {
    const digits = /^(?:0o|0)?([0-7]{3,4})$/i.exec(mode ?? "")?.[1];
    if (mode !== undefined && !digits)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(mode)} is not a mode.`, "Write it in octal, like 0640 or 755.");
    return {
        ...(digits && { mode: parseInt(digits, 8) }),
        ...(owner !== undefined && { owner: checkAccount(owner) }),
        ...(group !== undefined && { group: checkAccount(group) }),
    };
}


/***/ }),

/***/ 89821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Project),
/* harmony export */   g: () => (/* binding */ askGit)
/* harmony export */ });
/* harmony import */ var _base_duration__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5937);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_process__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1524);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40766);
/* harmony import */ var _debian_version__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65753);
/* harmony import */ var _github_context__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19556);
/* harmony import */ var _tag_version__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1061);
// What git and GitHub know of the project that is being packaged.







/** Without a commit there is no date that everybody agrees on, and the clock would change the bytes. */
const FALLBACK_TIME = Date.UTC(2026, 0, 1) / 1000;
const MOST_COMMITS = 100;
/** Gives `undefined` where git is missing or has no answer. */
async function askGit(args, cwd) {
    if (!(0,_base_process__WEBPACK_IMPORTED_MODULE_2__/* .hasTool */ .J2)("git"))
        return undefined;
    // In a container, the checkout often belongs to another user.
    const result = await (0,_base_process__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)("git", ["-c", "safe.directory=*", "-c", "log.showSignature=false", "-c", "i18n.logOutputEncoding=UTF-8", ...args], { cwd });
    return result.ok ? result.stdout.trim() : undefined;
}
/** What a release's tag looks like; `build-42` is not one. */
const RELEASE_TAGS = ["*[0-9].[0-9]*", "*v[0-9]*", "[0-9]*"];
const nearestTag = (...args) => askGit(["describe", "--tags", "--abbrev=0", ...RELEASE_TAGS.map((glob) => `--match=${glob}`), ...args]);
/** Of a release candidate and the release that it became, the release. */
async function highestTagAt(commit) {
    const tags = commit ? await askGit(["tag", "--points-at", `${commit}^{commit}`, "--list", ...RELEASE_TAGS]) : "";
    return (0,_base_text__WEBPACK_IMPORTED_MODULE_3__/* .words */ .aL)(tags).sort((a, b) => (0,_debian_version__WEBPACK_IMPORTED_MODULE_4__/* .compareVersions */ .Zy)((0,_tag_version__WEBPACK_IMPORTED_MODULE_6__/* .versionInTag */ .oT)(b) ?? "", (0,_tag_version__WEBPACK_IMPORTED_MODULE_6__/* .versionInTag */ .oT)(a) ?? ""))[0];
}
class Project {
    time;
    head;
    reporter;
    changeList;
    constructor(
    /** Seconds since 1970, for every date in a package. */
    time, head, reporter) {
        this.time = time;
        this.head = head;
        this.reporter = reporter;
    }
    static async open(reporter) {
        const [time, id] = (await askGit(["log", "-1", "--format=%ct %H"]))?.split(" ") ?? [];
        const head = id ? { time: Number(time), id } : undefined;
        const epoch = process.env.SOURCE_DATE_EPOCH?.trim();
        if (epoch && !/^\d{1,10}$/.test(epoch))
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`SOURCE_DATE_EPOCH is ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(epoch)}, not a number of seconds.`);
        const pushed = Date.parse((0,_github_context__WEBPACK_IMPORTED_MODULE_5__/* .currentEvent */ .UM)().head_commit?.timestamp ?? "") / 1000;
        return new Project(epoch ? Number(epoch) : (head?.time ?? (pushed || FALLBACK_TIME)), head, reporter);
    }
    async tag() {
        return (0,_github_context__WEBPACK_IMPORTED_MODULE_5__/* .currentTag */ .uZ)() ?? (await highestTagAt(this.head?.id));
    }
    /** The tag; or else a version after the last release, which is `lastKnown` if no tag tells it. */
    async defaultVersion(lastKnown) {
        const tag = await this.tag();
        if (tag)
            return tag;
        const head = this.head ?? (process.env.GITHUB_SHA ? { time: this.time, id: process.env.GITHUB_SHA } : undefined);
        if (!head && lastKnown)
            return lastKnown;
        if (!head)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo("No version is given, and there is no git commit to take one from.", 'Give "version", such as 1.0.0.');
        const last = [(0,_tag_version__WEBPACK_IMPORTED_MODULE_6__/* .versionInTag */ .oT)((await highestTagAt(await nearestTag())) ?? ""), lastKnown].find((version) => version && (0,_debian_version__WEBPACK_IMPORTED_MODULE_4__/* .isVersion */ .lF)(version));
        if (!last && (await askGit(["rev-parse", "--is-shallow-repository"])) !== "false") {
            this.reporter.warn('This checkout has no history, so the version starts from 0.0.0. Give actions/checkout "fetch-depth: 0".');
        }
        return `${(0,_tag_version__WEBPACK_IMPORTED_MODULE_6__/* .withRevision */ .kh)(last ?? "0.0.0", "none")}+git${(0,_base_duration__WEBPACK_IMPORTED_MODULE_0__/* .timestamp */ .vE)(head.time * 1000)}.${head.id.slice(0, 7)}`;
    }
    async findChanges() {
        if (!this.head)
            return [];
        const tag = await this.tag();
        const format = "--format=%(if:equals=tag)%(objecttype)%(then)%(contents:subject)%0a%0a%(contents:body)%(end)";
        const message = (tag && (await askGit(["for-each-ref", format, `refs/tags/${tag}`]))) ?? "";
        const items = message.split(/\n\s*\n|\n(?=\s*[-*] )/).map((item) => item.replace(/^\s*[-*] /, "").trim());
        const telling = items.filter((item) => item && !/^((release|version) )?\S*\d\S*$/i.test(item));
        if (telling.length)
            return telling;
        const previous = await nearestTag(tag ? "HEAD^" : "HEAD");
        const subjects = await askGit([
            "log",
            "--no-merges",
            `--max-count=${MOST_COMMITS}`,
            "--format=%s",
            previous ? `refs/tags/${previous}..HEAD` : "HEAD",
        ]);
        return subjects?.split("\n").filter(Boolean) ?? [];
    }
    /** The tag's message, unless it only repeats the version; else the commits since the last tag. */
    changes() {
        return (this.changeList ??= this.findChanges());
    }
}


/***/ }),

/***/ 1061:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H6: () => (/* binding */ toDebianVersion),
/* harmony export */   kh: () => (/* binding */ withRevision),
/* harmony export */   oT: () => (/* binding */ versionInTag)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _debian_version__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65753);


/** The surest first, since a tool's name may hold digits too. */
const VERSION_STARTS = [/(?:^|[-_@])[vV](\d.*)$/, /[-_@](\d+\.\d.*)$/, /(?:^|[-_@])(\d.*)$/];
const PYTHON_PRERELEASE = /^(\d+(?:\.\d+)+)\.?((?:(?:rc|alpha|beta|dev)\d*|[ab]\d+)(?:\.dev\d+)?)$/i;
/** The version in a tag, with no revision unless the tag has one. */
function versionInTag(tag) {
    const name = tag.slice(tag.lastIndexOf("/") + 1);
    const bare = /^\d+([.:+~-]|$)/.test(name) ? name : VERSION_STARTS.map((start) => start.exec(name)?.[1]).find(Boolean);
    const [, release, prerelease] = /^([^-]+)-([A-Za-z].*)$/.exec(bare ?? "") ?? PYTHON_PRERELEASE.exec(bare ?? "") ?? [];
    if (!release || !prerelease)
        return bare;
    return `${release}~${prerelease.replace(/[-_]/g, ".")}`;
}
function withRevision(version, revision) {
    const own = (0,_debian_version__WEBPACK_IMPORTED_MODULE_1__/* .splitVersion */ .$J)(version).revision;
    const base = own ? version.slice(0, -own.length - 1) : version;
    return revision === "none" ? base : `${base}-${revision ?? (own || "1")}`;
}
function toDebianVersion(tag, revision) {
    const version = versionInTag(tag);
    if (!version)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(tag)} holds no version.`, 'Use a tag like v1.2.3, or give "version".');
    return withRevision((0,_debian_version__WEBPACK_IMPORTED_MODULE_1__/* .checkVersion */ .ps)(version), revision);
}


/***/ }),

/***/ 32542:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Is: () => (/* binding */ AR_HEADER_SIZE),
/* harmony export */   M8: () => (/* binding */ AR_MAGIC),
/* harmony export */   UT: () => (/* binding */ arMember),
/* harmony export */   XK: () => (/* binding */ arPadding),
/* harmony export */   dY: () => (/* binding */ arMembers),
/* harmony export */   mR: () => (/* binding */ readAr),
/* harmony export */   vE: () => (/* binding */ arHeader)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);


const AR_MAGIC = Buffer.from("!<arch>\n");
const AR_HEADER_SIZE = 60;
function arHeader(name, size, time) {
    if (size > 9_999_999_999)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${name} is larger than the 9.3 GiB that a .deb can hold.`);
    const columns = [name.padEnd(16), String(time).padEnd(12), "0     0     100644  ", String(size).padEnd(10)];
    return Buffer.from(`${columns.join("")}\`\n`);
}
function arPadding(size) {
    return Buffer.from(size % 2 ? "\n" : "");
}
function arMember(name, content, time) {
    return Buffer.concat([arHeader(name, content.length, time), content, arPadding(content.length)]);
}
function* arMembers(source) {
    if (!source.read(0, AR_MAGIC.length).equals(AR_MAGIC))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo("it is not a Debian package.");
    for (let at = AR_MAGIC.length; at < source.size;) {
        const header = source.read(at, AR_HEADER_SIZE).toString("latin1");
        if (header.length < AR_HEADER_SIZE)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo("it is truncated.", "Build or download it again.");
        const sizeColumn = header.slice(48, 58).trim();
        if (!header.endsWith("`\n") || !/^\d+$/.test(sizeColumn))
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`it is damaged at byte ${at}.`);
        const [name, offset, size] = [header.slice(0, 16).trimEnd().replace(/\/$/, ""), at + AR_HEADER_SIZE, +sizeColumn];
        if (offset + size > source.size) {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`it is truncated in ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)}.`, "Build or download it again.");
        }
        yield { name, offset, size };
        at = offset + size + (size % 2);
    }
}
function readAr(source) {
    const members = [];
    for (const member of arMembers(source)) {
        if (members.push(member) > _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.archiveMembers) {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`it has more than ${_base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.archiveMembers} members.`);
        }
    }
    return members;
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

/***/ 43276:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IE: () => (/* binding */ BLOCK),
/* harmony export */   lL: () => (/* binding */ headerChecksum),
/* harmony export */   pI: () => (/* binding */ tarHeader),
/* harmony export */   vr: () => (/* binding */ tarPadding),
/* harmony export */   y7: () => (/* binding */ TAR_END)
/* harmony export */ });
// GNU tar headers. The tar libraries write PAX headers for long or non-ASCII names, which `dpkg -i` rejects.
const BLOCK = 512;
const TYPE_FLAGS = { file: "0", symlink: "2", directory: "5" };
const ZEROS = Buffer.alloc(2 * BLOCK);
const TAR_END = ZEROS;
function tarPadding(size) {
    return ZEROS.subarray(0, -size & (BLOCK - 1));
}
function headerChecksum(block) {
    let total = 8 * 0x20;
    for (let at = 0; at < BLOCK; at++)
        if (at < 148 || at >= 156)
            total += block[at] ?? 0;
    return total;
}
function writeNumber(block, offset, width, value) {
    const octal = value.toString(8).padStart(width - 1, "0");
    if (octal.length < width) {
        block.write(octal, offset, "latin1");
    }
    else {
        block[offset] = 0x80;
        block.writeUIntBE(value, offset + width - 6, 6);
    }
}
function writeAccount(block, idOffset, nameOffset, account) {
    const numeric = /^\d+$/.test(account);
    writeNumber(block, idOffset, 8, numeric ? Number(account) : 0);
    if (!numeric)
        block.write(account, nameOffset, 32);
}
function headerBlock(header, flag) {
    const block = Buffer.alloc(BLOCK);
    Buffer.from(header.path).copy(block, 0, 0, 100);
    writeNumber(block, 100, 8, header.mode);
    writeAccount(block, 108, 265, header.owner);
    writeAccount(block, 116, 297, header.group);
    writeNumber(block, 124, 12, header.size);
    writeNumber(block, 136, 12, header.time);
    block.write(flag, 156, "latin1");
    if (header.target)
        Buffer.from(header.target).copy(block, 157, 0, 100);
    block.write("ustar  ", 257, "latin1");
    block.write(`${headerChecksum(block).toString(8).padStart(6, "0")}\0 `, 148, "latin1");
    return block;
}
function longName(flag, name = "") {
    if (Buffer.byteLength(name) <= 100)
        return [];
    const content = Buffer.from(`${name}\0`);
    const size = content.length;
    const header = { path: "././@LongLink", mode: 0o644, size, time: 0, owner: "root", group: "root" };
    return [headerBlock({ ...header, type: "file" }, flag), content, tarPadding(size)];
}
/** Everything that goes before an entry's content. */
function tarHeader(header) {
    return [...longName("K", header.target), ...longName("L", header.path), headerBlock(header, TYPE_FLAGS[header.type])];
}


/***/ })

};
