// Random commands, kills and edits against a model, with verify, real apt, links and orphans as the judges.
// To run it long: DEBSHIP_TEST_STEPS=500 DEBSHIP_TEST_SEED=7 npm test -- test/repo/random-commands.test.js
import { existsSync, rmSync, symlinkSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { killedAt, later } from "../kit/debship.js";
import { editBranch, startGitHub } from "../kit/github/index.js";
import { makeKey } from "../kit/packages.js";
import { folderLocation, repositoryAt } from "../kit/repository.js";
import { RepositoryModel } from "../kit/repository-model.js";
import { debWithChanges } from "../kit/site.js";
import { contents, folder, read, sh, write } from "../kit/system.js";

const STEPS = Number(process.env.DEBSHIP_TEST_STEPS ?? 20);
const SEED = Number(process.env.DEBSHIP_TEST_SEED ?? 1);
const STEPS_BETWEEN_AUDITS = 5;
/** Generations expire after an hour, so the clock starts in the past and gains on the real one. */
const HOURS_A_STEP = 0.4;

function randomness(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { below, pick: (items) => items[below(items.length)] };
}

async function inFolder() {
  const location = await folderLocation();
  return { location, checkOut: () => location.path, tamper: (change) => change(location.path) };
}

async function onBranch() {
  const location = await (await startGitHub()).location();
  location.repo.pages.isAutomatic = true;
  const checkOut = async () => {
    const cwd = folder();
    await sh(`git --git-dir ${location.repo.gitDir} archive gh-pages | tar -x`, { cwd });
    return cwd;
  };
  return { location, checkOut, tamper: (change) => editBranch(location.repo, change) };
}

const isSiteFile = (path) => !/^(dists\/|pool\/|conf\/|\.)/.test(path);

function expectLinksToLeadSomewhere(root, paths) {
  for (const page of paths.filter((path) => path.endsWith(".html"))) {
    const links = [...read(root, page).matchAll(/ (?:href|src)="([^"#:]+)(?:#[^"]*)?"/g)];
    const targets = links.map(([, link]) => posix.join(posix.dirname(page), decodeURIComponent(link)));
    expect(
      targets.filter((target) => !paths.includes(target)),
      page,
    ).toEqual([]);
  }
}

function expectNoOrphans(root, files, model) {
  const paths = Object.keys(files);
  const textOf = (pattern) =>
    paths
      .filter((path) => pattern.test(path))
      .map((path) => read(root, path))
      .join("");
  const releaseFiles = textOf(/InRelease$|\/generations\//);
  const indexes = textOf(/\/by-hash\//);
  const signed = textOf(/^conf\/debship\/(root-)?files/);
  const isOrphan = (path) => {
    if (path.startsWith("pool/")) return !indexes.includes(`Filename: ${path.replace(/\.changelog$/, ".deb")}\n`);
    if (path.includes("/by-hash/")) return !releaseFiles.includes(files[path]);
    return isSiteFile(path) && !signed.includes(`${path}\t{"sha256":"${files[path]}"`);
  };
  expect(paths.filter(isOrphan)).toEqual([]);
  const ownFiles = paths.filter((path) => /^(packages|changelogs)\//.test(path) && !path.includes("keyring"));
  expect(ownFiles.map((path) => posix.basename(path)).sort()).toEqual(model.siteFiles());
}

async function expectAptToAgree(apt, model, random) {
  const name = random.pick(model.sources());
  if (!name) return;
  const client = await apt.client(name);
  for (const { name: wanted, version, note } of model.packagesOf(name).slice(0, 2)) {
    await client.install(`${wanted}=${version}`);
    expect(client.installed(wanted)).toBe(version + note);
    expect(await client.apt("changelog", `${wanted}=${version}`)).toContain(`Changes of ${wanted} ${version}.`);
  }
}

/** Each edit makes a difference, which a commit on a branch needs. */
function vandalise(root, random, step) {
  const victim = random.pick(Object.keys(contents(root)).filter(isSiteFile));
  const link = join(root, `dists/pr-${100 + step}`);
  const kind = random.below(3);
  if (victim && kind === 0) rmSync(join(root, victim));
  else if (victim && kind === 1) write(root, { [victim]: `evil ${step}` });
  else if (existsSync(join(root, "dists/stable"))) symlinkSync("stable", link);
  write(root, { "conf/notes": String(step) });
}

test.each([
  ["a folder", inFolder, 0],
  ["a git branch", onBranch, 1000],
])(`${STEPS} random steps on %s, from seed ${SEED}`, async (_, open, offset) => {
  const random = randomness(Math.imul(SEED + offset, 2654435761));
  const clock = (step) => later((step - STEPS) * HOURS_A_STEP);
  const { location, checkOut, tamper } = await open();
  const apt = await repositoryAt(location, { key: await makeKey([], clock(-1)), args: ["--url", location.url] });
  const model = new RepositoryModel();
  const debs = new Map();
  const debOf = ({ name, version, note }) => {
    const key = `${name} ${version} ${note}`;
    if (!debs.has(key)) debs.set(key, debWithChanges(name, version, `Changes of ${name} ${version}.`, { note }));
    return debs.get(key);
  };
  const everServed = {};
  const history = [];
  for (let step = 1; step <= STEPS; step++) {
    const { words, upload, apply, isRepeatable } = model.randomCommand(random);
    const args = [...words, ...(upload ? [await debOf(upload)] : [])];
    history.push(`${step}: ${words.join(" ")} ${JSON.stringify(upload ?? "")}`);
    const story = history.slice(-12).join("\n");
    if (model.sources().length && random.below(4) === 0) await tamper((root) => vandalise(root, random, step));
    if (isRepeatable && random.below(4) === 0) {
      const kill = killedAt(1 + random.below(90));
      const NODE_OPTIONS = `${kill.NODE_OPTIONS} ${clock(step).NODE_OPTIONS}`;
      await apt.attempt(args, { ...kill, ...clock(step), NODE_OPTIONS });
    }
    const { code, output } = await apt.attempt(args, clock(step));
    expect(output, story).not.toMatch(/bug in debship/);
    expect(code === 0, `${story}\n${output}`).toBe(apply());
    if (step % STEPS_BETWEEN_AUDITS || model.sources().length === 0) continue;

    // A command that was refused has restored nothing.
    if (code !== 0) await apt.run(["refresh"], clock(step));
    const listed = await apt.json(["list", "!*-archive-keyring"]);
    expect(listed.map(({ suite, name, version }) => `${suite} ${name} ${version}`).sort(), story).toEqual(model.list());
    const { findings } = await apt.json(["verify", "--deep"]);
    expect(
      findings.filter(({ kind }) => kind !== "link"),
      story,
    ).toEqual([]);
    const root = await checkOut();
    const files = contents(root);
    for (const path of Object.keys(files)) if (/^dists\/pr-\d{3}/.test(path)) delete files[path];
    for (const [path, hash] of Object.entries(files).filter(([each]) => each.startsWith("pool/")))
      expect((everServed[path] ??= hash), `${story}\n${path}`).toBe(hash);
    expectLinksToLeadSomewhere(root, Object.keys(files));
    expectNoOrphans(root, files, model);
    await expectAptToAgree(apt, model, random);
  }
});
