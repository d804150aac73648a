// A user does what the pages offer in a random order. After each step apt is quiet, and has what the page said.
// To run it long: DEBSHIP_TEST_STEPS=200 DEBSHIP_TEST_SEED=7 npm test -- test/repo/client/random-users.test.js
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { makeDeb } from "../../kit/packages.js";
import { quickDeb } from "../../kit/quick-debs.js";
import { folderRepository } from "../../kit/repository.js";
import { COMPLAINT, snippetOf } from "../../kit/site.js";
import { desktop, JOINING, movableRepository } from "../../kit/visitor.js";

const STEPS = Number(process.env.DEBSHIP_TEST_STEPS ?? 14);
const SEED = Number(process.env.DEBSHIP_TEST_SEED ?? 1);
const NAME = "example-hello";
const SUFFIXES = { bookworm: "~deb12", trixie: "~deb13", forky: "~deb14" };
const NEXT = { bookworm: "trixie", trixie: "forky" };
const OF_DISTRO = "9-1";

let distribution;
beforeAll(async () => {
  distribution = await folderRepository({ args: ["--keyring-name", "distribution"] });
  await distribution.publish([await makeDeb("hello", OF_DISTRO), await makeDeb("hello-data", OF_DISTRO)]);
});

/** The program, its data and an add-on, each tied to the same version. */
const releaseOf = (version) => [
  quickDeb("hello", version, { fields: { Depends: `hello-data (= ${version})` } }),
  quickDeb("hello-data", version),
  quickDeb("hello-addon", version, { fields: { Depends: `hello (= ${version})` } }),
];

/** What the user should have, and the steps that change it. A step that does not apply now gives `false`. */
class Visit {
  isJoined = false;
  isTesting = false;
  hasAddOn = false;
  stable = "1.1-1";
  /** As it is installed. */
  version = undefined;

  constructor(machine, apt, distro, isByRelease) {
    Object.assign(this, { machine, apt, distro, isByRelease, url: apt.url, distros: [distro, NEXT[distro]] });
  }

  async publish(...versions) {
    const suffixes = this.isByRelease ? this.distros.map((distro) => SUFFIXES[distro]) : [""];
    const debs = versions.flatMap((version) => suffixes.flatMap((suffix) => releaseOf(version + suffix)));
    const suite = this.isByRelease ? ["--suite", "by-release"] : [];
    await this.apt.publish(await Promise.all(debs), ["--url", this.url, ...suite]);
  }

  gets(version = this.isTesting && this.stable !== "2.0-1" ? "2.0~rc1-1" : this.stable) {
    this.isJoined = true;
    this.version = version + (this.isByRelease ? SUFFIXES[this.distro] : "");
  }

  async succeeds(running) {
    const { code, output } = await running;
    expect(code, output).toBe(0);
    expect(output).not.toMatch(COMPLAINT);
  }

  paste(label, page) {
    return this.succeeds(this.machine.asUser(snippetOf(this.apt.path, label, page)));
  }

  async isRefused(route, reason) {
    const { code, output } = await JOINING[route](this.machine, this.apt.path);
    expect([code, output]).toEqual([1, expect.stringMatching(reason)]);
    await this.check();
  }

  async join(route) {
    await this.succeeds(JOINING[route](this.machine, this.apt.path));
    this.gets();
  }

  async followTesting(label) {
    await this.paste(label);
    this.isTesting = true;
    this.gets();
  }

  async leaveTesting() {
    await this.paste("Leave testing");
    this.isTesting = false;
    this.gets();
  }

  async goBack() {
    await this.paste("the line for 1.0-1", "packages/hello.html");
    this.gets("1.0-1");
  }

  async ensureJoined() {
    if (!this.isJoined) await this.join("the line");
  }

  async upgrade() {
    await this.ensureJoined();
    await this.succeeds(this.machine.attempt("apt-get update && apt-get -y upgrade"));
    this.gets();
  }

  async installAddOn() {
    await this.upgrade();
    await this.succeeds(this.machine.attempt("apt-get -y install hello-addon"));
    this.hasAddOn = true;
  }

  async finalRelease() {
    if (this.stable === "2.0-1") return false;
    await this.ensureJoined();
    this.stable = "2.0-1";
    await this.publish("2.0-1");
    await this.upgrade();
  }

  /** With a `route`, the user has missed the time in which both addresses answered. */
  async move(route) {
    await this.ensureJoined();
    const old = this.url;
    this.url = this.apt.addresses.find((address) => address !== old);
    this.apt.closed.clear();
    await this.apt.run(["refresh", "--url", this.url]);
    if (!route) await this.upgrade();
    this.apt.closed.add(old);
    if (route) await this.join(route);
  }

  async upgradeDistro(route) {
    if (!this.isByRelease || this.distro !== this.distros[0]) return false;
    await this.ensureJoined();
    this.distro = this.distros[1];
    await this.machine.put("/etc/os-release", `VERSION_CODENAME=${this.distro}\n`);
    await this.join(route);
  }

  async remove(isServerGone) {
    if (isServerGone) this.apt.closed.add(this.url);
    await this.paste(isServerGone ? "Remove with the steps of the script" : "the line that removes");
    this.apt.closed.delete(this.url);
    this.hasLeft();
  }

  hasLeft() {
    Object.assign(this, { isJoined: false, isTesting: false, hasAddOn: false });
    if (this.version !== OF_DISTRO) this.version = undefined;
  }

  /** apt asks before it removes, and says itself that "apt autoremove" removes the unused dependencies. */
  async removeByHand() {
    await this.ensureJoined();
    this.apt.closed.add(this.url);
    const commands = snippetOf(this.apt.path, "Remove by hand");
    await this.succeeds(this.machine.asUser(`set -e; yes | { ${commands}; }; sudo apt-get -y autoremove`));
    this.apt.closed.delete(this.url);
    this.hasLeft();
  }

  async addedByHand(route) {
    await this.remove(false);
    await this.machine.put("/etc/apt/own.gpg", readFileSync(join(this.apt.path, "key.gpg")));
    const source = `deb [signed-by=/etc/apt/own.gpg] ${this.url} ${this.suites[0]} main\n`;
    await this.machine.put("/etc/apt/sources.list.d/own.list", source);
    await this.isRefused(route, /from another file[^]*\/etc\/apt\/sources.list.d\/own.list/);
    await this.machine.sh("rm /etc/apt/sources.list.d/own.list");
  }

  async hasDistrosPackage(route, isServerGone) {
    await this.remove(false);
    await this.machine.sh("apt-get update && apt-get -y install hello");
    this.version = OF_DISTRO;
    await this.isRefused(route, /hello 9-1 from another source/);
    await this.remove(isServerGone);
    await this.check();
    await this.machine.sh("dpkg --purge hello");
    this.version = undefined;
  }

  get suites() {
    const both = this.isByRelease ? [this.distro, `${this.distro}-testing`] : ["stable", "testing"];
    return both.slice(0, this.isTesting ? 2 : 1);
  }

  async check() {
    const { machine, version } = this;
    await this.succeeds(machine.attempt("apt-get update && apt-get check"));
    expect(await machine.versions("hello", "hello-data", "hello-addon")).toEqual({
      hello: version,
      "hello-data": version === OF_DISTRO ? undefined : version,
      "hello-addon": this.hasAddOn ? version : undefined,
    });
    expect(await machine.sources(NAME)).toEqual(
      this.isJoined ? this.suites.map((suite) => `${this.url} ${suite}`) : [],
    );
    if (!this.isJoined) expect(await machine.sh(`find /etc /usr/share -name '*${NAME}*'`)).toBe("");
  }
}

const ROUTES = Object.keys(JOINING);

/** A name of a step, and its arguments. */
const DECK = [
  ...ROUTES.map((route) => ["join", route]),
  ["followTesting", "Follow testing"],
  ["followTesting", "Commands for testing"],
  ["leaveTesting"],
  ["goBack"],
  ["upgrade"],
  ["installAddOn"],
  ["installAddOn"],
  ["finalRelease"],
  ["move"],
  ["move", "the line"],
  ["move", "the commands"],
  ["upgradeDistro", "the line"],
  ["upgradeDistro", "the commands"],
  ["remove", false],
  ["remove", true],
  ["removeByHand"],
  ["addedByHand", "the line"],
  ["addedByHand", "the commands"],
  ["hasDistrosPackage", "the line", false],
  ["hasDistrosPackage", "the commands", true],
];

const CASES = [
  ["Debian 12", "one suite for all", "bookworm", false],
  ["Debian 13", "one suite for all", "trixie", false],
  ["Debian 12", "a suite for each distro", "bookworm", true],
  ["Debian 13", "a suite for each distro", "trixie", true],
];

// Shuffled decks are dealt out among the cases, so that even a short run has every step.
const shuffled = fc.shuffledSubarray(DECK, { minLength: DECK.length });
const DEALT = fc.sample(shuffled, { seed: SEED, numRuns: Math.ceil((STEPS * CASES.length) / DECK.length) }).flat();

test.each(CASES.map((each, at) => [...each, at]))("on %s, with %s", async (_, __, distro, isByRelease, at) => {
  const [machine, apt] = await Promise.all([desktop(distro), movableRepository({ args: ["--keyring-name", NAME] })]);
  await machine.put("/etc/apt/sources.list.d/distribution.list", `deb [trusted=yes] ${distribution.url} stable main\n`);
  await machine.put("/etc/apt/trusted.gpg.d/distribution.gpg", readFileSync(distribution.key.keyring));
  const visit = new Visit(machine, apt, distro, isByRelease);
  await visit.publish("1.0-1", "1.1-1", "2.0~rc1-1");
  const done = [];
  for (const [step, ...words] of DEALT.slice(at * STEPS, (at + 1) * STEPS)) {
    done.push([step, ...words].join(" "));
    try {
      if ((await visit[step](...words)) !== false) await visit.check();
    } catch (error) {
      throw new Error(`With seed ${SEED}, after:\n${done.join("\n")}\n\n${error.message}`, { cause: error });
    }
  }
});
