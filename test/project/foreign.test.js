// `config` as an nfpm.yaml or a Cargo.toml. test/conda/ compares the first with nfpm itself.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { debship, expectRefusal, tryDebship } from "../kit/debship.js";
import { NFPM, nfpmProject } from "../kit/nfpm.js";
import { compile, fieldOf, greeter, listing, MAINTAINER, unpack } from "../kit/packages.js";
import { cleanRoot } from "../kit/root.js";
import { folder, read, sh, write } from "../kit/system.js";

async function built(cwd, args, env) {
  const { stdout, stderr } = await debship(["build", "--json", ...args], { cwd, env });
  const file = join(cwd, JSON.parse(stdout).file);
  return { ...JSON.parse(stdout), file, stderr, files: await listing(file), tree: await unpack(file) };
}

describe("nfpm.yaml", () => {
  const SMALL = `name: tool\nmaintainer: ${MAINTAINER}\ndescription: does things\ncontents: [{ src: tool, dst: /usr/bin/tool }]\n`;

  test("each key has nfpm's meaning", async () => {
    const { version, file, files, tree } = await built(await nfpmProject(), ["--config=nfpm.yaml"]);
    expect([version, await fieldOf(file, "Depends")]).toEqual(["1:1.2.3~rc.1-2", "git, bash (>= 4)"]);
    expect(files).toMatchObject({
      "/etc/tool/tool.conf": "-rw-r----- root/adm",
      "/usr/bin/t": "-> /usr/bin/tool",
      "/usr/share/tool/flat/b.txt": "-rw-r--r-- root/root",
      "/usr/share/tool/nested/deep/b.txt": "-rw-r--r-- root/root",
      "/usr/share/tool/tree/open.dat": "-rw-rw-r-- root/root",
      "/usr/share/tool/tree/private.dat": "-rw------- root/root",
      "/var/lib/tool/": "drwx------ daemon/root",
    });
    expect(read(tree, "DEBIAN/conffiles")).toBe("/etc/tool/tool.conf\n/opt/tool/kept.conf\n");
    expect(read(tree, "DEBIAN/postinst")).toBe('#!/bin/sh\necho postinstall "$1"\n');
  });

  test("a file's name is never read as an option's line", async () => {
    const contents = "contents: [{ src: data, dst: /opt/tool, type: tree }]";
    const cwd = folder({ "nfpm.yaml": SMALL.replace(/contents.*/, contents), "data/a -> b": "", "data/${name}": "" });
    const { files } = await built(cwd, ["--config=nfpm.yaml", "--version=1"]);
    expect(Object.keys(files).filter((path) => path.startsWith("/opt/tool/"))).toHaveLength(3);
    expect(files).toHaveProperty(["/opt/tool/${name}"]);
  });

  test.each([
    ["version: 1.2", [], {}, "1.2.0"],
    ["version: 1.2\nversion_schema: none", [], {}, "1.2"],
    ["version: 1.2.3+build.4\nprerelease: beta", [], {}, "1.2.3~beta+build.4"],
    ["version: ${V}\nrelease: $R", [], { V: "v3.0.0", R: "4" }, "3.0.0-4"],
    ["version: ${VERSION}\nepoch: 2", ["--version=v3.1.0"], {}, "2:3.1.0"],
    ["version: 1.0.0", ["--version=2.0.0-5"], {}, "2.0.0-5"],
  ])("the version of %j %j", async (lines, args, env, version) => {
    expect((await built(await nfpmProject(SMALL + lines), ["--config=nfpm.yaml", ...args], env)).version).toBe(version);
  });

  test("debship.yml can name it, build its files first, add to them and override it", async () => {
    const cwd = write(await nfpmProject(`${SMALL}version: 1.0.0\nsection: net`), {
      "debship.yml":
        'config: nfpm.yaml\nbuild-command: echo "$VERSION" >tool\nsection: web\nfiles: tool.conf -> /usr/share/tool/\n',
    });
    const { file, files, tree } = await built(cwd, []);
    expect([await fieldOf(file, "Section"), read(tree, "usr/bin/tool")]).toEqual(["web", "1.0.0\n"]);
    expect(files).toHaveProperty(["/usr/share/tool/tool.conf"]);
  });

  test.each(["overrides:\n  deb:\n", "overrides:\n  deb: {}\n", "overrides:\n", "overrides: { deb: null }\ndeb: ~\n"])(
    "%j changes nothing",
    async (lines) => {
      const { files } = await built(await nfpmProject(SMALL + lines), ["--config=nfpm.yaml", "--version=1"]);
      expect(files).toHaveProperty(["/usr/bin/tool"]);
    },
  );

  test.each(["", "contents:", "contents: []", "contents: [{ dst: /var/log/tool.log, type: ghost }]"])(
    "with %j it gives a package of nothing",
    async (line) => {
      const cwd = await nfpmProject(SMALL.replace(/contents.*/, line));
      const { name, files } = await built(cwd, ["--config=nfpm.yaml", "--version=1"]);
      const own = Object.keys(files).filter(
        (path) => !path.endsWith("/") && !/^\/usr\/share\/(doc|lintian)/.test(path),
      );
      expect([name, own]).toEqual(["tool", []]);
    },
  );

  test("what is ignored is named, and no secret is filled in", async () => {
    const text = `${SMALL}version: 1.0.0\nchangelog: log.yml\nmtime: 2020-01-01T00:00:00Z\nhomepage: $NPM_TOKEN\ndeb: { signature: { key_file: k }, scripts: { rules: r } }`;
    const { stderr, file } = await built(await nfpmProject(text), ["--config=nfpm.yaml"], {
      NPM_TOKEN: "https://example.org/hush",
    });
    for (const key of ["changelog", "mtime", "deb.signature", "deb.scripts.rules"])
      expect(stderr).toContain(`${key} is ignored`);
    expect([stderr.includes("${NPM_TOKEN} is not set"), await fieldOf(file, "Homepage")]).toEqual([true, ""]);
  });

  test("a mode without its leading zero is decimal, with a warning where that looks like a slip", async () => {
    const { stderr } = await built(await nfpmProject(NFPM.replace("mode: 0640", "mode: 640")), ["--config=nfpm.yaml"]);
    expect(stderr.match(/mode: \d+ is a decimal.*/g)).toEqual([
      "mode: 640 is a decimal number for nfpm, and gives the mode 1200. Did you mean 0640?",
    ]);
  });

  test.each([
    ["recommends:", "recomends:", /no key "recomends"[^]*"recommends"/],
    ["predepends:", "pre_depends:", /no key "deb\.pre_depends"/],
    ["type: tree", "type: forest", /type: "forest" is not a type that nfpm knows/],
    ["mode: 0640", "mode: rw", /mode: "rw" is not a mode/],
    ["src: tool,", "src: gone,", /"gone" matches no file/],
    ["/etc/tool/defaults", "/usr/bin/tool", /\/usr\/bin\/tool is named twice/],
  ])("with %j as %j it is refused", async (right, wrong, message) => {
    await expectRefusal(
      tryDebship(["build", "--config=nfpm.yaml"], { cwd: await nfpmProject(NFPM.replace(right, wrong)) }),
      message,
    );
  });
});

describe("Cargo.toml", () => {
  const PACKAGE = `[package]\nname = "my_tool"\nversion = "1.2.3"\nauthors = ["${MAINTAINER}"]\ndescription = """\ndoes\nthings"""\nlicense = "MIT"\n`;
  async function crate(files) {
    const cwd = folder({ "src/main.rs": "", "README.md": "# tool\n", "target/release/.keep": "", ...files });
    await compile(greeter("hi"), { cwd, name: "target/release/my_tool" });
    return cwd;
  }

  test("without assets, it gives the programs and the readme", async () => {
    const { name, version, file, files } = await built(
      await crate({ "Cargo.toml": `${PACKAGE}[package.metadata.deb]\n` }),
      ["--config=Cargo.toml"],
    );
    expect([name, version, await fieldOf(file, "Maintainer")]).toEqual(["my-tool", "1.2.3-1", MAINTAINER]);
    expect([await fieldOf(file, "Depends"), await fieldOf(file, "Description")]).toEqual([
      expect.stringMatching(/^libc6/),
      expect.stringMatching(/^does things\n/),
    ]);
    expect(Object.keys(files)).toEqual(
      expect.arrayContaining(["/usr/bin/my_tool", "/usr/share/doc/my-tool/README.md"]),
    );
  });

  test("each key has cargo-deb's meaning, and the rest is named", async () => {
    const cwd = await crate({
      "Cargo.toml": `${PACKAGE}[package.metadata.deb]
name = "tool"
revision = ""
depends = "passwd, rsync"
conflicts = ["old-tool"]
features = ["fast"]
copyright = "2020, Example Team"
license-file = ["LICENSE", "1"]
conf-files = ["/opt/tool.conf"]
maintainer-scripts = "pkg"
systemd-units = { unit-name = "toold", start = false }
assets = [
  ["target/release/my_tool", "usr/bin/tool", "755"],
  ["doc/**/*.txt", "usr/share/tool", "600"],
  { source = "README.md", dest = "opt/tool.conf", mode = "644" },
  { dest = "usr/bin/t", link_name = "tool" },
]
[package.metadata.deb.variants.small]
`,
      LICENSE: "skipped\nthe terms\n",
      "doc/deep/a.txt": "a",
      "pkg/postinst": "#!/bin/sh\necho mine\n#DEBHELPER#\n",
      "pkg/tool.toold.service": "[Service]\nExecStart=/usr/bin/tool\n[Install]\nWantedBy=multi-user.target\n",
      "pkg/tool.tmpfile": "d /run/tool 0755 root root\n",
    });
    const { version, file, files, tree, stderr } = await built(cwd, ["--config=Cargo.toml"]);
    expect([version, await fieldOf(file, "Conflicts")]).toEqual(["1.2.3", "old-tool"]);
    expect(await fieldOf(file, "Depends")).toMatch(/^passwd, rsync(?!.*libc6)/);
    expect(files).toMatchObject({
      "/usr/bin/tool": "-rwxr-xr-x root/root",
      "/usr/bin/t": "-> tool",
      "/usr/share/tool/deep/a.txt": "-rw------- root/root",
      "/usr/lib/systemd/system/toold.service": "-rw-r--r-- root/root",
      "/usr/lib/tmpfiles.d/toold.conf": "-rw-r--r-- root/root",
    });
    expect(read(tree, "DEBIAN/conffiles")).toBe("/opt/tool.conf\n");
    expect(read(tree, "DEBIAN/postinst")).toMatch(/echo mine[^]*toold\.service/);
    expect(read(tree, "usr/share/doc/tool/copyright")).toMatch(
      /Copyright: 2020, Example Team\nLicense: MIT\n the terms\n$/,
    );
    expect(stderr).toMatch(/features is ignored.*--features fast[^]*variants is ignored.*small/);
  });

  test("a workspace's member inherits from it, and finds what was built for its target and profile", async () => {
    const inherited = ["version", "authors", "description"].map((key) => `${key}.workspace = true\n`).join("");
    const cwd = await crate({
      "Cargo.toml": `[workspace]\nmembers = ["cli"]\n${PACKAGE.replace("[package]", "[workspace.package]")}`,
      "cli/Cargo.toml": `[package]\nname = "my_tool"\n${inherited}[package.metadata.deb]\nprofile = "dist"\n`,
      "cli/src/main.rs": "",
    });
    await sh("mkdir -p target/x86_64-unknown-linux-gnu; mv target/release target/x86_64-unknown-linux-gnu/dist", {
      cwd,
    });
    const { version, files } = await built(cwd, ["--config=cli/Cargo.toml", "--architecture=amd64"]);
    expect([version, "/usr/bin/my_tool" in files]).toEqual(["1.2.3-1", true]);
  });

  describe("systemd-units", () => {
    const UNIT = "[Service]\nExecStart=/usr/bin/my_tool\n[Install]\nWantedBy=multi-user.target\n";
    const withUnits = async (lines, files) =>
      built(
        await crate({ "Cargo.toml": `${PACKAGE}[package.metadata.deb]\n${lines}\nsystemd-units = {}\n`, ...files }),
        ["--config=Cargo.toml"],
      );

    test.each([
      ["", "systemd/my-tool.service", "my-tool.service"],
      ["", "systemd/service", "my-tool.service"],
      ['name = "other"', "systemd/my_tool.service", "my_tool.service"],
      ['name = "other"\nmaintainer-scripts = "pkg"', "pkg/my_tool.service", "my_tool.service"],
    ])("with %j, %s is found", async (lines, source, name) => {
      expect((await withUnits(lines, { [source]: UNIT })).files).toHaveProperty([`/usr/lib/systemd/system/${name}`]);
    });

    test("finding none is not silent", async () => {
      expect((await withUnits("", { "etc/my-tool.service": UNIT })).stderr).toContain(
        "no unit such as systemd/my-tool.service",
      );
    });

    test("a unit is enabled only with maintainer-scripts, which the warning gives", async () => {
      const root = await cleanRoot("systemd");
      const state = async ({ file }) => {
        await root.copy(file);
        return root.sh(
          "dpkg -i /tmp/*.deb >/dev/null 2>&1; systemctl is-enabled my-tool || true; dpkg -P my-tool >/dev/null 2>&1",
        );
      };
      const files = { "systemd/my-tool.service": UNIT };
      const without = await withUnits("", files);
      expect(await state(without)).toBe("disabled");
      expect(await state(await withUnits(/maintainer-scripts = .*/.exec(without.stderr)[0], files))).toBe("enabled");
    });
  });

  test("$auto has a library for C, and an asset can keep its links", async () => {
    const cwd = await crate({
      "Cargo.toml": `${PACKAGE}[lib]\ncrate-type = ["cdylib", "rlib"]\n[package.metadata.deb]
assets = ["$auto", { source = "link", dest = "usr/share/tool/", preserve_symlinks = true }]\n`,
    });
    await compile("int answer(void) { return 42; }", { cwd, name: "target/release/libmy_tool.so", flags: ["-shared"] });
    await sh("ln -s README.md link", { cwd });
    expect((await built(cwd, ["--config=Cargo.toml"])).files).toMatchObject({
      "/usr/lib/libmy_tool.so": "-rw-r--r-- root/root",
      "/usr/share/tool/link": "-> README.md",
    });
  });

  test("a crate that its workspace excludes has a target folder of its own", async () => {
    const cwd = await crate({
      "Cargo.toml": '[workspace]\nmembers = ["crates/*"]\nexclude = ["crates/cli"]\n',
      "crates/cli/Cargo.toml": PACKAGE,
      "crates/cli/src/main.rs": "",
    });
    await sh("mv target crates/cli/", { cwd });
    expect((await built(cwd, ["--config=crates/cli/Cargo.toml"])).files).toHaveProperty(["/usr/bin/my_tool"]);
  });

  test.each([
    [`${PACKAGE}[package.metadata.deb]\ndepend = "x"`, /no key "package\.metadata\.deb\.depend"/],
    [`${PACKAGE}name = "twice"`, /not valid TOML.*line 9/],
    ['[workspace]\nmembers = ["cli"]', /has no \[package\]/],
    [PACKAGE.replace("my_tool", "unbuilt"), /target\/release\/unbuilt" matches no file[^]*cargo build/],
  ])("%j is refused", async (text, message) => {
    await expectRefusal(
      tryDebship(["build", "--config=Cargo.toml"], { cwd: await crate({ "Cargo.toml": text }) }),
      message,
    );
  });
});
