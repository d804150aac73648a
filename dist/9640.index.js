export const id = 9640;
export const ids = [9640];
export const modules = {

/***/ 5646:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ inCleanRoot)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_process__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1524);
/* harmony import */ var _base_scratch__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33027);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40766);
/* harmony import */ var _debian_releases__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(91287);
/* harmony import */ var _host_tools__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97398);
// Runs a script in a throw-away root of a Debian or Ubuntu release. mmdebstrap makes the root.









const STARTED = "debship: the root is ready";
// With its own process tree, nothing that a package starts outlives the root; with /proc read-only, no sysctl reaches
// the host. A container may allow neither, and then has walls of its own.
const ENTER = `
inside="env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root LC_ALL=C.UTF-8 DEBIAN_FRONTEND=noninteractive"
for name in http_proxy https_proxy no_proxy; do
  if value=$(printenv $name); then inside="$inside $name=$value"; fi
done
echo ${STARTED}
if unshare --mount --pid --fork --ipc --uts true 2>/dev/null; then
  exec unshare --mount --pid --fork --kill-child --ipc --uts sh -c \
    'mount -t proc -o ro proc "$0/proc" || true; chroot "$0" $1 sh /work/script' "$1" "$inside"
fi
exec chroot "$1" $inside sh /work/script
`;
// A stopped mmdebstrap leaves its root and its mounts behind. This outlives debship, whose process is $0, to end both.
const GUARDED = `
trap : INT TERM HUP
roots=$(mktemp -d -p "$1") && chmod 755 "$roots" && shift || exit
walls="unshare --mount --pid --fork --kill-child --mount-proc"
$walls true 2>/dev/null || walls=
TMPDIR=$roots setsid $walls "$@" 2>&1 &
job=$!
exec >/dev/null 2>&1
while kill -0 $job; do kill -0 "$0" || kill -KILL -$job; sleep 0.5; done
wait $job
status=$?
rm -rf --one-file-system "$roots" || mmdebstrap --unshare-helper rm -rf --one-file-system "$roots"
exit $status
`;
/** Gives what the script printed, and whether it succeeded. A root that cannot be made is an error. */
async function inCleanRoot(job, reporter) {
    const { release, architecture, mirror, folder, results } = job;
    const vendor = release.vendor.toLowerCase();
    const keyring = `/usr/share/keyrings/${vendor}-archive-keyring.gpg`;
    await (0,_host_tools__WEBPACK_IMPORTED_MODULE_8__/* .needPackage */ .nk)("mmdebstrap", (0,_base_process__WEBPACK_IMPORTED_MODULE_4__/* .hasTool */ .J2)("mmdebstrap"), reporter);
    await (0,_host_tools__WEBPACK_IMPORTED_MODULE_8__/* .needPackage */ .nk)(vendor === "debian" ? "debian-archive-keyring" : "ubuntu-keyring", (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(keyring), reporter);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "script"), `set -e\ncd /work\n${job.script}`);
    const hooks = [
        'mkdir "$1/work" "$1/results"',
        `sync-in ${(0,_base_text__WEBPACK_IMPORTED_MODULE_6__/* .shellWord */ .r7)(folder)} /work`,
        ENTER,
        ...(results ? [`sync-out /results ${(0,_base_text__WEBPACK_IMPORTED_MODULE_6__/* .shellWord */ .r7)(results)}`] : []),
    ];
    const [tool = "", ...args] = [
        ...((await (0,_host_tools__WEBPACK_IMPORTED_MODULE_8__/* .rootPrefix */ .RO)()) ?? []),
        ...["sh", "-c", GUARDED, String(process.pid), (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()],
        "mmdebstrap",
        "--variant=apt",
        "--format=null",
        "--verbose",
        `--architectures=${architecture}`,
        `--components=${vendor === "debian" ? "main" : "main,universe"}`,
        `--keyring=${keyring}`,
        "--skip=cleanup",
        "--dpkgopt=force-unsafe-io",
        ...hooks.map((hook) => `--customize-hook=${hook}`),
        release.codename,
        "-",
        ...(mirror ? [mirror] : []),
    ];
    reporter.info(`Making a clean root of ${(0,_debian_releases__WEBPACK_IMPORTED_MODULE_7__/* .releaseTitle */ .KU)(release)} for ${architecture}.`);
    const [before, after] = [[], []];
    const onLine = (line) => {
        (after.length || line === STARTED ? after : before).push(line);
        if (after.length > 1)
            job.onLine?.(line);
    };
    const { ok } = await (0,_base_process__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(tool, args, {
        onLine,
        cwd: (0,_base_scratch__WEBPACK_IMPORTED_MODULE_5__/* .scratchFolder */ .$B)(),
        env: { SOURCE_DATE_EPOCH: undefined },
    });
    if (after.length === 0) {
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`A root of ${(0,_debian_releases__WEBPACK_IMPORTED_MODULE_7__/* .releaseTitle */ .KU)(release)} cannot be made:\n${(0,_base_process__WEBPACK_IMPORTED_MODULE_4__/* .lastLines */ .w$)(before.join("\n"), 10)}`, 'Check the network and "mirror". Another architecture needs qemu-user-static.');
    }
    const end = after.findIndex((line) => line.startsWith("E: setup failed"));
    return { ok, output: after.slice(1, end < 0 ? undefined : end).join("\n") };
}


/***/ }),

/***/ 97398:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RO: () => (/* binding */ rootPrefix),
/* harmony export */   kN: () => (/* binding */ aptGet),
/* harmony export */   nk: () => (/* binding */ needPackage)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_process__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1524);
// Debian's tools on this machine, for the options that need them.


/** The words to put before a command that needs root, or `undefined` if root is not to be had without asking. */
async function rootPrefix() {
    if (process.getuid?.() === 0)
        return [];
    return (0,_base_process__WEBPACK_IMPORTED_MODULE_1__/* .hasTool */ .J2)("sudo") && (await (0,_base_process__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)("sudo", ["-n", "true"])).ok ? ["sudo", "-n"] : undefined;
}
/** Runs `apt-get ARGS` as root, after an update. */
async function aptGet(args, what, reporter, cwd) {
    const prefix = (0,_base_process__WEBPACK_IMPORTED_MODULE_1__/* .hasTool */ .J2)("apt-get") ? await rootPrefix() : undefined;
    if (!prefix)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`This needs ${what}, which debship cannot install without root.`, `Run: sudo apt-get ${args.join(" ")}`);
    reporter.info(`Installing ${what}.`);
    const run = (words) => {
        const [tool = "", ...rest] = [
            ...prefix,
            "env",
            "DEBIAN_FRONTEND=noninteractive",
            "LC_ALL=C",
            "apt-get",
            "-qy",
            "-o",
            "DPkg::Lock::Timeout=300",
            ...words,
        ];
        return (0,_base_process__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(tool, rest, { cwd });
    };
    await run(["update"]);
    const result = await run(["--no-install-recommends", ...args]);
    if (!result.ok)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`apt cannot install ${what}:\n${(0,_base_process__WEBPACK_IMPORTED_MODULE_1__/* .lastLines */ .w$)(result.stdout + result.stderr, 10)}`);
}
/** Installs a missing package on a runner, which is thrown away. On somebody's own machine it only says how. */
async function needPackage(name, isThere, reporter) {
    if (isThere)
        return;
    if (process.env.GITHUB_ACTIONS !== "true")
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${name} is not installed.`, `Install it: sudo apt-get install ${name}`);
    await aptGet(["install", name], name, reporter);
}


/***/ }),

/***/ 69640:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  buildFromSource: () => (/* binding */ buildFromSource)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/process.ts
var base_process = __webpack_require__(1524);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __webpack_require__(33027);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/debian/architecture.ts
var debian_architecture = __webpack_require__(51022);
// EXTERNAL MODULE: ./src/debian/deb.ts + 1 modules
var deb = __webpack_require__(68831);
// EXTERNAL MODULE: ./src/debian/releases.ts
var releases = __webpack_require__(91287);
// EXTERNAL MODULE: ./src/debian/version.ts
var debian_version = __webpack_require__(65753);
// EXTERNAL MODULE: ./src/options/build.ts
var build = __webpack_require__(95998);
// EXTERNAL MODULE: ./src/options/option.ts
var options_option = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/build/assemble.ts + 12 modules
var assemble = __webpack_require__(85329);
// EXTERNAL MODULE: ./src/build/clean-root.ts
var clean_root = __webpack_require__(5646);
// EXTERNAL MODULE: ./src/build/host-tools.ts
var host_tools = __webpack_require__(97398);
;// CONCATENATED MODULE: ./src/build/source/diagnose.ts
// Reads a failed build's log for something that a package would have supplied.

const LACKS = [
    {
        kind: "header",
        signs: [/fatal error: '?([\w./+-]+\.h\w*)'?:? (?:No such file|file not found)/],
        file: (name) => `/include/${name}`,
    },
    { kind: "library", signs: [/cannot find -l([\w.+-]+)/], file: (name) => `/lib${name}.so` },
    {
        kind: "library",
        signs: [
            /No package '([\w.+-]+)' found/,
            /Package '?([\w.+-]+)'?(?:, required by .*,| was) not found/,
            /Dependency "([\w.+-]+)" not found/,
            /Could NOT find (\w+)/,
            /provided by "(\w+)"/,
        ],
        file: (name) => `/pkgconfig/${name.toLowerCase()}.pc`,
    },
    {
        kind: "tool",
        signs: [
            /(?:^|\s)([\w.+-]+): (?:command )?not found$/m,
            /^make\S*: ([\w.+-]+): No such file or directory/m,
            /Program '([\w.+-]+)' not found/,
        ],
        file: (name) => `/bin/${name}`,
    },
];
async function ask(tool, args) {
    return (0,base_process/* hasTool */.J2)(tool) ? (await (0,base_process/* attempt */.CD)(tool, args)).stdout : "";
}
async function packageFor({ kind, file }, name) {
    const owners = (await ask("dpkg-query", ["--search", `*${file(name)}`])) ||
        (await ask("apt-file", ["search", "--regexp", `${file(name).replace(/[.+]/g, "\\$&")}$`]));
    const owner = /^([a-z0-9][a-z0-9.+-]+)[:,]/m.exec(owners)?.[1];
    if (owner)
        return owner;
    const stem = name
        .toLowerCase()
        .replace(/\/.*|\.h\w*$/, "")
        .replace(/^lib/, "");
    for (const guess of kind === "tool" ? [name] : [`lib${stem}-dev`, `${stem}-dev`]) {
        if ((await ask("apt-cache", ["pkgnames", guess])).split("\n").includes(guess))
            return guess;
    }
    return undefined;
}
async function diagnose(log, hasOwnDebian) {
    const field = hasOwnDebian ? "Build-Depends in debian/control" : '"build-depends"';
    for (const lack of LACKS) {
        const name = lack.signs.map((sign) => sign.exec(log)?.[1]).find(Boolean);
        if (!name)
            continue;
        const owner = await packageFor(lack, name);
        const cure = owner
            ? `Add ${owner} to ${field}.`
            : `Add its package to ${field}; "apt-file search ${lack.file(name)}" finds it.`;
        return `The ${lack.kind} ${name} is missing. ${cure}`;
    }
    if (log.includes("dh_usrlocal:"))
        return "The project installs into /usr/local, where no package may. Make its install target honour PREFIX.";
    return /Unable to locate package|not installable|unmet dependencies/i.test(log)
        ? `Check the names and versions in ${field}.`
        : undefined;
}

// EXTERNAL MODULE: ./src/debian/changelog.ts
var debian_changelog = __webpack_require__(28463);
// EXTERNAL MODULE: ./src/debian/control.ts
var debian_control = __webpack_require__(59936);
// EXTERNAL MODULE: ./src/debian/deb-writer.ts
var deb_writer = __webpack_require__(36904);
// EXTERNAL MODULE: ./src/debian/relations.ts
var relations = __webpack_require__(64048);
// EXTERNAL MODULE: ./src/build/conffiles.ts
var conffiles = __webpack_require__(64861);
// EXTERNAL MODULE: ./src/build/control-fields.ts
var control_fields = __webpack_require__(54103);
// EXTERNAL MODULE: ./src/build/draft.ts
var build_draft = __webpack_require__(57843);
// EXTERNAL MODULE: ./src/build/helpers/changelog.ts
var helpers_changelog = __webpack_require__(88080);
// EXTERNAL MODULE: ./src/build/helpers/copyright.ts
var helpers_copyright = __webpack_require__(99239);
// EXTERNAL MODULE: ./src/build/helpers/lintian-overrides.ts
var lintian_overrides = __webpack_require__(78049);
// EXTERNAL MODULE: ./src/build/mapping.ts
var mapping = __webpack_require__(66586);
// EXTERNAL MODULE: ./src/build/scripts.ts
var scripts = __webpack_require__(34680);
// EXTERNAL MODULE: ./src/build/staged-root.ts
var staged_root = __webpack_require__(1449);
// EXTERNAL MODULE: ./src/base/payload.ts
var payload = __webpack_require__(89511);
// EXTERNAL MODULE: ./src/build/disk.ts
var disk = __webpack_require__(72967);
// EXTERNAL MODULE: ./src/build/project.ts
var project = __webpack_require__(89821);
;// CONCATENATED MODULE: ./src/build/source/tree.ts
// A private copy of the source, so that the user's tree stays as it was.










function writeItems(items, folder, time) {
    for (const item of items) {
        const path = (0,external_node_path_.join)(folder, item.path);
        (0,external_node_fs_.mkdirSync)(item.type === "directory" ? path : (0,external_node_path_.dirname)(path), { recursive: true });
        if (item.target)
            (0,external_node_fs_.symlinkSync)(item.target, path);
        if (item.type !== "file")
            continue;
        (0,payload/* writeChunks */.a7)(path, (0,deb_writer/* contentOf */.$E)(item));
        (0,external_node_fs_.chmodSync)(path, item.mode & 0o100 ? 0o755 : 0o644);
        // One time for all, or make would regenerate files by the order in which they were copied.
        (0,external_node_fs_.utimesSync)(path, time, time);
    }
}
async function unpack(tarball) {
    const folder = (0,scratch/* scratchFolder */.$B)();
    await (0,base_process/* run */.eF)("tar", [
        "--extract",
        "--no-same-owner",
        "--force-local",
        "--file",
        (0,external_node_path_.resolve)(tarball),
        "--directory",
        folder,
    ]);
    const [only, another] = (0,external_node_fs_.readdirSync)(folder);
    return only && !another && (0,paths/* isFolder */.lQ)((0,external_node_path_.join)(folder, only)) ? (0,external_node_path_.join)(folder, only) : folder;
}
/** Copies a folder, without what git ignores and without `output`; or unpacks a tarball. */
async function copySource(source, output, destination, time) {
    if (!(0,paths/* isFile */.fo)(source) && !(0,paths/* isFolder */.lQ)(source))
        throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(source)} does not exist.`, `Paths start from ${process.cwd()}.`);
    const folder = (0,paths/* isFile */.fo)(source) ? await unpack(source) : (0,external_node_path_.resolve)(source);
    const ignored = (0,paths/* isFile */.fo)(source)
        ? ""
        : ((await (0,project/* askGit */.g)(["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"], folder)) ?? "");
    const skipped = new Set([
        (0,external_node_path_.resolve)(output),
        ...(ignored.startsWith("./") ? [] : ignored.split("\0").map((path) => (0,external_node_path_.resolve)(folder, path))),
    ]);
    (0,external_node_fs_.mkdirSync)(destination);
    writeItems((0,disk/* itemsInside */.PU)(folder, "", (path) => skipped.has(path)), destination, time);
}
/** The upstream tarball: the user's own if there is one, else the same bytes from every job that makes it. */
async function writeUpstreamTarball(source, tree, stem, time) {
    const ending = (0,paths/* isFile */.fo)(source) ? /\.(?:tar\.|t)(gz|xz|bz2)$/.exec(source)?.[1] : undefined;
    if (ending)
        return (0,external_node_fs_.copyFileSync)(source, (0,external_node_path_.join)((0,external_node_path_.dirname)(tree), `${stem}.orig.tar.${ending}`));
    const items = [...(0,disk/* itemsInside */.PU)(tree, "", (path) => path === `${tree}/debian` || path === `${tree}/.pc`)];
    const { file } = await (0,deb_writer/* writeArchive */._d)(items, { format: "gzip" }, time, stem.replace("_", "-"));
    (0,external_node_fs_.copyFileSync)(file, (0,external_node_path_.join)((0,external_node_path_.dirname)(tree), `${stem}.orig.tar.gz`));
}

;// CONCATENATED MODULE: ./src/build/source/generate-debian.ts
// A debian/ folder for a project that has none, from the options of a binary build.





















const EXTRA = "debian/debship-files";
const BUILD_SYSTEMS = [
    { files: ["CMakeLists.txt"], name: "cmake", needs: "cmake, pkg-config" },
    { files: ["meson.build"], name: "meson", needs: "meson, pkg-config" },
    { files: ["configure", "configure.ac"], name: "autoconf", needs: "pkg-config" },
    { files: ["Makefile", "makefile", "GNUmakefile"], name: "makefile", needs: "" },
];
/** Takes `binaries`, and the `files` that are not there yet, out of the draft's options. */
async function takeProducts({ values }, source) {
    const inTree = (path) => ((0,external_node_path_.relative)(source, path).startsWith("..") ? path : (0,external_node_path_.relative)(source, path));
    const binaries = (0,errors/* about */.Cv)("binaries", () => values.binaries.map((line) => (0,mapping/* parseMapping */.KV)(line))).map(({ left, right }) => ({
        pattern: inTree(left),
        destination: `usr/bin/${right ? (0,mapping/* plainName */.MH)(right) : ""}`,
        mode: 0o755,
    }));
    const files = (0,errors/* about */.Cv)("files", () => values.files.map((line) => ({ line, ...(0,mapping/* fileMapping */.xT)(line) })));
    const isThere = await Promise.all(files.map(({ left }) => (0,paths/* expandGlob */.hT)(left).then(Boolean, () => false)));
    const later = files.filter((_, at) => !isThere[at]);
    values.files = files.filter((file) => !later.includes(file)).map(({ line }) => line);
    const products = later.map(({ left, right, settings }) => {
        const { mode, owner, group } = (0,mapping/* ownership */.kG)(settings);
        if (owner ?? group)
            throw new errors/* UserError */.yo(`files: ${left} is made by the build, and so cannot be given an owner.`, 'Change it in "postinst".');
        if (/\*\*|[{[]/.test(left))
            throw new errors/* UserError */.yo(`files: ${left} matches nothing yet, and only * and ? can name what the build makes.`);
        const destination = (0,mapping/* installedPath */.Ag)(right) + ((0,mapping/* namesFolder */.z0)(right) ? "/" : "");
        return { pattern: inTree(left), destination, mode };
    });
    return [...binaries, ...products];
}
/** A command that runs `step` on each `$file` of a product, and on its place in the package. */
function forEachFile({ pattern, destination }, root, step) {
    const glob = pattern
        .split(/([*?])/)
        .map((part, at) => (at % 2 || !part ? part : (0,base_text/* shellWord */.r7)(part)))
        .join("");
    const target = (0,base_text/* shellWord */.r7)(`${root}/${destination}`) + (destination.endsWith("/") ? '"$(basename "$file")"' : "");
    // CMake and Meson build in obj-TRIPLET, whatever folder the project's own instructions name.
    const built = `obj-*/${glob.replace(/^_?build\//, "")}`;
    const missing = (0,base_text/* shellWord */.r7)(`debship: the build did not make ${pattern}`);
    return `set -- ${built}; [ -e "$1" ] || set -- ${glob}; [ -e "$1" ] || { echo ${missing}; exit 1; }; for file; do ${step(target)} || exit 1; done`;
}
function rulesFor(draft, system, products) {
    const root = `debian/${draft.name}`;
    const setMode = (product) => {
        const mode = product.mode?.toString(8);
        return mode ? forEachFile(product, root, (target) => `find ${target} -type f -exec chmod ${mode} {} +`) : [];
    };
    const copy = (target) => `mkdir -p "$(dirname ${target})" && cp -RT "$file" ${target}`;
    const chosenModes = [
        ...[...draft.items.values()]
            .filter((item) => item.isModeChosen)
            .map(({ mode, path }) => `chmod ${mode.toString(8)} ${(0,base_text/* shellWord */.r7)(`${root}/${path}`)}`),
        ...products.flatMap(setMode),
    ];
    const prefix = system === "makefile" ? " -- PREFIX=/usr prefix=/usr" : "";
    const targets = {
        override_dh_auto_build: prefix ? [`dh_auto_build${prefix}`] : undefined,
        override_dh_auto_install: [
            `dh_auto_install${prefix}`,
            ...(draft.items.size ? [`cp -RT ${EXTRA} ${root}`] : []),
            ...products.map((product) => forEachFile(product, root, copy)),
        ],
        execute_after_dh_fixperms: chosenModes.length ? chosenModes : undefined,
        // Our fragments handle these units already.
        override_dh_installsystemd: draft.values.services.length ? [] : undefined,
        // dwz refuses the debug data of several compilers.
        override_dh_dwz: [],
    };
    const recipes = Object.entries(targets).flatMap(([name, commands]) => commands ? `\n${name}:\n${(0,base_text/* linesOf */.Dx)(commands.map((command) => `\t${command.replaceAll("$", "$$$$")}`))}` : []);
    return `#!/usr/bin/make -f\n\n%:\n\tdh $@${system ? ` --buildsystem=${system}` : ""}\n${recipes.join("")}`;
}
function controlFor(draft, architecture, buildDepends) {
    const binary = (0,control_fields/* controlFields */.Br)(draft, architecture);
    const source = debian_control/* Stanza */.Qd.of({ Source: draft.name });
    for (const field of ["Section", "Priority", "Maintainer", "Homepage"]) {
        source.set(field, binary.get(field));
        binary.set(field, undefined);
    }
    source.set("Build-Depends", (0,errors/* about */.Cv)("build-depends", () => (0,relations/* formatRelations */.f_)((0,relations/* parseRelations */.Hd)(`debhelper-compat (= 13), ${buildDepends}`))));
    source.set("Standards-Version", "4.6.2").set("Rules-Requires-Root", "no");
    const automatic = draft.values.shlibdeps === "false" ? [] : ["${shlibs:Depends}"];
    binary.set("Version", undefined).set("Architecture", architecture === "all" ? "all" : "any");
    binary.set("Depends", [...automatic, "${misc:Depends}", binary.get("Depends") ?? []].flat().join(", "));
    // dpkg passes a field that it does not know on to the package only if it is marked so.
    const known = /^(Package|Architecture|Description|(Pre-)?Depends|Recommends|Suggests|Enhances|Conflicts|Breaks|Replaces|Provides|Multi-Arch|Essential|Built-Using)$/;
    return [
        source,
        new debian_control/* Stanza */.Qd(binary.entries().map(([name, value]) => [known.test(name) ? name : `XB-${name}`, value])),
    ].join("\n");
}
/** The accounts do not exist where the package is built, so ownership is settled where it is installed. */
function addOwnership(draft) {
    const owned = [...draft.items.values()].filter(({ owner, group }) => owner !== "root" || group !== "root");
    const commands = owned.map(({ owner, group, path }) => `\n\tdpkg-statoverride --list ${(0,base_text/* shellWord */.r7)(`/${path}`)} >/dev/null || chown -h ${owner}:${group} ${(0,base_text/* shellWord */.r7)(`/${path}`)}`);
    if (owned.length)
        draft.fragments.postinst.unshift(`if [ "$1" = configure ]; then${commands.join("")}\nfi`);
}
async function generateDebian(draft, project, { source, tree, architecture, buildDepends }) {
    const system = BUILD_SYSTEMS.find(({ files }) => files.some((file) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(tree, file))));
    const products = await takeProducts(draft, (0,paths/* isFolder */.lQ)(source) ? source : ".");
    if (!system && products.length + draft.values.files.length === 0) {
        throw new errors/* UserError */.yo(`source: ${(0,external_node_path_.basename)(source)} has no debian/ folder, and nothing for CMake, Meson, Autotools or Make.`, 'Build it yourself, and give "binaries" without "source".');
    }
    await (0,staged_root/* addStagedRoot */.c)(draft);
    for (const helper of assemble/* HELPERS */.qf)
        await helper(draft);
    if (draft.values.compression !== "auto")
        draft.warnings.push("compression: a source build is compressed by dpkg, with xz.");
    addOwnership(draft);
    if (draft.version.endsWith("-1"))
        draft.overrides.add("initial-upload-closes-no-bugs");
    (0,lintian_overrides/* addLintianOverrides */.y)(draft);
    draft.assertTree();
    for (const name of build_draft/* SCRIPTS */.d)
        if (draft.fragments[name].length || draft.controlFiles.has(name))
            draft.fragments[name].push("#DEBHELPER#");
    const { changelog, copyright } = draft.values;
    const givenChangelog = changelog && (0,errors/* about */.Cv)("changelog", () => (0,base_text/* readText */.yR)(changelog));
    const earlier = givenChangelog && (0,debian_changelog/* isDebianChangelog */.gS)(givenChangelog) ? givenChangelog : undefined;
    const maintainer = (0,control_fields/* controlFields */.Br)(draft, architecture).require("Maintainer");
    const isNative = (0,debian_version/* splitVersion */.$J)(draft.version).revision === "";
    const files = {
        control: controlFor(draft, architecture, (0,control_fields/* joinRelations */.Ei)([system?.needs ?? "", ...buildDepends])),
        rules: rulesFor(draft, system?.name, products),
        changelog: await (0,helpers_changelog/* changelogFor */.O)({ name: draft.name, version: draft.version, maintainer }, project, earlier),
        copyright: copyright ? (0,errors/* about */.Cv)("copyright", () => (0,base_text/* readText */.yR)(copyright)) : (0,helpers_copyright/* copyrightFor */.x)(draft, project.time, tree),
        conffiles: (0,base_text/* linesOf */.Dx)((0,conffiles/* conffilesOf */.$)(draft).filter((path) => !path.startsWith("/etc/"))),
        "source/format": `3.0 (${isNative ? "native" : "quilt"})\n`,
        // Everything in debian/ is meant to be there, compressed pages and libraries too.
        "source/options": isNative ? "" : "include-binaries\n",
    };
    const own = Object.entries(files).flatMap(([path, text]) => text ? (0,deb_writer/* fileItem */.qs)(path, Buffer.from(text), path === "rules" ? 0o755 : 0o644) : []);
    writeItems([...own, ...(0,scripts/* controlItems */.wu)(draft)], (0,external_node_path_.join)(tree, "debian"), project.time);
    writeItems(draft.items.values(), (0,external_node_path_.join)(tree, EXTRA), project.time);
}

// EXTERNAL MODULE: ./src/debian/names.ts
var names = __webpack_require__(60181);
// EXTERNAL MODULE: ./src/build/tag-version.ts
var tag_version = __webpack_require__(1061);
;// CONCATENATED MODULE: ./src/build/source/own-debian.ts
// A project's own debian/ folder, brought to the version that is being built.












function readControl(tree) {
    return (0,errors/* about */.Cv)("debian/control", () => (0,debian_control/* parseStanzas */.kw)((0,base_text/* readText */.yR)((0,external_node_path_.join)(tree, "debian/control"))));
}
async function updateDebian(tree, values, suffix, project) {
    const [control = new debian_control/* Stanza */.Qd()] = readControl(tree);
    const name = (0,errors/* about */.Cv)("debian/control", () => (0,names/* checkPackageName */.QW)(control.require("Source")));
    const [changelogFile, formatFile] = [(0,external_node_path_.join)(tree, "debian/changelog"), (0,external_node_path_.join)(tree, "debian/source/format")];
    const earlier = (0,paths/* isFile */.fo)(changelogFile) ? (0,base_text/* readText */.yR)(changelogFile) : undefined;
    const last = earlier === undefined ? undefined : (0,errors/* about */.Cv)("debian/changelog", () => (0,debian_changelog/* newestEntry */.xm)(earlier).version);
    const format = (0,paths/* isFile */.fo)(formatFile) ? (0,base_text/* readText */.yR)(formatFile) : "";
    const isNative = format.includes("native") ||
        (!format.includes("quilt") && last !== undefined && (0,debian_version/* splitVersion */.$J)(last).revision === "");
    const tagged = await (0,errors/* about */.Cv)("version", async () => (0,tag_version/* toDebianVersion */.H6)(values.version ?? (await project.defaultVersion(last)), isNative ? "none" : values.revision));
    // Without its epoch, the new version would sort below every earlier one.
    const version = (tagged.includes(":") ? "" : (/^\d+:/.exec(last ?? "")?.[0] ?? "")) + tagged + suffix;
    const maintainer = values.maintainer ?? (0,errors/* about */.Cv)("debian/control", () => control.require("Maintainer"));
    (0,external_node_fs_.writeFileSync)(changelogFile, await (0,helpers_changelog/* changelogFor */.O)({ name, version, maintainer }, project, earlier));
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(tree, "debian/source"), { recursive: true });
    (0,external_node_fs_.writeFileSync)(formatFile, `3.0 (${isNative ? "native" : "quilt"})\n`);
    if ((0,paths/* isFile */.fo)((0,external_node_path_.join)(tree, "debian/rules")))
        (0,external_node_fs_.chmodSync)((0,external_node_path_.join)(tree, "debian/rules"), 0o755);
    // The upstream tarball is made from this tree, and must not have the patches in it.
    if ((0,paths/* isFile */.fo)((0,external_node_path_.join)(tree, ".pc/applied-patches")))
        await (0,base_process/* run */.eF)("dpkg-source", ["--unapply-patches", "--after-build", tree]);
    return { name, version };
}

;// CONCATENATED MODULE: ./src/build/source/build.ts
// Packages from source, by dpkg-buildpackage.




















/** The package options that still count when the project has a debian/ folder of its own. */
const ALWAYS_USED = ["version", "revision", "architecture", "maintainer"];
/** Jobs of a matrix must not each bring their own copy of the source package and the `all` packages. */
function isPrimary(job, architecture) {
    if (job["primary-architecture"])
        return architecture === job["primary-architecture"];
    return job.matrixIndex === undefined || (job["build-in"] ? architecture === "amd64" : job.matrixIndex === 0);
}
async function buildOnHost(tree, args, architecture, reporter) {
    const cross = architecture === (0,debian_architecture/* hostArchitecture */.m4)() ? [] : [`-a${architecture}`];
    const scope = args.includes("--build=any") ? { check: ["-B"], install: ["--arch-only"] } : { check: [], install: [] };
    const isReady = (0,base_process/* hasTool */.J2)("dpkg-checkbuilddeps") &&
        (await (0,base_process/* attempt */.CD)("dpkg-checkbuilddeps", [...scope.check, ...cross], { cwd: tree })).ok;
    if (!isReady)
        await (0,host_tools/* aptGet */.kN)(["build-dep", ...scope.install, ...cross, "./"], "the build dependencies", reporter, tree);
    if (process.getuid?.() !== 0 && !(0,base_process/* hasTool */.J2)("fakeroot"))
        await (0,host_tools/* aptGet */.kN)(["install", "fakeroot"], "fakeroot", reporter);
    const lines = [];
    const onLine = (line) => {
        lines.push(line);
        reporter.info(line);
    };
    // Ubuntu's dpkg would write zstd, which Debian 11 cannot read.
    const env = { DPKG_DEB_COMPRESSOR_TYPE: "xz", LC_ALL: "C.UTF-8" };
    const { ok } = await (0,base_process/* attempt */.CD)("dpkg-buildpackage", [...args, ...cross], { cwd: tree, env, onLine });
    return { ok, output: lines.join("\n") };
}
async function assertNotEmpty(files) {
    const [path] = files.filter((file) => file.endsWith(".deb") && !file.includes("-dbgsym_"));
    if (!path || (await (0,deb/* listFiles */.CS)(await (0,deb/* readDeb */.Sg)(path))).some((file) => !/^usr\/share\/(doc|lintian)\//.test(file)))
        return;
    throw new errors/* UserError */.yo("source: the build installed nothing.", 'Give the project an install target that honours DESTDIR, or name its programs in "binaries".');
}
async function prepare(job, given, tree, architecture, project, reporter) {
    const suffix = job["build-in"] ? (0,releases/* versionSuffix */.sw)(job["build-in"]) : "";
    if ((0,paths/* isFile */.fo)((0,external_node_path_.join)(tree, "debian/control"))) {
        const unused = [...given.keys()].filter((name) => (name in build/* PACKAGE_OPTIONS */.Kt && !ALWAYS_USED.includes(name)) || name === "build-depends");
        if (unused.length)
            reporter.warn(`The project's debian/ folder describes its packages, so these options are not used: ${unused.join(", ")}.`);
        return { ...(await updateDebian(tree, (0,options_option/* readValues */.N$)(build/* PACKAGE_OPTIONS */.Kt, given), suffix, project)), hasOwnDebian: true };
    }
    const draft = await (0,assemble/* startDraft */.G1)(given, project, architecture, (0,external_node_path_.basename)((0,external_node_path_.resolve)(job.source)).replace(/([-_]v?\d.*)?(\.tar.*|\.tgz)$/, ""));
    draft.version += suffix;
    await generateDebian(draft, project, {
        source: job.source,
        tree,
        architecture: (0,assemble/* givenArchitecture */.fH)(given) ?? architecture,
        buildDepends: job["build-depends"],
    });
    for (const warning of draft.warnings)
        reporter.warn(warning);
    return { name: draft.name, version: draft.version, hasOwnDebian: false };
}
/** Gives every result, in a scratch folder. */
async function buildFromSource(job, given, project, reporter) {
    const architecture = [(0,assemble/* givenArchitecture */.fH)(given)].find((name) => name !== "all") ?? (0,debian_architecture/* hostArchitecture */.m4)();
    const folder = (0,scratch/* scratchFolder */.$B)();
    const tree = (0,external_node_path_.join)(folder, "source");
    await (0,errors/* about */.Cv)("source", () => copySource(job.source, job.output, tree, project.time));
    const { name, version, hasOwnDebian } = await prepare(job, given, tree, architecture, project, reporter);
    const isFull = isPrimary(job, architecture);
    if (!isFull)
        reporter.notice(`The source package and any "all" packages are left to another job. "primary-architecture" chooses which.`);
    if (!isFull &&
        readControl(tree)
            .slice(1)
            .every((stanza) => stanza.get("Architecture") === "all"))
        return [];
    const { upstream, revision } = (0,debian_version/* splitVersion */.$J)(version);
    if (isFull && revision)
        await writeUpstreamTarball(job.source, tree, `${name}_${upstream}`, project.time);
    const args = ["--no-sign", ...(isFull ? ["--build=full", "-sa"] : ["--build=any"])];
    const release = job["build-in"];
    const results = release ? (0,scratch/* scratchFolder */.$B)() : folder;
    // debhelper brings man-db, whose index is slow to make and of no use here.
    const script = `cd source
echo man-db man-db/auto-update boolean false | debconf-set-selections
apt-get -qqy --no-install-recommends -o Dpkg::Use-Pty=0 build-dep ${isFull ? "" : "--arch-only"} ./ >/dev/null
dpkg-buildpackage ${args.join(" ")}
cp ../*_* /results
`;
    const { ok, output } = release
        ? await (0,clean_root/* inCleanRoot */.Z)({ release, architecture, mirror: job.mirror, folder, script, results, onLine: (line) => reporter.info(line) }, reporter)
        : await buildOnHost(tree, args, architecture, reporter);
    if (!ok)
        throw new errors/* UserError */.yo(`source: the build of ${name} failed:\n${(0,base_process/* lastLines */.w$)(output, 12)}`, await diagnose(output, hasOwnDebian));
    const files = (0,external_node_fs_.readdirSync)(results)
        .sort(base_text/* compareText */.n6)
        .map((file) => (0,external_node_path_.join)(results, file))
        .filter(paths/* isFile */.fo);
    if (!hasOwnDebian)
        await assertNotEmpty(files);
    return files;
}


/***/ })

};
