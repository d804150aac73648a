// What a repository should hold after each command, by the manual alone.
const SUITES = ["stable", "stable", "testing", "pr-1"];
const NAMES = ["one", "two", "libthree"];
/** Oldest first. */
const VERSIONS = ["1", "2", "3", "1:2"];

const isSameVersion = (a, b) => a.name === b.name && a.version === b.version;
const newestFirst = (a, b) => VERSIONS.indexOf(b.version) - VERSIONS.indexOf(a.version);
const fingerprint = (packages) => String(packages.map((each) => JSON.stringify(each)).sort());

export class RepositoryModel {
  /** Each has its `packages`, the different ones that it had `before`, and whether it `isFrozen`. */
  suites = new Map();
  snapshots = new Map();

  sources = () => [...this.suites.keys(), ...this.snapshots.keys()];
  packagesOf = (name) => this.suites.get(name)?.packages ?? this.snapshots.get(name) ?? [];

  list() {
    const rows = [...this.suites].flatMap(([suite, { packages }]) => packages.map((each) => ({ suite, ...each })));
    return rows.map(({ suite, name, version }) => `${suite} ${name} ${version}`).sort();
  }

  /** The names of the pages and changelogs that have to exist. */
  siteFiles() {
    const pages = [...this.suites.keys()].flatMap(this.packagesOf).map(({ name }) => `${name}.html`);
    const all = this.sources().flatMap(this.packagesOf);
    const changelogs = all.map(({ name, version }) => `${name}_${version.replace(/.*:/, "")}.txt`);
    return [...new Set([...pages, ...changelogs])].sort();
  }

  /** Tells whether the change is allowed. */
  set(name, packages) {
    const suite = this.suites.get(name);
    if (!suite) this.suites.set(name, { packages });
    else if (fingerprint(packages) === fingerprint(suite.packages)) return true;
    else if (suite.isFrozen) return false;
    else Object.assign(suite, { before: suite.packages, packages });
    return true;
  }

  publish({ pick, below }, suite) {
    const upload = { name: pick(NAMES), version: pick(VERSIONS), note: pick(["", "", "b"]) };
    const keep = below(3) === 0 ? 1 + below(2) : Infinity;
    const apply = () => {
      const held = [...this.suites.keys()].sort((a, b) => (b === suite) - (a === suite)).flatMap(this.packagesOf);
      if ((held.find((each) => isSameVersion(each, upload))?.note ?? upload.note) !== upload.note) return false;
      const all = [...this.packagesOf(suite).filter((each) => !isSameVersion(each, upload)), upload].sort(newestFirst);
      return this.set(
        suite,
        NAMES.flatMap((name) => all.filter((each) => each.name === name).slice(0, keep)),
      );
    };
    const words = ["publish", `--suite=${suite}`, ...(keep < Infinity ? [`--keep=${keep}`] : [])];
    // Two suites may hold different files of one version, and which of them a third is compared with is not promised.
    const notes = [...this.suites.keys()].flatMap(this.packagesOf).filter((each) => isSameVersion(each, upload));
    if (new Set(notes.map(({ note }) => note)).size > 1) return undefined;
    return { words, upload, apply, isRepeatable: true };
  }

  remove({ pick }, suite) {
    const victim = pick(this.packagesOf(suite));
    if (!victim) return undefined;
    const rest = this.packagesOf(suite).filter((each) => each !== victim);
    return {
      words: ["remove", `${victim.name}=${victim.version}`, "--suite", suite],
      apply: () => this.set(suite, rest),
    };
  }

  promote({ pick }, suite) {
    const from = pick([...this.suites.keys()].filter((name) => name !== suite));
    const chosen = pick(this.packagesOf(from));
    if (!chosen || this.packagesOf(suite).some((each) => isSameVersion(each, chosen))) return undefined;
    const words = ["promote", `${chosen.name}=${chosen.version}`, "--from", from, "--to", suite];
    return { words, apply: () => this.set(suite, [...this.packagesOf(suite), chosen]) };
  }

  rollback(_, suite) {
    const before = this.suites.get(suite)?.before;
    return before && { words: ["rollback", "--suite", suite], apply: () => this.set(suite, before) };
  }

  snapshot({ pick }, suite) {
    const label = pick(["a", "b"]);
    const name = `${suite}/snapshots/${label}`;
    if (!this.suites.has(suite)) return undefined;
    const verb = this.snapshots.has(name) ? pick(["restore", "delete"]) : "create";
    const effects = {
      create: () => Boolean(this.snapshots.set(name, this.packagesOf(suite))),
      restore: () => this.set(suite, this.snapshots.get(name)),
      delete: () => this.snapshots.delete(name),
    };
    return { words: ["snapshot", verb, label, "--suite", suite], apply: effects[verb] };
  }

  drop(_, suite) {
    if (!this.suites.has(suite)) return undefined;
    const isHeld = this.suites.get(suite).isFrozen || this.sources().some((name) => name.startsWith(`${suite}/`));
    return { words: ["drop", "--suite", suite], apply: () => !isHeld && this.suites.delete(suite) };
  }

  freeze({ below }, name) {
    const suite = this.suites.get(name);
    if (!suite || (!suite.isFrozen && below(3) > 0)) return undefined;
    const words = ["refresh", suite.isFrozen ? "--thaw" : "--freeze", "--suite", name];
    return { words, apply: () => Boolean(Object.assign(suite, { isFrozen: !suite.isFrozen })) };
  }

  /** `apply` changes the model, and tells whether the command has to succeed. */
  randomCommand(random) {
    const kinds = ["publish", "publish", "publish", "remove", "promote", "rollback", "snapshot", "drop", "freeze"];
    return this[random.pick(kinds)](random, random.pick(SUITES)) ?? this.randomCommand(random);
  }
}
