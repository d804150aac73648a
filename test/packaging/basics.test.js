import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { aptClient } from "../kit/apt.js";
import { CLI, debship, expectRefusal, tryDebship } from "../kit/debship.js";
import { commitAll } from "../kit/github/index.js";
import { build, buildFlags, compile, fieldOf, greeter, listing, MAINTAINER, unpack } from "../kit/packages.js";
import { asRoot, contents, folder, PROJECT, read, sh, write } from "../kit/system.js";

const SCRIPT = "#!/bin/sh\necho hello\n";
const project = (files) => folder({ hello: SCRIPT, ...files });

test("files land where and how they are asked to, and dpkg installs and verifies them", async () => {
  const long = `${"long-".repeat(30)}name`;
  const cwd = project({
    "out/tool": "lost its mode",
    "assets/a b/café.txt": "1",
    [`assets/${long}`]: "2",
    "conf/app.conf": "3",
    "lib/x/one.py": "4",
    "lib/two.py": "5",
    "lib/no.txt": "6",
  });
  await sh(asRoot(["chown", "1234:1234", "assets/a b/café.txt"]), { cwd });
  const { file } = await build(cwd, {
    version: "2:1.0-3",
    binaries: ["hello", "out/tool -> other"],
    files: [
      "assets -> /usr/share/hello",
      "conf/app.conf -> /etc/hello/ mode=640 group=adm",
      "lib/**/*.py -> /usr/lib/hello/",
    ],
    symlinks: [`/usr/bin/link -> /usr/share/hello/${long}`, "/usr/share/hello/conf -> /etc/hello"],
    directories: "/var/lib/hello mode=0o750 owner=daemon",
  });
  expect(file).toMatch(/debs\/hello_1.0-3_all.deb$/);
  const files = await listing(file);
  expect(files).toMatchObject({
    "/usr/": "drwxr-xr-x root/root",
    "/usr/bin/other": "-rwxr-xr-x root/root",
    "/usr/share/hello/a b/café.txt": "-rw-r--r-- root/root",
    "/etc/hello/app.conf": "-rw-r----- root/adm",
    "/usr/lib/hello/x/one.py": "-rw-r--r-- root/root",
    "/usr/bin/link": `-> ../share/hello/${long}`,
    "/usr/share/hello/conf": "-> /etc/hello",
    "/var/lib/hello/": "drwxr-x--- daemon/root",
  });
  expect(files).not.toHaveProperty(["/usr/lib/hello/no.txt"]);
  expect(await sh(["dpkg-deb", "--contents", file])).not.toContain("1970-");
  const client = aptClient();
  await client.install(file);
  expect(read(client.root, "usr/bin/link")).toBe("2");
  expect(await sh(["dpkg", `--root=${client.root}`, "--verify", "hello"])).toBe("");
  expect(await sh(["debsums", "--root", client.root, "--all", "hello"])).toMatch(/app.conf +OK/);
  expect(read(await unpack(file), "DEBIAN/conffiles")).toBe("/etc/hello/app.conf\n");
});

test("fields are written as Policy wants them", async () => {
  const cwd = project({ LICENSE: read(PROJECT, "LICENSE") });
  const description = "greet the world\nFirst paragraph.\n\nSecond paragraph.";
  const { file } = await build(cwd, {
    binaries: "hello",
    description,
    depends: ["foo <= 1.2, bar|baz", "foo"],
    conflicts: "",
    provides: "hi = 1",
    fields: "multi-arch: foreign",
  });
  const control = read(await unpack(file), "DEBIAN/control");
  expect(control).toContain("Depends: foo (<= 1.2), bar | baz\nProvides: hi (= 1)\n");
  expect(control).toContain("Multi-Arch: foreign\n");
  expect(control).toMatch(
    /Installed-Size: \d+\nDescription: greet the world\n First paragraph.\n \.\n Second paragraph.\n$/,
  );
  expect(control).not.toContain("Conflicts");
  expect(read(await unpack(file), "usr/share/doc/hello/copyright")).toMatch(
    /^Format: [^]*\nCopyright: 20\d\d [^]*\nLicense: MIT\n MIT License\n \.\n/,
  );
});

describe("architecture", () => {
  test.each([
    ["x86_64", "amd64"],
    ["X64", "amd64"],
    ["linux/arm64", "arm64"],
    ["aarch64-unknown-linux-musl", "arm64"],
    ["=aarch64", "aarch64"],
  ])("%s is %s", async (given, name) => {
    expect((await build(project(), { binaries: "hello", architecture: given })).architecture).toBe(name);
  });

  test("files of two architectures are refused, unless one is exempt", async () => {
    const cwd = folder();
    await compile(greeter("hi"), { cwd });
    await compile(greeter("hi"), { cwd, compiler: "aarch64-linux-gnu-gcc", name: "agent" });
    const options = { binaries: "hello", files: "agent -> /usr/share/hello/" };
    await expectRefusal(
      tryDebship(buildFlags(options), { cwd }),
      /agent is built for arm64, but \/usr\/bin\/hello is built for amd64/,
    );
    expect((await build(cwd, { ...options, "architecture-exempt": "/usr/share/hello/*" })).architecture).toBe("amd64");
  });
});

test.each(
  [
    ["auto", "text ".repeat(400_000), "data.tar.xz"],
    ["auto", randomBytes(2_000_000), "data.tar.gz"],
    ["gzip:1", "text", "data.tar.gz"],
    ["xz:1", "text", "data.tar.xz"],
    ["zstd", "text", "data.tar.zst"],
    ["none", "text", "data.tar"],
  ].map(([compression, content, member]) => [compression, member, content]),
)("compression %s gives %s", async (compression, member, content) => {
  const { file } = await build(folder({ data: content }), { files: "data -> /opt/", compression });
  expect(await sh(["ar", "t", file])).toMatch(new RegExp(`\n${member}$`));
  expect(readFileSync(join(await unpack(file), "opt/data")).equals(Buffer.from(content))).toBe(true);
});

test("a staged tree is taken whole, and options override its control file", async () => {
  const control = `Package: staged\nVersion: 3.1\nArchitecture: all\nMaintainer: ${MAINTAINER}\nDepends: old\nX-Kept: yes\nDescription: staged\n More.\n`;
  const cwd = folder({
    "stage/DEBIAN/control": control,
    "stage/DEBIAN/postinst": "echo hi",
    "stage/usr/bin/tool": SCRIPT,
    "stage/etc/secret": "x",
  });
  await sh("chmod 600 stage/etc/secret && ln -s tool stage/usr/bin/alias", { cwd });
  await debship(["build", "--root", "stage", "--depends", "new"], { cwd });
  const file = join(cwd, "debs/staged_3.1_all.deb");
  expect([await fieldOf(file, "Depends"), await fieldOf(file, "X-Kept"), await fieldOf(file, "Description")]).toEqual([
    "new",
    "yes",
    "staged\n More.",
  ]);
  expect(await listing(file)).toMatchObject({ "/usr/bin/alias": "-> tool", "/etc/secret": "-rw------- root/root" });
  expect(read(await unpack(file), "DEBIAN/postinst")).toBe("#!/bin/sh\nset -e\necho hi\n");
});

test("two builds are identical whatever the folder, time, umask, user, locale, Node and number of cores", async () => {
  const program = await compile(greeter("hi"));
  const text = Array.from({ length: 1_500_000 }, (_, at) => at * 7919).join(" ");
  const config = `name: hello\nmaintainer: ${MAINTAINER}\ndescription: greet\nbinaries: hello\nfiles: share -> /usr/share/hello\nroot: stage\nman-pages: hello.1\n`;
  const origin = folder({
    "debship.yml": config,
    "share/large": text,
    "share/B": "1",
    "share/a": "2",
    "share/é": "3",
    "stage/opt/x/run": SCRIPT,
    "hello.1": ".TH HELLO 1\n",
    hello: readFileSync(program),
  });
  await commitAll(origin, { tag: "v1.0" });
  const buildAs = async (prefix, umask, node, env) => {
    const cwd = folder();
    await sh(`chmod 777 . && cp ${node} node`, { cwd });
    write(cwd, { ".gitconfig": "[safe]\ndirectory = *\n" });
    await sh(
      [
        ...prefix,
        "env",
        `HOME=${cwd}`,
        ...env,
        "sh",
        "-ec",
        `umask ${umask}; git clone -q ${origin} work; cd work; ../node ${CLI[1]} build --output ../debs; ../node ${CLI[1]} build --output ../debs/gzip --compression gzip; chmod -R a+rX ../debs`,
      ],
      { cwd },
    );
    expect(await sh("dpkg-deb --fsys-tarfile debs/gzip/*.deb | cksum", { cwd })).toBe(
      await sh("dpkg-deb --fsys-tarfile debs/*.deb | cksum", { cwd }),
    );
    return contents(join(cwd, "debs"));
  };
  const first = await buildAs([], "022", CLI[0], ["LC_ALL=C"]);
  const stranger = asRoot(["setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", "taskset", "1"]);
  const second = await buildAs(stranger, "077", CLI[0].replace("node20", "node24"), [
    "LC_ALL=tr_TR.UTF-8",
    "TZ=Asia/Tokyo",
    "XZ_OPT=-1",
  ]);
  expect(Object.keys(first)).toEqual(["gzip/hello_1.0-1_amd64.deb", "hello_1.0-1_amd64.deb"]);
  expect(second).toEqual(first);
});

test.each([
  [{ files: "*.txt -> /opt/" }, /files: "\*.txt" matches nothing/],
  [{ files: ["hello -> /opt/x", "other -> /opt/x"] }, /files: \/opt\/x has two sources: "hello" \(files\) and "other"/],
  [{ files: "hello -> /usr/../../etc/x" }, /files: .* contains "\.\.", which is not allowed/],
  [{ files: "hello -> /opt/x mode=rw" }, /files: "rw" is not a mode/],
  [{ files: "hello -> /opt/x onwer=a" }, /no setting "onwer"[^]*"owner"/],
  [{ files: "hello" }, /files: "hello" does not have the form "SOURCE -> DESTINATION"/],
  [{ files: "hello -> /opt/x/y", symlinks: "/opt/x -> /etc" }, /\/opt\/x\/y is below \/opt\/x/],
  [{ binaries: "hello", maintainer: "A <a@example.org>\nEssential: yes" }, /maintainer: .* line break/],
  [{ binaries: "hello", homepage: "https://example.org\rEssential: yes" }, /homepage: .* line break/],
  [{ binaries: "hello", fields: "Version: 2" }, /fields: Version cannot be set here/],
  [{ binaries: "hello", conflicts: "aa | bb" }, /conflicts: .* contains "\|"/],
  [{ binaries: "hello", conffiles: "/opt/absent" }, /conffiles: "\/opt\/absent" is not a file of the package/],
  [{ binaries: "hello", compression: "xz:12" }, /compression: .* out of range/],
  [{ binaries: "hello", maintainer: null }, /maintainer: it is required/],
  [{}, /nothing to put in hello/],
])("%o is refused", async (options, message) => {
  const cwd = project({ other: "x" });
  await expectRefusal(tryDebship(buildFlags(options), { cwd }), message);
  expect(contents(join(cwd, "debs"))).toEqual({});
});
