export const id = 7120;
export const ids = [7120];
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

/***/ 37120:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   testIn: () => (/* binding */ testIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(43156);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_process__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1524);
/* harmony import */ var _base_scratch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33027);
/* harmony import */ var _debian_architecture__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51022);
/* harmony import */ var _debian_releases__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91287);
/* harmony import */ var _clean_root__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5646);
// Installs, tests, reinstalls, removes and purges packages in a clean root.









/** What the package tools change by themselves. */
const NOT_THE_PACKAGES = "^/(work|results|tmp|run|var/(cache|backups|lib/(apt|dpkg|systemd|ucf)|log/(apt|dpkg.log|alternatives.log)))(/|$)|^/etc/([a-z]+-|[.]pwd[.]lock)$";
function script(names) {
    return `
step() { echo "debship step: $1"; }
survey() { find / -xdev | grep -Ev '${NOT_THE_PACKAGES}' | sort >"$1"; }
apt="apt-get -qqy --no-install-recommends -o Dpkg::Use-Pty=0"
ours="${names.join(" ")}"
step install
apt-get -s --no-install-recommends install ./*.deb >plan 2>&1 || { cat plan; exit 1; }
needed=$(awk -v ours=" $ours " '$1 == "Inst" && !index(ours, " " $2 " ") { print $2 }' plan)
$apt install $needed
survey before
$apt install ./*.deb
step test-command
survey untested
(cd / && sh -e /work/test-command)
survey tested
step reinstall
dpkg --install ./*.deb
step remove
$apt remove $ours
step purge
dpkg --purge $ours
survey after
comm -13 untested tested | sort -u - before | comm -13 - after | sed 's/^/debship left: /'
`;
}
function explain(output, release) {
    const floor = /libc6 \(>= ([\d.]+)\)|GLIBC_([\d.]+)' not found/.exec(output)?.slice(1).find(Boolean);
    if (floor) {
        return `It was built against a newer libc: it needs ${floor}, and ${(0,_debian_releases__WEBPACK_IMPORTED_MODULE_6__/* .releaseTitle */ .KU)(release)} has ${release.glibc}. Build on an older system, or with "source" and "build-in: ${release.codename}".`;
    }
    const library = /error while loading shared libraries: (\S+):/.exec(output)?.[1];
    return library && `Add the package that holds ${library} to "depends".`;
}
async function testOnce(debs, release, architecture, values, reporter) {
    const [folder, title] = [(0,_base_scratch__WEBPACK_IMPORTED_MODULE_4__/* .scratchFolder */ .$B)(), (0,_debian_releases__WEBPACK_IMPORTED_MODULE_6__/* .releaseTitle */ .KU)(release)];
    for (const deb of debs)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(deb.path, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${deb.name}.deb`));
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "test-command"), `${values["test-command"] ?? ""}\n`);
    const names = debs.map((deb) => deb.name);
    const { ok, output } = await (0,_clean_root__WEBPACK_IMPORTED_MODULE_7__/* .inCleanRoot */ .Z)({ release, architecture, mirror: values.mirror, folder, script: script(names) }, reporter);
    if (!ok) {
        const [, step = "install", said = output] = /^[^]*debship step: (\S+)\n?([^]*)$/.exec(output) ?? [];
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`test-in: ${names.join(", ")} failed on ${title}, in the step "${step}":\n${(0,_base_process__WEBPACK_IMPORTED_MODULE_3__/* .lastLines */ .w$)(said)}`, explain(said, release));
    }
    const left = [...output.matchAll(/^debship left: (.*)$/gm)].map(([, path = ""]) => path);
    if (left.length)
        reporter.warn(`test-in: left behind on ${title} after purging: ${left.slice(0, 30).join(", ")}${left.length > 30 ? ", ..." : ""}`);
    reporter.info(`${title}: installed, ${values["test-command"] ? "tested, " : ""}reinstalled, removed and purged ${names.join(", ")}.`);
}
async function testIn(packages, values, reporter) {
    const debs = packages.filter((deb) => deb.path.endsWith(".deb") && !deb.name.endsWith("-dbgsym"));
    const forAll = debs.filter((deb) => deb.architecture === "all");
    const byArchitecture = (0,_base_collections__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(debs.filter((deb) => deb.architecture !== "all"), (deb) => deb.architecture);
    if (byArchitecture.size === 0 && forAll.length)
        byArchitecture.set((0,_debian_architecture__WEBPACK_IMPORTED_MODULE_5__/* .hostArchitecture */ .m4)(), []);
    for (const release of values["test-in"]) {
        for (const [architecture, own] of byArchitecture)
            await testOnce([...own, ...forAll], release, architecture, values, reporter);
    }
}


/***/ }),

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


/***/ })

};
