// What a package built on a newer machine claims, and does, on an older one.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { CLI, debship, expectRefusal, PRODUCT, tryDebship } from "../kit/debship.js";
import { build, buildFlags, compile, fieldOf, greeter, makeDeb, needingGlibc } from "../kit/packages.js";
import { folderRepository } from "../kit/repository.js";
import { cleanRoot } from "../kit/root.js";
import { asRoot, folder, sh, write } from "../kit/system.js";

describe("built on Debian 13", () => {
  let builder, user;
  const buildThere = (options) =>
    builder.attempt(
      `cd /tmp; ./node dist/cli.js ${buildFlags({ compression: "none", ...options })
        .map((word) => `'${word}'`)
        .join(" ")}`,
    );
  const install = async (name) => {
    await user.copy(join(builder.path, `tmp/debs/${name}_1.0-1_amd64.deb`));
    return user.attempt(`apt-get install -y /tmp/${name}_*.deb && ${name}`);
  };

  beforeAll(async () => {
    [builder, user] = await Promise.all([cleanRoot("trixie-builder"), cleanRoot("bookworm", { online: true })]);
    await sh(asRoot(["cp", "-r", CLI[0], join(PRODUCT, "dist"), join(builder.path, "tmp")]));
    await user.sh("apt-get update");
  });

  const usingOpenSsl = async (name, call) => {
    const source = `#include <stdio.h>\n#include <openssl/ssl.h>\nint main(void) { return !${call}() || puts("secure") < 0; }\n`;
    await builder.put(`/tmp/${name}.c`, source);
    return { name, binaries: name, "build-command": `gcc -o ${name} ${name}.c -lssl` };
  };

  test("a program that uses OpenSSL depends on both of its names, and runs on Debian 12", async () => {
    const { output } = await buildThere({ ...(await usingOpenSsl("tls", "TLS_method")), supports: "bookworm" });
    expect(output).toMatch(/installs on Debian 12, Debian 13/);
    expect((await install("tls")).stdout).toMatch(/secure\n$/);
  });

  test("one that uses a newer OpenSSL is refused by Debian 12's apt, and by supports", async () => {
    const options = await usingOpenSsl("quic", "OSSL_QUIC_client_method");
    expect((await buildThere(options)).output).toMatch(/not on Debian 11, Debian 12/);
    expect((await install("quic")).code).toBe(100);
    await expectRefusal(
      buildThere({ ...options, supports: "bookworm" }),
      /\/usr\/bin\/quic needs libssl3t64 \(>= 3\.2\.0\).*Debian 12 has 3\.0/,
    );
  });
});

describe("claims", () => {
  const summary = async (cwd, options) =>
    (await debship(buildFlags({ binaries: "hello", ...options }), { cwd })).stdout;

  test("count every dependency, and are not made where one is unknown", async () => {
    const cwd = folder();
    await compile(greeter("hi"), { cwd });
    expect(await summary(cwd, { depends: "python3 (>= 3.12)" })).toMatch(
      /installs on Debian 13, Ubuntu 24.04.*not on Debian 11, Debian 12/,
    );
    const unknown = await summary(cwd, { depends: "libicu76" });
    expect(unknown).toMatch(/It is not known whether it works on the other distros: the answer depends on libicu76/);
    expect(unknown).not.toContain("installs on");
  });

  test("are not made for a program whose payload cannot be read", async () => {
    const cwd = folder();
    const program = readFileSync(await compile(greeter("hi"), { cwd }));
    program.write("AI\x02", 8, "latin1");
    const said = await summary(write(cwd, { hello: program }));
    expect(said).toMatch(
      /It is not known whether it works on.*\/usr\/bin\/hello carries native code packed with AppImage/,
    );
    expect(said).not.toContain("installs on");
  });
});

describe("supports", () => {
  test("reads the files themselves, whatever the package declares", async () => {
    const program = readFileSync(await needingGlibc("2.38", folder()));
    const deb = await makeDeb("tool", "1", { architecture: "amd64", files: { "usr/bin/tool": program } });
    await expectRefusal(
      tryDebship(["check", deb, "--supports=trixie,jammy"]),
      /\/usr\/bin\/tool needs glibc 2\.38, and Ubuntu 22\.04 has 2\.35/,
    );
    await debship(["check", deb, "--supports=trixie"]);
  });

  test("asks the distro's archive for other dependencies", async () => {
    const options = { depends: "tree, libicu76", supports: "bookworm" };
    await expectRefusal(
      tryDebship(buildFlags(options), { cwd: folder() }),
      /would not work on Debian 12: hello needs libicu76, which Debian 12 does not have\./,
    );
  });

  test("says so where the archive does not answer", async () => {
    const { url } = await folderRepository();
    const { stderr } = await build(folder(), { depends: "tree", supports: "bookworm", mirror: url });
    expect(stderr).toMatch(/warning: supports: hello is not known to work on Debian 12: tree cannot be looked up/);
  });
});

test("a library that the builder lacks costs no other dependency, not even of the file that needs it", async () => {
  const cwd = folder();
  const shared = (soname) => ["-shared", "-fPIC", `-Wl,-soname,${soname}`];
  const gpu = await compile("void gpu(void) {}", { name: "libgpu.so.1", flags: shared("libgpu.so.1") });
  const unowned = await compile("void own(void) {}", { name: "libown-2.so", flags: shared("libown-2.so") });
  const libraries = [gpu, unowned, `-Wl,-rpath,${join(unowned, "..")}`, "-l:libz.so.1"];
  const plugin = "void gpu(void), own(void), zlibVersion(void); void plug(void) { gpu(); own(); zlibVersion(); }";
  await compile(plugin, { cwd, name: "plugin.so", flags: [...shared("plugin.so"), ...libraries] });
  await compile("void tgetent(void); int main(void) { tgetent(); }", { cwd, flags: ["-l:libtinfo.so.6"] });
  const { file, stderr } = await build(cwd, { binaries: "hello", files: "plugin.so -> /usr/lib/hello/" });
  expect(await fieldOf(file, "Depends")).toMatch(/^libc6 \(>= [\d.]+\), libtinfo6 \(>= 6\), zlib1g \(>= [\d:.]+\)$/);
  expect(stderr).toMatch(
    /hello needs libgpu\.so\.1, libown-2\.so, but no installed package.*\/usr\/lib\/hello\/plugin\.so/,
  );
});
