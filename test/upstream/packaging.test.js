// From an archive to a package.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { compile, fieldOf, listing, unpack } from "../kit/packages.js";
import { folder, read, run, sh } from "../kit/system.js";
import { elfFor, importing, MIT, packedWith, program, startUpstreams, tarOf } from "../kit/upstreams.js";

let hub;
beforeAll(async () => (hub = await startUpstreams()));

const filesOf = async (deb) =>
  Object.entries(await listing(deb)).flatMap(([path, kind]) =>
    path.endsWith("/") || /lintian|copyright|changelog.Debian/.test(path)
      ? []
      : kind.startsWith("->")
        ? `${path} ${kind}`
        : path,
  );
const lintianErrors = async (deb) => (await run(["lintian", "--fail-on=none", deb])).output.match(/^E: .*/gm) ?? [];

const UNIT =
  "[Unit]\nDescription=Seek\n[Service]\nExecStart=/usr/local/bin/sg --serve\n[Install]\nWantedBy=multi-user.target\n";

test("an archive becomes the package that its makers would have made", async () => {
  const inside = {
    sg: await program(),
    "LICENSE-MIT": MIT,
    "README.md": "# Seek\n",
    "CHANGELOG.md": "# 4.1.0\n",
    "doc/GUIDE.md": "# Guide\n",
    "doc/sg.1": ".TH SG 1\n.SH NAME\nsg \\- find things\n",
    "complete/sg.bash": "_sg() { :; }\ncomplete -F _sg -o default sg\n",
    "complete/_sg": "#compdef sg\n",
    "complete/sg.fish": "complete -c sg -l help\n",
    "complete/_sg.ps1": "using namespace System\n",
    "seek.desktop":
      "[Desktop Entry]\nType=Application\nName=Seek\nExec=/opt/seek/sg %U\nIcon=seek\nCategories=Utility;\n",
    "broken.desktop": "nonsense\n",
    "seek.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
    "systemd/seek.service": UNIT,
    "config.example.yml": "a: 1\n",
    "._sg": "litter",
  };
  const archive = await tarOf(
    Object.entries(inside).map(([path, entry]) => [`seek-4.1.0-x86_64-unknown-linux-musl/${path}`, entry]),
  );
  const assets = { "seek-4.1.0-x86_64-unknown-linux-musl.tar.gz": gzipSync(archive) };
  const notes = { body: "## Changes\r\n- Find **more**, see [the guide](https://example.org)\r\n<!-- hidden -->" };
  const { deb, repo, stderr, project } = await importing(hub, "4.1.0", assets, { notes, name: "acme/finder" });
  expect(await filesOf(deb)).toEqual([
    "/usr/bin/sg",
    "/usr/lib/systemd/system/seek.service",
    "/usr/share/applications/seek.desktop",
    "/usr/share/bash-completion/completions/sg",
    "/usr/share/doc/seek/GUIDE.md",
    "/usr/share/doc/seek/LICENSE-MIT",
    "/usr/share/doc/seek/README.md",
    "/usr/share/doc/seek/changelog.gz",
    "/usr/share/doc/seek/examples/config.example.yml",
    "/usr/share/fish/vendor_completions.d/sg.fish",
    "/usr/share/icons/hicolor/scalable/apps/seek.svg",
    "/usr/share/man/man1/sg.1.gz",
    "/usr/share/zsh/vendor-completions/_sg",
  ]);
  expect(stderr).toMatch(/warning: .*broken.desktop is left out/);
  expect(
    await sh([
      "dpkg-deb",
      "--show",
      "--showformat=${Package} ${Version}, ${Depends}, ${Homepage}, ${binary:Summary}",
      deb,
    ]),
  ).toBe("seek 4.1.0-1, libc6 (>= 2.34), https://example.org/seek, finds things quickly");
  const tree = await unpack(deb);
  expect(read(tree, "usr/lib/systemd/system/seek.service")).toContain("ExecStart=/usr/bin/sg --serve");
  expect(read(tree, "usr/share/applications/seek.desktop")).toContain("Exec=/usr/bin/sg %U");
  expect(read(tree, "usr/share/doc/seek/copyright")).toMatch(/2026 Example Team[^]*License: MIT/);
  expect(await sh(["zcat", join(tree, "usr/share/doc/seek/changelog.Debian.gz")])).toContain(
    "\n\n  * Find more, see the guide\n\n",
  );
  expect(readdirSync(join(tree, "DEBIAN"))).not.toContain("postinst");
  expect(await lintianErrors(deb)).toEqual([]);

  // On another day, in another project, under another umask and with other settings around it.
  const again = await hub.repository();
  const env = { GITHUB_REPOSITORY: "other/place", SOURCE_DATE_EPOCH: "5", TZ: "Asia/Tokyo" };
  const umask = process.umask(0o077);
  await again.run(["import", project.name, "--sign-packages=false"], env).finally(() => process.umask(umask));
  expect(readFileSync(join(again.path, "pool/main/s/seek/seek_4.1.0-1_amd64.deb")).equals(readFileSync(deb))).toBe(
    true,
  );

  await repo.run(["import", project.name, "--services", "seek.service", "--depends", "git", "--revision", "2"]);
  const second = deb.replace("-1_", "-2_");
  expect(read(await unpack(second), "DEBIAN/postinst")).toMatch(/seek\.service[^]*enable/);
  expect(await fieldOf(second, "Depends")).toMatch(/git, libc6/);
});

test("every kind of archive and of single program is read, whatever its ending says", async () => {
  const files = { "top/seek_linux_amd64": await program() };
  const kinds = {
    "tar.gz": "tar -czf $OUT top",
    tgz: "tar --format=v7 -czf $OUT top",
    txz: "tar --format=pax -cJf $OUT top",
    "tar.bz2": "tar -cjf $OUT top",
    "tar.zst": "tar --zstd -cf $OUT top",
    tar: "tar -cf $OUT .",
    zip: "zip -qr $OUT top",
    "tar.xz": "zip -qr $OUT top",
    gz: "gzip <top/* >$OUT",
    bz2: "bzip2 <top/* >$OUT",
    xz: "xz <top/* >$OUT",
    zst: "zstd <top/* >$OUT",
    bin: "cp top/* $OUT",
  };
  const project = hub.project("acme/kinds");
  project.licence = MIT;
  for (const [at, [ending, command]] of Object.entries(kinds).entries())
    project.release(`v1.${at}`, {
      [`seek_linux_amd64.${ending}`]: await packedWith(command.replace("<top/*", "<top/seek_linux_amd64"), files),
    });
  const repo = await hub.repository();
  await repo.run(["import", "acme/kinds", "--releases=all", "--compression=gzip"]);
  const pool = join(repo.path, "pool/main/s/seek");
  const debs = readdirSync(pool).filter((name) => name.endsWith(".deb"));
  expect(debs).toHaveLength(13);
  for (const name of debs)
    expect(await listing(join(pool, name))).toMatchObject({ "/usr/bin/seek": "-rwxr-xr-x root/root" });
  expect(read(await unpack(join(pool, "seek_1.12-1_amd64.deb")), "usr/share/doc/seek/copyright")).toContain(
    "Permission is hereby granted",
  );
});

test("a program that needs the files beside it keeps its tree, and runs through its link", async () => {
  const cwd = folder();
  const library = await compile('const char *word(void) { return "beside"; }', {
    cwd,
    name: "libword.so.1",
    flags: ["-shared", "-fPIC", "-Wl,-soname,libword.so.1"],
  });
  const source = "#include <stdio.h>\nconst char *word(void); void zlibVersion(void); int main(void) { puts(word()); }";
  const editor = await compile(source, {
    cwd,
    flags: [library, "-Wl,-rpath,$ORIGIN/../lib,--no-as-needed", "-l:libz.so.1", "-l:libstdc++.so.6"],
  });
  const archive = await tarOf({
    "edit-linux64/bin/edit": readFileSync(editor),
    "edit-linux64/bin/ed2": { type: "symlink", linkname: "edit" },
    "edit-linux64/lib/libword.so.1": readFileSync(library),
    "edit-linux64/lib/helper-arm": elfFor("arm64"),
    "edit-linux64/share/edit/runtime/README.md": "needed",
    "edit-linux64/share/man/man1/edit.1": ".TH EDIT 1\n.SH NAME\nedit \\- edit\n",
  });
  const { deb, repo } = await importing(hub, "v1.0.0", { "edit-linux64.tar": archive });
  expect(await filesOf(deb)).toEqual([
    "/usr/lib/edit/bin/edit",
    "/usr/lib/edit/lib/helper-arm",
    "/usr/lib/edit/lib/libword.so.1",
    "/usr/lib/edit/share/edit/runtime/README.md",
    "/usr/lib/edit/share/man/man1/edit.1",
    "/usr/share/man/man1/edit.1.gz",
    "/usr/bin/ed2 -> ../lib/edit/bin/ed2",
    "/usr/bin/edit -> ../lib/edit/bin/edit",
    "/usr/lib/edit/bin/ed2 -> edit",
  ]);
  expect((await fieldOf(deb, "Depends")).split(", ").sort()).toEqual(["libc6 (>= 2.34)", "libstdc++6", "zlib1g"]);
  expect(await sh([join(await unpack(deb), "usr/bin/ed2")])).toBe("beside");
  expect(await repo.names()).toEqual(["edit 1.0.0-1"]);
});

test("binaries and files replace what would be recognised, from inside the archive", async () => {
  const archive = await tarOf({
    "seek-1.0/sg": await program(),
    "seek-1.0/helper": await program(),
    "seek-1.0/etc/seek.conf": "a",
  });
  for (const top of ["", "seek-${upstream-version}/"]) {
    const args = [
      "--name=finder",
      `--binaries=${top}sg -> find-it`,
      `--files=${top}etc/seek.conf -> /etc/`,
      "--description=mine",
    ];
    const { deb } = await importing(hub, "v1.0", { "seek-linux-amd64.tar": archive }, { args });
    expect([deb, await filesOf(deb), await fieldOf(deb, "Description")]).toEqual([
      expect.stringContaining("finder_1.0-1_amd64"),
      ["/etc/seek.conf", "/usr/bin/find-it"],
      expect.stringMatching(/^mine/),
    ]);
  }
});

test("the ELF header has the last word", async () => {
  const onMusl = readFileSync(await compile("int main(void) { return 0; }", { compiler: "musl-gcc" }));
  const { repo, stderr } = await importing(hub, "v1.0", {
    "seek-linux-x64-musl": onMusl,
    "seek-linux-x64": await program(),
    "seek-linux-arm": elfFor("arm64"),
    "seek-linux-386": elfFor("amd64"),
    "seek-s390x": Buffer.from("cffaedfe".repeat(20), "hex"),
    "seek-linux-ppc64le": elfFor("ppc64el"),
  });
  const listed = await repo.json(["list"]);
  expect(listed.map(({ architecture }) => architecture)).toEqual(["amd64", "arm64", "ppc64el"]);
  expect(await fieldOf(join(repo.path, listed[0].filename), "Depends")).toMatch(/^libc6/);
  expect(stderr).toMatch(/seek-linux-x64-musl is left out: it loads musl's/);
  expect(stderr).toMatch(/seek-linux-386 is left out: it contains a program for amd64/);

  const { deb } = await importing(hub, "v1.0", { "seek-linux-x64-musl": onMusl });
  expect(await fieldOf(deb, "Depends")).toBe("musl");
});

test("nothing of an upstream's is run", async () => {
  const mark = join(folder(), "ran");
  const script = `#!/bin/sh\ntouch ${mark}\n`;
  const source = `#include <stdio.h>\n__attribute__((constructor)) void mark(void) { fopen("${mark}", "w"); } int main(void) {}`;
  const archive = await tarOf({
    seek: readFileSync(await compile(source)),
    "install.sh": script,
    "seek-helper": script,
    "DEBIAN/postinst": script,
  });
  const { deb } = await importing(hub, "v1.0", { "seek-linux-amd64.tar": archive });
  expect(existsSync(mark)).toBe(false);
  expect(readdirSync(join(await unpack(deb), "DEBIAN"))).not.toContain("postinst");
  expect((await filesOf(deb)).filter((path) => path.startsWith("/usr/bin/")).map((path) => path.split(" ")[0])).toEqual(
    ["/usr/bin/seek-helper", "/usr/bin/seek"],
  );
});
