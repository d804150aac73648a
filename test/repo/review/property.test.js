// Random small repositories: the review must find a fault exactly where real apt and dpkg go wrong after a change and
// did not before. Many of them share one real repository, each under names of its own.
// A long run: REVIEW_ROUNDS=30 REVIEW_SEED=1 npm test -- test/repo/review/property.test.js
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { aptClient, sourcesFor } from "../../kit/apt.js";
import { helperScripts, quickDeb } from "../../kit/quick-debs.js";
import { folderRepository } from "../../kit/repository.js";
import { run, sh } from "../../kit/system.js";

const ROUNDS = Number(process.env.REVIEW_ROUNDS ?? 1);
const FIRST_SEED = Number(process.env.REVIEW_SEED ?? 1);
const SEEDS = Array.from({ length: ROUNDS }, (_, at) => FIRST_SEED + at);
const ARCHITECTURES = ["amd64", "arm64"];
const LETTERS = ["a", "b", "c", "d"];
const VERSIONS = ["1", "2", "3"];

function dice(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    const again = mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61));
    return ((again ^ (again >>> 14)) >>> 0) / 2 ** 32;
  };
  return { chance: (odds) => next() < odds, pick: (...list) => list[Math.floor(next() * list.length)] };
}

/** Each of `makers` gives the packages of one small repository for a version. They are published a version at a time. */
async function history(makers) {
  const specs = makers.flatMap((make) => VERSIONS.flatMap(make));
  for (const spec of specs) spec.deb = await quickDeb(spec.name, spec.version, spec);
  const debsOf = (version) => specs.filter((spec) => spec.version === version).map(({ deb }) => deb);
  const repo = await folderRepository({ args: ["--sign-packages=false"] });
  return { specs, repo, publish: (version, ...args) => repo.attempt(["publish", ...debsOf(version), ...args]) };
}

/** "NAME ARCHITECTURE" of each fault, or "NAME" for `all`. */
function faultsIn({ stderr }, problem) {
  expect(stderr).not.toMatch(/bug in debship|^error: (?!The gate)/m);
  const faults = [...stderr.matchAll(/^([a-z]\S+) \d, for (.*) \((.*); stable\): (.*)/gm)].filter((found) =>
    problem.test(found[4]),
  );
  return faults.flatMap(([, name, who, architectures]) =>
    architectures.split(", ").map((architecture) => ({ name, who, architecture })),
  );
}

const describeAll = (specs, keys) =>
  specs
    .filter(({ name }) => keys.some((key) => key.startsWith(name.replace(/-.*/, "-"))))
    .map(({ name, version, architecture, fields, files, scripts }) =>
      JSON.stringify([name, version, architecture, fields, files, scripts?.preinst]),
    )
    .join("\n");

function expectSame(found, real, specs, total) {
  const misses = real.filter((key) => !found.includes(key));
  const falseAlarms = found.filter((key) => !real.includes(key));
  if (ROUNDS > 1)
    console.log(`${total} tried, ${real.length} go wrong, ${misses.length} missed, ${falseAlarms.length} false alarms`);
  expect({ misses, falseAlarms }, describeAll(specs, [...misses, ...falseAlarms])).toEqual({
    misses: [],
    falseAlarms: [],
  });
  if (ROUNDS === 1) expect(real.length).toBeGreaterThan(1);
}

const cases = (amount, make) => Array.from({ length: amount }, (_, at) => make(`c${at}`));

function relatedPackages({ chance, pick }, id) {
  const names = LETTERS.map((letter) => `${id}-${letter}`);
  const isForAll = new Map(names.map((name) => [name, chance(0.4)]));
  return (version) =>
    names
      .filter(() => version === "1" || chance(0.5))
      .flatMap((name) => {
        const other = () => pick(...names.filter((each) => each !== name));
        const limit = () =>
          pick("", "", "", ` (= ${version})`, ` (>= ${pick("1", version)})`, ` (<< ${pick("3", "4")})`);
        const relation = () =>
          pick(
            other() + limit(),
            other() + limit(),
            other() + limit(),
            `${id}-virtual`,
            "libc6 (>= 2.34)",
            `${other()}:any`,
          );
        const need = () => (chance(0.25) ? `${relation()} | ${relation()}` : relation());
        const fields = {
          [pick("Depends", "Depends", "Depends", "Pre-Depends")]: pick(
            undefined,
            need(),
            need(),
            `${need()}, ${need()}`,
          ),
          [pick("Conflicts", "Breaks")]: chance(0.2) ? other() + limit() : undefined,
          Provides: chance(0.35)
            ? pick(`${id}-virtual`, `${id}-virtual`, other(), `${other()} (= ${version})`)
            : undefined,
          "Multi-Arch": pick(undefined, "foreign", "allowed", "allowed"),
        };
        // apt 2 gets into a loop where Pre-Depends leads to a package that depends on what it provides itself.
        if (`${fields.Depends} ${fields["Pre-Depends"]}`.includes(fields.Provides?.split(" ")[0]))
          delete fields.Provides;
        const built = version === "1" ? ARCHITECTURES : pick(ARCHITECTURES, ARCHITECTURES, ["amd64"]);
        return (isForAll.get(name) ? ["all"] : built).map((architecture) => ({ name, version, architecture, fields }));
      });
}

/** Gives a function that asks apt, as it knows the repository now, whether it can install the first of some names. */
async function aptNow(repo, fromDistro) {
  const clients = new Map();
  for (const architecture of ARCHITECTURES) {
    const client = await aptClient(sourcesFor(repo.url), repo.key.keyring, { architecture }).update();
    const distro = `Package: distro\nStatus: install ok installed\nVersion: 1\nArchitecture: all\nMaintainer: none\nDescription: x\n`;
    appendFileSync(
      join(client.root, "var/lib/dpkg/status"),
      `\n${distro}Provides: ${["xx", ...fromDistro].join(", ")}\n`,
    );
    clients.set(architecture, client);
  }
  return async (architecture, names) => {
    const { code, stdout } = await clients.get(architecture).attempt(["apt-get", "-qs", "install", ...names]);
    return code === 0 && stdout.includes(`Inst ${names[0]} `);
  };
}

/** apt 2 gives up on some packages that it does install once the right others are named with them. */
async function installsWithHelp(apt, architecture, name) {
  const others = LETTERS.map((letter) => name.slice(0, -1) + letter).filter((other) => other !== name);
  for (let bits = 0; bits < 2 ** others.length; bits++)
    if (await apt(architecture, [name, ...others.filter((_, at) => bits & (1 << at))])) return true;
  return false;
}

test.each(SEEDS)("what apt could install and no longer can, seed %i", async (seed) => {
  const random = dice(seed);
  const { specs, repo, publish } = await history(cases(10, (id) => relatedPackages(random, id)));
  const isRemoval = seed % 4 === 0;
  for (const version of isRemoval ? VERSIONS : ["1", "2"]) expect((await publish(version, "--gate=off")).code).toBe(0);
  const names = [...new Set(specs.map(({ name }) => name))];
  const gone = names.filter(() => isRemoval && random.chance(0.2));
  const query = [...gone, ...names.filter(() => random.chance(0.3)).map((name) => `${name}=3`)].join(" | ");
  const change = (...args) =>
    isRemoval ? repo.attempt(["remove", query, "--suite=stable", ...args]) : publish("3", ...args);
  // A name that no package of the repository has is the distro's.
  const fromDistro = cases(10, (id) => `${id}-virtual`).filter(
    (name) => !specs.some(({ fields }) => fields.Provides === name),
  );

  const before = await aptNow(repo, fromDistro);
  const faults = faultsIn(await change("--gate=fail", "--dry-run"), /^apt cannot install/);
  const found = faults.map(({ name, architecture }) => `${name} ${architecture}`);
  await change("--gate=off");
  const after = await aptNow(repo, fromDistro);
  const broken = [];
  for (const name of names.filter((each) => !gone.includes(each))) {
    for (const architecture of ARCHITECTURES) {
      const key = `${name} ${architecture}`;
      let isBroken = !(await after(architecture, [name])) && (await before(architecture, [name]));
      if (isBroken !== found.includes(key)) {
        if (ROUNDS > 1) console.log(`Asked again with help: ${key}, ${isBroken ? "fails" : "does not fail"} alone`);
        isBroken =
          !(await installsWithHelp(after, architecture, name)) && (await installsWithHelp(before, architecture, name));
      }
      if (isBroken) broken.push(key);
    }
  }
  expectSame(found, broken, specs, names.length * ARCHITECTURES.length);
});

function overlappingPackages({ chance, pick }, id) {
  const names = [`${id}-a`, `${id}-b`];
  const path = `usr/share/${id}/shared`;
  const divert = `#!/bin/sh\ndpkg-divert --package $DPKG_MAINTSCRIPT_PACKAGE --rename --add /${path}\n`;
  return (version) =>
    names
      .filter((name) => chance(version === "3" && name === names[0] ? 1 : 0.6))
      .map((name) => {
        const other = names.find((each) => each !== name);
        const relation = () => pick(other, `${other} (<< 2)`, `${other} (<< 3)`, `${id}-virtual`);
        const files = chance(0.75)
          ? pick({ [path]: "x" }, { [path]: "x" }, { [path]: `-> ../${name}/version` }, { [`${path}/${name}`]: "x" })
          : {};
        const fields = {
          Replaces: chance(0.25) ? relation() : undefined,
          Conflicts: chance(0.15) ? relation() : undefined,
          Provides: chance(0.3) ? `${id}-virtual` : undefined,
        };
        const diverts = name === names[0] && files[path] === "x" && chance(0.15);
        return { name, version, fields, files, scripts: diverts ? { preinst: divert } : {} };
      });
}

async function overwrites(installed, coming) {
  const client = aptClient();
  await client.install(installed.deb);
  return /trying to overwrite/.test((await client.attempt(["apt-get", "-qy", "install", coming.deb])).output);
}

test.each(SEEDS)("where dpkg stops at another package's file, seed %i", async (seed) => {
  const random = dice(seed);
  const { specs, publish } = await history(cases(10, (id) => overlappingPackages(random, id)));
  for (const version of ["1", "2"]) await publish(version, "--gate=off", "--keep=1");
  const found = faultsIn(await publish("3", "--gate=fail", "--keep=1"), /trying to overwrite/);
  const previousOf = ({ name }) => specs.findLast((spec) => spec.name === name && spec.version < "3");
  const idOf = ({ name }) => name.replace(/-.*/, "-");
  const real = new Set();
  let pairs = 0;
  for (const coming of specs.filter(({ version }) => version === "3")) {
    for (const other of specs.filter((spec) => idOf(spec) === idOf(coming) && spec.name !== coming.name)) {
      pairs++;
      const isCandidate = other === specs.findLast(({ name }) => name === other.name);
      const clash = async (one, another) =>
        (await overwrites(one, another)) || (isCandidate && overwrites(another, one));
      if (real.has(idOf(coming)) || !(await clash(other, coming))) continue;
      const then = other.version === "3" ? previousOf(other) : other;
      if (!previousOf(coming) || !then || !(await clash(then, previousOf(coming)))) real.add(idOf(coming));
    }
  }
  expectSame([...new Set(found.map(idOf))], [...real], specs, pairs);
});

function changingPackage({ chance, pick }, id) {
  const name = `${id}-a`;
  const isAboutConffiles = chance(0.35);
  return (version) => {
    const last = pick("", "", " 1", " 2");
    if (isAboutConffiles) {
      const files = chance(0.5) ? { [`etc/cron.d/${name}`]: "x" } : {};
      const lines = Object.keys(files).length === 0 && chance(0.5) ? [`rm_conffile /etc/cron.d/${name}${last}`] : [];
      return [{ name, version, files, scripts: helperScripts(...lines) }];
    }
    const shape = pick("folder", "folder", "link", "link", "link to a file", "file", "nothing");
    const own = {
      folder: { "opt/x/inside": "x" },
      link: { "opt/x": "-> real" },
      "link to a file": { "opt/x": "-> real/file" },
      file: { "opt/x": "x" },
    };
    const verb = { folder: "symlink_to_dir", link: "dir_to_symlink" }[shape];
    const lines = verb && chance(0.4) ? [`${verb} /opt/${name}/x real${last}`] : [];
    const files = Object.entries({ "opt/real/file": "x", ...own[shape] }).map(([path, content]) => [
      path.replace("opt", `opt/${name}`),
      content,
    ]);
    return [{ name, version, files: Object.fromEntries(files), scripts: helperScripts(...lines) }];
  };
}

async function treeAfter(...specs) {
  const { root } = aptClient();
  const options = [`--root=${root}`, "--log=/dev/null", "--force-not-root,bad-path,script-chrootless,unsafe-io"];
  for (const { deb } of specs) await sh(["dpkg", ...options, "--install", deb]);
  return (await run("find opt etc/cron.d ! -type d -printf '%y %p\\n' | sort", { cwd: root })).stdout;
}

test.each(SEEDS)("where an upgrade leaves other files than a new installation, seed %i", async (seed) => {
  const random = dice(seed);
  const { specs, publish } = await history(cases(16, (id) => changingPackage(random, id)));
  for (const version of ["1", "2"]) await publish(version, "--gate=off", "--keep=1");
  const found = faultsIn(await publish("3", "--gate=fail", "--keep=1"), /./);
  const differs = async (from, to) => (await treeAfter(from, to)) !== (await treeAfter(to));
  const real = [];
  for (let at = 0; at < specs.length; at += VERSIONS.length) {
    const [first, second, third] = specs.slice(at);
    const isNew = (await differs(second, third)) || ((await differs(first, third)) && !(await differs(first, second)));
    if (isNew) real.push(third.name);
  }
  expectSame([...new Set(found.map(({ name }) => name))], real, specs, specs.length / VERSIONS.length);
});
