// The trial starts every program.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { symptomOf } from "../../src/check/trial/symptoms";
import { debship } from "../kit/debship.js";
import { build, compile, greeter, makeDeb } from "../kit/packages.js";
import { folderRepository } from "../kit/repository.js";
import { cleanRoot } from "../kit/root.js";
import { folder } from "../kit/system.js";
import { advised, findingsIn, script, tryOut } from "../kit/trial.js";

async function needing(soname) {
  const library = await compile("void used(void) {}", {
    name: soname,
    flags: ["-shared", "-fPIC", `-Wl,-soname,${soname}`],
  });
  return readFileSync(
    await compile("void used(void); int main(int count) { if (count > 9) used(); }", {
      flags: [library, "-Wl,-z,lazy"],
    }),
  );
}

const programNamedIn = (finding) => /\/usr\/bin\/(\S+) (does|may) not work/.exec(finding)[1];

function packageOf(programs, options) {
  return build(folder(programs), { binaries: Object.keys(programs), shlibdeps: "false", ...options });
}

test("programs that install and do not work are faults, and the advised line makes them work", async () => {
  const programs = {
    library: await needing("libyaml-0.so.2"),
    interpreter: script("BEGIN { print 1 }", "/usr/bin/gawk -f"),
    "through-env": script("q", "/usr/bin/env dc"),
    module: script("use File::Which; print 1;", "/usr/bin/perl"),
    helper: script("tree --version\nexit 0"),
  };
  const { file } = await packageOf(programs);
  const root = await cleanRoot("bookworm");
  await root.copy(file);
  await root.sh("apt-get install -y /tmp/*.deb");
  for (const name of Object.keys(programs))
    expect((await root.attempt(name)).stderr, name).toMatch(/not found|No such file|Can't locate/);

  const { faults } = findingsIn(await tryOut(file));
  expect(faults.map(programNamedIn).sort()).toEqual(Object.keys(programs).sort());
  expect(faults[0]).toMatch(/^hello 1\.0-1, for users of Debian 12 \(amd64\): /);
  const depends = advised(faults, "depends");
  expect(depends.toSorted()).toEqual(["dc", "gawk", "libfile-which-perl", "libyaml-0-2", "tree"]);
  const fixed = await tryOut((await packageOf(programs, { depends })).file);
  expect([fixed.code, findingsIn(fixed)], fixed.output).toEqual([0, { faults: [], warnings: [] }]);
  expect(fixed.stdout).toMatch(/hello +Debian 12 +amd64 +start 5 programs +ok/);
});

test("a crash, a wrong processor and a link to nowhere are faults; an error, a wait and a server are not", async () => {
  const programs = {
    crash: readFileSync(await compile("int main(void) { return *(volatile int *)0; }")),
    foreign: readFileSync(await compile(greeter("hi"), { compiler: "aarch64-linux-gnu-gcc" })),
    usage: script('echo "usage: usage FILE. File not found: $1" >&2; exit 127'),
    filter: script("cat"),
    questioner: script("read -r answer || kill -SEGV $$"),
    server: script("sleep 600"),
    chatter: script("yes"),
    daemon: script("setsid sleep 600 &"),
    // Chromium says this where the host restricts user namespaces and the package's AppArmor profile is not loaded.
    electron: script("echo 'The SUID sandbox helper binary was found, but is not configured correctly.'; exit 1"),
    // Each condition of the start that does not hold shows as a missing command.
    confined: script(`[ "$(id -u)" != 0 ] || it-runs-as-root
[ "$(grep -c : /proc/net/dev)" = 1 ] || ! grep -q '^[a-z]' /proc/net/route || it-has-a-network
touch "$HOME/file" || it-has-no-home; echo >/dev/stdout || it-cannot-print`),
  };
  const options = {
    files: "electron -> /usr/share/hello/apparmor-profile",
    symlinks: "/usr/bin/dangling -> /opt/gone/tool",
    "architecture-exempt": "/usr/bin/foreign",
  };
  const { faults, warnings } = findingsIn(await tryOut((await packageOf(programs, options)).file));
  expect([faults.map(programNamedIn), warnings]).toEqual([["crash", "dangling", "foreign"], []]);
  expect(faults[0]).toContain("a segmentation fault");
});

test("what an optional package brings, and a problem that the published version has too, is only a warning", async () => {
  const files = { "usr/bin/old-slip": script("no-such-helper") };
  const repo = await folderRepository();
  await repo.publish(await makeDeb("hello", "1.0-1", { files }));
  const deb = await makeDeb("hello", "1.1-1", {
    fields: { Recommends: "tree", Suggests: "dc" },
    files: { ...files, "usr/bin/optional": script("tree"), "usr/bin/rare": script("dc") },
  });
  const result = await tryOut(deb, ["--repository", repo.path]);
  expect([result.code, findingsIn(result).warnings], result.output).toEqual([
    0,
    [
      expect.stringMatching(/old-slip[^]*published version has this problem too/),
      expect.stringMatching(/no recommended packages: \/usr\/bin\/optional/),
      expect.stringMatching(/no suggested packages: \/usr\/bin\/rare/),
    ],
  ]);
});

test("by default a fault is a warning, and with the gate off nothing is started", async () => {
  const deb = await makeDeb("hello", "1", { files: { "usr/bin/hello": script("no-such-helper") } });
  const check = (...args) => debship(["check", deb, "--test-in=bookworm", ...args]);
  const [byDefault, off] = await Promise.all([check(), check("--gate=off")]);
  expect(findingsIn(byDefault).warnings).toEqual([expect.stringContaining("no-such-helper: not found")]);
  expect(off.output).not.toMatch(/no-such-helper|start/);
});

describe("what a program says", () => {
  const judged = (output, status = 1) => symptomOf(["", "--version"].map((argument) => ({ argument, status, output })));

  test.each([
    [
      "Traceback (most recent call last):\n  File \"/usr/bin/x\", line 1\nModuleNotFoundError: No module named 'yaml'\n",
      "yaml",
    ],
    ["Error: Cannot find module 'ms'\nRequire stack:\n- /usr/lib/x/cli.js\n", "ms"],
    [
      "Error: The module '/usr/lib/x/a.node'\nwas compiled against a different Node.js version using\nNODE_MODULE_VERSION 137.\n",
      undefined,
    ],
    ["Error: Unable to access jarfile /usr/bin/../lib/x.jar\n", "/usr/bin/../lib/x.jar"],
    ["java.lang.UnsupportedClassVersionError: Main has been compiled by a more recent version\n", undefined],
    ["x: /lib/x86_64-linux-gnu/libc.so.6: version `GLIBC_2.38' not found (required by x)\n", "2.38"],
    ["/usr/bin/x: line 3: /usr/bin/../libexec/real: No such file or directory\n", "/usr/bin/../libexec/real"],
    ['error: exec: "git": executable file not found in $PATH\n', "git"],
    ["Process terminated. Couldn't find a valid ICU package installed on the system.\n", undefined],
  ])("is a fault: %s", (output, name) => {
    expect(judged(output)).toMatchObject({ isCertain: true, name });
  });

  test.each([
    ["qt.qpa.xcb: could not connect to display\n", 134],
    ["Missing X server or $DISPLAY\n", 139],
    ["error: config.toml: No such file or directory\n", 2],
    ["warning: libcuda.so.1: cannot open shared object file\nrunning on the CPU\n", 0],
    ["Traceback (most recent call last):\nIndexError: list index out of range\n", 1],
  ])("is no fault: %s", (output, status) => {
    expect(judged(output, status)?.isCertain).toBeFalsy();
  });

  test("a missing part is only a warning if another start names it too, and then succeeds", () => {
    const line = "cannot load extra.so: cannot open shared object file\n";
    const failing = { argument: "", status: 1, output: `${line}No socket was given.\n` };
    const beside = (output) => symptomOf([failing, { argument: "--version", status: 0, output }]);
    expect(beside(`${line}2.0\n`)).toMatchObject({ isCertain: false, name: "extra.so" });
    expect(beside("2.0\n")).toMatchObject({ isCertain: true, name: "extra.so" });
    expect(beside(line)).toMatchObject({ isCertain: true, name: "extra.so" });
  });

  test("our own argument is no missing module", () => {
    const start = { argument: "--version", status: 1, output: "Error: Cannot find module '/tmp/--version'\n" };
    expect(symptomOf([{ argument: "", status: 0, output: "" }, start])).toBeUndefined();
  });
});
