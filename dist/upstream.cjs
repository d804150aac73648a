/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 702:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.AptFollower = void 0;
const node_path_1 = __nccwpck_require__(760);
const collections_1 = (__nccwpck_require__(657)["base/collections"])();
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const http_1 = (__nccwpck_require__(657)["base/http"])();
const freezing_1 = (__nccwpck_require__(657)["repo/change/freezing"])();
const mirror_1 = (__nccwpck_require__(657)["repo/change/mirror"])();
const entry_1 = (__nccwpck_require__(657)["repo/model/entry"])();
const offer_1 = __nccwpck_require__(97);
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
                repo.warnings.push(`${this.title}: ${(0, entry_1.describe)(entry)} has changed since it was imported. What was published stays.`);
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
            const lacking = batch.filter((entry) => !this.taken.has(entry));
            try {
                if (lacking.length)
                    limit.mayBegin();
                if (fresh.length > BATCH)
                    limit.reporter.info(`${this.title}: ${done} of ${fresh.length} packages`);
                await offer.mirror.fetchAhead(round.repo, lacking);
                batch = await this.admitted(offer, round, suiteName, batch);
                batch = await this.reviewed(offer, round, suiteName, batch);
            }
            catch (error) {
                return this.fail(error);
            }
            limit.spend((0, collections_1.sum)(lacking.map(entry_1.sizeOf)));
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

/***/ 97:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.aptAddress = aptAddress;
exports.readOffer = readOffer;
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const http_1 = (__nccwpck_require__(657)["base/http"])();
const text_1 = (__nccwpck_require__(657)["base/text"])();
const mirror_1 = (__nccwpck_require__(657)["repo/change/mirror"])();
const dependencies_1 = (__nccwpck_require__(657)["repo/model/dependencies"])();
const indexes_1 = (__nccwpck_require__(657)["repo/model/indexes"])();
const retention_1 = (__nccwpck_require__(657)["repo/model/retention"])();
const as_client_1 = (__nccwpck_require__(657)["repo/read/as-client"])();
const web_1 = (__nccwpck_require__(657)["store/web"])();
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

/***/ 849:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Postponer = void 0;
exports.tryPostponed = tryPostponed;
exports.trialResults = trialResults;
const node_fs_1 = __nccwpck_require__(24);
const node_path_1 = __nccwpck_require__(760);
const bytes_1 = (__nccwpck_require__(657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const scratch_1 = (__nccwpck_require__(657)["base/scratch"])();
const log_1 = (__nccwpck_require__(3)["check/trial/log"])();
const deb_1 = (__nccwpck_require__(657)["debian/deb"])();
const distros_1 = (__nccwpck_require__(657)["distro/distros"])();
const round_1 = __nccwpck_require__(239);
const trial_1 = __nccwpck_require__(555);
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
        const problem = reason ?? "these packages are not the ones that were tried, so they are left for the next run.";
        return Promise.reject(new errors_1.UserError(problem, reason && "The trial job has the whole report."));
    });
}


/***/ }),

/***/ 19:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.supportCheck = supportCheck;
const gate_1 = (__nccwpck_require__(657)["base/gate"])();
const published_1 = (__nccwpck_require__(3)["check/published"])();
const read_needs_1 = (__nccwpck_require__(3)["check/supports/read-needs"])();
const supports_1 = (__nccwpck_require__(3)["check/supports/supports"])();
const case_1 = (__nccwpck_require__(3)["check/trial/case"])();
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
    const answers = new Map();
    return async (arriving) => {
        if (gate === "off" || arriving.upstream.distros.supports.length === 0)
            return;
        const key = arriving.debs.map(({ path }) => path).join();
        if (!answers.has(key))
            answers.set(key, check(arriving));
        await answers.get(key);
    };
}


/***/ }),

/***/ 555:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.trialId = trialId;
exports.planTrial = planTrial;
exports.tryRelease = tryRelease;
exports.oncePerTrial = oncePerTrial;
exports.trialHere = trialHere;
const bytes_1 = (__nccwpck_require__(657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const gate_1 = (__nccwpck_require__(657)["base/gate"])();
const retry_1 = (__nccwpck_require__(657)["base/retry"])();
const published_1 = (__nccwpck_require__(3)["check/published"])();
const case_1 = (__nccwpck_require__(3)["check/trial/case"])();
const published_2 = (__nccwpck_require__(3)["check/trial/published"])();
const trial_1 = (__nccwpck_require__(3)["check/trial/trial"])();
const architectures_1 = (__nccwpck_require__(657)["distro/architectures"])();
const kept_root_1 = (__nccwpck_require__(3)["roots/kept-root"])();
function trialId({ upstream, debs, suite }) {
    const { "test-in": distros, "test-command": command } = upstream.distros;
    const hashes = debs.map(({ path }) => (0, bytes_1.fileDigest)("sha256", path)).sort();
    return (0, bytes_1.sha256)(JSON.stringify([hashes, suite, distros.map(({ codename }) => codename), command]));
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
            cases.push(await (0, published_2.withPublished)(each, repo, [suite, ...(suite === "testing" ? (0, published_1.suitesFollowed)(repo, [], []) : [])]));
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
function oncePerTrial(check) {
    const answers = new Map();
    return async (arriving) => {
        if (arriving.upstream.distros["test-in"].length === 0)
            return;
        const id = trialId(arriving);
        if (!answers.has(id))
            answers.set(id, check(arriving, id));
        await answers.get(id);
    };
}
function trialHere(gate, log, reporter) {
    return oncePerTrial(async (arriving) => {
        const trial = await planTrial(arriving, gate);
        await tryRelease({ ...trial, settings: { ...trial.settings, holdsSecrets: arriving.repo !== undefined } }, log, reporter);
    });
}


/***/ }),

/***/ 580:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.ReleaseClient = void 0;
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const http_1 = (__nccwpck_require__(657)["base/http"])();
const progress_1 = (__nccwpck_require__(657)["base/progress"])();
const retry_1 = (__nccwpck_require__(657)["base/retry"])();
const text_1 = (__nccwpck_require__(657)["base/text"])();
const context_1 = (__nccwpck_require__(657)["github/context"])();
const rate_limit_1 = (__nccwpck_require__(657)["github/rate-limit"])();
const release_1 = __nccwpck_require__(107);
const BYTES = "application/octet-stream";
const endpoint = (repository) => `${(0, context_1.apiUrl)()}/repos/${(0, context_1.fullName)(repository)}`;
const LISTED_ASSETS = 30;
const LONGEST_WAIT = 60_000;
const toAsset = (asset) => ({
    id: asset.id,
    name: asset.name,
    size: asset.size,
    sha256: /^sha256:([0-9a-f]{64})$/.exec(asset.digest?.toLowerCase() ?? "")?.[1],
    isComplete: (asset.state ?? "uploaded") === "uploaded",
    publicUrl: asset.browser_download_url,
    apiUrl: asset.url,
});
const toRelease = (release) => ({
    id: release.id,
    tag: release.tag_name,
    isPrerelease: release.prerelease ?? false,
    time: Math.floor(Date.parse(release.published_at ?? release.created_at ?? "") / 1000) || 0,
    notes: release.body ?? "",
    assets: release.assets.map(toAsset),
    mayHaveMoreAssets: release.assets.length >= LISTED_ASSETS,
});
class ReleaseClient {
    token;
    signal;
    isPatient;
    limits = new Map();
    constructor(token, signal, isPatient = true) {
        this.token = token;
        this.signal = signal;
        this.isPatient = isPatient;
    }
    sourceOf(repository) {
        return {
            releases: () => this.releases(repository),
            assets: (release) => this.assets(repository, release),
            about: () => this.about(repository),
            licenceText: () => this.licenceText(repository),
            download: (asset, isPrivate, file) => this.download(asset, isPrivate, file),
        };
    }
    async failure(response, isApi) {
        const { status, headers } = response;
        const message = /"message": *"(.{1,200}?)"/.exec(await response.text())?.[1] ?? response.statusText;
        const problem = `GitHub answered ${status}: ${message.replace(/\.$/, "")}.`;
        const wait = status === 403 || status === 429 ? (0, rate_limit_1.rateLimitWait)(Object.fromEntries(headers), message) : undefined;
        if (wait !== undefined && wait >= LONGEST_WAIT) {
            const cure = this.token ? "" : " With a token in GITHUB_TOKEN, the limit is much higher.";
            const minutes = (0, text_1.count)(Math.ceil(wait / 60_000), "minute");
            const limit = new release_1.RateLimit("GitHub's rate limit is reached.", `Run again in ${minutes}, to go on from here.${cure}`);
            this.limits.set(isApi, limit.message);
            return limit;
        }
        if (wait === undefined && !(0, http_1.isPassingStatus)(status))
            return new errors_1.UserError(problem);
        return Object.assign(new errors_1.TransientError(problem), { retryAfter: wait ?? 0 });
    }
    async get(url, accept, read) {
        const isApi = url.startsWith(`${(0, context_1.apiUrl)()}/`);
        const limit = this.limits.get(isApi);
        if (limit)
            throw new release_1.RateLimit(limit);
        const headers = {
            accept,
            ...(accept === BYTES && { "accept-encoding": "identity" }),
            ...(isApi && this.token && { authorization: `Bearer ${this.token}` }),
        };
        const exchange = () => (0, http_1.overNetwork)(url, async () => {
            const response = await (0, http_1.httpFetch)(url, { headers, signal: this.signal });
            if (response.ok)
                return read(response);
            if (response.status !== 404)
                throw await this.failure(response, isApi);
            await response.body?.cancel();
            return undefined;
        });
        return this.isPatient ? (0, retry_1.retrying)(exchange) : exchange();
    }
    async json(url) {
        const found = await this.get(url, "application/vnd.github+json", async (response) => ({
            body: await response.json(),
            next: /<([^>]+)>; *rel="next"/.exec(response.headers.get("link") ?? "")?.[1],
        }));
        if (found)
            return found;
        throw new errors_1.UserError("GitHub has no such repository.", 'Check its name. A private one needs a "token" that may read it.');
    }
    async *pages(repository, path) {
        for (let url = `${endpoint(repository)}${path}?per_page=100`; url;) {
            const { body, next } = await this.json(url);
            yield body;
            url = next;
        }
    }
    async *releases(repository) {
        for await (const page of this.pages(repository, "/releases"))
            yield page.filter(({ draft }) => !draft).map(toRelease);
    }
    async assets(repository, { id }) {
        const assets = [];
        for await (const page of this.pages(repository, `/releases/${id}/assets`))
            assets.push(...page.map(toAsset));
        return assets;
    }
    async about(repository) {
        const body = (await this.json(endpoint(repository))).body;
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
    async licenceText(repository) {
        const read = (response) => response.json();
        const found = await this.get(`${endpoint(repository)}/license`, "application/vnd.github+json", read).catch((error) => {
            if (error instanceof Error && error.constructor === errors_1.UserError)
                return undefined;
            throw error;
        });
        return found?.content ? Buffer.from(found.content, "base64") : undefined;
    }
    async download(asset, isPrivate, file) {
        const save = (response) => (0, http_1.saveBody)(response.body, file, asset.size, (0, progress_1.meter)(`Downloading ${asset.name}`, asset.size));
        if (!(await this.get(isPrivate ? asset.apiUrl : asset.publicUrl, BYTES, save)))
            throw new errors_1.UserError("it is listed in the release, but cannot be downloaded.");
    }
}
exports.ReleaseClient = ReleaseClient;


/***/ }),

/***/ 705:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Importer = void 0;
const collections_1 = (__nccwpck_require__(657)["base/collections"])();
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const scratch_1 = (__nccwpck_require__(657)["base/scratch"])();
const text_1 = (__nccwpck_require__(657)["base/text"])();
const operations_1 = (__nccwpck_require__(657)["repo/change/operations"])();
const remote_reader_1 = (__nccwpck_require__(657)["store/remote-reader"])();
const follow_1 = __nccwpck_require__(702);
const client_1 = __nccwpck_require__(580);
const ledger_1 = __nccwpck_require__(586);
const follow_2 = __nccwpck_require__(245);
const round_1 = __nccwpck_require__(239);
function suitesOf(upstream, repo) {
    const names = "prereleases" in upstream && upstream.prereleases ? [...upstream.suites, "testing"] : upstream.suites;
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
        this.followers = upstreams.map((upstream) => [
            upstream,
            "repository" in upstream
                ? new follow_2.ReleaseFollower(upstream, client.sourceOf(upstream.repository), limit, checks)
                : new follow_1.AptFollower(upstream, limit),
        ]);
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
        for (const [upstream, { key }] of this.followers) {
            const { keep } = upstream;
            if (!keep)
                continue;
            const names = new Set(round.ledger.namesOf(key));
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
            lines.push("The import was stopped. What it had finished is kept; run it again to go on.");
        if (lines.length < 2)
            return lines[0] === undefined ? undefined : new errors_1.UserError(lines[0]);
        const amount = new Set(failures.map(({ upstream }) => upstream)).size;
        return new errors_1.UserError(`Not everything was imported from ${(0, text_1.count)(amount, "upstream")}.`, lines.join("\n"));
    }
}
exports.Importer = Importer;


/***/ }),

/***/ 586:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Ledger = void 0;
const collections_1 = (__nccwpck_require__(657)["base/collections"])();
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const paths_1 = (__nccwpck_require__(657)["base/paths"])();
const text_1 = (__nccwpck_require__(657)["base/text"])();
const imports_1 = (__nccwpck_require__(657)["repo/model/imports"])();
const profile_1 = (__nccwpck_require__(657)["repo/model/profile"])();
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
    guard({ key, names, alsoAllowed = [], mayTakeOver }) {
        const listed = new Set([...this.repo.suites.values()].flatMap(({ entries }) => entries.map(({ name }) => name)));
        const globs = [...names, ...alsoAllowed].map(paths_1.wildcard);
        const isFirstTime = names.length + this.namesOf(key).length === 0;
        const ownerOf = (name) => this.owners.get(name) ?? (listed.has(name) ? (mayTakeOver(name) ? key : "this repository") : undefined);
        return (name) => {
            if (name === (0, profile_1.keyringName)(this.repo.profile))
                throw new errors_1.UserError(`${name} is this repository's keyring package.`, 'Leave it out with "assets".');
            const owner = ownerOf(name);
            if (owner === key)
                return;
            if (owner && (listed.has(name) || !names.includes(name)))
                throw new errors_1.UserError(`the name ${name} belongs to ${owner}.`, `To hand it over, remove ${name} from every suite, and give this upstream "name: ${name}".`);
            const stem = withStems(name).find(ownerOf);
            const isNamed = (each) => globs.some((matches) => matches(each));
            const isAnothers = stem !== undefined && ownerOf(stem) !== key;
            if (isAnothers ? isNamed(name) : stem !== undefined || isFirstTime || withStems(name).some(isNamed))
                return;
            throw new errors_1.UserError(`${name} is not among its names${isAnothers ? `, and ${stem} belongs to ${ownerOf(stem) ?? ""}` : ""}.`, `To publish it, give this upstream "name: ${name}". Else leave it out with "assets", "tag" or "filter".`);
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

/***/ 894:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.checksumFilesFor = checksumFilesFor;
exports.listedHashes = listedHashes;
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
function listedHashes(asset, file, text) {
    const plain = (name) => name.replace(/.*[/\\]/, "").replace(/[^\w.+-]/g, ".");
    const lines = text.split(/[\r\n]+/).map((line) => line.split(/[\s()*=:,]+/).filter(Boolean));
    const naming = lines.filter((words) => words.some((word) => plain(word) === plain(asset.name)));
    if (naming.length)
        return hashesIn(naming.flat());
    const isAlone = lines.flat().length === 1 && file.name.startsWith(`${asset.name}.`);
    return isAlone ? hashesIn(lines.flat()) : [];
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
const names_1 = (__nccwpck_require__(657)["debian/names"])();
const distros_1 = (__nccwpck_require__(657)["distro/distros"])();
const WORDS = __importStar(__nccwpck_require__(193));
const FORMS = [
    [/\.deb$/i, "deb"],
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
    const ofTag = /(?:^|[^a-z0-9])v?(\d.*)/i.exec(tag)?.[1] ?? /\d.*/.exec(tag)?.[0];
    if (ofTag && ofTag.length > 2)
        words.take(`[vrb]?${loosely(ofTag)}${revision}`, { after: "(?!\\.?\\d|[a-z])" });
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
    const glued = words.take("linux", { after: "(?=(?:x|amd|arm|aarch|i)?(?:32|64|86|[36]86)|arm|static|musl)" });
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
    const base = name.replace(ending, "");
    if (/\.pkg$/i.test(base) && form === "archive")
        return "another kind of package";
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
    return { form, stem, flavour, ...platform };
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

/***/ 516:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.guessOf = exports.isWantedFor = exports.isMarked = exports.UNWANTED = exports.wishesOf = void 0;
exports.findCandidates = findCandidates;
exports.rankBuilds = rankBuilds;
const collections_1 = (__nccwpck_require__(657)["base/collections"])();
const paths_1 = (__nccwpck_require__(657)["base/paths"])();
const names_1 = (__nccwpck_require__(657)["debian/names"])();
const asset_name_1 = __nccwpck_require__(630);
const twins_1 = __nccwpck_require__(219);
const wishesOf = ({ repository, assets, names, architectures }) => ({
    repo: repository.repo,
    assets,
    names,
    architectures,
});
exports.wishesOf = wishesOf;
exports.UNWANTED = 'not among "architectures"';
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
function findCandidates({ tag, assets }, wishes) {
    const found = { debs: [], builds: [], left: new Map() };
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
    const named = judged.map(([, traits]) => typeof traits !== "string" && traits.architecture);
    const mayBeWanted = ({ architecture, otherMeaning }) => (0, exports.isWantedFor)(wishes, architecture) ||
        (otherMeaning !== undefined && !named.includes(otherMeaning) && (0, exports.isWantedFor)(wishes, otherMeaning));
    for (const [asset, traits] of judged) {
        if (typeof traits === "string")
            found.left.set(asset, traits);
        else if (!mayBeWanted(traits))
            found.left.set(asset, exports.UNWANTED);
        else {
            const product = [traits.stem, wishes.repo].map(names_1.toPackageName).find(names_1.isPackageName) ?? wishes.repo;
            (traits.form === "deb" ? found.debs : found.builds).push({ ...traits, asset, product });
        }
    }
    return found;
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
function rankBuilds({ builds, left }, wishes) {
    const programs = builds.filter(({ form }) => form === "program");
    const surest = [builds.filter(({ saysLinux }) => saysLinux), builds.filter(exports.isMarked), programs, builds];
    const product = mainProduct(surest.find((some) => some.length) ?? [], wishes);
    for (const each of builds)
        if (each.product !== product)
            left.set(each.asset, `the main program is ${product ?? ""}`);
    return (0, twins_1.bestFirst)(builds.filter((each) => each.product === product));
}
const guessOf = ({ architecture = "amd64" }) => architecture;
exports.guessOf = guessOf;


/***/ }),

/***/ 59:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.NEEDS_MUSL = void 0;
exports.choose = choose;
const collections_1 = (__nccwpck_require__(657)["base/collections"])();
const upstream_1 = __nccwpck_require__(742);
const candidates_1 = __nccwpck_require__(516);
const twins_1 = __nccwpck_require__(219);
exports.NEEDS_MUSL = "it loads musl's libraries, which Debian does not use";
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
                return `it holds a program for ${architecture}`;
            const hasTwin = later.some((each) => (0, candidates_1.isMarked)(each) && (0, candidates_1.guessOf)(each) === architecture && each.libc !== "musl");
            return needsMusl && (hasTwin || !isRunnable) ? exports.NEEDS_MUSL : undefined;
        };
    }
    async chooseBuilds() {
        const hasDebs = this.taken.size > 0;
        const ranked = this.publishedFirst((0, candidates_1.rankBuilds)(this.candidates, this.wishes));
        const name = ranked[0] ? this.packageName(ranked[0]) : "";
        for (const [at, each] of ranked.entries()) {
            const holder = this.holderOf((0, candidates_1.guessOf)(each), name);
            if (!(0, candidates_1.isMarked)(each) && (holder ?? hasDebs))
                this.choice.left.set(each.asset, "it is not named for Linux");
            else if (holder?.form === "deb")
                this.choice.left.set(each.asset, `${holder.asset.name} is the project's own package`);
            else if (holder)
                this.prefer(holder, each);
            else {
                if (!this.examiner.isPublished(each))
                    (0, twins_1.assertHasPlainFlavour)(ranked.slice(at).filter((other) => (0, candidates_1.guessOf)(other) === (0, candidates_1.guessOf)(each)));
                this.note(each, await this.examiner.examineBuild(each, name, this.reasonToSkip(each, ranked, name)));
            }
        }
    }
    async choose() {
        await this.chooseDebs();
        const hasDebs = [...this.taken.values()].some(({ architecture }) => architecture !== "all");
        try {
            await this.chooseBuilds();
        }
        catch (error) {
            if (!(error instanceof twins_1.NoDefault && hasDebs))
                throw error;
            const { left, findings } = this.choice;
            const open = this.candidates.builds.filter((each) => !left.has(each.asset) && !findings.has(each));
            for (const { asset } of open)
                left.set(asset, "the release has packages of its own, and no one archive to add to them");
        }
        return this.choice;
    }
}
function choose(candidates, wishes, examiner) {
    return new Chooser(candidates, wishes, examiner).choose();
}


/***/ }),

/***/ 976:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.productOf = exports.NO_BUILD = void 0;
exports.versionOf = versionOf;
exports.outranksRelease = outranksRelease;
exports.selectReleases = selectReleases;
exports.emptyChoice = emptyChoice;
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const paths_1 = (__nccwpck_require__(657)["base/paths"])();
const version_1 = (__nccwpck_require__(657)["debian/version"])();
const tag_version_1 = (__nccwpck_require__(3)["project/tag-version"])();
const candidates_1 = __nccwpck_require__(516);
const CURRENT = 365 * 86_400;
const PRERELEASE = "it is a prerelease";
exports.NO_BUILD = "it has no build for Linux";
const productOf = ({ tag }) => tag.replace(/v?\d.*/, "");
exports.productOf = productOf;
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
        isOld: Number(release.time < latest - CURRENT),
        version: versionOf(release) ?? "0~",
    }));
    return ranked
        .sort((a, b) => a.isOld - b.isOld || (0, version_1.compareVersions)(b.version, a.version))
        .map(({ release }) => release);
}
function selectReleases(seen, upstream) {
    const { tag, prereleases, minAge, keep, names } = upstream;
    const matches = (0, paths_1.wildcard)(tag ?? "*");
    const tagged = newestFirst(seen.filter((each) => each.tag === tag || matches(each.tag)));
    const candidatesOf = new Map();
    const candidates = (release) => {
        if (!candidatesOf.has(release)) {
            const { debs, builds } = (0, candidates_1.findCandidates)(release, (0, candidates_1.wishesOf)(upstream));
            candidatesOf.set(release, [...debs, ...builds]);
        }
        return candidatesOf.get(release) ?? [];
    };
    const marksBuilds = tagged.some((release) => candidates(release).some(candidates_1.isMarked));
    const objection = (release) => {
        if (release.isPrerelease && !prereleases)
            return PRERELEASE;
        if (minAge && release.time > Date.now() / 1000 - minAge)
            return 'it is younger than "min-age"';
        const usable = candidates(release).filter((each) => (0, candidates_1.isMarked)(each) || !marksBuilds || each.form === "program");
        if (usable.length === 0 && !release.mayHaveMoreAssets)
            return exports.NO_BUILD;
        return (versionOf(release) ?? usable.some(({ form }) => form === "deb")) ? undefined : "its tag holds no version";
    };
    const selection = { chosen: [], passed: [], isFull: false };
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
function emptyChoice({ passed }, { tag }) {
    const reasons = passed.map(([, reason]) => reason);
    if (reasons.some((reason) => reason.includes("min-age")))
        return undefined;
    const [release, reason] = passed.find(([, each]) => each !== PRERELEASE) ?? passed[0] ?? [];
    if (!release)
        return new errors_1.UserError(tag ? `no release has a tag like ${(0, errors_1.quote)(tag)}.` : "it has no release.");
    if (reason === PRERELEASE)
        return new errors_1.UserError("it has only prereleases.", 'To take them, set "prereleases: true".');
    return new errors_1.UserError(`no release can be imported. Of ${release.tag}: ${reason ?? ""}.`, "--dry-run lists what becomes of each asset.");
}


/***/ }),

/***/ 219:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.NoDefault = void 0;
exports.bestFirst = bestFirst;
exports.whyPreferred = whyPreferred;
exports.assertHasPlainFlavour = assertHasPlainFlavour;
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const text_1 = (__nccwpck_require__(657)["base/text"])();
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
    const word = wanted.flavour.find((each) => others.every(({ flavour }) => !flavour.includes(each)));
    return word ? `*${word}*` : `${wanted.stem}${wanted.asset.name.charAt(wanted.stem.length)}*`;
}
class NoDefault extends errors_1.UserError {
    constructor(rivals) {
        const [first, ...others] = rivals;
        super(`there is no right default among ${rivals.map(({ asset }) => asset.name).join(", ")}.`, `Choose with a line such as: assets: "${first ? globFor(first, others) : "*"}"`);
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
exports.BY_PRODUCTS = exports.FILLERS = exports.LEADING_FILLERS = exports.OTHER_DISTROS = exports.DEMANDING = exports.MODEST = exports.STATIC = exports.GLIBC = exports.MUSL = exports.OTHER_LINUXES = exports.OTHER_SYSTEMS = exports.LINUX = exports.WIDTHS = exports.OTHER_MEANINGS = exports.ARCHITECTURE_WORDS = void 0;
const text_1 = (__nccwpck_require__(657)["base/text"])();
const architectures_1 = (__nccwpck_require__(657)["distro/architectures"])();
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
    { pattern: "64[-_]?bits?|64|intel", architecture: "amd64" },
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
exports.BY_PRODUCTS = [
    ["(?:sha\\d*|md5|b[23]|check)[-_]?sums?\\d*|sha(?:1|256|512)|hashes|digests?", "checksums"],
    ["sbom|spdx|cyclonedx|cdx|provenance|attestations?|intoto|sigstore", "a statement about the build"],
    ["src|sources?|vendor(?:ed)?|orig", "source code"],
    ["debug(?:info|symbols)?|dbg(?:sym)?|symbols|dsym|pdb|dwp|unstripped|profile", "a debug build or symbols"],
    ["docs?|documentation|man(?:pages?|ual)?|completions?|licen[cs]es?|readme|changelog|notices?", "documentation"],
];


/***/ }),

/***/ 608:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Downloader = void 0;
const node_fs_1 = __nccwpck_require__(24);
const bytes_1 = (__nccwpck_require__(657)["base/bytes"])();
const collections_1 = (__nccwpck_require__(657)["base/collections"])();
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const limits_1 = (__nccwpck_require__(657)["base/limits"])();
const scratch_1 = (__nccwpck_require__(657)["base/scratch"])();
const checksums_1 = __nccwpck_require__(894);
const LARGEST_ASSET = 2 * limits_1.GiB;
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
        const wrongSize = () => new errors_1.UserError(`its size is not the ${asset.size} bytes that the release says.`);
        await this.source.download(asset, this.isPrivate, file).catch((error) => {
            throw error instanceof errors_1.SizeError ? wrongSize() : error;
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
        const text = (0, node_fs_1.readFileSync)(file, "latin1").replace(/[\0\x80-\xff]/g, "");
        this.lists.set(list, text);
        return text;
    }
    async download(asset) {
        const download = await this.fetch(asset, LARGEST_ASSET);
        for (const list of (0, checksums_1.checksumFilesFor)(asset, this.assets)) {
            const hashes = (0, checksums_1.listedHashes)(asset, list, await this.textOf(list));
            if (hashes.length === 0)
                continue;
            const actual = (0, collections_1.unique)(hashes.map(([algorithm]) => algorithm)).map((algorithm) => algorithm === "sha256" ? download.sha256 : (0, bytes_1.fileDigest)(algorithm, download.file));
            if (hashes.some(([, hash]) => actual.includes(hash)))
                break;
            throw new errors_1.UserError(`it does not match its checksum in ${list.name}.`);
        }
        return download;
    }
}
exports.Downloader = Downloader;


/***/ }),

/***/ 917:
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
const bytes_1 = (__nccwpck_require__(657)["base/bytes"])();
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const limits_1 = (__nccwpck_require__(657)["base/limits"])();
const scratch_1 = (__nccwpck_require__(657)["base/scratch"])();
const decompress_1 = (__nccwpck_require__(657)["debian/compression/decompress"])();
const deb_1 = (__nccwpck_require__(657)["debian/deb"])();
const tar_reader_1 = (__nccwpck_require__(657)["debian/tar-reader"])();
const version_1 = (__nccwpck_require__(657)["debian/version"])();
const architectures_1 = (__nccwpck_require__(657)["distro/architectures"])();
const unpacked_1 = (__nccwpck_require__(3)["packaging/archive/unpacked"])();
const tag_version_1 = (__nccwpck_require__(3)["project/tag-version"])();
const upload_1 = (__nccwpck_require__(657)["repo/intake/upload"])();
const upstream_1 = __nccwpck_require__(742);
const candidates_1 = __nccwpck_require__(516);
const releases_1 = __nccwpck_require__(976);
const download_1 = __nccwpck_require__(608);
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
            throw new errors_1.UserError(`it holds more than the limit of ${unpacked_1.UNPACK_LIMITS.entries} entries.`);
}
class ReleaseExaminer {
    upstream;
    release;
    source;
    limit;
    begin;
    records = [];
    fetched = new Map();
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
        if (!name || !version)
            return architecture !== undefined || !recipe.namesContent;
        const revision = recipe.value("revision");
        const epoch = recipe.value("epoch");
        const hasDebs = this.records.some((each) => /\.deb$/i.test(each.file) && !each.left && each.architecture !== "all");
        const isRenamed = !hasDebs && ((0, upstream_1.givenName)(names) ?? name) !== name;
        return (!isRenamed &&
            (0, tag_version_1.withEpoch)((0, tag_version_1.withRevision)(version, revision ?? ((0, version_1.splitVersion)(version).revision || "none")), epoch) === version);
    }
    recordOf(candidate) {
        return this.records.find((record) => record.file === candidate.asset.name && this.holds(record, candidate));
    }
    isPublished(candidate) {
        const record = this.recordOf(candidate);
        return record !== undefined && !record.left;
    }
    async examine(candidate, open) {
        const { asset } = candidate;
        const known = this.recordOf(candidate) ?? this.fetched.get(asset);
        if (known)
            return known;
        const origin = await this.begin();
        this.downloader ??= new download_1.Downloader(this.source, this.release.assets, origin.about.isPrivate);
        const { downloader } = this;
        const examined = await (0, errors_1.about)(asset.name, async () => {
            const { file, sha256 } = await downloader.download(asset);
            this.limit.spend(asset.size);
            const found = await open(file, origin);
            if (!Array.isArray(found)) {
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
                return { architecture, left: `it is for ${architecture}, which is no architecture of Debian's` };
            if (!(0, candidates_1.isWantedFor)((0, candidates_1.wishesOf)(this.upstream), architecture))
                return { architecture, left: candidates_1.UNWANTED };
            await checkData(deb);
            return [file];
        });
    }
    examineBuild(candidate, name, reasonToSkip) {
        const { recipe } = this.upstream;
        return this.examine(candidate, async (file, origin) => {
            const version = (0, releases_1.versionOf)(this.release);
            if (!version)
                return { left: "its release's tag holds no version" };
            const { openBuild, packageBuild } = await Promise.resolve().then(() => __importStar(__nccwpck_require__(174)));
            const build = await openBuild(candidate, file, recipe);
            if (typeof build === "string")
                return { left: build };
            const { architecture, libraries, tree } = build;
            const left = reasonToSkip({
                architecture,
                needsMusl: libraries.needsMusl,
                isRunnable: libraries.unknown.length === 0,
            });
            if (!left)
                return packageBuild(build, { name, version }, recipe, origin, this.limit.reporter);
            (0, scratch_1.discard)(tree.folder);
            return { architecture, left };
        });
    }
    forget() {
        for (const { uploads = [] } of this.fetched.values())
            for (const { deb } of uploads)
                (0, scratch_1.discard)(deb.path);
        this.fetched.clear();
    }
}
exports.ReleaseExaminer = ReleaseExaminer;


/***/ }),

/***/ 245:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.ReleaseFollower = void 0;
exports.findReleases = findReleases;
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const text_1 = (__nccwpck_require__(657)["base/text"])();
const candidates_1 = __nccwpck_require__(516);
const choose_1 = __nccwpck_require__(59);
const releases_1 = __nccwpck_require__(976);
const examine_1 = __nccwpck_require__(917);
const publish_1 = __nccwpck_require__(209);
const release_1 = __nccwpck_require__(107);
const MOST_PASSED = 3;
async function findReleases(upstream, source) {
    const seen = new Map();
    let selection = (0, releases_1.selectReleases)([], upstream);
    for await (const page of source.releases()) {
        for (const release of page)
            seen.set(release.tag, release);
        selection = (0, releases_1.selectReleases)([...seen.values()], upstream);
        if (selection.isFull)
            break;
    }
    return selection;
}
function hasChanged(asset, record) {
    if (asset.sha256)
        return asset.sha256 !== record.sha256;
    return asset.size !== record.size || asset.id !== record.fileId;
}
const assetOf = ({ file, fileId, size, sha256 }) => ({
    id: fileId,
    name: file,
    size,
    sha256,
    isComplete: true,
    publicUrl: "",
    apiUrl: "",
});
class ReleaseFollower {
    upstream;
    source;
    limit;
    checks;
    title;
    key;
    selection;
    about;
    licence;
    examiners = new Map();
    begun = new Set();
    finished = new Set();
    judged = new Map();
    failed = new Map();
    constructor(upstream, source, limit, checks) {
        this.upstream = upstream;
        this.source = source;
        this.limit = limit;
        this.checks = checks;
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
    passOver(selection) {
        const [newest] = selection.chosen;
        for (const [release, reason] of selection.passed.slice(0, MOST_PASSED)) {
            const { left } = (0, candidates_1.findCandidates)(release, (0, candidates_1.wishesOf)(this.upstream));
            const rows = reason === releases_1.NO_BUILD && left.size ? [...left] : [[{ name: "(all)" }, reason]];
            this.judged.set(release, rows.map(([{ name }, detail]) => this.result(release, name, "left", detail)));
            if (newest && reason === releases_1.NO_BUILD && (0, releases_1.productOf)(release) === (0, releases_1.productOf)(newest))
                this.limit.reporter.warn(`${this.title} ${release.tag} is skipped: ${reason}.`);
        }
        const problem = newest ? undefined : (0, releases_1.emptyChoice)(selection, this.upstream);
        if (problem)
            throw problem;
    }
    async look(ledger) {
        if (this.failed.has(undefined))
            return;
        try {
            if (!this.selection)
                this.passOver((this.selection = await findReleases(this.upstream, this.source)));
            const tags = new Set(ledger?.recordsOf(this.key).map(({ tag }) => tag));
            if (this.selection.chosen.some(({ tag }) => !tags.has(tag)))
                await this.askAbout();
            ledger?.followRename(this.key, this.about?.id);
        }
        catch (error) {
            this.fail(error);
        }
    }
    result({ tag }, file, outcome, detail) {
        return { upstream: this.title, tag, file, outcome, detail };
    }
    async begin(release) {
        if (!this.begun.has(release)) {
            const { chosen = [] } = this.selection ?? {};
            this.limit.mayBegin();
            this.begun.add(release);
            const place = chosen.length > 1 ? ` (${chosen.indexOf(release) + 1} of ${chosen.length})` : "";
            this.limit.reporter.info(`Fetching ${this.title} ${release.tag}${place}`);
        }
        const licenceText = () => (this.licence ??= this.source.licenceText());
        return { projectName: this.upstream.repository.repo, release, about: await this.askAbout(), licenceText };
    }
    async examine(release, records) {
        const { upstream, source, limit } = this;
        if (records.length === 0 && release.mayHaveMoreAssets && !this.examiners.has(release)) {
            await this.begin(release);
            release.assets = await source.assets(release);
        }
        const examiner = this.examiners.get(release) ?? new examine_1.ReleaseExaminer(upstream, release, source, limit, () => this.begin(release));
        this.examiners.set(release, Object.assign(examiner, { records }));
        const listed = new Set(release.assets.map(({ name }) => name));
        const gone = records.filter(({ file }) => !listed.has(file) && listed.add(file)).map(assetOf);
        const assets = [...release.assets, ...gone];
        const wishes = (0, candidates_1.wishesOf)(upstream);
        return (0, choose_1.choose)((0, candidates_1.findCandidates)({ ...release, assets }, wishes), wishes, examiner);
    }
    judge(release, choice) {
        if (this.judged.get(release)?.some(({ outcome }) => outcome === "imported"))
            return;
        const results = new Map([...choice.left].map(([{ name }, reason]) => [name, this.result(release, name, "left", reason)]));
        const { reporter } = this.limit;
        for (const [{ asset, saysLinux, form }, found] of choice.findings) {
            const left = (0, publish_1.whyLeft)(choice, asset, found);
            const outcome = left ? "left" : found.uploads ? "imported" : "known";
            results.set(asset.name, this.result(release, asset.name, outcome, left ?? (0, publish_1.packageOf)(found)));
            if (found.left && found.uploads && (saysLinux || form === "deb"))
                reporter.info(`${asset.name} is left out: ${found.left}.`);
        }
        for (const remark of choice.remarks)
            reporter.info(remark);
        this.judged.set(release, [...results.values()].sort((a, b) => (0, text_1.compareText)(a.file, b.file)));
    }
    async ask(arrivals) {
        const refusals = [];
        for (const arriving of arrivals) {
            try {
                for (const check of this.checks)
                    await check(arriving);
            }
            catch (error) {
                refusals.push(error);
            }
        }
        if (refusals.length)
            throw refusals[0];
    }
    async prepare(release, round) {
        const records = round?.ledger.recordsOf(this.key).filter(({ tag }) => tag === release.tag) ?? [];
        for (const asset of release.assets) {
            if (records.some((record) => record.file === asset.name && !record.left && hasChanged(asset, record)))
                round?.repo.warnings.push(`${this.title} ${release.tag}: ${asset.name} has changed since it was imported. What was published stays.`);
        }
        const choice = await this.examine(release, records);
        const chosen = {
            upstream: this.upstream,
            key: this.key,
            upstreamId: this.about?.id ?? records[0]?.upstreamId,
            release,
            choice,
        };
        if (round)
            await (0, publish_1.checkRelease)(chosen, round);
        await this.ask((0, publish_1.arrivalsOf)(chosen, round?.repo));
        return chosen;
    }
    async follow(round) {
        for (const [at, release] of this.selection?.chosen.entries() ?? []) {
            if (this.failed.has(release))
                continue;
            const chosen = await this.prepare(release, round).catch((error) => this.fail(error, release));
            if (!chosen)
                continue;
            if (round)
                await (0, publish_1.publishRelease)(chosen, round);
            this.finished.add(release);
            this.judge(release, chosen.choice);
            const findings = [...chosen.choice.findings];
            if (at === 0 && !findings.some(([, { name }]) => name)) {
                const reasons = findings.map(([{ asset }, { left = "" }]) => `${asset.name}: ${left}`).join("; ");
                this.failed.set(undefined, new errors_1.UserError(`${release.tag} gives no package. ${reasons || releases_1.NO_BUILD}.`, findings.some(([, { left }]) => left === choose_1.NEEDS_MUSL)
                    ? "It takes a build that is static or made for glibc."
                    : 'Name what to install in "binaries" or "files", or choose with "assets".').message);
            }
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

/***/ 673:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.forecast = forecast;
const duration_1 = (__nccwpck_require__(657)["base/duration"])();
const candidates_1 = __nccwpck_require__(516);
const choose_1 = __nccwpck_require__(59);
const releases_1 = __nccwpck_require__(976);
const twins_1 = __nccwpck_require__(219);
const follow_1 = __nccwpck_require__(245);
async function forecast(upstream, source) {
    const { chosen, passed } = await (0, follow_1.findReleases)(upstream, source);
    const wishes = (0, candidates_1.wishesOf)(upstream);
    const isSure = (each) => (0, candidates_1.isMarked)(each) || each.form === "program";
    const candidates = chosen[0] && (0, candidates_1.findCandidates)(chosen[0], wishes);
    const release = candidates && [...candidates.debs, ...candidates.builds].some(isSure) ? chosen[0] : undefined;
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
            examineBuild: byName,
        });
        const taken = [...findings].filter(([{ asset }]) => !left.has(asset));
        return {
            ...result,
            assets: taken.map(([{ asset, form }, found]) => ({ ...found, file: asset.name, isOwn: form === "deb" })),
        };
    }
    catch (error) {
        if (!(error instanceof twins_1.NoDefault))
            throw error;
        return { ...result, problem: error.message };
    }
}


/***/ }),

/***/ 187:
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

/***/ 174:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.openBuild = openBuild;
exports.packageBuild = packageBuild;
const node_fs_1 = __nccwpck_require__(24);
const node_path_1 = __nccwpck_require__(760);
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const folder_1 = (__nccwpck_require__(657)["base/folder"])();
const scratch_1 = (__nccwpck_require__(657)["base/scratch"])();
const text_1 = (__nccwpck_require__(657)["base/text"])();
const extras_1 = (__nccwpck_require__(3)["packaging/app/extras"])();
const libraries_1 = (__nccwpck_require__(3)["packaging/app/libraries"])();
const programs_1 = (__nccwpck_require__(3)["packaging/app/programs"])();
const roles_1 = (__nccwpck_require__(3)["packaging/app/roles"])();
const stage_1 = (__nccwpck_require__(3)["packaging/app/stage"])();
const unpack_1 = (__nccwpck_require__(3)["packaging/archive/unpack"])();
const assemble_1 = (__nccwpck_require__(3)["packaging/assemble"])();
const write_1 = (__nccwpck_require__(3)["packaging/write"])();
const project_1 = (__nccwpck_require__(3)["project/project"])();
const tag_version_1 = (__nccwpck_require__(3)["project/tag-version"])();
const asset_name_1 = __nccwpck_require__(630);
const candidates_1 = __nccwpck_require__(516);
const notes_1 = __nccwpck_require__(187);
const MOST_WARNINGS = 20;
async function openBuild(candidate, file, recipe) {
    const tree = await (0, unpack_1.unpack)(file, candidate.stem.replace(/[^\w.+-]+/g, "-") || candidate.product);
    (0, scratch_1.discard)(file);
    const all = (0, programs_1.findBinaries)(tree);
    const architecture = (0, programs_1.architectureOf)(all, (0, candidates_1.guessOf)(candidate)) ?? (recipe.namesContent ? "all" : undefined);
    const binaries = all.filter(({ architectures }) => architectures.includes(architecture ?? ""));
    const programs = binaries.filter(({ isProgram }) => isProgram);
    const isUsable = recipe.namesContent || (programs.length > 0 && ((0, candidates_1.isMarked)(candidate) || !(0, programs_1.isSourceTree)(tree)));
    if (architecture && isUsable) {
        const libraries = (0, libraries_1.librariesOf)(programs.length ? programs : binaries, binaries, architecture);
        return { candidate, tree, architecture, binaries, libraries };
    }
    (0, scratch_1.discard)(tree.folder);
    return (0, programs_1.isSourceTree)(tree) ? "source code" : "it holds no program for Linux";
}
async function startOfPaths(tree, { binaries, files }) {
    const first = (binaries[0] ?? files[0])?.source ?? ".";
    const isFoundIn = (folder) => folder.matching(first).then(Boolean, () => false);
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
function recognise({ tree, binaries, candidate }, name, { projectName, release }) {
    const names = [name, candidate.product, projectName.toLowerCase()];
    const context = { repo: projectName, tag: release.tag };
    const programs = (0, programs_1.findPrograms)(tree, binaries, names, (fileName) => (0, asset_name_1.withoutPlatform)(fileName, context));
    if (programs.length === 0)
        throw new errors_1.UserError("no program is recognised in it.", 'Name them in "binaries".');
    return (0, stage_1.stage)(tree, binaries, programs, names);
}
function addLibraries(description, { libraries, tree }) {
    if (description.shlibdeps !== "auto")
        return;
    const { relations } = description;
    if (libraries.unknown.length && !relations.depends)
        tree.warnings.push(`It needs ${libraries.unknown.join(", ")}. Name the packages that have that in "depends".`);
    description.shlibdeps = "false";
    if (libraries.depends.length)
        relations.depends = [...(relations.depends ?? []), ...libraries.depends];
}
function describe(build, { name, version }, recipe, origin) {
    const { architecture } = build;
    const revised = (0, errors_1.about)("version", () => (0, tag_version_1.toDebianVersion)(version, recipe.value("revision", architecture)));
    const description = recipe.describe({ name, version: (0, tag_version_1.withEpoch)(revised, recipe.value("epoch")), architecture });
    description.architecture = { name: architecture, forced: true };
    description.maintainer ??= origin.about.maintainer;
    description.description ??= origin.about.description;
    description.homepage ??= origin.about.homepage;
    description.license ??= origin.about.license;
    addLibraries(description, build);
    return description;
}
async function packageBuild(build, naming, recipe, origin, reporter) {
    const { tree, candidate } = build;
    const warn = (message) => reporter.warn(`${candidate.asset.name}: ${message}`);
    const staged = recipe.namesContent ? undefined : recognise(build, naming.name, origin);
    try {
        const description = describe(build, naming, recipe, origin);
        const folder = await startOfPaths(tree, description);
        await provideLicence(tree, folder.path, origin);
        if (staged) {
            description.root = staged.root;
            tree.warnings.push(...(await (0, extras_1.addExtras)(description, staged, folder)));
        }
        for (const warning of tree.warnings.slice(0, MOST_WARNINGS))
            warn(warning);
        const project = project_1.Project.ofRelease(folder, origin.release.time, (0, notes_1.changesIn)(origin.release.notes), reporter);
        const assembled = await (0, assemble_1.complete)(await (0, assemble_1.gatherFiles)(description, project), project);
        const written = await (0, write_1.writePackages)([assembled], { ...reporter, warn });
        return written.map(({ path }) => path);
    }
    finally {
        (0, scratch_1.discard)(tree.folder);
        if (staged)
            (0, scratch_1.discard)(staged.root);
    }
}


/***/ }),

/***/ 209:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.whyLeft = exports.packageOf = void 0;
exports.arrivalsOf = arrivalsOf;
exports.checkRelease = checkRelease;
exports.publishRelease = publishRelease;
const node_fs_1 = __nccwpck_require__(24);
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const names_1 = (__nccwpck_require__(657)["debian/names"])();
const add_1 = (__nccwpck_require__(657)["repo/change/add"])();
const freezing_1 = (__nccwpck_require__(657)["repo/change/freezing"])();
const operations_1 = (__nccwpck_require__(657)["repo/change/operations"])();
const entry_1 = (__nccwpck_require__(657)["repo/model/entry"])();
const suite_1 = (__nccwpck_require__(657)["repo/model/suite"])();
const releases_1 = __nccwpck_require__(976);
const SIGNATURE_ROOM = 2048;
const packageOf = ({ name = "", version = "", architecture = "" }) => (0, entry_1.describe)({ name, version, architecture });
exports.packageOf = packageOf;
const whyLeft = ({ left }, asset, found) => found.left ?? left.get(asset);
exports.whyLeft = whyLeft;
const suitesOf = ({ upstream, release }) => (release.isPrerelease ? ["testing"] : upstream.suites);
function isRecorded({ key, release }, { ledger }, suite, asset, found) {
    return ledger
        .recordsOf(key)
        .some((record) => record.suite === suite &&
        record.tag === release.tag &&
        record.file === asset.name &&
        (0, exports.packageOf)(record) === (0, exports.packageOf)(found));
}
function freshUploads(choice) {
    const taken = [...choice.findings].filter(([{ asset }, found]) => !(0, exports.whyLeft)(choice, asset, found));
    return taken.flatMap(([, { uploads = [] }]) => uploads);
}
function arrivalsOf(chosen, repo) {
    const { upstream, release, choice } = chosen;
    const debs = freshUploads(choice).map(({ deb }) => deb);
    if (debs.length === 0)
        return [];
    const ofPackages = [...choice.findings].filter(([{ form }]) => form === "deb");
    const readyMade = ofPackages.flatMap(([, { uploads = [] }]) => uploads.map(({ deb }) => deb));
    return suitesOf(chosen).map((suite) => ({ upstream, tag: release.tag, debs, readyMade, suite, repo }));
}
function checkNames({ upstream, key, choice }, { ledger, checkFits }) {
    const fresh = freshUploads(choice);
    if (fresh.length === 0)
        return;
    const { names, isSelf, repository } = upstream;
    const mayTakeOver = (name) => isSelf && (names.includes(name) || `${name}-`.startsWith(`${(0, names_1.toPackageName)(repository.repo)}-`));
    const guard = ledger.guard({ key, names, alsoAllowed: upstream.recipe.value("renamed-from"), mayTakeOver });
    for (const { name, fileName, deb } of fresh) {
        (0, errors_1.about)(fileName, () => guard(name));
        checkFits(name, (0, node_fs_1.statSync)(deb.path).size + SIGNATURE_ROOM);
    }
}
const entriesOf = (suites, found) => [...suites].flatMap(({ entries }) => entries.filter((entry) => entry.kind === "deb" && (0, entry_1.describe)(entry) === (0, exports.packageOf)(found)));
function copiesFor(chosen, round, suite) {
    const { choice } = chosen;
    return [...choice.findings]
        .filter(([{ asset }, found]) => !found.uploads && !(0, exports.whyLeft)(choice, asset, found))
        .filter(([{ asset }, found]) => !isRecorded(chosen, round, suite, asset, found))
        .flatMap(([, found]) => entriesOf(round.repo.suites.values(), found).slice(0, 1));
}
async function checkRelease(chosen, round) {
    const { choice } = chosen;
    const { repo, check } = round;
    checkNames(chosen, round);
    for (const name of suitesOf(chosen)) {
        const suite = repo.findSuite(name);
        for (const [{ asset }, found] of (check ?? suite?.isFrozen) ? choice.findings : []) {
            if ((0, exports.whyLeft)(choice, asset, found) || isRecorded(chosen, round, suite, asset, found))
                continue;
            (0, freezing_1.refuseIfFrozen)(suite);
            for (const subject of found.uploads ?? entriesOf(repo.suites.values(), found).slice(0, 1))
                await check?.admit(repo, subject, name);
        }
        await round.gate?.admit(repo, copiesFor(chosen, round, suite), name);
    }
}
async function addFresh({ upstream, key, release }, round, suite, found) {
    const { repo, ledger, signing } = round;
    const earlier = ledger
        .recordsOf(key)
        .find((each) => each.suite === suite && !each.left && (0, exports.packageOf)(each) === (0, exports.packageOf)(found));
    if (earlier) {
        const reason = `${(0, exports.packageOf)(found)} was published from ${earlier.file} of ${earlier.tag ?? ""}`;
        repo.warnings.push(`${upstream.title} ${release.tag}: ${reason}, and is never replaced. For an archive, a new "revision" makes a new package.`);
        return reason;
    }
    const component = upstream.component ?? (0, suite_1.mainComponent)(suite);
    const additions = (found.uploads ?? []).map((upload) => ({ upload, suite, component }));
    const added = await (0, add_1.addPackages)(repo, additions, { signing, ifExists: "skip", suitesMayDiffer: true });
    round.published.push(...added);
    if (release.isPrerelease && (0, releases_1.outranksRelease)(found.version ?? "", release))
        repo.warnings.push(`${upstream.title} ${release.tag}: ${(0, exports.packageOf)(found)} sorts after the release to come, so apt will not upgrade from it to that one. Its version needs a "~" before the prerelease's name.`);
    return added.length ? undefined : `${(0, exports.packageOf)(found)} was published in another way`;
}
function copyKnown({ upstream }, { repo, published }, suite, found) {
    const [entry] = entriesOf(repo.suites.values(), found);
    if (!entry || entriesOf([suite], found).length)
        return;
    const copy = { ...entry, component: upstream.component ?? (0, suite_1.mainComponent)(suite) };
    (0, operations_1.copyInto)(suite, [copy]);
    published.push({ suite, entry: copy });
}
async function publishRelease(chosen, round) {
    const { key, upstreamId, release, choice } = chosen;
    const { repo, ledger } = round;
    const hasPackage = [...choice.findings].some(([{ asset }, found]) => !(0, exports.whyLeft)(choice, asset, found));
    for (const suiteName of suitesOf(chosen)) {
        if (!hasPackage && !repo.findSuite(suiteName))
            continue;
        for (const [{ asset }, found] of choice.findings) {
            const { sha256, name, version, architecture, uploads } = found;
            let left = (0, exports.whyLeft)(choice, asset, found);
            if (!uploads && (left ?? isRecorded(chosen, round, repo.findSuite(suiteName), asset, found)))
                continue;
            const suite = repo.ensureSuite(suiteName);
            if (!uploads)
                copyKnown(chosen, round, suite, found);
            else
                left ??= await addFresh(chosen, round, suite, found);
            if (left)
                choice.left.set(asset, left);
            const file = { file: asset.name, fileId: asset.id, size: asset.size, sha256 };
            ledger.add(suite, { upstream: key, upstreamId, tag: release.tag, ...file, name, version, architecture, left });
        }
    }
}


/***/ }),

/***/ 107:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.RateLimit = void 0;
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
class RateLimit extends errors_1.UserError {
}
exports.RateLimit = RateLimit;


/***/ }),

/***/ 488:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.ReviewGate = void 0;
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const gate_1 = (__nccwpck_require__(657)["base/gate"])();
const report_1 = (__nccwpck_require__(657)["repo/review/report"])();
const review_1 = (__nccwpck_require__(657)["repo/review/review"])();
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
        return new errors_1.UserError(`The gate holds it back.\n${faults.map(gate_1.describeFinding).join("\n\n")}`, 'To take it all the same, set "gate: warn".');
    }
    async admit(repo, packages, suite) {
        const faults = repo && packages.length ? await this.faultsOf(repo, packages, suite) : [];
        if (faults.length)
            throw this.refusal(faults);
    }
}
exports.ReviewGate = ReviewGate;


/***/ }),

/***/ 239:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.RoundLimit = exports.Postponed = void 0;
const errors_1 = (__nccwpck_require__(657)["base/errors"])();
const limits_1 = (__nccwpck_require__(657)["base/limits"])();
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

/***/ 742:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.givenName = void 0;
const names_1 = (__nccwpck_require__(657)["debian/names"])();
const givenName = ([name = "", ...others]) => others.length === 0 && (0, names_1.isPackageName)(name) ? name : undefined;
exports.givenName = givenName;


/***/ }),

/***/ 657:
/***/ ((module) => {

"use strict";
module.exports = require("./debship.cjs");

/***/ }),

/***/ 3:
/***/ ((module) => {

"use strict";
module.exports = require("./packaging.cjs");

/***/ }),

/***/ 24:
/***/ ((module) => {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 760:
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
exports["upstream/apt/offer"] = () => __nccwpck_require__(97);
exports["upstream/gate/postponed"] = () => __nccwpck_require__(849);
exports["upstream/gate/supports"] = () => __nccwpck_require__(19);
exports["upstream/gate/trial"] = () => __nccwpck_require__(555);
exports["upstream/github/client"] = () => __nccwpck_require__(580);
exports["upstream/importer"] = () => __nccwpck_require__(705);
exports["upstream/releases/forecast"] = () => __nccwpck_require__(673);
exports["upstream/review-gate"] = () => __nccwpck_require__(488);

})();

module.exports = __webpack_exports__;
/******/ })()
;