import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findDistro } from "../../src/distro/distros";
import { debship } from "../kit/debship.js";
import { buildFlags, compile, greeter, makeDeb } from "../kit/packages.js";
import { folderRepository, serveFolder } from "../kit/repository.js";
import { folder, read } from "../kit/system.js";

test.each([
  ["questing", "questing"],
  ["ubuntu:26.10", "stonking"],
  ["testing", "forky"],
  ["debian:14", "forky"],
  ["debian-unstable", "sid"],
])("%s is taken for %s", (name, codename) => {
  expect(findDistro(name).codename).toBe(codename);
});

test("Ubuntu 26.04 has Python 3.14 and the libstdc++ of GCC 16", async () => {
  const depends = "python3 (>= 3.14), libstdc++6 (>= 16)";
  const { stdout } = await debship(buildFlags({ depends }), { cwd: folder() });
  expect(stdout).toMatch(/installs on Ubuntu 26\.04, but not on /);
});

test("a distro whose versions change is asked even for glibc, and nothing is claimed without an answer", async () => {
  const { url, requests } = await serveFolder(folder());
  const files = { "usr/bin/tool": readFileSync(await compile(greeter("hi"))) };
  const deb = await makeDeb("tool", "1", { architecture: "amd64", files });
  const { stderr } = await debship(["check", deb, "--supports=testing", `--mirror=${url}`]);
  expect(requests).toContain("/dists/forky/InRelease");
  expect(stderr).toMatch(/tool is not known to work on Debian 14: libc6 \(>= 2\.34\) cannot be looked up/);
});

test("a package that was built in an interim release gets that release's suite", async () => {
  const repo = await folderRepository();
  await repo.publish(await makeDeb("tool", "1.0-1~ubuntu25.10"), ["--suite=by-release", `--url=${repo.url}`]);
  expect(await repo.names("questing")).toEqual(["tool 1.0-1~ubuntu25.10"]);
  expect(read(repo.path, "index.html")).toContain("Ubuntu 25.10");
});
