// From a tag to a published, tried package: debship with what `init` writes, beside Debian's own tools.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compare, DEBSHIP, GIT, race, sh, SUDO, WORK } from "./measure";
import { key, PUBLISH, repreproBase } from "./publishing";

interface Project {
  title: string;
  files: Record<string, string>;
  /** What its `debian/` folder says. */
  debian: { source: string; rules: string };
}

const C: Project = {
  title: "C",
  files: {
    "greet.c":
      '#include <stdio.h>\n#include <zlib.h>\nint main(void) { return printf("zlib %s\\n", zlibVersion()) < 0; }\n',
    Makefile: `PREFIX ?= /usr
greet: greet.c
\t$(CC) $(CFLAGS) -o greet greet.c -lz
install: greet
\tinstall -D greet $(DESTDIR)$(PREFIX)/bin/greet
`,
  },
  debian: { source: "Build-Depends: debhelper-compat (= 13), zlib1g-dev", rules: "dh $@" },
};

const GO: Project = {
  title: "Go",
  files: {
    "go.mod": "module example.org/greet\n\ngo 1.19\n",
    "main.go": 'package main\n\nimport "net/http"\n\nfunc main() { println(http.StatusText(200)) }\n',
  },
  debian: {
    source: "Build-Depends: debhelper-compat (= 13), dh-golang, golang-any\nXS-Go-Import-Path: example.org/greet",
    rules: "dh $@ --builddirectory=_build --buildsystem=golang --with=golang",
  },
};

const MAINTAINER = "Example Team <team@example.org>";

function debianFolder({ debian }: Project): Record<string, string> {
  return {
    "debian/control": `Source: greet\nSection: utils\nPriority: optional\nMaintainer: ${MAINTAINER}\n${debian.source}

Package: greet\nArchitecture: any\nDepends: \${shlibs:Depends}, \${misc:Depends}\nDescription: greet\n`,
    "debian/changelog": `greet (1.1-1) stable; urgency=low\n\n  * Release.\n\n -- ${MAINTAINER}  Thu, 01 Jan 2026 00:00:00 +0000\n`,
    "debian/rules": `#!/usr/bin/make -f\n%:\n\t${debian.rules}\n`,
  };
}

function writeFolder(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    const path = join(WORK, folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
}

/** One architecture and one distro, as for the other tools. The trial upgrades from the version that is published. */
const WITH_DEBSHIP = `(cd greet; ${DEBSHIP} build --supports bookworm --repository ../ours --key ../ours/key.asc)
${PUBLISH} --repository ./ours greet/debs`;

/** Leaves version 1.0 published, and 1.1 tagged. */
function prepareOurs(project: Project): void {
  writeFolder("greet", project.files);
  sh(`cd greet; git init -q; git add -A; ${GIT} commit -qm start; git tag v1.0
    ${DEBSHIP} init --route build --uses example/debship@v1
    ${DEBSHIP} build --supports none --test-in none --build-in host --build-depends ''
    (cd ..; ${PUBLISH} --repository ./ours.saved greet/debs)
    git add .github debship.yml; ${GIT} commit -qm package; git tag v1.1`);
}

/** The roots are made unless they are there. The build's gets its dependencies each time, as in sbuild and pbuilder. */
const withDebianTools = () => `[ -f buildd.tar ] || ${SUDO} mmdebstrap --variant=buildd bookworm buildd.tar
[ -f plain.tar.gz ] || ${SUDO} mmdebstrap --variant=apt bookworm | gzip -1 >plain.tar.gz
mkdir root; ${SUDO} tar -xf buildd.tar -C root; ${SUDO} cp -r debianized root/greet
${SUDO} chroot root sh -ec 'echo force-unsafe-io >/etc/dpkg/dpkg.cfg.d/quick; cd /greet; apt-get update
  apt-get -y --no-install-recommends build-dep ./; dpkg-buildpackage -b -us -uc'
cp root/greet_*.deb theirs.deb; ${SUDO} rm -rf root
${SUDO} piuparts -d bookworm -b plain.tar.gz --keep-sources-list --no-eatmydata --no-adequate theirs.deb
debsigs --sign=origin -k ${key()} theirs.deb
reprepro -b base includedeb stable theirs.deb`;

function measure(project: Project): void {
  prepareOurs(project);
  writeFolder("debianized", { ...project.files, ...debianFolder(project) });
  const resetOurs = "rm -rf ours .cache/go-build; cp -a ours.saved ours; git -C greet clean -qdfx";
  const ours = { before: resetOurs, command: WITH_DEBSHIP };
  const theirs = { before: repreproBase("base"), command: withDebianTools() };
  const [first, theirFirst] = race(
    [
      { ...ours, before: `${ours.before}; rm -rf .cache/debship` },
      { ...theirs, before: `${theirs.before}; rm -f buildd.tar plain.tar.gz` },
    ],
    1,
  );
  const [kept, theirKept] = race([ours, theirs], 3);
  const beside = "dpkg-buildpackage, piuparts, debsigs, reprepro";
  compare(`From a tag to a published ${project.title} package, from nothing`, first, beside, theirFirst, "0.5");
  compare("The same with kept roots", kept, "the same", theirKept, "0.2");
  sh("rm -rf greet debianized ours ours.saved base theirs.deb buildd.tar plain.tar.gz .cache/debship");
}

function tag(): void {
  key();
  measure(C);
  measure(GO);
}

export const tagging = { tag };
