import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { aptClient, sourcesFor } from "../kit/apt.js";
import { action, debship, expectRefusal, tryDebship } from "../kit/debship.js";
import { commitAll } from "../kit/github/index.js";
import { build, buildFlags, compile, fieldOf, listing, unpack } from "../kit/packages.js";
import { folderRepository } from "../kit/repository.js";
import { cmakeLibrary, makeProject } from "../kit/sources.js";
import { contents, folder, read, sh } from "../kit/system.js";

describe("a CMake library with a quilt patch", () => {
  let cwd, output, apt;
  const clientOf = (suite) =>
    aptClient(sourcesFor(apt.url, suite).replace("deb", "deb deb-src"), apt.key.keyring).update();

  beforeAll(async () => {
    cwd = cmakeLibrary();
    output = folder();
    apt = await folderRepository();
    await commitAll(cwd, { tag: "v1.0.0" });
    await debship(["build", "--source", ".", "--output", output], { cwd });
    await apt.publish(output, ["--url", apt.url]);
  });

  test("hands on every result, and leaves the tree as it was", async () => {
    expect(readdirSync(output).map((name) => name.replace(".ddeb", ".deb"))).toEqual([
      "answer_1.0.0-1.debian.tar.xz",
      "answer_1.0.0-1.dsc",
      "answer_1.0.0-1_amd64.buildinfo",
      "answer_1.0.0-1_amd64.changes",
      "answer_1.0.0.orig.tar.gz",
      "libanswer-dev_1.0.0-1_amd64.deb",
      "libanswer-doc_1.0.0-1_all.deb",
      "libanswer1-dbgsym_1.0.0-1_amd64.deb",
      "libanswer1_1.0.0-1_amd64.deb",
    ]);
    expect(await sh("git status --porcelain --ignored", { cwd })).toBe("");
  });

  test("apt installs it, and a program built against it gets the patched answer", async () => {
    const { root, install } = await clientOf("stable");
    await install("libanswer-dev");
    const libraries = join(root, "usr/lib/x86_64-linux-gnu");
    const program = await compile(
      '#include <stdio.h>\n#include <answer.h>\nint main(void) { printf("%d", answer()); }',
      { flags: [`-I${root}/usr/include`, `-L${libraries}`, "-lanswer"] },
    );
    expect(await sh([program], { env: { LD_LIBRARY_PATH: libraries } })).toBe("42");
  });

  test("apt-get source fetches and unpacks it, also after it was promoted, snapshotted and removed", async () => {
    expect((await apt.json(["publish", output])).changed).toBe(false);
    expect(read(apt.path, "stable.sources")).toContain("Types: deb deb-src");
    await apt.run(["promote", "answer {source}", "--from", "stable", "--to", "sources", "--move"]);
    await apt.run(["snapshot", "create", "kept", "--suite", "sources"]);
    await apt.run(["remove", "$PackageType (source)", "--suite", "sources"]);
    await apt.run(["prune", "--keep", "1"]);
    expect(await apt.json(["verify", "--deep"])).toMatchObject({ ok: true, findings: [] });
    await apt.run(["promote", "--from", "sources/snapshots/kept", "--to", "restored"]);
    for (const suite of ["restored", "sources/snapshots/kept"]) {
      const client = await clientOf(suite);
      await client.apt("source", "answer");
      expect(read(client.root, "answer-1.0.0/answer.c")).toContain("return 42");
      expect(read(client.root, "answer-1.0.0/debian/changelog")).toMatch(
        /^answer \(1.0.0-1\) stable[^]*answer \(0.9-1\)/,
      );
    }
  });

  test("a later job of a matrix builds neither the source nor the packages for all", async () => {
    const { outputs } = await action(
      "build",
      { source: ".", output: folder(), "upload-artifact": "false" },
      { cwd, strategy: { index: 1, total: 2 } },
    );
    expect(
      JSON.parse(outputs.files)
        .map((file) => basename(file))
        .filter((name) => !name.includes("_amd64.")),
    ).toEqual([]);
    expect(outputs).toMatchObject({ name: "libanswer-dev", architecture: "amd64" });
  });
});

test("a Makefile project with no debian/ goes from source to apt install, with the options of a binary build", async () => {
  const cwd = makeProject({
    "hello.1": ".TH HELLO 1\n",
    "hello.conf": "x",
    "hello.service": "[Service]\n[Install]\nWantedBy=multi-user.target\n",
  });
  const options = {
    source: ".",
    depends: "libc6",
    fields: "X-Note: kept",
    "man-pages": "hello.1",
    files: "hello.conf -> /etc/hello/ mode=0640",
    "build-depends": "pkg-config",
  };
  const [plain, service] = await Promise.all([
    build(cwd, options),
    build(cwd, { source: ".", services: "hello.service", revision: "none", output: folder() }),
  ]);
  expect(await listing(plain.file)).toMatchObject({
    "/etc/hello/hello.conf": "-rw-r----- root/root",
    "/usr/share/man/man1/hello.1.gz": "-rw-r--r-- root/root",
  });
  expect([await fieldOf(plain.file, "Depends"), await fieldOf(plain.file, "X-Note")]).toEqual([
    expect.stringMatching(/^libc6 \(>= [\d.]+\)$/),
    "kept",
  ]);
  expect(service.files.map((file) => basename(file))).toContain("hello_1.0.tar.xz");
  expect(read(await unpack(service.file), "DEBIAN/postinst").match(/deb-systemd-helper enable/g)).toHaveLength(1);
  const apt = await folderRepository();
  await apt.publish(join(cwd, "debs"));
  const client = await apt.client();
  await client.install("hello");
  expect(await sh([join(client.root, "usr/bin/hello")])).toBe("from source");
});

test("the source may be a tarball, and a project with no install target names its programs", async () => {
  const project = makeProject({}, { installs: false });
  const cwd = folder();
  await sh(["tar", "-cJf", "hello-1.0.tar.xz", "-C", join(project, ".."), basename(project)], { cwd });
  const [{ file }] = await Promise.all([
    build(cwd, { source: "hello-1.0.tar.xz", binaries: "hello -> greet" }),
    expectRefusal(tryDebship(buildFlags({ source: "hello-1.0.tar.xz" }), { cwd }), /the build installed nothing/),
  ]);
  expect(await listing(file)).toHaveProperty(["/usr/bin/greet"]);
  expect(contents(cwd)["debs/hello_1.0.orig.tar.xz"]).toBe(contents(cwd)["hello-1.0.tar.xz"]);
});

test.each([
  [
    "header",
    { "hello.c": "#include <hiredis/absent.h>\n" },
    /The header hiredis\/absent.h is missing. Add (libhiredis-dev|its package) to "build-depends"/,
  ],
  [
    "library",
    { Makefile: "all:\n\t$(CC) hello.c -lnosuchthing\n" },
    /The library nosuchthing is missing. Add its package .*apt-file search \/libnosuchthing.so/,
  ],
  ["tool", { Makefile: "all:\n\tragel x\n" }, /The tool ragel is missing. Add (ragel|its package) to "build-depends"/],
])("a build that is missing a %s says so", (_, files, message) =>
  expectRefusal(
    tryDebship(buildFlags({ source: "." }), { cwd: makeProject(files) }).then((result) => ({
      ...result,
      output: result.output.slice(result.output.indexOf("\nerror: source")),
    })),
    message,
  ),
);
