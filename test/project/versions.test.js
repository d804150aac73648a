// A later tag sorts later.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import semver from "semver";
import { describe, expect, test } from "vitest";
import { isPrerelease } from "../../src/distro/distros";
import { toDebianVersion, versionInTag } from "../../src/project/tag-version";
import { commitAll } from "../kit/github/index.js";
import { build, makeDeb, unpack } from "../kit/packages.js";
import { folderRepository } from "../kit/repository.js";
import { folder, sh } from "../kit/system.js";

const project = () => folder({ hello: "#!/bin/sh\necho hello\n" });
const changelogOf = async (deb) =>
  gunzipSync(readFileSync(join(await unpack(deb), "usr/share/doc/hello/changelog.Debian.gz"))).toString();

/** Gives the neighbours that dpkg does not put in this order. */
const misordered = (versions) =>
  sh("while read -r a b; do dpkg --compare-versions $a lt $b || echo $a $b; done", {
    input: versions
      .slice(1)
      .map((version, at) => `${versions[at]} ${version}\n`)
      .join(""),
  });

describe("tags", () => {
  test.each([
    ["v1.2.3", "1.2.3-1"],
    ["refs/tags/v1.2.3", "1.2.3-1"],
    ["tool-v1.2.3", "1.2.3-1"],
    ["k9s-2-v1.2.3", "1.2.3-1"],
    ["cli/v1.2.3", "1.2.3-1"],
    ["@scope/tool@1.2.3", "1.2.3-1"],
    ["v1.2.3-rc.1", "1.2.3~rc.1-1"],
    ["v1.2.3-beta-2+build5", "1.2.3~beta.2+build5-1"],
    ["7zip-1.2.3", "1.2.3-1"],
    ["v1.2.3rc1", "1.2.3~rc1-1"],
    ["1.2.dev3", "1.2~~dev3-1"],
    ["1.1.1a", "1.1.1a-1"],
    ["20260101-1.1", "20260101-1.1"],
    ["2:1.2.3-4", "2:1.2.3-4"],
    ["1.2-0ubuntu1", "1.2-0ubuntu1"],
    ["2027-03-05", "2027.03.05-1"],
    ["nightly-2026-08-17.4", "2026.08.17.4-1"],
    ["RELEASE.2025-01-20T14-49-07Z", "2025.01.20.14.49.07-1"],
    ["curl-8_5_0", "8.5.0-1"],
    ["go1.22.1", "1.22.1-1"],
    ["py3.12-1.0", "1.0-1"],
    ["r123", "123-1"],
    ["v1.30.2+k3s1", "1.30.2+k3s1-1"],
    ["1.2.post1", "1.2+post1-1"],
    ["1.2.3rc1-2", "1.2.3~rc1-2"],
    ["1.8.0_392", "1.8.0.392-1"],
    ["2027-W09", "2027.W09-1"],
    ["v1.2.3-abc1234", "1.2.3~abc1234-1"],
    ["v1.2.3-1234abc", "1.2.3~1234abc-1"],
    ["v1.2.3-2", "1.2.3-2"],
    ["1!2.0", "1:2.0-1"],
    ["1:v2.0", "1:2.0-1"],
  ])("%s gives %s", (tag, version) => expect(toDebianVersion(tag)).toBe(version));

  test("a commit between tags sorts between their releases, and its changelog lists the commits since", async () => {
    const cwd = project();
    await commitAll(cwd, { message: "First", tag: "v1.2.3" });
    expect((await build(cwd, { binaries: "hello", version: null })).version).toBe("1.2.3-1");
    await commitAll(cwd, { message: "Greet louder" });
    const { version, file } = await build(cwd, { binaries: "hello", version: null });
    await sh(`dpkg --compare-versions ${version} gt 1.2.3-9 && dpkg --compare-versions ${version} lt 1.2.4~rc.1-1`);
    expect(await changelogOf(file)).toMatch(
      /\n\n {2}\* Greet louder\n\n -- Example Team <team@example.org> {2}Wed, 04 Mar 2026/,
    );
  });

  test("of a commit's tags the highest release counts, and one that is no release does not", async () => {
    const cwd = project();
    await commitAll(cwd, { tag: "v2.0" });
    await sh("git tag -m candidate v2.0-rc.1; git tag build-42", { cwd });
    expect((await build(cwd, { binaries: "hello", version: null })).version).toBe("2.0-1");
    await commitAll(cwd, { tag: "build-43" });
    expect((await build(cwd, { binaries: "hello", version: null })).version).toMatch(/^2\.0\+git/);
  });

  test.each([
    ["with a title", "v2.0\n\n- Faster\n- Smaller"],
    ["that is only a list", "- Faster\n- Smaller"],
    ["that is signed", "Faster\n\nSmaller\n-----BEGIN SSH SIGNATURE-----\nU1NIU0lH\n-----END SSH SIGNATURE-----"],
  ])("a tag's message %s becomes the changelog entry", async (_, message) => {
    const cwd = project();
    await commitAll(cwd);
    await sh(["git", "tag", "-m", message, "v2.0"], { cwd });
    const { file } = await build(cwd, { binaries: "hello", version: null });
    expect(await sh("dpkg-parsechangelog -l - -S Changes", { input: await changelogOf(file) })).toMatch(
      /hello \(2.0-1\) stable.*\n\.\n {2}\* Faster\n {2}\* Smaller$/,
    );
  });
});

describe("dpkg orders the versions as the scheme orders the tags", () => {
  const small = fc.constantFrom(0, 1, 2, 9, 10);
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const byKey = (a, b) => a.key.map((part, at) => (part === b.key[at] ? 0 : part - b.key[at])).find(Boolean) ?? 0;
  const two = (number) => String(number).padStart(2, "0");

  const semantic = fc
    .tuple(
      fc.nat(1),
      small,
      maybe(
        fc.tuple(
          fc.constantFrom("0", "alpha", "beta", "dev", "next", "rc"),
          fc.array(fc.oneof(small, fc.constant("x")), { maxLength: 2 }),
        ),
      ),
    )
    .map(([minor, patch, pre]) => ({ tag: `v1.${minor}.${patch}${pre ? `-${pre.flat().join(".")}` : ""}` }));

  // The key has dev releases before prereleases, and post releases after what they follow.
  const python = fc
    .tuple(fc.constantFrom([1, 0], [1, 0, 1], [1, 10]), maybe(fc.tuple(fc.nat(2), small)), maybe(small), maybe(small))
    .map(([release, pre, post, dev]) => ({
      tag:
        release.join(".") +
        (pre ? ["a", "b", "rc"][pre[0]] + pre[1] : "") +
        (post === undefined ? "" : `.post${post}`) +
        (dev === undefined ? "" : `.dev${dev}`),
      key: [
        release[1],
        release[2] ?? 0,
        ...(pre ?? [post === undefined && dev !== undefined ? -1 : 3, 0]),
        post ?? -1,
        dev ?? Infinity,
      ],
    }));

  const dated = (mark, again) =>
    fc
      .tuple(
        fc.constantFrom(2026, 2027),
        fc.constantFrom(3, 9, 10),
        fc.constantFrom(5, 9, 20),
        fc.constantFrom(0, 1, 2, 10),
      )
      .map(([year, month, day, nth]) => ({
        tag: [year, two(month), two(day)].join(mark) + (nth ? again + nth : ""),
        key: [year, month, day, nth],
      }));

  test.each([
    ["Semantic Versioning", semantic, (a, b) => semver.compare(a.tag, b.tag)],
    ["PEP 440", python, byKey],
    ["dates with hyphens", dated("-", "-"), byKey],
    ["dates with hyphens and a dot", dated("-", "."), byKey],
    ["dates with underscores", dated("_", "_"), byKey],
    ["dates with no marks", dated("", "."), byKey],
  ])("%s, with a commit after each tag", async (_, scheme, compare) => {
    const samples = fc.sample(scheme, { numRuns: 120, seed: 14 }).sort(compare);
    const tags = [...new Set(samples.map(({ tag }) => tag))];
    expect(tags.length).toBeGreaterThan(40);
    const between = (tag) => `${versionInTag(tag)}+git20270101000000.abc1234`;
    expect(await misordered(tags.flatMap((tag) => [tag, between(tag)]).map((tag) => toDebianVersion(tag)))).toBe("");
  });

  test.each([
    "1.0.0.M1 1.0.0.RC1 1.0.0.Final 1.0.0.SP1 1.0.1.M1",
    "1.0-M1 1.0-RC1 1.0-SNAPSHOT 1.0-GA 1.0-sp1 1.0.1",
    "2.0.0.beta.1 2.0.0.pre 2.0.0.rc.2 2.0.0 2.0.0.1",
    "1.0alpha 1.0beta2 1.0pre1 1.0 1.0-hotfix1 1.0-hotfix2 1.0.1",
    "3.3 3.3a-rc1 3.3a 3.3b 3.4",
    "V_9_6_P1 V_9_6_P2 V_9_10_P1",
    "1.9.3-rc1 1.9.3 1.9.3-p0 1.9.3-p551 1.9.4",
    "REL_17_BETA1 REL_17_RC1 REL_17_0 REL_17_10",
    "go1.21rc2 go1.21.0 go1.21.10",
    "7.1.1-9 7.1.1-15 7.1.2-0",
    "2026-12 2027-01 2027-10 2027-19 2027-20 2027-52",
    "2027-03-05 2027-03-05a 2027-03-05b 2027-03-06rc1 2027-03-06",
    "2027-03-05_09-30 2027-03-05_14-00 2027-03-06_01-00",
    "2027.03.05 2027.03.05_1 2027.03.05_2 2027.03.06",
    "2027-W09 2027-W09-2 2027-W10 2028-W01",
    "4.2-dev1 4.2-beta1 4.2-rc1 4.2-stable 4.2.1-rc1 4.2.1-stable",
    "1.0.0-0.3.7 1.0.0-alpha 1.0.0-x.7.z.92 1.0.0 1.0.0-fix1 1.0.1",
    "v0.0.0-20270305093000-abcdef123456 v0.0.0-20270306093000-0bcdef123456 v0.0.0 v0.0.1",
    "2027-03-05-rc1 2027-03-05 2027-03-05T09-59-00Z 2027-03-05T10-00-00Z",
  ])("%s", async (tags) => expect(await misordered(tags.split(" ").map((tag) => toDebianVersion(tag)))).toBe(""));
});

test.each([
  ["2027-03-05", "2027-03-20"],
  ["7.1.1-15", "7.1.1-16"],
  ["curl-8_5_0", "curl-8_5_1"],
])("the untagged build after %s is a prerelease that sorts before %s", async (tag, next) => {
  const cwd = project();
  await commitAll(cwd, { tag });
  await commitAll(cwd, { message: "Later" });
  const { version } = await build(cwd, { binaries: "hello", version: null });
  expect(await misordered([toDebianVersion(tag), version, toDebianVersion(next)])).toBe("");
  expect([version, toDebianVersion(version, "none")].map(isPrerelease)).toEqual([true, true]);
});

test("a publish says when a new release sorts below a published one, and its cure works", async () => {
  const repo = await folderRepository();
  const publish = async (version, epoch) =>
    (await repo.publish((await build(project(), { binaries: "hello", version, epoch })).file)).stderr;
  await repo.publish(await makeDeb("hello", "1.2.post1-1"));
  expect(await publish("1.1.9")).not.toContain("has a lower version than");
  expect(await publish("1.2.1")).toMatch(
    /hello 1.2.1-1 \(all\) has a lower version than 1.2.post1-1 in stable.*"epoch: 1"/,
  );
  expect(await publish("1.2.2", 1)).not.toContain("has a lower version than");
  expect(await publish("1.3")).toMatch(/has a lower version than 1:1.2.2-1 .*"epoch: 1"/);
});
