// A package has the files themselves: not a Git LFS pointer, and not what is left of a program after stripping.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { expectRefusal, tryDebship } from "../kit/debship.js";
import { build, buildFlags, greeter, makeDeb, unpack } from "../kit/packages.js";
import { cleanRoot } from "../kit/root.js";
import { folder, read, sh } from "../kit/system.js";

describe("a Git LFS pointer", () => {
  const REFUSAL = /is a Git LFS pointer[^]*git lfs pull[^]*lfs: true/;
  const env = { HOME: folder() };
  let origin, pointer;
  async function cloned() {
    const cwd = folder();
    await sh(["git", "clone", `file://${origin}`, "."], { cwd, env: { ...env, GIT_LFS_SKIP_SMUDGE: "1" } });
    return cwd;
  }

  beforeAll(async () => {
    origin = folder({ "tree/usr/share/hello/model.bin": "the model\n" });
    await sh(
      `git init -q; git lfs install; git lfs track '*.bin'; git add .
      git -c user.name=Example -c user.email=team@example.org commit -qm first`,
      { cwd: origin, env },
    );
    pointer = read(await cloned(), "tree/usr/share/hello/model.bin");
  });

  test("is refused, until the command in the message has fetched the file", async () => {
    const cwd = await cloned();
    await expectRefusal(
      tryDebship(buildFlags({ root: "tree" }), { cwd }),
      /tree\/usr\/share\/hello\/model\.bin is a Git/,
    );
    expect(existsSync(join(cwd, "debs"))).toBe(false);
    await sh("git lfs pull", { cwd, env });
    expect(read(await unpack((await build(cwd, { root: "tree" })).file), "usr/share/hello/model.bin")).toBe(
      "the model\n",
    );
  });

  test.each([
    ["binaries", "hello", "hello"],
    ["files", "data -> /usr/share/hello/", "data/deep/file"],
    ["files", "data/* -> /usr/share/hello/", "data/file"],
    ["icons", "hello.png", "hello.png"],
    ["man-pages", "hello.1", "hello.1"],
    ["docs", "manual", "manual/book.pdf"],
    ["root", "tree", "tree/usr/share/man/man1/hello.1"],
    ["app", "hello.zip", "hello.zip"],
    ["app", "fonts", "fonts/Hello.ttf"],
    ["app", "tree", "tree/usr/share/hello/model.bin"],
    ["postinst", "postinst", "postinst"],
    ["source", "hello.tar.gz", "hello.tar.gz"],
  ])("is refused in %s: %s", async (option, value, path) => {
    await expectRefusal(tryDebship(buildFlags({ [option]: value }), { cwd: folder({ [path]: pointer }) }), REFUSAL);
  });

  test("is refused as another tool's package, and inside one", async () => {
    const holder = await makeDeb("hello", "1.0-1", { files: { "usr/share/hello/model.bin": pointer } });
    for (const deb of ["hello.deb", holder])
      await expectRefusal(tryDebship(["build", `--debs=${deb}`], { cwd: folder({ "hello.deb": pointer }) }), REFUSAL);
  });

  test("is refused where a build from source installs it", async () => {
    const Makefile = "all:\ninstall:\n\tinstall -Dm644 model.bin $(DESTDIR)/usr/share/hello/model.bin\n";
    const cwd = folder({ Makefile, "model.bin": pointer });
    await expectRefusal(tryDebship(buildFlags({ source: "." }), { cwd }), REFUSAL);
  });

  test("may be quoted in a text", async () => {
    const cwd = folder({ "notes.txt": `${pointer}\nThis is what a pointer looks like.\n` });
    expect(existsSync((await build(cwd, { docs: "notes.txt" })).file)).toBe(true);
  });
});

test("with source, a program keeps the data at its end, and the others are stripped", async () => {
  const cwd = folder({
    "plain.c": greeter("plain"),
    "packed.c": `#include <stdio.h>
int main(void) { char end[7] = ""; FILE *self = fopen("/proc/self/exe", "r"); fseek(self, -6, SEEK_END); return !fgets(end, 7, self) || puts(end) < 0; }`,
    Makefile: `CFLAGS += -g
all: plain packed
\tcp packed named; printf packed >>packed; printf second >>named
install:
\tinstall -Dt $(DESTDIR)/usr/bin plain packed
`,
  });
  const { file } = await build(cwd, { source: ".", binaries: "named" });
  const root = await cleanRoot("bookworm");
  await root.copy(file);
  expect(await root.sh("dpkg -i /tmp/*.deb >/dev/null; packed; named; plain")).toBe("packed\nsecond\nplain");
  expect(await sh("readelf -SW usr/bin/plain", { cwd: await unpack(file) })).not.toContain(".symtab");
});
