// Small projects whose builds go wrong unless all is right for another architecture, and machines with something missing.
import { CLI } from "./debship.js";
import { asRoot, folder, run } from "./system.js";

/** Runs debship as root, on a machine on which `script` has changed some folders, in mounts of its own. */
export function tryDebshipAfter(script, args, { cwd, env } = {}) {
  const command = ["unshare", "--mount", "sh", "-ec", `${script}; exec "$@"`, "sh", ...CLI, ...args];
  return run(asRoot(command), { cwd, env: { XDG_CACHE_HOME: folder(), ...env } });
}

/** Prints what it was compiled for, and uses zlib. */
export const REPORTER = `#include <stdio.h>
#include <sys/utsname.h>
#include <zlib.h>

int main(void) {
  struct utsname system;
  uname(&system);
  printf("%s %d %lx\\n", system.machine, (int) sizeof(long) * 8, crc32(0, (const Bytef *) "debship", 7));
  return 0;
}
`;

export const reportOf = (machine, bits) => `${machine} ${bits} ${CHECKSUM}`;
const CHECKSUM = "822a3974";

const within = (folder, files) => Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]);

/** It names its compiler, strips as it installs, and runs the program to make a file. */
export const MAKE_PROJECT = {
  "tool.c": REPORTER,
  Makefile: `CC = gcc
PREFIX = /usr/local
all: report
report: tool
\t./tool >report
\tuname -m >>report
tool: tool.c
\t$(CC) -o tool tool.c $(shell pkg-config --cflags --libs zlib)
install: all
\tinstall -Ds tool $(DESTDIR)$(PREFIX)/bin/tool
\tinstall -Dm644 report $(DESTDIR)$(PREFIX)/share/tool/report
`,
};

/** The same, with a second program. Debian 12 calls the package of its library libssl3, and Debian 13 libssl3t64. */
export const SSL_PROJECT = {
  ...MAKE_PROJECT,
  "main.c": `#include <stdio.h>
#include <openssl/crypto.h>
int main(void) {
  printf("built in %s with OpenSSL %d.%d, runs with %u.%u\\n", BUILT_IN, OPENSSL_VERSION_MAJOR, OPENSSL_VERSION_MINOR,
    OPENSSL_version_major(), OPENSSL_version_minor());
  return 0;
}
`,
  Makefile: `${MAKE_PROJECT.Makefile.replace("all: report", "all: report ssl-greeter")}\
\tinstall -Ds ssl-greeter $(DESTDIR)$(PREFIX)/bin/ssl-greeter
ssl-greeter: main.c
\t$(CC) -DBUILT_IN='"$(DISTRO)"' -o ssl-greeter main.c -lcrypto
`,
};

/** Each runs a program while it configures or builds, and says which processor it believes it builds for. */
export const BUILD_SYSTEMS = Object.fromEntries([
  ...within("make", MAKE_PROJECT),
  ...within("autotools", {
    "tool.c": REPORTER,
    "configure.ac": `AC_INIT([tool], [1])
AM_INIT_AUTOMAKE([foreign])
AC_CANONICAL_HOST
AC_PROG_CC
AC_CHECK_LIB([z], [crc32])
AC_RUN_IFELSE([AC_LANG_PROGRAM([], [])], [echo "autotools is for $host_cpu"], [AC_MSG_ERROR([it does not run])])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
`,
    "Makefile.am": "bin_PROGRAMS = tool\n",
  }),
  ...within("cmake", {
    "tool.c": REPORTER,
    "CMakeLists.txt": `cmake_minimum_required(VERSION 3.16)
project(tool C CXX)
include(GNUInstallDirs)
include(CheckCSourceRuns)
check_c_source_runs("int main(void) { return 0; }" RUNS)
message("cmake is for \${CMAKE_SYSTEM_PROCESSOR}, \${CMAKE_INSTALL_LIBDIR}, \${RUNS}")
find_package(ZLIB REQUIRED)
add_executable(tool tool.c)
target_link_libraries(tool ZLIB::ZLIB)
add_custom_target(report ALL COMMAND tool)
`,
  }),
  ...within("meson", {
    "tool.c": REPORTER,
    "meson.build": `project('tool', 'c')
message('meson is for @0@, @1@, @2@'.format(host_machine.cpu_family(), get_option('libdir'), host_machine.endian()))
tool = executable('tool', 'tool.c', dependencies: dependency('zlib'))
executable('helper', 'helper.c', native: true, build_by_default: true)
custom_target('report', output: 'report', command: tool, capture: true, build_by_default: true)
`,
    "helper.c": "int main(void) { return 0; }\n",
  }),
  ...within("go", {
    "go.mod": "module example.org/tool\n\ngo 1.19\n",
    "main.go": `package main

// #cgo pkg-config: zlib
// #include <zlib.h>
import "C"
import "runtime"

func main() { println("go is for", runtime.GOARCH, C.compressBound(0)) }
`,
  }),
  ...within("rust", {
    "Cargo.toml": '[package]\nname = "tool"\nversion = "1.0.0"\nedition = "2021"\n',
    "build.rs": 'fn main() { println!("cargo:rustc-link-lib=z"); }\n',
    "src/main.rs": `extern "C" { fn compressBound(length: usize) -> usize; }
fn main() { println!("rust is for {} {}", std::env::consts::ARCH, unsafe { compressBound(0) }); }
`,
  }),
]);
