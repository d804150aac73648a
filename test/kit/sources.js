// Projects to build from source.
import { greeter, MAINTAINER } from "./packages.js";
import { folder } from "./system.js";

/** A library, its -dev package and a -doc package for all architectures. A quilt patch turns 41 into 42. */
export const cmakeLibrary = () =>
  folder({
    "CMakeLists.txt": `cmake_minimum_required(VERSION 3.10)
project(answer C)
include(GNUInstallDirs)
add_library(answer SHARED answer.c)
set_target_properties(answer PROPERTIES VERSION 1.0 SOVERSION 1 PUBLIC_HEADER answer.h)
install(TARGETS answer)
`,
    "answer.c": "int answer(void) { return 41; }\n",
    "answer.h": "int answer(void);\n",
    "debian/changelog": `answer (0.9-1) unstable; urgency=medium\n\n  * Earlier.\n\n -- ${MAINTAINER}  Mon, 01 Jan 2024 00:00:00 +0000\n`,
    "debian/control": `Source: answer
Section: libs
Priority: optional
Maintainer: ${MAINTAINER}
Build-Depends: debhelper-compat (= 13), cmake
Rules-Requires-Root: no

Package: libanswer1
Architecture: any
Depends: \${shlibs:Depends}
Description: the answer

Package: libanswer-dev
Architecture: any
Depends: libanswer1 (= \${binary:Version})
Description: the answer, for compilers

Package: libanswer-doc
Architecture: all
Description: the answer, explained
`,
    "debian/rules": "#!/usr/bin/make -f\n%:\n\tdh $@\n",
    "debian/libanswer1.install": "usr/lib/*/libanswer.so.*\n",
    "debian/libanswer-dev.install": "usr/lib/*/libanswer.so\nusr/include\n",
    "debian/source/format": "3.0 (quilt)\n",
    "debian/patches/series": "correct.patch\n",
    "debian/patches/correct.patch":
      "--- a/answer.c\n+++ b/answer.c\n@@ -1 +1 @@\n-int answer(void) { return 41; }\n+int answer(void) { return 42; }\n",
  });

const INSTALL = "PREFIX = /usr/local\ninstall:\n\tinstall -D hello $(DESTDIR)$(PREFIX)/bin/hello\n";

export const makeProject = (files, { installs = true } = {}) =>
  folder({
    "hello.c": greeter("from source"),
    Makefile: `hello: hello.c\n\t$(CC) $(CFLAGS) -o hello hello.c\n${installs ? INSTALL : ""}`,
    ...files,
  });
