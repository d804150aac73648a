// The first job of the reusable workflows.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectRefusal, PRODUCT, runActionAt } from "../kit/debship.js";
import { folder, succeeding } from "../kit/system.js";

const tryPlan = (config, inputs = {}, files = {}) =>
  runActionAt(join(PRODUCT, ".github/actions/plan"), inputs, { cwd: folder({ "debship.yml": config, ...files }) });

async function plan(...args) {
  const { outputs, output } = await succeeding(tryPlan(...args));
  const jobs = JSON.parse(outputs.jobs);
  const notes = [...output.matchAll(/^::notice::(.*)/gm)].map(([, text]) => text);
  return { jobs, names: jobs.map(({ name }) => name), setup: JSON.parse(outputs.setup), notes, output };
}

const SEVEN = "amd64 arm64 armhf i386 riscv64 ppc64el s390x";
const X86 = "ubuntu-24.04";
const ARM = "ubuntu-24.04-arm";

test("several distros give a job for each pair that exists, and a note for the others", async () => {
  const { jobs, names, notes } = await plan("build-in: bookworm trixie jammy\nbuild-for: i386 riscv64 amd64\n");
  expect(names).toEqual([
    "bookworm, i386",
    "bookworm, amd64",
    "trixie, i386",
    "trixie, riscv64",
    "trixie, amd64",
    "jammy, riscv64",
    "jammy, amd64",
  ]);
  // Each distro has a source package of its own.
  const primaries = jobs.filter(({ primary, architecture }) => primary === architecture);
  expect(primaries.map(({ name }) => name)).toEqual(["bookworm, i386", "trixie, i386", "jammy, riscv64"]);
  expect(notes).toEqual([
    "There is no i386 in Ubuntu 22.04, so it is left out there.",
    "There is no riscv64 in Debian 12, so it is left out there.",
  ]);
});

test("with one distro, an architecture that it does not have is built and checked in the oldest that has it", async () => {
  const config = "build-in: bookworm\nbuild-for: riscv64 amd64\nsupports: bookworm jammy\ntest-in: bookworm\n";
  const { jobs, notes, output } = await plan(config);
  expect(jobs).toMatchObject([
    { name: "riscv64", distro: "", primary: "amd64" },
    { name: "amd64", distro: "", primary: "amd64" },
  ]);
  expect(output).toMatch(/^riscv64 +Debian 13 .*\namd64 +Debian 12 /m);
  expect(notes).toEqual([
    "Debian 12 has no riscv64, so that is built in Debian 13.",
    "riscv64 is not checked in Debian 12, Ubuntu 22.04. It is checked in Debian 13.",
  ]);
});

test("every architecture gets a hosted runner, and a cross build is tried where its programs run natively", async () => {
  const runners = ({ jobs }) => jobs.map((job) => [job.runner, job["trial-runner"]]);
  const others = Array(4).fill([X86, X86]);
  expect(runners(await plan(`build-for: ${SEVEN}`))).toEqual([[X86, X86], [ARM, ARM], [ARM, ARM], ...others]);
  expect(runners(await plan(`build-for: ${SEVEN}\ncross: true`))).toEqual([
    [X86, X86],
    [ARM, ARM],
    [X86, ARM],
    ...others,
  ]);
  expect(runners(await plan("build-for: riscv64", { runners: "riscv64=own\narm64=other" }))).toEqual([["own", "own"]]);
});

test.each([
  ["nothing", "name: hello", {}, ["amd64", "arm64"]],
  ["the architectures that the config file has indexed", "architectures: amd64 i386", {}, ["amd64", "arm64"]],
  ["a package for all", "architecture: all", {}, ["all"]],
  ["a list in the file", "build-for: [x86_64, armhf]", {}, ["amd64", "armhf"]],
  ["the input build-for", "build-for: armhf", { "build-for": "s390x" }, ["s390x"]],
  ["the input architectures", "build-for: armhf", { "build-for": "s390x", architectures: "i386" }, ["i386"]],
  ["one distro in two words", "build-in: Debian 12\nbuild-for: amd64", {}, ["amd64"]],
  [
    "an input that picks a distro",
    "build-in: bookworm trixie\nbuild-for: all",
    { "build-in": "trixie" },
    ["trixie, all"],
  ],
  ["an input that names another", "build-in: bookworm trixie\nbuild-for: all", { "build-in": "noble" }, ["all"]],
  ["a file of another tool that is not built yet", "config: dist/nfpm.yaml\nbuild-for: all", {}, ["all"]],
  ["a config file in an artifact", "build-for: all", { config: "made.yml", artifact: "files" }, ["amd64", "arm64"]],
])("the jobs for %s", async (_, config, inputs, names) => {
  expect((await plan(config, inputs)).names).toEqual(names);
});

test("an artifact's name has the architecture as the input spells it", async () => {
  const { jobs } = await plan("", { architectures: "aarch64", artifact: "bin-${architecture}" });
  expect(jobs).toMatchObject([{ architecture: "arm64", artifact: "bin-aarch64", runner: ARM }]);
});

test("a promise to a distro that gets no packages is noted", async () => {
  expect((await plan("build-in: bookworm trixie\nsupports: bookworm jammy")).notes).toEqual([
    'Ubuntu 22.04 gets no packages, because each package is only for the distro that it is built in. Add jammy to "build-in".',
  ]);
});

test("a toolchain's version comes from either option, else from the project, else from a default", async () => {
  const files = {
    "go.mod": "go 1.24\n",
    ".nvmrc": "20\n",
    "build.zig.zon": '.{\n  .minimum_zig_version = "0.14.1",\n}',
  };
  const config = "setup: go node java=21 dotnet zig rust\nsetup-version: node=>=20 <23, rust=1.85";
  expect((await plan(config, {}, { ...files, "global.json": '{ "msbuild-sdks": {} }' })).setup).toEqual({
    go: { file: "go.mod" },
    node: { version: ">=20 <23" },
    java: { version: "21" },
    dotnet: { version: "10.0" },
    zig: { version: "0.14.1" },
    rust: { version: "1.85" },
  });
  expect((await plan("", { setup: "node", "setup-version": "lts/*" }, files)).setup).toEqual({
    node: { version: "lts/*" },
  });
});

test("nothing of the project's is run", async () => {
  const cwd = folder({ "debship.yml": "build-command: touch ran\ntest-command: touch ran\ntest-in: bookworm\n" });
  await succeeding(runActionAt(join(PRODUCT, ".github/actions/plan"), {}, { cwd }));
  expect(readdirSync(cwd)).toEqual(["debship.yml"]);
});

test.each([
  ["build-for: amd64 risc", {}, /build-for: "risc" is not a Debian architecture/],
  ["build-for: all amd64", {}, /"all" cannot be combined with other architectures/],
  ["build-in: bookworm host", {}, /"host" cannot be combined with other names/],
  ["build-in: bookworm trixy", {}, /build-in: "trixy" is not a distro/],
  ["build-in: bookworm bullseye\nbuild-for: riscv64", {}, /nothing would be built.*Add trixie to "build-in"/],
  ["build-in: bookworm\nbuild-for: sparc64", {}, /No supported version of Debian or Ubuntu has sparc64/],
  ["setup: golang", {}, /setup: There is no toolchain "golang"/],
  ["setup: go node\nsetup-version: 22", {}, /does not say which toolchain.*setup-version: go=22/],
  ["setup: go\nsetup-version: node=22", {}, /node is not in "setup".*setup: go node/],
  ["", { runners: "arm64" }, /runners: "arm64" does not have the form "ARCHITECTURE=LABEL"/],
  ["", { lfs: "please" }, /lfs: "please" is not one of/],
  ["", { config: "missing.yml" }, /config: .*missing\.yml/],
])("%j with %j is refused before any build", (config, inputs, message) =>
  expectRefusal(tryPlan(config, inputs), message),
);
