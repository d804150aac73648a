// `transitions`, `renamed-from`, and the changes between versions that need no line.
import { existsSync, readlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { aptClient } from "../kit/apt.js";
import { debship, expectRefusal, tryDebship } from "../kit/debship.js";
import { build, buildFlags, compile, fieldOf, greeter, MAINTAINER } from "../kit/packages.js";
import { folder, read, run, sh, write } from "../kit/system.js";

const project = () => folder({ conf: "default\n", text: "text\n", LICENSE: "Copyright 2024 Example Team\n" });
const built = async (options) => (await build(project(), { compression: "gzip", ...options })).files;
const lintian = async (files) =>
  (await run(["lintian", "--allow-root", "--fail-on", "error,warning", ...files])).stdout;

test("transitions work from a version that is not the last, and again in the next upgrade", async () => {
  const client = aptClient();
  await client.install(
    ...(await built({
      files: [
        "conf -> /etc/cron.d/hello",
        "conf -> /etc/hello.conf",
        "text -> /opt/hello/my themes/a",
        "text -> /opt/hello/old/a",
      ],
      symlinks: "/opt/hello/icons -> old",
    })),
  );
  write(client.root, { "etc/hello.conf": "edited\n" });
  const later = {
    files: ["conf -> /etc/hello/hello.conf", "text -> /opt/hello/old/b", "text -> /opt/hello/icons/c"],
    symlinks: "/opt/hello/my themes -> old",
    transitions: [
      "rm_conffile /etc/cron.d/hello",
      "mv_conffile /etc/hello.conf /etc/hello/hello.conf",
      "dir_to_symlink '/opt/hello/my themes' old",
      "symlink_to_dir /opt/hello/icons old",
    ],
  };
  for (const version of ["3.0", "4.0"]) {
    await client.install(...(await built({ ...later, version })));
    expect(
      await sh("find etc/hello* etc/cron.d opt ! -type d ! -name '*.dpkg-new' 2>/dev/null | sort", {
        cwd: client.root,
      }),
    ).toBe("etc/hello/hello.conf\nopt/hello/icons/c\nopt/hello/my themes\nopt/hello/old/b");
    expect(read(client.root, "etc/hello/hello.conf")).toBe("edited\n");
  }
});

test.each([
  [{ transitions: "rm_confile /etc/a" }, /rm_conffile/],
  [{ transitions: "rm_conffile etc/a" }, /not a full path/],
  [{ transitions: "mv_conffile /etc/a" }, /does not have the form "mv_conffile PATH TARGET/],
  [{ transitions: "rm_conffile /etc/a /etc/b" }, /not a Debian version/],
  [{ transitions: "rm_conffile /etc/hello.conf" }, /is still in hello/],
  [{ transitions: "mv_conffile /etc/a /etc/b" }, /\/etc\/b is not in hello/],
  [{ transitions: "dir_to_symlink /opt/a b" }, /not a link of hello/],
  [{ transitions: "symlink_to_dir /opt/a b" }, /not a folder of hello/],
  [{ "renamed-from": "hello" }, /the name that the package has now/],
])("%j is refused", (options, message) =>
  expectRefusal(tryDebship(buildFlags({ files: "conf -> /etc/hello.conf", ...options }), { cwd: project() }), message),
);

test("a folder becomes a link to another of the package with no line, unless a user has put a file into it", async () => {
  const client = aptClient();
  await client.install(...(await built({ files: ["text -> /opt/hello/a/deep/x", "text -> /opt/hello/b/x"] })));
  write(client.root, { "opt/hello/b/mine": "mine" });
  const symlinks = ["/opt/hello/a -> c", "/opt/hello/b -> c"];
  await client.install(...(await built({ version: "2.0", files: "text -> /opt/hello/c/x", symlinks })));
  expect(readlinkSync(join(client.root, "opt/hello/a"))).toBe("c");
  expect(read(client.root, "opt/hello/b/mine")).toBe("mine");
});

test("a file moves between the packages of one build with no line, and a purge still takes the cache", async () => {
  const client = aptClient();
  await client.install(...(await built({ files: "text -> /usr/share/hello/theme" })));
  const cwd = write(project(), {
    "debship.yml": `maintainer: ${MAINTAINER}\ndescription: greet\nversion: "1.1"\npackages:
  - { name: hello, directories: /var/cache/hello }
  - { name: hello-themes, files: text -> /usr/share/hello/theme }\n`,
  });
  const { files } = JSON.parse((await debship(["build", "--json"], { cwd })).stdout);
  for (const file of files.toReversed()) await client.install(join(cwd, file));
  write(client.root, { "var/cache/hello/cached": "" });
  await client.apt("purge", "hello");
  expect(read(client.root, "usr/share/hello/theme")).toBe("text\n");
  expect(existsSync(join(client.root, "var/cache/hello"))).toBe(false);
});

const RENAMED = {
  name: "greeter",
  "renamed-from": "hello",
  transitions: "rm_conffile /etc/cron.d/hello",
  version: "2.0",
};

test("an old name's package is for the same architecture, takes the place of the user's relations, and is lintian-clean", async () => {
  const cwd = project();
  await compile(greeter("hi"), { cwd });
  const { files, name } = await build(cwd, {
    ...RENAMED,
    files: "hello -> /usr/lib/greeter/hello",
    symlinks: "/usr/lib/hello -> greeter",
    conflicts: "hello, other",
    provides: "hello",
  });
  expect(name).toBe("greeter");
  expect(files.map((file) => basename(file))).toEqual(["greeter_2.0-1_amd64.deb", "hello_2.0-1_amd64.deb"]);
  const fields = await Promise.all(
    ["Conflicts", "Breaks", "Replaces", "Provides"].map((field) => fieldOf(files[0], field)),
  );
  expect(fields).toEqual(["other", "hello (<< 2.0-1)", "hello (<< 2.0-1)", "hello (= 2.0-1)"]);
  expect(await lintian(files)).toBe("");
});

test("a source build is renamed too, with its conffiles", async () => {
  const client = aptClient();
  await client.install(...(await built({ files: ["conf -> /etc/hello.conf", "conf -> /etc/cron.d/hello"] })));
  write(client.root, { "etc/hello.conf": "edited\n" });
  const cwd = write(project(), { Makefile: "all:\ninstall:\n\tinstall -D -m644 conf $(DESTDIR)/etc/hello.conf\n" });
  const { files, name } = await build(cwd, { ...RENAMED, name: "welcome", source: ".", architecture: "all" });
  const debs = files.filter((file) => file.endsWith(".deb"));
  expect(name).toBe("welcome");
  await client.install(...debs);
  await client.apt("purge", "hello");
  expect(read(client.root, "etc/hello.conf")).toBe("edited\n");
  expect(existsSync(join(client.root, "etc/cron.d/hello"))).toBe(false);
  expect(await lintian(debs)).toBe("");
});
