// Other architectures, built on amd64 with Debian's cross compilers, and run under qemu.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BUILD_SYSTEMS, MAKE_PROJECT, reportOf, SSL_PROJECT } from "../kit/cross.js";
import { debship } from "../kit/debship.js";
import { goMain, initialised } from "../kit/init.js";
import { build, buildFlags, fieldOf, unpack } from "../kit/packages.js";
import { cmakeLibrary } from "../kit/sources.js";
import { folder, read, run, sh } from "../kit/system.js";

const registered = () => readdirSync("/proc/sys/fs/binfmt_misc");
const describeFile = (path) => sh(["readelf", "--file-header", "--section-headers", "--wide", path]);
const debsIn = (cwd) => readdirSync(join(cwd, "debs")).filter((name) => name.endsWith(".deb"));

test.each([
  ["armhf", "Debian 12", reportOf("armv7l", 32), "libssl3 (>= 3.0.0)"],
  ["riscv64", "Debian 13", reportOf("riscv64", 64), "libssl3t64 (>= 3.0.0) | libssl3 (>= 3.0.0)"],
])(
  "a C project with a library, from init, is built for %s, and installed and run in %s",
  async (architecture, distro, report, ssl) => {
    const before = registered();
    const { cwd, env, config } = await initialised(SSL_PROJECT, { name: "ssl-greeter", tags: ["v1.0"] });
    expect(config.cross).toBe(true);
    const command = `test "$(dpkg --print-architecture)" = ${architecture} && test "$(tool)" = "${report}" && ssl-greeter`;
    const flags = [`--architecture=${architecture}`, `--test-command=${command}`, "--supports=none"];
    const { output } = await debship(["build", ...flags], { cwd, env });
    expect(output).toContain(`${distro}: installed, tested`);
    expect(/needs ARMv7 for \/usr\/bin\/ssl-greeter, so it does not run on a Raspberry Pi 1/.test(output)).toBe(
      architecture === "armhf",
    );
    const deb = join(cwd, "debs", `ssl-greeter_1.0-1_${architecture}.deb`);
    expect(await fieldOf(deb, "Depends")).toBe(`libc6 (>= 2.34), ${ssl}, zlib1g (>= 1:1.1.4)`);
    expect(read(await unpack(deb), "usr/share/tool/report")).toBe(`${report}\n${report.split(" ")[0]}\n`);
    expect(registered()).toEqual(before);
  },
);

test("every build system compiles for a big-endian machine with its plain commands, and runs what it has built", async () => {
  const cwd = folder(BUILD_SYSTEMS);
  const systems = ["make", "autotools", "cmake", "meson", "go", "rust"];
  const flags = buildFlags({
    architecture: "s390x",
    "build-in": "bookworm",
    cross: "true",
    strip: "true",
    "build-depends": "autoconf, automake, cargo, cmake, libstd-rust-dev, meson, pkg-config, zlib1g-dev",
    "build-command": `mkdir out
(cd make; make; cp tool ../out/make)
(cd autotools; autoreconf --install; ./configure --prefix=/usr; make; cp tool ../out/autotools)
(cd cmake; cmake -B build -DCMAKE_INSTALL_PREFIX=/usr; cmake --build build; cp build/tool ../out/cmake)
(cd meson; meson setup build --prefix=/usr; meson compile -C build; cp build/tool ../out/meson)
(cd go; go build -o ../out/go .)
(cd rust; cargo build --release; cp target/release/tool ../out/rust)
for tool in out/*; do echo "$tool: $($tool 2>&1)"; done`,
    files: "out/* -> /usr/lib/hello/",
  });
  const { output } = await debship(flags, { cwd, env: { HOME: folder() } });
  for (const system of systems.slice(0, 4)) expect(output).toContain(`out/${system}: ${reportOf("s390x", 64)}`);
  expect(output).toContain("autotools is for s390x");
  expect(output).toContain("cmake is for s390x, lib/s390x-linux-gnu, 1");
  expect(output).toContain("meson is for s390x, lib/s390x-linux-gnu, big");
  expect(output).toContain("out/go: go is for s390x 13");
  expect(output).toContain("out/rust: rust is for s390x 13");
  const deb = join(cwd, "debs", debsIn(cwd)[0]);
  expect(await fieldOf(deb, "Depends")).toMatch(/^libc6 \(>= 2\.34\), libgcc-s1 \(.*\), zlib1g \(>= 1:1\.2\.0\)$/);
  const files = await unpack(deb);
  for (const system of systems) {
    const description = await describeFile(join(files, "usr/lib/hello", system));
    expect([system, description.includes("S/390"), description.includes(".symtab")]).toEqual([system, true, false]);
  }
});

test("source is cross-built with a debian/ folder that debship makes, whose tools stay this machine's", async () => {
  const cwd = folder(MAKE_PROJECT);
  const { file } = await build(cwd, {
    source: ".",
    architecture: "ppc64el",
    "build-in": "bookworm",
    cross: "true",
    // Debian's rules would take this perl for the other architecture.
    "build-depends": "perl, pkg-config, zlib1g-dev",
  });
  const files = await unpack(file);
  expect(await fieldOf(file, "Depends")).toBe("libc6 (>= 2.34), zlib1g (>= 1:1.1.4)");
  expect(read(files, "usr/share/tool/report")).toContain(reportOf("ppc64le", 64));
  expect(await describeFile(join(files, "usr/bin/tool"))).not.toContain(".symtab");
});

test("source is cross-built with the project's own debian/ folder", async () => {
  const cwd = cmakeLibrary();
  const flags = ["--source=.", "--version=1.0", "--architecture=arm64", "--build-in=bookworm", "--cross"];
  const { output } = await debship(["build", ...flags], { cwd });
  expect(output).not.toContain("under an emulator");
  const files = await unpack(join(cwd, "debs/libanswer1_1.0-1~deb12_arm64.deb"));
  expect(await describeFile(join(files, "usr/lib/aarch64-linux-gnu/libanswer.so.1"))).toContain("AArch64");
});

test("a Go project from init runs on the ARMv6 of a Raspberry Pi 1, where one for ARMv7 dies and the summary says so", async () => {
  const files = { "go.mod": "module example.org/tool\n\ngo 1.19\n", "main.go": goMain() };
  const { cwd, env, config } = await initialised(files, { tags: ["v2.5.0"] });
  const command = `${config["build-command"].trim()}\necho "It says $(${config.binaries})."`;
  const flags = ["--architecture=armhf", `--build-command=${command}`, "--supports=none", "--test-in=none"];
  const onPi = async (more) => {
    const { output } = await debship(["build", ...flags], { cwd, env: { ...env, GOTOOLCHAIN: "local", ...more } });
    expect(output).toContain("It says 2.5.0.");
    const program = join(await unpack(join(cwd, "debs/tool_2.5.0-1_armhf.deb")), "usr/bin/tool");
    const { stdout, code } = await run(`ulimit -c 0; qemu-arm-static -cpu arm1176 ${program}`);
    return { stdout, runs: code === 0, warns: output.includes("needs ARMv7") };
  };
  expect(await onPi({})).toEqual({ stdout: "2.5.0\n", runs: true, warns: false });
  expect(await onPi({ GOARM: "7" })).toEqual({ stdout: "", runs: false, warns: true });
});

test("without cross, i386 is built and tried on this processor, which calls itself i686 there", async () => {
  const cwd = folder(MAKE_PROJECT);
  const flags = buildFlags({
    architecture: "i386",
    "build-in": "bookworm",
    "build-depends": "pkg-config, zlib1g-dev",
    "build-command": "make install PREFIX=/usr DESTDIR=staged",
    root: "staged",
    "test-in": "bookworm",
    "test-command": `test "$(tool)" = "${reportOf("i686", 32)}"`,
  });
  const { output } = await debship(flags, { cwd });
  expect(output).toContain("installed, tested");
  expect(output).not.toContain("emulator");
  const files = await unpack(join(cwd, "debs", debsIn(cwd)[0]));
  expect(read(files, "usr/share/tool/report")).toBe(`${reportOf("i686", 32)}\ni686\n`);
});
