import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { debship, expectRefusal, tryAction, tryDebship } from "../kit/debship.js";
import { build, buildFlags, compile, fieldOf, greeter, listing, MAINTAINER, unpack } from "../kit/packages.js";
import { contents, folder, read, sh, write } from "../kit/system.js";

const SCRIPT = "#!/bin/sh\necho hello\n";
const DESKTOP = "[Desktop Entry]\nType=Application\nName=Hello\nExec=hello\nIcon=org.example.Hello\n";

function png(width, height = width) {
  const image = Buffer.concat([Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), Buffer.alloc(17)]);
  image.writeUInt32BE(width, 16);
  image.writeUInt32BE(height, 20);
  return image;
}

test("pages, completions, menu entries, icons and docs go where Debian wants them", async () => {
  const cwd = folder({
    hello: SCRIPT,
    "man/hello.1": ".TH HELLO 1\n",
    "man/hello.conf": '.TH "HELLO CONF" 5\n',
    "man/hello.de.1": ".TH HELLO 1\n",
    "complete/hello.bash": "complete -F _hello hello\n",
    "complete/_hello": "#compdef hello\n",
    "complete/generated": "complete -c hello -l help\n",
    "hello.desktop": DESKTOP,
    "icon-16.png": png(128),
    "logo.svg": "<svg/>",
    "README.md": "Read me",
    "manual/index.html": "Manual",
    "CHANGES.md": "# Changes\n",
  });
  const options = {
    binaries: "hello",
    "man-pages": "man/*",
    completions: "complete/*",
    "desktop-files": "hello.desktop",
    icons: ["*.png", "logo.svg"],
    docs: ["README.md", "manual"],
    changelog: "CHANGES.md",
  };
  const tree = await unpack((await build(cwd, options)).file);
  expect(Object.keys(contents(join(tree, "usr/share")))).toEqual([
    "applications/hello.desktop",
    "bash-completion/completions/hello",
    "doc/hello/README.md",
    "doc/hello/changelog.Debian.gz",
    "doc/hello/changelog.gz",
    "doc/hello/copyright",
    "doc/hello/manual/index.html",
    "fish/vendor_completions.d/hello.fish",
    "icons/hicolor/128x128/apps/org.example.Hello.png",
    "icons/hicolor/scalable/apps/org.example.Hello.svg",
    "lintian/overrides/hello",
    "man/de/man1/hello.1.gz",
    "man/man1/hello.1.gz",
    "man/man5/hello.conf.5.gz",
    "zsh/vendor-completions/_hello",
  ]);
  expect(gunzipSync(readFileSync(join(tree, "usr/share/man/man1/hello.1.gz"))).toString()).toBe(".TH HELLO 1\n");
  await sh(["desktop-file-validate", join(tree, "usr/share/applications/hello.desktop")]);
});

test.each([
  ["desktop-files", "a.desktop", DESKTOP.replace("Exec=hello\n", ""), /a.desktop: it has no Exec= line/],
  ["icons", "a.png", png(16, 32), /16x32, and an icon must be square/],
  ["man-pages", "hello.md", "# Hello", /does not say which section/],
  ["completions", "words", "a b", /not clear which shell/],
  ["services", "hello.conf", "[Service]", /not the name of a systemd unit/],
  ["triggers", "triggers", "interested /x", /is not a directive/],
])("%s refuses a wrong %s", (option, name, content, message) =>
  expectRefusal(tryDebship(buildFlags({ [option]: name }), { cwd: folder({ [name]: content }) }), message),
);

test("a kernel module's source is registered with dkms under the package's version", async () => {
  const cwd = folder({
    "module/dkms.conf": 'PACKAGE_NAME="demo"\nPACKAGE_VERSION="#MODULE_VERSION#"\n',
    "module/demo.c": "",
    "module/demo.ko": "stale",
  });
  const { file } = await build(cwd, { name: "demo-dkms", version: "1.5", dkms: "module" });
  const tree = await unpack(file);
  expect(Object.keys(contents(join(tree, "usr/src")))).toEqual(["demo-1.5/demo.c", "demo-1.5/dkms.conf"]);
  expect(read(tree, "usr/src/demo-1.5/dkms.conf")).toContain('PACKAGE_VERSION="1.5"');
  expect(read(tree, "DEBIAN/postinst")).toContain("common.postinst demo 1.5");
  expect(read(tree, "DEBIAN/prerm")).toContain("dkms remove -m demo -v 1.5 --all");
  expect(await fieldOf(file, "Depends")).toBe("dkms");
});

describe("shlibdeps", () => {
  const LIBRARY = ["-shared", "-fPIC", "-Wl,-soname,libown.so.2"];
  async function programWithLibrary(compiler) {
    const cwd = folder();
    await compile("int own(void) { return 0; }", { cwd, compiler, name: "libown.so.2.0", flags: LIBRARY });
    await compile("int own(void); int main(void) { return own(); }", { cwd, compiler, flags: ["libown.so.2.0"] });
    return cwd;
  }

  test("adds versioned dependencies to the user's", async () => {
    const cwd = folder();
    await compile("const char *zlibVersion(void); int main(void) { return !zlibVersion(); }", {
      cwd,
      flags: ["-l:libz.so.1"],
    });
    const { file } = await build(cwd, {
      binaries: "hello",
      depends: "curl, libc6, ${shlibs:Depends}, ${misc:Depends}",
    });
    expect(await fieldOf(file, "Depends")).toMatch(/^curl, libc6 \(>= 2\.\d+\), zlib1g \(>= 1:[\d.]+\)$/);
    expect(await fieldOf((await build(cwd, { binaries: "hello", shlibdeps: false })).file, "Depends")).toBe("");
  });

  test("a static program adds none", async () => {
    const cwd = folder();
    await compile(greeter("hi"), { cwd, flags: ["-static"] });
    expect(await fieldOf((await build(cwd, { binaries: "hello" })).file, "Depends")).toBe("");
  });

  test.each(["gcc", "aarch64-linux-gnu-gcc"])(
    "with %s, an unknown library is a warning, or an error on request, and the libc floor stays",
    async (compiler) => {
      const cwd = await programWithLibrary(compiler);
      const { file, stderr } = await build(cwd, { binaries: "hello" });
      expect(await fieldOf(file, "Depends")).toBe("libc6 (>= 2.34)");
      expect(stderr).toMatch(/warning: shlibdeps: hello needs libown.so.2/);
      await expectRefusal(tryDebship(buildFlags({ binaries: "hello", shlibdeps: true }), { cwd }), /needs libown.so.2/);
    },
  );

  test.each([
    ["gcc", "amd64", "x86_64-linux-gnu"],
    ["aarch64-linux-gnu-gcc", "arm64", "aarch64-linux-gnu"],
  ])("with %s, packages built together depend on each other", async (compiler, architecture, tuple) => {
    const config = `version: 2.0\nmaintainer: ${MAINTAINER}\ndescription: part \${version}
packages:
  - { name: libown2, files: "libown.so.2.0 -> /usr/lib/\${multiarch}/" }
  - { name: hello, binaries: hello, depends: "hello-data (= \${version})" }
  - { name: hello-data, files: "debship.yml -> /usr/share/hello/\${upstream-version}/" }\n`;
    const cwd = write(await programWithLibrary(compiler), { "debship.yml": config });
    const { stdout, stderr } = await debship(["build", "--json"], { cwd });
    const [library, program, data] = JSON.parse(stdout).files.map((file) => join(cwd, file));
    expect(stderr).toBe("");
    expect([library, data]).toEqual([
      join(cwd, `debs/libown2_2.0-1_${architecture}.deb`),
      join(cwd, "debs/hello-data_2.0-1_all.deb"),
    ]);
    expect(await listing(library)).toMatchObject({
      [`/usr/lib/${tuple}/libown.so.2`]: "-> libown.so.2.0",
      [`/usr/lib/${tuple}/libown.so.2.0`]: "-rw-r--r-- root/root",
    });
    const tree = await unpack(library);
    expect([read(tree, "DEBIAN/shlibs"), read(tree, "DEBIAN/triggers")]).toEqual([
      "libown 2 libown2 (>= 2.0)\n",
      "activate-noawait ldconfig\n",
    ]);
    expect(await fieldOf(program, "Depends")).toBe("hello-data (= 2.0-1), libc6 (>= 2.34), libown2 (>= 2.0)");
    expect(await listing(data)).toHaveProperty(["/usr/share/hello/2.0/debship.yml"]);
  });
});

test("lintian's findings become annotations, and its errors stop the build", async () => {
  const cwd = folder({ hello: SCRIPT, "main.c": "int main(void) { return 0; }\n" });
  await sh("gcc -o unstripped main.c", { cwd });
  const inputs = {
    name: "hello",
    version: "1.0",
    maintainer: MAINTAINER,
    description: "greet the world",
    lint: "true",
    "upload-artifact": "false",
  };
  const [warned, failed] = await Promise.all([
    tryAction("build", { ...inputs, binaries: "hello" }, { cwd }),
    tryAction("build", { ...inputs, files: "unstripped -> /usr/local/bin/", output: "bad" }, { cwd }),
  ]);
  expect(warned.output.match(/^::.*/gm)).toEqual([
    "::warning title=lintian%3A no-manual-page::hello: no-manual-page [usr/bin/hello]",
  ]);
  expect(warned.code).toBe(0);
  expect(failed.output).toMatch(/::error title=lintian%3A file-in-usr-local::[^]*Build with "strip: true"/);
  expect([failed.code, contents(join(cwd, "bad"))]).toEqual([1, {}]);
});
