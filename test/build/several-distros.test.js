// `debship build` on somebody's own machine, with the settings of a release in debship.yml.
import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { Folder } from "../../src/base/folder";
import { chooseDebs } from "../../src/build/debs";
import { debship, expectRefusal, tryDebship } from "../kit/debship.js";
import { build, buildFlags, compile, fieldOf, greeter, makeDeb, unpack } from "../kit/packages.js";
import { folder, read } from "../kit/system.js";

const CONFIG = `build-in: bookworm trixie
build-for: all
build-depends: tree [trixie]
build-command: |
  . /etc/os-release
  echo "$DISTRO $DISTRO_SUFFIX $VERSION_CODENAME $(command -v tree || echo none)" >made
files: made -> /usr/share/hello/
recommends: less [bookworm], hello-data (= \${version})
`;

const namesOf = ({ files }) => files.map((file) => basename(file));
const madeIn = async (file) => read(await unpack(file), "usr/share/hello/made").trim();

test("each distro is built in turn, with its own version, relations and trial", async () => {
  const cwd = folder({ "debship.yml": CONFIG });
  const result = await build(cwd, {});
  expect(namesOf(result)).toEqual(["hello_1.0-1~deb12_all.deb", "hello_1.0-1~deb13_all.deb"]);
  expect(await Promise.all(result.files.map(madeIn))).toEqual([
    "bookworm ~deb12 bookworm none",
    "trixie ~deb13 trixie /usr/bin/tree",
  ]);
  expect(await Promise.all(result.files.map((file) => fieldOf(file, "Recommends")))).toEqual([
    "less, hello-data (= 1.0-1~deb12)",
    "hello-data (= 1.0-1~deb13)",
  ]);
  expect(result.stderr.match(/^Debian \d+(?=: installed)/gm)).toEqual(["Debian 12", "Debian 13"]);

  const { stdout } = await debship(
    ["check", "debs", "--test-in=trixie", "--test-command=grep trixie /usr/share/hello/made"],
    { cwd },
  );
  expect(stdout.match(/^hello +Debian \d+/gm)?.every((row) => row.endsWith("Debian 13"))).toBe(true);
});

test("a flag picks one of the file's distros, whose package keeps its suffix", async () => {
  const picked = await build(folder({ "debship.yml": CONFIG }), { "build-in": "bookworm", "test-in": "none" });
  expect(namesOf(picked)).toEqual(["hello_1.0-1~deb12_all.deb"]);
  expect(picked.stderr).not.toMatch(/: installed/);
});

test("a failure names its distro, and leaves no package of the others", async () => {
  const cwd = folder({ "debship.yml": CONFIG });
  const options = { "build-depends": "not a relation [trixie]", "test-in": "none" };
  await expectRefusal(tryDebship(buildFlags(options), { cwd }), /error: Debian 13 \(all\): build-depends: "not a rel/);
  expect(existsSync(join(cwd, "debs"))).toBe(false);
});

test("another tool's packages must say which distro they are for", async () => {
  const job = { architecture: "amd64", isPrimary: true, suffix: "~deb12" };
  const marked = await makeDeb("tool", "1.0-1~deb12");
  expect(await chooseDebs([marked], new Folder(), job)).toEqual([marked]);
  await expect(chooseDebs([await makeDeb("tool", "1.0-1")], new Folder(), job)).rejects.toThrow(
    /tool has the version 1\.0-1[^]*\$DISTRO_SUFFIX, which is ~deb12/,
  );
});

test("build-for in the file holds here as it does for the tag", async () => {
  const cwd = folder({ "debship.yml": "build-for: all\nbinaries: hello\n" });
  await compile(greeter("hello"), { cwd });
  await expectRefusal(tryDebship(buildFlags({}), { cwd }), /architecture: .*"?all"?/);
  const script = { hello: "#!/bin/sh\n", "debship.yml": "build-for: arm64 amd64\nbinaries: hello\n" };
  expect(namesOf(await build(folder(script), {}))).toEqual(["hello_1.0-1_amd64.deb"]);
  const impossible = folder({ "debship.yml": "build-in: bookworm\nbuild-for: amd64 sparc64\nbuild-command: make\n" });
  await expectRefusal(tryDebship(buildFlags({}), { cwd: impossible }), /No supported version .* has sparc64/);
});

test("--build-for builds each architecture, and what they share once", async () => {
  const config = `build-command: echo $ARCHITECTURE >made
packages:
  - { name: hello, files: made -> /usr/share/hello/ }
  - { name: hello-data, architecture: all, files: data -> /usr/share/hello/ }
`;
  const cwd = folder({ "debship.yml": config, data: "shared" });
  await build(cwd, { name: undefined, "build-for": "arm64 s390x" });
  const files = readdirSync(join(cwd, "debs")).sort();
  expect(files).toEqual(["hello-data_1.0-1_all.deb", "hello_1.0-1_arm64.deb", "hello_1.0-1_s390x.deb"]);
  expect(await Promise.all(files.slice(1).map((file) => madeIn(join(cwd, "debs", file))))).toEqual(["arm64", "s390x"]);
});

test("an input that only the workflow has is named", async () => {
  const workflow = `jobs:
  release:
    uses: example/debship/.github/workflows/release.yml@v1
    with: { architectures: all, strip: true, section: games, suite: beta, version: "\${{ inputs.version }}" }
`;
  const files = { hello: "#!/bin/sh\n", ".github/workflows/apt.yml": workflow };
  const warning = async (config) =>
    /^warning: .*apt\.yml.*/m.exec(
      (await build(folder({ ...files, "debship.yml": config }), { binaries: "hello" })).stderr,
    )?.[0];
  expect(await warning("section: games\nstrip: false")).toMatch(
    /a different package: architectures, strip\. Move .*"build-for"/,
  );
  expect(await warning("section: games\nstrip: true\nbuild-for: all")).toBeUndefined();
});
