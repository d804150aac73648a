/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 8702:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.AptFollower = void 0;
const node_path_1 = __nccwpck_require__(6760);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const http_1 = (__nccwpck_require__(3657)["base/http"])();
const freezing_1 = (__nccwpck_require__(3657)["repo/change/freezing"])();
const mirror_1 = (__nccwpck_require__(3657)["repo/change/mirror"])();
const entry_1 = (__nccwpck_require__(3657)["repo/model/entry"])();
const offer_1 = __nccwpck_require__(9097);
const BATCH = 50;
const fileOf = (entry) => (0, entry_1.filesOf)(entry)[0];
class AptFollower {
    upstream;
    limit;
    title;
    key;
    failures = [];
    offer;
    taken = new Set();
    refused = new Set();
    constructor(upstream, limit) {
        this.upstream = upstream;
        this.limit = limit;
        this.title = upstream.title;
        this.key = (0, http_1.displayUrl)(upstream.url).replace(/\/+$/, "");
    }
    fail(error) {
        const failure = this.limit.failureOf(error)?.replace(`${(0, http_1.displayUrl)(this.upstream.url)}: `, "");
        if (failure && !this.failures.includes(failure))
            this.failures.push(failure);
    }
    async look() {
        if (this.offer ?? this.failures.length)
            return;
        this.offer = await (0, offer_1.readOffer)(this.upstream, this.limit.reporter).catch((error) => {
            this.fail(error);
            return undefined;
        });
    }
    newEntries({ entries }, { repo, ledger, checkFits }, suiteName) {
        const suite = repo.findSuite(suiteName);
        const records = ledger.recordsOf(this.key).filter((record) => record.suite === suite);
        const known = new Map(records.map(({ name = "", version = "", architecture = "", sha256 }) => [
            (0, entry_1.describe)({ name, version, architecture }),
            sha256,
        ]));
        const hashes = (0, mirror_1.entriesByHash)(repo);
        const mirrored = new Set(entries.filter((entry) => hashes.has(fileOf(entry).hash)).map(({ name }) => name));
        const { names, filtered: alsoAllowed } = this.upstream;
        const guard = ledger.guard({ key: this.key, names, alsoAllowed, mayTakeOver: (name) => mirrored.has(name) });
        return entries.filter((entry) => {
            const hash = known.get((0, entry_1.describe)(entry));
            if (hash && hash !== fileOf(entry).hash)
                repo.warnings.push(`${this.title}: ${(0, entry_1.describe)(entry)} has changed since it was imported. The published package is not changed.`);
            if (hash || this.refused.has(`${suiteName} ${fileOf(entry).hash}`))
                return false;
            try {
                (0, freezing_1.refuseIfFrozen)(suite);
                guard(entry.name);
                for (const { path, size } of (0, entry_1.filesOf)(entry))
                    checkFits(node_path_1.posix.basename(path), size);
                return true;
            }
            catch (error) {
                if (!(error instanceof errors_1.UserError))
                    throw error;
                this.fail(error);
                return false;
            }
        });
    }
    async add({ mirror }, round, suiteName, entries) {
        const { repo, ledger, signing } = round;
        const suite = repo.ensureSuite(suiteName);
        const before = new Set(suite.entries);
        const there = new Set(suite.entries.map(entry_1.describe));
        await mirror.importInto(repo, suite, entries.filter((entry) => !there.has((0, entry_1.describe)(entry))), this.upstream.component, {
            signing: signing.isRoleGiven ? signing : { ...signing, role: undefined },
            ifExists: "skip",
        });
        round.published.push(...suite.entries.filter((entry) => !before.has(entry)).map((entry) => ({ suite, entry })));
        for (const entry of entries) {
            const { path, size, hash } = fileOf(entry);
            const { name, version, architecture } = entry;
            ledger.add(suite, {
                upstream: this.key,
                file: node_path_1.posix.basename(path),
                size,
                sha256: hash,
                name,
                version,
                architecture,
            });
        }
    }
    async admitted({ mirror }, { repo, check }, suiteName, entries) {
        if (!check)
            return entries;
        const fetched = new Map(await mirror.fetchAhead(repo, entries));
        const held = (0, mirror_1.entriesByHash)(repo);
        const accepted = [];
        for (const entry of entries) {
            try {
                await check.admit(repo, fetched.get(entry) ?? held.get(fileOf(entry).hash) ?? entry, suiteName);
                accepted.push(entry);
            }
            catch (error) {
                this.fail(error);
                this.refused.add(`${suiteName} ${fileOf(entry).hash}`);
            }
        }
        return accepted;
    }
    async reviewed({ mirror }, { repo, gate }, suiteName, entries) {
        if (!gate)
            return entries;
        const fetched = new Map(await mirror.fetchAhead(repo, entries));
        const held = (0, mirror_1.entriesByHash)(repo);
        const there = new Set(repo.findSuite(suiteName)?.entries.map(entry_1.describe));
        const packageOf = (entry) => {
            const upload = fetched.get(entry);
            return upload?.kind === "deb" ? upload.deb : held.get(fileOf(entry).hash);
        };
        let accepted = entries;
        while (accepted.length) {
            const arriving = accepted.filter((entry) => entry.kind === "deb" && !there.has((0, entry_1.describe)(entry)));
            const faults = await gate.faultsOf(repo, arriving.map(packageOf).filter(collections_1.isDefined), suiteName);
            if (faults.length === 0)
                break;
            const causes = new Set(faults.flatMap((fault) => fault.causes));
            const sources = new Set(arriving.filter(({ name }) => causes.has(name)).map((entry) => (0, entry_1.sourceOf)(entry).name));
            const isRefused = (entry) => sources.size === 0 || sources.has((0, entry_1.sourceOf)(entry).name);
            for (const entry of accepted.filter(isRefused))
                this.refused.add(`${suiteName} ${fileOf(entry).hash}`);
            accepted = accepted.filter((entry) => !isRefused(entry));
            this.fail(gate.refusal(faults));
        }
        return accepted;
    }
    async followInto(offer, round, suiteName) {
        const { limit } = this;
        const fresh = this.newEntries(offer, round, suiteName);
        const size = round.gate ? fresh.length : BATCH;
        for (let done = 0; done < fresh.length; done += size) {
            let batch = fresh.slice(done, done + size);
            const toFetch = batch.filter((entry) => !this.taken.has(entry));
            try {
                if (toFetch.length)
                    limit.mayBegin();
                if (fresh.length > BATCH)
                    limit.reporter.info(`${this.title}: ${done} of ${fresh.length} packages`);
                await offer.mirror.fetchAhead(round.repo, toFetch);
                batch = await this.admitted(offer, round, suiteName, batch);
                batch = await this.reviewed(offer, round, suiteName, batch);
            }
            catch (error) {
                return this.fail(error);
            }
            limit.spend((0, collections_1.sum)(toFetch.map(entry_1.sizeOf)));
            for (const entry of batch)
                this.taken.add(entry);
            if (batch.length)
                await this.add(offer, round, suiteName, batch);
        }
    }
    async follow(round) {
        if (!this.offer)
            return;
        if (!round)
            for (const entry of this.offer.entries)
                this.taken.add(entry);
        else
            for (const name of this.upstream.suites)
                await this.followInto(this.offer, round, name);
    }
    get results() {
        return [...this.taken].map((entry) => ({
            upstream: this.title,
            file: node_path_1.posix.basename(fileOf(entry).path),
            outcome: "imported",
            detail: (0, entry_1.describe)(entry),
        }));
    }
    release() {
        this.offer?.mirror.forget();
    }
}
exports.AptFollower = AptFollower;


/***/ }),

/***/ 9097:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.aptAddress = aptAddress;
exports.readOffer = readOffer;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const http_1 = (__nccwpck_require__(3657)["base/http"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const mirror_1 = (__nccwpck_require__(3657)["repo/change/mirror"])();
const dependencies_1 = (__nccwpck_require__(3657)["repo/model/dependencies"])();
const indexes_1 = (__nccwpck_require__(3657)["repo/model/indexes"])();
const retention_1 = (__nccwpck_require__(3657)["repo/model/retention"])();
const as_client_1 = (__nccwpck_require__(3657)["repo/read/as-client"])();
const web_1 = (__nccwpck_require__(3657)["store/web"])();
function aptAddress(text) {
    if (!text.startsWith("ppa:"))
        return text;
    const [, owner, name = "ppa"] = /^ppa:([a-z0-9][a-z0-9+.-]*)(?:\/(?:ubuntu\/)?([a-z0-9][a-z0-9+.-]*))?$/.exec(text) ?? [];
    if (!owner)
        throw new errors_1.UsageError(`${(0, errors_1.quote)(text)} is not ppa:owner/name.`);
    return `https://ppa.launchpadcontent.net/${owner}/${name}/ubuntu`;
}
async function readOffer(source, reporter) {
    const { architectures, components, keep, from } = source;
    const reader = await (0, web_1.readerAt)(source.url);
    const place = (0, http_1.displayUrl)(source.url);
    const isWantedFor = (name) => !name || architectures.length === 0 || [...architectures, "all", "source"].includes(name);
    const isWanted = ({ kind, component, architecture }) => (kind === "deb" || (kind === "source" && source.withSources)) &&
        isWantedFor(architecture) &&
        (components.length === 0 || components.includes(component));
    const releaseFile = await (0, errors_1.about)(place, () => (0, as_client_1.readTrustedReleaseFile)(reader, from, source.keys));
    const listed = await (0, errors_1.about)(place, () => (0, indexes_1.readEntries)(reader, releaseFile, isWanted));
    const available = listed.filter((entry) => isWantedFor(entry.architecture) && entry.stanza.get("Keyring-Content") === undefined);
    if (available.length === 0)
        throw new errors_1.UserError(`${place} has no package in ${from} for these architectures and components.`);
    const chosen = (0, retention_1.retained)(source.select(available, place), keep);
    const offered = (0, text_1.words)(releaseFile.fields.get("Architectures")).filter((name) => name !== "all" && isWantedFor(name));
    return {
        entries: source.withDependencies ? (0, dependencies_1.withDependencies)(chosen, available, [], offered) : chosen,
        mirror: new mirror_1.Mirror((0, as_client_1.packageReader)(reader, releaseFile), reporter),
    };
}


/***/ }),

/***/ 3450:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.oncePer = oncePer;
function oncePer(keyOf, check) {
    const answers = new Map();
    return async (arriving) => {
        const key = keyOf(arriving);
        if (key === undefined)
            return;
        if (!answers.has(key))
            answers.set(key, check(arriving, key));
        await answers.get(key);
    };
}


/***/ }),

/***/ 849:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Postponer = void 0;
exports.tryPostponed = tryPostponed;
exports.trialResults = trialResults;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const log_1 = (__nccwpck_require__(5003)["check/trial/log"])();
const deb_1 = (__nccwpck_require__(3657)["debian/deb"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const round_1 = __nccwpck_require__(5239);
const trial_1 = __nccwpck_require__(5555);
const LIST = "trials.json";
const LONGEST_REASON = 400;
class Postponer {
    gate;
    folder = (0, scratch_1.scratchFolder)();
    trials = [];
    constructor(gate) {
        this.gate = gate;
    }
    get isEmpty() {
        return this.trials.length === 0;
    }
    save(debs) {
        return debs.map(({ path }) => {
            const name = `${(0, bytes_1.fileDigest)("sha256", path)}.deb`;
            (0, node_fs_1.copyFileSync)(path, (0, node_path_1.join)(this.folder, name));
            return name;
        });
    }
    check = (0, trial_1.oncePerTrial)(async (arriving, id) => {
        const { cases, ...trial } = await (0, trial_1.planTrial)(arriving, this.gate);
        const saved = cases.map(({ distro, debs, earlier, needed, ...rest }) => ({
            ...rest,
            distro: distro.codename,
            debs: this.save(debs),
            earlier: this.save(earlier),
            needed: this.save(needed),
        }));
        this.trials.push({ ...trial, id, cases: saved });
        (0, node_fs_1.writeFileSync)((0, node_path_1.join)(this.folder, LIST), JSON.stringify(this.trials));
        throw new round_1.Postponed();
    });
}
exports.Postponer = Postponer;
async function restore(saved, folder) {
    const read = (group) => Promise.all(saved[group].map((name) => (0, deb_1.readDeb)((0, node_path_1.join)(folder, name))));
    const distro = (0, distros_1.findDistro)(saved.distro);
    return { ...saved, distro, debs: await read("debs"), earlier: await read("earlier"), needed: await read("needed") };
}
async function tryPostponed(folder, reporter, show) {
    const log = new log_1.TrialLog();
    const results = {};
    for (const saved of JSON.parse((0, node_fs_1.readFileSync)((0, node_path_1.join)(folder, LIST), "utf8"))) {
        try {
            const cases = await Promise.all(saved.cases.map((each) => restore(each, folder)));
            await (0, trial_1.tryRelease)({ ...saved, cases }, log, reporter);
            results[saved.id] = "";
        }
        catch (error) {
            if (!(error instanceof errors_1.UserError))
                throw error;
            reporter.error(`${saved.title}: ${error.message}`);
            results[saved.id] = error.message.slice(0, LONGEST_REASON);
        }
    }
    show(log, log.findings);
    return JSON.stringify(results);
}
function trialResults(text) {
    const results = new Map(Object.entries(JSON.parse(text || "{}")));
    return (0, trial_1.oncePerTrial)((_, id) => {
        const reason = results.get(id);
        if (reason === "")
            return Promise.resolve();
        const problem = reason ?? "these packages are not the ones that were tried, so they are not published. The next run tries them.";
        return Promise.reject(new errors_1.UserError(problem, reason && "The trial job has the whole report."));
    });
}


/***/ }),

/***/ 2019:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.supportCheck = supportCheck;
const gate_1 = (__nccwpck_require__(3657)["base/gate"])();
const published_1 = (__nccwpck_require__(5003)["check/published"])();
const read_needs_1 = (__nccwpck_require__(5003)["check/supports/read-needs"])();
const supports_1 = (__nccwpck_require__(5003)["check/supports/supports"])();
const case_1 = (__nccwpck_require__(5003)["check/trial/case"])();
const once_1 = __nccwpck_require__(3450);
function supportCheck(gate, found, reporter) {
    async function check({ upstream, debs, readyMade, suite, repo }) {
        const built = [];
        for (const deb of debs.filter(case_1.isForUsers))
            built.push({ deb, needs: await (0, read_needs_1.readNeeds)(deb), isUpstreams: readyMade.includes(deb) });
        const published = repo ? (0, published_1.namesIn)(repo, [suite, ...(0, published_1.suitesFollowed)(repo, [], debs)]) : [];
        const { findings } = await (0, supports_1.checkImportedSupport)(built, { ...upstream.distros, gate }, reporter, published);
        found.push(...findings);
        (0, gate_1.applyGate)(findings, gate, reporter);
    }
    function keyOf({ upstream, debs }) {
        const distros = upstream.distros.supports.map(({ codename }) => codename);
        return gate === "off" || distros.length === 0 ? undefined : [...distros, ...debs.map(({ path }) => path)].join();
    }
    return (0, once_1.oncePer)(keyOf, check);
}


/***/ }),

/***/ 5555:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.oncePerTrial = void 0;
exports.planTrial = planTrial;
exports.tryRelease = tryRelease;
exports.trialHere = trialHere;
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const gate_1 = (__nccwpck_require__(3657)["base/gate"])();
const retry_1 = (__nccwpck_require__(3657)["base/retry"])();
const published_1 = (__nccwpck_require__(5003)["check/published"])();
const case_1 = (__nccwpck_require__(5003)["check/trial/case"])();
const published_2 = (__nccwpck_require__(5003)["check/trial/published"])();
const trial_1 = (__nccwpck_require__(5003)["check/trial/trial"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const kept_root_1 = (__nccwpck_require__(5003)["roots/kept-root"])();
const once_1 = __nccwpck_require__(3450);
function trialId({ upstream, debs, suite }) {
    const { "test-in": distros, "test-command": command } = upstream.distros;
    const hashes = debs.map(({ path }) => (0, bytes_1.fileDigest)("sha256", path)).sort();
    return (0, bytes_1.sha256)(JSON.stringify([hashes, suite, distros.map(({ codename }) => codename), command]));
}
function withBase(suite, repo) {
    return suite === "testing" ? [suite, ...(0, published_1.suitesFollowed)(repo, [], [])] : [suite, suite.replace(/-testing$/, "")];
}
async function planTrial({ upstream, tag, debs, suite, repo }, gate) {
    const { "test-in": distros, "test-command": testCommand, mirror } = upstream.distros;
    const cases = [];
    for (const each of (0, case_1.casesFor)(debs, distros)) {
        if (!repo)
            cases.push({ ...each, whyNoUpgrade: "no signing key was given, so the repository was not read" });
        else if (gate === "off")
            cases.push(each);
        else
            cases.push(await (0, published_2.withPublished)(each, repo, withBase(suite, repo)));
    }
    return { title: `${upstream.title} ${tag}`, settings: { gate, mirror, testCommand }, cases };
}
async function tryRelease({ settings, cases }, log, reporter) {
    const earlierFindings = log.findings.length;
    for (const each of cases) {
        try {
            await (0, trial_1.runTrial)(each, settings, log, reporter);
        }
        catch (error) {
            if (!(error instanceof kept_root_1.NoRoot))
                throw error;
            if (each.architecture === (0, architectures_1.hostArchitecture)())
                throw new errors_1.UserError(`test-in: ${error.message}`, 'To import without a trial, use "--test-in none".');
            reporter.warn(`test-in: the packages for ${each.architecture} were not tried. ${(0, retry_1.problemOf)(error)}`);
            log.record(each, "install", [], "not tried: this machine has no root for it");
        }
    }
    (0, gate_1.applyGate)(log.findings.slice(earlierFindings), settings.gate, reporter);
}
const oncePerTrial = (check) => (0, once_1.oncePer)((arriving) => (arriving.upstream.distros["test-in"].length ? trialId(arriving) : undefined), check);
exports.oncePerTrial = oncePerTrial;
function trialHere(gate, log, reporter) {
    return (0, exports.oncePerTrial)(async (arriving) => {
        const trial = await planTrial(arriving, gate);
        await tryRelease({ ...trial, settings: { ...trial.settings, holdsSecrets: arriving.repo !== undefined } }, log, reporter);
    });
}


/***/ }),

/***/ 3580:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.ReleaseClient = void 0;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const http_1 = (__nccwpck_require__(3657)["base/http"])();
const progress_1 = (__nccwpck_require__(3657)["base/progress"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const entry_1 = (__nccwpck_require__(3657)["repo/model/entry"])();
const requests_1 = __nccwpck_require__(1729);
const LISTED_ASSETS = 30;
const secondsOf = (date = "") => Math.floor(Date.parse(date) / 1000) || undefined;
const isOfPool = (tag) => (0, entry_1.isAssetPath)(tag);
const toAsset = (asset) => ({
    id: asset.id,
    name: asset.name,
    size: asset.size,
    sha256: /^sha256:([0-9a-f]{64})$/.exec(asset.digest?.toLowerCase() ?? "")?.[1],
    isComplete: (asset.state ?? "uploaded") === "uploaded",
    time: secondsOf(asset.updated_at),
    publicUrl: asset.browser_download_url,
    apiUrl: asset.url,
});
const toRelease = (release) => ({
    id: release.id,
    tag: release.tag_name,
    isPrerelease: release.prerelease ?? false,
    time: secondsOf(release.published_at ?? release.created_at) ?? 0,
    notes: release.body ?? "",
    assets: release.assets.map(toAsset),
    mayHaveMoreAssets: release.assets.length >= LISTED_ASSETS,
});
class GitHubProject {
    repository;
    requests;
    endpoint;
    constructor(repository, requests) {
        this.repository = repository;
        this.requests = requests;
        this.endpoint = `${(0, context_1.apiUrl)()}/repos/${(0, context_1.fullName)(repository)}`;
    }
    async *releases() {
        for await (const page of this.requests.pages(`${this.endpoint}/releases`))
            yield page.filter(({ draft, tag_name }) => !draft && !isOfPool(tag_name)).map(toRelease);
    }
    async listAll(path) {
        const items = [];
        for await (const page of this.requests.pages(`${this.endpoint}/${path}`))
            items.push(...page);
        return items;
    }
    async assets({ id }) {
        return (await this.listAll(`releases/${id}/assets`)).map(toAsset);
    }
    async tags() {
        const tags = await this.listAll("tags");
        return tags.filter(({ name }) => !isOfPool(name)).map(({ name, commit }) => ({ name, commit: commit.sha }));
    }
    async timeOf({ name, commit }) {
        const found = await this.requests.findJson(`${this.endpoint}/git/commits/${commit}`);
        const time = secondsOf(found?.committer?.date);
        if (time === undefined)
            throw new errors_1.UserError(`GitHub gives no date for the commit of ${name}.`);
        return time;
    }
    async about() {
        const { repository } = this;
        const body = await this.requests.json(this.endpoint);
        const license = body.license?.spdx_id ?? undefined;
        return {
            id: body.id,
            isPrivate: body.private ?? false,
            maintainer: (0, context_1.maintainerFor)(repository),
            description: body.description?.replace(/[\p{Cc}\s]+/gu, " ").trim() || `programs released by ${(0, context_1.fullName)(repository)}`,
            homepage: /^https?:\/\/[!-~]+$/.exec(body.homepage?.trim() ?? "")?.[0] ?? (0, context_1.webUrl)(repository),
            license: license === "NOASSERTION" ? undefined : license,
        };
    }
    async licenceText() {
        try {
            const found = await this.requests.findJson(`${this.endpoint}/license`);
            return found?.content ? Buffer.from(found.content, "base64") : undefined;
        }
        catch (error) {
            if (error instanceof requests_1.Refusal)
                return undefined;
            throw error;
        }
    }
    async download(asset, isPrivate, file) {
        const save = (response) => (0, http_1.saveBody)(response.body, file, asset.size, (0, progress_1.meter)(`Downloading ${asset.name}`, asset.size));
        if (!(await this.requests.get(isPrivate ? asset.apiUrl : asset.publicUrl, requests_1.BYTES, save)))
            throw new errors_1.UserError("it is listed in the release, but cannot be downloaded.");
    }
}
class ReleaseClient {
    connection;
    constructor(token, signal, isPatient = true) {
        this.connection = { token, signal, isPatient, limits: new Map() };
    }
    sourceOf(repository) {
        return new GitHubProject(repository, new requests_1.Requests(this.connection));
    }
}
exports.ReleaseClient = ReleaseClient;


/***/ }),

/***/ 1729:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Requests = exports.Refusal = exports.BYTES = void 0;
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const http_1 = (__nccwpck_require__(3657)["base/http"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const progress_1 = (__nccwpck_require__(3657)["base/progress"])();
const retry_1 = (__nccwpck_require__(3657)["base/retry"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const context_1 = (__nccwpck_require__(3657)["github/context"])();
const rate_limit_1 = (__nccwpck_require__(3657)["github/rate-limit"])();
const release_1 = __nccwpck_require__(8107);
exports.BYTES = "application/octet-stream";
const JSON_TYPE = "application/vnd.github+json";
const LONGEST_WAIT = 60_000;
const PAGE_SIZES = [100, 20, 5, 1];
const MOST_LISTED = 10_000;
class Refusal extends errors_1.UserError {
    status;
    constructor(message, status) {
        super(message);
        this.status = status;
    }
}
exports.Refusal = Refusal;
class TooSlow extends errors_1.TransientError {
}
async function readBody(response) {
    if (!response.body)
        return "";
    const bytes = await (0, errors_1.about)("GitHub's answer", () => (0, bytes_1.collect)(response.body, limits_1.LIMITS.apiAnswer));
    return bytes.toString();
}
async function readJson(response) {
    const text = await readBody(response);
    const hasNext = (response.headers.get("link") ?? "").includes('rel="next"');
    try {
        const body = JSON.parse(text);
        if (typeof body === "object" && body !== null)
            return { body, hasNext };
    }
    catch (error) {
        if (!(error instanceof SyntaxError))
            throw error;
    }
    throw new errors_1.TransientError("GitHub's answer is not the JSON that was asked for.");
}
const noSuchRepository = () => new errors_1.UserError("GitHub has no such repository.", 'Check its name. A private one needs a "token" that may read it.');
class Requests {
    connection;
    isTokenRefused = false;
    constructor(connection) {
        this.connection = connection;
    }
    async failure(response, quota) {
        const { status, headers } = response;
        const message = /"message": *"(.{1,300}?)"/.exec(await readBody(response))?.[1] ?? response.statusText;
        const problem = `GitHub answered ${status}: ${message.replace(/\.$/, "")}.`;
        const wait = status === 403 || status === 429 ? (0, rate_limit_1.rateLimitWait)(Object.fromEntries(headers), message) : undefined;
        if (wait !== undefined && wait >= LONGEST_WAIT) {
            const advice = this.connection.token ? "" : " With a token in GITHUB_TOKEN, the limit is much higher.";
            const minutes = (0, text_1.count)(Math.ceil(wait / 60_000), "minute");
            const limit = new release_1.RateLimit("GitHub's rate limit is reached.", `Run again in ${minutes}, to continue.${advice}`);
            this.connection.limits.set(quota, limit.message);
            return limit;
        }
        if (status === 502 || status === 504)
            return new TooSlow(problem);
        if (wait === undefined && !(0, http_1.isPassingStatus)(status))
            return new Refusal(problem, status);
        return Object.assign(new errors_1.TransientError(problem), { retryAfter: wait ?? 0 });
    }
    send(url, accept, quota, read) {
        const { token = "", signal, limits } = this.connection;
        const limit = limits.get(quota);
        if (limit)
            throw new release_1.RateLimit(limit);
        const headers = {
            accept,
            ...(accept === exports.BYTES && { "accept-encoding": "identity" }),
            ...(quota === "with the token" && { authorization: `Bearer ${token}` }),
        };
        return (0, http_1.overNetwork)(url, async () => {
            const response = await (0, http_1.httpFetch)(url, { headers, signal });
            if (response.ok)
                return read(response);
            if (response.status !== 404)
                throw await this.failure(response, quota);
            await response.body?.cancel();
            return undefined;
        });
    }
    async tryOnce(url, accept, read) {
        if (!url.startsWith(`${(0, context_1.apiUrl)()}/`))
            return this.send(url, accept, "downloads", read);
        if (!this.connection.token || this.isTokenRefused)
            return this.send(url, accept, "without a token", read);
        try {
            return await this.send(url, accept, "with the token", read);
        }
        catch (error) {
            if (!(error instanceof Refusal && error.status === 403))
                throw error;
            const found = await this.send(url, accept, "without a token", read);
            if (found === undefined)
                throw error;
            this.isTokenRefused = true;
            return found;
        }
    }
    patiently(work) {
        return this.connection.isPatient ? (0, retry_1.retrying)(work) : work();
    }
    get(url, accept, read) {
        return this.patiently(() => this.tryOnce(url, accept, read));
    }
    async findJson(url) {
        return (await this.get(url, JSON_TYPE, readJson))?.body;
    }
    async json(url) {
        const found = await this.findJson(url);
        if (!found)
            throw noSuchRepository();
        return found;
    }
    async page(url, maySplit) {
        const found = await this.patiently(() => this.tryOnce(url, JSON_TYPE, readJson).catch((error) => {
            throw maySplit && error instanceof TooSlow ? (0, retry_1.giveUpOn)(error) : error;
        }));
        if (!found)
            throw noSuchRepository();
        if (!Array.isArray(found.body))
            throw new errors_1.UserError("GitHub's answer is not the list that was asked for.");
        return { items: found.body, hasNext: found.hasNext };
    }
    async *pages(url) {
        const smallerSizes = [...PAGE_SIZES];
        let size = smallerSizes.shift();
        let skipped = 0;
        while (size && skipped < MOST_LISTED) {
            const maySplit = smallerSizes.length > 0;
            try {
                const { items, hasNext } = await this.page(`${url}?per_page=${size}&page=${skipped / size + 1}`, maySplit);
                yield items;
                if (!hasNext)
                    return;
                skipped += size;
            }
            catch (error) {
                if (skipped > 0 && error instanceof Refusal && error.status === 422)
                    break;
                if (!maySplit || !(error instanceof TooSlow || error instanceof errors_1.SizeError))
                    throw error;
                size = smallerSizes.shift();
                (0, progress_1.announce)(`${error.message} Asking for smaller pages.`);
            }
        }
        (0, progress_1.announce)(`GitHub lists only the first ${skipped} of ${url.slice(`${(0, context_1.apiUrl)()}/repos/`.length)}.`);
    }
}
exports.Requests = Requests;


/***/ }),

/***/ 705:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Importer = void 0;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const operations_1 = (__nccwpck_require__(3657)["repo/change/operations"])();
const remote_reader_1 = (__nccwpck_require__(3657)["store/remote-reader"])();
const follow_1 = __nccwpck_require__(8702);
const client_1 = __nccwpck_require__(3580);
const ledger_1 = __nccwpck_require__(8586);
const destinations_1 = __nccwpck_require__(6253);
const installs_1 = __nccwpck_require__(7036);
const follow_2 = __nccwpck_require__(5245);
const round_1 = __nccwpck_require__(5239);
const server_1 = __nccwpck_require__(8543);
const source_1 = __nccwpck_require__(7473);
function suitesOf(upstream, repo) {
    const names = "repository" in upstream ? (0, destinations_1.possibleSuites)(upstream) : upstream.suites;
    return names
        .map((name) => repo.findSuite(name))
        .filter(collections_1.isDefined)
        .filter(({ isFrozen }) => !isFrozen);
}
class Importer {
    limit;
    followers;
    constructor(upstreams, { token, takesRounds, checks }, reporter) {
        const limit = (this.limit = new round_1.RoundLimit(takesRounds, reporter));
        const client = new client_1.ReleaseClient(token, limit.stop.signal);
        const means = { limit, checks, installs: new installs_1.InstallCheck(reporter) };
        const sourceOf = (upstream) => {
            const project = client.sourceOf(upstream.repository);
            return upstream.download.length
                ? new source_1.VendorSource(upstream, project, new server_1.VendorServer(limit.stop.signal))
                : project;
        };
        this.followers = upstreams.map((upstream) => [
            upstream,
            "repository" in upstream
                ? new follow_2.ReleaseFollower(upstream, sourceOf(upstream), means)
                : new follow_1.AptFollower(upstream, limit),
        ]);
    }
    namesOf(upstream, { key, results }, ledger) {
        if (!("repository" in upstream && upstream.isOneOfSeveral))
            return ledger.namesOf(key);
        const taken = results.filter(({ outcome }) => outcome !== "left");
        const isTaken = (record) => taken.some(({ tag, file }) => tag === record.tag && file === record.file);
        return ledger
            .recordsOf(key)
            .filter(isTaken)
            .map(({ name }) => name)
            .filter(collections_1.isDefined);
    }
    async followAll(round) {
        await (0, collections_1.mapConcurrently)(this.followers, remote_reader_1.PARALLEL_REQUESTS, ([, follower]) => follower.look(round?.ledger));
        for (const [, follower] of this.followers)
            await follower.follow(round);
    }
    preview() {
        return this.followAll();
    }
    async importInto(means) {
        const { repo } = means;
        const round = { ...means, ledger: await ledger_1.Ledger.read(repo), published: [] };
        await (0, scratch_1.stoppingGracefully)(this.limit.stop, () => this.followAll(round));
        for (const [upstream, follower] of this.followers) {
            const { keep } = upstream;
            if (!keep)
                continue;
            const names = new Set(this.namesOf(upstream, follower, round.ledger));
            for (const suite of suitesOf(upstream, repo))
                (0, operations_1.prune)(suite, keep, (entry) => names.has(entry.name));
        }
        round.ledger.save();
        return round.published.filter(({ suite, entry }) => suite.entries.includes(entry));
    }
    suitesIn(repo) {
        return (0, collections_1.unique)(this.followers.flatMap(([upstream]) => suitesOf(upstream, repo)));
    }
    nextRound() {
        if (!this.limit.isPaused || this.limit.stop.signal.aborted)
            return false;
        for (const [, follower] of this.followers)
            follower.release();
        this.limit.nextRound();
        return true;
    }
    get results() {
        return this.followers.flatMap(([, follower]) => follower.results);
    }
    get failures() {
        return this.followers.flatMap(([, { title, failures }]) => failures.map((message) => ({ upstream: title, message })));
    }
    get error() {
        const { failures } = this;
        const lines = failures.map(({ upstream, message }) => `${upstream}: ${message}`);
        if (this.limit.stop.signal.aborted)
            lines.push("The import was stopped. The releases that it had finished are kept. Run it again to continue.");
        if (lines.length < 2)
            return lines[0] === undefined ? undefined : new errors_1.UserError(lines[0]);
        const amount = new Set(failures.map(({ upstream }) => upstream)).size;
        return new errors_1.UserError(`Not everything was imported from ${(0, text_1.count)(amount, "upstream")}.`, lines.join("\n"));
    }
}
exports.Importer = Importer;


/***/ }),

/***/ 8586:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Ledger = void 0;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const imports_1 = (__nccwpck_require__(3657)["repo/model/imports"])();
const profile_1 = (__nccwpck_require__(3657)["repo/model/profile"])();
const withStems = (name) => name.split("-").map((_, at, parts) => parts.slice(0, parts.length - at).join("-"));
class Ledger {
    repo;
    byUpstream = new Map();
    owners = new Map();
    changed = new Set();
    constructor(repo, records) {
        this.repo = repo;
        for (const record of records)
            this.remember(record);
    }
    static async read(repo) {
        const records = [];
        for (const suite of repo.suites.values())
            records.push((await (0, imports_1.readImports)(repo, suite)).map((record) => ({ ...record, suite })));
        return new Ledger(repo, records.flat());
    }
    remember(record) {
        const { upstream, name, left } = record;
        if (!this.byUpstream.has(upstream))
            this.byUpstream.set(upstream, []);
        this.byUpstream.get(upstream)?.push(record);
        if (name && !left)
            this.owners.set(name, upstream);
    }
    recordsOf(upstream) {
        return this.byUpstream.get(upstream)?.filter(({ isInherited }) => !isInherited) ?? [];
    }
    namesOf(upstream) {
        return [...this.owners].filter(([, owner]) => owner === upstream).map(([name]) => name);
    }
    add(suite, record) {
        const previous = record.name && !record.left ? this.owners.get(record.name) : undefined;
        for (const old of previous && previous !== record.upstream ? (this.byUpstream.get(previous) ?? []) : []) {
            if (old.name !== record.name)
                continue;
            old.left = `its name went to ${record.upstream}`;
            this.changed.add(old.suite);
        }
        this.remember({ ...record, suite });
        this.changed.add(suite);
    }
    followRename(upstream, id) {
        const records = [...this.byUpstream.values()].flat();
        const earlier = records.filter((each) => id !== undefined && each.upstreamId === id && each.upstream !== upstream);
        if (earlier.length === 0 || this.byUpstream.has(upstream))
            return false;
        for (const record of earlier) {
            if (record.name && !record.left)
                this.owners.set(record.name, upstream);
            this.changed.add(Object.assign(record, { upstream }).suite);
        }
        this.byUpstream = (0, collections_1.groupBy)(records, (record) => record.upstream);
        return true;
    }
    guard({ key, names, alsoAllowed = [], isOwnTag, mayTakeOver }) {
        const listed = new Set([...this.repo.suites.values()].flatMap(({ entries }) => entries.map(({ name }) => name)));
        const globs = [...names, ...alsoAllowed].map(paths_1.wildcard);
        const hasPublished = isOwnTag
            ? this.byUpstream.get(key)?.some(({ tag = "", name, left }) => name && !left && isOwnTag(tag))
            : this.namesOf(key).length > 0;
        const isFirstTime = names.length === 0 && !hasPublished;
        const ownerOf = (name) => this.owners.get(name) ?? (listed.has(name) ? (mayTakeOver(name) ? key : "this repository") : undefined);
        return (name) => {
            if (name === (0, profile_1.keyringName)(this.repo.profile))
                throw new errors_1.UserError(`${name} is this repository's keyring package.`, 'Exclude it with "assets".');
            const owner = ownerOf(name);
            if (owner === key)
                return;
            if (owner && (listed.has(name) || !names.includes(name)))
                throw new errors_1.UserError(`the name ${name} belongs to ${owner}.`, `To give the name to this upstream, remove ${name} from every suite, and give this upstream "name: ${name}".`);
            const stem = withStems(name).find(ownerOf);
            const isNamed = (each) => globs.some((matches) => matches(each));
            const isAnothers = stem !== undefined && ownerOf(stem) !== key;
            if (isAnothers ? isNamed(name) : stem !== undefined || isFirstTime || withStems(name).some(isNamed))
                return;
            throw new errors_1.UserError(`${name} is not one of the names that this upstream may publish${isAnothers ? `, and ${stem} belongs to ${ownerOf(stem) ?? ""}` : ""}.`, `To publish it, give this upstream "name: ${name}". Otherwise, exclude it with "assets", "tag" or "filter".`);
        };
    }
    save() {
        const records = [...this.byUpstream].sort(([a], [b]) => (0, text_1.compareText)(a, b)).flatMap(([, each]) => each);
        for (const suite of this.changed) {
            const own = records.filter((record) => record.suite === suite);
            (0, imports_1.writeImports)(suite, own.map((record) => ({ ...record, suite: undefined })));
        }
    }
}
exports.Ledger = Ledger;


/***/ }),

/***/ 4407:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.arrivalsOf = arrivalsOf;
exports.checkRelease = checkRelease;
const node_fs_1 = __nccwpck_require__(3024);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const freezing_1 = (__nccwpck_require__(3657)["repo/change/freezing"])();
const chosen_1 = __nccwpck_require__(4774);
const tags_1 = __nccwpck_require__(1565);
const SIGNATURE_ROOM = 2048;
const freshUploads = (choice) => (0, chosen_1.takenOf)(choice).flatMap(([, { uploads = [] }]) => uploads);
function checkedIn({ upstream, distro }) {
    if (!distro)
        return upstream;
    const supports = upstream.distros.supports.filter((each) => each === distro);
    const testIn = upstream.distros["test-in"].filter((each) => each === distro);
    return { ...upstream, distros: { ...upstream.distros, supports, "test-in": testIn } };
}
function arrivalsOf(chosen, repo) {
    const { release, choice, suites } = chosen;
    const debs = freshUploads(choice).map(({ deb }) => deb);
    if (debs.length === 0)
        return [];
    const ofPackages = [...choice.findings].filter(([{ form }]) => form === "deb");
    const readyMade = ofPackages.flatMap(([, { uploads = [] }]) => uploads.map(({ deb }) => deb));
    return suites.map((suite) => ({ upstream: checkedIn(chosen), tag: release.tag, debs, readyMade, suite, repo }));
}
function checkNames({ upstream, key, choice }, { ledger, checkFits }) {
    const fresh = freshUploads(choice);
    if (fresh.length === 0)
        return;
    const { names, isSelf, repository } = upstream;
    const mayTakeOver = (name) => isSelf && (names.includes(name) || `${name}-`.startsWith(`${(0, names_1.toPackageName)(repository.repo)}-`));
    const ofAddresses = upstream.download.length ? (0, chosen_1.takenOf)(choice).map(([{ product }]) => product) : [];
    const alsoAllowed = [...upstream.recipe.value("renamed-from"), ...(names.length ? [] : ofAddresses)];
    const isOwnTag = /[*?[]/.test(upstream.tag ?? "") ? (0, tags_1.tagFilter)(upstream.tag) : undefined;
    const guard = ledger.guard({ key, names, alsoAllowed, isOwnTag, mayTakeOver });
    for (const { name, fileName, deb } of fresh) {
        (0, errors_1.about)(fileName, () => guard(name));
        checkFits(name, (0, node_fs_1.statSync)(deb.path).size + SIGNATURE_ROOM);
    }
}
function copiesFor(chosen, round, suite) {
    return (0, chosen_1.takenOf)(chosen.choice)
        .filter(([{ asset }, found]) => !found.uploads && !(0, chosen_1.isRecorded)(chosen, round, suite, asset, found))
        .flatMap(([{ asset }, found]) => (0, chosen_1.knownEntries)(chosen, round, asset, found));
}
async function checkRelease(chosen, round) {
    const { choice } = chosen;
    const { repo, check } = round;
    checkNames(chosen, round);
    for (const name of chosen.suites) {
        const suite = repo.findSuite(name);
        for (const [{ asset }, found] of (check ?? suite?.isFrozen) ? choice.findings : []) {
            if ((0, chosen_1.whyLeft)(choice, asset, found) || (0, chosen_1.isRecorded)(chosen, round, suite, asset, found))
                continue;
            (0, freezing_1.refuseIfFrozen)(suite);
            for (const subject of found.uploads ?? (0, chosen_1.knownEntries)(chosen, round, asset, found))
                await check?.admit(repo, subject, name);
        }
        await round.gate?.admit(repo, copiesFor(chosen, round, suite), name);
    }
}


/***/ }),

/***/ 4371:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

"use strict";

var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.armv7Warning = armv7Warning;
const node_path_1 = __nccwpck_require__(6760);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const read_needs_1 = (__nccwpck_require__(5003)["check/supports/read-needs"])();
const elf_arm_level_1 = (__nccwpck_require__(3657)["debian/elf-arm-level"])();
const twins_1 = __nccwpck_require__(1219);
const tags_1 = __nccwpck_require__(1565);
async function isForArmv6({ asset, stem }, fetch) {
    const { unpack } = await Promise.resolve().then(() => __importStar((__nccwpck_require__(5003)["packaging/archive/unpack"])()));
    try {
        const file = await fetch(asset);
        const { nodes, top, folder } = await unpack(file, stem.replace(/\W/g, "") || "program");
        const paths = [...nodes].filter(([, { type }]) => type === "file").map(([path]) => (0, node_path_1.join)(top, path));
        const level = (0, elf_arm_level_1.highestArmLevel)(paths.map((path) => (0, bytes_1.withSource)(path, elf_arm_level_1.readArmLevel)));
        (0, scratch_1.discard)(folder);
        (0, scratch_1.discard)(file);
        return level === undefined ? /arm[-_]?v?6/i.test(asset.name) : level <= elf_arm_level_1.ARMV6;
    }
    catch (error) {
        if (error instanceof errors_1.UserError)
            return false;
        throw error;
    }
}
function exclusionOf({ asset }, { tag }) {
    const { version } = (0, tags_1.splitTag)(tag);
    const numbers = /^\d+(\.\d+)*/.exec(version)?.[0];
    const [start = "", ...rest] = numbers && numbers.length > 2 ? asset.name.split(numbers) : [asset.name];
    const end = rest.at(-1)?.replace(/^[-+.]\d+(?=[-_.])/, "");
    return end === undefined ? `!${start}` : `!${start}*${end}`;
}
async function armv7Warning({ findings, left }, { debs, builds }, { release, assets, fetch }) {
    const others = (0, twins_1.bestFirst)(builds.filter(({ architecture, level }) => architecture === "armhf" && level <= elf_arm_level_1.ARMV6));
    for (const [taken, { uploads: [upload] = [], architecture }] of others.length ? findings : []) {
        if (taken.form !== "deb" || architecture !== "armhf" || !upload || left.has(taken.asset))
            continue;
        const { files } = await (0, read_needs_1.readNeeds)(upload.deb);
        const level = (0, elf_arm_level_1.highestArmLevel)(files.map(({ armLevel }) => armLevel)) ?? taken.level;
        const other = others.find(({ product }) => product === taken.product) ?? others[0];
        if (level <= elf_arm_level_1.ARMV6 || !other || !(await isForArmv6(other, fetch)))
            continue;
        const forArm = debs.filter((each) => each === taken || each.architecture === "armhf");
        const globs = [...assets, ...forArm.map((each) => exclusionOf(each, release))];
        return `${taken.asset.name} needs ARMv7, so it does not run on a Raspberry Pi 1 or Zero. ${other.asset.name} runs there.
To package that one instead, use: assets: ${JSON.stringify(globs)}`;
    }
    return undefined;
}


/***/ }),

/***/ 5495:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isKnownMisfit = void 0;
exports.chooseForDistro = chooseForDistro;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const candidates_1 = __nccwpck_require__(6516);
const named_distro_1 = __nccwpck_require__(4567);
const isKnownMisfit = (found) => "distro" in found;
exports.isKnownMisfit = isKnownMisfit;
function rankOf(candidate, distro, means) {
    const named = (0, named_distro_1.namedDistro)(candidate);
    if (named === distro)
        return 0;
    if (means.isSettled(candidate))
        return 1;
    const year = named?.year ?? candidate.distroYear;
    if (year === undefined)
        return 2;
    return year === Infinity ? Infinity : 3000 - year;
}
function nearest(candidates, distro, means, left) {
    const likeness = (each) => [each.product, each.flavour, (0, candidates_1.guessOf)(each)].join(" ");
    for (const twins of (0, collections_1.groupBy)(candidates, likeness).values()) {
        const ranks = twins.map((each) => rankOf(each, distro, means));
        const best = Math.min(...ranks);
        const reason = `${(0, distros_1.distroTitle)(distro)} gets ${twins[ranks.indexOf(best)]?.asset.name ?? ""}`;
        for (const [at, { asset }] of twins.entries())
            if (ranks[at] !== best)
                left.set(asset, reason);
    }
    return candidates.filter(({ asset }) => !left.has(asset));
}
async function findMisfits({ findings, left }, distro, means) {
    const taken = [...findings].filter(([{ asset }, found]) => !found.left && !left.has(asset));
    const isInDoubt = (candidate) => (0, named_distro_1.namedDistro)(candidate) !== distro && !means.isSettled(candidate);
    if (!taken.some(([candidate]) => isInDoubt(candidate)))
        return [];
    const debs = new Map();
    for (const [candidate, found] of taken) {
        const deb = await means.debOf(candidate, found);
        if (deb)
            debs.set(candidate, deb);
    }
    const misfits = [];
    for (const [candidate, found] of taken) {
        const deb = debs.get(candidate);
        if (!deb || !isInDoubt(candidate))
            continue;
        const others = [...debs.values()].filter((other) => other !== deb);
        const obstacle = await means.obstacleTo(deb, others);
        if (obstacle)
            misfits.push({ ...obstacle, candidate, found });
    }
    return misfits;
}
async function chooseForDistro(candidates, distro, means) {
    const excluded = new Map();
    const unusable = new Map();
    const misfits = [];
    const remaining = (some) => some.filter(({ asset }) => !excluded.has(asset));
    for (;;) {
        const left = new Map([...candidates.left, ...excluded]);
        const choice = await means.choose({
            debs: nearest(remaining(candidates.debs), distro, means, left),
            builds: nearest(remaining(candidates.builds), distro, means, left),
            otherKinds: candidates.debs.length ? [] : remaining(candidates.otherKinds),
            left,
        });
        const before = excluded.size;
        for (const [candidate, found] of choice.findings) {
            if (!found.left || (found.name && !(0, exports.isKnownMisfit)(found)))
                continue;
            unusable.set(candidate, found);
            excluded.set(candidate.asset, found.left);
        }
        for (const misfit of excluded.size === before ? await findMisfits(choice, distro, means) : []) {
            misfits.push(misfit);
            excluded.set(misfit.candidate.asset, misfit.reason);
        }
        if (excluded.size > before)
            continue;
        return { choice: { ...choice, findings: new Map([...unusable, ...choice.findings]) }, misfits };
    }
}


/***/ }),

/***/ 6253:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.destinationsOf = destinationsOf;
exports.possibleSuites = possibleSuites;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const upstream_1 = __nccwpck_require__(2742);
const named_distro_1 = __nccwpck_require__(4567);
const isSupported = ({ vendor, year }) => year >= (0, distros_1.findDistro)(vendor === "Debian" ? distros_1.OLDEST_SUPPORTED.debian : distros_1.OLDEST_SUPPORTED.ubuntu).year;
function distrosServed({ distros }, named) {
    const promised = distros.supports.length ? distros.supports : distros_1.DISTROS.filter(isSupported);
    return distros_1.SUITE_DISTROS.filter((distro) => [...named, ...promised, ...distros["test-in"]].includes(distro));
}
function destinationsOf(upstream, { isPrerelease }, candidates) {
    const named = (0, collections_1.unique)(candidates.map(named_distro_1.namedDistro).filter(collections_1.isDefined));
    const given = upstream.suites.filter((name) => name !== upstream_1.BY_RELEASE);
    const listed = isPrerelease && given.length ? ["testing"] : given;
    const served = upstream.suites.includes(upstream_1.BY_RELEASE) ? distrosServed(upstream, named) : [];
    const called = named.length > 1 ? distros_1.SUITE_DISTROS.filter(({ codename }) => listed.includes(codename)) : [];
    const ofDistros = (0, collections_1.unique)([...served, ...called]).map((distro) => ({
        suites: [isPrerelease ? `${distro.codename}-testing` : distro.codename],
        distro,
    }));
    const others = listed.filter((name) => !ofDistros.some(({ suites }) => suites.includes(name)));
    return others.length ? [{ suites: others }, ...ofDistros] : ofDistros;
}
function possibleSuites({ suites, prereleases }) {
    const given = suites.filter((name) => name !== upstream_1.BY_RELEASE);
    const ofDistros = suites.includes(upstream_1.BY_RELEASE) ? distros_1.SUITE_DISTROS.map(({ codename }) => codename) : [];
    const forPrereleases = [...(given.length ? ["testing"] : []), ...ofDistros.map((name) => `${name}-testing`)];
    return [...given, ...ofDistros, ...(prereleases ? forPrereleases : [])];
}


/***/ }),

/***/ 7036:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.InstallCheck = void 0;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const retry_1 = (__nccwpck_require__(3657)["base/retry"])();
const judge_1 = (__nccwpck_require__(5003)["check/supports/judge"])();
const read_needs_1 = (__nccwpck_require__(5003)["check/supports/read-needs"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const archive_1 = (__nccwpck_require__(3657)["distro/archive"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const YEAR_OF_ZSTD = 2023;
const hasZstd = ({ content }) => content.some(({ name }) => name.endsWith(".zst"));
class InstallCheck {
    reporter;
    archives = new Map();
    built = new WeakMap();
    constructor(reporter) {
        this.reporter = reporter;
    }
    async read(deb) {
        const built = this.built.get(deb) ?? { deb, needs: await (0, read_needs_1.readNeeds)(deb) };
        this.built.set(deb, built);
        return built;
    }
    async faultsOf(built, all, { distro, mirror, published }) {
        const { deb } = built;
        if (distro.vendor === "Debian" && distro.year < YEAR_OF_ZSTD && hasZstd(deb))
            return ["it is compressed with zstd, which dpkg cannot read there"];
        const { faults, open } = (0, judge_1.judge)(built, all, distro, published);
        if (faults.length || open.length === 0)
            return faults;
        const architecture = deb.architecture === "all" ? (0, architectures_1.hostArchitecture)() : deb.architecture;
        const key = JSON.stringify([distro.codename, architecture, mirror]);
        const archive = this.archives.get(key) ?? new archive_1.Archive({ distro, architecture, mirror }, this.reporter);
        this.archives.set(key, archive);
        if (archive instanceof errors_1.UserError)
            throw archive;
        try {
            return (await archive.unmet(open)).map((item) => (0, judge_1.describeMissing)(item, built, distro));
        }
        catch (error) {
            if (error instanceof errors_1.UserError)
                this.archives.set(key, error);
            throw error;
        }
    }
    async obstacleTo(deb, others, place) {
        const sharesMachines = ({ architecture }) => architecture === deb.architecture || [architecture, deb.architecture].includes("all");
        const all = [];
        for (const each of [deb, ...others.filter(sharesMachines)])
            all.push(await this.read(each));
        const title = (0, distros_1.distroTitle)(place.distro);
        try {
            const faults = await this.faultsOf(await this.read(deb), all, place);
            if (faults.length === 0)
                return undefined;
            return { reason: `it does not install on ${title}: ${faults.join("; ")}`, isCertain: true };
        }
        catch (error) {
            if (!(error instanceof errors_1.UserError))
                throw error;
            const cause = (0, retry_1.problemOf)(error).replace(/\.$/, "");
            return { reason: `the next run checks again whether it installs on ${title}: ${cause}`, isCertain: false };
        }
    }
}
exports.InstallCheck = InstallCheck;


/***/ }),

/***/ 4567:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.namedDistro = namedDistro;
exports.withoutDistroWords = withoutDistroWords;
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
function patternOf({ vendor, number, codename }) {
    const spellings = [`(?<![a-z])${codename}(?![a-z])`];
    const [year = "", month = ""] = number.split(".");
    if (vendor === "Debian")
        spellings.push(`(?<![a-z])(?:debian|deb|raspbian|bpo)[-_.]?${number}(?!\\d)`);
    else
        spellings.push(`ubuntu[-_.]?${year}[-_.]?${month}(?!\\d)`, `\\d[-_]${year}\\.${month}(?=[-_]|\\.[a-z])`);
    if (month === "04")
        spellings.push(`ubuntu[-_.]?${year}(?![-_.]?\\d)`);
    return new RegExp(spellings.join("|"), "i");
}
const PATTERNS = distros_1.ALL_DISTROS.map((distro) => ({ distro, pattern: patternOf(distro) }));
function namedDistro({ asset, stem }) {
    const rest = asset.name.startsWith(stem) ? asset.name.slice(stem.length) : asset.name;
    return PATTERNS.find(({ pattern }) => pattern.test(rest))?.distro;
}
function withoutDistroWords(candidate) {
    if (!namedDistro(candidate))
        return candidate;
    return { ...candidate, flavour: candidate.flavour.filter((word) => !/(deb|bpo)\d|ubuntu|^\d+$/.test(word)) };
}


/***/ }),

/***/ 3894:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.listedHashes = exports.checksumText = void 0;
exports.checksumFilesFor = checksumFilesFor;
exports.hashesFor = hashesFor;
exports.matchesOneOf = matchesOneOf;
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const ALGORITHMS = new Map([
    [32, "md5"],
    [40, "sha1"],
    [64, "sha256"],
    [96, "sha384"],
    [128, "sha512"],
]);
const SIDE_FILE = /^\.(sha(1|256|384|512)(sums?)?|md5(sums?)?|sha|sum|checksums?|digest)(\.txt)?$/i;
const LIST = /(check|sha\d*|md5)[-_]?sums?\d*(?![a-z])|(^|[-_.])(sha(256|512)s?|hashes)(\.txt)?$/i;
const NOT_A_LIST = /\.(asc|sig|minisig|pem|crt|cert|gpg|p7s|bundle|jsonl?|sh|gz|zip)$|blake|(^|[-_.])b[23]|sha3(?!84)/i;
const withoutEnding = (name) => name.replace(/(\.tar)?\.[a-z][a-z0-9]{1,3}$/i, "");
function checksumFilesFor(asset, assets) {
    const isBeside = (stem, { name }) => name.startsWith(stem) && SIDE_FILE.test(name.slice(stem.length));
    const stemsOf = ({ name }) => [name, withoutEnding(name)];
    const files = assets.filter(({ isComplete, name }) => isComplete && !NOT_A_LIST.test(name));
    const own = stemsOf(asset).flatMap((stem) => files.filter((file) => isBeside(stem, file)));
    const lists = files.filter((file) => LIST.test(file.name) && !assets.flatMap(stemsOf).some((stem) => isBeside(stem, file)));
    return [...new Set([...own, ...lists])];
}
function hashesIn(words) {
    const hashes = [];
    for (const word of words) {
        const algorithm = /^[0-9a-f]+$/i.test(word) && ALGORITHMS.get(word.length);
        if (algorithm)
            hashes.push([algorithm, word.toLowerCase()]);
    }
    return hashes;
}
const checksumText = (bytes) => bytes.toString("latin1").replace(/[\0\x80-\xff]/g, "");
exports.checksumText = checksumText;
function hashesFor(name, text, isBeside) {
    const plain = (path) => path.replace(/.*[/\\]/, "").replace(/[^\w.+-]/g, ".");
    const lines = text.split(/[\r\n]+/).map((line) => line.split(/[\s()*=:,]+/).filter(Boolean));
    const naming = lines.filter((words) => words.some((word) => plain(word) === plain(name)));
    if (naming.length)
        return hashesIn(naming.flat());
    const words = lines.flat().filter((word) => word !== "-");
    return isBeside && words.length === 1 ? hashesIn(words) : [];
}
const listedHashes = (asset, file, text) => hashesFor(asset.name, text, file.name.startsWith(`${asset.name}.`));
exports.listedHashes = listedHashes;
function matchesOneOf(hashes, file) {
    const actual = (0, collections_1.unique)(hashes.map(([algorithm]) => algorithm)).map((algorithm) => (0, bytes_1.fileDigest)(algorithm, file));
    return hashes.some(([, hash]) => actual.includes(hash));
}


/***/ }),

/***/ 630:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

"use strict";

var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readAssetName = readAssetName;
exports.withoutPlatform = withoutPlatform;
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const tags_1 = __nccwpck_require__(1565);
const WORDS = __importStar(__nccwpck_require__(193));
const FORMS = [
    [/\.deb$/i, "deb"],
    [/\.appimage(\.tar\.gz|\.zip)?$/i, "appimage"],
    [/\.[jw]ar$/i, "jar"],
    [/\.(sh|py|pyz|pex|phar|pl|rb|[cm]?js)$/i, "script"],
    [/[._-]tar([._](gz|gzip|xz|bz2?|bzip2|zstd?))?$|\.(tgz|txz|tbz2?|tb2|tz2|tzstd?|zip)$/i, "archive"],
    [/\.(gz|xz|bz2|zstd?)$/i, "program"],
];
const ENDINGS = [
    [/^(sha\d*(sums?)?|md5(sums?)?|b[23](sums?)?|sums?|checksums?|digests?|dgst)$/, "checksums"],
    [/^(asc|sig|minisig|pem|crt|cert|pub|gpg|p7s|bundle|sigstore|cosign)$/, "a signature or key"],
    [/^(exe|msi|msix|dmg|pkg|app|dll|dylib|nupkg|ipa)$/, "for another system"],
    [/^(rpm|apk|ipk|snap|flatpak|appimage|pacman|whl|jar|vsix)$/, "another kind of package"],
];
const GONE = "\0";
class Words {
    name;
    rest;
    constructor(name, shielded) {
        this.name = name;
        this.rest = "?".repeat(shielded) + name.slice(shielded).replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    }
    take(pattern, { from = 0, before = "(?<![a-z0-9])", after = "(?![a-z0-9])" } = {}) {
        let first;
        this.rest = this.rest.replace(new RegExp(`${before}(?:${pattern})${after}`, "g"), (match, at) => {
            if (at < from)
                return match;
            first ??= match;
            return GONE.repeat(match.length);
        });
        return first;
    }
    get firstTaken() {
        return this.rest.includes(GONE) ? this.rest.indexOf(GONE) : this.rest.length;
    }
    leftovers() {
        const stretches = [...this.rest.matchAll(/[^\0]+/g)].map(({ index, 0: { length } }) => this.name.slice(index, index + length));
        return stretches.map((text) => text.replace(/^[^a-z0-9]+|[^a-z0-9+]+$/gi, "")).filter(Boolean);
    }
    get endsUnread() {
        return /[a-z0-9]$/.test(this.rest);
    }
}
const loosely = (text) => text.toLowerCase().replace(/[^a-z0-9]+/g, "[-_.+~]?");
function productLength(name, repo) {
    const parts = repo.split(/[^a-z0-9]+/i).filter(Boolean);
    for (let count = parts.length; count > 0; count--) {
        const start = parts.slice(0, count).join("-");
        if (count < parts.length && /^linux$/i.test(start))
            break;
        const match = new RegExp(`^${loosely(start)}(?:(?![a-z0-9])|(?=\\d+\\.\\d))`, "i").exec(name);
        if (match)
            return match[0].length;
    }
    return 0;
}
function takeVersion(words, tag) {
    const revision = "(?:[-_]\\d{1,2}(?<!32|64)(?![\\d.]*[a-z]|\\.\\d))?";
    const { prefix, version } = (0, tags_1.splitTag)(tag);
    const after = "(?!\\.?\\d|[a-z])";
    if (version.length > 2)
        words.take(`[vrb]?${loosely(version)}${revision}`, { after });
    if (/[a-z]{2}$/i.test(prefix) && version.includes("."))
        words.take(loosely(version), { before: "(?<=[a-z])", after });
    words.take(loosely(tag), { from: 1 });
}
function takeOtherVersions(words) {
    const stage = "(?:[-_.~+]?(?:alpha|beta|rc|pre|dev)(?:[-_.]?\\d+)?)?";
    words.take(`v?\\d+(?:\\.\\d+)+${stage}(?:-\\d+)?|v\\d+|\\d{4}-\\d\\d-\\d\\d|\\d{5,}`, { from: 1 });
    words.take("v?\\d+(?:\\.\\d+)+");
}
function takeDistro(words) {
    const ubuntu = words.take("ubuntu[-_.]?[123]\\d(?:[-_.]?(?:04|10))?(?:[-_]?lts)?");
    const debian = words.take("(?:debian|deb|raspbian)[-_.]?(?:[89]|1\\d)");
    const codename = words.take(distros_1.ALL_DISTROS.map((distro) => distro.codename).join("|"), { from: 1 });
    if (ubuntu)
        return 2000 + Number(/\d\d/.exec(ubuntu)?.[0]) + (ubuntu.endsWith("10") ? 0.8 : 0);
    if (debian)
        return 1999.5 + 2 * Number(/\d+/.exec(debian)?.[0]);
    if (codename)
        return distros_1.ALL_DISTROS.find((distro) => distro.codename === codename)?.year;
    return words.take(WORDS.OTHER_DISTROS, { from: 1 }) ? Infinity : undefined;
}
function takeArchitecture(words, rows, from) {
    let first;
    for (const { pattern, architecture, level } of rows) {
        const word = words.take(pattern, { from });
        if (word)
            first ??= { architecture, level, otherMeaning: WORDS.OTHER_MEANINGS.get(word) };
    }
    return first;
}
function takePlatform(words, tag) {
    takeVersion(words, tag);
    const glued = words.take("linux", { after: "(?=(?:x|amdx?|arm|aarch|i)?(?:32|64|86|[36]86)|arm|static|musl)" });
    const linux = words.take(WORDS.LINUX, { before: "(?<![a-z])" }) ?? glued;
    const distroYear = takeDistro(words);
    const named = takeArchitecture(words, WORDS.ARCHITECTURE_WORDS, 0);
    const isStatic = words.take(WORDS.STATIC, { from: 1 });
    const musl = words.take(WORDS.MUSL, { from: 1 });
    const glibc = words.take(WORDS.GLIBC, { from: 1 });
    takeOtherVersions(words);
    const width = takeArchitecture(words, WORDS.WIDTHS, 1);
    const { architecture, otherMeaning, level = 0 } = named ?? width ?? {};
    words.take("g?(?=[a-f]*\\d)[0-9a-f]{7,40}|\\d+", { from: words.firstTaken });
    const from = words.firstTaken;
    const shift = words.take(WORDS.DEMANDING, { from }) ? 2 : words.take(WORDS.MODEST, { from }) ? -1 : 0;
    const isSoftFloat = architecture === "armhf" && (musl ?? glibc)?.endsWith("eabi");
    return {
        architecture: isSoftFloat ? "armel" : architecture,
        otherMeaning,
        level: level + shift,
        libc: isStatic ? "static" : musl || linux?.startsWith("musl") ? "musl" : glibc ? "glibc" : undefined,
        distroYear,
        saysLinux: Boolean(linux ?? musl ?? distroYear ?? words.take("debian|ubuntu", { from: 1 })),
    };
}
function objection(words, form, { saysLinux, architecture }) {
    const from = saysLinux ? 1 : 0;
    const system = saysLinux || form === "deb" ? words.firstTaken : 0;
    if (words.take(WORDS.OTHER_LINUXES, { from }) ?? words.take(WORDS.OTHER_SYSTEMS, { from: system }))
        return "for another system";
    if (architecture === "other")
        return "for an architecture that Debian does not have";
    const byProducts = form === "deb" ? WORDS.BY_PRODUCTS.filter(([, why]) => why.includes("debug")) : WORDS.BY_PRODUCTS;
    return byProducts.find(([pattern]) => words.take(pattern, { from: architecture ? 1 : from }))?.[1];
}
function readAssetName(name, { repo, tag }) {
    const [ending, form] = FORMS.find(([pattern]) => pattern.test(name)) ?? [/$/, "program"];
    const bare = name.replace(ending, "");
    const base = form === "jar" ? bare.replace(WORDS.WHOLE_JAR, "") : bare;
    if (form === "jar" && WORDS.JAR_BY_PRODUCT.test(base))
        return "another kind of package";
    if (/\.pkg$/i.test(base) && form === "archive")
        return "another kind of package";
    if (form === "script" && WORDS.INSTALLER.test(base))
        return "not a package, an archive or a program";
    const words = new Words(base, productLength(base, repo));
    const platform = takePlatform(words, tag);
    const suffix = /\.([a-z][a-z0-9]*|7z)$/i.exec(base)?.[1]?.toLowerCase() ?? "";
    const extension = suffix === repo.toLowerCase() ? "" : suffix;
    const known = form === "deb" ? undefined : ENDINGS.find(([pattern]) => pattern.test(extension))?.[1];
    const reason = known ?? objection(words, form, platform);
    if (reason)
        return reason;
    words.take(WORDS.FILLERS, { from: words.firstTaken });
    words.take(WORDS.LEADING_FILLERS, { after: `(?=[-_.]?(?:${GONE}|$))` });
    if (form === "deb" && words.take("all|noarch", { from: 1 }))
        platform.architecture ??= "all";
    if (form === "program" && extension && words.endsUnread)
        return "not a package, an archive or a program";
    const [stem = "", ...others] = words.leftovers();
    const flavour = others.flatMap((text) => (0, names_1.toPackageName)(text).split(/[-.]/));
    if (form === "appimage")
        platform.saysLinux = true;
    return { form, stem, flavour, ...platform, ...(base !== bare && { hasLibraries: true }) };
}
function withoutPlatform(name, { repo, tag }) {
    const shielded = productLength(name, repo);
    const words = new Words(name, shielded);
    takeVersion(words, tag);
    const hasVersion = words.firstTaken < name.length;
    const { saysLinux } = takePlatform(words, tag);
    const { architecture = "other" } = takeArchitecture(new Words(name, shielded), WORDS.ARCHITECTURE_WORDS, 0) ?? {};
    if (!(hasVersion || saysLinux || architecture !== "other") || words.firstTaken === 0)
        return name;
    return words.leftovers()[0] ?? name;
}


/***/ }),

/***/ 6516:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.guessOf = exports.isWantedFor = exports.isMarked = exports.UNWANTED = exports.wishesOf = void 0;
exports.productOfFile = productOfFile;
exports.findCandidates = findCandidates;
exports.wholeJars = wholeJars;
exports.rankBuilds = rankBuilds;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
const asset_name_1 = __nccwpck_require__(630);
const twins_1 = __nccwpck_require__(1219);
const wishesOf = ({ repository, assets, names, architectures }) => ({
    repo: repository.repo,
    assets,
    names,
    architectures,
});
exports.wishesOf = wishesOf;
exports.UNWANTED = 'not among "architectures"';
const OTHER_KINDS = new Map([
    ["appimage", "another kind of package"],
    ["jar", "another kind of package"],
    ["script", "not a package, an archive or a program"],
]);
function globFilter(globs) {
    const matchers = (some) => some.map((glob) => (0, paths_1.wildcard)(glob.replace(/^!/, "").toLowerCase()));
    const wanted = matchers(globs.filter((glob) => !glob.startsWith("!")));
    const unwanted = matchers(globs.filter((glob) => glob.startsWith("!")));
    return (name) => {
        const hits = (matches) => matches(name.toLowerCase());
        return (wanted.length === 0 || wanted.some(hits)) && !unwanted.some(hits);
    };
}
const isMarked = ({ saysLinux, architecture, form }) => saysLinux || architecture !== undefined || form === "deb";
exports.isMarked = isMarked;
const isWantedFor = ({ architectures }, architecture = "all") => architectures.length === 0 || [...architectures, "all"].includes(architecture);
exports.isWantedFor = isWantedFor;
const productNamed = (stem, repo) => [stem, repo].map(names_1.toPackageName).find(names_1.isPackageName) ?? repo;
function productOfFile(file, context) {
    const traits = (0, asset_name_1.readAssetName)(file, context);
    return typeof traits === "string" ? undefined : productNamed(traits.stem, context.repo);
}
function findCandidates({ tag, assets }, wishes) {
    const found = { debs: [], builds: [], otherKinds: [], left: new Map() };
    const isChosen = globFilter(wishes.assets);
    const judge = (asset) => {
        const traits = (0, asset_name_1.readAssetName)(asset.name, { repo: wishes.repo, tag });
        if (typeof traits === "string")
            return traits;
        if (!isChosen(asset.name))
            return 'not among "assets"';
        if (!asset.isComplete)
            return "its upload is not finished";
        return traits;
    };
    const judged = assets.map((asset) => [asset, judge(asset)]);
    const named = judged.map(([, traits]) => typeof traits !== "string" && !OTHER_KINDS.has(traits.form) && traits.architecture);
    const mayBeWanted = ({ architecture, otherMeaning }) => (0, exports.isWantedFor)(wishes, architecture) ||
        (otherMeaning !== undefined && !named.includes(otherMeaning) && (0, exports.isWantedFor)(wishes, otherMeaning));
    for (const [asset, traits] of judged) {
        if (typeof traits === "string")
            found.left.set(asset, traits);
        else if (!mayBeWanted(traits))
            found.left.set(asset, exports.UNWANTED);
        else {
            const product = productNamed(traits.stem, wishes.repo);
            const otherKind = OTHER_KINDS.get(traits.form);
            const list = otherKind ? found.otherKinds : traits.form === "deb" ? found.debs : found.builds;
            list.push({ ...traits, asset, product });
            if (otherKind)
                found.left.set(asset, otherKind);
        }
    }
    return found;
}
function wholeJars(jars) {
    const whole = jars.filter(({ hasLibraries }) => hasLibraries);
    return whole.length ? whole : jars;
}
const IS_PART = /^lib|-(lib|libs|dev|devel|sdk|headers|tests?|plugins?|examples?|installer|updater?|extras?)(-|$)/;
function mainProduct(builds, { names, repo }) {
    const products = (0, collections_1.unique)(builds.map(({ product }) => product));
    const whole = products.filter((product) => !IS_PART.test(product));
    const rivals = whole.length ? whole : products;
    const isPlain = (product) => rivals.every((other) => `${other}-`.startsWith(`${product}-`));
    const ofRepo = (0, names_1.toPackageName)(repo);
    const found = [...names, ofRepo].find((name) => products.includes(name)) ??
        rivals.find(isPlain) ??
        rivals.find((product) => ofRepo.split("-").includes(product));
    if (found !== undefined || products.length === 0)
        return found;
    const examples = rivals
        .map((product) => (0, twins_1.bestFirst)(builds.filter((each) => each.product === product))[0])
        .filter(collections_1.isDefined);
    throw new twins_1.NoDefault(examples);
}
function tarOfProject(builds, { repo, names, published = [] }) {
    const isSettled = builds.some(({ saysLinux, product }) => saysLinux && [...names, ...published, (0, names_1.toPackageName)(repo)].includes(product));
    const isTar = ({ form, asset }) => form === "archive" && !/\.zip$/i.test(asset.name);
    const own = builds.find((each) => each.product === (0, names_1.toPackageName)(repo) && each.architecture && isTar(each));
    return isSettled ? undefined : own?.product;
}
function rankBuilds({ builds, left }, wishes) {
    const programs = builds.filter(({ form }) => form === "program");
    const surest = [builds.filter(({ saysLinux }) => saysLinux), builds.filter(exports.isMarked), programs, builds];
    const product = tarOfProject(builds, wishes) ?? mainProduct(surest.find((some) => some.length) ?? [], wishes);
    for (const each of builds)
        if (each.product !== product)
            left.set(each.asset, `the main program is ${product ?? ""}`);
    return (0, twins_1.bestFirst)(builds.filter((each) => each.product === product));
}
const guessOf = ({ architecture = "amd64" }) => architecture;
exports.guessOf = guessOf;


/***/ }),

/***/ 1059:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.NO_APP = exports.mayBeOtherKind = exports.SOURCE_CODE = exports.NO_PROGRAM = exports.NEEDS_MUSL = void 0;
exports.choose = choose;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const upstream_1 = __nccwpck_require__(2742);
const candidates_1 = __nccwpck_require__(6516);
const twins_1 = __nccwpck_require__(1219);
exports.NEEDS_MUSL = "it loads musl's libraries, which Debian does not use";
exports.NO_PROGRAM = "it holds no program for Linux";
exports.SOURCE_CODE = "source code";
const mayBeOtherKind = (left) => left === exports.NO_PROGRAM || left === exports.SOURCE_CODE;
exports.mayBeOtherKind = mayBeOtherKind;
exports.NO_APP = "it holds no program for Linux that is ready to run, and no font, icon or theme";
class Chooser {
    candidates;
    wishes;
    examiner;
    choice;
    taken = new Map();
    constructor(candidates, wishes, examiner) {
        this.candidates = candidates;
        this.wishes = wishes;
        this.examiner = examiner;
        this.choice = { findings: new Map(), left: candidates.left, remarks: [] };
    }
    publishedFirst(ranked) {
        return ranked.toSorted((a, b) => Number(this.examiner.isPublished(b)) - Number(this.examiner.isPublished(a)));
    }
    note(candidate, finding) {
        this.choice.findings.set(candidate, finding);
        if (!finding.left)
            this.taken.set(candidate, finding);
        return !finding.left;
    }
    prefer(winner, loser) {
        const reason = (0, twins_1.bestFirst)([winner, loser])[0] === winner ? (0, twins_1.whyPreferred)(winner, loser) : `${winner.asset.name} is published`;
        this.taken.delete(loser);
        this.choice.left.set(loser.asset, reason);
        if ((0, candidates_1.isMarked)(loser) && !this.examiner.isPublished(winner))
            this.choice.remarks.push(`${loser.asset.name} is left out: ${reason}.`);
    }
    async chooseDebs() {
        const likeness = ({ product, flavour, libc, architecture }) => [product, flavour, libc, architecture].join(" ");
        for (const twins of (0, collections_1.groupBy)(this.candidates.debs, likeness).values()) {
            let winner;
            for (const each of this.publishedFirst((0, twins_1.bestFirst)(twins))) {
                if (winner)
                    this.prefer(winner, each);
                else if (this.note(each, await this.examiner.examineDeb(each)))
                    winner = each;
            }
        }
        for (const namesakes of (0, collections_1.groupBy)(this.taken, ([, { name, architecture }]) => [name, architecture].join(" ")).values()) {
            const [winner, ...losers] = this.publishedFirst((0, twins_1.bestFirst)(namesakes.map(([candidate]) => candidate)));
            if (!winner)
                continue;
            if (!this.examiner.isPublished(winner))
                (0, twins_1.assertHasPlainFlavour)([winner, ...losers]);
            for (const loser of losers)
                this.prefer(winner, loser);
        }
    }
    packageName({ product }) {
        const own = [...this.taken.values()]
            .filter(({ architecture }) => architecture !== "all")
            .map(({ name }) => name)
            .filter(collections_1.isDefined);
        if (own.length === 0)
            return (0, upstream_1.givenName)(this.wishes.names) ?? product;
        if (own.includes(product))
            return product;
        return own.find((name) => own.every((each) => `${each}-`.startsWith(`${name}-`))) ?? product;
    }
    holderOf(architecture, name) {
        const holds = (finding) => finding.architecture === architecture || (finding.architecture === "all" && finding.name === name);
        return [...this.taken].find(([, finding]) => holds(finding))?.[0];
    }
    reasonToSkip(candidate, ranked, name) {
        const later = ranked.slice(ranked.indexOf(candidate) + 1);
        return ({ architecture, needsMusl, isRunnable }) => {
            if (!(0, candidates_1.isWantedFor)(this.wishes, architecture))
                return candidates_1.UNWANTED;
            const hasOwnAsset = this.holderOf(architecture, name) ?? later.find((each) => each.architecture === architecture);
            if (architecture !== (0, candidates_1.guessOf)(candidate) && hasOwnAsset)
                return `it contains a program for ${architecture}`;
            const hasTwin = later.some((each) => (0, candidates_1.isMarked)(each) && (0, candidates_1.guessOf)(each) === architecture && each.libc !== "musl");
            return needsMusl && (hasTwin || !isRunnable) ? exports.NEEDS_MUSL : undefined;
        };
    }
    async chooseBuilds(builds, takesAnyKind = false) {
        const hasDebs = this.taken.size > 0;
        const ranked = this.publishedFirst((0, candidates_1.rankBuilds)({ ...this.candidates, builds }, this.wishes));
        const name = ranked[0] ? this.packageName(ranked[0]) : "";
        for (const [at, each] of ranked.entries()) {
            const holder = this.holderOf((0, candidates_1.guessOf)(each), name);
            if (!(0, candidates_1.isMarked)(each) && !takesAnyKind && (holder ?? hasDebs))
                this.choice.left.set(each.asset, "it is not named for Linux");
            else if (holder?.form === "deb")
                this.choice.left.set(each.asset, `${holder.asset.name} is the project's own package`);
            else if (holder)
                this.prefer(holder, each);
            else {
                if (!this.examiner.isPublished(each))
                    (0, twins_1.assertHasPlainFlavour)(ranked.slice(at).filter((other) => (0, candidates_1.guessOf)(other) === (0, candidates_1.guessOf)(each)));
                const reasonToSkip = this.reasonToSkip(each, ranked, name);
                this.note(each, await this.examiner.examineBuild(each, { name, reasonToSkip, takesAnyKind }));
            }
        }
    }
    async chooseOtherKinds() {
        const { builds, otherKinds, left } = this.candidates;
        const ofForm = (form) => otherKinds.filter((each) => each.form === form);
        const groups = [ofForm("appimage"), builds, (0, candidates_1.wholeJars)(ofForm("jar")), ofForm("script")];
        const isPublished = (group) => Number(group.some((each) => this.examiner.isPublished(each)));
        let undecided;
        for (const group of groups.toSorted((a, b) => isPublished(b) - isPublished(a))) {
            for (const { asset } of group)
                left.delete(asset);
            const failure = await orNoDefault(this.chooseBuilds(group, true));
            if (failure && (this.taken.size > 0 || group.some(candidates_1.isMarked)))
                throw failure;
            if (this.taken.size > 0)
                return undefined;
            undecided ??= failure;
        }
        return undecided;
    }
    async choose() {
        const { builds, otherKinds, left } = this.candidates;
        await this.chooseDebs();
        const hasDebs = [...this.taken.values()].some(({ architecture }) => architecture !== "all");
        const keepsOtherKind = this.taken.size === 0 && otherKinds.some((each) => this.examiner.isPublished(each));
        const undecided = keepsOtherKind ? undefined : await orNoDefault(this.chooseBuilds(builds));
        const isOpen = (each) => (0, candidates_1.isMarked)(each) && !(0, exports.mayBeOtherKind)(this.choice.findings.get(each)?.left);
        if (undecided && !hasDebs && (this.taken.size > 0 || builds.some(isOpen)))
            throw undecided;
        const stillUndecided = this.taken.size === 0 ? await this.chooseOtherKinds() : undefined;
        if (stillUndecided)
            throw stillUndecided;
        const reason = hasDebs
            ? "the release has packages of its own, and it is not clear which archive to add to them"
            : "another asset is the application";
        for (const each of [...builds, ...otherKinds])
            if (!left.has(each.asset) && !this.choice.findings.has(each))
                left.set(each.asset, reason);
        return this.choice;
    }
}
async function orNoDefault(choosing) {
    try {
        await choosing;
        return undefined;
    }
    catch (error) {
        if (error instanceof twins_1.NoDefault)
            return error;
        throw error;
    }
}
function choose(candidates, wishes, examiner) {
    return new Chooser(candidates, wishes, examiner).choose();
}


/***/ }),

/***/ 9976:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isCurrent = exports.productOf = exports.NO_BUILD = void 0;
exports.versionOf = versionOf;
exports.outranksRelease = outranksRelease;
exports.selectReleases = selectReleases;
exports.emptyChoice = emptyChoice;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const tag_version_1 = (__nccwpck_require__(5003)["project/tag-version"])();
const tags_1 = __nccwpck_require__(1565);
const candidates_1 = __nccwpck_require__(6516);
const CURRENT = 365 * 86_400;
const PRERELEASE = "it is a prerelease";
exports.NO_BUILD = "it has no build for Linux";
const productOf = ({ tag }) => (0, tags_1.splitTag)(tag).prefix.replace(/v$/i, "");
exports.productOf = productOf;
const isCurrent = ({ time }, newest) => time > 0 && time >= newest.time - CURRENT;
exports.isCurrent = isCurrent;
const numbersOf = (version) => /^(\d+:)?\d+(\.\d+)*/.exec(version)?.[0] ?? version;
function versionOf({ tag, isPrerelease }) {
    const version = (0, tag_version_1.versionInTag)(tag.replace(/[^\w.+~:/@-]/g, "."))?.replaceAll("_", ".");
    if (version === undefined || !(0, version_1.isVersion)(version))
        return undefined;
    const rest = version.slice(numbersOf(version).length);
    if (!isPrerelease || rest === "" || rest.includes("~"))
        return version;
    return `${numbersOf(version)}~${rest.replace(/^[-.+]/, "").replaceAll("-", ".")}`;
}
function outranksRelease(version, release) {
    const coming = numbersOf(versionOf(release) ?? "").replace(/^\d+:/, "");
    const { upstream, revision } = (0, version_1.splitVersion)(version);
    const isPlain = upstream === coming && /^(\d(?!\d).*)?$/.test(revision) && !/^\d\.?[a-z]*(rc|alpha|beta)/i.test(revision);
    return coming !== "" && !isPlain && (0, version_1.compareVersions)(`${upstream}-${revision || "0"}`, `${coming}-1`) > 0;
}
function newestFirst(releases) {
    const latest = Math.max(...releases.map(({ time }) => time));
    const ranked = releases.map((release) => ({
        release,
        isOld: Number(release.time > 0 && release.time < latest - CURRENT),
        version: versionOf(release) ?? "0~",
    }));
    return ranked
        .sort((a, b) => a.isOld - b.isOld || (0, version_1.compareVersions)(b.version, a.version))
        .map(({ release }) => release);
}
function selectReleases(seen, upstream) {
    const { tag, prereleases, minAge, keep, names } = upstream;
    const isWanted = (0, tags_1.tagFilter)(tag);
    const tagged = newestFirst(seen.filter((each) => isWanted(each.tag)));
    const candidatesOf = new Map();
    const candidates = (release) => {
        if (!candidatesOf.has(release)) {
            const { debs, builds } = (0, candidates_1.findCandidates)(release, (0, candidates_1.wishesOf)(upstream));
            candidatesOf.set(release, [...debs, ...builds]);
        }
        return candidatesOf.get(release) ?? [];
    };
    const marksBuilds = tagged.some((release) => candidates(release).some(candidates_1.isMarked));
    const otherKinds = (release) => {
        const hasRival = tagged.some((each) => (0, exports.productOf)(each) !== (0, exports.productOf)(release) && candidates(each).length > 0);
        return hasRival ? [] : (0, candidates_1.findCandidates)(release, (0, candidates_1.wishesOf)(upstream)).otherKinds;
    };
    const isUsable = (each) => (0, candidates_1.isMarked)(each) || !marksBuilds || each.form === "program";
    const objection = (release) => {
        if (release.isPrerelease && !prereleases)
            return PRERELEASE;
        if (minAge && release.time > Date.now() / 1000 - minAge)
            return 'it is younger than "min-age"';
        const usable = candidates(release).filter(isUsable);
        const mayHaveBuilds = Boolean(release.mayHaveMoreAssets) || Boolean(release.isUnconfirmed);
        if (usable.length === 0 && !mayHaveBuilds && !otherKinds(release).some(isUsable))
            return exports.NO_BUILD;
        return (versionOf(release) ?? usable.some(({ form }) => form === "deb"))
            ? undefined
            : "its tag contains no version";
    };
    const selection = { chosen: [], all: tagged, passed: [], seenAny: seen.length > 0, isFull: false };
    let most = upstream.releases;
    for (const release of tagged) {
        const reason = objection(release);
        if (reason && selection.chosen.length === 0)
            selection.passed.push([release, reason]);
        if (reason)
            continue;
        if (keep && selection.chosen.length === 0)
            most = Math.min(most, Math.max(...[...names, ...candidates(release).map(({ product }) => product)].map((name) => keep(name).versions), 1));
        const amount = selection.chosen.filter((each) => each.isPrerelease === release.isPrerelease).length;
        if (amount < most)
            selection.chosen.push(release);
        selection.isFull = !release.isPrerelease && amount + 1 >= most;
        if (selection.isFull)
            break;
    }
    selection.isFull ||= seen.some((each) => each.tag === tag);
    return selection;
}
function emptyChoice({ passed }, { tag, download }) {
    const reasons = passed.map(([, reason]) => reason);
    if (reasons.some((reason) => reason.includes("min-age")))
        return undefined;
    const [release, reason] = passed.find(([, each]) => each !== PRERELEASE) ?? passed[0] ?? [];
    if (!release && tag)
        return new errors_1.UserError(`no release has a tag like ${(0, errors_1.quote)(tag)}.`);
    if (!release)
        return new errors_1.UserError(download.length ? "it has no release and no tag." : "it has no release.");
    if (reason === PRERELEASE)
        return new errors_1.UserError("it has only prereleases.", 'To import them, set "prereleases: true".');
    const [missing] = release.assets.length ? [] : (release.missing ?? []);
    if (missing)
        return new errors_1.UserError(`no release can be imported. There is no file at ${missing.url}.`, 'Check "download".');
    return new errors_1.UserError(`no release can be imported. ${release.tag} is skipped because ${reason ?? ""}.`, download.length || reason !== exports.NO_BUILD
        ? "--dry-run shows what happens to each asset."
        : '--dry-run shows what happens to each asset. For files on another server, give "download".');
}


/***/ }),

/***/ 1219:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.NoDefault = void 0;
exports.bestFirst = bestFirst;
exports.whyPreferred = whyPreferred;
exports.assertHasPlainFlavour = assertHasPlainFlavour;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const LIBC_ORDER = ["static", "musl", undefined, "glibc"];
const CRITERIA = [
    [({ saysLinux, form }) => Number(!saysLinux && form !== "deb"), "is named for Linux"],
    [({ flavour }) => flavour.length, "is the plain flavour"],
    [({ product }) => product.split("-").length, "is the plain flavour"],
    [({ architecture }) => Number(!architecture), "is named for the architecture"],
    [
        ({ saysLinux, architecture, asset }) => Number(!saysLinux && !architecture && /\.tar\b/.test(asset.name)),
        "is no source archive",
    ],
    [({ level }) => Math.max(0, level), "runs on older processors too"],
    [({ form }) => Number(form === "program"), "is an archive, which may hold more than the program"],
    [({ level }) => level, "runs on older processors too"],
    [({ distroYear }) => Number(distroYear === Infinity), "is not made for another distribution"],
    [({ libc }) => LIBC_ORDER.indexOf(libc), "depends less on the system's C library"],
    [({ distroYear = 0 }) => Math.min(distroYear, 9999), "runs on older distributions too"],
    [({ asset }) => Number(/\.zip$/i.test(asset.name)), "keeps the files' modes"],
];
const deciding = (a, b) => CRITERIA.find(([score]) => score(a) !== score(b));
function bestFirst(twins) {
    return twins.toSorted((a, b) => {
        const [score] = deciding(a, b) ?? [];
        return score ? score(a) - score(b) : (0, text_1.compareText)(a.asset.name, b.asset.name);
    });
}
function whyPreferred(winner, loser) {
    return `${winner.asset.name} ${deciding(winner, loser)?.[1] ?? "is the same build"}`;
}
function globFor(wanted, others) {
    const { flavour, stem, asset } = wanted;
    const start = asset.name.slice(0, stem.length + 1);
    const globs = [...flavour.map((word) => `*${word}*`), `${start}*`, `${start}*${flavour.join("*")}*`];
    const matches = (glob, each) => (0, paths_1.wildcard)(glob.toLowerCase())(each.asset.name.toLowerCase());
    const isExact = (glob) => matches(glob, wanted) && !others.some((other) => matches(glob, other));
    return globs.find(isExact) ?? asset.name.replace(/\d+(\.\d+)+/g, "*");
}
class NoDefault extends errors_1.UserError {
    constructor(rivals) {
        const [first, ...others] = rivals;
        super(`debship cannot choose between ${rivals.map(({ asset }) => asset.name).join(", ")}.`, `Choose with a line such as: assets: "${first ? globFor(first, others) : "*"}"`);
    }
}
exports.NoDefault = NoDefault;
function assertHasPlainFlavour(ranked) {
    const [best] = ranked;
    if (!best)
        return;
    const wordsOf = ({ product, flavour }) => [...product.split("-"), ...flavour];
    const peers = ranked.filter(({ form, saysLinux }) => form === "deb" || saysLinux === best.saysLinux);
    const rivals = peers.filter((each) => !wordsOf(best).every((word) => wordsOf(each).includes(word)));
    if (rivals.length)
        throw new NoDefault([best, ...rivals]);
}


/***/ }),

/***/ 193:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.BY_PRODUCTS = exports.INSTALLER = exports.JAR_BY_PRODUCT = exports.WHOLE_JAR = exports.FILLERS = exports.LEADING_FILLERS = exports.OTHER_DISTROS = exports.DEMANDING = exports.MODEST = exports.STATIC = exports.GLIBC = exports.MUSL = exports.OTHER_LINUXES = exports.OTHER_SYSTEMS = exports.LINUX = exports.WIDTHS = exports.OTHER_MEANINGS = exports.ARCHITECTURE_WORDS = void 0;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const anyOf = (patterns) => (0, text_1.words)(patterns).join("|");
exports.ARCHITECTURE_WORDS = [
    ...architectures_1.ARCHITECTURES.flatMap(({ name, spellings }) => spellings.map((spelling) => ({ ...spelling, architecture: name }))),
    {
        pattern: anyOf("mips64 s390 riscv(?:32\\w*)? sparc m68k x32 hppa sh4 armeb armbe aarch64[-_]?be"),
        architecture: "other",
    },
];
exports.OTHER_MEANINGS = new Map([
    ["arm", "arm64"],
    ["x86", "amd64"],
]);
exports.WIDTHS = [
    { pattern: "64[-_]?bits?|64|amdx64|intel", architecture: "amd64" },
    { pattern: "32[-_]?bits?|32", architecture: "i386" },
];
exports.LINUX = "linux|lin|lnx|(?:many|musl)linux(?:[-_]?\\d+)*";
const SYSTEM_NAMES = anyOf(`
  darwin mac(?:[-_]?osx?|intosh)? osx apple ios iphoneos tvos
  win(?:dows|nt)? mingw(?:[-_]?w64)? msvc msys cygwin w32 w64
  (?:free|net|open|dragonfly)?bsd dragonfly solaris sunos illumos omnios aix plan9 haiku redox zos
  wasm wasi(?:p\\d)? emscripten js`);
exports.OTHER_SYSTEMS = `(?:${SYSTEM_NAMES})(?:\\d+|(?:arm|amd|x)64)?`;
exports.OTHER_LINUXES = "android(?:eabi)?\\d*|termux|ohos|openharmony|openwrt";
exports.MUSL = "(?:musl(?:[-_]?libc)?|alpine(?:[-_]?\\d+(?:\\.\\d+)*)?)(?:eabi(?:hf)?|abi64|hf)?";
exports.GLIBC = "(?:gnu(?:libc)?|glibc|libc)(?:eabi(?:hf)?|abi64|hf)?(?:[-_.]?2[._]?\\d+)?|dynamic|dyn|shared";
exports.STATIC = "static(?:ally[-_]linked)?|no[-_]?cgo|purego";
exports.MODEST = "baseline|compat(?:ible)?|legacy|no[-_]?avx2?|soft[-_]?float|sf";
exports.DEMANDING = "avx(?:2|512)?|sse4\\w*|bmi2|modern|haswell|neon";
const DISTRO_NAMES = anyOf(`
  centos rhel redhat el fedora fc rocky alma almalinux amzn amazon amazonlinux suse opensuse sles archlinux nixos`);
exports.OTHER_DISTROS = `(?:${DISTRO_NAMES})(?:[-_]?\\d+)?`;
exports.LEADING_FILLERS = "bin|binary|binaries|release|dist|latest|for|debian|ubuntu";
exports.FILLERS = anyOf(`
  unknown pc none generic bin binary binaries exe elf release dist stable latest final build portable standalone
  hard[-_]?float hf eabi eabihf debian ubuntu deb for v`);
exports.WHOLE_JAR = /[-_.](all(-deps)?|fat|uber|shaded|shadow|standalone|assembly|runner|exec(utable)?|(jar-)?with-dependencies)(?![a-z])/i;
exports.JAR_BY_PRODUCT = /^original-|-(javadoc|sources|tests?|plain)$/i;
exports.INSTALLER = /(^|[-_.])((un)?install(er)?|setup|bootstrap)([-_.]|$)|^(get|download)([-_]|$)/i;
exports.BY_PRODUCTS = [
    ["(?:sha\\d*|md5|b[23]|check)[-_]?sums?\\d*|sha(?:1|256|512)|hashes|digests?", "checksums"],
    ["sbom|spdx|cyclonedx|cdx|provenance|attestations?|intoto|sigstore", "a statement about the build"],
    ["src|sources?|vendor(?:ed)?|orig", "source code"],
    ["debug(?:info|symbols)?|dbg(?:sym)?|symbols|dsym|pdb|dwp|unstripped|profile", "a debug build or symbols"],
    ["docs?|documentation|man(?:pages?|ual)?|completions?|licen[cs]es?|readme|changelog|notices?", "documentation"],
];


/***/ }),

/***/ 4774:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.knownEntries = exports.entriesOf = exports.recordsOf = exports.takenOf = exports.whyLeft = exports.packageOf = void 0;
exports.isRecorded = isRecorded;
exports.entriesFrom = entriesFrom;
const entry_1 = (__nccwpck_require__(3657)["repo/model/entry"])();
const packageOf = ({ name = "", version = "", architecture = "" }) => (0, entry_1.describe)({ name, version, architecture });
exports.packageOf = packageOf;
const whyLeft = ({ left }, asset, found) => found.left ?? left.get(asset);
exports.whyLeft = whyLeft;
const takenOf = (choice) => [...choice.findings].filter(([{ asset }, found]) => !(0, exports.whyLeft)(choice, asset, found));
exports.takenOf = takenOf;
const recordsOf = ({ key, release }, { ledger }) => ledger.recordsOf(key).filter(({ tag }) => tag === release.tag);
exports.recordsOf = recordsOf;
function isRecorded(chosen, round, suite, asset, found) {
    return (0, exports.recordsOf)(chosen, round).some((record) => record.suite === suite && !record.distro && record.file === asset.name && (0, exports.packageOf)(record) === (0, exports.packageOf)(found));
}
const entriesOf = (suites, found) => [...suites].flatMap(({ entries }) => entries.filter((entry) => entry.kind === "deb" && (0, entry_1.describe)(entry) === (0, exports.packageOf)(found)));
exports.entriesOf = entriesOf;
function entriesFrom(records, repo, asset, found) {
    const alike = records.filter(({ left, name, version }) => !left && name === found.name && version === found.version);
    const ofOtherFiles = alike.filter(({ file }) => file !== asset.name);
    const ownSuites = alike.filter(({ file }) => file === asset.name).map(({ suite }) => suite);
    const isAmbiguous = ofOtherFiles.some(({ architecture }) => architecture === found.architecture);
    const source = (isAmbiguous ? ownSuites : [...repo.suites.values()]).find((suite) => (0, exports.entriesOf)([suite], found).length);
    const isOwn = ({ architecture }) => architecture === found.architecture || ofOtherFiles.every((record) => record.architecture !== architecture);
    return (source?.entries ?? []).filter((entry) => entry.kind === "deb" && entry.name === found.name && entry.version === found.version && isOwn(entry));
}
const knownEntries = (chosen, round, asset, found) => entriesFrom((0, exports.recordsOf)(chosen, round), round.repo, asset, found);
exports.knownEntries = knownEntries;


/***/ }),

/***/ 8608:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Downloader = exports.LARGEST_ASSET = void 0;
const node_fs_1 = __nccwpck_require__(3024);
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const checksums_1 = __nccwpck_require__(3894);
exports.LARGEST_ASSET = 2 * limits_1.GiB;
class Downloader {
    source;
    assets;
    isPrivate;
    lists = new Map();
    constructor(source, assets, isPrivate) {
        this.source = source;
        this.assets = assets;
        this.isPrivate = isPrivate;
    }
    async fetch(asset, limit) {
        (0, limits_1.checkSize)("it", asset.size, limit);
        const file = (0, scratch_1.scratchPath)();
        const wrongSize = () => new errors_1.UserError(`its size is not the ${asset.size} bytes that GitHub lists for it.`);
        await this.source.download(asset, this.isPrivate, file).catch((error) => {
            throw error instanceof errors_1.SizeError && asset.size > 0 ? wrongSize() : error;
        });
        if ((0, node_fs_1.statSync)(file).size !== asset.size)
            throw wrongSize();
        const sha256 = (0, bytes_1.fileDigest)("sha256", file);
        if ((asset.sha256 ?? sha256) !== sha256)
            throw new errors_1.UserError("it does not match the digest that GitHub gives.");
        return { file, sha256 };
    }
    async textOf(list) {
        const known = this.lists.get(list);
        if (known !== undefined)
            return known;
        const { file } = await (0, errors_1.about)(list.name, () => this.fetch(list, limits_1.LIMITS.textFile));
        const text = (0, checksums_1.checksumText)((0, node_fs_1.readFileSync)(file));
        this.lists.set(list, text);
        return text;
    }
    async download(asset) {
        const download = await this.fetch(asset, exports.LARGEST_ASSET);
        for (const list of (0, checksums_1.checksumFilesFor)(asset, this.assets)) {
            const hashes = (0, checksums_1.listedHashes)(asset, list, await this.textOf(list));
            if (hashes.length === 0)
                continue;
            if ((0, checksums_1.matchesOneOf)(hashes, download.file))
                break;
            throw new errors_1.UserError(`it does not match its checksum in ${list.name}.`);
        }
        return download;
    }
}
exports.Downloader = Downloader;


/***/ }),

/***/ 4917:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

"use strict";

var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.ReleaseExaminer = void 0;
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const decompress_1 = (__nccwpck_require__(3657)["debian/compression/decompress"])();
const deb_1 = (__nccwpck_require__(3657)["debian/deb"])();
const tar_reader_1 = (__nccwpck_require__(3657)["debian/tar-reader"])();
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const architectures_1 = (__nccwpck_require__(3657)["distro/architectures"])();
const unpacked_1 = (__nccwpck_require__(5003)["packaging/archive/unpacked"])();
const tag_version_1 = (__nccwpck_require__(5003)["project/tag-version"])();
const upload_1 = (__nccwpck_require__(3657)["repo/intake/upload"])();
const upstream_1 = __nccwpck_require__(2742);
const candidates_1 = __nccwpck_require__(6516);
const choose_1 = __nccwpck_require__(1059);
const releases_1 = __nccwpck_require__(9976);
const download_1 = __nccwpck_require__(8608);
async function checkData({ path, content: [, , { name, offset, size }] }) {
    let bytes = 0;
    let entries = 0;
    async function* bounded() {
        for await (const chunk of (0, decompress_1.decompressStream)(name, (0, bytes_1.fileChunks)(path, offset, size))) {
            (0, limits_1.checkSize)("its content", (bytes += chunk.length), (0, unpacked_1.mostBytes)(size));
            yield chunk;
        }
    }
    for (const walk = (0, tar_reader_1.readTar)(bounded()); !(await walk.next()).done;)
        if (++entries > unpacked_1.UNPACK_LIMITS.entries)
            throw new errors_1.UserError(`it contains more than the limit of ${unpacked_1.UNPACK_LIMITS.entries} entries.`);
}
class ReleaseExaminer {
    upstream;
    release;
    source;
    limit;
    begin;
    records = [];
    fetched = new Map();
    setAside = new Map();
    downloader;
    constructor(upstream, release, source, limit, begin) {
        this.upstream = upstream;
        this.release = release;
        this.source = source;
        this.limit = limit;
        this.begin = begin;
    }
    holds({ name, version, architecture, left }, { form }) {
        const { recipe, names } = this.upstream;
        if (left === candidates_1.UNWANTED)
            return !(0, candidates_1.isWantedFor)((0, candidates_1.wishesOf)(this.upstream), architecture);
        if (form === "deb")
            return true;
        const isNamedNow = recipe.has("app") ? left === choose_1.NO_APP : recipe.namesContent;
        if (!name || !version)
            return architecture !== undefined || !isNamedNow;
        const revision = recipe.value("revision");
        const epoch = recipe.value("epoch");
        const hasDebs = this.records.some((each) => /\.deb$/i.test(each.file) && !each.left && each.architecture !== "all");
        const isRenamed = !hasDebs && ((0, upstream_1.givenName)(names) ?? name) !== name;
        return (!isRenamed &&
            (0, tag_version_1.withEpoch)((0, tag_version_1.withRevision)(version, revision ?? ((0, version_1.splitVersion)(version).revision || "none")), epoch) === version);
    }
    recordOf(candidate) {
        const holding = this.records.filter((each) => each.file === candidate.asset.name && this.holds(each, candidate));
        return holding.find(({ left }) => !(0, choose_1.mayBeOtherKind)(left)) ?? holding[0];
    }
    isPublished(candidate) {
        const record = this.recordOf(candidate);
        return record !== undefined && !record.left;
    }
    async examine(candidate, open, takesAnyKind = false) {
        const { asset } = candidate;
        const isAnswer = (each) => each && !(takesAnyKind && (0, choose_1.mayBeOtherKind)(each.left));
        const known = [this.recordOf(candidate), this.fetched.get(asset)].find(isAnswer);
        if (known)
            return known;
        const origin = await this.begin();
        this.downloader ??= new download_1.Downloader(this.source, this.release.assets, origin.about.isPrivate);
        const { downloader } = this;
        const examined = await (0, errors_1.about)(asset.name, async () => {
            const { file, sha256 } = this.setAside.get(asset) ?? (await downloader.download(asset));
            if (!this.setAside.delete(asset))
                this.limit.spend(asset.size);
            const found = await open(file, origin);
            if (!Array.isArray(found)) {
                if ((0, choose_1.mayBeOtherKind)(found.left))
                    this.setAside.set(asset, { file, sha256 });
                else
                    (0, scratch_1.discard)(file);
                return { ...found, sha256, uploads: [] };
            }
            const notes = candidate.form === "deb" ? { text: this.release.notes, time: this.release.time } : undefined;
            const debs = await Promise.all(found.map(deb_1.readDeb));
            const uploads = debs.map((deb) => ({ ...(0, upload_1.binaryUpload)(deb, "deb", asset.name), notes }));
            return { name: debs[0]?.name, version: debs[0]?.version, architecture: debs[0]?.architecture, sha256, uploads };
        });
        this.fetched.set(asset, examined);
        return examined;
    }
    examineDeb(candidate) {
        return this.examine(candidate, async (file) => {
            const deb = await (0, deb_1.readDeb)(file);
            const { architecture } = deb;
            if (architecture !== "all" && !(0, architectures_1.multiarchTuple)(architecture))
                return { architecture, left: `it is for ${architecture}, which is not a Debian architecture` };
            if (!(0, candidates_1.isWantedFor)((0, candidates_1.wishesOf)(this.upstream), architecture))
                return { architecture, left: candidates_1.UNWANTED };
            await checkData(deb);
            return [file];
        });
    }
    examineBuild(candidate, { name, reasonToSkip, takesAnyKind }) {
        const open = async (file, origin) => {
            const version = (0, releases_1.versionOf)(this.release);
            if (!version)
                return { left: "the tag of its release contains no version" };
            const { openAsset, packageBuild } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(3174)));
            const order = { candidate, name, version, recipe: this.upstream.recipe, origin };
            const opened = await openAsset(file, order, takesAnyKind);
            if (typeof opened === "string")
                return { left: opened };
            (0, scratch_1.discard)(file);
            try {
                const packages = [];
                let refusal = {};
                for (const build of opened.builds) {
                    const { architecture, libraries } = build;
                    const isRunnable = libraries.unknown.length === 0;
                    const left = reasonToSkip({ architecture, needsMusl: libraries.needsMusl, isRunnable });
                    if (!left)
                        packages.push(...(await packageBuild(opened.tree, build, order, this.limit.reporter)));
                    else if (!refusal.left)
                        refusal = { architecture, left };
                }
                return packages.length ? packages : refusal;
            }
            finally {
                (0, scratch_1.discard)(opened.tree.folder);
            }
        };
        return this.examine(candidate, open, takesAnyKind);
    }
    forget() {
        for (const { uploads = [] } of this.fetched.values())
            for (const { deb } of uploads)
                (0, scratch_1.discard)(deb.path);
        for (const { file } of this.setAside.values())
            (0, scratch_1.discard)(file);
        this.fetched.clear();
        this.setAside.clear();
    }
}
exports.ReleaseExaminer = ReleaseExaminer;


/***/ }),

/***/ 5131:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findReleases = findReleases;
const releases_1 = __nccwpck_require__(9976);
const MOST_MISSES = 10;
class Search {
    upstream;
    source;
    knownOf;
    seen = new Map();
    misses = new Map();
    constructor(upstream, source, knownOf) {
        this.upstream = upstream;
        this.source = source;
        this.knownOf = knownOf;
    }
    isGivenUp(release) {
        return Boolean(release.isUnconfirmed) && (this.misses.get((0, releases_1.productOf)(release)) ?? 0) >= MOST_MISSES;
    }
    async confirm(release) {
        if (this.isGivenUp(release))
            return;
        const product = (0, releases_1.productOf)(release);
        await this.source.confirm?.(release, this.knownOf(release));
        this.misses.set(product, release.assets.length ? 0 : (this.misses.get(product) ?? 0) + 1);
    }
    async select() {
        for (;;) {
            const open = [...this.seen.values()].filter((release) => !this.isGivenUp(release));
            const selection = (0, releases_1.selectReleases)(open, this.upstream);
            const unconfirmed = selection.chosen.filter(({ isUnconfirmed }) => isUnconfirmed);
            if (unconfirmed.length === 0)
                return { ...selection, isFull: selection.isFull || open.length < this.seen.size };
            for (const release of unconfirmed)
                await this.confirm(release);
        }
    }
    async run() {
        let selection = await this.select();
        for await (const page of this.source.releases()) {
            for (const release of page)
                if (!this.seen.has(release.tag))
                    this.seen.set(release.tag, release);
            selection = await this.select();
            if (selection.isFull)
                break;
        }
        return selection;
    }
}
function findReleases(upstream, source, knownOf = () => []) {
    return new Search(upstream, source, knownOf).run();
}


/***/ }),

/***/ 5245:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.ReleaseFollower = void 0;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const admit_1 = __nccwpck_require__(4407);
const arm_level_1 = __nccwpck_require__(4371);
const candidates_1 = __nccwpck_require__(6516);
const download_1 = __nccwpck_require__(8608);
const examine_1 = __nccwpck_require__(4917);
const find_1 = __nccwpck_require__(5131);
const outcomes_1 = __nccwpck_require__(4269);
const plan_1 = __nccwpck_require__(1503);
const publish_1 = __nccwpck_require__(6209);
const release_1 = __nccwpck_require__(8107);
const uploading_1 = __nccwpck_require__(3257);
function hasChanged(asset, record) {
    if (asset.sha256)
        return asset.sha256 !== record.sha256;
    return asset.size !== record.size || asset.id !== record.fileId;
}
const assetOf = ({ file, fileId, size }) => ({
    id: fileId,
    name: file,
    size,
    isComplete: true,
    publicUrl: "",
    apiUrl: "",
});
class ReleaseFollower {
    upstream;
    source;
    means;
    title;
    key;
    limit;
    selection;
    about;
    licence;
    examiners = new Map();
    begun = new Set();
    finished = new Set();
    waiting = new Set();
    warned = new Set();
    judged = new Map();
    failed = new Map();
    constructor(upstream, source, means) {
        this.upstream = upstream;
        this.source = source;
        this.means = means;
        this.limit = means.limit;
        this.title = upstream.title;
        this.key = upstream.title.toLowerCase();
    }
    get results() {
        return [...this.judged.values()].flat();
    }
    get failures() {
        return [...this.failed].map(([release, text]) => (release ? `${release.tag}: ${text}` : text));
    }
    fail(error, release) {
        const failure = this.limit.failureOf(error);
        if (failure)
            this.failed.set(error instanceof release_1.RateLimit ? undefined : release, failure);
    }
    async askAbout() {
        return (this.about ??= await this.source.about());
    }
    warn(release, text) {
        const message = text && `${this.title} ${release.tag}: ${text}`;
        if (!message || this.warned.has(message))
            return;
        this.warned.add(message);
        this.limit.reporter.warn(message);
    }
    async select(records) {
        const { upstream, source } = this;
        const knownOf = (release) => records.filter(({ tag }) => tag === release.tag).map(assetOf);
        const selection = await (0, find_1.findReleases)(upstream, source, knownOf);
        for (const [release, reason] of (0, outcomes_1.skippedOf)(selection))
            this.judged.set(release, (0, outcomes_1.resultsOfSkipped)(release, reason, upstream));
        (0, outcomes_1.reportSelection)(selection, upstream, this.limit.reporter);
        return selection;
    }
    async look(ledger) {
        if (this.failed.has(undefined))
            return;
        const records = ledger?.recordsOf(this.key) ?? [];
        try {
            this.selection ??= await this.select(records);
            const tags = new Set(records.map(({ tag }) => tag));
            if (this.selection.chosen.some(({ tag }) => !tags.has(tag)))
                await this.askAbout();
            ledger?.followRename(this.key, this.about?.id);
        }
        catch (error) {
            this.fail(error);
        }
    }
    async begin(release) {
        if (!this.begun.has(release)) {
            const { chosen = [] } = this.selection ?? {};
            this.limit.mayBegin();
            this.begun.add(release);
            const place = chosen.length > 1 ? ` (${chosen.indexOf(release) + 1} of ${chosen.length})` : "";
            this.limit.reporter.info(`Fetching ${this.title} ${release.tag}${place}`);
            for (const { url, isExpected } of release.missing ?? [])
                if (isExpected)
                    this.warn(release, `there is no file at ${url}.`);
        }
        const licenceText = () => (this.licence ??= this.source.licenceText());
        const { repository, ownFolder } = this.upstream;
        return { projectName: repository.repo, release, about: await this.askAbout(), licenceText, ownFolder };
    }
    async examinerOf(release, records) {
        const known = this.examiners.get(release);
        if (known)
            return known;
        const { upstream, source, limit } = this;
        if (records.length === 0 && release.mayHaveMoreAssets) {
            await this.begin(release);
            release.assets = await source.assets(release);
        }
        const examiner = new examine_1.ReleaseExaminer(upstream, release, source, limit, () => this.begin(release));
        this.examiners.set(release, examiner);
        return examiner;
    }
    candidatesOf(release, records) {
        const wishes = (0, candidates_1.wishesOf)(this.upstream);
        const listed = new Set(release.assets.map(({ name }) => name));
        const gone = this.upstream.download.length
            ? []
            : records.filter(({ file }) => !listed.has(file) && listed.add(file));
        const candidates = (0, candidates_1.findCandidates)({ ...release, assets: [...release.assets, ...gone.map(assetOf)] }, wishes);
        const known = records.map(({ file }) => file);
        const warning = (0, uploading_1.holdBackBuilds)(candidates, { release, all: this.selection?.all ?? [], known, wishes });
        if (warning)
            this.waiting.add(release);
        this.warn(release, warning);
        return candidates;
    }
    judge(release, choices) {
        if (this.judged.get(release)?.some(({ outcome }) => outcome === "imported"))
            return;
        for (const remark of (0, outcomes_1.remarksOn)(choices))
            this.limit.reporter.info(remark);
        this.judged.set(release, (0, outcomes_1.resultsOf)(choices, release, this.upstream));
    }
    async warnOfArmv7(release, choices, candidates) {
        const downloader = new download_1.Downloader(this.source, release.assets, this.about?.isPrivate ?? false);
        const fetch = async (asset) => (await downloader.download(asset)).file;
        for (const { choice } of choices) {
            const warning = await (0, arm_level_1.armv7Warning)(choice, candidates, { release, assets: this.upstream.assets, fetch });
            if (warning)
                return this.warn(release, warning);
        }
    }
    async ask(arrivals) {
        const refusals = [];
        for (const arriving of arrivals) {
            try {
                for (const check of this.means.checks)
                    await check(arriving);
            }
            catch (error) {
                refusals.push(error);
            }
        }
        if (refusals.length)
            throw refusals[0];
    }
    publishedProducts(round) {
        const { repo } = this.upstream.repository;
        const published = round?.ledger.recordsOf(this.key).filter(({ left }) => !left) ?? [];
        return published.map(({ file, tag = "" }) => (0, candidates_1.productOfFile)(file, { repo, tag })).filter(collections_1.isDefined);
    }
    async prepare(release, round) {
        const records = round?.ledger.recordsOf(this.key).filter(({ tag }) => tag === release.tag) ?? [];
        for (const asset of release.assets) {
            if (records.some((record) => record.file === asset.name && !record.left && hasChanged(asset, record)))
                round?.repo.warnings.push(`${this.title} ${release.tag}: ${asset.name} has changed since it was imported. The published package is not changed.`);
        }
        const { upstream, key } = this;
        const examiner = await this.examinerOf(release, records);
        const candidates = this.candidatesOf(release, records);
        const { installs } = this.means;
        const wishes = { ...(0, candidates_1.wishesOf)(upstream), published: this.publishedProducts(round) };
        const plans = await (0, plan_1.planRelease)(candidates, { upstream, wishes, release, records, examiner, installs, round });
        const upstreamId = this.about?.id ?? records[0]?.upstreamId;
        const choices = plans.map((plan) => ({ ...plan, upstream, key, upstreamId, release }));
        if (round?.gate)
            (0, plan_1.refuseGaps)(plans, upstream);
        if (round)
            for (const chosen of choices)
                await (0, admit_1.checkRelease)(chosen, round);
        await this.ask(choices.flatMap((chosen) => (0, admit_1.arrivalsOf)(chosen, round?.repo)));
        for (const plan of plans)
            this.warn(release, (0, plan_1.gapIn)(plan));
        await this.warnOfArmv7(release, choices, candidates);
        return choices;
    }
    async follow(round) {
        for (const [at, release] of this.selection?.chosen.entries() ?? []) {
            if (this.failed.has(release))
                continue;
            const choices = await this.prepare(release, round).catch((error) => this.fail(error, release));
            if (!choices)
                continue;
            if (round)
                await (0, publish_1.publishRelease)(choices, round);
            this.finished.add(release);
            this.judge(release, choices);
            const problem = at === 0 && !this.waiting.has(release) ? (0, outcomes_1.givesNoPackage)(choices, release) : undefined;
            if (problem)
                this.failed.set(undefined, problem.message);
        }
    }
    release() {
        for (const release of this.finished)
            this.examiners.get(release)?.forget();
        this.finished.clear();
    }
}
exports.ReleaseFollower = ReleaseFollower;


/***/ }),

/***/ 7673:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.forecast = forecast;
const duration_1 = (__nccwpck_require__(3657)["base/duration"])();
const candidates_1 = __nccwpck_require__(6516);
const choose_1 = __nccwpck_require__(1059);
const releases_1 = __nccwpck_require__(9976);
const twins_1 = __nccwpck_require__(1219);
const find_1 = __nccwpck_require__(5131);
async function forecast(upstream, source) {
    const { chosen, passed } = await (0, find_1.findReleases)(upstream, source);
    const wishes = (0, candidates_1.wishesOf)(upstream);
    const isSure = (each) => (0, candidates_1.isMarked)(each) || each.form === "program";
    const candidates = chosen[0] && (0, candidates_1.findCandidates)(chosen[0], wishes);
    const release = candidates && [...candidates.debs, ...candidates.builds, ...candidates.otherKinds].some(isSure)
        ? chosen[0]
        : undefined;
    const result = {
        release,
        isOutdated: passed.some(([each, reason]) => release && reason === releases_1.NO_BUILD && (0, releases_1.productOf)(each) === (0, releases_1.productOf)(release) && each.time < Date.now() / 1000 - duration_1.DAY),
        assets: [],
    };
    if (!candidates || !release)
        return result;
    const byName = (candidate, name = candidate.product) => Promise.resolve({ name, architecture: (0, candidates_1.guessOf)(candidate) });
    try {
        const { findings, left } = await (0, choose_1.choose)(candidates, wishes, {
            isPublished: () => false,
            examineDeb: byName,
            examineBuild: (candidate, { name }) => isSure(candidate) || !candidates.otherKinds.some(isSure)
                ? byName(candidate, name)
                : Promise.resolve({ left: choose_1.SOURCE_CODE }),
        });
        const taken = [...findings].filter(([{ asset }, found]) => !left.has(asset) && !found.left);
        return {
            ...result,
            assets: taken.map(([{ asset, form }, { name = "", architecture = "" }]) => ({
                name,
                architecture,
                file: asset.name,
                isOwn: form === "deb",
            })),
        };
    }
    catch (error) {
        if (!(error instanceof twins_1.NoDefault))
            throw error;
        return { ...result, problem: error.message };
    }
}


/***/ }),

/***/ 4187:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.changesIn = changesIn;
const MOST_CHANGES = 200;
function changesIn(notes) {
    const text = notes
        .replace(/\r\n?/g, "\n")
        .replace(/<!--[^]*?(-->|$)|^```[^]*?(^```|$(?!\n))/gm, "")
        .replace(/^\s*(#+ .*|\|.*|[-=*_]{3,}|<\/?[a-z].*>)\s*$/gm, "");
    return text
        .split(/\n\s*\n|\n(?=\s*[-*+] )/)
        .map((item) => item.replace(/[\p{Cc}\s]+/gu, " ").trim())
        .map((item) => item
        .replace(/^[-*+] /, "")
        .replace(/!?\[([^[\]]*)\]\([^()]*\)/g, "$1")
        .replaceAll("**", ""))
        .filter(Boolean)
        .slice(0, MOST_CHANGES);
}


/***/ }),

/***/ 3732:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.warnOfOmissions = warnOfOmissions;
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const recognise_1 = (__nccwpck_require__(5003)["packaging/app/recognise"])();
const MOST_NAMED = 5;
function listOf(paths) {
    const rest = paths.length - MOST_NAMED;
    return paths.slice(0, MOST_NAMED).join(", ") + (rest > 0 ? ` and ${(0, text_1.count)(rest, "other file")}` : "");
}
function warnOfOmissions(app, draft) {
    const { tree } = app;
    const { commands, pathsOf } = (0, recognise_1.recognise)(app);
    const packaged = new Set([...draft.items.values()].map(({ content }) => content));
    const isMissing = (path) => ![path, tree.resolve(path) ?? path].some((each) => packaged.has(tree.at(each)));
    const missing = [...commands.map(({ path }) => path), ...(commands.length ? pathsOf("own") : [])].filter(isMissing);
    if (missing.length === 0)
        return;
    draft.warnings.push(`The package contains only the files that the options name, and not ${listOf(missing)}. To package the whole application too, add this line: app: .`);
}


/***/ }),

/***/ 4269:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.skippedOf = void 0;
exports.reportSelection = reportSelection;
exports.resultsOfSkipped = resultsOfSkipped;
exports.resultsOf = resultsOf;
exports.remarksOn = remarksOn;
exports.givesNoPackage = givesNoPackage;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const choose_for_distro_1 = __nccwpck_require__(5495);
const candidates_1 = __nccwpck_require__(6516);
const choose_1 = __nccwpck_require__(1059);
const releases_1 = __nccwpck_require__(9976);
const chosen_1 = __nccwpck_require__(4774);
const products_1 = __nccwpck_require__(4060);
const leftOut = (file, detail) => ({ file, outcome: "left", detail });
const missingRows = ({ missing = [] }) => missing.map(({ url }) => leftOut(url, "it is not on the server"));
function toResults(rows, { title }, { tag }) {
    return rows.map((row) => ({ upstream: title, tag, ...row }));
}
const MOST_SKIPPED_SHOWN = 3;
const skippedOf = ({ passed }) => passed.slice(0, MOST_SKIPPED_SHOWN);
exports.skippedOf = skippedOf;
function reportSelection(selection, upstream, reporter) {
    const { title, tag, assets, download, isSelf } = upstream;
    const [newest] = selection.chosen;
    for (const [release, reason] of (0, exports.skippedOf)(selection)) {
        if (!newest || reason !== releases_1.NO_BUILD || (0, releases_1.productOf)(release) !== (0, releases_1.productOf)(newest))
            continue;
        const [missing] = release.missing ?? [];
        reporter.warn(`${title} ${release.tag} is skipped: ${missing ? `there is no file at ${missing.url}` : reason}.`);
    }
    const products = (0, products_1.severalProducts)(selection, upstream);
    if (products)
        reporter.warn(products);
    const problem = newest ? undefined : (0, releases_1.emptyChoice)(selection, upstream);
    if (!problem)
        return;
    const mayBeWrongSetting = selection.seenAny && (tag !== undefined || assets.length + download.length > 0);
    if (!isSelf || mayBeWrongSetting)
        throw problem;
    reporter.warn(`There is nothing to import yet. ${title}: ${problem.message}`);
}
function resultsOfSkipped(release, reason, upstream) {
    const { left } = (0, candidates_1.findCandidates)(release, (0, candidates_1.wishesOf)(upstream));
    const rows = [...[...left].map(([{ name }, detail]) => leftOut(name, detail)), ...missingRows(release)];
    return toResults(reason === releases_1.NO_BUILD && rows.length ? rows : [leftOut("(all)", reason)], upstream, release);
}
function resultsOf(choices, release, upstream) {
    const rows = new Map();
    for (const { choice } of choices) {
        for (const [{ name }, reason] of choice.left)
            rows.set(name, leftOut(name, reason));
        for (const [{ asset }, { left }] of choice.findings)
            if (left)
                rows.set(asset.name, leftOut(asset.name, left));
    }
    const taken = choices.flatMap((chosen) => (0, chosen_1.takenOf)(chosen.choice).map(([{ asset }, found]) => ({ asset, found, chosen })));
    const isByDistro = choices.some(({ distro }) => distro);
    for (const { asset, found } of taken) {
        const suites = taken.filter((each) => each.asset.name === asset.name).flatMap(({ chosen }) => chosen.suites);
        const detail = (0, chosen_1.packageOf)(found) + (isByDistro ? ` for ${suites.join(", ")}` : "");
        rows.set(asset.name, { file: asset.name, outcome: found.uploads ? "imported" : "known", detail });
    }
    const sorted = [...rows.values()].sort((a, b) => (0, text_1.compareText)(a.file, b.file));
    return toResults([...sorted, ...missingRows(release)], upstream, release);
}
function remarksOn(choices) {
    const remarks = [];
    for (const { choice, misfits } of choices) {
        for (const [{ asset, saysLinux, form }, { left, uploads }] of choice.findings)
            if (left && uploads && (saysLinux || form === "deb"))
                remarks.push(`${asset.name} is left out: ${left}.`);
        remarks.push(...misfits.map(({ candidate, reason }) => `${candidate.asset.name}: ${reason}.`), ...choice.remarks);
    }
    return (0, collections_1.unique)(remarks);
}
function givesNoPackage(choices, { tag }) {
    const hasPackage = ({ choice }) => [...choice.findings.values()].some((found) => found.name && !(0, choose_for_distro_1.isKnownMisfit)(found));
    if (choices.some(hasPackage))
        return undefined;
    const reasons = (0, collections_1.unique)(choices.flatMap(({ choice, misfits }) => [
        ...[...choice.findings].map(([{ asset }, found]) => `${asset.name}: ${(0, chosen_1.whyLeft)(choice, asset, found) ?? ""}`),
        ...misfits.map(({ candidate, reason }) => `${candidate.asset.name}: ${reason}`),
    ]));
    const problem = `${tag} gives no package. ${reasons.join("; ") || releases_1.NO_BUILD}.`;
    const hasMisfits = ({ choice, misfits }) => misfits.length > 0 || [...choice.findings.values()].some(choose_for_distro_1.isKnownMisfit);
    if (choices.some(hasMisfits))
        return new errors_1.UserError(problem, 'Choose another build with "assets".');
    return new errors_1.UserError(problem, reasons.some((reason) => reason.endsWith(choose_1.NEEDS_MUSL))
        ? "debship needs a build that is static, or that is linked against glibc."
        : 'Set "app: ." and list the file that starts the program in "binaries". Or choose another asset with "assets".');
}


/***/ }),

/***/ 2480:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.PATH_OPTIONS = void 0;
exports.useOwnFiles = useOwnFiles;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const LISTS = ["binaries", "files", "services", "man-pages", "completions", "desktop-files", "icons", "docs"];
const SCRIPTS = ["preinst", "postinst", "prerm", "postrm", "debconf-config"];
const SINGLE_PATHS = [...SCRIPTS, "triggers", "debconf-templates", "changelog", "copyright", "root", "dkms"];
exports.PATH_OPTIONS = [...LISTS, ...SINGLE_PATHS];
const RUN_AS_ROOT = [...SCRIPTS, "services"];
async function has(folder, pattern) {
    try {
        return (await folder.matching(pattern)).length > 0;
    }
    catch (error) {
        if (error instanceof errors_1.UserError)
            return false;
        throw error;
    }
}
async function useOwnFiles(description, asset, collection) {
    const warnings = [];
    async function locate(option, path) {
        if (path.startsWith("/") || !(await has(collection, path)))
            return path;
        if (!(await has(asset, path)))
            return collection.at(path);
        if (RUN_AS_ROOT.includes(option))
            warnings.push(`${option}: both the asset and your repository have ${path}, and the one in the asset is used. To use your own file, rename it.`);
        return path;
    }
    for (const option of LISTS)
        for (const entry of description[option])
            entry.source = await locate(option, entry.source);
    for (const option of SINGLE_PATHS) {
        const path = description[option];
        if (path !== undefined)
            description[option] = await locate(option, path);
    }
    return warnings;
}


/***/ }),

/***/ 3174:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.openAsset = openAsset;
exports.packageBuild = packageBuild;
const node_fs_1 = __nccwpck_require__(3024);
const node_path_1 = __nccwpck_require__(6760);
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const folder_1 = (__nccwpck_require__(3657)["base/folder"])();
const scratch_1 = (__nccwpck_require__(3657)["base/scratch"])();
const text_1 = (__nccwpck_require__(3657)["base/text"])();
const app_1 = (__nccwpck_require__(5003)["packaging/app/app"])();
const lay_out_1 = (__nccwpck_require__(5003)["packaging/app/lay-out"])();
const libraries_1 = (__nccwpck_require__(5003)["packaging/app/libraries"])();
const open_1 = (__nccwpck_require__(5003)["packaging/app/open"])();
const recognise_1 = (__nccwpck_require__(5003)["packaging/app/recognise"])();
const roles_1 = (__nccwpck_require__(5003)["packaging/app/roles"])();
const unpack_1 = (__nccwpck_require__(5003)["packaging/archive/unpack"])();
const assemble_1 = (__nccwpck_require__(5003)["packaging/assemble"])();
const write_1 = (__nccwpck_require__(5003)["packaging/write"])();
const project_1 = (__nccwpck_require__(5003)["project/project"])();
const tag_version_1 = (__nccwpck_require__(5003)["project/tag-version"])();
const asset_name_1 = __nccwpck_require__(630);
const candidates_1 = __nccwpck_require__(6516);
const choose_1 = __nccwpck_require__(1059);
const notes_1 = __nccwpck_require__(4187);
const omissions_1 = __nccwpck_require__(3732);
const own_files_1 = __nccwpck_require__(2480);
const MOST_WARNINGS = 20;
const CODE = /\.(exe|dll|dylib|jar|js|php|wasm)$/i;
const replacesRecognition = (recipe) => recipe.namesContent && !recipe.has("app");
function namingOf({ name, candidate, origin }) {
    const context = { repo: origin.projectName, tag: origin.release.tag };
    return {
        names: [name, candidate.product, origin.projectName.toLowerCase()],
        withoutPlatform: (fileName) => (0, asset_name_1.withoutPlatform)(fileName, context),
    };
}
async function treeOfApp(tree, { candidate, name, version, recipe }) {
    const { app = "." } = recipe.describe({ name, version: `${version}-1`, architecture: (0, candidates_1.guessOf)(candidate) });
    if (app === ".")
        return tree;
    const folder = await folderWith(tree, app);
    return (0, errors_1.about)("app", () => (0, open_1.openApp)(app, folder));
}
function objection(app, { candidate, recipe }, takesAnyKind) {
    if (replacesRecognition(recipe))
        return undefined;
    const isSource = (0, app_1.isSourceTree)(app.tree) && !recipe.has("app") && !(0, candidates_1.isMarked)(candidate);
    if ((0, app_1.isCompiled)(app) && !isSource)
        return undefined;
    if (!takesAnyKind)
        return (0, app_1.isSourceTree)(app.tree) ? choose_1.SOURCE_CODE : choose_1.NO_PROGRAM;
    if (recipe.has("app"))
        return undefined;
    const { commands, data } = (0, recognise_1.recognise)(app);
    const isData = data && !app.files.some((path) => CODE.test(path) && !data.places.has(path));
    return !isSource && (commands.length > 0 || isData) ? undefined : choose_1.NO_APP;
}
async function openAsset(file, order, takesAnyKind) {
    const { candidate, recipe } = order;
    const stem = candidate.stem.replace(/[^\w.+-]+/g, "-") || candidate.product;
    const ending = ["jar", "script"].includes(candidate.form) ? (0, node_path_1.extname)(candidate.asset.name).toLowerCase() : "";
    const tree = await (0, unpack_1.unpack)(file, stem + ending);
    const [first, ...others] = (0, app_1.appsIn)(await treeOfApp(tree, order), (0, candidates_1.guessOf)(candidate), namingOf(order));
    const reason = objection(first, order, takesAnyKind);
    if (reason) {
        (0, scratch_1.discard)(tree.folder);
        return reason;
    }
    if (first.architecture === "all" && !replacesRecognition(recipe))
        first.architecture = candidate.architecture ?? "all";
    const apps = candidate.architecture || replacesRecognition(recipe) ? [first] : [first, ...others];
    return { tree, builds: apps.map((app) => ({ app, architecture: app.architecture, libraries: (0, libraries_1.librariesOf)(app) })) };
}
async function folderWith(tree, pattern = ".") {
    const isFoundIn = (folder) => folder.matching(pattern).then(Boolean, () => false);
    const below = new folder_1.Folder(tree.top);
    const outside = new folder_1.Folder(tree.folder);
    return (await isFoundIn(below)) || !(await isFoundIn(outside)) ? below : outside;
}
async function provideLicence(tree, folder, origin) {
    const paths = [...tree.nodes].filter(([path, { type }]) => type === "file" && (0, roles_1.isLicence)(path)).map(([path]) => path);
    if (folder === tree.top && paths.some((path) => !path.includes("/")))
        return;
    const place = (0, node_path_1.join)(folder, "LICENSE.upstream");
    (0, node_fs_1.rmSync)(place, { recursive: true, force: true });
    const [own] = paths.sort((a, b) => a.length - b.length || (0, text_1.compareText)(a, b));
    const text = own ? undefined : await origin.licenceText();
    if (own)
        (0, node_fs_1.copyFileSync)((0, node_path_1.join)(tree.top, own), place);
    else if (text)
        (0, node_fs_1.writeFileSync)(place, text);
}
function addLibraries({ description, needs }, { depends, recommends, unknown }) {
    if (description.shlibdeps !== "auto")
        return [];
    const { relations } = description;
    const isOpen = unknown.length > 0 && !relations.depends;
    description.shlibdeps = "false";
    if (depends.length)
        relations.depends = [...(relations.depends ?? []), ...depends];
    const required = [...(relations.depends ?? []), ...needs.depends].flat().map(({ name }) => name);
    const optional = recommends.filter((alternatives) => !alternatives.some(({ name }) => required.includes(name)));
    if (optional.length)
        relations.recommends ??= optional;
    return isOpen ? [`It needs ${unknown.join(", ")}. Add the packages with these libraries to "depends".`] : [];
}
function describe(architecture, { name, version, recipe, origin }) {
    const revised = (0, errors_1.about)("version", () => (0, tag_version_1.toDebianVersion)(version, recipe.value("revision", architecture)));
    const description = recipe.describe({ name, version: (0, tag_version_1.withEpoch)(revised, recipe.value("epoch")), architecture });
    description.architecture = { name: architecture, forced: true };
    description.maintainer ??= origin.about.maintainer;
    description.description ??= origin.about.description;
    description.homepage ??= origin.about.homepage;
    description.license ??= origin.about.license;
    return description;
}
async function packageBuild(tree, build, order, reporter) {
    const { app, architecture, libraries } = build;
    const { candidate, recipe, origin } = order;
    const warn = (message) => reporter.warn(`${candidate.asset.name}: ${message}`);
    const description = describe(architecture, order);
    const folder = await folderWith(tree, (description.binaries[0] ?? description.files[0])?.source);
    await provideLicence(tree, folder.path, origin);
    for (const warning of await (0, own_files_1.useOwnFiles)(description, folder, origin.ownFolder))
        warn(warning);
    for (const warning of tree.warnings.splice(0).slice(0, MOST_WARNINGS))
        warn(warning);
    const addApp = async (draft) => {
        const recognised = (0, recognise_1.recognise)(app, await (0, open_1.takeCommands)(description, folder, app.tree));
        for (const note of await (0, lay_out_1.layOut)(recognised, draft))
            reporter.info(`${candidate.asset.name}: ${note}`);
    };
    const project = project_1.Project.ofRelease(folder, origin.release.time, (0, notes_1.changesIn)(origin.release.notes), reporter);
    const gathered = await (0, assemble_1.gatherFiles)(description, project, replacesRecognition(recipe) ? undefined : addApp);
    if (replacesRecognition(recipe))
        (0, omissions_1.warnOfOmissions)(app, gathered.draft);
    for (const warning of addLibraries(gathered.draft, libraries))
        warn(warning);
    const written = await (0, write_1.writePackages)([await (0, assemble_1.complete)(gathered, project)], { ...reporter, warn });
    return written.map(({ path }) => path);
}


/***/ }),

/***/ 1503:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.planRelease = planRelease;
exports.gapIn = gapIn;
exports.refuseGaps = refuseGaps;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const deb_1 = (__nccwpck_require__(3657)["debian/deb"])();
const distros_1 = (__nccwpck_require__(3657)["distro/distros"])();
const entry_1 = (__nccwpck_require__(3657)["repo/model/entry"])();
const choose_for_distro_1 = __nccwpck_require__(5495);
const destinations_1 = __nccwpck_require__(6253);
const named_distro_1 = __nccwpck_require__(4567);
const candidates_1 = __nccwpck_require__(6516);
const choose_1 = __nccwpck_require__(1059);
const chosen_1 = __nccwpck_require__(4774);
function planForDistro(candidates, [suite], distro, planning) {
    const { upstream, wishes, records, examiner, installs, round } = planning;
    const own = records.filter((record) => record.distro ? record.distro === distro.codename : record.suite.name === suite);
    const others = records.filter(({ name, left }) => !(name && left));
    examiner.records = [...own, ...others];
    const followed = [suite, distro.codename, "stable"];
    const published = [...(round?.repo.suites.values() ?? [])]
        .filter(({ name }) => followed.includes(name))
        .flatMap(({ entries }) => entries.map(({ name }) => name));
    const place = { distro, mirror: upstream.distros.mirror, published };
    const debs = candidates.debs.map(named_distro_1.withoutDistroWords);
    const builds = candidates.builds.map(named_distro_1.withoutDistroWords);
    return (0, choose_for_distro_1.chooseForDistro)({ ...candidates, debs, builds }, distro, {
        choose: (some) => (0, choose_1.choose)(some, wishes, examiner),
        isSettled: ({ asset }) => own.some(({ file, left }) => file === asset.name && !left),
        async debOf({ asset }, found) {
            if (found.uploads || !round)
                return found.uploads?.[0]?.deb;
            const entry = (0, chosen_1.entriesFrom)(records, round.repo, asset, found).find((each) => each.architecture === found.architecture);
            return entry && (0, deb_1.readDeb)(await round.repo.fetchFile((0, entry_1.filesOf)(entry)[0]));
        },
        obstacleTo: (deb, siblings) => installs.obstacleTo(deb, siblings, place),
    });
}
async function planFor({ suites, distro }, candidates, planning) {
    if (distro)
        return planForDistro(candidates, suites, distro, planning);
    const { wishes, records, examiner } = planning;
    examiner.records = records.filter((record) => !record.distro);
    const choice = await (0, choose_1.choose)({ ...candidates, left: new Map(candidates.left) }, wishes, examiner);
    return { choice, misfits: [] };
}
async function planRelease(candidates, planning) {
    const { upstream, release } = planning;
    const plans = [];
    for (const destination of (0, destinations_1.destinationsOf)(upstream, release, [...candidates.debs, ...candidates.builds]))
        plans.push({ ...destination, ...(await planFor(destination, candidates, planning)) });
    return plans;
}
function gapIn({ distro, choice, misfits }) {
    const taken = (0, chosen_1.takenOf)(choice).map(([candidate]) => candidate);
    const lost = misfits.filter(({ candidate }) => !taken.some((each) => each.product === candidate.product && (0, candidates_1.guessOf)(each) === (0, candidates_1.guessOf)(candidate)));
    if (!distro || lost.length === 0)
        return undefined;
    const reasons = lost.map(({ candidate, reason }) => `${candidate.asset.name}: ${reason}.`);
    return `${(0, distros_1.distroTitle)(distro)} gets ${taken.length ? "only some" : "none"} of the packages of this release.\n${reasons.join("\n")}`;
}
function refuseGaps(plans, { distros }) {
    for (const plan of plans) {
        const { distro, misfits } = plan;
        const gap = gapIn(plan);
        if (gap && distro && distros.supports.includes(distro) && misfits.every(({ isCertain }) => isCertain))
            throw new errors_1.UserError(`The gate rejected this release. ${gap}`, `To import it anyway, remove ${distro.codename} from "supports", or set "gate: warn".`);
    }
}


/***/ }),

/***/ 4060:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.severalProducts = severalProducts;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const candidates_1 = __nccwpck_require__(6516);
const releases_1 = __nccwpck_require__(9976);
const tags_1 = __nccwpck_require__(1565);
function globFor(release, all) {
    const { prefix } = (0, tags_1.splitTag)(release.tag);
    const matches = (0, tags_1.tagFilter)(`${prefix}*`);
    const isEnough = all.every((other) => !matches(other.tag) || (0, releases_1.productOf)(other) === (0, releases_1.productOf)(release));
    return isEnough ? `${prefix}*` : `${prefix}[0-9]*`;
}
function severalProducts({ chosen, all }, upstream) {
    const [newest] = chosen;
    if (!newest || upstream.tag !== undefined)
        return undefined;
    const programsOf = (release) => {
        const { debs, builds } = (0, candidates_1.findCandidates)(release, (0, candidates_1.wishesOf)(upstream));
        return [...debs, ...builds].filter(candidates_1.isMarked).map(({ product }) => product);
    };
    const own = programsOf(newest);
    const isRival = (release) => (0, releases_1.productOf)(release) !== (0, releases_1.productOf)(newest) &&
        (0, releases_1.isCurrent)(release, newest) &&
        !release.isPrerelease &&
        (0, releases_1.versionOf)(release) !== undefined &&
        (release.isUnconfirmed ?? programsOf(release).some((program) => !own.includes(program)));
    const rivals = [...(0, collections_1.groupBy)(all.filter(isRival), releases_1.productOf).values()].map(([first]) => first).filter(collections_1.isDefined);
    if (rivals.length === 0)
        return undefined;
    const lines = [newest, ...rivals].map((release) => `  tag: ${JSON.stringify(globFor(release, all))}`);
    return `${upstream.title} releases several products, and ${newest.tag} is taken because it has the highest version.
Choose with one of these lines, or list the repository once with each:\n${lines.join("\n")}`;
}


/***/ }),

/***/ 6209:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.publishRelease = publishRelease;
const version_1 = (__nccwpck_require__(3657)["debian/version"])();
const add_1 = (__nccwpck_require__(3657)["repo/change/add"])();
const operations_1 = (__nccwpck_require__(3657)["repo/change/operations"])();
const suite_1 = (__nccwpck_require__(3657)["repo/model/suite"])();
const releases_1 = __nccwpck_require__(9976);
const chosen_1 = __nccwpck_require__(4774);
const isOpen = (suite) => suite !== undefined && !suite.isFrozen;
function warnIfOutranked(chosen, round, suite, found) {
    const { upstream, release } = chosen;
    const higher = (0, chosen_1.recordsOf)(chosen, round).find((record) => record.suite === suite &&
        !/\.deb$/i.test(record.file) &&
        record.name === found.name &&
        record.architecture === found.architecture &&
        (0, version_1.compareVersions)(record.version ?? "0", found.version ?? "0") > 0 &&
        (0, chosen_1.entriesOf)([suite], record).length > 0);
    if (!higher)
        return;
    const query = [higher.name, higher.version, higher.architecture].join("_");
    round.repo.warnings.push(`${upstream.title} ${release.tag}: apt prefers ${(0, chosen_1.packageOf)(higher)}, which was made from ${higher.file}, to the project's own ${found.version ?? ""}.
To give new users the project's own, run: debship remove ${query} --suite ${suite.name}`);
}
async function addFresh({ upstream, key, release }, round, suite, found) {
    const { repo, ledger, signing } = round;
    const earlier = ledger
        .recordsOf(key)
        .find((each) => each.suite === suite && !each.left && (0, chosen_1.packageOf)(each) === (0, chosen_1.packageOf)(found));
    if (earlier) {
        const reason = `${(0, chosen_1.packageOf)(found)} was published from ${earlier.file} of ${earlier.tag ?? ""}`;
        repo.warnings.push(`${upstream.title} ${release.tag}: ${reason}, and is never replaced. For an archive, a new "revision" makes a new package.`);
        return reason;
    }
    const component = upstream.component ?? (0, suite_1.mainComponent)(suite);
    const additions = (found.uploads ?? []).map((upload) => ({ upload, suite, component }));
    const added = await (0, add_1.addPackages)(repo, additions, { signing, ifExists: "skip", suitesMayDiffer: true });
    round.published.push(...added);
    if (release.isPrerelease && (0, releases_1.outranksRelease)(found.version ?? "", release))
        repo.warnings.push(`${upstream.title} ${release.tag}: ${(0, chosen_1.packageOf)(found)} has a higher version than the final release will have, so apt will not upgrade to the final release. Its version needs a "~" before the prerelease's name.`);
    return added.length ? undefined : `${(0, chosen_1.packageOf)(found)} was published in another way`;
}
function copyKnown(chosen, round, suite, asset, found) {
    if ((0, chosen_1.entriesOf)([suite], found).length)
        return;
    for (const entry of (0, chosen_1.knownEntries)(chosen, round, asset, found)) {
        if ((0, chosen_1.entriesOf)([suite], entry).length)
            continue;
        const copy = { ...entry, component: chosen.upstream.component ?? (0, suite_1.mainComponent)(suite) };
        (0, operations_1.copyInto)(suite, [copy]);
        round.published.push({ suite, entry: copy });
    }
}
function toRecord({ key, upstreamId, release }, asset, found) {
    const { sha256, name, version, architecture } = found;
    const file = { file: asset.name, fileId: asset.id, size: asset.size, sha256 };
    return { upstream: key, upstreamId, tag: release.tag, ...file, name, version, architecture };
}
async function publishTo(suiteName, chosen, round) {
    const { choice } = chosen;
    const { repo, ledger } = round;
    for (const [{ asset, form }, found] of choice.findings) {
        let left = (0, chosen_1.whyLeft)(choice, asset, found);
        if (!found.uploads && (left ?? (0, chosen_1.isRecorded)(chosen, round, repo.findSuite(suiteName), asset, found)))
            continue;
        const suite = repo.ensureSuite(suiteName);
        if (!found.uploads)
            copyKnown(chosen, round, suite, asset, found);
        else
            left ??= await addFresh(chosen, round, suite, found);
        if (left)
            choice.left.set(asset, left);
        else if (form === "deb")
            warnIfOutranked(chosen, round, suite, found);
        ledger.add(suite, { ...toRecord(chosen, asset, found), left });
    }
}
async function publishRelease(choices, round) {
    const { repo, ledger } = round;
    for (const chosen of choices) {
        const hasPackage = (0, chosen_1.takenOf)(chosen.choice).length > 0;
        for (const name of chosen.suites)
            if (hasPackage || repo.findSuite(name))
                await publishTo(name, chosen, round);
    }
    for (const chosen of choices) {
        const suite = [chosen, ...choices].flatMap(({ suites }) => suites.map((name) => repo.findSuite(name))).find(isOpen);
        for (const { candidate, found, reason, isCertain } of chosen.misfits) {
            const record = { ...toRecord(chosen, candidate.asset, found), left: reason, distro: chosen.distro?.codename };
            if (suite && isCertain)
                ledger.add(suite, record);
        }
    }
}


/***/ }),

/***/ 8107:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.RateLimit = void 0;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
class RateLimit extends errors_1.UserError {
}
exports.RateLimit = RateLimit;


/***/ }),

/***/ 1565:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.splitTag = splitTag;
exports.tagFilter = tagFilter;
const paths_1 = (__nccwpck_require__(3657)["base/paths"])();
const VERSION_STARTS = [/(?<=(?:^|[-_@/])v?)\d+(?:[-._]\d|$)/i, /\d+\.\d/, /\d/];
function splitTag(tag) {
    const start = VERSION_STARTS.map((pattern) => tag.search(pattern)).find((at) => at >= 0) ?? tag.length;
    return { prefix: tag.slice(0, start), version: tag.slice(start) };
}
function tagFilter(wanted = "*") {
    const matches = (0, paths_1.wildcard)(wanted);
    return (tag) => tag === wanted || matches(tag);
}


/***/ }),

/***/ 3257:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.holdBackBuilds = holdBackBuilds;
const duration_1 = (__nccwpck_require__(3657)["base/duration"])();
const candidates_1 = __nccwpck_require__(6516);
const releases_1 = __nccwpck_require__(9976);
const HOURS_TO_WAIT = 6;
const now = () => Date.now() / 1000;
function unfinishedDebs(release, wishes) {
    const assets = release.assets
        .filter(({ isComplete, time = now() }) => !isComplete && time > now() - duration_1.DAY)
        .map((asset) => ({ ...asset, isComplete: true }));
    return (0, candidates_1.findCandidates)({ ...release, assets }, wishes).debs.map(({ architecture, asset }) => ({
        architecture,
        reason: `${asset.name} is still being uploaded`,
    }));
}
function debsNotBegun(release, debs, all, wishes) {
    if (release.time < now() - HOURS_TO_WAIT * 3600)
        return [];
    const isComparable = (other) => (0, releases_1.productOf)(other) === (0, releases_1.productOf)(release) && !other.isPrerelease;
    const previous = release.isPrerelease ? undefined : all.slice(all.indexOf(release) + 1).find(isComparable);
    if (!previous)
        return [];
    return (0, candidates_1.findCandidates)(previous, wishes)
        .debs.filter((old) => !debs.some((deb) => (0, candidates_1.guessOf)(deb) === (0, candidates_1.guessOf)(old)))
        .map((old) => ({
        architecture: (0, candidates_1.guessOf)(old),
        reason: `${previous.tag} has ${old.asset.name}, and this release is under ${HOURS_TO_WAIT} hours old`,
    }));
}
function holdBackBuilds(candidates, { release, all, known, wishes }) {
    const awaited = [...unfinishedDebs(release, wishes), ...debsNotBegun(release, candidates.debs, all, wishes)];
    let why;
    function mayGoAhead(build) {
        const found = awaited.find(({ architecture = "all" }) => [(0, candidates_1.guessOf)(build), "all"].includes(architecture));
        if (!found || known.includes(build.asset.name))
            return true;
        why = `it waits for the project's own package: ${found.reason}`;
        candidates.left.set(build.asset, why);
        return false;
    }
    candidates.otherKinds = candidates.otherKinds.filter(mayGoAhead);
    candidates.builds = candidates.builds.filter(mayGoAhead);
    const globs = JSON.stringify([...wishes.assets, "!*.deb"]);
    return why && `${why}.\nRun again later. To package the archives now, use: assets: ${globs}`;
}


/***/ }),

/***/ 1107:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.ReviewGate = void 0;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const gate_1 = (__nccwpck_require__(3657)["base/gate"])();
const report_1 = (__nccwpck_require__(3657)["repo/review/report"])();
const review_1 = (__nccwpck_require__(3657)["repo/review/review"])();
class ReviewGate {
    reporter;
    constructor(reporter) {
        this.reporter = reporter;
    }
    async faultsOf(repo, packages, suite) {
        return (await (0, review_1.reviewArrivals)(repo, packages, suite)).filter(({ isFault }) => isFault);
    }
    refusal(faults) {
        (0, report_1.summarizeReview)(faults, this.reporter);
        return new errors_1.UserError(`The gate rejected this release.\n${faults.map(gate_1.describeFinding).join("\n\n")}`, 'To import it anyway, set "gate: warn".');
    }
    async admit(repo, packages, suite) {
        const faults = repo && packages.length ? await this.faultsOf(repo, packages, suite) : [];
        if (faults.length)
            throw this.refusal(faults);
    }
}
exports.ReviewGate = ReviewGate;


/***/ }),

/***/ 5239:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.RoundLimit = exports.Postponed = void 0;
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const ROUND_TIME = 5 * 60_000;
const ROUND_BYTES = limits_1.GiB;
class Postponed extends Error {
}
exports.Postponed = Postponed;
class RoundLimit {
    takesRounds;
    reporter;
    stop = new AbortController();
    isPaused = false;
    start = Date.now();
    bytes = 0;
    constructor(takesRounds, reporter) {
        this.takesRounds = takesRounds;
        this.reporter = reporter;
    }
    mayBegin() {
        const isFull = this.bytes > 0 && (this.bytes > ROUND_BYTES || Date.now() - this.start > ROUND_TIME);
        this.isPaused ||= this.stop.signal.aborted || (this.takesRounds && isFull);
        if (this.isPaused)
            throw new Postponed();
    }
    spend(bytes) {
        this.bytes += bytes;
    }
    nextRound() {
        this.isPaused = false;
        this.start = Date.now();
        this.bytes = 0;
    }
    failureOf(error) {
        if ((0, errors_1.errorCode)(error) === "ENOSPC")
            throw error;
        this.isPaused ||= this.stop.signal.aborted;
        return error instanceof Postponed || this.stop.signal.aborted ? undefined : (0, errors_1.describeFailure)(error);
    }
}
exports.RoundLimit = RoundLimit;


/***/ }),

/***/ 2742:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.givenName = exports.BY_RELEASE = void 0;
const names_1 = (__nccwpck_require__(3657)["debian/names"])();
exports.BY_RELEASE = "by-release";
const givenName = ([name = "", ...others]) => others.length === 0 && (0, names_1.isPackageName)(name) ? name : undefined;
exports.givenName = givenName;


/***/ }),

/***/ 1214:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.addressesOf = addressesOf;
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const http_1 = (__nccwpck_require__(3657)["base/http"])();
const asset_name_1 = __nccwpck_require__(630);
const tags_1 = __nccwpck_require__(1565);
const USUAL_ARCHITECTURES = ["amd64", "arm64", "armhf", "i386", "ppc64el", "riscv64", "s390x"];
const ENDING = /(\.tar)?\.[a-z][a-z0-9]{1,7}$/i;
const variesByArchitecture = ({ url }) => url.includes("${architecture}");
function fillIn({ url }, tag, architecture = "all") {
    const encoded = (text) => text.split("/").map(encodeURIComponent).join("/");
    return url
        .replaceAll("${tag}", encoded(tag))
        .replaceAll("${upstream-version}", encoded((0, tags_1.splitTag)(tag).version))
        .replaceAll("${architecture}", architecture);
}
function fileNameOf(url) {
    const last = new URL(url).pathname.replace(/\/+$/, "").replace(/.*\//, "");
    return last.replace(/%([0-7][0-9a-f])/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}
function assetName(fileName, architecture, repo, tag) {
    const name = fileName.replace(/[^\w.+~-]/g, ".").replace(/^\.*$/, repo);
    if (architecture === undefined || architecture === "all")
        return name;
    const traits = (0, asset_name_1.readAssetName)(name, { repo, tag });
    const isUnderstood = typeof traits !== "string";
    if (isUnderstood && traits.architecture === architecture)
        return name;
    const stem = (isUnderstood && traits.stem) || repo;
    const ending = ENDING.exec(name.slice(name.startsWith(stem) ? stem.length : 0))?.[0] ?? "";
    return `${stem}-linux-${architecture}${ending}`;
}
function linesFor(architecture, patterns) {
    const own = patterns.filter((pattern) => pattern.architecture === architecture);
    return own.length ? own : patterns.filter((pattern) => pattern.architecture === undefined);
}
function addressesOf(upstream, tag) {
    const { download, checksums, architectures, repository } = upstream;
    const named = download.flatMap(({ architecture }) => architecture ?? []);
    const general = (architectures.length ? architectures : USUAL_ARCHITECTURES).filter((each) => !named.includes(each));
    const isWanted = (architecture = "all") => architectures.length === 0 || [...architectures, "all"].includes(architecture);
    const addresses = [];
    for (const pattern of download) {
        const isGeneral = pattern.architecture === undefined && variesByArchitecture(pattern);
        for (const architecture of isGeneral ? general : [pattern.architecture].filter(isWanted)) {
            const url = fillIn(pattern, tag, architecture);
            const fileName = fileNameOf(url);
            addresses.push({
                url,
                fileName,
                name: assetName(fileName, architecture, repository.repo, tag),
                isExpected: !isGeneral || architectures.length > 0,
                checksumUrls: (0, collections_1.unique)(linesFor(architecture, checksums).map((each) => fillIn(each, tag, architecture))),
            });
        }
    }
    const twin = addresses.find(({ name }, at) => addresses.findIndex((other) => other.name === name) < at);
    if (twin)
        throw new errors_1.UserError(`download: two lines give a file called ${twin.fileName}.`, `Start each with its architecture, as in amd64=${(0, http_1.displayUrl)(download[0]?.url ?? "")}`);
    return addresses;
}


/***/ }),

/***/ 8543:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.VendorServer = void 0;
const bytes_1 = (__nccwpck_require__(3657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const http_1 = (__nccwpck_require__(3657)["base/http"])();
const limits_1 = (__nccwpck_require__(3657)["base/limits"])();
const progress_1 = (__nccwpck_require__(3657)["base/progress"])();
const retry_1 = (__nccwpck_require__(3657)["base/retry"])();
const MOST_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];
const MISSING = [403, 404, 410];
const START_LENGTH = 64;
function redirectTarget(from, location) {
    const refusal = (why) => new errors_1.UserError(`${(0, http_1.displayUrl)(from)} redirects to ${(0, http_1.displayUrl)(location)}, ${why}.`);
    if (!URL.canParse(location, from))
        throw refusal("which is not an address");
    const { href, protocol, username, password } = new URL(location, from);
    if (!(0, http_1.isSafeAddress)(href) || (protocol === "http:" && from.startsWith("https:")))
        throw refusal("which is not https, so the file could be changed on its way");
    if (username || password)
        throw refusal("which has a user name or password");
    return href;
}
class VendorServer {
    signal;
    constructor(signal) {
        this.signal = signal;
    }
    async follow(url, range) {
        const headers = { "accept-encoding": "identity", ...(range && { range }) };
        let address = new URL(url).href;
        for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            const response = await (0, http_1.httpFetch)(address, { headers, redirect: "manual", signal: this.signal });
            const location = response.headers.get("location");
            if (!location || !REDIRECTS.includes(response.status))
                return response;
            await response.body?.cancel();
            address = redirectTarget(address, location);
        }
        throw new errors_1.UserError(`${(0, http_1.displayUrl)(url)} redirects more than ${MOST_REDIRECTS} times.`);
    }
    get(url, read, range) {
        return (0, retry_1.retrying)(() => (0, http_1.overNetwork)(url, async () => {
            const response = await this.follow(url, range);
            if (response.status === 200 || (range && response.status === 206))
                return read(response.body, response);
            await response.body?.cancel();
            if (MISSING.includes(response.status))
                return undefined;
            const Failure = (0, http_1.isPassingStatus)(response.status) ? errors_1.TransientError : errors_1.UserError;
            throw new Failure(`${(0, http_1.displayUrl)(url)} answered ${response.status}.`);
        }));
    }
    startOf(url) {
        const readStart = async (body) => {
            let start = Buffer.alloc(0);
            for await (const chunk of body) {
                start = Buffer.concat([start, chunk]);
                if (start.length >= START_LENGTH)
                    break;
            }
            return start.subarray(0, START_LENGTH);
        };
        return this.get(url, readStart, `bytes=0-${START_LENGTH - 1}`);
    }
    smallFile(url) {
        return this.get(url, (body) => (0, errors_1.about)((0, http_1.displayUrl)(url), () => (0, bytes_1.collect)(body, limits_1.LIMITS.textFile)));
    }
    async save(url, file, limit) {
        const isSaved = await this.get(url, (body, { headers }) => {
            const size = Number(headers.get("content-length"));
            (0, limits_1.checkSize)("it", size, limit);
            return (0, http_1.saveBody)(body, file, limit, size ? (0, progress_1.meter)(`Downloading ${(0, http_1.displayUrl)(url)}`, size) : undefined);
        });
        if (!isSaved)
            throw new errors_1.UserError(`${(0, http_1.displayUrl)(url)} is not there any more.`);
    }
}
exports.VendorServer = VendorServer;


/***/ }),

/***/ 7473:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.VendorSource = void 0;
const node_fs_1 = __nccwpck_require__(3024);
const collections_1 = (__nccwpck_require__(3657)["base/collections"])();
const errors_1 = (__nccwpck_require__(3657)["base/errors"])();
const http_1 = (__nccwpck_require__(3657)["base/http"])();
const tag_version_1 = (__nccwpck_require__(5003)["project/tag-version"])();
const checksums_1 = __nccwpck_require__(3894);
const download_1 = __nccwpck_require__(8608);
const tags_1 = __nccwpck_require__(1565);
const addresses_1 = __nccwpck_require__(1214);
const IS_DEB = /^!<arch>\ndebian-binary/;
const IS_WEB_PAGE = /^\s*<(!doctype html|html)/i;
const unconfirmed = (release) => ({
    ...release,
    assets: [],
    mayHaveMoreAssets: false,
    isUnconfirmed: true,
});
function releaseOf({ name }) {
    const isPrerelease = (0, tag_version_1.versionInTag)(name)?.includes("~") ?? false;
    return unconfirmed({ id: 0, tag: name, isPrerelease, time: 0, notes: "", assets: [] });
}
class VendorSource {
    upstream;
    project;
    server;
    tags = new Map();
    addresses = new Map();
    checksumFiles = new Map();
    constructor(upstream, project, server) {
        this.upstream = upstream;
        this.project = project;
        this.server = server;
    }
    async *releases() {
        const isWanted = (0, tags_1.tagFilter)(this.upstream.tag);
        const seen = [];
        for await (const page of this.project.releases()) {
            seen.push(...page);
            yield page.map(unconfirmed);
        }
        if (seen.some(({ tag, isPrerelease }) => isWanted(tag) && !isPrerelease))
            return;
        const released = new Set(seen.map(({ tag }) => tag));
        const tags = (await this.project.tags()).filter(({ name }) => !released.has(name));
        for (const tag of tags)
            this.tags.set(tag.name, tag);
        yield tags.map(releaseOf);
    }
    async find(address) {
        const start = (await this.server.startOf(address.url))?.toString("latin1");
        if (start === undefined || IS_WEB_PAGE.test(start))
            return undefined;
        const name = IS_DEB.test(start) ? address.name.replace(/(\.deb)?$/i, ".deb") : address.name;
        return { name, size: 0, isComplete: true, publicUrl: address.url, apiUrl: "" };
    }
    async findDate(release) {
        const tag = this.tags.get(release.tag);
        if (tag)
            release.time ||= await this.project.timeOf(tag);
    }
    async confirm(release, known) {
        const addresses = (0, addresses_1.addressesOf)(this.upstream, release.tag);
        const knownAt = ({ name }) => known.find((asset) => [name, `${name}.deb`].includes(asset.name));
        const found = await Promise.all(addresses.map(async (address) => knownAt(address) ?? (await this.find(address))));
        release.assets = found.filter(collections_1.isDefined);
        release.missing = [];
        for (const [at, address] of addresses.entries()) {
            const asset = found[at];
            if (asset)
                this.addresses.set(asset, { ...address, release });
            else
                release.missing.push({ url: (0, http_1.displayUrl)(address.url), isExpected: address.isExpected });
        }
        if (release.assets.some((asset) => !known.includes(asset)))
            await this.findDate(release);
        release.isUnconfirmed = false;
    }
    assets(release) {
        return Promise.resolve(release.assets);
    }
    about() {
        return this.project.about();
    }
    licenceText() {
        return this.project.licenceText();
    }
    async checksumsAt(url) {
        if (!this.checksumFiles.has(url)) {
            const bytes = await this.server.smallFile(url);
            if (bytes)
                this.checksumFiles.set(url, (0, checksums_1.checksumText)(bytes));
        }
        return this.checksumFiles.get(url);
    }
    async verify({ fileName, checksumUrls }, file) {
        const problems = [];
        for (const url of checksumUrls) {
            const text = await this.checksumsAt(url);
            const hashes = (0, checksums_1.hashesFor)(fileName, text ?? "", true);
            if ((0, checksums_1.matchesOneOf)(hashes, file))
                return;
            if (hashes.length)
                throw new errors_1.UserError(`it does not match its checksum in ${(0, http_1.displayUrl)(url)}.`);
            problems.push(`${(0, http_1.displayUrl)(url)} ${text === undefined ? "is not there" : `has no checksum for ${fileName}`}`);
        }
        throw new errors_1.UserError(`it has no checksum: ${problems.join("; ") || 'no line of "download-checksums" is for its architecture'}.`, 'Correct "download-checksums". A line for one architecture is written as ARCHITECTURE=URL.');
    }
    async download(asset, _isPrivate, file) {
        const address = this.addresses.get(asset);
        if (!address)
            throw new errors_1.UserError('no line of "download" gives this file any more.');
        await this.findDate(address.release);
        await this.server.save(address.url, file, download_1.LARGEST_ASSET);
        if (this.upstream.checksums.length)
            await this.verify(address, file);
        asset.size = (0, node_fs_1.statSync)(file).size;
    }
}
exports.VendorSource = VendorSource;


/***/ }),

/***/ 3657:
/***/ ((module) => {

"use strict";
module.exports = require("./debship.cjs");

/***/ }),

/***/ 5003:
/***/ ((module) => {

"use strict";
module.exports = require("./packaging.cjs");

/***/ }),

/***/ 3024:
/***/ ((module) => {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 6760:
/***/ ((module) => {

"use strict";
module.exports = require("node:path");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// This entry need to be wrapped in an IIFE because it uses a non-standard name for the exports (exports).
(() => {
var exports = __webpack_exports__;
exports["upstream/apt/offer"] = () => __nccwpck_require__(9097);
exports["upstream/gate/postponed"] = () => __nccwpck_require__(849);
exports["upstream/gate/supports"] = () => __nccwpck_require__(2019);
exports["upstream/gate/trial"] = () => __nccwpck_require__(5555);
exports["upstream/github/client"] = () => __nccwpck_require__(3580);
exports["upstream/importer"] = () => __nccwpck_require__(705);
exports["upstream/releases/forecast"] = () => __nccwpck_require__(7673);
exports["upstream/releases/own-files"] = () => __nccwpck_require__(2480);
exports["upstream/review-gate"] = () => __nccwpck_require__(1107);
exports["upstream/upstream"] = () => __nccwpck_require__(2742);

})();

module.exports = __webpack_exports__;
/******/ })()
;