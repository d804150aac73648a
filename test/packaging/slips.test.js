// Likely mistakes give what was meant, or an error. None gives a wrong package.
import { expect, test } from "vitest";
import { expectRefusal, tryDebship } from "../kit/debship.js";
import { build, buildFlags, listing, unpack } from "../kit/packages.js";
import { makeProject } from "../kit/sources.js";
import { folder, read, sh } from "../kit/system.js";

const KEY = "-----BEGIN PGP PRIVATE KEY BLOCK-----\n";
const UNIT = "[Service]\nExecStart=/bin/true\n[Install]\nWantedBy=multi-user.target\n";

test.each([
  [{ files: "a -> /etc/a mode = 0640" }, /files: .*\n.*mode=0640/],
  [{ files: "a -> /etc/a 0640" }, /mode=0640/],
  [{ files: "a -> /etc/a # the config" }, /comment on a line of its own/],
  [{ files: "a -> /usr/share/${nmae}/" }, /The variables are/],
  [{ files: "a -> ~/.config/a" }, /user's home/],
  [{ files: ". -> /opt/app" }, /signing-key.asc" is a secret key/],
  [{ binaries: "a", symlinks: "b -> a" }, /"b" is not a full path/],
  [{ binaries: "a", fields: "Multi-Arch: same" }, /Multi-Arch: "same" is not one of .* for all/],
  [{ binaries: "a", fields: "Protected: true" }, /not one of yes, no/],
  [{ binaries: "a", fields: "Status: install ok installed" }, /dpkg's own database/],
  [{ files: "a -> /etc/old", conffiles: "remove-on-upgrade /etc/old" }, /\/etc\/old is marked .* still in the package/],
])("%j is refused", (options, message) =>
  expectRefusal(tryDebship(buildFlags(options), { cwd: folder({ a: "x", "signing-key.asc": KEY }) }), message),
);

test("a system folder needs no slash, a home keeps its owner, and a script with CRLF runs", async () => {
  const { file } = await build(folder({ a: "x", hello: "#!/bin/sh\r\necho hi\r\n" }), {
    binaries: "hello",
    files: ["a -> /etc", 'a -> "/opt/a #1"'],
    "system-user": ["one home=/var/lib/one", "two home=/nonexistent"],
    directories: "/var/lib/one mode=0750",
  });
  const files = await listing(file);
  expect(files).toMatchObject({ "/etc/a": "-rw-r--r-- root/root", "/var/lib/one/": "drwxr-x--- one/one" });
  expect(files).toHaveProperty(["/opt/a #1"]);
  expect(files).not.toHaveProperty(["/nonexistent/"]);
  expect(await sh("usr/bin/hello", { cwd: await unpack(file) })).toBe("hi");
});

test("a whole project is packaged without earlier results and without the workflow's copy of debship", async () => {
  const cwd = folder({ a: "x", "debs/old.deb": "x", ".debship/action.yml": "x" });
  const files = await listing((await build(cwd, { files: ". -> /opt/app" })).file);
  expect(Object.keys(files).filter((path) => path.startsWith("/opt/app/"))).toEqual(["/opt/app/", "/opt/app/a"]);
});

test.each(["a.service", "stage/lib/systemd/system/a.service"])(
  "services takes the staged unit as %s",
  async (services) => {
    const { file } = await build(folder({ "stage/lib/systemd/system/a.service": UNIT }), { root: "stage", services });
    expect(Object.keys(await listing(file)).filter((path) => path.endsWith(".service"))).toHaveLength(1);
    expect(read(await unpack(file), "DEBIAN/postinst")).toContain("for unit in a.service;");
  },
);

test("a source build keeps the modes and the folders of what globs match and the build makes", async () => {
  const { file } = await build(makeProject({ "assets/a.txt": "x", "assets/sub/b.txt": "x" }, { installs: false }), {
    source: ".",
    files: ["assets/**/*.txt -> /usr/share/hello/ mode=0600", "hello -> /usr/sbin mode=0700"],
  });
  expect(await listing(file)).toMatchObject({
    "/usr/share/hello/a.txt": "-rw------- root/root",
    "/usr/share/hello/sub/b.txt": "-rw------- root/root",
    "/usr/sbin/hello": "-rwx------ root/root",
  });
});
